"""Times the series of eccentric orbits, beside hand-staged Horner and the peak rate."""

import math
from pathlib import Path

from . import c_peers, report
from .dynamics import LANGUAGES
from .shell import KERRFLUX, POINT, E, progress, run, run_timer
from .terms import FlatSeries, staged_coefficients

ORDER = "7"


def table(folder: Path) -> str:
    progress("building the eccentric series")
    context = c_peers.Context(ORDER, FlatSeries([], {}), folder, limit=600, eccentric=True)
    count = sum(map(len, staged_coefficients(ORDER, folder, eccentric=True)))
    flags = ("--eccentric", "--order", ORDER)
    libraries = {
        f"kerrflux, {name}": c_peers.build_emitted(folder / language, language, *flags)
        for language, name in LANGUAGES.items()
    }
    libraries |= {
        report.HAND: c_peers.hand_staged(context),
        report.PEAK: c_peers.peak(context, count),
    }
    subjects = (part for name, one in libraries.items() for part in (f"eccentric {name}", one.path))
    timed = dict(zip(libraries, run_timer(*subjects, folder=folder).values(), strict=True))

    command = ("eval", *flags, "--digits", "20", *POINT, "-e", str(E))
    exact = [float(word) for word in run(KERRFLUX, *command, folder=folder).output.split()[1::2]]
    for name in timed.keys() - {report.PEAK}:
        for values in timed[name]["values"]:
            if not all(map(lambda u, v: math.isclose(u, v, rel_tol=1e-11), values, exact)):
                raise SystemExit(f"{name} gives {values}, but the fluxes are {exact}")

    def row(name: str, library: c_peers.Library) -> list[str]:
        batch, single = timed[name]["batch"], timed[name].get("single")
        return [
            name,
            report.duration(batch),
            f"{timed[report.PEAK]['batch'] / batch:.2f}",
            report.duration(single),
            f"{timed[report.HAND]['single'] / single:.2f}" if single else "",
            report.duration(library.compile_seconds and library.compile_seconds * 1e9),
        ]

    header = ["batch, a point", "share of the peak", "one call", "over Horner", "to compile"]
    return report.table(
        [f"six fluxes, {count:,} coefficients", *header], [row(*one) for one in libraries.items()]
    )
