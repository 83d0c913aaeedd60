/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_BATCH_H
#define KFRT_BATCH_H

#include "base.h"

/* A spin is an array of doubles, so that it needs no special alignment and may be copied. Its first
 * entry is the offset of the coefficients, chosen to align them where it was made; or 0, if the
 * spin was outside the domain. */
KFRT_INLINE double* kfrt_place_coefficients(double* spin) {
  const size_t offset = 4 - (size_t)((uintptr_t)spin / sizeof(double) % 4);
  spin[0] = (double)offset;
  return spin + offset;
}

/* Evaluates `width` points from index `at` on. It reads all its inputs before it writes. */
typedef void (*kfrt_block)(const double* coefficients, const double* const* in, double* const* out,
                           size_t at);

typedef struct {
  size_t width; /* At most 64. */
  size_t inputs;
  size_t outputs;
  /* For each input, the ends of the open interval that is its domain. */
  const double* bounds;
  kfrt_block block;
} kfrt_kernel;

/* One bit for each of `count` points, set if it is outside the domain. */
KFRT_INLINE uint64_t kfrt_outside(const kfrt_kernel* kernel, const double* const* in, size_t at,
                                  size_t count) {
  uint64_t outside = 0;
  for (size_t j = 0; j < kernel->inputs; ++j) {
    for (size_t i = 0; i < count; ++i) {
      const double u = in[j][at + i];
      if (!(u > kernel->bounds[2 * j] && u < kernel->bounds[2 * j + 1]))
        outside |= UINT64_C(1) << i;
    }
  }
  return outside;
}

/* A quick test of a whole block. It may say no, in which case kfrt_outside decides. */
KFRT_INLINE int kfrt_all_inside(const kfrt_kernel* kernel, const double* const* in, size_t at) {
#if KFRT_GNU
  typedef double pair __attribute__((vector_size(16)));
  typedef int64_t flags __attribute__((vector_size(16)));
  flags inside = {-1, -1};
  for (size_t j = 0; j < kernel->inputs; ++j) {
    const pair low = {kernel->bounds[2 * j], kernel->bounds[2 * j]};
    const pair high = {kernel->bounds[2 * j + 1], kernel->bounds[2 * j + 1]};
    for (size_t i = 0; i + 1 < kernel->width; i += 2) {
      pair u;
      memcpy(&u, in[j] + at + i, sizeof u);
      inside &= (flags)(u > low) & (flags)(u < high);
    }
  }
  return kernel->width % 2 == 0 && (inside[0] & inside[1]) != 0;
#else
  (void)kernel, (void)in, (void)at;
  return 0;
#endif
}

/* The last few points run as a padded block, so a result never depends on its place in the batch.
 */
KFRT_INLINE void kfrt_short_block(const kfrt_kernel* kernel, const double* coefficients,
                                  const double* const* in, double* const* out, size_t at,
                                  size_t count, double* scratch, double** rows) {
  for (size_t j = 0; j < kernel->inputs + kernel->outputs; ++j)
    rows[j] = scratch + j * kernel->width;
  for (size_t j = 0; j < kernel->inputs; ++j) {
    for (size_t i = 0; i < kernel->width; ++i) rows[j][i] = in[j][i < count ? at + i : at];
  }
  kernel->block(coefficients, (const double* const*)rows, rows + kernel->inputs, 0);
  for (size_t j = 0; j < kernel->outputs; ++j) {
    for (size_t i = 0; i < count; ++i) out[j][at + i] = rows[kernel->inputs + j][i];
  }
}

/* Returns the number of points outside the domain, whose outputs are NaN. `rows` has a pointer for
 * each input and output, and `scratch` has `width` doubles for each. */
KFRT_INLINE size_t kfrt_batch(const kfrt_kernel* kernel, const double* spin, size_t n,
                              const double* const* in, double* const* out, double* scratch,
                              double** rows) {
  const size_t offset = (size_t)(int)spin[0];
  size_t failures = 0;
  for (size_t at = 0; at < n; at += kernel->width) {
    const size_t count = n - at < kernel->width ? n - at : kernel->width;
    uint64_t outside = ~UINT64_C(0);
    if (offset != 0 && count == kernel->width) {
      outside = kfrt_all_inside(kernel, in, at) ? 0 : kfrt_outside(kernel, in, at, count);
      kernel->block(spin + offset, in, out, at);
    } else if (offset != 0) {
      outside = kfrt_outside(kernel, in, at, count);
      kfrt_short_block(kernel, spin + offset, in, out, at, count, scratch, rows);
    }
    for (size_t i = 0; outside != 0 && i < count; ++i, outside >>= 1) {
      if ((outside & 1) == 0) continue;
      for (size_t j = 0; j < kernel->outputs; ++j) out[j][at + i] = NAN;
      ++failures;
    }
  }
  return failures;
}

#endif
