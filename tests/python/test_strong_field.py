"""The errors of the series close in, as the manual states them, against the numerical solver."""

import pytest

from figures import strong_field
from figures.comparison import FIRST_ORDER
from figures.program import ROOT, Program
from figures.teukolsky import CACHE, read_cache

PAGES = "".join(
    (ROOT / "docs/methods" / name).read_text() for name in ("resummation.md", "accuracy.md")
)


@pytest.fixture(scope="module")
def program(program_path):
    return Program(program_path)


def figures_in(row):
    cells = row.split("|")[2:]
    return [float(word.replace(",", "")) for cell in cells for word in cell.split()]


def test_the_tables_of_the_manual_are_the_errors(program):
    tables = strong_field.markdown_tables(program).split("\n\n")
    rows = {row.split("|")[1].strip(): row for one in tables for row in one.splitlines()[2:]}
    assert len(rows) == 12
    for label, row in rows.items():
        (stated,) = (line for line in PAGES.splitlines() if line.startswith(f"| {label} |"))
        # One unit of the second digit, since a figure may lie on the edge of rounding.
        share = 0.02 if label.endswith("ratio") else 0.1
        assert figures_in(row) == pytest.approx(figures_in(stated), rel=share, abs=0), label


def test_the_solver_agrees_with_the_stored_fluxes_of_pybhpt(program):
    cache = read_cache(CACHE.with_name("strong-field.csv"))
    assert len(cache) >= 40
    for orbit, row in program.solve(list(cache), strong_field.ACCURACY).items():
        for flux in FIRST_ORDER:
            theirs = cache[orbit]
            assert row[flux] == pytest.approx(theirs.values[flux], rel=theirs.left_out, abs=0)
