"""The interface of waveforms, and the inspirals of the reference. C++ tests the rest."""

import pickle
import subprocess
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

ORBIT = (0.9, 10, 0.5)
SOURCE = {"mass": 1e6, "small_mass": 10, "time": 1e-4, "distance": 2, "theta": 1, "phi": 2}
FLAGS = "-a 0.9 -p 10 -x 0.5 --mass 1e6 --small-mass 10 --time 1e-4 --distance 2 --theta 1 --phi 2"


@pytest.mark.filterwarnings("ignore::kerrflux.AliasingWarning")
def test_strain_at_the_ends_of_the_reference_inspirals(reference):
    table = reference("strain.csv")
    rows = np.flatnonzero(table["t"])
    assert len(rows) == 3
    for a, p, x, theta, phi, t, plus, cross in np.array(list(table.values())).T[rows]:
        view = {"theta": theta, "phi": phi, "mismatch": 1e-10}
        h = kerrflux.waveform(a, p, x, mass_ratio=0.01, time=t, dt=t, **view)
        assert_array_equal(h.t, [0, t])
        assert np.hypot(h.h_plus[1] - plus, h.h_cross[1] - cross) < 2e-3 * np.hypot(plus, cross)


def test_python_and_the_program_agree(command, program_path, tmp_path):
    more = {"psi": 0.3, "phase_phi": 0.4, "phase_theta": 0.5, "mismatch": 1e-3}
    flags = f"waveform {FLAGS} --psi 0.3 --phase-phi 0.4 --phase-theta 0.5 --mismatch 1e-3"
    strain = kerrflux.waveform(*ORBIT, **SOURCE, **more, dt=10)
    assert_array_equal(strain.t, 10 * np.arange(316))
    table = command(f"{flags} --dt 10")
    assert_allclose(list(table.values()), strain, rtol=1e-9, atol=1e-32)
    subprocess.run([program_path, *flags.split(), "--dt=10", "-o", tmp_path / "h.npy"], check=True)
    assert_array_equal(np.load(tmp_path / "h.npy").T, list(table.values()))

    table = command(f"{flags} --df 1e-4")
    spectrum = kerrflux.waveform(*ORBIT, **SOURCE, **more, frequencies=table["f"])
    for name in ("h_plus", "h_cross"):
        printed = table[f"{name}_re"] + 1j * table[f"{name}_im"]
        assert_allclose(printed, getattr(spectrum, name), rtol=1e-7, atol=1e-28)


def test_spectrum_is_numpys_transform():
    path = kerrflux.inspiral(*ORBIT, mass=1e6, small_mass=3000)
    waveform = kerrflux.Waveform(path, 1, distance=1, mismatch=1e-2)
    t, plus, cross = waveform.strain(8)
    f = np.fft.rfftfreq(len(t), 8)
    for ours, h in zip(waveform.spectrum(f)[1:], (plus, cross), strict=True):
        truth = 8 * np.fft.rfft(h)
        assert np.linalg.norm(ours - truth) ** 2 / 2 < 1e-4 * np.linalg.norm(truth) ** 2
    assert waveform.spectrum([[1e-3], [3e-3]]).h_plus.shape == (2, 1)
    assert waveform.spectrum([]).h_plus.shape == (0,)


def test_backward_ends_where_forward_starts():
    past = kerrflux.inspiral(*ORBIT, mass_ratio=1e-3, time=5000, backward=True)
    t, plus, _ = kerrflux.Waveform(past, 1, mismatch=1e-9).strain(2)
    assert_array_equal(t, np.arange(-5000, 1, 2))
    _, p, x, Phi_phi, Phi_theta = past.at(-5000)
    start = {"phase_phi": Phi_phi, "phase_theta": Phi_theta, "theta": 1, "mismatch": 1e-9}
    again = kerrflux.waveform(ORBIT[0], p, x, mass_ratio=1e-3, time=5000, dt=2, **start)
    assert_allclose(again.h_plus, plus, atol=3e-5)


