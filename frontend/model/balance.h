#pragma once

#include "kerrflux/frontend/model/geodesic.h"
#include "kerrflux/frontend/model/rate.h"

namespace kerrflux::model {

/// What an orbit loses: energy, and the torque Lzdot - x slope Edot, which tilts it.
struct Loss {
  ex energy;
  ex torque;
};

/// What multiplies each in a rate. They follow from keeping R(p) = R'(p) = 0.
Loss weights(Rate rate, const Geodesic& orbit);

ex rate_of(Rate rate, const Geodesic& orbit, const Loss& loss);

/// The loss that would give these rates of p and x.
Loss loss_for(const Geodesic& orbit, const ex& pdot, const ex& xdot);

}  // namespace kerrflux::model
