#pragma once

#include "kerrflux/frontend/algebra/series.h"
#include "kerrflux/frontend/modular/problem.h"

namespace kerrflux::modular {

/// The exact series of a problem: interpolation in x and kappa, the Chinese remainder theorem, and
/// rational reconstruction. It returns only once they predict a sample at a new point and prime.
std::vector<Series> reconstruct(const Problem& problem);

}  // namespace kerrflux::modular
