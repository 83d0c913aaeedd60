#include "kerrflux/tools/cli/loading.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/tools/cli/numbers.h"

namespace kerrflux::cli {
namespace {

ir::Program read_program(const std::string& path, const std::vector<std::string>& names) {
  ir::Program program = ir::from_text(read_text(path), path);
  std::vector<std::string> choices;
  for (const ir::Output& output : program.outputs) choices.push_back(output.name);
  check_names(names, choices);
  std::vector<ir::Output> chosen;
  chosen.reserve(names.size());
  for (const std::string& name : names)
    chosen.push_back(
        program.outputs[std::find(choices.begin(), choices.end(), name) - choices.begin()]);
  if (!chosen.empty()) program.outputs = std::move(chosen);
  return program;
}

/// A flux, or a rate: one for which a large estimate means that the series has failed.
bool is_flux(const std::string& name) {
  const auto has = [&](const std::vector<std::string>& names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  return has(flux_names()) || has(dynamics::rate_names());
}

std::vector<std::string> output_names(const SeriesArguments& arguments,
                                      const std::vector<Quantity>& series) {
  std::vector<std::string> names;
  if (arguments.quantities.empty() || !arguments.modes.empty()) {
    for (const Quantity& quantity : series) names.push_back(quantity.name);
    return names;
  }
  for (const std::string& name : arguments.quantities) {
    // A mode's amplitude is two outputs.
    const auto parts =
        dynamics::is_error_name(name) ? std::vector<modes::Request>() : modes::Request::parse(name);
    for (const modes::Request& part : parts) names.push_back(part.name());
    if (parts.empty()) names.push_back(name);
  }
  return names;
}

}  // namespace

bool is_builtin(const ProgramArguments& arguments) {
  return !arguments.series && !arguments.ir && arguments.quantities.empty() &&
         arguments.modes.empty() && pass_options(arguments) == ir::Options() &&
         (!arguments.order || order_of(arguments.order) == builtin_half_orders);
}

ir::Program load_program(const ProgramArguments& arguments, Estimates estimates) {
  if (arguments.ir) return read_program(*arguments.ir, arguments.quantities);
  const bool is_watched = estimates == Estimates::where_possible;
  const auto summation =
      arguments.resum ? dynamics::Summation::resummed : dynamics::Summation::plain;
  SeriesArguments needed = arguments;
  needed.quantities =
      arguments.rhs ? flux_names()
                    : dynamics::series_needed(arguments.quantities, arguments.errors, summation);
  const std::vector<Quantity> series = load_series(needed);
  if (arguments.rhs)
    return dynamics::lower_right_hand_side(series, arguments.errors || is_watched, summation);

  std::vector<std::string> names = output_names(arguments, series);
  std::vector<std::string> errors;
  for (const std::string& name : names) {
    const std::string error = dynamics::error_name(name);
    if (dynamics::is_error_name(name) || std::count(names.begin(), names.end(), error) != 0)
      continue;
    if (arguments.errors || (is_watched && is_flux(name) && dynamics::has_error(series, name)))
      errors.push_back(error);
  }
  names.insert(names.end(), errors.begin(), errors.end());
  return dynamics::lower_outputs(series, names, summation);
}

ir::Options pass_options(const ProgramArguments& arguments) {
  ir::Options options{.derivatives = arguments.derivatives};
  if (arguments.spin)
    options.spin = input_value({"--spin", ir::Stage::spin, ir::Domain::unit}, *arguments.spin);
  if (arguments.tolerance && arguments.p_min) {
    options.tolerance = {input_value({"--tolerance"}, *arguments.tolerance),
                         input_value({"--p-min"}, *arguments.p_min)};
  }
  return options;
}

std::string as_flags(const ProgramArguments& arguments) {
  std::string flags;
  const auto add = [&](std::string_view flag, const Text& value) {
    if (value) flags += fmt::format(" {} {}", flag, *value);
  };
  add("--series", arguments.series);
  add("--ir", arguments.ir);
  add("--order", arguments.order);
  add("--spin", arguments.spin);
  add("--tolerance", arguments.tolerance);
  add("--p-min", arguments.p_min);
  if (arguments.resum) flags += " --resum";
  if (arguments.rhs) flags += " --rhs";
  if (arguments.errors) flags += " --errors";
  if (arguments.derivatives) flags += " --derivatives";
  if (!arguments.quantities.empty())
    add("-q", fmt::format("{}", fmt::join(arguments.quantities, ",")));
  if (!arguments.modes.empty()) add("--modes", fmt::format("{}", fmt::join(arguments.modes, ",")));
  return flags;
}

std::map<std::string, std::string> named_values(const std::vector<std::string>& assignments) {
  std::map<std::string, std::string> values;
  for (const std::string& assignment : assignments) {
    const std::size_t equals = assignment.find('=');
    if (equals == 0 || equals == std::string::npos)
      throw InputError(fmt::format("--set {}: expected NAME=VALUE", assignment));
    if (!values.emplace(assignment.substr(0, equals), assignment.substr(equals + 1)).second) {
      throw InputError(fmt::format("{} is given twice", assignment.substr(0, equals)));
    }
  }
  return values;
}

void print_result(std::string_view text) { OutputFile("-").write(text); }

void warn(std::string_view message) { fmt::print(stderr, "kerrflux: warning: {}\n", message); }

}  // namespace kerrflux::cli
