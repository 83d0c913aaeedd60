// u^k log(u)^j has the limit 0 at u = 0, where 0 * log(0) would be NaN. This marks such logarithms
// of the spin, so that a = 0 and |a| = 1 are ordinary points.

#include <algorithm>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {
namespace {

/// Whether the monomial is zero wherever `argument` is.
bool vanishes_with(const Graph& graph, const Monomial& monomial, NodeId argument) {
  const Monomial factors = graph.as_monomial(argument);
  return std::all_of(factors.begin(), factors.end(), [&](Factor factor) {
    return graph[factor.atom].op == Op::orientation ||
           (factor.exponent > 0 && exponent_of(monomial, factor.atom) > 0);
  });
}

}  // namespace

void limit_logs(Program& program) {
  Graph& graph = program.graph;
  const auto is_spin_log = [&](NodeId atom) {
    return graph[atom].op == Op::log && graph[atom].stage == Stage::spin;
  };
  rewrite_wholes(program, Stage::spin, Stage::point, [&](NodeId id) {
    Polynomial polynomial = graph.as_polynomial(id);
    std::vector<NodeId> logs = polynomial.atoms();
    std::erase_if(logs, std::not_fn(is_spin_log));
    if (logs.empty()) return id;
    std::vector<Term> terms = std::move(polynomial).take_terms();
    for (Term& term : terms) {
      for (const NodeId log : logs) {
        const int exponent = exponent_of(term.monomial, log);
        if (exponent <= 0 || !vanishes_with(graph, term.monomial, graph[log].operands[0])) continue;
        multiply(term.monomial, log, -exponent);
        multiply(term.monomial, graph.apply(Op::log_or_zero, graph[log].operands), exponent);
      }
    }
    return graph.polynomial(Polynomial(std::move(terms)));
  });
}

}  // namespace kerrflux::ir
