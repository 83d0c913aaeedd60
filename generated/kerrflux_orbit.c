/* Made by: kerrflux emit --lang c --prefix kerrflux --series generated/series --orbit */
/* SPDX-License-Identifier: 0BSD */
#include "kerrflux_orbit.h"

#include <math.h>

/* At its highest point the body moves in phi alone, so it obeys the radial equation of a circular
 * orbit. Its speed there in Carter's frame is (s - a x) / sqrt(Delta), with s^2 = p - a^2 y^2 / p
 * and y^2 = 1 - x^2. The constants follow by a boost, and have no pole but the light ring. Lengths
 * are divided by p, so that nothing overflows. */
typedef struct {
  double E;
  double L;          /* Lz / x, which is regular on polar orbits */
  double binding;    /* 1 - E^2 */
  double root_Delta; /* sqrt(Delta) / p */
  double P;          /* (E (p^2 + a^2) - a Lz) / (p sqrt(Delta)) */
  double drag;       /* P - E root_Delta */
} kerrflux_constants;

static int kerrflux_in_domain(double a, double p, double x) {
  return fabs(a) <= 1 && fabs(x) <= 1 && p > 0 && p < HUGE_VAL;
}

/* Returns whether the orbit exists. */
static int kerrflux_solve(double a, double p, double x, kerrflux_constants* out) {
  const double kappa2 = (1 - a) * (1 + a);
  const double kappa = sqrt(kappa2);
  if (p - 1 < kappa) return 0;
  const double u = 1 / p;
  const double v = sqrt(u);
  const double ax = a * x;
  const double tilt = a * a * (1 - x) * (1 + x) * u;
  const double Sigma = 1 + tilt * u;
  const double s = sqrt(1 - tilt * u);
  const double root_Delta = sqrt((p - 1 - kappa) * u * (p - 1 + kappa) * u);

  /* Near a = p = 1 both parts of the speed vanish, so s - a x must keep its digits. */
  const double lead = ax > 0 ? ((p - 1) * (1 + tilt) + kappa2) * u / (s + ax * v) : s - ax * v;
  const double speed = root_Delta > 0 ? v * lead / root_Delta : (1 + tilt) / (2 * ax);
  if (!(speed > 0 && speed < 1)) return 0;
  const double boost = 1 / sqrt((1 - speed) * (1 + speed) * Sigma);
  const double pull = 2 - ax * s * v;

  out->E = boost * (root_Delta + ax * u * speed);
  out->L = boost * (ax * root_Delta + (p + a * a * u) * speed);
  out->root_Delta = root_Delta;
  out->P = boost * Sigma;
  out->drag = boost * u * pull;
  /* The first form cancels near the horizon, and the second far from it. */
  out->binding =
      p > 4 ? u * (Sigma * Sigma - u * pull * pull) * boost * boost / (root_Delta * root_Delta)
            : (1 - out->E) * (1 + out->E);
  return 1;
}

/* beta / L^2, where beta = a^2 (1 - E^2) and Q = y^2 (L^2 + beta). */
static double kerrflux_flattening(double a, const kerrflux_constants* c) {
  return a * a * c->binding / c->L / c->L;
}

static double kerrflux_Y_over_x(double a, double x, const kerrflux_constants* c) {
  return 1 / sqrt(1 + (1 - x) * (1 + x) * kerrflux_flattening(a, c));
}

/* -R''(p) / (2 p) for the radial potential R, which is positive on a stable orbit. */
static double kerrflux_stiffness(double a, double p, double x, const kerrflux_constants* c) {
  const double Q_over_p2 =
      (1 - x) * (1 + x) * (c->L / p) * (c->L / p) * (1 + kerrflux_flattening(a, c));
  return 3 * c->binding * p - 2 + a * a * Q_over_p2 / p;
}

static double kerrflux_stability(double a, double p, double x) {
  kerrflux_constants c;
  return kerrflux_solve(a, p, x, &c) ? kerrflux_stiffness(a, p, x, &c) : -1;
}

/* The averages are complete elliptic integrals. In that form the precession is a difference that
 * cancels at large p, and has a removable pole at x = 0. The integrands are periodic and nearly
 * flat, so the midpoint rule in 2 chi is exact to rounding: its error is under 1e-19. */
