#include <kerrflux/runtime/inspiral/model.h>
#include <kerrflux/runtime/make_evaluator.h>
#include <kerrflux/runtime/teukolsky/eccentric.h>
#include <kerrflux/runtime/waveform/waveform.h>

#include <cstdio>

int main() {
  using namespace kerrflux;
  const Evaluator full = make_evaluator({}, Orbits::eccentric, no_compiler);
  std::printf("full: %.3e\n", full({0.9, 10, 0.3, 0.5})[0]);
  std::printf("teukolsky: %.3e\n", teukolsky::eccentric::solve({0.9, 10, 0.3, 0.5}).Edot_inf);

  const InspiralModel model({}, Orbits::eccentric, no_compiler);
  const Inspiral inspiral = model.evolve_eccentric(
      {.a = 0.9, .p = 10, .x = 0.5, .mass_ratio = 1e-3, .final_time = 1e4}, {.e = 0.3});
  std::printf("e = %.4f\n", inspiral.eccentric_states().back().e);

  const WaveformOptions view = {.theta = 1, .mismatch = 1e-9};
  const Strain strain = Waveform(inspiral, view).strain(sampling_of(inspiral, view, 2).part(0, 1));
  std::printf("h_plus = %.3f\n", strain.plus[0]);
}
