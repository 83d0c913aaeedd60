#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace kerrflux {

/// The cores that this process may run on, which taskset, a container or mpirun may have narrowed.
int usable_cores();

/// Runs task(0), ..., task(count - 1) on `jobs` threads; 0 means usable_cores(). If tasks throw,
/// the exception of the lowest index is passed on, so errors do not depend on timing.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task, int jobs = 0);

/// Runs work that recurses deeply, or calls a library that does: on this thread if it has megabytes
/// of stack left, and else on one that has. Exceptions are passed on.
void run_on_deep_stack(const std::function<void()>& work);

/// The same for work that has a result.
template <class Work>
auto on_deep_stack(const Work& work) {
  std::optional<decltype(work())> result;
  run_on_deep_stack([&] { result.emplace(work()); });
  return std::move(*result);  // NOLINT(bugprone-unchecked-optional-access)
}

/// Has each thread that is started here call `cleanup` as it ends: for a library that keeps a
/// cache for each thread. There is room for one such function.
void set_thread_cleanup(void (*cleanup)()) noexcept;

}  // namespace kerrflux
