"""The numerical solver beside its peers: `python -m benchmark.solver` runs this alone."""

import csv
import importlib.util
import math
import os
import random
import tempfile
import time
from pathlib import Path

import numpy as np

from . import report
from .shell import KERRFLUX, ROOT, Run, progress, run

REFERENCE = Path(os.environ.get("KERRFLUX_REFERENCE", ROOT.parent / "shared"))
ORBITS = REFERENCE / "reference" / "teukolsky-numerical.csv"
ORACLE = REFERENCE / "oracle" / "strong.cpp"
ACCURACY = "1e-11"
FLUXES = ("Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor")
SOLVE = (KERRFLUX, "eval", "--model", "teukolsky", "--accuracy", ACCURACY)
# The table is short, so our runs repeat it.
REPEATS = 4
PYBHPT_MODES = 200
# Among the largest sums that the solver takes on.
LARGEST_ORBIT = ("-a", "0.9", "-p", "2.7", "-x", "0")

Row = dict[str, float]


def rows_of(text: str) -> list[Row]:
    rows = csv.DictReader(text.splitlines())
    return [{name: float(value) for name, value in row.items()} for row in rows]


def random_orbits(folder: Path) -> list[Row]:
    """Stable ones, mostly close in, for where there is no reference material."""
    draw = random.Random(1).uniform
    lines = (f"{1 - draw(0.1, 1) ** 3},10,{draw(-1, 1)}\n" for _ in range(160))
    (folder / "spins.csv").write_text("a,p,x\n" + "".join(lines))
    rows = rows_of(run(KERRFLUX, "orbit", "--input", "spins.csv", folder=folder).output)
    return [row | {"p": 1 + (row["p_lso"] - 1) / draw(0.3, 1) ** 2} for row in rows]


def worst_error(rows: list[Row], truths: list[Row], ours: list[Row]) -> str:
    if FLUXES[0] not in truths[0]:
        return ""
    errors = (
        abs(row[name] - truth[name])
        * (1 if name.startswith("E") else orbit["Omega_theta"])
        / (truth["Edot_inf"] + truth["Edot_hor"])
        for row, truth, orbit in zip(rows, truths, ours, strict=True)
        for name in FLUXES
    )
    return f"{np.max(list(errors)):.1e}"


def run_oracle(folder: Path, orbits: list[Row]) -> tuple[Run, list[Row]]:
    progress("running the independent solver")
    run("g++", "-O3", "-march=native", "-fcx-limited-range", ORACLE, "-o", "strong", folder=folder)
    lines = (f"{row['a']} {row['p']} {row['x']}\n" for row in orbits)
    (folder / "orbits.txt").write_text("".join(lines))
    result = run("sh", "-c", f"./strong {ACCURACY} <orbits.txt", folder=folder)
    header = ",".join(["a", "p", "x", *FLUXES, "lmax", "mode_count"])
    return result, rows_of(f"{header}\n{result.output}")


def pybhpt_seconds(ours: list[Row]) -> float:
    """Its mean time for a mode, at its defaults, on modes drawn along the ridge of each sum."""
    from pybhpt.geo import KerrGeodesic
    from pybhpt.teuk import TeukolskyMode

    progress("running pybhpt")
    draw = random.Random(2)
    inclined = [row for row in ours if 0 < abs(row["x"]) < 1]
    seconds = 0.0
    for row in draw.choices(inclined, [row["mode_count"] for row in inclined], k=PYBHPT_MODES):
        geodesic = KerrGeodesic(row["a"], row["p"], 0.0, row["x"])
        ell = draw.randint(2, int(row["lmax"]))
        m = draw.randint(0, ell) * int(math.copysign(1, row["x"]))
        start = time.process_time()
        TeukolskyMode(-2, ell, m, ell - abs(m), 0, geodesic).solve(geodesic)
        seconds += time.process_time() - start
    return seconds / PYBHPT_MODES


def table(folder: Path) -> str:
    orbits = rows_of(ORBITS.read_text()) if ORBITS.exists() else random_orbits(folder)
    lines = [f"{row['a']},{row['p']},{row['x']}\n" for row in orbits]
    (folder / "orbits.csv").write_text("a,p,x\n" + "".join(lines * REPEATS))
    quantities = ",".join([*FLUXES, "Omega_theta", "lmax", "mode_count"])
    command = (*SOLVE, "--input", "orbits.csv", "-q", quantities, "--jobs")
    progress("running the solver")
    pairs = [[run(*command, jobs, folder=folder) for jobs in "12"] for _ in range(3)]
    one, two = (min(runs, key=lambda result: result.seconds) for runs in zip(*pairs, strict=True))
    ours = rows_of(one.output)[: len(orbits)]
    seconds = one.processor_seconds / REPEATS
    per_mode = seconds / sum(row["mode_count"] for row in ours)

    def line(name: str, total: float, rows: list[Row]) -> list[str]:
        times = (total / len(rows), total / sum(row["mode_count"] for row in rows))
        cells = [report.duration(1e9 * value) for value in times]
        return [name, *cells, worst_error(rows, orbits, ours), f"{total / seconds:.3g}"]

    peers = [line("kerrflux", seconds, ours)]
    if ORACLE.exists():
        result, rows = run_oracle(folder, orbits)
        peers.append(line("an independent solver", result.processor_seconds, rows))
    if importlib.util.find_spec("pybhpt"):
        theirs = pybhpt_seconds(ours)
        peers.append(["pybhpt", "", report.duration(1e9 * theirs), "", f"{theirs / per_mode:,.0f}"])
    largest = run(*SOLVE, *LARGEST_ORBIT, "-q", "mode_count", folder=folder)
    count = float(largest.output.split()[-1])
    header = [f"{len(orbits)} orbits", "an orbit", "a mode", "worst error", "time over ours"]
    return (
        f"{report.table(header, peers)}\nTwo cores give {one.seconds / two.seconds:.2f} times one. "
        f"The table takes {one.megabytes:.0f} MB on one, and an orbit of {count:,.0f} modes "
        f"{largest.megabytes:.0f} MB.\n"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        print(table(Path(name)))
