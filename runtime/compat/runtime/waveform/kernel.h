#pragma once

// All that lanes.h needs is included here; vectors/instruction_set.h says why.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <vector>

#include "kerrflux/runtime/waveform/polarisations.h"
#include "kerrflux/runtime/waveform/track.h"

namespace kerrflux::waveform {

/// The harmonics of one n, from m = centre - reach to centre + reach. Their sum is the central
/// one's wave, times a Fourier series in Phi_prec: a constant, then a cosine and a sine in turn.
struct Row {
  static constexpr int max_reach = 32;
  int n, centre, reach;
};

/// The harmonics that sound in a piece.
struct Chord {
  /// In order of n.
  std::vector<Row> rows;
  /// The terms of each row's series are values + slopes * Piece::fall.
  std::vector<Polarisations> values, slopes;
  /// A change of u over which the amplitudes may be taken as constant.
  double steady;
};

/// Where samples go: h_plus to plus[i * stride], and cross_sign * h_cross likewise.
struct Output {
  double* plus;
  double* cross;
  std::size_t stride = 1;
  double cross_sign = 1;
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

struct Kernel {
  std::string_view name;
  /// Writes the strain at t = first * step, (first + 1) * step and so on.
  void (*sum)(const Piece& piece, const Chord& chord, double step, std::int64_t first,
              std::size_t count, const Output& output);
  /// Adds the arc to the bins from `first` up to `last`.
  void (*add_arc)(const Arc& arc, Bins& bins, std::size_t first, std::size_t last);
};

Kernel baseline_kernel();
Kernel avx2_kernel();
Kernel avx512_kernel();

/// Those that this processor can run, the widest last.
std::vector<Kernel> available_kernels();
const Kernel& best_kernel();

}  // namespace kerrflux::waveform
