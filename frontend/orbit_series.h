#pragma once

#include "kerrflux/frontend/quantity.h"

namespace kerrflux {

/// E, Lz, Q, Omega_theta, Omega_prec and Omega_phi.
std::vector<std::string> orbit_names();

/// Those series, in that order, derived from the geodesic equations. Each counts its orders from
/// its Newtonian term, and Omega_prec from that of Omega_theta. Omega_phi is sgn(x) Omega_theta +
/// Omega_prec, which at x = 0 is Omega_prec.
std::vector<Quantity> orbit_series(int half_orders);

}  // namespace kerrflux
