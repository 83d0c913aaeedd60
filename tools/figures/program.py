"""Runs kerrflux on a list of orbits."""

import csv
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from .orbit import EccentricOrbit, Orbit

ROOT = Path(__file__).resolve().parents[2]
PICTURES = ROOT / "docs" / "pictures"
BUILT_PROGRAM = ROOT / "build" / "kerrflux"

# A row of results for each orbit.
Table = dict[Orbit, dict[str, float]]
AnyOrbit = TypeVar("AnyOrbit", Orbit, EccentricOrbit)


class ProgramError(Exception):
    """kerrflux failed; the text is its own message."""


@dataclass(frozen=True)
class Program:
    path: Path = BUILT_PROGRAM
    # Added to every `eval`.
    eval_flags: Sequence[str] = ()

    def evaluate(self, orbits: Sequence[Orbit], order: str, *flags: str) -> Table:
        return self._tabulate(orbits, "eval", "--order", order, *flags, *self.eval_flags)

    def solve(
        self, orbits: Sequence[AnyOrbit], accuracy: float
    ) -> dict[AnyOrbit, dict[str, float]]:
        """The numerical fluxes, and their errors."""
        flags = ("--model", "teukolsky", "--accuracy", str(accuracy), "--errors")
        return self._tabulate(orbits, "eval", *flags)

    def model(
        self, orbits: Sequence[AnyOrbit], name: str, *flags: str
    ) -> dict[AnyOrbit, dict[str, float]]:
        return self._tabulate(orbits, "eval", "--model", name, *flags)

    def geodesics(self, orbits: Sequence[AnyOrbit]) -> dict[AnyOrbit, dict[str, float]]:
        return self._tabulate(orbits, "orbit")

    def last_stable_radii(self, orbits: Sequence[AnyOrbit]) -> dict[AnyOrbit, float]:
        return {orbit: row["p_lso"] for orbit, row in self.geodesics(orbits).items()}

    def inspiral(self, start: Orbit, *flags: str) -> list[dict[str, float]]:
        a, p, x = map(str, start)
        return self._run("", "inspiral", "-a", a, "-p", p, "-x", x, *flags)

    def _tabulate(
        self, orbits: Sequence[AnyOrbit], *arguments: str
    ) -> dict[AnyOrbit, dict[str, float]]:
        if not orbits:
            return {}
        rows: list[Sequence[object]] = [orbits[0]._fields, *orbits]
        text = "".join(",".join(map(str, row)) + "\n" for row in rows)
        return dict(zip(orbits, self._run(text, *arguments, "--input", "-"), strict=True))

    def _run(self, text: str, *arguments: str) -> list[dict[str, float]]:
        result = subprocess.run(
            [self.path, *arguments, "--format", "csv"], input=text, capture_output=True, text=True
        )
        if result.returncode != 0:
            raise ProgramError(result.stderr.strip() or f"status {result.returncode}")
        rows = csv.DictReader(result.stdout.splitlines())
        return [{name: float(value) for name, value in row.items()} for row in rows]
