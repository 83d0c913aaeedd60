#include "kerrflux/support/memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

/// What follows `key` on the first line that starts with it.
std::string after(const std::filesystem::path& file, std::string_view key) {
  std::ifstream lines(file);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(key)) return line.substr(key.size());
  }
  return {};
}

/// Infinite where there is no number, as for a limit of "max".
double number_in(const std::filesystem::path& file, std::string_view key = {}) {
  const std::string text = after(file, key);
  char* end = nullptr;
  const auto value = std::strtoull(text.c_str(), &end, 10);
  return end == text.c_str() ? HUGE_VAL : static_cast<double>(value);
}

}  // namespace

double usable_memory() {
  const auto page = static_cast<double>(sysconf(_SC_PAGESIZE));
  double bytes = std::min({page * static_cast<double>(sysconf(_SC_PHYS_PAGES)),
                           1024 * number_in("/proc/meminfo", "MemAvailable:"),
                           number_in("/sys/fs/cgroup/memory/memory.limit_in_bytes")});
  // A batch system puts the limit on a group above that of the process.
  for (std::filesystem::path group = after("/proc/self/cgroup", "0::/");;
       group = group.parent_path()) {
    bytes = std::min(bytes, number_in("/sys/fs/cgroup" / group / "memory.max"));
    if (!group.has_relative_path()) break;
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    const double used = page * number_in("/proc/self/statm");
    bytes = std::min(bytes, static_cast<double>(limit.rlim_cur) - (std::isinf(used) ? 0 : used));
  }
  return bytes;
}

void check_memory(double bytes, std::string_view what, std::string_view remedy) {
  // Asking the system takes longer than filling this much.
  if (bytes < 1e6) return;
  if (const double usable = usable_memory(); bytes > usable) {
    throw InputError(message("{} need {} GB of memory, and {} GB is free; {}", what,
                             number_text(bytes / 1e9, 3), number_text(usable / 1e9, 3), remedy));
  }
}

}  // namespace kerrflux
