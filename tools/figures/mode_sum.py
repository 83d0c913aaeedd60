"""Sums pybhpt's Teukolsky modes, visiting only those that matter.

Modes are labelled (ell, m, n), with n = k + m sgn(x) and frequency m Omega_prec + n Omega_theta.
At infinity a multipole peaks at n = ell, so its sum walks outwards from there. At the horizon it
is spread over all lower n, and dips in m where superradiance sets in, so no m is ever skipped.
"""

import functools
import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from pybhpt.flux import FluxMode
from pybhpt.geo import KerrGeodesic
from pybhpt.teuk import TeukolskyMode

from .orbit import FLUXES, Orbit

# One number for each of FLUXES.
Values: TypeAlias = NDArray[np.floating[Any]]

LARGEST_ELL = 60
LARGEST_N_ABOVE_ELL = 40
# A walk ends at this share of the accuracy, since every multipole's walks leave tails.
NEGLIGIBLE_SHARE = 2e-3
AT_HORIZON = np.array([name.endswith("_hor") for name in FLUXES])
# pybhpt silently gives no flux for a slower mode, yet n = 0 can be most of Lzdot_hor.
LOWEST_FREQUENCY = 1e-8


class ModeSum:
    """The fluxes of an orbit with 0 <= a < 1 and x != 0, to a relative accuracy."""

    def __init__(self, orbit: Orbit, accuracy: float) -> None:
        self.orbit = orbit
        self.accuracy = accuracy
        self.total: Values = np.zeros(len(FLUXES))
        self._walk_ends: Values = np.zeros(len(FLUXES))
        self._horizon_has_converged = False
        self._geodesic = functools.cache(
            lambda samples: KerrGeodesic(orbit.a, orbit.p, 0.0, orbit.x, samples)
        )

    def converge(self) -> tuple[int, float]:
        """Fills `total`. Returns the last ell, and the largest share of a flux left out."""
        previous = self._share(self._add_multipole(2))
        for ell in range(3, LARGEST_ELL + 1):
            last = self._share(self._add_multipole(ell))
            if last < previous:
                # Multipoles fall off geometrically, with a ratio that still creeps upwards.
                tail = 2 * last * last / (previous - last)
                left_out = tail + self._share(self._walk_ends)
                if left_out <= self.accuracy:
                    return ell, left_out
            previous = last
        raise ArithmeticError(f"{self.orbit}: the sum has not converged by ell = {LARGEST_ELL}")

    def _share(self, sizes: Values) -> float:
        """The largest ratio of a size to its flux. Qdot is exactly zero on the equator."""
        pairs = zip(sizes, self.total, strict=True)
        return float(np.max([size / abs(flux) if size else 0.0 for size, flux in pairs]))

    def _is_negligible(self, sizes: Values) -> bool:
        return self._share(sizes) < NEGLIGIBLE_SHARE * self.accuracy

    def _add_multipole(self, ell: int) -> Values:
        """Like each `_add`, this returns the sum of the sizes of the modes that it added."""
        # Without spin, n = 0 is static. On the equator, n = |m|.
        is_equatorial = abs(self.orbit.x) == 1
        lowest = 1 if self.orbit.a == 0 or is_equatorial else 0
        sizes = self._add_harmonics(ell, range(ell, lowest - 1, -1), self._horizon_has_converged)
        if not is_equatorial:
            sizes += self._add_harmonics(ell, range(ell + 1, ell + LARGEST_N_ABOVE_ELL), True)
        self._horizon_has_converged = self._is_negligible(np.where(AT_HORIZON, sizes, 0.0))
        return sizes

    def _add_harmonics(self, ell: int, harmonics: range, may_stop: bool) -> Values:
        sizes: list[Values] = []
        for n in harmonics:
            azimuthal = range(-ell if n > 0 else 1, ell + 1)
            ms = [round(n * self.orbit.x)] if abs(self.orbit.x) == 1 else azimuthal
            sizes.append(np.sum([self._add_mode(ell, m, n) for m in ms], axis=0))
            # Two in a row, since odd and even n differ in size.
            if may_stop and len(sizes) >= 2 and self._is_negligible(sizes[-2] + sizes[-1]):
                self._walk_ends += sizes[-2] + sizes[-1]
                break
        total: Values = np.sum(sizes, axis=0)
        return total

    def _add_mode(self, ell: int, m: int, n: int) -> Values:
        """Adds a mode and its equal twin (ell, -m, -n)."""
        # The source is nearly a trigonometric polynomial of degree ell + n in the polar phase,
        # and pybhpt's time grows with the samples, so its default of 256 is mostly waste.
        samples = 2 ** math.ceil(math.log2(1.25 * (ell + n) + 17))
        geodesic = self._geodesic(samples)
        k = n - m if self.orbit.x > 0 else n + m
        mode = TeukolskyMode(-2, ell, m, k, 0, geodesic)
        mode.solve(geodesic, nsamples=samples)
        if abs(mode.frequency) < LOWEST_FREQUENCY:
            raise ArithmeticError(
                f"{self.orbit}: pybhpt drops modes slower than {LOWEST_FREQUENCY:g}, and the "
                "orbit precesses at about 2a/p^3; take a smaller p, a larger a, or a = 0"
            )
        flux = FluxMode(geodesic, mode)
        values = 2 * np.array([one[side] for one in flux.fluxes() for side in ("I", "H")])
        if not np.isfinite(values).all():
            raise ArithmeticError(f"{self.orbit}: pybhpt fails at ell = {ell}, m = {m}, k = {k}")
        self.total += values
        sizes: Values = np.abs(values)
        return sizes
