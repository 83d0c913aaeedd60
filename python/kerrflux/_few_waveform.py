"""Waveforms in the frame of the solar system, with the arguments and conventions of FEW."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import Array
from kerrflux._inspiral import inspiral
from kerrflux._models import refuse_eccentricity
from kerrflux._waveform import Waveform

# FEW's year is sidereal.
_YEAR_IN_SECONDS = 31558149.763545595
_SUM_OPTIONS = {"output_type": "td", "pad_output": False, "odd_len": False}


def _axes(theta: float, phi: float) -> Array:
    """The unit vectors e_theta, e_phi and e_r, as rows."""
    level = np.array([math.cos(phi), math.sin(phi), 0])
    up = np.array([0, 0, 1.0])
    sine, cosine = math.sin(theta), math.cos(theta)
    return np.array([cosine * level - sine * up, np.cross(up, level), sine * level + cosine * up])


def _view(qS: float, phiS: float, qK: float, phiK: float) -> tuple[float, float, float]:
    """The observer's theta and phi in the axes of the spin, and the angle psi to the ecliptic's.

    The plus polarisation of the solar system's frame stretches along the ecliptic's longitude.
    """
    _, longitude, to_source = _axes(qS, phiS) @ _axes(qK, phiK).T
    x, y, z = -to_source
    theta, phi = math.atan2(math.hypot(x, y), z), math.atan2(y, x)
    along_theta, along_phi, _ = _axes(theta, phi) @ longitude
    return theta, phi, math.atan2(along_phi, along_theta)


def _mode_names(selection: Iterable[Iterable[int]]) -> list[str]:
    names = []
    for mode in map(tuple, selection):
        if len(mode) != 4 or mode[3] != 0:
            raise ValueError(f"mode_selection has {mode}; a spherical orbit's are (l, m, k, 0)")
        names.append("l{}m{}k{}".format(*mode))
    return names


class GenerateEMRIWaveform:
    """Fully relativistic waveforms of spherical orbits, called as FEW's class of this name is.

    Args:
        frame: "detector" for the solar system's barycentre. With "source" the polarisations refer
            to the spin's axis, and the strain is multiplied by the distance over the reduced mass.
        return_list: Gives [h_plus, h_cross] in place of h_plus - i h_cross.
        flip_output: Reverses the order of the samples in time.
        inspiral_kwargs: Keywords for `kerrflux.inspiral`, such as `model` and its parameters.
        sum_kwargs: `pad_output`, `odd_len`, and `output_type`, which is "td" or "fd".
        mismatch, jobs: As for `kerrflux.Waveform`.
        force_backend: None or "cpu".
    """

    def __init__(
        self,
        *,
        frame: str = "detector",
        return_list: bool = False,
        flip_output: bool = False,
        inspiral_kwargs: Mapping[str, Any] | None = None,
        sum_kwargs: Mapping[str, Any] | None = None,
        mismatch: float = _core.DEFAULT_MISMATCH,
        jobs: int | None = None,
        force_backend: str | None = None,
    ) -> None:
        self.sum_kwargs = {**_SUM_OPTIONS, **(sum_kwargs or {})}
        for name, value, choices in (
            ("frame", frame, ("detector", "source")),
            ("force_backend", force_backend, (None, "cpu")),
            ("output_type", self.sum_kwargs["output_type"], ("td", "fd")),
            *(("a key of sum_kwargs", key, tuple(_SUM_OPTIONS)) for key in self.sum_kwargs),
        ):
            if value not in choices:
                raise ValueError(f"{name} is {value!r}; choose from {choices}")
        self.frame = frame
        self.return_list = return_list
        self.flip_output = flip_output
        self.inspiral_kwargs = dict(inspiral_kwargs or {})
        self.mismatch = mismatch
        self.jobs = jobs

    def __call__(
        self,
        m1: float,
        m2: float,
        a: float,
        p0: float,
        e0: float,
        x0: float,
        dist: float,
        qS: float,
        phiS: float,
        qK: float,
        phiK: float,
        Phi_phi0: float,
        Phi_theta0: float,
        Phi_r0: float,
        *,
        T: float = 1.0,
        dt: float = 10.0,
        mismatch: float | None = None,
        mode_selection_threshold: float | None = None,
        mode_selection: Iterable[Iterable[int]] | None = None,
        f_arr: ArrayLike | None = None,
        mask_positive: bool = False,
        inspiral_kwargs: Mapping[str, Any] | None = None,
    ) -> Any:
        """The strain for `T` sidereal years at steps of `dt` seconds, or to the last stable orbit.

        The masses are in solar masses and `dist` in gigaparsecs. (qS, phiS) is the direction of the
        source, and (qK, phiK) that of its spin, in ecliptic colatitude and longitude. `e0` must be
        0, and `Phi_r0` has no effect. `mode_selection_threshold` is FEW's name for `mismatch`, and
        `mode_selection` lists modes as (l, m, k, 0). A spectrum is at `f_arr`, or else at the
        frequencies of a shifted discrete transform; `mask_positive` drops those under zero.
        """
        refuse_eccentricity("e0", e0, "waveforms are")
        for name, size in (("m1", m1), ("m2", m2), ("T", T), ("dt", dt)):
            if not 0 < size < math.inf:
                raise ValueError(f"{name} = {size} is not a finite number above zero")
        if m2 > m1:
            raise ValueError(f"m2 = {m2} is above m1 = {m1}; m1 is the black hole's mass")
        for name, angle in (("qS", qS), ("qK", qK)):
            if not 0 <= angle <= math.pi:
                raise ValueError(f"{name} = {angle} is outside [0, pi]; it is a colatitude")
        if not abs(x0) <= 1:
            raise ValueError(f"x0 = {x0} is outside [-1, 1]; it is the cosine of the inclination")
        if x0 < 0:
            # FEW's phases are those of a prograde orbit about the opposite axis.
            a, x0, Phi_phi0 = -a, -x0, Phi_phi0 + math.pi
            qK, phiK = math.pi - qK, phiK + math.pi
        theta, phi, psi = _view(qS, phiS, qK, phiK)
        if x0 == 1:
            # FEW measures the phase of an equatorial orbit from a right angle to the observer.
            phi = -math.pi / 2
        elif x0 == 0:
            # The limit from above, where Phi_phi includes Phi_theta.
            Phi_phi0 = Phi_phi0 - Phi_theta0

        steps = int(T * _YEAR_IN_SECONDS / dt)
        path = inspiral(
            a,
            p0,
            x0,
            mass=m1 + m2,
            mass_ratio=m1 * m2 / (m1 + m2) ** 2,
            time=steps * dt / _core.YEAR_IN_SECONDS,
            **{**self.inspiral_kwargs, **(inspiral_kwargs or {})},
        )
        asked = (mismatch, mode_selection_threshold, self.mismatch)
        waveform = Waveform(
            path,
            theta,
            phi,
            distance=dist if self.frame == "detector" else None,
            phase_phi=Phi_phi0,
            phase_theta=Phi_theta0,
            psi=psi if self.frame == "detector" else math.pi / 2,
            mismatch=next(value for value in asked if value is not None),
            modes=None if mode_selection is None else _mode_names(mode_selection),
            jobs=self.jobs,
        )
        is_spectrum = self.sum_kwargs["output_type"] == "fd"
        if is_spectrum and f_arr is not None:
            return self._spectrum(waveform, np.asarray(f_arr), mask_positive)
        if f_arr is not None:
            raise ValueError("f_arr needs sum_kwargs={'output_type': 'fd'}")
        first, count = waveform._sampling(dt)
        size = steps + 1 if self.sum_kwargs["pad_output"] else count
        if is_spectrum or self.sum_kwargs["odd_len"]:
            size |= 1
        if is_spectrum:
            _core.check_memory(72.0 * size, f"{size} frequencies", "give f_arr")
            frequencies = np.arange(-(size // 2), size // 2 + 1) / (size * dt)
            return self._spectrum(waveform, frequencies, mask_positive)

        solved = waveform._ready_for(dt, size, 16)
        order = slice(None, None, -1 if self.flip_output else 1)
        if self.return_list:
            plus, cross = np.zeros(size), np.zeros(size)
            solved.strain(dt, first, plus[:count], cross[:count])
            return [plus[order], cross[order]]
        both = np.zeros(size, dtype=np.complex128)
        solved.complex_strain(dt, first, both[:count])
        return both[order]

    def _spectrum(self, waveform: Waveform, frequencies: Array, mask_positive: bool) -> Any:
        _, plus, cross = waveform.spectrum(
            frequencies[frequencies >= 0] if mask_positive else frequencies
        )
        return [plus, cross] if self.return_list else plus - 1j * cross
