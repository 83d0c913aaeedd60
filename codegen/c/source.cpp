#include "kerrflux/codegen/c/source.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "kerrflux/codegen/c/interface.h"
#include "kerrflux/codegen/c/lookups.h"
#include "kerrflux/codegen/c/stages.h"
#include "kerrflux/codegen/embedded.h"

namespace kerrflux::codegen {
namespace {

/// A runtime header, without the lines that only a file of its own needs.
std::string pasted(std::string_view header) {
  std::string text;
  while (!header.empty()) {
    const std::string_view line = header.substr(0, header.find('\n') + 1);
    if (!line.starts_with("#include \"") && !line.starts_with("/* SPDX")) text += line;
    header.remove_prefix(line.size());
  }
  return text + "\n";
}

/// For the parts of the vector batch, which a GPU does with its threads instead.
std::string batch_only(const std::string& code) {
  return "#if KFRT_VECTOR_BATCH\n" + code + "#endif\n\n";
}

std::string runtime(const Plan& plan) {
  const bool has_polygammas =
      std::any_of(plan.steps.begin(), plan.steps.end(),
                  [](const Step& step) { return std::holds_alternative<PolygammaStep>(step); });
  return pasted(embedded::runtime_base()) + pasted(embedded::runtime_scalar()) +
         pasted(embedded::runtime_quad()) + batch_only(pasted(embedded::runtime_wide())) +
         pasted(embedded::runtime_tables()) + pasted(embedded::runtime_batch()) +
         (plan.uses_heap ? pasted(embedded::runtime_heap()) : "") +
         (has_polygammas ? pasted(embedded::runtime_polygamma()) : "") +
         (plan.lookups.empty() ? "" : pasted(embedded::runtime_spline()));
}

/// Takes back each macro of the prelude, so that the C of another prefix may follow in one unit.
std::string undefinitions(const std::string& prelude) {
  constexpr std::string_view directive = "#define ";
  std::set<std::string> names;
  for (auto at = prelude.find(directive); at != std::string::npos;
       at = prelude.find(directive, at)) {
    at += directive.size();
    names.insert(prelude.substr(at, prelude.find_first_of(" (\n", at) - at));
  }
  return fmt::format("\n#undef {}\n", fmt::join(names, "\n#undef "));
}

/// An initialiser for an array of these, with a last entry because C has no empty arrays.
std::string braced(const std::vector<std::string>& names) {
  return fmt::format("{{{}{}0}}", fmt::join(names, ", "), names.empty() ? "" : ", ");
}

std::string domain_test(const ir::Program& program, std::size_t first,
                        const std::vector<std::string>& names) {
  std::vector<std::string> tests;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const ir::Input& input = program.inputs[first + i];
    const auto [low, high] = open_bounds(input);
    tests.push_back(input.fixed ? fmt::format("{} == {}", names[i], c_literal(*input.fixed))
                                : fmt::format("{0} > {1} && {0} < {2}", names[i], c_literal(low),
                                              c_literal(high)));
  }
  return tests.empty() ? "1" : fmt::format("{}", fmt::join(tests, " && "));
}

std::string arguments(const std::vector<std::string>& names, std::string_view type = "") {
  std::string text;
  for (const std::string& name : names) text += fmt::format(", {}{}", type, name);
  return text;
}

/// The lines of the entry points that make and use their working arrays. Where there is no memory
/// for one, the point counts as outside the domain.
struct Working {
  std::string_view spin_stage;
  std::string_view results;
  std::string_view after_results;
  std::string_view eval;
  std::string_view batch;
};

constexpr Working on_the_stack = {"  {p}_spin_stage({p}_in, {p}_place_coefficients(spin));\n",
                                  "  double {p}_out[{results}] = {{0}};\n", "",
                                  R"(  double spin[{light_size}];
  {p}_start(spin, 0{spin_arguments});
  return {p}_finish(spin{point_arguments}, out);
)",
                                  R"(  double {p}_scratch[{arrays} * {copies} * KFRT_WIDTH];
  double *{p}_rows[{arrays}];
  {run}
)"};

