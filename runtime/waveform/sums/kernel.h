#pragma once

// All that the headers of lanes/ need is included here; vectors/instruction_set.h says why.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <numbers>
#include <span>
#include <string_view>
#include <vector>

#include "kerrflux/runtime/waveform/harmonics/envelopes.h"

namespace kerrflux::waves {

/// Some samples of a piece under a smooth taper, where each harmonic fills only `bins` bins of
/// their transform. So its values at that many points give it.
struct Window {
  static constexpr std::size_t bins = 32;
  struct Point {
    /// The time from the centre, over the window's length.
    double time;
    /// What the phases have beyond their tangents at the centre.
    Phases bends;
    /// Of each knot in the envelope there, times the taper.
    Piece::Numbers shares;
  };

  /// The number of samples, a power of two.
  std::size_t size;
  /// At the centre: the phases, and their rates in cycles for each window.
  Phases phases, cycles;
  /// From the centre to the end, and then from the start.
  std::array<Point, bins> points;
};

/// Part of a spectrum, from `low` up to `high`: amplitude(s) exp(i phase(s)), for
/// s = (omega - origin) * rate.
struct Arc {
  double low, high;
  double origin, rate;
  std::array<double, 6> phase;
  /// The amplitude is a straight line.
  Polarisations value, slope;
};

/// Some frequencies, and the parts of both spectra there.
struct Bins {
  static constexpr std::size_t capacity = 2048;
  /// With room for a vector that starts at the last bin.
  using Column = std::array<double, capacity + 8>;
  Column omega, plus_re, plus_im, cross_re, cross_im;
};

/// LISA and the wave at one time. The links are 12, 23, 31, 13, 32 and 21, with the receiver first.
struct Arms {
  struct Link {
    /// What the two polarisations add to it.
    double plus, cross;
    double light_time;
    /// The delay of the wave at the emitter, as the light left it, less Detector::lag.
    double emitter_lag;
  };
  /// Of each link, counted from 0.
  static constexpr std::array<std::size_t, 6> receivers = {0, 1, 2, 0, 2, 1},
                                              emitters = {1, 2, 0, 2, 1, 0};
  /// For each spacecraft, the links of a round trip to one neighbour, and then to the other.
  static constexpr std::array<std::array<std::size_t, 4>, 3> trips = {
      {{0, 5, 3, 2}, {1, 4, 5, 0}, {2, 3, 4, 1}}};
  /// What each spacecraft's Michelson channel adds to A, to E and to T.
  static constexpr std::array<std::array<double, 3>, 3> mixtures = [] {
    constexpr double half = 1 / std::numbers::sqrt2, third = std::numbers::inv_sqrt3,
                     sixth = half * third;
    return std::array<std::array<double, 3>, 3>{
        {{-half, sixth, third}, {0, -2 * sixth, third}, {half, sixth, third}}};
  }();

  std::array<Link, 6> links;
  std::array<double, 3> receiver_lags;
  /// The rates of the phases, and what to add to the phases themselves.
  Phases omegas, advance;
  /// The angular frequency above which the samples would alias.
  double nyquist;
};

/// exp(-2 pi i k / root_count)
inline constexpr std::size_t root_count = 4096;
const std::array<Phasor, root_count>& roots_of_unity();
/// The k-th number, with its lowest `bits` bits in reverse order.
inline std::size_t reversed(std::size_t k, int bits) {
  auto word = static_cast<std::uint32_t>(k);
  word = (word & 0x55555555U) << 1U | (word >> 1U & 0x55555555U);
  word = (word & 0x33333333U) << 2U | (word >> 2U & 0x33333333U);
  word = (word & 0x0f0f0f0fU) << 4U | (word >> 4U & 0x0f0f0f0fU);
  return __builtin_bswap32(word) >> (32 - bits);
}

struct Kernel {
  std::string_view name;
  /// Writes each channel at these times in turn, each to times.size() values.
  void (*sum)(const Piece& piece, const Envelopes& envelopes, std::span<const double> times,
              double* values);
  /// Adds the harmonics to the bins of each channel in turn, each Window::size + Window::bins long.
  /// With the last ones wrapped round, their transform is the tapered channel's complex form.
  void (*spread)(const Window& window, const Envelopes& envelopes, Phasor* spectra);
  /// The transpose of that, which adds to `weights`.
  void (*gather)(const Window& window, const Phasor* spectra, Envelopes& weights);
  /// The discrete Fourier transform, for a length that is a power of two, and at least 32.
  void (*transform)(std::span<Phasor> values);
  /// Adds the arc to the bins from `first` up to `last`.
  void (*add_arc)(const Arc& arc, Bins& bins, std::size_t first, std::size_t last);
  /// From the two polarisations to the TDI channels A, E and T, given the arms at each knot.
  void (*respond)(const Arms* arms, int generation, const Envelopes& strain, Envelopes& channels);
};

Kernel baseline_kernel();
Kernel avx2_kernel();
Kernel avx512_kernel();

/// Those that this processor can run, the widest last.
std::vector<Kernel> available_kernels();
const Kernel& best_kernel();

}  // namespace kerrflux::waves
