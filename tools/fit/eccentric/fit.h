#pragma once

#include "kerrflux/ir/program.h"
#include "kerrflux/tools/fit/eccentric/orbits.h"

namespace kerrflux::fit::eccentric {

/// Solves more orbits, until the file has so many.
void grow(SolvedOrbits& orbits, std::size_t count);

/// The model of those orbits. Throws InputError if they are too few.
ir::Program fit(std::span<const Solved> orbits, int jobs);

}  // namespace kerrflux::fit::eccentric
