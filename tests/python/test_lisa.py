"""LISA's channels, Fisher matrices and likelihoods."""

import pickle
import runpy
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from kerrflux import _lisa_curves, lisa

pytest.importorskip("lisaorbits")
pytestmark = pytest.mark.filterwarnings("ignore::kerrflux.AliasingWarning")

SKY = {"dist": 1, "qS": 0.8, "phiS": 1, "qK": 1.9, "phiK": 2.5, "Phi_phi0": 1, "Phi_theta0": 2}
SPHERICAL = {"m1": 1e6, "m2": 200, "a": 0.9, "p0": 8.2, "e0": 0, "x0": 0.5, **SKY}
ECCENTRIC = SPHERICAL | {"a": 0.5, "p0": 10, "e0": 0.15, "x0": -0.7, "Phi_r0": 3}
DIPOLE = "version 2\nbase full\nparameter B = 0\npdot = pdot*(1 + B*p)\n"


@pytest.fixture(scope="module", autouse=True)
def peers():
    """They then run on any processor."""
    _lisa_curves.leave_out_compiled_orbits()
    pytest.importorskip("lisatools.sensitivity")


@pytest.fixture(scope="module")
def detector(peers):
    return lisa.Detector(0.08, 10, mismatch=1e-4)


def at_snr(detector, source, snr=50):
    return source | {"dist": source["dist"] * detector.snr(**source) / snr}


@pytest.mark.parametrize(("generation", "source"), [(1, SPHERICAL), (2, ECCENTRIC | {"m2": 1000})])
def test_the_channels_are_those_of_fastlisaresponse(generation, source):
    pytest.importorskip("fastlisaresponse")
    from benchmark.lisa import compare_with_peer

    *mismatches, snr_error = compare_with_peer(
        lisa.Detector(0.02, 10, generation=generation), source
    )
    assert max(mismatches) < 1e-5
    assert abs(snr_error) < 1e-3


def test_the_strain_is_that_of_the_stand_in_for_few(detector):
    from kerrflux._few_waveform import GenerateEMRIWaveform

    _, plus, cross = detector.waveform(**ECCENTRIC).strain(10, 0, 316)
    h = GenerateEMRIWaveform()(**ECCENTRIC, T=1e-4)
    assert np.linalg.norm(plus - 1j * cross - h) < 1e-2 * np.linalg.norm(h)


def test_the_standard_noise_needs_none_of_the_peers_compiled_code(detector):
    script = "from kerrflux import lisa; print(*lisa.Detector(0.08).psd([2e-3])[:, 0])"
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    from lisatools.sensitivity import A2TDISens

    assert_allclose(list(map(float, printed.split())), detector.psd([2e-3])[:, 0], rtol=1e-9)
    truth = A2TDISens.get_Sn(np.array([2e-3]), "scirdv1", stochastic_params=(0.08 * 31558150,))
    assert_allclose(detector.psd([2e-3])[0], truth, rtol=1e-4)


def test_the_inner_product_of_a_tone_and_of_noise():
    detector = lisa.Detector(0.05, 10, noise=([1e-5, 1], [4, 4]))
    tone = np.sin(0.03 * detector.t) * np.ones((3, 1))
    # T has no noise curve here, so no weight.
    assert_allclose(detector.inner_product(tone, tone), 2 * detector.t[-1] / 4, rtol=1e-3)
    assert_allclose(
        detector.mismatch(tone, tone + 0.01 * np.cos(0.03 * detector.t)), 5e-5, rtol=1e-2
    )
    noise = detector.draw_noise(1)
    assert_allclose(detector.inner_product(noise, noise), 2 * detector.size, rtol=0.01)


def curvature(likelihood, source, change):
    """Minus the second derivative of the exact likelihood along a line."""
    sides = (
        likelihood.exact(**{name: source[name] + side * rate for name, rate in change.items()})
        for side in (-1e-3, 1e-3)
    )
    return -1e6 * sum(sides)


