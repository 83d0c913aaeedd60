#pragma once

#include "kerrflux/runtime/teukolsky/eccentric.h"

namespace kerrflux::teukolsky::eccentric {

/// How an orbit's elements change, over the mass ratio. The first two have a pole at the separatrix.
struct Drift {
  double pdot;
  /// edot / e
  double e_growth;
  /// xdot / (1 - x^2)
  double x_growth;
};

/// The drift of an orbit that loses these actions. Throws Unsolvable as solve does.
Drift drift(const Orbit& orbit, const ActionFluxes& lost);

}  // namespace kerrflux::teukolsky::eccentric
