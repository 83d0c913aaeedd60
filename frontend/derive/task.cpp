#include "kerrflux/frontend/derive/task.h"

#include <algorithm>
#include <chrono>

#include "kerrflux/frontend/derive/checkpoint.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::derive {
namespace {

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace

void run_tasks(const std::vector<Task>& tasks, const Options& options,
               const std::function<void(std::size_t, std::vector<Series>)>& take) {
  const auto checkpoint = [&](std::size_t i) { return Checkpoint(options.checkpoints, tasks[i]); };
  // A Laurent series keeps its terms on the stack.
  const auto derive = [&](std::size_t i) {
    return on_deep_stack([&] { return tasks[i].derive(options.jobs); });
  };
  const auto derive_as_text = [&](std::size_t i) { return checkpoint(i).to_text(derive(i)); };
  if (options.cluster != nullptr && !options.cluster->is_leader())
    return options.cluster->share({}, derive_as_text, {});

  const Stopwatch since_start;
  std::size_t finished = 0;
  const auto report = [&](std::size_t i, Progress::Source source, std::optional<double> left) {
    if (options.report)
      options.report(
          {tasks[i].name, source, ++finished, tasks.size(), since_start.seconds(), left});
  };

  const bool is_saving = !options.checkpoints.empty();
  std::vector<std::size_t> waiting;
  double cost_left = 0;
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    if (auto saved = is_saving ? checkpoint(i).load() : std::nullopt) {
      take(i, std::move(*saved));
      report(i, Progress::Source::checkpoint, std::nullopt);
    } else {
      waiting.push_back(i);
      cost_left += tasks[i].cost;
    }
  }

  const Stopwatch since_loading;
  double cost_done = 0;
  const auto finish = [&](std::size_t i, std::vector<Series> series) {
    const bool was_damaged = is_saving && std::filesystem::exists(checkpoint(i).path());
    if (is_saving) checkpoint(i).save(series);
    take(i, std::move(series));
    cost_done += tasks[i].cost;
    cost_left -= tasks[i].cost;
    report(i, was_damaged ? Progress::Source::derived_again : Progress::Source::derived,
           std::max(0.0, cost_left) * since_loading.seconds() / cost_done);
  };
  if (options.cluster == nullptr) {
    for (const std::size_t i : waiting) finish(i, derive(i));
    return;
  }
  // The costliest go first, so that no process is left with a long one at the end.
  std::stable_sort(waiting.begin(), waiting.end(),
                   [&](std::size_t i, std::size_t j) { return tasks[i].cost > tasks[j].cost; });
  options.cluster->share(waiting, derive_as_text, [&](std::size_t i, const std::string& text) {
    auto series = checkpoint(i).from_text(text);
    if (!series) throw std::runtime_error(tasks[i].name + ": another process sent something else");
    finish(i, std::move(*series));
  });
}

}  // namespace kerrflux::derive
