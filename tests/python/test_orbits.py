"""Exact orbits, and inspirals."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux


def test_orbits_agree_with_kerrgeopy():
    kerrgeopy = pytest.importorskip("kerrgeopy")
    random = np.random.default_rng(5)
    for _ in range(500):
        a = random.uniform(0.001, 0.999)
        # KerrGeoPy loses digits near x = 0, and finds the separatrix only to its root finder's.
        x = random.uniform(0.02, 1) * random.choice([-1, 1])
        p_lso = kerrflux.last_stable_orbit(a, x)
        assert p_lso == pytest.approx(kerrgeopy.separatrix(a, 0, x), rel=1e-9)
        p = p_lso * np.exp(random.uniform(0.02, 3))
        ours, theirs = kerrflux.orbit(a, p, x), kerrgeopy.StableOrbit(a, p, 0, x)
        assert_allclose([ours.E, ours.Lz, ours.Q], theirs.constants_of_motion(), rtol=1e-10)
        frequencies = [ours.Omega_r, ours.Omega_theta, ours.Omega_phi]
        assert_allclose(frequencies, theirs.fundamental_frequencies(), rtol=1e-9)


def test_x_goes_to_Y_and_back():
    x = np.linspace(-1, 1, 41)
    assert_allclose(kerrflux.x_from_Y(0.99, 10, kerrflux.orbit(0.99, 10, x).Y), x, atol=1e-14)


def test_there_is_no_orbit_inside_the_light_ring():
    with pytest.raises(ValueError, match="light ring"):
        kerrflux.orbit(0, 2.9, 1)


def test_an_inspiral_is_that_of_the_program(command):
    path = kerrflux.inspiral(0.9, 20, 0.5, mass=1e6, small_mass=10, time=4)
    assert (path.end, path.t[-1], path.first_doubt) == ("final_time", pytest.approx(4), None)
    expected = command(
        "inspiral -a 0.9 -p 20 -x 0.5 --mass 1e6 --small-mass 10 --time 4 --samples 9"
    )
    for name, values in path.at(np.linspace(0, path.t[-1], 9))._asdict().items():
        assert_allclose(values, expected[name], rtol=1e-10)
    assert_array_equal(pickle.loads(pickle.dumps(path)).Phi_phi, path.Phi_phi)
    with pytest.raises(ValueError, match="outside the inspiral"):
        path.at(5)


def test_an_inspiral_says_where_its_series_fails():
    with pytest.warns(kerrflux.TruncationWarning, match="resummed") as warnings:
        path = kerrflux.inspiral(0.935, 4.1, 0.63, mass_ratio=1e-5, model="pn")
    assert len(warnings) == 1
    assert path.end == "last_stable_orbit"
    assert path.p[-1] == pytest.approx(kerrflux.last_stable_orbit(0.935, path.x[-1]))


def test_bad_inspirals_are_refused():
    with pytest.raises(ValueError, match="stable"):
        kerrflux.inspiral(0, 5, 1, mass_ratio=1e-5)
    with pytest.raises(TypeError, match="mass_ratio"):
        kerrflux.inspiral(0, 10, 1, mass=1e6)
