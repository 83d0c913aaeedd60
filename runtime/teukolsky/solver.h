#pragma once

#include <complex>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "kerrflux/runtime/teukolsky/spheroidal.h"
#include "kerrflux/support/error.h"

/// Numerical fluxes and amplitudes of spherical Kerr orbits; docs/methods/teukolsky.md has the
/// method. Each call runs on its caller's thread and keeps no state, so any number may run at once.
namespace kerrflux::teukolsky {

inline constexpr double max_spin = 0.999999;
inline constexpr double max_radius = 1e30;
inline constexpr double default_accuracy = 1e-10;
inline constexpr double finest_accuracy = 1e-13;
inline constexpr double coarsest_accuracy = 1e-2;
inline constexpr int max_multipole = 400;
inline constexpr std::size_t max_modes = 500'000;

/// The orbit is outside the solver's domain, does not exist, or cannot be solved within the limits.
class Unsolvable : public InputError {
 public:
  using InputError::InputError;
};

struct Orbit {
  double a, p, x;
};

/// The mode of frequency m Omega_prec + n Omega_theta.
struct Label {
  int l, m, n;
  auto operator<=>(const Label&) const = default;
};

/// In the convention of docs/guide/conventions.md, for modes named by n. The fluxes are the mode's
/// own: its mirror (l, -m, -n) carries as much again.
struct Mode {
  Label label;
  double omega;
  double Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor;
  std::complex<double> Z_inf, Z_hor;
};

/// The mode (l, -m, -n).
Mode mirror(const Mode& mode);

struct Options {
  /// A bound on Solution::error.
  double accuracy = default_accuracy;
  /// Whether to fill Solution::modes.
  bool keep_modes = false;
  /// Called after each multipole. It may throw, to interrupt the work.
  std::function<void()> poll;
};

struct Rates {
  double Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor;
  double Qdot_inf, Qdot_hor;
  /// Over the mass ratio. pdot has a pole at the last stable orbit.
  double pdot, xdot, Ydot;
};

struct Solution : Rates {
  /// Lzdot - rho Edot, which is (1 - x^2) N in docs/methods/geodesics.md. Summed mode by mode, so N
  /// has the accuracy asked while 1 - x^2 > 1e-3. It is exactly zero at a = 0 and at x = 1 or -1.
  double torque;
  double Omega_theta, Omega_prec;
  /// An estimate from above of the error of either energy flux over Edot, and of either angular
  /// momentum flux over Edot / Omega_theta.
  double error;
  /// What that comes to in each. Far out, the horizon's are small beside its own fluxes too.
  Rates errors;
  int lmax;
  /// How many modes were summed, not counting mirrors.
  std::size_t mode_count;
  /// Those modes, which have omega >= 0, in order of label. A small one has only the digits that
  /// the totals need, and at least two.
  std::vector<Mode> modes;
};

/// Throws InputError unless the accuracy is within the limits above.
void check_accuracy(double accuracy);

/// Sums the modes that the accuracy needs. Throws Unsolvable rather than miss it.
Solution solve(const Orbit& orbit, const Options& options = {});

/// These modes, of either sign of frequency, in the order given. Each is good to `tolerance` of the
/// larger modes near it, or to rounding. `harmonics`, if given, receives each one's S(theta).
std::vector<Mode> solve_modes(const Orbit& orbit, std::span<const Label> labels,
                              double tolerance = 0, std::vector<Spheroidal>* harmonics = nullptr);

}  // namespace kerrflux::teukolsky
