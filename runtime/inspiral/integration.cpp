#include <algorithm>
#include <boost/math/tools/toms748_solve.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_dense_output_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/inspiral/path.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::trajectory {
namespace {

namespace odeint = boost::numeric::odeint;

using End = Inspiral::End;
using Stepper = odeint::result_of::make_dense_output<odeint::runge_kutta_dopri5<State>>::type;
using Excess = std::function<double(const InspiralPoint&)>;

constexpr double first_step = 1e-3;
/// Steps fall below this beside a point where pdot is zero, which takes for ever to reach.
constexpr double least_step = 1e-9;
constexpr int most_short_steps = 2000;
/// A slope that makes the integrator reject its step. It would accept NaN.
constexpr double wall = 1e100;

double sign(double value) { return (value > 0) - (value < 0); }

/// The polynomial that starts at `start`, and has gained `rises` at 1/5, 2/5, ..., 5/5 of the size.
Quintic through(double start, std::array<double, 5> rises, double size) {
  const double gap = size / 5;
  std::array<double, 6> newton = {0, rises[0], rises[1], rises[2], rises[3], rises[4]};
  for (int order = 1; order <= 5; ++order) {
    const double per_width = 1 / (order * gap);
    for (int i = 5; i >= order; --i) newton[i] = (newton[i] - newton[i - 1]) * per_width;
  }
  for (int node = 4; node >= 1; --node) {
    for (int i = node; i < 5; ++i) newton[i] -= node * gap * newton[i + 1];
  }
  newton[0] = start;
  return {newton};
}

class Integration {
 public:
  Integration(const InspiralOptions& options, const RightHandSide& rates)
      : options_(options),
        rates_(rates),
        stepper_(odeint::make_dense_output(options.tolerance, options.tolerance,
                                           odeint::runge_kutta_dopri5<State>())),
        path_{options} {}

  Path run() && {
    const InspiralState start{{0, options_.p, options_.x, 0, 0}, 0};
    keep(start, doubt(start));
    if (path_.doubts[0] > options_.error_limit) path_.first_doubt = start;
    if (!ends_at(start)) follow();
    path_.points.assign(path_.states.begin(), path_.states.end());
    return std::move(path_);
  }

 private:
  void follow() {
    Step step{.direction = sign(options_.x)};
    stepper_.initialize(State{0, options_.x, 0, 0}, 0, first_step);
    while (advance(step)) {
      const double direction = sign(at(step, step.to).x);
      const bool lands =
          highest_x_ < 1 && direction * step.curves[inclination](step.to - step.origin) >= 1;
      if (lands)
        step.to = where(
            step, [](const InspiralPoint& point) { return std::abs(point.x) - just_inclined; });
      if ((direction != step.direction && !turn(step, direction)) ||
          ((!lands || step.to > step.from) && !add(step))) {
        if (path_.end == End::last_stable_orbit && ends_in_a_stall()) break;
        return;
      }
      if (lands) stay_on_equator(step);
    }
    path_.end = End::stalled;
  }

  /// A user's model may flatten an orbit in a finite time. Its rates then jump.
  void stay_on_equator(const Step& step) {
    State state{};
    for (std::size_t k = 0; k < state.size(); ++k) state[k] = step.curves[k](step.to - step.origin);
    state[inclination] = step.direction;
    highest_x_ = 1;
    stepper_.initialize(state, step.to, first_step);
  }

  void system(const State& state, State& slope, double s) {
    const double p = radius(options_, s);
    const double x = std::clamp(state[inclination], -highest_x_, highest_x_);
    slope = slopes(options_, p, rates_at(p, x));
    if (!std::isfinite(slope[0] + slope[1] + slope[2] + slope[3]) ||
        (sense(options_) * slope[time] < 0 &&
         kerrflux_is_stable(options_.a, p / (1 + 1e-12), x) != 0)) {
      slope.fill(wall);
      is_blocked_ = true;
    }
  }

  /// A user's model may have a step in it, which takes far shorter steps to cross. Unlike at a
  /// stall, the orbit goes on beyond it.
  bool may_be_jump(const State& state, double s) {
    if (++short_steps_ > most_short_steps || s + stepper_.current_time_step() == s) return false;
    State slope{};
    is_blocked_ = false;
    system(state, slope, s + 1000 * least_step);
    return !is_blocked_;
  }

  /// Returns false if the way is blocked.
  bool advance(Step& step) {
    for (;;) {
      const State state = stepper_.current_state();
      const double s = stepper_.current_time();
      if (stepper_.current_time_step() < least_step && !may_be_jump(state, s)) return false;
      is_blocked_ = false;
      std::tie(step.from, step.to) = stepper_.do_step(
          [this](const State& at, State& slope, double clock) { system(at, slope, clock); });
      if (!is_blocked_) {
        read_curves(step, state);
        return true;
      }
      // A wall at a stage that the error estimate leaves out may have gone unnoticed.
      stepper_.initialize(state, s, (step.to - step.from) / 4);
    }
  }

