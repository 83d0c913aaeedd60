#pragma once

#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/runtime/teukolsky/eccentric.h"

namespace kerrflux::evolution {

/// What the waves of an eccentric orbit carry off.
struct Losses {
  teukolsky::eccentric::ActionFluxes actions;
  /// The estimated error of the pdot that follows, over its size.
  double error;
};

/// A stable eccentric orbit.
struct PlacedOrbit {
  teukolsky::eccentric::Orbit orbit;
  /// How far p is above the separatrix.
  double gap;
  Angles frequencies;

  static PlacedOrbit above_separatrix(double a, double gap, double e, double x);
};

/// The rates of the exact orbits under these losses, but for Ydot. They are mirrored in the
/// separatrix, as a RateFunction's are. Past the solver's highest e or p, they are those at it.
Field eccentric_field(double a, std::function<Losses(const PlacedOrbit&)> losses);

/// From the coordinates of an eccentric orbit.
double gap_of(double a, const Coordinates& orbit);

}  // namespace kerrflux::evolution
