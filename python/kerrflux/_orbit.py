"""Exact geodesics."""

import math
from collections.abc import Sequence
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import as_arrays, as_column, check_scalars, warn_of_nan

T = TypeVar("T")


class Orbit(NamedTuple, Generic[T]):
    """Constants of the motion for unit mass, and frequencies in Boyer-Lindquist time.

    Omega_phi is sgn(x) Omega_theta + Omega_prec, and Y is Lz / sqrt(Lz^2 + Q). Omega_r is the
    radial frequency. At e = 0 it is that of a small oscillation, and NaN if the orbit is unstable.
    """

    E: T
    Lz: T
    Q: T
    Omega_theta: T
    Omega_phi: T
    Omega_prec: T
    Y: T
    Omega_r: T


def _why_no_orbit(names: str, a: float, p: float, tilt: float, e: float) -> str:
    if e == 0:
        return f"no orbit exists at p = {p}, at or inside the light ring"
    where = f", which is at p = {last_stable_orbit(a, tilt, e=e)}" if "x" in names else ""
    return f"no orbit with e = {e} exists at p = {p}, inside the separatrix{where}"


def _apply(
    function: str, outputs: int, names: str, inputs: Sequence[ArrayLike], e: ArrayLike | None
) -> list[Any]:
    arrays = as_arrays(f"{names}e", (*inputs, 0.0 if e is None else e))
    check_scalars(names, ["unit", "positive", "unit"], arrays[:3])
    if arrays[3].ndim == 0 and not 0 <= float(arrays[3]) < 1:
        raise ValueError(f"e = {arrays[3]} is outside [0, 1)")
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    if not shape:
        values: list[float] = getattr(_core, function)(*map(float, arrays))
        if math.isnan(values[0]):
            raise ValueError(_why_no_orbit(names, *map(float, arrays)))
        return values
    results = np.empty((outputs, math.prod(shape)))
    getattr(_core, f"{function}_columns")(*(as_column(array, shape) for array in arrays), results)
    if missing := int(np.count_nonzero(np.isnan(results[0]))):
        warn_of_nan(missing, results, shape, "are outside the domain or have no orbit")
    return list(results.reshape(outputs, *shape))


def check_inclination(x: object, Y: object) -> None:
    if (x is None) == (Y is None):
        raise TypeError("give the inclination as x or as Y, but not both")


def inclination(
    a: ArrayLike, p: ArrayLike, x: ArrayLike | None, Y: ArrayLike | None, e: ArrayLike | None = None
) -> Any:
    """The orbit's x, from whichever of the two was given."""
    check_inclination(x, Y)
    return x if Y is None else x_from_Y(a, p, Y, e=e)


def orbit(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike | None = None,
    *,
    Y: ArrayLike | None = None,
    e: ArrayLike | None = None,
) -> Orbit[Any]:
    """The exact orbit, whose radius runs from p / (1 + e) to p / (1 - e). By default e is 0.

    A spherical orbit may be unstable, but there is none at or inside the light ring. With e > 0
    there is none inside the separatrix. `Y` = Lz / sqrt(Lz^2 + Q) may take the place of `x`.
    """
    x = inclination(a, p, x, Y, e)
    return Orbit(*_apply("orbit", len(Orbit._fields), "apx", (a, p, x), e))


def last_stable_orbit(a: ArrayLike, x: ArrayLike, *, e: ArrayLike | None = None) -> Any:
    """The least p at which the orbit is stable: with an eccentricity `e`, the separatrix."""
    return _apply("last_stable_orbit", 1, "apx", (a, 1.0, x), e)[0]


def x_from_Y(a: ArrayLike, p: ArrayLike, Y: ArrayLike, *, e: ArrayLike | None = None) -> Any:
    """The x of the orbit that has Y = cos(iota) = Lz / sqrt(Lz^2 + Q), and the eccentricity `e`."""
    return _apply("x_from_Y", 1, "apY", (a, p, Y), e)[0]
