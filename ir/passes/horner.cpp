// Turns each sum into fused multiply-adds, one for each term: nested Horner in several atoms, and
// Estrin's scheme in a lone atom, where nothing else would fill the time that a long chain waits.

#include <algorithm>
#include <span>

#include "kerrflux/ir/passes/memory.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/statistics.h"

namespace kerrflux::ir {
namespace {

/// node * atom^exponent, with the power held back so that a later step can absorb it.
struct Shifted {
  NodeId node;
  int exponent;
};

class Scheme {
 public:
  explicit Scheme(Graph& graph) : graph_(graph) {}

  NodeId build(const Polynomial& polynomial) {
    const std::vector<NodeId> order = nesting_order(graph_, polynomial);
    if (order.empty() || graph_[order[0]].stage == Stage::constant)
      return graph_.polynomial(polynomial);
    if (order.size() == 1) return estrin(polynomial, order[0]);
    if (order.size() > deepest_nesting || shares_no_atom(polynomial, order))
      return term_by_term(polynomial);
    if (const Monomial common = common_functions(polynomial, order); !common.empty()) {
      const NodeId rest = build(polynomial * Polynomial(Term{power(common, -1), 1}));
      return times(rest, graph_.product(common));
    }
    if (graph_[order.back()].op != Op::input) return in_two_chains(polynomial, order);
    // Even and odd powers of the innermost atom go apart, or each odd row would pay a multiply.
    std::array<std::vector<Term>, 2> halves;
    for (Term term : polynomial.terms()) {
      const int parity = exponent_of(term.monomial, order.back()) & 1;
      multiply(term.monomial, order.back(), -parity);
      halves[parity].push_back(std::move(term));
    }
    if (halves[0].empty() || halves[1].empty()) return nest(polynomial, order);
    const Monomial common = common_factor(polynomial);
    const Polynomial outside = Polynomial::atom(order[0], exponent_of(common, order[0]));
    const NodeId even = nest(Polynomial(std::move(halves[0])) * outside.pow(-1), order);
    const NodeId odd = nest(Polynomial(std::move(halves[1])) * outside.pow(-1), order);
    return times(fused(odd, order.back(), even), graph_.polynomial(outside));
  }

  /// One step for each term of a sum, with its weight and its value as they are.
  NodeId as_written(const Node& sum) {
    std::vector<std::pair<NodeId, NodeId>> pairs;
    for (std::size_t i = 0; i < sum.operands.size(); i += 2)
      pairs.emplace_back(sum.operands[i], sum.operands[i + 1]);
    return in_turn(std::move(pairs));
  }

 private:
  /// Past this many atoms nesting saves little, and its recursion would be as deep.
  static constexpr std::size_t deepest_nesting = 32;

  /// The functions of the point that divide every term. Nested, they would multiply each row.
  Monomial common_functions(const Polynomial& polynomial, std::span<const NodeId> order) const {
    if (graph_[order[0]].stage != Stage::point) return {};
    Monomial common = common_factor(polynomial);
    std::erase_if(common, [&](Factor factor) {
      const Node& atom = graph_[factor.atom];
      return factor.exponent < 0 || factor.atom == order[0] || atom.op == Op::input ||
             atom.stage != Stage::point;
    });
    return common;
  }

  NodeId times(NodeId left, NodeId right) {
    if (graph_.is_number(left, 1)) return right;
    return graph_.is_number(right, 1) ? left : graph_.apply(Op::mul, {left, right});
  }

  NodeId fused(NodeId left, NodeId right, NodeId addend) {
    if (graph_.is_number(left, 1)) return graph_.apply(Op::add, {right, addend});
    return graph_.is_number(right, 1) ? graph_.apply(Op::add, {left, addend})
                                      : graph_.apply(Op::fma, {left, right, addend});
  }

  NodeId raised(NodeId atom, int exponent) { return graph_.product(power({{atom, 1}}, exponent)); }

  Shifted join(NodeId atom, Shifted low, Shifted high) {
    return {fused(high.node, raised(atom, high.exponent - low.exponent), low.node), low.exponent};
  }

  NodeId settled(NodeId atom, Shifted value) {
    return times(value.node, raised(atom, value.exponent));
  }

  NodeId nest(const Polynomial& polynomial, std::span<const NodeId> order) {
    return order.empty() ? build(polynomial) : settled(order[0], chain(polynomial, order));
  }

