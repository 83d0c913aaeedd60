#include "kerrflux/frontend/lower.h"

#include <algorithm>
#include <array>
#include <set>
#include <unordered_map>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/polygamma.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {
namespace {

using ir::NodeId;
using ir::Op;

/// Whether the series has no value unless its variable is positive.
bool needs_positive_variable(const Series& series) {
  if (series.expansion().at_infinity) return true;
  const AtomId log = logarithm(variable(series.expansion().variable)).atoms()[0];
  return std::any_of(series.coefficients().begin(), series.coefficients().end(),
                     [&](const auto& term) {
                       return term.first % 2 != 0 || term.first < 0 || term.second.contains(log);
                     });
}

std::vector<ir::Input> inputs_of(const std::vector<Quantity>& quantities) {
  std::vector<std::string> names;
  std::set<std::string> positive;
  for (const Quantity& quantity : quantities) {
    const auto own = quantity.series.variables();
    if (quantity.reflection != Reflection::none) names.insert(names.end(), {"a", "p", "x"});
    names.insert(names.end(), own.begin(), own.end());
    if (needs_positive_variable(quantity.series))
      positive.insert(quantity.series.expansion().variable);
  }
  std::stable_partition(names.begin(), names.end(),
                        [](const std::string& name) { return name == "a"; });

  std::vector<ir::Input> inputs;
  std::set<std::string> seen;
  for (const std::string& name : names) {
    if (!seen.insert(name).second) continue;
    const ir::Domain domain = positive.contains(name)      ? ir::Domain::positive
                              : name == "a" || name == "x" ? ir::Domain::unit
                                                           : ir::Domain::real;
    inputs.push_back({name, name == "a" ? ir::Stage::spin : ir::Stage::point, domain});
  }
  return inputs;
}

/// Lowers the series of one quantity.
class Lowering {
 public:
  Lowering(ir::Program& program, Reflection reflection, bool gathers)
      : program_(program), graph_(program.graph), reflection_(reflection), gathers_(gathers) {}

  NodeId series(const Series& series, const std::string& name) {
    const bool has_halves = std::any_of(series.coefficients().begin(), series.coefficients().end(),
                                        [](const auto& term) { return term.first % 2 != 0; });
    const Expansion& expansion = series.expansion();
    std::vector<NodeId> terms;
    for (const auto& [power, coefficient] : series.coefficients()) {
      Monomial weight;
      if (power != 0) {
        NodeId small = input(expansion.variable);
        if (expansion.at_infinity) small = graph_.product({{small, -1}});
        weight = {has_halves || expansion.at_infinity
                      ? Factor{graph_.apply(Op::sqrt, {small}), power}
                      : Factor{small, power / 2}};
        if (expansion.at_infinity)
          graph_.name(weight[0].atom,
                      expansion.variable == "p" ? "v" : "over_sqrt_" + expansion.variable);
      }
      const Factor order = weight.empty() ? Factor{} : weight[0];
      if (reflection_ == Reflection::odd) multiply(weight, orientation(), 1);
      terms.push_back(graph_.product(weight));
      name_atoms(coefficient);
      terms.push_back(reflection_ == Reflection::included ? with_zeros_held(coefficient)
                      : gathers_ ? ir::weighted_sum(graph_, in_nodes(coefficient), ir::Stage::point)
                                 : graph_.polynomial(in_nodes(coefficient)));
      if (order.exponent != 0) name_coefficient(terms.back(), order, name);
    }
    return named(graph_.sum(std::move(terms)), name, "the series of " + name);
  }

 private:
  NodeId named(NodeId node, const std::string& name, const std::string& meaning = {}) {
    graph_.name(node, name, meaning);
    return node;
  }

  /// One that depends on the spin alone may live on, and `stage` then names it with all its
  /// factors.
  void name_coefficient(NodeId node, Factor order, const std::string& whole) {
    if (graph_[node].op != Op::sum || graph_[node].stage != ir::Stage::point) return;
    const std::string base = ir::plain_name(program_, order.atom);
    named(node, whole + "_" + ir::power_name(base, order.exponent),
          "the coefficient of " + base + "^" + std::to_string(order.exponent) +
              (reflection_ == Reflection::odd ? " sign_a in " : " in ") + whole);
  }

  NodeId input(const std::string& name) {
    const auto found = std::find_if(program_.inputs.begin(), program_.inputs.end(),
                                    [&](const ir::Input& input) { return input.name == name; });
    return program_.input_node(found - program_.inputs.begin());
  }

