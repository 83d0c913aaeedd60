"""The package's `kerrflux` command is the program."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest

import kerrflux

COMMAND = Path(sys.executable).with_name("kerrflux")

pytestmark = pytest.mark.skipif(
    not (kerrflux.has_compiler() and COMMAND.exists()), reason="the command is not installed"
)


@pytest.mark.parametrize(
    "line",
    [
        "eval -a 0.9 -p 10 -x 0.5",
        "eval --order 3 -a 0.9 -p 50 -x 0",
        "eval -a 2",
        "evl",
        "--version",
    ],
)
def test_it_prints_and_ends_as_the_program_does(line, program_path):
    def run(*words):
        result = subprocess.run([*words, *line.split()], capture_output=True)
        return result.returncode, result.stdout, result.stderr

    assert run(COMMAND) == run(sys.executable, "-m", "kerrflux") == run(program_path)


def test_it_takes_a_file_name_that_is_not_utf_8(tmp_path):
    folder = bytes(tmp_path) + b"/caf\xe9"
    subprocess.run([COMMAND, "emit", "--order", "0", "-o", folder], check=True)
    assert len(list(tmp_path.glob("*/kf.c"))) == 1


def test_it_does_not_wait_for_numpy():
    words = [sys.executable, "-X", "importtime", COMMAND, "--version"]
    assert "numpy" not in subprocess.run(words, check=True, capture_output=True, text=True).stderr


def test_ctrl_c_ends_it(tmp_path):
    with subprocess.Popen(
        [COMMAND, "derive", "--order", "12", "--jobs", "1", "-o", tmp_path],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == -signal.SIGINT
