#pragma once

#include "kerrflux/ir/graph.h"

namespace kerrflux::ir {

/// The power of k with which a part of psi^(order)(1 + i y / k) vanishes as k -> 0. The operations
/// psi_re and psi_im divide it out, which leaves them finite there.
constexpr int polygamma_scale(Op part, int order) {
  if (order == 0) return 0;
  return (order % 2 == 0) == (part == Op::psi_re) ? order : order + 1;
}

/// The sign of such a part for y > 0 as k -> 0, from its scale: that of (-1)^(scale-1) / i^scale.
constexpr int polygamma_limit_sign(int scale) { return scale % 4 < 2 ? -1 : 1; }

}  // namespace kerrflux::ir
