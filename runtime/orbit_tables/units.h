#pragma once

#include <cstdint>
#include <optional>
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

/// Whether a field names a unit other than M, such as yr, mHz, 1/M, Msun or deg.
bool is_physical_unit(std::string_view field);

/// What turns a number in the unit `from` into one in `to`. An empty `to` stands for M or no unit.
/// Nothing if `from` is unknown or of another kind, or if it would take the black hole's mass.
std::optional<double> conversion(std::string_view from, std::string_view to);

/// The unit in a column's heading, if it is `name` and a unit, in any case: "f (Hz)", "f [Hz]",
/// "f/Hz", "f_Hz" or "f in Hz". Only brackets may hold a unit that is unknown.
std::optional<std::string_view> unit_after(std::string_view name, std::string_view heading);

}  // namespace kerrflux::tables
