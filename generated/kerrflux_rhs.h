/* Made by: kerrflux emit --lang c --prefix kerrflux_rhs --series generated/series --rhs --errors
 * Operations: 27644 for a spin; then 1017 for each point of a batch, or 600 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_rhs_INCLUDED
#define kerrflux_rhs_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define kerrflux_rhs_API __device__
#else
#define kerrflux_rhs_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The domain is: |a| <= 1, finite p > 0, |x| <= 1.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.
 * A PN series fails in the strong field: --errors says where, and --model full does not.
 * No function allocates memory or keeps any state, so threads may share a kerrflux_rhs_spin. */

typedef struct {
  double pdot, xdot, Omega_phi, Omega_theta, Omega_prec, Ydot, pdot_err;
} kerrflux_rhs_fluxes;

/* Their names, to initialise an array of strings. */
#define kerrflux_rhs_OUTPUT_NAMES {"pdot", "xdot", "Omega_phi", "Omega_theta", "Omega_prec", "Ydot", "pdot_err"}

/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {
  double data[1119];
} kerrflux_rhs_spin;

/* One point, at a new spin. */
kerrflux_rhs_API int kerrflux_rhs_eval(double a, double p, double x, kerrflux_rhs_fluxes *out);

/* Does the costly work once, for any number of points at this spin. */
kerrflux_rhs_API int kerrflux_rhs_spin_init(kerrflux_rhs_spin *spin, double a);

kerrflux_rhs_API int kerrflux_rhs_spin_eval(const kerrflux_rhs_spin *spin, double p, double x, kerrflux_rhs_fluxes *out);

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
size_t kerrflux_rhs_spin_eval_batch(const kerrflux_rhs_spin *spin, size_t n, const double *p, const double *x,
    double *pdot, double *xdot, double *Omega_phi, double *Omega_theta, double *Omega_prec, double *Ydot, double *pdot_err);

#ifdef __cplusplus
}
#endif

#endif
