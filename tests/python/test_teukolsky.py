"""The numerical solver from Python, and against pybhpt."""

import os
import pickle
import signal
import threading
import time

import numpy as np
import pytest

import kerrflux
from kerrflux import teukolsky

MODEL = {"model": "teukolsky"}


def test_arrays_give_what_scalars_and_the_program_give(command):
    p = np.array([[5.0], [12.0]])
    x = np.array([0.2, 0.9, 1.0])
    table = kerrflux.fluxes(0.9, p, x, **MODEL)
    assert table.Edot_inf.shape == (2, 3)
    one = kerrflux.fluxes(0.9, 5, 0.9, **MODEL)
    assert [column[0, 1] for column in table] == list(one)
    printed = command("eval --model teukolsky -a 0.9 -p 5 -x 0.9")
    assert [printed[name][0] for name in one._fields] == pytest.approx(one, rel=1e-11, abs=0)


def test_the_accuracy_is_met_and_survives_a_pickle():
    rough = kerrflux.Evaluator(accuracy=1e-6, errors=True, **MODEL)
    values = pickle.loads(pickle.dumps(rough))(0.95, 3, 0.8)
    assert values[:4] == kerrflux.fluxes(0.95, 3, 0.8, accuracy=1e-6, **MODEL)
    assert values[4:] == kerrflux.errors(0.95, 3, 0.8, accuracy=1e-6, **MODEL)
    fine = kerrflux.fluxes(0.95, 3, 0.8, accuracy=1e-12, **MODEL)
    assert 0 < abs(values.Edot_inf - fine.Edot_inf) < values.Edot_inf_err < 1e-6 * fine.Edot_inf
    with pytest.raises(ValueError, match="accuracy"):
        kerrflux.fluxes(0.95, 3, 0.8, accuracy=1e-6)


def test_refusals():
    with pytest.raises(ValueError, match="light ring"):
        kerrflux.fluxes(0, 2.5, 1, **MODEL)
    with pytest.warns(kerrflux.DomainWarning, match="1 of 2 points"):
        values = kerrflux.rates(0, [10, 2.5], 1, **MODEL)
    assert np.isnan(values.pdot).tolist() == [False, True]
    with pytest.raises(ValueError, match=r"\|m\| <= l"):
        teukolsky.modes(0.5, 10, 0.5, labels=[(2, 2**32, 0)])
    with pytest.raises(TypeError, match="integers"):
        teukolsky.modes(0.5, 10, 0.5, labels=[(2.5, 2, 2)])
    with pytest.raises(ValueError, match="rows of"):
        teukolsky.modes(0.5, 10, 0.5, labels=[2, 2, 2])
    assert teukolsky.modes(0.5, 10, 0.5, labels=[]).Z_inf.size == 0


@pytest.mark.parametrize(
    "work",
    [
        lambda: kerrflux.fluxes(0.99, np.full(20_000, 3.0), 0.7, **MODEL),
        lambda: [kerrflux.inspiral(0.999, 9, 0.9, mass_ratio=1e-5, accuracy=1e-13, **MODEL)],
    ],
    ids=["array", "inspiral"],
)
def test_other_threads_run_and_can_interrupt(work):
    """The timer's thread needs the GIL to send its signal. Each would take a minute or so."""
    timer = threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT))
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    start = time.process_time()
    try:
        timer.start()
        with pytest.raises(KeyboardInterrupt):
            work()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, handler)
    assert time.process_time() - start < 5 * (os.cpu_count() or 1)


def test_an_inspiral_far_out_is_that_of_the_series():
    options = {"mass_ratio": 1e-5, "final_p": 90}
    ours = kerrflux.inspiral(0.9, 100, 0.5, **options, **MODEL)
    series = kerrflux.inspiral(0.9, 100, 0.5, **options, model="pn")
    assert ours.Phi_phi[-1] == pytest.approx(series.Phi_phi[-1], rel=1e-10)


