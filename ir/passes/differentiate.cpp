// Adds the derivative of each output in each input, as a further output named dF_du.

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

#include "kerrflux/ir/passes/ladder.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"
#include "kerrflux/ir/polygamma.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {
namespace {

/// The fewest terms for which a ladder can save anything.
constexpr std::size_t shortest_ladder = 8;

class Derivative {
 public:
  Derivative(Program& program, std::size_t input)
      : graph_(program.graph), input_(program.input_node(input)), spin_(spin_root(program)) {}

  /// Where it can, takes the derivative of this polynomial from a ladder, and returns the form of
  /// its value that shares that work.
  std::optional<NodeId> use_ladder(NodeId id, const Polynomial& polynomial) {
    const std::vector<NodeId> atoms = polynomial.atoms();
    if (graph_[input_].stage != Stage::point ||
        std::any_of(atoms.begin(), atoms.end(),
                    [&](NodeId atom) { return atom != input_ && !of_atom(atom).is_zero(); })) {
      return std::nullopt;
    }
    std::optional<Ladder> found = ladder(graph_, polynomial, input_);
    if (!found) return std::nullopt;
    ladder_slopes_[id] = std::move(found->slope);
    return found->value;
  }

  /// The derivative of a node, taken as a polynomial.
  Polynomial of_whole(NodeId id) {
    if (const auto found = ladder_slopes_.find(id); found != ladder_slopes_.end())
      return found->second;
    const Polynomial polynomial = graph_.as_polynomial(id);
    PolynomialSum sum;
    for (const Term& term : polynomial.terms()) {
      for (const Factor& factor : term.monomial) {
        const Polynomial& slope = of_atom(factor.atom);
        if (slope.is_zero()) continue;
        Term rest{term.monomial, term.coefficient * factor.exponent};
        multiply(rest.monomial, factor.atom, -1);
        sum.add(slope, rest);
      }
    }
    return in_roots(std::move(sum).total());
  }

 private:
  const Polynomial& of_atom(NodeId id) {
    if (const auto found = slopes_.find(id); found != slopes_.end()) return found->second;
    Polynomial slope = graph_[id].stage < graph_[input_].stage ? Polynomial() : chain_rule(id);
    return slopes_[id] = std::move(slope);
  }

  Polynomial chain_rule(NodeId id) {
    const Node& node = graph_[id];
    const Polynomial self = Polynomial::atom(id);
    if (spin_ && id == spin_->root)
      return -of_atom(spin_->base) * Polynomial::atom(spin_->base) * self.pow(-1);
    switch (node.op) {
      case Op::input: return id == input_ ? 1 : 0;
      case Op::sign:
      case Op::orientation:
      case Op::exponent: return 0;
      case Op::sum:
      case Op::product: return as_node(of_whole(id));
      case Op::hold: return held(of_whole(node.operands[0]));
      case Op::exp: return self * of_whole(node.operands[0]);
      case Op::log:
      case Op::log_or_zero: return log_slope(node.operands[0]);
      case Op::mantissa: return self * log_slope(node.operands[0]);
      case Op::sqrt: return self * log_slope(node.operands[0]) * Rational(1, 2);
      case Op::psi_re:
      case Op::psi_im: return polygamma_slope(id);
      case Op::spline: return spline_slope(id);
      default:
        throw std::invalid_argument(
            "differentiate needs a program that has been through normalise");
    }
  }

  Polynomial held(const Polynomial& slope) {
    if (slope.size() <= 1) return slope;
    return Polynomial::atom(graph_.apply(Op::hold, {graph_.polynomial(slope)}));
  }

  /// u' / u.
  Polynomial log_slope(NodeId id) {
    const Polynomial value = graph_.as_polynomial(id);
    return value.size() == 1 ? of_whole(id) * value.pow(-1)
                             : of_atom(id) * Polynomial::atom(id, -1);
  }

