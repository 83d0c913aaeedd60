#pragma once

#include <array>
#include <cmath>

#include "kerrflux/runtime/inspiral.h"

/// The integrator of release 0.2.0, for the programs that use it. released.cpp passes each call on
/// to the one for any family of orbits.
namespace kerrflux::trajectory {

/// The integrator's clock is s = |log(p / p0)|, in which the last stable orbit is an ordinary
/// point, although pdot has a pole there. Its time and phases are for a mass ratio of 1. Omega_phi
/// jumps at x = 0, so it carries the phase of the precession in place of that.
using State = std::array<double, 4>;
enum Variable : std::uint8_t { time, inclination, theta_phase, precession_phase };

/// The nearest x to the equator that is not on it.
constexpr double just_inclined = 1 - 0x1p-53;

/// The sign of time.
inline double sense(const InspiralOptions& options) { return options.backward ? -1 : 1; }

inline double radius(const InspiralOptions& options, double s) {
  return options.p * std::exp(-sense(options) * s);
}

/// Exactly on the pole, pdot and its error are infinite or NaN. This takes them just beside it.
inline OrbitRates rates_off_pole(const RightHandSide& rates, double p, double x) {
  const OrbitRates found = rates(p, x);
  return std::isfinite(found.pdot) ? found : rates(p * (1 + 1e-13), x);
}

inline State slopes(const InspiralOptions& options, double p, const OrbitRates& rates) {
  const double t_slope = -sense(options) * p / rates.pdot;
  return {t_slope, rates.xdot * t_slope, rates.Omega_theta * t_slope, rates.Omega_prec * t_slope};
}

/// A polynomial of degree 5.
struct Quintic {
  /// The lowest power first.
  std::array<double, 6> c;

  double operator()(double u) const {
    return c[0] + u * (c[1] + u * (c[2] + u * (c[3] + u * (c[4] + u * c[5]))));
  }
  double slope(double u) const {
    return c[1] + u * (2 * c[2] + u * (3 * c[3] + u * (4 * c[4] + u * 5 * c[5])));
  }
};

/// A step of the integrator, or the part of it on one side of x = 0.
struct Step {
  double from;
  double to;
  /// Each variable in u = s - origin.
  double origin;
  std::array<Quintic, 4> curves;
  /// Phi_phi = precession + direction * Phi_theta + offset.
  double direction;
  double offset;

  InspiralState at(const InspiralOptions& options, double s) const;
  /// The clock at a time, which is for a mass ratio of 1.
  double clock_at(double t) const;
};

struct Path {
  InspiralOptions options;
  /// One more than there are steps.
  std::vector<InspiralState> states = {};
  std::vector<InspiralPoint> points = {};
  /// At each state, the estimated error of pdot over its size.
  std::vector<double> doubts = {};
  std::vector<Step> steps = {};
  Inspiral::End end = Inspiral::End::last_stable_orbit;
  std::optional<InspiralPoint> first_doubt = {};

  /// The index of the first state that is not before a time of the path.
  std::size_t state_after(double t) const;
};

/// The largest p of any inspiral: the time to the plunge, as p^4, is still far from overflow.
constexpr double largest_p = 1e30;

/// The options are checked, and have a p.
Path integrate(const InspiralOptions& options, const RightHandSide& rates);

/// The p from which the inspiral takes options.plunge_in, or else one from which it stalls.
double start_of_plunge(const InspiralOptions& options, const RightHandSide& rates);

PhaseError estimate_phase_error(const Path& path);

}  // namespace kerrflux::trajectory
