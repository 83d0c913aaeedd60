"""LISA's channels, signal-to-noise ratios, Fisher matrices and likelihoods.

A source is given by keywords, in the names and units of FastEMRIWaveforms: `m1`, `m2`, `a`, `p0`,
`e0`, `x0`, `dist`, `qS`, `phiS`, `qK` and `phiK`, and perhaps `Phi_phi0`, `Phi_theta0` and
`Phi_r0`. Any others go to `kerrflux.inspiral`, as do a `model` and its parameters.
"""

from kerrflux._fisher import DegeneracyWarning, Fisher
from kerrflux._likelihood import Likelihood
from kerrflux._lisa_detector import Detector

__all__ = ["DegeneracyWarning", "Detector", "Fisher", "Likelihood"]
