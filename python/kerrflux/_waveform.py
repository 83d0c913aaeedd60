"""The strain of an inspiral, in time and in frequency."""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerrflux import _core
from kerrflux._arrays import Array, as_arrays, as_column, check_samples, warn
from kerrflux._evaluator import _names, _result_type
from kerrflux._inspiral import inspiral
from kerrflux._path import Inspiral
from kerrflux._pickles import check_version

ComplexArray: TypeAlias = NDArray[np.complex128]
Modes: TypeAlias = str | Sequence[str] | Sequence[Sequence[int]]
Noise: TypeAlias = Callable[[Array], ArrayLike] | tuple[ArrayLike, ArrayLike]

_PICKLE_VERSION = 1


class AliasingWarning(RuntimeWarning):
    """The step is too long for a waveform's highest harmonic."""


class Strain(NamedTuple):
    """The two polarisations in time. With a mass, `t` is in seconds; without one, in units of M."""

    t: Array
    h_plus: Array
    h_cross: Array


class Spectrum(NamedTuple):
    """The integrals of h exp(-2 pi i f t) dt: what `numpy.fft.fft(h) * dt` tends to."""

    f: Array
    h_plus: ComplexArray
    h_cross: ComplexArray


class Harmonics(NamedTuple):
    """The harmonics of phase m Phi_prec + n Phi_theta + r Phi_r, at some times.

    Each adds Re(plus exp(-i phase)) to h_plus, and likewise to h_cross. `m`, `n` and `r` have one
    entry for each harmonic. The rest have a row for each, of the shape of the times. `frequency`
    is the rate of the phase over 2 pi, and may be negative.
    """

    m: NDArray[np.int_]
    n: NDArray[np.int_]
    r: NDArray[np.int_]
    plus: ComplexArray
    cross: ComplexArray
    phase: Array
    frequency: Array
    frequency_rate: Array


def _number(name: str, value: float) -> float:
    (array,) = as_arrays([name], [value])
    if array.ndim != 0:
        raise TypeError(f"{name} must be one number: a waveform has one source and one observer")
    return float(array)


def _multiples_in(steps: range, dt: float) -> Array:
    t = np.arange(steps.start, steps.stop, dtype=np.float64)
    t *= dt
    return t


def _strain_by(fill: Callable[[Array, Array, Array], None], t: Array) -> Strain:
    plus, cross = np.empty(t.size), np.empty(t.size)
    fill(as_column(t, t.shape), plus, cross)
    return Strain(t, plus.reshape(t.shape), cross.reshape(t.shape))


def _mode_name(mode: str | Sequence[int]) -> str:
    if isinstance(mode, str):
        return mode.strip()
    indices = np.asarray(mode)
    if indices.dtype.kind not in "iu" or indices.shape not in ((3,), (4,)):
        raise TypeError(
            f"modes must be names such as 'l2m2k0', or (l, m, n) with any r, not {mode!r:.40}"
        )
    return "".join(f"{letter}{index}" for letter, index in zip("lmnr", indices, strict=False))


def _noise_table(noise: Noise, path: Inspiral) -> tuple[list[float], list[float]]:
    """A function is sampled from well below the slowest orbit to well above the quickest pass."""
    if callable(noise):
        unit = 2 * math.pi * (path.mass * _core.SOLAR_MASS_IN_SECONDS if path.mass else 1)
        periapsis = np.min(path.p / (1 + getattr(path, "e", 0)))
        f = np.geomspace(np.min(path.Omega_theta) / 20, 40 * periapsis**-1.5, 2000) / unit
        noise = f, np.broadcast_to(noise(f), f.shape)
    columns = as_arrays(["noise", "noise"], noise) if len(noise) == 2 else []
    if [column.ndim for column in columns] != [1, 1]:
        raise TypeError("noise must be a function of frequency, or two arrays: f and its density")
    return list(columns[0]), list(columns[1])


