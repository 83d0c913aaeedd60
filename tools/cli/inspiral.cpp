#include "kerrflux/runtime/inspiral.h"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/precompiled.h"
#include "kerrflux/runtime/tables/numbers.h"
#include "kerrflux/runtime/tables/tabulation.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

using namespace tables;

/// The unit of time on the command line, in units of M: a year if there is a mass.
double time_unit(const InspiralArguments& arguments) {
  if (!arguments.mass) return 1;
  return year_in_seconds / (positive_value("--mass", *arguments.mass) * solar_mass_in_seconds);
}

void read_start(const InspiralArguments& arguments, InspiralOptions& options) {
  const auto flags = named_values(arguments.values);
  const auto value = [&](const std::string& name, ir::Domain domain) {
    if (!flags.contains(name))
      throw InputError(fmt::format("{} has no value. Give {}", name, flag_for(name)));
    return input_value({name, ir::Stage::point, domain}, flags.at(name));
  };
  check_eccentricity(flags);
  options.a = value("a", ir::Domain::unit);
  options.p = value("p", ir::Domain::positive);
  if (flags.contains("Y") && flags.contains("x"))
    throw InputError("the inclination is given twice: use x or Y, but not both");
  options.x = flags.contains("Y")
                  ? kerrflux_x_from_Y(options.a, options.p, value("Y", ir::Domain::unit))
                  : value("x", ir::Domain::unit);
  if (std::isnan(options.x))
    throw InputError(fmt::format("no orbit with this Y exists at p = {}", options.p));
}

InspiralOptions options_of(const InspiralArguments& arguments) {
  InspiralOptions options;
  read_start(arguments, options);
  if (arguments.mass_ratio) {
    options.mass_ratio = positive_value("--mass-ratio", *arguments.mass_ratio);
  } else if (arguments.mass && arguments.small_mass) {
    options.mass_ratio = positive_value("--small-mass", *arguments.small_mass) /
                         positive_value("--mass", *arguments.mass);
  } else {
    throw InputError("give --mass-ratio, or both --mass and --small-mass");
  }
  if (arguments.final_p) options.final_p = positive_value("--to-p", *arguments.final_p);
  if (arguments.time)
    options.final_time = positive_value("--time", *arguments.time) * time_unit(arguments);
  if (arguments.step_tolerance)
    options.tolerance = positive_value("--step-tolerance", *arguments.step_tolerance);
  if (arguments.error_limit)
    options.error_limit = positive_value("--error-limit", *arguments.error_limit);
  return options;
}

Inspiral integrate(Request request, const InspiralOptions& options) {
  request.rhs = request.errors = true;
  return evolve(options, make_evaluator(request));
}

void write(const InspiralArguments& arguments, const Inspiral& inspiral, double a) {
  const ResultFormat format(format_name(arguments, "table"),
                            {"t", "p", "x", "Phi_phi", "Phi_theta", "E", "Lz", "Q"}, 0, false,
                            table_digits);
  ResultFile output(arguments.output, format);
  const double unit = time_unit(arguments);
  const double duration = inspiral.points().back().t;
  const std::size_t count = arguments.samples.value_or(inspiral.points().size());
  std::string text;
  for (std::size_t i = 0; i < count; ++i) {
    const double share = static_cast<double>(i) / static_cast<double>(count - 1);
    const InspiralPoint at =
        arguments.samples ? inspiral.at(duration * share) : inspiral.points()[i];
    kerrflux_orbit orbit;
    kerrflux_orbit_at(a, at.p, at.x, &orbit);
    format.add_row(
        std::array{at.t / unit, at.p, at.x, at.Phi_phi, at.Phi_theta, orbit.E, orbit.Lz, orbit.Q},
        text);
    if (text.size() > 1U << 16U || i + 1 == count) output.write(std::exchange(text, {}));
  }
  output.commit();
}

}  // namespace

int run(const InspiralArguments& arguments) {
  const InspiralOptions options = options_of(arguments);
  Request request = settled(request_of(arguments));
  Inspiral inspiral = integrate(request, options);
  const auto place = [&](const InspiralPoint& point) {
    return fmt::format("t = {:.6g} {}, p = {:.6g}, x = {:.6g}", point.t / time_unit(arguments),
                       arguments.mass ? "years" : "M", point.p, point.x);
  };
  if (inspiral.end() == Inspiral::End::stalled && request.model == "pn") {
    try {
      const InspiralPoint stall = inspiral.points().back();
      request.model = "resum";
      inspiral = integrate(request, options);
      warn(fmt::format("the plain series stalls at {}, so this inspiral uses --resum throughout",
                       place(stall)));
    } catch (const InputError& error) {
      warn(error.what());
    }
  }
  write(arguments, inspiral, options.a);
  if (const auto& doubt = inspiral.first_doubt()) {
    warn(fmt::format("the estimated truncation error of pdot passes {:g} of it at {}",
                     options.error_limit, place(*doubt)));
  }
  if (inspiral.end() == Inspiral::End::stalled) {
    throw std::runtime_error(
        fmt::format("the inspiral stops short, at {}: the truncated series has failed, and takes "
                    "no more energy "
                    "from the orbit. The output ends there",
                    place(inspiral.points().back())));
  }
  static constexpr std::array<std::string_view, 3> ends = {"the last stable orbit", "the given p",
                                                           "the given time"};
  note(fmt::format("Reached {} at {}", ends.at(static_cast<std::size_t>(inspiral.end())),
                   place(inspiral.points().back())));
  return 0;
}

}  // namespace kerrflux::cli
