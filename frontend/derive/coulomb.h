#pragma once

#include "kerrflux/frontend/derive/mst.h"

namespace kerrflux::derive {

/// A solution of the radial equation at the orbit, and its derivative in r.
struct RadialValue {
  Laurent R;
  Laurent dR;
};

/// The source integral I[R] of one mode, which is linear in R and dR/dr at r = p.
struct SourceIntegral {
  Laurent of_R;
  Laurent of_dR;

  Laurent operator()(const RadialValue& value) const { return of_R * value.R + of_dR * value.dR; }
};

/// The Coulomb series R_C^mu of one branch. With w = 2 z = eps (r - 1 + kappa), it is
///   z^-s (1 - eps kappa / z)^(-s - i(eps + tau)/2) e^(-iz) G w^mu (sum over t of c_t w^t),
/// where G = Gamma(mu + 1 - s + i eps) / Gamma(2 mu + 2).
class Coulomb {
 public:
  /// Keeps what `length` terms in v need, for modes in which eps starts as v^eps_power.
  Coulomb(const Branch& branch, int length, int eps_power);

  /// w at the orbit. `eps` is 2 omega as a series in v.
  static modular::Substitution argument(const Orbit& orbit, const modular::Substitution& eps,
                                        int length);
  /// The rational part: all but G, w^fraction and the phase, each taken at the orbit.
  RadialValue at(const Orbit& orbit, modular::Substitution& eps, modular::Substitution& w,
                 int length) const;
  /// (1 - eps kappa / z)^(-i(eps + tau)/2) e^(-iz) at the orbit, which both branches share.
  Laurent phase(const Orbit& orbit, modular::Substitution& eps, int length) const;

 private:
  int whole_;
  int lowest_;
  Laurent mu_;
  /// -s - i (eps + tau) / 2
  Laurent horizon_exponent_;
  /// c_t, from t = lowest_ up.
  std::vector<Laurent> c_;
};

}  // namespace kerrflux::derive
