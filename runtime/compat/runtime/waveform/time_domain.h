#pragma once

#include "kerrflux/runtime/waveform/amplitudes.h"
#include "kerrflux/runtime/waveform/kernel.h"

namespace kerrflux::waveform {

/// Writes `count` samples, from t = first * step on, on the caller's thread.
void sum_samples(const Track& track, const Amplitudes& amplitudes, double step, std::int64_t first,
                 std::size_t count, Output output, const Kernel& kernel = best_kernel());

}  // namespace kerrflux::waveform
