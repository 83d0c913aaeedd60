"""The model for FastEMRIWaveforms, in the real package."""

import pickle
import runpy
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

pytest.importorskip("few")
from few.trajectory.inspiral import EMRIInspiral  # noqa: E402
from few.trajectory.ode import PN5  # noqa: E402
from few.trajectory.ode.base import ODEBase  # noqa: E402
from few.utils.constants import MTSUN_SI, YRSID_SI  # noqa: E402
from few.utils.geodesic import get_fundamental_frequencies  # noqa: E402
from few.utils.utility import get_p_at_t  # noqa: E402

from kerrflux.few import KerrFlux, KerrFluxY  # noqa: E402

pytestmark = pytest.mark.filterwarnings("error::kerrflux.TruncationWarning")

M1, M2 = 1e6, 10.0
# FEW's are the total mass and the symmetric mass ratio.
SECONDS = (M1 + M2) * MTSUN_SI
MASS_RATIO = M1 * M2 / (M1 + M2) ** 2
ORBITS = [(0.5, 1), (0.5, 0.5), (0.9, -0.5), (0.9, -1), (0.9, 0), (0.9, 1e-3), (0, 0.3), (0, 0)]
ORBITS += [(0.9, 1), (0.9, 0.5), (0.9, 0.75), (0.99, 0.6), (0.01, 0), (0.9, 1 - 1e-12)]


@pytest.mark.parametrize("model", [KerrFlux, KerrFluxY])
@pytest.mark.parametrize(("a", "x"), ORBITS)
def test_trajectories_end_and_agree_with_the_program(command, model, a, x):
    inclination = kerrflux.orbit(a, 11, x).Y if model is KerrFluxY else x
    t, p, e, *rest = EMRIInspiral(func=model)(M1, M2, a, 11.0, 0.0, inclination, T=30.0, err=1e-12)
    x_end = kerrflux.x_from_Y(a, p[-1], rest[0][-1]) if model is KerrFluxY else rest[0][-1]
    assert p[-1] - kerrflux.last_stable_orbit(a, x_end) == pytest.approx(0.05, abs=1e-4)
    assert not e.any()
    assert np.isfinite(rest).all()
    ours = command(f"inspiral -a {a} -p 11 -x {x} --mass-ratio {MASS_RATIO} --to-p {p[-1]}")
    assert_allclose(x_end, ours["x"][-1], atol=1e-9)
    assert_allclose(t[-1] / SECONDS, ours["t"][-1], rtol=1e-9)
    assert_allclose(rest[2][-1], ours["Phi_theta"][-1], rtol=1e-9)
    assert_allclose(rest[1][-1], ours["Phi_phi"][-1], atol=1e-9 * ours["Phi_theta"][-1])


@pytest.mark.parametrize("model", [KerrFlux, KerrFluxY])
@pytest.mark.parametrize(
    ("a", "e", "x"), [(0.9, 0.5, 0.5), (0.5, 0.7, -1), (0, 0.1, 0.3), (0.7, 1e-5, 0)]
)
def test_eccentric_trajectories_end_and_agree_with_the_program(command, model, a, e, x):
    inclination = kerrflux.orbit(a, 12, x, e=e).Y if model is KerrFluxY else x
    few = pickle.loads(pickle.dumps(EMRIInspiral(func=model, phase_limit=np.inf)))
    t, p, es, tilt, _, Phi_theta, Phi_r = few(M1, M2, a, 12.0, e, inclination, T=30.0, err=1e-12)
    x_end = kerrflux.x_from_Y(a, p[-1], tilt[-1], e=es[-1]) if model is KerrFluxY else tilt[-1]
    assert p[-1] - kerrflux.last_stable_orbit(a, x_end, e=es[-1]) == pytest.approx(0.05, abs=1e-4)
    ours = command(f"inspiral -a {a} -p 12 -e {e} -x {x} --mass-ratio {MASS_RATIO} --to-p {p[-1]}")
    assert_allclose([es[-1], x_end], [ours["e"][-1], ours["x"][-1]], atol=1e-8)
    assert_allclose(t[-1] / SECONDS, ours["t"][-1], rtol=1e-9)
    assert_allclose(
        [Phi_theta[-1], Phi_r[-1]], [ours["Phi_theta"][-1], ours["Phi_r"][-1]], rtol=1e-9
    )


def test_a_trajectory_does_not_pass_the_highest_e():
    class Close(KerrFlux):
        @property
        def separatrix_buffer_dist(self):
            return 1e-3

    for e0 in (0.7999, 0.79993, 0.79997, 0.8):
        with pytest.raises(ValueError, match=r"passes e = 0\.8"):
            EMRIInspiral(func=Close, phase_limit=np.inf)(M1, M2, 0.0, 7.62, e0, 1.0)
    few = EMRIInspiral(func=KerrFlux, phase_limit=np.inf)
    e = few(M1, M2, 0.5, 10.0, 0.7, 0.5, T=100.0, integrate_backwards=True)[2]
    assert e[-1] == pytest.approx(0.799, abs=1e-6)
    with pytest.raises(ValueError, match="takes no eccentricity"):
        EMRIInspiral(func=KerrFlux, model="resum")(M1, M2, 0.5, 10.0, 0.1, 0.5)


