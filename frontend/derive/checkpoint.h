#pragma once

#include <filesystem>
#include <optional>

#include "kerrflux/frontend/derive/flux.h"

namespace kerrflux::derive {

/// The saved fluxes of one multipole at one order; docs/series.md has the layout.
class Checkpoint {
 public:
  static constexpr int format_version = 1;

  Checkpoint(const std::filesystem::path& folder, const Multipole& multipole, int half_orders);

  const std::filesystem::path& path() const { return path_; }
  /// Nothing if the file is missing, damaged, or holds something else. Throws InputError if it is
  /// whole but from a newer format, so that it is not overwritten.
  std::optional<FluxPair> load() const;
  void save(const FluxPair& fluxes) const;

 private:
  std::string subject_;
  std::filesystem::path path_;
};

}  // namespace kerrflux::derive
