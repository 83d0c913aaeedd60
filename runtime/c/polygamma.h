/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_POLYGAMMA_H
#define KFRT_POLYGAMMA_H

#include "base.h"

#define KFRT_BERNOULLI_COUNT 12

/* The sum over j of B_2j (2j + q - 1)! / (2j)! u^j, the tail of DLMF 5.15.8, for u = 1 / z^2.
 * The caller starts `weights` with kfrt_polygamma_weights, and each call moves them on to q + 1. */
KFRT_INLINE void kfrt_polygamma_tail(double* weights, int q, double u_re, double u_im, double* re,
                                     double* im) {
  double sum_re = 0;
  double sum_im = 0;
  for (int j = KFRT_BERNOULLI_COUNT; j > 0; --j) {
    const double term = sum_re + weights[j - 1];
    sum_re = term * u_re - sum_im * u_im;
    sum_im = term * u_im + sum_im * u_re;
    weights[j - 1] *= 2 * j + q;
  }
  *re = sum_re;
  *im = sum_im;
}

KFRT_INLINE void kfrt_polygamma_weights(double* weights) {
  static const double bernoulli_over_index[KFRT_BERNOULLI_COUNT] = {
      1.0 / 12,        -1.0 / 120,       1.0 / 252,     -1.0 / 240,
      1.0 / 132,       -691.0 / 32760,   1.0 / 12,      -3617.0 / 8160,
      43867.0 / 14364, -174611.0 / 6600, 77683.0 / 276, -236364091.0 / 65520};
  memcpy(weights, bernoulli_over_index, sizeof bernoulli_over_index);
}

/* For large |y| / k, from the expansion about z = i y / k itself. Each part is then a real series
 * of its own, the powers of k divide out on paper, and k = 0 is an ordinary point. */
KFRT_INLINE void kfrt_polygamma_far(int order, double y, double k, double* out) {
  const double s = k / y;
  double weights[KFRT_BERNOULLI_COUNT];
  double tail;
  double unused;
  kfrt_polygamma_weights(weights);
  kfrt_polygamma_tail(weights, 0, -s * s, 0, &tail, &unused);
  out[0] = log(fabs(y)) - tail;
  out[1] = copysign(1.5707963267948966, y) - s / 2;
  double factorial = 1; /* (q - 1)! */
  double power = 1 / y; /* y^-q */
  for (int q = 1; q <= order; ++q) {
    kfrt_polygamma_tail(weights, q, -s * s, 0, &tail, &unused);
    /* The signs are those of (-1)^(q-1) / i^q, and of its product with -1/i. */
    const double leading = (factorial + tail) * power * (q % 4 < 2 ? -1 : 1);
    factorial *= q;
    power /= y;
    const double next = factorial / 2 * power * ((q + 1) % 4 < 2 ? -1 : 1);
    out[2 * q] = q % 2 == 0 ? leading : next;
    out[2 * q + 1] = q % 2 == 0 ? next : leading;
  }
}

/* For t = y / k below `radius`: the expansion at z = n + i t, which is that far out, and the
 * recurrence DLMF 5.15.5 back to n = 1. Every imaginary part keeps its factor t. */
KFRT_INLINE void kfrt_polygamma_near(int order, double t, double k, int radius, double* out) {
  int n = 1;
  while (n * n + t * t < radius * radius) ++n;
  const double norm = n * n + t * t;
  const double w_re = n / norm; /* w = 1 / z */
  const double w_im = -t / norm;
  double weights[KFRT_BERNOULLI_COUNT];
  kfrt_polygamma_weights(weights);

  /* First the sums over j >= 1 of (j + i t)^-(q+1), from the small end. */
  double factorial = 1; /* q! */
  double power_re = 1;  /* w^q */
  double power_im = 0;
  for (int q = 0; q <= order; ++q) {
    double re;
    double im;
    kfrt_polygamma_tail(weights, q, w_re * w_re - w_im * w_im, 2 * w_re * w_im, &re, &im);
    re = re / factorial + w_re / 2 + (q > 0 ? 1.0 / q : -log(norm * k * k) / 2);
    im = im / factorial + w_im / 2 + (q > 0 ? 0 : -atan(t / n));
    out[2 * q] = re * power_re - im * power_im;
    out[2 * q + 1] = re * power_im + im * power_re;
    re = power_re * w_re - power_im * w_im;
    power_im = power_re * w_im + power_im * w_re;
    power_re = re;
    factorial *= q + 1;
  }
  while (--n > 0) {
    const double inverse = 1 / (n * n + t * t);
    const double step_re = n * inverse;
    const double step_im = -t * inverse;
    power_re = step_re;
    power_im = step_im;
    for (int q = 0; q <= order; ++q) {
      const double re = power_re * step_re - power_im * step_im;
      out[2 * q] += power_re;
      out[2 * q + 1] += power_im;
      power_im = power_re * step_im + power_im * step_re;
      power_re = re;
    }
  }

  double scale = -1; /* (-1)^(q+1) q! / k^q */
  for (int q = 0; q <= order; ++q) {
    out[2 * q] *= q % 2 == 0 ? scale : scale / k;
    out[2 * q + 1] *= q % 2 != 0 || q == 0 ? scale : scale / k;
    scale *= -(q + 1) / k;
  }
}

/* psi^(q)(1 + i y / k) for q = 0 ... order, with what is singular at k = 0 taken out: out[2q] is
 * the real part and out[2q + 1] the imaginary part. For q = 0 the real part has log k added. For
 * q > 0 each part is divided by its leading power of k: k^q for the real part of even q and the
 * imaginary part of odd q, and k^(q+1) for the other. Needs k >= 0, and y or k nonzero. */
KFRT_INLINE void kfrt_polygamma(int order, double y, double k, double* out) {
  /* From here on, the expansion and the e^(-2 pi t) that it omits are both good to 1e-17. */
  const int radius = 10 + order;
  if (fabs(y) < radius * k) {
    kfrt_polygamma_near(order, y / k, k, radius, out);
  } else {
    kfrt_polygamma_far(order, y, k, out);
  }
}

#endif
