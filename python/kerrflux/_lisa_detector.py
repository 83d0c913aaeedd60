"""A source as LISA sees it."""

import functools
import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core, _fisher
from kerrflux._arrays import Array, as_arrays, warn
from kerrflux._evaluator import _names
from kerrflux._few_source import YEAR_IN_SECONDS, Source, check_size
from kerrflux._inner_product import FADE, InnerProduct
from kerrflux._inspiral import inspiral
from kerrflux._likelihood import Likelihood
from kerrflux._lisa_instrument import LOWEST_FREQUENCY, ORBIT_STEP, formations, noise_table
from kerrflux._pickles import check_version
from kerrflux._waveform import AliasingWarning, Waveform

_GENERATIONS = {1: 1, 2: 2, "1st generation": 1, "2nd generation": 2}
_PICKLE_VERSION = 1


class Seen(NamedTuple):
    """A source on its way to the channels. `given` is as the caller had it."""

    given: Source
    waveform: Waveform

    @property
    def sky(self) -> tuple[float, float]:
        return self.given.qS, self.given.phiS


def split_source(keywords: Mapping[str, Any]) -> tuple[Source, dict[str, Any]]:
    """FEW's arguments, and the rest."""
    rest = dict(keywords)
    if missing := [name for name in Source._fields[:11] if name not in rest]:
        raise TypeError(f"the source needs {', '.join(missing)}")
    names = [name for name in Source._fields if name in rest]
    values = as_arrays(names, [rest.pop(name) for name in names])
    for name, value in zip(names, values, strict=True):
        if value.ndim != 0:
            raise TypeError(f"{name} must be one number: give one source at a time")
    if refused := rest.keys() & {"backward", "to_p", "final_p", "time"}:
        raise TypeError(
            f"a source runs forward through the observation, so it takes no {min(refused)}"
        )
    return Source(**dict(zip(names, map(float, values), strict=True))), rest


