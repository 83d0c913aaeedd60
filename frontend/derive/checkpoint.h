#pragma once

#include "kerrflux/frontend/derive/task.h"

namespace kerrflux::derive {

/// The saved series of one task; docs/internals/formats.md has the layout.
class Checkpoint {
 public:
  static constexpr int format_version = 1;

  Checkpoint(const std::filesystem::path& folder, const Task& task);

  const std::filesystem::path& path() const { return path_; }
  /// Nothing if the file is missing, damaged, or holds something else. Throws InputError if it is
  /// whole but from a newer format, so that it is not overwritten.
  std::optional<std::vector<Series>> load() const;
  void save(const std::vector<Series>& series) const;

  /// The same, for the bytes of the file.
  std::optional<std::vector<Series>> from_text(std::string_view bytes) const;
  std::string to_text(const std::vector<Series>& series) const;

 private:
  std::string header() const;

  std::string subject_;
  std::vector<std::string> titles_;
  std::filesystem::path path_;
};

}  // namespace kerrflux::derive
