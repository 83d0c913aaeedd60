#pragma once

#include <filesystem>
#include <string>
#include <system_error>

namespace kerrflux {

/// Whether an output is, or will be, a file in a folder: not standard output, a pipe or a device.
inline bool is_plain_file(const std::string& output) {
  // /dev/stdout may lead to a plain file.
  if (output == "-" || output.starts_with("/dev/std") || output.starts_with("/dev/fd/") ||
      output.starts_with("/proc/")) {
    return false;
  }
  std::error_code unknown;
  const auto status = std::filesystem::status(output, unknown);
  return !exists(status) || is_regular_file(status);
}

}  // namespace kerrflux
