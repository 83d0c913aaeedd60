"""The fluxes, and what follows from them."""

import functools
from typing import Any, Generic, NamedTuple, TypeVar, cast, overload

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import TruncationWarning, as_arrays, as_column, single_quoted, warn
from kerrflux._evaluator import Evaluator, Order, _result_type, broadcast
from kerrflux._models import Model, is_eccentric, may_have_own_e, model_argument, version_of
from kerrflux._orbit import inclination

T = TypeVar("T")


class Fluxes(NamedTuple, Generic[T]):
    """Energy and angular momentum lost in unit time, to infinity and into the horizon."""

    Edot_inf: T
    Edot_hor: T
    Lzdot_inf: T
    Lzdot_hor: T


class EccentricFluxes(NamedTuple, Generic[T]):
    """The same for an eccentric orbit, with the fluxes of the Carter constant."""

    Edot_inf: T
    Edot_hor: T
    Lzdot_inf: T
    Lzdot_hor: T
    Qdot_inf: T
    Qdot_hor: T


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


class EccentricRates(NamedTuple, Generic[T]):
    """The same for an eccentric orbit. Multiply edot by the mass ratio too."""

    pdot: T
    edot: T
    xdot: T
    Omega_phi: T
    Omega_theta: T
    Omega_prec: T
    Omega_r: T
    Ydot: T
    pdot_err: T


@functools.lru_cache(maxsize=256)
def _kept_evaluator(version: object, outputs: str, *options: Any) -> Evaluator:
    names = "model", "order", "resum", "accuracy", "jit", "no_cache"
    chosen: dict[str, Any] = dict(zip(names, options, strict=False)) | dict.fromkeys(
        outputs.split(), True
    )
    return Evaluator(**chosen)


def evaluator(outputs: str, model: Model = None, *options: Any) -> Evaluator:
    """`outputs` names the flags to set. The options come by position, for a quick look-up."""
    chosen = model_argument(model)
    return _kept_evaluator(version_of(chosen), outputs, chosen, *options)


_plain = Evaluator()
_plain_point = _plain._kernel.point
_SAFE_RADIUS = _core.SAFE_RADIUS


@functools.lru_cache(maxsize=256)
def _watch_of(code: _core.Code, limit: float | None) -> _core.ErrorWatch:
    return code.watch(limit)


def warn_of_errors(code: Evaluator, a: Any, p: Any, values: Any, limit: float | None) -> None:
    """Warns where the library doubts the values that this evaluator gave."""
    watch = _watch_of(code._code, limit)
    if isinstance(values[0], float):
        text = watch.point(float(a), float(p), values)
    else:
        spins, radii = (as_column(u, values[0].shape) for u in as_arrays("ap", (a, p)))
        text = watch.columns(spins, radii, [value.reshape(-1) for value in values])
    if text:
        warn(single_quoted(text), TruncationWarning)


def _may_fail(model: Model, limit: float | None, flag: str) -> bool:
    if flag and model is None:
        model = _core.USUAL_ECCENTRIC_MODEL
    return limit is not None or not isinstance(model, str) or _core.MODELS.get(model, True)


def _estimate_and_warn(
    options: tuple[Any, ...], orbit: Any, own: Any, flux: Any, radius: float, limit: float | None
) -> None:
    """Looks at the orbits inside a radius. `flux` is NaN at those that have had a warning."""
    names = "apx" if len(orbit) == 3 else "apex"
    if not isinstance(flux, float):
        arrays = as_arrays([*names, *own], [*orbit, *own.values()])
        if not (is_close := arrays[1] < radius).any():
            return
        is_close = is_close & ~np.isnan(flux)
        close = [u if u.ndim == 0 else np.broadcast_to(u, flux.shape)[is_close] for u in arrays]
        orbit, own = close[: len(names)], dict(zip(own, close[len(names) :], strict=True))
    elif orbit[1] >= radius:
        return
    code = evaluator("errors eccentric" if "e" in names else "errors", *options)
    warn_of_errors(code, orbit[0], orbit[1], code(*orbit, **own), limit)


def orbit_of(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    model: Model,
    is_series: bool,
    keywords: dict[str, Any],
) -> tuple[str, tuple[ArrayLike, ...]]:
    """The flag of an evaluator for this orbit, and its first inputs.

    It takes `e` from the keywords, unless that is the parameter of a model file.
    """
    if "e" not in keywords or (keywords["e"] is not None and may_have_own_e(model)):
        return "", (a, p, x)
    e = keywords.pop("e")
    if is_eccentric(e, model, is_series):
        return "eccentric", (a, p, e, x)
    # An array of zeros still has its part in the shape of the result.
    return "", (a, np.add(*as_arrays("pe", (p, e))) if np.ndim(e) else p, x)


