#include "kerrflux/runtime/kernels/interfaces.h"

#include "kerrflux/runtime/vectors/begin_baseline.h"
//
#include "kerrflux/runtime/kernels/bodies.h"

namespace kerrflux {

teukolsky::Instructions teukolsky::baseline_instructions() {
  return {"baseline", new_kernel, one_harmonic, wronskian};
}

teukolsky::eccentric::KernelMaker teukolsky::eccentric::baseline_kernel() { return new_kernel; }

waves::Kernel waves::baseline_kernel() { return lane_kernel("baseline"); }

}  // namespace kerrflux
