#include "kerrflux/ir/statistics.h"

#include <bit>
#include <set>
#include <tuple>

namespace kerrflux::ir {
namespace {

std::size_t operations(const Node& node) {
  switch (node.op) {
    case Op::input:
    case Op::freeze:
    case Op::hold:
    case Op::shift:
    case Op::lanes: return 0;
    case Op::sum:
    case Op::table: return node.operands.size() / 2;
    case Op::product: {
      // Powers by squaring, with a division for each that is negative.
      std::size_t count = node.operands.size() - 1;
      for (const int exponent : node.exponents) {
        const auto size = static_cast<unsigned>(std::abs(exponent));
        count += std::bit_width(size) + std::popcount(size) - (exponent < 0 ? 1 : 2);
      }
      return count;
    }
    default: return 1;
  }
}

/// On vectors of four: the weights along each axis that is left, then the sum over one cell.
std::size_t lookup_operations(const Graph& graph, const Node& node) {
  constexpr std::size_t order = most_spline_degree + 1;
  const bool is_sliced = graph[node.operands[0]].stage < node.stage;
  std::size_t weights = 0;
  std::size_t sums = 0;
  for (std::size_t axis = is_sliced ? 1 : 0; axis < node.operands.size(); ++axis) {
    weights += order / lane_count * most_spline_degree;
    sums = (sums + 1) * order;
  }
  return weights + sums;
}

std::size_t count(const Graph& graph, const std::vector<NodeId>& nodes, Stage stage) {
  std::size_t total = 0;
  // The channels of a spline are found together.
  std::set<std::tuple<const Spline*, std::vector<NodeId>, std::vector<int>>> lookups;
  for (const NodeId id : nodes) {
    const Node& node = graph[id];
    if (node.stage != stage) continue;
    if (node.op != Op::spline) {
      total += operations(node);
    } else if (lookups.emplace(graph.spline_of(node).get(), node.operands, node.exponents).second) {
      total += lookup_operations(graph, node);
    }
  }
  return total;
}

}  // namespace

Statistics statistics(const Program& program) {
  const Graph& graph = program.graph;
  const std::vector<NodeId> live = program.live_nodes();
  const std::vector<NodeId> batch = graph.reachable(program.roots(&Output::value));
  std::set<NodeId> coefficients;
  for (const NodeId id : batch) {
    if (graph[id].stage != Stage::point) continue;
    for (const NodeId operand : graph[id].operands) {
      if (graph[operand].stage != Stage::point) coefficients.insert(operand);
    }
  }
  return {live.size(), count(graph, live, Stage::spin), count(graph, batch, Stage::point),
          count(graph, graph.reachable(program.roots(&Output::single)), Stage::point),
          coefficients.size()};
}

}  // namespace kerrflux::ir
