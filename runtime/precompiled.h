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

/// The inspiral under such an evaluator. For one that is solved for, the steps' tolerance is at
/// least a hundredth of its accuracy, and `poll`, which may throw, is called before each solve.
Inspiral evolve(InspiralOptions options, const Evaluator& rates,
                const std::function<void()>& poll = {});

}  // namespace kerrflux
