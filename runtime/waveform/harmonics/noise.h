#pragma once

#include <vector>

#include "kerrflux/runtime/waveform/options.h"

namespace kerrflux::waves {

/// One over a noise curve, at any frequency.
class NoiseWeight {
 public:
  /// Throws InputError unless the frequencies rise from above zero, and each density is positive.
  explicit NoiseWeight(const NoiseCurve& curve);

  /// At an angular frequency of either sign.
  double operator()(double omega) const;

 private:
  std::vector<double> log_omegas_, weights_;
};

}  // namespace kerrflux::waves
