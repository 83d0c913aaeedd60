#include "kerrflux/tools/fit/solutions.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <span>

#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/text.h"

namespace kerrflux::fit {
namespace {

/// Reads as many numbers from the start of the line, each with one character after it.
bool take_numbers(std::string_view& line, std::span<double> numbers) {
  for (double& number : numbers) {
    const auto [end, error] = read_number(line.data(), line.data() + line.size(), number);
    if (error != std::errc() || !std::isfinite(number)) return false;
    line.remove_prefix(end + 1 - line.data());
  }
  return true;
}

}  // namespace

Solutions::Solutions(std::filesystem::path path, Format format, Workers workers)
    : path_(std::move(path)), format_(std::move(format)), workers_(workers) {
  if (workers_.is_leader()) {
    if (!std::filesystem::exists(path_)) write_files({{path_, format_.header}});
    // A run that was killed may have left half a line.
    if (const std::size_t size = load(); size < std::filesystem::file_size(path_))
      std::filesystem::resize_file(path_, size);
  }
  meet();
  if (!workers_.is_leader()) load();
}

void Solutions::meet() const {
  if (workers_.cluster != nullptr) workers_.cluster->share({}, {}, {});
}

std::size_t Solutions::load() {
  const std::string text = read_file(path_);
  const std::string& header = format_.header;
  if (!text.starts_with(header)) {
    throw InputError(
        fmt::format("{}:1: this is not a checkpoint of this fit, which starts with '{}'",
                    path_.string(), header.substr(0, header.size() - 1)));
  }
  std::size_t start = header.size();
  for (std::size_t number = 2, end = 0; (end = text.find('\n', start) + 1) != 0; ++number) {
    std::string_view line = std::string_view(text).substr(start, end - start);
    Numbers orbit(format_.coordinates);
    Numbers results(format_.results);
    if (!take_numbers(line, orbit) || !take_numbers(line, results) || !line.empty()) {
      throw InputError(fmt::format("{}:{}: this line is damaged; delete it to solve it again",
                                   path_.string(), number));
    }
    known_.emplace(std::move(orbit), std::move(results));
    start = end;
  }
  return start;
}

void Solutions::add(const std::vector<Numbers>& orbits,
                    const std::function<std::string(const Numbers&)>& results,
                    const std::string& purpose) {
  const std::size_t size = format_.orbits_per_task;
  std::vector<std::size_t> tasks;
  for (std::size_t i = 0; i < orbits.size(); ++i) {
    if (!known_.contains(orbits[i]) && (tasks.empty() || tasks.back() != i / size))
      tasks.push_back(i / size);
  }
  const auto work = [&](std::size_t task) {
    std::vector<std::string> lines(std::min(size, orbits.size() - task * size));
    parallel_for(
        lines.size(),
        [&](std::size_t i) {
          const Numbers& orbit = orbits[task * size + i];
          if (known_.contains(orbit)) return;
          lines[i] = fmt::format("{} {}\n", fmt::join(orbit, " "), results(orbit));
        },
        workers_.jobs);
    return fmt::format("{}", fmt::join(lines, ""));
  };
  std::size_t done = 0;
  const auto take = [&](std::size_t /*task*/, const std::string& lines) {
    std::ofstream file(path_, std::ios::app | std::ios::binary);
    if (!(file << lines << std::flush))
      throw std::runtime_error("cannot write to " + path_.string());
    if (++done * 20 % tasks.size() < 20)
      fmt::print(stderr, "{}: {} orbits, {}% solved\n", purpose, orbits.size(),
                 100 * done / tasks.size());
  };
  if (workers_.cluster == nullptr) {
    for (const std::size_t task : tasks) take(task, work(task));
  } else {
    workers_.cluster->share(tasks, work, take);
  }
  meet();
  load();
}

}  // namespace kerrflux::fit
