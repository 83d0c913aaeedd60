#include "kerrflux/runtime/precompiled.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <stdexcept>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/generated/kerrflux_rhs.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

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

Inspiral evolve(InspiralOptions options, const Evaluator& rates,
                const std::function<void()>& poll) {
  const RightHandSide at = right_hand_side(rates, options.a);
  const Evaluator::Solver* solver = rates.solver();
  if (solver == nullptr) return {options, at};
  // Smaller steps would only chase the solver's noise.
  if (options.tolerance > 0)
    options.tolerance = std::max(options.tolerance, solver->accuracy / 100);
  Progress progress("solving along the inspiral");
  return {options, [&](double p, double x) {
            if (poll) poll();
            progress.rename(message("solving along the inspiral, at p = {}", number_text(p, 4)));
            const OrbitRates found = at(p, x);
            if (std::isnan(found.pdot) && kerrflux_is_stable(options.a, p, x) != 0)
              throw InputError(solver->refusal(std::array{options.a, p, x}));
            return found;
          }};
}

}  // namespace kerrflux
