#include "kerrflux/tools/fit/samples.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>

#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/text.h"

namespace kerrflux::fit {
namespace {

/// A few seconds of work.
constexpr std::size_t orbits_per_task = 256;

/// Reads as many numbers from the start of the line, each with one character after it.
bool take_numbers(std::string_view& line, std::span<double> numbers) {
  for (double& number : numbers) {
    const auto [end, error] = read_number(line.data(), line.data() + line.size(), number);
    if (error != std::errc()) return false;
    line.remove_prefix(end + 1 - line.data());
  }
  return true;
}

}  // namespace

Samples::Samples(std::filesystem::path checkpoint, double accuracy, int jobs, Cluster* cluster)
    : checkpoint_(std::move(checkpoint)),
      accuracy_(accuracy),
      header_(fmt::format("kerrflux-nodes 1 accuracy {:.3}\n", accuracy)),
      jobs_(jobs),
      cluster_(cluster) {
  if (!is_leader()) return;
  if (!std::filesystem::exists(checkpoint_)) write_files({{checkpoint_, header_}});
  // A run that was killed may have left half a line.
  std::filesystem::resize_file(checkpoint_, load());
}

std::size_t Samples::load() {
  const std::string text = read_file(checkpoint_);
  if (!text.starts_with(header_)) {
    throw InputError(
        fmt::format("{}:1: this is not a checkpoint of this fit, which starts with '{}'",
                    checkpoint_.string(), header_.substr(0, header_.size() - 1)));
  }
  std::size_t start = header_.size();
  for (std::size_t number = 2, end = 0; (end = text.find('\n', start) + 1) != 0; ++number) {
    std::string_view line = std::string_view(text).substr(start, end - start);
    Key orbit;
    Sample sample;
    if (!take_numbers(line, orbit) || !take_numbers(line, sample.values) ||
        !take_numbers(line, sample.weights) || !line.empty()) {
      throw InputError(fmt::format("{}:{}: this line is damaged; delete it to solve it again",
                                   checkpoint_.string(), number));
    }
    known_.emplace(orbit, sample);
    start = end;
  }
  return start;
}

std::string Samples::solve(std::span<const Key> orbits) const {
  std::vector<std::string> lines(orbits.size());
  parallel_for(
      orbits.size(),
      [&](std::size_t i) {
        if (known_.contains(orbits[i])) return;
        const Sample sample = sample_at({orbits[i][0], orbits[i][1], orbits[i][2]}, accuracy_);
        lines[i] = fmt::format("{} {} {:.3}\n", fmt::join(orbits[i], " "),
                               fmt::join(sample.values, " "), fmt::join(sample.weights, " "));
      },
      jobs_);
  return fmt::format("{}", fmt::join(lines, ""));
}

std::vector<Sample> Samples::at(const std::vector<Place>& places, const std::string& purpose) {
  std::vector<Key> orbits;
  std::vector<std::size_t> tasks;
  for (const Place& place : places) {
    const auto [a, p, x] = orbit_at(place);
    const std::size_t task = orbits.size() / orbits_per_task;
    orbits.push_back({a, p, x});
    if (!known_.contains(orbits.back()) && (tasks.empty() || tasks.back() != task))
      tasks.push_back(task);
  }
  const auto work = [&](std::size_t task) {
    const auto rest = std::span(orbits).subspan(task * orbits_per_task);
    return solve(rest.first(std::min(rest.size(), orbits_per_task)));
  };
  std::size_t done = 0;
  const auto take = [&](std::size_t /*task*/, const std::string& lines) {
    std::ofstream file(checkpoint_, std::ios::app | std::ios::binary);
    if (!(file << lines << std::flush))
      throw std::runtime_error("cannot write to " + checkpoint_.string());
    if (++done * 20 % tasks.size() < 20)
      fmt::print(stderr, "{}: {} orbits, {}% solved\n", purpose, orbits.size(),
                 100 * done / tasks.size());
  };
  if (cluster_ == nullptr) {
    for (const std::size_t task : tasks) take(task, work(task));
  } else {
    cluster_->share(tasks, work, take);
    // The other ranks wait here until the leader has written everything.
    cluster_->share({}, work, take);
  }
  load();
  std::vector<Sample> samples;
  samples.reserve(orbits.size());
  for (const Key& orbit : orbits) samples.push_back(known_.at(orbit));
  return samples;
}

}  // namespace kerrflux::fit
