#pragma once

#include "kerrflux/frontend/quantity.h"

namespace kerrflux::model {

/// Two series that say the same as the fluxes of energy and angular momentum.
struct Losses {
  /// Throws InputError unless the fluxes are series in p that keep an equatorial orbit equatorial,
  /// and any orbit in its plane at a = 0.
  Losses(Quantity energy_flux, const Quantity& momentum_flux);

  Quantity energy;
  /// The part of the torque that tilts the orbit, over 1 - x^2: (Lzdot - x slope Edot) / (1 - x^2),
  /// expanded to the fluxes' order. Unexpanded, it would tilt those orbits by its truncation error.
  Quantity tilt;
  /// Its terms that are even in x, which each have a factor that is zero at a = 0, and the rest.
  /// At a = 0 those cancel each other, which rounding would spoil.
  Quantity even_tilt;
  Quantity odd_tilt;
};

/// How many powers of v an exact factor needs, for its product with a truncated series.
int known_length(const Quantity& quantity);

}  // namespace kerrflux::model
