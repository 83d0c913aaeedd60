"""A trajectory model for FastEMRIWaveforms (FEW), for any bound orbit.

from few.trajectory.inspiral import EMRIInspiral
from kerrflux.few import KerrFlux
t, p, e, x, Phi_phi, Phi_theta, Phi_r = EMRIInspiral(func=KerrFlux)(1e6, 10, 0.9, 12, 0.3, 0.5)
"""

import functools
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from few.trajectory.ode.base import ODEBase
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import Array, warn
from kerrflux._evaluator import Evaluator, Order, Request, _names
from kerrflux._few_integrator import (
    EndOfModelError,
    let_the_end_of_a_model_through,
    use_our_integrator_for,
)
from kerrflux._few_models import FastKerrEccentricEquatorialFlux as FastKerrEccentricEquatorialFlux
from kerrflux._few_models import FastSchwarzschildEccentricFlux as FastSchwarzschildEccentricFlux
from kerrflux._few_models import Pn5AAKWaveform as Pn5AAKWaveform
from kerrflux._few_waveform import GenerateEMRIWaveform as GenerateEMRIWaveform
from kerrflux._inspiral import TruncationWarning, inspiral_request
from kerrflux._orbit import last_stable_orbit, x_from_Y
from kerrflux._path import model_for, model_of, with_model_used
from kerrflux._pickles import check_version

# FEW puts this in place of any smaller spin.
_LEAST_SPIN = 1e-6
# A backward trajectory ends this far below the model's highest e, so that a step can pass the end.
_MARGIN_IN_E = 1e-3
# A pickle with no version is of the first, whose default was the plain series.
_PICKLE_VERSION = 2
_MODEL_OPTIONS = ("model", "order", "series", "resum", "accuracy")


class _PhaseError:
    """Sums the error that the fluxes give Phi_theta, over the radii that FEW has asked about."""

    def __init__(self, mass_ratio: float) -> None:
        self.radians = 0.0
        self._mass_ratio = mass_ratio
        self._first_p = math.nan
        self._reach = 0.0
        self._slope = 0.0

    def add(self, p: float, rates: Any) -> None:
        slope = rates.pdot_err * rates.Omega_theta / (rates.pdot**2 * self._mass_ratio)
        if math.isnan(self._first_p):
            self._first_p, self._slope = p, slope
        if (reach := abs(p - self._first_p)) > self._reach:
            self.radians += (reach - self._reach) * (slope + self._slope) / 2
            self._reach, self._slope = reach, slope


