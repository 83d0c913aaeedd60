"""The peers that are C. Each becomes a library with some of the functions of emitted C."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .shell import KERRFLUX, ROOT, Run, best_of_three, run
from .terms import FlatSeries, staged_coefficients

SHARED = ("-shared", "-fPIC", "-fno-semantic-interposition")


def batch_head(eccentric: bool) -> str:
    inputs = [f"const double *restrict {name}" for name in ("pex" if eccentric else "px")]
    outputs = [f"double *restrict f{i}" for i in range(6 if eccentric else 4)]
    arguments = ", ".join(["const double *restrict c", "size_t n", *inputs, *outputs])
    return f"size_t kf_spin_eval_batch({arguments})"


@dataclass
class Library:
    path: Path
    compile_seconds: float | None


@dataclass
class Context:
    order: str
    series: FlatSeries
    folder: Path
    limit: float
    eccentric: bool = False

    def build(self, name: str, source: str, *flags: str) -> Library:
        (self.folder / f"{name}.c").write_text("#include <math.h>\n#include <stddef.h>\n" + source)
        # -ffast-math stays off the link, where it would change the whole process's arithmetic.
        command = ("gcc", *flags, "-march=native", *SHARED, "-c", f"{name}.c")
        seconds = run(*command, folder=self.folder, limit=self.limit).seconds
        run("gcc", *SHARED, f"{name}.o", "-lm", "-o", f"{name}.so", folder=self.folder)
        return Library(self.folder / f"{name}.so", seconds)

    def with_free_atoms(self, body: str) -> str:
        values = ", ".join(map(repr, self.series.atoms.values()))
        loads = "".join(
            f"const double {z} = atoms[{i}];\n" for i, z in enumerate(self.series.atoms)
        )
        head = "int kf_eval(double a, double p, double x, double *out)"
        return f"double atoms[] = {{{values}}};\n{head} {{\n{loads}{body}\nreturn 0;\n}}\n"

    def series_flags(self) -> tuple[str | Path, ...]:
        return ("--series", ROOT / "generated" / "series", "--order", self.order)


def build_emitted(
    folder: Path,
    language: str,
    *flags: str | Path,
    measure: Callable[..., Run] = run,
    program: Path = KERRFLUX,
) -> Library:
    """`language` is c, or object for the JIT's own code."""
    command = (program, "emit", "--lang", language, *flags, "-o", folder)
    source = "kf.c" if language == "c" else "kf.o"
    gcc = ("gcc", "-O3", "-march=native", *SHARED, source, "-lm", "-o", "kf.so")
    seconds = measure(*command, folder=folder.parent).seconds
    return Library(folder / "kf.so", seconds + measure(*gcc, folder=folder).seconds)


def emitted(context: Context, *flags: str) -> Library:
    folder = context.folder / ("emitted" + "".join(flags))
    measure = run if flags else best_of_three
    return build_emitted(folder, "c", *context.series_flags(), *flags, measure=measure)


def pasted(context: Context) -> Library:
    """Term by term, with each power of an atom made once."""
    terms = [(i, term) for i, flux in enumerate(context.series.fluxes) for term in flux]
    powers = sorted({factor for _, term in terms for factor in term[1].items()})
    lines = [f"const double {z}_{n} = __builtin_powi({z}, {n});" for z, n in powers]
    lines.append("double f0 = 0, f1 = 0, f2 = 0, f3 = 0;")
    for i, (number, factors) in terms:
        lines.append(
            f"f{i} += {float(number)!r}{''.join(f'*{z}_{n}' for z, n in factors.items())};"
        )
    lines += [f"out[{i}] = f{i};" for i in range(4)]
    return context.build("pasted", context.with_free_atoms("\n".join(lines)), "-O2")


