"""Times one of the peers that live in Python. It runs as a program, so that it can be ended."""

import json
import pickle
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from .terms import FlatSeries

# Points in one call, to spread the cost of the call from Python.
POINTS = 200


def expressions(library: Any, series: FlatSeries) -> tuple[list[Any], list[Any]]:
    symbols = {name: library.Symbol(name) for name in series.atoms}
    sums = [
        library.Add(
            *(
                library.Mul(library.Float(float(c)), *(symbols[z] ** n for z, n in factors.items()))
                for c, factors in flux
            )
        )
        for flux in series.fluxes
    ]
    return list(symbols.values()), sums


def prepare(name: str, series: FlatSeries) -> tuple[Callable[[], Any], float]:
    """A function that gives the fluxes as [flux][point], and its time to compile."""
    inputs = np.tile(list(series.atoms.values()), (POINTS, 1))
    if name == "symengine":
        import symengine

        symbols, sums = expressions(symengine, series)
        start = time.perf_counter()
        function = symengine.Lambdify(symbols, sums, backend="llvm", cse=True)
        return lambda: function(inputs).T, time.perf_counter() - start

    import symjit
    import sympy

    symbols, sums = expressions(sympy, series)
    start = time.perf_counter()
    # One point at a time on one core, like the other calls with a new spin.
    function = symjit.compile_func(symbols, sums, use_simd=False, use_threads=False)
    columns = [np.ascontiguousarray(column) for column in inputs.T]
    return lambda: function(*columns), time.perf_counter() - start


def main() -> None:
    call, compile_seconds = prepare(sys.argv[1], pickle.loads(Path(sys.argv[2]).read_bytes()))
    times = []
    for _ in range(30):
        start = time.perf_counter()
        values = call()
        times.append(time.perf_counter() - start)
    result = {
        "new_spin": min(times) / POINTS * 1e9,
        "values": [[float(flux[0]) for flux in values]],
        "compile_seconds": compile_seconds,
    }
    print(json.dumps(result))


if __name__ == "__main__":
    main()
