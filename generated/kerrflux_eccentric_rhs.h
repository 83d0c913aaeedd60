/* Made by: kerrflux emit --lang c --prefix kerrflux_eccentric_rhs --eccentric --rhs --errors --tables-of kerrflux_eccentric
 * Operations: 41540 for a spin; then 15440 for each point of a batch, or 7141 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_eccentric_rhs_INCLUDED
#define kerrflux_eccentric_rhs_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define kerrflux_eccentric_rhs_API __device__
#else
#define kerrflux_eccentric_rhs_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The domain is: |a| <= 1, finite p > 0, 0 <= e <= 1, |x| <= 1, and within the model's tables.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.
 * The tables hold |a| <= 0.99, and e <= 0.8, and p from the separatrix.
 * This model is large, so a call may need more than 128 kB of stack; see emit --heap.
 * No function allocates memory or keeps any state, so threads may share a kerrflux_eccentric_rhs_spin. */

typedef struct {
  double pdot, edot, xdot, Omega_phi, Omega_theta, Omega_prec, Omega_r, Ydot, pdot_err;
} kerrflux_eccentric_rhs_fluxes;

/* Their names, to initialise an array of strings. */
#define kerrflux_eccentric_rhs_OUTPUT_NAMES {"pdot", "edot", "xdot", "Omega_phi", "Omega_theta", "Omega_prec", "Omega_r", "Ydot", "pdot_err"}

/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {
  double data[26480];
} kerrflux_eccentric_rhs_spin;

/* One point, at a new spin. */
kerrflux_eccentric_rhs_API int kerrflux_eccentric_rhs_eval(double a, double p, double e, double x, kerrflux_eccentric_rhs_fluxes *out);

/* Does the costly work once, for any number of points at this spin. */
kerrflux_eccentric_rhs_API int kerrflux_eccentric_rhs_spin_init(kerrflux_eccentric_rhs_spin *spin, double a);

kerrflux_eccentric_rhs_API int kerrflux_eccentric_rhs_spin_eval(const kerrflux_eccentric_rhs_spin *spin, double p, double e, double x, kerrflux_eccentric_rhs_fluxes *out);

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
size_t kerrflux_eccentric_rhs_spin_eval_batch(const kerrflux_eccentric_rhs_spin *spin, size_t n, const double *p, const double *e, const double *x,
    double *pdot, double *edot, double *xdot, double *Omega_phi, double *Omega_theta, double *Omega_prec, double *Omega_r, double *Ydot, double *pdot_err);

#ifdef __cplusplus
}
#endif

#endif
