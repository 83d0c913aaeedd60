#pragma once

#include "kerrflux/frontend/model/geodesic.h"
#include "kerrflux/frontend/model/summation.h"

namespace kerrflux::model {

/// An estimate of what the terms beyond the series' end would add, from its last terms.
/// docs/methods/accuracy.md has the rule. Throws InputError unless has_estimate. `lowered` has the
/// nodes of any coefficients that the program holds already, by power. `nearness` is p over the
/// least radius of the orbit.
ex truncation_error(Sheet& sheet, const Quantity& quantity, const symbolic::Bindings& bindings = {},
                    const std::map<int, ir::NodeId>& lowered = {}, const ex& nearness = 1);

}  // namespace kerrflux::model
