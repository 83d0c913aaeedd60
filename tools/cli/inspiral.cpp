#include "kerrflux/tools/cli/inspiral.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "kerrflux/generated/kerrflux_orbit.h"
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

/// Takes it out of the flags.
double take(Flags& flags, const std::string& name, ir::Domain domain) {
  const auto flag = flags.extract(name);
  if (!flag) throw InputError(message("{} has no value. Give {}", name, flag_for(name)));
  return input_value({name, ir::Stage::point, domain}, flag.mapped());
}

Masses masses_of(const InspiralArguments& arguments) {
  if (!arguments.mass_ratio && !(arguments.mass && arguments.small_mass))
    throw InputError("give --mass-ratio, or both --mass and --small-mass");
  Masses masses;
  if (arguments.mass) masses.mass = positive_value("--mass", *arguments.mass);
  if (arguments.small_mass)
    masses.small_mass = positive_value("--small-mass", *arguments.small_mass);
  return masses;
}

double x_of(const InspiralOptions& options, double Y) {
  const double x = kerrflux_x_from_Y(options.a, options.p, Y);
  if (std::isnan(x)) throw InputError(message("no orbit with this Y exists at p = {}", options.p));
  return x;
}

/// Where p is to be found, x depends on it, but weakly.
Inspiral evolve_from_Y(const InspiralModel& model, InspiralOptions options, double Y,
                       const Parameters& parameters) {
  options.x = options.plunge_in > 0 ? Y : x_of(options, Y);
  for (int round = 0;; ++round) {
    Inspiral inspiral = model.evolve(options, parameters);
    const double x = x_of(inspiral.options(), Y);
    if (std::abs(x - options.x) <= 1e-14 || round == 30) return inspiral;
    options.x = x;
  }
}

std::string place(const InspiralPoint& point, const Masses& masses) {
  return message("t = {} {}, p = {}, x = {}", number_text(point.t / time_unit(masses), 6),
                 masses.mass ? "years" : "M", number_text(point.p, 6), number_text(point.x, 6));
}

constexpr std::array<const char*, 5> derived_names = {"p", "x", "Phi_phi", "Phi_theta", "Phi_prec"};

void write(const InspiralCommand& arguments, const Evolution& evolution) {
  const Inspiral& inspiral = evolution.inspiral;
  std::vector<std::string> names = {"t", "p", "x", "Phi_phi", "Phi_theta", "E", "Lz", "Q"};
  if (arguments.frequencies)
    names.insert(names.end(), {"Phi_prec", "Omega_phi", "Omega_theta", "Omega_prec"});
  std::optional<InspiralDerivatives> derivatives;
  if (arguments.derivatives) {
    for (const auto& parameter : derivatives.emplace(inspiral, evolution.masses).parameters()) {
      for (const char* name : derived_names) names.push_back(message("d{}_d{}", name, parameter));
    }
  }
  const ResultFormat format(format_name(arguments, "table"), names, 0, false, table_digits);
  ResultFile output(arguments.output, format);
  const double duration = inspiral.points().back().t;
  const std::size_t count = arguments.samples.value_or(inspiral.points().size());
  std::string text;
  std::vector<double> row;
  for (std::size_t i = 0; i < count; ++i) {
    const double share = static_cast<double>(i) / static_cast<double>(count - 1);
    const InspiralState at =
        arguments.samples && i > 0 ? inspiral.state_at(duration * share) : inspiral.states()[i];
    kerrflux_orbit orbit;
    kerrflux_orbit_at(inspiral.options().a, at.p, at.x, &orbit);
    row = {at.t / evolution.time_unit,
           at.p,
           at.x,
           at.Phi_phi,
           at.Phi_theta,
           orbit.E,
           orbit.Lz,
           orbit.Q};
    if (arguments.frequencies)
      row.insert(row.end(), {at.Phi_prec, orbit.Omega_phi, orbit.Omega_theta, orbit.Omega_prec});
    if (derivatives) {
      for (const PathDerivative& d : derivatives->at(at.t))
        row.insert(row.end(), {d.p, d.x, d.Phi_phi, d.Phi_theta, d.Phi_prec});
    }
    format.add_row(row, text);
    if (text.size() > 1U << 16U || i + 1 == count) output.write(std::exchange(text, {}));
  }
  output.commit();
}

}  // namespace

