// exp(u) / (1 + exp(u))^2 is tiny at u = 1000, but in doubles it is infinity times zero. Wherever a
// factor that may overflow meets one that may underflow, this writes each as m exp(s), with m of
// ordinary size, and adds up the s before it takes the exponential.

#include <algorithm>
#include <unordered_map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/signs.h"

namespace kerrflux::ir {
namespace {

/// The ways in which a value may leave the range of doubles.
struct Excess {
  bool overflows = false;
  bool underflows = false;

  bool any() const { return overflows || underflows; }
};

/// mantissa * exp(scale). The mantissa has at most one term.
struct Scaled {
  Polynomial mantissa;
  Polynomial scale = {};
};

/// Every id that a function takes is that of a node as it was before the pass.
class Rescaler {
 public:
  explicit Rescaler(Program& program)
      : program_(program),
        graph_(program.graph),
        signs_(program),
        excess_(graph_.size()),
        rewritten_(graph_.size()) {}

  void run(const std::vector<NodeId>& live) {
    for (const NodeId id : live) {
      excess_[id] = find_excess(id);
      rewritten_[id] = graph_.carry_name(id, rewrite_node(id));
    }
    for (Output& output : program_.outputs) output.single = output.value = rewritten_[output.value];
  }

 private:
  static bool is_arithmetic(const Node& node) {
    return node.op == Op::sum || node.op == Op::product;
  }

  bool has_excess_operand(const Node& node) const {
    return std::ranges::any_of(node.operands, [&](NodeId id) { return excess_[id].any(); });
  }

  Excess excess_of(Factor factor) const {
    const Excess base = excess_[factor.atom];
    return factor.exponent > 0 ? base : Excess{base.underflows, base.overflows};
  }

  Excess excess_of(const Monomial& factors) const {
    Excess product;
    for (const Factor factor : factors) {
      product.overflows = product.overflows || excess_of(factor).overflows;
      product.underflows = product.underflows || excess_of(factor).underflows;
    }
    return product;
  }

  Excess find_excess(NodeId id) {
    const Node& node = graph_[id];
    if (is_arithmetic(node) && has_excess_operand(node)) {
      Excess sum = {false, true};
      const Polynomial polynomial = graph_.as_polynomial(id);
      for (const Term& term : polynomial.terms()) {
        const Excess next = excess_of(term.monomial);
        sum = {sum.overflows || next.overflows, sum.underflows && next.underflows};
      }
      return sum;
    }
    switch (node.op) {
      case Op::exp:
        return {signs_.of(node.operands[0]).positive, signs_.of(node.operands[0]).negative};
      case Op::sinh:
      case Op::cosh: return {true, false};
      case Op::hold:
      case Op::freeze:
      case Op::sqrt: return excess_[node.operands[0]];
      case Op::pow: {
        const PossibleSigns base = signs_.of(node.operands[0]);
        const bool is_exponential =
            !base.negative && !base.zero && graph_[node.operands[1]].stage != Stage::constant;
        const bool either = is_exponential || excess_[node.operands[0]].any();
        return {either, either};
      }
      default: return {};
    }
  }

  NodeId rewrite_node(NodeId id) {
    Node node = graph_[id];
    if (is_arithmetic(node) && has_excess_operand(node)) {
      PolynomialSum sum;
      const Polynomial polynomial = graph_.as_polynomial(id);
      for (const Term& term : polynomial.terms()) sum.add(rewrite_term(term));
      return graph_.polynomial(std::move(sum).total());
    }
    const bool is_log = node.op == Op::log || node.op == Op::log_or_zero;
    if (is_log && excess_[node.operands[0]].any()) {
      const Scaled& u = scaled(node.operands[0]);
      return graph_.polynomial(whole(call(node.op, {u.mantissa}) + u.scale));
    }
    if (node.op == Op::pow && excess_[node.operands[0]].any())
      return graph_.polynomial(joined(scaled(id)));
    for (NodeId& operand : node.operands) operand = rewritten_[operand];
    return graph_.intern(std::move(node));
  }

  bool needs_scaling(const Monomial& factors) const {
    const auto is_risky = [&](Factor factor) { return excess_[factor.atom].any(); };
    // A sum that overflows may be NaN, as 1 + 0 exp(1000) is.
    const auto divides_by_sum = [&](Factor factor) {
      const Node& node = graph_[factor.atom];
      return factor.exponent < 0 && excess_[factor.atom].overflows &&
             (is_arithmetic(node) || is_held(node.op) || node.op == Op::sqrt);
    };
    const Excess excess = excess_of(factors);
    return (excess.overflows && excess.underflows &&
            std::ranges::count_if(factors, is_risky) > 1) ||
           std::ranges::any_of(factors, divides_by_sum);
  }

  Polynomial rewrite_term(const Term& term) {
    const bool is_scaled = needs_scaling(term.monomial);
    Polynomial product = term.coefficient;
    Term risky{{}, 1};
    for (const Factor factor : term.monomial) {
      if (is_scaled && excess_[factor.atom].any()) {
        risky.monomial.push_back(factor);
      } else if (factor.exponent < 0 && excess_[factor.atom].any()) {
        // Horner's rule would make (u + 1) / u of 1 + 1 / u.
        product = product * whole(value(factor.atom).pow(-1)).pow(-factor.exponent);
      } else {
        product = product * value(factor.atom).pow(factor.exponent);
      }
    }
    if (!is_scaled) return product;
    const auto [mantissa, scale] = scaled_term(risky);
    return joined(unscaled_if_zero({whole(product * mantissa), scale}));
  }

