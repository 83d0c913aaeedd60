"""Every call fits in a thread of 128 kB, which is all that musl gives one."""

import subprocess
import sys
from pathlib import Path

import pytest

import kerrflux

ROOT = Path(__file__).resolve().parents[2]

# A stack that overflows ends the process, so each case has its own.
ON_A_SMALL_STACK = """
import sys, threading, warnings
from concurrent.futures import ThreadPoolExecutor
import numpy as np
from kerrflux import *

warnings.simplefilter("ignore")
points = (10.0, np.linspace(10, 20, 100))
source = dict(a=0.9, p=9, x=0.5, mass=1e6, small_mass=10)
threading.stack_size(128 * 1024)
ThreadPoolExecutor().submit(exec, sys.argv[1], globals()).result()
"""

BUILT_IN = {
    "fluxes": """
for p in points:
    for model in ("pn", "resum", "full"):
        assert np.all(fluxes(0.9, p, 0.5, model=model).Edot_inf > 0)
        assert np.all(errors(0.9, p, 0.5, model=model).Edot_inf > 0)
        assert np.all(rates(0.9, p, 0.5, model=model).pdot < 0)
    for model in ("pn", "full"):
        assert np.all(derivatives(0.9, p, 0.5, model=model).p.Edot_inf < 0)
    assert np.all(fluxes(0.9, p, 0.5, e=0.3).Edot_inf > errors(0.9, p, 0.5, e=0.3).Edot_inf)
    assert np.all(rates(0.9, p, 0.5, e=0.3).edot < 0)
    assert np.all(orbit(0.9, p, x_from_Y(0.9, p, 0.5)).Omega_phi > 0)
assert last_stable_orbit(0, 1) < 6.1
""",
    "amplitudes": """
for p in points:
    assert np.all(abs(amplitudes(0.9, p, 0.5)[2, 2, 0].Z_inf) > 0)
""",
    "solver": """
assert fluxes(0.99, 2.5, 0.8, model="teukolsky").Edot_inf > 0
assert abs(amplitudes(0.9, 10, 0.5, model="teukolsky", modes="l30m2k1")[30, 2, 1].Z_inf) > 0
assert teukolsky.modes(0.9, 6, 0.5)
assert inspiral(**source, time=0.01, model="teukolsky").p[-1] < 9
""",
    "inspirals": """
for model in ("pn", "resum", "full"):
    path = inspiral(**source, time=1, model=model)
    assert path.at(0.5).p < 9
    assert path.derivatives().p.p[-1] > 0
assert inspiral(**source, e=0.3, time=1).derivatives().e.e[-1] > 0
""",
    "waveforms": """
seen = Waveform(inspiral(**source, time=0.01), theta=1)
assert np.any(seen.strain(dt=10)[1])
assert np.any(seen.spectrum(np.linspace(1e-3, 5e-3, 1000))[1])
""",
}

COMPILED = {
    "derivatives": "order=9, rhs=True, errors=True, derivatives=True",
    "full": "model='full', rhs=True, derivatives=True",
    "resum": "model='resum', order=8, derivatives=True",
    "modes": "order=2, modes='l2-4'",
    "series": f"series={str(ROOT / 'generated' / 'series')!r}, order=6",
}


def run(code):
    result = subprocess.run([sys.executable, "-c", ON_A_SMALL_STACK, code], capture_output=True)
    assert result.returncode == 0, result.stderr.decode()


@pytest.mark.parametrize("name", BUILT_IN)
def test_what_is_built_in(name):
    run(BUILT_IN[name])


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the compiler")
@pytest.mark.parametrize("name", COMPILED)
def test_the_compiler_and_its_code(name):
    run(f"""
evaluator = Evaluator({COMPILED[name]})
for p in points:
    assert np.all(np.isfinite(evaluator(0.9, p, 0.5)))
""")


@pytest.mark.skipif(not kerrflux.has_compiler(), reason="built without the compiler")
def test_a_model_file():
    path = ROOT / "examples" / "models" / "disk.model"
    run(f"assert inspiral(**source, time=0.1, model={str(path)!r}).p[-1] < 9")
