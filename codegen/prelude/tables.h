/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_TABLES_H
#define KFRT_TABLES_H

#include "quad.h"

/* out[i] = work[pairs[2i]] * work[pairs[2i + 1]], in order, so `out` may lie within `work`. */
KFRT_INLINE void kfrt_products(const double* work, size_t count, const uint32_t* pairs,
                               double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[pairs[2 * i]] * work[pairs[2 * i + 1]];
}

KFRT_INLINE void kfrt_gather(const double* work, size_t count, const uint32_t* sources,
                             double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[sources[i]];
}

/* The strips that run at once, to hide the latency of each. */
#define KFRT_GROUP 4
/* A strip's place is its index into `work`, above this many bits for its block. */
#define KFRT_BLOCK_BITS 12

KFRT_INLINE void kfrt_add_strip(const double* work, uint32_t place, const kfrt_quad* polynomial,
                                double* out) {
  const double column = work[place >> KFRT_BLOCK_BITS];
  double* sums = out + (size_t)4 * (place & ((1U << KFRT_BLOCK_BITS) - 1));
  KFRT_QUAD_STORE(sums, KFRT_QUAD_FMA(*polynomial, KFRT_QUAD_SPLAT(column), KFRT_QUAD_LOAD(sums)));
}

/* Sums the rows of a table, in blocks of four. A strip adds to its block a value of `work` times
 * four polynomials, whose weights start at the highest power. A group's shape is twice the length
 * of those, plus 1 if they are in the square of `base` and not in `base`. */
KFRT_INLINE void kfrt_sums(const double* work, double base, size_t blocks, size_t groups,
                           const uint32_t* shapes, const uint32_t* places, const double* weights,
                           double* out) {
  const double variables[2] = {base, base * base};
  memset(out, 0, 4 * blocks * sizeof *out);
  for (size_t group = 0; group < groups; ++group, places += KFRT_GROUP) {
    const kfrt_quad u = KFRT_QUAD_SPLAT(variables[shapes[group] % 2]);
    const double* end = weights + (size_t)16 * (shapes[group] / 2);
    kfrt_quad first = KFRT_QUAD_LOAD(weights);
    kfrt_quad second = KFRT_QUAD_LOAD(weights + 4);
    kfrt_quad third = KFRT_QUAD_LOAD(weights + 8);
    kfrt_quad fourth = KFRT_QUAD_LOAD(weights + 12);
    for (weights += 16; weights != end; weights += 16) {
      first = KFRT_QUAD_FMA(first, u, KFRT_QUAD_LOAD(weights));
      second = KFRT_QUAD_FMA(second, u, KFRT_QUAD_LOAD(weights + 4));
      third = KFRT_QUAD_FMA(third, u, KFRT_QUAD_LOAD(weights + 8));
      fourth = KFRT_QUAD_FMA(fourth, u, KFRT_QUAD_LOAD(weights + 12));
    }
    kfrt_add_strip(work, places[0], &first, out);
    kfrt_add_strip(work, places[1], &second, out);
    kfrt_add_strip(work, places[2], &third, out);
    kfrt_add_strip(work, places[3], &fourth, out);
  }
}

#endif
