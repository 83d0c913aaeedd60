#pragma once

#include <optional>

#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/runtime/request.h"

namespace kerrflux {

/// The C in generated/ that answers a settled request, if any does.
std::optional<Evaluator> builtin_code(const Request& request);
std::optional<Evaluator> builtin_code(const Request& request, Orbits orbits);

}  // namespace kerrflux
