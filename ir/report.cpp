#include "kerrflux/ir/report.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/passes/point_inputs.h"
#include "kerrflux/ir/statistics.h"

namespace kerrflux::ir {
namespace {

constexpr std::size_t listed_formula_width = 60;

std::string saved(std::size_t before, std::size_t after) {
  return std::to_string(static_cast<long>(before) - static_cast<long>(after));
}

struct Shared {
  NodeId id;
  std::size_t saving;
};

/// Each further use would repeat the node's own operations, and those of what it alone needs.
std::vector<Shared> find_shared(const Graph& graph, const Glossary& glossary) {
  std::vector<std::size_t> own(graph.size());
  std::vector<Shared> shared;
  for (const NodeId id : glossary.lines()) {
    const Node& node = graph[id];
    if (node.stage == Stage::constant || (node.stage == Stage::point && !glossary.is_in_batch(id)))
      continue;
    // A power is counted for no more than its last multiplication, since the rest may be shared.
    own[id] = node.op == Op::product ? std::max<std::size_t>(1, node.operands.size() - 1)
                                     : operations(graph, node);
    for (const NodeId operand : node.operands)
      own[id] += glossary.occurrences(operand) == 1 ? own[operand] : 0;
    // Horner's rule will do without the monomials of the point.
    const bool is_passing = node.op == Op::product && node.stage == Stage::point;
    if (glossary.occurrences(id) > 1 && own[id] > 0 && !is_passing)
      shared.push_back({id, (glossary.occurrences(id) - 1) * own[id]});
  }
  std::stable_sort(shared.begin(), shared.end(),
                   [](Shared left, Shared right) { return left.saving > right.saving; });
  return shared;
}

}  // namespace

std::string gains_report(Program& program, const Options& options, std::string_view last,
                         const Baseline& baseline) {
  static constexpr std::string_view layout =
      "{:<16}{:>10}{:>10}{:>11}{:>12}{:>14}{:>12}{:>13}{:>14}\n";
  std::string text = fmt::format(layout, "pass", "nodes", "spin ops", "batch ops", "single ops",
                                 "coefficients", "spin saved", "batch saved", "single saved");
  Statistics now = statistics(program);
  const auto add_row = [&](std::string_view name, const Statistics& next) {
    text += fmt::format(layout, name, next.nodes, next.spin_operations, next.batch_operations,
                        next.single_operations, next.coefficients,
                        saved(now.spin_operations, next.spin_operations),
                        saved(now.batch_operations, next.batch_operations),
                        saved(now.single_operations, next.single_operations));
    now = next;
  };
  add_row("lower", now);
  optimise(program, options, last,
           [&](const Pass& pass, const Program& after) { add_row(pass.name, statistics(after)); });

  text += fmt::format("\n{:<44}{:>12}{:>10}\n{:<44}{:>12}\n", "total for one point", "operations",
                      "gain", fmt::format("{}, term for term", baseline.name), baseline.operations);
  const auto add_total = [&](std::string_view name, std::size_t count) {
    const double gain = static_cast<double>(baseline.operations) / static_cast<double>(count);
    text += fmt::format("{:<44}{:>12}{:>10}\n", name, count,
                        count == 0 ? "-" : fmt::format("{:.1f}x", gain));
  };
  add_total("at a new spin", now.spin_operations + now.single_operations);
  add_total("at the same spin, in a batch", now.batch_operations);
  add_total("at the same spin, alone", now.single_operations);
  if (options.derivatives) text += "The first of these is without the derivatives.\n";
  return text;
}

std::string sharing_report(const Program& program) {
  using Kind = Glossary::Kind;
  const Glossary glossary(program);
  const std::vector<Shared> shared = find_shared(program.graph, glossary);
  std::string text;
  // Mere products of powers would bury the polynomials.
  using Section = std::pair<Kind, const Input*>;
  const auto section_of = [&](NodeId id) -> Section {
    const Kind kind = glossary.kind(id);
    const Node& node = program.graph[id];
    const bool is_one_term = glossary.is_monomial(id) || node.op == Op::orientation ||
                             (node.op == Op::sum && node.operands.size() == 2);
    if (kind != Kind::polygamma && is_one_term) return {Kind::other, nullptr};
    return {kind == Kind::in_innermost ? Kind::other : kind, glossary.variable(id)};
  };
  const auto add_section = [&](Kind kind, const std::string& title, const Input* input = nullptr) {
    std::size_t count = 0;
    std::size_t total = 0;
    std::string rows = fmt::format("{:>8}{:>6}  value\n", "saves", "uses");
    for (const Shared& one : shared) {
      if (section_of(one.id) != Section(kind, input)) continue;
      ++count;
      total += one.saving;
      const std::string meaning = glossary.meaning(one.id);
      rows +=
          fmt::format("{:>8}{:>6}  {} = {}{}\n", one.saving, glossary.occurrences(one.id),
                      glossary.reference(one.id), glossary.formula(one.id, listed_formula_width),
                      meaning.empty() ? "" : "  \"" + meaning + '"');
    }
    if (!text.empty()) text += '\n';
    text += count == 0
                ? title + ": none shared\n"
                : fmt::format("{}: {} shared, saving {} operations\n{}", title, count, total, rows);
  };
  if (program.spin_input_count() > 0)
    add_section(Kind::in_spin, "Polynomials in " + program.inputs[0].name);
  for (const int input : polynomial_inputs(program))
    add_section(Kind::other, "Polynomials in " + program.inputs[input].name,
                &program.inputs[input]);
  add_section(Kind::polygamma, "Polygamma terms");
  add_section(Kind::other, "Powers and other values");
  return text;
}

}  // namespace kerrflux::ir
