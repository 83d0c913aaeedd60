"""An orbit, and the names of its fluxes."""

from typing import NamedTuple

FLUXES = ("Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor", "Qdot_inf", "Qdot_hor")


class Orbit(NamedTuple):
    a: float
    p: float
    x: float

    def __str__(self) -> str:
        return f"a = {self.a:g}, p = {self.p:g}, x = {self.x:g}"


class EccentricOrbit(NamedTuple):
    a: float
    p: float
    e: float
    x: float
