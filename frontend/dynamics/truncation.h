#pragma once

#include "kerrflux/frontend/dynamics/formulas.h"

namespace kerrflux::dynamics {

/// Whether the series is a truncated PN series, in p or y, and so has an estimate.
bool has_estimate(const Quantity& quantity);

/// An estimate of what the terms beyond the series' end would add, from its last terms.
/// docs/accuracy.md has the rule. Throws InputError unless has_estimate. `lowered` has the
/// nodes of any coefficients that the program holds already, by power.
Polynomial truncation_error(const Compiled& algebra, const Quantity& quantity,
                            const std::map<int, ir::NodeId>& lowered = {});

}  // namespace kerrflux::dynamics
