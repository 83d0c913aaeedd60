"""The options that choose what to compute, and pickles of them."""

import pickle
import warnings
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

STORED = Path(__file__).parents[1] / "data" / "formats"
POINT = (0.9, 10, 0.5)
needs_compiler = pytest.mark.skipif(not kerrflux.has_compiler(), reason="there is no compiler")


def stored(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def assert_gives(evaluator, result):
    assert evaluator.outputs == result._fields
    for name, value in evaluator(*POINT)._asdict().items():
        # An estimate is a difference of sums, so its rounding is that of its quantity.
        scale = abs(getattr(result, name.removesuffix("_err")))
        assert abs(value - getattr(result, name)) <= 1e-13 * scale, name


def test_a_model_has_a_name():
    for function in (kerrflux.fluxes, kerrflux.errors, kerrflux.rates):
        assert function(*POINT, model="resum") == function(*POINT, resum=True)
        assert function(*POINT, model="pn") == function(*POINT) != function(*POINT, resum=True)
    with pytest.raises(ValueError, match="pn, resum"):
        kerrflux.Evaluator(model="nonesuch")
    with pytest.raises(ValueError, match="two models"):
        kerrflux.inspiral(*POINT, mass_ratio=1e-3, model="pn", resum=True)


@needs_compiler
def test_an_evaluator_takes_a_tolerance(command):
    evaluator = pickle.loads(pickle.dumps(kerrflux.Evaluator(order=4, tolerance=1e-2, p_min=20)))
    expected = command("eval -a 0.9 -p 20 -x 0.5 --order 4 --tolerance 1e-2 --p-min 20")["Edot_inf"]
    assert_allclose(evaluator(0.9, 20, 0.5).Edot_inf, expected, rtol=1e-14)
    assert abs(kerrflux.fluxes(0.9, 20, 0.5, order=4).Edot_inf / expected - 1) > 1e-6
    with pytest.raises(ValueError, match="below 20"):
        evaluator(*POINT)
    with pytest.raises(ValueError, match="p_min"):
        kerrflux.Evaluator(tolerance=1e-2)


@needs_compiler
def test_an_evaluator_takes_ir_text():
    evaluator = kerrflux.Evaluator(ir=STORED / "program-1.ir")
    assert_allclose(evaluator(*POINT), kerrflux.fluxes(*POINT, order=4), rtol=1e-13)


@needs_compiler
def test_compiled_code_is_kept_unless_declined(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    path = tmp_path / "s.m"
    for factor, cache, entries in ((2, False, 0), (2, True, 1), (2, True, 1), (3, True, 2)):
        path.write_text(f"{factor} p")
        assert kerrflux.Evaluator(series=path, cache=cache)(5).value == 5 * factor
        assert len(list(tmp_path.glob("kerrflux/*.code"))) == entries


def test_inspirals_broadcast():
    options = {"mass": 1e6, "final_p": 29, "error_limit": 1}
    with pytest.warns(kerrflux.DomainWarning, match=r"2 of 6 .* at \[0, 2\]: x = 45"):
        paths = kerrflux.inspiral(0.9, 30, [0.5, -1, 45], small_mass=[[10], [20]], **options)
    assert paths.shape == (2, 3)
    assert paths[1, 2] is None
    alone = kerrflux.inspiral(0.9, 30, -1, small_mass=20, **options)
    assert_array_equal(paths[1, 1].Phi_phi, alone.Phi_phi)
    with pytest.raises(ValueError, match="a = 2"):
        kerrflux.inspiral(2, [30, 40], 0.5, small_mass=10, **options)


def test_a_bad_time_is_quoted_as_it_was_given():
    with pytest.raises(ValueError, match=r"^time = -1 is"):
        kerrflux.inspiral(*POINT, mass=1e6, small_mass=10, time=-1)


def test_pickles_of_version_1_give_what_they_gave():
    """Each object is stored beside what release 0.1.0 got from it."""
    objects = stored("python-1")
    for evaluator, result in objects["evaluators"]:
        assert_gives(evaluator, result)
    for path, end in objects["inspirals"]:
        assert_allclose([getattr(path, name)[-1] for name in end._fields], end, rtol=1e-10)


@needs_compiler
def test_pickles_of_version_1_compile_again():
    for evaluator, result in stored("python-1-compiled"):
        assert_gives(evaluator, result)


@needs_compiler
def test_pickles_of_version_2_keep_a_model_of_ones_own():
    evaluator, result, path, phases = stored("python-2-compiled")
    assert_allclose(evaluator(*POINT, A=1e-3), result, rtol=1e-13)
    assert path.parameters == {"A": 1e-3}
    assert_allclose(path.Phi_phi, phases, rtol=1e-10)


@pytest.mark.parametrize("version", [1, 2])
def test_a_stored_few_model_gives_what_it_gave(version):
    pytest.importorskip("few")
    model, rates = stored(f"python-{version}-few")
    with warnings.catch_warnings(action="ignore"):
        assert_allclose(model(np.array([10, 0, 0.5, 0, 0, 0])), rates, rtol=1e-13)
        model.add_fixed_parameters(1e6, 10, model.a)
        assert_allclose(model(np.array([10, 0, 0.5, 0, 0, 0])), rates, rtol=1e-13)


def test_a_pickle_of_a_later_version_is_refused():
    evaluator = kerrflux.Evaluator()
    with pytest.raises(ValueError, match="later kerrflux"):
        evaluator.__setstate__({**evaluator.__getstate__(), "version": 1000})


def test_few_models_end_where_the_manual_says():
    pytest.importorskip("few")
    from few.trajectory import ode

    from kerrflux.few import KerrFlux

    assert KerrFlux().separatrix_buffer_dist == 0.05
    # These two would fetch their data if they were made.
    assert ode.SchwarzEccFlux.separatrix_buffer_dist.fget(None) == 0.1
    assert ode.KerrEccEqFlux.separatrix_buffer_dist.fget(None) == 0.002
    assert ode.PN5().separatrix_buffer_dist == 0.1
