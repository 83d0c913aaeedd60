"""The interface of waveforms, and the inspirals of the reference. C++ tests the rest."""

import subprocess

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
        ({"modes": [(2, 2, 0)]}, TypeError, "names such as"),
        ({"modes": []}, ValueError, "empty"),
        ({"modes": "l1"}, ValueError, "l >= 2"),
        ({"dt": None, "frequencies": [np.inf]}, ValueError, "index 0 is inf"),
    ],
)
def test_bad_arguments(change, error, text):
    with pytest.raises(error, match=text):
        kerrflux.waveform(*ORBIT, **{**SOURCE, "dt": 10, **change})
