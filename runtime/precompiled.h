#pragma once

#include "kerrflux/runtime/emitted.h"
#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/runtime/inspiral.h"

namespace kerrflux {

/// a, p and x, each with its whole domain.
std::vector<ir::Input> orbit_inputs();

/// For C that was emitted with its full domain: `evaluator_of(KERRFLUX_EMITTED(kf))`.
Evaluator evaluator_of(const Emitted& code);

/// The four built-in fluxes, then the estimates of their errors. Like builtin_evaluator, it needs
/// no compiling.
Evaluator builtin_evaluator_with_errors();
/// The same, resummed.
Evaluator builtin_resummed_evaluator();

/// From an evaluator of dynamics::lower_right_hand_side, with its error. Throws
/// std::invalid_argument for any other.
RightHandSide right_hand_side(const Evaluator& evaluator, double a);

}  // namespace kerrflux
