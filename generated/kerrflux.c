/* Made by: kerrflux emit --lang c --prefix kerrflux --series generated/series --eccentric-orbit
 * Operations: 31577 for a spin; then 1051 for each point of a batch, or 391 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#include "kerrflux.h"

#ifndef KFRT_BASE_H
#define KFRT_BASE_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Define KFRT_PORTABLE to use nothing beyond C99, or KFRT_DEVICE for CUDA device code.
 * To compile sooner, KFRT_NO_BATCH leaves out the batch, and KFRT_BATCH_BY_POINTS makes it a loop
 * of single calls. */
#if defined(KFRT_DEVICE) || defined(KFRT_NO_BATCH) || defined(KFRT_BATCH_BY_POINTS)
#define KFRT_VECTOR_BATCH 0
#else
#define KFRT_VECTOR_BATCH 1
#endif
#ifdef KFRT_DEVICE
#define KFRT_GNU 0
#define KFRT_STATIC static __device__
#define KFRT_INLINE static inline __device__
#define KFRT_ALIGNED
#elif defined(__GNUC__) && !defined(KFRT_PORTABLE)
#define KFRT_GNU 1
#define KFRT_STATIC static
#define KFRT_INLINE static inline __attribute__((unused))
#define KFRT_NOINLINE static __attribute__((noinline))
#define KFRT_ALIGNED __attribute__((aligned(64)))
#else
#define KFRT_GNU 0
#define KFRT_STATIC static
#define KFRT_INLINE static inline
#define KFRT_NOINLINE static
#define KFRT_ALIGNED
#endif

/* gcc takes a second to read <immintrin.h> and inline its wrappers, so it gets their builtins. */
#if KFRT_GNU && defined(__AVX__) && \
    (defined(__clang__) || defined(__INTEL_COMPILER) || defined(__NVCOMPILER))
#include <immintrin.h>
#define KFRT_FMA_256(a, b, c) _mm256_fmadd_pd(a, b, c)
#define KFRT_SQRT_256(a) _mm256_sqrt_pd(a)
#else
#define KFRT_FMA_256(a, b, c) __builtin_ia32_vfmaddpd256(a, b, c)
#define KFRT_SQRT_256(a) __builtin_ia32_sqrtpd256(a)
#endif

/* Without the instruction, fma() is a slow library call. */
#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA)
#define KFRT_FMA(a, b, c) fma(a, b, c)
#else
#define KFRT_FMA(a, b, c) ((a) * (b) + (c))
#endif

#define KFRT_ZEROS_8 0, 0, 0, 0, 0, 0, 0, 0
#define KFRT_ZEROS_16 KFRT_ZEROS_8, KFRT_ZEROS_8
#define KFRT_ZEROS_32 KFRT_ZEROS_16, KFRT_ZEROS_16
#define KFRT_ZEROS_64 KFRT_ZEROS_32, KFRT_ZEROS_32

#endif

#ifndef KFRT_SCALAR_H
#define KFRT_SCALAR_H


/* Each of these is NaN if an argument is. In C, pow(NaN, 0) and pow(1, NaN) are 1. */
KFRT_INLINE double kerrflux_sign(double u) { return u != u ? u : (u > 0) - (u < 0); }
KFRT_INLINE double kerrflux_orientation(double u) { return u != u ? u : u < 0 ? -1 : 1; }
KFRT_INLINE double kerrflux_pow(double u, double n) { return u != u || n != n ? u + n : pow(u, n); }
KFRT_INLINE double kerrflux_log_or_zero(double u) { return u == 0 ? 0 : log(u); }

/* A positive u is mantissa * 2^exponent, with the mantissa from sqrt(1/2) to sqrt(2). Adding
 * KFRT_CARRY to its bits carries into the exponent field just where the mantissa reaches sqrt(2).
 */
#define KFRT_ROOT_HALF UINT64_C(0x3fe6a09e667f3bcd)
#define KFRT_CARRY (UINT64_C(0x3ff0000000000000) - KFRT_ROOT_HALF)
#define KFRT_FRACTION UINT64_C(0x000fffffffffffff)
#define KFRT_LEAST_NORMAL 2.2250738585072014e-308
#define KFRT_TWO_TO_52 4503599627370496.0

KFRT_INLINE uint64_t kerrflux_carried_bits(double u) {
  uint64_t bits;
  if (u < KFRT_LEAST_NORMAL) u *= KFRT_TWO_TO_52;
  memcpy(&bits, &u, sizeof bits);
  return bits + KFRT_CARRY;
}

KFRT_INLINE double kerrflux_exponent(double u) {
  return (int)(kerrflux_carried_bits(u) >> 52) - (u < KFRT_LEAST_NORMAL ? 1075 : 1023);
}

KFRT_INLINE double kerrflux_mantissa(double u) {
  const uint64_t bits = (kerrflux_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF;
  memcpy(&u, &bits, sizeof u);
  return u;
}

#endif

#ifndef KFRT_QUAD_H
#define KFRT_QUAD_H


/* Four doubles side by side. The vector forms are macros because a function that takes a vector
 * wider than the machine's draws a warning. */
#if KFRT_GNU

typedef double kerrflux_quad __attribute__((vector_size(32)));
typedef double kerrflux_stored_quad __attribute__((vector_size(32), aligned(8), may_alias));
#define KFRT_QUAD(a, b, c, d) (__extension__(kerrflux_quad){a, b, c, d})
#define KFRT_QUAD_LOAD(from) (*(const kerrflux_stored_quad*)(from))
#define KFRT_QUAD_STORE(to, a) (*(kerrflux_stored_quad*)(to) = (a))
#define KFRT_QUAD_LANE(a, i) ((a)[i])
#define KFRT_QUAD_ADD(a, b) ((a) + (b))
#define KFRT_QUAD_MUL(a, b) ((a) * (b))
#define KFRT_QUAD_DIV(a, b) ((a) / (b))
#else
typedef struct {
  double lane[4];
} kerrflux_quad;

/* Functions take the prefix of their file, and macros do not. */
#define KFRT_QUAD kerrflux_quad_of
#define KFRT_QUAD_LOAD kerrflux_quad_load
#define KFRT_QUAD_STORE kerrflux_quad_store
#define KFRT_QUAD_ADD kerrflux_quad_add
#define KFRT_QUAD_MUL kerrflux_quad_mul
#define KFRT_QUAD_DIV kerrflux_quad_div

KFRT_INLINE kerrflux_quad KFRT_QUAD(double a, double b, double c, double d) {
  const kerrflux_quad quad = {{a, b, c, d}};
  return quad;
}
KFRT_INLINE kerrflux_quad KFRT_QUAD_LOAD(const double* from) {
  return KFRT_QUAD(from[0], from[1], from[2], from[3]);
}
KFRT_INLINE void KFRT_QUAD_STORE(double* to, kerrflux_quad a) { memcpy(to, a.lane, sizeof a.lane); }
#define KFRT_QUAD_LANE(a, i) ((a).lane[i])
KFRT_INLINE kerrflux_quad KFRT_QUAD_ADD(kerrflux_quad a, kerrflux_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] += b.lane[i];
  return a;
}
KFRT_INLINE kerrflux_quad KFRT_QUAD_MUL(kerrflux_quad a, kerrflux_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] *= b.lane[i];
  return a;
}
KFRT_INLINE kerrflux_quad KFRT_QUAD_DIV(kerrflux_quad a, kerrflux_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] /= b.lane[i];
  return a;
}
#endif

#define KFRT_QUAD_SPLAT(a) KFRT_QUAD(a, a, a, a)
#define KFRT_QUAD_SUM(a) \
  ((KFRT_QUAD_LANE(a, 0) + KFRT_QUAD_LANE(a, 2)) + (KFRT_QUAD_LANE(a, 1) + KFRT_QUAD_LANE(a, 3)))
#if KFRT_GNU && defined(__FMA__)
#define KFRT_QUAD_FMA(a, b, c) KFRT_FMA_256(a, b, c)
#else
#define KFRT_QUAD_FMA(a, b, c) KFRT_QUAD_ADD(KFRT_QUAD_MUL(a, b), c)
#endif
/* Defines t as four coefficients times u, plus v. Most of a long program is such lines. */
#define KFRT_TERM4(t, i, u, v) \
  const kerrflux_quad t = KFRT_QUAD_FMA(KFRT_QUAD_LOAD(c + (i)), KFRT_QUAD_SPLAT(u), v)

#endif

#if KFRT_VECTOR_BATCH
#ifndef KFRT_WIDE_H
#define KFRT_WIDE_H


/* The machine's widest vector of doubles, or one double where we know of none. */
#if KFRT_GNU && defined(__AVX512F__)
#include <immintrin.h>
#define KFRT_WIDTH 8
#define KFRT_WIDE_SPLAT(a) _mm512_set1_pd(a)
#define KFRT_WIDE_SQRT(a) _mm512_maskz_sqrt_pd(0xff, a)
#define KFRT_WIDE_FMA(a, b, c) _mm512_fmadd_pd(a, b, c)
#elif KFRT_GNU && defined(__AVX__)
#define KFRT_WIDTH 4
#define KFRT_WIDE_SPLAT(a) (__extension__(kerrflux_wide){a, a, a, a})
#define KFRT_WIDE_SQRT(a) KFRT_SQRT_256(a)
#if defined(__FMA__)
#define KFRT_WIDE_FMA(a, b, c) KFRT_FMA_256(a, b, c)
#endif
#elif KFRT_GNU && defined(__SSE2__)
#include <emmintrin.h>
#define KFRT_WIDTH 2
#define KFRT_WIDE_SPLAT(a) _mm_set1_pd(a)
#define KFRT_WIDE_SQRT(a) _mm_sqrt_pd(a)
#elif KFRT_GNU && defined(__aarch64__)
#include <arm_neon.h>
#define KFRT_WIDTH 2
#define KFRT_WIDE_SPLAT(a) ((kerrflux_wide)vdupq_n_f64(a))
#define KFRT_WIDE_SQRT(a) ((kerrflux_wide)vsqrtq_f64((float64x2_t)(a)))
#define KFRT_WIDE_FMA(a, b, c) \
  ((kerrflux_wide)vfmaq_f64((float64x2_t)(c), (float64x2_t)(a), (float64x2_t)(b)))
#else
#define KFRT_WIDTH 1
#define KFRT_WIDE_SPLAT(a) (a)
#define KFRT_WIDE_SQRT(a) sqrt(a)
#define KFRT_WIDE_FMA(a, b, c) KFRT_FMA(a, b, c)
#endif
#ifndef KFRT_WIDE_FMA
#define KFRT_WIDE_FMA(a, b, c) ((a) * (b) + (c))
#endif

#if KFRT_WIDTH > 1
typedef double kerrflux_wide __attribute__((vector_size(8 * KFRT_WIDTH)));
typedef uint64_t kerrflux_wide_bits __attribute__((vector_size(8 * KFRT_WIDTH)));

/* `yes` in the lanes where u is subnormal, and `no` in the rest. */
KFRT_INLINE kerrflux_wide kerrflux_wide_if_subnormal(kerrflux_wide u, double yes, double no) {
  const kerrflux_wide_bits mask = (kerrflux_wide_bits)(u < KFRT_WIDE_SPLAT(KFRT_LEAST_NORMAL));
  return (kerrflux_wide)((mask & (kerrflux_wide_bits)KFRT_WIDE_SPLAT(yes)) |
                     (~mask & (kerrflux_wide_bits)KFRT_WIDE_SPLAT(no)));
}

KFRT_INLINE kerrflux_wide_bits kerrflux_wide_carried_bits(kerrflux_wide u) {
  return (kerrflux_wide_bits)(u * kerrflux_wide_if_subnormal(u, KFRT_TWO_TO_52, 1)) + KFRT_CARRY;
}

KFRT_INLINE kerrflux_wide kerrflux_wide_exponent(kerrflux_wide u) {
  /* Few machines convert 64-bit lanes, so the field goes into the low bits of 2^52. */
  const kerrflux_wide_bits field = kerrflux_wide_carried_bits(u) >> 52;
  return (kerrflux_wide)(field | (kerrflux_wide_bits)KFRT_WIDE_SPLAT(KFRT_TWO_TO_52)) -
         kerrflux_wide_if_subnormal(u, KFRT_TWO_TO_52 + 1075, KFRT_TWO_TO_52 + 1023);
}

KFRT_INLINE kerrflux_wide kerrflux_wide_mantissa(kerrflux_wide u) {
  return (kerrflux_wide)((kerrflux_wide_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF);
}
#else
typedef double kerrflux_wide;
KFRT_INLINE kerrflux_wide kerrflux_wide_exponent(kerrflux_wide u) { return kerrflux_exponent(u); }
KFRT_INLINE kerrflux_wide kerrflux_wide_mantissa(kerrflux_wide u) { return kerrflux_mantissa(u); }
#endif

KFRT_INLINE kerrflux_wide kerrflux_wide_load(const double* from) {
  kerrflux_wide u;
  memcpy(&u, from, sizeof u);
  return u;
}

KFRT_INLINE void kerrflux_wide_store(double* to, kerrflux_wide u) { memcpy(to, &u, sizeof u); }

/* A function that has no vector form, lane by lane. */
KFRT_INLINE kerrflux_wide kerrflux_wide_map(double (*function)(double), kerrflux_wide u) {
  double lanes[KFRT_WIDTH];
  kerrflux_wide_store(lanes, u);
  for (int i = 0; i < KFRT_WIDTH; ++i) lanes[i] = function(lanes[i]);
  return kerrflux_wide_load(lanes);
}

/* A block of the batch has three vectors, so its value t is ta, tb and tc. */
#define KFRT_DEFINE3(t, first, second, third) \
  const kerrflux_wide t##a = (first), t##b = (second), t##c = (third)
#define KFRT_SPLAT3(t, u) KFRT_DEFINE3(t, KFRT_WIDE_SPLAT(u), t##a, t##a)
#define KFRT_ADD3(t, u, v) KFRT_DEFINE3(t, u##a + v##a, u##b + v##b, u##c + v##c)
#define KFRT_MUL3(t, u, v) KFRT_DEFINE3(t, (u##a) * (v##a), (u##b) * (v##b), (u##c) * (v##c))
#define KFRT_FMA3(t, u, v, w)                                                       \
  KFRT_DEFINE3(t, KFRT_WIDE_FMA(u##a, v##a, w##a), KFRT_WIDE_FMA(u##b, v##b, w##b), \
               KFRT_WIDE_FMA(u##c, v##c, w##c))
/* c[i] u + v, and u v + c[i], where c is a segment's coefficients. */
#define KFRT_TERM3(t, i, u, v) \
  KFRT_SPLAT3(t##k, c[i]);     \
  KFRT_FMA3(t, t##k, u, v)
#define KFRT_STEP3(t, i, u, v) \
  KFRT_SPLAT3(t##k, c[i]);     \
  KFRT_FMA3(t, u, v, t##k)
#define KFRT_LOAD3(t, from)                                                  \
  KFRT_DEFINE3(t, kerrflux_wide_load(from), kerrflux_wide_load((from) + KFRT_WIDTH), \
               kerrflux_wide_load((from) + 2 * KFRT_WIDTH))
#define KFRT_STORE3(to, t)                                              \
  (kerrflux_wide_store(to, t##a), kerrflux_wide_store((to) + KFRT_WIDTH, t##b), \
   kerrflux_wide_store((to) + 2 * KFRT_WIDTH, t##c))

#endif

#endif

#ifndef KFRT_TABLES_H
#define KFRT_TABLES_H


/* out[i] = work[pairs[2i]] * work[pairs[2i + 1]], in order, so `out` may lie within `work`. */
KFRT_INLINE void kerrflux_products(const double* work, size_t count, const uint32_t* pairs,
                               double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[pairs[2 * i]] * work[pairs[2 * i + 1]];
}

KFRT_INLINE void kerrflux_gather(const double* work, size_t count, const uint32_t* sources,
                             double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[sources[i]];
}

/* The strips that run at once, to hide the latency of each. */
#define KFRT_GROUP 4
/* A strip's place is its index into `work`, above this many bits for its block. */
#define KFRT_BLOCK_BITS 12

KFRT_INLINE void kerrflux_add_strip(const double* work, uint32_t place, const kerrflux_quad* polynomial,
                                double* out) {
  const double column = work[place >> KFRT_BLOCK_BITS];
  double* sums = out + (size_t)4 * (place & ((1U << KFRT_BLOCK_BITS) - 1));
  KFRT_QUAD_STORE(sums, KFRT_QUAD_FMA(*polynomial, KFRT_QUAD_SPLAT(column), KFRT_QUAD_LOAD(sums)));
}

/* Sums the rows of a table, in blocks of four. A strip adds to its block a value of `work` times
 * four polynomials, whose weights start at the highest power. A group's shape is twice the length
 * of those, plus 1 if they are in the square of `base` and not in `base`. */
KFRT_INLINE void kerrflux_sums(const double* work, double base, size_t blocks, size_t groups,
                           const uint32_t* shapes, const uint32_t* places, const double* weights,
                           double* out) {
  const double variables[2] = {base, base * base};
  memset(out, 0, 4 * blocks * sizeof *out);
  for (size_t group = 0; group < groups; ++group, places += KFRT_GROUP) {
    const kerrflux_quad u = KFRT_QUAD_SPLAT(variables[shapes[group] % 2]);
    const double* end = weights + (size_t)16 * (shapes[group] / 2);
    kerrflux_quad first = KFRT_QUAD_LOAD(weights);
    kerrflux_quad second = KFRT_QUAD_LOAD(weights + 4);
    kerrflux_quad third = KFRT_QUAD_LOAD(weights + 8);
    kerrflux_quad fourth = KFRT_QUAD_LOAD(weights + 12);
    for (weights += 16; weights != end; weights += 16) {
      first = KFRT_QUAD_FMA(first, u, KFRT_QUAD_LOAD(weights));
      second = KFRT_QUAD_FMA(second, u, KFRT_QUAD_LOAD(weights + 4));
      third = KFRT_QUAD_FMA(third, u, KFRT_QUAD_LOAD(weights + 8));
      fourth = KFRT_QUAD_FMA(fourth, u, KFRT_QUAD_LOAD(weights + 12));
    }
    kerrflux_add_strip(work, places[0], &first, out);
    kerrflux_add_strip(work, places[1], &second, out);
    kerrflux_add_strip(work, places[2], &third, out);
    kerrflux_add_strip(work, places[3], &fourth, out);
  }
}

#endif

#ifndef KFRT_BATCH_H
#define KFRT_BATCH_H


/* A spin is an array of doubles, so that it needs no special alignment and may be copied. Its first
 * entry is the offset of the coefficients, chosen to align them where it was made; or 0, if the
 * spin was outside the domain. */
KFRT_INLINE double* kerrflux_place_coefficients(double* spin) {
  const size_t offset = 4 - (size_t)((uintptr_t)spin / sizeof(double) % 4);
  spin[0] = (double)offset;
  return spin + offset;
}

/* Evaluates the first `count` points, a whole number of blocks. It reads the inputs of a point
 * before it writes its outputs. */
typedef void (*kerrflux_blocks)(const double* coefficients, const double* const* in, double* const* out,
                            size_t count);

/* A part of that work, for the block from index `at` on. `carry` takes values to later parts. */
typedef void (*kerrflux_segment)(const double* coefficients, const double* const* in,
                             double* const* out, size_t at, double* carry);

typedef struct {
  size_t width; /* The points in a block. */
  size_t tile;  /* The points that a segment runs on before the next starts. */
  size_t count;
  const kerrflux_segment* segments;
} kerrflux_tiling;

/* The body of a kerrflux_blocks. `carry` has a tile of doubles for each value that is carried. */
KFRT_INLINE void kerrflux_run_tiles(const kerrflux_tiling* tiling, const double* coefficients,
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
  kerrflux_blocks blocks;
} kerrflux_kernel;

/* One bit for each of `count` points, set if it is outside the domain. */
KFRT_INLINE uint64_t kerrflux_outside(const kerrflux_kernel* kernel, const double* const* in, size_t at,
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

/* A quick test of many points. It may say no, in which case kerrflux_outside decides. */
KFRT_INLINE int kerrflux_all_inside(const kerrflux_kernel* kernel, const double* const* in, size_t at,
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
KFRT_INLINE void kerrflux_short_block(const kerrflux_kernel* kernel, const double* coefficients,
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

KFRT_INLINE void kerrflux_whole_blocks(const kerrflux_kernel* kernel, const double* coefficients,
                                   const double* const* in, double* const* out, size_t at,
                                   size_t count, double** rows) {
  const double** inputs = (const double**)rows;
  for (size_t j = 0; j < kernel->inputs; ++j) inputs[j] = in[j] + at;
  for (size_t j = 0; j < kernel->outputs; ++j) rows[kernel->inputs + j] = out[j] + at;
  kernel->blocks(coefficients, inputs, rows + kernel->inputs, count);
}

/* Gives NaN to each point from `at` on whose bit is set, and returns their number. */
KFRT_INLINE size_t kerrflux_reject(const kerrflux_kernel* kernel, double* const* out, size_t at,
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
KFRT_INLINE size_t kerrflux_batch(const kerrflux_kernel* kernel, const double* spin, size_t n,
                              const double* const* in, double* const* out, double* scratch,
                              double** rows) {
  const size_t offset = (size_t)(int)spin[0];
  const size_t width = kernel->width;
  size_t failures = 0;
  size_t at = 0;
  if (offset == 0) {
    for (; at < n; ++at) kerrflux_reject(kernel, out, at, 1);
    return n;
  }
  while (n - at >= width) {
    uint64_t outside[KFRT_RUN];
    const size_t blocks = (n - at) / width < KFRT_RUN ? (n - at) / width : KFRT_RUN;
    const size_t doubtful = kerrflux_all_inside(kernel, in, at, blocks * width) ? 0 : blocks;
    for (size_t i = 0; i < doubtful; ++i)
      outside[i] = kerrflux_outside(kernel, in, at + i * width, width);
    kerrflux_whole_blocks(kernel, spin + offset, in, out, at, blocks * width, rows);
    for (size_t i = 0; i < doubtful; ++i)
      failures += kerrflux_reject(kernel, out, at + i * width, outside[i]);
    at += blocks * width;
  }
  if (at < n) {
    const uint64_t outside = kerrflux_outside(kernel, in, at, n - at);
    kerrflux_short_block(kernel, spin + offset, in, out, at, n - at, scratch, rows);
    failures += kerrflux_reject(kernel, out, at, outside);
  }
  return failures;
}

#endif

#ifndef KFRT_POLYGAMMA_H
#define KFRT_POLYGAMMA_H


/* Four complex numbers. */
typedef struct {
  kerrflux_quad re;
  kerrflux_quad im;
} kerrflux_complex_quad;

KFRT_INLINE void kerrflux_multiply(kerrflux_complex_quad* u, const kerrflux_complex_quad* by) {
  const kerrflux_quad minus_im = KFRT_QUAD_MUL(by->im, KFRT_QUAD_SPLAT(-1.0));
  const kerrflux_quad re = KFRT_QUAD_FMA(u->re, by->re, KFRT_QUAD_MUL(u->im, minus_im));
  u->im = KFRT_QUAD_FMA(u->re, by->im, KFRT_QUAD_MUL(u->im, by->re));
  u->re = re;
}

KFRT_INLINE void kerrflux_splat_complex(kerrflux_complex_quad* u, double re, double im) {
  u->re = KFRT_QUAD_SPLAT(re);
  u->im = KFRT_QUAD_SPLAT(im);
}

/* The tail of DLMF 5.15.8 is the sum over j of B_2j (2j + q - 1)! / (2j)! u^j, for u = 1 / z^2.
 * These are twelve of its terms, and what turns each into that for q + 1. */
#define KFRT_TAIL_QUADS 3
typedef struct {
  kerrflux_complex_quad terms[KFRT_TAIL_QUADS];
  kerrflux_quad growth[KFRT_TAIL_QUADS];
} kerrflux_tail;

KFRT_INLINE void kerrflux_tail_start(kerrflux_tail* tail, double u_re, double u_im) {
  static const double bernoulli_over_index[4 * KFRT_TAIL_QUADS] = {
      1.0 / 12,        -1.0 / 120,       1.0 / 252,     -1.0 / 240,
      1.0 / 132,       -691.0 / 32760,   1.0 / 12,      -3617.0 / 8160,
      43867.0 / 14364, -174611.0 / 6600, 77683.0 / 276, -236364091.0 / 65520};
  const double square_re = u_re * u_re - u_im * u_im;
  const double square_im = 2 * u_re * u_im;
  kerrflux_complex_quad powers, step;
  powers.re = KFRT_QUAD(u_re, square_re, u_re, square_re);
  powers.im = KFRT_QUAD(u_im, square_im, u_im, square_im);
  step.re = KFRT_QUAD(1.0, 1.0, square_re, square_re);
  step.im = KFRT_QUAD(0.0, 0.0, square_im, square_im);
  kerrflux_multiply(&powers, &step);
  kerrflux_splat_complex(&step, KFRT_QUAD_LANE(powers.re, 3), KFRT_QUAD_LANE(powers.im, 3));
  for (size_t j = 0; j < KFRT_TAIL_QUADS; ++j) {
    const kerrflux_quad weights = KFRT_QUAD_LOAD(bernoulli_over_index + 4 * j);
    tail->terms[j].re = KFRT_QUAD_MUL(powers.re, weights);
    tail->terms[j].im = KFRT_QUAD_MUL(powers.im, weights);
    tail->growth[j] =
        KFRT_QUAD_ADD(KFRT_QUAD(2.0, 4.0, 6.0, 8.0), KFRT_QUAD_SPLAT(8.0 * (double)j));
    kerrflux_multiply(&powers, &step);
  }
}

/* Adds the terms for q to the lanes of `sum`, and turns them into those for q + 1. */
KFRT_INLINE void kerrflux_tail_next(kerrflux_tail* tail, kerrflux_complex_quad* sum) {
  for (int j = KFRT_TAIL_QUADS - 1; j >= 0; --j) {
    kerrflux_complex_quad* terms = &tail->terms[j];
    sum->re = KFRT_QUAD_ADD(sum->re, terms->re);
    sum->im = KFRT_QUAD_ADD(sum->im, terms->im);
    terms->re = KFRT_QUAD_MUL(terms->re, tail->growth[j]);
    terms->im = KFRT_QUAD_MUL(terms->im, tail->growth[j]);
    tail->growth[j] = KFRT_QUAD_ADD(tail->growth[j], KFRT_QUAD_SPLAT(1.0));
  }
}

KFRT_INLINE double kerrflux_real_tail_next(kerrflux_tail* tail) {
  kerrflux_complex_quad sum;
  kerrflux_splat_complex(&sum, 0, 0);
  kerrflux_tail_next(tail, &sum);
  return KFRT_QUAD_SUM(sum.re);
}

/* For large |y| / k, from the expansion about z = i y / k itself. Each part is then a real series
 * of its own, the powers of k divide out on paper, and k = 0 is an ordinary point. */
KFRT_INLINE void kerrflux_polygamma_far(int order, double y, double k, double* out) {
  const double s = k / y;
  kerrflux_tail tail;
  kerrflux_tail_start(&tail, -s * s, 0);
  out[0] = log(fabs(y)) - kerrflux_real_tail_next(&tail);
  out[1] = copysign(1.5707963267948966, y) - s / 2;
  double factorial = 1; /* (q - 1)! */
  double power = 1 / y; /* y^-q */
  for (int q = 1; q <= order; ++q) {
    /* The signs are those of (-1)^(q-1) / i^q, and of its product with -1/i. */
    const double leading = (factorial + kerrflux_real_tail_next(&tail)) * power * (q % 4 < 2 ? -1 : 1);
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
KFRT_INLINE void kerrflux_polygamma_near(int order, double t, double k, int radius, double* out) {
  kerrflux_complex_quad inverses[KFRT_MOST_STEPS]; /* 1 / (j + i t), for j below n */
  kerrflux_complex_quad powers[KFRT_MOST_STEPS];   /* Those to the power q + 1 */
  int steps = 0;
  double n = 1;
  for (; n * n + t * t < radius * radius && steps < KFRT_MOST_STEPS; ++steps) {
    const kerrflux_quad j = KFRT_QUAD_ADD(KFRT_QUAD(0.0, 1.0, 2.0, 3.0), KFRT_QUAD_SPLAT(n));
    const kerrflux_quad inverse_norm =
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
  kerrflux_tail tail;
  kerrflux_tail_start(&tail, w_re * w_re - w_im * w_im, 2 * w_re * w_im);
  kerrflux_complex_quad w, w_power;
  kerrflux_splat_complex(&w, w_re, w_im);
  kerrflux_splat_complex(&w_power, 1, 0);

  double previous = 0;  /* (q - 1)!, or 0 where the logarithm takes its place */
  double factorial = 1; /* q! */
  double scale = -1;    /* (-1)^(q+1) / k^q */
  for (int q = 0; q <= order; ++q) {
    /* q! times the sum over j >= 1 of (j + i t)^-(q+1), from the small end. */
    kerrflux_complex_quad sum;
    kerrflux_splat_complex(&sum, previous / 4 + factorial / 8 * w_re, factorial / 8 * w_im);
    kerrflux_tail_next(&tail, &sum);
    kerrflux_multiply(&sum, &w_power);
    kerrflux_multiply(&w_power, &w);
    for (int step = steps - 1; step >= 0; --step) {
      sum.re = KFRT_QUAD_FMA(powers[step].re, KFRT_QUAD_SPLAT(factorial), sum.re);
      sum.im = KFRT_QUAD_FMA(powers[step].im, KFRT_QUAD_SPLAT(factorial), sum.im);
      kerrflux_multiply(&powers[step], &inverses[step]);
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
KFRT_INLINE void kerrflux_polygamma(int order, double y, double k, double* out) {
  /* From here on, the expansion and the e^(-2 pi t) that it omits are both good to 1e-17. */
  const int radius = 10 + order;
  if (fabs(y) < radius * k) {
    kerrflux_polygamma_near(order, y / k, k, radius, out);
  } else {
    kerrflux_polygamma_far(order, y, k, out);
  }
}

#endif

KFRT_STATIC const double kerrflux_constants[41] KFRT_ALIGNED = {
0,1177.8950445731289,718.3134847721815,7262.597644237947,-943.3040947561287,577.9391573840118,-3459.285282216391,
2672.568058335226,-544.4861988986071,212.67620861678006,-1515.598330157538,655.6533787971932,-168.77786848072563,
52.17523809523809,-245.07414691003805,80.4247719318987,-23.752380952380953,6.4,1.0,-1.0,.6931471805599453,
.13333333333333333,.15384615384615385,.18181818181818182,.2222222222222222,.2857142857142857,.4,.6666666666666666,
2.0,.10526315789473684,.11764705882352941,.09523809523809523,722.4239467300148,132.92263038548754,16.304761904761904,
44.30754346182918,8.152380952380952,3.0,4.0,5.0,6.0,
};

KFRT_STATIC const uint32_t kerrflux_pairs_113[450] = {
  106,42,41,60,41,72,41,62,41,74,41,59,41,71,41,84,
  41,66,41,78,59,59,71,71,60,60,72,72,41,83,41,75,
  50,60,50,62,41,63,50,59,50,71,51,60,51,72,50,63,
  50,75,51,59,51,71,50,72,50,74,52,59,52,71,50,83,
  55,59,55,71,56,59,56,71,41,94,84,84,41,100,60,62,
  72,74,94,94,41,104,83,83,84,86,72,71,41,93,60,59,
  84,83,71,74,72,75,59,62,60,63,50,84,50,94,94,93,
  83,86,84,87,100,100,71,75,72,78,74,74,59,63,60,66,
  62,62,60,61,72,73,41,61,41,73,41,105,50,105,52,105,
  41,64,41,76,50,61,50,73,61,61,73,73,61,59,73,71,
  60,64,72,76,41,88,41,85,41,68,41,80,41,92,85,85,
  85,83,84,88,41,65,41,77,84,85,41,95,41,81,73,76,
  76,76,71,76,72,77,41,69,61,64,64,64,59,64,60,65,
  50,65,50,77,50,85,105,105,51,105,50,64,50,76,114,59,
  118,62,115,71,119,74,41,124,41,126,41,123,41,125,50,123,
  50,124,50,125,50,126,60,125,72,126,84,150,125,59,126,71,
  125,125,126,126,150,83,150,150,41,150,41,154,72,124,126,74,
  60,123,125,62,50,150,94,154,84,156,150,86,72,162,126,124,
  71,124,126,75,60,164,125,123,59,123,125,63,114,61,115,73,
  180,64,181,76,125,61,126,73,120,85,118,64,119,76,114,65,
  115,77,114,189,115,190,196,88,150,85,180,59,181,71,114,64,
  115,76,41,189,41,190,115,208,181,77,41,209,73,190,187,64,
  126,76,72,190,114,213,180,65,41,214,61,189,125,64,60,189,
  187,59,188,71,129,64,140,76,50,189,50,190,41,220,188,76,
  129,61,140,73,41,236,41,237,41,238,125,236,126,237,41,242,
  50,236,41,241,237,71,236,59,50,241,50,242,50,237,238,83,
  150,238,242,71,237,74,237,237,241,59,236,62,236,236,231,64,
  236,61,229,76,237,73,41,267,41,268,41,287,41,294,50,267,
  50,268,
};

KFRT_STATIC const uint32_t kerrflux_pairs_342[12] = {
  61,54,73,54,64,54,76,54,178,54,179,54,
};

KFRT_STATIC const uint32_t kerrflux_shapes_348[29] = {
  20,10,7,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_places_348[116] = {
  73730,73742,73734,73735,73736,73736,73736,73736,73741,73737,241674,290827,245769,294922,253956,253961,
  303107,303114,339979,1400832,1404929,258048,258060,307201,307211,344069,352261,1409033,1413130,270339,270345,319492,
  319498,380940,356365,393230,405516,274433,323584,368645,503808,503820,507905,507915,512000,512010,516097,516107,
  966665,970762,614411,974853,1269763,1273860,978956,983051,622604,987148,626699,991243,630796,995341,638989,643085,
  999437,647171,647178,655364,655369,659461,1290244,663556,663562,1011716,667652,1015812,1294339,671747,671753,1019907,
  675843,1024003,688142,1032206,1310725,692229,1036293,696325,1040389,1314821,700428,1044480,1318912,704512,1048576,1052672,
  708608,1056768,1323008,1327104,712704,1060865,1331201,716801,1064961,1069057,720897,1073153,1335297,1339393,724993,1417225,
  1421322,1421322,1421322,1421322,
};

KFRT_STATIC const double kerrflux_weights_348[704] KFRT_ALIGNED = {
.09289728,KFRT_ZEROS_8,0,0,0,0,0,0,0,.18579456,-.1025390625,0,0,.18579456,KFRT_ZEROS_8,0,0,0,-.61056,
-.3076171875,-.15380859375,.12345679012345678,KFRT_ZEROS_8,0,0,0,0,-1.22112,.1728515625,-.3076171875,
.49382716049382713,-1.22112,-.3076171875,0,0,.1646090534979424,.6,-.15,.12345679012345678,0,0,0,0,1.4184,
1.44140625,.720703125,.37962962962962965,0,0,0,0,.49382716049382713,3.0,-.75,.49382716049382713,.75,-.1875,
.24691358024691357,0,2.8368,.7330729166666666,1.44140625,-.9506172839506173,2.8368,1.44140625,0,0,.012345679012345678,
6.2,-1.3,.13271604938271606,3.0,-.75,.49382716049382713,.75,-1.4,-2.125,-1.0625,-1.9166666666666667,0,
0,-.375,0,-1.4444444444444444,7.0,-.5,-1.4444444444444444,4.75,-.875,-.7222222222222222,3.0,-2.8,-1.7916666666666667,
-2.125,-.4444444444444444,-2.8,-2.125,-.75,0,-1.1111111111111112,5.0,1.25,-1.1944444444444444,4.0,.25,
-1.4444444444444444,3.25,.5,1.0,.5,1.5,0,0,.5,0,1.0,2.0,2.0,1.0,1.5,1.5,.5,1.0,1.0,1.0,1.0,1.0,1.0,1.0,
1.0,0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,-.1875,1.0,-.25,KFRT_ZEROS_8,0,0,0,0,0,-.75,3.0,-.75,1.5,KFRT_ZEROS_8,
0,0,0,0,-.5,3.3333333333333335,-.4166666666666667,3.0,KFRT_ZEROS_8,0,0,0,0,1.0,1.0,1.0,.5,KFRT_ZEROS_8,
0,0,0,0,1.0,1.0,1.0,1.0,KFRT_ZEROS_8,0,0,0,0,0,0,0,.49382716049382713,KFRT_ZEROS_8,0,0,0,0,0,0,-.5294117647058824,
-1.4444444444444444,0,0,0,-.75,KFRT_ZEROS_8,0,0,1.0,1.0,0,0,0,1.0,0,0,0,1.0,0,0,1.0,0,0,0,1.0,0,0,0,1.0,
0,0,0,-.5,-1.0,0,-.5,-1.9626168224299065,0,0,0,-.5,-1.0,0,-.5,-1.9626168224299065,0,0,0,0,1.0,0,0,0,1.0,
0,0,0,1.0,0,0,.9813084112149533,-.9813084112149533,-.25,-.25,0,0,0,0,.9813084112149533,-.9813084112149533,
-.25,-.25,0,0,0,0,0,1.0,0,-.5,-.5,-3.230769230769231,-.25,0,0,0,-.25,0,0,0,.125,.125,0,0,.16355140186915887,
0,0,0,.125,.125,0,0,.16355140186915887,0,0,0,0,0,-.2266955266955267,0,-.25,-.25,0,0,0,0,0,-.5,0,0,0,-.18018648018648017,
.02044392523364486,0,0,0,.02044392523364486,0,0,0,.125,0,0,0,0,1.0,1.0,-1.0,-.25476190476190474,0,0,0,
0,1.0,1.0,-1.0,-.25476190476190474,0,0,0,0,-1.0,-1.0,1.0,0,0,0,-1.9626168224299065,0,-1.0,-1.0,1.0,0,
0,-1.9626168224299065,0,0,-.6542056074766355,0,0,0,-.6542056074766355,0,0,0,0,0,-3.230769230769231,0,
0,-1.0769230769230769,0,-.19626168224299065,0,0,0,-.19626168224299065,0,0,0,1.0,1.0,0,0,1.0,1.0,0,0,-1.0,
-1.0,0,0,-.32710280373831774,0,0,0,-1.0,-1.0,0,0,-.32710280373831774,0,0,0,0,0,1.0,0,1.0,1.0,0,0,-.15476190476190477,
0,0,0,-1.0,-1.0,0,0,-.5384615384615384,0,0,0,0,0,1.0,1.0,-.5095238095238095,1.0,0,0,0,0,1.0,1.0,-.5095238095238095,
1.0,0,0,0,1.0,1.0,0,1.0,1.0,0,0,.7642857142857142,0,0,0,1.0,0,0,0,-.7642857142857142,0,0,0,-.75,-.75,
0,0,-1.5,-1.5,0,0,1.0,1.0,0,0,.7642857142857142,0,0,0,1.0,0,0,0,-.7642857142857142,0,0,0,-.75,-.75,0,
0,-1.5,-1.5,0,0,0,0,0,1.0,0,0,0,-1.47040101845958,1.0,0,0,0,.4642857142857143,0,0,0,-.4642857142857143,
0,0,0,-.75,0,0,0,-1.5,0,0,0,-.3230769230769231,0,0,0,0,0,0,1.0,1.0,0,0,0,.32710280373831774,0,0,0,.25,
0,0,0,-.5,0,0,0,.08492063492063492,0,0,0,.16355140186915887,0,0,0,-.49065420560747663,0,0,0,-.6542056074766355,
0,0,0,-.04279849768538737,0,0,0,-.25,0,0,0,1.0,0,0,0,.32710280373831774,0,0,0,.25,0,0,0,-.5,0,0,0,.08492063492063492,
0,0,0,.16355140186915887,0,0,0,-.49065420560747663,0,0,0,-.6542056074766355,0,0,0,-.04279849768538737,
0,0,0,-.25,0,0,0,1.0,0,0,0,1.0,KFRT_ZEROS_8,0,0,0,0,0,0,0,
};

KFRT_STATIC const uint32_t kerrflux_pairs_408[370] = {
  41,387,149,405,94,405,41,405,61,383,73,406,65,376,77,377,
  180,383,181,406,189,379,190,380,95,358,187,383,188,406,41,386,
  41,390,50,386,51,386,51,390,55,386,55,390,50,390,52,386,
  52,390,41,402,41,403,50,403,403,83,120,403,100,404,166,403,
  64,381,76,382,85,378,88,372,68,373,80,374,98,357,89,359,
  196,378,200,375,101,356,41,362,41,366,41,369,118,367,119,363,
  115,363,71,363,114,367,59,367,50,362,50,366,50,410,114,412,
  115,413,114,414,115,415,114,418,115,419,149,420,180,366,181,362,
  41,415,41,419,129,412,41,414,41,420,41,418,129,414,129,418,
  73,362,61,366,50,414,50,415,50,418,50,419,50,420,140,413,
  140,415,140,419,41,355,41,351,41,354,41,350,50,355,50,351,
  51,355,51,351,41,394,41,391,50,391,50,394,434,83,435,83,
  51,436,41,438,50,438,434,371,434,395,405,398,404,399,435,395,
  41,440,41,441,120,442,41,443,391,381,394,382,41,444,41,445,
  41,446,120,447,395,372,120,449,115,441,417,394,50,440,114,440,
  416,391,120,443,448,395,41,447,41,449,115,445,394,377,41,450,
  394,380,50,444,114,444,391,376,391,379,129,440,140,441,421,391,
  422,394,50,442,166,443,442,395,50,447,50,449,50,441,50,445,
  166,442,50,443,41,397,41,393,50,397,50,393,41,384,41,388,
  41,385,41,389,41,392,50,385,41,396,50,392,50,396,50,389,
  434,370,411,407,41,509,434,400,41,510,435,400,50,509,435,370,
  416,385,417,389,64,516,76,517,448,370,195,522,417,392,513,389,
  204,534,283,536,421,385,416,396,512,385,203,539,282,540,50,547,
  422,389,
};

KFRT_STATIC const uint32_t kerrflux_pairs_606[390] = {
  85,54,65,54,77,54,95,54,89,54,180,54,181,54,196,54,
  206,54,88,54,68,54,80,54,185,54,186,54,54,54,189,620,
  190,620,193,54,194,54,195,54,197,54,198,54,199,54,200,620,
  202,54,105,620,263,54,264,54,187,54,188,54,265,620,266,620,
  191,54,192,54,267,54,268,54,269,54,272,54,273,54,276,620,
  201,54,277,54,203,54,204,54,205,54,207,54,208,620,211,54,
  212,54,213,620,216,54,217,54,218,54,219,54,270,54,271,54,
  328,54,330,54,274,620,275,620,280,54,281,54,282,620,283,620,
  285,620,286,620,210,54,289,54,290,620,292,620,293,620,215,54,
  295,54,296,620,299,54,300,54,301,620,302,620,222,54,223,54,
  620,620,105,686,182,620,329,54,340,54,331,54,341,54,470,54,
  471,54,278,54,279,54,332,54,333,54,284,620,620,54,334,700,
  288,620,480,54,291,620,335,700,481,54,297,54,298,54,336,54,
  337,54,304,620,305,54,306,54,182,686,220,686,303,686,183,686,
  184,686,463,54,464,54,465,54,466,54,416,54,417,54,467,620,
  468,620,469,54,472,54,473,620,474,54,475,54,476,54,477,620,
  478,54,421,54,479,620,422,54,482,54,483,54,484,620,485,620,
  486,54,221,686,487,54,488,54,489,620,512,54,513,54,514,54,
  515,54,576,54,577,54,602,54,603,54,518,54,519,54,520,54,
  521,54,448,54,580,54,581,54,523,620,524,54,525,54,526,54,
  527,54,528,54,529,54,530,54,531,54,532,620,533,54,582,54,
  583,54,584,54,535,54,585,620,586,54,604,54,537,54,538,54,
  587,54,588,54,589,54,590,620,541,54,542,54,543,54,544,54,
  545,54,546,54,591,54,548,54,549,620,550,54,592,54,605,54,
  551,54,552,54,553,54,
};

KFRT_STATIC const uint32_t kerrflux_shapes_804[495] = {
  28,26,24,22,22,22,22,22,22,22,22,22,22,22,20,20,
  20,20,20,20,20,20,20,20,20,20,18,18,18,18,18,18,
  18,18,18,18,18,18,18,18,18,18,18,18,18,18,18,18,
  18,18,18,18,18,18,18,18,18,18,18,18,18,18,18,18,
  18,18,18,18,16,16,16,16,16,16,16,16,16,16,16,16,
  16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,
  14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,12,12,12,12,12,12,12,12,12,12,12,12,12,12,
  12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,10,
  10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,
  10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,
  10,10,10,10,8,8,8,8,6,6,4,4,4,4,4,4,
  13,13,13,13,11,11,11,11,11,11,11,9,9,9,9,9,
  9,9,9,9,9,9,9,9,9,9,9,9,7,7,7,7,
  7,7,7,7,7,7,7,7,7,7,7,7,7,7,7,7,
  7,7,7,7,7,7,7,7,7,7,7,7,7,7,7,7,
  7,7,7,7,7,7,7,7,7,7,7,7,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_places_804[1980] = {
  73728,73733,73729,73749,73769,167938,167939,167947,73732,73736,73737,73738,167942,167966,167978,73751,
  73752,73774,204801,204823,245762,245763,245771,245775,294914,294915,294923,294927,344066,344067,344075,344079,
  385026,385027,385035,385039,409602,409603,409611,409615,466944,466945,466949,466964,471040,471041,471045,471060,
  491520,491521,491525,491540,610304,610305,610309,610324,167948,167955,73741,73742,73753,73754,1400832,1400833,
  1400836,1400837,1400841,1404928,1404929,1404932,1404933,1404937,2482176,2482177,2482180,2482181,2482185,2486272,2486273,2490368,
  2490369,2494464,2494465,2494468,2494469,2494473,2498560,2498561,2502658,2502659,2502667,2502671,2506754,2506755,2506763,2506767,
  2510850,2510851,2510859,2510863,2514946,2514947,2514955,2514959,167943,167953,167954,167958,167968,167974,167975,167980,
  167981,167995,73759,73778,73779,73784,73791,73795,73797,204804,204808,204829,204864,208898,208903,208928,
  208956,212993,213021,213057,241664,241665,241668,241669,241673,241685,241687,290816,290817,290820,290821,290825,
  290837,290839,245766,245767,245772,245779,294918,294919,294924,294931,339968,339969,339972,339973,339977,344070,
  344071,344076,344083,1409026,1409027,1409030,1409031,1413122,1413123,1413126,1413127,385030,385031,385036,385043,2519042,
  2519043,2519046,2519047,380928,380929,380932,380933,380937,2523138,2527234,2527235,466948,466952,466953,466954,471044,
  471048,471049,471050,483330,483331,483339,487426,487427,487435,491524,491528,491529,491530,512000,512001,512004,
  512005,512009,516096,516097,516100,516101,516105,937986,937987,937995,520194,520195,520203,946178,946179,946187,
  610308,610313,614400,614401,614404,614405,614409,630784,630785,630788,630789,630793,1003522,1003523,1003531,2531328,
  2531329,2531332,2531333,2531337,2535424,2535425,2535428,2535429,2535433,2543616,2543617,2547712,2547713,2551808,2551809,2555904,
  2555905,2560000,2560001,2560004,2560005,2560009,2564096,2564097,2568192,2568193,2572288,2572289,2576384,2576385,2580480,2580481,
  167969,73756,73798,73801,1400840,1400842,1400845,1400846,1400848,1404936,1404938,1404941,1404942,1404944,2482184,2482186,
  2482189,2482190,2482192,2486276,2486280,2490372,2490376,2490378,2584576,2584580,1417218,1417219,1417222,1417223,1421314,1421315,
  1421318,1421319,2502662,2502663,2502668,2502675,2506758,2506759,2506764,2506771,2588672,2588673,2588676,2588677,2588681,2592768,
  2592769,2592772,2592773,2592777,2596884,2600980,2605056,2605057,2609152,2609153,2613248,2613249,2617344,2617345,2621440,2621441,
  2625536,2625537,2629632,2629633,2629636,2629637,2629641,2633728,2633729,2637824,2637825,2510854,2510855,2510860,2510867,2641920,
  2641921,2646016,2646017,2650112,2650113,2654210,2654211,2654214,2654215,2658306,2658307,2658310,2658311,2662402,2662403,2662406,
  2662407,2666498,2666499,2670594,2670595,2674690,2674691,2678786,2682882,2686978,2691077,2695173,2699284,167988,167989,167990,
  73755,204816,204827,204862,204871,208914,208936,213001,213056,225283,225287,225322,229381,229442,241672,241674,
  241677,241678,241680,241688,290824,290826,290829,290830,290832,290840,245777,245778,245782,245790,245792,245793,
  245794,245795,245797,294929,294930,294934,294942,294944,294945,294946,294947,294949,339976,339978,339981,339982,
  339984,344081,344082,344086,344097,344098,344099,344101,1409036,1409041,1409042,1413132,1413137,1413138,1413142,2584597,
  466957,466958,466960,466965,466967,466969,466970,466971,466973,466980,466991,471053,471054,471056,471061,471063,
  471065,471066,471067,471069,471076,471087,483334,483335,483340,483347,487430,487431,487436,487443,491533,491534,
  491536,491556,503808,503809,507904,507905,512008,512010,512013,512014,512016,516104,516106,516109,516110,516112,
  937990,937991,937996,938003,520198,520199,946182,946183,946188,946195,966658,966659,966662,966663,1257472,1257473,
  1257476,1257477,1257481,970754,970755,970758,970759,1261568,1261569,1261572,1261573,1261577,614408,614410,614413,614414,
  614416,974850,974851,974854,974855,1265664,1265665,1265669,987136,987137,991232,991233,638976,638977,999424,999425,
  1003526,1003527,1482754,1482755,1482758,1482759,1499138,1499139,1499142,1499143,1847296,1847297,1847300,1847301,1847305,1851392,
  1851393,1851396,1851397,1851401,1626112,1626113,1609728,1609729,1511426,1511427,1511430,1511431,1855488,1855489,1855493,1642496,
  1642497,2531336,2531338,2531341,2531342,2531344,2535432,2535434,2535437,2535438,2535440,2543620,2543624,2547716,2547720,2547722,
  2551812,2551816,2555908,2555912,2555914,2703360,2703361,2707456,2707457,2711552,2711553,2715648,2715649,2719744,2719745,2723840,
  2723841,2727938,2727939,2727942,2727943,2732034,2732035,2732038,2732039,2736130,2736131,2736134,2736135,2740226,2740227,2740230,
  2740231,2744322,2744323,2748418,2748419,2752514,2752515,2756610,2756611,2760706,2760707,2764802,2768898,2772994,2777090,2781186,
  2785285,2789381,2793477,2797573,2801675,2805771,167991,73805,73812,73813,204874,204875,208930,1400857,1400858,1400859,
  1400860,1400863,1404953,1404954,1404955,1404956,1404959,2584584,2584586,2813957,2813961,1417228,1417233,1417234,1421324,1421329,
  1421330,1421334,2502673,2502674,2502678,2502689,2502690,2502691,2502693,2506769,2506770,2506774,2506785,2506786,2506787,2506789,
  2818050,2818051,2588680,2588682,2588685,2588686,2588688,2592776,2592778,2592781,2592782,2592784,2596900,2600996,2605060,2605064,
  2609156,2609160,2609162,2613252,2613256,2617348,2617352,2617354,2621444,2621448,2625540,2625544,2625546,2822146,2826240,2826241,
  2830338,2830339,2834432,2834433,2838528,2838529,2842624,2842625,2846722,2846723,2846726,2846727,2850818,2850819,2850822,2850823,
  2854914,2854915,2854918,2854919,2859010,2859011,2859014,2859015,2863106,2863107,2871298,2871299,2875395,2879490,2879491,2883586,
  2887682,2891778,2895877,2899973,2904069,2908165,2912259,2916363,2920459,167993,168008,73811,208953,208954,213006,213008,
  213039,225299,225315,229396,233487,237588,241689,241690,241691,241692,241695,290841,290842,290843,290844,290847,
  245798,245799,245800,245804,245805,245812,245813,245814,245815,245817,245818,245821,294950,294951,294952,294956,
  294957,294964,294965,294966,294967,294969,294970,294973,294984,1400853,1400855,1400856,1404949,1404951,1404952,2584599,
  2584600,466968,466972,466975,471064,471068,471071,483345,483346,483350,487441,487442,487446,503812,503816,507908,
  507912,507914,512025,512026,512027,512028,512031,516121,516122,516123,516124,516127,933890,933891,938001,938002,
  938006,524290,524291,528426,942082,942083,946193,946194,946198,536578,573482,966668,966673,966674,1257480,1257482,
  970764,970769,970770,970774,1261576,1261578,1269762,1273858,1273859,987140,987144,991236,991240,991242,1277954,1277955,
  1286146,1286147,1482764,1482769,1482770,1482774,1499148,1499153,1499154,1847304,1847306,1851400,1851402,1626116,1626120,1609732,
  1609736,1609738,1478658,1495042,1495043,2269187,2273283,1867778,1867779,1871874,1871875,1875970,1880066,204890,204895,204903,
  208957,213068,213070,225317,229412,229444,237616,434187,438315,2813965,2813966,2924550,2924555,2928640,204894,208933,
  213092,225313,225376,225385,233521,233551,434225,213079,213096,225359,229462,229463,229476,237636,438320,442417,
  446507,2813977,2813978,2813980,2813983,2924556,2924561,2924563,2928644,2928648,2928650,2932738,2932739,2932739,2932739,2932739,
  466987,471083,491563,610347,618496,618497,618501,618516,618539,634880,634881,634885,634900,634923,241693,241705,
  290845,290857,466992,471088,483343,487439,491568,937999,520207,528433,946191,573489,610312,610314,610352,1003535,
  1007618,1007619,1007627,1007631,651266,651267,651275,651279,679985,684081,168016,168017,168027,168028,168029,73840,
  73841,73842,73843,73844,241710,290862,253982,253984,303134,303136,339989,339991,339992,339997,340009,466985,
  467012,471081,471108,475157,475159,475165,475177,479253,479255,479261,479273,483358,483360,483366,483367,483368,
  483370,487454,487456,487462,487463,487464,487466,491545,491546,491547,491567,491588,520204,520211,520222,520224,
  520234,540692,540738,544788,544834,958484,962580,589844,1265668,1265673,1003532,1003539,1028116,1855492,1855497,168035,
  168037,168047,168053,168054,168057,168061,168062,168063,168069,73847,73848,73858,73859,73860,204922,204923,
  204924,204928,204929,208984,208985,208998,213058,213089,225320,225362,229441,233532,237666,241714,241715,241720,
  241726,241727,241731,241735,290866,290867,290872,290878,290879,290883,290885,290887,253990,253991,253992,253996,
  253997,303142,303143,303144,303148,303149,258069,258071,258072,307221,307223,307224,2813993,466990,467014,467017,
  467018,467019,467020,467022,467030,467031,471086,471110,471113,471114,471115,471116,471118,471126,471127,475160,
  475182,479256,479278,483361,483362,483363,483365,483372,483373,483387,483408,483409,483410,483416,483417,487457,
  487458,487459,487461,487468,487469,487483,487504,487505,487506,487512,487513,933894,933895,938017,938018,938019,
  938021,528463,532522,942086,942087,946209,946210,946211,946213,540708,540736,544804,544832,950277,954373,958500,
  962596,565308,569404,573519,577578,581697,585793,1257485,1257486,1257488,1261581,1261582,1261584,1384448,1384449,1388544,
  1388545,1277958,1277959,1282059,1286150,1286151,1298437,1302533,1306635,1429525,1429527,1429528,1445909,1445911,1445912,1847309,
  1847310,1847312,1851405,1851406,1851408,1859584,1859585,1863680,1863681,2428928,2428929,2433024,2433025,2269190,2269191,2273286,
  2273287,2277381,2281477,1884171,1888267,2502686,2502688,2506782,2506784,2015262,2015264,2019358,2019360,168033,168076,168077,
  168078,168085,168090,168091,168097,168098,168099,168102,168103,168104,73826,73828,73876,73879,73880,73881,
  73903,73904,204943,204956,204957,204969,204970,208978,209002,209005,209030,209040,209046,209060,213127,213137,
  213150,213163,213164,225387,225390,225426,225445,229512,229535,229549,233580,233609,233632,237706,237742,434315,
  438411,438419,450590,450592,458775,458781,2813998,466994,466995,467006,467013,467021,467027,467028,467029,467034,
  467038,467039,467048,471090,471091,471096,471102,471109,471111,471117,471123,471124,471125,471130,471134,471135,
  471143,471144,475167,475186,475187,475198,479263,479282,479283,479288,479294,917525,917527,483388,483419,483420,
  483421,483427,483429,483430,483434,483437,921621,921623,925717,925719,487484,487515,487516,487517,487523,487525,
  487526,487530,487533,487535,929813,929815,495637,495639,499733,499735,933926,933927,933928,938022,938023,938024,
  524326,524327,524328,528456,528480,528489,942118,942119,942120,946214,946215,946216,536614,536615,536616,540737,
  540741,540769,544833,544865,548964,553060,950301,954397,958493,962589,557085,561181,565355,565358,569451,569454,
  573536,573545,594028,598124,602210,606306,2502694,2502695,2502696,2506790,2506791,2506792,2924574,2924586,2588693,2588695,
  2592789,2592791,2531349,2531351,2535445,2535447,2596893,2600989,1732664,1732671,1732675,1732679,1736760,1736767,1736771,1736773,
  1736775,2285589,2285591,2285592,2289687,2289688,2007072,2007084,2007085,1740845,1740859,2011168,2011175,2011180,2011181,1744960,
  1749056,2023453,2027544,2027549,2031658,2035754,1753153,1753154,1757249,1757250,2293776,2293785,2293786,2293787,2293788,2293791,
  2297872,2297881,2297882,2297883,2297884,2297887,2437121,2437124,2437128,2441217,2441220,2441224,2441226,2039845,2039860,2039861,
  2039862,2039863,2039865,2039866,2039869,2039880,2043941,2043956,2043957,2043958,2043959,2043961,2043962,2043965,2301959,2301964,
  2301969,2301970,2301974,2306066,2306067,2306070,2310151,2310156,2310161,2310162,2445314,2445315,2449411,2453506,2048031,2048047,
  2052143,2314249,2318345,2318346,1761339,1765436,1769532,2322451,2457603,168116,168117,168118,168119,168120,168121,168122,
  168123,168124,168125,168126,168127,204991,204992,205009,205010,205011,205024,205034,205035,209056,209072,209074,
  209089,209097,209098,209108,209116,209121,209122,209127,209131,209132,209136,213186,213195,213205,213206,213219,
  213224,213229,225459,225475,225484,225495,225501,225508,225517,225518,229523,229572,229581,229592,229605,229609,
  229614,233669,233678,233689,233694,233702,233711,237766,237775,237786,237807,434353,434384,434399,434416,438471,
  438491,442568,442592,446624,446673,450599,450600,454698,458773,462914,2814002,2814003,2814008,2814015,2814019,2814021,
  1671409,1671412,1675274,1675277,1675278,1675280,1675284,1675289,1675290,1675291,1675300,1675311,1675312,1675332,1892401,2924582,
  2924588,2924603,2936896,2940993,2945040,2945049,2945050,2945051,2945052,2945055,2949136,2949145,2949146,2949147,2949148,2949151,
  2953217,2953220,2953224,2957313,2957316,2957320,2957322,2961445,2961460,2961461,2961462,2961463,2961465,2961466,2961469,2965541,
  2965556,2965557,2965558,2965559,2965561,2965562,2965565,2965576,2969601,2969604,2969608,2973697,2973700,2973704,2973706,2977792,
  2977793,2977796,2977797,2977801,2981895,2981900,2981905,2981906,2981910,2985991,2985996,2986001,2986002,2986006,2990098,2990099,
  2990102,2994183,2994188,2994193,2994194,2998275,2998278,2998279,2998283,2998284,2998287,2998291,3002375,3002380,3002385,3002386,
  3006467,3010591,3010607,3014659,3018799,3022857,3022858,3026953,3031049,3031050,3035145,3039252,2928661,2928663,2928664,3043388,
  3047443,3051523,3055619,1773808,1773810,1773811,1773812,2056224,2056230,2056231,2056232,2056234,2056236,2056237,2056251,2056274,
  2060354,2064444,1789979,1789980,1789983,1789999,1790022,1790025,1790026,1790027,1790028,1790030,1790038,1790039,2068481,2068484,
  2068485,2068488,2068489,2068490,2068500,2068523,2068528,1798193,1798223,2072625,2076693,2076695,2076696,2076701,2076713,2326536,
  2326537,2326538,2326541,2326542,2326544,2330624,2330625,2330628,2330629,2330633,2461696,2461697,2080780,2080785,2080786,2080787,
  2080790,2080801,2080802,2080803,2080805,2334723,2334726,2334727,2334731,2334732,2334735,2334739,2338818,2338819,2338822,2338823,
  2342914,2342915,2342923,2342927,2093076,2093092,2347013,2351124,2355211,3059728,3059737,3059738,3059739,3059740,3059743,3063824,
  3063833,3063834,3063835,3063836,3063839,3067912,3067913,3067914,3067917,3067918,3067920,3072008,3072009,3072010,3072013,3072014,
  3072016,3076097,3076100,3076104,3080193,3080196,3080200,3080202,3084289,3084292,3084296,3088385,3088388,3088392,3088394,3092481,
  3092484,3092488,3096577,3096580,3096584,3096586,3100672,3100673,3100676,3100677,3100681,3104768,3104769,3108876,3108881,3108882,
  3108883,3108886,3108897,3108898,3108899,3108901,3112960,3112961,3117056,3117057,3121152,3121153,3125255,3125260,3125265,3125266,
  3125270,3129351,3129356,3129361,3129362,3129366,3133458,3133459,3133462,3137543,3137548,3137553,3137554,3141639,3141644,3141649,
  3141650,3145730,3145731,3145734,3145735,3149826,3149827,3149830,3149831,3153922,3153923,3153926,3153927,3158018,3158019,3158022,
  3158023,3162114,3162115,3166210,3166211,3170306,3170307,3174402,3174403,3178498,3178499,3178507,3178511,3182594,3182595,3186691,
  3190787,3194883,3198978,3203074,3207170,3211266,3215362,3219465,3219466,3223561,3227657,3227658,3231753,3235860,3235876,3239941,
  3244037,3248133,3252229,3256339,3260419,3264515,3268611,3272715,3276811,3276811,3276811,3276811,
};

KFRT_STATIC const double kerrflux_weights_804[36128] KFRT_ALIGNED = {
47.338443631021754,21.564094282453656,-370.9894278464591,-6.1614441548035295,0,0,585.3552095907564,KFRT_ZEROS_8,
0,508.74288553785624,-863.7786911032761,-1497.9224035838295,-28.491419200916273,0,0,4883.639079938616,
0,.7211756342615717,0,0,0,51680.320147705075,1621.9402689615886,561.7815185546875,-14963.120682779949,
-27989.848970430612,90074.24226285866,-102776.2436040522,2476.9727433157123,0,0,26617.667353566572,-10836.04410398629,
-5.741920666139416,0,0,0,0,0,0,0,140326.8862222445,-418790.2099920287,488787.8458681048,-14753.78258287246,
0,0,-193702.73811532967,71865.62910196243,3890.8503651592564,0,0,1907.71406557962,507215.0185927295,-18616.32487900184,
-32117.196221323164,39214.949473353794,-210285.85503552467,931056.3776032495,-1114187.0436816611,143.91085313872645,
0,0,447700.7845833059,-86361.63570086939,-34039.51945237949,0,0,-1521.3332717355672,-38003.40691156463,
-4201.150947845805,0,20249.275900226756,-275169.73631340446,1138169.9831972765,-2293739.685328603,33542.42893921473,
0,0,1466446.8899899095,-295707.29613306595,-42923.17699107885,0,0,9302.268652832978,-10090695.269567233,
-4280483.892283889,170216.13237872758,12899649.036832597,-605378.1021473587,-132359.35644580814,2212157.4774010167,
28965.875808387475,0,0,-1712838.4689343206,21373.367730512673,17713.847835530378,0,0,-19318.824834205236,
-8715.311830831804,8937.206319595916,7898.3016477702195,9402.606157002483,-1711332.0147309154,5159949.358105715,
-2585972.964642935,246440.2233750945,0,0,-3514898.036589696,-635942.4474459419,328220.54077936313,0,0,
-175815.758543488,131013111.72063911,48740970.32358507,14757025.958684705,-131118265.26939936,-41967.27709797332,
-673779.5201026516,-484029.4861576401,145275.58702823299,0,0,2441595.044701521,429266.47499640996,25114.43542734644,
0,0,-26315.24193522961,163623.90727021277,-32561.305715803293,-44026.91186956052,-49446.30480975269,451228.9160100131,
-5687875.866857838,14641059.111440843,-716177.9996625402,0,0,3880153.1163078756,2773333.8810837623,-1325635.4793277462,
0,0,411835.9535738829,-474314654.5050198,-252835781.9002826,-108667412.22926253,581899760.4870783,489973.75109588436,
-706710.4200037415,-1445668.879052621,-139588.17228056974,0,0,-1662126.2786454118,-618743.1679562489,
121431.01151096875,0,0,147788.5384936329,-150663.54028609276,27819.859589029886,99187.4862256921,146953.91772744927,
476971.8593810491,-4776438.53729457,-15537154.62594158,1028050.618636987,0,0,-2132038.163207347,-2911532.140939093,
452129.9096961664,0,0,-704911.2299661537,593074217.9469936,397171376.5379077,139857963.8651379,-780864426.6438969,
169197.9644154945,597826.2354904269,929703.8510190818,193139.6527916466,0,0,458778.09855004185,264538.1660583549,
-24938.384983893215,0,0,-86542.24333374365,32390.528432702176,-36331.133582105154,-98041.06632632065,
-124437.337634642,691063.3172491977,4691978.174431165,5283346.927504033,-346665.3317866858,0,0,489467.49535294296,
997219.5353565492,689592.2827194086,0,0,471771.94733606506,-240244236.67833754,-169682501.10360733,-26986251.58775864,
317165779.554279,-89947.2416422526,KFRT_ZEROS_16,0,0,0,40.669704861111114,647.228924287518,0,0,0,0,-3278.386771735209,
0,5052.07803255772,0,0,0,-1867970.0876884405,-311525.8766543314,19077.746549479165,807905.7891912347,
1169.9336142669197,-7979.700195614664,41.911684110179834,0,-713.2839912104489,0,13948.086218404049,2.870960333069708,
-5286.042438921196,350.10623139880954,0,0,32074.180244897958,0,0,0,-14110.730208333332,79941.36696315838,
-40.90197003517316,0,649.165459280303,0,-134217.51050234487,-727.7969246031746,60255.84898313492,4913.794047619048,
0,0,1174831.5459343172,2436916.233205324,111687.02441984953,-5157274.328159688,8597.209919881863,-86350.92362635233,
-2262.770034298857,0,-36217.855907450525,0,160005.71712248545,16291.962801586573,-65487.28128334766,-78020.65936824845,
0,0,-50098.722118177786,11365.82937542301,-1184.5331882086168,-16268.984866207855,-111145.44900878739,
640422.8871892238,-11087.569971977427,0,100014.64352878272,0,-842172.512442442,-14036.809239884138,325152.3215441382,
60505.534818170185,0,0,-41186629.37088461,2223790.734451482,-1586205.7303854472,28770347.263631493,152858.0808974901,
300087.0152606331,19858.899097314432,0,319323.8507114073,0,-1663885.303383575,-17766.802658096774,1326213.8371155236,
436802.6950575661,0,0,-42148.915114854404,4293.39215453497,451.6047447719829,8692.387819769556,-52349.00338583283,
-386627.29959216417,6648.575292000985,0,-9456.363150071538,0,1303792.1779260722,-82534.95443223871,-1008910.7103969622,
-182975.4884852163,0,0,136492145.21443015,-145333005.61545756,14687445.202262841,41059869.26702104,-712629.1026219729,
1412631.675560504,-12083.07461169049,0,-791016.7780675247,0,641318.9657494517,-142388.6323831856,-2992261.725245136,
-805421.4229696988,0,0,106297.27560465032,-84595.66154596033,2650.390075081885,31422.178959084453,29578.311670191382,
-109532.14817908766,-15985.186700216524,0,-236101.15677400277,0,-339132.47718354635,-22632.30244593594,
1048855.398194884,185760.1490183103,0,0,-144231670.44186527,262845810.42115533,-25155425.654343907,-151800624.94334182,
267176.02772104647,-1169309.8371144163,-40708.32493033469,0,2203232.4080528338,0,2095633.9563231592,-41178.27846369918,
2568789.0343344985,632313.3637737846,0,0,-46123.818616516095,68936.44001600235,-1917.4616316452507,-23845.581912646154,
-175251.3227926061,164800.45319240572,25363.415340010568,0,44483.860039670726,0,-153352.1932030596,-25124.808056723155,
-427584.98911993107,-67294.24770732514,0,0,49709253.97835174,-121865686.67382427,11923571.704041202,86321640.08796866,
-23214.08157835491,-59425.74138693025,-85222.32495103781,0,-1652548.5839858116,0,-1415382.324206981,-12655.615564776548,
-829147.8752447957,-185114.3410332442,0,0,-802.1915911345599,6210.090771554834,-96.81488658910534,0,70.1919338474026,
-3.772925121753247,0,0,0,6329.389735524892,0,-202.96805668290042,11.775914840367966,0,0,0,18177.50322141751,
-61062.74398950174,-826.57003374519,0,-383.28147941468256,-24.223910139339825,4.451484713203463,0,0,-28435.12741453652,
0,-792.175037202381,336.3586444805195,0,0,0,-27811.823848089578,106036.39176656955,-794.1262611535518,
0,11650.371134334415,599.2017761318542,-7.221077403499279,0,0,4887.104517017073,0,-3367.0877919823233,
-5595.881459122475,-621.8275793650794,-27257.932117547356,2013.0354166666666,-38628.08975444898,135487.35811889247,
9575.015022738575,0,-98448.86136142998,-4924.132224839273,3842.1287770401723,0,0,200512.54561224836,0,
74238.58004145409,44086.85757562874,7277.561316609977,-409121.3098327689,-16278.835486819728,-234892.01624950863,
266175.85667979077,26747.81778681243,0,120635.59776146202,2846.40679780261,-11455.098238829623,0,0,-79232.94751847223,
0,-74503.71586370049,-62633.476483391394,-9241.237343806028,-107782.39983620397,12848.564057036465,-232316.47266901197,
1139730.6723593262,-52459.803241934875,0,433750.9310557421,11925.369581262747,-21375.621339688,0,0,-512245.58105937537,
0,-411114.80556765344,-138409.25235559535,-6854.732097879891,296218.8391634877,55715.0922262425,241405.59785605752,
-672912.7901416435,-12114.6363565986,0,-197770.43160659264,9070.248524464028,1667.4246342118934,0,0,148375.75986987783,
0,204338.5771200983,37043.52098120286,-9802.747582586255,-14822.909665393388,-7677.117319233698,-181939.13559399388,
-1787073.8497658526,140144.15736325635,0,-281600.7870171381,730.6043196396264,46557.99672899257,0,0,621726.3779544256,
0,736770.8995213299,-39303.79022433616,-70120.72952081327,313587.3034825973,62453.28618969124,-26650.39997649943,
327184.9568531264,4156.448932302869,0,56410.603908307,-11917.447188850701,35908.136350496905,0,0,-109557.71852087173,
0,-200385.1472920776,32380.361393572537,19746.22093062858,-2520.202202874922,-28099.66062426317,538197.7304220651,
160449.67933847534,-79953.44642048863,0,-269806.1072723905,6108.5750792771,-156689.45743142953,0,0,-365870.9894255764,
0,-563013.7879120656,155191.87145633154,57791.603631582526,-1140438.2801149043,-222832.2090294434,16279.856381809195,
-19741.565986845293,16426.891194638698,0,14137.785663787681,10086.47162254622,-22498.77011311556,0,0,
29244.603086869825,0,73926.29725761375,-13213.01156712869,-3689.9311202547915,93280.0816947637,22520.39916475653,
-135962.51305339325,425421.8238812134,17846.22771958651,0,221622.2248697771,-3135.084238228601,131274.97333573172,
0,0,84358.96550275997,0,163717.24432740622,-33908.75631653609,8296.773975117087,880650.0851743321,122547.88679529217,
32.56398612238456,-194.0314236111111,1.4144506399633352,-.15766503055321415,-16424.503385416665,106801.57356770833,
351.9602945963542,-11604.623030598957,-273438.69375,0,0,0,0,0,3151.7453218005953,149920.22838541667,6466.543253968254,
-11831.848214285714,KFRT_ZEROS_8,0,0,0,0,0,0,-82783.47840132029,134327.55770711473,-10010.099509212585,
1242.20155629793,-24795.835815982064,193907.8424509283,-17329.40396941408,98605.0479081805,-782823.5261475458,
-194900.8081622024,3746163.9180128006,0,0,0,315150.7709194206,5197113.653181182,105802.19328786558,-147331.09123576613,
15798.777791950113,-992.0030392573697,6170.2175177626605,-28034.77124111867,0,0,37603.76684504913,0,0,
0,0,0,0,-19410.356430623044,184236.19461087883,-526813.1082202112,41157.40160938598,-3626.199082687546,
5475044.532406644,-13966862.573774412,-1174327.1386807957,4114162.8976117657,12627158.684782874,-5719190.783291672,
-123102834.3074063,0,0,0,-4503713.510695009,-27400822.560283016,112288.99369396786,118133.99370656985,
19842.56551291047,-2509.460237393718,8066.822150331737,-1882.45706760729,2415.1293847316706,13721.046004535146,
-52137.37721877887,994.1355343915344,34569.350384678386,0,0,0,-2375.753976978728,4542.245589347803,641038.7982436736,
-296432.95585870335,81549.0651202972,-34973.882773499914,-73851946.45148514,174886316.95487043,14895432.861326411,
-65384908.69493257,-118187468.65763631,16749856.064903958,431368637.1044947,0,0,0,17229657.026134357,
47171342.46896755,-91000.93497706097,150083.79429257332,-95026.72950633563,-18225.511242808985,-50983.77701990426,
113251.91422188628,-9255.223215923406,-20036.51931670446,-8536.546097589653,-1988.2710687830688,-69138.70076935677,
0,0,0,10726.194411489232,47655.1882075077,-379747.98761614814,1504550.9553858468,235064.74299663954,56284.285800988204,
122318751.04230449,-259282747.91013458,-32110633.039727956,97030972.39156173,202895652.46391448,-15559914.08976725,
-508376019.09493816,0,0,0,-33885770.58602696,-33634265.15347104,-23032.446786443787,-158356.81154973095,
-23973.410190743754,25426.53020275303,26577.92817043196,-83334.68591316033,7966.319982531284,-4556.894238571149,
23070.15647131939,994.1355343915344,34569.350384678386,0,0,0,-18149.559178925923,-34082.05120923353,-252251.7423509095,
-864740.3805910754,-427647.96086643625,-71337.8765547612,-29315717.188387055,98073540.44833973,28125349.24579688,
-20784971.195681047,-96284628.9097096,4725460.845075586,196382756.31177872,0,0,0,36581273.48838188,8519518.773081644,
-7512.227641369048,-1901.1342726934524,-371238.7721540179,-7027.425944010417,944.7011393229167,45646.999690270924,
384.5689453125,20471.808713474806,0,0,-118.91809663860445,0,6047.915283203125,KFRT_ZEROS_8,0,0,0,0,0,
65.12797224476913,0,0,0,0,0,633186.1006927778,-2936360.353293111,-3930066.905859249,911.6087073206019,
-3380.5854941371804,-242015.34964348015,-14209.108567294974,-630739.1211380103,0,0,55916.98600280617,
0,22777.665581201087,47634.63826264881,0,0,-120.85744260878955,9856.542727567217,9674.671145664615,825.5489160997732,
-155.811410430839,-2156.0458875982704,0,0,0,0,-178434.9153383323,0,0,0,0,0,-3625075.472000517,17450295.78076831,
19140717.553977292,2190422.88258194,-984412.1035944859,-9001705.374856545,55149.281202693644,5588532.038588628,
0,0,-353162.2726204649,0,4016614.1717583355,1508314.6958478664,0,0,-7310.7126427797575,19201.47464909837,
-29024.013436993846,679.0286963970774,278.1601007810532,6490.637804787099,511.59684353741494,7309.949768786208,
0,0,-28199.28684983785,0,-7877.750530612245,0,0,0,6885223.185335266,-32205249.416509554,-30167888.624023423,
-21526797.983649537,9280098.435378075,77763819.07669435,2663740.9291024995,5190687.679546093,0,0,332834.2633064978,
0,38456681.11789457,-10631971.679008693,0,0,4467.277281564849,-10619.731317662663,29024.013436993846,
-4984.81867271353,-158.01389569160997,-2304.820621552194,-2037.9350687830688,-36505.48938374637,0,0,910720.3152386188,
0,-38921.33474818414,-21880.489741093475,0,0,-6158673.394512357,8076014.885853025,20470797.744335294,
30987909.699680686,-17246484.48565914,-132066992.46716748,-3109422.14908112,5255637.366596239,0,0,-4176940.2095656157,
0,-170007793.56206003,22454389.518090628,0,0,-8129.799783592791,-15848.338373000786,-9674.671145664615,
3480.241060216679,458.33298731838414,10734.005288503275,1949.0060072226422,41959.31619910007,0,0,458438.59112893144,
0,-44942.05248301558,-15983.372213896107,0,0,18015363.39980794,9611647.347674804,-5142338.174004664,-11645715.308729935,
9144161.28910582,38187678.15249225,595137.4944638474,-40739996.37591016,0,0,5356116.158872113,0,45426451.3494875,
-9676247.091637962,0,0,-696.5788735569986,3825.8344448953826,-41.194977678571426,-3114.84255726912,946.0780979437229,
4069.300202922078,-6601.808351370852,0,5564.575951479076,0,597.3292117604618,-3297.9087887806636,-2464.7046097132034,
0,0,0,173.00008567821067,-822.7082792207792,16.45534586940837,697.3396239177489,-243.26995174963926,-854.4868190836941,
753.1762716450216,0,335.8983585858586,0,-159.83413825757575,-436.2495535714286,546.9128224206349,0,0,
0,74562.45881812384,-450415.7386499723,259.80714831671304,39085.901834480006,-4933.19507325326,-59259.63110954894,
789301.7872442538,3559.1203911564626,-423050.16700715706,-49952.36795918367,-2090.125963598034,16461.514077155483,
28647.88775647096,-388.71755952380954,662.8119047619048,-272.3595734126984,-61903.53271157042,331146.5520821094,
-4999.6480695909995,-184460.5630681657,72612.95568501501,127262.65558314329,-634492.670630379,-9261.617777777778,
361573.26481556636,33829.69206349206,369.27016453598486,926.5167596726191,-12772.193312872023,969.4061507936508,
269.7015873015873,77.07103174603175,-51169.011944237056,544958.7944461887,-5935.487017251958,53430.82479772098,
-28422.036547316802,-12864.661357277564,-1532215.0494626781,45106.2078724112,987165.5800537606,134611.94780410608,
2395.040831789497,-27962.43271202114,-67679.75971064033,1095.5474020337301,-4458.957341269841,704.9185515873016,
57723.31222492227,-310612.24275263905,-7214.917313398983,101784.11771356764,17443.903621007867,-105267.2783760908,
818750.573354432,-13697.408546198714,-534108.3889196583,-50090.214682539685,-237.955959168508,-525.9853500124008,
20259.750611932417,-1491.3363095238096,-387.79761904761904,-111.76376488095238,-75768.66990103027,220941.51759238032,
95.06783947457997,-375061.2811296149,98170.92102298085,394448.91669457324,210345.86621376887,-60155.23663085158,
-187516.44228827773,-62782.21495631766,-647.1813664688176,17014.244223772723,39897.74002552586,.029418127204585538,
6152.004210758378,-439.6465415564374,23519.398240062103,94799.71508084904,4589.964129334037,144698.44408700414,
-47357.34167316575,-114537.79864010071,-125602.30077904477,27582.05401213897,-11009.939816407414,1012.7826278659612,
-11.482206505155723,-50.92099144345238,-3928.1357580083536,251.0511684303351,54.097178130511466,16.23170745149912,
77261.89073674331,-55427.317820096476,-1883.188402332131,435504.3833045862,837.6398309679644,-481063.2333484055,
867559.747266748,31707.68538231883,-916511.578227792,-75796.81966495143,-530.2089211497415,242.72099422490746,
21241.726896904267,-1598.9707513503085,-1387.2496252204585,-129.37861000881836,-19249.900242713466,-123149.46699255501,
696.6007332763088,-79392.76253741347,-27949.798613526047,93243.80411888636,-60436.98108125015,-21309.65972950361,
183451.42213272356,15295.80348324515,38.26208257707281,81.1703853546627,-4040.2581942549878,285.29168871252205,
71.10996472663139,20.68324790564374,-23927.811239664126,-272521.24087485205,593.4502349611391,-166518.41043099284,
-52092.95826374103,154516.20478449113,-329418.74577531853,-36904.40905637605,534590.2880887972,53967.51826841019,
273.4061508484523,-2463.606544351313,-19576.814189329878,906.5241891258819,-961.4980379188712,138.68839561287479,
5521.516553932179,-35878.42600559163,541.0906385281386,10806.235858585858,-6303.081087662337,-2668.2079545454544,
63876.88653499279,0,-41082.05756673882,0,2860.624034992785,5098.568988997114,-5295.766829004329,0,0,0,
-981.3014159451659,8293.648376623376,-155.15998827561327,-3946.7275162337664,2232.916553932179,1790.5388077200578,
-13961.114123376623,0,7544.908405483406,0,-319.6682765151515,-872.4991071428572,421.74255501443,0,0,0,
361599.6391187384,-1727112.4485113893,58286.57383748196,870208.9602795815,-462775.7286215471,-509296.53123608534,
2463249.021600701,45076.64704081633,-1081796.1669248608,-174321.47034013606,-15589.45892406205,-19898.594516594516,
49463.254035894664,8523.133333333333,-3671.442857142857,-1254.0242063492065,-13424.192162440733,293066.8327932385,
-19386.254439548546,-695908.9080854463,316804.0403785302,434440.60114873224,-663827.7949618635,-10501.114376417234,
400283.9062049062,46185.555555555555,1210.7073863636363,3051.461904761905,-24541.629752886,1938.8123015873016,
539.4031746031746,154.1420634920635,-643929.2501979651,5545341.498532563,-101812.38666589209,-3970847.1991107278,
1389978.7332841926,3284207.7541458136,-10853501.733821785,47824.09224985036,6439291.712546658,912104.7627567382,
33181.37616241783,21741.249402385532,-236341.80725257107,-30796.755555555555,11821.315873015874,5721.637698412698,
10387.044096888862,-537934.7955665671,-32692.46817803249,1927622.8875681257,-542768.331272288,-1673845.4102629188,
1728411.1795537858,31616.082503347854,-1512183.4288869419,-160508.71746031745,-1707.0387521043772,-3863.4977182539683,
79578.05213021656,-6071.543650793651,-1603.873015873016,-461.4424603174603,-358072.4995787834,-4760481.946546666,
-46961.23618936722,4501369.59828907,-364840.04759028775,-6670750.461491332,14991110.402512198,-261609.20914602865,
-12533914.0049846,-1698226.2834576792,-34794.524962421834,2527.022539338968,475865.892140266,42184.57742504409,
-10676.570546737214,-9441.520017636683,-89431.9066212128,407761.646421664,105896.7406890847,-1402319.925045352,
76483.0641961235,2005529.1867466876,-1258478.7719496193,-46930.59370720511,1788779.5487688677,180784.12980599646,
1071.6959385521886,2106.2658730158732,-87332.03298475115,6239.500485008818,1546.157319223986,449.67059082892416,
1173244.1823005057,327819.6049433497,107890.40581655738,-659269.2575771746,-1077375.52240287,5511683.272438625,
-7552630.787760819,224892.83655142385,10281386.378513461,1355945.202894063,18085.043966450216,-16002.43993098502,
-413439.83679796837,-25983.623633156967,520.2559082892416,6752.5220458553795,76835.81904404,-161448.06452913058,
-64953.80140567773,183495.00540238395,143230.24502275742,-767930.1331367168,208521.67652682235,12171.580218755436,
-684664.4069722164,-66509.03139329806,-253.70765993265994,-415.4809523809524,31810.455235461188,-2121.1818342151673,
-488.7985890652557,-144.59241622574956,-554978.1252550976,660050.9850835621,-29235.39075975784,-743326.0054158574,
517297.58129723,-1613191.0425989716,888561.3859804616,-69828.41205758095,-3064125.334063819,-395550.2753450495,
-3741.0716410133077,6540.443516857921,129684.85188643807,6058.255731922399,1999.3305114638447,-1780.837742504409,
-3462.0870535714284,12997.456033549783,-717.7883522727273,-1464.8506493506493,3628.042309253247,-820.156047077922,
-8125.159226190476,0,-3114.154220779221,0,823.8953936688312,1910.501149891775,-838.6231737012987,0,0,
0,325.0686553030303,-2450.274621212121,82.18334009740259,143.671875,-956.6685267857143,748.7205762987013,
1737.0050054112555,0,669.941829004329,0,-123.31178977272727,-525.9486607142857,-138.80326704545453,0,
0,0,-78147.64430276136,222322.75182005804,-26911.997758798123,-103401.75605311726,120503.61386597963,
10153.658009865878,-139764.11920391736,-13905.79481292517,11938.662438559704,-4187.924149659864,-5303.546050629058,
-14931.551748552167,5208.448441244395,-299.6480654761905,-768.8809523809524,-308.9583333333333,-1130.229731949598,
-46776.05286925376,4937.658354350263,48266.328045280614,-50616.6731903699,-1148.8125120786951,51034.66584660379,
-54.88662131519274,1473.9558402906616,1906.7460317460318,540.5432782061688,2342.4162946428573,1231.9971192312153,
305.95238095238096,151.9047619047619,40.55059523809524,246619.68432374805,-1347062.4627624156,54380.02210512922,
928785.2720300168,-785137.7549033912,-39416.83902560611,1260055.1479276319,23209.5836377109,17306.561343712434,
33610.95228492018,12673.841560343953,40098.09290240935,-10482.48733791556,3274.339851721939,4903.000595238095,
1733.200892857143,4432.8111796264075,145201.32225461592,-19229.424692069144,-254781.6322575468,173002.79972647794,
-9188.258992261091,-268089.0295256467,-2484.5515782209354,-13871.598983474274,-7948.420351473923,-843.5166145621956,
-3730.018240792411,-3141.080485709782,-1139.094387755102,-565.75,-149.63727678571428,-179088.54730684037,
2184229.9876708644,60091.18034617971,-2511844.735706359,1267993.967666255,72220.58410737483,-3199237.294062774,
19268.660461359097,-99961.05146989964,-82081.33216707873,-14341.497770076603,-48674.9073521086,9581.750688163811,
-8328.468502869899,-10516.175595238095,-3379.0323660714284,9850.9212619566,-93268.00396955774,29421.393864470894,
401428.55220864865,-147345.32212949844,20962.890206722623,403577.5607554671,10068.25832803093,20996.445777667803,
10434.59693877551,562.320948533888,2544.3136858258927,2971.2309839106606,1333.7908163265306,662.7857142857143,
172.86830357142858,873.8741952151122,-1130726.2946822636,-158012.25562682643,2703335.8754384024,-512153.92156985466,
-65911.5924834449,3246935.578847211,-38396.05811946246,113269.30457813112,79868.08220703859,7792.325032974838,
27246.624387526037,-5178.855281830036,7837.269236288265,9324.873214285713,2761.4933035714284,-16118.317045343538,
-6173.6398850763635,-16163.979817524896,-195409.90131251898,21034.910782127557,-11248.372074199366,-188286.67159771945,
-8160.524407632088,-9169.096355219239,-4372.323979591837,-137.1544303596794,-634.2787039620536,-899.0210205595783,
-494.4719387755102,-245.89285714285714,-62.82924107142857,10564.974463802882,54771.91282972295,70218.67033591287,
-1015762.7865007288,-99714.90070629063,23900.5126433704,-1159890.6237978446,9191.904554180348,-39339.67456145512,
-27189.179535764393,-1646.1367742365057,-5652.274964166394,1734.0899938657485,-2477.3156489158164,-2939.769642857143,
-805.7511160714286,1239.802398989899,-2969.6180555555557,451.2234848484849,-25.92676767676768,-1370.7386363636363,
-494.3863636363636,-136.52146464646464,0,-120.89267676767676,0,282.59974747474746,642.8099747474747,135.81439393939394,
0,0,0,10.991161616161616,435.07575757575756,-4.811237373737374,51.07954545454545,333.677398989899,220.48611111111111,
201.7348484848485,0,-103.61111111111111,0,-36.09280303030303,-135.625,-155.77335858585857,0,0,0,6844.738973922903,
-1114.4210137085138,5920.000115955473,-1188.107683982684,-5946.256959905174,2709.1388528138527,-1363.1724747474748,
2011.2285714285715,-3791.4813801278087,-674.3619047619047,-2170.2315115440115,-5988.934629457844,-2911.661675427747,
-180.0952380952381,-119.33333333333333,-48.888888888888886,1576.2778808493094,1359.805400948258,602.6535971964544,
1030.2564419707278,2331.8365285508144,440.40362811791385,787.6634096062668,220.15873015873015,1113.5419501133788,
120.15873015873017,193.61298701298702,734.6666666666666,973.1921253349825,36.03174603174603,17.77777777777778,
5.555555555555555,-47550.591129647626,110672.32737597877,-37081.53409442661,21343.029647822572,108395.5526621577,
13939.786968878941,32040.214641491035,-9151.910476190476,28787.197013837762,5080.446802721089,6110.313532146865,
19408.43218186072,13570.353114298148,1397.6707482993197,862.8761904761905,335.58730158730157,-7551.382585164898,
-12918.671700483945,-2751.4631569992116,-5596.13140147834,-15947.491180676214,-5381.476572004463,-6726.468031137419,
-1031.6009070294785,-3658.6013029550445,-563.0294784580499,-364.0912938912939,-1401.5555555555557,-2216.025570247339,
-168.83446712018142,-83.3015873015873,-26.03174603174603,79898.31315768635,-348983.2016807531,69928.76456498906,
-71529.78418562037,-329852.2944438882,-72183.89018346733,-109015.15349137635,14139.308883849837,-70021.84591977435,
-12827.600382968001,-8035.078755812089,-28746.889234882023,-26014.108466720983,-3590.084756865709,-2124.6447971781304,
-798.4056437389771,11208.866219696152,22061.90832981581,4023.0000268313192,8604.271258094388,25824.13817213273,
9462.355886693302,11315.208460373085,1520.8425296044343,4675.347082748443,830.0488788107835,286.5223665223665,
1125.9259259259259,2186.9683082853153,248.9050138573948,122.80776014109347,38.37742504409171,-48233.69721052442,
392798.10744176456,-53781.08988819193,86317.18773219726,373209.4304784155,97276.84331752903,131609.55734212877,
-8533.172083648275,70490.1687925579,13344.57243638196,4984.844765111432,19957.248321242878,22456.120146721507,
3776.854623330814,2173.065255731922,796.8959435626102,-5291.574690867208,-11047.646983603447,-1885.8163232585002,
-4127.209562420447,-12662.990372791734,-4790.169758485405,-5633.414976457153,-715.6906021667926,-2041.6605838102437,
-390.6112370874276,-79.61981721981722,-322.3703703703704,-790.8617709325192,-117.13177122700932,-57.791887125220455,
-18.059964726631392,7754.611795702408,-150512.72326347374,14546.198723221853,-34954.13246111913,-144556.5225542107,
-41295.89329668568,-53190.20084197989,1528.2548551272362,-25358.129794740405,-4926.490057949106,-1172.1163379830045,
-5271.6249468445385,-7239.017778955738,-1405.374855127236,-792.4712522045855,-285.347442680776,-192.21164772727272,
302.72017045454544,-105.44744318181819,101.91761363636364,202.34375,93.06818181818181,154.73579545454547,
0,175.4971590909091,0,49.41761363636363,114.7940340909091,135.97301136363637,0,0,0,-16.40625,-58.46590909090909,
-5.220170454545454,-34.30397727272727,-55.93039772727273,-34.30397727272727,-41.16477272727273,0,-58.46590909090909,
0,-5.220170454545454,-16.40625,-55.93039772727273,0,0,0,1223.4436454387626,-3119.3154691445707,724.6539121685606,
-1256.9873540088383,-2323.3585858585857,-1189.9757339015152,-1753.9937065972222,0,-2155.929312657828,
0,-448.04943970959596,-1101.3325145991162,-1820.7714350536617,0,0,0,107.82877604166667,384.2625473484849,
34.30915601325758,225.46016808712122,367.59810014204544,225.46016808712122,270.55220170454544,0,384.2625473484849,
0,34.30915601325758,107.82877604166667,367.59810014204544,0,0,0,-2872.5948141078757,11335.20954787129,
-1881.3231497099905,4997.430666528567,8938.051474214804,4804.151130445076,6705.318874782986,0,8556.544756648516,
0,1501.068731751105,3832.6849118627683,7488.454953588621,0,0,0,-250.49845377604166,-892.6853989109849,
-79.70405347419508,-523.7694942589962,-853.972001509233,-523.7694942589962,-628.5233931107955,0,-892.6853989109849,
0,-79.70405347419508,-250.49845377604166,-853.972001509233,0,0,0,3095.501643907609,-18934.250734202924,
2328.6170831031673,-8812.76414316779,-15466.107797676197,-8544.282238892834,-11559.348400728202,0,-15074.446278924224,
0,-2369.816241708535,-6218.708779006427,-13452.49351561404,0,0,0,247.2488968460648,881.1051596696128,
78.67010354192972,516.974966132681,842.8939665206755,516.974966132681,620.3699593592172,0,881.1051596696128,
0,78.67010354192972,247.2488968460648,842.8939665206755,0,0,0,-1494.0790589543437,14876.623613933387,
-1381.2222464718802,7180.386253211367,12447.001824341505,6999.391497987689,9279.839786482446,0,12274.569801476133,
0,1786.1859699424804,4785.015393052706,11089.541160163923,0,0,0,-88.30317744502315,-314.6804141677189,
-28.096465550689185,-184.6339164759575,-301.03355947166983,-184.6339164759575,-221.560699771149,0,-314.6804141677189,
0,-28.096465550689185,-88.30317744502315,-301.03355947166983,0,0,0,239.8100231097871,-4461.451144063245,
314.6804141677189,-2210.255289987549,-3798.3745570669807,-2162.625091244476,-2826.879053940008,0,-3776.7001407850203,
0,-518.8480638360603,-1412.5832537341732,-3441.148066493932,0,0,0,240.80090811965812,-956.1425023760961,
1559.8087190587191,-9.013653273809524,16.611522245115996,360.34918536324784,-153.34742895992895,0,-372.83824474136975,
0,-1325.5366970702908,0,184.25840730450105,KFRT_ZEROS_16,0,0,0,-118803.0403199793,551419.6149653863,-847104.9949247865,
5169.751709086485,8100.937033050826,-26397.912930519175,-9635.545301174623,1239.5422186397707,40433.80284566493,
-6042.394066615703,431273.2670171767,-19761.498127133007,-12697.128866131698,1858.3759977002164,-101.57646554834055,
0,171913.4602154195,-531420.1365816327,705277.7521882086,-14620.160790816326,7118.240782312925,166059.47,
-77908.90371882086,-585.1059523809524,-99904.73591836734,1325.6238095238095,-330977.01716269844,18194.71111111111,
4717.2313492063495,-942.4011904761904,0,0,-444360.62367615174,751957.9210588918,753738.537367524,11458.201187525321,
-4430.718796785251,-47228.22246934143,81886.28984468167,2623.35912798635,-24382.63236333419,26318.866132067807,
-1074693.5960223982,-173533.4079324121,35357.24282060916,-4964.571695188492,4297.379902822871,-514.6746031746031,
321391.07133037416,-903551.6128680591,108363.12526643992,-38964.41120371984,115853.89208269089,154710.88289723636,
-391645.8970095489,18826.509107142858,101659.77556286065,-8131.6940476190475,478457.0814905754,160410.98214285713,
-8288.946808862434,1446.9419642857142,-1014.2095238095238,276.0571428571429,725699.3457438961,-3300502.656668464,
2021017.4936713735,-13339.510071025894,61423.163611715376,486065.16907590214,-515006.29043865285,-1566.8441775415224,
-242001.37741771407,-30909.332152867184,331453.2265914564,333246.4862763177,-24211.422626759162,2892.369035359172,
-7381.935426835139,896.9019841269841,-276797.64121516584,918062.2887643215,-619839.7288391157,15346.006213074095,
22938.235913385157,-196225.33877195758,142752.62118157445,13853.807771661212,76275.7750153047,4947.909611992945,
16046.91935681217,-99003.22328042328,1789.5877755731922,-243.14927248677247,727.2468253968254,-165.82380952380953,
-389419.1053460953,779157.4831797638,-1129304.8996141732,51180.39219777369,84129.72039313769,-91691.18074129513,
-238260.6538627777,20147.86759521675,375202.5673691558,-1169.7156466104814,820934.5090027564,111775.2102049036,
-8072.400153409149,1561.9218698330026,757.4357030570014,51.120987654320984,395331.57182712224,-11472.443896216437,
-181280.86630390503,2082.1171242966593,31189.498653744868,-128743.95473188726,209121.9575980815,1722.6694211196764,
-77343.42957033009,2065.2160052910053,-164471.07631255512,-77140.02059082892,1692.2356205908288,-276.7248346560847,
355.10555555555555,-85.94761904761904,773219.5673984373,693174.930404814,-787855.6063897099,12431.418690899558,
66612.62423453786,-325705.58357698907,564842.9105431868,3275.9287906668537,-148437.26434654125,11939.252486036583,
-509098.61639173777,-249335.82161120794,9366.809819055125,-1360.3594122493537,2480.5645378950717,-412.66582892416227,
-2059.512591401654,5051.87409795066,-4184.659730894105,105.68103996697747,-164.7454247141747,671.329594017094,
137.65354090354091,0,-1457.8273865023864,0,491.68143852675104,0,1094.3047584360083,KFRT_ZEROS_16,0,0,
0,-837367.7120037103,2788523.0400247574,-3276446.443660064,33121.146083234584,-194962.86642105028,-1189647.1247231208,
848152.3739916565,-12544.155854949724,578980.8583559121,17469.887712613665,1334029.4778524053,-192141.37431803867,
-45259.53225593851,3558.1936958874458,-525.4117243867244,0,229210.80569160997,-800668.6772448979,975950.7160770975,
-13906.299994331066,90153.29408163266,737963.4379591837,-487820.91002267576,5416.835714285714,-348642.9406802721,
-7342.885714285714,-388828.32956349204,53579.93174603175,9434.462698412699,-1884.8023809523809,0,0,1047813.7687063367,
-7407121.582028214,12763971.534025302,73936.21198495194,259914.77460246687,4764457.353105848,-2103735.132304328,
-102394.27687627943,-3362897.0453905286,-89706.35198369744,-6973118.80322995,136212.20923064734,220533.4049739502,
-20844.468822150073,22264.404797979798,-804.7111111111111,23287.247969777593,977271.0780622067,-2109408.8410874824,
-59955.74275159251,206803.70733416782,-1548836.2691471225,165597.3453269693,115116.99301587301,1383195.4737220933,
15220.939682539683,1397228.1032936508,80604.4873015873,-32772.32195767196,5893.9047619047615,-2028.4190476190477,
552.1142857142858,832419.3702451228,2520517.484518725,-11991281.24549198,213273.02522135098,680983.0971006502,
-913667.1834453674,-2631180.165472064,180326.00227814005,6685623.126067906,117831.20340522428,12988143.630660905,
1881668.2904849607,-408116.0550350333,40238.99605880231,-78396.4440899929,4386.006349206349,-279551.2751738445,
-576019.6952331739,550846.8801959333,233698.85433623448,-379646.87596458517,-496430.25375239394,1111632.5036374151,
-192013.68152144557,-1692239.6582726303,-2924.4553791887124,-1614322.989074074,-453103.9513227513,37412.950617283954,
-6049.812433862434,4896.520634920635,-1229.9809523809524,-1285104.095800071,1614985.5664603347,-1895867.603444407,
-631175.9839375549,-455955.7496223745,-9099559.306257477,4263351.179222893,263584.9490342667,-5562871.858156816,
-29630.418315700023,-10387072.369004505,-3473937.8005032055,329297.0370264105,-32290.038885882637,93400.70425399116,
-6264.513580246914,377647.5451699417,601708.8232313521,574458.6677552728,-188506.06310711917,163999.98455267277,
1300224.4176003302,-366018.75271110755,91168.93494671198,658082.4879035029,-4976.258201058201,606867.3079717814,
317232.3865961199,-13985.199294532627,2056.043386243386,-2922.615873015873,658.4380952380952,823036.0813450606,
675624.9882935818,4397363.3635042235,370077.4986065536,108839.9051897991,6432364.9257723745,40265.00278806428,
-243965.83351174186,1663986.7646519311,-15706.862891419618,3038905.384118247,1646917.7078600582,-97538.07354818903,
9338.620983645984,-36732.78273666369,2678.2024691358024,1232.1924078525642,-776.5863270843739,-957.9155297827173,
-91.0704289200383,334.9138790896603,288.5498798076923,-184.50914320054946,0,-748.0627419455544,0,779.9760363334582,
0,646.3426222215285,KFRT_ZEROS_16,0,0,0,229805.78138954408,-430496.37214677443,208642.25695629042,-18219.55727559785,
79776.19467631358,113535.50486514044,-187933.98021157755,7817.553278318904,3915.271375911415,685.0081813028241,
15077.428398430666,7075.82212394638,-4471.116593251429,1128.3187905844156,-255.27394480519482,0,-35558.078665910805,
124645.968792517,-78719.2280234316,-1055.5627598261526,-27811.58962585034,-54903.58401360544,92068.12993197278,
-2077.440476190476,-8375.848299319729,-1537.7619047619048,-10935.793220899472,-2906.7195767195767,-978.577380952381,
-302.67857142857144,0,0,-569612.1426306164,2303278.2748975847,-1742489.0102462866,-18356.81984181003,
-213179.20404259895,-1142256.717534348,1290296.8430899833,31303.31989375419,-66255.40064833181,-16415.038196458943,
-155929.24497018775,-74119.02044374729,8803.341622304839,-6909.369108012524,809.006754406308,-337.85714285714283,
41059.2845447981,-350869.6642833593,430296.75029620423,-16331.990833392649,18717.350892201845,335886.97171012836,
-293520.94624390325,-8359.998511904761,55032.564207028576,7964.429761904762,47730.47917056406,17064.847222222223,
3455.664519557823,1122.299107142857,136.28571428571428,48.57142857142857,-350524.0383716048,-3041245.905471098,
4718238.469842771,147922.37338865877,-316140.6717916485,3425568.633048271,-1833515.549031178,-219883.33384320766,
244934.13969034815,54661.73981711035,401088.587891065,226538.9189200516,-7817.521798698816,14092.581125800818,
-196.64529502903028,1519.8239795918366,-23786.636481762598,110832.55164549791,-694530.6363942896,49337.899879620774,
62223.77497136191,-598371.8697664175,92253.71954130814,23847.819642857143,-93233.25942418104,-11936.421428571428,
-63987.29079719388,-28951.0,-3717.09681122449,-1306.044642857143,-398.6357142857143,-142.07142857142858,
1168936.3268115509,177057.73348321172,-5133034.423897648,-174154.7478334517,772978.6783824703,-4015275.4063829007,
-214622.2744071996,248570.0742711478,-299274.9676467866,-61280.866579013455,-393558.7088652645,-265817.4734781824,
4424.711720262658,-11884.113370934312,-913.0556806275675,-2085.5204081632655,57182.47838399771,154488.51530305677,
343327.28625227284,-30247.116455361724,-34704.85792362487,322261.07181143906,164919.46690097434,-9581.504464285714,
45633.71111234511,5387.753571428571,26787.99372130102,14962.146428571428,1201.4845025510203,479.85267857142856,
275.97857142857146,98.35714285714286,-406781.3290366319,1032461.3909592585,1948386.3934890088,71285.17847963508,
-267401.20529357856,1621211.8089051263,1006700.8274901949,-53404.31378654971,115580.67147593581,21960.41113067254,
132034.0988933492,106081.25551204599,-1524.7014694927202,3583.7682362629002,507.2067808845332,894.5127551020408,
-666.539351447164,206.05978353243978,-376.45968094405595,30.97903251262626,-341.11875485625484,-95.98824786324786,
45.772970085470085,0,-239.71552059052058,0,548.6650428564491,0,347.81842463092465,KFRT_ZEROS_16,0,0,0,
-38543.72309289641,27555.003588677362,-120.56843421679731,2778.704028167875,-23271.709448637783,-5640.462724841296,
20350.058157054587,-2800.802709636043,1111.067259812498,-230.19881353214686,3033.8628772503403,-106.62183341350008,
60.73201124272553,530.7900432900433,-90.8080808080808,0,3202.9777777777776,-7985.761904761905,-2392.4,
928.1761904761905,4022.457142857143,-1393.4095238095238,-7115.073015873016,348.3333333333333,-1348.7238095238095,
-238.66666666666666,-1051.836507936508,-437.8888888888889,-224.73015873015873,-38.333333333333336,0,0,
202246.57148665792,-267657.39899007813,-29926.455060268272,-15050.184415974043,116530.23857327497,1596.8563174005164,
-210450.64434281937,6292.503227481858,-22877.28544825872,-3687.9085020584434,-38448.27477583131,-7878.787123679864,
-8058.252236625179,-3088.1182230467944,-121.41785198928056,0,-7605.553922902494,47950.69931972789,15707.644807256236,
-3833.3679818594105,-14721.68126984127,13267.62231292517,43451.41696145125,-1298.984126984127,8571.852335600906,
1451.5301587301587,5210.120090702948,2718.234920634921,1053.0213151927437,179.61904761904762,0,0,-292309.5482403482,
812291.569580241,156671.24699929217,35623.42541683367,-139635.1126757737,95078.30728335697,663854.21585841,
16222.020529584912,98881.14985239402,20249.592880499302,105501.52582186509,37804.85664999875,20895.03786732542,
6217.8886827458255,1935.407716294791,0,299.08075585789874,-86217.95555555556,-29787.59240110859,4890.939662383472,
15620.138311917359,-29494.125714285714,-78966.44240866716,1423.8024691358025,-15957.289473418998,-2631.1562610229275,
-8096.068692365835,-4989.832804232804,-1552.4216679264298,-264.8042328042328,0,0,93122.25570847992,-981915.6123145333,
-241731.1103386639,-41254.356018266175,-10581.881236569674,-197427.37020834364,-822323.041841671,-47194.21880992944,
-143341.26277307057,-30956.25383749699,-112585.29947310175,-55780.06318343112,-19084.267906243418,-5202.379532284294,
-3482.8804481484754,0,4994.994084152179,47879.70128495843,17137.936447467877,-1943.7733635676493,-4487.890914588057,
18554.539440665154,44176.20107835727,-438.85714285714283,9071.757641723356,1469.3587301587302,4005.2202973041067,
2810.4917107583774,730.5513731418494,124.6137566137566,0,0,38952.35619380271,411947.72632532625,116588.05771462125,
18154.487427764554,59623.92790207821,108013.43994702627,350754.6225583958,27896.949478726783,67044.3759212997,
14751.610384905513,41989.07403953704,26181.761224569167,5793.084502879333,1533.5607320369224,1777.9194262024193,
0,-5.924107142857143,453.225,0,0,-1229.2303571428572,0,0,0,112256.69303923589,-1633.699007936508,-155251.25363201174,
.1396329365079365,4711.702379349046,0,0,0,754.7425287249264,-3600.3041527842197,39.906809260583444,3.6105387017496393,
3843.9678621729627,0,-95.47940848214286,-11588.185236826665,1971566.1771784904,10258.719559240362,-2761508.725779407,
-495.8618866921769,-11078.861683783085,1102.3781044501134,-167685.24488795633,0,-2079.2400793650795,10325.26507936508,
-35.023090277777776,-314.8095238095238,-6578.351587301588,0,-860.047619047619,-188150.2185941043,-2246.9750942195624,
-3167.913804107564,386947.2900997027,451.29573600184233,-21147.566591751398,-899.2207029478458,13047.787521420882,
0,7580.172337737538,-25560.100090099502,-128.05663029347616,5412.739595605288,12760.987460907974,0,17918.297353316328,
-1869735.574163103,-4351227.9234185545,-61664.61432876465,8227627.158632469,-749.6851364675266,91549.97884112659,
-1023.3829660389624,97719.2571350825,0,-21741.071738849914,51276.22600697146,-2713.9954910714287,-4726.252980690414,
-32011.679625264405,0,-9306.337219168954,93526.42647616881,8870.58232721561,18207.33558695319,-218735.90604446275,
4540.5166115596985,88860.3032057534,-5922.722991549885,-5563.507856193063,0,-13741.964004871148,154579.00288793445,
-2804.0265697581203,-7128.5744239428295,-182587.01475715454,0,-71984.71924314328,3633116.5564004006,4642810.260527388,
121848.69356794962,-8099308.783538901,-1204.003605828943,-198262.1392050249,-15433.306042020502,257296.8767687905,
0,11343.43905573694,-69035.95464972922,-2605.6991165704503,-1893.15216573917,80584.11270335776,0,17792.51816953699,
302835.6370259294,-472595.1356891076,-21222.35320209236,-96116.12184866038,-4003.0966211536784,-83145.8967897452,
13614.420062466615,2805.91630897668,0,-57392.316957443465,-51430.953546479715,3332.670772742455,-18278.611214841152,
299991.98250817397,0,85753.88674450984,-1716862.2637661947,-4112726.8439391465,-100619.8904459682,2567304.2019620063,
16151.67108970953,275026.00395813555,-11687.101157303287,-324412.88546352496,0,-11000.896946833202,21402.928671630416,
6089.187030993185,-483.9384829531162,-46526.457721008606,0,-10047.421989198567,-261306.15210899856,383855.1786746895,
7759.929075216324,82004.68397406576,4337.4512202872065,88239.36706850913,-3527.1731407250013,37113.3869771021,
0,32270.224720038626,-59565.95499033329,-15670.959101688317,10765.446573604662,-139771.52966146002,0,
-34013.274104078904,-88024.84043528078,1879718.672909637,30120.390295575944,64734.84127246693,-8375.813881089309,
-79717.07263833914,30306.71528815652,184485.5793989149,0,-3.3353174603174605,1180.3747641952405,49.73511904761905,
-1658.9327090634233,-2.922718253968254,-58.92421533933439,0,0,-85956.73010770975,265710.0682908163,-352638.8760941043,
7310.080395408163,-3559.1203911564626,-83029.735,38954.45185941043,292.5529761904762,197.1297123015873,
-18014.883184566756,-106.50736607142858,58157.10429241393,-20.434263392857144,1075.240315255732,7.79156746031746,
-4079.979249467464,-98348.09935374149,416064.6474659864,-608508.5149546486,5288.883693310658,2143.376995464853,
-105364.14210884353,41874.245487528344,518.5503968253968,-798.9849206349206,-38264.78021942784,302.8547619047619,
69628.62283377997,52.46547619047619,-1564.0433223390366,-8.011111111111111,719.7648090886186,149385.99743442418,
-166763.54947108327,589835.1399025213,-13535.536283236179,-24023.366368469942,191166.9520392341,44620.22626333183,
-9905.474196428571,8529.711150793652,-177517.98089534804,-10442.65625,437005.669885247,-1287.0207242063493,
21468.930224489795,1670.1983333333333,-100247.5423872283,-241467.66980276565,303345.2991565718,757810.7924688285,
34144.22961808635,-77239.61450928128,151430.02255489174,153315.0561725564,-15875.803789682539,-4462.009571933953,
-88079.89924701441,5152.6710043167695,16770.074609695537,935.1424961886115,30241.84943103839,-2410.005238095238,
1647.0841201126916,-455033.9516176255,-390746.92990447296,265057.79605469934,61303.62950318147,77923.89586930955,
230576.4791283531,-527302.6236454479,12715.287497672796,-28101.332096925395,272392.83028953284,45040.39514275895,
-871871.1532314118,1178.7870879400164,-47961.267960941244,-3841.868755535405,220576.6895703039,137811.20248704383,
-1443284.7541092115,606116.4480556577,6840.420651027277,94694.83061313184,328692.7320338378,-620947.6423353393,
9694.579422739056,6955.629011762568,151337.34484716793,-11115.010350747607,-224030.00310874183,-982.1720206904506,
-33536.0244581072,3975.3965246950524,1651.21744492486,-245738.91486401146,615613.0690425079,-392497.51017656847,
-1857.4247468950489,-82594.80824336746,-215622.91974073305,246979.35017099674,-1875.2214064944178,17680.415704414823,
-264434.9641809275,-57902.624715107544,216845.43067069122,3175.7746485904513,64790.66840811044,-8988.537691417532,
-172735.46905700443,-488976.9703863744,926051.7132914461,-559940.0399182028,13575.50859725883,-41369.728657205094,
-206410.6036636592,137865.84143218191,8059.315051328686,-2221.5083968891754,-43353.837912521776,5821.833143540775,
147664.5138909619,973.5265459835324,25919.81759616832,-899.4659131639813,8178.08640632627,614990.7397362953,
-364480.61275897117,-107178.83654492885,16756.01492472219,84291.08168854672,-121406.79533017386,152416.40393894492,
5976.690856270259,1163.8663342595328,170394.20020370855,23623.476866482346,168237.22389969183,-2071.06696951306,
-18370.895955493583,11810.330808484008,68682.45390384874,668628.6776372105,-242844.86060599593,-192900.97251001577,
10127.721233497477,73808.8181127521,-166664.02771954658,243560.30783030883,4807.194645999942,-1642.4349206349207,
6293.380952380952,13.646031746031746,-713.9357142857143,49952.36795918367,-662.8119047619048,165488.50858134922,
-9097.355555555556,623.8892857142857,4445.4111111111115,0,0,-229210.80569160997,800668.6772448979,-975950.7160770975,
13906.299994331066,-2244.4690476190476,10731.103571428572,-30.65892857142857,-1408.8809523809523,66075.04385487529,
-1595.3253968253969,285456.0663690476,-16883.345238095237,1561.5404761904763,8449.16011904762,0,0,-478582.13020408165,
1557144.4524489795,-1845052.2889342404,32647.684569160996,-44959.46115079365,120169.29126984127,7364.528432539682,
38854.650198412695,-204073.31850187088,3919.554166666667,-541279.9017075893,-67174.0378968254,-29174.438273809523,
-12262.991765873016,-7081.286666666667,-21068.72619047619,98471.06812805201,-1867781.4949214011,3407902.14272899,
64152.03997872781,-113032.86196428571,249332.7565575397,15426.413526785715,57824.37515873016,-219133.68092567244,
9305.712301587302,-826631.5657167658,-124735.08482142857,-45130.60273809524,-22156.401711309525,-9688.401904761904,
-36806.42380952381,170227.62877554013,-3271751.6187146287,6133157.939173272,166585.85343084336,10943.284403679341,
-200908.21778659459,-8071.2723645104115,-94925.36724173476,165928.89927172638,-5376.408972663139,452738.3846383102,
174282.46610449735,73742.52360660527,8916.714889219576,20337.093625789425,47356.861805555556,-126416.7107434859,
2606522.032910043,-3422807.6948000304,-128555.98209069218,105959.4901943987,-406819.7125647528,-15058.9244417853,
-98479.40952019561,124551.64728476937,-12358.105599647266,596202.4968780313,278357.5922839506,80106.56454805558,
15352.588844797177,19951.49390917522,69876.84027777778,652026.1341640055,2934248.32816009,-5661988.414025777,
-609058.9813526141,-26779.53843438931,67177.26609781024,9031.788689751675,15314.085333335777,73195.29621960716,
1279.0552689594356,48569.39492463073,-43252.16754850088,-8400.125986855011,680.6978450176367,-1764.7646394151716,
-10349.512103174604,504277.275788497,-4005009.9030524516,469200.00292277505,35131.185129087964,-47706.97354216659,
97672.7837093141,5912.523264856233,-13964.14773507322,136297.83584665772,2703.3892857142855,138201.8506517306,
-48603.79112654321,11277.741407998215,1531.4386766975308,4190.210727216519,-8411.20753968254,-556863.9637387166,
-3646457.9001506283,255364.67444481017,648778.3789362316,56396.392636441255,3301.836018070413,4044.1881176665643,
36827.909690065986,-85147.43542483679,819.2781084656085,-125804.7673890818,-54150.64319885361,-36391.42006022645,
-1822.4987461419753,-11381.042319707585,-15773.623511904761,-150599.07167446896,2464003.9009613846,521085.9037782395,
38305.77690030576,50983.05689397536,45116.6252779787,6133.5254859083225,51385.405314713615,-107935.03653682038,
1922.9960758377424,-193517.2291344246,-87527.1091931217,-47414.815122720465,-3219.452595899471,-14343.302731629836,
-24494.20892857143,309714.0868102367,2425219.9513986604,1117947.7278948114,-216013.61567186142,-90153.29408163266,
-737963.4379591837,487820.91002267576,-5416.835714285714,-18907.66507936508,56471.65,1066.3194444444443,
25030.04761904762,348642.9406802721,7342.885714285714,388828.32956349204,-53579.93174603175,-28684.861904761903,
15131.671825396825,0,0,-159304.35941043083,-1275797.7820408163,848223.3503854875,-9992.820634920636,-37321.37380952381,
107573.54642857143,2189.4815476190474,45407.52380952381,604914.7702494331,13606.96507936508,732135.7083333334,
-101951.25952380952,-52531.20952380952,29821.681547619046,0,0,-64348.79027445506,2902379.1145620886,-1031715.777089414,
-107177.60492063493,-45631.21984126984,101773.77896825397,-1836.871865079365,274929.1320634921,-2016159.6940188215,
-25800.244444444445,-1922619.2852380953,-11398.74365079365,-150544.79142857142,-65408.2871031746,-56139.001904761906,
-52288.73333333333,-250894.70694811203,4598116.558061941,-1338726.7411930538,-228102.88984126985,-157966.5553968254,
290648.97626984125,10641.057103174604,556619.4374603175,-3327401.616106318,-44077.51746031746,-3514633.941904762,
-44574.53253968254,-289211.7542857143,-127787.47242063492,-99642.1180952381,-99246.43809523809,408823.2867577358,
-2214605.9008656386,-200611.39297080308,270409.1312085204,20402.843126336382,-402652.0718304538,20211.504272111644,
-1047729.3862269457,4062276.7659608177,27768.63315696649,3457113.568558201,530880.5505291006,958606.0405375322,
104057.73723544973,253559.2064079196,203641.7492063492,1125188.6794560347,-2846251.885557269,-1709327.7515557446,
613101.0562583097,425503.017199687,-1250810.325696878,-43031.79603904729,-2063721.4853233958,6431336.874218724,
39613.967548500885,6160592.739056437,1046492.9754850088,1690236.5430070371,201914.32508818342,423107.9632557485,
373586.31746031746,-267296.5090138322,-1750995.3435251238,466506.9079248227,-212055.3683200122,107336.8020914494,
119755.50437889292,-37371.40796880772,1017690.5380649323,-3460902.6917690495,-7225.141093474427,-2699843.586463845,
-827452.2670194004,-1400596.7880620018,-72414.50114638449,-355210.26257086004,-255086.59682539682,-910228.8509118598,
-3412465.5544755952,2598750.2359352703,-529301.3766064257,-349966.280435829,1032003.4688135727,54846.99631064313,
2063450.5569032768,-5290762.748789656,-1103.426455026455,-4704883.501675485,-1564035.6395061729,-2338784.4359758557,
-139886.00299823633,-560636.6507713497,-453660.8888888889,97049.71702814002,1798663.7694617407,313596.4769607829,
71065.20935739849,-47044.56352635205,123252.30291685843,22505.28425817275,-266993.9595006061,1066431.0600991622,
-2043.4666666666667,776665.1640564374,361375.3537918871,620605.3151435173,18654.712522045855,157614.05806770234,
103667.58095238096,279313.6482303238,2933876.8656856227,-363321.96872389526,171120.56243529258,135907.38921329004,
-180814.50138155604,-20070.91078154774,-598829.6608298019,1582201.101380198,-7997.322045855379,1326933.1866666668,
663893.417989418,989675.7710640565,35958.80211640212,236994.80561083928,179255.00952380954,53337.11799886621,
-186968.95318877551,118078.84203514739,1583.344139739229,41717.38443877551,82355.37602040816,-138102.19489795918,
3116.160714285714,4719.3015873015875,-13644.72619047619,94.93055555555556,-8482.785714285714,12563.772448979591,
2306.6428571428573,16403.689831349206,4360.079365079365,121484.59880952381,-364644.6864229025,208800.88134920635,
829.6474631519275,83599.4287414966,140089.2214285714,-250890.95442176872,6162.321428571428,9800.607142857143,
-26055.553571428572,87.45535714285714,-15618.42857142857,19407.30680272109,4157.571428571428,31065.395535714284,
7850.892857142857,-69203.54092879417,735677.6817161792,-847779.3000029393,16279.873240897201,-67927.36898893445,
-664267.352536038,652004.7785009375,9213.83705357143,-9457.880753968255,30388.780952380952,7074.779265873016,
4834.791071428572,-112569.78105301128,-15620.430357142857,-93225.36096814768,-32565.147817460318,-240098.59433967454,
1458619.0781935505,-1460394.0845220808,50772.72110877335,-131601.835429795,-1095390.7473733705,1147673.2087918846,
22654.13839285714,-15854.24613095238,54404.866220238095,15578.15587797619,4653.475,-177820.45265509933,
-27720.753571428573,-172782.82199298468,-58279.56994047619,-25482.54537434757,-628685.9830313163,2060048.8999362758,
-70999.84415732317,-46900.2361518751,1797389.389101023,-746180.1402708592,-36472.334375,41407.33125,57431.516220238096,
-23624.066145833334,124065.92678571428,295098.07704059477,34943.02678571428,187676.54525775937,79144.75744047618,
123294.31763865039,-1444861.909554134,3448434.6864944333,-192473.5541061111,-146407.62186303455,2859572.7203823146,
-1267720.144530708,-99816.79017857143,49222.046428571426,116756.82261904761,-53635.755952380954,236754.85357142857,
461184.2021861459,61108.69642857143,340332.08881483844,140603.75357142856,-90634.88545419413,-353814.2978547199,
-2074020.1196397324,77073.0136139259,58161.385468919005,-1989202.7243453024,-94727.9617887433,16885.19330357143,
-101951.775,-172968.36160714287,23357.626339285714,-261628.95535714287,-303679.2458922528,-31951.33392857143,
-160826.37065529337,-78443.05714285714,-202363.48152895717,-234898.8340268018,-3376159.9899749807,217365.4601329192,
255266.99555483137,-3057315.598271862,-166467.27773227225,85692.41517857143,-130409.59017857142,-326119.8683035714,
57419.01897321428,-474975.8035714286,-466091.521303456,-55211.56071428571,-285518.71324936225,-138438.76875,
141133.37758915965,438677.4027199348,743492.4975496241,-22966.592809203787,20654.37491153137,774439.8636832235,
335555.6054294871,8358.657589285714,67062.1419642857,99814.57633928572,-6718.160491071429,142909.02321428573,
108401.78970058764,10294.666071428572,49930.29925542092,27491.90625,206832.6832511475,590672.20217159,
1179139.3265317974,-75524.48057069798,-55151.427325082084,1153758.9557576608,545955.2548657273,-13590.570535714285,
89020.30178571428,182035.51875,-19263.764732142856,250883.9035714286,163135.07721458637,17638.617857142857,
86862.85361288265,48252.23035714286,1063.107142857143,2670.4146825396824,0,0,-1174.9571428571428,1824.8428571428572,
-137.55714285714285,-518.7285714285714,-706.8095238095239,-1081.8190476190475,1186.4190476190477,0,12439.314285714287,
-10881.257142857143,72.45714285714286,-1981.6,1819.0714285714287,5230.883928571428,0,0,-5360.942857142857,
7264.085714285714,-446.44761904761907,-1480.9238095238095,-2606.8380952380953,-4296.133333333333,4495.504761904762,
0,48204.828571428574,-41341.171428571426,393.6095238095238,-8583.590476190477,-10832.159821428571,-13662.960218253967,
-512.0714285714286,-913.9880952380952,373.5297619047619,1.365873015873016,152.95198412698412,-394.26984126984127,
-573.9019841269841,-5952.534523809524,4037.378968253968,225.6,19476.390476190478,-38515.450793650794,
2588.2063492063494,-3522.0222222222224,-18575.64107142857,-26474.9203125,-804.1428571428571,-1791.3095238095239,
32103.094047619048,-35630.8757936508,2223.0075396825396,1935.3329365079364,8999.799206349206,-2527.9119047619047,
-4415.679365079365,828.8,-148562.87619047618,36820.57777777778,7571.003174603175,34220.71746031746,36222.77946428571,
25178.88980654762,3956.880357142857,3911.903273809524,53390.372619047615,-57034.7332010582,3198.4242063492065,
1267.7162698412699,13772.0626984127,3022.42037037037,-10430.779365079365,884.2666666666667,-199409.49841269842,
102630.44232804232,5210.64126984127,55768.50793650794,61570.15178571428,48228.10476190476,6390.260714285714,
7569.889880952381,18037.51785714286,-16346.859391534392,845.5424603174603,-2426.6496031746033,1985.8309523809523,
3724.7886243386242,-2477.809523809524,-263.46666666666664,131962.65396825396,66545.19788359788,-12427.36507936508,
-9024.926984126983,-47870.68660714286,-19935.261160714286,-7534.253571428571,-5357.491071428572,-37693.53571428572,
41925.714153439156,-1996.3349206349205,-3068.1091269841268,-12598.486904761905,3326.529232804233,7226.244047619048,
-1590.9333333333334,404058.06984126987,10249.01164021164,-24413.26984126984,-87340.27936507936,-80053.9875,
-37749.8203125,-12049.007142857143,-10211.732142857143,-33823.921428571426,39547.73095238095,-2151.624603174603,
-4340.870634920635,-12347.215873015874,2448.6857142857143,7704.195238095238,-1442.1333333333334,104024.30476190476,
-12937.879365079365,-5920.9396825396825,-46650.08253968254,21613.33125,5742.8216517857145,4155.444642857143,
2370.5758928571427,-13736.480952380953,22965.548412698412,-1876.4126984126983,-7811.823015873016,-9689.864285714286,
246.11825396825398,7874.546825396826,-990.9333333333333,-252420.41904761904,-64440.12698412698,16805.536507936507,
34218.107936507935,35436.77678571428,10759.656696428572,6528.8892857142855,4444.151785714285,-9796.819047619048,
14848.656613756613,-1129.4063492063492,-4212.103174603175,-5828.57619047619,211.28518518518518,4587.598412698413,
-595.2,-151485.05396825398,-50044.10582010582,10647.263492063492,27180.596825396824,1898.6666666666667,
-4270.933333333333,-325.79047619047617,0,-6405.955555555555,15971.52380952381,4784.8,-1856.352380952381,
-8044.914285714286,2786.8190476190475,14230.146031746031,-696.6666666666666,-620.2222222222222,1564.3333333333333,
-156.38888888888889,1128.0,6476.72380952381,-16959.161904761906,-231.77142857142857,0,-14391.752380952381,
29695.428571428572,8609.75873015873,-3822.784126984127,-16970.463492063493,4135.542857142857,26302.196825396826,
-1464.4444444444443,-1382.6666666666667,2862.0,-321.6666666666667,2042.6666666666667,11035.644444444444,
-14886.31111111111,-20646.361904761903,2222.9333333333334,16877.539591836736,-118615.77959183673,-39079.61342403628,
9192.850249433106,34846.37206349206,-33636.3493877551,-107607.26566893424,3081.3015873015875,1766.9142857142858,
-12193.4,779.2142857142857,-9052.72380952381,22172.749206349206,24196.46984126984,-87476.97777777778,
9224.533333333333,47477.12907029479,-217709.38231292518,-69822.3198185941,19341.818412698412,77341.68743764173,
-54781.81442176871,-196469.9326984127,6780.253968253968,4769.130158730159,-22070.609523809522,1635.6349206349207,
-16252.495238095238,29238.692063492064,53477.26137566138,-73822.3873015873,10702.222222222223,6398.785064247922,
299932.41179138323,104483.10026706979,-15901.213927941548,-48304.42827916352,105739.0062585034,275172.3718014613,
-4445.954144620811,71.27195767195767,31752.41904761905,-1359.2486772486773,23970.50582010582,-151.87301587301587,
11761.743915343915,153066.05714285714,-5421.511111111111,-27726.61228521038,542211.6111866969,184345.51018392542,
-34626.05093474427,-119197.84118921643,174589.72831443688,494987.8879717813,-10715.964726631393,-3505.5689594356263,
56664.62645502645,-2946.5044091710756,42468.84232804233,-56626.56507936508,-39944.52486772487,328650.99682539684,
-22610.48888888889,-42132.1562106324,-314774.5427059713,-113742.62534643487,11388.16225749559,21965.94809775762,
-125900.14210128496,-291009.241622575,2251.626102292769,-3350.574955908289,-33987.724867724864,985.5097001763669,
-25935.915343915345,-53678.27301587302,-21571.707936507937,84922.56507936509,-11997.866666666667,-35474.801713277906,
-560136.9009826153,-197842.91458805744,26175.854875283447,71128.13907785337,-207388.2509448224,-515371.0214159738,
6699.343915343916,-2308.966490299824,-59740.10582010582,2245.5308641975307,-45283.555555555555,3375.847619047619,
6327.3650793650795,-242888.83809523808,8021.333333333333,25397.202076089696,117679.03975812547,43636.6106122449,
-2814.0108238851094,-387.4946031746032,51133.931489040064,109398.96905013858,-184.2116402116402,2144.801410934744,
12887.22962962963,-248.32451499118164,9908.419047619047,14102.95873015873,3275.5132275132273,-159312.25396825396,
6530.844444444445,30251.452275132277,206131.89659863946,74792.23760141093,-7059.402852103804,-12226.03884101789,
83568.05950113379,190735.8489090451,-1293.0934744268077,2440.2624338624337,22306.946031746033,-612.2328042328043,
17042.827513227512,2697.447619047619,477.3333333333333,2103.673015873016,875.7777777777778,721.3333333333334,
327.6111111111111,0,0,-1613.5714285714287,4272.380952380952,1867.3809523809523,-360.4761904761905,-1392.142857142857,
3469.285714285714,1367.857142857143,0,4914.260317460317,883.5555555555555,4147.266666666666,1609.3333333333333,
1229.3333333333333,646.3333333333334,0,0,-6887.857142857143,16655.95238095238,7440.238095238095,-1471.1904761904761,
-5744.285714285715,13701.42857142857,4897.142857142857,0,-21283.057052154196,-3593.726984126984,-12704.151292517006,
-6738.914285714286,-6740.533333333334,-1972.6714285714286,0,0,-8052.410714285715,4160.940476190476,3557.065476190476,
-1065.7380952380952,-4795.196428571428,5292.267857142857,-3392.6964285714284,0,-38391.456507936506,-6569.803174603175,
-24886.47038548753,-12242.526984126984,-11628.114285714286,-3868.1365079365078,0,0,5665.696428571428,
-63199.94642857143,-22740.839285714286,3325.089285714286,10933.17857142857,-45945.53571428572,-33505.28571428572,
0,55814.637359536406,9164.991887125221,27456.92178382464,17415.373544973543,19255.754497354497,4252.078306878307,
0,0,22847.660714285714,-86631.05357142857,-35217.232142857145,6220.910714285715,22990.178571428572,-67432.39285714286,
-34932.21428571428,0,99300.60754850088,16505.92733686067,53372.76017132779,31182.63421516755,33039.339682539685,
8276.149559082893,0,0,17501.76785714286,41634.17261904762,9285.279761904761,151.0654761904762,4066.3214285714284,
23998.178571428572,37552.857142857145,0,-60018.68077601411,-9674.723104056437,-25447.651297556058,-18548.035273368605,
-21804.698412698413,-3931.31569664903,0,0,-3585.535714285714,159308.19642857142,54453.857142857145,-7202.089285714285,
-21883.01785714286,112657.01785714286,92254.66071428571,0,-105194.13454270597,-17153.354497354496,-49039.89921894684,
-32703.88712522046,-37021.12169312169,-7588.119929453263,0,0,-12440.25,56425.392857142855,22283.25,-3782.6785714285716,
-13678.714285714286,43200.0,24532.071428571428,0,22830.850128495844,3632.220105820106,8596.357450239355,
7007.988712522046,8586.429629629629,1325.0596119929453,0,0,-10246.5,-81760.82142857143,-24705.0,2363.464285714286,
4816.607142857143,-54249.75,-56159.03571428572,0,39411.92046359285,6339.770017636684,16411.492426303856,
12166.637037037037,14398.848677248678,2534.5354497354497,0,0,-4489.714285714285,-52165.92857142857,-16311.857142857143,
1733.7857142857142,4159.928571428572,-35217.642857142855,-34338.21428571428,0,86.50004283910533,-411.3541396103896,
8.227672934704184,348.66981195887445,-121.63497587481963,-427.24340954184703,376.5881358225108,0,167.9491792929293,
0,-79.91706912878787,-218.1247767857143,273.45641121031747,0,0,0,173.00008567821067,-822.7082792207792,
16.45534586940837,697.3396239177489,-243.26995174963926,-854.4868190836941,753.1762716450216,0,335.8983585858586,
0,-159.83413825757575,-436.2495535714286,546.9128224206349,0,0,0,-30951.76635578521,165573.2760410547,
-2499.8240347954998,-92230.28153408285,36306.477842507506,63631.327791571646,-317246.3353151895,-4630.808888888889,
180786.63240778318,16914.84603174603,184.63508226799243,463.25837983630953,-6386.0966564360115,484.7030753968254,
134.85079365079366,38.535515873015875,-73210.681282999,383101.9539868713,-2970.311879114809,-124053.39640149905,
53076.2518754912,85125.20320219091,-625516.3296779981,-5020.760634920635,312865.98862509016,30250.720634920635,
369.27016453598486,926.5167596726191,-12772.193312872023,969.4061507936508,269.7015873015873,77.07103174603175,
-6623.437668167305,17381.15476128981,2153.6919316171047,231727.36021361355,-46333.84465769604,-181802.00839957764,
421138.7795743114,6236.17081080087,-413176.0230312577,-35782.021626984126,-118.977979584254,-262.9926750062004,
10129.875305966209,-745.6681547619048,-193.89880952380952,-55.88188244047619,12780.663893721854,-192235.09941917413,
-3116.2787009559684,198438.8335645234,-21810.546404307002,-168952.08333640828,808687.6484648547,-16364.568070008238,
-599650.8881260074,-55055.569444444445,-237.955959168508,-525.9853500124008,20259.750611932417,-1491.3363095238096,
-387.79761904761904,-111.76376488095238,-50840.44432346659,82759.48665479071,1825.516996339088,-5250.586815038079,
-20470.188869371603,6330.837552263648,-143327.19571160374,-20638.80010428577,90111.18961560582,7084.155599647266,
-5.741103252577862,-25.46049572172619,-1964.0678790041768,125.52558421516756,27.048589065255733,8.11585372574956,
-25358.220393116855,70775.76847139036,3963.685654119806,81712.05187779812,-55191.19780026099,-52389.90915597373,
-142507.65778443057,-2038.0578926229327,68770.10383438623,6526.485008818342,-11.482206505155723,-50.92099144345238,
-3928.1357580083536,251.0511684303351,54.097178130511466,16.23170745149912,-33798.05635540185,-228810.82494751067,
-1170.700901427903,-70852.57815661347,-50895.28759875176,110441.00775467049,106889.30387188874,-32989.91391085914,
139833.5229711237,11033.480313051146,19.131041288536405,40.58519267733135,-2020.1290971274939,142.64584435626102,
35.554982363315695,10.34162395282187,-33440.67792878973,-231521.74556044908,-195.21785966797822,-101859.3974375019,
-50325.93165836937,135179.18388079113,25978.396968177465,-35954.38830093219,215523.29673589816,17552.855864197532,
38.26208257707281,81.1703853546627,-4040.2581942549878,285.29168871252205,71.10996472663139,20.68324790564374,
-981.3014159451659,8293.648376623376,-155.15998827561327,-3946.7275162337664,2232.916553932179,1790.5388077200578,
-13961.114123376623,0,7544.908405483406,0,-319.6682765151515,-872.4991071428572,421.74255501443,0,0,0,
-1962.6028318903318,16587.296753246752,-310.31997655122655,-7893.455032467533,4465.833107864358,3581.0776154401156,
-27922.228246753246,0,15089.816810966811,0,-639.336553030303,-1744.9982142857143,843.48511002886,0,0,
0,-13424.192162440733,293066.8327932385,-19386.254439548546,-695908.9080854463,316804.0403785302,434440.60114873224,
-663827.7949618635,-10501.114376417234,400283.9062049062,46185.555555555555,1210.7073863636363,3051.461904761905,
-24541.629752886,1938.8123015873016,539.4031746031746,154.1420634920635,-66850.78432488146,703053.8941579056,
-37571.11840290662,-1273782.5590280355,605885.5855189651,764303.7356307978,-1374343.490876108,-23850.228752834468,
751860.5362193362,88792.13968253968,2421.4147727272725,6102.92380952381,-49083.259505772,3877.624603174603,
1078.8063492063493,308.284126984127,-109947.78414749079,-164675.13623854634,-32752.078300135934,2249086.0477144597,
-598695.6209348298,-1998601.8585376192,1542379.9536455686,21255.168974355303,-1658305.2574583706,-171245.63174603175,
-1707.0387521043772,-3863.4977182539683,79578.05213021656,-6071.543650793651,-1603.873015873016,-461.4424603174603,
-19962.555620886134,-1061267.948236728,-88397.75330668749,3948029.4534789408,-1105908.1490180378,-3286125.8935417105,
3596266.876837042,46838.12691145761,-3009090.2419008682,-320133.873015873,-3414.0775042087544,-7726.995436507937,
159156.10426043312,-12143.087301587302,-3207.746031746032,-922.8849206349206,38078.73969775443,-287468.25982370775,
40720.98733327848,-1749713.228635106,134128.27324056972,2843360.9619726893,-451502.8628572385,-71470.03572167439,
2126853.0535307727,204908.64409171077,1071.6959385521886,2106.2658730158732,-87332.03298475115,6239.500485008818,
1546.157319223986,449.67059082892416,-97594.57551729617,401573.6301898963,191637.07505033183,-3102145.9713930683,
167339.6521433628,4387283.160794962,-2242992.530374376,-103301.68265250546,3739277.2562678945,373291.878659612,
2143.3918771043773,4212.5317460317465,-174664.0659695023,12479.000970017636,3092.314638447972,899.3411816578483,
52580.46852693251,-11750.14850564231,10336.36779734482,151637.67077672316,5013.240677464879,-1278206.2174576325,
-412600.1858860015,41195.49521022504,-875656.9403055499,-79587.20282186949,-253.70765993265994,-415.4809523809524,
31810.455235461188,-2121.1818342151673,-488.7985890652557,-144.59241622574956,139505.14756041075,-210063.5880490104,
-76816.86713846348,396238.37692754384,188277.17355194935,-1866290.1329401003,50019.431332124725,48254.322342272775,
-1496657.1694999884,-141736.84373897707,-507.4153198653199,-830.9619047619047,63620.910470922376,-4242.363668430335,
-977.5971781305115,-289.1848324514991,487.60298295454544,-3675.411931818182,123.2750101461039,215.5078125,
-1435.0027901785713,1123.080864448052,2605.507508116883,0,1004.9127435064935,0,-184.9676846590909,-788.9229910714286,
-208.2049005681818,0,0,0,975.2059659090909,-7350.823863636364,246.5500202922078,431.015625,-2870.0055803571427,
2246.161728896104,5211.015016233766,0,2009.825487012987,0,-369.9353693181818,-1577.845982142857,-416.4098011363636,
0,0,0,-1695.344597924397,-70164.07930388064,7406.487531525394,72399.49206792092,-75925.00978555485,-1723.2187681180426,
76551.9987699057,-82.32993197278911,2210.9337604359926,2860.1190476190477,810.8149173092532,3513.624441964286,
1847.9956788468228,458.92857142857144,227.85714285714286,60.825892857142854,4253.294931135333,-147840.53956014224,
17514.522682098406,129344.10318346089,-148469.85290444302,-5274.413726712276,140452.6800794939,763.4353741496599,
3889.0103780148424,5548.333333333333,1621.6298346185065,7027.248883928572,3695.9913576936456,917.8571428571429,
455.7142857142857,121.65178571428571,28831.700410515088,193290.71030126305,-20907.837232467173,-429754.9095136282,
267901.32252460514,-19329.548352337217,-440556.66738532786,-1043.5474839494786,-22405.96990378284,-12438.34481292517,
-1265.2749218432934,-5595.027361188616,-4711.620728564673,-1708.641581632653,-848.625,-224.45591517857142,
11312.605364276049,455946.6334305145,-59045.06276668362,-741786.7033202595,527709.88786991,-25444.8990005928,
-789381.4770690036,-7626.857115615187,-41121.90409327997,-23686.249149659863,-2530.549843686587,-11190.054722377232,
-9423.241457129347,-3417.283163265306,-1697.25,-448.91183035714283,-34852.811328639444,-28025.38933626081,
24344.842436648032,766108.8128246347,-210095.13920736717,48956.77791212475,727303.4047629383,9309.65097601141,
36170.49009507313,17160.35969387755,843.481422800832,3816.470528738839,4456.846475865991,2000.686224489796,
994.1785714285714,259.30245535714283,3443.667357298373,-242826.86905153038,78633.61909341268,1268485.1476973745,
-447686.24674563814,70144.6795487393,1261082.828694973,27076.52498409279,65027.51590443198,31961.326530612245,
1686.962845601664,7632.941057477678,8913.692951731982,4001.372448979592,1988.357142857143,518.6049107142857,
-379.6604805517506,-114531.21638738131,-12919.248334159063,-423790.19289443444,-575.7455979456914,-29887.556835788844,
-373459.11738200195,-9653.716276171164,-16990.751675686002,-7602.807397959184,-205.73164553951906,-951.4180559430804,
-1348.5315308393674,-741.7079081632653,-368.8392857142857,-94.24386160714286,-31477.958278887756,-86036.34822665766,
-40713.52873828897,-671702.5432232713,44039.55020352553,-42336.41979402667,-624912.7076503013,-22620.501794324835,
-29665.360494229146,-13813.186224489797,-411.46329107903813,-1902.8361118861608,-2697.063061678735,-1483.4158163265306,
-737.6785714285714,-188.48772321428572,21.982323232323232,870.1515151515151,-9.622474747474747,102.1590909090909,
667.354797979798,440.97222222222223,403.469696969697,0,-207.22222222222223,0,-72.18560606060606,-271.25,
-311.54671717171715,0,0,0,43.964646464646464,1740.3030303030303,-19.244949494949495,204.3181818181818,
1334.709595959596,881.9444444444445,806.939393939394,0,-414.44444444444446,0,-144.37121212121212,-542.5,
-623.0934343434343,0,0,0,3152.555761698619,2719.610801896516,1205.3071943929087,2060.5128839414556,4663.673057101629,
880.8072562358277,1575.3268192125336,0,2227.0839002267576,0,387.22597402597404,1469.3333333333333,1946.384250669965,
0,0,0,6305.111523397238,5439.221603793032,2410.6143887858175,4121.025767882911,9327.346114203257,1761.6145124716554,
3150.653638425067,0,4454.167800453515,0,774.4519480519481,2938.6666666666665,3892.76850133993,0,0,0,-15102.765170329796,
-25837.34340096789,-5502.926313998423,-11192.26280295668,-31894.982361352428,-10762.953144008927,-13452.936062274837,
0,-7317.202605910089,0,-728.1825877825878,-2803.1111111111113,-4432.051140494678,0,0,0,-30205.530340659592,
-51674.68680193578,-11005.852627996846,-22384.52560591336,-63789.964722704855,-21525.906288017854,-26905.872124549674,
0,-14634.405211820178,0,-1456.3651755651756,-5606.222222222223,-8864.102280989357,0,0,0,22417.732439392305,
44123.81665963162,8046.0000536626385,17208.542516188776,51648.27634426546,18924.711773386603,22630.41692074617,
0,9350.694165496887,0,573.044733044733,2251.8518518518517,4373.936616570631,0,0,0,44835.46487878461,88247.63331926324,
16092.000107325277,34417.08503237755,103296.55268853092,37849.42354677321,45260.83384149234,0,18701.388330993774,
0,1146.089466089466,4503.7037037037035,8747.873233141261,0,0,0,-10583.149381734416,-22095.293967206893,
-3771.6326465170005,-8254.419124840893,-25325.980745583467,-9580.33951697081,-11266.829952914306,0,-4083.3211676204874,
0,-159.23963443963444,-644.7407407407408,-1581.7235418650384,0,0,0,-21166.298763468832,-44190.58793441379,
-7543.265293034001,-16508.838249681787,-50651.961491166934,-19160.67903394162,-22533.659905828612,0,-8166.642335240975,
0,-318.4792688792689,-1289.4814814814815,-3163.447083730077,0,0,0,0,0,0,-471.71447778074827,-603.9847465753743,
18.71127232142857,5944.516590288019,-.014285150613275613,-75.65517033927071,0,0,.5828781678391053,1442.009287951957,
0,0,0,0,0,0,400.9300595238095,-18015.085714285713,1428.4095238095238,125853.36888888889,KFRT_ZEROS_8,
0,0,0,0,-7562.489904211961,-174116.70854355404,-18793.14700255102,1009934.7061106701,587.9022109970882,
-45104.93541691083,0,0,-3844.7461809742836,404846.6217771362,-257.88887684240365,50277.72289171926,36.07005367772109,
0,0,0,19058.322202380954,-121144.13617675533,12612.382580811749,227410.9063989992,-532.4971428571429,
-3167.4798548752833,0,0,4470.297619047619,-60158.73204535148,208.45714285714286,-7737.334421768707,-34.32142857142857,
0,0,0,45869.25180101984,198701.17717849847,53078.22849653553,-1324706.8470344394,-1757.079612599149,18709.06065779194,
0,0,12145.928710702749,-616389.8597908507,-1011.6496903908494,-10616.022108520456,132.84520180904195,
0,0,0,-27588.668165932213,33120.352880830345,-8032.946507873126,-296662.29244289367,-1757.2639151500887,
-14296.1394002597,0,0,-3750.904307142397,36780.85465515437,1306.6285714285714,19056.872018140588,-810.4428571428572,
0,0,0,45797.192650537996,-301156.37347787246,-2036.5068796207936,956904.6323679303,2179.949291475206,
47627.94279326722,0,0,17700.570368381424,106089.34826698418,12194.215401951342,-52101.53934096215,497.6006875481414,
0,0,0,-6770.749462297416,-41326.349526996775,-953.1846029295278,50451.12502568793,2437.9308061253296,
22251.514535643273,0,0,-5433.3616498260935,-71437.95481765101,-3171.7714285714287,-37191.40553287982,
857.8690476190476,0,0,0,-89612.918942439,85682.80949792276,-27212.624892866526,-541023.9001637666,-5959.619489294427,
-38644.0102152226,0,0,-27426.508259188668,-12656.320671521198,-12317.334808953336,-27566.459864637978,
-2550.0905348025503,0,0,0,260.88658854166664,26798.09356026786,1474806.1829812522,-9406.603129960318,
-4526651.379896229,-1394.5262341889882,-104214.49265776914,-1702.077791108631,525370.3184487509,-6789.264192708333,
-234763.70249690462,34935.106770833336,1159852.4146717724,KFRT_ZEROS_16,0,0,0,-5504.424774295714,-1435362.7092670451,
-27133716.11778277,5055796.357565969,98710823.23588455,224902.82879583683,4810093.433014171,-1766586.3852211074,
-33600992.097836316,8444.46184893865,1020881.7823782064,-2228.7603902116402,-4201419.582907817,0,0,0,
0,966.8641814058957,34382.561268304344,-1960.99971579743,-68951.91165298273,0,0,0,0,639.3640634920635,
8825.367667518054,-1280.4673015873016,-17661.662891349395,0,0,0,-261076.25865027978,9618099.586979853,
202782513.22000754,-20997703.820396382,-497478579.81699467,-1407096.1043759687,-29438263.74097419,9884343.294408273,
190797875.73448843,966797.8965999146,3247784.986002938,-1711832.8425192654,-5283266.510215341,0,0,0,337.3551746031746,
2101.6009433106574,78420.28935372712,-2836.705475434618,-100799.18092136928,455.98479818594103,18107.544620188717,
903.6205714285715,32802.51662464714,1476.3804444444445,20126.311941794465,-2046.074582010582,-27817.5626667046,
0,0,0,1097949.8716646123,-15269514.01395977,-329930664.47414875,25557207.07887253,668539572.0072079,2564189.9517097925,
54343976.01464561,-23128062.377947744,-306142006.9212941,-2347862.540417772,-10835651.619147984,2951121.095011944,
23354251.559116848,0,0,0,-358.71695238095236,-1242.9656961451246,-47257.43555303609,4797.7051912320485,
169751.092574352,-597.5843386243387,-23416.147748748444,1005.8534361300076,35859.63413931095,-609.5569947089947,
-9317.1133753212,3326.5418835978835,45479.22555805399,0,0,0,-1868297.5356566773,19447037.594875034,163195967.32195845,
-9608577.60302263,-265282999.43863496,-5291229.134431392,-60501462.72085973,30133573.882109817,184398439.68194002,
259221.83965910715,-20527415.899691693,-1269093.4359794166,-14989401.738932557,13698.352715417612,-6052.678515625,
-221645.02557689033,0,-65926.46848958333,-2106399.115650716,0,0,0,0,0,23003.474293154763,-154233.63740695466,
3401229.676403652,-4087.067875744048,-179176.89780196716,KFRT_ZEROS_8,0,-201.95714285714286,-8071.396462585034,
0,0,0,0,0,-167213.30187958322,45564.911113512535,1796698.6087977695,558.4789955357143,-47441.46779903628,
5547062.005835917,163830.02963875016,577354.2741187878,-29598.942095238097,2033.1916666666666,-38150.76248526077,
747963.5566443853,14007969.485614516,21797532.999128915,181277.9454694963,3413902.6148744873,0,0,0,0,
641.1032380952381,8836.295223831341,0,0,-2278.8741224489795,-945.2732218389212,-17423.61911358624,-22.696344671201814,
-828.7800102946765,-1251.5029457725948,-21.826757369614512,-823.3162321380331,-2313130.302524831,430863.1038811501,
-480286.78599554894,-356610.997659444,900053.5571257262,1099883.7592662144,-5131924.200138774,-14009079.366035514,
50107.03770349358,-5182.205121267873,28986.378398536097,-1820039.122070555,-45523218.85074817,-81088123.70469785,
-919187.4757461286,-19071796.547380093,4635.454069091978,473.2413968253968,6708.4408631471115,0,-1282.2064761904762,
-17672.590447662682,0,0,4359.463007290115,1094.049528096325,27827.315077432257,45.39268934240363,1657.560020589353,
2503.0058915451896,-.6521904761904762,-4.097833617482458,7171009.6696556285,-1069745.262307901,7188893.818491742,
1116471.6772270305,-1396981.940248833,-10455397.973803928,10704119.681950022,33517200.933796924,-27207.132830329094,
379.1517930884205,-24222.293820839845,1304078.543098092,49638243.5473335,83177944.73480667,1342576.5938946237,
31425548.67009087,-5257.521949656306,998.6543068783069,12848.829647358196,0,641.1032380952381,8836.295223831341,
0,0,1297.8920553487892,-158.90284146258065,-5790.273375953281,-22.696344671201814,-828.7800102946765,
-1251.5029457725948,-35.14601360544218,-1364.4533678414773,-3327613.743337999,424917.2377232671,-35483046.77821462,
-2091595.197549922,608843.7677353151,5894830.874169207,-11921277.60633183,-33781736.367349,10077.518162263534,
2557.7779834504663,29928.70403287222,-255054.0189336986,-17969370.66826645,-27288976.191435225,-1775375.3727544183,
-20870059.806182846,-344678.1913520999,1303.2029947916667,11728.706070900542,-163459.3042035738,5066.349479166666,
483833.60153912235,-58459.98133763228,5708.788671875,194602.94050679845,344724.47866815474,500.0960286458333,
19509.654852627817,36428.26981770834,245.24765625,10368.745558987512,19757.00863095238,KFRT_ZEROS_16,
8611729.230322214,93368.56675077243,1517179.713113753,4817629.178234013,-639068.9630283164,-11554777.792814279,
-27198031.59022333,17899.978932429454,-453739.9370696934,-2780677.599820291,-307.245547563933,-57530.57472929159,
-197854.52745780765,-5066.762529761905,-172324.59541815842,-281663.9954038317,-1246.1860405571751,0,0,
0,44.523102040816326,1652.0962424327097,2497.68898632977,-20.87009523809524,-262.2613515188773,-510.4229006802721,
-20.87009523809524,-262.2613515188773,-510.4229006802721,0,0,0,-34887377.18022253,-688592.1629306091,
-10480092.917338049,-21989514.984573554,2190543.831473343,48848107.45319097,98689093.09001407,-182930.8359484752,
-1349535.0060543888,2448501.047241594,-200689.58162137936,-1442414.5600160589,-6065424.623840174,-782.6365594501897,
489589.3078483155,-831162.6364403993,-3.987678911564626,61.56712925170068,2445.3616947092046,3714.632048202138,
130.3083537414966,4935.799559210716,7473.128564431487,41.74019047619048,524.5227030377546,1020.8458013605442,
0,0,0,62.610285714285716,786.7840545566319,1531.2687020408164,48854610.11460981,2093380.0388990506,18471534.315423306,
42870180.817275606,-2223582.815264548,-57591495.996214315,-112314403.65509647,289421.1514266995,3283066.475708718,
2068445.7271177545,588223.137187472,3764420.061940582,14380492.669781191,-91986.54828485411,-2382583.8670381247,
-152662.06542402896,-2069.4444518734476,-119.19209070294785,-4637.229128306198,-7034.250219544326,-174.83145578231293,
-6587.895801643426,-9970.817550761258,-20.87009523809524,-262.2613515188773,-510.4229006802721,-34.78349206349206,
-437.10225253146217,-850.7048344671202,-118.26387301587302,-1486.1476586069714,-2892.3964371882084,-33433345.081650134,
-2674205.4855280854,-14801309.28087905,-36733492.282685496,667138.7015070673,19815565.360562466,40882599.15477694,
-130051.79757526002,-1673800.265882407,-2079837.1848008682,-480060.27418855357,-796857.1013019077,-6878455.357682661,
5209.546069168432,3541483.682585905,2519761.6508492213,-2867.71328125,-102912.47049712739,-185735.26585813492,
0,0,0,0,7430.018130717249,0,0,0,-75.06945571789322,0,0,3304.79765625,147415.15794876684,0,0,0,0,0,0,0,
-8107.058305568439,0,0,0,37.42254464285714,0,0,0,0,-930.9711651234568,404804.3876534892,1825507.6814049724,
0,0,0,0,57974.66962545541,0,0,0,21140.860233006082,0,0,-1895.7676105048502,-1630218.2531725508,41.74019047619048,
524.5227030377546,1020.8458013605442,3.6,0,0,0,-79877.7886444976,0,0,0,-40405.69050807823,0,0,0,0,348358.95226311835,
2418688.514994912,6788439.889282187,-82.1,0,0,0,-525284.5993285527,0,0,0,-105163.70106773986,0,0,756769.8754987563,
20981434.299803425,125.22057142857143,1573.5681091132637,3062.5374040816328,-3.6,0,0,0,109546.75777601203,
0,0,0,34504.226691451346,0,0,-1244.1620317460317,-17214.999027043807,-586567.6079311362,-5760814.184316004,
-16868121.985168014,168.6,0,0,0,59718.41128648232,0,0,0,-86076.81325009886,0,0,3981216.4016822367,17706559.774045788,
-166.9607619047619,-2098.0908121510183,-4083.383205442177,12.8,0,0,0,161937.7673239274,0,0,0,52518.88057987399,
0,0,1448.663107079869,33032.480966264025,241912.76909985385,3039045.3377466765,8437596.7435263,-73.7,
0,0,0,378829.10414013604,0,0,0,145648.85158155108,0,0,3651566.6645191307,6045846.871319137,24549.820377604166,
1011913.6194956222,0,0,0,0,0,-483.3398224857212,-9.281416441902282,0,0,0,-67330.85402832032,KFRT_ZEROS_8,
0,0,906.9468265241703,KFRT_ZEROS_8,258201.13295910493,-3077222.8984243846,0,0,0,0,0,-189085.47075466148,
-21306.602079419165,0,-273.90484233813476,0,-110498.73448688764,-27390.819010416668,-893210.6880392426,
0,-514.7956825396825,-7059.201378383114,0,0,0,0,0,222012.35864457715,36583.74180697279,0,312.48497023809523,
0,0,0,0,0,-628006.7913114011,20871271.576800875,0,0,0,0,0,1135729.9458084418,128413.29589911767,0,-20883.172839220584,
0,1671695.3929084772,26309.63347858009,2734233.708562134,0,1029.591365079365,14118.402756766229,0,0,0,
0,0,-106901.65732938187,-11492.323743022322,0,22115.991964285713,0,59019.42818442933,0,0,0,385543.6539269948,
-36526540.78155847,0,0,0,0,0,-75173.92851447265,228703.7852220642,0,121122.65764546502,0,-82035856.98820421,
-525613.1843923322,-6770284.170064755,0,-514.7956825396825,-7059.201378383114,0,0,0,0,0,-416049.48501574015,
-200054.9752610713,0,-35603.28744588314,0,-63862.783678844375,2495.536423280423,34609.64529266089,0,-39121.44010634077,
17736572.561062668,0,0,0,0,0,-242568.21707391375,-511729.33218635013,0,-75379.82145641636,0,20047151.013399396,
1466069.2045547366,14527109.873474129,0,-342513.1736979167,0,0,0,0,-772.9999143217893,0,0,22695.869067382813,
0,0,0,84835.10683390299,KFRT_ZEROS_8,388.0628472222222,KFRT_ZEROS_8,0,0,-1312047.950446153,0,0,0,0,164941.7230404384,
0,0,789435.9536393918,204024.285546875,0,0,2292142.943919245,0,0,0,15739.213121693121,0,0,0,0,-291542.6861483564,
0,0,0,0,0,0,-10118.898285714286,0,0,0,5409682.445396611,0,-9149.113020833332,-239154.17599600521,0,-1180710.9867613076,
0,0,13701583.424488217,3093990.2077481714,0,0,617150.0719902327,0,0,3497.6859375,-31478.426243386242,
0,0,0,0,135055.67555978353,0,0,-41720.99161904762,0,0,0,20237.79657142857,0,0,0,-5584489.214834447,0,
18900.977845017638,497047.9159732721,0,-424845.00833233254,0,0,54169308.7935913,-4697369.627080605,0,
0,-8404216.498908112,0,0,26193.886467151675,15739.213121693121,0,0,0,0,1412767.138082689,0,0,-11142.354736349565,
-30243.840991685563,0,0,-10118.898285714286,0,0,0,1793707.4584962302,0,-166779.70694275477,-1838562.6225305682,
0,2784329.191560965,0,0,-86724373.26491974,2277520.760236803,0,0,5433014.828247581,0,0,139031.22476452868,
100030.35985801487,-286307.17355246097,369980.15119053016,-9584.959457619196,4280.888544899923,92138.07794248608,
-43062.848625627834,-331.06565433244003,1703.1124067775258,-6237.561116865938,2.8907869654595846,827.5002618016904,
-55762.47390354468,620.9524297395726,-173995.2987951081,8904.750834135,-81046.93613258598,125944.2973093422,
-99759.27651030551,9031.37159381309,-10860.085363934126,-62807.54504854178,38436.19664548301,76.06290844957512,
-1053.807026500836,1850.2720129870129,49.42191443917634,-61.845629079914794,35119.43056231247,253.84854073615978,
45681.27033097414,-1247.0003712865619,-55915.23033072542,-19283.055270705583,-418709.5984447122,-517.8567234820687,
43188.19511516772,-77658.2750432358,-127496.77582736056,10511.41361554605,44935.30555032038,-126062.13609130205,
-7751.275865222162,-42776.0588839071,153242.2833494412,-4449.9406805584185,475369.4754904691,73969.84747476895,
265037.69231178635,-186634.3960779522,33732.48448994755,-29219.956039797373,-8226.008784404137,-18788.12923818745,
86871.18794604544,-3269.1058279392564,21486.058093399985,-3625.806326590737,-588.1313537629699,20107.535785473785,
-52815.72430323645,-386.4961691747406,-74904.42423383494,-15132.742335515015,35515.757819068174,690941.6235277893,
-341394.93329085136,-3684.605872539439,-51019.01223012128,-207174.82569468097,379732.5025639591,-5824.834139020069,
-43526.00650887412,206095.2263107272,9548.179854938486,61453.29380759339,-78687.78732588836,6185.989539658362,
-326090.0323250548,-151384.1693108499,-33971.75380730785,-48593.75003392859,59917.08361724161,2046.0968884044828,
24742.635180150563,61867.44069050733,-93942.62235850652,2426.976141509805,-2675.6899348431266,-6629.915871401365,
-3266.2239900566287,-12686.831116072184,1709.7745574922824,62.64444449534397,14439.093234410113,10967.687642874958,
303446.0923041124,-532066.6033572633,291243.15079952136,722.5053125076075,33684.8528562387,104204.57736638108,
-72295.03363840096,-3468.9482581177917,29435.128424131548,-53092.32056460275,-2729.7552888652313,8926.396516659144,
-77607.18844150622,-1390.4245548391448,-76488.67631434991,22943.523966428744,-143459.90968219392,124966.99780176386,
5576.829995574109,-6807.029768501047,-24966.511256379497,19378.194464893048,-14923.115364528756,-1911.8597810832018,
-15909.079880040936,10012.740935770118,-543.968547849053,-5612.91551006102,16008.310740728017,73.22729810068435,
14827.643783043333,5291.1264970790035,-376517.8869607714,162398.35765186584,98348.35133796975,-11884.600584947751,
-49444.89451075227,88140.40629772074,-120436.19760407659,-3564.492123138827,-30700.05862034025,-19095.91778719142,
-3418.941465046027,-26685.18817188646,58836.95787879441,-963.3526198429241,101248.11505863637,45445.11846866959,
-669.6584034219749,-4386.423062870771,0,0,-544761.8339682539,7395.081534391535,17156.411111111112,136421.01968253969,
-31896.656084656086,0,0,0,217885.3686947283,-858433.6824632231,1075176.6527634556,-10004.278552252359,
-264.55525321239605,404.62403725463247,KFRT_ZEROS_8,0,0,46141.84982366588,28826.420631190427,-114632.30739461999,
-8402.282435171279,32754.242373617122,11456.281297407537,7917.617206349207,22287.159070294783,1431633.7913287983,
-24553.35601511716,-48816.92836079617,-333023.9672320484,113873.99556361804,-22007.23739984883,3676.497215419501,
-106281.93844293273,-158299.0779771149,2078734.3230017752,-3536180.9403576697,-29859.065881052968,-15089.183106575963,
-595.1619989220436,-4695.749297052154,-5417.905306122449,KFRT_ZEROS_8,98709.95667076697,-348039.6946989109,
269922.8563422035,-46654.12254159376,-49796.04989820806,-8007.423621931833,-12910.781336575435,-38827.832688019655,
-900615.422136818,23111.851464667237,7118.269105746798,92814.45906627149,-91236.86021851297,55142.95638372098,
15930.957292045181,51182.473438088164,-190465.52438671127,-2640524.1395120495,3271927.416073568,162590.12808944343,
8787.904750986814,86.90325265281945,2517.8084202569917,3586.401156462585,-359.4246855415182,354.9939311953353,
357.65238380304504,2.6584526077097506,-359.4246855415182,-340.28193378684807,340.28193378684807,-340.28193378684807,
-317777.343411956,952194.8045970177,-165747.4062490216,120264.24163369248,-7900.68504066886,-730.4885529013443,
-2826.4718708544715,3726.3370049130763,-122702.33269844687,22617.268372589875,33750.755669856226,21064.340427819232,
-72410.15301855307,9382.272445660348,-13793.798994936556,37621.47098789881,402999.2124757616,3090665.2107967916,
-211587.80311084245,-222728.98462453103,6485.982210464433,110.0829373294866,2155.2424640967497,1797.456530612245,
-119.8082285138394,118.3313103984451,119.21746126768167,.8861508692365835,-119.8082285138394,-113.42731126228269,
113.42731126228269,-113.42731126228269,138195.36780659523,-634448.8715424656,10600.379313347523,-73053.53349257217,
25532.299570344658,1674.5021686113068,7796.937588382289,12780.288993764172,122876.54373609039,-14722.305202687134,
4461.9257523428405,82516.28154264622,68082.4381600635,-30429.493893476425,-17860.3845023509,29551.61899064356,
-306850.1479175917,-1671909.0528364629,-599191.8033566024,92156.5041327482,105351.11161337378,887102.9221893963,
-584656.4420260395,6069.480973682403,20079.125086007465,-61642.46753968254,-1115.752667548501,-28270.66920909778,
-415883.96586797026,-7979.619852951281,-421893.5731945876,57558.56008360247,31808.483132000274,-15117.94802795529,
0,0,-17407.47388971019,-213694.6318712882,131718.6951934113,-874.7153237591333,-623.6357646762409,5702.9986370507795,
-38.7228547951167,4731.756531299388,97537.15735129069,1015.3941629446391,45681.27033097414,-5386.575854004902,
-4813.747169655741,404.62403725463247,0,0,66055.87196163672,-2961257.0445492095,1056066.2683409113,102510.5671545844,
7032.266018232209,-64496.85697691198,10540.650875546851,-291416.1288921872,2147856.1093150196,26134.356307748687,
1983023.627833528,18421.623264160884,182968.12006349207,65367.62679968621,65810.65273469388,56641.20444444445,
63855.215286541046,406841.2508524156,-277807.6718498047,14395.01366792643,65216.60396019148,-74127.10508190752,
-13035.375556025103,4193.285180512609,-340476.39340525435,-3153.5140978950503,-150311.42838819028,1117.022000732953,
-33255.269396000826,-1223.5131430518336,-13421.991473922903,-5417.905306122449,-469770.2176723489,1798644.5753767628,
194783.69050290113,-268349.331358209,-34828.65036417352,374622.87949218653,-15510.316382792025,1031943.372018677,
-3978209.6875388687,-25693.689472095608,-3422295.580637528,-554163.3841985997,-1003154.6972973376,-104646.94366717058,
-263763.5267476623,-208125.0449281935,-95726.45365918902,-19568.866939224175,395707.2870433656,-27274.49471772172,
-127753.84985380872,179936.1192969927,27612.091612236556,9428.743237124487,386206.4053440426,3203.1460212607303,
162991.26288366152,19424.264391559842,102683.50737121784,1201.081967546465,33591.69693121693,12600.921904761904,
400263.3762088979,1895213.082055229,-474658.62488258927,226919.48104331698,43922.22050345345,-232653.9792111451,
-1067.440966607442,-964427.0795573328,3174273.4009101973,4807.697505465336,2582937.91851932,827267.8794362369,
1340366.373510753,73695.99788550661,334518.47379443195,247801.09454270598,19483.37074974805,-173043.7702123721,
-264234.8440944286,7885.805773550108,57438.65786377392,-111427.03731093972,-16080.834249113192,-19748.098574710104,
-143310.75240467157,-1071.474314625214,-58382.896383741674,-15116.656276852678,-64490.59750521084,-385.41697590671134,
-20133.38799697657,-7169.397551020408,-131695.48362416963,-1619169.5532426473,-206151.42564264007,-73018.58841337907,
-41927.18503803916,-15744.600223250647,5610.01809370426,250776.19201416723,-928079.4399329706,2724.8072835179714,
-721794.184078029,-349046.6243239653,-551864.3861085573,-19301.957104224406,-136529.28232114608,-96303.63501133787,
-1104603.5695238095,65090.5746031746,143190.1092063492,42299.51238095238,-534093.2520634921,0,0,0,-38954.45185941043,
83029.735,2621.917925170068,-554.2228656462585,-2504.401819727891,834.8635941043084,-1000.8979166666667,
433.9406746031746,KFRT_ZEROS_8,36034.65823129252,-60695.32789115646,3095.038117913832,85.66796485260771,
-10283.542823129252,6071.00664399093,182.02619047619046,-94.95079365079366,3937554.8999667424,-156315.17787452758,
-422806.2203557571,34993.83573091459,2084277.5658150667,34126.85291005291,-16401.87319727891,-213678.74781557068,
-120833.83841407149,-66369.62144253828,-7906.004023017562,-531.990671116819,4061.2844010707145,-7785.753945686704,
4981.715277777777,-1210.891349206349,KFRT_ZEROS_8,89208.2554907016,-18826.179553197115,36059.654999496466,
-5687.694437019736,-16887.926161688883,-6272.512049164616,-6314.309494047619,6583.643630952381,-4587220.334834197,
-5678.486788122633,159464.05905657823,-548569.3716088801,-2760033.6628284245,-376291.47062336764,227134.43841858805,
65376.6950757917,356407.5145862633,-194294.29038779408,40323.276152398146,-2754.616690695182,-22541.80808398542,
23052.101963917612,534.2300893970557,176.27113140113738,-359.4246855415182,-352.3354785876255,-1409.341914350502,
-2135.280492387431,-1437.6987421660729,-1361.1277351473923,-1361.1277351473923,-340.28193378684807,-93893.16659444876,
60011.36678839758,-14217.04750684873,-283.65619523826024,14717.334256129961,-5271.076634551306,1915.1467077609839,
-1629.2922736613425,1528020.2450534417,228044.61351303713,343864.9029421664,639890.3940727353,1090035.8927768169,
959220.5589260974,-364039.01435622864,769229.9200344573,-60708.498386195235,93752.05880843275,25411.501928956477,
-2041.3648536340427,-6561.357720601644,-25375.026773457248,-11713.487918474888,9591.248080731999,479.2329140553576,
469.78063811683404,1879.1225524673362,2847.040656516575,1916.9316562214303,1814.836980196523,1814.836980196523,
453.70924504913074,-17219.17511611366,18960.03649382966,-20172.375682289112,-570.2731390126434,11206.007972578669,
5338.881275595083,3090.0603454882294,-3367.8418256413765,229547.61358880566,-127631.26774306771,-209700.57963245604,
-147907.04855221085,133341.1726236972,-629084.9339869339,141277.89979740212,-623845.8510891232,-121780.15391515441,
83332.01385977329,-55685.422055234674,-573.7607253257296,26298.15646713473,9140.114396992121,6071.364217644505,
-7499.0097995310925,-292.5529761904762,713.9357142857143,-38.460367063492065,0,-623.8892857142857,868.6343253968254,
0,0,-243910.45501133788,368981.71897959185,-81978.05115646259,7555.197188208616,161569.2250340136,-95358.86784580498,
3231.7595238095237,-3135.173015873016,66.55555555555556,-18.99047619047619,16.07420634920635,0,-313.76190476190476,
-176.71587301587303,0,0,63709.23482993197,-100064.54693877551,38563.842131519275,-3453.309058956916,-73814.75231292516,
36299.33600907029,-1121.2047619047619,1007.5015873015873,9772.36308531746,-38816.66924603174,-422.4117658730159,
2371.4885714285715,29801.962083333332,-6004.918650793651,7081.286666666667,-81556.90568707483,390418.3625047545,
-1243464.4004919287,95111.69070999506,8984.862796880205,-520708.2213336352,511896.8808154304,75549.64206349207,
-76152.86444444445,-3668.922380952381,19808.963333333333,-859.1773363095238,-795.1771428571428,-14473.32142857143,
1815.1955357142858,-4474.171428571429,-130512.39909297052,-113140.99743727755,187599.7221861228,27786.67415087769,
-17955.107096318934,94998.51200571412,-142216.14085569885,-31808.89476190476,28991.37492063492,-6155.273048693204,
55449.51975269469,435.5773645126422,-864.6015833211083,-44254.22103064155,8298.27600308642,-11161.12076411142,
49903.33341616767,359876.58171794534,713802.729883487,479591.0303222439,-282.4961712400176,-247746.98852499723,
-976200.2353087472,-362400.92212502507,263608.3638444892,2845.258212062318,-12638.95232532983,-438.7046154888463,
503.3761591156375,8401.877513227513,-1103.6787257495591,2370.747619047619,73432.65808012093,135990.20131639045,
-3766.84620116747,-156860.45848074733,46332.08326506514,163062.14997949972,173035.37469534672,85731.50996314101,
-59697.05194365073,-3220.3109632084493,9795.992418860793,-1095.8214110608537,-1029.9301718373292,-8764.735518813923,
45.69098324514991,-3128.4839350368316,-109679.92172012589,-602835.4268578709,894560.4894751946,-641570.6066197924,
-72803.08443407978,1538710.6228689288,794945.0494518615,482265.1670101911,-223284.58498020412,-1542.2626124401327,
-5700.944549360384,-19.23189031139085,-626.9330263265335,6251.72962962963,-576.1263337742505,2066.7571428571428,
56069.21947089947,-92178.88417457997,-83357.00762124063,76321.26487734659,-30666.104968614687,-183281.65466460856,
-67038.52987233488,-52160.003266551335,27363.634314050476,-2403.597322999971,-25692.702657356807,-179.92345627583518,
-1395.690826338173,23707.407561360233,-3249.008057760141,7171.651365814918,140322.97244908294,90830.49218097382,
-733469.2164214057,134657.25942301223,50803.08276140559,-930860.3830366298,-235202.78713635652,-198004.23929968744,
36629.71747436864,2708.417857142857,-12515.02380952381,388.69960317460317,0,14342.430952380952,703.7222222222222,
0,0,-27911.04847420594,117932.98961229152,-82900.98379312234,-1676.3924961573134,-25541.211102791767,
-60371.42424639986,93791.8688617958,-1956.0251030715317,-420.42539682539683,2326.285714285714,-106.58174603174604,
0,-2419.2571428571428,92.14920634920635,0,0,-9756.067230451585,-3667.185464950771,17736.739747654712,
1294.8693429271661,-680.839944635863,16874.034101952468,-14877.229113290337,46.64646464646464,54429.65325396825,
-142117.13746031746,14400.155793650794,9517.714285714286,80110.91,-13676.773015873016,28069.500952380953,
363486.8241995465,41735.24089207563,-433517.8123777922,545556.0081476656,-9417.407962939255,43219.00755695797,
439991.939635842,-397376.4336908011,-4364.005021258504,5192.138412698413,5924.556190476191,-4082.9700793650795,
670.4914285714286,-15615.942857142858,2803.3444444444444,-6317.942857142857,-203345.07247165532,25871.481541455247,
-17817.539175186386,-78538.95572032376,-5421.071106449353,-2910.289240663309,-85119.77522735235,32233.720895988015,
-2448.48048855906,-148373.1988559609,518655.2110514925,-18631.53593359886,-16387.032532129837,-446987.81511683867,
52015.18553791887,-113688.45748060379,-2048722.3778449134,-15124.603867439902,345032.9712893729,-1235747.4395682577,
48615.461618353416,28935.864158070086,-1087558.584999222,397764.17761779303,22209.702976576995,-10322.528675736496,
-5888.324121559131,9883.24381284372,-862.6513658503226,48857.35873015873,-7007.4202821869485,15822.933333333332,
497682.0177173091,-6160.6717368741465,66507.37891689385,109129.31108428047,8448.304316898193,17235.757215992922,
130369.34828410848,1410.7727397240562,6857.174860853433,131268.77955834227,-514169.4553612804,-10244.438614838235,
7828.921640925842,600055.9312161861,-67231.63668430335,144896.991264266,3117411.0602221573,70553.71688860113,
196875.8033383082,1172711.5121982142,-59097.79015239172,-58135.562986003504,1112843.972812499,96643.86516602442,
-17737.69838474026,2804.326864532847,-2801.508155381477,-7117.561015596448,-705.0261153741731,-30719.644444444446,
4141.0758377425045,-9475.657142857142,-293528.52801209374,-11856.460006186968,-46061.31353785938,-48309.569404603804,
-4521.959253530386,-14826.656574720619,-62288.92072791437,-20564.421652792305,-4681.880148423005,-42780.140608823145,
149707.41520745048,12663.250123462147,-1856.789447163359,-247418.94276601414,28218.65114638448,-59248.70140270982,
-1431367.0893432305,-71155.02287108837,-227362.61112328304,-399601.57127749233,21376.272292980488,10339.873829740343,
-405071.2167719247,-192620.63508518276,1621.4862210111316,-2831.635949346068,8841.77164545111,-89.92379799983966,
5685.995774067203,-9648.848788762258,-1557.1298495155638,-10547.283449389015,-2973.93716788062,-769.7876829519687,
-1657.9526523025036,0,0,46034.06496598639,-27451.79200680272,22331.970493197277,-4627.323235544218,-215.07861494766257,
-761.0811774204632,64.31435242447147,-827.3193156050299,3616.646670789528,275.48258091115235,1068.4185849423945,
526.8891351153256,186.82292310863738,66.58895788955313,0,0,-8437.81179138322,8207.176870748299,-7085.680272108843,
575.1020408163265,7890.594351830378,-18110.254964150434,-4122.357070873489,-1540.8608920841064,72719.14850193186,
9750.810066481137,57893.36855225159,20442.527058317013,7080.728354205318,8409.216079421984,393.9965986394558,
578.6354875283447,-201232.34987932123,203602.4547326152,-98723.06719245034,-2489.298550974889,-2806.3994318181817,
885.1076356679035,-632.3022910868893,-241.43546691403833,-15160.242650263568,-1039.8162337662338,-4131.281353623701,
-2070.0519261492477,-1146.0637291280148,-252.14990498093178,-136.1904761904762,-22.6984126984127,20127.041240064824,
-42007.32312017105,17875.503931749296,-3316.11127882671,-27050.469998647186,-38169.09730039554,14721.67582416963,
-79915.47064780457,-173756.63474905302,-20836.34207946815,-113149.00089333522,-47490.70130971707,-21980.22221011132,
-15397.637048433957,-2479.341411564626,-2426.62841553288,213014.37413267052,-509136.743858444,56050.94348188725,
47240.994182250484,9613.31611781076,2381.395929962894,1429.4712836270871,6109.110946196661,20051.923628412405,
1242.3890538033395,5106.556838059899,2613.986525974026,2132.165955473098,302.67095895176254,398.35714285714283,
66.39285714285714,-4099.094160352871,64885.61955252072,-3708.3576100605715,6671.122429343637,52866.60146973562,
104964.93419381957,-16004.64996390886,155916.2970083488,167943.96860727674,18564.197657699442,94579.12425620775,
45827.31694747217,27327.659506029686,12155.614532844387,4248.497448979592,3247.2813775510203,32233.77951948023,
525202.090341449,137216.06834916523,-64716.68938527867,-6956.896370593692,-2715.635986781076,-899.4701907467532,
-5389.22254174397,-8480.309932414524,-473.9101113172542,-2037.4679101510735,-1071.0249420222635,-1214.203525046382,
-116.18883638682746,-275.7857142857143,-45.964285714285715,-8532.80902713404,-31162.623387223925,-8280.01557137094,
-4154.065135542455,-31240.14817312152,-57737.56717329546,5457.268162830473,-80494.82762059369,-57229.61585486947,
-5917.390505565862,-28769.982306507587,-15805.406735273655,-11699.656342764378,-3508.3197360563545,-2176.7716836734694,
-1401.5582908163265,-90992.5424776212,-192293.15929294346,-118074.46465359046,24368.365045338087,-15220.609821428572,
-1734.5118197278912,103.96428571428571,1132.0238095238096,-1038.720238095238,2827.595238095238,-330.86309523809524,
0,-354.3690476190476,-167.5952380952381,0,0,-3769.0495238095236,17318.4673015873,676.4453968253969,20135.722222222223,
5134.319727891157,1971.530612244898,-105.98214285714286,-263.1547619047619,23.333333333333332,-449.04761904761904,
17.93154761904762,0,102.38095238095238,139.22619047619048,0,0,-8473.838095238096,30452.529523809524,2400.7685714285712,
60032.19142857143,122306.59744454891,21726.665309250307,-1220.2160714285715,5760.196428571428,-3117.9456845238096,
-713.5017857142857,-3974.9776785714284,-1339.1190476190477,3405.958035714286,1664.7964285714286,170.6904761904762,
48133.274376417234,-2987.675871549044,-46391.60950411337,2821.149687140869,30010.30208486129,-31292.383823352742,
-10411.739680187255,-90.44866071428571,-1286.8794642857142,-1315.4880952380952,-124.1547619047619,-514.0479910714286,
-195.23809523809524,-620.0357142857143,-584.4151785714286,-73.33333333333333,-2021.0430839002267,4624.307942903911,
-154878.20151206802,717.3910143024314,-85028.73242391953,-335821.9822070412,-66063.73467386609,-101.73526785714286,
-51167.05446428571,14788.420982142858,-41106.999404761904,16078.737276785714,3918.6613095238095,-10834.188392857142,
-4601.8580357142855,-1172.2934523809524,-202767.24705215418,-903.0676351764648,-78685.82265054024,973.5571663420673,
-75806.90888704955,54357.31585932719,16201.79487832323,956.6919642857143,5482.6875,3695.4214285714284,
3295.714285714286,1386.4861607142857,571.0714285714286,1144.9928571428572,800.1803571428571,214.5,5911.551020408163,
8373.327204504085,7338.104063827539,2534.871866731137,22466.890977775503,377656.5565087847,74960.43488044127,
5047.352678571428,89178.15535714285,-13019.240625,80618.22321428571,-18071.385267857142,-3333.9964285714286,
13666.909821428571,5002.698214285714,2082.417857142857,272364.81020408164,18622.886015161497,9980.761730872666,
1513.9501799769419,16738.60831321731,-28417.882918309715,-7757.5595232975575,-810.9040178571429,-4164.629464285715,
-2525.657142857143,-2911.1785714285716,-934.7363839285714,-395.35714285714283,-649.1571428571428,-358.7866071428571,
-148.5,-4092.612244897959,18675.987081345058,93282.06527239748,981.3368031388219,-684.392312102433,-149139.19307930794,
-28884.8274090143,-3880.0084821428572,-45135.297321428574,2265.0950892857145,-41813.983928571426,6254.122098214286,
734.9303571428571,-5906.129464285715,-1901.8366071428572,-1088.1482142857142,-117932.9418367347,12236.691148888494,
73972.70047016015,649.2658253156868,5708.233937073688,-6512.234603174603,-14045.817460317461,2992.113650793651,
1413.6190476190477,-2372.8380952380953,2163.638095238095,-537.7428571428571,147.8190476190476,1247.3428571428572,
-847.3619047619047,0,0,-26668.266666666666,77946.81904761905,800.9269841269842,78690.17142857143,-23190.494285714285,
-38583.433333333334,27534.05523809524,3800.057142857143,-6618.171428571429,6428.628571428571,-1487.5714285714287,
344.16190476190474,3619.9142857142856,-2449.0761904761903,0,0,-76908.96761904762,212124.70857142858,5912.891428571428,
250970.0342857143,-26956.719538294677,-7012.19212962963,70060.18235804714,-2652.2531746031746,-1456.586507936508,
5476.440476190476,-3321.3166666666666,106.5031746031746,3807.4349206349207,-864.8436507936508,310.75555555555553,
-397.8666666666667,-12470.916961854513,-83165.94468735435,-390.4812505283854,116427.60954969903,-2294.6576443624904,
81709.82043650794,64282.931618359115,-16760.964285714286,12660.783333333333,-2584.254761904762,-6020.0142857142855,
-82.00079365079365,827.6690476190477,4419.6984126984125,906.6666666666666,-1203.2,170651.81188595569,
-770493.1511998408,-39686.44156210671,-480716.8160548485,7301.4952572065995,64148.08855820106,503.9353433798393,
-10342.361111111111,7700.43253968254,-3398.3002645502647,-4779.965873015873,793.8412698412699,-435.87566137566137,
3844.9992063492064,639.762962962963,-960.3555555555556,114401.47099554843,-438568.38664155727,-36612.61683630598,
-572922.1393716041,-7074.126014869451,-14848.99246031746,3396.979767654771,11941.409523809523,-6905.712698412698,
-3223.6603174603174,5215.25,856.6626984126984,-4606.13253968254,-753.4246031746031,-732.4444444444445,
754.1333333333333,-121585.82217622535,706090.8546535963,65944.43857930701,42301.55154914371,3476.282838031496,
-18339.203373015873,-3801.364549729046,11981.997619047619,-6223.832539682539,-3514.850529100529,6162.996825396825,
436.8484126984127,-4837.982275132275,-1000.5698412698413,-801.8962962962963,899.5555555555555,-91112.41538585303,
593441.236963408,79886.81645042927,309458.47757718293,30181.01127827956,-28020.727976190476,-93309.52217966468,
10163.364285714286,-8371.121428571429,-210.71349206349205,1750.6690476190477,1372.1761904761904,-1546.1396825396826,
-1142.1976190476191,-413.15555555555557,359.46666666666664,42262.025531630316,-138223.66069916723,-27695.45987352681,
187569.25138482804,20312.90937956452,-24494.20892857143,-67850.42235804714,8742.864285714286,-6881.397619047619,
-316.9277777777778,1934.3619047619047,1005.9880952380952,-1485.6087301587302,-1057.2238095238095,-387.55555555555554,
369.06666666666666,30269.175641138823,-140154.97335609864,-39209.21677547697,68469.90198098823,-18481.663492063493,
-69718.3111111111,-31125.2673015873,-1898.6666666666667,325.79047619047617,4270.933333333333,-4103.314285714286,
302.4761904761905,9736.685714285713,-5662.780952380952,0,0,-3557.536507936508,-696.7047619047619,-2697.752380952381,
1212.2857142857142,-73743.94666666667,-202046.89523809523,-65693.97333333333,-4578.057142857143,-94.01904761904763,
12688.228571428572,-12514.4,1172.304761904762,28885.6,-16802.32380952381,0,0,539.5238095238095,359.5238095238095,
576.5079365079365,76.03174603174604,-87602.75804504415,69475.43703703703,202057.5931287927,-6457.587301587301,
20740.380952380954,2198.08253968254,5803.809523809524,-5460.0888888888885,12093.231746031746,2705.2444444444445,
2178.8444444444444,1024.0,25822.76879818594,7690.039727891157,21317.860136054423,-6104.152380952381,50196.06680219175,
776745.4603174604,656976.7205383056,-13816.495238095238,66410.80634920635,-30665.485714285714,53019.12380952381,
-21954.996825396825,-48882.74285714285,57556.31746031746,6485.333333333333,2611.2,-2528.0544217687075,
-1684.6258503401361,-2701.3514739229026,-356.26303854875283,148610.27311826943,415305.88359788357,88718.83901707873,
-16540.139682539684,8482.971428571429,-22687.204232804233,10430.438095238096,-11937.91746031746,-50381.94708994709,
35071.9873015873,1111.2296296296297,-2389.3333333333335,-63736.98410682791,-23065.499863945577,-55310.774341143864,
10885.13822121441,14115.874686948353,-961494.0698412699,-1207748.4325787975,20807.428571428572,-184526.20952380952,
21166.463492063493,-118197.56190476191,37438.044444444444,-9098.539682539682,-64340.08888888889,-15900.444444444445,
-13004.8,3726.9962207105063,2483.567649281935,3982.480221718317,525.2224741748552,-81853.39256543032,
-773778.3619047619,-748892.2802165977,40643.212698412695,-144818.22222222222,18346.82328042328,-78537.82857142857,
37390.95873015873,-897.1767195767196,-55059.32698412699,-12500.385185185185,-7185.066666666667,65298.317964222726,
26507.90022675737,58562.78961955153,-8206.18997228521,27432.13216655167,386590.17142857146,614942.1298182698,
2756.7238095238095,122424.53333333334,-3517.2063492063494,84753.37142857142,-15150.019047619047,29646.526984126984,
23526.095238095237,9534.577777777778,11468.8,-1753.880574452003,-1168.7377173091459,-1874.1083396321492,
-247.16351725875535,57327.66797329364,358510.0190476191,487717.5598167581,-10577.219047619048,119484.19047619047,
-2456.6349206349205,73467.42857142857,-18790.095238095237,30000.050793650793,22884.876190476192,9329.777777777777,
9625.6,-23841.981113630638,-10446.007437641723,-21888.594688838497,2210.7460821365585,-156.76190476190476,
-587.7333333333333,-98.66666666666667,-182.22222222222223,174.16666666666666,-282.0,97.77777777777777,
0,-180.33333333333334,-123.55555555555556,0,0,7643.984126984127,-7512.380952380952,2701.5476190476193,
-15454.880952380952,214.28571428571428,336.5079365079365,33.333333333333336,48.888888888888886,17.77777777777778,
53.333333333333336,5.555555555555555,0,53.333333333333336,48.888888888888886,0,0,23801.15873015873,-20247.619047619046,
8299.880952380952,-44952.26190476191,3113.752380952381,6831.751836734694,906.7047619047619,1543.111111111111,
-805.8809523809524,2156.5142857142855,-498.3174603174603,0,1578.4666666666667,1209.5492063492063,0,0,
1490.9972222222223,29500.761904761905,-575.8363095238095,28207.717261904763,-1004.0816326530612,-1576.780045351474,
-156.1904761904762,-229.0793650793651,-83.3015873015873,-249.9047619047619,-26.03174603174603,0,-249.9047619047619,
-229.0793650793651,0,0,-72080.53214285715,135679.7142857143,-27783.9375,211111.58035714287,-10750.776114890401,
-20842.61700176367,-2533.536507936508,-4150.744268077601,1278.0917107583775,-5492.816931216931,901.9964726631393,
0,-4314.1291005291005,-3470.5834215167547,0,0,-56603.14404761905,39595.42857142857,-19433.776785714286,
98276.41964285714,1480.2721088435374,2324.575459813555,230.26455026455025,337.72134038800704,122.80776014109347,
368.4232804232804,38.37742504409171,0,368.4232804232804,337.72134038800704,0,0,63642.45,-242920.2857142857,
28916.196428571428,-310540.33928571426,13173.454270597127,24157.00881834215,2803.809523809524,4493.319223985891,
-808.5220458553791,5747.132275132275,-693.0511463844797,0,4714.328042328042,3897.3403880070546,0,0,68111.66785714286,
-175163.14285714287,27926.276785714286,-246830.0625,-696.5986394557823,-1093.917863441673,-108.35978835978835,
-158.92768959435625,-57.791887125220455,-173.37566137566137,-18.059964726631392,0,-173.37566137566137,
-158.92768959435625,0,0,-14754.632142857143,129090.85714285714,-9295.473214285714,145369.6875,-5385.791080876796,
-9568.0248324515,-1079.263492063492,-1704.8606701940034,161.63668430335096,-2130.353439153439,191.43562610229276,
0,-1799.8560846560847,-1514.147442680776,0,0,-20035.060714285715,115182.0,-10481.544642857143,136789.4732142857,
3380.1666666666665,-1827.9761904761904,-12651.317460317461,928.0952380952381,-911.9047619047619,-2312.8571428571427,
527.1428571428571,302.85714285714283,-2294.285714285714,-695.7142857142857,0,0,2498.4316049382714,-7818.915989830276,
-2416.0356325156326,813.3665003779289,12162.404761904761,-5410.5952380952385,-37409.8253968254,2901.4285714285716,
-2352.8571428571427,-6821.428571428572,1868.5714285714287,930.0,-6595.714285714285,-2065.714285714286,
0,0,716.2858975239927,1019.0503676217962,435.18344442153966,49.90899928995167,16789.107738095237,2413.2113095238096,
17062.119444444445,295.3690476190476,4614.6547619047615,3293.25,2340.75,-69.07142857142857,4950.571428571428,
854.6071428571429,0,0,-6776.4602451859055,55025.13044065534,18250.362319875137,-4106.9419095130115,1900.3232142857144,
23036.91964285714,160191.88214285715,-8512.25,18634.10714285714,29649.964285714286,-284.7857142857143,
-3124.1785714285716,32937.53571428572,8634.0,0,0,-3356.311062683852,-4774.978865427845,-2039.1452824323574,
-233.8593109586307,-33381.35178571429,12101.9375,83570.19404761905,-6931.678571428572,4271.178571428572,
15187.82142857143,-5062.178571428572,-2176.285714285714,14194.07142857143,4638.964285714285,0,0,-895.2196350809684,
-133132.8591189511,-46152.98768917698,7349.236446681115,-65811.31071428572,-31352.946428571428,-219091.35,
7061.142857142857,-35508.21428571428,-41067.0,-8646.75,3267.964285714286,-50544.96428571428,-11560.82142857143,
0,0,4948.057501626058,7039.535237920725,3006.219603369112,344.7681982696344,-26253.433928571427,-25968.29464285714,
-180984.71785714285,7870.178571428572,-24875.035714285714,-33695.03571428572,-3124.285714285714,3146.464285714286,
-39309.107142857145,-9660.214285714286,0,0,13330.38090046344,134504.26865349314,48063.101529785126,-5565.466658086461,
53163.91607142857,13777.955357142857,96690.18214285714,-1368.3214285714287,19494.964285714286,18320.464285714286,
7263.964285714285,-1058.7857142857142,24404.14285714286,5007.535714285715,0,0,-2328.4976478240274,-3312.722464903871,
-1414.6915780560528,-162.24385800923972,40880.84464285714,13332.455357142857,93384.6107142857,-2079.964285714286,
17169.10714285714,17608.821428571428,5519.571428571428,-1188.9642857142858,22659.75,4877.357142857143,
0,0,-8177.597936492667,-48606.73971015631,-17756.87434066541,1508.379649132145,3421.195673744245,-1633.0657211571497,
-7006.385978606931,297.5890331890332,244.656405323072,-777.7799903799904,68.62114798781465,-566.2453102453103,
-1346.5072273757987,-234.69206349206348,-969.225100895577,-433.61661054994386,-381.86628186628184,-150.8201218534552,
0,0,399.2719943196134,652.0195148766577,978.4610733182162,32.24114157447491,64.48228314894982,120.90428090428091,
4.030142696809364,96.72342472342473,217.915572963192,32.24114157447491,27.239446620399,64.48228314894982,
96.72342472342473,4.030142696809364,0,0,-15310.92014677386,16047.518926014272,49984.34798163691,-1357.6195203738062,
-722.2730250349298,5676.184915824916,-348.36190430380907,4222.669140383426,9915.95117809779,1668.7787150415722,
5793.248977183563,3134.193550928789,3174.342664742665,899.3184585079823,0,0,-1870.8744876690455,-3055.1771554220536,
-4584.789029262499,-151.07277766325385,-302.1455553265077,-566.5229162372019,-18.88409720790673,-453.21833298976156,
-1021.0901133132426,-151.07277766325385,-127.63626416415532,-302.1455553265077,-453.21833298976156,-18.88409720790673,
0,0,23018.942130504194,-46115.162803257714,-122020.54732916612,2106.0459620645865,148.26619024714262,
-14057.67473556426,627.5574557365034,-10597.142496774242,-24695.59269374303,-4065.035196917525,-12372.439623776912,
-7715.394298540965,-8459.516428075158,-1916.5679965184727,0,0,2758.1455861570753,4504.109410703515,6759.146969969645,
222.71975893986476,445.4395178797295,835.1990960244929,27.839969867483095,668.1592768195943,1505.3469421203358,
222.71975893986476,188.16836776504198,445.4395178797295,668.1592768195943,27.839969867483095,0,0,-13176.570554553926,
51827.9064411527,124056.36966257617,-1280.6721017176044,999.5107660123533,14435.461737556976,-479.2969025096009,
10979.69706437008,25455.929656279164,4126.627928058616,11318.237022639743,7889.90330821442,9106.64026813868,
1749.94774349695,0,0,-1297.9508640739177,-2119.5808991545955,-3180.775044691598,-104.80929832464224,-209.61859664928448,
-393.0348687174084,-13.10116229058028,-314.4278949739267,-708.3985609978051,-104.80929832464224,-88.54982012472564,
-209.61859664928448,-314.4278949739267,-13.10116229058028,0,0,2035.9451258130744,-20145.825971748585,
-45041.74036710626,233.73545136423442,-672.002687494751,-5279.646335463478,131.36505615489742,-4041.7419241546227,
-9336.007072485645,-1496.6005581641562,-3770.599545054257,-2876.928300999412,-3442.3637493605747,-581.9932305671988,
0,0,113.70666666666666,44.373333333333335,-9.28,-133.01333333333332,550.8266666666667,-1055.5733333333333,
202.24,-941.2266666666667,1.7066666666666668,0,0,0,1863.7033058547493,7552.214464736652,-584.0385856689056,
-5431.835508700955,527.5733333333334,262.82666666666665,-56.64,-654.8266666666667,2836.0533333333333,
-5195.946666666667,1031.68,-4685.653333333334,131.41333333333333,0,0,0,3284.8698412698413,-12586.761904761905,
-27.29206349206349,1427.8714285714286,842.8088888888889,632.6044444444444,-141.22666666666666,-1186.8444444444444,
4932.977777777778,-7382.7555555555555,1728.0,-7038.577777777778,1078.0444444444445,0,0,0,-131494.46457675286,
346050.15386805654,3145.7741779210905,11741.992852972091,266.52444444444444,787.3422222222222,-184.74666666666667,
-763.8755555555556,1293.7955555555557,3971.128888888889,215.89333333333335,2121.6711111111113,3314.9155555555553,
0,0,0,99446.1969047619,-264059.2944444445,-15104.05488095238,-76167.48611111111,-882.7733333333333,566.6133333333333,
-145.28,429.8666666666667,-6414.933333333333,20893.866666666665,-2700.8,16738.133333333335,4394.666666666667,
0,0,0,63513.09793987971,-502139.9277511772,18501.538139505712,5399.983724922645,-1630.2222222222222,312.8888888888889,
-93.33333333333333,1279.111111111111,-8497.777777777777,18275.555555555555,-3200.0,15857.777777777777,
995.5555555555555,0,0,0,-43385.56826427478,153717.90721925872,4333.309428283862,-4886.3732723884,-1372.4444444444443,
318.5777777777778,-91.73333333333333,1040.3555555555556,-1949.1555555555556,-4626.488888888889,-379.73333333333335,
-2285.511111111111,-4297.955555555555,0,0,0,89133.86113361095,-155366.19940279872,-20319.468876308038,
-116131.65552578238,-856.8888888888889,329.9555555555556,-88.53333333333333,562.8444444444444,3521.4222222222224,
-17897.244444444445,1740.8,-13505.422222222222,-5711.644444444444,0,0,0,21268.43514745451,63065.19256153307,
5316.761541279064,39983.516215992844,-394.31111111111113,130.84444444444443,-35.733333333333334,272.8888888888889,
2033.7777777777778,-8675.555555555555,938.6666666666666,-6684.444444444444,-2446.222222222222,0,0,0,35852.929859819575,
266005.68707499537,7254.260964524249,86511.34385433652,-348.66981195887445,-8.227672934704184,13.449960542929293,
-88.35106872294372,8386.373185404213,9341.716155993752,151.2391571969697,427.24340954184703,121.63497587481963,
0,0,0,-66728.36219944627,192023.85321746377,4289.610995857097,51799.25429636501,0,0,0,0,-1247.7785714285715,
-8890.822222222223,0,0,0,0,0,0,18907.66507936508,-56471.65,-1066.3194444444443,-25030.04761904762,92230.28153408285,
2499.8240347954998,240.42235667420377,3640.9288143874974,-29475.19397773652,-31461.339106192423,-7437.982901801819,
-63631.327791571646,-36306.477842507506,-1547.519058956916,130764.19226517197,5141.771411564626,-504260.7289865988,
591899.1798239184,77063.21914394136,235510.74445173514,-60407.166666666664,-2029.3361904761905,4742.977142857143,
-18511.51619047619,58983.6694047619,12985.18869047619,14162.573333333334,42137.45238095238,19536.70380952381,
1613.2285714285715,-28284.860408163266,-3742.0285714285715,66020.75396825396,-174354.68968253967,941.0803968253969,
-313916.893968254,-111299.22552345048,1578.1224662233012,-1418.0982278781507,804.3258358615011,-29898.380231673527,
19727.670906408286,-4031.640517061206,94771.09156899778,10814.751999019876,-16416.59892831966,-492626.2652040716,
4701.934509415871,1493980.1088734982,-3404017.582695152,-124755.17814797118,-1443803.4151845528,26283.724221606604,
52.4118909583455,4604.128261929212,-2709.186252289138,-578.1297993783369,-1230.6406415343915,788.6746622533512,
-20590.0998015873,-2048.734718449301,8245.378571428571,209851.04782312925,-5403.619047619048,-146608.8979608035,
436911.7042166972,21485.148053285182,711544.4157537787,-46065.49782189547,-2242.570173708673,4841.916776749027,
-28952.91247230158,132109.80176412297,14811.928497330306,34213.76274255932,36678.799518463056,21629.936118133573,
15353.902324852937,272482.3432531568,-12762.286175684028,-1082214.949086931,3603878.4665761334,51214.20032696994,
1203391.6563967806,11233.317450044215,445.9092964721435,1537.515600023279,10082.738932290607,-34911.35586346121,
-3006.680147707231,-10209.78844591555,-20967.68988095238,11188.066522421661,2118.054761904762,57744.38428571429,
-1425.0777777777778,129629.32725590999,-188966.97619704017,-27701.38860753743,-305017.8467256639,50929.69871875095,
97.60892983398911,3454.10931640036,21767.464859996813,-58952.50101337902,-12707.88427256983,-18110.94683977687,
-67589.59194039556,25162.965829184686,12204.242603049317,315712.6060204195,-7028.081764067112,241314.6099045198,
-978247.2275352796,4573.977733114678,-23429.699280683973,1973.3637581168832,77.57999413780664,-129.81099386724387,
61.0771645021645,-60168.16766182231,59531.58383839815,392.88468614718613,-895.2694038600289,-1116.4582769660894,
0,0,0,-96.29716956679484,489.09013487534594,-7.918095207737388,-342.1308000298463,0,0,0,0,28684.861904761903,
-15131.671825396825,KFRT_ZEROS_8,0,0,347954.45404272317,9693.127219774273,-55197.26214775304,165994.8087889095,
-44073.80443135795,-317647.17097358586,-136404.831645537,-217220.30057436612,-158402.0201892651,-19281.921065759638,
-399232.6640565683,36907.37615646258,30267.80444622093,-162094.77600119976,2864.917468969916,103474.77926975956,
-59017.62857142857,-600.6952380952381,19035.428571428572,-68706.97142857143,193745.19619047618,48951.62896825397,
56139.001904761906,52288.73333333333,13861.247619047619,3077.4857142857145,168800.9480272109,-7302.5142857142855,
12394.720925170068,-62351.17717913832,-1944.2232290249433,-61762.0073015873,-1022829.0723554915,15745.538850921006,
64717.24491323005,-475074.86941032636,1470621.3189554834,592376.6943624113,585387.1345553776,889211.4384647927,
285245.41325519164,-10815.85136115313,560121.4760773252,-54801.770288571344,-17165.667067321632,69142.74575348746,
1847.1983604767458,-126626.3168422311,75413.10998058287,12024.582842658194,-15079.619349973958,116008.32880952094,
-668998.5483289154,-51318.748148148145,-158602.02734215997,-135359.93015873016,-16917.2952757407,-11121.2,
-490531.1731519274,4561.733333333334,22287.382375997295,-8108.754289869523,188.20231937591157,25049.21826448333,
776573.0725032588,-40923.78750188416,116031.496124682,211690.92131858424,-2566597.192897135,-469379.6133043787,
-758724.674662222,-1138124.523532074,-55158.82737380244,67309.02924037367,-154686.56774063772,-76969.34165641652,
11669.731934795082,-54884.829134254884,-1819.8709048748697,-45392.539644114244,-7312.091530693997,-13272.683918222996,
2303.526663578372,-23482.71532685928,433398.59664313943,17641.74532627866,99546.08851970534,82607.46666666666,
24545.829123391366,15545.371428571429,425557.0459863946,7588.3936507936505,9424.139642900489,58239.99817064122,
591.6548919982956,9523.812708013238,-99059.59423188596,19204.21678461587,-99086.75466883216,104351.44077003765,
1187392.668538617,135393.92952118505,306310.5008494437,466572.53323502507,-47069.29338798734,-22615.261010101865,
227934.13949632147,99229.22098309793,22836.658837959974,136272.67841489657,456.3126979070249,49492.44561704477,
122.00189145392947,402.7676627191251,-541.9201877580692,0,-36.666536739074616,0,72.4225797776508,184.2552861176522,
999.1278688829609,-8343.282448198746,150.30162724951415,3859.202748127894,-2192.3539498315336,-1766.3478040476039,
13858.340412181613,KFRT_ZEROS_16,0,-40268.403506305454,-71256.52743554462,325580.71052532207,5430.042681967063,
-191759.40846199394,-17559.715281156234,-177.38327649117244,-424.9790354059383,-11143.360443065536,-223647.53844313975,
19585.8056485425,780411.6362532207,-335311.9660090591,-514982.5427552235,639412.743135167,8703.736944855094,
18297.53626303855,44574.31814058957,-462.52903401360544,-4698.639183673469,49421.89097505669,3578.380408163265,
0,0,42953.21396825397,-135998.72181405895,1721.757641723356,-103946.88743764172,11501.74276643991,113282.4088888889,
73738.04509750567,4068.190476190476,7859.615792774204,111801.63189414416,-404916.19117736473,-585.6347914714005,
334819.9188449518,29986.242559781487,121.4316532615094,268.2869123091449,85483.32826786072,165767.28044351086,
26026.48147560246,-2157112.4663642286,553336.5370312998,2093845.8760210874,-1401582.5012706527,-27859.417167080046,
886.5681966209444,-22245.536623204836,22579.846709091642,11883.734501133787,-32576.83037792895,-2265.867551020408,
0,0,-44502.407164285905,243395.38193332215,19533.479701821052,90784.41938856123,-5520.048662432912,-292131.8703552532,
-306573.02890012984,6002.965804988662,24404.662803471147,33594.86712285043,87261.47501532204,-487.58308894149417,
-30026.283913105108,-3120.7548297665494,3.599130740764362,15.934957206697348,11903.323292362305,28549.728158179594,
-68310.64020007315,1416133.8835065528,-63995.54261576262,-2676119.228896213,467866.40153880353,53866.19263458317,
13837.01399045843,-21965.664926303856,-49184.72359079661,7684.3344784580495,-16350.264678760394,-1152.887006802721,
0,0,7469.384963041442,-44249.93570829689,-24577.600511667773,37378.03542125513,43186.07319449753,178268.4749206349,
236091.58239039732,-7986.5317006802725,33405.67578478772,-74133.69480339272,-34114.98700136789,20167.5901066478,
-112556.95121137348,-9157.042377166728,-19.756552575359443,-42.51272541403633,-61514.63190034562,96212.00047779981,
31584.92445527497,-27313.11170411155,-91971.43273793624,1098429.665266947,283234.00328023825,-17728.217075554297,
-7280.574516258954,0,289.6903191106032,737.0211444706088,22494.94951839111,-34428.80473849893,-1755.6252972253717,
-14083.543663677592,-71.8359375,-41.091670048701296,182.06523944805195,-45.2739448051948,4298.5780702432485,
5187.681444368573,124.94987824675324,-374.36028814935065,0,0,0,0,-3146.201058201058,9096.484126984127,
-63.28703703703704,5655.190476190476,0,0,0,0,-708.7380952380952,-1780.276455026455,0,0,-439518.811026876,
-48768.578675645345,-1157.9061131166814,-2781.377190904334,31892.496322173552,90934.20613432673,-10046.100295146338,
28186.681128643275,-24133.164022640307,-2468.8291771751315,14673.02919903757,-17064.972837430425,-33404.947237587745,
-37675.48429561333,2036.4279539656773,574.4062560393476,49421.89097505669,3578.380408163265,0,0,3883.0607142857143,
-8694.905555555555,-4984.618055555556,5126.282142857143,5151.626984126984,-900.515873015873,-2678.2380952380954,
5317.142857142857,5898.416071428572,7108.472817460318,341.3809523809524,609.3253968253969,1695510.9041074,
173816.57711079044,1725.0812765001085,3865.690327355625,-329306.4695602209,241856.056624724,38157.30243322226,
275704.1688822614,132542.4431129004,8714.1964730187,-50001.734622027594,106482.01457600013,95719.61092964932,
86398.3456488244,-6579.494190802064,5203.454892955942,-114723.99050642479,-8158.003265306123,0,0,-14702.764285714286,
-49856.78392857143,12802.708035714286,-76839.40714285715,-17822.651785714286,2253.2946428571427,5549.560714285714,
-19630.928571428572,-14529.889285714286,-8855.016964285714,-1856.5392857142858,-1925.2767857142858,-2056306.9745774122,
-201261.2059373274,-1140.381444268881,-2355.6253297848534,378771.942688913,-760493.8077412891,-45192.829858010526,
-742394.8883724828,-218536.92789003858,-12457.402289378304,34848.02577661883,-191031.02130402563,-117460.24690692841,
-79336.01177246642,3606.6087199833737,-12406.721889075596,65104.18116402117,4515.772517006802,0,0,22156.10357142857,
57746.233928571426,-7392.495535714285,77805.6107142857,14245.473214285714,-1296.4017857142858,-2260.575,
16414.071428571428,10513.944642857143,3465.5544642857144,1879.2964285714286,1431.8839285714287,807504.9087279718,
76171.14871934259,282.7993110013817,532.0387178606226,-86420.59655802844,470625.6835941255,21034.019875323636,
465235.4955402328,111950.4238705452,6785.588123048162,3692.0511045079347,104017.91843107063,51625.71901994486,
25320.806472088243,1213.3198128176664,7056.069965671111,478.33426339285717,0,0,0,-171913.4602154195,531420.1365816327,
-705277.7521882086,14620.160790816326,-7118.240782312925,-166059.47,77908.90371882086,585.1059523809524,
-3284.8698412698413,12586.761904761905,27.29206349206349,-1427.8714285714286,0,0,0,0,147130.72172335602,
-230710.9782312925,193538.4744671202,-18662.554195011337,18523.235555555555,121390.65578231293,-72069.31646258503,
-133.11111111111111,2080.8015873015875,-3711.3166666666666,-115.90198412698413,37.98095238095238,25308.33659518495,
3542.8401360544217,58536.403382709505,-2567.1598639455783,-2346.8893915986655,141420.49805513397,790453.1013888889,
5681.696217892181,-90212.4157448224,132739.24288507656,241667.67682814298,-19544.72617063492,-94080.52547619048,
247761.21587301587,14960.860833333334,77633.33849206349,-1126.7222222222222,-175.71428571428572,-6777.0204081632655,
764.7619047619048,-482473.835465677,323514.1118756972,-64522.85015369384,60739.80880233197,27394.81709239743,
37652.35910639423,-178416.5109814032,7337.844761904762,-37904.67297619048,3143.081369047619,931.1053869047619,
-39617.926666666666,-87628.12208546119,-9113.466251588934,-163437.79174306255,16410.953816438276,115714.87707986298,
-1498099.7897566834,663680.0039518618,6429.391385538032,120310.47326170316,388588.58077558817,-712815.0291725266,
12310.546097386408,104927.0921928462,-414634.12029465556,-18506.258922331483,-110899.03950538937,-647.0517857142858,
-45.964285714285715,7261.601020408163,-2796.8571428571427,47248.04918106073,112740.17854578058,-115710.71128987083,
-4872.146895001425,-55164.10802427794,-120022.73357679516,187786.33318889752,-5690.516424124636,2094.7035949417327,
16067.460140077648,6406.178294425695,25277.90465065966,73025.60927903494,1808.214519316,48413.88654369386,
-29975.515072520735,-624881.1638612273,1042274.9112063185,-554269.5738250816,8391.742193776012,-63415.37076463766,
-187504.1176168655,121416.99677239047,6440.6219264168985,-62559.29981678756,106720.17479780331,5422.726181430493,
-19591.984837721586,3177.530357142857,419.4642857142857,3668.941836734694,2323.9285714285716,273297.1058100882,
-231372.41670977947,-11620.106206110724,8045.604109200818,42619.31945900722,-37920.07298765932,34438.35023222732,
3084.5252248802653,29714.621746520847,-17948.567283554363,816.7639446292587,11401.889098720769,-7339.925033920921,
4559.472071399755,71908.1406493667,16532.870030583428,668628.6776372105,-242844.86060599593,-192900.97251001577,
10127.721233497477,73808.8181127521,-166664.02771954658,243560.30783030883,4807.194645999942,50983.05689397536,
45116.6252779787,6133.5254859083225,51385.405314713615,99904.73591836734,-1325.6238095238095,330977.01716269844,
-18194.71111111111,1247.7785714285715,8890.822222222223,0,0,-458421.61138321995,1601337.3544897959,-1951901.432154195,
27812.599988662132,-180306.58816326532,-1475926.8759183674,975641.8200453515,-10833.671428571428,-67659.38412698412,
-539.4031746031746,-91041.90158730159,2622.731746031746,627.5238095238095,-883.3242063492063,0,0,-40321.03764172336,
-88385.80408163265,213698.2864399093,9670.169160997732,42004.457505668935,400258.18775510206,-254836.93931972788,
1681.7015873015873,-269223.89560821216,8917.914682539682,-900476.0002405754,-139593.53928571427,-59603.924166666664,
-22759.33511904762,-14162.573333333334,-42137.45238095238,371526.0778019414,-3644265.314695842,6384417.400769069,
101769.05467552062,-191296.36899940143,4973857.601967715,-1561673.450019018,-217718.613015873,100180.42936507937,
775.5952380952381,147688.86904761905,29716.90892857143,28946.64285714286,1205.8668154761904,8948.342857142858,
10662.057142857142,-412837.8747680601,759201.3931026924,-501757.1555051678,125424.92244747738,-126464.33001339142,
-750398.8887444912,452563.9897491102,-20768.553650793652,125564.42991263531,-12304.008421516755,610099.0311813822,
289131.11435185187,88508.4420612831,15421.696147486773,22322.24152822284,73389.60932539683,192839.17151918402,
3865782.9396934537,-5822268.598071999,-461884.27172817657,1046436.8365841146,-2855210.919533948,-1439506.3268717814,
593492.7954238435,-2025.5652557319224,-108.19435626102293,-27793.06860670194,-21547.04413580247,-16803.755026455026,
-138.21460537918873,-4741.495238095238,-7025.538095238096,961005.931592202,-1893928.3659152319,318661.703160364,
-281173.56773219217,187722.37482882044,15067.38480466988,-543960.8052655618,41290.11470294598,151593.63932990286,
2774.499250440917,152724.92706266535,-43410.246825396825,17529.471037627845,1637.8249007936508,6256.967870073663,
-6647.948015873016,-353391.7090953703,-4249385.402844284,271438.1280416849,563236.2671545151,-899571.3462056954,
-3578241.9579007784,2411341.7074314835,-525075.1182333691,-30591.6069664903,-142.21992945326278,-29046.152821869488,
-10387.08860229277,-12503.45925925926,-212.77244819223986,-4133.5142857142855,-3526.519047619048,-445581.0035296467,
1221802.304935956,-30969.607615734225,160998.5105423769,-48686.320875021745,333428.0304849625,368715.5366983199,
-11217.307458131389,-107935.03653682038,1922.9960758377424,-193517.2291344246,-87527.1091931217,-47414.815122720465,
-3219.452595899471,-14343.302731629836,-24494.20892857143,309714.0868102367,2425219.9513986604,1117947.7278948114,
-216013.61567186142,279313.6482303238,2933876.8656856227,-363321.96872389526,171120.56243529258,-37815.33015873016,
112943.3,2132.6388888888887,50060.09523809524,697285.8813605442,14685.771428571428,777656.6591269841,
-107159.8634920635,-57369.723809523806,30263.34365079365,0,0,-1962.6028318903318,16587.296753246752,-310.31997655122655,
-7893.455032467533,987.9126984126984,-10739.507142857143,113.68531746031746,-9305.142857142857,-184742.22222222222,
-2157.6126984126986,-91041.90158730159,10417.207936507937,9677.028571428571,-883.3242063492063,0,0,0,
0,0,0,-93238.26507936508,225026.57222222222,-3901.114365079365,568468.5498412699,-3648419.051026953,-47285.263492063496,
-3663154.7673015874,-43631.903174603176,-320443.64,-129049.9257936508,-112278.00380952381,-104577.46666666666,
-26848.384324881466,586133.665586477,-38772.50887909709,-1391817.8161708927,-129456.58063492064,131244.80809523808,
29084.342936507936,-23698.224761904763,642034.8698412698,6415.492063492064,297041.65079365077,-1885.2587301587303,
62463.77142857143,2524.906746031746,25271.77142857143,10662.057142857142,-80004.8,233840.45714285714,
2402.7809523809524,236070.51428571428,295802.7232231943,-1091287.9797032357,-12003.792376411633,-2074620.84420597,
6792905.133830717,42706.282186948854,6320143.8355291,1065531.6185185185,1787951.2604673547,203065.66097883598,
454753.82992241514,385959.3841269841,-59230.71180622228,-842029.1339902771,-62982.155403684024,4091316.289421966,
262271.7167693119,-318606.0473070123,-61537.60906676792,23553.296486236522,-723136.5192239858,-6184.629276895944,
-319102.1929453263,-38077.2860670194,-195429.43492063493,-2302.6717813051146,-63291.73333333333,-24746.133333333335,
85446.86054300789,-456589.7654906345,-48098.331370632775,-301652.4399223315,-290204.7336641151,933151.3135204625,
36835.464254877304,2056677.8214451217,-5423780.811576252,-2081.0236331569663,-4761482.787037037,-1578749.9619047618,
-2400223.7248647446,-140223.65873015873,-579587.965057064,-460680.92698412697,-93416.95269941771,358933.5273526935,
163695.15000753663,-3106292.2900130353,-123351.26529852995,197119.45101252434,35331.86643352712,11206.032621525908,
266036.12557319226,1955.194356261023,113198.57072310406,29428.64479717813,122878.57777777778,675.3114638447972,
37902.62857142857,14040.076190476191,-14166.490527669248,112832.54100925074,53090.735672891984,29248.366122775988,
135907.38921329004,-180814.50138155604,-20070.91078154774,-598829.6608298019,1582201.101380198,-7997.322045855379,
1326933.1866666668,663893.417989418,989675.7710640565,35958.80211640212,236994.80561083928,179255.00952380954,
139505.14756041075,-210063.5880490104,-76816.86713846348,396238.37692754384,4465.833107864358,3581.0776154401156,
-27922.228246753246,0,15089.816810966811,0,-639.336553030303,-1744.9982142857143,-304.55706523590044,
2250.2067112811433,-76.03829885955494,-148.79073033973603,879.5803442803139,-655.0508365754916,-1585.4287321309644,
KFRT_ZEROS_16,0,633608.0807570604,868881.2022974645,-1327655.589923727,-21002.228752834468,800567.8124098124,
92371.11111111111,2421.4147727272725,6102.92380952381,3472.9925176746397,40435.75582349966,-3707.7265844586013,
-50501.795420173345,47831.251286563616,456.9024084815894,-51897.69724647896,340.4199723179315,-55444.990476190476,
-209154.93333333332,-93375.8019047619,-5696.0,-97414.55238095239,-7157.942857142857,0,0,-4427.767951625095,
5451.854875283447,-1604.0532879818595,10061.64058956916,-1384.8174603174602,1157.2709750566894,8022.212396069539,
-533.5351473922902,-1140981.6530207666,-3556845.7538591707,3363446.55720281,57536.16500669571,-3121781.4101548363,
-328175.3777777778,-3414.0775042087544,-7726.995436507937,-15911.382252676241,-111206.28752089183,13259.728636887474,
272793.87362794526,-159755.82407614135,12202.088249182887,276047.50705904554,921.6094729393642,67669.1811029628,
541439.7206349206,460742.44033875904,-21396.07619047619,225382.3365079365,16083.009523809524,0,0,9803.452551020408,
-24238.02244897959,3984.815051020408,-34545.13545918367,-3271.5926020408165,-3650.589030612245,-25435.48826530612,
1136.3658163265306,220635.30949520977,4552498.094128296,-2056215.1035604794,-115257.26360488641,3802941.434045672,
377651.26913580246,2143.3918771043773,4212.5317460317465,7376.387274105646,31665.536934406435,-20099.66247903978,
-444907.52261116315,123828.00953920661,-26932.056984713257,-426329.11267052963,-7481.51279166993,-98183.31649356546,
-330429.86666666664,-367023.92172152,23911.161904761906,-127328.35555555555,-8718.780952380952,0,0,-4607.78112244898,
22520.332653061225,-2269.2283163265306,27456.90382653061,7334.152806122449,2711.188010204082,18973.388265306123,
-493.02091836734695,188277.17355194935,-1866290.1329401003,50019.431332124725,48254.322342272775,-1496657.1694999884,
-141736.84373897707,-507.4153198653199,-830.9619047619047,8619.332398094472,43953.014019567636,11624.807575922445,
226144.4725893236,-5442.857621591455,15067.75701192197,205405.7855011267,6920.307368992962,-593.0004750390302,
0,107.34040549885721,461.7318607731554,173.00008567821067,-822.7082792207792,16.45534586940837,697.3396239177489,
-243.26995174963926,-854.4868190836941,753.1762716450216,0,335.8983585858586,0,-159.83413825757575,-436.2495535714286,
KFRT_ZEROS_16,-1522.0519872906932,-1808.323335394764,-484.92568230758013,-2110.7343763379477,-61903.53271157042,
331146.5520821094,-4999.6480695909995,-184460.5630681657,72612.95568501501,127262.65558314329,-634492.670630379,
-9261.617777777778,361573.26481556636,33829.69206349206,369.27016453598486,926.5167596726191,329.86394557823127,
106.41723356009071,0,0,-22614.297142857144,103910.80380952382,4058.672380952381,120814.33333333333,-39073.40761904762,
-84274.90476190476,17952.681904761906,8481.714285714286,-97414.55238095239,-7157.942857142857,0,0,13759.694640457668,
7686.538558691875,787.0690167144076,3475.94128316229,35109.01508206513,-206701.43894311524,-3156.2449324466024,
222598.45104690097,-21629.503998039752,-189542.18313799557,836703.255259194,-5215.694260484429,-631522.9413006107,
-57248.15753968254,-237.955959168508,-525.9853500124008,-964.8520408163265,-311.2704081632653,0,0,-40696.91237215141,
29897.672499129323,-104.823781916691,-52567.44844321321,4097.469436898602,41180.1996031746,-60929.41251838381,
-22297.74761904762,63744.10634920635,4385.176190476191,0,0,-21449.2482022371,-10337.232222369466,-549.9432623576328,
-2467.856116226129,-17177.51413208931,124697.38757997836,4485.140347417346,92130.99564379094,-43259.87223626715,
-73357.59903692611,-186531.7132974286,5284.306393091353,52734.16653279894,5397.958818342152,-11.482206505155723,
-50.92099144345238,667.9744897959183,215.49489795918367,0,0,-14190.777686076262,-108372.27856789406,-891.818592944287,
-22466.63490008843,-22376.133044843322,41935.37976190476,86415.37804942761,-14644.728571428572,32071.8746031746,
2257.052380952381,0,0,9770.180615797064,4455.649864166446,141.0641965420626,642.8177529118482,-33440.67792878973,
-231521.74556044908,-195.21785966797822,-101859.3974375019,-50325.93165836937,135179.18388079113,25978.396968177465,
-35954.38830093219,215523.29673589816,17552.855864197532,38.26208257707281,81.1703853546627,-4561.773078002245,
2502.8256974506976,234.6868185826519,1677.7671957671957,-223.92544492544494,1139.57534672118,-40.39393939393939,
-110.24305555555556,106674.23599773242,-373937.90637755103,236157.68407029478,3166.688279478458,83434.76887755102,
164710.75204081633,-276204.38979591837,6232.321428571428,310.1111111111111,-782.1666666666666,78.19444444444444,
-564.0,-360.6666666666667,-163.80555555555554,0,0,29620.725623582766,18586.439909297053,-54713.60544217687,
-4674.081632653061,329.31972789115645,-49243.06122448979,50626.87074829932,-140.0,16508.42384828468,-26978.444565671132,
-2197.6862591085733,-18215.67520726789,-7030.994893930432,-8160.112789720818,-536.5830962688106,-220.20181405895693,
-200231.36400854398,1445133.339136926,-1581761.5404010843,41155.20258804643,-139257.5018262654,-1221614.7283956911,
1207394.0992759275,18707.67410714286,-786.6793650793651,4914.533333333334,-324.74603174603175,3642.361904761905,
2689.6,809.1968253968254,0,0,-80731.3800014254,25974.558774084813,242667.5745374046,19167.69982085132,
14907.309469325612,252043.9387210263,-120762.24744038894,7892.928571428572,-4257.931806186036,87674.3838845374,
7450.629298372465,59671.795134120934,37284.97646816104,20100.214078339286,3122.1223468896937,2690.7382860022317,
113806.38307825671,-1359132.0890124869,3617149.734608886,-177841.97231818896,-115611.96276815458,3054820.463150664,
-1278086.2447960232,-88730.52589285714,177.3037037037037,-9087.390476190476,417.35449735449737,-6843.4624338624335,
-5438.848677248678,-1254.3661375661375,0,0,21891.85818784274,-168543.6520162389,-337233.13485864317,-29066.20220558195,
-60409.54996818558,-389313.71731512435,24594.564962117223,-22172.52857142857,-30204.40690388804,-110890.2236565399,
-10096.466109572797,-75987.69278099068,-57676.59548290454,-20676.770301344743,-4882.865543023366,-4731.177943346651,
-221015.48640943816,-299511.54298891546,-3450806.9027983304,209688.84679936556,230376.34871677475,-3151212.542048694,
-193402.6771168814,78115.44375,378.89805996472666,5143.297354497355,-167.50617283950618,3913.9555555555557,
3252.9608465608467,619.1858906525573,0,0,35285.2480991544,127206.65626241971,149157.467774979,15216.86879538719,
48963.146445792525,186975.74032334355,51196.854162804244,15153.942857142858,22964.0718074305,48026.19307067429,
4660.437359111903,33094.63393483388,27931.17690178882,7607.254864388184,2359.6131316403425,2395.0848792427023,
206832.6832511475,590672.20217159,1179139.3265317974,-75524.48057069798,-55151.427325082084,1153758.9557576608,
545955.2548657273,-13590.570535714285,9438.603174603175,-27289.45238095238,189.86111111111111,-16965.571428571428,
25127.544897959182,4613.285714285715,32807.37966269841,8720.15873015873,2126.214285714286,5340.829365079365,
0,0,-12811.91111111111,31943.04761904762,9569.6,-3712.704761904762,724.0079365079365,2467.7976190476193,
-204.81150793650792,2694.285714285714,-11440.47619047619,-911.4285714285714,-3483.968253968254,-1738.531746031746,
-614.2857142857143,-219.890873015873,0,0,-3159.6825396825398,-4495.238095238095,-1919.6825396825398,-220.15873015873015,
-20363.777380952382,55841.96666666667,14559.181547619048,4281.010714285714,-201665.7137095211,-29418.003571428573,
-179482.78542835885,-61653.232142857145,-20435.748214285715,-26886.13869047619,-1024.142857142857,-1827.9761904761904,
40074.444263038546,-228241.08299319728,-74319.86176870749,18826.017959183675,9019.0625,-2874.2008928571427,
2037.9486607142858,744.9285714285714,47690.522108843536,3394.5,13399.926870748299,6747.324404761905,3720.214285714286,
822.436755952381,440.0,73.33333333333333,14805.369614512472,21063.401360544216,8995.083900226757,1031.6009070294785,
64776.5375,120611.43422619048,-51324.02961309524,246641.99642857144,492487.9930024724,63097.05357142857,
348553.2367740221,144794.86607142858,65005.13035714286,48712.90610119048,7033.760714285714,7677.139880952381,
-16813.1691005291,557738.0208616781,190976.03273368606,-33865.62966994205,-31108.98214285714,-7709.223214285715,
-4623.452678571429,-19774.285714285714,-62607.58163265306,-3976.714285714286,-16442.29591836735,-8382.225,
-6869.957142857143,-969.6026785714286,-1287.0,-214.5,-21826.88636936256,-31052.819349962207,-13261.04509952129,
-1520.8425296044343,-141685.58571428573,-330518.27678571426,55962.15803571429,-483709.33928571426,-479208.4932422315,
-55949.239285714284,-288768.149473852,-140121.66428571427,-82001.45892857143,-37931.31696428572,-12494.507142857143,
-10285.982142857143,-40610.53968253968,-567443.4467120181,-200963.16049382716,25818.009574200052,22551.991071428572,
8796.816964285714,2913.721875,17467.071428571428,26233.94387755102,1475.357142857143,6498.872448979592,
3365.7910714285713,3894.942857142857,362.99330357142856,891.0,148.5,10271.475938523557,14613.091458805744,
6240.49181153943,715.6906021667926,89020.30178571428,182035.51875,-19263.764732142856,250883.9035714286,
163135.07721458637,17638.617857142857,86862.85361288265,48252.23035714286,35436.77678571428,10759.656696428572,
6528.8892857142855,4444.151785714285,30251.452275132277,206131.89659863946,74792.23760141093,-7059.402852103804,
-16089.828571428572,5573.638095238095,28460.292063492063,-1393.3333333333333,-1240.4444444444443,3128.6666666666665,
-312.77777777777777,2256.0,5394.895238095238,954.6666666666666,4207.346031746032,1751.5555555555557,1442.6666666666667,
655.2222222222222,0,0,-1761.2698412698412,-2876.190476190476,-4316.190476190476,-142.22222222222223,-284.44444444444446,
-533.3333333333334,-17.77777777777778,-426.6666666666667,-961.2698412698413,-142.22222222222223,-120.15873015873017,
-284.44444444444446,-426.6666666666667,-17.77777777777778,0,0,73215.28380952381,-61520.317823129255,-206582.15038548753,
6447.047619047619,4102.71746031746,-23320.133333333335,1593.984126984127,-17252.114285714284,-40643.57442176871,
-6903.009523809524,-25167.985124716553,-12908.939682539683,-12627.733333333334,-3909.7873015873015,0,
0,8252.807256235828,13477.00680272109,20224.43537414966,666.4126984126984,1332.8253968253969,2499.0476190476193,
83.3015873015873,1999.2380952380952,4504.235827664399,666.4126984126984,563.0294784580499,1332.8253968253969,
1999.2380952380952,83.3015873015873,0,0,-113114.4710707987,184523.99891156462,509895.8728546233,-10224.73368606702,
-2523.106878306878,58506.74285714285,-2885.100529100529,43942.53544973545,102620.80306374401,16997.158377425043,
53787.78461073318,32165.096296296295,34513.032804232804,8337.553439153438,0,0,-12166.740236835474,-19868.54119425548,
-29815.96976568405,-982.4620811287477,-1964.9241622574955,-3684.232804232804,-122.80776014109347,-2947.386243386243,
-6640.391030486268,-982.4620811287477,-830.0488788107835,-1964.9241622574955,-2947.386243386243,-122.80776014109347,
0,0,68265.3766691862,-212063.20181405896,-522386.5437137818,6468.176366843033,-2771.3015873015875,-60606.98412698413,
2216.6349206349205,-45977.0582010582,-106756.57949105569,-17384.522045855378,-49235.20483749055,-33166.22222222222,
-37714.62433862434,-7617.015873015873,0,0,5725.524817334341,9349.901738473167,14031.044595616024,462.33509700176364,
924.6701940035273,1733.7566137566137,57.791887125220455,1387.005291005291,3124.8898966994207,462.33509700176364,
390.6112370874276,924.6701940035273,1387.005291005291,57.791887125220455,0,0,-12226.03884101789,83568.05950113379,
190735.8489090451,-1293.0934744268077,2440.2624338624337,22306.946031746033,-612.2328042328043,17042.827513227512,
39411.92046359285,6339.770017636684,16411.492426303856,12166.637037037037,14398.848677248678,2534.5354497354497,
0,0,975.2059659090909,-7350.823863636364,246.5500202922078,431.015625,-2870.0055803571427,2246.161728896104,
5211.015016233766,0,2009.825487012987,0,-369.9353693181818,-1577.845982142857,-24521.786953892668,38451.82970521542,
-32256.4124111867,3110.425699168556,KFRT_ZEROS_8,0,0,0,0,-68865.53229024944,108056.11768707483,-96219.00866213151,
11406.191383219955,-3390.689195848794,-140328.1586077613,14812.975063050788,144798.98413584183,-151850.0195711097,
-3446.437536236085,153103.9975398114,-164.65986394557822,4421.867520871985,5720.238095238095,1621.6298346185065,
7027.248883928572,25646.259334982453,32238.98475541101,-83814.51458889683,7507.632773307483,15287.968253968254,
-15024.761904761905,5403.0952380952385,-30909.761904761905,6760.333333333333,-3655.9523809523807,-25302.634920634922,
1856.1904761904761,-1065.7142857142858,-343.8095238095238,0,0,229104.2042206908,-169935.35030778704,34656.348602600076,
-12930.730225590994,28586.401792847475,420579.2048590859,-52285.17883811219,-795254.6586774023,525768.7325127671,
-31220.729357735654,-829569.7234975751,-5597.46425847233,-42680.51123613711,-24189.07057823129,-2530.549843686587,
-11190.054722377232,94599.53810742364,-59302.48252087553,48047.902355317456,-11003.86722025305,-34547.59285714286,
70734.85714285714,-13519.767857142857,106935.91071428571,3882.3107142857143,11551.660714285714,80376.49285714286,
-4058.785714285714,3117.214285714286,1005.6428571428571,0,0,-262145.1777881332,174055.13366469744,48892.46224541053,
15364.440575780596,-4994.829071273055,-209069.15476581609,74744.41373626982,1311221.5673402315,-438153.6556742096,
74440.33133445359,1291109.1751235442,26145.989269807073,66106.5516187177,32309.433673469386,1686.962845601664,
7632.941057477678,-226842.4517493546,146173.3907607502,52141.632076112604,-531.6478722867253,16876.992857142857,
-67515.42857142857,7778.410714285715,-85472.83928571429,-19065.182142857142,-8591.30357142857,-60052.69285714286,
1861.0714285714287,-2158.0714285714284,-696.2142857142857,0,0,-200437.593474853,201159.7566450312,-12.152954497817555,
-21494.37592729234,-31477.958278887756,-86036.34822665766,-40713.52873828897,-671702.5432232713,44039.55020352553,
-42336.41979402667,-624912.7076503013,-22620.501794324835,-29665.360494229146,-13813.186224489797,-411.46329107903813,
-1902.8361118861608,-168915.25290504412,158154.4877199691,2968.7435792458386,-12178.106816505171,-3087.205925925926,
-20231.77596371882,12011.552743764172,22.185185185185187,-346.80026455026456,618.5527777777778,19.316997354497353,
-6.33015873015873,11276.564021164022,89.9005291005291,15173.650264550264,-437.12195767195766,-104.58730158730158,
147.22070105820106,0,0,-6434.379682539682,-56368.05170068027,31288.982040816325,66.55555555555556,-1040.4007936507937,
1855.6583333333333,57.950992063492066,-18.99047619047619,31443.71111111111,269.7015873015873,45520.950793650794,
-1311.365873015873,-313.76190476190476,441.66210317460315,0,0,-2518.4682455583015,-49661.61631365074,
46788.03863295496,-1156.4185714285713,5277.044702380952,1331.8114384920634,-97.23323908730158,6583.997301587302,
7589.030026455026,140.43571428571428,20906.139285714286,-6264.184027777777,-5138.202380952381,240.68430059523808,
-1491.3904761904762,-1777.009523809524,-3441.955203795086,10069.491758756236,62454.00002066597,-4571.322380952381,
14303.803154761905,2529.437093253968,-41.01936011904762,19899.274444444443,-62944.375,-387.79761904761904,
-73844.43452380953,-14858.454464285714,-13777.854761904762,-602.9334077380952,-4181.9047619047615,-5331.028571428571,
-25752.006415168264,25345.89509055446,53975.25075286947,-6330.102976931608,9.085888938282652,12154.460403241026,
164.8842574766699,15957.2236693345,-51063.6617430923,-369.76522633744855,-69212.25642269253,-11267.28044165197,
-8890.828924162257,-579.8976401748971,-2514.8555555555554,-4160.105555555556,-23861.428780000108,76957.62916503077,
-72820.31858321888,-3295.499992019315,-30460.30911266361,18346.18486268982,-967.6900361017364,-11659.926281490072,
10535.485802469137,54.097178130511466,13896.53430335097,10773.522067901235,12806.499735449735,69.10730268959436,
4221.769841269841,3512.769047619048,-21345.218278647946,75849.60064612915,-77528.78528394697,-2364.295992084393,
-26092.233199668786,13479.534847590607,-2335.8386935399462,-13396.985693635143,13505.963154027042,77.80049970605526,
18737.559773662553,12504.703501616696,13499.476278659611,104.56937738830099,4326.155555555555,4100.522222222222,
-51335.099250289706,20599.054300761956,5117.850578303788,-4601.093124911788,-24072.592941287636,18375.746644044757,
-895.1304167590738,-4320.814880426144,19809.908245149913,71.10996472663139,14523.076410934744,5193.544301146385,
7642.662962962963,106.38622409611993,2651.290476190476,1763.259523809524,-35954.38830093219,19806.32062081379,
-6435.827497066042,-3033.4626124401325,-19467.44420659376,13638.46141955496,-611.048638981296,-5047.433438249273,
17552.855864197532,71.10996472663139,14523.076410934744,5193.544301146385,6947.196296296296,106.38622409611993,
2359.0238095238096,1763.259523809524,13440.345880574452,29461.934693877552,-71232.76214663644,-3223.3897203325773,
-14001.485835222978,-133419.39591836734,84945.6464399093,-560.5671957671958,-329.3042328042328,3579.8357142857144,
-37.89510582010582,3101.714285714286,61580.74074074074,719.2042328042328,30347.30052910053,-3472.4026455026456,
15442.409070294785,110148.31836734693,-213843.20072562358,-5706.969160997733,-45801.790839002264,-391716.32108843536,
255488.52027210884,-1681.7015873015873,-987.9126984126984,10739.507142857143,-113.68531746031746,9305.142857142857,
179970.2603174603,2157.6126984126986,91041.90158730159,-10417.207936507937,78419.14827869578,-77631.26980974102,
-47025.558414377185,-35625.676643490195,-15039.014167871796,-115957.758173605,106588.5998795483,5241.14962962963,
42164.28084656085,-33008.76222222222,-9808.466296296296,17204.551111111112,-48357.24867724867,19.115343915343914,
-7971.982010582011,-9788.78835978836,323241.20281470736,-624395.4046608395,498235.40573127725,-125198.25782810582,
82148.62510377042,791042.2909861497,-393235.20812811895,16322.686984126984,129507.78063492064,-123887.65253968255,
-31145.142936507935,31486.31365079365,-659944.6349206349,-6415.492063492064,-297041.65079365077,1885.2587301587303,
297530.98328494513,-102376.78859126593,381445.7179437766,-97186.24113992126,-4557.998104151909,724238.0398413471,
-74294.08323201815,-10778.284583521678,42237.47504514999,4385.829895988227,-16815.00658091863,46999.48148871481,
-372417.2237507349,-4353.948971193416,-190674.2531452087,14577.687419165197,-562023.5760832938,1773075.5638074682,
-336138.2474575241,195152.94940760522,-227147.21590257058,-87133.33991102988,754439.293812371,-61738.83278004349,
-261619.25461965206,353002.61791321036,51995.207325271316,13043.830383000062,781656.0366843033,6184.629276895944,
319102.1929453263,38077.2860670194,-855315.1335902563,1335491.3605662095,-298955.3514154367,236942.5848529872,
-150522.65517206717,-157560.21613034522,256518.20414389964,-34277.056661346636,-231104.49500313526,234231.0006732079,
52793.92025559221,-51468.3147674859,643373.747207525,5532.897824808936,281369.3360376249,28267.73780129336,
28067.86166764476,-1387865.4180857239,61584.77386041622,-69884.07118248058,116959.65703137635,-325968.55288211186,
-840992.4474837643,33369.85007944658,104367.89354342791,-258814.3550306649,-22199.064111531654,-84861.3820274216,
-300911.249382716,-1955.194356261023,-113198.57072310406,-29428.64479717813,256142.6797201229,-1312807.5112851623,
45688.54094906756,-110398.43435190072,96508.64468454555,-330635.9035008355,-601803.2319364151,23675.974124798056,
115773.66529852994,-227674.47323474655,-28419.866433527117,-46863.98817708146,-283473.68747795414,-1955.194356261023,
-113198.57072310406,-29428.64479717813,-3225.6761904761906,294.4414021164021,0,0,7049.742857142857,-10949.057142857142,
825.3428571428572,3112.3714285714286,4240.857142857143,6490.914285714286,-7118.5142857142855,0,-74635.88571428572,
65287.54285714286,-434.74285714285713,11889.6,-9677.028571428571,883.3242063492063,0,0,32165.657142857144,
-43584.514285714286,2678.6857142857143,8885.542857142857,15641.028571428571,25776.8,-26973.02857142857,
0,-289228.97142857144,248047.0285714286,-2361.657142857143,51501.54285714286,-30498.285714285714,41.68862433862434,
-8423.923809523809,-3554.019047619048,-16340.664285714285,21889.91904761905,-2568.397619047619,-3859.1238095238095,
-5038.302380952381,22733.378571428573,-9987.245238095238,-1353.6,32413.428571428572,100517.61904761905,
-14659.752380952381,-2647.0666666666666,-61072.8380952381,-2524.906746031746,-24687.238095238095,-10662.057142857142,
-228750.90714285715,257158.05476190476,-15394.045238095237,-16933.597619047618,-68317.42380952381,-10422.471428571429,
51966.07619047619,-4972.8,1171291.657142857,-455867.3523809524,-42441.67619047619,-260768.99047619046,
8243.106878306879,-1757.3494855967078,-1836.3936507936507,-2413.3460317460317,-215396.2214285714,211682.9611111111,
-9941.75,10755.15,-43918.514285714286,-12421.39365079365,31615.166666666668,-2598.4,571801.3333333334,
-346930.12063492066,-7913.028571428571,-218427.54285714286,201920.45714285714,2302.6717813051146,66019.55555555556,
24746.133333333335,139384.67857142858,-155184.076984127,7217.245238095238,11704.19761904762,47292.13809523809,
-12930.046031746031,-27126.27619047619,6112.0,-1885047.9238095237,-25241.549206349206,112745.90476190476,
343320.5333333333,151224.39788359788,2077.5679600235158,49293.6126984127,20066.107936507935,161734.08571428573,
-168389.74047619046,7280.509523809524,2609.754761904762,45013.70238095238,-13953.759523809524,-22601.530952380952,
5680.0,-1381407.0857142857,-115693.10476190476,85942.24761904762,382554.81904761906,-134006.04444444444,
-675.3114638447972,-42578.89523809524,-14040.076190476191,53028.42857142857,-93247.32063492063,7870.257142857143,
34234.62857142857,40653.45714285714,-842.8539682539682,-33484.485714285714,4160.0,1060067.3523809523,
236508.44444444444,-68891.42857142857,-123766.85714285714,-128442.3111111111,-675.3114638447972,-40240.76190476191,
-14040.076190476191,58780.91428571429,-89091.93968253968,6776.438095238095,25272.619047619046,34971.45714285714,
-1267.7111111111112,-27525.590476190475,3571.2,908910.3238095238,300264.6349206349,-63883.58095238095,
-163083.58095238096,-11392.0,25625.6,1954.7428571428572,0,-9399.657142857142,14598.742857142857,-1100.4571428571428,
-4149.828571428571,-5654.476190476191,-8654.55238095238,9491.352380952381,0,99514.5142857143,-87050.05714285714,
579.6571428571428,-15852.8,-38860.34285714286,101754.97142857143,1390.6285714285714,0,-33487.885714285716,
43513.94285714286,-2471.1238095238095,-7697.561904761905,-15200.228571428572,-25714.514285714286,26472.685714285715,
0,286124.1142857143,-243679.3142857143,2569.2190476190476,-52815.92380952381,-43429.86666666667,38066.666666666664,
119968.68571428572,-13337.6,36476.12380952381,-43503.01587301587,3694.7396825396827,4543.403174603174,
10609.012698412698,-21905.761904761905,5826.346031746032,1804.8,-130312.99047619048,-64444.29206349207,
18136.431746031747,24639.74603174603,-100883.80952380953,-246186.3619047619,529899.5809523809,-55347.2,
229748.2857142857,-256142.73333333334,15189.777777777777,15089.08888888889,67043.85714285714,10337.019047619047,
-50643.13333333333,4825.6,-1157704.5333333334,446058.97142857144,41851.93650793651,264978.79365079367,
-152877.79047619048,-194981.81587301588,192921.52380952382,-37538.13333333333,202663.60952380951,-199852.84656084655,
9567.368253968254,-9699.28253968254,41369.444444444445,13593.201058201059,-30801.73015873016,2248.5333333333333,
-425152.0253968254,357513.71005291,-997.0539682539683,186426.79365079364,157570.13333333333,170038.75555555554,
-1478169.9047619049,89873.06666666667,-138905.30476190476,155530.35873015874,-7308.396825396825,-12451.031746031746,
-47765.63809523809,12894.64126984127,27622.850793650792,-6161.066666666667,1872451.5047619047,30554.56507936508,
-112328.58412698413,-346596.92698412697,332197.18095238094,148412.34285714285,-1238201.9047619049,96051.2,
-166632.49523809523,175814.0687830688,-7845.212698412698,-4715.806349206349,-47927.990476190476,14059.402116402116,
24895.330158730158,-5977.6,1305664.5587301587,90671.05185185185,-80618.61587301588,-368964.5206349206,
22053.790476190476,-28137.650793650795,979396.2666666667,-28535.466666666667,-53028.42857142857,93247.32063492063,
-7870.257142857143,-34234.62857142857,-40653.45714285714,842.8539682539682,33484.485714285714,-4160.0,
-1060067.3523809523,-236508.44444444444,68891.42857142857,123766.85714285714,-84617.75238095238,-19653.079365079364,
955873.5238095238,-39185.066666666666,-58780.91428571429,89091.93968253968,-6776.438095238095,-25272.619047619046,
-34971.45714285714,1267.7111111111112,27525.590476190475,-3571.2,-908910.3238095238,-300264.6349206349,
63883.58095238095,163083.58095238096,15189.333333333334,-34167.46666666667,-2606.3238095238094,0,-14810.362811791383,
-9293.219954648526,27356.802721088436,2337.0408163265306,-164.65986394557822,24621.530612244896,-25313.43537414966,
70.0,-362.00396825396825,-1233.8988095238096,102.40575396825396,-1347.142857142857,36624.45714285714,
-101505.82857142857,752.152380952381,0,-42279.65986394558,-33576.16780045351,79580.56689342404,7491.757369614513,
1362.2108843537414,69238.87755102041,-77764.1156462585,210.0,-1086.0119047619048,-3701.6964285714284,
307.2172619047619,-4041.4285714285716,51660.69841269841,-17584.66031746032,-165923.04761904763,17783.466666666667,
4540.315851052832,-63652.97099701973,-49222.744184802075,-650.187778906386,-522.8724217376357,-70660.23466663559,
-22854.420497492607,-3736.464285714286,-5595.543154761905,-2264.5959821428573,-711.757068452381,-4413.892857142857,
110531.9619047619,245323.88571428572,-531286.4507936508,56012.8,129599.19099339173,-54592.12193177834,
-371530.200970344,-27146.17460979982,-15888.642046554014,-391525.4430669622,178033.88573784288,-11839.392857142857,
-13528.59375,4311.301339285715,-3056.9229910714284,-1117.392857142857,132321.11746031747,181497.63386243387,
-67863.77142857143,29604.977777777778,104961.14090821672,108397.03546603984,-172809.461043452,-17486.25815229553,
-2822.7606484670573,-137683.04942397727,202630.94582238194,-753.1285714285714,2025.8973214285713,8165.912946428572,
-745.1966517857143,8769.75,-166459.42857142858,-169331.70793650794,1476209.6761904762,-90760.53333333334,
-46256.16082403816,361236.3187677986,545854.2157719298,37487.17393519508,69895.33442749703,663883.1568764766,
17890.627775483055,33258.79285714286,46663.47321428572,11563.83482142857,6935.179017857143,29661.428571428572,
-325145.70158730156,-146774.58624338623,1158545.7777777778,-92785.77777777778,-60517.33990276988,184472.57846457706,
432371.75411476096,35086.583196393614,61400.68030081067,490125.92009672907,-72630.06023886368,25681.821428571428,
35387.47767857143,7165.426339285715,5478.318080357143,20927.89285714286,-22053.790476190476,28137.650793650795,
-979396.2666666667,28535.466666666667,-57911.5860700144,-291146.1268863409,-256090.02418433444,-19087.84000066096,
-63505.511942741265,-349279.5456162107,-140179.19815382737,-22730.914285714287,-33827.986607142855,-13195.22544642857,
-4370.5828125,-26200.60714285714,84617.75238095238,19653.079365079364,-955873.5238095238,39185.066666666666,
-53905.65786301731,-239463.98439362957,-239810.8445196114,-20854.303193080785,-67861.5053829745,-314257.9676278725,
-106481.78124420637,-22730.914285714287,-33827.986607142855,-13195.22544642857,-4370.5828125,-26200.60714285714,
5720.238095238095,455.7142857142857,1741.984126984127,869.265873015873,307.14285714285717,109.9454365079365,
0,0,132.22285714285715,7.057142857142857,-20.756190476190476,-118.79809523809524,-44.08,-6.228571428571429,
50.034285714285716,0,16816.904761904763,1367.142857142857,5225.952380952381,2607.7976190476193,921.4285714285714,
329.8363095238095,0,0,661.1142857142858,35.285714285714285,-103.78095238095239,-593.9904761904762,-220.4,
-31.142857142857142,250.17142857142858,0,-8059.784863945578,-330.10714285714283,-1474.0110544217687,-765.8645833333334,
-938.6785714285714,-81.38206845238095,0,0,1222.4907142857144,-30.960714285714285,-187.13515873015874,
-1003.5300793650794,-313.4433333333333,-53.74047619047619,368.04857142857145,0,-72592.99744897959,-5091.75,
-20099.89030612245,-10120.986607142857,-5580.321428571428,-1233.6551339285713,0,0,823.5392857142857,-437.0892857142857,
-105.4281746031746,-265.7265873015873,195.98333333333332,-19.55952380952381,-161.12857142857143,0,-37240.84948979592,
-3103.3928571428573,-11878.742346938776,-5929.874107142857,-2145.342857142857,-748.8537946428571,0,0,
-384.20166666666665,-1014.6638888888889,109.60166666666667,1325.2016666666666,1100.5166666666667,57.85,
-1122.4288888888889,0,99249.01530612246,5965.071428571428,24663.44387755102,12573.3375,10304.935714285713,
1454.404017857143,0,0,-1237.0654761904761,-1188.4623015873017,249.84325396825398,2217.925793650794,1510.3166666666666,
103.1547619047619,-1571.2301587301588,0,81026.4719387755,5227.392857142857,21414.007653061224,10890.441964285714,
8357.464285714286,1272.9073660714287,0,0,-978.0630952380952,-853.9424603174604,193.28531746031746,1669.0884920634921,
1110.2833333333333,78.13095238095238,-1158.0460317460318,0,-43528.20153061225,-2213.035714285714,-9748.308673469388,
-5048.686607142857,-5842.414285714286,-544.4899553571429,0,0,-479.37380952380954,-346.281746031746,91.1515873015873,
746.834126984127,473.5,35.404761904761905,-496.57460317460317,0,-41439.558673469386,-2213.035714285714,
-9748.308673469388,-5048.686607142857,-5842.414285714286,-544.4899553571429,0,0,-239.68690476190477,-173.140873015873,
45.57579365079365,373.4170634920635,236.75,17.702380952380953,-248.28730158730158,0,620.9714285714285,
-873.5428571428571,-41.51238095238095,262.87619047619046,447.1771428571429,-49.82857142857143,-428.55619047619047,
0,260.14285714285717,260.14285714285717,17.571428571428573,17.571428571428573,105.42857142857143,105.42857142857143,
344.57142857142856,0,3104.8571428571427,-4367.714285714285,-207.56190476190477,1314.3809523809523,2235.885714285714,
-249.14285714285714,-2142.7809523809524,0,1300.7142857142858,1300.7142857142858,87.85714285714286,87.85714285714286,
527.1428571428571,527.1428571428571,1722.857142857143,0,3492.289523809524,-6773.752380952381,-297.17587301587304,
1786.80126984127,2542.1409523809525,-325.79047619047617,-4008.1879365079367,0,1840.5107142857144,1840.5107142857144,
124.31785714285714,124.31785714285714,745.9071428571428,745.9071428571428,2437.842857142857,0,-7377.409523809524,
1072.952380952381,174.615873015873,-1581.04126984127,-5176.380952380952,364.1904761904762,-2898.6920634920634,
0,-1203.1607142857142,-1203.1607142857142,-81.26785714285714,-81.26785714285714,-487.60714285714283,-487.60714285714283,
-1593.642857142857,0,-21550.106666666667,14186.444444444445,888.4533333333334,-6449.946666666667,-15282.56,
1334.4,1023.0044444444444,0,-5781.675,-5781.675,-390.525,-390.525,-2343.15,-2343.15,-7658.1,0,-14577.828571428572,
14303.746031746032,762.1587301587301,-5143.212698412698,-10407.009523809524,1017.9047619047619,4733.9682539682535,
0,-4975.232142857143,-4975.232142857143,-336.05357142857144,-336.05357142857144,-2016.3214285714287,-2016.3214285714287,
-6589.928571428572,0,11605.714285714286,-817.6507936507936,-244.9015873015873,2342.9841269841268,8130.438095238095,
-551.6190476190476,5307.326984126984,0,1463.3035714285713,1463.3035714285713,98.83928571428571,98.83928571428571,
593.0357142857143,593.0357142857143,1938.2142857142858,0,25192.838095238094,-10626.031746031746,-834.6412698412698,
6552.787301587302,17778.590476190475,-1414.095238095238,3920.457142857143,0,5267.892857142857,5267.892857142857,
355.82142857142856,355.82142857142856,2134.9285714285716,2134.9285714285716,6977.571428571428,0,12596.419047619047,
-5313.015873015873,-417.3206349206349,3276.393650793651,8889.295238095237,-707.047619047619,1960.2285714285715,
0,2633.9464285714284,2633.9464285714284,177.91071428571428,177.91071428571428,1067.4642857142858,1067.4642857142858,
3488.785714285714,0,9681.42857142857,-25634.285714285714,-11204.285714285714,2162.8571428571427,8352.857142857143,
-20815.714285714286,-8207.142857142857,0,-12908.57142857143,34179.04761904762,14939.047619047618,-2883.809523809524,
-11137.142857142857,27754.285714285714,10942.857142857143,0,41327.142857142855,-99935.71428571429,-44641.42857142857,
8827.142857142857,34465.71428571428,-82208.57142857143,-29382.85714285714,0,-42194.28571428572,99068.57142857143,
44582.857142857145,-8885.714285714286,-34817.142857142855,81857.14285714286,28234.285714285714,0,28951.60714285714,
26302.928571428572,1066.1785714285713,2068.714285714286,12065.464285714286,9877.82142857143,36770.46428571428,
0,-22225.0,-65781.04761904762,-16126.333333333334,359.8095238095238,-3544.4285714285716,-39519.0,-55375.857142857145,
0,-77922.75,476533.96428571426,180910.75,-28953.39285714286,-101119.07142857143,356827.5,226968.85714285713,
0,80459.14285714286,-473997.5714285714,-180739.42857142858,29124.714285714286,102147.0,-355799.5714285714,
-223609.2857142857,0,-107132.03571428571,272511.89285714284,120239.60714285714,-23457.178571428572,-91032.0,
222530.14285714287,84178.07142857143,0,105790.71428571429,-215582.2857142857,-100764.14285714286,20876.85714285714,
83180.14285714286,-182253.85714285713,-51254.142857142855,0,-9072.964285714286,-708324.1071428572,-235405.60714285713,
29263.821428571428,84022.07142857143,-493515.64285714284,-428424.4285714286,0,7317.0,706568.1428571428,
235287.0,-29382.428571428572,-84733.71428571429,492804.0,426098.5714285714,0,43902.0,-583834.8214285715,
-207814.5,29786.464285714286,96522.10714285714,-421949.25,-315669.53571428574,0,-46146.857142857145,557751.8571428572,
199658.57142857142,-28919.571428571428,-94442.14285714286,404340.4285714286,298500.4285714286,0,48009.857142857145,
334067.14285714284,99294.42857142857,-8979.42857142857,-16419.85714285714,219845.57142857142,233939.57142857142,
0,-48009.857142857145,-334067.14285714284,-99294.42857142857,8979.42857142857,16419.85714285714,-219845.57142857142,
-233939.57142857142,0,26938.285714285714,312995.5714285714,97871.14285714286,-10402.714285714286,-24959.571428571428,
211305.85714285713,206029.2857142857,0,-26938.285714285714,-312995.5714285714,-97871.14285714286,10402.714285714286,
24959.571428571428,-211305.85714285713,-206029.2857142857,0,-29.414285714285715,1682.9942857142858,0,
0,223.3,14114.214421768707,12.928571428571429,385.4340136054422,-1.3785714285714286,-140.86340136054423,
-3687.8033404599937,0,0,0,0,-2156.0458875982704,420.1960657596372,-4840.899474996155,-2462.375187113277,
0,-2407.135714285714,151478.887845805,-253.32,-1198.3059138321996,-18.539285714285715,310.3768707482993,
8831.930384191772,9.642857142857142,-1744.5678911564626,-13546.790271460965,87577.45202420856,18210.976222587306,
-671.9333333333333,-10708.525351473923,902.4805442176871,0,838.4837537766034,2906.727960421237,217.43803949088917,
4037.0639604212374,28.62142857142857,532.105306122449,6713.631860058309,-7.564285714285714,180.02938775510205,
6222.462818270165,7309.949768786208,-1901.7254438169748,2289.428162441609,-7926.771423377391,-16411.953431825557,
0,10025.63640654536,-268173.4185003867,-331.77987848861187,-497.367893205677,-359.4392857142857,-4291.199440665155,
-42726.180131159344,461.2214285714286,-1402.6944671201813,10983.983306626355,-128178.18054640811,-31079.840077793106,
-1200.1190476190477,-15659.591836734693,-8744.12894935752,0,-2197.949297657859,-45728.02323052159,-174.0802461187424,
-2568.434743066225,-33.088095238095235,-478.2564172335601,-7672.085556203434,-162.9857142857143,-1905.8554195011338,
-25853.41003520138,-11334.8336196887,-2305.8929518446193,-8007.329078852355,-17062.549991223033,30366.065537031398,
0,-12617.781992171258,85368.14733805077,1860.351646351995,14675.494305819968,801.0678571428572,8294.27186696901,
59134.42924003887,-1961.7142857142858,2147.330491307634,-18439.747587805494,14365.40296548811,-16560.009053128204,
179.25714285714287,-1189.5556160241874,8800.92761904762,0,1242.2073829124156,30436.0677856778,268.7377016794227,
3253.4046465756187,84.47380952380952,1049.1043083900227,11656.628706187237,249.17857142857142,2687.915827664399,
26641.318886513334,-5590.021712086308,-3251.241279728935,1942.8437132196436,-19746.249104575236,-20099.8186939447,
0,5105.323138942772,33055.37025387711,-950.2277013832421,-7872.352621246018,-344.4607142857143,-3351.359501133787,
-18229.807823489184,1569.4785714285715,1962.0216628873773,28012.92622222222,16620.41999372264,19813.967345345205,
30203.583333333332,1014.6680952380952,-2371.4885714285715,9255.758095238096,-9768.351904761905,-806.6142857142858,
14142.430204081633,1871.0142857142857,-24911.992653061225,-1271.0428571428572,3180.435283446712,221.72857142857143,
7672.174784580498,17.771428571428572,9397.278367346938,8.8,59844.70380952381,2586.484761904762,-3947.8,
13099.996190476191,-25017.389523809525,-1424.7428571428572,36507.35510204082,3558.8571428571427,-49251.310476190476,
-2402.5714285714284,4951.206349206349,294.51428571428573,7941.829841269841,41.885714285714286,16006.640544217687,
124.74285714285715,-43970.7806459507,676.7607347929361,2221.1766400104507,-24136.221876123003,-6764.226441228864,
-2750.6178571428572,-94400.4700340136,281.2809523809524,126259.03731292517,2376.3488095238095,-10828.803374905518,
-356.48809523809524,-23107.51537792895,-1276.6619047619047,-39911.35816326531,210.31428571428572,-85213.71545024606,
-170.4473289855476,1305.5805857578714,-23544.561643016994,11032.702813687396,-6467.8892857142855,-227720.80115646258,
1143.3940476190476,244763.85888888888,4113.684523809524,-14834.428835978835,382.4297619047619,-6079.019100529101,
-2262.888095238095,-61609.76077097506,-71.33571428571429,14836.147471593715,1950.7932099188642,205.61519903311387,
3059.4697731900706,-4649.234436006154,2425.529761904762,57963.684829931975,-2444.8313492063494,-76145.03042328042,
-443.5059523809524,4063.566931216931,866.9345238095239,15903.224708994709,1589.6738095238095,28960.016764928194,
-33.06587301587302,17624.989950088446,1169.2654477061772,2713.3778960782893,-4923.530101291784,-7857.108383728106,
5610.0559523809525,137123.32761904763,-4312.513888888889,-132320.79785336356,-605.675,3940.519395313681,
-81.575,-5966.1351171579745,2020.6833333333334,32338.402418745274,154.40396825396826,-3104.73791253648,
592.3466659911826,2807.2368668975137,9683.34911127757,19652.927067711207,783.4880952380952,20101.478265306123,
-803.3353174603175,-45528.94702569917,-613.5857142857143,4563.780752078609,869.1821428571428,21895.79425170068,
949.3595238095238,22364.783030990173,-153.90555555555557,5708.233937073688,649.2658253156868,2791.381652676346,
13230.450657415318,20312.90937956452,1934.3619047619047,51897.24170068027,-1485.6087301587302,-83518.68334845049,
-1057.2238095238095,6921.68268329554,1005.9880952380952,26467.002743764173,1480.4619047619049,34075.437808012095,
-175.66825396825396,124.48571428571428,-15457.002448979592,13291.025306122448,0,59017.62857142857,600.6952380952381,
-19035.428571428572,68706.97142857143,-13861.247619047619,-3077.4857142857145,-168800.9480272109,7302.5142857142855,
150029.27782312926,-4247.085714285714,4263.7558276643995,226.85714285714286,131.37142857142857,-27668.55619047619,
26107.50367346939,0,129209.89714285714,3833.9733333333334,-39411.84,130304.27428571429,-41446.712380952384,
-6308.314285714286,-317924.19809523807,14361.685714285713,272660.91210884356,-8354.657142857142,7117.847437641723,
652.3714285714286,425.0452380952381,34698.5201814059,-8436.374671201815,203.73333333333332,-97137.12654294114,
-5410.745618168398,28788.1531912438,-202263.96149886335,-9774.651808159528,13738.657142857142,718365.2150566893,
-12594.27619047619,-366645.7803174603,14630.67619047619,-34179.77856386999,-4974.295238095238,1122.1904761904761,
49091.4819047619,-14495.033696145125,369.06666666666666,-282194.2630945671,-25699.98977109871,66954.41854729482,
-378173.85872407595,59428.484132025565,26179.02857142857,1278693.506031746,-23824.438095238096,-562680.8337414965,
28397.04761904762,-59040.09191232048,-11690.609523809524,-1130.352380952381,-20265.696507936507,-4754.319561602419,
-225.42222222222222,-33170.113533674026,9694.470657729235,-10334.415928805647,146885.80088779356,32731.960145977377,
-32401.542857142857,-1154066.615873016,-1854.4317460317461,197889.4630990174,-16444.704761904763,63190.0282388511,
8108.780952380952,-1520.5380952380951,-14038.198458049887,-11214.180619803477,-310.0444444444444,118781.68332817731,
42901.55985913199,-29480.28191572146,292884.7333047786,-40905.42410737981,-54334.97142857143,-1920043.1005895692,
-5360.215873015873,119045.03340891912,-31504.114285714284,109255.14835978836,20917.14285714286,-525.9785714285714,
-19616.345850340134,552.3219879062736,-131.9111111111111,71321.87987214807,-3453.4852440279487,6071.145729217213,
-11504.88020679867,-3355.8790884300397,24009.82857142857,637913.8525170068,7323.250793650794,21634.72157218443,
6041.828571428571,-33665.5973393802,-2877.4857142857145,-839.8238095238095,-28025.251882086166,254.3637037037037,
-212.62222222222223,34234.950990494115,-19604.608387738484,7427.157788653436,-43191.21825571393,28663.83398664682,
36733.71428571428,992685.2963265306,15000.025396825396,173882.5704006047,11442.438095238096,-57724.495721844294,
-9395.047619047618,19295.311746031744,-1902.2857142857142,-32545.52380952381,-3223.657142857143,5853.6,
9080.282267573697,56402.65142857143,0,-7727.440476190476,1350.7738095238096,4017.3571428571427,-7975.714285714285,
1690.0833333333333,263.57142857142856,10165.530612244898,-1147.142857142857,46766.17179138322,-3680.457142857143,
-51051.44163265306,-6018.742857142857,11096.0,5065.084807256236,110907.11510204081,0,-14748.690476190477,
2799.1666666666665,8620.42857142857,-14905.714285714286,4391.119047619048,670.7142857142857,23551.877551020407,
-2150.714285714286,-87912.26146636432,-1757.7904761904763,47079.85850340136,12904.304761904761,-3485.866666666667,
217471.48867724868,-148210.92861678003,2914.133333333333,36579.989583333336,-4437.858630952381,-10584.555357142857,
40559.25,2313.351488095238,236.08928571428572,-11395.483163265306,5773.142857142857,-233647.41998488284,
-6211.352380952381,-18413.363083900225,23145.75238095238,-4153.6,498520.3277399849,-283355.75655328797,
5674.666666666667,68269.61011904762,-9551.729166666666,-25225.182142857142,73876.92857142857,-2374.142261904762,
-522.0535714285714,-45095.119387755105,10552.05357142857,98818.85484504914,1210.6285714285714,-97623.35008314437,
-16184.850793650794,-22440.266666666666,-666114.5140438398,118178.04287226002,-7670.044444444445,-54299.00892857143,
4467.9375,6575.560714285714,-63243.642857142855,-14607.980357142857,-1957.982142857143,-22873.674489795918,
-8941.017857142857,317080.48882842023,13930.285714285714,80672.16640967499,-28072.55873015873,-45785.066666666666,
-1368657.1430990174,210539.4435676493,-14520.888888888889,-98905.55357142857,10275.69642857143,21190.05,
-112134.85714285714,-15340.639285714286,-1945.4464285714287,-1541.6448979591837,-15911.517857142857,-24157.480634920634,
4359.161904761905,106744.5908994709,6452.774603174603,21125.333333333332,458923.43099017383,-27414.010582010582,
4909.511111111111,25658.316964285714,-1351.5669642857142,167.3517857142857,30973.821428571428,10907.83125,
1501.392857142857,25069.87193877551,4358.089285714285,-124154.81614512471,-2128.7619047619046,12448.21381708239,
10894.120634920635,39895.46666666667,884432.4184429328,-39135.0470143613,8999.822222222223,45596.49107142857,
-3493.848214285714,-4409.582142857143,53477.357142857145,13626.948214285714,1839.857142857143,24051.13163265306,
7553.25,-33558.68707482993,-347.85714285714283,-13994.972789115645,151.42857142857142,2554.8231292517007,
480.0,9603.632653061224,-437.14285714285717,-895.7142857142857,-12573.224489795919,-26509.836734693876,
0,1162.1333333333334,-1025.2444444444445,-106.13333333333334,-22.57777777777778,-63896.55782312925,-685.0,
-27772.39455782313,313.57142857142856,5327.197278911564,1024.2857142857142,20512.571428571428,-810.0,
-1611.4285714285713,-20880.326530612245,-51714.36734693877,0,4653.333333333333,-4030.5777777777776,-502.93333333333334,
-19.91111111111111,160222.0712585034,1460.1607142857142,56855.594727891155,-499.5357142857143,-8102.35425170068,
-1315.0714285714287,-26142.298979591837,2284.714285714286,5108.678571428572,87105.08979591836,115603.06836734693,
0,6218.844444444445,-5162.903703703703,-905.7777777777778,184.65185185185186,298139.9894557823,2846.125,
112204.64863945579,-1073.267857142857,-17711.249319727893,-3075.3214285714284,-61323.84285714286,4124.25,
8970.857142857143,144667.28163265306,222166.8918367347,0,1586.3111111111111,-827.2592592592592,-742.5777777777778,
509.6296296296296,-239308.5520408163,-1965.375,-74218.96224489796,506.0892857142857,7702.527551020408,
915.1071428571429,17874.9,-3624.75,-8524.285714285714,-159185.09387755103,-160886.77346938776,0,-4995.9111111111115,
5029.392592592592,-193.42222222222222,684.5037037037036,-434411.4,-3783.6964285714284,-145452.0367346939,
1159.232142857143,18390.942857142858,2712.535714285714,53665.126530612244,-6367.178571428572,-14578.07142857143,
-259817.65714285715,-303858.22040816327,0,-4613.333333333333,4617.2444444444445,-150.4,606.5777777777778,
113611.41275510204,856.2857142857143,31423.605612244897,-154.76785714285714,-2089.7311224489795,-60.75,
-944.6418367346939,1796.4642857142858,4365.321428571428,85933.06530612244,72185.13367346939,0,-2289.0666666666666,
2566.7555555555555,-362.6666666666667,561.4222222222222,201134.2132653061,1625.7857142857142,61085.04795918367,
-396.32142857142856,-5941.625510204081,-642.2142857142857,-12462.263265306123,3072.214285714286,7272.642857142857,
137310.5387755102,133797.28775510204,0,-1530.3111111111111,1648.5925925925926,-172.0888888888889,311.7037037037037,
-332.53333333333336,-23.2,66.66666666666667,8.533333333333333,-25.6,-3678.5777777777776,1030.4,-3894.0444444444443,
-1176.5333333333333,252.8,552.5333333333333,-1079.4666666666667,2.1333333333333333,0,0,0,-1304.5333333333333,
-118.4,241.06666666666666,59.733333333333334,358.4,-14643.91111111111,4204.8,-15294.577777777778,-4680.533333333334,
1036.8,2312.5333333333333,-4215.466666666666,162.13333333333333,0,0,0,-1662.5777777777778,-234.66666666666666,
244.62222222222223,156.44444444444446,3438.9333333333334,-12948.385185185185,4416.0,-12119.22962962963,
-4117.688888888889,1123.2,2811.0222222222224,-3172.9777777777776,1185.4222222222222,0,0,0,-247.11111111111111,
-227.2,-107.37777777777778,207.64444444444445,9045.333333333334,20980.14814814815,-3886.9333333333334,
26212.503703703704,6769.777777777777,-853.3333333333334,-967.1111111111111,7736.888888888889,2958.222222222222,
0,0,0,1654.3111111111111,-112.8,-502.22222222222223,176.35555555555555,8004.266666666666,47768.65185185185,
-11665.066666666668,54017.8962962963,15329.422222222222,-2775.4666666666667,-5292.0888888888885,15379.91111111111,
2532.9777777777776,0,0,0,1517.8666666666666,-94.93333333333334,-454.4,153.6,-4198.4,14057.244444444445,
-4898.133333333333,12947.91111111111,4467.2,-1250.1333333333334,-3165.866666666667,3362.133333333333,
-1442.1333333333334,0,0,0,852.8,-141.33333333333334,-321.06666666666666,170.66666666666666,-13721.6,-31493.68888888889,
5802.666666666667,-39412.62222222222,-10163.2,1271.4666666666667,1416.5333333333333,-11639.466666666667,
-4488.533333333334,0,0,0,545.7777777777778,-71.46666666666667,-191.2888888888889,91.02222222222223,-7509.333333333333,
-20745.48148148148,4164.266666666666,-25273.837037037036,-6684.444444444444,938.6666666666666,1308.4444444444443,
-7395.555555555556,-2446.222222222222,0,0,0,-12483.637406262169,-37670.567324950185,92301.92791772602,
3533.5471444604777,-1180.3747641952405,1658.9327090634233,58.92421533933439,0,22614.297142857144,-103910.80380952382,
-4058.672380952381,-120814.33333333333,39073.40761904762,84274.90476190476,-17952.681904761906,-8481.714285714286,
-12483.637406262169,-37670.567324950185,92301.92791772602,3533.5471444604777,-1180.3747641952405,1658.9327090634233,
58.92421533933439,0,28228.731428571427,-78804.37333333334,-10345.939047619047,-239378.81523809524,100069.5580952381,
147225.69523809524,-147251.64952380952,-14318.628571428571,171863.05496104487,-215171.37715185634,-50337.284544323855,
3378.7241047498637,24587.154217687075,-43830.209467120185,957.4737811791383,0,-28957.18333759916,462029.8276187845,
-2707.0429391717444,175883.1225838028,27056.905764915457,-189427.44722222222,-260054.96164941663,38713.86190476191,
120410.17263805243,-182614.4661158667,-54974.8939333047,26912.30478073347,24587.154217687075,-43830.209467120185,
957.4737811791383,0,9015.561276547574,337568.21751711564,681.7893159421905,340854.86180098425,-44130.811254749584,
-279507.3611111111,-4499.944487041895,59207.12380952381,-188547.17578016047,278710.4974403183,-47816.41402680672,
2265.9441126806482,-17395.43154823371,39846.29795813398,-4783.654822598687,0,-5193.0057544958245,-71253.7382636489,
-7803.172839675457,-59344.58988637486,18596.937744024617,41398.048412698416,37205.989671039664,-30577.219047619048,
-45851.77468997714,193317.67753561432,-37825.48107935106,-65027.57002025437,-11473.51851360827,37014.07868070443,
-7873.34857979457,0,-47467.998833193706,97854.99032524892,-4677.061790824709,-70499.95980035378,31428.433534912423,
33644.83015873016,-124547.23827848001,-33429.8380952381,125910.51876719091,-72911.1469639524,7387.342606093858,
-60386.71440933236,8171.970177482584,-3908.3335631438445,-4263.6366143387395,0,-47634.57877439084,-226137.2529172212,
-2369.3866639647304,12418.95165014592,-78611.70827084483,63094.494047619046,235904.51102599603,-23167.72857142857,
34668.0,-20075.238095238095,2034.0190476190476,-16626.780952380952,2250.057142857143,-1076.1142857142856,
-1173.942857142857,0,-48946.76459555398,-295890.8018806406,-2597.0633012627472,-22832.935748294753,-81251.63751825808,
97976.83571428571,271401.6894321886,-34971.45714285714,14237.028571428571,-12981.828571428572,3226.457142857143,
-886.9142857142857,-7484.057142857143,5084.171428571429,0,0,160009.6,-467680.9142857143,-4805.561904761905,
-472141.02857142856,110889.98095238095,418309.86666666664,186751.6038095238,11392.0,25472.0,-25589.942857142858,
5698.971428571429,-1178.057142857143,-14235.42857142857,9610.285714285714,0,0,301444.2057142857,-805067.3371428571,
-30671.786666666667,-1033679.1771428571,331573.69904761907,793971.5047619047,207412.2361904762,16076.342857142858,
-30969.509523809524,5713.128571428571,11002.471428571429,1425.952380952381,-1125.1238095238095,-9505.395238095238,
-1864.5333333333333,2387.2,-372807.20759848744,1735519.6455572327,43285.96494534719,777097.0123435291,
78197.21446527622,-1629133.9936507936,-1616305.7966321667,11277.180952380952,-41993.13333333333,9418.685714285713,
25871.557142857142,-1529.7190476190476,-4573.57619047619,-16454.738095238095,-3575.4666666666667,4832.0,
-657618.7476174735,2832145.4327075724,205599.91816878968,2257554.104756537,-475427.8730562045,-2988690.5396825396,
-2139870.759450274,78329.44761904761,20755.933333333334,6005.415873015873,-9702.119047619048,-3467.7380952380954,
9779.325396825398,1774.0238095238096,1601.4222222222222,-1457.0666666666666,292692.53638401575,-1623113.2193920296,
-77555.76526183388,265360.9082693922,-261855.681167819,2040692.7746031745,2904743.4429353727,-3781.1047619047617,
12740.685714285713,13849.260317460317,-22440.22380952381,326.3,17250.055555555555,2422.7,2639.6444444444446,
-3125.3333333333335,440416.7519630715,-2611880.2910175906,-343212.4788730559,-950253.4666254185,327243.3928590385,
3629287.111111111,3887246.4768125447,-150007.9238095238,19721.690476190477,208.9984126984127,-3133.9523809523807,
-3476.7285714285713,3213.34126984127,2454.342857142857,877.5111111111111,-699.7333333333333,-116729.42129019978,
331092.1860920302,27627.88195222359,-570575.0389771846,26847.032707440318,-829340.6476190477,-1471271.5358270158,
-32181.333333333332,27525.590476190475,1267.7111111111112,-7737.447619047619,-4023.9523809523807,5942.434920634921,
4228.895238095238,1550.2222222222222,-1476.2666666666667,-121076.7025645553,560619.8934243945,156836.86710190788,
-273879.6079239529,-229310.67189317456,-1434040.0761904763,-1950870.2392670324,42308.87619047619,-1954.7428571428572,
-25625.6,24619.885714285716,-1814.857142857143,-58420.114285714284,33976.68571428571,0,0,18017.32911564626,
-30347.66394557823,1547.519058956916,42.833982426303855,-5141.771411564626,3035.503321995465,91.01309523809523,
-47.47539682539683,2518.8571428571427,-50503.77142857143,50466.514285714286,-5218.971428571429,-114893.4857142857,
66837.25714285714,0,0,28916.14394557823,-54204.413605442176,1481.8095464852609,529.1251077097505,-6541.514251700681,
3528.9209297052153,182.02619047619046,-94.95079365079366,-125006.4,62940.87619047619,-109909.25714285714,
39794.36190476191,100754.20952380952,-117045.40952380952,-13073.066666666668,-6144.0,22820.767470650444,
10127.353022235262,13089.288518212761,-1432.9795916877106,2873.595544358019,-10831.44282989491,-3157.1547470238097,
3291.8218154761903,-279886.78095238097,120304.60952380953,-209432.22857142857,93524.87619047619,190595.50476190477,
-227176.38095238095,-25838.933333333334,-9523.2,78834.3816811778,-1649.429553197116,24587.819285210753,
-4176.642056067355,-4000.2499712126946,-9983.157287259854,-5382.042827380952,5390.043630952381,366852.0380952381,
-45627.403174603176,259212.34285714285,-64870.247619047615,14835.453968253969,131557.6380952381,32244.62222222222,
30003.2,-34344.22913287928,42532.68865658946,-31735.582480505673,1472.6101156947668,23646.70500588595,
1528.6837779084526,3774.311748438315,-4387.9692388714875,744465.8285714285,-78783.9492063492,434679.77142857143,
-167337.14285714287,42881.72698412698,252032.91428571427,62850.84444444445,45260.8,-80775.18326111544,
68824.3517090325,-32825.85941161063,324.81999523793024,26949.650129145833,-1551.7742535989248,4141.635596649873,
-4395.1589403280095,-250729.75238095238,9155.555555555555,-192078.62857142856,23019.885714285716,-58586.00634920635,
-48334.62857142857,-19478.755555555555,-26624.0,7950.599098675703,10722.669213873041,-16392.787212540734,
-2299.4726156676434,9893.800574508748,5608.397330433326,2637.5429709300556,-2817.42861350096,-477936.7619047619,
9826.539682539682,-293869.71428571426,75160.38095238095,-120000.20317460317,-91539.50476190477,-37319.11111111111,
-38502.4,-6435.827497066042,19806.32062081379,-24408.485206098634,-1849.8731390126434,14056.163528134224,
7283.381275595083,3813.9714565993404,-4125.17515897471,33.27777777777778,-9.495238095238095,8.037103174603175,
0,-156.88095238095238,-88.35793650793651,0,0,63709.23482993197,-100064.54693877551,38563.842131519275,
-3453.309058956916,-73814.75231292516,36299.33600907029,-1121.2047619047619,1007.5015873015873,66.55555555555556,
-18.99047619047619,16.07420634920635,0,-313.76190476190476,-176.71587301587303,0,0,127907.15537414966,
-193722.693877551,70972.71283446712,-6452.903832199547,-133024.47605442177,64104.50058956916,-2242.4095238095238,
2015.0031746031746,-1834.4611904761905,9904.481666666667,-429.5886681547619,-397.5885714285714,-7236.660714285715,
907.5977678571429,-2237.0857142857144,-65256.19954648526,-110007.29727012497,207089.7219528866,9577.52446769013,
-17019.3512012752,139380.4679914608,-167974.37379123498,-31808.89476190476,28991.37492063492,-5022.522380952381,
19944.43,-763.1773363095238,-1195.1771428571428,-13430.121428571429,1815.1955357142858,-4035.7714285714287,
-120899.11147392291,-188743.08058884082,379243.9967531979,65505.805444612524,-45689.604668828346,210083.61448761873,
-281490.52933044534,-60349.52285714286,59518.74984126984,-2752.816662676324,-5803.414992596888,36.247801099114284,
-988.1887095578276,7330.538756613757,-551.8393628747796,2500.5738095238094,65556.19189720333,244595.3409134102,
-30784.25984548234,-86129.45863882962,16246.099451654067,134847.42714265705,233454.2225847755,95616.0635413723,
-54371.2697395691,-607.5417879376821,-12041.26343644094,-297.9046154888463,-532.3571742176958,10836.010846560846,
-1103.6787257495591,3393.6809523809525,95863.66252456538,286831.5645375428,-24372.15589439843,-300326.85981863755,
82505.61414917791,292700.5793240788,374809.11129545537,173437.06437072647,-120213.30388730146,-3046.146562455894,
-1833.6518846575163,-174.0159088745163,-1033.9587762018155,4169.064814814815,-288.06316688712525,1471.7785714285715,
37647.897354497356,-268520.0356804649,-80794.10647449622,-22744.056110019792,1102.7645564905931,-228694.02215839972,
-100751.93199823922,-65953.8080375264,14732.991375274967,-3033.4626124401325,-5047.433438249273,-121.63189031139085,
-1098.3996929932002,6947.196296296296,-576.1263337742505,2359.0238095238096,62478.077883597885,-300901.61596820754,
-165317.95175041776,90461.04404040746,-38902.03850865795,-396916.8839323917,-156320.7168875269,-113444.98431088045,
46944.86862810095,-420.42539682539683,2326.285714285714,-106.58174603174604,0,-2419.2571428571428,92.14920634920635,
0,0,147130.72172335602,-230710.9782312925,193538.4744671202,-18662.554195011337,18523.235555555555,121390.65578231293,
-72069.31646258503,-133.11111111111111,-840.8507936507937,4652.571428571428,-213.16349206349207,0,-4838.5142857142855,
184.2984126984127,0,0,266062.4720181406,-417625.72789115645,383775.5775056689,-49774.59410430839,20083.04253968254,
216817.6544217687,-115664.57578231292,-266.22222222222223,5192.138412698413,5924.556190476191,-4082.9700793650795,
670.4914285714286,-15615.942857142858,2803.3444444444444,-6317.942857142857,-203345.07247165532,-562838.4751080483,
455238.2879171614,-75188.73212583507,19576.609657531197,-24944.68324320348,-40509.41208894105,-91283.06988260178,
7337.844761904762,7049.876825396826,17690.179047619047,-9881.140158730159,512.1828571428572,-30188.685714285715,
5606.688888888889,-12197.485714285714,-397076.857324263,-792052.3280742113,519906.6047037754,-127924.45268834005,
78086.74141418775,65458.27228003295,6597.718212788464,-315337.5267247112,20090.089523809525,-19807.330417233094,
12073.520558712979,4897.150969306305,-3189.5442093877377,51986.95873015873,-7007.4202821869485,17138.133333333335,
526521.880574452,732072.5079572188,-534512.1572764849,-91955.14036383694,-54659.655754735795,82555.20041714307,
-170130.75462635784,137376.9165315171,11011.266650705296,-24199.190684806326,-9009.003798673817,18213.420959020772,
-2687.4360650339786,98410.18412698412,-14014.840564373897,31938.133333333335,1001772.8938473167,617616.0697906929,
-288884.3540195499,-210290.82257974168,-30421.493790002853,8152.231570491731,-275297.40683613,323100.73304446175,
2430.1671517507284,11457.129186528313,-30129.83439574429,-1698.2372242132274,1168.697676009047,-34892.444444444445,
4141.0758377425045,-11229.257142857143,-331981.6784882842,465408.586949706,-487256.0720202211,5706.924956614683,
59299.36137839421,131959.65564343656,-42890.676855492165,-31802.396394702813,12184.586249823577,11837.987062399028,
-23431.99408854073,-10480.455364526228,-19.118897415012803,-64221.15555555555,8282.151675485009,-20120.380952380954,
-612692.4896749811,675661.0116201765,-632617.9508798764,-11874.974316983355,48712.427266020684,143817.55320372875,
-79225.28248325516,25743.30998826417,12133.85044976053,2080.8015873015875,-3711.3166666666666,-115.90198412698413,
37.98095238095238,-67659.38412698412,-539.4031746031746,-91041.90158730159,2622.731746031746,627.5238095238095,
-883.3242063492063,0,0,-80642.07528344671,-176771.6081632653,427396.5728798186,19340.338321995463,4161.603174603175,
-7422.633333333333,-231.80396825396826,75.96190476190476,-121002.88253968254,-1078.8063492063493,-182083.80317460318,
5245.463492063492,1255.047619047619,-1766.6484126984126,0,0,-12012.379138321996,-484118.30204081634,855662.6314739229,
14901.476643990929,-37904.67297619048,3143.081369047619,931.1053869047619,-39617.926666666666,143128.0865079365,
775.5952380952381,147688.86904761905,29716.90892857143,28946.64285714286,1205.8668154761904,8948.342857142858,
10662.057142857142,-357378.48181989085,1098329.5267819965,-1002429.3892403323,187929.59502129102,-47918.14595238095,
-18319.703928571427,-684.9892261904762,-79777.72,220222.27777777778,1551.1904761904761,295377.7380952381,
59433.81785714286,53720.485714285714,2411.7336309523807,16143.085714285715,21324.114285714284,-1772304.4133579547,
2835313.991458389,-1984805.460115909,570204.4516946714,85738.396003105,-58188.78454019446,-746.9310389076383,
23213.65997038755,-28336.622398589065,-108.19435626102293,-27793.06860670194,-21547.04413580247,-29322.155026455028,
-138.21460537918873,-10002.295238095237,-7025.538095238096,578258.4791507145,-3547162.6747048832,702573.3076134609,
-240509.3527834644,69192.07385655014,-26405.16860873359,8123.289922184724,48165.05374576376,-26105.94003527337,
-216.38871252204586,-55586.13721340388,-43094.08827160494,-43344.043386243386,-276.42921075837745,-13574.72380952381,
-14051.076190476191,3383907.4597021416,-7274385.870010134,1286177.3269271702,-993768.0995001973,57365.452549241934,
-46079.848843645064,2195.594166851481,7334.607538630065,-44133.921252204585,-142.21992945326278,-29046.152821869488,
-10387.08860229277,-16676.25925925926,-212.77244819223986,-5887.114285714286,-3526.519047619048,322740.9242837581,
2957741.2488698605,-152607.41438749913,38567.98998400876,77869.77682637503,-54553.84567821984,2444.194555925184,
20189.733752997094,-70211.42345679013,-284.43985890652556,-58092.305643738975,-20774.17720458554,-27788.785185185185,
-425.5448963844797,-9436.095238095239,-7053.038095238096,-1024570.7188804916,5251230.045140649,-182754.16379627024,
441593.7374076029,84008.91501133787,800516.3755102041,-509673.87863945577,3363.4031746031746,1975.8253968253969,
-21479.014285714286,227.37063492063493,-18610.285714285714,-369484.44444444444,-4315.225396825397,-182083.80317460318,
20834.415873015874,19354.057142857142,-1766.6484126984126,0,0,190801.83002267574,1549781.551020408,-1023257.2429931973,
6726.806349206349,3951.6507936507937,-42958.02857142857,454.74126984126985,-37220.57142857143,-710337.1174603174,
-8630.450793650794,-364167.60634920635,41668.83174603175,38708.114285714284,-3533.296825396825,0,0,-170041.35179484243,
-1656717.775623093,880058.3781609997,-41537.107301587304,-258913.16126984128,262489.61619047617,58168.68587301587,
-47396.449523809526,1369965.053968254,12830.984126984127,594083.3015873015,-3770.5174603174605,124927.54285714286,
5049.813492063492,50543.54285714286,21324.114285714284,-374705.0152916609,-3033951.9740255834,1509944.6447107266,
-56399.014603174604,-518133.5225396825,480836.29904761905,128702.17174603174,-141521.43238095238,2561070.984126984,
25661.968253968254,1188166.603174603,-7541.034920634921,241509.48571428572,10099.626984126984,97579.88571428572,
42648.22857142857,571760.2857733951,246274.0787638587,-1956762.7273072817,158458.64333786475,517879.57590597076,
-770518.1839745688,-87017.61465054263,-96588.16446970383,-1639269.1527336861,-12369.258553791888,-638204.3858906525,
-76154.5721340388,-415895.66984126985,-4605.343562610229,-137105.06666666668,-49492.26666666667,826413.4612200437,
194977.24715518745,-2294652.5163003425,193593.5254784506,1063627.6670772478,-1301600.0114502714,-235244.83626707166,
72072.03038939054,-2986335.029276896,-24738.517107583775,-1276408.771781305,-152309.1442680776,-787281.473015873,
-9210.687125220458,-255505.06666666668,-98984.53333333334,-329563.9616818003,646352.8517959698,2148160.285443719,
-91657.0334922265,-193580.5870868558,578738.7545057742,30574.128223063304,241038.6751659543,636697.6225749559,
3910.388712522046,226397.14144620812,58857.28959435626,279139.55555555556,1350.6229276895945,89834.05714285714,
28080.152380952382,-386034.5787381822,1322543.614003342,2407212.9277456603,-94703.89649919223,-463094.6611941198,
910697.8929389862,113679.46573410847,187455.95270832584,1133894.7499118166,7820.777425044092,452794.28289241623,
117714.57918871252,513769.2444444444,2701.245855379189,160963.04761904763,56160.304761904765,2358.6156746031747,
-471.2005952380952,0,0,9434.462698412699,-1884.8023809523809,0,0,-2644.457142857143,-141.14285714285714,
415.12380952380954,2375.961904761905,881.6,124.57142857142857,-1000.6857142857143,0,4717.2313492063495,
-942.4011904761904,0,0,18868.925396825398,-3769.6047619047617,0,0,-13222.285714285714,-705.7142857142857,
2075.6190476190477,11879.809523809523,4408.0,622.8571428571429,-5003.428571428572,0,-4144.473404431217,
723.4709821428571,-507.1047619047619,138.02857142857144,-32772.32195767196,5893.9047619047615,-2028.4190476190477,
552.1142857142858,-21805.35714285714,760.3571428571429,3327.5793650793653,17694.639682539684,5387.266666666666,
950.2380952380952,-6360.285714285715,-294.4,-8288.946808862434,1446.9419642857142,-1014.2095238095238,
276.0571428571429,-65544.64391534391,11787.809523809523,-4056.8380952380953,1104.2285714285715,-5892.957142857143,
9306.357142857143,448.06825396825394,-4189.315873015873,-7446.066666666667,-107.0952380952381,7225.314285714286,
-1472.0,894.7938877865961,-121.57463624338624,363.6234126984127,-82.91190476190476,37412.950617283954,
-6049.812433862434,4896.520634920635,-1229.9809523809524,18911.561904761904,18968.349206349205,-3859.1174603174604,
-34694.8253968254,-23871.2,-1608.952380952381,24806.120634920633,-2747.733333333333,1789.5877755731922,
-243.14927248677247,727.2468253968254,-165.82380952380953,74825.90123456791,-12099.624867724868,9793.04126984127,
-2459.961904761905,16762.280952380952,15646.674603174602,-3362.7253968253967,-29602.446031746033,-20017.8,
-1379.4761904761904,20841.060317460317,-2257.0666666666666,846.1178102954144,-138.36241732804234,177.55277777777778,
-42.97380952380952,-13985.199294532627,2056.043386243386,-2922.615873015873,658.4380952380952,8628.728571428572,
6233.071428571428,-1640.7285714285715,-13443.014285714286,-8523.0,-637.2857142857143,8938.342857142858,
-883.2,1692.2356205908288,-276.7248346560847,355.10555555555555,-85.94761904761904,-27970.398589065255,
4112.086772486772,-5845.231746031746,1316.8761904761905,5752.4857142857145,4155.380952380952,-1093.8190476190475,
-8962.009523809524,-5682.0,-424.85714285714283,5958.895238095238,-588.8,-12419.42857142857,17470.85714285714,
830.2476190476191,-5257.523809523809,-8943.542857142857,996.5714285714286,8571.12380952381,0,-14142.430204081633,
24911.992653061225,-3180.435283446712,-7672.174784580498,-9397.278367346938,-13291.025306122448,15457.002448979592,
0,-62097.142857142855,87354.28571428571,4151.238095238095,-26287.619047619046,-44717.71428571428,4982.857142857143,
42855.619047619046,0,-36507.35510204082,49251.310476190476,-4951.206349206349,-7941.829841269841,-16006.640544217687,
-26107.50367346939,27668.55619047619,0,-57426.36190476191,118004.19047619047,5113.269841269841,-30478.501587301587,
-41899.276190476194,5519.238095238095,71592.63492063493,2662.4,104931.85289115646,-135760.01509070295,
10828.803374905518,22109.293155706728,41528.49594104308,6164.73022675737,-34013.53732426304,2905.9657142857145,
197225.90476190476,-91342.47619047618,-6813.307936507937,52650.920634920636,139301.79047619048,-11270.095238095239,
23689.34603174603,13312.0,248788.6868707483,-263086.0734920635,14834.428835978835,3394.3003703703703,
64160.88204081633,9951.744807256237,-47041.77523809524,4911.908571428571,438750.78095238097,-331849.65079365077,
-19561.34603174603,138447.3396825397,311776.30476190476,-28220.95238095238,-57768.22857142857,20411.733333333334,
-64972.66006802721,84065.07783068783,-4063.566931216931,-16843.716560846562,-31632.13528344671,6268.749191232048,
21395.103492063492,-4037.3638095238093,74162.59047619048,-129140.8253968254,-5807.339682539682,35507.403174603176,
53769.752380952385,-6558.476190476191,-72489.44761904761,-1774.9333333333334,-151160.05142857143,145668.5091761149,
-3940.519395313681,6608.823794406651,-35177.74040816326,14243.039879062737,13804.628934240363,-4774.64380952381,
-453471.0857142857,191268.57142857142,15023.542857142857,-117950.17142857143,-320014.6285714286,25453.714285714286,
-70568.22857142857,-31948.8,-23603.405884353742,49828.84120559335,-4563.780752078609,-22710.17732048375,
-24042.419433106577,204.8928269085412,20520.919818594106,-2468.693333333333,-302314.0571428572,127512.38095238095,
10015.695238095239,-78633.44761904761,-213343.08571428573,16969.14285714286,-47045.485714285714,-21299.2,
-58907.92360544218,91212.15043839758,-6921.68268329554,-27178.069833711263,-36519.83823129252,1260.065925925926,
28928.078548752834,-3737.3561904761905,168800.9480272109,-150029.27782312926,-4263.7558276643995,-19295.311746031744,
32545.52380952381,-56402.65142857143,-9080.282267573697,0,28198.97142857143,-43796.22857142857,3301.3714285714286,
12449.485714285714,16963.428571428572,25963.657142857144,-28474.057142857142,0,317924.19809523807,-272660.91210884356,
-7117.847437641723,-46766.17179138322,51051.44163265306,-110907.11510204081,-5065.084807256236,0,72264.68571428572,
-86745.6,4112.0,10643.2,28637.257142857143,51179.885714285716,-50944.0,0,-712684.8188662132,332720.3149206349,
34179.77856386999,96226.0646409675,-26640.615328798187,139124.35083900226,-246009.14962962962,24520.89904761905,
-209892.0285714286,261050.87619047618,-18497.590476190475,-36722.89523809524,-77427.72380952381,-11426.257142857143,
61939.01904761905,-5414.4,-1263213.307936508,495509.64390022674,59040.09191232048,250968.42061980348,
62065.42657596372,265182.6009977324,-552876.685835223,53111.46666666667,-495219.5714285714,506530.4666666667,
-24581.0,5711.4,-118414.24761904762,-18837.371428571427,83986.26666666666,-9062.4,1164155.657142857,-114878.17844293272,
-63190.0282388511,-114288.49463340892,65648.71981859411,-96976.0280574452,748109.8511866969,-34153.97587301587,
128854.25714285714,-166329.0888888889,9395.0,31597.8,61154.438095238096,-12010.831746031747,-41511.86666666667,
7731.2,1918251.0193197278,43352.25082388511,-109255.14835978836,-351717.8712622827,-159413.83836734694,
-168135.41393801966,1518146.6770672714,-90012.8507936508,299830.2,-288078.13015873014,10078.980952380953,
-16378.809523809523,66859.6761904762,-27698.520634920635,-25481.371428571427,8985.6,-657802.69569161,
-71400.28178382464,33665.5973393802,30619.922962962963,-97982.78095238096,15298.573544973546,-515100.07099017384,
5563.408253968254,47275.94285714286,-97402.70158730159,8964.076190476191,43196.63809523809,46335.45714285714,
-417.9968253968254,-39443.380952380954,4748.8,-1010492.8188662132,-269788.40574452,57724.495721844294,
140777.80365835223,19867.817505668932,14904.172940287226,-982284.5581254724,32831.71555555556,117561.82857142857,
-178183.87936507937,13552.87619047619,50545.23809523809,69942.91428571429,-2535.4222222222224,-55051.18095238095,
7142.4,-298543.54285714286,261150.17142857143,-1738.9714285714285,47558.4,-45568.0,102502.4,7818.971428571429,
0,88862.1768707483,55759.319727891154,-164140.81632653062,-14022.244897959185,987.9591836734694,-147729.18367346938,
151880.61224489796,-420.0,-559828.8,469887.77142857143,-5968.685714285714,110889.37142857142,-64305.37142857143,
202015.08571428573,-10075.42857142857,0,164815.78231292518,145697.68707482994,-313342.5850340136,-30928.299319727892,
-9161.224489795919,-267704.0816326531,314704.0816326531,-840.0,1249311.3142857142,-537705.0666666667,
-46701.63809523809,-232367.00952380954,-45108.723809523806,-251763.50476190477,500025.6,-53350.4,-277929.0962724977,
183451.57719689,773021.8781311642,49053.68255293297,12522.569807393744,840606.7432767815,-325496.77147568576,
23678.785714285714,2186544.0,-748059.2761904761,-76363.42857142857,-578341.9428571429,-313317.79047619045,
-481218.4380952381,1119547.1238095239,-114688.0,-492738.9942942666,103940.59073974697,1440816.2567482372,
116303.1513060603,91522.28538738225,1478367.4894690148,-761572.1989280479,47357.57142857143,-2085882.6666666667,
108398.06984126984,121074.74285714286,282973.71428571426,15124.419047619047,182509.6126984127,-1467408.1523809524,
79223.46666666666,109326.89307664776,-875173.4946784542,-1147492.1458295737,-66595.77644181873,-111715.8117121369,
-1439700.5994672389,-114456.68412239468,-66517.58571428571,-3368426.3619047618,-317762.33650793653,208834.13333333333,
807334.7047619048,600031.6952380952,315135.7968253968,-2977863.314285714,201045.33333333334,168239.57769848502,
-1154483.6263831477,-2081384.0948661447,-164210.07037634886,-324918.29980911344,-2447103.01817646,89171.5326298462,
-133035.17142857143,1211224.380952381,172752.25396825396,-73899.27619047619,-84450.13333333333,128725.33333333333,
-36622.22222222222,1002919.0095238095,-17885.866666666665,117778.74356860023,679600.2537726818,544329.3340829546,
34233.68000132192,115844.59531405396,766147.8055181355,339731.39630765474,45461.828571428574,1817820.6476190477,
600529.2698412698,-127767.1619047619,-326167.1619047619,-169235.50476190477,-39306.15873015873,1911747.0476190476,
-78370.13333333333,215622.63145206924,957855.9375745183,959243.3780784456,83417.21277232314,271446.021531898,
1257031.87051149,425927.1249768255,90923.65714285715,2172.0238095238096,7403.392857142857,-614.4345238095239,
8082.857142857143,-34321.42857142857,-2734.285714285714,-10451.904761904761,-5215.5952380952385,-1842.857142857143,
-659.672619047619,0,0,-1322.2285714285715,-70.57142857142857,207.56190476190477,1187.9809523809524,4344.047619047619,
14806.785714285714,-1228.8690476190477,16165.714285714286,-66580.0,-5468.571428571428,-20903.809523809523,
-10431.190476190477,-3685.714285714286,-1319.345238095238,0,0,-5288.914285714286,-282.2857142857143,830.2476190476191,
4751.92380952381,27057.1875,-8622.60267857143,6113.845982142857,2234.785714285714,149260.13775510204,
10183.5,40199.7806122449,20241.973214285714,11160.642857142857,2467.3102678571427,0,0,-6935.992857142857,
591.8928571428571,1041.1039682539683,5283.376984126984,54114.375,-17245.20535714286,12227.691964285714,
4469.571428571428,284234.98979591834,20367.0,80399.5612244898,40483.94642857143,22321.285714285714,4934.620535714285,
0,0,-1299.4,3779.0,13.177777777777777,-2626.1111111111113,-93326.94642857143,-23127.66964285714,-13870.358035714286,
-59322.857142857145,-205924.31632653062,-11930.142857142857,-49326.88775510204,-25146.675,-20609.871428571427,
-2908.808035714286,0,0,6463.645238095238,6438.210317460317,-1316.7563492063491,-11813.886507936508,-186653.89285714287,
-46255.33928571428,-27740.71607142857,-118645.71428571429,-383535.9183673469,-23860.285714285714,-98653.77551020408,
-50293.35,-41219.74285714285,-5817.616071428572,0,0,5907.009523809524,5446.412698412699,-1181.6761904761904,
-10365.371428571429,67655.97321428571,26390.45089285714,8741.165625,52401.21428571428,91233.6887755102,
4426.071428571428,19496.617346938776,10097.373214285713,11684.828571428572,1088.9799107142858,0,0,2876.2428571428572,
2077.690476190476,-546.9095238095238,-4481.004761904762,135311.94642857142,52780.90178571428,17482.33125,
104802.42857142857,165758.23469387754,8852.142857142857,38993.23469387755,20194.746428571427,23369.657142857144,
2177.9598214285716,0,0,1917.4952380952382,1385.126984126984,-364.6063492063492,-2987.336507936508,440.8,
62.285714285714285,-500.34285714285716,0,-6209.714285714285,8735.42857142857,415.12380952380954,-2628.7619047619046,
-4471.771428571428,498.2857142857143,4285.561904761905,0,-12656.71768707483,12310.765306122448,-10628.520408163266,
862.6530612244898,1763.2,249.14285714285714,-2001.3714285714286,0,-24838.85714285714,34941.71428571428,
1660.4952380952382,-10515.047619047618,-17887.085714285713,1993.142857142857,17142.24761904762,0,-26225.340136054423,
22308.673469387755,-20729.897959183672,2028.1632653061224,1371.2333333333333,288.26190476190476,-1679.1142857142856,
0,-10084.038095238095,32795.80952380953,1311.263492063492,-7352.965079365079,-7534.323809523809,1264.7619047619048,
22939.631746031748,0,27124.730956307147,-70050.5619397318,28147.097005495667,-4084.072166053476,-3331.0666666666666,
-92.66666666666667,3290.4,0,83858.13333333333,-43525.333333333336,-3057.4222222222224,23163.37777777778,
59298.13333333333,-4906.666666666667,6047.288888888889,0,63464.34991067066,-123197.29078908457,54818.69036667646,
-10103.119550765845,-8114.9,-548.1190476190476,8434.231746031746,0,137852.6476190476,-107074.53968253969,
-6242.234920634921,43964.850793650796,97999.23809523809,-8935.619047619048,-20562.89523809524,0,9538.057010199556,
119975.04995560324,-4424.664512758495,7779.227922441111,-6988.266666666666,-483.42857142857144,7278.069841269841,
0,7925.638095238095,-35962.920634920636,-1379.352380952381,7467.27619047619,6070.857142857143,-1243.4285714285713,
-26776.7873015873,0,-7430.961052487183,203925.25151470504,-12107.679973038857,18932.081573745196,-2841.0,
-212.42857142857142,2979.447619047619,0,-151157.0285714286,63756.19047619047,5007.847619047619,-39316.723809523806,
-106671.54285714286,8484.57142857143,-23522.742857142857,0,-28310.94969230456,-63845.65045984463,-16696.566542187604,
-4949.370115850125,-1894.0,-141.61904761904762,1986.2984126984127,0,-100771.35238095238,42504.12698412698,
3338.5650793650793,-26211.149206349208,-71114.3619047619,5656.380952380952,-15681.828571428572,0,-35493.92708140212,
-104752.65587595748,-27356.83242839853,-11582.766835198794,7701.4795918367345,2957.295918367347,-158.97321428571428,
-394.73214285714283,35.0,-673.5714285714286,26.897321428571427,0,153.57142857142858,208.83928571428572,
0,0,-5202.857142857143,-5202.857142857143,-351.42857142857144,-351.42857142857144,13108.673469387755,
5218.877551020408,-317.94642857142856,-789.4642857142857,70.0,-1347.142857142857,53.794642857142854,0,
307.14285714285717,417.67857142857144,0,0,-26014.285714285714,-26014.285714285714,-1757.142857142857,
-1757.142857142857,-54069.02034144311,-17723.22905380858,-135.67299107142858,-1930.3191964285713,-1973.232142857143,
-186.23214285714286,-771.0719866071429,0,-930.0535714285714,-876.6227678571429,0,0,-31607.35714285714,
-31607.35714285714,-2134.9285714285716,-2134.9285714285716,-90075.15147005823,-30466.326183418907,-271.34598214285717,
-3860.6383928571427,-3946.464285714286,-372.4642857142857,-1542.1439732142858,0,-1860.107142857143,-1753.2455357142858,
0,0,44874.642857142855,44874.642857142855,3031.0714285714284,3031.0714285714284,107431.88140560884,30837.700881624784,
1435.0379464285713,8224.03125,5543.132142857143,4943.571428571428,2079.7292410714285,0,1717.4892857142856,
1200.2705357142856,0,0,126429.42857142857,126429.42857142857,8539.714285714286,8539.714285714286,172881.3047208387,
51343.63463496968,2870.0758928571427,16448.0625,11086.264285714286,9887.142857142857,4159.458482142857,
0,3434.9785714285713,2400.5410714285713,0,0,38631.21428571428,38631.21428571428,2609.3571428571427,2609.3571428571427,
-64043.54613402434,-16420.933126054206,-1216.3560267857142,-6246.944196428572,-3788.4857142857145,-4366.767857142857,
-1402.1045758928572,0,-973.7357142857143,-538.1799107142857,0,0,-94822.07142857143,-94822.07142857143,
-6404.785714285715,-6404.785714285715,-99197.22018350057,-26437.464284178386,-2432.7120535714284,-12493.888392857143,
-7576.971428571429,-8733.535714285714,-2804.2091517857143,0,-1947.4714285714285,-1076.3598214285714,0,
0,-63214.71428571428,-63214.71428571428,-4269.857142857143,-4269.857142857143,-2108.5714285714284,-2108.5714285714284,
-6891.428571428572,0,-10165.530612244898,33558.68707482993,13994.972789115645,-2554.8231292517007,-9603.632653061224,
26509.836734693876,12573.224489795919,0,38725.71428571428,-102537.14285714286,-44817.142857142855,8651.42857142857,
-10542.857142857143,-10542.857142857143,-34457.142857142855,0,-23551.877551020407,63896.55782312925,27772.39455782313,
-5327.197278911564,-20512.571428571428,51714.36734693877,20880.326530612245,0,87857.14285714286,-194668.57142857142,
-88931.42857142857,18005.714285714286,-12809.57142857143,-12809.57142857143,-41865.42857142857,0,11395.483163265306,
-160222.0712585034,-56855.594727891155,8102.35425170068,26142.298979591837,-115603.06836734693,-87105.08979591836,
0,-59907.857142857145,494548.85714285716,182127.57142857142,-27736.571428571428,18186.428571428572,18186.428571428572,
59438.57142857143,0,45095.119387755105,-298139.9894557823,-112204.64863945579,17711.249319727893,61323.84285714286,
-222166.8918367347,-144667.28163265306,0,-191875.2857142857,917038.1428571428,359387.85714285716,-60340.42857142857,
51238.28571428572,51238.28571428572,167461.7142857143,0,22873.674489795918,239308.5520408163,74218.96224489796,
-7702.527551020408,-17874.9,160886.77346938776,159185.09387755103,0,-44777.57142857143,-744028.7142857143,
-237817.2857142857,26852.14285714286,15656.142857142857,15656.142857142857,51168.857142857145,0,1541.6448979591837,
434411.4,145452.0367346939,-18390.942857142858,-53665.126530612244,303858.22040816327,259817.65714285715,
0,53263.28571428572,-1345239.0,-465987.85714285716,63351.0,-38428.71428571428,-38428.71428571428,-125596.28571428571,
0,-25069.87193877551,-113611.41275510204,-31423.605612244897,2089.7311224489795,944.6418367346939,-72185.13367346939,
-85933.06530612244,0,69081.42857142857,355138.71428571426,100717.71428571429,-7556.142857142857,-25619.14285714286,
-25619.14285714286,-83730.85714285714,0,-24051.13163265306,-201134.2132653061,-61085.04795918367,5941.625510204081,
12462.263265306123,-133797.28775510204,-137310.5387755102,0,53876.57142857143,625991.1428571428,195742.2857142857,
-20805.428571428572,33411.42857142857,-83262.85714285714,-32828.57142857143,0,708.327619047619,-5375.718095238095,
92.85809523809523,-93.74380952380952,-913.447619047619,888.504761904762,4639.428571428572,-110.2,125.08571428571429,
-15.571428571428571,31.414285714285715,-24.823809523809523,71040.0,-162308.57142857142,-51874.28571428572,
0,3401.8438095238093,-21281.005714285715,325.03238095238095,-1040.0419047619048,-2938.057142857143,3554.019047619048,
17771.58095238095,-440.8,500.34285714285716,-62.285714285714285,125.65714285714286,-99.29523809523809,
-93818.14285714286,364128.4285714286,250830.42857142858,0,6754.044306621321,-28237.951449478463,444.69024332199695,
-3440.8204020521557,-1833.9130952380951,4745.567063492063,21388.053174603174,-342.80833333333334,419.7785714285714,
-72.06547619047619,153.03392857142856,-65.67043650793651,-216840.0,699053.1428571428,406214.5714285714,
0,7490.335956644014,-7718.688337596395,404.2657351927496,-5493.5609732879875,4014.5444444444443,1212.1730158730159,
362.9301587301587,832.7666666666667,-822.6,23.166666666666668,-16.15,233.79444444444445,69552.0,-507985.71428571426,
-475716.85714285716,0,6031.48328131523,20677.78629540435,443.28332032880746,-5788.1002515457385,9519.261507936508,
-3806.645634920635,-26332.22619047619,2028.725,-2108.5579365079366,137.0297619047619,-228.01845238095237,
530.1501984126984,196984.2857142857,-958091.1428571428,-762264.0,0,5893.9929157369925,18485.304438760362,
547.0188638548831,-5272.280239516259,8562.749206349206,-3517.352380952381,-24050.628571428573,1747.0666666666666,
-1819.5174603174603,120.85714285714286,-203.03809523809525,455.15238095238095,-7880.142857142857,228385.2857142857,
261849.85714285713,0,5937.433701678016,9161.164711020396,314.9294571655358,-5347.348504784583,6948.199206349206,
-1763.259523809524,-14941.81111111111,710.25,-744.8619047619047,53.107142857142854,-91.84642857142858,
183.09404761904761,-49919.142857142855,422611.71428571426,412058.5714285714,0,3017.945213061232,6345.209284293265,
142.4521762811811,-2864.983393212398,3995.925396825397,-1175.5063492063491,-9262.422222222222,473.5,-496.57460317460317,
35.404761904761905,-61.23095238095238,122.06269841269841,-30.52857142857143,23.252380952380953,0,0,1547.9161904761904,
-10857.874285714286,1755.055238095238,7449.76,-9149.478095238095,3554.019047619048,13840.914285714285,
558.9714285714285,-535.6952380952381,-62.285714285714285,-102.22857142857143,132.43809523809523,-122.11428571428571,
93.00952380952381,0,0,7568.731428571428,-46070.43047619048,7525.820952380953,27445.97333333333,-36593.64571428571,
14216.076190476191,54577.52380952381,2235.885714285714,-2142.7809523809524,-249.14285714285714,-408.9142857142857,
529.7523809523809,-208.48035714285714,126.02162698412698,0,0,12940.683090975033,-62282.199448707506,9301.767598140585,
9198.35172512471,-37676.63250639459,13075.403174603174,45049.473015873016,941.7904761904762,-2867.4539682539685,
-158.0952380952381,-1887.8095238095239,163.03492063492064,-223.35,39.03888888888889,0,0,5743.786332154102,
-1517.2676360998669,-3487.634369342427,-85397.17087727893,33053.87632362798,-18778.768253968254,-87710.88253968254,
-7412.266666666666,-755.9111111111112,613.3333333333334,-5506.666666666667,-1996.6222222222223,-156.89781746031747,
-88.03710317460317,0,0,-10664.27182185952,84462.70383951614,-18176.81081260774,-133602.77483377175,98580.27798149643,
-44812.241269841266,-186896.91428571427,-12249.904761904761,2570.361904761905,1116.952380952381,-5765.638095238095,
-3182.8825396825396,-121.41269841269842,-82.29523809523809,0,0,-9584.755020770945,76115.27460885869,-9125.509390113371,
-6466.6988081027885,49710.6896910658,-14274.742857142857,-48461.71428571428,-758.8571428571429,3347.0984126984126,
155.42857142857142,2426.209523809524,-99.65714285714286,-30.26547619047619,-42.48690476190476,0,0,4904.53922684826,
15026.088433197467,8930.871314648573,130883.17607655334,-30168.422905759355,28080.152380952382,131175.41587301588,
13333.942857142858,2940.342857142857,-1060.5714285714287,11285.942857142858,3640.0761904761903,-20.176984126984127,
-28.324603174603176,0,0,5575.301186757494,-1956.1104534541457,7103.945931610008,78241.33429139837,-23983.054569070107,
18720.101587301586,84655.1365079365,8889.295238095237,1960.2285714285715,-707.047619047619,7523.961904761904,
2426.7174603174603,-162.22857142857143,93.00952380952381,0,0,-45863.90476190476,45074.28571428572,-16209.285714285714,
92729.28571428571,-20281.0,10967.857142857143,75907.90476190476,-5568.571428571428,5471.428571428572,
13877.142857142857,-3162.8571428571427,-1817.142857142857,-648.9142857142857,372.03809523809525,0,0,-96943.04761904762,
76411.42857142857,-33590.0,176984.2857142857,-52693.42857142857,21495.714285714286,148551.04761904763,
-11840.0,8645.714285714286,27051.428571428572,-8048.571428571428,-3762.8571428571427,-712.8761904761905,
353.89206349206347,0,0,133860.96904761906,-298490.28571428574,53254.30357142857,-438959.875,-27760.217857142856,
-46942.83928571428,-326831.66904761904,15636.357142857143,-41805.07142857143,-60688.07142857143,-2833.0714285714284,
5994.428571428572,393.06666666666666,-444.6222222222222,0,0,303837.4619047619,-501850.85714285716,114620.75,
-819235.3214285715,28489.707142857143,-90838.67857142857,-631054.8619047619,36140.0,-67702.42857142857,
-116508.85714285714,6264.642857142857,12879.214285714286,1504.0507936507936,-1118.120634920635,0,0,-108510.04285714286,
535294.2857142857,-53615.25,651588.1071428572,175295.76428571428,64289.892857142855,449935.84285714285,
-11592.0,79286.14285714286,84664.28571428571,23495.785714285714,-6073.071428571428,806.2984126984127,
-389.18095238095236,0,0,-288599.22857142857,882046.2857142857,-123308.35714285714,1186866.642857143,184087.67142857143,
122540.78571428571,855062.8285714285,-32830.71428571428,127044.0,159681.85714285713,23345.35714285714,
-13910.785714285714,-353.5238095238095,641.2190476190476,0,0,18948.407142857144,-285999.4285714286,16218.80357142857,
-307899.8035714286,-130893.975,-28446.910714285714,-199991.50714285715,1313.357142857143,-43641.642857142855,
-38064.21428571428,-18016.714285714286,1857.2142857142858,-235.68253968253967,427.4793650793651,0,0,80140.24285714286,
-460728.0,41926.17857142857,-547157.8928571428,-163523.37857142856,-53329.82142857143,-373538.4428571428,
8319.857142857143,-68676.42857142857,-70435.28571428571,-22078.285714285714,4755.857142857143,13765.714285714286,
4174.285714285715,0,0,27.30666666666667,27.30666666666667,6.826666666666667,6.826666666666667,40.96,0,
0,0,-11016.533333333333,21111.466666666667,-4044.8,18824.533333333333,25808.571428571428,8220.0,0,0,163.84,
163.84,40.96,40.96,245.76,0,0,0,-56721.066666666666,103918.93333333333,-20633.6,93713.06666666667,-69277.71428571429,
-17521.928571428572,0,0,373.1911111111111,373.1911111111111,93.29777777777778,93.29777777777778,559.7866666666666,
0,0,0,-87643.02222222222,126543.64444444445,-30515.2,121947.02222222222,-126624.64285714286,-34153.5,
0,0,327.68,327.68,81.92,81.92,491.52,0,0,0,19828.62222222222,-162230.04444444444,12270.933333333332,-117321.95555555556,
107292.21428571429,23584.5,0,0,-136.53333333333333,-136.53333333333333,-34.13333333333333,-34.13333333333333,
-204.8,0,0,0,170237.15555555557,-461613.5111111111,67942.4,-381821.15555555554,190938.2142857143,45404.357142857145,
0,0,-564.3377777777778,-564.3377777777778,-141.08444444444444,-141.08444444444444,-846.5066666666667,
0,0,0,97171.91111111111,-138433.42222222223,33757.86666666667,-133950.57777777777,-52297.07142857143,
-10275.42857142857,0,0,-546.1333333333333,-546.1333333333333,-136.53333333333333,-136.53333333333333,
-819.2,0,0,0,-60108.8,325427.2,-30515.2,243916.8,-90639.0,-19509.428571428572,0,0,-218.45333333333335,
-218.45333333333335,-54.61333333333334,-54.61333333333334,-327.68,0,0,0,-48810.666666666664,208213.33333333334,
-22528.0,160426.66666666666,-34.13333333333333,0,0,0,-5508.266666666666,10555.733333333334,-2022.4,9412.266666666666,
-17.066666666666666,0,0,0,-6.826666666666667,6.826666666666667,-1.7066666666666668,1.7066666666666668,
-2628.266666666667,0,0,0,-22852.266666666666,41403.73333333333,-8294.4,37444.26666666667,-1297.0666666666666,
0,0,0,-40.96,40.96,-10.24,10.24,-21526.755555555555,0,0,0,-26477.51111111111,32423.82222222222,-8985.6,
32941.51111111111,-9483.377777777778,0,0,0,-104.67555555555556,104.67555555555556,-26.16888888888889,
26.16888888888889,-63704.177777777775,0,0,0,13539.555555555555,-72135.11111111111,6826.666666666667,-54158.22222222222,
-23665.777777777777,0,0,0,-150.18666666666667,150.18666666666667,-37.54666666666667,37.54666666666667,
-68960.71111111112,0,0,0,56118.044444444444,-147359.2888888889,22203.733333333334,-122635.37777777777,
-20263.82222222222,0,0,0,-136.53333333333333,136.53333333333333,-34.13333333333333,34.13333333333333,
24826.31111111111,0,0,0,29678.933333333334,-34577.066666666666,10001.066666666668,-35737.6,11537.066666666668,
0,0,0,-86.47111111111111,86.47111111111111,-21.61777777777778,21.61777777777778,107724.8,0,0,0,-20036.266666666666,
108475.73333333334,-10171.733333333334,81305.6,35908.26666666667,0,0,0,-34.13333333333333,34.13333333333333,
-8.533333333333333,8.533333333333333,58709.333333333336,0,0,0,-16270.222222222223,69404.44444444444,-7509.333333333333,
53475.555555555555,19569.777777777777,0,0,0,-13.653333333333334,13.653333333333334,-3.4133333333333336,
3.4133333333333336,-2274.133333333333,-887.4666666666667,185.6,2660.266666666667,-1137.0666666666666,
-443.73333333333335,92.8,1330.1333333333334,-596.495238095238,0,0,0,-2385.980952380952,0,0,0,-10551.466666666667,
-5256.533333333334,1132.8,13096.533333333333,-4138.666666666667,-2184.5333333333333,473.6,5218.133333333333,
-2385.980952380952,0,0,0,-9543.923809523809,0,0,0,-14582.044444444444,-11764.622222222222,2638.9333333333334,
21076.62222222222,-4289.422222222222,-4141.511111111111,938.6666666666666,6650.311111111111,-3213.5400793650792,
0,0,0,-8954.88253968254,0,0,0,2946.8444444444444,-11377.777777777777,2747.733333333333,4841.2444444444445,
1624.1777777777777,-3731.911111111111,908.8,988.4444444444445,-924.2555555555556,0,0,0,11900.08888888889,
0,0,0,23960.17777777778,-3936.711111111111,1213.8666666666666,-19237.68888888889,8340.622222222222,-1490.4888888888888,
451.2,-6617.2444444444445,2380.675793650794,0,0,0,29259.75873015873,0,0,0,21078.755555555555,-3163.0222222222224,
996.2666666666667,-17122.844444444443,7552.0,-1228.8,379.73333333333335,-6071.466666666666,2214.0761904761903,
0,0,0,9818.971428571429,0,0,0,15833.6,-6348.8,1696.0,-10233.6,5277.866666666667,-2116.266666666667,565.3333333333334,
-3411.2,1128.5261904761905,0,0,0,-17437.561904761904,0,0,0,9463.466666666667,-3140.266666666667,857.6,
-6549.333333333333,3154.488888888889,-1046.7555555555555,285.8666666666667,-2183.1111111111113,752.3507936507937,
0,0,0,-11625.04126984127,0,0,0,-1467.8660714285713,-454.01785714285717,KFRT_ZEROS_8,0,0,0,0,0,0,-2935.7321428571427,
-908.0357142857143,0,0,4.0055555555555555,-359.8824045443093,-92139.50431731407,.5369295634920634,757.0021176618795,
-113011.12264710244,.09379340277777778,-76.57447659703612,-10278.588338640106,0,0,0,5183.496779336735,
1683.4486607142858,0,0,-63.2,-2852.693333333333,-29857.172116588263,KFRT_ZEROS_8,0,10366.99355867347,
3366.8973214285716,0,0,1141.8026190476191,-3676.2353933896793,138438.62849397695,-901.0472172619047,39145.62035051192,
569086.6367141336,213.98409598214286,-6752.440592472342,-53653.13201343131,31.30785714285714,-723.3757006802721,
19860.43102721462,-5575.645216836735,-1959.0669642857142,0,0,-262.4,-7576.441904761905,-72014.78271003564,
457.6,-435.8247619047619,-30888.541093954507,-171.4,-2270.735238095238,-17029.502071711617,-27.0,-298.74285714285713,
4635.454069091978,-11151.29043367347,-3918.1339285714284,0,0,-2250.098262347526,-8402.050627224335,-52169.27408869345,
3326.8357869949373,-64899.273476918024,-514379.5532090867,188.35373463226875,11431.713484710232,143101.0749804542,
199.3429471635844,1670.5837076110336,-36523.647865828796,1802.2267538265305,719.7790178571429,0,0,62.13333333333333,
3445.942857142857,41990.94661617919,-709.8666666666667,-6495.233015873016,-30757.45550388858,173.0,2497.3968253968255,
20994.887903287097,27.0,281.67619047619047,-5257.521949656306,3604.453507653061,1439.5580357142858,0,
0,511.866289915324,-643.1003460202777,-196756.42129573357,-2466.373008896682,14632.581951748645,-110239.24030460278,
-942.0079122460595,-7041.101939347687,-111052.24894531153,-387.49024940423084,-1702.9436119828465,23188.938578756235,
0,0,0,511.87,3122.47945861678,-823928.7618425525,0,-42.66428571428571,-22323.418483474197,0,0,0,17356.09055059524,
330270.7171944219,73045.60824239418,0,0,0,0,-356.49857142857144,-2817.8157142857144,171717.12951320788,
0,19.535714285714285,3939.3150113378683,KFRT_ZEROS_8,0,0,-375.0005471008683,-5664.319564102709,855628.0960971327,
0,4342.296904761904,-347430.8201881399,839.7119047619047,-104397.2123537415,0,306629.7287450798,4475548.208950886,
14147831.133781549,0,0,0,0,309.1373750722773,-4948.21480047487,-51435.32714262152,0,-4149.95619047619,
70916.41906630935,-449.28285714285715,12326.090303854875,KFRT_ZEROS_8,-4245.954285378067,-71755.84038696818,
104595.8016168418,0,-20164.566650886056,650256.8898064913,-3194.5587996954355,161872.61619748166,0,-657696.9628927608,
-13260310.86422865,-30202396.120352402,-11.6,0,0,0,266.3434238052752,26455.328100388626,305551.1147472238,
0,6045.337741513399,26380.917550849364,924.6250098001728,8281.801694828897,0,-113.48172335600907,-4143.9000514733825,
-6257.514728862974,6.0,0,0,0,4328.067059927916,90898.28512673911,767974.4104779653,0,13771.875534806353,
-72290.21040981886,1947.1116169728055,-9134.382322929818,0,1044871.6690290116,1884186.3065405576,22561310.366947122,
30.133333333333333,1607.215625,57646.26660670273,102157.10357142857,0,0,-7.209300595238095,3353.889849499046,
0,-108345.75485553076,-864029.5477916402,0,0,5601.47079604506,0,-364.9811259920635,KFRT_ZEROS_8,0,0,0,
0,0,-10146.39643863164,0,190.95881696428572,0,-3219.7083652998235,-289190.22607195465,-900500.4357766121,
0,0,-4944.997396896259,848048.8834625975,0,-4272253.588910571,-74229305.35884339,0,0,92346.0366013449,
0,31450.641063988096,0,0,0,0,2.4,0,5260.871428571429,-274729.34684807254,0,0,0,0,0,-58971.4709736824,
0,-37174.77231079932,0,124434.7446324996,935892.8301326347,1524259.9978910987,-19.2,0,27873.166415460466,
-1436769.539376042,0,10610352.64749058,239057129.4865966,0,0,-539516.8726932792,0,-186623.06268009587,
0,-104.35047619047619,-1311.3067575943865,-2552.1145034013607,9.6,0,-7726.231512060713,-5238.604936398628,
0,3907.9321179138324,135838.3918356522,0,0,186490.14388090285,0,47931.704229760675,0,-447486.5327227816,
-2952286.248093822,-5865814.607281841,66.93333333333334,0,-15483.909275980253,-130793.48061621306,0,-13230697.827373864,
-139690252.48017833,0,0,350192.3053990631,0,76172.49335802946,0,0,0,9770.126171875,395410.8885239027,
0,2993.126055687956,0,0,0,-49.7357429625496,0,0,0,0,0,-167608.93753255208,0,0,0,0,0,-1178.4139610389611,
KFRT_ZEROS_8,0,0,0,0,179199.7259796627,977355.8824990431,0,-291796.36289171263,0,0,0,-11280.13471544764,
0,0,0,0,0,-1217187.2349709517,0,0,0,0,0,151676.09378375593,0,0,0,23784.83713435374,KFRT_ZEROS_8,1554031.4316443405,
24529019.353361204,0,1279849.0362605236,0,0,0,143563.833790058,0,0,0,0,0,-5578020.031325748,0,0,-1891.352380952381,
-26226.13515188773,0,-179581.89413958494,0,0,0,-44720.922440719245,0,0,0,0,0,44012.28651851852,0,0,2717075.5712962323,
32946779.864988476,0,-340673.61690816394,0,0,0,-173369.441266728,0,0,0,0,0,-39141182.452826716,-1370.4392175099206,
0,0,0,41924.25380859375,0,0,0,-30881.00365079365,-972.1116145124716,2549.5829569160996,-10283.70142403628,
9148.768131519275,834.7997959183673,-13714.881627470035,-1889.6978911564627,700.2124627976191,0,0,0,0,
0,0,0,-90.81086621315193,-604.0047346938776,-678.2649614512471,5523.688634920635,6275.439092970521,-195.72163265306122,
-8464.549286686102,182.22231292517006,185964.01635147535,-7198.807642041876,0,0,2132735.5818932224,362660.60885416664,
0,0,43314.801916822165,462.2080395065499,-655.0186856742914,14957.568257349987,-2430.0449402382806,3130.0636649659864,
110939.0914750027,-680.8298384353742,-163768.26944334214,-1450.0033006439107,0,0,0,0,0,0,-2226.884524223941,
-757.50434954779,361.310382122656,-3173.615189378892,-905.2045427059712,215.09139455782312,6105.579209588597,
152.71189342403628,-1335714.5877824055,61681.261440713504,0,0,17024661.450111687,3157075.3203075095,0,
0,-9989.587302458987,-555.7780632365979,-1156.0365891049512,3006.279171454689,5570.018354212772,-2881.7691893424035,
-70662.12585509125,2177.0247864701437,235640.18665183813,6775.443608262579,0,0,-25946.31111111111,0,0,
0,3103.13346194299,-153.96315204125122,-749.6101739611303,-1543.6172334462772,-4888.9597203325775,93.44397959183674,
2975.6985461613217,30.657040816326532,1061448.0046332257,-5579.670093858953,0,0,35390936.082340255,1883945.8361794376,
0,0,-1658.7728920636293,-449.79059804039906,-1805.0924354265787,-6873.689792672929,-11807.466715561792,
-970.2805300453515,-25945.355523377606,759.094190287226,27051.28106943095,1294.0571655328797,-4280.458963826801,
-255.66736961451247,-9144.679211316272,-25.289931972789116,-10238.423793542814,7.951428571428571,-134.4625850340136,
16577.182752618508,-13626.699257531583,0,-3027.2596825396827,16861.09899319728,92639.05723356009,14292.79619047619,
-670.9806543569808,-137.88598639455782,1523.5353728539035,155.63891156462586,7629.484003887269,-3.8503401360544216,
2898.4292426303855,-106.3265306122449,114.43047619047618,-3422.5393404599936,541.5995335276968,0,0,0,
0,0,-129360.17345088723,-2160.4142016250944,9037.423070150811,170.7860440287226,11506.023565561674,1370.163565759637,
36742.831966022386,-23.629314058956915,-693.2190362811791,-30670.347679804196,7795.595325774754,-214.01396825396824,
-5975.0512160177805,119403.46165218012,-165109.71124905517,-19326.668500881835,5527.526102580715,84.46225623582767,
-1167.1989949249541,-507.382641723356,-10687.026579850988,-320.62473922902495,-7169.478705971277,65.90986394557824,
199.59777777777776,7410.430629953568,-462.0721865889213,39.13142857142857,340.28193378684807,0,0,0,66297.20499816435,
308.73466175359033,-1391.952103372566,88.79961262282691,4356.708153907065,-1004.9254988662132,-15701.352103660513,
-86.60220332577475,760.4056009070295,6220.856143972933,5849.2335137314185,155.71978835978837,1619.5499645833715,
-47470.70369757335,8359.041326530612,2204.113392122281,1917.0621068999028,43.47475056689343,-558.3480397365296,
-186.4207596371882,-4410.062638160026,-106.44709750566894,-2711.8739289493574,33.784013605442176,53.81809523809524,
2850.4256922578556,-214.20178814382896,13.043809523809523,113.42731126228269,0,0,0,42785.29493841558,
547.6733947467876,-3567.0236647590255,-542.0827768329555,-14185.657722276212,-770.8703117913832,-17785.979461109313,
95.64743575207861,435.1223696145125,14710.625764964187,-152.80402317964223,110.46941798941799,-4660.830157133639,
-88767.24246556671,64066.973233182165,2822.7290770135214,-51973.44371882086,860.878820861678,18209.81768707483,
-73686.76136054422,5750.871383219955,3146.780680272109,187883.73252478134,-7629.695510204082,-170947.86603260986,
4348.912743764173,-7980.623618183781,-105.58140589569162,-14389.373919879063,2044.5006802721089,42820.253121693124,
3526.964897959184,-13665.953777777779,-2229.127292517007,2315.655546485261,5007.9352743764175,13757.580009070294,
137.12081632653062,-20481.953430515063,266.73986394557824,28348.002280531262,-137.88598639455782,1523.5353728539035,
-206.34585034013605,-8417.350126336249,-136.3831292517007,-14535.308231940395,-425.3061224489796,83699.69963532369,
6676.733737531841,-28178.95359264922,192251.96056094297,5246.684294633884,-15697.765260770975,-763048.6367968902,
12839.357278911564,377308.14553014433,-14802.808102796675,39664.961035453336,4712.31425547997,84145.17622315805,
439.17496598639457,-67256.30457992297,-13103.933242630386,42021.599558920425,4880.623474264343,-3091.699058347011,
335.54302782078946,-24433.120227732157,1958.2791836734693,81066.14202008423,-408.1919274376417,-62410.974096101934,
309.7951927437642,-3797.3298641615374,967.5185487528345,25645.10123744736,2246.4885260770975,57610.97098628658,
960.5442176870748,15318.40757526738,-17174.916632480068,11182.390823230133,-125231.27895162933,-80.05929926693814,
32166.740861678005,1111837.7682651982,2430.531761148904,-138709.10713918583,16494.681239606954,-59276.94296627434,
-8962.59694633409,-122647.58728373465,-2480.8493424036283,54854.87483425116,15581.3150718065,-28453.643054121167,
-3148.6341954665922,-1164.1638718134589,-6085.199820415121,8611.445016164922,-2854.8092517006803,-71675.8277058633,
70.0517006802721,32818.183629413674,-167.92961451247166,2354.599156030666,-923.187664399093,-19229.290314220925,
-2752.8591383219955,-50974.0800138214,-524.625850340136,-47142.66076474873,9140.166060367294,-3153.4623013309497,
5924.358233012674,-12981.591581083841,-20375.16553287982,-547764.5031093834,-7711.593892668178,-68895.96054450564,
-6036.806288737717,27673.41021372782,4193.849130763417,50890.24577734586,-645.5800453514739,-38317.24063549653,
-5993.73448223734,-6330.913015873016,-15831.548959291653,-60768.50329251701,0,-39183.13346031746,141770.73197278913,
170416.4368253968,17451.474285714285,34866.125024943314,-9255.758095238096,-115903.14165986395,-40.94238095238095,
-5700.291537414966,167.53095238095239,-189015.72253968255,-184.15952380952382,621.3180952380952,13341.14419436346,
2166.3981341107874,0,0,0,0,0,-23081.333260770974,5411.52,154293.36700226757,-211.82285714285715,-3546.868462585034,
-1090.2914285714285,3819.9793922902495,1568.5714285714287,2895.9221164021164,-235417.24487751504,155665.86486642912,
-3072.040634920635,172184.65305675307,-303438.36744256056,-688075.2374300831,-34153.36070546737,-8224.348419081245,
13312.684969093527,236228.97708415615,-13.724238631800034,3903.4454913595328,1308.1093183072314,275661.91722637153,
360.3341888109639,-379.63174603174605,-11406.665391642371,-5701.366297376093,156.5257142857143,-340.28193378684807,
-2041.6916027210884,0,0,9409.948668762194,-3160.561873401352,-84080.85388418169,-172.46429355442396,-2779.293165386927,
8.864293554423963,-11175.603282080949,-196.58809523809524,23745.9564021164,698567.4169464781,-113838.86519843069,
7742.022433862434,-230733.01220582568,365953.41137000796,875061.2272108843,19428.46175191064,-26904.192059042238,
3235.400718888521,78243.49360003791,-243.14722976889897,-3356.566362293834,-2997.2388021840343,-53396.823519065816,
2383.726413808564,-598.3898412698412,-8508.702490011878,3750.4472691933915,-208.70095238095237,453.70924504913074,
2722.2554702947846,0,0,-10190.55054855823,-1573.8558625623552,-46461.91112944631,-51.34397086734767,-406.62791680698024,
829.845558168935,11191.709579694358,-950.9261904761905,-20667.668994708994,-453892.8467969622,19156.982730446674,
-4722.157037037037,94718.40334757307,-222382.48531845523,-357384.5708238851,-3233.2657025279245,-23599.51968738684,
-6615.225328707659,-174818.72703569054,-137.8172722115488,-1579.3771364296738,1270.0169546477807,-29413.28547771954,
-2138.843935952861,65180.66490702948,125.05714285714286,3339.199183673469,-23.928571428571427,-5810.893617535903,
-2612.4425336356767,833.0367467876039,-14482.906594104308,33714.09042479214,0,0,0,-17.771428571428572,
-9397.278367346938,-1022.6694784580499,97.77142857142857,26087.356371882088,-7.457142857142857,-782.8865306122449,
8.371428571428572,4237.002013605442,-11539.7961723356,576.1947573696145,-502.18666666666667,-2131.4516462585034,
0,0,0,-6.3428571428571425,2787.9161904761904,622.5556462585034,-27.742857142857144,-48373.51676271679,
82.63928571428572,10418.829897959184,42.42142857142857,17490.398333753255,5569.073613840598,-2345.8263139329806,
34531.41830654237,-66275.37045435458,1098.3910264550263,15102.712604354967,57.6528253968254,1289.347619047619,
34335.52578231293,852.9016364323508,-165.14642857142857,-4288.429599395314,82.38214285714285,855.2455782312925,
-123.36309523809524,-1788.4029065255731,6653.350474174855,-127.74996623834718,340.1639183673469,1155.63321340388,
-83.48038095238095,-1049.0454060755092,83.48038095238095,-315.8071428571429,-7061.290793650794,-1856.1819954648527,
16.08452380952381,26688.300201095648,-133.1845238095238,-10127.83358276644,-41.489285714285714,-4216.3630151451525,
-11097.650584922034,1216.805966238347,-12201.13569541726,16275.361704767503,-760.0874779541447,-10418.156871595147,
-10.608423280423281,-958.0595238095239,-14837.435177626607,299.80966742252457,8.589285714285714,-19887.887135298562,
28.289285714285715,372.0692517006803,-42.05119047619048,-1066.9123036869069,3499.983066095574,-106.60496178718401,
169.18649130763416,622.0390318300159,-27.82679365079365,-349.68180202516976,27.82679365079365,-104.56428571428572,
-2663.5320634920636,-687.9001814058956,8.44404761904762,-41584.40870822013,28.702380952380953,-3185.7671995464852,
-134.04642857142858,-10830.763285686291,11504.067532263934,-549.3519630469472,-7840.515681419893,17119.819996080736,
-449.61072310405643,-6083.2829408604985,64.26277248677249,-740.2309523809524,-17037.718904006048,-2051.56835600907,
55.57142857142857,-124.48571428571428,15457.002448979592,-209.87142857142857,-7558.791564625851,-187.83095238095237,
127889.02739229026,5176.228662131519,-8.8,-13291.025306122448,0,0,0,316497.4831746032,-34353.485714285714,
-870226.1609070295,2821.4209523809523,117.6,-3245.448707482993,30.942857142857143,728.8892517006802,-137.0857142857143,
-25713.007891156463,-551.5439455782313,-107.14285714285714,474.5469387755102,0,0,0,4597.7994739229025,
3554.8342857142857,123273.6525351474,-778.2628571428571,-660.245238095238,-28207.62276643991,423.1047619047619,
-820.4215759637189,286.53343253968256,-221225.778159486,-8641.656806500378,3.9714285714285715,7487.280793650793,
-17.2,-772.6019047619047,15102.712604354967,-760455.7820580002,95912.48440476047,2697023.0255493633,1605.132590244907,
198.3,7323.763628117914,-29.21785714285714,446.032335600907,82.28333333333333,17039.862403628118,337.84902494331067,
63.392857142857146,-479.5278911564626,4.8,78.26285714285714,-1049.0454060755092,-5443.143970933306,-2897.5466039455605,
-161822.33744032105,2298.3943013945623,733.7523809523809,5618.16925170068,-94.19484126984128,7384.562214663643,
-169.82123015873015,25124.55394557823,1234.9386470143613,-93.71984126984127,5713.375343915344,13.066666666666666,
541.1555555555556,-10418.156871595147,600031.5387065124,-72643.06867213568,-2413945.0120749925,-11974.757996992446,
53.03333333333333,2801.859954648526,-13.177380952380952,67.68975056689342,42.65952380952381,8536.955011337868,
173.8990022675737,33.035714285714285,-212.57006802721088,1.6,26.087619047619047,-349.68180202516976,-13230.60375354521,
-943.5530995011572,27948.975747588574,-1952.713671700686,419.91190476190474,14012.625941043083,-130.490873015873,
2237.262263794407,58.97589285714286,68076.00634542706,2190.6935789871504,87.83412698412698,-127.18185185185185,
10.533333333333333,335.7968253968254,-6083.2829408604985,-170149.18807367102,10797.804563928483,576548.4382750737,
7115.622226917606,30486.715646258504,20736.4,-761132.5046712018,-18968.133333333335,115812.86820861678,
-1199.6571428571428,25174.24544217687,248.0,-68397.8030536659,170798.67854270598,-11326.59103250189,-25918.370829931973,
168649.53188813303,0,0,0,-16132.203102040816,-6429.691428571428,-131656.68165079365,5927.108571428572,
136649.53150113378,294.34285714285716,1096.966530612245,-46.22857142857143,-7334.3477551020405,-6193.449215419501,
-866.6058594104309,-13547.67325170068,11377.183346938775,0,0,0,-8873.666184401352,-83754.33980390494,
1679966.901915041,48405.57944618576,-94639.96846479841,-3648.8571428571427,-127869.29922902494,2768.5142857142855,
250113.5579729571,-658992.6391507516,51658.846685815064,51415.37808683967,-587941.5392276812,7785.36364021164,
108233.15596193362,-1464.7263492063491,36061.68028088723,17976.26096806123,389315.4165771835,-10486.510382108818,
-251425.42404407947,422.85714285714283,13606.530612244898,498.8952380952381,15062.439119173596,12371.687554547745,
1520.0662091206852,28513.187894179893,-27077.430244394054,-166.9607619047619,-2098.0908121510183,-166.9607619047619,
-83958.2155995231,105611.85854173814,-831258.8479928051,-19614.999315181634,77073.37261350706,17776.30476190476,
255118.4297505669,-6086.742857142857,-290329.37164715433,848468.622191764,-70055.67356076257,2362.3204600095182,
693226.1381582823,-18778.03795414462,-260237.03022239884,2805.5053544973543,-24235.001747154256,-11398.707322494336,
-258789.87981215803,3680.2893983673116,96236.36944148868,-1087.0857142857142,-20092.203537414967,-583.0095238095238,
-7044.411705383388,-5485.007023095658,-486.12230654237004,-13932.83141143865,15877.136597967583,222.6143492063492,
2797.454416201358,222.6143492063492,58039.64156935811,-42446.05652083774,-88706.6941368023,-10701.559209983723,
-116785.79545878244,-13297.67619047619,-157812.08235827665,2939.885714285714,106922.94559995522,-361956.1855974917,
29297.319957671956,-30388.474073178244,-274351.081654377,11048.327901234568,152703.23786451557,-1285.1254179894179,
951.1428571428571,16272.761904761905,-844.6512471655329,449.25714285714287,-2926.8,-4540.1411337868485,
429.25714285714287,-61037.564081632656,-3147.6761904761906,714556.1244444444,34791.30195011338,1611.8285714285714,
-28201.325714285715,0,0,0,-62.05714285714286,-7019.802993197279,-1650.7668027210884,-55.48571428571429,
305.6,6547.739863945578,-163.37142857142857,2133.918911564626,-274.1714285714286,-51426.01578231293,-1103.0878911564625,
-214.28571428571428,949.0938775510205,0,0,0,1003.0095238095238,-9500.323265306122,33959.654361300076,
-1656.9714285714285,1131.7333333333333,-121831.2240665155,-1563.5619047619048,115960.25759637188,9557.568253968255,
-2566058.824610733,-118422.4648223734,-6023.580952380952,72207.27655328799,-80.0,-5241.660952380952,108233.15596193362,
1099.6571428571428,28207.32807256236,7383.211247165533,121.75238095238095,-186.66666666666666,-5597.7157369614515,
343.77142857142854,-3595.16589569161,610.5904761904762,119667.17968253969,2478.3615419501134,474.2857142857143,
-2736.674829931973,9.6,156.5257142857143,-2098.0908121510183,-2804.6285714285714,-7602.981103552532,-64285.53916855631,
1941.7142857142858,11593.466666666667,344252.6884958428,1601.1301587301587,-12670.322842025698,-9711.111111111111,
3002940.4778231294,131957.44991685564,7143.853968253969,-53615.67177626606,221.86666666666667,12804.469841269842,
-260237.03022239884,-1355.8857142857144,-25130.120997732425,-6909.585124716553,-63.695238095238096,-294.4,
-4176.805442176871,-167.92380952380952,999.9209070294785,-326.7047619047619,-68132.21151927438,-1343.4369160997733,
-251.42857142857142,1961.621768707483,-12.8,-208.70095238095237,2797.454416201358,532.1904761904761,-3112.0534542705973,
29993.39537414966,-731.4285714285714,-9973.866666666667,-221108.1046107332,-454.3492063492063,-42713.69674981104,
3310.9333333333334,-1151328.8252758882,-48294.45030990174,-2723.5301587301587,9783.761753590325,-145.06666666666666,
-7614.984126984127,152703.23786451557,5030.82029478458,-802.0266439909298,-2281.9353741496598,5303.34693877551,
-692.4087301587301,-112.91326530612245,-5165.661807580175,760.3860544217687,21901.711046323293,219.09013605442178,
8739.697440881115,-89.99149659863946,-1505.4143181081956,-274.64285714285717,-5488.248785228377,293.11224489795916,
-437.1655328798186,-60.430839002267575,-362.5850340136054,-647.3469387755102,-625.827664399093,-88.87755102040816,
-1993.8386783284743,-88.87755102040816,-1993.8386783284743,-6.63265306122449,-134.67444120505345,-6.63265306122449,
-134.67444120505345,-39.795918367346935,-808.0466472303207,-39.795918367346935,-22740.553557256237,2734.003330498866,
6472.888860544218,-25249.963265306124,-1569.215235260771,-165.62665816326532,6617.427648202138,-3593.326488095238,
-99622.01080336896,-905.3624574829932,-35225.83237771299,307.7829506802721,4986.231276320052,805.3711734693877,
16006.256948493683,-1423.0676020408164,1278.7091836734694,176.76020408163265,1060.561224489796,1893.4897959183672,
1830.545918367347,259.96683673469386,5831.978134110787,259.96683673469386,5831.978134110787,19.400510204081634,
393.9227405247813,19.400510204081634,393.9227405247813,116.40306122448979,2363.5364431486882,116.40306122448979,
32279.728826530612,-2950.2614795918366,-5176.957653061225,37175.54693877551,7133.4186224489795,940.8880102040816,
8076.001749271137,5263.719642857143,142059.4973760933,1196.422193877551,45534.133527696795,-333.53188775510205,
-5179.169679300291,-687.9260204081633,-13531.044314868805,2122.4617346938776,-885.2602040816327,-122.37244897959184,
-734.234693877551,-1310.8775510204082,-1267.3010204081634,-179.97704081632654,-4037.5233236151603,-179.97704081632654,
-4037.5233236151603,-13.431122448979592,-272.7157434402332,-13.431122448979592,-272.7157434402332,-80.58673469387755,
-1636.2944606413994,-80.58673469387755,-14613.712117346939,1012.2417091836735,949.7456632653061,-17293.66530612245,
-4934.377423469387,-671.2358418367347,-9727.151457725948,-2439.666964285714,-64538.58148688047,-510.81313775510205,
-19061.466034985424,115.07716836734694,1684.88527696793,153.21811224489795,2932.2314868804665,-996.4859693877551,
617.4897959183673,9276.567541302235,16867.708454810494,0,-26566.607709750566,2658.5714285714284,32711.12925170068,
-914.3214285714286,-9624.319727891156,-41.964285714285715,60369.84353741496,2182.8928571428573,-8308.904761904761,
173.57142857142858,-1354.9591836734694,-94.28571428571429,-111.42857142857143,-2640.932944606414,-808.0466472303207,
0,-3228.4807256235827,-348.57142857142856,-8503.945578231293,-70.0,-725.1700680272108,-147.14285714285714,
-5245.986394557823,-375.7142857142857,-7509.931972789115,-45.0,-1066.530612244898,-6.428571428571429,
-3186.933163265306,-54500.91827016521,-71740.8752186589,0,82158.84229024943,-12822.607142857143,-186643.20952380952,
3109.2116071428572,32808.0399659864,-843.21875,-272886.64268707484,-11141.497321428571,-18830.58282312925,
-989.5178571428571,-1987.5198979591837,326.0357142857143,325.92857142857144,7724.728862973761,2363.5364431486882,
0,9443.30612244898,1019.5714285714286,24874.04081632653,204.75,2121.122448979592,430.39285714285717,15344.510204081633,
1098.9642857142858,21966.551020408162,131.625,3119.6020408163267,18.803571428571427,4936.931632653062,
90484.7527696793,97130.94402332361,0,-77024.09591836734,19042.071428571428,305424.17142857146,-3344.6410714285716,
-35403.13775510204,2275.3125,387356.74591836735,17145.498214285715,85601.02346938776,1618.5535714285713,
11290.65612244898,-358.23214285714283,-225.64285714285714,-5347.889212827989,-1636.2944606413994,0,-6537.673469387755,
-705.8571428571429,-17220.48979591837,-141.75,-1468.469387755102,-297.9642857142857,-10623.122448979591,
-760.8214285714286,-15207.612244897959,-91.125,-2159.7244897959185,-13.017857142857142,-2378.6311224489796,
-45524.495335276966,-42338.58192419825,0,21109.013265306123,-8912.892857142857,-152342.48571428572,1142.7508928571428,
12146.900510204081,-1404.84375,-175364.54540816328,-8224.465178571429,-59212.52908163265,-807.1071428571429,
-8054.830102040816,125.83928571428571,-160.0,-3201.2108843537417,-1079.8979591836735,53.57142857142857,
298.57142857142856,4191.074829931973,124.28571428571429,9124.632653061224,23.107142857142858,6943.625850340136,
2629.081632653061,145.71428571428572,8836.612244897959,0,0,0,-21.428571428571427,-435.1020408163265,-79.59183673469387,
-6.428571428571429,-60.0,-1422.0408163265306,-45.0,-1066.530612244898,-24.285714285714285,-272.3809523809524,
-79.59183673469387,-21.428571428571427,-435.1020408163265,0,0,0,481.2142857142857,9584.303741496598,3693.3954081632655,
-254.30357142857142,-1582.892857142857,-26190.948299319727,-796.0714285714286,-43119.91785714286,-257.05267857142854,
-29119.540986394557,-10864.349489795919,-718.7142857142857,-37664.15204081633,0,0,0,62.67857142857143,
1272.6734693877552,232.80612244897958,18.803571428571427,175.5,4159.469387755102,131.625,3119.6020408163267,
71.03571428571429,796.7142857142857,232.80612244897958,62.67857142857143,1272.6734693877552,0,0,0,-430.39285714285717,
-8503.64693877551,-4002.3826530612246,373.6607142857143,2490.4285714285716,44742.75918367347,1374.5892857142858,
63164.635714285716,524.2017857142857,38967.376530612244,14357.066326530612,1082.892857142857,51083.57755102041,
0,0,0,-43.392857142857146,-881.0816326530612,-161.1734693877551,-13.017857142857142,-121.5,-2879.6326530612246,
-91.125,-2159.7244897959185,-49.17857142857143,-551.5714285714286,-161.1734693877551,-43.392857142857146,
-881.0816326530612,0,0,0,107.03571428571429,2077.0438775510206,1380.9260204081634,-173.57142857142858,
-1212.107142857143,-22885.089795918368,-707.3035714285714,-29276.003571428573,-292.6848214285714,-16818.69948979592,
-6129.757653061224,-512.0357142857143,-22299.547959183674,0,0,0,-451.2,45.15555555555556,32.0,-133.33333333333334,
-2453.983492063492,-17.066666666666666,-767.8374603174603,4.8,155.00190476190477,124.26666666666667,2745.071746031746,
0,-2222.9333333333334,3894.0444444444443,-1143.4666666666667,-552.5333333333333,-1206.4,-5.333333333333333,
137.6,-348.8,-6527.1466666666665,-102.4,-3138.3161904761905,27.2,673.7066666666667,360.0,8026.5142857142855,
0,-7001.6,11400.533333333333,-3532.8,-1760.0,-562.1333333333333,-363.97037037037035,213.33333333333334,
-140.44444444444446,-2943.2821164021166,-210.48888888888888,-4574.300105820106,53.86666666666667,1057.3409523809523,
247.2888888888889,5709.4975661375665,0,-3700.6222222222223,718.6962962962963,-1444.9777777777779,-1051.0222222222221,
1540.2666666666667,-700.4444444444445,116.26666666666667,488.53333333333336,8525.450158730158,-187.73333333333332,
-2081.808253968254,45.86666666666667,594.3669841269841,-304.0,-6394.5142857142855,0,11345.066666666668,
-30825.244444444445,6707.2,2570.6666666666665,1494.4,-527.762962962963,50.13333333333333,464.7111111111111,
8230.37291005291,-113.77777777777777,-712.7906878306878,27.2,264.43174603174606,-328.35555555555555,-7031.270264550265,
0,11598.222222222223,-22911.05185185185,6172.444444444444,2823.822222222222,1040.0,-608.3555555555556,
134.4,338.1333333333333,5793.1987301587305,-187.73333333333332,-2571.3777777777777,46.4,679.8019047619048,
-175.46666666666667,-3579.8755555555554,0,-3566.9333333333334,20081.777777777777,-2935.4666666666667,
-571.7333333333333,892.8,-467.55555555555554,92.8,286.93333333333334,4958.394920634921,-136.53333333333333,
-1736.5739682539684,33.6,471.1009523809524,-162.66666666666666,-3371.1746031746034,0,-4898.133333333333,
18955.37777777778,-3345.0666666666666,-981.3333333333334,-10134.105396825396,1079.4666666666667,22605.856507936507,
-217.6,-3848.7771428571427,840.5333333333333,19456.16253968254,93.86666666666666,1603.616507936508,0,
0,0,-149172.25142857144,-16490.499047619047,0,79483.13904761904,-32071.92380952381,3136.0,66147.9619047619,
-678.4,-11963.733333333334,2496.0,57951.08571428571,128.0,2306.4380952380952,0,0,0,0,0,0,0,-17886.787724867725,
36.977777777777774,3939.853544973545,-315.73333333333335,-5348.530793650793,389.68888888888887,10188.09566137566,
-961.4222222222222,-15626.998518518518,0,0,0,341662.4378533636,31281.118226253464,0,-178933.88734693878,
49790.374603174605,-8853.333333333334,-179389.35873015874,1198.9333333333334,21654.349206349205,-6208.0,
-141480.22857142857,-2602.6666666666665,-42947.86031746032,0,0,0,359.4246855415182,355.88008206457187,
0,-715.3047676060901,52417.77439153439,-6424.177777777778,-133108.6764021164,1156.2666666666667,20557.53142857143,
-4839.822222222222,-111503.79343915344,-992.7111111111111,-16600.394497354497,0,0,0,-183161.01554336038,
-5357.467609462419,0,80711.98140427152,-13822.699682539682,5956.266666666666,117137.14793650794,-460.8,
-8716.678095238096,3771.733333333333,84503.08063492064,2833.0666666666666,46485.04888888889,0,0,0,0,0,
0,0,-20501.13015873016,5546.666666666667,110458.71746031746,-563.2,-10386.285714285714,3669.3333333333335,
82833.47301587301,2218.6666666666665,36467.403174603176,0,0,0,1699.352380952381,1716.4190476190477,0,
-3415.7714285714287,-274426.3711266209,-3035.503321995465,276524.3320682301,-42.833982426303855,-1482.2085844515777,
368.10725623582766,32697.265331042854,1242.865986394558,-1078.115238095238,-117478.84408461682,175613.33009708356,
-43.44761904761905,11483.53374452003,-8448.177154950868,-5593.091059712774,15963.217904761905,49823.98530612245,
2542.0857142857144,-6360.870566893424,-443.45714285714286,-15344.349569160997,-35.542857142857144,-18794.556734693877,
-17.6,-248.97142857142856,30914.004897959185,-26582.050612244897,0,0,0,0,0,468760.8808150125,5678.341738868022,
-223819.250501689,2400.390075652725,15786.07567546272,-771.934801177197,-22477.99898750314,-2522.524934807821,
-80.5733644297714,-57211.28502587771,-88168.75352664854,373.93130952380955,-843.5357768227573,15136.159499242942,
6910.7297917335545,-14274.431350336537,-199258.04034013607,-1373.5261904761905,6838.750876795162,-624.1380952380953,
-13544.437180650038,2555.8380952380953,44300.662448979594,204.62857142857143,-1804.6619047619047,-19010.343219954648,
-12556.58290249433,-407.46666666666664,-9795.238941798942,-902.5235978835979,1761.7994497354498,10731.127292517007,
-126181.86358496714,1262.0121267994623,-72919.69275812479,-482.3099976189651,-15247.987182592835,1430.9008598373443,
345.47757330433205,1003.8352193775248,481.84673837615946,145779.10368197656,-112116.86928224922,107.12487693961388,
22689.82384501729,-28924.250493203268,-27069.132490294312,-8499.551529666922,-79749.07799697657,-972.25,
5818.743272864702,639.8,17804.70986394558,1271.3333333333333,28748.373681027966,-109.5968253968254,-733.7571428571429,
-22421.531972789115,-170.77643235071807,-187.0222222222222,-3726.8719133282943,166.7483154446964,1051.3776487780297,
3573.564081632653,-325977.4982344222,-3641.6906377975415,27541.658256101302,924.9365695063217,36867.50670985088,
3626.288332464252,79528.83515578244,395.82164058622186,-1482.1943289026988,-11747.57784539951,-13960.594528173597,
-463.833140667395,22230.485163586898,-11048.77451198801,-12952.129975716862,-15357.888124628602,20689.953499622072,
0,0,0,47.47539682539683,2107.614053001672,-91.01309523809523,-3700.5440259740258,-8.037103174603175,-98.84382887835268,
10.007936507936508,-152.12581689915024,123.69125815982959,KFRT_ZEROS_16,0,0,0,-9212.710889661543,17293.851886520533,
-2156.4942505560953,7351.332467883238,-3291.8218154761903,-63426.906935099294,3157.1547470238097,-5986.850548632584,
429.5886681547619,1567.5618277073456,-89.97916666666667,9350.920662681234,-68385.02103126503,-137.86857142857144,
-13383.682031746031,4.168571428571428,584.7399909297052,-634.850201058201,-1925.7945396825396,10445.86598941799,
1193.6,50464.48761904762,-932.2666666666667,-45643.01206349206,-96.0,-4063.8780952380953,406.4,9377.158095238095,
626.5498412698413,-44.8,106.30095238095238,102.4,15593.241913260461,-4657.43250958727,-6276.097637673045,
5661.033273877439,2008.2461368306713,54724.949348144306,-1889.8400205471587,-12069.743812100895,123.35230774442313,
5409.798833580751,77.3658304877928,2287.8571494350335,41758.68499923621,188.64047227040706,7750.692812620217,
21.019051539116745,-266.87893575207863,233.61196472663138,-1087.1602116402116,3927.184028218695,378.6666666666667,
16743.233015873015,-361.9555555555556,-17236.005925925925,51.2,797.4806349206349,199.46666666666667,5199.563174603175,
-1812.8186243386244,-40.53333333333333,-381.968253968254,59.733333333333334,6439.020846054593,-3219.2484288921255,
-4383.318904849131,11174.490048090202,2062.587579487355,70080.48718260643,-1906.9857282996702,-47785.894157541115,
60.815945155695424,1972.2888324422465,515.1410866470185,11868.45946217585,18360.183314620026,-8.719207655896057,
3397.2427914075456,144.66127114795955,-25475.293714285715,0,0,0,-90607.9277912916,-14.936507936507937,
-507.69708147231955,88.35793650793651,46.62380952380953,529.1105064247921,0,0,351911.6685863494,-18149.668004535146,
319183.5533880038,1726.654529478458,0,0,0,0,14313.52163265306,0,0,0,0,0,0,0,-150029.27782312926,4247.085714285714,
-4263.7558276643995,-226.85714285714286,19461.8502324443,-15163.778360004319,1190.402902494331,16546.2716076575,
153893.4146835704,22.157738095238095,772.9923383494812,-907.5977678571429,-785.0375,55586.586077097505,
75.41428571428571,10876.298594104308,-305234.6007840993,75355.15614213514,-662770.485645962,8750.696405302324,
-2314.9138624338625,2564.4129523809524,0,0,-9063.470204081632,0,0,0,156.8,-9285.241904761904,-44.8,-1787.0019047619048,
134423.57188208617,-9965.047619047618,25687.030083144367,5343.409523809524,8170.532811527433,10957.081403592125,
-1106.315061728395,-20577.93117973975,-19272.708207955086,-3.5712081128747797,-125.28888899068794,551.8393628747796,
549.4513227513228,-40422.23825480809,-62.173809523809524,-7812.4854119425545,-1889652.4572412125,-96482.73496672098,
278693.1231333165,-17822.63210872305,-771.6379541446208,854.8043174603174,0,0,-4611.548027210884,0,0,
0,52.266666666666666,-3095.080634920635,-14.933333333333334,-595.6673015873016,119594.5670143613,5560.914285714286,
-26460.57312169312,-5607.542857142857,3152.257859026503,7616.702909980923,-501.03867640883516,-8697.785016319638,
-43417.85839755581,-4.205577601410935,-146.4545962013687,288.06316688712525,411.48141534391533,-27884.318434534307,
-68.92619047619047,-5401.085563114135,1951658.24348308,39080.17922188173,59310.68887745731,9725.509627164487,
-169.60295772758357,-5499.877369614513,-14329.65237766718,-8143.831292517007,14593.683809523809,-507505.90204348636,
1082311.3274851528,8.99047619047619,-238058.36461375662,17211.06856538171,42779.38871050643,109377.0634739229,
-9868.904876795163,0,0,0,-19295.311746031744,1902.2857142857142,32545.52380952381,3223.657142857143,-5853.6,
-9080.282267573697,-56402.65142857143,KFRT_ZEROS_8,0,237801.71781666478,-19018.67474009267,-1035.0036465421083,
36619.722970517025,-5242.937570806609,1171566.2371578482,-2514351.345964462,15849.813333333334,735924.446936827,
-90303.49702913772,-190062.59674964787,-295631.62374344026,142231.30599870905,53302.61800312421,-5079.491611532232,
-60027.51162123601,93143.59461829175,4032.4190476190474,27584.483265306124,-8394.933333333332,-4201.333333333333,
-265838.2101284958,86113.71392290249,-2914.133333333333,-17512.41268631897,4004.949236583522,9489.755331821618,
1521.1618684807256,-15446.938993197278,17638.297058201057,-7959.454476190476,18888.202835978835,-430150.0005505964,
65377.39826920154,205432.65191014294,-48703.33216550693,-120618.08067013741,-1994165.070203985,1191009.9128261837,
-44492.97495273706,-583219.4106136251,173540.8671329548,434465.8596740924,560456.2868319094,16667.754920169038,
1017.5303419799291,43322.61216458128,224334.29822426688,-81037.37179138322,-3776.152380952381,-44036.135086923656,
4944.203174603174,19358.933333333334,433862.59833711263,-15644.279969765685,4295.111111111111,24273.46811388259,
-4397.79658755354,-8884.464197530864,3568.944955404384,24290.256786092214,-27079.55899823633,7050.776380952381,
-26074.727844797177,215203.24544672502,-27808.27857424726,-60768.60927095745,19866.40336102156,119249.48708641436,
1542148.8928935379,253036.33863734425,28871.00124209738,57515.319117272746,-117057.55245054114,-356586.5964027637,
-485033.64969844586,-231774.0097721037,-83361.3923727057,-58731.30796291074,-176338.0482200166,-503.75079365079364,
2494.5430587049636,560.6023809523809,-22811.994548203118,53.29087301587302,154.8914191804668,-93.09206349206349,
3498.861295036533,-18927.026125197553,0,0,0,-115933.37904761905,KFRT_ZEROS_16,0,0,0,-14495.68746031746,
-354885.6075686571,15904.44738095238,361803.9308219611,2041.4850396825398,86215.36446446323,-10190.036825396824,
-22868.83355605946,-135107.08459506632,2055.7257142857143,-25126.38490702948,-1574.3314285714287,250187.321478602,
-90537.27145146312,2595.8423219954648,35767.452892860216,-768.0,-3108.5714285714284,-1634.1333333333334,
-82188.51555555555,857.6,19432.106666666667,1286.4,41857.219047619044,-82773.65841269841,-665.6,-14019.535238095237,
294.4,-4629.827724867725,5128.825904761905,0,0,29080.525971825366,693055.755268863,-44499.88831490384,
-1057512.026888859,-4084.02190642186,-156611.5445096227,20246.223573607094,92004.83246340392,43694.18679670239,
-6577.969555170077,-5557.205338796385,2103.2113972108755,-77924.11137246998,229970.8997346579,-8558.670431846813,
-159834.05761375182,1945.6,29656.990476190476,2281.2444444444445,113628.02455026456,-938.6666666666666,
-21448.736507936508,-896.0,-37966.66920634921,126538.22645502645,1092.2666666666667,22031.928888888888,
-187.73333333333332,6173.103633156967,-6838.434539682539,0,0,-11736.217157025238,-280906.53345796803,
28361.246077720112,751143.5690737161,2620.113841131557,76110.10553893197,-6842.950279212749,-38462.03312685354,
166491.34817649217,4692.424168798198,42357.203373371245,424.28448625851513,-59004.19036715497,-141113.76070604328,
6796.729781137146,149525.49389769536,-553101.1627384961,-119.4920634920635,-4061.5766517785564,-46.074603174603176,
190.59047619047618,19254.988678622965,0,0,-19218.098322741505,31403.77252427089,-1694.0369136816823,4.561528011733794,
5678.016289272708,-3476.2550229636827,-89.68854669140383,48.71301541492018,28627.04326530612,0,0,0,0,
0,0,0,7728.501224489796,-6645.512653061224,1669.5995918367346,-511.33473922902493,-3779.3957823129253,
2588.1143310657594,0,0,1933707.7279974346,364.3174603174603,12614.056391580201,-1401.6722222222222,-4401.866666666667,
275891.3164955679,65.71428571428571,65566.3658956916,-35707.09274853292,2748.5519660324994,-17711.604012939366,
2339.7300695599424,4995.614775349149,6526.79534361181,3373.690239980588,-3549.026917757507,-65264.02612244898,
0,0,0,313.6,-18570.48380952381,-89.6,-3574.0038095238097,-4410.094376417233,-4274.967947845805,8321.17018707483,
-481.0404743008314,-5505.500085034014,-1456.9420993953138,-962.824126984127,1211.5352380952381,-2207582.2697208417,
-365.49559082892415,-12812.584085042921,3503.7101410934742,10765.693121693123,-789225.1649043725,-443.0095238095238,
-165657.05820105821,42561.216802836025,-35208.68829309947,16377.671433169839,-237.04684820530312,-13612.505213712617,
1044.3416543789813,-2057.8141656318217,2170.4653288590675,36126.18013605442,0,0,0,-418.1333333333333,
24760.64507936508,119.46666666666667,4765.338412698413,-5717.799501133787,-421.3015154950869,2127.4490192743765,
711.3240343915344,-1456.874298941799,-1008.3972883597884,-373.11661375661373,384.2793650793651,826639.234199185,
122.89241622574956,4285.897258500856,-2070.5379188712523,-6701.731216931217,499678.21695961885,394.20952380952383,
101136.75706727135,1743.7581811305913,-10110.39874794161,12691.807509208913,1220.3632473705702,-7397.301500535114,
-3930.4271825152864,-2015.943867303093,2160.554461596775,-38.03145422478756,30.922814539957397,-8.167619505714743,
0,132.27762660619803,83.83898073707597,0,0,-65859.34759670564,106847.3159356441,-43520.70952464719,3758.1219454964285,
84667.06981042691,-42329.768804717074,1108.73877276163,-1004.2920616596807,KFRT_ZEROS_8,-1135.0352834467121,
-7050.331428571429,6293.561360544218,-211.16281179138323,-15259.391020408164,8697.825487528346,0,0,1634.5529139696282,
-10053.767892736892,451.23484195054283,339.13248072562357,7544.591553287982,-927.27089934206,2347.874648526077,
67966.65317352337,137768.80064145563,-210470.95685477922,-1690.8608005151293,12114.723794376681,-128597.58471773205,
172408.72047681853,34630.55668233354,-28302.103338234956,1452.9828571428573,-208.44698412698412,-77.02857142857142,
433.2190476190476,-1063.0704761904763,0,-446.7504761904762,-9796.39785941043,-36796.9838851096,9628.39201814059,
-25376.210793650793,9626.15739984883,9885.843809523809,-20632.018745275887,-3381.719365079365,-2026.057142857143,
239.49478638795452,6134.968573909108,159.92975604725186,252.56385655771962,-5457.022851683883,562.3016374598848,
-1705.654686318972,-48341.98271086636,-234650.6274067924,19412.825487752678,91422.3530833981,-27055.05923142481,
-158921.1007765147,-219538.9515460445,-96094.62853763132,53658.46350573881,784.3352380952381,-356.44613756613757,
59.10857142857143,248.7568253968254,-354.3568253968254,0,-148.9168253968254,-3265.46595313681,59895.42288737717,
-441.1053665910809,35040.712562358276,-10234.073590325019,15563.2911866969,11737.753348450491,4717.660105820106,
4579.718095238095,1740.265128636839,2450.011617464372,90.37741443259883,623.5619123773905,-3597.347930629042,
293.569126514897,-1226.5380574452004,-32373.753797933987,192012.84493459144,86080.77973959496,-13757.81285632189,
16506.845194247137,212411.42802975292,89209.07778094875,61097.91026668129,-19108.757559508605,437.35766187956665,
-2365.878265649694,106.84463867701963,0,2406.8735848278707,-94.83099658718706,0,0,22003.112789704628,
-985.765306122449,-106420.43848592829,-287.55102040816325,-7769.216057562996,1978.265306122449,4085.039667815178,
-77.44897959183673,KFRT_ZEROS_8,22372.45804988662,231.9047619047619,9329.98185941043,-100.95238095238095,
-1703.2154195011337,-320.0,-6402.421768707483,291.42857142857144,-7197.506833963215,-2096.6425902563046,
3120.208670904052,-1157.8277732426304,16627.634698000413,-2874.6133108866443,6710.995736961451,213088.22553763093,
128031.57065202534,5437.774601998389,480493.04951468634,1557.103258460974,30715.392625090673,-3334.510551274972,
10412.40211064652,3010.0455711740074,3065.112380952381,-6233.925079365079,1645.4704761904761,742.1866666666666,
-1063.0704761904763,0,-446.7504761904762,-9796.39785941043,-78000.62346938775,-720.1071428571429,-28138.645918367347,
253.5,4133.45612244898,685.2857142857143,13636.389795918367,-1103.142857142857,16702.35973981324,-10948.296697927322,
-6391.341992225535,2288.0361958401722,-52404.8241617994,7151.678491898068,-17242.59894179894,-531624.6387814131,
-473399.98880748556,-8821.004582018757,-682707.8124240502,-3082.0612146718186,-46241.00039118508,-4695.183614561523,
-87885.93717350856,-7895.03259415336,-2730.2603174603173,9459.755343915343,-1776.5587301587302,-572.1803174603175,
1417.4273015873016,0,595.6673015873016,13061.86381254724,62696.635714285716,527.4642857142857,20067.988775510203,
-146.57142857142858,-2274.2357142857145,-300.85714285714283,-5916.251020408164,937.2857142857143,-6673.163204235371,
19333.804631270395,4526.66532231926,9.901618446411934,33662.726054192724,-4200.363074229318,10662.361300075585,
321301.4304332865,336541.1189822583,4406.244047363064,309782.30520313303,1930.461139199799,24639.18715383538,
6777.937753566141,81733.6925095482,5158.84693723961,-1705.0,89263.37467974203,-101244.20461171481,9.642857142857142,
-21699.88002473717,-56.785714285714285,-1652.8954854669141,-69.61309523809524,6857.440813735017,-13525.640534715474,
2140.2294819134004,4572.339605658136,5119.211896771407,6813.349628765792,-8288.591376309254,0,597.1428571428571,
8382.149659863946,17673.224489795917,0,1277.0068027210884,0,0,0,4232.274643343051,335.4903271784904,-761.7676864269517,
-3814.7420019436345,-1449.2146213151927,-270.7997667638484,1711.2696702299968,0,11750.8393339811,-186805.75394735666,
527967.8758539101,73.58035714285714,92238.4627043025,201.45535714285714,6238.897402597403,292.2075892857143,
-60835.10938375985,69577.70619634309,-4518.711535075406,-5301.749983839039,-19252.31570787892,-2740.340731670446,
15042.803844437245,-1555.6606258503402,-2448.6428571428573,-41155.66530612245,-56784.87551020408,0,-3735.2448979591836,
0,0,0,-3055.3983666990607,-3110.1072508368425,583.5994974624771,5694.205425979916,3932.8227271352985,
231.03609329446064,-4051.5595145232696,458.58307482993195,-22798.382284037572,-44397.48541793617,-837760.765214855,
-278.19642857142856,-124046.7866684336,-218.41071428571428,-7454.334322820037,-400.09017857142857,38907.23577108303,
-36529.13021286398,695.976051686283,-2362.297897563258,8553.970326458626,-3696.25471101033,-3030.96280819206,
1189.9681088435375,2181.214285714286,40010.91428571429,42836.93265306122,0,2585.938775510204,0,0,0,-1488.718860382248,
-1073.9791199654464,279.1740198682648,2321.9286977648203,1471.9647558578988,107.10089407191448,-1540.6609126444228,
152.86102494331067,13178.700097740297,159781.64828410078,415711.8570205474,206.11607142857142,53467.79836999735,
71.59821428571429,2843.460667903525,179.39330357142856,14758.590215203541,-23371.531492387432,1783.5118323795127,
7293.100397545261,9534.706346326891,-309.4169654824893,-7604.200416873628,977.1366167800453,-93941.86626239067,
85473.93301630493,3990.3118090918906,7194.686959939531,-21410.126560846562,30384.251646258504,7915.774479645826,
0,60407.166666666664,2029.3361904761905,-4742.977142857143,18511.51619047619,-19536.70380952381,-1613.2285714285715,
28284.860408163266,3742.0285714285715,10240.976715257531,-14174.001140265631,-761.7676864269517,4208.675063168124,
7267.654115970197,-1083.1990670553937,-6670.57209718173,0,-1124.9257142857143,1114.297142857143,1590.3542857142857,
-10823.04,-10961.371428571429,376.9714285714286,16444.9893877551,-366.34285714285716,380003.15652996436,
-171141.6600787532,-19832.480517726668,-46077.53734816254,24138.39695813987,-73203.10470834683,133155.5614319548,
-11137.425705215419,-87815.81660255899,-967.4509385773931,1729.2031666422165,-26625.369938187054,10624.067099401682,
-6255.178571428572,-221690.91884353742,1295.247619047619,-42632.006302559115,30859.14284850448,1898.6649320807687,
-13175.851516682864,-30218.689084980022,2850.6831486880465,4317.955897635245,-2073.5930340136056,5363.709461088418,
1434.500062721106,-1006.752318231275,6321.123746802704,817.2714285714286,-425.4214285714286,-12059.764625850341,
-303.70714285714286,-560065.6025120397,27222.32856984487,29638.47148313717,69373.23856804521,-10466.421479609833,
46116.50124119066,-390406.2810507145,18384.15218745276,20414.116232650806,1041.002657207308,2059.8603436746585,
-6470.801437777042,-12419.529812299534,5701.902380952381,140046.89891156464,-4282.248412698413,38636.49424295432,
-15947.299548644854,-1177.299578015333,10085.71302105604,27371.311462693015,-1875.2236345966958,6101.52030925386,
2764.7907120181408,-5525.083512970527,203.35652884354326,1253.866052653067,3147.7117251247105,9124.842857142858,
-183.69285714285715,-5847.142585034014,-60.53095238095238,280249.7769001188,59183.24065219739,-13836.70510686391,
-29371.85161228089,12158.427575999713,-3405.3877320663714,253083.84924882124,-6555.528804232804,5708.233937073688,
649.2658253156868,2791.381652676346,13230.450657415318,20312.90937956452,1934.3619047619047,51897.24170068027,
-1485.6087301587302,-49823.98530612245,-2542.0857142857144,6360.870566893424,443.45714285714286,15344.349569160997,
35.542857142857144,18794.556734693877,17.6,248.97142857142856,-30914.004897959185,26582.050612244897,
0,118035.25714285714,1201.3904761904762,-38070.857142857145,137413.94285714286,1145.3496598639456,279.0285714285714,
-2819.3284353741496,-297.8857142857143,-14805.039455782313,12.685714285714285,-5575.832380952381,214.28571428571428,
-235.2,6490.897414965986,-949.0938775510205,0,22349.28,5265.165714285714,-2681.9657142857145,-14219.337142857143,
250227.37530612244,4194.640476190476,-16018.949879062737,-117.20476190476191,-16604.95184429327,-2578.695238095238,
-68671.05156462586,-7.942857142857143,1320.490476190476,56415.24553287982,-14974.561587301587,407.46666666666664,
-246512.1971040229,-19985.39044722115,65548.13012851935,-383649.9376190419,-10927.03283446712,-161.91190476190476,
2369.0420861678003,999.2690476190476,21051.865487528346,631.6142857142858,14122.581587301587,-126.78571428571429,
-396.6,-14647.527256235828,959.0557823129252,-76.8,-71204.62482462586,-11269.691491292535,3450.6054634012903,
11590.186415782242,-130435.99517762661,-563.1880952380952,3389.0496900982616,-264.6690476190476,-10297.281557067272,
1916.1190476190477,29674.870355253213,187.43968253968254,-1467.5047619047618,-11236.33850340136,-11426.750687830689,
-297.24444444444447,94245.77819792788,39324.842030469845,-31315.68656370337,290572.2746885427,-3769.605351473923,
-84.97380952380952,1102.939410430839,366.18809523809523,8662.292879818595,209.12857142857143,5327.064126984127,
-66.07142857142857,-106.06666666666666,-5603.719909297052,425.14013605442176,-25.6,48859.13405188211,
6940.759448707507,2820.1044614966922,3774.212398004629,-83518.68334845049,-1057.2238095238095,6921.68268329554,
1005.9880952380952,26467.002743764173,1480.4619047619049,34075.437808012095,-175.66825396825396,-839.8238095238095,
-28025.251882086166,254.3637037037037,-212.62222222222223,34234.950990494115,-19604.608387738484,7427.157788653436,
-43191.21825571393,-27722.495238095238,-6154.971428571429,-337601.8960544218,14605.028571428571,300058.5556462585,
-8494.171428571428,8527.511655328799,453.7142857142857,38590.62349206349,-3804.5714285714284,-65091.04761904762,
-6447.314285714286,11707.2,18160.564535147394,112805.30285714286,0,-27448.434285714287,-306.6857142857143,
39355.39591836735,-486.6857142857143,-54795.28707482993,279.0285714285714,-2819.3284353741496,397.3142857142857,
16351.096598639455,248.22857142857143,28079.211972789115,857.1428571428571,-1222.4,-26190.95945578231,
-3796.375510204082,0,34108.65150386235,28090.685714285715,1358019.638276644,-24215.180952380953,-623700.9864852608,
28703.295238095237,-62720.900256991685,-10743.219047619048,-208526.71613000755,-4012.038095238095,38001.29306122449,
24094.32380952381,-4526.933333333333,487324.896266062,-288829.10621315194,5828.266666666666,51596.708195101935,
-3823.3142857142857,-158652.26448979593,781.4857142857143,122040.30548752834,-612.495238095238,7361.616689342403,
-1894.7809523809524,-50241.407709750565,-4398.628571428571,-112829.31229024944,-1897.142857142857,746.6666666666666,
22390.862947845806,10946.699319727892,-307.2,-31329.540603162197,-57156.45714285714,-1990828.7027664399,
-5271.83492063492,151698.31522297807,-31664.41904761905,111656.82309901739,20007.123809523808,298120.5251095994,
11218.514285714286,30411.924414210127,-28575.415873015874,-46373.86666666667,-1377010.7539833712,214462.68710506425,
-14725.68888888889,-20427.824260135912,5642.971428571429,141571.2043537415,-176.76190476190476,-65306.56362811791,
320.6095238095238,-4803.34947845805,1820.0380952380951,37919.92743764172,5423.542857142857,100520.4839909297,
1005.7142857142857,1177.6,16707.221768707484,-7846.487074829932,409.6,28663.83398664682,36733.71428571428,
992685.2963265306,15000.025396825396,173882.5704006047,11442.438095238096,-57724.495721844294,-9395.047619047618,
-124154.81614512471,-2128.7619047619046,12448.21381708239,10894.120634920635,39895.46666666667,884432.4184429328,
-39135.0470143613,8999.822222222223,127418.46965986394,-200129.09387755103,77127.68426303855,-6906.618117913832,
-147629.50462585033,72598.67201814058,-2242.4095238095238,2015.0031746031746,-840.8507936507937,4652.571428571428,
-213.16349206349207,0,-4838.5142857142855,184.2984126984127,0,0,977.3714285714286,12812.8,-12309.942857142858,
907.4285714285714,29210.057142857142,-16988.342857142856,KFRT_ZEROS_8,0,0,-225304.62344598366,388012.24437224556,
43263.40544461252,-35002.785621209296,219207.08115428538,-301420.62456854054,-63617.78952380952,57982.74984126984,
10384.276825396826,11849.112380952381,-8165.940158730159,1340.9828571428573,-31231.885714285716,5606.688888888889,
-12635.885714285714,-406690.14494331065,73123.08571428571,-17536.495238095238,44484.8,-21373.638095238097,
-18246.933333333334,39860.19047619047,6536.533333333334,3072.0,-6668.8,11682.133333333333,-3430.4,-1657.6,
2086.4,0,876.8,19226.57523809524,345103.4883470666,-25070.187640430177,-269236.11696149467,71290.5284348922,
307877.3666256661,385930.9398668839,177999.55325961535,-116322.10388730146,-27313.857351472994,-94.5149097849273,
16336.08762568744,-3382.9027317006453,99801.11746031746,-14014.840564373897,32522.666666666668,1014590.6106727135,
-116543.84761904762,1396.063492063492,-62181.485714285714,22430.17142857143,-30353.574603174602,-22243.657142857144,
-9124.977777777778,-7782.4,6229.333333333333,-17828.977777777778,3754.6666666666665,1390.9333333333334,
-2781.866666666667,0,-1169.0666666666666,-25635.43365079365,-300901.61596820754,-165317.95175041776,90461.04404040746,
-38902.03850865795,-396916.8839323917,-156320.7168875269,-113444.98431088045,46944.86862810095,11837.987062399028,
-23431.99408854073,-10480.455364526228,-19.118897415012803,-64221.15555555555,8282.151675485009,-20120.380952380954,
-612692.4896749811,7438.614556645169,-8437.017050976234,6709.871580233825,-436.38659922843595,-5635.834768972524,
-2050.0010086285597,95.30592918985776,242.90849824778397,36034.65823129252,-60695.32789115646,3095.038117913832,
85.66796485260771,-10283.542823129252,6071.00664399093,182.02619047619046,-94.95079365079366,698.5124716553288,
1472.7687074829932,-225.8265306122449,-179.98299319727892,1520.7721088435374,438.18027210884355,0,0,-14237.028571428571,
12981.828571428572,-3226.457142857143,886.9142857142857,7484.057142857143,-5084.171428571429,0,0,-15418.347976338679,
44032.65632115917,-16565.060305570998,2563.697636609834,34731.507830969334,11089.055873865775,89.07976287105751,
1197.3356389146568,74971.22691927303,-5844.350981768544,32833.19785663932,-4800.78015130545,-9403.869018831741,
-11356.683477736044,-6314.309494047619,6583.643630952381,-3429.638775510204,-4732.072959183673,-379.3247448979592,
448.8482142857143,-5488.125765306122,-1359.279336734694,0,0,7726.309523809524,8389.842857142858,-16490.757142857143,
1248.2761904761905,10807.238095238095,2747.052380952381,1864.5333333333333,-2387.2,-4135.025145372232,
-69916.74710123791,1771.9546815883716,-5378.155672103972,-62123.893642026786,-17822.74929123994,-882.965590213358,
-5088.5510551948055,-86166.85707063923,68401.20964554044,-30707.804649705875,964.6199952379302,25524.572351368057,
-2524.0242535989246,3779.6800410943174,-4016.4922736613426,3334.2428571428572,3569.7443877551023,982.5176020408163,
-257.0165816326531,4519.379846938776,994.7640306122449,0,0,10783.34761904762,846.2841269841269,-4236.109523809524,
-1279.6,2850.1555555555556,1944.5,723.9111111111112,-757.3333333333334,13616.45368353901,34714.204751712285,
9591.838752748346,3471.0270094983507,33799.03215653844,8861.443458610463,744.8954516465677,3863.3820674860854,
-6435.827497066042,19806.32062081379,-24408.485206098634,-1849.8731390126434,14056.163528134224,7283.381275595083,
3813.9714565993404,-4125.17515897471,66.55555555555556,-18.99047619047619,16.07420634920635,0,-313.76190476190476,
-176.71587301587303,0,0,15076.198095238095,-69273.8692063492,-2705.7815873015875,-80542.88888888889,26048.93841269841,
56183.269841269845,-11968.454603174603,-5654.476190476191,KFRT_ZEROS_8,-11333.241904761904,86011.48952380952,
-1485.7295238095237,1499.9009523809523,14615.161904761904,-14216.076190476191,-74230.85714285714,1763.2,
-3668.922380952381,19808.963333333333,-859.1773363095238,-795.1771428571428,-14473.32142857143,1815.1955357142858,
-4474.171428571429,-130512.39909297052,721.8349147676055,135353.5770640725,1289.9345847698576,117087.75547007864,
-14165.422799202242,-97852.81243386243,-21642.79419409333,22282.84126984127,-2707.2,270.93333333333334,
192.0,-800.0,2086.4,0,876.8,19226.57523809524,5417.409189296958,-46512.38061786839,-1912.666750294808,
-7151.612614784557,-1089.695238095238,9367.384126984127,40285.625396825395,-5094.266666666666,138.0582120623179,
-12368.018991996496,-246.70461548884626,-296.6238408843625,10488.277513227513,-1103.6787257495591,3247.5476190476193,
92659.23331821618,-12253.347268086472,45667.586760147205,-1388.0035429430773,-27218.821643534407,16559.373083066046,
8863.930687830687,-57944.234981715555,-10196.279365079365,-1491.2,653.5111111111111,-102.4,-471.46666666666664,
695.4666666666667,0,292.26666666666665,6408.858412698412,-6855.069741133818,-26382.081581617505,-271.1420384580577,
7366.7780172940365,-12166.457142857143,4702.0253968253965,32856.97777777778,-1894.0,-3033.4626124401325,
-5047.433438249273,-121.63189031139085,-1098.3996929932002,6947.196296296296,-576.1263337742505,2359.0238095238096,
62478.077883597885,-16315.588198517993,-98630.26729354687,-865.6877670875824,-7610.978582764917,-27083.87917275269,
32658.94523809524,90467.22981072952,-11657.15238095238,9491.352380952381,-8654.55238095238,2150.9714285714285,
-591.2761904761904,-4989.371428571429,3389.447619047619,0,0,98087.14781557067,-153807.3188208617,129025.6496447468,
-12441.702796674224,12348.823703703703,80927.10385487528,-48046.21097505669,-88.74074074074075,-2001.3714285714286,
249.14285714285714,-502.62857142857143,397.18095238095236,488.45714285714286,-372.03809523809525,0,0,
-18799.314285714285,29197.485714285714,-2200.9142857142856,-8299.657142857142,-11308.952380952382,-17309.10476190476,
18982.704761904763,0,-16643.596825396824,3310.4666666666667,8340.238095238095,156.27301587301588,-1726.9968253968254,
-5592.853968253969,-1243.0222222222221,1591.4666666666667,-340448.537929499,244873.56029808384,-45216.14772151018,
32193.548725364173,6954.259013979238,7792.467975691393,-99961.63589236404,4891.896507936508,5291.771428571428,
-341.8095238095238,567.2285714285714,-1332.3587301587302,404.9428571428571,215.8825396825397,102.4,38.4,
152862.19047619047,-143142.71746031745,5149.326984126984,-12329.269841269841,29730.330158730158,-11186.457142857143,
-10301.746031746032,3609.6,3253.746031746032,4687.22962962963,-7602.536507936508,352.89206349206347,5709.664550264551,
750.9174603174603,862.8148148148148,-1048.1777777777777,184360.88993023097,-67982.59842979707,-71991.14720912024,
-15577.367771270792,-7045.7418574551375,-91201.61286072058,114889.14276085232,-184.07761608309053,1986.2984126984127,
-141.61904761904762,244.92380952380952,-488.25079365079364,80.70793650793651,113.2984126984127,34.13333333333333,
12.8,43022.26666666667,-56624.37248677249,3788.4126984126983,10873.739682539683,19526.30476190476,-1128.378835978836,
-14377.796825396825,1988.2666666666667,9175.196825396826,422.57037037037037,-2579.1492063492065,-1341.3174603174602,
1980.8116402116402,1409.631746031746,516.7407407407408,-492.0888888888889,225220.3372067255,-210872.65029329213,
-3958.324772327785,16237.475755340229,47939.184401242914,-26408.42749441838,8581.10332942139,4044.6168165868435,
1387.2010582010582,-2474.211111111111,-77.26798941798941,25.32063492063492,-45106.25608465609,-359.6021164021164,
-60694.60105820106,1748.4878306878306,418.3492063492063,-588.8828042328042,0,0,106673.06666666667,-311787.2761904762,
-3203.7079365079367,-314760.6857142857,0,0,0,0,9543.923809523809,0,0,0,0,0,0,0,-12383.329523809523,86862.99428571429,
-14040.441904761905,-59598.08,-25269.781984126985,2095.3875793650795,620.7369246031747,-26411.95111111111,
76330.87671957671,517.063492063492,98459.24603174604,19811.27261904762,19297.761904761905,803.9112103174604,
5965.561904761905,7108.038095238096,-232985.54358115338,1007436.6244637031,53294.37452592306,657365.8589440611,
18594.133333333335,-16403.911111111112,-1698.1333333333334,-361.24444444444447,-5846.901587301587,0,0,
0,-2781.866666666667,0,-1169.0666666666666,0,25857.179081723545,-128477.703457959,30052.51064344676,189878.99953233564,
19990.602396627823,-5692.271017726011,2572.6521962837965,16490.69198932866,-7197.278424456203,-72.12957084068195,
-18528.71240446796,-14364.696090534979,-13984.370017636684,-92.14307025279247,-4330.063492063492,-4683.692063492063,
158674.98050929306,-887707.445457806,-104866.24541458624,-251322.07519447434,6146.844444444445,-6218.903703703703,
270.22222222222223,-871.3481481481482,-3009.4031746031746,0,0,0,-927.2888888888889,0,-389.68888888888887,
0,-21470.246817959433,36429.90979579718,-18508.691863220018,-130291.0241383523,25956.592275458344,-18184.615226073278,
814.731518641728,6729.911250999031,-23403.80781893004,-94.81328630217519,-19364.101881246326,-6924.725734861846,
-9262.928395061728,-141.84829879482658,-3145.3650793650795,-2351.0126984126982,-40358.90085485177,186873.2978081315,
52278.95570063596,-91293.20264131764,73926.65396825397,278873.2444444444,124501.0692063492,7594.666666666667,
-1303.1619047619047,-17083.733333333334,16413.257142857143,-1209.904761904762,-38946.74285714285,22651.123809523808,
0,0,-53761.38352229781,-117847.73877551021,284931.04858654574,12893.55888133031,73195.82476190476,-28432.152380952382,
-110727.31428571428,-4471.771428571428,4285.561904761905,498.2857142857143,817.8285714285714,-1059.5047619047618,
1297.8285714285714,-744.0761904761905,0,0,99514.5142857143,-87050.05714285714,579.6571428571428,-15852.8,
-90956.40401029961,-1029225.0243386243,-849551.6372770756,16461.663492063493,-91908.72380952381,40964.0126984127,
-74908.49523809523,28648.584126984126,64573.815873015876,-76542.12063492063,-8715.377777777778,-4096.0,
-450935.9854050325,925218.4669940661,-668429.8835306999,151380.42992996986,-137591.22185360515,65989.6888888889,
272522.7682539683,19296.30476190476,-2773.7396825396827,-1724.952380952381,10195.504761904762,5052.749206349206,
-2083.961904761905,1633.320634920635,204.8,1843.2,-279664.30476190476,39772.39365079365,13656.126984126984,
77375.44126984126,83545.44160843252,1228482.471957672,1376211.251001007,-41113.346031746034,250115.50476190477,
-26968.36402116402,152417.21904761906,-53352.33015873016,14058.226455026455,84438.45079365079,21086.814814814814,
16315.733333333334,1001676.9373610313,-2485465.4275695155,438538.3978646123,-297522.6490397483,54474.1980270291,
-37440.20317460317,-160924.85079365078,-17778.590476190475,-3920.457142857143,1414.095238095238,-15047.923809523809,
-4853.434920634921,471.36507936507934,-854.9587301587302,-273.06666666666666,-2457.6,252584.43174603174,
121340.27513227513,-19625.244444444445,-67466.76825396826,-76436.8906310582,-478013.3587301587,-650290.0797556775,
14102.95873015873,-159312.25396825396,3275.5132275132273,-97956.57142857143,25053.460317460318,-40000.067724867724,
-30513.168253968255,-12439.703703703704,-12834.133333333333,-341523.5729601639,1750410.0150468831,-60918.054598756746,
147197.91246920096,56005.943340891914,533677.5836734694,-339782.5857596372,2242.2687830687833,1317.2169312169312,
-14319.342857142858,151.58042328042328,-12406.857142857143,-246322.96296296295,-2876.816931216931,-121389.20211640211,
13889.610582010582,12902.704761904763,-1177.7656084656085,0,0,15189.333333333334,-34167.46666666667,-2606.3238095238094,
0,0,0,0,0,19087.847619047618,0,0,0,0,0,0,0,-153429.77335118855,-1034699.3183259881,600812.3291892898,
-27691.40486772487,-172608.7741798942,174993.07746031747,38779.12391534392,-31597.633015873016,875134.3407407408,
8553.989417989418,396055.5343915344,-2513.678306878307,83285.02857142857,3366.542328042328,33695.695238095235,
14216.076190476191,57056.20317460317,46763.9873015873,-194994.89523809523,17783.466666666667,-204.8,-29428.62222222222,
8243.2,-31152.355555555554,-42888.0253968254,0,0,0,-5563.733333333334,0,-2338.133333333333,0,307352.7029463638,
66853.83370781381,-920275.968925511,72836.95293726132,349490.8223590826,-454236.68529823865,-73806.94542235721,
252.03975942647278,-1007070.0510288066,-8246.172369194592,-425469.5905937684,-50769.71475602587,-266136.3132275132,
-3070.2290417401528,-86727.11111111111,-32994.84444444445,-63763.09841269841,-3722.835978835979,310783.59365079366,
-16611.555555555555,10103.466666666667,40740.02962962963,-9216.0,47543.94074074074,23250.08253968254,
0,0,0,7418.311111111111,0,3117.511111111111,0,-128678.1929127274,440847.87133444735,802404.3092485535,
-31567.96549973074,-154364.8870647066,303565.96431299543,37893.15524470282,62485.317569441955,377964.91663727217,
2606.9258083480304,150931.4276308054,39238.193062904174,171256.4148148148,900.4152851263963,53654.34920634921,
18720.101587301586,-15454.880952380952,2701.5476190476193,8034.714285714285,-15951.42857142857,3380.1666666666665,
527.1428571428571,20331.061224489797,-2294.285714285714,-67117.37414965987,-695.7142857142857,-27989.94557823129,
302.85714285714283,5109.646258503401,960.0,19207.26530612245,-874.2857142857143,1412.3809523809523,195.23809523809524,
1171.4285714285713,2091.4285714285716,2021.904761904762,287.14285714285717,6441.632653061224,287.14285714285717,
6441.632653061224,21.428571428571427,435.1020408163265,21.428571428571427,435.1020408163265,128.57142857142858,
2610.612244897959,128.57142857142858,70335.21726190476,-9266.193452380952,-23511.967857142856,76935.64285714286,
582.8934523809523,-102.10714285714286,-35674.23163265306,10972.0,307560.87721088436,2877.464285714286,
112840.98537414966,-1041.9285714285713,-17074.912585034013,-2887.285714285714,-57505.82244897959,4312.285714285715,
-4131.214285714285,-571.0714285714286,-3426.4285714285716,-6117.428571428572,-5914.071428571428,-839.8928571428571,
-18841.775510204083,-839.8928571428571,-18841.775510204083,-62.67857142857143,-1272.6734693877552,-62.67857142857143,
-1272.6734693877552,-376.07142857142856,-7636.040816326531,-376.07142857142856,-100335.58928571429,10078.017857142857,
20003.97857142857,-114252.42857142857,-17387.817857142858,-2236.1785714285716,-8063.797959183674,-16202.25,
-440933.55306122446,-3805.3928571428573,-145892.5775510204,1137.5357142857142,17950.402040816327,2582.3571428571427,
51021.88163265306,-6497.357142857143,2860.0714285714284,395.35714285714283,2372.1428571428573,4235.142857142857,
4094.3571428571427,581.4642857142857,13044.30612244898,581.4642857142857,13044.30612244898,43.392857142857146,
881.0816326530612,43.392857142857146,881.0816326530612,260.35714285714283,5286.489795918367,260.35714285714283,
45596.49107142857,-3493.848214285714,-4409.582142857143,53477.357142857145,13626.948214285714,1839.857142857143,
24051.13163265306,7553.25,201134.2132653061,1625.7857142857142,61085.04795918367,-396.32142857142856,
-5941.625510204081,-642.2142857142857,-12462.263265306123,3072.214285714286,-1791.4285714285713,-25146.448979591838,
-53019.67346938775,0,-30575.93650793651,30049.52380952381,-10806.190476190477,61819.52380952381,-13520.666666666666,
7311.9047619047615,50605.269841269845,-3712.3809523809523,3647.6190476190477,9251.42857142857,-2108.5714285714284,
-1211.4285714285713,360.0,8532.244897959185,2610.612244897959,0,-3476.8253968253966,-9158.095238095239,
-780.952380952381,-5649.523809523809,-8087.619047619048,-293.3333333333333,-2176.5079365079364,-468.57142857142856,
-1531.4285714285713,-468.57142857142856,-1148.5714285714287,-85.71428571428571,9497.357142857143,157145.68979591836,
225984.91224489795,0,96194.29682539683,-180677.33333333334,37064.77380952381,-281340.86904761905,-2331.5738095238094,
-30708.559523809523,-213534.7634920635,11361.380952380952,-24807.190476190477,-39521.57142857143,408.42857142857144,
4167.714285714285,-1053.0,-24956.816326530614,-7636.040816326531,0,10169.714285714286,26787.428571428572,
2284.285714285714,16524.85714285714,23656.285714285714,858.0,6366.285714285715,1370.5714285714287,4479.428571428572,
1370.5714285714287,3359.5714285714284,250.71428571428572,-14942.57142857143,-268456.5551020408,-306501.46530612244,
0,-92679.45714285714,303288.0,-40312.07142857143,401342.35714285716,69551.27142857143,41143.92857142857,
287224.65714285715,-10469.142857142857,43898.57142857143,53701.71428571428,8944.714285714286,-4550.142857142857,
729.0,17277.79591836735,5286.489795918367,0,-7040.571428571428,-18545.14285714286,-1581.4285714285713,
-11440.285714285714,-16377.42857142857,-594.0,-4407.428571428572,-948.8571428571429,-3101.1428571428573,
-948.8571428571429,-2325.8571428571427,-173.57142857142858,7272.642857142857,137310.5387755102,133797.28775510204,
0,26713.414285714287,-153576.0,13975.392857142857,-182385.9642857143,-54507.79285714286,-17776.60714285714,
-124512.81428571428,2773.285714285714,-22892.14285714286,-23478.428571428572,-7359.428571428572,1585.2857142857142,
9177.142857142857,2782.8571428571427,0,0,59241.45124716553,37172.879818594105,-109427.21088435374,-9348.163265306122,
658.6394557823129,-98486.12244897959,101253.74149659864,-280.0,-22880.95238095238,-1822.857142857143,
-6967.936507936508,-3477.063492063492,-1148.5714285714287,-85.71428571428571,0,0,-8605.714285714286,22786.031746031746,
9959.36507936508,-1922.5396825396826,-7424.761904761905,18502.85714285714,7295.238095238095,0,1375.2380952380952,
0,0,0,-43888.0,-11509.857142857143,0,0,-170068.47428856508,74735.14929420137,495294.5141541743,36412.85995916296,
22389.85703388932,522590.73458490975,-234229.25678553976,15785.857142857143,96756.28231292516,6789.0,
26799.853741496598,13494.64880952381,3359.5714285714284,250.71428571428572,0,0,11644.285714285714,-80176.57142857143,
-30044.85714285714,4709.714285714285,16235.142857142857,-59603.142857142855,-39256.28571428572,0,-4022.5714285714284,
0,0,0,64809.0,15221.57142857143,0,0,55428.002089971196,-417263.8754610492,-704511.1268601435,-53422.69012544961,
-104583.95707922829,-838230.5774873915,9932.844209948733,-44345.05714285714,-129237.73469387754,-7953.428571428572,
-32884.5918367347,-16764.45,-2325.8571428571427,-173.57142857142858,0,0,1303.7142857142858,64872.0,21432.85714285714,
-2628.0,-7444.285714285715,45059.142857142855,39582.0,0,2784.8571428571427,0,0,0,-30213.0,-6503.142857142857,
0,0,71874.21048402309,319285.3125248394,319747.7926928152,27805.73759077438,90482.00717729934,419010.62350382993,
141975.7083256085,30307.885714285716,55252.744897959186,2950.714285714286,12997.744897959185,6731.582142857143,
9399.657142857142,-14598.742857142857,1100.4571428571428,4149.828571428571,5654.476190476191,8654.55238095238,
-9491.352380952381,0,-99514.5142857143,87050.05714285714,-579.6571428571428,15852.8,-15189.333333333334,
34167.46666666667,2606.3238095238094,0,5288.914285714286,282.2857142857143,-830.2476190476191,-4751.92380952381,
-1763.2,-249.14285714285714,2001.3714285714286,0,12419.42857142857,-17470.85714285714,-830.2476190476191,
5257.523809523809,8943.542857142857,-996.5714285714286,-8571.12380952381,0,-80541.8380952381,86452.3873015873,
-4505.368253968254,-2737.1174603174604,-22282.84126984127,-3310.4666666666667,16643.596825396824,-1804.8,
391598.24761904764,-144293.30793650795,-13906.71746031746,-87970.71746031746,-32923.32698412699,-81928.0253968254,
183817.44761904763,-17783.466666666667,-3989.5142857142855,-4061.285714285714,817.0698412698413,7378.034920634921,
5094.266666666666,341.8095238095238,-5291.771428571428,588.8,-54348.49523809524,39233.52380952381,2358.9587301587303,
-16839.2126984127,-38592.60952380952,3449.904761904762,5547.479365079365,-2662.4,50930.44761904762,-47320.4582010582,
1497.5269841269842,-4223.469841269842,10196.279365079365,-4687.22962962963,-3253.746031746032,1399.4666666666667,
-586597.2317460318,-42334.357671957674,35640.33015873016,128002.99682539683,82226.69206349207,53936.72804232804,
-500231.00952380954,31732.62222222222,-1917.4952380952382,-1385.126984126984,364.6063492063492,2987.336507936508,
1894.0,141.61904761904762,-1986.2984126984127,196.26666666666668,50385.67619047619,-21252.06349206349,
-1669.2825396825397,13105.574603174604,35557.18095238095,-2828.190476190476,7840.914285714286,3549.866666666667,
19593.638095238097,-29697.313227513227,2258.8126984126984,8424.20634920635,11657.15238095238,-422.57037037037037,
-9175.196825396826,1190.4,302970.10793650796,100088.21164021164,-21294.526984126984,-54361.19365079365,
-28205.91746031746,-6551.026455026455,318624.50793650793,-13061.68888888889,2582.8309037900876,-10950.855523161646,
-4369.848720440557,752.7071590540978,2744.1243926141883,-8433.854227405247,-4638.283770651117,0,12908.57142857143,
-34179.04761904762,-14939.047619047618,2883.809523809524,11137.142857142857,-27754.285714285714,-10942.857142857143,
0,996.9193391642372,996.9193391642372,67.33722060252673,67.33722060252673,404.02332361516034,404.02332361516034,
1320.466472303207,0,3468.5714285714284,3468.5714285714284,234.28571428571428,234.28571428571428,1405.7142857142858,
1405.7142857142858,4594.285714285715,0,-3308.713824101069,49811.00540168448,17612.916188856496,-2493.115638160026,
-8003.1284742468415,35870.43760932945,27250.459135082605,0,-26906.428571428572,157912.47619047618,60240.619047619046,
-9714.095238095239,-34084.142857142855,118564.71428571429,74421.57142857143,0,-2915.9890670553937,-2915.9890670553937,
-196.96137026239066,-196.96137026239066,-1181.7682215743441,-1181.7682215743441,-3862.3644314868807,0,
-10145.57142857143,-10145.57142857143,-685.2857142857143,-685.2857142857143,-4111.714285714285,-4111.714285714285,
-13438.285714285714,0,-4038.0008746355684,-71029.74868804665,-22767.066763848397,2589.5848396501456,6765.522157434402,
-48565.472011661805,-45242.37638483965,0,5365.285714285715,-227718.42857142858,-77901.85714285714,10321.285714285714,
31407.428571428572,-161105.14285714287,-131695.7142857143,0,2018.7616618075801,2018.7616618075801,136.3578717201166,
136.3578717201166,818.1472303206997,818.1472303206997,2673.9446064139943,0,7023.857142857143,7023.857142857143,
474.42857142857144,474.42857142857144,2846.5714285714284,2846.5714285714284,9303.42857142857,0,4863.575728862974,
32269.290743440233,9530.733017492712,-842.442638483965,-1466.1157434402332,21169.290962099127,22762.247667638483,
0,8979.42857142857,104331.85714285714,32623.714285714286,-3467.5714285714284,-8319.857142857143,70435.28571428571,
68676.42857142857,0,-25313.43537414966,24621.530612244896,-21257.04081632653,1725.3061224489795,15402.959183673469,
5914.591836734694,-317.94642857142856,-789.4642857142857,-171812.85587301588,543994.8872562358,-6887.030566893424,
415787.5497505669,-46006.97106575964,-453129.6355555556,-294952.1803900227,-16272.761904761905,-1823.8095238095239,
-4625.714285714285,1054.2857142857142,605.7142857142857,-4588.571428571428,-1391.4285714285713,0,0,9796.714811791384,
-111118.28491609977,17833.018340136055,109327.63022222223,-110060.64007256235,43343.24244897959,174673.07247165532,
7019.802993197279,58557.31419638494,-130647.68364622744,54680.79750953361,-9342.619550765845,-98465.72289862965,
-32626.647611990335,-271.34598214285717,-3860.6383928571427,359619.1993419509,-1628694.6999056241,-53413.86990025473,
-669597.5970825895,-41973.47435707107,1665000.359425548,1695917.3684621972,-719.2983219954649,9814.07142857143,
14900.785714285714,275.7857142857143,-1521.0,16781.14285714286,4320.642857142857,0,0,-24118.652431183094,
137541.45532391896,-39044.98779411474,-336172.7964713634,195464.96182185726,-100807.37523809524,-430780.6843839758,
-29594.11664399093,-2483.211052487183,209557.64437184788,-10849.287115895999,18492.36728803091,179853.0904351244,
52926.027492112546,2870.0758928571427,16448.0625,-232005.82094049247,1288122.7258903952,137399.33305984054,
-122547.26060213904,640.4743941355051,-1982408.7563416478,-2601439.1295460844,26363.873378684806,-9895.5,
-11264.785714285714,-2516.785714285714,879.4285714285714,-13943.57142857143,-3164.785714285714,0,0,27056.084670652795,
-17184.008692914853,25189.073563732738,227629.14443296933,-68891.56012931938,57355.180408163265,255299.1946787604,
26979.172426303856,-35493.92708140212,-104752.65587595748,-27356.83242839853,-11582.766835198794,-99197.22018350057,
-26437.464284178386,-2432.7120535714284,-12493.888392857143,56933.62452281856,-194183.75152610242,-73121.32848293835,
377141.28611798986,103852.73264867073,770429.080090703,1199665.5242403497,-4966.954376417233,4540.1411337868485,
28201.325714285715,-25174.24544217687,844.6512471655329,61037.564081632656,-34791.30195011338,0,0,-24789.441850340136,
124702.35435827664,3888.4464580498866,123524.0146031746,-36595.0725260771,-89148.63628117913,925.0580680272109,
9397.278367346938,-6547.739863945578,-949.0938775510205,-1096.966530612245,1650.7668027210884,-2133.918911564626,
1103.0878911564625,0,0,14765.721832199546,-131645.16890702947,2416.0189387755104,363.2434648526077,-25101.756371882086,
21671.621224489794,116176.39909297052,-2787.9161904761904,136100.05454270597,-67663.98766439909,125582.1220861678,
-37698.51404383976,-102714.85823129251,118422.4648223734,13526.87746031746,8104.228571428572,-5019.6010694549095,
-240130.0146855671,-1848.8321580261995,-173259.20766728866,9720.179760953122,155311.33075207862,70091.64760676003,
-35952.6635600907,4238.233832199547,2736.674829931973,-15666.233469387755,-7740.148390022676,3265.5354195011337,
-2478.3615419501134,-313.0514285714286,-2817.462857142857,-5899.999039132564,71022.87631804413,3030.01739819116,
8907.538096895763,3620.818170823885,-14345.60462585034,-63875.324746787606,7744.445079365079,-382531.3932577475,
43014.664368858656,-257333.92689342404,71700.77557067272,-19444.254089191232,-131957.44991685564,-32710.56931216931,
-29240.56380952381,19826.48642706105,-61674.628602977355,2223.1122529463914,39958.34920983595,-22280.073416851086,
-14905.348019652305,79653.8158529889,16143.245124716554,5989.44798185941,-1961.621768707483,22838.474013605442,
7385.501315192744,-560.4136054421768,1343.4369160997733,417.40190476190475,3756.617142857143,12284.490583831599,
39592.785485707325,615.8526081650049,-12412.53384777196,19555.83888133031,-7189.82612244898,-51290.55280423281,
2891.2501587301585,245571.1395313681,-3726.0432350718065,163001.32426303855,-33550.793046107334,61692.75114134543,
48294.45030990174,19288.042328042327,22075.489523809523,31132.76986963258,156072.78182698975,1799.1623921615962,
6635.091568254517,47229.86686224717,-51121.15597505669,-149659.99998582603,18259.91911564626,-15457.002448979592,
13291.025306122448,-3339.199183673469,1022.6694784580499,7558.791564625851,-5176.228662131519,0,0,184567.3992946635,
115305.68252476171,-458529.22957847995,-33609.129740685115,-69629.89555884076,-854778.5274851528,526874.7807736452,
-3498.861295036533,3245.448707482993,-474.5469387755102,782.8865306122449,-622.5556462585034,-728.8892517006802,
551.5439455782313,0,0,-168800.9480272109,150029.27782312926,4263.7558276643995,19295.311746031744,-32545.52380952381,
56402.65142857143,9080.282267573697,0,27522.639909297053,-5215.636349206349,-12520.254659863946,-683.1441761148905,
2723.319353741497,8641.656806500378,1925.648253968254,-2423.0704761904763,226038.878655857,-1242129.5009725145,
1083955.1811964784,-167321.1784203433,222875.33733664037,1683767.6548382337,-1102150.405131645,57580.05467170572,
-8003.504580498866,479.5278911564626,-860.3655782312925,2029.530566893424,-610.8475736961451,-337.84902494331067,
-156.5257142857143,-58.69714285714286,484850.7769614512,-100498.10648526077,-25687.030083144367,-101457.39779289493,
-48023.7264399093,-77027.13614512472,294375.8710808768,-24520.89904761905,-5388.094331065759,-7227.804973544973,
11527.076757369614,-355.19845049130765,-8708.099145880575,-1234.9386470143613,-1335.9407407407407,1595.8146031746032,
-786258.5966863726,3708281.1119028097,-688676.6550792307,379599.568741875,-430929.54107666534,-155302.60390202142,
1877205.0192543392,-133618.87791850592,-3028.4402721088436,212.57006802721088,-373.77591836734695,745.6830385487528,
-122.62816326530613,-173.8990022675737,-52.17523809523809,-19.565714285714286,-428968.2663038549,-166641.1634164777,
26460.57312169312,90273.39126228269,63892.25360544218,3528.842932728647,-479163.3830990174,21842.08253968254,
-14464.039274376417,-630.032962962963,3881.122120181406,2168.331107331822,-3036.376761148904,-2190.6935789871504,
-798.4084656084656,748.9930158730159,123813.204922526,-2704436.6495863404,68862.09037508321,-201940.742708006,
141825.73660443438,-688646.2379167597,-1536102.7594767315,53385.30563388297,-2494.5430587049636,22811.994548203118,
-154.8914191804668,18927.026125197553,390148.62940516276,4061.5766517785564,182725.08132389656,-21546.303416019608,
-19254.988678622965,1618.4961490185299,0,0,-162093.87226517196,251888.5946186844,-199518.55302061103,
18062.74318762618,0,0,0,0,-28627.04326530612,0,0,0,0,0,0,0,28284.860408163266,-49823.98530612245,6360.870566893424,
15344.349569160997,260866.41584076593,-296508.42032763007,-52141.50222410041,16773.140722050437,-1390532.6168863236,
-12614.056391580201,-601245.7135527611,4468.088002931812,-133021.0775840033,-4894.052572207334,-53687.96589569161,
-21671.621224489794,558360.245031736,-423092.77746202686,73825.83954678853,-43095.562510433745,3999.4514285714286,
45546.95111111111,-11934.72,49871.40063492063,65264.02612244898,0,0,0,8504.56380952381,0,3574.0038095238097,
0,-230913.81353741497,218259.99589569162,-6838.750876795162,15540.881625094482,-507015.94798666344,765291.428299082,
98513.64644894622,87586.37358341858,1610089.6474986193,12812.584085042921,651965.0515346461,77697.05756623937,
419238.5932943952,4804.32787018586,137940.79153439152,50403.68761904762,-298857.32115203066,121072.49582783443,
112995.41635768807,19633.075401903447,-20359.070476190474,-63024.978624338626,13199.84761904762,-75678.04275132275,
-36126.18013605442,0,0,0,-11339.418412698413,0,-4765.338412698413,0,-64758.479523809525,86989.38445200303,
-5818.743272864702,-18056.927430083146,209395.5609789052,-508733.1278680975,-51123.489377405145,-154670.43705016316,
-609369.1897547407,-4285.897258500856,-233531.5855349667,-60466.62510741071,-269301.8084335418,-1541.6679036268454,
-85298.89040060468,-28677.590204081633,-351678.29888819734,336923.38005553075,5334.916718283515,-31670.98696708524,
-21720.17072786825,-125615.09009708356,76872.39329096602,152.12581689915024,-2107.614053001672,3700.5440259740258,
98.84382887835268,-123.69125815982959,70238.86112462493,507.69708147231955,91362.54066194828,-2494.0007425731237,
-529.1105064247921,809.2480745092649,0,0,18794.556734693877,26582.050612244897,-30914.004897959185,0,
0,0,0,0,-14313.52163265306,0,0,0,0,0,0,0,2342.539165885602,-10994.207864129998,142828.3709941317,-6538.211655878513,
42972.11618679997,-7251.612653181474,-1176.2627075259397,40215.07157094757,-119944.97023912595,-772.9923383494812,
-149808.8484676699,-30265.48467103003,-30178.366213151927,-1190.3239978440872,-9391.498594104309,-10835.810612244897,
-47534.93800453515,17099.87179138322,17640.377505668934,-5811.931428571429,-28403.26095238095,25356.149841269842,
2282.118095238095,833.7879365079365,9063.470204081632,0,0,0,4252.281904761905,0,1787.0019047619048,0,
1950.3323557659767,140834.75317239788,-170244.8672113441,-957.9791455518181,-33754.6408220672,12096.318098467113,
-4250.329884875163,-24539.874295636433,12483.019319066198,125.28888899068794,28878.186468820226,21935.375285749917,
21828.091406735533,173.8065053056389,6822.618745275888,7172.80231292517,-30737.337913832198,1685.2060619803476,
22871.19800453515,-3137.3409523809523,-9389.490793650793,9599.905185185185,-517.5873015873016,1425.7845502645503,
4611.548027210884,0,0,0,1417.4273015873016,0,595.6673015873016,0,-80670.3604265912,40441.59499176644,
-6975.032724522365,-6961.060514547356,-41207.65055373267,29625.387056725423,-1605.5243972854075,-9800.046469857489,
36628.16950866691,146.4545962013687,29655.287566086667,10582.252994158007,14389.391722516168,220.1658746589732,
4906.1522297808015,3594.91306122449,-28284.860408163266,49823.98530612245,-6360.870566893424,-15344.349569160997,
-18794.556734693877,-26582.050612244897,30914.004897959185,0,337601.8960544218,-300058.5556462585,-8527.511655328799,
-38590.62349206349,65091.04761904762,-112805.30285714286,-18160.564535147394,0,-16444.9893877551,-1145.3496598639456,
2819.3284353741496,14805.039455782313,5575.832380952381,949.0938775510205,-6490.897414965986,0,-39355.39591836735,
54795.28707482993,2819.3284353741496,-16351.096598639455,-28079.211972789115,3796.375510204082,26190.95945578231,
0,242753.68455782312,-269229.330861678,16018.949879062737,14608.507399848828,71905.3271201814,10431.272698412698,
-55045.27981859411,5811.931428571429,-1346658.8458956915,555850.05569161,62720.900256991685,225154.3224792139,
2877.1932879818596,270655.95065759635,-544400.2181708239,49041.7980952381,12070.00462585034,12286.514739229026,
-2369.0420861678003,-22428.414058956918,-15488.890158730159,-959.0557823129252,16007.009160997732,-1800.0457142857142,
166891.07591836734,-120680.82358276645,-7361.616689342403,51628.19628117914,118376.46657596371,-10946.699319727892,
-16952.935328798187,8139.337142857143,-154085.3293877551,143557.12618291762,-3389.0496900982616,11169.39499622071,
-32286.490249433107,14455.609947089946,10776.188662131519,-4474.636190476191,1994529.1624489797,11605.290279667423,
-111656.82309901739,-331833.3818291761,-105455.49351473922,-172058.65747543462,1530125.57303099,-84586.62603174603,
5850.555918367347,4222.765986394558,-1102.939410430839,-9121.142403628119,-5782.500317460317,-425.14013605442176,
6056.880544217687,-600.0152380952381,-152556.2862585034,63493.921088435374,4803.34947845805,-39768.978866213154,
-107916.68970521542,7846.487074829932,-23957.79192743764,-10852.449523809524,-58907.92360544218,91212.15043839758,
-6921.68268329554,-27178.069833711263,-36519.83823129252,1260.065925925926,28928.078548752834,-3737.3561904761905,
-1010492.8188662132,-269788.40574452,57724.495721844294,140777.80365835223,19867.817505668932,14904.172940287226,
-982284.5581254724,32831.71555555556,26566.607709750566,-32711.12925170068,9624.319727891156,-60369.84353741496,
8308.904761904761,-6943.625850340136,-48133.274376417234,3201.2108843537417,-4191.074829931973,-8836.612244897959,
1354.9591836734694,1079.8979591836735,-9124.632653061224,-2629.081632653061,0,0,3228.4807256235827,8503.945578231293,
725.1700680272108,5245.986394557823,7509.931972789115,272.3809523809524,2021.0430839002267,435.1020408163265,
1422.0408163265306,435.1020408163265,1066.530612244898,79.59183673469387,1066.530612244898,79.59183673469387,
0,0,-82158.84229024943,186643.20952380952,-32808.0399659864,272886.64268707484,18830.58282312925,29119.540986394557,
202767.24705215418,-9584.303741496598,26190.948299319727,37664.15204081633,1987.5198979591837,-3693.3954081632655,
43119.91785714286,10864.349489795919,0,0,-9443.30612244898,-24874.04081632653,-2121.122448979592,-15344.510204081633,
-21966.551020408162,-796.7142857142857,-5911.551020408163,-1272.6734693877552,-4159.469387755102,-1272.6734693877552,
-3119.6020408163267,-232.80612244897958,-3119.6020408163267,-232.80612244897958,0,0,77024.09591836734,
-305424.17142857146,35403.13775510204,-387356.74591836735,-85601.02346938776,-38967.376530612244,-272364.81020408164,
8503.64693877551,-44742.75918367347,-51083.57755102041,-11290.65612244898,4002.3826530612246,-63164.635714285716,
-14357.066326530612,0,0,6537.673469387755,17220.48979591837,1468.469387755102,10623.122448979591,15207.612244897959,
551.5714285714286,4092.612244897959,881.0816326530612,2879.6326530612246,881.0816326530612,2159.7244897959185,
161.1734693877551,2159.7244897959185,161.1734693877551,0,0,-21109.013265306123,152342.48571428572,-12146.900510204081,
175364.54540816328,59212.52908163265,16818.69948979592,117932.9418367347,-2077.0438775510206,22885.089795918368,
22299.547959183674,8054.830102040816,-1380.9260204081634,29276.003571428573,6129.757653061224,0,0,-58536.403382709505,
-22003.112789704628,106420.43848592829,7769.216057562996,-4085.039667815178,101244.20461171481,-89263.37467974203,
279.8787878787879,21699.88002473717,1652.8954854669141,6410.511509654367,3161.3348106919534,-20331.061224489797,
67117.37414965987,27989.94557823129,-5109.646258503401,6777.0204081632655,-22372.45804988662,-9329.98185941043,
1703.2154195011337,6402.421768707483,-17673.224489795917,-8382.149659863946,0,-1277.0068027210884,0,0,
0,-6441.632653061224,-6441.632653061224,-435.1020408163265,-435.1020408163265,162005.90965689474,-129277.69310100494,
-480563.716181353,-30823.211219194982,-11059.313675272371,-528391.8758539101,185020.17571606414,-14690.88293135436,
-92238.4627043025,-6238.897402597403,-24787.688121742205,-12420.311556895485,35674.23163265306,-307560.87721088436,
-112840.98537414966,17074.912585034013,-7261.601020408163,78000.62346938775,28138.645918367347,-4133.45612244898,
-13636.389795918367,56784.87551020408,41155.66530612245,0,3735.2448979591836,0,0,0,18841.775510204083,
18841.775510204083,1272.6734693877552,1272.6734693877552,-44225.631441653044,477044.8969707509,682914.5124240501,
46556.36977894018,89778.15350003916,839000.9652148549,49620.301744466786,41143.049165120596,124046.7866684336,
7454.334322820037,30639.341028359395,15683.919155844156,8063.797959183674,440933.55306122446,145892.5775510204,
-17950.402040816327,-3668.941836734694,-62696.635714285716,-20067.988775510203,2274.2357142857145,5916.251020408164,
-42836.93265306122,-40010.91428571429,0,-2585.938775510204,0,0,0,-13044.30612244898,-13044.30612244898,
-881.0816326530612,-881.0816326530612,-74807.70187385651,-339064.516941442,-309925.405203133,-24857.519806896606,
-83043.68842791555,-416570.4570205474,-163397.44420246812,-28091.280890538033,-53467.79836999735,-2843.460667903525,
-12224.80746090644,-6426.14965213358,-24051.13163265306,-201134.2132653061,-61085.04795918367,5941.625510204081,
-19207.26530612245,53019.67346938775,25146.448979591838,0,187.48761904761903,-185.71619047619046,-265.05904761904765,
1803.84,1826.895238095238,-62.82857142857143,-2740.83156462585,61.05714285714286,-190.89160997732426,
-46.50476190476191,469.8880725623583,49.647619047619045,-2610.612244897959,-2610.612244897959,-8532.244897959185,
0,1892.5961904761905,-464.3485714285714,-1061.8438095238096,5377.386666666666,4049.2190476190476,-188.4857142857143,
-8222.49469387755,183.17142857142858,-572.6748299319728,-139.5142857142857,1409.6642176870748,148.94285714285715,
57505.82244897959,-225984.91224489795,-157145.68979591836,0,4989.044613628121,-425.03191521542243,-1694.0517564852637,
4221.4660421995495,-381.39285714285717,-117.58214285714286,-6212.533922902494,233.7892857142857,1248.4973091458805,
-112.52896825396826,1014.8238699924415,-17.601984126984128,7636.040816326531,7636.040816326531,24956.816326530614,
0,5890.343292131528,-277.53694292517883,-1333.5329746712107,-3228.7194062811704,-9474.59126984127,212.7107142857143,
6029.8823129251705,151.85357142857143,5463.51641723356,80.95595238095238,-1184.5210430839002,-499.6345238095238,
-51021.88163265306,306501.46530612244,268456.5551020408,0,4275.970299395323,-622.0761195011436,-1134.2237385487626,
-3560.024938699915,-8132.465079365079,243.32619047619048,7004.406077097506,161.94206349206348,6091.783975812547,
95.11825396825397,-1368.3442781557067,-560.665873015873,-5286.489795918367,-5286.489795918367,-17277.79591836735,
0,5858.9929492290275,-352.26279049886915,-1596.4508857369644,-1205.9380031519245,-7425.354761904762,91.84642857142858,
2923.571292517007,30.26547619047619,1884.8026757369614,42.48690476190476,-551.4697052154195,-183.09404761904761,
12462.263265306123,-133797.28775510204,-137310.5387755102,0,4297.475089818597,-213.67826442177164,-1098.3996929932002,
-1403.1891958956887,-5993.888095238095,91.84642857142858,2923.571292517007,30.26547619047619,1884.8026757369614,
42.48690476190476,-551.4697052154195,-183.09404761904761,2467.5065759637187,-2.1142857142857143,929.3053968253968,
-35.714285714285715,39.2,-1081.8162358276643,158.18231292517007,0,-7449.76,-1755.055238095238,893.9885714285714,
4739.779047619048,9149.478095238095,102.22857142857143,-13118.465306122449,162.22857142857143,7402.519727891156,
-6.3428571428571425,2787.9161904761904,-107.14285714285714,117.6,-3245.448707482993,474.5469387755102,
0,-19996.213333333333,-5770.765714285714,1576.8990476190477,16378.270476190477,27444.167619047617,306.6857142857143,
-39355.39591836735,486.6857142857143,3893.875479969766,-111.61190476190477,434.1525925925926,-86.01190476190476,
183.7,-804.1941647770219,314.7043083900227,0,10797.861608208623,-3531.0018838548694,-2888.502773514716,
18991.675004263063,10232.464887346974,1581.1238095238095,13528.692244897959,226.1904761904762,-10525.932743764173,
-315.8071428571429,-7061.290793650794,63.392857142857146,198.3,7323.763628117914,-479.5278911564626,0,
82208.5764255329,8933.19864775512,-8515.687948662062,-1423.2689010430138,-51478.77636743754,3823.3142857142857,
158652.26448979593,-781.4857142857143,-11969.648223733939,-350.66190476190474,-7949.1348148148145,74.4047619047619,
215.9777777777778,8257.716946334089,-550.3845804988662,0,48881.62458510961,9589.705008390032,-3996.6847283446323,
-20070.301659561563,-48054.27788616774,1942.3238095238096,111461.86303854875,-722.5650793650793,-4331.146439909297,
-104.56428571428572,-2663.5320634920636,33.035714285714285,53.03333333333333,2801.859954648526,-212.57006802721088,
0,-68715.54359383222,-3927.8356573242863,1892.9240373695209,-25173.183899138414,14270.700341768566,-5642.971428571429,
-141571.2043537415,176.76190476190476,-4331.146439909297,-104.56428571428572,-2663.5320634920636,33.035714285714285,
53.03333333333333,2801.859954648526,-212.57006802721088,0,-58681.00071854878,-5327.959448707506,-38.23779483002561,
-14048.345731337962,17987.29092680258,-5642.971428571429,-141571.2043537415,176.76190476190476,18265.09569160998,
-93.00952380952381,939.7761451247165,-132.43809523809523,-5450.365532879819,-82.74285714285715,-9359.737324263038,
-285.7142857142857,407.46666666666664,8730.319818594104,1265.4585034013605,0,-6972.8,6151.466666666666,
636.8,135.46666666666667,54795.28707482993,-279.0285714285714,2819.3284353741496,-397.3142857142857,-16351.096598639455,
-248.22857142857143,-28079.211972789115,-857.1428571428571,1222.4,26190.95945578231,3796.375510204082,
0,-27920.0,24183.466666666667,3017.6,119.46666666666667,14115.185245653816,-74.86349206349206,365.45620559334844,
234.27936507936508,396.03930461073315,1217.9809523809524,9530.558790627361,-224.76190476190476,973.5111111111111,
18727.338473167045,147.47573696145125,0,-23367.466666666667,18674.48888888889,4161.066666666667,-1378.8444444444444,
-122040.30548752834,612.495238095238,-7361.616689342403,1894.7809523809524,50241.407709750565,4398.628571428571,
112829.31229024944,1897.142857142857,-746.6666666666666,-22390.862947845806,-10946.699319727892,0,18430.933333333334,
-18797.51111111111,967.4666666666667,-2754.8444444444444,-100271.45094482237,505.6253968253968,-5760.500196523054,
1288.1015873015874,37601.43189720333,2590.7809523809524,79322.48429327286,1561.904761904762,-1139.2,-27959.9368707483,
-8331.203628117913,0,20812.8,-20003.2,-185.6,-1955.2,65306.56362811791,-320.6095238095238,4803.34947845805,
-1820.0380952380951,-37919.92743764172,-5423.542857142857,-100520.4839909297,-1005.7142857142857,-1177.6,
-16707.221768707484,7846.487074829932,0,9143.466666666667,-10454.755555555555,1659.7333333333333,-2433.4222222222224,
65306.56362811791,-320.6095238095238,4803.34947845805,-1820.0380952380951,-37919.92743764172,-5423.542857142857,
-100520.4839909297,-1005.7142857142857,-1177.6,-16707.221768707484,7846.487074829932,0,9181.866666666667,
-9891.555555555555,1032.5333333333333,-1870.2222222222222,1995.2,139.2,-400.0,-51.2,153.6,22071.466666666667,
-6182.4,23364.266666666666,7059.2,-1516.8,-3315.2,6476.8,-12.8,0,0,0,7827.2,710.4,-1446.4,-358.4,-2150.4,
87863.46666666666,-25228.8,91767.46666666666,28083.2,-6220.8,-13875.2,25292.8,-972.8,0,0,0,5985.066666666667,
1129.6,-667.7333333333333,-836.2666666666667,-20940.8,33547.37777777778,-14131.2,25986.844444444443,10587.733333333334,
-3705.6,-10235.733333333334,6084.266666666666,-7086.933333333333,0,0,0,-6190.933333333333,499.2,1937.0666666666666,
-733.8666666666667,-49356.8,-213321.95555555556,49049.6,-247352.88888888888,-68548.26666666666,11494.4,
20292.266666666666,-71099.73333333334,-15854.933333333332,0,0,0,-6548.8,145.6,1763.2,-409.6,-15974.4,
-178824.53333333333,46796.8,-195925.33333333334,-57292.8,11315.2,23244.8,-55091.2,-4812.8,0,0,0,-3479.4666666666667,
633.6,1352.5333333333333,-750.9333333333333,59801.6,126725.6888888889,-22323.2,160654.22222222222,40925.86666666667,
-4812.8,-4573.866666666667,47650.13333333333,19592.533333333333,0,0,0,-3274.6666666666665,428.8,1147.7333333333333,
-546.1333333333333,45056.0,124472.88888888889,-24985.6,151643.02222222224,40106.666666666664,-5632.0,
-7850.666666666667,44373.333333333336,14677.333333333334,0,0,0,9297.066666666668,-8201.955555555556,-849.0666666666667,
-180.62222222222223,-2660.266666666667,-185.6,533.3333333333334,68.26666666666667,-204.8,-29428.62222222222,
8243.2,-31152.355555555554,-9412.266666666666,2022.4,4420.266666666666,-8635.733333333334,27929.6,-24042.666666666668,
-3174.4,21.333333333333332,-7776.0,-761.6,1395.2,409.6,3072.0,-87722.66666666667,25395.2,-91204.26666666666,
-28032.0,6272.0,14080.0,-25088.0,21821.155555555557,-17260.562962962962,-4071.822222222222,1455.8814814814814,
-5524.622222222222,-1115.7333333333333,561.7777777777778,841.9555555555555,24439.466666666667,-15864.414814814814,
9932.8,-5749.57037037037,-4909.511111111111,2713.6,8408.177777777777,-295.8222222222222,-18427.733333333334,
18844.444444444445,-1019.7333333333333,2801.777777777778,6208.0,-516.2666666666667,-1954.1333333333334,
750.9333333333333,48128.0,213134.22222222222,-49271.46666666667,246601.95555555556,68480.0,-11562.666666666666,
-20565.333333333332,70826.66666666667,-21577.955555555556,20827.496296296296,99.55555555555556,2111.051851851852,
6821.688888888889,-181.33333333333334,-1858.8444444444444,455.1111111111111,12219.733333333334,168451.7925925926,
-44714.666666666664,183288.4148148148,53950.57777777778,-10845.866666666667,-22590.577777777777,51393.42222222222,
-9143.466666666667,10454.755555555555,-1659.7333333333333,2433.4222222222224,3479.4666666666667,-633.6,
-1352.5333333333333,750.9333333333333,-59801.6,-126725.6888888889,22323.2,-160654.22222222222,-40925.86666666667,
4812.8,4573.866666666667,-47650.13333333333,-9181.866666666667,9891.555555555555,-1032.5333333333333,
1870.2222222222222,3274.6666666666665,-428.8,-1147.7333333333333,546.1333333333333,-45056.0,-124472.88888888889,
24985.6,-151643.02222222224,-40106.666666666664,5632.0,7850.666666666667,-44373.333333333336,17.066666666666666,
0,0,0,2740.83156462585,190.89160997732426,-469.8880725623583,-2467.5065759637187,-929.3053968253968,-158.18231292517007,
1081.8162358276643,0,13118.465306122449,-18265.09569160998,-939.7761451247165,5450.365532879819,1280.0,
0,0,0,8222.49469387755,572.6748299319728,-1409.6642176870748,-7402.519727891156,-2787.9161904761904,-474.5469387755102,
3245.448707482993,0,39355.39591836735,-54795.28707482993,-2819.3284353741496,16351.096598639455,8203.377777777778,
0,0,0,6210.827256235828,-1475.077626606198,-1014.8238699924415,-3664.450718065004,-206.43449735449735,
-314.7043083900227,577.6138473167044,0,-16274.962721088436,-14568.345880574452,-365.45620559334844,-858.3021617535903,
15445.333333333334,0,0,0,-6035.00231292517,-6143.257369614513,1184.5210430839002,11214.207029478459,7744.445079365079,
479.5278911564626,-8003.504580498866,0,-166891.07591836734,120680.82358276645,7361.616689342403,-51628.19628117914,
3589.688888888889,0,0,0,-7010.0949659863945,-6847.051700680272,1368.3442781557067,12734.397430083145,
8708.195132275132,550.3845804988662,-9012.984671201813,0,-116038.9804988662,99516.18321995465,5760.500196523054,
-38371.86999244142,-19592.533333333333,0,0,0,-2925.2779591836734,-2111.382993197279,551.4697052154195,
4560.571201814059,2891.2501587301585,212.57006802721088,-3028.4402721088436,0,152556.2862585034,-63493.921088435374,
-4803.34947845805,39768.978866213154,-14677.333333333334,0,0,0,-2925.2779591836734,-2111.382993197279,
551.4697052154195,4560.571201814059,2891.2501587301585,212.57006802721088,-3028.4402721088436,0,152556.2862585034,
-63493.921088435374,-4803.34947845805,39768.978866213154,9359.737324263038,-1265.4585034013605,-8730.319818594104,
0,-5288.914285714286,-282.2857142857143,830.2476190476191,4751.92380952381,1763.2,249.14285714285714,
-2001.3714285714286,0,-24838.85714285714,34941.71428571428,1660.4952380952382,-10515.047619047618,28079.211972789115,
-3796.375510204082,-26190.95945578231,0,-15866.742857142857,-846.8571428571429,2490.7428571428572,14255.771428571428,
5289.6,747.4285714285714,-6004.114285714286,0,-74516.57142857143,104825.14285714286,4981.4857142857145,
-31545.14285714286,-11379.61021919879,-147.47573696145125,-20539.981012849585,0,-11877.228571428572,3214.4285714285716,
1673.6730158730159,6877.736507936508,195.33333333333334,405.6190476190476,-712.3428571428572,0,34180.41904761905,
26358.095238095237,263.56825396825394,2133.2825396825397,-118376.46657596371,10946.699319727892,16952.935328798187,
0,11968.542857142857,12183.857142857143,-2451.209523809524,-22134.10476190476,-15282.8,-1025.4285714285713,
15875.314285714287,0,326090.97142857144,-235401.14285714287,-14153.752380952381,101035.27619047619,-82404.23667422525,
8331.203628117913,24938.8659712774,0,13886.038095238095,13568.984126984127,-2815.815873015873,-25121.44126984127,
-17176.8,-1167.047619047619,17861.612698412697,0,225319.61904761905,-192897.0158730159,-10815.1873015873,
74824.12698412698,107916.68970521542,-7846.487074829932,23957.79192743764,0,5752.4857142857145,4155.380952380952,
-1093.8190476190475,-8962.009523809524,-5682.0,-424.85714285714283,5958.895238095238,0,-302314.0571428572,
127512.38095238095,10015.695238095239,-78633.44761904761,107916.68970521542,-7846.487074829932,23957.79192743764,
0,5752.4857142857145,4155.380952380952,-1093.8190476190475,-8962.009523809524,-5682.0,-424.85714285714283,
5958.895238095238,0,-302314.0571428572,127512.38095238095,10015.695238095239,-78633.44761904761,-17887.085714285713,
1993.142857142857,17142.24761904762,0,7933.371428571429,423.42857142857144,-1245.3714285714286,-7127.885714285714,
-2644.8,-373.7142857142857,3002.057142857143,0,37258.28571428572,-52412.57142857143,-2490.7428571428572,
15772.57142857143,-53661.25714285715,5979.428571428572,51426.74285714285,0,31733.485714285714,1693.7142857142858,
-4981.4857142857145,-28511.542857142857,-10579.2,-1494.857142857143,12008.228571428572,0,149033.14285714287,
-209650.2857142857,-9962.971428571429,63090.28571428572,23523.961904761905,-920.3809523809524,40331.78412698413,
0,25749.214285714286,-4398.214285714285,-3755.8809523809523,-17444.490476190476,-2937.8,-982.1428571428571,
4070.5714285714284,0,-14012.342857142858,-91949.71428571429,-2886.095238095238,12572.647619047619,231555.65714285715,
-20699.428571428572,-33284.87619047619,0,-23937.085714285713,-24367.714285714286,4902.419047619048,44268.20952380952,
30565.6,2050.8571428571427,-31750.628571428573,0,-652181.9428571429,470802.28571428574,28307.504761904762,
-202070.55238095237,160441.29523809525,-15043.047619047618,-48966.70476190476,0,-26813.32857142857,-26445.404761904763,
5449.328571428571,48749.21428571428,33406.6,2263.285714285714,-34730.07619047619,0,-501024.9142857143,
407046.09523809527,23299.657142857144,-162753.82857142857,-213343.08571428573,16969.14285714286,-47045.485714285714,
0,-11504.971428571429,-8310.761904761905,2187.638095238095,17924.019047619047,11364.0,849.7142857142857,
-11917.790476190476,0,604628.1142857143,-255024.7619047619,-20031.390476190478,157266.89523809523,-213343.08571428573,
16969.14285714286,-47045.485714285714,0,-11504.971428571429,-8310.761904761905,2187.638095238095,17924.019047619047,
11364.0,849.7142857142857,-11917.790476190476,0,604628.1142857143,-255024.7619047619,-20031.390476190478,
157266.89523809523,26830.628571428573,-2989.714285714286,-25713.371428571427,0,5666.620952380952,-43005.74476190476,
742.8647619047618,-749.9504761904761,-7307.580952380952,7108.038095238096,37115.42857142857,-881.6,1000.6857142857143,
-124.57142857142857,251.31428571428572,-198.59047619047618,107322.5142857143,-11958.857142857143,-102853.4857142857,
0,21548.129523809523,-127242.30095238096,1857.3942857142856,-7570.384761904762,-16196.87619047619,21324.114285714284,
105057.21904761904,-2644.8,3002.057142857143,-373.7142857142857,753.9428571428572,-595.7714285714286,
-8455.314285714287,-1609.142857142857,-86211.04761904762,0,32484.224929161046,-98661.31064344676,1700.1276608616897,
-19956.178454512483,1525.5714285714287,16640.422222222223,66047.20634920635,-97.66666666666667,356.1714285714286,
-202.8095238095238,470.3285714285714,70.40793650793651,-463111.3142857143,41398.857142857145,66569.75238095238,
0,23047.899023310798,78641.49145287968,1110.1477717007153,-23561.373168526112,37898.36507936508,-14051.076190476191,
-100259.19365079365,7641.4,-7937.657142857143,512.7142857142857,-850.8428571428572,1998.5380952380951,
-356439.77142857143,32914.28571428572,90092.49523809523,0,19379.643308843693,86281.92282872244,2488.3044780045743,
-17103.881197581293,32529.860317460316,-16402.088888888888,-104109.54920634921,8588.4,-8930.806349206348,
583.5238095238095,-973.3047619047619,2242.663492063492,426686.17142857146,-33938.28571428572,94090.97142857143,
0,26358.09036226762,36144.03662185936,1409.0511619954766,-23435.97179691611,29701.41904761905,-7053.038095238096,
-61863.6,2841.0,-2979.447619047619,212.42857142857142,-367.3857142857143,732.3761904761905,426686.17142857146,
-33938.28571428572,94090.97142857143,0,18107.671278367394,38071.25570575959,854.7130576870866,-17189.900359274387,
23975.55238095238,-7053.038095238096,-55574.53333333333,2841.0,-2979.447619047619,212.42857142857142,
-367.3857142857143,732.3761904761905,-244.22857142857143,186.01904761904763,0,0,12383.329523809523,-86862.99428571429,
14040.441904761905,59598.08,-73195.82476190476,28432.152380952382,110727.31428571428,4471.771428571428,
-4285.561904761905,-498.2857142857143,-817.8285714285714,1059.5047619047618,-732.6857142857143,558.0571428571428,
0,0,48166.5219047619,-281700.44952380954,46166.125714285714,159969.70666666667,-219553.34095238094,85296.45714285714,
325892.8761904762,13415.314285714287,-12856.685714285713,-1494.857142857143,-2453.4857142857145,3178.5142857142855,
-935.1571428571428,450.11587301587304,0,0,55358.942823038364,-216557.14606585054,28248.015070838956,-86382.89286566898,
-81859.7190987758,19306.768253968254,34502.90793650794,-5880.990476190476,-10082.946031746033,230.0952380952381,
-12648.990476190476,-1874.2349206349206,-607.4142857142857,-323.82380952380953,0,0,-26896.210696417795,
286177.77025596314,-71465.58918204096,-657668.6114042632,411830.2109395003,-197969.06666666668,-846917.2825396826,
-57888.91428571429,8321.219047619048,5174.857142857143,-30586.514285714286,-15158.247619047619,-647.7682539682539,
-380.47301587301587,0,0,-64330.26820498898,415739.55613363534,-76717.64006712026,-391052.9966808769,384434.22308934195,
-160528.86349206348,-641968.9650793651,-40110.32380952381,12241.67619047619,3760.7619047619046,-15538.590476190477,
-10304.8126984127,-121.06190476190476,-169.94761904761904,0,0,9298.512462948594,92622.04262167876,31422.68525859429,
549724.3487506578,-114165.60273414853,112320.60952380953,533087.0857142857,53335.77142857143,11761.371428571429,
-4242.285714285715,45143.77142857143,14560.304761904761,-121.06190476190476,-169.94761904761904,0,0,33451.80712054497,
-11736.662720724875,42623.67558966005,469448.0057483902,-143898.32741442064,112320.60952380953,507930.81904761906,
53335.77142857143,11761.371428571429,-4242.285714285715,45143.77142857143,14560.304761904761,-1297.8285714285714,
744.0761904761905,0,0,-4249.965714285714,32254.30857142857,-557.1485714285715,562.4628571428572,5480.685714285714,
-5331.028571428571,-27836.571428571428,661.2,-750.5142857142857,93.42857142857143,-188.4857142857143,
148.94285714285715,-3893.4857142857145,2232.2285714285713,0,0,-20411.062857142857,127686.03428571428,
-1950.1942857142858,6240.251428571429,17628.342857142856,-21324.114285714284,-106629.4857142857,2644.8,
-3002.057142857143,373.7142857142857,-753.9428571428572,595.7714285714286,-1809.5238095238096,598.9079365079365,
0,0,-32662.36303700684,105557.12017986398,-1713.3514735374238,19679.503854489805,42.107142857142854,-17811.345238095237,
-72655.1761904762,734.45,-1017.6428571428571,245.53571428571428,-541.2321428571429,96.13690476190476,
6251.885714285714,-4899.961904761904,0,0,-22395.81013442191,-78766.64700843523,-1072.814438367382,23049.72872408167,
-37421.20952380952,14051.076190476191,99735.10476190476,-7641.4,7937.657142857143,-512.7142857142857,
850.8428571428572,-1998.5380952380951,5780.520634920635,-4045.0031746031746,0,0,-18083.346910929857,-82896.64197795904,
-2470.247442018179,15724.558553129289,-30531.89761904762,15814.335714285715,99478.3380952381,-8351.65,
8682.519047619047,-565.8214285714286,942.6892857142857,-2181.6321428571428,-1414.095238095238,2564.8761904761905,
0,0,-26358.09036226762,-36144.03662185936,-1409.0511619954766,23435.97179691611,-29701.41904761905,7053.038095238096,
61863.6,-2841.0,2979.447619047619,-212.42857142857142,367.3857142857143,-732.3761904761905,-1414.095238095238,
2564.8761904761905,0,0,-18107.671278367394,-38071.25570575959,-854.7130576870866,17189.900359274387,-23975.55238095238,
7053.038095238096,55574.53333333333,-2841.0,2979.447619047619,-212.42857142857142,367.3857142857143,-732.3761904761905,
183.17142857142858,-139.5142857142857,0,0,-9287.497142857143,65147.24571428572,-10530.331428571428,-44698.56,
54896.868571428575,-21324.114285714284,-83045.4857142857,-3353.8285714285716,3214.1714285714284,373.7142857142857,
613.3714285714286,-794.6285714285714,732.6857142857143,-558.0571428571428,0,0,-45412.38857142857,276422.58285714284,
-45154.92571428572,-164675.84,219561.8742857143,-85296.45714285714,-327465.14285714284,-13415.314285714287,
12856.685714285713,1494.857142857143,2453.4857142857145,-3178.5142857142855,884.5392857142857,-477.1011904761905,
0,0,-56516.989756734554,245950.81976707498,-34111.91410585031,34845.03827510207,120094.22965061245,-35804.19047619047,
-104205.86666666667,1056.9142857142858,10776.380952380952,201.14285714285714,10100.114285714286,611.047619047619,
607.4142857142857,323.82380952380953,0,0,24316.299585306686,-278048.34803374094,70390.38918204096,664216.5225153742,
-410203.18871727807,197969.06666666668,849013.6380952381,57888.91428571429,-8321.219047619048,-5174.857142857143,
30586.514285714286,15158.247619047619,637.6797619047619,366.3107142857143,0,0,63715.09946049924,-420120.4306982309,
79418.90819845814,429322.95899210894,-401529.9793806797,169888.91428571427,684296.5333333333,44554.97142857143,
-11261.561904761904,-4114.285714285715,19300.571428571428,11518.171428571428,121.06190476190476,169.94761904761904,
0,0,-9298.512462948594,-92622.04262167876,-31422.68525859429,-549724.3487506578,114165.60273414853,-112320.60952380953,
-533087.0857142857,-53335.77142857143,-11761.371428571429,4242.285714285715,-45143.77142857143,-14560.304761904761,
121.06190476190476,169.94761904761904,0,0,-33451.80712054497,11736.662720724875,-42623.67558966005,-469448.0057483902,
143898.32741442064,-112320.60952380953,-507930.81904761906,-53335.77142857143,-11761.371428571429,4242.285714285715,
-45143.77142857143,-14560.304761904761,973.3714285714286,-558.0571428571428,0,0,-819.2,-819.2,-204.8,
-204.8,-1228.8,0,0,0,546.1333333333333,546.1333333333333,136.53333333333333,136.53333333333333,3893.4857142857145,
-2232.2285714285713,0,0,-4915.2,-4915.2,-1228.8,-1228.8,-7372.8,0,0,0,3276.8,3276.8,819.2,819.2,2330.5142857142855,
-1007.2380952380952,0,0,-10376.533333333333,-10376.533333333333,-2594.133333333333,-2594.133333333333,
-15564.8,0,0,0,7463.822222222222,7463.822222222222,1865.9555555555555,1865.9555555555555,-6251.885714285714,
4899.961904761904,0,0,-6553.6,-6553.6,-1638.4,-1638.4,-9830.4,0,0,0,5461.333333333333,5461.333333333333,
1365.3333333333333,1365.3333333333333,-5898.361904761905,4258.742857142857,0,0,8738.133333333333,8738.133333333333,
2184.5333333333333,2184.5333333333333,13107.2,0,0,0,-6007.466666666666,-6007.466666666666,-1501.8666666666666,
-1501.8666666666666,1414.095238095238,-2564.8761904761905,0,0,17476.266666666666,17476.266666666666,4369.066666666667,
4369.066666666667,26214.4,0,0,0,-13107.2,-13107.2,-3276.8,-3276.8,1414.095238095238,-2564.8761904761905,
0,0,8738.133333333333,8738.133333333333,2184.5333333333333,2184.5333333333333,13107.2,0,0,0,-6553.6,-6553.6,
-1638.4,-1638.4,819.2,0,0,0,10134.105396825396,-22605.856507936507,3848.7771428571427,-19456.16253968254,
-1603.616507936508,0,0,0,-22033.066666666666,42222.933333333334,-8089.6,37649.066666666666,4915.2,0,0,
0,32071.92380952381,-66147.9619047619,11963.733333333334,-57951.08571428571,-2306.4380952380952,0,0,0,
-69376.0,123392.0,-25088.0,112128.0,11195.733333333334,0,0,0,17886.787724867725,-3939.853544973545,5348.530793650793,
-10188.09566137566,15626.998518518518,0,0,0,-36534.044444444444,6303.288888888889,-10854.4,19638.044444444444,
8192.0,0,0,0,-49790.374603174605,179389.35873015874,-21654.349206349205,141480.22857142857,42947.86031746032,
0,0,0,112725.33333333333,-337066.6666666667,46250.666666666664,-273920.0,-9011.2,0,0,0,-52417.77439153439,
133108.6764021164,-20557.53142857143,111503.79343915344,16600.394497354497,0,0,0,115023.64444444445,-249093.6888888889,
43383.46666666667,-215802.3111111111,-19660.8,0,0,0,13822.699682539682,-117137.14793650794,8716.678095238096,
-84503.08063492064,-46485.04888888889,0,0,0,-35703.46666666667,221320.53333333333,-19251.2,163703.46666666667,
-9830.4,0,0,0,20501.13015873016,-110458.71746031746,10386.285714285714,-82833.47301587301,-36467.403174603176,
0,0,0,-48810.666666666664,208213.33333333334,-22528.0,160426.66666666666,-68.26666666666667,0,0,0,33049.6,
-63334.4,12134.4,-56473.6,102.4,0,0,0,204.8,-204.8,51.2,-51.2,-5120.0,0,0,0,137113.6,-248422.4,49766.4,
-224665.6,7782.4,0,0,0,1228.8,-1228.8,307.2,-307.2,-32813.51111111111,0,0,0,92765.86666666667,-67874.13333333333,
29644.8,-84701.86666666667,56695.46666666667,0,0,0,2935.4666666666667,-2935.4666666666667,733.8666666666667,
-733.8666666666667,-61781.333333333336,0,0,0,-223266.13333333333,676317.8666666667,-91955.2,548386.1333333333,
126839.46666666666,0,0,0,3686.4,-3686.4,921.6,-921.6,-14358.755555555555,0,0,0,-238182.4,532889.6,-90521.6,
458342.4,38502.4,0,0,0,2594.133333333333,-2594.133333333333,648.5333333333333,-648.5333333333333,78370.13333333333,
0,0,0,71406.93333333333,-442641.06666666665,38502.4,-327406.93333333335,-156740.26666666666,0,0,0,1092.2666666666667,
-1092.2666666666667,273.06666666666666,-273.06666666666666,58709.333333333336,0,0,0,97621.33333333333,
-416426.6666666667,45056.0,-320853.3333333333,-117418.66666666667,0,0,0,546.1333333333333,-546.1333333333333,
136.53333333333333,-136.53333333333333,-136.53333333333333,136.53333333333333,-34.13333333333333,34.13333333333333,
2453.983492063492,767.8374603174603,-155.00190476190477,-2745.071746031746,-4548.266666666666,-1774.9333333333334,
371.2,5320.533333333334,6822.4,2662.4,-556.8,-7980.8,-819.2,819.2,-204.8,204.8,6527.1466666666665,3138.3161904761905,
-673.7066666666667,-8026.5142857142855,-12006.4,-6963.2,1523.2,15552.0,24832.0,13107.2,-2841.6,-31308.8,
-2093.511111111111,2093.511111111111,-523.3777777777777,523.3777777777777,2943.2821164021166,4574.300105820106,
-1057.3409523809523,-5709.4975661375665,-5151.288888888889,-9602.844444444445,2231.4666666666667,11049.244444444445,
12091.733333333334,19524.266666666666,-4518.4,-23940.266666666666,-2730.6666666666665,2730.6666666666665,
-682.6666666666666,682.6666666666666,-8525.450158730158,2081.808253968254,-594.3669841269841,6394.5142857142855,
16196.266666666666,-3549.866666666667,1032.5333333333333,-12416.0,-32119.466666666667,6826.666666666667,
-1996.8,24763.733333333334,-1911.4666666666667,1911.4666666666667,-477.8666666666667,477.8666666666667,
-8230.37291005291,712.7906878306878,-264.43174603174606,7031.270264550265,15527.822222222223,-773.6888888888889,
362.6666666666667,-13643.377777777778,-29478.4,1024.0,-582.4,26195.2,-819.2,819.2,-204.8,204.8,-5793.1987301587305,
2571.3777777777777,-679.8019047619048,3579.8755555555554,11101.866666666667,-4778.666666666667,1267.2,
-6958.933333333333,-22203.733333333334,9557.333333333334,-2534.4,13917.866666666667,-409.6,409.6,-102.4,
102.4,-4958.394920634921,1736.5739682539684,-471.1009523809524,3371.1746031746034,9463.466666666667,-3140.266666666667,
857.6,-6549.333333333333,-18926.933333333334,6280.533333333334,-1715.2,13098.666666666666,-4771.961904761904,
0,0,0,-19087.847619047618,0,0,0,3578.9714285714285,0,0,0,14315.885714285714,0,0,0,-14315.885714285714,
0,0,0,-57263.54285714286,0,0,0,14315.885714285714,0,0,0,57263.54285714286,0,0,0,-11392.43492063492,0,
0,0,-14375.51746031746,0,0,0,12123.297619047618,0,0,0,25097.52380952381,0,0,0,8770.352380952381,0,0,0,
128664.07619047619,0,0,0,-8770.352380952381,0,0,0,-128664.07619047619,0,0,0,10275.053968253967,0,0,0,
105413.99365079365,0,0,0,-9898.878571428571,0,0,0,-111226.5142857143,0,0,0,4514.104761904762,0,0,0,-69750.24761904762,
0,0,0,-4514.104761904762,0,0,0,69750.24761904762,0,0,0,4514.104761904762,0,0,0,-69750.24761904762,0,0,
0,-4514.104761904762,0,0,0,69750.24761904762,0,0,0,16235.75873015873,1192.990476190476,0,0,32471.51746031746,
2385.980952380952,KFRT_ZEROS_8,0,0,48707.276190476194,3578.9714285714285,0,0,97414.55238095239,7157.942857142857,
0,0,-20.8,-485.88190476190476,8825.367667518054,-4977.952507936508,99.65714285714286,1313.3252789115647,
823.7830970272523,0,38083.258465608465,2848.10873015873,0,0,22287.106878306877,1796.9396825396825,0,0,
157.4492857142857,653.555156462585,50174.18814861719,2780.174261613217,-1035.7104761904761,-11932.887365079365,
-7690.967938828556,6.0,-31872.053174603174,-2192.5880952380953,0,0,-225382.3365079365,-16083.009523809524,
0,0,-62.4,-1175.4057142857143,20126.311941794465,-10870.338176870748,-14.674285714285714,-29.907591836734692,
-4.097833617482458,-3.6,-37217.36560846561,-2568.763492063492,0,0,-182939.55132275133,-13176.749206349206,
0,0,-216.96868753613865,-3355.1372179307714,-77896.58260084674,-38136.071655270265,2369.391746031746,
28886.8226031746,19008.097153881874,-37.2,-16035.9373015873,-1128.5261904761905,0,0,127328.35555555555,
8718.780952380952,0,0,8.533333333333333,323.42349206349206,-9317.1133753212,3640.6100559334845,193.81333333333333,
2245.3675827664397,1380.7121807673318,6.8,-16035.9373015873,-1128.5261904761905,0,0,127328.35555555555,
8718.780952380952,0,0,-124.63837856930428,-325.5225356109025,76079.17702743057,9169.745732939631,-1054.8850793650793,
-13425.149968253969,-9116.731770876217,34.4,0,0,0,1.2,19.565714285714286,159.50715646258504,-262.2613515188773,
0,8.807142857142857,-124.6995918367347,-8098.023137026239,0,0,0,0,-11365.82937542301,-34998.965696145126,
6320.870057456247,-24696.152117234556,-12.3,-129.8057142857143,-1114.5469387755102,2055.465683027112,
68.5,-95.42142857142858,3743.967619047619,76403.57140783932,-24.457142857142856,-5847.885804988662,5011.100667314545,
214715.98119937806,-128155.19149059615,-4119.421387755102,786.7840545566319,-2495.936292786652,0,0,0,
0,0,51.98571428571429,423.89061224489797,-10478.22289601555,10.3,624.32,3638.8359546485262,-17214.999027043807,
-32445.377800889364,55643.57892063492,-9784.774204334157,42034.77031553736,27.0,290.20952380952383,2595.0659047619047,
-4946.488009374142,-497.55731922398587,-601.3285714285714,-9104.545396825397,-236300.65631789222,115.0904761904762,
-5368.253030990174,-152668.312212792,-348664.417490124,4005.0603300204107,7648.206657596372,-1486.1476586069714,
4696.333736963754,2.0,32.60952380952381,265.8452607709751,-437.10225253146217,0,136.40714285714284,2598.4851700680274,
34968.462704243604,-11.233333333333333,564.1955555555555,4653.128175359033,-8936.484145372515,1797.176583738958,
-17115.827954648525,2764.540542827571,-15138.2207541257,-11.5,-108.22857142857143,-1055.1665487528344,
2191.658722296691,-322.970781401149,1722.2928571428572,21194.187936507937,289527.549532016,-141.3190476190476,
20033.938382464097,236492.47841341828,46.87867724427993,-59387.03772067041,-207.72857142857143,-774.6514285714286,
0,0,-596.8,-25232.24380952381,466.1333333333333,22821.50603174603,48.0,2031.9390476190476,-203.2,-4688.579047619048,
-313.27492063492065,22.4,-53.15047619047619,-51.2,1201.1792857142857,-86633.21618517536,-70.55664859693877,
105062.80659355951,-1208.0,-50523.18476190476,893.8666666666667,44126.76063492063,158.4,5677.958095238096,
-358.4,-7821.775238095238,-2142.80126984127,25.6,-419.35238095238094,-83.2,-1237.8095238095239,-10549.683809523809,
23.09285714285714,-17518.01469387755,364.26666666666665,16684.535873015873,-400.35555555555555,-18752.257354497353,
113.6,2411.560634920635,247.46666666666667,6754.946031746032,-3329.0700529100527,-59.733333333333334,
-695.0196825396825,78.93333333333334,1236.297876427911,15167.979761786952,459.06507181395807,-52814.509081989105,
781.3333333333334,33584.2946031746,-659.9111111111112,-31944.926137566137,-1.6,-1095.1720634920634,318.93333333333334,
7806.821587301587,-1098.5515343915345,-49.06666666666667,-242.18412698412698,87.46666666666667,-2418.195238095238,
-51961.68465608465,-232.9595238095238,-14362.998004535148,174.93333333333334,8312.919365079366,-219.37777777777777,
-10134.254391534392,88.0,2012.8203174603175,147.73333333333332,4155.164444444445,-2422.660740740741,-39.46666666666667,
-504.03555555555556,49.06666666666667,-15645.85928828955,-204737.24202969656,-161.2839212608988,-198166.75991164733,
369.06666666666666,16704.101587301586,-387.55555555555554,-18246.84021164021,92.8,1873.5339682539682,
231.46666666666667,6236.485079365079,-2823.65291005291,-53.333333333333336,-590.6692063492063,72.53333333333333,
186.4,4117.607619047619,7.2,232.50285714285715,-866.4380952380952,0,0,0,768.0,3108.5714285714284,1634.1333333333334,
82188.51555555555,-857.6,-19432.106666666667,-1286.4,-41857.219047619044,353.6,7922.1638095238095,33.6,
778.0571428571428,-1419.824761904762,0,0,0,1190.4,-3349.942857142857,3229.866666666667,162860.7796825397,
-1792.0,-40536.990476190476,-2880.0,-90405.54666666666,-169.06666666666666,-3475.5250793650794,40.0,575.4514285714286,
1308.0787301587302,0,0,0,-3750.4,-61466.81904761905,-4030.5777777777776,-200365.29439153438,1565.8666666666666,
35862.51174603175,1260.8,59750.56253968254,-267.73333333333335,-5803.194920634921,9.6,3.0476190476190474,
1468.3022222222223,0,0,0,-5657.6,-71909.18095238095,-7856.355555555556,-392643.9144973545,3541.3333333333335,
80646.5015873016,4160.0,155187.03746031746,-94.13333333333334,-1894.288253968254,29.6,444.25142857142856,
810.5650793650793,0,0,0,3328.0,67925.33333333333,2434.8444444444444,119693.03026455027,-631.4666666666667,
-14757.627936507937,332.8,-11202.23492063492,-162.66666666666666,-3371.1746031746034,33.6,471.1009523809524,
1203.728253968254,0,0,0,4812.8,84826.20952380952,4664.888888888889,231299.38624338625,-1672.5333333333333,
-38436.73396825397,-972.8,-58090.38222222222,82773.65841269841,665.6,14019.535238095237,-294.4,630.4,
14592.121904761905,-163.2,-2886.582857142857,-5937.493333333333,70.4,1202.712380952381,0,-11789.429659863945,
-79.63591836734693,0,0,159482.3111111111,1254.4,26786.864761904762,-665.6,1241.6,28871.19238095238,-345.6,
-6086.217142857143,-13127.192380952381,25.6,527.1161904761905,0,-11789.429659863945,-79.63591836734693,
0,0,-227506.902010582,-1988.2666666666667,-39808.08126984127,251.73333333333332,-1579.7333333333333,-35822.24253968254,
272.0,4961.401904761905,6758.31873015873,-817.0666666666667,-13450.07746031746,0,10837.930682057977,-1252.516120663112,
0,0,-422667.1068783069,-3566.9333333333334,-72937.73206349206,913.0666666666667,-3057.0666666666666,-69974.87746031745,
646.4,11592.411428571428,20195.067936507938,-1019.7333333333333,-16882.509206349205,0,9808.032762992683,
-2282.414039728406,0,0,150798.24931216933,1399.4666666666667,27040.751746031747,119.46666666666667,968.5333333333333,
21543.172063492064,-89.6,-1761.767619047619,431.3803174603175,861.8666666666667,14125.673650793651,0,
-1421.21220477958,-1421.21220477958,0,0,269249.80148148147,2389.3333333333335,47403.073015873015,-170.66666666666666,
1834.6666666666667,41416.736507936504,-281.6,-5193.142857142857,-5815.6698412698415,1109.3333333333333,
18233.701587301588,0,-391.3142857142857,-391.3142857142857,0,0,6451.160272108844,-124.6995918367347,-16196.046274052478,
-154.04979591836735,0,0,-45681.27033097414,-132.85812295288486,0,-404.62403725463247,0,0,2707.2,-270.93333333333334,
-192.0,800.0,6451.160272108844,-124.6995918367347,-16196.046274052478,-154.04979591836735,0,0,-45681.27033097414,
-132.85812295288486,0,-404.62403725463247,0,0,4531.2,302.93333333333334,-633.6,1292.8,-4190.207667970829,
780.1828571428572,26870.340789115646,-131.25333333333333,0,0,90266.88263038549,17546.952494331064,0,738.6289739229024,
0,5417.905306122449,-3865.6,2151.822222222222,-454.4,-1250.1333333333334,-2130.41182984024,780.1828571428572,
26870.340789115646,-131.25333333333333,0,0,90266.88263038549,17546.952494331064,0,738.6289739229024,0,
5417.905306122449,-4492.8,1206.0444444444445,6.4,-1373.8666666666666,2842.42440955916,0,0,0,0,0,-44612.851746031745,
-17329.176507936507,0,-338.03507936507935,0,-5395.206893424036,-2374.4,1498.3111111111111,-352.0,-778.6666666666666,
782.6285714285714,0,0,0,0,0,-44612.851746031745,-17329.176507936507,0,-338.03507936507935,0,-5395.206893424036,
-3571.2,1870.2222222222222,-371.2,-1147.7333333333333,14723.900952380953,102.4,4607.024761904762,-28.8,
-930.0114285714286,-745.6,-16470.430476190475,0,13337.6,-23364.266666666666,6860.8,3315.2,60804.63238095238,
-6476.8,-135635.13904761904,1305.6,24438.979047619046,512.0,14222.872380952382,-134.4,-3112.2285714285713,
-1414.4,-31688.655238095238,0,28672.0,-45038.933333333334,14336.0,7244.8,131626.91047619047,-12339.2,
-261252.6323809524,2764.8,-21503.187301587302,648.5333333333333,8615.903492063491,-160.0,-2301.805714285714,
676.2666666666667,13902.100317460317,0,-19805.866666666665,64091.02222222222,-12526.933333333332,-4253.866666666667,
-85110.81650793651,18594.133333333335,373248.65015873016,-2176.0,-24640.690793650792,170.66666666666666,
-1133.8768253968253,-38.4,-12.19047619047619,1070.9333333333334,23212.779682539684,0,-50261.333333333336,
119170.84444444445,-28330.666666666668,-11784.533333333333,-223649.07682539683,33911.46666666667,693069.8565079365,
-5171.2,-13256.005079365079,477.8666666666667,6812.363174603174,-118.4,-1777.0057142857142,376.53333333333336,
7577.153015873016,0,4471.466666666666,-42416.35555555556,5051.733333333334,324.26666666666665,14288.538412698414,
-12731.733333333334,-247631.1568253968,716.8,-19833.579682539683,546.1333333333333,6946.295873015873,
-134.4,-1884.4038095238095,650.6666666666666,13484.698412698413,0,19592.533333333333,-75821.51111111112,
13380.266666666666,3925.3333333333335,82004.52063492064,-22186.666666666668,-441834.86984126986,2252.8,
23092.662857142856,-5043.2,-116736.97523809524,-563.2,-9621.699047619048,0,0,0,-11540.666630385487,2705.76,
77146.68350113378,-105.91142857142857,-1773.434231292517,-545.1457142857142,1909.9896961451248,784.2857142857143,
48689.73714285714,-9932.8,-230969.53904761904,-204.8,-4216.929523809524,0,0,0,-30443.28373696145,5360.32,
151989.8546213152,-197.42285714285714,-3081.8627482993197,-717.4914285714286,12055.194630385487,1168.5714285714287,
-39691.21523809524,12637.866666666667,286577.94031746034,6536.533333333334,107600.61968253968,0,0,0,-18031.058646247344,
-1694.0041475850296,-48300.782532890975,-53.00134405612355,-157.174827850574,1132.8013440561235,19280.389461259492,
-1298.2940476190477,-92739.29142857142,24456.533333333333,559799.0196825396,8157.866666666667,135060.07365079364,
0,0,0,-9437.54339472987,-3177.6285400680185,-87786.1084873563,-164.46429355442396,-2111.6817368154984,
904.3309602210907,8457.300844903179,-1129.9214285714286,14094.140952380953,-7748.266666666666,-172345.3765079365,
-6894.933333333333,-113005.38920634921,0,0,0,-17682.775791631455,-517.6356682426289,-20308.91790451367,
-91.39505119331102,-1044.6957544082413,867.8458448441047,15137.457538232882,-875.4630952380952,41545.142857142855,
-14677.333333333334,-331333.89206349204,-8874.666666666666,-145869.6126984127,0,0,0,-18437.732770780454,
-1403.1891958956887,-44658.37081198599,-92.94397086734767,-931.4279168069802,1129.5788915022683,17516.65688128166,
-1217.5928571428572,13043.678185941044,-3.7285714285714286,-391.44326530612244,4.185714285714286,-3.1714285714285713,
1393.9580952380952,311.2778231292517,-13.871428571428572,58.8,-1622.7243537414965,15.471428571428572,
364.4446258503401,-68.54285714285714,-12856.503945578232,-275.77197278911564,-53.57142857142857,17334.960181405895,
-7.457142857142857,-782.8865306122449,8.371428571428572,-6.3428571428571425,2787.9161904761904,622.5556462585034,
-27.742857142857144,117.6,-3245.448707482993,30.942857142857143,728.8892517006802,-137.0857142857143,
-25713.007891156463,-551.5439455782313,-107.14285714285714,-28401.403371126227,41.191071428571426,427.62278911564624,
-61.68154761904762,-157.90357142857144,-3530.645396825397,-928.0909977324263,8.042261904761904,99.15,
3661.881814058957,-14.60892857142857,223.0161678004535,41.141666666666666,8519.931201814059,168.92451247165533,
31.696428571428573,-24710.68737717309,82.38214285714285,855.2455782312925,-123.36309523809524,-315.8071428571429,
-7061.290793650794,-1856.1819954648527,16.08452380952381,198.3,7323.763628117914,-29.21785714285714,446.032335600907,
82.28333333333333,17039.862403628118,337.84902494331067,63.392857142857146,-18696.339758125472,14.144642857142857,
186.03462585034015,-21.02559523809524,-52.28214285714286,-1331.7660317460318,-343.9500907029478,4.22202380952381,
26.516666666666666,1400.929977324263,-6.588690476190476,33.84487528344671,21.329761904761906,4268.477505668934,
86.94950113378685,16.517857142857142,-25722.817928949356,28.289285714285715,372.0692517006803,-42.05119047619048,
-104.56428571428572,-2663.5320634920636,-687.9001814058956,8.44404761904762,53.03333333333333,2801.859954648526,
-13.177380952380952,67.68975056689342,42.65952380952381,8536.955011337868,173.8990022675737,33.035714285714285,
237.2734693877551,0,0,0,4597.7994739229025,3554.8342857142857,123273.6525351474,-778.2628571428571,-16132.203102040816,
-6429.691428571428,-131656.68165079365,5927.108571428572,136649.53150113378,294.34285714285716,1096.966530612245,
-46.22857142857143,474.5469387755102,0,0,0,-6005.5591473922905,8728.868571428571,280456.08983219956,-1882.9257142857143,
-38037.57191836735,-11598.582857142857,-234129.1194920635,11995.017142857143,275704.4877641723,588.6857142857143,
2193.93306122449,-92.45714285714286,-239.7639455782313,0,0,0,-48445.89204841954,2119.5605525170245,-57495.25694637872,
1359.0710905102085,19392.364690087103,21798.537757176877,477518.32955781196,-9824.84964741494,-240308.0604460231,
422.85714285714283,13606.530612244898,498.8952380952381,-479.5278911564626,0,0,0,-27698.823814882486,
-5125.226541224455,-307717.24884889607,4276.7886027891245,66604.9757998697,36690.65526945579,796417.388075002,
-21493.55409755097,-511264.87729450816,845.7142857142857,27213.061224489797,997.7904761904762,-106.28503401360544,
0,0,0,24071.10225453167,-8861.829308117938,-131189.08967290598,-1007.4827238548811,-7018.070483230272,
-16802.276374648533,-381402.58664347214,954.8750854421418,51360.28083455639,-1087.0857142857142,-20092.203537414967,
-583.0095238095238,-212.57006802721088,0,0,0,718.3531278302124,-7024.172865668981,-47882.33548894983,
-3239.827343401372,-36414.11016097518,-26364.347978322006,-598743.6250211415,5756.312130067957,166022.9814226599,
-2174.1714285714284,-40184.407074829935,-1166.0190476190476,-62.05714285714286,-7019.802993197279,-1650.7668027210884,
-55.48571428571429,305.6,6547.739863945578,-163.37142857142857,2133.918911564626,-274.1714285714286,-51426.01578231293,
-1103.0878911564625,-214.28571428571428,949.0938775510205,0,0,0,-124.11428571428571,-14039.605986394557,
-3301.533605442177,-110.97142857142858,611.2,13095.479727891156,-326.74285714285713,4267.837823129252,
-548.3428571428572,-102852.03156462585,-2206.175782312925,-428.57142857142856,1898.187755102041,0,0,0,
1099.6571428571428,28207.32807256236,7383.211247165533,121.75238095238095,-186.66666666666666,-5597.7157369614515,
343.77142857142854,-3595.16589569161,610.5904761904762,119667.17968253969,2478.3615419501134,474.2857142857143,
-2736.674829931973,0,0,0,2199.3142857142857,56414.65614512472,14766.422494331066,243.5047619047619,-373.3333333333333,
-11195.431473922903,687.5428571428571,-7190.33179138322,1221.1809523809525,239334.35936507938,4956.723083900227,
948.5714285714286,-5473.349659863946,0,0,0,-1355.8857142857144,-25130.120997732425,-6909.585124716553,
-63.695238095238096,-294.4,-4176.805442176871,-167.92380952380952,999.9209070294785,-326.7047619047619,
-68132.21151927438,-1343.4369160997733,-251.42857142857142,1961.621768707483,0,0,0,-2711.7714285714287,
-50260.24199546485,-13819.170249433106,-127.39047619047619,-588.8,-8353.610884353742,-335.84761904761905,
1999.841814058957,-653.4095238095238,-136264.42303854876,-2686.8738321995465,-502.85714285714283,3923.243537414966,
0,0,0,5905.3130158730155,-70831.85523809523,0,0,0,0,114348.43319727891,-1682.9942857142858,-1124.9257142857143,
1114.297142857143,1590.3542857142857,-10823.04,-10961.371428571429,376.9714285714286,16444.9893877551,
-366.34285714285716,5905.3130158730155,-70831.85523809523,0,0,0,0,114348.43319727891,-1682.9942857142858,
-10230.65142857143,1671.7942857142857,4780.708571428571,-21441.28,-13333.942857142858,753.9428571428572,
32889.9787755102,-732.6857142857143,36439.94863530913,-2885.486478616255,0,0,0,0,-82646.48918617133,13062.15238095238,
-18738.19769537417,-76.39278081630897,3952.7548382313103,6776.0165903401185,26583.67142857143,-425.4214285714286,
-12059.764625850341,-303.70714285714286,68581.34619280518,-66653.33263407572,0,0,0,0,-51020.04058820792,
13062.15238095238,-8304.047744489832,1979.400125442212,2129.4286968707834,12710.514160272074,21675.07619047619,
-850.8428571428572,-24119.529251700682,-607.4142857142857,44353.66422416272,-87996.72234593565,0,0,0,
0,43643.058121772934,0,-14787.852565124722,928.5255809977383,4135.835104807262,2070.5426729705155,17713.64285714286,
-183.69285714285715,-5847.142585034014,-60.53095238095238,12212.266666666666,-24228.876190476192,0,0,
0,0,12016.609523809524,0,-17189.900359274387,854.7130576870866,4393.598771972801,5612.756783582755,23975.55238095238,
-367.3857142857143,-11694.285170068028,-121.06190476190476,1145.3496598639456,279.0285714285714,-2819.3284353741496,
-297.8857142857143,-14805.039455782313,12.685714285714285,-5575.832380952381,214.28571428571428,-235.2,
6490.897414965986,-949.0938775510205,0,44698.56,10530.331428571428,-5363.931428571429,-28438.674285714285,
2290.699319727891,558.0571428571428,-5638.656870748299,-595.7714285714286,-29610.078911564626,25.37142857142857,
-11151.664761904762,428.57142857142856,-470.4,12981.794829931972,-1898.187755102041,0,75278.72,24094.262857142858,
-4097.4628571428575,-69830.94857142857,-10927.03283446712,-161.91190476190476,2369.0420861678003,999.2690476190476,
21051.865487528346,631.6142857142858,14122.581587301587,-126.78571428571429,-396.6,-14647.527256235828,
959.0557823129252,0,-185083.4639621769,-13757.597295510239,25516.353675101902,-16956.484420136196,-21854.06566893424,
-323.82380952380953,4738.084172335601,1998.5380952380951,42103.73097505669,1263.2285714285715,28245.163174603174,
-253.57142857142858,-793.2,-29295.054512471655,1918.1115646258504,0,-293411.56596517016,-42237.16596517014,
21499.48852027183,41001.81232979564,-3769.605351473923,-84.97380952380952,1102.939410430839,366.18809523809523,
8662.292879818595,209.12857142857143,5327.064126984127,-66.07142857142857,-106.06666666666666,-5603.719909297052,
425.14013605442176,0,157074.82052099778,4630.071314648573,-9349.581408072376,70894.6344649435,-7539.210702947846,
-169.94761904761904,2205.878820861678,732.3761904761905,17324.58575963719,418.25714285714287,10654.128253968254,
-132.14285714285714,-212.13333333333333,-11207.439818594105,850.2802721088435,0,234724.0028741951,21311.837794830026,
152.95117932010243,56193.38292535185,-54896.868571428575,-613.3714285714286,78710.7918367347,-973.3714285714286,
-109590.57414965986,558.0571428571428,-5638.656870748299,794.6285714285714,32702.19319727891,496.45714285714286,
56158.42394557823,1714.2857142857142,-2444.8,-52381.91891156462,-7592.751020408164,0,-109768.13714285714,
-1226.7428571428572,157421.5836734694,-1946.7428571428572,-219181.14829931973,1116.1142857142856,-11277.313741496599,
1589.2571428571428,65404.38639455782,992.9142857142857,112316.84789115646,3428.5714285714284,-4889.6,
-104763.83782312924,-15185.502040816327,0,101356.13051265285,-7646.628571428571,-317304.52897959185,1562.9714285714285,
244080.61097505668,-1224.990476190476,14723.233378684807,-3789.5619047619048,-100482.81541950113,-8797.257142857143,
-225658.62458049887,-3794.285714285714,1493.3333333333333,44781.72589569161,21893.398639455783,0,211319.0994470744,
-15293.257142857143,-634609.0579591837,3125.942857142857,488161.22195011337,-2449.980952380952,29446.466757369613,
-7579.1238095238095,-200965.63083900226,-17594.514285714286,-451317.24916099774,-7588.571428571428,2986.6666666666665,
89563.45179138322,43786.79727891157,0,-23660.334016870467,11285.942857142858,283142.408707483,-353.5238095238095,
-130613.12725623582,641.2190476190476,-9606.6989569161,3640.0761904761903,75839.85487528345,10847.085714285715,
201040.9679818594,2011.4285714285713,2355.2,33414.44353741497,-15692.974149659864,0,-71949.16370721032,
22571.885714285716,566284.817414966,-707.047619047619,-261226.25451247164,1282.4380952380952,-19213.3979138322,
7280.152380952381,151679.7097505669,21694.17142857143,402081.9359637188,4022.8571428571427,4710.4,66828.88707482994,
-31385.948299319727,0,7156.76081632653,0,0,0,28627.04326530612,0,0,0,19.2,281.6,-313.6,281.6,102.4,-102.4,
-102.4,102.4,14313.52163265306,0,0,0,57254.08653061224,0,0,0,96.0,1408.0,-1568.0,1408.0,512.0,-512.0,
-512.0,512.0,-4531.735102040816,0,0,0,-65264.02612244898,0,0,0,179.2,2628.266666666667,-2926.9333333333334,
2628.266666666667,955.7333333333333,-955.7333333333333,-955.7333333333333,955.7333333333333,-9063.470204081632,
0,0,0,-130528.05224489796,0,0,0,147.2,2158.9333333333334,-2404.266666666667,2158.9333333333334,785.0666666666667,
-785.0666666666667,-785.0666666666667,785.0666666666667,-2305.774013605442,0,0,0,36126.18013605442,0,
0,0,57.6,844.8,-940.8,844.8,307.2,-307.2,-307.2,307.2,-4611.548027210884,0,0,0,72252.36027210884,0,0,
0,38.4,563.2,-627.2,563.2,204.8,-204.8,-204.8,204.8,3686.4,563.2,665.6,2252.8,204.8,204.8,819.2,819.2,
1228.8,0,0,0,14201.630476190476,-12678.074920634921,-1141.0590476190475,-416.89396825396824,18432.0,2816.0,
3328.0,11264.0,1024.0,1024.0,4096.0,4096.0,6144.0,0,0,0,28461.958095238097,-24495.25841269841,-3240.8380952380953,
27.103492063492062,28262.4,4317.866666666667,5102.933333333333,17271.466666666667,1570.1333333333334,
1570.1333333333334,6280.533333333334,6280.533333333334,9420.8,0,0,0,-9330.79365079365,10460.796613756615,
-1476.3073015873015,2286.6759788359786,-2457.6,-375.46666666666664,-443.73333333333335,-1501.8666666666666,
-136.53333333333333,-136.53333333333333,-546.1333333333333,-546.1333333333333,-819.2,0,0,0,-18876.810158730157,
17764.991322751324,562.6920634920635,1416.750052910053,-44236.8,-6758.4,-7987.2,-27033.6,-2457.6,-2457.6,
-9830.4,-9830.4,-14745.6,0,0,0,-4636.048253968254,5660.844021164021,-1217.5136507936509,1573.7837037037036,
-29491.2,-4505.6,-5324.8,-18022.4,-1638.4,-1638.4,-6553.6,-6553.6,-9830.4,0,0,0,-9350.359365079365,10173.832804232805,
-1156.7339682539682,1999.7121693121694,-4117.607619047619,-232.50285714285715,866.4380952380952,53.15047619047619,
-3999.4514285714286,-45546.95111111111,11934.72,-49871.40063492063,-14592.121904761905,2886.582857142857,
5937.493333333333,-14019.535238095237,-1202.712380952381,0,0,0,-7922.1638095238095,-778.0571428571428,
1419.824761904762,419.35238095238094,-2363.977142857143,-90233.0107936508,24886.85714285714,-96299.23555555556,
-28871.19238095238,6086.217142857143,13127.192380952381,-26786.864761904762,-527.1161904761905,0,0,0,
3475.5250793650794,-575.4514285714286,-1308.0787301587302,695.0196825396825,41263.299047619046,111154.60402116402,
-22082.31619047619,135880.14052910052,35822.24253968254,-4961.401904761905,-6758.31873015873,39808.08126984127,
13450.07746031746,0,0,0,5803.194920634921,-3.0476190476190474,-1468.3022222222223,242.18412698412698,
52473.66095238095,217717.7870899471,-49590.857142857145,253394.59724867725,69974.87746031745,-11592.411428571428,
-20195.067936507938,72937.73206349206,16882.509206349205,0,0,0,1894.288253968254,-444.25142857142856,
-810.5650793650793,504.03555555555556,-42898.77333333333,-66468.54433862434,9130.179047619047,-89452.30560846561,
-21543.172063492064,1761.767619047619,-431.3803174603175,-27040.751746031747,-14125.673650793651,0,0,
0,3371.1746031746034,-471.1009523809524,-1203.728253968254,590.6692063492063,-55744.60952380952,-128345.66772486773,
23686.582857142857,-160538.9274074074,-41416.736507936504,5193.142857142857,5815.6698412698415,-47403.073015873015,
-18233.701587301588,0,0,0,-27891.2,24605.866666666665,2547.2,541.8666666666667,7980.8,556.8,-1600.0,-204.8,
614.4,88285.86666666667,-24729.6,93457.06666666667,28236.8,-6067.2,-13260.8,25907.2,-55897.6,47522.13333333333,
6976.0,-605.8666666666667,15347.2,1728.0,-2585.6,-1024.0,-9830.4,174882.13333333333,-51456.0,180155.73333333334,
55859.2,-12748.8,-28979.2,49356.8,18325.333333333332,-20346.31111111111,2692.266666666667,-4303.644444444444,
-6754.133333333333,1062.4,2500.266666666667,-1297.0666666666666,-64102.4,-215574.75555555554,46387.2,
-256364.0888888889,-69367.46666666666,10675.2,17015.466666666667,-74376.53333333334,37073.066666666666,
-34497.42222222222,-1514.6666666666667,-2412.088888888889,-11255.466666666667,-128.0,2747.733333333333,
-341.3333333333333,-69222.4,-422138.31111111114,103424.0,-476683.3777777778,-135458.13333333333,24627.2,
47138.13333333333,-135645.86666666667,9105.066666666668,-11017.955555555556,2286.9333333333334,-2996.6222222222223,
-3684.266666666667,838.4,1557.3333333333333,-955.7333333333333,74547.2,128978.48888888888,-19660.8,169665.42222222223,
41745.066666666666,-3993.6,-1297.0666666666666,50926.933333333334,18363.733333333334,-19783.11111111111,
2065.0666666666666,-3740.4444444444443,-6549.333333333333,857.6,2295.4666666666667,-1092.2666666666667,
90112.0,248945.77777777778,-49971.2,303286.0444444445,80213.33333333333,-11264.0,-15701.333333333334,
88746.66666666667,-51.2,0,0,0,9096.533333333333,3549.866666666667,-742.4,-10641.066666666668,10577.828571428572,
564.5714285714286,-1660.4952380952382,-9503.84761904762,-3526.4,-498.2857142857143,4002.7428571428572,
0,-3788.8,0,0,0,14916.266666666666,10376.533333333333,-2304.0,-20462.933333333334,21155.657142857144,
1129.142857142857,-3320.9904761904763,-19007.69523809524,-7052.8,-996.5714285714286,8005.4857142857145,
0,-20770.133333333335,0,0,0,-13710.222222222223,5279.288888888889,-1416.5333333333333,9005.511111111111,
-7979.028571428571,-8122.571428571428,1634.1396825396826,14756.069841269842,10188.533333333333,683.6190476190476,
-10583.542857142857,0,-21879.466666666667,0,0,0,-15405.511111111111,-1456.3555555555556,170.66666666666666,
15007.288888888888,-15958.057142857142,-16245.142857142857,3268.279365079365,29512.139682539684,20377.066666666666,
1367.2380952380952,-21167.085714285713,0,24507.733333333334,0,0,0,-8493.511111111111,4278.044444444445,
-1117.8666666666666,4912.355555555556,-3834.9904761904763,-2770.253968253968,729.2126984126984,5974.673015873016,
3788.0,283.23809523809524,-3972.5968253968254,0,29354.666666666668,0,0,0,-12617.955555555556,4187.022222222222,
-1143.4666666666667,8732.444444444445,-7669.980952380953,-5540.507936507936,1458.4253968253968,11949.346031746032,
7576.0,566.4761904761905,-7945.193650793651,0,44066.13333333333,-84445.86666666667,16179.2,-75298.13333333333,
136.53333333333333,0,0,0,49677.71428571428,-69883.42857142857,-3320.9904761904763,21030.095238095237,
35774.171428571426,-3986.285714285714,-34284.49523809524,0,94685.86666666667,-162338.13333333333,33996.8,
-148957.86666666667,10103.466666666667,0,0,0,99355.42857142857,-139766.85714285713,-6641.980952380953,
42060.19047619047,71548.34285714285,-7972.571428571428,-68568.99047619048,0,-65683.91111111111,234177.42222222223,
-28467.2,184979.9111111111,55387.02222222222,0,0,0,-217393.98095238095,156934.09523809524,9435.834920634921,
-67356.8507936508,-154370.4380952381,13799.619047619048,22189.91746031746,0,-166320.35555555555,433402.31111111114,
-65672.53333333334,361221.68888888886,58345.24444444444,0,0,0,-434787.9619047619,313868.1904761905,18871.669841269842,
-134713.7015873016,-308740.8761904762,27599.238095238095,44379.83492063492,0,15064.177777777777,-156285.15555555557,
10649.6,-111320.17777777778,-65353.955555555556,0,0,0,201542.70476190475,-85008.25396825396,-6677.130158730159,
52422.298412698416,142228.7238095238,-11312.761904761905,31363.657142857144,0,65080.88888888889,-277617.77777777775,
30037.333333333332,-213902.22222222222,-78279.11111111111,0,0,0,403085.4095238095,-170016.50793650793,
-13354.260317460317,104844.59682539683,284457.4476190476,-22625.52380952381,62727.31428571429,0,-16444.9893877551,
-1145.3496598639456,2819.3284353741496,14805.039455782313,5575.832380952381,949.0938775510205,-6490.897414965986,
0,-78710.7918367347,109590.57414965986,5638.656870748299,-32702.19319727891,-56158.42394557823,7592.751020408164,
52381.91891156462,0,-32889.9787755102,-2290.699319727891,5638.656870748299,29610.078911564626,11151.664761904762,
1898.187755102041,-12981.794829931972,0,-157421.5836734694,219181.14829931973,11277.313741496599,-65404.38639455782,
-112316.84789115646,15185.502040816327,104763.83782312924,0,12070.00462585034,12286.514739229026,-2369.0420861678003,
-22428.414058956918,-15488.890158730159,-959.0557823129252,16007.009160997732,0,333782.1518367347,-241361.6471655329,
-14723.233378684807,103256.39256235828,236752.93315192743,-21893.398639455783,-33905.87065759637,0,24140.00925170068,
24573.02947845805,-4738.084172335601,-44856.828117913836,-30977.780317460318,-1918.1115646258504,32014.018321995463,
0,667564.3036734693,-482723.2943310658,-29446.466757369613,206512.78512471655,473505.86630385485,-43786.79727891157,
-67811.74131519275,0,5850.555918367347,4222.765986394558,-1102.939410430839,-9121.142403628119,-5782.500317460317,
-425.14013605442176,6056.880544217687,0,-305112.5725170068,126987.84217687075,9606.6989569161,-79537.95773242631,
-215833.37941043085,15692.974149659864,-47915.58385487528,0,11701.111836734693,8445.531972789116,-2205.878820861678,
-18242.284807256237,-11565.000634920634,-850.2802721088435,12113.761088435374,0,-610225.1450340135,253975.6843537415,
19213.3979138322,-159075.91546485262,-431666.7588208617,31385.948299319727,-95831.16770975056,0,7382.860916099773,
-65822.58445351473,1208.0094693877552,181.62173242630385,-12550.878185941043,10835.810612244897,58088.19954648526,
-1393.9580952380952,1622.7243537414965,-237.2734693877551,391.44326530612244,-311.2778231292517,-364.4446258503401,
275.77197278911564,0,0,22127.67230839002,-129341.6565260771,1951.013224489796,-7871.971773242631,-16349.360181405897,
21671.621224489794,106563.11147392291,-2787.9161904761904,3245.448707482993,-474.5469387755102,782.8865306122449,
-622.5556462585034,-728.8892517006802,551.5439455782313,0,0,19786.03346106216,41771.793749822195,282.5369442526904,
-20414.422053852086,28067.597656840513,-7172.80231292517,-60777.52523053666,3872.2225396825397,-4001.752290249433,
239.7639455782313,-430.18278911564624,1014.765283446712,-305.42378684807255,-168.92451247165533,0,0,12947.493024359499,
74728.13092121873,2362.4059696197314,-10725.366030088364,24043.07594860166,-14345.60462585034,-86306.32919123204,
7744.445079365079,-8003.504580498866,479.5278911564626,-860.3655782312925,2029.530566893424,-610.8475736961451,
-337.84902494331067,0,0,18729.745809268137,16874.355082644182,1149.3081000872535,-15747.869672271683,
18530.315631141344,-3594.91306122449,-35258.56402116402,1445.6250793650793,-1514.2201360544218,106.28503401360544,
-186.88795918367347,372.8415192743764,-61.314081632653064,-86.94950113378685,0,0,20531.672806053823,37789.24516824701,
1140.652608165005,-18737.48114935926,25390.769674981104,-7189.82612244898,-57699.411216931214,2891.2501587301585,
-3028.4402721088436,212.57006802721088,-373.77591836734695,745.6830385487528,-122.62816326530613,-173.8990022675737,
0,0,9796.714811791384,-111118.28491609977,17833.018340136055,109327.63022222223,-110060.64007256235,43343.24244897959,
174673.07247165532,7019.802993197279,-6547.739863945578,-949.0938775510205,-1096.966530612245,1650.7668027210884,
-2133.918911564626,1103.0878911564625,0,0,34794.58771882086,-256145.3545941043,41439.202394557826,189471.01663492064,
-222526.7049070295,86686.48489795918,339732.857324263,14039.605986394557,-13095.479727891156,-1898.187755102041,
-2193.93306122449,3301.533605442177,-4267.837823129252,2206.175782312925,0,0,18884.095646303136,33214.37482997661,
-22375.672203314618,-424375.7094519919,184347.5982238009,-100807.37523809524,-459620.5472411187,-29594.11664399093,
4238.233832199547,2736.674829931973,-15666.233469387755,-7740.148390022676,3265.5354195011337,-2478.3615419501134,
0,0,-31424.76898935032,259155.48461609185,-72571.59082632473,-690132.1478633618,399343.95285006374,-201614.75047619047,
-867970.22718065,-59188.23328798186,8476.467664399093,5473.349659863946,-31332.46693877551,-15480.296780045352,
6531.070839002267,-4956.723083900227,0,0,-10245.621337424087,141954.05672757968,7972.1422998087555,350241.8512642834,
-24015.471522387073,57355.180408163265,293752.34515495086,26979.172426303856,5989.44798185941,-1961.621768707483,
22838.474013605442,7385.501315192744,-560.4136054421768,1343.4369160997733,0,0,26932.608706384955,69412.26959829728,
38322.25379413214,536422.154262764,-111333.36279832128,114710.36081632653,536233.8230083145,53958.34485260771,
11978.89596371882,-3923.243537414966,45676.948027210885,14771.002630385488,-1120.8272108843537,2686.8738321995465,
0,0,-16999.862857142856,129017.23428571428,-2228.594285714286,2249.8514285714286,21922.742857142857,-21324.114285714284,
-111346.28571428571,2644.8,-3002.057142857143,373.7142857142857,-753.9428571428572,595.7714285714286,
732.6857142857143,-558.0571428571428,0,0,-47644.525714285715,252709.66857142857,-3343.5885714285714,20461.30285714286,
26667.885714285716,-42648.22857142857,-203825.37142857144,5289.6,-6004.114285714286,747.4285714285714,
-1507.8857142857144,1191.5428571428572,1465.3714285714286,-1116.1142857142856,0,0,-34084.34346775524,
-84466.9136751019,152.78556163261794,37476.39539074834,-53167.34285714286,14051.076190476191,117030.0380952381,
-7641.4,7937.657142857143,-512.7142857142857,850.8428571428572,-1998.5380952380951,607.4142857142857,
323.82380952380953,0,0,-18862.43909877579,-148684.8751869385,-3958.800250884424,16608.095488979663,-43350.15238095238,
28102.152380952382,164880.34285714285,-15282.8,15875.314285714287,-1025.4285714285713,1701.6857142857143,
-3997.0761904761903,1214.8285714285714,647.6476190476191,0,0,-34183.157028934285,-34642.169955192694,
-1857.0511619954766,29575.705130249444,-35427.28571428572,7053.038095238096,68152.66666666667,-2841.0,
2979.447619047619,-212.42857142857142,367.3857142857143,-732.3761904761905,121.06190476190476,169.94761904761904,
0,0,-36215.34255673479,-76142.51141151918,-1709.4261153741732,34379.80071854877,-47951.10476190476,14106.076190476191,
111149.06666666667,-5682.0,5958.895238095238,-424.85714285714283,734.7714285714286,-1464.752380952381,
242.1238095238095,339.8952380952381,0,0,-37149.98857142857,260588.98285714287,-42121.32571428571,-178794.24,
219587.4742857143,-85296.45714285714,-332181.9428571428,-13415.314285714287,12856.685714285713,1494.857142857143,
2453.4857142857145,-3178.5142857142855,3893.4857142857145,-2232.2285714285713,0,0,-107349.57714285715,
584512.3657142858,-96377.05142857143,-301114.88,439072.5485714286,-170592.91428571427,-645496.6857142857,
-26830.628571428573,25713.371428571427,2989.714285714286,4906.971428571429,-6357.028571428571,7786.971428571429,
-4464.457142857143,0,0,-16473.03374802665,-190325.68136707426,55030.389182040955,740333.8558487076,-405424.5220506114,
197969.06666666668,874169.9047619047,57888.91428571429,-8321.219047619048,-5174.857142857143,30586.514285714286,
15158.247619047619,-6251.885714285714,4899.961904761904,0,0,120002.8078236746,-741750.4874144207,168948.66386068056,
1173646.2638606806,-845276.3977882976,395938.13333333336,1647714.7428571428,115777.82857142857,-16642.438095238096,
-10349.714285714286,61173.02857142857,30316.495238095238,-12503.771428571428,9799.923809523809,0,0,21660.42087038474,
-190175.1092883454,-18520.285258594293,-628299.2820839911,94641.33606748187,-112320.60952380953,-558243.3523809523,
-53335.77142857143,-11761.371428571429,4242.285714285715,-45143.77142857143,-14560.304761904761,1414.095238095238,
-2564.8761904761905,0,0,-66903.61424108993,23473.32544144975,-85247.3511793201,-938896.0114967804,287796.6548288413,
-224641.21904761906,-1015861.6380952381,-106671.54285714286,-23522.742857142857,8484.57142857143,-90287.54285714286,
-29120.609523809522,2828.190476190476,-5129.752380952381,0,0,-6553.6,-6553.6,-1638.4,-1638.4,-9830.4,
0,0,0,1638.4,1638.4,409.6,409.6,2457.6,0,0,0,-32768.0,-32768.0,-8192.0,-8192.0,-49152.0,0,0,0,9830.4,
9830.4,2457.6,2457.6,14745.6,0,0,0,-50244.26666666667,-50244.26666666667,-12561.066666666668,-12561.066666666668,
-75366.4,0,0,0,17476.266666666666,17476.266666666666,4369.066666666667,4369.066666666667,26214.4,0,0,
0,4369.066666666667,4369.066666666667,1092.2666666666667,1092.2666666666667,6553.6,KFRT_ZEROS_8,0,0,0,
78643.2,78643.2,19660.8,19660.8,117964.8,0,0,0,-26214.4,-26214.4,-6553.6,-6553.6,-39321.6,0,0,0,52428.8,
52428.8,13107.2,13107.2,78643.2,0,0,0,-17476.266666666666,-17476.266666666666,-4369.066666666667,-4369.066666666667,
-26214.4,0,0,0,2862.9333333333334,0,-3144.5333333333333,0,-60804.63238095238,135635.13904761904,-23092.662857142856,
116736.97523809524,9621.699047619048,0,0,0,1638.4,-1638.4,409.6,-409.6,14314.666666666666,0,-15722.666666666666,
0,-131626.91047619047,261252.6323809524,-48689.73714285714,230969.53904761904,4216.929523809524,0,0,0,
8192.0,-8192.0,2048.0,-2048.0,26720.71111111111,0,-29348.977777777778,0,85110.81650793651,-373248.65015873016,
39691.21523809524,-286577.94031746034,-107600.61968253968,0,0,0,15291.733333333334,-15291.733333333334,
3822.9333333333334,-3822.9333333333334,21949.155555555557,0,-24108.088888888888,0,223649.07682539683,
-693069.8565079365,92739.29142857142,-559799.0196825396,-135060.07365079364,0,0,0,12561.066666666668,
-12561.066666666668,3140.266666666667,-3140.266666666667,8588.8,0,-9433.6,0,-14288.538412698414,247631.1568253968,
-14094.140952380953,172345.3765079365,113005.38920634921,0,0,0,4915.2,-4915.2,1228.8,-1228.8,5725.866666666667,
0,-6289.066666666667,0,-82004.52063492064,441834.86984126986,-41545.142857142855,331333.89206349204,145869.6126984127,
0,0,0,3276.8,-3276.8,819.2,-819.2,-409.6,409.6,-102.4,102.4,-14723.900952380953,-4607.024761904762,930.0114285714286,
16470.430476190475,-7156.76081632653,0,0,0,-28627.04326530612,0,0,0,-2457.6,2457.6,-614.4,614.4,-24438.979047619046,
-14222.872380952382,3112.2285714285713,31688.655238095238,-14313.52163265306,0,0,0,-57254.08653061224,
0,0,0,-5051.733333333334,5051.733333333334,-1262.9333333333334,1262.9333333333334,21503.187301587302,
-8615.903492063491,2301.805714285714,-13902.100317460317,4531.735102040816,0,0,0,65264.02612244898,0,
0,0,-4096.0,4096.0,-1024.0,1024.0,24640.690793650792,1133.8768253968253,12.19047619047619,-23212.779682539684,
9063.470204081632,0,0,0,130528.05224489796,0,0,0,-1638.4,1638.4,-409.6,409.6,13256.005079365079,-6812.363174603174,
1777.0057142857142,-7577.153015873016,2305.774013605442,0,0,0,-36126.18013605442,0,0,0,-1092.2666666666667,
1092.2666666666667,-273.06666666666666,273.06666666666666,19833.579682539683,-6946.295873015873,1884.4038095238095,
-13484.698412698413,4611.548027210884,0,0,0,-72252.36027210884,0,0,0,14315.885714285714,0,0,0,57263.54285714286,
0,0,0,0,0,-6289.066666666667,0,-97414.55238095239,-7157.942857142857,0,0,28631.77142857143,0,0,0,114527.08571428571,
0,0,0,0,0,-31445.333333333332,0,-194829.10476190477,-14315.885714285714,0,0,-8770.352380952381,0,0,0,
-128664.07619047619,0,0,0,0,0,-48216.177777777775,0,63744.10634920635,4385.176190476191,0,0,-17540.704761904763,
0,0,0,-257328.15238095238,0,0,0,0,0,4192.711111111111,0,127488.2126984127,8770.352380952381,0,0,-4514.104761904762,
0,0,0,69750.24761904762,0,0,0,0,0,75468.8,0,32071.8746031746,2257.052380952381,0,0,-9028.209523809524,
0,0,0,139500.49523809523,0,0,0,0,0,50312.53333333333,0,64143.7492063492,4514.104761904762,0,0,-194829.10476190477,
-14315.885714285714,KFRT_ZEROS_8,0,0,0,0,0,0,-389658.20952380955,-28631.77142857143,0,0,-6871.693968772271,
0,0,0,-98.70214285714286,7727.362340136055,-48011.068476365406,92599.18435659216,140.6,-304.18285714285713,
-2301.866666666667,-3075.450775510204,450764.673015873,32166.019047619047,0,0,-2548.1081904761904,0,0,
0,43.2,-110.53714285714285,6708.4408631471115,-1981.7273469387756,-32.4,-58.69714285714286,-387.01714285714286,
-478.5214693877551,901529.346031746,64332.038095238095,0,0,9995.798792513642,0,0,0,357.6145296896275,
-11513.094777509314,25646.108043304528,-160444.67589083785,-471.2,337.0260317460317,3125.7498412698415,
4110.518470143613,-254656.7111111111,-17437.561904761904,0,0,2642.023619047619,0,0,0,-114.66666666666667,
-1158.0850793650793,12848.829647358196,-9894.516293272865,45.2,110.87238095238095,665.8133333333334,903.8738866213151,
-509313.4222222222,-34875.12380952381,0,0,-7126.572311968994,0,0,0,-283.03072212585255,1566.5386834414933,
63496.657664069506,46087.159778989444,343.4,19.332063492063494,-545.0869841269841,-609.7152773998488,
0,0,-3.915736607142857,1084.1300850340135,-9.767857142857142,-1969.6575056689342,48997.5038618365,-214896.3770061056,
0,0,0,1041.9730144557823,0,0,-1110280.800640516,0,0,0,0,0,-24.0,-5174.00380952381,-59524.69556935601,
0,0,0,0,-1441.4806122448979,0,0,340858.4433030009,0,0,94271.90020066948,-346.26400297619045,44698.46070562771,
2050.978095238095,-40632.213342678486,-597361.6424607206,589119.4697731712,0,0,0,-10998.134091735834,
0,0,1391164.631500628,0,0,-19326.98151473923,187.26666666666668,-9175.334603174602,-490.1333333333333,
-15364.07365079365,-146126.6714390966,-115252.75034376686,0,0,0,4732.51872756387,0,0,124540.647230935,
0,0,-190661.35996878226,1127.7529124739851,-82605.07060957258,-3512.802204090033,-28554.53242621833,-277650.79204019863,
-823380.2568676486,0,0,0,13972.738316356945,0,0,1480549.4916037503,0,-139.97321428571428,-29987.17076376005,
0,0,0,1093.0508323044075,0,0,-30.750465029761905,2184.6305347199095,0,0,0,0,-456.4357142857143,0,78.4,
4794.756075036075,0,0,0,-566.8707341269841,0,0,0,0,0,-247.32857142857142,0,0,234.54635416666667,0,2104.4835714285714,
-269186.15669786296,-106.08714285714285,-77277.81320634921,0,-16362.530003465601,0,0,-250.9927838010204,
429886.3687134683,50557.91754525822,473.4117346938776,0,0,14772.760872307255,-2131.7877295918365,-1324.9071428571428,
108044.19528619529,66.27857142857142,21965.931247165532,0,4256.3754960317465,0,0,876.9833333333333,-243740.81578231291,
-11724.120090702947,-668.7333333333333,0,0,-7121.0066999716555,532.8404761904762,-7365.986152724348,680656.9351616321,
-433.798996502973,153903.79310074062,0,33924.05883533432,0,0,7391.076570176796,-1187846.2000609376,-99933.82296103543,
-3034.9926971152686,0,0,-63093.245299927694,757.9945837398968,5621.692014020187,-86.50415794735864,0,
0,-941.7183686755952,0,0,0,605.7676190476191,25703.075120181406,-481.4120634920635,-23508.90995616024,
-38.51428571428571,-1801.6293151927437,215.0704761904762,5037.11579138322,-2665.4904406791125,0,-1017.5297619047619,
0,529.1361979166667,0,0,0,14.674285714285714,59.815183673469384,39.13142857142857,1545.1324081632654,
-63.58857142857143,-1644.824380952381,-48.91428571428571,-1585.0091972789116,-180239.65281296466,5196.0653408969,
-292.5281115828065,1222.971592933838,88894.59397800639,-10716.856908568036,0,0,-398.9536507936508,-17115.445018896447,
333.9851851851852,16187.650773494583,4.48,652.8114164777022,-159.68507936507936,-3886.4135933484504,16019.142049239203,
1863.9713045634921,-435.0861111111111,-507.29000496031745,-16248.527402452459,2096.156775906385,0,0,4.8914285714285715,
19.93839455782313,13.043809523809523,515.0441360544218,-21.196190476190477,-548.2747936507936,-16.304761904761904,
-528.3363990929705,344642.5863879419,26651.1713946678,-3822.8079152424007,-5198.875541332709,-386565.21129053656,
24646.92384983217,0,0,-187.24825396825398,-8507.876523053666,199.6021164021164,9381.435726883346,-50.75047619047619,
-1044.281275888133,-120.60444444444444,-3264.0477944066515,66.53349055177627,-26.026666666666667,1.9876281179138322,
55.375238095238096,-193.15047619047618,-4248.21347845805,-4.137142857142857,-184.7562448979592,935.1169160997732,
0,0,951.4488888888889,-1013.0285714285715,-9545.839455782312,-1690.8596825396826,-84764.84537566137,1545.1324081632654,
19.565714285714286,319.0143129251701,-19.565714285714286,19.565714285714286,319.0143129251701,-19.565714285714286,
-319.0143129251701,-319.0143129251701,0,0,0,352.18285714285713,9749.315918367347,39.13142857142857,1545.1324081632654,
470.68847568657094,23.873015873015873,105.01301889644746,-43.43873015873016,135.2888888888889,2938.480423280423,
-3.763809523809524,16.832725623582768,-729.7493817082388,0,0,-661.7684656084656,3655.0704761904763,58021.11709750567,
4088.821164021164,203450.12470647518,515.0441360544218,6.521904761904762,106.33810430839003,-6.521904761904762,
6.521904761904762,106.33810430839003,-6.521904761904762,-106.33810430839003,-106.33810430839003,0,0,0,
-469.57714285714286,-12999.087891156463,-52.17523809523809,-2060.176544217687,1522.9545779793398,28.24126984126984,
318.3517702191988,-38.02412698412699,83.94920634920635,1735.0854724111866,-18.186666666666667,-257.4288979591837,
-630.7199516250945,0,0,-399.55724867724865,-2759.4361904761904,-51725.04961451247,-2411.005291005291,
-119200.32346686823,822.7352380952381,18687.05726984127,1106.1028571428571,38193.760362811794,-88393.63666817838,
-729.4780952380952,-15121.377814058957,248.80761904761906,-655.207619047619,-15078.768036281179,153.50857142857143,
2732.8644353741497,5215.784634920635,-148.54095238095238,-2477.826902494331,3311.3498412698414,78.26285714285714,
1704.6395646258504,313.0514285714286,6818.558258503402,6180.5296326530615,78.26285714285714,1276.0572517006804,
78.26285714285714,19.565714285714286,319.0143129251701,19.565714285714286,319.0143129251701,1276.0572517006804,
117.39428571428572,1914.0858775510203,0,-1632.751746031746,-37352.78855933485,-1433.0514285714285,-64117.39389871504,
228913.76087881078,1989.079365079365,39962.09148904006,-293.58730158730157,1600.5587301587302,36353.511232048375,
-286.4457142857143,-5206.964535147392,-7491.287558578987,777.0412698412698,12799.910990173847,-8028.644232804233,
-104.35047619047619,-2272.852752834467,-417.40190476190475,-9091.411011337868,-8240.706176870748,-104.35047619047619,
-1701.4096689342405,-104.35047619047619,-26.087619047619047,-425.3524172335601,-26.087619047619047,-425.3524172335601,
-1701.4096689342405,-156.5257142857143,-2552.1145034013607,0,783.9288888888889,18097.518101284957,222.59809523809523,
23650.78078306878,-142580.3007548501,-1285.6888888888889,-25266.066092214664,18.692063492063493,-951.8730158730159,
-21381.081300075584,126.4152380952381,2367.7619954648526,1850.1505064247922,-667.631746031746,-10960.112713529856,
4744.763597883598,-1177.416126984127,-42448.0180315802,-795.2697082388511,-26588.72382282944,156.22639455782314,
5676.682071835279,-1813.6260498866213,-63893.687718720124,1672.1153015873015,58313.500783675336,0,0,-962.8972698412698,
-12629.199807881632,-317.4251005291005,-5031.552453774987,-348.08337414965985,-4385.072240574562,346.34419954648524,
4374.144684261275,-88.32522448979591,-1104.4637273786054,2.608761904761905,16.39133446992983,83.9772879818594,
1077.144836595389,0,0,333.9215238095238,4196.181624302037,-333.9215238095238,-4196.181624302037,901.9331821617536,
32693.341111227408,412.61098311917357,13327.510939607924,-75.33844897959183,-2688.5209977583563,1209.953620559335,
42601.25559063673,-1145.0053272864702,-39980.70720284312,0,0,753.2386878306878,9818.193746688434,100.30955908289242,
1955.6410944159793,-116.02779138321995,-1461.6907468581871,115.44806651549509,1458.0482280870917,-29.441741496598638,
-368.15457579286846,.8695873015873016,5.4637781566432775,27.99242932728647,359.04827886512965,0,0,111.3071746031746,
1398.727208100679,-111.3071746031746,-1398.727208100679,743.4393348450491,27333.326614381884,-87.6165643738977,
-4332.006885891958,34.36197732426304,1395.573793117063,607.1507785336357,21314.28724070997,-648.1571458805745,
-22752.95363573715,0,0,654.8872804232805,8405.914893595915,-228.1131569664903,-2518.997473043708,990.3906411914197,
0,0,0,203.2,4688.579047619048,38442.860134092705,-12.8,4688.243809523809,54703.897962934985,5.2,-294.00380952380954,
-4574.080636889125,1.2,-16.548571428571428,990.3906411914197,1049.0454060755092,0,0,0,-48.0,-1555.3828571428571,
-13169.60199612275,14.4,58.69714285714286,16.39133446992983,-19.2,-418.19428571428574,-3300.5961662656528,
-4.8,-78.26285714285714,1049.0454060755092,-310.57862543577676,0,0,0,-151.46666666666667,-3644.1803174603174,
-30018.440754769388,13.333333333333334,-3105.930158730159,-36463.801530466684,-9.866666666666667,56.60444444444445,
1949.1883691708663,-2.4,-15.055238095238096,-310.57862543577676,349.68180202516976,0,0,0,-16.0,-518.4609523809523,
-4389.867332040917,4.8,19.565714285714286,5.4637781566432775,-6.4,-139.39809523809524,-1100.198722088551,
-1.6,-26.087619047619047,349.68180202516976,718.915192345036,0,0,0,-115.73333333333333,-3118.2425396825397,
-25983.88870748699,18.666666666666668,-1504.0507936507936,-18218.241319841734,-20.933333333333334,-320.1930158730159,
-1775.902620635944,-5.2,-72.74666666666667,718.915192345036,51.2,866.4380952380952,-12629.199807881632,
7919.580009070295,-369.5124897959184,-8496.4269569161,80.66666666666667,-4054.5726984126986,-203.73333333333332,
313.27492063492065,20998.435007559623,-50029.03286808567,-22.4,53.15047619047619,-5031.552453774987,1929.9869024943312,
-19.2,-313.0514285714286,4196.181624302037,-2552.1145034013607,-638.0286258503402,638.0286258503402,-4.8,
320.36571428571426,38.4,1516.2514285714285,13158.674439809465,3273.2772754824364,19.2,313.0514285714286,
-4196.181624302037,2552.1145034013607,-40.53333333333333,-681.975873015873,9818.193746688434,-6130.424840513983,
33.665451247165535,5876.960846560846,-55.37777777777778,2809.837037037037,148.62222222222223,296.56719576719576,
-9612.731858436593,34443.78100388459,21.333333333333332,68.9168253968254,1955.6410944159793,-435.95310052910054,
-6.4,-104.35047619047619,1398.727208100679,-850.7048344671202,-212.67620861678006,212.67620861678006,
-1.6,106.78857142857143,12.8,505.41714285714284,4386.224813269821,1091.0924251608121,6.4,104.35047619047619,
-1398.727208100679,850.7048344671202,-36.266666666666666,-601.864126984127,8405.914893595915,-5191.974506424792,
-514.8577959183674,3470.1709448223733,-31.68888888888889,1671.889947089947,106.31111111111112,1411.826455026455,
6159.1961039562575,19949.621564844325,26.666666666666668,295.33460317460316,-2518.997473043708,1908.78553590325,
-6051.571519274376,-228785.12135174804,12937.361318216175,456374.17133113596,-2136.3919818594104,-83783.54262442542,
12.769814058956916,-3422.6910611483286,12287.497868480725,426726.5657752582,0,0,-3979.727238095238,-55246.8481514146,
8819.148529100528,121333.35557436838,706.6017959183673,8835.709819028843,692.6883990929705,8748.28936852255,
181.86797278911564,2241.7101236970702,1049.4676462585035,13187.999390663545,167.9545759637188,2154.289673190778,
0,0,-667.8430476190476,-8392.363248604073,-667.8430476190476,-8392.363248604073,11584.83524111867,437389.7827424777,
-32773.69050138574,-1161635.7751694415,4370.170969009826,171504.5941402052,-3871.305529856387,-136917.3777136144,
-29336.587803476945,-1020006.2004442463,0,0,6837.272380952381,98137.3137750858,-23026.771075837743,-313883.1615850745,
-942.1357278911564,-11780.94642537179,-923.5845321239607,-11664.385824696734,-242.49063038548752,-2988.946831596094,
-1399.2901950113378,-17583.99918755139,-223.93943461829176,-2872.386230921037,0,0,890.4573968253968,11189.817664805432,
890.4573968253968,11189.817664805432,-5302.763876039305,-199837.19165634172,20071.466827916352,714058.2137228622,
-2177.8932003023433,-85540.11163849609,4207.763833711262,153513.12848897127,17109.613520786093,595489.7146964406,
0,0,-2634.9307936507935,-40093.01120746983,14430.236895943563,195347.26042690748,-20522.597558750756,
415.35390476190474,5328.766666492204,0,643.2,20928.609523809522,211173.41057195712,-1804.8,-7633.188571428572,
14146.36844994805,675.2,9670.948571428571,77266.16956062471,105.6,1228.0685714285714,-20522.597558750756,
-2098.0908121510183,-1001.7645714285715,-12588.54487290611,0,153.6,3345.554285714286,26404.769330125222,
172.8,4783.542857142857,39541.588657308115,67.2,953.7828571428571,6633.975001471165,9.6,156.5257142857143,
-2098.0908121510183,40193.06132586469,-4642.295873015873,-58591.78675580421,0,-937.6,-36566.38984126984,
-395920.4704574408,4844.8,35350.43047619048,111977.63202691764,-1329.0666666666666,-19068.342857142856,
-155963.15396939672,-211.2,-2291.5657142857144,40193.06132586469,2797.454416201358,1335.6860952380953,
16784.726497208147,0,-204.8,-4460.739047619048,-35206.35910683363,-230.4,-6378.057142857143,-52722.11820974415,
-89.6,-1271.7104761904761,-8845.300001961554,-12.8,-208.70095238095237,2797.454416201358,-18971.1001630636,
4560.863492063492,57459.20171361405,0,243.2,14522.595555555556,175945.47010877528,-3097.6,-29311.75619047619,
-139304.5300293017,631.4666666666667,9079.466666666667,76485.65940828163,102.4,1011.3219047619048,-18971.1001630636,
147.2,2968.7466666666664,-55246.8481514146,27642.192689342402,10931.457741496599,-60315.072145124715,
587.7333333333333,-28592.193015873017,-1457.0666666666666,-41386.829206349204,-388404.7734940816,-360952.93563889613,
-332.8,-7009.767619047619,121333.35557436838,-72448.5479909297,38.4,626.1028571428571,-8392.363248604073,
5104.229006802721,1276.0572517006804,1276.0572517006804,-9.6,640.7314285714285,76.8,3032.502857142857,
26317.34887961893,6546.554550964873,38.4,626.1028571428571,-8392.363248604073,5104.229006802721,-202.66666666666666,
-4631.3650793650795,98137.3137750858,-45782.94325018897,-20827.858140589567,145414.0449281935,-1406.5777777777778,
69064.4656084656,3681.4222222222224,107688.4452910053,1002774.7507114598,866227.5498442955,917.3333333333334,
18651.83492063492,-313883.1615850745,187762.11833711262,-51.2,-834.8038095238095,11189.817664805432,-6805.638675736962,
-1701.4096689342405,-1701.4096689342405,12.8,-854.3085714285714,-102.4,-4043.3371428571427,-35089.79850615857,
-8728.739401286497,-51.2,-834.8038095238095,11189.817664805432,-6805.638675736962,42.666666666666664,
1453.9174603174604,-40093.01120746983,16439.34089191232,9471.04798185941,-85524.32520030234,822.0444444444445,
-40685.84973544974,-2249.9555555555557,-67312.45037037037,-623142.4268439178,-507456.79905572097,-597.3333333333334,
-11850.768253968254,195347.26042690748,-117014.98001511715,-217.6,-1188.327619047619,5328.766666492204,
-9911.307609977324,-14943.387428571428,-1622.0535873015874,2354.832253968254,16532.53137414966,1590.5394164777022,
634.850201058201,1925.7945396825396,-10445.86598941799,-798.6224761904762,0,0,0,57.6,939.1542857142857,
-12588.54487290611,7656.343510204081,-692.6883990929705,701.3842721088436,696.1667482993197,-5.21752380952381,
-692.6883990929705,667.8430476190476,-667.8430476190476,667.8430476190476,-667.8430476190476,0,0,0,718.9333333333333,
6216.3301587301585,-58591.78675580421,51199.643960695386,10197.395930461073,849.1300377928949,-1803.8663643235072,
-11023.426757369614,-825.2219662383471,-200.61911816578484,-1506.4773756613756,7186.525008818342,309.80063492063493,
0,0,0,-76.8,-1252.2057142857143,16784.726497208147,-10208.458013605443,-230.89613303099017,233.7947573696145,
232.0555827664399,-1.7391746031746032,-230.89613303099017,222.6143492063492,-222.6143492063492,222.6143492063492,
-222.6143492063492,0,0,0,-520.5333333333333,-5341.053968253968,57459.20171361405,-43840.45085411942,5686.542077097506,
-156.0325321239607,-1486.8786696900981,-5516.061315192744,175.2331287477954,456.2263139329806,-1309.774560846561,
4149.798377425044,-401.6355555555556,0,0,0,-55541.07210884354,10476.108045351473,24206.286077097506,-1178.18862585034,
-51749.4452728647,-35276.59411640211,15918.908952380953,-37776.40567195767,7203.287365079365,-1713.5908571428572,
0,0,0,0,0,-65423.01424036281,-692.6883990929705,-706.6017959183673,-2826.4071836734693,-4197.870585034014,
-2770.753596371882,2671.3721904761906,2671.3721904761906,667.8430476190476,667.8430476190476,4007.058285714286,
0,0,0,0,0,340.28193378684807,132182.3490128496,-21908.75380196523,-46339.34096447468,18115.14398185941,
131094.76200554296,92107.08430335097,-27349.089523809525,90593.70440917107,-14358.912677248678,18690.925714285713,
0,0,0,0,0,57179.426323093765,923.5845321239607,942.1357278911564,3768.5429115646257,5597.160780045351,
3694.3381284958427,-3561.8295873015873,-3561.8295873015873,-890.4573968253968,-890.4573968253968,-5342.744380952381,
0,0,0,0,0,0,-76876.41454875283,11202.145910808767,21211.05550415722,-18333.8678276644,-80285.86731166541,
-57720.94758377425,10539.723174603174,-53039.91308641975,6933.010962962963,-18313.020952380954,0,0,0,
0,0,-1638.4,1055.0519727891156,31011.330249433107,33356.63201814059,3240.472380952381,-1071.5002274484398,
13041.205221034446,-19349.34229132923,251.09333333333333,545.1457142857142,-1909.9896961451248,105.91142857142857,
1773.434231292517,2209.741351473923,-784.2857142857143,-13043.678185941044,0,340.28193378684807,-680.5638675736961,
0,0,798.6224761904762,-11240.720253968255,0,0,-372.8,-8235.215238095238,-14.4,-465.0057142857143,1732.8761904761905,
400.0,8752.39619047619,0,-9221.108703361262,-14631.44523878012,-33326.87238095238,-2726.7521693121694,
-6087.719159394961,-12437.705584350142,12889.198796746212,-169.96818140589568,-377.232146777212,-2647.4135970547636,
71.83214677721197,924.6408684077493,698.3079130033652,498.2940476190476,10896.610990173847,45.39268934240363,
0,0,0,0,-179.02120634920635,-3746.9067513227515,0,0,-149.86666666666667,-3162.473650793651,20.8,262.4,
995.0273015873016,133.33333333333334,2917.465396825397,0,-1638.4,3276.8,0,0,-2019.376956103495,-15586.676000647878,
6446.326520174207,-84.55531972789116,-564.7894457511342,-8758.32844064083,46.47198543367384,465.7139584034901,
2295.4638752591213,608.7964285714286,12861.408964474678,15.130896447467876,-13749.1249888349,62757.34188947198,
-38698.68458265846,6773.83662585034,3214.845714285714,65828.34082539682,389.13142857142856,8066.101551020408,
-14985.319328798187,-2963.554285714286,-68324.76575056689,0,10491.594278976352,-2761.8443174603176,-78824.07786563007,
110.66021768707483,-3601.6436825396827,856.7954285714286,0,0,-630.4,-14592.121904761905,163.2,2886.582857142857,
5937.493333333333,-70.4,-1202.712380952381,0,7919.580009070295,26.575238095238095,1929.9869024943312,
-8.274285714285714,34050.101255089096,-52163.99827531791,90263.7699542886,-19599.33832804233,-9618.530484030614,
-209249.83019335367,-985.9971506972811,-15144.25728330076,29686.726815398626,5172.855191054408,124509.99964108736,
90.78537868480726,4430.696634556531,1613.382832784684,44600.869011486015,85.92486625583203,3911.7341798941798,
-6485.138285714285,0,0,891.7333333333333,20290.96634920635,-166.4,-3013.9733333333334,-4577.44253968254,
401.06666666666666,6612.439365079365,0,4341.269671957672,-95.4920634920635,-1058.08070143613,23.32952380952381,
-24889.447624064615,-45639.456777609455,-51554.03179210309,14090.0748803225,6591.086994580502,149685.90625528537,
809.956835850343,9103.527540243795,-4923.686241141227,-1439.0780325169892,-41505.74535566498,-121.04717157974301,
10480.846516035994,676.3165532310751,22210.677463663822,56.9840589711428,1883.6266898175143,617.8088072562358,
-586.6570735773674,-865.0136961451248,-14719.446508152467,3.9081632653061225,403.41306899902816,-4.4806802721088435,
-13358.182532685456,-2503.9676371882088,-102382.79288577907,595.677387755102,12921.91448387863,7394.345868480726,
153324.81182282692,-5863.980480725623,-369.5124897959184,-386.30095238095237,-8496.4269569161,407.6190476190476,
8919.108498866213,0,0,0,13821.096344671201,-1752.4419047619047,-36224.27399546485,307.01714285714286,
5465.728870748299,-1310.415238095238,-30157.536072562358,-297.08190476190475,1121.1676155732289,-439.94539535636113,
-3849.8220117147544,552.6319765684051,12091.052670913868,-41.925901360544216,-433.6991869128604,62.75778344671202,
32763.456220525633,-1920.2134186722994,66124.4071467755,-1683.4146849779765,-24846.84238233035,-21736.429711433004,
-474496.28566376143,9254.989320215285,302.1815873015873,-154.85460317460317,-3257.494736205593,135.87301587301587,
2973.0361662887376,0,0,0,-11622.489783824642,2753.991111111111,55104.670669690095,-305.0057142857143,
-5586.228825396825,1851.5707936507936,41911.45776568405,1022.2120634920635,618.4885528113238,-606.6654497496764,
-9552.982817073642,642.6513340891912,13593.941390202643,-14.409540816326531,-189.39006997084547,21.417114512471656,
-2066.3645083522856,5796.591021318672,67233.56791536005,1544.1086623591464,16411.492612176946,14757.222615495957,
334673.8084352342,-1665.4025080824606,-136056.13071037686,-295.94938775510207,-1023.0584101068999,48.06149659863946,
-7231.177433106576,6531.521983371126,501.5034195011338,284.1583552532124,2124.106739229025,92.3781224489796,
-467.5584580498866,-.9938140589569161,3916.124299319728,23494.219851851853,-5741.884952380952,26558.52127588813,
-4955.653804988662,0,0,0,-29.907591836734692,-438.64468027210887,488.49066666666664,-438.64468027210887,
-159.50715646258504,159.50715646258504,159.50715646258504,-159.50715646258504,-2871.128816326531,-438.64468027210887,
-518.3982585034014,-1754.5787210884355,232460.6262283517,-433.0448979591837,-13916.264075153871,-508.9059410430839,
4810.815758125473,-4500.56288233812,-171.50539077853364,-335.6537969261779,-1469.2402116402116,-8.416362811791384,
364.8746908541194,-52.50650944822373,-19665.09569160998,-56428.210148652055,11496.937941043085,-68403.3382877299,
16815.99642025699,0,0,0,-9.969197278911565,-146.2148934240363,162.83022222222223,-146.2148934240363,-53.169052154195015,
53.169052154195015,53.169052154195015,-53.169052154195015,3828.1717551020406,584.8595736961452,691.1976780045352,
2339.4382947845806,-64097.5444031,1103.5254421768707,20373.78927372854,593.0985941043084,2380.4848858654573,
-2615.818674729151,321.32286016628876,-533.3641320231796,-867.5427362055933,128.71444897959185,315.35997581254725,
-159.1758851095994,16706.01433106576,33080.20519022424,-5582.253569160997,42429.67658553792,7539.384018140589,
-1366.4322176870749,-2607.8923174603174,7560.688907029478,1238.9134512471655,0,0,0,-1193.6,-50464.48761904762,
932.2666666666667,45643.01206349206,96.0,4063.8780952380953,-406.4,-9377.158095238095,-159.50715646258504,
-159.50715646258504,-638.0286258503402,-638.0286258503402,-957.0429387755102,0,0,0,-28.8,-117.39428571428572,
-76.8,-3032.502857142857,124.8,3228.16,96.0,3110.7657142857142,-18176.755616024187,2603.482267573696,
3745.6437792894935,-19981.04574452003,-6399.955495086923,0,0,0,786.1333333333333,33603.86031746032,-647.1111111111111,
-31439.508994708995,-22.4,-1633.19873015873,302.93333333333334,7288.360634920635,212.67620861678006,212.67620861678006,
850.7048344671202,850.7048344671202,1276.0572517006804,0,0,0,-9.6,-39.13142857142857,-25.6,-1010.8342857142857,
41.6,1076.0533333333333,32.0,1036.9219047619047,10690.540650037792,-1183.8809977324263,-925.0752532123961,
12633.033046107332,5480.056356764928,0,0,0,369.06666666666666,16704.101587301586,-387.55555555555554,
-18246.84021164021,92.8,1873.5339682539682,231.46666666666667,6236.485079365079,-626.5498412698413,44.8,
-106.30095238095238,-102.4,372.8,8235.215238095238,14.4,465.0057142857143,-1732.8761904761905,0,0,0,1536.0,
6217.142857142857,3268.266666666667,164377.0311111111,-3032.502857142857,-38.4,-626.1028571428571,38.4,
-38.4,-626.1028571428571,38.4,626.1028571428571,626.1028571428571,0,0,0,-691.2,-19134.17142857143,-76.8,
-3032.502857142857,-593.1343915343915,-42.666666666666664,-137.8336507936508,81.06666666666666,-261.3333333333333,
-5698.844444444445,3.2,-101.30285714285715,1363.951746031746,0,0,0,-6118.4,-84665.29523809523,-7907.555555555556,
-394665.58306878305,-1010.8342857142857,-12.8,-208.70095238095237,12.8,-12.8,-208.70095238095237,12.8,
208.70095238095237,208.70095238095237,0,0,0,921.6,25512.22857142857,102.4,4043.3371428571427,-2823.65291005291,
-53.333333333333336,-590.6692063492063,72.53333333333333,-162.66666666666666,-3371.1746031746034,33.6,
471.1009523809524,1203.728253968254,0,0,0,4812.8,84826.20952380952,4664.888888888889,231299.38624338625,
-1715.2,-38864.21333333333,-2572.8,-83714.43809523809,165547.31682539682,1331.2,28039.070476190474,-588.8,
1260.8,29184.24380952381,-326.4,-5773.165714285714,-11874.986666666666,140.8,2405.424761904762,0,-153.6,
-3345.554285714286,-614.4,-13382.217142857144,-12130.011428571428,-153.6,-2504.4114285714286,-153.6,-38.4,
-626.1028571428571,-38.4,-626.1028571428571,-2504.4114285714286,-230.4,-3756.617142857143,0,3438.9333333333334,
78416.13206349207,3750.4,146265.55936507936,-430753.7811640212,-3669.3333333333335,-74607.33968253968,
810.6666666666666,-3082.6666666666665,-70392.27936507936,620.8,11175.009523809524,18525.460317460318,
-1173.3333333333333,-19386.920634920636,0,204.8,4460.739047619048,819.2,17842.95619047619,16173.34857142857,
204.8,3339.215238095238,204.8,51.2,834.8038095238095,51.2,834.8038095238095,3339.215238095238,307.2,5008.822857142857,
0,-1672.5333333333333,-38436.73396825397,-972.8,-58090.38222222222,269249.80148148147,2389.3333333333335,
47403.073015873015,-170.66666666666666,1834.6666666666667,41416.736507936504,-281.6,-5193.142857142857,
-5815.6698412698415,1109.3333333333333,18233.701587301588,0,-655.2564887593132,44997.94722747004,-7327.563101349746,
-65285.22256447468,54480.39210348774,-22048.096549400714,-91935.0461021488,-3633.8270579850987,9195.598947845805,
7109.668571428571,246547.3050702948,-1556.5257142857142,-32264.40620408163,-12859.382857142857,-263313.3633015873,
11854.217142857144,-6910.548172335601,18112.136997732425,-2732.8644353741497,15078.768036281179,2477.826902494331,
0,4898.198929705215,0,-30402.31619047619,3238.4,67817.56952380952,-652.8,-11546.331428571428,2521.6,58368.48761904762,
281.6,-1319.2889910892213,-20690.516018840004,13943.48740028586,210170.71258748666,-87717.12521999596,
51344.38854724112,231724.49716848432,15109.344542490011,-41288.6041323428,-2556.6932078911213,-255827.1053568326,
3943.9886027891243,60577.02913320304,38474.12193612246,836999.3207734147,-20691.420764217633,5811.244891912321,
-27552.335334845047,2793.1144126984127,-20955.728882842024,-8407.998210128495,0,-6530.93190627362,0,27179.560634920635,
-5137.066666666667,-103780.28698412699,665.6,12055.893333333333,-3566.9333333333334,-81163.8653968254,
-1604.2666666666667,-6011.229451207245,-39101.79098077569,-8691.868612630844,-151459.76761964953,18115.94079011135,
-29262.568641831334,-141171.95966108772,-13685.655731346507,718.3531278302124,-7024.172865668981,-47882.33548894983,
-3239.827343401372,-36414.11016097518,-26364.347978322006,-598743.6250211415,5756.312130067957,273299.06300226756,
588.6857142857143,2193.93306122449,-92.45714285714286,-5331.8117739337,55125.68809001188,-9024.87276207753,
-54772.17870312061,54380.13848422417,0,0,0,-39889.17950113379,0,0,20075.933883597885,4810.849523809524,
0,0,0,-7600.579047619048,16954.39238095238,-2886.582857142857,14592.121904761905,1202.712380952381,0,
0,0,-7304.533333333334,0,0,-2059.18273015873,-498039.99856434943,845.7142857142857,27213.061224489797,
997.7904761904762,5036.6863253565125,-51238.39612362308,16780.39582926052,182823.00492978963,-95662.85979390022,
0,0,0,35574.66620173008,-1988.2710687830688,-69138.70076935677,-14070.350165784832,-26449.75746031746,
0,0,0,6794.890158730159,-25945.071746031746,3013.9733333333334,-20290.96634920635,-6612.439365079365,
0,0,0,-2434.8444444444444,0,0,-686.3942433862434,166022.9814226599,-2174.1714285714284,-40184.407074829935,
-1166.0190476190476,-6733.152176596239,-17353.06739957432,-9580.563448533036,-134105.538565691,27833.34069958032,
0,0,0,9797.434604406371,-662.7570229276896,-23046.233589785592,-8751.160691358025,-3127.296132685455,
33642.14084664723,-653.7159662239499,-772.397286340568,7108.6299207429,-5512.0241373501785,-30331.059920095024,
724.6073106575964,-23081.333260770974,5411.52,154293.36700226757,-211.82285714285715,-3546.868462585034,
-1090.2914285714285,3819.9793922902495,1568.5714285714287,-3959.7900045351475,-964.9934512471656,184.7562448979592,
4248.21347845805,-4459.554249433107,0,4898.198929705215,0,-14723.900952380953,-102.4,-4607.024761904762,
28.8,930.0114285714286,745.6,16470.430476190475,-800.0,-3109.5497705410517,-18973.75926865558,-624.4587909057881,
2502.727612559317,-5875.444376273261,3658.8749351042006,21736.146910988733,-1966.4113635676492,-5313.952283618759,
-3262.9618734013516,-88687.87864608645,-143.66429355442395,-1849.2817368154986,754.464293554424,5294.827194109527,
-996.5880952380952,-2170.634835978836,529.040350718065,-151.09079365079364,1628.7473681027966,-1486.5180831443688,
0,1632.732976568405,0,-8247.182222222222,170.66666666666666,1803.5403174603175,-41.6,-524.8,299.73333333333335,
6324.947301587302,-266.6666666666667,-5773.879409861451,-9355.347198784124,-362.54675729925384,5087.510924451829,
-6712.377449447504,1832.0721047403088,14969.454676744772,-735.9823779289494,-18437.732770780454,-1403.1891958956887,
-44658.37081198599,-92.94397086734767,-931.4279168069802,1129.5788915022683,17516.65688128166,-1217.5928571428572,
26087.356371882088,-7.457142857142857,-782.8865306122449,8.371428571428572,-3583.0668660403844,32802.92863474787,
-576.913836691502,-117.90176421552748,44477.36613151927,0,0,135897.27830687832,1804.8,-180.62222222222223,
-128.0,533.3333333333334,-17504.79238095238,0,0,0,-3680.975238095238,-1151.7561904761906,232.50285714285715,
4117.607619047619,-14609.066666666668,0,0,-4118.36546031746,-588.8,563.2,-166.4,-204.8,-21793.221980347695,
82.38214285714285,855.2455782312925,-123.36309523809524,-2169.8542809755963,-18943.596467323725,-515.9711930708077,
1881.692795489553,-134513.6501271521,-3976.5421375661376,-138277.40153871354,-332194.3227372134,-1399.4666666666667,
308.14814814814815,29.866666666666667,-423.8222222222222,-5834.930793650794,0,0,0,-2061.7955555555554,
450.8850793650794,-131.2,1581.2368253968255,19478.755555555555,0,0,5491.153947089947,-196.26666666666668,
187.73333333333332,-55.46666666666667,-68.26666666666667,-25722.817928949356,28.289285714285715,372.0692517006803,
-42.05119047619048,-5132.918201513456,-9447.311292061753,-285.16315204125124,4684.370287339815,87294.82334313149,
5302.056183421517,184369.86871828474,197669.8329171076,-1190.4,623.4074074074074,-123.73333333333333,
-382.5777777777778,9815.933968253968,68.26666666666667,3071.3498412698414,-19.2,-620.0076190476191,-497.06666666666666,
-10980.286984126984,0,-749.9504761904761,742.8647619047618,1060.2361904761906,-7215.36,-7307.580952380952,
251.31428571428572,10963.3262585034,-244.22857142857143,-3339.215238095238,204.8,3339.215238095238,-51.2,
-834.8038095238095,51.2,834.8038095238095,0,-5320.533333333334,-371.2,1066.6666666666667,136.53333333333333,
5725.866666666667,0,0,0,-7657.027724867725,22.755555555555556,-934.4948148148148,-4.266666666666667,135.0704761904762,
348.44444444444446,7598.459259259259,0,-1744.7270259410548,585.133375147404,395.49845451248336,4350.615831201802,
6270.714285714285,-283.6142857142857,-8039.843083900227,-202.47142857142856,-1113.071746031746,68.26666666666667,
1113.071746031746,-17.066666666666666,-278.2679365079365,17.066666666666666,278.2679365079365,0,-2046.5777777777778,
149.33333333333334,628.6222222222223,-227.55555555555554,1908.6222222222223,0,0,0,-6611.193227513228,
182.04444444444445,2315.4319576719577,-44.8,-628.1346031746032,216.88888888888889,4494.8994708994705,
0,-5729.966786424796,284.9043525623622,1464.5329239909336,1870.9189278609183,7991.850793650794,-122.46190476190476,
-3898.0950566893425,-40.353968253968254,8891.733333333334,-15576.177777777777,4573.866666666667,2210.133333333333,
40536.421587301586,-4317.866666666667,-90423.42603174603,870.4,15395.108571428571,-3362.133333333333,
-77824.65015873016,-375.46666666666664,-6414.466031746032,0,0,0,1331.2,1126.4,409.6,409.6,6678.430476190476,
409.6,6678.430476190476,102.4,1669.607619047619,102.4,1669.607619047619,614.4,10017.645714285714,0,0,
0,-15866.31111111111,40474.54814814815,-9170.488888888889,-3655.1111111111113,-70097.40529100529,11576.888888888889,
235475.5724867725,-1655.4666666666667,-29800.025396825396,8220.444444444445,187712.74497354496,3128.8888888888887,
51698.45502645503,0,0,0,-1774.9333333333334,-1501.8666666666666,-546.1333333333333,-546.1333333333333,
-8904.573968253968,-546.1333333333333,-8904.573968253968,-136.53333333333333,-2226.143492063492,-136.53333333333333,
-2226.143492063492,-819.2,-13356.860952380952,0,0,0,6530.844444444445,-25273.837037037036,4460.0888888888885,
1308.4444444444443,27334.84021164021,-7395.555555555556,-147278.28994708994,750.9333333333333,13848.380952380952,
-4892.444444444444,-110444.6306878307,-2958.222222222222,-48623.20423280423,0,0,0,29799.04,7020.220952380952,
-3575.9542857142856,-18959.11619047619,-36597.91238095238,-408.9142857142857,52473.861224489796,-648.9142857142857,
1819.3066666666666,709.9733333333334,-148.48,-2128.213333333333,8813.226666666667,-16889.173333333332,
3235.84,-15059.626666666667,-9412.266666666666,2022.4,4420.266666666666,-8635.733333333334,17.066666666666666,
0,0,0,-655.36,655.36,-163.84,163.84,1310.72,1310.72,327.68,327.68,-104351.76643283448,-13003.85532172338,
9021.07395120172,6817.848554376324,68812.67759346924,-5097.752380952381,-211536.3526530612,1041.9809523809524,
-1431.3244444444445,-254.86222222222221,44.373333333333335,1473.4222222222222,-15758.222222222223,44214.044444444444,
-6348.8,36340.62222222222,13095.822222222223,-2150.4,-3709.1555555555556,13698.844444444445,3254.0444444444443,
0,0,0,-218.45333333333335,218.45333333333335,-54.61333333333334,54.61333333333334,-1747.6266666666668,
-1747.6266666666668,-436.9066666666667,-436.9066666666667,78241.33429139837,7103.945931610008,50.98372644003415,
18731.12764178395,-23983.054569070107,7523.961904761904,188761.60580498865,-235.68253968253967,-1261.7955555555557,
418.70222222222225,-114.34666666666666,873.2444444444444,6508.0888888888885,-27761.777777777777,3003.733333333333,
-21390.222222222223,27.30666666666667,0,0,0,-9297.066666666668,8201.955555555556,849.0666666666667,180.62222222222223,
2660.266666666667,185.6,-533.3333333333334,-68.26666666666667,204.8,29428.62222222222,-8243.2,31152.355555555554,
1966.08,0,0,0,-38.4,-563.2,627.2,-563.2,-204.8,204.8,204.8,-204.8,-3686.4,-563.2,-665.6,-2252.8,7145.2444444444445,
0,0,0,6185.2444444444445,-5655.7037037037035,-356.97777777777776,-308.14814814814815,-1841.7777777777778,
-55.46666666666667,423.8222222222222,-22.755555555555556,-13994.666666666666,-70731.85185185185,16793.6,
-80949.0962962963,-2621.44,0,0,0,-12.8,-187.73333333333332,209.06666666666666,-187.73333333333332,-68.26666666666667,
68.26666666666667,68.26666666666667,-68.26666666666667,4915.2,750.9333333333333,887.4666666666667,3003.733333333333,
-7827.9111111111115,0,0,0,3060.6222222222223,-3297.185185185185,344.1777777777778,-623.4074074074074,
-1091.5555555555557,142.93333333333334,382.5777777777778,-182.04444444444445,15018.666666666666,41490.96296296296,
-8328.533333333333,50547.67407407407,9412.266666666666,-2022.4,-4420.266666666666,8635.733333333334,-17.066666666666666,
0,0,0,-12383.329523809523,86862.99428571429,-14040.441904761905,-59598.08,73195.82476190476,-28432.152380952382,
-110727.31428571428,-4471.771428571428,-204.8,-204.8,-819.2,-819.2,-1228.8,0,0,0,-11016.533333333333,
21111.466666666667,-4044.8,18824.533333333333,-34.13333333333333,0,6289.066666666667,0,-22712.88888888889,
3968.0,7310.222222222223,-23153.777777777777,-4465.777777777777,0,0,0,14840.64574839021,-107366.23679129234,
26007.71064344676,208703.53286566897,-137625.35518693848,65989.6888888889,278811.8349206349,19296.30476190476,
273.06666666666666,273.06666666666666,1092.2666666666667,1092.2666666666667,1638.4,0,0,0,10319.644444444444,
-32517.68888888889,4300.8,-26191.644444444446,-6508.0888888888885,0,-8385.422222222222,0,13368.888888888889,
-1877.3333333333333,-2616.8888888888887,14791.111111111111,4892.444444444444,0,0,0,-11150.602373514988,
3912.2209069082915,-14207.891863220017,-156482.66858279673,47966.109138140215,-37440.20317460317,-169310.273015873,
-17778.590476190475,-5666.620952380952,43005.74476190476,-742.8647619047618,749.9504761904761,7307.580952380952,
-7108.038095238096,-37115.42857142857,881.6,-12260.449523809524,24935.700317460316,-6581.8819047619045,
-2968.7466666666664,-55284.385378684805,7009.767619047619,144897.0959818594,-1228.0685714285714,-4548.266666666666,
-1774.9333333333334,371.2,5320.533333333334,-5725.866666666667,0,6289.066666666667,0,-2034.8342857142857,
-1721.7828571428572,-626.1028571428571,-626.1028571428571,-10208.458013605443,-626.1028571428571,-10208.458013605443,
-156.5257142857143,-1839.5620720181873,-25031.12364226753,-585.133375147404,1744.7270259410548,-6270.714285714285,
4683.692063492063,26431.879365079367,-2547.133333333333,21146.656507936506,-64496.50455026455,13062.013968253968,
4631.3650793650795,91565.88650037794,-18651.83492063492,-375524.23667422525,2291.5657142857144,-2608.3555555555554,
500.6222222222222,-149.33333333333334,2046.5777777777778,-1908.6222222222223,0,2096.3555555555554,0,2713.112380952381,
2295.710476190476,834.8038095238095,834.8038095238095,13611.277351473924,834.8038095238095,13611.277351473924,
208.70095238095237,-6035.890426122464,-12690.41856858653,-284.9043525623622,5729.966786424796,-7991.850793650794,
2351.0126984126982,18524.844444444443,-947.0,-8207.92888888889,40134.73185185185,-6271.431111111111,-1453.9174603174604,
-32878.68178382464,11850.768253968254,234029.9600302343,-1011.3219047619048,-21862.915482993198,5241.660952380952,
120630.14429024943,1188.327619047619,19822.61521995465,0,0,0,-2905.9657142857145,416.89396825396824,154.05714285714285,
-866.4380952380952,-15839.16001814059,-53.15047619047619,-3859.9738049886623,16.548571428571428,-2552.1145034013607,
-156.5257142857143,-2552.1145034013607,-939.1542857142857,-15312.687020408162,0,0,0,900.0228571428571,
-860.8914285714286,254.3542857142857,313.0514285714286,5104.229006802721,-313.0514285714286,-5104.229006802721,
78.26285714285714,41655.716281179135,-12804.469841269842,-290828.089856387,-6216.3301587301585,-102399.28792139077,
0,0,0,2237.3180952380953,-564.8931216931217,-17.92,681.975873015873,12260.849681027967,-68.9168253968254,
871.9062010582011,15.055238095238096,3402.819337868481,208.70095238095237,3402.819337868481,1252.2057142857143,
20416.916027210886,0,0,0,300.0076190476191,-286.9638095238095,84.78476190476191,104.35047619047619,1701.4096689342405,
-104.35047619047619,-1701.4096689342405,26.087619047619047,-18942.09596371882,7614.984126984127,171048.65040060467,
5341.053968253968,87680.90170823885,0,0,0,1868.6780952380952,-999.8560846560847,203.00190476190477,601.864126984127,
10383.949012849584,-295.33460317460316,-3817.5710718065,72.74666666666667,739.0249795918368,772.6019047619047,
16992.8539138322,0,-54663.815111111115,-8916.509170068028,9262.622185941043,20031.74109750567,55030.32003628118,
548.4832653061225,-81927.81372206025,1066.959455782313,-181.62173242630385,-1208.0094693877552,-1356.5299229024943,
11047.37726984127,1276.0572517006804,-78.26285714285714,-1276.0572517006804,0,14592.121904761905,-2886.582857142857,
-5937.493333333333,14019.535238095237,1202.712380952381,0,0,0,8235.215238095238,465.0057142857143,-1732.8761904761905,
-106.30095238095238,-67.33090249433107,-541.1555555555556,-11753.921693121692,0,182678.5201404436,16635.911039914517,
-18304.289566721378,15361.707349378396,-96529.76852997625,7833.116734693877,324264.5680803369,-1632.7677097505668,
3781.4461896473563,-1050.0029848098657,-1010.2554262308785,-6453.531331138736,425.3524172335601,-26.087619047619047,
-425.3524172335601,0,-20290.96634920635,3013.9733333333334,4577.44253968254,-22031.928888888888,-6612.439365079365,
0,0,0,3162.473650793651,-262.4,-995.0273015873016,381.968253968254,1029.7155918367348,-335.7968253968254,
-6940.3418896447465,0,-134105.538565691,-9580.563448533036,-79.21294757129547,-46372.72817054937,27833.34069958032,
-11419.237006802721,-286703.3108234532,280.2068027210884,9368.74057467963,-570.3263040825025,-2494.247649509562,
-2705.2662129243004,12550.878185941043,-391.44326530612244,-16929.098573372205,364.4446258503401,28403.26095238095,
-25356.149841269842,-2282.118095238095,-833.7879365079365,-8235.215238095238,-465.0057142857143,1732.8761904761905,
106.30095238095238,-7998.902857142857,-91093.90222222223,23869.44,-99742.80126984126,-8752.39619047619,
0,0,0,117.39428571428572,1721.7828571428572,-1917.44,1721.7828571428572,626.1028571428571,-626.1028571428571,
-626.1028571428571,626.1028571428571,11269.851428571428,1721.7828571428572,2034.8342857142857,6887.131428571429,
-10562.805275888133,430.18278911564624,12211.158419177194,305.42378684807255,-18896.375873015873,17478.027513227513,
882.2653968253968,1129.7862433862433,5698.844444444445,101.30285714285715,-1363.951746031746,137.8336507936508,
59986.89523809524,218865.64232804233,-48234.30095238095,257986.0182010582,-2917.465396825397,0,0,0,39.13142857142857,
573.927619047619,-639.1466666666666,573.927619047619,208.70095238095237,-208.70095238095237,-208.70095238095237,
208.70095238095237,-15026.468571428572,-2295.710476190476,-2713.112380952381,-9182.841904761905,-12695.384837490552,
186.88795918367347,5951.397092322643,61.314081632653064,-9350.359365079365,10173.832804232805,-1156.7339682539682,
1999.7121693121694,3371.1746031746034,-471.1009523809524,-1203.728253968254,590.6692063492063,-55744.60952380952,
-128345.66772486773,23686.582857142857,-160538.9274074074,-29184.24380952381,5773.165714285714,11874.986666666666,
-28039.070476190474,-2405.424761904762,0,0,0,-9815.933968253968,-3071.3498412698414,620.0076190476191,
10980.286984126984,-40536.421587301586,90423.42603174603,-15395.108571428571,77824.65015873016,626.1028571428571,
626.1028571428571,2504.4114285714286,2504.4114285714286,3756.617142857143,0,0,0,3339.215238095238,-3339.215238095238,
834.8038095238095,-834.8038095238095,-6678.430476190476,-6678.430476190476,-1669.607619047619,-1669.607619047619,
70392.27936507936,-11175.009523809524,-18525.460317460318,74607.33968253968,19386.920634920636,0,0,0,
7657.027724867725,934.4948148148148,-135.0704761904762,-7598.459259259259,70097.40529100529,-235475.5724867725,
29800.025396825396,-187712.74497354496,-834.8038095238095,-834.8038095238095,-3339.215238095238,-3339.215238095238,
-5008.822857142857,0,0,0,1113.071746031746,-1113.071746031746,278.2679365079365,-278.2679365079365,8904.573968253968,
8904.573968253968,2226.143492063492,2226.143492063492,-41416.736507936504,5193.142857142857,5815.6698412698415,
-47403.073015873015,-18233.701587301588,0,0,0,6611.193227513228,-2315.4319576719577,628.1346031746032,
-4494.8994708994705,-27334.84021164021,147278.28994708994,-13848.380952380952,110444.6306878307,6414.466031746032,
0,0,0,-25101.756371882086,21671.621224489794,116176.39909297052,-2787.9161904761904,0,86686.48489795918,
349346.14494331065,14039.605986394557,19593.429623582768,-222236.56983219954,35666.03668027211,218655.26044444446,
-10017.645714285714,0,0,0,17504.79238095238,0,-19226.57523809524,0,0,0,-19226.57523809524,0,30402.31619047619,
-67817.56952380952,11546.331428571428,-58368.48761904762,-51698.45502645503,0,0,0,21125.610551776266,
-14345.60462585034,-83101.89998488284,7744.445079365079,0,-201614.75047619047,-880787.9440060469,-59188.23328798186,
-17834.98867189,207265.34112402837,-66543.64415965807,-730714.0805617744,13356.860952380952,0,0,0,5834.930793650794,
0,-6408.858412698412,0,0,0,25635.43365079365,0,-27179.560634920635,103780.28698412699,-12055.893333333333,
81163.8653968254,48623.20423280423,0,0,0,25390.769674981104,-7189.82612244898,-57699.411216931214,2891.2501587301585,
0,114710.36081632653,536233.8230083145,53958.34485260771,26932.608706384955,69412.26959829728,38322.25379413214,
536422.154262764,-220121.2801451247,0,0,0,27642.192689342402,-72448.5479909297,10931.457741496599,-60315.072145124715,
-9911.307609977324,0,0,0,14765.721832199546,-131645.16890702947,2416.0189387755104,363.2434648526077,
-4810.849523809524,0,0,0,5104.229006802721,5104.229006802721,1276.0572517006804,1276.0572517006804,7656.343510204081,
0,0,0,14723.900952380953,4607.024761904762,-930.0114285714286,-16470.430476190475,386119.074119905,0,
0,0,-45782.94325018897,187762.11833711262,-20827.858140589567,145414.0449281935,51199.643960695386,0,
0,0,8823.901913248388,75629.90107994889,2100.0059696197313,-7562.892379294713,26449.75746031746,0,0,0,
-6805.638675736962,-6805.638675736962,-1701.4096689342405,-1701.4096689342405,-10208.458013605443,0,0,
0,8247.182222222222,-1803.5403174603175,524.8,-6324.947301587302,-111333.36279832128,0,0,0,16439.34089191232,
-117014.98001511715,9471.04798185941,-85524.32520030234,-43840.45085411942,0,0,0,20531.672806053823,37789.24516824701,
1140.652608165005,-18737.48114935926,7919.580009070295,1929.9869024943312,-369.5124897959184,-8496.4269569161,
KFRT_ZEROS_8,0,0,0,0,-2552.1145034013607,2552.1145034013607,-638.0286258503402,638.0286258503402,2.4,
179.74857142857144,2586.773768707483,1642.1024158978614,0,0,0,39.13142857142857,319.0143129251701,-524.5227030377546,
0,0,-6130.424840513983,-435.95310052910054,33.665451247165535,5876.960846560846,-226.4,397.6609523809524,
17810.738648526076,17086.372962875113,-70144.85952532124,12352.689654838206,-39893.357977600965,94.4,
1309.8779863945579,-3878.7431346113103,204.6,4330.137142857143,-850.7048344671202,850.7048344671202,-212.67620861678006,
212.67620861678006,27.6,792.3657142857143,10496.633034013605,6588.898831678858,6367.242448979592,-1311.3067575943865,
4091.5965943530455,156.5257142857143,1276.0572517006804,-2098.0908121510183,0,0,-5191.974506424792,1908.78553590325,
-514.8577959183674,3470.1709448223733,382.53333333333336,4039.9822222222224,46661.408846560844,21967.626583623147,
113477.21404081632,-20711.734069356207,66863.46360685416,735.568253968254,6223.315398337113,-8522.505635830117,
-581.2899470899471,-12944.794590500622,-32.0,-932.6323809523809,17661.662891349395,-9876.151437641724,
17.12142857142857,154.04979591836735,-5171.987482993197,0,0,0,-16268.984866207855,0,-6036.02612244898,
0,0,0,192.64142857142858,-7095.6775328798185,152209.80444216423,-114476.34731869129,5.575,8913.057142857142,
55825.449475434616,-38.7,-3828.0285714285715,28763.747047619046,-479737.2596205362,0,-176465.2477739494,
0,0,0,-126.4,-2658.499047619048,45479.22555805399,-27023.294984126984,31.87857142857143,38.06448979591837,
-15518.8521723356,21.75,571.4285714285714,-949.9755102040816,-32239.374934973464,1.2,-1571.515283446712,
0,0,0,-588.7125049000864,-6799.399895033496,79358.28105806535,-42662.160616301706,148.35833333333332,
7219.563492063492,40365.715307634164,57.18333333333333,6422.407936507937,10850.594624338624,34521.478342538685,
15.5,-63841.83889891421,0,0,0,0,0,0,62.74484126984127,-132.85812295288486,0,0,0,164.73166768127706,0,
0,0,0,0,0,-3059.7361618416307,-332298.115787653,-88.66666666666667,-9150.489336219336,346.1802083333333,
62922.899016354015,0,0,0,1497.4768880208333,-153.51380208333333,0,0,0,0,3670.8200602684256,-5170.028806317071,
187413.81682402254,49.583333333333336,1576.9664261664261,-333.7710317460317,27784.48932751552,0,0,0,-2826.8433988320708,
88.857421875,0,19.267757936507937,0,0,-1191.403243371212,-1120.8248872655122,1017782.3363597122,-11.470238095238095,
47847.34751116608,-2461.9587797619047,471852.4464471243,0,0,0,-10836.414423451672,1382.3223506590136,
0,272.9127604166667,0,0,-40831.53050009585,-23953.060713227303,345.850604126776,0,0,0,10343.974965986394,
137.88598639455782,-1523.5353728539035,140.86340136054423,7375.606680919987,0,0,0,-774.6514285714286,
6036.02612244898,0,0,4196.893798828125,-257.5620442708333,0,0,10343.974965986394,137.88598639455782,-1523.5353728539035,
140.86340136054423,7375.606680919987,0,0,0,-774.6514285714286,6036.02612244898,0,0,-10280.791593822843,
145.74466145833333,0,39.958534564393936,-15673.410467120182,-131.25333333333333,1658.209814058957,-517.6761904761905,
-12855.140136054422,0,0,0,-19392.47619047619,2858.3606349206348,0,0,16150.531067662032,16116.747575242218,
0,635.66015625,-15673.410467120182,-131.25333333333333,1658.209814058957,-517.6761904761905,-12855.140136054422,
0,0,0,-19392.47619047619,2858.3606349206348,0,0,-49421.89097505669,-3578.380408163265,0,0,8098.023137026239,
-5171.987482993197,761.7676864269517,-3687.8033404599937,KFRT_ZEROS_8,-49421.89097505669,-3578.380408163265,
0,0,8098.023137026239,-5171.987482993197,761.7676864269517,-3687.8033404599937,63.333333333333336,-755.504761904762,
-4905.183492063492,-7559.695092970522,0,10.290714285714285,9160.787328798186,-41062.05356761817,49092.02702947846,
3471.9631746031746,0,0,-14131.337142857143,8183.049433106576,-829.1049070294785,6777.3926167800455,-6.0,
97.82857142857142,400.45714285714286,797.5357823129252,0,-28.6,-1696.7161904761904,34609.64529266089,
49092.02702947846,3471.9631746031746,0,0,-14131.337142857143,8183.049433106576,-829.1049070294785,6777.3926167800455,
-108.0,1257.4476190476191,7427.4742857142855,12473.857160997732,0,-36.789435748831124,-16043.005483962455,
171433.83852351276,37000.634666820995,0,0,935.075,0,0,0,285.4712138605442,-39.2,-2397.3780375180377,390618.30614848254,
0,0,0,-11027.861458333333,-433011.38509920635,-26226.13515188773,0,0,0,0,0,0,-170.12857142857143,39.2,
-2321.310476190476,-29667.52345276775,-446.7504761904762,-4898.198929705215,8836.295223831341,0,0,-245426.36077611323,
0,0,1020.8874779541446,0,0,0,-542.4319126743425,701.6535714285715,-56343.40811928812,-918165.2726728149,
-11429.716099773243,-173755.9797170932,172781.7251822464,-245.223792989418,214382.67845797035,0,0,0,-117.27317708333334,
-7766.420758500759,0,0,0,0,0,-264.56809895833334,KFRT_ZEROS_8,253.55238095238096,-80311.93541950114,-69.01428571428572,
-3578.380408163265,0,0,-235.6002976190476,1179.3078373015874,0,0,-1.2,19.565714285714286,80.09142857142857,
0,0,0,3814.0557309382084,-1111376.9907144217,-335.4345238095238,-97285.28882017454,0,0,-1283.6786855722403,
9303.571538527816,0,0,-94.83333333333333,867.9238095238095,4667.75873015873,159.50715646258504,1273.4484897959185,
-262.2613515188773,818.3193188706091,0,0,0,-11.2,6.935714285714286,34.27142857142857,137.88598639455782,
6428.251972789116,-761.7676864269517,0,0,0,9822.9979138322,91577.02990173847,-17567.08399784932,58444.694490754046,
0,0,0,-44.339285714285715,92.0,-404.2202380952381,5999.946031746032,128298.65986394558,-2522.4602569916856,
0,0,0,0,-7059.201378383114,0,0,0,242.3515376984127,404.62403725463247,65540.79033097414,0,0,804.4299253697691,
0,-598.1462718704906,0,0,0,0,-344591.4126273811,0,0,0,-689.6341145833334,21717.767902236654,1220299.1147598433,
0,0,-295.5516980632215,0,-3320.437839699363,0,0,0,0,0,68.74372862380675,0,97.82857142857142,3170.0183945578233,
-39.13142857142857,-1545.1324081632654,-58.69714285714286,-1624.885986394558,0,0,-19.565714285714286,
-319.0143129251701,-19.565714285714286,-319.0143129251701,0,0,1193.8162353515625,0,97.82857142857142,
3170.0183945578233,-39.13142857142857,-1545.1324081632654,-58.69714285714286,-1624.885986394558,0,0,-19.565714285714286,
-319.0143129251701,-19.565714285714286,-319.0143129251701,0,39.13142857142857,638.0286258503402,0,1597.8666666666666,
-2660.937142857143,0,485.88190476190476,9955.905015873015,-932.6323809523809,-19752.302875283447,0,1063.0704761904763,
0,446.7504761904762,9796.39785941043,0,39.13142857142857,638.0286258503402,82.40761904761905,1597.8666666666666,
-2660.937142857143,0,485.88190476190476,9955.905015873015,-932.6323809523809,-19752.302875283447,0,1063.0704761904763,
0,446.7504761904762,9796.39785941043,-917.1661496598639,438.64468027210887,478.5214693877551,0,159.50715646258504,
159.50715646258504,0,0,-319.0143129251701,0,0,0,-4977.952507936508,9876.151437641724,0,0,-917.1661496598639,
438.64468027210887,478.5214693877551,0,159.50715646258504,159.50715646258504,0,0,-319.0143129251701,0,
0,0,-4977.952507936508,9876.151437641724,0,0,0,0,-4898.198929705215,KFRT_ZEROS_8,0,0,0,0,0,0,0,-4898.198929705215,
KFRT_ZEROS_8,0,0,0,0,0,626.1507693695194,-36.453354631479634,-137.4874572476135,0,858.998905434843,-291.6268370518371,
-274.974914495227,0,112.96599364177489,-176.06166879995004,-138.3893248678405,0,-95.49535377816628,-125.89148212898213,
-56.3320834547397,0,-22500.791888292915,123.50057168309121,433.1955468170068,79.91706912878787,-44959.39963552073,
1433.8661186036186,1253.7943868197774,159.83413825757575,200.55053237351996,893.1004521845342,705.6214043321587,
61.65589488636363,1326.6912346631543,726.0207742257742,335.475509750666,18.046401515151516,57421.398977539546,
-147.1243515780612,-478.6109495519867,-184.63508226799243,186465.96434040222,-2838.651665633749,-2291.8151684272516,
-605.3536931818181,-1264.0893714930623,-1764.0624067631586,-1389.9294831248058,-270.2716391030844,-5318.62132439795,
-1562.9817192498858,-747.9263659550326,-96.80649350649351,-42386.35544131281,58.22257908223143,170.88105413282915,
118.977979584254,-297646.88927319564,2828.434795852296,2109.4228458144867,853.5193760521886,457.4806109650056,
1728.9917203206949,1342.4760435417245,421.7583072810978,8910.32677009788,1609.5292557072557,788.0780548895549,
182.04564694564695,-175.1140006186017,11.403889113635207,40.441412404485526,5.741103252577862,211194.68905886827,
-1415.021335007585,-977.9495619369056,-535.8479692760943,1413.3747576464286,-848.4277073805101,-644.4251029722841,
-281.160474266944,-6582.51483840926,-825.701314981315,-395.99307063307066,-143.26118326118325,7058.306502458615,
-9.791641361724695,-29.146529631644338,-19.131041288536405,-55962.199622262655,284.21046169879503,182.43106607127442,
126.85382996632997,-894.0110641239266,164.64230274608204,124.04069386027791,68.5772151798397,1752.625102317184,
180.31679411946078,76.94026309492976,39.80990860990861,220.0717739291958,33.20329572770979,73.3529556381119,
2.2537082058566433,165.03769667832168,51.74278846153846,35.75721153846154,0,65.16608391608392,0,162.0153040319056,
0,136.43192744755245,0,0,0,1855.8161891412624,778.3653679694329,1042.0654412590447,350.9461201843404,
2418.821921893211,640.2917622741842,461.9651821702603,0,1049.918597027972,0,382.74315083110247,0,238.71189736912393,
0,0,0,-18343.421015706095,-6043.054079027628,-8897.51105220847,-2369.507616287058,-20506.726823636614,
-5653.351588867947,-4034.86533201499,0,-8720.48041115424,0,-7040.350599815055,0,-5379.2180431737315,0,
0,0,47103.30607205035,14716.045713832236,22166.325151637295,5550.6100682654405,51006.215627950245,14188.928216333,
10102.895774638531,0,21588.050813209506,0,19660.642378628487,0,15279.742717842897,0,0,0,-48581.322867831426,
-14840.330133205105,-22575.087353680206,-5499.999136673488,-51911.18481375406,-14496.038977494463,-10311.267006060707,
0,-21926.599727774315,0,-20943.547297582038,0,-16376.624954989009,0,0,0,17773.504548664383,5363.942808431016,
8203.53362621268,1968.617587627983,18856.951920882857,5276.619147875658,3751.329517575042,0,7956.1937209303205,
0,7791.271597098103,0,6111.050358995509,0,0,0,-89.4900704763986,-69.86997377622377,-17.141232790646853,
0,-32.22692307692308,-18.778846153846153,-16.96153846153846,-2.544230769230769,-30.53076923076923,-14.538461538461538,
-16.96153846153846,0,-14.538461538461538,0,-18.778846153846153,0,748.1726822575212,471.261404611014,122.86181370306126,
0,275.85060314685313,160.74001311188812,145.18452797202798,21.777679195804197,261.33215034965036,124.44388111888112,
145.18452797202798,0,124.44388111888112,0,160.74001311188812,0,-2418.005783558686,-1145.9830757621285,
-328.77512800665727,0,-889.7079178321678,-518.4388243006993,-468.2673251748252,-70.24009877622377,-842.8811853146854,
-401.371993006993,-468.2673251748252,0,-401.371993006993,0,-518.4388243006993,0,3791.7044453242115,1236.901509270894,
414.10082950705663,0,1370.2803986013987,798.4716608391608,721.2002097902098,108.18003146853147,1298.1603776223776,
618.1716083916084,721.2002097902098,0,618.1716083916084,0,798.4716608391608,0,-2893.021735957298,-557.6067778521392,
-246.0137329951249,0,-1017.0314685314685,-592.6311188811189,-535.2797202797203,-80.29195804195804,-963.5034965034965,
-458.8111888111888,-535.2797202797203,0,-458.8111888111888,0,-592.6311188811189,0,861.2001149976461,64.83799742466735,
54.91238065224119,0,292.90506293706295,170.67776223776224,154.16055944055944,23.124083916083915,277.48900699300697,
132.13762237762236,154.16055944055944,0,132.13762237762236,0,170.67776223776224,0,-16.96153846153846,
0,0,0,-32.22692307692308,-30.53076923076923,-2.544230769230769,KFRT_ZEROS_8,0,145.18452797202798,0,0,
0,275.85060314685313,261.33215034965036,21.777679195804197,0,-37875.114285714284,0,0,0,667548.6374603175,
0,0,0,-468.2673251748252,0,0,0,-889.7079178321678,-842.8811853146854,-70.24009877622377,0,53604.39360040313,
1713.0895782312925,-273.6126984126984,3961.175334382303,-1797334.5645653817,224125.93528806925,-32745.853968253967,
-500949.1412243299,721.2002097902098,0,0,0,1370.2803986013987,1298.1603776223776,108.18003146853147,0,
-3980.852557411862,-43611.91067264188,1583.788077601411,8817.225191269816,1302235.9486169901,-312195.9293018168,
51201.35477954145,789732.4726172072,-535.2797202797203,0,0,0,-1017.0314685314685,-963.5034965034965,-80.29195804195804,
0,67925.82540248611,-1023.0192129477392,1320.458177542622,20982.638601611718,145808.89489250022,39983.17654796537,
-6719.2371546149325,-110345.00190415126,154.16055944055944,0,0,0,292.90506293706295,277.48900699300697,
23.124083916083915,0,-79650.69660420752,42892.08067017012,-2283.4668547912993,-29457.306746225215,-318223.5830710926,
48042.6476704037,-11389.09695473251,-174134.59710768744,423963.69523809524,0,0,0,1825286.7377777777,0,
0,0,-273.45641121031747,23.67997497294372,1608.8598507395382,0,-210.871277507215,189.43979978354977,3217.7197014790763,
0,-2107099.9448122955,-40344.04723809524,-51186.58031746032,-821680.618414619,-7490351.202055934,290791.2734115095,
-86336.23873015873,-1364786.486274184,6386.0966564360115,-57.07428216314935,-3955.6341492491883,-38.535515873015875,
12270.814876443,-746.8781114718614,-12908.961138167388,-77.07103174603175,4039194.1061203987,-270635.0573028124,
167036.73791887125,2685662.451315601,11519221.06356933,-638881.423810505,252592.32620811288,4067072.8514222135,
-10129.875305966209,38.88231658568573,2721.946421533352,55.88188244047619,-39789.02606510828,1104.2097913660414,
19316.00470127866,230.72123015873015,-3521350.750139949,744332.9349461693,-173235.54953556732,-2809985.3190657673,
-7875034.506740573,447087.3331172102,-238451.52714873603,-3935743.598343036,1964.0678790041768,1.189850279205748,
75.97996950845258,-8.11585372574956,43666.01649237557,-729.0684373496873,-12829.787907848324,-224.83529541446208,
1165255.2047048614,-433306.2149857605,57038.22523221634,941699.7537837467,2020863.7741160663,-105364.44169901569,
72108.64799529688,1232381.300099747,2020.1290971274939,-6.329848311049483,-443.47927056245743,-10.34162395282187,
-15905.227617730594,180.70604858104858,3196.255703864037,72.29620811287478,-248.6817117840623,0,0,0,-369.8604795313913,
0,0,0,69.40163352272727,115.63666801948052,757.605891504329,0,843.48511002886,0,0,0,6514.780889063078,
-472.7925776185895,-126.92427036807989,-36.451113401589595,25056.13993652271,-1891.170310474358,-507.69708147231955,
-145.80445360635838,-615.9985596156076,-500.72590300324674,-3415.450941655071,-20.27529761904762,-49083.259505772,
3877.624603174603,1078.8063492063493,308.284126984127,-10335.335264292724,751.136479162372,193.2480845873703,
55.838664117793584,-81278.73482549074,6071.103148262672,1576.7570489475252,455.04060273941224,1570.540242854891,
776.4304754083806,5533.727130727113,74.81863839285714,159156.10426043312,-12143.087301587302,-3207.746031746032,
-922.8849206349206,1996.3003453208528,-135.48056309822843,-31.322222247671984,-9.252735977340805,88953.28891813978,
-6410.699835098274,-1601.5730106303652,-465.36570414398454,-1485.6154919553303,-524.9762676288556,-3865.575082890045,
-86.43415178571429,-174664.0659695023,12479.000970017636,3092.314638447972,899.3411816578483,2058.162359028035,
-146.1306327033245,-36.613649050342175,-10.638582575964355,-32332.24658445376,2237.301585825501,535.737157312607,
157.13709068513302,449.5105102797892,135.6485215224229,994.625530722765,31.414620535714285,63620.910470922376,
-4242.363668430335,-977.5971781305115,-289.1848324514991,121.91141564401508,0,0,0,-1196.2925437409813,
0,0,0,546.9128224206349,0,0,0,-2392.5850874819625,0,0,0,-1100.4208688757083,-277.3836322407751,-137.74129045557618,
-36.61877061430633,2957.597395269661,471.2005952380952,-2358.6156746031747,0,-12772.193312872023,969.4061507936508,
269.7015873015873,77.07103174603175,9649.253557900432,942.4011904761904,-4717.2313492063495,0,2876.1438769577294,
1046.722687516565,519.9081168831169,137.25165961270872,-2048.5248961824973,-723.4709821428571,4144.473404431217,
507.1047619047619,20259.750611932417,-1491.3363095238096,-387.79761904761904,-111.76376488095238,-14520.83038770643,
-2946.9523809523807,16386.16097883598,1014.2095238095238,-2832.9496354748035,-1250.175377683541,-621.1945269016697,
-162.31764552411875,-52.82558088010562,121.57463624338624,-894.7938877865961,-363.6234126984127,-3928.1357580083536,
251.0511684303351,54.097178130511466,16.23170745149912,9700.632265612474,3024.906216931217,-18706.475308641977,
-2448.2603174603173,918.4804129301199,476.63551550490325,236.9550556586271,61.03705502087198,334.3150384127109,
138.36241732804234,-846.1178102954144,-177.55277777777778,-4040.2581942549878,285.29168871252205,71.10996472663139,
20.68324790564374,-2429.921105900273,-1028.021693121693,6992.599647266314,1461.3079365079366,-25.539772727272727,
2.405618686868687,-115.58080808080808,-19.696969696969695,-166.8386994949495,0,0,0,77.88667929292929,
62.196969696969695,171.60398629148628,0,-416.4098011363636,0,0,0,-515.1282209853639,-301.3267985982272,
-1634.7533498247783,-176.71036899608328,-1165.9182642754072,0,0,0,-486.59606266749125,-316.512987012987,
-924.5390898783756,0,3695.9913576936456,917.8571428571429,455.7142857142857,121.65178571428571,2798.06570073917,
1375.7315784996058,9399.245028189245,1124.4139431241472,7973.745590338107,0,0,0,1108.0127851236696,547.1505531505532,
1749.8323484275866,0,-9423.241457129347,-3417.283163265306,-1697.25,-448.91183035714283,-4302.135629047194,
-2011.5000134156596,-14658.233873559044,-1794.2368891375695,-12912.069086066365,0,0,0,-1093.4841541426576,
-375.4112554112554,-1389.9228108751918,0,8913.692951731982,4001.372448979592,1988.357142857143,518.6049107142857,
2063.6047812102233,942.9081616292501,7074.806226174934,874.4789050204016,6331.495186395867,0,0,0,395.4308854662596,
81.51611351611352,391.5640761355047,0,-2697.063061678735,-1483.4158163265306,-737.6785714285714,-188.48772321428572,
43.964646464646464,1740.3030303030303,-19.244949494949495,204.3181818181818,1334.709595959596,881.9444444444445,
806.939393939394,0,-414.44444444444446,0,-144.37121212121212,-542.5,-623.0934343434343,0,0,0,6305.111523397238,
5439.221603793032,2410.6143887858175,4121.025767882911,9327.346114203257,1761.6145124716554,3150.653638425067,
0,4454.167800453515,0,774.4519480519481,2938.6666666666665,3892.76850133993,0,0,0,-30205.530340659592,
-51674.68680193578,-11005.852627996846,-22384.52560591336,-63789.964722704855,-21525.906288017854,-26905.872124549674,
0,-14634.405211820178,0,-1456.3651755651756,-5606.222222222223,-8864.102280989357,0,0,0,44835.46487878461,
88247.63331926324,16092.000107325277,34417.08503237755,103296.55268853092,37849.42354677321,45260.83384149234,
0,18701.388330993774,0,1146.089466089466,4503.7037037037035,8747.873233141261,0,0,0,-21166.298763468832,
-44190.58793441379,-7543.265293034001,-16508.838249681787,-50651.961491166934,-19160.67903394162,-22533.659905828612,
0,-8166.642335240975,0,-318.4792688792689,-1289.4814814814815,-3163.447083730077,0,0,0,-9.069809707688496,
-393.2048200957292,4.6069164561588805,-45.296932865114684,-301.6270813642026,-196.9051214217881,-179.892932992933,
0,91.14693768633163,0,31.951395490031853,120.5405982905983,136.79079688549385,0,0,0,-1431.9483540019842,
-1236.8685022959357,-547.1855366356541,-937.187357254395,-2117.217423984202,-408.1546023037179,-723.0693781300585,
0,-1001.5809321405363,0,-173.30558009570996,-659.0822066822067,-869.4988729770424,0,0,0,6846.183190701756,
11712.551410591373,2494.630290689824,5073.019612318914,14459.55477820141,4875.520545974639,6095.122106980351,
0,3321.5446171852104,0,331.256412731622,1274.3781749115083,2015.7978604537905,0,0,0,-10155.90142697434,
-19993.477487643522,-3645.7795665985914,-7792.978839418168,-23408.32754453502,-8552.954576939615,-10233.007960046129,
0,-4264.857076463159,0,-266.8288611607515,-1043.0182163515497,-2023.3927788265553,0,0,0,4793.122591428706,
10010.214221304555,1708.6133796861993,3736.5787393771807,11477.108209666441,4326.142350807679,5090.730712678684,
0,1867.5563247732457,0,76.68774944365131,306.43087283087283,742.924294034912,0,0,0,-526.0666937229437,
0,0,0,-118.72285353535354,KFRT_ZEROS_8,0,0,0,2371.236298532197,151.33928571428572,489.2886904761905,0,
636.8203102453102,0,0,0,-988.7943917410714,-47465.25808411062,-111395.16623415651,8454.760238095238,389496.67220000684,
715853.2928397581,-2757.8947916666666,-81274.28476536817,-3843.5858858182833,-561.1495535714286,-1727.8322597789115,
0,-1197.4186788520121,0,0,0,63718.72971908656,1076317.504321723,1934239.3212676505,-309406.10936576955,
-5834637.602584898,-18146320.65726376,16466.911037257494,434156.5254145063,2689.8419611150566,653.0223214285714,
1858.548405612245,0,942.1632194965529,0,0,0,-202849.26990360118,-2887320.7783781695,-5086317.121693835,
462842.7710940706,9331989.705360567,33562117.73282633,-71476.6292099183,-1654220.9070484927,-695.1096289696632,
-239.92633928571428,-600.7422512755102,0,-261.75045695045696,0,0,0,459708.9067402059,4667060.18788847,
7277080.653384099,-1271936.4765333224,-7836319.283291599,-26751136.48567402,-19481.346386201876,2723752.8036625357,
-111004.97414682539,-3493921.87293915,173.87994791666668,6892.583923390535,10530.934905753968,330235.2122569225,
-2419.3333333333335,-67754.35242335111,-134163.5888888889,-4198539.265607846,0,0,141.075,344.3261904761905,
4563.300774017769,-149.15181543692495,502147.25344190776,15097139.74842034,-1716.6853243496473,-45131.91835906764,
-39926.3098632481,-1343478.2484968838,6347.924365079365,267076.37520406296,322911.74511175754,14165077.128419377,
-521.9025,-16813.328529124155,-1557.4201940035273,22527.644671189548,-37224.79197141037,280438.01215738273,
-2315094.7219747496,-41881004.94746007,-25270.46341338917,-39841.497377139065,-154073.17702050734,2080656.381805918,
-822.6535077261958,-334986.53223601205,-115278.25204925492,-16128873.060780983,11307.234820793201,123331.25462928355,
12765.446271336614,-98641.74557892531,202867.9222578217,-680536.2777843367,1979270.2818556665,52294577.011010185,
118886.6140730874,79227.58847187937,811011.9354525511,-4186794.6138942013,-1304.207476918353,1637011.953220883,
587513.4554752718,26473950.7810087,-39324.54312383885,-346544.5017678109,1673.554808301317,174228.36246133613,
-247992.98090376751,973057.4866243926,6832.204761904762,-29693.94879062736,189381.34061404536,-708064.2609194478,
133190.2410249433,233.55416666666667,-1827.0928571428572,7125.5608348391725,-60357.67824921161,10645.336587301586,
-87870.22738095238,300269.4719736916,-2401684.708875623,215652.23034996222,0,0,-36210.43867967913,694476.2750615975,
-935674.9693451971,10079175.041200696,-471945.01643145556,-228.0570767195767,44886.45638885888,-18295.389885753346,
745810.9536640198,-16196.690137466883,1435585.764448196,-834438.6333864917,24670307.616620984,-358958.14924443065,
28.428571428571427,1612.265349822282,273200.9111295692,-1971299.754961303,3638875.324398183,-17842480.700583376,
2269445.4949120237,-12994.771094885502,-90334.35471577704,-43098.38101894032,-1506101.3819434391,-101331.82320886856,
-2842594.864463177,544693.1675142379,-44891264.77376586,-206565.395570473,3321.4282137835085,-9813.333132158368,
-221944.8142101316,2243350.7072169823,-4306788.60800322,10901008.077564958,-2440238.474065695,26011.929890572817,
145733.57892813755,-23518.33977348392,1393458.1757106325,128761.03976069714,2431712.605922583,-1424730.918437627,
25052280.02328333,-159676.44009524203,-11138.061529641149,14338.251591101314,-905.9225396825397,-16798.492856483077,
1214.615873015873,15845.419415850032,5899.92126984127,98597.25978338381,21028.33777777778,349241.5083134346,
10076.683174603175,8799.212698412699,-1811.8450793650793,28585.59238095238,-65491.70793650793,0,0,0,1027.3066666666666,
20828.671084914007,-1609.877389770723,-20971.608563997335,-15571.884021164022,-270106.58944115025,-53882.03118165785,
-934110.9886152104,-13243.949488536155,-3901.0376014109347,2054.6133333333332,-38653.33700176367,102402.7095590829,
-2128.9244444444444,-29304.106066252825,-139.94666666666666,-566.7270546737213,-8881.153369679161,-715.4798353909465,
-9985.912138173828,13360.279365079365,241851.63421732883,45430.952333921225,825946.3889794413,-7077.705631981187,
16568.86499706055,-1133.4541093474427,4408.226784244562,-13438.474309229865,1473.8962962962962,20222.362097987418,
38.684444444444445,109.8926278659612,620.8590858403979,768.2612110523222,10837.815435534825,-3770.4217283950616,
-71388.79112456975,-12905.679388594945,-245262.85493769488,7533.250182245738,-18745.945208700763,219.7852557319224,
5645.458154027043,-22778.19390946502,873.4814814814815,11826.909516874215,-117.19111111111111,144684.62730158732,
-326231.27365079365,23599.68507936508,69805.89714285714,-345344.9549206349,0,0,0,-5083.5216679264295,
465.3933736457546,1880.3254724111866,2217.050566893424,-1392.6591080876794,686.3401360544218,-1380.251700680272,
5018.90589569161,-400836.5827160494,1068328.325643739,-62287.53608465609,-136613.44282186948,1010369.3048324515,
-15065.315555555555,-209726.3585925433,3089.0666666666666,22798.135471781305,-1580.4832016880825,-5903.162739984883,
-5432.4593783068785,9543.257294028723,-6769.961224489796,4194.366836734694,-22756.51130952381,368025.71776602,
-1125822.2861845973,53441.11746031746,77713.84700764256,-953806.1085949441,36353.8962962963,504459.9138999495,
-6006.328888888889,-32172.87103174603,1697.2176077097506,5668.733537414966,2920.0635714285713,-16937.54013605442,
13438.81224489796,-3819.0826530612244,32375.26785714286,-113215.56355085244,382364.6867489712,-15081.686913580246,
-12933.062810111698,288434.5919811875,-21397.807407407407,-296106.1380817106,2808.0355555555557,14499.794642857143,
-578.5338265306123,-1624.3325510204081,343.07464285714286,8846.461224489796,-7414.695918367347,987.1117346938776,
-14682.294642857143,-334.77891156462584,-2053.2936507936506,2725.0850340136053,0,-4205.192290249433,5099.721088435374,
0,0,-2002.677374653565,0,0,0,-39236.27789569161,0,0,0,1110.1537131519274,5001.871910430839,-10899.81227324263,
0,17473.513072562357,-21239.526360544216,0,0,8021.864251070799,0,0,0,33558.21174051279,3544.6260791223262,
1065.7258231292517,14582.726332613824,-1154.9617346938776,-2632.1198979591836,13991.364795918367,0,-23200.701836734694,
28256.782653061226,0,0,-10310.753004535147,0,0,0,8153.166250592889,-2378.533450830328,-1023.1970088183422,
-19268.900996377295,376.6109693877551,-361.0905612244898,-5819.613520408163,0,9946.514387755102,-12134.833163265306,
0,0,4293.9216836734695,0,0,0,-2464.1635874775543,-1186.6918257348123,-459.4796499538087,-8043.269924638413,
2494.0007425731237,-484.7030753968254,-809.2480745092649,-131081.58066194828,70999.93977324263,0,0,0,
21546.303416019608,-969.4061507936508,-1618.4961490185299,-262163.16132389655,-22537.77650793651,16580.534603174605,
10977.094603174603,-31329.68,63622.116689170616,745.6681547619048,1190.3239978440872,216007.2484676699,
-300337.6354154219,93777.16612167856,-5688.591673469387,-78566.00773358367,62245.176033349366,3035.7718253968255,
4894.052572207334,866039.3135527612,45668.103352985636,-27309.486834971027,-20135.459821617536,65733.9798276644,
-44139.650372673575,-125.52558421516756,-173.8065053056389,-42117.866468820226,408925.4222983679,-333625.5792821807,
12647.954317964222,164226.51782909242,-233254.20562368457,-3119.750242504409,-4804.32787018586,-943238.011534646,
3024.1383730076354,-3832.63853505237,-5871.3844507590975,-26324.445524340306,-21689.970469592627,-142.64584435626102,
-220.1658746589732,-42894.96756608666,-179596.47586253783,278119.14371547906,-6750.887226673385,-79295.7878013078,
149274.79756394887,1060.5909171075837,1541.6679036268454,339449.0255349667,13657.050531155397,2457.2774913113135,
-3863.9233974185654,-35948.84874293329,-40606.450793650794,0,0,0,49998.24,0,0,0,77005.77904761904,0,0,
0,467217.3511111111,-33778.7326984127,-83959.54793650794,-214665.26476190475,85617.08596825397,-28169.94946031746,
2812.709006802721,-13238.463201814058,-99162.96139077854,25408.21986394558,-2336.304761904762,-32473.991005682947,
-149993.41095490046,-6956.742772109238,-2091.6114285714284,-28620.304017279468,-1547364.1017566137,70480.53939632149,
221840.33369009825,786160.3547331821,-16332.257399227185,10750.666763301855,7798.021944181138,-6441.569653931705,
28717.883890148652,-18594.146848072563,1297.1614814814816,18421.528051343,40075.72359956328,4670.955861273345,
1134.0325925925927,15852.403392407346,1834895.6669218782,-34013.913550928264,-159350.81613534992,-842534.5728727889,
-16011.441859875089,6404.088864663228,7063.446927727802,-20316.555080915,26481.000463592845,-13494.926712018141,
691.9765784832451,9748.730573301327,32876.574974384814,2329.9567062143637,610.4121340388007,8464.168243833501,
-774467.7557836347,-8786.188271671803,-7137.636708086391,220533.22234655212,19368.87873015873,0,0,0,227532.8,
0,0,0,-139345.6761904762,0,0,0,8547.090152683295,-168856.62830536658,-424.6882562358277,-16139.827316704459,
69415.83202620308,-118333.94387301587,34711.22111564626,65295.510494331065,-830583.6911262283,142870.23891156464,
-5094.64380952381,-70197.8047429967,421184.6955505165,-184048.64379021025,11164.525714285714,154194.96844908944,
52546.41206012992,65792.10770574976,8362.377543567742,20691.471693523446,-51892.00190852311,79535.4088577376,
-93359.19697748538,-305156.88647037285,1035707.3089241623,-369986.57160997734,9804.502010582011,137972.48344742722,
-409983.53194591415,391243.28162568464,-26571.310052910052,-366243.8582861,6272.820913146221,41797.593103147105,
938.9719898951445,25981.149459502198,-80711.26530469084,80814.44648950684,83916.80787020727,259658.825046413,
-435609.8992794155,230376.4085260771,-4015.5247971781305,-59167.21394235329,128172.77925254052,-194460.11987387243,
15580.367689594355,214200.75602752983,-20857.766126307313,27330.375406149094,-239.47114038629604,-18792.528790047923,
8147.952264550265,0,0,0,5488.547301587301,122323.62068483113,-20303.225396825397,-427113.8788326248,564.6253968253968,
13495.907043365323,-947.2171428571429,-24316.21437011333,-1903.440634920635,-29528.537456101276,4728.900952380953,
83414.73038007523,-69451.98139436184,-489.0209160997732,-12829.211899607628,221.64966893424037,-10067.729910808768,
-220569.0470147895,42808.54298412699,858240.9586478273,-1029.5917682035777,-22889.92307344514,3444.908462585034,
62818.287546489395,2446.0344792139076,51037.2010388547,-8813.781335348955,-161903.85064366055,-32927.24965937549,
-1451.176616794373,-7812.0881715793685,861.8710385630806,-2935.6922253795487,3097.5070123784026,-8166.128699613592,
-202012.5082267802,-934.3822782664458,-4918.609968344016,-2200.304062245738,-32596.519205363627,1624.60619069331,
8042.139312596332,2196.8354556143445,43033.6912564821,73625.15613857501,-2522.709557072047,-29751.77224695162,
339.2079596923547,-1931.9616987092827,740.6263721702172,-8005.7209299375445,-178195.93805032107,-237.85832880710424,
1078.9749664393066,-3012.938082728927,-45178.32504139246,2092.859155359179,22476.818950676545,1886.7320021835894,
35423.314948866515,383353.97436130006,24999.12,500650.811596621,60564.18787301587,260842.14325018896,
-909649.5102161753,54268.035619047616,-135502.542718065,15063.902905517763,0,0,0,-20989.886984126984,
-483992.70305185835,4842.219682539682,234787.22815999555,-509953.38527085516,-49581.48069538927,-963172.2327413589,
-46067.321185163884,-789614.3117296103,2137680.3859123215,-144238.80451011873,120584.34371229883,-283227.87103268015,
11024.624471655328,173542.93090707978,5122.217941043084,55460.08342252456,1393464.3338206478,17353.95800655077,
-257200.37036649507,-15478.239330183687,14358.941945074326,263339.8549419254,23001.39301524039,790745.2718871977,
-1610144.9155820033,116993.62853423985,164157.95863390484,284137.2335368716,-58057.36698418429,-820969.2748554278,
-11001.385850397448,-39837.70403383748,-1317910.475891708,-12973.000477130778,190786.5819347823,129276.0817209912,
13240.500231796423,242145.01355831383,-37494.46928416386,-225031.1257899353,435012.57736109284,-18500.223472640646,
-85997.00329894027,4611.867307555727,51473.335316780875,697398.7762444117,7293.808624918945,-1784.4091770215978,
346890.0169249422,-20177.81632617271,-284279.27831136266,-2154.5803174603175,-53841.767811859194,-21552.94476190476,
-419278.84648767195,42999.172063492064,873047.0266389458,-9522.407619047619,-227693.2526421295,1158377.6503099017,
56883.2,1032617.3059955534,265161.09239002265,131.57738095238096,1290.4716896859754,52.99107142857143,
4566.487064522778,-807.1007427563618,65028.39300429932,85081.1388420257,1585303.9386397449,-142092.34077702192,
-2879924.560902539,28012.239737969263,667460.308766291,-3126099.0626858394,-207645.92278155708,-3762652.2498623617,
-225356.04658948397,643.4397321428571,18177.362577303647,45.224330357142854,-3971.6798276128634,9633.168456255502,
29706.09473683899,-81644.90755682156,-1744471.7388910071,184076.59584264221,3525493.327710524,-26220.51899554884,
-621489.2737387939,2495926.795116451,258926.82723104057,4651971.828912324,-456912.20122592547,-2741.34375,
-61596.372217068645,-478.34598214285717,-18204.851089981446,-8354.494358011732,-54253.20706311415,5422.771830024275,
458412.85989366577,-89224.64958476425,-1570266.5096600403,7732.787556899303,181773.6001078111,-525025.8501263905,
-108902.47481985387,-1932351.7136810843,417101.0907551011,2082.3147321428573,44452.78434601113,405.45200892857144,
19005.222043135436,-8.96577380952381,-385.8861145468288,78.21428571428571,-279.8787878787879,4963.915893630179,
0,0,0,54.642857142857146,-1120.9375386518243,0,0,-3161.3348106919534,-152.97619047619048,-399.53374733731874,
-6410.511509654367,257.0239955357143,3883.092658085962,1016.8660714285714,15226.556400742114,3233.755658627087,
0,0,0,20.8125,7412.055844155844,0,0,12509.590468460112,569.547193877551,1512.8994298855905,24787.688121742205,
-693.2430803571428,-8837.968518089054,-3485.1214285714286,-42709.89406307978,-41876.20853432282,0,0,0,
-417.72857142857146,-14359.840630797773,0,0,-15945.059972170686,-666.8954081632653,-1816.0257537105751,
-30639.341028359395,467.3681919642857,5577.610940398887,2522.426785714286,29176.019666048236,35950.24953617811,
0,0,0,365.8017857142857,8369.959925788497,0,0,6606.939448051948,247.2359693877551,697.1330183209648,12224.80746090644,
-23.32323232323232,413.65965780251497,-17.06486420325706,0,-93.41146155431869,-125.34711915069057,0,0,
677.3287981859411,4122.707482993197,36.7219387755102,2344.1598639455783,1689.515306122449,0,0,0,1224.24024427953,
120.71773345701916,478.0091735273655,0,573.0318645640074,536.221724257885,0,0,-2634.7440401749927,-15987.932924482924,
-147.24264563148492,-9120.185880059094,-6421.44824305985,0,0,0,-3428.5874304267163,-3054.5554730983304,
-1286.7326037801483,0,-1066.082977736549,-749.8535134508348,0,0,3283.245934858792,19840.847247990107,
190.86752705627705,11367.714687693258,7749.145214904143,0,0,0,2340.9400742115026,2694.611270871985,866.8912526089981,
0,607.101762523191,343.40233650278293,0,0,-1323.453543599258,-7956.25241187384,-80.65772379406307,-4583.624512987013,
-2996.2223446196663,0,0,0,-2818.7891156462583,0,0,-3972.6020408163267,-2473.433682803088,459.2035021988593,
0,0,-108846.24761904762,0,0,0,-9893.734731212351,1836.8140087954373,0,0,11156.456236972903,0,0,15615.205523775167,
4244.324573835005,-728.7824965213358,525.8496145124717,-137.4195918367347,158994.98828924162,-16783.119002267573,
0,0,33740.48083991846,-5891.994915137772,2103.398458049887,-549.6783673469388,-14224.179824778395,0,0,
-19730.90195423624,-890.4843660894024,131.30371674988737,-366.38528722600154,85.97530612244898,-39418.034861006134,
11129.492600151172,-188.86603174603175,3573.540699507366,-37931.27707052892,6217.497643173992,-5009.170551776266,
1246.501224489796,5895.783599257885,0,0,8090.572722634508,-860.0283962634343,141.75127564858715,-180.55616402116402,
43.92727891156463,-10695.681218610902,5574.62186696901,-62.95534391534392,1191.180233169122,14043.774704464651,
-2169.2687329836535,2939.51903250189,-684.7956462585034,-191841.11238095237,0,0,0,4717.2313492063495,
-942.4011904761904,0,0,18868.925396825398,-3769.6047619047617,0,0,866.7974670171099,273.91473407544834,
0,0,278221.1214109347,-67132.47600907029,0,0,-8288.946808862434,1446.9419642857142,-1014.2095238095238,
276.0571428571429,-65544.64391534391,11787.809523809523,-4056.8380952380953,1104.2285714285715,-3140.175546453971,
-1030.4239274118738,0,0,67242.28193835559,156263.22225245653,-755.464126984127,14294.162798029463,1789.5877755731922,
-243.14927248677247,727.2468253968254,-165.82380952380953,74825.90123456791,-12099.624867724868,9793.04126984127,
-2459.961904761905,3524.2842653392527,1225.155577458256,0,0,-153678.3303132611,-89004.33898715042,1007.2855026455027,
-19058.88373070595,1692.2356205908288,-276.7248346560847,355.10555555555555,-85.94761904761904,-27970.398589065255,
4112.086772486772,-5845.231746031746,1316.8761904761905,-1224.7057347435727,-464.17724373840446,0,0,1448.015873015873,
4935.5952380952385,-409.62301587301585,5388.571428571428,-1228.5714285714287,-439.781746031746,0,0,70.0,
-1347.142857142857,53.794642857142854,0,307.14285714285717,417.67857142857144,0,0,18038.125,-5748.401785714285,
4075.8973214285716,1489.857142857143,7440.428571428572,1644.873511904762,0,0,-3946.464285714286,-372.4642857142857,
-1542.1439732142858,0,-1860.107142857143,-1753.2455357142858,0,0,-62217.96428571428,-15418.44642857143,
-9246.905357142858,-39548.57142857143,-13739.914285714285,-1939.205357142857,0,0,11086.264285714286,9887.142857142857,
4159.458482142857,0,3434.9785714285713,2400.5410714285713,0,0,45103.982142857145,17593.633928571428,5827.44375,
34934.142857142855,7789.885714285714,725.9866071428571,0,0,-7576.971428571429,-8733.535714285714,-2804.2091517857143,
0,-1947.4714285714285,-1076.3598214285714,0,0,-2935.7321428571427,-908.0357142857143,0,0,-1290.4716896859754,
-4566.487064522778,385.8861145468288,-4963.915893630179,1120.9375386518243,399.53374733731874,0,0,0,0,
0,0,10366.99355867347,3366.8973214285716,0,0,-16838.39659090909,5310.645814007421,-3793.813746521336,
-1448.61280148423,-6876.382374768089,-1512.8994298855905,0,0,-23680.318790249432,-595785.6366182427,1689.287619047619,
66866.40718262833,-11151.29043367347,-3918.1339285714284,0,0,57679.896706864565,14288.375579777365,8576.827701762522,
36654.66567717996,12792.99573283859,1816.0257537105751,0,0,186808.43896445632,2286523.4083409584,-21454.55595818679,
-229241.58943645674,3604.453507653061,1439.5580357142858,0,0,-41741.378223562155,-16293.815920686457,
-5396.821144480519,-32335.33525046382,-7285.221150278293,-697.1330183209648,0,0,-487810.97530843236,-3919347.4701445475,
86775.82828246993,458894.2383823407,178513.30185336358,5279546.6385824075,528.4860714285714,32112.718509495196,
92063.29351360544,2815044.8833005843,-.6964285714285714,250.25551020408165,-185.35225655976677,1.0285714285714285,
-49.55020408163265,-726.7348804664723,3.782142857142857,-90.01469387755103,-3111.2314091350827,-1026.3166666666666,
-656059.8408448015,-12634920.176942987,-50016.462456755406,-330453.9693392358,-865349.1476245201,-8731956.259085761,
-7.478571428571429,467.8225850340136,8095.786252024619,93.8547619047619,444.31718820861676,3327.8916695821185,
81.49285714285715,952.9277097505669,12926.70501760069,4777.005908289241,1165045.5173777072,8457537.761225564,
137249.54238727418,785082.2518567874,1715710.981578479,8945300.443589414,10.917857142857143,-1002.3034013605442,
-10394.747060576612,-136.9404761904762,-591.5865759637188,-3622.0295587949468,-124.58928571428571,-1343.9579138321994,
-13320.659443256667,-3583.7145908084613,-23535.542433663904,-27449.52634920635,-653881.3263103561,-395375.1396855631,
96.58333333333333,2848.416609162916,3168.802698412698,79002.20616914294,40859.12319879063,-9731.623085517716,
-380.6838646907662,-700.55,-15168.002030613221,-25333.09904761905,-663722.405440299,-546714.1901587301,
95969.45175278651,115180.38240187209,2257673.786928986,1249952.9294662531,-388.2032186948854,-9900.366884191153,
-12121.156024683723,-268515.2657476271,-138267.66955244256,11597.397475947808,-106.94283441637144,1147.1620811287478,
21408.47871544192,49309.55440390298,1257678.5734515695,1084445.2092127695,-189879.65020810187,-128657.12364804378,
-3233419.5722373896,-1486402.182818956,-4887.926347796743,10541.278318740111,-23578.301843030717,396084.4205260209,
67476.53752441064,1748.6122250241888,1680.692865147257,-4707.1555628477945,-126334.07333886132,-96577.63102612432,
-2110600.971243961,-1226209.7231721978,-3654.974884393104,0,0,0,-1027.2539309584572,1824.095238095238,
-4682.888019652305,39313.59126772233,-122425.35299207563,22131.202575963718,-127415.56579721412,495145.43140148994,
89.19166666666666,-610.0023809523809,2084.1849262690284,-15343.424567274022,5667.41680984435,-298.73333333333335,
-4662.869841269841,-29705.46066817838,14217.854509891375,-10432.537899529434,44291.51612270069,-180657.63381755978,
275326.8817551706,-89049.8595988609,394774.2958259839,-1572076.3291593725,-46.42813051146384,4725.8617370982965,
-2778.2067922328974,59134.6479217807,2795.010856043154,757.8984126984127,10320.978570079735,63100.8587067638,
-62995.23134805001,7752.695566594796,-109365.3341559787,234933.0951113046,-455286.3822456745,93640.95927354855,
-521747.3172658038,1653066.234620169,-794.7916367803377,-11904.064100574984,6831.205674729097,-93595.85412362378,
2473.6192063492063,-20828.76006802721,57328.79902299671,-480704.3421017981,34880.957821617536,-331744.63091559586,
836870.1664161183,0,658.15,4910.59880952381,18279.6317442694,76393.89230987993,25430.74095238095,50748.040196523056,
682253.3612308634,747023.5560113174,-4387.48587762228,82264.8251092331,-116789.29586025365,1284068.2794124405,
-71915.85144026688,882247.7573466788,-1776834.827587982,21.933333333333334,-1855.986684303351,36388.97614061554,
-42129.659341974635,306164.4026228699,-55133.01517958624,975604.3312091656,-1306650.4211843691,11995785.234833892,
1058.1195764336737,-131192.7710941362,153049.5493987241,-1105748.790793222,63757.19586930071,-804891.713668117,
1516099.99803415,-53.47548500881834,29787.354195094344,-42483.262264913654,261275.28932353988,269151.6681659503,
585159.9603161513,-864954.769812616,4421945.968203661,-1073173.1563544606,474632.4439909297,959.3541666666666,
-2465.3678571428572,26984.589015792673,-135874.27499605893,39196.29944444444,-103768.31214285715,1101561.2981808425,
-3516541.9230860723,795914.1348760393,0,0,-26768.081268601192,-244428.36723671434,313823.6461812051,3689.617380952381,
-816515.1332290906,900.6041005291005,89774.36390075031,-7935.109524262185,1519996.1408149395,-20995.76269490063,
2624190.1993254065,-1577380.259937252,44139211.119034804,-877889.2185934155,47362.41012244898,226.58333333333334,
-524283.15553695796,-6153287.73426144,-21194049.859135035,-623069.7326771122,4397822.122166136,9109.77748623177,
-37721.382721032904,46134.40336647503,-687763.1065133001,276203.36531450925,-1850028.0764192888,2004131.8265217566,
-30383769.02443573,2453287.9015509305,-103062.20836931582,-182.17028218694887,555710.5699189415,2118985.197960494,
20025666.39150325,111257.02240019865,903955.0454721674,1563156.0602335602,-358458.04141865077,-10483660.081405038,
-9248.65,-242920.97176759818,-541801.5180952381,-16247810.83554352,0,0,55827.54177827381,113387.46161079158,
1141523.5632337085,191029.04892857143,1904088.5894573177,0,-12006342.078536937,-36258287.881064124,799877.0829496229,
23191170.362846855,-1322.421216931217,224235.59211214387,583115.4610273661,29026535.61068539,0,0,376825.1957041751,
300382.9102483819,5504459.151794568,-429988.9158628436,13940157.173219347,0,4708269.551047616,26673099.42150391,
-3995067.2194069196,-42128367.403296106,-90562.8484522171,-550418.4102990341,-2016952.6155252804,-22561521.49801102,
0,0,335627.5448775161,126401.11472662035,-1914297.0429889758,2672546.9676243896,-782319.5146859693,0,
0,0,-344926.0273828125,-5595923.798145849,-50187.41015625,-1518182.961159707,0,0,0,13384.28203125,507466.2792612179,
0,0,-208685.46431477866,0,0,0,0,-4395094.624946143,-72970548.43608889,-126530.50384208081,-631865.9226470732,
0,0,0,336297.41625358246,4895456.915908805,0,0,-1889833.6829712917,0,0,0,0,1121867.8672377286,78077266.04822496,
-794237.6065692994,-3628104.9725373667,0,0,0,907891.9697954706,10248177.792632138,0,0,-4524655.22909861,
0,0,41478.97707519531,0,0,0,13481.888558813305,4647.090455026455,84.87873015873016,1312.7907861240824,
182.99360846560847,-193.55936507936508,-2465.561807777315,-1168.7666455026456,-1050.712380952381,-14890.42312104679,
-4929.723210884354,-1064.4622222222222,2162384.4095801124,0,0,0,-9340.26280195814,-3324.714924666163,
-27.694391534391535,-513.92067556324,113.35475535399345,157.07767195767195,1999.619402242232,1009.3107341899723,
699.6215873015873,9921.5870959024,3281.2646167800453,736.9481481481481,7312282.487885902,0,0,0,-5550.97414118558,
-2228.994015621063,58.381375661375664,646.222616850417,645.0536135046611,148.63407407407408,1889.5885270978365,
1079.987793398841,347.6774603174603,4947.389419295883,1627.588498866213,436.74074074074076,-8.838095238095239,
-649.2704603898998,421.0594346182918,0,-14652.053033126413,-31337.59796825397,-69.97333333333333,-1140.2445442789194,
-2395.8674285714287,201.81333333333333,2669.208819562016,5777.383619047619,51.05777777777778,892.7149684440757,
1904.550603174603,0,-21.577142857142857,80.50987751066262,-507.3609110607206,0,10111.181048993709,21559.575026455026,
19.342222222222222,417.01733594317847,929.4019047619048,-161.8488888888889,-2122.6182399507784,-4519.432126984127,
-6.731851851851852,-251.9976187199493,-601.8573544973545,0,-79.4615873015873,-840.5878014511784,-820.3170088183422,
0,5913.454758437108,12449.395132275133,-58.595555555555556,-649.3555659686637,-1204.9066666666668,-149.1911111111111,
-1919.173353915642,-3929.3236825396825,64.90074074074074,731.8654245802783,1368.6789417989419,0,47585.48650576635,
14508.57863643235,-934.7149206349206,-12290.628539164092,-5543.688900982615,-2230.471111111111,-29919.674717452217,
-13752.735250188964,-571.7942857142857,-8300.730071948969,-7262.8360997732425,-3766.3288888888887,2936.5638095238096,
40502.17046164048,10038.310699924414,0,-114908.50990369679,-36346.5509861426,1853.8091005291005,24645.15009158519,
10289.025902746283,3895.663068783069,53680.64167486441,21504.72278558831,-553.8742857142857,-4357.70350223807,
1528.2704640967497,9088.474074074074,-8060.627301587301,-110007.89663812902,-33395.52830435878,0,67675.36049401305,
22064.626971025446,-889.349417989418,-11987.886719106158,-4504.768983623079,-1546.21291005291,-22294.42762415243,
-6789.715462836986,1297.3104761904763,14815.349362379673,7136.23355404384,-5349.451851851852,5233.940317460318,
70915.07456081896,24263.836089695138,0,-52431.58964813583,-113329.21701587302,772.2666666666667,10742.962312947626,
21609.862095238095,1759.5733333333333,24667.171160090355,47756.72685714286,117.76,1426.1992889256703,
-5140.772571428572,0,-3289.3155555555554,-46517.68808541021,-105829.78234920635,0,126114.97847498738,
271781.1132275132,-1501.5822222222223,-21292.309434207345,-43076.738031746034,-2904.177777777778,-42458.32218952904,
-82047.26857142858,1527.4666666666667,19319.817435196113,56072.77714285714,0,8876.562962962964,123639.68271663894,
276321.2529100529,0,-74026.53452042765,-159119.73925925925,702.0088888888889,10206.20142768362,20799.032888888887,
1035.3777777777777,16418.568255134283,31619.169523809524,-1809.0666666666666,-22804.89088557839,-54939.06285714286,
0,-5696.474074074074,-78494.57740553314,-173162.84275132275,0,-1617.1377777777777,-21121.779130759154,
-684.9828571428571,-11484.146798402551,169.75746031746033,2625.581572248165,-2101.424761904762,-29780.84624209358,
1902.8977777777777,26963.77711762661,0,0,1782.6133333333332,23439.352975263366,730.1688888888889,11221.936510230933,
1305.8099470899472,16949.92493614678,230.07492063492063,4794.507885243857,-55.38878306878307,-1027.84135112648,
1399.2431746031746,19843.1741918048,-1323.5369312169312,-18680.52560391628,0,0,-1406.8622222222223,-18371.400865451054,
-268.3259259259259,-4736.125458211813,1222.2002116402116,15646.809590508421,-451.41333333333336,-4756.72100827268,
116.76275132275133,1292.445233700834,695.3549206349206,9894.778838591767,-799.1144973544973,-11101.94828237116,
0,0,-1249.5644444444445,-16048.61430424755,411.97037037037035,4494.851142416117,-2280.489088557839,0,
0,0,-10219.621587301588,-137973.80258389807,14268.830476190476,198398.21032001503,-3738.8596825396826,
-49162.51415665637,-2287.177142857143,-33202.920287795874,13245.399365079365,190341.9460230654,0,0,834.0346718863569,
0,0,0,18760.892275132275,258354.79268966673,-38278.70476190476,-525884.1369812409,7415.236402116402,98580.60036634076,
-2215.497142857143,-17430.81400895228,-32114.576931216932,-459634.03961478715,0,0,-1298.7111319373273,
0,0,0,-8079.00783068783,-114600.61919612365,24463.03492063492,333209.1066219416,-3557.397671957672,-47951.54687642463,
5189.241904761905,59261.39744951869,18979.05439153439,270701.4419760522,0,0,8668.16,119203.80974030623,
-16451.12888888889,-227355.4686000155,42971.8492517905,471.04,5704.797155702681,0,-9500.977777777778,
-998.2222222222222,1617.1377777777777,10531.382857142857,684.9828571428571,-730.1688888888889,-1782.6133333333332,
10143.431111111111,-15419.733333333334,-217748.5806579874,43191.94074074074,590889.73546943,-85169.23773682938,
6109.866666666667,77279.26974078445,0,6560.565502645502,436.05671957671956,-1305.8099470899472,-7019.215238095238,
-230.07492063492063,268.3259259259259,1406.8622222222223,-6980.740740740741,6314.666666666667,93054.43982046354,
-27177.71851851852,-369024.5979666321,40824.80571073448,-7236.266666666666,-91219.56354231355,0,3846.733544973545,
-355.53354497354496,-1222.2002116402116,-3505.3409523809523,451.41333333333336,-411.97037037037035,1249.5644444444445,
-4036.5037037037036,890.88,0,0,0,-33925.4653968254,8313.803174603174,20439.243174603176,5680.396190476191,
-28537.660952380953,32902.25777777778,-17336.32,36641.56444444445,-7497.386666666666,-890.88,0,0,-375.46666666666664,
0,0,0,81651.80275132276,-16856.42835978836,-37521.78455026455,1850.2298412698412,76557.40952380952,-86383.88148148148,
30839.466666666667,-87899.97037037037,15090.915555555555,-12339.2,0,0,358.4,0,0,0,-47952.91767195767,
8311.493756613756,16158.01566137566,-8903.76126984127,-48926.06984126984,54355.43703703704,-12629.333333333334,
51476.85925925926,-7375.075555555555,14540.8,0,0,125898.65142857142,0,0,0,-288.09737868480727,-4014.413433126565,
-434.731537414966,-6061.2813250590525,-4.185714285714286,-311.2778231292517,-7629.484003887269,6.385714285714286,
7.700680272108843,-2898.4292426303855,-6061.2813250590525,-4014.413433126565,-273447.74873267824,44613.5358661464,
-4649.569523809524,-63859.5667645542,509.0657556059461,12249.108060189308,604.2492355757117,13598.237256728857,
61.68154761904762,928.0909977324263,10334.00083835439,16.089285714285715,557.1351927437642,6824.279250188964,
-3187.9190142025254,-4534.9035501572225,147525.54174855127,-38202.10708996694,4389.194497354498,60631.76747877523,
201.6994050558495,4529.0819570771655,249.71991601578904,5206.221455027291,21.02559523809524,343.9500907029478,
4292.387390994493,4.6535714285714285,184.85609977324262,2596.8074436885868,-389.1639686165027,-1065.5885797050114,
3.7285714285714286,391.44326530612244,8464.549286686102,-15.857142857142858,-228.86095238095237,3422.5393404599936,
16546.2716076575,3544.6260791223262,-15.471428571428572,-364.4446258503401,670.9806543569808,7.414285714285715,
212.6530612244898,-541.5995335276968,14582.726332613824,0,-41.191071428571426,-427.62278911564624,-6097.752923874312,
15.107142857142858,-316.78793650793654,-7070.44869798078,-3790.345135085133,-2380.6781114151786,14.60892857142857,
-223.0161678004535,-5187.5441706079255,-4.139285714285714,-131.81972789115648,462.0721865889213,-2481.314951722681,
-2.4,-14.144642857142857,-186.03462585034015,-2973.0897842565596,6.7976190476190474,-80.16698412698413,
-2737.098381600259,-3101.923001434767,-1187.406712596429,6.588690476190476,-33.84487528344671,-1803.7347962423064,
-2.2035714285714287,-67.56802721088435,214.20178814382896,-2447.407909753541,-.8,13.871428571428572,68.54285714285714,
275.77197278911564,12856.503945578232,-1523.5353728539035,0,0,0,433.30292970521543,6231.829257519989,
2915.850448979592,41362.361725262934,23.114285714285714,825.3834013605442,16834.700252672497,-55.885714285714286,
-8.042261904761904,-41.141666666666666,-168.92451247165533,-8519.931201814059,1167.1989949249541,2.4,
-39.13142857142857,-160.18285714285713,-1650.187093978332,-33717.49860658739,-9360.238746283698,-173218.43204844318,
-249.44761904761904,-3691.6056235827664,-50568.49842047295,-646.5142857142857,-4.22202380952381,-21.329761904761906,
-86.94950113378685,-4268.477505668934,558.3480397365296,.8,-13.043809523809523,-53.394285714285715,1429.9331391618375,
33877.857239858764,7296.58419685899,157424.8218863457,291.5047619047619,3454.7925623582764,37496.30855587949,
961.3714285714286,545.5325170068028,29070.61646388079,41362.361725262934,6231.829257519989,-147.17142857142858,
-548.4832653061225,40963.906861030126,-18.057142857142857,-2485.272380952381,-26682.28838872692,35767.452892860216,
93777.16612167856,81.68571428571428,-1066.959455782313,-56696.004561062524,59.31428571428572,-8272.079818594104,
-112335.12575488609,-38963.49645034974,-153.76470706403197,-211.42857142857142,-6803.265306122449,-157927.2802850664,
80.99047619047619,2177.7879365079366,25533.186239067054,-25533.3692565149,-132208.86131568294,-171.88571428571427,
1797.582947845805,125501.91205614945,-128.11428571428573,10059.604172335601,98099.07173739337,-21581.75891111223,
-10873.787959505717,543.5428571428571,10046.101768707484,137744.9837382572,-75.88571428571429,1514.5447619047618,
13390.931038980672,-29542.090578620526,9563.51976014869,83.96190476190476,-499.96045351473924,-66542.98574408812,
65.37142857142857,1701.2244897959183,-4332.796268221575,-78566.00773358367,0,27.742857142857144,137.0857142857143,
551.5439455782313,25713.007891156463,-3047.070745707807,0,0,0,391.2991201814059,-20454.79074829932,33356.63201814059,
-492.8,-3842.1768707482993,11402.732594752186,197801.68991840165,-4.8,-60.87619047619047,-305.2952380952381,
-1239.1807709750567,-59833.589841269844,7594.659728323075,4.8,-78.26285714285714,-320.36571428571426,
7627.612889003511,20970.308526077097,-22204.27508692366,333.80571428571426,2098.503401360544,-7500.894538386783,
-124062.68392038677,6.4,31.847619047619048,163.35238095238094,671.7184580498866,34066.10575963719,-4709.198312061332,
-6.4,104.35047619047619,427.1542857142857,2522.8124152561463,28872.83662887377,-11107.717475434618,166.02412698412698,
565.4247619047619,7878.755336042791,853.2114285714285,11895.972694041131,34073.86224036281,-94019.19172789116,
66713.26403628118,-13294.445714285714,-850.407619047619,-12230.692935319605,-5722.697142857143,-81178.46693743193,
1.9251700680272108,-1449.2146213151927,-321.98479300291547,13.707074829931972,-125.3621164021164,-2079.9165158059845,
-311.94751322751324,-4724.934074604358,-71034.18594127233,108422.07999862454,-155557.1480574452,27980.231111111112,
1491.6537566137565,22259.3641257017,11382.437248677248,164300.74529383166,160.31236961451248,3584.7393529856386,
943.579065111759,-8.39187641723356,-104.61234567901235,-1568.7227648289718,-198.78377425044093,-2896.7527686504673,
42235.00000232128,31979.33056570395,88808.17245653817,-13672.404656084656,-477.0359082892416,-7935.698060367413,
-5002.899188712522,-74750.385836341,53.22354875283447,1355.9369644746787,350.30244314868804,-4.320300453514739,
-57.21523809523809,1711.2696702299968,-15.261360544217688,-365.8916436669906,68.22938775510204,13083.231004859086,
275.7186498218335,53.16326530612245,-270.7997667638484,0,0,0,1406.3545034013605,22086.332022186343,-14084.97473015873,
-210681.74287760118,-99.79888888888888,-3705.215314976784,15.118543083900226,-224.7456518734478,-42.66738095238095,
-8690.538356980887,-174.57409502213585,-32.95493197278912,231.03609329446064,0,0,0,3899.010972090569,
19348.279537103088,5375.333381650928,117697.12509487261,-26.90904761904762,-1425.2128461289278,6.735221088435374,
-34.260590217039194,-21.803503401360544,-4350.538452866861,-88.8267705431379,-16.892006802721088,107.10089407191448,
0,0,0,3531.723463863901,34930.83630009732,3202.044432331614,62516.045992713385,1936.8664997921642,-2449.3861224489797,
-31863.52185036824,-46.72,12704.10993197279,188767.18430820998,-679.5893228245441,-1506.56,55.23809523809524,
791.3223095442177,1728.5842721088436,426.60571428571427,5947.9863470205655,12711.006040816326,0,0,4474.687717841642,
2392.878979591837,31770.201588591608,33.78285714285714,-9297.073424036282,-137195.96020016525,469.6232218166228,
1020.2641995464853,-6.0359788359788356,-135.1157444850589,-1273.6314436885866,-155.97375661375662,-2362.467037302179,
-8927.190010582011,1.28,8.042477193189871,1774.3703358535056,3083.2677475434616,42185.00191895644,16.45206349206349,
-6747.463356009071,-97536.80570852006,232.05099869715696,507.48362207105066,-8.149559082892416,-132.96328255548826,
-616.608733686067,-99.39188712522046,-1448.3763843252336,-4388.064008062484,.4266666666666667,2.6808257310632904,
2740.3981859410433,42916.023791477564,0,0,-214.17142857142858,-2990.9398218816473,-6394.35493877551,-1168.152380952381,
-16236.995502841473,-34619.3885170068,0,0,68.19156462585035,7267.654115970197,1701.5478483965014,54.82829931972789,
-1825.0698790627362,-28575.612095375924,-10.24,-128.67963509103794,107.5978835978836,1573.9212972651342,
4357.660444444445,648.5807407407408,9210.7640256715,23522.18441723356,77.16919727891157,1035.3020708991194,
-1123.2442630385488,-28805.48549314329,-7534.157372206026,-123.15718820861677,-912.845313681028,-14293.651119733926,
-3.4133333333333336,-42.893211697012646,59.66278659611993,856.9670792974499,2163.037363567649,345.98828924162257,
4874.365286650664,11687.32686318972,25.723065759637187,345.1006902997065,1376.4295691609977,25487.0400069107,
7020.569210236476,66.73705215419501,-310.6590476190476,-6670.57209718173,163.24517006802722,-2267.4810858438614,
272.91755102040815,52332.924019436345,1102.874599287334,212.6530612244898,-1083.1990670553937,0,0,0,8677.805278911565,
142901.0909773354,-29583.485968253968,-463468.69881947,189.81587301587302,5703.332695821186,-348.5924716553288,
3713.200499298132,-618.7668027210884,-121907.81590929705,-2514.2487005722924,-480.2721088435374,2850.6831486880465,
0,0,0,-23339.799244371345,-245745.96664079741,19883.8522144344,534651.4127051355,299.1949206349206,4254.351245005939,
174.57632653061225,-919.8565131195335,339.8356462585034,69507.44517784257,1391.6656464744628,262.312925170068,
-1875.2236345966958,0,0,0,20979.201967551817,144616.60558727928,20203.61162237671,28051.157946879764,
84013.76476502465,-15172.858340136054,-243089.22934455305,-2647.7714285714287,35717.55972789116,546961.5973818587,
-37519.30503154406,-81286.03951020408,-151.16190476190476,-2285.595423283674,-5199.635156462585,-1430.6742857142858,
-20294.616734357984,-44006.08653061224,0,0,-149681.05291999728,7785.652788771779,381949.20973957086,5418.097777777778,
-92496.64290249434,-1402074.1551967275,77994.15660240133,192450.1048888889,240.09820105820106,3829.580833218601,
12681.01321239607,2845.609312169312,41075.186323457914,104620.73943461828,257.46285714285716,3235.3736822889537,
73821.09029163963,18953.696314895376,-47538.173092340134,-2516.981164021164,57594.10213151928,866225.3464203349,
-37291.22208045677,-112091.62516704459,-51.39865961199295,-1042.8270251204926,-7664.2217828168305,-1250.7247971781305,
-18687.59645908525,-61261.27652506929,-343.2838095238095,-4313.831576385272,10961.592743764173,171664.09516591026,
0,0,2238.1714285714284,31600.041817356316,68263.10008163266,-1273.6609523809525,-17549.451185749174,-37160.695292517004,
0,0,3335.286048590865,541.5995335276968,511.52920505344997,-850.7739241982507,-25565.131368102797,-400325.1046205589,
-40.96,-514.7185403641517,-5363.132275132275,-75413.58524312192,-158901.5382494331,2451.125502645503,
34493.120861856805,88478.65730612245,308.6767891156463,4141.2082835964775,-2158.9779488176223,-1425.3415743440232,
8007.599683835439,3948.946658892128,14599.565835222978,228586.1925324603,54.61333333333334,686.2913871522023,
3171.8716049382715,44373.59487108467,90512.09529856387,-1003.8811992945326,-14791.803485588323,-51908.08477702192,
-411.569052154195,-5521.611044795304,-3050.76015462693,937.6118172983479,-11586.184831875607,-3752.7752355037255,
1133.7405429219307,-551.437299643667,0,0,-124.11428571428571,-14039.605986394557,-3301.533605442177,-110.97142857142858,
611.2,13095.479727891156,-326.74285714285713,4267.837823129252,-548.3428571428572,-102852.03156462585,
-2206.175782312925,-428.57142857142856,-1688.6456736853472,1257.1243502861462,0,0,2199.3142857142857,
56414.65614512472,14766.422494331066,243.5047619047619,-373.3333333333333,-11195.431473922903,687.5428571428571,
-7190.33179138322,1221.1809523809525,239334.35936507938,4956.723083900227,948.5714285714286,235.988821941475,
-695.8328232372314,0,0,-2711.7714285714287,-50260.24199546485,-13819.170249433106,-127.39047619047619,
-588.8,-8353.610884353742,-335.84761904761905,1999.841814058957,-653.4095238095238,-136264.42303854876,
-2686.8738321995465,-502.85714285714283,1898.187755102041,0,0,0,-160623.87083900228,-138.02857142857144,
-7156.76081632653,0,80631.84761904762,0,0,-38740.39111111111,-855.6348351149984,135.3998833819242,-201.70653449951408,
160.99239650145773,-5473.349659863946,0,0,0,106340.38668178383,82.91190476190476,4531.735102040816,22.4,
-39363.13340388007,-2271.6444444444446,-32403.715074018644,27174.056296296298,2025.7797572616348,-115.51804664723032,
218.15397440881114,-515.9521448007774,3923.243537414966,0,0,0,53293.89232048375,42.97380952380952,2305.774013605442,
7.466666666666667,-9337.027536743093,-757.2148148148148,-10801.238358006216,16954.850370370372,770.3304563222114,
-53.55044703595724,95.12982863621639,-189.87209232264334,182.9458218334953,-137.85932491091674,0,0,-6.3428571428571425,
2787.9161904761904,622.5556462585034,-27.742857142857144,117.6,-3245.448707482993,30.942857142857143,
728.8892517006802,-137.0857142857143,-25713.007891156463,-551.5439455782313,-107.14285714285714,154.3614699276536,
87.28704751106793,0,0,-315.8071428571429,-7061.290793650794,-1856.1819954648527,16.08452380952381,198.3,
7323.763628117914,-29.21785714285714,446.032335600907,82.28333333333333,17039.862403628118,337.84902494331067,
63.392857142857146,31.126509772162834,44.41338527156895,0,0,-104.56428571428572,-2663.5320634920636,-687.9001814058956,
8.44404761904762,53.03333333333333,2801.859954648526,-13.177380952380952,67.68975056689342,42.65952380952381,
8536.955011337868,173.8990022675737,33.035714285714285,474.5469387755102,0,0,0,-7207.946283122773,0,0,
0,-19370.195555555554,-293697.52786342235,5935.245714285715,98639.30725839185,-28831.78513249109,0,0,
0,-479.5278911564626,0,0,0,4657.073518194579,0,0,0,13587.028148148149,205034.6901610383,-2379.799929453263,
-44673.350903754304,66325.53168426736,0,0,0,-212.57006802721088,0,0,0,2353.240759745168,0,0,0,8477.425185185186,
125608.1907107443,-132.9161669606114,-7549.936339236246,-37177.535343483425,0,0,0,-65356.62222222222,
-1008536.0229160686,-12246.339047619047,-186631.04491943307,3603.9731415613865,0,0,0,14415.892566245546,
0,0,0,14313.52163265306,0,0,0,159907.9940740741,2454850.4409104837,54680.2466313933,794333.7420802525,
-2328.5367590972896,0,0,0,-33162.76584213368,0,0,0,-9063.470204081632,0,0,0,-95224.93629629629,-1455550.7562465053,
-45856.43720164609,-654118.7171762207,-1176.620379872584,0,0,0,18588.767671741713,0,0,0,-4611.548027210884,
0,0,0,57254.08653061224,0,0,0,223123.4780952381,52215.45121315193,0,0,521813.37904761906,208861.80485260772,
0,0,-321247.74167800456,-276.0571428571429,-14313.52163265306,0,-130528.05224489796,0,0,0,-169055.01899470898,
-34758.402955876794,0,0,-1442252.6357671958,-487012.06506424793,0,0,747203.0435071806,614.9904761904762,
32632.01306122449,44.8,72252.36027210884,0,0,0,-136058.80513227513,-17387.851120086925,0,0,940419.6503703704,
278039.5447921391,0,0,-425163.6283597884,-329.2190476190476,-18063.09006802721,-59.733333333333334,-68534.64380952381,
0,0,-261426.48888888888,-266604.02555555553,0,0,0,-828101.8622222223,0,0,0,763.5664399092971,186.01904761904763,
-1879.552290249433,-198.59047619047618,284270.36557319225,-4543.288888888889,-64807.43014803729,639631.9762962963,
190975.69703703703,5004.604444444444,78903.17992737604,0,2077874.1585185186,20018.417777777777,315612.71970950416,
0,-7284.688556311414,-107.94126984126984,1579.3613907785336,666.1793650793651,-231701.56510288065,6057.718518518518,
86409.90686404973,-380899.74518518517,128587.04851851852,1668.2014814814816,26301.05997579201,0,-1263011.9762962963,
-26691.223703703705,-420816.95961267216,0,-2513.0702343159487,-56.64920634920635,735.292940287226,244.12539682539682,
-9870.026303854875,8.457142857142857,-3717.221587301587,142.85714285714286,-156.8,4327.264943310657,-632.7292517006803,
0,-73060.38276643991,372.03809523809525,-3759.104580498866,529.7523809523809,21801.462131519274,330.9714285714286,
37438.94929705215,1142.857142857143,14034.576991685562,421.0761904761905,9415.054391534391,-84.52380952380952,
-264.4,-9765.018170823885,639.3705215419501,0,162720.40731670446,-816.6603174603175,9815.488919123205,
-2526.374603174603,-66988.54361300076,-5864.838095238095,-150439.0830536659,-2529.5238095238096,5774.861919879063,
139.41904761904763,3551.3760846560845,-44.04761904761905,-70.71111111111111,-3735.8132728647015,283.4267573696145,
0,-87075.41817082389,427.4793650793651,-6404.4659712774,2426.7174603174603,50559.90325018897,7231.390476190476,
134027.3119879063,1340.952380952381,-1629.8666666666666,-34921.279274376415,-5061.834013605442,0,2115.5657142857144,
112.91428571428571,-332.0990476190476,-1900.769523809524,-705.28,-99.65714285714286,800.5485714285714,
0,9935.542857142857,-13976.685714285713,-664.1980952380952,4206.019047619047,995.5555555555555,29854.483930461072,
14595.599092970522,0,-1595.8057142857142,-1624.5142857142857,326.8279365079365,2951.2139682539682,2037.7066666666667,
136.72380952380954,-2116.7085714285713,0,-43478.79619047619,31386.819047619047,1887.166984126984,-13471.370158730158,
1570.1333333333334,22276.295691609976,-10461.982766439909,0,-766.9980952380953,-554.0507936507937,145.8425396825397,
1194.9346031746031,757.6,56.647619047619045,-794.5193650793651,0,40308.54095238095,-17001.650793650795,
-1335.4260317460316,10484.459682539682,7154.834285714286,-797.2571428571429,-6856.899047619047,0,4285.561904761905,
498.2857142857143,817.8285714285714,-1059.5047619047618,1297.8285714285714,-744.0761904761905,0,0,-64943.03492063492,
-4771.961904761904,0,0,-30874.08761904762,2759.9238095238097,4437.983492063492,0,-2773.7396825396827,
-1724.952380952381,10195.504761904762,5052.749206349206,-2083.961904761905,1633.320634920635,0,0,42496.0708994709,
2923.4507936507935,0,0,28445.744761904763,-2262.552380952381,6272.731428571428,0,-3920.457142857143,1414.095238095238,
-15047.923809523809,-4853.434920634921,471.36507936507934,-854.9587301587302,0,0,21381.249735449735,1504.7015873015873,
0,0,-1000.6857142857143,124.57142857142857,-251.31428571428572,198.59047619047618,244.22857142857143,
-186.01904761904763,0,0,4771.961904761904,0,0,0,19087.847619047618,0,0,0,2645.885714285714,-170.9047619047619,
283.6142857142857,-666.1793650793651,202.47142857142856,107.94126984126984,0,0,-2923.4507936507935,0,
0,0,-42888.0253968254,0,0,0,993.1492063492063,-70.80952380952381,122.46190476190476,-244.12539682539682,
40.353968253968254,56.64920634920635,0,0,-1504.7015873015873,0,0,0,23250.08253968254,0,0,0,-129886.06984126984,
-9543.923809523809,0,0,-9795.238941798942,-902.5235978835979,1761.7994497354498,10731.127292517007,584.7399909297052,
-634.850201058201,-1925.7945396825396,10445.86598941799,798.6224761904762,0,0,0,300509.782010582,21444.0126984127,
0,0,6761.055427563618,367.88764121945076,-1406.5885492567397,-7152.34568707483,-158.9305275888133,200.61911816578484,
1506.4773756613756,-7186.525008818342,-309.80063492063493,0,0,0,-169771.14074074075,-11625.04126984127,
0,0,3957.7680463592847,-400.5430728143109,-1283.4332315444697,-3571.8249070294783,497.7750687830688,-456.2263139329806,
1309.774560846561,-4149.798377425044,401.6355555555556,0,0,0,-35024.82537263794,8009.898473167044,18979.510663643236,
3042.3237369614512,-30893.877986394557,35276.59411640211,-15918.908952380953,37776.40567195767,-7203.287365079365,
1713.5908571428572,0,0,113392.00912212505,-551.5439455782313,6094.141491415614,-825.3834013605442,84264.4499994961,
-16098.889852355756,-33922.03187503149,8293.436758881331,82245.14515495086,-92107.08430335097,27349.089523809525,
-90593.70440917107,14358.912677248678,-18690.925714285713,0,0,-249643.89638440774,1239.1807709750567,
-15189.31945664615,3870.074195011338,-49470.52075988914,7853.457447215924,14000.385483497103,-12735.05069085412,
-52274.85170068027,57720.94758377425,-10539.723174603174,53039.91308641975,-6933.010962962963,18313.020952380954,
0,0,131272.7345176547,-671.7184580498866,9418.396624122664,-3692.750657596372,-33669.400505344995,-545.5325170068028,
-58141.23292776158,-1701.2244897959183,2485.272380952381,53364.57677745384,8665.59253644315,0,-1341.9613087139617,
-275.77197278911564,3047.070745707807,311.2778231292517,15258.968007774538,-7.700680272108843,5796.858485260771,
-212.6530612244898,102580.40494978944,8985.95410430839,230443.8839451463,3842.1768707482993,-1518.5269841269842,
-45626.661566569484,-22805.46518950437,0,11055.05220516143,168.92451247165533,-2334.3979898499083,-1014.765283446712,
-21374.053159701976,-641.2494784580499,-14338.957411942554,131.81972789115648,-76917.1612568837,-11011.436553287982,
-203896.3200552856,-2098.503401360544,-2393.559365079365,-34034.80996004751,15001.789076773566,0,3834.1242137998056,
86.94950113378685,-1116.6960794730592,-372.8415192743764,-8820.125276320052,-212.89419501133787,-5423.747857898715,
67.56802721088435,228.86095238095237,-6845.078680919987,1083.1990670553937,0,8464.549286686102,670.9806543569808,
-1523.5353728539035,-7629.484003887269,-2898.4292426303855,-541.5995335276968,3422.5393404599936,0,40963.906861030126,
-56696.004561062524,-3047.070745707807,16834.700252672497,399.19555555555553,14820.861259907137,-924.1443731778426,
0,-6110.796733398121,-6220.214501673685,1167.1989949249541,11388.410851959832,7865.645454270597,462.0721865889213,
-8103.119029046539,0,-170528.02521023646,123436.57139401793,7594.659728323075,-52703.406066731455,107.63619047619048,
5700.851384515711,-428.4035762876579,0,-2977.437720764496,-2147.958239930893,558.3480397365296,4643.857395529641,
2943.9295117157976,214.20178814382896,-3081.3218252888455,0,154545.9769718173,-63789.19819457942,-4709.198312061332,
40342.85208422416,29070.61646388079,-4332.796268221575,-26682.28838872692,0,-10963.3262585034,-763.5664399092971,
1879.552290249433,9870.026303854875,3717.221587301587,632.7292517006803,-4327.264943310657,0,-52473.861224489796,
73060.38276643991,3759.104580498866,-21801.462131519274,-120874.75633992009,11402.732594752186,17271.82359054098,
0,8046.6697505668935,8191.009826152684,-1579.3613907785336,-14952.27603930461,-10325.926772486773,-639.3705215419501,
10671.339440665155,0,222521.43455782312,-160907.76477702192,-9815.488919123205,68837.59504157219,109485.24585077206,
-7500.894538386783,24406.08123701544,0,3900.370612244898,2815.1773242630384,-735.292940287226,-6080.7616024187455,
-3855.0002116402115,-283.4267573696145,4037.920362811791,0,-203408.38167800455,84658.56145124717,6404.4659712774,
-53025.30515495087,-37438.94929705215,5061.834013605442,34921.279274376415,0,3245.448707482993,-474.5469387755102,
782.8865306122449,-622.5556462585034,-728.8892517006802,551.5439455782313,0,0,-13095.479727891156,-1898.187755102041,
-2193.93306122449,3301.533605442177,157835.28876795163,-14595.599092970522,-22603.913771730913,0,-8003.504580498866,
479.5278911564626,-860.3655782312925,2029.530566893424,-610.8475736961451,-337.84902494331067,0,0,8476.467664399093,
5473.349659863946,-31332.46693877551,-15480.296780045352,-143888.9196069539,10461.982766439909,-31943.722569916856,
0,-3028.4402721088436,212.57006802721088,-373.77591836734695,745.6830385487528,-122.62816326530613,-173.8990022675737,
0,0,11978.89596371882,-3923.243537414966,45676.948027210885,14771.002630385488,-4267.837823129252,2206.175782312925,
0,0,-14313.52163265306,0,0,0,-57254.08653061224,0,0,0,197687.56390022676,14313.52163265306,0,0,6531.070839002267,
-4956.723083900227,0,0,9063.470204081632,0,0,0,130528.05224489796,0,0,0,-458895.96202569915,-32632.01306122449,
0,0,-1120.8272108843537,2686.8738321995465,0,0,4611.548027210884,0,0,0,-72252.36027210884,0,0,0,260416.72465608467,
18063.09006802721,0,0,98843.78195011338,7156.76081632653,0,0,4237.002013605442,-11539.7961723356,576.1947573696145,
-502.18666666666667,-2131.4516462585034,0,0,0,-14668.695510204081,-12386.898430839003,-1733.2117188208617,
-27095.34650340136,-65153.6607558579,-4531.735102040816,0,0,-5350.384197530864,10215.48346888385,-1018.1315112118922,
339.93636281179135,2046.3940176366843,0,0,0,44370.98295792391,38991.90708793147,6600.748375913328,78397.35331216932,
-32700.529357520787,-2305.774013605442,0,0,-2254.2394006886707,4687.360730998572,-403.398810111699,169.11063945578232,
918.9592999076174,0,0,0,-33083.629703535735,-29968.056684639287,-5719.73255664735,-56360.29952129,22754.36669387755,
0,0,0,14668.695510204081,12386.898430839003,1733.2117188208617,27095.34650340136,-22754.36669387755,0,
0,0,-4237.002013605442,11539.7961723356,-576.1947573696145,502.18666666666667,-50591.81727185689,0,0,
0,-30124.87823834719,-24743.37510909549,-3040.1324182413705,-57026.37578835979,54154.86048878811,0,0,
0,1788.4029065255731,-6653.350474174855,127.74996623834718,-340.1639183673469,27003.54890669354,0,0,0,
14088.823410766776,10970.014046191316,972.2446130847401,27865.6628228773,-31754.273195935166,0,0,0,1066.9123036869069,
-3499.983066095574,106.60496178718401,-169.18649130763416,2131.4516462585034,KFRT_ZEROS_8,0,0,0,0,0,0,
0,-1155.63321340388,0,0,0,0,0,0,18.75,40.766666666666666,721.1244444444444,5192.539349962207,-6.3,306.30857142857144,
3954.929632653061,1.65,74.05714285714286,-622.0390318300159,0,0,0,0,0,0,-26.75,-117.55291005291005,-1867.12439914387,
-13135.68143232926,7.9,-396.18285714285713,-5248.316517006802,-2.45,-123.58095238095238,567.2659591836734,
-159.33333333333334,-2177.109841269841,-12648.626092214663,16.2,193.50857142857143,2059.710693877551,
319.2785714285714,-5222.164748307194,3574.6836408346717,2381.3897278911563,-75352.10710066234,-17303.124806656288,
-7196.117324550984,-460986.4351178474,-644798.839917699,-1038.271709750567,573.2543209876543,7062.466220481459,
40115.62137360092,-22.6,-332.9066666666667,-3824.103328798186,-7429.761890289992,13440.208766501011,-47317.80428760147,
-84541.24610088528,175456.89615015202,-425539.02358019596,-409954.20780056703,1003161.1157096138,-977684.7540548529,
-191.0297619047619,817.8612874845428,-3490.1747984531066,-2476.3299357520787,12355.642552466381,-37128.19026356909,
-12194.960675497006,81996.89860326522,-141819.80761597998,2473.3982078904983,60454.670324658706,319.1632454289258,
7617.906146602889,137.13333333333333,-2324.3596846359683,1759.4340056779465,2837.9241931993383,-2708.2722802146527,
23656.376780359235,28706.46239641817,-37598.926822016816,223541.79067908262,135091.5448806131,-237024.10128390364,
886056.3620090854,-3294.449415839429,-80585.3476615892,-598.3107595685459,-14361.53902630891,-5341.40520762409,
9301.654124242024,-29938.77406083257,2626.225215419501,-30841.041010897028,35551.72279806753,25615.736697692835,
-176914.65687232095,306956.0528292336,1247.968146393326,30296.237307583306,0,26.0,331.8019047619048,1833.5015328798186,
0,0,6284.523942842746,0,-64638.28296834944,112616.84853385015,-325360.7702008549,-343640.30973666214,
597350.5249338844,-1277772.8400117573,-2348.166868481877,-57170.547524219815,0,-57.54215167548501,-705.0495098630548,
-3848.2408580477154,0,0,-12840.087392667607,0,259.92507936507934,1381.4261284958427,4622.854799745648,
-14.904761904761905,419.7167785195964,96.5815341503605,309.28780045351476,4912.278048957097,10090.038771576408,
4686.211824496994,26052.318709279516,104866.78852544562,27381.96166917831,-108.0,338.87312756721906,-1618.690654797124,
-633.1726844662294,-3396.1654536637398,-11178.418249570508,755.5877486286744,-1069.3781926619429,4505.83985614359,
5773.046040148394,-11826.580791970959,23290.46065987226,19084.620294470355,-59340.70885971502,-12297.040922368262,
29337.642831050867,848.6829867239126,-988.5345417095655,6221.112045091074,-1136.4019349962207,3764.0309207250325,
-15270.186012297543,-5456.5569057337225,19370.028586859964,-63642.17849321758,-15658.052924356964,0,5249.284126984127,
70150.29895389266,996.9619047619047,4184.601414581604,15563.663419134782,12825.165034013606,87775.59608647425,
119939.9667558747,7218.735775598129,-10678.333663738897,48650.68544374621,29227.38902470107,-52658.41873729547,
156211.92609629495,72377.65742458614,0,-7478.13464720269,-87427.61488588287,2083.7239840709044,-10191.314932716943,
-24662.714843706657,8663.017581427424,-183787.9479863419,-439023.2162644325,-68575.7684563942,1030196.6885958955,
-407.17619047619047,4726.316707815605,-18537.725034485018,-24469.35209372638,117336.55677342258,-734931.4248319137,
-520546.1575870136,1671088.644211857,0,0,0,0,-4630.944880952381,-68313.22090597349,115338.82224471179,
-1412430.4880705294,3201.5127102075617,-3463.855233333032,18745.83130956529,46753.7432197384,-120257.42418104761,
626255.7872382277,618657.5473778764,-1582747.444589742,39.2,76.4095238095238,0,0,-38153.1017546853,-66443.42829243363,
-2663.801210506425,1843298.3643260312,-864.9295238095239,64404.964873926176,245877.44373696146,9109657.241263943,
-2258.55,-56107.72142857143,-784222.4667210884,-2.85,189.7695238095238,-821.5114376417233,-1807.3666666666666,
-58101.75492063492,-1179404.471649282,-5.15,-596137.6499088324,-3190417.511141754,-20587.51688335248,
-89906.76188217079,-583614.4589338563,-10094353.697675187,4447.90930335097,108431.29858923068,1188351.0380543084,
1.3,-243.3752380952381,-429.209179138322,1300.99417989418,57359.512369652686,1187020.0250725038,5.616666666666666,
-312.16,-1819.4179773242631,-46225.669194277405,-1221727.3255780654,-7288.509317894736,-34974.67033400689,
-1403602.9210031412,8607.499513521903,30638.78761904762,549615.657478458,1234.2458333333334,46123.97198412698,
939351.1357089947,11042.095238095239,23378.29917636704,192063.64974835858,-282.09777777777776,-2326.5640876795164,
80594.95503949212,1850945.8047483927,13272.624604159228,15849.299199666299,1124444.0514388722,4468.242072686257,
15327.049505880168,105903.20004962981,2958.9056216931217,41211.008777151714,45241.85831391069,14968.0587150706,
23591.30617076403,59152.93040421259,264301.13353741495,798391.1282602446,4710246.468218336,2849.790476190476,
32526.522081342442,-61018.22142113684,121254.28812169313,1292736.7749327505,862827.7529083219,0,0,0,-59747.7286235119,
-947790.0745353951,-1001203.7735501465,-28101.558333333334,267759.2115505026,332217.9125313454,2622967.6540194843,
46201.697896865844,49063.63803398286,826980.688737143,1183164.1656477286,172828.55228434567,20785802.695919108,
-41.0,142.9,1206.952380952381,-242958.18238802135,-2367151.7983532306,-9370147.980320709,-326229.9560007588,
494291.3258454588,629953.8252645503,-14.868229166666667,180.67070466570468,-11452.9,-683599.0161904761,
-266564.64716590015,-11889962.942050213,-36756.67114771382,-283679.70033096086,-19868555.03580457,0,3154.715625,
154537.78166666668,4802.221614583334,277512.34188988095,-6488338.308169641,-18304820.676364336,180.2408482142857,
-3439.1656184291896,-14180.8458994709,76222.11749243506,10727.115416796229,6822611.765184565,-81973.84749100055,
-189074.9444537273,10895217.011454176,-5.125,26644.918369708994,306517.4300207161,28607.352349261462,
-491776.7094797886,66120.02388392857,95277.17643676623,1360908.3801267263,2973261.557327806,46188.63980654762,
158170.62435952653,438897.7477416057,5266721.4808160905,-383062.3725344122,-7098432.61053741,-316640.6171875,
-256758.82269621256,-41119.44440104167,-35.29908854166667,-309.4504712764088,-54168.6734375,178590.27744884483,
464573.2337730527,2906872.14725674,5135501.632646293,362985.66692176455,247102.56764469415,6559763.872939824,
10686948.353286354,-1710420.0105418623,-28621462.59088347,-2566981.117104475,-50294186.33950331,-119555.5405027144,
1109.4278822987528,-102404.7508134798,-148088.52554839067,-1174957.9137347948,-1670895.5108882114,0,0,
8754.5314453125,15252.599186197916,288073.1875093006,316001.4811784211,337863.5058779762,617941.2695202907,
0,0,-127956.17875976562,-68.51548665364584,-209794.04348958333,0,-1895446.369062342,-900030.1232679343,
0,0,170383.0157104277,168453.1957870026,1273945.0822735094,2938487.404256738,1879573.5015992166,633900.9255952915,
-1.59375,1018.99765625,-866522.7788751619,3822.6850733448564,-947239.4140015295,0,0,0,0,21099.781689453124,
41465.80753173828,0,0,0,0,0,0,-10857.344210806325,21375.396415024952,0,0,0,0,0,0,764198.3851322235,940222.3651260618,
0,0,0,0,0,-3860.389052731138,18457.485158370753,-25115.148309858243,0,0,0,10857.344210806325,0,0,0,-21375.396415024952,
0,0,0,-611.5961904761905,-8462.98385786237,0,0,1657.560020589353,2503.0058915451896,-43.21872108843537,
-1643.9005751977447,-44897.12893098245,11400.211421346641,-5790.583579096707,0,38204.27994177476,-5609.6278422499345,
0,0,358.2510052910053,5279.354367461876,0,0,552.5200068631176,834.3352971817299,-14.406240362811792,-547.9668583992483,
-2489.713628506641,-44.523102040816326,-1652.0962424327097,-2497.68898632977,45.39268934240363,1657.560020589353,
2503.0058915451896,-2.4,0,0,0,9.6,209.09714285714287,2646.5889523809524,1650.2980831328264,2.4,-829.9045428355469,
-14.841034013605443,-550.6987474775699,-832.5629954432567,15.130896447467876,552.5200068631176,834.3352971817299,
-.8,0,0,0,3.2,69.69904761904762,882.1963174603175,550.0993610442755,.8,2.4,39.13142857142857,179.74857142857144,
319.0143129251701,2586.773768707483,-524.5227030377546,1642.1024158978614,2.4,39.13142857142857,319.0143129251701,
-524.5227030377546,0,-7.2,-29.34857142857143,-59.815183673469384,-8.195667234964915,.8,13.043809523809523,
59.91619047619048,106.33810430839003,862.2579229024943,-174.84090101258488,547.3674719659538,.8,13.043809523809523,
106.33810430839003,-174.84090101258488,0,-2.4,-9.782857142857143,-19.93839455782313,-2.7318890783216387,
2.4,-39.13142857142857,-160.18285714285713,-319.0143129251701,-2546.896979591837,524.5227030377546,-1636.6386377412182,
0,-319.0143129251701,-2546.896979591837,524.5227030377546,-1636.6386377412182,3315.120041178706,5006.011783090379,
83.82868027210884,3271.4098159255595,.8,-13.043809523809523,-53.394285714285715,-106.33810430839003,-848.9656598639456,
174.84090101258488,-545.5462125804061,0,-106.33810430839003,-848.9656598639456,174.84090101258488,-545.5462125804061,
-4420.160054904941,-6674.682377453839,-111.77157369614513,-4361.879754567412,4963.476541367023,335.31472108843536,
13085.639263702238,19853.90616546809,523.8421768707483,19759.589571312797,29908.464973372207,0,363.141514739229,
13260.480164714823,20024.047132361517,-19.2,0,0,0,-33.6,-6617.968721822697,-447.0862947845805,-17447.51901826965,
-26471.87488729079,-698.4562358276644,-26346.11942841706,-39877.953297829605,0,-484.18868631897203,-17680.640219619763,
-26698.729509815355,25.6,0,0,0,44.8,0,0,0,-28.8,-476.89142857142855,-5412.808272108843,-3316.9875007355827,
-19.2,-134.4,-313.0514285714286,-1907.5657142857142,-2552.1145034013607,-21651.233088435372,4196.181624302037,
-13267.95000294233,-4.8,0,0,0,38.4,635.8552380952381,7217.077696145125,4422.650000980777,25.6,179.2,417.40190476190475,
2543.4209523809523,3402.819337868481,28868.3107845805,-5594.908832402716,17690.600003923108,6.4,-78.26285714285714,
-638.0286258503402,1049.0454060755092,0,-86.4,-2391.7714285714287,-31519.806693877552,-19770.794328654058,
19.2,-313.0514285714286,-1281.462857142857,-2552.1145034013607,-20375.175836734696,4196.181624302037,
-13093.109101929746,-469.57714285714286,104.35047619047619,850.7048344671202,-1398.727208100679,0,115.2,
3189.0285714285715,42026.40892517007,26361.059104872074,-25.6,417.40190476190475,1708.6171428571429,3402.819337868481,
27166.90111564626,-5594.908832402716,17457.478802572994,626.1028571428571,-3828.1717551020406,6294.272436453055,
0,0,-638.0286258503402,-5093.793959183674,1049.0454060755092,-3273.2772754824364,0,0,0,82.40761904761905,
1057.0112882478115,679.9638639455783,-86.67428571428572,-1083.8195455584446,5104.229006802721,-8392.363248604073,
0,0,850.7048344671202,6791.725278911565,-1398.727208100679,4364.3697006432485,0,0,0,27.46920634920635,
352.33709608260386,226.65462131519274,-28.89142857142857,-361.27318185281484,-706.0514829931973,-84.11428571428571,
-1067.7345911720647,-690.3989115646259,82.40761904761905,1057.0112882478115,679.9638639455783,0,0,0,0,
164.8152380952381,2114.022576495623,1359.9277278911566,178.46857142857144,2199.8089998896485,-235.35049433106576,
-28.038095238095238,-355.91153039068826,-230.13297052154195,27.46920634920635,352.33709608260386,226.65462131519274,
0,0,0,0,-219.7536507936508,-2818.696768660831,-1813.236970521542,-237.95809523809524,-2933.0786665195315,
1443.4081088435373,713.8742857142857,8799.235999558594,5773.632435374149,1029.8514285714286,12941.494729155815,
8410.007510204081,0,659.2609523809524,8456.090305982492,5439.710911564626,0,-718.8493710830364,709.9878623906706,
715.3047676060901,0,-1924.5441451247166,-951.832380952381,-11732.314666078126,-7698.176580498866,-1373.135238095238,
-17255.326305541086,-11213.343346938775,0,-879.0146031746032,-11274.787074643324,-7252.947882086168,0,
-239.6164570276788,236.6626207968902,238.43492253536334,0,-718.8493710830364,0,0,0,0,0,9.02095238095238,
124.08393383778657,7.8262857142857145,49.17400340978949,-11.154285714285715,-137.48806249310303,-90.21300680272108,
-1117.2587432487687,-42.05714285714286,-533.8672955860324,-239.6164570276788,0,0,0,0,0,3.006984126984127,
41.36131127926219,2.608761904761905,16.39133446992983,-3.718095238095238,-45.82935416436768,-30.071002267573697,
-372.4195810829229,-14.019047619047619,-177.95576519534413,-345.19945578231295,-4370.686966175495,10.24,
128.67963509103794,250.44114285714286,3147.1362182265275,40.96,514.7185403641517,1001.7645714285715,12588.54487290611,
0,0,41.203809523809525,528.5056441239058,339.98193197278914,4337.904297235636,-115.06648526077097,-1456.8956553918317,
3.4133333333333336,42.893211697012646,83.48038095238095,1049.0454060755092,13.653333333333334,171.57284678805058,
333.9215238095238,4196.181624302037,0,0,13.734603174603174,176.16854804130193,113.32731065759637,1445.9680990785453,
-250.44114285714286,-3147.1362182265275,-40.96,-514.7185403641517,-1001.7645714285715,-12588.54487290611,
0,0,-1385.376798185941,1402.7685442176871,1392.3334965986394,0,-1385.376798185941,0,0,0,-83.48038095238095,
-1049.0454060755092,-13.653333333333334,-171.57284678805058,-333.9215238095238,-4196.181624302037,0,0,
-461.79226606198034,467.589514739229,464.1111655328798,0,-461.79226606198034,0,0,0,-1437.6987421660729,
-1409.341914350502,-5637.367657402008,-8541.121969549724,-5750.794968664291,0,0,0,0,0,36.08380952380952,
496.3357353511463,2102.5018775510202,26420.81781069213,49.73714285714286,582.1221587451716,1916.9316562214303,
1879.1225524673362,7516.490209869345,11388.1626260663,7667.726624885721,0,0,0,0,0,-48.11174603174603,
-661.780980468195,-2803.3358367346937,-35227.75708092284,-66.31619047619047,-776.1628783268955,392.1571700680272,
4665.730986634232,178.46857142857144,2199.8089998896485,1443.4081088435373,17876.1398919803,-40.96,-514.7185403641517,
-1001.7645714285715,-12588.54487290611,-163.84,-2058.874161456607,-4007.058285714286,-50354.17949162444,
-245.76,-3088.3112421849105,-522.8762267573696,-6220.974648845643,-237.95809523809524,-2933.0786665195315,
-1924.5441451247166,-23834.853189307065,54.61333333333334,686.2913871522023,1335.6860952380953,16784.726497208147,
218.45333333333335,2745.1655486088093,5342.744380952381,67138.90598883259,327.68,4117.748322913214,164.8152380952381,
2114.022576495623,1359.9277278911566,17351.617188942542,-1001.7645714285715,-12588.54487290611,-163.84,
-2058.874161456607,-4007.058285714286,-50354.17949162444,0,0,-6010.587428571429,-75531.26923743666,0,
0,-219.7536507936508,-2818.696768660831,-1813.236970521542,-23135.489585256724,1335.6860952380953,16784.726497208147,
218.45333333333335,2745.1655486088093,5342.744380952381,67138.90598883259,0,0,8014.116571428572,100708.35898324888,
0,0,-2770.753596371882,-2826.4071836734693,-11305.628734693877,-16791.482340136055,-11083.014385487528,
0,0,0,-226.58031746031747,229.4247619047619,227.71809523809523,0,-226.58031746031747,0,0,0,3694.3381284958427,
3768.5429115646257,15074.171646258503,22388.643120181405,14777.352513983371,0,0,0,-75.52677248677249,
76.47492063492064,75.90603174603174,0,-75.52677248677249,0,0,0,-453.16063492063495,-462.2628571428571,
-1849.0514285714285,-2746.270476190476,-1812.6425396825398,0,0,0,-1413.2035918367346,-17671.419638057687,
-1385.376798185941,-17496.5787370451,-363.7359455782313,-4483.4202473941405,-2098.935292517007,-26375.99878132709,
604.2141798941799,616.3504761904762,2465.401904761905,3661.6939682539683,2416.8567195767196,0,0,0,1884.2714557823128,
23561.89285074358,1847.1690642479214,23328.771649393468,484.98126077097504,5977.893663192188,2798.5803900226756,
35167.99837510278,-335.9091519274376,-4308.579346381556,0,0,1413.2035918367346,17671.419638057687,1385.376798185941,
17496.5787370451,363.7359455782313,4483.4202473941405,2098.935292517007,26375.99878132709,335.9091519274376,
4308.579346381556,0,0,447.8788692365835,5744.772461842074,0,0,-1884.2714557823128,-23561.89285074358,
-1847.1690642479214,-23328.771649393468,-484.98126077097504,-5977.893663192188,-2798.5803900226756,-35167.99837510278,
-447.8788692365835,-5744.772461842074,0,0,-1386.7885714285715,-17341.112728935113,-1359.4819047619048,
-17169.539882147063,-356.9371428571429,-4399.617999779297,-2059.7028571428573,-25882.98945831163,-329.6304761904762,
-4228.045152991246,0,0,-22.4,-815.2380952380952,16081.265059540327,-8919.108498866213,1849.0514285714285,
23121.48363858015,1812.6425396825398,22892.71984286275,475.9161904761905,5866.157333039063,2746.270476190476,
34510.65261108217,439.5073015873016,5637.393537321662,0,0,-7.466666666666667,-271.74603174603175,5360.421686513442,
-2973.0361662887376,-78.4,4642.620952380952,59335.0469055355,893.5009523809524,9796.39785941043,-17672.590447662682,
0,0,348.08337414965985,4385.072240574562,-346.34419954648524,-4374.144684261275,88.32522448979591,1104.4637273786054,
0,0,-26.133333333333333,1547.5403174603175,19778.348968511833,297.8336507936508,3265.46595313681,-5890.863482554227,
0,0,116.02779138321995,1461.6907468581871,-115.44806651549509,-1458.0482280870917,29.441741496598638,
368.15457579286846,0,0,-83.9772879818594,-1077.144836595389,0,0,-348.08337414965985,-4385.072240574562,
346.34419954648524,4374.144684261275,-88.32522448979591,-1104.4637273786054,0,0,83.9772879818594,1077.144836595389,
0,0,-27.99242932728647,-359.04827886512965,0,0,-116.02779138321995,-1461.6907468581871,115.44806651549509,
1458.0482280870917,-29.441741496598638,-368.15457579286846,0,0,27.99242932728647,359.04827886512965,0,
0,341.57714285714286,4303.108273461018,-339.8704761904762,-4292.384970536766,86.67428571428572,1083.8195455584446,
0,0,-82.40761904761905,-1057.0112882478115,0,0,0,0,0,254.72,113.85904761904762,1434.3694244870062,-113.29015873015874,
-1430.7949901789218,28.89142857142857,361.27318185281484,0,0,-27.46920634920635,-352.33709608260386,0,
0,0,0,0,84.90666666666667,-1132.5866666666666,-15780.680665904058,-33722.160761904765,0,-3024.4501435199386,
7693.238857142857,-653.2855873015873,0,0,0,0,1018.88,-12097.800574079754,30772.95542857143,-2613.142349206349,
0,-377.5288888888889,-5260.226888634686,-11240.720253968255,0,-1008.1500478399795,2564.4129523809524,
-217.76186243386243,0,0,0,0,-1358.5066666666667,16130.400765439672,-41030.60723809524,3484.189798941799,
0,10490.454060755092,14118.402756766229,0,0,83923.63248604073,28236.805513532458,0,0,2314.9138624338625,
0,0,0,9259.65544973545,0,0,0,3496.8180202516974,4706.13425225541,0,0,-111898.17664805432,-37649.07401804328,
0,0,771.6379541446208,0,0,0,-12346.207266313933,0,0,0,-2314.9138624338625,0,0,0,-9259.65544973545,0,0,
0,2271.6444444444446,0,0,0,9086.577777777778,0,0,0,-771.6379541446208,0,0,0,12346.207266313933,0,0,0,
757.2148148148148,0,0,0,-12115.437037037036,0,0,0,-206.50666666666666,-2884.5684866241004,-6177.54819047619,
-742.4,-10294.370807283034,-21913.6,0,0,-826.0266666666666,-11538.273946496402,-24710.19276190476,-2969.6,
-41177.483229132136,-87654.4,0,0,-68.83555555555556,-961.5228288747,-2059.18273015873,-247.46666666666667,
-3431.4569357610117,-7304.533333333334,0,0,1101.368888888889,15384.3652619952,32946.92368253968,3959.4666666666667,
54903.31097217619,116872.53333333334,0,0,-156.8,9285.241904761904,118670.093811071,1787.0019047619048,
19592.79571882086,-35345.180895325364,0,0,-2442.96,-43066.46005988261,-10184.533333333333,-195861.12791148399,
-9771.84,-172265.84023953043,-40738.13333333333,-783444.5116459359,209.06666666666666,-12380.32253968254,
-158226.79174809466,-2382.6692063492064,-26123.72762509448,47126.907860433814,0,0,-814.32,-14355.486686627537,
-3394.8444444444444,-65287.04263716133,13029.12,229687.7869860406,54317.51111111111,1044592.6821945813,
56231.91777777778,0,0,0,224927.67111111112,0,0,0,350.9672925170068,13183.987270521817,-352.7064671201814,
-13194.914826835104,86.43744217687075,3287.8011503954895,0,0,18743.972592592592,0,0,0,-299903.5614814815,
0,0,0,116.98909750566894,4394.662423507272,-117.5688223733938,-4398.304942278368,28.812480725623583,1095.9337167984966,
0,0,-90.78537868480726,-3315.120041178706,0,0,-1382.999074829932,-52604.81840632783,-1410.8258684807256,
-52779.659307340415,-335.31472108843536,-13085.639263702238,-2095.368707482993,-79038.35828525119,-363.141514739229,
-13260.480164714823,0,0,-30.261792894935752,-1105.0400137262352,0,0,1843.9987664399093,70139.75787510378,
1881.1011579743008,70372.87907645389,447.0862947845805,17447.51901826965,2793.8249433106575,105384.47771366824,
484.18868631897203,17680.640219619763,0,0,24219.545396825397,-110043.0273015873,0,0,147603.57079365078,
0,0,0,-1385.376798185941,1402.7685442176871,1392.3334965986394,0,-1385.376798185941,0,0,0,-14850.955626102294,
91061.67252204586,0,0,-137990.80578483245,-2271.6444444444446,-32403.715074018644,0,-461.79226606198034,
467.589514739229,464.1111655328798,0,-461.79226606198034,0,0,0,-2770.753596371882,-2826.4071836734693,
-11305.628734693877,-16791.482340136055,-11083.014385487528,0,0,0,-352.7064671201814,348.3585306122449,
350.9672925170068,0,-352.7064671201814,0,0,0,3694.3381284958427,3768.5429115646257,15074.171646258503,
22388.643120181405,14777.352513983371,0,0,0,-117.5688223733938,116.11951020408164,116.98909750566894,
0,-117.5688223733938,0,0,0,-705.4129342403628,-691.499537414966,-2765.998149659864,-4190.737414965986,
-2821.651736961451,0,0,0,3976.5421375661376,0,0,0,15906.16855026455,0,0,0,940.5505789871504,921.9993832199547,
3687.9975328798187,5587.649886621315,3762.2023159486016,0,0,0,1325.5140458553792,0,0,0,-21208.224733686067,
0,0,0,-1.3043809523809524,-8.195667234964915,-7.975357823129252,41.74019047619048,524.5227030377546,1020.8458013605442,
-41.74019047619048,-524.5227030377546,-1020.8458013605442,-41.74019047619048,-524.5227030377546,-1020.8458013605442,
41.74019047619048,524.5227030377546,1020.8458013605442,0,-.4347936507936508,-2.7318890783216387,-2.6584526077097506,
13.913396825396825,174.84090101258488,340.28193378684807,-13.913396825396825,-174.84090101258488,-340.28193378684807,
-13.913396825396825,-174.84090101258488,-340.28193378684807,13.913396825396825,174.84090101258488,340.28193378684807,
0,0,0,0,83.48038095238095,1049.0454060755092,2041.6916027210884,83.48038095238095,1049.0454060755092,
2041.6916027210884,333.9215238095238,4196.181624302037,8166.766410884354,500.88228571428573,6294.272436453055,
12250.149616326531,0,0,0,0,-111.3071746031746,-1398.727208100679,-2722.2554702947846,-111.3071746031746,
-1398.727208100679,-2722.2554702947846,-445.2286984126984,-5594.908832402716,-10889.021881179138,-667.8430476190476,
-8392.363248604073,-16333.532821768707,0,333.9215238095238,4196.181624302037,8166.766410884354,0,0,0,
0,-10.43504761904762,0,1335.6860952380953,-1335.6860952380953,1335.6860952380953,-1335.6860952380953,
0,0,0,-445.2286984126984,-5594.908832402716,-10889.021881179138,0,0,0,0,-3.4783492063492063,0,445.2286984126984,
-445.2286984126984,445.2286984126984,-445.2286984126984,0,0,0,0,10685.488761904762,10685.488761904762,
2671.3721904761906,2671.3721904761906,16028.233142857143,0,0,0,-333.9215238095238,-4196.181624302037,
-333.9215238095238,-1335.6860952380953,-16784.726497208147,-1335.6860952380953,-16784.726497208147,0,
-14247.318349206349,-14247.318349206349,-3561.8295873015873,-3561.8295873015873,-21370.977523809524,0,
0,0,445.2286984126984,5594.908832402716,445.2286984126984,1780.9147936507936,22379.635329610865,1780.9147936507936,
22379.635329610865,-4196.181624302037,-2003.529142857143,-25177.08974581222,0,0,1154.159746031746,16081.265059540327,
0,-1282.2064761904762,-17672.590447662682,0,0,0,-83.48038095238095,-1049.0454060755092,83.48038095238095,
5594.908832402716,2671.3721904761906,33569.45299441629,0,0,384.7199153439153,5360.421686513442,0,-427.4021587301587,
-5890.863482554227,0,0,0,-27.82679365079365,-349.68180202516976,27.82679365079365,0,0,2.608761904761905,
16.39133446992983,333.9215238095238,4196.181624302037,-333.9215238095238,-4196.181624302037,1049.0454060755092,
0,0,0,1029.591365079365,14118.402756766229,756.5409523809524,10490.454060755092,0,0,.8695873015873016,
5.4637781566432775,111.3071746031746,1398.727208100679,-111.3071746031746,-1398.727208100679,349.68180202516976,
0,0,0,343.1971216931217,4706.13425225541,252.18031746031747,3496.8180202516974,2059.18273015873,28236.805513532458,
6052.327619047619,83923.63248604073,0,10257.65180952381,0,0,0,-11240.720253968255,0,0,0,2564.4129523809524,
0,0,-2745.5769735449735,-37649.07401804328,-8069.770158730159,-111898.17664805432,0,-13676.869079365079,
0,0,0,-3746.9067513227515,0,0,0,854.8043174603174,0,0,-29218.133333333335,0,0,-8236.73092063492,-7304.533333333334,
0,0,-2059.18273015873,20237.79657142857,0,0,0,10378.524444444445,0,0,0,38957.51111111111,0,0,10982.307894179894,
-2434.8444444444444,0,0,-686.3942433862434,6745.93219047619,0,0,0,3459.508148148148,0,0,0,40475.59314285714,
0,0,0,83028.19555555556,0,0,0,0,0,0,78.26285714285714,29.34857142857143,119.63036734693877,78.26285714285714,
3090.2648163265308,-53967.45752380952,0,0,0,-110704.26074074073,0,0,0,0,0,0,26.087619047619047,9.782857142857143,
39.87678911564626,26.087619047619047,1030.0882721088435,-127.17714285714285,-3289.648761904762,-97.82857142857142,
-3170.0183945578233,3090.2648163265308,39.13142857142857,638.0286258503402,-39.13142857142857,39.13142857142857,
638.0286258503402,-39.13142857142857,-638.0286258503402,-638.0286258503402,0,0,0,-42.392380952380954,
-1096.5495873015873,-32.60952380952381,-1056.672798185941,1030.0882721088435,13.043809523809523,212.67620861678006,
-13.043809523809523,13.043809523809523,212.67620861678006,-13.043809523809523,-212.67620861678006,-212.67620861678006,
0,0,0,0,0,0,626.1028571428571,1408.7314285714285,38997.26367346939,156.5257142857143,6180.5296326530615,
313.0514285714286,6818.558258503402,1252.2057142857143,27274.233034013607,24722.118530612246,313.0514285714286,
5104.229006802721,313.0514285714286,0,0,0,-834.8038095238095,-1878.3085714285714,-51996.35156462585,-208.70095238095237,
-8240.706176870748,-417.40190476190475,-9091.411011337868,-1669.607619047619,-36365.64404535147,-32962.82470748299,
-417.40190476190475,-6805.638675736962,-417.40190476190475,78.26285714285714,1276.0572517006804,78.26285714285714,
1276.0572517006804,5104.229006802721,469.57714285714286,7656.343510204081,0,0,0,0,-1200.0304761904763,
78.26285714285714,1147.855238095238,-1278.2933333333333,1147.855238095238,-104.35047619047619,-1701.4096689342405,
-104.35047619047619,-1701.4096689342405,-6805.638675736962,-626.1028571428571,-10208.458013605443,0,0,
0,0,-400.0101587301587,26.087619047619047,382.6184126984127,-426.09777777777776,382.6184126984127,417.40190476190475,
-417.40190476190475,-417.40190476190475,417.40190476190475,0,0,0,10852.449523809524,15026.468571428572,
2295.710476190476,2713.112380952381,9182.841904761905,834.8038095238095,834.8038095238095,3339.215238095238,
3339.215238095238,139.13396825396825,-139.13396825396825,-139.13396825396825,139.13396825396825,0,0,0,
-14469.932698412698,-20035.29142857143,-3060.947301587302,-3617.4831746031746,-12243.789206349207,-1113.071746031746,
-1113.071746031746,-4452.286984126984,-4452.286984126984,5008.822857142857,0,0,0,0,-9.782857142857143,
-159.50715646258504,2138.054446668181,-156.5257142857143,-3409.279129251701,-26907.717317365703,-176.09142857142857,
-4874.6579591836735,-40294.76177459017,-68.48,-971.950149659864,-6678.430476190476,0,0,0,0,13.043809523809523,
212.67620861678006,-2850.739262224241,208.70095238095237,4545.705505668934,35876.95642315427,234.78857142857143,
6499.543945578232,53726.34903278689,91.30666666666667,1295.9335328798186,-6760.336430070616,-9.782857142857143,
-159.50715646258504,2138.054446668181,-39.13142857142857,-638.0286258503402,8552.217786672723,-5201.452416456106,
-1300.3631041140266,-1300.3631041140266,9.782857142857143,-652.9358367346939,-78.26285714285714,-3090.2648163265308,
-26818.631715421194,-6671.250828126108,9013.781906760822,13.043809523809523,212.67620861678006,-2850.739262224241,
52.17523809523809,850.7048344671202,-11402.957048896964,6935.269888608142,1733.8174721520354,1733.8174721520354,
-13.043809523809523,870.5811156462585,104.35047619047619,4120.353088435374,35758.17562056159,8895.001104168145,
-39.13142857142857,-638.0286258503402,8552.217786672723,-5201.452416456106,-58.69714285714286,-957.0429387755102,
12828.326680009084,-7802.178624684159,0,-2.4457142857142857,-39.87678911564626,534.5136116670452,24.457142857142856,
792.5045986394558,6710.22577897683,-7.337142857142857,52.17523809523809,850.7048344671202,-11402.957048896964,
6935.269888608142,78.26285714285714,1276.0572517006804,-17104.435573345447,10402.904832912212,0,-.8152380952380952,
-13.292263038548754,178.17120388901506,8.152380952380952,264.16819954648525,2236.74192632561,-2.4457142857142857,
-29.907591836734692,-8.351775182297581,9.782857142857143,213.0799455782313,1681.7323323353564,2.4457142857142857,
39.87678911564626,-534.5136116670452,9.782857142857143,159.50715646258504,-2138.054446668181,1300.3631041140266,
325.09077602850664,-325.09077602850664,2.4457142857142857,-163.23395918367348,-9.969197278911565,-2.7839250607658603,
3.260952380952381,71.0266485260771,560.5774441117854,.8152380952380952,13.292263038548754,-178.17120388901506,
3.260952380952381,53.169052154195015,-712.6848155560602,433.45436803800885,108.36359200950221,-108.36359200950221,
.8152380952380952,-54.411319727891154,-19.565714285714286,-772.5662040816327,-6704.657928855298,-1667.812707031527,
-9.782857142857143,-159.50715646258504,2138.054446668181,-1300.3631041140266,0,0,-626.1028571428571,-5634.925714285714,
-4069.6685714285713,-3443.5657142857144,-1252.2057142857143,-1252.2057142857143,-6.521904761904762,-257.5220680272109,
-2234.8859762850993,-555.937569010509,-3.260952380952381,-53.169052154195015,712.6848155560602,-433.45436803800885,
0,0,834.8038095238095,7513.234285714286,5426.224761904762,4591.420952380952,1669.607619047619,1669.607619047619,
-20416.916027210886,-1252.2057142857143,-20416.916027210886,-313.0514285714286,-5104.229006802721,-313.0514285714286,
-5104.229006802721,-1878.3085714285714,-30625.374040816325,0,0,0,0,0,0,815.2380952380952,27222.554702947848,
1669.607619047619,27222.554702947848,417.40190476190475,6805.638675736962,417.40190476190475,6805.638675736962,
2504.4114285714286,40833.83205442177,0,0,0,0,0,0,271.74603174603175,-2126.1409523809525,0,-893.5009523809524,
-19592.79571882086,17838.216997732427,0,0,0,0,0,-156.5257142857143,-58.69714285714286,900.0228571428571,
-860.8914285714286,254.3542857142857,313.0514285714286,-708.7136507936508,0,-297.8336507936508,-6530.93190627362,
5946.072332577475,0,0,0,0,0,-52.17523809523809,-19.565714285714286,300.0076190476191,-286.9638095238095,
84.78476190476191,104.35047619047619,5104.229006802721,-313.0514285714286,-5104.229006802721,78.26285714285714,
1276.0572517006804,-78.26285714285714,-1276.0572517006804,0,-20416.916027210886,-20416.916027210886,-5104.229006802721,
-5104.229006802721,-30625.374040816325,0,0,0,1701.4096689342405,-104.35047619047619,-1701.4096689342405,
26.087619047619047,425.3524172335601,-26.087619047619047,-425.3524172335601,0,27222.554702947848,27222.554702947848,
6805.638675736962,6805.638675736962,40833.83205442177,0,0,0,11669.861587301588,0,-12817.716825396825,
0,5104.229006802721,-5104.229006802721,1276.0572517006804,-1276.0572517006804,0,-203.8095238095238,-4459.554249433107,
0,-79.89333333333333,4731.051827664399,22.826666666666668,910.5200181405895,3889.9538624338625,0,-4272.5722751322755,
0,1701.4096689342405,-1701.4096689342405,425.3524172335601,-425.3524172335601,0,-67.93650793650794,-1486.5180831443688,
0,-26.63111111111111,1577.017275888133,7.608888888888889,303.50667271352984,-319.5733333333333,18924.207310657595,
91.30666666666667,3642.080072562358,17009.12761904762,0,7148.007619047619,0,4252.281904761905,0,1787.0019047619048,
0,-8752.39619047619,0,0,0,426.09777777777776,-25232.27641421013,-121.74222222222222,-4856.106763416477,
-22678.836825396826,0,-9530.676825396826,0,1417.4273015873016,0,595.6673015873016,0,-2917.465396825397,
0,0,0,-2564.4129523809524,-35345.180895325364,0,0,-31478.426243386242,0,0,0,-62956.852486772485,0,0,0,
-4252.281904761905,0,-1787.0019047619048,-39185.59143764172,3419.2172698412696,47126.907860433814,0,0,
-10492.808747795414,0,0,0,83942.46998236331,0,0,0,5669.709206349206,0,2382.6692063492064,52247.45525018896,
0,0,-25635.43365079365,KFRT_ZEROS_8,0,0,0,0,0,0,0,34180.578201058204,0,-48.8,122.88571428571429,-600.6704761904762,
1496.516432350718,-3290.192253968254,6648.683192455818,-11238.5345531872,13738.338618985574,16.266666666666666,
-75.22857142857143,166.09015873015872,-707.0012698412698,818.4628148148148,-2982.13305632941,2611.9050717729065,
-7397.5619641336,-38.93333333333333,71.4095238095238,-486.75555555555553,958.2930309901739,-2684.4056477702193,
4211.036335025015,-9204.568638798306,7284.080749608102,-728.849495632832,1450.9370870779373,-8521.483305065214,
13587.45713759884,-45344.187624383805,34497.25325966497,-152114.3944434768,242.94983187761068,-986.2207337869215,
2411.562318051612,-8295.786492144129,11617.911187876238,-29840.566037983157,36451.101836704394,-566.3244356871201,
709.790500201054,-6765.574365810797,6807.268975612249,-36398.84449484279,8115.9725038982,-122925.89025101035,
0,0,0,0,436.96761904761905,2398.0295086923657,2259.684716553288,21171.539698376706,7440.966651319152,
100652.2788460967,35.13333333333333,0,0,22.247619047619047,365.09079365079367,1439.0953287981858,1807.6093121693123,
13713.176615916207,5779.297508222055,66816.83289135974,583.0795965062656,1874.0348176913972,6228.707098573336,
0,44215.03108323028,31402.674685438906,355836.6637747301,502.23594555388826,725.0870644310328,5080.459970341272,
25620.380665167126,24720.38456301935,223726.54125090968,0,0,0,0,0,-2.25,0,0,0,-.75,-3.0,3.0,-325.3,-226.49404761904762,
-5145.102857142857,-8673.361130007559,-34807.698811791386,-108479.01972940288,-12.228571428571428,-13.371428571428572,
-99.69197278911565,-721.1363265306122,-541.8179600475111,-239.86666666666667,-347.85714285714283,-3485.6330158730157,
-8527.692970521543,-23369.58676946334,-82641.93855331198,-48.91428571428571,-200.22857142857143,-398.7678911564626,
-3183.621224489796,-2167.2718401900443,-5392.857949152239,-7203.986113946755,-79380.12355874102,-214511.72970883545,
-513640.0887389931,-2291290.2845705505,163.9133446992983,-501.20499025042454,4008.852087502839,-12508.595302736452,
-3476.276990952226,-7872.838669878531,0,0,-48541.12907105833,-165419.2585180072,-316915.5650728913,-1485084.303951765,
655.6533787971932,-2045.7982971765227,0,16035.408350011356,-50284.93446641474,0,2559.032380952381,24568.13843537415,
25444.71452154195,151885.18114760824,114.13333333333334,237.33333333333334,2276.3000453514737,21444.17814058957,
144.19166666666666,521.7785714285715,2828.655396825397,4728.016530612245,35482.84810733182,-85035.18218738078,
2655.274110814093,20639.772042109733,49122.78048957096,348958.60978501017,537729.0451122298,-4552.010176753431,
15176.381285114117,2725.0698276013463,2006.4715311217517,60668.53342124491,-129933.7046328945,836896.265713563,
0,0,-10.875,-1363.6166666666666,-5403.616071428572,-32534.213015873014,-102175.44963907785,-436515.3110415722,
20.553571428571427,-74.5047619047619,-879.9646258503401,-726.249977324263,-40556.47533527697,-1148.4166666666667,
-3639.2571428571428,-33528.86158730159,27866.85962207105,-639712.6492728647,-285.7142857142857,474.9877551020408,
-26041.198194350785,-98059.89191831696,-656342.9720979575,-893618.3700815247,3674.390810342604,46201.817590021084,
0,0,-20392.261174022806,-22109.49533900734,-750036.0578947667,3188159.736859099,13113.067575943865,0,
0,418.0,6598.375,3.0,12040.251428571428,188226.4849584278,208173.45451247165,-290.4166666666667,732.2,
10008.814058956916,18612.76172335601,508.4458333333333,3652.217857142857,17573.00912698413,142279.91900604687,
359089.2311829176,9661.968206115409,117541.90633636138,305519.1076434265,3319819.9314108943,-100507.62205034804,
12667.493900388941,17105.268909659302,491444.94872559956,0,0,0,2052501.7895740191,-4462.76328125,-33772.362751116074,
-175030.07498511905,-868319.3208625932,-9.686848958333334,115.88885788690476,-223.91201599326598,-8781.419462911426,
-4623.583333333333,-23862.967857142856,-275963.779047619,-241727.4972675737,-24.791666666666668,-788.4832130832131,
-101792.17201187256,-593696.2713740803,-4570022.776332304,54858.46698104094,-108513.08098671382,-29473.276640689684,
-7819316.720873795,249489.77007772366,0,0,26345.369661458335,45908.827678571426,1305704.9160836523,-1109.5730406746031,
2604.692225829726,129283.20478423692,1461.0501953125,22205.883909970238,82094.85926215278,2268659.7049328587,
29167.235873689875,537926.8280165391,0,0,46970.49949722766,288474.6814114051,-12.6396484375,-44.4287109375,
-12531.061328125,-143386.88772786458,291.99988585633116,-506.1077205780331,-16388.047526041668,-139132.69120163692,
-1518.3298118548119,-342038.96775285754,-2787711.1007079612,-489585.1074123634,-951094.4585278162,0,0,
0,2220.146875,84953.97126116071,18.653645833333332,-3445.8694551542208,3697.8005533854166,107131.6001953125,
77002.74120581387,148054.5622518427,-30801.460685221355,-21.022855631510417,853.0404363092962,-50342.493359375,
-72.87233072916666,0,0,0,0,0,4335.3231201171875,0,-33.624348958333336,8238.802606201172,0,0,1286.7963509103793,
0,-2533.3803158548094,0,1246.58396494443,0,0,0,0,0,0,10518.052204218628,2493.16792988886,2573.5927018207585,
17210.90119342632,-5066.760631709619,-10518.052204218628,0,0,0,1057.0112882478115,679.9638639455783,85.82095238095238,
1078.457894096318,700.8339591836734,0,0,0,-168.22857142857143,-2135.4691823441294,-1380.7978231292518,
-81.92,-1029.4370807283035,-2003.529142857143,-81.92,-1029.4370807283035,-2003.529142857143,0,0,0,163.84,
2058.874161456607,4007.058285714286,0,-78.26285714285714,-638.0286258503402,-3467.634944304071,1049.0454060755092,
25656.65336001817,0,0,0,0,937.0541698160746,18627.98118259222,348.29931972789115,26501.779719230966,546.9589317208365,
11317.532624448422,123.58175862937767,1297.9508640739177,988.6540690350214,10383.606912591342,365.32728647014363,
191.95162509448224,25446.200357532784,16956.647193236764,43.34391534391534,0,0,0,468.5270849080373,79.46384479717813,
1676.9487731942759,54.17989417989418,3144.2789497392673,9.029982363315696,104.80929832464224,72.23985890652557,
838.4743865971379,2515.4231597914136,0,0,0,5667.188487982441,72.23985890652557,838.4743865971379,79.46384479717813,
43.34391534391534,2515.4231597914136,0,0,0,0,0,9.029982363315696,1676.9487731942759,58.56588561350466,
104.80929832464224,708.3985609978051,0,-62.3068783068783,-365.2756865709247,0,-2379.2863492063493,-33144.38892600099,
4650.930793650794,65548.10400001964,2509.653333333333,34641.63009679984,-5026.133333333333,-69326.15340529669,
2516.48,34684.52330849685,0,0,-2020.6933333333334,-27709.014756270168,0,0,-39719.04,0,0,0,0,0,0,-51.2,
-19.2,-78.26285714285714,-51.2,-2021.6685714285713,83.2,2152.1066666666666,64.0,2073.8438095238093,-2021.6685714285713,
-25.6,-417.40190476190475,25.6,-25.6,-417.40190476190475,25.6,417.40190476190475,417.40190476190475,0,
0,0,0,0,0,1638.4,3686.4,102048.91428571429,409.6,16173.34857142857,819.2,17842.95619047619,3276.8,71371.82476190476,
64693.39428571428,819.2,13356.860952380952,819.2,204.8,3339.215238095238,204.8,3339.215238095238,13356.860952380952,
1228.8,20035.29142857143,0,0,0,0,-196.26666666666668,12.8,187.73333333333332,-209.06666666666666,187.73333333333332,
68.26666666666667,-68.26666666666667,-68.26666666666667,68.26666666666667,0,0,0,-7099.733333333334,-9830.4,
-1501.8666666666666,-1774.9333333333334,-6007.466666666666,-546.1333333333333,-546.1333333333333,-2184.5333333333333,
-2184.5333333333333,-3276.8,0,0,0,0,1.6,26.087619047619047,-349.68180202516976,-16.0,-518.4609523809523,
-4389.867332040917,4.8,19.565714285714286,5.4637781566432775,-6.4,-139.39809523809524,-1100.198722088551,
-1.6,-26.087619047619047,349.68180202516976,-6.4,-104.35047619047619,1398.727208100679,-850.7048344671202,
-212.67620861678006,212.67620861678006,-1.6,106.78857142857143,12.8,505.41714285714284,4386.224813269821,
1091.0924251608121,6.4,104.35047619047619,-1398.727208100679,850.7048344671202,0,-25.6,-417.40190476190475,
5594.908832402716,-409.6,-8921.478095238095,-70412.71821366726,-460.8,-12756.114285714286,-105444.2364194883,
-179.2,-2543.4209523809523,-17690.600003923108,-25.6,-417.40190476190475,5594.908832402716,-102.4,-1669.607619047619,
22379.635329610865,-13611.277351473924,-3402.819337868481,-3402.819337868481,25.6,-1708.6171428571429,
-204.8,-8086.674285714285,-70179.59701231714,-17457.478802572994,-102.4,-1669.607619047619,22379.635329610865,
-13611.277351473924,-153.6,-2504.4114285714286,33569.45299441629,-20416.916027210886,0,0,0,1177.6,-76.8,
-1126.4,1254.4,-1126.4,-409.6,409.6,409.6,-409.6,0,0,0,42598.4,58982.4,9011.2,10649.6,36044.8,3276.8,
3276.8,13107.2,13107.2,19660.8,0,0,0,82171.80750818846,116904.73167044595,49923.93449231544,5725.524817334341,
45804.198538674726,74799.21390778534,112248.35676492819,3698.680776014109,7397.361552028218,13870.05291005291,
462.33509700176364,11096.042328042327,24999.119173595365,3698.680776014109,3124.8898966994207,7397.361552028218,
11096.042328042327,462.33509700176364,0,0,0,0,136.53333333333333,1228.8,887.4666666666667,750.9333333333333,
273.06666666666666,273.06666666666666,4452.286984126984,273.06666666666666,4452.286984126984,68.26666666666667,
1113.071746031746,68.26666666666667,1113.071746031746,409.6,6678.430476190476,0,0,0,0,0,-819.2,-7372.8,
-5324.8,-4505.6,-1638.4,-1638.4,-26713.721904761904,-1638.4,-26713.721904761904,-409.6,-6678.430476190476,
-409.6,-6678.430476190476,-2457.6,-40070.58285714286,0,0,0,0,0,0,-533.3333333333334,1390.9333333333334,
0,584.5333333333333,12817.716825396825,-11669.861587301588,0,0,0,0,0,-8.533333333333333,-3.2,49.06666666666667,
-46.93333333333333,13.866666666666667,17.066666666666666,278.2679365079365,-17.066666666666666,-278.2679365079365,
4.266666666666667,69.56698412698412,-4.266666666666667,-69.56698412698412,0,0,0,0,-2862.7624086671703,
-7015.522297808012,-4674.9508692365835,-7496.433358528597,-988.6540690350214,-2786.394557823129,-4375.671453766692,
-433.4391534391534,-635.710758377425,0,-1562.4449483497103,0,0,-231.16754850088182,-693.5026455026455,
-72.23985890652557,0,0,-468.5270849080373,-231.16754850088182,-72.23985890652557,-693.5026455026455,-635.710758377425,
0,0,0,0,51.2,19.2,-294.4,281.6,-83.2,-102.4,-1669.607619047619,102.4,1669.607619047619,-25.6,-417.40190476190475,
25.6,417.40190476190475,0,1908.6222222222223,0,-2096.3555555555554,0,0,133.33333333333334,2917.465396825397,
0,52.266666666666666,-3095.080634920635,-14.933333333333334,-595.6673015873016,-11451.733333333334,0,
12578.133333333333,0,-836.2666666666667,49521.29015873016,238.93333333333334,9530.676825396826,231.82222222222222,
0,97.42222222222222,0,-477.15555555555557,0,0,0,-3709.1555555555556,0,-1558.7555555555555,0,-1390.9333333333334,
0,-584.5333333333333,0,2862.9333333333334,0,0,0,22254.933333333334,0,9352.533333333333,0,2922.2054925673974,
498.4550264550264,0,0,-692.6883990929705,-699.6450975056689,0,1392.3334965986394,0,0,0,667.8430476190476,
667.8430476190476,-1335.6860952380953,0,0,61780.08888888889,0,0,0,-11127.466666666667,0,-4676.266666666666,
-102541.7346031746,0,0,16770.844444444443,0,0,0,-100625.06666666667,0,0,0,0,-1.7,-13.859047619047619,
-112.98423582766439,-614.0603547205126,-3.4,-55.436190476190475,-451.93694331065757,-2456.2414188820503,
185.76845732587142,0,4543.3656991698845,743.0738293034857,18173.462796679538,0,451.8642857142857,8517.960447017475,
30.168367346938776,-218.33265306122448,-3879.700230430347,-602.6326530612245,-11358.20383957864,-44.16428571428571,
-744.7113328266711,-522.5051020408164,-9404.966692811027,-381.4438775510204,-7632.339066556934,-15.95204081632653,
-390.1858075758523,0,-143.1,-2934.298829761497,0,180.78979591836736,3407.4611518735924,602.4857142857143,
11357.2805960233,568.1410028677673,451.8642857142857,8517.960447017475,0,180.78979591836736,3407.4611518735924,
0,0,30.168367346938776,568.1410028677673,0,0,425.5487755102041,-959.9051020408164,0,0,4654.7357142857145,
840.7452168367347,0,0,0,52.07142857142857,7865.265306122449,425.25,148.98214285714286,5311.561224489796,
70.875,734.234693877551,4405.408163265306,380.4107142857143,7603.806122448979,0,0,0,147.53571428571428,
1654.7142857142858,6.508928571428571,80.58673469387755,818.1472303206997,39.05357142857143,483.5204081632653,
4908.883381924198,0,0,45.5625,1079.8622448979593,12112.569970845481,26.035714285714285,1353.857142857143,
16043.667638483965,0,0,45.5625,1079.8622448979593,12112.569970845481,39.05357142857143,483.5204081632653,
4908.883381924198,0,0,6.508928571428571,24.589285714285715,80.58673469387755,275.7857142857143,818.1472303206997,
0,0,0,0,0,0,2266.4482210889273,2212.5565243088436,780.386020305047,226.64482210889275,575.8437510960298,
0,986.8549042946829,0,1068.0938275441042,92.31695823797875,14.048232775344593,140.48232775344593,80.27561585911195,
754.5907890756523,1411.08477557147,72.24805427320075,92.31695823797875,150.51677973583492,0,0,0,0,1238.9203380922945,
80.27561585911195,0,0,0,0,14.048232775344593,150.51677973583492,140.48232775344593,123.89203380922945,
0,0,0,0,-137.98928571428573,-4007.8469387755104,-49.17857142857143,-1292.969387755102,0,-92.53102654693637,
0,0,0,781.051749271137,67.57915451895043,405.4749271137026,897.4832361516035,1119.1749271137026,-1118.9020408163265,
-335.7524781341108,-839.2447521865889,-55.95874635568513,-839.2447521865889,-55.95874635568513,0,265.75714285714287,
-335.7524781341108,0,0,44.292857142857144,0,0,0,-5311.561224489796,-734.234693877551,-4405.408163265306,
-7865.265306122449,0,0,-1654.7142857142858,-275.7857142857143,-7603.806122448979,-1079.8622448979593,
-24225.139941690963,-1079.8622448979593,-24225.139941690963,-80.58673469387755,-1636.2944606413994,-80.58673469387755,
-1636.2944606413994,-483.5204081632653,-9817.766763848396,-483.5204081632653,-1353.857142857143,-32087.33527696793,
-9817.766763848396,0,-18627.98118259222,-26501.779719230966,-11317.532624448422,-1297.9508640739177,-10383.606912591342,
-16956.647193236764,-25446.200357532784,-838.4743865971379,-1676.9487731942759,-3144.2789497392673,-104.80929832464224,
-2515.4231597914136,-5667.188487982441,-838.4743865971379,-708.3985609978051,-1676.9487731942759,-2515.4231597914136,
-104.80929832464224,0,0,-26088.61224489796,-26088.61224489796,-1762.1632653061224,-1762.1632653061224,
-10572.979591836734,-10572.979591836734,-34555.5918367347,0,0,0,0,367.1173469387755,6070.696793002915,
655.4387755102041,15990.454810495627,131.625,1363.5787172011662,276.6811224489796,9864.327988338193,706.4770408163265,
0,0,137.89285714285714,3800.282798833819,14121.354227405247,84.61607142857143,2005.4584548104956,12.088010204081632,
40.29336734693877,818.1472303206997,149.66107871720118,12.088010204081632,112.82142857142857,2673.9446064139943,
84.61607142857143,2005.4584548104956,45.66581632653061,512.1734693877551,149.66107871720118,40.29336734693877,
818.1472303206997,0,0,0,0,0,0,-2862.7624086671703,-7015.522297808012,-4674.9508692365835,-7496.433358528597,
-988.6540690350214,-2786.394557823129,-4375.671453766692,-433.4391534391534,-635.710758377425,0,-1562.4449483497103,
0,0,-231.16754850088182,-693.5026455026455,-72.23985890652557,0,0,-468.5270849080373,-231.16754850088182,
-72.23985890652557,-693.5026455026455,-635.710758377425,0,0,19613.020408163266,51661.4693877551,4405.408163265306,
31869.367346938776,45622.836734693876,1654.7142857142858,12277.836734693878,2643.2448979591836,8638.897959183674,
2643.2448979591836,6479.173469387755,483.5204081632653,6479.173469387755,483.5204081632653,0,0,-441.51588722511576,
-1573.4020708385942,-140.48232775344593,-923.1695823797875,-1505.1677973583492,-923.1695823797875,-1107.803498855745,
0,-1573.4020708385942,0,-140.48232775344593,-441.51588722511576,-1505.1677973583492,0,0,0,0,0,-256.2658163265306,
-91.33163265306122,-2401.228862973761,0,0,0,-7757.816326530612,0,0,0,2922.2054925673974,498.4550264550264,
0,0,4007.8469387755104,1292.969387755102,0,0,0,0,0,12.8,4.8,19.565714285714286,12.8,505.41714285714284,
-20.8,-538.0266666666666,-16.0,-518.4609523809523,505.41714285714284,6.4,104.35047619047619,-6.4,6.4,
104.35047619047619,-6.4,-104.35047619047619,-104.35047619047619,0,0,0,0,0,0,-409.6,-921.6,-25512.22857142857,
-102.4,-4043.3371428571427,-204.8,-4460.739047619048,-819.2,-17842.95619047619,-16173.34857142857,-204.8,
-3339.215238095238,-204.8,-51.2,-834.8038095238095,-51.2,-834.8038095238095,-3339.215238095238,-307.2,
-5008.822857142857,0,17160.428571428572,2372.1428571428573,14232.857142857143,25410.85714285714,0,0,5346.0,
891.0,24566.14285714286,3488.785714285714,78265.83673469388,3488.785714285714,78265.83673469388,260.35714285714283,
5286.489795918367,260.35714285714283,5286.489795918367,1562.142857142857,31718.938775510203,1562.142857142857,
4374.0,103666.77551020408,31718.938775510203,0,-4290.107142857143,-593.0357142857143,-3558.214285714286,
-6352.714285714285,0,0,-1336.5,-222.75,-6141.535714285715,-872.1964285714286,-19566.45918367347,-872.1964285714286,
-19566.45918367347,-65.08928571428571,-1321.6224489795918,-65.08928571428571,-1321.6224489795918,-390.5357142857143,
-7929.734693877551,-390.5357142857143,-1093.5,-25916.69387755102,-7929.734693877551,0,0,0,0,-1200.0304761904763,
78.26285714285714,1147.855238095238,-1278.2933333333333,1147.855238095238,417.40190476190475,-417.40190476190475,
-417.40190476190475,417.40190476190475,0,0,0,-43409.7980952381,-60105.874285714286,-9182.841904761905,
-10852.449523809524,-36731.36761904762,-3339.215238095238,-3339.215238095238,-13356.860952380952,-13356.860952380952,
-20035.29142857143,0,0,0,0,0,0,300.0076190476191,-19.565714285714286,-286.9638095238095,319.5733333333333,
-286.9638095238095,-104.35047619047619,104.35047619047619,104.35047619047619,-104.35047619047619,0,0,
0,10852.449523809524,15026.468571428572,2295.710476190476,2713.112380952381,9182.841904761905,834.8038095238095,
834.8038095238095,3339.215238095238,3339.215238095238,5008.822857142857,0,0,0,0,0,0,24.533333333333335,
-1.6,-23.466666666666665,26.133333333333333,-23.466666666666665,-8.533333333333333,8.533333333333333,
8.533333333333333,-8.533333333333333,0,0,0,887.4666666666667,1228.8,187.73333333333332,221.86666666666667,
750.9333333333333,68.26666666666667,68.26666666666667,273.06666666666666,273.06666666666666,409.6,0,0,
0,-20542.951877047115,-29226.182917611488,-12480.98362307886,-1431.3812043335852,-11451.049634668681,
-18699.803476946334,-28062.089191232048,-924.6701940035273,-1849.3403880070546,-3467.5132275132273,-115.58377425044091,
-2774.010582010582,-6249.779793398841,-924.6701940035273,-781.2224741748552,-1849.3403880070546,-2774.010582010582,
-115.58377425044091,0,0,-21071.571428571428,-21071.571428571428,-1423.2857142857142,-1423.2857142857142,
-8539.714285714286,-8539.714285714286,-27910.285714285714,0,0,0,0,-1186.0714285714287,-19613.020408163266,
-2117.5714285714284,-51661.4693877551,-425.25,-4405.408163265306,-893.8928571428571,-31869.367346938776,
-2282.464285714286,0,0,-445.5,-12277.836734693878,-45622.836734693876,-273.375,-6479.173469387755,-39.05357142857143,
-130.17857142857142,-2643.2448979591836,-483.5204081632653,-39.05357142857143,-364.5,-8638.897959183674,
-273.375,-6479.173469387755,-147.53571428571428,-1654.7142857142858,-483.5204081632653,-130.17857142857142,
-2643.2448979591836,0,0,0,-78265.83673469388,-78265.83673469388,-5286.489795918367,-5286.489795918367,
-31718.938775510203,-31718.938775510203,-103666.77551020408,0,19566.45918367347,19566.45918367347,1321.6224489795918,
1321.6224489795918,7929.734693877551,7929.734693877551,25916.69387755102,0,126429.42857142857,126429.42857142857,
8539.714285714286,8539.714285714286,51238.28571428572,51238.28571428572,167461.7142857143,0,0,0,819.2,
7372.8,5324.8,4505.6,1638.4,1638.4,26713.721904761904,1638.4,26713.721904761904,409.6,6678.430476190476,
409.6,6678.430476190476,2457.6,40070.58285714286,0,0,0,0,0,834.8038095238095,7513.234285714286,5426.224761904762,
4591.420952380952,1669.607619047619,1669.607619047619,27222.554702947848,1669.607619047619,27222.554702947848,
417.40190476190475,6805.638675736962,417.40190476190475,6805.638675736962,2504.4114285714286,40833.83205442177,
0,0,0,0,0,0,133.33333333333334,-347.73333333333335,0,-146.13333333333333,-3204.429206349206,2917.465396825397,
0,0,0,0,0,-51.2,-19.2,294.4,-281.6,83.2,102.4,1669.607619047619,-102.4,-1669.607619047619,25.6,417.40190476190475,
-25.6,-417.40190476190475,0,0,0,-52.17523809523809,-19.565714285714286,300.0076190476191,-286.9638095238095,
84.78476190476191,104.35047619047619,1701.4096689342405,-104.35047619047619,-1701.4096689342405,26.087619047619047,
425.3524172335601,-26.087619047619047,-425.3524172335601,0,31682.571428571428,83453.14285714286,7116.428571428572,
51481.28571428572,73698.42857142857,2673.0,19833.428571428572,4269.857142857143,13955.142857142857,4269.857142857143,
10466.357142857143,781.0714285714286,10466.357142857143,781.0714285714286,0,0,19613.020408163266,51661.4693877551,
4405.408163265306,31869.367346938776,45622.836734693876,1654.7142857142858,12277.836734693878,2643.2448979591836,
8638.897959183674,2643.2448979591836,6479.173469387755,483.5204081632653,6479.173469387755,483.5204081632653,
0,0,5280.428571428572,13908.857142857143,1186.0714285714287,8580.214285714286,12283.07142857143,445.5,
3305.5714285714284,711.6428571428571,2325.8571428571427,711.6428571428571,1744.392857142857,130.17857142857142,
1744.392857142857,130.17857142857142,0,0,-31682.571428571428,-83453.14285714286,-7116.428571428572,-51481.28571428572,
-73698.42857142857,-2673.0,-19833.428571428572,-4269.857142857143,-13955.142857142857,-4269.857142857143,
-10466.357142857143,-781.0714285714286,-10466.357142857143,-781.0714285714286,0,0,-2184.5333333333333,
-2184.5333333333333,-546.1333333333333,-546.1333333333333,-3276.8,0,0,0,53427.44380952381,53427.44380952381,
13356.860952380952,13356.860952380952,80141.16571428571,0,0,0,-26713.721904761904,-26713.721904761904,
-6678.430476190476,-6678.430476190476,-40070.58285714286,0,0,0,-4452.286984126984,-4452.286984126984,
-1113.071746031746,-1113.071746031746,-6678.430476190476,0,0,0,-441.51588722511576,-1573.4020708385942,
-140.48232775344593,-923.1695823797875,-1505.1677973583492,-923.1695823797875,-1107.803498855745,0,-1573.4020708385942,
0,-140.48232775344593,-441.51588722511576,-1505.1677973583492,0,0,0,26713.721904761904,26713.721904761904,
6678.430476190476,6678.430476190476,40070.58285714286,0,0,0,11669.861587301588,0,-12817.716825396825,
0,-2917.465396825397,0,3204.429206349206,0,-238.57777777777778,0,262.0444444444444,0,-136.53333333333333,
136.53333333333333,-34.13333333333333,34.13333333333333,3339.215238095238,-3339.215238095238,834.8038095238095,
-834.8038095238095,-1669.607619047619,1669.607619047619,-417.40190476190475,417.40190476190475,-278.2679365079365,
278.2679365079365,-69.56698412698412,69.56698412698412,1669.607619047619,-1669.607619047619,417.40190476190475,
-417.40190476190475,1390.9333333333334,0,584.5333333333333,0,-2862.9333333333334,0,0,0,-22254.933333333334,
0,-9352.533333333333,0,1417.4273015873016,0,595.6673015873016,0,-2917.465396825397,0,0,0,-22678.836825396826,
0,-9530.676825396826,0,0,0,827.9357142857143,295.07142857142856,7757.816326530612,0,0,0,-12531.857142857143,
0,0,0,-7757.816326530612,0,0,0,-2088.6428571428573,0,0,0,12531.857142857143,0,0,0,2781.866666666667,0,
1169.0666666666666,25635.43365079365,0,0,102541.7346031746,0,0,0,-25635.43365079365,0,0,0,-2096.3555555555554,
0,-12948.42857142857,-4177.285714285715,0,0,3237.1071428571427,1044.3214285714287,KFRT_ZEROS_8,0,0,0,
0,0,0,
};

KFRT_STATIC const uint32_t kerrflux_coefficients[1375] = {
  1590,1671,0,0,1345,1384,0,0,1574,1648,0,0,1416,1510,0,0,
  1598,1677,0,0,1443,1499,0,0,1446,1641,0,0,1363,1392,0,0,
  1300,1321,0,0,1714,1753,0,0,1433,1485,0,0,1723,1759,0,0,
  1438,1492,0,0,1682,1683,0,0,1359,1501,0,0,1194,1005,0,0,
  1196,1064,0,0,1260,1269,0,0,1287,1334,0,0,1299,1320,0,0,
  1066,1061,0,0,1054,1030,0,0,1068,968,0,0,1583,1661,0,0,
  1432,1484,0,0,1573,1647,0,0,1206,1398,0,0,1011,1008,0,0,
  920,888,0,0,1259,1268,0,0,1063,971,0,0,1286,1333,0,0,
  896,891,0,0,923,969,0,0,890,889,0,0,991,989,0,0,
  1597,1676,0,0,1349,1351,0,0,1193,1057,0,0,1,1,0,0,
  2,2,0,0,1090,1082,0,0,1601,1681,0,0,1358,1500,0,0,
  0,0,1709,0,1703,1745,1427,1749,0,0,1554,0,3,3,1561,1568,
  1075,1072,0,0,1069,902,0,0,1415,1509,1456,1477,0,0,1724,0,
  1722,1739,1391,1760,0,0,1698,0,1679,1763,1237,1764,921,899,0,0,
  1437,1491,1163,1466,0,0,1585,0,1582,1660,1340,1667,0,0,1531,0,
  4,4,1539,1547,1442,1498,967,1239,0,0,1595,0,1589,1670,1234,1675,
  897,901,0,0,0,0,1604,0,1600,1680,1360,1607,1298,1319,1169,1215,
  1322,1377,1291,1382,0,0,1717,0,1713,1752,1229,1757,1192,1004,965,974,
  1436,1490,1158,1245,898,900,0,0,1356,1357,1045,1362,1258,1267,1173,1177,
  1285,1332,1308,1315,0,0,1708,0,1702,1744,1426,1748,1431,1483,1249,1241,
  1053,1029,963,959,1297,1318,1043,1161,1065,1060,975,1044,1414,1508,1455,1476,
  1284,1331,1201,1209,1010,1007,961,957,1257,1266,1126,1129,1062,970,932,972,
  0,0,1697,0,1678,1762,1444,1699,0,0,1579,0,1572,1646,1425,1654,
  0,0,1530,0,5,5,1538,1546,0,0,1594,0,1588,1669,1227,1674,
  922,903,927,925,1441,1497,1133,1445,1413,1507,1454,1475,0,0,1515,0,
  1596,1635,1236,1639,0,0,1716,0,1712,1735,1407,1756,0,0,1553,0,
  6,6,1560,1567,1344,1347,1162,1389,990,988,926,924,1071,1056,934,1041,
  1440,1496,966,1238,1430,1482,1290,1462,0,0,1695,0,1721,1738,1233,1727,
  0,0,1584,0,1581,1659,1228,1666,1296,1317,1168,1214,1089,1081,986,983,
  0,0,1578,0,1571,1645,1339,1653,1070,931,964,973,1283,1330,1307,1314,
  1387,1489,1157,1244,1429,1481,1248,1240,1256,1265,1172,1176,1074,1059,984,981,
  1199,1397,1366,1375,1052,1028,962,958,1295,1316,1042,1160,1282,1329,1200,1208,
  0,0,1514,0,1503,1634,1352,1638,0,0,1707,0,1701,1743,1424,1747,
  1009,1006,960,956,0,0,1552,0,7,7,1559,1566,1255,1264,1125,1128,
  0,0,1694,0,1720,1737,1390,1726,1348,1350,1132,1355,1412,1506,1453,1474,
  0,0,1523,0,1580,1658,1243,1665,0,0,1529,0,8,8,1537,1545,
  1386,1488,1047,1465,1067,1031,933,1040,0,0,1593,0,1394,1668,1232,1673,
  1219,1376,1289,1381,0,0,1691,0,1663,1734,1135,1755,0,0,1706,0,
  1651,1742,1423,1746,1294,1303,1131,1213,1088,1080,985,982,1385,1439,1156,1235,
  1281,1328,1306,1313,1428,1480,1211,1231,1411,1505,1452,1473,1254,1263,1171,1175,
  1073,1058,935,980,1293,1302,987,1159,0,0,1577,0,1570,1644,1422,1652,
  0,0,1528,0,9,9,1536,1544,1280,1327,1179,1203,0,0,1592,0,
  1393,1627,1226,1672,1253,1262,1124,1127,1410,1504,1451,1472,0,0,1690,0,
  1662,1733,1406,1754,0,0,1551,0,10,10,1558,1565,1207,1346,1046,1388,
  0,0,1522,0,1495,1657,1134,1664,1379,1435,1288,1461,0,0,1576,0,
  1569,1643,1338,1615,0,0,1705,0,1650,1741,1421,1731,1292,1301,1130,1212,
  1378,1434,1210,1230,0,0,1550,0,11,11,1557,1564,1271,1326,1305,1312,
  1198,1396,1365,1374,1409,1419,1450,1471,1252,1261,1170,1174,1270,1325,1178,1202,
  0,0,1521,0,1494,1656,1242,1623,0,0,1527,0,12,12,1535,1543,
  1218,1323,1279,1380,0,0,1704,0,1649,1740,1420,1730,0,0,1519,0,
  1487,1642,1403,1614,0,0,1526,0,13,13,1534,1542,0,0,1549,0,
  14,14,1556,1563,1147,1324,1304,1311,1408,1418,1449,1470,1399,1417,1448,1469,
  0,0,1518,0,1486,1575,1337,1613,0,0,1548,0,15,15,1555,1562,
  1197,1335,1364,1373,0,0,1525,0,16,16,1533,1541,0,0,1524,0,
  17,17,1532,1540,1622,0,0,0,1033,1224,0,0,1612,0,0,0,
  1770,1687,0,0,1095,1051,0,0,1774,1778,0,0,1032,1027,0,0,
  1637,0,0,0,1354,1696,0,0,1606,0,0,0,850,1000,0,0,
  945,1120,0,0,1725,0,0,0,1464,1761,0,0,864,851,0,0,
  1729,0,0,0,1458,1766,0,0,878,883,0,0,1039,1190,0,0,
  817,848,0,0,1468,1479,0,0,892,874,0,0,1017,1038,0,0,
  1719,0,0,0,955,1225,0,0,815,818,0,0,1728,0,0,0,
  1780,1765,0,0,876,872,0,0,1020,1014,0,0,1094,1050,0,0,
  816,813,0,0,1781,1783,0,0,1023,1026,0,0,1631,0,1079,1633,
  946,1122,858,948,1621,0,1152,1626,1343,1689,1110,1117,814,812,0,0,
  1605,0,978,1640,1361,1700,976,977,1718,0,1205,1736,1460,1758,1118,1204,
  943,952,856,870,1272,1405,1102,1105,865,1002,826,884,1309,1463,1107,1106,
  1630,0,1078,1632,1247,1693,1076,950,894,941,846,869,1275,1278,1086,1097,
  833,849,806,824,1310,1336,1099,1098,1035,1189,907,993,938,937,860,862,
  1611,0,1221,1619,1369,1686,1166,1184,1636,0,998,1603,867,1001,841,885,
  832,829,805,809,1711,0,1223,1732,1457,1751,1167,1186,1016,1037,905,912,
  1372,1402,1113,1140,881,866,827,825,1620,0,1151,1625,954,1191,917,995,
  830,828,804,810,1459,1478,1114,1142,1019,1013,909,911,1610,0,1220,1618,
  1769,1685,1216,1183,1512,0,979,1602,1353,1513,996,997,834,880,821,840,
  1093,1049,930,914,831,819,807,808,1773,1777,1145,1139,944,1003,843,886,
  1710,0,1222,1715,1771,1750,1217,1185,835,853,820,823,1022,1025,919,928,
  1629,0,1077,1599,939,1121,857,887,877,882,836,842,1779,1782,1146,1141,
  854,852,822,811,942,947,847,863,1587,0,1150,1624,1342,1688,1109,1116,
  1628,0,999,1502,1246,1692,951,949,879,873,844,839,1609,0,1155,1617,
  1368,1684,1165,1182,893,940,845,868,1251,1404,1101,1104,1034,1188,906,992,
  875,855,837,838,1586,0,1149,1591,953,1123,916,994,1371,1401,1112,1138,
  895,936,859,861,1274,1277,1085,1096,1015,1036,904,871,1092,1048,929,913,
  1608,0,1154,1616,1768,1655,1187,1181,1467,0,1148,1395,1341,1520,1108,1111,
  1511,0,1153,1493,1367,1517,1164,1180,1018,1012,908,910,1447,0,1119,0,
  1767,1516,1091,1055,1021,1024,918,915,1772,1776,1144,1137,1250,1383,1100,1103,
  1195,1400,1083,1136,1370,1775,1143,1115,1273,1276,1084,1087,18,19,20,21,
  22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,
};

KFRT_STATIC void kerrflux_spin_stage(const double *in, double *c) {
  double w[1784] KFRT_ALIGNED;
  (void)in, (void)c, (void)w;
  memcpy(w, kerrflux_constants, sizeof kerrflux_constants);
  w[41] = in[0];
  w[42] = kerrflux_orientation(w[41]); /* sign_a: the sign of a, and 1 at a = 0 */
  w[43] = KFRT_FMA(w[19], w[41], w[18]);
  w[44] = w[41] + w[18];
  w[45] = w[28] * w[41];
  w[46] = w[37] * w[41];
  w[47] = w[38] * w[41];
  w[48] = w[39] * w[41];
  w[49] = w[40] * w[41];
  w[50] = w[41] * w[41];
  w[51] = w[41] * w[50];
  w[52] = w[50] * w[50];
  w[53] = w[43] * w[44];
  w[54] = sqrt(w[53]); /* kappa */
  w[55] = w[50] * w[51];
  w[56] = w[51] * w[51];
  w[57] = w[51] * w[52];
  w[58] = w[52] * w[52];
  kerrflux_polygamma(5, w[41], w[54], w + 59);
  kerrflux_polygamma(5, w[45], w[54], w + 71);
  kerrflux_polygamma(4, w[46], w[54], w + 83);
  kerrflux_polygamma(2, w[47], w[54], w + 93);
  kerrflux_polygamma(1, w[48], w[54], w + 99);
  kerrflux_polygamma(0, w[49], w[54], w + 103);
  w[105] = kerrflux_log_or_zero(w[54]);
  w[106] = w[52] * w[55];
  w[107] = w[55] * w[55];
  w[108] = w[55] * w[56];
  w[109] = w[56] * w[56];
  w[110] = w[56] * w[42];
  w[111] = w[58] * w[42];
  w[112] = w[57] * w[42];
  kerrflux_products(w, 225, kerrflux_pairs_113, w + 113);
  w[338] = w[41] * w[310];
  w[339] = w[41] * w[311];
  w[340] = w[41] * w[329];
  w[341] = w[41] * w[331];
  kerrflux_products(w, 6, kerrflux_pairs_342, w + 342);
  kerrflux_sums(w, w[54], 15, 29, kerrflux_shapes_348, kerrflux_places_348, kerrflux_weights_348, w + 348);
  kerrflux_products(w, 185, kerrflux_pairs_408, w + 408);
  w[593] = w[41] * w[361];
  w[594] = w[41] * w[365];
  w[595] = w[41] * w[360];
  w[596] = w[41] * w[364];
  w[597] = w[41] * w[348];
  w[598] = w[50] * w[360];
  w[599] = w[41] * w[352];
  w[600] = w[50] * w[364];
  w[601] = w[434] * w[368];
  w[602] = w[41] * w[578];
  w[603] = w[41] * w[579];
  w[604] = w[50] * w[578];
  w[605] = w[50] * w[579];
  kerrflux_products(w, 195, kerrflux_pairs_606, w + 606);
  kerrflux_sums(w, w[54], 245, 495, kerrflux_shapes_804, kerrflux_places_804, kerrflux_weights_804, w + 804);
  kerrflux_gather(w, 1375, kerrflux_coefficients, c);
}

KFRT_INLINE void kerrflux_single(const double *c, const double *in, double *out) {
  (void)c, (void)in;
  const double t0 = in[0];
  const double t1 = in[1];
  const double t2 = c[1356] / t0;
  const double t3 = t1 * t1;
  const double t4 = kerrflux_mantissa(t0);
  const double t5 = kerrflux_exponent(t0);
  const double t6 = sqrt(t2); /* v */
  KFRT_TERM4(t7,0,t3,KFRT_QUAD_LOAD(c + 4));
  const double t8 = t4 + c[1357];
  const double t9 = t4 + c[1356];
  const double t10 = t5 * c[1358];
  KFRT_TERM4(t11,8,t3,KFRT_QUAD_LOAD(c + 12));
  KFRT_TERM4(t12,16,t3,KFRT_QUAD_LOAD(c + 20));
  KFRT_TERM4(t13,24,t3,KFRT_QUAD_LOAD(c + 28));
  const double t14 = t6 * t6;
  const kerrflux_quad t15 = KFRT_QUAD_FMA(t7, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 32));
  KFRT_TERM4(t16,36,t3,KFRT_QUAD_LOAD(c + 40));
  const double t17 = t8 / t9;
  KFRT_TERM4(t18,44,t3,KFRT_QUAD_LOAD(c + 48));
  KFRT_TERM4(t19,52,t3,KFRT_QUAD_LOAD(c + 56));
  const kerrflux_quad t20 = KFRT_QUAD_FMA(t12, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 60));
  const kerrflux_quad t21 = KFRT_QUAD_FMA(t13, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 64));
  const double t22 = t6 * t14;
  const kerrflux_quad t23 = KFRT_QUAD_FMA(t15, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 68));
  const kerrflux_quad t24 = KFRT_QUAD_FMA(t16, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 72));
  const double t25 = t17 * t17;
  const kerrflux_quad t26 = KFRT_QUAD_FMA(t18, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 76));
  const kerrflux_quad t27 = KFRT_QUAD_FMA(t19, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 80));
  const kerrflux_quad t28 = KFRT_QUAD_FMA(t20, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 84));
  const kerrflux_quad t29 = KFRT_QUAD_FMA(t21, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 88));
  KFRT_TERM4(t30,92,t3,KFRT_QUAD_LOAD(c + 96));
  KFRT_TERM4(t31,100,t3,KFRT_QUAD_LOAD(c + 104));
  const double t32 = t25 * t25;
  const double t33 = KFRT_FMA(c[1359], t25, c[1360]);
  const double t34 = KFRT_FMA(c[1361], t25, c[1362]);
  const kerrflux_quad t35 = KFRT_QUAD_FMA(t28, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 108));
  const kerrflux_quad t36 = KFRT_QUAD_FMA(t29, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 112));
  const kerrflux_quad t37 = KFRT_QUAD_FMA(t26, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 116));
  const kerrflux_quad t38 = KFRT_QUAD_FMA(t27, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 120));
  const kerrflux_quad t39 = KFRT_QUAD_FMA(t30, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 124));
  const double t40 = KFRT_FMA(t33, t32, t34);
  const double t41 = KFRT_FMA(c[1363], t25, c[1364]);
  const double t42 = KFRT_FMA(c[1365], t25, c[1366]);
  const kerrflux_quad t43 = KFRT_QUAD_FMA(t36, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 128));
  const kerrflux_quad t44 = KFRT_QUAD_FMA(t38, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 132));
  const double t45 = KFRT_FMA(t41, t32, t42);
  const double t46 = t32 * t32;
  const kerrflux_quad t47 = KFRT_QUAD_FMA(t43, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 136));
  const kerrflux_quad t48 = KFRT_QUAD_FMA(t44, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 140));
  const double t49 = KFRT_FMA(t40, t46, t45);
  const double t50 = t46 * t46;
  const double t51 = KFRT_FMA(c[1367], t25, c[1368]);
  const double t52 = KFRT_FMA(c[1369], t32, t51);
  const double t53 = KFRT_FMA(t52, t50, t49);
  const double t54 = KFRT_FMA(t53, t17, t10);
  KFRT_TERM4(t55,144,t3,KFRT_QUAD_LOAD(c + 148));
  const double t56 = t54; /* log_p: log(p) */
  const kerrflux_quad t57 = KFRT_QUAD_FMA(t55, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 152));
  KFRT_TERM4(t58,156,t56,t11);
  KFRT_TERM4(t59,160,t56,t24);
  const kerrflux_quad t60 = KFRT_QUAD_FMA(t31, KFRT_QUAD_SPLAT(t56), t39);
  const kerrflux_quad t61 = KFRT_QUAD_FMA(t57, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 164));
  KFRT_TERM4(t62,168,t3,KFRT_QUAD_LOAD(c + 172));
  KFRT_TERM4(t63,176,t3,KFRT_QUAD_LOAD(c + 180));
  const kerrflux_quad t64 = KFRT_QUAD_FMA(t58, KFRT_QUAD_SPLAT(t56), t23);
  const kerrflux_quad t65 = KFRT_QUAD_FMA(t59, KFRT_QUAD_SPLAT(t56), t37);
  KFRT_TERM4(t66,184,t3,KFRT_QUAD_LOAD(c + 188));
  const kerrflux_quad t67 = KFRT_QUAD_FMA(t61, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 192));
  const kerrflux_quad t68 = KFRT_QUAD_FMA(t62, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 196));
  const kerrflux_quad t69 = KFRT_QUAD_FMA(t63, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 200));
  KFRT_TERM4(t70,204,t3,KFRT_QUAD_LOAD(c + 208));
  const kerrflux_quad t71 = KFRT_QUAD_FMA(t64, KFRT_QUAD_SPLAT(t56), t35);
  const kerrflux_quad t72 = KFRT_QUAD_FMA(t65, KFRT_QUAD_SPLAT(t56), t48);
  KFRT_TERM4(t73,212,t3,KFRT_QUAD_LOAD(c + 216));
  const kerrflux_quad t74 = KFRT_QUAD_FMA(t60, KFRT_QUAD_SPLAT(t56), t67);
  const kerrflux_quad t75 = KFRT_QUAD_FMA(t68, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 220));
  const kerrflux_quad t76 = KFRT_QUAD_FMA(t66, KFRT_QUAD_SPLAT(t56), t69);
  const kerrflux_quad t77 = KFRT_QUAD_FMA(t70, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 224));
  KFRT_TERM4(t78,228,t3,KFRT_QUAD_LOAD(c + 232));
  const kerrflux_quad t79 = KFRT_QUAD_FMA(t71, KFRT_QUAD_SPLAT(t56), t47);
  KFRT_TERM4(t80,236,t3,KFRT_QUAD_LOAD(c + 240));
  const kerrflux_quad t81 = KFRT_QUAD_FMA(t73, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 244));
  KFRT_TERM4(t82,248,t3,KFRT_QUAD_LOAD(c + 252));
  const kerrflux_quad t83 = KFRT_QUAD_FMA(t75, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 256));
  KFRT_TERM4(t84,260,t3,KFRT_QUAD_LOAD(c + 264));
  const kerrflux_quad t85 = KFRT_QUAD_FMA(t77, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 268));
  const kerrflux_quad t86 = KFRT_QUAD_FMA(t78, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 272));
  const kerrflux_quad t87 = KFRT_QUAD_FMA(t79, KFRT_QUAD_SPLAT(t6), t72);
  KFRT_TERM4(t88,276,t3,KFRT_QUAD_LOAD(c + 280));
  const kerrflux_quad t89 = KFRT_QUAD_FMA(t81, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 284));
  const kerrflux_quad t90 = KFRT_QUAD_FMA(t82, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 288));
  const kerrflux_quad t91 = KFRT_QUAD_FMA(t83, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 292));
  const kerrflux_quad t92 = KFRT_QUAD_FMA(t84, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 296));
  const kerrflux_quad t93 = KFRT_QUAD_FMA(t85, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 300));
  const kerrflux_quad t94 = KFRT_QUAD_FMA(t86, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 304));
  KFRT_TERM4(t95,308,t3,KFRT_QUAD_LOAD(c + 312));
  const kerrflux_quad t96 = KFRT_QUAD_FMA(t88, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 316));
  const kerrflux_quad t97 = KFRT_QUAD_FMA(t89, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 320));
  const kerrflux_quad t98 = KFRT_QUAD_FMA(t90, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 324));
  const kerrflux_quad t99 = KFRT_QUAD_FMA(t74, KFRT_QUAD_SPLAT(t56), t91);
  const kerrflux_quad t100 = KFRT_QUAD_FMA(t92, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 328));
  const kerrflux_quad t101 = KFRT_QUAD_FMA(t76, KFRT_QUAD_SPLAT(t56), t93);
  const kerrflux_quad t102 = KFRT_QUAD_FMA(t80, KFRT_QUAD_SPLAT(t56), t94);
  const kerrflux_quad t103 = KFRT_QUAD_FMA(t95, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 332));
  const kerrflux_quad t104 = KFRT_QUAD_FMA(t96, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 336));
  const kerrflux_quad t105 = KFRT_QUAD_FMA(t97, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 340));
  const kerrflux_quad t106 = KFRT_QUAD_FMA(t98, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 344));
  const kerrflux_quad t107 = KFRT_QUAD_FMA(t87, KFRT_QUAD_SPLAT(t6), t99);
  const kerrflux_quad t108 = KFRT_QUAD_FMA(t100, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 348));
  KFRT_TERM4(t109,352,t3,KFRT_QUAD_LOAD(c + 356));
  KFRT_TERM4(t110,360,t3,KFRT_QUAD_LOAD(c + 364));
  KFRT_TERM4(t111,368,t3,KFRT_QUAD_LOAD(c + 372));
  const kerrflux_quad t112 = KFRT_QUAD_FMA(t103, KFRT_QUAD_SPLAT(t56), t104);
  const kerrflux_quad t113 = KFRT_QUAD_FMA(t101, KFRT_QUAD_SPLAT(t56), t105);
  const kerrflux_quad t114 = KFRT_QUAD_FMA(t102, KFRT_QUAD_SPLAT(t56), t106);
  KFRT_TERM4(t115,376,t3,KFRT_QUAD_LOAD(c + 380));
  const kerrflux_quad t116 = KFRT_QUAD_FMA(t108, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 384));
  const kerrflux_quad t117 = KFRT_QUAD_FMA(t109, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 388));
  const kerrflux_quad t118 = KFRT_QUAD_FMA(t110, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 392));
  KFRT_TERM4(t119,396,t3,KFRT_QUAD_LOAD(c + 400));
  KFRT_TERM4(t120,404,t3,KFRT_QUAD_LOAD(c + 408));
  const kerrflux_quad t121 = KFRT_QUAD_FMA(t107, KFRT_QUAD_SPLAT(t6), t113);
  KFRT_TERM4(t122,412,t3,KFRT_QUAD_LOAD(c + 416));
  const kerrflux_quad t123 = KFRT_QUAD_FMA(t115, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 420));
  const kerrflux_quad t124 = KFRT_QUAD_FMA(t116, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 424));
  const kerrflux_quad t125 = KFRT_QUAD_FMA(t117, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 428));
  const kerrflux_quad t126 = KFRT_QUAD_FMA(t111, KFRT_QUAD_SPLAT(t56), t118);
  const kerrflux_quad t127 = KFRT_QUAD_FMA(t119, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 432));
  const kerrflux_quad t128 = KFRT_QUAD_FMA(t120, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 436));
  KFRT_TERM4(t129,440,t3,KFRT_QUAD_LOAD(c + 444));
  KFRT_TERM4(t130,448,t3,KFRT_QUAD_LOAD(c + 452));
  const kerrflux_quad t131 = KFRT_QUAD_FMA(t123, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 456));
  const kerrflux_quad t132 = KFRT_QUAD_FMA(t114, KFRT_QUAD_SPLAT(t56), t124);
  const kerrflux_quad t133 = KFRT_QUAD_FMA(t125, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 460));
  KFRT_TERM4(t134,464,t3,KFRT_QUAD_LOAD(c + 468));
  const kerrflux_quad t135 = KFRT_QUAD_FMA(t127, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 472));
  const kerrflux_quad t136 = KFRT_QUAD_FMA(t128, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 476));
  const kerrflux_quad t137 = KFRT_QUAD_FMA(t129, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 480));
  const kerrflux_quad t138 = KFRT_QUAD_FMA(t130, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 484));
  const kerrflux_quad t139 = KFRT_QUAD_FMA(t131, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 488));
  const kerrflux_quad t140 = KFRT_QUAD_FMA(t121, KFRT_QUAD_SPLAT(t6), t132);
  const kerrflux_quad t141 = KFRT_QUAD_FMA(t133, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 492));
  const kerrflux_quad t142 = KFRT_QUAD_FMA(t134, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 496));
  const kerrflux_quad t143 = KFRT_QUAD_FMA(t135, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 500));
  const kerrflux_quad t144 = KFRT_QUAD_FMA(t122, KFRT_QUAD_SPLAT(t56), t136);
  const kerrflux_quad t145 = KFRT_QUAD_FMA(t137, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 504));
  const kerrflux_quad t146 = KFRT_QUAD_FMA(t138, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 508));
  const kerrflux_quad t147 = KFRT_QUAD_FMA(t126, KFRT_QUAD_SPLAT(t56), t139);
  KFRT_TERM4(t148,512,t3,KFRT_QUAD_LOAD(c + 516));
  const kerrflux_quad t149 = KFRT_QUAD_FMA(t112, KFRT_QUAD_SPLAT(t56), t141);
  KFRT_TERM4(t150,520,t3,KFRT_QUAD_LOAD(c + 524));
  const kerrflux_quad t151 = KFRT_QUAD_FMA(t143, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 528));
  KFRT_TERM4(t152,532,t3,KFRT_QUAD_LOAD(c + 536));
  const kerrflux_quad t153 = KFRT_QUAD_FMA(t145, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 540));
  const kerrflux_quad t154 = KFRT_QUAD_FMA(t142, KFRT_QUAD_SPLAT(t56), t146);
  KFRT_TERM4(t155,544,t3,KFRT_QUAD_LOAD(c + 548));
  const kerrflux_quad t156 = KFRT_QUAD_FMA(t148, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 552));
  const kerrflux_quad t157 = KFRT_QUAD_FMA(t140, KFRT_QUAD_SPLAT(t6), t149);
  const kerrflux_quad t158 = KFRT_QUAD_FMA(t150, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 556));
  const kerrflux_quad t159 = KFRT_QUAD_FMA(t147, KFRT_QUAD_SPLAT(t56), t151);
  KFRT_TERM4(t160,560,t3,KFRT_QUAD_LOAD(c + 564));
  const kerrflux_quad t161 = KFRT_QUAD_FMA(t144, KFRT_QUAD_SPLAT(t56), t153);
  KFRT_TERM4(t162,568,t3,KFRT_QUAD_LOAD(c + 572));
  const kerrflux_quad t163 = KFRT_QUAD_FMA(t155, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 576));
  const kerrflux_quad t164 = KFRT_QUAD_FMA(t156, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 580));
  KFRT_TERM4(t165,584,t3,KFRT_QUAD_LOAD(c + 588));
  const kerrflux_quad t166 = KFRT_QUAD_FMA(t152, KFRT_QUAD_SPLAT(t56), t158);
  const kerrflux_quad t167 = KFRT_QUAD_FMA(t157, KFRT_QUAD_SPLAT(t6), t159);
  const kerrflux_quad t168 = KFRT_QUAD_FMA(t160, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 592));
  KFRT_TERM4(t169,596,t3,KFRT_QUAD_LOAD(c + 600));
  KFRT_TERM4(t170,604,t3,KFRT_QUAD_LOAD(c + 608));
  const kerrflux_quad t171 = KFRT_QUAD_FMA(t163, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 612));
  const kerrflux_quad t172 = KFRT_QUAD_FMA(t164, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 616));
  const kerrflux_quad t173 = KFRT_QUAD_FMA(t165, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 620));
  const kerrflux_quad t174 = KFRT_QUAD_FMA(t167, KFRT_QUAD_SPLAT(t6), t161);
  const kerrflux_quad t175 = KFRT_QUAD_FMA(t168, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 624));
  const kerrflux_quad t176 = KFRT_QUAD_FMA(t169, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 628));
  const kerrflux_quad t177 = KFRT_QUAD_FMA(t170, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 632));
  const kerrflux_quad t178 = KFRT_QUAD_FMA(t171, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 636));
  const kerrflux_quad t179 = KFRT_QUAD_FMA(t172, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 640));
  const kerrflux_quad t180 = KFRT_QUAD_FMA(t173, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 644));
  KFRT_TERM4(t181,648,t3,KFRT_QUAD_LOAD(c + 652));
  KFRT_TERM4(t182,656,t3,KFRT_QUAD_LOAD(c + 660));
  const kerrflux_quad t183 = KFRT_QUAD_FMA(t162, KFRT_QUAD_SPLAT(t56), t175);
  const kerrflux_quad t184 = KFRT_QUAD_FMA(t176, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 664));
  KFRT_TERM4(t185,668,t3,KFRT_QUAD_LOAD(c + 672));
  const kerrflux_quad t186 = KFRT_QUAD_FMA(t166, KFRT_QUAD_SPLAT(t56), t178);
  const kerrflux_quad t187 = KFRT_QUAD_FMA(t154, KFRT_QUAD_SPLAT(t56), t179);
  const kerrflux_quad t188 = KFRT_QUAD_FMA(t180, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 676));
  const kerrflux_quad t189 = KFRT_QUAD_FMA(t181, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 680));
  KFRT_TERM4(t190,684,t3,KFRT_QUAD_LOAD(c + 688));
  KFRT_TERM4(t191,692,t3,KFRT_QUAD_LOAD(c + 696));
  const kerrflux_quad t192 = KFRT_QUAD_FMA(t177, KFRT_QUAD_SPLAT(t56), t184);
  const kerrflux_quad t193 = KFRT_QUAD_FMA(t185, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 700));
  KFRT_TERM4(t194,704,t3,KFRT_QUAD_LOAD(c + 708));
  const kerrflux_quad t195 = KFRT_QUAD_FMA(t174, KFRT_QUAD_SPLAT(t6), t187);
  const kerrflux_quad t196 = KFRT_QUAD_FMA(t183, KFRT_QUAD_SPLAT(t56), t188);
  const kerrflux_quad t197 = KFRT_QUAD_FMA(t182, KFRT_QUAD_SPLAT(t56), t189);
  const kerrflux_quad t198 = KFRT_QUAD_FMA(t190, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 712));
  KFRT_TERM4(t199,716,t3,KFRT_QUAD_LOAD(c + 720));
  KFRT_TERM4(t200,724,t3,KFRT_QUAD_LOAD(c + 728));
  const kerrflux_quad t201 = KFRT_QUAD_FMA(t193, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 732));
  const kerrflux_quad t202 = KFRT_QUAD_FMA(t194, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 736));
  const kerrflux_quad t203 = KFRT_QUAD_FMA(t195, KFRT_QUAD_SPLAT(t6), t186);
  KFRT_TERM4(t204,740,t3,KFRT_QUAD_LOAD(c + 744));
  const kerrflux_quad t205 = KFRT_QUAD_FMA(t198, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 748));
  const kerrflux_quad t206 = KFRT_QUAD_FMA(t199, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 752));
  const kerrflux_quad t207 = KFRT_QUAD_FMA(t200, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 756));
  const kerrflux_quad t208 = KFRT_QUAD_FMA(t201, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 760));
  const kerrflux_quad t209 = KFRT_QUAD_FMA(t202, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 764));
  const kerrflux_quad t210 = KFRT_QUAD_FMA(t203, KFRT_QUAD_SPLAT(t6), t196);
  KFRT_TERM4(t211,768,t3,KFRT_QUAD_LOAD(c + 772));
  const kerrflux_quad t212 = KFRT_QUAD_FMA(t191, KFRT_QUAD_SPLAT(t56), t205);
  KFRT_TERM4(t213,776,t3,KFRT_QUAD_LOAD(c + 780));
  const kerrflux_quad t214 = KFRT_QUAD_FMA(t204, KFRT_QUAD_SPLAT(t56), t207);
  const kerrflux_quad t215 = KFRT_QUAD_FMA(t197, KFRT_QUAD_SPLAT(t56), t208);
  const kerrflux_quad t216 = KFRT_QUAD_FMA(t206, KFRT_QUAD_SPLAT(t56), t209);
  const kerrflux_quad t217 = KFRT_QUAD_FMA(t210, KFRT_QUAD_SPLAT(t6), t192);
  const kerrflux_quad t218 = KFRT_QUAD_FMA(t211, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 784));
  KFRT_TERM4(t219,788,t3,KFRT_QUAD_LOAD(c + 792));
  KFRT_TERM4(t220,796,t3,KFRT_QUAD_LOAD(c + 800));
  KFRT_TERM4(t221,804,t3,KFRT_QUAD_LOAD(c + 808));
  KFRT_TERM4(t222,812,t3,KFRT_QUAD_LOAD(c + 816));
  const kerrflux_quad t223 = KFRT_QUAD_FMA(t217, KFRT_QUAD_SPLAT(t6), t215);
  const kerrflux_quad t224 = KFRT_QUAD_FMA(t218, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 820));
  const kerrflux_quad t225 = KFRT_QUAD_FMA(t219, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 824));
  const kerrflux_quad t226 = KFRT_QUAD_FMA(t220, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 828));
  KFRT_TERM4(t227,832,t3,KFRT_QUAD_LOAD(c + 836));
  const kerrflux_quad t228 = KFRT_QUAD_FMA(t223, KFRT_QUAD_SPLAT(t6), t212);
  const kerrflux_quad t229 = KFRT_QUAD_FMA(t213, KFRT_QUAD_SPLAT(t56), t224);
  KFRT_TERM4(t230,840,t3,KFRT_QUAD_LOAD(c + 844));
  const kerrflux_quad t231 = KFRT_QUAD_FMA(t221, KFRT_QUAD_SPLAT(t56), t226);
  const kerrflux_quad t232 = KFRT_QUAD_FMA(t227, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 848));
  KFRT_TERM4(t233,852,t3,KFRT_QUAD_LOAD(c + 856));
  KFRT_TERM4(t234,860,t3,KFRT_QUAD_LOAD(c + 864));
  const kerrflux_quad t235 = KFRT_QUAD_FMA(t228, KFRT_QUAD_SPLAT(t6), t216);
  const double t236 = t14 * t22;
  const kerrflux_quad t237 = KFRT_QUAD_FMA(t235, KFRT_QUAD_SPLAT(t6), t214);
  const double t238 = t236 * t236;
  KFRT_TERM4(t239,868,t3,KFRT_QUAD_LOAD(c + 872));
  const kerrflux_quad t240 = KFRT_QUAD_FMA(t237, KFRT_QUAD_SPLAT(t6), t229);
  KFRT_TERM4(t241,876,t3,KFRT_QUAD_LOAD(c + 880));
  const kerrflux_quad t242 = KFRT_QUAD_FMA(t239, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 884));
  const kerrflux_quad t243 = KFRT_QUAD_FMA(t240, KFRT_QUAD_SPLAT(t6), t225);
  const kerrflux_quad t244 = KFRT_QUAD_FMA(t241, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 888));
  const kerrflux_quad t245 = KFRT_QUAD_FMA(t242, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 892));
  KFRT_TERM4(t246,896,t3,KFRT_QUAD_LOAD(c + 900));
  const kerrflux_quad t247 = KFRT_QUAD_FMA(t243, KFRT_QUAD_SPLAT(t6), t231);
  KFRT_TERM4(t248,904,t3,KFRT_QUAD_LOAD(c + 908));
  const kerrflux_quad t249 = KFRT_QUAD_FMA(t244, KFRT_QUAD_SPLAT(t56), t245);
  const kerrflux_quad t250 = KFRT_QUAD_FMA(t246, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 912));
  KFRT_TERM4(t251,916,t3,KFRT_QUAD_LOAD(c + 920));
  const kerrflux_quad t252 = KFRT_QUAD_FMA(t247, KFRT_QUAD_SPLAT(t6), t222);
  const kerrflux_quad t253 = KFRT_QUAD_FMA(t248, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 924));
  KFRT_TERM4(t254,928,t3,KFRT_QUAD_LOAD(c + 932));
  const kerrflux_quad t255 = KFRT_QUAD_FMA(t250, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 936));
  const kerrflux_quad t256 = KFRT_QUAD_FMA(t251, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 940));
  const kerrflux_quad t257 = KFRT_QUAD_FMA(t252, KFRT_QUAD_SPLAT(t6), t232);
  const kerrflux_quad t258 = KFRT_QUAD_FMA(t253, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 944));
  const kerrflux_quad t259 = KFRT_QUAD_FMA(t254, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 948));
  const kerrflux_quad t260 = KFRT_QUAD_FMA(t255, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 952));
  const kerrflux_quad t261 = KFRT_QUAD_FMA(t256, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 956));
  KFRT_TERM4(t262,960,t3,KFRT_QUAD_LOAD(c + 964));
  const kerrflux_quad t263 = KFRT_QUAD_FMA(t257, KFRT_QUAD_SPLAT(t6), t230);
  const kerrflux_quad t264 = KFRT_QUAD_FMA(t258, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 968));
  KFRT_TERM4(t265,972,t3,KFRT_QUAD_LOAD(c + 976));
  const kerrflux_quad t266 = KFRT_QUAD_FMA(t260, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 980));
  const kerrflux_quad t267 = KFRT_QUAD_FMA(t261, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 984));
  const kerrflux_quad t268 = KFRT_QUAD_FMA(t262, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 988));
  const kerrflux_quad t269 = KFRT_QUAD_FMA(t263, KFRT_QUAD_SPLAT(t6), t233);
  const kerrflux_quad t270 = KFRT_QUAD_FMA(t264, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 992));
  const kerrflux_quad t271 = KFRT_QUAD_FMA(t265, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 996));
  const kerrflux_quad t272 = KFRT_QUAD_FMA(t249, KFRT_QUAD_SPLAT(t56), t266);
  const kerrflux_quad t273 = KFRT_QUAD_FMA(t259, KFRT_QUAD_SPLAT(t56), t267);
  const kerrflux_quad t274 = KFRT_QUAD_FMA(t268, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1000));
  KFRT_TERM4(t275,1004,t3,KFRT_QUAD_LOAD(c + 1008));
  KFRT_TERM4(t276,1012,t3,KFRT_QUAD_LOAD(c + 1016));
  const kerrflux_quad t277 = KFRT_QUAD_FMA(t269, KFRT_QUAD_SPLAT(t14), t234);
  const kerrflux_quad t278 = KFRT_QUAD_FMA(t270, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1020));
  KFRT_TERM4(t279,1024,t3,KFRT_QUAD_LOAD(c + 1028));
  KFRT_TERM4(t280,1032,t3,KFRT_QUAD_LOAD(c + 1036));
  const kerrflux_quad t281 = KFRT_QUAD_FMA(t271, KFRT_QUAD_SPLAT(t56), t274);
  const kerrflux_quad t282 = KFRT_QUAD_FMA(t275, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1040));
  const kerrflux_quad t283 = KFRT_QUAD_FMA(t276, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1044));
  const double t284 = KFRT_QUAD_LANE(t277, 3);
  const double t285 = KFRT_QUAD_LANE(t277, 1);
  const kerrflux_quad t286 = KFRT_QUAD_FMA(t272, KFRT_QUAD_SPLAT(t56), t278);
  const kerrflux_quad t287 = KFRT_QUAD_FMA(t279, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1048));
  const kerrflux_quad t288 = KFRT_QUAD_FMA(t280, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1052));
  KFRT_TERM4(t289,1056,t3,KFRT_QUAD_LOAD(c + 1060));
  const kerrflux_quad t290 = KFRT_QUAD_FMA(t282, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1064));
  const kerrflux_quad t291 = KFRT_QUAD_FMA(t283, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1068));
  const double t292 = t284 * t22;
  const kerrflux_quad t293 = KFRT_QUAD_FMA(t273, KFRT_QUAD_SPLAT(t6), t286);
  const kerrflux_quad t294 = KFRT_QUAD_FMA(t287, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1072));
  const kerrflux_quad t295 = KFRT_QUAD_FMA(t288, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1076));
  const kerrflux_quad t296 = KFRT_QUAD_FMA(t289, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1080));
  const kerrflux_quad t297 = KFRT_QUAD_FMA(t290, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1084));
  KFRT_TERM4(t298,1088,t3,KFRT_QUAD_LOAD(c + 1092));
  const double t299 = KFRT_FMA(t292, t1, t285);
  KFRT_TERM4(t300,1096,t3,KFRT_QUAD_LOAD(c + 1100));
  const kerrflux_quad t301 = KFRT_QUAD_FMA(t293, KFRT_QUAD_SPLAT(t6), t281);
  const kerrflux_quad t302 = KFRT_QUAD_FMA(t294, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1104));
  KFRT_TERM4(t303,1108,t3,KFRT_QUAD_LOAD(c + 1112));
  const kerrflux_quad t304 = KFRT_QUAD_FMA(t296, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1116));
  const kerrflux_quad t305 = KFRT_QUAD_FMA(t291, KFRT_QUAD_SPLAT(t56), t297);
  const kerrflux_quad t306 = KFRT_QUAD_FMA(t298, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1120));
  const double t307 = t299 * t238; /* Edot_inf: the series of Edot_inf */
  const kerrflux_quad t308 = KFRT_QUAD_FMA(t300, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1124));
  KFRT_TERM4(t309,1128,t3,KFRT_QUAD_LOAD(c + 1132));
  const kerrflux_quad t310 = KFRT_QUAD_FMA(t302, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1136));
  const kerrflux_quad t311 = KFRT_QUAD_FMA(t303, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1140));
  const kerrflux_quad t312 = KFRT_QUAD_FMA(t304, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1144));
  KFRT_TERM4(t313,1148,t3,KFRT_QUAD_LOAD(c + 1152));
  KFRT_TERM4(t314,1156,t3,KFRT_QUAD_LOAD(c + 1160));
  const kerrflux_quad t315 = KFRT_QUAD_FMA(t308, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1164));
  const kerrflux_quad t316 = KFRT_QUAD_FMA(t309, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1168));
  const kerrflux_quad t317 = KFRT_QUAD_FMA(t310, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1172));
  const kerrflux_quad t318 = KFRT_QUAD_FMA(t306, KFRT_QUAD_SPLAT(t56), t312);
  const kerrflux_quad t319 = KFRT_QUAD_FMA(t313, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1176));
  const kerrflux_quad t320 = KFRT_QUAD_FMA(t314, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1180));
  KFRT_TERM4(t321,1184,t3,KFRT_QUAD_LOAD(c + 1188));
  const kerrflux_quad t322 = KFRT_QUAD_FMA(t315, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1192));
  const kerrflux_quad t323 = KFRT_QUAD_FMA(t316, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1196));
  const kerrflux_quad t324 = KFRT_QUAD_FMA(t305, KFRT_QUAD_SPLAT(t56), t317);
  KFRT_TERM4(t325,1200,t3,KFRT_QUAD_LOAD(c + 1204));
  const kerrflux_quad t326 = KFRT_QUAD_FMA(t320, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1208));
  const kerrflux_quad t327 = KFRT_QUAD_FMA(t321, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1212));
  const kerrflux_quad t328 = KFRT_QUAD_FMA(t322, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1216));
  const kerrflux_quad t329 = KFRT_QUAD_FMA(t319, KFRT_QUAD_SPLAT(t56), t323);
  const kerrflux_quad t330 = KFRT_QUAD_FMA(t301, KFRT_QUAD_SPLAT(t6), t324);
  const kerrflux_quad t331 = KFRT_QUAD_FMA(t325, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1220));
  KFRT_TERM4(t332,1224,t3,KFRT_QUAD_LOAD(c + 1228));
  KFRT_TERM4(t333,1232,t3,KFRT_QUAD_LOAD(c + 1236));
  const kerrflux_quad t334 = KFRT_QUAD_FMA(t326, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1240));
  const kerrflux_quad t335 = KFRT_QUAD_FMA(t318, KFRT_QUAD_SPLAT(t56), t328);
  KFRT_TERM4(t336,1244,t3,KFRT_QUAD_LOAD(c + 1248));
  const kerrflux_quad t337 = KFRT_QUAD_FMA(t330, KFRT_QUAD_SPLAT(t6), t295);
  const kerrflux_quad t338 = KFRT_QUAD_FMA(t331, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1252));
  const kerrflux_quad t339 = KFRT_QUAD_FMA(t332, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1256));
  const kerrflux_quad t340 = KFRT_QUAD_FMA(t333, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1260));
  const kerrflux_quad t341 = KFRT_QUAD_FMA(t334, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1264));
  KFRT_TERM4(t342,1268,t3,KFRT_QUAD_LOAD(c + 1272));
  const kerrflux_quad t343 = KFRT_QUAD_FMA(t336, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1276));
  const kerrflux_quad t344 = KFRT_QUAD_FMA(t337, KFRT_QUAD_SPLAT(t6), t335);
  const kerrflux_quad t345 = KFRT_QUAD_FMA(t338, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1280));
  const kerrflux_quad t346 = KFRT_QUAD_FMA(t339, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1284));
  const kerrflux_quad t347 = KFRT_QUAD_FMA(t340, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1288));
  const kerrflux_quad t348 = KFRT_QUAD_FMA(t329, KFRT_QUAD_SPLAT(t56), t341);
  const kerrflux_quad t349 = KFRT_QUAD_FMA(t342, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1292));
  KFRT_TERM4(t350,1296,t3,KFRT_QUAD_LOAD(c + 1300));
  KFRT_TERM4(t351,1304,t3,KFRT_QUAD_LOAD(c + 1308));
  const kerrflux_quad t352 = KFRT_QUAD_FMA(t344, KFRT_QUAD_SPLAT(t6), t311);
  KFRT_TERM4(t353,1312,t3,KFRT_QUAD_LOAD(c + 1316));
  const kerrflux_quad t354 = KFRT_QUAD_FMA(t346, KFRT_QUAD_SPLAT(t56), t345);
  const kerrflux_quad t355 = KFRT_QUAD_FMA(t347, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1320));
  KFRT_TERM4(t356,1324,t3,KFRT_QUAD_LOAD(c + 1328));
  const kerrflux_quad t357 = KFRT_QUAD_FMA(t349, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1332));
  const kerrflux_quad t358 = KFRT_QUAD_FMA(t350, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1336));
  const kerrflux_quad t359 = KFRT_QUAD_FMA(t351, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1340));
  const kerrflux_quad t360 = KFRT_QUAD_FMA(t352, KFRT_QUAD_SPLAT(t6), t348);
  const kerrflux_quad t361 = KFRT_QUAD_FMA(t353, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1344));
  const double t362 = t14 * t14;
  const kerrflux_quad t363 = KFRT_QUAD_FMA(t343, KFRT_QUAD_SPLAT(t56), t355);
  const kerrflux_quad t364 = KFRT_QUAD_FMA(t356, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1348));
  const double t365 = KFRT_QUAD_LANE(t277, 2);
  const kerrflux_quad t366 = KFRT_QUAD_FMA(t358, KFRT_QUAD_SPLAT(t56), t357);
  const kerrflux_quad t367 = KFRT_QUAD_FMA(t359, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 1352));
  const kerrflux_quad t368 = KFRT_QUAD_FMA(t360, KFRT_QUAD_SPLAT(t6), t327);
  const double t369 = KFRT_QUAD_LANE(t277, 0);
  const double t370 = t362 * t362;
  const double t371 = t22 * t362;
  const double t372 = t365 * t22;
  const kerrflux_quad t373 = KFRT_QUAD_FMA(t368, KFRT_QUAD_SPLAT(t6), t354);
  const double t374 = t22 * t22;
  const double t375 = t371 * t370;
  const double t376 = KFRT_FMA(t369, t1, t372);
  const kerrflux_quad t377 = KFRT_QUAD_FMA(t373, KFRT_QUAD_SPLAT(t14), t363);
  const double t378 = t374 * t374;
  const double t379 = t376 * t371; /* Lzdot_inf: the series of Lzdot_inf */
  const kerrflux_quad t380 = KFRT_QUAD_FMA(t377, KFRT_QUAD_SPLAT(t14), t366);
  const kerrflux_quad t381 = KFRT_QUAD_FMA(t380, KFRT_QUAD_SPLAT(t14), t367);
  const kerrflux_quad t382 = KFRT_QUAD_FMA(t381, KFRT_QUAD_SPLAT(t14), t361);
  const kerrflux_quad t383 = KFRT_QUAD_FMA(t382, KFRT_QUAD_SPLAT(t14), t364);
  const double t384 = KFRT_QUAD_LANE(t383, 2);
  const double t385 = KFRT_QUAD_LANE(t383, 1);
  const double t386 = KFRT_QUAD_LANE(t383, 3);
  const double t387 = KFRT_QUAD_LANE(t383, 0);
  const double t388 = t384 * t22;
  const double t389 = t386 * t22;
  const double t390 = KFRT_FMA(t385, t1, t388);
  const double t391 = KFRT_FMA(t389, t1, t387);
  const double t392 = t390 * t375; /* Edot_hor: the series of Edot_hor */
  const double t393 = t391 * t378; /* Lzdot_hor: the series of Lzdot_hor */
  out[0] = t307;
  out[1] = t392;
  out[2] = t379;
  out[3] = t393;
}

#if KFRT_VECTOR_BATCH
static void kerrflux_segment_0(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,in[0] + at);
  KFRT_LOAD3(t2,in[1] + at);
  KFRT_STORE3(carry + 0,t2);
  KFRT_SPLAT3(c1,c[1356]);
  const kerrflux_wide t3a = c1a / t1a;
  const kerrflux_wide t3b = c1b / t1b;
  const kerrflux_wide t3c = c1c / t1c;
  const kerrflux_wide t4a = KFRT_WIDE_SQRT(t3a);
  const kerrflux_wide t4b = KFRT_WIDE_SQRT(t3b);
  const kerrflux_wide t4c = KFRT_WIDE_SQRT(t3c);
  KFRT_STORE3(carry + 480,t4);
  KFRT_MUL3(t5,t4,t4);
  KFRT_STORE3(carry + 960,t5);
  KFRT_MUL3(t6,t4,t5);
  KFRT_STORE3(carry + 1440,t6);
  KFRT_MUL3(t7,t2,t2);
  KFRT_STORE3(carry + 1920,t7);
  const kerrflux_wide t8a = kerrflux_wide_mantissa(t1a);
  const kerrflux_wide t8b = kerrflux_wide_mantissa(t1b);
  const kerrflux_wide t8c = kerrflux_wide_mantissa(t1c);
  KFRT_SPLAT3(c2,c[1357]);
  KFRT_ADD3(t9,t8,c2);
  KFRT_SPLAT3(c3,c[1356]);
  KFRT_ADD3(t10,t8,c3);
  const kerrflux_wide t11a = t9a / t10a;
  const kerrflux_wide t11b = t9b / t10b;
  const kerrflux_wide t11c = t9c / t10c;
  KFRT_MUL3(t12,t11,t11);
  KFRT_MUL3(t13,t12,t12);
  KFRT_SPLAT3(c4,c[1359]);
  KFRT_SPLAT3(c5,c[1360]);
  KFRT_FMA3(t14,c4,t12,c5);
  KFRT_SPLAT3(c6,c[1361]);
  KFRT_SPLAT3(c7,c[1362]);
  KFRT_FMA3(t15,c6,t12,c7);
  KFRT_FMA3(t16,t14,t13,t15);
  KFRT_SPLAT3(c8,c[1363]);
  KFRT_SPLAT3(c9,c[1364]);
  KFRT_FMA3(t17,c8,t12,c9);
  KFRT_SPLAT3(c10,c[1365]);
  KFRT_SPLAT3(c11,c[1366]);
  KFRT_FMA3(t18,c10,t12,c11);
  KFRT_FMA3(t19,t17,t13,t18);
  KFRT_MUL3(t20,t13,t13);
  KFRT_FMA3(t21,t16,t20,t19);
  KFRT_MUL3(t22,t20,t20);
  KFRT_SPLAT3(c12,c[1367]);
  KFRT_SPLAT3(c13,c[1368]);
  KFRT_FMA3(t23,c12,t12,c13);
  KFRT_TERM3(t24,1369,t13,t23);
  KFRT_FMA3(t25,t24,t22,t21);
  const kerrflux_wide t26a = kerrflux_wide_exponent(t1a);
  const kerrflux_wide t26b = kerrflux_wide_exponent(t1b);
  const kerrflux_wide t26c = kerrflux_wide_exponent(t1c);
  KFRT_SPLAT3(c14,c[1358]);
  KFRT_MUL3(t27,t26,c14);
  KFRT_FMA3(t28,t25,t11,t27);
  const kerrflux_wide t29a = t28a;
  const kerrflux_wide t29b = t28b;
  const kerrflux_wide t29c = t28c;
  KFRT_STORE3(carry + 2400,t29);
}

static void kerrflux_segment_1(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_SPLAT3(c1,c[1]);
  KFRT_LOAD3(t1,carry + 1920);
  KFRT_SPLAT3(c2,c[5]);
  KFRT_FMA3(t2,c1,t1,c2);
  KFRT_STEP3(t3,33,t2,t1);
  KFRT_STEP3(t4,69,t3,t1);
  KFRT_SPLAT3(c3,c[9]);
  KFRT_SPLAT3(c4,c[13]);
  KFRT_FMA3(t5,c3,t1,c4);
  KFRT_LOAD3(t6,carry + 2400);
  KFRT_TERM3(t7,156,t6,t5);
  KFRT_FMA3(t8,t7,t6,t4);
  KFRT_SPLAT3(c5,c[17]);
  KFRT_SPLAT3(c6,c[21]);
  KFRT_FMA3(t9,c5,t1,c6);
  KFRT_STEP3(t10,61,t9,t1);
  KFRT_STEP3(t11,85,t10,t1);
  KFRT_STEP3(t12,109,t11,t1);
  KFRT_FMA3(t13,t8,t6,t12);
  KFRT_SPLAT3(c7,c[25]);
  KFRT_SPLAT3(c8,c[29]);
  KFRT_FMA3(t14,c7,t1,c8);
  KFRT_STEP3(t15,65,t14,t1);
  KFRT_STEP3(t16,89,t15,t1);
  KFRT_STEP3(t17,113,t16,t1);
  KFRT_STEP3(t18,129,t17,t1);
  KFRT_STEP3(t19,137,t18,t1);
  KFRT_FMA3(t20,t13,t6,t19);
  KFRT_SPLAT3(c9,c[37]);
  KFRT_SPLAT3(c10,c[41]);
  KFRT_FMA3(t21,c9,t1,c10);
  KFRT_STEP3(t22,73,t21,t1);
  KFRT_TERM3(t23,160,t6,t22);
  KFRT_SPLAT3(c11,c[45]);
  KFRT_SPLAT3(c12,c[49]);
  KFRT_FMA3(t24,c11,t1,c12);
  KFRT_STEP3(t25,77,t24,t1);
  KFRT_STEP3(t26,117,t25,t1);
  KFRT_FMA3(t27,t23,t6,t26);
  KFRT_SPLAT3(c13,c[53]);
  KFRT_SPLAT3(c14,c[57]);
  KFRT_FMA3(t28,c13,t1,c14);
  KFRT_STEP3(t29,81,t28,t1);
  KFRT_STEP3(t30,121,t29,t1);
  KFRT_STEP3(t31,133,t30,t1);
  KFRT_STEP3(t32,141,t31,t1);
  KFRT_FMA3(t33,t27,t6,t32);
  KFRT_LOAD3(t34,carry + 480);
  KFRT_FMA3(t35,t20,t34,t33);
  KFRT_SPLAT3(c15,c[93]);
  KFRT_SPLAT3(c16,c[97]);
  KFRT_FMA3(t36,c15,t1,c16);
  KFRT_STEP3(t37,125,t36,t1);
  KFRT_SPLAT3(c17,c[101]);
  KFRT_SPLAT3(c18,c[105]);
  KFRT_FMA3(t38,c17,t1,c18);
  KFRT_FMA3(t39,t38,t6,t37);
  KFRT_SPLAT3(c19,c[145]);
  KFRT_SPLAT3(c20,c[149]);
  KFRT_FMA3(t40,c19,t1,c20);
  KFRT_STEP3(t41,153,t40,t1);
  KFRT_STEP3(t42,165,t41,t1);
  KFRT_STEP3(t43,193,t42,t1);
  KFRT_FMA3(t44,t39,t6,t43);
  KFRT_SPLAT3(c21,c[169]);
  KFRT_SPLAT3(c22,c[173]);
  KFRT_FMA3(t45,c21,t1,c22);
  KFRT_STEP3(t46,197,t45,t1);
  KFRT_STEP3(t47,221,t46,t1);
  KFRT_STEP3(t48,257,t47,t1);
  KFRT_STEP3(t49,293,t48,t1);
  KFRT_FMA3(t50,t44,t6,t49);
  KFRT_FMA3(t51,t35,t34,t50);
  KFRT_SPLAT3(c23,c[209]);
  KFRT_SPLAT3(c24,c[225]);
  KFRT_FMA3(t52,c23,t1,c24);
  KFRT_STEP3(t53,269,t52,t1);
  KFRT_STEP3(t54,301,t53,t1);
  KFRT_SPLAT3(c25,c[181]);
  KFRT_SPLAT3(c26,c[201]);
  KFRT_FMA3(t55,c25,t1,c26);
  KFRT_TERM3(t56,188,t6,t55);
  KFRT_FMA3(t57,t56,t6,t54);
  KFRT_SPLAT3(c27,c[217]);
  KFRT_SPLAT3(c28,c[245]);
  KFRT_FMA3(t58,c27,t1,c28);
  KFRT_STEP3(t59,285,t58,t1);
  KFRT_STEP3(t60,321,t59,t1);
  KFRT_STEP3(t61,341,t60,t1);
  KFRT_FMA3(t62,t57,t6,t61);
  KFRT_FMA3(t63,t51,t34,t62);
  KFRT_SPLAT3(c29,c[233]);
  KFRT_SPLAT3(c30,c[273]);
  KFRT_FMA3(t64,c29,t1,c30);
  KFRT_STEP3(t65,305,t64,t1);
  KFRT_TERM3(t66,240,t6,t65);
  KFRT_SPLAT3(c31,c[253]);
  KFRT_SPLAT3(c32,c[289]);
  KFRT_FMA3(t67,c31,t1,c32);
  KFRT_STEP3(t68,325,t67,t1);
  KFRT_STEP3(t69,345,t68,t1);
  KFRT_FMA3(t70,t66,t6,t69);
  KFRT_SPLAT3(c33,c[265]);
  KFRT_SPLAT3(c34,c[297]);
  KFRT_FMA3(t71,c33,t1,c34);
  KFRT_STEP3(t72,329,t71,t1);
  KFRT_STEP3(t73,349,t72,t1);
  KFRT_STEP3(t74,385,t73,t1);
  KFRT_STEP3(t75,425,t74,t1);
  KFRT_FMA3(t76,t70,t6,t75);
  KFRT_FMA3(t77,t63,t34,t76);
  KFRT_SPLAT3(c35,c[281]);
  KFRT_SPLAT3(c36,c[317]);
  KFRT_FMA3(t78,c35,t1,c36);
  KFRT_STEP3(t79,337,t78,t1);
  KFRT_SPLAT3(c37,c[313]);
  KFRT_SPLAT3(c38,c[333]);
  KFRT_FMA3(t80,c37,t1,c38);
  KFRT_FMA3(t81,t80,t6,t79);
  KFRT_SPLAT3(c39,c[357]);
  KFRT_SPLAT3(c40,c[389]);
  KFRT_FMA3(t82,c39,t1,c40);
  KFRT_STEP3(t83,429,t82,t1);
  KFRT_STEP3(t84,461,t83,t1);
  KFRT_STEP3(t85,493,t84,t1);
  KFRT_FMA3(t86,t81,t6,t85);
  KFRT_FMA3(t87,t77,t34,t86);
  KFRT_SPLAT3(c41,c[381]);
  KFRT_SPLAT3(c42,c[421]);
  KFRT_FMA3(t88,c41,t1,c42);
  KFRT_STEP3(t89,457,t88,t1);
  KFRT_STEP3(t90,489,t89,t1);
  KFRT_SPLAT3(c43,c[365]);
  KFRT_SPLAT3(c44,c[393]);
  KFRT_FMA3(t91,c43,t1,c44);
  KFRT_TERM3(t92,372,t6,t91);
  KFRT_FMA3(t93,t92,t6,t90);
  KFRT_SPLAT3(c45,c[401]);
  KFRT_SPLAT3(c46,c[433]);
  KFRT_FMA3(t94,c45,t1,c46);
  KFRT_STEP3(t95,473,t94,t1);
  KFRT_STEP3(t96,501,t95,t1);
  KFRT_STEP3(t97,529,t96,t1);
  KFRT_FMA3(t98,t93,t6,t97);
  KFRT_FMA3(t99,t87,t34,t98);
  KFRT_SPLAT3(c47,c[409]);
  KFRT_SPLAT3(c48,c[437]);
  KFRT_FMA3(t100,c47,t1,c48);
  KFRT_STEP3(t101,477,t100,t1);
  KFRT_TERM3(t102,416,t6,t101);
  KFRT_SPLAT3(c49,c[445]);
  KFRT_SPLAT3(c50,c[481]);
  KFRT_FMA3(t103,c49,t1,c50);
  KFRT_STEP3(t104,505,t103,t1);
  KFRT_STEP3(t105,541,t104,t1);
  KFRT_FMA3(t106,t102,t6,t105);
  KFRT_FMA3(t107,t99,t34,t106);
  KFRT_SPLAT3(c51,c[453]);
  KFRT_SPLAT3(c52,c[485]);
  KFRT_FMA3(t108,c51,t1,c52);
  KFRT_STEP3(t109,509,t108,t1);
  KFRT_SPLAT3(c53,c[469]);
  KFRT_SPLAT3(c54,c[497]);
  KFRT_FMA3(t110,c53,t1,c54);
  KFRT_FMA3(t111,t110,t6,t109);
  KFRT_SPLAT3(c55,c[517]);
  KFRT_SPLAT3(c56,c[553]);
  KFRT_FMA3(t112,c55,t1,c56);
  KFRT_STEP3(t113,581,t112,t1);
  KFRT_STEP3(t114,617,t113,t1);
  KFRT_STEP3(t115,641,t114,t1);
  KFRT_FMA3(t116,t111,t6,t115);
  KFRT_FMA3(t117,t107,t34,t116);
  KFRT_SPLAT3(c57,c[549]);
  KFRT_SPLAT3(c58,c[577]);
  KFRT_FMA3(t118,c57,t1,c58);
  KFRT_STEP3(t119,613,t118,t1);
  KFRT_STEP3(t120,637,t119,t1);
  KFRT_SPLAT3(c59,c[525]);
  KFRT_SPLAT3(c60,c[557]);
  KFRT_FMA3(t121,c59,t1,c60);
  KFRT_TERM3(t122,536,t6,t121);
  KFRT_FMA3(t123,t122,t6,t120);
  KFRT_FMA3(t124,t117,t34,t123);
  KFRT_SPLAT3(c61,c[565]);
  KFRT_SPLAT3(c62,c[593]);
  KFRT_FMA3(t125,c61,t1,c62);
  KFRT_STEP3(t126,625,t125,t1);
  KFRT_TERM3(t127,572,t6,t126);
  KFRT_SPLAT3(c63,c[589]);
  KFRT_SPLAT3(c64,c[621]);
  KFRT_FMA3(t128,c63,t1,c64);
  KFRT_STEP3(t129,645,t128,t1);
  KFRT_STEP3(t130,677,t129,t1);
  KFRT_FMA3(t131,t127,t6,t130);
  KFRT_FMA3(t132,t124,t34,t131);
  KFRT_SPLAT3(c65,c[601]);
  KFRT_SPLAT3(c66,c[629]);
  KFRT_FMA3(t133,c65,t1,c66);
  KFRT_STEP3(t134,665,t133,t1);
  KFRT_SPLAT3(c67,c[609]);
  KFRT_SPLAT3(c68,c[633]);
  KFRT_FMA3(t135,c67,t1,c68);
  KFRT_FMA3(t136,t135,t6,t134);
  KFRT_FMA3(t137,t132,t34,t136);
  KFRT_SPLAT3(c69,c[673]);
  KFRT_SPLAT3(c70,c[701]);
  KFRT_FMA3(t138,c69,t1,c70);
  KFRT_STEP3(t139,733,t138,t1);
  KFRT_STEP3(t140,761,t139,t1);
  KFRT_SPLAT3(c71,c[653]);
  KFRT_SPLAT3(c72,c[681]);
  KFRT_FMA3(t141,c71,t1,c72);
  KFRT_TERM3(t142,660,t6,t141);
  KFRT_FMA3(t143,t142,t6,t140);
  KFRT_FMA3(t144,t137,t34,t143);
  KFRT_SPLAT3(c73,c[689]);
  KFRT_SPLAT3(c74,c[713]);
  KFRT_FMA3(t145,c73,t1,c74);
  KFRT_STEP3(t146,749,t145,t1);
  KFRT_TERM3(t147,696,t6,t146);
  KFRT_FMA3(t148,t144,t34,t147);
  KFRT_SPLAT3(c75,c[709]);
  KFRT_SPLAT3(c76,c[737]);
  KFRT_FMA3(t149,c75,t1,c76);
  KFRT_STEP3(t150,765,t149,t1);
  KFRT_SPLAT3(c77,c[721]);
  KFRT_SPLAT3(c78,c[753]);
  KFRT_FMA3(t151,c77,t1,c78);
  KFRT_FMA3(t152,t151,t6,t150);
  KFRT_FMA3(t153,t148,t34,t152);
  KFRT_SPLAT3(c79,c[729]);
  KFRT_SPLAT3(c80,c[757]);
  KFRT_FMA3(t154,c79,t1,c80);
  KFRT_TERM3(t155,744,t6,t154);
  KFRT_FMA3(t156,t153,t34,t155);
  KFRT_SPLAT3(c81,c[773]);
  KFRT_SPLAT3(c82,c[785]);
  KFRT_FMA3(t157,c81,t1,c82);
  KFRT_STEP3(t158,821,t157,t1);
  KFRT_TERM3(t159,780,t6,t158);
  KFRT_FMA3(t160,t156,t34,t159);
  KFRT_SPLAT3(c83,c[793]);
  KFRT_SPLAT3(c84,c[825]);
  KFRT_FMA3(t161,c83,t1,c84);
  KFRT_FMA3(t162,t160,t34,t161);
  KFRT_SPLAT3(c85,c[801]);
  KFRT_SPLAT3(c86,c[829]);
  KFRT_FMA3(t163,c85,t1,c86);
  KFRT_TERM3(t164,808,t6,t163);
  KFRT_FMA3(t165,t162,t34,t164);
  KFRT_STEP3(t166,816,t165,t34);
  KFRT_SPLAT3(c87,c[837]);
  KFRT_SPLAT3(c88,c[849]);
  KFRT_FMA3(t167,c87,t1,c88);
  KFRT_FMA3(t168,t166,t34,t167);
  KFRT_STEP3(t169,844,t168,t34);
  KFRT_STEP3(t170,856,t169,t34);
  KFRT_LOAD3(t171,carry + 960);
  KFRT_STEP3(t172,864,t170,t171);
  KFRT_SPLAT3(c89,c[235]);
  KFRT_SPLAT3(c90,c[275]);
  KFRT_FMA3(t173,c89,t1,c90);
  KFRT_STEP3(t174,307,t173,t1);
  KFRT_TERM3(t175,243,t6,t174);
  KFRT_SPLAT3(c91,c[255]);
  KFRT_SPLAT3(c92,c[291]);
  KFRT_FMA3(t176,c91,t1,c92);
  KFRT_STEP3(t177,327,t176,t1);
  KFRT_STEP3(t178,347,t177,t1);
  KFRT_FMA3(t179,t175,t6,t178);
  KFRT_SPLAT3(c93,c[267]);
  KFRT_SPLAT3(c94,c[299]);
  KFRT_FMA3(t180,c93,t1,c94);
  KFRT_STEP3(t181,331,t180,t1);
  KFRT_STEP3(t182,351,t181,t1);
  KFRT_STEP3(t183,387,t182,t1);
  KFRT_STEP3(t184,427,t183,t1);
  KFRT_FMA3(t185,t179,t6,t184);
  KFRT_SPLAT3(c95,c[211]);
  KFRT_SPLAT3(c96,c[227]);
  KFRT_FMA3(t186,c95,t1,c96);
  KFRT_STEP3(t187,271,t186,t1);
  KFRT_STEP3(t188,303,t187,t1);
  KFRT_SPLAT3(c97,c[183]);
  KFRT_SPLAT3(c98,c[203]);
  KFRT_FMA3(t189,c97,t1,c98);
  KFRT_TERM3(t190,191,t6,t189);
  KFRT_FMA3(t191,t190,t6,t188);
  KFRT_SPLAT3(c99,c[219]);
  KFRT_SPLAT3(c100,c[247]);
  KFRT_FMA3(t192,c99,t1,c100);
  KFRT_STEP3(t193,287,t192,t1);
  KFRT_STEP3(t194,323,t193,t1);
  KFRT_STEP3(t195,343,t194,t1);
  KFRT_FMA3(t196,t191,t6,t195);
  KFRT_FMA3(t197,t196,t34,t185);
  KFRT_SPLAT3(c101,c[283]);
  KFRT_SPLAT3(c102,c[319]);
  KFRT_FMA3(t198,c101,t1,c102);
  KFRT_STEP3(t199,339,t198,t1);
  KFRT_SPLAT3(c103,c[315]);
  KFRT_SPLAT3(c104,c[335]);
  KFRT_FMA3(t200,c103,t1,c104);
  KFRT_FMA3(t201,t200,t6,t199);
  KFRT_SPLAT3(c105,c[359]);
  KFRT_SPLAT3(c106,c[391]);
  KFRT_FMA3(t202,c105,t1,c106);
  KFRT_STEP3(t203,431,t202,t1);
  KFRT_STEP3(t204,463,t203,t1);
  KFRT_STEP3(t205,495,t204,t1);
  KFRT_FMA3(t206,t201,t6,t205);
  KFRT_FMA3(t207,t197,t34,t206);
  KFRT_SPLAT3(c107,c[383]);
  KFRT_SPLAT3(c108,c[423]);
  KFRT_FMA3(t208,c107,t1,c108);
  KFRT_STEP3(t209,459,t208,t1);
  KFRT_STEP3(t210,491,t209,t1);
  KFRT_SPLAT3(c109,c[367]);
  KFRT_SPLAT3(c110,c[395]);
  KFRT_FMA3(t211,c109,t1,c110);
  KFRT_TERM3(t212,375,t6,t211);
  KFRT_FMA3(t213,t212,t6,t210);
  KFRT_SPLAT3(c111,c[403]);
  KFRT_SPLAT3(c112,c[435]);
  KFRT_FMA3(t214,c111,t1,c112);
  KFRT_STEP3(t215,475,t214,t1);
  KFRT_STEP3(t216,503,t215,t1);
  KFRT_STEP3(t217,531,t216,t1);
  KFRT_FMA3(t218,t213,t6,t217);
  KFRT_FMA3(t219,t207,t34,t218);
  KFRT_SPLAT3(c113,c[411]);
  KFRT_SPLAT3(c114,c[439]);
  KFRT_FMA3(t220,c113,t1,c114);
  KFRT_STEP3(t221,479,t220,t1);
  KFRT_TERM3(t222,419,t6,t221);
  KFRT_SPLAT3(c115,c[447]);
  KFRT_SPLAT3(c116,c[483]);
  KFRT_FMA3(t223,c115,t1,c116);
  KFRT_STEP3(t224,507,t223,t1);
  KFRT_STEP3(t225,543,t224,t1);
  KFRT_FMA3(t226,t222,t6,t225);
  KFRT_FMA3(t227,t219,t34,t226);
  KFRT_SPLAT3(c117,c[455]);
  KFRT_SPLAT3(c118,c[487]);
  KFRT_FMA3(t228,c117,t1,c118);
  KFRT_STEP3(t229,511,t228,t1);
  KFRT_SPLAT3(c119,c[471]);
  KFRT_SPLAT3(c120,c[499]);
  KFRT_FMA3(t230,c119,t1,c120);
  KFRT_FMA3(t231,t230,t6,t229);
  KFRT_SPLAT3(c121,c[519]);
  KFRT_SPLAT3(c122,c[555]);
  KFRT_FMA3(t232,c121,t1,c122);
  KFRT_STEP3(t233,583,t232,t1);
  KFRT_STEP3(t234,619,t233,t1);
  KFRT_STEP3(t235,643,t234,t1);
  KFRT_FMA3(t236,t231,t6,t235);
  KFRT_FMA3(t237,t227,t34,t236);
  KFRT_SPLAT3(c123,c[551]);
  KFRT_SPLAT3(c124,c[579]);
  KFRT_FMA3(t238,c123,t1,c124);
  KFRT_STEP3(t239,615,t238,t1);
  KFRT_STEP3(t240,639,t239,t1);
  KFRT_SPLAT3(c125,c[527]);
  KFRT_SPLAT3(c126,c[559]);
  KFRT_FMA3(t241,c125,t1,c126);
  KFRT_TERM3(t242,539,t6,t241);
  KFRT_FMA3(t243,t242,t6,t240);
  KFRT_FMA3(t244,t237,t34,t243);
  KFRT_SPLAT3(c127,c[567]);
  KFRT_SPLAT3(c128,c[595]);
  KFRT_FMA3(t245,c127,t1,c128);
  KFRT_STEP3(t246,627,t245,t1);
  KFRT_TERM3(t247,575,t6,t246);
  KFRT_SPLAT3(c129,c[591]);
  KFRT_SPLAT3(c130,c[623]);
  KFRT_FMA3(t248,c129,t1,c130);
  KFRT_STEP3(t249,647,t248,t1);
  KFRT_STEP3(t250,679,t249,t1);
  KFRT_FMA3(t251,t247,t6,t250);
  KFRT_FMA3(t252,t244,t34,t251);
  KFRT_SPLAT3(c131,c[603]);
  KFRT_SPLAT3(c132,c[631]);
  KFRT_FMA3(t253,c131,t1,c132);
  KFRT_STEP3(t254,667,t253,t1);
  KFRT_SPLAT3(c133,c[611]);
  KFRT_SPLAT3(c134,c[635]);
  KFRT_FMA3(t255,c133,t1,c134);
  KFRT_FMA3(t256,t255,t6,t254);
  KFRT_FMA3(t257,t252,t34,t256);
  KFRT_SPLAT3(c135,c[675]);
  KFRT_SPLAT3(c136,c[703]);
  KFRT_FMA3(t258,c135,t1,c136);
  KFRT_STEP3(t259,735,t258,t1);
  KFRT_STEP3(t260,763,t259,t1);
  KFRT_SPLAT3(c137,c[655]);
  KFRT_SPLAT3(c138,c[683]);
  KFRT_FMA3(t261,c137,t1,c138);
  KFRT_TERM3(t262,663,t6,t261);
  KFRT_FMA3(t263,t262,t6,t260);
  KFRT_FMA3(t264,t257,t34,t263);
  KFRT_SPLAT3(c139,c[691]);
  KFRT_SPLAT3(c140,c[715]);
  KFRT_FMA3(t265,c139,t1,c140);
  KFRT_STEP3(t266,751,t265,t1);
  KFRT_TERM3(t267,699,t6,t266);
  KFRT_FMA3(t268,t264,t34,t267);
  KFRT_SPLAT3(c141,c[711]);
  KFRT_SPLAT3(c142,c[739]);
  KFRT_FMA3(t269,c141,t1,c142);
  KFRT_STEP3(t270,767,t269,t1);
  KFRT_SPLAT3(c143,c[723]);
  KFRT_SPLAT3(c144,c[755]);
  KFRT_FMA3(t271,c143,t1,c144);
  KFRT_FMA3(t272,t271,t6,t270);
  KFRT_FMA3(t273,t268,t34,t272);
  KFRT_SPLAT3(c145,c[731]);
  KFRT_SPLAT3(c146,c[759]);
  KFRT_FMA3(t274,c145,t1,c146);
  KFRT_TERM3(t275,747,t6,t274);
  KFRT_FMA3(t276,t273,t34,t275);
  KFRT_SPLAT3(c147,c[775]);
  KFRT_SPLAT3(c148,c[787]);
  KFRT_FMA3(t277,c147,t1,c148);
  KFRT_STEP3(t278,823,t277,t1);
  KFRT_TERM3(t279,783,t6,t278);
  KFRT_FMA3(t280,t276,t34,t279);
  KFRT_SPLAT3(c149,c[795]);
  KFRT_SPLAT3(c150,c[827]);
  KFRT_FMA3(t281,c149,t1,c150);
  KFRT_FMA3(t282,t280,t34,t281);
  KFRT_SPLAT3(c151,c[803]);
  KFRT_SPLAT3(c152,c[831]);
  KFRT_FMA3(t283,c151,t1,c152);
  KFRT_TERM3(t284,811,t6,t283);
  KFRT_FMA3(t285,t282,t34,t284);
  KFRT_STEP3(t286,819,t285,t34);
  KFRT_SPLAT3(c153,c[839]);
  KFRT_SPLAT3(c154,c[851]);
  KFRT_FMA3(t287,c153,t1,c154);
  KFRT_FMA3(t288,t286,t34,t287);
  KFRT_STEP3(t289,847,t288,t34);
  KFRT_STEP3(t290,859,t289,t34);
  KFRT_STEP3(t291,867,t290,t171);
  KFRT_LOAD3(t292,carry + 1440);
  KFRT_MUL3(t293,t291,t292);
  KFRT_LOAD3(t294,carry + 0);
  KFRT_FMA3(t295,t293,t294,t172);
  KFRT_MUL3(t296,t171,t292);
  KFRT_MUL3(t297,t296,t296);
  KFRT_MUL3(t298,t295,t297);
  KFRT_SPLAT3(c155,c[1329]);
  KFRT_SPLAT3(c156,c[1349]);
  KFRT_FMA3(t299,c155,t1,c156);
  KFRT_STORE3(carry + 2880,t299);
  KFRT_SPLAT3(c157,c[1370]);
  KFRT_MUL3(t300,c157,t299);
  KFRT_SPLAT3(c158,c[873]);
  KFRT_SPLAT3(c159,c[885]);
  KFRT_FMA3(t301,c158,t1,c159);
  KFRT_STEP3(t302,893,t301,t1);
  KFRT_FMA3(t303,t300,t6,t302);
  KFRT_SPLAT3(c160,c[901]);
  KFRT_SPLAT3(c161,c[913]);
  KFRT_FMA3(t304,c160,t1,c161);
  KFRT_STEP3(t305,937,t304,t1);
  KFRT_STEP3(t306,953,t305,t1);
  KFRT_STEP3(t307,981,t306,t1);
  KFRT_FMA3(t308,t303,t6,t307);
  KFRT_SPLAT3(c162,c[909]);
  KFRT_SPLAT3(c163,c[925]);
  KFRT_FMA3(t309,c162,t1,c163);
  KFRT_STEP3(t310,945,t309,t1);
  KFRT_STEP3(t311,969,t310,t1);
  KFRT_STEP3(t312,993,t311,t1);
  KFRT_STEP3(t313,1021,t312,t1);
  KFRT_FMA3(t314,t308,t6,t313);
  KFRT_SPLAT3(c164,c[921]);
  KFRT_SPLAT3(c165,c[941]);
  KFRT_FMA3(t315,c164,t1,c165);
  KFRT_STEP3(t316,957,t315,t1);
  KFRT_STEP3(t317,985,t316,t1);
  KFRT_SPLAT3(c166,c[933]);
  KFRT_SPLAT3(c167,c[949]);
  KFRT_FMA3(t318,c166,t1,c167);
  KFRT_FMA3(t319,t318,t6,t317);
  KFRT_FMA3(t320,t319,t34,t314);
  KFRT_SPLAT3(c168,c[965]);
  KFRT_SPLAT3(c169,c[989]);
  KFRT_FMA3(t321,c168,t1,c169);
  KFRT_STEP3(t322,1001,t321,t1);
  KFRT_SPLAT3(c170,c[977]);
  KFRT_SPLAT3(c171,c[997]);
  KFRT_FMA3(t323,c170,t1,c171);
  KFRT_FMA3(t324,t323,t6,t322);
  KFRT_FMA3(t325,t320,t34,t324);
  KFRT_SPLAT3(c172,c[1009]);
  KFRT_SPLAT3(c173,c[1041]);
  KFRT_FMA3(t326,c172,t1,c173);
  KFRT_STEP3(t327,1065,t326,t1);
  KFRT_STEP3(t328,1085,t327,t1);
  KFRT_SPLAT3(c174,c[1017]);
  KFRT_SPLAT3(c175,c[1045]);
  KFRT_FMA3(t329,c174,t1,c175);
  KFRT_STEP3(t330,1069,t329,t1);
  KFRT_FMA3(t331,t330,t6,t328);
  KFRT_SPLAT3(c176,c[1029]);
  KFRT_SPLAT3(c177,c[1049]);
  KFRT_FMA3(t332,c176,t1,c177);
  KFRT_STEP3(t333,1073,t332,t1);
  KFRT_STEP3(t334,1105,t333,t1);
  KFRT_STEP3(t335,1137,t334,t1);
  KFRT_STEP3(t336,1173,t335,t1);
  KFRT_FMA3(t337,t331,t6,t336);
  KFRT_FMA3(t338,t325,t34,t337);
  KFRT_SPLAT3(c178,c[1037]);
  KFRT_SPLAT3(c179,c[1053]);
  KFRT_FMA3(t339,c178,t1,c179);
  KFRT_STEP3(t340,1077,t339,t1);
  KFRT_FMA3(t341,t338,t34,t340);
  KFRT_STORE3(carry + 3360,t341);
  KFRT_SPLAT3(c180,c[1061]);
  KFRT_SPLAT3(c181,c[1081]);
  KFRT_FMA3(t342,c180,t1,c181);
  KFRT_STEP3(t343,1117,t342,t1);
  KFRT_STEP3(t344,1145,t343,t1);
  KFRT_SPLAT3(c182,c[1093]);
  KFRT_SPLAT3(c183,c[1121]);
  KFRT_FMA3(t345,c182,t1,c183);
  KFRT_FMA3(t346,t345,t6,t344);
  KFRT_STORE3(carry + 3840,t346);
  KFRT_SPLAT3(c184,c[1101]);
  KFRT_SPLAT3(c185,c[1125]);
  KFRT_FMA3(t347,c184,t1,c185);
  KFRT_STORE3(carry + 4320,t347);
  KFRT_STORE3(out[0] + at,t298);
}

static void kerrflux_segment_2(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,carry + 4320);
  KFRT_LOAD3(t2,carry + 1920);
  KFRT_STEP3(t3,1165,t1,t2);
  KFRT_STEP3(t4,1193,t3,t2);
  KFRT_STEP3(t5,1217,t4,t2);
  KFRT_LOAD3(t6,carry + 3840);
  KFRT_LOAD3(t7,carry + 2400);
  KFRT_FMA3(t8,t6,t7,t5);
  KFRT_LOAD3(t9,carry + 3360);
  KFRT_LOAD3(t10,carry + 480);
  KFRT_FMA3(t11,t9,t10,t8);
  KFRT_SPLAT3(c1,c[1113]);
  KFRT_SPLAT3(c2,c[1141]);
  KFRT_FMA3(t12,c1,t2,c2);
  KFRT_FMA3(t13,t11,t10,t12);
  KFRT_SPLAT3(c3,c[1371]);
  KFRT_LOAD3(t14,carry + 2880);
  KFRT_MUL3(t15,c3,t14);
  KFRT_SPLAT3(c4,c[1133]);
  KFRT_SPLAT3(c5,c[1169]);
  KFRT_FMA3(t16,c4,t2,c5);
  KFRT_STEP3(t17,1197,t16,t2);
  KFRT_FMA3(t18,t15,t7,t17);
  KFRT_SPLAT3(c6,c[1161]);
  KFRT_SPLAT3(c7,c[1181]);
  KFRT_FMA3(t19,c6,t2,c7);
  KFRT_STEP3(t20,1209,t19,t2);
  KFRT_STEP3(t21,1241,t20,t2);
  KFRT_STEP3(t22,1265,t21,t2);
  KFRT_FMA3(t23,t18,t7,t22);
  KFRT_FMA3(t24,t13,t10,t23);
  KFRT_SPLAT3(c8,c[1189]);
  KFRT_SPLAT3(c9,c[1213]);
  KFRT_FMA3(t25,c8,t2,c9);
  KFRT_FMA3(t26,t24,t10,t25);
  KFRT_SPLAT3(c10,c[1205]);
  KFRT_SPLAT3(c11,c[1221]);
  KFRT_FMA3(t27,c10,t2,c11);
  KFRT_STEP3(t28,1253,t27,t2);
  KFRT_STEP3(t29,1281,t28,t2);
  KFRT_SPLAT3(c12,c[1229]);
  KFRT_SPLAT3(c13,c[1257]);
  KFRT_FMA3(t30,c12,t2,c13);
  KFRT_STEP3(t31,1285,t30,t2);
  KFRT_FMA3(t32,t31,t7,t29);
  KFRT_FMA3(t33,t26,t10,t32);
  KFRT_SPLAT3(c14,c[1237]);
  KFRT_SPLAT3(c15,c[1261]);
  KFRT_FMA3(t34,c14,t2,c15);
  KFRT_STEP3(t35,1289,t34,t2);
  KFRT_STEP3(t36,1321,t35,t2);
  KFRT_SPLAT3(c16,c[1249]);
  KFRT_SPLAT3(c17,c[1277]);
  KFRT_FMA3(t37,c16,t2,c17);
  KFRT_FMA3(t38,t37,t7,t36);
  KFRT_LOAD3(t39,carry + 960);
  KFRT_FMA3(t40,t33,t39,t38);
  KFRT_SPLAT3(c18,c[1372]);
  KFRT_MUL3(t41,c18,t14);
  KFRT_SPLAT3(c19,c[1273]);
  KFRT_SPLAT3(c20,c[1293]);
  KFRT_FMA3(t42,c19,t2,c20);
  KFRT_STEP3(t43,1333,t42,t2);
  KFRT_FMA3(t44,t41,t7,t43);
  KFRT_FMA3(t45,t40,t39,t44);
  KFRT_SPLAT3(c21,c[1309]);
  KFRT_SPLAT3(c22,c[1341]);
  KFRT_FMA3(t46,c21,t2,c22);
  KFRT_STEP3(t47,1353,t46,t2);
  KFRT_FMA3(t48,t45,t39,t47);
  KFRT_SPLAT3(c23,c[1317]);
  KFRT_SPLAT3(c24,c[1345]);
  KFRT_FMA3(t49,c23,t2,c24);
  KFRT_FMA3(t50,t48,t39,t49);
  KFRT_FMA3(t51,t50,t39,t14);
  KFRT_SPLAT3(c25,c[1006]);
  KFRT_SPLAT3(c26,c[1010]);
  KFRT_FMA3(t52,c25,t2,c26);
  KFRT_STEP3(t53,1042,t52,t2);
  KFRT_STEP3(t54,1066,t53,t2);
  KFRT_STEP3(t55,1086,t54,t2);
  KFRT_SPLAT3(c27,c[1014]);
  KFRT_SPLAT3(c28,c[1018]);
  KFRT_FMA3(t56,c27,t2,c28);
  KFRT_STEP3(t57,1046,t56,t2);
  KFRT_STEP3(t58,1070,t57,t2);
  KFRT_FMA3(t59,t58,t7,t55);
  KFRT_SPLAT3(c29,c[1026]);
  KFRT_SPLAT3(c30,c[1030]);
  KFRT_FMA3(t60,c29,t2,c30);
  KFRT_STEP3(t61,1050,t60,t2);
  KFRT_STEP3(t62,1074,t61,t2);
  KFRT_STEP3(t63,1106,t62,t2);
  KFRT_STEP3(t64,1138,t63,t2);
  KFRT_STEP3(t65,1174,t64,t2);
  KFRT_FMA3(t66,t59,t7,t65);
  KFRT_SPLAT3(c31,c[1034]);
  KFRT_SPLAT3(c32,c[1038]);
  KFRT_FMA3(t67,c31,t2,c32);
  KFRT_STEP3(t68,1054,t67,t2);
  KFRT_STEP3(t69,1078,t68,t2);
  KFRT_FMA3(t70,t66,t10,t69);
  KFRT_SPLAT3(c33,c[1058]);
  KFRT_SPLAT3(c34,c[1062]);
  KFRT_FMA3(t71,c33,t2,c34);
  KFRT_STEP3(t72,1082,t71,t2);
  KFRT_STEP3(t73,1118,t72,t2);
  KFRT_STEP3(t74,1146,t73,t2);
  KFRT_SPLAT3(c35,c[1090]);
  KFRT_SPLAT3(c36,c[1094]);
  KFRT_FMA3(t75,c35,t2,c36);
  KFRT_STEP3(t76,1122,t75,t2);
  KFRT_FMA3(t77,t76,t7,t74);
  KFRT_SPLAT3(c37,c[1098]);
  KFRT_SPLAT3(c38,c[1102]);
  KFRT_FMA3(t78,c37,t2,c38);
  KFRT_STEP3(t79,1126,t78,t2);
  KFRT_STEP3(t80,1166,t79,t2);
  KFRT_STEP3(t81,1194,t80,t2);
  KFRT_STEP3(t82,1218,t81,t2);
  KFRT_FMA3(t83,t77,t7,t82);
  KFRT_FMA3(t84,t70,t10,t83);
  KFRT_SPLAT3(c39,c[1110]);
  KFRT_SPLAT3(c40,c[1114]);
  KFRT_FMA3(t85,c39,t2,c40);
  KFRT_STEP3(t86,1142,t85,t2);
  KFRT_FMA3(t87,t84,t10,t86);
  KFRT_SPLAT3(c41,c[1130]);
  KFRT_SPLAT3(c42,c[1134]);
  KFRT_FMA3(t88,c41,t2,c42);
  KFRT_STEP3(t89,1170,t88,t2);
  KFRT_STEP3(t90,1198,t89,t2);
  KFRT_SPLAT3(c43,c[1150]);
  KFRT_SPLAT3(c44,c[1154]);
  KFRT_FMA3(t91,c43,t2,c44);
  KFRT_STEP3(t92,1178,t91,t2);
  KFRT_FMA3(t93,t92,t7,t90);
  KFRT_SPLAT3(c45,c[1158]);
  KFRT_SPLAT3(c46,c[1162]);
  KFRT_FMA3(t94,c45,t2,c46);
  KFRT_STEP3(t95,1182,t94,t2);
  KFRT_STEP3(t96,1210,t95,t2);
  KFRT_STEP3(t97,1242,t96,t2);
  KFRT_STEP3(t98,1266,t97,t2);
  KFRT_FMA3(t99,t93,t7,t98);
  KFRT_FMA3(t100,t87,t10,t99);
  KFRT_SPLAT3(c47,c[1186]);
  KFRT_SPLAT3(c48,c[1190]);
  KFRT_FMA3(t101,c47,t2,c48);
  KFRT_STEP3(t102,1214,t101,t2);
  KFRT_FMA3(t103,t100,t10,t102);
  KFRT_SPLAT3(c49,c[1202]);
  KFRT_SPLAT3(c50,c[1206]);
  KFRT_FMA3(t104,c49,t2,c50);
  KFRT_STEP3(t105,1222,t104,t2);
  KFRT_STEP3(t106,1254,t105,t2);
  KFRT_STEP3(t107,1282,t106,t2);
  KFRT_SPLAT3(c51,c[1226]);
  KFRT_SPLAT3(c52,c[1230]);
  KFRT_FMA3(t108,c51,t2,c52);
  KFRT_STEP3(t109,1258,t108,t2);
  KFRT_STEP3(t110,1286,t109,t2);
  KFRT_FMA3(t111,t110,t7,t107);
  KFRT_FMA3(t112,t103,t10,t111);
  KFRT_SPLAT3(c53,c[1234]);
  KFRT_SPLAT3(c54,c[1238]);
  KFRT_FMA3(t113,c53,t2,c54);
  KFRT_STEP3(t114,1262,t113,t2);
  KFRT_STEP3(t115,1290,t114,t2);
  KFRT_STEP3(t116,1322,t115,t2);
  KFRT_SPLAT3(c55,c[1246]);
  KFRT_SPLAT3(c56,c[1250]);
  KFRT_FMA3(t117,c55,t2,c56);
  KFRT_STEP3(t118,1278,t117,t2);
  KFRT_FMA3(t119,t118,t7,t116);
  KFRT_FMA3(t120,t112,t39,t119);
  KFRT_SPLAT3(c57,c[1270]);
  KFRT_SPLAT3(c58,c[1274]);
  KFRT_FMA3(t121,c57,t2,c58);
  KFRT_STEP3(t122,1294,t121,t2);
  KFRT_STEP3(t123,1334,t122,t2);
  KFRT_SPLAT3(c59,c[1298]);
  KFRT_SPLAT3(c60,c[1302]);
  KFRT_FMA3(t124,c59,t2,c60);
  KFRT_STEP3(t125,1338,t124,t2);
  KFRT_FMA3(t126,t125,t7,t123);
  KFRT_FMA3(t127,t120,t39,t126);
  KFRT_SPLAT3(c61,c[1306]);
  KFRT_SPLAT3(c62,c[1310]);
  KFRT_FMA3(t128,c61,t2,c62);
  KFRT_STEP3(t129,1342,t128,t2);
  KFRT_STEP3(t130,1354,t129,t2);
  KFRT_FMA3(t131,t127,t39,t130);
  KFRT_SPLAT3(c63,c[1314]);
  KFRT_SPLAT3(c64,c[1318]);
  KFRT_FMA3(t132,c63,t2,c64);
  KFRT_STEP3(t133,1346,t132,t2);
  KFRT_FMA3(t134,t131,t39,t133);
  KFRT_SPLAT3(c65,c[1326]);
  KFRT_SPLAT3(c66,c[1330]);
  KFRT_FMA3(t135,c65,t2,c66);
  KFRT_STEP3(t136,1350,t135,t2);
  KFRT_FMA3(t137,t134,t39,t136);
  KFRT_LOAD3(t138,carry + 1440);
  KFRT_MUL3(t139,t137,t138);
  KFRT_LOAD3(t140,carry + 0);
  KFRT_FMA3(t141,t51,t140,t139);
  KFRT_MUL3(t142,t39,t39);
  KFRT_MUL3(t143,t142,t142);
  KFRT_MUL3(t144,t138,t142);
  KFRT_STORE3(carry + 4800,t144);
  KFRT_MUL3(t145,t144,t143);
  KFRT_MUL3(t146,t141,t145);
  KFRT_SPLAT3(c67,c[0]);
  KFRT_SPLAT3(c68,c[4]);
  KFRT_FMA3(t147,c67,t2,c68);
  KFRT_STEP3(t148,32,t147,t2);
  KFRT_STEP3(t149,68,t148,t2);
  KFRT_SPLAT3(c69,c[8]);
  KFRT_SPLAT3(c70,c[12]);
  KFRT_FMA3(t150,c69,t2,c70);
  KFRT_TERM3(t151,156,t7,t150);
  KFRT_FMA3(t152,t151,t7,t149);
  KFRT_SPLAT3(c71,c[16]);
  KFRT_SPLAT3(c72,c[20]);
  KFRT_FMA3(t153,c71,t2,c72);
  KFRT_STEP3(t154,60,t153,t2);
  KFRT_STEP3(t155,84,t154,t2);
  KFRT_STEP3(t156,108,t155,t2);
  KFRT_FMA3(t157,t152,t7,t156);
  KFRT_SPLAT3(c73,c[24]);
  KFRT_SPLAT3(c74,c[28]);
  KFRT_FMA3(t158,c73,t2,c74);
  KFRT_STEP3(t159,64,t158,t2);
  KFRT_STEP3(t160,88,t159,t2);
  KFRT_STEP3(t161,112,t160,t2);
  KFRT_STEP3(t162,128,t161,t2);
  KFRT_STEP3(t163,136,t162,t2);
  KFRT_FMA3(t164,t157,t7,t163);
  KFRT_SPLAT3(c75,c[36]);
  KFRT_SPLAT3(c76,c[40]);
  KFRT_FMA3(t165,c75,t2,c76);
  KFRT_STEP3(t166,72,t165,t2);
  KFRT_TERM3(t167,160,t7,t166);
  KFRT_SPLAT3(c77,c[44]);
  KFRT_SPLAT3(c78,c[48]);
  KFRT_FMA3(t168,c77,t2,c78);
  KFRT_STEP3(t169,76,t168,t2);
  KFRT_STEP3(t170,116,t169,t2);
  KFRT_FMA3(t171,t167,t7,t170);
  KFRT_SPLAT3(c79,c[52]);
  KFRT_SPLAT3(c80,c[56]);
  KFRT_FMA3(t172,c79,t2,c80);
  KFRT_STEP3(t173,80,t172,t2);
  KFRT_STEP3(t174,120,t173,t2);
  KFRT_STEP3(t175,132,t174,t2);
  KFRT_STEP3(t176,140,t175,t2);
  KFRT_FMA3(t177,t171,t7,t176);
  KFRT_FMA3(t178,t164,t10,t177);
  KFRT_SPLAT3(c81,c[92]);
  KFRT_SPLAT3(c82,c[96]);
  KFRT_FMA3(t179,c81,t2,c82);
  KFRT_STEP3(t180,124,t179,t2);
  KFRT_SPLAT3(c83,c[100]);
  KFRT_SPLAT3(c84,c[104]);
  KFRT_FMA3(t181,c83,t2,c84);
  KFRT_FMA3(t182,t181,t7,t180);
  KFRT_SPLAT3(c85,c[144]);
  KFRT_SPLAT3(c86,c[148]);
  KFRT_FMA3(t183,c85,t2,c86);
  KFRT_STEP3(t184,152,t183,t2);
  KFRT_STEP3(t185,164,t184,t2);
  KFRT_STEP3(t186,192,t185,t2);
  KFRT_FMA3(t187,t182,t7,t186);
  KFRT_SPLAT3(c87,c[168]);
  KFRT_SPLAT3(c88,c[172]);
  KFRT_FMA3(t188,c87,t2,c88);
  KFRT_STEP3(t189,196,t188,t2);
  KFRT_STEP3(t190,220,t189,t2);
  KFRT_STEP3(t191,256,t190,t2);
  KFRT_STEP3(t192,292,t191,t2);
  KFRT_FMA3(t193,t187,t7,t192);
  KFRT_FMA3(t194,t178,t10,t193);
  KFRT_SPLAT3(c89,c[208]);
  KFRT_SPLAT3(c90,c[224]);
  KFRT_FMA3(t195,c89,t2,c90);
  KFRT_STEP3(t196,268,t195,t2);
  KFRT_STEP3(t197,300,t196,t2);
  KFRT_SPLAT3(c91,c[180]);
  KFRT_SPLAT3(c92,c[200]);
  KFRT_FMA3(t198,c91,t2,c92);
  KFRT_TERM3(t199,188,t7,t198);
  KFRT_FMA3(t200,t199,t7,t197);
  KFRT_SPLAT3(c93,c[216]);
  KFRT_SPLAT3(c94,c[244]);
  KFRT_FMA3(t201,c93,t2,c94);
  KFRT_STEP3(t202,284,t201,t2);
  KFRT_STEP3(t203,320,t202,t2);
  KFRT_STEP3(t204,340,t203,t2);
  KFRT_FMA3(t205,t200,t7,t204);
  KFRT_FMA3(t206,t194,t10,t205);
  KFRT_SPLAT3(c95,c[232]);
  KFRT_SPLAT3(c96,c[272]);
  KFRT_FMA3(t207,c95,t2,c96);
  KFRT_STEP3(t208,304,t207,t2);
  KFRT_TERM3(t209,240,t7,t208);
  KFRT_SPLAT3(c97,c[252]);
  KFRT_SPLAT3(c98,c[288]);
  KFRT_FMA3(t210,c97,t2,c98);
  KFRT_STEP3(t211,324,t210,t2);
  KFRT_STEP3(t212,344,t211,t2);
  KFRT_FMA3(t213,t209,t7,t212);
  KFRT_SPLAT3(c99,c[264]);
  KFRT_SPLAT3(c100,c[296]);
  KFRT_FMA3(t214,c99,t2,c100);
  KFRT_STEP3(t215,328,t214,t2);
  KFRT_STEP3(t216,348,t215,t2);
  KFRT_STEP3(t217,384,t216,t2);
  KFRT_STEP3(t218,424,t217,t2);
  KFRT_FMA3(t219,t213,t7,t218);
  KFRT_FMA3(t220,t206,t10,t219);
  KFRT_SPLAT3(c101,c[280]);
  KFRT_SPLAT3(c102,c[316]);
  KFRT_FMA3(t221,c101,t2,c102);
  KFRT_STEP3(t222,336,t221,t2);
  KFRT_SPLAT3(c103,c[312]);
  KFRT_SPLAT3(c104,c[332]);
  KFRT_FMA3(t223,c103,t2,c104);
  KFRT_FMA3(t224,t223,t7,t222);
  KFRT_SPLAT3(c105,c[356]);
  KFRT_SPLAT3(c106,c[388]);
  KFRT_FMA3(t225,c105,t2,c106);
  KFRT_STEP3(t226,428,t225,t2);
  KFRT_STEP3(t227,460,t226,t2);
  KFRT_STEP3(t228,492,t227,t2);
  KFRT_FMA3(t229,t224,t7,t228);
  KFRT_FMA3(t230,t220,t10,t229);
  KFRT_SPLAT3(c107,c[380]);
  KFRT_SPLAT3(c108,c[420]);
  KFRT_FMA3(t231,c107,t2,c108);
  KFRT_STEP3(t232,456,t231,t2);
  KFRT_STEP3(t233,488,t232,t2);
  KFRT_SPLAT3(c109,c[364]);
  KFRT_SPLAT3(c110,c[392]);
  KFRT_FMA3(t234,c109,t2,c110);
  KFRT_TERM3(t235,372,t7,t234);
  KFRT_FMA3(t236,t235,t7,t233);
  KFRT_SPLAT3(c111,c[400]);
  KFRT_SPLAT3(c112,c[432]);
  KFRT_FMA3(t237,c111,t2,c112);
  KFRT_STEP3(t238,472,t237,t2);
  KFRT_STEP3(t239,500,t238,t2);
  KFRT_STEP3(t240,528,t239,t2);
  KFRT_FMA3(t241,t236,t7,t240);
  KFRT_FMA3(t242,t230,t10,t241);
  KFRT_SPLAT3(c113,c[408]);
  KFRT_SPLAT3(c114,c[436]);
  KFRT_FMA3(t243,c113,t2,c114);
  KFRT_STEP3(t244,476,t243,t2);
  KFRT_TERM3(t245,416,t7,t244);
  KFRT_SPLAT3(c115,c[444]);
  KFRT_SPLAT3(c116,c[480]);
  KFRT_FMA3(t246,c115,t2,c116);
  KFRT_STEP3(t247,504,t246,t2);
  KFRT_STEP3(t248,540,t247,t2);
  KFRT_FMA3(t249,t245,t7,t248);
  KFRT_FMA3(t250,t242,t10,t249);
  KFRT_SPLAT3(c117,c[452]);
  KFRT_SPLAT3(c118,c[484]);
  KFRT_FMA3(t251,c117,t2,c118);
  KFRT_STEP3(t252,508,t251,t2);
  KFRT_SPLAT3(c119,c[468]);
  KFRT_SPLAT3(c120,c[496]);
  KFRT_FMA3(t253,c119,t2,c120);
  KFRT_FMA3(t254,t253,t7,t252);
  KFRT_SPLAT3(c121,c[516]);
  KFRT_SPLAT3(c122,c[552]);
  KFRT_FMA3(t255,c121,t2,c122);
  KFRT_STEP3(t256,580,t255,t2);
  KFRT_STEP3(t257,616,t256,t2);
  KFRT_STEP3(t258,640,t257,t2);
  KFRT_FMA3(t259,t254,t7,t258);
  KFRT_FMA3(t260,t250,t10,t259);
  KFRT_SPLAT3(c123,c[548]);
  KFRT_SPLAT3(c124,c[576]);
  KFRT_FMA3(t261,c123,t2,c124);
  KFRT_STEP3(t262,612,t261,t2);
  KFRT_STEP3(t263,636,t262,t2);
  KFRT_SPLAT3(c125,c[524]);
  KFRT_SPLAT3(c126,c[556]);
  KFRT_FMA3(t264,c125,t2,c126);
  KFRT_TERM3(t265,536,t7,t264);
  KFRT_FMA3(t266,t265,t7,t263);
  KFRT_FMA3(t267,t260,t10,t266);
  KFRT_SPLAT3(c127,c[564]);
  KFRT_SPLAT3(c128,c[592]);
  KFRT_FMA3(t268,c127,t2,c128);
  KFRT_STEP3(t269,624,t268,t2);
  KFRT_TERM3(t270,572,t7,t269);
  KFRT_SPLAT3(c129,c[588]);
  KFRT_SPLAT3(c130,c[620]);
  KFRT_FMA3(t271,c129,t2,c130);
  KFRT_STEP3(t272,644,t271,t2);
  KFRT_STEP3(t273,676,t272,t2);
  KFRT_FMA3(t274,t270,t7,t273);
  KFRT_FMA3(t275,t267,t10,t274);
  KFRT_SPLAT3(c131,c[600]);
  KFRT_SPLAT3(c132,c[628]);
  KFRT_FMA3(t276,c131,t2,c132);
  KFRT_STEP3(t277,664,t276,t2);
  KFRT_SPLAT3(c133,c[608]);
  KFRT_SPLAT3(c134,c[632]);
  KFRT_FMA3(t278,c133,t2,c134);
  KFRT_FMA3(t279,t278,t7,t277);
  KFRT_FMA3(t280,t275,t10,t279);
  KFRT_SPLAT3(c135,c[672]);
  KFRT_SPLAT3(c136,c[700]);
  KFRT_FMA3(t281,c135,t2,c136);
  KFRT_STEP3(t282,732,t281,t2);
  KFRT_STEP3(t283,760,t282,t2);
  KFRT_SPLAT3(c137,c[652]);
  KFRT_SPLAT3(c138,c[680]);
  KFRT_FMA3(t284,c137,t2,c138);
  KFRT_TERM3(t285,660,t7,t284);
  KFRT_FMA3(t286,t285,t7,t283);
  KFRT_FMA3(t287,t280,t10,t286);
  KFRT_SPLAT3(c139,c[688]);
  KFRT_SPLAT3(c140,c[712]);
  KFRT_FMA3(t288,c139,t2,c140);
  KFRT_STEP3(t289,748,t288,t2);
  KFRT_TERM3(t290,696,t7,t289);
  KFRT_FMA3(t291,t287,t10,t290);
  KFRT_SPLAT3(c141,c[708]);
  KFRT_SPLAT3(c142,c[736]);
  KFRT_FMA3(t292,c141,t2,c142);
  KFRT_STEP3(t293,764,t292,t2);
  KFRT_SPLAT3(c143,c[720]);
  KFRT_SPLAT3(c144,c[752]);
  KFRT_FMA3(t294,c143,t2,c144);
  KFRT_FMA3(t295,t294,t7,t293);
  KFRT_FMA3(t296,t291,t10,t295);
  KFRT_SPLAT3(c145,c[728]);
  KFRT_SPLAT3(c146,c[756]);
  KFRT_FMA3(t297,c145,t2,c146);
  KFRT_TERM3(t298,744,t7,t297);
  KFRT_FMA3(t299,t296,t10,t298);
  KFRT_SPLAT3(c147,c[772]);
  KFRT_SPLAT3(c148,c[784]);
  KFRT_FMA3(t300,c147,t2,c148);
  KFRT_STEP3(t301,820,t300,t2);
  KFRT_TERM3(t302,780,t7,t301);
  KFRT_FMA3(t303,t299,t10,t302);
  KFRT_SPLAT3(c149,c[792]);
  KFRT_SPLAT3(c150,c[824]);
  KFRT_FMA3(t304,c149,t2,c150);
  KFRT_FMA3(t305,t303,t10,t304);
  KFRT_SPLAT3(c151,c[800]);
  KFRT_SPLAT3(c152,c[828]);
  KFRT_FMA3(t306,c151,t2,c152);
  KFRT_TERM3(t307,808,t7,t306);
  KFRT_FMA3(t308,t305,t10,t307);
  KFRT_STEP3(t309,816,t308,t10);
  KFRT_SPLAT3(c153,c[836]);
  KFRT_SPLAT3(c154,c[848]);
  KFRT_FMA3(t310,c153,t2,c154);
  KFRT_FMA3(t311,t309,t10,t310);
  KFRT_STEP3(t312,844,t311,t10);
  KFRT_STEP3(t313,856,t312,t10);
  KFRT_STEP3(t314,864,t313,t39);
  KFRT_STORE3(carry + 5280,t314);
  KFRT_SPLAT3(c155,c[230]);
  KFRT_SPLAT3(c156,c[234]);
  KFRT_FMA3(t315,c155,t2,c156);
  KFRT_STEP3(t316,274,t315,t2);
  KFRT_STEP3(t317,306,t316,t2);
  KFRT_SPLAT3(c157,c[238]);
  KFRT_SPLAT3(c158,c[242]);
  KFRT_FMA3(t318,c157,t2,c158);
  KFRT_FMA3(t319,t318,t7,t317);
  KFRT_SPLAT3(c159,c[250]);
  KFRT_SPLAT3(c160,c[254]);
  KFRT_FMA3(t320,c159,t2,c160);
  KFRT_STEP3(t321,290,t320,t2);
  KFRT_STEP3(t322,326,t321,t2);
  KFRT_STEP3(t323,346,t322,t2);
  KFRT_FMA3(t324,t319,t7,t323);
  KFRT_SPLAT3(c161,c[262]);
  KFRT_SPLAT3(c162,c[266]);
  KFRT_FMA3(t325,c161,t2,c162);
  KFRT_STEP3(t326,298,t325,t2);
  KFRT_STEP3(t327,330,t326,t2);
  KFRT_STEP3(t328,350,t327,t2);
  KFRT_STEP3(t329,386,t328,t2);
  KFRT_STEP3(t330,426,t329,t2);
  KFRT_FMA3(t331,t324,t7,t330);
  KFRT_SPLAT3(c163,c[178]);
  KFRT_SPLAT3(c164,c[182]);
  KFRT_FMA3(t332,c163,t2,c164);
  KFRT_STEP3(t333,202,t332,t2);
  KFRT_SPLAT3(c165,c[186]);
  KFRT_SPLAT3(c166,c[190]);
  KFRT_FMA3(t334,c165,t2,c166);
  KFRT_FMA3(t335,t334,t7,t333);
  KFRT_SPLAT3(c167,c[206]);
  KFRT_SPLAT3(c168,c[210]);
  KFRT_FMA3(t336,c167,t2,c168);
  KFRT_STEP3(t337,226,t336,t2);
  KFRT_STEP3(t338,270,t337,t2);
  KFRT_STEP3(t339,302,t338,t2);
  KFRT_FMA3(t340,t335,t7,t339);
  KFRT_SPLAT3(c169,c[214]);
  KFRT_SPLAT3(c170,c[218]);
  KFRT_FMA3(t341,c169,t2,c170);
  KFRT_STEP3(t342,246,t341,t2);
  KFRT_STEP3(t343,286,t342,t2);
  KFRT_STEP3(t344,322,t343,t2);
  KFRT_STEP3(t345,342,t344,t2);
  KFRT_FMA3(t346,t340,t7,t345);
  KFRT_FMA3(t347,t346,t10,t331);
  KFRT_STORE3(carry + 5760,t347);
  KFRT_SPLAT3(c171,c[278]);
  KFRT_SPLAT3(c172,c[282]);
  KFRT_FMA3(t348,c171,t2,c172);
  KFRT_STEP3(t349,318,t348,t2);
  KFRT_STEP3(t350,338,t349,t2);
  KFRT_STORE3(carry + 6240,t350);
  KFRT_SPLAT3(c173,c[310]);
  KFRT_SPLAT3(c174,c[314]);
  KFRT_FMA3(t351,c173,t2,c174);
  KFRT_STEP3(t352,334,t351,t2);
  KFRT_STORE3(carry + 6720,t352);
  KFRT_STORE3(out[1] + at,t146);
}

static void kerrflux_segment_3(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,carry + 6720);
  KFRT_LOAD3(t2,carry + 2400);
  KFRT_LOAD3(t3,carry + 6240);
  KFRT_FMA3(t4,t1,t2,t3);
  KFRT_SPLAT3(c1,c[354]);
  KFRT_LOAD3(t5,carry + 1920);
  KFRT_SPLAT3(c2,c[358]);
  KFRT_FMA3(t6,c1,t5,c2);
  KFRT_STEP3(t7,390,t6,t5);
  KFRT_STEP3(t8,430,t7,t5);
  KFRT_STEP3(t9,462,t8,t5);
  KFRT_STEP3(t10,494,t9,t5);
  KFRT_FMA3(t11,t4,t2,t10);
  KFRT_LOAD3(t12,carry + 5760);
  KFRT_LOAD3(t13,carry + 480);
  KFRT_FMA3(t14,t12,t13,t11);
  KFRT_SPLAT3(c3,c[362]);
  KFRT_SPLAT3(c4,c[366]);
  KFRT_FMA3(t15,c3,t5,c4);
  KFRT_STEP3(t16,394,t15,t5);
  KFRT_SPLAT3(c5,c[370]);
  KFRT_SPLAT3(c6,c[374]);
  KFRT_FMA3(t17,c5,t5,c6);
  KFRT_FMA3(t18,t17,t2,t16);
  KFRT_SPLAT3(c7,c[378]);
  KFRT_SPLAT3(c8,c[382]);
  KFRT_FMA3(t19,c7,t5,c8);
  KFRT_STEP3(t20,422,t19,t5);
  KFRT_STEP3(t21,458,t20,t5);
  KFRT_STEP3(t22,490,t21,t5);
  KFRT_FMA3(t23,t18,t2,t22);
  KFRT_SPLAT3(c9,c[398]);
  KFRT_SPLAT3(c10,c[402]);
  KFRT_FMA3(t24,c9,t5,c10);
  KFRT_STEP3(t25,434,t24,t5);
  KFRT_STEP3(t26,474,t25,t5);
  KFRT_STEP3(t27,502,t26,t5);
  KFRT_STEP3(t28,530,t27,t5);
  KFRT_FMA3(t29,t23,t2,t28);
  KFRT_FMA3(t30,t14,t13,t29);
  KFRT_SPLAT3(c11,c[406]);
  KFRT_SPLAT3(c12,c[410]);
  KFRT_FMA3(t31,c11,t5,c12);
  KFRT_STEP3(t32,438,t31,t5);
  KFRT_STEP3(t33,478,t32,t5);
  KFRT_SPLAT3(c13,c[414]);
  KFRT_SPLAT3(c14,c[418]);
  KFRT_FMA3(t34,c13,t5,c14);
  KFRT_FMA3(t35,t34,t2,t33);
  KFRT_SPLAT3(c15,c[442]);
  KFRT_SPLAT3(c16,c[446]);
  KFRT_FMA3(t36,c15,t5,c16);
  KFRT_STEP3(t37,482,t36,t5);
  KFRT_STEP3(t38,506,t37,t5);
  KFRT_STEP3(t39,542,t38,t5);
  KFRT_FMA3(t40,t35,t2,t39);
  KFRT_FMA3(t41,t30,t13,t40);
  KFRT_SPLAT3(c17,c[450]);
  KFRT_SPLAT3(c18,c[454]);
  KFRT_FMA3(t42,c17,t5,c18);
  KFRT_STEP3(t43,486,t42,t5);
  KFRT_STEP3(t44,510,t43,t5);
  KFRT_SPLAT3(c19,c[466]);
  KFRT_SPLAT3(c20,c[470]);
  KFRT_FMA3(t45,c19,t5,c20);
  KFRT_STEP3(t46,498,t45,t5);
  KFRT_FMA3(t47,t46,t2,t44);
  KFRT_SPLAT3(c21,c[514]);
  KFRT_SPLAT3(c22,c[518]);
  KFRT_FMA3(t48,c21,t5,c22);
  KFRT_STEP3(t49,554,t48,t5);
  KFRT_STEP3(t50,582,t49,t5);
  KFRT_STEP3(t51,618,t50,t5);
  KFRT_STEP3(t52,642,t51,t5);
  KFRT_FMA3(t53,t47,t2,t52);
  KFRT_FMA3(t54,t41,t13,t53);
  KFRT_SPLAT3(c23,c[522]);
  KFRT_SPLAT3(c24,c[526]);
  KFRT_FMA3(t55,c23,t5,c24);
  KFRT_STEP3(t56,558,t55,t5);
  KFRT_SPLAT3(c25,c[534]);
  KFRT_SPLAT3(c26,c[538]);
  KFRT_FMA3(t57,c25,t5,c26);
  KFRT_FMA3(t58,t57,t2,t56);
  KFRT_SPLAT3(c27,c[546]);
  KFRT_SPLAT3(c28,c[550]);
  KFRT_FMA3(t59,c27,t5,c28);
  KFRT_STEP3(t60,578,t59,t5);
  KFRT_STEP3(t61,614,t60,t5);
  KFRT_STEP3(t62,638,t61,t5);
  KFRT_FMA3(t63,t58,t2,t62);
  KFRT_FMA3(t64,t54,t13,t63);
  KFRT_SPLAT3(c29,c[562]);
  KFRT_SPLAT3(c30,c[566]);
  KFRT_FMA3(t65,c29,t5,c30);
  KFRT_STEP3(t66,594,t65,t5);
  KFRT_STEP3(t67,626,t66,t5);
  KFRT_SPLAT3(c31,c[570]);
  KFRT_SPLAT3(c32,c[574]);
  KFRT_FMA3(t68,c31,t5,c32);
  KFRT_FMA3(t69,t68,t2,t67);
  KFRT_SPLAT3(c33,c[586]);
  KFRT_SPLAT3(c34,c[590]);
  KFRT_FMA3(t70,c33,t5,c34);
  KFRT_STEP3(t71,622,t70,t5);
  KFRT_STEP3(t72,646,t71,t5);
  KFRT_STEP3(t73,678,t72,t5);
  KFRT_FMA3(t74,t69,t2,t73);
  KFRT_FMA3(t75,t64,t13,t74);
  KFRT_SPLAT3(c35,c[598]);
  KFRT_SPLAT3(c36,c[602]);
  KFRT_FMA3(t76,c35,t5,c36);
  KFRT_STEP3(t77,630,t76,t5);
  KFRT_STEP3(t78,666,t77,t5);
  KFRT_SPLAT3(c37,c[606]);
  KFRT_SPLAT3(c38,c[610]);
  KFRT_FMA3(t79,c37,t5,c38);
  KFRT_STEP3(t80,634,t79,t5);
  KFRT_FMA3(t81,t80,t2,t78);
  KFRT_FMA3(t82,t75,t13,t81);
  KFRT_SPLAT3(c39,c[650]);
  KFRT_SPLAT3(c40,c[654]);
  KFRT_FMA3(t83,c39,t5,c40);
  KFRT_STEP3(t84,682,t83,t5);
  KFRT_SPLAT3(c41,c[658]);
  KFRT_SPLAT3(c42,c[662]);
  KFRT_FMA3(t85,c41,t5,c42);
  KFRT_FMA3(t86,t85,t2,t84);
  KFRT_SPLAT3(c43,c[670]);
  KFRT_SPLAT3(c44,c[674]);
  KFRT_FMA3(t87,c43,t5,c44);
  KFRT_STEP3(t88,702,t87,t5);
  KFRT_STEP3(t89,734,t88,t5);
  KFRT_STEP3(t90,762,t89,t5);
  KFRT_FMA3(t91,t86,t2,t90);
  KFRT_FMA3(t92,t82,t13,t91);
  KFRT_SPLAT3(c45,c[686]);
  KFRT_SPLAT3(c46,c[690]);
  KFRT_FMA3(t93,c45,t5,c46);
  KFRT_STEP3(t94,714,t93,t5);
  KFRT_STEP3(t95,750,t94,t5);
  KFRT_SPLAT3(c47,c[694]);
  KFRT_SPLAT3(c48,c[698]);
  KFRT_FMA3(t96,c47,t5,c48);
  KFRT_FMA3(t97,t96,t2,t95);
  KFRT_FMA3(t98,t92,t13,t97);
  KFRT_SPLAT3(c49,c[706]);
  KFRT_SPLAT3(c50,c[710]);
  KFRT_FMA3(t99,c49,t5,c50);
  KFRT_STEP3(t100,738,t99,t5);
  KFRT_STEP3(t101,766,t100,t5);
  KFRT_SPLAT3(c51,c[718]);
  KFRT_SPLAT3(c52,c[722]);
  KFRT_FMA3(t102,c51,t5,c52);
  KFRT_STEP3(t103,754,t102,t5);
  KFRT_FMA3(t104,t103,t2,t101);
  KFRT_FMA3(t105,t98,t13,t104);
  KFRT_SPLAT3(c53,c[726]);
  KFRT_SPLAT3(c54,c[730]);
  KFRT_FMA3(t106,c53,t5,c54);
  KFRT_STEP3(t107,758,t106,t5);
  KFRT_SPLAT3(c55,c[742]);
  KFRT_SPLAT3(c56,c[746]);
  KFRT_FMA3(t108,c55,t5,c56);
  KFRT_FMA3(t109,t108,t2,t107);
  KFRT_FMA3(t110,t105,t13,t109);
  KFRT_SPLAT3(c57,c[770]);
  KFRT_SPLAT3(c58,c[774]);
  KFRT_FMA3(t111,c57,t5,c58);
  KFRT_STEP3(t112,786,t111,t5);
  KFRT_STEP3(t113,822,t112,t5);
  KFRT_SPLAT3(c59,c[778]);
  KFRT_SPLAT3(c60,c[782]);
  KFRT_FMA3(t114,c59,t5,c60);
  KFRT_FMA3(t115,t114,t2,t113);
  KFRT_FMA3(t116,t110,t13,t115);
  KFRT_SPLAT3(c61,c[790]);
  KFRT_SPLAT3(c62,c[794]);
  KFRT_FMA3(t117,c61,t5,c62);
  KFRT_STEP3(t118,826,t117,t5);
  KFRT_FMA3(t119,t116,t13,t118);
  KFRT_SPLAT3(c63,c[798]);
  KFRT_SPLAT3(c64,c[802]);
  KFRT_FMA3(t120,c63,t5,c64);
  KFRT_STEP3(t121,830,t120,t5);
  KFRT_SPLAT3(c65,c[806]);
  KFRT_SPLAT3(c66,c[810]);
  KFRT_FMA3(t122,c65,t5,c66);
  KFRT_FMA3(t123,t122,t2,t121);
  KFRT_FMA3(t124,t119,t13,t123);
  KFRT_SPLAT3(c67,c[814]);
  KFRT_SPLAT3(c68,c[818]);
  KFRT_FMA3(t125,c67,t5,c68);
  KFRT_FMA3(t126,t124,t13,t125);
  KFRT_SPLAT3(c69,c[834]);
  KFRT_SPLAT3(c70,c[838]);
  KFRT_FMA3(t127,c69,t5,c70);
  KFRT_STEP3(t128,850,t127,t5);
  KFRT_FMA3(t129,t126,t13,t128);
  KFRT_SPLAT3(c71,c[842]);
  KFRT_SPLAT3(c72,c[846]);
  KFRT_FMA3(t130,c71,t5,c72);
  KFRT_FMA3(t131,t129,t13,t130);
  KFRT_SPLAT3(c73,c[854]);
  KFRT_SPLAT3(c74,c[858]);
  KFRT_FMA3(t132,c73,t5,c74);
  KFRT_FMA3(t133,t131,t13,t132);
  KFRT_SPLAT3(c75,c[862]);
  KFRT_SPLAT3(c76,c[866]);
  KFRT_FMA3(t134,c75,t5,c76);
  KFRT_LOAD3(t135,carry + 960);
  KFRT_FMA3(t136,t133,t135,t134);
  KFRT_LOAD3(t137,carry + 1440);
  KFRT_MUL3(t138,t136,t137);
  KFRT_LOAD3(t139,carry + 5280);
  KFRT_LOAD3(t140,carry + 0);
  KFRT_FMA3(t141,t139,t140,t138);
  KFRT_LOAD3(t142,carry + 4800);
  KFRT_MUL3(t143,t141,t142);
  KFRT_MUL3(t144,t5,t5);
  KFRT_SPLAT3(c77,c[1300]);
  KFRT_SPLAT3(c78,c[1336]);
  KFRT_FMA3(t145,c77,t5,c78);
  KFRT_TERM3(t146,1296,t144,t145);
  KFRT_SPLAT3(c79,c[1373]);
  KFRT_MUL3(t147,c79,t146);
  KFRT_SPLAT3(c80,c[868]);
  KFRT_SPLAT3(c81,c[872]);
  KFRT_FMA3(t148,c80,t5,c81);
  KFRT_STEP3(t149,884,t148,t5);
  KFRT_STEP3(t150,892,t149,t5);
  KFRT_FMA3(t151,t147,t2,t150);
  KFRT_SPLAT3(c82,c[896]);
  KFRT_SPLAT3(c83,c[900]);
  KFRT_FMA3(t152,c82,t5,c83);
  KFRT_STEP3(t153,912,t152,t5);
  KFRT_STEP3(t154,936,t153,t5);
  KFRT_STEP3(t155,952,t154,t5);
  KFRT_STEP3(t156,980,t155,t5);
  KFRT_FMA3(t157,t151,t2,t156);
  KFRT_SPLAT3(c84,c[904]);
  KFRT_SPLAT3(c85,c[908]);
  KFRT_FMA3(t158,c84,t5,c85);
  KFRT_STEP3(t159,924,t158,t5);
  KFRT_STEP3(t160,944,t159,t5);
  KFRT_STEP3(t161,968,t160,t5);
  KFRT_STEP3(t162,992,t161,t5);
  KFRT_STEP3(t163,1020,t162,t5);
  KFRT_FMA3(t164,t157,t2,t163);
  KFRT_SPLAT3(c86,c[916]);
  KFRT_SPLAT3(c87,c[920]);
  KFRT_FMA3(t165,c86,t5,c87);
  KFRT_STEP3(t166,940,t165,t5);
  KFRT_STEP3(t167,956,t166,t5);
  KFRT_STEP3(t168,984,t167,t5);
  KFRT_SPLAT3(c88,c[928]);
  KFRT_SPLAT3(c89,c[932]);
  KFRT_FMA3(t169,c88,t5,c89);
  KFRT_STEP3(t170,948,t169,t5);
  KFRT_FMA3(t171,t170,t2,t168);
  KFRT_FMA3(t172,t171,t13,t164);
  KFRT_SPLAT3(c90,c[960]);
  KFRT_SPLAT3(c91,c[964]);
  KFRT_FMA3(t173,c90,t5,c91);
  KFRT_STEP3(t174,988,t173,t5);
  KFRT_STEP3(t175,1000,t174,t5);
  KFRT_SPLAT3(c92,c[972]);
  KFRT_SPLAT3(c93,c[976]);
  KFRT_FMA3(t176,c92,t5,c93);
  KFRT_STEP3(t177,996,t176,t5);
  KFRT_FMA3(t178,t177,t2,t175);
  KFRT_FMA3(t179,t172,t13,t178);
  KFRT_SPLAT3(c94,c[1004]);
  KFRT_SPLAT3(c95,c[1008]);
  KFRT_FMA3(t180,c94,t5,c95);
  KFRT_STEP3(t181,1040,t180,t5);
  KFRT_STEP3(t182,1064,t181,t5);
  KFRT_STEP3(t183,1084,t182,t5);
  KFRT_SPLAT3(c96,c[1012]);
  KFRT_SPLAT3(c97,c[1016]);
  KFRT_FMA3(t184,c96,t5,c97);
  KFRT_STEP3(t185,1044,t184,t5);
  KFRT_STEP3(t186,1068,t185,t5);
  KFRT_FMA3(t187,t186,t2,t183);
  KFRT_SPLAT3(c98,c[1024]);
  KFRT_SPLAT3(c99,c[1028]);
  KFRT_FMA3(t188,c98,t5,c99);
  KFRT_STEP3(t189,1048,t188,t5);
  KFRT_STEP3(t190,1072,t189,t5);
  KFRT_STEP3(t191,1104,t190,t5);
  KFRT_STEP3(t192,1136,t191,t5);
  KFRT_STEP3(t193,1172,t192,t5);
  KFRT_FMA3(t194,t187,t2,t193);
  KFRT_FMA3(t195,t179,t13,t194);
  KFRT_SPLAT3(c100,c[1032]);
  KFRT_SPLAT3(c101,c[1036]);
  KFRT_FMA3(t196,c100,t5,c101);
  KFRT_STEP3(t197,1052,t196,t5);
  KFRT_STEP3(t198,1076,t197,t5);
  KFRT_FMA3(t199,t195,t13,t198);
  KFRT_SPLAT3(c102,c[1056]);
  KFRT_SPLAT3(c103,c[1060]);
  KFRT_FMA3(t200,c102,t5,c103);
  KFRT_STEP3(t201,1080,t200,t5);
  KFRT_STEP3(t202,1116,t201,t5);
  KFRT_STEP3(t203,1144,t202,t5);
  KFRT_SPLAT3(c104,c[1088]);
  KFRT_SPLAT3(c105,c[1092]);
  KFRT_FMA3(t204,c104,t5,c105);
  KFRT_STEP3(t205,1120,t204,t5);
  KFRT_FMA3(t206,t205,t2,t203);
  KFRT_SPLAT3(c106,c[1096]);
  KFRT_SPLAT3(c107,c[1100]);
  KFRT_FMA3(t207,c106,t5,c107);
  KFRT_STEP3(t208,1124,t207,t5);
  KFRT_STEP3(t209,1164,t208,t5);
  KFRT_STEP3(t210,1192,t209,t5);
  KFRT_STEP3(t211,1216,t210,t5);
  KFRT_FMA3(t212,t206,t2,t211);
  KFRT_FMA3(t213,t199,t13,t212);
  KFRT_SPLAT3(c108,c[1108]);
  KFRT_SPLAT3(c109,c[1112]);
  KFRT_FMA3(t214,c108,t5,c109);
  KFRT_STEP3(t215,1140,t214,t5);
  KFRT_FMA3(t216,t213,t13,t215);
  KFRT_SPLAT3(c110,c[1374]);
  KFRT_MUL3(t217,c110,t146);
  KFRT_SPLAT3(c111,c[1128]);
  KFRT_SPLAT3(c112,c[1132]);
  KFRT_FMA3(t218,c111,t5,c112);
  KFRT_STEP3(t219,1168,t218,t5);
  KFRT_STEP3(t220,1196,t219,t5);
  KFRT_FMA3(t221,t217,t2,t220);
  KFRT_SPLAT3(c113,c[1156]);
  KFRT_SPLAT3(c114,c[1160]);
  KFRT_FMA3(t222,c113,t5,c114);
  KFRT_STEP3(t223,1180,t222,t5);
  KFRT_STEP3(t224,1208,t223,t5);
  KFRT_STEP3(t225,1240,t224,t5);
  KFRT_STEP3(t226,1264,t225,t5);
  KFRT_FMA3(t227,t221,t2,t226);
  KFRT_FMA3(t228,t216,t13,t227);
  KFRT_SPLAT3(c115,c[1184]);
  KFRT_SPLAT3(c116,c[1188]);
  KFRT_FMA3(t229,c115,t5,c116);
  KFRT_STEP3(t230,1212,t229,t5);
  KFRT_FMA3(t231,t228,t13,t230);
  KFRT_SPLAT3(c117,c[1200]);
  KFRT_SPLAT3(c118,c[1204]);
  KFRT_FMA3(t232,c117,t5,c118);
  KFRT_STEP3(t233,1220,t232,t5);
  KFRT_STEP3(t234,1252,t233,t5);
  KFRT_STEP3(t235,1280,t234,t5);
  KFRT_SPLAT3(c119,c[1224]);
  KFRT_SPLAT3(c120,c[1228]);
  KFRT_FMA3(t236,c119,t5,c120);
  KFRT_STEP3(t237,1256,t236,t5);
  KFRT_STEP3(t238,1284,t237,t5);
  KFRT_FMA3(t239,t238,t2,t235);
  KFRT_FMA3(t240,t231,t13,t239);
  KFRT_SPLAT3(c121,c[1232]);
  KFRT_SPLAT3(c122,c[1236]);
  KFRT_FMA3(t241,c121,t5,c122);
  KFRT_STEP3(t242,1260,t241,t5);
  KFRT_STEP3(t243,1288,t242,t5);
  KFRT_STEP3(t244,1320,t243,t5);
  KFRT_SPLAT3(c123,c[1244]);
  KFRT_SPLAT3(c124,c[1248]);
  KFRT_FMA3(t245,c123,t5,c124);
  KFRT_STEP3(t246,1276,t245,t5);
  KFRT_FMA3(t247,t246,t2,t244);
  KFRT_FMA3(t248,t240,t135,t247);
  KFRT_SPLAT3(c125,c[1268]);
  KFRT_SPLAT3(c126,c[1272]);
  KFRT_FMA3(t249,c125,t5,c126);
  KFRT_STEP3(t250,1292,t249,t5);
  KFRT_STEP3(t251,1332,t250,t5);
  KFRT_FMA3(t252,t146,t2,t251);
  KFRT_FMA3(t253,t248,t135,t252);
  KFRT_SPLAT3(c127,c[1304]);
  KFRT_SPLAT3(c128,c[1308]);
  KFRT_FMA3(t254,c127,t5,c128);
  KFRT_STEP3(t255,1340,t254,t5);
  KFRT_STEP3(t256,1352,t255,t5);
  KFRT_FMA3(t257,t253,t135,t256);
  KFRT_SPLAT3(c129,c[1312]);
  KFRT_SPLAT3(c130,c[1316]);
  KFRT_FMA3(t258,c129,t5,c130);
  KFRT_STEP3(t259,1344,t258,t5);
  KFRT_FMA3(t260,t257,t135,t259);
  KFRT_SPLAT3(c131,c[1324]);
  KFRT_SPLAT3(c132,c[1328]);
  KFRT_FMA3(t261,c131,t5,c132);
  KFRT_STEP3(t262,1348,t261,t5);
  KFRT_FMA3(t263,t260,t135,t262);
  KFRT_SPLAT3(c133,c[1007]);
  KFRT_SPLAT3(c134,c[1011]);
  KFRT_FMA3(t264,c133,t5,c134);
  KFRT_STEP3(t265,1043,t264,t5);
  KFRT_STEP3(t266,1067,t265,t5);
  KFRT_STEP3(t267,1087,t266,t5);
  KFRT_SPLAT3(c135,c[1015]);
  KFRT_SPLAT3(c136,c[1019]);
  KFRT_FMA3(t268,c135,t5,c136);
  KFRT_STEP3(t269,1047,t268,t5);
  KFRT_STEP3(t270,1071,t269,t5);
  KFRT_FMA3(t271,t270,t2,t267);
  KFRT_SPLAT3(c137,c[1027]);
  KFRT_SPLAT3(c138,c[1031]);
  KFRT_FMA3(t272,c137,t5,c138);
  KFRT_STEP3(t273,1051,t272,t5);
  KFRT_STEP3(t274,1075,t273,t5);
  KFRT_STEP3(t275,1107,t274,t5);
  KFRT_STEP3(t276,1139,t275,t5);
  KFRT_STEP3(t277,1175,t276,t5);
  KFRT_FMA3(t278,t271,t2,t277);
  KFRT_SPLAT3(c139,c[1035]);
  KFRT_SPLAT3(c140,c[1039]);
  KFRT_FMA3(t279,c139,t5,c140);
  KFRT_STEP3(t280,1055,t279,t5);
  KFRT_STEP3(t281,1079,t280,t5);
  KFRT_FMA3(t282,t278,t13,t281);
  KFRT_SPLAT3(c141,c[1059]);
  KFRT_SPLAT3(c142,c[1063]);
  KFRT_FMA3(t283,c141,t5,c142);
  KFRT_STEP3(t284,1083,t283,t5);
  KFRT_STEP3(t285,1119,t284,t5);
  KFRT_STEP3(t286,1147,t285,t5);
  KFRT_SPLAT3(c143,c[1091]);
  KFRT_SPLAT3(c144,c[1095]);
  KFRT_FMA3(t287,c143,t5,c144);
  KFRT_STEP3(t288,1123,t287,t5);
  KFRT_FMA3(t289,t288,t2,t286);
  KFRT_SPLAT3(c145,c[1099]);
  KFRT_SPLAT3(c146,c[1103]);
  KFRT_FMA3(t290,c145,t5,c146);
  KFRT_STEP3(t291,1127,t290,t5);
  KFRT_STEP3(t292,1167,t291,t5);
  KFRT_STEP3(t293,1195,t292,t5);
  KFRT_STEP3(t294,1219,t293,t5);
  KFRT_FMA3(t295,t289,t2,t294);
  KFRT_FMA3(t296,t282,t13,t295);
  KFRT_SPLAT3(c147,c[1111]);
  KFRT_SPLAT3(c148,c[1115]);
  KFRT_FMA3(t297,c147,t5,c148);
  KFRT_STEP3(t298,1143,t297,t5);
  KFRT_FMA3(t299,t296,t13,t298);
  KFRT_SPLAT3(c149,c[1131]);
  KFRT_SPLAT3(c150,c[1135]);
  KFRT_FMA3(t300,c149,t5,c150);
  KFRT_STEP3(t301,1171,t300,t5);
  KFRT_STEP3(t302,1199,t301,t5);
  KFRT_SPLAT3(c151,c[1151]);
  KFRT_SPLAT3(c152,c[1155]);
  KFRT_FMA3(t303,c151,t5,c152);
  KFRT_STEP3(t304,1179,t303,t5);
  KFRT_FMA3(t305,t304,t2,t302);
  KFRT_SPLAT3(c153,c[1159]);
  KFRT_SPLAT3(c154,c[1163]);
  KFRT_FMA3(t306,c153,t5,c154);
  KFRT_STEP3(t307,1183,t306,t5);
  KFRT_STEP3(t308,1211,t307,t5);
  KFRT_STEP3(t309,1243,t308,t5);
  KFRT_STEP3(t310,1267,t309,t5);
  KFRT_FMA3(t311,t305,t2,t310);
  KFRT_FMA3(t312,t299,t13,t311);
  KFRT_SPLAT3(c155,c[1187]);
  KFRT_SPLAT3(c156,c[1191]);
  KFRT_FMA3(t313,c155,t5,c156);
  KFRT_STEP3(t314,1215,t313,t5);
  KFRT_FMA3(t315,t312,t13,t314);
  KFRT_SPLAT3(c157,c[1203]);
  KFRT_SPLAT3(c158,c[1207]);
  KFRT_FMA3(t316,c157,t5,c158);
  KFRT_STEP3(t317,1223,t316,t5);
  KFRT_STEP3(t318,1255,t317,t5);
  KFRT_STEP3(t319,1283,t318,t5);
  KFRT_SPLAT3(c159,c[1227]);
  KFRT_SPLAT3(c160,c[1231]);
  KFRT_FMA3(t320,c159,t5,c160);
  KFRT_STEP3(t321,1259,t320,t5);
  KFRT_STEP3(t322,1287,t321,t5);
  KFRT_FMA3(t323,t322,t2,t319);
  KFRT_FMA3(t324,t315,t13,t323);
  KFRT_SPLAT3(c161,c[1235]);
  KFRT_SPLAT3(c162,c[1239]);
  KFRT_FMA3(t325,c161,t5,c162);
  KFRT_STEP3(t326,1263,t325,t5);
  KFRT_STEP3(t327,1291,t326,t5);
  KFRT_STEP3(t328,1323,t327,t5);
  KFRT_SPLAT3(c163,c[1247]);
  KFRT_SPLAT3(c164,c[1251]);
  KFRT_FMA3(t329,c163,t5,c164);
  KFRT_STEP3(t330,1279,t329,t5);
  KFRT_FMA3(t331,t330,t2,t328);
  KFRT_FMA3(t332,t324,t135,t331);
  KFRT_SPLAT3(c165,c[1271]);
  KFRT_SPLAT3(c166,c[1275]);
  KFRT_FMA3(t333,c165,t5,c166);
  KFRT_STEP3(t334,1295,t333,t5);
  KFRT_STEP3(t335,1335,t334,t5);
  KFRT_SPLAT3(c167,c[1299]);
  KFRT_SPLAT3(c168,c[1303]);
  KFRT_FMA3(t336,c167,t5,c168);
  KFRT_STEP3(t337,1339,t336,t5);
  KFRT_FMA3(t338,t337,t2,t335);
  KFRT_FMA3(t339,t332,t135,t338);
  KFRT_SPLAT3(c169,c[1307]);
  KFRT_SPLAT3(c170,c[1311]);
  KFRT_FMA3(t340,c169,t5,c170);
  KFRT_STEP3(t341,1343,t340,t5);
  KFRT_STEP3(t342,1355,t341,t5);
  KFRT_FMA3(t343,t339,t135,t342);
  KFRT_SPLAT3(c171,c[1315]);
  KFRT_SPLAT3(c172,c[1319]);
  KFRT_FMA3(t344,c171,t5,c172);
  KFRT_STEP3(t345,1347,t344,t5);
  KFRT_FMA3(t346,t343,t135,t345);
  KFRT_SPLAT3(c173,c[1331]);
  KFRT_SPLAT3(c174,c[1351]);
  KFRT_FMA3(t347,c173,t5,c174);
  KFRT_FMA3(t348,t346,t135,t347);
  KFRT_MUL3(t349,t348,t137);
  KFRT_FMA3(t350,t349,t140,t263);
  KFRT_MUL3(t351,t137,t137);
  KFRT_MUL3(t352,t351,t351);
  KFRT_MUL3(t353,t350,t352);
  KFRT_STORE3(out[2] + at,t143);
  KFRT_STORE3(out[3] + at,t353);
}

KFRT_NOINLINE void kerrflux_vectors(const double *c, const double *const *in, double *const *out, size_t count) {
  static const kerrflux_segment segments[] = {
  kerrflux_segment_0, kerrflux_segment_1, kerrflux_segment_2, kerrflux_segment_3,
};
  static const kerrflux_tiling tiling = {3 * KFRT_WIDTH, 480, 4, segments};
  double carry[7200] KFRT_ALIGNED;
  kerrflux_run_tiles(&tiling, c, in, out, count, carry);
}

#endif

KFRT_STATIC int kerrflux_start(double *spin, int kerrflux_fill, double a) {
  const double kerrflux_in[] = {a, 0};
  spin[0] = 0;
  if (!(a > -1.0000000000000002 && a < 1.0000000000000002)) return 1;
  kerrflux_spin_stage(kerrflux_in, kerrflux_place_coefficients(spin));
  (void)kerrflux_fill;
  return spin[0] == 0;
}

KFRT_STATIC int kerrflux_finish(const double *spin, double p, double x, kerrflux_fluxes *out) {
  const double kerrflux_in[] = {p, x, 0};
  const int kerrflux_offset = (int)spin[0];
  int kerrflux_inside = kerrflux_offset != 0 && p > 0.0 && p < HUGE_VAL && x > -1.0000000000000002 && x < 1.0000000000000002;
  double kerrflux_out[4] = {0};
  if (kerrflux_inside) kerrflux_single(spin + kerrflux_offset, kerrflux_in, kerrflux_out);
  out->Edot_inf = kerrflux_inside ? kerrflux_out[0] : NAN;
  out->Edot_hor = kerrflux_inside ? kerrflux_out[1] : NAN;
  out->Lzdot_inf = kerrflux_inside ? kerrflux_out[2] : NAN;
  out->Lzdot_hor = kerrflux_inside ? kerrflux_out[3] : NAN;
  return !kerrflux_inside;
}

kerrflux_API int kerrflux_spin_init(kerrflux_spin *spin, double a) {
  return kerrflux_start(spin->data, 1, a);
}

kerrflux_API int kerrflux_spin_eval(const kerrflux_spin *spin, double p, double x, kerrflux_fluxes *out) {
  return kerrflux_finish(spin->data, p, x, out);
}

kerrflux_API int kerrflux_eval(double a, double p, double x, kerrflux_fluxes *out) {
  double spin[1379];
  kerrflux_start(spin, 0, a);
  return kerrflux_finish(spin, p, x, out);
}

#if KFRT_VECTOR_BATCH
size_t kerrflux_spin_eval_batch(const kerrflux_spin *spin, size_t n, const double *p, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor) {
  static const double kerrflux_bounds[] = {0.0, HUGE_VAL, -1.0000000000000002, 1.0000000000000002, 0};
  static const kerrflux_kernel kerrflux_shape = {3 * KFRT_WIDTH, 2, 4, kerrflux_bounds, kerrflux_vectors};
  const double *const kerrflux_in[] = {p, x, 0};
  double *const kerrflux_out[] = {Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor, 0};
  double kerrflux_scratch[6 * 3 * KFRT_WIDTH];
  double *kerrflux_rows[6];
  return kerrflux_batch(&kerrflux_shape, spin->data, n, kerrflux_in, kerrflux_out, kerrflux_scratch, kerrflux_rows);
}
#endif

#ifdef KFRT_BATCH_BY_POINTS
size_t kerrflux_spin_eval_batch(const kerrflux_spin *spin, size_t n, const double *p, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor) {
  size_t kerrflux_failures = 0;
  for (size_t kerrflux_i = 0; kerrflux_i < n; ++kerrflux_i) {
    kerrflux_fluxes kerrflux_out;
    kerrflux_failures += kerrflux_spin_eval(spin, p[kerrflux_i], x[kerrflux_i], &kerrflux_out) != 0;
    Edot_inf[kerrflux_i] = kerrflux_out.Edot_inf;
    Edot_hor[kerrflux_i] = kerrflux_out.Edot_hor;
    Lzdot_inf[kerrflux_i] = kerrflux_out.Lzdot_inf;
    Lzdot_hor[kerrflux_i] = kerrflux_out.Lzdot_hor;
  }
  return kerrflux_failures;
}
#endif

#undef KFRT_ADD3
#undef KFRT_ALIGNED
#undef KFRT_BASE_H
#undef KFRT_BATCH_H
#undef KFRT_BLOCK_BITS
#undef KFRT_CARRY
#undef KFRT_DEFINE3
#undef KFRT_FMA
#undef KFRT_FMA3
#undef KFRT_FMA_256
#undef KFRT_FRACTION
#undef KFRT_GNU
#undef KFRT_GROUP
#undef KFRT_INLINE
#undef KFRT_LEAST_NORMAL
#undef KFRT_LOAD3
#undef KFRT_MOST_STEPS
#undef KFRT_MUL3
#undef KFRT_NOINLINE
#undef KFRT_POLYGAMMA_H
#undef KFRT_QUAD
#undef KFRT_QUAD_ADD
#undef KFRT_QUAD_DIV
#undef KFRT_QUAD_FMA
#undef KFRT_QUAD_H
#undef KFRT_QUAD_LANE
#undef KFRT_QUAD_LOAD
#undef KFRT_QUAD_MUL
#undef KFRT_QUAD_SPLAT
#undef KFRT_QUAD_STORE
#undef KFRT_QUAD_SUM
#undef KFRT_ROOT_HALF
#undef KFRT_RUN
#undef KFRT_SCALAR_H
#undef KFRT_SPLAT3
#undef KFRT_SQRT_256
#undef KFRT_STATIC
#undef KFRT_STEP3
#undef KFRT_STORE3
#undef KFRT_TABLES_H
#undef KFRT_TAIL_QUADS
#undef KFRT_TERM3
#undef KFRT_TERM4
#undef KFRT_TWO_TO_52
#undef KFRT_VECTOR_BATCH
#undef KFRT_WIDE_FMA
#undef KFRT_WIDE_H
#undef KFRT_WIDE_SPLAT
#undef KFRT_WIDE_SQRT
#undef KFRT_WIDTH
#undef KFRT_ZEROS_16
#undef KFRT_ZEROS_32
#undef KFRT_ZEROS_64
#undef KFRT_ZEROS_8
