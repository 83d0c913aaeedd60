"""Fisher matrices: their directions, their inverse, their table and their picture."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from kerrflux._arrays import Array, warn
from kerrflux._few_source import Source

# The rates of the waveform's parameters, and of the sky's colatitude and longitude.
Direction: TypeAlias = tuple[dict[str, float], tuple[float, float]]

# An eigenvalue of the normalised matrix under this is rounding.
_ROUNDING = 2e-14
# An error above these means that the parameter is not measured at all.
_RANGES = dict.fromkeys(Source._fields[7:], math.pi) | {"a": 1, "e0": 1, "x0": 1}


class DegeneracyWarning(RuntimeWarning):
    """The data cannot tell some combination of the parameters."""


def off_the_axis(source: Source) -> Source:
    """Seen along the spin, the observer's azimuth has no derivative. The matrix is continuous."""
    if math.sin(source.view()["theta"]) > 1e-4:
        return source
    return source._replace(qS=source.qS + math.copysign(3e-4, math.pi / 2 - source.qS))


def _turning(source: Source, name: str) -> dict[str, float]:
    """The rates of the angles of the view, which are plain functions of those of the sky."""
    step = 1e-5 * math.sin(source.view()["theta"])
    below, above = (
        source._replace(**{name: getattr(source, name) + side}).prograde().view()
        for side in (-step, step)
    )
    return {
        angle: math.remainder(above[angle] - below[angle], 2 * math.pi) / (2 * step)
        for angle in ("theta", "phi", "psi")
    }


def directions(source: Source, own: Iterable[str], total_mass: bool) -> dict[str, Direction]:
    """For each parameter that the source has."""
    m1, m2, sign = source.m1, source.m2, math.copysign(1, source.x0) if source.x0 else 1
    if total_mass:
        slope = (m1 - m2) / (m1 + m2) ** 3
        masses = {"mass": 1, "mass_ratio": -m2 * slope}, {"mass": 1, "mass_ratio": m1 * slope}
    else:
        masses = {"mass": 1, "mass_ratio": -m2 / m1**2}, {"mass_ratio": 1 / m1}
    rates: dict[str, dict[str, float]] = {
        "m1": masses[0],
        "m2": masses[1],
        "a": {"a": sign},
        "p0": {"p": 1},
        "e0": {"e": 1},
        "x0": {"x": sign},
        "dist": {"distance": 1},
        **{name: _turning(source, name) for name in ("qS", "phiS", "qK", "phiK")},
        "Phi_phi0": {"phase_phi": 1},
        "Phi_theta0": {"phase_theta": 1},
        "Phi_r0": {"phase_r": 1},
        **{name: {name: 1} for name in own},
    }
    absent = ("e0", "Phi_r0") * (source.e0 == 0) + ("x0", "Phi_theta0") * (abs(source.x0) == 1)
    return {
        name: (along, (name == "qS", name == "phiS"))
        for name, along in rates.items()
        if name not in absent
    }


