#pragma once

#include "kerrflux/frontend/derive/coulomb.h"
#include "kerrflux/frontend/derive/radial_average.h"

namespace kerrflux::derive {

/// Joins a mode's two averages. The radial equation gives every derivative of R at r = p from the
/// first two, so that no function of r is evaluated anywhere else.
SourceIntegral source_integral(const Orbit& orbit, int m, const Laurent& omega,
                               const Laurent& lambda, const RadialIntegrand& J,
                               const RadialMoments& averages);

}  // namespace kerrflux::derive
