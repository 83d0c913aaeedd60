"""The keyword e, wherever fluxes are given."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose

import kerrflux
from kerrflux import Evaluator, amplitudes, errors, fluxes, rates, teukolsky

ROUGH = {"model": "teukolsky", "accuracy": 1e-4}
ORBIT = (0.5, 100, -0.6)


@pytest.mark.parametrize(
    ("function", "flags", "ending"),
    [(fluxes, "", ""), (errors, "--errors", "_err"), (rates, "--rhs --errors", "")],
)
def test_each_function_gives_what_the_program_does(command, function, flags, ending):
    expected = command(
        f"eval --model teukolsky --accuracy 1e-4 -a 0.5 -p 100 -e 0.2 -x -0.6 {flags}"
    )
    found = function(*ORBIT, e=0.2, **ROUGH)
    assert {"Qdot_hor", "edot"} & set(found._fields)
    for name, value in found._asdict().items():
        assert_allclose(
            value, expected[name + ending], rtol=1e-3 if "err" in name + ending else 1e-9
        )


def test_e_broadcasts_and_a_bad_orbit_is_nan():
    with pytest.warns(kerrflux.DomainWarning, match=r"3 of 5 .* \[2\]"):
        found = fluxes(0.5, [100, 100, 4, 100, 100], -0.6, e=[0, 0.2, 0.2, -0.2, 1.5], **ROUGH)
    assert [column[1] for column in found] == list(fluxes(*ORBIT, e=0.2, **ROUGH))
    assert_allclose([column[0] for column in found[:4]], fluxes(*ORBIT, **ROUGH), rtol=1e-4)
    assert np.isnan(found.Qdot_inf[2:]).all()
    for p, e, cause in ((4, 0.2, "separatrix"), (20, -0.2, r"outside \[0, 1\)"), (20, 1.5, "1.5")):
        with pytest.raises(ValueError, match=cause):
            fluxes(0.5, p, -0.6, e=e, **ROUGH)
    with pytest.raises(TypeError, match="e must be a real number"):
        fluxes(*ORBIT, e="0.2", **ROUGH)


def test_Y_is_that_of_the_eccentric_orbit():
    Y = kerrflux.orbit(*ORBIT, e=0.2).Y
    assert_allclose(
        fluxes(0.5, 100, Y=Y, e=0.2, **ROUGH), fluxes(*ORBIT, e=0.2, **ROUGH), rtol=1e-9
    )


@pytest.mark.filterwarnings("error")
def test_the_flux_of_Q_is_not_doubted_for_being_zero():
    assert fluxes(0.5, 100, 1, e=0.1, error_limit=1e-4, **ROUGH).Qdot_inf == 0
    with pytest.warns(kerrflux.TruncationWarning, match="lower accuracy"):
        fluxes(0.5, 100, 1, e=0.1, error_limit=1e-15, **ROUGH)


@pytest.mark.parametrize("function", [fluxes, errors, rates, kerrflux.derivatives])
def test_the_resummed_model_takes_only_zero(function):
    usual = function(*ORBIT, model="resum")
    assert function(*ORBIT, e=0, model="resum") == function(*ORBIT, e=None, model="resum") == usual
    with pytest.raises(ValueError, match='takes no eccentricity; give model="full" or'):
        function(*ORBIT, e=[0, 0.2], model="resum")


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the JIT")
def test_the_series_takes_an_eccentricity():
    series, truth = (fluxes(0.9, 60, 0.5, e=[0, 0.3], model=model) for model in ("pn", "teukolsky"))
    assert_allclose(series.Qdot_inf, truth.Qdot_inf, rtol=1e-7)
    assert_allclose(fluxes(0, 10, 1, e=0.6, order=0, error_limit=np.inf).Edot_inf, 7.02857216e-5)
    assert_allclose(fluxes(*ORBIT, e=0, order=4)[:4], fluxes(*ORBIT, order=4), rtol=1e-13)
    with pytest.raises(ValueError, match="teukolsky"):
        amplitudes(*ORBIT, e=0.2, model="pn")


@pytest.mark.filterwarnings("error")
def test_an_eccentricity_makes_the_full_model_the_default():
    exact = fluxes(*ORBIT, e=0.2, model="teukolsky")
    found, stated = fluxes(*ORBIT, e=0.2), errors(*ORBIT, e=0.2)
    assert found == fluxes(*ORBIT, e=0.2, model="full")
    assert abs(found.Edot_inf - exact.Edot_inf) < stated.Edot_inf < 1e-6 * exact.Edot_inf
    assert rates(*ORBIT, e=[0, 0.2]).edot[0] == 0
    with pytest.raises(ValueError, match="model='teukolsky'"):
        fluxes(*ORBIT, e=0.85)
    with pytest.warns(kerrflux.DomainWarning, match="1 of 2"):
        assert np.isnan(fluxes([0.9, 0.995], 10, 0.5, e=0.1).Qdot_hor[1])


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="there is no compiler")
def test_derivatives_have_e_too():
    slopes = kerrflux.derivatives(*ORBIT, e=np.array([0.2]), error_limit=1e-3)
    assert slopes._fields == ("value", "a", "p", "e", "x")
    difference = np.subtract(fluxes(*ORBIT, e=0.2001), fluxes(*ORBIT, e=0.1999)) / 2e-4
    assert_allclose(np.ravel(slopes.e), difference, rtol=1e-6)


def test_zeros_still_give_their_shape():
    assert fluxes(*ORBIT, e=np.zeros(3)).Edot_inf.shape == (3,)


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="there is no compiler")
def test_a_model_file_has_its_own_e_or_none():
    own = {"model": "parameter e = 1\nEdot_inf = e*Edot_inf\n", "order": 1, "error_limit": 1}
    assert_allclose(fluxes(*ORBIT, e=3, **own).Edot_inf, 3 * fluxes(*ORBIT, **own).Edot_inf)
    with pytest.raises(TypeError, match="`version 2`"):
        fluxes(*ORBIT, e=0.2, model="base pn\n", order=1)


def test_a_waveform_at_e_of_zero_takes_the_spherical_names_of_modes():
    source = {"mass_ratio": 1e-3, "time": 100, "theta": 1, "dt": 10, "modes": "l2m2k0"}
    with_e, without = kerrflux.waveform(*ORBIT, e=0, **source), kerrflux.waveform(*ORBIT, **source)
    assert_allclose(with_e, without, atol=1e-9)


def test_an_eccentric_evaluator_is_pickled_whole():
    evaluator = Evaluator("Edot_inf_l2m2k0r1", model="teukolsky", eccentric=True)
    copy = pickle.loads(pickle.dumps(evaluator))
    assert copy.inputs == ("a", "p", "e", "x")
    assert copy(0.5, 10, e=0.3, x=0.6) == evaluator(0.5, 10, 0.3, 0.6)
    with pytest.raises(TypeError, match="eccentric=True"):
        Evaluator(model="teukolsky")(*ORBIT, e=0.2)


def test_the_modes_sum_to_the_totals():
    modes = teukolsky.modes(*ORBIT, e=0.2, accuracy=1e-4)
    totals = fluxes(*ORBIT, e=0.2, **ROUGH)
    assert_allclose([getattr(modes, name).sum() for name in totals._fields], totals, rtol=1e-4)
    orbit = kerrflux.orbit(*ORBIT, e=0.2)
    omega = modes.m * orbit.Omega_prec + modes.n * orbit.Omega_theta + modes.r * orbit.Omega_r
    assert_allclose(modes.omega, omega, rtol=0, atol=1e-14)


def test_labels_and_names_give_the_same_modes():
    labelled = teukolsky.modes(0.9, 8, 0.5, e=0.4, labels=[(2, 2, 2, -1), (2, 2, 2, 3)])
    named = amplitudes(0.9, 8, 0.5, e=0.4, model="teukolsky", modes="l2m2k0r-1,l2m2k0r3")
    assert list(named) == [(2, 2, 0, -1), (2, 2, 0, 3)]
    assert_allclose(
        list(named.values()), np.transpose([labelled.Z_inf, labelled.Z_hor]), rtol=1e-12
    )
    with pytest.raises(ValueError, match=r"rows of \(l, m, n, r\)"):
        teukolsky.modes(0.9, 8, 0.5, e=0.4, labels=[(2, 2, 2)])
