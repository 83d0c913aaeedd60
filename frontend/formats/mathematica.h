#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "kerrflux/frontend/algebra/series.h"

/// Series files as the Black Hole Perturbation Toolkit writes them; docs/guide/series.md has the
/// subset.
namespace kerrflux::mathematica {

/// The value of the "FormatVersion" key in the files that we write.
constexpr int format_version = 1;

/// Throws InputError, as "file:line:column: cause".
Series read(std::string_view text, const std::string& file_name);
Series read(const std::filesystem::path& path);

/// The values of some keys of a file's association.
std::vector<Series> read_entries(const std::filesystem::path& path,
                                 const std::vector<std::string>& keys);

/// A whole file. `origin` says what made it, and opens it as a comment.
std::string write(const Series& series, std::string_view name, std::string_view origin);

/// The same for several values, each under a key of its own.
std::string write(const std::vector<std::pair<std::string, Series>>& entries, std::string_view name,
                  std::string_view origin);

}  // namespace kerrflux::mathematica
