#pragma once

#include "kerrflux/runtime/inspiral/drive.h"
#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::evolution {

/// The outputs of a right-hand side, which are `stride` apart, in the order of the family's rates.
/// pdot_err is left at zero.
Rates rates_in(const OrbitFamily& family, const double* outputs, std::size_t stride = 1);

/// The inputs of a right-hand side that an inspiral does not supply.
std::vector<ir::Input> parameters_in(const Evaluator& rates);

/// Evaluates a model at an orbit, with these values for its parameters.
void evaluate(const Evaluator::AtSpin& model, const OrbitFamily& family, const Coordinates& orbit,
              std::span<const double> values, std::span<double> outputs);

/// A drive's rates at one spin. If they are solved for, a call throws InputError at a stable orbit
/// that the solver refuses. The integrator's last step crosses the separatrix, so the rates of
/// eccentric orbits are mirrored there: time runs backwards on the far side.
class RateFunction {
 public:
  RateFunction(const Drive& drive, double a);

  Rates operator()(const Coordinates& orbit) const { return (*this)(orbit, drive_.values()); }
  Rates operator()(const Coordinates& orbit, std::span<const double> values) const;

 private:
  Rates of_model(const Coordinates& orbit, std::span<const double> values) const;
  Rates mirrored(Coordinates orbit, std::span<const double> values) const;

  Drive drive_;
  double a_;
  Evaluator::AtSpin at_spin_;
  const OrbitFamily* family_;
  const Evaluator::Solver* solver_;
  std::size_t outputs_;
  /// For each number of Rates, its place among the outputs, from 1; 0 if the family lacks it.
  std::array<std::uint8_t, sizeof(Rates) / sizeof(double)> places_{};
};

}  // namespace kerrflux::evolution
