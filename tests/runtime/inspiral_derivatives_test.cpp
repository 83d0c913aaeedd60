#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/drive.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/precompiled.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using Values = std::array<double, 5>;

Values values_at(const Inspiral& inspiral, double t) {
  const InspiralState at = inspiral.state_at(t);
  return {at.p, at.x, at.Phi_phi, at.Phi_theta, at.Phi_prec};
}

/// Of whole inspirals, to fourth order. With a `side`, it looks that way alone.
Values difference(const std::function<Values(double)>& shifted, double step, int side = 0) {
  const std::vector<std::pair<int, double>> central = {{-2, 1}, {-1, -8}, {1, 8}, {2, -1}};
  const std::vector<std::pair<int, double>> one_sided = {
      {0, -25}, {1, 48}, {2, -36}, {3, 16}, {4, -3}};
  if (side != 0) step *= side;
  Values sum{};
  for (const auto& [offset, weight] : side == 0 ? central : one_sided) {
    const Values values = shifted(offset * step);
    for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += weight * values[k] / (12 * step);
  }
  return sum;
}

/// The path is measured by the larger of its two derivatives, and the phases likewise.
double disagreement(const PathDerivative& derivative, const Values& expected) {
  const auto found = std::bit_cast<Values>(derivative);
  const double path = std::max(std::abs(expected[0]), std::abs(expected[1]));
  const double phase = std::max(std::abs(expected[2]), std::abs(expected[3]));
  double worst = 0;
  for (std::size_t k = 0; k < found.size(); ++k) {
    const double miss = std::abs(found[k] - expected[k]) / (k < 2 ? path : phase);
    worst = larger(worst, miss);
  }
  return worst;
}

TEST_CASE("an inspiral's derivatives agree with differences to six digits") {
  double worst = 0;
  for (const InspiralOptions& options : std::vector<InspiralOptions>{
           {0.9, 10, 0.5, 1e-5},
           {-0.6, 12, 0.3, 1e-4},
           {0, 9, 0.4, 1e-5},
           {0.7, 8, 1, 1e-5},
           {0.7, 11, -1, 1e-5},
           {0.9, 20, 0.004, 1e-5},
           {0.99, 3.5, 0.8, 1e-5},
           {0.999, 2.5, 0.95, 1e-5},
           {0.9995, 12, 0.2, 1e-5},
           {0.5, 300, 0.5, 1e-2},
           {.a = 0.9, .p = 5, .x = 0.5, .mass_ratio = 1e-5, .final_p = 9, .backward = true}}) {
    const Inspiral inspiral(options);
    const InspiralDerivatives derivatives(inspiral);
    REQUIRE(derivatives.parameters() == std::vector<std::string>{"a", "p", "x", "mass_ratio"});
    const double t = 0.95 * inspiral.points().back().t;
    const std::array fields = {&InspiralOptions::a, &InspiralOptions::p, &InspiralOptions::x,
                               &InspiralOptions::mass_ratio};
    const std::array steps = {
        options.p > 100 ? 1e-2 : std::min(2e-4, (1 - std::abs(options.a)) / 300), 5e-5 * options.p,
        options.p > 100 ? 1e-2 : 5e-5, 1e-4 * options.mass_ratio};
    const std::array sides = {options.a == 0.999 ? -1 : 0, 0, -static_cast<int>(options.x), 0};
    for (std::size_t k = 0; k < fields.size(); ++k) {
      // With no spin, x changes nothing but itself.
      if (options.a == 0 && k == 2) continue;
      const auto shifted = [&](double shift) {
        InspiralOptions beside = options;
        beside.*fields[k] += shift;
        beside.tolerance = 1e-14;
        return values_at(Inspiral(beside), t);
      };
      const double miss =
          disagreement(derivatives.at(t)[k], difference(shifted, steps[k], sides[k]));
      INFO("a = ", options.a, ", x = ", options.x, ", in ", derivatives.parameters()[k]);
      CHECK(miss < 1e-6);
      worst = larger(worst, miss);
    }
  }
  MESSAGE("worst disagreement: ", worst);
}

