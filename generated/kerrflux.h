/* Made by: kerrflux emit --lang c --prefix kerrflux --series generated/series --eccentric-orbit
 * Operations: 31577 for a spin; then 1051 for each point of a batch, or 391 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_INCLUDED
#define kerrflux_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define kerrflux_API __device__
#else
#define kerrflux_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The domain is: |a| <= 1, finite p > 0, |x| <= 1.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.
 * A PN series fails in the strong field: --errors says where, and --model full does not.
 * No function allocates memory or keeps any state, so threads may share a kerrflux_spin. */

typedef struct {
  double Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor;
} kerrflux_fluxes;

/* Their names, to initialise an array of strings. */
#define kerrflux_OUTPUT_NAMES {"Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor"}

/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {
  double data[1379];
} kerrflux_spin;

/* One point, at a new spin. */
kerrflux_API int kerrflux_eval(double a, double p, double x, kerrflux_fluxes *out);

/* Does the costly work once, for any number of points at this spin. */
kerrflux_API int kerrflux_spin_init(kerrflux_spin *spin, double a);

kerrflux_API int kerrflux_spin_eval(const kerrflux_spin *spin, double p, double x, kerrflux_fluxes *out);

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
size_t kerrflux_spin_eval_batch(const kerrflux_spin *spin, size_t n, const double *p, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor);

#ifdef __cplusplus
}
#endif

#endif
