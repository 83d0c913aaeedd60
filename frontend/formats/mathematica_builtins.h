#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "kerrflux/frontend/formats/mathematica_value.h"

namespace kerrflux::mathematica {

/// The value of one of Mathematica's named constants; nothing for any other name.
std::optional<Polynomial> builtin_constant(std::string_view name);

bool is_builtin_function(std::string_view name);
bool is_hyperbolic(std::string_view name);
/// Whether Mathematica has its own meaning for the name, as far as we know it.
bool is_protected(std::string_view name);

/// Throws InputError if the function does not take these arguments. That of a series is a series.
Value apply_builtin(std::string_view name, std::span<const Value> arguments);
Polynomial call_builtin(std::string_view name, std::span<const Polynomial> arguments);

Value csch_squared(const Value& argument);

/// Throws InputError, naming `role`, unless the value is an integer within limits::exponent.
int as_integer(const Polynomial& value, std::string_view role);

}  // namespace kerrflux::mathematica
