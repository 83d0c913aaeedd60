#pragma once

#include <algorithm>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_dense_output_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>
#include <utility>

#include "kerrflux/runtime/inspiral/adams.h"

namespace kerrflux::evolution {

/// Takes Dormand and Prince's steps, and has the interface of Boost's stepper for them. For rates
/// that are costly and smooth it takes Adams' steps instead, wherever they meet the tolerance.
class Stepper {
 public:
  Stepper(double tolerance, bool saves_calls)
      : tolerance_(tolerance),
        saves_calls_(saves_calls),
        runge_kutta_(boost::numeric::odeint::make_dense_output(tolerance, tolerance, Method())) {}

  void initialize(const State& state, double s, double size) {
    history_.clear();
    go_to(state, s, size);
  }

  const State& current_state() const { return runge_kutta_.current_state(); }
  double current_time() const { return runge_kutta_.current_time(); }
  double current_time_step() const { return runge_kutta_.current_time_step(); }

  /// Gives the ends of the step. The last call of the system is at its end.
  template <class System>
  std::pair<double, double> do_step(const System& system) {
    const double from = current_time();
    if (saves_calls_ && takes_adams_step(system)) return {from, current_time()};
    is_by_adams_ = false;
    return runge_kutta_.do_step(system);
  }

  /// Within the latest step.
  void calc_state(double s, State& state) const {
    if (is_by_adams_) {
      state = history_.at(s);
    } else {
      runge_kutta_.calc_state(s, state);
    }
  }

 private:
  using Method = boost::numeric::odeint::runge_kutta_dopri5<State>;

  /// The estimate of Dormand and Prince is far above the true error, and that of Adams is not.
  static constexpr double adams_share = 0.1;
  static constexpr int adams_tries = 3;

  void go_to(const State& state, double s, double size) { runge_kutta_.initialize(state, s, size); }

  template <class System>
  bool takes_adams_step(const System& system) {
    const double s = current_time();
    State slope{};
    system(current_state(), slope, s);
    history_.add(s, current_state(), slope);
    double size = current_time_step();
    for (int tries = 0; history_.is_full() && tries < adams_tries; ++tries) {
      const double end = s + size;
      if (end == s) break;
      system(history_.predict(end - s), slope, end);
      const double error = history_.correct(slope, adams_share * tolerance_);
      size *= std::clamp(0.8 * std::pow(error, -1.0 / (AdamsHistory::length + 1)), 0.4, 1.5);
      if (error > 1) continue;
      go_to(history_.at(end), end, size);
      system(current_state(), slope, end);
      return is_by_adams_ = true;
    }
    return false;
  }

  double tolerance_;
  bool saves_calls_;
  boost::numeric::odeint::result_of::make_dense_output<Method>::type runge_kutta_;
  AdamsHistory history_;
  bool is_by_adams_ = false;
};

}  // namespace kerrflux::evolution
