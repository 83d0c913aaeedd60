#pragma once

#include <cstddef>
#include <functional>

namespace kerrflux {

/// Runs task(0), ..., task(count - 1) on `jobs` threads; 0 means one for each core. If tasks throw,
/// the exception of the lowest index is passed on, so errors do not depend on timing.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task, int jobs = 0);

}  // namespace kerrflux
