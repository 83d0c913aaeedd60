// Turns each sum into fused multiply-adds, one for each term: nested Horner in several atoms, and
// Estrin's scheme in a lone atom, where nothing else would fill the time that a long chain waits.

#include <algorithm>
#include <span>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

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
    if (order.size() > deepest_nesting) return term_by_term(polynomial);
    if (graph_[order.back()].op != Op::input) return nest(polynomial, order);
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

 private:
  /// Past this many atoms nesting saves little, and its recursion would be as deep.
  static constexpr std::size_t deepest_nesting = 32;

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

  NodeId nest(const Polynomial& polynomial, std::span<const NodeId> order) {
    if (order.empty()) return build(polynomial);
    const auto parts = polynomial.by_power(order[0]);
    std::optional<Shifted> total;
    std::for_each(parts.rbegin(), parts.rend(), [&](const auto& part) {
      const Shifted next{nest(part.second, order.subspan(1)), part.first};
      total = total ? join(order[0], next, *total) : next;
    });
    return times(total->node, raised(order[0], total->exponent));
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
    return times(level[0].node, raised(atom, level[0].exponent));
  }

  NodeId term_by_term(const Polynomial& polynomial) {
    std::optional<NodeId> total;
    for (const Term& term : polynomial.terms()) {
      const NodeId weight = graph_.number(term.coefficient);
      const NodeId value = graph_.product(term.monomial);
      total = total ? fused(weight, value, *total) : times(weight, value);
    }
    return total.value();
  }

  Graph& graph_;
};

}  // namespace

void horner(Program& program) {
  Graph& graph = program.graph;
  rewrite_polynomials(program, Stage::spin, Stage::point,
                      [&](const Polynomial& polynomial, NodeId id) {
                        return graph[id].op == Op::sum ? Scheme(graph).build(polynomial) : id;
                      });
}

}  // namespace kerrflux::ir
