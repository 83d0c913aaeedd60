#pragma once

#include "kerrflux/frontend/algebra/series.h"
#include "kerrflux/frontend/derive/bound_mode.h"

namespace kerrflux::derive {

/// As mode_sum, for modes of one l and one pace. With an `e_order` above 0, a third series is the
/// flux of Q, and all three are divided by (1 - e^2)^(3/2).
std::vector<Series> bound_mode_sum(Side side, const std::vector<BoundMode>& modes, int half_orders,
                                   int e_order, int jobs = 0, int margin = 0);

}  // namespace kerrflux::derive
