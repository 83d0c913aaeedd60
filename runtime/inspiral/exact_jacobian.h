#pragma once

#include "kerrflux/runtime/inspiral/differences.h"

namespace kerrflux::evolution {

/// The Jacobian of a user's model, from the compiler's derivatives.
class ExactJacobian {
 public:
  /// `derivatives` is that of the drive's Companions. The first two must outlive this.
  ExactJacobian(const Trajectory& trajectory, const Drive& drive, const Evaluator& derivatives);

  Jacobian at(const Coordinates& orbit) const;
  /// Roughly the integral over s of the relative size of the derivative in that input.
  double strength(std::size_t input) const { return strengths_[input]; }

 private:
  const Course& course_;
  const Drive& drive_;
  Evaluator::AtSpin at_spin_;
  std::size_t rate_count_;
  std::vector<double> strengths_;
};

}  // namespace kerrflux::evolution
