/* The built-in 12PN fluxes, and the last stable orbit. */
#include <kerrflux.h>
#include <kerrflux_orbit.h>
#include <stdio.h>

int main(void) {
  kerrflux_spin spin;
  kerrflux_fluxes fluxes;
  if (kerrflux_spin_init(&spin, 0.9) != 0 || kerrflux_spin_eval(&spin, 10, 0.5, &fluxes) != 0)
    return 1;
  printf("Edot_inf = %.9E\n", fluxes.Edot_inf);
  printf("p_lso = %.9f\n", kerrflux_last_stable_orbit(0.9, 0.5));
  return 0;
}
