#include <kerrflux/frontend/model_text.h>
#include <kerrflux/runtime/inspiral/model.h>

#include <cstdio>

int main() {
  using namespace kerrflux;
  ginac::ModelText text("pn");
  const GiNaC::ex A = text.parameter("A", 0);
  text.change("pdot", ginac::symbol("pdot") * (1 + A * ginac::symbol("p")));
  const InspiralModel model({.model = text.text(), .order = Order::parse("3"), .cache = false});
  const InspiralOptions options{.a = 0.9, .p = 30, .x = 0.5, .mass_ratio = 1e-3, .final_p = 20};
  std::printf("t = %.5e\n", model.evolve(options, {{"A", 0.01}}).points().back().t);
}
