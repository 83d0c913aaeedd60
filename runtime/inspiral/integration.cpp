#include <algorithm>
#include <boost/math/tools/toms748_solve.hpp>
#include <numeric>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/features.h"
#include "kerrflux/runtime/inspiral/stepper.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

using End = Inspiral::End;
using Excess = std::function<double(const Moment&)>;

constexpr double first_step = 1e-3;
/// Steps fall below this beside a point where pdot is zero, which takes for ever to reach.
constexpr double least_step = 1e-9;
constexpr int most_short_steps = 2000;
constexpr std::size_t usual_steps = 128;
constexpr std::size_t steps_between_polls = 4096;
/// A slope that makes the integrator reject its step. It would accept NaN.
constexpr double wall = 1e100;

double sign(double value) { return (value > 0) - (value < 0); }

/// The polynomial that starts at `start`, and has gained `rises` at 1/5, 2/5, ..., 5/5 of the size.
Quintic through(double start, std::array<double, 5> rises, double size) {
  const double gap = size / 5;
  std::array<double, 6> newton = {0, rises[0], rises[1], rises[2], rises[3], rises[4]};
#pragma GCC unroll 5
  for (int order = 1; order <= 5; ++order) {
    const double per_width = 1 / (order * gap);
#pragma GCC unroll 5
    for (int i = 5; i >= order; --i) newton[i] = (newton[i] - newton[i - 1]) * per_width;
  }
#pragma GCC unroll 5
  for (int node = 4; node >= 1; --node) {
#pragma GCC unroll 5
    for (int i = node; i < 5; ++i) newton[i] -= node * gap * newton[i + 1];
  }
  newton[0] = start;
  return {newton};
}

class Integration {
 public:
  Integration(const Course& course, const Field& field, const Drive* drive)
      : course_(course),
        field_(field),
        drive_(drive),
        stepper_(course.tolerance, &family_ == &eccentric_orbits() && features_.is_empty()),
        trajectory_{course} {}

  Trajectory run() && {
    const Moment start{0, course_.start(), course_.first_phases};
    trajectory_.steps.reserve(usual_steps);
    keep(start, doubt(start));
    if (trajectory_.doubts[0] > course_.error_limit) trajectory_.first_doubt = start;
    if (!ends_at(start)) follow();
    return std::move(trajectory_);
  }

 private:
  void follow() {
    Step step{.direction = sign(course_.x)};
    State start{};
    std::ranges::copy(course_.start(), start.begin());
    start[time_place] = 0;
    stepper_.initialize(start, 0, first_step);
    while (advance(step)) {
      const double x = step.curves[inclination_](step.to - step.origin);
      const double direction = sign(x);
      const bool lands = highest_x_ < 1 && std::abs(x) >= 1;
      if (lands)
        step.to = where(
            step, [this](const Moment& point) { return std::abs(x_of(point)) - just_inclined; });
      if ((direction != step.direction && !turn(step, direction)) ||
          ((!lands || step.to > step.from) && !add(step))) {
        if (trajectory_.end == End::last_stable_orbit && ends_in_a_stall()) break;
        return;
      }
      if (lands) stay_on_equator(step);
    }
    trajectory_.end = End::stalled;
  }

  /// A user's model may flatten an orbit in a finite time. Its rates then jump.
  void stay_on_equator(const Step& step) {
    State state = step.curves(step.to - step.origin);
    state[inclination_] = step.direction;
    highest_x_ = 1;
    stepper_.initialize(state, step.to, first_step);
  }

  /// Likewise it may take e to zero, as a root, which no step could follow to its end.
  bool becomes_circular(State state, double s) {
    if (!may_become_circular_ || state[1] == 0) return false;
    State slope{};
    system(state, slope, s);
    if (state[1] > 0 && -slope[1] < std::max(1e3, 1e11 * state[1]) * state[1]) return false;
    state[1] = 0;
    stepper_.initialize(state, s, first_step);
    return true;
  }

  Coordinates orbit_of(const State& state, double s) const {
    Coordinates orbit = {course_.radius(s)};
    for (std::size_t i = 1; i < inclination_; ++i) {
      const Coordinate& range = family_.coordinates[i];
      orbit[i] = std::clamp(state[i], range.lowest, range.highest);
    }
    orbit[inclination_] = std::clamp(state[inclination_], -highest_x_, highest_x_);
    return orbit;
  }

