"""Adds to an unpacked wheel the licences of all that it bundles, from Debian's packages.

Usage: licences.py UNPACKED_WHEEL CMakeCache.txt
"""

import re
import shutil
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

# For each library that is compiled in, the build's variable for its folder, and a file from there.
COMPILED_IN = {
    "LLVM_DIR": "LLVMConfig.cmake",
    "BOOST_INCLUDE_DIR": "boost/version.hpp",
    "CLI11_INCLUDE_DIR": "CLI/CLI.hpp",
}
INDEX_HEADING = """\
This wheel bundles the libraries below, unchanged. The terms of each are in the file of its name.
The source of a Debian package is fetched with `apt-get source` and the name and version given.

"""


def dpkg_query(*arguments: str) -> str:
    return subprocess.run(
        ["dpkg-query", *arguments], check=True, stdout=subprocess.PIPE, text=True
    ).stdout


def package_of(pattern: str) -> str:
    return dpkg_query("--search", pattern).split(":")[0]


def bundled_packages(wheel: Path, cache: str) -> set[str]:
    # auditwheel puts a hash after the name of each library that it copies.
    names = [re.sub(r"-[0-9a-f]{8}\.", ".", path.name) for path in wheel.glob("*.libs/*")]
    packages = {package_of(f"/usr/lib/*/{name}") for name in names}
    folders = dict(re.findall(r"^(\w+):\w+=(.*)$", cache, re.M))
    for variable, file in COMPILED_IN.items():
        packages.add(package_of(str(Path(folders[variable], file).resolve())))
    return packages


def add_licences(wheel: Path, cache: str) -> None:
    folder = next(wheel.glob("*.dist-info")) / "licenses" / "bundled"
    folder.mkdir(parents=True)
    index = INDEX_HEADING
    for package in sorted(bundled_packages(wheel, cache)):
        terms = Path("/usr/share/doc", package, "copyright").read_text()
        (folder / f"{package}.txt").write_text(terms)
        for name in re.findall(r"/usr/share/common-licenses/([\w.-]*\w)", terms):
            if (whole := Path("/usr/share/common-licenses", name)).exists():
                shutil.copyfile(whole, folder / f"{name}.txt")
        source = dpkg_query("--show", "--showformat=${source:Package}=${source:Version}", package)
        index += f"{package}: Debian's {source}\n"

    # nanobind is compiled in, with the hash map that it carries.
    nanobind = distribution("nanobind")
    files = nanobind.files or []
    licence = next(file for file in files if file.name == "LICENSE").read_text()
    hash_map = next(file for file in files if file.name == "robin_map.h").read_text()
    (folder / "nanobind.txt").write_text(f"{licence}\nrobin-map:\n{hash_map.split('*/')[0]}*/\n")
    (folder / "README.txt").write_text(f"{index}nanobind: {nanobind.version}, from PyPI\n")


if __name__ == "__main__":
    add_licences(Path(sys.argv[1]), Path(sys.argv[2]).read_text())
