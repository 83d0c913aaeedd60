"""Fluxes from pybhpt, to check the solver by, kept in a CSV file as each orbit finishes."""

import argparse
import csv
import itertools
import math
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from .orbit import FLUXES, Orbit

CACHE = Path(__file__).with_name("teukolsky.csv")
HEADER = f"""\
# Numerical Teukolsky fluxes, computed with pybhpt (Z. Nasipak, github.com/znasipak/pybhpt).
# Written by tools/figures/teukolsky.py. The sum ends at ell = lmax, and left_out estimates the
# largest share of any flux that is in the modes not summed. It leaves out pybhpt's own error.
{",".join([*Orbit._fields, *FLUXES, "lmax", "left_out"])}
"""


@dataclass(frozen=True)
class NumericalFluxes:
    values: dict[str, float]
    lmax: int
    # An estimate of the largest share of any flux that is in the modes not summed.
    left_out: float


def numerical_fluxes(orbit: Orbit, accuracy: float, cache: Path = CACHE) -> NumericalFluxes:
    """The six fluxes with `left_out <= accuracy`: from the cache, or else computed and added."""
    known = read_cache(cache).get(orbit)
    if known and known.left_out <= accuracy:
        return known
    start = time.process_time()
    fluxes = compute(orbit, accuracy)
    seconds = time.process_time() - start
    print(f"{orbit}: summed to ell = {fluxes.lmax} in {seconds:.1f} s", file=sys.stderr)
    row = map(str, [*orbit, *fluxes.values.values(), fluxes.lmax, fluxes.left_out])
    with cache.open("a") as file:
        file.write((HEADER if file.tell() == 0 else "") + ",".join(row) + "\n")
    return fluxes


def read_cache(cache: Path = CACHE) -> dict[Orbit, NumericalFluxes]:
    """An orbit is only ever added again to be more accurate, so its last row counts."""
    return {
        row_orbit(row): NumericalFluxes(
            {name: float(row[name]) for name in FLUXES}, int(row["lmax"]), float(row["left_out"])
        )
        for row in (read_rows(cache, *FLUXES, "lmax", "left_out") if cache.exists() else [])
    }


def read_rows(path: Path, *columns: str) -> list[dict[str, str]]:
    """The rows of a CSV file that must have an orbit's columns, and these."""
    lines = (line for line in path.read_text().splitlines() if not line.startswith("#"))
    rows = list(csv.DictReader(lines, skipinitialspace=True))
    for number, row in enumerate(rows, 1):
        for name in (*Orbit._fields, *columns):
            if not row.get(name):
                raise ValueError(f"{path}: row {number} has no {name}")
    return rows


def row_orbit(row: dict[str, str]) -> Orbit:
    return Orbit(*(float(row[name]) for name in Orbit._fields))


def compute(orbit: Orbit, accuracy: float) -> NumericalFluxes:
    a, p, x = orbit
    if not (abs(a) < 1 and 0 < abs(x) <= 1 and 1 < p < math.inf):
        raise ValueError(f"{orbit}: pybhpt needs |a| < 1, 0 < |x| <= 1 and a finite p > 1")
    if not 1e-16 <= accuracy < 1:
        raise ValueError(f"the accuracy is {accuracy:g}, but must be from 1e-16 to 1")
    # Imported here, so that cached orbits need no pybhpt.
    from .mode_sum import ModeSum

    sign = -1 if a < 0 else 1
    modes = ModeSum(Orbit(abs(a), p, sign * x), accuracy)
    lmax, left_out = modes.converge()
    values = {
        name: float(value) * (sign if name.startswith("Lz") else 1)
        for name, value in zip(FLUXES, modes.total, strict=True)
    }
    return NumericalFluxes(values, lmax, left_out)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/figures/run teukolsky", description=__doc__)
    parser.add_argument("--cache", type=Path, required=True, help="the CSV file to fill")
    parser.add_argument("--accuracy", type=float, default=1e-10, help="relative (default: 1e-10)")
    parser.add_argument("--input", type=Path, help="a CSV file of orbits, with columns a, p and x")
    for name in Orbit._fields:
        parser.add_argument(
            f"-{name}", type=float, nargs="+", default=[], help="values, taken in all combinations"
        )
    arguments = parser.parse_args()
    lists = (arguments.a, arguments.p, arguments.x)
    if not all(lists) and (any(lists) or not arguments.input):
        parser.error("give --input, or all of -a, -p and -x")
    try:
        orbits = [Orbit(*values) for values in itertools.product(*lists)]
        if arguments.input:
            orbits += map(row_orbit, read_rows(arguments.input))
        for orbit in orbits:
            numerical_fluxes(orbit, arguments.accuracy, arguments.cache)
    except (ArithmeticError, OSError, ValueError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
