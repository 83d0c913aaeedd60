"""Times the Python package beside the C batch, and its FEW model beside FEW's own."""

import ctypes
import functools
import timeit
from collections.abc import Callable
from pathlib import Path

import numpy as np
from few.trajectory.ode import PN5

import kerrflux
from kerrflux.few import KerrFlux, KerrFluxY

from . import report
from .shell import ROOT, A, P, X, run

POINTS = 1_000_000
ROUNDS = 25


def best_times(calls: dict[str, Callable[[], object]], repeats: int) -> dict[str, float]:
    """Seconds a call. The calls take turns, so that each meets the same load."""
    rounds = [
        {name: timeit.timeit(call, number=repeats) / repeats for name, call in calls.items()}
        for _ in range(ROUNDS)
    ]
    return {name: min(times[name] for times in rounds) for name in calls}


def batches(folder: Path) -> dict[str, float]:
    flags = ("-O3", "-march=native", "-shared", "-fPIC", "-o", "batch.so")
    run("gcc", *flags, ROOT / "generated" / "kerrflux.c", "-lm", folder=folder)
    library = ctypes.CDLL(str(folder / "batch.so"))
    random = np.random.default_rng(1)
    p, x = random.uniform(8, 100, POINTS), random.uniform(-1, 1, POINTS)
    # C reuses its arrays, which Python must allocate in every call.
    spin, results = np.zeros(1 << 16), np.zeros((4, POINTS))
    arrays = [array.ctypes for array in (p, x, *results)]

    def in_c() -> None:
        library.kerrflux_spin_init(spin.ctypes, ctypes.c_double(A))
        library.kerrflux_spin_eval_batch(spin.ctypes, ctypes.c_size_t(POINTS), *arrays)

    in_c()
    np.testing.assert_allclose(kerrflux.fluxes(A, p, x).Edot_inf, results[0], rtol=1e-12)
    calls: dict[str, Callable[[], object]] = {
        "C batch, a point": in_c,
        "`fluxes` on arrays, a point": lambda: kerrflux.fluxes(A, p, x),
    }
    return {name: seconds / POINTS for name, seconds in best_times(calls, 1).items()}


def right_hand_sides() -> dict[str, float]:
    models = {
        "FEW's `PN5`": PN5(),
        "`KerrFlux`": KerrFlux(),
        "`KerrFluxY`": KerrFluxY(),
    }
    state, out = np.array([P, 0, X, 0, 0, 0]), np.zeros(6)
    for model in models.values():
        model.add_fixed_parameters(1e6, 10, A)
    calls = {name: functools.partial(model, state, out) for name, model in models.items()}
    return best_times(dict(calls), 2000)


def table(folder: Path) -> str:
    rows = []
    for group in (batches(folder), right_hand_sides()):
        first = next(iter(group.values()))
        rows += [
            [name, report.duration(1e9 * time), f"{time / first:.2f}"]
            for name, time in group.items()
        ]
    return report.table(["From Python", "Time", "Over its peer"], rows)
