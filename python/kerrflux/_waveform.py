"""The strain of an inspiral, in time and in frequency."""

import functools
import math
from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerrflux import _core
from kerrflux._arrays import Array, as_arrays, as_column, check_samples, warn
from kerrflux._inspiral import inspiral
from kerrflux._models import may_have_own_e, refuse_eccentricity
from kerrflux._path import Inspiral

ComplexArray: TypeAlias = NDArray[np.complex128]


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


def _number(name: str, value: float) -> float:
    (array,) = as_arrays([name], [value])
    if array.ndim != 0:
        raise TypeError(f"{name} must be one number: a waveform has one source and one observer")
    return float(array)


class Waveform:
    """An inspiral as one observer sees it. Its amplitudes are solved for when first needed.

    If the inspiral has a mass, times are in seconds and frequencies in hertz.

    Args:
        inspiral: What `inspiral` returned.
        theta, phi: The observer's direction, in radians, about the spin's axis.
        distance: In gigaparsecs; it needs a mass. Without it the strain is multiplied by r / mu.
        phase_phi, phase_theta: The phases at t = 0. With both zero the body is then at its highest
            point, and at phi = 0.
        psi: Turns the axes of the polarisations by this angle, from e_theta towards e_phi.
        mismatch: What dropped modes and interpolation may cost: 1e-12 to 0.1, and 1e-5 by default.
        modes: Names such as "l2m2k0" or "l2-4". It then has those and their mirrors, and no others.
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
        modes: str | Sequence[str] | None = None,
        jobs: int | None = None,
    ) -> None:
        if not isinstance(inspiral, Inspiral):
            raise TypeError(f"a waveform is of one Inspiral, not of {inspiral!r:.40}")
        if jobs is not None and jobs < 1:
            raise ValueError(f"jobs = {jobs} is not 1 or more")
        names = modes.split(",") if isinstance(modes, str) else [] if modes is None else list(modes)
        if not all(isinstance(name, str) for name in names):
            raise TypeError(f"modes must be names such as 'l2m2k0', not {modes!r:.40}")
        if modes is not None and not names:
            raise ValueError("modes is empty; give None for all that the mismatch needs")
        numbers = {"theta": theta, "phi": phi, "phase_phi": phase_phi, "phase_theta": phase_theta}
        numbers |= {"psi": psi, "mismatch": mismatch}
        self.inspiral = inspiral
        self._options = _core.WaveformOptions(
            [_number(name, value) for name, value in numbers.items()],
            [name.strip() for name in names],
            inspiral._origin.mass,
            None if distance is None else _number("distance", distance),
            jobs or 0,
        )

    @functools.cached_property
    def _solved(self) -> _core.Waveform:
        return _core.solve_waveform(self.inspiral._path, self._options)

    @property
    def modes(self) -> list[tuple[int, int, int]]:
        """The (l, m, n) that were kept. Each stands for its mirror (l, -m, -n) too."""
        return [(ell, m, n) for ell, m, n in self._solved.modes()]

    @property
    def harmonic_count(self) -> int:
        """The number of different pairs (m, n) among the `modes`."""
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

    def strain(
        self,
        dt: float | None = None,
        start: int | None = None,
        stop: int | None = None,
        *,
        samples: int | None = None,
    ) -> Strain:
        """The strain at every multiple of `dt` in the inspiral, or at `samples` even steps.

        `start` and `stop` take a slice of those times, so that a long signal can come in parts.
        """
        if (dt is None) == (samples is None):
            raise TypeError("give dt or samples, but not both")
        dt = self._step_for(samples or 0) if dt is None else _number("dt", dt)
        first, count = self._sampling(dt)
        steps = range(first, first + count)[start:stop]
        solved = self._ready_for(dt, len(steps), 24)
        t = np.arange(steps.start, steps.stop, dtype=np.float64)
        t *= dt
        result = Strain(t, np.empty(len(steps)), np.empty(len(steps)))
        solved.strain(dt, steps.start, result.h_plus, result.h_cross)
        return result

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
    modes: str | Sequence[str] | None = None,
    jobs: int | None = None,
    **source: Any,
) -> Any:
    """The Strain of an inspiral, for `dt` or `samples`; or its Spectrum, for `df` or `frequencies`.

    The orbit and `source` go to `inspiral`, and the rest to `Waveform`. With `mass`, `dt` is in
    seconds and the frequencies in hertz, while `time` and `plunge_in` are in years.
    """
    if sum(one is not None for one in (dt, samples, df, frequencies)) != 1:
        raise TypeError("give dt or samples for the strain, or df or frequencies for its spectrum")
    e = source.get("e")
    if e is not None and not may_have_own_e(source.get("model")):
        refuse_eccentricity("e", source.pop("e"), "waveforms are")
    seen = Waveform(
        inspiral(a, p, x, **source),
        theta,
        phi,
        distance=distance,
        phase_phi=phase_phi,
        phase_theta=phase_theta,
        psi=psi,
        mismatch=mismatch,
        modes=modes,
        jobs=jobs,
    )
    if df is None and frequencies is None:
        return seen.strain(dt, samples=samples)
    return seen.spectrum(frequencies, df=df)
