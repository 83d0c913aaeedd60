"""Checks that the Python package still has the names and signatures that a release had.

    python_names.py RELEASE SOURCE

writes RELEASE/python.txt, from the folder python/ of that release's source. A line has a name, a
tab, and what it is. tests/python/test_releases.py makes the check.
"""

import ast
import importlib
import inspect
import re
import sys
from inspect import Parameter
from pathlib import Path
from unittest import mock

MODULES = ("kerrflux", "kerrflux.teukolsky", "kerrflux.few", "kerrflux.lisa")
# Users get these objects from functions, and never make them.
NOT_FOR_USERS = tuple(
    f"kerrflux.{name}.__init__" for name in ("Inspiral", "lisa.Fisher", "lisa.Likelihood")
)
POSITIONAL = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)


def is_ours(thing):
    return getattr(thing, "__module__", "").startswith("kerrflux")


def signature(function):
    """As text. A default is shown as `...`, since it may be spelt anew and mean the same."""
    parameters = [
        old.replace(annotation=old.empty, default=old.empty if old.default is old.empty else ...)
        for old in inspect.signature(function).parameters.values()
    ]
    return str(inspect.Signature(parameters)).replace("Ellipsis", "...")


def describe_class(class_, name):
    yield name, "class"
    for base in class_.__mro__[1:]:
        if base.__module__ == "builtins" and base is not object:
            yield name, f"derives from {base.__name__}"
    fields = getattr(class_, "_fields", ())
    if fields:
        yield name, "fields " + " ".join(fields)
    bases = [base for base in class_.__mro__ if is_ours(base)]
    for member in sorted({key for base in bases for key in vars(base)}):
        value = getattr(class_, member, None)
        is_special = member in ("__init__", "__call__", "__len__", "__iter__")
        if member in fields or member.startswith("_") and not is_special:
            continue
        is_function = inspect.isfunction(value) or inspect.ismethod(value)
        yield f"{name}.{member}", signature(value) if is_function else "value"
    for attribute in sorted({key for base in bases for key in attributes_set_by(base)}):
        yield f"{name}.{attribute}", "value"


def attributes_set_by(class_):
    try:
        tree = ast.parse(inspect.getsource(class_))
    except OSError:  # A class that is made at run time has no source.
        return []
    stores = [node for node in ast.walk(tree) if isinstance(getattr(node, "ctx", None), ast.Store)]
    return re.findall(r"(?m)^self\.([A-Za-z]\w*)$", "\n".join(map(ast.unparse, stores)))


def public_names(module):
    """Its `__all__`; or else what it defines, and what it imports as `name as name`."""
    if "__all__" in vars(module):
        return module.__all__
    source = inspect.getsource(module)
    defined = re.findall(r"(?m)^(?:def |class |(?=\w+(?::.*)? = ))([A-Za-z]\w*)", source)
    names = defined + re.findall(r"\b(\w+) as \1\b", source)
    return [name for name in names if name in vars(module)]


def describe(module, names):
    """Pairs of a name and a fact."""
    for key in names:
        value, name = getattr(module, key), f"{module.__name__}.{key}"
        if inspect.isclass(value):
            yield from describe_class(value, name)
        else:
            yield name, signature(value) if inspect.isfunction(value) else "value"


def parameters_of(text):
    scope = {}
    exec(f"def function{text}: pass", scope)
    return list(inspect.signature(scope["function"]).parameters.values())


def takes_every_call(new_text, old_text):
    """Whether each call that the old signature took gives the same parameters their values."""
    new, old = parameters_of(new_text), parameters_of(old_text)
    by_name = {parameter.name: parameter for parameter in new}
    kept = []
    for place, before in enumerate(old):
        if before.kind in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD):
            now = next((p for p in new if p.kind == before.kind), None)
        elif before.kind == Parameter.KEYWORD_ONLY:
            now = by_name.get(before.name)
            if now and now.kind not in (before.kind, Parameter.POSITIONAL_OR_KEYWORD):
                return False
        else:
            now = new[place] if place < len(new) and new[place].kind in POSITIONAL else None
            has_name = before.kind == Parameter.POSITIONAL_OR_KEYWORD and before.name != "self"
            if now and has_name and (now.name, now.kind) != (before.name, before.kind):
                return False
        if now is None or before.default is ... and now.default is not ...:
            return False
        kept.append(now)
    optional = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
    return all(p in kept or p.default is ... or p.kind in optional for p in new)


def lost(record, facts):
    """A line for each pair of the record that the facts do not keep."""
    facts = list(facts)
    for name, old in record:
        now = [fact for other, fact in facts if other == name]
        if old.startswith("("):
            is_kept = any(new.startswith("(") and takes_every_call(new, old) for new in now)
        else:
            is_kept = old in now
        if not is_kept:
            yield f"{name} was `{old}`, and is now {now or 'gone'}"


def read_record(release):
    return [tuple(line.split("\t")) for line in (release / "python.txt").read_text().splitlines()]


def write_record(release, source):
    """The release need not be built, since its native module and FEW are replaced by mocks."""
    sys.path.insert(0, str(source))
    of_few = ("few", "few.trajectory.integrate", "few.trajectory.ode.base", "few.utils.constants")
    base = type("ODEBase", (), {"__module__": "few"})
    for name in ("kerrflux._core", "kerrflux._few_integrator", *of_few):
        sys.modules[name] = mock.MagicMock(ODEBase=base)
    files = {name: source / f"{name.replace('.', '/')}.py" for name in MODULES}
    with mock.patch("importlib.metadata.version"):
        modules = [
            importlib.import_module(n) for n in MODULES if n == "kerrflux" or files[n].exists()
        ]
    facts = [fact for module in modules for fact in describe(module, public_names(module))]
    facts = [fact for fact in dict.fromkeys(facts) if fact[0] not in NOT_FOR_USERS]
    (release / "python.txt").write_text("".join(f"{name}\t{fact}\n" for name, fact in facts))


if __name__ == "__main__":
    write_record(*map(Path, sys.argv[1:]))
