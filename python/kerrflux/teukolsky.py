"""Numerical Teukolsky modes, and spheroidal harmonics.

For the totals, on arrays of orbits, give `model="teukolsky"` to `fluxes`, `errors`, `rates`,
`inspiral` or `Evaluator`. None of this needs the compiler, and all of it runs without the GIL.
"""

import operator
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerrflux import _core
from kerrflux._arrays import Array, as_arrays, as_column

__all__ = ["EccentricModes", "Modes", "Spheroidal", "modes", "spheroidal"]

# Far above any index that the solver takes, so that clipping leaves its refusal to it.
_LARGEST_INDEX = 10**6


class Modes(NamedTuple):
    """An array for each field, with an element for each mode.

    A mode's frequency is m Omega_prec + n Omega_theta. See docs/guide/conventions.md.
    """

    l: NDArray[np.int64]  # noqa: E741
    m: NDArray[np.int64]
    n: NDArray[np.int64]
    omega: Array
    Edot_inf: Array
    Edot_hor: Array
    Lzdot_inf: Array
    Lzdot_hor: Array
    Z_inf: NDArray[np.complex128]
    Z_hor: NDArray[np.complex128]


class EccentricModes(NamedTuple):
    """The same for an eccentric orbit, where the frequency has the further term r Omega_r."""

    l: NDArray[np.int64]  # noqa: E741
    m: NDArray[np.int64]
    n: NDArray[np.int64]
    r: NDArray[np.int64]
    omega: Array
    Edot_inf: Array
    Edot_hor: Array
    Lzdot_inf: Array
    Lzdot_hor: Array
    Qdot_inf: Array
    Qdot_hor: Array
    Z_inf: NDArray[np.complex128]
    Z_hor: NDArray[np.complex128]


class Spheroidal(NamedTuple):
    """The harmonic at each angle, and lambda, which is (l - 1)(l + 2) at c = 0."""

    S: Any
    eigenvalue: float


def _as_labels(labels: ArrayLike, indices: str) -> NDArray[np.intc]:
    given = np.asarray(labels)
    if given.size and given.dtype.kind not in "iu":
        raise TypeError(f"the labels must be integers, but are {given.dtype}")
    if given.shape != (0,) and (given.ndim != 2 or given.shape[1] != len(indices)):
        raise ValueError(
            f"the labels must be rows of ({', '.join(indices)}), but have the shape {given.shape}"
        )
    clipped = np.clip(given.astype(float), -_LARGEST_INDEX, _LARGEST_INDEX)
    return np.ascontiguousarray(clipped.reshape(-1, len(indices)), dtype=np.intc)


@overload
def modes(
    a: float,
    p: float,
    x: float,
    *,
    e: None = None,
    accuracy: float | None = None,
    labels: ArrayLike | None = None,
) -> Modes: ...
@overload
def modes(
    a: float,
    p: float,
    x: float,
    *,
    e: float,
    accuracy: float | None = None,
    labels: ArrayLike | None = None,
) -> EccentricModes: ...
def modes(
    a: float,
    p: float,
    x: float,
    *,
    e: float | None = None,
    accuracy: float | None = None,
    labels: ArrayLike | None = None,
) -> Modes | EccentricModes:
    """The modes of one orbit, of both signs of frequency, whose fluxes sum to the totals.

    They are those that `accuracy` needs, 1e-10 by default, and a small one has only the digits that
    the totals need. With `labels`, which are rows of (l, m, n), they are those, to rounding.

    With an eccentricity `e`, the default accuracy is 1e-8, and the labels are (l, m, n, r). The
    literature's radial n is our r.
    """
    orbit = float(a), float(p), None if e is None else float(e), float(x)
    if labels is None:
        table = _core.all_modes(*orbit, accuracy)
    elif accuracy is None:
        table = _core.given_modes(*orbit, _as_labels(labels, "lmn" if e is None else "lmnr"))
    else:
        raise TypeError("give accuracy or labels, but not both")
    columns = table.T
    amplitudes = columns[11::2] + 1j * columns[12::2]
    found = EccentricModes._make(
        [
            *columns[:4].astype(np.int64, order="C"),
            *columns[4:11].copy(),
            *np.ascontiguousarray(amplitudes),
        ]
    )
    return found if e is not None else Modes._make(getattr(found, name) for name in Modes._fields)


def spheroidal(l: int, m: int, c: float, theta: ArrayLike) -> Spheroidal:  # noqa: E741
    """The spheroidal harmonic of spin weight -2, for c = a omega, at any angles.

    2 pi times the integral of S^2 sin(theta) is 1.
    """
    (angles,) = as_arrays(["theta"], [theta])
    values = np.empty((1, angles.size))
    indices = operator.index(l), operator.index(m)
    eigenvalue = _core.spheroidal(*indices, float(c), as_column(angles, angles.shape), values)
    return Spheroidal(values.reshape(angles.shape)[()], eigenvalue)
