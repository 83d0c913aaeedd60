#include "kerrflux/runtime/waveform/kernel.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx512.h"
//
#include "kerrflux/runtime/waveform/lanes.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux::waveform {

Kernel avx512_kernel() { return {"AVX-512", sum_harmonics, add_arc}; }

}  // namespace kerrflux::waveform
#endif
