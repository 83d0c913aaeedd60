// Every operation passes a NaN on. So an output needs a guard only if it must be NaN where some
// node is, and is not computed from that node.

#include "kerrflux/ir/passes/guard.h"

#include <algorithm>
#include <map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/signs.h"

namespace kerrflux::ir {
namespace {

NodeId guarded(Graph& graph, NodeId value, NodeId witness) {
  return graph.apply(Op::fma, {graph.number(0), witness, value});
}

/// Tells which of some groups of nodes each output is computed from.
class Sources {
 public:
  /// A bit for each group. The last is shared by all the groups that are left.
  using Set = std::uint64_t;

  Sources(const Program& program, const std::map<NodeId, std::size_t>& group_of)
      : sets_(program.graph.size()) {
    for (const auto& [id, group] : group_of)
      all_ |= sets_[id] = Set{1} << std::min(group, last_bit);
    for (const NodeId id : program.live_nodes()) {
      for (const NodeId operand : program.graph[id].operands) sets_[id] |= sets_[operand];
    }
  }

  Set all() const { return all_; }
  Set of(NodeId id) const { return sets_[id]; }
  bool may_lack(NodeId id, Set wanted) const {
    return (wanted & ~sets_[id]) != 0 || wanted >> last_bit != 0;
  }

 private:
  static constexpr std::size_t last_bit = 63;
  std::vector<Set> sets_;
  Set all_ = 0;
};

/// Whether the function may be NaN although its arguments are not.
bool is_partial(const Node& node, Signs& signs) {
  switch (node.op) {
    case Op::sqrt:
    case Op::log:
    case Op::log_or_zero:
    case Op::pow: return signs.of(node.operands[0]).negative;
    case Op::asin:
    case Op::acos:
    case Op::acosh:
    case Op::atanh: return true;
    default: return false;
  }
}

/// Whether the node is sqrt(orientation(u - spline)), which is how a table draws a curved edge.
bool is_curved_edge(const Graph& graph, const Node& node) {
  if (node.op != Op::sqrt || graph[node.operands[0]].op != Op::orientation) return false;
  const std::vector<NodeId> atoms =
      graph.as_polynomial(graph[node.operands[0]].operands[0]).atoms();
  return std::ranges::any_of(atoms, [&](NodeId atom) { return graph[atom].op == Op::spline; });
}

}  // namespace

void guard_derivatives(Program& program, std::size_t functions) {
  Graph& graph = program.graph;
  std::vector<NodeId> values = program.roots(&Output::value);
  values.resize(functions);
  Signs signs(program);
  std::map<NodeId, std::size_t> partial;
  for (const NodeId id : graph.reachable(values)) {
    if (graph[id].stage != Stage::constant && is_partial(graph[id], signs))
      partial.emplace(id, partial.size());
  }
  const Sources sources(program, partial);
  for (std::size_t i = functions; i < program.outputs.size(); ++i) {
    Output& slope = program.outputs[i];
    const NodeId value = values[(i - functions) / program.inputs.size()];
    if (sources.may_lack(slope.value, sources.of(value)))
      slope.single = slope.value = guarded(graph, slope.value, value);
  }
}

// A point that is off a table is outside the domain, so all its outputs must be NaN.
void guard_tables(Program& program) {
  Graph& graph = program.graph;
  std::map<NodeId, std::size_t> group_of;
  // The channels of a spline, and their derivatives, all end at the same place.
  std::map<std::pair<const Spline*, std::vector<NodeId>>, std::size_t> groups;
  std::optional<NodeId> witness;
  for (const NodeId id : program.live_nodes()) {
    const Node& node = graph[id];
    const bool is_spline = node.op == Op::spline;
    if (node.stage == Stage::constant || !(is_spline || is_curved_edge(graph, node))) continue;
    const auto [group, is_new] = groups.try_emplace(
        {is_spline ? graph.spline_of(node).get() : nullptr, node.operands}, groups.size());
    group_of[id] = group->second;
    if (is_new) witness = witness ? guarded(graph, *witness, id) : id;
  }
  if (!witness) return;
  const Sources sources(program, group_of);
  for (Output& output : program.outputs) {
    if (!sources.may_lack(output.value, sources.all())) continue;
    graph.name(output.value, output.name);
    output.single = output.value = guarded(graph, output.value, *witness);
  }
}

}  // namespace kerrflux::ir
