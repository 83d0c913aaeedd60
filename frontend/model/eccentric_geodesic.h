#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"

namespace kerrflux::model {

/// The constants of the orbit from p / (1 + e) to p / (1 - e), in closed form;
/// docs/methods/geodesics.md derives them. Its radius is p / (1 + e cos(psi)), and lambda is Mino
/// time.
struct EccentricGeodesic {
  using ex = symbolic::ex;

  /// The periapsis or the apoapsis.
  struct Apsis {
    /// p / r, 1 / r and 1 - 1 / r
    ex nearness, u, w;
    /// Each over r^2.
    ex Sigma, Delta;
    /// 2 E - a Lz / r, which is (P - E Delta) / r.
    ex pull;
  };

  /// `height` is p - 1 - e, which is zero where the periapsis is on the horizon of a = 1.
  EccentricGeodesic(symbolic::Sheet& sheet, const ex& height);
  explicit EccentricGeodesic(symbolic::Sheet& sheet)
      : EccentricGeodesic(sheet, sheet.keep(sheet.input("p") - 1) - sheet.input("e")) {}

  symbolic::Sheet& sheet;
  ex a, p, e, x, v, u, y2;
  Apsis inner, outer;
  /// L is Lz / x, binding is 1 - E^2, and beta is a^2 times that.
  ex E, L, Lz, Q, Y, binding, beta;
  /// (dpsi / dlambda)^2 is p (A - B / r + D / r^2).
  ex A, B, D;
  /// That bracket at the periapsis, which is zero at the separatrix.
  ex stability;
  /// With X = tan(psi / 2)^2, a quadratic in 1 / r is (inner + mixed X + outer X^2) / (1 + X)^2.
  /// These are the mixed term of Delta, and the terms of the bracket less its value at the
  /// periapsis.
  ex Delta_mixed, rise_mixed, rise_outer;
};

}  // namespace kerrflux::model
