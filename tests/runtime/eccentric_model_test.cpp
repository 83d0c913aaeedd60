// The full model on eccentric orbits.

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/orbits.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/fit/eccentric/orbits.h"
#include "support/close_to.h"
#include "support/eccentric_orbits.h"
#include "support/environment.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

namespace eccentric = teukolsky::eccentric;
using EccentricOrbit = eccentric::Orbit;

Evaluator built_in(const Request& request) {
  return make_evaluator(request, Orbits::eccentric, no_compiler);
}

std::vector<double> at_orbit(const Evaluator& model, const EccentricOrbit& orbit) {
  return model({orbit.a, orbit.p, orbit.e, orbit.x});
}

/// The error of an orbit, as docs/guide/conventions.md defines it, if the six fluxes are off by so
/// much.
double error_of(const EccentricOrbit& orbit, double Edot, std::span<const double> errors) {
  const ExactOrbit exact = eccentric_orbits().exact(orbit.a, {orbit.p, orbit.e, orbit.x});
  const double Omega = exact.frequencies[polar_angle];
  const double total = std::sqrt(std::pow(exact.constants[1], 2) + exact.constants[2]);
  const std::array levers = {1.0, Omega, Omega / (2 * total)};
  double worst = 0;
  for (std::size_t i = 0; i < 6; ++i) worst = larger(worst, std::abs(errors[i]) * levers[i / 2]);
  return worst / Edot;
}

/// The worst that docs/methods/full.md gives.
double worst_error_at(const EccentricOrbit& orbit) {
  return std::abs(orbit.a) <= 0.9 ? 3e-6 : 1e-4;
}

TEST_CASE("the full model meets the reference's eccentric orbits") {
  if (!has_reference()) return;
  const Evaluator full = built_in({});
  int checked = 0;
  for (const CsvRow& row : reference_table("eccentric.csv")) {
    const auto at = [&](const char* name) { return std::stod(row.at(name)); };
    const EccentricOrbit orbit = {at("a"), at("p"), at("e"), at("x")};
    if (std::abs(orbit.a) > 0.99 || orbit.e > 0.8) continue;
    const std::vector<double> found = at_orbit(full, orbit);
    const std::array errors = {found[0] - at("Edot_inf"),        found[1] - at("Edot_hor"),
                               found[2] - at("Lzdot_inf"),       found[3] - at("Lzdot_hor"),
                               found[4] + found[5] - at("Qdot"), 0.0};
    INFO(name_of(orbit));
    CHECK(error_of(orbit, at("Edot_inf") + at("Edot_hor"), errors) < worst_error_at(orbit));
    ++checked;
  }
  CHECK(checked > 50);
}

TEST_CASE("the full model is right on fresh eccentric orbits, and knows its error" *
          doctest::test_suite("slow")) {
  std::mt19937 random(24);
  std::vector<EccentricOrbit> orbits(150);
  for (EccentricOrbit& orbit : orbits) orbit = draw_orbit(random, 0.8, 0.03, 0.99);
  std::vector<eccentric::Solution> solved(orbits.size());
  parallel_for(orbits.size(), [&](std::size_t i) {
    eccentric::Options options;
    options.accuracy = 1e-7;
    solved[i] = eccentric::solve(orbits[i], options);
  });
  const Evaluator fluxes = built_in({.errors = true});
  const Evaluator rates = built_in({.rhs = true, .errors = true});
  std::vector<double> errors;
  int uncovered = 0;
  for (std::size_t i = 0; i < orbits.size(); ++i) {
    INFO(name_of(orbits[i]));
    const eccentric::Solution& s = solved[i];
    std::vector<double> found = at_orbit(fluxes, orbits[i]);
    const std::array exact = {s.Edot_inf,  s.Edot_hor, s.Lzdot_inf,
                              s.Lzdot_hor, s.Qdot_inf, s.Qdot_hor};
    for (std::size_t k = 0; k < exact.size(); ++k) found[k] -= exact[k];
    const double Edot = s.Edot_inf + s.Edot_hor;
    const double stated = error_of(orbits[i], Edot, std::span(found).subspan(6));
    errors.push_back(error_of(orbits[i], Edot, found));
    CHECK(errors.back() < worst_error_at(orbits[i]));
    uncovered += errors.back() > stated ? 1 : 0;

    // Each rate is measured by the change that an e-fold of p would bring at the rate of p.
    const std::vector<double> rhs = at_orbit(rates, orbits[i]);
    const double allowed = (3 * rhs[8] + s.errors.pdot) / orbits[i].p;
    CHECK(std::abs(rhs[0] - s.pdot) < allowed * orbits[i].p);
    CHECK(std::abs(rhs[1] - s.edot) < 10 * allowed);
    CHECK(std::abs(rhs[2] - s.xdot) < 10 * allowed);
    CHECK(std::abs(rhs[7] - s.Ydot) < 10 * allowed);
    CHECK(rhs[6] == close_to(s.Omega_r, 1e-12));
  }
  std::ranges::sort(errors);
  CHECK(errors[errors.size() / 2] < 1.5e-7);
  CHECK(uncovered <= 2);
}

