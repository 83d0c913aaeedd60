"""Stand-ins for the waveform classes of FastEMRIWaveforms (FEW), which all give our waveform."""

import functools
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core, _few_options
from kerrflux._arrays import Array
from kerrflux._few_options import Summation, check_choice
from kerrflux._few_source import YEAR_IN_SECONDS, Source, check_size
from kerrflux._inspiral import inspiral
from kerrflux._path import Inspiral
from kerrflux._pickles import check_version
from kerrflux._waveform import Waveform

# What mode_selection="all" gets.
_FINE_MISMATCH = 1e-8
# A pickle with no version is of GenerateEMRIWaveform alone.
_PICKLE_VERSION = 1


def _index(place: int) -> property:
    return property(lambda self: self._kept_modes()[place], doc="Of each mode of the latest call.")


class FastKerrEccentricEquatorialFlux:
    """The waveform in the source's frame, as FEW's class of this name, but at any inclination.

    The arguments are those of GenerateEMRIWaveform.
    """

    background, descriptor, frame, needs_Y = "Kerr", "eccentric inclined", "source", False
    ls, ms, ks, ns = map(_index, range(4))

    def __init__(
        self,
        inspiral_kwargs: Mapping[str, Any] | None = None,
        amplitude_kwargs: Mapping[str, Any] | None = None,
        sum_kwargs: Mapping[str, Any] | None = None,
        Ylm_kwargs: Mapping[str, Any] | None = None,
        mode_selector_kwargs: Mapping[str, Any] | None = None,
        force_backend: object = None,
        *,
        lmax: int | None = None,
        nmax: int | None = None,
        mismatch: float = _core.DEFAULT_MISMATCH,
        total_mass: bool = True,
        continuous_phases: bool = False,
        jobs: int | None = None,
    ) -> None:
        backend = getattr(force_backend, "name", force_backend)
        check_choice("force_backend", backend, (None, "cpu", "few_cpu"))
        self.inspiral_kwargs = dict(inspiral_kwargs or {})
        self.sum_kwargs = _few_options.sum_options(sum_kwargs)
        self.mode_selector_kwargs = _few_options.selector_options(mode_selector_kwargs)
        self.lmax, self.nmax = lmax, nmax
        self.mismatch = mismatch
        self.total_mass = total_mass
        self.continuous_phases = continuous_phases
        self.jobs = jobs
        self.create_waveform = Summation(**self.sum_kwargs)
        self.end_time: float | None = None
        self._latest: Waveform | None = None

    def __getstate__(self) -> dict[str, Any]:
        names = ("inspiral_kwargs", "sum_kwargs", "mode_selector_kwargs", "lmax", "nmax")
        more = ("mismatch", "total_mass", "continuous_phases", "jobs")
        return {"version": _PICKLE_VERSION, **{key: getattr(self, key) for key in names + more}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("version"), _PICKLE_VERSION)
        FastKerrEccentricEquatorialFlux.__init__(self, **fields)

    @functools.cached_property
    def inspiral_generator(self) -> Any:
        """FEW's EMRIInspiral on the same fluxes. The waveform itself does not go through it."""
        from few.trajectory.inspiral import EMRIInspiral

        from kerrflux.few import KerrFlux, KerrFluxY

        func = KerrFluxY if self.needs_Y else KerrFlux
        return EMRIInspiral(**{**self.inspiral_kwargs, "func": func})

    @property
    def num_modes_kept(self) -> int | None:
        """The length of `ls`, `ms`, `ks` and `ns`."""
        return None if self._latest is None else len(self.ls)

    def _kept_modes(self) -> Any:
        """Four rows, in FEW's indices, with m >= 0."""
        if self._latest is None:
            raise AttributeError("there are no modes before the first waveform")
        modes = np.array(self._latest._spherical_modes or self._latest._solved.modes())
        modes[:, 2] -= modes[:, 1] * _direction_of(self._latest.inspiral)
        both = np.concatenate([modes, modes * [1, -1, -1, -1]])
        return np.unique(both[both[:, 1] >= 0], axis=0).T

    def __call__(
        self,
        m1: float,
        m2: float,
        a: float,
        p0: float,
        e0: float,
        xI: float,
        theta: float,
        phi: float,
        *args: float,
        dist: float | None = None,
        Phi_phi0: float = 0.0,
        Phi_theta0: float = 0.0,
        Phi_r0: float = 0.0,
        **keywords: Any,
    ) -> Any:
        """h_plus - i h_cross, or the spectra of both as rows."""
        source = Source(m1, m2, a, p0, e0, xI, 1, 0, 0, 0, 0, Phi_phi0, Phi_theta0, Phi_r0)
        source.check()
        if xI < 0 and not self.continuous_phases:
            source, theta, phi = source._replace(a=-a, x0=-xI), math.pi - theta, -phi
        view = source.view() | {"theta": theta, "phi": phi, "psi": math.pi / 2, "distance": dist}
        return self._own_form(source, view, args, **keywords)

    def _view_of(self, source: Source, frame: str) -> dict[str, Any]:
        """For a source that is prograde, unless the phases are continuous."""
        view: dict[str, Any] = source.view(self.continuous_phases)
        return view if frame == "detector" else view | {"psi": 0, "distance": None}

    def _own_form(self, *arguments: Any, **keywords: Any) -> Any:
        is_spectrum = self.sum_kwargs["output_type"] == "fd"
        return np.asarray(self._generate(is_spectrum, *arguments, **keywords))

    def _generate(
        self,
        is_split: bool,
        source: Source,
        view: Mapping[str, Any],
        values: Sequence[float],
        *,
        T: float = 1.0,
        dt: float = 10.0,
        f_arr: ArrayLike | None = None,
        mask_positive: bool = False,
        mich: bool = False,
        inspiral_kwargs: Mapping[str, Any] | None = None,
        **keywords: Any,
    ) -> Any:
        """[h_plus, h_cross] if `is_split`, and else h_plus - i h_cross."""
        if mich:
            raise ValueError("mich=True is a rough response; kerrflux.lisa gives the full one")
        check_size("T", T)
        check_size("dt", dt)
        is_spectrum = self.sum_kwargs["output_type"] == "fd"
        if f_arr is not None and not is_spectrum:
            raise ValueError("f_arr needs sum_kwargs={'output_type': 'fd'}")
        given = {**self.inspiral_kwargs, **(inspiral_kwargs or {})}
        is_reversed = bool(given.pop("integrate_backwards", False))
        steps = int(T * YEAR_IN_SECONDS / dt)
        seconds = T * YEAR_IN_SECONDS if is_reversed else steps * dt
        path = self._inspiral(
            source, seconds, given | {"backward": True} if is_reversed else given, values
        )
        self.end_time = abs(path.t[-1]) * _core.YEAR_IN_SECONDS
        selection = {key: one for key, one in keywords.items() if key not in _few_options.OF_CALL}
        waveform = self._latest = self._waveform(path, view, **selection)

        first, count = waveform._sampling(dt)
        # FEW's backward samples end exactly on the earliest time.
        start = -self.end_time + (count - 1) * dt if is_reversed else first * dt
        size = steps + 1 if self.sum_kwargs["pad_output"] else count
        size |= is_spectrum or self.sum_kwargs["odd_len"]
        self.create_waveform = Summation(
            **self.sum_kwargs, dt=dt, num_pts=count, num_pts_pad=size - count
        )
        if is_spectrum:
            if f_arr is None:
                _core.check_memory(72.0 * size, f"{size} frequencies", "give f_arr")
                f_arr = np.arange(-(size // 2), size // 2 + 1) / (size * dt)
            f = self.create_waveform.frequency = np.asarray(f_arr)
            plus, cross = _spectra(waveform, f[f >= 0] if mask_positive else f, start, is_reversed)
            return [plus, cross] if is_split else plus - 1j * cross

        solved = waveform._ready_for(dt, size, 16)
        if not is_split and not is_reversed:
            both = np.zeros(size, dtype=np.complex128)
            solved.complex_strain(dt, first, both[:count])
            return both
        parts = np.zeros((2, size))
        if is_reversed:
            times = np.minimum(dt * np.arange(count) - self.end_time, 0)
            parts[:, :count] = np.array(waveform.strain(t=times)[1:])[:, ::-1]
        else:
            solved.strain(dt, first, parts[0, :count], parts[1, :count])
        return list(parts) if is_split else parts[0] - 1j * parts[1]

    def _inspiral(
        self, source: Source, seconds: float, given: dict[str, Any], values: Sequence[float]
    ) -> Inspiral:
        has_early_end = given.pop("enforce_schwarz_sep", False)
        options: dict[str, Any] = source.orbit() | _few_options.inspiral_options(given, values)
        if self.needs_Y:
            options["Y"] = options.pop("x")
        follow: Any = functools.partial(inspiral, **options, total_mass=self.total_mass)
        path: Inspiral = follow(time=seconds / _core.YEAR_IN_SECONDS)
        if has_early_end and path.t[-1] > 0:
            # FEW then stops 0.05 outside the separatrix of no spin.
            room = np.minimum.accumulate(path.p - 2 * getattr(path, "e", 0) - 6.05)
            if room[0] <= 0:
                raise ValueError(f"p0 = {source.p0} is under 6.05 + 2 e0, for enforce_schwarz_sep")
            if room[-1] < 0:
                path = follow(to_p=float(np.interp(0, -room, path.p)))
        return path

    def _waveform(
        self,
        path: Inspiral,
        view: Mapping[str, Any],
        *,
        mismatch: float | None = None,
        mode_selection_threshold: float | None = None,
        mode_selection: str | Iterable[Iterable[int]] | None = None,
        include_minus_mkn: bool | None = None,
    ) -> Waveform:
        usual = self.mode_selector_kwargs
        selection: Any = usual.get("mode_selection") if mode_selection is None else mode_selection
        is_listed = selection is not None and not isinstance(selection, str)
        if not is_listed:
            check_choice("mode_selection", selection, (None, "all", "threshold"))
        finest = _FINE_MISMATCH if not is_listed and selection == "all" else None
        asked = (mismatch, finest, mode_selection_threshold, usual.get("mode_selection_threshold"))
        make: Any = functools.partial(
            Waveform,
            path,
            **view,
            mismatch=next((value for value in asked if value is not None), self.mismatch),
            noise=usual.get("sensitivity_fn"),
            continuous_phases=True,
            jobs=self.jobs,
        )
        waveform: Waveform = make()
        if is_listed:
            mirrors = (
                usual.get("include_minus_mkn") if include_minus_mkn is None else include_minus_mkn
            )
            waveform._spherical_modes = _few_options.spherical_modes(
                selection,
                mirrors is None or mirrors,
                _direction_of(path),
            )
        elif self.lmax is not None or self.nmax is not None:
            highest = [math.inf if one is None else one for one in (self.lmax, self.nmax)]
            waveform._spherical_modes = [
                (ell, sign * m, sign * n, sign * r)
                for ell, m, n, r in make()._solved.modes()
                for sign in (1, -1)
                if ell <= highest[0] and abs(r) <= highest[1]
            ]
        return waveform


def _direction_of(path: Inspiral) -> int:
    return -1 if path.x[0] < 0 else 1


def _spectra(waveform: Waveform, f: Array, start: float, is_reversed: bool) -> list[Any]:
    """Of the samples as they are given out, with time counted from the first, at `start`."""
    along = -f if is_reversed else f
    _, plus, cross = waveform.spectrum(along)
    turn = np.exp(2j * np.pi * along * start) if start != 0 else 1
    return [np.multiply(part, turn, out=part) for part in (plus, cross)]


class FastSchwarzschildEccentricFlux(FastKerrEccentricEquatorialFlux):
    """The same with no spin, on the equator, and without those two arguments."""

    background, descriptor = "Schwarzschild", "eccentric"

    def __call__(  # type: ignore[override]
        self,
        m1: float,
        m2: float,
        p0: float,
        e0: float,
        theta: float,
        phi: float,
        *args: float,
        **keywords: Any,
    ) -> Any:
        return super().__call__(m1, m2, 0, p0, e0, 1, theta, phi, *args, **keywords)


class Pn5AAKWaveform(FastKerrEccentricEquatorialFlux):
    """With the arguments of FEW's kludge, whose inclination is Y. The waveform is still ours."""

    frame, needs_Y = "detector", True

    def __init__(
        self,
        inspiral_kwargs: Mapping[str, Any] | None = None,
        sum_kwargs: Mapping[str, Any] | None = None,
        force_backend: object = None,
        **keywords: Any,
    ) -> None:
        super().__init__(
            inspiral_kwargs, sum_kwargs=sum_kwargs, force_backend=force_backend, **keywords
        )

    def __call__(  # type: ignore[override]
        self,
        m1: float,
        m2: float,
        a: float,
        p0: float,
        e0: float,
        Y0: float,
        dist: float,
        qS: float,
        phiS: float,
        qK: float,
        phiK: float,
        *args: float,
        Phi_phi0: float = 0.0,
        Phi_theta0: float = 0.0,
        Phi_r0: float = 0.0,
        **keywords: Any,
    ) -> Any:
        """The strain at that distance, with polarisations that refer to the spin's axis."""
        source = Source(
            m1, m2, a, p0, e0, Y0, dist, qS, phiS, qK, phiK, Phi_phi0, Phi_theta0, Phi_r0
        )
        source.check()
        source = source if self.continuous_phases else source.prograde()
        view = self._view_of(source, "source") | {"distance": dist}
        return self._own_form(source, view, args, **keywords)

    def _view_of(self, source: Source, frame: str) -> dict[str, Any]:
        """The kludge counts its phases from the descending node, and has the opposite sign.

        For the main harmonics of a circular orbit the two cancel.
        """
        view = super()._view_of(source, frame)
        return view | {
            name: view[name] + math.pi / 2 for name in ("phase_phi", "phase_theta", "psi")
        }
