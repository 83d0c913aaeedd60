#pragma once

#include <cmath>
#include <complex>
#include <vector>

#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/waveform/waveform.h"

namespace kerrflux::test {

using Signal = std::vector<std::complex<double>>;

inline Inspiral inspiral_of(const InspiralOptions& options) {
  return {options, builtin_right_hand_side(options.a, true)};
}

inline Inspiral eccentric_inspiral(const InspiralOptions& options, double e, double phase_r = 0) {
  return InspiralModel({}, Orbits::eccentric, no_compiler).evolve_eccentric(options, {e, phase_r});
}

/// h_plus - i h_cross
inline Signal signal_of(const Waveform& waveform, const Sampling& times) {
  Signal h(times.count);
  waveform.strain(times, h);
  return h;
}

/// Half the power of the difference, over that of the truth: no less than 1 - overlap, but for its
/// square, and it also counts an error of scale.
inline double mismatch(const Signal& h, const Signal& truth) {
  double difference = 0, power = 0;
  for (std::size_t i = 0; i < truth.size(); ++i) {
    difference += std::norm(h.at(i) - truth[i]);
    power += std::norm(truth[i]);
  }
  return difference / (2 * power);
}

}  // namespace kerrflux::test