static void kerrflux_frequencies(double a, double p, double x, const kerrflux_constants* c,
                             kerrflux_orbit* out) {
  static const double cos_2chi[] = {0.96592582628906829,  0.70710678118654752,
                                    0.25881904510252076,  -0.25881904510252076,
                                    -0.70710678118654752, -0.96592582628906829};
  const int count = sizeof cos_2chi / sizeof cos_2chi[0];
  const double u = 1 / p;
  const double flattening = kerrflux_flattening(a, c);
  double lambda = 0;
  double t = 0;
  double phi = 0;
  for (int k = 0; k < count; ++k) {
    const double sin2_theta = 1 - (1 - x) * (1 + x) * (1 + cos_2chi[k]) / 2;
    const double chi_rate = sqrt(1 + flattening * sin2_theta);
    lambda += 1 / chi_rate;
    t += (c->P + a * u * u * (a * c->P + c->root_Delta * (x * c->L - a * c->E * sin2_theta))) /
         chi_rate;
    phi +=
        (a * c->drag - c->root_Delta * x * a * a * c->binding / (c->L * (1 + chi_rate))) / chi_rate;
  }
  out->Omega_theta = count * c->root_Delta * c->L * u / t * u;
  const double stiffness = kerrflux_stiffness(a, p, x, c);
  if (stiffness >= 0 || kerrflux_is_stable(a, p, x))
    out->Omega_r = sqrt(p * fmax(0, stiffness)) * lambda * c->root_Delta * u / t * u;
  out->Omega_prec = phi * u / t * u;
  out->Omega_phi = ((x > 0) - (x < 0)) * out->Omega_theta + out->Omega_prec;
}

int kerrflux_orbit_at(double a, double p, double x, kerrflux_orbit* out) {
  kerrflux_constants c;
  const kerrflux_orbit nothing = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
  *out = nothing;
  if (!kerrflux_in_domain(a, p, x)) return kerrflux_OUTSIDE_DOMAIN;
  if (!kerrflux_solve(a, p, x, &c)) return kerrflux_NO_ORBIT;
  out->E = c.E;
  out->Lz = x * c.L;
  out->Q = (1 - x) * (1 + x) * c.L * c.L * (1 + kerrflux_flattening(a, &c));
  out->Y = x * kerrflux_Y_over_x(a, x, &c);
  kerrflux_frequencies(a, p, x, &c, out);
  return 0;
}

double kerrflux_last_stable_orbit(double a, double x) {
  if (!kerrflux_in_domain(a, 1, x)) return NAN;
  /* Where the answer is a whole number, rounding must not leave it a digit off. */
  if (a == 0) return 6;
  if (a * x == -1) return 9;
  if (fabs(a) == 1 && a * x > 0 && (x * x + 4) * x * x >= 4) return 1;
  double unstable = 1;
  double stable = 9;
  for (;;) {
    /* Left in a wider register, as on x87, it would never equal either end. */
    const volatile double middle = (unstable + stable) / 2;
    if (middle == unstable || middle == stable) return stable;
    *(kerrflux_stability(a, middle, x) >= 0 ? &stable : &unstable) = middle;
  }
}

int kerrflux_is_stable(double a, double p, double x) {
  if (!kerrflux_in_domain(a, p, x)) return 0;
  if (p >= 9) return 1;
  const double stability = kerrflux_stability(a, p, x);
  return fabs(stability) > 1e-10 ? stability > 0 : p >= kerrflux_last_stable_orbit(a, x);
}

double kerrflux_x_from_Y(double a, double p, double Y) {
  kerrflux_constants c;
  if (!kerrflux_in_domain(a, p, Y)) return NAN;
  if (a == 0 || Y == 0 || fabs(Y) == 1) return kerrflux_solve(a, p, Y, &c) ? Y : NAN;
  /* Bisection on x / Y, which is near 1. Orbits cease to exist on the side where a x is least. */
  double low = 0.5;
  double high = fmin(2, 1 / fabs(Y));
  for (;;) {
    const volatile double middle = (low + high) / 2;
    const double x = fmax(-1, fmin(1, middle * Y));
    const int exists = kerrflux_solve(a, p, x, &c);
    const double excess = exists ? middle * kerrflux_Y_over_x(a, x, &c) - 1 : a * Y > 0 ? -1 : 1;
    if (middle == low || middle == high) return fabs(excess) < 1e-12 ? x : NAN;
    *(excess > 0 ? &high : &low) = middle;
  }
}
