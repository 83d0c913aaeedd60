#pragma once

#include <vector>

#include "kerrflux/frontend/modular/residue.h"

namespace kerrflux::modular {

using Rows = std::vector<std::vector<Word>>;

/// Given the values of many polynomials at as many points as they have powers, with one row for
/// each point, returns their coefficients, with one row for each power.
Rows interpolate(const std::vector<Residue>& points, const std::vector<int>& powers,
                 const Rows& values);

}  // namespace kerrflux::modular
