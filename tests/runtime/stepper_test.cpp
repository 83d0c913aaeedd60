#include "kerrflux/runtime/inspiral/stepper.h"

#include <doctest/doctest.h>

#include <cmath>

namespace kerrflux::test {
namespace {

using evolution::State;

/// A point on a circle, and the integral of a slope that has a kink at s = 2.
State exact(double s) { return {std::cos(s), std::sin(s), (s - 2) * std::abs(s - 2) / 2}; }

/// Returns the number of calls.
int check_steps(bool saves_calls) {
  int calls = 0;
  const auto system = [&](const State& state, State& slope, double s) {
    ++calls;
    slope = {-state[1], state[0], std::abs(s - 2)};
  };
  evolution::Stepper stepper(1e-12, saves_calls);
  stepper.initialize(exact(0), 0, 1e-3);
  double worst = 0;
  while (stepper.current_time() < 10) {
    const auto [from, to] = stepper.do_step(system);
    for (const double s : {std::lerp(from, to, 0.37), to}) {
      State state{};
      stepper.calc_state(s, state);
      for (std::size_t k = 0; k < state.size(); ++k)
        worst = std::max(worst, std::abs(state[k] - exact(s)[k]));
    }
  }
  CHECK(worst < 1e-9);
  return calls;
}

TEST_CASE("Adams' steps are right within and across a kink, with under half the calls") {
  CHECK(2 * check_steps(true) < check_steps(false));
}

}  // namespace
}  // namespace kerrflux::test
