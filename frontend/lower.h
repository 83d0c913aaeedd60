#pragma once

#include <vector>

#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/program.h"

namespace kerrflux {

/// The IR of some quantities, term for term. Its inputs are their variables; a is the spin input.
ir::Program lower(const std::vector<Quantity>& quantities);

/// Whether a coefficient has so many terms that lower() gathers all of them as `stage` will.
bool is_long(const std::vector<Quantity>& quantities);

/// For a `root` that lower() made of the series, the nodes of its coefficients by power; none if it
/// has only one. They lack the sign that an odd quantity has for a < 0.
std::map<int, ir::NodeId> coefficient_nodes(const ir::Graph& graph, ir::NodeId root,
                                            const Series& series);

}  // namespace kerrflux
