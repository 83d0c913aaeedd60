#include "kerrflux/codegen/schedule.h"

#include <algorithm>

namespace kerrflux::codegen {
namespace {

using ir::NodeId;

/// A value with this many users is one of the variables of the polynomials.
constexpr int many_uses = 8;

}  // namespace

std::vector<NodeId> schedule(const ir::Graph& graph, const std::vector<NodeId>& roots) {
  const auto is_point = [&](NodeId id) { return graph[id].stage == ir::Stage::point; };
  std::vector<NodeId> nodes = graph.reachable(roots);
  std::erase_if(nodes, [&](NodeId id) { return !is_point(id); });
  std::vector<int> uses(graph.size());
  for (const NodeId id : nodes) {
    for (const NodeId operand : graph[id].operands) ++uses[operand];
  }
  // The size of the tree that a node has to itself.
  std::vector<std::size_t> weight(graph.size());
  for (const NodeId id : nodes) {
    weight[id] = 1;
    for (const NodeId operand : graph[id].operands)
      weight[id] += uses[operand] == 1 ? weight[operand] : 0;
  }

  // The variables go first, since their divisions and roots are slow and all else waits for them.
  std::vector<NodeId> starts;
  std::copy_if(nodes.begin(), nodes.end(), std::back_inserter(starts),
               [&](NodeId id) { return uses[id] >= many_uses || graph[id].op == ir::Op::input; });
  starts.insert(starts.end(), roots.begin(), roots.end());

  // Depth first, the heaviest operand first, which is the order that needs fewest registers.
  std::vector<NodeId> order;
  std::vector<bool> is_done(graph.size());
  std::vector<NodeId> stack(starts.rbegin(), starts.rend());
  while (!stack.empty()) {
    const NodeId id = stack.back();
    const auto is_waiting = [&](NodeId other) { return is_point(other) && !is_done[other]; };
    std::optional<NodeId> heaviest;
    for (const NodeId operand : graph[id].operands) {
      if (is_waiting(id) && is_waiting(operand) &&
          (!heaviest || weight[operand] > weight[*heaviest]))
        heaviest = operand;
    }
    if (heaviest) {
      stack.push_back(*heaviest);
      continue;
    }
    if (is_waiting(id)) order.push_back(id);
    is_done[id] = true;
    stack.pop_back();
  }
  return order;
}

}  // namespace kerrflux::codegen
