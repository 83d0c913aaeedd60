"""Adiabatic inspirals."""

import functools
import math
import os
from collections.abc import Callable
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerrflux import _core
from kerrflux._arrays import (
    Array,
    DomainWarning,
    as_arrays,
    as_column,
    check_scalars,
    warn,
    warn_of_nan,
)
from kerrflux._evaluator import Evaluator, Order

T = TypeVar("T")


class TruncationWarning(RuntimeWarning):
    """An inspiral went where its series cannot be trusted."""


class Trajectory(NamedTuple, Generic[T]):
    """Points of an inspiral. Time and both phases start at zero."""

    t: T
    p: T
    x: T
    Phi_phi: T
    Phi_theta: T


class Inspiral:
    """What `inspiral` returns. It can be pickled.

    Attributes:
        t, p, x, Phi_phi, Phi_theta: The start, each step of the integrator, and the end.
        end: "last_stable_orbit", "final_p", "final_time", or "stalled" if the fluxes failed.
        first_doubt: Where the estimated error first passed its limit, or None.
    """

    def __init__(self, rates: Evaluator, options: tuple[float, ...], unit: float) -> None:
        self._arguments = (rates, options, unit)
        self._unit = unit
        self._path = _core.integrate(rates._code, options)
        columns: Array = np.array(self._path.rows()).T.copy()
        self._duration = float(columns[0, -1])
        self.t: Array = columns[0] / unit
        self.p: Array = columns[1]
        self.x: Array = columns[2]
        self.Phi_phi: Array = columns[3]
        self.Phi_theta: Array = columns[4]
        self.end: str = self._path.end()
        doubt = self._path.first_doubt()
        self.first_doubt: Trajectory[float] | None = (
            None if doubt is None else Trajectory(doubt[0] / unit, *doubt[1:])
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Inspiral, self._arguments

    def __repr__(self) -> str:
        return f"<kerrflux.Inspiral: {self.end} at t = {self.t[-1]:g}, p = {self.p[-1]:g}>"

    def at(self, t: ArrayLike) -> Trajectory[Any]:
        """The inspiral at any times from 0 to its end, from the integrator's dense output."""
        (times,) = as_arrays("t", [t])
        given = as_column(times, times.shape)
        # Changing units must not round the end out of range.
        scaled = np.where(
            given <= self.t[-1], np.minimum(given * self._unit, self._duration), np.nan
        )
        results = np.empty((len(Trajectory._fields), times.size))
        self._path.sample(scaled, results)
        if outside := int(np.count_nonzero(np.isnan(results[0]))):
            if times.ndim == 0:
                raise ValueError(f"t = {times} is outside the inspiral, which ends at {self.t[-1]}")
            warn_of_nan(outside, results, times.shape, "are outside the inspiral")
        results[0] = np.where(np.isnan(results[0]), np.nan, given)
        if times.ndim == 0:
            return Trajectory(*map(float, results[:, 0]))
        return Trajectory(*results.reshape(len(results), *times.shape))


def stalls(rates: Evaluator, a: float, p: float, x: float) -> bool:
    """Whether an inspiral under these rates would stop short of the last stable orbit."""
    options = (float(a), float(p), float(x), 1.0, 0.0, math.inf, 1e-6, 1.0)
    return Inspiral(rates, options, 1).end == "stalled"


class _Numbers(NamedTuple):
    """The arguments of one inspiral that may be arrays."""

    a: float
    p: float
    x: float
    final_p: float
    time: float
    mass_ratio: float | None = None
    mass: float | None = None
    small_mass: float | None = None


def _evolve(
    given: _Numbers, rates: Callable[[bool], Evaluator], tolerance: float, error_limit: float
) -> tuple[Inspiral, str]:
    """One inspiral, and its warning or an empty text. `rates(True)` are those for after a stall."""
    a, p, x, final_p, time, mass_ratio, mass, small_mass = given
    for name, value in (("mass", mass), ("small_mass", small_mass)):
        if value is not None and not 0 < value < math.inf:
            raise ValueError(f"{name} = {value} is not a finite number above zero")
    if not time >= 0:
        raise ValueError(f"time = {time:g} is not 0 or more")
    if mass is not None and small_mass is not None:
        mass_ratio = small_mass / mass
    unit = 1.0 if mass is None else _core.YEAR_IN_SECONDS / (mass * _core.SOLAR_MASS_IN_SECONDS)
    options = (a, p, x, mass_ratio or 0.0, final_p, time * unit, tolerance, error_limit)

    result = Inspiral(rates(False), options, unit)
    notes = []
    if result.end == "stalled" and rates(True) is not rates(False):
        notes.append(f"the plain series stalls at p = {result.p[-1]:g}, so it has been resummed")
        result = Inspiral(rates(True), options, unit)
    if result.end == "stalled":
        notes.append(f"the fluxes fail at p = {result.p[-1]:g}, where the inspiral stops short")
    if doubt := result.first_doubt:
        notes.append(
            f"the estimated error of pdot passes {error_limit:g} of it at t = {doubt.t:g}, "
            f"p = {doubt.p:g}"
        )
    return result, "; ".join(notes)


def _evolve_each(
    arrays: dict[str, Array], evolve: Callable[[_Numbers], tuple[Inspiral, str]]
) -> NDArray[Any]:
    columns = np.broadcast_arrays(*arrays.values())
    results: NDArray[Any] = np.full(columns[0].shape, None, dtype=object)
    faults: dict[tuple[int, ...], str] = {}
    notes: dict[tuple[int, ...], str] = {}
    for index in np.ndindex(results.shape):
        numbers = {name: float(column[index]) for name, column in zip(arrays, columns, strict=True)}
        try:
            found: Any = evolve(_Numbers(**numbers))
        except ValueError as error:
            faults[index] = str(error)
        else:
            results[index], note = found
            notes |= {index: note} if note else {}
    for texts, what, category in (
        (faults, "cannot start, and give None", DomainWarning),
        (notes, "are in doubt", TruncationWarning),
    ):
        if texts:
            index, text = next(iter(texts.items()))
            count = f"{len(texts)} of {results.size} inspirals"
            warn(f"{count} {what}; the first is at {list(index)}: {text}", category)
    return results


def inspiral(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    mass_ratio: ArrayLike | None = None,
    mass: ArrayLike | None = None,
    small_mass: ArrayLike | None = None,
    final_p: ArrayLike = 0,
    time: ArrayLike = math.inf,
    model: str | None = None,
    order: Order = None,
    series: str | os.PathLike[str] | None = None,
    resum: bool = False,
    accuracy: float | None = None,
    tolerance: float = 1e-12,
    error_limit: float = 1e-3,
) -> Any:
    """Evolves an orbit to the last stable orbit, or to `final_p` or `time` if that comes first.

    Give `mass_ratio`, or `mass` and `small_mass`. With `mass`, which is in solar masses, times are
    in Julian years; without it they are in units of M. `tolerance` is the relative error allowed
    in a step. A TruncationWarning says where the estimated error of pdot passes `error_limit` of
    it. If the plain series stalls in the strong field, the inspiral starts again with `resum`.

    The result is an Inspiral. The orbit, the masses and the ends broadcast, and the result is then
    an array of Inspirals, with None where one cannot start.
    """
    if (mass_ratio is None) == (small_mass is None) or (mass is None and mass_ratio is None):
        raise TypeError("give mass_ratio, or both mass and small_mass")
    values = (a, p, x, final_p, time, mass_ratio, mass, small_mass)
    given: dict[str, Any] = {
        name: value
        for name, value in zip(_Numbers._fields, values, strict=True)
        if value is not None or name not in _Numbers._field_defaults
    }
    arrays = dict(zip(given, as_arrays(list(given), list(given.values())), strict=True))
    name = _core.model_name(model or "", bool(resum)) or "pn"

    @functools.cache
    def rates_of(name: str) -> Evaluator:
        return Evaluator(
            model=name, order=order, series=series, accuracy=accuracy, rhs=True, errors=True
        )

    def rates(after_stall: bool) -> Evaluator:
        return rates_of("resum" if after_stall and name == "pn" else name)

    def evolve(numbers: _Numbers) -> tuple[Inspiral, str]:
        return _evolve(numbers, rates, float(tolerance), float(error_limit))

    if any(array.ndim > 0 for array in arrays.values()):
        # A bad model or scalar is an error, and not the fault of an element.
        rates(False)
        check_scalars("apx", ["unit", "positive", "unit"], [arrays[key] for key in "apx"])
        return _evolve_each(arrays, evolve)
    result, note = evolve(_Numbers(**{key: float(array) for key, array in arrays.items()}))
    if note:
        warn(note, TruncationWarning)
    return result