  const Scaled& scaled(NodeId id) {
    if (const auto found = scaled_.find(id); found != scaled_.end()) return found->second;
    Scaled result = excess_[id].any() ? split(id) : Scaled{value(id)};
    return scaled_[id] = std::move(result);
  }

  Scaled split(NodeId id) {
    const Node& node = graph_[id];
    if (is_arithmetic(node)) return scaled_sum(graph_.as_polynomial(id));
    const NodeId u = node.operands[0];
    switch (node.op) {
      case Op::exp: return {1, finite(value(u))};
      case Op::sinh:
      case Op::cosh: {
        const Polynomial size = absolute(finite(value(u)));
        const Polynomial even = whole((1 + call(Op::exp, {size * -2})) * Rational(1, 2));
        return {node.op == Op::cosh ? even : even * call(Op::tanh, {value(u)}), size};
      }
      case Op::sqrt:
        return {call(Op::sqrt, {scaled(u).mantissa}), scaled(u).scale * Rational(1, 2)};
      case Op::pow: {
        const Polynomial n = value(node.operands[1]);
        if (!excess_[u].any()) return {1, finite(n * call(Op::log, {value(u)}))};
        return {call(Op::pow, {scaled(u).mantissa, n}), n * whole(scaled(u).scale)};
      }
      default: return scaled(u);
    }
  }

  Scaled scaled_term(const Term& term) {
    Scaled product{term.coefficient};
    for (const Factor factor : term.monomial) {
      const Scaled& next = scaled(factor.atom);
      product = {product.mantissa * next.mantissa.pow(factor.exponent),
                 product.scale + next.scale * factor.exponent};
    }
    return product;
  }

  /// The scale of a sum is the largest of those of its terms.
  Scaled scaled_sum(const Polynomial& sum) {
    if (sum.size() == 1) return scaled_term(sum.terms()[0]);
    Polynomial ordinary;
    std::vector<Scaled> parts;
    for (const Term& term : sum.terms()) {
      const auto [mantissa, scale] = scaled_term(term);
      if (scale.is_zero()) {
        ordinary = ordinary + mantissa;
      } else {
        parts.push_back(unscaled_if_zero({mantissa, scale}));
      }
    }
    if (!ordinary.is_zero() || parts.empty()) parts.push_back({whole(ordinary)});
    Polynomial largest = parts[0].scale;
    for (std::size_t i = 1; i < parts.size(); ++i) {
      const Polynomial& next = parts[i].scale;
      largest = whole((whole(largest + next) + absolute(largest - next)) * Rational(1, 2));
    }
    Polynomial mantissa;
    for (const Scaled& part : parts)
      mantissa = mantissa + joined({part.mantissa, part.scale - largest});
    return {Polynomial::atom(graph_.apply(Op::hold, {graph_.polynomial(mantissa)})), largest};
  }

  /// A term that is zero must not overflow, or set the scale of a sum.
  Scaled unscaled_if_zero(const Scaled& u) {
    const Polynomial scale = whole(u.scale);
    if (u.mantissa.as_number()) return {u.mantissa, scale};
    return {u.mantissa, whole(scale * call(Op::sign, {u.mantissa}).pow(2))};
  }

  Polynomial joined(const Scaled& u) {
    return whole(u.scale.is_zero() ? u.mantissa : u.mantissa * call(Op::exp, {u.scale}));
  }

  /// u, to the last bit, but with a bound far beyond any exponent: scales are subtracted.
  Polynomial finite(const Polynomial& u) {
    const Rational bound = Rational(2).pow(100);
    return whole(call(Op::tanh, {whole(u) * bound.pow(-1)}) * bound);
  }

  Polynomial absolute(const Polynomial& u) {
    return whole(whole(u) * call(Op::orientation, {whole(u)}));
  }

  Polynomial value(NodeId id) const { return Polynomial::atom(rewritten_[id]); }

  /// One factor, which no later pass takes apart.
  Polynomial whole(const Polynomial& u) {
    if (u.as_number()) return u;
    const NodeId id = graph_.polynomial(u);
    return Polynomial::atom(is_arithmetic(graph_[id]) ? graph_.apply(Op::hold, {id}) : id);
  }

  Polynomial call(Op op, const std::vector<Polynomial>& arguments) {
    std::vector<NodeId> operands;
    operands.reserve(arguments.size());
    for (const Polynomial& argument : arguments) operands.push_back(graph_.polynomial(argument));
    return Polynomial::atom(graph_.apply(op, std::move(operands)));
  }

  Program& program_;
  Graph& graph_;
  Signs signs_;
  std::vector<Excess> excess_;
  std::vector<NodeId> rewritten_;
  std::unordered_map<NodeId, Scaled> scaled_;
};

}  // namespace

void rescale(Program& program) {
  const std::vector<NodeId> live = program.live_nodes();
  const auto is_exponential = [&](NodeId id) {
    const Op op = program.graph[id].op;
    return op == Op::exp || op == Op::sinh || op == Op::cosh || op == Op::pow;
  };
  if (std::ranges::any_of(live, is_exponential)) Rescaler(program).run(live);
}

}  // namespace kerrflux::ir
