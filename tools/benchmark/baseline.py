"""The plain series' code beside that which another kerrflux makes, such as the last release."""

from pathlib import Path

from . import c_peers, report
from .dynamics import LANGUAGES, ratio_cell
from .shell import KERRFLUX, best_of_three, progress, run, run_timer

# The timer knows a subject with derivatives by the end of its name.
KINDS = {"": (), ", with gradient": ("--derivatives",)}


def table(other: Path, order: str, folder: Path) -> str:
    programs = {"ours": KERRFLUX, "theirs": other.absolute()}
    built: dict[str, c_peers.Library] = {}
    for kind, flags in KINDS.items():
        for language in LANGUAGES:
            for whose, program in programs.items():
                name = f"{whose} {language}{kind}"
                progress(f"building {name}")
                built[name] = c_peers.build_emitted(
                    folder / str(len(built)),
                    language,
                    *("--order", order, *flags),
                    measure=run if flags else best_of_three,
                    program=program,
                )
    subjects = (word for name, library in built.items() for word in (name, str(library.path)))
    results = run_timer(*subjects, folder=folder)
    for name, library in built.items():
        results[name]["compile"] = 1e9 * (library.compile_seconds or 0)

    def cell(language: str, kind: str, call: str) -> str:
        return ratio_cell(*(results[f"{whose} {language}{kind}"][call] for whose in programs))

    rows = [
        [label + kind, *(cell(language, kind, call) for language in LANGUAGES)]
        for kind in KINDS
        for call, label in (report.CALLS | {"compile": "to compile"}).items()
    ]
    return report.table(["this build over the baseline", *LANGUAGES.values()], rows)