  /// With t = y / k, d psi^(q)(1 + i t) = i psi^(q+1) dt; the rest undoes the scaling by k.
  Polynomial polygamma_slope(NodeId id) {
    const Node& node = graph_[id];
    const bool is_real = node.op == Op::psi_re;
    const Op other = is_real ? Op::psi_im : Op::psi_re;
    const int scale = polygamma_scale(node.op, node.parameter);
    const NodeId k = node.operands[1];
    const Polynomial k_slope = log_slope(k);
    const Polynomial t_slope_times_k =
        of_whole(node.operands[0]) - graph_.as_polynomial(node.operands[0]) * k_slope;
    const Polynomial next =
        Polynomial::atom(graph_.apply(other, node.operands, node.parameter + 1)) *
        Polynomial::atom(k, polygamma_scale(other, node.parameter + 1) - scale - 1);
    const Polynomial slope =
        next * t_slope_times_k * (is_real ? -1 : 1) - Polynomial::atom(id) * k_slope * scale;
    return reduced(is_real && node.parameter == 0 ? slope + k_slope : slope);
  }

  Polynomial spline_slope(NodeId id) {
    Polynomial slope;
    for (std::size_t axis = 0; axis < graph_[id].operands.size(); ++axis) {
      Node partial = graph_[id];
      if (++partial.exponents[axis] > graph_.spline_of(partial)->axes[axis].degree) continue;
      const Polynomial inner = held(of_whole(partial.operands[axis]));
      slope = slope + inner * Polynomial::atom(graph_.intern(std::move(partial)));
    }
    return held(slope);
  }

  Polynomial reduced(const Polynomial& polynomial) const {
    return spin_ ? eliminate_square(polynomial, spin_->base, spin_->root) : polynomial;
  }

  /// One node for the sum, with its poles outside, so that it may join a table.
  Polynomial as_node(const Polynomial& slope) {
    if (slope.size() <= 1) return slope;
    const Polynomial normal = reduced(slope);
    Monomial poles = normal.is_zero() ? Monomial() : common_factor(normal);
    std::erase_if(poles, [](Factor factor) { return factor.exponent > 0; });
    const Polynomial outside(Term{poles, 1});
    return normal.size() <= 1
               ? normal
               : outside * Polynomial::atom(graph_.polynomial(normal * outside.pow(-1)));
  }

  /// Where v = sqrt(1 / p) occurs, 1 / p is written v^2, so that Horner's rule sees one atom.
  Polynomial in_roots(const Polynomial& polynomial) const {
    for (const NodeId root : polynomial.atoms()) {
      if (graph_[root].op != Op::sqrt || graph_[root].stage != Stage::point) continue;
      const Monomial square = graph_.as_monomial(graph_[root].operands[0]);
      if (square.size() != 1 || square[0].atom != input_ || std::abs(square[0].exponent) != 1)
        continue;
      return polynomial.substitute([&](Factor factor) -> std::optional<Polynomial> {
        if (factor.atom != input_) return std::nullopt;
        return Polynomial::atom(root, 2 * factor.exponent * square[0].exponent);
      });
    }
    return polynomial;
  }

  Graph& graph_;
  NodeId input_;
  std::optional<SpinRoot> spin_;
  std::unordered_map<NodeId, Polynomial> slopes_;
  std::unordered_map<NodeId, Polynomial> ladder_slopes_;
};

}  // namespace

void differentiate(Program& program) {
  for (const Input& input : program.inputs) {
    if (input.fixed)
      throw InputError("there is no derivative in " + input.name + ", whose value has been fixed");
  }
  if (program.inputs.empty()) return;
  // Staged first, the derivatives in p and x are made of the value's own coefficients.
  stage(program);
  std::vector<Derivative> derivatives;
  derivatives.reserve(program.inputs.size());
  for (std::size_t input = 0; input < program.inputs.size(); ++input)
    derivatives.emplace_back(program, input);
  std::unordered_map<NodeId, NodeId> laddered;
  for (const auto& [id, polynomial] : longest_polynomials(program, shortest_ladder)) {
    if (const auto value = derivatives.back().use_ladder(id, polynomial)) laddered[id] = *value;
  }
  for (std::size_t i = 0, count = program.outputs.size(); i < count; ++i) {
    for (std::size_t input = 0; input < program.inputs.size(); ++input) {
      const Polynomial slope = derivatives[input].of_whole(program.outputs[i].value);
      program.add_output("d" + program.outputs[i].name + "_d" + program.inputs[input].name,
                         program.graph.polynomial(slope));
    }
  }
  rewrite(program, [&](NodeId id) { return laddered.contains(id) ? laddered.at(id) : id; });
  factor_spin(program);
}

}  // namespace kerrflux::ir
