#include "kerrflux/runtime/waveform/sums/kernel.h"
//
#include "kerrflux/runtime/vectors/begin_baseline.h"
//
#include "kerrflux/runtime/waveform/sums/lanes/all.h"

namespace kerrflux::waves {

Kernel baseline_kernel() { return lane_kernel("baseline"); }

}  // namespace kerrflux::waves
