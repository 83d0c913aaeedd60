"""Eccentric inspirals. Equatorial orbits keep those of the solver quick."""

import pickle
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

pytestmark = pytest.mark.filterwarnings("error::kerrflux.TruncationWarning")

SOLVER = {"model": "teukolsky", "accuracy": 1e-6, "mass_ratio": 1e-4}
STORED = Path(__file__).parents[1] / "data" / "formats"


def test_it_runs_to_the_separatrix_with_e_and_Phi_r(command):
    path = kerrflux.inspiral(0, 9, 1, e=0.3, phase_r=1, **SOLVER)
    assert (path.end, path.e[0], path.Phi_r[0]) == ("last_stable_orbit", 0.3, 1)
    assert path.p[-1] == pytest.approx(6 + 2 * path.e[-1], rel=1e-14)
    assert path.at(0)._fields == ("t", "p", "e", "x", "Phi_phi", "Phi_theta", "Phi_r")
    motion = path.at(np.array([-10, 0, 10]) + path.t[-1] / 2, frequencies=True)
    assert (motion.Phi_r[2] - motion.Phi_r[0]) / 20 == pytest.approx(motion.Omega_r[1], rel=1e-8)
    rates = kerrflux.rates(0, motion.p[1], 1, e=motion.e[1], model="teukolsky")
    assert (motion.e[2] - motion.e[0]) / 20 == pytest.approx(1e-4 * rates.edot, rel=1e-5)

    flags = "-a 0 -p 9 -e 0.3 -x 1 --phase-r 1 --model teukolsky --accuracy 1e-6 --mass-ratio 1e-4"
    expected = command(f"inspiral {flags} --frequencies --samples 2")
    for name in ("t", "e", "Phi_r", "Q"):
        assert_allclose(getattr(path, name)[[0, -1]], expected[name], rtol=1e-6, err_msg=name)
    assert path.Omega_r[0] == pytest.approx(expected["Omega_r"][0], rel=1e-12)


def test_e_broadcasts_and_threads_change_nothing():
    with pytest.warns(kerrflux.DomainWarning, match="inside the separatrix"):
        paths = kerrflux.inspiral(0, 7.5, 1, e=[0, 0.2, 0.8], time=1e4, **SOLVER)
    assert not paths[0].e.any()
    assert paths[2] is None
    for jobs in (1, 3):
        alone = kerrflux.inspiral(0, 7.5, 1, e=0.2, time=1e4, jobs=jobs, **SOLVER)
        assert_array_equal(alone.Phi_r, paths[1].Phi_r)


def test_a_pickle_repeats_a_start_that_was_found():
    path = kerrflux.inspiral(0.5, Y=1, e=0.2, plunge_in=1e5, phase_r=2, samples=4, **SOLVER)
    assert path.t[-1] == pytest.approx(1e5, rel=1e-9)
    copy = pickle.loads(pickle.dumps(path))
    for name in ("t", "p", "e", "Phi_r"):
        assert_array_equal(getattr(copy, name), getattr(path, name))
    assert pickle.loads(pickle.dumps(path.at(1.0))) == path.at(1.0)


def test_a_stored_eccentric_inspiral_gives_what_it_gave():
    path, end = pickle.loads((STORED / "inspirals-4.pickle").read_bytes())
    assert_allclose([path.t[-1], path.p[-1], path.e[-1], path.Phi_r[-1]], end, rtol=1e-6)


def test_other_models_take_only_an_e_of_zero():
    source = {"a": 0.5, "p": 10, "x": 0.5, "mass_ratio": 1e-5, "resum": True, "phase_limit": np.inf}
    path = kerrflux.inspiral(**source, e=0)
    assert_array_equal(path.Phi_phi, kerrflux.inspiral(**source).Phi_phi)
    assert not any(hasattr(path, name) for name in ("e", "Phi_r", "Omega_r"))
    assert kerrflux.inspiral(**source, e=[0, 0]).shape == (2,)
    with pytest.raises(ValueError, match='resum takes no eccentricity; give model="full"'):
        kerrflux.inspiral(**source, e=0.3)
    with pytest.raises(TypeError, match="phase_r is for an eccentric inspiral"):
        kerrflux.inspiral(**source, phase_r=1)


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the JIT")
def test_a_model_file_keeps_its_own_e():
    source = {"a": 0, "p": 10, "x": 1, "mass_ratio": 1e-5, "order": 0, "phase_limit": np.inf}
    path = kerrflux.inspiral(**source, model="parameter e\npdot = -e\nxdot = 0", e=2)
    assert (path.parameters, path.t[-1]) == ({"e": 2}, pytest.approx(2e5))
    with pytest.raises(ValueError, match="takes no eccentricity"):
        kerrflux.inspiral(**source, model="pdot = -1\nxdot = 0", e=0.3)


def test_the_default_is_the_full_model_with_its_resonances_and_derivatives():
    source = {"a": 0.5, "x": -0.5, "mass": 1e6, "small_mass": 10}
    path = kerrflux.inspiral(**source, e=0.5, plunge_in=8)
    assert (path.model, path.end) == ("full", "last_stable_orbit")
    copy = pickle.loads(pickle.dumps(path))
    assert_array_equal(copy.Phi_r, path.Phi_r)
    assert pickle.loads(pickle.dumps(path.resonances)) == copy.resonances
    for crossing in path.resonances:
        motion = path.at(crossing.t, frequencies=True)
        assert motion.Omega_r / motion.Omega_theta == pytest.approx(np.divide(*crossing.ratio))
    assert path.resonances[-1].ratio == (1, 2)

    above, below = kerrflux.inspiral(**source, p=path.p[0], e=[0.50001, 0.49999], time=2)
    difference = (above.Phi_r[-1] - below.Phi_r[-1]) / 2e-5
    assert path.derivatives(2).e.Phi_r == pytest.approx(difference, rel=1e-6)


def test_it_stops_where_the_full_model_ends():
    source = {"a": 0.5, "p": 12, "x": 0.5, "mass_ratio": 1e-5}
    with pytest.warns(kerrflux.TruncationWarning, match='ends at e = 0.8; model="teukolsky"'):
        assert kerrflux.inspiral(**source, e=0.7, backward=True, to_p=40).end == "stalled"
    with pytest.raises(ValueError, match='model="teukolsky"'):
        kerrflux.inspiral(**source, e=0.85)


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the JIT")
def test_a_file_of_version_2_gets_the_mass_ratio():
    model = Path(__file__).parents[2] / "examples" / "models" / "post_adiabatic.model"
    source = {"a": 0.5, "p": 10, "x": 0.5, "e": 0.3, "mass_ratio": 1e-4}
    path = pickle.loads(pickle.dumps(kerrflux.inspiral(**source, model=model, conservative=2)))
    assert path.parameters == {"dissipative": 0, "conservative": 2}
    plain = kerrflux.inspiral(**source)
    assert path.Omega_r[0] == pytest.approx(plain.Omega_r[0] * (1 + 2e-5), rel=1e-13)
    assert path.Phi_theta[-1] == pytest.approx(plain.Phi_theta[-1], rel=1e-9)
    rates = kerrflux.rates(**source, model=model, conservative=2)
    assert rates.Omega_r == pytest.approx(path.Omega_r[0], rel=1e-13)
