#include "kerrflux/codegen/interleave.h"

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace kerrflux::codegen {
namespace {

using ir::NodeId;

/// How far ahead to look, which keeps the search linear.
constexpr long lookahead = 64;
constexpr std::size_t never = std::numeric_limits<std::size_t>::max();

}  // namespace

void interleave(const ir::Graph& graph, std::span<NodeId> order, Overlap overlap) {
  // When each result is there. What was made before `order` starts is there from the start.
  std::vector<std::size_t> ready(graph.size());
  for (const NodeId id : order) ready[id] = never;
  const auto earliest_start = [&](NodeId id) {
    std::size_t time = 0;
    for (const NodeId operand : graph[id].operands) time = std::max(time, ready[operand]);
    return time;
  };
  // Values that were made ahead of their turn, and that nothing has used yet.
  std::vector<NodeId> early;
  const auto uses_early = [&](NodeId id) {
    const auto& operands = graph[id].operands;
    return std::find_first_of(operands.begin(), operands.end(), early.begin(), early.end()) !=
           operands.end();
  };

  std::size_t time = 0;
  for (auto next = order.begin(); next != order.end(); ++next) {
    const auto end = next + std::min<long>(lookahead, order.end() - next);
    auto best = next;
    for (auto other = next + 1; other != end && earliest_start(*best) > time; ++other) {
      if (earliest_start(*other) < earliest_start(*best) &&
          (early.size() < overlap.spare_registers || uses_early(*other))) {
        best = other;
      }
    }
    const auto& operands = graph[*best].operands;
    std::erase_if(early, [&](NodeId id) {
      return std::find(operands.begin(), operands.end(), id) != operands.end();
    });
    if (best != next) early.push_back(*best);
    time = std::max(time, earliest_start(*best)) + 1;
    ready[*best] = time + overlap.latency - 1;
    std::rotate(next, best, best + 1);
  }
}

}  // namespace kerrflux::codegen
