// Inspirals of model files that have steps, narrow bumps and roots, and their derivatives.

#include <doctest/doctest.h>

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <random>

#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/support/text.h"
#include "support/close_to.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

using End = Inspiral::End;

double uniform(std::mt19937& random, double low, double high) {
  return low + (high - low) * std::ldexp(random(), -32);
}

/// In u, which is the distance from r over a width w; or in v, which is p or x.
const std::vector<std::string> shapes = {"step(u)",
                                         "csgn(-u)",
                                         "exp(-u^2)",
                                         "u*exp(-u^2)",
                                         "1/cosh(u)^2",
                                         "1/(1 + u^2)",
                                         "tanh(u)",
                                         "1/(1 + exp(u))",
                                         "atan(u)/2",
                                         "step(u + 1) - step(u - 1)",
                                         "abs(v - r)/10",
                                         "sqrt(abs(v - r))/4",
                                         "step(r - v)*sqrt(abs(v - r))/4",
                                         "exp(-(log(v/r)/w)^2)",
                                         "exp(-(v^2 - 2*v*r + r^2)/(w + 1/1000)^2)"};

/// The orbit tilts by this for each unit of p, so that x is known all along the way.
constexpr double tilt = 0.02;
constexpr InspiralOptions course = {.a = 0.6, .p = 30, .x = 0.7, .mass_ratio = 1, .final_p = 20};

struct RandomModel {
  /// It has three shapes, from this one on.
  RandomModel(std::mt19937& random, std::size_t first) {
    std::string factor = "1";
    for (std::size_t i = 0; i < 3; ++i) {
      in_x.push_back(random() % 3 == 0);
      text += message(
          "parameter A{}\nparameter r{}\nparameter w{}\nlet v = {}\nlet r = r{}\nlet w = w{}\n"
          "let u = (v - r)/w\nlet f{} = {}\n",
          i, i, i, in_x[i] ? "x" : "p", i, i, i, shapes[(first + i) % shapes.size()]);
      factor += message(" + A{}*f{}", i, i);
    }
    text += message("pdot = pdot*({})\nxdot = {}*pdot", factor, tilt);
  }

  /// Also gives each p at which the rates may not be smooth.
  Parameters draw(std::mt19937& random, std::vector<double>& places) const {
    Parameters values;
    for (std::size_t i = 0; i < in_x.size(); ++i) {
      const double p = uniform(random, 22, 29);
      const double width = std::pow(10, uniform(random, -5, -0.5));
      const double strength = random() % 5 == 0 ? 0 : uniform(random, -0.3, 0.3);
      values[message("A{}", i)] = strength;
      values[message("r{}", i)] = in_x[i] ? course.x + tilt * (p - course.p) : p;
      values[message("w{}", i)] = in_x[i] ? tilt * width : width;
      places.insert(places.end(), {p - width, p, p + width});
    }
    return values;
  }

  std::string text;
  std::vector<bool> in_x;
};

/// Time and Phi_theta at the last p, on panels that shrink towards each of the places.
std::array<double, 2> quadrature(const RightHandSide& rates, const std::vector<double>& places) {
  std::vector<double> edges = {course.final_p, course.p};
  for (const double place : places) {
    for (double gap = 1e-13; gap < 10; gap *= 2)
      edges.insert(edges.end(), {place - gap, place + gap});
  }
  std::erase_if(edges, [](double p) { return p < course.final_p || p > course.p; });
  std::ranges::sort(edges);
  std::array<double, 2> totals{};
  for (std::size_t i = 1; i < edges.size(); ++i) {
    for (const int part : {0, 1}) {
      const auto slope = [&](double p) {
        const OrbitRates at = rates(p, course.x + tilt * (p - course.p));
        return -(part == 0 ? 1 : at.Omega_theta) / at.pdot;
      };
      totals[part] +=
          boost::math::quadrature::gauss<double, 15>::integrate(slope, edges[i - 1], edges[i]);
    }
  }
  return totals;
}

