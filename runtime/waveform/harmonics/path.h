#pragma once

#include <array>
#include <functional>

#include "kerrflux/runtime/waveform/polarisations.h"
#include "kerrflux/runtime/waveform/waveform.h"

/// The parts of a waveform: harmonics/ finds what is summed, and sums/ adds it up.
namespace kerrflux::waves {

using teukolsky::eccentric::Label;
using teukolsky::eccentric::Orbit;
using waveform::Phasor;
using waveform::Polarisations;

inline constexpr double speed_of_light = 299792458;
/// Above this, the rounding of a phase is more than a thousandth of a radian.
inline constexpr double max_waveform_phase = 1e13;
/// A sample that passes an end by this share of its time does so by rounding.
inline constexpr double time_rounding = 1e-14;

/// Phi_prec, Phi_theta and Phi_r, or their rates or changes.
using Phases = std::array<double, 3>;

inline double phase_of(const Harmonic& harmonic, const Phases& phases) {
  return harmonic.m * phases[0] + harmonic.n * phases[1] + harmonic.r * phases[2];
}

/// What a waveform needs of an inspiral. Time runs forward, in the waveform's unit, and p falls.
struct Path {
  struct Point {
    /// The time at the source.
    double t;
    Orbit orbit;
    Phases phases;
  };

  double begin, end;
  std::function<Point(double t)> at;
  std::function<Point(double p)> at_radius;
  /// M, in the unit of time.
  double unit = 1;
  bool is_eccentric = false;
  bool ends_on_separatrix = false;
};

/// It keeps a copy of the inspiral.
Path path_of(const Inspiral& inspiral, const WaveformOptions& options,
             bool has_continuous_phases = false);

}  // namespace kerrflux::waves
