#include "kerrflux/runtime/precompiled.h"

#include "kerrflux/runtime/inspiral/drive.h"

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
  return Drive("", evaluator).right_hand_side(a);
}

}  // namespace kerrflux
