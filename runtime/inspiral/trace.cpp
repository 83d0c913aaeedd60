#include <algorithm>
#include <utility>

#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

constexpr int most_rounds = 30;

template <class... Values>
void require(bool holds, std::string_view pattern, Values... values) {
  if (!holds) throw InputError(message(pattern, number_text(values, 15)...));
}

void check_p(const Course& o) {
  require(o.p > 0 && o.p <= largest_p, "p = {} is outside (0, 1e30]", o.p);
  if (!o.family->is_stable(o.a, o.start())) {
    require(false, "p = {} is inside " + o.family->edge + ", which is at p = {}", o.p,
            o.family->least_p(o.a, o.start()));
  }
  if (o.backward) {
    require(o.final_p == 0 || (o.final_p >= o.p && o.final_p <= largest_p),
            "going backward, the final p, {}, must be between the first, {}, and 1e30", o.final_p,
            o.p);
  } else {
    require(o.final_p >= 0 && o.final_p <= o.p,
            "the final p, {}, is not between 0 and the first, {}", o.final_p, o.p);
  }
}

double x_from(double Y, Course course) {
  course.x = Y;
  return course.family->x_of(course.a, course.start());
}

/// Where p is to be found, x depends on it, but weakly.
void find_p_and_x(Course& course, double Y, const Field& field, const Drive* drive) {
  const double enough = std::max(1e-14, course.tolerance / 100);
  course.x = Y;
  for (int round = 0; round <= most_rounds; ++round) {
    course.p = start_of_plunge(course, field, drive);
    const double x = x_from(Y, course);
    if (std::abs(x - course.x) <= (round < most_rounds ? enough : course.tolerance)) return;
    course.x = x;
  }
  throw InputError(message(
      "no orbit with Y = {} is found from which the plunge takes that time; give x instead", Y));
}

}  // namespace

void check_all_but_p(const Course& course) {
  require(std::abs(course.a) <= 1, "a = {} is outside [-1, 1]", course.a);
  for (std::size_t i = 1; i < course.family->coordinates.size(); ++i) {
    const auto& [name, lowest, highest] = course.family->coordinates[i];
    if (const double value = course.start()[i]; !(value >= lowest && value <= highest))
      require(false, name + " = {} is outside [{}, {}]", value, lowest, highest);
  }
  require(course.mass_ratio > 0 && course.mass_ratio <= 1,
          "the mass ratio {} is outside (0, 1]; it is the small mass over the large one",
          course.mass_ratio);
  for (const double phase : course.first_phases)
    require(std::isfinite(phase), "the phase at the start, {}, is not a finite number", phase);
  require(course.final_time >= 0, "the final time, {}, is not 0 or more", course.final_time);
  require(course.tolerance >= 1e-15 && course.tolerance <= 1e-3,
          "the tolerance {} is outside [1e-15, 1e-3]", course.tolerance);
  require(course.error_limit > 0, "the limit on the error, {}, is not above zero",
          course.error_limit);
  require(course.plunge_in >= 0 && std::isfinite(course.plunge_in),
          "the time to the plunge, {}, is not a finite number above zero", course.plunge_in);
  require(!course.backward || course.plunge_in == 0,
          "a time to the plunge finds the start of a forward inspiral, not of a backward one");
  require(!course.backward || course.final_p != 0 || std::isfinite(course.final_time),
          "a backward inspiral has no end of its own: give a time, or a final p");
}

Trajectory trace(Course course, const Field& field, const Drive* drive) {
  const std::optional<double> Y = std::exchange(course.Y, std::nullopt);
  if (course.plunge_in == 0) {
    if (Y) course.x = x_from(*Y, course);
  } else if (Y) {
    find_p_and_x(course, *Y, field, drive);
  } else {
    course.p = start_of_plunge(course, field, drive);
  }
  course.plunge_in = 0;
  check_p(course);
  return integrate(course, field, drive);
}

}  // namespace kerrflux::evolution
