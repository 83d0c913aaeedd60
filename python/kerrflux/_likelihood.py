"""The likelihood of LISA's data."""

import contextlib
import functools
import math
import uuid
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from kerrflux import _core
from kerrflux._arrays import Array
from kerrflux._inspiral import inspiral_request
from kerrflux._path import model_for
from kerrflux._pickles import check_version
from kerrflux._waveform import Waveform

if TYPE_CHECKING:
    from kerrflux._lisa_detector import Detector, Seen

_PICKLE_VERSION = 1


class _Reference(NamedTuple):
    waveform: Waveform
    value: float
    heterodyne: _core.Heterodyne


# A pool sends its function again with each batch, so a process keeps what it last built for one.
_latest: dict[str, _Reference] = {}


class Likelihood:
    """-<d - h|d - h> / 2, as a function of a source's keywords. `Detector.likelihood` makes it.

    Keywords that are left out have their values in `near`. A source outside the domain gives -inf.
    A call takes the quick way if it can, and else the exact one. It can be pickled.
    """

    def __init__(self, detector: "Detector", data: Array, near: Mapping[str, Any] | None) -> None:
        self.detector = detector
        self.data = data
        self.near = None if near is None else dict(near)
        self._key = uuid.uuid4().hex
        self.data.flags.writeable = False
        # A bad reference is an error, and a forked process shares what is built now.
        self._reference  # noqa: B018

    def __getstate__(self) -> dict[str, Any]:
        names = ("detector", "data", "near", "_key")
        return {"version": _PICKLE_VERSION, **{name: getattr(self, name) for name in names}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("version"), _PICKLE_VERSION)
        self.__dict__.update(fields)

    @functools.cached_property
    def _reference(self) -> _Reference | None:
        if self.near is None:
            return None
        if (reference := _latest.get(self._key)) is None:
            _latest.clear()
            seen = self.detector._see(self.near)
            self.detector._warn_of_aliasing(seen.waveform)
            residual = self.data - self.detector._samples(seen)
            filtered = self.detector._product.filtered(residual)
            value = -0.5 * float(residual.ravel() @ filtered.ravel())
            heterodyne = _core.Heterodyne(self.detector._channels(seen), filtered)
            reference = _latest[self._key] = _Reference(seen.waveform, value, heterodyne)
        return reference

    def _see(self, source: Mapping[str, Any], like: Waveform | None) -> "Seen | None":
        """None outside the domain."""
        # The reference has had its warning of the phase's error.
        whole = {"phase_limit": math.inf, **(self.near or {}), **source}
        # A model that cannot be read is an error at every source.
        choice = (whole.get(name) for name in ("model", "order", "series"))
        model_for(inspiral_request(*choice, False, None)).parameters()  # type: ignore[arg-type, call-arg]
        try:
            return self.detector._see(whole, like)
        except ValueError:
            return None

    def quick(self, **source: Any) -> float | None:
        """By heterodyning; or None, if the source is too far from `near` for that."""
        if (reference := self._reference) is None:
            return None
        if (seen := self._see(source, reference.waveform)) is None:
            return -math.inf
        waveform = seen.waveform
        change = reference.heterodyne.change_without_solving(
            waveform.inspiral._path,
            waveform._options,
            waveform._extras(),
            self.detector._native,
            seen.sky,
        )
        if change is None:
            # The amplitudes may be all that is too far off.
            with contextlib.suppress(ValueError):
                change = reference.heterodyne.change(self.detector._channels(seen))
        return None if change is None else reference.value + change

    def exact(self, **source: Any) -> float:
        """From the samples of the source's channels, with the modes of `near` where they serve."""
        reference = self._reference
        for like in ([reference.waveform] if reference else []) + [None]:
            if (seen := self._see(source, like)) is None:
                break
            try:
                residual = self.data - self.detector._samples(seen)
            except ValueError:
                continue
            return -0.5 * self.detector._product(residual, residual)
        return -math.inf

    def __call__(self, **source: Any) -> float:
        value = self.quick(**source)
        return self.exact(**source) if value is None else value
