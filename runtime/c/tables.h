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

/* A sparse matrix times `work`, four rows at a time. Block b has 4 * lengths[b] columns, each with
 * an index into `work` and four weights. Four sums run at once, to hide the latency of each. */
KFRT_INLINE void kfrt_sums(const double* work, size_t blocks, const uint32_t* lengths,
                           const uint32_t* columns, const double* weights, double* out) {
  for (size_t block = 0; block < blocks; ++block) {
    kfrt_quad first = KFRT_QUAD_SPLAT(0.0);
    kfrt_quad second = first;
    kfrt_quad third = first;
    kfrt_quad fourth = first;
    for (uint32_t step = lengths[block]; step > 0; --step, columns += 4, weights += 16) {
      first = KFRT_QUAD_FMA(KFRT_QUAD_LOAD(weights), KFRT_QUAD_SPLAT(work[columns[0]]), first);
      second =
          KFRT_QUAD_FMA(KFRT_QUAD_LOAD(weights + 4), KFRT_QUAD_SPLAT(work[columns[1]]), second);
      third = KFRT_QUAD_FMA(KFRT_QUAD_LOAD(weights + 8), KFRT_QUAD_SPLAT(work[columns[2]]), third);
      fourth =
          KFRT_QUAD_FMA(KFRT_QUAD_LOAD(weights + 12), KFRT_QUAD_SPLAT(work[columns[3]]), fourth);
    }
    KFRT_QUAD_STORE(out + 4 * block,
                    KFRT_QUAD_ADD(KFRT_QUAD_ADD(first, second), KFRT_QUAD_ADD(third, fourth)));
  }
}

#endif
