/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_POLYGAMMA_H
#define KFRT_POLYGAMMA_H

#include "quad.h"

#define KFRT_BERNOULLI_COUNT 12

/* The tail of DLMF 5.15.8 is the sum over j of B_2j (2j + q - 1)! / (2j)! u^j, for u = 1 / z^2.
 * These are its terms for q = 0. */
typedef struct {
  double re[KFRT_BERNOULLI_COUNT];
  double im[KFRT_BERNOULLI_COUNT];
} kfrt_tail;

KFRT_INLINE void kfrt_tail_start(kfrt_tail* tail, double u_re, double u_im) {
  static const double bernoulli_over_index[KFRT_BERNOULLI_COUNT] = {
      1.0 / 12,        -1.0 / 120,       1.0 / 252,     -1.0 / 240,
      1.0 / 132,       -691.0 / 32760,   1.0 / 12,      -3617.0 / 8160,
      43867.0 / 14364, -174611.0 / 6600, 77683.0 / 276, -236364091.0 / 65520};
  double* re = tail->re;
  double* im = tail->im;
  re[0] = u_re;
  im[0] = u_im;
  /* Each power from two lower ones, so that few wait for each other. */
  for (int j = 1; j < KFRT_BERNOULLI_COUNT; ++j) {
    re[j] = re[j / 2] * re[(j - 1) / 2] - im[j / 2] * im[(j - 1) / 2];
    im[j] = re[j / 2] * im[(j - 1) / 2] + im[j / 2] * re[(j - 1) / 2];
  }
  for (int j = 0; j < KFRT_BERNOULLI_COUNT; ++j) {
    re[j] *= bernoulli_over_index[j];
    im[j] *= bernoulli_over_index[j];
  }
}

/* Sums one part of the terms for q, and turns them into those for q + 1. */
KFRT_INLINE double kfrt_tail_next(double* terms, int q) {
  kfrt_quad sum = KFRT_QUAD_SPLAT(0.0);
  kfrt_quad growth = KFRT_QUAD_ADD(KFRT_QUAD(2.0, 4.0, 6.0, 8.0), KFRT_QUAD_SPLAT((double)q));
  for (int j = 0; j < KFRT_BERNOULLI_COUNT; j += 4) {
    const kfrt_quad four = KFRT_QUAD_LOAD(terms + j);
    sum = KFRT_QUAD_ADD(sum, four);
    KFRT_QUAD_STORE(terms + j, KFRT_QUAD_MUL(four, growth));
    growth = KFRT_QUAD_ADD(growth, KFRT_QUAD_SPLAT(8.0));
  }
  return KFRT_QUAD_SUM(sum);
}

/* For large |y| / k, from the expansion about z = i y / k itself. Each part is then a real series
 * of its own, the powers of k divide out on paper, and k = 0 is an ordinary point. */
KFRT_INLINE void kfrt_polygamma_far(int order, double y, double k, double* out) {
  const double s = k / y;
  kfrt_tail tail;
  kfrt_tail_start(&tail, -s * s, 0);
  out[0] = log(fabs(y)) - kfrt_tail_next(tail.re, 0);
  out[1] = copysign(1.5707963267948966, y) - s / 2;
  double factorial = 1; /* (q - 1)! */
  double power = 1 / y; /* y^-q */
  for (int q = 1; q <= order; ++q) {
    /* The signs are those of (-1)^(q-1) / i^q, and of its product with -1/i. */
    const double leading = (factorial + kfrt_tail_next(tail.re, q)) * power * (q % 4 < 2 ? -1 : 1);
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
  int n = 1; /* One more than a multiple of four, for the vectors below. */
  while (n * n + t * t < radius * radius) n += 4;
  const double norm = n * n + t * t;
  const double w_re = n / norm; /* w = 1 / z */
  const double w_im = -t / norm;
  kfrt_tail tail;
  kfrt_tail_start(&tail, w_re * w_re - w_im * w_im, 2 * w_re * w_im);

  /* First the sums over j >= 1 of (j + i t)^-(q+1), from the small end. */
  double factorial = 1; /* q! */
  double power_re = 1;  /* w^q */
  double power_im = 0;
  for (int q = 0; q <= order; ++q) {
    double re = kfrt_tail_next(tail.re, q) / factorial + w_re / 2 +
                (q > 0 ? 1.0 / q : -log(norm * k * k) / 2);
    const double im =
        kfrt_tail_next(tail.im, q) / factorial + w_im / 2 + (q > 0 ? 0 : -atan(t / n));
    out[2 * q] = re * power_re - im * power_im;
    out[2 * q + 1] = re * power_im + im * power_re;
    re = power_re * w_re - power_im * w_im;
    power_im = power_re * w_im + power_im * w_re;
    power_re = re;
    factorial *= q + 1;
  }
  for (; n > 1; n -= 4) {
    const kfrt_quad j =
        KFRT_QUAD_ADD(KFRT_QUAD(-1.0, -2.0, -3.0, -4.0), KFRT_QUAD_SPLAT((double)n));
    const kfrt_quad inverse =
        KFRT_QUAD_DIV(KFRT_QUAD_SPLAT(1.0), KFRT_QUAD_FMA(j, j, KFRT_QUAD_SPLAT(t * t)));
    const kfrt_quad step_re = KFRT_QUAD_MUL(j, inverse);
    const kfrt_quad step_im = KFRT_QUAD_MUL(KFRT_QUAD_SPLAT(-t), inverse);
    const kfrt_quad minus_step_im = KFRT_QUAD_MUL(KFRT_QUAD_SPLAT(t), inverse);
    kfrt_quad re = step_re;
    kfrt_quad im = step_im;
    for (int q = 0; q <= order; ++q) {
      const kfrt_quad next_re = KFRT_QUAD_FMA(re, step_re, KFRT_QUAD_MUL(im, minus_step_im));
      out[2 * q] += KFRT_QUAD_SUM(re);
      out[2 * q + 1] += KFRT_QUAD_SUM(im);
      im = KFRT_QUAD_FMA(re, step_im, KFRT_QUAD_MUL(im, step_re));
      re = next_re;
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
