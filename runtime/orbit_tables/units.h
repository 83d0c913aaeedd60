#pragma once

#include <cstdint>
#include <string_view>

namespace kerrflux::tables {

enum class Unit : std::uint8_t {
  /// M, also written as GM/c^2 or r_g.
  mass,
  /// A word for none, such as "dimensionless" or "[1]".
  none,
  /// Nothing, a dash or a 1: no unit in a row of units, but a value or a gap in any other.
  blank,
  unknown,
};

/// What a field would mean in a row of units, in brackets or not.
Unit unit_in(std::string_view field);

}  // namespace kerrflux::tables
