/* SPDX-License-Identifier: 0BSD */
#ifndef kfrt_ORBIT_INCLUDED
#define kfrt_ORBIT_INCLUDED

#ifdef __cplusplus
extern "C" {
#endif

/* Exact spherical geodesics, for G = c = M = 1. The domain is |a| <= 1, finite p > 0 and |x| <= 1.
 * No function allocates memory or keeps any state. */

typedef struct {
  double E, Lz, Q;
  /* Omega_phi is sgn(x) Omega_theta + Omega_prec, so at x = 0 it is Omega_prec. */
  double Omega_theta, Omega_phi, Omega_prec;
  /* cos(iota) = Lz / sqrt(Lz^2 + Q) */
  double Y;
  /* The frequency of a small radial oscillation; NaN if the orbit is unstable. */
  double Omega_r;
} kfrt_orbit;

enum { kfrt_OUTSIDE_DOMAIN = 1, kfrt_NO_ORBIT = 2 };

/* Returns 0, or one of the above with every output NaN. No orbit exists at or inside the light
 * ring. Between that and the last stable orbit it exists, and is unstable. */
int kfrt_orbit_at(double a, double p, double x, kfrt_orbit* out);

/* The least p of a stable orbit; NaN outside the domain. */
double kfrt_last_stable_orbit(double a, double x);

/* Whether p is at least that, and in the domain; it seldom needs to find it. */
int kfrt_is_stable(double a, double p, double x);

/* The x of the orbit that has this Y; NaN if there is none. */
double kfrt_x_from_Y(double a, double p, double Y);

#ifdef __cplusplus
}
#endif

#endif
