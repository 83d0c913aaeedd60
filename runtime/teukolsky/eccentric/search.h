#pragma once

#include <array>

#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

namespace kerrflux::teukolsky::eccentric {

/// Finds the modes that matter, and sums them.
Solution sum_modes(const Orbit& orbit, const Options& options, KernelMaker new_kernel);

/// The two parts of Solution::actions: to infinity, and into the horizon.
std::array<ActionFluxes, 2> actions_by_side(const Orbit& orbit, double accuracy);

/// solve_modes, for a caller who reads nothing of the horizon. That saves one radial function.
std::vector<Mode> solve_outgoing_modes(const Orbit& orbit, std::span<const Label> labels,
                                       double tolerance, std::vector<Spheroidal>* harmonics);

}  // namespace kerrflux::teukolsky::eccentric