def test_parts_modes_and_the_warning():
    waveform = kerrflux.Waveform(
        kerrflux.inspiral(*ORBIT, mass_ratio=1e-2), 1, modes="l2m2k0, l3m3k0"
    )
    assert waveform.modes == [(2, 2, 2), (3, 3, 3)]
    assert_array_equal(waveform.strain(3, 5, -2), np.array(waveform.strain(3))[:, 5:-2])
    assert len(waveform.strain(3, 7, 2).t) == 0
    end = kerrflux.orbit(ORBIT[0], waveform.inspiral.p[-1], waveform.inspiral.x[-1])
    assert_allclose(2 * np.pi * waveform.highest_frequency, 3 * end.Omega_phi, rtol=1e-3)
    with pytest.warns(kerrflux.AliasingWarning, match="a step of 20 M is too long"):
        waveform.strain(20)


def complex_of(strain):
    return strain.h_plus - 1j * strain.h_cross


def distance(h, truth):
    return np.linalg.norm(h - truth) / np.linalg.norm(truth)


def test_an_eccentric_source_is_the_programs(command, tmp_path):
    f = np.geomspace(1e-4, 1, 9)
    np.savetxt(tmp_path / "noise.csv", np.c_[f, f**-4], delimiter=",", header="f,psd", comments="")
    more = {"e": 0.4, "phase_r": 1, "total_mass": True, "continuous_phases": True, "mismatch": 0.01}
    flags = f"-e 0.4 --phase-r 1 --total-mass --continuous-phases --noise {tmp_path}/noise.csv"
    table = command(f"waveform {FLAGS} {flags} --mismatch 0.01 --dt 5")
    strain = kerrflux.waveform(*ORBIT, **SOURCE, **more, noise=(f, f**-4), dt=5)
    assert_allclose(list(table.values()), strain, rtol=1e-9, atol=1e-32)


@pytest.fixture(scope="module")
def plunge():
    path = kerrflux.inspiral(0.7, 8, 0.6, e=0.3, mass=1e6, small_mass=1000)
    return kerrflux.Waveform(path, 1, 2, distance=1, mismatch=1e-3)


def test_any_times(plunge):
    whole = plunge.strain(2)
    places = np.random.default_rng(0).integers(len(whole.t), size=(20, 5))
    some = plunge.strain(t=whole.t[places])
    assert distance(complex_of(some), complex_of(whole)[places]) < 1e-7
    assert distance(complex_of(plunge.strain(whole.t[7::3])), complex_of(whole)[7::3]) < 1e-7
    assert plunge.strain(t=5).h_plus.shape == ()
    assert plunge.strain(t=[]).h_plus.shape == (0,)
    with pytest.raises(ValueError, match="nan at index 1 is not in the inspiral"):
        plunge.strain(t=[0, np.nan])


def test_harmonics_add_up_and_follow_the_inspiral(plunge):
    t = np.array([0, 0.5, 0.99]) * plunge.inspiral.t[-1] * 31557600
    m, n, r, plus, cross, phase, frequency, rate = plunge.harmonics(t)
    h = np.sum((plus * np.exp(-1j * phase)).real - 1j * (cross * np.exp(-1j * phase)).real, axis=0)
    assert distance(h, complex_of(plunge.strain(t=t))) < 1e-5
    at = plunge.inspiral.at(t, frequencies=True, seconds=True)
    indices = np.array([m, n, r]).T
    assert_allclose(phase, indices @ [at.Phi_prec, at.Phi_theta, at.Phi_r], atol=1e-4)
    Omega = indices @ [at.Omega_prec, at.Omega_theta, at.Omega_r]
    assert distance(2 * np.pi * 4.925490947641 * frequency, Omega) < 1e-6
    assert (
        distance(np.diff(plunge.harmonics(t[1] + [-5, 5]).frequency)[:, 0] / 10, rate[:, 1]) < 1e-5
    )