class Fisher:
    """What `Detector.fisher` returns. It prints as a table.

    Attributes:
        names, values: The parameters, and their values by name.
        matrix, covariance: In the order of `names`.
        errors: One standard deviation for each parameter, by name, with the others free. It is
            infinite for one that has a part in a degenerate direction.
        degenerate: The directions in which the signal does not change, each as the change of its
            parameters. The covariance is that with these held fixed.
    """

    def __init__(self, values: Mapping[str, float], matrix: Array) -> None:
        self.names = tuple(values)
        self.values = dict(values)
        self.matrix = matrix
        sizes = np.sqrt(np.abs(np.diag(matrix)))
        scale = 1 / np.where(sizes > 0, sizes, 1)
        levels, axes = np.linalg.eigh(matrix * np.outer(scale, scale))
        is_flat = levels < _ROUNDING
        measured = scale[:, None] * axes[:, ~is_flat]
        self.covariance: Array = (measured / levels[~is_flat]) @ measured.T
        variances = np.diag(self.covariance).copy()
        # A flat direction is known only as well as it stands apart from the next.
        flat = axes[:, is_flat]
        has_part = np.abs(flat) > 1e-3
        variances[has_part.any(axis=1)] = np.inf
        self.errors = dict(zip(self.names, map(float, np.sqrt(variances)), strict=True))
        self.degenerate = [
            self._named(axis * scale, parts) for axis, parts in zip(flat.T, has_part.T, strict=True)
        ]
        for note in self._notes():
            warn(note, DegeneracyWarning)

    def _named(self, change: Array, has_part: Any) -> dict[str, float]:
        first = change[has_part][0]
        return {self.names[i]: float(change[i] / first) for i in np.flatnonzero(has_part)}

    def _notes(self) -> list[str]:
        notes = [
            "the signal does not change along "
            + " ".join(f"{rate:+.3g} {name}" for name, rate in direction.items())
            + "; hold one of these fixed"
            for direction in self.degenerate
        ]
        if loose := [
            name
            for name, error in self.errors.items()
            if _RANGES.get(name, math.inf) < error < math.inf
        ]:
            notes.append(
                f"{', '.join(loose)} are nearly degenerate: their errors pass their whole range, "
                "where a Fisher matrix does not hold; hold some of them fixed"
            )
        return notes

    def __repr__(self) -> str:
        width = max(map(len, (*self.names, "parameter")))
        rows = [f"{'parameter':{width}} {'value':>12} {'error':>10}"]
        rows += [
            f"{name:{width}} {self.values[name]:12.6g} {self.errors[name]:10.3g}"
            for name in self.names
        ]
        return "\n".join(rows + self._notes())

    def plot(self, names: Sequence[str] | None = None, samples: ArrayLike | None = None) -> Any:
        """A matplotlib figure of the ellipses of one and two standard deviations, for each pair.

        `names` chooses the parameters. `samples` has a column for each, and is drawn with them.
        """
        from matplotlib import pyplot

        names = list(names or (name for name in self.names if self.errors[name] < math.inf))
        for name in names:
            if not self.errors.get(name, math.inf) < math.inf:
                raise ValueError(f"'{name}' has no error to draw; the parameters are {self.names}")
        places = [self.names.index(name) for name in names]
        units = 10 ** np.floor(np.log10([self.errors[name] for name in names]))
        labels = [f"change of {name} / {unit:g}" for name, unit in zip(names, units, strict=True)]
        covariance = self.covariance[np.ix_(places, places)] / np.outer(units, units)
        offsets = (
            None
            if samples is None
            else (np.asarray(samples) - [self.values[name] for name in names]) / units
        )
        size = 1 + 1.6 * len(names)
        figure, grid = pyplot.subplots(
            len(names),
            len(names),
            figsize=(size, size),
            squeeze=False,
            sharex="col",
            layout="constrained",
        )
        for (row, column), axes in np.ndenumerate(grid):
            if column > row:
                axes.set_visible(False)
                continue
            pair = [column] if row == column else [column, row]
            _draw(
                axes, covariance[np.ix_(pair, pair)], None if offsets is None else offsets[:, pair]
            )
            axes.set(xlabel=labels[column], ylabel=labels[row] * (row != column))
            axes.label_outer()
        return figure


def _draw(axes: Any, covariance: Any, offsets: Any) -> None:
    """One parameter's bell, or the ellipses of two."""
    sigma = np.sqrt(np.diag(covariance))
    axes.set_xlim(-4 * sigma[0], 4 * sigma[0])
    if len(sigma) == 1:
        z = np.linspace(-4, 4, 200)
        axes.plot(z * sigma, np.exp(-z * z / 2) / (sigma * math.sqrt(2 * math.pi)), "C1")
        axes.set_yticks([])
        if offsets is not None:
            axes.hist(
                offsets[:, 0],
                24,
                (-4 * sigma[0], 4 * sigma[0]),
                density=True,
                color="C0",
                alpha=0.6,
            )
        return
    axes.set_ylim(-4 * sigma[1], 4 * sigma[1])
    turn = np.linspace(0, 2 * np.pi, 200)
    lag = np.arccos(np.clip(covariance[0, 1] / sigma.prod(), -1, 1))
    for radius in (1, 2):
        axes.plot(radius * sigma[0] * np.cos(turn), radius * sigma[1] * np.cos(turn + lag), "C1")
    if offsets is not None:
        axes.plot(*offsets.T, ".", color="C0", markersize=1.5, alpha=0.5, zorder=3)
