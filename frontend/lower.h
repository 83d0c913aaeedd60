#pragma once

#include <vector>

#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/program.h"

namespace kerrflux {

/// The IR of some quantities, term for term. Its inputs are their variables; a is the spin input.
ir::Program lower(const std::vector<Quantity>& quantities);

}  // namespace kerrflux
