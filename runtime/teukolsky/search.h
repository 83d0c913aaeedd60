#pragma once

#include "kerrflux/runtime/teukolsky/kernel.h"

namespace kerrflux::teukolsky {

/// Finds the modes that matter, and sums them. They lie along ridges in (m, n) that go on from one
/// multipole to the next, so each mode that is large enough has its neighbours solved for too.
Solution sum_modes(const Geodesic& orbit, const Options& options, const Instructions& instructions);

}  // namespace kerrflux::teukolsky
