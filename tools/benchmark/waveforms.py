"""The sum of modes beside FEW's, and the true errors of waveforms."""

import math
import time
from collections.abc import Callable
from typing import Any

import numpy as np

import kerrflux
from kerrflux._waveform import ComplexArray

from . import report

A, X, M1, M2 = 0.9, 0.5, 1e6, 10.0
STEP = 10.0
SUM_SAMPLES = 20_000
SOURCES = 50
FAMILIES = ("spherical", "eccentric")


def processor_time(call: Callable[[], object], repeats: int = 1) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        call()
        times.append(time.process_time() - start)
    return min(times)


def mismatch(h: ComplexArray, truth: ComplexArray) -> float:
    """1 - overlap, with nothing maximised over, in a form that keeps its digits."""
    return float(np.linalg.norm(h / np.linalg.norm(h) - truth / np.linalg.norm(truth)) ** 2 / 2)


def complex_of(strain: Any) -> ComplexArray:
    return np.asarray(strain.h_plus - 1j * strain.h_cross)


def few_sum_seconds(path: kerrflux.Inspiral, modes: list[tuple[int, ...]]) -> float:
    """The same modes, phases and samples. The amplitudes' values do not change its work."""
    from few.summation.interpolatedmodesum import InterpolatedModeSum

    knots = path.at(np.linspace(0, path.t[-1], 20))
    t = knots.t * kerrflux._core.YEAR_IN_SECONDS
    phases = np.array([knots.Phi_phi, knots.Phi_theta, 0 * t]).T
    splines = np.zeros((len(t) - 1, 3, 8))
    splines[:, :, 0], splines[:, :, 1] = phases[:-1], np.diff(phases, axis=0)
    ell, m, n = np.array(modes).T
    amplitudes = np.outer(1 / knots.p, (1 + 1j) / ell)
    angular = np.ones(2 * len(modes), dtype=complex)
    peer = InterpolatedModeSum(force_backend="cpu")
    arguments = (t, amplitudes, angular, t, splines, ell, m, n - m, 0 * m)
    peer(*arguments, T=1e-5, dt=STEP)
    return processor_time(lambda: peer(*arguments, T=1, dt=STEP))


def sum_row(label: str, x: float, modes: list[str] | None) -> list[str]:
    years = SUM_SAMPLES * STEP / kerrflux._core.YEAR_IN_SECONDS
    path = kerrflux.inspiral(A, 6, x, mass=M1, small_mass=M2, time=years)
    waveform = kerrflux.Waveform(path, 1.0, modes=modes, jobs=1)
    count = len(waveform.modes)
    ours = processor_time(lambda: waveform.strain(STEP), 20)
    theirs = few_sum_seconds(path, waveform.modes)
    times = (report.duration(1e9 * one / (count * SUM_SAMPLES)) for one in (ours, theirs))
    return [label, str(count), str(waveform.harmonic_count), *times, f"{theirs / ours:.0f}"]


def sum_table() -> str:
    rows = [
        sum_row(f"x = {X}", X, None),
        sum_row("x = 1", 1, None),
        sum_row(f"x = {X}, `l2m2k0` alone", X, ["l2m2k0"]),
    ]
    header = ["a mode and sample, at p = 6", "modes", "harmonics", "kerrflux", "FEW", "ratio"]
    return report.table(header, rows)


def random_inspiral(
    random: np.random.Generator, cycles: float, is_eccentric: bool
) -> kerrflux.Inspiral:
    """Mostly close in and at high spin; half end in a plunge. Each has at most that many orbits."""
    a, x = 1 - random.uniform(0.1, 1) ** 2, random.uniform(-1, 1)
    e = random.uniform(0, 0.7) if is_eccentric else None
    p = 1 + (kerrflux.last_stable_orbit(a, x, e=e or 0) - 1) / random.uniform(0.4, 0.98) ** 2
    whole = kerrflux.inspiral(a, p, x, e=e, mass_ratio=1)
    ratio = min(whole.Phi_theta[-1] / (2 * math.pi * cycles), 0.1)
    share = 10 ** random.uniform(-3, 0) if random.uniform() < 0.5 else math.inf
    duration = share * whole.t[-1] / ratio
    path: kerrflux.Inspiral = kerrflux.inspiral(a, p, x, e=e, mass_ratio=ratio, time=duration)
    return path


def random_view(random: np.random.Generator) -> dict[str, Any]:
    angles = dict(zip(("phi", "phase_theta"), random.uniform(0, 2 * math.pi, 2), strict=True))
    return {"theta": math.acos(random.uniform(-1, 1)), **angles}


def mismatch_rows(is_eccentric: bool) -> list[list[str]]:
    random = np.random.default_rng(16)
    *wanted, finest = (1e-2, 1e-5, 1e-7) if is_eccentric else (1e-2, 1e-5, 1e-8, 1e-12)
    shares: dict[float, list[float]] = {asked: [] for asked in wanted}
    for _ in range(SOURCES):
        path = random_inspiral(random, 10 ** random.uniform(3, 5), is_eccentric)
        view, step = random_view(random), path.t[-1] / 3000
        truth = complex_of(kerrflux.Waveform(path, **view, mismatch=finest).strain(step))
        for asked, found in shares.items():
            h = complex_of(kerrflux.Waveform(path, **view, mismatch=asked).strain(step))
            found.append(mismatch(h, truth) / asked)
    return [
        [f"{FAMILIES[is_eccentric]}, {asked:g}", f"{np.median(found):.3f}", f"{np.max(found):.3f}"]
        for asked, found in shares.items()
    ]


def mismatch_table() -> str:
    header = [f"true mismatch over that asked, {SOURCES} sources", "median", "worst"]
    return report.table(header, mismatch_rows(False) + mismatch_rows(True))


def spectrum_rows(is_eccentric: bool) -> list[list[str]]:
    random = np.random.default_rng(17)
    found: dict[str, list[float]] = {"Hann window": [], "no window": []}
    for _ in range(30):
        path = random_inspiral(random, 10 ** random.uniform(2, 3.7), is_eccentric)
        waveform = kerrflux.Waveform(path, **random_view(random), mismatch=1e-4)
        size = 2 ** max(12, math.ceil(math.log2(2.5 * path.t[-1] * waveform.highest_frequency)))
        step = path.t[-1] / size
        h = complex_of(waveform.strain(step))
        h = np.append((h[0] + h[-1]) / 2, h[1:-1])
        ours = np.fft.ifft(complex_of(waveform.spectrum(np.fft.fftfreq(size, step))))
        window = np.sin(np.pi * np.arange(size) / size) ** 2
        found["Hann window"].append(mismatch(ours * window, h * window))
        found["no window"].append(mismatch(ours, h))
    return [
        [f"{FAMILIES[is_eccentric]}, {name}", f"{np.median(some):.1e}", f"{np.max(some):.1e}"]
        for name, some in found.items()
    ]


def spectrum_table() -> str:
    header = ["the spectrum's mismatch, 30 sources", "median", "worst"]
    return report.table(header, spectrum_rows(False) + spectrum_rows(True))
