#include "kerrflux/runtime/precompiled.h"

#include "kerrflux/runtime/orbits.h"

namespace kerrflux {

std::vector<ir::Input> orbit_inputs() { return spherical_orbits().inputs(); }

Evaluator evaluator_of(const Emitted& code) {
  return {orbit_inputs(),
          code.outputs,
          {code.spin_init, code.spin_eval, code.spin_eval_batch},
          code.spin_size};
}

}  // namespace kerrflux
