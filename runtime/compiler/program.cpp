#include "kerrflux/runtime/compiler/program.h"

#include <algorithm>

#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

#define KERRFLUX_SOLVED_MODEL(name, options, summary)
#define KERRFLUX_COMPILED_MODEL(name, options, summary) ir::Program lower_##name(const Request&);
#include "kerrflux/runtime/models/list.h"
#undef KERRFLUX_COMPILED_MODEL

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

std::vector<std::string> output_names(const Request& request, const std::vector<Quantity>& series) {
  std::vector<std::string> names;
  if (request.quantities.empty() || !request.modes.empty()) {
    for (const Quantity& quantity : series) names.push_back(quantity.name);
    return names;
  }
  for (const std::string& name : request.quantities) {
    // A mode's amplitude is two outputs.
    const auto parts =
        dynamics::is_error_name(name) ? std::vector<modes::Request>() : modes::Request::parse(name);
    for (const modes::Request& part : parts) names.push_back(part.name());
    if (parts.empty()) names.push_back(name);
  }
  return names;
}

}  // namespace

ir::Program load_program(const Request& request) {
  const Request exact = settled(request);
  if (exact.ir) return read_program(*exact.ir, exact.quantities);
#define KERRFLUX_COMPILED_MODEL(name, options, summary) \
  if (exact.model == #name) return lower_##name(exact);
#include "kerrflux/runtime/models/list.h"
  throw InputError(message(
      "the model {} is solved for at each orbit, so it has no program to emit, print or interpret",
      exact.model));
}

ir::Options pass_options(const Request& request) {
  ir::Options options{.derivatives = request.derivatives, .spin = request.spin};
  if (request.tolerance && request.p_min) options.tolerance = {*request.tolerance, *request.p_min};
  return options;
}

ir::Program lower_series(const Request& request, dynamics::Summation summation) {
  Request needed = request;
  needed.quantities = request.rhs
                          ? flux_names()
                          : dynamics::series_needed(request.quantities, request.errors, summation);
  const std::vector<Quantity> series = load_series(needed);
  const Progress progress("lowering the series");
  if (request.rhs) {
    return dynamics::lower_right_hand_side(series, request.errors || request.watch_errors,
                                           summation);
  }

  std::vector<std::string> names = output_names(request, series);
  std::vector<std::string> errors;
  for (const std::string& name : names) {
    const std::string error = dynamics::error_name(name);
    if (dynamics::is_error_name(name) || std::count(names.begin(), names.end(), error) != 0)
      continue;
    if (request.errors ||
        (request.watch_errors && is_flux(name) && dynamics::has_error(series, name)))
      errors.push_back(error);
  }
  names.insert(names.end(), errors.begin(), errors.end());
  return dynamics::lower_outputs(series, names, summation);
}

}  // namespace kerrflux
