#include "kerrflux/codegen/table_blocks.h"

#include <algorithm>
#include <list>
#include <tuple>
#include <utility>

namespace kerrflux::codegen {
namespace {

/// Rows of very different length never pair well, and a bound keeps the search linear.
constexpr int candidates = 128;

}  // namespace

std::vector<bool> find_singular(const ir::Graph& graph, const std::vector<ir::NodeId>& nodes) {
  std::vector<bool> singular(graph.size());
  for (const ir::NodeId id : nodes) {
    const ir::Node& node = graph[id];
    singular[id] = (ir::is_in_libm(node.op) && node.op != ir::Op::sqrt) || node.op == ir::Op::div ||
                   std::any_of(node.operands.begin(), node.operands.end(),
                               [&](ir::NodeId operand) { return singular[operand]; });
  }
  return singular;
}

std::vector<RowBlock> block_rows(const ir::Graph& graph, std::vector<ir::NodeId> rows) {
  std::stable_sort(rows.begin(), rows.end(), [&](ir::NodeId left, ir::NodeId right) {
    return graph[left].operands.size() > graph[right].operands.size();
  });
  std::list<ir::NodeId> waiting(rows.begin(), rows.end());
  std::vector<char> in_block(graph.size());
  std::vector<RowBlock> blocks;
  while (!waiting.empty()) {
    RowBlock& block = blocks.emplace_back();
    while (block.rows.size() < ir::lane_count && !waiting.empty()) {
      auto best = waiting.begin();
      long best_gain = 0;
      auto row = waiting.begin();
      for (int tried = 0; !block.rows.empty() && row != waiting.end() && tried < candidates;
           ++tried, ++row) {
        const auto& operands = graph[*row].operands;
        long gain = 0;
        for (std::size_t i = 1; i < operands.size(); i += 2)
          gain += in_block[operands[i]] != 0 ? 1 : 1 - ir::lane_count;
        if (tried == 0 || gain > best_gain) std::tie(best, best_gain) = std::pair(row, gain);
      }
      const auto& operands = graph[*best].operands;
      for (std::size_t i = 1; i < operands.size(); i += 2) {
        if (std::exchange(in_block[operands[i]], 1) == 0) block.columns.push_back(operands[i]);
      }
      block.rows.push_back(*best);
      waiting.erase(best);
    }
    for (const ir::NodeId column : block.columns) in_block[column] = 0;
    std::sort(block.columns.begin(), block.columns.end());
  }
  return blocks;
}

}  // namespace kerrflux::codegen
