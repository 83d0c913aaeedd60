#pragma once

#include "kerrflux/runtime/waveform/harmonics/noise.h"
#include "kerrflux/runtime/waveform/sums/kernel.h"

/// LISA's channels, and their inner products; docs/methods/signals.md has the method. Times are in
/// seconds.
namespace kerrflux::waves {

/// The source's direction, in the ecliptic's axes.
struct Sky {
  double colatitude, longitude;
};

struct Detector {
  /// The spacecraft's positions in light seconds, and then the light times of the links of Arms.
  using Formation = std::array<double, 15>;

  /// At 0, orbit_step, 2 orbit_step and so on; at least six of them.
  std::vector<Formation> orbits;
  double orbit_step;
  int generation;
  /// The data are at 0, step, 2 step and so on.
  double step;
  std::size_t count;
  /// Of A, E and T.
  std::vector<NoiseWeight> noise;
  /// In an inner product, each end of the data fades over this time.
  double fade;

  double duration() const { return step * static_cast<double>(count - 1); }
  double taper(double t) const;
  Formation formation(double t) const;
  /// How much later the channels show a wave than it passes the solar system's centre: the time to
  /// the centre of the spacecraft, and the middle of the channels' own delays.
  double lag(double t, const Sky& sky) const;
  /// With lags counted from `centre_lag`, and no phases.
  Arms arms(double t, const Sky& sky, double centre_lag) const;
};

}  // namespace kerrflux::waves
