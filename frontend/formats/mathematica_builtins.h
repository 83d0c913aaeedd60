#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "kerrflux/frontend/algebra/atom.h"

namespace kerrflux::mathematica {

/// The value of one of Mathematica's named constants; nothing for any other name.
std::optional<Polynomial> builtin_constant(std::string_view name);

bool is_builtin_function(std::string_view name);

/// Throws InputError if the function does not take these arguments.
Polynomial call_builtin(std::string_view name, std::span<const Polynomial> arguments);

/// Throws InputError, naming `role`, unless the value is an integer within limits::exponent.
int as_integer(const Polynomial& value, std::string_view role);

}  // namespace kerrflux::mathematica
