#pragma once

#include <optional>

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// The first spin input u, and the node for sqrt(1 - u^2): the pair that the normal form relates.
struct SpinRoot {
  NodeId base;
  NodeId root;
};

/// Nothing unless the first input is a spin input in [-1, 1].
inline std::optional<SpinRoot> spin_root(Program& program) {
  if (program.spin_input_count() == 0 || program.inputs[0].domain != Domain::unit)
    return std::nullopt;
  Graph& graph = program.graph;
  const NodeId base = program.input_node(0);
  // As (1 - u)(1 + u), which keeps its digits near |u| = 1.
  const NodeId below = graph.polynomial(1 - Polynomial::atom(base));
  const NodeId above = graph.polynomial(1 + Polynomial::atom(base));
  return SpinRoot{
      base, graph.apply(Op::sqrt, {graph.product(Monomial{{below, 1}} * Monomial{{above, 1}})})};
}

/// Writes u^2 as 1 - root^2 throughout part of a series, whose poles in the root must cancel. In
/// any other sum, such as 1e-20 + u^2, that could lose every digit at small u, so only whole
/// factors 1 - u^2 become root^2.
Polynomial reduce_spin(const Graph& graph, Polynomial polynomial, const SpinRoot& spin);

}  // namespace kerrflux::ir
