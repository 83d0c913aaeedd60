#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "kerrflux/ir/program.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::ir {
namespace {

bool is_name(const std::string& name) {
  const auto is_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  return !name.empty() && std::isalpha(static_cast<unsigned char>(name[0])) != 0 &&
         std::all_of(name.begin(), name.end(), is_word);
}

bool takes_packed_operands(Op op) {
  return op == Op::sum || op == Op::product || op == Op::add || op == Op::mul || op == Op::fma ||
         op == Op::lane;
}

/// What is wrong with the node; empty if nothing is.
std::string_view fault_of(const Program& program, const Node& node) {
  const Graph& graph = program.graph;
  const int count = static_cast<int>(node.operands.size());
  const auto within = [&](int low, int high) {
    return node.parameter >= low && node.parameter <= high;
  };
  if (info(node.op).operands >= 0 ? count != info(node.op).operands : count == 0) {
    return "the number of operands is wrong";
  }
  if (node.exponents.size() !=
      (node.op == Op::product || node.op == Op::spline ? node.operands.size() : 0)) {
    return "the number of exponents is wrong";
  }
  for (const int exponent : node.exponents) {
    if ((node.op == Op::spline ? exponent < 0 : exponent == 0) ||
        std::abs(exponent) > limits::exponent)
      return "an exponent is out of range";
  }
  for (const NodeId operand : node.operands) {
    if (graph[operand].is_packed && !takes_packed_operands(node.op)) return "an operand has lanes";
  }
  switch (node.op) {
    case Op::input:
      if (!within(0, static_cast<int>(program.inputs.size()) - 1)) return "there is no such input";
      return node.stage == program.inputs[node.parameter].stage ? "" : "the stage is wrong";
    case Op::zeta: return within(2, limits::zeta_argument) ? "" : "the argument is out of range";
    case Op::psi_re:
    case Op::psi_im:
      if (node.stage == Stage::point) return "a polygamma may depend on spin inputs only";
      return within(0, limits::polygamma_order) ? "" : "the order is out of range";
    case Op::shift: return within(1, limits::exponent) ? "" : "the exponent is out of range";
    case Op::lane:
      if (!graph[node.operands[0]].is_packed) return "the operand has no lanes";
      return within(0, lane_count - 1) ? "" : "there is no such lane";
    case Op::spline: {
      const Spline& spline = *graph.spline_of(node);
      if (node.operands.size() != spline.axes.size()) return "it needs one operand for each axis";
      return channel_of(node) < spline.channels ? "" : "there is no such channel";
    }
    case Op::table:
      for (int i = 0; i < count; i += 2) {
        if (graph[node.operands[i]].stage != Stage::constant) return "a weight is not constant";
      }
      [[fallthrough]];
    case Op::sum: return count % 2 == 0 ? "" : "a weight has no value";
    default: return "";
  }
}

}  // namespace

void verify_node(const Program& program, NodeId id) {
  const Node& node = program.graph[id];
  if (const auto fault = fault_of(program, node); !fault.empty()) {
    throw InputError(fmt::format("{}: {}", info(node.op).name, fault));
  }
}

void verify(const Program& program) {
  std::set<std::string> names;
  const auto declare = [&](const std::string& name) {
    if (!is_name(name)) throw InputError(fmt::format("'{}' is not a valid name", excerpt(name)));
    if (!names.insert(name).second)
      throw InputError(fmt::format("the name {} is used twice", name));
  };
  Stage latest = Stage::spin;
  for (const Input& input : program.inputs) {
    declare(input.name);
    if (input.stage < latest) {
      throw InputError(
          fmt::format("input {}: spin inputs come first, then point inputs", input.name));
    }
    latest = input.stage;
    if (input.usual && !Input{.name = {}, .domain = input.domain}.accepts(*input.usual))
      throw InputError(fmt::format("input {}: the usual value is outside its domain", input.name));
  }
  if (program.outputs.empty()) throw InputError("the program has no output");
  for (const Output& output : program.outputs) {
    declare(output.name);
    for (const NodeId root : {output.value, output.single}) {
      if (root >= program.graph.size() || program.graph[root].is_packed) {
        throw InputError(fmt::format("output {} is not a scalar node", output.name));
      }
    }
  }
  for (const NodeId id : program.live_nodes()) verify_node(program, id);
  names.clear();
  for (const auto& spline : program.live_splines()) {
    declare(spline->name);
    verify(*spline);
  }
}

}  // namespace kerrflux::ir
