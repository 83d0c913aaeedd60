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
from kerrflux._pickles import check_version

T = TypeVar("T")

# The first version is a call of Inspiral itself. Before the third, the options were a list. Before
# the fourth, the request had no field `eccentric`.
_PICKLE_VERSION = 4
_LISTED = "a p x mass_ratio to_p time step_tolerance error_limit backward"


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


_TUPLES: dict[tuple[str, ...], Any] = {
    kind._fields: kind for kind in (Trajectory, Motion, PathDerivative)
}


class _Tuples(NamedTuple):
    """The types of an inspiral's results, for one family of orbits."""

    path: Any
    motion: Any
    derivative: Any


@functools.cache
def _tuples_of(family: _core.Family) -> _Tuples:
    fields = map(tuple, (family.path_columns, family.motion_columns, family.varying_columns))
    return _Tuples._make(_TUPLES.get(names) or _result_type(names) for names in fields)


class Origin(NamedTuple):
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
        return request._replace(resum=request.resum or name == _core.RESUMMED_MODEL)
    return request._replace(model=name, resum=False)


def model_of(path: _core.Inspiral) -> str:
    """The name, path or text of its model; a file's says so if a stall had it resummed."""
    return path.title() if path.model() == _core.RESUMMED_MODEL else path.model()


def _along_path(name: str, meaning: str) -> property:
    return property(lambda self: self._column(name), doc=f"{meaning}, at the times `t`.")


