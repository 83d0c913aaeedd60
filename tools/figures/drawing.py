"""What the pictures have in common."""

import argparse
import io
from fractions import Fraction
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from PIL import Image

from .program import BUILT_PROGRAM, PICTURES

SYMBOLS = {
    "Edot_inf": r"$\dot E_\infty$",
    "Edot_hor": r"$\dot E_\mathrm{H}$",
    "Lzdot_inf": r"$\dot L_{z,\infty}$",
    "Lzdot_hor": r"$\dot L_{z,\mathrm{H}}$",
}


def order_label(order: str) -> str:
    return "highest order" if order == "max" else f"{float(Fraction(order)):g}PN"


def label_radii(panel: Axes, radii: list[int]) -> None:
    panel.set_xscale("log")
    panel.set_xticks(radii, [str(p) for p in radii])
    panel.set_xticks([], minor=True)


def save(figure: Figure, path: Path) -> None:
    full_colour = io.BytesIO()
    figure.savefig(full_colour, format="png", dpi=100)
    save_with_palette(full_colour, path)


def save_with_palette(full_colour: io.BytesIO | Path, path: Path) -> None:
    """A PNG with a palette is a third of the size."""
    picture = Image.open(full_colour).convert("RGB")
    picture.quantize(method=Image.Quantize.FASTOCTREE).save(path, optimize=True)


def program_and_folder(name: str, description: str | None) -> tuple[Path, Path]:
    """Reads the command line of `tools/figures/run NAME`, and makes the folder to draw in."""
    parser = argparse.ArgumentParser(prog=f"tools/figures/run {name}", description=description)
    parser.add_argument(
        "-o", "--output", type=Path, default=PICTURES, help="default: docs/pictures"
    )
    parser.add_argument("--program", type=Path, default=BUILT_PROGRAM, help="a kerrflux to use")
    arguments = parser.parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    return arguments.program.absolute(), arguments.output
