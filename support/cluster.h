#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace kerrflux {

/// Processes that make the same calls, and share the work of each. Only their leader gets results.
class Cluster {
 public:
  using Work = std::function<std::string(std::size_t task)>;
  using Take = std::function<void(std::size_t task, const std::string& result)>;

  virtual ~Cluster() = default;
  virtual bool is_leader() const = 0;
  /// Starts the leader's `tasks` in order, each on the next free process, and gives each result to
  /// the leader's `take`.
  virtual void share(const std::vector<std::size_t>& tasks, const Work& work, const Take& take) = 0;
};

/// Runs `work` alone, with a null cluster, or as one of the ranks that mpirun started. If `jobs` is
/// 0, a rank is given its share of the cores that it may use. If `work` throws on any rank, all of
/// them end. Tasks of Slurm that MPI does not join each run alone. Call it once in a process, and
/// link kerrflux::cluster.
void run_on_cluster(int jobs, const std::function<void(int jobs, Cluster* cluster)>& work);

/// While it lives, it keeps the other tasks of a Slurm step from an output. It does nothing in a
/// lone process, or for a pipe or a device. Of a cluster, only the leader may make one.
class OutputClaim {
 public:
  /// `output` is a file, or a folder that exists. Throws InputError if another task has claimed it.
  explicit OutputClaim(const std::string& output);
  OutputClaim(const OutputClaim&) = delete;
  OutputClaim& operator=(const OutputClaim&) = delete;
  ~OutputClaim();

 private:
  std::string lock_path_;
  int lock_ = -1;
};

}  // namespace kerrflux
