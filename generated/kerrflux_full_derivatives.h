/* Made by: kerrflux emit --lang c --prefix kerrflux_full_derivatives --model full --derivatives --tables-of kerrflux_full
 * Operations: 3456 for a spin; then 1386 for each point of a batch, or 1059 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_full_derivatives_INCLUDED
#define kerrflux_full_derivatives_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define kerrflux_full_derivatives_API __device__
#else
#define kerrflux_full_derivatives_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The domain is: |a| <= 1, finite p > 0, |x| <= 1, and within the model's tables.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.
 * The tables hold |a| <= 0.999, and p - 1 from 0.96 times that of the last stable orbit.
 * No function allocates memory or keeps any state, so threads may share a kerrflux_full_derivatives_spin. */

typedef struct {
  double Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor, dEdot_inf_da, dEdot_inf_dp, dEdot_inf_dx, dEdot_hor_da, dEdot_hor_dp, dEdot_hor_dx, dLzdot_inf_da, dLzdot_inf_dp, dLzdot_inf_dx, dLzdot_hor_da, dLzdot_hor_dp, dLzdot_hor_dx;
} kerrflux_full_derivatives_fluxes;

/* Their names, to initialise an array of strings. */
#define kerrflux_full_derivatives_OUTPUT_NAMES {"Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor", "dEdot_inf_da", "dEdot_inf_dp", "dEdot_inf_dx", "dEdot_hor_da", "dEdot_hor_dp", "dEdot_hor_dx", "dLzdot_inf_da", "dLzdot_inf_dp", "dLzdot_inf_dx", "dLzdot_hor_da", "dLzdot_hor_dp", "dLzdot_hor_dx"}

/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {
  double data[30456];
} kerrflux_full_derivatives_spin;

/* One point, at a new spin. */
kerrflux_full_derivatives_API int kerrflux_full_derivatives_eval(double a, double p, double x, kerrflux_full_derivatives_fluxes *out);

/* Does the costly work once, for any number of points at this spin. */
kerrflux_full_derivatives_API int kerrflux_full_derivatives_spin_init(kerrflux_full_derivatives_spin *spin, double a);

kerrflux_full_derivatives_API int kerrflux_full_derivatives_spin_eval(const kerrflux_full_derivatives_spin *spin, double p, double x, kerrflux_full_derivatives_fluxes *out);

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
size_t kerrflux_full_derivatives_spin_eval_batch(const kerrflux_full_derivatives_spin *spin, size_t n, const double *p, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor, double *dEdot_inf_da, double *dEdot_inf_dp, double *dEdot_inf_dx, double *dEdot_hor_da, double *dEdot_hor_dp, double *dEdot_hor_dx, double *dLzdot_inf_da, double *dLzdot_inf_dp, double *dLzdot_inf_dx, double *dLzdot_hor_da, double *dLzdot_hor_dp, double *dLzdot_hor_dx);

#ifdef __cplusplus
}
#endif

#endif
