#include "kerrflux/runtime/waveform/sums/kernel.h"

#include "kerrflux/runtime/vectors/instruction_set.h"

namespace kerrflux::waves {

const std::array<Phasor, root_count>& roots_of_unity() {
  static const auto roots = [] {
    std::array<Phasor, root_count> all;
    for (std::size_t k = 0; k < root_count; ++k)
      all[k] = std::polar(1.0, -2 * std::numbers::pi * static_cast<double>(k) / root_count);
    return all;
  }();
  return roots;
}

std::vector<Kernel> available_kernels() {
  return KERRFLUX_RUNNABLE(baseline_kernel, avx2_kernel, avx512_kernel);
}

const Kernel& best_kernel() {
  static const Kernel best = available_kernels().back();
  return best;
}

}  // namespace kerrflux::waves
