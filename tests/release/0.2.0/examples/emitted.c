#include <stdio.h>

#include "drag.h"

int main(void) {
  drag_fluxes rates;
  if (drag_eval(0.9, 30, 0.5, drag_USUAL_A, &rates) != 0) return 1;
  printf("pdot = %.5e\n", rates.pdot);
  return 0;
}
