#include "kerrflux/runtime/waveform/sums/kernel.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx512.h"
//
#include "kerrflux/runtime/waveform/sums/lanes/all.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux::waves {

Kernel avx512_kernel() { return lane_kernel("AVX-512"); }

}  // namespace kerrflux::waves
#endif