  NodeId orientation() {
    return named(graph_.apply(Op::orientation, {input("a")}), "sign_a",
                 "the sign of a, and 1 at a = 0");
  }

  /// A value that is odd in (a, x), as the rule for a < 0 sees it.
  Polynomial reflected(NodeId node) {
    return Polynomial::atom(node) *
           (is_mirrored(reflection_) ? Polynomial::atom(orientation()) : 1);
  }

  NodeId kappa() {
    const NodeId square = graph_.polynomial(1 - Polynomial::atom(input("a"), 2));
    return named(graph_.apply(Op::sqrt, {square}), "kappa");
  }

  Polynomial held(const Polynomial& nodes) {
    return Polynomial::atom(graph_.apply(Op::hold, {graph_.polynomial(nodes)}));
  }

  /// A mode vanishes as a high power of 1 - x and of 1 + x, each branch in its own way. Multiplied
  /// out, those would leave only rounding error near the equator.
  NodeId with_zeros_held(const Polynomial& value) {
    const auto is_branch = [](AtomId atom) {
      return atom_of(atom).kind == AtomKind::sign && !atom_of(atom).argument.contains(spin_atom());
    };
    const std::array<Polynomial, 2> zeros = {held(1 - Polynomial::atom(input("x"))),
                                             held(1 + Polynomial::atom(input("x")))};
    named(zeros[0].atoms()[0], "one_minus_x");
    named(zeros[1].atoms()[0], "one_plus_x");
    PolynomialSum sum;
    for (auto& [branch, part] : value.collect(is_branch)) {
      Polynomial factor = in_nodes(Polynomial(Term{branch, 1}));
      for (const long side : {0, 1}) {
        while (auto rest = part.divide(1 + variable("x") * (2 * side - 1), inclination_atom())) {
          part = std::move(*rest);
          factor = factor * zeros.at(side);
        }
      }
      sum.add(in_nodes(part), factor);
    }
    return graph_.polynomial(std::move(sum).total());
  }

  NodeId polynomial(const Polynomial& value) {
    name_atoms(value);
    return graph_.polynomial(in_nodes(value));
  }

  void name_atoms(const Polynomial& value) {
    // Nodes are made in the canonical order, so that their ids are the same in every run.
    for (const AtomId id : sorted_canonically(value.atoms())) {
      if (!atoms_.contains(id)) atoms_.emplace(id, atom(atom_of(id)));
    }
  }

  Polynomial in_nodes(const Polynomial& value) const {
    std::vector<Term> terms;
    terms.reserve(value.size());
    Monomial nodes;
    for (const Term& term : value.terms()) {
      nodes.clear();
      Rational weight = 1;
      for (const Factor& factor : term.monomial) {
        const Term& part = atoms_.at(factor.atom);
        if (!part.coefficient.is_one())
          weight *= factor.exponent == 1 ? part.coefficient : part.coefficient.pow(factor.exponent);
        for (const Factor& node : part.monomial)
          multiply(nodes, node.atom, node.exponent * factor.exponent);
      }
      terms.push_back({nodes, std::move(weight) * term.coefficient});
    }
    return Polynomial(std::move(terms));
  }

  Term atom(const Atom& atom) {
    const auto node = [](NodeId id) { return Term{{{id, 1}}, 1}; };
    const auto function = [&](Op op) {
      return node(graph_.apply(op, {polynomial(atom.argument)}));
    };
    switch (atom.kind) {
      case AtomKind::variable:
        return atom.name == "a" || atom.name == "x" ? reflected(input(atom.name)).terms()[0]
                                                    : node(input(atom.name));
      case AtomKind::kappa: return node(kappa());
      case AtomKind::euler_gamma: return node(graph_.apply(Op::euler_gamma));
      case AtomKind::pi: return node(graph_.apply(Op::pi));
      case AtomKind::zeta: return node(graph_.apply(Op::zeta, {}, atom.order));
      case AtomKind::sqrt: return function(Op::sqrt);
      case AtomKind::sign: return function(Op::sign);
      case AtomKind::exp: return function(Op::exp);
      case AtomKind::log:
        // Written so, log |a| is seen to vanish beside a power of a.
        if (atom.argument == variable("a") * sign(variable("a")))
          return node(graph_.apply(
              Op::log, {graph_.product(Monomial{{input("a"), 1}} * Monomial{{orientation(), 1}})}));
        return function(Op::log);
      case AtomKind::inverse:
        // Computed as written, 1 - kappa^2 would lose every digit at small a.
        if (atom.argument == 1 - Polynomial::atom(kappa_atom(), 2)) return {{{input("a"), -2}}, 1};
        return {{{polynomial(atom.argument), -1}}, 1};
      case AtomKind::psi_re: return polygamma(Op::psi_re, atom);
      case AtomKind::psi_im: return polygamma(Op::psi_im, atom);
      case AtomKind::psi_re_at:
      case AtomKind::psi_im_at: {
        const Op part = atom.kind == AtomKind::psi_re_at ? Op::psi_re : Op::psi_im;
        return {
            {{graph_.apply(part, {polynomial(atom.argument), graph_.number(1)}, atom.order), 1}},
            2};
      }
      case AtomKind::imaginary_unit: break;
    }
    throw InputError("a series must be real to be compiled");
  }

