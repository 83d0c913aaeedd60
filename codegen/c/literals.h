#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// Numbers and arrays, as C spells them.
namespace kerrflux::codegen {

/// A C literal that reads back as the same double.
std::string c_literal(double value);

/// The values in braces. Numbers may be most of a file, so they have no spaces, and a run of zeros
/// is a macro of prelude/base.h.
std::string c_initialiser(const std::vector<double>& values);
std::string c_initialiser(const std::vector<std::string>& words);

/// The definition of a static array.
std::string c_array(std::string_view name, const std::vector<double>& values);
std::string c_array(std::string_view name, const std::vector<std::uint32_t>& values);

}  // namespace kerrflux::codegen
