// Prints the formulas of frontend/model as C: those of the `orbit`, or the solver's `balance`.

#include <fmt/ranges.h>

#include "kerrflux/frontend/model/balance.h"
#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/ir/passes/passes.h"

using namespace kerrflux;
using Formulas = std::vector<std::pair<std::string, symbolic::ex>>;

/// Prints a struct with a field for each formula, and the function TYPE_at that fills it.
static void print_function(const std::string& type, symbolic::Sheet& sheet,
                           const std::vector<std::string>& inputs, const Formulas& formulas) {
  using enum ir::Op;
  const std::map<ir::Op, std::string> in_c = {{add, "{} + {}"},   {mul, "{} * {}"},
                                              {div, "{} / {}"},   {fma, "{} * {} + {}"},
                                              {sqrt, "sqrt({})"}, {hold, "{}"}};
  ir::Program program;
  for (const std::string& name : inputs) program.add_input({name});
  symbolic::Lowering lowering(sheet, program);
  std::vector<std::string> fields;
  for (const auto& [name, value] : formulas) lowering.add_output(fields.emplace_back(name), value);
  ir::optimise(program);
  fmt::print("typedef struct {{\n  double {};\n}} {};\n\n", fmt::join(fields, ", "), type);
  fmt::print("static inline {0} {0}_at(double {1}) {{\n", type, fmt::join(inputs, ", double "));
  std::map<ir::NodeId, std::string> names;
  for (const ir::NodeId id : program.graph.reachable(program.roots(&ir::Output::value))) {
    const ir::Node& node = program.graph[id];
    names[id] = node.op == input    ? inputs[node.parameter]
                : node.op == number ? fmt::format("{:.16e}", node.value.to_double())
                                    : fmt::format("t{}", names.size());
    if (node.operands.empty()) continue;
    std::array<std::string, 3> of;
    std::ranges::transform(node.operands, of.begin(), [&](ir::NodeId u) { return names[u]; });
    const std::string value = fmt::format(fmt::runtime(in_c.at(node.op)), of[0], of[1], of[2]);
    fmt::print("  const double {} = {};\n", names[id], value);
  }
  std::ranges::transform(program.outputs, fields.begin(), [&](auto& f) { return names[f.value]; });
  fmt::print("  const {} out = {{{}}};\n  return out;\n}}\n\n", type, fmt::join(fields, ", "));
}

int main(int count, char** arguments) {
  symbolic::Sheet sheet;
  const model::Geodesic o(sheet, sheet.input("p_less_1"));
  const auto print = [&](const std::string& name, const Formulas& formulas) {
    print_function("kfrt_" + name, sheet, {"a", "p", "x", "p_less_1"}, formulas);
  };
  fmt::print("/* The formulas of frontend/model, as tools/regenerate writes them. */\n");
  if (count > 1 && std::string_view(arguments[1]) == "orbit") {
    const auto [theta, prec, r] = model::polar_averages(o, 6);
    print("orbit_trial", {{"E", o.E}, {"stability", o.stability}, {"Y_over_x", o.Y / o.x}});
    print("orbit_motion", {{"Lz", o.Lz}, {"Q", o.Q}, {"theta", theta}, {"prec", prec}, {"r", r}});
    return 0;
  }
  Formulas all = {{"E", o.E}, {"L", o.L},       {"beta", o.beta},
                  {"U", o.U}, {"drag", o.drag}, {"slope", o.slope}};
  using enum model::Rate;
  for (const auto& [name, rate] : {std::pair('Q', Q), {'p', p}, {'x', x}, {'Y', Y}}) {
    all.emplace_back(fmt::format("{}_by_energy", name), weights(rate, o).energy);
    all.emplace_back(fmt::format("{}_by_torque", name), weights(rate, o).torque);
  }
  print("balance", all);
}
