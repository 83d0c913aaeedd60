#pragma once

#include <set>
#include <unordered_map>

#include "kerrflux/ir/graph.h"

namespace kerrflux::ir {

/// Finds the switches of a value, for one input. A switch does not depend on the input, and where
/// it is zero neither does the value: c is a switch of c p + 1, for the input p. The derivative of
/// any function of the value is zero there, even where that function's own slope is infinite.
class Switches {
 public:
  Switches(const Graph& graph, NodeId input) : graph_(graph), input_(input) {}

  std::set<NodeId> of(NodeId id) { return of_node(id).flat; }
  /// Without those that leave the value at a number other than zero, as c does in c p + 1.
  std::set<NodeId> that_may_zero(NodeId id);

 private:
  struct Found {
    bool varies = false;
    /// The nodes that make it zero, and those that make it the same for every value of the input.
    std::set<NodeId> zero = {};
    std::set<NodeId> flat = {};

    /// Takes in one more part, of a value that is flat only if all its parts are.
    void add_part(const Found& part);
  };

  const Found& of_node(NodeId id);
  Found of_polynomial(const Polynomial& polynomial);

  const Graph& graph_;
  NodeId input_;
  std::unordered_map<NodeId, Found> known_;
};

}  // namespace kerrflux::ir
