#include "kerrflux/runtime/inspiral.h"

#include <algorithm>
#include <array>
#include <bit>
#include <boost/math/tools/toms748_solve.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_dense_output_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>
#include <cmath>
#include <sstream>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/generated/kerrflux_rhs.h"
#include "kerrflux/support/error.h"

namespace kerrflux {
namespace {

namespace odeint = boost::numeric::odeint;

/// The integrator's clock is s = log(p0 / p), in which the last stable orbit is an ordinary point,
/// although pdot has a pole there. Its time and phases are for a mass ratio of 1. Omega_phi jumps
/// at x = 0, so it carries the phase of the precession in place of that.
using State = std::array<double, 4>;
enum Variable : std::uint8_t { time, inclination, theta_phase, precession_phase };
using Stepper = odeint::result_of::make_dense_output<odeint::runge_kutta_dopri5<State>>::type;

constexpr double first_step = 1e-3;
/// Steps fall below this only beside a point where pdot is zero, which takes for ever to reach.
constexpr double least_step = 1e-9;
/// A slope that makes the integrator reject its step. It would accept NaN.
constexpr double wall = 1e100;

double sign(double value) { return (value > 0) - (value < 0); }

template <class... Parts>
void require(bool holds, const Parts&... parts) {
  if (holds) return;
  std::ostringstream message;
  message.imbue(std::locale::classic());
  message.precision(15);
  (message << ... << parts);
  throw InputError(message.str());
}

void check(const InspiralOptions& o) {
  require(std::abs(o.a) <= 1, "a = ", o.a, " is outside [-1, 1]");
  require(std::abs(o.x) <= 1, "x = ", o.x, " is outside [-1, 1]");
  require(o.p > 0 && o.p <= 1e30, "p = ", o.p, " is outside (0, 1e30]");
  require(
      kerrflux_is_stable(o.a, o.p, o.x) != 0, "p = ", o.p,
      " is inside the last stable orbit, which is at p = ", kerrflux_last_stable_orbit(o.a, o.x));
  require(o.mass_ratio > 0 && o.mass_ratio <= 1, "the mass ratio ", o.mass_ratio,
          " is outside (0, 1]; it is the small mass over the large one");
  require(o.final_p >= 0 && o.final_p <= o.p, "the final p, ", o.final_p,
          ", is not between 0 and the first, ", o.p);
  require(o.final_time >= 0, "the final time, ", o.final_time, ", is not 0 or more");
  require(o.tolerance >= 1e-15 && o.tolerance <= 1e-3, "the tolerance ", o.tolerance,
          " is outside [1e-15, 1e-3]");
  require(o.error_limit > 0, "the limit on the error, ", o.error_limit, ", is not above zero");
}

/// Where a function that ends at or above zero first reaches it.
double crossing(const std::function<double(double)>& function, double from, double to) {
  const double first = function(from);
  const double last = function(to);
  if (first >= 0) return from;
  if (last <= 0) return to;
  std::uintmax_t iterations = 200;
  return boost::math::tools::toms748_solve(function, from, to, first, last,
                                           boost::math::tools::eps_tolerance<double>(), iterations)
      .first;
}

}  // namespace

/// A step of the integrator, or the part of it on one side of x = 0.
struct Inspiral::Step {
  Stepper stepper;
  double from;
  double to;
  double first_p;
  double mass_ratio;
  /// Phi_phi = precession + direction * Phi_theta + offset.
  double direction;
  double offset;

  InspiralPoint at(double s) const {
    State state;
    stepper.calc_state(s, state);
    const double Phi_theta = state[theta_phase] / mass_ratio;
    return {state[time] / mass_ratio, first_p * std::exp(-s),
            std::clamp(state[inclination], -1.0, 1.0),
            state[precession_phase] / mass_ratio + direction * Phi_theta + offset, Phi_theta};
  }

