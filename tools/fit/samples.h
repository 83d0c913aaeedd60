#pragma once

#include <filesystem>
#include <map>

#include "kerrflux/support/cluster.h"
#include "kerrflux/tools/fit/chart.h"

namespace kerrflux::fit {

/// Solves for samples, and keeps each in a checkpoint, so that none is solved for twice.
class Samples {
 public:
  /// Every rank of a cluster must see the same file, and make the same calls.
  Samples(std::filesystem::path checkpoint, double accuracy, int jobs, Cluster* cluster);

  bool is_leader() const { return cluster_ == nullptr || cluster_->is_leader(); }
  std::vector<Sample> at(const std::vector<Place>& places, const std::string& purpose);

 private:
  using Key = std::array<double, 3>;

  /// Returns the length of the file's whole lines.
  std::size_t load();
  std::string solve(std::span<const Key> orbits) const;

  std::filesystem::path checkpoint_;
  double accuracy_;
  /// Then one line an orbit: a, p and x, the values, and the weights.
  std::string header_;
  int jobs_;
  Cluster* cluster_;
  std::map<Key, Sample> known_;
};

}  // namespace kerrflux::fit