class Inspiral:
    """What `inspiral` returns. It can be pickled, and then keeps its model.

    Attributes:
        t, p, x, Phi_phi, Phi_theta, Phi_prec: The start, each step of the integrator, and the end;
            or the evenly spaced points that `samples` asked for.
        e, Phi_r: The same, which only an eccentric inspiral has. So it is with `Omega_r`.
        a, mass_ratio: The spin, and the small mass over the large one.
        mass, small_mass: In solar masses, or None if no mass was given.
        end: "last_stable_orbit", "final_p", "final_time", or "stalled" if the fluxes failed or
            the orbit left the model's domain. With an e, the first means the separatrix.
        model: The model that was used: "full" or "resum", say, or a model file's path.
        parameters: The value of each of the model's own parameters, by name.
        phase_error: The estimated error of the last phases, in radians. It is that of the
            adiabatic part only, which leaves out terms of higher order in the mass ratio.
        first_doubt: Where the estimated error of pdot first passed its limit, or None.
    """

    t: Array
    p: Array
    e: Array
    x: Array
    Phi_phi: Array
    Phi_theta: Array
    Phi_prec: Array
    Phi_r: Array
    Omega_phi = _along_path("Omega_phi", "The azimuthal frequency, in units of 1/M")
    Omega_theta = _along_path("Omega_theta", "The polar frequency, in units of 1/M")
    Omega_prec = _along_path("Omega_prec", "The frequency of precession, in units of 1/M")
    Omega_r = _along_path("Omega_r", "The radial frequency, in units of 1/M")
    E = _along_path("E", "The energy, for unit mass")
    Lz = _along_path("Lz", "The angular momentum about the spin's axis, for unit mass")
    Q = _along_path("Q", "The Carter constant, for unit mass")
    Y = _along_path("Y", "Lz / sqrt(Lz^2 + Q)")

    def __init__(self, rates: Evaluator, options: tuple[float, ...], unit: float) -> None:
        # Only a pickle of the first version comes here. It took any parameter to be zero.
        request = rates._request
        name = _core.model_name(request.model or "", request.resum) or _core.USUAL_MODEL
        parameters = dict.fromkeys(rates.inputs[3:], 0.0)
        self._repeat(request, name, options, parameters, unit, None, None)

    def _repeat(
        self,
        request: Request,
        name: str,
        options: Sequence[float] | Mapping[str, float],
        parameters: Mapping[str, float],
        unit: float,
        mass: float | None,
        small_mass: float | None,
        samples: int | None = None,
    ) -> None:
        request = with_model_used(request, name)
        model = model_for(request)
        if not isinstance(options, Mapping):
            options = dict(zip(_LISTED.split(), options, strict=False))
        origin = Origin(request, tuple(model.parameters()), unit, mass, small_mass, samples)
        source = _core.Source(options, parameters)
        source.jobs = 0
        self._open(model.repeat(name, source), model.family, origin)

    @classmethod
    def _of(cls, path: _core.Inspiral, family: _core.Family, origin: Origin) -> Self:
        inspiral = cls.__new__(cls)
        inspiral._open(path, family, origin)
        return inspiral

    def _open(self, path: _core.Inspiral, family: _core.Family, origin: Origin) -> None:
        self._path = path
        self._origin = origin
        self._tuples = _tuples_of(family)
        self._times: Array | None = None
        self._kept: dict[str, Array] = {}
        names = ("t", *self._tuples.derivative._fields)
        columns = self._columns(names, None)
        self._duration = float(columns[0, -1])
        if origin.samples is not None:
            self._times = np.linspace(0, self._duration, origin.samples, dtype=np.float64)
            columns = self._columns(names, self._times)
        columns[0] /= origin.unit
        vars(self).update(zip(names, columns, strict=True))
        self.end: str = path.end()
        self.model = model_of(path)
        self.a = path.spin()
        self.mass_ratio = path.mass_ratio()
        self.mass = origin.mass
        self.small_mass = origin.small_mass or (origin.mass and origin.mass * self.mass_ratio)
        # A last value may be the mass ratio.
        self.parameters = dict(zip(origin.parameter_names, path.values(), strict=False))
        self.phase_error: float = path.phase_error()
        doubt = path.first_doubt()
        self.first_doubt: Trajectory[float] | None = None if doubt is None else self._point(doubt)

    def _point(self, row: Sequence[float]) -> Any:
        return self._tuples.path(row[0] / self._origin.unit, *row[1:])

    @property
    def resonances(self) -> list[Any]:
        """Each crossing of Omega_r : Omega_theta = 2 : 3 or 1 : 2 by an eccentric inspiral.

        Each is a named tuple, with a `ratio` such as (2, 3), and then the fields of `at`. The jumps
        that a real source makes there are not modelled.
        """
        kind = _result_type(("ratio", *self._tuples.path._fields))
        return [kind(ratio, *self._point(row)) for ratio, row in self._path.resonances()]

    def __getstate__(self) -> dict[str, Any]:
        return {
            "version": _PICKLE_VERSION,
            "request": self._origin.request._asdict(),
            "name": self._path.model(),
            "options": self._path.course(),
            "parameters": self.parameters,
            "unit": self._origin.unit,
            "mass": self._origin.mass,
            "small_mass": self._origin.small_mass,
            "samples": self._origin.samples,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("version"), _PICKLE_VERSION)
        self._repeat(Request(**fields.pop("request")), **fields)

    def __repr__(self) -> str:
        return (
            f"<kerrflux.Inspiral: {self.end} at t = {self.t[-1]:g}, p = {self.p[-1]:g}, "
            f"model {self._path.title()}, adiabatic phases to {self.phase_error:.2g} rad>"
        )

    def _columns(self, names: Sequence[str], times: Array | None) -> Array:
        """A row for each name, at times in units of M, or else at the integrator's steps."""
        results = np.empty((len(names), self._path.size() if times is None else times.size))
        self._path.columns(names, times, results)
        return results

    def _column(self, name: str) -> Array:
        if name == "Omega_r" and not self._origin.request.eccentric:
            raise AttributeError("a spherical inspiral has no Omega_r; `orbit` gives it")
        if name not in self._kept:
            self._kept[name] = self._columns([name], self._times)[0]
        return self._kept[name]

    def _in_units_of_M(self, times: Array, seconds: bool) -> Array:
        """A column, with NaN for each time outside the inspiral, of which it warns."""
        given = as_column(times, times.shape)
        end = self.t[-1]
        has_years = self.mass is not None
        if seconds and not has_years:
            raise ValueError("times in seconds need an inspiral that has a mass")
        if seconds:
            given = np.asarray(given / _core.YEAR_IN_SECONDS, dtype=np.float64)
            given[np.abs(given - end) <= 1e-13 * abs(end)] = end
        hint = " (in years: for a waveform's times give seconds=True)" * (has_years and not seconds)
        # Changing units must neither round the end out of range, nor stop short of it.
        scaled = np.clip(given * self._origin.unit, min(self._duration, 0), max(self._duration, 0))
        scaled[given == end] = self._duration
        is_outside = ~((given >= min(end, 0)) & (given <= max(end, 0)))
        if outside := int(np.count_nonzero(is_outside)):
            if times.ndim == 0:
                raise ValueError(f"t = {times} is outside the inspiral, which ends at {end}{hint}")
            scaled[is_outside] = np.nan
            warn_of_nan(outside, scaled[np.newaxis], times.shape, f"are outside the inspiral{hint}")
        return scaled

    def at(self, t: ArrayLike, *, frequencies: bool = False, seconds: bool = False) -> Any:
        """The Trajectory at any times from 0 to the end, from the integrator's dense output.

        With `frequencies` it is a Motion, which has Phi_prec and the three frequencies too. For an
        eccentric inspiral these are named tuples with `e`, `Phi_r` and `Omega_r` as well. With
        `seconds` the times are in seconds, as a waveform's are, and not in years.
        """
        (times,) = as_arrays("t", [t])
        kind = self._tuples.motion if frequencies else self._tuples.path
        results = self._columns(kind._fields, self._in_units_of_M(times, seconds))
        results[0] = np.where(np.isnan(results[0]), np.nan, times.reshape(-1))
        return kind._make(_shaped(results, times))

    @functools.cached_property
    def _derivatives(self) -> _core.InspiralDerivatives:
        return _core.InspiralDerivatives(self._path, self._origin.mass, self._origin.small_mass)

    def derivatives(self, t: ArrayLike | None = None, *, seconds: bool = False) -> Any:
        """The derivatives at fixed times, which are those of `self.t` unless they are given.

        The result is a named tuple with a PathDerivative for each parameter, as in `.a.Phi_phi`.
        They are `a`; `p`, any `e`, and `x` at the start; the masses or the mass ratio, as they were
        given; and the model's own. On the last stable orbit p and e have none, and give NaN.
        `seconds` is as for `at`.
        """
        (times,) = as_arrays("t", [self.t if t is None else t])
        names = tuple(self._derivatives.parameters())
        width = len(self._tuples.derivative._fields)
        results = np.empty((len(names) * width, times.size))
        self._derivatives.sample(self._in_units_of_M(times, seconds and t is not None), results)
        parts = results.reshape(len(names), width, times.size)
        return _result_type(names)._make(
            self._tuples.derivative._make(_shaped(part, times)) for part in parts
        )


def _shaped(results: Array, times: Array) -> list[Any]:
    if times.ndim == 0:
        return [float(value) for value in results[:, 0]]
    return list(results.reshape(len(results), *times.shape))
