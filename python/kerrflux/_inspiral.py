"""Adiabatic inspirals."""

import math
import os
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerrflux import _core
from kerrflux._arrays import (
    Array,
    DomainWarning,
    TruncationWarning,
    as_arrays,
    check_samples,
    check_scalars,
    warn,
)
from kerrflux._evaluator import Order, Request
from kerrflux._models import model_argument
from kerrflux._orbit import check_inclination, x_from_Y
from kerrflux._path import Inspiral, Source, Trajectory, model_for

# Stored pickles find the classes here.
__all__ = ["Inspiral", "Trajectory", "TruncationWarning", "inspiral"]


class _Numbers(NamedTuple):
    """The arguments of one inspiral that may be arrays, but for the model's parameters."""

    a: float
    final_p: float
    time: float
    x: float | None = None
    Y: float | None = None
    p: float | None = None
    plunge_in: float | None = None
    mass_ratio: float | None = None
    mass: float | None = None
    small_mass: float | None = None


def inspiral_request(
    model: str | os.PathLike[str] | None,
    order: Order,
    series: str | os.PathLike[str] | None,
    resum: bool,
    accuracy: float | None,
) -> Request:
    """A request that leaves the model open unless the caller chose one."""
    return Request(
        model=model_argument(model),
        order=None if order is None else str(order),
        series=None if series is None else os.path.abspath(series),
        resum=bool(resum),
        accuracy=None if accuracy is None else float(accuracy),
        rhs=True,
        errors=True,
    )


class _Run:
    """What the inspirals of one call have in common."""

    def __init__(
        self,
        request: Request,
        backward: bool,
        tolerance: float,
        phase_limit: float,
        error_limit: float | None,
        samples: int | None,
    ) -> None:
        self.request = request
        self.samples = None if samples is None else check_samples(samples)
        self.model = model_for(request)
        self.names = tuple(self.model.parameters())
        self.phase_limit = float(phase_limit)
        self.error_limit = error_limit
        self.settings = (tolerance, 1e-3 if error_limit is None else error_limit, float(backward))

    def prepare(
        self, given: _Numbers, parameters: dict[str, float]
    ) -> tuple[tuple[float, ...], Source]:
        a, final_p, time, x, Y, p, plunge_in, mass_ratio, mass, small_mass = given
        for name, value in (("mass", mass), ("small_mass", small_mass), ("plunge_in", plunge_in)):
            if value is not None and not 0 < value < math.inf:
                raise ValueError(f"{name} = {value} is not a finite number above zero")
        if not time >= 0:
            raise ValueError(f"time = {time:g} is not 0 or more")
        if mass is not None and small_mass is not None:
            mass_ratio = small_mass / mass
        unit = 1.0 if mass is None else _core.YEAR_IN_SECONDS / (mass * _core.SOLAR_MASS_IN_SECONDS)
        ends = (final_p, time * unit)
        rest = (mass_ratio or 0, *ends, *self.settings, (plunge_in or 0) * unit)
        if Y is not None:
            x = self.x_before_plunge(a, Y, rest, parameters) if p is None else x_from_Y(a, p, Y)
        source = Source(self.request, self.names, unit, mass, small_mass, self.samples)
        return (a, p or 0, x or 0, *rest), source

    def x_before_plunge(
        self, a: float, Y: float, rest: tuple[float, ...], parameters: dict[str, float]
    ) -> float:
        """The x of a given Y depends on the p that is being sought, but weakly."""
        check_scalars(["Y"], ["unit"], [np.asarray(Y)])
        x = Y
        for _ in range(30):
            p = self.model.evolve((a, 0, x, *rest), parameters).options()[1]
            before, x = x, x_from_Y(a, p, Y)
            if abs(x - before) <= 1e-14:
                break
        return x

    def finish(self, path: _core.Inspiral, source: Source) -> tuple[Inspiral, str]:
        """The result, and its warning or an empty text."""
        result = Inspiral._of(path, source)
        notes = self.model.warnings(path, self.phase_limit)
        if result.end == "stalled":
            notes.append(f"the fluxes fail at p = {result.p[-1]:g}, where the inspiral stops short")
        if self.error_limit is not None and (doubt := result.first_doubt):
            notes.append(
                f"the estimated error of pdot passes {self.error_limit:g} of it at "
                f"t = {doubt.t:g}, p = {doubt.p:g}"
            )
        return result, "; ".join(notes)

    def one(self, arrays: dict[str, Array], parameters: dict[str, Array]) -> Inspiral:
        values = _element(parameters, ())
        options, source = self.prepare(_Numbers(**_element(arrays, ())), values)
        result, note = self.finish(self.model.evolve(options, values), source)
        if note:
            warn(note, TruncationWarning)
        return result

    def many(
        self, arrays: dict[str, Array], parameters: dict[str, Array], jobs: int
    ) -> NDArray[Any]:
        # A bad scalar, or a missing parameter, is an error, and not the fault of an element.
        domains = {"a": "unit", "p": "positive", "x": "unit", "Y": "unit"}
        known = [name for name in domains if name in arrays]
        check_scalars(known, [domains[name] for name in known], [arrays[name] for name in known])
        self.model.values({key: 1 if one.ndim else float(one) for key, one in parameters.items()})

        shape = np.broadcast_shapes(
            *(one.shape for one in (*arrays.values(), *parameters.values()))
        )
        arrays, parameters = (
            {name: np.broadcast_to(array, shape) for name, array in group.items()}
            for group in (arrays, parameters)
        )
        faults: dict[tuple[int, ...], str] = {}
        notes: dict[tuple[int, ...], str] = {}
        sources = {}
        tasks = []
        for index in np.ndindex(shape):
            values = _element(parameters, index)
            try:
                options, sources[index] = self.prepare(_Numbers(**_element(arrays, index)), values)
            except ValueError as error:
                faults[index] = str(error)
            else:
                tasks.append((options, values))

        results: NDArray[Any] = np.full(shape, None, dtype=object)
        for index, (path, refusal) in zip(sources, self.model.evolve_all(tasks, jobs), strict=True):
            if path is None:
                faults[index] = refusal
                continue
            finished: Any = self.finish(path, sources[index])
            results[index], note = finished
            notes |= {index: note} if note else {}
        for texts, what, category in (
            (faults, "cannot start, and give None", DomainWarning),
            (notes, "are in doubt", TruncationWarning),
        ):
            if texts:
                index = min(texts)
                count = f"{len(texts)} of {results.size} inspirals"
                warn(f"{count} {what}; the first is at {list(index)}: {texts[index]}", category)
        return results


