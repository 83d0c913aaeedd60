#include "kerrflux/runtime/inspiral/exact_jacobian.h"

namespace kerrflux::evolution {

ExactJacobian::ExactJacobian(const Trajectory& trajectory, const Drive& drive,
                             const Evaluator& derivatives)
    : course_(trajectory.course),
      drive_(drive),
      at_spin_(derivatives.at_spin(course_.a)),
      rate_count_(course_.family->rates().size()),
      strengths_(derivatives.inputs().size()) {
  for (const Step& step : trajectory.steps) {
    const Jacobian rows = at(step.at(course_, step.from).orbit);
    for (std::size_t input = 0; input < rows.size(); ++input) {
      for (std::size_t k = 0; k < Coordinates().size(); ++k) {
        const double strength = std::abs(rows[input][k]) / step.usual_slope(course_, k);
        if (std::isfinite(strength)) strengths_[input] += strength * (step.to - step.from);
      }
    }
  }
  // Where the spin or a coordinate has no effect, its derivative is only rounding error.
  for (std::size_t input = 0; input <= course_.family->coordinates.size(); ++input)
    strengths_[input] += 1e-3;
}

Jacobian ExactJacobian::at(const Coordinates& orbit) const {
  const OrbitFamily& family = *course_.family;
  const std::size_t inputs = strengths_.size();
  std::vector<double> outputs(rate_count_ * (inputs + 1));
  evaluate(at_spin_, family, orbit, drive_.values(), outputs);
  const Rates rates = rates_in(family, outputs.data());
  const State slope = slopes(course_, orbit[0], rates);
  Jacobian rows(inputs);
  for (std::size_t input = 0; input < inputs; ++input) {
    // Each slope is p times a rate, over pdot.
    Rates change = rates_in(family, outputs.data() + rate_count_ + input, inputs);
    const double stretch = std::exchange(change.drift[0], rates.drift[0]) / rates.drift[0] -
                           (input == 1 ? 1 / orbit[0] : 0);
    rows[input] = slopes(course_, orbit[0], change);
    rows[input][time_place] = 0;
    for (std::size_t k = 0; k < slope.size(); ++k) {
      if (slope[k] != 0) rows[input][k] -= stretch * slope[k];
    }
  }
  return rows;
}

}  // namespace kerrflux::evolution
