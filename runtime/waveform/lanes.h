#pragma once

// The inner loops, with one sample or one frequency in each lane.
#include "kerrflux/runtime/vectors/arithmetic.h"

namespace kerrflux::waveform {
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

/// Two vectors of samples go together, so that each amplitude is loaded once for both.
inline constexpr int together = 2;
/// Samples go in blocks, which start at multiples of this, wherever the caller's do.
inline constexpr std::int64_t block = 128;

/// exp(i Phi_theta) and exp(i Phi_prec) at some times, and Piece::fall.
struct Instant {
  Complex polar, precession;
  Real fall;
};

struct alignas(sizeof(Real)) Strain {
  Real plus, cross;
};

/// The rows share their cosines and sines, so that a harmonic costs four products.
inline std::array<Strain, together> strain_at(const Instant* instants, std::span<const Row> rows,
                                              int reach, const Polarisations* term) {
  Real waves[2 * Row::max_reach + 1][together];
  Complex carrier[together];
  for (int v = 0; v < together; ++v) {
    const Complex turn = instants[v].precession;
    Complex wave = turn, previous = carrier[v] = {all(1), Real{}};
    for (int j = 1; j <= reach; ++j) {
      waves[2 * j - 1][v] = wave.re;
      waves[2 * j][v] = wave.im;
      const Complex next = wave * (2 * turn.re) - previous;
      previous = wave;
      wave = next;
    }
  }
  const auto advance = [&](Complex Instant::*angle, bool forward) {
#pragma GCC unroll 2
    for (int v = 0; v < together; ++v) {
      const Complex& turn = instants[v].*angle;
      carrier[v] = carrier[v] * Complex{turn.re, forward ? turn.im : -turn.im};
    }
  };
  std::array<Strain, together> strain = {};
  int m = 0, n = 0;
  for (const Row& row : rows) {
    for (; n < row.n; ++n) advance(&Instant::polar, true);
    for (; m < row.centre; ++m) advance(&Instant::precession, true);
    for (; m > row.centre; --m) advance(&Instant::precession, false);
    Complex plus[together], cross[together];
#pragma GCC unroll 2
    for (int v = 0; v < together; ++v) {
      plus[v] = {all(term->plus.real()), all(term->plus.imag())};
      cross[v] = {all(term->cross.real()), all(term->cross.imag())};
    }
    ++term;
#pragma GCC unroll 1
    for (int k = 1; k <= 2 * row.reach; ++k, ++term) {
#pragma GCC unroll 2
      for (int v = 0; v < together; ++v) {
        plus[v].re += term->plus.real() * waves[k][v];
        plus[v].im += term->plus.imag() * waves[k][v];
        cross[v].re += term->cross.real() * waves[k][v];
        cross[v].im += term->cross.imag() * waves[k][v];
      }
    }
#pragma GCC unroll 2
    for (int v = 0; v < together; ++v) {
      strain[v].plus = strain[v].plus + plus[v].re * carrier[v].re + plus[v].im * carrier[v].im;
      strain[v].cross = strain[v].cross + cross[v].re * carrier[v].re + cross[v].im * carrier[v].im;
    }
  }
  return strain;
}

inline Real place_in(const Piece& piece, Real t) {
  return max(min((t - piece.middle) * piece.rate, all(1)), all(-1));
}

inline void sum_harmonics(const Piece& piece, const Chord& chord, double step, std::int64_t first,
                          std::size_t count, const Output& output) {
  int reach = 0;
  for (const Row& row : chord.rows) reach = std::max(reach, row.reach);
  std::vector<Polarisations> frozen(chord.values.size());
  const Real numbers = lane_numbers();
  const std::int64_t last = first + static_cast<std::int64_t>(count);
  for (std::int64_t start = first & -block; start < last; start += block) {
    const Real ends = polynomial(
        piece.fall, place_in(piece, (static_cast<double>(start) + numbers * block) * step));
    const bool is_steady = std::abs(ends[1] - ends[0]) <= chord.steady;
    for (std::size_t k = 0; is_steady && k < frozen.size(); ++k)
      frozen[k] = chord.values[k] + chord.slopes[k] * ((ends[0] + ends[1]) / 2);

    // A sine is a long chain of operations, so those of a whole block are taken first.
    const std::int64_t from = std::max(start, first), to = std::min(start + block, last);
    const std::int64_t vectors = ((to - from - 1) / (together * lanes) + 1) * together;
    Instant instants[block / lanes];
    for (std::int64_t k = 0; k < vectors; ++k) {
      const Real s = place_in(piece, (static_cast<double>(from + k * lanes) + numbers) * step);
      instants[k] = {unit(polynomial(piece.Phi_theta, s)), unit(polynomial(piece.Phi_prec, s)),
                     is_steady ? Real{} : polynomial(piece.fall, s)};
    }
    Strain strain[block / lanes];
    for (std::int64_t k = 0; k < vectors; k += together) {
      const Polarisations* terms = is_steady ? frozen.data() : chord.values.data();
      const auto values = strain_at(&instants[k], chord.rows, reach, terms);
      for (int v = 0; v < together; ++v) strain[k + v] = values[v];
      if (is_steady) continue;
      const auto slopes = strain_at(&instants[k], chord.rows, reach, chord.slopes.data());
      for (int v = 0; v < together; ++v) {
        strain[k + v].plus += instants[k + v].fall * slopes[v].plus;
        strain[k + v].cross += instants[k + v].fall * slopes[v].cross;
      }
    }
    const auto [plus, cross, stride, cross_sign] = output;
    for (std::size_t i = 0, place = (from - first) * stride; i < std::size_t(to - from);
         ++i, place += stride) {
      plus[place] = strain[i / lanes].plus[i % lanes];
      cross[place] = cross_sign * strain[i / lanes].cross[i % lanes];
    }
  }
}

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
}  // namespace kerrflux::waveform
