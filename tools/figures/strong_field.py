"""Measures the errors of plain and resummed fluxes near the black hole, and those in phase."""

import math
import random
import statistics
from collections.abc import Iterator

import numpy as np

from .comparison import FIRST_ORDER
from .orbit import Orbit
from .program import Program, Table

METHODS = {
    "12PN": ("12",),
    "`max`": ("max",),
    "12PN, `--resum`": ("12", "--resum"),
    "`max`, `--resum`": ("max", "--resum"),
}
# The ends of each region in p.
REGIONS = {"7 ≤ p < 12": (7, 12), "4 ≤ p < 7": (4, 7), "p < 4": (1, 4)}
ORBITS_PER_REGION = 80
ACCURACY = 1e-11
SEED = 20261222
HIGHEST_SPIN = 0.99
# The errors are largest at the highest spins, where few of the random orbits lie.
HARD_ORBITS = [Orbit(0.99, 7, -0.4), Orbit(0.99, 4, 0.4), Orbit(0.99, 1.6, 1)]

# 10 solar masses into 10^6, from this p to the last stable orbit.
MASS_RATIO = 1e-5
INSPIRALS = (Orbit(0.9, 10, 1), Orbit(0.9, 10, 0.5))
NODES = 8


def random_orbits(program: Program, region: str) -> list[Orbit]:
    """Uniform in a, p and x, among the stable orbits of the region."""
    low, high = REGIONS[region]
    draw = random.Random(SEED + low).uniform
    orbits = [
        Orbit(round(draw(0, HIGHEST_SPIN), 3), round(draw(low, high), 3), round(draw(-1, 1), 3))
        for _ in range(4000)
    ]
    stable = [
        orbit for orbit, p_lso in program.last_stable_radii(orbits).items() if orbit.p > p_lso
    ]
    return stable[:ORBITS_PER_REGION]


def evaluate(program: Program, orbits: list[Orbit], method: tuple[str, ...]) -> Table:
    """Always the same outputs, so that each method is compiled once."""
    names = [*FIRST_ORDER, *(f"{flux}_err" for flux in FIRST_ORDER), "Edot", "Lzdot"]
    return program.evaluate(orbits, *method, "-q", ",".join(names))


def totals(row: dict[str, float]) -> tuple[float, float]:
    return row["Edot_inf"] + row["Edot_hor"], row["Lzdot_inf"] + row["Lzdot_hor"]


def errors(program: Program, truth: Table, table: Table) -> Iterator[float]:
    """The larger of Edot's error over Edot, and Lzdot's over Edot/Omega_theta, by orbit."""
    for orbit, geodesic in program.geodesics(list(truth)).items():
        Edot, Lzdot = totals(truth[orbit])
        our_Edot, our_Lzdot = totals(table[orbit])
        misses = [our_Edot - Edot, (our_Lzdot - Lzdot) * geodesic["Omega_theta"]]
        yield float(np.max(np.abs(misses))) / Edot


def estimate_ratios(truth: Table, table: Table) -> list[float]:
    """Each flux's estimated error over its true one, where the solver resolves that."""
    return [
        table[orbit][f"{flux}_err"] / error
        for orbit, row in truth.items()
        for flux in FIRST_ORDER
        if (error := abs(table[orbit][flux] - row[flux])) > 10 * row[f"{flux}_err"]
    ]


def phase_nodes(program: Program, start: Orbit) -> dict[Orbit, float]:
    """Gauss-Legendre nodes in log p along the inspiral, and their weights in p."""
    path = program.inspiral(start, "--mass-ratio", str(MASS_RATIO), "--resum")[::-1]
    radii, inclinations = ([row[name] for row in path] for name in "px")
    half = math.log(start.p / radii[0]) / 2
    nodes = {}
    for node, weight in zip(*np.polynomial.legendre.leggauss(NODES), strict=True):
        p = radii[0] * math.exp(half * (1 + float(node)))
        x = float(np.interp(p, radii, inclinations))
        nodes[Orbit(start.a, p, x)] = float(weight) * half * p
    return nodes


