#pragma once

#include <complex>
#include <string>

#include "kerrflux/runtime/teukolsky/eccentric.h"
#include "kerrflux/runtime/teukolsky/polar_motion.h"

namespace kerrflux::teukolsky::eccentric {

/// The body at one value of the radial angle xi, which may be complex. A rate is in Mino time.
template <class Number>
struct Passage {
  Number r, Delta, cos_psi, sin_psi;
  /// d(psi)/d(xi), and the square of the rate of psi
  Number stretch, psi_rate2;
  /// The radial parts of the rates of t and of phi.
  Number time_rate, drag;
};

/// The motion in r = p / (1 + e cos(psi)). It is followed in xi, where tan(psi / 2) is a multiple
/// of tan(xi / 2) that spreads points well both at a high e and near the separatrix.
class RadialMotion : public Orbit {
 public:
  /// Throws Unsolvable outside the solver's domain. Messages name `asked`, where that is given.
  explicit RadialMotion(const Orbit& orbit, const Orbit* asked = nullptr);

  template <class Number>
  Passage<Number> at(Number xi) const;
  /// The midpoint `index` of `count` in 0 < xi < pi.
  Passage<double> midpoint(int index, int count) const;
  [[noreturn]] void refuse(const std::string& cause) const;

  double y2, y, kappa, r_plus, periapsis, apoapsis;
  double E;
  /// Lz / x
  double L;
  /// a^2 (1 - E^2)
  double beta;
  /// The square of the rate of psi is A - B / r + D / r^2.
  double A, B, D;
  /// How far from real xi the nearest singularity of the motion and of the source is.
  double strip;
  /// So many midpoints give a mean to rounding, and twice as many a Fourier series.
  int points;
  /// The mean of d(Mino time)/d(xi), and the means over Mino time of time_rate and drag.
  double mean_mino = 0, mean_time_rate = 0, mean_drag = 0;

 private:
  void check_domain() const;
  double distance_to(std::complex<double> inverse_radius) const;

  Orbit asked_;
  /// psi_rate2 at the periapsis, which vanishes at the separatrix.
  double slowest_;
  /// The square of tan(psi / 2) / tan(xi / 2).
  double skew_;
};

extern template Passage<double> RadialMotion::at(double) const;
extern template Passage<std::complex<double>> RadialMotion::at(std::complex<double>) const;

/// An exact bound orbit.
class Motion : public RadialMotion {
 public:
  explicit Motion(const Orbit& orbit, const Orbit* asked = nullptr);

  double frequency(int m, int n, int r) const {
    return m * Omega_prec + n * Omega_theta + r * Omega_r;
  }

  PolarMotion polar;
  double Omega_r, Omega_theta, Omega_prec;
};

}  // namespace kerrflux::teukolsky::eccentric
