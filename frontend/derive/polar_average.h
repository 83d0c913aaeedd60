#pragma once

#include "kerrflux/frontend/derive/bound_mode.h"
#include "kerrflux/frontend/derive/spheroidal.h"

namespace kerrflux::derive {

/// The powers of e^(i phase), which are kept for the next mode.
class Turns {
 public:
  Turns(const Laurent& phase, Residue factor = 1);
  Laurent operator()(int exponent);

 private:
  std::vector<Laurent> powers_;
};

/// The source averaged over the polar motion,
///   (VV_R V^2 + V_R V) R + (V_DR V + DR) DR + DDR D^2 R,
/// where V = (P + dr / d lambda) / Delta. Each part is a series in p / r, from its power 0 up.
struct RadialIntegrand {
  std::vector<Laurent> VV_R, V_R, V_DR, DR, DDR;
};

class PolarAverage {
 public:
  /// `delay` is BoundOrbit::polar_delay, and is empty for a spherical orbit.
  PolarAverage(const Orbit& orbit, const std::vector<Laurent>& delay);

  /// For the harmonic as given, which is not normalised. It is quickest to take the modes of one m
  /// and one r together. `eps` is 2 omega as a series in v, with the mode's width.
  RadialIntegrand of(const BoundMode& mode, const Spheroidal& harmonic, modular::Substitution& eps,
                     int length);

 private:
  struct Point {
    Residue sin_theta;  ///< times e^(-i gamma)
    Laurent U;
    /// The point's share of the average over time.
    Laurent weight;
    /// e^(i omega t - i m (phi - phi_0)) has the polar part polar^n precession^m radial^r.
    Turns polar, precession, radial;
    /// The weight times the last two factors, for the latest m and r.
    Laurent shared = {};
  };

  /// What b_j multiplies in S, T_1 and T_0 along the orbit, as [-w][j - first][point].
  void prepare_harmonics(int m, int first, int last);
  void prepare_phases(int m, int r, int width);

  const Orbit& orbit_;
  std::vector<Point> points_;
  std::array<int, 3> prepared_harmonics_ = {};
  std::array<int, 3> prepared_phases_ = {};
  std::array<std::vector<std::vector<Residue>>, 3> harmonics_;
};

}  // namespace kerrflux::derive
