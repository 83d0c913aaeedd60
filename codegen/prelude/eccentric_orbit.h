/* SPDX-License-Identifier: 0BSD */
#include "orbit.h"

#ifndef kfrt_ECCENTRIC_ORBIT_INCLUDED
#define kfrt_ECCENTRIC_ORBIT_INCLUDED

#ifdef __cplusplus
extern "C" {
#endif

/* Exact eccentric geodesics. The radius runs from p / (1 + e) to p / (1 - e), with 0 <= e < 1.
 * At e = 0 each function gives just what its spherical counterpart does. */

/* Returns as kfrt_orbit_at does. With e > 0 no orbit exists inside the separatrix. On it, Omega_r
 * is 0, and the other frequencies are those of the spherical orbit at the periapsis. */
int kfrt_eccentric_orbit_at(double a, double p, double e, double x, kfrt_orbit* out);

/* The least p of a bound, stable orbit; NaN outside the domain. */
double kfrt_separatrix(double a, double e, double x);

/* Whether p is at least that, and in the domain; it seldom needs to find it. */
int kfrt_eccentric_is_stable(double a, double p, double e, double x);

/* The x of the orbit that has this Y; NaN if there is none. */
double kfrt_eccentric_x_from_Y(double a, double p, double e, double Y);

#ifdef __cplusplus
}
#endif

#endif
