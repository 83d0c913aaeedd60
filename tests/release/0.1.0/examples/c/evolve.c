/* An inspiral by the midpoint rule, with a right-hand side that is emitted at build time. */
#include <drift.h>
#include <stdio.h>

int main(void) {
  const double mass_ratio = 1e-5;
  const double step = 1e4;
  double p = 12;
  double x = 0.5;
  double Phi_phi = 0;
  for (int i = 0; i < 1000; ++i) {
    drift_fluxes rate;
    if (drift_eval(0.9, p, x, &rate) != 0) return 1;
    const double half = mass_ratio * step / 2;
    if (drift_eval(0.9, p + half * rate.pdot, x + half * rate.xdot, &rate) != 0) return 1;
    p += mass_ratio * step * rate.pdot;
    x += mass_ratio * step * rate.xdot;
    Phi_phi += step * rate.Omega_phi;
  }
  printf("p = %.5f, x = %.5f, Phi_phi = %.0f\n", p, x, Phi_phi);
  return 0;
}
