#pragma once

#include "kerrflux/runtime/waveform/lisa/detector.h"
#include "kerrflux/runtime/waveform/sums/windows.h"

/// The response in time, by delaying samples. It serves where the strain stops, and so is no sum of
/// slow harmonics.
namespace kerrflux::waves {

/// How many samples on each side of a delayed time the channels there depend on.
std::int64_t delay_reach(const Detector& detector);

/// The three channels in turn, at `samples`. The polarisations are those at the solar system's
/// centre from sample `first` on, and are zero beyond their ends.
std::vector<double> respond_by_delays(const Detector& detector, const Sky& sky,
                                      const Range& samples, std::int64_t first,
                                      std::span<const double> plus, std::span<const double> cross);

}  // namespace kerrflux::waves
