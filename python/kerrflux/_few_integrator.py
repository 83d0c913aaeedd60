"""Where a trajectory of FastEMRIWaveforms (FEW) stops, in the cases where FEW does not ask.

FEW 2.2 asks a model's `min_p`, but not under `enforce_schwarz_sep`: a retrograde orbit would then
run into its own last stable orbit. FEW 2.0 never asks, takes Y for x, and fails as x passes zero.
"""

import functools
import math
from typing import Any

import numpy as np
from few.trajectory.integrate import APEXIntegrate

from kerrflux._arrays import Array

FEW_ASKS_THE_MODEL = "min_p" in APEXIntegrate.inner_func_forward.__code__.co_names


class EndOfModelError(ValueError):
    """The trajectory leaves the domain of its model, so a shorter step would not help."""


class Integrator(APEXIntegrate):  # type: ignore[misc]
    """FEW's integrator, stopping at the model's `min_p`."""

    def _room(self, y: Array) -> float:
        least = self.func.min_p(max(y[1], 0), y[2], self.func.a)
        if self.enforce_schwarz_sep:
            least = max(least, 6 + 2 * y[1] + self.func.separatrix_buffer_dist)
        return float(y[0] - least)

    def stop_integrate_check(self, t: float, y: Array) -> Any:
        return super().stop_integrate_check(t, y) if self.integrate_backwards else self._room(y) < 0

    def inner_func_forward(self, t_step: float) -> float:
        self._y_inner_cache = self.eval_integrator_spline(np.array([t_step]))[0]
        return self._room(self._y_inner_cache)

    @property
    def separatrix_buffer_dist(self) -> Any:
        # The model has checked a backward start, and FEW 2.0 would do so again with Y for x.
        is_checked = getattr(self, "integrate_backwards", False) and not self.enforce_schwarz_sep
        return -math.inf if is_checked else self.func.separatrix_buffer_dist


def use_our_integrator_for(model: type) -> None:
    """FEW has no way to choose an integrator, so one that needs ours becomes it as it starts."""
    original = APEXIntegrate.run_inspiral

    @functools.wraps(original)
    def run_inspiral(integrator: Any, *args: Any, **kwargs: Any) -> Any:
        is_ours = type(integrator) is APEXIntegrate and isinstance(integrator.func, model)
        if is_ours and (integrator.enforce_schwarz_sep or not FEW_ASKS_THE_MODEL):
            integrator.__class__ = Integrator
        return original(integrator, *args, **kwargs)

    APEXIntegrate.run_inspiral = run_inspiral


def let_the_end_of_a_model_through() -> None:
    """FEW answers any ValueError with a shorter step, and would creep along the edge."""
    original = APEXIntegrate.log_failed_step

    @functools.wraps(original)
    def log_failed_step(integrator: Any, error: Any) -> None:
        if isinstance(error, EndOfModelError):
            raise error
        original(integrator, error)

    APEXIntegrate.log_failed_step = log_failed_step
