#include "kerrflux/codegen/segments.h"

#include <algorithm>

#include "kerrflux/codegen/lookups.h"
#include "kerrflux/codegen/schedule.h"

namespace kerrflux::codegen {
namespace {

using ir::NodeId;

/// A node is four instructions: one for each vector, and the load of its coefficient.
constexpr std::size_t longest_segment = 350;
/// The doubles of stack that a tile may carry.
constexpr std::size_t carried_per_tile = 8192;
/// Without optimisation, gcc takes up to 200 bytes of stack for a node of four lanes.
constexpr std::size_t longest_part = 256;
/// A multiple of the block on every machine.
constexpr std::size_t tile_unit = 24;
constexpr std::size_t most_units = 20;

/// A slot is free again after the last segment that reads it.
void place_carried(const ir::Graph& graph, Segments& segments) {
  std::vector<std::size_t> last_reader(graph.size());
  for (std::size_t i = 0; i < segments.nodes.size(); ++i) {
    for (const NodeId id : segments.nodes[i]) {
      for (const NodeId operand : graph[id].operands) last_reader[operand] = i;
    }
  }
  std::vector<std::vector<std::size_t>> freed_after(segments.nodes.size());
  std::vector<std::size_t> free_slots;
  for (std::size_t i = 0; i < segments.nodes.size(); ++i) {
    for (const NodeId id : segments.nodes[i]) {
      if (last_reader[id] <= i) continue;
      if (free_slots.empty()) free_slots.push_back(segments.carry_size++);
      segments.carry_slot[id] = free_slots.back();
      freed_after[last_reader[id]].push_back(free_slots.back());
      free_slots.pop_back();
    }
    free_slots.insert(free_slots.end(), freed_after[i].begin(), freed_after[i].end());
  }
}

void place_outputs(const ir::Graph& graph, const std::vector<NodeId>& roots, Segments& segments) {
  std::vector<std::size_t> segment_of(graph.size());
  for (std::size_t i = 0; i < segments.nodes.size(); ++i) {
    for (const NodeId id : segments.nodes[i]) segment_of[id] = i;
  }
  for (const NodeId root : roots) segments.output_segment.push_back(segment_of[root]);
}

/// Moves each channel of a spline to the segment of the first, which looks up all of them.
void gather_channels(const ir::Graph& graph, Segments& segments) {
  std::vector<std::pair<NodeId, std::size_t>> firsts;
  for (std::size_t i = 0; i < segments.nodes.size(); ++i) {
    std::erase_if(segments.nodes[i], [&](NodeId id) {
      if (graph[id].op != ir::Op::spline) return false;
      for (const auto& [first, segment] : firsts) {
        if (segment == i || !share_a_lookup(graph, first, id)) continue;
        segments.nodes[segment].push_back(id);
        return true;
      }
      firsts.emplace_back(id, i);
      return false;
    });
  }
}

}  // namespace

Segments cut_into_segments(const ir::Graph& graph, const std::vector<NodeId>& roots) {
  const auto [order, variables] = schedule(graph, roots);
  Segments segments;
  // Alone, the variables' divisions and roots overlap those of the next block.
  const std::size_t first = order.size() <= longest_segment ? order.size() : variables;
  const auto at = [begin = order.begin()](std::size_t i) { return begin + static_cast<long>(i); };
  segments.nodes.emplace_back(at(0), at(first));
  const std::size_t rest = order.size() - first;
  const std::size_t count = (rest + longest_segment - 1) / longest_segment;
  for (std::size_t i = 0; i < count; ++i)
    segments.nodes.emplace_back(at(first + rest * i / count), at(first + rest * (i + 1) / count));
  gather_channels(graph, segments);
  place_outputs(graph, roots, segments);
  place_carried(graph, segments);
  const std::size_t units = carried_per_tile / tile_unit / (segments.carry_size + 1);
  segments.tile = tile_unit * std::clamp<std::size_t>(units, 1, most_units);
  return segments;
}

Segments cut_into_parts(const ir::Graph& graph, const std::vector<NodeId>& order,
                        const std::vector<NodeId>& roots) {
  Segments parts{.nodes = {{}}};
  for (const NodeId id : order) {
    if (parts.nodes.back().size() == longest_part) parts.nodes.emplace_back();
    parts.nodes.back().push_back(id);
  }
  place_outputs(graph, roots, parts);
  place_carried(graph, parts);
  return parts;
}

}  // namespace kerrflux::codegen