def phase_per_radius(program: Program, orbit: Orbit, Edot: float, Lzdot: float) -> float:
    """-dPhi_theta/dp, from the balance of E and Lz."""
    step = 1e-5
    along_p = [orbit._replace(p=orbit.p + sign * step) for sign in (1, -1)]
    along_x = [orbit._replace(x=min(1, orbit.x + sign * step)) for sign in (1, -1)]
    table = program.geodesics([orbit, *along_p, *along_x])
    changes = [
        [table[upper][name] - table[lower][name] for upper, lower in (along_p, along_x)]
        for name in ("E", "Lz")
    ]
    speed = 2 * step * float(np.linalg.solve(changes, [Edot, Lzdot])[0])
    return table[orbit]["Omega_theta"] / (MASS_RATIO * speed)


def phase_errors(program: Program, start: Orbit, method: tuple[str, ...]) -> tuple[float, float]:
    """The true phase, and the method's error in it; NaN if its inspiral would stall."""
    nodes = phase_nodes(program, start)
    truth = program.solve(list(nodes), ACCURACY)
    phase = error = 0.0
    for orbit, row in evaluate(program, list(nodes), method).items():
        true = phase_per_radius(program, orbit, *totals(truth[orbit]))
        ours = phase_per_radius(program, orbit, row["Edot"], row["Lzdot"])
        phase += nodes[orbit] * true
        error += nodes[orbit] * (ours - true) if ours > 0 else math.nan
    return phase, error


def two_digits(value: float) -> str:
    """As 1.2e-5, 0.24 or 51,000."""
    if value < 0.1:
        return f"{value:.1e}".replace("e-0", "e-")
    return f"{float(f'{value:.2g}'):,.10g}"


def markdown_table(corner: str, rows: dict[str, list[str]]) -> str:
    lines = [f"| {' | '.join([label, *cells])} |" for label, cells in rows.items()]
    rule = "|---" * (1 + len(METHODS)) + "|"
    return "\n".join([f"| {' | '.join([corner, *METHODS])} |", rule, *lines])


def markdown_tables(program: Program) -> str:
    truths = {one: program.solve(random_orbits(program, one), ACCURACY) for one in REGIONS}
    truth = {orbit: row for table in truths.values() for orbit, row in table.items()}
    tables = [evaluate(program, [*truth, *HARD_ORBITS], method) for method in METHODS.values()]

    by_region = {}
    for region, some in truths.items():
        sizes = [list(errors(program, some, table)) for table in tables]
        by_region[region] = [
            f"{two_digits(statistics.median(size))}, {two_digits(np.max(size))}" for size in sizes
        ]
    by_orbit = {}
    for orbit in HARD_ORBITS:
        one = program.solve([orbit], ACCURACY)
        label = f"a = {orbit.a}, p = {orbit.p}, x = {orbit.x}"
        by_orbit[label] = [two_digits(next(errors(program, one, table))) for table in tables]
    in_phase = {}
    for start in INSPIRALS:
        results = [phase_errors(program, start, method) for method in METHODS.values()]
        label = f"x = {start.x}, {results[0][0]:,.0f} rad"
        in_phase[label] = [two_digits(abs(error)) for _, error in results]
    ratios = [estimate_ratios(truth, table) for table in tables]
    of_estimates = {
        "Fluxes compared": [str(len(some)) for some in ratios],
        "Estimates below the error": [str(sum(ratio < 1 for ratio in some)) for some in ratios],
        "Least ratio": [two_digits(min(some)) for some in ratios],
        "Median ratio": [two_digits(statistics.median(some)) for some in ratios],
    }
    return "\n\n".join(
        [
            markdown_table("Region", by_region),
            markdown_table("Orbit", by_orbit),
            markdown_table("Start, and whole phase", in_phase),
            markdown_table("Estimate over error", of_estimates),
        ]
    )
