"""An inspiral that has been followed: its steps, its dense output and its derivatives."""

import functools
from collections.abc import Mapping, Sequence
from typing import Any, Generic, NamedTuple, Self, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import Array, as_arrays, as_column, warn_of_nan
from kerrflux._evaluator import (
    Evaluator,
    Request,
    _result_type,
    can_keep,
    native_request,
)
from kerrflux._models import OwnModel, version_of

T = TypeVar("T")

# The first version is a call of Inspiral itself.
_PICKLE_VERSION = 2


class Trajectory(NamedTuple, Generic[T]):
    """Points of an inspiral. Time and both phases start at zero."""

    t: T
    p: T
    x: T
    Phi_phi: T
    Phi_theta: T


class Motion(NamedTuple, Generic[T]):
    """A Trajectory with the phase of the precession, and the frequencies in units of 1/M."""

    t: T
    p: T
    x: T
    Phi_phi: T
    Phi_theta: T
    Phi_prec: T
    Omega_phi: T
    Omega_theta: T
    Omega_prec: T


class PathDerivative(NamedTuple, Generic[T]):
    """How an inspiral changes with one parameter, at fixed times."""

    p: T
    x: T
    Phi_phi: T
    Phi_theta: T
    Phi_prec: T


class Source(NamedTuple):
    """What an inspiral was made from, beside its options. `unit` is that of time, in M."""

    request: Request
    parameter_names: tuple[str, ...]
    unit: float
    mass: float | None = None
    small_mass: float | None = None
    samples: int | None = None


@functools.lru_cache(maxsize=256)
def _kept_model(request: Request, version: object) -> _core.InspiralModel:
    return _core.InspiralModel(native_request(request))


def model_for(request: Request) -> _core.InspiralModel:
    """The library's choice of fluxes for this request."""
    make = _kept_model if can_keep(request) else _kept_model.__wrapped__
    return make(request, version_of(request.model))


def with_model_used(request: Request, name: str) -> Request:
    """The request for just the model that an inspiral took, which has that name."""
    if isinstance(request.model, OwnModel):
        return request._replace(resum=request.resum or name == "resum")
    return request._replace(model=name, resum=False)