TEST_CASE("a sample of the stored eccentric orbits is what the solver gives" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  fs::copy(KERRFLUX_ROOT "/generated/eccentric-orbits.txt", scratch.path() / "orbits.txt");
  const auto stored = fit::eccentric::SolvedOrbits(scratch.path() / "orbits.txt", {}).all();
  std::mt19937 random(4);
  for (int i = 0; i < 20; ++i) {
    const fit::eccentric::Solved& old = stored[random() % stored.size()];
    const fit::eccentric::Solved again = fit::eccentric::solve(old.orbit);
    INFO(name_of(old.orbit));
    const double e2 = old.orbit.e * old.orbit.e;
    const double y2 = 1 - old.orbit.x * old.orbit.x;
    const double allowed = 2 * fit::eccentric::accuracy_at(old.orbit) *
                           (old.sides[0].polar + e2 * old.sides[0].radial);
    for (const std::size_t side : {0, 1}) {
      CHECK(e2 * std::abs(again.sides[side].radial - old.sides[side].radial) < allowed);
      CHECK(std::abs(again.sides[side].polar - old.sides[side].polar) < allowed);
      CHECK(y2 * std::abs(again.sides[side].torque - old.sides[side].torque) < allowed);
    }
  }
}

TEST_CASE("at e = 0 the eccentric model is the spherical one") {
  const Evaluator fluxes = built_in({});
  const Evaluator rates = built_in({.rhs = true, .errors = true});
  const Evaluator spherical = make_evaluator({.model = "full"});
  const Evaluator spherical_rates = make_evaluator({.model = "full", .rhs = true, .errors = true});
  std::mt19937 random(1);
  for (int i = 0; i < 300; ++i) {
    EccentricOrbit orbit = draw_orbit(random, 0, 0.01, 0.99);
    if (i % 10 == 0) orbit.p *= std::pow(10, draw(random, 1, 8));
    INFO(name_of(orbit));
    std::vector<double> errors = at_orbit(fluxes, orbit);
    const std::vector<double> expected = spherical({orbit.a, orbit.p, orbit.x});
    for (std::size_t k = 0; k < errors.size(); ++k) errors[k] = k < 4 ? errors[k] - expected[k] : 0;
    CHECK(error_of(orbit, expected[0], errors) < 1e-13);
    const Named point = {{"a", orbit.a}, {"p", orbit.p}, {"e", 0}, {"x", orbit.x}};
    const Named found = results_of(rates, point);
    for (const auto& rate : results_of(spherical_rates, point)) {
      if (rate.first != "pdot_err") CHECK(found.at(rate.first) == close_to(rate.second, 1e-10));
    }
    CHECK(found.at("edot") == 0);
  }
}

