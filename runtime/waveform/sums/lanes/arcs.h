#pragma once

// The spectrum by stationary phase, with one frequency in each lane.
#include "kerrflux/runtime/waveform/sums/lanes/basics.h"

namespace kerrflux::waves {
namespace {

inline void add_to(double& first, Real values) { store(&first, values + load(&first)); }

inline Complex line_at(Phasor value, Phasor slope, Real s) {
  return {value.real() + slope.real() * s, value.imag() + slope.imag() * s};
}

inline void add_arc(const Arc& arc, Bins& bins, std::size_t first, std::size_t last) {
  const Real numbers = lane_numbers();
  for (std::size_t i = first; i < last; i += lanes) {
    const Real s = max(min((load(&bins.omega[i]) - arc.origin) * arc.rate, all(1)), Real{});
    const Real is_inside = max(min(static_cast<double>(last - i) - numbers, all(1)), Real{});
    const Complex wave = unit(polynomial(arc.phase, s)) * is_inside;
    const Complex plus = line_at(arc.value.plus, arc.slope.plus, s) * wave;
    const Complex cross = line_at(arc.value.cross, arc.slope.cross, s) * wave;
    add_to(bins.plus_re[i], plus.re);
    add_to(bins.plus_im[i], plus.im);
    add_to(bins.cross_re[i], cross.re);
    add_to(bins.cross_im[i], cross.im);
  }
}

}  // namespace
}  // namespace kerrflux::waves
