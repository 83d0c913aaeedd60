"""Checks that an installation has the public headers and no others, that they still have all that
each release declared, and that it links.

    declarations.py PREFIX
    declarations.py --record RELEASE PREFIX

The second form writes RELEASE/declarations.txt, from that release's own headers in PREFIX/include.
A record has each header's path, and under it a line for each declaration: its name, a tab, and what
it is. A class's members are indented under it. RELEASE/changed.txt has the lines that a later
release broke before there was this check. It needs `pip install libclang==18.1.1`.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from clang import cindex
from clang.cindex import AccessSpecifier, AvailabilityKind, TypeKind
from clang.cindex import CursorKind as Kind

ROOT = Path(__file__).resolve().parents[2]
RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))
CXX = os.environ.get("CXX", "c++")
CLASSES = {Kind.STRUCT_DECL, Kind.CLASS_DECL, Kind.UNION_DECL, Kind.CLASS_TEMPLATE}
ALIASES = {Kind.TYPEDEF_DECL, Kind.TYPE_ALIAS_DECL}
FUNCTIONS = {
    Kind.FUNCTION_DECL,
    Kind.FUNCTION_TEMPLATE,
    Kind.CXX_METHOD,
    Kind.CONSTRUCTOR,
    Kind.CONVERSION_FUNCTION,
}
TEMPLATE_PARAMETERS = {Kind.TEMPLATE_TYPE_PARAMETER, Kind.TEMPLATE_NON_TYPE_PARAMETER}
# Its library needs MPI, and no release installed it.
NEVER_LINKED = "kerrflux/support/cluster.h"


def shorten(text):
    text = text.replace("kerrflux::", "").replace("type-parameter-", "T")
    return re.sub(r"std::basic_(string\w*)<char>", r"std::\1", text)


def spell(type_):
    """The type with every alias resolved, so that a change of words is no change."""
    return re.sub(
        r"\((lambda|unnamed \w+) at [^)]*\)", r"\1", shorten(type_.get_canonical().spelling)
    )


def children(cursor, *kinds):
    return [child for child in cursor.get_children() if child.kind in kinds]


def is_private(cursor):
    return cursor.access_specifier == AccessSpecifier.PRIVATE


def has_default(parameter):
    return any(token.spelling == "=" for token in parameter.get_tokens())


def signatures(function):
    """One for each number of arguments that a call may give."""
    parameters = children(function, Kind.PARM_DECL)
    types = [spell(type_) for type_ in function.type.get_canonical().argument_types()]
    result = "" if function.kind == Kind.CONSTRUCTOR else " -> " + spell(function.result_type)
    marks = {
        " const": function.is_const_method(),
        " static": function.is_static_method(),
        " explicit": function.is_explicit_method(),
        " protected": function.access_specifier == AccessSpecifier.PROTECTED,
    }
    after = "".join(mark for mark, holds in marks.items() if holds) + result
    least = (
        sum(not has_default(parameter) for parameter in parameters) if parameters else len(types)
    )
    return [f"({', '.join(types[:count])}){after}" for count in range(least, len(types) + 1)]


def layout(class_, name):
    """What a program relies on when it unpacks a struct, or fills it in by position."""
    fields = children(class_, Kind.FIELD_DECL)
    if fields and not any(map(is_private, fields)):
        yield name, "fields " + " ".join(field.spelling for field in fields)
        if not children(class_, Kind.CONSTRUCTOR):
            yield name, "aggregate"


def members(class_, name):
    for member in class_.get_children():
        if is_private(member):
            continue
        if member.kind == Kind.CXX_BASE_SPECIFIER:
            yield name, "derives from " + spell(member.type)
        elif member.kind == Kind.FRIEND_DECL:
            for friend in children(member, *FUNCTIONS):
                yield from describe(friend, f"{name}::{friend.spelling}")
        elif member.kind == Kind.CONSTRUCTOR:
            yield from describe(member, f"{name}::constructor")
        else:
            yield from describe(member, f"{name}::{member.spelling}")


def describe(cursor, name):
    """Pairs of a name and a fact, for a declaration and what is in it."""
    kind = cursor.kind
    if kind in FUNCTIONS and cursor.availability != AvailabilityKind.NOT_AVAILABLE:
        yield from ((name, signature) for signature in signatures(cursor))
    elif kind in CLASSES and cursor.is_definition():
        count = len(children(cursor, *TEMPLATE_PARAMETERS))
        yield name, f"template of {count}" if count else "class"
        yield from layout(cursor, name)
        yield from members(cursor, name)
    elif kind == Kind.ENUM_DECL and cursor.is_definition():
        name = re.sub(r"\(unnamed enum at .*", "unnamed", name)
        yield name, "enum class" if cursor.is_scoped_enum() else "enum"
        for enumerator in children(cursor, Kind.ENUM_CONSTANT_DECL):
            yield f"{name}::{enumerator.spelling}", f"= {enumerator.enum_value}"
    elif kind in (Kind.FIELD_DECL, Kind.VAR_DECL):
        # The length of a C evaluator's workspace follows from its code, which may be made again.
        yield name, re.sub(r"\[\d+\]", "[]", spell(cursor.type))
    elif kind in ALIASES:
        yield name, "= " + spell(cursor.underlying_typedef_type)
    elif kind in (Kind.TYPE_ALIAS_TEMPLATE_DECL, Kind.CONCEPT_DECL):
        yield name, "template"
    elif kind == Kind.MACRO_DEFINITION:
        yield name, "macro"


def targets(cursor):
    """The declarations to which an alias or a using-declaration gives another name."""
    if cursor.kind in ALIASES:
        target = cursor.underlying_typedef_type.get_canonical()
        return [target.get_declaration()] if target.kind in (TypeKind.RECORD, TypeKind.ENUM) else []
    if cursor.kind == Kind.USING_DECLARATION:
        library = cindex.conf.lib
        count = library.clang_getNumOverloadedDecls(cursor.referenced)
        return [library.clang_getOverloadedDecl(cursor.referenced, i) for i in range(count)]
    return []


def compiler_includes():
    """libclang's wheel has no headers, so it reads those of the system's compiler."""
    words = [CXX, "-xc++", "-E", "-v", os.devnull]
    log = subprocess.run(words, capture_output=True, text=True, check=True).stderr
    return [f"-isystem{folder}" for folder in re.findall(r"(?m)^ (/\S+)$", log)]


class Headers:
    """What the headers under a prefix declare."""

    def __init__(self, prefix, headers):
        self.folder = Path(prefix, "include").resolve()
        # By header, in order.
        self.declared = defaultdict(list)
        # By (name, fact), the headers that say so.
        self.places = defaultdict(set)
        # Types that are now known by another name.
        self.renamed = {}
        # By symbol, the functions that a library must define.
        self.symbols = {}

        source = "".join(f"#include <{header}>\n" for header in headers)
        unit = cindex.Index.create().parse(
            "all.cpp",
            ["-std=c++20", f"-I{self.folder}", *compiler_includes()],
            [("all.cpp", source)],
            cindex.TranslationUnit.PARSE_DETAILED_PROCESSING_RECORD,
        )
        self.errors = [str(d) for d in unit.diagnostics if d.severity >= d.Error]
        self._read(unit.cursor, "")

    def _header_of(self, cursor):
        file = cursor.location.file
        path = os.path.normpath(file.name) if file else ""
        start = f"{self.folder}/"
        return path.removeprefix(start) if path.startswith(start) else None

    def _read(self, scope, outer):
        for cursor in scope.get_children():
            if not (header := self._header_of(cursor)):
                continue
            name = shorten(outer + cursor.spelling)
            if cursor.kind == Kind.NAMESPACE:
                self._read(cursor, f"{name}::")
            elif cursor.kind == Kind.LINKAGE_SPEC:
                self._read(cursor, outer)
            elif not (cursor.semantic_parent and cursor.semantic_parent.kind in CLASSES):
                self._add(cursor, name, header)

    def _add(self, cursor, name, header):
        facts = list(describe(cursor, name))
        if cursor.kind == Kind.USING_DECLARATION:
            facts += [fact for target in targets(cursor) for fact in describe(target, name)]
        self.declared[header] += facts
        for fact in facts:
            self.places[fact].add(header)
        self._add_aliases(cursor, name, header)
        if header != NEVER_LINKED:
            self._add_symbols(cursor, name)

    def _add_aliases(self, cursor, name, header):
        """A type is still there if its name is now an alias of a type that is like it."""
        for target in filter(self._header_of, targets(cursor)):
            for fact in describe(target, name):
                self.places[fact].add(header)
            if target.kind in CLASSES or target.kind == Kind.ENUM_DECL:
                self.renamed[name] = spell(target.type) or name
        if cursor.kind in CLASSES:
            for member in children(cursor, *CLASSES, *ALIASES):
                self._add_aliases(member, f"{name}::{member.spelling}", header)

    def _add_symbols(self, cursor, name):
        if cursor.kind in CLASSES - {Kind.CLASS_TEMPLATE} or cursor.kind == Kind.FRIEND_DECL:
            for member in cursor.get_children():
                self._add_symbols(member, f"{name}::{member.spelling}")
        elif (
            cursor.kind in FUNCTIONS - {Kind.FUNCTION_TEMPLATE} | {Kind.DESTRUCTOR, Kind.VAR_DECL}
            and cursor.get_definition() is None
            and cursor.availability != AvailabilityKind.NOT_AVAILABLE
            and not (cursor.is_default_method() or cursor.is_pure_virtual_method())
        ):
            self.symbols[cursor.mangled_name] = name

    def reached_from(self, header):
        """The header, and all of ours that it includes."""
        reached, pending = set(), [header]
        while pending:
            if (path := pending.pop()) in reached or not (self.folder / path).exists():
                continue
            reached.add(path)
            for name in re.findall(
                r'(?m)^#include ["<](.*?)[">]', (self.folder / path).read_text()
            ):
                pending += [name, os.path.normpath(Path(path).parent / name)]
        return reached

    def with_new_names(self, fact):
        def rename(match):
            parts = match[0].split("::")
            for count in range(1, len(parts) + 1):
                if new := self.renamed.get("::".join(parts[:count])):
                    return "::".join([new, *parts[count:]])
            return match[0]

        return re.sub(r"\w+(::\w+)*", rename, fact)


def write_record(headers, names, path):
    lines = []
    for header in names:
        lines.append(header)
        outer = None
        for name, fact in dict.fromkeys(headers.declared[header]):
            if outer and f"{name}::".startswith(f"{outer}::"):
                lines.append(f"  {name.removeprefix(outer)}\t{fact}")
            else:
                lines.append(f" {name}\t{fact}")
                outer = name
    path.write_text("\n".join(lines) + "\n")


def read_record(path):
    """Gives the header, the name and the fact of each declaration."""
    header = outer = None
    for line in path.read_text().splitlines():
        name, _, fact = line.lstrip(" ").partition("\t")
        if line.startswith("  "):
            yield header, outer + name, fact
        elif line.startswith(" "):
            outer = name
            yield header, name, fact
        else:
            header = line


def lost_declarations(headers, release):
    reached = {}
    changed = release / "changed.txt"
    excused = changed.read_text().splitlines() if changed.exists() else []
    for header, name, fact in read_record(release / "declarations.txt"):
        if f"{name}\t{fact}" in excused:
            continue
        if header not in reached:
            reached[header] = headers.reached_from(header)
        forms = {fact, headers.with_new_names(fact)}
        places = set().union(*(headers.places.get((name, form), ()) for form in forms))
        if places & reached[header]:
            continue
        start = f"{release.name}: {header}: {name}"
        if places:
            yield f"{start} is now in {min(places)}, which this header does not include"
        elif now := [new for other, new in headers.places if other == name]:
            yield f"{start} was `{fact}`, and is now `{'`, `'.join(now)}`"
        else:
            yield f"{start} is gone; it was `{fact}`"


def link_errors(headers, prefix):
    """Links a program that needs every function that the headers declare and do not define."""
    folder = next(Path(prefix).absolute().glob("lib*/**/pkgconfig"))
    words = ["pkg-config", "--libs", folder / "kerrflux-compiler.pc"]
    flags = subprocess.run(words, capture_output=True, text=True, check=True).stdout.split()
    required = [f"-Wl,--require-defined={symbol}" for symbol in headers.symbols]
    with tempfile.TemporaryDirectory() as scratch:
        words = [CXX, "-xc++", "-", "-xnone", "-o", f"{scratch}/program", *required, *flags]
        linked = subprocess.run(words, input="int main() {}", capture_output=True, text=True)
    if linked.returncode == 0:
        return []
    missing = re.findall(r"required symbol `(\w+)'", linked.stderr)
    return [f"{headers.symbols[symbol]} does not link ({symbol})" for symbol in missing] or [
        linked.stderr
    ]


def headers_of(release):
    return (release / "headers.txt").read_text().split()


def matches(pattern, *files):
    texts = ((ROOT / file).read_text() for file in files)
    return {match for text in texts for match in re.findall(pattern, text)}


def list_errors(prefix, released):
    """Only what a release installed, what the manual documents and the generated C are public."""
    documented = matches(r"(?m)^([a-z_/]+\.h)$", "docs/reference/cpp.rst")
    for row in matches(r"(?m)^\| (`\w+/[^|]*)\|", "docs/guide/api.md"):
        documented.update(re.findall(r"`([a-z_/]+\.h)`", row))
    documented.update(f"generated/{path.name}" for path in ROOT.glob("generated/*.h"))
    public = {*released, *(f"kerrflux/{header}" for header in documented)}
    folder = Path(prefix, "include")
    files = (path for path in (folder / "kerrflux").rglob("*") if path.is_file())
    installed = {str(path.relative_to(folder)) for path in files}
    return [f"{name} is not installed" for name in sorted(public - installed)] + [
        f"{name} is installed, but is neither documented nor in a release"
        for name in sorted(installed - public)
    ]


def faults(prefix):
    names = sorted({header for release in RELEASES for header in headers_of(release)})
    if errors := list_errors(prefix, names):
        return errors
    headers = Headers(prefix, names)
    if headers.errors:
        return headers.errors
    lost = [fault for release in RELEASES for fault in lost_declarations(headers, release)]
    return lost + link_errors(headers, prefix)


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--record", type=Path)
    parser.add_argument("prefix")
    arguments = parser.parse_args()
    if not (release := arguments.record):
        sys.exit("\n".join(faults(arguments.prefix)) or None)
    headers = Headers(arguments.prefix, headers_of(release))
    if headers.errors:
        sys.exit("\n".join(headers.errors))
    write_record(headers, headers_of(release), release / "declarations.txt")


if __name__ == "__main__":
    main()