  void system(const State& state, State& slope, double s) {
    const Coordinates orbit = orbit_of(state, s);
    slope = slopes(course_, orbit[0], rates_at(orbit));
    if (!std::isfinite(std::reduce(slope.begin(), slope.end())) ||
        (course_.sense() * slope[time_place] < 0 && is_stable(orbit, 1 / (1 + 1e-12)))) {
      slope.fill(wall);
      is_blocked_ = true;
    }
  }

  /// The rates may jump where no feature says so, which takes far shorter steps to cross. Unlike at
  /// a stall, the orbit goes on beyond it.
  bool may_be_jump(State state, double s) {
    constexpr double reach = 1000 * least_step;
    State slope{}, beyond{};
    system(state, slope, s);
    is_blocked_ = false;
    // The model may end at some e.
    for (std::size_t i = 1; i < inclination_; ++i) state[i] += reach * slope[i];
    system(state, beyond, s + reach);
    if (is_blocked_) return false;
    if (++short_steps_ <= most_short_steps && s + stepper_.current_time_step() != s) return true;
    // Beside a stall, the slope of time changes quickly.
    if (std::abs(beyond[time_place] / slope[time_place] - 1) < 0.01) refuse_stiffness();
    return false;
  }

  /// Returns false if the way is blocked.
  bool advance(Step& step) {
    for (;;) {
      count_step();
      const State state = stepper_.current_state();
      const double s = stepper_.current_time();
      if (becomes_circular(state, s)) continue;
      State slope{};
      if (!features_.is_empty()) system(state, slope, s);
      const std::vector<Feature> before = features_at(state, s, slope);
      const StepLimit limit = step_limit(before);
      if (limit.is_hop) return hop(step, state, s, limit.size);
      if (limit.size < stepper_.current_time_step()) stepper_.initialize(state, s, limit.size);
      if (stepper_.current_time_step() < least_step && !may_be_jump(state, s)) return false;
      is_blocked_ = false;
      std::tie(step.from, step.to) = stepper_.do_step(
          [this](const State& at, State& change, double s_now) { system(at, change, s_now); });
      const double size = step.to - step.from;
      if (is_blocked_) {
        // A wall at a stage that the error estimate leaves out may have gone unnoticed.
        stepper_.initialize(state, s, size / 4);
      } else if (const Feature* crossed =
                     first_crossed(before, stepper_.current_state(), step.to)) {
        if (size < 4 * crossed->margin()) return hop(step, state, s, size + crossed->margin());
        stepper_.initialize(state, s, size / 2);
      } else {
        read_curves(step, state);
        return true;
      }
    }
  }

  void count_step() {
    if (++steps_ % steps_between_polls == 0 && drive_ != nullptr) drive_->poll();
    if (steps_ > limits::inspiral_steps) refuse_stiffness();
  }

  [[noreturn]] void refuse_stiffness() const {
    throw InputError(message(
        "at p = {}, the inspiral needs more than the limit of {} steps: its model is too stiff, or "
        "varies or switches too often. Weaken or smooth its quickest term",
        number_text(course_.radius(stepper_.current_time()), 6), limits::inspiral_steps));
  }

  std::vector<Feature> features_at(const State& state, double s, const State& slope = {}) const {
    return features_.is_empty() ? std::vector<Feature>() : features_.at(orbit_of(state, s), slope);
  }

