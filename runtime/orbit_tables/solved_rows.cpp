#include "kerrflux/runtime/orbit_tables/solved_rows.h"

#include <algorithm>
#include <cstring>
#include <optional>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/row_threads.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/plain_file.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

/// A task is a run of rows, and its number is the first times this, plus their count.
constexpr std::size_t task_radix = 4096;

bool is_eccentric(const Evaluator& model) {
  return model.description().orbits == Orbits::eccentric;
}

/// Enough to hide the wait for a message.
std::size_t rows_per_thread(const Evaluator& model) { return is_eccentric(model) ? 1 : 8; }

class Solving {
 public:
  Solving(const Evaluator& model, const Columns& inputs, Journal* journal)
      : model_(model),
        inputs_(inputs),
        journal_(journal),
        input_count_(model.inputs().size()),
        width_(input_count_ + model.outputs().size()),
        results_(model.outputs().size(), std::vector<double>(inputs[0].size())) {
    for (std::size_t row = 0; row < inputs[0].size(); ++row) {
      const std::vector<double>* known = journal ? journal->find(inputs_of(row)) : nullptr;
      known != nullptr ? set(row, *known) : left_.push_back(row);
    }
    if (journal != nullptr && left_.size() < inputs[0].size()) {
      note(message("Resuming: {} of {} rows are in {}", inputs[0].size() - left_.size(),
                   inputs[0].size(), journal->path()));
    }
  }

  Columns alone(int jobs) && {
    Progress progress("solving", left_.size());
    const auto task = [&](std::size_t index, int threads) {
      keep(left_[index], solved(left_[index], threads));
      progress.advance();
    };
    share_threads(left_.size(), jobs, task);
    return std::move(results_);
  }

  Columns shared(int jobs, Cluster& cluster) && {
    const std::size_t most = std::min(task_radix - 1, rows_per_thread(model_) * std::max(jobs, 1));
    std::vector<std::size_t> tasks;
    for (const std::size_t row : left_) {
      const std::size_t count = tasks.empty() ? most : tasks.back() % task_radix;
      if (count == most || tasks.back() / task_radix + count != row)
        tasks.push_back(row * task_radix);
      ++tasks.back();
    }
    std::optional<Progress> progress;
    if (cluster.is_leader()) progress.emplace("solving", left_.size());
    cluster.share(
        tasks, [&](std::size_t task) { return work(task / task_radix, task % task_radix, jobs); },
        [&](std::size_t task, const std::string& bytes) {
          take(task / task_radix, task % task_radix, bytes);
          progress->advance(task % task_radix);
        });
    return std::move(results_);
  }

 private:
  std::vector<double> inputs_of(std::size_t row) const {
    std::vector<double> values(input_count_);
    for (std::size_t input = 0; input < input_count_; ++input) values[input] = inputs_[input][row];
    return values;
  }

  /// The row's inputs, and then its results.
  std::vector<double> solved(std::size_t row, int jobs) const {
    std::vector<double> values = inputs_of(row);
    values.resize(width_);
    std::vector<double*> cells;
    cells.reserve(width_);
    for (double& value : values) cells.push_back(&value);
    model_.evaluate_rows(1, std::span(cells).first(input_count_),
                         std::span(cells).subspan(input_count_), jobs);
    return values;
  }

  void set(std::size_t row, std::span<const double> results) {
    for (std::size_t output = 0; output < results.size(); ++output)
      results_[output][row] = results[output];
  }

  void keep(std::size_t row, std::span<const double> values) {
    set(row, values.subspan(input_count_));
    if (journal_ != nullptr) journal_->add(values);
  }

  std::string work(std::size_t first, std::size_t count, int jobs) const {
    if (first + count > inputs_[0].size()) refuse_ranks();
    const std::size_t size = width_ * sizeof(double);
    std::string bytes(count * size, '\0');
    const auto task = [&](std::size_t index, int threads) {
      std::memcpy(&bytes[index * size], solved(first + index, threads).data(), size);
    };
    share_threads(count, jobs, task);
    return bytes;
  }

  void take(std::size_t first, std::size_t count, const std::string& bytes) {
    const std::size_t size = width_ * sizeof(double);
    if (bytes.size() != count * size) refuse_ranks();
    std::vector<double> values(width_);
    for (std::size_t index = 0; index < count; ++index) {
      std::memcpy(values.data(), &bytes[index * size], size);
      const std::vector<double> asked = inputs_of(first + index);
      if (std::memcmp(values.data(), asked.data(), input_count_ * sizeof(double)) != 0)
        refuse_ranks();
      keep(first + index, values);
    }
  }

  [[noreturn]] static void refuse_ranks() {
    throw InputError("the ranks have read different tables; give --input a file that all can read");
  }

  const Evaluator& model_;
  const Columns& inputs_;
  Journal* journal_;
  std::size_t input_count_;
  std::size_t width_;
  Columns results_;
  /// The rows to solve for.
  std::vector<std::size_t> left_;
};

}  // namespace

std::unique_ptr<Journal> journal_beside(const std::string& output, const Evaluator& model) {
  if (!is_plain_file(output)) return nullptr;
  const std::string subject = message("{}accuracy {}: {}", is_eccentric(model) ? "eccentric, " : "",
                                      model.solver()->accuracy, joined(model.outputs(), " "));
  return std::make_unique<Journal>(output + ".partial", subject, model.inputs().size(),
                                   model.outputs().size());
}

Columns solve_rows(const Evaluator& model, const Columns& inputs, Journal* journal, int jobs,
                   Cluster* cluster) {
  Solving solving(model, inputs, journal);
  return cluster == nullptr ? std::move(solving).alone(jobs)
                            : std::move(solving).shared(jobs, *cluster);
}

}  // namespace kerrflux::tables
