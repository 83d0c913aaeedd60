"""The full model, and the warning that names it."""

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
    errors, values = kerrflux.errors(a, p, x), kerrflux.fluxes(a, p, x)
    assert np.all(errors.Edot_inf + errors.Edot_hor < 1e-3 * (values.Edot_inf + values.Edot_hor))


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
