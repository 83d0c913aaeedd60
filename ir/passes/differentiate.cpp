// Adds the derivative of each output in each input, as a further output named dF_du.

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

#include "kerrflux/ir/passes/guard.h"
#include "kerrflux/ir/passes/ladder.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"
#include "kerrflux/ir/passes/switches.h"
#include "kerrflux/ir/polygamma.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {
namespace {

/// The fewest terms for which a ladder can save anything.
constexpr std::size_t shortest_ladder = 8;

class Derivative {
 public:
  Derivative(Program& program, std::size_t input)
      : program_(program),
        graph_(program.graph),
        input_(program.input_node(input)),
        spin_(spin_root(program)),
        switches_(graph_, input_) {}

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
        if (factor.exponent == 1 && graph_[factor.atom].op == Op::sqrt) {
          sum.add(slope * pole_remover(factor.atom), rest);
        } else {
          sum.add(slope, rest);
        }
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
    if (is_guard(graph_, node)) return held(of_whole(node.operands[2]));
    switch (node.op) {
      case Op::input: return id == input_ ? 1 : 0;
      case Op::sign:
      case Op::orientation:
      case Op::exponent: return 0;
      case Op::sum:
      case Op::product: return as_node(of_whole(id));
      case Op::hold: return held(of_whole(node.operands[0]));
      case Op::freeze: return frozen_slope(node.operands[0], node.operands[1]);
      case Op::exp: return self * of_whole(node.operands[0]);
      case Op::log:
      case Op::log_or_zero: return log_slope(node.operands[0]);
      case Op::mantissa: return self * log_slope(node.operands[0]);
      case Op::sqrt: return root_slope(id);
      case Op::atan2: return angle_slope(node.operands[0], node.operands[1]);
      case Op::pow: return power_slope(id);
      case Op::psi_re:
      case Op::psi_im: return polygamma_slope(id);
      case Op::spline: return spline_slope(id);
      default: {
        const Polynomial outer = outer_slope(id);
        return outer * held(of_whole(node.operands[0]));
      }
    }
  }

  /// The derivative of a function in its one argument, in a form that keeps its digits.
  Polynomial outer_slope(NodeId id) {
    const Node& node = graph_[id];
    const Polynomial u = graph_.as_polynomial(node.operands[0]);
    const Polynomial square = one_term(u).pow(2);
    const auto off = [&] { return is_any_zero(switches_.of(node.operands[0])); };
    switch (node.op) {
      case Op::sin: return call(Op::cos, node.operands);
      case Op::cos: return -call(Op::sin, node.operands);
      case Op::tan: return one_term(1 + Polynomial::atom(id, 2));
      case Op::asin: return over_root(one_term(1 - u) * one_term(1 + u) + off());
      case Op::acos: return -over_root(one_term(1 - u) * one_term(1 + u) + off());
      case Op::atan: return inverse(1 + square);
      case Op::sinh: return call(Op::cosh, node.operands);
      case Op::cosh: return call(Op::sinh, node.operands);
      case Op::tanh: return call(Op::cosh, node.operands).pow(-2);
      case Op::asinh: return over_root(1 + square);
      case Op::acosh: return over_root(one_term(u - 1) * one_term(u + 1) + off());
      case Op::atanh: return inverse(1 - u) * inverse(1 + u);
      default:
        throw std::invalid_argument(
            "differentiate needs a program that has been through normalise");
    }
  }

  Polynomial call(Op op, std::vector<NodeId> operands) {
    return Polynomial::atom(graph_.apply(op, std::move(operands)));
  }

  Polynomial one_term(const Polynomial& value) {
    return value.size() == 1 ? value : Polynomial::atom(graph_.polynomial(value));
  }

  Polynomial inverse(const Polynomial& value) { return one_term(value).pow(-1); }

  Polynomial over_root(const Polynomial& value) {
    return call(Op::sqrt, {graph_.polynomial(value)}).pow(-1);
  }

  Polynomial frozen_slope(NodeId u, NodeId input) {
    const Polynomial slope = input == input_ ? Polynomial() : of_whole(u);
    return slope.is_zero() ? slope : call(Op::freeze, {graph_.polynomial(slope), input});
  }

  /// Where u can be zero, u' / (2 sqrt u) lets the higher powers of the root have a slope there.
  Polynomial root_slope(NodeId id) {
    const NodeId u = graph_[id].operands[0];
    return (is_positive(u) ? Polynomial::atom(id) * log_slope(u)
                           : Polynomial::atom(id, -1) * held(of_whole(u))) *
           Rational(1, 2);
  }

  /// 1 where one of the switches is zero, and otherwise 0. The slope of the value that they switch
  /// is zero there, so this may be added to whatever divides that slope, to avoid 0 / 0.
  Polynomial is_any_zero(const std::set<NodeId>& switches) {
    Polynomial all_on = 1;
    for (const NodeId id : switches) all_on = all_on * call(Op::sign, {id}).pow(2);
    return held(1 - all_on);
  }

