#include "kerrflux/runtime/precompiled.h"

#include <array>
#include <bit>
#include <stdexcept>

#include "kerrflux/generated/kerrflux_rhs.h"

namespace kerrflux {

std::vector<ir::Input> orbit_inputs() {
  return {{"a", ir::Stage::spin, ir::Domain::unit},
          {"p", ir::Stage::point, ir::Domain::positive},
          {"x", ir::Stage::point, ir::Domain::unit}};
}

Evaluator evaluator_of(const Emitted& code) {
  return {orbit_inputs(),
          code.outputs,
          {code.spin_init, code.spin_eval, code.spin_eval_batch},
          code.spin_size};
}

RightHandSide right_hand_side(const Evaluator& evaluator, double a) {
  if (evaluator.outputs() != std::vector<std::string>(kerrflux_rhs_OUTPUT_NAMES)) {
    throw std::invalid_argument("this evaluator is not a right-hand side with its error");
  }
  return [at_spin = evaluator.at_spin(a)](double p, double x) {
    std::array<double, sizeof(OrbitRates) / sizeof(double)> rates{};
    at_spin.evaluate(std::array{p, x}, rates);
    return std::bit_cast<OrbitRates>(rates);
  };
}

}  // namespace kerrflux
