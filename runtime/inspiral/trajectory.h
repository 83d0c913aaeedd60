#pragma once

#include <cmath>

#include "kerrflux/runtime/inspiral.h"
#include "kerrflux/runtime/orbits.h"

/// Inspirals of any family of orbits.
namespace kerrflux::evolution {

/// An inspiral's options, in units of M, for any family.
struct Course : InspiralOptions {
  const OrbitFamily* family = &spherical_orbits();
  /// The coordinates that come between p and x, each in its place.
  Coordinates between = {};
  /// If it is given, x is found from it.
  std::optional<double> Y = {};
  /// The phases at t = 0. Only those that spherical orbits lack may be other than zero.
  Angles first_phases = {};
  /// The threads for each orbit of the eccentric solver; 0 is one for each core.
  int jobs = 1;

  Coordinates start() const;
  /// The sign of time.
  double sense() const { return backward ? -1 : 1; }
  double radius(double s) const { return p * std::exp(-sense() * s); }
};

struct Moment {
  double t;
  Coordinates orbit;
  Angles phases;
};

/// For a mass ratio of 1.
struct Rates {
  Coordinates drift;
  Angles frequencies;
  double Ydot;
  double pdot_err;
};

using Field = std::function<Rates(const Coordinates&)>;

/// Exactly on the pole, pdot and its error are infinite or NaN. This takes them just beside it.
inline Rates rates_off_pole(const Field& field, Coordinates orbit) {
  const Rates found = field(orbit);
  orbit[0] *= 1 + 1e-13;
  return std::isfinite(found.drift[0]) ? found : field(orbit);
}

/// What is integrated, for a mass ratio of 1. The variable is s = |log(p / p0)|, in which the last
/// stable orbit is an ordinary point, although pdot has a pole there. So time takes the place of p
/// among the coordinates. The phases follow, but for Phi_phi, whose rate jumps at x = 0.
using State = std::array<double, Coordinates().size() + Angles().size() - 1>;
constexpr std::size_t time_place = 0;
constexpr std::size_t phase_place(std::size_t angle) { return Coordinates().size() - 1 + angle; }

/// The derivative of the state in s.
inline State slopes(const Course& course, double p, const Rates& rates) {
  State all{-course.sense() * p / rates.drift[0]};
  for (std::size_t i = 1; i < rates.drift.size(); ++i) all[i] = rates.drift[i] * all[time_place];
  for (std::size_t i = 1; i < rates.frequencies.size(); ++i)
    all[phase_place(i)] = rates.frequencies[i] * all[time_place];
  return all;
}

/// The nearest x to the equator that is not on it.
constexpr double just_inclined = 1 - 0x1p-53;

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

struct Curves : std::array<Quintic, State().size()> {
  State operator()(double u) const;
};

/// A step of the integrator, or the part of it on one side of x = 0.
struct Step {
  double from;
  double to;
  /// The curves are in u = s - origin.
  double origin;
  Curves curves;
  /// Phi_phi = Phi_prec + direction * Phi_theta + offset.
  double direction;
  double offset;
  /// Whether it is a short straight line over the zero of a Feature.
  bool is_hop = false;

  Moment at(const Course& course, double s) const;
  /// The s of a time, which is for a mass ratio of 1.
  double s_at(double t) const;
  /// What a change in the slope of time, or of a coordinate, is measured by.
  double usual_slope(const Course& course, std::size_t place) const;
};

struct Trajectory {
  Course course;
  /// One more than there are steps.
  std::vector<Moment> moments = {};
  /// At each moment, the estimated error of pdot over its size.
  std::vector<double> doubts = {};
  std::vector<Step> steps = {};
  Inspiral::End end = Inspiral::End::last_stable_orbit;
  std::optional<Moment> first_doubt = {};
  /// The course as it was given, if only that repeats this to the last digit.
  std::optional<Course> recipe = {};

  /// The index of the first moment that is not before a time of the trajectory.
  std::size_t moment_after(double t) const;
  /// Throws InputError for a time outside it.
  Moment at(double t) const;
  bool contains(double t) const;
};

/// The largest p of any inspiral: the time to the plunge, as p^4, is still far from overflow.
constexpr double largest_p = 1e30;

/// The course is checked, and has a p. The field's drive, if it has one, gives the features of its
/// model and is polled. Throws InputError past limits::inspiral_steps.
Trajectory integrate(const Course& course, const Field& field, const Drive* drive = nullptr);

/// Whether it stalled at the highest eccentricity of the drive's model. The drive may be null.
bool leaves_domain(const Trajectory& trajectory, const Drive* drive);

/// The p from which the inspiral takes course.plunge_in, or else one from which it stalls.
double start_of_plunge(const Course& course, const Field& field, const Drive* drive = nullptr);

/// Throws InputError for options out of range.
void check_all_but_p(const Course& course);

/// Finds the p and the x that the course leaves open, checks them, and integrates.
Trajectory trace(Course course, const Field& field, const Drive* drive = nullptr);

/// The errors of the rates keep their sign over so long a range of s.
PhaseError estimate_phase_error(const Trajectory& trajectory, double coherence = HUGE_VAL);

}  // namespace kerrflux::evolution
