"""Draws the picture of docs/guide/waveforms.md."""

import io
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from .drawing import program_and_folder, save

SOURCE = "-a 0.9 -x 0.5 --mass 1e6 --small-mass 10 --plunge-in 0.25 --distance 1 --theta 1"
MINUTES = 60
STEP = 5


def columns(program: Path, flags: str) -> Any:
    command = [str(program), "waveform", *SOURCE.split(), *flags.split(), "--format", "npy"]
    return np.load(io.BytesIO(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)).T


def draw(program: Path) -> Figure:
    figure = Figure(figsize=(8, 5.5), layout="constrained")
    in_time, in_frequency = figure.subplots(2)
    t, plus, cross = columns(program, f"--dt {STEP}")[:, -MINUTES * 60 // STEP :]
    for h, label in ((plus, "$h_+$"), (cross, r"$h_\times$")):
        in_time.plot((t - t[-1]) / 60, 1e22 * h, label=label, linewidth=0.8)
    in_time.set(
        xlabel="minutes from the last stable orbit", ylim=(-6, 8), ylabel=r"strain / $10^{-22}$"
    )
    in_time.set_title(SOURCE, fontsize=9, family="monospace")
    in_time.legend(loc="upper left", ncols=2)
    for flags, label in (("", "all modes"), ("--modes l2m2k0", "l2m2k0")):
        f, *parts = columns(program, f"--df 2e-6 {flags}")
        size = 2 * f * np.linalg.norm(parts, axis=0)
        in_frequency.semilogy(1e3 * f, size, label=label, linewidth=0.6)
    in_frequency.set(xlabel="frequency / mHz", ylabel="characteristic strain")
    in_frequency.set(xlim=(0, 35), ylim=(1e-22, 3e-19))
    in_frequency.legend()
    return figure


def main() -> None:
    program, output = program_and_folder("waveform", __doc__)
    save(draw(program), output / "waveform.png")


if __name__ == "__main__":
    main()
