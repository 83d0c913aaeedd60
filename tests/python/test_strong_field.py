"""The errors of the series close in, as the manual states them, against the numerical solver."""

import re
import statistics

import pytest

from figures import strong_field
from figures.comparison import FIRST_ORDER
from figures.program import ROOT, Program
from figures.teukolsky import CACHE, read_cache

PAGE = (ROOT / "docs" / "resummation.md").read_text()


@pytest.fixture(scope="module")
def program(program_path):
    return Program(program_path)


@pytest.fixture(scope="module")
def truth(program):
    regions = (strong_field.random_orbits(program, region) for region in strong_field.REGIONS)
    return program.solve([orbit for orbits in regions for orbit in orbits], strong_field.ACCURACY)


def figures_in(row):
    cells = row.split("|")[2:]
    return [float(word.replace(",", "")) for cell in cells for word in cell.split()]


def test_the_tables_of_the_manual_are_the_errors(program):
    rows = re.findall(r"(?m)^\| \S.*", strong_field.markdown_tables(program))
    rows = [row for row in rows if not row.startswith("| |")]
    assert len(rows) == 5
    for row in rows:
        label = row.split("|")[1]
        (stated,) = (line for line in PAGE.splitlines() if line.startswith(f"|{label}|"))
        # One unit of the second digit, since a figure may lie on the edge of rounding.
        assert figures_in(row) == pytest.approx(figures_in(stated), rel=0.1, abs=0), label


# As docs/accuracy.md and docs/resummation.md state them.
@pytest.mark.parametrize(
    ("method", "least", "median", "misses"),
    [(("12",), 3.1, 6.6, 0), (("12", "--resum"), 0.78, 93, 3), (("max", "--resum"), 3.1, 96, 0)],
    ids=str,
)
def test_estimates_over_errors(program, truth, method, least, median, misses):
    table = strong_field.evaluate(program, list(truth), method)
    assert len(truth) == 240
    ratios = [
        table[orbit][f"{flux}_err"] / error
        for orbit, row in truth.items()
        for flux in FIRST_ORDER
        if (error := abs(table[orbit][flux] - row[flux])) > 10 * row[f"{flux}_err"]
    ]
    assert len(ratios) > 900
    assert min(ratios) >= least
    assert sum(ratio < 1 for ratio in ratios) <= misses
    assert statistics.median(ratios) == pytest.approx(median, rel=0.02)


def test_the_solver_agrees_with_the_stored_fluxes_of_pybhpt(program):
    cache = read_cache(CACHE.with_name("strong-field.csv"))
    assert len(cache) >= 40
    for orbit, row in program.solve(list(cache), strong_field.ACCURACY).items():
        for flux in FIRST_ORDER:
            theirs = cache[orbit]
            assert row[flux] == pytest.approx(theirs.values[flux], rel=theirs.left_out, abs=0)
