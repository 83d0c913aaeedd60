#include "kerrflux/runtime/inspiral/notices.h"

#include <algorithm>
#include <cmath>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/rate_function.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

std::string cause_of_stall(const Inspiral& inspiral, Spelling spelling) {
  const Course& course = inspiral.trajectory().course;
  Coordinates beyond = inspiral.trajectory().moments.back().orbit;
  beyond[0] *= 1 - course.sense() * 1e-6;
  const Drive* drive = inspiral.drive();
  if (drive == nullptr) return "fails there";
  if (const ModelDescription& model = drive->rates().description();
      leaves_domain(inspiral.trajectory(), drive)) {
    return message("ends at e = {}; {} goes further", model.highest_eccentricity,
                   spelled(spelling, "model", model.better));
  }
  const State slope = slopes(course, beyond[0], RateFunction(*drive, course.a)(beyond));
  return std::ranges::any_of(slope, [](double part) { return std::isnan(part); })
             ? "has no value beyond there; end the inspiral sooner, or mend its formulas"
             : "stops shrinking the orbit there; pdot must stay below zero";
}

}  // namespace

std::vector<Notice> notices(const InspiralModel& model, const Inspiral& inspiral,
                            const Source& source, Spelling spelling, double phase_limit) {
  if (!(phase_limit > 0))
    throw InputError(message("the limit on the phase's error, {}, is not above zero", phase_limit));
  const Trajectory& trajectory = inspiral.trajectory();
  std::vector<Notice> all;
  const auto add = [&](Notice::Kind kind, std::string_view pattern, const auto&... values) {
    all.push_back({kind, message(pattern, values...)});
  };
  if (const std::string change = model.change_of_model(inspiral, spelling); !change.empty())
    add(Notice::Kind::other_model, "{}", change);
  if (trajectory.end == Inspiral::End::stalled) {
    add(Notice::Kind::stall, "the inspiral stops short, at {}: the model {} {}",
        place_of(inspiral, trajectory.moments.back(), source.masses()), title_of(inspiral),
        cause_of_stall(inspiral, spelling));
  } else if (const PhaseError error = inspiral.phase_error(); !(error.total() <= phase_limit)) {
    const ModelDescription& used =
        inspiral.drive() != nullptr ? inspiral.drive()->rates().description() : model.description();
    add(Notice::Kind::phase_error, "with the model {}, the phases may be off by {} rad; {}",
        title_of(inspiral), number_text(error.total(), 2),
        error.integrator > error.fluxes ? "lower " + spelled(spelling, "step_tolerance")
                                        : used.remedy(trajectory.course.a, spelling));
  }
  if (source["error_limit"] && trajectory.first_doubt) {
    add(Notice::Kind::rate_error, "the estimated error of pdot passes {} of it at {}",
        number_text(trajectory.course.error_limit, 6),
        place_of(inspiral, *trajectory.first_doubt, source.masses()));
  }
  if (trajectory.course.mass_ratio > large_mass_ratio) {
    add(Notice::Kind::mass_ratio,
        "the mass ratio is above {}, and the inspiral is only adiabatic: it leaves out the terms "
        "of higher order in the mass ratio, and so does its estimated error",
        large_mass_ratio);
  }
  return all;
}

std::string place_of(const Inspiral& inspiral, const Moment& moment, const Masses& masses) {
  std::string text = message("t = {} {}", number_text(moment.t / time_unit(masses), 6),
                             masses.mass ? "years" : "M");
  const std::vector<Coordinate>& coordinates = inspiral.trajectory().course.family->coordinates;
  for (std::size_t i = 0; i < coordinates.size(); ++i)
    text += message(", {} = {}", coordinates[i].name, number_text(moment.orbit[i], 6));
  return text;
}

std::string title_of(const Inspiral& inspiral) {
  const Drive* drive = inspiral.drive();
  if (drive == nullptr || drive->model() != resummed_model || !drive->rates().description().is_own)
    return model_title(inspiral.model());
  return model_title(drive->rates().description().request.model) + " (resummed)";
}

}  // namespace kerrflux::evolution
