#include "kerrflux/runtime/waveform/kernel.h"

#include "kerrflux/runtime/vectors/instruction_set.h"

namespace kerrflux::waveform {

std::vector<Kernel> available_kernels() {
  return KERRFLUX_RUNNABLE(baseline_kernel, avx2_kernel, avx512_kernel);
}

const Kernel& best_kernel() {
  static const Kernel best = available_kernels().back();
  return best;
}

}  // namespace kerrflux::waveform
