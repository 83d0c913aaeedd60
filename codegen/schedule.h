#pragma once

#include <vector>

#include "kerrflux/ir/graph.h"

namespace kerrflux::codegen {

/// The point-stage nodes that the roots need, in an order that keeps few values alive at once.
std::vector<ir::NodeId> schedule(const ir::Graph& graph, const std::vector<ir::NodeId>& roots);

}  // namespace kerrflux::codegen
