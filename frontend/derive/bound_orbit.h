#pragma once

#include "kerrflux/frontend/derive/periodic.h"

namespace kerrflux::derive {

/// A point of the radial motion, r = p / (1 + e cos(psi)). Its series are in e, where all others
/// are in e^2.
struct RadialPoint {
  /// The point's share of an average over Mino time, times V^0, V and V^2, where
  /// V = (P + dr / d lambda) / Delta.
  std::array<Laurent, 3> weights;
  /// What n, r and m multiply in the periodic part of a mode's phase, less r psi.
  Laurent polar_phase, radial_phase, azimuthal_phase;
};

/// A geodesic with an eccentricity. The fields r, Delta and P are those at r = p.
struct BoundOrbit : Orbit {
  /// Its series go through e^e_order, which is even. At 0 the orbit is spherical, and has no
  /// radial frequency.
  BoundOrbit(const Spin& spin, const Inclination& inclination, int length, int point_count,
             int e_order);

  /// How many points of the radial motion that order takes.
  static int radial_point_count(int e_order) { return e_order + 2; }
  /// The width of a series in e^2.
  int width() const { return e_order / 2 + 1; }
  /// (1 - e^2)^(3/2), which the frequencies and the fluxes have as a factor.
  Laurent kepler_factor() const;

  int e_order;
  Laurent Omega_r;
  Laurent Upsilon_r;
  /// The means over Mino time of (r^2 + a^2) P / Delta and of a P / Delta.
  Laurent mean_t_rate, mean_phi_rate;
  /// What r multiplies in the polar part of a mode's phase, at each of `points`.
  std::vector<Laurent> polar_delay;
  /// Those with psi < pi. The rest are the same with e turned into -e.
  std::vector<RadialPoint> radial_points;

 private:
  void solve_both_motions(int point_count);
};

}  // namespace kerrflux::derive
