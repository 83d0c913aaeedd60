"""The benchmark's command line."""

import argparse
import platform
import subprocess
import tempfile
import warnings
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path

from kerrflux import _lisa_curves

from . import (
    baseline,
    calls,
    dynamics,
    eccentric_series,
    from_python,
    lisa,
    models,
    scaling,
    solver,
    summary,
    trajectories,
    waveforms,
)

PEERS = ("fastemriwaveforms", "fastlisaresponse", "pybhpt", "symengine", "symjit")
PARTS: dict[str, Callable[[argparse.Namespace, Path], str]] = {
    "summary": lambda *_: summary.tables(),
    "calls": calls.tables,
    "growth": lambda _, folder: scaling.growth_table(folder),
    "eccentric": lambda _, folder: eccentric_series.table(folder),
    "full": lambda _, folder: dynamics.full_model_table(folder),
    "resummation": lambda given, folder: dynamics.resummation_table([given.order, "max"], folder),
    "solver": lambda _, folder: solver.table(folder),
    "sum": lambda *_: waveforms.sum_table(),
    "models": lambda _, folder: models.table(folder),
    "python": lambda _, folder: from_python.table(folder),
    "derive": lambda given, folder: scaling.derivation_table(given.order == "max", folder),
    "trajectories": lambda *_: trajectories.comparison_table(),
    "mismatch": lambda *_: waveforms.mismatch_table(),
    "spectrum": lambda *_: waveforms.spectrum_table(),
    "lisa": lambda *_: lisa.accuracy_table(),
}


def against_baseline(arguments: argparse.Namespace, folder: Path) -> str:
    return baseline.table(arguments.baseline, arguments.order, folder)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/benchmark/run", description=__doc__)
    parser.add_argument("--order", default="12", help="from 4 to 12; or max, for --parts derive")
    parser.add_argument("--quick", action="store_true", help="time only the compiled 12PN fluxes")
    parser.add_argument("--parts", nargs="+", choices=PARTS, help="the tables to make")
    parser.add_argument(
        "--peers", nargs="*", choices=calls.SLOW_PEERS, help="the slow peers to run"
    )
    parser.add_argument("--limit", type=float, default=300, help="seconds for each step of a peer")
    parser.add_argument("--plot", type=Path, help="a PNG file to draw")
    parser.add_argument(
        "--baseline", type=Path, help="another kerrflux program: compares with it, and does no more"
    )
    arguments = parser.parse_args()
    if arguments.peers is None:
        arguments.peers = [] if arguments.quick else list(calls.USUAL_PEERS)
    if arguments.parts is None:
        is_whole = not arguments.quick and arguments.order == "12"
        arguments.parts = list(PARTS) if is_whole else ["calls"]
    return arguments


def versions() -> str:
    packages = [f"{name} {version(name)}" for name in ("kerrflux", *PEERS)]
    form = " ".join(subprocess.getoutput("form -v").split()[:2])
    gcc = subprocess.getoutput("gcc -dumpfullversion")
    return ", ".join([*packages, form, f"gcc {gcc}", f"Python {platform.python_version()}\n"])


def main() -> None:
    arguments = parse_arguments()
    _lisa_curves.leave_out_compiled_orbits()
    # Sparse samples serve for a mismatch in time, and a series is timed where it fails too.
    warnings.simplefilter("ignore", RuntimeWarning)
    print(versions(), flush=True)
    parts = [against_baseline] if arguments.baseline else [PARTS[name] for name in arguments.parts]
    for part in parts:
        with tempfile.TemporaryDirectory() as folder:
            print(part(arguments, Path(folder)), flush=True)


main()
