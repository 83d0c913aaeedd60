#pragma once

#include <cmath>
#include <functional>

/// The parts of the waveform of release 0.2.0, for the programs that use them. released.cpp passes
/// their work on to those for any orbit.
namespace kerrflux::waveform {

/// Amplitudes are interpolated in u = log(p - 1), which keeps the light ring away at every spin.
inline double u_of(double p) { return std::log(p - 1); }

/// What a waveform needs of an inspiral. Time runs forward, in the waveform's unit, and p falls.
struct Path {
  struct Point {
    double p, x, Phi_theta, Phi_prec;
  };

  double a;
  double begin, end;
  std::function<Point(double t)> at;
};

}  // namespace kerrflux::waveform
