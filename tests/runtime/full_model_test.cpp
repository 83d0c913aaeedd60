#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "kerrflux/frontend/formats/compression.h"
#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/fit/chart.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using teukolsky::Orbit;
using Fluxes = std::array<double, 4>;

std::vector<double> call(const Evaluator& evaluator, const Orbit& orbit) {
  return evaluator({orbit.a, orbit.p, orbit.x});
}

/// The error of an orbit, as docs/guide/conventions.md defines it, if each flux is off by so much.
double orbit_error(const Orbit& orbit, const Fluxes& exact, std::span<const double> errors) {
  kerrflux_orbit geodesic;
  kerrflux_orbit_at(orbit.a, orbit.p, orbit.x, &geodesic);
  const auto of_pair = [&](std::size_t i) {
    return larger(std::abs(errors[i]), std::abs(errors[i + 1]));
  };
  return larger(of_pair(0), of_pair(2) * geodesic.Omega_theta) / (exact[0] + exact[1]);
}

double allowed_error(const Orbit& orbit) { return std::abs(orbit.a) <= 0.99 ? 1e-8 : 1e-7; }

/// The true error of the orbit, and that which the model states.
std::pair<double, double> errors_at(const Orbit& orbit, const Fluxes& exact) {
  static const Evaluator full = make_evaluator({.model = "full", .errors = true});
  std::vector<double> values = call(full, orbit);
  for (std::size_t i = 0; i < exact.size(); ++i) values[i] -= exact[i];
  return {orbit_error(orbit, exact, values),
          orbit_error(orbit, exact, std::span(values).subspan(exact.size()))};
}

std::vector<Fluxes> solved(const std::vector<Orbit>& orbits) {
  std::vector<Fluxes> fluxes(orbits.size());
  parallel_for(orbits.size(), [&](std::size_t i) {
    const teukolsky::Solution found = teukolsky::solve(orbits[i], {.accuracy = 1e-11});
    fluxes[i] = {found.Edot_inf, found.Edot_hor, found.Lzdot_inf, found.Lzdot_hor};
  });
  return fluxes;
}

/// Half have their spin uniform in log(1 - |a|), and half are within 1.4 times p_lso.
std::vector<Orbit> random_orbits(std::size_t count, unsigned seed) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> unit(0, 1);
  std::vector<Orbit> orbits;
  for (std::size_t i = 0; i < count; ++i) {
    const double a = i % 2 == 0 ? 0.999 * unit(random) : 1 - std::pow(1e-3, unit(random));
    const double x = 2 * unit(random) - 1;
    const double p = kerrflux_last_stable_orbit(a, x) *
                     (i % 4 < 2 ? 1 + 0.4 * unit(random) : 1.4 * std::pow(30, unit(random)));
    orbits.push_back(unit(random) < 0.5 ? Orbit{a, p, x} : Orbit{-a, p, -x});
  }
  return orbits;
}

TEST_CASE("the full model meets the reference table of numerical fluxes") {
  if (!has_reference()) return;
  for (const CsvRow& row : reference_table("teukolsky-numerical.csv")) {
    const auto number = [&](const std::string& name) { return std::stod(row.at(name)); };
    const Orbit orbit{number("a"), number("p"), number("x")};
    CHECK(errors_at(orbit, {number("Edot_inf"), number("Edot_hor"), number("Lzdot_inf"),
                            number("Lzdot_hor")})
              .first < allowed_error(orbit));
  }
}

TEST_CASE("the full model is right on fresh orbits, and knows its error" *
          doctest::test_suite("slow")) {
  const std::vector<Orbit> orbits = random_orbits(2000, 14);
  const std::vector<Fluxes> exact = solved(orbits);
  std::vector<double> ratios;
  for (std::size_t i = 0; i < orbits.size(); ++i) {
    const auto [error, estimate] = errors_at(orbits[i], exact[i]);
    INFO(orbits[i].a, " ", orbits[i].p, " ", orbits[i].x);
    CHECK(error < allowed_error(orbits[i]));
    ratios.push_back(estimate / error);
  }
  std::sort(ratios.begin(), ratios.end());
  CHECK(ratios[ratios.size() / 100] > 1);
  CHECK(ratios[ratios.size() / 2] < 30);
}

TEST_CASE("the stored table passes through a sample of its nodes, solved again") {
  const ir::Program fitted =
      ir::from_text(decompress(read_file(KERRFLUX_ROOT "/generated/full.ir.zst")), "full.ir");
  const auto splines = fitted.live_splines();
  const ir::Spline& table = **std::find_if(
      splines.begin(), splines.end(), [](const auto& spline) { return spline->name == "losses"; });
  const fit::Bases bases = {fit::Basis(table.axes[0]), fit::Basis(table.axes[1]),
                            fit::Basis(table.axes[2])};
  const std::vector<fit::Place> nodes = fit::nodes_of(bases);
  std::mt19937 random(3);
  for (int checked = 0; checked < (is_sanitized ? 2 : 100);) {
    const fit::Place& node = nodes[random() % nodes.size()];
    if (!fit::is_within(node, 1)) continue;
    ++checked;
    const fit::Sample sample = fit::sample_at(fit::orbit_at(node), 1e-9);
    const std::vector<double> stored = fit::evaluate(bases, table.coefficients, node);
    for (std::size_t i = 0; i < fit::channels; ++i) {
      CHECK(std::abs(stored[i] - sample.values[i]) * sample.weights[i] <
            allowed_error(fit::orbit_at(node)));
    }
  }
}

