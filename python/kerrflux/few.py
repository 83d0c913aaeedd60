"""A trajectory model for FastEMRIWaveforms (FEW), for spherical orbits.

from few.trajectory.inspiral import EMRIInspiral
from kerrflux.few import KerrFlux
t, p, e, x, Phi_phi, Phi_theta, Phi_r = EMRIInspiral(func=KerrFlux)(1e6, 10, 0.9, 12, 0, 0.5)
"""

import functools
import os
from typing import Any

import numpy as np
from few.trajectory.integrate import APEXIntegrate
from few.trajectory.ode.base import ODEBase
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import Array, warn
from kerrflux._evaluator import Evaluator, Order
from kerrflux._inspiral import TruncationWarning, stalls
from kerrflux._orbit import last_stable_orbit, x_from_Y

# FEW puts this in place of any smaller spin.
_LEAST_SPIN = 1e-6
_ERROR_LIMIT = 1e-3
# FEW's search for the separatrix fails if a x, or a (1 - |x|), is tiny and not zero.
_LEAST_TILT = 1e-6


class KerrFlux(ODEBase):  # type: ignore[misc]
    """The state is (p, e, x, Phi_phi, Phi_theta, Phi_r), with e = 0.

    `EMRIInspiral(func=KerrFlux, order="max", resum=True)` passes its keywords on to here; `model`,
    `order`, `series` and `resum` are as for `Evaluator`. A trajectory warns once with
    TruncationWarning if the estimated error of pdot passes 0.1% of it. As in `kerrflux.inspiral`,
    one on which the plain series would stall is resummed, with a warning.
    """

    def __init__(
        self,
        use_ELQ: bool = False,
        *,
        model: str | None = None,
        order: Order = None,
        series: str | os.PathLike[str] | None = None,
        resum: bool = False,
        **kwargs: Any,
    ) -> None:
        if use_ELQ:
            raise ValueError("kerrflux evolves p and x: leave integrate_constants_of_motion off")
        super().__init__(**kwargs)
        self._options: dict[str, Any] = {
            "model": model,
            "order": order,
            "series": series and os.path.abspath(series),
            "resum": resum,
        }
        self._rates = self._asked_rates = Evaluator(**self._options, rhs=True, errors=True)
        self._by_Y: bool = self.convert_Y
        self._asked_spin: float | None = None
        self._has_warned = False

    def __init_subclass__(cls) -> None:
        # FEW looks for a model's properties only in its class and in that class's parent.
        for name, value in vars(ODEBase).items():
            if isinstance(value, property):
                setattr(cls, name, getattr(cls, name))

    def __reduce__(self) -> tuple[Any, ...]:
        # FEW's own would drop the keywords.
        return functools.partial(type(self), **self._options), (), self.__dict__

    @property
    def circular(self) -> bool:
        return True

    def _x_of(self, y: Array) -> float:
        # A trial step may overshoot the equator.
        inclination = float(-1 if y[2] < -1 else 1 if y[2] > 1 else y[2])
        return _core.x_from_Y(self.a, y[0], inclination)[0] if self._by_Y else inclination

    def get_pex(self, y: Array) -> tuple[float, float, float]:
        """The orbit, for FEW's test of where to stop: with x, also where the state has Y."""
        x = self._x_of(y)
        nearest = round(x)
        return y[0], y[1], float(nearest) if self.a * abs(x - nearest) < _LEAST_TILT else x

    def min_p(self, e: ArrayLike = 0, x: ArrayLike = 1, a: ArrayLike = 0) -> Any:
        return last_stable_orbit(a, x) + self.separatrix_buffer_dist

    def max_p(self, e: ArrayLike = 0, x: ArrayLike = 1, a: ArrayLike = 0) -> Any:
        return np.inf if np.ndim(e) == 0 else np.full(np.shape(e), np.inf)

    def max_e(self, p: ArrayLike, x: ArrayLike = 1, a: ArrayLike = 0) -> Any:
        return 0.0 if np.ndim(p) == 0 else np.zeros(np.shape(p))

    def isvalid_e(self, e: ArrayLike, e_buffer: object = None) -> None:
        if np.any(np.not_equal(e, 0)):
            raise ValueError(f"e = {e!s}, but kerrflux is for spherical orbits, which have e = 0")

    def isvalid_pex(
        self, p: float = 20, e: float = 0, x: float = 1, a: float = 0, **buffers: list[float]
    ) -> None:
        self.isvalid_e(e)
        if a < 0:
            raise ValueError(
                f"a = {a}, but FEW would replace a negative spin with {_LEAST_SPIN}. "
                "Give the mirror image, with -a and -x"
            )
        if self._by_Y:
            x = x_from_Y(a, p, x)
        least = self.min_p(e, x, a)
        if not p >= least + buffers.get("p_buffer", [0])[0]:
            raise ValueError(f"p = {p} is below {least}, just outside the last stable orbit")
        self._asked_spin = a
        self._choose_rates(a, p, x)

    def _choose_rates(self, a: float, p: float, x: float) -> None:
        # Only here does FEW show a model the start of a trajectory.
        self._rates = self._asked_rates
        is_plain = not self._options["resum"] and self._options.get("model") in (None, "pn")
        if is_plain and stalls(self._rates, a, p, x):
            warn("the plain series stalls from here, so it has been resummed", TruncationWarning)
            self._rates = self._resummed_rates

    @functools.cached_property
    def _resummed_rates(self) -> Evaluator:
        order, series = self._options["order"], self._options["series"]
        return Evaluator(order=order, series=series, resum=True, rhs=True, errors=True)

    def add_fixed_parameters(
        self, m1: float, m2: float, a: float, additional_args: object = None
    ) -> None:
        # a = 0 is an ordinary point here, so FEW's stand-in for it is undone.
        if a == _LEAST_SPIN and self._asked_spin is not None:
            a = min(a, self._asked_spin)
        extra = None if additional_args is False else additional_args  # As get_rhs_ode gives it.
        super().add_fixed_parameters(m1, m2, float(a), extra)
        self._asked_spin = None
        self._has_warned = False

    def cache_values_and_check_bounds(self, y: Array) -> bool:
        if y[1] != 0:
            self.isvalid_e(y[1])
        # FEW's separatrix takes longer than the whole right-hand side.
        return _core.is_stable(self.a, y[0], self._x_of(y))

    def evaluate_rhs(self, y: Array, **kwargs: Any) -> list[float]:
        """The derivative of the state in FEW's slow time, so with no factor of the mass ratio."""
        p = y[0]
        x = self._x_of(y)
        rates = self._rates(self.a, p, x)
        if not self._has_warned and rates.pdot_err > -_ERROR_LIMIT * rates.pdot:
            self._has_warned = True
            is_plain = self._rates is self._asked_rates and not self._options["resum"]
            advice = "; resum=True does better" if is_plain else ""
            message = f"near p = {p:.3g}, the estimated error of pdot passes {_ERROR_LIMIT:g} of it"
            warn(message + advice, TruncationWarning)
        if rates.pdot >= 0:
            raise ValueError(f"the series has failed at p = {p:g}, x = {x:g}")
        tilt = rates.Ydot if self._by_Y else rates.xdot
        Omega_r = _core.orbit(self.a, p, x)[-1]
        return [rates.pdot, 0.0, tilt, rates.Omega_phi, rates.Omega_theta, Omega_r]


class KerrFluxY(KerrFlux):
    """The same with Y = cos(iota) in place of x, as FEW's PN5 model and its AAK waveforms have."""

    @property
    def convert_Y(self) -> bool:
        return True


def _ask_our_models_for_their_orbit() -> None:
    """FEW's integrator takes Y for x, and never asks the model. This changes no other model."""
    original = APEXIntegrate.get_pex

    def get_pex(integrator: Any, y: Array) -> Any:
        model = integrator.func
        return model.get_pex(y) if isinstance(model, KerrFlux) else original(integrator, y)

    APEXIntegrate.get_pex = get_pex


_ask_our_models_for_their_orbit()
