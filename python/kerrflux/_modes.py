"""The amplitudes of single modes."""

import functools
import os
import re
from collections.abc import Iterable
from typing import Any, Generic, NamedTuple, TypeVar

from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._evaluator import Evaluator, Order
from kerrflux._fluxes import orbit_of, warn_of_errors

T = TypeVar("T")

AMPLITUDES = ("Z_inf", "Z_hor")
SHIPPED_MODES = ("l2-4",)
SHIPPED_MODE_ORDER = "4"

_NAME = re.compile(r"Z_inf_re_(l(\d+)m(m?\d+)[kn](m?\d+)(?:r(m?\d+))?)")


class Amplitudes(NamedTuple, Generic[T]):
    """One mode's complex Teukolsky amplitudes, in the convention of docs/guide/conventions.md."""

    Z_inf: T
    Z_hor: T


@functools.cache
def _modes_in(outputs: tuple[str, ...]) -> dict[tuple[int, ...], str]:
    found = {}
    for match in filter(None, map(_NAME.fullmatch, outputs)):
        indices = filter(None, match.groups()[1:])
        found[tuple(int(text.replace("m", "-")) for text in indices)] = match[1]
    return found


def amplitudes(
    a: ArrayLike,
    p: ArrayLike,
    x: ArrayLike,
    *,
    e: ArrayLike | None = None,
    modes: str | Iterable[str] = SHIPPED_MODES,
    model: str | None = None,
    order: Order = None,
    series: str | os.PathLike[str] | None = None,
    error_limit: float | None = None,
    jit: bool = False,
    no_cache: bool = False,
) -> dict[tuple[int, ...], Amplitudes[Any]]:
    """The amplitudes by (l, m, k). A mode's frequency is m Omega_phi + k Omega_theta.

    The default is what is built in: the modes through l = 4, at order 4. `modes` such as "l2m2k0"
    or "l5", another `order`, and `series` need the compiler. `model="teukolsky"` solves for any
    mode without it. For a mode's fluxes, use `Evaluator(modes=...)`.

    With an eccentricity `e`, which needs that model, the keys are (l, m, k, r), and the frequency
    has the further term r Omega_r. The `modes` must then give r, as "l2m2k0r1" or "l2r-2-10".

    A series gives a TruncationWarning where its error may pass `error_limit`, which is
    0.001 by default, of the largest Z_inf.
    """
    flag, orbit = orbit_of(a, p, x, model, True, {"e": e})
    if order is None and series is None and model in (None, _core.USUAL_MODEL):
        order = SHIPPED_MODE_ORDER
    evaluator = Evaluator(
        AMPLITUDES,
        model=model,
        eccentric=bool(flag),
        modes=modes,
        order=order,
        series=series,
        jit=jit,
        no_cache=no_cache,
    )
    results = evaluator(*orbit)
    warn_of_errors(evaluator, a, p, results, error_limit)
    values = dict(zip(evaluator.outputs, results, strict=True))
    return {
        key: Amplitudes(
            *(values[f"{Z}_re_{name}"] + 1j * values[f"{Z}_im_{name}"] for Z in Amplitudes._fields)
        )
        for key, name in _modes_in(evaluator.outputs).items()
    }
