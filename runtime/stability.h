#pragma once

namespace kerrflux {

/// Whether a stable spherical geodesic exists at r = p, which is so outside the last stable orbit.
bool is_stable_orbit(double a, double p, double x);

}  // namespace kerrflux
