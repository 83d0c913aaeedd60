"""Ctrl-C stops each long call within a second, and leaves the process fit for use."""

import os
import signal
import subprocess
import sys
import time

import pytest

import kerrflux

needs_compiler = pytest.mark.skipif(not kerrflux.has_compiler(), reason="there is no compiler")

START = """
import os, numpy as np, kerrflux as k
k.has_compiler()
spins = np.linspace(0, 0.9, 4_000_000)
labels = np.array([(l, m, n) for l in range(50, 200) for m in range(1, l) for n in range(20)])
print("starting", flush=True)
"""
CAUGHT = """
try:
    {long}
except KeyboardInterrupt:
    print("stopped", flush=True)
    {then}
"""
COMPILE = "k.Evaluator(order=12, derivatives=True, resum=True, jit=True)"
DERIVE = "k.amplitudes(0.9, 10, 0.5, modes='l2-4', order=12)"

# For each call, the same on little work, with a value that it must give.
CALLS = [
    pytest.param(
        DERIVE,
        "assert abs(k.amplitudes(0.9, 1e3, 0.5, modes='l2m2k0', order=5)[2, 2, 0].Z_inf"
        " / k.amplitudes(0.9, 1e3, 0.5)[2, 2, 0].Z_inf - 1) < 1e-8",
        marks=needs_compiler,
        id="amplitudes",
    ),
    pytest.param(
        "k.derivatives(spins, 10, 0.5)",
        "assert abs(k.derivatives(spins[:9], 1e8, 0.5).p.Edot_inf[8] / -32e-48 - 1) < 1e-6",
        id="many spins",
    ),
    pytest.param(
        "k.orbit(spins, 10, 0.5), k.last_stable_orbit(spins, 0.5)",
        "assert k.last_stable_orbit(0, 0.5) == 6",
        id="exact orbits",
    ),
    pytest.param(
        "k.inspiral(spins[:20000], 10, 0.5, mass_ratio=1e-5)",
        "assert k.inspiral(0, 10, 0.5, mass_ratio=1e-5).p[-1] == 6",
        id="many inspirals",
    ),
    pytest.param(
        "k.inspiral(0.9, 6, 0.5, e=0.7, mass_ratio=1e-5, model='teukolsky')",
        "assert k.inspiral(0, 7, 1, e=0, mass_ratio=1e-5, model='teukolsky').p[-1] == 6",
        id="eccentric inspiral",
    ),
    pytest.param(
        "k.fluxes(spins[-20000:], 10, 0.5, model='teukolsky')",
        "assert abs(k.fluxes([0.9], 1e8, 0.5, model='teukolsky').Edot_inf[0] / 6.4e-40 - 1) < 1e-6",
        id="solved orbits",
    ),
    pytest.param(
        "k.fluxes(0.99, 2.5, 0.9, e=0.8, model='teukolsky')",
        "assert k.fluxes(0, 1e3, 1, e=0.1, model='teukolsky', accuracy=1e-4).Edot_inf > 0",
        id="one eccentric orbit",
    ),
    pytest.param(
        "k.teukolsky.modes(0.9, 4, 0.5, labels=labels)",
        "assert abs(k.teukolsky.modes(0, 1e8, 1, labels=[(2, 2, 2)]).Edot_inf[0]"
        " / 3.2e-40 - 1) < 1e-6",
        id="given modes",
    ),
    pytest.param(
        "k.Evaluator(model='teukolsky')(0, 3.05, 0.5)",
        "assert abs(k.Evaluator(model='teukolsky')(0, 1e8, 0.5).Edot_inf / 6.4e-40 - 1) < 1e-6",
        id="one slow orbit",
    ),
]


def interrupt(words, cache, delay=0.3):
    """Starts a process, and gives it Ctrl-C a little after its first line."""
    process = subprocess.Popen(
        words,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env={**os.environ, "XDG_CACHE_HOME": str(cache)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert process.stdout.readline() == "starting\n"
    time.sleep(delay)
    process.send_signal(signal.SIGINT)
    return process, time.monotonic()


def check_caught(long, then, cache, delay=0.3):
    script = START + CAUGHT.format(long=long, then=then)
    process, sent = interrupt([sys.executable, "-W", "ignore", "-c", script], cache, delay)
    with process:
        try:
            assert process.stdout.readline() == "stopped\n"
            assert time.monotonic() - sent < 1
            assert process.communicate(timeout=300)[0] == ""
            assert process.returncode == 0
        finally:
            process.kill()


def check_ends(words, cache):
    process, _ = interrupt(words, cache)
    with process:
        try:
            assert process.wait(1) == -signal.SIGINT
        finally:
            process.kill()


@pytest.mark.parametrize(("long", "then"), CALLS)
def test_a_long_call_stops(long, then, tmp_path):
    check_caught(long, then, tmp_path)


@needs_compiler
def test_a_compile_stops_and_then_works(tmp_path):
    built_in = "k.fluxes(0.9, 10, 0.5, resum=True).Edot_inf"
    then = f"assert abs({COMPILE}(0.9, 10, 0.5).Edot_inf / {built_in} - 1) < 1e-12"
    check_caught(COMPILE, then, tmp_path)


@needs_compiler
@pytest.mark.parametrize("delay", [0.1, 0.5, 1.5])
def test_python_exits_cleanly_while_the_compiler_is_still_stopping(delay, tmp_path):
    check_caught(COMPILE.replace("order=12", "order='max'"), "pass", tmp_path, delay)


@needs_compiler
def test_a_child_that_is_forked_straight_after_can_compile(tmp_path):
    child = "os._exit(k.Evaluator(order=0)(0, 2, 1).Edot_inf > 0.21)"
    check_caught(COMPILE, f"assert os.waitpid(os.fork() or {child}, 0)[1] == 0", tmp_path)


@needs_compiler
@pytest.mark.parametrize("long", [COMPILE, DERIVE], ids=["compile", "amplitudes"])
def test_python_ends_if_nothing_catches_it(long, tmp_path):
    check_ends([sys.executable, "-c", START + long], tmp_path)


@pytest.mark.parametrize(
    "line",
    [
        "eval -a 0.9 -p 10 -x 0.5 --order max --derivatives --resum --jit",
        "eval -a 0.9 -p 10 -x 0.5 --order 12 --modes l2-4 -q Z_inf",
    ],
)
def test_the_command_ends(line, program_path, tmp_path):
    shell = ["sh", "-c", 'echo starting; exec "$@"', "sh"]
    check_ends([*shell, program_path, *line.split()], tmp_path)


def test_a_long_array_gives_what_its_parts_give():
    """The work is cut into batches, between which Ctrl-C is noticed."""
    spins = [0.3] * 40_000 + [0.9] * 40_000
    radii = [10 + i / 8000 for i in range(80_000)]
    whole = kerrflux.fluxes(spins, radii, 0.5).Edot_inf
    for start in range(0, 80_000, 1000):
        part = kerrflux.fluxes(spins[start], radii[start : start + 1000], 0.5).Edot_inf
        assert (whole[start : start + 1000] == part).all()