def test_every_mode_sums_to_the_totals():
    modes = teukolsky.modes(0.9, 5, 0.4, accuracy=1e-8)
    totals = kerrflux.fluxes(0.9, 5, 0.4, **MODEL)
    for name, total in totals._asdict().items():
        assert getattr(modes, name).sum() == pytest.approx(total, rel=1e-8, abs=0)
    power = abs(modes.Z_inf) ** 2 / (4 * np.pi * modes.omega**2)
    assert power == pytest.approx(modes.Edot_inf, rel=1e-13, abs=0)


@pytest.mark.parametrize("orbit", [(0.95, 3.0, 0.8), (0.9, 8.0, -0.6)], ids=str)
def test_amplitudes_are_those_of_pybhpt(orbit):
    pytest.importorskip("pybhpt")
    from pybhpt.geo import KerrGeodesic
    from pybhpt.teuk import TeukolskyMode

    a, p, x = orbit
    geodesic = KerrGeodesic(a, p, 0.0, x)
    kappa = np.sqrt(1 - a * a)
    side = 1 if x > 0 else -1
    labels = [(2, m, k) for m in range(-2, 3) for k in (-1, 1, 2)]
    labels += [
        (3, -3, 0),
        (3, 1, -2),
        (5, 4, 1),
        (8, 7 * side, 2),
        (12, 9 * side, 3),
        (20, 17 * side, 4),
    ]
    names = [f"l{ell}m{m}k{k}" for ell, m, k in labels]
    found = kerrflux.amplitudes(*orbit, modes=names, **MODEL)
    assert list(found) == labels
    for (ell, m, k), ours in found.items():
        theirs = TeukolskyMode(-2, ell, m, k, 0, geodesic)
        theirs.solve(geodesic)
        turn = np.exp(-1j * m * a * (0.5 + np.log(kappa) / (1 + kappa)))
        assert abs(ours.Z_inf / theirs.amplitude("Up") - 1) < 1e-9, (ell, m, k)
        assert abs(ours.Z_hor * turn / theirs.amplitude("In") - 1) < 1e-9, (ell, m, k)


@pytest.mark.parametrize("orbit", [(0.95, 4.0, 0.4, 0.8), (0.9, 11.0, 0.6, -0.6)], ids=str)
def test_eccentric_amplitudes_are_those_of_pybhpt(orbit):
    pytest.importorskip("pybhpt")
    from pybhpt.geo import KerrGeodesic
    from pybhpt.teuk import TeukolskyMode

    a, p, e, x = orbit
    geodesic = KerrGeodesic(*orbit, nsamples=128)
    kappa = np.sqrt(1 - a * a)
    m = 2 if x > 0 else -2
    names = [f"l2m{m}k0r3", f"l3m{m}k1r8", "l2m1k-1r-2"]
    found = kerrflux.amplitudes(a, p, x, e=e, modes=names, **MODEL)
    assert len(found) == len(names)
    for label, ours in found.items():
        theirs = TeukolskyMode(-2, *label, geodesic)
        theirs.solve(geodesic, nsamples=128)
        turn = np.exp(-1j * label[1] * a * (0.5 + np.log(kappa) / (1 + kappa)))
        assert abs(ours.Z_inf / theirs.amplitude("Up") - 1) < 1e-8, label
        assert abs(ours.Z_hor * turn / theirs.amplitude("In") - 1) < 1e-8, label


@pytest.mark.parametrize(("ell", "m", "c"), [(2, 2, 0.0), (3, -1, 0.7), (2, 0, -1.5), (15, 9, 6.0)])
def test_harmonics_are_those_of_pybhpt(ell, m, c):
    swsh = pytest.importorskip("pybhpt.swsh")
    theirs = swsh.SpinWeightedSpheroidalHarmonic(-2, ell, m, c)
    theta = np.linspace(0.1, 3, 7)
    values, eigenvalue = teukolsky.spheroidal(ell, m, c, theta)
    assert values == pytest.approx(theirs(theta), abs=1e-11)
    assert eigenvalue == pytest.approx(theirs.eigenvalue, rel=1e-12)
    assert values[0] == teukolsky.spheroidal(ell, m, c, 0.1).S
