"""The slopes in docs/methods/accuracy.md, and the numerical fluxes under them."""

import copy
import os
import subprocess
import sys

import pytest

from figures import teukolsky
from figures.comparison import FIRST_ORDER, Comparison, accuracy_needed
from figures.orbit import FLUXES, Orbit
from figures.program import ROOT, Program
from figures.slopes import LAST_ORDER, ORDERS, Slopes

# Half the step between powers: a slope that passes is nearer to its own than to any other.
HALF_STEP = 0.25


@pytest.fixture(scope="module")
def program(program_path):
    return Program(program_path)


@pytest.fixture(scope="module")
def comparison(program):
    return Comparison.solve(program)


@pytest.fixture(scope="module")
def measurement(program, comparison):
    return Slopes(program, comparison)


@pytest.fixture(scope="module", params=FIRST_ORDER)
def slopes(request, measurement):
    return [slope for slope in measurement.all() if slope.flux == request.param]


def off_their_power(slopes):
    sharp = (slope for slope in slopes if slope.without_logs is not None)
    return [slope for slope in sharp if not abs(slope.without_logs - slope.expected) < HALF_STEP]


def test_errors_fall_as_the_first_missing_term(slopes):
    sharp = [slope for slope in slopes if slope.without_logs is not None]
    assert len(sharp) >= 30
    assert len({slope.order for slope in sharp}) >= 10
    assert off_their_power(slopes) == []


def test_known_terms_explain_every_slope(slopes):
    """Also where the first missing term is small or near a zero. It needs four terms or more."""
    checked = [slope for slope in slopes if slope.order <= LAST_ORDER - 2]
    assert len(checked) >= 80
    assert [s for s in checked if not abs(s.measured - s.of_known_terms) < 0.1] == []


def test_the_last_order_falls_as_the_power_after_it(slopes):
    """Its logarithms are unknown, and log^4 p alone takes 1.2 from a slope at p = 30."""
    last = [slope for slope in slopes if slope.order == LAST_ORDER]
    assert len(last) == 5
    for slope in last:
        assert slope.expected == LAST_ORDER + 0.5 - FIRST_ORDER[slope.flux]
        assert slope.measured == pytest.approx(slope.expected, abs=1)


def test_only_the_term_after_the_first_vanishes(slopes):
    for slope in slopes:
        assert slope.expected == max(1, slope.order - FIRST_ORDER[slope.flux] + 0.5)


@pytest.mark.parametrize("flux", FIRST_ORDER)
def test_a_wrong_coefficient_bends_the_slopes(measurement, flux):
    """The 4PN term is made wrong by one part in a thousand."""
    spoiled = copy.deepcopy(measurement)
    for orbit, row in measurement.sums[4].items():
        mistake = 1e-3 * (row[flux] - measurement.sums[3.5][orbit][flux])
        for order in ORDERS[ORDERS.index(4) :]:
            spoiled.sums[order][orbit][flux] += mistake
    assert len(off_their_power(spoiled.all())) >= 10


def test_far_orbits_agree_to_within_the_floor(measurement, comparison):
    far = [orbit for orbit in comparison.orbits() if orbit.p >= 150]
    assert len(far) == 20
    for orbit in far:
        for flux in FIRST_ORDER:
            error = comparison.error(measurement.sums[LAST_ORDER], flux, orbit)
            assert abs(error) < comparison.floor(flux, orbit), (orbit, flux)


def test_the_map_does_not_understate_the_error(program, comparison):
    table = program.evaluate(comparison.orbits(), str(LAST_ORDER), "--errors")
    for orbit, row in table.items():
        for flux in FIRST_ORDER:
            bound = abs(row[f"{flux}_err"] / row[flux]) + comparison.floor(flux, orbit)
            assert abs(comparison.error(table, flux, orbit)) < bound, (orbit, flux)


def test_the_solver_agrees_with_the_stored_fluxes_of_pybhpt(program, comparison):
    cache = teukolsky.read_cache()
    assert len(comparison.numerical) == 79
    assert all(cache[orbit].left_out <= accuracy_needed(orbit.p) for orbit in comparison.numerical)
    theirs = Comparison.load(program, teukolsky.CACHE)
    for orbit in comparison.orbits():
        for flux in FIRST_ORDER:
            allowed = theirs.floor(flux, orbit) + comparison.floor(flux, orbit)
            assert abs(theirs.error(comparison.numerical, flux, orbit)) < allowed, (orbit, flux)


@pytest.mark.parametrize("orbit", [Orbit(-0.7, 80, 0.3), Orbit(0, 80, -0.6), Orbit(0.5, 80, -1)])
def test_a_missing_orbit_is_computed_once(program, tmp_path, orbit):
    pytest.importorskip("pybhpt")
    cache = tmp_path / "fluxes.csv"
    rough = teukolsky.numerical_fluxes(orbit, 1e-4, cache)
    fine = teukolsky.numerical_fluxes(orbit, 1e-8, cache)
    assert rough.lmax < fine.lmax
    series = program.evaluate([orbit], str(LAST_ORDER), "-q", ",".join(FLUXES))[orbit]
    expected = {name: series[name] for name in FLUXES}
    for fluxes in (rough, fine):
        assert fluxes.values == pytest.approx(expected, rel=fluxes.left_out, abs=0)
    assert teukolsky.numerical_fluxes(orbit, 1e-4, cache) == fine
    assert len(teukolsky.read_rows(cache)) == 2


def test_orbits_that_pybhpt_gets_wrong_are_refused():
    with pytest.raises(ValueError, match="pybhpt needs"):
        teukolsky.compute(Orbit(0.9, 10, 0), 1e-6)
    pytest.importorskip("pybhpt")
    with pytest.raises(ArithmeticError, match="drops modes"):
        teukolsky.compute(Orbit(0.9, 1000, 0.5), 1e-6)


def test_the_command_draws_five_pictures(program, tmp_path):
    pytest.importorskip("matplotlib")
    command = [sys.executable, "-m", "figures", "--program", program.path, "-o", tmp_path]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "tools")}
    subprocess.run([*command, "--order", "7/2", "--", "--jobs", "1"], env=environment, check=True)
    pictures = sorted(path.name for path in tmp_path.iterdir())
    assert len(pictures) == 5
    page = (ROOT / "docs" / "methods" / "accuracy.md").read_text()
    assert [name for name in pictures if f"/{name})" not in page] == []
