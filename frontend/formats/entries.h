#pragma once

#include <optional>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/formats/printer.h"

namespace kerrflux {

/// As print_equation, for a value that is printed already.
std::string equation(std::string_view name, const std::string& value, Notation notation);

}  // namespace kerrflux

/// Files whose association says more of its series.
namespace kerrflux::mathematica {

/// As read(), with the value of one more key if the file has that.
std::pair<Series, std::optional<Series>> read_with(std::string_view text,
                                                   const std::string& file_name,
                                                   std::string_view key);

/// As write(), for values that are in Mathematica's notation already.
std::string write_printed(const std::vector<std::pair<std::string, std::string>>& entries,
                          std::string_view name, std::string_view origin);

}  // namespace kerrflux::mathematica