class Waveform:
    """An inspiral as one observer sees it. Its amplitudes are solved for when first needed.

    If the inspiral has a mass, times are in seconds and frequencies in hertz. A pickle holds the
    arguments, and solves for the amplitudes again where it is used.

    Args:
        inspiral: What `inspiral` returned.
        theta, phi: The observer's direction, in radians, about the spin's axis.
        distance: In gigaparsecs; it needs a mass. Without it the strain is multiplied by r / mu.
        phase_phi, phase_theta: The phases at t = 0. With both zero the body is then at its highest
            point, and at phi = 0.
        psi: Turns the axes of the polarisations by this angle, from e_theta towards e_phi.
        mismatch: What dropped modes and interpolation may cost: 1e-12 to 0.1, and 1e-5 by default.
        noise: A power spectral density in which the mismatch must hold too: a function of an array
            of frequencies, or a pair of arrays (f, density).
        modes: Names such as "l2m2k0" or "l2-4", which need an r if the orbit is eccentric; or
            tuples, as in the attribute `modes`. It then has those and their mirrors, and no others.
        like: A waveform of a nearby source. Its modes and nodes are taken, with its mismatch and
            noise, so that the strain is smooth in the parameters.
        continuous_phases: Counts the phases for x <= 0 as for x > 0, so that the strain has no jump
            at x = 0.
        jobs: The number of threads; by default one for each core.
    """

    def __init__(
        self,
        inspiral: Inspiral,
        theta: float,
        phi: float = 0,
        *,
        distance: float | None = None,
        phase_phi: float = 0,
        phase_theta: float = 0,
        psi: float = 0,
        mismatch: float = _core.DEFAULT_MISMATCH,
        noise: Noise | None = None,
        modes: Modes | None = None,
        like: "Waveform | None" = None,
        continuous_phases: bool = False,
        jobs: int | None = None,
    ) -> None:
        if not isinstance(inspiral, Inspiral):
            raise TypeError(f"a waveform is of one Inspiral, not of {inspiral!r:.40}")
        if jobs is not None and jobs < 1:
            raise ValueError(f"jobs = {jobs} is not 1 or more")
        if like is not None and not isinstance(like, Waveform):
            raise TypeError(f"like must be a Waveform, not {like!r:.40}")
        listed = modes.split(",") if isinstance(modes, str) else [] if modes is None else modes
        names = [_mode_name(mode) for mode in listed]
        if modes is not None and not names:
            raise ValueError("modes is empty; give None for all that the mismatch needs")
        numbers = {"theta": theta, "phi": phi, "phase_phi": phase_phi, "phase_theta": phase_theta}
        numbers |= {"psi": psi, "mismatch": mismatch}
        numbers = {name: _number(name, value) for name, value in numbers.items()}
        distance = None if distance is None else _number("distance", distance)
        self.inspiral = inspiral
        self._options = _core.WaveformOptions(
            list(numbers.values()), names, inspiral._origin.mass, distance, jobs or 0
        )
        self._arguments: dict[str, Any] = {
            **numbers,
            "distance": distance,
            "noise": None if noise is None else _noise_table(noise, inspiral),
            "modes": names or None,
            "like": like,
            "continuous_phases": bool(continuous_phases),
            "jobs": jobs,
        }
        # FEW's modes, whose l is that of a spherical harmonic.
        self._spherical_modes: list[tuple[int, ...]] = []

    def __getstate__(self) -> dict[str, Any]:
        return {"version": _PICKLE_VERSION, "inspiral": self.inspiral, **self._arguments}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("version"), _PICKLE_VERSION)
        Waveform.__init__(self, **fields)

    def _extras(self) -> _core.WaveformExtras:
        noise, like, phases = map(self._arguments.get, ("noise", "like", "continuous_phases"))
        return _core.WaveformExtras(
            noise, like._solved if like else None, bool(phases), self._spherical_modes
        )

    @functools.cached_property
    def _solved(self) -> _core.Waveform:
        return _core.solve_waveform(self.inspiral._path, self._options, self._extras())

    @property
    def modes(self) -> list[tuple[int, ...]]:
        """The (l, m, n) that were kept, or (l, m, n, r). Each stands for its mirror too."""
        width = 4 if self.inspiral._origin.request.eccentric else 3
        return [tuple(mode[:width]) for mode in self._solved.modes()]

    @property
    def harmonic_count(self) -> int:
        """The number of different (m, n, r) among the `modes`."""
        return self._solved.harmonic_count()

    @property
    def node_count(self) -> int:
        """The number of orbits at which the amplitudes were solved for."""
        return self._solved.node_count()

    @property
    def highest_frequency(self) -> float:
        """The highest frequency of any harmonic. A step should be under half its reciprocal."""
        return self._solved.highest_frequency()

    def _sampling(self, dt: float) -> tuple[int, int]:
        """The first multiple of `dt` in the inspiral, and how many there are."""
        return _core.sampling(self.inspiral._path, self._options, dt)

    def _ready_for(self, dt: float, count: int, bytes_each: int) -> _core.Waveform:
        remedy = "give a longer step, or take them in parts"
        _core.check_memory(float(bytes_each * count), f"{count} samples", remedy)
        if warning := self._solved.step_warning(dt):
            warn(warning, AliasingWarning)
        return self._solved

    def _step_for(self, samples: int) -> float:
        mass = self.inspiral._origin.mass
        unit = 1 if mass is None else mass * _core.SOLAR_MASS_IN_SECONDS
        if self.inspiral._duration == 0:
            raise ValueError("the inspiral ends at once, so give dt and not samples")
        return abs(self.inspiral._duration) * unit / (check_samples(samples) - 1)

    def _times(self, dt: ArrayLike | None, samples: int | None, t: ArrayLike | None) -> Any:
        """A step, or else an array of times."""
        if sum(one is not None for one in (dt, samples, t)) != 1:
            raise TypeError("give dt or samples, but not both; or t, for any times")
        if samples is not None:
            return self._step_for(samples)
        (given,) = as_arrays(["t" if dt is None else "dt"], [t if dt is None else dt])  # type: ignore[list-item]
        return float(given) if t is None and given.ndim == 0 else given

    def strain(
        self,
        dt: ArrayLike | None = None,
        start: int | None = None,
        stop: int | None = None,
        *,
        samples: int | None = None,
        t: ArrayLike | None = None,
    ) -> Strain:
        """The strain at every multiple of `dt` in the inspiral, or at `samples` even steps.

        `start` and `stop` take a slice of those times, so that a long signal can come in parts.
        `t`, or an array in the place of `dt`, gives any times, in any order and shape.
        """
        times = self._times(dt, samples, t)
        if not isinstance(times, float):
            if start is not None or stop is not None:
                raise TypeError("start and stop are for a step; slice the times themselves")
            return _strain_by(self._solved.strain_at, times)
        first, count = self._sampling(times)
        steps = range(first, first + count)[start:stop]
        solved = self._ready_for(times, len(steps), 24)
        result = Strain(_multiples_in(steps, times), np.empty(len(steps)), np.empty(len(steps)))
        solved.strain(times, steps.start, result.h_plus, result.h_cross)
        return result

    def harmonics(self, t: ArrayLike) -> Harmonics:
        """Each harmonic's amplitudes, phase, frequency and its rate, at any times."""
        (times,) = as_arrays("t", [t])
        indices = np.array(self._solved.harmonics()).T
        shape = (indices.shape[1], *times.shape)
        size = math.prod(shape)
        _core.check_memory(56.0 * size, f"{size} values of harmonics", "ask for fewer times")
        amplitudes = np.empty((2, shape[0], times.size), dtype=np.complex128)
        motion = np.empty((3, shape[0], times.size))
        self._solved.fill_harmonics(as_column(times, times.shape), amplitudes, motion)
        return Harmonics._make([*indices, *(one.reshape(shape) for one in (*amplitudes, *motion))])

    def _directions(self) -> dict[str, dict[str, float]]:
        """The library differentiates in the mass and the mass ratio."""
        origin = self.inspiral._origin
        directions = {}
        for name in self._solved.parameters():
            if origin.mass and origin.small_mass and name == "mass":
                directions[name] = {name: 1, "mass_ratio": -self.inspiral.mass_ratio / origin.mass}
            elif origin.mass and origin.small_mass and name == "mass_ratio":
                directions["small_mass"] = {name: 1 / origin.mass}
            elif name != "x" or abs(self.inspiral.x[0]) < 1:
                directions[name] = {name: 1}
        return directions

    def derivatives(
        self,
        dt: ArrayLike | None = None,
        *,
        samples: int | None = None,
        t: ArrayLike | None = None,
        parameters: str | Sequence[str] | None = None,
    ) -> Any:
        """The derivatives of the strain at fixed times, which are given as for `strain`.

        The result is a named tuple with a Strain for each parameter, as in `.a.h_plus`. They are
        those of `Inspiral.derivatives`; `theta`, `phi`, `psi`, `phase_phi` and `phase_theta`; and
        any `phase_r` and `distance`. On the equator `x` is left out, as the strain has no
        derivative in it there. `parameters` chooses some of them.
        """
        times = self._times(dt, samples, t)
        directions = self._directions()
        names = tuple(directions) if parameters is None else _names(parameters)
        for name in set(names) - directions.keys():
            raise ValueError(f"there is no derivative in '{name}'; choose from {list(directions)}")
        first, count = self._sampling(times) if isinstance(times, float) else (0, times.size)
        remedy = "ask for fewer times or parameters"
        _core.check_memory(8.0 * count * (2 * len(names) + 1), f"{count} samples", remedy)
        if isinstance(times, float):
            times = _multiples_in(range(first, first + count), times)
        return _result_type(names)._make(
            _strain_by(functools.partial(self._solved.derivative, directions[name]), times)
            for name in names
        )

    def _multiples(self, df: float) -> Array:
        if not 0 < df < math.inf:
            raise ValueError(f"df = {df} is not a finite number above zero")
        count = float(np.ceil(self.highest_frequency / df)) + 1
        _core.check_memory(56 * count, f"{count:.4g} frequencies", "give a longer step")
        return np.asarray(df * np.arange(count), dtype=np.float64)

    def spectrum(
        self, frequencies: ArrayLike | None = None, *, df: float | None = None
    ) -> Spectrum:
        """The Fourier transform of the whole signal, at `frequencies` of any sign, order and shape.

        With `df` in their place, they are its multiples from zero to the highest harmonic.
        """
        if (frequencies is None) == (df is None):
            raise TypeError("give frequencies or df, but not both")
        if frequencies is None:
            frequencies = self._multiples(_number("df", df or 0))
        (f,) = as_arrays(["frequencies"], [frequencies])
        _core.check_memory(48.0 * f.size, f"{f.size} frequencies", "take them in parts")
        plus, cross = (np.empty(f.size, dtype=np.complex128) for _ in range(2))
        self._solved.spectrum(as_column(f, f.shape), plus, cross)
        return Spectrum(f, plus.reshape(f.shape), cross.reshape(f.shape))


