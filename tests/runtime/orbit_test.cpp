#include <doctest/doctest.h>

#include <boost/math/quadrature/trapezoidal.hpp>
#include <cmath>
#include <numbers>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/teukolsky/geodesic.h"
#include "support/close_to.h"
#include "support/environment.h"
#include "support/models.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

kerrflux_orbit orbit_at(double a, double p, double x) {
  kerrflux_orbit orbit;
  REQUIRE(kerrflux_orbit_at(a, p, x, &orbit) == 0);
  return orbit;
}

/// The radial potential and its first two derivatives, from their definition, each over its terms.
std::array<double, 3> radial_potential(double a, double r, const kerrflux_orbit& o) {
  const std::array<double, 5> terms = {-a * a * o.Q, 2 * (std::pow(o.Lz - a * o.E, 2) + o.Q) * r,
                                       -(a * a * (1 - o.E * o.E) + o.Lz * o.Lz + o.Q) * r * r,
                                       2 * r * r * r, (o.E * o.E - 1) * std::pow(r, 4)};
  std::array<double, 3> sums = {};
  double size = std::pow(r, 4);
  for (int n = 0; n < 5; ++n) {
    sums = {sums[0] + terms[n], sums[1] + n * terms[n], sums[2] + n * (n - 1) * terms[n]};
    size += std::abs(terms[n]);
  }
  return {sums[0] / size, sums[1] / size, sums[2] / size};
}

/// Omega_theta and Omega_phi, from Carter's equations as they stand. Not for polar orbits.
std::array<double, 2> carter_frequencies(double a, double p, double x, const kerrflux_orbit& o) {
  const double P_over_Delta = (o.E * (p * p + a * a) - a * o.Lz) / (p * p - 2 * p + a * a);
  const auto average = [&](const std::function<double(double)>& rate) {
    const auto integrand = [&](double chi) {
      const double sin2 = 1 - (1 - x * x) * std::pow(std::cos(chi), 2);
      return rate(sin2) / std::sqrt(std::pow(o.Lz / x, 2) + a * a * (1 - o.E * o.E) * sin2);
    };
    return boost::math::quadrature::trapezoidal(integrand, 0.0, std::numbers::pi, 1e-14) /
           std::numbers::pi;
  };
  const double t = average(
      [&](double sin2) { return (p * p + a * a) * P_over_Delta + a * o.Lz - a * a * o.E * sin2; });
  return {1 / t, average([&](double sin2) { return a * (P_over_Delta - o.E) + o.Lz / sin2; }) / t};
}

void check_orbit(double a, double p, double x) {
  INFO("a = ", a, ", p = ", p, ", x = ", x);
  const kerrflux_orbit orbit = orbit_at(a, p, x);
  const auto R = radial_potential(a, p, orbit);
  CHECK(std::abs(R[0]) < 1e-14);
  CHECK(std::abs(R[1]) < 1e-14);
  if (std::abs(R[2]) > 1e-9) CHECK((R[2] < 0) == (kerrflux_is_stable(a, p, x) != 0));
  CHECK(kerrflux_x_from_Y(a, p, orbit.Y) == close_to(x, 1e-13));
  if (x == 0) return;
  CHECK(orbit.Y == close_to(orbit.Lz / std::sqrt(orbit.Lz * orbit.Lz + orbit.Q), 1e-14));
  if (std::abs(x) < 0.01) return;
  const auto Omega = carter_frequencies(a, p, x, orbit);
  CHECK(orbit.Omega_theta == close_to(Omega[0], 1e-12));
  CHECK(std::abs(orbit.Omega_phi - Omega[1]) < 1e-11 * orbit.Omega_theta);
}

TEST_CASE("exact orbits solve the geodesic equations, stable or not") {
  std::mt19937 random(5);
  int unstable = 0;
  for (int i = 0; i < 400; ++i) {
    const Point point = random_point(random);
    const double p = std::uniform_real_distribution(1.3, 12.0)(random);
    kerrflux_orbit orbit;
    if (kerrflux_orbit_at(point[0], p, point[2], &orbit) != 0 || orbit.E > 3) continue;
    check_orbit(point[0], p, point[2]);
    unstable += 1 - kerrflux_is_stable(point[0], p, point[2]);
  }
  CHECK(unstable > 30);
}

TEST_CASE("the places where other codes fail are ordinary orbits") {
  for (const Point& point : std::vector<Point>{{0.9, 10, 0},
                                               {0.93, 19, -0.012},
                                               {0.9, 10, -0.5},
                                               {0.99, 10, kerrflux_x_from_Y(0.99, 10, 0.7)},
                                               {0, 6, 0.3},
                                               {-0.5, 10, -1},
                                               {1, 2, 0.9},
                                               {0.9, 7.03533, 1},
                                               {0.935, 4.1, 0.63}}) {
    check_orbit(point[0], point[1], point[2]);
    CHECK(kerrflux_is_stable(point[0], point[1], point[2]) == 1);
  }
  CHECK(orbit_at(0.99, 10, kerrflux_x_from_Y(0.99, 10, 0.7)).Y == close_to(0.7, 1e-15));
  CHECK(orbit_at(0.9, 10, -0.5).Y < 0);
  const kerrflux_orbit polar = orbit_at(0.9, 10, 0);
  CHECK(polar.Omega_phi == polar.Omega_prec);
  CHECK(polar.Omega_prec == close_to(orbit_at(0.9, 10, -1e-12).Omega_prec, 1e-11));
  CHECK(orbit_at(-0.5, 10, -1).Omega_phi == -orbit_at(0.5, 10, 1).Omega_phi);
  CHECK(orbit_at(0, 6, 0.3).Omega_r < 1e-8);
  // Aliev and Galtsov's epicyclic frequency of a circular orbit.
  const kerrflux_orbit circular = orbit_at(0.9, 7, 1);
  CHECK(circular.Omega_r ==
        close_to(circular.Omega_phi * std::sqrt(1 - 6.0 / 7 + 7.2 / std::pow(7, 1.5) - 2.43 / 49),
                 1e-14));
  CHECK(orbit_at(0.5, 1e300, 0.3).Lz == close_to(3e149, 1e-15));
}

