#pragma once

// What the other loops share.
#include "kerrflux/runtime/vectors/arithmetic.h"

namespace kerrflux::waves {
namespace {

inline Real lane_numbers() {
  Real numbers = {};
  for (int lane = 0; lane < lanes; ++lane) numbers[lane] = lane;
  return numbers;
}

template <std::size_t size>
inline Real polynomial(const std::array<double, size>& powers, Real s) {
  Real value = all(powers[size - 1]);
#pragma GCC unroll 8
  for (std::size_t power = size - 1; power > 0; --power) value = value * s + powers[power - 1];
  return value;
}

inline Complex in_all_lanes(const Phasor& value) { return {all(value.real()), all(value.imag())}; }

/// Of the harmonics from `first` on.
inline Complex load_lanes(const Envelopes::Values& values, std::size_t first) {
  return {load(&values.re[first % Envelopes::group]), load(&values.im[first % Envelopes::group])};
}

inline void store_lanes(Envelopes::Values& values, std::size_t first, Complex value) {
  store(&values.re[first % Envelopes::group], value.re);
  store(&values.im[first % Envelopes::group], value.im);
}

struct Indices {
  Real m, n, r;

  Indices(const Envelopes& envelopes, std::size_t first) {
    const auto& of_group = envelopes.indices[first / Envelopes::group];
    m = load(&of_group[0][first % Envelopes::group]);
    n = load(&of_group[1][first % Envelopes::group]);
    r = load(&of_group[2][first % Envelopes::group]);
  }
  Real times(const Phases& phases) const { return m * phases[0] + n * phases[1] + r * phases[2]; }
};

inline Real rounded(Real x) { return (x + integer_shift) - integer_shift; }

}  // namespace
}  // namespace kerrflux::waves
