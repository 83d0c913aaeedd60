#pragma once

#include <cstddef>
#include <functional>

namespace kerrflux {

/// The cores that this process may run on, which taskset, a container or mpirun may have narrowed.
int usable_cores();

/// Runs task(0), ..., task(count - 1) on `jobs` threads; 0 means usable_cores(). If tasks throw,
/// the exception of the lowest index is passed on, so errors do not depend on timing.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task, int jobs = 0);

/// Has each thread that parallel_for starts call `cleanup` as it ends: for a library that keeps a
/// cache for each thread. There is room for one such function.
void set_thread_cleanup(void (*cleanup)()) noexcept;

}  // namespace kerrflux
