"""The class that stands in for FEW's GenerateEMRIWaveform."""

import pickle
from importlib.metadata import version

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux
from kerrflux._few_waveform import GenerateEMRIWaveform

pytestmark = pytest.mark.filterwarnings("ignore::kerrflux.AliasingWarning")

SOURCE = (1e6, 10, 0.9, 10, 0, 0.5, 1.5, 0.8, 1, 1.9, 2.5, 0.3, 0.4, 0)
# Far out, and for a radian of precession.
FAR, RUN = 150, {"T": 0.3, "dt": 5000.0}


def overlap(h, other):
    return np.vdot(h, other).real / (np.linalg.norm(h) * np.linalg.norm(other))


def random_angles(seed):
    """qS, phiS, qK, phiK, Phi_phi0 and Phi_theta0."""
    random = np.random.default_rng(seed)
    angles = random.uniform(0, 2 * np.pi, 6)
    angles[[0, 2]] = np.arccos(random.uniform(-1, 1, 2))
    return angles


@pytest.fixture(scope="module")
def kludge():
    """FEW's AAK waveform on our trajectory, with the arguments of GenerateEMRIWaveform."""
    pytest.importorskip("few")
    if tuple(map(int, version("fastemriwaveforms").split(".")[:2])) < (2, 2):
        pytest.skip("the comparison is with FEW 2.2 or later")
    from few.waveform import GenerateEMRIWaveform as Peer

    from kerrflux.few import KerrFluxY

    class Precessing(KerrFluxY):
        """AAK takes Phi_phi - Phi_theta for the precession, whichever way the orbit goes."""

        def evaluate_rhs(self, y, **kwargs):
            rates = super().evaluate_rhs(y, **kwargs)
            rates[3] += 2 * rates[4]
            return rates

    plain, mended = (
        Peer("Pn5AAKWaveform", inspiral_kwargs={"func": func}, force_backend="cpu")
        for func in (KerrFluxY, Precessing)
    )

    def generate(m1, m2, a, p, e, x, dist, qS, phiS, qK, phiK, Phi_phi, Phi_theta, Phi_r):
        orbit = (m1, m2, a, p, e, x if abs(x) == 1 else kerrflux.orbit(a, p, x).Y, dist)
        if x > 0 or x == -1:
            return plain(*orbit, qS, phiS, qK, phiK, Phi_phi, Phi_theta, Phi_r, **RUN)
        # The same point of the orbit, about the spin's own axis.
        start = {"Phi_phi0": 2 * Phi_theta - Phi_phi, "Phi_theta0": Phi_theta + np.pi}
        h = mended.waveform_generator(*orbit, qS, phiS, qK, phiK, **start, **RUN)
        plus, cross = mended._to_SSB_frame(h.real, -h.imag, qS, phiS, qK, phiK)
        return plus - 1j * cross

    return generate


@pytest.mark.parametrize(("seed", "x"), [*enumerate([1, 0.9, 0.5, 0.1, -0.1, -0.5, -0.9, -1] * 2)])
def test_far_out_it_is_the_kludge(kludge, seed, x):
    from kerrflux import few

    source = (1e6, 10, 0.9, FAR, 0.0, x, 2.0, *random_angles(seed), 0.0)
    h, theirs = few.GenerateEMRIWaveform()(*source, **RUN), kludge(*source)
    assert h.shape == theirs.shape
    assert overlap(h, theirs) > 0.99
    assert_allclose(np.linalg.norm(h), np.linalg.norm(theirs), rtol=0.03)


