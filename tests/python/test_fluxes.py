"""What the package does with the generated C alone."""

import multiprocessing
import pickle
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

POINT = (0.9, 10, 0.5)


def test_fluxes_are_the_published_ones(reference):
    table = reference("series.csv")
    points = table["a"], table["p"], table["x"]
    singles = np.array([kerrflux.fluxes(*point) for point in zip(*points, strict=True)]).T
    for values in (kerrflux.fluxes(*points), singles):
        for name, value in zip(kerrflux.Fluxes._fields, values, strict=True):
            assert np.all(np.abs(value - table[name]) <= 1e-13 * table[f"scale_{name}"])


@pytest.mark.parametrize("resum", [False, True])
def test_results_are_those_of_the_program(command, resum):
    flags = "-a 0.9 -p 10 -x 0.5 --errors" + " --resum" * resum
    expected = command(f"eval {flags}")
    for name, value in kerrflux.fluxes(*POINT, resum=resum)._asdict().items():
        assert type(value) is float
        assert_allclose(value, expected[name], rtol=1e-12)
    for name, value in kerrflux.errors(*POINT, resum=resum)._asdict().items():
        assert_allclose(value, expected[f"{name}_err"], rtol=1e-6)
    assert kerrflux.rates(*POINT, resum=resum).pdot < 0


def test_arguments_broadcast():
    a = np.array([0.9, -0.3, 0.9, 0]).reshape(4, 1, 1)
    p = np.arange(10, 16)[::2, None]
    x = [-1, Fraction(1, 3)]
    values = np.array(kerrflux.fluxes(a, p, x))
    assert values.shape == (4, 4, 3, 2)
    for i, j, k in np.ndindex(4, 3, 2):
        assert_allclose(values[:, i, j, k], kerrflux.fluxes(a.flat[i], p.flat[j], x[k]), rtol=1e-12)
    assert kerrflux.fluxes(0.9, np.empty((0, 3)), 1).Edot_inf.shape == (0, 3)
    assert kerrflux.fluxes([], 10, 1).Edot_inf.shape == (0,)
    assert kerrflux.fluxes(np.float32(0.5), np.array(10), 1) == kerrflux.fluxes(0.5, 10, 1)


@pytest.mark.parametrize("function", [kerrflux.fluxes, kerrflux.errors, kerrflux.orbit])
@pytest.mark.parametrize(
    ("point", "message"),
    [
        ((1.1, 10, 0), "a = 1.1"),
        ((0, -1, 0), "p = -1"),
        ((0, np.inf, 0), "p = inf"),
        ((0, 10, 45), "x = 45"),
        ((np.nan, [10, 11], 0), "a = nan"),
    ],
)
def test_a_bad_scalar_raises(function, point, message):
    with pytest.raises(ValueError, match=message):
        function(*point)


@pytest.mark.parametrize("value", ["10", None, 10 + 1j])
def test_what_is_no_number_raises(value):
    with pytest.raises(TypeError, match="p must be"):
        kerrflux.fluxes(0.9, value, 0.5)


@pytest.mark.parametrize("function", [kerrflux.fluxes, kerrflux.rates, kerrflux.orbit])
def test_bad_elements_give_nan_and_one_warning(function):
    p = np.ma.array([10, -1, 10, 10, 10], mask=[0, 0, 0, 1, 0])
    with pytest.warns(kerrflux.DomainWarning, match=r"3 of 5 .* at \[1\]") as warnings:
        values = np.array(function([0.9, 0.9, 2, 0.9, 0.9], p, 0.5))
    assert [warning.filename for warning in warnings] == [__file__]
    assert np.isnan(values[:, 1:4]).all()
    assert_allclose(values[:, 4], function(*POINT), rtol=1e-9)


def test_derivatives_match_differences():
    result = kerrflux.derivatives(*POINT)
    assert_allclose(result.value, kerrflux.fluxes(*POINT), rtol=1e-12)
    for derivative, step in zip(result[1:], 1e-5 * np.eye(3), strict=True):
        change = np.subtract(kerrflux.fluxes(*POINT + step), kerrflux.fluxes(*POINT - step))
        assert_allclose(derivative, change / 2e-5, rtol=1e-7)


def test_arrays_release_the_gil():
    """With no forced switches, the other thread can only run while the GIL is released."""
    spins = np.linspace(0, 1, 20000)
    kernel, results = kerrflux.Evaluator()._kernel, np.empty((4, spins.size))
    columns = [np.full_like(spins, 10), np.zeros_like(spins)]
    go, has_run = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: go.wait() and has_run.set())
    other.start()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        go.set()
        for _ in range(50):
            if not has_run.is_set():
                kernel.columns(spins, columns, results)
        assert has_run.is_set()
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_threads_share_an_evaluator():
    evaluator = kerrflux.Evaluator()
    points = [(a, 10, 0.5) for a in np.linspace(-1, 1, 2000)]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda point: evaluator(*point), points))
    assert results == [evaluator(*point) for point in points]


def test_evaluators_go_to_other_processes():
    evaluator = kerrflux.Evaluator(errors=True)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        result = pool.submit(evaluator, *POINT).result()
    assert result._asdict() == evaluator(*POINT)._asdict()
    assert pickle.loads(pickle.dumps(kerrflux.fluxes(*POINT))) == kerrflux.fluxes(*POINT)


def test_numba_calls_an_evaluator():
    numba = pytest.importorskip("numba")
    anywhere = kerrflux.Evaluator().to_numba()
    at_spin = kerrflux.Evaluator().to_numba(0.9)
    both = numba.njit(lambda p: (anywhere(0.9, p, 0.5), at_spin(p, 0.5)))
    assert_array_equal(both(10.0), [kerrflux.fluxes(*POINT)] * 2)
    assert np.isnan(both(-1.0)).all()
    assert_array_equal(at_spin(10, 0.5), kerrflux.fluxes(*POINT))


def test_without_the_compiler_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "kerrflux._compiler", None)
    assert not kerrflux.has_compiler()
    with pytest.raises(ImportError, match="Install LLVM.*GiNaC"):
        kerrflux.fluxes(*POINT, order=5.5)
    assert kerrflux.fluxes(*POINT, order=12).Edot_inf > 0


def test_a_script_prints_nothing_of_ours():
    script = "import kerrflux; kerrflux.rates(0.9, 50, 0.5); kerrflux.fluxes(0.9, [50, 60], 0.5)"
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert (result.stdout, result.stderr) == (b"", b"")


def test_built_in_amplitudes_of_an_array_are_those_of_each_orbit():
    p = np.array([*np.linspace(10, 30, 29), -1])
    with pytest.warns(kerrflux.DomainWarning, match="1 of"):
        together = kerrflux.amplitudes(0.9, p, 0.5)
    for row in (0, 7, 28):
        for mode, alone in kerrflux.amplitudes(0.9, p[row], 0.5).items():
            assert_allclose([part[row] for part in together[mode]], alone, rtol=1e-13)
    assert all(np.isnan(part[-1]) for parts in together.values() for part in parts)


def test_a_result_hashes_as_its_values_do():
    result = kerrflux.fluxes(0.9, 20, 0.5)
    assert hash(result) == hash(tuple(list(result)))
