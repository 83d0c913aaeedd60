#include "kerrflux/ir/program.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace kerrflux::ir {

NodeId Program::add_input(Input input) {
  inputs.push_back(std::move(input));
  return input_node(inputs.size() - 1);
}

void Program::add_output(std::string name, NodeId value) {
  outputs.push_back({std::move(name), value, value});
}

NodeId Program::input_node(std::size_t index) {
  return graph.intern(
      {.op = Op::input, .parameter = static_cast<int>(index), .stage = inputs[index].stage});
}

std::size_t Program::spin_input_count() const {
  return std::count_if(inputs.begin(), inputs.end(),
                       [](const Input& input) { return input.stage == Stage::spin; });
}

bool Program::is_positive_input(NodeId id) const {
  return graph[id].op == Op::input && inputs[graph[id].parameter].domain == Domain::positive;
}

std::size_t Program::innermost_input() const {
  for (std::size_t i = inputs.size(); i-- > spin_input_count();) {
    if (!inputs[i].usual) return i;
  }
  return inputs.size() - 1;
}

std::vector<NodeId> Program::roots(NodeId Output::*which) const {
  std::vector<NodeId> nodes;
  nodes.reserve(outputs.size());
  for (const Output& output : outputs) nodes.push_back(output.*which);
  return nodes;
}

std::vector<NodeId> Program::live_nodes() const {
  std::vector<NodeId> all = roots(&Output::value);
  for (const Output& output : outputs) all.push_back(output.single);
  return graph.reachable(all);
}

std::vector<std::shared_ptr<const Spline>> Program::live_splines() const {
  std::vector<std::shared_ptr<const Spline>> splines;
  for (const NodeId id : live_nodes()) {
    if (graph[id].op != Op::spline) continue;
    const auto& spline = graph.spline_of(graph[id]);
    if (std::find(splines.begin(), splines.end(), spline) == splines.end())
      splines.push_back(spline);
  }
  return splines;
}

std::vector<NodeId> Program::absorb(const Program& other,
                                    const std::map<std::string, NodeId>& bound) {
  const auto own_input = [&](const std::string& name) {
    if (bound.contains(name)) return bound.at(name);
    const auto found = std::find_if(inputs.begin(), inputs.end(),
                                    [&](const Input& input) { return input.name == name; });
    if (found == inputs.end()) throw std::invalid_argument("the program has no input " + name);
    return input_node(found - inputs.begin());
  };
  std::vector<NodeId> copy(other.graph.size());
  for (const NodeId id : other.live_nodes()) {
    const Node& node = other.graph[id];
    copy[id] = node.op == Op::input ? own_input(other.inputs[node.parameter].name)
                                    : graph.copy(other.graph, id, copy);
  }
  std::vector<NodeId> values = other.roots(&Output::value);
  for (NodeId& value : values) value = copy[value];
  return values;
}

void rewrite(Program& program, const std::function<NodeId(NodeId)>& rule) {
  Graph& graph = program.graph;
  std::vector<NodeId> replacement(graph.size());
  for (const NodeId id : program.live_nodes()) {
    const auto& operands = graph[id].operands;
    NodeId rebuilt = id;
    if (std::any_of(operands.begin(), operands.end(),
                    [&](NodeId operand) { return replacement[operand] != operand; })) {
      Node node = graph[id];
      for (NodeId& operand : node.operands) operand = replacement[operand];
      rebuilt = graph.carry_name(id, graph.intern(std::move(node)));
    }
    replacement[id] = graph.carry_name(id, rule(rebuilt));
  }
  for (Output& output : program.outputs) {
    output.value = replacement[output.value];
    output.single = replacement[output.single];
  }
}

}  // namespace kerrflux::ir
