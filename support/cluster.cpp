#include "kerrflux/support/cluster.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/plain_file.h"
#include "kerrflux/support/text.h"

#ifdef KERRFLUX_HAS_MPI
#include <mpi.h>
#include <sched.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstring>
#include <future>
#include <optional>
#include <thread>
#include <utility>
#endif

namespace kerrflux {
namespace {

std::string variable(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe)
  return value != nullptr ? value : "";
}

/// By what Open MPI, MPICH and Slurm set. Starting MPI takes long, so a lone process does not.
std::string started_processes() {
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
    if (!variable(name).empty()) return variable(name);
  }
  return "1";
}

/// mpirun starts ranks of one program, but srun starts independent tasks just as well.
bool may_be_independent() {
  return !variable("SLURM_STEP_NUM_TASKS").empty() && variable("OMPI_COMM_WORLD_SIZE").empty();
}

#ifdef KERRFLUX_HAS_MPI

/// Waiting inside MPI would keep a core busy, so each rank looks for messages this often.
constexpr std::chrono::milliseconds pause{2};
constexpr int leader = 0;

int size_of(MPI_Comm ranks) {
  int size = 0;
  MPI_Comm_size(ranks, &size);
  return size;
}

void send(int rank, const std::string& text) {
  MPI_Send(text.data(), static_cast<int>(text.size()), MPI_CHAR, rank, 0, MPI_COMM_WORLD);
}

std::optional<std::string> try_receive(int rank) {
  int has_arrived = 0;
  MPI_Status status;
  MPI_Iprobe(rank, 0, MPI_COMM_WORLD, &has_arrived, &status);
  if (has_arrived == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_CHAR, &size);
  std::string text(size, '\0');
  MPI_Recv(text.data(), size, MPI_CHAR, rank, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return text;
}

/// The leader sends a rank the number of its next task, or an empty text when there are no more.
/// It takes tasks too, on a second thread, so that the others never wait for it.
class MpiCluster : public Cluster {
 public:
  MpiCluster() { MPI_Comm_rank(MPI_COMM_WORLD, &rank_); }

  bool is_leader() const override { return rank_ == leader; }

  void share(const std::vector<std::size_t>& tasks, const Work& work, const Take& take) override {
    is_leader() ? lead(tasks, work, take) : follow(work);
  }

 private:
  static void follow(const Work& work) {
    while (true) {
      const auto task = try_receive(leader);
      if (task && task->empty()) return;
      if (task) send(leader, work(std::stoul(*task)));
      std::this_thread::sleep_for(pause);
    }
  }

  void lead(const std::vector<std::size_t>& tasks, const Work& work, const Take& take) {
    const int ranks = size_of(MPI_COMM_WORLD);
    std::vector<std::optional<std::size_t>> running(ranks);
    auto next = tasks.begin();
    const auto start_next = [&](int rank) {
      running[rank] = next == tasks.end() ? std::nullopt : std::optional(*next++);
      if (const auto task = running[rank]; rank != leader) {
        send(rank, task ? std::to_string(*task) : "");
      } else if (task) {
        own_result_ = std::async(std::launch::async, work, *task);
      }
    };
    for (int rank = 0; rank < ranks; ++rank) start_next(rank);
    for (std::size_t left = tasks.size(); left > 0; std::this_thread::sleep_for(pause)) {
      for (int rank = 0; rank < ranks; ++rank) {
        const auto task = running[rank];
        const auto result = task ? result_of(rank) : std::nullopt;
        if (!task || !result) continue;
        start_next(rank);
        take(*task, *result);
        --left;
      }
    }
  }

  std::optional<std::string> result_of(int rank) {
    if (rank != leader) return try_receive(rank);
    if (own_result_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
      return std::nullopt;
    return own_result_.get();
  }

  int rank_ = 0;
  /// A member, so that an error is reported without waiting for this task to end.
  std::future<std::string> own_result_;
};

/// The cores that this rank may use, divided among the ranks that may use them too.
int share_of_cores() {
  MPI_Comm machine = MPI_COMM_NULL;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
#ifdef __linux__
  cpu_set_t own;
  if (sched_getaffinity(0, sizeof own, &own) != 0) std::memset(&own, 0xFF, sizeof own);
  std::vector<cpu_set_t> all(size_of(machine));
  MPI_Allgather(&own, sizeof own, MPI_BYTE, all.data(), sizeof own, MPI_BYTE, machine);
  int rivals = 0;
  for (cpu_set_t& cores : all) {
    CPU_AND(&cores, &cores, &own);
    if (CPU_COUNT(&cores) > 0) ++rivals;
  }
#else
  const int rivals = size_of(machine);
#endif
  MPI_Comm_free(&machine);
  return std::max(1, usable_cores() / std::max(1, rivals));
}

/// Whether srun has given MPI a way to find the other tasks. Without one, MPI may abort as it
/// starts.
bool has_process_manager() {
  constexpr std::array names = {"PMIX_RANK", "PMI_RANK", "PMI_SIZE", "I_MPI_PMI_LIBRARY"};
  return std::ranges::any_of(names, [](const char* name) { return !variable(name).empty(); });
}

void run_among_others(int jobs, const std::function<void(int, Cluster*)>& work) {
  if (may_be_independent() && !has_process_manager()) return work(jobs, nullptr);
  int threading = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &threading);
  if (may_be_independent() && size_of(MPI_COMM_WORLD) == 1) {
    MPI_Finalize();
    return work(jobs, nullptr);
  }
  MpiCluster cluster;
  const int share = share_of_cores();
  try {
    if (size_of(MPI_COMM_WORLD) == 1) {
      throw InputError(message(
          "{} processes were started, but MPI sees only this one, so each would do all the "
          "work. Start them with the mpirun of the MPI that kerrflux was built with, or with "
          "srun --mpi=pmix",
          started_processes()));
    }
    work(jobs > 0 ? jobs : share, &cluster);
  } catch (const std::exception& error) {
    std::fputs(message("kerrflux: {}\n", error.what()).c_str(), stderr);
    MPI_Abort(MPI_COMM_WORLD, dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 3);
  }
  MPI_Finalize();
}

#else

void run_among_others(int jobs, const std::function<void(int, Cluster*)>& work) {
  if (may_be_independent()) return work(jobs, nullptr);
  throw InputError(
      "this kerrflux was built without MPI, so each rank would do all the work. Install Open MPI "
      "(libopenmpi-dev), and run cmake again");
}

#endif

}  // namespace