  double where(const std::function<double(const InspiralPoint&)>& excess) const {
    return crossing([&](double s) { return excess(at(s)); }, from, to);
  }
};

class Inspiral::Integration {
 public:
  Integration(Inspiral& result, const InspiralOptions& options, const RightHandSide& rates)
      : result_(result), options_(options), rates_(rates) {}

  std::vector<Step> run() && {
    const InspiralPoint start{0, options_.p, options_.x, 0, 0};
    result_.points_ = {start};
    if (doubt(start) > 0) result_.first_doubt_ = start;
    if (ends_at(start)) return {};
    Step step{odeint::make_dense_output(options_.tolerance, options_.tolerance,
                                        odeint::runge_kutta_dopri5<State>()),
              0,
              0,
              options_.p,
              options_.mass_ratio,
              sign(options_.x),
              0};
    step.stepper.initialize(State{0, options_.x, 0, 0}, 0, first_step);
    while (advance(step)) {
      if (const double direction = sign(step.at(step.to).x); direction != step.direction) {
        if (!turn(step, direction)) return std::move(steps_);
      }
      if (!add(step)) return std::move(steps_);
    }
    result_.end_ = End::stalled;
    return std::move(steps_);
  }

 private:
  void slopes(const State& state, State& slope, double s) {
    const double p = options_.p * std::exp(-s);
    const double x = std::clamp(state[inclination], -1.0, 1.0);
    const OrbitRates& rates = rates_at(p, x);
    const double t_slope = -p / rates.pdot;
    slope = {t_slope, rates.xdot * t_slope, rates.Omega_theta * t_slope,
             rates.Omega_prec * t_slope};
    if (!std::isfinite(slope[0] + slope[1] + slope[2] + slope[3]) ||
        (t_slope < 0 && p > kerrflux_last_stable_orbit(options_.a, x) * (1 + 1e-12))) {
      slope.fill(wall);
      is_blocked_ = true;
    }
  }

  /// Returns false if the way is blocked.
  bool advance(Step& step) {
    const auto system = [this](const State& state, State& slope, double s) {
      slopes(state, slope, s);
    };
    for (;;) {
      const State state = step.stepper.current_state();
      const double s = step.stepper.current_time();
      const double size = step.stepper.current_time_step();
      if (size < least_step) return false;
      is_blocked_ = false;
      std::tie(step.from, step.to) = step.stepper.do_step(system);
      if (!is_blocked_) return true;
      // A wall at a stage that the error estimate leaves out may have gone unnoticed.
      step.stepper.initialize(state, s, (step.to - step.from) / 4);
    }
  }

  /// Adds the part of the step before x = 0, and leaves the rest. Returns whether to go on.
  bool turn(Step& step, double direction) {
    Step before = step;
    before.to = step.where([&](const InspiralPoint& point) { return -step.direction * point.x; });
    if (before.to > before.from && !add(before)) return false;
    step.from = before.to;
    step.offset += (step.direction - direction) * before.at(before.to).Phi_theta;
    step.direction = direction;
    return true;
  }

  /// Adds the step, cut short at whichever end comes first. Returns whether to go on.
  bool add(Step step) {
    const bool is_last = ends_at(step.at(step.to));
    if (is_last) cut_at_end(step);
    InspiralPoint point = step.at(step.to);
    if (!result_.first_doubt_ && doubt(point) > 0) {
      result_.first_doubt_ =
          step.at(step.where([this](const InspiralPoint& at) { return doubt(at); }));
    }
    if (is_last && result_.end_ == End::final_time) point.t = options_.final_time;
    if (is_last && result_.end_ == End::final_p) point.p = options_.final_p;
    if (is_last && result_.end_ == End::last_stable_orbit)
      point.p = kerrflux_last_stable_orbit(options_.a, point.x);
    result_.points_.push_back(point);
    steps_.push_back(step);
    return !is_last;
  }

