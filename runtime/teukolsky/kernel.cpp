#include "kerrflux/runtime/teukolsky/kernel.h"

#include "kerrflux/runtime/vectors/instruction_set.h"

namespace kerrflux::teukolsky {

std::vector<Instructions> available_instructions() {
  return KERRFLUX_RUNNABLE(baseline_instructions, avx2_instructions, avx512_instructions);
}

const Instructions& best_instructions() {
  static const Instructions best = available_instructions().back();
  return best;
}

void check_label(const Label& label) {
  const auto [l, m, n] = label;
  constexpr int max_harmonic = 2 * max_multipole;
  if (l >= 2 && l <= max_multipole && m >= -l && m <= l && n >= -max_harmonic && n <= max_harmonic)
    return;
  throw InputError("l = " + std::to_string(l) + ", m = " + std::to_string(m) + ", n = " +
                   std::to_string(n) + ": a mode needs 2 <= l <= " + std::to_string(max_multipole) +
                   ", |m| <= l and |n| <= " + std::to_string(max_harmonic));
}

Mode finished_mode(const Geodesic& orbit, int l, const Task& task) {
  const double omega = orbit.frequency(task.m, task.n);
  const std::complex<double> turn = std::polar(1.0, orbit.radial_phase(task.m, omega));
  return {.label = {l, task.m, task.n},
          .omega = omega,
          .Edot_inf = omega * task.action_inf,
          .Edot_hor = omega * task.action_hor,
          .Lzdot_inf = task.m * task.action_inf,
          .Lzdot_hor = task.m * task.action_hor,
          .Z_inf = task.Z_inf * std::conj(turn),
          .Z_hor = task.Z_hor * turn};
}

}  // namespace kerrflux::teukolsky
