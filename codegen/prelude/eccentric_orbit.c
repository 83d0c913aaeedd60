/* SPDX-License-Identifier: 0BSD */
#include "eccentric_orbit.h"

#include <math.h>

#include "../../generated/formulas/eccentric_orbit.inc"

/* Rounding may have given the wrong sign to a stability that is nearer to zero than this. */
static const double kfrt_eccentric_doubt = 1e-10;

static int kfrt_eccentric_in_domain(double a, double p, double e, double x) {
  return fabs(a) <= 1 && fabs(x) <= 1 && e >= 0 && e < 1 && p > 0 && p < HUGE_VAL;
}

/* At |a| = 1 the periapsis can be on the horizon. This close, the formulas equal their limits. */
static double kfrt_eccentric_height(double p, double e) { return fmax(p - 1 - e, 1e-60); }

static kfrt_eccentric_trial kfrt_eccentric_try(double a, double p, double e, double x) {
  kfrt_eccentric_trial trial = kfrt_eccentric_trial_at(a, p, e, x, kfrt_eccentric_height(p, e));
  if (p < 1 + e || !(trial.A > 0)) trial.stability = -1;
  return trial;
}

/* The sign of p less the separatrix, given the orbit's stability. */
static int kfrt_eccentric_side(double a, double p, double e, double x, double stability) {
  if (fabs(stability) > kfrt_eccentric_doubt) return stability > 0 ? 1 : -1;
  const double least = kfrt_separatrix(a, e, x);
  return (p > least) - (p < least);
}

/* c0 + c1 X + c2 X^2, where X is tan(psi / 2)^2 and the radius is p / (1 + e cos(psi)). */
typedef struct {
  double c0, c1, c2;
} kfrt_quadratic;

/* No coefficient of either is negative, so nothing below cancels. */
typedef struct {
  kfrt_quadratic top, bottom;
} kfrt_quadratic_ratio;

/* (f0 + f1 X) (g0 + g1 X) */
static kfrt_quadratic kfrt_quadratic_of(double f0, double f1, double g0, double g1) {
  const kfrt_quadratic product = {f0 * g0, f0 * g1 + f1 * g0, f1 * g1};
  return product;
}

/* The mean of f(X) h(g^2 / X) and f(g^2 / X) h(X), times `scale`, in (X - g)^2 / (4 X). */
static inline kfrt_quadratic kfrt_quadratic_fold(kfrt_quadratic f, kfrt_quadratic h, double g,
                                                 double scale) {
  const double g2 = g * g;
  const double level = f.c0 * h.c0 + g2 * (f.c1 * h.c1 + g2 * f.c2 * h.c2);
  const double once = f.c0 * h.c1 + f.c1 * h.c0 + g2 * (f.c1 * h.c2 + f.c2 * h.c1);
  const double twice = f.c0 * h.c2 + f.c2 * h.c0;
  const kfrt_quadratic folded = {(level + g * once + g2 * twice) * scale,
                                 (2 * once + 8 * g * twice) * scale, 8 * twice * scale};
  return folded;
}

/* Averages three ratios over sqrt(X) with the weight 1 / sqrt(rate), and returns pi / 2 over the
 * integral of that weight. These are complete elliptic integrals of all three kinds. Gauss's
 * transformation keeps their form while it brings the two roots of `rate` together, as in
 * Bulirsch's cel (1969); with quadratics it needs no partial fractions, which fail at |a| = 1. */
static double kfrt_eccentric_average(kfrt_quadratic rate, kfrt_quadratic_ratio ratios[3],
                                     double means[3]) {
  double product = sqrt(rate.c0 / rate.c2);
  double mean = sqrt(rate.c1 / rate.c2 + 2 * product) / 2;
  for (double gap = 1; gap > 1e-8 * mean;) {
    for (kfrt_quadratic_ratio* ratio = ratios; ratio < ratios + 3; ++ratio) {
      const double scale = 1 / (ratio->bottom.c0 * ratio->bottom.c2);
      ratio->top = kfrt_quadratic_fold(ratio->top, ratio->bottom, product, scale);
      ratio->bottom = kfrt_quadratic_fold(ratio->bottom, ratio->bottom, product, scale);
    }
    const double geometric = sqrt(product);
    gap = mean - geometric;
    product = mean * geometric;
    mean = (mean + geometric) / 2;
  }
  /* The weight is now 1 / (X + mean^2), and the integrals are elementary. */
  for (int i = 0; i < 3; ++i) {
    const kfrt_quadratic top = ratios[i].top;
    const kfrt_quadratic bottom = ratios[i].bottom;
    const double times = sqrt(bottom.c0 / bottom.c2);
    const double sum = sqrt(bottom.c1 / bottom.c2 + 2 * times);
    const double mixed = times + mean * sum;
    means[i] = (top.c0 * (sum + mean) / times + mean * (top.c1 + top.c2 * mixed)) /
               (bottom.c2 * sum * (mixed + mean * mean));
  }
  return mean * sqrt(rate.c2);
}

