#include "kerrflux/runtime/waveform/kernel.h"

#include "kerrflux/runtime/vectors/instruction_set.h"

namespace kerrflux::waveform {

std::vector<Kernel> available_kernels() {
  std::vector<Kernel> kernels = {baseline_kernel()};
#ifdef __x86_64__
  if (has_avx2()) kernels.push_back(avx2_kernel());
  if (has_avx512()) kernels.push_back(avx512_kernel());
#endif
  return kernels;
}

const Kernel& best_kernel() {
  static const Kernel best = available_kernels().back();
  return best;
}

}  // namespace kerrflux::waveform
