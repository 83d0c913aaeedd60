"""The model of an inspiral, its error, and the tools for data analysis."""

import pickle
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

pytestmark = pytest.mark.filterwarnings("error::kerrflux.TruncationWarning")

MASSES = {"mass": 1e6, "small_mass": 10}
STORED = Path(__file__).parents[1] / "data" / "formats"


def test_the_default_is_the_full_model_with_no_jump():
    paths = kerrflux.inspiral([0.8858602878, 0.8858602882], 10, 0.7, **MASSES)
    assert [path.model for path in paths] == ["full", "full"]
    assert abs(paths[0].Phi_phi[-1] - paths[1].Phi_phi[-1]) < 1e-3
    assert 0 < paths[0].phase_error < 0.1


def test_past_its_spins_the_series_is_resummed():
    with pytest.warns(kerrflux.TruncationWarning, match="resummed instead"):
        assert kerrflux.inspiral(0.9995, 20, 0.5, time=1, **MASSES).model == "resum"
    with pytest.raises(ValueError, match="ends at"):
        kerrflux.inspiral(0.9995, 20, 0.5, model="full", **MASSES)


def test_a_warning_is_of_the_phase_unless_a_limit_on_pdot_is_given():
    with pytest.warns(kerrflux.TruncationWarning, match='rad; model="full"'):
        plain = kerrflux.inspiral(0.5, 10, 0.5, order=12, **MASSES)
    error = abs(plain.Phi_phi[-1] - kerrflux.inspiral(0.5, 10, 0.5, **MASSES).Phi_phi[-1])
    assert error < plain.phase_error < 100 * error
    quiet = kerrflux.inspiral(0.5, 10, 0.5, order=12, phase_limit=1e6, **MASSES)
    assert quiet.first_doubt.p > quiet.p[-1]
    with pytest.warns(kerrflux.TruncationWarning, match="pdot passes 0.001"):
        kerrflux.inspiral(0.5, 10, 0.5, order=12, phase_limit=1e6, error_limit=1e-3, **MASSES)


def test_a_plunge_is_found_and_run_back():
    path = kerrflux.inspiral(0.9, x=0.5, plunge_in=4, **MASSES)
    assert (path.end, path.t[-1]) == ("last_stable_orbit", pytest.approx(4, rel=1e-11))
    back = kerrflux.inspiral(0.9, path.p[-1], path.x[-1], backward=True, time=4, **MASSES)
    assert_allclose(back.at([-1, back.t[-1]]).p, path.at([3, 0]).p, rtol=1e-9)
    assert_allclose(back.Phi_phi[-1], -path.Phi_phi[-1], rtol=1e-9)
    with pytest.warns(kerrflux.DomainWarning, match=r"1 of 2 .* at \[1\]"):
        assert np.isnan(back.at([-1, 1]).p[1])
    with pytest.raises(TypeError, match="plunge_in"):
        kerrflux.inspiral(0.9, 10, 0.5, plunge_in=4, **MASSES)


def test_frequencies_are_the_rates_of_the_phases():
    path = kerrflux.inspiral(0.9, 10, -0.5, mass_ratio=1e-5)
    assert_array_equal(path.Omega_phi, kerrflux.orbit(0.9, path.p, path.x).Omega_phi)
    assert_allclose(path.Phi_prec - path.Phi_theta, path.Phi_phi, rtol=1e-14)
    motion = path.at(np.array([-100, 0, 100]) + path.t[-1] / 2, frequencies=True)
    for name in ("phi", "theta", "prec"):
        phase, frequency = getattr(motion, f"Phi_{name}"), getattr(motion, f"Omega_{name}")
        assert (phase[2] - phase[0]) / 200 == pytest.approx(frequency[1], rel=1e-8)
    assert path.at(0)._fields == ("t", "p", "x", "Phi_phi", "Phi_theta")


def test_an_inspiral_has_its_source_and_its_constants():
    path = kerrflux.inspiral(0.9, 10, 0.5, samples=5, **MASSES)
    assert (path.a, path.mass, path.small_mass, path.mass_ratio) == (0.9, 1e6, 10, 1e-5)
    for name in ("E", "Lz", "Q", "Y"):
        assert_array_equal(getattr(path, name), getattr(kerrflux.orbit(0.9, path.p, path.x), name))
    assert kerrflux.inspiral(0.9, 10, 0.5, mass=1e6, mass_ratio=2**-16).small_mass == 1e6 / 2**16
    assert kerrflux.inspiral(0.9, 10, 0.5, mass_ratio=1e-5).small_mass is None


