#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <charconv>
#include <cmath>

#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/text.h"

namespace kerrflux::ir {
namespace {

/// A fraction, or a hexadecimal double where that is exact and the fraction would be long.
std::string number_text(const Rational& number) {
  const double nearest = number.to_double();
  const bool is_short = number.numerator().to_int() && number.denominator().to_int();
  if (is_short || !std::isfinite(nearest) || Rational::from_double(nearest) != number)
    return number.to_string();
  // Before version 10, fmt would take the locale's decimal mark here.
  std::array<char, 32> digits{};
  char* end = std::to_chars(digits.data(), digits.data() + digits.size(), std::abs(nearest),
                            std::chars_format::hex)
                  .ptr;
  return (nearest < 0 ? "-0x" : "0x") + std::string(digits.data(), end);
}

/// Near this many characters a formula is cut short. The line beside it has every term.
constexpr std::size_t formula_width = 80;

std::string operand_text(const Graph& graph, const Glossary& glossary, NodeId id) {
  return graph[id].op == Op::number ? number_text(graph[id].value) : glossary.reference(id);
}

/// The stage, the uses if there are several, the meaning in quotes, and the formula.
std::string comment(const Graph& graph, const Glossary& glossary, NodeId id) {
  std::string text(stage_name(graph[id].stage));
  const bool is_shared = glossary.uses(id) > 1;
  if (is_shared) text += fmt::format(", {} uses", glossary.uses(id));
  const std::string meaning = glossary.meaning(id);
  if (!meaning.empty()) text += fmt::format(": \"{}\"", meaning);
  if (graph[id].operands.empty() || !(is_shared || (meaning.empty() && !glossary.name(id).empty())))
    return text;
  const std::string formula = glossary.formula(id, formula_width);
  return formula == meaning ? text : text + (meaning.empty() ? ": " : " = ") + formula;
}

std::string operation(const Graph& graph, const Node& node) {
  const OpInfo& op = info(node.op);
  if (node.op == Op::spline)
    return fmt::format("{}.{} {}", op.name, channel_of(node), graph.spline_of(node)->name);
  return op.has_parameter ? fmt::format("{}.{}", op.name, node.parameter) : std::string(op.name);
}

std::string operand_list(const Graph& graph, const Glossary& glossary, const Node& node) {
  const bool has_weights = node.op == Op::sum || node.op == Op::table;
  std::string text;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    text += i == 0 ? " " : has_weights && i % 2 == 1 ? " * " : ", ";
    text += operand_text(graph, glossary, node.operands[i]);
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
  for (const Input& input : program.inputs) {
    if (input.least && input.domain == Domain::unit) return 5;
    if (input.usual) version = 4;
  }
  for (const NodeId id : lines) {
    const Op op = program.graph[id].op;
    if (op >= Op::spline) version = std::max(version, op == Op::spline ? 3 : 4);
  }
  return version;
}

}  // namespace

std::string to_text(const Program& program) {
  const Graph& graph = program.graph;
  const Glossary glossary(program);
  const auto names = [&](NodeId id) { return operand_text(graph, glossary, id); };
  const auto splines = program.live_splines();
  std::string text = fmt::format("kerrflux-ir {}\n", version_of(program, glossary.lines()));
  for (const Input& input : program.inputs) {
    text += fmt::format("input {} {} {}", input.name, stage_name(input.stage),
                        domain_name(input.domain));
    if (input.fixed) text += " = " + number_text(Rational::from_double(*input.fixed));
    if (input.least) text += " >= " + number_text(Rational::from_double(*input.least));
    if (input.usual) text += fmt::format(" usual {}", *input.usual);
    text += '\n';
  }
  for (const auto& spline : splines) text += shape_text(*spline);
  for (const NodeId id : glossary.lines()) {
    const Node& node = graph[id];
    text += fmt::format("{} = {}{}  # {}\n", names(id), operation(graph, node),
                        operand_list(graph, glossary, node), comment(graph, glossary, id));
  }
  for (const Output& output : program.outputs) {
    text += fmt::format("output {} = {}", output.name, names(output.value));
    text += output.single != output.value ? fmt::format(", {}\n", names(output.single)) : "\n";
  }
  // These may be megabytes, so they follow what a person reads.
  for (const auto& spline : splines) text += coefficient_text(*spline);
  return text + "end\n";
}

}  // namespace kerrflux::ir