@overload
def fluxes(
    a: ArrayLike, p: ArrayLike, x: ArrayLike | None = None, *, e: ArrayLike, **options: Any
) -> Any: ...
@overload
def fluxes(
    a: float,
    p: float,
    x: float | None = None,
    *,
    Y: float | None = None,
    model: Model = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
    error_limit: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
    **parameters: float,
) -> Fluxes[float]: ...
@overload
def fluxes(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike | None = None,
    *,
    Y: ArrayLike | None = None,
    model: Model = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
    error_limit: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
    **parameters: ArrayLike,
) -> Fluxes[Any]: ...
def fluxes(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike | None = None,
    *,
    Y: ArrayLike | None = None,
    model: Model = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
    error_limit: float | None = None,
    **parameters: ArrayLike,
) -> Fluxes[Any] | EccentricFluxes[Any]:
    """The four fluxes of an orbit, or of arrays of orbits, which run without the GIL.

    The default model is the 12PN series, which fails in the strong field. `model="full"` is right
    to the last stable orbit. Nothing tests whether the orbit is stable.

    Args:
        a: The black hole's spin, from -1 to 1.
        p: The orbit's radius, in units of M.
        x: The cosine of the inclination. It is negative for a retrograde orbit.
        e: The eccentricity, as a keyword. The default model is then "full", and the result is an
            EccentricFluxes.
        Y: Lz / sqrt(Lz^2 + Q), in place of `x`.
        model, order, resum, accuracy, jit, no_cache: Choose the fluxes, as for `Evaluator`.
        error_limit: A TruncationWarning comes where the estimated error passes this share of the
            total flux. By default it is 0.001, for a series or a model file.
        parameters: Values for those of a model file, as `B=1e-6`. They broadcast too.
    """
    if x is None or Y is not None:
        is_orbit_e = "e" in parameters and is_eccentric(parameters["e"], model, False)
        x = inclination(a, p, x, Y, parameters["e"] if is_orbit_e else None)
    if model is order is accuracy is error_limit is None and not resum and not parameters:
        point = _plain_point(Fluxes, (a, p, x))
        if point is not None and p >= _SAFE_RADIUS:  # type: ignore[operator]
            return point
        result = point or Fluxes(*broadcast(_plain, (a, p, x)))
        _estimate_and_warn((), (a, p, x), parameters, result[0], _SAFE_RADIUS, None)
        return result
    # As arguments with defaults, these two and e would slow the call above by a tenth.
    jit, no_cache = parameters.pop("jit", False), parameters.pop("no_cache", False)
    flag, orbit = (
        orbit_of(a, p, x, model, resum or order is not None, parameters)
        if parameters
        else ("", (a, p, x))
    )
    is_watched = _may_fail(model, error_limit, flag)
    outputs = f"errors {flag}" if is_watched else flag
    code = evaluator(outputs, model, order, resum, accuracy, jit, no_cache)
    values = code(*orbit, **parameters)
    if is_watched:
        warn_of_errors(code, a, p, values, error_limit)
    return EccentricFluxes(*values[:6]) if flag else Fluxes(*values[:4])


@overload
def errors(a: ArrayLike, p: ArrayLike, x: ArrayLike, *, e: ArrayLike, **options: Any) -> Any: ...
@overload
def errors(a: ArrayLike, p: ArrayLike, x: ArrayLike, **options: Any) -> Fluxes[Any]: ...
def errors(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: Model = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
    **parameters: ArrayLike,
) -> Fluxes[Any] | EccentricFluxes[Any]:
    """An estimate of the size of each flux's error, which is meant to lie above the true one.

    The orbit, with any `e`, the model and the type of the result are as for `fluxes`.
    """
    flag, orbit = orbit_of(a, p, x, model, resum or order is not None, parameters)
    code = evaluator(f"errors {flag}", model, order, resum, accuracy, jit, no_cache)
    values = code(*orbit, **parameters)
    return EccentricFluxes(*values[6:]) if flag else Fluxes(*values[4:])


def derivatives(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: Model = None,
    order: Order = None,
    resum: bool = False,
    error_limit: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
    **parameters: ArrayLike,
) -> Derivatives[Any]:
    """The fluxes and their exact derivatives, as in `derivatives(a, p, x).p.Edot_inf`.

    The orbit, the model and the warning are as for `fluxes`. At a spin of 1 or -1, those in `a` are
    not finite. The result has a further field for any `e`, which needs the compiler, and for each
    parameter of a model file.
    """
    options = model, order, resum, None, jit, no_cache
    flag, orbit = orbit_of(a, p, x, model, resum or order is not None, parameters)
    code = evaluator(f"derivatives {flag}", *options)
    values = code(*orbit, **parameters)
    if _may_fail(model, error_limit, flag):
        is_plain = model is None and order is None and error_limit is None and not resum
        radius = _SAFE_RADIUS if is_plain else np.inf
        _estimate_and_warn(options, orbit, parameters, values[0], radius, error_limit)
    count = len(code.inputs)
    kind: Any = EccentricFluxes if flag else Fluxes
    size = len(kind._fields)
    parts = [kind(*values[:size]), *(kind(*values[size + i :: count]) for i in range(count))]
    result: Any = Derivatives if count == 3 else _result_type(("value", *code.inputs))
    return cast(Derivatives[Any], result._make(parts))


@overload
def rates(a: ArrayLike, p: ArrayLike, x: ArrayLike, *, e: ArrayLike, **options: Any) -> Any: ...
@overload
def rates(a: ArrayLike, p: ArrayLike, x: ArrayLike, **options: Any) -> Rates[Any]: ...
def rates(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    model: Model = None,
    order: Order = None,
    resum: bool = False,
    accuracy: float | None = None,
    error_limit: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
    **parameters: ArrayLike,
) -> Rates[Any] | EccentricRates[Any]:
    """How a stable orbit drifts under the fluxes, and its exact frequencies.

    It is the right-hand side for your own ODE solver. The orbit and model are as for `fluxes`, and
    `error_limit` is a share of pdot. The result is a Rates, or with `e` an EccentricRates.
    """
    flag, orbit = (
        orbit_of(a, p, x, model, resum or order is not None, parameters)
        if parameters
        else ("", (a, p, x))
    )
    code = evaluator(f"rhs errors {flag}", model, order, resum, accuracy, jit, no_cache)
    values = code(*orbit, **parameters)
    if _may_fail(model, error_limit, flag):
        warn_of_errors(code, a, p, values, error_limit)
    return EccentricRates(*values) if flag else Rates(*values)
