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

/* Evaluates the first `count` points, a whole number of blocks. It reads the inputs of a point
 * before it writes its outputs. */
typedef void (*kfrt_blocks)(const double* coefficients, const double* const* in, double* const* out,
                            size_t count);

/* A part of that work, for the block from index `at` on. `carry` takes values to later parts. */
typedef void (*kfrt_segment)(const double* coefficients, const double* const* in,
                             double* const* out, size_t at, double* carry);

typedef struct {
  size_t width; /* The points in a block. */
  size_t tile;  /* The points that a segment runs on before the next starts. */
  size_t count;
  const kfrt_segment* segments;
} kfrt_tiling;

/* The body of a kfrt_blocks. `carry` has a tile of doubles for each value that is carried. */
KFRT_INLINE void kfrt_run_tiles(const kfrt_tiling* tiling, const double* coefficients,
                                const double* const* in, double* const* out, size_t count,
                                double* carry) {
  for (size_t start = 0; start < count; start += tiling->tile) {
    const size_t length = count - start < tiling->tile ? count - start : tiling->tile;
    for (size_t j = 0; j < tiling->count; ++j) {
      for (size_t i = 0; i < length; i += tiling->width)
        tiling->segments[j](coefficients, in, out, start + i, carry + i);
    }
  }
}

/* The most blocks that are checked against the domain, and then evaluated, in one go. */
#define KFRT_RUN 128

typedef struct {
  size_t width; /* The points in a block: at most 64. */
  size_t inputs;
  size_t outputs;
  /* For each input, the ends of the open interval that is its domain. */
  const double* bounds;
  kfrt_blocks blocks;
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

/* A quick test of many points. It may say no, in which case kfrt_outside decides. */
KFRT_INLINE int kfrt_all_inside(const kfrt_kernel* kernel, const double* const* in, size_t at,
                                size_t count) {
#if KFRT_GNU
#if defined(__AVX__) || defined(__clang__)
  enum { lanes = 4 };
#else
  enum { lanes = 2 }; /* gcc compares a vector that is too wide one lane at a time. */
#endif
  typedef double values __attribute__((vector_size(8 * lanes)));
  typedef int64_t flags __attribute__((vector_size(8 * lanes)));
  flags inside = {0};
  int64_t all = count % lanes == 0;
  inside = ~inside;
  for (size_t j = 0; j < kernel->inputs; ++j) {
    for (size_t i = 0; i + lanes <= count; i += lanes) {
      values u;
      memcpy(&u, in[j] + at + i, sizeof u);
      inside &= (flags)(u > kernel->bounds[2 * j]) & (flags)(u < kernel->bounds[2 * j + 1]);
    }
  }
  for (int i = 0; i < lanes; ++i) all &= inside[i];
  return all != 0;
#else
  (void)kernel, (void)in, (void)at, (void)count;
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
  kernel->blocks(coefficients, (const double* const*)rows, rows + kernel->inputs, kernel->width);
  for (size_t j = 0; j < kernel->outputs; ++j) {
    for (size_t i = 0; i < count; ++i) out[j][at + i] = rows[kernel->inputs + j][i];
  }
}

KFRT_INLINE void kfrt_whole_blocks(const kfrt_kernel* kernel, const double* coefficients,
                                   const double* const* in, double* const* out, size_t at,
                                   size_t count, double** rows) {
  const double** inputs = (const double**)rows;
  for (size_t j = 0; j < kernel->inputs; ++j) inputs[j] = in[j] + at;
  for (size_t j = 0; j < kernel->outputs; ++j) rows[kernel->inputs + j] = out[j] + at;
  kernel->blocks(coefficients, inputs, rows + kernel->inputs, count);
}

/* Gives NaN to each point from `at` on whose bit is set, and returns their number. */
KFRT_INLINE size_t kfrt_reject(const kfrt_kernel* kernel, double* const* out, size_t at,
                               uint64_t outside) {
  size_t failures = 0;
  for (; outside != 0; ++at, outside >>= 1) {
    if ((outside & 1) == 0) continue;
    for (size_t j = 0; j < kernel->outputs; ++j) out[j][at] = NAN;
    ++failures;
  }
  return failures;
}

/* Returns the number of points outside the domain, whose outputs are NaN. `rows` has a pointer for
 * each input and output, and `scratch` has `width` doubles for each. */
KFRT_INLINE size_t kfrt_batch(const kfrt_kernel* kernel, const double* spin, size_t n,
                              const double* const* in, double* const* out, double* scratch,
                              double** rows) {
  const size_t offset = (size_t)(int)spin[0];
  const size_t width = kernel->width;
  size_t failures = 0;
  size_t at = 0;
  if (offset == 0) {
    for (; at < n; ++at) kfrt_reject(kernel, out, at, 1);
    return n;
  }
  while (n - at >= width) {
    uint64_t outside[KFRT_RUN];
    const size_t blocks = (n - at) / width < KFRT_RUN ? (n - at) / width : KFRT_RUN;
    const size_t doubtful = kfrt_all_inside(kernel, in, at, blocks * width) ? 0 : blocks;
    for (size_t i = 0; i < doubtful; ++i)
      outside[i] = kfrt_outside(kernel, in, at + i * width, width);
    kfrt_whole_blocks(kernel, spin + offset, in, out, at, blocks * width, rows);
    for (size_t i = 0; i < doubtful; ++i)
      failures += kfrt_reject(kernel, out, at + i * width, outside[i]);
    at += blocks * width;
  }
  if (at < n) {
    const uint64_t outside = kfrt_outside(kernel, in, at, n - at);
    kfrt_short_block(kernel, spin + offset, in, out, at, n - at, scratch, rows);
    failures += kfrt_reject(kernel, out, at, outside);
  }
  return failures;
}

#endif