class Detector:
    """LISA, observing for `T` sidereal years at steps of `dt` seconds. It can be pickled.

    Args:
        orbits: A `lisaorbits.Orbits`; by default its EqualArmlengthOrbits.
        noise: The one-sided densities of the channels, in fractional frequency. By default they
            are lisaanalysistools' "scirdv1", with the galactic foreground left after `T`. Another
            of its models may be named. Or give a function of an array of frequencies, or a table
            (f, densities): with one row for A and E, or a row for each of A, E and T.
        generation: Of the time-delay interferometry (TDI): 1 or 2.
        mismatch, jobs: As for `kerrflux.Waveform`. The mismatch holds in this noise.

    Attributes:
        size: The number of samples in a channel.
    """

    def __init__(
        self,
        T: float = 1.0,
        dt: float = 10.0,
        *,
        orbits: Any = None,
        noise: Any = None,
        generation: int | str = 2,
        mismatch: float = _core.DEFAULT_MISMATCH,
        jobs: int | None = None,
    ) -> None:
        check_size("T", T)
        check_size("dt", dt)
        if generation not in _GENERATIONS:
            raise ValueError(f"generation is {generation!r}; choose 1 or 2")
        if dt > 0.1 / LOWEST_FREQUENCY or max(4 * FADE, 16 * dt) > T * YEAR_IN_SECONDS:
            raise ValueError(
                f"T = {T} years at dt = {dt} s is too short or too coarse: it needs "
                f"{4 * FADE:g} s and 16 samples, at steps of at most {0.1 / LOWEST_FREQUENCY:g} s"
            )
        self.T, self.dt, self.generation = float(T), float(dt), _GENERATIONS[generation]
        self.size = int(T * YEAR_IN_SECONDS / dt)
        _core.check_memory(120.0 * self.size, f"{self.size} samples", "give a longer dt")
        self._options = {"mismatch": mismatch, "jobs": jobs}
        duration = self.size * self.dt
        self._formations = formations(orbits, duration)
        self._f, self._densities = noise_table(
            noise, self.generation, self.dt, duration, self._formations[:, 9:]
        )
        if np.isinf(self._densities).all():
            raise ValueError(f"the noise has no value from {self._f[0]:g} to {self._f[-1]:g} Hz")

    def __getstate__(self) -> dict[str, Any]:
        names = ("T", "dt", "generation", "size", "_options", "_formations", "_f", "_densities")
        return {"version": _PICKLE_VERSION, **{name: getattr(self, name) for name in names}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("version"), _PICKLE_VERSION)
        self.__dict__.update(fields)

    @property
    def t(self) -> Array:
        """The times of the samples, in seconds."""
        return np.asarray(self.dt * np.arange(self.size), dtype=np.float64)

    def psd(self, f: ArrayLike) -> Array:
        """The densities of A, E and T as rows. They are infinite where data have no weight."""
        with np.errstate(divide="ignore"):
            at, known = np.log(np.abs(f)), np.log(self._f)
        logarithms = np.minimum(np.log(self._densities), 1e9)
        with np.errstate(over="ignore"):
            return np.exp([np.interp(at, known, row, np.inf, np.inf) for row in logarithms])

    def draw_noise(self, seed: Any = None) -> Array:
        """Three channels of Gaussian noise with those densities; none where they are infinite."""
        return self._product.draw_noise(seed)

    def waveform(self, **source: Any) -> Waveform:
        """The strain at the solar system's centre, from which the channels are made."""
        return self._see(source).waveform

    def channels(self, **source: Any) -> Array:
        """The TDI channels A, E and T as rows, in the conventions of fastlisaresponse."""
        seen = self._see(source)
        self._warn_of_aliasing(seen.waveform)
        return self._samples(seen)

    def inner_product(self, one: Any, other: Any) -> float:
        """4 Re of the integral of one other* / S. Each is three channels, or a source."""
        first = self._as_data(one)
        second = first if other is one else self._as_data(other)
        return self._product(first, second)

    def snr(self, **source: Any) -> float:
        """The optimal signal-to-noise ratio of the three channels together."""
        return math.sqrt(self.inner_product(source, source))

    def mismatch(self, one: Any, other: Any) -> float:
        """One minus their normalised inner product, with no shift of time or phase."""
        both = [self._as_data(one), self._as_data(other)]
        norms = [math.sqrt(self._product(data, data)) for data in both]
        if min(norms) == 0:
            raise ValueError("a signal has no power in the band, so it has no mismatch")
        difference = both[0] / norms[0] - both[1] / norms[1]
        return self._product(difference, difference) / 2

    def fisher(self, *, fixed: str | Iterable[str] = (), **source: Any) -> _fisher.Fisher:
        """The Fisher matrix in all the source's parameters but those named in `fixed`.

        A circular orbit has no `e0` or `Phi_r0` among them, and an equatorial one no `x0` or
        `Phi_theta0`. A direction that the data cannot tell gets a DegeneracyWarning.
        """
        given, rest = split_source(source)
        seen = self._see({**rest, **_fisher.off_the_axis(given)._asdict()})
        self._warn_of_aliasing(seen.waveform)
        own = seen.waveform.inspiral.parameters
        values = given._asdict() | own
        for name in (held := set(_names(fixed))) - values.keys():
            raise ValueError(f"'{name}' cannot be fixed: the parameters are {', '.join(values)}")
        directions = _fisher.directions(seen.given, own, rest.get("total_mass", True))
        names = [name for name in directions if name not in held]
        if not names:
            raise ValueError("every parameter is fixed")
        entries = self._channels(seen).fisher([directions[name] for name in names])
        matrix = np.reshape(entries, (len(names), len(names)))
        return _fisher.Fisher({name: values[name] for name in names}, matrix)

    def likelihood(self, data: ArrayLike, near: Mapping[str, Any] | None = None) -> Likelihood:
        """The log-likelihood of these three channels. It is quick for sources close to `near`."""
        return Likelihood(self, self._checked(data), near)

    @functools.cached_property
    def _native(self) -> _core.Detector:
        f = [self._f[0] * (1 - 1e-6), *self._f, self._f[-1] * (1 + 1e-6)]
        noise = [(f, [math.inf, *row, math.inf]) for row in self._densities]
        return _core.Detector(
            self._formations.tolist(), ORBIT_STEP, self.generation, self.dt, self.size, noise, FADE
        )

    @functools.cached_property
    def _strain_noise(self) -> tuple[Array, Array]:
        """Roughly the noise over the response, which is enough for choosing modes."""
        x = 2 * np.pi * self._f * self._formations[:, 9:].mean()
        delays = np.prod(
            [np.sin(k * x) ** 2 + 1e-3 * (x > 1) for k in (1, 2)[: self.generation]], axis=0
        )
        return self._f, self._densities[0] * (1 + 0.15 * x**2) / (x**2 * delays)

    def _see(self, source: Mapping[str, Any], like: Waveform | None = None) -> Seen:
        given, rest = split_source(source)
        given.check()
        prograde = given.prograde()
        longest_lag = np.abs(self._formations[:, :9]).max() * math.sqrt(3) + 100
        time = (self.size * self.dt + longest_lag) / _core.YEAR_IN_SECONDS
        options: dict[str, Any] = {"total_mass": True, **rest, **prograde.orbit()}
        path = inspiral(**options, time=time)
        if path.end == "stalled":
            raise ValueError(f"the inspiral leaves its model's domain at p = {path.p[-1]:g}")
        noise = None if like else self._strain_noise
        view: dict[str, Any] = {**prograde.view(), **self._options}
        return Seen(given, Waveform(path, **view, noise=noise, like=like, continuous_phases=True))

    def _channels(self, seen: Seen) -> _core.Channels:
        return _core.Channels(seen.waveform._solved, self._native, seen.sky)

    def _samples(self, seen: Seen) -> Array:
        samples = np.zeros((3, self.size))
        self._channels(seen).write(samples)
        return samples

    def _warn_of_aliasing(self, waveform: Waveform) -> None:
        """A few faint harmonics just before a plunge do no harm."""
        if waveform.highest_frequency < 0.5 / self.dt:
            return
        end = waveform.inspiral.t[-1] * _core.YEAR_IN_SECONDS
        edges = 1 - np.linspace(1, 0, 33) ** 3
        harmonics = waveform.harmonics(end * (edges[1:] + edges[:-1]) / 2)
        power = (np.abs(harmonics.plus) ** 2 + np.abs(harmonics.cross) ** 2) * np.diff(edges)
        share = power[np.abs(harmonics.frequency) > 0.5 / self.dt].sum() / power.sum()
        if share > 1e-7:
            warn(
                f"at dt = {self.dt:g} s, {share:.1g} of the strain's power is aliased; its highest "
                f"harmonic needs under {0.5 / waveform.highest_frequency:.3g} s",
                AliasingWarning,
            )

    def _checked(self, data: Any) -> Array:
        if not hasattr(data, "__len__") or len(data) != 3:
            shape = f"{len(data)} rows" if hasattr(data, "__len__") else f"{data!r:.40}"
            raise ValueError(f"the data need the 3 channels A, E and T as rows, and are {shape}")
        rows = as_arrays("AET", data)
        for name, row in zip("AET", rows, strict=True):
            if row.shape != (self.size,):
                step = self.dt * self.size / max(row.size, 1)
                raise ValueError(
                    f"channel {name} has the shape {row.shape}, but T = {self.T:g} years at dt = "
                    f"{self.dt:g} s is {self.size} samples; that many over T would be a step of "
                    f"{step:.4g} s"
                )
            if not np.isfinite(row).all():
                index = int(np.argmin(np.isfinite(row)))
                raise ValueError(f"channel {name} is {row[index]} at index {index}")
        return np.array(rows)

    def _as_data(self, signal: Any) -> Array:
        return self.channels(**signal) if isinstance(signal, Mapping) else self._checked(signal)

    @functools.cached_property
    def _product(self) -> InnerProduct:
        return InnerProduct(self.size, self.dt, self.psd)
