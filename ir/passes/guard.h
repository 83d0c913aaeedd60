#pragma once

#include "kerrflux/ir/program.h"

/// A guard is `fma 0, w, u`. It is u where w is finite, and NaN elsewhere.
namespace kerrflux::ir {

inline bool is_guard(const Graph& graph, const Node& node) {
  return node.op == Op::fma && graph.is_number(node.operands[0], 0);
}

/// Makes each derivative NaN wherever its function is: 1/u is no slope of log u below zero. The
/// first `functions` outputs are the functions, and then come the derivatives of each in turn.
void guard_derivatives(Program& program, std::size_t functions);

}  // namespace kerrflux::ir