def waveform(
    a: float,
    p: float | None = None,
    x: float | None = None,
    *,
    theta: float,
    phi: float = 0,
    dt: float | None = None,
    samples: int | None = None,
    df: float | None = None,
    frequencies: ArrayLike | None = None,
    distance: float | None = None,
    phase_phi: float = 0,
    phase_theta: float = 0,
    psi: float = 0,
    mismatch: float = _core.DEFAULT_MISMATCH,
    noise: Noise | None = None,
    modes: Modes | None = None,
    like: Waveform | None = None,
    continuous_phases: bool = False,
    jobs: int | None = None,
    **source: Any,
) -> Any:
    """The Strain of an inspiral, for `dt` or `samples`; or its Spectrum, for `df` or `frequencies`.

    The orbit and `source` go to `inspiral`, and the rest to `Waveform`. With `mass`, `dt` is in
    seconds and the frequencies in hertz, while `time` and `plunge_in` are in years.
    """
    if sum(one is not None for one in (dt, samples, df, frequencies)) != 1:
        raise TypeError("give dt or samples for the strain, or df or frequencies for its spectrum")
    seen = Waveform(
        inspiral(a, p, x, **source),
        theta,
        phi,
        distance=distance,
        phase_phi=phase_phi,
        phase_theta=phase_theta,
        psi=psi,
        mismatch=mismatch,
        noise=noise,
        modes=modes,
        like=like,
        continuous_phases=continuous_phases,
        jobs=jobs,
    )
    if df is None and frequencies is None:
        return seen.strain(dt, samples=samples)
    return seen.spectrum(frequencies, df=df)
