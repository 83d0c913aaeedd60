#pragma once

#include <vector>

#include "kerrflux/ir/graph.h"

namespace kerrflux::codegen {

/// Rows of a table that are summed side by side, one in each lane, over all their columns.
struct RowBlock {
  std::vector<ir::NodeId> rows;
  std::vector<ir::NodeId> columns;
};

/// Whether each of `nodes`, which come operands first, can be infinite or NaN within the domain.
/// Blocks are padded with zero weights, and zero times a pole would spoil a finite neighbour, so
/// such rows must not share a block with the rest.
std::vector<bool> find_singular(const ir::Graph& graph, const std::vector<ir::NodeId>& nodes);

/// Groups `table` nodes so that those in a block use nearly the same columns, since every lane
/// pays for every column of its block.
std::vector<RowBlock> block_rows(const ir::Graph& graph, std::vector<ir::NodeId> rows);

}  // namespace kerrflux::codegen