@pytest.mark.parametrize(
    "source",
    [
        SPHERICAL | {"model": DIPOLE, "B": 0},
        ECCENTRIC,
        SPHERICAL | {"qK": 0.8, "phiK": 1},
    ],
)
def test_fisher_errors_are_those_of_the_exact_likelihood(detector, source):
    source = at_snr(detector, source)
    fisher = detector.fisher(**source)
    likelihood = detector.likelihood(detector.channels(**source), near=source)
    assert ("B" in fisher.names, "e0" in fisher.names) == ("B" in source, source["e0"] > 0)
    # Along a column of the covariance, the curvature is that parameter's variance.
    for name, column in zip(fisher.names, fisher.covariance, strict=True):
        change = dict(zip(fisher.names, column / fisher.errors[name], strict=True))
        assert_allclose(curvature(likelihood, fisher.values, change), 1, rtol=0.02, err_msg=name)


def test_a_year_has_no_noise_from_the_integrator():
    """Differences at a relative step of 1e-9 gave a third of the true error of m1."""
    detector = lisa.Detector(1, 20, mismatch=1e-3)
    source = at_snr(detector, SPHERICAL | {"m2": 10})
    fisher = detector.fisher(**source)
    change = dict(zip(fisher.names, 10 * fisher.covariance[0] / fisher.errors["m1"], strict=True))
    likelihood = detector.likelihood(detector.channels(**source), near=source)
    assert_allclose(curvature(likelihood, fisher.values, change), 100, rtol=0.02)


def test_fixed_and_degenerate_parameters(detector):
    source = at_snr(detector, SPHERICAL)
    whole, held = detector.fisher(**source), detector.fisher(**source, fixed=["m1", "qS"])
    kept = [whole.names.index(name) for name in held.names]
    assert_allclose(held.matrix, whole.matrix[np.ix_(kept, kept)], rtol=1e-9)
    assert_allclose(
        whole.matrix[(whole.names.index("dist"),) * 2], (50 / source["dist"]) ** 2, rtol=1e-3
    )
    assert str(held).splitlines()[1].split()[:2] == ["m2", "200"]
    pytest.importorskip("matplotlib").use("agg")
    figure = held.plot(["m2", "a"])
    unit = float(figure.axes[2].get_ylabel().removeprefix("change of a / "))
    assert_allclose(
        unit * np.ptp(figure.axes[2].lines[0].get_ydata()), 2 * held.errors["a"], rtol=1e-3
    )

    twice = (
        "version 2\nbase full\nparameter B = 0\nparameter C = 0\npdot = pdot*(1 + (B + 2*C)*p)\n"
    )
    with pytest.warns(lisa.DegeneracyWarning, match=r"along \+1 B -0.5 C"):
        fisher = detector.fisher(**source, model=twice)
    assert (
        fisher.errors["B"]
        == fisher.errors["C"]
        == np.inf
        > fisher.errors["m1"]
        > whole.errors["m1"]
    )
    with pytest.raises(ValueError, match="'M' cannot be fixed"):
        detector.fisher(**source, fixed="M")


@pytest.mark.parametrize("source", [SPHERICAL, ECCENTRIC, SPHERICAL | {"m2": 100}])
def test_the_quick_likelihood_is_the_exact_one(detector, source):
    source = at_snr(detector, source)
    fisher = detector.fisher(**source)
    data = detector.channels(**source) + detector.draw_noise(2)
    likelihood = detector.likelihood(data, near=source)
    sigma = np.array(list(fisher.errors.values()))
    root = sigma[:, None] * np.linalg.cholesky(fisher.covariance / np.outer(sigma, sigma))
    were_quick = 0
    for z in np.random.default_rng(3).normal(size=(4, len(sigma))):
        change = root @ z * 5 / np.linalg.norm(z)
        moved = {name: source[name] + step for name, step in zip(fisher.names, change, strict=True)}
        assert abs(likelihood(**moved) - likelihood.exact(**moved)) < 0.05
        were_quick += likelihood.quick(**moved) is not None
    assert were_quick >= 2

    far = {"p0": source["p0"] + 0.01}
    assert likelihood.quick(**far) is None
    assert likelihood(**far) == likelihood.exact(**far) < likelihood() - 1000
    assert abs(detector.likelihood(data)(**source) - likelihood()) < 1e-6
    for outside in ({"p0": 2}, {"a": 1.5}, {"e0": -0.1}, {"dist": -1}, {"qS": 4}, {"m1": np.nan}):
        assert likelihood(**outside) == likelihood.exact(**outside) == -np.inf
    with pytest.raises(TypeError, match="'spin' is no argument"):
        likelihood(spin=1)
    with pytest.raises(ValueError, match="nowhere.model"):
        likelihood(model="nowhere.model")


