"""How time and memory grow: with a series' size, a table's length and a derivation's order."""

import random
import re
from pathlib import Path

from . import report
from .shell import KERRFLUX, POINT, ROOT, A, Run, best_of_three, progress, run

DERIVED_ORDERS = ("4", "8", "12", "16", "4, e^12", "7, e^16")
SLOW_ORDERS = ("16", "7, e^16")


def write_synthetic_series(folder: Path, copies: int) -> None:
    """Copies of the fluxes with random numerators, each times its own power of x."""
    numbers = random.Random(copies)
    for source in (ROOT / "generated" / "series").glob("*/*.m"):
        head, series = source.read_text().rstrip("|>\n").split('"Series" ->')
        parts = [
            f"x^{24 * copy} "
            + re.sub(r"\d+(?=/\d)", lambda n: str(int(n[0]) + numbers.randrange(1000)), series)
            for copy in range(copies)
        ]
        target = folder / source.parent.name / source.name
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(f'{head}"Series" -> {" + ".join(parts)}|>\n')


def compile_synthetic(folder: Path, copies: int) -> tuple[Run, Run]:
    """Series to machine code: by the JIT, and by emitted C."""
    series = folder / f"copies-{copies}"
    write_synthetic_series(series, copies)
    jit = run(KERRFLUX, "eval", "--no-cache", "--series", series, *POINT, folder=folder)
    emit = run(KERRFLUX, "emit", "--series", series, "-o", series, folder=folder)
    gcc = run("gcc", "-O3", "-march=native", "-c", "kf.c", folder=series)
    return jit, Run("", emit.seconds + gcc.seconds, max(emit.megabytes, gcc.megabytes))


def evaluate_table(folder: Path, rows: int) -> Run:
    numbers = random.Random(rows)
    lines = (f"{A},{numbers.uniform(9, 100)!r},{numbers.uniform(-1, 1)!r}\n" for _ in range(rows))
    (folder / "orbits.csv").write_text("a,p,x\n" + "".join(lines))
    return best_of_three(KERRFLUX, "eval", "--input", "orbits.csv", "-o", "out.csv", folder=folder)


def derivation_table(goes_to_max: bool, folder: Path) -> str:
    orders = [order for order in DERIVED_ORDERS if goes_to_max or order not in SLOW_ORDERS]
    rows = [["Time"], ["Memory"], ["Series, as text"]]
    for order in orders:
        progress(f"deriving order {order}")
        flags = order.replace(", e^", " --e-order ").split()
        derived = run(KERRFLUX, "derive", "--order", *flags, "-o", order, folder=folder, limit=3600)
        size = sum(path.stat().st_size for path in (folder / order).glob("*/*.m"))
        cells = (f"{derived.seconds:.1f} s", f"{derived.megabytes:.0f} MB", f"{size / 1e3:,.0f} kB")
        for row, cell in zip(rows, cells, strict=True):
            row.append(cell)
    return report.table(["Order", *orders], rows)


def growth_table(folder: Path) -> str:
    progress("measuring growth")
    small, large = (compile_synthetic(folder, copies) for copies in (1, 10))
    pairs = {
        "series to machine code, JIT": (small[0], large[0]),
        "series to machine code, emitted C": (small[1], large[1]),
        "`eval --input`, 10^5 and 10^6 rows": tuple(evaluate_table(folder, 10**n) for n in (5, 6)),
    }
    rows = [
        [label, *(f"{one.seconds:.2f} s, {one.megabytes:.0f} MB" for one in pair)]
        for label, pair in pairs.items()
    ]
    return report.table(["time and memory", "once", "ten times the size"], rows)
