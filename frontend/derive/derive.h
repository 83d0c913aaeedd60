#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "kerrflux/frontend/quantity.h"

namespace kerrflux::derive {

/// Reported as each multipole is finished.
struct Progress {
  enum class Source : std::uint8_t { derived, checkpoint, derived_again };

  std::string multipole;
  /// derived_again means that its checkpoint was damaged.
  Source source;
  std::size_t finished;
  std::size_t total;
  double seconds;
  /// Nothing until some work has been timed.
  std::optional<double> seconds_left;
};

struct Options {
  /// Threads; 0 for one a core.
  int jobs = 0;
  /// Where each finished multipole is saved, and looked for; empty for nowhere.
  std::filesystem::path checkpoints = {};
  std::function<void(const Progress&)> report = {};
};

/// The four fluxes from the Teukolsky equation, exact in a and x, in the order of flux_infos().
std::vector<Quantity> fluxes(int half_orders, const Options& options = {});

}  // namespace kerrflux::derive
