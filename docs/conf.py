"""Sphinx's settings for tools/site. They need no build of kerrflux."""

import importlib
import re
import sys
from pathlib import Path
from unittest import mock

from sphinx.application import Sphinx
from sphinx.ext.autodoc.mock import mock as without

ROOT = Path(__file__).resolve().parents[1]

project = "kerrflux"
version = re.findall(r"project\(kerrflux VERSION ([\d.]+)", (ROOT / "CMakeLists.txt").read_text())[
    0
]
release = version
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "breathe"]
root_doc = "README"
include_patterns = ["README.md", "LICENSE.md", "docs/**"]
html_theme = "furo"
html_title = f"kerrflux {version}"
html_show_copyright = False
html_copy_source = False
highlight_language = "none"
smartquotes = False
myst_heading_anchors = 3

default_role = "py:obj"
autodoc_default_options = {"members": True, "special-members": "__call__"}
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_typehints = "none"
autodoc_mock_imports = ["kerrflux._core", "kerrflux._few_integrator", "few"]
napoleon_custom_sections = [("Attributes", "params_style")]
napoleon_use_param = False

breathe_projects = {"kerrflux": ROOT / "build" / "doxygen" / "xml"}
breathe_default_project = "kerrflux"
breathe_show_include = False
# Each header opens the namespace again, which Sphinx takes for a second declaration.
suppress_warnings = ["duplicate_declaration.cpp"]

# The package asks for its installed version as it is imported.
sys.path.insert(0, str(ROOT / "python"))
with without(autodoc_mock_imports), mock.patch("importlib.metadata.version", lambda _: version):
    # A mock for a base class would hide the signatures of ours.
    vars(importlib.import_module("few.trajectory.ode.base"))["ODEBase"] = type("ODEBase", (), {})
    importlib.import_module("kerrflux.few")


def add_contents(app: Sphinx, page: str, source: list[str]) -> None:
    """Makes the site's contents from the README's tables, which stay plain Markdown."""
    if page != root_doc:
        return
    groups = {
        part: re.findall(r"(?m)^\| \[.+?\]\((docs/[\w/]+)\.md\) \|", table)
        for part, table in re.findall(r"(?m)^\| (Guide|Methods|Internals) \|((?:.+\n)+)", source[0])
    }
    groups["Reference"] = ["docs/reference/python", "docs/reference/cpp", "LICENSE"]
    for caption, pages in groups.items():
        lines = ["", "```{toctree}", ":hidden:", f":caption: {caption}", *pages, "```", ""]
        source[0] += "\n".join(lines)


def skip_field(app: Sphinx, kind: str, name: str, member: object, *more: object) -> bool | None:
    """A named tuple's signature lists its fields already."""
    return (member.__doc__ or "").startswith("Alias for field") or None


def setup(app: Sphinx) -> None:
    app.connect("autodoc-skip-member", skip_field)
    app.connect("source-read", add_contents)
