"""The benchmark's results, as Markdown and as a plot."""

from dataclasses import dataclass, field
from pathlib import Path

JIT, EMITTED = "kerrflux JIT", "kerrflux emitted C"
HAND, FORM, PEAK = "hand-staged Horner", "FORM O2, gcc -O2", "peak multiply-add"
CALLS = {"batch": "batch, a point", "single": "one call", "new_spin": "one call, new spin"}


@dataclass
class Result:
    """Times of a call are in nanoseconds."""

    batch: float | None = None
    single: float | None = None
    new_spin: float | None = None
    compile_seconds: float | None = None
    size: int | None = None
    # The fluxes at the orbit of comparison, from each entry point.
    values: list[list[float]] = field(default_factory=list)
    failure: str = ""


def duration(nanoseconds: float | None) -> str:
    if nanoseconds is None:
        return ""
    unit, scale = next(
        (unit, scale)
        for unit, scale in (("s", 1e9), ("ms", 1e6), ("µs", 1e3), ("ns", 0))
        if nanoseconds >= scale
    )
    return f"{nanoseconds / (scale or 1):.3g} {unit}"


def table(header: list[str], rows: list[list[str]]) -> str:
    first, *rest = (f"| {' | '.join(line)} |\n" for line in (header, *rows))
    return "".join([first, "|---" * len(header) + "|\n", *rest])


def times_table(results: dict[str, Result]) -> str:
    rows = []
    for name, result in results.items():
        row = [name, *(duration(getattr(result, call)) for call in CALLS)]
        row.append(
            result.failure or duration(result.compile_seconds and result.compile_seconds * 1e9)
        )
        rows.append([*row, f"{result.size / 1024:.0f} KiB" if result.size else ""])
    return table(["all four fluxes", *CALLS.values(), "to compile", "size"], rows)


def ratios_table(results: dict[str, Result]) -> str:
    peers = [name for name in results if not name.startswith("kerrflux") and results[name].new_spin]
    best = min(peers, key=lambda name: results[name].new_spin or 0, default=FORM)

    def row(label: str, measure: str, numerator: str) -> list[str]:
        """`numerator` names a result; {} in it stands for each of ours."""
        cells = [label]
        for ours in (JIT, EMITTED):
            above = getattr(results.get(numerator.format(ours), Result()), measure)
            cells.append(f"{above / getattr(results[ours], measure):.2f}" if above else "")
        return cells

    rows = [
        row("batch: speed over vectorised hand-staged Horner", "batch", HAND),
        row("batch: share of the peak rate", "batch", PEAK),
        row("one call: speed over scalar hand-staged Horner", "single", HAND),
        row(f"new spin: speed over the best general peer ({best})", "new_spin", best),
        row("series to machine code: speed over FORM with gcc", "compile_seconds", FORM),
        row("batch: cost with gradient over cost without", "batch", "{}, with gradient"),
        row("one call: cost with gradient over cost without", "single", "{}, with gradient"),
    ]
    return table(["ratio", "JIT", "emitted C"], rows)


def plot(results: dict[str, Result], path: Path) -> None:
    import matplotlib

    matplotlib.use("Agg")
    from matplotlib import pyplot

    figure, panels = pyplot.subplots(len(CALLS), figsize=(8, 7), sharex=True, layout="constrained")
    for panel, (call, title) in zip(panels, CALLS.items(), strict=True):
        times = {name: getattr(result, call) for name, result in results.items()}
        names = sorted((name for name in times if times[name]), key=lambda name: -times[name])
        colours = ["tab:blue" if name.startswith("kerrflux") else "tab:gray" for name in names]
        bars = panel.barh(names, [times[name] for name in names], color=colours, log=True)
        panel.bar_label(bars, [duration(times[name]) for name in names], padding=3, fontsize=8)
        panel.set_title(title, loc="left", fontsize=10)
        panel.tick_params(labelsize=8)
        panel.margins(x=0.12)
    panels[-1].set_xlabel("nanoseconds for all four fluxes")
    figure.savefig(path, dpi=100)
