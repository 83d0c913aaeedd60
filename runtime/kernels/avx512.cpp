#include "kerrflux/runtime/kernels/interfaces.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx512.h"
//
#include "kerrflux/runtime/kernels/bodies.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux {

teukolsky::Instructions teukolsky::avx512_instructions() {
  return {"AVX-512", new_kernel, one_harmonic, wronskian};
}

teukolsky::eccentric::KernelMaker teukolsky::eccentric::avx512_kernel() { return new_kernel; }

waves::Kernel waves::avx512_kernel() { return lane_kernel("AVX-512"); }

}  // namespace kerrflux
#endif
