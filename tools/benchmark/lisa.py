"""The errors of LISA's channels and likelihoods, beside fastlisaresponse."""

import math
from typing import Any

import numpy as np

import kerrflux
from kerrflux import lisa
from kerrflux._arrays import Array

from . import report
from .waveforms import STEP

SKY = {"dist": 1.0, "qS": 0.8, "phiS": 1.0, "qK": 1.9, "phiK": 2.5}
SNR = 50
# The peer's first and last samples are not valid.
PEER_MARGIN = 1e4


class Peer:
    """fastlisaresponse, on our strain."""

    def __init__(self, detector: lisa.Detector, source: dict[str, Any]) -> None:
        from fastlisaresponse import pyResponseTDI
        from lisatools.detector import EqualArmlengthOrbits

        _, plus, cross = detector.waveform(**source).strain(detector.dt, 0, detector.size)
        self.strain = np.pad(plus + 1j * cross, (0, detector.size - len(plus)))
        self.sky = source["phiS"], math.pi / 2 - source["qS"]
        self.response = pyResponseTDI(
            1 / detector.dt,
            detector.size,
            tdi=("1st generation", "2nd generation")[detector.generation - 1],
            orbits=EqualArmlengthOrbits(),
            tdi_chan="AET",
            force_backend="cpu",
        )

    def channels(self) -> Array:
        self.response.get_projections(self.strain, *self.sky, t0=PEER_MARGIN)
        return np.array(self.response.get_tdi_delays())


def compare_with_peer(detector: lisa.Detector, source: dict[str, Any]) -> list[float]:
    """The mismatches of A and of E, and the relative error of the SNR."""
    inside = np.minimum(detector.t, detector.t[::-1]) / PEER_MARGIN - 1
    window = np.sin(np.pi / 2 * np.clip(inside, 0, 1)) ** 2
    ours, theirs = detector.channels(**source) * window, Peer(detector, source).channels() * window
    ratio = detector.inner_product(ours, ours) / detector.inner_product(theirs, theirs)
    alone = np.eye(3)[:2, :, np.newaxis]
    return [*(detector.mismatch(ours * one, theirs * one) for one in alone), math.sqrt(ratio) - 1]


def random_source(random: np.random.Generator, years: float, e: float) -> dict[str, Any]:
    """A third of them plunge while they are observed."""
    m1, a, x = 10 ** random.uniform(5.5, 6.5), random.uniform(0, 0.95), random.uniform(-1, 1)
    masses: dict[str, Any] = {"mass": m1, "small_mass": 10 ** random.uniform(1, 2)}
    path = kerrflux.inspiral(
        a, x=x, e=e or None, **masses, plunge_in=years * random.uniform(0.5, 2)
    )
    angles = dict(
        zip(
            ("phiS", "phiK", "Phi_phi0", "Phi_theta0", "Phi_r0"),
            random.uniform(0, 2 * math.pi, 5),
            strict=True,
        )
    )
    tilts = dict(zip(("qS", "qK"), np.arccos(random.uniform(-1, 1, 2)), strict=True))
    orbit = {"m1": m1, "m2": masses["small_mass"], "a": a, "p0": path.p[0], "e0": e, "x0": x}
    return {**orbit, "dist": 1.0, **angles, **tilts}


def at_snr(detector: lisa.Detector, source: dict[str, Any]) -> dict[str, Any]:
    return source | {"dist": source["dist"] * detector.snr(**source) / SNR}


def draws(fisher: lisa.Fisher, random: np.random.Generator, count: int) -> list[dict[str, float]]:
    """Sources five standard deviations from the Fisher matrix's own, in random directions."""
    sigma = np.array(list(fisher.errors.values()))
    root = sigma[:, None] * np.linalg.cholesky(fisher.covariance / np.outer(sigma, sigma))
    centre = np.array(list(fisher.values.values()))
    return [
        dict(zip(fisher.names, centre + root @ z * 5 / np.linalg.norm(z), strict=True))
        for z in random.normal(size=(count, len(sigma)))
    ]


def fisher_error(detector: lisa.Detector, source: dict[str, Any], fisher: lisa.Fisher) -> float:
    """Of the errors, at worst. Along a column of the covariance the curvature should be 1."""
    exact = detector.likelihood(detector.channels(**source), near=source).exact
    centre = np.array(list(fisher.values.values()))
    worst = 0.0
    for column, sigma in zip(fisher.covariance, fisher.errors.values(), strict=True):
        sides = (centre + side * column / sigma for side in (-1e-3, 1e-3))
        curvature = -1e6 * sum(exact(**dict(zip(fisher.names, one, strict=True))) for one in sides)
        worst = max(worst, abs(math.sqrt(curvature) - 1))
    return worst


def accuracy_table() -> str:
    random = np.random.default_rng(27)
    years, of_peer, of_fisher, of_quick, tries = 0.25, [], [], [], 0
    for index in range(20):
        detector = lisa.Detector(years, STEP / 2, generation=1 + index // 2 % 2)
        source = at_snr(
            detector, random_source(random, years, index % 2 * random.uniform(0.1, 0.5))
        )
        of_peer.append(np.abs(compare_with_peer(detector, source)))
        if index >= 6:
            continue
        fisher = detector.fisher(**source)
        of_fisher.append(fisher_error(detector, source, fisher))
        data = detector.channels(**source) + detector.draw_noise(index)
        likelihood = detector.likelihood(data, near=source)
        for moved in draws(fisher, random, 5):
            tries += 1
            if (quick := likelihood.quick(**moved)) is not None and quick > -math.inf:
                of_quick.append(abs(quick - likelihood.exact(**moved)))
    peer = np.array(of_peer)
    found = {
        "mismatch of A or E with fastlisaresponse, 20 sources": peer[:, :2].max(axis=1),
        "relative error of the SNR, likewise": peer[:, 2],
        "relative error of a Fisher error, 6 sources": of_fisher,
        f"error of the quick log-likelihood at 5σ, which took {len(of_quick)} of {tries}": of_quick,
    }
    rows = [[name, f"{np.median(some):.1e}", f"{np.max(some):.1e}"] for name, some in found.items()]
    return report.table([f"{years} years at {STEP / 2:g} s", "median", "worst"], rows)
