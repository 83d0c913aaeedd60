#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// Arithmetic operations and function calls, by when they run. A fused multiply-add is one
/// operation, and so is one on all the lanes of a packed value.
struct Statistics {
  std::size_t nodes = 0;
  std::size_t spin_operations = 0;
  /// For each point of a batch.
  std::size_t batch_operations = 0;
  /// For a call on a single point.
  std::size_t single_operations = 0;
  /// The values of the spin stage, constants included, that the batch reads.
  std::size_t coefficients = 0;
};

Statistics statistics(const Program& program);

}  // namespace kerrflux::ir
