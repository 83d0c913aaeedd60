"""Finds an eccentric source in simulated LISA data, and bounds a dipole in its fluxes.

It needs `pip install 'kerrflux[lisa]' emcee matplotlib`, and writes posterior.png.
"""

import sys
from typing import Any

import emcee
import numpy as np

from kerrflux import lisa

DIPOLE = """version 2
base full
parameter B = 0
pdot = pdot*(1 + B*p)
edot = edot*(1 + B*p)
"""
SOURCE: dict[str, Any] = {
    **{
        "m1": 1e6,
        "m2": 100,
        "a": 0.9,
        "p0": 7.0,
        "e0": 0.3,
        "x0": 0.95,
        "model": DIPOLE,
        "B": 1e-5,
    },
    **{"dist": 0.5, "qS": 0.8, "phiS": 1.0, "qK": 1.9, "phiK": 2.5},
}
FREE = ["m1", "a", "e0", "B"]
WALKERS = 12


def main(steps: int = 400) -> tuple[lisa.Fisher, Any]:
    detector = lisa.Detector(T=0.04, dt=10, mismatch=1e-2)
    data = detector.channels(**SOURCE) + detector.draw_noise(seed=1)
    fisher = detector.fisher(**SOURCE, fixed=set(detector.fisher(**SOURCE).names) - set(FREE))
    print(f"SNR {detector.snr(**SOURCE):.0f}", fisher, sep="\n")

    log_likelihood = detector.likelihood(data, near=SOURCE)
    sampler = emcee.EnsembleSampler(
        WALKERS, len(FREE), lambda values: log_likelihood(**dict(zip(FREE, values, strict=True)))
    )
    # The walkers start within the Fisher matrix's ellipsoid. The priors are flat.
    sigma = np.array([fisher.errors[name] for name in FREE])
    random = np.random.RandomState(2)
    spread = random.multivariate_normal(
        0 * sigma, fisher.covariance / np.outer(sigma, sigma), WALKERS
    )
    start = [SOURCE[name] for name in FREE] + sigma * spread
    sampler.run_mcmc(
        emcee.State(start, random_state=random.get_state()), steps, skip_initial_state_check=True
    )
    samples = sampler.get_chain(discard=steps // 4, flat=True)

    for name, column in zip(FREE, samples.T, strict=True):
        print(f"{name} = {column.mean():.8g} +- {column.std():.2g}")
    fisher.plot(FREE, samples).savefig("posterior.png", dpi=100)
    return fisher, samples


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
