#pragma once

#include <array>

#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

namespace kerrflux::teukolsky::eccentric {

/// Finds the modes that matter, and sums them.
Solution sum_modes(const Orbit& orbit, const Options& options, KernelMaker new_kernel);

/// The two parts of Solution::actions: to infinity, and into the horizon.
std::array<ActionFluxes, 2> actions_by_side(const Orbit& orbit, double accuracy);

}  // namespace kerrflux::teukolsky::eccentric
