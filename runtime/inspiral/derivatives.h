#pragma once

#include <span>
#include <string>

#include "kerrflux/runtime/inspiral.h"

namespace kerrflux {

/// How an inspiral changes with one parameter, at a fixed time.
struct PathDerivative {
  double p, x, Phi_phi, Phi_theta, Phi_prec;
};

/// The masses in which a source was given, if it was. Time is then fixed in years, and not in M.
struct Masses {
  std::optional<double> mass = {};
  /// Only with `mass`. It takes the place of the mass ratio as a parameter.
  std::optional<double> small_mass = {};
};

/// The derivatives of an inspiral's path and phases in all its parameters, for Fisher matrices.
/// They solve the variational equations along the inspiral's own steps. Only a model file or a
/// user's series needs the compiler for that.
class InspiralDerivatives {
 public:
  /// Throws std::invalid_argument for an inspiral with no drive, and InputError for one that
  /// stalled, that has |a| = 1, whose model is too rough to differentiate, or whose model has a
  /// parameter with the name of one of the masses.
  explicit InspiralDerivatives(Inspiral inspiral, const Masses& masses = {});

  /// a; p, any e, and x at the start; mass, if it was given; small_mass or mass_ratio; the model's
  /// own.
  const std::vector<std::string>& parameters() const { return names_; }
  /// One for each parameter, at a time in units of M. On the last stable orbit p has no derivative,
  /// and gives NaN. Throws InputError for a time outside the inspiral.
  std::vector<PathDerivative> at(double t) const;
  /// The same in one row: for each parameter, the derivatives of the coordinates and the phases.
  /// For an eccentric inspiral they are p, e, x, Phi_phi, Phi_theta, Phi_prec and Phi_r.
  std::vector<double> row_at(double t) const;

 private:
  struct Solution;

  Inspiral inspiral_;
  Masses masses_;
  std::vector<std::string> names_;
  std::shared_ptr<const Solution> solution_;
};

}  // namespace kerrflux
