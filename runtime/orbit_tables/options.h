#pragma once

#include <optional>
#include <string>
#include <vector>

/// Tables of orbits: reading them, working through them, and writing the results.
namespace kerrflux::tables {

struct OutputOptions {
  /// "table", "csv", "json" or "npy".
  std::optional<std::string> format;
  std::string output = "-";
};

/// One orbit, or a table of them.
struct Options : OutputOptions {
  /// Each is NAME=VALUE.
  std::vector<std::string> values;
  /// The table's path, or "-".
  std::optional<std::string> input;
  int jobs = 0;
};

}  // namespace kerrflux::tables
