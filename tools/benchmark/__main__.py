"""The benchmark's command line."""

import argparse
import json
import math
import pickle
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from . import baseline, c_peers, dynamics, eccentric_series, report, scaling, solver
from .report import EMITTED, FORM, HAND, JIT, PEAK, Result
from .shell import KERRFLUX, POINT, DidNotFinishError, best_of_three, progress, run, run_timer
from .terms import FlatSeries, staged_coefficients

# The peers that take from seconds to minutes to compile. The rest always run.
SLOW_PEERS = ("form", "pasted", "symengine", "symjit")
# The other two run into the time limit at 12PN.
USUAL_PEERS = ("form", "symjit")
PYTHON_PEERS = {"symengine": "SymEngine LLVM, CSE", "symjit": "symjit"}
PARTS = ("calls", "inspiral", "resummation", "full", "eccentric", "growth", "solver", "derive")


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


def scaling_table(folder: Path) -> str:
    progress("measuring growth")
    small, large = (scaling.compile_synthetic(folder, copies) for copies in (1, 10))
    pairs = {
        "series to machine code, JIT": (small[0], large[0]),
        "series to machine code, emitted C": (small[1], large[1]),
        "`eval --input`, 10^5 and 10^6 rows": tuple(
            scaling.evaluate_table(folder, 10**n) for n in (5, 6)
        ),
    }
    rows = [
        [label, *(f"{one.seconds:.2f} s, {one.megabytes:.0f} MB" for one in pair)]
        for label, pair in pairs.items()
    ]
    return report.table(["time and memory", "once", "ten times the size"], rows)


def calls_tables(arguments: argparse.Namespace, folder: Path) -> str:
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


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/benchmark/run", description=__doc__)
    parser.add_argument("--order", default="12", help="from 4 to 12; or max, for --parts derive")
    parser.add_argument("--quick", action="store_true", help="leave out what takes minutes")
    parser.add_argument("--parts", nargs="+", choices=PARTS, help="the tables to make")
    parser.add_argument("--peers", nargs="*", choices=SLOW_PEERS, help="the slow peers to run")
    parser.add_argument("--limit", type=float, default=300, help="seconds for each step of a peer")
    parser.add_argument("--plot", type=Path, help="a PNG file to draw")
    parser.add_argument(
        "--baseline", type=Path, help="another kerrflux program: compares with it, and does no more"
    )
    arguments = parser.parse_args()
    if arguments.peers is None:
        arguments.peers = [] if arguments.quick else list(USUAL_PEERS)
    if arguments.baseline:
        arguments.parts = ["baseline"]
    elif arguments.parts is None:
        is_whole = not arguments.quick and arguments.order == "12"
        arguments.parts = PARTS if is_whole else ("calls", "inspiral")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    tables: dict[str, Callable[[Path], str]] = {
        "calls": lambda folder: calls_tables(arguments, folder),
        "inspiral": dynamics.inspiral_table,
        "resummation": lambda folder: dynamics.resummation_table([arguments.order, "max"], folder),
        "full": dynamics.full_model_table,
        "eccentric": lambda folder: "\n".join(
            [eccentric_series.table(folder), dynamics.eccentric_table(folder)]
        ),
        "growth": scaling_table,
        "solver": solver.table,
        "derive": lambda folder: scaling.derivation_table(arguments.order == "max", folder),
        "baseline": lambda folder: baseline.table(arguments.baseline, arguments.order, folder),
    }
    for part in arguments.parts:
        with tempfile.TemporaryDirectory() as folder:
            print(tables[part](Path(folder)), flush=True)


main()
