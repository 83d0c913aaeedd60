#pragma once

#include "kerrflux/tools/fit/samples.h"

namespace kerrflux::fit {

/// Solves at every node, and fits. Then it refines the bases where that missed, and fits again.
ir::Spline fit_values(Samples& samples, Bases& bases, double tolerance);

/// A coarse envelope of the errors of that table, measured at seeded places between its nodes.
ir::Spline measure_errors(Samples& samples, const Bases& bases, const ir::Spline& values);

}  // namespace kerrflux::fit
