#pragma once

// Fourier transforms, of a separate sequence in each lane.
#include "kerrflux/runtime/waveform/sums/lanes/basics.h"

namespace kerrflux::waves {
namespace {

/// Two halvings of a transform by frequency. The results are not yet turned.
inline void butterfly(Complex* x, std::size_t quarter) {
  const Complex even_sum = x[0] + x[2 * quarter], even_gap = x[0] - x[2 * quarter];
  const Complex odd_sum = x[quarter] + x[3 * quarter],
                odd_gap = times_i(x[quarter] - x[3 * quarter]);
  x[0] = even_sum + odd_sum;
  x[quarter] = even_sum - odd_sum;
  x[2 * quarter] = even_gap - odd_gap;
  x[3 * quarter] = even_gap + odd_gap;
}

inline void turned_butterfly(Complex* x, std::size_t quarter, Complex once, Complex twice,
                             Complex thrice) {
  butterfly(x, quarter);
  x[quarter] = x[quarter] * twice;
  x[2 * quarter] = x[2 * quarter] * once;
  x[3 * quarter] = x[3 * quarter] * thrice;
}

/// In place. Each result's index has its bits reversed.
template <std::size_t size>
inline void transform_short(Complex* x, const Phasor* roots) {
  if constexpr (size == 2) {
    const Complex gap = x[0] - x[1];
    x[0] = x[0] + x[1];
    x[1] = gap;
  } else if constexpr (size > 2) {
    constexpr std::size_t quarter = size / 4, stride = root_count / size;
    butterfly(x, quarter);
    for (std::size_t k = 1; k < quarter; ++k) {
      turned_butterfly(x + k, quarter, in_all_lanes(roots[k * stride]),
                       in_all_lanes(roots[2 * k * stride]), in_all_lanes(roots[3 * k * stride]));
    }
    for (std::size_t part = 0; part < 4; ++part)
      transform_short<quarter>(x + part * quarter, roots);
  }
}

/// exp(-2 pi i k factor / size) for k = 0, 1, ..., as a product of two sines, each used often.
class Turns {
 public:
  Turns(Real factor, std::size_t size)
      : angle_(factor * (-2 * std::numbers::pi / static_cast<double>(size))) {
    for (std::size_t k = 0; k < std::min(size, run); ++k)
      fine_[k] = unit(angle_ * static_cast<double>(k));
  }

  Complex next() {
    if (count_ % run == 0) coarse_ = unit(angle_ * static_cast<double>(count_));
    return coarse_ * fine_[count_++ % run];
  }

 private:
  static constexpr std::size_t run = 32;
  Real angle_;
  Complex fine_[run] = {}, coarse_ = {};
  std::size_t count_ = 0;
};

/// As transform_short, for a size of at least 4.
inline void transform_lanes(Complex* x, std::size_t size, const Phasor* roots) {
  if (size == 4) return transform_short<4>(x, roots);
  if (size == 8) return transform_short<8>(x, roots);
  if (size == 16) return transform_short<16>(x, roots);
  if (size == 32) return transform_short<32>(x, roots);
  const std::size_t quarter = size / 4;
  if (size <= root_count) {
    for (std::size_t k = 0, at = 0; k < quarter; ++k, at += root_count / size) {
      turned_butterfly(x + k, quarter, in_all_lanes(roots[at]), in_all_lanes(roots[2 * at]),
                       in_all_lanes(roots[3 * at]));
    }
  } else {
    Turns turns(all(1), size);
    for (std::size_t k = 0; k < quarter; ++k) {
      const Complex once = turns.next(), twice = once * once;
      turned_butterfly(x + k, quarter, once, twice, once * twice);
    }
  }
  for (std::size_t part = 0; part < 4; ++part) transform_lanes(x + part * quarter, quarter, roots);
}

/// Lane l finds the results whose index is l modulo the number of lanes.
inline void transform(std::span<Phasor> values) {
  const std::size_t size = values.size() / lanes;
  // NOLINTNEXTLINE(modernize-make-unique): that would clear what is about to be written
  const std::unique_ptr<Complex[]> work(new Complex[size]);
  Complex across[lanes];
  for (int part = 0; part < lanes; ++part)
    across[part] = unit(lane_numbers() * (-2 * std::numbers::pi * part / lanes));
  Turns turns(lane_numbers(), values.size());
  for (std::size_t k = 0; k < size; ++k) {
    Complex total = in_all_lanes(values[k]);
#pragma GCC unroll 8
    for (std::size_t part = 1; part < lanes; ++part)
      total = add_product(total, in_all_lanes(values[k + part * size]), across[part]);
    work[k] = total * turns.next();
  }
  transform_lanes(work.get(), size, roots_of_unity().data());
  const int bits = std::countr_zero(size);
  for (std::size_t k = 0; k < size; ++k) {
    const Complex& result = work[reversed(k, bits)];
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < lanes; ++lane)
      values[k * lanes + lane] = {result.re[lane], result.im[lane]};
  }
}

}  // namespace
}  // namespace kerrflux::waves