int kfrt_eccentric_orbit_at(double a, double p, double e, double x, kfrt_orbit* out) {
  const kfrt_orbit nothing = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
  if (e == 0) return kfrt_orbit_at(a, p, x, out);
  *out = nothing;
  if (!kfrt_eccentric_in_domain(a, p, e, x)) return kfrt_OUTSIDE_DOMAIN;
  const kfrt_eccentric_shape o = kfrt_eccentric_shape_at(a, p, e, x, kfrt_eccentric_height(p, e));
  const int side = p >= 1 + e && o.A > 0 ? kfrt_eccentric_side(a, p, e, x, o.stability) : -1;
  if (side < 0) return kfrt_NO_ORBIT;

  /* dt / dlambda has E (r^2 + 2 r + a^2) + 2 r drag, and dphi / dlambda has a drag. Here are
   * (r^2 + 2 r) / p^2, r drag and p drag, where drag is P / Delta - E. */
  const double u = 1 / p;
  const kfrt_quadratic Delta = {o.Delta_inner, o.Delta_mixed, o.Delta_outer};
  kfrt_quadratic_ratio ratios[3] = {
      {kfrt_quadratic_of(1, 1, 1 + 2 * u * (1 + e), 1 + 2 * u * (1 - e)),
       kfrt_quadratic_of(1 + e, 1 - e, 1 + e, 1 - e)},
      {kfrt_quadratic_of(o.pull_inner, o.pull_outer, 1, 1), Delta},
      {kfrt_quadratic_of(o.pull_inner, o.pull_outer, 1 + e, 1 - e), Delta}};
  double means[3];
  double radial = 0;
  if (side == 0) {
    /* The body stays at its periapsis for ever. */
    for (int i = 0; i < 3; ++i) means[i] = ratios[i].top.c0 / ratios[i].bottom.c0;
  } else {
    /* (dpsi / dlambda)^2 (1 + X)^2 / p. Rounding must leave each term above zero. */
    const double least = fmax(o.stability, 1e-17);
    const kfrt_quadratic rate = {least, 2 * least + fmax(0, o.rise_mixed),
                                 least + fmax(0, o.rise_outer)};
    radial = kfrt_eccentric_average(rate, ratios, means);
  }
  const double t_radial = o.E * means[0] + u * u * (o.E * a * a + 2 * means[1]);
  const kfrt_eccentric_motion m =
      kfrt_eccentric_motion_at(a, p, x, o.E, o.L, o.beta, t_radial, u * means[2]);
  const double theta = side == 0 && p == 1 + e ? 0 : m.theta;
  const double phi = ((x > 0) - (x < 0)) * theta + m.prec;
  const kfrt_orbit found = {o.E, x * o.L, o.Q, theta, phi, m.prec, x * o.Y_over_x, m.r * radial};
  *out = found;
  return 0;
}

double kfrt_separatrix(double a, double e, double x) {
  if (e == 0) return kfrt_last_stable_orbit(a, x);
  if (!kfrt_eccentric_in_domain(a, 1, e, x)) return NAN;
  if (a == 0) return 6 + 2 * e;
  double unstable = 1 + e;
  double stable = 12;
  for (;;) {
    const volatile double middle = (unstable + stable) / 2;
    if (middle == unstable || middle == stable) break;
    *(kfrt_eccentric_try(a, middle, e, x).stability >= 0 ? &stable : &unstable) = middle;
  }
  /* Only rounding keeps this periapsis off the horizon. */
  return fabs(a) == 1 && stable - 1 - e < 1e-12 ? 1 + e : stable;
}

int kfrt_eccentric_is_stable(double a, double p, double e, double x) {
  if (e == 0) return kfrt_is_stable(a, p, x);
  if (!kfrt_eccentric_in_domain(a, p, e, x)) return 0;
  return p >= 12 || kfrt_eccentric_side(a, p, e, x, kfrt_eccentric_try(a, p, e, x).stability) >= 0;
}

double kfrt_eccentric_x_from_Y(double a, double p, double e, double Y) {
  if (e == 0) return kfrt_x_from_Y(a, p, Y);
  if (!kfrt_eccentric_in_domain(a, p, e, Y)) return NAN;
  if (a == 0 || Y == 0 || fabs(Y) == 1) return kfrt_eccentric_is_stable(a, p, e, Y) ? Y : NAN;
  /* Bisection on x / Y, which is near 1. Orbits cease to exist on the side where a x is least. */
  double low = 0.5;
  double high = fmin(2, 1 / fabs(Y));
  for (;;) {
    const volatile double middle = (low + high) / 2;
    const double x = fmax(-1, fmin(1, middle * Y));
    const kfrt_eccentric_trial c = kfrt_eccentric_try(a, p, e, x);
    const int exists = c.stability > -kfrt_eccentric_doubt;
    const double excess = exists ? middle * c.Y_over_x - 1 : a * Y > 0 ? -1 : 1;
    if (middle == low || middle == high) return fabs(excess) < 1e-12 ? x : NAN;
    *(excess > 0 ? &high : &low) = middle;
  }
}
