"""Draws the series' errors against numerical fluxes, and a map of their estimated errors."""

import argparse
import functools
import math
import sys
from fractions import Fraction
from pathlib import Path

from . import eccentric_map, error_curves, model_map, sizes, strong_field, trust_map
from .comparison import FIRST_ORDER, Comparison
from .drawing import save
from .program import BUILT_PROGRAM, PICTURES, Program, ProgramError
from .slopes import LAST_ORDER, Slopes, markdown_table

NAMES = (*error_curves.PICTURES, "map")


def order(text: str) -> str:
    """Checks an order for argparse, whose message has this function's name."""
    order_value(text)
    return text


def order_value(text: str) -> float:
    return math.inf if text == "max" else float(Fraction(text))


def orders_for(flux: str, chosen: list[str] | None) -> list[str]:
    first = FIRST_ORDER[flux]
    if chosen:
        return [text for text in chosen if order_value(text) >= first]
    steps = range(math.ceil(LAST_ORDER - first))
    return [*(f"{first + step:g}" for step in steps), str(LAST_ORDER)]


def parse() -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(
        prog="tools/figures/run",
        description=__doc__,
        epilog="Flags after -- go to `kerrflux eval`. See also `tools/figures/run teukolsky -h`.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--order",
        type=order,
        nargs="+",
        help="as 4, 7/2 or max: a curve for each, and a map for the highest (default: up to 12)",
    )
    parser.add_argument(
        "--only", nargs="+", choices=(*NAMES, "models"), default=NAMES, help="these pictures"
    )
    parser.add_argument("--slopes", action="store_true", help="print the slopes, and draw nothing")
    parser.add_argument(
        "--strong-field", action="store_true", help="print the errors of the series close in"
    )
    parser.add_argument(
        "--full", action="store_true", help="print the table of docs/methods/full.md"
    )
    parser.add_argument(
        "--eccentric", action="store_true", help="print and draw the errors of eccentric orbits"
    )
    parser.add_argument("--sizes", action="store_true", help="print the sizes of the emitted C")
    parser.add_argument(
        "-o", "--output", type=Path, default=PICTURES, help="default: docs/pictures"
    )
    parser.add_argument(
        "--cache", type=Path, help="a CSV file of pybhpt's fluxes, to use in place of the solver"
    )
    parser.add_argument("--program", type=Path, default=BUILT_PROGRAM, help="a kerrflux to use")
    words = sys.argv[1:]
    end = words.index("--") if "--" in words else len(words)
    return parser.parse_args(words[:end]), words[end + 1 :]


def draw_pictures(arguments: argparse.Namespace, program: Program, comparison: Comparison) -> None:
    note = f"  ({' '.join(program.eval_flags)})" if program.eval_flags else ""
    evaluate = functools.cache(lambda text: program.evaluate(comparison.orbits(), text))
    arguments.output.mkdir(parents=True, exist_ok=True)
    for name in arguments.only:
        if picture := error_curves.PICTURES.get(name):
            series = {text: evaluate(text) for text in orders_for(picture.flux, arguments.order)}
            figure = error_curves.draw(picture, series, comparison, note)
        elif name == "models":
            figure = model_map.draw(program)
        else:
            highest = max(arguments.order or [str(LAST_ORDER)], key=order_value)
            figure = trust_map.draw(program, highest, note)
        path = arguments.output / f"error-{name}.png"
        save(figure, path)
        print(path)


def main() -> None:
    arguments, eval_flags = parse()
    program = Program(arguments.program.absolute(), eval_flags)
    try:
        if arguments.strong_field:
            print(strong_field.markdown_tables(program))
            return
        if arguments.full:
            print(model_map.markdown_table(program))
            return
        if arguments.eccentric:
            errors = eccentric_map.Errors(program)
            print(errors.markdown_table())
            arguments.output.mkdir(parents=True, exist_ok=True)
            save(errors.draw(), arguments.output / "error-eccentric.png")
            return
        if arguments.sizes:
            print(sizes.markdown_table())
            return
        cache = arguments.cache
        comparison = Comparison.load(program, cache) if cache else Comparison.solve(program)
        if arguments.slopes:
            print(markdown_table(Slopes(program, comparison).all()))
        else:
            draw_pictures(arguments, program, comparison)
    except (ArithmeticError, OSError, ProgramError, ValueError) as error:
        sys.exit(f"tools/figures/run: {error}")


main()
