"""How arguments become columns, and how bad ones are reported."""

import inspect
import math
import operator
import warnings
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]


class DomainWarning(RuntimeWarning):
    """Some elements of an array were outside the domain, and gave NaN."""


class TruncationWarning(RuntimeWarning):
    """A series was used where it cannot be trusted, or an inspiral's error is large."""


def as_arrays(names: Sequence[str], values: Sequence[ArrayLike]) -> list[Array]:
    """Each value as doubles. NumPy alone would take None, text and complex numbers too."""
    arrays = []
    for name, value in zip(names, values, strict=True):
        array = np.asarray(value)
        if array.dtype.kind == "O" and all(hasattr(item, "__float__") for item in array.flat):
            array = array.astype(np.float64)
        if array.dtype.kind not in "biuf":
            raise TypeError(f"{name} must be a real number or an array of them, not {value!r:.40}")
        array = array.astype(np.float64, copy=False)
        # A masked element has no value, whatever lies under the mask.
        if isinstance(value, np.ma.MaskedArray):
            array = np.where(value.mask, np.nan, array)
        arrays.append(array)
    return arrays


def as_column(array: Array, shape: tuple[int, ...]) -> Array:
    return np.ascontiguousarray(np.broadcast_to(array, shape)).reshape(-1)


def check_scalars(names: Sequence[str], domains: Sequence[str], arrays: Sequence[Array]) -> None:
    """Raises ValueError for the first scalar that is outside its domain."""
    for name, domain, array in zip(names, domains, arrays, strict=True):
        if array.ndim != 0:
            continue
        value = float(array)
        if not math.isfinite(value):
            raise ValueError(f"{name} = {value} is not a finite number")
        if domain == "positive" and value <= 0:
            raise ValueError(f"{name} = {value} is not above zero")
        if domain == "unit" and abs(value) > 1:
            hint = "; x is the cosine of the inclination, not an angle" if name == "x" else ""
            raise ValueError(f"{name} = {value} is outside [-1, 1]{hint}")


def check_samples(samples: int) -> int:
    """The count of evenly spaced times, from an inspiral's start to its end."""
    if operator.index(samples) < 2:
        raise ValueError(f"samples = {samples} is not 2 or more")
    return operator.index(samples)


def single_quoted(message: str) -> str:
    """Scripts filter the messages of fluxes by texts such as model='full'."""
    return message.replace('"', "'")


def warn(message: str, category: type[Warning]) -> None:
    """Warns at the first caller outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)


def warn_of_nan(count: int, results: Array, shape: tuple[int, ...], cause: str) -> None:
    """`results` has one row for each output, and `count` of its columns are NaN."""
    first = np.unravel_index(np.argmax(np.isnan(results).all(axis=0)), shape)
    index = ", ".join(map(str, first))
    message = (
        f"{count} of {results.shape[1]} points {cause}, and give NaN; the first is at [{index}]"
    )
    warn(message, DomainWarning)