double time_unit(const Masses& masses) {
  return masses.mass ? year_in_seconds / (*masses.mass * solar_mass_in_seconds) : 1;
}

InspiralOptions options_of(const InspiralArguments& arguments, const Masses& masses,
                           double mass_ratio) {
  InspiralOptions options{.backward = arguments.backward};
  options.mass_ratio =
      masses.small_mass ? *masses.small_mass / masses.mass.value_or(0) : mass_ratio;
  if (arguments.final_p) options.final_p = positive_value("--to-p", *arguments.final_p);
  if (arguments.time)
    options.final_time = positive_value("--time", *arguments.time) * time_unit(masses);
  if (arguments.plunge_in)
    options.plunge_in = positive_value("--plunge-in", *arguments.plunge_in) * time_unit(masses);
  if (arguments.step_tolerance)
    options.tolerance = positive_value("--step-tolerance", *arguments.step_tolerance);
  if (arguments.error_limit)
    options.error_limit = positive_value("--error-limit", *arguments.error_limit);
  return options;
}

double phase_limit(const InspiralArguments& arguments) {
  return arguments.phase_limit ? positive_value("--phase-limit", *arguments.phase_limit)
                               : default_phase_limit;
}

Evolution evolve(const InspiralArguments& arguments) {
  Flags flags = named_values(arguments.values);
  if (flags.contains("Y") && flags.contains("x"))
    throw InputError("the inclination is given twice: use x or Y, but not both");
  if (arguments.plunge_in && flags.contains("p"))
    throw InputError("--plunge-in finds p: give one of them, but not both");
  const double a = take(flags, "a", ir::Domain::unit);
  const double p = arguments.plunge_in ? 0 : take(flags, "p", ir::Domain::positive);
  const bool has_Y = flags.contains("Y");
  const double inclination = take(flags, has_Y ? "Y" : "x", ir::Domain::unit);

  const Masses masses = masses_of(arguments);
  InspiralOptions options =
      options_of(arguments, masses,
                 arguments.mass_ratio ? positive_value("--mass-ratio", *arguments.mass_ratio) : 0);
  options.a = a;
  options.p = p;
  options.x = inclination;
  const double limit = phase_limit(arguments);

  const InspiralModel model(request_of(arguments));
  if (std::ranges::count(model.parameters(), "e", &ir::Input::name) == 0) {
    check_eccentricity(flags);
    flags.erase("e");
  }
  Parameters parameters;
  for (const auto& [name, text] : flags) parameters[name] = input_value({name}, text);

  const Inspiral inspiral = has_Y ? evolve_from_Y(model, options, inclination, parameters)
                                  : model.evolve(options, parameters);
  Evolution evolution{inspiral, masses, time_unit(masses),
                      model.warnings(inspiral, Spelling::flags, limit)};
  if (const auto& doubt = inspiral.first_doubt(); doubt && arguments.error_limit) {
    evolution.warnings.push_back(
        message("the estimated truncation error of pdot passes {} of it at {}",
                number_text(options.error_limit, 6), place(*doubt, masses)));
  }
  return evolution;
}

void report(const Evolution& evolution) {
  for (const std::string& warning : evolution.warnings) warn(warning);
  const Inspiral& inspiral = evolution.inspiral;
  const std::string last = place(inspiral.points().back(), evolution.masses);
  if (inspiral.end() == Inspiral::End::stalled) {
    throw std::runtime_error(
        message("the inspiral stops short, at {}: the model {} has failed. It has no value "
                "there, or takes no more energy from the orbit. The output ends there",
                last, model_title(inspiral.model())));
  }
  static constexpr std::array<std::string_view, 3> ends = {"the last stable orbit", "the given p",
                                                           "the given time"};
  note(message("Reached {} at {}", ends.at(static_cast<std::size_t>(inspiral.end())), last));
  note(message("The model is {}, and the estimated error in phase is {} rad",
               model_title(inspiral.model()), number_text(inspiral.phase_error().total(), 2)));
}

int run(const InspiralCommand& arguments) {
  if (arguments.input) return run_table(arguments);
  const Evolution evolution = evolve(arguments);
  write(arguments, evolution);
  report(evolution);
  return 0;
}

}  // namespace kerrflux::cli
