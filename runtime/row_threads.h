#pragma once

#include <cstddef>
#include <functional>

#include "kerrflux/support/parallel.h"

namespace kerrflux {

/// parallel_for, over rows that take long. Each is told how many threads it may use itself: one,
/// unless there are fewer rows than threads.
inline void share_threads(std::size_t rows, int jobs,
                          const std::function<void(std::size_t row, int jobs)>& solve) {
  if (rows == 0) return;
  const std::size_t threads = jobs > 0 ? jobs : usable_cores();
  const auto task = [&](std::size_t row) {
    const std::size_t share = threads / rows + (row < threads % rows ? 1 : 0);
    solve(row, rows < threads ? static_cast<int>(share) : 1);
  };
  parallel_for(rows, task, jobs);
}

}  // namespace kerrflux