  Shifted chain(const Polynomial& polynomial, std::span<const NodeId> order) {
    const auto parts = polynomial.by_power(order[0]);
    std::optional<Shifted> total;
    std::for_each(parts.rbegin(), parts.rend(), [&](const auto& part) {
      const Shifted next{nest(part.second, order.subspan(1)), part.first};
      total = total ? join(order[0], next, *total) : next;
    });
    return total.value();
  }

  /// With little inside it, one chain in the outermost atom would mostly wait for itself. Its even
  /// and odd powers make two.
  NodeId in_two_chains(const Polynomial& polynomial, std::span<const NodeId> order) {
    std::array<std::vector<Term>, 2> halves;
    for (const Term& term : polynomial.terms())
      halves[exponent_of(term.monomial, order[0]) & 1].push_back(term);
    if (std::min(halves[0].size(), halves[1].size()) < 2) return nest(polynomial, order);
    Shifted low = chain(Polynomial(std::move(halves[0])), order);
    Shifted high = chain(Polynomial(std::move(halves[1])), order);
    if (low.exponent > high.exponent) std::swap(low, high);
    return settled(order[0], join(order[0], low, high));
  }

  NodeId estrin(const Polynomial& polynomial, NodeId atom) {
    std::vector<Shifted> level;
    for (const auto& [exponent, weight] : polynomial.by_power(atom))
      level.push_back({build(weight), exponent});
    while (level.size() > 1) {
      std::vector<Shifted> next;
      for (std::size_t i = 0; i < level.size(); i += 2) {
        next.push_back(i + 1 < level.size() ? join(atom, level[i], level[i + 1]) : level[i]);
      }
      level = std::move(next);
    }
    return settled(atom, level[0]);
  }

  static bool shares_no_atom(const Polynomial& polynomial, std::span<const NodeId> atoms) {
    return std::all_of(atoms.begin(), atoms.end(), [&](NodeId atom) {
      return std::count_if(
                 polynomial.terms().begin(), polynomial.terms().end(),
                 [&](const Term& term) { return exponent_of(term.monomial, atom) != 0; }) == 1;
    });
  }

  NodeId term_by_term(const Polynomial& polynomial) {
    std::vector<std::pair<NodeId, NodeId>> pairs;
    for (Term term : polynomial.terms()) {
      NodeId weight = graph_.number(term.coefficient);
      if (term.coefficient.is_one() && term.monomial.size() > 1) {
        const auto earliest = std::min_element(
            term.monomial.begin(), term.monomial.end(), [&](Factor left, Factor right) {
              return graph_[left.atom].stage < graph_[right.atom].stage;
            });
        weight = graph_.product({*earliest});
        term.monomial.erase(earliest);
      }
      pairs.emplace_back(weight, graph_.product(term.monomial));
    }
    return in_turn(std::move(pairs));
  }

  NodeId in_turn(std::vector<std::pair<NodeId, NodeId>> pairs) {
    // A term that needs no multiplication goes first, where there is nothing to fuse one with.
    std::stable_partition(pairs.begin(), pairs.end(), [&](const auto& pair) {
      return graph_.is_number(pair.first, 1) || graph_.is_number(pair.second, 1);
    });
    std::optional<NodeId> total;
    for (const auto& [weight, value] : pairs)
      total = total ? fused(weight, value, *total) : times(weight, value);
    return total.value();
  }

  Graph& graph_;
};

void fuse(Program& program, Stage earliest_nested) {
  Graph& graph = program.graph;
  rewrite_wholes(program, Stage::spin, Stage::point, [&](NodeId id) {
    if (graph[id].op != Op::sum) return id;
    return graph[id].stage < earliest_nested ? Scheme(graph).as_written(graph[id])
                                             : Scheme(graph).build(graph.as_polynomial(id));
  });
}

}  // namespace

void horner(Program& program) {
  // Many short sums of the spin stage may share their monomials, and then do better unnested. In a
  // large program they are rows of a table.
  const auto spin_cost = [&] { return is_large(program) ? 0 : cost(program).spin; };
  const std::vector<Output> outputs = program.outputs;
  const std::size_t before = spin_cost();
  fuse(program, Stage::spin);
  if (spin_cost() <= before) return;
  program.outputs = outputs;
  fuse(program, Stage::point);
}

}  // namespace kerrflux::ir
