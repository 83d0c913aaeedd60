#pragma once

#include "kerrflux/frontend/model/eccentric_geodesic.h"

namespace kerrflux::model {

/// The averages over a stable eccentric orbit, exact to rounding in doubles for e <= 0.97.
struct RadialMotion {
  using ex = symbolic::ex;

  explicit RadialMotion(const EccentricGeodesic& orbit);

  /// The orbit's stability, which rounding cannot bring to zero or below. It is undefined inside
  /// the separatrix, and so is all that follows.
  ex stability;
  /// The means over Mino time of cos(psi) / e, and of sin(psi)^2.
  ex lag, spread;
  /// sqrt(p) over the mean of dt / dlambda.
  ex pace;
  ex Omega_r, Omega_theta, Omega_prec, Omega_phi;
};

}  // namespace kerrflux::model
