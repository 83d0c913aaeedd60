/* SPDX-License-Identifier: 0BSD */
#include "orbit.h"

#include <math.h>

#include "../../generated/formulas/orbit.inc"

static int kfrt_orbit_in_domain(double a, double p, double x) {
  return fabs(a) <= 1 && fabs(x) <= 1 && p > 0 && p < HUGE_VAL;
}

/* At |a| = p = 1 the formulas are 0 / 0. This close to it they equal their limits, to rounding. */
static double kfrt_orbit_less_1(double p) { return p == 1 ? 1e-100 : p - 1; }

/* Returns whether the orbit exists. A greater E is within rounding of the light ring. */
static int kfrt_orbit_try(double a, double p, double x, kfrt_orbit_trial* out) {
  *out = kfrt_orbit_trial_at(a, p, x, kfrt_orbit_less_1(p));
  return p >= 1 && fabs(out->E) < 1e7;
}

static double kfrt_orbit_stability(double a, double p, double x) {
  kfrt_orbit_trial c;
  return kfrt_orbit_try(a, p, x, &c) ? c.stability : -1;
}

int kfrt_orbit_at(double a, double p, double x, kfrt_orbit* out) {
  kfrt_orbit_trial c;
  const kfrt_orbit nothing = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
  *out = nothing;
  if (!kfrt_orbit_in_domain(a, p, x)) return kfrt_OUTSIDE_DOMAIN;
  if (!kfrt_orbit_try(a, p, x, &c)) return kfrt_NO_ORBIT;
  const kfrt_orbit_motion m = kfrt_orbit_motion_at(a, p, x, kfrt_orbit_less_1(p));
  const double theta = p == 1 ? 0 : m.theta;
  const double phi = ((x > 0) - (x < 0)) * theta + m.prec;
  const kfrt_orbit found = {c.E, m.Lz, m.Q, theta, phi, m.prec, x * c.Y_over_x, NAN};
  *out = found;
  if (c.stability > 1e-10 || kfrt_is_stable(a, p, x))
    out->Omega_r = p == 1 ? 0 : m.r * sqrt(fmax(0, c.stability));
  return 0;
}

double kfrt_last_stable_orbit(double a, double x) {
  if (!kfrt_orbit_in_domain(a, 1, x)) return NAN;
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
    *(kfrt_orbit_stability(a, middle, x) >= 0 ? &stable : &unstable) = middle;
  }
}

int kfrt_is_stable(double a, double p, double x) {
  if (!kfrt_orbit_in_domain(a, p, x)) return 0;
  if (p >= 9) return 1;
  const double stability = kfrt_orbit_stability(a, p, x);
  return fabs(stability) > 1e-10 ? stability > 0 : p >= kfrt_last_stable_orbit(a, x);
}

double kfrt_x_from_Y(double a, double p, double Y) {
  kfrt_orbit_trial c;
  if (!kfrt_orbit_in_domain(a, p, Y)) return NAN;
  if (a == 0 || Y == 0 || fabs(Y) == 1) return kfrt_orbit_try(a, p, Y, &c) ? Y : NAN;
  /* Bisection on x / Y, which is near 1. Orbits cease to exist on the side where a x is least. */
  double low = 0.5;
  double high = fmin(2, 1 / fabs(Y));
  for (;;) {
    const volatile double middle = (low + high) / 2;
    const double x = fmax(-1, fmin(1, middle * Y));
    const int exists = kfrt_orbit_try(a, p, x, &c);
    const double excess = exists ? middle * c.Y_over_x - 1 : a * Y > 0 ? -1 : 1;
    if (middle == low || middle == high) return fabs(excess) < 1e-12 ? x : NAN;
    *(excess > 0 ? &high : &low) = middle;
  }
}
