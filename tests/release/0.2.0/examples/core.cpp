#include <kerrflux/runtime/inspiral/derivatives.h>
#include <kerrflux/runtime/inspiral/model.h>
#include <kerrflux/runtime/make_evaluator.h>
#include <kerrflux/runtime/teukolsky/solver.h>
#include <kerrflux/runtime/waveform/waveform.h>

#include <cstdio>

int main() {
  using namespace kerrflux;
  const Evaluator full = make_evaluator({.model = "full", .errors = true}, no_compiler);
  std::printf("full: %.5e\n", full({0.9, 4, 0.5})[0]);
  std::printf("teukolsky: %.5e\n", teukolsky::solve({0.9, 4, 0.5}, {.accuracy = 1e-9}).Edot_inf);

  const InspiralModel model({}, no_compiler);
  const Inspiral inspiral = model.evolve({.a = 0.9, .x = 0.5, .mass_ratio = 1e-3, .plunge_in = 1e4});
  const double slope = InspiralDerivatives(inspiral).at(5e3)[0].Phi_phi;
  std::printf("p = %.4f, dPhi_phi/da = %.2f\n", inspiral.points()[0].p, slope);

  const WaveformOptions view = {.theta = 1, .mismatch = 1e-10};
  const Strain strain = Waveform(inspiral, view).strain(sampling_of(inspiral, view, 2).part(0, 1));
  std::printf("h_plus = %.3f\n", strain.plus[0]);
}
