#pragma once

#include "kerrflux/ir/program.h"
#include "kerrflux/tools/fit/eccentric/orbits.h"

namespace kerrflux::fit::eccentric {

/// Solves more orbits, where the fit most needs them, until the file has so many.
void grow(SolvedOrbits& orbits, std::size_t count);

/// The model of those orbits. `tolerance` is about the error of an orbit at which to stop.
ir::Program fit(std::span<const Solved> orbits, double tolerance, int jobs);

}  // namespace kerrflux::fit::eccentric
