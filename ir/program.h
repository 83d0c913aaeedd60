#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "kerrflux/ir/graph.h"

namespace kerrflux::ir {

struct Output {
  std::string name;
  NodeId value;
  /// The same value, arranged for a call on a single point. A batch uses `value`.
  NodeId single;
};

/// A function from inputs to outputs. Spin inputs come before point inputs.
struct Program {
  Graph graph;
  std::vector<Input> inputs;
  std::vector<Output> outputs;

  NodeId add_input(Input input);
  void add_output(std::string name, NodeId value);
  NodeId input_node(std::size_t index);
  std::size_t spin_input_count() const;
  /// Whether the node is an input that cannot be zero or negative.
  bool is_positive_input(NodeId id) const;
  /// The index of the input that is innermost in the polynomials of the point: the last that is no
  /// parameter, or else the last. There must be an input.
  std::size_t innermost_input() const;

  /// One node for each output: `which` is &Output::value or &Output::single.
  std::vector<NodeId> roots(NodeId Output::*which) const;
  /// The nodes that any output needs, operands first.
  std::vector<NodeId> live_nodes() const;
  /// The splines that those nodes use, in the order of their first uses.
  std::vector<std::shared_ptr<const Spline>> live_splines() const;

  /// Copies in what another program computes, and returns the nodes of its outputs. Each of its
  /// inputs must be one of ours, by name, unless `bound` gives the node that takes its place.
  std::vector<NodeId> absorb(const Program& other, const std::map<std::string, NodeId>& bound = {});
};

/// Rebuilds the live nodes from the leaves up. `rule` gets each node with its operands already
/// rebuilt, and returns what takes its place.
void rewrite(Program& program, const std::function<NodeId(NodeId)>& rule);

/// Each throws InputError, with the fault, unless its subject is well formed.
void verify_node(const Program& program, NodeId id);
void verify(const Program& program);

}  // namespace kerrflux::ir
