#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "kerrflux/support/cluster.h"

namespace kerrflux::fit {

/// The threads and the ranks that share the work. The cluster is null in a lone process.
struct Workers {
  int jobs = 0;
  Cluster* cluster = nullptr;

  bool is_leader() const { return cluster == nullptr || cluster->is_leader(); }
};

/// A text file of solved orbits, so that none is solved for twice. After its header, each line has
/// an orbit and its results. Every rank must see the same file, and make the same calls.
class Solutions {
 public:
  using Numbers = std::vector<double>;

  struct Format {
    /// With its newline.
    std::string header;
    /// How many numbers of a line name the orbit, and how many follow.
    std::size_t coordinates, results;
    /// So many orbits are a few seconds of work.
    std::size_t orbits_per_task;
  };

  /// The leader makes the file if there is none. Throws InputError for any other file, and for a
  /// damaged line.
  Solutions(std::filesystem::path path, Format format, Workers workers);

  const std::map<Numbers, Numbers>& known() const { return known_; }
  /// Adds the orbits that are not known. `results` gives the rest of an orbit's line.
  void add(const std::vector<Numbers>& orbits,
           const std::function<std::string(const Numbers&)>& results, const std::string& purpose);

 private:
  /// Returns the length of the file's whole lines.
  std::size_t load();
  /// The other ranks wait here for the leader.
  void meet() const;

  std::filesystem::path path_;
  Format format_;
  Workers workers_;
  std::map<Numbers, Numbers> known_;
};

}  // namespace kerrflux::fit