  /// Null if each of them has the same sign at a later state.
  const Feature* first_crossed(const std::vector<Feature>& before, const State& state,
                               double s) const {
    const std::vector<Feature> after = features_at(state, s);
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (before[i].is_crossed_at(after[i])) return &before[i];
    }
    return nullptr;
  }

  /// Steps over the zero of a feature, with the slope of each side on that side. Returns false if
  /// the way is blocked.
  bool hop(Step& step, State start, double s, double size) {
    State near{}, far{}, earlier{};
    const auto ahead = [&](double length) {
      State state = start;
      for (std::size_t k = 0; k < state.size(); ++k) state[k] += length * near[k];
      return state;
    };
    system(start, near, s);
    system(ahead(-size), earlier, s - size);
    is_blocked_ = false;
    system(ahead(size), far, s + size);
    // Where pdot tends to zero, time grows without bound, or too quickly for a straight line.
    if (is_blocked_ ||
        (s > size && std::abs(near[time_place]) > 1.1 * std::abs(earlier[time_place])))
      return false;

    const std::vector<Feature> before = features_at(start, s);
    const auto is_near_side = [&](double length) {
      return std::ranges::equal(before, features_at(ahead(length), s + length), {}, &Feature::side,
                                &Feature::side);
    };
    double length = 0;
    for (double part = size / 2; part > 1e-9 * size; part /= 2)
      length += is_near_side(length + part) ? part : 0;

    step.origin = step.from = s;
    step.to = s + size;
    step.is_hop = true;
    for (std::size_t k = 0; k < start.size(); ++k)
      step.curves[k] = {{start[k], std::lerp(far[k], near[k], length / size)}};
    stepper_.initialize(step.curves(step.to - s), step.to, size);
    return true;
  }

  /// Boost's dense output is a quintic, whose coefficients it does not show.
  void read_curves(Step& step, const State& start) const {
    const double size = step.to - step.from;
    std::array<State, 5> samples{};
    for (int i = 0; i < 4; ++i) stepper_.calc_state(step.from + size * (i + 1) / 5, samples[i]);
    samples[4] = stepper_.current_state();
    step.origin = step.from;
    step.is_hop = false;
    for (std::size_t k = 0; k < start.size(); ++k) {
      if (k > inclination_ && (k < phase_place(1) || k >= phase_place(family_.angles.size())))
        continue;
      std::array<double, 5> rises{};
      for (std::size_t i = 0; i < rises.size(); ++i) rises[i] = samples[i][k] - start[k];
      step.curves[k] = through(start[k], rises, size);
    }
  }

  Moment at(const Step& step, double s) const { return step.at(course_, s); }
  double x_of(const Moment& moment) const { return moment.orbit[inclination_]; }

  /// With p multiplied by a factor.
  bool is_stable(Coordinates orbit, double factor) const {
    orbit[0] *= factor;
    return family_.is_stable(course_.a, orbit);
  }

  /// The s at which a function that ends the step at or above zero first reaches it.
  double where(const Step& step, const Excess& excess) const {
    const auto function = [&](double s) { return excess(at(step, s)); };
    const double first = function(step.from);
    const double last = function(step.to);
    if (first >= 0) return step.from;
    if (last <= 0) return step.to;
    std::uintmax_t iterations = 200;
    return boost::math::tools::toms748_solve(function, step.from, step.to, first, last,
                                             boost::math::tools::eps_tolerance<double>(),
                                             iterations)
        .first;
  }

  /// Adds the part of the step before x = 0, and leaves the rest. Returns whether to go on.
  bool turn(Step& step, double direction) {
    Step before = step;
    before.to = where(step, [&](const Moment& point) { return -step.direction * x_of(point); });
    if (before.to > before.from && !add(before)) return false;
    step.from = before.to;
    step.offset += (step.direction - direction) * at(before, before.to).phases[polar_angle];
    step.direction = direction;
    return true;
  }

  /// Adds the step, cut short at whichever end comes first. Returns whether to go on.
  bool add(Step step) {
    Moment state = at(step, step.to);
    const bool is_last = ends_at(state);
    if (is_last) {
      cut_at_end(step);
      state = at(step, step.to);
    }
    if (state.orbit[0] > largest_p)
      throw InputError(message("going back that far takes the orbit past p = {}", largest_p));
    // The step's last stage was at its end, so this seldom costs a call.
    const double share = is_last || step.is_hop || step.to != stepper_.current_time()
                             ? doubt(state)
                             : doubt_of(latest_);
    if (!trajectory_.first_doubt && share > course_.error_limit) {
      trajectory_.first_doubt = at(step, where(step, [this](const Moment& point) {
                                     return doubt(point) - course_.error_limit;
                                   }));
    }
    if (is_last && trajectory_.end == End::final_time)
      state.t = course_.sense() * course_.final_time;
    if (is_last && trajectory_.end == End::final_p) state.orbit[0] = course_.final_p;
    if (is_last && trajectory_.end == End::last_stable_orbit)
      state.orbit[0] = family_.least_p(course_.a, state.orbit);
    keep(state, share);
    trajectory_.steps.push_back(step);
    return !is_last;
  }

  void keep(const Moment& state, double share) {
    trajectory_.moments.push_back(state);
    trajectory_.doubts.push_back(share);
  }

  /// How far the point is past one of the ends.
  double excess(End end, const Moment& point) const {
    if (end == End::final_time) return course_.sense() * point.t - course_.final_time;
    if (end == End::final_p)
      return course_.final_p == 0 ? -1 : course_.sense() * (course_.final_p - point.orbit[0]);
    if (course_.backward) return -1;
    // The edge is slow to find, so its search stops once only rounding is left.
    const double gap = family_.least_p(course_.a, point.orbit) - point.orbit[0];
    return std::abs(gap) < 2e-15 * point.orbit[0] ? 0 : gap;
  }

  bool ends_at(const Moment& point) {
    const bool plunges = !course_.backward && !is_stable(point.orbit, 1 - 1e-14);
    trajectory_.end = plunges                            ? End::last_stable_orbit
                      : excess(End::final_p, point) >= 0 ? End::final_p
                                                         : End::final_time;
    return trajectory_.end != End::final_time || excess(End::final_time, point) >= 0;
  }

  /// Time runs backwards inside the last stable orbit, so that end is found first.
  void cut_at_end(Step& step) {
    for (const End end : {End::last_stable_orbit, End::final_p, End::final_time}) {
      if (excess(end, at(step, step.to)) < 0) continue;
      step.to = where(step, [&](const Moment& point) { return excess(end, point); });
      trajectory_.end = end;
    }
  }

  /// A stalled orbit creeps along the line where pdot is zero, to where that line meets the last
  /// stable orbit. Whether the steps then cross that orbit is an accident of the tolerance.
  bool ends_in_a_stall() {
    Coordinates orbit = trajectory_.moments.back().orbit;
    const double x = orbit[inclination_];
    if (x == course_.x) return false;
    const double reach = std::max(1e-3, 30 * course_.tolerance);
    return std::ranges::any_of(std::array{x - reach, x + reach}, [&](double beside) {
      orbit[inclination_] = std::clamp(beside, -1.0, 1.0);
      orbit[0] = family_.least_p(course_.a, orbit) * (1 + 1e-6);
      return rates_at(orbit).drift[0] > 0;
    });
  }

  static double doubt_of(const Rates& rates) { return rates.pdot_err / std::abs(rates.drift[0]); }

  double doubt(const Moment& point) { return doubt_of(rates_at(point.orbit)); }

  const Rates& rates_at(const Coordinates& orbit) {
    if (orbit == latest_orbit_) return latest_;
    // Made in place, since a copy of numbers that have just been stored would stall the processor.
    new (&latest_) Rates(field_(orbit));
    if (!std::isfinite(latest_.drift[0])) latest_ = rates_off_pole(field_, orbit);
    latest_orbit_ = orbit;
    return latest_;
  }

  const Course& course_;
  const OrbitFamily& family_ = *course_.family;
  const std::size_t inclination_ = family_.inclination();
  const Field& field_;
  const Drive* drive_;
  const bool may_become_circular_ =
      &family_ == &eccentric_orbits() && drive_ != nullptr && drive_->rates().description().is_own;
  const Features features_{drive_, course_};
  Stepper stepper_;
  Trajectory trajectory_;
  /// The trial stages of an inclined orbit stay off the equator.
  double highest_x_ = std::max(std::abs(course_.x), just_inclined);
  bool is_blocked_ = false;
  int short_steps_ = 0;
  std::size_t steps_ = 0;
  Coordinates latest_orbit_ = {};
  Rates latest_ = {};
};

}  // namespace

Trajectory integrate(const Course& course, const Field& field, const Drive* drive) {
  return Integration(course, field, drive).run();
}

}  // namespace kerrflux::evolution
