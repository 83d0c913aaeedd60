"""Exact eccentric orbits."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kerrflux

EDGES = [
    (0.9, 6, 0.5, 0.5),
    (0.9, 6, 1e-12, 0.5),
    (0, 10, 0.5, 0.3),
    (0.9, 7, 0.3, 0),
    (0.9, 7, 0.3, -1e-10),
    (0.9, 6, 0.7, 1),
    (0.9, 11.5, 0.4, -1),
    (-0.7, 7, 0.3, -1 + 1e-12),
    (-0.999, 2.2, 0.2, -0.95),
    (1, 2.3, 0.6, 0.9),
    (1 - 1e-14, 2.3, 0.6, 0.9),
    (-1, 13, 0.9, 1),
    (0.5, 12, 1 - 1e-12, 0.3),
    (0.5, 1e8, 0.5, -0.3),
    (0.5, 1e30, 0.999, 0.3),
]


def constants(mp, a, p, e, x):
    """E, Lz / x, Q, and (dpsi / dlambda)^2 as a function of r, as in Schmidt (2002)."""

    def potential(r):
        d = (r * r + a * a * (1 - x * x)) * (r * r - 2 * r + a * a)
        return d + 2 * r * (r * r + a * a), 2 * a * x * r, r * r - 2 * r + a * a * (1 - x * x), d

    inner, outer = potential(p / (1 + e)), potential(p / (1 - e))
    f, g, h = (inner[i] * outer[3] - outer[i] * inner[3] for i in range(3))
    slope = min(s for s in ((sign * mp.sqrt(g * g + f * h) - g) / h for sign in (1, -1)) if s > 0)
    f, g, h, d = outer
    E = mp.sqrt(d / (f - 2 * g * slope - h * slope**2))
    L = slope * E
    Q = (1 - x * x) * (L * L + a * a * (1 - E * E))
    A = (1 - E * E) * p * p / (1 - e * e)
    B = 2 * ((a * E - x * L) ** 2 + Q) - 2 * a * a * Q / p
    return E, L, Q, lambda r: A - B / r + a * a * Q / r**2


def precise_orbit(*point):
    """Carter's equations, averaged by quadrature in many digits."""
    mp = pytest.importorskip("mpmath").mp
    with mp.workdps(60 + int(2 * math.log10(point[1]) - 3 * math.log10(1 - point[2]))):
        a, p, e, x = map(mp.mpf, point)
        E, L, Q, rate = constants(mp, a, p, e, x)
        # The trapezoidal rule in log(tan(psi / 2)) resolves both apsides.
        radial = np.zeros(3, dtype=object)
        for step in range(-300, 250 - int(6 * math.log(1 - e))):
            tangent = mp.exp(mp.mpf(step) / 6)
            r = p * (1 + tangent**2) / (1 + e + (1 - e) * tangent**2)
            P_over_Delta = (E * (r * r + a * a) - a * x * L) / (r * r - 2 * r + a * a)
            weight = tangent / (1 + tangent**2) / mp.sqrt(rate(r)) / 3
            radial += np.array([1, (r * r + a * a) * P_over_Delta, a * (P_over_Delta - E)]) * weight
        polar = np.zeros(3, dtype=object)
        for step in range(12):
            sin2 = 1 - (1 - x * x) * mp.cospi(mp.mpf(2 * step + 1) / 48) ** 2
            chi_rate = mp.sqrt(L * L + a * a * (1 - E * E) * sin2)
            polar += np.array([1, sin2, (chi_rate - L) / sin2]) / (12 * chi_rate)
        t = radial[1] / radial[0] + a * x * L - a * a * E * polar[1] / polar[0]
        theta = 1 / (polar[0] * t)
        prec = (radial[2] / radial[0] - x * polar[2] / polar[0]) / t
        Y = x * L / mp.sqrt(x * x * L * L + Q)
        values = E, x * L, Q, theta, mp.sign(x) * theta + prec, prec, Y, mp.pi / (radial[0] * t)
        return [float(value) for value in values]


@pytest.mark.parametrize("point", EDGES, ids=str)
def test_edge_cases_are_right_to_rounding(point):
    a, p, e, x = point
    assert_allclose(kerrflux.orbit(a, p, x, e=e), precise_orbit(*point), rtol=5e-15)