def test_a_large_mass_ratio_is_warned_of():
    with pytest.warns(kerrflux.TruncationWarning, match="only adiabatic"):
        path = kerrflux.inspiral(0.9, 12, 0.5, mass=1e6, small_mass=1e4)
    assert "adiabatic phases to" in repr(path)


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the JIT")
def test_a_search_for_Y_that_does_not_settle_is_an_error():
    # The start jumps with x, so that Y = 0.5 lies in a gap.
    edge = kerrflux.x_from_Y(0.9, 25, 0.5)
    model = f"pdot = -1 - 9*step(x - {edge!r})\nxdot = 0"
    with pytest.raises(ValueError, match="no orbit with Y = 0.5"):
        kerrflux.inspiral(0.9, Y=0.5, plunge_in=10, mass_ratio=1, model=model, order=0)


def assert_derivatives_are_differences(source, steps, **options):
    times = np.array([0.3, 1.0, 1.4])
    derivatives = kerrflux.inspiral(**source, **options).derivatives(times)
    assert derivatives._fields == tuple(source)
    for name, step in steps.items():
        shifted = {**source, name: source[name] + step * np.array([-2, -1, 1, 2])}
        paths = kerrflux.inspiral(**shifted, **options, tolerance=1e-14)
        motions = [path.at(times, frequencies=True) for path in paths]
        for field, values in getattr(derivatives, name)._asdict().items():
            expected = np.dot([1, -8, 8, -1], [getattr(one, field) for one in motions]) / 12 / step
            assert_allclose(values, expected, rtol=1e-6, err_msg=f"d{field}/d{name}")


def test_derivatives_agree_with_differences():
    source = {"a": 0.9, "p": 10, "x": 0.5, **MASSES}
    steps = {"a": 1e-3, "p": 1e-3, "x": 1e-3, "mass": 1e3, "small_mass": 1e-2}
    assert_derivatives_are_differences(source, steps, time=1.5)


def test_a_pickle_keeps_its_model_and_its_masses():
    with pytest.warns(kerrflux.TruncationWarning, match="has been resummed"):
        stalled = kerrflux.inspiral(0.935, 4.1, 0.63, model="pn", **MASSES)
    for path in (stalled, kerrflux.inspiral(0.9, x=0.5, plunge_in=1, **MASSES)):
        copy = pickle.loads(pickle.dumps(path))
        assert copy.model == path.model
        assert_array_equal(copy.Phi_phi, path.Phi_phi)
        assert copy.derivatives(0.01) == path.derivatives(0.01)
    with pytest.raises(ValueError, match="later kerrflux"):
        copy.__setstate__({**copy.__getstate__(), "version": 1000})


@pytest.mark.parametrize("version", [2, 3])
def test_stored_inspirals_give_what_they_gave(version):
    for path, model, end in pickle.loads((STORED / f"inspirals-{version}.pickle").read_bytes()):
        assert path.model == model
        assert_allclose([path.t[-1], path.p[-1], path.x[-1], path.Phi_phi[-1]], end, rtol=1e-7)


def test_a_series_has_its_own_parameter(dipole_series):
    options = {"series": dipole_series, "time": 1.5, "phase_limit": np.inf}
    source = {"a": 0.5, "p": 14, "x": 0.5, **MASSES}
    for a in (0.5, [0.5, 0.6]):
        with pytest.raises(ValueError, match="B has no value"):
            kerrflux.inspiral(**{**source, "a": a}, **options)
    with pytest.raises(TypeError, match="'b' is no argument"):
        kerrflux.inspiral(**source, **options, b=0)
    plain = kerrflux.inspiral(**source, **{**options, "series": None, "order": 12})
    none, some = kerrflux.inspiral(**source, **options, parameters={"B": [0, 1e-3]})
    assert_allclose(none.Phi_phi[-1], plain.Phi_phi[-1], rtol=1e-11)
    assert some.p[-1] < none.p[-1]
    assert pickle.loads(pickle.dumps(some)).parameters == {"B": 1e-3}
    assert_derivatives_are_differences({**source, "B": 0}, {"B": 1e-4, "a": 1e-2}, **options)
