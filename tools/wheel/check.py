"""Runs the tutorial, but for its C, and checks that the installed wheel needs nothing beside it.

Usage: check.py docs/tutorial.md
"""

import importlib
import re
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

# What every Linux has, by the manylinux policy.
EVERYWHERE = {"libc", "libdl", "libgcc_s", "libm", "libpthread", "librt", "libstdc++", "libz"}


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

    run_tutorial(Path(sys.argv[1]))
    files = distribution("kerrflux").files or []
    bundled = {name_of(file.name) for file in files if file.parent.name == "kerrflux.libs"}
    assert {"libginac", "libflint"} <= bundled, bundled
    assert not (copies := system_libraries() & {*bundled, "libLLVM"}), f"the system's: {copies}"

    licences = " ".join(file.name for file in files if file.parent.name == "bundled")
    for library in [*bundled, "llvm", "libboost", "libcli11", "nanobind"]:
        assert library in licences, f"no licence for {library}"


if __name__ == "__main__":
    main()