class Inspiral:
    """What `inspiral` returns. It can be pickled, and then keeps its model.

    Attributes:
        t, p, x, Phi_phi, Phi_theta, Phi_prec: The start, each step of the integrator, and the end;
            or the evenly spaced points that `samples` asked for.
        end: "last_stable_orbit", "final_p", "final_time", or "stalled" if the fluxes failed.
        model: The model that was used: "full" or "resum", say, or a model file's path.
        parameters: The value of each of the model's own parameters, by name.
        phase_error: The estimated error of the last Phi_phi and Phi_theta, in radians.
        first_doubt: Where the estimated error of pdot first passed its limit, or None.
    """

    def __init__(self, rates: Evaluator, options: tuple[float, ...], unit: float) -> None:
        # Only a pickle of the first version comes here. It took any parameter to be zero.
        request = rates._request
        name = _core.model_name(request.model or "", request.resum) or "pn"
        parameters = dict.fromkeys(rates.inputs[3:], 0.0)
        self._repeat(request, name, (*options, 0, 0), parameters, unit, None, None)

    def _repeat(
        self,
        request: Request,
        name: str,
        options: Sequence[float],
        parameters: Mapping[str, float],
        unit: float,
        mass: float | None,
        small_mass: float | None,
        samples: int | None = None,
    ) -> None:
        request = with_model_used(request, name)
        model = model_for(request)
        source = Source(request, tuple(model.parameters()), unit, mass, small_mass, samples)
        self._open(model.repeat(name, options, parameters), source)

    @classmethod
    def _of(cls, path: _core.Inspiral, source: Source) -> Self:
        inspiral = cls.__new__(cls)
        inspiral._open(path, source)
        return inspiral

    def _open(self, path: _core.Inspiral, source: Source) -> None:
        self._path = path
        self._source = source
        self._unit = unit = source.unit
        columns = np.empty((6, path.size()))
        path.steps(columns)
        self._duration = float(columns[0, -1])
        if source.samples is not None:
            columns = np.empty((6, source.samples))
            path.sample(np.linspace(0, self._duration, source.samples, dtype=np.float64), columns)
        self.t: Array = columns[0] / unit
        self.p: Array = columns[1]
        self.x: Array = columns[2]
        self.Phi_phi: Array = columns[3]
        self.Phi_theta: Array = columns[4]
        self.Phi_prec: Array = columns[5]
        self.end: str = path.end()
        self.model: str = path.model()
        self.parameters = dict(zip(source.parameter_names, path.values(), strict=True))
        self.phase_error: float = path.phase_error()
        doubt = path.first_doubt()
        self.first_doubt: Trajectory[float] | None = (
            None if doubt is None else Trajectory(doubt[0] / unit, *doubt[1:])
        )

    def __getstate__(self) -> dict[str, Any]:
        return {
            "version": _PICKLE_VERSION,
            "request": self._source.request._asdict(),
            "name": self.model,
            "options": self._path.options(),
            "parameters": self.parameters,
            "unit": self._unit,
            "mass": self._source.mass,
            "small_mass": self._source.small_mass,
            "samples": self._source.samples,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        if fields.pop("version") > _PICKLE_VERSION:
            raise ValueError("this pickle was made by a later kerrflux; upgrade to open it")
        self._repeat(Request(**fields.pop("request")), **fields)

    def __repr__(self) -> str:
        return (
            f"<kerrflux.Inspiral: {self.end} at t = {self.t[-1]:g}, p = {self.p[-1]:g}, "
            f"model {_core.model_title(self.model)}, phases to {self.phase_error:.2g} rad>"
        )

    def _frequencies(self, p: Array, x: Array) -> Array:
        orbits = np.empty((8, p.size))
        _core.orbit_columns(np.full(p.size, self._path.options()[0]), p, x, orbits)
        return orbits[[4, 3, 5]]

    @functools.cached_property
    def _Omega(self) -> Array:
        return self._frequencies(self.p, self.x)

    @property
    def Omega_phi(self) -> Array:
        """The azimuthal frequency at the times `t`, in units of 1/M."""
        return np.asarray(self._Omega[0])

    @property
    def Omega_theta(self) -> Array:
        """The polar frequency at the times `t`, in units of 1/M."""
        return np.asarray(self._Omega[1])

    @property
    def Omega_prec(self) -> Array:
        """The frequency of the orbital plane's precession at the times `t`, in units of 1/M."""
        return np.asarray(self._Omega[2])

    def _in_units_of_M(self, times: Array) -> Array:
        """A column, with NaN for each time outside the inspiral, of which it warns."""
        given = as_column(times, times.shape)
        end = self.t[-1]
        # Changing units must neither round the end out of range, nor stop short of it.
        scaled = np.clip(given * self._unit, min(self._duration, 0), max(self._duration, 0))
        scaled[given == end] = self._duration
        is_outside = ~((given >= min(end, 0)) & (given <= max(end, 0)))
        if outside := int(np.count_nonzero(is_outside)):
            if times.ndim == 0:
                raise ValueError(f"t = {times} is outside the inspiral, which ends at {end}")
            scaled[is_outside] = np.nan
            warn_of_nan(outside, scaled[np.newaxis], times.shape, "are outside the inspiral")
        return scaled

    def at(self, t: ArrayLike, *, frequencies: bool = False) -> Any:
        """The Trajectory at any times from 0 to the end, from the integrator's dense output.

        With `frequencies` it is a Motion, which has Phi_prec and the three frequencies too.
        """
        (times,) = as_arrays("t", [t])
        results: Array = np.empty((6, times.size))
        self._path.sample(self._in_units_of_M(times), results)
        results[0] = np.where(np.isnan(results[0]), np.nan, times.reshape(-1))
        if frequencies:
            results = np.vstack([results, self._frequencies(results[1], results[2])])
            return Motion(*_shaped(results, times))
        return Trajectory(*_shaped(results[:5], times))

    @functools.cached_property
    def _derivatives(self) -> _core.InspiralDerivatives:
        return _core.InspiralDerivatives(self._path, self._source.mass, self._source.small_mass)

    def derivatives(self, t: ArrayLike | None = None) -> Any:
        """The derivatives at fixed times, which are those of `self.t` unless they are given.

        The result is a named tuple with a PathDerivative for each parameter, as in `.a.Phi_phi`.
        They are `a`; `p` and `x` at the start; the masses or the mass ratio, as they were given;
        and the model's own. On the last stable orbit p has no derivative, and gives NaN.
        """
        (times,) = as_arrays("t", [self.t if t is None else t])
        names = tuple(self._derivatives.parameters())
        width = len(PathDerivative._fields)
        results = np.empty((len(names) * width, times.size))
        self._derivatives.sample(self._in_units_of_M(times), results)
        parts = results.reshape(len(names), width, times.size)
        return _result_type(names)._make(PathDerivative(*_shaped(part, times)) for part in parts)


def _shaped(results: Array, times: Array) -> list[Any]:
    if times.ndim == 0:
        return [float(value) for value in results[:, 0]]
    return list(results.reshape(len(results), *times.shape))