@pytest.mark.parametrize(("seed", "x"), [*enumerate([0.7, 0.2, 0, -0.6])])
def test_the_frame_is_the_solar_systems(seed, x):
    """Against the quadrupole formula in the ecliptic's axes, with no use of the spin's frame."""
    qS, phiS, qK, phiK, Phi_phi, Phi_theta = random_angles(seed)
    if seed == 1:
        qS, phiS = qK, phiK
    p, mass = 1e7, 1e6 + 10
    period = 2 * np.pi * p**1.5 * mass * 4.925490947641e-6
    source = (1e6, 10, 0.9, p, 0, x, 2, qS, phiS, qK, phiK, Phi_phi, Phi_theta, 0)
    h = GenerateEMRIWaveform(mismatch=1e-8)(*source, T=period / 3.1558e7, dt=period / 20)

    def axes(q, phi):
        meridian = [np.cos(q) * np.cos(phi), np.cos(q) * np.sin(phi), -np.sin(q)]
        longitude = [-np.sin(phi), np.cos(phi), 0]
        return np.array([meridian, longitude, np.cross(meridian, longitude)])

    node = Phi_phi - Phi_theta + (np.pi if x < 0 else 0)
    top = np.array([abs(x) * np.cos(node), abs(x) * np.sin(node), np.sqrt(1 - x * x)])
    plane = np.array([top, [-np.sin(node), np.cos(node), 0]]) * ([1, -1, -1] if x < 0 else 1)
    meridian, longitude, _ = axes(qS, phiS)
    first, second = plane @ axes(qK, phiK) @ (longitude - 1j * meridian)
    chi = Phi_theta + 2 * np.pi * np.arange(21) / 20
    position = first * np.cos(chi) + second * np.sin(chi)
    velocity = second * np.cos(chi) - first * np.sin(chi)
    size = 2 / p * (1e7 / mass * 1476.625038) / (2 * 3.08567758e25)
    assert_allclose(h, size * (velocity**2 - position**2), atol=2e-3 * size)


def test_forms_of_the_output():
    run = {"T": 1e-4, "dt": 10}
    h = GenerateEMRIWaveform()(*SOURCE, **run)
    assert h.shape == (316,)
    flipped = pickle.loads(pickle.dumps(GenerateEMRIWaveform(return_list=True, flip_output=True)))
    assert_array_equal(flipped(*SOURCE, **run), [h.real[::-1], -h.imag[::-1]])
    assert_array_equal(GenerateEMRIWaveform(sum_kwargs={"odd_len": True})(*SOURCE, **run), [*h, 0])
    at_source = GenerateEMRIWaveform(frame="source")(*SOURCE, **run)
    assert_allclose(abs(h), abs(at_source) * 9.9999 * 1476.625 / (1.5 * 3.0856776e25), rtol=1e-6)
    one = GenerateEMRIWaveform()(*SOURCE, **run, mode_selection=[(2, 2, 0, 0)])
    assert 0.3 < overlap(one, h) < 0.99


def test_a_plunge_is_padded_and_transformed():
    source, run = (1e6, 3000, *SOURCE[2:]), {"T": 0.01, "dt": 10, "mismatch": 1e-2}
    short = GenerateEMRIWaveform()(*source, **run)
    h = GenerateEMRIWaveform(sum_kwargs={"pad_output": True, "odd_len": True})(*source, **run)
    assert len(short) < len(h) == 31559
    assert_array_equal(h, np.pad(short, (0, len(h) - len(short))))
    in_frequency = GenerateEMRIWaveform(sum_kwargs={"pad_output": True, "output_type": "fd"})
    spectrum = in_frequency(*source, **run)
    assert overlap(spectrum, np.fft.fftshift(np.fft.fft(h))) > 1 - 1e-4
    f = np.fft.fftshift(np.fft.fftfreq(len(h), 10))
    half = in_frequency(*source, **run, f_arr=f, mask_positive=True)
    assert_allclose(half, spectrum[f >= 0], rtol=1e-7, atol=1e-28)


@pytest.mark.parametrize(
    ("place", "value", "text"),
    [
        (1, 2e6, "above m1"),
        (4, 0.1, "spherical"),
        (5, -2, "x0 = -2"),
        (6, 0, "distance"),
        (7, -1, "qS"),
    ],
)
def test_bad_sources(place, value, text):
    with pytest.raises(ValueError, match=text):
        GenerateEMRIWaveform()(*SOURCE[:place], value, *SOURCE[place + 1 :], T=1e-4)


def test_bad_options():
    with pytest.raises(ValueError, match="choose from"):
        GenerateEMRIWaveform(sum_kwargs={"pad": True})
    with pytest.raises(ValueError, match=r"\(l, m, k, 0\)"):
        GenerateEMRIWaveform()(*SOURCE, T=1e-4, mode_selection=[(2, 2, 0, 1)])
