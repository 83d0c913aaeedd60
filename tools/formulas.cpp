// Prints one file of generated/formulas, given its name: formulas of frontend/model, as C.

#include <fmt/ranges.h>

#include "kerrflux/frontend/model/balance.h"
#include "kerrflux/frontend/model/eccentric_geodesic.h"
#include "kerrflux/frontend/model/polar_motion.h"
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

static void print_orbit(symbolic::Sheet& sheet) {
  const model::Geodesic o(sheet, sheet.input("p_less_1"));
  const std::vector<std::string> inputs = {"a", "p", "x", "p_less_1"};
  const auto [theta, prec, r] = model::polar_averages(o, 6);
  print_function("kfrt_orbit_trial", sheet, inputs,
                 {{"E", o.E}, {"stability", o.stability}, {"Y_over_x", o.Y / o.x}});
  print_function("kfrt_orbit_motion", sheet, inputs,
                 {{"Lz", o.Lz}, {"Q", o.Q}, {"theta", theta}, {"prec", prec}, {"r", r}});
}

static void print_balance(symbolic::Sheet& sheet) {
  const model::Geodesic o(sheet, sheet.input("p_less_1"));
  Formulas all = {{"E", o.E}, {"L", o.L},       {"beta", o.beta},
                  {"U", o.U}, {"drag", o.drag}, {"slope", o.slope}};
  using enum model::Rate;
  for (const auto& [name, rate] : {std::pair('Q', Q), {'p', p}, {'x', x}, {'Y', Y}}) {
    all.emplace_back(fmt::format("{}_by_energy", name), weights(rate, o).energy);
    all.emplace_back(fmt::format("{}_by_torque", name), weights(rate, o).torque);
  }
  print_function("kfrt_balance", sheet, {"a", "p", "x", "p_less_1"}, all);
}

static void print_eccentric_orbit(symbolic::Sheet& sheet) {
  const model::EccentricGeodesic o(sheet, sheet.input("height"));
  const std::vector<std::string> inputs = {"a", "p", "e", "x", "height"};
  Formulas all = {{"A", o.A}, {"stability", o.stability}, {"Y_over_x", o.Y / o.x}};
  print_function("kfrt_eccentric_trial", sheet, inputs, all);

  all.insert(all.end(), {{"E", o.E},
                         {"L", o.L},
                         {"Q", o.Q},
                         {"beta", o.beta},
                         {"pull_inner", o.inner.pull},
                         {"pull_outer", o.outer.pull},
                         {"Delta_inner", o.inner.Delta},
                         {"Delta_mixed", o.Delta_mixed},
                         {"Delta_outer", o.outer.Delta},
                         {"rise_mixed", o.rise_mixed},
                         {"rise_outer", o.rise_outer}});
  print_function("kfrt_eccentric_shape", sheet, inputs, all);

  const model::PolarMotion polar = {o.a,
                                    o.x,
                                    o.y2,
                                    o.u,
                                    o.v,
                                    sheet.input("E"),
                                    sheet.input("L"),
                                    sheet.input("beta"),
                                    sheet.input("t_radial"),
                                    sheet.input("drag")};
  const auto [theta, prec, r] = model::polar_averages(sheet, polar, 4);
  print_function("kfrt_eccentric_motion", sheet,
                 {"a", "p", "x", "E", "L", "beta", "t_radial", "drag"},
                 {{"theta", theta}, {"prec", prec}, {"r", r}});
}

static void print_eccentric_constants(symbolic::Sheet& sheet) {
  const model::EccentricGeodesic o(sheet);
  print_function("kfrt_eccentric_constants", sheet, {"a", "p", "e", "x"},
                 {{"E", o.E},
                  {"binding", o.binding},
                  {"L", o.L},
                  {"A", o.p * o.A},
                  {"B", o.p * o.B},
                  {"D", o.p * o.D},
                  {"stability", o.stability}});
}

int main(int count, char** arguments) {
  const std::map<std::string, void (*)(symbolic::Sheet&)> files = {
      {"orbit", print_orbit},
      {"balance", print_balance},
      {"eccentric_orbit", print_eccentric_orbit},
      {"eccentric_constants", print_eccentric_constants}};
  if (count != 2 || !files.contains(arguments[1])) return 2;
  symbolic::Sheet sheet;
  fmt::print("/* The formulas of frontend/model, as tools/regenerate writes them. */\n");
  files.at(arguments[1])(sheet);
}
