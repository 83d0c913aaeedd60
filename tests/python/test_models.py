"""Model files, as a path and as text."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import kerrflux

pytestmark = pytest.mark.skipif(not kerrflux.has_compiler(), reason="this build has no compiler")

DIPOLE = Path(__file__).resolve().parents[2] / "examples" / "models" / "dipole.model"
SOURCE = {"a": 0.9, "p": 8.0, "x": 0.5, "mass": 1e6, "small_mass": 10}


@pytest.mark.parametrize("model", [DIPOLE, str(DIPOLE), DIPOLE.read_text()])
def test_a_model_is_a_path_or_text(model):
    base = kerrflux.fluxes(0.9, 6, 0.5, model="full")
    assert kerrflux.fluxes(0.9, 6, 0.5, model=model) == pytest.approx(base, rel=1e-13, abs=0)
    found = kerrflux.fluxes(0.9, 6, 0.5, model=model, B=[0.5, 1])
    assert found.Edot_inf / base.Edot_inf == pytest.approx([4, 7], rel=1e-13, abs=0)
    slopes = kerrflux.derivatives(0.9, 6, 0.5, model=model)
    assert slopes.B.Lzdot_inf == pytest.approx(6 * base.Lzdot_inf, rel=1e-13, abs=0)
    assert slopes.B.Edot_hor == 0


def test_an_evaluator_takes_parameters_by_place_or_by_name():
    code = kerrflux.Evaluator("f", model="parameter B\nparameter n = 2\noutput f = B*p^n", order=0)
    assert code.inputs == ("a", "p", "x", "B", "n")
    assert code.parameters == {"n": 2}
    assert code(0, 3, 0, 5).f == code(0, 3, 0, B=5).f == code(0, 3, 0, 15, n=1).f == 45
    with pytest.raises(TypeError, match="B has no value"):
        code(0, 3, 0)
    with pytest.raises(TypeError, match="'b' is no argument"):
        code(0, 3, 0, b=1)
    with pytest.raises(TypeError, match="'B' is given twice"):
        code(0, 3, 0, 1, B=1)
    with pytest.raises(TypeError, match="'B' is no argument"):
        kerrflux.fluxes(0.9, 10, 0.5, B=1)


def test_a_mistake_names_its_place(tmp_path):
    path = tmp_path / "bad.model"
    path.write_text("\nEdot_inf = 2*Edot_ifn\n")
    with pytest.raises(ValueError, match=r"bad.model:2:14: .*did you mean Edot_inf"):
        kerrflux.fluxes(0.9, 10, 0.5, model=path)
    with pytest.raises(ValueError, match="absent.model"):
        kerrflux.inspiral(**SOURCE, model="absent.model")


def test_a_series_base_still_warns_where_it_fails():
    with pytest.warns(kerrflux.TruncationWarning):
        kerrflux.fluxes(0.9, 4, 0.9, model="Edot_inf = 2*Edot_inf", order=4)


def test_an_edited_file_is_read_again_and_a_pickle_keeps_the_old(tmp_path):
    path = tmp_path / "f.model"
    path.write_text('series s = "s.m"\nEdot_inf = 2*s\n')
    (tmp_path / "s.m").write_text("3")

    def flux():
        return kerrflux.fluxes(0, 1e4, 1, model=path, order=0, error_limit=np.inf).Edot_inf

    assert flux() == 6
    (tmp_path / "s.m").write_text("4")
    assert flux() == 8
    stored = pickle.dumps(kerrflux.Evaluator(model=path, order=0))
    path.write_text('series s = "s.m"\nEdot_inf = 5*s\n')
    assert flux() == 20
    assert pickle.loads(stored)(0, 1e4, 1).Edot_inf == 8
    path.unlink()
    assert pickle.loads(stored)(0, 1e4, 1).Edot_inf == 8


def test_an_inspiral_has_the_models_parameters(tmp_path):
    path = tmp_path / "f.model"
    path.write_text(DIPOLE.read_text())
    base = kerrflux.inspiral(**SOURCE)
    paths = kerrflux.inspiral(**SOURCE, model=path, B=[0, -1e-6, 1e-6])
    assert paths[0].Phi_phi[-1] == pytest.approx(base.Phi_phi[-1], rel=1e-11)
    assert kerrflux.inspiral(**SOURCE, model=path).parameters == {"B": 0}
    assert paths[2].model == str(path)
    time = base.t[-1] / 2
    slope = (paths[2].at(time).Phi_phi - paths[1].at(time).Phi_phi) / 2e-6
    assert paths[0].derivatives(time).B.Phi_phi == pytest.approx(slope, rel=1e-5)
    stored = pickle.dumps(paths[2])
    path.unlink()
    assert pickle.loads(stored).Phi_phi[-1] == paths[2].Phi_phi[-1]


def test_threads_may_compile_models_at_once():
    def value(k):
        return kerrflux.Evaluator("f", model=f"output f = ({k} - p)*(x - a)", order=0)(0, 1, 1).f

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(value, range(8))) == list(range(-1, 7))


def test_few_follows_a_model_file_as_it_does_the_same_model_in_python():
    trajectory = pytest.importorskip("few.trajectory.inspiral").EMRIInspiral
    from benchmark import models
    from kerrflux.few import KerrFlux, KerrFluxY

    start = (1e6, 10, 0.9, 8.0, 0.0, 0.5)
    expected = trajectory(func=models.InPython)(*start, T=0.5)
    fixed = trajectory(func=KerrFlux, model=models.MODEL, B=models.B, A=models.A)
    varied = trajectory(func=KerrFlux, model=models.MODEL, varied="A,B")
    for found in (
        pickle.loads(pickle.dumps(fixed))(*start, T=0.5),
        varied(*start, models.A, models.B, T=0.5),
    ):
        assert [row[-1] for row in found] == pytest.approx([row[-1] for row in expected], rel=1e-9)

    Y = kerrflux.orbit(0.9, 8.0, 0.5).Y
    by_Y = trajectory(func=KerrFluxY, model=models.MODEL, B=models.B, A=models.A)
    assert by_Y(*start[:5], Y, T=0.5)[4][-1] == pytest.approx(expected[4][-1], rel=1e-9)
