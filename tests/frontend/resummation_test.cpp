#include <doctest/doctest.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/runtime/precompiled.h"
#include "support/close_to.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

constexpr auto resummed = dynamics::Summation::resummed;

TEST_CASE("resummation sums a series beyond its radius of convergence") {
  // 1 / (1 + 2 v + 3 v^2), whose poles are at |v| = 0.58.
  const Series denominator(Expansion::in_p(), {{0, 1}, {1, 2}, {2, 3}}, 25);
  ir::Program program = dynamics::lower_outputs(
      {Quantity::as_written("value", denominator.pow(-1))}, {"value", "value_err"}, resummed);
  ir::optimise(program);
  const Evaluator evaluator(program);
  for (const double v : {0.3, 0.6, 0.7}) {
    const std::vector<double> result = evaluator({1 / (v * v)});
    const double exact = 1 / (1 + 2 * v + 3 * v * v);
    CHECK(result[0] == close_to(exact, 1e-4));
    CHECK(std::abs(result[0] - exact) <= result[1]);
  }
  CHECK(contains(
      refusal([&] { dynamics::lower_outputs({fluxes()[0].through(11)}, {"Edot_inf"}, resummed); }),
      "needs order 6"));
}

TEST_CASE("far out, the resummed fluxes are the plain ones") {
  const Evaluator plain = builtin_evaluator_with_errors();
  const Evaluator resum = builtin_resummed_evaluator();
  std::mt19937 random(31);
  for (int i = 0; i < 200; ++i) {
    const Point point = random_point(random);
    const double p =
        std::pow(10, std::uniform_real_distribution(1.2, i % 2 == 0 ? 3.0 : 25.0)(random));
    const std::vector<double> expected = plain({point[0], p, point[2]});
    const std::vector<double> values = resum({point[0], p, point[2]});
    for (int k = 0; k < 4; ++k) {
      const double size = 6.4 * std::pow(p, std::array{-5.0, -7.5, -3.5, -6.0}[k]);
      INFO("flux ", k, " at ", point[0], ", ", p, ", ", point[2]);
      CHECK(std::abs(values[k] - expected[k]) <= expected[4 + k] + 1e-13 * size);
    }
  }
}

TEST_CASE("the resummed fluxes are smooth down to the last stable orbit, and keep the symmetries") {
  const Evaluator resum = builtin_resummed_evaluator();
  for (const double a : {0.0, 0.5, 0.9, 0.99}) {
    const auto at_spin = resum.at_spin(a);
    const RightHandSide rates = builtin_right_hand_side(a, true);
    double roughest = 0;
    for (int step = -20; step <= 20; ++step) {
      const double x = step / 20.0;
      const double first = kerrflux_last_stable_orbit(a, x) * 1.001;
      std::vector<double> ratios;
      for (int i = 0; i < 800; ++i) {
        const double p = first * std::exp(0.002 * i);
        const std::vector<double> flux = at_spin({p, x});
        ratios.push_back((flux[0] + flux[1]) * std::pow(p, 5) / 6.4);
      }
      for (std::size_t i = 2; i < ratios.size(); ++i)
        roughest = larger(roughest, std::abs((ratios[i] + ratios[i - 2]) / ratios[i - 1] - 2));
      CHECK(std::all_of(ratios.begin(), ratios.end(), [](double ratio) { return ratio > 0; }));
      CHECK((rates(first, x).xdot == 0) == (a == 0 || std::abs(x) == 1));
      if (a == 0) CHECK(at_spin({6.5, x})[0] == close_to(at_spin({6.5, 1})[0], 1e-12));
    }
    CHECK(roughest < 1e-2);
  }
  // Superradiance sets in between these two.
  CHECK(resum({0.9, 10, -0.1})[1] > 0);
  CHECK(resum({0.9, 10, 0.2})[1] < 0);
}

TEST_CASE("resummed inspirals reach the last stable orbit, also where the plain series stalls") {
  CHECK(Inspiral({0.935, 4.1, 0.63, 1e-5}, builtin_right_hand_side(0.935)).end() ==
        Inspiral::End::stalled);
  for (const double a : {0.5, 0.9, 0.935, 0.97, 0.99, 0.999, 1.0}) {
    const RightHandSide rates = builtin_right_hand_side(a, true);
    for (int step = -10; step <= 10; ++step) {
      INFO("a = ", a, ", x = ", step / 10.0);
      const Inspiral inspiral({a, 10, step / 10.0, 1e-5}, rates);
      // On the equator at a = 1 the true flux vanishes at p = 1, which takes for ever to reach.
      if (a == 1 && step == 10) {
        CHECK(inspiral.points().back().p < 1.001);
      } else {
        CHECK(inspiral.end() == Inspiral::End::last_stable_orbit);
      }
    }
  }
  const auto result =
      Scratch().run("kerrflux inspiral --model pn -a 0.935 -p 4.1 -x 0.63 --mass-ratio 1e-5");
  CHECK(result.status == 0);
  CHECK(contains(result.err, "uses --resum"));
  CHECK(contains(result.err, "Reached the last stable orbit"));
}

TEST_CASE("the resummed fluxes have derivatives, and lose few digits to rounding") {
  std::vector<Quantity> series;
  for (const Quantity& flux : fluxes()) series.push_back(flux.through(14));
  ir::Program exact = dynamics::lower_outputs(series, {"Lzdot_hor"}, resummed);
  ir::Program program = exact;
  ir::prepare(exact);
  ir::optimise(program, {.derivatives = true});
  const Evaluator evaluator(program);
  for (const Point& point : std::vector<Point>{{0.9, 4, 0.7}, {0, 7, 0.5}}) {
    const std::vector<double> values = evaluator({point[0], point[1], point[2]});
    for (std::size_t input = 0; input < 3; ++input) {
      const auto at = [&](const Rational& shift) {
        std::vector<Rational> inputs = exactly(point);
        inputs[input] += shift;
        return Rational::parse(ir::interpret_digits(exact, inputs, 50)[0]).value_or(0);
      };
      const Rational step = Rational(10).pow(-15);
      // At a = 0 the series has so few terms that only the ridge bounds the condition number.
      const double rounding = point[0] == 0 ? 1e6 * DBL_EPSILON : 1e-11;
      CHECK(values[0] == close_to(at(0).to_double(), rounding));
      CHECK(values[1 + input] == close_to(((at(step) - at(-step)) / (2 * step)).to_double(), 1e-9));
    }
  }
}

}  // namespace
}  // namespace kerrflux::test
