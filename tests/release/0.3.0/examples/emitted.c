#include <stdio.h>

#include "drag.h"

int main(void) {
  drag_fluxes rates;
  const int status = drag_eval(0.9, 50, 0.3, 0.5, 100, 1e-3, &rates);
  printf("edot = %.5e, Omega_r = %.5e\n", rates.edot, rates.Omega_r);
  return status;
}
