"""From a source in the names and conventions of FastEMRIWaveforms (FEW) to ours."""

import math
from typing import NamedTuple

import numpy as np

from kerrflux._arrays import Array

# FEW's year is sidereal.
YEAR_IN_SECONDS = 31558149.763545595


def _axes(theta: float, phi: float) -> Array:
    """The unit vectors e_theta, e_phi and e_r, as rows."""
    level = np.array([math.cos(phi), math.sin(phi), 0])
    up = np.array([0, 0, 1.0])
    sine, cosine = math.sin(theta), math.cos(theta)
    return np.array([cosine * level - sine * up, np.cross(up, level), sine * level + cosine * up])


class Source(NamedTuple):
    """FEW's fourteen arguments."""

    m1: float
    m2: float
    a: float
    p0: float
    e0: float
    x0: float
    dist: float
    qS: float
    phiS: float
    qK: float
    phiK: float
    Phi_phi0: float = 0.0
    Phi_theta0: float = 0.0
    Phi_r0: float = 0.0

    def check(self) -> None:
        for name in ("m1", "m2"):
            check_size(name, getattr(self, name))
        if self.m2 > self.m1:
            raise ValueError(f"m2 = {self.m2} is above m1 = {self.m1}; m1 is the black hole's mass")
        for name, angle in (("qS", self.qS), ("qK", self.qK)):
            if not 0 <= angle <= math.pi:
                raise ValueError(f"{name} = {angle} is outside [0, pi]; it is a colatitude")
        for name, angle in (("phiS", self.phiS), ("phiK", self.phiK)):
            if not math.isfinite(angle):
                raise ValueError(f"{name} = {angle} is not a finite number")
        if not abs(self.x0) <= 1:
            raise ValueError(
                f"x0 = {self.x0} is outside [-1, 1]; it is the cosine of the inclination"
            )

    def prograde(self) -> "Source":
        """FEW takes a retrograde orbit for a prograde one about the opposite axis."""
        if self.x0 >= 0:
            return self
        return self._replace(
            a=-self.a,
            x0=-self.x0,
            qK=math.pi - self.qK,
            phiK=self.phiK + math.pi,
            Phi_phi0=self.Phi_phi0 + math.pi,
        )

    def orbit(self) -> dict[str, float]:
        """Keywords of `kerrflux.inspiral`."""
        radial = {"e": self.e0, "phase_r": self.Phi_r0} if self.e0 != 0 else {}
        masses = {"mass": self.m1, "small_mass": self.m2}
        return {"a": self.a, "p": self.p0, "x": self.x0, **masses, **radial}

    def view(self, is_continuous: bool = False) -> dict[str, float]:
        """Keywords of `kerrflux.Waveform`, for the frame of the solar system.

        Its plus polarisation stretches along the ecliptic's longitude.
        """
        meridian, longitude, to_source = _axes(self.qS, self.phiS) @ _axes(self.qK, self.phiK).T
        x, y, z = -to_source
        theta = math.atan2(math.hypot(x, y), z)
        # Along the spin's axis, the azimuth is the limit along the source's meridian.
        if math.hypot(x, y) < 1e-10:
            x, y, _ = -meridian
        phi = math.atan2(y, x)
        along_theta, along_phi, _ = _axes(theta, phi) @ longitude
        return {
            "theta": theta,
            # FEW measures the phase of an equatorial orbit from a right angle to the observer.
            "phi": -math.pi / 2 if self.x0 == 1 and not is_continuous else phi,
            "psi": math.atan2(along_phi, along_theta),
            "distance": self.dist,
            "phase_phi": self.Phi_phi0,
            "phase_theta": self.Phi_theta0,
        }


def check_size(name: str, size: float) -> None:
    if not 0 < size < math.inf:
        raise ValueError(f"{name} = {size} is not a finite number above zero")
