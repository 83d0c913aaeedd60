// Asks for two models that are built in, so it needs none of the compiler's libraries.
#include <kerrflux/runtime/make_evaluator.h>

#include <cstdio>

int main() {
  using namespace kerrflux;
  for (const char* model : {"pn", "resum"}) {
    const Evaluator fluxes = make_evaluator({.model = model, .errors = true}, no_compiler);
    const std::vector<double> values = fluxes({0.9, 10, 0.5});
    std::printf("%s: Edot_inf = %.9E +- %.1E\n", model, values[0], values[4]);
  }
}
