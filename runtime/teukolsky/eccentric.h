#pragma once

#include <compare>
#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "kerrflux/runtime/teukolsky/solver.h"

/// The solver of solver.h, for any bound orbit. Its errors and its range of accuracy are the same.
namespace kerrflux::teukolsky::eccentric {

inline constexpr double max_eccentricity = 0.97;
inline constexpr double default_accuracy = 1e-8;
inline constexpr std::size_t max_modes = 10'000'000;
inline constexpr int max_radial_harmonic = 20'000;

/// The radius runs from p / (1 + e) to p / (1 - e). At t = 0 the body is at its periapsis and at
/// its highest point.
struct Orbit {
  double a, p, e, x;
};

/// The mode of frequency m Omega_prec + n Omega_theta + r Omega_r.
struct Label {
  int l, m, n, r;
  auto operator<=>(const Label&) const = default;
};

/// In the convention of docs/guide/conventions.md, for modes named by n. The fluxes are the mode's
/// own: its mirror (l, -m, -n, -r) carries as much again.
struct Mode {
  Label label;
  double omega;
  double Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor, Qdot_inf, Qdot_hor;
  std::complex<double> Z_inf, Z_hor;
};

/// The mode (l, -m, -n, -r).
Mode mirror(const Mode& mode);

struct Options : teukolsky::Options {
  Options() { accuracy = default_accuracy; }
  /// How many threads share the orbit; 0 is one for each core. No result depends on it.
  int jobs = 1;
};

struct Rates : teukolsky::Rates {
  double edot;
};

/// What the waves carry off, in combinations that have limits at e = 0 and at x = 1 or -1, and no
/// pole at the separatrix. J_r is the radial action, and J is J_theta + |Lz|.
struct ActionFluxes {
  /// Jdot_r / e^2
  double radial;
  /// Jdot
  double polar;
  /// (Lzdot - x Jdot) / (1 - x^2). It is left at zero where a = 0, and at x = 1 or -1.
  double torque;
};

struct Solution : Rates {
  /// To infinity and into the horizon together.
  ActionFluxes actions;
  double Omega_r, Omega_theta, Omega_prec;
  /// An estimate from above of the error of either energy flux over Edot, of either angular
  /// momentum flux over Edot / Omega_theta, and of either flux of Q over 2 sqrt(Lz^2 + Q) times
  /// that.
  double error;
  /// What that comes to in each.
  Rates errors;
  int lmax;
  /// How many modes were summed, not counting mirrors.
  std::size_t mode_count;
  /// Those modes, which have omega >= 0, in order of label. A small one has only the digits that
  /// the totals need.
  std::vector<Mode> modes;
};

/// Sums the modes that the accuracy needs. Throws Unsolvable rather than miss it, and for an orbit
/// that is not bound and stable.
Solution solve(const Orbit& orbit, const Options& options = {});

/// These modes, of either sign of frequency, in the order given. Each is good to `tolerance` of the
/// larger modes near it, or to rounding. `harmonics`, if given, receives each one's S(theta).
std::vector<Mode> solve_modes(const Orbit& orbit, std::span<const Label> labels,
                              double tolerance = 0, std::vector<Spheroidal>* harmonics = nullptr);

}  // namespace kerrflux::teukolsky::eccentric
