"""Evaluators: a request goes to the library, which answers with code to call."""

import collections
import functools
import os
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._arrays import Array, as_arrays, as_column, check_scalars, single_quoted, warn_of_nan
from kerrflux._models import Model, compiler, model_argument, version_of
from kerrflux._pickles import check_version

Order: TypeAlias = float | Fraction | str | None

_HOW_TO_GIVE_E = ". An eccentricity needs eccentric=True in an Evaluator, and `version 2` in a file"


def has_compiler() -> bool:
    """Whether this installation has the JIT, and so other orders, quantities and series."""
    try:
        compiler()
    except ImportError:
        return False
    return True


class Request(NamedTuple):
    """The arguments of an Evaluator, as a pickle holds them.

    A pickle lacks the fields that came after it, so each default must keep its meaning.
    """

    quantities: tuple[str, ...] = ()
    order: str | None = None
    series: str | None = None
    modes: tuple[str, ...] = ()
    errors: bool = False
    derivatives: bool = False
    rhs: bool = False
    resum: bool = False
    jit: bool = False
    model: str | None = None
    ir: str | None = None
    tolerance: float | None = None
    p_min: float | None = None
    accuracy: float | None = None
    cache: bool = True
    eccentric: bool = False


# A pickle with no version is of the first.
PICKLE_VERSION = 3


def native_request(request: Request) -> _core.Request:
    native = _core.Request()
    for name, value in request._asdict().items():
        if value is not None and name not in ("model", "order", "resum"):
            setattr(native, name, value)
    native.model = _core.model_name(request.model or "", request.resum)
    native.resum_base = request.resum
    if request.order is not None:
        native.set_order(request.order)
    return native


@functools.lru_cache(maxsize=256)
def _kept_code(request: Request, version: object) -> _core.Code:
    return _core.make_code(native_request(request), compiler)


def can_keep(request: Request) -> bool:
    """Nothing watches a series or IR text for changes, as `version_of` watches a model file."""
    return not (request.series or request.ir)


def _code_for(request: Request) -> _core.Code:
    make = _kept_code if can_keep(request) else _kept_code.__wrapped__
    return make(request, version_of(request.model))


@functools.cache
def _result_type(names: tuple[str, ...]) -> Any:
    # Pickle cannot find a class that is made at run time.
    def reduce(result: tuple[Any, ...]) -> tuple[Any, ...]:
        return _make_result, (names, tuple(result))

    fields = collections.namedtuple("fields", names, rename=True)  # type: ignore[misc]
    return type("Result", (fields,), {"__slots__": (), "__reduce__": reduce})


def _make_result(names: tuple[str, ...], values: tuple[Any, ...]) -> Any:
    return _result_type(names)._make(values)


def _names(names: str | Iterable[str]) -> tuple[str, ...]:
    return tuple(names.split(",") if isinstance(names, str) else names)


