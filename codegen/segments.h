#pragma once

#include <unordered_map>
#include <vector>

#include "kerrflux/ir/graph.h"

namespace kerrflux::codegen {

/// The batch's code, cut into pieces that fit the processor's cache of decoded instructions. Each
/// runs on a whole tile of blocks before the next starts, so it is decoded once for all of them.
struct Segments {
  /// In the order to emit them. The first segment reads all the inputs.
  std::vector<std::vector<ir::NodeId>> nodes;
  /// Where each value that a later segment needs waits in memory.
  std::unordered_map<ir::NodeId, std::size_t> carry_slot;
  std::size_t carry_size = 0;
  /// For each root, the segment at whose end it is stored.
  std::vector<std::size_t> output_segment;
  /// In points.
  std::size_t tile = 0;
};

/// The point-stage nodes that the roots need.
Segments cut_into_segments(const ir::Graph& graph, const std::vector<ir::NodeId>& roots);

/// The code of one point, in that order, cut into pieces that each need little stack however they
/// are compiled. It has no tile.
Segments cut_into_parts(const ir::Graph& graph, const std::vector<ir::NodeId>& order,
                        const std::vector<ir::NodeId>& roots);

}  // namespace kerrflux::codegen