def test_near_the_separatrix_only_the_frequencies_lose_digits():
    random = np.random.default_rng(7)
    for distance in np.geomspace(1e-10, 1, 11):
        a, e, x = random.uniform([-1, 0, -1], [1, 1, 1])
        p = kerrflux.last_stable_orbit(a, x, e=e) * (1 + distance)
        ours, precise = kerrflux.orbit(a, p, x, e=e), precise_orbit(a, p, e, x)
        assert_allclose(ours[:3], precise[:3], rtol=5e-15)
        assert_allclose(ours, precise, rtol=5e-15 + 2e-15 / distance)


def test_the_separatrix_is_right_to_rounding():
    mp = pytest.importorskip("mpmath").mp
    random = np.random.default_rng(8)
    points = [*random.uniform([-1, 0, -1], [1, 1, 1], (100, 3)), (1, 0.5, 0.5), (0.999, 1e-9, 1)]
    with mp.workdps(60):
        for point in points:
            a, e, x = map(mp.mpf, point)
            ours = mp.mpf(kerrflux.last_stable_orbit(point[0], point[2], e=point[1]))
            for side in (-1, 1):
                p = ours * (1 + side * mp.mpf(3e-15))
                assert mp.sign(constants(mp, a, p, e, x)[3](p / (1 + e))) == side


def test_eccentric_orbits_agree_with_kerrgeopy():
    kerrgeopy = pytest.importorskip("kerrgeopy")
    random = np.random.default_rng(6)
    for _ in range(40):
        a, e, x = random.uniform([0.001, 0.01, 0.02], [0.999, 0.95, 1])
        x *= random.choice([-1, 1])
        least = kerrflux.last_stable_orbit(a, x, e=e)
        assert least == pytest.approx(kerrgeopy.separatrix(a, e, x), rel=1e-9)
        p = least * np.exp(random.uniform(0.02, 3))
        ours, theirs = kerrflux.orbit(a, p, x, e=e), kerrgeopy.StableOrbit(a, p, e, x)
        assert_allclose([ours.E, ours.Lz, ours.Q], theirs.constants_of_motion(), rtol=1e-10)
        frequencies = [ours.Omega_r, ours.Omega_theta, ours.Omega_phi]
        assert_allclose(frequencies, theirs.fundamental_frequencies(), rtol=1e-9)


def test_e_broadcasts_and_zero_is_the_spherical_orbit():
    e, x = np.array([[0], [0.3], [0.9]]), np.linspace(-1, 1, 5)
    orbits = kerrflux.orbit(0.9, 12, x, e=e)
    assert_array_equal(np.array(orbits)[:, 0], kerrflux.orbit(0.9, 12, x))
    assert_array_equal(np.array(orbits)[:, 1, 3], kerrflux.orbit(0.9, 12, 0.5, e=0.3))
    assert_allclose(kerrflux.x_from_Y(0.9, 12, orbits.Y, e=e), [x, x, x], rtol=1e-15)
    assert_allclose(kerrflux.orbit(0.9, 12, Y=orbits.Y, e=e), orbits, rtol=1e-14)
    assert_array_equal(kerrflux.last_stable_orbit(0, 0.3, e=e), 6 + 2 * e)


def test_an_orbit_that_does_not_exist_is_refused():
    with pytest.raises(ValueError, match=r"inside the separatrix, which is at p = 7\.0$"):
        kerrflux.orbit(0, 6.9, 1, e=0.5)
    with pytest.raises(ValueError, match=r"inside the separatrix$"):
        kerrflux.orbit(0.5, 4, Y=0.5, e=0.5)
    for e in (-0.1, 1.0, math.nan):
        with pytest.raises(ValueError, match=rf"e = {e} is outside \[0, 1\)"):
            kerrflux.last_stable_orbit(0.5, 0.5, e=e)
    with pytest.raises(TypeError, match="e must be a real number"):
        kerrflux.orbit(0, 10, 1, e="0.5")
    with pytest.warns(kerrflux.DomainWarning, match=r"3 of 4 points.* at \[1\]"):
        E = kerrflux.orbit(0, 7, 1, e=[0.4, 0.6, 1, -0.4]).E
    assert_array_equal(np.isnan(E), [False, True, True, True])
