"""Adds to an unpacked wheel the licences of all that it bundles.

Usage: licences.py UNPACKED_WHEEL TOOLCHAIN
"""

import json
import re
import shutil
import sys
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

# The toolchain's packages that are compiled or linked into the modules.
COMPILED_IN = {"cli11", "fmt", "libboost-headers", "libstdcxx", "llvmdev"}
BUILT_FROM_SOURCE = ("cln", "ginac")
INDEX_HEADING = """\
This wheel bundles the libraries below, unchanged. The terms of each are in the folder of its name.
The recipe of a conda-forge package names its source, and `apt-get source` fetches Debian's.

"""


def bundled_packages(wheel: Path, toolchain: Path) -> list[dict[str, Any]]:
    # auditwheel puts a hash after the name of each library that it copies.
    copied = {"lib/" + re.sub(r"-[0-9a-f]{8}\.", ".", path.name) for path in wheel.glob("*.libs/*")}
    packages = [
        json.loads(path.read_text()) for path in sorted(toolchain.glob("conda-meta/*.json"))
    ]
    if foreign := copied.difference(*(package["files"] for package in packages)):
        sys.exit(f"the wheel has libraries from outside the toolchain: {sorted(foreign)}")
    return [one for one in packages if one["name"] in COMPILED_IN or copied & set(one["files"])]


def add_package(folder: Path, package: dict[str, Any], toolchain: Path) -> str:
    own = folder / package["name"]
    terms = Path(package["extracted_package_dir"], "info", "licenses")
    if terms.exists():
        shutil.copytree(terms, own)
    else:
        shutil.copytree(toolchain / "share" / "licenses" / package["name"].replace("xx", "++"), own)
    return (
        f"{own.name}: conda-forge's {package['version']} {package['build']}, {package['license']}"
    )


def add_source(folder: Path, name: str, toolchain: Path) -> str:
    (folder / name).mkdir()
    shutil.copy(toolchain / "source" / name / "COPYING", folder / name)
    return f"{name}: Debian's source {next(toolchain.glob(f'source/{name}_*.dsc')).stem}"


def add_nanobind(folder: Path) -> str:
    """It is compiled in, with the hash map that it carries."""
    nanobind = distribution("nanobind")
    files = nanobind.files or []
    licence = next(file for file in files if file.name == "LICENSE").read_text()
    hash_map = next(file for file in files if file.name == "robin_map.h").read_text()
    (folder / "nanobind").mkdir()
    text = f"{licence}\nrobin-map:\n{hash_map.split('*/')[0]}*/\n"
    (folder / "nanobind" / "LICENSE").write_text(text)
    return f"nanobind: {nanobind.version}, from PyPI"


def add_licences(wheel: Path, toolchain: Path) -> None:
    folder = next(wheel.glob("*.dist-info")) / "licenses" / "bundled"
    folder.mkdir(parents=True)
    lines = [add_package(folder, one, toolchain) for one in bundled_packages(wheel, toolchain)]
    lines += [add_source(folder, name, toolchain) for name in BUILT_FROM_SOURCE]
    lines.append(add_nanobind(folder))
    (folder / "README.txt").write_text(INDEX_HEADING + "\n".join(lines) + "\n")


if __name__ == "__main__":
    add_licences(Path(sys.argv[1]), Path(sys.argv[2]))
