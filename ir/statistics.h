#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// What a call of libm, or a polygamma, counts as.
constexpr std::size_t call_operations = 25;

/// Operations, by when they run. A fused multiply-add is one operation, and so is one on all the
/// lanes of a packed value. Each power of a value is made once, from its halves.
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

/// The three counts of operations alone, which are quicker to find.
struct Cost {
  std::size_t spin = 0;
  std::size_t batch = 0;
  std::size_t single = 0;

  bool exceeds(const Cost& other) const {
    return spin > other.spin || batch > other.batch || single > other.single;
  }
};

/// Leaves out the stages before `earliest`.
Cost cost(const Program& program, Stage earliest = Stage::spin);

/// Those of one node, given its operands.
std::size_t operations(const Graph& graph, const Node& node);

/// The operations for one point if each term of each sum is multiplied out alone, as a series is
/// printed. Only powers and functions are kept for reuse.
std::size_t term_for_term(const Program& program);

}  // namespace kerrflux::ir
