#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "kerrflux/frontend/algebra/series.h"
#include "kerrflux/support/cluster.h"

namespace kerrflux::derive {

/// A piece of a derivation that has a checkpoint of its own.
struct Task {
  /// "infinity-l2", for progress and for its file.
  std::string name;
  int half_orders;
  /// One for each series that it gives.
  std::vector<std::string> titles;
  /// In proportion to its time.
  double cost;
  std::function<std::vector<Series>(int jobs)> derive;
};

/// Reported as each task is finished.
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

using kerrflux::Cluster;

struct Options {
  /// Threads; 0 for one a core.
  int jobs = 0;
  /// Where each finished task is saved, and looked for; empty for nowhere.
  std::filesystem::path checkpoints = {};
  std::function<void(const Progress&)> report = {};
  /// Null for this process alone.
  Cluster* cluster = nullptr;
};

/// Derives the tasks that have no checkpoint, and calls `take` once for every task, in any order.
void run_tasks(const std::vector<Task>& tasks, const Options& options,
               const std::function<void(std::size_t task, std::vector<Series>)>& take);

}  // namespace kerrflux::derive
