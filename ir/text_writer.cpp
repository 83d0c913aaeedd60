#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "kerrflux/ir/text.h"
#include "kerrflux/support/escape.h"

namespace kerrflux::ir {
namespace {

/// A fraction, or a hexadecimal double where that is exact and the fraction would be long.
std::string number_text(const Rational& number) {
  const double nearest = number.to_double();
  const bool is_short = number.numerator().to_int() && number.denominator().to_int();
  if (is_short || !std::isfinite(nearest) || Rational::from_double(nearest) != number)
    return number.to_string();
  return fmt::format("{:a}", nearest);
}

/// Numbers and inputs stand for themselves; other nodes are numbered as they come.
class Names {
 public:
  explicit Names(const Program& program) : program_(program), numbers_(program.graph.size()) {
    for (const NodeId id : program.live_nodes()) {
      const Op op = program.graph[id].op;
      if (op == Op::number || op == Op::input) continue;
      numbers_[id] = lines_.size();
      lines_.push_back(id);
    }
  }

  const std::vector<NodeId>& lines() const { return lines_; }

  std::string operator()(NodeId id) const {
    const Node& node = program_.graph[id];
    if (node.op == Op::number) return number_text(node.value);
    return node.op == Op::input ? program_.inputs[node.parameter].name
                                : fmt::format("%{}", numbers_[id]);
  }

 private:
  const Program& program_;
  std::vector<std::size_t> numbers_;
  std::vector<NodeId> lines_;
};

std::string operation(const Graph& graph, const Node& node) {
  const OpInfo& op = info(node.op);
  if (node.op == Op::spline)
    return fmt::format("{}.{} {}", op.name, channel_of(node), graph.spline_of(node)->name);
  return op.has_parameter ? fmt::format("{}.{}", op.name, node.parameter) : std::string(op.name);
}

std::string operand_list(const Node& node, const Names& names) {
  const bool has_weights = node.op == Op::sum || node.op == Op::table;
  std::string text;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    text += i == 0 ? " " : has_weights && i % 2 == 1 ? " * " : ", ";
    text += names(node.operands[i]);
    if (node.op == Op::product && node.exponents[i] != 1)
      text += fmt::format(" ^ {}", node.exponents[i]);
    if (node.op == Op::spline) text.append(node.exponents[i], '\'');
  }
  return text;
}

std::string shape_text(const Spline& spline) {
  std::string text = fmt::format("spline {} {}\n", spline.name, spline.channels);
  for (const SplineAxis& axis : spline.axes)
    text += fmt::format("axis {} {}\n", axis.degree, fmt::join(axis.breaks, " "));
  return text;
}

/// A line for each row along the last axis.
std::string coefficient_text(const Spline& spline) {
  const auto row = static_cast<long>(spline.axes.back().size()) * spline.channels;
  std::string text;
  for (auto first = spline.coefficients.begin(); first != spline.coefficients.end(); first += row)
    text += fmt::format("coefficients {} {}\n", spline.name, fmt::join(first, first + row, " "));
  return text;
}

int version_of(const Program& program, const std::vector<NodeId>& lines) {
  int version = 2;
  for (const Input& input : program.inputs) version = input.usual ? 4 : version;
  for (const NodeId id : lines) {
    const Op op = program.graph[id].op;
    if (op >= Op::spline) version = std::max(version, op == Op::spline ? 3 : 4);
  }
  return version;
}

}  // namespace

std::string to_text(const Program& program) {
  const Names names(program);
  const auto splines = program.live_splines();
  std::string text = fmt::format("kerrflux-ir {}\n", version_of(program, names.lines()));
  for (const Input& input : program.inputs) {
    text += fmt::format("input {} {} {}", input.name, stage_name(input.stage),
                        domain_name(input.domain));
    if (input.fixed) text += " = " + number_text(Rational::from_double(*input.fixed));
    if (input.least) text += " >= " + number_text(Rational::from_double(*input.least));
    if (input.usual) text += fmt::format(" usual {}", *input.usual);
    text += '\n';
  }
  for (const auto& spline : splines) text += shape_text(*spline);
  for (const NodeId id : names.lines()) {
    const Node& node = program.graph[id];
    text += fmt::format("{} = {}{}  # {}\n", names(id), operation(program.graph, node),
                        operand_list(node, names), stage_name(node.stage));
  }
  for (const Output& output : program.outputs) {
    text += fmt::format("output {} = {}", output.name, names(output.value));
    text += output.single != output.value ? fmt::format(", {}\n", names(output.single)) : "\n";
  }
  // These may be megabytes, so they follow what a person reads.
  for (const auto& spline : splines) text += coefficient_text(*spline);
  return text + "end\n";
}

std::string to_dot(const Program& program) {
  static constexpr std::array<std::string_view, 3> colours = {"gray90", "lightblue", "moccasin"};
  const Names names(program);
  std::string text = "digraph kerrflux {\n  node [shape=box, style=filled];\n";
  const auto add_node = [&](const std::string& name, std::string label, std::string_view colour) {
    if (label.size() > 80) label = label.substr(0, 77) + "...";
    text += fmt::format("  {} [label={}, fillcolor={}];\n", string_literal(name),
                        string_literal(label), colour);
  };
  const auto add_edge = [&](NodeId from, const std::string& to) {
    if (program.graph[from].op != Op::number)
      text += fmt::format("  {} -> {};\n", string_literal(names(from)), string_literal(to));
  };
  for (const Input& input : program.inputs)
    add_node(input.name, input.name, colours[static_cast<int>(input.stage)]);
  for (const NodeId id : names.lines()) {
    const Node& node = program.graph[id];
    add_node(names(id),
             names(id) + " = " + operation(program.graph, node) + operand_list(node, names),
             colours[static_cast<int>(node.stage)]);
    for (const NodeId operand : node.operands) add_edge(operand, names(id));
  }
  for (const Output& output : program.outputs) {
    add_node(output.name, output.name + " = " + names(output.value), "palegreen");
    add_edge(output.value, output.name);
    if (output.single != output.value) add_edge(output.single, output.name);
  }
  return text + "}\n";
}

}  // namespace kerrflux::ir
