/* Made by: kerrflux emit --lang c --prefix kerrflux --series generated/series --eccentric-orbit */
/* SPDX-License-Identifier: 0BSD */
#ifndef kerrflux_ORBIT_INCLUDED
#define kerrflux_ORBIT_INCLUDED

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
} kerrflux_orbit;

enum { kerrflux_OUTSIDE_DOMAIN = 1, kerrflux_NO_ORBIT = 2 };

/* Returns 0, or one of the above with every output NaN. No orbit exists at or inside the light
 * ring. Between that and the last stable orbit it exists, and is unstable. */
int kerrflux_orbit_at(double a, double p, double x, kerrflux_orbit* out);

/* The least p of a stable orbit; NaN outside the domain. */
double kerrflux_last_stable_orbit(double a, double x);

/* Whether p is at least that, and in the domain; it seldom needs to find it. */
int kerrflux_is_stable(double a, double p, double x);

/* The x of the orbit that has this Y; NaN if there is none. */
double kerrflux_x_from_Y(double a, double p, double Y);

#ifdef __cplusplus
}
#endif

#endif

#ifndef kerrflux_ECCENTRIC_ORBIT_INCLUDED
#define kerrflux_ECCENTRIC_ORBIT_INCLUDED

#ifdef __cplusplus
extern "C" {
#endif

/* Exact eccentric geodesics. The radius runs from p / (1 + e) to p / (1 - e), with 0 <= e < 1.
 * At e = 0 each function gives just what its spherical counterpart does. */

/* Returns as kerrflux_orbit_at does. With e > 0 no orbit exists inside the separatrix. On it, Omega_r
 * is 0, and the other frequencies are those of the spherical orbit at the periapsis. */
int kerrflux_eccentric_orbit_at(double a, double p, double e, double x, kerrflux_orbit* out);

/* The least p of a bound, stable orbit; NaN outside the domain. */
double kerrflux_separatrix(double a, double e, double x);

/* Whether p is at least that, and in the domain; it seldom needs to find it. */
int kerrflux_eccentric_is_stable(double a, double p, double e, double x);

/* The x of the orbit that has this Y; NaN if there is none. */
double kerrflux_eccentric_x_from_Y(double a, double p, double e, double Y);

#ifdef __cplusplus
}
#endif

#endif
