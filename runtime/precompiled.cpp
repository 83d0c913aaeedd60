#include "kerrflux/runtime/precompiled.h"

#include "kerrflux/runtime/orbits.h"

namespace kerrflux {

std::vector<ir::Input> orbit_inputs() { return spherical_orbits().inputs(); }

Evaluator evaluator_of(const Emitted& code) { return evaluator_with(orbit_inputs(), code); }

Evaluator evaluator_with(std::vector<ir::Input> inputs, const Emitted& code) {
  return {std::move(inputs),
          code.outputs,
          {code.spin_init, code.spin_eval, code.spin_eval_batch},
          code.spin_size};
}

}  // namespace kerrflux