def test_a_trajectory_of_no_spin_returns_from_its_end():
    few = EMRIInspiral(func=KerrFlux)
    t, p, *_ = few(1e6, 10, 0.0, 7.0, 0.0, 1.0, T=5)
    back = few(
        1e6, 10, 0.0, p[-1], 0.0, 1.0, T=t[-1] / 31558149.763545595, integrate_backwards=True
    )
    assert back[1][-1] == pytest.approx(7, abs=1e-6)


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the JIT")
@pytest.mark.parametrize(("a", "e", "x"), [(0.9, 0.15, 0.5), (0.5, 0.1, -0.3)])
def test_the_eccentric_series_has_fews_5pn_rates(a, e, x):
    """What is left falls as v^11; but FEW keeps Ydot only to v^7 of pdot / p."""
    from few.trajectory.ode import PN5

    peer = PN5()
    peer.add_fixed_parameters(M1, M2, a)

    def differences(p):
        ours = kerrflux.rates(a, p, x, e=e, order=5, error_limit=np.inf)
        theirs = peer(np.array([p, e, kerrflux.orbit(a, p, x, e=e).Y, 0, 0, 0]))
        sizes = np.abs([ours.pdot, ours.edot, ours.pdot / p])
        return np.abs(np.subtract(theirs[:3], [ours.pdot, ours.edot, ours.Ydot])) / sizes

    assert np.log2(differences(50) / differences(200)) == pytest.approx([11, 11, 8], abs=0.5)


def rates(model, a, p, inclination):
    model.add_fixed_parameters(M1, M2, a)
    return model(np.array([p, 0, inclination, 0, 0, 0]))


@pytest.mark.parametrize("Y", [0.7, -0.4])
def test_the_5pn_model_is_the_limit_at_large_p(Y):
    """FEW's pdot has terms through 5PN, and its Ydot through 2PN beyond its first."""
    radii = np.array([200.0, 400.0, 800.0])
    ours, theirs = (
        np.array([rates(one, 0.9, p, Y) for p in radii]) for one in (KerrFluxY(), PN5())
    )
    for column, power in ((0, 5.5), (2, 2.5)):
        difference = np.abs(ours[:, column] / theirs[:, column] - 1)
        assert_allclose(np.log2(difference[:-1] / difference[1:]), power, atol=0.25)


@pytest.mark.parametrize("x", [0.7, -0.4])
def test_frequencies_are_those_of_few(x):
    """Not those of its PN5, which loses the sign of Y."""
    expected = get_fundamental_frequencies(0.9, 12.0, 0.0, x)
    assert_allclose(rates(KerrFlux(), 0.9, 12, x)[3:], expected, rtol=1e-9)


def test_keywords_survive_pickling():
    model = KerrFlux(resum=True)
    copy = pickle.loads(pickle.dumps(model))
    assert_array_equal(rates(copy, 0.9, 4, 0.9), rates(model, 0.9, 4, 0.9))
    assert rates(copy, 0.9, 5, 0.9)[0] != rates(KerrFlux(), 0.9, 5, 0.9)[0]


def test_resummation_reaches_the_end_where_the_plain_series_fails():
    start = (M1, M2, 0.935, 4.1, 0.0, 0.63)
    trajectory = EMRIInspiral(func=KerrFlux, model="pn", phase_limit=np.inf)
    with pytest.warns(kerrflux.TruncationWarning) as warnings:
        _, p, _, x, *_ = trajectory(*start)
    assert "has been resummed" in str(warnings[0].message)
    assert_array_equal(p, EMRIInspiral(func=KerrFlux, resum=True, phase_limit=np.inf)(*start)[1])
    far = (M1, M2, 0.5, 12.0, 0.0, 0.5)
    assert_array_equal(
        trajectory(*far), EMRIInspiral(func=KerrFlux, order=12, phase_limit=np.inf)(*far)
    )
    assert p[-1] - kerrflux.last_stable_orbit(0.935, x[-1]) == pytest.approx(0.05, abs=1e-4)


def test_a_subclass_can_change_the_rates():
    class Faster(KerrFlux):
        def modify_rhs(self, ydot, y, **kwargs):
            ydot[[0, 2]] *= 2

    times = [EMRIInspiral(func=f)(M1, M2, 0.5, 8.0, 0.0, 0.5, T=9.0)[0] for f in (KerrFlux, Faster)]
    assert times[0][-1] == pytest.approx(2 * times[1][-1], rel=1e-7)


