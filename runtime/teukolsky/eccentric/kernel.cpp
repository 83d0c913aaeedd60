#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"

#include <string>

#include "kerrflux/runtime/vectors/instruction_set.h"

namespace kerrflux::teukolsky::eccentric {

std::vector<KernelMaker> available_kernels() {
  return KERRFLUX_RUNNABLE(baseline_kernel, avx2_kernel, avx512_kernel);
}

void check_label(const Label& label) {
  teukolsky::check_label({label.l, label.m, label.n});
  if (label.r >= -max_radial_harmonic && label.r <= max_radial_harmonic) return;
  throw InputError("r = " + std::to_string(label.r) +
                   ": a mode needs |r| <= " + std::to_string(max_radial_harmonic));
}

Mode finished_mode(const Motion& orbit, const Balance& balance, int l, const Task& task) {
  const double omega = orbit.frequency(task.m, task.n, task.r);
  const double Qdot = balance.Qdot(actions_of(orbit, task.m, task.n, task.r));
  return {.label = {l, task.m, task.n, task.r},
          .omega = omega,
          .Edot_inf = omega * task.action_inf,
          .Edot_hor = omega * task.action_hor,
          .Lzdot_inf = task.m * task.action_inf,
          .Lzdot_hor = task.m * task.action_hor,
          .Qdot_inf = Qdot * task.action_inf,
          .Qdot_hor = Qdot * task.action_hor,
          .Z_inf = task.Z_inf,
          .Z_hor = task.Z_hor};
}

}  // namespace kerrflux::teukolsky::eccentric