constexpr Working on_the_heap = {
    R"(  double *{p}_work = {p}_take({work_size});
  if (!{p}_work) return 1;
  {p}_spin_stage({p}_in, {p}_place_coefficients(spin), {p}_work);
  {p}_give_back({p}_work);
)",
    R"(  double *{p}_out = {p}_take({results});
  if (!{p}_out) {p}_inside = 0;
)",
    "  {p}_give_back({p}_out);\n",
    R"(  const double {p}_outside = 0;
  double *spin = {p}_take({light_size});
  if (spin) {p}_start(spin, 0{spin_arguments});
  const int {p}_status = {p}_finish(spin ? spin : &{p}_outside{point_arguments}, out);
  {p}_give_back(spin);
  return {p}_status;
)",
    // The row after the last is for the values that segments carry.
    R"(  const double {p}_outside = 0;
  double *{p}_scratch = {p}_take({arrays} * {copies} * KFRT_WIDTH + {carry_size});
  double *{p}_rows[{arrays} + 1];
  if ({p}_scratch) {p}_rows[{arrays}] = {p}_scratch + {arrays} * {copies} * KFRT_WIDTH;
  const size_t {p}_failures =
      {p}_batch(&{p}_shape, {p}_scratch ? spin->data : &{p}_outside, n, {p}_in, {p}_out, {p}_scratch, {p}_rows);
  {p}_give_back({p}_scratch);
  return {failures};
)"};

std::string working_lines(std::string_view Working::*lines, const Plan& plan,
                          const Interface& interface, const std::string& prefix) {
  const std::string run = fmt::format(
      "{0}_batch(&{0}_shape, spin->data, n, {0}_in, {0}_out, {0}_scratch, {0}_rows);", prefix);
  const std::string rejected =
      fmt::format("{0}_count_undefined({1}, {0}_out, n)", prefix, interface.outputs.size());
  return fmt::format(
      fmt::runtime((plan.uses_heap ? on_the_heap : on_the_stack).*lines), fmt::arg("p", prefix),
      fmt::arg("work_size", plan.work_size + 1), fmt::arg("results", plan.results_size()),
      fmt::arg("light_size", plan.light_spin_size()),
      fmt::arg("spin_arguments", arguments(interface.spin_inputs)),
      fmt::arg("point_arguments", arguments(interface.point_inputs)),
      fmt::arg("arrays", interface.point_inputs.size() + interface.outputs.size()),
      fmt::arg("copies", vectors_per_block),
      fmt::arg("carry_size", plan.batch.tile * plan.batch.carry_size),
      fmt::arg("run",
               plan.lookups.empty() ? "return " + run : run + "\n  return " + rejected + ";"),
      fmt::arg("failures", plan.lookups.empty() ? prefix + "_failures"
                                                : "(void)" + prefix + "_failures, " + rejected));
}

/// The entry points but for the batch. Their locals carry the prefix, which no input's name does.
std::string single_entry_points(const ir::Program& program, const Plan& plan,
                                const Interface& interface, const std::string& prefix) {
  const std::string spin_test = domain_test(program, 0, interface.spin_inputs);
  const std::size_t outputs = interface.outputs.size();
  std::string stores;
  for (std::size_t i = 0; i < outputs; ++i) {
    stores += fmt::format("  out->{} = {}_inside ? {}_out[{}] : NAN;\n", interface.outputs[i],
                          prefix, prefix, i);
  }
  const std::string shortcut = plan.constant_spin.empty()
                                   ? ""
                                   : fmt::format(
                                         "  static const double {0}_fixed[] KFRT_ALIGNED = {1};\n"
                                         "  if ({2}) return {0}_finish({0}_fixed{3}, out);\n",
                                         prefix, c_initialiser(plan.constant_spin), spin_test,
                                         arguments(interface.point_inputs));
  const std::string slices =
      plan.lookups.slices.empty()
          ? fmt::format("(void){}_fill;", prefix)
          : fmt::format("if (!{0}_slices({0}_fill, spin + (int)spin[0])) spin[0] = 0;", prefix);
  const std::string rejection =
      plan.lookups.empty()
          ? ""
          : fmt::format("  if ({2}{0}_is_undefined({1}, {0}_out)) {0}_inside = 0;\n", prefix,
                        outputs, plan.uses_heap ? prefix + "_inside && " : "");
  const auto working = [&](std::string_view Working::*lines) {
    return working_lines(lines, plan, interface, prefix);
  };
  return fmt::format(
      R"(KFRT_STATIC int {p}_start(double *spin, int {p}_fill{spin_parameters}) {{
  const double {p}_in[] = {spin_inputs};
  spin[0] = 0;
  if (!({spin_test})) return 1;
{spin_stage}  {slices}
  return spin[0] == 0;
}}

KFRT_STATIC int {p}_finish(const double *spin{point_parameters}, {p}_fluxes *out) {{
  const double {p}_in[] = {point_inputs};
  const int {p}_offset = (int)spin[0];
  int {p}_inside = {p}_offset != 0 && {point_test};
{results}  if ({p}_inside) {p}_single(spin + {p}_offset, {p}_in, {p}_out);
{rejection}{stores}{after_results}  return !{p}_inside;
}}

{p}_API {spin_init} {{
  return {p}_start(spin->data, 1{spin_arguments});
}}

{p}_API {spin_eval} {{
  return {p}_finish(spin->data{point_arguments}, out);
}}

