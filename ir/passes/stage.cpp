// Gathers all that multiplies one monomial of the point inputs into one node, which then depends
// on the spin alone and is computed once for each spin.

#include <algorithm>

#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {
namespace {

/// Names a weight after its monomial and the whole sum, if each of the factors has a name.
void name_coefficient(Program& program, NodeId weight, NodeId term, const std::string& whole) {
  Graph& graph = program.graph;
  if (graph[weight].op != Op::sum || graph.label(weight) != nullptr) return;
  Monomial factors = graph.as_monomial(term);
  // Roots, other functions, inputs: v^16 log_p x^2.
  const auto rank = [&](Factor factor) {
    const Op op = graph[factor.atom].op;
    return std::pair(op == Op::sqrt ? 0 : op == Op::input ? 2 : 1, factor.atom);
  };
  std::sort(factors.begin(), factors.end(),
            [&](Factor left, Factor right) { return rank(left) < rank(right); });
  std::string name = whole;
  std::string monomial;
  for (const Factor factor : factors) {
    const std::string base = plain_name(program, factor.atom);
    if (base.empty()) return;
    name += "_" + power_name(base, factor.exponent);
    monomial += " " + base + (factor.exponent == 1 ? "" : "^" + std::to_string(factor.exponent));
  }
  if (factors.empty()) {
    graph.name(weight, whole + "_constant", "the constant term of " + whole);
  } else {
    graph.name(weight, name, "the coefficient of" + monomial + " in " + whole);
  }
}

}  // namespace

void stage(Program& program) {
  Graph& graph = program.graph;
  for (const Output& output : program.outputs) graph.name(output.value, output.name);
  rewrite_wholes(program, Stage::point, Stage::point, [&](NodeId id) {
    const NodeId sum = weighted_sum(graph, graph.as_polynomial(id), Stage::point);
    if (const Label* label = graph.label(id); label != nullptr && graph[sum].op == Op::sum) {
      const std::vector<NodeId>& terms = graph[sum].operands;
      for (std::size_t i = 0; i < terms.size(); i += 2)
        name_coefficient(program, terms[i], terms[i + 1], label->name);
    }
    return sum;
  });
}

}  // namespace kerrflux::ir
