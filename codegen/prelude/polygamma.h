/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_POLYGAMMA_H
#define KFRT_POLYGAMMA_H

#include "quad.h"

/* Four complex numbers. */
typedef struct {
  kfrt_quad re;
  kfrt_quad im;
} kfrt_complex_quad;

KFRT_INLINE void kfrt_multiply(kfrt_complex_quad* u, const kfrt_complex_quad* by) {
  const kfrt_quad minus_im = KFRT_QUAD_MUL(by->im, KFRT_QUAD_SPLAT(-1.0));
  const kfrt_quad re = KFRT_QUAD_FMA(u->re, by->re, KFRT_QUAD_MUL(u->im, minus_im));
  u->im = KFRT_QUAD_FMA(u->re, by->im, KFRT_QUAD_MUL(u->im, by->re));
  u->re = re;
}

KFRT_INLINE void kfrt_splat_complex(kfrt_complex_quad* u, double re, double im) {
  u->re = KFRT_QUAD_SPLAT(re);
  u->im = KFRT_QUAD_SPLAT(im);
}

/* The tail of DLMF 5.15.8 is the sum over j of B_2j (2j + q - 1)! / (2j)! u^j, for u = 1 / z^2.
 * These are twelve of its terms, and what turns each into that for q + 1. */
#define KFRT_TAIL_QUADS 3
typedef struct {
  kfrt_complex_quad terms[KFRT_TAIL_QUADS];
  kfrt_quad growth[KFRT_TAIL_QUADS];
} kfrt_tail;

KFRT_INLINE void kfrt_tail_start(kfrt_tail* tail, double u_re, double u_im) {
  static const double bernoulli_over_index[4 * KFRT_TAIL_QUADS] = {
      1.0 / 12,        -1.0 / 120,       1.0 / 252,     -1.0 / 240,
      1.0 / 132,       -691.0 / 32760,   1.0 / 12,      -3617.0 / 8160,
      43867.0 / 14364, -174611.0 / 6600, 77683.0 / 276, -236364091.0 / 65520};
  const double square_re = u_re * u_re - u_im * u_im;
  const double square_im = 2 * u_re * u_im;
  kfrt_complex_quad powers, step;
  powers.re = KFRT_QUAD(u_re, square_re, u_re, square_re);
  powers.im = KFRT_QUAD(u_im, square_im, u_im, square_im);
  step.re = KFRT_QUAD(1.0, 1.0, square_re, square_re);
  step.im = KFRT_QUAD(0.0, 0.0, square_im, square_im);
  kfrt_multiply(&powers, &step);
  kfrt_splat_complex(&step, KFRT_QUAD_LANE(powers.re, 3), KFRT_QUAD_LANE(powers.im, 3));
  for (size_t j = 0; j < KFRT_TAIL_QUADS; ++j) {
    const kfrt_quad weights = KFRT_QUAD_LOAD(bernoulli_over_index + 4 * j);
    tail->terms[j].re = KFRT_QUAD_MUL(powers.re, weights);
    tail->terms[j].im = KFRT_QUAD_MUL(powers.im, weights);
    tail->growth[j] =
        KFRT_QUAD_ADD(KFRT_QUAD(2.0, 4.0, 6.0, 8.0), KFRT_QUAD_SPLAT(8.0 * (double)j));
    kfrt_multiply(&powers, &step);
  }
}

/* Adds the terms for q to the lanes of `sum`, and turns them into those for q + 1. */
KFRT_INLINE void kfrt_tail_next(kfrt_tail* tail, kfrt_complex_quad* sum) {
  for (int j = KFRT_TAIL_QUADS - 1; j >= 0; --j) {
    kfrt_complex_quad* terms = &tail->terms[j];
    sum->re = KFRT_QUAD_ADD(sum->re, terms->re);
    sum->im = KFRT_QUAD_ADD(sum->im, terms->im);
    terms->re = KFRT_QUAD_MUL(terms->re, tail->growth[j]);
    terms->im = KFRT_QUAD_MUL(terms->im, tail->growth[j]);
    tail->growth[j] = KFRT_QUAD_ADD(tail->growth[j], KFRT_QUAD_SPLAT(1.0));
  }
}

KFRT_INLINE double kfrt_real_tail_next(kfrt_tail* tail) {
  kfrt_complex_quad sum;
  kfrt_splat_complex(&sum, 0, 0);
  kfrt_tail_next(tail, &sum);
  return KFRT_QUAD_SUM(sum.re);
}

/* For large |y| / k, from the expansion about z = i y / k itself. Each part is then a real series
 * of its own, the powers of k divide out on paper, and k = 0 is an ordinary point. */