/// The derivative of Phi_theta at a time, by differences of whole inspirals, of fourth order.
double difference(const InspiralModel& model, InspiralOptions options, Parameters values,
                  const std::string& name, double t, double step) {
  options.tolerance = 1e-14;
  double& varied = name == "a"   ? options.a
                   : name == "p" ? options.p
                   : name == "x" ? options.x
                                 : values.at(name);
  const double centre = varied;
  double sum = 0;
  for (const auto& [offset, weight] : {std::pair{-2, 1}, {-1, -8}, {1, 8}, {2, -1}}) {
    varied = centre + offset * step;
    sum += weight * model.evolve(options, values).at(t).Phi_theta;
  }
  return sum / (12 * step);
}

double derivative(const InspiralDerivatives& derivatives, const std::string& name, double t) {
  const std::vector<std::string>& names = derivatives.parameters();
  return derivatives.at(t).at(std::ranges::find(names, name) - names.begin()).Phi_theta;
}

TEST_CASE("random steps, bumps and roots match quadrature and converged differences" *
          doctest::test_suite("slow")) {
  std::mt19937 random(22);
  double worst_phase = 0;
  double worst_derivative = 0;
  for (std::size_t first = 0; first < shapes.size(); first += 2) {
    const RandomModel file(random, first);
    const InspiralModel model(short_model(file.text));
    for (int trial = 0; trial < 6; ++trial) {
      std::vector<double> places;
      const Parameters values = file.draw(random, places);
      INFO(file.text, "\ntrial ", trial);
      const Inspiral inspiral = model.evolve(course, values);
      REQUIRE(inspiral.end() == End::final_p);
      const InspiralPoint end = inspiral.points().back();
      const auto [t, Phi_theta] = quadrature(inspiral.drive()->right_hand_side(course.a), places);
      const double miss = larger(std::abs(end.t / t - 1), std::abs(end.Phi_theta / Phi_theta - 1));
      CHECK(miss < 1e-9);
      worst_phase = larger(worst_phase, miss);

      const InspiralDerivatives derivatives(inspiral);
      const double late = 0.995 * end.t;
      for (const std::string name : {"a", "p", "x", "A0", "r0", "A1", "r1", "A2", "r2"}) {
        const bool moves_x = name == "x" || (name[0] == 'r' && file.in_x[name[1] - '0']);
        const double scale = moves_x ? tilt : 1;
        const double expected = difference(model, course, values, name, late, 2e-4 * scale);
        const double coarser = difference(model, course, values, name, late, 4e-4 * scale);
        // The differences have the integrator's noise, which is about 1e-13 of the phase.
        const double size = std::abs(expected) + 1e-3 * end.Phi_theta / scale;
        INFO("in ", name, ": ", derivative(derivatives, name, late), " for ", expected);
        const double off = std::abs(derivative(derivatives, name, late) - expected) / size;
        CHECK(std::abs(expected - coarser) < 1e-4 * size);
        CHECK(off < 1e-5 + std::abs(expected - coarser) / size);
        worst_derivative = larger(worst_derivative, off);
      }
    }
  }
  MESSAGE("worst misses: ", worst_phase, " in time or phase, ", worst_derivative,
          " in a derivative");
}

InspiralModel on_full(const std::string& statement) {
  return InspiralModel({.model = "base full\n" + statement});
}

