#include <doctest/doctest.h>

#include <array>
#include <bit>
#include <cmath>
#include <numbers>
#include <random>
#include <vector>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/orbits.h"
#include "support/close_to.h"

namespace kerrflux::test {
namespace {

/// All of an orbit but its p.
struct OrbitShape {
  double a, e, x;
};

/// Random ones, and each combination of the edges.
std::vector<OrbitShape> orbit_shapes() {
  std::vector<OrbitShape> shapes;
  for (const double a : {0.0, 0.999, 1 - 1e-15, 1.0, -1.0}) {
    for (const double e : {1e-300, 1e-20, 1e-7, 0.3, 1 - 1e-15}) {
      for (const double x : {-1.0, 0.0, 1e-12, 0.5, 0.95, 1.0}) shapes.push_back({a, e, x});
    }
  }
  std::mt19937 random(23);
  std::uniform_real_distribution unit(-1.0, 1.0);
  while (shapes.size() < 300)
    shapes.push_back({unit(random), std::abs(unit(random)), unit(random)});
  return shapes;
}

kerrflux_orbit eccentric_at(double a, double p, double e, double x) {
  kerrflux_orbit orbit;
  REQUIRE(kerrflux_eccentric_orbit_at(a, p, e, x, &orbit) == 0);
  return orbit;
}

void check_alike(const kerrflux_orbit& one, const kerrflux_orbit& other, double tolerance) {
  using Fields = std::array<double, 8>;
  for (std::size_t field = 0; field < Fields().size(); ++field) {
    INFO("field ", field);
    CHECK(std::bit_cast<Fields>(one)[field] ==
          close_to(std::bit_cast<Fields>(other)[field], tolerance));
  }
}

/// Carter's equations as they stand, by the midpoint rule. It gives Omega_r, Omega_theta,
/// Omega_phi.
std::array<double, 3> by_quadrature(double a, double p, double e, double x,
                                    const kerrflux_orbit& o) {
  const int points = 200;
  const double binding = 1 - o.E * o.E;
  // The sum and product of the radial potential's other two roots.
  const double sum = 2 / binding - 2 * p / (1 - e * e);
  const double product = a * a * o.Q * (1 - e * e) / (binding * p * p);
  std::array<double, 3> radial = {};
  std::array<double, 3> polar = {};
  for (int point = 0; point < points; ++point) {
    const double cosine = std::cos(std::numbers::pi * (point + 0.5) / points);
    const double r = p / (1 - e * e) * (1 + e * cosine);
    const double P_over_Delta = (o.E * (r * r + a * a) - a * o.Lz) / (r * r - 2 * r + a * a);
    const double step = 1 / std::sqrt(binding * (r * r - sum * r + product)) / points;
    radial = {radial[0] + step, radial[1] + step * (r * r + a * a) * P_over_Delta,
              radial[2] + step * a * (P_over_Delta - o.E)};
    const double sin2 = 1 - (1 - x * x) * cosine * cosine;
    const double turn = 1 / std::sqrt(std::pow(o.Lz / x, 2) + a * a * binding * sin2) / points;
    polar = {polar[0] + turn, polar[1] + turn * a * (o.Lz - a * o.E * sin2),
             polar[2] + turn * o.Lz / sin2};
  }
  const double t = radial[1] / radial[0] + polar[1] / polar[0];
  return {1 / (radial[0] * t), 1 / (polar[0] * t),
          (radial[2] / radial[0] + polar[2] / polar[0]) / t};
}

TEST_CASE(
    "eccentric orbits turn at their apsides, and have the frequencies of Carter's equations") {
  for (const OrbitShape& s : orbit_shapes()) {
    const double p = 1.2 * kerrflux_separatrix(s.a, s.e, s.x);
    INFO("a = ", s.a, ", p = ", p, ", e = ", s.e, ", x = ", s.x);
    const kerrflux_orbit o = eccentric_at(s.a, p, s.e, s.x);
    for (const double r : {p / (1 + s.e), p / (1 - s.e)}) {
      const double P = o.E * (r * r + s.a * s.a) - s.a * o.Lz;
      const double K = std::pow(o.Lz - s.a * o.E, 2) + o.Q;
      CHECK(P * P == close_to((r * r - 2 * r + s.a * s.a) * (r * r + K), 1e-13));
    }
    CHECK(o.Y == close_to(o.Lz / std::sqrt(o.Lz * o.Lz + o.Q), 1e-15));
    if (s.e > 0.9 || std::abs(s.x) < 0.1) continue;
    const std::array<double, 3> Omega = by_quadrature(s.a, p, s.e, s.x, o);
    CHECK(o.Omega_r == close_to(Omega[0], 1e-11));
    CHECK(o.Omega_theta == close_to(Omega[1], 1e-11));
    CHECK(o.Omega_phi == close_to(Omega[2], 1e-11));
  }
}

TEST_CASE("as e vanishes, an eccentric orbit becomes the spherical one") {
  for (const OrbitShape& s : orbit_shapes()) {
    const double last = kerrflux_last_stable_orbit(s.a, s.x);
    INFO("a = ", s.a, ", x = ", s.x);
    CHECK(kerrflux_separatrix(s.a, 0, s.x) == last);
    if (std::abs(s.a) <= 0.999)
      CHECK(kerrflux_separatrix(s.a, 1e-20, s.x) == close_to(last, 1e-14));
    for (const double p : {2 * last, 1e30}) {
      kerrflux_orbit spherical;
      kerrflux_orbit_at(s.a, p, s.x, &spherical);
      check_alike(eccentric_at(s.a, p, 1e-9, s.x), spherical, 5e-15);
      check_alike(eccentric_at(s.a, p, 1e-300, s.x), spherical, 5e-15);
    }
  }
  CHECK(eccentric_at(0, 4, 0, 1).E == close_to(1, 1e-15));
}

TEST_CASE("eccentric orbits have their mirror in (a, x), and Kepler's period far out") {
  for (const OrbitShape& s : orbit_shapes()) {
    INFO("a = ", s.a, ", e = ", s.e, ", x = ", s.x);
    kerrflux_orbit mirror = eccentric_at(-s.a, 12, s.e, -s.x);
    for (double* odd : {&mirror.Lz, &mirror.Omega_phi, &mirror.Omega_prec, &mirror.Y}) *odd *= -1;
    check_alike(eccentric_at(s.a, 12, s.e, s.x), mirror, 1e-15);
    for (const double p : {1e40, 1e150}) {
      const kerrflux_orbit far = eccentric_at(s.a, p, s.e, s.x);
      const double kepler = std::pow((1 - s.e) * (1 + s.e) / p, 1.5);
      CHECK(far.Omega_r == close_to(kepler, 3e-15));
      CHECK(far.Omega_theta == close_to(kepler, 3e-15));
      CHECK(far.Lz == close_to(s.x * std::sqrt(p), 3e-15));
    }
  }
}

TEST_CASE("an eccentric orbit exists from the separatrix outward, and Y finds it") {
  const OrbitFamily& family = eccentric_orbits();
  for (const OrbitShape& s : orbit_shapes()) {
    const double least = family.least_p(s.a, {0, s.e, s.x});
    std::vector<double> radii = {std::nextafter(least, 0), least, std::nextafter(least, 99), 1e300};
    for (int step = 1; step < 26; ++step) radii.push_back(step / 2.0);
    for (const double p : radii) {
      INFO("a = ", s.a, ", p = ", p, ", e = ", s.e, ", x = ", s.x);
      const ExactOrbit orbit = family.exact(s.a, {p, s.e, s.x});
      CHECK(family.is_stable(s.a, {p, s.e, s.x}) == (p >= least));
      for (const double Omega : orbit.frequencies) CHECK(std::isfinite(Omega) == (p >= least));
      if (p < least) continue;
      if (p < 1e300) CHECK((orbit.frequencies[radial_angle] > 0) == (p > least));
      CHECK(family.x_from_Y(s.a, {p, s.e, orbit.Y}) == close_to(s.x, 1e-14));
    }
  }
  CHECK(std::isnan(kerrflux_eccentric_x_from_Y(0.9, 4, 0.5, 0.3)));
}

TEST_CASE(
    "on the separatrix, the constants and frequencies are the periapsis's spherical orbit's") {
  for (const OrbitShape& s : orbit_shapes()) {
    if (std::abs(s.a) > 0.999 || s.e < 0.01) continue;
    INFO("a = ", s.a, ", e = ", s.e, ", x = ", s.x);
    const double p = kerrflux_separatrix(s.a, s.e, s.x);
    kerrflux_orbit whirl;
    kerrflux_orbit_at(s.a, p / (1 + s.e), s.x, &whirl);
    whirl.Omega_r = 0;
    check_alike(eccentric_at(s.a, p, s.e, s.x), whirl, 1e-12);
  }
  CHECK(kerrflux_separatrix(0, 0.5, 0.3) == 7);
  CHECK(kerrflux_separatrix(1, 1 - 1e-16, -1) == close_to(6 + 4 * std::numbers::sqrt2, 3e-15));
  // At a = 1 a prograde periapsis reaches the horizon, and turns with it.
  for (const double e : {0.1, 0.5, 0.7}) {
    CHECK(kerrflux_separatrix(1, e, 1) == 1 + e);
    const kerrflux_orbit orbit = eccentric_at(1, 1 + e, e, 1);
    CHECK(orbit.E == close_to(std::sqrt((1 + e) / (3 - e)), 1e-15));
    CHECK(orbit.Omega_theta == 0);
    CHECK(orbit.Omega_phi == close_to(0.5, 1e-15));
  }
}

TEST_CASE("an eccentricity is at least 0, and below 1") {
  for (const double e : {-1e-9, 1.0, 1.5, std::nan("")}) {
    kerrflux_orbit orbit;
    CHECK(kerrflux_eccentric_orbit_at(0.5, 20, e, 0.5, &orbit) == kerrflux_OUTSIDE_DOMAIN);
    CHECK(std::isnan(orbit.E));
    CHECK(std::isnan(kerrflux_separatrix(0.5, e, 0.5)));
    CHECK(std::isnan(kerrflux_eccentric_x_from_Y(0.5, 20, e, 0.5)));
    CHECK(kerrflux_eccentric_is_stable(0.5, 20, e, 0.5) == 0);
  }
  CHECK(!eccentric_orbits().inputs().at(2).accepts(-0.1));
}

}  // namespace
}  // namespace kerrflux::test