def _element(arrays: dict[str, Array], index: tuple[int, ...]) -> dict[str, float]:
    return {name: float(array[index]) for name, array in arrays.items()}


def _named_arrays(values: Mapping[str, Any]) -> dict[str, Array]:
    return dict(zip(values, as_arrays(list(values), list(values.values())), strict=True))


def _either(default: Any, **spellings: Any) -> Any:
    """The value of an option that has two names."""
    given = [value for value in spellings.values() if value is not None]
    if len(given) > 1:
        raise TypeError(f"{' and '.join(spellings)} are the same option: give one of them")
    return given[0] if given else default


def inspiral(
    a: ArrayLike,
    p: ArrayLike | None = None,
    x: ArrayLike | None = None,
    *,
    Y: ArrayLike | None = None,
    mass_ratio: ArrayLike | None = None,
    mass: ArrayLike | None = None,
    small_mass: ArrayLike | None = None,
    to_p: ArrayLike | None = None,
    time: ArrayLike = math.inf,
    plunge_in: ArrayLike | None = None,
    backward: bool = False,
    samples: int | None = None,
    model: str | os.PathLike[str] | None = None,
    order: Order = None,
    series: str | os.PathLike[str] | None = None,
    resum: bool = False,
    accuracy: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
    step_tolerance: float | None = None,
    phase_limit: float = _core.PHASE_LIMIT,
    error_limit: float | None = None,
    jobs: int | None = None,
    parameters: Mapping[str, ArrayLike] | None = None,
    final_p: ArrayLike | None = None,
    tolerance: float | None = None,
    **keywords: ArrayLike,
) -> Any:
    """Evolves an orbit to the last stable orbit, or to `to_p` or `time` if that comes first.

    The result is an Inspiral. The orbit, the masses, the ends and the model's parameters broadcast.
    The result is then an array of Inspirals, made on all cores, with None where one cannot start.

    Args:
        a, p, x: The spin, and the radius and the cosine of the inclination at the start.
        Y: Lz / sqrt(Lz^2 + Q) at the start, in place of `x`.
        mass_ratio, mass, small_mass: Give `mass_ratio`, or `mass` and `small_mass`. With `mass`,
            which is in solar masses, times are in Julian years; without it they are in units of M.
        to_p, time: The radius and the time at which to stop.
        plunge_in: In place of `p`: the time from the start to the last stable orbit.
        backward: Runs into the past, as far as `time` or `to_p`. Time and phases fall from zero.
        samples: Gives the result at this many evenly spaced times, and not at each step.
        model, order, series, resum, accuracy: As for `Evaluator`. With none of them the model is
            "full", or "resum" past a spin of 0.999. If the plain series stalls, it is resummed.
        jit, no_cache: As for `Evaluator`.
        step_tolerance: The relative error allowed in a step. The default is 1e-12.
        phase_limit: A TruncationWarning comes if `phase_error` is above this: 1 radian by default.
        error_limit: Also warns where the estimated error of pdot passes this share of it. Without
            it, `first_doubt` is for 0.001.
        jobs: The number of threads for an array of inspirals.
        parameters, keywords: Values for the model's own parameters, as `B=1e-6`. The mapping is
            for one that has the name of an argument.
        final_p, tolerance: Other names for `to_p` and `step_tolerance`.
    """
    if (mass_ratio is None) == (small_mass is None) or (mass is None and mass_ratio is None):
        raise TypeError("give mass_ratio, or both mass and small_mass")
    if (p is None) == (plunge_in is None):
        raise TypeError("give p, or plunge_in to find it, but not both")
    if jobs is not None and jobs < 1:
        raise ValueError(f"jobs = {jobs} is not 1 or more")
    check_inclination(x, Y)
    step = _either(1e-12, step_tolerance=step_tolerance, tolerance=tolerance)
    end = _either(0, to_p=to_p, final_p=final_p)
    values = (a, end, time, x, Y, p, plunge_in, mass_ratio, mass, small_mass)
    arrays = _named_arrays(
        {
            name: value
            for name, value in zip(_Numbers._fields, values, strict=True)
            if value is not None or name not in _Numbers._field_defaults
        }
    )
    request = inspiral_request(model, order, series, resum, accuracy)
    request = request._replace(jit=bool(jit), cache=not no_cache)
    run = _Run(request, bool(backward), step, phase_limit, error_limit, samples)
    for name in keywords.keys() - run.names:
        known = ", ".join(run.names) or "none"
        raise TypeError(f"'{name}' is no argument, nor a parameter of the model, which has {known}")
    own = _named_arrays({**(parameters or {}), **keywords})
    if any(array.ndim > 0 for array in (*arrays.values(), *own.values())):
        return run.many(arrays, own, jobs or 0)
    return run.one(arrays, own)
