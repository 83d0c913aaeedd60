"""LISA's orbits and noise, from the packages that have them or from the caller."""

import importlib
import warnings
from typing import Any

import numpy as np

from kerrflux import _lisa_curves
from kerrflux._arrays import Array

LOWEST_FREQUENCY = 1e-4
ORBIT_STEP = 86400.0
_SPEED_OF_LIGHT = 299792458.0
_LINKS = [12, 23, 31, 13, 32, 21]
# Near a null of the TDI channels the noise is taken from this far off, in hertz.
_NULL_WIDTH = 3e-4


def needed(module: str) -> Any:
    try:
        with warnings.catch_warnings():
            # Of physical constants that are not used here.
            warnings.filterwarnings("ignore", module="lisaconstants")
            return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"this needs {module}: pip install 'kerrflux[lisa]'") from error


def formations(orbits: Any, duration: float) -> Array:
    """A row for each step: the positions in light seconds, and then the six light times."""
    lisaorbits = needed("lisaorbits")
    orbits = lisaorbits.EqualArmlengthOrbits() if orbits is None else orbits
    if not isinstance(orbits, lisaorbits.Orbits):
        raise TypeError(f"orbits must be a lisaorbits.Orbits, not {orbits!r:.60}")
    t = ORBIT_STEP * np.arange(max(int(duration / ORBIT_STEP) + 2, 6))
    positions = np.asarray(orbits.compute_position(t, [1, 2, 3]))
    if int(lisaorbits.__version__.split(".")[0]) >= 3:
        # From that release on, its axes are the equator's.
        frames = needed("astropy.coordinates")
        axes = frames.SkyCoord(*np.eye(3), representation_type="cartesian", frame="icrs")
        positions = positions @ np.asarray(axes.barycentricmeanecliptic.cartesian.xyz).T
    rows = np.hstack([positions.reshape(-1, 9) / _SPEED_OF_LIGHT, orbits.compute_ltt(t, _LINKS)])
    if not np.isfinite(rows).all():
        raise ValueError(f"the orbits do not reach from t = 0 to {t[-1]:g} s")
    return rows


def noise_table(
    noise: Any, generation: int, dt: float, duration: float, light_times: Array
) -> tuple[Array, Array]:
    """Frequencies across the band, and a row of densities for each channel."""
    nyquist = 0.5 / dt
    f = np.union1d(
        np.geomspace(LOWEST_FREQUENCY, nyquist, 2000),
        np.arange(0.01, min(nyquist, 1) * (1 - 1e-9), _NULL_WIDTH / 10),
    )
    spacing = 1 / (2 * generation * float(light_times.mean()))
    null = spacing * np.maximum(np.round(f / spacing), 1)
    sampled = np.where(np.abs(f - null) < _NULL_WIDTH, null - _NULL_WIDTH, f)

    is_standard = noise is None or isinstance(noise, str) or hasattr(noise, "lisanoises")
    if is_standard:
        given = _lisa_curves.densities(noise or "scirdv1", generation, duration, sampled)
    elif callable(noise):
        given = noise(sampled)
    elif all(map(callable, noise)):
        given = [curve(sampled) for curve in noise]
    else:
        given = _interpolated(noise, sampled)
    rows = np.atleast_2d(np.asarray(given, dtype=np.float64))
    if rows.ndim != 2 or len(rows) > 3 or rows.shape[1] not in (1, f.size):
        raise ValueError(
            f"the noise gave the shape {rows.shape} at {f.size} frequencies; it needs one row for "
            "both A and E, or a row for each of A, E and perhaps T"
        )
    _check_positive(np.broadcast_to(sampled, (len(rows), f.size)), rows)
    densities = np.full((3, f.size), np.inf)
    densities[: max(len(rows), 2)] = rows
    # With unequal arms T has noise that the standard curve lacks.
    if is_standard and np.ptp(light_times) > 1e-3 * light_times.mean():
        densities[2] = np.inf
    return f, densities


def _check_positive(f: Array, densities: Array) -> None:
    densities = np.broadcast_to(densities, f.shape)
    if (bad := ~(densities > 0)).any():
        raise ValueError(
            f"the noise curve is not positive: it is {densities[bad][0]:g} at {f[bad][0]:g} Hz"
        )


def _interpolated(table: Any, f: Array) -> list[Array]:
    """Beyond a table's frequencies the data have no weight."""
    known, *rows = (np.asarray(column, dtype=np.float64) for column in table)
    rows = [row for some in rows for row in np.atleast_2d(some)]
    if known.ndim != 1 or not rows or any(row.shape != known.shape for row in rows):
        raise ValueError("a table of noise is f and then its densities, all of one length")
    if not (np.diff(known) > 0).all():
        raise ValueError("the frequencies of a table of noise must rise")
    is_used = known > 0
    for row in rows:
        _check_positive(known[is_used], row[is_used])
    return [
        np.exp(np.interp(np.log(f), np.log(known[is_used]), np.log(row[is_used]), np.inf, np.inf))
        for row in rows
    ]