{p}_API {eval} {{
{shortcut}{eval_body}}}

)",
      fmt::arg("p", prefix), fmt::arg("shortcut", shortcut), fmt::arg("slices", slices),
      fmt::arg("rejection", rejection), fmt::arg("spin_stage", working(&Working::spin_stage)),
      fmt::arg("results", working(&Working::results)),
      fmt::arg("after_results", working(&Working::after_results)),
      fmt::arg("eval_body", working(&Working::eval)), fmt::arg("spin_init", interface.spin_init),
      fmt::arg("spin_eval", interface.spin_eval), fmt::arg("eval", interface.eval),
      fmt::arg("spin_inputs", braced(interface.spin_inputs)),
      fmt::arg("point_inputs", braced(interface.point_inputs)), fmt::arg("spin_test", spin_test),
      fmt::arg("point_test",
               domain_test(program, program.spin_input_count(), interface.point_inputs)),
      fmt::arg("spin_parameters", arguments(interface.spin_inputs, "double ")),
      fmt::arg("point_parameters", arguments(interface.point_inputs, "double ")),
      fmt::arg("spin_arguments", arguments(interface.spin_inputs)),
      fmt::arg("point_arguments", arguments(interface.point_inputs)), fmt::arg("stores", stores));
}

std::string batch_entry_point(const ir::Program& program, const Plan& plan,
                              const Interface& interface, const std::string& prefix) {
  std::vector<std::string> bounds;
  for (std::size_t i = program.spin_input_count(); i < program.inputs.size(); ++i) {
    const auto [low, high] = open_bounds(program.inputs[i]);
    bounds.insert(bounds.end(), {c_literal(low), c_literal(high)});
  }
  return fmt::format(
      R"({batch} {{
  static const double {p}_bounds[] = {bounds};
  static const {p}_kernel {p}_shape = {{{copies} * KFRT_WIDTH, {inputs}, {outputs}, {p}_bounds, {p}_vectors}};
  const double *const {p}_in[] = {point_inputs};
  double *const {p}_out[] = {output_names};
{working}}}
)",
      fmt::arg("p", prefix), fmt::arg("batch", interface.spin_eval_batch),
      fmt::arg("working", working_lines(&Working::batch, plan, interface, prefix)),
      fmt::arg("point_inputs", braced(interface.point_inputs)),
      fmt::arg("output_names", braced(interface.outputs)), fmt::arg("bounds", braced(bounds)),
      fmt::arg("copies", vectors_per_block), fmt::arg("inputs", interface.point_inputs.size()),
      fmt::arg("outputs", interface.outputs.size()));
}

std::string batch_by_points(const Interface& interface, const std::string& prefix) {
  std::string point;
  for (const std::string& name : interface.point_inputs)
    point += fmt::format(", {}[{}_i]", name, prefix);
  std::string stores;
  for (const std::string& name : interface.outputs)
    stores += fmt::format("    {0}[{1}_i] = {1}_out.{0};\n", name, prefix);
  return fmt::format(R"(#ifdef KFRT_BATCH_BY_POINTS
{batch} {{
  size_t {p}_failures = 0;
  for (size_t {p}_i = 0; {p}_i < n; ++{p}_i) {{
    {p}_fluxes {p}_out;
    {p}_failures += {p}_spin_eval(spin{point}, &{p}_out) != 0;
{stores}  }}
  return {p}_failures;
}}
#endif
)",
                     fmt::arg("p", prefix), fmt::arg("batch", interface.spin_eval_batch),
                     fmt::arg("point", point), fmt::arg("stores", stores));
}

}  // namespace

std::string replaced(const std::string& text, std::string_view from, const std::string& to) {
  std::string result;
  result.reserve(text.size());
  std::size_t start = 0;
  for (auto found = text.find(from); found != std::string::npos; found = text.find(from, start)) {
    result.append(text, start, found - start).append(to);
    start = found + from.size();
  }
  return result.append(text, start);
}

std::string c_source(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  const Interface interface(program, options.prefix);
  const std::string prelude = runtime(plan);
  const std::string stages = prelude + c_lookups(plan, options) + c_spin_stage(program, plan) +
                             c_single(program, plan) + batch_only(c_block(program, plan));
  return fmt::format("/* {} */\n#include \"{}.h\"\n\n",
                     fmt::join(banner(program, options), "\n * "), options.prefix) +
         replaced(stages, "kfrt_", options.prefix + "_") +
         single_entry_points(program, plan, interface, options.prefix) +
         batch_only(batch_entry_point(program, plan, interface, options.prefix)) +
         batch_by_points(interface, options.prefix) + undefinitions(prelude);
}

}  // namespace kerrflux::codegen
