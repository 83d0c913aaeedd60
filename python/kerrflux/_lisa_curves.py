"""The noise curves of lisaanalysistools.

Importing them loads that package's compiled orbits, which the curves never use. In its release
1.2.8 those need AVX-512, and kill the process on any other machine. So unless the caller has the
package loaded already, this file runs as a process of its own, without them.
"""

import importlib
import pickle
import subprocess
import sys
import types
from typing import Any


def leave_out_compiled_orbits() -> None:
    """For the rest of this process, lisaanalysistools gets an empty module in their place."""
    empty = types.ModuleType("lisatools_backend_cpu.pycppdetector")
    vars(empty)["__getattr__"] = lambda name: None if name[0] != "_" else getattr(object, name)
    parent = types.ModuleType("lisatools_backend_cpu")
    vars(parent)["pycppdetector"] = empty
    sys.modules.update({module.__name__: module for module in (parent, empty)})


def _evaluate(model: Any, generation: int, duration: float, f: Any) -> list[Any]:
    curves = importlib.import_module("lisatools.sensitivity")
    # The foreground's fit holds up to ten years.
    foreground = (min(duration, 3e8),)
    return [
        getattr(curves, f"{name}{generation}TDISens").get_Sn(
            f, model=model, stochastic_params=() if name == "T" else foreground
        )
        for name in "AET"
    ]


def densities(model: Any, generation: int, duration: float, f: Any) -> list[Any]:
    """Of A, E and T, with the galactic foreground that is left after `duration` seconds."""
    arguments = (model, generation, duration, f)
    if "lisatools.detector" in sys.modules:
        return _evaluate(*arguments)
    command = [sys.executable, "-P", __file__]
    given = pickle.dumps(sys.path) + pickle.dumps(arguments)
    done = subprocess.run(command, input=given, capture_output=True, check=False)
    if done.returncode != 0:
        cause = "".join(done.stderr.decode().splitlines()[-1:]) or f"status {done.returncode}"
        if cause.startswith("ModuleNotFoundError"):
            raise ImportError(
                f"this needs lisaanalysistools: pip install 'kerrflux[lisa]' ({cause})"
            )
        raise ValueError(f"lisaanalysistools gives no noise for the model {model!r}: {cause}")
    return list(pickle.loads(done.stdout))


if __name__ == "__main__":
    sys.path[:] = pickle.load(sys.stdin.buffer)
    result, sys.stdout = sys.stdout.buffer, sys.stderr
    leave_out_compiled_orbits()
    pickle.dump(_evaluate(*pickle.load(sys.stdin.buffer)), result)
