#include "kerrflux/runtime/compiler/program.h"

#include <algorithm>

#include "kerrflux/frontend/model/family.h"
#include "kerrflux/frontend/model/features.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/companions.h"
#include "kerrflux/runtime/compiler/eccentric_series.h"
#include "kerrflux/runtime/compiler/own_model.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

#define KERRFLUX_SOLVED_MODEL(name, options, summary, ...)
#define KERRFLUX_COMPILED_MODEL(name, options, summary, ...) \
  ir::Program lower_##name(const Request&, Orbits, const model::ModelFile*);
#include "kerrflux/runtime/models/list.h"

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

/// The names, and then the estimates that are asked for, or that `can_watch` accepts.
std::vector<std::string> with_errors(std::vector<std::string> names, const Request& request,
                                     const std::function<bool(const std::string&)>& can_watch) {
  for (std::size_t i = 0, count = names.size(); i < count; ++i) {
    const std::string error = dynamics::error_name(names[i]);
    if (dynamics::is_error_name(names[i]) || std::ranges::count(names, error) != 0) continue;
    if (request.errors || (request.watch_errors && can_watch(names[i]))) names.push_back(error);
  }
  return names;
}

ir::Program lower_model(const Request& exact, Orbits orbits, const model::ModelFile* file) {
#define KERRFLUX_SOLVED_MODEL(name, options, summary, ...)
#define KERRFLUX_COMPILED_MODEL(name, options, summary, ...) \
  if (exact.model == #name) return lower_##name(exact, orbits, file);
#include "kerrflux/runtime/models/list.h"
  throw InputError(message(
      "the model {} is solved for at each orbit, so it has no program to emit, print or interpret",
      exact.model));
}

}  // namespace

ir::Program load_program(const Request& request) {
  return load_program(request, Orbits::spherical);
}

ir::Program load_program(const Request& request, Orbits orbits) {
  const Request exact = settled(request, orbits, linked_compiler);
  if (exact.ir) return read_program(*exact.ir, exact.quantities);
  if (!is_own_model(exact.model)) return lower_model(exact, orbits, nullptr);
  const model::ModelFile file = read_model(exact);
  Request base = base_request(exact, file);
  base.order = exact.order;
  return lower_model(settled(base, orbits, linked_compiler), orbits, &file);
}

ir::Options pass_options(const Request& request) {
  ir::Options options{.derivatives = request.derivatives, .spin = request.spin};
  if (request.tolerance && request.p_min) options.tolerance = {*request.tolerance, *request.p_min};
  return options;
}

ir::Program lower_series(const Request& request, dynamics::Summation summation,
                         const model::ModelFile* file) {
  Request needed = request;
  needed.quantities = request.rhs || file != nullptr
                          ? flux_names()
                          : dynamics::series_needed(request.quantities, request.errors, summation);
  const std::vector<Quantity> series = load_series(needed);
  const Progress progress("lowering the series");
  if (request.rhs || file != nullptr)
    return lower_fluxes(request, {series, summation, nullptr, file});
  const auto can_watch = [&](const std::string& name) {
    return is_flux(name) && dynamics::has_error(series, name);
  };
  return model::lower_outputs({series, summation},
                              with_errors(output_names(request, series), request, can_watch));
}

ir::Program lower_fluxes(const Request& request, const model::Recipe& recipe) {
  return lower_family_fluxes(request, {recipe});
}

ir::Program lower_family_fluxes(const Request& request, const model::FamilyRecipe& recipe) {
  // No estimate of a fitted model is ever large, unless a file adds a series to it.
  const bool is_watched = recipe.fitted == nullptr || recipe.file != nullptr;
  if (request.rhs && std::ranges::count(request.quantities, features_quantity) != 0)
    return model::lower_features(recipe);
  if (request.rhs) {
    return model::lower_family_rates(recipe,
                                     request.errors || (request.watch_errors && is_watched));
  }
  std::vector<std::string> choices = flux_names();
  for (const std::string& rate : dynamics::rate_names()) choices.push_back(rate);
  if (model::is_eccentric(recipe)) choices.emplace_back("edot");
  if (recipe.eccentric != nullptr) choices = choices + eccentric::names_of(eccentric::orbit());
  if (recipe.file != nullptr) choices = model::output_choices(*recipe.file);
  for (const std::string& name : request.quantities) {
    check_names({model::subject_of(name).value_or(name)}, choices);
  }
  const auto can_watch = [&](const std::string&) {
    return is_watched && std::ranges::all_of(recipe.series, model::has_estimate);
  };
  const Names names =
      request.quantities.empty() ? model::names_of(recipe).fluxes() : request.quantities;
  return model::lower_family_outputs(recipe, with_errors(names, request, can_watch));
}

}  // namespace kerrflux