KFRT_INLINE void kfrt_polygamma_far(int order, double y, double k, double* out) {
  const double s = k / y;
  kfrt_tail tail;
  kfrt_tail_start(&tail, -s * s, 0);
  out[0] = log(fabs(y)) - kfrt_real_tail_next(&tail);
  out[1] = copysign(1.5707963267948966, y) - s / 2;
  double factorial = 1; /* (q - 1)! */
  double power = 1 / y; /* y^-q */
  for (int q = 1; q <= order; ++q) {
    /* The signs are those of (-1)^(q-1) / i^q, and of its product with -1/i. */
    const double leading = (factorial + kfrt_real_tail_next(&tail)) * power * (q % 4 < 2 ? -1 : 1);
    factorial *= q;
    power /= y;
    const double next = factorial / 2 * power * ((q + 1) % 4 < 2 ? -1 : 1);
    out[2 * q] = q % 2 == 0 ? leading : next;
    out[2 * q + 1] = q % 2 == 0 ? next : leading;
  }
}

/* Steps of the recurrence, in fours: enough for order 20, whose radius is 30. */
#define KFRT_MOST_STEPS 8

/* For t = y / k below `radius`: the expansion at z = n + i t, which is that far out, and the
 * recurrence DLMF 5.15.5 back to n = 1. Every imaginary part keeps its factor t. */
KFRT_INLINE void kfrt_polygamma_near(int order, double t, double k, int radius, double* out) {
  kfrt_complex_quad inverses[KFRT_MOST_STEPS]; /* 1 / (j + i t), for j below n */
  kfrt_complex_quad powers[KFRT_MOST_STEPS];   /* Those to the power q + 1 */
  int steps = 0;
  double n = 1;
  for (; n * n + t * t < radius * radius && steps < KFRT_MOST_STEPS; ++steps) {
    const kfrt_quad j = KFRT_QUAD_ADD(KFRT_QUAD(0.0, 1.0, 2.0, 3.0), KFRT_QUAD_SPLAT(n));
    const kfrt_quad inverse_norm =
        KFRT_QUAD_DIV(KFRT_QUAD_SPLAT(1.0), KFRT_QUAD_FMA(j, j, KFRT_QUAD_SPLAT(t * t)));
    powers[steps].re = inverses[steps].re = KFRT_QUAD_MUL(j, inverse_norm);
    powers[steps].im = inverses[steps].im = KFRT_QUAD_MUL(KFRT_QUAD_SPLAT(-t), inverse_norm);
    n += 4;
  }
  const double norm = n * n + t * t;
  const double w_re = n / norm; /* w = 1 / z */
  const double w_im = -t / norm;
  const double log_re = log(norm * k * k) / 2;
  const double log_im = atan(t / n);
  const double inverse_k = 1 / k;
  kfrt_tail tail;
  kfrt_tail_start(&tail, w_re * w_re - w_im * w_im, 2 * w_re * w_im);
  kfrt_complex_quad w, w_power;
  kfrt_splat_complex(&w, w_re, w_im);
  kfrt_splat_complex(&w_power, 1, 0);

  double previous = 0;  /* (q - 1)!, or 0 where the logarithm takes its place */
  double factorial = 1; /* q! */
  double scale = -1;    /* (-1)^(q+1) / k^q */
  for (int q = 0; q <= order; ++q) {
    /* q! times the sum over j >= 1 of (j + i t)^-(q+1), from the small end. */
    kfrt_complex_quad sum;
    kfrt_splat_complex(&sum, previous / 4 + factorial / 8 * w_re, factorial / 8 * w_im);
    kfrt_tail_next(&tail, &sum);
    kfrt_multiply(&sum, &w_power);
    kfrt_multiply(&w_power, &w);
    for (int step = steps - 1; step >= 0; --step) {
      sum.re = KFRT_QUAD_FMA(powers[step].re, KFRT_QUAD_SPLAT(factorial), sum.re);
      sum.im = KFRT_QUAD_FMA(powers[step].im, KFRT_QUAD_SPLAT(factorial), sum.im);
      kfrt_multiply(&powers[step], &inverses[step]);
    }
    out[2 * q] = KFRT_QUAD_SUM(sum.re) * (q % 2 == 0 ? scale : scale * inverse_k);
    out[2 * q + 1] = KFRT_QUAD_SUM(sum.im) * (q % 2 != 0 || q == 0 ? scale : scale * inverse_k);
    previous = factorial;
    factorial *= q + 1;
    scale *= -inverse_k;
  }
  out[0] += log_re;
  out[1] += log_im;
}

/* psi^(q)(1 + i y / k) for q = 0 ... order, with what is singular at k = 0 taken out: out[2q] is
 * the real part and out[2q + 1] the imaginary part. For q = 0 the real part has log k added. For
 * q > 0 each part is divided by its leading power of k: k^q for the real part of even q and the
 * imaginary part of odd q, and k^(q+1) for the other. Needs k >= 0, y or k nonzero,
 * and an order of at most 20. */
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
