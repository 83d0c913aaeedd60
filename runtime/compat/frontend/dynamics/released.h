#pragma once

#include "kerrflux/frontend/model/losses.h"
#include "kerrflux/frontend/model/rate.h"
#include "kerrflux/frontend/model/summation.h"
#include "kerrflux/ir/program.h"

/// Names that release 0.1.0 installed, for the programs that use them. Nothing in kerrflux does,
/// and no formula is here: each comes from frontend/model. A new program should write a model.
namespace kerrflux::dynamics {

using model::has_estimate;
using model::Losses;
using model::Rate;

/// Values are polynomials in the nodes of a program.
class Compiled {
 public:
  using Value = Polynomial;

  explicit Compiled(ir::Program& program) : program_(program) {}
  ir::Program& program() const { return program_; }

  Value input(const std::string& name) const;
  Value parameter(const Expansion& expansion = Expansion::in_p()) const;
  Value series(const Quantity& quantity) const;
  Value keep(const Value& value) const { return value.size() <= 1 ? value : whole(value); }
  Value whole(const Value& value) const {
    return value.as_number() ? value : apply(ir::Op::hold, value);
  }
  Value sqrt(const Value& value) const { return apply(ir::Op::sqrt, value); }
  Value inverse(const Value& value) const { return keep(value).pow(-1); }
  Value apply(ir::Op op, const Value& value) const {
    return Polynomial::atom(program_.graph.apply(op, {program_.graph.polynomial(value)}));
  }

 private:
  ir::Program& program_;
};

/// Values are series in v, of which `length` terms are known.
class Expanded {
 public:
  using Value = Series;

  explicit Expanded(int length) : length_(length) {}

  static Value input(const std::string& name);
  Value parameter() const { return {Expansion::in_p(), {{1, 1}}, 1 + length_}; }
  static Value keep(const Value& value) { return value; }
  static Value sqrt(const Value& value) { return value.pow({1, 2}); }
  static Value inverse(const Value& value) { return value.pow(-1); }

 private:
  int length_;
};

namespace detail {

/// Its outputs are the members of Geodesic from y2 on, and then the two weights of each rate.
const ir::Program& orbit_formulas();
constexpr std::size_t first_weight = 15;

/// Works out one of those outputs in an algebra.
template <class Algebra>
typename Algebra::Value orbit_formula(const Algebra& algebra, std::size_t output) {
  using Value = typename Algebra::Value;
  const ir::Program& program = orbit_formulas();
  const ir::NodeId root = program.outputs[output].value;
  std::map<ir::NodeId, Value> values;
  for (const ir::NodeId id : program.graph.reachable({root})) {
    const ir::Node& node = program.graph[id];
    const auto operand = [&](std::size_t i) { return values.at(node.operands[i]); };
    Value value = Polynomial(node.op == ir::Op::product ? Rational(1) : node.value);
    if (node.op == ir::Op::input) value = algebra.input(program.inputs[node.parameter].name);
    // A series must be truncated before 1 / (p - 1) can be expanded.
    if (std::is_same_v<Value, Series> && node.op == ir::Op::input &&
        program.inputs[node.parameter].name == "p")
      value = algebra.inverse(algebra.parameter() * algebra.parameter());
    if (node.op == ir::Op::hold) value = algebra.keep(operand(0));
    if (node.op == ir::Op::sqrt) {
      const bool is_v = program.graph[node.operands[0]].op == ir::Op::product &&
                        program.graph[node.operands[0]].exponents == std::vector{-1};
      value = is_v ? algebra.parameter() : algebra.sqrt(operand(0));
    }
    for (std::size_t i = 0; node.op == ir::Op::sum && i < node.operands.size(); i += 2)
      value = value + operand(i) * operand(i + 1);
    for (std::size_t i = 0; i < node.exponents.size(); ++i) {
      const Value base = node.exponents[i] < 0 ? algebra.inverse(operand(i)) : operand(i);
      for (int k = std::abs(node.exponents[i]); k > 0; --k) value = value * base;
    }
    values.emplace(id, value);
  }
  return values.at(root);
}

}  // namespace detail

/// The members are those of model::Geodesic.
template <class Algebra>
struct Geodesic {
  using Value = typename Algebra::Value;

  explicit Geodesic(const Algebra& algebra) : algebra(algebra) {}

  const Algebra& algebra;
  Value one = Polynomial(1), two = Polynomial(2);
  Value a = algebra.input("a"), p = algebra.input("p"), x = algebra.input("x");
  Value v = algebra.parameter(), u = v * v;
  Value y2 = member(0), Sigma = member(1), Delta = member(2), s = member(3), T = member(4);
  Value pull = member(5), norm = member(6), U = member(7), E = member(8), L = member(9);
  Value drag = member(10), binding = member(11), beta = member(12), slope = member(13);
  Value stability = member(14);

 private:
  Value member(std::size_t index) const { return detail::orbit_formula(algebra, index); }
};

struct Frequencies {
  Polynomial theta;
  Polynomial prec;
};
Frequencies frequencies(const Geodesic<Compiled>& orbit);

/// A rate is energy * Losses::energy + tilt * Losses::tilt.
template <class Value>
struct Weights {
  Value energy;
  Value tilt;
};

template <class Algebra>
Weights<typename Algebra::Value> weights(Rate rate, const Geodesic<Algebra>& orbit) {
  const std::size_t first = detail::first_weight + 2 * static_cast<std::size_t>(rate);
  return {detail::orbit_formula(orbit.algebra, first),
          detail::orbit_formula(orbit.algebra, first + 1)};
}

Polynomial spinning(const Compiled& algebra);
Polynomial truncation_error(const Compiled& algebra, const Quantity& quantity);

struct Estimated {
  Polynomial value;
  Polynomial error;
};
Weights<Estimated> resum(const Compiled& algebra, const Losses& losses);
Estimated resum(const Compiled& algebra, const Quantity& quantity);

class Extrapolation {
 public:
  using Sequence = std::vector<Polynomial>;

  Extrapolation(const Compiled& algebra, std::vector<Sequence> sequences, Polynomial r)
      : algebra_(algebra), sequences_(std::move(sequences)), r_(std::move(r)) {}

  Polynomial limit(const Sequence& terms) const { return estimated(terms).value; }
  Polynomial error(const Sequence& terms) const { return estimated(terms).error; }

 private:
  Estimated estimated(const Sequence& terms) const;

  const Compiled& algebra_;
  std::vector<Sequence> sequences_;
  Polynomial r_;
};

}  // namespace kerrflux::dynamics
