"""The package keeps each release's public names, signatures and tuple fields."""

import importlib.util
from collections import namedtuple
from pathlib import Path
from types import ModuleType

import pytest

import kerrflux

FOLDER = Path(__file__).resolve().parents[1] / "release"
spec = importlib.util.spec_from_file_location("python_names", FOLDER / "python_names.py")
names = importlib.util.module_from_spec(spec)
spec.loader.exec_module(names)


def module_of(name):
    return max((module for module in names.MODULES if name.startswith(f"{module}.")), key=len)


@pytest.mark.parametrize("module_name", names.MODULES)
@pytest.mark.parametrize("release", sorted(FOLDER.glob("[0-9]*")), ids=lambda path: path.name)
def test_a_release_is_kept(release, module_name):
    if module_name == "kerrflux.few":
        pytest.importorskip("few")
    module = importlib.import_module(module_name)
    record = [pair for pair in names.read_record(release) if module_of(pair[0]) == module_name]
    keys = {name.removeprefix(f"{module_name}.").partition(".")[0] for name, _ in record}
    facts = list(names.describe(module, keys & set(getattr(module, "__all__", dir(module)))))
    # An object may set its attributes in ways that its class's source does not show.
    path = kerrflux.inspiral(0.9, 12, 0.5, mass_ratio=1e-3, to_p=11.9)
    for name, _ in record:
        owner, _, attribute = name.rpartition(".")
        if owner == "kerrflux.Inspiral" and hasattr(path, attribute):
            facts.append((name, "value"))
    assert list(names.lost(record, facts)) == []


@pytest.mark.parametrize(
    ("new", "is_kept"),
    [
        ("(a, p=..., *, order=...)", True),
        ("(a=..., p=..., e=..., order=..., *, model=..., **more)", True),
        ("(a, e=..., p=..., *, order=...)", False),
        ("(spin, p=..., *, order=...)", False),
        ("(a, p, *, order=...)", False),
        ("(a, /, p=..., *, order=...)", False),
        ("(a, p=..., *, order=..., model)", False),
        ("(a, p=..., **more)", False),
    ],
)
def test_a_changed_signature_is_noticed(new, is_kept):
    assert names.takes_every_call(new, "(a, p=..., *, order=...)") == is_kept


def test_a_lost_name_and_an_added_field_are_noticed():
    module = ModuleType("kerrflux")
    module.Rates = namedtuple("Rates", [*kerrflux.Rates._fields, "edot"])
    record = names.describe(kerrflux, ["Rates", "orbit"])
    lost = list(names.lost(record, names.describe(module, ["Rates"])))
    assert [line.split()[0] for line in lost] == ["kerrflux.Rates", "kerrflux.orbit"]