  /// The IR's polygammas have their behaviour at a = 1 taken out, so that it cancels on paper
  /// against the series' poles and logarithms of kappa, and the limit is an ordinary point.
  Term polygamma(Op part, const Atom& atom) {
    const NodeId root = kappa();
    const NodeId scaled_spin = graph_.polynomial(Polynomial::atom(input("a")) * atom.sigma);
    NodeId regular = graph_.apply(part, {scaled_spin, root}, atom.order);
    if (atom.base != 1)
      regular = held(Polynomial::atom(regular) + steps_to_base(part, atom)).atoms()[0];
    if (part == Op::psi_re && atom.order == 0) {
      const NodeId log = graph_.apply(Op::log, {root});
      regular = graph_.polynomial(Polynomial::atom(regular) - Polynomial::atom(log));
    }
    const Polynomial value = part == Op::psi_im ? reflected(regular) : Polynomial::atom(regular);
    return (value * Polynomial::atom(root, ir::polygamma_scale(part, atom.order)) * 2).terms()[0];
  }

  /// psi^(q)(z + 1) - psi^(q)(z) = (-1)^q q! / z^(q+1), summed from 1 to the base, and scaled as
  /// the IR's polygammas are. Its part in a has the sign of the input, not of the mirror image.
  Polynomial steps_to_base(Op part, const Atom& atom) {
    const Polynomial root = Polynomial::atom(kappa());
    const Polynomial t = Polynomial::atom(input("a")) * atom.sigma;
    Polynomial sum;
    for (int j = 1; j < atom.base; ++j) {
      // 1 / z = kappa (j kappa - i t) / ((j kappa)^2 + t^2).
      const Polynomial over_norm = held(root * root * (long{j} * j) + t * t).pow(-1);
      std::array<Polynomial, 2> power = {1, 0};
      for (int k = 0; k <= atom.order; ++k)
        power = {(power[0] * root * j + power[1] * t) * over_norm,
                 (power[1] * root * j - power[0] * t) * over_norm};
      sum = sum + power[part == Op::psi_re ? 0 : 1];
    }
    return sum * root.pow(atom.order + 1 - ir::polygamma_scale(part, atom.order)) *
           (factorial(atom.order) * (atom.order % 2 == 0 ? 1 : -1));
  }

  ir::Program& program_;
  ir::Graph& graph_;
  Reflection reflection_;
  bool gathers_;
  /// Each atom as a product of nodes.
  std::unordered_map<AtomId, Term> atoms_;
};

}  // namespace

ir::Program lower(const std::vector<Quantity>& quantities) {
  return on_deep_stack([&] {
    ir::Program program;
    for (ir::Input& input : inputs_of(quantities)) program.add_input(std::move(input));
    for (const Quantity& quantity : quantities) {
      program.add_output(quantity.name, Lowering(program, quantity.reflection, is_long(quantities))
                                            .series(quantity.series, quantity.name));
    }
    ir::verify(program);
    return program;
  });
}

bool is_long(const std::vector<Quantity>& quantities) {
  return std::any_of(quantities.begin(), quantities.end(), [](const Quantity& quantity) {
    const Series::Coefficients& all = quantity.series.coefficients();
    return std::any_of(all.begin(), all.end(),
                       [](const auto& term) { return term.second.size() > ir::longest_flat_sum; });
  });
}

std::map<int, NodeId> coefficient_nodes(const ir::Graph& graph, NodeId root, const Series& series) {
  std::map<int, NodeId> nodes;
  if (series.coefficients().size() < 2) return nodes;
  std::size_t operand = 1;
  for (const auto& term : series.coefficients()) {
    nodes[term.first] = graph[root].operands[operand];
    operand += 2;
  }
  return nodes;
}

}  // namespace kerrflux
