#include "support/series.h"

#include <fmt/format.h>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/builtin.h"
#include "support/environment.h"

namespace kerrflux::test {

Series series(const std::string& text) {
  return mathematica::read(
      "RePsi[q_, s_] := 2 Re[PolyGamma[q, 1 + I s a/Sqrt[1 - a^2]]]; ImPsi[q_, s_] := 2 "
      "Im[PolyGamma[q, 1 + I s a/Sqrt[1 - a^2]]];"
      "kappa = Sqrt[1 - a^2]; (" +
          text + ")",
      "text");
}

Polynomial value(const std::string& text) { return series(text).sum(); }

ir::Program program_of(const std::string& text) {
  return lower({Quantity::as_written("value", series(text))});
}

const std::vector<Quantity>& fluxes() {
  static const std::vector<Quantity> all = builtin_series();
  return all;
}

const std::vector<Quantity>& published_fluxes() {
  static const std::vector<Quantity> all =
      read_quantities(reference("published/Kerr/Spherical/Flux"));
  return all;
}

std::vector<Quantity> random_quantities(unsigned seed) {
  std::mt19937 random(seed);
  const auto below = [&](int count) { return static_cast<int>(random() % count); };
  const auto pick = [&](const std::vector<std::string>& choices) {
    return choices[random() % choices.size()];
  };
  const std::vector<std::string> constants = {"1",          "1",      "Pi",     "Pi^2",
                                              "EulerGamma", "Log[6]", "Zeta[3]"};
  const std::vector<std::string> specials = {"1",
                                             "1",
                                             "1",
                                             "kappa",
                                             "ImPsi[0, 1]",
                                             "(RePsi[0, 2] + 2 Log[kappa])",
                                             "RePsi[1, 1]/kappa^2",
                                             "ImPsi[2, 3] ImPsi[0, 1]/kappa",
                                             "kappa^2 Log[kappa]",
                                             "(ImPsi[0, 1] + 2 ImPsi[0, 2]) (1/2 + kappa/2)^9"};
  const std::vector<std::string> in_spin = {"1", "a", "a^2", "a^5",
                                            "(3 + 2 a^2 + kappa + 5 kappa^3 + a^6)"};
  const std::vector<std::string> in_x = {"1", "x", "x^2", "x^3", "x^6", "(1 + 6 x^2 + x^4)"};

  std::vector<Quantity> quantities;
  const int most_terms = 1 + below(12);
  for (int count = 1 + below(5); count > 0; --count) {
    const int first = below(12) - 2;
    const int length = 1 + below(9);
    std::string coefficients;
    for (int power = 0; power < length; ++power) {
      coefficients += power == 0 ? "0" : ", 0";
      for (int terms = below(most_terms + 1); terms > 0; --terms) {
        const int numerator = below(2001) - 1000;
        const int denominator = 1 + below(97);
        coefficients += fmt::format(" + ({}/{}) Logp^{}", numerator, denominator, below(5) / 2);
        for (const auto* choices : {&constants, &specials, &in_spin, &in_x})
          coefficients += " " + pick(*choices);
      }
    }
    quantities.push_back({fmt::format("f{}", count),
                          series(fmt::format("SeriesData[p, Infinity, {{{}}}, {}, {}, 2]",
                                             coefficients, first, first + length)),
                          first, count % 2 == 0 ? Reflection::odd : Reflection::even});
  }
  return quantities;
}

Point random_point(std::mt19937& random) {
  const auto uniform = [&] { return static_cast<double>(random()) / 4294967296.0; };
  const auto unit = [&] {
    const double sign = random() % 2 == 0 ? 1 : -1;
    switch (random() % 8) {
      case 0: return 0.0;
      case 1: return sign;
      case 2: return sign * std::pow(10, -30 * uniform());
      case 3: return sign * (1 - std::pow(10, -16 * uniform()));
      default: return sign * uniform();
    }
  };
  return {unit(), 2 * std::pow(10, 6 * uniform() * uniform()), unit()};
}

std::vector<Rational> exactly(const Point& point) {
  return {Rational::from_double(point[0]), Rational::from_double(point[1]),
          Rational::from_double(point[2])};
}

Truth::Truth(const std::vector<Quantity>& quantities) : program_(lower(quantities)) {
  ir::prepare(program_);
  ir::Graph& graph = program_.graph;
  for (const ir::Output& output : program_.outputs) {
    auto& nodes = nodes_.emplace_back(std::vector{output.value});
    const auto is_point = [&](ir::NodeId atom) { return graph[atom].stage == ir::Stage::point; };
    for (const auto& [monomial, weight] : graph.as_polynomial(output.value).collect(is_point)) {
      nodes.push_back(
          graph.apply(ir::Op::mul, {graph.polynomial(weight), graph.product(monomial)}));
    }
  }
}

std::vector<Truth::Value> Truth::at(const Point& point) const {
  std::vector<Value> values;
  for (const auto& nodes : nodes_) {
    const std::vector<double> numbers = ir::interpret(program_.graph, nodes, exactly(point));
    values.push_back({numbers[0], 0});
    for (std::size_t i = 1; i < numbers.size(); ++i) values.back().scale += std::abs(numbers[i]);
  }
  return values;
}

}  // namespace kerrflux::test
