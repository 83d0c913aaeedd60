/* Reads "a p x" lines, and prints the four fluxes from each entry point of an emitted evaluator. */
#include <stdio.h>

#include "kf.h"

enum { BATCH = 37 };

static void print(int status, double a, double b, double c, double d) {
  printf("%d,%.17g,%.17g,%.17g,%.17g\n", status, a, b, c, d);
}

int main(void) {
  double a;
  double p[BATCH];
  double x[BATCH];
  puts("status,Edot_inf,Edot_hor,Lzdot_inf,Lzdot_hor");
  while (scanf("%lf %lf %lf", &a, p, x) == 3) {
    kf_fluxes f;
    kf_spin spins[2];
    double out[4][BATCH];
    int status = kf_eval(a, p[0], x[0], &f);
    print(status, f.Edot_inf, f.Edot_hor, f.Lzdot_inf, f.Lzdot_hor);

    kf_spin_init(&spins[0], a);
    spins[1] = spins[0];
    status = kf_spin_eval(&spins[1], p[0], x[0], &f);
    print(status, f.Edot_inf, f.Edot_hor, f.Lzdot_inf, f.Lzdot_hor);

    for (int i = 1; i < BATCH; ++i) {
      p[i] = p[0];
      x[i] = x[0];
    }
    status = (int)kf_spin_eval_batch(&spins[1], BATCH, p, x, out[0], out[1], out[2], out[3]);
    for (int i = 0; i < BATCH; i += BATCH - 1)
      print(status, out[0][i], out[1][i], out[2][i], out[3][i]);
  }
  return 0;
}
