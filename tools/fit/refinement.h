#pragma once

#include "kerrflux/tools/fit/samples.h"

namespace kerrflux::fit {

/// The breaks along one axis. Lines across the whole domain are solved finely, and the cells are
/// made as wide as they can be while those lines keep their share of `tolerance`: the error of an
/// orbit for |a| <= 0.99. Ten times that is allowed at higher spins.
Basis refine(Samples& samples, Axis axis, double tolerance);

}  // namespace kerrflux::fit
