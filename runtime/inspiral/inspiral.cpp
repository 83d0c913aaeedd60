#include "kerrflux/runtime/inspiral.h"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/generated/kerrflux_rhs.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/inspiral/path.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using trajectory::Path;

template <class... Values>
void require(bool holds, std::string_view pattern, Values... values) {
  if (!holds) throw InputError(message(pattern, number_text(values, 15)...));
}

void check_all_but_p(const InspiralOptions& o) {
  require(std::abs(o.a) <= 1, "a = {} is outside [-1, 1]", o.a);
  require(std::abs(o.x) <= 1, "x = {} is outside [-1, 1]", o.x);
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

void check_p(const InspiralOptions& o) {
  require(o.p > 0 && o.p <= trajectory::largest_p, "p = {} is outside (0, 1e30]", o.p);
  if (kerrflux_is_stable(o.a, o.p, o.x) == 0) {
    require(false, "p = {} is inside the last stable orbit, which is at p = {}", o.p,
            kerrflux_last_stable_orbit(o.a, o.x));
  }
  if (o.backward) {
    require(o.final_p == 0 || (o.final_p >= o.p && o.final_p <= trajectory::largest_p),
            "going backward, the final p, {}, must be between the first, {}, and 1e30", o.final_p,
            o.p);
  } else {
    require(o.final_p >= 0 && o.final_p <= o.p,
            "the final p, {}, is not between 0 and the first, {}", o.final_p, o.p);
  }
}

std::shared_ptr<const Path> follow(InspiralOptions options, const RightHandSide& rates) {
  if (options.plunge_in > 0) {
    options.p = trajectory::start_of_plunge(options, rates);
    options.plunge_in = 0;
  }
  check_p(options);
  return std::make_shared<const Path>(trajectory::integrate(options, rates));
}

const InspiralModel& default_model() {
  static const InspiralModel model({}, no_compiler);
  return model;
}

}  // namespace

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

Inspiral::Inspiral(const InspiralOptions& options) : Inspiral(default_model().evolve(options)) {}

Inspiral::Inspiral(const InspiralOptions& options, const RightHandSide& right_hand_side) {
  check_all_but_p(options);
  path_ = follow(options, right_hand_side);
}

Inspiral::Inspiral(const InspiralOptions& options, const Drive& drive)
    : drive_(std::make_shared<const Drive>(drive)) {
  check_all_but_p(options);
  const RightHandSide rates = drive.right_hand_side(options.a);
  if (drive.noise() == 0) {
    drive.check_spin(options.a, rates);
    path_ = follow(options, rates);
    return;
  }
  InspiralOptions eased = options;
  // Smaller steps would only chase the solver's noise.
  eased.tolerance = std::max(options.tolerance, drive.noise() / 100);
  Progress progress("solving along the inspiral");
  path_ = follow(eased, [&](double p, double x) {
    progress.rename(message("solving along the inspiral, at p = {}", number_text(p, 4)));
    return rates(p, x);
  });
}

const std::vector<InspiralPoint>& Inspiral::points() const { return path_->points; }

const std::vector<InspiralState>& Inspiral::states() const { return path_->states; }

Inspiral::End Inspiral::end() const { return path_->end; }

const std::optional<InspiralPoint>& Inspiral::first_doubt() const { return path_->first_doubt; }

PhaseError Inspiral::phase_error() const { return trajectory::estimate_phase_error(*path_); }

const InspiralOptions& Inspiral::options() const { return path_->options; }

std::string_view Inspiral::model() const { return drive_ ? drive_->model() : std::string_view(); }

bool Inspiral::contains(double t) const {
  const double last = path_->states.back().t;
  return t >= std::min(0.0, last) && t <= std::max(0.0, last);
}

InspiralState Inspiral::state_at(double t) const {
  require(contains(t), "t = {} is outside the inspiral, which ends at {}", t,
          path_->states.back().t);
  const std::size_t next = path_->state_after(t);
  if (path_->states[next].t == t) return path_->states[next];
  const trajectory::Step& step = path_->steps[next - 1];
  InspiralState state = step.at(options(), step.clock_at(t * options().mass_ratio));
  state.t = t;
  return state;
}

std::string_view end_name(Inspiral::End end) {
  static constexpr std::array<std::string_view, 4> names = {"last_stable_orbit", "final_p",
                                                            "final_time", "stalled"};
  return names[static_cast<std::size_t>(end)];
}

}  // namespace kerrflux
