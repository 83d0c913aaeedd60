"""Exact spherical geodesics."""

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
    frequency of a small radial oscillation, and NaN if the orbit is unstable.
    """

    E: T
    Lz: T
    Q: T
    Omega_theta: T
    Omega_phi: T
    Omega_prec: T
    Y: T
    Omega_r: T


def _apply(function: str, outputs: int, names: str, inputs: Sequence[ArrayLike]) -> list[Any]:
    arrays = as_arrays(names, inputs)
    check_scalars(names, ["unit", "positive", "unit"], arrays)
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    if not shape:
        values: list[float] = getattr(_core, function)(*map(float, arrays))
        if math.isnan(values[0]):
            raise ValueError(f"no orbit exists at p = {arrays[1]}, at or inside the light ring")
        return values
    results = np.empty((outputs, math.prod(shape)))
    getattr(_core, f"{function}_columns")(*(as_column(array, shape) for array in arrays), results)
    if missing := int(np.count_nonzero(np.isnan(results[0]))):
        warn_of_nan(missing, results, shape, "are outside the domain or have no orbit")
    return list(results.reshape(outputs, *shape))


def check_inclination(x: object, Y: object) -> None:
    if (x is None) == (Y is None):
        raise TypeError("give the inclination as x or as Y, but not both")


def inclination(a: ArrayLike, p: ArrayLike, x: ArrayLike | None, Y: ArrayLike | None) -> Any:
    """The orbit's x, from whichever of the two was given."""
    check_inclination(x, Y)
    return x if Y is None else x_from_Y(a, p, Y)


def orbit(
    a: ArrayLike, p: ArrayLike, x: ArrayLike | None = None, *, Y: ArrayLike | None = None
) -> Orbit[Any]:
    """The exact orbit, stable or not. There is none at or inside the light ring.

    `Y` = Lz / sqrt(Lz^2 + Q) may give the inclination in place of `x`.
    """
    return Orbit(*_apply("orbit", len(Orbit._fields), "apx", (a, p, inclination(a, p, x, Y))))


def last_stable_orbit(a: ArrayLike, x: ArrayLike) -> Any:
    """The least p at which the orbit is stable."""
    return _apply("last_stable_orbit", 1, "apx", (a, 1.0, x))[0]


def x_from_Y(a: ArrayLike, p: ArrayLike, Y: ArrayLike) -> Any:
    """The x of the orbit that has Y = cos(iota) = Lz / sqrt(Lz^2 + Q)."""
    return _apply("x_from_Y", 1, "apY", (a, p, Y))[0]