  /// A factor for the slope of a root, which puts that sum in the place of its divisor.
  Polynomial pole_remover(NodeId root) {
    const NodeId u = graph_[root].operands[0];
    if (is_positive(u)) return 1;
    const Polynomial off = is_any_zero(switches_.that_may_zero(u));
    return off.is_zero() ? 1 : Polynomial::atom(root) * inverse(Polynomial::atom(root) + off);
  }

  bool is_positive(NodeId id) const {
    const Monomial factors = graph_.as_monomial(id);
    return std::all_of(factors.begin(), factors.end(),
                       [&](Factor factor) { return program_.is_positive_input(factor.atom); });
  }

  Polynomial angle_slope(NodeId y_node, NodeId x_node) {
    const Polynomial y = one_term(graph_.as_polynomial(y_node));
    const Polynomial x = one_term(graph_.as_polynomial(x_node));
    const Polynomial y_slope = held(of_whole(y_node));
    const Polynomial turn = held(x * y_slope - y * held(of_whole(x_node)));
    return turn * inverse(x * x + y * y);
  }

  /// n u^(n - 1) u' + u^n log|u| n'. Below zero, where n is an integer, the second term is the real
  /// part of the complex derivative.
  Polynomial power_slope(NodeId id) {
    const NodeId u = graph_[id].operands[0];
    const NodeId n_node = graph_[id].operands[1];
    const Polynomial self = Polynomial::atom(id);
    const Polynomial n = graph_.as_polynomial(n_node);
    const Polynomial n_slope = held(of_whole(n_node));
    const Polynomial base = graph_.as_polynomial(u);
    const Polynomial weight = n.is_zero() ? n : one_term(n);
    Polynomial in_base;
    NodeId size = u;
    if (base.size() == 1 && base.terms()[0].coefficient > 0 &&
        is_positive(graph_.product(base.terms()[0].monomial))) {
      in_base = self * log_slope(u);
    } else {
      // Where u and n are both 0 the exponent stays 0, or the slope would be zero times infinity.
      const Polynomial step =
          n.as_number()
              ? Polynomial(n.is_zero() ? 0 : 1)
              : call(Op::sign, {graph_.polynomial(one_term(base).pow(2) + weight.pow(2))});
      in_base = held(of_whole(u));
      const Polynomial off = is_any_zero(switches_.that_may_zero(u));
      const NodeId moved = off.is_zero() ? u : graph_.polynomial(base * held(1 - off) + off);
      in_base = in_base * call(Op::pow, {moved, graph_.polynomial(n - step)});
      size = graph_.polynomial(call(Op::orientation, {u}) * one_term(base));
    }
    return held(weight * in_base + self * n_slope * call(Op::log_or_zero, {size}));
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

  /// Whether this could be the slope of u^k P(root), which has only u^(k - 1) and u^(k + 1).
  static bool is_slope_in_root(const Polynomial& slope, const SpinRoot& spin) {
    if (!slope.contains(spin.root)) return false;
    const int lowest = exponent_of(common_factor(slope), spin.base);
    return std::all_of(slope.terms().begin(), slope.terms().end(), [&](const Term& term) {
      return exponent_of(term.monomial, spin.base) <= lowest + 2;
    });
  }

  /// One node for the sum, with its poles outside, so that it may join a table.
  Polynomial as_node(const Polynomial& slope) {
    if (slope.size() <= 1) return slope;
    const Polynomial normal = !spin_ || is_slope_in_root(slope, *spin_)
                                  ? reduced(slope)
                                  : reduce_spin(graph_, slope, *spin_);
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

  const Program& program_;
  Graph& graph_;
  NodeId input_;
  std::optional<SpinRoot> spin_;
  Switches switches_;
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
  Derivative& innermost = derivatives[program.innermost_input()];
  std::unordered_map<NodeId, NodeId> laddered;
  for (const auto& [id, polynomial] : longest_polynomials(program, shortest_ladder)) {
    if (const auto value = innermost.use_ladder(id, polynomial)) laddered[id] = *value;
  }
  const std::size_t functions = program.outputs.size();
  for (std::size_t i = 0; i < functions; ++i) {
    for (std::size_t input = 0; input < program.inputs.size(); ++input) {
      const Polynomial slope = derivatives[input].of_whole(program.outputs[i].value);
      program.add_output("d" + program.outputs[i].name + "_d" + program.inputs[input].name,
                         program.graph.polynomial(slope));
    }
  }
  rewrite(program, [&](NodeId id) { return laddered.contains(id) ? laddered.at(id) : id; });
  factor_spin(program);
  guard_derivatives(program, functions);
}

}  // namespace kerrflux::ir
