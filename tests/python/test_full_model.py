"""The full model, and the warning that names it."""

import subprocess
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose

import kerrflux

CLOSE = (0.998, 2.0, 0.9)
NEEDS_COMPILER = pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the JIT")


@pytest.mark.parametrize(
    "options", [{}, {"resum": True}, pytest.param({"order": 7}, marks=NEEDS_COMPILER)]
)
def test_a_series_that_fails_names_the_remedy(options):
    with pytest.warns(kerrflux.TruncationWarning, match="here; model='full'"):
        kerrflux.fluxes(*CLOSE, **options)
    with pytest.warns(kerrflux.TruncationWarning, match="at 2 of these points") as caught:
        kerrflux.fluxes([[0.998], [0.997]], [2.0, 40.0], 0.9, **options)
    assert len(caught) == 1


def test_a_scalar_radius_among_arrays_is_watched_too():
    with pytest.warns(kerrflux.TruncationWarning, match="at 2 of these points"):
        kerrflux.fluxes(0.998, 2.0, [0.9, 1.0])


def test_right_results_come_in_silence():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        kerrflux.fluxes(0.9, 10, 0.5)
        kerrflux.fluxes(0.1, np.linspace(9, 30, 5), 0.5)
        full = kerrflux.fluxes(*CLOSE, model="full")
    assert_allclose(full, kerrflux.fluxes(*CLOSE, model="teukolsky"), rtol=1e-6)
    assert_allclose(full.Edot_inf, 0.0498844, rtol=1e-6)


def test_no_warning_is_missed_outside_the_radius_that_is_watched():
    a, x = np.meshgrid(np.linspace(0, 1, 101), np.linspace(-1, 1, 101))
    p = kerrflux._fluxes._SAFE_RADIUS
    with warnings.catch_warnings(action="error"):
        kerrflux.fluxes(a, p, x, error_limit=1e-3)


@pytest.mark.parametrize("p", [2.5, [2.5, 40.0]])
def test_rates_and_derivatives_warn_as_fluxes_do(p):
    with pytest.warns(kerrflux.TruncationWarning, match="pdot may be off .* model='full'"):
        kerrflux.rates(0.99, p, 0.8)
    with pytest.warns(kerrflux.TruncationWarning, match="Edot may be off .* model='full'"):
        kerrflux.derivatives(0.99, p, 0.8)
    with warnings.catch_warnings(action="error"):
        pdot = kerrflux.rates(0.99, p, 0.8, model="full").pdot
        slope = kerrflux.derivatives(0.99, p, 0.8, model="full").p.Edot_inf
        kerrflux.rates(0.99, p, 0.8, error_limit=np.inf)
        kerrflux.rates(0.9, np.multiply(p, 5), 0.5)
    assert_allclose([np.ravel(pdot)[0], np.ravel(slope)[0]], [-0.751, -0.0415], rtol=2e-3)


def test_amplitudes_warn_wherever_they_are_off():
    with pytest.warns(kerrflux.TruncationWarning, match="modes may be off .* model='teukolsky'"):
        kerrflux.amplitudes(0.9, 4, 0.5)
    true = kerrflux.amplitudes(0.9, 4, 0.5, modes="l2m2k0", model="teukolsky")
    assert_allclose(abs(true[2, 2, 0].Z_inf), 0.0257, rtol=2e-3)

    random = np.random.default_rng(22)
    a, x = random.uniform(0, 0.999, 30), random.uniform(-1, 1, 30)
    with warnings.catch_warnings(action="error"):
        series = kerrflux.amplitudes(a, 28.2, x)
        solved = kerrflux.amplitudes(a, 28.2, x, model="teukolsky")
    largest = np.max([abs(mode.Z_inf) for mode in solved.values()], axis=0)
    for key, mode in series.items():
        assert np.all(abs(mode.Z_inf - solved[key].Z_inf) < 1e-3 * largest), key


def test_the_command_warns_of_the_same_orbits(program_path):
    for p in (6.0, 6.5, 7.0, 7.5, 8.0):
        words = [program_path, "eval", "-a", "0.9", "-p", str(p), "-x", "0.9"]
        with warnings.catch_warnings(record=True, action="always") as caught:
            kerrflux.fluxes(0.9, p, 0.9)
        assert len(caught) == subprocess.run(words, capture_output=True).stderr.count(b"warning")
        assert len(caught) == {6.0: 1, 8.0: 0}.get(p, len(caught))


def test_the_full_model_has_errors_derivatives_and_rates():
    a, p, x = 0.9, 4.5, 0.5
    slope = kerrflux.derivatives(a, p, x, model="full").p.Edot_inf
    above, below = kerrflux.fluxes(a, [p + 1e-5, p - 1e-5], x, model="full").Edot_inf
    assert_allclose(slope, (above - below) / 2e-5, rtol=1e-8)
    assert 0 < kerrflux.errors(a, p, x, model="full").Edot_inf < 1e-8 * above
    full, solved = (kerrflux.rates(a, p, x, model=model) for model in ("full", "teukolsky"))
    assert_allclose(full[:6], solved[:6], rtol=1e-7)


def test_outside_the_full_model():
    with pytest.raises(ValueError, match="model='teukolsky'"):
        kerrflux.fluxes(0.9999, 10, 0.5, model="full")
    with pytest.warns(kerrflux.DomainWarning, match="1 of 2 points"):
        flux = kerrflux.fluxes(0.9, [3.0, 10.0], 0.5, model="full").Edot_inf
    assert np.isnan(flux).tolist() == [True, False]
