"""KERRFLUX_PROGRAM names the program, if it is not build/kerrflux."""

import csv
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = Path(os.environ.get("KERRFLUX_REFERENCE", ROOT.parent / "shared"))


def pytest_configure(config):
    """Keeps the tests out of the user's own cache."""
    folder = tempfile.TemporaryDirectory(prefix="kerrflux-test-")
    config.add_cleanup(folder.cleanup)
    os.environ["XDG_CACHE_HOME"] = folder.name


def columns(text):
    rows = list(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))
    return {name: np.array([float(row[name]) for row in rows]) for name in rows[0]}


@pytest.fixture(scope="session")
def program_path():
    return Path(os.environ.get("KERRFLUX_PROGRAM", ROOT / "build" / "kerrflux"))


@pytest.fixture(scope="session")
def command(program_path):
    """Runs the program, and gives its results by column."""

    def run(line):
        words = [program_path, *line.split(), "--format", "csv"]
        return columns(subprocess.run(words, check=True, capture_output=True, text=True).stdout)

    return run


@pytest.fixture(scope="session")
def reference():
    """Reads a reference table by column, or skips the test."""

    def read(name):
        path = REFERENCE / "reference" / name
        if not path.exists():
            pytest.skip(f"{path} is absent")
        return columns(path.read_text())

    return read


@pytest.fixture(scope="session")
def dipole_series(tmp_path_factory):
    """The built-in fluxes with dipole radiation of strength B."""
    if not pytest.importorskip("kerrflux").has_compiler():
        pytest.skip("there is no compiler")
    folder = tmp_path_factory.mktemp("dipole") / "series"
    shutil.copytree(ROOT / "generated" / "series", folder)
    # Lz loses rho = x p^(3/2) (1 + ...) times the energy, and on the equator exactly that.
    for name, term in (("Energy", "p^-4"), ("AngularMomentum", "(x*p^(-5/2) + a*x^2*p^-4)")):
        path = folder / name / "Infinity.m"
        text = path.read_text()
        path.write_text(text.replace('"Series" -> ', f'"Series" -> B*32/5*{term} + '))
    return folder