  /// How far the point is past one of the ends.
  double excess(End end, const InspiralPoint& point) const {
    if (end == End::final_time) return point.t - options_.final_time;
    if (end == End::final_p) return options_.final_p - point.p;
    return kerrflux_last_stable_orbit(options_.a, point.x) - point.p;
  }

  bool ends_at(const InspiralPoint& point) {
    result_.end_ = kerrflux_is_stable(options_.a, point.p * (1 - 1e-14), point.x) == 0
                       ? End::last_stable_orbit
                   : excess(End::final_p, point) >= 0 ? End::final_p
                                                      : End::final_time;
    return result_.end_ != End::final_time || excess(End::final_time, point) >= 0;
  }

  /// Time runs backwards inside the last stable orbit, so that end is found first.
  void cut_at_end(Step& step) {
    for (const End end : {End::last_stable_orbit, End::final_p, End::final_time}) {
      if (excess(end, step.at(step.to)) < 0) continue;
      step.to = step.where([&](const InspiralPoint& point) { return excess(end, point); });
      result_.end_ = end;
    }
  }

  /// Above zero where the estimate is past the limit. The pole of pdot cancels in the ratio, but
  /// not exactly on it.
  double doubt(const InspiralPoint& point) {
    const OrbitRates& rates = rates_at(point.p, point.x);
    if (std::isinf(rates.pdot)) return doubt({0, point.p * (1 + 1e-12), point.x, 0, 0});
    return rates.pdot_err / std::abs(rates.pdot) - options_.error_limit;
  }

  /// A step's last stage is at its end, where the estimate is wanted next.
  const OrbitRates& rates_at(double p, double x) {
    if (p != latest_p_ || x != latest_x_) latest_ = rates_(latest_p_ = p, latest_x_ = x);
    return latest_;
  }

  Inspiral& result_;
  const InspiralOptions& options_;
  const RightHandSide& rates_;
  std::vector<Step> steps_;
  bool is_blocked_ = false;
  double latest_p_ = 0;
  double latest_x_ = 0;
  OrbitRates latest_ = {};
};

RightHandSide right_hand_side(const Emitted& code, double a) {
  if (code.outputs != std::vector<std::string>(kerrflux_rhs_OUTPUT_NAMES))
    throw std::invalid_argument("this code is not a right-hand side with its error");
  std::vector<double> spin(code.spin_size);
  code.spin_init(spin.data(), &a);
  return [spin = std::move(spin), evaluate = code.spin_eval](double p, double x) {
    std::array<double, sizeof(OrbitRates) / sizeof(double)> rates{};
    evaluate(spin.data(), std::array{p, x}.data(), rates.data());
    return std::bit_cast<OrbitRates>(rates);
  };
}

Inspiral::Inspiral(const InspiralOptions& options)
    : Inspiral(options, builtin_right_hand_side(options.a)) {}

Inspiral::Inspiral(const InspiralOptions& options, const RightHandSide& right_hand_side) {
  check(options);
  steps_ =
      std::make_shared<const std::vector<Step>>(Integration(*this, options, right_hand_side).run());
}

InspiralPoint Inspiral::at(double t) const {
  require(t >= 0 && t <= points_.back().t, "t = ", t, " is outside the inspiral, which ends at ",
          points_.back().t);
  const auto next = std::partition_point(points_.begin(), points_.end(),
                                         [&](const InspiralPoint& point) { return point.t < t; });
  if (next->t == t) return *next;
  const Step& step = (*steps_)[next - points_.begin() - 1];
  InspiralPoint point = step.at(step.where([&](const InspiralPoint& at) { return at.t - t; }));
  point.t = t;
  return point;
}

std::string_view end_name(Inspiral::End end) {
  static constexpr std::array<std::string_view, 4> names = {"last_stable_orbit", "final_p",
                                                            "final_time", "stalled"};
  return names[static_cast<std::size_t>(end)];
}

}  // namespace kerrflux
