"""The fluxes, and what follows from them."""

import functools
from typing import Any, Generic, NamedTuple, TypeVar, overload

from numpy.typing import ArrayLike

from kerrflux._evaluator import Evaluator, Order, broadcast

T = TypeVar("T")


class Fluxes(NamedTuple, Generic[T]):
    """Energy and angular momentum lost in unit time, to infinity and into the horizon."""

    Edot_inf: T
    Edot_hor: T
    Lzdot_inf: T
    Lzdot_hor: T


class Derivatives(NamedTuple, Generic[T]):
    """The fluxes, and their derivatives in each variable."""

    value: Fluxes[T]
    a: Fluxes[T]
    p: Fluxes[T]
    x: Fluxes[T]


class Rates(NamedTuple, Generic[T]):
    """An inspiral's right-hand side. Multiply pdot, xdot, Ydot and pdot_err by the mass ratio."""

    pdot: T
    xdot: T
    Omega_phi: T
    Omega_theta: T
    Omega_prec: T
    Ydot: T
    pdot_err: T


evaluator = functools.cache(Evaluator)
_plain = Evaluator()._kernel


@overload
def fluxes(
    a: float,
    p: float,
    x: float,
    *,
    model: str | None = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
) -> Fluxes[float]: ...
@overload
def fluxes(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: str | None = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
) -> Fluxes[Any]: ...
def fluxes(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: str | None = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
) -> Fluxes[Any]:
    """The four fluxes, at 12PN unless `order` says otherwise. Arrays run without the GIL.

    The series fail in the strong field, where `errors` says by how much and `resum` does far
    better. `model="teukolsky"` solves for them, to `accuracy`. Nothing here tests whether the
    orbit is stable.
    """
    if model is None and order is None and accuracy is None and not resum:
        return _plain.point(Fluxes, (a, p, x)) or Fluxes(*broadcast(_plain, (a, p, x)))
    # The resummed fluxes are built in only with their errors.
    with_errors = resum or model == "resum"
    return Fluxes(
        *evaluator(model=model, order=order, resum=resum, accuracy=accuracy, errors=with_errors)(
            a, p, x
        )[:4]
    )


def errors(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: str | None = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
) -> Fluxes[Any]:
    """An estimate of the size of each flux's truncation error, which is meant to lie above it."""
    return Fluxes(
        *evaluator(model=model, order=order, resum=resum, accuracy=accuracy, errors=True)(a, p, x)[
            4:
        ]
    )


def derivatives(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: str | None = None,
    order: Order = None,
    resum: bool = False,
) -> Derivatives[Any]:
    """The fluxes and their exact derivatives. Those in `a` are not finite at |a| = 1."""
    values = evaluator(model=model, order=order, resum=resum, derivatives=True)(a, p, x)
    return Derivatives(Fluxes(*values[:4]), *(Fluxes(*values[4 + i :: 3]) for i in range(3)))


def rates(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: str | None = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
) -> Rates[Any]:
    """How a stable orbit drifts under the fluxes, and its exact frequencies."""
    return Rates(
        *evaluator(model=model, order=order, resum=resum, accuracy=accuracy, rhs=True, errors=True)(
            a, p, x
        )
    )
