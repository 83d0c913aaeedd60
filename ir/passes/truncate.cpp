// Drops the smallest terms for as long as the sum of their bounds stays within a tolerance, for
// every p from a least value on. docs/methods/accuracy.md states the bound and proves its parts.

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/spin_root.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();
/// Covers the rounding of the bounds themselves, which are sums of positive doubles.
constexpr double rounding_allowance = 1 + 1e-6;

/// The largest value of exp(-rate u) u^power for u >= least.
double decay_bound(double rate, int power, double least) {
  if (rate <= 0 || power < 0) return unbounded;
  const double peak = std::max(least, power / rate);
  return std::exp(-rate * peak) * std::pow(peak, power);
}

class Truncation {
 public:
  Truncation(Program& program, const Tolerance& tolerance, std::optional<double> spin)
      : program_(program),
        graph_(program.graph),
        tolerance_(tolerance),
        spin_(spin),
        root_(spin_root(program)) {
    const auto positive =
        std::find_if(program.inputs.begin(), program.inputs.end(),
                     [](const Input& input) { return input.domain == Domain::positive; });
    if (positive == program.inputs.end() || positive->name != "p")
      throw InputError("a tolerance needs a series in p");
    if (!(tolerance.relative > 0 && tolerance.relative < 1))
      throw InputError("the tolerance must be between 0 and 1");
    if (!(tolerance.p_min >= 1) || std::isinf(tolerance.p_min))
      throw InputError("the least p must be finite, and 1 or more");
    p_ = program.input_node(positive - program.inputs.begin());
    v_ = graph_.apply(Op::sqrt, {graph_.product({{p_, -1}})});
    log_p_ = graph_.apply(Op::log, {p_});
    positive->least = std::max(tolerance.p_min, positive->least.value_or(0));
  }

  NodeId shorten(NodeId output) {
    const Polynomial whole = graph_.as_polynomial(output);
    const auto [leading_power, leading_size] = leading_term(whole);
    const Stage varying = spin_ ? Stage::point : Stage::spin;
    const auto terms = whole.collect([&](NodeId atom) { return graph_[atom].stage >= varying; });
    std::vector<NodeId> weights;
    weights.reserve(terms.size());
    for (const auto& term : terms) weights.push_back(graph_.polynomial(term.second));
    const std::vector<double> sizes = interpret(graph_, weights, corner(spin_.value_or(0), 0));

    std::vector<std::pair<double, const std::pair<const Monomial, Polynomial>*>> bounds;
    for (const auto& term : terms) {
      const double bound = std::abs(sizes[bounds.size()]) * bound_of(term.first, leading_power);
      bounds.emplace_back(std::isnan(bound) ? unbounded : bound, &term);
    }
    std::stable_sort(bounds.begin(), bounds.end(),
                     [](const auto& left, const auto& right) { return left.first < right.first; });
    double dropped = 0;
    PolynomialSum kept;
    for (const auto& [bound, term] : bounds) {
      dropped += bound;
      if (dropped * rounding_allowance > tolerance_.relative * leading_size)
        kept.add(term->second, Term{term->first, 1});
    }
    return graph_.polynomial(std::move(kept).total());
  }

 private:
  /// Inputs with p = 1, where v is 1 and log p is 0.
  std::vector<Rational> corner(double spin, int others) const {
    std::vector<Rational> inputs;
    for (const Input& input : program_.inputs) {
      inputs.push_back(input.stage == Stage::spin         ? Rational::from_double(spin)
                       : input.usual                      ? Rational::from_double(*input.usual)
                       : input.domain == Domain::positive ? 1
                                                          : others);
    }
    return inputs;
  }

  /// The first power of v that is not zero at some corner of the domain, and its largest size
  /// there.
  std::pair<int, double> leading_term(const Polynomial& whole) {
    // A term with any other function of p has no size that holds for every p.
    std::vector<NodeId> others = whole.atoms();
    std::erase_if(others, [&](NodeId atom) {
      if (atom == v_ || atom == log_p_ || graph_[atom].stage != Stage::point) return true;
      const std::vector<NodeId> needed = graph_.reachable({atom});
      return !std::binary_search(needed.begin(), needed.end(), p_);
    });
    std::vector<Term> terms = whole.terms();
    std::erase_if(terms, [&](const Term& term) {
      return std::any_of(others.begin(), others.end(),
                         [&](NodeId atom) { return exponent_of(term.monomial, atom) != 0; });
    });
    for (const auto& [power, weight] : Polynomial(std::move(terms)).by_power(v_)) {
      double size = 0;
      for (const double spin : spin_ ? std::vector{*spin_} : std::vector{-1.0, 0.0, 1.0}) {
        for (const int rest : {-1, 0, 1})
          size = std::fmax(size, std::abs(interpret(graph_, {graph_.polynomial(weight)},
                                                    corner(spin, rest))[0]));
      }
      if (size > 0) return {power, size};
    }
    return {0, 0};
  }

  /// A bound on |monomial| / v^leading_power over the domain.
  double bound_of(const Monomial& monomial, int leading_power) const {
    double bound = decay_bound((exponent_of(monomial, v_) - leading_power) / 2.0,
                               exponent_of(monomial, log_p_), std::log(tolerance_.p_min));
    for (const Factor& factor : monomial) {
      if (factor.atom == v_ || factor.atom == log_p_) continue;
      const Node& node = graph_[factor.atom];
      if (node.op == Op::log_or_zero && root_ && node.operands[0] == root_->root) {
        bound *= decay_bound(exponent_of(monomial, root_->root), factor.exponent, 0);
      } else {
        bound *=
            factor.exponent > 0 ? std::pow(bound_of_atom(factor.atom), factor.exponent) : unbounded;
      }
    }
    return bound;
  }

  double bound_of_atom(NodeId atom) const {
    const Node& node = graph_[atom];
    if (node.op == Op::sign || node.op == Op::orientation || (root_ && atom == root_->root))
      return 1;
    if (node.op == Op::input)
      return program_.inputs[node.parameter].domain == Domain::unit ? 1 : unbounded;
    if ((node.op != Op::psi_re && node.op != Op::psi_im) || !root_ ||
        node.operands[1] != root_->root)
      return unbounded;
    const auto sigma =
        (graph_.as_polynomial(node.operands[0]) * Polynomial::atom(root_->base, -1)).as_number();
    if (!sigma || *sigma < 1) return unbounded;
    const int order = node.parameter;
    if (order == 0) return std::log(sigma->to_double()) + std::numbers::pi;
    return std::tgamma(order + 1) * (1 + (order + 1) * std::numbers::pi / 2);
  }

  Program& program_;
  Graph& graph_;
  Tolerance tolerance_;
  std::optional<double> spin_;
  std::optional<SpinRoot> root_;
  NodeId p_ = 0;
  NodeId v_ = 0;
  NodeId log_p_ = 0;
};

}  // namespace

void truncate(Program& program, const Tolerance& tolerance, std::optional<double> spin) {
  Truncation truncation(program, tolerance, spin);
  for (Output& output : program.outputs)
    output.single = output.value =
        program.graph.carry_name(output.value, truncation.shorten(output.value));
}

}  // namespace kerrflux::ir
