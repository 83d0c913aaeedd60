"""The compiled 12PN fluxes, beside other ways of compiling the same terms."""

import argparse
import json
import math
import pickle
import sys
from collections.abc import Callable
from pathlib import Path

from . import c_peers, report
from .report import EMITTED, FORM, HAND, JIT, PEAK, Result
from .shell import KERRFLUX, POINT, DidNotFinishError, best_of_three, progress, run, run_timer
from .terms import FlatSeries, staged_coefficients

# The peers that take from seconds to minutes to compile. The rest always run.
SLOW_PEERS = ("form", "pasted", "symengine", "symjit")
# The other two run into the time limit at 12PN.
USUAL_PEERS = ("form", "symjit")
PYTHON_PEERS = {"symengine": "SymEngine LLVM, CSE", "symjit": "symjit"}


def measure_compiled(context: c_peers.Context, peers: list[str]) -> dict[str, Result]:
    """Builds each library, then times them all, and the JIT and GiNaC, in one process."""
    count = sum(map(len, staged_coefficients(context.order, context.folder)))
    builders: dict[str, Callable[[], c_peers.Library]] = {
        EMITTED: lambda: c_peers.emitted(context),
        f"{EMITTED}, with gradient": lambda: c_peers.emitted(context, "--derivatives"),
        HAND: lambda: c_peers.hand_staged(context),
        PEAK: lambda: c_peers.peak(context, count),
    }
    if "form" in peers:
        builders[FORM] = lambda: c_peers.form(context)
    if "pasted" in peers:
        builders["pasted into C, gcc -O2"] = lambda: c_peers.pasted(context)
    afresh = (KERRFLUX, "eval", "--no-cache", *context.series_flags(), *POINT)
    jit = best_of_three(*afresh, folder=context.folder)
    results = {JIT: Result(compile_seconds=jit.seconds), f"{JIT}, with gradient": Result()}
    libraries: list[str | Path] = []
    for name, build in builders.items():
        progress(f"building {name}")
        try:
            library = build()
        except DidNotFinishError as error:
            results[name] = Result(failure=str(error))
            continue
        size = None if name == PEAK else library.path.stat().st_size
        results[name] = Result(compile_seconds=library.compile_seconds, size=size)
        libraries += [name, library.path]

    progress("timing")
    atoms = " ".join(f"{name} {value!r}" for name, value in context.series.atoms.items())
    (context.folder / "ginac.txt").write_text("\n".join([atoms, *context.series.expressions()]))
    arguments = ("--jit", context.order, "--ginac", "ginac.txt", *libraries)
    for name, measures in run_timer(*arguments, folder=context.folder).items():
        vars(results.setdefault(name, Result())).update(measures)
    results[PEAK].values = []
    return results


def measure_python(context: c_peers.Context, module: str) -> Result:
    progress(f"running {module}")
    (context.folder / "series.pickle").write_bytes(pickle.dumps(context.series))
    command = (sys.executable, "-m", "benchmark.python_peer", module, "series.pickle")
    try:
        return Result(
            **json.loads(run(*command, folder=context.folder, limit=context.limit).output)
        )
    except DidNotFinishError as error:
        return Result(failure=str(error))


def check_values(context: c_peers.Context, results: dict[str, Result]) -> None:
    command = ("eval", "--order", context.order, "--digits", "20", *POINT)
    exact = [
        float(word) for word in run(KERRFLUX, *command, folder=context.folder).output.split()[1::2]
    ]
    for name, result in results.items():
        for values in result.values:
            if not all(
                math.isclose(u, v, rel_tol=1e-11) for u, v in zip(values, exact, strict=True)
            ):
                sys.exit(f"{name} gives {values}, but the fluxes are {exact}")


def tables(arguments: argparse.Namespace, folder: Path) -> str:
    series = FlatSeries.load(arguments.order, folder)
    context = c_peers.Context(arguments.order, series, folder, arguments.limit)
    results = measure_compiled(context, arguments.peers)
    for module, name in PYTHON_PEERS.items():
        if module in arguments.peers:
            results[name] = measure_python(context, module)
    check_values(context, results)
    if arguments.plot:
        report.plot(results, arguments.plot)
    summary = f"{sum(map(len, series.fluxes))} terms. All values agree to 1e-11.\n"
    return "\n".join([summary, report.times_table(results), report.ratios_table(results)])
