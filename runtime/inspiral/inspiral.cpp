#include "kerrflux/runtime/inspiral.h"

#include <algorithm>

#include <mutex>
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/rate_function.h"
#include "kerrflux/runtime/inspiral/solved_path.h"
#include "kerrflux/runtime/inspiral/spherical.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using evolution::Course;

/// The error of the eccentric fit changes its sign about this often, in log p.
constexpr double ripple_length = 0.1;

const InspiralModel& default_model() {
  static const InspiralModel model({}, no_compiler);
  return model;
}

evolution::Trajectory trajectory_under(const Drive& drive, Course course) {
  if (evolution::is_solved_at_nodes(drive.rates().description())) return solve_path(course, drive);
  const evolution::RateFunction rates(drive, course.a);
  if (drive.noise() == 0) return trace(course, std::cref(rates), &drive);
  // Smaller steps would only chase the solver's noise.
  course.tolerance = std::max(course.tolerance, drive.noise() / 100);
  Progress progress("solving along the inspiral");
  const auto field = [&](const Coordinates& orbit) {
    progress.rename(message("solving along the inspiral, at p = {}", number_text(orbit[0], 4)));
    return rates(orbit);
  };
  return trace(course, field, &drive);
}

}  // namespace

struct Inspiral::Data {
  explicit Data(evolution::Trajectory path) : trajectory(std::move(path)) {
    if (trajectory.first_doubt)
      first_doubt = state_of(*trajectory.course.family, *trajectory.first_doubt);
  }

  /// Fills in the states and the points, which most callers never ask for.
  const Data& listed() const {
    std::call_once(is_listed, [this] {
      for (const auto& moment : trajectory.moments)
        states.push_back(state_of(*trajectory.course.family, moment));
      points.assign(states.begin(), states.end());
    });
    return *this;
  }

  evolution::Trajectory trajectory;
  std::optional<InspiralPoint> first_doubt;
  mutable std::once_flag is_listed;
  mutable std::vector<InspiralState> states;
  mutable std::vector<InspiralPoint> points;
};

Inspiral::Inspiral(std::shared_ptr<const Data> data, std::shared_ptr<const Drive> drive)
    : data_(std::move(data)), drive_(std::move(drive)) {}

Inspiral::Inspiral(const InspiralOptions& options) : Inspiral(default_model().evolve(options)) {}

Inspiral::Inspiral(const InspiralOptions& options, const RightHandSide& right_hand_side) {
  check_all_but_p(Course{options});
  data_ =
      std::make_shared<const Data>(trace(Course{options}, evolution::field_of(right_hand_side)));
}

Inspiral::Inspiral(const InspiralOptions& options, const Drive& drive)
    : Inspiral(along({options, drive.rates().description().family}, drive)) {}

Inspiral Inspiral::along(const Course& course, const Drive& drive) {
  check_all_but_p(course);
  drive.rates().description().check_reaches(course.a, course.between[1]);
  const auto scaled = std::make_shared<const Drive>(drive.at_mass_ratio(course.mass_ratio));
  return {std::make_shared<const Data>(trajectory_under(*scaled, course)), scaled};
}

const evolution::Trajectory& Inspiral::trajectory() const { return data_->trajectory; }

const std::vector<InspiralPoint>& Inspiral::points() const { return data_->listed().points; }

const std::vector<InspiralState>& Inspiral::states() const { return data_->listed().states; }

Inspiral::End Inspiral::end() const { return trajectory().end; }

const std::optional<InspiralPoint>& Inspiral::first_doubt() const { return data_->first_doubt; }

PhaseError Inspiral::phase_error() const {
  const ModelDescription* model = drive_ ? &drive_->rates().description() : nullptr;
  const bool ripples = model != nullptr && model->kind == ModelTraits::Kind::fitted &&
                       model->orbits == Orbits::eccentric;
  return estimate_phase_error(trajectory(), ripples ? ripple_length : HUGE_VAL);
}

const InspiralOptions& Inspiral::options() const { return trajectory().course; }

std::string_view Inspiral::model() const { return drive_ ? drive_->model() : std::string_view(); }

bool Inspiral::contains(double t) const { return trajectory().contains(t); }

InspiralState Inspiral::state_at(double t) const {
  return state_of(*trajectory().course.family, trajectory().at(t));
}

std::string_view end_name(Inspiral::End end) {
  static constexpr std::array<std::string_view, 4> names = {"last_stable_orbit", "final_p",
                                                            "final_time", "stalled"};
  return names[static_cast<std::size_t>(end)];
}

}  // namespace kerrflux
