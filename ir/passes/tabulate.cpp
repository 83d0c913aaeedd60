// Marks the sums of the spin stage as rows of a table, which the back ends run as one small loop
// over data. As straight code they would take minutes to compile, and overflow the code cache.

#include <algorithm>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"

namespace kerrflux::ir {
namespace {

/// Below this many terms in all, straight code is as small and is faster.
constexpr std::size_t smallest_table = 200;

/// Extends `singular`, which says whether each node can be infinite or NaN within the domain, to
/// the nodes that have been added since.
void update_singular(const Graph& graph, std::vector<bool>& singular) {
  for (auto id = static_cast<NodeId>(singular.size()); id < graph.size(); ++id) {
    const Node& node = graph[id];
    const bool own = node.op == Op::log || node.op == Op::exp || node.op == Op::div ||
                     std::any_of(node.exponents.begin(), node.exponents.end(),
                                 [](int exponent) { return exponent < 0; });
    const bool inherited = std::any_of(node.operands.begin(), node.operands.end(),
                                       [&](NodeId operand) { return singular[operand]; });
    singular.push_back(node.stage != Stage::constant && (own || inherited));
  }
}

}  // namespace

void tabulate(Program& program) {
  Graph& graph = program.graph;
  // The arguments of functions are few and short, and everything else waits for them.
  std::vector<NodeId> arguments;
  std::size_t terms = 0;
  for (const NodeId id : program.live_nodes()) {
    const Node& node = graph[id];
    if (node.stage != Stage::spin) continue;
    if (node.op == Op::sum) terms += node.operands.size() / 2;
    if (node.op != Op::sum && node.op != Op::product && node.op != Op::lanes) {
      arguments.insert(arguments.end(), node.operands.begin(), node.operands.end());
    }
  }
  if (terms < smallest_table) return;
  arguments = graph.reachable(arguments);

  std::vector<bool> singular;
  rewrite(program, [&](NodeId id) {
    const Node& node = graph[id];
    if (node.op != Op::sum || node.stage != Stage::spin || node.is_packed ||
        std::binary_search(arguments.begin(), arguments.end(), id)) {
      return id;
    }
    // Rows are padded with zero weights, and zero times a pole would spoil a finite neighbour.
    update_singular(graph, singular);
    std::vector<NodeId> row;
    std::vector<NodeId> rest;
    for (std::size_t i = 0; i < node.operands.size(); i += 2) {
      const bool fits =
          graph[node.operands[i]].stage == Stage::constant && !singular[node.operands[i + 1]];
      (fits ? row : rest)
          .insert((fits ? row : rest).end(), {node.operands[i], node.operands[i + 1]});
    }
    if (row.empty()) return id;
    const NodeId table = graph.apply(Op::table, std::move(row));
    rest.insert(rest.end(), {graph.number(1), table});
    return graph.sum(std::move(rest));
  });
}

}  // namespace kerrflux::ir
