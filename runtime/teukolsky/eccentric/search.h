#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

namespace kerrflux::teukolsky::eccentric {

/// Finds the modes that matter, and sums them.
Solution sum_modes(const Orbit& orbit, const Options& options, KernelMaker new_kernel);

}  // namespace kerrflux::teukolsky::eccentric
