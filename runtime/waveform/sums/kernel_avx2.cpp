#include "kerrflux/runtime/waveform/sums/kernel.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx2.h"
//
#include "kerrflux/runtime/waveform/sums/lanes/all.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux::waves {

Kernel avx2_kernel() { return lane_kernel("AVX2"); }

}  // namespace kerrflux::waves
#endif
