#pragma once

#include "kerrflux/tools/fit/chart.h"

namespace kerrflux::fit {

/// How many planes along the spin's axis the mirror binds. Rounding them would break its bonds.
constexpr std::size_t mirrored_planes = 3;

/// The coefficients of the spline that is nearest to the samples, and that meets its mirror image
/// at a = 0 with two continuous derivatives. Those of B-splines that lie wholly inside the last
/// stable orbit are zero.
std::vector<double> least_squares(const Bases& bases, const std::vector<Place>& places,
                                  const std::vector<Sample>& samples);

}  // namespace kerrflux::fit