void run_on_cluster(int jobs, const std::function<void(int, Cluster*)>& work) {
  started_processes() != "1" ? run_among_others(jobs, work) : work(jobs, nullptr);
}

OutputClaim::OutputClaim(const std::string& output) {
  if (started_processes() == "1" || !may_be_independent()) return;
  std::error_code unknown;
  const bool is_folder = output != "-" && std::filesystem::is_directory(output, unknown);
  if (!is_folder && !is_plain_file(output)) return;
  // A lock ends with its process, so a task that is killed keeps no later one out.
  lock_path_ = output + (is_folder ? "/" : "") + ".kerrflux-lock";
  lock_ = ::open(lock_path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  // An output that cannot be written is reported by its writer, and some file systems have no
  // locks.
  if (lock_ < 0 || ::flock(lock_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return;
  ::close(lock_);
#ifdef KERRFLUX_HAS_MPI
  const char* to_share = "start them with srun --mpi=pmix or with mpirun";
#else
  const char* to_share = "build kerrflux with MPI";
#endif
  throw InputError(message(
      "{}: another task is writing this, and each would do all the work. Give each of the {} tasks "
      "an output of its own; or, for them to share the work, {}",
      output, started_processes(), to_share));
}

OutputClaim::~OutputClaim() {
  if (lock_ < 0) return;
  ::unlink(lock_path_.c_str());
  ::close(lock_);
}

}  // namespace kerrflux
