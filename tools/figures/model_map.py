"""The true errors of the series, the resummation and the full model, against the solver."""

import math
import random
import statistics

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

from .drawing import label_radii
from .orbit import Orbit
from .program import AnyOrbit, Program
from .strong_field import two_digits

MODELS = {"pn": "12PN", "resum": "resummed", "full": "full"}
SPINS = (0.5, 0.9, 0.99, 0.999)
INCLINATIONS = [float(x) for x in np.sin(np.linspace(-1, 1, 25) * math.pi / 2)]
# From the last stable orbit at 0 to this p at 1, evenly in log(p - 1).
HEIGHTS = [float(height) for height in np.linspace(0, 1, 24)]
FARTHEST = 40
# Powers of ten.
LEVELS = (-10, -9, -8, -7, -6, -4, -2, 0)
ACCURACY = 1e-11

FRESH_ORBITS = 2000
SEED = 20261224
# The worst that is known: it lies on a resonance.
WORST_ORBIT = Orbit(0.999, 1.579, 0.895)
SPIN_RANGES = {"a ≤ 0.9": (0, 0.9), "0.9 < a ≤ 0.99": (0.9, 0.99), "0.99 < a ≤ 0.999": (0.99, 1)}


def orbit_errors(
    program: Program,
    truth: dict[AnyOrbit, dict[str, float]],
    table: dict[AnyOrbit, dict[str, float]],
    suffix: str = "",
) -> dict[AnyOrbit, float]:
    """The error of each orbit; with the suffix "_err", that which the model states."""
    errors = {}
    for orbit, geodesic in program.geodesics(list(truth)).items():
        levers = {"Edot": 1, "Lzdot": geodesic["Omega_theta"]}
        if "Qdot_inf" in truth[orbit]:
            levers["Qdot"] = levers["Lzdot"] / (2 * math.sqrt(geodesic["Lz"] ** 2 + geodesic["Q"]))
        exact = truth[orbit]
        misses = [
            abs(table[orbit][name + suffix] - (0 if suffix else exact[name])) * lever
            for stem, lever in levers.items()
            for name in (f"{stem}_inf", f"{stem}_hor")
        ]
        errors[orbit] = float(np.max(misses)) / (exact["Edot_inf"] + exact["Edot_hor"])
    return errors


def draw(program: Program) -> Figure:
    edges = program.last_stable_radii([Orbit(a, FARTHEST, x) for a in SPINS for x in INCLINATIONS])
    lines = {
        (a, x): [Orbit(a, 1 + (edge - 1) ** (1 - h) * (FARTHEST - 1) ** h, x) for h in HEIGHTS]
        for (a, _, x), edge in edges.items()
    }
    truth = program.solve([orbit for line in lines.values() for orbit in line], ACCURACY)
    figure = Figure(figsize=(11, 7.5), layout="constrained")
    panels = figure.subplots(len(MODELS), len(SPINS), sharex=True, sharey=True)
    colours = colormaps["RdYlBu_r"]
    norm = BoundaryNorm(LEVELS, colours.N, extend="both")
    for row, (model, title) in zip(panels, MODELS.items(), strict=True):
        errors = orbit_errors(program, truth, program.model(list(truth), model))
        for panel, a in zip(row, SPINS, strict=True):
            grid = [lines[a, x] for x in INCLINATIONS]
            _, p, x = np.moveaxis(np.array(grid), -1, 0)
            sizes = np.log10([[max(errors[orbit], 1e-16) for orbit in line] for line in grid])
            bands = panel.contourf(p, x, sizes, LEVELS, cmap=colours, norm=norm, extend="both")
            panel.plot(p[:, 0], INCLINATIONS, color="black", label="last stable orbit")
            label_radii(panel, [2, 3, 5, 10, 20, 40])
            panel.set(xlim=(1.1, FARTHEST), yticks=(-1, -0.5, 0, 0.5, 1), facecolor="0.85")
            panel.set(xlabel="$p$", ylabel="$x$", title=f"{title},  $a = {a:g}$")
            panel.label_outer()
    bar = figure.colorbar(bands, ax=panels, shrink=0.6, label="true error of the orbit")
    bar.set_ticks(LEVELS, labels=[f"$10^{{{level}}}$" if level else "1" for level in LEVELS])
    figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside lower center")
    return figure


def fresh_orbits(program: Program) -> list[Orbit]:
    """Half have their spin uniform in log(1 - a), and half are within 1.4 times p_lso."""
    unit = random.Random(SEED).random
    far = [
        Orbit(0.999 * unit() if i % 2 else 1 - 1e-3 ** unit(), FARTHEST, 2 * unit() - 1)
        for i in range(FRESH_ORBITS)
    ]
    return [
        orbit._replace(p=edge * (1 + 0.4 * unit() if i % 4 < 2 else 1.4 * 30 ** unit()))
        for i, (orbit, edge) in enumerate(program.last_stable_radii(far).items())
    ]


def markdown_table(program: Program) -> str:
    orbits = fresh_orbits(program)
    truth = program.solve([*orbits, WORST_ORBIT], ACCURACY)
    table = program.model(list(truth), "full", "--errors")
    errors, stated = (orbit_errors(program, truth, table, suffix) for suffix in ("", "_err"))
    lines = [
        "| Spin | Orbits | Median error | Worst error | Covered by `--errors` | Median ratio |",
        "|---" * 6 + "|",
    ]
    for label, (low, high) in SPIN_RANGES.items():
        chosen = [orbit for orbit in orbits if low < orbit.a <= high]
        sizes = [errors[orbit] for orbit in chosen]
        ratios = [stated[orbit] / errors[orbit] for orbit in chosen]
        cells = (
            label,
            str(len(chosen)),
            two_digits(statistics.median(sizes)),
            two_digits(np.max(sizes)),
            f"{statistics.mean(ratio > 1 for ratio in ratios):.1%}",
            two_digits(statistics.median(ratios)),
        )
        lines.append("| " + " | ".join(cells) + " |")
    a, p, x = WORST_ORBIT
    lines += ["", f"At a = {a}, p = {p} and x = {x} it is {two_digits(errors[WORST_ORBIT])}."]
    return "\n".join(lines)
