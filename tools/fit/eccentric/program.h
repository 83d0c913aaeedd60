#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"
#include "kerrflux/ir/program.h"
#include "kerrflux/tools/fit/eccentric/regression.h"

namespace kerrflux::fit::eccentric {

/// kappa, xi, e^2 and a x, each brought to [-1, 1]. A polynomial in them is smooth through a = 0,
/// knows nothing of x there, and is even under the mirror in (a, x).
std::array<symbolic::ex, dimensions> coordinates(symbolic::Sheet& sheet);

/// A function's error is 1 + lag, times the exponential of `log_error`.
struct FittedFunction {
  std::string name;
  Expansion value, log_error;
};

/// The program that EccentricFit reads.
ir::Program model_program(std::span<const FittedFunction> functions);

}  // namespace kerrflux::fit::eccentric
