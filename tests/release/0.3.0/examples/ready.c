#include <kerrflux/generated/kerrflux_eccentric.h>
#include <kerrflux/generated/kerrflux_orbit.h>
#include <stdio.h>

int main(void) {
  static kerrflux_eccentric_spin spin;
  const double p = 10, e = 0.3, x = 0.5;
  double out[6];
  kerrflux_eccentric_spin_init(&spin, 0.9);
  const size_t failures = kerrflux_eccentric_spin_eval_batch(&spin, 1, &p, &e, &x, out, out + 1, out + 2,
                                                             out + 3, out + 4, out + 5);
  printf("Qdot_inf = %.3e, separatrix = %.6f\n", out[4], kerrflux_separatrix(0.9, e, x));
  return (int)failures;
}
