"""The argument `model`: a built-in name, or a model of the user's own, as a path or as text."""

import functools
import importlib
import os
from types import ModuleType
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core

Model: TypeAlias = str | os.PathLike[str] | None
_Stamp: TypeAlias = tuple[int, ...] | None

NO_COMPILER = (
    "this needs kerrflux's compiler, which {reason}. Install LLVM and clang (19 or later), GiNaC, "
    "FLINT with Arb, fmt, CLI11 and zstd, then build the package again with `pip install "
    "--force-reinstall --no-cache-dir`. On Debian, tools/install-dependencies in the source "
    "installs them all. A wheel from tools/build-wheel needs none of them"
)


def compiler() -> ModuleType:
    try:
        return importlib.import_module("kerrflux._compiler")
    except ModuleNotFoundError as error:
        raise ImportError(NO_COMPILER.format(reason="this build does not have")) from error
    except ImportError as error:
        raise ImportError(NO_COMPILER.format(reason=f"does not load ({error})")) from error


class OwnModel(str):
    """A model file's path, or a model's text, as it was at one moment.

    Attributes:
        text: The same model, in a form that needs neither that file nor that working folder.
        stamps: They change with any file that the model is read from.
        version: That of its format.
    """

    text: str
    stamps: tuple[_Stamp, ...]
    version: int

    def __reduce__(self) -> tuple[Any, ...]:
        return _stored_model, (str(self), self.text)


def _stored_model(model: str, text: str) -> str | None:
    """A pickle keeps its model, also where the file has since changed or is not to be had."""
    try:
        current = model_argument(model)
    except ValueError:
        current = None
    return (
        current if isinstance(current, OwnModel) and current.text == text else model_argument(text)
    )


def _stamp(path: str) -> _Stamp:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


@functools.lru_cache(maxsize=64)
def _summary(model: str, version: object) -> tuple[str, list[str], int]:
    return _core.summarise(model, compiler)


def model_argument(model: Model) -> str | None:
    """The model as a request holds it."""
    if model is None or (isinstance(model, str) and model in _core.MODELS):
        return model
    name = str(os.fspath(model))
    if isinstance(model, str) and not _core.is_own_model(name):
        return name
    is_text = isinstance(model, str) and _core.is_model_text(name)
    own = OwnModel(name if is_text else os.path.abspath(name))
    own.text, files, own.version = _summary(str(own), os.getcwd() if is_text else _stamp(own))
    own.stamps = tuple(map(_stamp, files))
    return own


def may_have_own_e(model: Model) -> bool:
    """Whether it is a model file of version 1, in which `e` is a name like any other."""
    chosen = model_argument(model)
    return isinstance(chosen, OwnModel) and chosen.version == 1


@functools.lru_cache(maxsize=64)
def _takes_eccentricity(model: str, version: object) -> bool:
    return _core.takes_eccentricity(model, compiler)


def takes_eccentricity(model: Model) -> bool:
    chosen = model_argument(model)
    return _takes_eccentricity(str(chosen or ""), version_of(chosen))


def is_eccentric(e: ArrayLike | None, model: Model, is_series: bool) -> bool:
    """Whether the keyword `e` asks for eccentric orbits.

    If not, it is None; or the parameter of a model file; or 0, for a model that takes no other.
    `is_series` says whether other options choose the series, where `model` is None.
    """
    if e is None or may_have_own_e(model):
        return False
    meant = _core.USUAL_MODEL if model is None and is_series else model
    return takes_eccentricity(meant) or bool(np.any(np.asarray(e) != 0))


def version_of(model: str | None) -> object:
    """What a cache needs beside the model, to tell that its files are as they were."""
    return model.stamps if isinstance(model, OwnModel) else None
