"""Draws the relative error against p, order by order: the figures of arXiv:2411.09700."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .comparison import PROGRADE, RETROGRADE, SPIN, Comparison
from .drawing import SYMBOLS, label_radii, order_label
from .program import Table

MARKERS = "osD^"
LOWEST_ERROR = 1e-14


@dataclass(frozen=True)
class Picture:
    flux: str
    inclinations: Sequence[float]


PICTURES = {
    "infinity": Picture("Edot_inf", PROGRADE),
    "horizon": Picture("Edot_hor", PROGRADE),
    "infinity-retrograde": Picture("Edot_inf", (RETROGRADE, -RETROGRADE)),
    "horizon-retrograde": Picture("Edot_hor", (RETROGRADE, -RETROGRADE)),
}


def draw(picture: Picture, series: dict[str, Table], comparison: Comparison, note: str) -> Figure:
    """`series` has a table for each order, and `note` ends the title."""
    rows = len(picture.inclinations) // 2
    figure = Figure(figsize=(10, 0.8 + 3.8 * rows), layout="constrained")
    panels = figure.subplots(rows, 2, sharex=True, sharey=True, squeeze=False)
    for panel, x in zip(panels.flat, picture.inclinations, strict=True):
        draw_panel(panel, picture.flux, x, series, comparison)
        panel.label_outer()
    figure.suptitle(
        f"{SYMBOLS[picture.flux]} against numerical Teukolsky fluxes, $a = {SPIN}${note}"
    )
    figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside right center")
    return figure


def colour(position: float) -> tuple[float, float, float]:
    """A rainbow from 0 to 1, darkened so that its greens and yellows show on white."""
    red, green, blue, _ = colormaps["turbo"](0.03 + 0.94 * position)
    return 0.9 * red, 0.8 * green, blue


def draw_panel(
    panel: Axes, flux: str, x: float, series: dict[str, Table], comparison: Comparison
) -> None:
    orbits = comparison.orbits(x)
    radii = [orbit.p for orbit in orbits]
    for index, (order, table) in enumerate(series.items()):
        errors = [abs(comparison.error(table, flux, orbit)) for orbit in orbits]
        # Below the floor, every order would trace the same noise.
        errors = [
            error if error > comparison.floor(flux, orbit) else math.nan
            for error, orbit in zip(errors, orbits, strict=True)
        ]
        panel.plot(
            radii,
            errors,
            color=colour(index / max(len(series) - 1, 1)),
            marker=MARKERS[index % len(MARKERS)],
            markersize=3.5,
            linewidth=1.2,
            label=order_label(order),
        )
    floors = [comparison.floor(flux, orbit) for orbit in orbits]
    panel.fill_between(radii, LOWEST_ERROR, floors, color="0.85", label="not resolved")
    label_radii(panel, [7, 10, 20, 50, 100, 200, 500])
    panel.set(yscale="log", ylim=(LOWEST_ERROR, 3), xlabel="$p$", ylabel="relative error")
    panel.set_title(f"$x = {Fraction(x)}$")
    panel.grid(color="0.92")
    panel.set_axisbelow(True)
