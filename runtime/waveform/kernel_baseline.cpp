#include "kerrflux/runtime/waveform/kernel.h"
//
#include "kerrflux/runtime/vectors/begin_baseline.h"
//
#include "kerrflux/runtime/waveform/lanes.h"

namespace kerrflux::waveform {

Kernel baseline_kernel() { return {"baseline", sum_harmonics, add_arc}; }

}  // namespace kerrflux::waveform
