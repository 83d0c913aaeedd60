"""Compares whole inspirals, beside FEW's PN5 trajectories of the same sources."""

import time
from collections.abc import Callable

import numpy as np
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5
from few.utils.constants import YRSID_SI

import kerrflux
from kerrflux.few import KerrFluxY

from . import report

MASS, SMALL_MASS, P, X = 1e6, 10.0, 12.0, 0.5
SPINS = np.linspace(0.5, 0.9, 41)
COMPARED = [
    (0.7, 9.0, 0.4, 1.0),
    (0.9, 10.0, 0.5, 0.5),
    (0.5, 12.0, 0.6, -0.5),
    (0.98, 8.0, 0.3, 0.8),
]


def median_times(calls: dict[str, Callable[[float], object]]) -> dict[str, float]:
    """The calls take turns, so that each meets the same load. A median leaves out the first run."""
    times: dict[str, list[int]] = {name: [] for name in calls}
    for a in SPINS:
        for name, call in calls.items():
            start = time.process_time_ns()
            call(float(a))
            times[name].append(time.process_time_ns() - start)
    return {name: float(np.median(spent)) for name, spent in times.items()}


def comparison_row(a: float, p: float, e: float, x: float) -> list[str]:
    """Both models run in FEW, and so have its conventions."""
    start = (MASS, SMALL_MASS, a, p, e, kerrflux.orbit(a, p, x, e=e).Y)
    years, phases = [], []
    for model in (KerrFluxY, PN5):
        try:
            years.append(f"{EMRIInspiral(func=model)(*start, T=10.0)[0][-1] / YRSID_SI:.3f}")
        except (AssertionError, RuntimeError, ValueError):
            years.append("fails")
        phases.append(EMRIInspiral(func=model)(*start, T=1.0)[4][-1])
    return [f"{a}, {p}, {e}, {x}", *years, f"{phases[1] - phases[0]:,.0f} rad"]


def comparison_table() -> str:
    heading = [
        "a, p, e, x",
        "Years to the plunge: `full`",
        "`PN5`",
        "Φ_φ of `PN5` less ours, after a year",
    ]
    return report.table(heading, [comparison_row(*source) for source in COMPARED])
