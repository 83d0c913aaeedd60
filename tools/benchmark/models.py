"""Times an inspiral under a model file, beside its base and the same model in Python for FEW."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

from few.trajectory.inspiral import EMRIInspiral

import kerrflux
from kerrflux.few import KerrFlux

from . import report
from .trajectories import MASS, SMALL_MASS, P, X, median_times

MODEL = """
base full
parameter B = 0
parameter A = 0
parameter n = 8
let boost = 1 + B*p
Edot_inf = boost*Edot_inf
Lzdot_inf = boost*Lzdot_inf
pdot = pdot*(1 + A*(p/10)^n)
"""
B, A, N = 1e-4, 1e-5, 8.0
_fluxes = kerrflux.Evaluator(model="full")


def drift(a: float, p: float, x: float, energy: float, momentum: float) -> tuple[float, float]:
    """The rates of p and x that these fluxes cause; see docs/methods/geodesics.md."""
    y2 = 1 - x * x
    Sigma, Delta = p * p + a * a * y2, p * p - 2 * p + a * a
    s = math.sqrt(p - a * a * y2 / p)
    T = s - a * x
    U = math.sqrt(Sigma / (Delta - T * T))
    E = U * (Delta + a * x * T) / Sigma
    L = U * (a * x * Delta + (p * p + a * a) * T) / Sigma
    beta = a * a * (1 - E * E)
    torque = momentum - x * (Sigma / s + a * x) * energy
    stability = 3 * p * (1 - E * E) - 2 + a * a * y2 * (beta + L * L) / p**3
    lag = Sigma - 2 * p * p + a * x * s * p
    pdot = (
        2 * U / stability * (a * lag * torque / (p * Sigma) - (Delta + lag * T / (p * s)) * energy)
    )
    return pdot, -U * s * torque / (L * L + beta * x * x)


class InPython(KerrFlux):
    """Only the model's own terms are in Python. Its base is still compiled."""

    def evaluate_rhs(self, y: Any, **kwargs: Any) -> list[float]:
        rates = super().evaluate_rhs(y, **kwargs)
        p, x = float(y[0]), float(y[2])
        flux = _fluxes(self.a, p, x)
        pdot, xdot = drift(self.a, p, x, B * p * flux.Edot_inf, B * p * flux.Lzdot_inf)
        rates[0] = (rates[0] + pdot) * (1 + A * (p / 10) ** N)
        rates[2] += xdot
        return rates


def table(folder: Path) -> str:
    path = folder / "timed.model"
    path.write_text(MODEL)
    in_python = EMRIInspiral(func=InPython)
    in_few = EMRIInspiral(func=KerrFlux, model=path, B=B, A=A)
    masses: dict[str, Any] = {"mass": MASS, "small_mass": SMALL_MASS}
    calls: dict[str, Callable[[float], Any]] = {
        "`inspiral`, the model file": lambda a: kerrflux.inspiral(
            a, P, X, **masses, model=path, B=B, A=A
        ),
        "`inspiral`, its base": lambda a: kerrflux.inspiral(a, P, X, **masses),
        "`inspiral`, its base with `jit=True`": lambda a: kerrflux.inspiral(
            a, P, X, **masses, jit=True
        ),
        "FEW, the model file": lambda a: in_few(MASS, SMALL_MASS, a, P, 0.0, X, T=10.0),
        "FEW, the model in Python": lambda a: in_python(MASS, SMALL_MASS, a, P, 0.0, X, T=10.0),
    }
    ours, theirs = (calls[name](0.7)[4][-1] for name in list(calls)[-2:])
    if not math.isclose(ours, theirs, rel_tol=1e-8):
        raise SystemExit(f"the two models differ: their phases are {ours} and {theirs}")
    medians = median_times(calls)
    own = next(iter(medians.values()))
    rows = [[name, report.duration(one), f"{one / own:.2f}"] for name, one in medians.items()]
    return report.table(["To the plunge", "Processor time", "Over the first row"], rows)