def test_seconds_are_not_years(plunge):
    t = plunge.strain(samples=5000, stop=3).t
    with pytest.warns(kerrflux.DomainWarning, match="give seconds=True"):
        plunge.inspiral.at(t)
    assert_allclose(plunge.inspiral.at(t, seconds=True).p, plunge.inspiral.at(t / 31557600).p)
    assert (
        plunge.inspiral.at(plunge.strain(samples=2).t, seconds=True).p[1] == plunge.inspiral.p[-1]
    )


def test_pickles_and_given_modes():
    path = kerrflux.inspiral(*ORBIT, e=0.1, mass_ratio=1e-3, time=1000)
    first = kerrflux.Waveform(path, 1, noise=lambda f: f**-2, mismatch=1e-4)
    second = kerrflux.Waveform(path, 2, like=first)
    for waveform in (first, second):
        assert_array_equal(pickle.loads(pickle.dumps(waveform)).strain(2), waveform.strain(2))
    again = kerrflux.Waveform(path, 1, modes=first.modes)
    assert again.modes == first.modes
    assert distance(complex_of(again.strain(2)), complex_of(first.strain(2))) < 1e-2
    far = kerrflux.inspiral(0.9, 12, 0.5, e=0.1, mass_ratio=1e-3, time=9)
    with pytest.raises(ValueError, match="too far"):
        kerrflux.Waveform(far, 1, like=first).strain(1)


def test_a_stored_waveform_opens():
    pytest.importorskip("numpy._core", reason="the pickle has arrays of NumPy 2")
    stored = Path(__file__).parents[1] / "data/formats/waveform-1.pickle"
    waveform, strain = pickle.loads(stored.read_bytes())
    assert distance(complex_of(waveform.strain(2)), complex_of(strain)) < 1e-2


SHORT = {"a": 0.8, "p": 9, "e": 0.2, "x": -0.2, "mass": 1e6, "small_mass": 100, "time": 3e-4}
DIPOLE = "version 2\nbase full\nparameter B = 0\npdot = pdot*(1 + B*p)\n"


@pytest.mark.filterwarnings("ignore::kerrflux.AliasingWarning")
@pytest.mark.parametrize(
    ("source", "theta", "scale"),
    [
        (SHORT | {"phase_r": 1}, 1, 1e-4),
        (SHORT | {"e": None, "x": 0.7, "backward": True, "model": DIPOLE, "B": 0.1}, 3e-3, 1e-4),
        ({"a": 0.9, "p": 6, "e": 0.3, "x": 1, "mass_ratio": 1e-4}, 2, 1e-7),
    ],
)
def test_derivatives_are_the_limit_of_differences(source, theta, scale):
    view = {"theta": theta, "phi": 2, "psi": 0.3, "phase_phi": 1, "phase_theta": 2}
    view |= {"distance": 2} if "mass" in source else {}
    waveform = kerrflux.Waveform(kerrflux.inspiral(**source), **view)
    t = 0.999 * waveform.strain(samples=400).t
    derivatives = waveform.derivatives(t=t)._asdict()
    assert derivatives.keys() == {*view, *source} - {"time", "model", "backward"} - (
        {"e"} if source["e"] is None else set()
    ) - ({"x"} if source["x"] == 1 else set()) | ({"phase_r"} if source["e"] else set())

    def strain(name, step):
        moved = {name: (view | source).get(name, 0) + step}
        path = waveform.inspiral if name in view else kerrflux.inspiral(**source | moved)
        seen = kerrflux.Waveform(path, **view | (moved if name in view else {}), like=waveform)
        return complex_of(seen.strain(t=t))

    for name, derivative in derivatives.items():
        step = 1e-3 if name in {*view, "phase_r"} else scale * abs(source[name])
        near, far = (strain(name, k * step) - strain(name, -k * step) for k in (1, 2))
        difference = (8 * near - far) / (12 * step)
        # On the equator phase_theta does nothing.
        size = max(
            np.linalg.norm(difference),
            0.1 * np.linalg.norm(strain("phi", 0)) * (name == "phase_theta"),
        )
        assert np.linalg.norm(complex_of(derivative) - difference) < 1e-5 * size, name


