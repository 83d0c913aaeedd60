"""Runs docs/guide/tutorial.md as a reader would, and keeps its pictures."""

import contextlib
import io
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib

from .drawing import program_and_folder, save_with_palette
from .program import ROOT

PAGE = ROOT / "docs" / "guide" / "tutorial.md"


class Outcome(NamedTuple):
    """What the code printed, what the page says that it prints, and the Python variables."""

    printed: list[str]
    shown: list[str]
    names: dict[str, Any]


def run(folder: Path, program: Path) -> Outcome:
    matplotlib.use("Agg")
    environment = {**os.environ, "PATH": f"{program.parent}{os.pathsep}{os.environ['PATH']}"}
    outcome = Outcome([], [], {})
    text = PAGE.read_text()
    output = io.StringIO()
    with contextlib.chdir(folder), contextlib.redirect_stdout(output):
        for block in re.finditer(r"(?ms)^```(\w+)\n(.*?)^```", text):
            language, code = block.groups()
            if language == "python":
                exec(code, outcome.names)
            elif language == "sh":
                command = ["sh", "-ec", code]
                output.write(subprocess.check_output(command, env=environment, text=True))
            elif language == "c":
                name = re.findall(r"Save this as `(.*?)`", text[: block.start()])[-1]
                Path(name).write_text(code)
            else:
                outcome.shown.extend(code.splitlines())
    outcome.printed.extend(output.getvalue().splitlines())
    return outcome


def main() -> None:
    program, output = program_and_folder("tutorial", __doc__)
    with tempfile.TemporaryDirectory() as folder:
        outcome = run(Path(folder), program)
        for picture in Path(folder).glob("*.png"):
            save_with_palette(picture, output / picture.name)
    print("\n".join(outcome.printed))
    if outcome.printed != outcome.shown:
        sys.exit(f"{PAGE.name} shows something else")


if __name__ == "__main__":
    main()
