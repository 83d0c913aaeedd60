"""Fluxes, inspirals and waveforms of eccentric and inclined orbits about a Kerr black hole.

G = c = M = 1. `a` is the spin, `p` the semi-latus rectum, `e` the eccentricity and `x` the cosine
of the inclination, which is negative for a retrograde orbit. Fluxes are divided by (mu/M)^2, and
are positive where the orbit loses the quantity. Arguments broadcast as in NumPy. A bad scalar
raises ValueError; a bad element of an array gives NaN, and the call warns once.
"""

from importlib.metadata import version

from kerrflux import teukolsky
from kerrflux._arrays import DomainWarning
from kerrflux._evaluator import Evaluator, has_compiler
from kerrflux._fluxes import (
    Derivatives,
    EccentricFluxes,
    EccentricRates,
    Fluxes,
    Rates,
    derivatives,
    errors,
    fluxes,
    rates,
)
from kerrflux._inspiral import TruncationWarning, inspiral
from kerrflux._modes import Amplitudes, amplitudes
from kerrflux._orbit import Orbit, last_stable_orbit, orbit, x_from_Y
from kerrflux._path import Inspiral, Motion, PathDerivative, Trajectory
from kerrflux._waveform import AliasingWarning, Harmonics, Spectrum, Strain, Waveform, waveform

__version__ = version("kerrflux")

__all__ = [
    "AliasingWarning",
    "Amplitudes",
    "Derivatives",
    "DomainWarning",
    "EccentricFluxes",
    "EccentricRates",
    "Evaluator",
    "Fluxes",
    "Harmonics",
    "Inspiral",
    "Motion",
    "Orbit",
    "PathDerivative",
    "Rates",
    "Spectrum",
    "Strain",
    "Trajectory",
    "TruncationWarning",
    "Waveform",
    "amplitudes",
    "derivatives",
    "errors",
    "fluxes",
    "has_compiler",
    "inspiral",
    "last_stable_orbit",
    "orbit",
    "rates",
    "teukolsky",
    "waveform",
    "x_from_Y",
]
