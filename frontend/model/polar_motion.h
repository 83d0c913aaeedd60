#pragma once

#include <array>

#include "kerrflux/frontend/symbolic/sheet.h"

namespace kerrflux::model {

/// All that the motion in theta knows of an orbit, in the symbols of geodesic.h.
struct PolarMotion {
  symbolic::ex a, x, y2, u, v, E, L, beta;
  /// The radial parts of dt / dlambda, over p^2, and of dphi / dlambda, over a. Where r varies,
  /// their means over Mino time lambda.
  symbolic::ex t_radial, drag;
};

/// Omega_theta, Omega_prec, and sqrt(p) over the mean of dt / dlambda, by the midpoint rule.
std::array<symbolic::ex, 3> polar_averages(symbolic::Sheet& sheet, const PolarMotion& orbit,
                                           int points);

}  // namespace kerrflux::model