def test_a_trajectory_warns_once():
    plain = EMRIInspiral(func=KerrFlux, model="pn")
    with pytest.warns(kerrflux.TruncationWarning, match='1 rad .* model="full"') as warnings:
        plain(M1, M2, 0.5, 10.0, 0.0, 1.0, T=9.0)
    assert len(warnings) == 1
    plain(M1, M2, 0.5, 20.0, 0.0, 1.0, T=1.0)


def test_the_default_is_the_full_model():
    trajectory = EMRIInspiral(func=KerrFlux)
    t, _, _, x, *_ = trajectory(M1, M2, 0.92, 10, 0, 0.55, T=20)
    assert trajectory.func.model == "full"
    assert (t[-1] / YRSID_SI, x[-1]) == (
        pytest.approx(2.80, abs=5e-3),
        pytest.approx(0.532, abs=1e-3),
    )
    with pytest.warns(kerrflux.TruncationWarning, match="resummed instead"):
        trajectory(M1, M2, 0.9995, 20, 0, 0.55)
    assert trajectory.func.model == "resum"
    assert pickle.loads(pickle.dumps(trajectory))(M1, M2, 0.92, 10, 0, 0.55, T=20)[0][-1] == t[-1]


def test_few_finds_the_start_of_a_plunge_from_Y():
    trajectory = EMRIInspiral(func=KerrFluxY)
    p = get_p_at_t(trajectory, 1.0, [M1, M2, 0.9, 0.0, -0.5])
    assert p == pytest.approx(10.3656, abs=5e-5)
    assert trajectory(M1, M2, 0.9, p, 0, -0.5, T=2)[0][-1] == pytest.approx(YRSID_SI, rel=1e-8)


@pytest.mark.parametrize("model", [KerrFlux, KerrFluxY])
def test_a_trajectory_runs_back_from_its_end(model):
    trajectory = EMRIInspiral(func=model)
    t, p, _, tilt, *_ = trajectory(M1, M2, 0.9, 8, 0, 0.5, T=5)
    back = trajectory(M1, M2, 0.9, p[-1], 0, tilt[-1], T=t[-1] / YRSID_SI, integrate_backwards=True)
    assert (back[1][-1], back[3][-1]) == (pytest.approx(8, abs=1e-7), pytest.approx(0.5, abs=1e-8))
    assert_array_equal(trajectory(M1, M2, 0.9, 8, 0, 0.5, T=5)[1], p)


@pytest.mark.parametrize(("x", "end"), [(-0.8, 8.08 + 0.05), (0.8, 6 + 0.05)])
def test_the_schwarzschild_separatrix_ends_a_trajectory_only_if_it_comes_first(x, end):
    trajectory = EMRIInspiral(func=KerrFlux, enforce_schwarz_sep=True)
    assert trajectory(M1, M2, 0.9, 12, 0, x, T=10)[1][-1] == pytest.approx(end, abs=5e-3)


def test_the_integrator_of_other_models_is_left_alone():
    class Steady(ODEBase):
        def evaluate_rhs(self, y, **kwargs):
            return [-0.01, 0, 0, 1, 1, 1]

    trajectory = EMRIInspiral(func=Steady, enforce_schwarz_sep=True)
    trajectory(M1, M2, 0.9, 12.0, 0.1, 0.5, T=0.1)
    assert type(trajectory.inspiral_generator).__module__.startswith("few.")


def test_a_parameter_is_a_keyword_or_an_additional_argument(dipole_series):
    options = {"func": KerrFlux, "series": dipole_series, "phase_limit": np.inf}
    start = (M1, M2, 0.5, 14.0, 0.0, 0.5)
    with pytest.raises(ValueError, match="B has no value"):
        EMRIInspiral(**options)
    fixed = pickle.loads(pickle.dumps(EMRIInspiral(**options, B=1e-3)))(*start)
    varied = EMRIInspiral(**options, varied="B")
    assert_array_equal(varied(*start, 1e-3), fixed)
    assert varied(*start, 0.0)[1][-1] > fixed[1][-1]


@pytest.mark.parametrize(
    ("orbit", "message"),
    [
        ((0.9, 10, 0.85, 1), "teukolsky"),
        ((0.995, 10, 0.1, 1), "teukolsky"),
        ((-0.9, 10, 0, 1), "negative"),
        ((0, 6, 0, 1), "stable"),
    ],
)
def test_other_orbits_are_refused(orbit, message):
    with pytest.raises(ValueError, match=message):
        EMRIInspiral(func=KerrFlux)(M1, M2, *map(float, orbit))


def test_the_example_makes_a_waveform():
    h = runpy.run_path(Path(__file__).parents[2] / "examples/python/few_waveform.py")["h"]
    # The strongest line is l = m = 2, at twice the azimuthal frequency.
    spectrum = np.abs(np.fft.rfft(h.real))
    peak = 2 * np.pi * np.fft.rfftfreq(h.size, 10.0)[spectrum.argmax()] * SECONDS
    assert peak == pytest.approx(2 * kerrflux.orbit(0.9, 12, 0.5).Omega_phi, rel=0.05)