  /// The stepper's dense output is a quintic, whose coefficients it does not show.
  void read_curves(Step& step, const State& start) const {
    const double size = step.to - step.from;
    std::array<State, 5> samples{};
    for (int i = 0; i < 4; ++i) stepper_.calc_state(step.from + size * (i + 1) / 5, samples[i]);
    samples[4] = stepper_.current_state();
    step.origin = step.from;
    for (std::size_t k = 0; k < start.size(); ++k) {
      std::array<double, 5> rises{};
      for (std::size_t i = 0; i < rises.size(); ++i) rises[i] = samples[i][k] - start[k];
      step.curves[k] = through(start[k], rises, size);
    }
  }

  InspiralState at(const Step& step, double s) const { return step.at(options_, s); }

  /// The clock at which a function that ends the step at or above zero first reaches it.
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
    before.to = where(step, [&](const InspiralPoint& point) { return -step.direction * point.x; });
    if (before.to > before.from && !add(before)) return false;
    step.from = before.to;
    step.offset += (step.direction - direction) * at(before, before.to).Phi_theta;
    step.direction = direction;
    return true;
  }

  /// Adds the step, cut short at whichever end comes first. Returns whether to go on.
  bool add(Step step) {
    InspiralState state = at(step, step.to);
    const bool is_last = ends_at(state);
    if (is_last) {
      cut_at_end(step);
      state = at(step, step.to);
    }
    if (state.p > largest_p)
      throw InputError(message("going back that far takes the orbit past p = {}", largest_p));
    // The step's last stage was at its end, so this seldom costs a call.
    const double share =
        is_last || step.to != stepper_.current_time() ? doubt(state) : doubt_of(latest_);
    if (!path_.first_doubt && share > options_.error_limit) {
      path_.first_doubt = at(step, where(step, [this](const InspiralPoint& point) {
                               return doubt(point) - options_.error_limit;
                             }));
    }
    if (is_last && path_.end == End::final_time) state.t = sense(options_) * options_.final_time;
    if (is_last && path_.end == End::final_p) state.p = options_.final_p;
    if (is_last && path_.end == End::last_stable_orbit)
      state.p = kerrflux_last_stable_orbit(options_.a, state.x);
    keep(state, share);
    path_.steps.push_back(step);
    return !is_last;
  }

  void keep(const InspiralState& state, double share) {
    path_.states.push_back(state);
    path_.doubts.push_back(share);
  }

  /// How far the point is past one of the ends.
  double excess(End end, const InspiralPoint& point) const {
    if (end == End::final_time) return sense(options_) * point.t - options_.final_time;
    if (end == End::final_p)
      return options_.final_p == 0 ? -1 : sense(options_) * (options_.final_p - point.p);
    return options_.backward ? -1 : kerrflux_last_stable_orbit(options_.a, point.x) - point.p;
  }

  bool ends_at(const InspiralPoint& point) {
    const bool plunges =
        !options_.backward && kerrflux_is_stable(options_.a, point.p * (1 - 1e-14), point.x) == 0;
    path_.end = plunges                            ? End::last_stable_orbit
                : excess(End::final_p, point) >= 0 ? End::final_p
                                                   : End::final_time;
    return path_.end != End::final_time || excess(End::final_time, point) >= 0;
  }

  /// Time runs backwards inside the last stable orbit, so that end is found first.
  void cut_at_end(Step& step) {
    for (const End end : {End::last_stable_orbit, End::final_p, End::final_time}) {
      if (excess(end, at(step, step.to)) < 0) continue;
      step.to = where(step, [&](const InspiralPoint& point) { return excess(end, point); });
      path_.end = end;
    }
  }

  /// A stalled orbit creeps along the line where pdot is zero, to where that line meets the last
  /// stable orbit. Whether the steps then cross that orbit is an accident of the tolerance.
  bool ends_in_a_stall() {
    const double x = path_.states.back().x;
    if (x == options_.x) return false;
    const double reach = std::max(1e-3, 30 * options_.tolerance);
    return std::ranges::any_of(std::array{x - reach, x + reach}, [&](double beside) {
      beside = std::clamp(beside, -1.0, 1.0);
      return rates_at(kerrflux_last_stable_orbit(options_.a, beside) * (1 + 1e-6), beside).pdot > 0;
    });
  }

  static double doubt_of(const OrbitRates& rates) { return rates.pdot_err / std::abs(rates.pdot); }

  double doubt(const InspiralPoint& point) { return doubt_of(rates_at(point.p, point.x)); }

  const OrbitRates& rates_at(double p, double x) {
    if (p != latest_p_ || x != latest_x_)
      latest_ = rates_off_pole(rates_, latest_p_ = p, latest_x_ = x);
    return latest_;
  }

  const InspiralOptions& options_;
  const RightHandSide& rates_;
  Stepper stepper_;
  Path path_;
  /// The trial stages of an inclined orbit stay off the equator.
  double highest_x_ = std::max(std::abs(options_.x), just_inclined);
  bool is_blocked_ = false;
  int short_steps_ = 0;
  double latest_p_ = 0;
  double latest_x_ = 0;
  OrbitRates latest_ = {};
};

}  // namespace

Path integrate(const InspiralOptions& options, const RightHandSide& rates) {
  return Integration(options, rates).run();
}

}  // namespace kerrflux::trajectory