def test_a_pickled_likelihood_serves_another_process(detector):
    source = at_snr(detector, SPHERICAL)
    likelihood = detector.likelihood(detector.channels(**source), near=source)
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer)(phiK=2.51))"
    done = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(likelihood),
        capture_output=True,
        check=True,
    )
    assert_allclose(float(done.stdout), likelihood(phiK=2.51), rtol=1e-9)


def test_a_stored_likelihood_opens():
    pytest.importorskip("numpy._core", reason="the pickle has arrays of NumPy 2")
    stored = Path(__file__).parents[1] / "data/formats/likelihood-1.pickle"
    likelihood, value = pickle.loads(stored.read_bytes())
    assert_allclose(likelihood(phiK=2.6), value, rtol=1e-2)


def test_the_example_recovers_its_source(tmp_path, monkeypatch):
    pytest.importorskip("emcee")
    pytest.importorskip("matplotlib").use("agg")
    monkeypatch.chdir(tmp_path)
    example = runpy.run_path(Path(__file__).parents[2] / "examples/python/lisa_posterior.py")
    fisher, samples = example["main"](steps=120)
    sigma = np.array(list(fisher.errors.values()))
    assert (np.abs(samples.mean(axis=0) - list(fisher.values.values())) < 4 * sigma).all()
    assert_allclose(samples.std(axis=0), sigma, rtol=0.5)
    assert (tmp_path / "posterior.png").stat().st_size > 10_000


def test_other_orbits_and_forms_of_noise(detector):
    import lisaorbits

    f = np.geomspace(1e-4, 0.05, 4000)
    rows = detector.psd(f)
    snr = detector.snr(**SPHERICAL)
    for noise in ((f, rows), detector.psd, [lambda f: detector.psd(f)[0]] * 2):
        assert_allclose(lisa.Detector(0.08, noise=noise).snr(**SPHERICAL), snr, rtol=0.01)
    flexing = lisa.Detector(0.08, orbits=lisaorbits.KeplerianOrbits())
    assert_allclose(flexing.snr(**SPHERICAL), snr, rtol=0.02)
    assert_array_equal(flexing.psd([1e-3])[2], np.inf)


def test_bad_input(detector):
    data = np.zeros((3, detector.size))
    for bad, text in (
        (data[:2], "3 channels A, E and T as rows, and are 2 rows"),
        (data[:, ::2], "would be a step of 20 s"),
        (data + [[0], [np.nan], [0]], "channel E is nan at index 0"),
    ):
        with pytest.raises(ValueError, match=text):
            detector.likelihood(bad)
    for options, text in (
        ({"noise": lambda f: 0.01 - f}, "not positive: it is 0 at 0.01 Hz"),
        ({"noise": ([1e-3, 1e-2], [1, -1])}, "not positive: it is -1"),
        ({"noise": ([1e-3, 1e-2], [1])}, "all of one length"),
        ({"generation": 3}, "choose 1 or 2"),
        ({"dt": -1}, "dt = -1"),
    ):
        with pytest.raises(ValueError, match=text):
            lisa.Detector(0.01, **options)
    with pytest.raises(TypeError, match="needs a, p0"):
        detector.snr(m1=1e6, m2=10)
    with pytest.warns(RuntimeWarning, match="is aliased"):
        lisa.Detector(0.01, 200).channels(**SPHERICAL)
