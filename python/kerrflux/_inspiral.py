"""Adiabatic inspirals."""

import math
import os
from collections.abc import Mapping
from typing import Any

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
from kerrflux._models import is_eccentric, may_have_own_e, model_argument
from kerrflux._path import Inspiral, Origin, Trajectory, model_for

# Stored pickles find the classes here.
__all__ = ["Inspiral", "Trajectory", "TruncationWarning", "inspiral"]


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

    def __init__(self, request: Request, phase_limit: float, samples: int | None) -> None:
        self.request = request
        self.samples = None if samples is None else check_samples(samples)
        self.model = model_for(request)
        self.names = tuple(self.model.parameters())
        self.phase_limit = float(phase_limit)

    def finish(self, path: _core.Inspiral, source: _core.Source) -> tuple[Inspiral, str]:
        """The result, and its warning or an empty text."""
        origin = Origin(self.request, self.names, source.unit, *source.masses, self.samples)
        notices = self.model.notices(path, source, self.phase_limit)
        return Inspiral._of(path, self.model.family, origin), "; ".join(notices)

    def one(self, values: dict[str, Any], parameters: dict[str, Any], jobs: int) -> Inspiral:
        source = _core.Source(values, parameters)
        source.jobs = jobs
        result, note = self.finish(self.model.evolve(source), source)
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
        indices = list(np.ndindex(shape))
        values = [_element(arrays, index) for index in indices]
        sources = list(map(_core.Source, values, (_element(parameters, at) for at in indices)))
        results: NDArray[Any] = np.full(shape, None, dtype=object)
        outcomes = self.model.evolve_all(sources, jobs)
        for index, source, (path, refusal) in zip(indices, sources, outcomes, strict=True):
            if path is None:
                faults[index] = refusal
                continue
            finished: Any = self.finish(path, source)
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


def _either(**spellings: Any) -> Any:
    """The value of an option that has two names."""
    given = [value for value in spellings.values() if value is not None]
    if len(given) > 1:
        raise TypeError(f"{' and '.join(spellings)} are the same option: give one of them")
    return given[0] if given else None


def _place_eccentricity(
    request: Request, given: dict[str, Any], values: dict[str, Any], parameters: dict[str, Any]
) -> Request:
    """Adds each of `given` to the orbit's values, or to the parameters if the model has its own."""
    has_own = request.series is not None or may_have_own_e(request.model)
    own_names = model_for(request).parameters() if has_own else []
    for name, value in given.items():
        if value is not None:
            (parameters if name in own_names else values)[name] = value
    e = values.get("e")
    if has_own:
        return request._replace(eccentric=e is not None and bool(np.any(np.not_equal(e, 0))))
    model = _core.RESUMMED_MODEL if request.resum else request.model
    return request._replace(eccentric=is_eccentric(e, model, request.order is not None))


def inspiral(
    a: ArrayLike,
    p: ArrayLike | None = None,
    x: ArrayLike | None = None,
    *,
    e: ArrayLike | None = None,
    Y: ArrayLike | None = None,
    phase_r: ArrayLike | None = None,
    mass_ratio: ArrayLike | None = None,
    mass: ArrayLike | None = None,
    small_mass: ArrayLike | None = None,
    total_mass: bool = False,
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
        e: The eccentricity at the start. The model "full" takes up to 0.8, for spins up to 0.99.
        phase_r: Phi_r at the start of an eccentric inspiral. The default, 0, is the periapsis.
        Y: Lz / sqrt(Lz^2 + Q) at the start, in place of `x`.
        mass_ratio, mass, small_mass: Give `mass_ratio`, or `mass` and `small_mass`. With `mass`,
            which is in solar masses, times are in Julian years; without it they are in units of M.
        total_mass: Takes the total mass for M and the reduced one for mu, as FastEMRIWaveforms
            does. The result's `mass` and `small_mass`, and its derivatives, are then for those.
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
        jobs: The number of threads for an array of inspirals, or for one that is eccentric.
        parameters, keywords: Values for the model's own parameters, as `B=1e-6`. The mapping is
            for one that has the name of an argument.
        final_p, tolerance: Other names for `to_p` and `step_tolerance`.
    """
    if jobs is not None and jobs < 1:
        raise ValueError(f"jobs = {jobs} is not 1 or more")
    values = {"p": p, "x": x, "Y": Y, "plunge_in": plunge_in, "error_limit": error_limit}
    values |= {"mass_ratio": mass_ratio, "mass": mass, "small_mass": small_mass}
    values["to_p"] = _either(to_p=to_p, final_p=final_p)
    values["step_tolerance"] = _either(step_tolerance=step_tolerance, tolerance=tolerance)
    request = inspiral_request(model, order, series, resum, accuracy)
    request = request._replace(jit=bool(jit), cache=not no_cache)
    if e is not None or phase_r is not None:
        request = _place_eccentricity(request, {"e": e, "phase_r": phase_r}, values, keywords)
    given: dict[str, Any] = {name: value for name, value in values.items() if value is not None}
    given |= {"a": a, "time": time, "backward": float(bool(backward))}
    run = _Run(request, phase_limit, samples)
    if "total_mass" in run.names and total_mass is not False:
        # A model may have had a parameter of this name before it was an option.
        keywords["total_mass"] = total_mass
    elif total_mass:
        given["total_mass"] = 1.0
    if fault := run.model.family.fault_in(list(given)):
        raise TypeError(fault)
    for name in keywords.keys() - run.names:
        known = ", ".join(run.names) or "none"
        raise TypeError(f"'{name}' is no argument, nor a parameter of the model, which has {known}")
    own = {**(parameters or {}), **keywords}
    if all(type(value) in (float, int) for value in (*given.values(), *own.values())):
        return run.one(given, own, jobs or 0)
    arrays, own_arrays = _named_arrays(given), _named_arrays(own)
    if any(array.ndim > 0 for array in (*arrays.values(), *own_arrays.values())):
        return run.many(arrays, own_arrays, jobs or 0)
    return run.one(_element(arrays, ()), _element(own_arrays, ()), jobs or 0)
