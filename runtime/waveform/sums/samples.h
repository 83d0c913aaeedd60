#pragma once

#include "kerrflux/runtime/waveform/sums/windows.h"

namespace kerrflux::waves {

/// Where a channel goes: its i-th sample, times `sign`, to values[i * stride].
struct Output {
  double* values;
  std::size_t stride = 1;
  double sign = 1;
};

/// How a sum is run.
struct Work {
  int jobs = 1;
  std::function<void()> poll = {};
  const Kernel* kernel = &best_kernel();
};

/// Writes these samples, by windows or directly, whichever is quicker on each piece. Any outside
/// the signal are left as they are.
void sum_samples(const Signal& signal, const Grid& grid, const Range& samples,
                 std::span<const Output> outputs, const Work& work);

/// The same at any times of the signal, in any order.
void sum_at(const Signal& signal, std::span<const double> times, std::span<const Output> outputs,
            const Work& work);

/// The transpose of sum_samples, for one piece. The sum of the channels times these data, which
/// start at index 0, is the real part of the sum of the envelopes times the result.
Envelopes correlate(const Signal& signal, const Piece& piece, const Grid& grid,
                    std::span<const std::span<const double>> data,
                    const Kernel& kernel = best_kernel());

}  // namespace kerrflux::waves
