"""What resummation and the full model cost."""

from pathlib import Path

from . import c_peers, report
from .shell import progress, run_timer

LANGUAGES = {"object": "LLVM", "c": "emitted C"}


def ratio_cell(time: float, plain: float) -> str:
    return f"{report.duration(time)} / {report.duration(plain)} = {time / plain:.2f}"


def resummation_table(orders: list[str], folder: Path) -> str:
    libraries: list[str | Path] = []
    for order in orders:
        for language in LANGUAGES:
            progress(f"building the resummed fluxes of order {order}, as {language}")
            for kind, flags in {"plain": (), "resummed": ("--resum",)}.items():
                name = f"{kind}-{order}-{language}"
                library = c_peers.build_emitted(folder / name, language, "--order", order, *flags)
                libraries += [name, library.path]
    results = run_timer(*libraries, folder=folder)

    def cell(order: str, language: str, call: str) -> str:
        resummed, plain = (results[f"{kind}-{order}-{language}"] for kind in ("resummed", "plain"))
        return ratio_cell(resummed[call], plain[call])

    rows = [
        [f"`--order {order}`: {report.CALLS[call]}", *(cell(order, one, call) for one in LANGUAGES)]
        for order in orders
        for call in ("single", "batch")
    ]
    return report.table(["resummed over plain", *LANGUAGES.values()], rows)


def full_model_table(folder: Path) -> str:
    layouts = ("along a line", "scattered")
    libraries: list[str | Path] = []
    for language in LANGUAGES:
        for model in ("pn", "full"):
            progress(f"building the model {model}, as {language}")
            name = f"{model}-{language}"
            library = c_peers.build_emitted(folder / name, language, "--model", model)
            for layout in layouts:
                libraries += [f"{name}-{layout}", library.path]
    results = run_timer(*libraries, folder=folder)

    def row(label: str, call: str, layout: str) -> list[str]:
        times = (
            [results[f"{model}-{language}-{layout}"][call] for model in ("full", "pn")]
            for language in LANGUAGES
        )
        return [label, *(ratio_cell(*pair) for pair in times)]

    rows = [
        row(f"{report.CALLS[call]}, {layout}", call, layout)
        for call in ("single", "batch")
        for layout in layouts
    ]
    rows.append(row(report.CALLS["new_spin"], "new_spin", layouts[0]))
    return report.table(["`full` over 12PN", *LANGUAGES.values()], rows)
