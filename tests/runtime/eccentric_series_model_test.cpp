// The model pn on eccentric orbits, against the solver.

#include <doctest/doctest.h>

#include <cmath>
#include <random>

#include "kerrflux/frontend/eccentric/files.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/teukolsky/eccentric.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using teukolsky::eccentric::Solution;
using BoundOrbit = teukolsky::eccentric::Orbit;

Solution solved_finely(const BoundOrbit& orbit, double accuracy = 1e-12) {
  teukolsky::eccentric::Options options;
  options.accuracy = accuracy;
  return solve(orbit, options);
}

std::vector<double> values_on(const Evaluator& model, const BoundOrbit& orbit) {
  std::vector<double> values(model.outputs().size());
  model.at_spin(orbit.a).evaluate(std::array{orbit.p, orbit.e, orbit.x}, values);
  return values;
}

Evaluator eccentric_series(Request request) {
  request.model = request.model.empty() ? "pn" : request.model;
  return make_evaluator(request, Orbits::eccentric);
}

/// The error of an orbit, with sqrt(p) for sqrt(Lz^2 + Q).
double error_against(const Solution& truth, const BoundOrbit& orbit, const std::vector<double>& f) {
  const double Lz_scale = 1 / truth.Omega_theta;
  const double Q_scale = 2 * std::sqrt(orbit.p) * Lz_scale;
  const std::array errors = {f[0] - truth.Edot_inf,
                             f[1] - truth.Edot_hor,
                             (f[2] - truth.Lzdot_inf) / Lz_scale,
                             (f[3] - truth.Lzdot_hor) / Lz_scale,
                             (f[4] - truth.Qdot_inf) / Q_scale,
                             (f[5] - truth.Qdot_hor) / Q_scale};
  double worst = 0;
  for (const double error : errors) worst = std::abs(error) <= worst ? worst : std::abs(error);
  return worst / (truth.Edot_inf + truth.Edot_hor);
}

TEST_CASE("at p = 150 the eccentric series is within 3e-10 of the solver" *
          doctest::test_suite("slow")) {
  const Evaluator series = eccentric_series({});
  std::mt19937 random(25);
  std::uniform_real_distribution<double> unit(-1, 1);
  std::vector<BoundOrbit> orbits = {
      {0.999, 150, 0.25, -1}, {0.999, 150, 0.25, 1}, {0, 150, 0.25, 0}};
  while (orbits.size() < 10)
    orbits.push_back({unit(random), 150, 0.25 * std::abs(unit(random)), unit(random)});
  for (const BoundOrbit& orbit : orbits) {
    CAPTURE(orbit.a);
    CAPTURE(orbit.x);
    CHECK(error_against(solved_finely(orbit), orbit, values_on(series, orbit)) < 3e-10);
  }
}

TEST_CASE("each order of the eccentric series leaves a residual of the next" *
          doctest::test_suite("slow")) {
  const BoundOrbit near = {0.7, 60, 0.2, 0.4};
  const BoundOrbit far = {0.7, 240, 0.2, 0.4};
  const Solution near_truth = solved_finely(near, 1e-13);
  const Solution far_truth = solved_finely(far, 1e-13);
  for (int half_orders = 1; half_orders <= 14; ++half_orders) {
    CAPTURE(half_orders);
    const Evaluator series = eccentric_series({.order = Order{half_orders}});
    const double slope = std::log2(error_against(near_truth, near, values_on(series, near)) /
                                   error_against(far_truth, far, values_on(series, far)));
    // The next term goes as v^(half_orders + 1). The one after it, which is as large at p = 60, and
    // the logarithms move the slope by about 1.
    CHECK(std::abs(slope - (half_orders + 1)) < 1.25);
  }
}

TEST_CASE("each power of e leaves a residual of the next" * doctest::test_suite("slow")) {
  const eccentric::SeriesList stored =
      eccentric::read_folder(KERRFLUX_ROOT "/generated/series-eccentric");
  const BoundOrbit low = {0.7, 500, 0.45, 0.4};
  const BoundOrbit high = {0.7, 500, 0.6, 0.4};
  const Solution low_truth = solved_finely(low, 1e-13);
  const Solution high_truth = solved_finely(high, 1e-13);
  for (int e_order = 2; e_order <= 16; e_order += 2) {
    CAPTURE(e_order);
    const Scratch scratch;
    eccentric::SeriesList shorter;
    for (const eccentric::Expanded& flux : stored) shorter.push_back(flux.cut({}, e_order));
    eccentric::write_folder(scratch.path(), shorter, "");
    const Evaluator series = eccentric_series({.series = scratch.path()});
    // The total flux, which the error is a share of, has grown too.
    const auto residual = [&](const Solution& truth, const BoundOrbit& orbit) {
      return (values_on(series, orbit)[0] - truth.Edot_inf) / std::pow(1 - orbit.e * orbit.e, 1.5);
    };
    const double slope =
        std::log(residual(high_truth, high) / residual(low_truth, low)) / std::log(high.e / low.e);
    CHECK(std::abs(slope - (e_order + 2)) < 1);
  }
}

TEST_CASE("the eccentric series' rates are the solver's, within their estimates" *
          doctest::test_suite("slow")) {
  const Evaluator series =
      eccentric_series({.quantities = {"pdot", "edot", "xdot", "Ydot"}, .errors = true});
  for (const BoundOrbit& orbit :
       {BoundOrbit{0.9, 30, 0.3, 0.5}, {-0.5, 40, 0.6, 0.2}, {0.9, 25, 1e-7, -0.7}}) {
    const Solution truth = solved_finely(orbit, 1e-9);
    const std::vector<double> found = values_on(series, orbit);
    const std::array rates = {truth.pdot, truth.edot, truth.xdot, truth.Ydot};
    for (std::size_t i = 0; i < rates.size(); ++i) {
      CHECK(std::abs(found[i] - rates[i]) < found[4 + i]);
      CHECK(found[4 + i] < 3e-3 * std::abs(rates[i]));
    }
  }
  // What symmetry keeps still stays exactly still.
  CHECK(values_on(series, {0.9, 20, 0, 0.5})[1] == 0);
  CHECK(values_on(series, {0.9, 20, 0.5, -1})[2] == 0);
  CHECK(values_on(series, {0, 20, 0.5, 0.5})[2] == 0);
}

TEST_CASE("a model file on the eccentric series changes only what it says" *
          doctest::test_suite("slow")) {
  const Request plain = {
      .order = Order{5},
      .quantities = {"Edot_inf", "Lzdot_inf", "Qdot_hor", "pdot", "edot", "xdot"}};
  Request own = plain;
  own.model =
      "version 2\nbase pn\nEdot_inf = 2*Edot_inf\nLzdot_inf = 2*Lzdot_inf\n"
      "Edot_hor = 2*Edot_hor\nLzdot_hor = 2*Lzdot_hor\n";
  const Evaluator base = eccentric_series(plain);
  const Evaluator doubled = eccentric_series(own);
  for (const double e : {1e-6, 0.4}) {
    const BoundOrbit orbit = {0.9, 20, e, 0.5};
    for (const std::size_t i : {0, 1})
      CHECK(values_on(doubled, orbit)[i] == close_to(2 * values_on(base, orbit)[i], 1e-14));
    // The plain rates are series too, while the file's follow from its fluxes.
    for (const std::size_t i : {3, 4, 5})
      CHECK(values_on(doubled, orbit)[i] == close_to(2 * values_on(base, orbit)[i], 1e-9));
  }
}

}  // namespace
}  // namespace kerrflux::test
