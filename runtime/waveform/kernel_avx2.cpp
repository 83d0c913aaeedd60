#include "kerrflux/runtime/waveform/kernel.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx2.h"
//
#include "kerrflux/runtime/waveform/lanes.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux::waveform {

Kernel avx2_kernel() { return {"AVX2", sum_harmonics, add_arc}; }

}  // namespace kerrflux::waveform
#endif
