"""Waveforms in the frame of the solar system, with the arguments and conventions of FEW."""

from collections.abc import Iterable, Mapping
from typing import Any

from numpy.typing import ArrayLike

from kerrflux import _core
from kerrflux._few_models import (
    FastKerrEccentricEquatorialFlux,
    FastSchwarzschildEccentricFlux,
    Pn5AAKWaveform,
)
from kerrflux._few_options import check_choice
from kerrflux._few_source import Source

_STOCK = {
    "FastKerrEccentricEquatorialFlux": FastKerrEccentricEquatorialFlux,
    "FastSchwarzschildEccentricFlux": FastSchwarzschildEccentricFlux,
    "FastSchwarzschildEccentricFluxBicubic": FastSchwarzschildEccentricFlux,
    "SlowSchwarzschildEccentricFlux": FastSchwarzschildEccentricFlux,
    "Pn5AAKWaveform": Pn5AAKWaveform,
}


def _of_generator(name: str) -> property:
    return property(
        lambda self: getattr(self.waveform_generator, name),
        lambda self, value: setattr(self.waveform_generator, name, value),
    )


class GenerateEMRIWaveform:
    """Fully relativistic waveforms of any bound orbit, called as FEW's class of this name is.

    Args:
        waveform_class: One of FEW's, or its name. Each gives our waveform, with that one's meaning
            of the arguments: "Pn5AAKWaveform" takes `x0` for Y and has the kludge's phases, and
            those of Schwarzschild ignore `a` and `x0`.
        frame: "detector" for the solar system's barycentre. With "source" the polarisations refer
            to the spin's axis, and the strain is multiplied by the distance over the reduced mass.
        return_list: Gives [h_plus, h_cross] in place of h_plus - i h_cross.
        flip_output: Reverses the order of the samples in time.
        inspiral_kwargs: Keywords for `kerrflux.inspiral`, such as `model` and its parameters; and
            FEW's `integrate_backwards` and `enforce_schwarz_sep`.
        sum_kwargs: `pad_output`, `odd_len`, and `output_type`, which is "td" or "fd".
        mode_selector_kwargs: `sensitivity_fn`, which is the `noise` of `kerrflux.Waveform`, and
            defaults for the keywords of a call that choose modes.
        lmax, nmax: Leave out the modes beyond these.
        mismatch, jobs: As for `kerrflux.Waveform`.
        total_mass: As for `kerrflux.inspiral`, but on by default, as in FEW.
        continuous_phases: Counts the phases at every `x0` as FEW does between 0 and 1. The strain
            then has no jump at 0, 1 or -1.
        force_backend: None or "cpu".

    Attributes:
        waveform_generator: After a call it has FEW's `end_time`, `num_modes_kept`, `ls`, `ms`,
            `ks`, `ns` and `create_waveform.frequency`.
    """

    inspiral_kwargs, sum_kwargs, mismatch, jobs = map(
        _of_generator, ("inspiral_kwargs", "sum_kwargs", "mismatch", "jobs")
    )

    def __init__(
        self,
        waveform_class: str | type = "FastKerrEccentricEquatorialFlux",
        *args: Any,
        frame: str = "detector",
        return_list: bool = False,
        flip_output: bool = False,
        inspiral_kwargs: Mapping[str, Any] | None = None,
        sum_kwargs: Mapping[str, Any] | None = None,
        mismatch: float = _core.DEFAULT_MISMATCH,
        jobs: int | None = None,
        force_backend: object = None,
        **keywords: Any,
    ) -> None:
        name = getattr(waveform_class, "__name__", waveform_class)
        check_choice("waveform_class", name, self.stock_waveform_options)
        check_choice("frame", frame, ("detector", "source"))
        # FEW's classes also take these by position.
        named = {
            "inspiral_kwargs": inspiral_kwargs,
            "sum_kwargs": sum_kwargs,
            "force_backend": force_backend,
        }
        keywords |= {key: value for key, value in named.items() if value is not None}
        self.waveform_generator = _STOCK[str(name)](*args, **keywords, mismatch=mismatch, jobs=jobs)
        self.frame = frame
        self.return_list = return_list
        self.flip_output = flip_output

    @property
    def stock_waveform_options(self) -> list[str]:
        return list(_STOCK)

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "waveform_generator" in state:
            self.__dict__.update(state)
        else:
            # That of release 0.2.0 has the constructor's keywords.
            GenerateEMRIWaveform.__init__(self, **state)

    def __call__(
        self,
        m1: float,
        m2: float,
        a: float,
        p0: float,
        e0: float,
        x0: float,
        dist: float,
        qS: float,
        phiS: float,
        qK: float,
        phiK: float,
        Phi_phi0: float,
        Phi_theta0: float,
        Phi_r0: float,
        *add_args: float,
        T: float = 1.0,
        dt: float = 10.0,
        mismatch: float | None = None,
        mode_selection_threshold: float | None = None,
        mode_selection: str | Iterable[Iterable[int]] | None = None,
        f_arr: ArrayLike | None = None,
        mask_positive: bool = False,
        inspiral_kwargs: Mapping[str, Any] | None = None,
        **keywords: Any,
    ) -> Any:
        """The strain for `T` sidereal years at steps of `dt` seconds, or to the plunge.

        The masses are in solar masses and `dist` in gigaparsecs. (qS, phiS) is the direction of the
        source, and (qK, phiK) that of its spin, in ecliptic colatitude and longitude. Any further
        arguments are the model's parameters: those named by `varied` in `inspiral_kwargs`, or else
        all that have no value there.

        `mode_selection_threshold` is FEW's name for `mismatch`. `mode_selection` is "all", which
        takes a mismatch of 1e-8, or a list of (l, m, k, n), with mirrors unless `include_minus_mkn`
        is false. A spectrum is at `f_arr`, or else at the frequencies of a shifted discrete
        transform; `mask_positive` drops those under zero.
        """
        source = Source(
            m1, m2, a, p0, e0, x0, dist, qS, phiS, qK, phiK, Phi_phi0, Phi_theta0, Phi_r0
        )
        source.check()
        generator = self.waveform_generator
        source = source if generator.continuous_phases else source.prograde()
        if generator.background == "Schwarzschild":
            source = source._replace(a=0, x0=1)
        h = generator._generate(
            self.return_list,
            source,
            generator._view_of(source, self.frame),
            add_args,
            T=T,
            dt=dt,
            mismatch=mismatch,
            mode_selection_threshold=mode_selection_threshold,
            mode_selection=mode_selection,
            f_arr=f_arr,
            mask_positive=mask_positive,
            inspiral_kwargs=inspiral_kwargs,
            **keywords,
        )
        if not self.flip_output or self.sum_kwargs["output_type"] == "fd":
            return h
        return [part[::-1] for part in h] if self.return_list else h[::-1]
