#pragma once

#include "kerrflux/frontend/modular/sample.h"

/// The physics of docs/methods/derivation.md, with M = 1, as series in v = p^(-1/2) or in eps = 2
/// omega.
namespace kerrflux::derive {

using modular::Inclination;
using modular::Laurent;
using modular::ratio;
using modular::Residue;
using modular::Spin;

/// The spin weight of psi_4.
constexpr int s = -2;

/// A point of the polar motion, cos(theta) = z = y cos(chi).
struct OrbitPoint {
  Residue e_chi;  ///< e^(i chi)
  Residue cos_chi;
  Residue sin_chi;
  Residue z;
  Laurent chi_dot;    ///< d chi / d lambda, in Mino time
  Laurent delta_t;    ///< t - chi / Omega_theta
  Laurent delta_phi;  ///< The periodic part of phi - phi_0
};

/// A spherical geodesic at r = p.
struct Orbit {
  /// Each series has about `length` terms. The points are evenly spaced in chi, and too few of them
  /// for that length shorten the series.
  Orbit(const Spin& spin, const Inclination& inclination, int length, int point_count);

  Spin spin;
  Inclination inclination;
  Laurent r;
  Laurent Delta;
  Laurent E;
  Laurent L_hat;  ///< L_z / x, which is regular on polar orbits
  Laurent beta;   ///< a^2 (1 - E^2)
  Laurent P;      ///< E (r^2 + a^2) - a L_z
  Laurent Q;
  Laurent Omega_theta;
  Laurent Omega_prec;
  std::vector<OrbitPoint> points;

 protected:
  /// Finds only the constants, of the orbit with this e^2.
  Orbit(const Spin& spin, const Inclination& inclination, int length, const Laurent& e2);

  /// The parts of dt / d lambda and d phi / d lambda that depend on r.
  struct RadialRates {
    Laurent t;
    Laurent phi;
  };
  /// `Delta_there` and `P_there` are those at that radius.
  RadialRates radial_rates(const Laurent& radius, const Laurent& Delta_there,
                           const Laurent& P_there) const;
  void solve_polar_motion(int point_count, const RadialRates& mean);

 private:
  void set_constants(const Laurent& energy, const Laurent& momentum);
  void solve_radial_equation(int length, const Laurent& e2);
};

}  // namespace kerrflux::derive
