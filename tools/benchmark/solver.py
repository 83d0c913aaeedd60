"""The numerical solver on many orbits, beside the independent solvers of the reference material."""

import csv
import os
import random
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from . import report
from .shell import KERRFLUX, ROOT, Run, progress, run

REFERENCE = Path(os.environ.get("KERRFLUX_REFERENCE", ROOT.parent / "shared"))
FLUXES = ("Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor")

Row = dict[str, float]


@dataclass(frozen=True)
class Family:
    """One kind of orbit, with its table and its solver in the reference material."""

    inputs: tuple[str, ...]
    accuracy: str
    table: str
    oracle: str
    oracle_flag: str
    # Our runs repeat a table that is soon solved.
    repeats: int
    # Among the largest sums that are asked for.
    largest: str

    def lines(self, orbits: list[Row], separator: str) -> str:
        return "".join(separator.join(str(row[k]) for k in self.inputs) + "\n" for row in orbits)


SPHERICAL = Family(
    inputs=("a", "p", "x"),
    accuracy="1e-11",
    table="teukolsky-numerical.csv",
    oracle="strong.cpp",
    oracle_flag="-fcx-limited-range",
    repeats=4,
    largest="-a 0.9 -p 2.7 -x 0 --accuracy 1e-11",
)
ECCENTRIC = Family(
    inputs=("a", "p", "e", "x"),
    accuracy="1e-6",
    table="eccentric.csv",
    oracle="generic.cpp",
    oracle_flag="-ffast-math",
    repeats=1,
    largest="-a 0.98 -p 4.3 -e 0.75 -x 0.5 --accuracy 1e-8",
)


def rows_of(text: str) -> list[Row]:
    rows = csv.DictReader(text.splitlines())
    return [{name: float(value) for name, value in row.items()} for row in rows]


def random_orbits(folder: Path, family: Family) -> list[Row]:
    """Stable ones, mostly close in, for where there is no reference material."""
    draw = random.Random(1).uniform
    spins = [
        {"a": 1 - draw(0.1, 1) ** 3, "p": 20, "e": draw(0, 0.7), "x": draw(-1, 1)}
        for _ in range(40 * family.repeats)
    ]
    (folder / "spins.csv").write_text(",".join(family.inputs) + "\n" + family.lines(spins, ","))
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


def run_oracle(folder: Path, family: Family, orbits: list[Row]) -> tuple[Run, list[Row]]:
    progress("running the independent solver")
    source = REFERENCE / "oracle" / family.oracle
    run("g++", "-O3", "-march=native", family.oracle_flag, source, "-o", "oracle", folder=folder)
    (folder / "orbits.txt").write_text(family.lines(orbits, " "))
    result = run("sh", "-c", f"./oracle {family.accuracy} <orbits.txt", folder=folder)
    lines = ([float(cell) for cell in line.split(",")] for line in result.output.splitlines())
    names = (*family.inputs, *FLUXES)
    return result, [dict(zip(names, line, strict=False), mode_count=line[-1]) for line in lines]


def on_one_core_and_two(folder: Path, *arguments: str) -> tuple[Run, Run]:
    command = ("eval", "--model", "teukolsky", *arguments, "--jobs")
    pairs = [[run(KERRFLUX, *command, jobs, folder=folder) for jobs in "12"] for _ in range(3)]
    one, two = (min(runs, key=lambda result: result.seconds) for runs in zip(*pairs, strict=True))
    return one, two


def family_table(folder: Path, family: Family) -> str:
    path = REFERENCE / "reference" / family.table
    orbits = rows_of(path.read_text()) if path.exists() else random_orbits(folder, family)
    text = ",".join(family.inputs) + "\n" + family.lines(orbits * family.repeats, ",")
    (folder / "orbits.csv").write_text(text)
    quantities = ",".join([*FLUXES, "Omega_theta", "lmax", "mode_count"])
    progress("running the solver")
    one, two = on_one_core_and_two(
        folder, "--accuracy", family.accuracy, "--input", "orbits.csv", "-q", quantities
    )
    ours = rows_of(one.output)[: len(orbits)]
    seconds = one.processor_seconds / family.repeats

    def line(name: str, total: float, rows: list[Row]) -> list[str]:
        times = (total / len(rows), total / sum(row["mode_count"] for row in rows))
        cells = [report.duration(1e9 * value) for value in times]
        return [name, *cells, worst_error(rows, orbits, ours), f"{total / seconds:.3g}"]

    peers = [line("kerrflux", seconds, ours)]
    if (REFERENCE / "oracle" / family.oracle).exists():
        result, rows = run_oracle(folder, family, orbits)
        peers.append(line("an independent solver", result.processor_seconds, rows))
    alone, shared = on_one_core_and_two(folder, *family.largest.split(), "-q", "mode_count")
    count = float(alone.output.split()[-1])
    title = f"{len(orbits)} {'eccentric' if family is ECCENTRIC else 'spherical'} orbits"
    header = [
        f"{title}, to {family.accuracy}",
        "an orbit",
        "a mode",
        "worst error",
        "time over ours",
    ]
    return (
        f"{report.table(header, peers)}\nThe table takes {one.megabytes:.0f} MB, and two cores "
        f"give {one.seconds / two.seconds:.2f} times one. One orbit of {count:,.0f} modes takes "
        f"{alone.megabytes:.0f} MB, and two cores give {alone.seconds / shared.seconds:.2f} "
        "times one.\n"
    )


def table(folder: Path) -> str:
    return "\n".join(family_table(folder, family) for family in (SPHERICAL, ECCENTRIC))
