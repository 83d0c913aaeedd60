/* Made by: kerrflux emit --lang c --prefix kerrflux_eccentric_errors --eccentric --errors --tables-of kerrflux_eccentric
 * Operations: 41537 for a spin; then 15097 for each point of a batch, or 6769 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_eccentric_errors_INCLUDED
#define kerrflux_eccentric_errors_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define kerrflux_eccentric_errors_API __device__
#else
#define kerrflux_eccentric_errors_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The domain is: |a| <= 1, finite p > 0, 0 <= e <= 1, |x| <= 1, and within the model's tables.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.
 * The tables hold |a| <= 0.99, and e <= 0.8, and p from the separatrix.
 * This model is large, so a call may need more than 128 kB of stack; see emit --heap.
 * No function allocates memory or keeps any state, so threads may share a kerrflux_eccentric_errors_spin. */

typedef struct {
  double Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor, Qdot_inf, Qdot_hor, Edot_inf_err, Edot_hor_err, Lzdot_inf_err, Lzdot_hor_err, Qdot_inf_err, Qdot_hor_err;
} kerrflux_eccentric_errors_fluxes;

/* Their names, to initialise an array of strings. */
#define kerrflux_eccentric_errors_OUTPUT_NAMES {"Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor", "Qdot_inf", "Qdot_hor", "Edot_inf_err", "Edot_hor_err", "Lzdot_inf_err", "Lzdot_hor_err", "Qdot_inf_err", "Qdot_hor_err"}

/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {
  double data[26568];
} kerrflux_eccentric_errors_spin;

/* One point, at a new spin. */
kerrflux_eccentric_errors_API int kerrflux_eccentric_errors_eval(double a, double p, double e, double x, kerrflux_eccentric_errors_fluxes *out);

/* Does the costly work once, for any number of points at this spin. */
kerrflux_eccentric_errors_API int kerrflux_eccentric_errors_spin_init(kerrflux_eccentric_errors_spin *spin, double a);

kerrflux_eccentric_errors_API int kerrflux_eccentric_errors_spin_eval(const kerrflux_eccentric_errors_spin *spin, double p, double e, double x, kerrflux_eccentric_errors_fluxes *out);

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
size_t kerrflux_eccentric_errors_spin_eval_batch(const kerrflux_eccentric_errors_spin *spin, size_t n, const double *p, const double *e, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor, double *Qdot_inf, double *Qdot_hor, double *Edot_inf_err, double *Edot_hor_err, double *Lzdot_inf_err, double *Lzdot_hor_err, double *Qdot_inf_err, double *Qdot_hor_err);

#ifdef __cplusplus
}
#endif

#endif
