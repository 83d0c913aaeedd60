// Replaces each constant that the run-time code uses with the nearest double: its only rounding.

#include <cmath>

#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ir {

void round_constants(Program& program) {
  Graph& graph = program.graph;
  const auto is_constant = [&](NodeId id) {
    return graph[id].stage == Stage::constant && !graph[id].is_packed;
  };
  std::vector<bool> is_used(graph.size());
  for (const Output& output : program.outputs)
    is_used[output.value] = is_used[output.single] = true;
  const std::vector<NodeId> live = program.live_nodes();
  for (const NodeId id : live) {
    if (is_constant(id)) continue;
    for (const NodeId operand : graph[id].operands) is_used[operand] = true;
  }

  std::vector<NodeId> constants = live;
  std::erase_if(constants, [&](NodeId id) { return !is_used[id] || !is_constant(id); });
  const std::vector<double> values = interpret(graph, constants);
  std::vector<NodeId> replacement(graph.size());
  for (std::size_t i = 0; i < constants.size(); ++i) {
    if (!std::isfinite(values[i]))
      throw InputError("a constant of the series has no finite value as a double");
    replacement[constants[i]] = graph.number(Rational::from_double(values[i]));
  }
  for (const NodeId id : live) {
    if (is_constant(id)) continue;
    Node node = graph[id];
    for (NodeId& operand : node.operands) operand = replacement[operand];
    replacement[id] = graph.carry_name(id, graph.intern(std::move(node)));
  }
  for (Output& output : program.outputs) {
    output.value = replacement[output.value];
    output.single = replacement[output.single];
  }
}

}  // namespace kerrflux::ir
