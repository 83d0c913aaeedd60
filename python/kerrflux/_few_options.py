"""What the keywords of FastEMRIWaveforms (FEW) mean here."""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from kerrflux._arrays import Array, warn
from kerrflux._evaluator import _names
from kerrflux._inspiral import inspiral_request
from kerrflux._path import model_for

# These only tune FEW's own integrator, batches and tables.
_OF_INTEGRATOR = """
    DENSE_STEPPING buffer_length max_init_len err use_rk4 max_step_size max_iter rootfind_separatrix
    integrate_constants_of_motion convert_to_pex flux_output_convention downsample force_backend
""".split()  # noqa: SIM905
OF_CALL = ("batch_size", "show_progress", "nmodes", "eps")
_OF_SELECTOR = ("mode_selection", "mode_selection_threshold", "include_minus_mkn", "sensitivity_fn")
# Our fluxes take the place of these.
_STOCK_FLUXES = ("KerrEccEqFlux", "SchwarzEccFlux", "PN5", "KerrFlux", "KerrFluxY")


def check_choice(name: str, value: object, choices: Sequence[object]) -> None:
    if value not in choices:
        raise ValueError(f"{name} is {value!r}; choose from {tuple(choices)}")


@dataclasses.dataclass
class Summation:
    """FEW's `sum_kwargs`, and what its summation keeps of the latest waveform."""

    output_type: str = "td"
    pad_output: bool = False
    odd_len: bool = False
    dt: float | None = None
    num_pts: int | None = None
    num_pts_pad: int | None = None
    frequency: Array | None = None


def sum_options(given: Mapping[str, Any] | None) -> dict[str, Any]:
    options = {"output_type": "td", "pad_output": False, "odd_len": False}
    for key in given or {}:
        check_choice("a key of sum_kwargs", key, (*options, "force_backend"))
    options = {key: (given or {}).get(key, usual) for key, usual in options.items()}
    check_choice("output_type", options["output_type"], ("td", "fd"))
    return options


def selector_options(given: Mapping[str, Any] | None) -> dict[str, Any]:
    for key in given or {}:
        check_choice("a key of mode_selector_kwargs", key, (*_OF_SELECTOR, "force_backend"))
    return dict(given or {})


def inspiral_options(given: Mapping[str, Any], values: Sequence[float]) -> dict[str, Any]:
    """Keywords of `kerrflux.inspiral`. `values` are the arguments that follow FEW's own."""
    options = {key: value for key, value in given.items() if key not in _OF_INTEGRATOR}
    func = options.pop("func", "KerrFlux")
    if (name := getattr(func, "__name__", func)) not in _STOCK_FLUXES:
        raise ValueError(
            f"func is {name}, whose rates cannot be compiled; write them as a model file, and give "
            "inspiral_kwargs={'model': path}"
        )
    varied = _names(options.pop("varied", ()))
    if values and not varied:
        request = inspiral_request(
            options.get("model"), options.get("order"), options.get("series"), False, None
        )
        fixed = {*options, *options.get("parameters", {})}
        varied = tuple(name for name in model_for(request).parameters() if name not in fixed)
    elif len(values) < len(varied):
        raise ValueError(f"give {', '.join(varied)} after the other arguments")
    if unused := len(values[len(varied) :]):
        warn(f"the model has no parameter for the last {unused} of the arguments", UserWarning)
    options["parameters"] = options.get("parameters", {}) | dict(zip(varied, values, strict=False))
    return options


def spherical_modes(
    selection: Iterable[Iterable[int]], with_mirrors: bool, direction: int
) -> list[tuple[int, ...]]:
    """Our (l, m, n, r) for FEW's (l, m, k, n), or for the (l, m, n) of FEW 2.0."""
    modes: list[tuple[int, ...]] = []
    for mode in (tuple(map(int, one)) for one in selection):
        if len(mode) not in (3, 4):
            raise ValueError(f"mode_selection has {mode}; a mode is (l, m, k, n)")
        ell, m, k, r = mode if len(mode) == 4 else (mode[0], mode[1], 0, mode[2])
        modes.append((ell, m, k + direction * m, r))
        # FEW lists the modes of m = 0 with both signs of their other indices.
        if with_mirrors and m != 0:
            modes.append((ell, -m, -k - direction * m, -r))
    if not modes:
        raise ValueError("mode_selection is empty")
    return modes