TEST_CASE("the full model has the symmetries of the orbits") {
  const Evaluator fluxes = make_evaluator({.model = "full"});
  const Evaluator rates = make_evaluator({.model = "full", .rhs = true, .errors = true});
  for (const auto& [a, p, x] : random_orbits(200, 1)) {
    const std::vector<double> one = fluxes({a, p, x});
    const std::vector<double> mirrored = fluxes({-a, p, -x});
    for (const std::size_t i : {0, 1}) {
      CHECK(mirrored[i] == one[i]);
      // The two parts of Lzdot may be added in another order.
      CHECK(std::abs(mirrored[i + 2] + one[i + 2]) < 1e-15 * one[0] * std::pow(p, 1.5));
    }
    CHECK(rates({a, p + 9, 1})[1] == 0);
    CHECK(rates({a, p + 9, -1})[1] == 0);
    CHECK(rates({0, p + 6, x})[1] == 0);
    for (const std::size_t i : {0, 1})
      CHECK(fluxes({0, p + 6, x})[i] == close_to(fluxes({0, p + 6, 1})[i], 1e-13));
  }
}

TEST_CASE("far out, the full model is the series") {
  const Evaluator full = make_evaluator({.model = "full"});
  const Evaluator series = make_evaluator({});
  for (const auto& [a, ignored, x] : random_orbits(40, 2)) {
    for (const double p : {50.0, 100.0, 160.0, 300.0, 1e3, 1e4, 1e8, 1e30}) {
      const std::vector<double> expected = series({a, p, x});
      std::vector<double> values = full({a, p, x});
      for (const std::size_t i : {1, 3}) {
        const double leading = 6.4 * std::pow(p, i == 1 ? -7.5 : -6);
        CHECK(std::abs(values[i] - expected[i]) < 1e-7 * leading);
      }
      for (std::size_t i = 0; i < values.size(); ++i) values[i] -= expected[i];
      CHECK(orbit_error({a, p, x}, {expected[0], expected[1]}, values) < (p < 1e3 ? 1e-9 : 1e-14));
    }
  }
}

TEST_CASE("the full model is defined to its stated margin, and no further") {
  const Evaluator full = make_evaluator({.model = "full"});
  std::vector<double> out(4);
  const auto is_defined = [&](double a, double p, double x) {
    const bool is_inside = full.at_spin(a).evaluate(std::array{p, x}, out);
    for (const double value : out) CHECK(std::isfinite(value) == is_inside);
    return is_inside;
  };
  for (const double a : {0.0, 1e-9, 0.3, -0.7, 0.9, 0.99, 0.997, 0.9985, 0.999, -0.999}) {
    for (int i = -100; i <= 100; i += std::abs(i) < 70 ? 10 : 1) {
      const double height = kerrflux_last_stable_orbit(a, i / 100.0) - 1;
      CHECK(is_defined(a, 1 + 0.96 * height, i / 100.0));
      CHECK_FALSE(is_defined(a, 1 + 0.94 * height, i / 100.0));
    }
  }
  for (const double a : {0.9990001, -0.9999, 1.0}) CHECK_FALSE(is_defined(a, 1e6, 0.5));
  CHECK_FALSE(is_defined(0.9, 0.5, 1));
}

TEST_CASE("the full model's derivatives are the solver's, and two of them are continuous") {
  const Evaluator full = make_evaluator({.model = "full", .derivatives = true});
  const auto moved = [](Orbit orbit, std::size_t input, double step) {
    (input == 0 ? orbit.a : input == 1 ? orbit.p : orbit.x) += step;
    return orbit;
  };
  // At a = 0 the table meets its mirror image, and at p = 160 it meets the series.
  for (const Orbit& orbit : {Orbit{0, 6.5, 0.6}, {0, 20, -0.3}, {-0.9, 160, 0}, {0.95, 4, 0.7}}) {
    const std::vector<double> centre = call(full, orbit);
    for (std::size_t input = 0; input < 3; ++input) {
      const double unit = input == 1 ? orbit.p : 1;
      const double h = 1e-5 * unit;
      const std::vector<double> above = call(full, moved(orbit, input, h));
      const std::vector<double> below = call(full, moved(orbit, input, -h));
      const std::vector<Fluxes> exact = solved({moved(orbit, input, h), moved(orbit, input, -h)});
      for (std::size_t i = 0; i < 4; ++i) {
        const double scale = centre[0] * (i < 2 ? 1 : std::pow(orbit.p, 1.5)) / unit;
        const std::size_t slope = 4 + 3 * i + input;
        CHECK(std::abs(centre[slope] - (exact[0][i] - exact[1][i]) / (2 * h)) < 2e-6 * scale);
        // A jump in the second derivative would leave its size here, and one in the first more.
        const double jump = (above[slope] - 2 * centre[slope] + below[slope]) / h;
        const double rest = (call(full, moved(orbit, input, 2 * h))[slope] - 2 * centre[slope] +
                             call(full, moved(orbit, input, -2 * h))[slope]) /
                            (4 * h);
        CHECK(std::abs(jump - rest) < 1e-7 * scale / unit);
      }
    }
  }
}

}  // namespace
}  // namespace kerrflux::test
