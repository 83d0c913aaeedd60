"""Checks that the installed wheel needs nothing beside it, and runs the tutorial but for its C.

Usage: check.py [docs/guide/tutorial.md]. Without that page, it only compiles a model file.
"""

import importlib
import re
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

# What every Linux has, by the manylinux policy.
EVERYWHERE = {"libc", "libdl", "libgcc_s", "libm", "libpthread", "librt", "libz"}


def name_of(library: str) -> str:
    return re.sub(r"(-[0-9a-f]{8})?\.so.*", "", Path(library).name)


def system_libraries() -> set[str]:
    paths = re.findall(r"/\S+\.so\S*$", Path("/proc/self/maps").read_text(), re.M)
    own = (sys.prefix, f"{sys.base_prefix}/lib/python")
    return {name_of(path) for path in paths if not path.startswith(own)}


def run_tutorial(page: Path) -> None:
    text, _ = page.read_text().split("## C in a pipeline")
    names: dict[str, object] = {}
    for language, code in re.findall(r"^```(python|sh)\n(.*?)^```", text, re.S | re.M):
        if language == "python":
            exec(code, names)
        else:
            subprocess.run(["/bin/sh", "-ec", code], check=True)
    assert "kerrflux" in names, "the tutorial has no Python"


def main() -> None:
    # The package imports these, and they may load what they like.
    for module in ("numpy", "importlib.metadata", "fractions"):
        importlib.import_module(module)
    before = system_libraries()
    importlib.import_module("kerrflux._compiler")
    assert not (needed := system_libraries() - before - EVERYWHERE), f"not bundled: {needed}"

    kerrflux = importlib.import_module("kerrflux")
    doubled = kerrflux.fluxes(0.9, 10, 0.5, model="base full\nEdot_inf = 2*Edot_inf").Edot_inf
    assert abs(doubled / kerrflux.fluxes(0.9, 10, 0.5, model="full").Edot_inf - 2) < 1e-12
    for page in sys.argv[1:]:
        run_tutorial(Path(page))
    files = distribution("kerrflux").files or []
    bundled = {name_of(file.name) for file in files if file.parent.name == "kerrflux.libs"}
    assert "libflint" in bundled, bundled
    assert not (copies := system_libraries() & {*bundled, "libLLVM"}), f"the system's: {copies}"

    licences = " ".join(str(file.parent) for file in files if "bundled" in file.parts)
    linked_in = ("ginac", "cln", "llvm", "boost", "cli11", "fmt", "stdcxx", "nanobind")
    for library in (*bundled, *linked_in):
        assert library.removeprefix("lib") in licences, f"no licence for {library}"


if __name__ == "__main__":
    main()