class Evaluator:
    """A model of the fluxes, called as `evaluator(a, p, x)`. It returns a named tuple of `outputs`.

    The arguments are the options of `kerrflux eval` that choose what to compute. What is not built
    in needs the compiler, and raises ImportError without it. An evaluator never warns of a large
    error. It may be shared by threads, and pickled; a pickle holds the arguments, and finds its
    code again where it is loaded.

    Args:
        quantities: Names such as "Edot_inf", "pdot" or "Qdot_hor". The default is the four fluxes.
        model: "pn", which is the default, "resum", "full" or "teukolsky"; or a model of your own,
            as a path or as text. Its parameters are further `inputs`.
        eccentric: Makes the arguments (a, p, e, x), and adds the fluxes of Q to the default
            quantities. The model is then "full" by default, and cannot be a series.
        order: The PN order, as 8, 3.5, "7/2" or "max". The default is 12, or all of `series`.
        series: A Mathematica file, or a folder of fluxes. Its own variables are the `inputs`.
        modes: Modes such as "l2m2k0" or "l3", to give in place of the totals.
        errors: Adds an estimate of each truncation error, as "Edot_inf_err" and so on.
        derivatives: Adds "dEdot_inf_da", "dEdot_inf_dp" and so on.
        rhs: Gives an inspiral's right-hand side in place of the fluxes.
        resum: The same as `model="resum"`: resums the series, for the strong field.
        ir: A file of IR text, in place of any series.
        tolerance, p_min: Drops terms that sum to less than `tolerance` times the leading one, for
            p from `p_min` up. That becomes the domain.
        accuracy: The error allowed in an orbit, for a model that is solved for.
        jit: Compiles for this processor even what is built in.
        no_cache: Neither reads nor writes the cache of compiled code, on disk. `cache=False` does
            the same.
    """

    def __init__(
        self,
        quantities: str | Iterable[str] = (),
        *,
        model: Model = None,
        eccentric: bool = False,
        order: Order = None,
        series: str | os.PathLike[str] | None = None,
        modes: str | Iterable[str] = (),
        errors: bool = False,
        derivatives: bool = False,
        rhs: bool = False,
        resum: bool = False,
        ir: str | os.PathLike[str] | None = None,
        tolerance: float | None = None,
        p_min: float | None = None,
        accuracy: float | None = None,
        jit: bool = False,
        no_cache: bool = False,
        cache: bool = True,
    ) -> None:
        self._open(
            Request(
                _names(quantities),
                None if order is None else str(order),
                None if series is None else os.path.abspath(series),
                _names(modes),
                errors=bool(errors),
                derivatives=bool(derivatives),
                rhs=bool(rhs),
                resum=bool(resum),
                jit=bool(jit),
                model=model_argument(model),
                ir=None if ir is None else os.path.abspath(ir),
                tolerance=None if tolerance is None else float(tolerance),
                p_min=None if p_min is None else float(p_min),
                accuracy=None if accuracy is None else float(accuracy),
                cache=bool(cache) and not no_cache,
                eccentric=bool(eccentric),
            )
        )

    def _open(self, request: Request) -> None:
        self._request = request
        self._code = _code_for(request)
        self._kernel = _core.Kernel(self._code)
        self._result = _result_type(self.outputs)
        self._inputs = self.inputs
        self._usual = self.parameters

    def __getstate__(self) -> dict[str, Any]:
        return {"version": PICKLE_VERSION, **self._request._asdict()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("version", 1), PICKLE_VERSION)
        self._open(Request(**{**fields, "jit": bool(fields["jit"])}))

    def __repr__(self) -> str:
        return f"<kerrflux.Evaluator: {', '.join(self.inputs)} -> {', '.join(self.outputs)}>"

    @property
    def inputs(self) -> tuple[str, ...]:
        """The names of the arguments, in order."""
        return tuple(self._kernel.inputs)

    @property
    def outputs(self) -> tuple[str, ...]:
        """The names of the results, in order."""
        return tuple(self._kernel.outputs)

    @property
    def parameters(self) -> dict[str, float]:
        """The inputs that a call may leave out, each with the value that it then has."""
        pairs = zip(self._kernel.inputs, self._kernel.usual, strict=True)
        return {name: value for name, value in pairs if value is not None}

    def __call__(self, /, *inputs: ArrayLike, **named: ArrayLike) -> Any:
        """A named tuple of the `outputs`, for a value or an array of each of the `inputs`.

        Each may be given by its name instead, as in `evaluator(a, p, x, B=1e-6)`.
        """
        if named or len(inputs) < len(self._inputs):
            inputs = self._in_order(inputs, named)
        return self._kernel.point(self._result, inputs) or self._result._make(
            broadcast(self, inputs)
        )

    def _in_order(
        self, inputs: tuple[ArrayLike, ...], named: Mapping[str, ArrayLike]
    ) -> tuple[ArrayLike, ...]:
        rest = self._inputs[len(inputs) :]
        for name in named.keys() - rest:
            cause = "is given twice" if name in self._inputs else "is no argument of this model"
            hint = _HOW_TO_GIVE_E if name == "e" and name not in self._inputs else ""
            raise TypeError(
                f"'{name}' {cause}; the arguments are ({', '.join(self._inputs)}){hint}"
            )
        values = {**self._usual, **named}
        if missing := [name for name in rest if name not in values]:
            raise TypeError(
                f"the arguments are ({', '.join(self._inputs)}), but {len(inputs) + len(named)} "
                f"were given, and {missing[0]} has no value"
            )
        return (*inputs, *(values[name] for name in rest))

    def to_numba(self, a: float | None = None) -> Callable[..., Array]:
        """A function that numba-compiled code can call. It returns an array of the `outputs`.

        With `a`, the work on the spin is done here, once, and the function takes the other inputs.
        Outside the domain its results are NaN.
        """
        from kerrflux._numba import wrap  # numba is optional.

        return wrap(self._kernel, a)


def broadcast(evaluator: Evaluator, inputs: tuple[ArrayLike, ...]) -> Iterable[Any]:
    """Each output, for arguments that the kernel's quick path did not take."""
    kernel = evaluator._kernel
    names = kernel.inputs
    if len(inputs) != len(names):
        raise TypeError(f"the arguments are ({', '.join(names)}), but {len(inputs)} were given")
    arrays = as_arrays(names, inputs)
    check_scalars(names, kernel.domains, arrays)
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    for name, least, array in zip(names, kernel.least, arrays, strict=True):
        if least is not None and array.ndim == 0 and array < least:
            if name == "e":
                raise ValueError(f"e = {array} is outside [0, 1)")
            raise ValueError(f"{name} = {array} is below {least}, the least that p_min allows")
    if not shape:
        values = kernel.point(tuple, tuple(map(float, arrays)))
        if values is None:
            point = ", ".join(map("{} = {}".format, names, arrays))
            cause = kernel.refusal([float(array) for array in arrays])
            domain = single_quoted(evaluator._code.domain) or "the model has no value there"
            raise ValueError(cause or f"{point} is outside the domain: {domain}")
        return values

    spin = arrays.pop(0) if kernel.has_spin else np.zeros(1)
    spins = spin.reshape(1) if spin.size == 1 else as_column(spin, shape)
    columns = [as_column(array, shape) for array in arrays]
    results = np.empty((len(kernel.outputs), np.prod(shape, dtype=int)))
    if np.all(spins[:-1] <= spins[1:]):
        outside = kernel.columns(np.ascontiguousarray(spins), columns, results)
    else:
        # A new spin costs as much as a hundred points, so equal spins go together.
        order = np.argsort(spins)
        outside = kernel.columns(spins[order], [column[order] for column in columns], results)
        results[:, order] = results.copy()
    if outside:
        warn_of_nan(outside, results, shape, "are outside the domain")
    return results.reshape(len(results), *shape)
