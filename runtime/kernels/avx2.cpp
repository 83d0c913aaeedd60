#include "kerrflux/runtime/kernels/interfaces.h"

#ifdef __x86_64__
#include "kerrflux/runtime/vectors/begin_avx2.h"
//
#include "kerrflux/runtime/kernels/bodies.h"
//
#include "kerrflux/runtime/vectors/end.h"

namespace kerrflux {

teukolsky::Instructions teukolsky::avx2_instructions() {
  return {"AVX2", new_kernel, one_harmonic, wronskian};
}

teukolsky::eccentric::KernelMaker teukolsky::eccentric::avx2_kernel() { return new_kernel; }

waves::Kernel waves::avx2_kernel() { return lane_kernel("AVX2"); }

}  // namespace kerrflux
#endif
