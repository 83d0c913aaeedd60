#pragma once

#include "kerrflux/runtime/inspiral/rate_function.h"

namespace kerrflux::evolution {

/// The derivative of the slopes in each input of the model, in order. The variational equations
/// hold p fixed, so Differences leaves that in p at zero.
using Jacobian = std::vector<State>;

/// The Jacobian by differences of fourth order, which need no compiler. The slopes are smooth
/// through the last stable orbit. At a separatrix they are not, so the steps shrink towards it.
class Differences {
 public:
  /// Chooses its steps for the orbits of that trajectory. Both must outlive this.
  Differences(const Trajectory& trajectory, const Drive& drive);

  Jacobian at(const Coordinates& orbit);
  double step(std::size_t input, double p) const;

 private:
  State slopes_at(const Coordinates& orbit, std::span<const double> values) const;
  /// The share of their usual size that the steps have at this orbit: a power of 4.
  double share_at(const Coordinates& orbit) const;
  State in_coordinate(std::size_t index, Coordinates orbit, double step) const;
  State in_spin(const Coordinates& orbit, double step);
  State in_parameter(std::size_t index, const Coordinates& orbit, double step) const;
  double step_for(std::size_t index) const;
  Coordinates most_sensitive(std::size_t index) const;

  const Trajectory& trajectory_;
  const Course& course_;
  const Drive& drive_;
  RateFunction rates_;
  double spin_step_;
  /// By their spins, as they are needed.
  std::map<double, RateFunction> beside_;
  std::vector<double> parameter_steps_;
};

}  // namespace kerrflux::evolution
