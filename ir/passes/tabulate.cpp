// Marks the sums of the spin stage as rows of a table, which the back ends run as one small loop
// over data. As straight code they would take minutes to compile, and overflow the code cache.
// Each term shows its power of one base, so that the loop can run along those powers.

#include <algorithm>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// Below this many terms in all, straight code is as small and is faster.
constexpr std::size_t smallest_table = 200;
/// The most terms in a sum that may be left out of the table.
constexpr std::size_t longest_straight_sum = 32;
/// The most in all such sums. A C compiler would take minutes over many more.
constexpr std::size_t most_straight_terms = 1000;

NodeId shifted(Graph& graph, NodeId term, NodeId base) {
  Monomial rest = graph.as_monomial(term);
  const int exponent = exponent_of(rest, base);
  if (exponent <= 0) return term;
  multiply(rest, base, -exponent);
  return graph.apply(Op::shift, {base, graph.product(rest)}, exponent);
}

/// Marks what depends on a function that no series has. It may be NaN at a spin where the series
/// are not, and the rows of a table share their terms, so its short sums stay out of the table.
std::vector<bool> find_foreign(const Program& program, const std::vector<NodeId>& live,
                               NodeId root) {
  const Graph& graph = program.graph;
  std::vector<bool> is_foreign(graph.size());
  std::size_t straight_terms = 0;
  for (const NodeId id : live) {
    const Node& node = graph[id];
    if (node.stage != Stage::spin || id == root) continue;
    bool found = is_in_libm(node.op) || (node.op == Op::log_or_zero && node.operands[0] != root);
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const NodeId operand = node.operands[i];
      found = found || is_foreign[operand] ||
              (node.op == Op::product && node.exponents[i] < 0 && operand != root);
    }
    is_foreign[id] = found;
    const std::size_t terms = node.op == Op::sum ? node.operands.size() / 2 : 0;
    if (found && terms <= longest_straight_sum) straight_terms += terms;
  }
  return straight_terms <= most_straight_terms ? is_foreign : std::vector<bool>(graph.size());
}

}  // namespace

void tabulate(Program& program) {
  Graph& graph = program.graph;
  // The arguments of functions are few and short, and everything else waits for them.
  std::vector<NodeId> arguments;
  std::size_t terms = 0;
  const std::vector<NodeId> live = program.live_nodes();
  for (const NodeId id : live) {
    const Node& node = graph[id];
    if (node.stage != Stage::spin) continue;
    if (node.op == Op::sum) terms += node.operands.size() / 2;
    if (node.op != Op::sum && node.op != Op::product && node.op != Op::lanes && !is_held(node.op)) {
      arguments.insert(arguments.end(), node.operands.begin(), node.operands.end());
    }
  }
  if (terms < smallest_table) return;
  arguments = graph.reachable(arguments);

  const auto spin = spin_root(program);
  const NodeId base = spin ? spin->root : program.input_node(0);
  const std::vector<bool> is_foreign = find_foreign(program, live, base);
  auto old_id = live.begin();
  rewrite(program, [&](NodeId id) {
    const Node& node = graph[id];
    if (is_foreign[*old_id++] && node.operands.size() <= 2 * longest_straight_sum) return id;
    if (node.op != Op::sum || node.stage != Stage::spin || node.is_packed ||
        std::binary_search(arguments.begin(), arguments.end(), id)) {
      return id;
    }
    for (std::size_t i = 0; i < node.operands.size(); i += 2) {
      if (graph[node.operands[i]].stage != Stage::constant) return id;
    }
    std::vector<NodeId> operands = node.operands;
    for (std::size_t i = 1; i < operands.size(); i += 2)
      operands[i] = shifted(graph, operands[i], base);
    return graph.apply(Op::table, std::move(operands));
  });
}

}  // namespace kerrflux::ir
