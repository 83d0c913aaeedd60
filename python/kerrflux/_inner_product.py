"""The noise-weighted inner product of samples."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from kerrflux._arrays import Array
from kerrflux._lisa_instrument import needed

# The data fade in and out over this many seconds. Without that, their abrupt ends would leak into
# the frequencies at which the channels have almost no noise.
FADE = 1000.0


class InnerProduct:
    """Of `size` samples in each channel. `psd` gives a row of densities for each."""

    def __init__(self, size: int, dt: float, psd: Callable[[Any], Array]) -> None:
        self._fft = needed("scipy.fft")
        self._size, self._dt = size, dt
        self._padded = int(self._fft.next_fast_len(size, real=True))
        self._weights = 1 / psd(np.fft.rfftfreq(self._padded, dt))
        # The last bin may be that of the Nyquist frequency, which would count by half.
        self._weights[:, -1] = 0

    def _faded(self, channel: Array) -> Array:
        count = math.ceil(FADE / self._dt)
        fade = np.sin(np.pi / 2 * np.arange(count) * self._dt / FADE) ** 2
        faded = channel.copy()
        faded[:count] *= fade
        faded[: -count - 1 : -1] *= fade
        return faded

    def _spectrum(self, channel: Array) -> Any:
        return self._fft.rfft(self._faded(channel), self._padded)

    def __call__(self, one: Any, other: Any) -> float:
        total = 0.0
        for index, weights in enumerate(self._weights):
            spectrum = self._spectrum(one[index])
            second = spectrum if other is one else self._spectrum(other[index])
            total += (spectrum.real * second.real + spectrum.imag * second.imag) @ weights
        return float(4 * self._dt / self._padded * total)

    def filtered(self, data: Any) -> Array:
        """The channels whose plain sum with any others is their inner product with `data`."""
        filtered = np.empty((len(self._weights), self._size))
        for index, weights in enumerate(self._weights):
            whole = self._fft.irfft(self._spectrum(data[index]) * weights, self._padded)
            filtered[index] = 2 * self._dt * self._faded(whole[: self._size])
        return filtered

    def draw_noise(self, seed: Any) -> Array:
        """Gaussian, and with none where the data have no weight."""
        white = np.random.default_rng(seed).standard_normal((len(self._weights), self._padded))
        weights = self._weights
        scale = np.sqrt(np.divide(0.5 / self._dt, weights, where=weights > 0, out=0 * weights))
        noise = self._fft.irfft(self._fft.rfft(white) * scale, self._padded)
        return np.array(noise[:, : self._size])
