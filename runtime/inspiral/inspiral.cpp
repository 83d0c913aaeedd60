#include "kerrflux/runtime/inspiral.h"

#include <algorithm>

#include <mutex>
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/rate_function.h"
#include "kerrflux/runtime/inspiral/spherical.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using evolution::Course;

template <class... Values>
void require(bool holds, std::string_view pattern, Values... values) {
  if (!holds) throw InputError(message(pattern, number_text(values, 15)...));
}

void check_all_but_p(const Course& o) {
  require(std::abs(o.a) <= 1, "a = {} is outside [-1, 1]", o.a);
  for (std::size_t i = 1; i < o.family->coordinates.size(); ++i) {
    const auto& [name, lowest, highest] = o.family->coordinates[i];
    if (const double value = o.start()[i]; !(value >= lowest && value <= highest))
      require(false, name + " = {} is outside [{}, {}]", value, lowest, highest);
  }
  require(o.mass_ratio > 0 && o.mass_ratio <= 1,
          "the mass ratio {} is outside (0, 1]; it is the small mass over the large one",
          o.mass_ratio);
  require(o.final_time >= 0, "the final time, {}, is not 0 or more", o.final_time);
  require(o.tolerance >= 1e-15 && o.tolerance <= 1e-3, "the tolerance {} is outside [1e-15, 1e-3]",
          o.tolerance);
  require(o.error_limit > 0, "the limit on the error, {}, is not above zero", o.error_limit);
  require(o.plunge_in >= 0 && std::isfinite(o.plunge_in),
          "the time to the plunge, {}, is not a finite number above zero", o.plunge_in);
  require(!o.backward || o.plunge_in == 0,
          "a time to the plunge finds the start of a forward inspiral, not of a backward one");
  require(!o.backward || o.final_p != 0 || std::isfinite(o.final_time),
          "a backward inspiral has no end of its own: give a time, or a final p");
}

void check_p(const Course& o) {
  require(o.p > 0 && o.p <= evolution::largest_p, "p = {} is outside (0, 1e30]", o.p);
  if (!o.family->is_stable(o.a, o.start())) {
    require(false, "p = {} is inside " + o.family->edge + ", which is at p = {}", o.p,
            o.family->least_p(o.a, o.start()));
  }
  if (o.backward) {
    require(o.final_p == 0 || (o.final_p >= o.p && o.final_p <= evolution::largest_p),
            "going backward, the final p, {}, must be between the first, {}, and 1e30", o.final_p,
            o.p);
  } else {
    require(o.final_p >= 0 && o.final_p <= o.p,
            "the final p, {}, is not between 0 and the first, {}", o.final_p, o.p);
  }
}

const InspiralModel& default_model() {
  static const InspiralModel model({}, no_compiler);
  return model;
}

}  // namespace

struct Inspiral::Data {
  Data(Course course, const evolution::Field& field, const Drive* drive) {
    if (course.plunge_in > 0) {
      course.p = evolution::start_of_plunge(course, field, drive);
      course.plunge_in = 0;
    }
    check_p(course);
    trajectory = evolution::integrate(course, field, drive);
    if (trajectory.first_doubt) first_doubt = state_of(*course.family, *trajectory.first_doubt);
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
  check_all_but_p({options});
  data_ =
      std::make_shared<const Data>(Course{options}, evolution::field_of(right_hand_side), nullptr);
}

Inspiral::Inspiral(const InspiralOptions& options, const Drive& drive)
    : Inspiral(along({options}, drive)) {}

Inspiral Inspiral::along(const Course& course, const Drive& drive) {
  check_all_but_p(course);
  drive.check_spin(course.a);
  const evolution::RateFunction rates(drive, course.a);
  const auto follow = [&](const Course& chosen, const evolution::Field& field) {
    return Inspiral(std::make_shared<const Data>(chosen, field, &drive),
                    std::make_shared<const Drive>(drive));
  };
  if (drive.noise() == 0) return follow(course, std::cref(rates));
  Course eased = course;
  // Smaller steps would only chase the solver's noise.
  eased.tolerance = std::max(course.tolerance, drive.noise() / 100);
  Progress progress("solving along the inspiral");
  return follow(eased, [&](const Coordinates& orbit) {
    progress.rename(message("solving along the inspiral, at p = {}", number_text(orbit[0], 4)));
    return rates(orbit);
  });
}

const evolution::Trajectory& Inspiral::trajectory() const { return data_->trajectory; }

const std::vector<InspiralPoint>& Inspiral::points() const { return data_->listed().points; }

const std::vector<InspiralState>& Inspiral::states() const { return data_->listed().states; }

Inspiral::End Inspiral::end() const { return trajectory().end; }

const std::optional<InspiralPoint>& Inspiral::first_doubt() const { return data_->first_doubt; }

PhaseError Inspiral::phase_error() const { return estimate_phase_error(trajectory()); }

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
