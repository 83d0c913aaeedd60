"""Times a whole inspiral at a new spin, beside FEW's PN5 trajectory of the same source."""

import time
from collections.abc import Callable

import numpy as np
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5

import kerrflux

from . import report

MASS, SMALL_MASS, P, X = 1e6, 10.0, 12.0, 0.5
SPINS = np.linspace(0.5, 0.9, 41)


def median_times(calls: dict[str, Callable[[float], object]]) -> dict[str, float]:
    """The calls take turns, so that each meets the same load. A median leaves out the first run."""
    times: dict[str, list[int]] = {name: [] for name in calls}
    for a in SPINS:
        for name, call in calls.items():
            start = time.process_time_ns()
            call(float(a))
            times[name].append(time.process_time_ns() - start)
    return {name: float(np.median(spent)) for name, spent in times.items()}


def main() -> None:
    peer = EMRIInspiral(func=PN5)

    def ours(a: float) -> kerrflux.Inspiral:
        path: kerrflux.Inspiral = kerrflux.inspiral(a, P, X, mass=MASS, small_mass=SMALL_MASS)
        return path

    calls: dict[str, Callable[[float], object]] = {
        "FEW's `PN5` trajectory": lambda a: peer(MASS, SMALL_MASS, a, P, 0.0, X, T=10.0),
        "`inspiral`": ours,
        "`inspiral`, and its derivatives": lambda a: ours(a).derivatives(0.5),
        "`inspiral` with `plunge_in`": lambda a: kerrflux.inspiral(
            a, x=X, plunge_in=4, mass=MASS, small_mass=SMALL_MASS
        ),
    }
    medians = median_times(calls)
    slowest = next(iter(medians.values()))
    rows = [[name, report.duration(one), f"{slowest / one:.1f}"] for name, one in medians.items()]
    print(report.table(["To the plunge", "Processor time", "Speed over FEW"], rows))


if __name__ == "__main__":
    main()
