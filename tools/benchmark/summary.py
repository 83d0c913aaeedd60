"""What users wait for, from Python and on one core, each beside its best public peer."""

import random
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import kerrflux
from kerrflux import lisa

from . import report
from .from_python import best_times
from .lisa import SKY, Peer, at_snr, draws
from .shell import progress, run
from .trajectories import median_times
from .waveforms import M1, M2, STEP, A, X, processor_time

YEARS = 4
ECCENTRICITIES = (0.0, 0.5)
CLOSE_P, WIDE_P = 6.0, 12.0
ACCURACY = 1e-8
PYBHPT_MODES = 300
# Without FEW, whose import alone takes more memory than is measured.
MEMORY_SCRIPT = """
from kerrflux._few_waveform import GenerateEMRIWaveform
print(GenerateEMRIWaveform(jobs=1)(*{}, T={}, dt={}).nbytes / 2**20)
"""


class Race(NamedTuple):
    """In seconds."""

    ours: float
    theirs: float


def seconds(time: float) -> str:
    return report.duration(1e9 * time)


class Source:
    """Ten solar masses that fall into a million. `more` gathers the figures that have no peer."""

    def __init__(self, e: float) -> None:
        self.e = e
        self.shape: dict[str, Any] = {"e": e} if e else {}
        self.masses: dict[str, Any] = {"mass": M1, "small_mass": M2, **self.shape}
        self.more: dict[str, str] = {}
        path = kerrflux.inspiral(A, x=X, **self.masses, total_mass=True, plunge_in=0.999 * YEARS)
        self.keywords = {
            "m1": M1,
            "m2": M2,
            "a": A,
            "p0": float(path.p[0]),
            "e0": e,
            "x0": X,
            **SKY,
        }

    def flux(self) -> Race:
        from few.trajectory.ode import PN5

        peer, state = PN5(), np.array([CLOSE_P, self.e, X, 0, 0, 0])
        rates = np.zeros(6)
        peer.add_fixed_parameters(M1, M2, A)
        ours = kerrflux.Evaluator(model="full", rhs=True, errors=True, eccentric=self.e > 0)
        point = (A, CLOSE_P, *self.shape.values(), X)
        calls: dict[str, Any] = {
            "ours": lambda: ours(*point),
            "theirs": lambda: peer(state, rates),
        }
        return Race(**best_times(calls, 2000))

    def orbit(self) -> Race:
        from pybhpt.geo import KerrGeodesic
        from pybhpt.teuk import TeukolskyMode

        solver = kerrflux.Evaluator(model="teukolsky", accuracy=ACCURACY, eccentric=self.e > 0)
        ours = processor_time(lambda: solver(A, CLOSE_P, *self.shape.values(), X), 5)
        modes = kerrflux.teukolsky.modes(A, CLOSE_P, X, **self.shape, accuracy=ACCURACY)
        labels = np.transpose(
            [modes.l, modes.m, modes.n - modes.m, getattr(modes, "r", 0 * modes.l)]
        )
        geodesic = KerrGeodesic(A, CLOSE_P, self.e, X)

        def solve(index: int) -> complex:
            mode = TeukolskyMode(-2, *map(int, labels[index]), geodesic)
            mode.solve(geodesic)
            return complex(mode.amplitude("Up"))

        loudest = int(np.argmax(modes.Edot_inf))
        if abs(solve(loudest) / modes.Z_inf[loudest] - 1) > 1e-6:
            sys.exit(f"pybhpt gives another amplitude for the mode {labels[loudest]}")
        # Symmetry gives the modes of negative frequency.
        needed = list(map(int, np.flatnonzero(modes.omega > 0)))
        drawn = random.Random(2).sample(needed, PYBHPT_MODES)
        each = processor_time(lambda: [solve(index) for index in drawn]) / len(drawn)
        self.more["The modes of that orbit"] = f"{len(needed):,}"
        self.more["One of them in pybhpt"] = seconds(each)
        return Race(ours, each * len(needed))

    def inspiral(self) -> Race:
        from few.trajectory.inspiral import EMRIInspiral
        from few.trajectory.ode import PN5

        def ours(a: float) -> Any:
            return kerrflux.inspiral(a, WIDE_P, X, **self.masses)

        peer = EMRIInspiral(func=PN5)
        medians = median_times(
            {
                "ours": ours,
                "theirs": lambda a: peer(M1, M2, a, WIDE_P, self.e, X, T=10.0),
                "An inspiral with its derivatives": lambda a: ours(a).derivatives(0.5),
                "An inspiral from `plunge_in`": lambda a: kerrflux.inspiral(
                    a, x=X, plunge_in=YEARS, **self.masses
                ),
            }
        )
        race = Race(1e-9 * medians.pop("ours"), 1e-9 * medians.pop("theirs"))
        self.more |= {name: report.duration(time) for name, time in medians.items()}
        return race

    def waveform(self) -> Race:
        from few.waveform import GenerateEMRIWaveform as Kludge

        from kerrflux.few import GenerateEMRIWaveform, KerrFluxY

        source = (*self.keywords.values(), 0.0, 0.0, 0.0)
        peer = Kludge("Pn5AAKWaveform", inspiral_kwargs={"func": KerrFluxY}, force_backend="cpu")
        # FEW's AAK takes its x0 for Y.
        by_Y = (*source[:5], kerrflux.orbit(A, source[3], X, e=self.e).Y, *source[6:])
        peer(*by_Y, T=1e-3, dt=STEP)
        ours = GenerateEMRIWaveform(jobs=1)
        race = Race(
            processor_time(lambda: ours(*source, T=YEARS, dt=STEP), 3),
            processor_time(lambda: peer(*by_Y, T=YEARS, dt=STEP)),
        )
        with tempfile.TemporaryDirectory() as folder:
            script = MEMORY_SCRIPT.format(source, YEARS, STEP)
            alone = run(sys.executable, "-W", "ignore", "-c", script, folder=Path(folder))
        megabytes = alone.megabytes - float(alone.output)
        self.more["A waveform's memory beside its output, with Python's"] = f"{megabytes:.0f} MB"
        spectrum = GenerateEMRIWaveform(jobs=1, return_list=True, sum_kwargs={"output_type": "fd"})
        self.more["Its spectrum, at every positive frequency"] = seconds(
            processor_time(lambda: spectrum(*source, T=YEARS, dt=STEP, mask_positive=True))
        )
        return race

    def likelihoods(self, peer_waveform: float) -> tuple[Race, Race]:
        detector = lisa.Detector(YEARS, STEP, generation=1, jobs=1)
        source = at_snr(detector, self.keywords)
        theirs = peer_waveform + processor_time(Peer(detector, source).channels)

        def timed(name: str, call: Any) -> Any:
            made = []
            self.more[name] = seconds(processor_time(lambda: made.append(call())))
            return made[0]

        signal = timed("LISA's three channels", lambda: detector.channels(**source))
        fisher = timed("A Fisher matrix", lambda: detector.fisher(**source))
        data = signal + detector.draw_noise(0)
        near = timed(
            "Preparing the quick likelihood", lambda: detector.likelihood(data, near=source)
        )
        moved = draws(fisher, np.random.default_rng(0), 5)
        quick = processor_time(lambda: [near(**one) for one in moved]) / len(moved)
        return Race(processor_time(lambda: near.exact(**moved[0])), theirs), Race(quick, theirs)

    def races(self) -> list[Race]:
        progress(f"timing the source of e = {self.e}")
        first = [self.flux(), self.orbit(), self.inspiral(), self.waveform()]
        return [*first, *self.likelihoods(first[-1].theirs)]


def tables() -> str:
    few = f"FEW {version('fastemriwaveforms')}"
    tasks = {
        "A flux, with the rates and frequencies": f"{few}, `PN5`",
        "An orbit, solved": f"pybhpt {version('pybhpt')}",
        "An inspiral": "FEW, `PN5`",
        "A waveform": "FEW, AAK",
        "A likelihood": f"AAK and fastlisaresponse {version('fastlisaresponse')}",
        "The same, near a reference": "The same",
    }
    sources = [Source(e) for e in ECCENTRICITIES]
    rows = [list(task) for task in tasks.items()]
    header = ["Task", "Peer"]
    for source in sources:
        header += [f"Time, e = {source.e:g}", "Gain"]
        for row, (ours, theirs) in zip(rows, source.races(), strict=True):
            row += [seconds(ours), f"{theirs / ours:,.{int(theirs < 10 * ours)}f}"]
    more = [[name, *(source.more[name] for source in sources)] for name in sources[0].more]
    more_header = ["For the same sources", *(f"e = {e:g}" for e in ECCENTRICITIES)]
    return "\n".join([report.table(header, rows), report.table(more_header, more)])
