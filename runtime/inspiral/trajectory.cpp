#include "kerrflux/runtime/inspiral/trajectory.h"

#include <algorithm>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {

Coordinates Course::start() const {
  Coordinates orbit = between;
  orbit[0] = p;
  orbit[family->inclination()] = x;
  return orbit;
}

State Curves::operator()(double u) const {
  State state{};
  for (std::size_t k = 0; k < state.size(); ++k) state[k] = (*this)[k](u);
  return state;
}

Moment Step::at(const Course& course, double s) const {
  const OrbitFamily& family = *course.family;
  const double u = s - origin;
  Moment moment{curves[time_place](u) / course.mass_ratio, {course.radius(s)}, {}};
  for (std::size_t i = 1; i < family.coordinates.size(); ++i) {
    const Coordinate& range = family.coordinates[i];
    moment.orbit[i] = std::clamp(curves[i](u), range.lowest, range.highest);
  }
  Angles& Phi = moment.phases;
  for (std::size_t i = 1, count = family.angles.size(); i < count; ++i)
    Phi[i] = curves[phase_place(i)](u) / course.mass_ratio + course.first_phases[i];
  Phi[azimuthal_angle] = Phi[precession_angle] + direction * Phi[polar_angle] + offset;
  return moment;
}

/// Newton's method, kept inside a bracket, since time stands still at the last stable orbit.
double Step::s_at(double t) const {
  Quintic excess = curves[time_place];
  excess.c[0] -= t;
  double early = from - origin;
  double late = to - origin;
  const double first = excess(early);
  const double last = excess(late);
  if (first * last >= 0) return std::abs(first) <= std::abs(last) ? from : to;
  const double width = late - early;
  double u = early + width * first / (first - last);
  for (int round = 0; round < 100; ++round) {
    const double value = excess(u);
    (value * first > 0 ? early : late) = u;
    const double next = u - value / excess.slope(u);
    const bool is_inside = next >= early && next <= late;
    if (is_inside && std::abs(next - u) <= 1e-10 * width) return origin + next;
    u = is_inside ? next : (early + late) / 2;
  }
  return origin + u;
}

double Step::usual_slope(const Course& course, std::size_t place) const {
  if (place != time_place) return 1;
  // The slope of time vanishes on the last stable orbit, where its rounding error does not.
  return std::abs(curves[time_place].slope(from - origin)) +
         1e-5 * std::pow(course.radius(from), 4);
}

std::size_t Trajectory::moment_after(double t) const {
  const auto is_before = [&](const Moment& moment) { return std::abs(moment.t) < std::abs(t); };
  return std::partition_point(moments.begin(), moments.end(), is_before) - moments.begin();
}

bool Trajectory::contains(double t) const {
  return t >= std::min(0.0, moments.back().t) && t <= std::max(0.0, moments.back().t);
}

Moment Trajectory::at(double t) const {
  if (!contains(t)) {
    throw InputError(message("t = {} is outside the inspiral, which ends at {}", number_text(t, 15),
                             number_text(moments.back().t, 15)));
  }
  const std::size_t next = moment_after(t);
  if (moments[next].t == t) return moments[next];
  const Step& step = steps[next - 1];
  Moment moment = step.at(course, step.s_at(t * course.mass_ratio));
  moment.t = t;
  return moment;
}

}  // namespace kerrflux::evolution
