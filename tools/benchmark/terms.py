"""The fluxes as plain lists of terms, which is what the peers start from."""

import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from .shell import KERRFLUX, POINT, E, run

# A coefficient, and the power of each atom.
Term = tuple[Fraction, dict[str, int]]


class IrText:
    """The IR of the fluxes after one pass."""

    def __init__(self, order: str, after: str, folder: Path, eccentric: bool = False) -> None:
        self.folder = folder
        self.point = (*POINT, "-e", str(E)) if eccentric else POINT
        flags = ("--order", order, "--after", after, *["--eccentric"] * eccentric)
        text = run(KERRFLUX, "ir", *flags, folder=folder).output
        self.body = text[: text.index("output ")]
        self.outputs: list[str] = re.findall(r"^output \w+ = (\S+)$", text, re.MULTILINE)
        self.nodes: dict[str, tuple[str, str]] = {
            name: (op, operands.strip())
            for name, op, operands in re.findall(r"^(%\w+) = (\S+)([^#]*)#", text, re.MULTILINE)
        }

    def op(self, node: str) -> str:
        return self.nodes.get(node, ("", ""))[0]

    def pairs(self, node: str) -> list[list[str]]:
        """The weights and values of a sum."""
        if self.op(node) != "sum":
            return [[node, "1"] if is_number(node) else ["1", node]]
        return [pair.split(" * ") for pair in self.nodes[node][1].split(", ")]

    def powers(self, node: str) -> dict[str, int]:
        """The factors of a product. The spin is positive, so its orientation is left out."""
        factors = self.nodes[node][1].split(", ") if self.op(node) == "product" else [node]
        parts = (factor.partition(" ^ ") for factor in factors)
        return {
            atom: int(power or 1)
            for atom, _, power in parts
            if atom != "1" and self.op(atom) != "orientation"
        }

    def longest_sum(self, node: str) -> list[list[str]]:
        """The pairs of the series that an output is a multiple of."""
        if self.op(node) not in ("hold", "product"):
            return self.pairs(node)
        factors = self.powers(node) if self.op(node) == "product" else [self.nodes[node][1]]
        return max(map(self.longest_sum, factors), key=len)

    def values(self, nodes: list[str]) -> list[float]:
        """Each node at the orbit of comparison, by the interpreter."""
        outputs = "".join(f"output n{i} = {node}\n" for i, node in enumerate(nodes))
        (self.folder / "values.ir").write_text(self.body + outputs + "end\n")
        command = ("eval", "--ir", "values.ir", "--digits", "20", *self.point)
        lines = run(KERRFLUX, *command, folder=self.folder).output.splitlines()
        return [float(line.split()[1]) for line in lines]


def is_number(word: str) -> bool:
    return word[0].isdigit() or word[0] == "-"


def fraction(word: str) -> Fraction:
    return Fraction(float.fromhex(word)) if "x" in word else Fraction(word)


@dataclass
class FlatSeries:
    """Every term of each flux. The atoms' values, polygammas included, are given free."""

    fluxes: list[list[Term]]
    atoms: dict[str, float]

    @staticmethod
    def load(order: str, folder: Path) -> "FlatSeries":
        ir = IrText(order, "lower", folder)
        names: dict[str, str] = {}

        def term(weight: str, number: str, product: str) -> Term:
            powers = ir.powers(weight) | ir.powers(product)
            renamed = {names.setdefault(atom, f"z{len(names)}"): n for atom, n in powers.items()}
            return fraction(number), renamed

        fluxes = [
            [term(weight, *pair) for weight, part in ir.pairs(output) for pair in ir.pairs(part)]
            for output in ir.outputs
        ]
        return FlatSeries(fluxes, dict(zip(names.values(), ir.values(list(names)), strict=True)))

    def expressions(self, power_sign: str = "^") -> list[str]:
        def spell(term: Term) -> str:
            factors = "".join(f"*{atom}{power_sign}{n}" for atom, n in term[1].items())
            return f"({term[0]}){factors}"

        return ["+".join(map(spell, flux)) for flux in self.fluxes]


def staged_coefficients(
    order: str, folder: Path, eccentric: bool = False
) -> list[dict[tuple[int, ...], float]]:
    """For each flux at the fixed spin, the coefficient of each power of v, log p, e and x."""
    ir = IrText(order, "stage", folder, eccentric)
    rows = [ir.longest_sum(output) for output in ir.outputs]
    values = iter(ir.values([weight for pairs in rows for weight, _ in pairs]))

    def key(product: str) -> tuple[int, ...]:
        powers = {ir.op(atom) or atom: n for atom, n in ir.powers(product).items()}
        return tuple(powers.get(name, 0) for name in ("sqrt", "log", "e", "x"))

    return [{key(product): next(values) for _, product in pairs} for pairs in rows]