TEST_CASE("a narrow bump adds its phase, and a narrow reversal stops the inspiral" *
          doctest::test_suite("slow")) {
  const InspiralModel model =
      on_full("parameter A\nparameter r\npdot = pdot*(1 + A*exp(-((p - r)/0.003)^2))");
  const InspiralOptions options = {0, 10, 1, 1e-5};
  const auto phase = [](const Inspiral& inspiral) { return inspiral.points().back().Phi_phi; };
  CHECK(phase(model.evolve(options, {{"A", 0.1}, {"r", 9.25}})) - phase(Inspiral(options)) ==
        close_to(-71, 0.01));
  const Inspiral reversed = model.evolve(options, {{"A", -1.5}, {"r", 8}});
  CHECK(reversed.end() == End::stalled);
  CHECK(reversed.points().back().p == close_to(8 + 0.003 * std::sqrt(std::log(1.5)), 1e-6));

  // The integral of 0.2 / cosh^2 is 0.4 times its width. Far from it, cosh overflows.
  const InspiralOptions spinning = {0.7, 11, 1, 1e-5};
  const Inspiral vacuum(spinning);
  const OrbitRates rates = vacuum.drive()->right_hand_side(0.7)(8, 1);
  CHECK(phase(on_full("pdot = pdot/(1 + 0.2/cosh((p - 8)/0.0005)^2)").evolve(spinning)) -
            phase(vacuum) ==
        close_to(-0.4 * 0.0005 * rates.Omega_phi / rates.pdot / 1e-5, 1e-5));
}

TEST_CASE("an inspiral's derivatives are right beside a root, a thin disk and a step" *
          doctest::test_suite("slow")) {
  const auto slope = [](const std::string& F, double a, double x, const std::string& name) {
    const Inspiral inspiral =
        on_full("pdot = pdot*(1 + 0.1*" + F + ")").evolve({a, 10, x, 1e-5, 0, 8e6});
    return derivative(InspiralDerivatives(inspiral), name, 8e6);
  };
  CHECK(slope("sqrt(1-x^2)", 0.9, 0.9999, "x") == close_to(-164845, 1e-5));
  CHECK(slope("exp(-(1-x^2)/0.01^2)", 0.9, 0.99995, "x") == close_to(1.532e7, 5e-4));
  CHECK(slope("step(x-0.5)", 0.9, 0.4999, "x") == close_to(-33060, 2e-5));
  CHECK(slope("step(a-0.9)", 0.90001, 0.5, "a") == close_to(-29082, 2e-5));
  // On the step itself there is none in a, and the others stand.
  CHECK(std::isnan(slope("step(a-0.9)", 0.9, 0.5, "a")));
  CHECK(std::isfinite(slope("step(a-0.9)", 0.9, 0.5, "x")));
}

TEST_CASE("a weak step, and one at x = 0, give their share of a derivative") {
  const InspiralModel weak(
      short_model("parameter r = 25\npdot = -(p/25)^3*(1 + 1e-7*step(p - r))"));
  const Inspiral inspiral = weak.evolve(course);
  CHECK(InspiralDerivatives(inspiral).at(inspiral.points().back().t)[4].p ==
        close_to(std::pow(0.8, 3) * 1e-7, 1e-4));

  const InspiralModel polar(short_model("pdot = -1\nxdot = -0.1 - 0.05*csgn(x)"));
  const auto phase = [&](double x) { return polar.evolve({0.6, 30, x, 1, 20}).at(9).Phi_phi; };
  CHECK(InspiralDerivatives(polar.evolve({0.6, 30, 0.7, 1, 20})).at(9)[2].Phi_phi ==
        close_to((phase(0.7001) - phase(0.6999)) / 2e-4, 1e-6));

  const InspiralModel window(
      short_model("parameter w = 0\npdot = -1 - step(p - 25 + w) + step(p - 25 - w)"));
  CHECK(contains(refusal([&] { InspiralDerivatives(window.evolve(course)); }), "two steps"));
}

TEST_CASE("a stiff model meets the limit on steps, and can be interrupted" *
          doctest::test_suite("slow")) {
  const InspiralModel stiff(short_model("parameter k\nxdot = -k*(x - 0.3)"));
  for (const double k : {1e4, 1e6}) {
    CHECK(contains(refusal([&] {
                     stiff.evolve(course, {{"k", k}});
                   }),
                   "the limit of 500000 steps: its model is too stiff"));
  }
  const InspiralModel polled(short_model("xdot = -1e4*(x - 0.3)"), linked_compiler,
                             [] { throw std::logic_error("stop"); });
  CHECK_THROWS_AS(polled.evolve(course), std::logic_error);
}

}  // namespace
}  // namespace kerrflux::test
