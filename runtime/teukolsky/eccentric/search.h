#pragma once

#include <vector>

#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

namespace kerrflux::teukolsky::eccentric {

/// Finds the modes that matter, and sums them.
Solution sum_modes(const Orbit& orbit, const Options& options, KernelMaker new_kernel);

/// What one multipole carries off.
struct MultipoleFluxes {
  ActionFluxes infinity, horizon;
};

/// The multipoles from l = 2, as far as `highest` or as the accuracy of their sum needs. `highest`
/// is at least 3. Throws Unsolvable as solve does.
std::vector<MultipoleFluxes> sum_each_multipole(const Orbit& orbit, double accuracy, int highest);

}  // namespace kerrflux::teukolsky::eccentric