TEST_CASE("derivatives in the masses hold the time fixed in years") {
  const auto at_fixed_date = [](double mass, double small_mass) {
    const Inspiral inspiral({0.9, 10, 0.003, small_mass / mass});
    return std::pair(inspiral, 1.5 * year_in_seconds / (mass * solar_mass_in_seconds));
  };
  const auto values = [&](double mass, double small_mass) {
    const auto [inspiral, t] = at_fixed_date(mass, small_mass);
    return values_at(inspiral, t);
  };
  const auto [inspiral, t] = at_fixed_date(1e6, 10);
  const InspiralDerivatives both(inspiral, {1e6, 10});
  CHECK(both.parameters() == std::vector<std::string>{"a", "p", "x", "mass", "small_mass"});
  CHECK(disagreement(both.at(t)[3],
                     difference([&](double d) { return values(1e6 + d, 10); }, 100)) < 1e-6);
  CHECK(disagreement(both.at(t)[4],
                     difference([&](double d) { return values(1e6, 10 + d); }, 1e-3)) < 1e-6);
  const auto at_fixed_ratio = [&](double d) { return values(1e6 + d, 10 + 1e-5 * d); };
  CHECK(disagreement(InspiralDerivatives(inspiral, {1e6}).at(t)[3],
                     difference(at_fixed_ratio, 100)) < 1e-6);
}

/// The full model, with pdot multiplied by 1 + A (p / 10)^n, and a drag on x of 1e9 B.
Evaluator with_a_disk() {
  std::vector<ir::Input> inputs = orbit_inputs();
  inputs.insert(inputs.end(), {{"A"}, {"n"}, {"B"}});
  const Evaluator full = InspiralModel().rates("full");
  const auto rows = [at_spin = full.at_spin(0.9)](std::size_t count, auto in, auto out, int) {
    at_spin.evaluate_batch(count, in.subspan(1, 2), out);
    for (std::size_t i = 0; i < count; ++i) {
      out[0][i] *= 1 + in[3][i] * std::pow(in[1][i] / 10, in[4][i]);
      out[1][i] *= std::exp(1e9 * in[5][i]);
    }
    return std::size_t{0};
  };
  return Evaluator::of_rows(inputs, full.outputs(), rows);
}

TEST_CASE("an inspiral has derivatives in its model's parameters, whatever their scales") {
  const Evaluator rates = with_a_disk();
  const InspiralOptions options{.a = 0.9, .p = 12, .x = 0.5, .mass_ratio = 1e-5, .final_time = 2e7};
  const Parameters given = {{"A", 1e-3}, {"n", 8}, {"B", 0}};
  const InspiralDerivatives derivatives(Inspiral(options, Drive("disk", rates, given)));
  const Parameters steps = {{"A", 1e-4}, {"n", 0.05}, {"B", 1e-11}};
  REQUIRE(derivatives.parameters().size() == 7);
  for (std::size_t k = 4; k < 7; ++k) {
    const std::string name = derivatives.parameters()[k];
    const auto shifted = [&](double shift) {
      Parameters beside = given;
      beside[name] += shift;
      return values_at(Inspiral(options, Drive("disk", rates, beside)), 2e7);
    };
    INFO(name);
    CHECK(disagreement(derivatives.at(2e7)[k], difference(shifted, steps.at(name))) < 1e-6);
  }
  // With A = 0, n has no effect.
  const Inspiral vacuum(options, Drive("disk", rates, {{"A", 0}, {"n", 8}, {"B", 0}}));
  CHECK(InspiralDerivatives(vacuum).at(2e7)[5].Phi_phi == 0);
  CHECK(contains(refusal([&] { Drive("disk", rates, {{"A", 0}, {"B", 0}}); }), "n has no value"));
}

TEST_CASE("the phases have derivatives as far as the last stable orbit, and from it") {
  const Inspiral inspiral({0.999, 6, 0.9, 1e-5});
  const InspiralDerivatives derivatives(inspiral);
  const double end = inspiral.points().back().t;
  for (std::size_t k = 0; k < 4; ++k) {
    CHECK(std::isnan(derivatives.at(end)[k].p));
    CHECK(derivatives.at(end)[k].Phi_phi ==
          doctest::Approx(derivatives.at(end * (1 - 1e-14))[k].Phi_phi).epsilon(1e-4));
  }
  CHECK(derivatives.at(0)[1].p == 1);
  const Inspiral back(
      {.a = 0, .p = 6, .x = 1, .mass_ratio = 1e-5, .final_time = 1e6, .backward = true});
  for (const PathDerivative& one : InspiralDerivatives(back).at(-1e6))
    CHECK(std::isfinite(one.p + one.Phi_phi));
  CHECK(contains(refusal([] { InspiralDerivatives(Inspiral({1, 10, 0, 1e-5})); }), "|a| = 1"));
}

}  // namespace
}  // namespace kerrflux::test
