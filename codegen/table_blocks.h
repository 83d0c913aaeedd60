#pragma once

#include <vector>

#include "kerrflux/ir/graph.h"

namespace kerrflux::codegen {

/// Rows of a table that are summed side by side, one in each lane, over all their columns.
struct RowBlock {
  std::vector<ir::NodeId> rows;
  std::vector<ir::NodeId> columns;
};

/// Groups `table` nodes so that those in a block use nearly the same columns, since every lane
/// pays for every column of its block.
std::vector<RowBlock> block_rows(const ir::Graph& graph, std::vector<ir::NodeId> rows);

}  // namespace kerrflux::codegen
