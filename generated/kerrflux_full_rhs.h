/* Made by: kerrflux emit --lang c --prefix kerrflux_full_rhs --model full --rhs --errors --tables-of kerrflux_full
 * Operations: 1469 for a spin; then 966 for each point of a batch, or 847 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_full_rhs_INCLUDED
#define kerrflux_full_rhs_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define kerrflux_full_rhs_API __device__
#else
#define kerrflux_full_rhs_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The domain is: |a| <= 1, finite p > 0, |x| <= 1, and within the model's tables.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.
 * The tables hold |a| <= 0.999, and p - 1 from 0.96 times that of the last stable orbit.
 * No function allocates memory or keeps any state, so threads may share a kerrflux_full_rhs_spin. */

typedef struct {
  double pdot, xdot, Omega_phi, Omega_theta, Omega_prec, Ydot, pdot_err;
} kerrflux_full_rhs_fluxes;

/* Their names, to initialise an array of strings. */
#define kerrflux_full_rhs_OUTPUT_NAMES {"pdot", "xdot", "Omega_phi", "Omega_theta", "Omega_prec", "Ydot", "pdot_err"}

/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {
  double data[17200];
} kerrflux_full_rhs_spin;

/* One point, at a new spin. */
kerrflux_full_rhs_API int kerrflux_full_rhs_eval(double a, double p, double x, kerrflux_full_rhs_fluxes *out);

/* Does the costly work once, for any number of points at this spin. */
kerrflux_full_rhs_API int kerrflux_full_rhs_spin_init(kerrflux_full_rhs_spin *spin, double a);

kerrflux_full_rhs_API int kerrflux_full_rhs_spin_eval(const kerrflux_full_rhs_spin *spin, double p, double x, kerrflux_full_rhs_fluxes *out);

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
size_t kerrflux_full_rhs_spin_eval_batch(const kerrflux_full_rhs_spin *spin, size_t n, const double *p, const double *x,
    double *pdot, double *xdot, double *Omega_phi, double *Omega_theta, double *Omega_prec, double *Ydot, double *pdot_err);

#ifdef __cplusplus
}
#endif

#endif
