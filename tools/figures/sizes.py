"""The sizes of the C in generated/, and of the struct that holds a spin's coefficients."""

import subprocess
import tempfile
from pathlib import Path

from .program import ROOT

PREFIXES = ("kerrflux", "kerrflux_resum", "kerrflux_full", "kerrflux_eccentric")


def spin_bytes(header: Path) -> int:
    source = f"""#include <stdio.h>
#include "{header}"
int main(void) {{ printf("%zu", sizeof({header.stem}_spin)); }}
"""
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "size"
        subprocess.run(["cc", "-x", "c", "-", "-o", program], input=source, text=True, check=True)
        return int(subprocess.run([program], capture_output=True, check=True).stdout)


def markdown_table() -> str:
    lines = ["| File | Size | Its struct for a spin |", "|---|---|---|"]
    for prefix in PREFIXES:
        path = ROOT / "generated" / f"{prefix}.c"
        sizes = path.stat().st_size / 1e6, spin_bytes(path.with_suffix(".h")) / 1e3
        lines.append(f"| `{path.name}` | {sizes[0]:.1f} MB | {sizes[1]:.0f} kB |")
    return "\n".join(lines)
