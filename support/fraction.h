#pragma once

#include <optional>
#include <string_view>

namespace kerrflux {

/// The double nearest to a decimal, such as -1.5e3, or to a quotient of two, such as 9/10. Nothing
/// for any other text, or for a value too large. It takes the texts that Rational::parse takes.
std::optional<double> read_fraction(std::string_view text);

}  // namespace kerrflux
