"""Runs programs, and measures their time and memory."""

import json
import os
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
KERRFLUX = ROOT / "build" / "kerrflux"
# The orbit at which every peer's values are compared.
A, P, E, X = 0.9, 10.0, 0.3, 0.5
POINT = ("-a", str(A), "-p", str(P), "-x", str(X))


class DidNotFinishError(Exception):
    """A program failed, or ran past its time."""


@dataclass
class Run:
    output: str
    seconds: float
    megabytes: float
    processor_seconds: float = 0


def progress(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def run(*command: str | Path, folder: Path, limit: float = 600) -> Run:
    """Runs a command in a folder, and ends it and its children after `limit` seconds."""
    memory = folder / "peak-memory"
    start = time.perf_counter()
    with subprocess.Popen(
        ["/usr/bin/time", "-f", "%M %U %S", "-o", memory, *command],
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            output, errors = process.communicate(timeout=limit)
        except subprocess.TimeoutExpired:
            raise DidNotFinishError(f"did not finish in {limit:g} s") from None
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
    seconds = time.perf_counter() - start
    if process.returncode != 0:
        last_line = (errors.strip() or output.strip() or "no message").splitlines()[-1]
        raise DidNotFinishError(f"failed with status {process.returncode}: {last_line}")
    kilobytes, user, system = map(float, memory.read_text().split())
    return Run(output, seconds, kilobytes / 1024, user + system)


def best_of_three(*command: str | Path, folder: Path) -> Run:
    return min((run(*command, folder=folder) for _ in range(3)), key=lambda one: one.seconds)


def run_timer(*arguments: str | Path, folder: Path) -> dict[str, dict[str, Any]]:
    """The measures of each subject of timer.cpp."""
    timed = run(ROOT / "build" / "kerrflux_timer", *map(str, (A, P, X)), *arguments, folder=folder)
    return dict(json.loads(timed.output))
