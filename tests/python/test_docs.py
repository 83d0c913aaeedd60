"""The examples in Python and C of the README and docs/ run, and the pages are in order."""

import inspect
import re
import subprocess
from pathlib import Path

import pytest

import kerrflux
from figures import tutorial

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*/*.md"))]


def blocks(language):
    return [
        pytest.param(code, id=f"{page.name}-{number}")
        for page in PAGES
        if page != tutorial.PAGE
        for number, code in enumerate(
            re.findall(f"```{language}\n(.*?)```", page.read_text(), re.S)
        )
    ]


@pytest.mark.filterwarnings("error::kerrflux.DomainWarning", "error::kerrflux.TruncationWarning")
@pytest.mark.parametrize("code", blocks("python"))
def test_python_examples_run(code):
    for module in re.findall(r"^(?:import|from) (\w+)", code, re.M):
        pytest.importorskip(module)
    if "order=" in code and not kerrflux.has_compiler():
        pytest.skip("built without the compiler")
    names = {}
    exec(code, names)
    assert {"kerrflux", "KerrFlux"} & names.keys()


@pytest.mark.parametrize("code", blocks("c"))
def test_c_declarations_are_those_of_the_header(code, program_path, tmp_path):
    subprocess.run([program_path, "emit", "--order", "0", "-o", tmp_path], check=True)
    (tmp_path / "example.c").write_text('#include "kf.h"\n' + code)
    assert subprocess.run(["cc", "-fsyntax-only", tmp_path / "example.c"]).returncode == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([\w./-]*\.\w+|(?=#))#?([\w-]*)\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.filterwarnings("error::kerrflux.DomainWarning", "error::kerrflux.TruncationWarning")
def test_the_tutorial_prints_and_draws_what_it_shows(program_path, tmp_path):
    if not kerrflux.has_compiler():
        pytest.skip("built without the compiler")
    pytest.importorskip("lisaorbits")
    printed, shown, _ = tutorial.run(tmp_path, program_path)
    assert printed == shown != []
    pictures = re.findall(r"\]\((.*\.png)\)", tutorial.PAGE.read_text())
    assert sorted(path.name for path in tmp_path.glob("*.png")) == sorted(
        Path(one).name for one in pictures
    )


@pytest.mark.parametrize("page", PAGES[1:], ids=lambda page: page.name)
def test_a_page_is_listed_and_a_guide_starts_with_a_command(page):
    assert f"]({page.relative_to(ROOT)}) |" in PAGES[0].read_text()
    assert page.parent.name != "guide" or "\n```" in page.read_text().split("\n## ")[0]


def test_the_readme_shows_what_the_compiler_prints(program_path, tmp_path):
    (session,) = re.findall(r"```console\n(.*?)```", PAGES[0].read_text(), re.S)
    steps = re.findall(r"\$ kerrflux(.*)\n((?:[^$].*\n)+)", session)
    assert len(steps) == 3
    for words, shown in steps:
        printed = subprocess.check_output(
            f"'{program_path}'{words}", shell=True, cwd=tmp_path, text=True
        )
        assert set(shown.splitlines()) <= set(printed.splitlines())


def test_each_public_name_is_described_in_the_reference():
    listed = re.findall(
        r"\.\. auto\w+:: (?:kerrflux\.)?(\w+)", (ROOT / "docs/reference/python.rst").read_text()
    )
    for name in kerrflux.__all__:
        value = getattr(kerrflux, name)
        assert name in listed
        assert value.__doc__, name
        for key, member in vars(value).items() if inspect.isclass(value) else ():
            assert key.startswith("_") or member.__doc__, f"{name}.{key}"


def test_the_citation_is_of_this_version():
    assert f"\nversion: {kerrflux.__version__}\n" in (ROOT / "CITATION.cff").read_text()
