"""Each flag of the command line has its own name in Python, and means the same there."""

import inspect
import pickle
import re
import subprocess

import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux
from kerrflux import Evaluator, Inspiral, fluxes, inspiral, orbit, waveform

# `waveform` passes the keywords that it does not know on to `inspiral`.
COUNTERPARTS = {
    "eval": (fluxes, Evaluator),
    "orbit": (orbit,),
    "inspiral": (inspiral, Inspiral.at),
    "waveform": (waveform, inspiral),
}
# Arrays take the place of tables, and keywords that of --set. To give e is to ask for --eccentric.
OF_TEXT = {"help", "input", "output", "format", "by_Y", "by_mass", "set", "e", "eccentric"}
LEFT_OUT = {
    # An Evaluator takes a series' own variables in order. Its arrays hold doubles, and it leaves
    # threads to its caller.
    "eval": {"y", "digits", "jobs"},
    "orbit": {"jobs"},
    # The result has them.
    "inspiral": {"derivatives", "resonances"},
    "waveform": set(),
}
SOURCE = {"a": 0.9, "mass": 1e6, "small_mass": 10}


def flags_of(program_path, name):
    text = subprocess.run([program_path, name, "--help"], capture_output=True, text=True).stdout
    spellings = re.findall(r"(?m)^ {2,10}(-[\w-]+(?:, *--[\w-]+)*)", text)
    return {one.split(",")[-1].strip(" -").replace("-", "_") for one in spellings}


def as_flags(keywords):
    return " ".join(
        f"{'-' if len(name) == 1 else '--'}{name.replace('_', '-')}"
        + ("" if value is True else f" {value}")
        for name, value in keywords.items()
    )


@pytest.mark.parametrize("name", COUNTERPARTS)
def test_each_flag_is_a_keyword(program_path, name):
    keywords = {key for one in COUNTERPARTS[name] for key in inspect.signature(one).parameters}
    flags = flags_of(program_path, name)
    assert {"a", "p", "x", "Y"} < flags
    assert flags - keywords - OF_TEXT == LEFT_OUT[name]


@pytest.mark.parametrize(
    "keywords",
    [
        {"p": 10, "Y": 0.5, "to_p": 8, "step_tolerance": 1e-8, "no_cache": True},
        {"Y": -0.5, "plunge_in": 1, "samples": 7},
        {"p": 6, "x": 0.5, "backward": True, "time": 1, "samples": 3},
    ],
    ids=as_flags,
)
def test_an_inspiral_is_the_same(command, keywords):
    path = pickle.loads(pickle.dumps(inspiral(**SOURCE, **keywords)))
    expected = command(f"inspiral {as_flags(SOURCE | keywords)} --frequencies")
    for name in ("t", "p", "x", "Phi_phi", "Omega_theta"):
        assert_allclose(getattr(path, name), expected[name], rtol=1e-7, err_msg=name)


@pytest.mark.filterwarnings("ignore::kerrflux.AliasingWarning")
@pytest.mark.parametrize("extra", [{"samples": 9}, {"samples": 4, "backward": True}, {"df": 1e-3}])
def test_a_waveform_is_the_same(command, extra):
    keywords = SOURCE | {"p": 10, "Y": 0.5, "time": 1e-3, "theta": 1, "modes": "l2m2k0"} | extra
    at, plus, _ = waveform(**keywords)
    expected_at, expected_plus, *_ = command(f"waveform {as_flags(keywords)}").values()
    assert_allclose(at, expected_at, rtol=1e-14)
    assert_allclose(plus.real, expected_plus, rtol=0, atol=1e-8 * abs(plus).max())


def test_Y_stands_for_x(command):
    assert_allclose(orbit(0.9, 12, Y=-0.5).Y, -0.5, rtol=1e-14)
    expected = command("eval -a 0.9 -p 12 -Y -0.5")["Lzdot_inf"]
    assert_allclose(fluxes(0.9, 12, Y=-0.5).Lzdot_inf, expected, rtol=1e-13)
    with pytest.warns(kerrflux.DomainWarning, match="Y = 2"):
        paths = inspiral(**SOURCE, Y=[0.3, 2], plunge_in=1)
    assert_allclose(orbit(0.9, paths[0].p[0], paths[0].x[0]).Y, 0.3, rtol=1e-12)
    for call in (orbit, fluxes, lambda *at, **Y: inspiral(*at, **Y, mass_ratio=1e-3)):
        for x, Y in ((0.5, 0.5), (None, None)):
            with pytest.raises(TypeError, match="x or as Y"):
                call(0.9, 12, x, Y=Y)


@pytest.mark.filterwarnings("error")
def test_the_limit_on_the_error_of_fluxes_can_be_set():
    fluxes(0.9, 6, 0.5, error_limit=0.5)
    with pytest.warns(kerrflux.TruncationWarning, match="1e-10%"):
        fluxes(0.9, 12, 0.5, error_limit=1e-12)


@pytest.mark.filterwarnings("ignore::kerrflux.TruncationWarning")
@pytest.mark.parametrize(
    "function", [fluxes, kerrflux.errors, kerrflux.derivatives, kerrflux.rates]
)
def test_each_function_takes_the_options_of_the_compiler(function):
    usual = function(0.9, 12, 0.5)
    assert_allclose(function(0.9, 12, 0.5, no_cache=True), usual, rtol=1e-14)
    if kerrflux.has_compiler():
        compiled = function(0.9, 12, 0.5, order=1, jit=True, no_cache=True)
        assert compiled == function(0.9, 12, 0.5, order=1)


def test_the_names_of_the_first_release_still_work():
    old = inspiral(**SOURCE, p=10, x=0.5, final_p=8, tolerance=1e-8)
    assert_array_equal(old.t, inspiral(**SOURCE, p=10, x=0.5, to_p=8, step_tolerance=1e-8).t)
    assert old.end == "final_p"
    assert Evaluator(no_cache=True).__getstate__() == Evaluator(cache=False).__getstate__()
    with pytest.raises(TypeError, match="to_p and final_p are the same"):
        inspiral(**SOURCE, p=10, x=0.5, final_p=8, to_p=8)


def test_bad_counts_and_steps_are_refused():
    keywords = SOURCE | {"p": 10, "x": 0.5, "time": 1e-3}
    with pytest.raises(ValueError, match="samples = 1"):
        inspiral(**keywords, samples=1)
    for name, value in (("samples", 0), ("df", 0), ("df", 1e-300)):
        with pytest.raises(ValueError, match=f"{name} = 0|memory"):
            waveform(**keywords, theta=1, modes="l2m2k0", **{name: value})