class KerrFlux(ODEBase):  # type: ignore[misc]
    """The state is (p, e, x, Phi_phi, Phi_theta, Phi_r). At e = 0 the model is a spherical one.

    `EMRIInspiral(func=KerrFlux, order="max", resum=True)` passes its keywords on to here.

    Args:
        model, order, series, resum, accuracy: Choose the fluxes, as for `kerrflux.inspiral`. The
            attribute `model` names those of the latest trajectory.
        phase_limit: A trajectory warns once, with TruncationWarning, if the estimated error of its
            phase passes this many radians.
        parameters, kwargs: Values for the model's own parameters, as `B=1e-6`.
        varied: Names of parameters that each call gives instead, as FEW's additional arguments.
    """

    def __init__(
        self,
        use_ELQ: bool = False,
        *,
        model: str | os.PathLike[str] | None = None,
        order: Order = None,
        series: str | os.PathLike[str] | None = None,
        resum: bool = False,
        accuracy: float | None = None,
        phase_limit: float = _core.PHASE_LIMIT,
        parameters: Mapping[str, float] | None = None,
        varied: str | Iterable[str] = (),
        **kwargs: Any,
    ) -> None:
        if use_ELQ:
            raise ValueError("kerrflux evolves p and x: leave integrate_constants_of_motion off")
        request = inspiral_request(model, order, series, resum, accuracy)
        self._choice = model_for(request)
        own = {name: kwargs.pop(name) for name in self._choice.parameters() if name in kwargs}
        super().__init__(**kwargs)
        self._options: dict[str, Any] = {
            **{name: getattr(request, name) for name in _MODEL_OPTIONS},
            "phase_limit": float(phase_limit),
            "parameters": {**(parameters or {}), **own},
            "varied": _names(varied),
        }
        self._values = self._choice.values(self._parameters([1.0] * len(self._options["varied"])))
        self._evaluators: dict[str, Evaluator] = {}
        self._use(self._choice.name_at(0))
        self._by_Y: bool = self.convert_Y
        self._start: tuple[float, float, float] | None = None
        self._first_e = 0.0
        self._phase_error: _PhaseError | None = None

    def __init_subclass__(cls) -> None:
        # FEW looks for a model's properties only in its class and in that class's parent.
        for name, value in vars(ODEBase).items():
            if isinstance(value, property):
                setattr(cls, name, getattr(cls, name))

    def __reduce__(self) -> tuple[Any, ...]:
        # FEW's own would drop the keywords.
        state = {**self.__dict__, "version": _PICKLE_VERSION}
        for name in ("_choice", "_phase_error", "_eccentric", "_eccentric_rates"):
            state.pop(name, None)
        return functools.partial(type(self), **self._options), (), state

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        version = fields.pop("version", 1)
        check_version(version, _PICKLE_VERSION)
        if version == 1:
            old = fields.pop("_options")
            KerrFlux.__init__(self, **{**old, "model": "resum" if old["resum"] else "pn"})
            self.model = "resum" if fields["_rates"]._request.resum else "pn"
        self.__dict__.update(fields)

    @property
    def circular(self) -> bool:
        return False

    @property
    def required_add_args(self) -> list[str]:
        # FEW 2.0 reads each property from the class itself.
        return list(getattr(self, "_options", {}).get("varied", ()))

    def _request(self) -> Request:
        return Request(**{key: self._options[key] for key in _MODEL_OPTIONS})

    def _evaluator(self, name: str, eccentric: bool) -> Evaluator:
        used = with_model_used(self._request(), name)
        options = {key: getattr(used, key) for key in _MODEL_OPTIONS}
        return Evaluator(**options, eccentric=eccentric, rhs=True, errors=True)

    @functools.cached_property
    def _eccentric(self) -> _core.InspiralModel:
        """Raises ValueError if the model takes no eccentricity."""
        return model_for(self._request()._replace(eccentric=True))

    @functools.cached_property
    def _eccentric_rates(self) -> Evaluator:
        return self._evaluator(self._eccentric.name_at(0), eccentric=True)

    def _use(self, name: str) -> None:
        if name not in self._evaluators:
            self._evaluators[name] = self._evaluator(name, eccentric=False)
        self.model = name
        self._rates = self._evaluators[name]

    def _parameters(self, additional_args: Any) -> dict[str, float]:
        varied = self._options["varied"]
        given = [] if additional_args is None else list(additional_args)
        if len(given) < len(varied):
            raise ValueError(f"give {', '.join(varied)} after the inclination")
        return {**self._options["parameters"], **dict(zip(varied, given, strict=False))}

    def _x_of(self, y: Array) -> float:
        # A trial step may overshoot the equator.
        inclination = float(-1 if y[2] < -1 else 1 if y[2] > 1 else y[2])
        return _core.x_from_Y(self.a, y[0], inclination, y[1])[0] if self._by_Y else inclination

    def get_pex(self, y: Array) -> tuple[float, float, float]:
        """The orbit: with x, also where the state has Y."""
        return y[0], y[1], self._x_of(y)

    def min_p(
        self,
        e: ArrayLike = 0,
        x: ArrayLike = 1,
        a: ArrayLike = 0,
        separatrix_buffer: float | None = None,
    ) -> Any:
        """Where a trajectory ends. `x` is the state's inclination, so Y for KerrFluxY."""
        buffer = self.separatrix_buffer_dist if separatrix_buffer is None else separatrix_buffer
        # A trial step may overshoot the equator, by a little.
        inclination = np.where(np.abs(x) < 1 + 1e-6, np.clip(x, -1, 1), x)
        edge = last_stable_orbit(a, inclination, e=e)
        p = edge + buffer
        # The x of a given Y depends on p, but weakly. With e > 0 it has none inside the separatrix.
        for _ in range(50 if self._by_Y else 0):
            outside = np.where(np.equal(e, 0), p, np.maximum(p, edge + 0.01))
            cosine = x_from_Y(a, outside, inclination, e=e)
            before, p = p, last_stable_orbit(a, cosine, e=e) + buffer
            if not np.any(np.abs(p - before) > 1e-13):
                break
        return p

    def max_p(self, e: ArrayLike = 0, x: ArrayLike = 1, a: ArrayLike = 0) -> Any:
        return np.inf if np.ndim(e) == 0 else np.full(np.shape(e), np.inf)

    def max_e(self, p: ArrayLike, x: ArrayLike = 1, a: ArrayLike = 0, **buffers: Any) -> Any:
        """The highest e of the model, at any p."""
        try:
            highest = self._eccentric.highest_eccentricity
        except ValueError:
            highest = 0.0
        return highest if np.ndim(p) == 0 else np.full(np.shape(p), highest)

    def isvalid_e(self, e: ArrayLike, e_buffer: object = None) -> None:
        if np.any(np.less(e, 0)):
            raise ValueError(f"e = {e!s} is below 0")
        if np.any(np.not_equal(e, 0)):
            self._eccentric.check_reaches(0, float(np.max(e)))

    def distance_to_outer_boundary(self, y: Array) -> float:
        """A backward trajectory ends just below the highest e of the model."""
        return 1e10 if y[1] == 0 else self._eccentric.highest_eccentricity - _MARGIN_IN_E - y[1]

    def isvalid_pex(
        self, p: float = 20, e: float = 0, x: float = 1, a: float = 0, **buffers: Any
    ) -> None:
        self.isvalid_e(e)
        if a < 0:
            raise ValueError(
                f"a = {a}, but FEW would replace a negative spin with {_LEAST_SPIN}. "
                "Give the mirror image, with -a and -x"
            )
        if e != 0:
            self._eccentric.check_reaches(a, e)
        least = self.min_p(e, x, a, buffers.get("separatrix_buffer"))
        # FEW ends a trajectory of a = 0 by the separatrix of its own least spin.
        if not p >= least + buffers.get("p_buffer", [0])[0] - 10 * _LEAST_SPIN:
            raise ValueError(f"p = {p} is below {least}, just outside the last stable orbit")
        # Only here does FEW show a model the start of a trajectory.
        self._start = (a, p, x_from_Y(a, p, x, e=e) if self._by_Y else x)
        self._first_e = e

    def add_fixed_parameters(
        self, m1: float, m2: float, a: float, additional_args: Any = None
    ) -> None:
        extra = None if additional_args is False else additional_args  # As get_rhs_ode gives it.
        start = self._start
        if extra is None or start is None or a not in (start[0], max(start[0], _LEAST_SPIN)):
            start = None
        else:
            # a = 0 is an ordinary point here, so FEW's stand-in for it is undone.
            a = start[0]
        super().add_fixed_parameters(m1, m2, float(a), extra)
        parameters = self._parameters(extra)
        self._values = self._choice.values(parameters)
        if self._choice.takes_mass_ratio:
            self._values.append(self.massratio)
        self._phase_error = _PhaseError(self.massratio) if start else None
        if start and self._first_e != 0:
            self.model = self._eccentric.name_at(a)
            return

        # The library decides on the model. Only the plain series needs to see the whole way.
        orbit = dict(zip("apx", start or (a, 1e3, 1), strict=True))
        time = math.inf if start and self._choice.may_stall else 0
        ratio = self.massratio if self._choice.takes_mass_ratio else 1
        path = self._choice.evolve(
            _core.Source({**orbit, "mass_ratio": ratio, "time": time}, parameters)
        )
        self._use(path.model())
        self.model = model_of(path)
        if change := self._choice.change_of_model(path):
            warn(change, TruncationWarning)

    def cache_values_and_check_bounds(self, y: Array) -> bool:
        # FEW shortens a step that has a stage out of bounds.
        if y[1] != 0 and not 0 < y[1] <= self._eccentric.highest_eccentricity:
            return False
        # FEW's separatrix takes longer than the whole right-hand side.
        return _core.is_stable(self.a, y[0], self._x_of(y), y[1])

    def evaluate_rhs(self, y: Array, **kwargs: Any) -> list[float]:
        """The derivative of the state in FEW's slow time, so with no factor of the mass ratio."""
        p, e, x = y[0], y[1], self._x_of(y)
        if e == 0:
            rates = self._rates(self.a, p, x, *self._values)
            edot, Omega_r = 0.0, _core.orbit(self.a, p, x)[-1]
        else:
            rates = self._eccentric_rates(self.a, p, e, x, *self._values)
            edot, Omega_r = rates.edot, rates.Omega_r
            if edot > 0 and e > (highest := self._eccentric.highest_eccentricity) - 1e-7:
                raise EndOfModelError(
                    f"at p = {p:g} the trajectory passes e = {highest}, where the model "
                    f"{_core.model_title(self.model)} ends; model='teukolsky' goes further"
                )
        if rates.pdot >= 0:
            raise ValueError(
                f"the model {_core.model_title(self.model)} has failed at p = {p:g}, x = {x:g}"
            )
        if self._phase_error:
            self._watch(self._phase_error, p, rates)
        tilt = rates.Ydot if self._by_Y else rates.xdot
        return [rates.pdot, edot, tilt, rates.Omega_phi, rates.Omega_theta, Omega_r]

    def _watch(self, error: _PhaseError, p: float, rates: Any) -> None:
        error.add(p, rates)
        if error.radians > (limit := self._options["phase_limit"]):
            self._phase_error = None
            remedy = self._choice.remedy(self.model, self.a)
            warn(
                f"with the model {_core.model_title(self.model)}, the phases may be off by more "
                f"than {limit:g} rad from p = {p:.3g} on; {remedy}",
                TruncationWarning,
            )


class KerrFluxY(KerrFlux):
    """The same with Y = cos(iota) in place of x, as FEW's PN5 model and its AAK waveforms have."""

    @property
    def convert_Y(self) -> bool:
        return True


use_our_integrator_for(KerrFlux)
let_the_end_of_a_model_through()
