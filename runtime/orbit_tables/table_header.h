#pragma once

#include <optional>

#include "kerrflux/runtime/orbit_tables/records.h"

namespace kerrflux::tables {

/// The line of a table that names its columns.
struct TableHeader {
  /// Its place among the records.
  std::size_t index = 0;
  /// Up to the last that is not empty.
  std::vector<std::string> names;
  /// With the unnamed columns that a spreadsheet adds at the end.
  std::size_t width = 0;
  /// That of the rows, which numpy.savetxt does not apply to the header.
  char delimiter = ',';

  /// Whether a row has one field for each column.
  bool fits(const Fields& row) const;
};

bool same_but_for_case(std::string_view left, std::string_view right);

/// The header that names all of `wanted`, or else the line that names most; nothing if none names
/// any. Throws InputError if two different lines would do.
std::optional<TableHeader> find_header(const std::string& file_name,
                                       const std::vector<Record>& records,
                                       const std::vector<std::string>& wanted);

}  // namespace kerrflux::tables
