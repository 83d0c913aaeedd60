"""The orbits of the paper's figures, and the series' errors on them."""

from dataclasses import dataclass
from pathlib import Path

from .orbit import Orbit
from .program import Program, Table
from .teukolsky import numerical_fluxes

SPIN = 0.9
PROGRADE = (0.25, 0.5, 0.75, 1.0)
RETROGRADE = -0.5
INCLINATIONS = (*PROGRADE, RETROGRADE)
RADII = (7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 70, 100, 150, 200, 300, 500)
# The PN order of each flux's first term.
FIRST_ORDER = {"Edot_inf": 0.0, "Edot_hor": 2.5, "Lzdot_inf": 0.0, "Lzdot_hor": 2.5}
ACCURACY = 1e-13
# The series are rounded too.
SERIES_ROUNDING = 1e-14


def stable_orbits(program: Program) -> list[Orbit]:
    orbits = [Orbit(SPIN, float(p), x) for x in INCLINATIONS for p in RADII]
    return [orbit for orbit, p_lso in program.last_stable_radii(orbits).items() if orbit.p > p_lso]


def accuracy_needed(p: float) -> float:
    """Of pybhpt: far below the series' error. Close orbits need many modes, but few digits."""
    return max(1e-14, 1e-10 * (7 / p) ** 10)


def pybhpt_precision(p: float) -> float:
    """Bounds pybhpt's scatter about the 12PN series far out, which grows in proportion to p."""
    return 5e-15 * max(p, 30)


@dataclass(frozen=True)
class Comparison:
    # The four fluxes, and the error of each as Edot_inf_err.
    numerical: Table

    @staticmethod
    def solve(program: Program) -> "Comparison":
        return Comparison(program.solve(stable_orbits(program), ACCURACY))

    @staticmethod
    def load(program: Program, cache: Path) -> "Comparison":
        """From pybhpt's fluxes instead. Computes any orbit that the cache lacks."""
        table = {}
        for orbit in stable_orbits(program):
            fluxes = numerical_fluxes(orbit, accuracy_needed(orbit.p), cache)
            share = fluxes.left_out + pybhpt_precision(orbit.p)
            errors = {f"{name}_err": share * abs(value) for name, value in fluxes.values.items()}
            table[orbit] = fluxes.values | errors
        return Comparison(table)

    def orbits(self, x: float | None = None) -> list[Orbit]:
        """All orbits, or those of one inclination, from the inside out."""
        return sorted(orbit for orbit in self.numerical if x is None or orbit.x == x)

    def error(self, series: Table, flux: str, orbit: Orbit) -> float:
        """The series' relative error, with its sign."""
        return series[orbit][flux] / self.numerical[orbit][flux] - 1

    def floor(self, flux: str, orbit: Orbit) -> float:
        """The relative error below which the numerical fluxes say nothing."""
        row = self.numerical[orbit]
        return abs(row[f"{flux}_err"] / row[flux]) + SERIES_ROUNDING