TEST_CASE("the last stable orbit has its known values, and is continuous at a = 1") {
  CHECK(kerrflux_last_stable_orbit(0, -0.3) == 6);
  CHECK(kerrflux_last_stable_orbit(-1, 1) == 9);
  CHECK(kerrflux_last_stable_orbit(1, 0) ==
        close_to(1 + std::sqrt(3) + std::sqrt(3 + 2 * std::sqrt(3)), 1e-14));
  for (const double a : {-0.99, -0.4, 0.3, 0.9, 0.9999}) {
    // Bardeen, Press and Teukolsky 1972, equation 2.21.
    const double Z1 = 1 + std::cbrt(1 - a * a) * (std::cbrt(1 + a) + std::cbrt(1 - a));
    const double Z2 = std::sqrt(3 * a * a + Z1 * Z1);
    CHECK(kerrflux_last_stable_orbit(a, 1) ==
          close_to(3 + Z2 - std::copysign(std::sqrt((3 - Z1) * (3 + Z1 + 2 * Z2)), a), 1e-12));
  }
  for (int step = -100; step <= 100; ++step) {
    const double x = step / 100.0;
    const double limit = kerrflux_last_stable_orbit(1, x);
    CHECK(kerrflux_last_stable_orbit(1 - 1e-15, x) == close_to(limit, 1e-4));
    CHECK(kerrflux_is_stable(1, limit, x) == 1);
    for (int inside = 0; inside < 20; ++inside)
      CHECK(kerrflux_is_stable(1, limit * (1 - 1e-9 - 0.05 * inside), x) == 0);
  }
  CHECK(orbit_at(1, 1, 0.95).Omega_r == 0);
  CHECK(std::isnan(orbit_at(1, 1, 0.9).Omega_r));
  CHECK(orbit_at(1, 1, 1).E == close_to(1 / std::sqrt(3), 1e-15));
  CHECK(orbit_at(1, 1, 0.95).Lz == close_to(orbit_at(1, 1 + 1e-12, 0.95).Lz, 1e-10));
}

TEST_CASE("the C and compiled models keep their digits near a = p = 1, and far out") {
  const Evaluator model = make_evaluator(short_model("", {"E", "Lz", "Omega_phi"}));
  for (const double p : {1 + 1e-12, 1 + 1e-8, 1.0001, 1.1, 4.0, 1e8, 1e180}) {
    INFO("p = ", p);
    // Bardeen, Press and Teukolsky 1972, equations 2.12 to 2.16, with r - 1 cancelled at a = 1.
    const double r = std::sqrt(p);
    const double norm = 1 / (r * std::sqrt(r) * std::sqrt(r + 2));
    const std::array<double, 3> exact = {(p + r - 1) * norm, (p * r + p + r - 1) * norm,
                                         1 / (p * r + 1)};
    const kerrflux_orbit orbit = orbit_at(1, p, 1);
    const std::vector<double> compiled = model({1, p, 1});
    for (std::size_t i = 0; i < exact.size(); ++i) {
      CHECK(std::array{orbit.E, orbit.Lz, orbit.Omega_phi}[i] == close_to(exact[i], 3e-15));
      CHECK(compiled[i] == close_to(exact[i], 3e-15));
    }
  }
  // Far out the slope of E is small beside E, and must not be a difference of larger terms.
  const Evaluator slope = make_evaluator(short_model("output s = diff(E, p)", {"s"}));
  CHECK(slope({0.5, 1e18, 0.3})[0] == close_to(5e-37, 1e-14));
}

TEST_CASE("the solver's Fourier series of the motion have the frequencies of the C") {
  for (const double a : {0.0, 0.5, teukolsky::max_spin, -teukolsky::max_spin}) {
    for (const double x : {-1.0, -0.3, 0.0, 1e-9, 0.9, 1.0}) {
      const double last = kerrflux_last_stable_orbit(a, x);
      for (const double p : {1 + 0.85 * (last - 1), last, 20.0, teukolsky::max_radius}) {
        INFO("a = ", a, ", p = ", p, ", x = ", x);
        const kerrflux_orbit orbit = orbit_at(a, p, x);
        const teukolsky::Geodesic solver({a, p, x});
        CHECK(solver.Omega_theta == close_to(orbit.Omega_theta, 1e-14));
        CHECK(solver.Omega_prec == close_to(orbit.Omega_prec, 1e-14));
      }
    }
  }
}

TEST_CASE("there is no orbit inside the light ring, or outside the domain") {
  kerrflux_orbit orbit;
  CHECK(kerrflux_orbit_at(0, 3.0001, 1, &orbit) == 0);
  for (const Point& point :
       std::vector<Point>{{0, 3, 1}, {1, 3.99, -1}, {0.9, 0.2, 1}, {1, 1, 0}}) {
    CHECK(kerrflux_orbit_at(point[0], point[1], point[2], &orbit) == kerrflux_NO_ORBIT);
    CHECK(std::isnan(orbit.E));
    CHECK(std::isnan(kerrflux_x_from_Y(point[0], point[1], point[2])));
  }
  CHECK(kerrflux_orbit_at(0, 10, 1.5, &orbit) == kerrflux_OUTSIDE_DOMAIN);
  CHECK(std::isnan(kerrflux_last_stable_orbit(NAN, 0)));
}

}  // namespace
}  // namespace kerrflux::test
