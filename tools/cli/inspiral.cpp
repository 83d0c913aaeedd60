#include "kerrflux/tools/cli/inspiral.h"

#include <algorithm>

#include <cmath>
#include "kerrflux/runtime/inspiral/resonances.h"
#include "kerrflux/runtime/inspiral/solved_path.h"
#include "kerrflux/runtime/orbit_tables/inspirals.h"
#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

using namespace tables;
using Flags = std::map<std::string, std::string>;

/// The flags that give a source's values, but for those of its orbit.
Flags flags_of(const InspiralArguments& arguments) {
  Flags flags;
  for (const auto& [name, text] : {std::pair{"mass_ratio", arguments.mass_ratio},
                                   {"mass", arguments.mass},
                                   {"small_mass", arguments.small_mass},
                                   {"to_p", arguments.final_p},
                                   {"time", arguments.time},
                                   {"plunge_in", arguments.plunge_in},
                                   {"step_tolerance", arguments.step_tolerance},
                                   {"error_limit", arguments.error_limit}}) {
    if (text) flags[name] = *text;
  }
  return flags;
}

evolution::Source source_of(const Flags& flags, const InspiralArguments& arguments) {
  evolution::Source source{
      {{"backward", arguments.backward}, {"total_mass", arguments.total_mass}}};
  if (arguments.phase_r) source.values["phase_r"] = input_value({"--phase-r"}, *arguments.phase_r);
  for (const auto& [name, text] : flags)
    source.values[name] = positive_value(spelled(Spelling::flags, name), text);
  return source;
}

double phase_limit(const InspiralArguments& arguments) {
  return arguments.phase_limit ? positive_value("--phase-limit", *arguments.phase_limit)
                               : default_phase_limit;
}

InspiralModel model_of(const InspiralArguments& arguments, Tabulation& tabulation) {
  const Request request = request_of(arguments);
  const Orbits orbits = orbits_of(arguments.eccentric, tabulation, request);
  if (arguments.phase_r && orbits != Orbits::eccentric)
    throw InputError("--phase-r is for an eccentric inspiral; give -e, or --eccentric");
  return {request, orbits};
}

void run_table(const InspiralCommand& arguments) {
  const Options options{arguments, arguments.values, arguments.input, arguments.jobs};
  Tabulation tabulation(options);
  const InspiralModel model = model_of(arguments, tabulation);
  const bool by_Y = arguments.by_Y || named_values(arguments.values).contains("Y");
  std::vector<ir::Input> inputs =
      with_inclination(model.description().family->inputs(), by_Y, tabulation);
  if (arguments.plunge_in) inputs.erase(inputs.begin() + 1);
  Flags flags = flags_of(arguments);
  const auto add = [&](const std::string& name, std::optional<double> usual = {}) {
    inputs.push_back({.name = name, .domain = ir::Domain::positive, .usual = usual});
    if (auto flag = flags.extract(name)) tabulation.set_flag(name, flag.mapped());
  };
  if (arguments.mass || arguments.by_mass) add("mass");
  add(arguments.small_mass || (arguments.by_mass && !arguments.mass_ratio) ? "small_mass"
                                                                           : "mass_ratio");
  for (const char* end : {"time", "to_p"}) {
    if (std::ranges::count(model.parameters(), end, &ir::Input::name) == 0) add(end, std::nan(""));
  }
  tabulate_inspirals(model, tabulation, inputs, source_of(flags, arguments), phase_limit(arguments),
                     arguments.jobs, arguments.resonances);
}

}  // namespace

Evolution evolve(const InspiralArguments& arguments, bool wants_derivatives) {
  evolution::Source source = source_of(flags_of(arguments), arguments);
  source.jobs = arguments.jobs;
  const Options options{.values = arguments.values};
  Tabulation of_flags(options);
  const InspiralModel model = model_of(arguments, of_flags);
  if (wants_derivatives) evolution::check_has_derivatives(model.description());
  const OrbitFamily& family = *model.description().family;
  Flags flags = named_values(arguments.values);
  std::vector<ir::Input> inputs = family.inputs();
  inputs.push_back({"Y", ir::Stage::point, ir::Domain::unit});
  for (const ir::Input& input : inputs) {
    if (auto flag = flags.extract(input.name))
      source.values[input.name] = input_value(input, flag.mapped());
  }
  Names given;
  for (const auto& value : source.values) given.push_back(value.first);
  if (const std::string fault = evolution::fault_in(given, family, Spelling::flags); !fault.empty())
    throw InputError(fault);
  const double limit = phase_limit(arguments);

  if (std::ranges::count(model.parameters(), "e", &ir::Input::name) == 0) {
    check_eccentricity(flags);
    flags.erase("e");
  }
  for (const auto& [name, text] : flags) source.parameters[name] = input_value({name}, text);
  const Inspiral inspiral = evolution::evolve(model, source);
  return {inspiral, source.masses(), notices(model, inspiral, source, Spelling::flags, limit)};
}

void report(const Evolution& evolution) {
  const auto& [inspiral, masses, notices] = evolution;
  std::string stall;
  for (const auto& [kind, text] : notices) {
    if (kind == evolution::Notice::Kind::stall) {
      stall = text;
    } else {
      warn(text);
    }
  }
  const evolution::Trajectory& trajectory = inspiral.trajectory();
  for (const auto& [ratio, moment] : evolution::resonances(trajectory)) {
    note(message("Crossed the resonance Omega_r : Omega_theta = {} : {}, with no jump, at {}",
                 ratio.radial, ratio.polar, place_of(inspiral, moment, masses)));
  }
  if (!stall.empty()) throw std::runtime_error(stall + ". The output ends there");
  const Names ends = {trajectory.course.family->edge, "the given p", "the given time"};
  note(message("Reached {} at {}", ends.at(static_cast<std::size_t>(inspiral.end())),
               place_of(inspiral, trajectory.moments.back(), masses)));
  note(message(
      "The model is {}, and the estimated error in phase is {} rad, in the adiabatic part alone",
      evolution::title_of(inspiral), number_text(inspiral.phase_error().total(), 2)));
}

int run(const InspiralCommand& arguments) {
  if (arguments.input) {
    run_table(arguments);
    return 0;
  }
  const Evolution evolution = evolve(arguments, arguments.derivatives);
  write_inspiral(
      evolution.inspiral, evolution.masses,
      {arguments.samples, arguments.frequencies, arguments.derivatives, arguments.resonances},
      arguments);
  report(evolution);
  return 0;
}

}  // namespace kerrflux::cli
