// Compiles the 8PN right-hand side at run time, and integrates it.
#include <kerrflux/frontend/dynamics/outputs.h>
#include <kerrflux/runtime/builtin.h>
#include <kerrflux/runtime/precompiled.h>

#include <cstdio>

int main() {
  using namespace kerrflux;
  ir::Program program = dynamics::lower_right_hand_side(builtin_series({}, parse_order("8")), true);
  ir::optimise(program);
  const InspiralOptions options{.a = 0.9, .p = 12, .x = 0.5, .mass_ratio = 1e-5, .final_time = 1e7};
  const Inspiral inspiral(options, right_hand_side(Evaluator(program), options.a));
  const InspiralPoint& end = inspiral.points().back();
  std::printf("p = %.5f, x = %.5f, Phi_phi = %.0f\n", end.p, end.x, end.Phi_phi);
}