@pytest.mark.filterwarnings("ignore::kerrflux.AliasingWarning")
def test_the_strain_is_smooth_in_the_direction():
    path = kerrflux.inspiral(0.9, 9.42, 0.5, mass=1e6, small_mass=10, time=2)
    above, below = (
        complex_of(kerrflux.Waveform(path, theta).strain(1e4)) for theta in (1.0036, 1.0034)
    )
    (slope,) = kerrflux.Waveform(path, 1.0035).derivatives(1e4, parameters="theta")
    assert distance((above - below) / 2e-4, complex_of(slope)) < 1e-6


def test_phases_can_be_continuous_across_the_pole():
    view = {"theta": 1, "phase_phi": 1, "phase_theta": 2, "mass_ratio": 1e-3, "time": 500, "dt": 5}
    for is_continuous in (False, True):
        above, below = (
            complex_of(kerrflux.waveform(0.9, 10, x, **view, continuous_phases=is_continuous))
            for x in (1e-12, -1e-12)
        )
        assert (distance(above, below) < 1e-2) == is_continuous


def test_the_mismatch_holds_in_a_given_noise():
    def noise(f):
        return 1 + (3e-3 / f) ** 4 + (1.2e-3 / f) ** 6

    path = kerrflux.inspiral(0, x=0.5, mass=1e7, small_mass=10, plunge_in=0.25)

    def whitened(**options):
        h = complex_of(kerrflux.Waveform(path, 1, **options).strain(50))
        f = np.maximum(np.abs(np.fft.fftfreq(len(h), 50)), 1e-9)
        return np.fft.fft(h * np.hanning(len(h))) / np.sqrt(noise(f))

    truth = whitened(mismatch=1e-12)
    assert (
        distance(whitened(noise=noise), truth) ** 2 / 2
        < 1e-5
        < distance(whitened(), truth) ** 2 / 2
    )


@pytest.mark.parametrize(
    ("change", "error", "text"),
    [
        ({"dt": None}, TypeError, "give dt"),
        ({"frequencies": [1]}, TypeError, "give dt"),
        ({"dt": 0}, ValueError, "above zero"),
        ({"dt": 1e-9}, ValueError, "the limit is 4e"),
        ({"theta": 60}, ValueError, "in radians"),
        ({"theta": [1, 2]}, TypeError, "one number"),
        ({"small_mass": [1, 2]}, TypeError, "one Inspiral"),
        ({"mass": None, "small_mass": None, "mass_ratio": 0.1}, ValueError, "needs the mass"),
        ({"modes": [(2, 2.5, 0)]}, TypeError, "names such as"),
        ({"noise": lambda f: f - 1}, ValueError, "not positive"),
        ({"noise": ([2, 1], [1, 1])}, ValueError, "must rise"),
        ({"noise": ([1, 2], [1, 1, 1])}, ValueError, "2 frequencies and 3 densities"),
        ({"like": 3}, TypeError, "must be a Waveform"),
        (
            {"mass": None, "small_mass": None, "mass_ratio": 0.1, "total_mass": True},
            ValueError,
            "needs both",
        ),
        ({"modes": []}, ValueError, "empty"),
        ({"modes": "l1"}, ValueError, "l >= 2"),
        ({"dt": None, "frequencies": [np.inf]}, ValueError, "index 0 is inf"),
    ],
)
def test_bad_arguments(change, error, text):
    with pytest.raises(error, match=text):
        kerrflux.waveform(*ORBIT, **{**SOURCE, "dt": 10, **change})
