#pragma once

#include "kerrflux/frontend/transform/substitute.h"

namespace kerrflux {

/// |Omega_phi| for orbits of one direction, as a series in p with `length` terms.
Series azimuthal_frequency(Direction direction, int length);

/// Re-expands a series in p in the frequency: in y = |Omega_phi|^(2/3), where Omega_phi starts as
/// p^(-3/2). On polar orbits it starts as 2 a p^-3, so that y is not of order 1 / p; the variable
/// is then u = (Omega_phi / 2a)^(1/3), and y = (2a)^(2/3) u^2. Any values that were put into the
/// series must have been put into `frequency` too.
Series in_frequency(const Series& series, const Series& frequency);

/// The inverse: a series in y, or in u, re-expanded in p.
Series in_radius(const Series& series, const Series& frequency);

}  // namespace kerrflux