def form(context: Context) -> Library:
    """FORM optimises all four at once when they are the brackets of one expression."""
    whole = "+".join(f"u^{i + 1}*({e})" for i, e in enumerate(context.series.expressions()))
    script = [
        "#-\n#: WorkSpace 1000M\nOff statistics;",
        f"Symbols u,{','.join(context.series.atoms)};\nLocal H = {whole};",
        "Bracket u;\n.sort\nExtraSymbols,array,w;\nFormat O2;\nFormat C;",
        "#optimize H\nBracket u;\n.sort",
        *(f"Local F{i} = H[u^{i + 1}];" for i in range(4)),
        ".sort",
        '#write <form.txt> "double w[`optimmaxvar_\'+1];\\n%O"',
        *(f'#write <form.txt> "out[{i}] = %e", F{i}(out[{i}])' for i in range(4)),
        ".end\n",
    ]
    (context.folder / "flux.frm").write_text("\n".join(script))
    seconds = run("form", "flux.frm", folder=context.folder, limit=context.limit).seconds
    # FORM breaks lines inside numbers, not always with a backslash, and calls pow for integers.
    body = re.sub(r"(?<!;)\\?\n\s*", "", (context.folder / "form.txt").read_text())
    source = "#define pow __builtin_powi\n" + context.with_free_atoms(body)
    library = context.build("form", source, "-O2")
    return Library(library.path, seconds + (library.compile_seconds or 0))


def horner(variables: str, terms: dict[tuple[int, ...], str]) -> str:
    """The first variable is the outermost."""
    if not variables:
        return terms[()]
    parts: dict[int, dict[tuple[int, ...], str]] = defaultdict(dict)
    for (power, *inner), term in terms.items():
        parts[power][tuple(inner)] = term
    powers = sorted(parts, reverse=True)
    text = horner(variables[1:], parts[powers[0]])
    for high, low in zip(powers, powers[1:], strict=False):
        text = f"({text} * {variables[0]}{high - low} + {horner(variables[1:], parts[low])})"
    return f"({text} * {variables[0]}{powers[-1]})" if powers[-1] else text


def hand_staged(context: Context) -> Library:
    """Nested Horner over the coefficients at fixed spin: v outside, then log p, any e, and x."""
    values: list[float] = []
    sums = []
    for flux in staged_coefficients(context.order, context.folder, context.eccentric):
        terms = {key: f"c[{len(values) + i}]" for i, key in enumerate(sorted(flux))}
        values += [flux[key] for key in sorted(flux)]
        sums.append(horner("vLEX", terms))
    if context.eccentric:
        # The last two are the fluxes of Q.
        sums = [
            f"(1 - E2) * sqrt(1 - E2) * {'(1 - X2) * ' * (i > 3)}{s}" for i, s in enumerate(sums)
        ]
    powers = "const double v1 = 1 / sqrt(P), L1 = log(P);\n" + "".join(
        f"const double {u}{n} = {u}{n // 2} * {u}{n - n // 2};\n"
        for u in "vLX" + "E" * context.eccentric
        for n in range(2, 25)
    )
    point = "double P, double E1, double X1" if context.eccentric else "double P, double X1"
    source = f"""
int kf_spin_init(double *c, double a) {{
  static const double values[] = {{{", ".join(map(repr, values))}}};
  for (int i = 0; i < {len(values)}; ++i) c[i] = values[i];
  return 0;
}}
int kf_spin_eval(const double *restrict c, {point}, double *restrict out) {{
  {powers}{"".join(f"out[{i}] = {text};" for i, text in enumerate(sums))}
  return 0;
}}
{batch_head(context.eccentric)} {{
  for (size_t i = 0; i < n; ++i) {{
    const double P = p[i], X1 = x[i]{", E1 = e[i]" * context.eccentric};
    {powers}{"".join(f"f{i}[i] = {text};" for i, text in enumerate(sums))}
  }}
  return 0;
}}
"""
    return Library(context.build("hand", source, "-O3", "-ffast-math").path, None)


def peak(context: Context, count: int) -> Library:
    """That many multiply-adds a point, in twelve independent chains of the widest vectors."""
    chains = range(12)
    source = f"""
typedef double wide __attribute__((vector_size(__BIGGEST_ALIGNMENT__), aligned(8)));
{batch_head(context.eccentric)} {{
  const wide m = *(const wide *)x;
  {"".join(f"wide s{k} = m + {k};" for k in chains)}
  for (size_t i = n * {count} / (12 * sizeof(wide) / 8); i > 0; --i) {{
    {"".join(f"s{k} = s{k} * m + m;" for k in chains)}
  }}
  *(wide *)f0 = {" + ".join(f"s{k}" for k in chains)};
  return 0;
}}
"""
    return Library(context.build("peak", source, "-O2").path, None)