TEST_CASE("the eccentric model has the symmetries of the orbits, and Peters' limit") {
  const Evaluator fluxes = built_in({});
  const Evaluator rates = built_in({.rhs = true, .errors = true});
  std::mt19937 random(2);
  for (int i = 0; i < 200; ++i) {
    const EccentricOrbit orbit = draw_orbit(random, 0.8, 0.01, 0.99);
    const auto [a, p, e, x] = orbit;
    INFO(name_of(orbit));
    std::vector<double> mirrored = fluxes({-a, p, e, -x});
    const std::vector<double> one = at_orbit(fluxes, orbit);
    for (std::size_t k = 0; k < one.size(); ++k) mirrored[k] += k / 2 == 1 ? one[k] : -one[k];
    CHECK(error_of(orbit, one[0], mirrored) < 1e-10);
    for (const double edge : {1, -1}) {
      CHECK(rates({a, p + 11, e, edge})[2] == 0);
      CHECK(fluxes({a, p + 11, e, edge})[4] == 0);
    }
    CHECK(rates({0, p + 8, e, x})[2] == 0);
    for (const std::size_t k : {0, 1})
      CHECK(rates({0, p + 8, e, x})[k] == close_to(rates({0, p + 8, e, 1})[k], 1e-10));

    const double far = std::pow(10, draw(random, 10, 30));
    const double scale = std::pow(1 - e * e, 1.5) / std::pow(far, 3);
    const std::vector<double> drift = rates({a, far, e, x});
    CHECK(drift[0] == close_to(-64.0 / 5 * scale * (1 + 7.0 / 8 * e * e), 3e-6));
    CHECK(drift[1] == close_to(-304.0 / 15 * e * scale / far * (1 + 121.0 / 304 * e * e), 3e-5));
  }
}

TEST_CASE("the eccentric model is defined on its domain, and nowhere else") {
  const Evaluator rates = built_in({.rhs = true, .errors = true});
  std::vector<double> out(rates.outputs().size());
  const auto is_defined = [&](double a, double p, double e, double x) {
    const bool is_inside = rates.at_spin(a).evaluate(std::array{p, e, x}, out);
    for (const double value : out) CHECK(std::isfinite(value) == is_inside);
    return is_inside;
  };
  std::mt19937 random(3);
  for (int i = 0; i < 1000; ++i) {
    const auto or_edge = [&](double low, double high) {
      return std::clamp(draw(random, 1.2 * low - 0.2 * high, 1.2 * high - 0.2 * low), low, high);
    };
    const double a = or_edge(-0.99, 0.99), e = or_edge(0, 0.8), x = or_edge(-1, 1);
    const double edge = kerrflux_separatrix(a, e, x);
    INFO(name_of({a, edge, e, x}));
    for (const double gap : {0.0, 1e-12, 1e-6, 0.01, 1.0, 1e4}) {
      REQUIRE(is_defined(a, edge + gap, e, x));
      CHECK(out[0] < 0);
    }
    CHECK_FALSE(is_defined(a, edge - 1e-9, e, x));
    CHECK_FALSE(is_defined(a, edge * draw(random, 0, 1), e, x));
  }
  for (const double a : {0.9900001, -0.995, 1.0}) CHECK_FALSE(is_defined(a, 20, 0.3, 0.5));
  for (const double e : {-1e-9, 0.8000001, 1.0}) CHECK_FALSE(is_defined(0.5, 20, e, 0.5));
}

TEST_CASE("the eccentric model's derivatives are its own, and two of them are continuous" *
          doctest::test_suite("slow")) {
  const Evaluator slopes =
      make_evaluator({.quantities = {"Edot_inf"}, .derivatives = true}, Orbits::eccentric);
  // The spins are those at which the fit meets its mirror image, or one of its patches ends.
  for (const double a : {0.0, 0.62, -0.7, 0.9, 0.925}) {
    for (const double e : {0.0, 0.5}) {
      for (std::size_t input = 0; input < 4; ++input) {
        const auto moved = [&](double step) {
          std::vector<double> point = {a, 11, e, 0.6};
          point[input] += step;
          // The fluxes are even in e.
          const double sign = point[2] < 0 ? -1 : 1;
          point[2] *= sign;
          const std::vector<double> values = slopes({point[0], point[1], point[2], point[3]});
          return std::pair(values[0], sign * values[1 + input]);
        };
        constexpr double h = 1e-5;
        INFO("a = ", a, ", e = ", e, ", input ", input);
        const double scale = moved(0).first;
        const double slope = moved(0).second;
        CHECK(std::abs((moved(h).first - moved(-h).first) / (2 * h) - slope) < 1e-5 * scale);
        // A jump in the second derivative would leave its size here, and one in the first more.
        const double jump = (moved(h).second - 2 * slope + moved(-h).second) / h;
        const double rest = (moved(2 * h).second - 2 * slope + moved(-2 * h).second) / (4 * h);
        CHECK(std::abs(jump - rest) < 1e-4 * scale);
      }
    }
  }
}

}  // namespace
}  // namespace kerrflux::test
