"""The true errors of the full model on eccentric orbits, against the solver."""

import random
import statistics

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

from .model_map import orbit_errors
from .orbit import EccentricOrbit
from .program import Program
from .strong_field import two_digits

ACCURACY = 1e-8
FRESH_ORBITS = 1000
SEED = 20261225
# The gap is p less the separatrix.
LEAST_GAP, GREATEST_GAP = 0.03, 30
# Each has the error that its orbits are counted against.
SPIN_RANGES = {
    "a ≤ 0.7": (0, 0.7, 1e-6),
    "0.7 < a ≤ 0.9": (0.7, 0.9, 1e-6),
    "0.9 < a ≤ 0.99": (0.9, 0.99, 1e-5),
}
# Powers of ten.
LEVELS = (-8, -7, -6, -5, -4)


def fresh_gaps(program: Program) -> dict[EccentricOrbit, float]:
    """A quarter have a > 0.9. Half are within 1 of the separatrix, evenly in the logarithm."""
    unit = random.Random(SEED).random
    far = [
        EccentricOrbit(
            0.9 * unit() if i % 8 < 6 else 0.9 + 0.09 * unit(), 40, 0.8 * unit(), 2 * unit() - 1
        )
        for i in range(FRESH_ORBITS)
    ]
    gaps = [(LEAST_GAP if i % 2 else GREATEST_GAP) ** unit() for i in range(FRESH_ORBITS)]
    edges = program.last_stable_radii(far).items()
    return {
        orbit._replace(p=edge + gap): gap for (orbit, edge), gap in zip(edges, gaps, strict=True)
    }


class Errors:
    """Of orbits that played no part in the fit. To solve them takes some minutes."""

    def __init__(self, program: Program) -> None:
        self.gaps = fresh_gaps(program)
        truth = program.solve(list(self.gaps), ACCURACY)
        table = program.model(list(truth), "full", "--errors")
        self.true = orbit_errors(program, truth, table)
        self.stated = orbit_errors(program, truth, table, "_err")

    def between(self, low: float, high: float) -> list[EccentricOrbit]:
        return [orbit for orbit in self.gaps if low < orbit.a <= high]

    def markdown_table(self) -> str:
        lines = [
            "| Spin | Orbits | Median error | Share under a bound | Worst error "
            "| Covered by `--errors` | Median ratio |",
            "|---" * 7 + "|",
        ]
        for label, (low, high, bound) in SPIN_RANGES.items():
            chosen = self.between(low, high)
            sizes = [self.true[orbit] for orbit in chosen]
            ratios = [self.stated[orbit] / self.true[orbit] for orbit in chosen]
            share = statistics.mean(size < bound for size in sizes)
            cells = (
                label,
                str(len(chosen)),
                two_digits(statistics.median(sizes)),
                f"{share:.1%} under {two_digits(bound).replace('.0', '')}",
                two_digits(max(sizes)),
                f"{statistics.mean(ratio > 1 for ratio in ratios):.1%}",
                two_digits(statistics.median(ratios)),
            )
            lines.append("| " + " | ".join(cells) + " |")
        return "\n".join(lines)

    def draw(self) -> Figure:
        figure = Figure(figsize=(11, 6), layout="constrained")
        panels = figure.subplots(2, len(SPIN_RANGES), sharex=True, sharey="row")
        colours = colormaps["RdYlBu_r"]
        norm = BoundaryNorm(LEVELS, colours.N, extend="both")
        for column, (label, (low, high, _)) in zip(panels.T, SPIN_RANGES.items(), strict=True):
            chosen = sorted(self.between(low, high), key=self.true.__getitem__)
            sizes = np.log10([self.true[orbit] for orbit in chosen])
            for panel, name in zip(column, "xe", strict=True):
                dots = panel.scatter(
                    [self.gaps[orbit] for orbit in chosen],
                    [getattr(orbit, name) for orbit in chosen],
                    c=sizes,
                    s=22,
                    cmap=colours,
                    norm=norm,
                    edgecolors="0.4",
                    linewidths=0.3,
                )
                panel.set(xscale="log", xlabel="$p$ less the separatrix", ylabel=f"${name}$")
                panel.label_outer()
            column[0].set_title(label)
        bar = figure.colorbar(dots, ax=panels, shrink=0.7, label="true error of the orbit")
        bar.set_ticks(LEVELS, labels=[f"$10^{{{level}}}$" for level in LEVELS])
        return figure
