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

}  // namespace kerrflux::ir
