"""Measures the power of p with which each order's error falls.

The error of a series is about its first missing term, c(log p) p^-N. So the error over c should
have the slope -N, where that term outweighs those after it and the numerical fluxes resolve it.
"""

import itertools
import math
import statistics
from collections.abc import Callable
from dataclasses import dataclass

from .comparison import FIRST_ORDER, INCLINATIONS, SPIN, Comparison
from .orbit import Orbit
from .program import Program

LAST_ORDER = 12
ORDERS = [half / 2 for half in range(2 * LAST_ORDER + 1)]
# Each 3PN adds a power of log p.
ORDERS_PER_LOGARITHM = 3
# Where c(log p) is read off. Terms are differences of sums, so they keep most digits at small p.
NODES = (1.0, 1.5, 2.0, 3.0, 4.0)
# An error this far above the floor gives a slope to about 0.1, between radii in the ratio 1.2.
RESOLVED = 100
# Later terms of this share, falling by one more power of p, can bend a slope by 0.25.
LATER_SHARE = 0.2


@dataclass(frozen=True)
class Slope:
    """Powers of 1/p in a relative error, between the outermost neighbours that resolve it."""

    flux: str
    x: float
    order: float
    # That of the first missing term.
    expected: float
    measured: float
    # `measured` without that term's logarithms; None unless it is known and outweighs the rest.
    without_logs: float | None
    # That of the sum of all known missing terms; None at the last order.
    of_known_terms: float | None


class Slopes:
    def __init__(self, program: Program, comparison: Comparison) -> None:
        self.comparison = comparison
        nodes = [Orbit(SPIN, p, x) for x in INCLINATIONS for p in NODES]
        orbits = comparison.orbits() + nodes
        self.sums = {order: program.evaluate(orbits, f"{order:g}") for order in ORDERS}

    def all(self) -> list[Slope]:
        return [
            self.measure(flux, x, order)
            for flux, first in FIRST_ORDER.items()
            for order in ORDERS
            for x in INCLINATIONS
            if order >= first
        ]

    def measure(self, flux: str, x: float, order: float) -> Slope:
        def error(orbit: Orbit) -> float:
            return abs(self.comparison.error(self.sums[order], flux, orbit))

        orbits = self.comparison.orbits(x)
        resolved = {o for o in orbits if error(o) > RESOLVED * self.comparison.floor(flux, o)}
        # A gap between them would be a zero of the error, across which a slope means nothing.
        *_, (inner, outer) = (pair for pair in itertools.pairwise(orbits) if resolved >= set(pair))

        def power(size: Callable[[Orbit], float]) -> float:
            sizes = abs(size(inner)), abs(size(outer))
            return math.log(sizes[0] / sizes[1], outer.p / inner.p) if all(sizes) else math.nan

        missing = self._first_missing_order(flux, x, order)
        without_logs = of_known_terms = None
        if all(self._outweighs_the_rest(flux, orbit, missing) for orbit in (inner, outer)):
            without_logs = power(lambda o: error(o) / self._logs(flux, o, missing))
        if order < LAST_ORDER:
            of_known_terms = power(
                lambda o: self.sums[order][o][flux] / self.sums[LAST_ORDER][o][flux] - 1
            )
        expected = missing - FIRST_ORDER[flux]
        return Slope(flux, x, order, expected, power(error), without_logs, of_known_terms)

    def _first_missing_order(self, flux: str, x: float, order: float) -> float:
        node = Orbit(SPIN, NODES[-1], x)
        rounding = 1e-12 * abs(self.sums[order][node][flux])
        later = (n for n in ORDERS if n > order and abs(self._term(flux, node, n)) > rounding)
        return next(later, LAST_ORDER + 0.5)

    def _term(self, flux: str, orbit: Orbit, order: float) -> float:
        return self.sums[order][orbit][flux] - self.sums[order - 0.5][orbit][flux]

    def _outweighs_the_rest(self, flux: str, orbit: Orbit, order: float) -> bool:
        """Judged from the series alone, by at least two more terms, as odd and even ones differ."""
        later = [abs(self._term(flux, orbit, n)) for n in ORDERS if n > order]
        return len(later) >= 2 and sum(later) < LATER_SHARE * abs(self._term(flux, orbit, order))

    def _logs(self, flux: str, orbit: Orbit, order: float) -> float:
        """c(log p), by Lagrange's formula. Below the first logarithm, it is a constant."""
        power = order - FIRST_ORDER[flux]
        nodes = NODES[: int(power // ORDERS_PER_LOGARITHM) + 1]
        total = 0.0
        for p in nodes:
            node = orbit._replace(p=p)
            value = self._term(flux, node, order) / self.sums[FIRST_ORDER[flux]][node][flux]
            weight = math.prod(math.log(orbit.p / q) / math.log(p / q) for q in nodes if q != p)
            total += weight * value * p**power
        return total


def markdown_table(slopes: list[Slope]) -> str:
    """For each order, the median over inclinations of the measured power, then the expected."""
    lines = [
        "| Order | " + " | ".join(f"`{flux}`" for flux in FIRST_ORDER) + " |",
        "|---" * (1 + len(FIRST_ORDER)) + "|",
    ]
    for order in ORDERS:
        cells = [f"{order:g}"]
        for flux in FIRST_ORDER:
            group = [slope for slope in slopes if (slope.flux, slope.order) == (flux, order)]
            if not group:
                cells.append("")
                continue
            median = statistics.median(slope.measured for slope in group)
            cells.append(f"{median:.2f} ({group[0].expected:g})")
        lines.append("| " + " | ".join(cells) + " |")
    return "\n".join(lines)
