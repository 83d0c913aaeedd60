/* Made by: kerrflux emit --lang c --prefix kerrflux_rhs --series generated/series --rhs --errors
 * Operations: 27644 for a spin; then 1017 for each point of a batch, or 600 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#include "kerrflux_rhs.h"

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
KFRT_INLINE double kerrflux_rhs_sign(double u) { return u != u ? u : (u > 0) - (u < 0); }
KFRT_INLINE double kerrflux_rhs_orientation(double u) { return u != u ? u : u < 0 ? -1 : 1; }
KFRT_INLINE double kerrflux_rhs_pow(double u, double n) { return u != u || n != n ? u + n : pow(u, n); }
KFRT_INLINE double kerrflux_rhs_log_or_zero(double u) { return u == 0 ? 0 : log(u); }

/* A positive u is mantissa * 2^exponent, with the mantissa from sqrt(1/2) to sqrt(2). Adding
 * KFRT_CARRY to its bits carries into the exponent field just where the mantissa reaches sqrt(2).
 */
#define KFRT_ROOT_HALF UINT64_C(0x3fe6a09e667f3bcd)
#define KFRT_CARRY (UINT64_C(0x3ff0000000000000) - KFRT_ROOT_HALF)
#define KFRT_FRACTION UINT64_C(0x000fffffffffffff)
#define KFRT_LEAST_NORMAL 2.2250738585072014e-308
#define KFRT_TWO_TO_52 4503599627370496.0

KFRT_INLINE uint64_t kerrflux_rhs_carried_bits(double u) {
  uint64_t bits;
  if (u < KFRT_LEAST_NORMAL) u *= KFRT_TWO_TO_52;
  memcpy(&bits, &u, sizeof bits);
  return bits + KFRT_CARRY;
}

KFRT_INLINE double kerrflux_rhs_exponent(double u) {
  return (int)(kerrflux_rhs_carried_bits(u) >> 52) - (u < KFRT_LEAST_NORMAL ? 1075 : 1023);
}

KFRT_INLINE double kerrflux_rhs_mantissa(double u) {
  const uint64_t bits = (kerrflux_rhs_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF;
  memcpy(&u, &bits, sizeof u);
  return u;
}

#endif

#ifndef KFRT_QUAD_H
#define KFRT_QUAD_H


/* Four doubles side by side. The vector forms are macros because a function that takes a vector
 * wider than the machine's draws a warning. */
#if KFRT_GNU

typedef double kerrflux_rhs_quad __attribute__((vector_size(32)));
typedef double kerrflux_rhs_stored_quad __attribute__((vector_size(32), aligned(8), may_alias));
#define KFRT_QUAD(a, b, c, d) (__extension__(kerrflux_rhs_quad){a, b, c, d})
#define KFRT_QUAD_LOAD(from) (*(const kerrflux_rhs_stored_quad*)(from))
#define KFRT_QUAD_STORE(to, a) (*(kerrflux_rhs_stored_quad*)(to) = (a))
#define KFRT_QUAD_LANE(a, i) ((a)[i])
#define KFRT_QUAD_ADD(a, b) ((a) + (b))
#define KFRT_QUAD_MUL(a, b) ((a) * (b))
#define KFRT_QUAD_DIV(a, b) ((a) / (b))
#else
typedef struct {
  double lane[4];
} kerrflux_rhs_quad;

/* Functions take the prefix of their file, and macros do not. */
#define KFRT_QUAD kerrflux_rhs_quad_of
#define KFRT_QUAD_LOAD kerrflux_rhs_quad_load
#define KFRT_QUAD_STORE kerrflux_rhs_quad_store
#define KFRT_QUAD_ADD kerrflux_rhs_quad_add
#define KFRT_QUAD_MUL kerrflux_rhs_quad_mul
#define KFRT_QUAD_DIV kerrflux_rhs_quad_div

KFRT_INLINE kerrflux_rhs_quad KFRT_QUAD(double a, double b, double c, double d) {
  const kerrflux_rhs_quad quad = {{a, b, c, d}};
  return quad;
}
KFRT_INLINE kerrflux_rhs_quad KFRT_QUAD_LOAD(const double* from) {
  return KFRT_QUAD(from[0], from[1], from[2], from[3]);
}
KFRT_INLINE void KFRT_QUAD_STORE(double* to, kerrflux_rhs_quad a) { memcpy(to, a.lane, sizeof a.lane); }
#define KFRT_QUAD_LANE(a, i) ((a).lane[i])
KFRT_INLINE kerrflux_rhs_quad KFRT_QUAD_ADD(kerrflux_rhs_quad a, kerrflux_rhs_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] += b.lane[i];
  return a;
}
KFRT_INLINE kerrflux_rhs_quad KFRT_QUAD_MUL(kerrflux_rhs_quad a, kerrflux_rhs_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] *= b.lane[i];
  return a;
}
KFRT_INLINE kerrflux_rhs_quad KFRT_QUAD_DIV(kerrflux_rhs_quad a, kerrflux_rhs_quad b) {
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
  const kerrflux_rhs_quad t = KFRT_QUAD_FMA(KFRT_QUAD_LOAD(c + (i)), KFRT_QUAD_SPLAT(u), v)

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
#define KFRT_WIDE_SPLAT(a) (__extension__(kerrflux_rhs_wide){a, a, a, a})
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
#define KFRT_WIDE_SPLAT(a) ((kerrflux_rhs_wide)vdupq_n_f64(a))
#define KFRT_WIDE_SQRT(a) ((kerrflux_rhs_wide)vsqrtq_f64((float64x2_t)(a)))
#define KFRT_WIDE_FMA(a, b, c) \
  ((kerrflux_rhs_wide)vfmaq_f64((float64x2_t)(c), (float64x2_t)(a), (float64x2_t)(b)))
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
typedef double kerrflux_rhs_wide __attribute__((vector_size(8 * KFRT_WIDTH)));
typedef uint64_t kerrflux_rhs_wide_bits __attribute__((vector_size(8 * KFRT_WIDTH)));

/* `yes` in the lanes where u is subnormal, and `no` in the rest. */
KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_if_subnormal(kerrflux_rhs_wide u, double yes, double no) {
  const kerrflux_rhs_wide_bits mask = (kerrflux_rhs_wide_bits)(u < KFRT_WIDE_SPLAT(KFRT_LEAST_NORMAL));
  return (kerrflux_rhs_wide)((mask & (kerrflux_rhs_wide_bits)KFRT_WIDE_SPLAT(yes)) |
                     (~mask & (kerrflux_rhs_wide_bits)KFRT_WIDE_SPLAT(no)));
}

KFRT_INLINE kerrflux_rhs_wide_bits kerrflux_rhs_wide_carried_bits(kerrflux_rhs_wide u) {
  return (kerrflux_rhs_wide_bits)(u * kerrflux_rhs_wide_if_subnormal(u, KFRT_TWO_TO_52, 1)) + KFRT_CARRY;
}

KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_exponent(kerrflux_rhs_wide u) {
  /* Few machines convert 64-bit lanes, so the field goes into the low bits of 2^52. */
  const kerrflux_rhs_wide_bits field = kerrflux_rhs_wide_carried_bits(u) >> 52;
  return (kerrflux_rhs_wide)(field | (kerrflux_rhs_wide_bits)KFRT_WIDE_SPLAT(KFRT_TWO_TO_52)) -
         kerrflux_rhs_wide_if_subnormal(u, KFRT_TWO_TO_52 + 1075, KFRT_TWO_TO_52 + 1023);
}

KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_mantissa(kerrflux_rhs_wide u) {
  return (kerrflux_rhs_wide)((kerrflux_rhs_wide_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF);
}
#else
typedef double kerrflux_rhs_wide;
KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_exponent(kerrflux_rhs_wide u) { return kerrflux_rhs_exponent(u); }
KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_mantissa(kerrflux_rhs_wide u) { return kerrflux_rhs_mantissa(u); }
#endif

KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_load(const double* from) {
  kerrflux_rhs_wide u;
  memcpy(&u, from, sizeof u);
  return u;
}

KFRT_INLINE void kerrflux_rhs_wide_store(double* to, kerrflux_rhs_wide u) { memcpy(to, &u, sizeof u); }

/* A function that has no vector form, lane by lane. */
KFRT_INLINE kerrflux_rhs_wide kerrflux_rhs_wide_map(double (*function)(double), kerrflux_rhs_wide u) {
  double lanes[KFRT_WIDTH];
  kerrflux_rhs_wide_store(lanes, u);
  for (int i = 0; i < KFRT_WIDTH; ++i) lanes[i] = function(lanes[i]);
  return kerrflux_rhs_wide_load(lanes);
}

/* A block of the batch has three vectors, so its value t is ta, tb and tc. */
#define KFRT_DEFINE3(t, first, second, third) \
  const kerrflux_rhs_wide t##a = (first), t##b = (second), t##c = (third)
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
  KFRT_DEFINE3(t, kerrflux_rhs_wide_load(from), kerrflux_rhs_wide_load((from) + KFRT_WIDTH), \
               kerrflux_rhs_wide_load((from) + 2 * KFRT_WIDTH))
#define KFRT_STORE3(to, t)                                              \
  (kerrflux_rhs_wide_store(to, t##a), kerrflux_rhs_wide_store((to) + KFRT_WIDTH, t##b), \
   kerrflux_rhs_wide_store((to) + 2 * KFRT_WIDTH, t##c))

#endif

#endif

#ifndef KFRT_TABLES_H
#define KFRT_TABLES_H


/* out[i] = work[pairs[2i]] * work[pairs[2i + 1]], in order, so `out` may lie within `work`. */
KFRT_INLINE void kerrflux_rhs_products(const double* work, size_t count, const uint32_t* pairs,
                               double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[pairs[2 * i]] * work[pairs[2 * i + 1]];
}

KFRT_INLINE void kerrflux_rhs_gather(const double* work, size_t count, const uint32_t* sources,
                             double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[sources[i]];
}

/* The strips that run at once, to hide the latency of each. */
#define KFRT_GROUP 4
/* A strip's place is its index into `work`, above this many bits for its block. */
#define KFRT_BLOCK_BITS 12

KFRT_INLINE void kerrflux_rhs_add_strip(const double* work, uint32_t place, const kerrflux_rhs_quad* polynomial,
                                double* out) {
  const double column = work[place >> KFRT_BLOCK_BITS];
  double* sums = out + (size_t)4 * (place & ((1U << KFRT_BLOCK_BITS) - 1));
  KFRT_QUAD_STORE(sums, KFRT_QUAD_FMA(*polynomial, KFRT_QUAD_SPLAT(column), KFRT_QUAD_LOAD(sums)));
}

/* Sums the rows of a table, in blocks of four. A strip adds to its block a value of `work` times
 * four polynomials, whose weights start at the highest power. A group's shape is twice the length
 * of those, plus 1 if they are in the square of `base` and not in `base`. */
KFRT_INLINE void kerrflux_rhs_sums(const double* work, double base, size_t blocks, size_t groups,
                           const uint32_t* shapes, const uint32_t* places, const double* weights,
                           double* out) {
  const double variables[2] = {base, base * base};
  memset(out, 0, 4 * blocks * sizeof *out);
  for (size_t group = 0; group < groups; ++group, places += KFRT_GROUP) {
    const kerrflux_rhs_quad u = KFRT_QUAD_SPLAT(variables[shapes[group] % 2]);
    const double* end = weights + (size_t)16 * (shapes[group] / 2);
    kerrflux_rhs_quad first = KFRT_QUAD_LOAD(weights);
    kerrflux_rhs_quad second = KFRT_QUAD_LOAD(weights + 4);
    kerrflux_rhs_quad third = KFRT_QUAD_LOAD(weights + 8);
    kerrflux_rhs_quad fourth = KFRT_QUAD_LOAD(weights + 12);
    for (weights += 16; weights != end; weights += 16) {
      first = KFRT_QUAD_FMA(first, u, KFRT_QUAD_LOAD(weights));
      second = KFRT_QUAD_FMA(second, u, KFRT_QUAD_LOAD(weights + 4));
      third = KFRT_QUAD_FMA(third, u, KFRT_QUAD_LOAD(weights + 8));
      fourth = KFRT_QUAD_FMA(fourth, u, KFRT_QUAD_LOAD(weights + 12));
    }
    kerrflux_rhs_add_strip(work, places[0], &first, out);
    kerrflux_rhs_add_strip(work, places[1], &second, out);
    kerrflux_rhs_add_strip(work, places[2], &third, out);
    kerrflux_rhs_add_strip(work, places[3], &fourth, out);
  }
}

#endif

#ifndef KFRT_BATCH_H
#define KFRT_BATCH_H


/* A spin is an array of doubles, so that it needs no special alignment and may be copied. Its first
 * entry is the offset of the coefficients, chosen to align them where it was made; or 0, if the
 * spin was outside the domain. */
KFRT_INLINE double* kerrflux_rhs_place_coefficients(double* spin) {
  const size_t offset = 4 - (size_t)((uintptr_t)spin / sizeof(double) % 4);
  spin[0] = (double)offset;
  return spin + offset;
}

/* Evaluates the first `count` points, a whole number of blocks. It reads the inputs of a point
 * before it writes its outputs. */
typedef void (*kerrflux_rhs_blocks)(const double* coefficients, const double* const* in, double* const* out,
                            size_t count);

/* A part of that work, for the block from index `at` on. `carry` takes values to later parts. */
typedef void (*kerrflux_rhs_segment)(const double* coefficients, const double* const* in,
                             double* const* out, size_t at, double* carry);

typedef struct {
  size_t width; /* The points in a block. */
  size_t tile;  /* The points that a segment runs on before the next starts. */
  size_t count;
  const kerrflux_rhs_segment* segments;
} kerrflux_rhs_tiling;

/* The body of a kerrflux_rhs_blocks. `carry` has a tile of doubles for each value that is carried. */
KFRT_INLINE void kerrflux_rhs_run_tiles(const kerrflux_rhs_tiling* tiling, const double* coefficients,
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
  kerrflux_rhs_blocks blocks;
} kerrflux_rhs_kernel;

/* One bit for each of `count` points, set if it is outside the domain. */
KFRT_INLINE uint64_t kerrflux_rhs_outside(const kerrflux_rhs_kernel* kernel, const double* const* in, size_t at,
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

/* A quick test of many points. It may say no, in which case kerrflux_rhs_outside decides. */
KFRT_INLINE int kerrflux_rhs_all_inside(const kerrflux_rhs_kernel* kernel, const double* const* in, size_t at,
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
KFRT_INLINE void kerrflux_rhs_short_block(const kerrflux_rhs_kernel* kernel, const double* coefficients,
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

KFRT_INLINE void kerrflux_rhs_whole_blocks(const kerrflux_rhs_kernel* kernel, const double* coefficients,
                                   const double* const* in, double* const* out, size_t at,
                                   size_t count, double** rows) {
  const double** inputs = (const double**)rows;
  for (size_t j = 0; j < kernel->inputs; ++j) inputs[j] = in[j] + at;
  for (size_t j = 0; j < kernel->outputs; ++j) rows[kernel->inputs + j] = out[j] + at;
  kernel->blocks(coefficients, inputs, rows + kernel->inputs, count);
}

/* Gives NaN to each point from `at` on whose bit is set, and returns their number. */
KFRT_INLINE size_t kerrflux_rhs_reject(const kerrflux_rhs_kernel* kernel, double* const* out, size_t at,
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
KFRT_INLINE size_t kerrflux_rhs_batch(const kerrflux_rhs_kernel* kernel, const double* spin, size_t n,
                              const double* const* in, double* const* out, double* scratch,
                              double** rows) {
  const size_t offset = (size_t)(int)spin[0];
  const size_t width = kernel->width;
  size_t failures = 0;
  size_t at = 0;
  if (offset == 0) {
    for (; at < n; ++at) kerrflux_rhs_reject(kernel, out, at, 1);
    return n;
  }
  while (n - at >= width) {
    uint64_t outside[KFRT_RUN];
    const size_t blocks = (n - at) / width < KFRT_RUN ? (n - at) / width : KFRT_RUN;
    const size_t doubtful = kerrflux_rhs_all_inside(kernel, in, at, blocks * width) ? 0 : blocks;
    for (size_t i = 0; i < doubtful; ++i)
      outside[i] = kerrflux_rhs_outside(kernel, in, at + i * width, width);
    kerrflux_rhs_whole_blocks(kernel, spin + offset, in, out, at, blocks * width, rows);
    for (size_t i = 0; i < doubtful; ++i)
      failures += kerrflux_rhs_reject(kernel, out, at + i * width, outside[i]);
    at += blocks * width;
  }
  if (at < n) {
    const uint64_t outside = kerrflux_rhs_outside(kernel, in, at, n - at);
    kerrflux_rhs_short_block(kernel, spin + offset, in, out, at, n - at, scratch, rows);
    failures += kerrflux_rhs_reject(kernel, out, at, outside);
  }
  return failures;
}

#endif

#ifndef KFRT_POLYGAMMA_H
#define KFRT_POLYGAMMA_H


/* Four complex numbers. */
typedef struct {
  kerrflux_rhs_quad re;
  kerrflux_rhs_quad im;
} kerrflux_rhs_complex_quad;

KFRT_INLINE void kerrflux_rhs_multiply(kerrflux_rhs_complex_quad* u, const kerrflux_rhs_complex_quad* by) {
  const kerrflux_rhs_quad minus_im = KFRT_QUAD_MUL(by->im, KFRT_QUAD_SPLAT(-1.0));
  const kerrflux_rhs_quad re = KFRT_QUAD_FMA(u->re, by->re, KFRT_QUAD_MUL(u->im, minus_im));
  u->im = KFRT_QUAD_FMA(u->re, by->im, KFRT_QUAD_MUL(u->im, by->re));
  u->re = re;
}

KFRT_INLINE void kerrflux_rhs_splat_complex(kerrflux_rhs_complex_quad* u, double re, double im) {
  u->re = KFRT_QUAD_SPLAT(re);
  u->im = KFRT_QUAD_SPLAT(im);
}

/* The tail of DLMF 5.15.8 is the sum over j of B_2j (2j + q - 1)! / (2j)! u^j, for u = 1 / z^2.
 * These are twelve of its terms, and what turns each into that for q + 1. */
#define KFRT_TAIL_QUADS 3
typedef struct {
  kerrflux_rhs_complex_quad terms[KFRT_TAIL_QUADS];
  kerrflux_rhs_quad growth[KFRT_TAIL_QUADS];
} kerrflux_rhs_tail;

KFRT_INLINE void kerrflux_rhs_tail_start(kerrflux_rhs_tail* tail, double u_re, double u_im) {
  static const double bernoulli_over_index[4 * KFRT_TAIL_QUADS] = {
      1.0 / 12,        -1.0 / 120,       1.0 / 252,     -1.0 / 240,
      1.0 / 132,       -691.0 / 32760,   1.0 / 12,      -3617.0 / 8160,
      43867.0 / 14364, -174611.0 / 6600, 77683.0 / 276, -236364091.0 / 65520};
  const double square_re = u_re * u_re - u_im * u_im;
  const double square_im = 2 * u_re * u_im;
  kerrflux_rhs_complex_quad powers, step;
  powers.re = KFRT_QUAD(u_re, square_re, u_re, square_re);
  powers.im = KFRT_QUAD(u_im, square_im, u_im, square_im);
  step.re = KFRT_QUAD(1.0, 1.0, square_re, square_re);
  step.im = KFRT_QUAD(0.0, 0.0, square_im, square_im);
  kerrflux_rhs_multiply(&powers, &step);
  kerrflux_rhs_splat_complex(&step, KFRT_QUAD_LANE(powers.re, 3), KFRT_QUAD_LANE(powers.im, 3));
  for (size_t j = 0; j < KFRT_TAIL_QUADS; ++j) {
    const kerrflux_rhs_quad weights = KFRT_QUAD_LOAD(bernoulli_over_index + 4 * j);
    tail->terms[j].re = KFRT_QUAD_MUL(powers.re, weights);
    tail->terms[j].im = KFRT_QUAD_MUL(powers.im, weights);
    tail->growth[j] =
        KFRT_QUAD_ADD(KFRT_QUAD(2.0, 4.0, 6.0, 8.0), KFRT_QUAD_SPLAT(8.0 * (double)j));
    kerrflux_rhs_multiply(&powers, &step);
  }
}

/* Adds the terms for q to the lanes of `sum`, and turns them into those for q + 1. */
KFRT_INLINE void kerrflux_rhs_tail_next(kerrflux_rhs_tail* tail, kerrflux_rhs_complex_quad* sum) {
  for (int j = KFRT_TAIL_QUADS - 1; j >= 0; --j) {
    kerrflux_rhs_complex_quad* terms = &tail->terms[j];
    sum->re = KFRT_QUAD_ADD(sum->re, terms->re);
    sum->im = KFRT_QUAD_ADD(sum->im, terms->im);
    terms->re = KFRT_QUAD_MUL(terms->re, tail->growth[j]);
    terms->im = KFRT_QUAD_MUL(terms->im, tail->growth[j]);
    tail->growth[j] = KFRT_QUAD_ADD(tail->growth[j], KFRT_QUAD_SPLAT(1.0));
  }
}

KFRT_INLINE double kerrflux_rhs_real_tail_next(kerrflux_rhs_tail* tail) {
  kerrflux_rhs_complex_quad sum;
  kerrflux_rhs_splat_complex(&sum, 0, 0);
  kerrflux_rhs_tail_next(tail, &sum);
  return KFRT_QUAD_SUM(sum.re);
}

/* For large |y| / k, from the expansion about z = i y / k itself. Each part is then a real series
 * of its own, the powers of k divide out on paper, and k = 0 is an ordinary point. */
KFRT_INLINE void kerrflux_rhs_polygamma_far(int order, double y, double k, double* out) {
  const double s = k / y;
  kerrflux_rhs_tail tail;
  kerrflux_rhs_tail_start(&tail, -s * s, 0);
  out[0] = log(fabs(y)) - kerrflux_rhs_real_tail_next(&tail);
  out[1] = copysign(1.5707963267948966, y) - s / 2;
  double factorial = 1; /* (q - 1)! */
  double power = 1 / y; /* y^-q */
  for (int q = 1; q <= order; ++q) {
    /* The signs are those of (-1)^(q-1) / i^q, and of its product with -1/i. */
    const double leading = (factorial + kerrflux_rhs_real_tail_next(&tail)) * power * (q % 4 < 2 ? -1 : 1);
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
KFRT_INLINE void kerrflux_rhs_polygamma_near(int order, double t, double k, int radius, double* out) {
  kerrflux_rhs_complex_quad inverses[KFRT_MOST_STEPS]; /* 1 / (j + i t), for j below n */
  kerrflux_rhs_complex_quad powers[KFRT_MOST_STEPS];   /* Those to the power q + 1 */
  int steps = 0;
  double n = 1;
  for (; n * n + t * t < radius * radius && steps < KFRT_MOST_STEPS; ++steps) {
    const kerrflux_rhs_quad j = KFRT_QUAD_ADD(KFRT_QUAD(0.0, 1.0, 2.0, 3.0), KFRT_QUAD_SPLAT(n));
    const kerrflux_rhs_quad inverse_norm =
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
  kerrflux_rhs_tail tail;
  kerrflux_rhs_tail_start(&tail, w_re * w_re - w_im * w_im, 2 * w_re * w_im);
  kerrflux_rhs_complex_quad w, w_power;
  kerrflux_rhs_splat_complex(&w, w_re, w_im);
  kerrflux_rhs_splat_complex(&w_power, 1, 0);

  double previous = 0;  /* (q - 1)!, or 0 where the logarithm takes its place */
  double factorial = 1; /* q! */
  double scale = -1;    /* (-1)^(q+1) / k^q */
  for (int q = 0; q <= order; ++q) {
    /* q! times the sum over j >= 1 of (j + i t)^-(q+1), from the small end. */
    kerrflux_rhs_complex_quad sum;
    kerrflux_rhs_splat_complex(&sum, previous / 4 + factorial / 8 * w_re, factorial / 8 * w_im);
    kerrflux_rhs_tail_next(&tail, &sum);
    kerrflux_rhs_multiply(&sum, &w_power);
    kerrflux_rhs_multiply(&w_power, &w);
    for (int step = steps - 1; step >= 0; --step) {
      sum.re = KFRT_QUAD_FMA(powers[step].re, KFRT_QUAD_SPLAT(factorial), sum.re);
      sum.im = KFRT_QUAD_FMA(powers[step].im, KFRT_QUAD_SPLAT(factorial), sum.im);
      kerrflux_rhs_multiply(&powers[step], &inverses[step]);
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
KFRT_INLINE void kerrflux_rhs_polygamma(int order, double y, double k, double* out) {
  /* From here on, the expansion and the e^(-2 pi t) that it omits are both good to 1e-17. */
  const int radius = 10 + order;
  if (fabs(y) < radius * k) {
    kerrflux_rhs_polygamma_near(order, y / k, k, radius, out);
  } else {
    kerrflux_rhs_polygamma_far(order, y, k, out);
  }
}

#endif

KFRT_STATIC const double kerrflux_rhs_constants[49] KFRT_ALIGNED = {
0,1177.8950445731289,718.3134847721815,7262.597644237947,-943.3040947561287,577.9391573840118,-3459.285282216391,
2672.568058335226,-544.4861988986071,212.67620861678006,655.6533787971932,-1515.598330157538,-168.77786848072563,
-23.752380952380953,52.17523809523809,-245.07414691003805,80.4247719318987,6.4,1.0,-1.0,.6931471805599453,
.13333333333333333,.15384615384615385,.18181818181818182,.2222222222222222,.2857142857142857,.4,.6666666666666666,
2.0,.10526315789473684,.11764705882352941,.09523809523809523,-.30865828381745514,-2.0,3.0,-.6913417161825449,
-.038060233744356624,-.9619397662556434,4.0,8.0,16.0,64.0,256.0,32.0,1024.0,4096.0,1.5,5.0,6.0,
};

KFRT_STATIC const uint32_t kerrflux_rhs_pairs_127[416] = {
  120,50,49,74,74,74,49,73,73,73,49,86,86,86,49,85,
  85,85,49,76,49,88,49,98,98,98,49,100,49,80,49,92,
  49,108,49,114,49,118,74,76,86,88,97,97,98,100,108,108,
  49,97,49,77,49,89,49,107,74,73,73,76,86,85,85,88,
  74,77,86,89,98,97,59,73,59,74,59,86,59,76,59,88,
  59,98,59,108,114,114,85,89,86,92,88,88,73,77,74,80,
  76,76,108,107,97,100,98,101,62,73,62,85,67,73,67,85,
  59,85,59,119,49,75,49,87,49,119,49,90,49,99,75,75,
  87,87,74,75,86,87,49,79,49,91,99,99,98,99,49,109,
  49,83,49,95,75,78,87,90,78,78,90,90,119,119,73,78,
  85,90,74,79,86,91,49,78,87,85,86,90,49,102,75,73,
  74,78,49,82,49,94,49,106,99,97,98,102,59,78,59,90,
  128,73,74,129,130,76,128,131,132,85,86,133,134,88,132,135,
  128,77,49,129,132,89,49,133,138,97,98,139,129,73,133,85,
  129,129,133,133,139,97,139,139,49,131,49,135,128,76,132,88,
  49,139,49,150,74,131,86,135,129,76,133,88,163,73,164,85,
  157,88,133,135,85,135,133,89,155,76,129,131,73,131,129,77,
  108,150,98,148,139,100,185,73,186,85,128,78,132,90,49,190,
  49,191,128,201,132,202,185,79,186,91,49,203,49,204,75,190,
  87,191,49,205,129,78,133,90,74,190,86,191,128,75,132,87,
  186,90,133,87,138,99,185,78,129,75,130,78,134,90,128,79,
  132,91,128,190,132,191,189,102,139,99,59,201,59,202,163,75,
  164,87,49,224,49,228,232,76,129,224,234,88,133,228,49,236,
  232,73,234,85,49,239,49,240,224,73,228,85,59,224,59,228,
  240,85,228,88,228,228,239,73,224,76,224,224,236,97,139,236,
  232,75,234,87,49,278,49,279,224,75,228,87,232,78,234,90,
};

KFRT_STATIC const uint32_t kerrflux_rhs_shapes_344[25] = {
  20,10,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_rhs_places_344[100] = {
  73730,73740,73734,73735,73736,73736,73736,73736,299013,348164,303115,352267,311297,311307,360448,360459,
  397321,315397,315402,364548,364553,409603,327684,376835,438282,413707,450573,462858,331777,380928,425989,528389,
  917505,536581,536586,544772,933888,552964,552969,1257476,1265667,569353,966659,970757,970762,974857,598021,598026,
  978954,602121,983049,987147,606219,610315,991243,614410,634881,1290244,638980,1019908,643072,1294339,647171,1024003,
  651268,1028100,655363,1032195,659459,692234,1044480,1306624,696320,1048576,1052672,700416,1056768,1310720,1314816,704512,
  1060865,1318913,708609,1064961,1069057,712705,1073153,1323009,1327105,716801,720909,1077261,1331205,724997,1081349,729093,
  1085445,1335301,1335301,1335301,
};

KFRT_STATIC const double kerrflux_rhs_weights_344[608] KFRT_ALIGNED = {
.09289728,KFRT_ZEROS_8,0,0,0,0,0,0,0,.18579456,-.1025390625,0,0,.18579456,KFRT_ZEROS_8,0,0,0,-.61056,
-.3076171875,-.15380859375,.12345679012345678,KFRT_ZEROS_8,0,0,0,0,-1.22112,.1728515625,-.3076171875,
.49382716049382713,-1.22112,-.3076171875,0,0,.1646090534979424,.12345679012345678,.6,-.15,0,0,0,0,1.4184,
1.44140625,.720703125,.37962962962962965,0,0,0,0,.49382716049382713,.49382716049382713,3.0,-.75,.75,-.1875,
.24691358024691357,0,2.8368,.7330729166666666,1.44140625,-.9506172839506173,2.8368,1.44140625,.49382716049382713,
0,.012345679012345678,.13271604938271606,6.2,-1.3,3.0,-.75,.49382716049382713,.75,-1.4,-2.125,-1.0625,
-1.9166666666666667,0,0,0,-.375,-1.4444444444444444,-1.4444444444444444,7.0,-.5,4.75,-.875,-.7222222222222222,
3.0,-2.8,-1.7916666666666667,-2.125,-.4444444444444444,-2.8,-2.125,-1.4444444444444444,-.75,-1.1111111111111112,
-1.1944444444444444,5.0,1.25,4.0,.25,-1.4444444444444444,3.25,.5,1.0,.5,1.5,0,0,0,.5,1.0,1.0,2.0,2.0,
1.5,1.5,.5,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,-.1875,1.0,-.25,KFRT_ZEROS_8,
0,0,0,0,0,-.75,3.0,-.75,1.5,KFRT_ZEROS_8,0,0,0,0,-.5,3.3333333333333335,-.4166666666666667,3.0,KFRT_ZEROS_8,
0,0,0,0,1.0,1.0,1.0,.5,KFRT_ZEROS_8,0,0,0,0,1.0,1.0,1.0,1.0,KFRT_ZEROS_8,0,0,0,0,0,1.0,0,0,0,0,1.0,0,
0,0,0,1.0,0,0,1.0,0,0,-.5,-1.0,-.5,0,0,0,-.9813084112149533,0,-.5,-1.0,-.5,0,0,-.9813084112149533,0,0,
0,0,1.0,0,0,.9813084112149533,-.75,-.25,-.25,0,0,0,0,0,.9813084112149533,-.25,-.25,-.75,0,0,0,-.5,-.5,
.125,.125,0,0,.125,.125,0,0,0,0,-.2266955266955267,0,-.25,-.25,0,0,-.5,0,0,0,0,0,0,-.18018648018648017,
.02044392523364486,0,0,0,.02044392523364486,0,0,0,.125,0,0,0,0,-1.9626168224299065,-2.0,0,0,0,0,-.6542056074766355,
0,0,1.0,0,-.25476190476190474,0,0,0,0,0,-1.9626168224299065,-2.0,0,0,0,-.6542056074766355,0,0,0,1.0,-.25476190476190474,
0,0,0,-.19626168224299065,0,0,0,-.19626168224299065,0,0,0,0,0,0,-3.230769230769231,0,0,0,-1.0769230769230769,
0,0,0,1.0,1.0,1.0,0,0,1.0,1.0,1.0,0,0,0,0,-1.5,-1.0,-1.0,0,0,-.32710280373831774,0,0,0,-1.0,-1.0,-1.5,
0,-.32710280373831774,0,0,0,1.0,1.0,0,0,-.15476190476190477,0,0,0,-1.0,-1.0,0,0,-.5384615384615384,0,
0,0,0,0,1.0,0,0,1.0,1.0,1.0,1.0,1.0,0,0,.7642857142857142,0,0,0,-.7642857142857142,0,0,0,0,1.0,1.0,1.0,
1.0,1.0,0,0,.7642857142857142,0,0,0,-.7642857142857142,0,0,0,-.75,-.75,0,0,-1.5,-1.5,0,0,-.75,-.75,0,
0,-1.5,-1.5,0,0,0,0,1.0,1.0,0,0,0,1.0,1.0,0,0,0,.32710280373831774,0,0,0,.25,0,0,0,-.5,0,0,0,.08492063492063492,
0,0,0,.16355140186915887,0,0,0,-.49065420560747663,0,0,0,-.6542056074766355,0,0,0,-.04279849768538737,
0,0,0,-.25,0,0,0,1.0,0,0,0,.32710280373831774,0,0,0,.25,0,0,0,-.5,0,0,0,.08492063492063492,0,0,0,.16355140186915887,
0,0,0,-.49065420560747663,0,0,0,-.6542056074766355,0,0,0,-.04279849768538737,0,0,0,-.25,0,0,0,1.0,0,0,
0,-1.47040101845958,0,0,0,1.0,0,0,0,.4642857142857143,0,0,0,-.4642857142857143,0,0,0,-.75,0,0,0,-1.5,
0,0,0,-.3230769230769231,KFRT_ZEROS_8,0,0,0,
};

KFRT_STATIC const uint32_t kerrflux_rhs_pairs_400[302] = {
  143,393,108,393,49,393,185,379,186,395,75,379,87,395,79,372,
  91,373,190,375,191,376,109,354,138,394,167,394,114,392,49,394,
  49,390,49,391,62,390,62,391,151,394,78,377,188,378,189,374,
  90,378,102,368,103,355,196,369,82,370,94,371,115,352,99,374,
  112,353,59,390,59,391,128,350,132,346,73,350,85,346,74,350,
  86,346,49,345,49,349,130,350,134,346,59,345,59,349,49,358,
  59,401,128,405,132,406,49,407,49,408,49,409,49,410,49,411,
  75,349,87,345,59,405,132,408,132,410,59,407,59,409,128,407,
  143,411,128,409,185,349,186,345,163,405,164,406,163,407,164,408,
  163,409,164,410,49,362,49,365,49,386,59,365,49,414,59,414,
  415,383,402,386,392,387,49,421,128,421,132,424,403,365,186,362,
  138,425,423,383,49,426,49,427,49,363,49,366,128,428,132,429,
  365,372,362,373,49,430,365,375,362,376,138,431,49,425,362,378,
  49,429,163,421,365,377,49,428,49,432,138,426,138,427,59,421,
  59,424,59,428,59,429,167,431,59,425,128,367,132,382,49,381,
  49,385,49,380,49,384,49,347,49,351,59,384,59,351,59,347,
  415,388,49,482,415,359,402,396,394,359,487,395,403,384,404,380,
  483,351,422,347,194,496,195,497,270,499,271,500,404,347,90,503,
  458,365,403,351,78,506,423,359,502,383,458,351,406,347,
};

KFRT_STATIC const uint32_t kerrflux_rhs_pairs_566[352] = {
  75,66,87,66,99,66,79,66,91,66,109,66,103,66,185,66,
  186,66,189,66,198,66,78,66,90,66,102,66,82,66,94,66,
  188,66,66,66,190,583,191,583,196,583,210,66,212,66,213,66,
  215,66,216,66,217,66,218,66,220,66,119,583,192,66,193,66,
  194,66,195,66,197,66,199,66,200,66,201,583,202,583,208,66,
  209,66,285,66,286,66,287,583,211,66,288,66,289,66,290,583,
  214,66,291,66,294,66,295,66,298,583,219,66,299,66,268,66,
  269,66,270,583,271,583,274,583,275,583,276,583,277,583,206,66,
  207,66,281,66,282,66,283,583,284,583,292,66,293,66,333,66,
  334,66,296,583,297,583,221,66,222,66,583,583,119,643,187,583,
  266,66,267,66,327,66,328,66,272,583,273,583,583,66,329,652,
  330,652,331,66,332,66,456,66,457,66,339,66,340,66,466,66,
  467,66,300,583,301,583,302,66,303,66,487,66,187,643,205,643,
  280,643,184,643,403,66,404,66,449,66,450,66,451,66,452,66,
  453,583,454,583,455,66,458,66,459,66,460,583,461,66,462,583,
  463,66,464,66,465,583,468,66,469,66,470,66,471,66,472,583,
  473,583,483,66,422,66,423,66,484,66,485,66,486,66,533,66,
  488,66,489,66,490,66,491,583,494,66,495,66,534,66,535,66,
  536,66,537,66,538,66,539,66,498,66,540,583,541,583,501,66,
  502,66,542,66,561,66,504,66,505,66,544,66,545,66,562,66,
  507,66,508,66,509,66,547,66,548,66,510,583,511,66,512,66,
  549,66,563,66,564,66,565,66,513,66,514,66,515,66,516,66,
};

KFRT_STATIC const uint32_t kerrflux_rhs_shapes_744[378] = {
  28,24,24,22,22,22,22,22,22,22,22,22,20,20,20,20,
  20,20,20,20,20,20,20,20,18,18,18,18,18,18,18,18,
  18,18,18,18,18,18,18,18,18,18,18,18,18,18,18,18,
  18,18,18,18,18,18,18,18,18,18,18,16,16,16,16,16,
  16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,16,
  16,16,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,14,
  14,14,14,14,14,14,14,12,12,12,12,12,12,12,12,12,
  12,12,12,12,12,12,12,12,12,12,12,12,12,12,12,10,
  10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,
  10,10,10,10,10,10,10,10,10,10,10,10,8,8,8,8,
  8,8,6,4,4,4,4,4,4,4,4,13,13,13,11,11,
  11,11,11,11,11,11,9,9,9,9,9,9,9,9,9,9,
  9,9,7,7,7,7,7,7,7,7,7,7,7,7,7,7,
  7,7,7,7,7,7,7,7,7,7,7,7,7,7,7,7,
  7,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_rhs_places_744[1512] = {
  73728,73729,73735,200706,200708,200714,73731,73734,73736,73737,200709,73759,73760,303106,303108,303114,
  303119,352258,352260,352266,352271,401410,401412,401418,401423,442370,442372,442378,442383,466946,466948,466954,
  466959,524288,524289,524295,540672,540673,540679,565248,565249,565255,585728,585729,585735,200715,200722,73740,
  73741,73742,73747,73748,73750,2318336,2318337,2318339,2318343,2318344,2322432,2322433,2322435,2322439,2322440,2326528,
  2326529,2326531,2326535,2326536,2330624,2330625,2334720,2334721,2338816,2338817,2338819,2338823,2338824,2342912,2342913,2347010,
  2347012,2347018,2347023,2351106,2351108,2351114,2351119,2355202,2355204,2355210,2355215,2359298,2359300,2359306,2359311,200720,
  200721,200725,200728,200732,200738,200747,73768,73773,241708,299008,299009,299011,299015,299016,348160,348161,
  348163,348167,348168,303109,303115,303122,352261,352267,352274,397312,397313,397315,397319,397320,401413,401419,
  401426,2363394,2363396,2363397,2367490,2367492,2367493,442373,442379,442386,2371586,2371588,2371589,438272,438273,438275,
  438279,438280,2375682,2379778,524291,524294,524296,524297,528384,528385,528387,528391,528392,532482,532484,532490,
  540675,540678,540680,540681,544768,544769,544771,544775,544776,548866,548868,548874,950274,950276,950282,958466,
  958468,958474,565251,565254,565256,565257,569344,569345,569347,569351,569352,585731,585736,614400,614401,614403,
  614407,614408,618498,618500,618506,1011714,1011716,1011722,2383872,2383873,2383875,2383879,2383880,2392064,2392065,2396160,
  2396161,2400256,2400257,2404352,2404353,2404355,2404359,2404360,2408448,2408449,2412544,2412545,2412547,2412551,2412552,2416640,
  2416641,2420736,2420737,2424832,2424833,2428928,2428929,2433024,2433025,73751,73757,73778,2318342,2318345,2318348,2318349,
  2318350,2322438,2322441,2322444,2322445,2322446,2326534,2326537,2326540,2326541,2326542,2330627,2330630,2334723,2334726,2334729,
  2437120,2437121,2437123,2347013,2347019,2347026,2351109,2351115,2351122,2355205,2355211,2355218,2441218,2441220,2441221,2445314,
  2445316,2445317,2449410,2449412,2449413,2453506,2453508,2453509,2457602,2457604,2457605,2461698,2465794,2469890,2473986,2478082,
  2482178,2486272,2486273,2486275,2486279,2486280,2490368,2490369,2490371,2490375,2490376,2494464,2494465,2498560,2498561,2502656,
  2502657,2506752,2506753,2506755,2506759,2506760,2510848,2510849,2514944,2514945,2519040,2519041,2523136,2523137,2527232,2527233,
  2531328,2531329,2535424,2535425,2539520,2539521,200729,200737,299014,299017,299020,299021,299022,348166,348169,348172,
  348173,348174,303120,303121,303125,303129,303130,303131,352272,352273,352277,352281,352282,352283,311298,311300,
  311301,360450,360452,360453,397318,397321,397324,397325,397326,315392,315393,364544,364545,401424,401425,401429,
  401433,401434,401435,2363403,2363408,2363409,2367499,2367504,2367505,524300,524301,524302,524307,524308,524310,913408,
  913409,913411,528390,528393,528396,528397,528398,917506,917508,917509,1245184,1245185,1245187,532485,532491,532498,
  536576,536577,540684,540685,540686,540691,540692,540694,929792,929793,929795,544774,544777,544780,544781,544782,
  933890,933892,933893,1249280,1249281,1249283,548869,548875,548882,552960,552961,950277,950283,950290,958469,958475,
  958482,557056,557057,557059,561152,561153,561155,565260,565261,565262,962560,962561,569350,569353,569356,569357,
  569358,966658,966660,966661,1269760,1269761,573440,573441,978944,978945,983040,983041,606208,606209,991232,991233,
  618501,1011717,634882,634884,634885,643074,643076,643077,1466370,1466372,1466373,1560577,1798144,1798145,1802240,1802241,
  1593344,1593345,1576961,2383878,2383881,2383884,2383885,2383886,2392067,2392070,2396163,2396166,2396169,2543618,2543620,2543621,
  2547714,2547716,2547717,2551810,2551812,2551813,2555906,2555908,2555909,2560002,2564098,2568194,2572290,2576386,2580482,2584578,
  2588674,2592770,2596866,2404358,2404361,2404364,2404365,2404366,2408451,2408454,2408457,2416643,2416646,2600960,2600961,2605056,
  2605057,2609152,2609153,2613248,2613249,2617344,2617345,2621440,2621441,2625546,2629642,200743,73784,241715,241716,253978,
  2318355,2318356,2318358,2318359,2322451,2322452,2322454,2322455,2322461,2437126,2437129,2637831,2637832,2347024,2347025,2347029,
  2347033,2347034,2347035,2351120,2351121,2351125,2351129,2351130,2351131,2641922,2641924,2441227,2441232,2441233,2445323,2445328,
  2445329,2646018,2646020,2646021,2650114,2650116,2650117,2654210,2654212,2654213,2658306,2658308,2658309,2662402,2666498,2674690,
  2678786,2682882,2686978,2691074,2695170,2486278,2486281,2486284,2486285,2486286,2490374,2490377,2490380,2490381,2490382,2494467,
  2494470,2494473,2498563,2498566,2498569,2502659,2502662,2502665,2510851,2510854,2514947,2514950,2519043,2519046,2699264,2699265,
  2703360,2703361,2707456,2707457,2711552,2711553,2715652,2719748,2723850,2727946,2732037,200745,253979,253988,299027,299028,
  299030,299031,348179,348180,348182,348183,348189,303128,303132,303137,303140,303143,303145,303146,352280,352284,
  352289,352292,352295,352297,352298,311307,360459,315395,364547,524311,524317,913414,913417,528403,528404,528406,
  528407,917515,917520,917521,1245190,1245193,532496,532497,532501,536579,536582,540695,540701,929798,929801,544787,
  544788,544790,544791,544797,933899,933904,933905,1249286,1249289,548880,548881,548885,552963,552966,552969,950288,
  950289,950293,1257474,958480,958481,958485,1265666,557062,557065,561158,561161,978947,978950,983043,983046,983049,
  995330,995332,999426,999428,1282050,1282052,1286146,1286148,622594,622596,626690,626692,634891,643083,1413136,1413137,
  1429520,1429521,1781762,1781764,1785858,1785860,1462274,1478658,1789954,1794050,1560582,1560585,1798147,1802243,1576966,241726,
  241730,241732,253993,253994,258101,258102,274457,274459,278574,282639,286755,491535,495646,2637836,2637837,2637838,
  2347032,2347036,2351128,2351132,2736133,2736138,2740224,2740225,258118,274496,282679,491567,258097,258108,258117,274479,
  274499,278585,278586,278588,282683,286758,286768,286769,491557,495651,495654,499749,503838,2637843,2637844,2637846,
  2637847,2637853,2736139,2736144,2736145,2736146,2736149,2740227,2740230,2740233,2744322,2744324,524318,540702,565278,585758,
  589824,589825,589831,589854,593920,593921,593927,593950,524323,524326,532495,540707,540710,548879,950287,958479,
  565283,565286,585734,585737,585763,585766,618511,1011727,1015810,1015812,1015818,1015823,630786,630788,630794,630799,
  667685,671781,684069,688165,1949700,200767,73802,299039,299040,348191,348192,524334,524336,524337,913415,1245191,
  1245192,532504,532514,540718,540720,540721,929799,1249287,1249288,548888,548898,557063,561159,565267,565268,565270,
  565294,565296,565297,962563,962567,1269763,1269767,1269768,573443,573447,618507,618514,1011723,1011730,667695,671791,
  684079,1806344,1810440,1830919,1830920,200769,200779,200782,73805,241740,241743,254013,299048,299053,348200,348205,
  311320,311324,360472,360476,524319,524320,524338,524339,524340,524341,524342,524345,524346,524348,913420,913421,
  913422,1245196,1245197,1245198,532505,532506,532507,532508,532523,532541,921600,921601,925696,925697,540703,540704,
  540722,540723,540724,540725,540726,540729,540730,540732,929804,929805,929806,1249292,1249293,1249294,548889,548890,
  548891,548892,548907,548925,937984,937985,942080,942081,950297,950298,950299,1380352,1380353,958489,958490,958491,
  1384448,1384449,557068,557069,557070,557087,557088,561164,561165,561166,561183,561184,577536,577537,581632,581633,
  995333,1277957,999429,1282053,1007621,1286149,622597,626693,663596,667703,667707,671799,671803,1036298,1040394,1298442,
  1302538,675850,679946,749612,1781765,1785861,2117632,2117633,2121728,2121729,2125829,2129925,1806350,1810446,1814529,1818625,
  2256897,2260993,1822730,1826826,200784,200785,200789,200790,200791,200801,200802,73811,73820,73821,73822,241752,
  241763,254023,254034,254036,254047,258137,258148,274504,274528,278618,282697,286811,507904,512002,524344,524350,
  524357,524358,913427,913428,1245203,1245204,1372163,532513,532516,532543,532545,532551,921603,925699,540712,540728,
  540734,540738,540740,540741,540742,929811,929812,929814,1249299,1249300,1249302,1376257,1376259,548897,548900,548927,
  548929,548935,937987,942083,946179,950296,950305,950308,1253379,1380355,954369,954371,958488,958497,958500,1261569,
  1261571,1384451,557075,557076,561171,561172,561174,561192,577539,581635,1273867,995339,995352,1277963,999435,999448,
  1003531,1282059,1007627,1286155,622603,622616,626699,626712,2637855,2637856,663597,667682,667712,667715,671778,671808,
  671811,1036306,1040402,1298450,1302546,675858,675874,679954,679970,733256,737352,741449,745545,1941543,1941545,1941546,
  1945639,1945641,1945642,2134032,2134033,2138128,2138129,2265090,2269186,2142230,2142231,2142237,1953815,1953821,2146324,2146326,
  2146327,2273286,2273289,2150406,2150409,2277377,2277379,2277382,2154514,2154517,2158610,2158613,2281476,2285572,1703976,1703981,
  1708072,1708077,1712172,1716268,2015260,2019356,1773611,1777707,200798,200806,200807,200808,200809,200810,200811,241771,
  241772,241779,241780,241781,241782,241792,241793,254061,254062,254065,254066,254071,254077,254078,258168,258177,
  258178,274543,274553,274559,278650,278658,278659,282736,282747,282752,286851,491621,491644,495741,499825,262246,
  507905,507907,512005,516100,520193,295014,2637864,2637869,1638408,1638409,1638412,1638413,1638414,1638419,1638420,1638422,
  1638438,1638446,1638448,1638449,1835045,1835055,2748460,2752539,2752545,2752548,2752551,2752553,2752554,2756635,2756641,2756644,
  2756647,2756649,2756650,2736152,2736156,2736162,2736171,2760718,2760723,2760724,2760726,2760727,2764814,2764819,2764820,2764822,
  2764823,2764829,2768907,2768912,2768913,2773003,2773008,2773009,2777099,2777104,2777105,2781195,2781200,2781201,2785284,2785285,
  2785290,2785291,2785295,2785298,2789399,2789405,2793473,2793475,2793478,2793481,2797569,2797571,2797574,2797577,2801670,2801673,
  2805766,2805769,2809857,2809859,2809862,2813952,2813953,2813955,2813959,2813960,2818049,2818051,2818054,2822162,2822165,2826258,
  2826261,2830340,2834436,2838532,2842628,1687574,1687575,1687581,1687602,1687603,1687604,1687605,1687606,1687609,1687610,1687612,
  1691703,1691707,1957889,1957891,1957894,1957895,1957896,1957897,1957923,1957926,1962021,1966096,1966097,1966098,1966101,1966105,
  1966106,1966107,1970180,1970181,1970186,1970187,1970191,1970194,2162690,2162692,2162693,2166786,2166788,2166794,2166799,2170886,
  2170888,2170889,2170892,2170893,2170894,2174976,2174977,2174979,2174983,2174984,2289664,2289665,2293770,1720344,1720348,1720354,
  1720363,2846734,2846739,2846740,2846742,2846743,2850830,2850835,2850836,2850838,2850839,2850845,2854928,2854929,2854930,2854933,
  2854937,2854938,2854939,2859019,2859024,2859025,2863115,2863120,2863121,2867211,2867216,2867217,2871307,2871312,2871313,2875394,
  2875396,2875397,2879490,2879492,2879493,2883586,2883588,2883589,2887682,2887684,2887685,2891778,2895874,2899970,2904066,2908162,
  2912258,2916354,2920450,2924546,2924548,2924554,2924559,2928642,2932738,2936838,2936840,2936841,2936844,2936845,2936846,2940934,
  2940936,2940937,2940940,2940941,2940942,2945025,2945027,2945030,2945033,2949121,2949123,2949126,2949129,2953217,2953219,2953222,
  2953225,2957318,2957321,2961414,2961417,2965505,2965507,2965510,2969601,2969603,2969606,2973697,2973699,2973702,2977792,2977793,
  2977795,2977799,2977800,2981888,2981889,2985984,2985985,2990080,2990081,2994176,2994177,2998290,2998293,3002386,3002389,3006468,
  3010564,3014660,3018756,3022852,3026948,3031050,3035146,3035146,
};

KFRT_STATIC const double kerrflux_rhs_weights_744[29120] KFRT_ALIGNED = {
-23.79585291011072,47.338443631021754,21.564094282453656,-6.1614441548035295,1.4085420872530248,-370.9894278464591,
12.011960782273283,0,585.3552095907564,74.88228576978577,0,0,0,0,0,0,-464.4946034088795,-14454.377797242092,
50816.5414566018,1593.4488497606724,41.21096540788313,-91445.16404583643,1145.1677926199777,0,89718.74591384162,
-1418.7513305664063,0,0,0,0,0,0,16980.615040124805,-27989.848970430612,90074.24226285866,2476.9727433157123,
-1603.9416249982655,-102776.2436040522,-41980.89619538448,88.18683599386725,26617.667353566572,26675.258268380923,
-10836.04410398629,-2211.380275974026,-34.345440453643576,40.669704861111114,647.228924287518,0,-137126.14661598083,
179541.8356955983,88424.80860070078,-33370.1074618743,-7182.058112691608,-1379182.2418203356,527307.596688724,
7919.344427768688,1928769.9921361094,-550647.095962798,-299373.14305205544,100784.8926821682,-5202.221524889591,
-15254.569771149747,98821.87337209367,393.871978706534,244289.51534537436,-190036.5791352979,893052.9706916849,
-4057.2400947070787,-27640.819020314877,-1082112.8634367632,-605652.7700229124,-228.0061405385418,437581.8862975916,
251692.006823289,-86361.63570086939,-57736.70834809122,11546.284629779942,-14110.730208333332,79941.36696315838,
-40.90197003517316,-10753359.695309028,12624479.300519193,-8952525.286369957,-4246941.463344675,3092959.8377091573,
-1118908.1393942859,10240477.623745773,-79163.65150837008,-2415853.819024445,-1585401.1686405586,-4225774.201992315,
-388195.8762648791,90533.59254002041,-16198.6258961002,107556.91882457596,-19592.17400371294,507277.5342235531,
-595975.4959903562,-141074.66827663995,37903.08212798339,303.0565449899585,2162058.755282839,752513.9816709268,
-39299.519716663555,-1672362.8757914635,-1009040.2486382581,31048.03887617729,-39244.92653464882,162669.63326646909,
-104975.23149102472,612388.1159481051,-11087.569971977427,41172558.67620404,-132829597.28413028,136173061.07874483,
48987410.54696017,-19347949.604758766,-43772602.33552755,-35555165.70716325,-2513679.4197987863,-10861271.735559028,
12301833.808054212,18504775.10653135,5358365.84167775,48971.4247811348,5627902.613304134,-13666775.55851378,
-1154468.239583481,-880780.4848164673,-91413.58190772601,-510155.6128324388,112714.28131242968,-167372.63491425916,
-526178.4012724945,680170.104422872,-22815.649115791733,2380881.654987235,1447985.3574665564,400242.46155941614,
368947.367939674,97343.33423809447,-44282.1812355011,-388509.7566597715,9063.704676732656,-174557700.90266794,
582350989.4030883,-480002530.3718776,-253551959.8999451,105333838.51253675,151133204.325871,38384868.59793542,
13746466.384966245,26738751.01436191,-21639851.73243764,-27394554.74293966,-14958499.922864985,8940324.072079415,
-74564575.55410711,176298948.63043094,14883349.78671472,79312.3612008881,636927.6688233336,-857373.9602898342,
-111768.31269153986,369021.07262989436,-1339371.6034479707,-1669504.0032184122,163001.57391201475,-1621650.6855025548,
-1000692.3796864036,-589719.154519255,-465013.3365595025,-283118.2655685107,-21405.465349712875,3719.766042798624,
-25240.40991613993,270238904.1733309,-780387454.7845159,588297779.4096991,398199427.15654474,-219619122.333104,
-159768825.06780684,-14384840.460103473,-32761066.93457985,-21402284.31861062,15486503.557942547,17559265.6033962,
14785550.483761532,-34218055.2488077,122585927.07002553,-260452057.747249,-32151341.36465829,132846.44374705,
44760.62678085249,630216.7639231291,156808.51920954144,-296485.82522577984,883580.0324025657,879582.460696699,
-119686.29722270762,448659.2002643276,283617.3262989592,254863.49491269028,194542.33597266127,228638.25538159758,
-148673.39462217415,81465.7672792454,33329.73532254185,-125864889.44804114,317856842.8715282,-235552258.50390637,
-170029166.43539402,130425683.56144951,54992600.905855775,781361.6670544219,21576526.933556043,5922482.323600524,
-4010706.414806903,-4145118.6386481146,-4898739.244526234,25365734.739403177,-29338931.26996541,98014114.7069528,
28040126.920845844,-3278.386771735209,-172.96411886724385,0,0,5052.07803255772,1000.622683306277,0,0,
141.76600153318904,6210.090771554834,-96.81488658910534,-802.1915911345599,70.1919338474026,-3.772925121753247,
-9.80596590909091,11.775914840367966,-259490.60753159595,17852.272011718913,2.870960333069708,32.56398612238456,
337227.13125899545,-25068.427982914087,350.10623139880954,9.178484235491071,-49958.24779753316,88857.48439591493,
-8338.797675114238,16276.36894872406,18694.465070064485,920.4772291835768,-330.76480654761906,-6691.067299529897,
-134217.51050234487,-47399.942790065834,-727.7969246031746,6466.543253968254,60255.84898313492,52530.39065261995,
4913.794047619048,3398.382986111111,20837.99187785594,106036.39176656955,-794.1262611535518,-27811.823848089578,
11650.371134334415,599.2017761318542,3498.5271323728357,-5595.881459122475,-622817.8090250604,83747.18215517122,
43090.056361854426,-92190.0815312806,904047.4954648886,-414699.16232753044,238619.95781925155,-157297.99057902704,
304004.1896937044,5332601.011300074,642761.1157155164,-2974988.44304756,13238.163058419548,-8304.717718976453,
-35995.73779763873,44998.46628294934,-804568.7455973929,-520679.00009937957,-14036.809239884138,105802.19328786558,
309413.1084224451,220304.10832509713,60505.534818170185,41348.587085110776,228124.83712159446,246765.50024916773,
26626.96034420364,-225035.47352194143,119451.0645732534,2690.595387371771,78196.54351236283,-61807.92756729162,
10963273.381399298,4714115.908343262,-1453129.5119251418,5240032.552176849,-5395516.558727239,-2908312.9232017803,
2053861.9605995407,606169.5794847556,-807895.8997322668,-26261091.88792369,-3677535.2752424516,17217979.308099296,
-1152454.799329705,-972486.7340132232,-1537801.967483294,2052013.6302263446,1251654.8007072932,492974.0646741342,
-81568.09025083281,110327.99397817043,-961693.0710318829,-661040.3791604317,-182975.4884852163,-122611.22747889468,
-355466.98334070033,-668370.5445522956,-19425.348999378355,260607.0725051559,-197318.82686182065,9348.408625245082,
-98568.46273095466,37722.54967759994,-117546149.69188687,-48853122.24245222,9475710.954596667,-20356665.022152707,
8001909.934985921,11992695.553794986,-7556442.922720623,-843305.5095514993,126621.69209101208,45384268.6192017,
7025367.342698523,-32387188.55210355,14405844.415245704,9280829.039697714,11191413.793709012,-21566101.773873873,
-347669.023281136,289659.7375605012,-20530.70150262528,-93837.6404524956,1001637.7588298045,680473.7434718973,
185760.1490183103,124085.9619918051,66989.31517503271,374840.1450606341,8623.726213867718,-37270.13129416209,
59060.993983388886,-12075.46108454231,-14799.823812042972,27395.542720859008,204991286.42023766,82520430.36258209,
-15310692.292423468,25177459.091256384,-4809407.638996178,-13207935.929645643,8016616.097899709,514281.44618852925,
1360217.522938748,-33473815.474132564,-6238626.840932846,8614212.61627509,-25425231.761616297,-17240375.910579864,
-17582827.140363857,31143101.57113702,-130282.03673174023,-374982.7759971427,-26367.77375286828,-18234.741595211737,
-411845.77599823795,-290642.58336139884,-67294.24770732514,-45368.66424454113,50314.391458354505,-53823.61719607882,
8297.091411045907,431.5180088084081,12220.32403214243,10544.804609864603,36623.09603258571,-9732.770506912011,
-97700011.23391658,-38649022.70941293,19434381.979310255,-9860829.34537354,964559.5832514345,4565946.791973972,
-2752095.458137719,-119003.66368740289,-917962.7329240252,8944940.596962856,18033209.62752753,9475684.83462141,
12145193.92891098,9141026.204867592,7970632.1834547585,-11679624.065046472,6329.389735524892,2517.8568339646463,
0,0,1.4200977408008657,-202.96805668290042,-21.329744994588744,KFRT_ZEROS_8,0,309428.37846343964,-80837.21346553689,
0,0,43.23428622159091,-25341.995414806548,592.9622953869048,0,1.842307932139475,-.15766503055321415,-194.0314236111111,
-2.1254212394593255,-311525.8766543314,807905.7891912347,45646.999690270924,-869.4725824198846,4887.104517017073,
7141.142406670176,-1633.699007936508,-155251.25363201174,-553.2718118686869,-3367.0877919823233,-5011.034292140152,
-621.8275793650794,310.74300595238094,0,-11831.848214285714,-3050.744097222222,0,0,0,0,728632.0236995603,
296712.346223183,-35929.92024730726,-8028230.206595497,-4388.650128246217,-159412.73254004668,111734.5836710286,
12343.910795776645,-31939.114615291044,-152.32467789105823,-60573.250455087655,128950.8305120887,2436916.233205324,
-5157274.328159688,-242015.34964348015,-480850.02939719165,-79232.94751847223,-51651.36643730658,-3167.913804107564,
386947.2900997027,-12768.887405728,-73988.9201811608,-54891.683703287774,-9241.237343806028,21894.123071253704,
-992.0030392573697,-147331.09123576613,-88461.31657562063,22731.65875084602,-32537.96973241571,-4312.091775196541,
3525.307720639909,-6003358.552188385,-375227.59786915884,-286084.36183088634,13340843.247794386,718313.9767000615,
475093.1187028525,579217.3771743545,-645923.6951261963,-705509.820109011,221276.62971314928,-6246003.891511884,
199094.48915247223,2351945.925942078,28290610.004010957,-8983494.398633957,12596455.135174682,148375.75986987783,
89045.57570483493,18207.33558695319,-218735.90604446275,-10175.866279957225,202794.19007247928,157396.83027855385,
-9758.224480545437,98173.89022791968,-2509.460237393718,119128.12924096138,12602.674758168965,25372.940580001323,
8990.982617211805,4588.912360970125,10817.771231158922,10547713.364037821,156265.06974822216,1072239.7749136004,
8161371.833871891,-5425673.312227311,-276779.545717066,-2469765.1106282086,2120423.10195253,1001301.133747709,
-1442069.9871494686,16453423.109045254,1262945.103829224,-145465165.8672782,42053865.26460465,77732739.23661655,
-64926716.46008374,-109557.71852087173,-63685.63251304444,-21222.35320209236,-96116.12184866038,49007.94122817188,
-198840.76024445854,-156930.7414730654,19876.529284370077,-84906.03120776254,-17769.526444623043,148095.52322379025,
180273.35502706774,-118838.21593058866,79631.94396282353,-4610.713573396813,-44540.91618763264,-7546301.489944467,
31123.85319949403,-1143388.2514047143,-24226819.377080966,12417785.306576025,-138348.69387873,2723795.9495696556,
-2165791.2116329656,-8716932.6933295,2620474.237510781,-14055363.134381402,-3736501.935556416,262909202.51920602,
-152349405.15964743,-132083552.47622061,130532593.56828402,29244.603086869825,16678.615174826926,7759.929075216324,
82004.68397406576,-32577.972879970916,73411.50157507407,59263.914308202846,-3864.7625760371043,24598.398713464467,
24828.94586412869,-157362.6760153394,-148207.67107847953,70733.61659974132,-56084.956847619615,7482.764008774339,
30197.83723583381,1963932.4671019767,-27990.26666625773,393106.0572173405,10751683.194558822,-7713293.42706788,
124595.80422106545,-945769.8067089483,675435.4754821844,8511825.951655032,-5362567.010986153,3860720.464484511,
2099933.5973075833,-121925073.71154493,86356161.5663112,38207492.1198376,-77722450.38220845,9020.927656865813,
0,0,0,1205.1548566017316,-696.5788735569986,3825.8344448953826,-41.194977678571426,-6601.808351370852,
-4147.329133973665,0,0,5564.575951479076,4110.17210836039,0,0,0,0,0,0,-307.6313582251082,173.00008567821067,
-822.7082792207792,16.45534586940837,753.1762716450216,1022.8974972943723,0,0,335.8983585858586,-801.0227362914862,
0,0,19849.379037605937,-154233.63740695466,-179176.89780196716,-515491.252796794,-62923.16677640161,74562.45881812384,
-450415.7386499723,259.80714831671304,789301.7872442538,318896.7689402636,3559.1203911564626,-38954.45185941043,
-423050.16700715706,-334575.43024011643,-49952.36795918367,-33309.76499433107,-16845.998866536218,0,0,
0,122184.71848175634,-61903.53271157042,331146.5520821094,-4999.6480695909995,-634492.670630379,-339179.5202399473,
-9261.617777777778,36034.65823129252,361573.26481556636,311356.25680690835,33829.69206349206,23640.543055555554,
-13633958.773061097,14007969.485614516,3413902.6148744873,3292135.070259197,-14298.609819814079,-56979.90556177296,
542346.3519125531,-5102.450270464354,-1492325.8699615442,-264342.4023819194,45106.2078724112,-120833.83841407149,
955687.1538103743,749715.4539114839,134611.94780410608,90374.99499695971,22235.180868915108,-10.460691424067369,
.46686488921918523,-10.460691424067369,-39785.437333545015,61960.31423852772,-322152.0389249746,-6638.722556029369,
826055.1066877653,302203.47851515363,-13697.408546198714,89208.2554907016,-534108.3889196583,-457716.9579105298,
-50090.214682539685,-34471.8878968254,79470035.64154525,-45464774.15625741,-19079487.515318923,-17555854.05030985,
190481.88873143567,-58278.27156727702,226510.59120622094,-2250.7584744584005,134882.02051090501,-535856.6466971148,
-61332.652757835705,355612.2448780244,-135052.39854930065,-66620.79800585838,-62782.21495631766,-40889.03182090287,
6067.63486177844,20.921382848134737,-8.195667234964915,20.921382848134737,-70714.32053028863,21730.995333536528,
101453.06555502389,4462.21416309569,-130471.98966793367,4312.2367376266775,27233.97063798931,-93546.82239490228,
-11009.939816407414,-9885.826672702435,1012.7826278659612,-84.33044532627866,-118139886.80243321,49521354.158351995,
31444556.76724475,27296047.65408218,-82469.08533661373,73045.52772159815,-66524.96840501852,-666.382436093784,
893336.9788640717,385839.0006128856,32609.61856448058,-60295.88740307606,-927004.3869755875,-793910.1717944172,
-75796.81966495143,-53931.49901507658,-11456.816864157328,-10.460691424067369,16.258812925854595,-10.460691424067369,
-5077.386194045621,-20316.81254640037,-119649.48392645943,589.9957714891248,-62871.8255256946,30938.260466931933,
-21425.687520886833,-17103.727049598165,183451.42213272356,157220.002221026,15295.80348324515,10949.326080246914,
52276802.76356549,-17910925.973775696,-20879176.53795372,-12517447.544708285,-22134.409002254448,-34758.574525350414,
-261017.17334258815,44.09827191419194,-319621.3111709122,98907.96163691804,-36160.969721531,-121867.7704795283,
524097.4793410019,441453.2257289583,53967.51826841019,37788.9516270016,-3297.9087887806636,-1624.2632575757575,
0,0,-7874.3502232142855,5521.516553932179,-35878.42600559163,541.0906385281386,63876.88653499279,18551.740863997115,
0,0,-41082.05756673882,-12139.1077245671,0,0,-436.2495535714286,47.58696563852814,0,0,2509.1198863636364,
-981.3014159451659,8293.648376623376,-155.15998827561327,-13961.114123376623,-6039.98933982684,0,0,7544.908405483406,
3369.9493055555554,0,0,16461.514077155483,721.7765664457071,662.8119047619048,400.9484623015873,-678547.4602485957,
361599.6391187384,-1727112.4485113893,58286.57383748196,2463249.021600701,1484463.3297253144,45076.64704081633,
-243910.45501133788,-1081796.1669248608,-833058.4437792465,-174321.47034013606,-118316.18007369614,926.5167596726191,
-221.23346438717533,269.7015873015873,48.71626984126984,317474.92857761285,-13424.192162440733,293066.8327932385,
-19386.254439548546,-663827.7949618635,-657592.471348691,-10501.114376417234,63709.23482993197,400283.9062049062,
353208.7952380952,46185.555555555555,30589.943253968253,-27962.43271202114,6210.295115122714,-4458.957341269841,
-3042.9088665674603,1663688.283546313,-712327.053251631,5716140.17707527,-113138.97769839398,-10897979.099953305,
-6107265.976097842,47824.09224985036,390418.3625047545,6376334.860059885,4778613.878925772,912104.7627567382,
618016.830656358,-525.9853500124008,225.43155492330297,-387.79761904761904,-48.23028273809524,-601226.3620265459,
3052.69634178682,-544128.2447819866,-33559.07403744292,1743020.2462204525,1849639.8242736496,31616.082503347854,
-113140.99743727755,-1512183.4288869419,-1308170.1574436256,-160508.71746031745,-107237.72619047618,17014.244223772723,
-7211.10870433448,6152.004210758378,4210.22883460097,169308.9332723636,-107958.94160582633,-5419474.585697418,
4697.610496447846,15170101.418770868,7148442.449705023,-267660.780665303,372813.94303616154,-12324057.830028692,
-9305486.904898703,-1698226.2834576792,-1150093.1716345167,-50.92099144345238,-16.263355044116764,54.097178130511466,
-2.07024360670194,280045.99370673747,-74369.4675020392,420133.3339762117,107416.8068982054,-1292566.5941718414,
-1536499.4971878924,-46223.99191128674,136682.8897154834,1788779.5487688677,1539442.1167674477,180784.12980599646,
121317.18170194003,242.72099422490746,827.8380201186772,-1387.2496252204585,-764.3258777006173,-2128554.1241667634,
882914.8106533515,1176288.2271351137,37834.7322557948,-7774439.261231103,-1938738.0040365015,236477.67179254253,
-635609.1173592566,10050544.586061962,7667020.374819816,1355945.202894063,918112.6238892999,81.1703853546627,
-39.2503943123572,71.10996472663139,6.473145392416225,3018.1900866276687,69791.40733865662,-166933.07155222623,
-65439.9237122201,228000.43208237793,351000.7270456855,11229.44449086428,-93102.46870670393,-684664.4069722164,
-588022.5021667926,-66509.03139329806,-44703.049559082894,-2463.606544351313,1071.7335670413208,-961.4980379188712,
-799.0536637455908,982019.6732570415,-448055.1796551424,298094.79948607035,61.92919791411815,975856.2093235931,
-604944.946717067,-75131.17593362027,110901.95900889016,-2980182.864081456,-2295121.595642392,-395550.2753450495,
-267753.753631096,5098.568988997114,176.00289502164503,0,0,4913.16898336039,-3462.0870535714284,12997.456033549783,
-717.7883522727273,-8125.159226190476,-3812.5802218614717,0,0,-3114.154220779221,-817.3594088203463,0,
0,-872.4991071428572,95.17393127705628,0,0,-1145.803841991342,325.0686553030303,-2450.274621212121,82.18334009740259,
1737.0050054112555,754.5712256493506,0,0,669.941829004329,525.9296536796537,0,0,-19898.594516594516,-10668.367798520923,
-3671.442857142857,-1070.9313492063493,165491.62223317358,-78147.64430276136,222322.75182005804,-26911.997758798123,
-139764.11920391736,-134286.03442428107,-13905.79481292517,46034.06496598639,11938.662438559704,-1109.6991349238558,
-4187.924149659864,-2982.78756377551,3051.461904761905,-698.5597673160173,539.4031746031746,97.43253968253968,
-47549.87686994305,-1130.229731949598,-46776.05286925376,4937.658354350263,51034.66584660379,48787.47825094053,
-54.88662131519274,-8437.81179138322,1473.9558402906616,517.100090670738,1906.7460317460318,1258.888888888889,
21741.249402385532,42868.5843171511,11821.315873015874,798.9228174603174,-937976.1227218163,246619.68432374805,
-1347062.4627624156,54380.02210512922,1260055.1479276319,1129557.4819613984,23209.5836377109,-201232.34987932123,
17306.561343712434,35437.94142941545,33610.95228492018,23393.194198121626,-3863.4977182539683,1515.8865364959115,
-1603.873015873016,-221.5734126984127,160177.14490636968,4432.8111796264075,145201.32225461592,-19229.424692069144,
-268089.0295256467,-241579.5748835708,-2484.5515782209354,20127.041240064824,-13871.598983474274,-8734.406334312167,
-7948.420351473923,-5425.564058956916,2527.022539338968,-66992.11734784066,-10676.570546737214,5949.617416225749,
1443022.697896164,-179088.54730684037,2184229.9876708644,60091.18034617971,-3199237.294062774,-2858759.280277278,
19268.660461359097,213014.37413267052,-99961.05146989964,-96120.64721721041,-82081.33216707873,-56961.95557925631,
2106.2658730158732,-1294.8639279701779,1546.157319223986,131.11529982363317,-140786.94506269842,9850.9212619566,
-93268.00396955774,29421.393864470894,403577.5607554671,357650.84682979365,10068.25832803093,-4099.094160352871,
20996.445777667803,14194.228066763435,10434.59693877551,7308.734693877551,-16002.43993098502,47312.42368970315,
520.2559082892416,-10051.297861552028,-628306.6511580411,873.8741952151122,-1130726.2946822636,-158012.25562682643,
3246935.578847211,2913387.0453639547,-38396.05811946246,32233.77951948023,113269.30457813112,92636.91507959703,
79868.08220703859,55592.874513562376,-415.4809523809524,386.62459114959114,-488.7985890652557,-11.86331569664903,
26112.104259946198,-16118.317045343538,-6173.6398850763635,-16163.979817524896,-188286.67159771945,-165693.03038178213,
-8160.524407632088,-8532.80902713404,-9169.096355219239,-6429.9237154048915,-4372.323979591837,-3127.637755102041,
6540.443516857921,-12692.264391877963,1999.3305114638447,4368.800088183421,-50338.09184115738,10564.974463802882,
54771.91282972295,70218.67033591287,-1159890.6237978446,-1046166.3413609024,9191.904554180348,-90992.5424776212,
-39339.67456145512,-29954.222986661105,-27189.179535764393,-19026.903799944695,1910.501149891775,434.543492965368,
0,0,-1895.6619318181818,1239.802398989899,-2969.6180555555557,451.2234848484849,-136.52146464646464,196.94065656565655,
0,0,-120.89267676767676,-33.96401515151515,0,0,-525.9486607142857,-193.52972808441558,0,0,344.5416666666667,
10.991161616161616,435.07575757575756,-4.811237373737374,201.7348484848485,13.878787878787879,0,0,-103.61111111111111,
32.630050505050505,0,0,-14931.551748552167,-3758.127391621895,-768.8809523809524,-302.8020833333333,-8644.799663729127,
6844.738973922903,-1114.4210137085138,5920.000115955473,-1363.1724747474748,-4589.723041640898,2011.2285714285715,
-3557.536507936508,-3791.4813801278087,-2026.571590909091,-674.3619047619047,-420.3619047619048,2342.4162946428573,
817.7346235795454,151.9047619047619,79.21130952380952,1206.5931972789115,1576.2778808493094,1359.805400948258,
602.6535971964544,787.6634096062668,573.806143063286,220.15873015873015,539.5238095238095,1113.5419501133788,
226.546361574933,120.15873015873017,84.12698412698413,40098.09290240935,9671.27174184691,4903.000595238095,
2128.7310639880952,123667.62706918553,-47550.591129647626,110672.32737597877,-37081.53409442661,32040.214641491035,
28878.037375537035,-9151.910476190476,25822.76879818594,28787.197013837762,16725.90679925265,5080.446802721089,
3262.574693877551,-3730.018240792411,-1210.1043048016436,-565.75,-289.95200892857144,-10838.407731346508,
-7551.382585164898,-12918.671700483945,-2751.4631569992116,-6726.468031137419,-2897.5393900128593,-1031.6009070294785,
-2528.0544217687075,-3658.6013029550445,-1552.5479308799036,-563.0294784580499,-394.1950113378685,-48674.9073521086,
-9981.345948321361,-10516.175595238095,-4795.353831845238,-346338.9952634214,79898.31315768635,-348983.2016807531,
69928.76456498906,-109015.15349137635,-69781.54800024869,14139.308883849837,-63736.98410682791,-70021.84591977435,
-43367.724117364116,-12827.600382968001,-8380.689624590577,2544.3136858258927,749.7561301491477,662.7857142857143,
330.81026785714283,18367.372508368426,11208.866219696152,22061.90832981581,4023.0000268313192,11315.208460373085,
4367.93649484806,1520.8425296044343,3726.9962207105063,4675.347082748443,2515.083921168275,830.0488788107835,
581.1438649533887,27246.624387526037,3809.766717239732,9324.873214285713,4366.603459821428,372071.684071031,
-48233.69721052442,392798.10744176456,-53781.08988819193,131609.55734212877,71562.86196725925,-8533.172083648275,
65298.317964222726,70490.1687925579,45640.84073386931,13344.57243638196,8816.93927941547,-634.2787039620536,
-166.25373788808847,-245.89285714285714,-117.97433035714286,-9170.544174495195,-5291.574690867208,-11047.646983603447,
-1885.8163232585002,-5633.414976457153,-2076.731091936534,-715.6906021667926,-1753.880574452003,-2041.6605838102437,
-1233.4858739647855,-390.6112370874276,-273.47946586041826,-5652.274964166394,-178.50562915420835,-2939.769642857143,
-1395.0833705357143,-138950.29881477554,7754.611795702408,-150512.72326347374,14546.198723221853,-53190.20084197989,
-26285.21801363162,1528.2548551272362,-23841.981113630638,-25358.129794740405,-16950.26128129366,-4926.490057949106,
-3280.866072058453,642.8099747474747,204.0,0,0,291.71803977272725,-192.21164772727272,302.72017045454544,
-105.44744318181819,154.73579545454547,118.88068181818181,0,0,175.4971590909091,74.36505681818181,0,0,
-135.625,-72.8655303030303,0,0,-44.74431818181818,-16.40625,-58.46590909090909,-5.220170454545454,-41.16477272727273,
-20.582386363636363,0,0,-58.46590909090909,-13.721590909090908,0,0,-5988.934629457844,-2421.5963589981448,
-119.33333333333333,-62.388888888888886,-2841.9129823626895,1223.4436454387626,-3119.3154691445707,724.6539121685606,
-1753.9937065972222,-1191.3491161616162,0,0,-2155.929312657828,-757.2132161458334,0,0,734.6666666666666,
389.43463203463205,17.77777777777778,12.222222222222221,294.0784801136364,107.82877604166667,384.2625473484849,
34.30915601325758,270.55220170454544,135.27610085227272,0,0,384.2625473484849,90.18406723484848,0,0,19408.43218186072,
8777.615169086394,862.8761904761905,481.4873015873016,9986.329743356415,-2872.5948141078757,11335.20954787129,
-1881.3231497099905,6705.318874782986,4259.33591283933,0,0,8556.544756648516,2732.782999674479,0,0,-1401.5555555555557,
-728.3002405002405,-83.3015873015873,-57.26984126984127,-683.1776012073864,-250.49845377604166,-892.6853989109849,
-79.70405347419508,-628.5233931107955,-314.26169655539775,0,0,-892.6853989109849,-209.5077977035985,0,
0,-28746.889234882023,-13878.023528580263,-2124.6447971781304,-1232.8458553791886,-16312.179436988703,
3095.501643907609,-18934.250734202924,2328.6170831031673,-11559.348400728202,-7039.125829968522,0,0,-15074.446278924224,
-4544.431898328993,0,0,1125.9259259259259,568.5040885040885,122.80776014109347,84.43033509700176,674.3151732165404,
247.2488968460648,881.1051596696128,78.67010354192972,620.3699593592172,310.1849796796086,0,0,881.1051596696128,
206.7899864530724,0,0,19957.248321242878,10056.026339193686,2173.065255731922,1294.3350970017636,12613.241921370278,
-1494.0790589543437,14876.623613933387,-1381.2222464718802,9279.839786482446,5488.968323644431,0,0,12274.569801476133,
3559.324476453993,0,0,-322.3703703703704,-156.06272246272246,-57.791887125220455,-39.73192239858906,-240.82684757733585,
-88.30317744502315,-314.6804141677189,-28.096465550689185,-221.560699771149,-110.7803498855745,0,0,-314.6804141677189,
-73.853566590383,0,0,-5271.6249468445385,-2737.3113934289445,-792.4712522045855,-480.936860670194,-3737.5523987843935,
239.8100231097871,-4461.451144063245,314.6804141677189,-2826.879053940008,-1636.873324444532,0,0,-3776.7001407850203,
-1064.9363199869792,0,0,114.7940340909091,51.99289772727273,0,0,-222.10663524843213,240.80090811965812,
-956.1425023760961,-9.013653273809524,16.032202823218448,1559.8087190587191,524.6876673673548,0,-1325.5366970702908,
-470.2022618006993,0,0,-16.40625,-11.186079545454545,KFRT_ZEROS_8,0,0,0,0,0,0,-1101.3325145991162,-551.9374112215909,
0,0,57097.21578263283,-118803.0403199793,551419.6149653863,5169.751709086485,6359.503220071057,-847104.9949247865,
-297164.9752792376,1673.2573306692204,431273.2670171767,281824.50530366553,-19761.498127133007,1508.3725896722326,
107.82877604166667,73.5196200284091,0,0,-190645.68886904762,171913.4602154195,-531420.1365816327,-14620.160790816326,
18778.397287414966,705277.7521882086,353871.98710034013,-1210.3996031746033,-330977.01716269844,-239474.11121031747,
18194.71111111111,3939.763095238095,3832.6849118627683,2039.308027787642,0,0,535990.647648863,-428397.40577138984,
763441.4548034118,3010.0240325744517,-14289.088908971458,714502.2594718324,-531749.8847201086,3247.3129087537427,
-1054455.7994509696,-677698.1288308772,-173533.4079324121,-201382.564238415,-250.49845377604166,-170.7944003018466,
0,0,-574929.1476326066,321391.07133037416,-903551.6128680591,-38964.41120371984,157728.12540856254,108363.12526643992,
551497.097877468,33616.14255952381,478457.0814905754,343879.2408986442,160410.98214285713,161622.81815476192,
-6218.708779006427,-3442.8513652146466,0,0,-1087558.9610895957,711424.9143935596,-3301346.192445287,1796.6494282170484,
61817.384187922165,2054575.705411886,2429510.1249111826,-25536.683762089422,297723.5656390754,143077.44825304992,
313897.14398498845,298938.19077456166,247.2488968460648,168.5787933041351,0,0,411726.3257330669,-266066.51392264885,
908267.0498225226,14443.482615190498,11020.398856200807,-619839.7288391157,-642845.588569817,8740.988470361475,
16046.91935681217,14521.417978946209,-99003.22328042328,-90334.23766534391,4785.015393052706,2725.100276446102,
0,0,184711.20128987206,-397918.6568757622,801847.3070247811,22256.141704570422,37865.762160920596,-1121151.7333635802,
-504828.5750748367,42451.51941110194,827680.4411932327,604550.7396795868,124664.40900164981,135404.7580708019,
-88.30317744502315,-60.206711894333964,0,0,-155700.99197972292,398905.1359087549,-15199.31580954473,2248.8654397413557,
29278.346918073326,-181280.86630390503,-252046.84042026795,-5480.131125450393,-164471.07631255512,-119732.68473958333,
-77140.02059082892,-73226.93564814815,-1412.5832537341732,-821.7012039338699,0,0,-137482.22736415776,
757861.6792738087,715405.4155684009,1382.644178911548,51772.92400105949,-790319.7699771874,-1086515.3962764235,
-7750.932603572761,-502352.6842012616,-352577.29424828774,-242889.49509103372,-232622.61798445228,614.9387105082418,
-2059.512591401654,5051.87409795066,105.68103996697747,-181.98241593475967,-4184.659730894105,-190.03251262626262,
0,491.68143852675104,-694.0842365967366,0,0,-385.14200122793875,1232.1924078525642,-776.5863270843739,
-91.0704289200383,KFRT_ZEROS_16,1190477.8074359838,-837367.7120037103,2788523.0400247574,33121.146083234584,
-215587.90050015558,-3276446.443660064,-1828278.3323137304,-14607.375056589133,1334029.4778524053,854561.3312582393,
-192141.37431803867,-90637.60104720676,-268750.84054711624,229805.78138954408,-430496.37214677443,-18219.55727559785,
-580256.7358333333,229210.80569160997,-800668.6772448979,-13906.299994331066,102408.15121882086,975950.7160770975,
784683.2969217687,6000.069444444444,-388828.32956349204,-275074.00337301585,53579.93174603175,35332.32261904762,
99234.98501984128,-35558.078665910805,124645.968792517,-1055.5627598261526,-2490200.316053266,1157190.8321802595,
-7645179.94664197,91147.28055033364,229096.34119663987,12834971.473798545,6848406.9195418,-167277.60569962487,
-6932643.2100870935,-4490292.871258014,136212.20923064734,-102209.57983266549,1474970.1479042855,-569612.1426306164,
2303278.2748975847,-18356.81984181003,325917.11726408836,23287.247969777593,977271.0780622067,-59955.74275159251,
288019.50054022385,-2109408.8410874824,-1835676.1992266525,122962.51261904761,1397228.1032936508,992874.5347751323,
80604.4873015873,107608.49404761905,-296326.831830124,41059.2845447981,-350869.6642833593,-16331.990833392649,
-2853297.7674552337,536787.7465016826,3256441.931455552,122969.52819221326,267673.93932440697,-12291618.880907401,
-4146252.152446089,271080.1668076947,12853224.98685138,8393695.867651818,1842969.605902302,1764780.6758790372,
-1730576.776278596,-350080.83677350526,-3040860.200903557,147955.74581064342,881243.2989206515,-278030.11330536375,
-593532.1079194929,237703.803572818,-648199.89101357,550846.8801959333,645625.3245595637,-234717.06893981012,
-1614322.989074074,-1149422.7590917107,-453103.9513227513,-439156.25846560847,124594.84600106665,-23786.636481762598,
110832.55164549791,49337.899879620774,5211295.400048251,-724647.8089681616,1031766.1558467095,-457635.11680460005,
539638.8354465126,-1486942.1811460392,-5577678.969660698,265067.7438092661,-10238661.86081403,-6724311.225023048,
-3383674.030548917,-2914837.1433502603,-514668.0248601797,1167639.9621371098,175929.5476231534,-174252.36216775686,
-425497.5275098315,381216.4901253461,625982.2913452347,-192903.8596946727,368749.7392604824,574458.6677552728,
398037.0965106973,130566.28004102189,606867.3079717814,432428.36476190476,317232.3865961199,294773.9798941799,
106673.47592063129,57182.47838399771,154488.51530305677,-30247.116455361724,-892613.4304589042,338002.43164661474,
733140.3074108545,253019.94615601245,-534117.2276116654,4217766.887641685,4697856.7799832495,-297541.7908952742,
2984937.9265944376,1968311.6949206393,1595363.676067955,1341737.0314069595,1075737.8905492506,-405883.8458004803,
1033242.4427085298,71352.75763415404,374.4016764485514,-957.9155297827173,22.16914986055611,0,779.9760363334582,
-183.24896327630702,0,0,108.91481825466201,-666.539351447164,206.05978353243978,30.97903251262626,-366.05880378302254,
-376.45968094405595,-6.948711878399378,KFRT_ZEROS_16,0,94100.46639899709,208642.25695629042,156532.07666861455,
9111.22704493203,15077.428398430666,15955.444960906778,7075.82212394638,6182.453406299388,29206.76985454608,
-38543.72309289641,27555.003588677362,2778.704028167875,-26522.2621027333,-120.56843421679731,505.3267237474827,
-3092.5133377425045,-28106.800675548,-78719.2280234316,-62459.23218537415,-2165.5820105820108,-10935.793220899472,
-7136.481712962963,-2906.7195767195767,-1445.126984126984,-7443.928571428572,3202.9777777777776,-7985.761904761905,
928.1761904761905,3094.2809523809524,-2392.4,-1391.1,270.1388888888889,-176953.12545020055,-1742489.0102462866,
-1370553.424160653,44267.229732204236,-155929.24497018775,-122562.84454324949,-74119.02044374729,-54889.43038573034,
-257927.79861915458,202246.57148665792,-267657.39899007813,-15050.184415974043,134138.00901168588,-29926.455060268272,
-23681.200651170628,8814.410575025804,39780.057499404014,430296.75029620423,335121.839113775,-2843.7018849206347,
47730.47917056406,32524.49102572279,17064.847222222223,8558.376884920635,41200.25850340136,-7605.553922902494,
47950.69931972789,-3833.3679818594105,-10888.313287981859,15707.644807256236,9045.235918367347,-974.2380952380952,
-497535.6254383098,4718260.342858644,3767040.858067906,-265409.3496052172,401088.587891065,297222.8893081648,
226511.28497123395,158432.29761134056,735024.8062188054,-292309.5482403482,812291.569580241,35623.42541683367,
-180392.25585085066,156671.24699929217,102787.37397460232,8110.27709666974,7561.33044888399,-694530.6363942896,
-538145.1669647817,10445.004464285714,-63987.29079719388,-44799.855975765306,-28951.0,-15074.59375,-70057.16704459561,
299.08075585789874,-86217.95555555556,4890.939662383472,10729.198649533888,-29787.59240110859,-17060.333424036282,
1006.4479717813051,976954.210587143,-5133098.402469077,-4131962.9503691546,301899.4435364235,-393558.7088652645,
-285427.88949706894,-265736.64417789085,-182823.44173221473,-847120.0820538906,93122.25570847992,-981915.6123145333,
-41254.356018266175,35136.67963685646,-241731.1103386639,-147592.37518671234,-36518.46320678144,-2513.1387896917163,
343327.28625227284,266376.92717043334,-1969.1517857142858,26787.99372130102,19066.359346301022,14962.146428571428,
8179.151785714285,37352.78004535147,4994.994084152179,47879.70128495843,-1943.7733635676493,-2544.117551020408,
17137.936447467877,9781.498775510205,-271.3509700176367,-348940.2922415527,1948430.6863461516,1578959.5898874165,
-77675.83472745147,132034.0988933492,94474.81165183027,106025.29676569029,73113.91890926215,342184.5795745561,
38952.35619380271,411947.72632532625,18154.487427764554,40047.17699730189,116588.05771462125,68577.86300408495,
23051.139481670813,548.6650428564491,16.351635343822842,KFRT_ZEROS_16,0,0,-5.924107142857143,453.225,
-17.074603174603176,0,-1229.2303571428572,-175.65,0,0,-27257.932117547356,2013.0354166666666,112256.69303923589,
.1396329365079365,3033.8628772503403,2912.1117143135743,-106.62183341350008,424.4186507936508,-6034.521663983407,
31334.802618049114,-3267.824139900278,300.7933978022501,-62082.50062741037,8806.090136542938,-95.47940848214286,
-11588.185236826665,-467581.29117040115,6724.638806335034,5372795.853582142,-4582.929762436224,-1051.836507936508,
-706.947619047619,-437.8888888888889,-253.58333333333334,-2079.2400793650795,10325.26507936508,1447.1030009920635,
-35.023090277777776,-6578.351587301588,-6257.354985119047,-860.047619047619,-188150.2185941043,-107782.39983620397,
12848.564057036465,-2246.9750942195624,451.29573600184233,-38448.27477583131,-24690.26014152256,-7878.787123679864,
-6723.31772035069,16024.634186676189,-27788.86048031114,32712.498458732964,-5632.48140458919,-34680.480338128305,
-14073.681579448059,-10183.260980017007,-1239781.7488985527,-26901812.751059845,803678.6488706277,17446305.07571036,
180528.2603330288,5210.120090702948,3594.069297052154,2718.234920634921,1563.0761904761905,-21101.70767535785,
49995.75870538416,35641.01674762162,-2713.9954910714287,-31370.576387169167,-30275.510522733348,-9306.337219168954,
93526.42647616881,-12325.22067906362,-7699.8136639049,7619.079381443015,4518.689854190084,105501.52582186509,
67284.1302682319,37804.85664999875,24663.170669479172,953055.9325950434,-1557253.839631331,-561857.2610451314,
-263880.2852200379,717466.5423685717,1268335.0965772588,-342011.55857723544,-15931611.770493038,99002680.39349668,
-1757585.8358808637,-76445313.44417046,-920391.4793519576,-8096.068692365835,-5713.598145628622,-4989.832804232804,
-2857.0074074074073,12819.819500181384,-71082.0292317398,-39082.820571517404,-2268.343941967276,79301.90622716729,
72232.2996829673,17792.51816953699,302835.6370259294,4952.926361556565,-28054.26793492077,-470092.1297975624,
-4003.7488116298687,-112585.29947310175,-74387.12571085997,-55780.06318343112,-32973.367571876326,-2405254.8573752153,
2899690.141465464,1897266.6666402947,1101282.5424373548,-1096989.9577406591,-2543583.0871192254,710112.2404126942,
35522732.91422703,-113454841.93521138,1081246.3340686485,79065217.89086752,1358728.2649843332,4005.2202973041067,
2884.05768707483,2810.4917107583774,1604.537566137566,-11610.453941542197,24729.470555228298,10353.733429862898,
5730.470078612232,-45885.35448291337,-41073.30708441228,-10047.421989198567,-261306.15210899856,83309.26414400246,
22497.70282008533,382603.6757289169,4302.3052066817645,41989.07403953704,28938.721587776152,26181.761224569167,
14718.325853391036,291492.06437914574,-1328659.3909697498,-1355110.7962000077,-1883968.4947583657,469072.23807385506,
1273560.7929064315,-360243.23010483774,-18392845.516799618,41763249.23995127,-132506.13213840642,-25409257.51852559,
-1783751.1866355075,4711.702379349046,16.103224206349207,-4220.751358940883,294.58794642857146,12366.609330035044,
-879.1331845238095,-66308.8559540988,49.73511904761905,-1658.9327090634233,-2.922718253968254,-58.92421533933439,
-3.8026785714285714,-883.041161100804,-3.3353174603174605,1180.3747641952405,-.1951388888888889,-355757.05303588294,
4413.148570011338,-90541.26731963054,-22153.784145408164,1162581.1381376863,31202.116424319727,-2423045.5201934236,
5602.281305803572,402881.5829605687,479.6617652529762,37503.51013296407,-206.8057384672619,43529.5780011048,
-2670.583568948413,-203750.14904270167,39.94873821924603,-21147.566591751398,-1034.3022368562115,39860.03903339597,
8959.443453050339,-56124.98917752165,-2500.9490861410713,293222.5144565603,302.8547619047619,69628.62283377997,
52.46547619047619,-1564.0433223390366,604.2154761904762,32746.64531230674,-798.9849206349206,-38264.78021942784,
-13.376587301587302,8703279.20916334,-22973.72577313777,-1607102.005512918,143918.28634570763,3877125.8058251683,
-207369.53858152265,2778858.2708152025,7457.322682429453,-2343671.929935044,-1594.2662717702822,-176385.59723331785,
-4570.258659887566,-201616.24873698293,7598.739985670194,1647989.7005096246,-2921.5066548170194,87614.11716519624,
-11049.340274154416,-103368.33974328716,3932.5091316117805,203899.73378143736,11902.423807420544,-467573.8512490725,
5131.8009090786745,16259.651709015265,914.2724009505163,29731.42653035812,4988.3193614596275,-15427.65478827052,
-4420.269381457762,-87059.05344565387,-3419.64192476004,-35085639.31942756,34584.77802506114,7225228.440094766,
-580279.6283622921,-30724604.349660743,433621.2106528409,6221405.607209033,-137890.44080571624,1576629.8940101822,
-199510.79453343933,-6113385.891801115,-271846.67676379846,-6383448.640397632,320257.62016619294,7060832.719571721,
178214.23533877567,-83149.88446865676,18369.51292504543,98755.20524363167,-33942.10682239155,-300397.10048940446,
-13472.6243320306,329557.985184354,-11073.270160271415,-223009.1573073813,-982.1720206904506,-33536.0244581072,
-11476.238017414273,-52092.1779402405,7080.849583191139,154399.88225124957,5200.021688242646,49129636.11856794,
1049375.9520229767,1003557.2561184239,820229.1048367437,45172542.62013344,-370664.6765592475,-11079077.25801998,
231518.52671159196,2285291.1577884457,591398.9118360624,14445283.338189302,558750.0908317907,13216689.202847745,
-568887.1922267213,-17132556.94934894,-637086.6222959548,86169.92261663568,-8362.976990628847,-61140.47949560801,
22304.085634296734,169244.78236190122,4893.581443308018,-90049.0998891093,5800.963048302679,147154.09099028163,
938.7430539200403,25069.1127617012,6099.589536397918,44030.50409393725,-2388.4691587939374,-47437.22111796395,
-2084.933554385609,-33513062.15428847,-1067411.618999208,-6560852.217361714,-360213.0263003767,-19459048.664422933,
113154.18671164259,4500707.592737801,-106428.32070877767,-1911599.9609011763,-482131.34115806664,-6896826.253638155,
-281866.9804843064,-6665623.147791259,243076.63543411338,8607990.943730008,461388.5338494148,-169.49088670148194,
0,0,0,95322.84443452381,-85956.73010770975,265710.0682908163,7310.080395408163,-9389.198643707483,-352638.8760941043,
-176935.99355017007,605.1998015873016,212.0625,6293.380952380952,13.646031746031746,-1642.4349206349207,
-7295.62030646781,0,0,0,95725.59322278912,-98348.09935374149,416064.6474659864,5288.883693310658,595.6204450113379,
-608508.5149546486,-272528.64573979593,961.5807539682539,-306.3613095238095,10731.103571428572,-30.65892857142857,
-2244.4690476190476,3327.501192652145,223.3,14114.214421768707,12.928571428571429,-101228.16669467013,
149385.99743442418,-166763.54947108327,-13535.536283236179,-11010.091125901503,589835.1399025213,149614.95011753694,
-18159.727628968252,61316.0977281746,120169.29126984127,7364.528432539682,-44959.46115079365,-245853.67067379307,
442.6547619047619,272733.1759674981,-2080.4128571428573,323053.9462524455,-241467.66980276565,303345.2991565718,
34144.22961808635,-115240.6422637031,757810.7924688285,-42590.237787312966,-31119.94410218254,125917.48889384921,
249332.7565575397,15426.413526785715,-113032.86196428571,-29645.538328612773,838.4837537766034,2906.727960421237,
217.43803949088917,-78424.08856894686,-455033.9516176255,-390746.92990447296,61303.62950318147,18611.11507881697,
265057.79605469934,567922.2946954987,22659.493790754637,-77924.0258268596,-200908.21778659459,-8071.2723645104115,
10943.284403679341,5385581.8127977345,50527.75335103025,672482.1709039556,44554.676510370264,-693202.7803029018,
154343.7338611935,-1458228.141537783,5218.36706372569,93618.26496841198,606116.4480556577,1106348.7879516978,
26739.913737540228,-163959.02891313992,-417265.5785541708,-15857.546917975777,117200.21044836697,39066.618360174914,
-2197.949297657859,-45728.02323052159,-174.0802461187424,435323.1215884455,-245744.13238782098,614920.3806434149,
-1156.0404747862053,-82725.67083617345,-392497.51017656847,-416243.72089591884,-10886.838667674663,29081.264319318474,
67845.10914542929,8363.945642132627,-26779.53843438931,-14439124.930639286,-102171.38730971247,-2159705.895835713,
-88474.00306942503,587345.9009947256,-500000.397143744,936249.1092219071,14424.638635051726,-58214.43309016606,
-559940.0399182028,-538079.8510547949,2012.2584187475854,33154.05772232616,104859.30871813245,6222.3238997768685,
-55200.787044812096,-21385.612588481505,1242.2073829124156,30436.0677856778,268.7377016794227,-391835.70852393116,
614989.000561692,-364711.50889200217,16989.809682091804,66567.80759023459,-107178.83654492885,-121924.00770151815,
602.8295243179803,-15574.884772299809,3524.4503672767623,3821.5737684602154,56396.392636441255,9296729.4181645,
51307.02103580862,1216219.5359016056,144783.3512267543,-351900.52282052627,663112.6163220177,-237158.3185288984,
9971.688701373518,61295.152003714946,-192900.97251001577,-250716.53070436558,-3772.851988056529,2304.3575548220347,
49266.42365540375,5731.889930352767,47236.15014265261,165488.50858134922,119737.05560515873,-9097.355555555556,
-1969.8815476190475,4445.4111111111115,2095.8954365079367,0,0,580256.7358333333,-229210.80569160997,800668.6772448979,
13906.299994331066,-102408.15121882086,-975950.7160770975,-784683.2969217687,-6000.069444444444,285456.0663690476,
205495.07470238095,-16883.345238095237,-3058.314880952381,8449.16011904762,3942.6001984126983,0,0,1046223.5392857143,
-478582.13020408165,1557144.4524489795,32647.684569160996,-184633.08397959184,-1845052.2889342404,-1402001.558877551,
-10901.34503968254,-541279.9017075893,-393613.78557829035,-67174.0378968254,-76197.18288690476,-12262.991765873016,
-5742.616418650794,-1271.0428571428572,3180.435283446712,-1213304.9650702109,98471.06812805201,-1867781.4949214011,
64152.03997872781,-140388.92487091164,3407902.14272899,3137041.441480891,-113666.06162698413,-826631.5657167658,
-596448.2465534061,-124735.08482142857,-141870.7915922619,-22156.401711309525,-10188.242088293651,-2402.5714285714284,
4951.206349206349,-1691165.5132471237,170227.62877554013,-3271751.6187146287,166585.85343084336,-468016.1717022701,
6133157.939173272,5085858.103551963,-258428.81837301588,452738.3846383102,329268.4471741347,174282.46610449735,
168126.62902612434,8916.714889219576,3997.539729387125,2376.3488095238095,-10828.803374905518,420028.8998562865,
-126416.7107434859,2606522.032910043,-128555.98209069218,564080.2932622745,-3422807.6948000304,-4000582.0608198307,
270519.44122212305,596202.4968780313,428864.77194968035,278357.5922839506,270150.70651455026,15352.588844797177,
6777.163525132275,4113.684523809524,-14834.428835978835,-990353.3745242706,650847.9455381552,2878707.2560512465,
-598582.8733072627,1860108.963285741,-5661988.414025777,-5486210.616765256,715440.1024560871,48569.39492463073,
36468.827020640434,-43252.16754850088,-38268.90115740741,680.6978450176367,417.0840277777778,-443.5059523809524,
4063.566931216931,-270776.1783253991,500079.405203463,-4005702.5914515443,34424.58333316959,-326744.63338331104,
469200.00292277505,1668786.7753008239,-189554.63120834733,138201.8506517306,103054.42555803571,-48603.79112654321,
-41747.55779596561,1531.4386766975308,853.9271136463844,-605.675,3940.519395313681,1963691.2906641576,
-538748.8197568571,-3514275.551137779,626869.6251342663,-1683222.6693809065,255364.67444481017,1269267.1081500982,
-643665.2354779155,-125804.7673890818,-92148.92517402447,-54150.64319885361,-51103.73486276455,-1822.4987461419753,
-810.5694416887126,-613.5857142857143,4563.780752078609,484236.86338429677,-145001.9108944236,2464927.4854935086,
39247.912628196915,67303.10851088299,521085.9037782395,-21277.410963429254,50283.18148017812,-193517.2291344246,
-141254.40660907186,-87527.1091931217,-82887.1136739418,-3219.452595899471,-1428.115415564374,-1057.2238095238095,
6921.68268329554,-328420.62027794885,291380.2189825723,2348343.5368499076,-204811.46976105263,536206.5527438081,
1117947.7278948114,532372.4120174316,209137.15685705194,32213.503571428573,56471.65,1066.3194444444443,
-18907.66507936508,388828.32956349204,275074.00337301585,-53579.93174603175,-35332.32261904762,15131.671825396825,
6888.437698412698,0,0,-148852.4775297619,53337.11799886621,-186968.95318877551,1583.344139739229,59918.47321428572,
107573.54642857143,2189.4815476190474,-37321.37380952381,732135.7083333334,516168.97023809527,-101951.25952380952,
-65267.911309523806,29821.681547619046,13527.684722222222,0,0,-282255.6580073696,121484.59880952381,-364644.6864229025,
829.6474631519275,247418.1302777778,101773.77896825397,-1836.871865079365,-45631.21984126984,-1922619.2852380953,
-1369885.6476719577,-11398.74365079365,-56085.96964285714,-65408.2871031746,-29655.12757936508,-4247.085714285714,
4263.7558276643995,636974.7618800662,-69203.54092879417,735677.6817161792,16279.873240897201,534571.2544841269,
290648.97626984125,10641.057103174604,-157966.5553968254,-3514633.941904762,-2493398.942962963,-44574.53253968254,
-136458.86845238096,-127787.47242063492,-57663.68194444444,-8354.657142857142,7117.847437641723,1186859.0621389402,
-240098.59433967454,1458619.0781935505,50772.72110877335,-915087.1712468048,-402652.0718304538,20211.504272111644,
20402.843126336382,3457113.568558201,2473665.912914462,530880.5505291006,538664.7721560847,104057.73723544973,
46514.51827601411,14630.67619047619,-34179.77856386999,-711626.7861989598,-25482.54537434757,-628685.9830313163,
-70999.84415732317,-2015752.385503125,-1288586.7313688355,-35828.508673967925,423789.42634254415,6160592.739056437,
4387323.256340388,1046492.9754850088,1072439.3014550265,201914.32508818342,89916.68716931216,28397.04761904762,
-59040.09191232048,-1329694.8933622881,123294.31763865039,-1444861.909554134,-192473.5541061111,854837.1354165161,
120423.34742651196,-36703.56492118867,111343.86037716368,-2699843.586463845,-1936402.3561287478,-827452.2670194004,
-781000.8883597883,-72414.50114638449,-31621.089417989417,-16444.704761904763,63190.0282388511,-3694.354321024343,
-90634.88545419413,-353814.2978547199,77073.0136139259,2069343.2533720643,1122597.173222744,40488.08363339445,
-331275.3547215433,-4704883.501675485,-3358315.098148148,-1564035.6395061729,-1486312.891005291,-139886.00299823633,
-61070.15097001764,-31504.114285714284,109255.14835978836,67552.09369017946,-202363.48152895717,-234898.8340268018,
217365.4601329192,-220584.3336488582,122361.84552003304,21614.826861347352,-52387.30790730443,776665.1640564374,
557692.277989418,361375.3537918871,333558.037037037,18654.712522045855,7894.594356261023,6041.828571428571,
-33665.5973393802,231335.16496223377,141133.37758915965,438677.4027199348,-22966.592809203787,-649283.3311972927,
-233854.4144679758,-13137.899818584776,117594.36826090909,1326933.1866666668,948366.0050088183,663893.417989418,
615403.9978835979,35958.80211640212,15310.794356261023,11442.438095238096,-57724.495721844294,361675.7043330919,
206832.6832511475,590672.20217159,-75524.48057069798,42160.201013321996,118078.84203514739,93688.84827806122,
3248.373015873016,-9750.5,-13644.72619047619,94.93055555555556,4719.3015873015875,16403.689831349206,
10704.722569444444,4360.079365079365,2167.690476190476,2670.4146825396824,1466.7539682539682,0,0,86968.53127834467,
208800.88134920635,167543.19542233562,6545.223214285715,-18268.098214285714,-26055.553571428572,87.45535714285714,
9800.607142857143,31065.395535714284,19894.365773809524,7850.892857142857,4027.2410714285716,5230.883928571428,
2839.6339285714284,0,0,-92890.19089054593,-847779.3000029393,-657662.5808716263,1162.611359126984,14382.274255952381,
30388.780952380952,7074.779265873016,-9457.880753968255,-93225.36096814768,-64036.697203266725,-32565.147817460318,
-15929.675446428571,-13662.960218253967,-7736.984771825397,-347.85714285714283,-13994.972789115645,-200900.90028856837,
-1460394.0845220808,-1142785.7305241127,4995.723586309524,21778.087574404763,54404.866220238095,15578.15587797619,
-15854.24613095238,-172782.82199298468,-116203.71470131802,-58279.56994047619,-29384.43757440476,-26474.9203125,
-14750.335491071428,-685.0,-27772.39455782313,37458.302201876635,2060048.8999362758,1585925.411987272,
-11339.830729166666,74035.58444940476,57431.516220238096,-23624.066145833334,41407.33125,187676.54525775937,
133414.607236926,79144.75744047618,39176.517336309524,25178.88980654762,14555.267038690476,1460.1607142857142,
56855.594727891155,75807.07063593372,3448434.6864944333,2672531.425611003,-42832.28422619047,154249.41220238095,
116756.82261904761,-53635.755952380954,49222.046428571426,340332.08881483844,236493.7961065051,140603.75357142856,
71762.0806547619,48228.10476190476,27312.734226190478,2846.125,112204.64863945579,-27640.884841435465,
-2074020.1196397324,-1595269.5160855395,-7463.71875,-170292.16875,-172968.36160714287,23357.626339285714,
-101951.775,-160826.37065529337,-117093.2311463648,-78443.05714285714,-39745.234821428574,-19935.261160714286,
-11660.90625,-1965.375,-74218.96224489796,17247.21845762645,-3376159.9899749807,-2609625.95086951,25940.065848214286,
-329278.09754464286,-326119.8683035714,57419.01897321428,-130409.59017857142,-285518.71324936225,-203004.63066007654,
-138438.76875,-72313.69888392858,-37749.8203125,-21551.86941964286,-3783.6964285714284,-145452.0367346939,
45648.31816716373,743492.4975496241,573282.8470463984,15308.96986607143,92460.09575892857,99814.57633928572,
-6718.160491071429,67062.1419642857,49930.29925542092,36969.40126434949,27491.90625,14340.573883928571,
5742.8216517857145,3369.7747767857145,856.2857142857143,31423.605612244897,25613.825567044474,1179139.3265317974,
912302.0707148506,6267.676339285715,172353.9816964286,182035.51875,-19263.764732142856,89020.30178571428,
86862.85361288265,62778.986202168366,48252.23035714286,25918.686160714286,10759.656696428572,6143.741517857143,
1625.7857142857142,61085.04795918367,2599.8952380952383,-1174.9571428571428,1824.8428571428572,-518.7285714285714,
-222.88095238095238,-137.55714285714285,-1217.2809523809524,0,-8322.666666666666,12439.314285714287,-10881.257142857143,
-1981.6,4259.466666666666,72.45714285714286,-4016.038095238095,0,10436.933333333332,-5360.942857142857,
7264.085714285714,-1480.9238095238095,-1303.5142857142857,-446.44761904761907,-4726.942857142857,0,-30897.2,
48204.828571428574,-41341.171428571426,-8583.590476190477,16615.514285714286,393.6095238095238,-15921.971428571429,
0,5577.742063492064,373.5297619047619,1.365873015873016,-394.26984126984127,-496.83214285714286,152.95198412698412,
-4402.6654761904765,331.73333333333335,-23407.333333333332,19476.390476190478,-38515.450793650794,-3522.0222222222224,
15863.266666666666,2588.2063492063494,-8296.619047619048,1192.5333333333333,-29612.207142857143,32103.094047619048,
-35630.8757936508,1935.3329365079364,6901.26626984127,2223.0075396825396,5185.413888888889,1331.7333333333333,
43583.91111111111,-148562.87619047618,36820.57777777778,34220.71746031746,-14883.168253968253,7571.003174603175,
45328.00634920635,5019.733333333334,-54134.33888888889,53390.372619047615,-57034.7332010582,1267.7162698412699,
12687.146428571428,3198.4242063492065,13558.878174603175,1790.0444444444445,87886.93333333333,-199409.49841269842,
102630.44232804232,55768.50793650794,-32377.815873015872,5210.64126984127,71320.90158730159,6286.222222222223,
-18051.48015873016,18037.51785714286,-16346.859391534392,-2426.6496031746033,4610.8805555555555,845.5424603174603,
6533.6503968253965,479.1111111111111,30029.333333333332,131962.65396825396,66545.19788359788,-9024.926984126983,
8277.853968253969,-12427.36507936508,-17504.444444444445,-1534.5777777777778,35323.46031746032,-37693.53571428572,
41925.714153439156,-3068.1091269841268,-9573.177777777777,-1996.3349206349205,-4366.828571428571,-1397.5111111111112,
-29641.777777777777,404058.06984126987,10249.01164021164,-87340.27936507936,36784.114285714284,-24413.26984126984,
-107172.0,-10945.422222222222,33679.671428571426,-33823.921428571426,39547.73095238095,-4340.870634920635,
-7971.145238095238,-2151.624603174603,-4986.030952380952,-1291.7333333333333,-17987.911111111112,104024.30476190476,
-12937.879365079365,-46650.08253968254,-3744.9904761904763,-5920.9396825396825,-43229.94285714286,-7099.733333333334,
20096.336507936507,-13736.480952380953,22965.548412698412,-7811.823015873016,-1666.04126984127,-1876.4126984126983,
-4231.0317460317465,-628.2666666666667,-27911.82222222222,-252420.41904761904,-64440.12698412698,34218.107936507935,
-32749.460317460318,16805.536507936507,48427.32698412699,2218.6666666666665,13010.177777777777,-9796.819047619048,
14848.656613756613,-4212.103174603175,-1509.2730158730158,-1129.4063492063492,-2665.019047619048,-423.1111111111111,
-26124.8,-151485.05396825398,-50044.10582010582,27180.596825396824,-14485.638095238095,10647.263492063492,
31591.92380952381,2366.5777777777776,14887.857142857143,-6405.955555555555,15971.52380952381,-1856.352380952381,
-6188.561904761905,4784.8,2782.2,-540.2777777777778,1243.5,1564.3333333333333,-156.38888888888889,-620.2222222222222,
2103.673015873016,1413.895238095238,875.7777777777778,507.1666666666667,28426.904761904763,-14391.752380952381,
29695.428571428572,-3822.784126984127,-13147.679365079364,8609.75873015873,5025.114285714286,-1142.7777777777778,
2353.6666666666665,2862.0,-321.6666666666667,-1382.6666666666667,4147.266666666666,2767.711111111111,
1609.3333333333333,934.3333333333334,-101334.80272108843,16877.539591836736,-118615.77959183673,9192.850249433106,
25653.521814058957,-39079.61342403628,-22490.528979591836,2302.0873015873017,-8719.709523809524,-12193.4,
779.2142857142857,1766.9142857142858,-12704.151292517006,-8782.271927437641,-6738.914285714286,-3873.3190476190475,
-190954.231292517,47477.12907029479,-217709.38231292518,19341.818412698412,57999.86902494331,-69822.3198185941,
-40296.97632653061,5144.619047619048,-16281.32380952381,-22070.609523809522,1635.6349206349207,4769.130158730159,
-24886.47038548753,-17042.7116553288,-12242.526984126984,-7051.780952380952,241475.25925925927,6398.785064247922,
299932.41179138323,-15901.213927941548,-32403.21435122197,104483.10026706979,59791.95501133787,-3086.705467372134,
21224.74708994709,31752.41904761905,-1359.2486772486773,71.27195767195767,27456.92178382464,19459.879103048628,
17415.373544973543,9964.738624338625,448352.4837490552,-27726.61228521038,542211.6111866969,-34626.05093474427,
-84571.79025447216,184345.51018392542,105750.80344671202,-7769.460317460317,39029.38835978836,56664.62645502645,
-2946.5044091710756,-3505.5689594356263,53372.76017132779,37378.67480977576,31182.63421516755,17877.413756613758,
-242772.36583522297,-42132.1562106324,-314774.5427059713,11388.16225749559,10577.785840262031,-113742.62534643487,
-64859.71882086168,1266.116402116402,-21680.42328042328,-33987.724867724864,985.5097001763669,-3350.574955908289,
-25447.651297556058,-18440.38498362308,-18548.035273368605,-10580.994708994709,-443890.0680272109,-35474.801713277906,
-560136.9009826153,26175.854875283447,44952.284202569914,-197842.91458805744,-113064.92517006803,4453.813051146384,
-39243.1746031746,-59740.10582010582,2245.5308641975307,-2308.966490299824,-49039.89921894684,-35025.36659108088,
-32703.88712522046,-18691.386243386245,87859.66439909297,25397.202076089696,117679.03975812547,-2814.0108238851094,
2426.5162207105063,43636.6106122449,24822.317278911563,64.11287477954144,7943.314285714286,12887.22962962963,
-248.32451499118164,2144.801410934744,8596.357450239355,6354.032229780802,7007.988712522046,3989.2656084656082,
158180.5230536659,30251.452275132277,206131.89659863946,-7059.402852103804,-5166.635988914084,74792.23760141093,
42632.20825396825,-680.8606701940035,14152.871957671958,22306.946031746033,-612.2328042328043,2440.2624338624337,
16411.492426303856,11926.841985386747,12166.637037037037,6938.277248677248,327.6111111111111,215.38888888888889,
0,0,2037.6190476190477,-1613.5714285714287,4272.380952380952,-360.4761904761905,-1031.6666666666667,1867.3809523809523,
1521.6666666666667,0,-153.8156791125541,86.50004283910533,-411.3541396103896,8.227672934704184,646.3333333333334,
421.8888888888889,0,0,7863.333333333333,-6887.857142857143,16655.95238095238,-1471.1904761904761,-4273.0952380952385,
7440.238095238095,6057.380952380952,0,-307.6313582251082,173.00008567821067,-822.7082792207792,16.45534586940837,
-1972.6714285714286,-1334.6079365079365,0,0,1112.5595238095239,-8052.410714285715,4160.940476190476,-1065.7380952380952,
-3729.4583333333335,3557.065476190476,2839.7083333333335,0,61092.35924087817,-30951.76635578521,165573.2760410547,
-2499.8240347954998,-3868.1365079365078,-2592.0095238095237,0,0,-32590.821428571428,5665.696428571428,
-63199.94642857143,3325.089285714286,7608.089285714285,-22740.839285714286,-18695.98214285714,0,113396.95086270872,
-73210.681282999,383101.9539868713,-2970.311879114809,4252.078306878307,2951.0130511463844,0,0,-42644.75,
22847.660714285714,-86631.05357142857,6220.910714285715,16769.26785714286,-35217.232142857145,-28786.946428571428,
0,-39852.01837600477,-6623.437668167305,17381.15476128981,2153.6919316171047,8276.149559082893,5674.019047619047,
0,0,24326.559523809523,17501.76785714286,41634.17261904762,151.0654761904762,3915.2559523809523,9285.279761904761,
7867.851190476191,0,-35058.70116766544,17017.665907327297,-203774.89559150976,-2540.0839435863536,-3931.31569664903,
-2791.2804232804233,0,0,83590.71428571429,-3585.535714285714,159308.19642857142,-7202.089285714285,-14680.92857142857,
54453.857142857145,44886.21428571428,0,29851.656265845857,-50840.44432346659,82759.48665479071,1825.516996339088,
-7588.119929453263,-5308.049382716049,0,0,28104.214285714286,-12440.25,56425.392857142855,-3782.6785714285716,
-9896.035714285714,22283.25,18238.39285714286,0,-26245.827162162943,-30708.60459064772,80991.25194027422,
2945.5541429079135,1325.0596119929453,960.2483245149912,0,0,-44526.857142857145,-10246.5,-81760.82142857143,
2363.464285714286,2453.1428571428573,-24705.0,-20504.571428571428,0,-14243.112092085154,-33798.05635540185,
-228810.82494751067,-1170.700901427903,2534.5354497354497,1804.9128747795414,0,0,-28134.0,-4489.714285714285,
-52165.92857142857,1733.7857142857142,2426.1428571428573,-16311.857142857143,-13511.57142857143,0,-11230.659277775116,
-35694.9173294784,-226834.3848294505,-598.6166697796772,376.5881358225108,511.44874864718616,0,0,167.9491792929293,
-400.5113681457431,0,0,-218.1247767857143,23.79348281926407,0,0,2509.1198863636364,-981.3014159451659,
8293.648376623376,-155.15998827561327,753.1762716450216,1022.8974972943723,0,0,335.8983585858586,-801.0227362914862,
0,0,-436.2495535714286,47.58696563852814,0,0,5018.239772727273,-1962.6028318903318,16587.296753246752,
-310.31997655122655,-317246.3353151895,-169589.76011997365,-4630.808888888889,18017.32911564626,180786.63240778318,
155678.12840345417,16914.84603174603,11820.271527777777,463.25837983630953,-110.61673219358767,134.85079365079366,
24.35813492063492,317474.92857761285,-13424.192162440733,293066.8327932385,-19386.254439548546,-625516.3296779981,
-331801.23738280445,-5020.760634920635,28916.14394557823,312865.98862509016,269544.80918786075,30250.720634920635,
20858.685912698413,926.5167596726191,-221.23346438717533,269.7015873015873,48.71626984126984,640796.9695361782,
-66850.78432488146,703053.8941579056,-37571.11840290662,421138.7795743114,159681.38090361937,6236.17081080087,
22820.767470650444,-413176.0230312577,-354292.82181240775,-35782.021626984126,-25581.515376984127,-262.9926750062004,
112.71577746165148,-193.89880952380952,-24.11514136904762,-550238.4727142039,-109947.78414749079,-164675.13623854634,
-32752.078300135934,815992.181798188,299602.6562461431,-16364.568070008238,78834.3816811778,-599650.8881260074,
-514023.7690216409,-55055.569444444445,-38362.37003968254,-525.9853500124008,225.43155492330297,-387.79761904761904,
-48.23028273809524,-1204980.5500529206,-34631.25113109021,-1073654.846667567,-90130.96502550835,-143327.19571160374,
-47248.23908973171,-20638.80010428577,-34344.22913287928,90111.18961560582,77005.33904460116,7084.155599647266,
4977.531205908289,-25.46049572172619,-8.131677522058382,27.048589065255733,-1.03512180335097,170505.73962400664,
38078.73969775443,-287468.25982370775,40720.98733327848,-147377.34667331947,-1091.4472082806878,-1687.090600105926,
-81127.88972823562,68770.10383438623,58497.4193590436,6526.485008818342,4128.973126102293,-50.92099144345238,
-16.263355044116764,54.097178130511466,-2.07024360670194,506093.52953615895,-53223.592559372264,440565.5372778278,
198237.82342624516,106889.30387188874,122119.96978106993,-32989.91391085914,7950.599098675703,139833.5229711237,
119863.23444384632,11033.480313051146,8075.180897266314,40.58519267733135,-19.6251971561786,35.554982363315695,
3.2365726962081127,-49741.468587887335,52580.46852693251,-11750.14850564231,10336.36779734482,23543.55252373302,
97458.26413037315,-35837.39920342652,-6553.396319439436,215523.29673589816,184722.15777658153,17552.855864197532,
12683.004651675485,81.1703853546627,-39.2503943123572,71.10996472663139,6.473145392416225,-55421.78791766276,
106421.51785687503,-240031.6447336497,-82536.59969511084,-13961.114123376623,-6039.98933982684,0,0,7544.908405483406,
3369.9493055555554,0,0,-872.4991071428572,95.17393127705628,0,0,-1718.705762987013,487.60298295454544,
-3675.411931818182,123.2750101461039,-27922.228246753246,-12079.97867965368,0,0,15089.816810966811,6739.898611111111,
0,0,-1744.9982142857143,190.34786255411257,0,0,-3437.411525974026,975.2059659090909,-7350.823863636364,
246.5500202922078,-663827.7949618635,-657592.471348691,-10501.114376417234,63709.23482993197,400283.9062049062,
353208.7952380952,46185.555555555555,30589.943253968253,3051.461904761905,-698.5597673160173,539.4031746031746,
97.43253968253968,-71324.81530491458,-1695.344597924397,-70164.07930388064,7406.487531525394,-1374343.490876108,
-1280735.384602144,-23850.228752834468,127907.15537414966,751860.5362193362,664606.1428571428,88792.13968253968,
58398.02936507937,6102.92380952381,-1397.1195346320346,1078.8063492063493,194.86507936507937,-144309.51949871806,
4253.294931135333,-147840.53956014224,17514.522682098406,1542379.9536455686,1912983.7461775476,21255.168974355303,
-110007.29727012497,-1658305.2574583706,-1433604.5003007685,-171245.63174603175,-115583.29761904762,-3863.4977182539683,
1515.8865364959115,-1603.873015873016,-221.5734126984127,234123.79931614667,28831.700410515088,193290.71030126305,
-20907.837232467173,3625485.0101703755,3772781.926317971,46838.12691145761,-188743.08058884082,-3009090.2419008682,
-2603296.308538045,-320133.873015873,-213838.30952380953,-7726.995436507937,3031.773072991823,-3207.746031746032,
-443.1468253968254,489952.26051275985,11312.605364276049,455946.6334305145,-59045.06276668362,-451502.8628572385,
-1428090.7778373635,-71470.03572167439,244595.3409134102,2126853.0535307727,1829442.8215293526,204908.64409171077,
139919.75313051147,2106.2658730158732,-1294.8639279701779,1546.157319223986,131.11529982363317,-169559.02160279398,
-34852.811328639444,-28025.38933626081,24344.842436648032,-2311168.174818821,-3108830.3576881564,-104684.6817273354,
285420.7386690621,3739277.2562678945,3217660.297026959,373291.878659612,251713.79197530865,4212.5317460317465,
-2589.7278559403558,3092.314638447972,262.23059964726633,-411159.18875952385,3443.667357298373,-242826.86905153038,
78633.61909341268,-412600.1858860015,177197.07515631706,41195.49521022504,-268520.0356804649,-875656.9403055499,
-751695.7212144117,-79587.20282186949,-54669.90670194003,-415.4809523809524,386.62459114959114,-488.7985890652557,
-11.86331569664903,-6024.084790838719,-379.6604805517506,-114531.21638738131,-12919.248334159063,88976.94244323584,
627721.7203899871,50098.32110871269,-299020.51481023326,-1496657.1694999884,-1285160.4836986647,-141736.84373897707,
-96050.67054673721,-830.9619047619047,773.2491822991823,-977.5971781305115,-23.72663139329806,49777.19135126717,
-31477.958278887756,-86036.34822665766,-40713.52873828897,2605.507508116883,1131.856838474026,0,0,1004.9127435064935,
788.8944805194806,0,0,-788.9229910714286,-290.2945921266234,0,0,689.0833333333334,21.982323232323232,
870.1515151515151,-9.622474747474747,5211.015016233766,2263.713676948052,0,0,2009.825487012987,1577.7889610389611,
0,0,-1577.845982142857,-580.5891842532468,0,0,1378.1666666666667,43.964646464646464,1740.3030303030303,
-19.244949494949495,76551.9987699057,73181.21737641079,-82.32993197278911,-12656.71768707483,2210.9337604359926,
775.650136006107,2860.1190476190477,1888.3333333333333,3513.624441964286,1226.6019353693182,227.85714285714286,
118.81696428571429,2413.186394557823,3152.555761698619,2719.610801896516,1205.3071943929087,140452.6800794939,
135749.0934829803,763.4353741496599,-26225.340136054423,3889.0103780148424,1055.1097958217379,5548.333333333333,
3615.4761904761904,7027.248883928572,2453.2038707386364,455.7142857142857,237.63392857142858,4826.372789115646,
6305.111523397238,5439.221603793032,2410.6143887858175,-440556.66738532786,-394615.32555826847,-1043.5474839494786,
27124.730956307147,-22405.96990378284,-14590.18093003968,-12438.34481292517,-8621.917517006803,-5595.027361188616,
-1815.1564572024654,-848.625,-434.92801339285717,-21676.815462693015,-15102.765170329796,-25837.34340096789,
-5502.926313998423,-789381.4770690036,-712167.2411189664,-7626.857115615187,63464.34991067066,-41121.90409327997,
-25744.242812460314,-23686.249149659863,-16127.590986394558,-11190.054722377232,-3630.312914404931,-1697.25,
-869.8560267857143,-43353.63092538603,-30205.530340659592,-51674.68680193578,-11005.852627996846,727303.4047629383,
639058.1412723872,9309.65097601141,9538.057010199556,36170.49009507313,25645.41352871658,17160.35969387755,
12377.548469387755,3816.470528738839,1124.6341952237217,994.1785714285714,496.2154017857143,36734.74501673685,
22417.732439392305,44123.81665963162,8046.0000536626385,1261082.828694973,1115243.427989381,27076.52498409279,
-7430.961052487183,65027.51590443198,44480.61277171887,31961.326530612245,22542.757653061224,7632.941057477678,
2249.2683904474434,1988.357142857143,992.4308035714286,73469.4900334737,44835.46487878461,88247.63331926324,
16092.000107325277,-373459.11738200195,-325277.90683360613,-9653.716276171164,-28310.94969230456,-16990.751675686002,
-12659.242715964481,-7602.807397959184,-5670.688775510204,-951.4180559430804,-249.3806068321327,-368.8392857142857,
-176.96149553571428,-18341.08834899039,-10583.149381734416,-22095.293967206893,-3771.6326465170005,-624912.7076503013,
-547689.9804310607,-22620.501794324835,-35493.92708140212,-29665.360494229146,-21299.342574786104,-13813.186224489797,
-10035.734693877552,-1902.8361118861608,-498.7612136642654,-737.6785714285714,-353.92299107142856,-36682.17669798078,
-21166.298763468832,-44190.58793441379,-7543.265293034001,403.469696969697,27.757575757575758,0,0,-207.22222222222223,
65.26010101010101,0,0,-271.25,-145.7310606060606,0,0,0,0,0,0,806.939393939394,55.515151515151516,0,0,
-414.44444444444446,130.52020202020202,0,0,-542.5,-291.4621212121212,0,0,3.6105387017496393,-603.9847465753743,
18.71127232142857,5944.516590288019,1575.3268192125336,1147.612286126572,0,0,2227.0839002267576,453.092723149866,
0,0,1469.3333333333333,778.8692640692641,0,0,-314.8095238095238,-18015.085714285713,1428.4095238095238,
125853.36888888889,3150.653638425067,2295.224572253144,0,0,4454.167800453515,906.185446299732,0,0,2938.6666666666665,
1557.7385281385282,0,0,13867.499833700525,541736.584296204,-22482.7643835034,-553221.3541228899,-13452.936062274837,
-5795.0787800257185,0,0,-7317.202605910089,-3105.095861759807,0,0,-2803.1111111111113,-1456.600481000481,
0,0,-4726.252980690414,-121144.13617675533,12612.382580811749,227410.9063989992,-26905.872124549674,-11590.157560051437,
0,0,-14634.405211820178,-6210.191723519614,0,0,-5606.222222222223,-2913.200962000962,0,0,-316534.6837897123,
-17947619.48008526,679837.5785546001,36496737.09426325,22630.41692074617,8735.87298969612,0,0,9350.694165496887,
5030.16784233655,0,0,2251.8518518518517,1137.008177008177,0,0,-1893.15216573917,33120.352880830345,-8032.946507873126,
-296662.29244289367,45260.83384149234,17471.74597939224,0,0,18701.388330993774,10060.3356846731,0,0,4503.7037037037035,
2274.016354016354,0,0,444564.15987922944,33260961.35934846,-736363.2619569317,-61974482.6702001,-11266.829952914306,
-4153.462183873068,0,0,-4083.3211676204874,-2466.971747929571,0,0,-644.7407407407408,-312.1254449254449,
0,0,-483.9384829531162,-41326.349526996775,-953.1846029295278,50451.12502568793,-22533.659905828612,-8306.924367746136,
0,0,-8166.642335240975,-4933.943495859142,0,0,-1289.4814814814815,-624.2508898508898,0,0,-1261171.0299597175,
-26665453.676176097,84044.39750733213,26132075.521340143,.8945126488095239,1529.4552573715966,-.014285150613275613,
-75.65517033927071,-1.5015066964285715,-4732.209888524174,0,0,1474806.1829812522,-4526651.379896229,-347942.83936540084,
-104214.49265776914,-234763.70249690462,1159852.4146717724,-82318.31863458783,13698.352715417612,207.08095238095237,
13350.611700680272,0,0,-888.5714285714286,-92391.31501133787,-29.414285714285715,1682.9942857142858,KFRT_ZEROS_8,
-11375.254437978316,633099.0646656869,-400.8921807439832,-156500.10165106732,32211.850858046342,-616513.6521592345,
-1999.1372675736961,-139004.48836388503,-27225855.622100085,98661825.73202272,-14148520.59005456,4799814.844675531,
1020881.7823782064,-4201419.582907817,1132965.3244446442,-167213.30187958322,8147.815417390001,46695.23745896448,
-532.4971428571429,-3167.4798548752833,-7818.165370154255,126047.01892638596,-671.9333333333333,-10708.525351473923,
4525.389151716078,-9427.216083626718,-4525.856016605298,0,17650.735335036108,-35323.32578269879,-17126.21263199835,
0,-45301.55375370884,2643336.93317446,61961.6501064874,1952948.3819254423,-92510.5465054772,-4666084.59642309,
8637.352527520974,314984.97368838015,202920951.8485015,-496832220.6706721,-2164.0606297024788,-29491916.872987624,
3297959.174151555,-5435476.314657506,-5441098.730164861,-2293269.871497616,-2954.1358104345736,8466.374259987691,
-1757.2639151500887,-14296.1394002597,15050.664109974368,-47054.18266717723,-1200.1190476190477,-15659.591836734693,
6405.506643691473,-14197.205051628693,-3405.2928972867717,1078.0425484771004,40252.62388358893,-55635.1253334092,
-17564.83401911075,9270.908138183957,734283.5372257093,778096.861465168,-200669.32061212597,-5038689.178900568,
83761.05282590711,11097908.348350663,-8829.982586578551,-132340.80204047795,-329982833.7482375,668219861.1567874,
21556196.648463245,54487077.08962607,-10913548.201748831,23427103.082500946,24235342.390604775,7134486.021789799,
-2873.430062427071,-16282.409687300866,2437.9308061253296,22251.514535643273,-8659.174130095675,-37966.841511529376,
179.25714285714287,-1189.5556160241874,-5266.488936856902,23624.42113525541,7931.148913892069,-2421.2598454613467,
-18634.2267506424,90958.45111610799,34691.0466511091,-10515.043899312612,-675080.2930497617,-4003832.500830355,
453749.2872509114,7238436.643168876,-25776.10249062681,-5861943.210143473,638.6362363012906,567767.2063706965,
162999210.90066272,-265560650.23067516,-7076078.116114851,-60612514.96980504,-20451336.722664263,-14910043.457874492,
-19825489.1819094,-3304424.804759243,3746163.9180128006,2795544.7825430464,0,0,-2106399.115650716,168675.18080530412,
0,0,483833.60153912235,112825.33130319715,194602.94050679845,937.7339093577087,19509.654852627817,-102912.47049712739,
-90.37846646833106,KFRT_ZEROS_16,0,-122712216.00125782,1536033.7699442413,389496.67220000684,-47465.25808411062,
5547062.005835917,-106813.88784937609,-67754.35242335111,-4198539.265607846,-11554777.792814279,-759022.592340476,
-453739.9370696934,-30982.037579963497,-57530.57472929159,404804.3876534892,-148037.23996939833,7125.5608348391725,
4901.82693191064,4891.366240486573,0,0,17672.590447662682,17148.067744624925,0,0,9.993826534848184,-.46686488921918523,
-524.5227030377546,-524.5227030377546,-524.5227030377546,1049.0454060755092,524.5227030377546,0,429669235.21952486,
68701192.65586577,-5838292.577469291,1075936.8204570324,1272665.4844484609,9506737.652607037,267076.37520406296,
14165077.128419377,48831021.08022809,5380329.440899314,-1367102.0900522382,-2126255.9574296097,-1440359.0943330317,
2422567.258129523,1888856.9918558025,-18295.389885753346,-9803.65386382128,-9782.732480973145,0,0,-35345.180895325364,
-34296.13548924985,0,0,-10.996856570280027,-42.378930842482134,1049.0454060755092,1049.0454060755092,
0,3147.1362182265275,1573.5681091132637,0,-506149070.2434441,-153156478.1348001,9337657.122170413,-2887427.721212586,
-10800961.424168421,-19406586.850835722,-333738.5640896187,-16098576.823473401,-57596377.24983506,-8783814.405786349,
3318200.643704416,4342895.506379733,3759473.573931208,-5756170.421814785,-6110169.944639766,-43098.38101894032,
4901.82693191064,4891.366240486573,0,0,17672.590447662682,17148.067744624925,0,0,1.0030300354318433,42.84579573170132,
-524.5227030377546,-524.5227030377546,-874.2045050629243,-4196.181624302037,-2098.0908121510183,0,195464591.03910592,
80141800.73491521,-7833524.272435555,4668740.880753617,6067612.599351454,9818561.662298476,1634663.786352401,
26416780.233484484,19837532.98714609,4050304.7287147213,-1691367.3498802565,-2186001.0380704906,-794665.442579611,
3030522.8321108464,4368846.364010803,-23518.33977348392,1011913.6194956222,25149.949220666076,0,0,-243318.75687171888,
236451.37954055457,-831069.0075207149,-2189.8779232276606,20905.053014612844,1037528.7886508476,476378.94434130297,
-713.8374957196684,-177.35367995430497,-6237.561116865938,2.8907869654595846,1703.1124067775258,0,0,0,
0,104237.71527610409,-81046.93613258598,125944.2973093422,9031.37159381309,-20741.824059788032,-99759.27651030551,
-86287.9207960656,277.21936135733756,707.8999424517282,1850.2720129870129,49.42191443917634,-1053.807026500836,
-3077222.8984243846,-2893316.540927429,0,0,309652.1032392719,-388939.19756277377,1412350.7360580927,-25071.212738599228,
24283.10500574534,-2216044.163010094,-787074.6066331466,25729.497927763678,-96187.98612258534,-232344.07453423477,
-10778.535547761845,61796.40454351766,-14118.402756766229,-13331.618702209596,0,0,-151247.01554572184,
265037.69231178635,-186634.3960779522,-29219.956039797373,20670.96449977903,33732.48448994755,11949.043992967783,
-3704.040137441593,-1961.7610508099704,-3625.806326590737,-588.1313537629699,21486.058093399985,20526680.164173495,
6757888.803795333,26984.589015792673,-135874.27499605893,145085.10057941274,128330.21688533966,-209673.7986090287,
19427.245592127798,-67013.72511929425,960841.0153261386,-31241.814040695408,6254.101851122548,41587.52624080534,
257277.69974881536,3573.128638920705,75877.45514330601,28236.805513532458,26663.237404419193,0,0,-47831.61440077642,
-33969.09535470014,-48953.17471947011,2401.090819599818,23623.055207280264,59917.08361724161,75667.6489635081,
6180.349621362352,-5515.048391612738,-6970.197805188212,-2925.9420562697806,-2675.6899348431266,-35837357.95630371,
-4906222.248565511,-7935.109524262185,1519996.1408149395,-428365.5849029536,324510.4327319316,-654768.9360557101,
23339.773685097483,45057.54556260127,437052.04569202155,388427.97239566926,-16998.285195495846,23693.03527281374,
-15470.84957670394,-1110.2053242818595,-18035.5752734418,-14118.402756766229,-13331.618702209596,0,0,
109883.78303664702,-143459.02353132467,124847.18957325003,-6688.698458102602,-17909.10394228067,5576.829995574109,
-1839.8590106562,-1082.5534271116999,7884.637951333824,9899.313624507837,-430.5412365867703,-15909.079880040936,
17391981.148435283,1031602.8030397071,46134.40336647503,-687763.1065133001,218911.76327544366,-294001.60541812517,
285274.9013879562,-26606.905787634885,-17770.538237735105,-219875.2317331229,-46966.249580042815,-12603.639568219356,
44712.96114043623,10455.701203452141,-8079.771622179665,-119467.30108590696,-440599.3243506637,-297963.1997024239,
8904.750834135,1864.0186507507044,-4386.423062870771,-2028.216208671179,0,0,-1160783.2952656155,260184.8810756807,
-1963037.2519870326,55086.29605092225,202200.4982381885,2900463.3905412336,1811848.0973912056,6892.541532387366,
45681.27033097414,34010.2719636272,-1247.0003712865619,-840.0114053803339,404.62403725463247,214.91505766279576,
0,0,101036.5344050024,46141.84982366588,28826.420631190427,-8402.282435171279,-12417.36239331442,-114632.30739461999,
-183241.25406119504,-1162.6312444742207,1199553.2236386172,815093.2178983274,166608.90470832904,146415.9542174455,
11456.281297407537,5222.807004106041,1294.0571655328797,-4280.458963826801,3043161.019383148,-123305.24224620032,
6016289.222968518,-186174.24375558057,-188526.23464448698,-11026532.142413603,-7038622.7486042045,121095.2276531872,
-74904.42423383494,-55610.78324744039,-15132.742335515015,-14294.069984990208,-595.1619989220436,-290.17296830979865,
-137.88598639455782,1523.5353728539035,-320560.63238550903,98709.95667076697,-348039.6946989109,-46654.12254159376,
121402.23064497349,269922.8563422035,537763.7449244056,29248.252489257655,-846058.4034361659,-566991.7915582543,
-316493.8805599051,-264131.29859904374,-8007.423621931833,-3551.3504734242065,-2160.4142016250944,9037.423070150811,
-2212591.2889398397,-739034.8959955913,-7227744.474346246,156911.6413013208,-467777.93705941096,14791148.479642898,
9537469.463951064,-214965.0237178904,14439.093234410113,10654.10908475025,10967.687642874958,10094.44385466055,
86.90325265281945,31.128660816084757,84.46225623582767,-1167.1989949249541,531833.0341704086,-319912.6239043434,
951835.3799114762,119911.90615510487,-229342.68156657412,-165747.4062490216,-496275.317693213,-58806.264784380044,
-142687.07631434992,-118164.20481384713,31302.565292959356,20309.038822790095,-730.4885529013443,-384.87480104351175,
308.73466175359033,-1391.952103372566,206541.7738172506,1042889.606548497,4618685.455850233,5315.628888506092,
757932.1559949509,-8086622.309851415,-5188037.943814953,110772.71786405658,14827.643783043333,10989.985313655578,
5291.1264970790035,4921.933083019824,110.0829373294866,50.57747814581313,43.47475056689343,-558.3480397365296,
-314025.137234882,141042.4084631118,-633969.6386284103,-72583.75285445534,98760.50411653728,10600.379313347523,
141918.1403992082,26735.375921076,229835.1635771549,168069.56129079053,109512.09170185175,95379.94299958496,
1674.5021686113068,748.0827073477516,547.6733947467876,-3567.0236647590255,125158.19153810262,-454757.1964698025,
-1442361.439247657,-35474.76361031951,-315276.11169982003,1421671.9707594637,877494.3113127596,-37136.472959748615,
-35742.73863825328,-61642.46753968254,-1115.752667548501,20079.125086007465,-1249995.4354168097,-767233.0870279324,
57558.56008360247,39356.65948206555,-15117.94802795529,-6823.374488707941,0,0,1845.1735430839003,-554.2228656462585,
83029.735,19840.70119047619,4639.481051501409,5702.9986370507795,-38.7228547951167,-623.6357646762409,
45681.27033097414,34010.2719636272,-5386.575854004902,-5511.636183776541,404.62403725463247,214.91505766279576,
0,0,10848.10100340136,85.66796485260771,-60695.32789115646,-24664.42576530612,-320881.8047659246,-278175.6047924826,
-28642.48258477061,148802.99799102132,5717101.510796491,3574931.066151859,188838.06008955772,135250.63017814196,
65367.62679968621,29373.884697714104,4348.912743764173,-7980.623618183781,-55466.98040725774,-531.990671116819,
-66369.62144253828,91803.01792269923,-27510.74629042122,-74127.10508190752,-13035.375556025103,65216.60396019148,
-150311.42838819028,-111660.9372317277,1117.022000732953,2812.362411358483,-1223.5131430518336,-609.0580410110172,
-137.88598639455782,1523.5353728539035,45766.518109253666,-5687.694437019736,-18826.179553197115,-68307.46630619802,
862555.777489295,439999.5745679782,156674.33667396105,-338267.0178067341,-9669157.736193083,-6136231.25740462,
-1242238.6216286828,-915751.7228419111,-104646.94366717058,-46620.06036900881,-14802.808102796675,39664.961035453336,
93728.40088707542,-2598.390296137359,-192306.01931901101,-264823.74006032676,68626.85280904749,179595.83736320585,
27271.809678449707,-129795.54145652981,162991.26288366152,120787.55458434178,19424.264391559842,15972.934668911335,
1201.081967546465,547.2680899954445,309.7951927437642,-3797.3298641615374,-42237.9164855865,-371.98141972805615,
60011.36678839758,64019.216438325544,-377813.9701596139,536575.9408233123,-231800.45317243313,409875.6318734614,
7186836.029630431,4616466.7435288,1702329.1066471213,1281996.3972587553,73695.99788550661,32440.956715555658,
16494.681239606954,-59276.94296627434,-7287.448251478758,-2116.7033026136346,92426.54476257737,28121.987879564153,
-45639.79964242692,-110973.32806589059,-15627.12500406406,60160.91333406871,-58382.896383741674,-43158.680873537596,
-15116.656276852678,-13232.382520900615,-385.41697590671134,-156.34922080467055,-167.92961451247166,2354.599156030666,
969.0660848798684,-599.714880509242,18960.03649382966,28569.92302883296,-131062.64674069788,-639590.4513123739,
100328.42144127733,-264309.6703564944,-1984806.1603743252,-1287955.2568054034,-706431.1951478504,-540792.8299191461,
-19301.957104224406,-8374.630669710457,-6036.806288737717,27673.41021372782,-18172.42772614109,-539.3987480014665,
82669.2568368456,124675.28046324152,-292.5529761904762,713.9357142857143,608.5390376984127,-38.460367063492065,
-623.8892857142857,-1109.690625,0,0,-104059.07505102041,7555.197188208616,368981.71897959185,218732.41726190477,
2708.417857142857,-12515.02380952381,-4103.686111111111,388.69960317460317,66.55555555555556,-18.99047619047619,
-138.14642857142857,16.07420634920635,-313.76190476190476,198.3845238095238,0,0,46256.12744897959,-3453.309058956916,
-100064.54693877551,-83662.25969387755,-420.42539682539683,2326.285714285714,1194.6595238095238,-106.58174603174604,
9772.36308531746,-38816.66924603174,-8882.295190972221,-422.4117658730159,29801.962083333332,28504.474263392858,
7081.286666666667,-81556.90568707483,26385.382906082592,8984.862796880205,-1243464.4004919287,-651682.1669334762,
54429.65325396825,-142117.13746031746,-113681.43440476191,14400.155793650794,-3668.922380952381,19808.963333333333,
8805.19224702381,-859.1773363095238,-14473.32142857143,-15455.234151785715,-4474.171428571429,-130512.39909297052,
-18065.962973755057,-17955.107096318934,187599.7221861228,167824.00361209374,5192.138412698413,5924.556190476191,
22428.437857142857,-4082.9700793650795,-7118.170318534474,55132.094652165586,2830.4246286410894,493.2301899094676,
-42972.014554451074,-39705.273812508414,-11161.12076411142,49903.33341616767,752263.7240743367,-2418.888153099428,
717779.2720210531,-51999.314381538155,-152352.9260940561,527474.3595805931,384006.0978524928,-20096.26228280521,
3179.179735871842,-12972.873849139354,-4694.031958355364,-355.2242345364653,8401.877513227513,8744.010598544974,
2370.747619047619,73432.65808012093,-74280.36219058599,46513.951237854264,-3766.84620116747,-17632.823541082158,
-10990.371723355544,-6556.167169178178,-45594.94269316575,9716.283050938959,-2467.0722753777613,9896.301977943685,
11985.363640661237,-1106.429834341277,-9619.53983627424,-11043.67586248337,-3128.4839350368316,-109679.92172012589,
-936282.5225574758,-68432.91346506996,885281.8911542069,1247593.251023622,138106.05193929467,-537196.2264371181,
-361705.2892894291,-7438.933260340879,-1430.955437836958,-5812.251723963559,-1817.0450558935868,8.594903339402803,
6251.72962962963,6425.577124669312,2066.7571428571428,56069.21947089947,39628.21662267491,-30908.595599000175,
-83357.00762124063,-66231.28972222896,3694.7842613582443,-1911.0507585560802,21126.88471963547,-6894.9466663900985,
-1748.7100425766905,-25920.815814323298,-4386.063311825086,-115.66068378906269,23280.005402630075,23266.90413183702,
7171.651365814918,140322.97244908294,255580.03486872368,48625.189561103245,-728167.1602379841,-762346.5563156073,
-45415.071402473935,164137.65210339407,94639.35136023136,11378.124705472728,14342.430952380952,5871.232142857143,
0,0,97139.90560644712,-27911.04847420594,117932.98961229152,-1676.3924961573134,-25067.858572620848,-82900.98379312234,
-65141.05015818412,-2001.0885499696512,6458.837288059163,8841.77164545111,-89.92379799983966,-2831.635949346068,
-2419.2571428571428,-1667.7452380952382,0,0,-8569.147814392712,-9756.067230451585,-3667.185464950771,
1294.8693429271661,-2066.3555460664306,17736.739747654712,12953.577421444768,-27.61686736984356,-763.2249149659864,
-761.0811774204632,64.31435242447147,-215.07861494766257,80110.91,93748.47511904762,28069.500952380953,
363486.8241995465,-389511.8754903311,43952.29145896905,-438601.33404571866,-8952.0145892935,59355.39258039735,
543553.3307730121,421379.795975706,-690.459068582294,-6721.1698976853995,-13091.349068458823,-4457.135982438114,
5837.300701036728,-15615.942857142858,-18665.984523809522,-6317.942857142857,-203345.07247165532,14227.482558187292,
25871.481541455247,-17817.539175186386,-5421.071106449353,2866.568430411894,-78538.95572032376,-58313.65304046394,
-1777.1284525742115,1272.0523490646258,885.1076356679035,-632.3022910868893,-2806.3994318181817,-444423.4021644577,
-429141.8673521994,-113688.45748060379,-2048722.3778449134,408936.23766280315,-20557.06324574678,367831.10676115414,
47034.97841666533,-32528.674213716182,-1227725.5753171868,-947052.0796452916,9610.26801833707,-57408.06890813428,
-60925.60860991935,15831.829537321557,-22048.598088216346,48857.35873015873,52884.28796296296,15822.933333333332,
497682.0177173091,10082.74023283579,-6160.6717368741465,66507.37891689385,8448.304316898193,8338.753919502891,
109129.31108428047,82109.40755923408,5378.456128246753,1263.5825892857142,2381.395929962894,1429.4712836270871,
9613.31611781076,594072.300993964,557284.369170123,144896.991264266,3117411.0602221573,6932.711717002741,
73473.78046002971,164702.93230656217,-57400.57254468196,10877.497879256693,1162400.759193679,895912.9598273609,
-3724.255755015074,118516.73068109345,137340.20205096243,-17159.611698602737,50234.481571776436,-30719.644444444446,
-32482.08201058201,-9475.657142857142,-293528.52801209374,-16618.68651881598,-11856.460006186968,-46061.31353785938,
-4521.959253530386,-10121.138647720845,-48309.569404603804,-36753.59779050362,-3762.263274002783,-1944.7705676020407,
-2715.635986781076,-899.4701907467532,-6956.896370593692,-243999.72549617288,-227693.73288935225,-59248.70140270982,
-1431367.0893432305,-124344.83140091933,-70811.94822823122,-212862.8164804259,20797.738466449875,-13600.559751505449,
-395307.6495938189,-305101.5362943245,-3397.8969290642394,-61048.44208850301,-72419.8618161526,5833.879132218228,
-31601.23873434601,-10547.283449389015,-7004.209415684624,-2973.93716788062,-1429.1134029495636,-1657.9526523025036,
-917.6614236898463,0,0,29314.212478741498,-4627.323235544218,-27451.79200680272,-22401.086458333335,-1038.720238095238,
2827.595238095238,1590.9151785714287,-330.86309523809524,1068.4185849423945,927.9537323346847,526.8891351153256,
184.67918556311415,66.58895788955313,56.63997829771639,0,0,-6849.501133786848,575.1020408163265,8207.176870748299,
6316.916099773242,23.333333333333332,-449.04761904761904,-300.69940476190476,17.93154761904762,57893.36855225159,
39883.63779010203,23167.61209233062,12103.711774102634,8409.216079421984,4760.549120289846,219.09013605442178,
8739.697440881115,-114690.62456655271,-2489.298550974889,203602.4547326152,165083.57797681695,-3117.9456845238096,
-713.5017857142857,6130.975632440476,-3974.9776785714284,-4131.281353623701,-3579.9568071384397,-2070.0519261492477,
-759.1190157312925,-252.14990498093178,-213.1001600829726,-6.63265306122449,-134.67444120505345,18547.860897810187,
-3316.11127882671,-42007.32312017105,-31839.06416560738,-1315.4880952380952,-124.1547619047619,-359.2786458333333,
-514.0479910714286,-113149.00089333522,-79949.90561085481,-58390.5135829597,-32419.465833929215,-15397.637048433957,
-8848.277922738223,-905.3624574829932,-35225.83237771299,68505.12612250299,47240.994182250484,-509136.743858444,
-410733.54498201807,14788.420982142858,-41106.999404761904,-52194.41595982143,16078.737276785714,5106.556838059899,
4411.255817651736,2613.986525974026,1014.3526147959184,302.67095895176254,253.42350997217068,19.400510204081634,
393.9227405247813,-8955.207794462149,6671.122429343637,64885.61955252072,48828.130796646474,3695.4214285714284,
3295.714285714286,3014.645089285714,1386.4861607142857,94579.12425620775,68063.992667038,59818.68174339054,
34845.98625768205,12155.614532844387,7047.279131638451,1196.422193877551,45534.133527696795,122011.34961579206,
-64716.68938527867,525202.090341449,422149.5475500374,-13019.240625,80618.22321428571,86092.76484375,
-18071.385267857142,-2037.4679101510735,-1753.0265836204612,-1071.0249420222635,-443.33810586734694,-116.18883638682746,
-96.04215271335806,-13.431122448979592,-272.7157434402332,-3533.9491564241634,-4154.065135542455,-31162.623387223925,
-23372.737333314122,-2525.657142857143,-2911.1785714285716,-2508.6194196428573,-934.7363839285714,-28769.982306507587,
-20987.28927137308,-21625.02025568182,-13107.520079864333,-3508.3197360563545,-2040.9677300266699,-510.81313775510205,
-19061.466034985424,-105930.86083734682,24368.365045338087,-192293.15929294346,-154165.24868900471,2265.0950892857145,
-41813.983928571426,-41774.19207589285,6254.122098214286,-354.3690476190476,-313.28125,0,0,-2929.255873015873,
-3769.0495238095236,17318.4673015873,676.4453968253969,2992.113650793651,2459.427619047619,1413.6190476190477,
-2372.8380952380953,-1953.895238095238,147.8190476190476,2163.638095238095,1777.857142857143,102.38095238095238,
-15.491071428571429,0,0,-14589.83619047619,-8473.838095238096,30452.529523809524,2400.7685714285712,27534.05523809524,
20840.64476190476,3800.057142857143,-6618.171428571429,-5317.72380952381,344.16190476190474,6428.628571428571,
5101.476190476191,3405.958035714286,2352.1058407738096,170.6904761904762,48133.274376417234,-21553.609704343995,
-2987.675871549044,-46391.60950411337,2821.149687140869,70060.18235804714,52192.72490050368,-2652.2531746031746,
-1456.586507936508,-640.4765873015873,106.5031746031746,5476.440476190476,4289.324603174603,-620.0357142857143,
-98.48325892857143,-73.33333333333333,-2021.0430839002267,-1894.7629444605775,4624.307942903911,-154878.20151206802,
717.3910143024314,64282.931618359115,49268.22915956092,-16760.964285714286,12660.783333333333,11266.371825396825,
-82.00079365079365,-2584.254761904762,-1549.5460317460318,-10834.188392857142,-7096.542447916667,-1172.2934523809524,
-202767.24705215418,12065.87585443941,-903.0676351764648,-78685.82265054024,973.5571663420673,503.9353433798393,
3863.228506818986,-10342.361111111111,7700.43253968254,6720.905952380952,793.8412698412699,-3398.3002645502647,
-1817.160582010582,1144.9928571428572,389.2299107142857,214.5,5911.551020408163,-13737.70720021609,8373.327204504085,
7338.104063827539,2534.871866731137,3396.979767654771,4328.849555001716,11941.409523809523,-6905.712698412698,
-5778.556349206349,856.6626984126984,-3223.6603174603174,-3374.2404761904763,13666.909821428571,8985.606361607142,
2082.417857142857,272364.81020408164,-14126.655142073687,18622.886015161497,9980.761730872666,1513.9501799769419,
-3801.364549729046,-4237.520464490944,11981.997619047619,-6223.832539682539,-5271.247222222222,436.8484126984127,
-3514.850529100529,-3804.3433862433862,-649.1571428571428,-291.1841517857143,-148.5,-4092.612244897959,
11278.623790572196,18675.987081345058,93282.06527239748,981.3368031388219,-93309.52217966468,-72789.94569868961,
10163.364285714286,-8371.121428571429,-7364.625,1372.1761904761904,-210.71349206349205,157.31031746031746,
-5906.129464285715,-3943.8170758928572,-1088.1482142857142,-117932.9418367347,7599.962320413482,12236.691148888494,
73972.70047016015,649.2658253156868,-67850.42235804714,-52630.08278410156,8742.864285714286,-6881.397619047619,
-6049.820238095238,1005.9880952380952,-316.9277777777778,-110.67777777777778,3898.0749206349205,-26668.266666666666,
77946.81904761905,800.9269841269842,-31125.2673015873,22966.372063492065,-1898.6666666666667,325.79047619047617,
-2863.4095238095238,302.4761904761905,4270.933333333333,9097.714285714286,-3534.711111111111,1212.2857142857142,
-696.7047619047619,-422.1904761904762,-7195.253333333333,-76908.96761904762,212124.70857142858,5912.891428571428,
-65693.97333333333,86697.44,-4578.057142857143,-94.01904761904763,-9801.352380952381,1172.304761904762,
12688.228571428572,26828.95238095238,432.3809523809524,76.03174603174604,359.5238095238095,107.14285714285714,
-79514.80231281098,-12470.916961854513,-83165.94468735435,-390.4812505283854,202057.5931287927,118615.24982746238,
-6457.587301587301,20740.380952380954,6420.292063492064,-5460.0888888888885,2198.08253968254,-1563.9619047619049,
24581.765623582767,-6104.152380952381,7690.039727891157,3511.6789115646257,-117918.22228382982,170651.81188595569,
-770493.1511998408,-39686.44156210671,656976.7205383056,2076.5022080107256,-13816.495238095238,66410.80634920635,
53668.71746031746,-21954.996825396825,-30665.485714285714,-82588.20317460317,-2026.0136054421769,-356.26303854875283,
-1684.6258503401361,-502.0408163265306,33665.15884532658,114401.47099554843,-438568.38664155727,-36612.61683630598,
88718.83901707873,-217368.22554712385,-16540.139682539684,8482.971428571429,21898.749206349206,-11937.91746031746,
-22687.204232804233,-52108.96931216931,-59005.687760141096,10885.13822121441,-23065.499863945577,-9361.395616024187,
166417.1011374013,-121585.82217622535,706090.8546535963,65944.43857930701,-1207748.4325787975,-332894.1919245118,
20807.428571428572,-184526.20952380952,-109995.36507936507,37438.044444444444,21166.463492063493,82894.01904761905,
2986.8601662887377,525.2224741748552,2483.567649281935,740.1360544217687,49483.64148042112,-91112.41538585303,
593441.236963408,79886.81645042927,-748892.2802165977,-80913.37131505579,40643.212698412695,-144818.22222222222,
-90605.95555555556,37390.95873015873,18346.82328042328,69393.79470899471,59275.96472663139,-8206.18997228521,
26507.90022675737,10079.395313681029,-33247.11758128117,42262.025531630316,-138223.66069916723,-27695.45987352681,
614942.1298182698,242802.02749427885,2756.7238095238095,122424.53333333334,69524.26666666666,-15150.019047619047,
-3517.2063492063494,-27402.768253968254,-1405.581254724112,-247.16351725875535,-1168.7377173091459,-348.29931972789115,
524.4350053853564,30269.175641138823,-140154.97335609864,-39209.21677547697,487717.5598167581,155381.75274900298,
-10577.219047619048,119484.19047619047,68546.59047619048,-18790.095238095237,-2456.6349206349205,-25086.577777777777,
-21329.685220458552,2210.7460821365585,-10446.007437641723,-3810.549357520786,174.16666666666666,-282.0,
-261.3888888888889,97.77777777777777,-180.33333333333334,-102.5,0,0,-1659.888888888889,7643.984126984127,
-7512.380952380952,2701.5476190476193,-12651.317460317461,-10613.34126984127,928.0952380952381,-911.9047619047619,
17.77777777777778,53.333333333333336,36.666666666666664,5.555555555555555,53.333333333333336,16.666666666666668,
0,0,-3631.7301587301586,23801.15873015873,-20247.619047619046,8299.880952380952,-37409.8253968254,-31369.23015873016,
2901.4285714285716,-2352.8571428571427,-805.8809523809524,2156.5142857142855,1866.468253968254,-498.3174603174603,
1578.4666666666667,755.6428571428571,0,0,14812.571825396826,1490.9972222222223,29500.761904761905,-575.8363095238095,
17062.119444444445,14454.658134920635,295.3690476190476,4614.6547619047615,-83.3015873015873,-249.9047619047619,
-171.8095238095238,-26.03174603174603,-249.9047619047619,-78.0952380952381,0,0,47346.38214285715,-72080.53214285715,
135679.7142857143,-27783.9375,160191.88214285715,134682.2125,-8512.25,18634.10714285714,1278.0917107583775,
-5492.816931216931,-4559.044091710758,901.9964726631393,-4314.1291005291005,-1883.164021164021,0,0,4454.265476190476,
-56603.14404761905,39595.42857142857,-19433.776785714286,83570.19404761905,70035.00654761905,-6931.678571428572,
4271.178571428572,122.80776014109347,368.4232804232804,253.2910052910053,38.37742504409171,368.4232804232804,
115.13227513227513,0,0,-101987.20714285714,63642.45,-242920.2857142857,28916.196428571428,-219091.35,
-184619.9035714286,7061.142857142857,-35508.21428571428,-808.5220458553791,5747.132275132275,4637.008818342151,
-693.0511463844797,4714.328042328042,1942.010582010582,0,0,-67690.78928571429,68111.66785714286,-175163.14285714287,
27926.276785714286,-180984.71785714285,-152323.17321428572,7870.178571428572,-24875.035714285714,-57.791887125220455,
-173.37566137566137,-119.19576719576719,-18.059964726631392,-173.37566137566137,-54.17989417989418,0,
0,59216.110714285714,-14754.632142857143,129090.85714285714,-9295.473214285714,96690.18214285714,81636.47678571429,
-1368.3214285714287,19494.964285714286,161.63668430335096,-2130.353439153439,-1684.0917107583775,191.43562610229276,
-1799.8560846560847,-712.4656084656085,0,0,51027.39642857143,-20035.060714285715,115182.0,-10481.544642857143,
93384.6107142857,78776.40535714285,-2079.964285714286,17169.10714285714,-108.80952380952381,302.85714285714283,
-2312.8571428571427,-1634.7619047619048,-7096.624407338693,2498.4316049382714,-7818.915989830276,813.3665003779289,
2607.8291733663164,-2416.0356325156326,-1400.0046753246754,228.96788520121854,-598.0544011544011,-777.7799903799904,
68.62114798781465,244.656405323072,-135.0,930.0,-6821.428571428572,-4808.571428571428,611.5381708238851,
716.2858975239927,1019.0503676217962,49.90899928995167,349.3629950296617,435.18344442153966,244.50731807874666,
28.210998877665546,60.452140452140455,120.90428090428091,4.030142696809364,64.48228314894982,1986.220238095238,
-69.07142857142857,3293.25,2454.940476190476,46691.903230556294,-6776.4602451859055,55025.13044065534,
-4106.9419095130115,-11203.97823726085,18250.362319875137,10495.916767205583,-1009.257616069997,4027.341508967223,
5676.184915824916,-348.36190430380907,-722.2730250349298,5229.446428571428,-3124.1785714285716,29649.964285714286,
21223.428571428572,-2865.4931432890617,-3356.311062683852,-4774.978865427845,-233.8593109586307,-1637.0151767104148,
-2039.1452824323574,-1145.69143328327,-132.1886804553471,-283.26145811860096,-566.5229162372019,-18.88409720790673,
-302.1455553265077,-233.66071428571428,-2176.285714285714,15187.82142857143,10669.107142857143,-107770.13204717512,
-895.2196350809684,-133132.8591189511,7349.236446681115,15669.705683823078,-46152.98768917698,-26424.403731097827,
1478.488506328083,-9453.816448994861,-14057.67473556426,627.5574557365034,148.26619024714262,-12599.035714285714,
3267.964285714286,-41067.0,-29767.821428571428,4224.466856231029,4948.057501626058,7039.535237920725,
344.7681982696344,2413.377387887441,3006.219603369112,1689.0410290138182,194.87978907238167,417.59954801224643,
835.1990960244929,27.839969867483095,445.4395178797295,-7985.410714285715,3146.464285714286,-33695.03571428572,
-24260.785714285714,105142.93309076075,13330.38090046344,134504.26865349314,-5565.466658086461,-7611.103896467464,
48063.101529785126,27436.531885750934,-801.3751992080034,9342.575627781976,14435.461737556976,-479.2969025096009,
999.5107660123533,7638.589285714285,-1058.7857142857142,18320.464285714286,13419.964285714286,-1987.9844029322487,
-2328.4976478240274,-3312.722464903871,-162.24385800923972,-1135.7070060646781,-1414.6915780560528,-794.8428371829732,
-91.70813603406197,-196.5174343587042,-393.0348687174084,-13.10116229058028,-209.61859664928448,6475.660714285715,
-1188.9642857142858,17608.821428571428,12838.5,-36985.55238596962,-8177.597936492667,-48606.73971015631,
1508.379649132145,527.5654766809295,-17756.87434066541,-10115.026169907695,102.370395209337,-3319.7734906128558,
-5279.646335463478,131.36505615489742,-672.002687494751,-969.225100895577,-656.4860276231705,-433.61661054994386,
-250.502405002405,-150.8201218534552,-99.93957030623697,0,0,25.28,113.70666666666666,44.373333333333335,
-9.28,-357.12,550.8266666666667,-1055.5733333333333,202.24,27.239446620399,27.239446620399,64.48228314894982,
36.27128427128427,4.030142696809364,4.030142696809364,0,0,157.12,527.5733333333334,262.82666666666665,
-56.64,-1724.16,2836.0533333333333,-5195.946666666667,1031.68,5793.248977183563,4015.103960577593,3134.193550928789,
1800.4701367415653,899.3184585079823,610.0261797109416,0,0,399.7866666666667,842.8088888888889,632.6044444444444,
-141.22666666666666,-2205.44,4932.977777777778,-7382.7555555555555,1728.0,-127.63626416415532,-127.63626416415532,
-302.1455553265077,-169.95687487116058,-18.88409720790673,-18.88409720790673,0,0,537.1733333333333,266.52444444444444,
787.3422222222222,-184.74666666666667,2254.08,1293.7955555555557,3971.128888888889,215.89333333333335,
-12372.439623776912,-8746.652018726661,-7715.394298540965,-4416.346946410438,-1916.5679965184727,-1326.6766496916762,
0,0,440.96,-882.7733333333333,566.6133333333333,-145.28,8282.88,-6414.933333333333,20893.866666666665,
-2700.8,188.16836776504198,188.16836776504198,445.4395178797295,250.55972880734785,27.839969867483095,
27.839969867483095,0,0,301.3333333333333,-1630.2222222222222,312.8888888888889,-93.33333333333333,6464.0,
-8497.777777777777,18275.555555555555,-3200.0,11318.237022639743,8141.2051671740255,7889.90330821442,
4505.047744260442,1749.94774349695,1233.0659500013996,0,0,292.26666666666665,-1372.4444444444443,318.5777777777778,
-91.73333333333333,-2745.6,-1949.1555555555556,-4626.488888888889,-379.73333333333335,-88.54982012472564,
-88.54982012472564,-209.61859664928448,-117.91046061522252,-13.10116229058028,-13.10116229058028,0,0,
274.1333333333333,-856.8888888888889,329.9555555555556,-88.53333333333333,-7628.8,3521.4222222222224,
-17897.244444444445,1740.8,-3770.599545054257,-2753.9493513052275,-2876.928300999412,-1639.7048519969155,
-581.9932305671988,-416.5910566486228,0,0,111.46666666666667,-394.31111111111113,130.84444444444443,-35.733333333333334,
-3609.6,2033.7777777777778,-8675.555555555555,938.6666666666666,-6739.911122491926,7552.214464736652,
-584.0385856689056,1863.7033058547493,-348.66981195887445,-8.227672934704184,-127.32031588203463,121.63497587481963,
9341.716155993752,5139.333835563687,0,0,14.934478715728716,427.24340954184703,191.88091517857143,0,-424.125,
-12586.761904761905,-27.29206349206349,3284.8698412698413,0,0,0,0,-8890.822222222223,-4191.790873015873,
0,0,0,0,0,0,108755.460327192,346050.15386805654,3145.7741779210905,-131494.46457675286,92230.28153408285,
2499.8240347954998,30420.23413055942,-36306.477842507506,-31461.339106192423,-21752.053902943506,-3035.503321995465,
276524.3320682301,-1668.659375293915,-63631.327791571646,-50306.16316990859,-1547.519058956916,-127439.23831349207,
-264059.2944444445,-15104.05488095238,99446.1969047619,-60407.166666666664,-2029.3361904761905,-28690.329523809523,
19536.70380952381,12985.18869047619,5798.297916666666,2542.0857142857144,-6360.870566893424,6628.3133333333335,
42137.45238095238,37279.090476190475,1613.2285714285715,-19244.98132403339,-494788.595283294,17430.037912057272,
76554.30316091416,-110233.49970032123,1290.0250875384938,-3562.0460600475863,11065.845332353209,19727.670906408286,
18752.871083679638,5678.341738868022,-223819.250501689,-3568.3118666614046,93741.50020391842,73371.68986596884,
-16416.59892831966,43365.31425547654,164163.77320867672,5131.931904474338,-54626.28851824303,26283.724221606604,
52.4118909583455,2165.4886780153925,-2048.734718449301,-1230.6406415343915,-395.4132385361552,-1373.5261904761905,
6838.750876795162,4772.516370970867,-20590.0998015873,-18091.13234126984,8245.378571428571,-158851.48490550456,
-149705.1661289213,-26407.188035703,76696.1555492608,-47088.69483071381,-1733.504418102727,-43199.617079507836,
21459.967936727677,14811.928497330306,5223.37032043956,1262.0121267994623,-72919.69275812479,7110.429514520564,
37365.193761849296,35181.822202040756,15352.597943900555,16348.775287450473,66992.37658975176,5137.740334929857,
17521.528396131762,11233.317450044215,445.9092964721435,45.21173974661567,11188.066522421661,-3006.680147707231,
-1331.6036816578483,-972.25,5818.743272864702,1014.8063035511354,-20967.68988095238,-18713.10496031746,
2118.054761904762,39640.581884403044,277180.17712308554,5234.884008420754,20266.2538591717,50470.21906879714,
299.3083348898386,-2073.7800129020306,25078.410509456793,-12707.88427256983,-7624.381018143027,-3641.6906377975415,
27541.658256101302,3315.2196791975293,-67246.39481870244,-57904.06603386562,12203.807809398524,190645.68886904762,
-171913.4602154195,531420.1365816327,14620.160790816326,-18778.397287414966,-705277.7521882086,-353871.98710034013,
1210.3996031746033,424.125,12586.761904761905,27.29206349206349,-3284.8698412698413,330977.01716269844,
239474.11121031747,-18194.71111111111,-3939.763095238095,-189840.191292517,147130.72172335602,-230710.9782312925,
-18662.554195011337,38748.035464852604,193538.4744671202,162686.68272108844,-497.6376984126984,-1460.972619047619,
-3711.3166666666666,-115.90198412698413,2080.8015873015875,-91041.90158730159,-67958.07301587301,2622.731746031746,
1762.8964285714285,194443.267471042,-2346.8893915986655,141420.49805513397,5681.696217892181,-100201.69265629497,
790453.1013888889,-34938.4280560394,-35324.17986111111,125554.14069444445,247761.21587301587,14960.860833333334,
-94080.52547619048,-900476.0002405754,-651311.4251248346,-139593.53928571427,-155920.15863095238,257376.8351552917,
-482473.835465677,323514.1118756972,60739.80880233197,-32682.6873301386,-64522.85015369384,-14302.59104142629,
8408.471517857142,726.6963988095238,3143.081369047619,931.1053869047619,-37904.67297619048,147688.86904761905,
109726.35714285714,29716.90892857143,28098.734077380952,-729278.6382103818,104983.74978734598,-1488304.5508148845,
7331.9149834216305,114025.03922222313,663680.0039518618,1180040.0954058587,33283.62560701948,-170077.8561701591,
-425079.98628407356,-19304.881398521957,116167.81244681447,610099.0311813822,439084.1800625551,289131.11435185187,
280055.7898974868,110405.49906903648,47248.04918106073,112740.17854578058,-4872.146895001425,-52175.076430092864,
-115710.71128987083,-148125.72156224673,-13057.51614712176,12676.299194310453,16067.460140077648,6406.178294425695,
2094.7035949417327,-27793.06860670194,-20438.81622574956,-21547.04413580247,-19810.166765873015,677140.1283827333,
-617728.8181741525,1035513.8557787549,8023.8545525565605,-70438.2420157749,-554269.5738250816,-538924.4697117958,
1163.6034486901092,40360.68120995557,113906.69980662165,5732.526816351128,-70053.11331943306,152724.92706266535,
113815.28649277998,-43410.246825396825,-36917.46878306878,-203282.77594234023,273297.1058100882,-231372.41670977947,
8045.604109200818,34232.280556541096,-11620.106206110724,1330.3097159023855,1707.279137393864,-14267.032081834786,
-17948.567283554363,816.7639446292587,29714.621746520847,-29046.152821869488,-21521.721869488538,-10387.08860229277,
-9660.178025793652,-359214.6640550941,672200.50254424,-246802.6286523552,10528.264306311788,63508.88830001125,
-192900.97251001577,-250716.53070436558,-3772.851988056529,2304.3575548220347,49266.42365540375,5731.889930352767,
47236.15014265261,-193517.2291344246,-141254.40660907186,-87527.1091931217,-82887.1136739418,8890.822222222223,
4191.790873015873,0,0,158.37497495199605,-96.29716956679484,489.09013487534594,-7.918095207737388,-541.9201877580692,
-542.8850329965549,0,0,-36.666536739074616,445.8602736752385,0,0,-883.3242063492063,-498.3813492063492,
KFRT_ZEROS_8,0,0,0,0,0,0,-22759.33511904762,-10488.47013888889,-2542.0857142857144,6360.870566893424,
-86404.49326148027,38814.894598904226,-330951.40430656634,2440.2292127340884,708934.6848866221,292078.26532559947,
10918.589983554364,-39521.323719566906,-414882.886557232,-297480.90004052734,-27744.248614489567,-18951.98689854898,
1205.8668154761904,600.4561011904761,279.0285714285714,-2819.3284353741496,6742.071129251701,12394.720925170068,
-62351.17717913832,-1944.2232290249433,-462.52903401360544,-1436.3428480725624,-4698.639183673469,7728.501224489796,
49421.89097505669,42409.379954648524,3578.380408163265,2770.368707482993,15421.696147486773,6794.167256393298,
4194.640476190476,-16018.949879062737,3721.210816117175,35380.744992808286,134934.85345923723,10209.575904044486,
-914869.57644822,-254144.7305825707,-10653.364702280169,7101.450235594064,726998.4159348989,526209.3954762538,
46960.46478200371,32129.286765615336,-138.21460537918873,-34.007462522045856,-161.91190476190476,2369.0420861678003,
-21458.07893902408,22287.382375997295,-8108.754289869523,188.20231937591157,22579.846709091642,13386.070856447444,
11883.734501133787,-4410.094376417233,-32576.83037792895,-27927.358745275887,-2265.867551020408,-1734.6548185941042,
1637.8249007936508,902.1829805996473,-563.1880952380952,3389.0496900982616,34350.22442256739,17942.5528479413,
-13087.23603110778,-880.8989149797253,71783.23568513835,-49046.107396305204,-3423.275314321043,34395.088103222435,
-63022.49777553897,-32214.983870200136,-6515.599274210994,-4184.84243938185,-212.77244819223986,-96.51173390652558,
-84.97380952380952,1102.939410430839,3981.989534454631,9424.139642900489,58239.99817064122,591.6548919982956,
-49184.72359079661,-38134.06414434871,7684.3344784580495,-5717.799501133787,-16350.264678760394,-14021.27291005291,
-1152.887006802721,-886.0370181405896,-3219.452595899471,-1428.115415564374,-1057.2238095238095,6921.68268329554,
5246.465078777226,1978.8927116526604,163603.05382104564,216.84155752072888,95161.09471962332,-26735.247399122603,
18235.628407938515,-6261.962748806954,-248615.75634364862,-196537.3654937441,-12551.886821611173,-8850.409041326595,
72982.95018922216,192023.85321746377,4289.610995857097,-66728.36219944627,1973.3637581168832,77.57999413780664,
350.318262987013,-1116.4582769660894,59531.58383839815,29979.803789568017,0,0,-150.979678481241,-895.2694038600289,
63.31895292207792,0,-32213.503571428573,-56471.65,-1066.3194444444443,18907.66507936508,0,0,0,0,-15131.671825396825,
-6888.437698412698,0,0,0,0,0,0,507384.4329220219,591899.1798239184,77063.21914394136,-504260.7289865988,
347954.45404272317,9693.127219774273,228726.75365826633,-158402.0201892651,-317647.17097358586,-166992.9184653468,
-18149.668004535146,319183.5533880038,-61635.08145086065,-217220.30057436612,-176778.40714904142,-19281.921065759638,
-293157.23563492065,-174354.68968253967,941.0803968253969,66020.75396825396,-59017.62857142857,-600.6952380952381,
-64754.58666666667,13861.247619047619,48951.62896825397,22019.117857142857,4247.085714285714,-4263.7558276643995,
20922.52380952381,52288.73333333333,45548.009523809524,3077.4857142857145,-2347574.3267714456,-3464045.0943163885,
-138504.30313680606,1556737.4507629701,-1028517.6640289609,16178.841780626222,-630638.7472788739,292019.24988104193,
592376.6943624113,321201.90666429413,75355.15614213514,-662770.485645962,41656.2887338554,887152.255734634,
725303.7960658483,-10815.85136115313,709265.8705087096,455799.907052676,17883.5043707455,-145752.10253223206,
75413.10998058287,12024.582842658194,110754.47325847982,-16917.2952757407,-51318.748148148145,-22545.968871252204,
-9965.047619047618,25687.030083144367,-29798.602192632152,-135359.93015873016,-118560.45079365079,-11121.2,
2276346.6519650673,3828212.7648004,85264.30158205904,-1134378.9473622488,789221.0268212231,-42573.97459586249,
356802.3242286413,-74758.16570184477,-469379.6133043787,-261069.42363914082,-96482.73496672098,278693.1231333165,
159754.1542622576,-1133319.7638283703,-933878.1545226786,67832.87141724442,-360741.6036763371,-215041.70404183737,
-23789.654427643247,123144.18897019571,-7312.091530693997,-13272.683918222996,-34665.707753075105,24545.829123391366,
17641.74532627866,7535.798589065255,5560.914285714286,-26460.57312169312,16984.210581801366,82607.46666666666,
72632.55873015874,15545.371428571429,-502511.96358281304,-1154585.2757552962,-20315.46989094994,195675.15312691036,
-105810.48145855936,20634.14992377771,51927.81508388521,-32979.21850766484,135393.92952118505,77138.87201384729,
39080.17922188173,59310.68887745731,-116446.99706221012,463826.95626148005,384884.4906742545,-23313.71724592953,
1160513.4716666667,-458421.61138321995,1601337.3544897959,27812.599988662132,-204816.30243764172,-1951901.432154195,
-1569366.5938435374,-12000.138888888889,64427.00714285715,112943.3,2132.6388888888887,-37815.33015873016,
777656.6591269841,550148.0067460317,-107159.8634920635,-70664.64523809524,-228579.86476190476,-40321.03764172336,
-88385.80408163265,9670.169160997732,40366.436916099774,213698.2864399093,334730.0699319728,2197.5876984126985,
-9017.067857142858,-10739.507142857143,113.68531746031746,987.9126984126984,-91041.90158730159,-67958.07301587301,
10417.207936507937,10793.467857142858,-2040927.5709567482,371526.0778019414,-3644265.314695842,101769.05467552062,
-330856.2617267061,6384417.400769069,5575449.062228816,-231727.29865079364,512870.3962698413,225026.57222222222,
-3901.114365079365,-93238.26507936508,-3663154.7673015874,-2603855.1493121693,-43631.903174603176,-133758.875,
714812.2495870496,-412837.8747680601,759201.3931026924,125424.92244747738,-277139.53826923616,-501757.1555051678,
-978180.8889325828,-53403.03944444445,43401.71642857143,131244.80809523808,29084.342936507936,-129456.58063492064,
297041.65079365077,220912.4126984127,-1885.2587301587303,-5399.986904761905,-395840.1137260766,189796.84778222258,
3900807.7650660914,-469894.1702013436,1595299.2448383514,-5822268.598071999,-5940783.936505015,661956.123673271,
-1961444.495858689,-1129064.3853751933,-4800.505011332269,294089.13236605143,6320143.8355291,4505507.000432099,
1065531.6185185185,1088129.518121693,-1097075.55488437,961005.931592202,-1893928.3659152319,-281173.56773219217,
496704.4189710127,318661.703160364,906689.6994998173,108523.15234114247,-108177.1346085996,-318606.0473070123,
-61537.60906676792,262271.7167693119,-319102.1929453263,-236367.48818342152,-38077.2860670194,-31380.433333333334,
1515713.409577503,-361685.14585425163,-4333649.85284378,579335.1570068708,-1539314.6469648473,271438.1280416849,
1401866.15559755,-620040.0164776645,2032505.6568091128,1023745.0179296335,22476.55157762863,-271513.8079498293,
-4761482.787037037,-3400069.7358906525,-1578749.9619047618,-1499240.91005291,610715.0832960099,-445581.0035296467,
1221802.304935956,160998.5105423769,-220275.17059045992,-30969.607615734225,-263701.781003963,-49324.03103451565,
73090.33355220688,197119.45101252434,35331.86643352712,-123351.26529852995,113198.57072310406,83509.27548500882,
29428.64479717813,25856.038095238095,-239356.3871915291,322449.1375010908,2474690.4721585494,-223867.07311907734,
520050.7151141784,1117947.7278948114,532372.4120174316,209137.15685705194,-649283.3311972927,-233854.4144679758,
-13137.899818584776,117594.36826090909,1326933.1866666668,948366.0050088183,663893.417989418,615403.9978835979,
30263.34365079365,13776.875396825397,0,0,-2471.714174836107,999.1278688829609,-8343.282448198746,150.30162724951415,
13858.340412181613,5970.884749244262,0,0,-7280.574516258954,-3284.068072220989,0,0,-883.3242063492063,
-498.3813492063492,KFRT_ZEROS_8,0,0,0,0,0,0,-129049.9257936508,-58313.49246031746,-8494.171428571428,
8527.511655328799,-650793.2461668842,249698.78280712344,-1133297.048659315,73853.84126759012,1797790.3934450687,
1206262.0677810395,-12286.15003927189,-61017.127914165954,-961332.190074495,-580714.930847618,-89506.71200897868,
-59185.73534929797,2524.906746031746,1299.6210317460318,279.0285714285714,-2819.3284353741496,-22902.917696145123,
42953.21396825397,-135998.72181405895,1721.757641723356,73738.04509750567,-18557.219519274375,4068.190476190476,
-1135.0352834467121,49421.89097505669,42409.379954648524,3578.380408163265,2770.368707482993,203065.66097883598,
90429.79448853615,28703.295238095237,-62720.900256991685,1253660.5769111568,-704130.9834617496,2303447.666355832,
-118212.32303451626,-4527681.563956493,-3381502.68215587,27600.666255444517,155122.7586480064,3659576.918922215,
2315972.067993366,309610.3548885682,206091.38495270163,-2302.6717813051146,-1026.2146384479718,-612.495238095238,
7361.616689342403,44942.15568179065,-44502.407164285905,243395.38193332215,19533.479701821052,-306573.02890012984,
-51002.106952698436,6002.965804988662,-36796.9838851096,-114723.99050642479,-98402.32193499622,-8158.003265306123,
-6284.581405895691,-140223.65873015873,-61189.74955908289,-31664.41904761905,111656.82309901739,-615619.8180628004,
802648.59517956,-1581595.1874238236,48682.9883341667,2963793.196655255,2655307.341465226,14028.48860074569,
-247623.62788392318,-4438979.260714978,-2906008.6644455907,-350634.36149288295,-234485.4067220326,675.3114638447972,
239.19717813051147,320.6095238095238,-4803.34947845805,18383.11239144538,7469.384963041442,-44249.93570829689,
-24577.600511667773,236091.58239039732,73114.61501276899,-7986.5317006802725,59895.42288737717,65104.18116402117,
55808.6426606198,4515.772517006802,3454.3419501133785,35958.80211640212,15310.794356261023,11442.438095238096,
-57724.495721844294,93801.18714321882,-286545.7576902809,531224.5778388927,13084.700982634324,-241791.84684615227,
-479762.2891234789,-19512.626252575894,171835.02860841874,1747924.5590983422,1173928.5444890917,130488.65983045369,
87535.14333911042,-307.6313582251082,173.00008567821067,-822.7082792207792,16.45534586940837,753.1762716450216,
1022.8974972943723,0,0,335.8983585858586,-801.0227362914862,0,0,5018.239772727273,-1962.6028318903318,
16587.296753246752,-310.31997655122655,KFRT_ZEROS_16,122184.71848175634,-61903.53271157042,331146.5520821094,
-4999.6480695909995,-634492.670630379,-339179.5202399473,-9261.617777777778,36034.65823129252,361573.26481556636,
311356.25680690835,33829.69206349206,23640.543055555554,634949.8571552257,-26848.384324881466,586133.665586477,
-38772.50887909709,-17575.53523809524,-22614.297142857144,103910.80380952382,4058.672380952381,17952.681904761906,
14756.565714285714,8481.714285714286,-14237.028571428571,-97414.55238095239,-83622.89523809524,-7157.942857142857,
-5563.714285714285,11694.224761904761,-80004.8,233840.45714285714,2402.7809523809524,-57360.97257164025,
39346.01709567058,-218241.23511545084,-2580.0501750769877,844007.7885925273,316960.04422943934,-5215.694260484429,
74971.22691927303,-631522.9413006107,-541339.853148625,-57248.15753968254,-40035.60218253968,-1190758.4992911872,
-73899.40731642635,-854416.032421116,-64715.36712250489,45079.05796441221,-40696.91237215141,29897.672499129323,
-104.823781916691,-60929.41251838381,-39453.467739835076,-22297.74761904762,7726.309523809524,63744.10634920635,
54632.16825396825,4385.176190476191,3346.464285714286,-35259.11931938533,85446.86054300789,-456589.7654906345,
-48098.331370632775,-25635.262565876426,-18965.91703861488,131350.73805415322,4357.390381178999,-191401.4021863175,
-35141.2310022084,4936.223018941693,-85820.51287109275,52734.16653279894,44746.34158126582,5397.958818342152,
3262.1338403880072,524832.8680940897,-63292.074461070515,383676.90246178897,166735.28242577802,-7043.730480554891,
-14190.777686076262,-108372.27856789406,-891.818592944287,86415.37804942761,66520.00366344121,-14644.728571428572,
10783.34761904762,32071.8746031746,27502.155555555557,2257.052380952381,1733.6785714285713,-47210.84974171175,
-14166.490527669248,112832.54100925074,53090.735672891984,-12121.116674600513,-34507.590232476636,-228021.7624943535,
-301.8228214551622,23543.55252373302,97458.26413037315,-36070.416092315405,-6320.379430550547,215523.29673589816,
184722.15777658153,17552.855864197532,12683.004651675485,-41174.46956845641,125416.32414964399,-221033.60209520173,
-77789.11175154822,-27922.228246753246,-12079.97867965368,0,0,15089.816810966811,6739.898611111111,0,
0,-20786.084164347558,-34428.80473849893,-1755.6252972253717,22494.94951839111,-71.8359375,-41.091670048701296,
-119.96022727272727,478.33426339285717,KFRT_ZEROS_8,6500.333333333333,9096.484126984127,-63.28703703703704,
-3146.201058201058,0,0,0,0,-1327655.589923727,-1315184.942697382,-21002.228752834468,127418.46965986394,
800567.8124098124,706417.5904761904,92371.11111111111,61179.886507936506,22435.809848429028,90934.20613432673,
-10046.100295146338,31892.496322173552,-24133.164022640307,-2468.8291771751315,-23041.42910699791,25308.33659518495,
-93375.8019047619,68899.1161904762,-5696.0,977.3714285714286,-97414.55238095239,-83622.89523809524,-7157.942857142857,
-5563.714285714285,-622.0459325396826,-8694.905555555555,-4984.618055555556,3883.0607142857143,5151.626984126984,
-900.515873015873,4861.380952380952,-1126.7222222222222,3392664.6905361433,3768178.764737775,57536.16500669571,
-225304.62344598366,-3121781.4101548363,-2699963.210125346,-328175.3777777778,-220039.16666666666,347100.7989814234,
241441.61477179234,38129.66848440465,-329720.9114131525,132542.4431129004,8714.1964730187,126248.60340867692,
-87628.12208546119,460742.44033875904,4467.631387149047,-21396.07619047619,73123.08571428571,225382.3365079365,
193333.80317460318,16083.009523809524,12401.714285714286,-54088.80982142857,-49856.78392857143,12802.708035714286,
-14702.764285714286,-17822.651785714286,2253.2946428571427,-16258.682142857142,-647.0517857142858,-2124390.748004924,
-3068531.362988636,-113844.06001304968,346488.86514525255,3802941.434045672,3272218.0367094986,377651.26913580246,
255036.07768959436,-808516.7978107446,-759281.5653214641,-45112.00055771898,379984.1851087381,-218536.92789003858,
-12457.402289378304,-206064.01524027772,73025.60927903494,-367023.92172152,-74279.73370138391,23911.161904761906,
-116543.84761904762,-127328.35555555555,-109115.47936507936,-8718.780952380952,-6644.571428571428,55356.95892857143,
57746.233928571426,-7392.495535714285,22156.10357142857,14245.473214285714,-1296.4017857142858,12667.725,
3177.530357142857,88976.94244323584,627721.7203899871,46370.05088649046,-302748.78503245546,-1496657.1694999884,
-1285160.4836986647,-141736.84373897707,-96050.67054673721,467283.16046959435,469786.43884193886,20978.06112896795,
-87259.84131021504,111950.4238705452,6785.588123048162,104371.73211609418,-7339.925033920921,5187.681444368573,
2471.850348009574,0,0,206.89574878246754,-374.36028814935065,-24.17887581168831,0,-297704.9550595238,
106674.23599773242,-373937.90637755103,3166.688279478458,84320.40202664399,236157.68407029478,187377.69655612245,
6496.746031746032,-1780.276455026455,-977.8359788359788,0,0,0,0,0,0,30898.59410430839,29620.725623582766,
18586.439909297053,-4674.081632653061,5296.258503401361,-54713.60544217687,-39669.0022675737,96.95436507936508,
-37675.48429561333,-19195.48558255081,-985.765306122449,-106420.43848592829,17554.694592730557,574.4062560393476,
-392.9615723562152,3542.8401360544217,1217584.0446542043,-200231.36400854398,1445133.339136926,41155.20258804643,
-198364.31602145467,-1581761.5404010843,-1232412.216165021,2131.313988095238,7108.472817460318,3992.405853174603,
231.9047619047619,9329.98185941043,-1777.7222222222222,609.3253968253969,399.7063492063492,-175.71428571428572,
-62110.19826667973,-80731.3800014254,25974.558774084813,19167.69982085132,-5409.854637239995,242667.5745374046,
179185.63406121414,5728.819196428572,86398.3456488244,45198.00665748688,5437.774601998389,480493.04951468634,
-60166.292646385584,5203.454892955942,4390.858627295915,-9113.466251588934,-1324875.2317602518,113806.38307825671,
-1359132.0890124869,-177841.97231818896,91246.32651432008,3617149.734608886,2798986.652296884,-34137.29985119047,
-8855.016964285714,-5014.8294642857145,-720.1071428571429,-28138.645918367347,3296.2660714285716,-1925.2767857142858,
-1312.1410714285714,-45.964285714285715,-7708.1409883291435,21891.85818784274,-168543.6520162389,-29066.20220558195,
-29893.70490546077,-337233.13485864317,-252713.49200150033,-17389.96875,-79336.01177246642,-41633.684915349426,
-8821.004582018757,-682707.8124240502,49065.962161979274,-12406.721889075596,-8990.043920434306,1808.214519316,
46055.969252976945,-221015.48640943816,-299511.54298891546,209688.84679936556,329.7028102663501,-3450806.9027983304,
-2666279.7744071456,19852.5,3465.5544642857144,1948.6125,527.4642857142857,20067.988775510203,-964.1732142857143,
1431.8839285714287,1007.4053571428572,419.4642857142857,41655.27657119804,35285.2480991544,127206.65626241971,
15216.86879538719,33153.24193611962,149157.467774979,113171.28920355045,12175.13169642857,25320.806472088243,
13051.445463360655,4406.244047363064,309782.30520313303,-3800.2846189866564,7056.069965671111,5096.9868753309265,
4559.472071399755,361675.7043330919,206832.6832511475,590672.20217159,-75524.48057069798,25613.825567044474,
1179139.3265317974,912302.0707148506,6267.676339285715,-19501.0,-27289.45238095238,189.86111111111111,
9438.603174603175,32807.37966269841,21409.44513888889,8720.15873015873,4335.380952380952,5340.829365079365,
2933.5079365079364,0,0,2597.5031265031266,2502.8256974506976,234.6868185826519,-4561.773078002245,2465.8035714285716,
2467.7976190476193,-204.81150793650792,724.0079365079365,-3483.968253968254,-3030.15873015873,-1738.531746031746,
-616.2797619047619,-219.890873015873,-187.74801587301587,0,0,-621.75,-782.1666666666666,78.19444444444444,
310.1111111111111,23832.941369047618,55841.96666666667,14559.181547619048,-20363.777380952382,-179482.78542835885,
-122013.07694621598,-61653.232142857145,-30626.79136904762,-26886.13869047619,-15098.473511904762,-695.7142857142857,
-27989.94557823129,-22969.634058758056,-26978.444565671132,-2197.6862591085733,16508.42384828468,-4109.707589285715,
-2874.2008928571427,2037.9486607142858,9019.0625,13399.926870748299,11618.724489795919,6747.324404761905,
2484.707589285714,822.436755952381,696.2760416666666,21.428571428571427,435.1020408163265,3538.1047619047617,
4914.533333333334,-324.74603174603175,-786.6793650793651,156290.58407738095,120611.43422619048,-51324.02961309524,
64776.5375,348553.2367740221,243591.7654942602,144794.86607142858,73383.61949404761,48712.90610119048,
27717.98199404762,2877.464285714286,112840.98537414966,66410.15268903012,87674.3838845374,7450.629298372465,
-4257.931806186036,-4082.34375,-7709.223214285715,-4623.452678571429,-31108.98214285714,-16442.29591836735,
-14195.938775510203,-8382.225,-3243.0776785714284,-969.6026785714286,-810.4955357142857,-62.67857142857143,
-1272.6734693877552,-6137.125925925926,-9087.390476190476,417.35449735449737,177.3037037037037,-332419.65,
-330518.27678571426,55962.15803571429,-141685.58571428573,-288768.149473852,-205794.58474170917,-140121.66428571427,
-73004.31428571428,-37931.31696428572,-21700.821428571428,-3805.3928571428573,-145892.5775510204,-77680.07511059106,
-110890.2236565399,-10096.466109572797,-30204.40690388804,6283.104910714285,8796.816964285714,2913.721875,
22551.991071428572,6498.872448979592,5579.908163265306,3365.7910714285713,1381.2308035714286,362.99330357142856,
297.90401785714283,43.392857142857146,881.0816326530612,3321.4984126984127,5143.297354497355,-167.50617283950618,
378.89805996472666,172353.9816964286,182035.51875,-19263.764732142856,89020.30178571428,86862.85361288265,
62778.986202168366,48252.23035714286,25918.686160714286,10759.656696428572,6143.741517857143,1625.7857142857142,
61085.04795918367,31799.856307990794,48026.19307067429,4660.437359111903,22964.0718074305,1139.57534672118,
389.50833734167065,0,0,29775.714285714286,-12811.91111111111,31943.04761904762,-3712.704761904762,-12377.12380952381,
9569.6,5564.4,-1080.5555555555557,2487.0,3128.6666666666665,-312.77777777777777,-1240.4444444444443,-163.80555555555554,
-107.69444444444444,0,0,-2697.6190476190477,-3159.6825396825398,-4495.238095238095,-220.15873015873015,
-1541.111111111111,-1919.6825396825398,-1078.5714285714287,-124.44444444444444,-266.6666666666667,-533.3333333333334,
-17.77777777777778,-284.44444444444446,-8160.112789720818,-3589.7152892054605,0,0,-197274.3673469388,
40074.444263038546,-228241.08299319728,18826.017959183675,54389.26585034013,-74319.86176870749,-42823.91510204082,
4853.063492063492,-16906.085714285713,-23320.133333333335,1593.984126984127,4102.71746031746,809.1968253968254,
546.2761904761904,0,0,12640.272108843537,14805.369614512472,21063.401360544216,1031.6009070294785,7221.206349206349,
8995.083900226757,5053.877551020408,583.1111111111111,1249.5238095238096,2499.0476190476193,83.3015873015873,
1332.8253968253969,20100.214078339286,10359.284677757505,0,0,457669.97430083144,-16813.1691005291,557738.0208616781,
-33865.62966994205,-79248.84140085663,190976.03273368606,109476.15492063492,-7339.63315696649,39950.44656084656,
58506.74285714285,-2885.100529100529,-2523.106878306878,-1254.3661375661375,-866.7541446208113,0,0,-18634.98110355253,
-21826.88636936256,-31052.819349962207,-1520.8425296044343,-10645.89770723104,-13261.04509952129,-7450.702947845805,
-859.6543209876543,-1842.116402116402,-3684.232804232804,-122.80776014109347,-1964.9241622574955,-20676.770301344743,
-11932.669337053303,0,0,-448274.76946334087,-40610.53968253968,-567443.4467120181,25818.009574200052,
42447.36709498614,-200963.16049382716,-114818.03174603175,4251.541446208113,-39676.613756613755,-60606.98412698413,
2216.6349206349205,-2771.3015873015875,619.1858906525573,436.78024691358024,0,0,8769.402872260016,10271.475938523557,
14613.091458805744,715.6906021667926,5009.834215167549,6240.49181153943,3506.2131519274376,404.5432098765432,
866.8783068783068,1733.7566137566137,57.791887125220455,924.6701940035273,7607.254864388184,4790.041680394048,
0,0,158180.5230536659,30251.452275132277,206131.89659863946,-7059.402852103804,-5166.635988914084,74792.23760141093,
42632.20825396825,-680.8606701940035,14152.871957671958,22306.946031746033,-612.2328042328043,2440.2624338624337,
4207.346031746032,2827.790476190476,1751.5555555555557,1014.3333333333334,655.2222222222222,430.77777777777777,
0,0,1055.7035478860967,-304.55706523590044,2250.2067112811433,-76.03829885955494,-1585.4287321309644,
-701.748129974733,0,0,-120.15873015873017,-120.15873015873017,-284.44444444444446,-160.0,-17.77777777777778,
-17.77777777777778,KFRT_ZEROS_8,0,0,-25167.985124716553,-17324.226394557823,-12908.939682539683,-7426.638095238095,
-3909.7873015873015,-2633.6603174603174,0,0,45247.12318306467,4150.32131586058,44558.463306492864,-3671.004645683091,
-54716.486362125215,-49361.00404751825,340.4199723179315,7438.614556645169,563.0294784580499,563.0294784580499,
1332.8253968253969,749.7142857142857,83.3015873015873,83.3015873015873,0,0,1499.3280423280423,-4427.767951625095,
5451.854875283447,-1604.0532879818595,8022.212396069539,6734.94142101285,-533.5351473922902,698.5124716553288,
53787.78461073318,37793.699249181154,32165.096296296295,18430.048677248677,8337.553439153438,5735.422927689594,
0,0,-147610.79219577392,-18546.126292851233,-127194.22044537475,13112.48599125599,287203.9632960184,248391.74266381012,
813.7908788350559,-15715.944348220764,-830.0488788107835,-830.0488788107835,-1964.9241622574955,-1105.2698412698412,
-122.80776014109347,-122.80776014109347,0,0,-9266.990306122449,9803.452551020408,-24238.02244897959,3984.815051020408,
-25435.48826530612,-21404.649234693876,1136.3658163265306,-3429.638775510204,-49235.20483749055,-35220.672209624594,
-33166.22222222222,-18951.449735449736,-7617.015873015873,-5336.945326278659,0,0,117016.1844530113,10659.633208964438,
51506.38418239654,-19908.794951983506,-440553.29249530804,-377169.16673603386,-7166.143403914828,-3264.55575761713,
390.6112370874276,390.6112370874276,924.6701940035273,520.1269841269841,57.791887125220455,57.791887125220455,
0,0,9795.078061224489,-4607.78112244898,22520.332653061225,-2269.2283163265306,18973.388265306123,15998.950255102041,
-493.02091836734695,3334.2428571428572,16411.492426303856,11926.841985386747,12166.637037037037,6938.277248677248,
2534.5354497354497,1804.9128747795414,0,0,-10608.304347752352,7295.878854495214,35996.76160769379,11544.149852128381,
211301.56910038457,180286.30568304256,6701.9747159317385,13013.821030477786,-593.0004750390302,-469.2983420259394,
0,0,-3437.411525974026,975.2059659090909,-7350.823863636364,246.5500202922078,5211.015016233766,2263.713676948052,
0,0,2009.825487012987,1577.7889610389611,KFRT_ZEROS_16,0,0,-3820.686907925614,-2373.019048041106,-1808.323335394764,
-1209.70670995671,-142649.63060982915,-3390.689195848794,-140328.1586077613,14812.975063050788,153103.9975398114,
146362.43475282157,-164.65986394557822,-25313.43537414966,4421.867520871985,1551.300272012214,5720.238095238095,
3776.6666666666665,329.86394557823127,307.1655328798186,106.41723356009071,99.78458049886622,-3319.777777777778,
15287.968253968254,-15024.761904761905,5403.0952380952385,-25302.634920634922,-21226.68253968254,1856.1904761904761,
-1823.8095238095239,-1065.7142857142858,-992.3809523809524,-343.8095238095238,-322.3809523809524,22781.83670394973,
15832.178402551408,7686.538558691875,5333.542699406603,477211.6569413313,28586.401792847475,420579.2048590859,
-52285.17883811219,-829569.7234975751,-745965.407190395,-5597.46425847233,58557.31419638494,-42680.51123613711,
-27195.599955317455,-24189.07057823129,-16599.0731292517,-964.8520408163265,-898.4591836734694,-311.2704081632653,
-291.8698979591837,25481.207142857143,-34547.59285714286,70734.85714285714,-13519.767857142857,80376.49285714286,
67596.33214285714,-4058.785714285714,9814.07142857143,3117.214285714286,2902.714285714286,1005.6428571428571,
942.9642857142857,-32827.49105937996,-23655.936414833017,-10337.232222369466,-7385.027507951232,-396879.62804523815,
-4994.829071273055,-209069.15476581609,74744.41373626982,1291109.1751235442,1140548.872632238,26145.989269807073,
-2483.211052487183,66106.5516187177,45485.39848600459,32309.433673469386,22869.168367346938,667.9744897959183,
622.0102040816327,215.49489795918367,202.0637755102041,-28559.121428571427,16876.992857142857,-67515.42857142857,
7778.410714285715,-60052.69285714286,-50610.889285714286,1861.0714285714287,-9895.5,-2158.0714285714284,
-2009.5714285714287,-696.2142857142857,-652.8214285714286,14424.916330082779,10647.510681778473,4455.649864166446,
3261.3619251921546,49777.19135126717,-31477.958278887756,-86036.34822665766,-40713.52873828897,-624912.7076503013,
-547689.9804310607,-22620.501794324835,-35493.92708140212,-29665.360494229146,-21299.342574786104,-13813.186224489797,
-10035.734693877552,76193.28825396825,13440.345880574452,29461.934693877552,-3223.3897203325773,-13455.478972033257,
-71232.76214663644,-111576.68997732426,-732.5292328042328,3005.6892857142857,3579.8357142857144,-37.89510582010582,
-329.3042328042328,30347.30052910053,22652.691005291006,-3472.4026455026456,-3597.822619047619,245225.1980952381,
15442.409070294785,110148.31836734693,-5706.969160997733,-48885.37024943311,-213843.20072562358,-326697.9937414966,
-2197.5876984126985,9017.067857142858,10739.507142857143,-113.68531746031746,-987.9126984126984,91041.90158730159,
67958.07301587301,-10417.207936507937,-10793.467857142858,56890.448232888215,78419.14827869578,-77631.26980974102,
-35625.676643490195,17937.675840312284,-47025.558414377185,23458.53114079289,15603.42544973545,-5450.170952380952,
-33008.76222222222,-9808.466296296296,42164.28084656085,-7971.982010582011,-5679.397883597883,-9788.78835978836,
-8993.472222222223,-612129.4487525825,323241.20281470736,-624395.4046608395,-125198.25782810582,229850.8294749375,
498235.40573127725,1005229.0411632274,51017.97277777778,-37717.094206349204,-123887.65253968255,-31145.142936507935,
129507.78063492064,-297041.65079365077,-220912.4126984127,1885.2587301587303,5399.986904761905,-349093.73129225965,
297530.98328494513,-102376.78859126593,-97186.24113992126,112593.03670747003,381445.7179437766,611465.8843374056,
7688.388664063621,15395.81732985066,4385.829895988227,-16815.00658091863,42237.47504514999,-190674.2531452087,
-142123.24997060554,14577.687419165197,15860.13134920635,970254.6910778695,-562023.5760832938,1773075.5638074682,
195152.94940760522,-442084.5167677949,-336138.2474575241,-1026742.3982096758,-119429.46867674337,134768.54965924207,
353002.61791321036,51995.207325271316,-261619.25461965206,319102.1929453263,236367.48818342152,38077.2860670194,
31380.433333333334,780566.0919625707,-859505.8710052223,1334785.9476319691,236251.0853155722,-412349.3019896122,
-298955.3514154367,-824120.1407524645,-93844.98225027218,68379.86185839308,233563.15762558885,52126.07720797316,
-235111.55328884957,281369.3360376249,208531.0630217519,28267.73780129336,22761.75396825397,-705752.1552597287,
28067.86166764476,-1387865.4180857239,-69884.07118248058,192914.68169984335,61584.77386041622,356855.54251395114,
58343.77133383538,-121404.97090368079,-258814.3550306649,-22199.064111531654,104367.89354342791,-113198.57072310406,
-83509.27548500882,-29428.64479717813,-25856.038095238095,-665874.7993836894,261730.3296067442,-1311866.9607061753,
-109476.43496868077,217844.2163591674,45688.54094906756,309530.5048134868,57542.06989165851,-96064.76504427036,
-226784.01583792115,-27529.40903670172,121116.40967948233,-113198.57072310406,-83509.27548500882,-29428.64479717813,
-25856.038095238095,294.4414021164021,166.1271164021164,0,0,-15599.371428571429,7049.742857142857,-10949.057142857142,
3112.3714285714286,1337.2857142857142,825.3428571428572,7303.685714285714,0,49936.0,-74635.88571428572,
65287.54285714286,11889.6,883.3242063492063,498.3813492063492,0,0,-62621.6,32165.657142857144,-43584.514285714286,
8885.542857142857,7821.085714285714,2678.6857142857143,28361.657142857144,0,185383.2,-289228.97142857144,
248047.0285714286,51501.54285714286,41.68862433862434,65.17433862433863,-93.00952380952381,939.7761451247165,
-2267.709523809524,-16340.664285714285,21889.91904761905,-3859.1238095238095,306.4214285714286,-2568.397619047619,
11808.621428571429,-1990.4,40572.0,32413.428571428572,100517.61904761905,-2647.0666666666666,-2524.906746031746,
-1299.6210317460318,-279.0285714285714,2819.3284353741496,240518.95714285714,-228750.90714285715,257158.05476190476,
-16933.597619047618,-51700.62619047619,-15394.045238095237,-58621.054761904765,-7990.4,-432525.86666666664,
1171291.657142857,-455867.3523809524,-260768.99047619046,-1757.3494855967078,-957.5494855967078,-74.86349206349206,
365.45620559334844,203650.02380952382,-215396.2214285714,211682.9611111111,10755.15,-56149.66428571429,
-9941.75,-49953.369047619046,-6759.466666666666,-266420.8,571801.3333333334,-346930.12063492066,-218427.54285714286,
2302.6717813051146,1026.2146384479718,612.495238095238,-7361.616689342403,-130417.0142857143,139384.67857142858,
-155184.076984127,11704.19761904762,35789.54047619048,7217.245238095238,15240.407142857142,5144.533333333334,
163074.13333333333,-1885047.9238095237,-25241.549206349206,343320.5333333333,2077.5679600235158,946.4822457378013,
505.6253968253968,-5760.500196523054,-141789.01904761905,161734.08571428573,-168389.74047619046,2609.754761904762,
42828.747619047615,7280.509523809524,17223.090476190475,5865.6,24192.0,-1381407.0857142857,-115693.10476190476,
382554.81904761906,-675.3114638447972,-239.19717813051147,-320.6095238095238,4803.34947845805,-81547.4857142857,
53028.42857142857,-93247.32063492063,34234.62857142857,5468.428571428572,7870.257142857143,17391.133333333335,
2500.266666666667,89096.53333333334,1060067.3523809523,236508.44444444444,-123766.85714285714,-675.3114638447972,
-239.19717813051147,-320.6095238095238,4803.34947845805,-78061.06666666667,58780.91428571429,-89091.93968253968,
25272.619047619046,9055.638095238095,6776.438095238095,15990.114285714286,2538.6666666666665,156748.8,
908910.3238095238,300264.6349206349,-163083.58095238096,-25556.8,-434.74285714285713,24096.22857142857,
0,-12225.714285714286,9681.42857142857,-25634.285714285714,2162.8571428571427,6190.0,-11204.285714285714,
-9130.0,0,31640.03188208617,-24521.786953892668,38451.82970521542,3110.425699168556,-99693.08571428571,
-2361.657142857143,95531.82857142857,0,-47180.0,41327.142857142855,-99935.71428571429,8827.142857142857,
25638.571428571428,-44641.42857142857,-36344.28571428572,0,84520.51469387756,-68865.53229024944,108056.11768707483,
11406.191383219955,-44066.0,-14659.752380952381,1587.2571428571428,-7155.2,17776.071428571428,28951.60714285714,
26302.928571428572,2068.714285714286,9996.75,1066.1785714285713,1221.75,0,10425.632644186082,25646.259334982453,
32238.98475541101,7507.632773307483,186457.98095238095,-42441.67619047619,-366646.78095238097,-30118.4,
241002.07142857142,-77922.75,476533.96428571426,-28953.39285714286,-72165.67857142857,180910.75,148344.4642857143,
0,-160574.18036870513,229104.2042206908,-169935.35030778704,-12930.730225590994,88080.95238095238,-7913.028571428571,
-241742.4380952381,-23406.933333333334,129402.07142857143,-107132.03571428571,272511.89285714284,-23457.178571428572,
-67574.82142857143,120239.60714285714,97941.03571428571,0,-56552.14043835826,94599.53810742364,-59302.48252087553,
-11003.86722025305,-210211.2,112745.90476190476,465954.28571428574,40823.46666666667,-375030.64285714284,
-9072.964285714286,-708324.1071428572,29263.821428571428,54758.25,-235405.60714285713,-194334.75,0,141209.03508722887,
-262145.1777881332,174055.13366469744,15364.440575780596,-75778.43809523809,85942.24761904762,404661.6380952381,
49254.4,-302205.85714285716,43902.0,-583834.8214285715,29786.464285714286,66735.64285714286,-207814.5,
-170944.07142857142,0,119343.3907824024,-226839.84298744984,145820.68429363,-183.28934167448034,153039.84761904762,
-68891.42857142857,-195788.19047619047,-6212.266666666666,182759.14285714287,48009.857142857145,334067.14285714284,
-8979.42857142857,-7440.428571428572,99294.42857142857,82492.71428571429,0,176666.98858730227,-200437.593474853,
201159.7566450312,-21494.37592729234,86913.82857142857,-63883.58095238095,-189551.54285714286,-14199.466666666667,
168804.0,26938.285714285714,312995.5714285714,-10402.714285714286,-14556.857142857143,97871.14285714286,
81069.42857142857,0,138811.14295832053,-168914.38331774253,158036.91889759572,-12061.98730630109,-6458.005910808768,
-32256.4124111867,-27114.447120181405,82.9396164021164,243.49543650793652,618.5527777777778,19.316997354497353,
-346.80026455026456,15173.650264550264,11326.345502645503,-437.12195767195766,-293.81607142857143,147.22070105820106,
83.0635582010582,0,0,-18482.493922902493,-96219.00866213151,-76474.21755102041,248.8188492063492,730.4863095238095,
1855.6583333333333,57.950992063492066,-1040.4007936507937,45520.950793650794,33979.03650793651,-1311.365873015873,
-881.4482142857142,441.66210317460315,249.1906746031746,0,0,-10360.807939307966,-83814.51458889683,-59483.080948877934,
-1152.593070436508,609.3702430555555,1331.8114384920634,-97.23323908730158,5277.044702380952,20906.139285714286,
15691.310317460317,-6264.184027777777,-5564.570560515873,240.68430059523808,149.11465773809525,-46.50476190476191,
469.8880725623583,9677.992464550998,34656.348602600076,32975.21449317832,-5531.169092261905,2901.362911706349,
2529.437093253968,-41.01936011904762,14303.803154761905,-73844.43452380953,-54863.17857142857,-14858.454464285714,
-14049.367038690476,-602.9334077380952,-300.2280505952381,-139.5142857142857,1409.6642176870748,-15128.638834677127,
48047.902355317456,30880.93482870665,-7335.716401074945,10582.779712654607,12154.460403241026,164.8842574766699,
9.085888938282652,-69212.25642269253,-51456.70920047031,-11267.28044165197,-10747.67257771164,-579.8976401748971,
-294.5601401748971,-112.52896825396826,1014.8238699924415,-39319.758127141235,48892.46224541053,47911.76300971639,
-1847.399241631864,14745.409780017864,18346.18486268982,-967.6900361017364,-30460.30911266361,13896.53430335097,
10219.40811287478,10773.522067901235,9905.083382936507,69.10730268959436,17.003731261022928,80.95595238095238,
-1184.5210430839002,-20174.098195170736,52141.632076112604,52441.064717361856,545.367106217458,10603.782374155862,
13145.613323781083,-2001.9171697304223,-26092.233199668786,18737.559773662553,13806.361757789535,12504.703501616696,
11515.113053902116,104.56937738830099,33.089020245443855,95.11825396825397,-1368.3442781557067,-29294.12913724906,
-12.152954497817555,-15433.713895096209,-3425.7216367241426,14862.445709851634,18375.746644044757,-895.1304167590738,
-24072.592941287636,14523.076410934744,10760.860934744269,5193.544301146385,4830.089012896826,106.38622409611993,
48.25586695326279,42.48690476190476,-551.4697052154195,-23436.69450049277,2968.7435792458386,-7959.702476998812,
-2142.172902030265,10850.119977425331,13527.154244951786,-499.7414643781214,-19467.44420659376,14523.076410934744,
10760.860934744269,5193.544301146385,4830.089012896826,106.38622409611993,48.25586695326279,42.48690476190476,
-551.4697052154195,-66581.33333333333,99514.5142857143,-87050.05714285714,-15852.8,34075.73333333333,
579.6571428571428,-32128.30476190476,0,-15449.297052154196,-14810.362811791383,-9293.219954648526,2337.0408163265306,
-2648.1292517006805,27356.802721088436,19834.50113378685,-48.47718253968254,-180596.26666666666,286124.1142857143,
-243679.3142857143,-52815.92380952381,98848.38095238095,2569.2190476190476,-95247.46666666666,0,-49064.71655328798,
-42279.65986394558,-33576.16780045351,7491.757369614513,-6568.832199546485,79580.56689342404,57474.61451247166,
-145.43154761904762,-6662.4,-130312.99047619048,-64444.29206349207,24639.74603174603,28057.75238095238,
18136.431746031747,28874.514285714286,9540.266666666666,-26160.09361042431,4540.315851052832,-63652.97099701973,
-650.187778906386,262.7617857401789,-49222.744184802075,-38204.869184802075,-3009.8411458333335,421915.02222222224,
-1157704.5333333334,446058.97142857144,264978.79365079367,-181198.83174603173,41851.93650793651,365877.84126984124,
30617.6,86060.42373626838,129599.19099339173,-54592.12193177834,-27146.17460979982,12981.728991817232,
-371530.200970344,-274889.86168462975,-8593.228794642857,262032.7111111111,-425152.0253968254,357513.71005291,
186426.79365079364,-74444.87619047619,-997.0539682539683,203551.9238095238,19672.17777777778,129614.60598942226,
104961.14090821672,108397.03546603984,-17486.25815229553,15662.872503828472,-172809.461043452,-123856.65747202342,
101.75558035714286,-157436.44444444444,1872451.5047619047,30554.56507936508,-346596.92698412697,204700.6984126984,
-112328.58412698413,-465434.5650793651,-41489.066666666666,66974.84194896602,-46256.16082403816,361236.3187677986,
37487.17393519508,30233.696206587658,545854.2157719298,411918.46577192977,26084.953125,-37254.4,1305664.5587301587,
90671.05185185185,-368964.5206349206,68535.61904761905,-80618.61587301588,-388865.67619047617,-48071.11111111111,
-13116.998231676735,-60517.33990276988,184472.57846457706,35086.583196393614,24436.15067584563,432371.75411476096,
323274.2362576181,19997.387276785714,-89096.53333333334,-1060067.3523809523,-236508.44444444444,123766.85714285714,
-153039.84761904762,68891.42857142857,195788.19047619047,6212.266666666666,-116104.65902589327,-57911.5860700144,
-291146.1268863409,-19087.84000066096,-43528.11837065174,-256090.02418433444,-196510.18489862015,-18262.69754464286,
-156748.8,-908910.3238095238,-300264.6349206349,163083.58095238096,-86913.82857142857,63883.58095238095,
189551.54285714286,14199.466666666667,-88291.05771393992,-53905.65786301731,-239463.98439362957,-20854.303193080785,
-46117.64861846515,-239810.8445196114,-183031.29094818284,-18262.69754464286,-1232.9017857142858,-1233.8988095238096,
102.40575396825396,-362.00396825396825,1741.984126984127,1515.079365079365,869.265873015873,308.13988095238096,
109.9454365079365,93.87400793650794,0,0,20799.161904761906,-9399.657142857142,14598.742857142857,-4149.828571428571,
-3698.7053571428573,-3701.6964285714284,307.2172619047619,-1086.0119047619048,5225.952380952381,4545.238095238095,
2607.7976190476193,924.4196428571429,329.8363095238095,281.6220238095238,0,0,62696.304761904765,-33487.885714285716,
43513.94285714286,-7697.561904761905,-1643.8515625,-2264.5959821428573,-711.757068452381,-5595.543154761905,
-1474.0110544217687,-1264.1241496598639,-765.8645833333334,-317.9341517857143,-81.38206845238095,-66.51599702380952,
0,0,-18074.368253968252,36476.12380952381,-43503.01587301587,4543.403174603174,6164.561383928572,4311.301339285715,
-3056.9229910714284,-13528.59375,-20099.89030612245,-17428.086734693876,-10120.986607142857,-3727.0613839285716,
-1233.6551339285713,-1044.4140625,0,0,-239622.4507936508,229748.2857142857,-256142.73333333334,15089.08888888889,
8205.73325892857,8165.912946428572,-745.1966517857143,2025.8973214285713,-11878.742346938776,-10330.117346938776,
-5929.874107142857,-2105.522544642857,-748.8537946428571,-639.1662946428571,0,0,-193751.07936507938,202663.60952380951,
-199852.84656084655,-9699.28253968254,6123.515625,11563.83482142857,6935.179017857143,46663.47321428572,
24663.44387755102,21293.908163265307,12573.3375,4864.616517857143,1454.404017857143,1215.7433035714287,
0,0,130707.54920634921,-138905.30476190476,155530.35873015874,-12451.031746031746,2981.9631696428573,
7165.426339285715,5478.318080357143,35387.47767857143,21414.007653061224,18503.95408163265,10890.441964285714,
4174.001116071428,1272.9073660714287,1066.791294642857,0,0,148294.10793650793,-166632.49523809523,175814.0687830688,
-4715.806349206349,-9424.65736607143,-13195.22544642857,-4370.5828125,-33827.986607142855,-9748.308673469388,
-8369.862244897959,-5048.686607142857,-2071.846205357143,-544.4899553571429,-446.8560267857143,0,0,81547.4857142857,
-53028.42857142857,93247.32063492063,-34234.62857142857,-9424.65736607143,-13195.22544642857,-4370.5828125,
-33827.986607142855,-9748.308673469388,-8369.862244897959,-5048.686607142857,-2071.846205357143,-544.4899553571429,
-446.8560267857143,0,0,78061.06666666667,-58780.91428571429,89091.93968253968,-25272.619047619046,-1783.047619047619,
-1100.4571428571428,-9738.247619047619,0,-7.47047619047619,132.22285714285715,7.057142857142857,-118.79809523809524,
82.39809523809524,-20.756190476190476,-28.436190476190475,0,-957.3866666666667,620.9714285714285,-873.5428571428571,
262.87619047619046,-8645.066666666668,-2471.1238095238095,-28077.295238095237,0,-37.352380952380955,661.1142857142858,
35.285714285714285,-593.9904761904762,411.9904761904762,-103.78095238095239,-142.1809523809524,0,-4786.933333333333,
3104.8571428571427,-4367.714285714285,1314.3809523809523,4670.409523809524,3694.7396825396827,-7144.028571428571,
2653.866666666667,-164.35539682539684,1222.4907142857144,-30.960714285714285,-1003.5300793650794,761.766746031746,
-187.13515873015874,-258.8151587301587,0,-7451.697777777777,3492.289523809524,-6773.752380952381,1786.80126984127,
52322.76825396826,15189.777777777777,58365.5873015873,8000.0,-522.9579365079366,823.5392857142857,-437.0892857142857,
-265.7265873015873,512.9099206349206,-105.4281746031746,-156.6281746031746,0,1036.9777777777779,-7377.409523809524,
1072.952380952381,-1581.04126984127,52470.32698412699,9567.368253968254,48967.990476190476,6320.355555555556,
-962.9122222222222,-384.20166666666665,-1014.6638888888889,1325.2016666666666,-240.045,109.60166666666667,
124.96166666666667,0,15307.217777777778,-21550.106666666667,14186.444444444445,-6449.946666666667,-35490.60634920635,
-7308.396825396825,-15357.15873015873,-5141.333333333333,-1041.7738095238096,-1237.0654761904761,-1188.4623015873017,
2217.925793650794,-771.609126984127,249.84325396825398,313.843253968254,0,15584.0,-14577.828571428572,
14303.746031746032,-5143.212698412698,-43583.38412698413,-7845.212698412698,-18555.6,-6077.155555555555,
-738.7880952380953,-978.0630952380952,-853.9424603174604,1669.0884920634921,-610.0051587301588,193.28531746031746,
244.48531746031745,0,-664.5333333333333,11605.714285714286,-817.6507936507936,2342.9841269841268,-5468.428571428572,
-7870.257142857143,-17391.133333333335,-2500.266666666667,-290.53492063492064,-479.37380952380954,-346.281746031746,
746.834126984127,-298.934126984127,91.1515873015873,116.7515873015873,0,-11275.377777777778,25192.838095238094,
-10626.031746031746,6552.787301587302,-9055.638095238095,-6776.438095238095,-15990.114285714286,-2538.6666666666665,
-145.26746031746032,-239.68690476190477,-173.140873015873,373.4170634920635,-149.4670634920635,45.57579365079365,
58.37579365079365,0,-5637.688888888889,12596.419047619047,-5313.015873015873,3276.393650793651,168.94095238095238,
-41.51238095238095,-56.87238095238095,0,172.28571428571428,260.14285714285717,260.14285714285717,17.571428571428573,
87.85714285714286,17.571428571428573,17.571428571428573,0,16300.952380952382,-12908.57142857143,34179.04761904762,
-2883.809523809524,844.7047619047619,-207.56190476190477,-284.3619047619048,0,861.4285714285714,1300.7142857142858,
1300.7142857142858,87.85714285714286,439.2857142857143,87.85714285714286,87.85714285714286,0,46605.71428571428,
-42194.28571428572,99068.57142857143,-8885.714285714286,637.5796825396825,-297.17587301587304,-414.935873015873,
0,1218.9214285714286,1840.5107142857144,1840.5107142857144,124.31785714285714,621.5892857142857,124.31785714285714,
124.31785714285714,0,-37705.23809523809,-22225.0,-65781.04761904762,359.8095238095238,-3569.7396825396827,
174.615873015873,200.21587301587303,0,-796.8214285714286,-1203.1607142857142,-1203.1607142857142,-81.26785714285714,
-406.3392857142857,-81.26785714285714,-81.26785714285714,0,-239322.2857142857,80459.14285714286,-473997.5714285714,
29124.714285714286,-8571.493333333334,888.4533333333334,1149.5733333333333,0,-3829.05,-5781.675,-5781.675,
-390.525,-1952.625,-390.525,-390.525,0,-99538.57142857143,105790.71428571429,-215582.2857142857,20876.85714285714,
-5007.796825396826,762.1587301587301,1018.1587301587301,0,-3294.964285714286,-4975.232142857143,-4975.232142857143,
-336.05357142857144,-1680.267857142857,-336.05357142857144,-336.05357142857144,0,373867.71428571426,7317.0,
706568.1428571428,-29382.428571428572,5761.853968253969,-244.9015873015873,-270.5015873015873,0,969.1071428571429,
1463.3035714285713,1463.3035714285713,98.83928571428571,494.19642857142856,98.83928571428571,98.83928571428571,
0,288138.85714285716,-46146.857142857145,557751.8571428572,-28919.571428571428,11021.003174603175,-834.6412698412698,
-1039.4412698412698,0,3488.785714285714,5267.892857142857,5267.892857142857,355.82142857142856,1779.107142857143,
355.82142857142856,355.82142857142856,0,-182759.14285714287,-48009.857142857145,-334067.14285714284,8979.42857142857,
5510.501587301587,-417.3206349206349,-519.7206349206349,0,1744.392857142857,2633.9464285714284,2633.9464285714284,
177.91071428571428,889.5535714285714,177.91071428571428,177.91071428571428,0,-168804.0,-26938.285714285714,
-312995.5714285714,10402.714285714286,-8253.333333333334,14939.047619047618,12173.333333333334,KFRT_ZEROS_8,
0,0,0,0,0,-25931.428571428572,44582.857142857145,36285.71428571428,0,385.4340136054422,164.62857142857143,
6930.45768707483,-201.95714285714286,-8071.396462585034,-7.5285714285714285,-235.94829931972788,-1.3785714285714286,
-140.86340136054423,-3687.8033404599937,0,0,-3904.2380952380954,-16126.333333333334,-13568.047619047618,
0,-89068.53329478457,-6947.371428571429,29732.18401814059,4498.559523809524,65617.54965759638,1976.6257142857144,
-2142.746498866213,215.01488095238096,10955.713458049886,224484.160734154,0,0,73022.28571428571,-180739.42857142858,
-148173.14285714287,0,4037.0639604212374,744.8194680623177,-2557.23593980552,-945.2732218389212,-17423.61911358624,
-584.7366109194606,-6487.4352257273595,28.62142857142857,532.105306122449,6713.631860058309,3.6,99.65714285714286,
62303.28571428572,-100764.14285714286,-81888.14285714286,0,1435088.3965549902,42547.51337933833,743400.4924504275,
-97421.93687916103,-2698972.1330697276,-14904.794536874708,-538714.0455268256,-587.4963624338625,-20487.88957813204,
-401684.32937558996,-692.1023809523809,-21864.470544217686,-55351.28571428572,235287.0,194216.14285714287,
0,-2568.434743066225,-1834.606440515002,-13248.825225986446,1094.049528096325,27827.315077432257,507.81762119101967,
7240.629178927768,-33.088095238095235,-478.2564172335601,-7672.085556203434,-3.6,-14.674285714285714,
-65522.57142857143,199658.57142857142,164188.2857142857,0,-2827919.3701573573,-64040.828794900044,-1572539.5630805844,
127874.89841487163,4449995.981923855,-38191.32961033571,517368.7077692529,-12193.703237742644,-93037.55134189954,
-147430.96633043414,4894.461737098296,84634.21685526485,7440.428571428572,-99294.42857142857,-82492.71428571429,
0,3253.4046465756187,1031.2002400552726,10604.590416063285,-158.90284146258065,-5790.273375953281,-21.594277874147465,
-2246.2325912268298,84.47380952380952,1049.1043083900227,11656.628706187237,12.8,193.81333333333333,14556.857142857143,
-97871.14285714286,-81069.42857142857,0,2423840.2533013374,28546.728683164307,801135.8735493625,-35163.604737582435,
-1820099.3723864164,51013.45659389355,21759.097319092816,25667.4691762871,125409.68025956335,-177906.2479187312,
-11977.764100574985,-132247.65617350128,30203.583333333332,1014.6680952380952,14345.164761904762,-9768.351904761905,
-3314.1566666666668,-21068.72619047619,-18639.545238095237,-806.6142857142858,14142.430204081633,1871.0142857142857,
-24911.992653061225,221.72857142857143,7672.174784580498,-193.15714285714284,2073.8578684807258,423.9714285714286,
59844.70380952381,2586.484761904762,28575.92380952381,-25017.389523809525,-6296.684761904762,-36806.42380952381,
-32444.061904761904,-1424.7428571428572,36507.35510204082,3558.8571428571427,-49251.310476190476,294.51428571428573,
7941.829841269841,-202.22857142857143,9231.89641723356,697.1428571428571,-43970.7806459507,676.7607347929361,
-14976.579667805881,-6764.226441228864,1642.8159052175145,47356.861805555556,42190.197123015874,-2750.6178571428572,
-94400.4700340136,281.2809523809524,126259.03731292517,-356.48809523809524,-23107.51537792895,-870.9738095238096,
-16289.4199281935,2600.7571428571428,-85213.71545024606,-170.4473289855476,-29454.416573321523,11032.702813687396,
1236.0279147434192,69876.84027777778,61858.17757936508,-6467.8892857142855,-227720.80115646258,1143.3940476190476,
244763.85888888888,382.4297619047619,-6079.019100529101,-2681.317857142857,-56693.25595616024,5635.297619047619,
14836.147471593715,1950.7932099188642,5633.756131666486,-4649.234436006154,-1783.5780108857505,-10349.512103174604,
-9235.320833333333,2425.529761904762,57963.684829931975,-2444.8313492063494,-76145.03042328042,866.9345238095239,
15903.224708994709,707.1392857142857,12859.992055933484,-2827.5214285714287,17624.989950088446,1169.2654477061772,
3293.2482120329287,-7857.108383728106,1685.7124483721122,-8411.20753968254,-7340.158333333334,5610.0559523809525,
137123.32761904763,-4312.513888888889,-132320.79785336356,-81.575,-5966.1351171579745,2138.258333333333,
39006.61753590325,-5017.092857142857,-3104.73791253648,592.3466659911826,-6983.128979325492,19652.927067711207,
2082.8902009063313,-15773.623511904761,-14150.331051587302,783.4880952380952,20101.478265306123,-803.3353174603175,
-45528.94702569917,869.1821428571428,21895.79425170068,35.77738095238095,-197.3883635676493,-1277.0071428571428,
5708.233937073688,649.2658253156868,-4395.54320179534,20312.90937956452,2002.9158273606593,-24494.20892857143,
-21908.95734126984,1934.3619047619047,51897.24170068027,-1485.6087301587302,-83518.68334845049,1005.9880952380952,
26467.002743764173,424.07380952380953,6901.783635676493,-2395.147619047619,-33044.66811791383,-799.8428571428572,
16276.334058956916,0,59017.62857142857,600.6952380952381,64754.58666666667,-13861.247619047619,-20922.52380952381,
-52288.73333333333,-45548.009523809524,-3077.4857142857145,-168800.9480272109,7302.5142857142855,150029.27782312926,
226.85714285714286,-66451.77868480726,-1488.9714285714285,30673.426757369616,0,129209.89714285714,3833.9733333333334,
130802.9561904762,-41446.712380952384,-45933.81333333333,-99246.43809523809,-86260.99047619048,-6308.314285714286,
-317924.19809523807,14361.685714285713,272660.91210884356,652.3714285714286,118311.0391761149,1536.9404761904761,
-33429.96092592592,466.1333333333333,-97137.12654294114,-5410.745618168398,-168928.04651925078,-9774.651808159528,
37834.0988094122,203641.7492063492,178613.54603174602,13738.657142857142,718365.2150566893,-12594.27619047619,
-366645.7803174603,-4974.295238095238,233313.32488284202,2569.2678571428573,-57845.38393801965,893.8666666666667,
-282194.2630945671,-25699.98977109871,-358419.55345988483,59428.484132025565,100654.40831839353,373586.31746031746,
326671.2444444444,26179.02857142857,1278693.506031746,-23824.438095238096,-562680.8337414965,-11690.609523809524,
-65161.80896447468,-275.9892857142857,8527.904346182917,-400.35555555555555,-33170.113533674026,9694.470657729235,
109100.7960406781,32731.960145977377,-23324.88658653488,-255086.59682539682,-224840.20952380952,-32401.542857142857,
-1154066.615873016,-1854.4317460317461,197889.4630990174,8108.780952380952,-112835.42790627362,-337.84166666666664,
11773.514225245654,-659.9111111111112,118781.68332817731,42901.55985913199,279782.2328049239,-40905.42410737981,
-80202.64177485344,-453660.8888888889,-398458.78095238097,-54334.97142857143,-1920043.1005895692,-5360.215873015873,
119045.03340891912,20917.14285714286,-40105.16835222978,-412.8940476190476,9604.702112622826,-219.37777777777777,
71321.87987214807,-3453.4852440279487,-4785.067821132517,-3355.8790884300397,10471.830973245162,103667.58095238096,
91708.67301587302,24009.82857142857,637913.8525170068,7323.250793650794,21634.72157218443,-2877.4857142857145,
-74026.72455026455,-694.2404761904762,16377.422547241118,-387.55555555555554,34234.950990494115,-19604.608387738484,
-52023.36716855382,28663.83398664682,29540.56617639192,179255.00952380954,157982.52698412698,36733.71428571428,
992685.2963265306,15000.025396825396,173882.5704006047,-9395.047619047618,19295.311746031744,-2373.942857142857,
-56170.70984126984,6845.4857142857145,120824.66031746032,-2535.0857142857144,53829.88807256236,0,-7727.440476190476,
1350.7738095238096,-7292.071428571428,1690.0833333333333,2666.5833333333335,-913.9880952380952,-599.5595238095239,
263.57142857142856,46766.17179138322,-4851.228571428572,-106946.93913832199,12985.771428571428,211922.73777777777,
-4959.457142857143,105780.5347845805,0,-14748.690476190477,2799.1666666666665,-14061.285714285714,4391.119047619048,
5821.261904761905,-1791.3095238095239,-1162.452380952381,670.7142857142857,-87912.26146636432,3869.304761904762,
146764.09711262284,-14177.504761904762,-352653.6601058201,8844.809523809523,-200006.62591080877,1634.1333333333334,
36579.989583333336,-4437.858630952381,33248.66607142857,2313.351488095238,-6146.6967261904765,3911.903273809524,
2677.771130952381,236.08928571428572,-233647.41998488284,6967.257142857143,241751.9997581255,-24097.942857142858,
-520599.29735449736,17007.714285714286,-387719.7980347695,3229.866666666667,68269.61011904762,-9551.729166666666,
62876.546428571426,-2374.142261904762,-15673.452976190476,7569.889880952381,5101.625595238095,-522.0535714285714,
98818.85484504914,-7440.552380952381,-206526.95921390777,3125.980952380952,279536.0744973545,-10008.171428571428,
245930.05980347694,-4030.5777777777776,-54299.00892857143,4467.9375,-47977.68214285714,-14607.980357142857,
2107.6232142857143,-5357.491071428572,-3801.0696428571428,-1957.982142857143,317080.48882842023,-8378.857142857143,
-261586.65384731672,-154.43809523809523,260977.0531216931,-18938.24761904762,469726.3886318972,-7856.355555555556,
-98905.55357142857,10275.69642857143,-88779.15,-15340.639285714286,10914.353571428572,-10211.732142857143,
-7098.8892857142855,-1945.4464285714287,-24157.480634920634,7371.047619047619,133544.72296296296,4415.238095238095,
-44146.73947089947,3679.1619047619047,-100144.91380196523,2434.8444444444444,25658.316964285714,-1351.5669642857142,
22177.944642857143,10907.83125,1518.91875,2370.5758928571427,1733.8580357142857,1501.392857142857,-124154.81614512471,
7688.685714285714,144392.7442479214,11475.809523809523,51259.84169312169,6870.704761904762,-188178.71721844294,
4664.888888888889,45596.49107142857,-3493.848214285714,40120.74642857143,13626.948214285714,-915.7339285714286,
4444.151785714285,3170.7160714285715,1839.857142857143,10165.530612244898,-1147.142857142857,-33558.68707482993,
151.42857142857142,2554.8231292517007,328.57142857142856,7048.809523809524,-862.8571428571429,-16342.598639455782,
-242.85714285714286,-11426.809523809523,0,-816.1777777777778,-1025.2444444444445,-106.13333333333334,
1162.1333333333334,23551.877551020407,-2150.714285714286,-63896.55782312925,313.57142857142856,5327.197278911564,
710.7142857142857,15185.374149659863,-1635.7142857142858,-30552.136054421768,-475.0,-22636.068027210884,
0,-3194.311111111111,-4030.5777777777776,-502.93333333333334,4653.333333333333,-11395.483163265306,5773.142857142857,
160222.0712585034,-499.5357142857143,-8102.35425170068,-815.5357142857143,-18039.944727891158,4183.214285714285,
83022.29149659864,1048.0357142857142,46775.553911564624,0,-4047.8814814814814,-5162.903703703703,-905.7777777777778,
6218.844444444445,-45095.119387755105,10552.05357142857,298139.9894557823,-1073.267857142857,-17711.249319727893,
-2002.0535714285713,-43612.59353741496,7743.178571428572,151273.13401360545,2021.875,92044.56700680272,
0,-548.5037037037036,-827.2592592592592,-742.5777777777778,1586.3111111111111,-22873.674489795918,-8941.017857142857,
-239308.5520408163,506.0892857142857,7702.527551020408,409.01785714285717,10172.372448979591,-6316.392857142857,
-129369.67959183673,-1445.625,-61506.554081632654,0,4123.437037037037,5029.392592592592,-193.42222222222222,
-4995.9111111111115,-1541.6448979591837,-15911.517857142857,-434411.4,1159.232142857143,18390.942857142858,
1553.3035714285713,35274.183673469386,-11397.535714285714,-229463.09387755103,-2744.1964285714284,-120027.22040816327,
0,3780.9777777777776,4617.2444444444445,-150.4,-4613.333333333333,25069.87193877551,4358.089285714285,
113611.41275510204,-154.76785714285714,-2089.7311224489795,94.01785714285714,1145.0892857142858,3023.035714285714,
63329.905102040815,643.6607142857143,26223.075,0,2148.6222222222223,2566.7555555555555,-362.6666666666667,
-2289.0666666666666,24051.13163265306,7553.25,201134.2132653061,-396.32142857142856,-5941.625510204081,
-245.89285714285714,-6520.6377551020405,5317.071428571428,109382.0142857143,1200.5357142857142,50683.98673469388,
0,1369.8370370370371,1648.5925925925926,-172.0888888888889,-1530.3111111111111,-332.53333333333336,-23.2,
-246.66666666666666,0,-2842.311111111111,-3678.5777777777776,1030.4,-25.6,-1176.5333333333333,252.8,-833.0666666666667,
2.1333333333333333,299.73333333333335,0,0,0,-1304.5333333333333,-118.4,-961.0666666666667,0,-11298.844444444445,
-14643.91111111111,4204.8,358.4,-4680.533333333334,1036.8,-3306.6666666666665,162.13333333333333,1275.7333333333333,
0,0,0,-1662.5777777777778,-234.66666666666666,-1204.6222222222223,0,-9882.074074074075,-12948.385185185185,
4416.0,3438.9333333333334,-4117.688888888889,1123.2,-2858.311111111111,1185.4222222222222,1687.8222222222223,
0,0,0,-247.11111111111111,-227.2,-132.62222222222223,0,16520.05925925926,20980.14814814815,-3886.9333333333334,
9045.333333333334,6769.777777777777,-853.3333333333334,4937.955555555555,2958.222222222222,-113.77777777777777,
0,0,0,1654.3111111111111,-112.8,1282.2222222222222,0,37175.94074074074,47768.65185185185,-11665.066666666668,
8004.266666666666,15329.422222222222,-2775.4666666666667,10978.844444444445,2532.9777777777776,-2516.6222222222223,
0,0,0,1517.8666666666666,-94.93333333333334,1174.4,0,10712.177777777777,14057.244444444445,-4898.133333333333,
-4198.4,4467.2,-1250.1333333333334,3093.3333333333335,-1442.1333333333334,-1915.7333333333333,0,0,0,852.8,
-141.33333333333334,681.0666666666667,0,-24803.555555555555,-31493.68888888889,5802.666666666667,-13721.6,
-10163.2,1271.4666666666667,-7415.466666666666,-4488.533333333334,145.06666666666666,0,0,0,545.7777777777778,
-71.46666666666667,431.2888888888889,0,-16285.392592592592,-20745.48148148148,4164.266666666666,-7509.333333333333,
-6684.444444444444,938.6666666666666,-4852.622222222222,-2446.222222222222,369.77777777777777,0,0,0,16806.87638425067,
-12483.637406262169,-37670.567324950185,3533.5471444604777,-3601.641022011498,92301.92791772602,26598.70738267024,
169.49088670148194,883.041161100804,1658.9327090634233,58.92421533933439,-1180.3747641952405,5424.05050170068,
42.833982426303855,-30347.66394557823,-12332.21288265306,-41540.09504432076,66999.50164135688,-186842.8187535216,
-12956.95190315857,12043.143739893263,218200.57934629745,106019.00452552739,169.49088670148194,883.041161100804,
1658.9327090634233,58.92421533933439,-1180.3747641952405,4986.415289115646,529.1251077097505,-54204.413605442176,
-19330.854336734694,-176184.76430924755,171863.05496104487,-215171.37715185634,3378.7241047498637,-5240.764408193511,
-50337.284544323855,69758.28050370642,-1979.5231689342404,-22486.71765873016,-43830.209467120185,957.4737811791383,
24587.154217687075,4855.726003768393,-1432.9795916877106,10127.353022235262,-17956.574079564834,-8423.042958960728,
-58523.71470888634,159047.97173749687,58193.42300698694,-60288.89939537773,-328422.64266598294,-115034.13402036014,
-2905.8437131519277,-52295.789404761905,-109253.22370748299,2012.5257539682539,55598.48446712018,37317.545490206045,
-4176.642056067355,-1649.429553197116,-52654.349639531356,183990.49208836394,-189262.48054776655,279069.9221258598,
2621.8241947452198,-2823.508320919922,-47816.41402680672,-104367.816293571,5237.007174526125,19699.867352238292,
40186.57989192083,-4443.372888811839,-18075.995415807407,-10552.761884300646,1472.6101156947668,42532.68865658946,
46826.25031153941,32949.653739547844,34860.20671429438,10156.66199225394,-70385.03762971678,72807.35075280146,
109700.0606692002,7878.915969155628,17759.36014029869,38122.609606972794,94193.50500379819,-17094.457283155833,
-26104.963752388387,-31478.391390348403,411.25743741480096,68824.3517090325,74369.82993038904,-69787.44097219729,
125910.51876719091,-72911.1469639524,-60386.71440933236,62518.53271650173,7387.342606093858,9519.160913263227,
4263.6366143387395,-3908.3335631438445,-3908.3335631438445,-4263.6366143387395,8171.970177482584,14986.410104096343,
-2299.4726156676434,10722.669213873041,15352.038822752513,-17515.809523809523,31252.22857142857,-18375.885714285716,
-14910.361904761905,15497.333333333334,2034.0190476190476,2620.9904761904763,2812.342857142857,-2714.5142857142855,
-2714.5142857142855,-2812.342857142857,5526.857142857143,10264.334370594153,-1821.0606582870198,19806.32062081379,
29327.25477486471,33.27777777777778,-9.495238095238095,-69.07321428571429,8.037103174603175,-156.88095238095238,
99.1922619047619,0,0,46256.12744897959,-3453.309058956916,-100064.54693877551,-83662.25969387755,-420.42539682539683,
2326.285714285714,1194.6595238095238,-106.58174603174604,66.55555555555556,-18.99047619047619,-138.14642857142857,
16.07420634920635,-313.76190476190476,198.3845238095238,0,0,88217.1406122449,-6452.903832199547,-193722.693877551,
-153677.9479591837,-840.8507936507937,4652.571428571428,2389.3190476190475,-213.16349206349207,-1834.4611904761905,
9904.481666666667,4402.596123511905,-429.5886681547619,-7236.660714285715,-7727.617075892857,-2237.0857142857144,
-65256.19954648526,-29064.753926783887,-17019.3512012752,207089.7219528866,209549.4970490876,5192.138412698413,
5924.556190476191,22428.437857142857,-4082.9700793650795,-5022.522380952381,19944.43,8998.79224702381,
-763.1773363095238,-13430.121428571429,-14450.434151785714,-4035.7714285714287,-120899.11147392291,-19234.74499512916,
-45689.604668828346,379243.9967531979,336087.2072241875,7049.876825396826,17690.179047619047,48088.875714285714,
-9881.140158730159,-2752.816662676324,-5803.414992596888,-1551.2726322389065,36.247801099114284,7330.538756613757,
7386.405299272486,2500.5738095238094,65556.19189720333,-477.54158978693584,16246.099451654067,-30784.25984548234,
-100094.16012244487,-19807.330417233094,12073.520558712979,-35039.16930541065,4897.150969306305,-273.6202641281583,
-12375.184960250464,-4011.8986250220305,-214.42423453646532,10836.010846560846,11088.543931878306,3393.6809523809525,
95863.66252456538,-133467.51447641006,82170.29942808948,-24372.15589439843,-77588.33914565638,-25534.876780044422,
-10344.689893911911,-89956.81871966484,17879.499435211248,-3046.146562455894,-1833.6518846575163,47.925254366131725,
-174.0159088745163,4169.064814814815,4217.588562334656,1471.7785714285715,37647.897354497356,-61533.147563482096,
1102.7645564905931,-80794.10647449622,-30939.97213665505,11457.129186528313,-30129.83439574429,4287.720202628665,
-1698.2372242132274,-2922.1554378369583,-5158.740612852448,-1227.1783892269202,-93.8050966605972,6947.196296296296,
7095.443791335979,2359.0238095238096,62478.077883597885,14483.721626302198,-38454.95221387337,-165317.95175041776,
-109692.19214287063,13618.901856049823,-21651.07929488994,31791.90277260427,-10035.226666113529,-2419.2571428571428,
-1667.7452380952382,0,0,-10274.251700680272,862.6530612244898,12310.765306122448,9475.374149659863,35.0,
-673.5714285714286,-451.04910714285717,26.897321428571427,153.57142857142858,-23.236607142857142,0,0,
-4838.5142857142855,-3335.4904761904763,0,0,-20657.312925170067,2028.1632653061224,22308.673469387755,
17315.98639455782,70.0,-1347.142857142857,-902.0982142857143,53.794642857142854,307.14285714285717,-46.473214285714285,
0,0,-15615.942857142858,-18665.984523809522,-6317.942857142857,-203345.07247165532,27330.30446624881,
-4084.072166053476,-70050.5619397318,-52745.41111721573,-1973.232142857143,-186.23214285714286,-538.91796875,
-771.0719866071429,-930.0535714285714,-147.72488839285714,0,0,-30188.685714285715,-36327.16904761905,
-12197.485714285714,-397076.857324263,56864.08864581152,-10103.119550765845,-123197.29078908457,-93445.1091634888,
-3946.464285714286,-372.4642857142857,-1077.8359375,-1542.1439732142858,-1860.107142857143,-295.4497767857143,
0,0,51986.95873015873,55898.68796296296,17138.133333333335,526521.880574452,-8635.641137757364,7779.227922441111,
119975.04995560324,89508.41540050907,5543.132142857143,4943.571428571428,4521.967633928572,2079.7292410714285,
1717.4892857142856,583.8448660714286,0,0,98410.18412698412,106438.44259259259,31938.133333333335,1001772.8938473167,
-25760.284097672164,18932.081573745196,203925.25151470504,153081.92810422514,11086.264285714286,9887.142857142857,
9043.935267857143,4159.458482142857,3434.9785714285713,1167.689732142857,0,0,-34892.444444444445,-36501.282010582014,
-11229.257142857143,-331981.6784882842,-10947.898953295136,-4949.370115850125,-63845.65045984463,-47483.263252157776,
-3788.4857142857145,-4366.767857142857,-3762.929129464286,-1402.1045758928572,-973.7357142857143,-436.77622767857144,
0,0,-64221.15555555555,-67643.6306878307,-20120.380952380954,-612692.4896749811,-14143.668897843918,-11582.766835198794,
-104752.65587595748,-78289.5691427995,-7576.971428571429,-8733.535714285714,-7525.858258928572,-2804.2091517857143,
-1947.4714285714285,-873.5524553571429,0,0,17575.53523809524,22614.297142857144,-103910.80380952382,-4058.672380952381,
-17952.681904761906,-14756.565714285714,-8481.714285714286,14237.028571428571,11723.371428571429,-886.9142857142857,
-12981.828571428572,-10667.142857142857,-23388.449523809522,160009.6,-467680.9142857143,-4805.561904761905,
69963.48190476191,28228.731428571427,-78804.37333333334,-10345.939047619047,-147251.64952380952,-110287.30285714286,
-14318.628571428571,25472.0,20182.97142857143,-1178.057142857143,-25589.942857142858,-19941.714285714286,
66559.96952380953,301444.2057142857,-805067.3371428571,-30671.786666666667,42257.15623966942,-28957.18333759916,
462029.8276187845,-2707.0429391717444,-260054.96164941663,-192851.17260483612,38713.86190476191,-30969.509523809524,
-28063.483333333334,1425.952380952381,5713.128571428571,4872.909523809524,420287.25828502915,-372807.20759848744,
1735519.6455572327,43285.96494534719,-65692.97737562704,9015.561276547574,337568.21751711564,681.7893159421905,
-4499.944487041895,-12506.647377472698,59207.12380952381,-41993.13333333333,-36270.97619047619,-1529.7190476190476,
9418.685714285713,3031.795238095238,203059.36390774563,-657618.7476174735,2832145.4327075724,205599.91816878968,
19228.48902065903,-5193.0057544958245,-71253.7382636489,-7803.172839675457,37205.989671039664,19050.542159837838,
-30577.219047619048,20755.933333333334,17481.480952380953,-3467.7380952380954,6005.415873015873,5783.401587301587,
-577300.3142035098,292692.53638401575,-1623113.2193920296,-77555.76526183388,74477.08350952629,-47467.998833193706,
97854.99032524892,-4677.061790824709,-124547.23827848001,-91963.52375893354,-33429.8380952381,12740.685714285713,
10388.952380952382,326.3,13849.260317460317,15605.779365079365,-288056.0342170888,440416.7519630715,-2611880.2910175906,
-343212.4788730559,-30713.441741416464,-47634.57877439084,-226137.2529172212,-2369.3866639647304,235904.51102599603,
184320.05330214114,-23167.72857142857,19721.690476190477,17358.859523809522,-3476.7285714285713,208.9984126984127,
-850.5968253968254,159867.06463521512,-116729.42129019978,331092.1860920302,27627.88195222359,-30399.84928165393,
-48946.76459555398,-295890.8018806406,-2597.0633012627472,271401.6894321886,210520.33113640625,-34971.45714285714,
27525.590476190475,24199.280952380952,-4023.9523809523807,1267.7111111111112,442.7111111111111,-2097.7400215414254,
-121076.7025645553,560619.8934243945,156836.86710190788,186751.6038095238,-137798.2323809524,11392.0,
-1954.7428571428572,17180.457142857143,-1814.857142857143,-25625.6,-54586.28571428572,-1450.5171428571427,
708.327619047619,-5375.718095238095,92.85809523809523,4639.428571428572,3365.5904761904762,-110.2,125.08571428571429,
207412.2361904762,-382386.4076190476,16076.342857142858,2518.8571428571427,41627.65714285714,-5218.971428571429,
-50503.77142857143,-106387.42857142857,-5675.668571428571,3401.8438095238093,-21281.005714285715,325.03238095238095,
17771.58095238095,12701.828571428572,-440.8,500.34285714285716,-1616305.7966321667,-200984.24251125954,
11277.180952380952,-125006.4,-97329.86666666667,39794.36190476191,62940.87619047619,170357.48571428572,
-7614.200491870753,6754.044306621321,-28237.951449478463,444.69024332199695,21388.053174603174,14698.308333333332,
-342.80833333333334,419.7785714285714,-2139870.759450274,314269.93921330856,78329.44761904761,-279886.78095238097,
-231949.18095238096,93524.87619047619,120304.60952380953,322386.5904761905,-2770.7257770068204,7490.335956644014,
-7718.688337596395,404.2657351927496,362.9301587301587,-1166.7539682539682,832.7666666666667,-822.6,2904743.4429353727,
989980.282261722,-3781.1047619047617,366852.0380952381,212420.0380952381,-64870.247619047615,-45627.403174603176,
-174519.9746031746,3804.6615469500857,6031.48328131523,20677.78629540435,443.28332032880746,-26332.22619047619,
-20642.469444444443,2028.725,-2108.5579365079366,3887246.4768125447,693033.1936874652,-150007.9238095238,
744465.8285714285,455774.6285714286,-167337.14285714287,-78783.9492063492,-315656.33015873015,3089.90848780043,
5893.9929157369925,18485.304438760362,547.0188638548831,-24050.628571428573,-18804.209523809524,1747.0666666666666,
-1819.5174603174603,-1471271.5358270158,-647808.0930837957,-32181.333333333332,-250729.75238095238,-141003.88571428572,
23019.885714285716,9155.555555555555,59437.91746031746,1356.6282951700593,5937.433701678016,9161.164711020396,
314.9294571655358,-14941.81111111111,-12220.151587301587,710.25,-744.8619047619047,-1950870.2392670324,
-621527.0109960119,42308.87619047619,-477936.7619047619,-274186.3619047619,75160.38095238095,9826.539682539682,
100346.3111111111,1118.2990267120124,3017.945213061232,6345.209284293265,142.4521762811811,-9262.422222222222,
-7470.738095238095,473.5,-496.57460317460317,135.9904761904762,-24.823809523809523,-15.571428571428571,
-58.023809523809526,-9444.739047619049,1547.9161904761904,-10857.874285714286,1755.055238095238,13840.914285714285,
8899.161904761904,558.9714285714285,-535.6952380952381,-605.5619047619048,132.43809523809523,-62.285714285714285,
-232.0952380952381,543.9619047619047,-99.29523809523809,-62.285714285714285,-232.0952380952381,-38671.75619047619,
7568.731428571428,-46070.43047619048,7525.820952380953,54577.52380952381,34836.114285714284,2235.885714285714,
-2142.7809523809524,-2422.247619047619,529.7523809523809,-249.14285714285714,-928.3809523809524,532.5718253968254,
-65.67043650793651,-72.06547619047619,-300.4871031746032,-43353.94799922904,12940.683090975033,-62282.199448707506,
9301.767598140585,45049.473015873016,27081.980952380953,941.7904761904762,-2867.4539682539685,-2948.1650793650792,
163.03492063492064,-158.0952380952381,-793.5873015873016,-589.5222222222222,233.79444444444445,23.166666666666668,
-41.47222222222222,26006.98895546478,5743.786332154102,-1517.2676360998669,-3487.634369342427,-87710.88253968254,
-61035.93650793651,-7412.266666666666,-755.9111111111112,318.5777777777778,-1996.6222222222223,613.3333333333334,
1467.5555555555557,-1809.793253968254,530.1501984126984,137.0297619047619,308.26686507936506,97004.80565741488,
-10664.27182185952,84462.70383951614,-18176.81081260774,-186896.91428571427,-124080.0507936508,-12249.904761904761,
2570.361904761905,4274.184126984127,-3182.8825396825396,1116.952380952381,3207.873015873016,-1571.752380952381,
455.15238095238095,120.85714285714286,279.95238095238096,52418.46865505671,-9584.755020770945,76115.27460885869,
-9125.509390113371,-48461.71428571428,-28874.97142857143,-758.8571428571429,3347.0984126984126,3392.609523809524,
-99.65714285714286,155.42857142857142,851.8095238095239,-657.402380952381,183.09404761904761,53.107142857142854,
133.99404761904762,-29410.35748462571,4904.53922684826,15026.088433197467,8930.871314648573,131175.41587301588,
91242.46349206349,13333.942857142858,2940.342857142857,977.6761904761905,3640.0761904761903,-1060.5714285714287,
-2316.190476190476,-438.268253968254,122.06269841269841,35.404761904761905,89.32936507936508,-24724.276490884262,
5575.301186757494,-1956.1104534541457,7103.945931610008,84655.1365079365,58124.19047619047,8889.295238095237,
1960.2285714285715,651.7841269841269,2426.7174603174603,-707.047619047619,-1544.126984126984,9959.333333333334,
-45863.90476190476,45074.28571428572,-16209.285714285714,75907.90476190476,63680.04761904762,-5568.571428571428,
5471.428571428572,652.8571428571429,-1817.142857142857,13877.142857142857,9808.57142857143,5.12,-6.826666666666667,
6.826666666666667,-1.7066666666666668,11831.047619047618,-96943.04761904762,76411.42857142857,-33590.0,
148551.04761904763,124535.33333333333,-11840.0,8645.714285714286,157.14285714285714,-3762.8571428571427,
27051.428571428572,19042.85714285714,30.72,-40.96,40.96,-10.24,-110665.81190476191,133860.96904761906,
-298490.28571428574,53254.30357142857,-326831.66904761904,-274943.3297619048,15636.357142857143,-41805.07142857143,
-12727.32142857143,5994.428571428572,-60688.07142857143,-43581.07142857143,78.50666666666666,-104.67555555555556,
104.67555555555556,-26.16888888888889,-165324.8619047619,303837.4619047619,-501850.85714285716,114620.75,
-631054.8619047619,-530325.1833333333,36140.0,-67702.42857142857,-17500.785714285714,12879.214285714286,
-116508.85714285714,-83185.21428571429,112.64,-150.18666666666667,150.18666666666667,-37.54666666666667,
233089.84285714285,-108510.04285714286,535294.2857142857,-53615.25,449935.84285714285,379408.95,-11592.0,
79286.14285714286,29332.928571428572,-6073.071428571428,84664.28571428571,61603.07142857143,102.4,-136.53333333333333,
136.53333333333333,-34.13333333333333,355177.1142857143,-288599.22857142857,882046.2857142857,-123308.35714285714,
855062.8285714285,720048.0428571429,-32830.71428571428,127044.0,42901.71428571428,-13910.785714285714,
159681.85714285713,115324.07142857143,64.85333333333334,-86.47111111111111,86.47111111111111,-21.61777777777778,
-134809.65,18948.407142857144,-285999.4285714286,16218.80357142857,-199991.50714285715,-168993.0964285714,
1313.357142857143,-43641.642857142855,-17603.035714285714,1857.2142857142858,-38064.21428571428,-28002.85714285714,
25.6,-34.13333333333333,34.13333333333333,-8.533333333333333,-204109.58571428573,80140.24285714286,-460728.0,
41926.17857142857,-373538.4428571428,-315105.6214285714,8319.857142857143,-68676.42857142857,-25902.64285714286,
4755.857142857143,-70435.28571428571,-51354.0,10.24,-13.653333333333334,13.653333333333334,-3.4133333333333336,
20.48,27.30666666666667,27.30666666666667,6.826666666666667,-505.6,-2274.133333333333,-887.4666666666667,
185.6,7142.4,-11016.533333333333,21111.466666666667,-4044.8,-252.8,-1137.0666666666666,-443.73333333333335,
92.8,122.88,163.84,163.84,40.96,-3142.4,-10551.466666666667,-5256.533333333334,1132.8,34483.2,-56721.066666666666,
103918.93333333333,-20633.6,-1318.4,-4138.666666666667,-2184.5333333333333,473.6,279.8933333333333,373.1911111111111,
373.1911111111111,93.29777777777778,-7490.133333333333,-14582.044444444444,-11764.622222222222,2638.9333333333334,
36966.4,-87643.02222222222,126543.64444444445,-30515.2,-2679.4666666666667,-4289.422222222222,-4141.511111111111,
938.6666666666666,245.76,327.68,327.68,81.92,-8106.666666666667,2946.8444444444444,-11377.777777777777,
2747.733333333333,-72422.4,19828.62222222222,-162230.04444444444,12270.933333333332,-2692.266666666667,
1624.1777777777777,-3731.911111111111,908.8,-102.4,-136.53333333333333,-136.53333333333333,-34.13333333333333,
-3965.866666666667,23960.17777777778,-3936.711111111111,1213.8666666666666,-175283.2,170237.15555555557,
-461613.5111111111,67942.4,-1464.5333333333333,8340.622222222222,-1490.4888888888888,451.2,-423.25333333333333,
-564.3377777777778,-564.3377777777778,-141.08444444444444,-3278.9333333333334,21078.755555555555,-3163.0222222222224,
996.2666666666667,-40089.6,97171.91111111111,-138433.42222222223,33757.86666666667,-1241.6,7552.0,-1228.8,
379.73333333333335,-409.6,-546.1333333333333,-546.1333333333333,-136.53333333333333,-5241.6,15833.6,-6348.8,
1696.0,139776.0,-60108.8,325427.2,-30515.2,-1747.2,5277.866666666667,-2116.266666666667,565.3333333333334,
-163.84,-218.45333333333335,-218.45333333333335,-54.61333333333334,-2675.2,9463.466666666667,-3140.266666666667,
857.6,86630.4,-48810.666666666664,208213.33333333334,-22528.0,-891.7333333333333,3154.488888888889,-1046.7555555555555,
285.8666666666667,3571.2,-5508.266666666666,10555.733333333334,-2022.4,-189840.191292517,147130.72172335602,
-230710.9782312925,-18662.554195011337,38748.035464852604,193538.4744671202,162686.68272108844,-497.6376984126984,
-1460.972619047619,-3711.3166666666666,-115.90198412698413,2080.8015873015875,13670.4,-22852.266666666666,
41403.73333333333,-8294.4,-317282.8968707483,266062.4720181406,-417625.72789115645,-49774.59410430839,
72146.92807256235,383775.5775056689,296158.622585034,-995.2753968253968,-2921.945238095238,-7422.633333333333,
-231.80396825396826,4161.603174603175,8384.0,-26477.51111111111,32423.82222222222,-8985.6,444413.81470566423,
-562838.4751080483,455238.2879171614,19576.609657531197,-46125.32778624485,-75188.73212583507,-102947.8480339757,
8408.471517857142,726.6963988095238,3143.081369047619,931.1053869047619,-37904.67297619048,-30924.8,13539.555555555555,
-72135.11111111111,6826.666666666667,456944.73697725,-792052.3280742113,519906.6047037754,78086.74141418775,
-11803.060374562914,-127924.45268834005,-63686.639225709725,24778.543035714287,-18134.87386904762,-18319.703928571427,
-684.9892261904762,-47918.14595238095,-55475.2,56118.044444444444,-147359.2888888889,22203.733333333334,
-440163.75906334666,732072.5079572188,-534512.1572764849,-54659.655754735795,138685.83371459992,-91955.14036383694,
-77338.52919403596,10797.376261041505,-46527.14548596166,-58188.78454019446,-746.9310389076383,85738.396003105,
-8550.4,29678.933333333334,-34577.066666666666,10001.066666666668,-220356.83580297013,617605.6347430738,
-290269.7308177359,-29018.725245785165,36803.459711242846,-210290.82257974168,-234966.2907435411,-7614.765627576852,
-20144.071071696555,-25069.482513495495,6787.603826946628,69192.07385655014,46592.0,-20036.266666666666,
108475.73333333334,-10171.733333333334,-427908.62479365215,465408.586949706,-487256.0720202211,59299.36137839421,
71231.10589354574,5706.924956614683,45456.52302828766,9428.509940114953,-37380.71364192549,-46079.848843645064,
2195.594166851481,57365.452549241934,28876.8,-16270.222222222223,69404.44444444444,-7509.333333333333,
-556176.6393888377,675657.5332709701,-633079.7431459384,49180.016780759914,93746.77800197108,-11874.974316983355,
31838.809907995248,8568.69160812106,-43400.479909701324,-54108.61697980714,1998.9658575124856,77869.77682637503,
-91041.90158730159,-67958.07301587301,2622.731746031746,1762.8964285714285,-883.3242063492063,-498.3813492063492,
0,0,-457159.7295238095,-80642.07528344671,-176771.6081632653,19340.338321995463,80732.87383219955,427396.5728798186,
669460.1398639455,4395.175396825397,-182083.80317460318,-135916.14603174603,5245.463492063492,3525.792857142857,
-1766.6484126984126,-996.7626984126985,0,0,-1014191.459047619,-12012.379138321996,-484118.30204081634,
14901.476643990929,212579.3476643991,855662.6314739229,1290727.822585034,8790.350793650794,147688.86904761905,
109726.35714285714,29716.90892857143,28098.734077380952,1205.8668154761904,600.4561011904761,279.0285714285714,
-2819.3284353741496,1099432.2308384983,-357378.48181989085,1098329.5267819965,187929.59502129102,-395298.839902256,
-1002429.3892403323,-2102941.2061359785,-106806.0788888889,295377.7380952381,219452.7142857143,59433.81785714286,
56197.468154761904,2411.7336309523807,1200.9122023809523,558.0571428571428,-5638.656870748299,2734368.9983481984,
-1772304.4133579547,2835313.991458389,570204.4516946714,-1046198.6102198019,-1984805.460115909,-3876236.4700160455,
-199301.7577777778,-27793.06860670194,-20438.81622574956,-21547.04413580247,-19810.166765873015,-138.21460537918873,
-34.007462522045856,-161.91190476190476,2369.0420861678003,-1903045.559933517,578258.4791507145,-3547162.6747048832,
-240509.3527834644,840836.7414720977,702573.3076134609,2216909.2789590345,256867.11513126452,-55586.13721340388,
-40877.63245149912,-43094.08827160494,-39620.33353174603,-276.42921075837745,-68.01492504409171,-323.82380952380953,
4738.084172335601,-4129144.439800518,3367115.9773620055,-7277156.623606506,-996594.5066838708,1908997.0448092208,
1286177.3269271702,3800845.3503802214,459634.1926026651,-29046.152821869488,-21521.721869488538,-10387.08860229277,
-9660.178025793652,-212.77244819223986,-96.51173390652558,-84.97380952380952,1102.939410430839,1523704.8438527908,
322740.9242837581,2957741.2488698605,38567.98998400876,-375435.45863778197,-152607.41438749913,-805368.53264695,
-127780.87600100409,-58092.305643738975,-43043.443738977076,-20774.17720458554,-19320.356051587303,-425.5448963844797,
-193.02346781305116,-169.94761904761904,2205.878820861678,2670955.737979202,-1002182.0757603102,5254924.383269145,
445362.28031916753,-849007.2441033362,-182754.16379627024,-1238122.0192539473,-230168.27956663404,-18034.135714285716,
-21479.014285714286,227.37063492063493,1975.8253968253969,-182083.80317460318,-135916.14603174603,20834.415873015874,
21586.935714285715,-1766.6484126984126,-996.7626984126985,0,0,19147.733333333334,-12419.42857142857,17470.85714285714,
-5257.523809523809,-36068.27142857143,-42958.02857142857,454.74126984126985,3951.6507936507937,-364167.60634920635,
-271832.29206349206,41668.83174603175,43173.87142857143,-3533.296825396825,-1993.525396825397,0,0,95738.66666666667,
-62097.142857142855,87354.28571428571,-26287.619047619046,86803.43285714286,262489.61619047617,58168.68587301587,
-258913.16126984128,594083.3015873015,441824.8253968254,-3770.5174603174605,-10799.97380952381,5049.813492063492,
2599.2420634920636,558.0571428571428,-5638.656870748299,129886.22222222222,-57426.36190476191,118004.19047619047,
-30478.501587301587,139499.1323809524,480836.29904761905,128702.17174603174,-518133.5225396825,1188166.603174603,
883649.6507936508,-7541.034920634921,-21599.94761904762,10099.626984126984,5198.484126984127,1116.1142857142856,
-11277.313741496599,-97330.48888888888,197225.90476190476,-91342.47619047618,52650.920634920636,-319554.7585777434,
-770518.1839745688,-87017.61465054263,517879.57590597076,-638204.3858906525,-472734.97636684304,-76154.5721340388,
-62760.86666666667,-4605.343562610229,-2052.4292768959435,-1224.990476190476,14723.233378684807,-359439.64444444445,
438750.78095238097,-331849.65079365077,138447.3396825397,-450522.8551328111,-1298928.6392597952,-232573.46407659547,
1079655.9002201047,-1276408.771781305,-945469.9527336861,-152309.1442680776,-125521.73333333334,-9210.687125220458,
-4104.858553791887,-2449.980952380952,29446.466757369613,-141906.48888888888,74162.59047619048,-129140.8253968254,
35507.403174603176,290539.71958513936,578738.7545057742,30574.128223063304,-193580.5870868558,226397.14144620812,
167018.55097001765,58857.28959435626,51712.07619047619,1350.6229276895945,478.39435626102295,641.2190476190476,
-9606.6989569161,202956.8,-453471.0857142857,191268.57142857142,-117950.17142857143,384259.06017708144,
907136.0633516846,110117.63614680688,-484465.6387179293,452794.28289241623,334037.1019400353,117714.57918871252,
103424.15238095238,2701.245855379189,956.7887125220459,1282.4380952380952,-19213.3979138322,135304.53333333333,
-302314.0571428572,127512.38095238095,-78633.44761904761,-3378.8190476190475,830.2476190476191,1137.4476190476191,
0,-120824.66031746032,168800.9480272109,-150029.27782312926,-19295.311746031744,56170.70984126984,-4263.7558276643995,
-53829.88807256236,0,199744.0,-298543.54285714286,261150.17142857143,47558.4,-16894.095238095237,4151.238095238095,
5687.238095238095,0,-211922.73777777777,317924.19809523807,-272660.91210884356,-46766.17179138322,106946.93913832199,
-7117.847437641723,-105780.5347845805,0,342044.8,-559828.8,469887.77142857143,110889.37142857142,-9372.774603174603,
5113.269841269841,7161.269841269841,1996.8,329174.25439153437,-712684.8188662132,332720.3149206349,96226.0646409675,
-134638.65711262284,34179.77856386999,200006.62591080877,12586.179047619047,-521801.6,1249311.3142857142,
-537705.0666666667,-232367.00952380954,84910.06984126984,-6813.307936507937,-8554.107936507937,9984.0,
474320.2268783069,-1263213.307936508,495509.64390022674,250968.42061980348,-215420.9369009826,59040.09191232048,
387719.7980347695,28224.609523809522,-686500.2666666667,2186544.0,-748059.2761904761,-578341.9428571429,
167287.3650793651,-19561.34603174603,-25602.946031746033,15308.8,-220898.9291005291,1164155.657142857,
-114878.17844293272,-114288.49463340892,190021.9687377173,-63190.0282388511,-245930.05980347694,-12071.659682539683,
307317.3333333333,-2085882.6666666667,108398.06984126984,282973.71428571426,16009.549206349206,-5807.339682539682,
-8060.139682539682,-1331.2,-147328.0474074074,1918251.0193197278,43352.25082388511,-351717.8712622827,
217482.36432350718,-109255.14835978836,-469726.3886318972,-40421.99365079365,37661.86666666667,-3368426.3619047618,
-317762.33650793653,807334.7047619048,-198378.05714285714,15023.542857142857,18709.942857142858,-23961.6,
8309.258835978835,-657802.69569161,-71400.28178382464,30619.922962962963,-131245.35534391535,33665.5973393802,
100144.91380196523,-3566.7707936507936,21444.266666666666,1211224.380952381,172752.25396825396,-84450.13333333333,
-132252.0380952381,10015.695238095239,12473.295238095237,-15974.4,-119309.51788359789,-1010492.8188662132,
-269788.40574452,140777.80365835223,-128699.70043839759,57724.495721844294,188178.71721844294,9145.132698412699,
313497.6,1817820.6476190477,600529.2698412698,-326167.1619047619,-102227.2,-1738.9714285714285,96384.91428571429,
0,92695.78231292516,88862.1768707483,55759.319727891154,-14022.244897959185,15888.775510204081,-164140.81632653062,
-119007.0068027211,290.86309523809524,7397.410714285715,7403.392857142857,-614.4345238095239,2172.0238095238096,
-194317.94285714286,-5968.685714285714,189357.48571428572,0,201692.51700680272,164815.78231292518,145697.68707482994,
-30928.299319727892,23524.21768707483,-313342.5850340136,-225840.68027210885,581.7261904761905,14794.82142857143,
14806.785714285714,-1228.8690476190477,4344.047619047619,212371.88571428572,-46701.63809523809,-372365.9428571428,
-28620.8,-135447.03794872723,-277929.0962724977,183451.57719689,49053.68255293297,-39979.50560268208,
773021.8781311642,574278.91384545,17186.457589285714,-12329.122767857143,-8622.60267857143,6113.845982142857,
27057.1875,321088.1523809524,-76363.42857142857,-721855.2380952381,-63232.0,-401177.856266745,-492738.9942942666,
103940.59073974697,116303.1513060603,-31677.651632963778,1440816.2567482372,1062482.8996053801,34372.91517857143,
-24658.245535714286,-17245.20535714286,12227.691964285714,54114.375,-289852.49523809523,121074.74285714286,
476740.7238095238,32836.26666666667,-212273.68389793203,109326.89307664776,-875173.4946784542,-66595.77644181873,
-40771.1066988896,-1147492.1458295737,-869664.0744010024,-52169.90625,-12247.03125,-23127.66964285714,
-13870.358035714286,-93326.94642857143,-261139.80952380953,208834.13333333333,910335.6952380952,97621.33333333333,
-116869.70307283201,168239.57769848502,-1154483.6263831477,-164210.07037634886,-152010.37228990748,-2081384.0948661447,
-1563687.3805804304,-104339.8125,-24494.0625,-46255.33928571428,-27740.71607142857,-186653.89285714287,
219165.86666666667,-73899.27619047619,-202024.83809523808,1774.9333333333334,283825.60376607225,117778.74356860023,
679600.2537726818,34233.68000132192,79831.8081698749,544329.3340829546,419569.08408295456,36525.39508928572,
18849.31473214286,26390.45089285714,8741.165625,67655.97321428571,173827.65714285715,-127767.1619047619,
-379103.0857142857,-28398.933333333334,353164.2308557597,215622.63145206924,957855.9375745183,83417.21277232314,
184470.5944738606,959243.3780784456,732125.1637927314,73050.79017857143,37698.62946428572,52780.90178571428,
17482.33125,135311.94642857142,-10451.904761904761,-9090.47619047619,-5215.5952380952385,-1848.8392857142858,
-659.672619047619,-563.2440476190476,0,0,149.40952380952382,-2644.457142857143,-141.14285714285714,2375.961904761905,
-1647.9619047619049,415.12380952380954,568.7238095238096,0,-20903.809523809523,-18180.95238095238,-10431.190476190477,
-3697.6785714285716,-1319.345238095238,-1126.4880952380952,0,0,747.047619047619,-13222.285714285714,-705.7142857142857,
11879.809523809523,-8239.809523809523,2075.6190476190477,2843.6190476190477,0,40199.7806122449,34856.17346938775,
20241.973214285714,7454.122767857143,2467.3102678571427,2088.828125,0,0,3137.6984126984125,-21805.35714285714,
760.3571428571429,17694.639682539684,-13587.373015873016,3327.5793650793653,4607.579365079365,19.2,80399.5612244898,
69712.3469387755,40483.94642857143,14908.245535714286,4934.620535714285,4177.65625,0,0,9861.520634920635,
-5892.957142857143,9306.357142857143,-4189.315873015873,-3666.3507936507935,448.06825396825394,857.668253968254,
96.0,-49326.88775510204,-42587.816326530614,-25146.675,-9729.233035714286,-2908.808035714286,-2431.4866071428573,
0,0,16718.184126984128,18911.561904761904,18968.349206349205,-34694.8253968254,11796.425396825396,-3859.1174603174604,
-4831.917460317461,179.2,-98653.77551020408,-85175.63265306123,-50293.35,-19458.46607142857,-5817.616071428572,
-4862.973214285715,0,0,13663.425396825396,16762.280952380952,15646.674603174602,-29602.446031746033,10455.046031746031,
-3362.7253968253967,-4233.125396825397,147.2,19496.617346938776,16739.724489795917,10097.373214285713,
4143.692410714286,1088.9799107142858,893.7120535714286,0,0,5229.628571428571,8628.728571428572,6233.071428571428,
-13443.014285714286,5380.814285714286,-1640.7285714285715,-2101.5285714285715,57.6,38993.23469387755,
33479.448979591834,20194.746428571427,8287.384821428572,2177.9598214285716,1787.424107142857,0,0,3486.4190476190474,
5752.4857142857145,4155.380952380952,-8962.009523809524,3587.209523809524,-1093.8190476190475,-1401.0190476190476,
38.4,33044.66811791383,-14142.430204081633,24911.992653061225,-7672.174784580498,-2073.8578684807258,
-3180.435283446712,-16276.334058956916,0,-62397.485714285714,28198.97142857143,-43796.22857142857,12449.485714285714,
5349.142857142857,3301.3714285714286,29214.742857142857,0,66451.77868480726,-36507.35510204082,49251.310476190476,
-7941.829841269841,-9231.89641723356,-4951.206349206349,-30673.426757369616,0,-125691.42857142857,72264.68571428572,
-86745.6,10643.2,20586.057142857142,4112.0,55017.142857142855,0,-125200.50203325774,104931.85289115646,
-135760.01509070295,22109.293155706728,18904.7799281935,10828.803374905518,33429.96092592592,4047.024761904762,
242312.01904761905,-209892.0285714286,261050.87619047618,-36722.89523809524,-39946.42857142857,-18497.590476190475,
-62799.8,-7961.6,-246412.50964474678,248788.6868707483,-263086.0734920635,3394.3003703703703,61929.09595616024,
14834.428835978835,57845.38393801965,8152.746666666667,477451.79047619045,-495219.5714285714,506530.4666666667,
5711.4,-126909.64761904762,-24581.0,-108884.61904761905,-16038.4,71340.84642479214,-64972.66006802721,
84065.07783068783,-16843.716560846562,-14591.618722600151,-4063.566931216931,-8527.904346182917,-2561.056507936508,
-140303.48571428572,128854.25714285714,-166329.0888888889,31597.8,29220.638095238097,9395.0,17955.761904761905,
5038.933333333333,122701.11933484505,-151160.05142857143,145668.5091761149,6608.823794406651,-42488.644202569914,
-3940.519395313681,-11773.514225245654,-5337.335873015873,-241061.08571428573,299830.2,-288078.13015873014,
-16378.809523809523,84716.88571428572,10078.980952380953,25050.10476190476,10500.266666666666,43534.557558578985,
-23603.405884353742,49828.84120559335,-22710.17732048375,-665.864969765684,-4563.780752078609,-9604.702112622826,
-1251.1796825396825,-85033.90476190476,47275.94285714286,-97402.70158730159,43196.63809523809,1881.2190476190476,
8964.076190476191,18792.152380952382,2461.866666666667,79979.18169312169,-58907.92360544218,91212.15043839758,
-27178.069833711263,-8635.116969009827,-6921.68268329554,-16377.422547241118,-2580.6222222222223,-156122.13333333333,
117561.82857142857,-178183.87936507937,50545.23809523809,18111.27619047619,13552.87619047619,31980.22857142857,
5077.333333333333,74.70476190476191,-1322.2285714285715,-70.57142857142857,1187.9809523809524,-823.9809523809524,
207.56190476190477,284.3619047619048,0,9573.866666666667,-6209.714285714285,8735.42857142857,-2628.7619047619046,
-1689.4095238095238,415.12380952380954,568.7238095238096,0,298.81904761904764,-5288.914285714286,-282.2857142857143,
4751.92380952381,-3295.9238095238097,830.2476190476191,1137.4476190476191,0,38295.46666666667,-24838.85714285714,
34941.71428571428,-10515.047619047618,-6757.638095238095,1660.4952380952382,2274.8952380952383,0,1344.7349206349206,
-6935.992857142857,591.8928571428571,5283.376984126984,-4321.743650793651,1041.1039682539683,1450.7039682539682,
0,36221.51111111111,-10084.038095238095,32795.80952380953,-7352.965079365079,381.8412698412698,1311.263492063492,
1874.4634920634921,0,3884.8444444444444,-1299.4,3779.0,-2626.1111111111113,-807.3555555555556,13.177777777777777,
115.57777777777778,0,-46591.28888888889,83858.13333333333,-43525.333333333336,23163.37777777778,35315.555555555555,
-3057.4222222222224,-3876.6222222222223,0,5669.573015873016,6463.645238095238,6438.210317460317,-11813.886507936508,
4031.786507936508,-1316.7563492063491,-1649.5563492063493,0,-116054.75555555556,137852.6476190476,-107074.53968253969,
43964.850793650796,52088.787301587305,-6242.234920634921,-8187.83492063492,0,4748.16507936508,5907.009523809524,
5446.412698412699,-10365.371428571429,3684.304761904762,-1181.6761904761904,-1488.8761904761905,0,-39785.24444444444,
7925.638095238095,-35962.920634920636,7467.27619047619,-2010.8190476190475,-1379.352380952381,-1993.752380952381,
0,1743.2095238095237,2876.2428571428572,2077.690476190476,-4481.004761904762,1793.604761904762,-546.9095238095238,
-700.5095238095238,0,67652.26666666666,-151157.0285714286,63756.19047619047,-39316.723809523806,-66126.01904761905,
5007.847619047619,6236.647619047619,0,1162.1396825396826,1917.4952380952382,1385.126984126984,-2987.336507936508,
1195.736507936508,-364.6063492063492,-467.0063492063492,0,45101.51111111111,-100771.35238095238,42504.12698412698,
-26211.149206349208,-44084.0126984127,3338.5650793650793,4157.765079365079,0,-3445.714285714286,-5202.857142857143,
-5202.857142857143,-351.42857142857144,-1757.142857142857,-351.42857142857144,-351.42857142857144,0,16342.598639455782,
-10165.530612244898,33558.68707482993,-2554.8231292517007,-7048.809523809524,13994.972789115645,11426.809523809523,
0,-17228.571428571428,-26014.285714285714,-26014.285714285714,-1757.142857142857,-8785.714285714286,-1757.142857142857,
-1757.142857142857,0,30552.136054421768,-23551.877551020407,63896.55782312925,-5327.197278911564,-15185.374149659863,
27772.39455782313,22636.068027210884,0,-20932.714285714286,-31607.35714285714,-31607.35714285714,-2134.9285714285716,
-10674.642857142857,-2134.9285714285716,-2134.9285714285716,0,-83022.29149659864,11395.483163265306,-160222.0712585034,
8102.35425170068,18039.944727891158,-56855.594727891155,-46775.553911564624,0,29719.285714285714,44874.642857142855,
44874.642857142855,3031.0714285714284,15155.357142857143,3031.0714285714284,3031.0714285714284,0,-151273.13401360545,
45095.119387755105,-298139.9894557823,17711.249319727893,43612.59353741496,-112204.64863945579,-92044.56700680272,
0,83730.85714285714,126429.42857142857,126429.42857142857,8539.714285714286,42698.57142857143,8539.714285714286,
8539.714285714286,0,129369.67959183673,22873.674489795918,239308.5520408163,-7702.527551020408,-10172.372448979591,
74218.96224489796,61506.554081632654,0,25584.428571428572,38631.21428571428,38631.21428571428,2609.3571428571427,
13046.785714285714,2609.3571428571427,2609.3571428571427,0,229463.09387755103,1541.6448979591837,434411.4,
-18390.942857142858,-35274.183673469386,145452.0367346939,120027.22040816327,0,-62798.142857142855,-94822.07142857143,
-94822.07142857143,-6404.785714285715,-32023.928571428572,-6404.785714285715,-6404.785714285715,0,-63329.905102040815,
-25069.87193877551,-113611.41275510204,2089.7311224489795,-1145.0892857142858,-31423.605612244897,-26223.075,
0,-41865.42857142857,-63214.71428571428,-63214.71428571428,-4269.857142857143,-21349.285714285714,-4269.857142857143,
-4269.857142857143,0,-109382.0142857143,-24051.13163265306,-201134.2132653061,5941.625510204081,6520.6377551020405,
-61085.04795918367,-50683.98673469388,0,-48902.857142857145,38725.71428571428,-102537.14285714286,8651.42857142857,
24760.0,-44817.142857142855,-36520.0,KFRT_ZEROS_8,0,-90914.28571428571,87857.14285714286,-194668.57142857142,
18005.714285714286,53034.28571428572,-88931.42857142857,-72337.14285714286,0,209.95000159438774,8068.559718640691,
0,0,4.0055555555555555,-359.8824045443093,.09379340277777778,-76.57447659703612,252932.85714285713,-59907.857142857145,
494548.85714285716,-27736.571428571428,-66081.57142857143,182127.57142857142,149561.2857142857,0,-34.32142857142857,
902.4805442176871,0,0,-63.2,-2852.693333333333,0,0,458142.5714285714,-191875.2857142857,917038.1428571428,
-60340.42857142857,-156499.57142857142,359387.85714285716,294255.28571428574,0,-1583.8401225406053,-56338.26329507365,
0,0,2831.090238095238,174837.0664599739,-307.91840401785714,-30432.759382721775,-398676.85714285716,-44777.57142857143,
-744028.7142857143,26852.14285714286,42699.857142857145,-237817.2857142857,-196746.42857142858,0,-810.4428571428572,
-8744.12894935752,0,0,-262.4,-7576.441904761905,-171.4,-2270.735238095238,-702768.8571428572,53263.28571428572,
-1345239.0,63351.0,133633.2857142857,-465987.85714285716,-383846.14285714284,0,-24772.86272584103,-123707.11148347595,
0,0,-23704.654220534314,-664461.8914720259,11495.58855542547,198240.15244916655,196714.2857142857,69081.42857142857,
355138.71428571426,-7556.142857142857,-324.0,100717.71428571429,83916.0,0,857.8690476190476,8800.92761904762,
0,0,62.13333333333333,3445.942857142857,173.0,2497.3968253968255,337608.0,53876.57142857143,625991.1428571428,
-20805.428571428572,-29113.714285714286,195742.2857142857,162138.85714285713,0,116336.52353828485,790912.1167586064,
0,0,87287.69457238526,1164402.417031687,-40266.55103608491,-494852.07724778005,-63626.857619047616,-1878.0341541950113,
-24983.375836734693,23441.564321995465,5479.501555555556,41657.35462585034,31769.51371882086,834.7997959183673,
-13714.881627470035,-1889.6978911564627,27051.28106943095,-255.66736961451247,-9144.679211316272,224.17172335600907,
-1370.8789495734802,-431.24548752834465,-90.81086621315193,-604.0047346938776,-370.78020861678004,6275.439092970521,
-169.64308390022677,-5417.905306122449,-4912.45768707483,-195.72163265306122,-8464.549286686102,182.22231292517006,
-670.9806543569808,155.63891156462586,7629.484003887269,-188.8378231292517,-5209.576230644639,150.66285714285715,
94516.15669636361,1489.5147061732166,29535.962327957335,-21756.713441120115,-3555.946019713469,-71785.05639172335,
-55120.20978930461,2079.3512840136054,106009.36826411834,270.6190504535147,-124713.08299586078,255.66477418745276,
11689.017174027284,921.4994264928193,24187.431602274773,-2253.6627418745275,-2226.884524223941,-757.50434954779,
-1348.7324229389826,-905.2045427059712,1182.4033030990174,3586.401156462585,3249.436077097506,215.09139455782312,
6105.579209588597,152.71189342403628,5527.526102580715,-507.382641723356,-10687.026579850988,206.32361678004534,
3836.5621868048806,171.2642857142857,-16708.82445707392,-1122.5051179103193,-2884.9743500436844,7774.131746335052,
-948.7636875379593,8835.93996787604,5975.098599773242,-2182.1476020408163,-67380.86123831119,1515.256320861678,
62972.490073498186,61.10522108843537,4470.062909261059,-930.5873337112623,-19573.49671410575,2034.8770483749056,
3103.13346194299,-153.96315204125122,2493.601496712453,-4888.9597203325775,-563.8527362055934,1797.456530612245,
1628.9739909297052,93.44397959183674,2975.6985461613217,30.657040816326532,1917.0621068999028,-186.4207596371882,
-4410.062638160026,89.75651927437642,1857.6958656732534,40.34777777777778,-13047.86984679614,-339.89797017443783,
-546.3565740822314,-8984.737638548271,-532.9142065807711,21257.714178949358,17341.549851662887,-622.6030697278911,
-24317.76702451139,359.5369416099773,40556.300922794515,-483.70140117157973,-13540.604108771551,-111.2548365457294,
-2779.2442120001438,902.429276266062,34438.43655069647,813.7485941043084,-17589.9256978728,0,-138309.68244897958,
6760.800090702948,-119529.73688888889,23202.345668934242,34869.858231292514,121997.82666666666,86216.42875283447,
3146.780680272109,187883.73252478134,-7629.695510204082,-170947.86603260986,-105.58140589569162,310.9551849692258,
-108.5374149659864,2002.0568422416586,0,-13665.953777777779,-2229.127292517007,-2934.4009433106576,13757.580009070294,
4662.177124716553,-5417.905306122449,-4912.45768707483,137.12081632653062,-20481.953430515063,266.73986394557824,
28348.002280531262,-206.34585034013605,-118833.73946787605,-1358.2420587679517,31180.647864017566,-1545.8742857142856,
336292.0258434366,-8895.15028363218,331868.3965383678,-28906.676410833486,-80259.8383001987,-433389.6612244898,
-311970.1839153439,-16269.559546485261,-770311.4728966635,16150.707120181405,391816.7241665767,3777.5993348450493,
4822.399294244682,64.89654195011337,-1486.2133078501242,39.13142857142857,42021.599558920425,4880.623474264343,
14249.333738814608,-24433.120227732157,-8246.242532611353,12600.921904761904,11421.544126984127,1958.2791836734693,
81066.14202008423,-408.1919274376417,-62410.974096101934,967.5185487528345,54163.35989921894,173.61418556311415,
-5376.942088903286,1070.9333333333334,-223133.11957346866,-3814.637267400705,-278388.2792020295,19348.402452643702,
67358.38804359968,502934.02491307637,367281.7271655329,31612.86657596372,1113366.038729295,-5598.112471655329,
-175055.65812532842,-7108.787845804989,1572.9158553072023,33.69189342403628,-717.8551961991145,13.043809523809523,
-28453.643054121167,-3148.6341954665922,-11435.628481180878,8611.445016164922,2140.9960379388476,-7169.397551020408,
-6495.467392290249,-2854.8092517006803,-71675.8277058633,70.0517006802721,32818.183629413674,-923.187664399093,
36031.59486722096,360.93029950869237,-8415.791739049058,636.3428571428572,24965.987230548155,5369.744331972232,
65842.13219138866,-16214.857283611766,-23657.792688564794,-191528.57130763418,-141514.35295540438,-19077.855056689343,
-540628.2695553396,-2966.8302947845805,-46831.33357348019,3304.4997127739985,-14389.373919879063,2380.3449433106575,
61308.923694633406,-7482.231473922902,-142954.7406802721,2603.769886621315,-58347.36173804125,0,2371.4885714285715,
34866.125024943314,-9255.758095238096,-115903.14165986395,-2185.8790476190475,33420.55114739229,-40.94238095238095,
-5700.291537414966,-8417.350126336249,99.3112925170068,-5639.436636216391,730.2514285714286,30576.268335600907,
-108.5374149659864,2002.0568422416586,0,-795.1771428571428,-23081.333260770974,5411.52,154293.36700226757,
2065.5257142857145,42823.741170068024,-211.82285714285715,-3546.868462585034,78601.48732217542,-6228.826908541194,
-171520.2706080697,16908.556069538925,373608.8869055178,-8930.05381708239,208036.81453896267,-5457.188571428572,
-864.6015833211083,-8224.348419081245,13312.684969093527,236228.97708415615,645.1322517060555,-49593.65526277983,
-13.724238631800034,3903.4454913595328,25645.10123744736,1210.489977324263,30849.319653601124,-1469.8209523809523,
-67206.23823431596,241.3151927437642,-4913.879959399633,39.13142857142857,503.3761591156375,9409.948668762194,
-3160.561873401352,-84080.85388418169,-789.2285479081567,-14194.882862115863,-172.46429355442396,-2779.293165386927,
-112358.56138098838,9142.893000755857,200080.24879674622,-7487.6982615268325,-244191.45339581757,9992.15171579743,
-244655.99200892632,13177.295238095237,-1029.9301718373292,-26904.192059042238,3235.400718888521,78243.49360003791,
3198.749194533456,50565.90565450646,-243.14722976889897,-3356.566362293834,-19229.290314220925,-1790.540045351474,
-31106.761073750135,661.536507936508,35250.50727135299,-128.79818594104307,2992.6277818810063,-52.17523809523809,
-626.9330263265335,-10190.55054855823,-1573.8558625623552,-46461.91112944631,-372.1371350170046,-9588.673074975884,
-51.34397086734767,-406.62791680698024,46385.47679372278,-5685.915525321239,-95044.07588525357,-1989.1901436130008,
12384.499164525068,-3661.888193499622,95047.34387272793,-7760.457142857143,-1395.690826338173,-23599.51968738684,
-6615.225328707659,-174818.72703569054,-753.8423672599106,-15352.616306142643,-137.8172722115488,-1579.3771364296738,
5842.7242857142855,-59298.664108843535,-17.771428571428572,-9397.278367346938,-23.928571428571427,-1022.6694784580499,
-8.8,-13291.025306122448,-124.48571428571428,15457.002448979592,191.5142857142857,12702.187392290249,
-.5428571428571428,-11142.094784580499,0,0,-3906.6857142857143,-94289.79882086167,-6.3428571428571425,
2787.9161904761904,8.371428571428572,622.5556462585034,-107.14285714285714,474.5469387755102,117.6,-3245.448707482993,
-21.542857142857144,-3417.824217687075,-50.6,1495.6680272108842,0,0,-9016.330303842144,26253.651515867932,
1289.347619047619,34335.52578231293,42.42142857142857,852.9016364323508,3.9714285714285715,7487.280793650793,
-660.245238095238,-28207.62276643991,-1236.0196428571428,-24147.046379440664,5.610714285714286,4767.359232804233,
-203.73333333333332,313.27492063492065,2027.1309523809523,49803.802660619804,-315.8071428571429,-7061.290793650794,
-123.36309523809524,-1856.1819954648527,63.392857142857146,-479.5278911564626,198.3,7323.763628117914,
294.0261904761905,6373.405804988663,28.108333333333334,-1130.4283446712018,38.4,1516.2514285714285,-3040.454612253385,
-78225.63126807421,-958.0595238095239,-14837.435177626607,-41.489285714285714,299.80966742252457,-93.71984126984127,
5713.375343915344,733.7523809523809,5618.16925170068,749.129761904762,4545.437974300831,-50.171031746031744,
6772.878148148148,148.62222222222223,296.56719576719576,1855.0309523809524,43611.66509448224,-104.56428571428572,
-2663.5320634920636,-42.05119047619048,-687.9001814058956,33.035714285714285,-212.57006802721088,53.03333333333333,
2801.859954648526,100.40238095238095,2504.2268480725625,14.991666666666667,-542.9947845804988,12.8,505.41714285714284,
6189.536820857435,110396.31279529019,-740.2309523809524,-17037.718904006048,-134.04642857142858,-2051.56835600907,
87.83412698412698,-127.18185185185185,419.91190476190474,14012.625941043083,668.2613095238095,12359.229448223734,
37.6031746031746,-575.8976984126984,106.31111111111112,1411.826455026455,9517.714285714286,316497.4831746032,
-34353.485714285714,-870226.1609070295,-24310.495238095238,-130738.8834829932,2821.4209523809523,30486.715646258504,
24665.43619047619,-183443.1510929705,951.1428571428571,16272.761904761905,248.0,-844.6512471655329,1611.8285714285714,
-28201.325714285715,670.4914285714286,4597.7994739229025,3554.8342857142857,123273.6525351474,4871.954285714286,
123824.44321088435,-778.2628571428571,-16132.203102040816,-5298.171428571429,-132778.18049886622,-62.05714285714286,
-7019.802993197279,-46.22857142857143,-1650.7668027210884,-214.28571428571428,949.0938775510205,-16387.032532129837,
-760455.7820580002,95912.48440476047,2697023.0255493633,62651.41598929179,547489.2895268602,1605.132590244907,
-8873.666184401352,-98800.06540927158,33123.3420778432,1003.0095238095238,-9500.323265306122,2768.5142857142855,
33959.654361300076,-6023.580952380952,72207.27655328799,-862.6513658503226,-5443.143970933306,-2897.5466039455605,
-161822.33744032105,-8192.664714863933,-227530.59598273513,2298.3943013945623,36061.68028088723,13421.409523809523,
332517.98978080123,1099.6571428571428,28207.32807256236,498.8952380952381,7383.211247165533,474.2857142857143,
-2736.674829931973,7828.921640925842,600031.5387065124,-72643.06867213568,-2413945.0120749925,-35851.5249665523,
-506035.11877374584,-11974.757996992446,-83958.2155995231,125123.20235708344,571500.4787243876,-2804.6285714285714,
-7602.981103552532,-6086.742857142857,-64285.53916855631,7143.853968253969,-53615.67177626606,-705.0261153741731,
-13230.60375354521,-943.5530995011572,27948.975747588574,2906.201842040799,94937.05335264154,-1952.713671700686,
-24235.001747154256,-8103.619047619048,-199040.3444293273,-1355.8857142857144,-25130.120997732425,-583.0095238095238,
-6909.585124716553,-251.42857142857142,1961.621768707483,-1856.789447163359,-170149.18807367102,10797.804563928483,
576548.4382750737,-2903.9043717531003,80515.61331066955,7115.622226917606,58039.64156935811,-50968.954090669,
-420481.20485665253,532.1904761904761,-3112.0534542705973,2939.885714285714,29993.39537414966,-2723.5301587301587,
9783.761753590325,-2926.8,-4540.1411337868485,-1658.8857142857144,13335.335691609976,830.0,-58678.341950113376,
0,0,26678.480018140588,22471.40409977324,-53551.964480725626,-3756.0683083900226,-81094.37665306122,-57862.32126077097,
-4698.639183673469,7728.501224489796,305.6,6547.739863945578,367.77142857142854,7405.157006802721,-101.2,
2991.3360544217685,0,0,17818.209632653063,-7382.860916099773,65822.58445351473,-1208.0094693877552,-58088.19954648526,
-42489.11274376417,1393.9580952380952,-1622.7243537414965,1131.7333333333333,-121831.2240665155,-2680.714285714286,
-100326.47824640968,-3040.266666666667,181102.7928042328,-1457.0666666666666,-41386.829206349204,-39211.71482715711,
-10734.1489538087,116163.96974137261,2979.029412346433,84949.15721954768,53920.3505551121,16359.194002267574,
-14446.302811791384,-186.66666666666666,-5597.7157369614515,-312.3047619047619,-9408.946213151927,218.13333333333333,
-7406.396371882086,76.8,3032.502857142857,-5461.703018359519,2949.999519566282,-35511.438159022066,-1515.00869909558,
31937.662373393803,21798.043552532123,-3872.2225396825397,4001.752290249433,11593.466666666667,344252.6884958428,
15403.142857142857,214710.19368102797,3525.777777777778,-180245.27915343916,3681.4222222222224,107688.4452910053,
30587.54019938727,-16990.948845511713,47406.17929854923,-2245.0102358206386,-69853.01379363143,-48503.53981981018,
-6765.81261526833,2924.1220861678003,-294.4,-4176.805442176871,-237.40952380952382,-619.4619501133786,
-110.93333333333334,4557.264399092971,-102.4,-4043.3371428571427,-3849.7947385461434,-6142.2452919157995,
-19796.392742853663,-307.92630408250244,25645.276402116404,20253.90365835223,-1445.6250793650793,1514.2201360544218,
-9973.866666666667,-221108.1046107332,-11245.485714285714,-130342.30228269086,-1309.5111111111112,57963.03238095238,
-2249.9555555555557,-67312.45037037037,-7520.832033141868,-8033.1347525705505,-96782.33612219564,-679.7959403488757,
65492.972456169926,52008.34499258924,-7907.759346182917,6780.6063038548755,6351.093696145124,-511.33473922902493,
-6645.512653061224,-5571.047392290249,-84933.04809070294,230591.05523809523,-598228.7172789116,27043.200362811793,
216010.73400453516,-146328.71205442178,8136.380952380952,-2270.0705668934243,6667.667845804988,-422.32562358276647,
-14100.662857142857,-29339.170975056688,-1708.9121088435375,311.2778231292517,237.2734693877551,747.8340136054421,
53981.585414965986,-4898.357405895692,55559.142458049886,-8916.509170068028,-87336.53623582766,-57077.516916099776,
-3509.9014965986394,3273.869931972789,3702.5785034013606,-825.3834013605442,474.5469387755102,1495.6680272108842,
-12274.125094482237,511.3295483749055,4879.462619047619,3478.298029100529,357817.5573560227,-580646.1823870249,
1882675.675596551,-35580.60113452872,-1200763.6936138147,155090.63386079107,-9859.972426303855,-53781.19679516251,
-47977.21245653817,15110.397339380197,38375.282721088435,92740.63322751323,3444.1657596371883,-1014.765283446712,
-239.7639455782313,-565.2141723356009,-96780.5513247009,12059.326215591547,-68770.72766195948,19522.49389705737,
215390.3421919879,144531.99044595615,14797.058321995464,-2119.1169160997733,-4189.547392290249,3870.074195011338,
-1368.3374149659865,-3703.198185941043,2320.6326379440666,122.21044217687074,2099.4728571428573,2656.6934656084654,
-356136.48086835444,484028.6282362662,-1769883.649129795,-15258.54906960282,1816691.495449115,178735.04434749653,
5578.955585789871,152986.991866969,100366.30699924415,-28435.151383219956,-32108.339591836735,-95230.85883597884,
1337.9343764172336,-372.8415192743764,-106.28503401360544,-271.4973922902494,38921.10657050067,-13528.042335326398,
8592.004346457426,-12594.536781866369,-127649.5973393802,-87104.74110355253,-13489.586213151928,-2994.723990929705,
-996.2985941043083,-3692.750657596372,980.8108843537415,2278.6321995464855,5989.019168556311,-967.4028023431595,
-442.1983333333333,-652.8216534391535,78360.73152305964,-141682.37581226171,479456.5625120224,21478.97732788893,
-831534.3272230555,-187147.233727562,-5595.530642479214,-98322.53484504913,-60196.746061980346,13217.998851095994,
7920.740136054422,31900.498624338623,5030.82029478458,-802.0266439909298,4697.139455782313,-692.4087301587301,
-1479.9087301587301,578.6354875283447,383.9892290249433,-112.91326530612245,-5165.661807580175,760.3860544217687,
21901.711046323293,-89.99149659863946,-1505.4143181081956,-184.65136054421768,-3982.834467120181,565.6496598639455,
-437.1655328798186,-60.430839002267575,-323.6734693877551,-625.827664399093,-302.1541950113379,-22.6984126984127,
-22.6984126984127,-88.87755102040816,-1993.8386783284743,-88.87755102040816,-1993.8386783284743,-6.63265306122449,
-134.67444120505345,-33.16326530612245,-673.3722060252672,-55.714285714285715,-22740.553557256237,2734.003330498866,
-20653.4356292517,-1569.215235260771,3738.8855300453515,-2426.62841553288,-1662.6418509070295,-165.62665816326532,
6617.427648202138,-3593.326488095238,-99622.01080336896,307.7829506802721,4986.231276320052,497.58822278911566,
11020.025672173631,-2601.8177721088437,1278.7091836734694,176.76020408163265,946.7448979591836,1830.545918367347,
883.8010204081633,66.39285714285714,66.39285714285714,259.96683673469386,5831.978134110787,259.96683673469386,
5831.978134110787,19.400510204081634,393.9227405247813,97.00255102040816,1969.6137026239066,162.96428571428572,
32279.728826530612,-2950.2614795918366,28712.830102040818,7133.4186224489795,-2226.6961734693878,3247.2813775510203,
2283.7823979591835,940.8880102040816,8076.001749271137,5263.719642857143,142059.4973760933,-333.53188775510205,
-5179.169679300291,-354.3941326530612,-8351.874635568513,3740.144387755102,-885.2602040816327,-122.37244897959184,
-655.4387755102041,-1267.3010204081634,-611.8622448979592,-45.964285714285715,-45.964285714285715,-179.97704081632654,
-4037.5233236151603,-179.97704081632654,-4037.5233236151603,-13.431122448979592,-272.7157434402332,-67.15561224489795,
-1363.5787172011662,-112.82142857142857,-14613.712117346939,1012.2417091836735,-12788.901275510205,-4934.377423469387,
-62.496045918367344,-1401.5582908163265,-1007.3996173469387,-671.2358418367347,-9727.151457725948,-2439.666964285714,
-64538.58148688047,115.07716836734694,1684.88527696793,38.140943877551024,1247.3462099125366,-1709.5477040816327,
10863.41820537739,154.09013605442178,7149.8820861678005,0,-16522.334058956916,7071.215102040816,-12455.996326530612,
3836.087392290249,1036.9289342403629,0,0,0,60412.33015873016,-84400.47401360545,75014.63891156463,9647.655873015872,
-1320.466472303207,-6.63265306122449,-134.67444120505345,0,-181.22122448979593,4111.247346938775,286.3374149659864,
-3701.259863945578,2542.0903401360542,0,0,0,-14863.291428571429,9838.848979591838,-13698.821768707483,
4087.7741496598637,-51684.11179138322,-650.2374574829932,-28985.807110463233,0,56073.23060846561,-50157.038282312926,
57806.35493764172,-4650.349072184429,-11921.210644368859,0,0,-4697.005714285714,-158339.95005291005,342345.1076643991,
-172887.9793197279,-47974.7774452003,3862.3644314868807,19.400510204081634,393.9227405247813,0,-2719.1321088435375,
-3017.501156462585,-3071.6286848072564,5607.1035147392295,-1891.4066893424035,0,0,-29.34857142857143,
32560.975238095238,-41722.768979591834,30170.20589569161,-12907.049070294785,76056.7918367347,874.672193877551,
37664.54752186589,0,-25412.603439153438,31502.117108843537,-29328.7160430839,-2356.292029478458,9336.756073318216,
0,0,3121.554285714286,102605.17756613757,-496782.0607709751,78750.4801814059,66101.91709750566,-2673.9446064139943,
-13.431122448979592,-272.7157434402332,0,-886.2416780045352,-1462.6389795918367,-1055.6914965986396,2280.2856009070297,
-912.9233786848073,0,0,-9.782857142857143,-16991.004444444443,38139.07156462585,-15873.480272108844,9942.244716553289,
-35368.14489795918,-379.18813775510205,-15842.089941690961,0,-17018.56685185185,11221.639948979591,-18956.30406462585,
6438.983913454271,1292.11257558579,0,0,1536.32,-4197.458624338625,243719.44344671202,19494.183764172336,
-26882.957157974302,-28085.35492063492,0,0,0,-1339.1190476190477,-26566.607709750566,2658.5714285714284,
32711.12925170068,2642.690476190476,8995.968253968254,-914.3214285714286,-9624.319727891156,130.01190476190476,
40409.6485260771,-160.0,-3201.2108843537417,2697.2402721088433,0,0,0,-195.23809523809524,-3228.4807256235827,
-348.57142857142856,-8503.945578231293,-250.47619047619048,-5006.621315192744,-70.0,-725.1700680272108,
-49.04761904761905,-1748.6621315192745,-21.428571428571427,-435.1020408163265,74050.28801209373,0,0,-16132.022857142858,
3918.6613095238095,82158.84229024943,-12822.607142857143,-186643.20952380952,-12088.322023809524,-69604.53140589569,
3109.2116071428572,32808.0399659864,-846.2729166666667,-170586.20606575964,481.2142857142857,9584.303741496598,
-16139.227573696146,0,0,-1526.1257142857144,571.0714285714286,9443.30612244898,1019.5714285714286,24874.04081632653,
732.6428571428571,14644.367346938776,204.75,2121.122448979592,143.46428571428572,5114.836734693878,62.67857142857143,
1272.6734693877552,-83397.88541194255,0,0,24836.632380952382,-3333.9964285714286,-77024.09591836734,19042.071428571428,
305424.17142857146,17308.10357142857,129016.77755102041,-3344.6410714285716,-35403.13775510204,1471.2375,
229536.43367346938,-430.39285714285717,-8503.64693877551,16723.87628117914,0,0,2034.8342857142857,-395.35714285714283,
-6537.673469387755,-705.8571428571429,-17220.48979591837,-507.2142857142857,-10138.408163265307,-141.75,
-1468.469387755102,-99.32142857142857,-3541.0408163265306,-43.392857142857146,-881.0816326530612,40021.4470143613,
0,0,-7540.540952380952,734.9303571428571,21109.013265306123,-8912.892857142857,-152342.48571428572,-7887.519642857143,
-68908.87653061225,1142.7508928571428,12146.900510204081,-759.88125,-99534.74234693877,107.03571428571429,
2077.0438775510206,-94.28571428571429,-1079.8979591836735,145.71428571428572,8836.612244897959,298.57142857142856,
4191.074829931973,242.5,806.1496598639455,90.71428571428571,6272.972789115646,0,0,-451.2,45.15555555555556,
64.53333333333333,32.0,-6.428571428571429,-79.59183673469387,-21.428571428571427,-435.1020408163265,-60.0,
-1422.0408163265306,-30.0,-711.0204081632653,-15.0,-355.51020408163265,0,0,-1206.4,-5.333333333333333,
78.4,137.6,326.0357142857143,3693.3954081632655,-718.7142857142857,-37664.15204081633,-1582.892857142857,
-26190.948299319727,-1157.3125,-8034.627210884354,-458.80357142857144,-27056.663095238095,0,0,-562.1333333333333,
-363.97037037037035,-233.42222222222222,213.33333333333334,18.803571428571427,232.80612244897958,62.67857142857143,
1272.6734693877552,175.5,4159.469387755102,87.75,2079.734693877551,43.875,1039.8673469387754,0,0,1540.2666666666667,
-700.4444444444445,-628.2666666666667,116.26666666666667,-358.23214285714283,-4002.3826530612246,1082.892857142857,
51083.57755102041,2490.4285714285716,44742.75918367347,1706.625,15988.910204081632,702.1607142857143,
37050.45,0,0,1494.4,-527.762962962963,-496.1777777777778,50.13333333333333,-13.017857142857142,-161.1734693877551,
-43.392857142857146,-881.0816326530612,-121.5,-2879.6326530612246,-60.75,-1439.8163265306123,-30.375,
-719.9081632653061,0,0,1040.0,-608.3555555555556,-525.3333333333334,134.4,125.83928571428571,1380.9260204081634,
-512.0357142857143,-22299.547959183674,-1212.107142857143,-22885.089795918368,-794.8125,-8831.534693877551,
-335.57142857142856,-16302.310714285713,0,0,892.8,-467.55555555555554,-410.1333333333333,92.8,-133.33333333333334,
-2453.983492063492,-17.066666666666666,-767.8374603174603,-1.6,-412.8304761904762,4.8,155.00190476190477,
-2222.9333333333334,3894.0444444444443,2154.6666666666665,-1143.4666666666667,-552.5333333333333,-10134.105396825396,
1079.4666666666667,22605.856507936507,-348.8,-6527.1466666666665,-102.4,-3138.3161904761905,-43.2,-1864.5942857142857,
27.2,673.7066666666667,-7001.6,11400.533333333333,6233.6,-3532.8,-1760.0,-32071.92380952381,3136.0,66147.9619047619,
-140.44444444444446,-2943.2821164021166,-210.48888888888888,-4574.300105820106,-131.73333333333332,-3050.280634920635,
53.86666666666667,1057.3409523809523,-3700.6222222222223,718.6962962962963,-99.55555555555556,-1444.9777777777779,
-1051.0222222222221,-17886.787724867725,36.977777777777774,3939.853544973545,488.53333333333336,8525.450158730158,
-187.73333333333332,-2081.808253968254,-163.2,-1887.4514285714286,45.86666666666667,594.3669841269841,
11345.066666666668,-30825.244444444445,-18001.066666666666,6707.2,2570.6666666666665,49790.374603174605,
-8853.333333333334,-179389.35873015874,464.7111111111111,8230.37291005291,-113.77777777777777,-712.7906878306878,
-111.46666666666667,-915.0374603174603,27.2,264.43174603174606,11598.222222222223,-22911.05185185185,
-12900.977777777778,6172.444444444444,2823.822222222222,52417.77439153439,-6424.177777777778,-133108.6764021164,
338.1333333333333,5793.1987301587305,-187.73333333333332,-2571.3777777777777,-152.0,-2091.5809523809526,
46.4,679.8019047619048,-3566.9333333333334,20081.777777777777,12305.066666666668,-2935.4666666666667,
-571.7333333333333,-13822.699682539682,5956.266666666666,117137.14793650794,286.93333333333334,4958.394920634921,
-136.53333333333333,-1736.5739682539684,-113.6,-1465.4780952380952,33.6,471.1009523809524,-4898.133333333333,
18955.37777777778,11383.466666666667,-3345.0666666666666,-981.3333333333334,-20501.13015873016,5546.666666666667,
110458.71746031746,441.6,8097.645714285714,-217.6,-3848.7771428571427,130764.19226517197,5141.771411564626,
-274426.3711266209,-42.833982426303855,-1482.2085844515777,561.4083815192744,36656.665262433205,-263.6120833333333,
-224023.16134585897,-2066.9846513605444,227165.9101635598,-91.01309523809523,1248.0,23040.731428571427,
-678.4,-11963.733333333334,-28284.860408163266,-3742.0285714285715,49823.98530612245,-443.45714285714286,
-15344.349569160997,386.3142857142857,-4147.7157369614515,-847.9428571428572,66089.33623582766,1599.6857142857143,
-32552.668117913832,0,-217.6,-2949.607619047619,-315.73333333333335,-5348.530793650793,-492626.2652040716,
4701.934509415871,468760.8808150125,2400.390075652725,15786.07567546272,-3209.443799521247,-39232.33137395968,
13773.722710869491,398378.08016375406,3940.5720702895055,-167203.5676936705,3157.1547470238097,-4064.0,
-72544.79238095238,1198.9333333333334,21654.349206349205,209851.04782312925,-5403.619047619048,-199258.04034013607,
-624.1380952380953,-13544.437180650038,3232.7761904761905,58936.2082010582,-6954.257142857143,-172707.39681027966,
-809.9095238095238,23031.805570672714,-932.2666666666667,-2732.8,-49643.276190476194,1156.2666666666667,
20557.53142857143,272474.3678953337,-12716.893486341623,-123678.85769342196,-525.5287187074005,-17737.700811099476,
1871.0662344886211,14836.112366400981,-11784.738944439969,-90752.59011799334,747.4478604373445,-96953.7268520183,
-1848.0998300709682,2995.2,52425.874285714286,-460.8,-8716.678095238096,57744.38428571429,-1425.0777777777778,
-79749.07799697657,639.8,17804.70986394558,600.3333333333334,10550.063817082388,-2315.714285714286,-70934.91847316704,
-628.4666666666667,14961.431708238852,-361.9555555555556,2688.0,47417.05142857143,-563.2,-10386.285714285714,
315709.9475678118,-7012.950867619645,-325143.16293724044,910.5303291435099,36037.602167015335,2628.408991156626,
41899.112389051945,-11138.017963022809,-286149.36799874506,-2396.4785480950027,43418.793910285276,-1893.0723314742734,
-3700.5440259740258,-8.037103174603175,-98.84382887835268,-65.18511904761905,-1415.7998849034564,47.47539682539683,
2107.614053001672,9.666468253968254,-554.4387227146751,0,0,0,208475.43055220818,-162093.87226517196,251888.5946186844,
18062.74318762618,KFRT_ZEROS_8,0,0,0,0,-66089.33623582766,28284.860408163266,-49823.98530612245,15344.349569160997,
-5986.850548632584,429.5886681547619,1567.5618277073456,2872.105825892857,-3149.0000571102178,-3291.8218154761903,
-63426.906935099294,-417.2669419642857,9699.478732933072,545.1457142857142,-1909.9896961451248,105.91142857142857,
-368583.3673272713,558360.245031736,-423092.77746202686,-43095.562510433745,-45643.01206349206,-96.0,
-4063.8780952380953,-1050.6666666666667,-34841.51873015873,1193.6,50464.48761904762,502.4,13441.03619047619,
-372.8,-8235.215238095238,-14.4,186486.3225245654,-230913.81353741497,218259.99589569162,15540.881625094482,
-11048.89801074035,81.61211726823265,4388.953032220207,-1712.6312371476877,-11049.384336001656,2008.2461368306713,
54724.949348144306,-107.6704058280589,-4009.5663780232685,-377.232146777212,-2647.4135970547636,71.83214677721197,
90823.09372301254,-298852.0042468152,120353.64645675139,20343.06326429412,-17236.005925925925,51.2,797.4806349206349,
-401.4222222222222,-13635.508148148148,378.6666666666667,16743.233015873015,148.26666666666668,4402.082539682539,
-149.86666666666667,-3162.473650793651,20.8,76434.21498110355,-64758.479523809525,86989.38445200303,-18056.927430083146,
-47445.612223754266,46.9025483302986,1632.0068986553986,-1920.5318842189822,-38075.14349267458,2062.587579487355,
70080.48718260643,422.08674863418025,9368.832160345848,-564.7894457511342,-8758.32844064083,46.47198543367384,
296201.7810543976,-351676.5265864589,336683.7635985031,-31434.324346288347,-41483.648119576064,-199518.55302061103,
-172575.8415921312,554.4387227146751,1415.7998849034564,3700.5440259740258,98.84382887835268,-2107.614053001672,
60407.166666666664,2029.3361904761905,28690.329523809523,-19536.70380952381,-6628.3133333333335,-42137.45238095238,
-37279.090476190475,-1613.2285714285715,4147.7157369614515,6360.870566893424,32552.668117913832,0,0,0,
0,0,-1124.9257142857143,1114.297142857143,-228.81142857142856,-10961.371428571429,663.2571428571429,10662.057142857142,
9670.057142857142,376.9714285714286,45489.64473651951,73825.83954678853,56450.7561038494,-7408.080274883186,
-3923.5221016199407,-7251.612653181474,-1176.2627075259397,42972.11618679997,-87815.81660255899,-967.4509385773931,
-31084.629630396346,10624.067099401682,2519.0541052196095,73389.60932539683,65040.27996031746,-6255.178571428572,
-64166.9282010582,-6838.750876795162,-23031.805570672714,-8094.049523809524,20242.97650793651,25356.149841269842,
2282.118095238095,-28403.26095238095,5363.709461088418,1434.500062721106,3419.9332706122273,817.2714285714286,
-2566.052380952381,-7025.538095238096,-6364.204761904762,-425.4214285714286,-16920.817786497675,112995.41635768807,
128303.49235634349,4266.649718915181,9212.879724711032,11415.754230893415,-3569.7660173014665,-33754.6408220672,
20414.116232650806,1041.002657207308,5540.210208881004,-12419.529812299534,1191.6576864673502,-6647.948015873016,
-5742.232142857143,5701.902380952381,-12286.810483749055,-5818.743272864702,-14961.431708238852,-2619.7536507936506,
7895.514074074074,9599.905185185185,-517.5873015873016,-9389.490793650793,-5525.083512970527,203.35652884354326,
-4440.754941541956,9124.842857142858,988.1095238095238,-3526.519047619048,-3195.852380952381,-183.69285714285715,
-48105.0183683104,5334.916718283515,-18641.149729551253,-4784.860505017051,23664.789976741722,29398.532434200857,
-1378.669774760842,-41207.65055373267,5708.233937073688,649.2658253156868,-4395.54320179534,20312.90937956452,
2002.9158273606593,-24494.20892857143,-21908.95734126984,1934.3619047619047,28284.860408163266,3742.0285714285715,
-49823.98530612245,443.45714285714286,15344.349569160997,-386.3142857142857,4147.7157369614515,847.9428571428572,
-66089.33623582766,-1599.6857142857143,32552.668117913832,0,11717.023492063492,15076.198095238095,-69273.8692063492,
-2705.7815873015875,16444.9893877551,-366.34285714285716,1145.3496598639456,-297.8857142857143,-14805.039455782313,
368.1714285714286,10168.361360544217,-301.6,-724.8848979591837,221.42857142857142,-3758.4827210884355,
0,23208.274285714284,-11333.241904761904,86011.48952380952,-1485.7295238095237,-221690.91884353742,1295.247619047619,
250227.37530612244,-117.20476190476191,-16604.95184429327,-2478.290476190476,-52915.56257747544,5804.714285714285,
238071.84814814816,2631.0238095238096,-59342.95640967498,932.2666666666667,-18561.45451595735,721.8349147676055,
135353.5770640725,1289.9345847698576,-12059.764625850341,-303.70714285714286,-10927.03283446712,999.2690476190476,
21051.865487528346,-406.0547619047619,-7555.386757369614,-338.8333333333333,-9517.046530612244,-123.51190476190476,
2995.1449433106577,-76.8,-7310.437844353672,5417.409189296958,-46512.38061786839,-1912.666750294808,140046.89891156464,
-4282.248412698413,-130435.99517762661,-264.6690476190476,-10297.281557067272,2226.388095238095,40830.757626606195,
-4977.3761904761905,-111289.52486772487,-304.9547619047619,11065.51880574452,-647.1111111111111,27438.087785624397,
-12253.347268086472,45667.586760147205,-1388.0035429430773,-5847.142585034014,-60.53095238095238,-3769.605351473923,
366.18809523809523,8662.292879818595,-176.2595238095238,-3648.2801814058957,-79.43333333333334,-3091.8060770975057,
-65.77380952380952,1415.9908390022676,-25.6,-5437.462773514716,-6855.069741133818,-26382.081581617505,
-271.1420384580577,51897.24170068027,-1485.6087301587302,-83518.68334845049,1005.9880952380952,26467.002743764173,
424.07380952380953,6901.783635676493,-2395.147619047619,-74026.72455026455,-694.2404761904762,16377.422547241118,
-387.55555555555554,-10133.283093884644,-16315.588198517993,-98630.26729354687,-865.6877670875824,-11968.454603174603,
-9837.710476190476,-5654.476190476191,9491.352380952381,7815.580952380952,-591.2761904761904,-8654.55238095238,
-7111.428571428572,-126560.12752834467,98087.14781557067,-153807.3188208617,-12441.702796674224,25832.023643235072,
129025.6496447468,108457.78848072562,-331.7584656084656,-74230.85714285714,-53849.44761904762,1763.2,
-2001.3714285714286,-2175.847619047619,397.18095238095236,249.14285714285714,928.3809523809524,41598.32380952381,
-18799.314285714285,29197.485714285714,-8299.657142857142,-3566.095238095238,-2200.9142857142856,-19476.495238095238,
0,-21642.79419409333,-17709.425316300425,22282.84126984127,-16643.596825396824,-14357.29365079365,156.27301587301588,
3310.4666666666667,1391.8444444444444,213182.88057971827,-340448.537929499,244873.56029808384,32193.548725364173,
-25354.553458187638,-45216.14772151018,-29011.555932379433,5605.6476785714285,40285.625396825395,27081.085714285713,
-5094.266666666666,5291.771428571428,4533.936507936508,-1332.3587301587302,-341.8095238095238,-762.4920634920635,
-121735.93650793651,152862.19047619047,-143142.71746031745,-12329.269841269841,42840.4,5149.326984126984,
15565.352380952381,5307.733333333334,-57944.234981715555,-43567.89522123182,-10196.279365079365,3253.746031746032,
2586.447619047619,352.89206349206347,4687.22962962963,5380.585185185185,-48132.270461912194,184360.88993023097,
-67982.59842979707,-15577.367771270792,8057.015713271425,-71991.14720912024,-83185.12866054544,-3397.2774314145063,
32856.97777777778,25826.774603174603,-1894.0,1986.2984126984127,1753.073015873016,-488.25079365079364,
-141.61904761904762,-357.3174603174603,-49716.43174603175,43022.26666666667,-56624.37248677249,10873.739682539683,
8428.56507936508,3788.4126984126983,9726.063492063493,1718.0444444444445,90467.22981072952,70173.44371213541,
-11657.15238095238,9175.196825396826,8066.426984126984,-1341.3174603174602,422.57037037037037,147.57037037037037,
-185238.28237425856,225220.3372067255,-210872.65029329213,16237.475755340229,31250.085450392475,-3958.324772327785,
10612.936635998416,2856.230536040354,-973.9817460317461,-2474.211111111111,-77.26798941798941,1387.2010582010582,
-11643.62245312454,569.1869248371306,56402.892524270894,23941.314784740014,-38.03145422478756,30.922814539957397,
72.9046052360338,-8.167619505714743,132.27762660619803,-110.73736824022538,0,0,0,0,0,0,6351.093696145124,
-511.33473922902493,-6645.512653061224,-5571.047392290249,KFRT_ZEROS_8,484.46426587301585,2095.3875793650795,
620.7369246031747,-25269.781984126985,-3467.1794635063134,1310.138301356365,-46832.92872935677,4806.264155290654,
3040.9074173709887,-24138.742622895625,-8069.186575944393,672.8845108847833,20248.70148526077,16996.506238178983,
3090.2746485260773,89880.25317352338,-13058.844444444445,-16403.911111111112,-1698.1333333333334,18594.133333333335,
-3812.915479969766,-481.0404743008314,-4274.967947845805,-5029.820202191988,1452.9828571428573,-208.44698412698412,
-254.88761904761904,-77.02857142857142,-1063.0704761904763,-1023.9390476190476,-446.7504761904762,-9796.39785941043,
-4607.978314904142,-5692.271017726011,2572.6521962837965,19990.602396627823,16990.39822564727,-1171.429126471749,
-20849.746348025143,-29655.48594976172,4138.505758478524,11510.301955560037,1301.3877005917836,1021.8007946103324,
-14754.096275720165,-12368.626568006692,-2200.5880196523053,-62951.049377533025,-5103.881481481481,-6218.903703703703,
270.22222222222223,6146.844444444445,-5032.275903250189,711.3240343915344,-421.3015154950869,-348.42134731670444,
784.3352380952381,-356.44613756613757,-319.75111111111113,59.10857142857143,-354.3568253968254,-341.3130158730159,
-148.9168253968254,-3265.46595313681,-14615.236202704673,-18184.615226073278,814.731518641728,25956.592275458344,
-7895.88769960174,982.5049185634659,3130.101483854812,-7007.153118740288,5271.98859250074,5652.056049795987,
449.1049374764686,429.5853741249535,-10344.811286638113,-9089.698975470168,-1474.004724111867,-39678.28713126732,
-17219.218275348234,6857.440813735017,-13525.640534715474,4572.339605658136,685.4394747867401,2140.2294819134004,
8794.9628489364,0,-399232.6640565683,36907.37615646258,351911.6685863494,1726.654529478458,-169.60295772758357,
-6613.434756235828,-1643.6170934089846,21298.79869047619,-155.4775924846129,4232.274643343051,335.4903271784904,
-3814.7420019436345,2604.7881153223193,-761.7676864269517,-1001.0284211208293,0,168800.9480272109,-7302.5142857142855,
-150029.27782312926,-226.85714285714286,-19295.311746031744,2373.942857142857,56170.70984126984,-6845.4857142857145,
57676.79076190476,-50103.98209124285,59782.46725454414,-6204.273581722636,-11437.434404311989,-4518.711535075406,
-15590.323932008783,-4781.5810612244895,560121.4760773252,-54801.770288571344,-305234.6007840993,8750.696405302324,
237801.71781666478,-29930.064014298056,-275043.193048022,-11148.852663704953,-2757.543846668826,-3055.3983666990607,
-3110.1072508368425,5694.205425979916,-1920.8898553072022,583.5994974624771,743.1066539250621,-29.907591836734692,
-490531.1731519274,4561.733333333334,134423.57188208617,5343.409523809524,93143.59461829175,-1805.3904761904762,
-74409.94563869992,5216.419047619048,-25919.506545729404,31754.890084008206,-29768.074785300363,-1994.4102563438073,
9347.488251232768,695.976051686283,2688.471044451643,3177.7515102040816,-124778.10276726552,-76878.55627773172,
-1884646.445458122,-17738.80342845094,-425186.5240092294,86253.24739856235,688374.785986824,-111580.1654178302,
-901.9059941690962,-1488.718860382248,-1073.9791199654464,2321.9286977648203,-929.717520138214,279.1740198682648,
358.92759809955726,-9.969197278911565,425557.0459863946,7588.3936507936505,119594.5670143613,-5607.542857142857,
-81037.37179138322,2080.9904761904763,41522.19670445956,6399.238095238095,-17429.4088420257,11186.765308174063,
-19413.763446028148,6892.55732473095,1165.6441165820825,1783.5118323795127,4207.895869524529,1563.952761904762,
188056.18619849187,99108.1738115182,1944983.5611056262,9613.738053468342,208585.27672490233,-39123.23817627569,
-310037.4255268496,105774.73929610975,-239517.67793746994,-11684.008758503402,693163.7819590659,560.6023809523809,
-22811.994548203118,53.29087301587302,154.8914191804668,166.60119047619048,-18557.924206005635,-503.75079365079364,
2494.5430587049636,-107.51150793650794,4650.524977896883,0,0,0,-120824.66031746032,2535.0857142857144,
-53829.88807256236,KFRT_ZEROS_8,0,0,0,0,0,665775.4443034369,48106.228749422546,-2111752.814759351,15904.44738095238,
361803.9308219611,2041.4850396825398,86215.36446446323,17304.393214285716,79242.20903470075,-14495.68746031746,
-354885.6075686571,-12654.364722222223,-116087.94822460432,3214.845714285714,65828.34082539682,389.13142857142856,
142649.2512169312,-5977.580952380952,140539.01375661377,-1634.1333333333334,-82188.51555555555,857.6,
19432.106666666667,-1870.9333333333334,-60585.52888888889,-768.0,-3108.5714285714284,428.8,22425.11238095238,
-630.4,-14592.121904761905,163.2,-1434166.9012777603,-61228.08191899831,2071874.6573454563,-44416.40793395146,
-1055470.3352861379,-4000.541525469479,-154569.85290690162,-47012.717920723946,-335607.5927762315,29581.408257539653,
705305.9048851896,25407.515194314667,265712.14239343477,-9618.530484030614,-209249.83019335367,-985.9971506972811,
60518.25100529101,3313.447619047619,-91061.58101284958,2281.2444444444445,113628.02455026456,-938.6666666666666,
-21448.736507936508,2596.9777777777776,84824.04232804233,1945.6,29656.990476190476,42.666666666666664,
-16517.9326984127,891.7333333333333,20290.96634920635,-166.4,1094704.8611231814,24629.587971633548,-658271.0674841261,
28249.938903116938,748421.3136034212,2508.8066665283823,73387.85006863718,29946.332818460854,300055.20595642977,
-12404.060204644285,-297240.06627973675,-10239.842787010974,-128012.40058687395,6591.086994580502,149685.90625528537,
809.956835850343,404146.1376200096,184567.3992946635,115305.68252476171,-33609.129740685115,-49669.44957325768,
-458529.22957847995,-732965.0162447802,-4650.524977896883,18557.924206005635,22811.994548203118,-154.8914191804668,
-2494.5430587049636,118035.25714285714,1201.3904761904762,129509.17333333334,-27722.495238095238,120824.66031746032,
-168800.9480272109,150029.27782312926,19295.311746031744,-56170.70984126984,4263.7558276643995,53829.88807256236,
0,0,0,0,0,22349.28,5265.165714285714,2587.5657142857144,-27448.434285714287,-1161417.8692245758,226038.878655857,
-1242129.5009725145,-167321.1784203433,429438.21273862413,1083955.1811964784,2204884.8677701848,116993.00995703062,
-110042.98516168488,-296508.42032763007,-52141.50222410041,260866.41584076593,-246512.1971040229,-19985.39044722115,
-348430.55413600727,34108.65150386235,-119169.8455026455,484850.7769614512,-100498.10648526077,-101457.39779289493,
62284.50563869993,-25687.030083144367,-140539.01375661377,-12586.179047619047,35320.60444444444,45546.95111111111,
-11934.72,3999.4514285714286,-71204.62482462586,-11269.691491292535,-19818.491491292534,51596.708195101935,
2008162.2911789888,-794799.7186559223,3706843.413160644,378190.2268275245,-855086.2206275965,-688676.6550792307,
-2125640.2845294657,-247811.23818513923,309828.0156806344,763930.3005639345,97152.51871379883,-515182.7143975478,
94245.77819792788,39324.842030469845,271021.8705318173,-31329.540603162197,-93636.76783068784,-428968.2663038549,
-166641.1634164777,90273.39126228269,-30902.097656840513,26460.57312169312,91061.58101284958,8642.23492063492,
-49389.84973544974,-63024.978624338626,13199.84761904762,-20359.070476190474,48859.13405188211,6940.759448707507,
17308.048337596396,-20427.824260135912,-1349737.3167702158,135201.3675485923,-2702519.717930119,-200061.62015553867,
364139.9188093086,68862.09037508321,658734.1426096824,115583.73860493892,-231949.04830515743,-506918.290887901,
-49308.65239720863,220284.58286008437,34234.950990494115,-19604.608387738484,-52023.36716855382,28663.83398664682,
-41845.04761904762,-104577.46666666666,-91096.01904761905,-6154.971428571429,-337601.8960544218,14605.028571428571,
300058.5556462585,453.7142857142857,38590.62349206349,-4747.885714285714,-112341.41968253968,13690.971428571429,
241649.32063492064,-5070.171428571429,107659.77614512472,0,-8177.5314285714285,10662.057142857142,9670.057142857142,
-306.6857142857143,39355.39591836735,-486.6857142857143,-54795.28707482993,397.3142857142857,16351.096598639455,
-206.68571428571428,10788.961088435373,-1410.4,-59453.165714285715,221.42857142857142,-3758.4827210884355,
0,93264.72057574049,385959.3841269841,337886.97777777776,28090.685714285715,1358019.638276644,-24215.180952380953,
-623700.9864852608,-10743.219047619048,-208526.71613000755,8151.980952380953,271950.2720483749,-25534.209523809524,
-586400.9887830688,17246.761904761905,-392496.2863794407,3268.266666666667,15257.896954693824,-24746.133333333335,
-22431.466666666667,-3823.3142857142857,-158652.26448979593,781.4857142857143,122040.30548752834,-1894.7809523809524,
-50241.407709750565,-2369.447619047619,-60396.54458049886,2872.5333333333333,131603.38285714286,-478.0952380952381,
9552.976689342404,-76.8,-78307.72859417321,-460680.92698412697,-404817.4857142857,-57156.45714285714,
-1990828.7027664399,-5271.83492063492,151698.31522297807,20007.123809523808,298120.5251095994,-10142.209523809524,
-292260.82926681783,506.8952380952381,295865.3832804233,-19060.152380952382,472754.1662282691,-7907.555555555556,
-4427.854987210814,14040.076190476191,12717.409523809523,5642.971428571429,141571.2043537415,-176.76190476190476,
-65306.56362811791,1820.0380952380951,37919.92743764172,3526.704761904762,61348.35083900227,-1322.6666666666667,
-69776.66031746032,243.8095238095238,-6055.555192743765,102.4,29540.56617639192,179255.00952380954,157982.52698412698,
36733.71428571428,992685.2963265306,15000.025396825396,173882.5704006047,-9395.047619047618,-124154.81614512471,
7688.685714285714,144392.7442479214,11475.809523809523,51259.84169312169,6870.704761904762,-188178.71721844294,
4664.888888888889,-15592.299682539682,106673.06666666667,-311787.2761904762,-3203.7079365079367,124501.0692063492,
-91865.48825396826,7594.666666666667,-1303.1619047619047,11453.638095238095,-1209.904761904762,-17083.733333333334,
-36390.857142857145,-304773.153015873,-53761.38352229781,-117847.73877551021,12893.55888133031,75557.91238095239,
-12383.329523809523,86862.99428571429,-14040.441904761905,-110727.31428571428,-71193.29523809523,-4471.771428571428,
4285.561904761905,4844.495238095238,-1059.5047619047618,498.2857142857143,1856.7619047619048,-66581.33333333333,
99514.5142857143,-87050.05714285714,-15852.8,138162.37115600583,-232985.54358115338,1007436.6244637031,
53294.37452592306,-849551.6372770756,14715.351166340952,16461.663492063493,-91908.72380952381,-74575.56825396826,
28648.584126984126,40964.0126984127,109858.13333333333,886501.6661160662,-450935.9854050325,925218.4669940661,
151380.42992996986,-142227.89029188195,25857.179081723545,-128477.703457959,30052.51064344676,272522.7682539683,
180082.59047619047,19296.30476190476,-2773.7396825396827,-5481.650793650793,5052.749206349206,-1724.952380952381,
-4791.873015873016,49909.333333333336,-279664.30476190476,39772.39365079365,77375.44126984126,-126292.24972878007,
158674.98050929306,-887707.445457806,-104866.24541458624,1376211.251001007,285079.0772609011,-41113.346031746034,
250115.50476190477,152576.6603174603,-53352.33015873016,-26968.36402116402,-106762.9037037037,-1412858.0731791598,
1001676.9373610313,-2485465.4275695155,-297522.6490397483,62248.552981768524,-21470.246817959433,36429.90979579718,
-18508.691863220018,-160924.85079365078,-108136.0253968254,-17778.590476190475,-3920.457142857143,-1303.5682539682539,
-4853.434920634921,1414.095238095238,3088.253968253968,74800.35555555555,252584.43174603174,121340.27513227513,
-67466.76825396826,-699.2466738471418,-40358.90085485177,186873.2978081315,52278.95570063596,-650290.0797556775,
-207175.67033200394,14102.95873015873,-159312.25396825396,-91395.45396825396,25053.460317460318,3275.5132275132273,
33448.770370370374,889087.1332835688,-341523.5729601639,1750410.0150468831,147197.91246920096,53821.91588813303,
284931.04858654574,446306.75990929705,2930.1169312169313,-12022.757142857143,-14319.342857142858,151.58042328042328,
1317.2169312169312,-54680.81430178363,1603.541628036111,163730.5159356441,128723.28501011082,437.35766187956665,
-2365.878265649694,-1198.2777379234522,106.84463867701963,34075.73333333333,579.6571428571428,-32128.30476190476,
0,0,0,0,0,3333.833922902494,-211.16281179138323,-7050.331428571429,-14669.585487528344,0,0,0,0,-335443.6510256482,
-668429.8835306999,-1336369.4900053483,-71204.05259259259,57868.95523809524,174993.07746031747,38779.12391534392,
-172608.7741798942,73968.45685329092,11307.62305162032,-418116.8796363363,-339532.4114164536,1480.2984449483497,
-31680.128558510274,-39941.419633821206,8242.426611947136,-26578.438095238096,13656.126984126984,88581.33333333333,
9540.266666666666,-22738.48888888889,-29428.62222222222,8243.2,-204.8,-24692.08822373394,9626.15739984883,
9628.39201814059,28763.660287226,3065.112380952381,-6233.925079365079,-3523.961904761905,1645.4704761904761,
635694.1205327788,438538.3978646123,1297500.932666423,154237.8031215233,-166974.6683670217,-454236.68529823865,
-73806.94542235721,349490.8223590826,-23098.009033645267,-17421.890775169308,278339.65271879325,232743.71364429657,
-6637.439504558105,8935.555516507076,57073.579339665666,-17392.727842622982,6929.269841269841,-19625.244444444445,
-61104.96507936508,-7395.555555555556,31819.85185185185,40740.02962962963,-9216.0,10103.466666666667,
34574.6288133031,-10234.073590325019,-441.1053665910809,-11891.950778533635,-2730.2603174603173,9459.755343915343,
5637.770158730159,-1776.5587301587302,-286770.9576126767,-60918.054598756746,-412707.33975131577,-73160.93026824309,
129273.62992146102,303565.96431299543,37893.15524470282,-154364.8870647066,17512.911117837262,8152.350836235403,
-22821.695080258905,-20642.716823370603,14306.038763316445,39537.416253647105,-5879.924382686937,11820.473947238204,
2406.8735848278707,1673.823382120525,0,0,71477.37034013605,-93941.86626239067,85473.93301630493,7194.686959939531,
-30654.461847316703,3990.3118090918906,29173.680869020624,0,10848.10100340136,85.66796485260771,-60695.32789115646,
-24664.42576530612,0,0,0,0,-15288.134167800454,10240.976715257531,-14174.001140265631,4208.675063168124,
2819.7183181081955,-761.7676864269517,-1001.0284211208293,0,-11723.371428571429,886.9142857142857,12981.828571428572,
10667.142857142857,52345.19442589157,40920.67810588882,9680.595736961452,300742.6255376309,-193726.58573544974,
383045.4802669258,-206166.48545139114,-38067.6388749955,87140.41822466976,-19832.480517726668,-104018.40726948134,
-14111.162340136054,34043.146680682235,-4800.78015130545,-5844.350981768544,-57640.32344905516,-1063.0704761904763,
-1023.9390476190476,-446.7504761904762,-9796.39785941043,33256.77491761149,-42632.006302559115,30859.14284850448,
-13175.851516682864,-16484.56252067811,1898.6649320807687,2456.9399796998164,-1555.1947755102042,6548.797619047619,
1248.2761904761905,8389.842857142858,9971.94761904762,-144901.46706429374,-114859.71101838491,-24171.66560846561,
-736151.5721147464,138270.72033862435,-551772.1657531584,111486.77856934097,53274.34871568945,-103343.84696828996,
29638.47148313717,122327.99600446316,19877.39109297052,-35689.118866538876,876.2947707481343,68401.20964554044,
73991.16405737316,1417.4273015873016,1365.2520634920636,595.6673015873016,13061.86381254724,-17163.461369614513,
38636.49424295432,-15947.299548644854,10085.71302105604,16966.584128711802,-1177.299578015333,-1496.3138909405031,
2073.5930340136056,9470.030952380952,-1279.6,846.2841269841269,757.331746031746,91256.828185712,73356.60644372676,
14621.827966742252,438173.96376661985,-15447.221696145125,267514.72620926466,9712.719892308247,-21518.39416506497,
49453.02872116042,-13836.70510686391,-47523.671936363964,-4579.987446712018,10439.09703726082,-1879.314880509242,
19806.32062081379,29327.25477486471,66.55555555555556,-18.99047619047619,-138.14642857142857,16.07420634920635,
-313.76190476190476,198.3845238095238,0,0,92512.25489795918,-6906.618117913832,-200129.09387755103,-167324.5193877551,
-840.8507936507937,4652.571428571428,2389.3190476190475,-213.16349206349207,KFRT_ZEROS_8,-8590.228571428572,
907.4285714285714,12812.8,27293.14285714286,0,0,0,0,-3668.922380952381,19808.963333333333,8805.19224702381,
-859.1773363095238,-14473.32142857143,-15455.234151785715,-4474.171428571429,-130512.39909297052,-44722.15451893868,
-35002.785621209296,388012.24437224556,362941.1500813304,10384.276825396826,11849.112380952381,44856.875714285714,
-8165.940158730159,-2707.2,270.93333333333334,387.2,192.0,2086.4,2009.6,876.8,19226.57523809524,50974.81904761905,
-21373.638095238097,-17536.495238095238,-53707.885714285716,-6668.8,11682.133333333333,6464.0,-3430.4,
471.97973587184174,-12701.94051580602,-4306.831958355364,-163.2242345364653,10488.277513227513,10753.610598544974,
3247.5476190476193,92659.23331821618,-97585.90533355292,71654.26438047043,-25070.187640430177,-88973.53279645003,
-28649.543446711086,-1430.2010050230226,-84725.8853863315,16002.166101877916,-1491.2,653.5111111111111,
589.8666666666667,-102.4,695.4666666666667,669.8666666666667,292.26666666666665,6408.858412698412,-67568.91428571429,
22430.17142857143,1396.063492063492,22770.387301587303,6229.333333333333,-17828.977777777778,-10461.866666666667,
3754.6666666666665,-2922.1554378369583,-5158.740612852448,-1227.1783892269202,-93.8050966605972,6947.196296296296,
7095.443791335979,2359.0238095238096,62478.077883597885,11687.518959635532,-39387.01976942892,-165317.95175041776,
-109692.19214287063,13618.901856049823,-21651.07929488994,31791.90277260427,-10035.226666113529,-4838.5142857142855,
-3335.4904761904763,0,0,-119785.4460697549,49717.256132585986,-148482.07381727872,7549.163009361513,15914.841202645175,
176765.05555792456,140877.98936749418,-277.21936135733756,-707.8999424517282,-1850.2720129870129,-49.42191443917634,
1053.807026500836,0,0,0,0,33044.66811791383,-14142.430204081633,24911.992653061225,-7672.174784580498,
-2073.8578684807258,-3180.435283446712,-16276.334058956916,0,0,0,0,0,-31231.885714285716,-37331.969047619044,
-12635.885714285714,-406690.14494331065,214086.3965001184,-213446.14268820357,257214.49208399907,-5761.7055797541525,
-16487.509005699918,-186906.33072829474,-138978.18964174582,5995.43859549148,-5110.761107920188,-9612.656875223322,
979.4304739443758,-41940.848841699306,2086.4,2009.6,876.8,19226.57523809524,-93243.1612622827,115456.90676870749,
-109129.99794784581,-7770.440812547241,32083.4641005291,3419.375438397581,11515.902785336357,4047.024761904762,
-10121.488253968255,-12678.074920634921,-1141.0590476190475,14201.630476190476,99801.11746031746,107778.17592592593,
32522.666666666668,1014590.6106727135,-39351.118332350394,123104.21505167503,-57512.10954090958,-13649.176236004094,
6431.5527529011415,-16421.98457928075,-32801.980673846556,-1876.2415185656782,-13591.652281517758,-12489.728703165261,
9752.777831441092,37847.6289371107,-2781.866666666667,-2679.4666666666667,-1169.0666666666666,-25635.43365079365,
-38217.107490551774,32379.239761904762,-43494.69222600151,9028.463715041573,6143.405241874528,2909.371636432351,
7480.715854119426,1309.8768253968253,-3947.757037037037,-4799.952592592593,258.7936507936508,4694.745396825397,
-64221.15555555555,-67643.6306878307,-20120.380952380954,-612692.4896749811,-136051.83583016737,139890.3007011654,
-154804.63949660998,18292.770974853935,17865.219631479744,30209.11661524306,34098.21904550965,6976.401907837323,
-28625.651106927588,-35129.24860927771,3325.57461389885,49476.661905740104,-37444.609127465126,-306948.9644092365,
409564.50984873023,-16974.16782807014,-26478.341880037824,89918.9385987638,326681.2738366758,2325.2624889484414,
-9278.962103002817,-11405.997274101559,77.4457095902334,1247.2715293524818,58536.403382709505,-2567.1598639455783,
22003.112789704628,-287.55102040816325,-60412.33015873016,84400.47401360545,-75014.63891156463,-9647.655873015872,
28085.35492063492,-2131.8779138321997,-26914.94403628118,0,0,0,0,0,-6777.0204081632655,764.7619047619048,
22372.45804988662,-100.95238095238095,85066.50969114904,673140.9154052536,-926299.3512703566,154141.12860649312,
-60324.0866787099,-120792.8950477227,-1009310.3808742583,-57591.44324608901,24220.71645385831,213549.72065814608,
60144.61335241302,-224452.39964827412,-163437.79174306255,16410.953816438276,128031.57065202534,1557.103258460974,
59584.92275132275,-242425.3884807256,50249.05324263038,50728.698896447466,-31142.252819349964,12843.515041572184,
70269.50687830689,6293.089523809524,-17660.30222222222,-22773.475555555557,5967.36,-1999.7257142857143,
7261.601020408163,-2796.8571428571427,-78000.62346938775,253.5,-418105.90583999257,-449405.27452960255,
-19244.88902952673,-223813.69792186577,297664.8136938297,-65645.20440629881,1009054.5150807234,98914.27645363547,
-194991.00055165758,-687802.6006199138,-120291.00916574543,361930.0539919562,48413.88654369386,-29975.515072520735,
-473399.98880748556,-3082.0612146718186,46818.38391534392,214484.13315192744,83320.58170823885,-45136.695631141345,
15451.048828420257,-13230.28656084656,-45530.79050642479,-4321.11746031746,24694.92486772487,31512.489312169313,
-6599.92380952381,10179.535238095237,3668.941836734694,2323.9285714285716,62696.635714285716,-146.57142857142858,
403863.06960704253,158626.61988528914,577750.5690095355,92184.18308233119,-177078.31681660068,93741.73406499892,
-328903.9961792848,-13030.868821431543,203143.90262484204,514025.38898046175,67796.74469102385,-72718.44992374866,
71908.1406493667,16532.870030583428,336541.1189822583,1930.461139199799,-7769.216057562996,2318.316326530612,
12398.133276398583,-2540.2380952380954,51414.886886356275,-520.5272108843537,-77721.46452866861,52.99107142857143,
-51414.886886356275,-58536.403382709505,-22003.112789704628,7769.216057562996,-12398.133276398583,106420.43848592829,
77721.46452866861,-165.70120421906137,-1703.2154195011337,-219.04761904761904,-4699.206349206349,575.2380952380952,
10895.065759637188,161.9047619047619,7617.873015873016,0,-10895.065759637188,6777.0204081632655,-22372.45804988662,
1703.2154195011337,4699.206349206349,-9329.98185941043,-7617.873015873016,0,30715.392625090673,-5097.676309735946,
-22437.709902199254,14385.468561548372,-75362.61870513282,3240.3103162841035,357429.12459198997,45.224330357142854,
74469.82958948656,162005.90965689474,-129277.69310100494,-30823.211219194982,21898.616931677712,-480563.716181353,
-357499.79125865665,-10662.77071544527,4133.45612244898,431.7857142857143,9502.933673469388,-2033.5714285714287,
-40187.00612244898,-515.3571428571429,-23130.72755102041,0,40187.00612244898,-7261.601020408163,78000.62346938775,
-4133.45612244898,-9502.933673469388,28138.645918367347,23130.72755102041,0,-46241.00039118508,-1353.2473998897046,
-38952.74290477246,-24394.48706038613,-98072.03935619841,-5653.004582018757,-515580.47290642495,-478.34598214285717,
100683.44751946372,-44225.631441653044,477044.8969707509,46556.36977894018,40529.58984354797,682914.5124240501,
515787.17290642497,32270.736769480518,-2274.2357142857145,-154.28571428571428,-3642.015306122449,1650.857142857143,
33581.038775510206,385.7142857142857,16600.968367346937,0,-33581.038775510206,-3668.941836734694,-62696.635714285716,
2274.2357142857145,3642.015306122449,-20067.988775510203,-16600.968367346937,0,24639.18715383538,4741.164114366342,
55993.153314896495,12789.052854992597,131485.2599292224,2974.2797616487787,236979.45511036864,405.45200892857144,
-133293.15788840607,-74807.70187385651,-339064.516941442,-24857.519806896606,-57084.81658020262,-309925.405203133,
-237122.55511036864,-22573.579644016696,-15454.880952380952,2701.5476190476193,-14584.142857142857,3380.1666666666665,
5333.166666666667,-1827.9761904761904,-1199.1190476190477,527.1428571428571,20331.061224489797,-2294.285714285714,
-67117.37414965987,302.85714285714283,5109.646258503401,657.1428571428571,14097.619047619048,-1725.7142857142858,
1412.3809523809523,195.23809523809524,1045.7142857142858,2021.904761904762,976.1904761904761,73.33333333333333,
73.33333333333333,287.14285714285717,6441.632653061224,287.14285714285717,6441.632653061224,21.428571428571427,
435.1020408163265,107.14285714285714,2175.5102040816328,180.0,70335.21726190476,-9266.193452380952,64405.90357142857,
582.8934523809523,-14245.774404761905,7677.139880952381,5208.875595238095,-102.10714285714286,-35674.23163265306,
10972.0,307560.87721088436,-1041.9285714285713,-17074.912585034013,-1845.357142857143,-40430.90986394558,
8006.428571428572,-4131.214285714285,-571.0714285714286,-3058.714285714286,-5914.071428571428,-2855.3571428571427,
-214.5,-214.5,-839.8928571428571,-18841.775510204083,-839.8928571428571,-18841.775510204083,-62.67857142857143,
-1272.6734693877552,-313.39285714285717,-6363.367346938776,-526.5,-100335.58928571429,10078.017857142857,
-89837.93571428572,-17387.817857142858,9925.960714285715,-10285.982142857143,-7173.1392857142855,-2236.1785714285716,
-8063.797959183674,-16202.25,-440933.55306122446,1137.5357142857142,17950.402040816327,1444.8214285714287,
33071.47959183674,-11579.785714285714,2860.0714285714284,395.35714285714283,2117.5714285714284,4094.3571428571427,
1976.7857142857142,148.5,148.5,581.4642857142857,13044.30612244898,581.4642857142857,13044.30612244898,
43.392857142857146,881.0816326530612,216.96428571428572,4405.408163265306,364.5,45596.49107142857,-3493.848214285714,
40120.74642857143,13626.948214285714,-915.7339285714286,4444.151785714285,3170.7160714285715,1839.857142857143,
24051.13163265306,7553.25,201134.2132653061,-396.32142857142856,-5941.625510204081,-245.89285714285714,
-6520.6377551020405,5317.071428571428,-32685.197278911564,-485.7142857142857,-22853.619047619046,0,6639.555555555556,
-30575.93650793651,30049.52380952381,-10806.190476190477,50605.269841269845,42453.36507936508,-3712.3809523809523,
3647.6190476190477,435.23809523809524,-1211.4285714285713,9251.42857142857,6539.047619047619,4266.122448979592,
21.428571428571427,435.1020408163265,0,-5391.746031746032,-3476.8253968253966,-9158.095238095239,-780.952380952381,
-2176.5079365079364,-1883.1746031746031,-468.57142857142856,-1531.4285714285713,-765.7142857142857,-85.71428571428571,
-468.57142857142856,-382.85714285714283,157512.33809523808,2053.214285714286,92680.9037414966,0,-62993.71587301587,
96194.29682539683,-180677.33333333334,37064.77380952381,-213534.7634920635,-179529.20396825398,11361.380952380952,
-24807.190476190477,-6953.452380952381,4167.714285714285,-39521.57142857143,-28288.333333333332,-12478.408163265307,
-62.67857142857143,-1272.6734693877552,0,15770.857142857143,10169.714285714286,26787.428571428572,2284.285714285714,
6366.285714285715,5508.285714285715,1370.5714285714287,4479.428571428572,2239.714285714286,250.71428571428572,
1370.5714285714287,1119.857142857143,-233782.54285714286,-2765.8928571428573,-120467.76122448979,0,123851.5142857143,
-92679.45714285714,303288.0,-40312.07142857143,287224.65714285715,241922.72857142857,-10469.142857142857,
43898.57142857143,15075.857142857143,-4550.142857142857,53701.71428571428,38829.0,8638.897959183674,43.392857142857146,
881.0816326530612,0,-10918.285714285714,-7040.571428571428,-18545.14285714286,-1581.4285714285713,-4407.428571428572,
-3813.4285714285716,-948.8571428571429,-3101.1428571428573,-1550.5714285714287,-173.57142857142858,-948.8571428571429,
-775.2857142857143,109382.0142857143,1200.5357142857142,50683.98673469388,0,-68036.52857142857,26713.414285714287,
-153576.0,13975.392857142857,-124512.81428571428,-105035.20714285714,2773.285714285714,-22892.14285714286,
-8634.214285714286,1585.2857142857142,-23478.428571428572,-17118.0,61797.18820861678,59241.45124716553,
37172.879818594105,-9348.163265306122,10592.517006802722,-109427.21088435374,-79338.0045351474,193.90873015873015,
25707.443443178137,29268.201691354752,11001.556394852314,-3884.608028781498,6199.066638199291,-53210.21924296414,
-38860.73226433431,82.85060210953068,10867.301587301587,-8605.714285714286,22786.031746031746,-1922.5396825396826,
-5502.222222222223,9959.36507936508,8115.555555555556,0,5447.532879818594,-3388.5102040816328,11186.22902494331,
-851.6077097505669,-2349.6031746031745,4664.990929705215,3808.936507936508,0,-113353.09494605787,-170068.47428856508,
74735.14929420137,36412.85995916296,-16321.931496702213,495294.5141541743,366486.82367798383,11457.638392857143,
-38127.70391038954,-82434.83691461518,63392.72410152288,15303.787015493182,-11488.401436360398,240211.19142400983,
178679.22896266167,5777.779915545764,-40745.71428571428,11644.285714285714,-80176.57142857143,4709.714285714285,
11525.42857142857,-30044.85714285714,-24651.714285714286,0,-20093.50306122449,3630.8005102040815,-39000.311734693874,
2066.72806122449,4751.466836734694,-14069.322959183673,-11565.363775510205,0,-56161.99626237257,55428.002089971196,
-417263.8754610492,-53422.69012544961,-48261.98123949297,-704511.1268601435,-530078.6982887149,-34779.9375,
-47730.31559646655,26301.07082286734,-234877.54032211014,-22962.815501714987,-18687.947982998474,-341250.5562120251,
-257686.88645321247,-17441.072466372912,34410.857142857145,1303.7142857142858,64872.0,-2628.0,-4816.285714285715,
21432.85714285714,17699.14285714286,0,16790.519387755103,1834.470918367347,31348.317857142858,-1137.1178571428572,
-1821.0076530612246,10033.994387755101,8300.484183673469,0,117721.41028525322,71874.21048402309,319285.3125248394,
27805.73759077438,61490.19815795353,319747.7926928152,244041.72126424377,24350.26339285714,64838.68098501936,
34504.289712438454,167008.86051153732,12210.427250387078,27450.745024795186,154819.6026015665,118418.17755518432,
12190.738801600186,-20799.161904761906,9399.657142857142,-14598.742857142857,4149.828571428571,1783.047619047619,
1100.4571428571428,9738.247619047619,0,66581.33333333333,-99514.5142857143,87050.05714285714,15852.8,
-34075.73333333333,-579.6571428571428,32128.30476190476,0,-298.81904761904764,5288.914285714286,282.2857142857143,
-4751.92380952381,3295.9238095238097,-830.2476190476191,-1137.4476190476191,0,-19147.733333333334,12419.42857142857,
-17470.85714285714,5257.523809523809,3378.8190476190475,-830.2476190476191,-1137.4476190476191,0,81368.3111111111,
-80541.8380952381,86452.3873015873,-2737.1174603174604,-19907.32380952381,-4505.368253968254,-18658.371428571427,
-2653.866666666667,-135638.4,391598.24761904764,-144293.30793650795,-87970.71746031746,64032.990476190476,
-13906.71746031746,-121847.08571428571,-9540.266666666666,-3586.025396825397,-3989.5142857142855,-4061.285714285714,
7378.034920634921,-2488.568253968254,817.0698412698413,1021.8698412698412,-38.4,42443.37777777778,-54348.49523809524,
39233.52380952381,-16839.2126984127,-21036.596825396824,2358.9587301587303,3075.75873015873,-1996.8,-39595.77777777778,
50930.44761904762,-47320.4582010582,-4223.469841269842,14717.349206349207,1497.5269841269842,3941.5142857142855,
1756.4444444444443,17552.355555555554,-586597.2317460318,-42334.357671957674,128002.99682539683,-54544.304761904765,
35640.33015873016,152762.05714285714,14939.022222222222,-1162.1396825396826,-1917.4952380952382,-1385.126984126984,
2987.336507936508,-1195.736507936508,364.6063492063492,467.0063492063492,-12.8,-22550.755555555555,50385.67619047619,
-21252.06349206349,13105.574603174604,22042.00634920635,-1669.2825396825397,-2078.8825396825396,2662.4,
-26020.355555555554,19593.638095238097,-29697.313227513227,8424.20634920635,3018.5460317460315,2258.8126984126984,
5330.038095238096,846.2222222222222,52249.6,302970.10793650796,100088.21164021164,-54361.19365079365,
28971.27619047619,-21294.526984126984,-63183.84761904762,-4733.155555555555,-5431.709102688695,2582.8309037900876,
-10950.855523161646,752.7071590540978,1991.4172335600906,-4369.848720440557,-3574.9410430839002,0,-16300.952380952382,
12908.57142857143,-34179.04761904762,2883.809523809524,8253.333333333334,-14939.047619047618,-12173.333333333334,
0,660.2332361516035,996.9193391642372,996.9193391642372,67.33722060252673,336.6861030126336,67.33722060252673,
67.33722060252673,0,2297.1428571428573,3468.5714285714284,3468.5714285714284,234.28571428571428,1171.4285714285713,
234.28571428571428,234.28571428571428,0,25842.05589569161,-3308.713824101069,49811.00540168448,-2493.115638160026,
-5510.012836086816,17612.916188856496,14492.903555231616,0,79716.66666666667,-26906.428571428572,157912.47619047618,
-9714.095238095239,-24370.04761904762,60240.619047619046,49385.19047619047,0,-1931.1822157434403,-2915.9890670553937,
-2915.9890670553937,-196.96137026239066,-984.8068513119533,-196.96137026239066,-196.96137026239066,0,
-6719.142857142857,-10145.57142857143,-10145.57142857143,-685.2857142857143,-3426.4285714285716,-685.2857142857143,
-685.2857142857143,0,-38028.39591836735,-4038.0008746355684,-71029.74868804665,2589.5848396501456,4175.937317784256,
-22767.066763848397,-18832.273760932945,0,-119454.0,5365.285714285715,-227718.42857142858,10321.285714285714,
21086.14285714286,-77901.85714285714,-64211.57142857143,0,1336.9723032069971,2018.7616618075801,2018.7616618075801,
136.3578717201166,681.7893586005831,136.3578717201166,136.3578717201166,0,4651.714285714285,7023.857142857143,
7023.857142857143,474.42857142857144,2372.1428571428573,474.42857142857144,474.42857142857144,0,17684.07244897959,
4863.575728862974,32269.290743440233,-842.442638483965,-623.6731049562683,9530.733017492712,7921.044970845481,
0,56268.0,8979.42857142857,104331.85714285714,-3467.5714285714284,-4852.285714285715,32623.714285714286,
27023.14285714286,0,6294.995280796301,-436.38659922843595,-8437.017050976234,-6452.969350943841,-20548.503401360544,
1725.3061224489795,24621.530612244896,18950.748299319726,-13484.142258503402,-24789.441850340136,124702.35435827664,
3888.4464580498866,925.0580680272109,2872.685696145125,9397.278367346938,-15457.002448979592,134.35827664399093,
-179.98299319727892,1472.7687074829932,1045.4954648526077,-217.61904761904762,605.7142857142857,-4625.714285714285,
-3269.5238095238096,-35636.419265306125,14765.721832199546,-131645.16890702947,2416.0189387755104,116176.39909297052,
84978.22548752834,-2787.9161904761904,3245.448707482993,-16470.132927047922,2541.88811280031,43961.98965449251,
33116.31070622381,55425.96364581152,-9342.619550765845,-130647.68364622744,-98786.71630634594,20763.880871245437,
-5019.6010694549095,-240130.0146855671,-1848.8321580261995,70091.64760676003,55333.39807848833,-35952.6635600907,
27522.639909297053,-1086.2428571428572,448.8482142857143,-4732.072959183673,-3404.6966836734696,2876.25,
-1521.0,14900.785714285714,10683.214285714286,10923.406036719038,-5899.999039132564,71022.87631804413,
3030.01739819116,-63875.324746787606,-43596.087105064245,7744.445079365079,-8003.504580498866,6058.093688909431,
-5314.362814961116,-69710.04710123791,-52133.97914447982,-23989.37338338645,18492.36728803091,209557.64437184788,
157167.60667565372,-39956.73091023838,19826.48642706105,-61674.628602977355,2223.1122529463914,79653.8158529889,
59444.182896528066,16143.245124716554,-5388.094331065759,1231.9530612244898,-257.0165816326531,3569.7443877551023,
2597.0670918367346,-3541.8214285714284,879.4285714285714,-11264.785714285714,-8171.357142857143,7699.589477092287,
12284.490583831599,39592.785485707325,615.8526081650049,-51290.55280423281,-40507.80731670446,2891.2501587301585,
-3028.4402721088436,5128.468469784347,3426.862723784065,34571.104751712286,25770.98941727357,-14143.668897843918,
-11582.766835198794,-104752.65587595748,-78289.5691427995,15663.568546001548,31132.76986963258,156072.78182698975,
1799.1623921615962,-149659.99998582603,-116775.93560540189,18259.91911564626,-14464.039274376417,-12702.187392290249,
1022.6694784580499,13291.025306122448,11142.094784580499,91611.67078458049,-171812.85587301588,543994.8872562358,
-6887.030566893424,-294952.1803900227,74228.8780770975,-16272.761904761905,4540.1411337868485,-13335.335691609976,
844.6512471655329,28201.325714285715,58678.341950113376,3417.824217687075,-622.5556462585034,-474.5469387755102,
-1495.6680272108842,-107963.17082993197,9796.714811791384,-111118.28491609977,17833.018340136055,174673.07247165532,
114155.03383219955,7019.802993197279,-6547.739863945578,-7405.157006802721,1650.7668027210884,-949.0938775510205,
-2991.3360544217685,23745.842569916855,-683.1441761148905,-5215.636349206349,-2578.1224074074075,-379343.4643416751,
359619.1993419509,-1628694.6999056241,-53413.86990025473,1695917.3684621972,243934.5835658958,-719.2983219954649,
136100.05454270597,104698.53157974301,-37698.51404383976,-67663.98766439909,-176724.31915343917,-6888.331519274377,
2029.530566893424,479.5278911564626,1130.4283446712018,193561.1026494018,-24118.652431183094,137541.45532391896,
-39044.98779411474,-430780.6843839758,-289063.9808919123,-29594.11664399093,4238.233832199547,8379.094784580499,
-7740.148390022676,2736.674829931973,7406.396371882086,-4449.61067271353,-355.19845049130765,-7227.804973544973,
-8232.369365079365,299797.2758107829,-232005.82094049247,1288122.7258903952,137399.33305984054,-2601439.1295460844,
-785530.868753782,26363.873378684806,-382531.3932577475,-228687.77336356766,71700.77557067272,43014.664368858656,
170028.84063492063,-2675.868752834467,745.6830385487528,212.57006802721088,542.9947845804988,-77842.21314100134,
27056.084670652795,-17184.008692914853,25189.073563732738,255299.1946787604,174209.48220710506,26979.172426303856,
5989.44798185941,1992.5971882086167,7385.501315192744,-1961.621768707483,-4557.264399092971,-12740.420559334845,
2168.331107331822,-630.032962962963,-153.84791005291007,-4309.763575219818,56933.62452281856,-194183.75152610242,
-73121.32848293835,1199665.5242403497,466667.94225818105,-4966.954376417233,245571.1395313681,140291.11244142102,
-33550.793046107334,-3726.0432350718065,-52125.067513227514,-8995.968253968254,26566.607709750566,-32711.12925170068,
9624.319727891156,-48133.274376417234,-40409.6485260771,3201.2108843537417,-4191.074829931973,-806.1496598639455,
1079.8979591836735,-8836.612244897959,-6272.972789115646,0,-8527.511655328799,-107659.77614512472,0,5006.621315192744,
3228.4807256235827,8503.945578231293,725.1700680272108,2021.0430839002267,1748.6621315192745,435.1020408163265,
1422.0408163265306,711.0204081632653,79.59183673469387,435.1020408163265,355.51020408163265,0,2819.3284353741496,
3758.4827210884355,0,69604.53140589569,-82158.84229024943,186643.20952380952,-32808.0399659864,202767.24705215418,
170586.20606575964,-9584.303741496598,26190.948299319727,8034.627210884354,-3693.3954081632655,37664.15204081633,
27056.663095238095,0,62720.900256991685,392496.2863794407,0,-14644.367346938776,-9443.30612244898,-24874.04081632653,
-2121.122448979592,-5911.551020408163,-5114.836734693878,-1272.6734693877552,-4159.469387755102,-2079.734693877551,
-232.80612244897958,-1272.6734693877552,-1039.8673469387754,0,-7361.616689342403,-9552.976689342404,0,
-129016.77755102041,77024.09591836734,-305424.17142857146,35403.13775510204,-272364.81020408164,-229536.43367346938,
8503.64693877551,-44742.75918367347,-15988.910204081632,4002.3826530612246,-51083.57755102041,-37050.45,
0,-111656.82309901739,-472754.1662282691,0,10138.408163265307,6537.673469387755,17220.48979591837,1468.469387755102,
4092.612244897959,3541.0408163265306,881.0816326530612,2879.6326530612246,1439.8163265306123,161.1734693877551,
881.0816326530612,719.9081632653061,0,4803.34947845805,6055.555192743765,0,68908.87653061225,-21109.013265306123,
152342.48571428572,-12146.900510204081,117932.9418367347,99534.74234693877,-2077.0438775510206,22885.089795918368,
8831.534693877551,-1380.9260204081634,22299.547959183674,16302.310714285713,0,57724.495721844294,188178.71721844294,
0,66089.33623582766,-28284.860408163266,49823.98530612245,-15344.349569160997,-4147.7157369614515,0,0,
0,-241649.32063492064,337601.8960544218,-300058.5556462585,-38590.62349206349,112341.41968253968,0,0,
0,724.8848979591837,-16444.9893877551,-1145.3496598639456,14805.039455782313,-10168.361360544217,0,0,
0,59453.165714285715,-39355.39591836735,54795.28707482993,-16351.096598639455,-10788.961088435373,0,0,
0,-251850.77386243385,242753.68455782312,-269229.330861678,14608.507399848828,58146.28257747543,0,0,8094.049523809524,
539442.1773544974,-1346658.8458956915,555850.05569161,225154.3224792139,-247699.3920483749,0,0,25172.358095238094,
10876.52843537415,12070.00462585034,12286.514739229026,-22428.414058956918,7565.626757369614,0,0,117.39428571428572,
-130243.90095238095,166891.07591836734,-120680.82358276645,51628.19628117914,64556.91029478458,0,0,6104.5028571428575,
120928.63597883598,-154085.3293877551,143557.12618291762,11169.39499622071,-44314.49095993953,0,0,-5356.901587301587,
-181310.0562962963,1994529.1624489797,11605.290279667423,-331833.3818291761,250930.11688586546,0,0,-36352.32507936508,
3544.9667120181407,5850.555918367347,4222.765986394558,-9121.142403628119,3651.693514739229,0,0,39.13142857142857,
67964.01777777777,-152556.2862585034,63493.921088435374,-39768.978866213154,-66895.50512471655,0,0,-8139.337142857143,
79979.18169312169,-58907.92360544218,91212.15043839758,-27178.069833711263,-8635.116969009827,0,0,-2580.6222222222223,
-119309.51788359789,-1010492.8188662132,-269788.40574452,140777.80365835223,-128699.70043839759,0,0,9145.132698412699,
32685.197278911564,-20331.061224489797,67117.37414965987,-5109.646258503401,-14097.619047619048,27989.94557823129,
22853.619047619046,0,0,-6360.870566893424,-32552.668117913832,0,-7449.76,-1755.055238095238,-862.5219047619048,
9149.478095238095,-4266.122448979592,-6441.632653061224,-6441.632653061224,-435.1020408163265,-2175.5102040816328,
-435.1020408163265,-435.1020408163265,0,0,2819.3284353741496,3758.4827210884355,0,-19996.213333333333,
-5770.765714285714,-921.432380952381,27444.167619047617,-157512.33809523808,35674.23163265306,-307560.87721088436,
17074.912585034013,40430.90986394558,-112840.98537414966,-92680.9037414966,0,0,16018.949879062737,59342.95640967498,
0,10797.861608208623,-3531.0018838548694,10683.131449478464,10232.464887346974,12478.408163265307,18841.775510204083,
18841.775510204083,1272.6734693877552,6363.367346938776,1272.6734693877552,1272.6734693877552,0,0,-2369.0420861678003,
-2995.1449433106577,0,82208.5764255329,8933.19864775512,27616.754203310677,-51478.77636743754,233782.54285714286,
8063.797959183674,440933.55306122446,-17950.402040816327,-33071.47959183674,145892.5775510204,120467.76122448979,
0,0,-3389.0496900982616,-11065.51880574452,0,48881.62458510961,9589.705008390032,9615.364267649291,-48054.27788616774,
-8638.897959183674,-13044.30612244898,-13044.30612244898,-881.0816326530612,-4405.408163265306,-881.0816326530612,
-881.0816326530612,0,0,-1102.939410430839,-1415.9908390022676,0,-68715.54359383222,-3927.8356573242863,
-31668.991212879842,14270.700341768566,-109382.0142857143,-24051.13163265306,-201134.2132653061,5941.625510204081,
6520.6377551020405,-61085.04795918367,-50683.98673469388,0,0,-6921.68268329554,-16377.422547241118,0,
-58681.00071854878,-5327.959448707506,-24382.181670929727,17987.29092680258,2725.8438095238093,-3554.019047619048,
-3223.352380952381,102.22857142857143,-13118.465306122449,162.22857142857143,18265.09569160998,-132.43809523809523,
-5450.365532879819,68.8952380952381,-3596.3203628117913,470.1333333333333,19817.721904761904,-73.80952380952381,
1252.8275736961452,0,7578.064761904762,-10662.057142857142,-9670.057142857142,306.6857142857143,-39355.39591836735,
486.6857142857143,54795.28707482993,-397.3142857142857,-16351.096598639455,206.68571428571428,-10788.961088435373,
1410.4,59453.165714285715,-221.42857142857142,3758.4827210884355,0,693.6991103401537,-2413.3460317460317,
-2192.9015873015874,1581.1238095238095,13528.692244897959,226.1904761904762,14115.185245653816,234.27936507936508,
396.03930461073315,996.5015873015873,9343.22043839758,452.8888888888889,15585.371428571429,-62.06349206349206,
574.1571579743008,0,-17986.48659641718,24746.133333333335,22431.466666666667,3823.3142857142857,158652.26448979593,
-781.4857142857143,-122040.30548752834,1894.7809523809524,50241.407709750565,2369.447619047619,60396.54458049886,
-2872.5333333333333,-131603.38285714286,478.0952380952381,-9552.976689342404,0,-14021.589736734664,20066.107936507935,
18192.330158730158,1942.3238095238096,111461.86303854875,-722.5650793650793,-100271.45094482237,1288.1015873015874,
37601.43189720333,1193.879365079365,39947.09430083144,-2431.6444444444446,-108344.49608465609,396.8253968253968,
-7534.458291761149,0,6127.959694693807,-14040.076190476191,-12717.409523809523,-5642.971428571429,-141571.2043537415,
176.76190476190476,65306.56362811791,-1820.0380952380951,-37919.92743764172,-3526.704761904762,-61348.35083900227,
1322.6666666666667,69776.66031746032,-243.8095238095238,6055.555192743765,0,5596.921653877481,-14040.076190476191,
-12717.409523809523,-5642.971428571429,-141571.2043537415,176.76190476190476,65306.56362811791,-1820.0380952380951,
-37919.92743764172,-3526.704761904762,-61348.35083900227,1322.6666666666667,69776.66031746032,-243.8095238095238,
6055.555192743765,0,4897.066666666667,6151.466666666666,636.8,-6972.8,1995.2,139.2,1480.0,0,17053.866666666665,
22071.466666666667,-6182.4,153.6,7059.2,-1516.8,4998.4,-12.8,19165.866666666665,24183.466666666667,3017.6,
-27920.0,7827.2,710.4,5766.4,0,67793.06666666667,87863.46666666666,-25228.8,-2150.4,28083.2,-6220.8,19840.0,
-972.8,14493.155555555555,18674.48888888889,4161.066666666667,-23367.466666666667,5985.066666666667,1129.6,
4267.733333333334,0,25184.71111111111,33547.37777777778,-14131.2,-20940.8,10587.733333333334,-3705.6,
7153.066666666667,-7086.933333333333,-15452.444444444445,-18797.51111111111,967.4666666666667,18430.933333333334,
-6190.933333333333,499.2,-4817.066666666667,0,-166491.02222222224,-213321.95555555556,49049.6,-49356.8,
-68548.26666666666,11494.4,-49314.13333333333,-15854.933333333332,-16240.0,-20003.2,-185.6,20812.8,-6548.8,
145.6,-5003.2,0,-138683.73333333334,-178824.53333333333,46796.8,-15974.4,-57292.8,11315.2,-40806.4,-4812.8,
-8782.222222222223,-10454.755555555555,1659.7333333333333,9143.466666666667,-3479.4666666666667,633.6,
-2792.5333333333333,0,99965.15555555555,126725.6888888889,-22323.2,59801.6,40925.86666666667,-4812.8,
29934.933333333334,19592.533333333333,-8219.022222222222,-9891.555555555555,1032.5333333333333,9181.866666666667,
-3274.6666666666665,428.8,-2587.733333333333,0,97712.35555555555,124472.88888888889,-24985.6,45056.0,
40106.666666666664,-5632.0,29115.733333333334,14677.333333333334,-1798.4,0,0,0,-11604.137142857142,5666.620952380952,
-43005.74476190476,742.8647619047618,37115.42857142857,26924.72380952381,-881.6,1000.6857142857143,1087.9238095238095,
-198.59047619047618,-124.57142857142857,-464.1904761904762,-7654.4,0,0,0,-33801.21142857143,21548.129523809523,
-127242.30095238096,1857.3942857142856,105057.21904761904,74689.90476190476,-2644.8,3002.057142857143,
3263.7714285714287,-595.7714285714286,-373.7142857142857,-1392.5714285714287,-6530.133333333333,0,0,0,
-27112.392506394594,32484.224929161046,-98661.31064344676,1700.1276608616897,66047.20634920635,42896.561904761904,
-97.66666666666667,356.1714285714286,996.8031746031746,70.40793650793651,-202.8095238095238,-1011.3253968253969,
8797.866666666667,0,0,0,15593.680494421664,23047.899023310798,78641.49145287968,1110.1477717007153,-100259.19365079365,
-79155.31746031746,7641.4,-7937.657142857143,-6800.9047619047615,1998.5380952380951,512.7142857142857,
1143.7380952380952,11929.6,0,0,0,14789.454819954532,19379.643308843693,86281.92282872244,2488.3044780045743,
-104109.54920634921,-79900.17142857143,8588.4,-8930.806349206348,-7677.44126984127,2242.663492063492,
583.5238095238095,1322.3968253968253,238.93333333333334,0,0,0,4944.379847346903,26358.09036226762,36144.03662185936,
1409.0511619954766,-61863.6,-50908.695238095235,2841.0,-2979.447619047619,-2629.609523809524,732.3761904761905,
212.42857142857142,535.9761904761905,-2218.6666666666665,0,0,0,6709.794160272074,18107.671278367394,38071.25570575959,
854.7130576870866,-55574.53333333333,-44824.42857142857,2841.0,-2979.447619047619,-2629.609523809524,
732.3761904761905,212.42857142857142,535.9761904761905,-75557.91238095239,12383.329523809523,-86862.99428571429,
14040.441904761905,110727.31428571428,71193.29523809523,4471.771428571428,-4285.561904761905,-4844.495238095238,
1059.5047619047618,-498.2857142857143,-1856.7619047619048,8703.102857142858,-4249.965714285714,32254.30857142857,
-557.1485714285715,-233816.13714285713,48166.5219047619,-281700.44952380954,46166.125714285714,325892.8761904762,
207495.61904761905,13415.314285714287,-12856.685714285713,-14533.485714285714,3178.5142857142855,-1494.857142857143,
-5570.285714285715,34054.01142857143,-20411.062857142857,127686.03428571428,-1950.1942857142858,-113015.4468509752,
55358.942823038364,-216557.14606585054,28248.015070838956,34502.90793650794,9160.228571428572,-5880.990476190476,
-10082.946031746033,-9051.834920634921,-1874.2349206349206,230.0952380952381,-778.4126984126984,28757.51870632656,
-32662.36303700684,105557.12017986398,-1713.3514735374238,392801.0991205438,-26896.210696417795,286177.77025596314,
-71465.58918204096,-846917.2825396826,-568641.0158730159,-57888.91428571429,8321.219047619048,16444.95238095238,
-15158.247619047619,5174.857142857143,14375.619047619048,-15714.213827754997,-22395.81013442191,-78766.64700843523,
-1072.814438367382,394207.9178938773,-64330.26820498898,415739.55613363534,-76717.64006712026,-641968.9650793651,
-417915.1238095238,-40110.32380952381,12241.67619047619,17748.520634920635,-10304.8126984127,3760.7619047619046,
11287.36507936508,-14070.79815013594,-18083.346910929857,-82896.64197795904,-2470.247442018179,-104841.42993850284,
9298.512462948594,92622.04262167876,31422.68525859429,533087.0857142857,373082.20952380955,53335.77142857143,
11761.371428571429,3910.704761904762,14560.304761904761,-4242.285714285715,-9264.761904761905,-4944.379847346903,
-26358.09036226762,-36144.03662185936,-1409.0511619954766,-148345.65894530556,33451.80712054497,-11736.662720724875,
42623.67558966005,507930.81904761906,348745.14285714284,53335.77142857143,11761.371428571429,3910.704761904762,
14560.304761904761,-4242.285714285715,-9264.761904761905,-6709.794160272074,-18107.671278367394,-38071.25570575959,
-854.7130576870866,-27836.571428571428,-20193.542857142857,661.2,-750.5142857142857,-815.9428571428572,
148.94285714285715,93.42857142857143,348.14285714285717,56668.434285714284,-9287.497142857143,65147.24571428572,
-10530.331428571428,-83045.4857142857,-53394.97142857143,-3353.8285714285716,3214.1714285714284,-106629.4857142857,
-76210.97142857143,2644.8,-3002.057142857143,-3263.7714285714287,595.7714285714286,373.7142857142857,
1392.5714285714287,232030.53714285715,-45412.38857142857,276422.58285714284,-45154.92571428572,-327465.14285714284,
-209016.6857142857,-13415.314285714287,12856.685714285713,-72655.1761904762,-47802.764285714286,734.45,
-1017.6428571428571,-1563.5452380952381,96.13690476190476,245.53571428571428,1106.6369047619048,148700.9053014967,
-56516.989756734554,245950.81976707498,-34111.91410585031,-104205.86666666667,-55701.94285714286,1056.9142857142858,
10776.380952380952,99735.10476190476,78648.29523809523,-7641.4,7937.657142857143,6800.9047619047615,-1998.5380952380951,
-512.7142857142857,-1143.7380952380952,-389601.0991205438,24316.299585306686,-278048.34803374094,70390.38918204096,
849013.6380952381,570669.1047619048,57888.91428571429,-8321.219047619048,99478.3380952381,76164.80238095239,
-8351.65,8682.519047619047,7458.307142857143,-2181.6321428571428,-565.8214285714286,-1277.732142857143,
-409122.1706427208,63715.09946049924,-420120.4306982309,79418.90819845814,684296.5333333333,446977.21904761903,
44554.97142857143,-11261.561904761904,61863.6,50908.695238095235,-2841.0,2979.447619047619,2629.609523809524,
-732.3761904761905,-212.42857142857142,-535.9761904761905,104841.42993850284,-9298.512462948594,-92622.04262167876,
-31422.68525859429,-533087.0857142857,-373082.20952380955,-53335.77142857143,-11761.371428571429,55574.53333333333,
44824.42857142857,-2841.0,2979.447619047619,2629.609523809524,-732.3761904761905,-212.42857142857142,
-535.9761904761905,148345.65894530556,-33451.80712054497,11736.662720724875,-42623.67558966005,-507930.81904761906,
-348745.14285714284,-53335.77142857143,-11761.371428571429,3633.3714285714286,-794.6285714285714,373.7142857142857,
1392.5714285714287,-153.6,204.8,-204.8,51.2,-614.4,-819.2,-819.2,-204.8,102.4,-136.53333333333333,136.53333333333333,
-34.13333333333333,14533.485714285714,-3178.5142857142855,1494.857142857143,5570.285714285715,-921.6,
1228.8,-1228.8,307.2,-3686.4,-4915.2,-4915.2,-1228.8,614.4,-819.2,819.2,-204.8,10422.247619047619,611.047619047619,
201.14285714285714,1976.3809523809523,-2201.6,2935.4666666666667,-2935.4666666666667,733.8666666666667,
-7782.4,-10376.533333333333,-10376.533333333333,-2594.133333333333,1570.1333333333334,-2093.511111111111,
2093.511111111111,-523.3777777777777,-16444.95238095238,15158.247619047619,-5174.857142857143,-14375.619047619048,
-2764.8,3686.4,-3686.4,921.6,-4915.2,-6553.6,-6553.6,-1638.4,2048.0,-2730.6666666666665,2730.6666666666665,
-682.6666666666666,-17422.628571428573,11518.171428571428,-4114.285714285715,-12059.42857142857,-1945.6,
2594.133333333333,-2594.133333333333,648.5333333333333,6553.6,8738.133333333333,8738.133333333333,2184.5333333333333,
1433.6,-1911.4666666666667,1911.4666666666667,-477.8666666666667,-3910.704761904762,-14560.304761904761,
4242.285714285715,9264.761904761905,-819.2,1092.2666666666667,-1092.2666666666667,273.06666666666666,
13107.2,17476.266666666666,17476.266666666666,4369.066666666667,614.4,-819.2,819.2,-204.8,-3910.704761904762,
-14560.304761904761,4242.285714285715,9264.761904761905,-409.6,546.1333333333333,-546.1333333333333,136.53333333333333,
6553.6,8738.133333333333,8738.133333333333,2184.5333333333333,307.2,-409.6,409.6,-102.4,409.6,546.1333333333333,
546.1333333333333,136.53333333333333,412.8304761904762,2453.983492063492,767.8374603174603,-155.00190476190477,
-8097.645714285714,10134.105396825396,-22605.856507936507,3848.7771428571427,-1011.2,-4548.266666666666,
-1774.9333333333334,371.2,2457.6,3276.8,3276.8,819.2,1864.5942857142857,6527.1466666666665,3138.3161904761905,
-673.7066666666667,-23040.731428571427,32071.92380952381,-66147.9619047619,11963.733333333334,-4262.4,
-12006.4,-6963.2,1523.2,5597.866666666667,7463.822222222222,7463.822222222222,1865.9555555555555,3050.280634920635,
2943.2821164021166,4574.300105820106,-1057.3409523809523,2949.607619047619,17886.787724867725,-3939.853544973545,
5348.530793650793,-6455.466666666666,-5151.288888888889,-9602.844444444445,2231.4666666666667,4096.0,
5461.333333333333,5461.333333333333,1365.3333333333333,1887.4514285714286,-8525.450158730158,2081.808253968254,
-594.3669841269841,72544.79238095238,-49790.374603174605,179389.35873015874,-21654.349206349205,-3302.4,
16196.266666666666,-3549.866666666667,1032.5333333333333,-4505.6,-6007.466666666666,-6007.466666666666,
-1501.8666666666666,915.0374603174603,-8230.37291005291,712.7906878306878,-264.43174603174606,49643.276190476194,
-52417.77439153439,133108.6764021164,-20557.53142857143,-1326.9333333333334,15527.822222222223,-773.6888888888889,
362.6666666666667,-9830.4,-13107.2,-13107.2,-3276.8,2091.5809523809526,-5793.1987301587305,2571.3777777777777,
-679.8019047619048,-52425.874285714286,13822.699682539682,-117137.14793650794,8716.678095238096,-3904.0,
11101.866666666667,-4778.666666666667,1267.2,-4915.2,-6553.6,-6553.6,-1638.4,1465.4780952380952,-4958.394920634921,
1736.5739682539684,-471.1009523809524,-47417.05142857143,20501.13015873016,-110458.71746031746,10386.285714285714,
-2675.2,9463.466666666667,-3140.266666666667,857.6,14284.8,-22033.066666666666,42222.933333333334,-8089.6,
1516.8,6822.4,2662.4,-556.8,-21427.2,33049.6,-63334.4,12134.4,187.48761904761903,-185.71619047619046,
38.135238095238094,1826.895238095238,40396.8,-69376.0,123392.0,-25088.0,7910.4,24832.0,13107.2,-2841.6,
-82022.4,137113.6,-248422.4,49766.4,1892.5961904761905,-464.3485714285714,1101.0723809523809,4049.2190476190476,
-6860.8,-36534.044444444444,6303.288888888889,-10854.4,13043.2,12091.733333333334,19524.266666666666,
-4518.4,-7449.6,92765.86666666667,-67874.13333333333,29644.8,4989.044613628121,-425.03191521542243,3491.08350251701,
-381.39285714285717,-131123.2,112725.33333333333,-337066.6666666667,46250.666666666664,6400.0,-32119.466666666667,
6826.666666666667,-1996.8,263884.8,-223266.13333333333,676317.8666666667,-91955.2,5890.343292131528,-277.53694292517883,
4686.942498480735,-9474.59126984127,-88320.0,115023.64444444445,-249093.6888888889,43383.46666666667,
2208.0,-29478.4,1024.0,-582.4,191078.4,-238182.4,532889.6,-90521.6,4275.970299395323,-622.0761195011436,
3578.7814105064344,-8132.465079365079,96460.8,-35703.46666666667,221320.53333333333,-19251.2,7808.0,-22203.733333333334,
9557.333333333334,-2534.4,-192921.6,71406.93333333333,-442641.06666666665,38502.4,5858.9929492290275,
-352.26279049886915,4629.895330181409,-7425.354761904762,86630.4,-48810.666666666664,208213.33333333334,
-22528.0,5350.4,-18926.933333333334,6280.533333333334,-1715.2,-173260.8,97621.33333333333,-416426.6666666667,
45056.0,4297.475089818597,-213.67826442177164,3411.844137437645,-5993.888095238095,-110.54285714285714,
-1777.009523809524,-1611.6761904761904,-62.82857142857143,-2740.83156462585,61.05714285714286,-190.89160997732426,
49.647619047619045,2467.5065759637187,-61.36190476190476,-1694.7268934240362,50.266666666666666,120.81414965986394,
-36.904761904761905,626.4137868480726,0,-691.0952380952381,-5331.028571428571,-4835.028571428571,-188.4857142857143,
-8222.49469387755,183.17142857142858,-572.6748299319728,148.94285714285715,7402.519727891156,-184.0857142857143,
-5084.1806802721085,150.8,362.44244897959186,-110.71428571428571,1879.2413605442177,0,-1341.8198412698412,
-4160.105555555556,-3774.3277777777776,-117.58214285714286,-6212.533922902494,233.7892857142857,1248.4973091458805,
-17.601984126984128,3893.875479969766,-116.40992063492064,-3824.9495540438397,207.2722222222222,1948.6168707482993,
-90.12896825396825,1380.050536659108,0,-993.5960317460317,3512.769047619048,3182.102380952381,212.7107142857143,
6029.8823129251705,151.85357142857143,5463.51641723356,-499.6345238095238,-10525.932743764173,203.02738095238095,
3777.693378684807,169.41666666666666,4758.523265306122,61.75595238095238,-1497.5724716553289,0,-439.34761904761905,
4100.522222222222,3714.7444444444445,243.32619047619048,7004.406077097506,161.94206349206348,6091.783975812547,
-560.665873015873,-11969.648223733939,232.40396825396826,4385.74007558579,182.65555555555557,5273.824278155706,
72.71825396825396,-1733.5709448223733,0,-1212.9880952380952,1763.259523809524,1597.9261904761904,91.84642857142858,
2923.571292517007,30.26547619047619,1884.8026757369614,-183.09404761904761,-4331.146439909297,88.1297619047619,
1824.1400907029479,39.71666666666667,1545.9030385487529,32.88690476190476,-707.9954195011338,0,-853.5214285714286,
1763.259523809524,1597.9261904761904,91.84642857142858,2923.571292517007,30.26547619047619,1884.8026757369614,
-183.09404761904761,-4331.146439909297,88.1297619047619,1824.1400907029479,39.71666666666667,1545.9030385487529,
32.88690476190476,-707.9954195011338,0,-22738.48888888889,-29428.62222222222,8243.2,-204.8,-9412.266666666666,
2022.4,-6664.533333333334,17.066666666666666,2397.866666666667,0,0,0,-6529.422222222222,-8201.955555555556,
-849.0666666666667,9297.066666666668,-67652.26666666666,-87722.66666666667,25395.2,3072.0,-28032.0,6272.0,
-19788.8,1280.0,7808.0,0,0,0,-19025.066666666666,-24042.666666666668,-3174.4,27929.6,-11404.325925925927,
-15864.414814814814,9932.8,24439.466666666667,-4909.511111111111,2713.6,-3077.688888888889,8203.377777777778,
5694.577777777778,0,0,0,-13357.985185185185,-17260.562962962962,-4071.822222222222,21821.155555555557,
166303.2888888889,213134.22222222222,-49271.46666666667,48128.0,68480.0,-11562.666666666666,49245.86666666667,
15445.333333333334,-9002.666666666666,0,0,0,15499.377777777778,18844.444444444445,-1019.7333333333333,
-18427.733333333334,130541.03703703704,168451.7925925926,-44714.666666666664,12219.733333333334,53950.57777777778,
-10845.866666666667,38380.08888888889,3589.688888888889,-11744.711111111112,0,0,0,16924.91851851852,20827.496296296296,
99.55555555555556,-21577.955555555556,-99965.15555555555,-126725.6888888889,22323.2,-59801.6,-40925.86666666667,
4812.8,-29934.933333333334,-19592.533333333333,-238.93333333333334,0,0,0,8782.222222222223,10454.755555555555,
-1659.7333333333333,-9143.466666666667,-97712.35555555555,-124472.88888888889,24985.6,-45056.0,-40106.666666666664,
5632.0,-29115.733333333334,-14677.333333333334,2218.6666666666665,0,0,0,8219.022222222222,9891.555555555555,
-1032.5333333333333,-9181.866666666667,-2660.266666666667,-185.6,-1973.3333333333333,0,-120.81414965986394,
2740.83156462585,190.89160997732426,-2467.5065759637187,1694.7268934240362,-469.8880725623583,-626.4137868480726,
0,-19817.721904761904,13118.465306122449,-18265.09569160998,5450.365532879819,-7776.0,-761.6,-5715.2,
0,-362.44244897959186,8222.49469387755,572.6748299319728,-7402.519727891156,5084.1806802721085,-1409.6642176870748,
-1879.2413605442177,0,-59453.165714285715,39355.39591836735,-54795.28707482993,16351.096598639455,-5524.622222222222,
-1115.7333333333333,-3921.777777777778,0,-2175.197188208617,6210.827256235828,-1475.077626606198,-3664.450718065004,
3823.2428873771732,-1014.8238699924415,-1380.050536659108,0,-16038.532063492063,-16274.962721088436,-14568.345880574452,
-858.3021617535903,6208.0,-516.2666666666667,4834.133333333333,0,-5438.264217687075,-6035.00231292517,
-6143.257369614513,11214.207029478459,-3782.813378684807,1184.5210430839002,1497.5724716553289,0,130243.90095238095,
-166891.07591836734,120680.82358276645,-51628.19628117914,6821.688888888889,-181.33333333333334,5218.844444444445,
0,-6029.092003023432,-7010.0949659863945,-6847.051700680272,12734.397430083145,-4391.428964474679,1368.3442781557067,
1733.5709448223733,0,107589.22835978837,-116038.9804988662,99516.18321995465,-38371.86999244142,3479.4666666666667,
-633.6,2792.5333333333333,0,-1772.4833560090703,-2925.2779591836734,-2111.382993197279,4560.571201814059,
-1825.8467573696146,551.4697052154195,707.9954195011338,0,-67964.01777777777,152556.2862585034,-63493.921088435374,
39768.978866213154,3274.6666666666665,-428.8,2587.733333333333,0,-1772.4833560090703,-2925.2779591836734,
-2111.382993197279,4560.571201814059,-1825.8467573696146,551.4697052154195,707.9954195011338,0,-67964.01777777777,
152556.2862585034,-63493.921088435374,39768.978866213154,3596.3203628117913,-939.7761451247165,-1252.8275736961452,
0,298.81904761904764,-5288.914285714286,-282.2857142857143,4751.92380952381,-3295.9238095238097,830.2476190476191,
1137.4476190476191,0,38295.46666666667,-24838.85714285714,34941.71428571428,-10515.047619047618,10788.961088435373,
-2819.3284353741496,-3758.4827210884355,0,896.4571428571429,-15866.742857142857,-846.8571428571429,14255.771428571428,
-9887.771428571428,2490.7428571428572,3412.342857142857,0,114886.4,-74516.57142857143,104825.14285714286,
-31545.14285714286,-10730.009009826153,-365.45620559334844,-574.1571579743008,0,4482.48253968254,-11877.228571428572,
3214.4285714285716,6877.736507936508,-7399.203174603174,1673.6730158730159,2390.473015873016,0,29999.644444444446,
34180.41904761905,26358.095238095237,2133.2825396825397,-64556.91029478458,7361.616689342403,9552.976689342404,
0,10758.076190476191,11968.542857142857,12183.857142857143,-22134.10476190476,7465.704761904762,-2451.209523809524,
-3065.609523809524,0,-254660.26666666666,326090.97142857144,-235401.14285714287,101035.27619047619,-42258.40858654573,
5760.500196523054,7534.458291761149,0,11920.215873015874,13886.038095238095,13568.984126984127,-25121.44126984127,
8661.44126984127,-2815.815873015873,-3532.615873015873,0,-209558.75555555554,225319.61904761905,-192897.0158730159,
74824.12698412698,66895.50512471655,-4803.34947845805,-6055.555192743765,0,3486.4190476190474,5752.4857142857145,
4155.380952380952,-8962.009523809524,3587.209523809524,-1093.8190476190475,-1401.0190476190476,0,135304.53333333333,
-302314.0571428572,127512.38095238095,-78633.44761904761,66895.50512471655,-4803.34947845805,-6055.555192743765,
0,3486.4190476190474,5752.4857142857145,4155.380952380952,-8962.009523809524,3587.209523809524,-1093.8190476190475,
-1401.0190476190476,0,135304.53333333333,-302314.0571428572,127512.38095238095,-78633.44761904761,-6757.638095238095,
1660.4952380952382,2274.8952380952383,0,-448.22857142857146,7933.371428571429,423.42857142857144,-7127.885714285714,
4943.885714285714,-1245.3714285714286,-1706.1714285714286,0,-57443.2,37258.28571428572,-52412.57142857143,
15772.57142857143,-20272.914285714287,4981.4857142857145,6824.685714285714,0,-1792.9142857142858,31733.485714285714,
1693.7142857142858,-28511.542857142857,19775.542857142857,-4981.4857142857145,-6824.685714285714,0,-229772.8,
149033.14285714287,-209650.2857142857,63090.28571428572,21800.279365079365,263.56825396825394,673.168253968254,
0,-7171.952380952381,25749.214285714286,-4398.214285714285,-17444.490476190476,16042.690476190477,-3755.8809523809523,
-5291.880952380952,0,-102442.66666666667,-14012.342857142858,-91949.71428571429,12572.647619047619,126219.58095238096,
-14153.752380952381,-18454.55238095238,0,-21516.152380952382,-23937.085714285713,-24367.714285714286,
44268.20952380952,-14931.409523809523,4902.419047619048,6131.219047619048,0,509320.5333333333,-652181.9428571429,
470802.28571428574,-202070.55238095237,82135.56825396826,-10815.1873015873,-14296.787301587301,0,-23259.361904761903,
-26813.32857142857,-26445.404761904763,48749.21428571428,-16725.014285714286,5449.328571428571,6831.728571428572,
0,441668.26666666666,-501024.9142857143,407046.09523809527,-162753.82857142857,-132252.0380952381,10015.695238095239,
12473.295238095237,0,-6972.838095238095,-11504.971428571429,-8310.761904761905,17924.019047619047,-7174.419047619048,
2187.638095238095,2802.038095238095,0,-270609.06666666665,604628.1142857143,-255024.7619047619,157266.89523809523,
-132252.0380952381,10015.695238095239,12473.295238095237,0,-6972.838095238095,-11504.971428571429,-8310.761904761905,
17924.019047619047,-7174.419047619048,2187.638095238095,2802.038095238095,0,-270609.06666666665,604628.1142857143,
-255024.7619047619,157266.89523809523,10136.457142857143,-2490.7428571428572,-3412.342857142857,0,16235.75873015873,
13937.149206349206,1192.990476190476,927.2857142857143,32471.51746031746,27874.298412698412,2385.980952380952,
1854.5714285714287,0,0,0,0,40545.828571428574,-9962.971428571429,-13649.371428571429,0,48707.276190476194,
41811.44761904762,3578.9714285714285,2781.8571428571427,97414.55238095239,83622.89523809524,7157.942857142857,
5563.714285714285,-20.8,-485.88190476190476,-4977.952507936508,0,-22563.961904761905,-2886.095238095238,
-4422.0952380952385,0,38083.258465608465,32706.086243386242,2848.10873015873,2224.1130952380954,22287.106878306877,
19178.29417989418,1796.9396825396825,1429.8095238095239,-543.1007142857143,-24679.543891156463,-543934.015897117,
127.89119047619047,-252439.16190476192,28307.504761904762,36909.10476190476,0,-31872.053174603174,-27316.084126984126,
-2192.5880952380953,-1673.232142857143,-225382.3365079365,-193333.80317460318,-16083.009523809524,-12401.714285714286,
-62.4,-1175.4057142857143,-10870.338176870748,-27.0,-186313.14285714287,23299.657142857144,30672.457142857143,
0,-37217.36560846561,-31899.77671957672,-2568.763492063492,-1962.1785714285713,-182939.55132275133,-156961.97671957672,
-13176.749206349206,-10186.857142857143,930.1933935926091,45954.417185972205,1046309.1375574992,-188.86027153130098,
264504.0761904762,-20031.390476190478,-24946.590476190475,0,-16035.9373015873,-13751.077777777778,-1128.5261904761905,
-866.8392857142857,127328.35555555555,109115.47936507936,8718.780952380952,6644.571428571428,8.533333333333333,
323.42349206349206,3640.6100559334845,27.0,264504.0761904762,-20031.390476190478,-24946.590476190475,
0,-16035.9373015873,-13751.077777777778,-1128.5261904761905,-866.8392857142857,127328.35555555555,109115.47936507936,
8718.780952380952,6644.571428571428,-4831.793941417099,-96903.15356173522,-1217039.9774392582,-5275.416597200974,
1313.3252789115647,1.2,19.565714285714286,159.50715646258504,8.807142857142857,-124.6995918367347,-8098.023137026239,
-3.1785714285714284,-170.21197278911563,-3927.0640751538713,0,0,-207.72857142857143,-774.6514285714286,
.40714285714285714,2270.9537414965985,-343677.5182806752,76.89166666666667,2343.813492063492,33766.41088284203,
863.932738095238,42940.267063492065,872317.7062838787,-36.24880952380953,2543.9203174603176,55253.62662541842,
0,0,-8047.470714285714,-628434.7342804135,1737.8873517219388,-39771.77419930169,-29.907591836734692,0,
0,0,51.98571428571429,423.89061224489797,-10478.22289601555,34.80714285714286,211.21251700680273,-3196.6342986718496,
2.4,179.74857142857144,-1237.8095238095239,-10549.683809523809,-754.6404761904762,-36.32671201814059,
911134.5799498534,-19.428130511463845,-4097.276353812756,-69320.78553550497,299.2755291005291,-30100.308091726027,
-1114189.8749113076,544.9589065255732,28429.51509571655,264210.62918562675,-633.5761904761905,-24071.691141345425,
-86.12334050330593,598283.4407891531,-5641.613005136945,-278062.8662445834,2245.3675827664397,2.0,32.60952380952381,
265.8452607709751,136.40714285714284,2598.4851700680274,34968.462704243604,161.7047619047619,1589.8972335600906,
14585.922289169635,27.6,792.3657142857143,-2418.195238095238,-51961.68465608465,-2590.4333333333334,-28735.161844293274,
-818316.863636371,-806.2916367803377,949.8910050051023,62702.02932054788,10832.070343374626,297397.55325101723,
2742815.4510829467,-21172.60729200399,-346299.15369159775,-2325546.9140270315,3584.046043540895,50793.72544196062,
-106208.70774050667,-2221689.857554977,65024.37197846936,2189240.0622968343,22821.50603174603,48.0,2031.9390476190476,
525.3333333333334,17420.759365079364,-596.8,-25232.24380952381,-251.2,-6720.518095238095,186.4,4117.607619047619,
7.2,232.50285714285715,154.4,3067.5809523809526,0,44126.76063492063,158.4,5677.958095238096,1012.2666666666667,
33325.2673015873,-1208.0,-50523.18476190476,-516.8,-13499.733333333334,353.6,7922.1638095238095,33.6,
778.0571428571428,289.6,5822.110476190476,0,-18752.257354497353,113.6,2411.560634920635,-439.8222222222222,
-15151.759576719576,364.26666666666665,16684.535873015873,133.86666666666667,4343.385396825397,-169.06666666666666,
-3475.5250793650794,40.0,575.4514285714286,-147.73333333333332,-2775.5073015873018,0,-31944.926137566137,
-1.6,-1095.1720634920634,-738.8444444444444,-24743.930582010584,781.3333333333334,33584.2946031746,320.53333333333336,
8901.99365079365,-267.73333333333335,-5803.194920634921,9.6,3.0476190476190474,-225.06666666666666,-4403.159365079365,
0,-10134.254391534392,88.0,2012.8203174603175,-239.11111111111111,-8334.005502645503,174.93333333333334,
8312.919365079366,59.733333333333334,2142.344126984127,-94.13333333333334,-1894.288253968254,29.6,444.25142857142856,
-83.46666666666667,-1544.279365079365,0,-18246.84021164021,92.8,1873.5339682539682,-427.02222222222224,
-14646.342433862434,369.06666666666666,16704.101587301586,138.66666666666666,4362.9511111111115,-162.66666666666666,
-3371.1746031746034,33.6,471.1009523809524,-141.33333333333334,-2671.1568253968253,0,82188.51555555555,
-857.6,-19432.106666666667,1870.9333333333334,60585.52888888889,768.0,3108.5714285714284,-428.8,-22425.11238095238,
630.4,14592.121904761905,-163.2,-2886.582857142857,502.4,10392.015238095239,70.4,162860.7796825397,-1792.0,
-40536.990476190476,3703.4666666666667,119654.80634920635,1190.4,-3349.942857142857,-1088.0,-49868.55619047619,
1241.6,28871.19238095238,-345.6,-6086.217142857143,985.6,20470.979047619046,25.6,-200365.29439153438,
1565.8666666666666,35862.51174603175,-4583.111111111111,-149958.32550264552,-3750.4,-61466.81904761905,
-305.06666666666666,23888.050793650793,-1579.7333333333333,-35822.24253968254,272.0,4961.401904761905,
-1281.0666666666666,-26021.99365079365,-817.0666666666667,-392643.9144973545,3541.3333333333335,80646.5015873016,
-8961.422222222222,-291829.9767195767,-5657.6,-71909.18095238095,618.6666666666666,74540.53587301588,
-3057.0666666666666,-69974.87746031745,646.4,11592.411428571428,-2459.733333333333,-50374.379682539686,
-1019.7333333333333,119693.03026455027,-631.4666666666667,-14757.627936507937,2750.5777777777776,90889.04804232804,
3328.0,67925.33333333333,964.2666666666667,3555.393015873016,968.5333333333333,21543.172063492064,-89.6,
-1761.767619047619,797.8666666666667,15943.029841269841,861.8666666666667,231299.38624338625,-1672.5333333333333,
-38436.73396825397,5296.355555555556,173691.4217989418,4812.8,84826.20952380952,699.7333333333333,-19653.648253968255,
1834.6666666666667,41416.736507936504,-281.6,-5193.142857142857,1493.3333333333333,30216.452063492063,
1109.3333333333333,1202.712380952381,-131.2,-3050.9104761904764,0,-11789.429659863945,-79.63591836734693,
-5738.8995918367345,6451.160272108844,-8.409795918367347,5417.905306122449,4912.45768707483,-124.6995918367347,
-45681.27033097414,-34010.2719636272,-132.85812295288486,-717.1968540850684,527.1161904761905,-320.0,
-7040.975238095238,0,-16438.99918367347,-691.2321088435374,-8122.015782312925,9691.632653061224,480.3063945578231,
7438.598639455782,6810.271020408163,-124.6995918367347,-85400.31033097414,-70769.9519636272,-132.85812295288486,
-717.1968540850684,-13450.07746031746,-20.266666666666666,1796.9168253968253,0,10837.930682057977,-1252.516120663112,
4810.099026729178,-4190.207667970829,1340.5618349488261,-5395.206893424036,-4889.759274376417,780.1828571428572,
90266.88263038549,67065.35074829932,17546.952494331064,17153.985685941043,-16882.509206349205,266.6666666666667,
8602.656507936508,0,14197.22726034718,-1924.1630344374007,5902.942271685049,-4857.16399915241,2135.088748723115,
-7415.90022675737,-6787.572607709751,611.9542857142857,169704.96263038547,140584.71074829932,50903.58451247166,
48117.74913265306,14125.673650793651,209.06666666666666,2193.1479365079367,0,-1421.21220477958,-1421.21220477958,
-1421.21220477958,2842.42440955916,1421.21220477958,0,0,0,-44612.851746031745,-33082.31823129252,-17329.176507936507,
-16355.90111111111,18233.701587301588,110.93333333333334,-622.5269841269841,0,-391.3142857142857,-391.3142857142857,
-391.3142857142857,782.6285714285714,391.3142857142857,0,0,0,-84331.89174603175,-69841.99823129251,-50656.04888888889,
-47289.90492063492,-404.62403725463247,-214.91505766279576,0,0,-397.5885714285714,-11540.666630385487,
2705.76,77146.68350113378,1032.7628571428572,21411.870585034012,-105.91142857142857,-1773.434231292517,
-1953.3428571428572,-47144.89941043084,-3.1714285714285713,1393.9580952380952,-404.62403725463247,-214.91505766279576,
0,0,-1195.1771428571428,-30443.28373696145,5360.32,151989.8546213152,2060.7257142857143,41585.2497414966,
-197.42285714285714,-3081.8627482993197,-3487.4857142857145,-84989.56263038548,-6.3428571428571425,2787.9161904761904,
738.6289739229024,369.1599943310658,137.88598639455782,-1523.5353728539035,-988.1887095578276,-18031.058646247344,
-1694.0041475850296,-48300.782532890975,-379.10668211734367,-10325.279552729457,-53.00134405612355,-157.174827850574,
2271.165476190476,52802.60990173848,-157.90357142857144,-3530.645396825397,738.6289739229024,369.1599943310658,
137.88598639455782,-1523.5353728539035,-532.3571742176958,-9437.54339472987,-3177.6285400680185,-87786.1084873563,
-723.6285479081566,-15832.490481163482,-164.46429355442396,-2111.6817368154984,3005.2642857142855,71504.35377173091,
-315.8071428571429,-7061.290793650794,-338.03507936507935,-158.27507936507936,-131.25333333333333,1658.209814058957,
-1033.9587762018155,-17682.775791631455,-517.6356682426289,-20308.91790451367,49.50062977040926,-2113.6654351879747,
-91.39505119331102,-1044.6957544082413,1346.7154761904762,31106.06873771731,-52.28214285714286,-1331.7660317460318,
-338.03507936507935,-158.27507936507936,-131.25333333333333,1658.209814058957,-1098.3996929932002,-18437.732770780454,
-1403.1891958956887,-44658.37081198599,-221.73713501700462,-7909.922598785409,-92.94397086734767,-931.4279168069802,
2134.497619047619,49811.8225547997,-104.56428571428572,-2663.5320634920636,4.185714285714286,311.2778231292517,
-53.57142857142857,237.2734693877551,58.8,-1622.7243537414965,-10.771428571428572,-1708.9121088435375,
-25.3,747.8340136054421,0,0,670.4914285714286,4597.7994739229025,3554.8342857142857,123273.6525351474,
8.371428571428572,622.5556462585034,-107.14285714285714,474.5469387755102,117.6,-3245.448707482993,-21.542857142857144,
-3417.824217687075,-50.6,1495.6680272108842,0,0,512.1828571428572,-6005.5591473922905,8728.868571428571,
280456.08983219956,-61.68154761904762,-928.0909977324263,31.696428571428573,-239.7639455782313,99.15,
3661.881814058957,147.01309523809525,3186.7029024943313,14.054166666666667,-565.2141723356009,0,0,-3189.5442093877377,
-48445.89204841954,2119.5605525170245,-57495.25694637872,-123.36309523809524,-1856.1819954648527,63.392857142857146,
-479.5278911564626,198.3,7323.763628117914,294.0261904761905,6373.405804988663,28.108333333333334,-1130.4283446712018,
0,0,-2687.4360650339786,-27698.823814882486,-5125.226541224455,-307717.24884889607,-21.02559523809524,
-343.9500907029478,16.517857142857142,-106.28503401360544,26.516666666666666,1400.929977324263,50.201190476190476,
1252.1134240362812,7.495833333333334,-271.4973922902494,0,0,1168.697676009047,24071.10225453167,-8861.829308117938,
-131189.08967290598,-42.05119047619048,-687.9001814058956,33.035714285714285,-212.57006802721088,53.03333333333333,
2801.859954648526,100.40238095238095,2504.2268480725625,14.991666666666667,-542.9947845804988,0,0,-19.118897415012803,
718.3531278302124,-7024.172865668981,-47882.33548894983,4871.954285714286,123824.44321088435,-778.2628571428571,
-16132.203102040816,-5298.171428571429,-132778.18049886622,-62.05714285714286,-7019.802993197279,-46.22857142857143,
-1650.7668027210884,-214.28571428571428,949.0938775510205,305.6,6547.739863945578,367.77142857142854,
7405.157006802721,10406.308571428572,259795.35499319728,-1882.9257142857143,-38037.57191836735,-10177.142857142857,
-256256.12480725624,-124.11428571428571,-14039.605986394557,-92.45714285714286,-3301.533605442177,-428.57142857142856,
1898.187755102041,611.2,13095.479727891156,735.5428571428571,14810.314013605443,-6085.834347516994,-189140.64561227837,
1359.0710905102085,19392.364690087103,14679.009523809524,360418.6983522298,1099.6571428571428,28207.32807256236,
498.8952380952381,7383.211247165533,474.2857142857143,-2736.674829931973,-186.66666666666666,-5597.7157369614515,
-312.3047619047619,-9408.946213151927,-16250.929429727865,-451972.3691083274,4276.7886027891245,66604.9757998697,
27122.285714285714,671236.1370219198,2199.3142857142857,56414.65614512472,997.7904761904762,14766.422494331066,
948.5714285714286,-5473.349659863946,-373.3333333333333,-11195.431473922903,-624.6095238095238,-18817.892426303853,
-824.5053144217862,28723.984287270636,-1007.4827238548811,-7018.070483230272,-9780.419047619047,-236241.28919123206,
-1355.8857142857144,-25130.120997732425,-583.0095238095238,-6909.585124716553,-251.42857142857142,1961.621768707483,
-294.4,-4176.805442176871,-237.40952380952382,-619.4619501133786,3431.6036840815977,147465.8781338545,
-3239.827343401372,-36414.11016097518,-17325.10476190476,-422881.3186999244,-2711.7714285714287,-50260.24199546485,
-1166.0190476190476,-13819.170249433106,-502.85714285714283,3923.243537414966,-588.8,-8353.610884353742,
-474.81904761904764,-1238.9239002267573,-101.2,2991.3360544217685,0,0,-3428.877097505669,5905.3130158730155,
-70831.85523809523,0,114348.43319727891,54563.61215419501,-1682.9942857142858,-774.6514285714286,2707.2,
-270.93333333333334,-387.2,-192.0,-202.4,5982.672108843537,0,0,-23272.346303854876,30124.858412698413,
-180874.88253968253,0,261952.00399092972,130219.01786848073,-1682.9942857142858,-774.6514285714286,4531.2,
302.93333333333334,-83.2,-633.6,218.13333333333333,-7406.396371882086,0,0,-37584.23251464601,36439.94863530913,
-2885.486478616255,0,-82646.48918617133,-24120.332653773217,13062.15238095238,-19392.47619047619,-3865.6,
2151.822222222222,1870.9333333333334,-454.4,436.26666666666665,-14812.792743764172,0,0,-57967.50753226549,
53730.39056670289,24408.339887970138,0,-189010.84637304037,-59826.7977067975,10682.866031746033,-14741.545396825397,
-4492.8,1206.0444444444445,1207.4666666666667,6.4,-110.93333333333334,4557.264399092971,0,0,-42932.45201938314,
44353.66422416272,-87996.72234593565,0,43643.058121772934,42221.84591699335,0,0,-2374.4,1498.3111111111111,
1281.0666666666666,-352.0,-221.86666666666667,9114.528798185942,0,0,-11820.952380952382,12212.266666666666,
-24228.876190476192,0,12016.609523809524,11625.295238095237,0,0,-3571.2,1870.2222222222222,1640.5333333333333,
-371.2,800.0,14723.900952380953,102.4,4607.024761904762,9.6,2476.982857142857,-28.8,-930.0114285714286,
13337.6,-23364.266666666666,-12928.0,6860.8,3315.2,60804.63238095238,-6476.8,-135635.13904761904,1292.8,
24438.979047619046,512.0,14222.872380952382,249.6,8710.582857142857,-134.4,-3112.2285714285713,28672.0,
-45038.933333333334,-24473.6,14336.0,7244.8,131626.91047619047,-12339.2,-261252.6323809524,-1250.1333333333334,
-21503.187301587302,648.5333333333333,8615.903492063491,531.2,7114.1180952380955,-160.0,-2301.805714285714,
-19805.866666666665,64091.02222222222,37998.933333333334,-12526.933333333332,-4253.866666666667,-85110.81650793651,
18594.133333333335,373248.65015873016,-1373.8666666666666,-24640.690793650792,170.66666666666666,-1133.8768253968253,
217.6,453.97333333333336,-38.4,-12.19047619047619,-50261.333333333336,119170.84444444445,68625.06666666667,
-28330.666666666668,-11784.533333333333,-223649.07682539683,33911.46666666667,693069.8565079365,-778.6666666666666,
-13256.005079365079,477.8666666666667,6812.363174603174,380.8,5435.367619047619,-118.4,-1777.0057142857142,
4471.466666666666,-42416.35555555556,-26453.333333333332,5051.733333333334,324.26666666666665,14288.538412698414,
-12731.733333333334,-247631.1568253968,-1147.7333333333333,-19833.579682539683,546.1333333333333,6946.295873015873,
454.4,5861.912380952381,-134.4,-1884.4038095238095,19592.533333333333,-75821.51111111112,-45533.86666666667,
13380.266666666666,3925.3333333333335,82004.52063492064,-22186.666666666668,-441834.86984126986,-2649.6,
-48585.874285714286,1305.6,23092.662857142856,-17818.209632653063,7382.860916099773,-65822.58445351473,
1208.0094693877552,58088.19954648526,42489.11274376417,-1393.9580952380952,1622.7243537414965,1708.9121088435375,
-311.2778231292517,-237.2734693877551,-747.8340136054421,-4838.4,-89658.5142857143,2764.8,48689.73714285714,
-34397.92783673469,22127.67230839002,-129341.6565260771,1951.013224489796,106563.11147392291,75677.98929705216,
-2787.9161904761904,3245.448707482993,3417.824217687075,-622.5556462585034,-474.5469387755102,-1495.6680272108842,
8793.6,155942.0342857143,-2176.0,-39691.21523809524,8689.541140031044,19786.03346106216,41771.793749822195,
282.5369442526904,-60777.52523053666,-49698.752123960694,3872.2225396825397,-4001.752290249433,-3444.1657596371883,
1014.765283446712,239.7639455782313,565.2141723356009,15129.6,271813.4857142857,-5171.2,-92739.29142857142,
12561.013655766657,12947.493024359499,74728.13092121873,2362.4059696197314,-86306.32919123204,-65296.63821617536,
7744.445079365079,-8003.504580498866,-6888.331519274377,2029.530566893424,479.5278911564626,1130.4283446712018,
-6604.8,-114869.39428571428,716.8,14094.140952380953,1169.123636246176,18729.745809268137,16874.355082644182,
1149.3081000872535,-35258.56402116402,-29554.13984882842,1445.6250793650793,-1514.2201360544218,-1337.9343764172336,
372.8415192743764,106.28503401360544,271.4973922902494,-10752.0,-189668.20571428572,2252.8,41545.142857142855,
6020.83900090181,20531.672806053823,37789.24516824701,1140.652608165005,-57699.411216931214,-46707.96477702192,
2891.2501587301585,-3028.4402721088436,-2675.868752834467,745.6830385487528,212.57006802721088,542.9947845804988,
-107963.17082993197,9796.714811791384,-111118.28491609977,17833.018340136055,174673.07247165532,114155.03383219955,
7019.802993197279,-6547.739863945578,0,1650.7668027210884,-949.0938775510205,-2991.3360544217685,34812.41142857143,
-16999.862857142856,129017.23428571428,-2228.594285714286,-228072.8102312925,34794.58771882086,-256145.3545941043,
41439.202394557826,339732.857324263,219009.8314739229,14039.605986394557,-13095.479727891156,0,3301.533605442177,
-1898.187755102041,-5982.672108843537,66591.22285714286,-47644.525714285715,252709.66857142857,-3343.5885714285714,
155171.15227894505,18884.095646303136,33214.37482997661,-22375.672203314618,-459620.5472411187,-316964.6894633409,
-29594.11664399093,4238.233832199547,0,-7740.148390022676,2736.674829931973,7406.396371882086,-19109.413827754997,
-34084.34346775524,-84466.9136751019,152.78556163261794,384033.38244166074,-31424.76898935032,259155.48461609185,
-72571.59082632473,-867970.22718065,-584328.1192441421,-59188.23328798186,8476.467664399093,0,-15480.296780045352,
5473.349659863946,14812.792743764172,-26552.113533061012,-18862.43909877579,-148684.8751869385,-3958.800250884424,
-11629.144075630424,-10245.621337424087,141954.05672757968,7972.1422998087555,293752.34515495086,211410.42696900983,
26979.172426303856,5989.44798185941,0,7385.501315192744,-1961.621768707483,-4557.264399092971,-3497.9798473469036,
-34183.157028934285,-34642.169955192694,-1857.0511619954766,-113276.1977105741,26932.608706384955,69412.26959829728,
38322.25379413214,536233.8230083145,373219.59425548,53958.34485260771,11978.89596371882,0,14771.002630385488,
-3923.243537414966,-9114.528798185942,-13419.588320544148,-36215.34255673479,-76142.51141151918,-1709.4261153741732,
-111346.28571428571,-80774.17142857143,2644.8,-3002.057142857143,-3263.7714285714287,595.7714285714286,
373.7142857142857,1392.5714285714287,226673.73714285714,-37149.98857142857,260588.98285714287,-42121.32571428571,
-332181.9428571428,-213579.88571428572,-13415.314285714287,12856.685714285713,-203825.37142857144,-143295.54285714286,
5289.6,-6004.114285714286,-6527.542857142857,1191.5428571428572,747.4285714285714,2785.1428571428573,
474774.6742857143,-107349.57714285715,584512.3657142858,-96377.05142857143,-645496.6857142857,-408906.97142857144,
-26830.628571428573,25713.371428571427,117030.0380952381,95380.02857142857,-7641.4,7937.657142857143,
6800.9047619047615,-1998.5380952380951,-512.7142857142857,-1143.7380952380952,-358573.8991205438,-16473.03374802665,
-190325.68136707426,55030.389182040955,874169.9047619047,595006.1714285715,57888.91428571429,-8321.219047619048,
164880.34285714285,123833.12380952381,-15282.8,15875.314285714287,13601.809523809523,-3997.0761904761903,
-1025.4285714285713,-2287.4761904761904,-848912.9417512916,120002.8078236746,-741750.4874144207,168948.66386068056,
1647714.7428571428,1092664.0761904763,115777.82857142857,-16642.438095238096,68152.66666666667,56992.961904761905,
-2841.0,2979.447619047619,2629.609523809524,-732.3761904761905,-212.42857142857142,-535.9761904761905,
66441.42993850284,21660.42087038474,-190175.1092883454,-18520.285258594293,-558243.3523809523,-397419.2761904762,
-53335.77142857143,-11761.371428571429,111149.06666666667,89648.85714285714,-5682.0,5958.895238095238,
5259.219047619048,-1464.752380952381,-424.85714285714283,-1071.952380952381,296691.3178906111,-66903.61424108993,
23473.32544144975,-85247.3511793201,-1015861.6380952381,-697490.2857142857,-106671.54285714286,-23522.742857142857,
0,-3178.5142857142855,1494.857142857143,5570.285714285715,-1228.8,1638.4,-1638.4,409.6,-4915.2,-6553.6,
-6553.6,-1638.4,307.2,-409.6,409.6,-102.4,0,-6357.028571428571,2989.714285714286,11140.57142857143,-6144.0,
8192.0,-8192.0,2048.0,-24576.0,-32768.0,-32768.0,-8192.0,1843.2,-2457.6,2457.6,-614.4,0,15158.247619047619,
-5174.857142857143,-14375.619047619048,-11468.8,15291.733333333334,-15291.733333333334,3822.9333333333334,
-37683.2,-50244.26666666667,-50244.26666666667,-12561.066666666668,3788.8,-5051.733333333334,5051.733333333334,
-1262.9333333333334,0,30316.495238095238,-10349.714285714286,-28751.238095238095,-9420.8,12561.066666666668,
-12561.066666666668,3140.266666666667,3276.8,4369.066666666667,4369.066666666667,1092.2666666666667,3072.0,
-4096.0,4096.0,-1024.0,0,-14560.304761904761,4242.285714285715,9264.761904761905,-3686.4,4915.2,-4915.2,
1228.8,58982.4,78643.2,78643.2,19660.8,1228.8,-1638.4,1638.4,-409.6,0,-29120.609523809522,8484.57142857143,
18529.52380952381,-2457.6,3276.8,-3276.8,819.2,39321.6,52428.8,52428.8,13107.2,819.2,-1092.2666666666667,
1092.2666666666667,-273.06666666666666,1228.8,1638.4,1638.4,409.6,2022.4,9096.533333333333,3549.866666666667,
-742.4,-28569.6,44066.13333333333,-84445.86666666667,16179.2,-2476.982857142857,-14723.900952380953,-4607.024761904762,
930.0114285714286,7372.8,9830.4,9830.4,2457.6,6502.4,14916.266666666666,10376.533333333333,-2304.0,-52224.0,
94685.86666666667,-162338.13333333333,33996.8,-8710.582857142857,-24438.979047619046,-14222.872380952382,
3112.2285714285713,13107.2,17476.266666666666,17476.266666666666,4369.066666666667,4386.133333333333,
-13710.222222222223,5279.288888888889,-1416.5333333333333,94515.2,-65683.91111111111,234177.42222222223,
-28467.2,-7114.1180952380955,21503.187301587302,-8615.903492063491,2301.805714285714,0,0,0,0,-238.93333333333334,
-15405.511111111111,-1456.3555555555556,170.66666666666666,162816.0,-166320.35555555555,433402.31111111114,
-65672.53333333334,-453.97333333333336,24640.690793650792,1133.8768253968253,12.19047619047619,-19660.8,
-26214.4,-26214.4,-6553.6,3421.866666666667,-8493.511111111111,4278.044444444445,-1117.8666666666666,
-70860.8,15064.177777777777,-156285.15555555557,10649.6,-5435.367619047619,13256.005079365079,-6812.363174603174,
1777.0057142857142,-13107.2,-17476.266666666666,-17476.266666666666,-4369.066666666667,3566.9333333333334,
-12617.955555555556,4187.022222222222,-1143.4666666666667,-115507.2,65080.88888888889,-277617.77777777775,
30037.333333333332,-5861.912380952381,19833.579682539683,-6946.295873015873,1884.4038095238095,48585.874285714286,
-60804.63238095238,135635.13904761904,-23092.662857142856,-1124.9257142857143,1114.297142857143,-228.81142857142856,
-10961.371428571429,663.2571428571429,10662.057142857142,9670.057142857142,376.9714285714286,16444.9893877551,
-366.34285714285716,1145.3496598639456,-297.8857142857143,89658.5142857143,-131626.91047619047,261252.6323809524,
-48689.73714285714,-10230.65142857143,1671.7942857142857,-6377.622857142857,-13333.942857142858,3483.3142857142857,
21324.114285714284,19340.114285714284,753.9428571428572,32889.9787755102,-732.6857142857143,2290.699319727891,
-595.7714285714286,-155942.0342857143,85110.81650793651,-373248.65015873016,39691.21523809524,-18738.19769537417,
-76.39278081630897,-14499.573885850357,26583.67142857143,3904.347619047619,-7025.538095238096,-6364.204761904762,
-425.4214285714286,-12059.764625850341,-303.70714285714286,-10927.03283446712,999.2690476190476,-271813.4857142857,
223649.07682539683,-693069.8565079365,92739.29142857142,-8304.047744489832,1979.400125442212,-7383.066792108879,
21675.07619047619,-99.57142857142857,-14051.076190476191,-12728.409523809523,-850.8428571428572,-24119.529251700682,
-607.4142857142857,-21854.06566893424,1998.5380952380951,114869.39428571428,-14288.538412698414,247631.1568253968,
-14094.140952380953,-14787.852565124722,928.5255809977383,-11642.72399369615,17713.64285714286,3144.9095238095238,
-3526.519047619048,-3195.852380952381,-183.69285714285715,-5847.142585034014,-60.53095238095238,-3769.605351473923,
366.18809523809523,189668.20571428572,-82004.52063492064,441834.86984126986,-41545.142857142855,-17189.900359274387,
854.7130576870866,-13647.37654975058,23975.55238095238,3414.0857142857144,-7053.038095238096,-6391.704761904762,
-367.3857142857143,-11694.285170068028,-121.06190476190476,-7539.210702947846,732.3761904761905,-14805.039455782313,
368.1714285714286,10168.361360544217,-301.6,-724.8848979591837,221.42857142857142,-3758.4827210884355,
0,44698.56,10530.331428571428,5175.131428571429,-54896.868571428575,-16355.062857142857,21324.114285714284,
19340.114285714284,-613.3714285714286,-29610.078911564626,736.3428571428572,20336.722721088434,-603.2,
-1449.7697959183674,442.85714285714283,-7516.965442176871,0,75278.72,24094.262857142858,353.46285714285716,
-109768.13714285714,-29113.325714285715,42648.22857142857,38680.22857142857,-1226.7428571428572,21051.865487528346,
-406.0547619047619,-7555.386757369614,-338.8333333333333,-9517.046530612244,-123.51190476190476,2995.1449433106577,
0,-185083.4639621769,-13757.597295510239,-69946.39729551024,101356.13051265285,40349.150970612136,-49492.26666666667,
-44862.933333333334,-7646.628571428571,42103.73097505669,-812.1095238095238,-15110.773514739229,-677.6666666666666,
-19034.09306122449,-247.02380952380952,5990.289886621315,0,-293411.56596517016,-42237.16596517014,-85119.29929850347,
211319.0994470744,65887.05448544197,-98984.53333333334,-89725.86666666667,-15293.257142857143,8662.292879818595,
-176.2595238095238,-3648.2801814058957,-79.43333333333334,-3091.8060770975057,-65.77380952380952,1415.9908390022676,
0,157074.82052099778,4630.071314648573,77486.24909242635,-23660.334016870467,-14594.052722720948,28080.152380952382,
25434.819047619047,11285.942857142858,17324.58575963719,-352.5190476190476,-7296.5603628117915,-158.86666666666667,
-6183.6121541950115,-131.54761904761904,2831.9816780045353,0,234724.0028741951,21311.837794830026,97528.72668371891,
-71949.16370721032,-22387.686615509923,56160.304761904765,50869.63809523809,22571.885714285716,78710.7918367347,
-973.3714285714286,-109590.57414965986,794.6285714285714,32702.19319727891,-413.37142857142857,21577.922176870747,
-2820.8,-118906.33142857143,442.85714285714283,-7516.965442176871,0,563.2,563.2,665.6,3686.4,157421.5836734694,
-1946.7428571428572,-219181.14829931973,1589.2571428571428,65404.38639455782,-826.7428571428571,43155.84435374149,
-5641.6,-237812.66285714286,885.7142857142857,-15033.930884353742,0,2816.0,2816.0,3328.0,18432.0,-317304.52897959185,
1562.9714285714285,244080.61097505668,-3789.5619047619048,-100482.81541950113,-4738.895238095238,-120793.08916099773,
5745.066666666667,263206.7657142857,-956.1904761904761,19105.953378684808,0,4317.866666666667,4317.866666666667,
5102.933333333333,28262.4,-634609.0579591837,3125.942857142857,488161.22195011337,-7579.1238095238095,
-200965.63083900226,-9477.790476190476,-241586.17832199545,11490.133333333333,526413.5314285714,-1912.3809523809523,
38211.906757369616,0,-375.46666666666664,-375.46666666666664,-443.73333333333335,-2457.6,283142.408707483,
-353.5238095238095,-130613.12725623582,3640.0761904761903,75839.85487528345,7053.409523809524,122696.70167800454,
-2645.3333333333335,-139553.32063492064,487.6190476190476,-12111.11038548753,0,-6758.4,-6758.4,-7987.2,
-44236.8,566284.817414966,-707.047619047619,-261226.25451247164,7280.152380952381,151679.7097505669,14106.819047619048,
245393.40335600908,-5290.666666666667,-279106.6412698413,975.2380952380952,-24222.22077097506,0,-4505.6,
-4505.6,-5324.8,-29491.2,204.8,204.8,204.8,1228.8,614.4,0,0,0,-35320.60444444444,-45546.95111111111,11934.72,
-3999.4514285714286,-14592.121904761905,2886.582857142857,-10392.015238095239,-1202.712380952381,1024.0,
1024.0,1024.0,6144.0,3072.0,0,0,0,-69780.31746031746,-90233.0107936508,24886.85714285714,-2363.977142857143,
-28871.19238095238,6086.217142857143,-20470.979047619046,-527.1161904761905,1570.1333333333334,1570.1333333333334,
1570.1333333333334,9420.8,4710.4,0,0,0,87293.12846560846,111154.60402116402,-22082.31619047619,41263.299047619046,
35822.24253968254,-4961.401904761905,26021.99365079365,13450.07746031746,-136.53333333333333,-136.53333333333333,
-136.53333333333333,-819.2,-409.6,0,0,0,169994.83597883597,217717.7870899471,-49590.857142857145,52473.66095238095,
69974.87746031745,-11592.411428571428,50374.379682539686,16882.509206349205,-2457.6,-2457.6,-2457.6,-14745.6,
-7372.8,0,0,0,-52833.41544973545,-66468.54433862434,9130.179047619047,-42898.77333333333,-21543.172063492064,
1761.767619047619,-15943.029841269841,-14125.673650793651,-1638.4,-1638.4,-1638.4,-9830.4,-4915.2,0,0,
0,-101075.40994708995,-128345.66772486773,23686.582857142857,-55744.60952380952,-41416.736507936504,5193.142857142857,
-30216.452063492063,-18233.701587301588,3050.9104761904764,0,0,0,68215.46666666666,88285.86666666667,
-24729.6,614.4,28236.8,-6067.2,19993.6,-51.2,-7193.6,0,0,0,7040.975238095238,0,0,0,134741.33333333334,
174882.13333333333,-51456.0,-9830.4,55859.2,-12748.8,39372.8,-3788.8,-16230.4,0,0,0,-1796.9168253968253,
0,0,0,-168743.82222222222,-215574.75555555554,46387.2,-64102.4,-69367.46666666666,10675.2,-50133.333333333336,
-20770.133333333335,6340.266666666666,0,0,0,-8602.656507936508,0,0,0,-328476.44444444444,-422138.31111111114,
103424.0,-69222.4,-135458.13333333333,24627.2,-96989.86666666667,-21879.466666666667,22510.933333333334,
0,0,0,-2193.1479365079367,0,0,0,102217.95555555556,128978.48888888888,-19660.8,74547.2,41745.066666666666,
-3993.6,30754.133333333335,24507.733333333334,2696.5333333333333,0,0,0,622.5269841269841,0,0,0,195424.7111111111,
248945.77777777778,-49971.2,90112.0,80213.33333333333,-11264.0,58231.46666666667,29354.666666666668,-4437.333333333333,
0,0,0,281.6,281.6,-313.6,19.2,102.4,-102.4,102.4,0,-10121.488253968255,-12678.074920634921,-1141.0590476190475,
14201.630476190476,-4117.607619047619,-232.50285714285715,-3067.5809523809526,0,1408.0,1408.0,-1568.0,
96.0,512.0,-512.0,512.0,0,-19382.08507936508,-24495.25841269841,-3240.8380952380953,28461.958095238097,
-7922.1638095238095,-778.0571428571428,-5822.110476190476,0,2628.266666666667,2628.266666666667,-2926.9333333333334,
179.2,955.7333333333333,-955.7333333333333,955.7333333333333,0,8756.405502645503,10460.796613756615,-1476.3073015873015,
-9330.79365079365,3475.5250793650794,-575.4514285714286,2775.5073015873018,0,2158.9333333333334,2158.9333333333334,
-2404.266666666667,147.2,785.0666666666667,-785.0666666666667,785.0666666666667,0,14356.2091005291,17764.991322751324,
562.6920634920635,-18876.810158730157,5803.194920634921,-3.0476190476190474,4403.159365079365,0,844.8,
844.8,-940.8,57.6,307.2,-307.2,307.2,0,4808.648465608466,5660.844021164021,-1217.5136507936509,-4636.048253968254,
1894.288253968254,-444.25142857142856,1544.279365079365,0,563.2,563.2,-627.2,38.4,204.8,-204.8,204.8,
0,8469.441693121693,10173.832804232805,-1156.7339682539682,-9350.359365079365,3371.1746031746034,-471.1009523809524,
2671.1568253968253,0,19588.266666666666,24605.866666666665,2547.2,-27891.2,7980.8,556.8,5920.0,0,-597.6380952380953,
10577.828571428572,564.5714285714286,-9503.84761904762,6591.847619047619,-1660.4952380952382,-2274.8952380952383,
0,37486.933333333334,47522.13333333333,6976.0,-55897.6,15347.2,1728.0,11225.6,0,-1195.2761904761905,21155.657142857144,
1129.142857142857,-19007.69523809524,13183.695238095239,-3320.9904761904763,-4549.7904761904765,0,-17001.244444444445,
-20346.31111111111,2692.266666666667,18325.333333333332,-6754.133333333333,1062.4,-5380.266666666666,
0,-7172.050793650794,-7979.028571428571,-8122.571428571428,14756.069841269842,-4977.136507936508,1634.1396825396826,
2043.7396825396825,0,-27807.28888888889,-34497.42222222222,-1514.6666666666667,37073.066666666666,-11255.466666666667,
-128.0,-8507.733333333334,0,-14344.101587301588,-15958.057142857142,-16245.142857142857,29512.139682539684,
-9954.273015873016,3268.279365079365,4087.479365079365,0,-9345.422222222222,-11017.955555555556,2286.9333333333334,
9105.066666666668,-3684.266666666667,838.4,-2997.3333333333335,0,-2324.279365079365,-3834.9904761904763,
-2770.253968253968,5974.673015873016,-2391.473015873016,729.2126984126984,934.0126984126985,0,-16438.044444444444,
-19783.11111111111,2065.0666666666666,18363.733333333334,-6549.333333333333,857.6,-5175.466666666666,
0,-4648.55873015873,-7669.980952380953,-5540.507936507936,11949.346031746032,-4782.946031746032,1458.4253968253968,
1868.025396825397,0,-76590.93333333333,49677.71428571428,-69883.42857142857,21030.095238095237,13515.27619047619,
-3320.9904761904763,-4549.7904761904765,0,724.8848979591837,-16444.9893877551,-1145.3496598639456,14805.039455782313,
-10168.361360544217,2819.3284353741496,3758.4827210884355,0,-153181.86666666667,99355.42857142857,-139766.85714285713,
42060.19047619047,27030.55238095238,-6641.980952380953,-9099.580952380953,0,1449.7697959183674,-32889.9787755102,
-2290.699319727891,29610.078911564626,-20336.722721088434,5638.656870748299,7516.965442176871,0,169773.51111111112,
-217393.98095238095,156934.09523809524,-67356.8507936508,-84146.3873015873,9435.834920634921,12303.03492063492,
0,10876.52843537415,12070.00462585034,12286.514739229026,-22428.414058956918,7565.626757369614,-2369.0420861678003,
-2995.1449433106577,0,339547.02222222224,-434787.9619047619,313868.1904761905,-134713.7015873016,-168292.7746031746,
18871.669841269842,24606.06984126984,0,21753.0568707483,24140.00925170068,24573.02947845805,-44856.828117913836,
15131.253514739228,-4738.084172335601,-5990.289886621315,0,-90203.02222222222,201542.70476190475,-85008.25396825396,
52422.298412698416,88168.0253968254,-6677.130158730159,-8315.530158730158,0,3544.9667120181407,5850.555918367347,
4222.765986394558,-9121.142403628119,3651.693514739229,-1102.939410430839,-1415.9908390022676,0,-180406.04444444444,
403085.4095238095,-170016.50793650793,104844.59682539683,176336.0507936508,-13354.260317460317,-16631.060317460317,
0,7089.933424036281,11701.111836734693,8445.531972789116,-18242.284807256237,7303.387029478458,-2205.878820861678,
-2831.9816780045353,0,118906.33142857143,-78710.7918367347,109590.57414965986,-32702.19319727891,-21577.922176870747,
5638.656870748299,7516.965442176871,0,-3144.5333333333333,-3042.133333333333,0,0,-6289.066666666667,-6084.266666666666,
0,0,237812.66285714286,-157421.5836734694,219181.14829931973,-65404.38639455782,-43155.84435374149,11277.313741496599,
15033.930884353742,0,-15722.666666666666,-15210.666666666666,0,0,-31445.333333333332,-30421.333333333332,
0,0,-260487.8019047619,333782.1518367347,-241361.6471655329,103256.39256235828,129113.82058956916,-14723.233378684807,
-19105.953378684808,0,-29348.977777777778,-28393.244444444445,0,0,-48216.177777777775,-46646.044444444444,
0,0,-520975.6038095238,667564.3036734693,-482723.2943310658,206512.78512471655,258227.64117913833,-29446.466757369613,
-38211.906757369616,0,-24108.088888888888,-23323.022222222222,0,0,4192.711111111111,4056.177777777778,
0,0,135928.03555555554,-305112.5725170068,126987.84217687075,-79537.95773242631,-133791.0102494331,9606.6989569161,
12111.11038548753,0,-9433.6,-9126.4,0,0,75468.8,73011.2,0,0,271856.0711111111,-610225.1450340135,253975.6843537415,
-159075.91546485262,-267582.0204988662,19213.3979138322,24222.22077097506,0,-6289.066666666667,-6084.266666666666,
0,0,50312.53333333333,48674.13333333333,0,0,-97414.55238095239,-83622.89523809524,-7157.942857142857,
-5563.714285714285,-194829.10476190477,-167245.79047619048,-14315.885714285714,-11127.42857142857,-7405.157006802721,
0,0,0,0,0,0,0,-194829.10476190477,-167245.79047619048,-14315.885714285714,-11127.42857142857,-389658.20952380955,
-334491.58095238096,-28631.77142857143,-22254.85714285714,-14810.314013605443,0,0,0,2445.426997732426,
33987.42923001836,0,0,63744.10634920635,54632.16825396825,4385.176190476191,3346.464285714286,450764.673015873,
386667.60634920635,32166.019047619047,24803.428571428572,8379.094784580499,0,0,0,-298.74285714285713,
-2548.1081904761904,0,0,127488.2126984127,109264.3365079365,8770.352380952381,6692.928571428572,901529.346031746,
773335.2126984127,64332.038095238095,49606.857142857145,16758.189569160997,0,0,0,-10450.572317072689,
-128271.87075992892,0,0,32071.8746031746,27502.155555555557,2257.052380952381,1733.6785714285713,-254656.7111111111,
-218230.95873015872,-17437.561904761904,-13289.142857142857,1992.5971882086167,0,0,0,281.67619047619047,
2642.023619047619,0,0,64143.7492063492,55004.311111111114,4514.104761904762,3467.3571428571427,-509313.4222222222,
-436461.91746031743,-34875.12380952381,-26578.285714285714,3985.1943764172333,0,0,0,-25281.245455013563,
60349.96521244164,0,0,0,0,-9.767857142857142,-1969.6575056689342,-.7233816964285714,-879.6080047928263,
-242920.97176759818,-16247810.83554352,-54846.50792441421,-108.48761904761905,-4197.496743764173,-1310.5219047619048,
-40647.88646409675,1738.3542857142857,59425.23588208617,525.3714285714286,0,0,-24.0,-5174.00380952381,
-59.6,-2753.0361904761903,0,0,1545.1324081632654,-63.58857142857143,-1644.824380952381,39.13142857142857,
1545.1324081632654,14.674285714285714,59.815183673469384,14.674285714285714,0,0,1186.0485714285714,205245.23039428296,
2552.836287202381,46551.721736446096,224235.59211214387,29026535.61068539,37747.22579994961,23.822222222222223,
1582.213321239607,914.031746031746,28281.47815973797,-1154.0114285714285,-39596.88552683296,-345.3561904761905,
0,0,-490.1333333333333,-15364.07365079365,-611.8,-7637.592380952381,0,0,515.0441360544218,-21.196190476190477,
-548.2747936507936,13.043809523809523,515.0441360544218,4.8914285714285715,19.93839455782313,4.8914285714285715,
0,0,-24100.319087442513,-612168.9913600746,27346.171277156547,301520.0870120847,-552464.2085962106,-22611806.432477433,
21830.83085915848,-109.34603174603174,-2249.1879425547995,557.8920634920635,17097.957039052657,-564.7771428571428,
-19748.59677702192,-160.4495238095238,15011.99615419501,-193.15047619047618,-4248.21347845805,-4.137142857142857,
-184.7562448979592,-160.54095238095238,-3178.1863038548754,0,-198094.0623915344,1595.0019047619048,40296.91936507937,
-4515.779047619048,-141299.57655026455,-895.2685714285715,-14686.612027210884,1270.6742857142858,59.815183673469384,
19.565714285714286,319.0143129251701,-19.565714285714286,-319.0143129251701,19.565714285714286,319.0143129251701,
0,1545.1324081632654,78.26285714285714,1704.6395646258504,39.13142857142857,1545.1324081632654,352.18285714285713,
9749.315918367347,234.78857142857143,-9988.059041572184,135.2888888888889,2938.480423280423,-3.763809523809524,
16.832725623582768,113.54920634920634,2225.1289735449736,0,475231.2379339884,-3134.333968253968,-80429.52659108088,
10980.673015873015,342710.77097102546,5182.5371428571425,114093.89424036282,-1202.895238095238,19.93839455782313,
6.521904761904762,106.33810430839003,-6.521904761904762,-106.33810430839003,6.521904761904762,106.33810430839003,
0,-2060.176544217687,-104.35047619047619,-2272.852752834467,-52.17523809523809,-2060.176544217687,-469.57714285714286,
-12999.087891156463,-313.0514285714286,-4944.1835343915345,83.94920634920635,1735.0854724111866,-18.186666666666667,
-257.4288979591837,73.07936507936508,1378.409747543462,0,-278320.0627261275,1485.9377777777777,38896.55099017385,
-6505.2444444444445,-202594.08160443435,-4568.5028571428575,-106664.11247165533,-227.96190476190475,45653.567854875284,
-655.207619047619,-15078.768036281179,153.50857142857143,2732.8644353741497,-524.7695238095238,-10798.659337868481,
-148.54095238095238,-2477.826902494331,95.29904761904761,2482.920199546485,0,-4005.1578974874938,-5590.288815269818,
-4075.632915416404,1102.6014349461536,5113.918693877551,19.565714285714286,319.0143129251701,19.565714285714286,
319.0143129251701,19.565714285714286,319.0143129251701,117.39428571428572,1914.0858775510203,58.69714285714286,
957.0429387755102,0,-17554.674236697312,17532.81912407074,13182.397011992914,-4405.059893644258,-65735.13587906274,
1600.5587301587302,36353.511232048375,-286.4457142857143,-5206.964535147392,1296.2031746031746,26366.59093575208,
777.0412698412698,12799.910990173847,-7.141587301587301,-2284.3230234315947,0,2674.900356458018,3714.779081171332,
2718.9560698344794,-739.3326285874901,-6818.558258503402,-26.087619047619047,-425.3524172335601,-26.087619047619047,
-425.3524172335601,-26.087619047619047,-425.3524172335601,-156.5257142857143,-2552.1145034013607,-78.26285714285714,
-1276.0572517006804,0,-5851.558078899105,5844.273041356913,4394.1323373309715,-1468.3532978814194,16373.39931670446,
-951.8730158730159,-21381.081300075584,126.4152380952381,2367.7619954648526,-777.9555555555555,-15674.269702191988,
-667.631746031746,-10960.112713529856,-107.7231746031746,-517.6114890400605,0,1349.4379068948974,1827.1892180643,
1364.1466838094316,-380.32882751888116,-25258.399615763265,-10063.104907549974,-5972.394627010056,1980.7812823828394,
203.2,4688.579047619048,5.2,-294.00380952380954,-201.2,-85.24190476190476,0,0,51.2,866.4380952380952,
7919.580009070295,1.2,8392.363248604073,-8392.363248604073,-6294.272436453055,2098.0908121510183,-48.0,
-1555.3828571428571,-19.2,-418.19428571428574,43.2,1195.8857142857144,0,0,-19.2,-313.0514285714286,-2552.1145034013607,
-4.8,19636.387493376867,3911.2821888319586,1883.5056058556859,-621.1572508715535,-151.46666666666667,
-3644.1803174603174,-9.866666666666667,56.60444444444445,148.53333333333333,455.45650793650793,0,0,-40.53333333333333,
-681.975873015873,-6130.424840513983,-2.4,2797.454416201358,-2797.454416201358,-2098.0908121510183,699.3636040503395,
-16.0,-518.4609523809523,-6.4,-139.39809523809524,14.4,398.62857142857143,0,0,-6.4,-104.35047619047619,
-850.7048344671202,-1.6,16811.82978719183,-5037.994946087416,-4303.474227449703,1437.830384690072,-115.73333333333333,
-3118.2425396825397,-20.933333333333334,-320.1930158730159,110.26666666666667,1224.2996825396826,0,0,
-36.266666666666666,-601.864126984127,-5191.974506424792,-5.2,-16.548571428571428,-369.5124897959184,
-22.4,53.15047619047619,1929.9869024943312,-25.2,-28.617142857142856,949.03031292517,-17611.710779790905,
67969.3978370544,21772.437419979895,-6517.373063800709,-110493.6963028292,242666.71114873677,82204.12533046311,
-41045.19511750151,-78.26285714285714,-638.0286258503402,19.2,313.0514285714286,2552.1145034013607,14.4,
234.78857142857143,1914.0858775510203,35240.47914915407,35065.63824814148,26364.79402398583,8875.685125168235,
-16784.726497208147,-16784.726497208147,-12588.54487290611,-4196.181624302037,-15.055238095238096,33.665451247165535,
21.333333333333332,68.9168253968254,-435.95310052910054,21.6,97.34095238095239,5.341750566893424,41469.3122850369,
-158861.02445798164,-50761.2698697018,15541.44017080849,196274.6275501716,-627766.323170149,-237967.62363840302,
80386.12265172938,-26.087619047619047,-212.67620861678006,6.4,104.35047619047619,850.7048344671202,4.8,
78.26285714285714,638.0286258503402,-46987.30553220542,-46754.18433085531,-35153.05869864777,-11834.246833557647,
22379.635329610865,22379.635329610865,16784.726497208147,5594.908832402716,-72.74666666666667,-514.8577959183674,
26.666666666666668,295.33460317460316,1908.78553590325,22.8,244.32761904761904,1597.742439909297,-23891.721547566434,
90915.78687894432,28985.097530608153,-9054.452230214461,-80186.02241493967,390694.52085381496,159959.67993224194,
-37942.2003261272,643.2,20928.609523809522,675.2,9670.948571428571,-1806.4,-19367.74095238095,0,0,147.2,
2968.7466666666664,27642.192689342402,105.6,1228.0685714285714,10931.457741496599,-332.8,-7009.767619047619,
153.6,3345.554285714286,67.2,953.7828571428571,86.4,2391.7714285714287,0,0,38.4,626.1028571428571,5104.229006802721,
9.6,156.5257142857143,1276.0572517006804,38.4,626.1028571428571,-937.6,-36566.38984126984,-1329.0666666666666,
-19068.342857142856,4531.733333333334,53961.224126984125,0,0,-202.66666666666666,-4631.3650793650795,
-45782.94325018897,-211.2,-2291.5657142857144,-20827.858140589567,917.3333333333334,18651.83492063492,
-204.8,-4460.739047619048,-89.6,-1271.7104761904761,-115.2,-3189.0285714285715,0,0,-51.2,-834.8038095238095,
-6805.638675736962,-12.8,-208.70095238095237,-1701.4096689342405,-51.2,-834.8038095238095,243.2,14522.595555555556,
631.4666666666667,9079.466666666667,-2754.133333333333,-35390.74031746032,0,0,42.666666666666664,1453.9174603174604,
16439.34089191232,102.4,1011.3219047619048,9471.04798185941,-597.3333333333334,-11850.768253968254,-72448.5479909297,
-264.0,-3007.2685714285712,-27260.07118367347,3235.5961904761903,521.7219047619047,169.6457142857143,
-216.9752380952381,14798.384761904761,-28918.979047619046,-12319.817142857142,6380.007619047619,12360.015238095239,
16482.46857142857,1461.4095238095238,-18131.428571428572,5104.229006802721,28.8,469.57714285714286,3828.1717551020406,
-450.01142857142855,430.4457142857143,352.18285714285713,-127.17714285714285,1017.4171428571428,860.8914285714286,
704.3657142857143,313.0514285714286,-430.4457142857143,-430.4457142857143,479.36,-29.34857142857143,187762.11833711262,
721.6,8738.742857142857,77643.46253061225,-2525.5212698412697,14.12063492063492,168.13714285714286,47.644444444444446,
-25993.06158730159,75440.19301587301,34933.39428571428,-12537.335873015872,-8601.945396825397,-11350.247619047619,
-596.0330158730159,12077.83619047619,-6805.638675736962,-38.4,-626.1028571428571,-5104.229006802721,-150.00380952380954,
143.48190476190476,117.39428571428572,-42.392380952380954,-1356.5561904761905,-1147.855238095238,-939.1542857142857,
-417.40190476190475,-143.48190476190476,-143.48190476190476,159.78666666666666,-9.782857142857143,-117014.98001511715,
-467.2,-5888.0,-51659.44859863946,-2183.903492063492,911.8984126984127,787.1542857142857,-218.69206349206348,
10418.631111111112,-47245.084444444445,-23176.045714285716,5943.751111111111,-5205.810793650794,-6579.961904761904,
647.583492063492,6014.460952380952,42925.22666666667,59415.04,-13464.746666666666,1108.8457142857144,
1773.434231292517,482.6742857142857,-814.1576780045351,-784.2857142857143,-13043.678185941044,-87.34285714285714,
749.9528344671202,-4.185714285714286,-181.62173242630385,-1208.0094693877552,-741.5604172335601,12550.878185941043,
-430.4457142857143,-430.4457142857143,-508.7085714285714,-2817.462857142857,-465.0057142857143,-308.8,
-6135.161904761905,400.0,8752.39619047619,116.8,2197.881904761905,0,8235.215238095238,465.0057142857143,
6135.161904761905,-8752.39619047619,-104140.14984126984,-142616.38095238095,27149.490793650795,-27335.92380952381,
924.6408684077493,-312.73333725340245,-2660.9266885135694,498.2940476190476,10896.610990173847,-60.41309523809524,
-435.43009826152684,61.68154761904762,3781.4461896473563,-1050.0029848098657,3437.69705888394,-10562.805275888133,
573.927619047619,573.927619047619,678.2780952380953,3756.617142857143,262.4,-128.53333333333333,-2462.455873015873,
133.33333333333334,2917.465396825397,38.93333333333333,732.6273015873015,0,3162.473650793651,-262.4,2462.455873015873,
-2917.465396825397,61576.85841269841,83563.27619047619,-13296.72126984127,28476.95238095238,465.7139584034901,
-479.45968384637223,-7017.87784351309,608.7964285714286,12861.408964474678,93.38928571428572,1725.2013454270598,
21.02559523809524,9368.74057467963,-570.3263040825025,7449.658866440779,-12695.384837490552,-339.28616780045354,
-10835.810612244897,-9824.91537414966,-391.44326530612244,45643.01206349206,96.0,4063.8780952380953,1050.6666666666667,
34841.51873015873,-1193.6,-50464.48761904762,-502.4,-13441.03619047619,372.8,8235.215238095238,14.4,-2197.881904761905,
0,0,0,-3032.502857142857,124.8,3228.16,-76.8,-3032.502857142857,-28.8,-117.39428571428572,-28.8,-117.39428571428572,
-38.4,-626.1028571428571,38.4,166.92470143613002,7172.80231292517,6498.872154195012,430.18278911564624,
-31439.508994708995,-22.4,-1633.19873015873,-726.0444444444445,-24238.513439153438,786.1333333333333,
33603.86031746032,325.3333333333333,8921.559365079365,-261.3333333333333,-5698.844444444445,3.2,-732.6273015873015,
0,0,0,-1010.8342857142857,41.6,1076.0533333333333,-25.6,-1010.8342857142857,-9.6,-39.13142857142857,-9.6,
-39.13142857142857,-12.8,-208.70095238095237,12.8,-1860.3327739984884,3594.91306122449,3257.9479818594104,
186.88795918367347,-18246.84021164021,92.8,1873.5339682539682,-427.02222222222224,-14646.342433862434,
369.06666666666666,16704.101587301586,138.66666666666666,4362.9511111111115,-162.66666666666666,-3371.1746031746034,
33.6,465.0057142857143,308.8,6135.161904761905,0,1804.8,-180.62222222222223,-258.1333333333333,-128.0,
533.3333333333334,9815.933968253968,68.26666666666667,3071.3498412698414,6.4,1651.3219047619048,-19.2,
-620.0076190476191,626.1028571428571,-38.4,-626.1028571428571,0,-588.8,563.2,460.8,-166.4,-204.8,-3339.215238095238,
204.8,3339.215238095238,153.6,2504.4114285714286,-51.2,-834.8038095238095,-101.30285714285715,-218.66666666666666,
-4298.808888888889,0,-1399.4666666666667,308.14814814814815,325.68888888888887,29.866666666666667,-423.8222222222222,
-7657.027724867725,22.755555555555556,-934.4948148148148,46.93333333333333,-266.0774603174603,-4.266666666666667,
135.0704761904762,208.70095238095237,-12.8,-208.70095238095237,0,-196.26666666666668,187.73333333333332,
153.6,-55.46666666666667,-68.26666666666667,-1113.071746031746,68.26666666666667,1113.071746031746,51.2,
834.8038095238095,-17.066666666666666,-278.2679365079365,471.1009523809524,-141.33333333333334,-2671.1568253968253,
0,-1190.4,623.4074074074074,546.8444444444444,-123.73333333333333,-382.5777777777778,-6611.193227513228,
182.04444444444445,2315.4319576719577,151.46666666666667,1953.9707936507937,-44.8,-628.1346031746032,
-749.9504761904761,742.8647619047618,-152.54095238095238,-7307.580952380952,442.1714285714286,7108.038095238096,
6446.704761904762,251.31428571428572,765.7381950113379,23202.60031979268,-3929.9966984126986,-113443.46638263686,
-1409.3107210884355,-32940.23586601879,165.89831292517007,3612.210961926358,-5320.533333333334,-371.2,
-3946.6666666666665,5725.866666666667,1437.8666666666666,0,0,0,433.2190476190476,7919.580009070295,26.575238095238095,
1929.9869024943312,-14.308571428571428,949.03031292517,-8.274285714285714,-369.5124897959184,-1744.7270259410548,
585.133375147404,-1666.7111529251818,6270.714285714285,-272.83492063492065,-4683.692063492063,-4242.803174603175,
-283.6142857142857,96.59009994396301,-4496.49337602548,2261.9635735254246,68123.05342871958,508.06028785381915,
15644.244522678866,79.88888741985319,-152.46382811535756,-2046.5777777777778,149.33333333333334,-1588.6222222222223,
1908.6222222222223,479.2888888888889,0,0,0,248.7568253968254,4341.269671957672,-95.4920634920635,-1058.08070143613,
-83.03238095238095,-959.7138140589569,23.32952380952381,302.1815873015873,-5729.966786424796,284.9043525623622,
-4549.125516583526,7991.850793650794,1138.0285714285715,-2351.0126984126982,-2130.568253968254,-122.46190476190476,
524.17002525217,6092.78250797351,1022.3048424726976,33898.004326853545,169.24596745543025,7370.81663635061,
48.834499888250384,1.8798191252567016,2531.599546485261,63709.764336464745,1.9251700680272108,-1449.2146213151927,
12776.411718820862,16977.387972789114,1300.12589569161,-18471.89768707483,2124.106739229025,92.3781224489796,
1589.0931519274377,0,8066.101551020408,2779.017142857143,13590.556154195012,-2963.554285714286,-427.1847619047619,
-9477.38354648526,0,0,-438.64468027210887,-438.64468027210887,488.49066666666664,-29.907591836734692,
-159.50715646258504,159.50715646258504,-159.50715646258504,0,2886.582857142857,-502.4,-10392.015238095239,
-70.4,-1824.4349244142102,-45429.334361444045,118.25522675736961,3239.539897203326,-8886.437055177626,
-11687.087891156463,-481.3060256991686,12304.629260770975,-1469.2402116402116,-8.416362811791384,-1112.5644867724868,
0,-15144.25728330076,-8156.549531649662,-72233.65580181927,5172.855191054408,-142.39492063492062,-3159.12784882842,
0,0,-146.2148934240363,-146.2148934240363,162.83022222222223,-9.969197278911565,-53.169052154195015,53.169052154195015,
-53.169052154195015,0,-3013.9733333333334,721.0666666666667,14690.824126984127,401.06666666666666,-1269.1536016628875,
-30646.31508807544,39.20450113378685,1240.8704792139079,-5365.291634164777,-6765.617052154195,722.9584157218443,
6127.391637188209,-867.5427362055933,128.71444897959185,-689.204873771731,0,9103.527540243795,5530.363185056693,
63598.274630190885,-1439.0780325169892,-68324.76575056689,-2013.8628571428571,-23766.758022675738,23.114285714285714,
-54663.815111111115,-8916.509170068028,-11737.60377324263,55030.32003628118,18648.708498866214,-21671.621224489794,
-19649.83074829932,548.4832653061225,164377.0311111111,-1715.2,-38864.21333333333,3741.866666666667,-1202.712380952381,
131.2,3050.9104761904764,0,14592.121904761905,-2886.582857142857,10392.015238095239,1202.712380952381,
-3050.9104761904764,0,0,0,-3032.502857142857,-153.6,-3345.554285714286,-76.8,124509.99964108736,3206.8085479081565,
46500.10409869938,-249.44761904761904,182678.5201404436,16635.911039914517,67389.35019335368,-96529.76852997625,
-36035.880606635896,50403.68761904762,45686.17650793651,7833.116734693877,-394665.58306878305,3438.9333333333334,
78416.13206349207,-9012.622222222222,6612.439365079365,-21.333333333333332,-1563.4692063492064,0,-20290.96634920635,
3013.9733333333334,-14690.824126984127,-6612.439365079365,1563.4692063492064,0,0,0,4043.3371428571427,
204.8,4460.739047619048,102.4,-41505.74535566498,-452.87234959182797,-14980.996638527877,291.5047619047619,
-134105.538565691,-9580.563448533036,-60433.33805170764,27833.34069958032,10127.453358104598,-28677.590204081633,
-25981.869569160997,-11419.237006802721,231299.38624338625,-1672.5333333333333,-38436.73396825397,5296.355555555556,
121171.05777777778,1536.0,6217.142857142857,-857.6,-44850.22476190476,1260.8,29184.24380952381,-326.4,
-5773.165714285714,1004.8,20784.030476190477,140.8,2405.424761904762,-262.4,-6101.820952380953,0,-3032.502857142857,
-691.2,-19134.17142857143,-460.8,-10036.662857142857,-38.4,-626.1028571428571,-38.4,-626.1028571428571,
-38.4,-626.1028571428571,-230.4,-3756.617142857143,-115.2,-1878.3085714285714,0,-293851.6452910053,-6118.4,
-84665.29523809523,311.46666666666664,67849.4273015873,-3082.6666666666665,-70392.27936507936,620.8,11175.009523809524,
-2485.3333333333335,-50791.781587301586,-1173.3333333333333,-19386.920634920636,189.86666666666667,7350.4507936507935,
0,4043.3371428571427,921.6,25512.22857142857,614.4,13382.217142857144,51.2,834.8038095238095,51.2,834.8038095238095,
51.2,834.8038095238095,307.2,5008.822857142857,153.6,2504.4114285714286,0,173691.4217989418,4812.8,84826.20952380952,
699.7333333333333,-19653.648253968255,1834.6666666666667,41416.736507936504,-281.6,-5193.142857142857,
1493.3333333333333,30216.452063492063,1109.3333333333333,18233.701587301588,110.93333333333334,-622.5269841269841,
0,8891.733333333334,-15576.177777777777,-8618.666666666666,4573.866666666667,2210.133333333333,40536.421587301586,
-4317.866666666667,-90423.42603174603,-1766.4,-32390.582857142857,870.4,15395.108571428571,29799.04,7020.220952380952,
3450.0876190476192,-36597.91238095238,1331.2,1126.4,921.6,409.6,409.6,6678.430476190476,409.6,6678.430476190476,
307.2,5008.822857142857,102.4,1669.607619047619,-9412.266666666666,2022.4,-6664.533333333334,17.066666666666666,
-15866.31111111111,40474.54814814815,23489.422222222223,-9170.488888888889,-3655.1111111111113,-70097.40529100529,
11576.888888888889,235475.5724867725,5248.0,93943.71047619048,-1655.4666666666667,-29800.025396825396,
-104351.76643283448,-13003.85532172338,-33089.188655056714,68812.67759346924,-1774.9333333333334,-1501.8666666666666,
-1228.8,-546.1333333333333,-546.1333333333333,-8904.573968253968,-546.1333333333333,-8904.573968253968,
-409.6,-6678.430476190476,-136.53333333333333,-2226.143492063492,13095.822222222223,-2150.4,9432.177777777777,
3254.0444444444443,6530.844444444445,-25273.837037037036,-15177.955555555556,4460.0888888888885,1308.4444444444443,
27334.84021164021,-7395.555555555556,-147278.28994708994,-3584.0,-63222.735238095236,750.9333333333333,
13848.380952380952,78241.33429139837,7103.945931610008,32509.57556123964,-23983.054569070107,-10903.375238095237,
14216.076190476191,12893.409523809523,-408.9142857142857,-2588.5020589569162,-57364.2690632977,-3777.628589569161,
-139543.48817829607,-6112.7915102040815,-166112.99238769032,444.5154829931973,7722.279327416046,7563.289614512471,
197974.75606694742,68.19156462585035,7267.654115970197,2397.866666666667,0,0,0,742.1866666666666,13821.096344671201,
-1752.4419047619047,-36224.27399546485,-751.8171428571428,-13630.035591836735,307.01714285714286,5465.728870748299,
-427.1847619047619,-9477.38354648526,0,0,22741.7292729251,-32994.84444444445,-29908.62222222222,-5097.752380952381,
5133.645508009485,137384.19565514394,530.9120839732032,154603.06445289796,9503.850820349517,306524.8517796907,
-1443.3164839197755,-12165.829169934279,-19177.584520030236,-495392.4976718137,-944.7756916099773,-27362.07738429975,
-1558.7555555555555,0,0,0,-572.1803174603175,-11622.489783824642,2753.991111111111,55104.670669690095,
1315.4742857142858,23277.609795918368,-305.0057142857143,-5586.228825396825,569.5796825396825,12636.51139531368,
0,0,-7462.562205169975,18720.101587301586,16956.54603174603,7523.961904761904,-1240.8231787317186,-63327.641033421576,
4792.70982202414,15325.483138338137,-2215.997157291419,-121314.69453275974,1492.7100027471536,8747.270829360117,
11744.54470143613,300143.8674020804,1138.4714739229025,23562.495861785985,44466.72050793651,61270.625523809525,
-12945.172317460318,5629.715156462585,7539.384018140589,-1366.4322176870749,5399.3296689342405,1238.9134512471655,
-1241.4600997732425,0,0,0,-795.1771428571428,-23081.333260770974,5411.52,154293.36700226757,-438.64468027210887,
-438.64468027210887,-518.3982585034014,-2871.128816326531,-159.50715646258504,-159.50715646258504,-159.50715646258504,
-957.0429387755102,-478.5214693877551,0,0,0,-800.0,-14723.900952380953,-102.4,-4607.024761904762,-107812.80285411942,
-147021.91455782313,25855.850618291763,-38356.02140589569,-18176.755616024187,2603.482267573696,-13183.29546787604,
-6399.955495086923,1142.1615117157974,0,0,0,-296.6238408843625,-5313.952283618759,-3262.9618734013516,
-88687.87864608645,584.8595736961452,584.8595736961452,691.1976780045352,3828.1717551020406,212.67620861678006,
212.67620861678006,212.67620861678006,1276.0572517006804,638.0286258503402,0,0,0,-471.46666666666664,
-8247.182222222222,170.66666666666666,1803.5403174603175,63714.9115888133,86120.11827664399,-12515.264532123962,
35019.03528344671,10690.540650037792,-1183.8809977324263,7837.134851095994,5480.056356764928,258.80574452003026,
0,0,0,-1098.3996929932002,-18437.732770780454,-1403.1891958956887,-44658.37081198599,2065.5257142857145,
42823.741170068024,-211.82285714285715,-3546.868462585034,-3906.6857142857143,-94289.79882086167,-6.3428571428571425,
2787.9161904761904,404.48,1819.3066666666666,709.9733333333334,-148.48,1340.9828571428573,9195.598947845805,
7109.668571428571,246547.3050702948,-9.6,-2476.982857142857,28.8,930.0114285714286,838.4,18600.472380952382,
0,0,491.52,-655.36,655.36,-163.84,-1657.6,-30402.31619047619,3238.4,67817.56952380952,-798.8285479081567,
-16671.86571925872,-143.66429355442395,-1849.2817368154986,2865.5309523809524,68404.27504157218,-315.8071428571429,
-7061.290793650794,-105.81333333333333,-1431.3244444444445,-254.86222222222221,44.373333333333335,-3382.9027317006453,
-41288.6041323428,-2556.6932078911213,-255827.1053568326,150.4,1678.750476190476,-41.6,-524.8,279.46666666666664,
6200.15746031746,0,0,163.84,-218.45333333333335,218.45333333333335,-54.61333333333334,1390.9333333333334,
27179.560634920635,-5137.066666666667,-103780.28698412699,-221.73713501700462,-7909.922598785409,-92.94397086734767,
-931.4279168069802,2134.497619047619,49811.8225547997,-104.56428571428572,-2663.5320634920636,356.6933333333333,
-1261.7955555555557,418.70222222222225,-114.34666666666666,-19.118897415012803,718.3531278302124,-7024.172865668981,
-47882.33548894983,9743.908571428572,247648.8864217687,-1556.5257142857142,-32264.40620408163,-10596.342857142858,
-265556.36099773244,-124.11428571428571,-14039.605986394557,-5713.92,8813.226666666667,-16889.173333333332,
3235.84,-2000.8005623582767,1169.4294965986394,-1184.937886621315,-6768.239092970522,1324.8,24292.937142857143,
-652.8,-11546.331428571428,838.4,18600.472380952382,0,0,983.04,1310.72,1310.72,327.68,-4117.607619047619,
-232.50285714285715,-3067.5809523809526,4376.198095238095,-15060.529429727865,-430768.2548226131,3943.9886027891243,
60577.02913320304,27681.219047619048,683636.4519425548,2199.3142857142857,56414.65614512472,16936.96,
-15758.222222222223,44214.044444444444,-6348.8,-756.6905022310855,399.6393760028164,-942.0781590715995,
5615.208352229781,-2380.8,-42408.22857142857,665.6,12055.893333333333,-1117.8666666666666,-24800.62984126984,
0,0,-1310.72,-1747.6266666666668,-1747.6266666666668,-436.9066666666667,-1581.2368253968255,131.2,-1231.2279365079364,
1458.7326984126985,3431.6036840815977,147465.8781338545,-3239.827343401372,-36414.11016097518,-17325.10476190476,
-422881.3186999244,-2711.7714285714287,-50260.24199546485,-11550.72,6508.0888888888885,-27761.777777777777,
3003.733333333333,-4073.9581533010146,180.5508063622389,-3293.0484102927,6513.716545729403,580.3097505668934,
7438.598639455782,6810.271020408163,195.72163265306122,38496.43326984127,3607.8469659863945,7721.754267573696,
-40809.6057324263,-14442.40377324263,14877.197278911564,13620.542040816326,-274.24163265306123,6529.422222222222,
8201.955555555556,849.0666666666667,-9297.066666666668,1098.9409523809525,0,0,0,-7296.060952380953,1443.2914285714285,
-5196.007619047619,-601.3561904761905,1525.4552380952382,0,0,0,-563.2,-563.2,627.2,-38.4,-351.9677475434618,
-4933.530045351474,-4514.644965986395,-212.53139455782312,-117910.57012313187,-6826.301763343501,-38538.98070514244,
76245.11537609923,28482.16379538144,-34631.74603174603,-31699.550476190478,-2886.70693877551,-4540.681481481482,
-5655.7037037037035,-356.97777777777776,6185.2444444444445,366.31365079365077,0,0,0,10145.483174603174,
-1506.9866666666667,7345.412063492064,3306.2196825396827,-781.7346031746032,0,0,0,-187.73333333333332,
-187.73333333333332,209.06666666666666,-12.8,795.0349584278156,-2471.020975056689,-2261.5784353741496,
-92.5906462585034,82633.13697243987,4313.245815977276,33381.60560433706,-27589.075005874816,-9917.26995947558,
19727.310657596372,18051.770340136056,4336.483265306122,-2739.6740740740743,-3297.185185185185,344.1777777777778,
3060.6222222222223,2660.266666666667,185.6,1973.3333333333333,0,22738.48888888889,29428.62222222222,-8243.2,
204.8,9412.266666666666,-2022.4,6664.533333333334,-17.066666666666666,-2397.866666666667,0,0,0,-204.8,
204.8,-204.8,0,-563.2,-563.2,-665.6,-3686.4,-204.8,-204.8,-204.8,-1228.8,-614.4,0,0,0,-1841.7777777777778,
-55.46666666666667,-1383.8222222222223,0,-55121.54074074074,-70731.85185185185,16793.6,-13994.666666666666,
-22712.88888888889,3968.0,-16301.511111111111,-4465.777777777777,3342.222222222222,0,0,0,-68.26666666666667,
68.26666666666667,-68.26666666666667,0,750.9333333333333,750.9333333333333,887.4666666666667,4915.2,273.06666666666666,
273.06666666666666,273.06666666666666,1638.4,819.2,0,0,0,-1091.5555555555557,142.93333333333334,-862.5777777777778,
0,32570.785185185185,41490.96296296296,-8328.533333333333,15018.666666666666,13368.888888888889,-1877.3333333333333,
9705.244444444445,4892.444444444444,-739.5555555555555,0,0,0,12808.006295821186,-7364.298146290897,45181.93701898283,
-1229.9107235935644,-37635.59325342836,-27110.413850772056,724.6073106575964,-855.6348351149984,66893.10433896988,
14013.439021444769,57384.84565830904,-5594.351382528885,-121153.17943548213,-80009.50476363243,-3633.8270579850987,
3335.286048590865,-474.515156462585,-3959.7900045351475,-964.9934512471656,184.7562448979592,4898.198929705215,
4738.69177324263,0,0,6815.0177959183675,-6910.548172335601,18112.136997732425,-2732.8644353741497,4898.198929705215,
4738.69177324263,0,0,-4819.540831256289,-1321.1468640154785,-25627.109742830435,-496.7088246674409,26605.835799877623,
19551.688302415147,-1618.3279894179893,1679.4355577151496,-113303.15020730569,-31444.16722943641,-45433.891127935494,
10903.35498204449,299900.14161292877,203414.54453961056,13696.140950653276,-3544.3547470035633,479.85690702947846,
-2170.634835978836,529.040350718065,-151.09079365079364,1632.732976568405,1579.56392441421,0,0,-11638.804897959184,
5811.244891912321,-27552.335334845047,2793.1144126984127,-6530.93190627362,-6318.25569765684,0,0,-2277.646548460011,
-4706.967106174544,-12855.330264879698,-255.94179551206986,17404.299121189215,13741.668104884282,-619.9545865457294,
654.8823898067163,36113.23187610524,8077.593959559531,-28131.77693458437,-7719.623999546104,-180129.47077219884,
-124768.10267458519,-11801.384275564194,-1203.5910903790088,11604.137142857142,-5666.620952380952,43005.74476190476,
-742.8647619047618,-37115.42857142857,-26924.72380952381,881.6,-1000.6857142857143,75557.91238095239,
-12383.329523809523,86862.99428571429,-14040.441904761905,-110727.31428571428,-71193.29523809523,-4471.771428571428,
4285.561904761905,-1011.2,-4548.266666666666,-1774.9333333333334,371.2,6289.066666666667,6084.266666666666,
0,0,7142.4,-11016.533333333333,21111.466666666667,-4044.8,6289.066666666667,6084.266666666666,0,0,-4666.418922176836,
-1839.5620720181873,-25031.12364226753,-585.133375147404,26431.879365079367,19624.809523809523,-2547.133333333333,
2645.885714285714,-135085.49029188196,14840.64574839021,-107366.23679129234,26007.71064344676,278811.8349206349,
186166.85714285713,19296.30476190476,-2773.7396825396827,482.1333333333333,-2608.3555555555554,500.6222222222222,
-149.33333333333334,2096.3555555555554,2028.088888888889,0,0,-12800.0,10319.644444444444,-32517.68888888889,
4300.8,-8385.422222222222,-8112.355555555556,0,0,-2236.598053424025,-6035.890426122464,-12690.41856858653,
-284.9043525623622,18524.844444444443,14941.47619047619,-947.0,993.1492063492063,49448.552981768524,-11150.602373514988,
3912.2209069082915,-14207.891863220017,-169310.273015873,-116248.38095238095,-17778.590476190475,-3920.457142857143,
12421.493074700356,-7740.872580326099,44127.02768236691,-1142.3385985962639,-36212.09977324263,-25900.34303854875,
696.9790476190476,-811.3621768707483,69517.76701988986,9062.702511780586,67281.0557090595,-7324.057523982291,
-116008.53623582766,-75700.66358276644,-3509.9014965986394,3273.869931972789,-619.2457142857143,-3680.975238095238,
-1151.7561904761906,232.50285714285715,4806.64380952381,4650.1180952380955,0,0,6073.234285714286,-7600.579047619048,
16954.39238095238,-2886.582857142857,4806.64380952381,4650.1180952380955,0,0,-5012.926534166262,-414.8794661607816,
-25472.585250392505,-390.6090766686912,25554.141662887378,18652.997649281933,-1594.534126984127,1661.0056689342405,
-124243.35600428193,-24525.11007675989,-75519.27824002519,13797.088316033005,287098.31933484506,192636.11743008313,
13410.269750566893,-3478.598820861678,419.687619047619,-2061.7955555555554,450.8850793650794,-131.2,1602.214603174603,
1550.039365079365,0,0,-10602.057142857142,6794.890158730159,-25945.071746031746,3013.9733333333334,-6408.858412698412,
-6200.15746031746,0,0,-2449.7515491672516,-4085.948183876771,-12881.87411393124,-180.5508063622389,16814.18613756614,
13228.920083144369,-608.953492063492,643.8199092970522,45413.889639283734,7092.328740511345,-6588.1003449005975,
-8626.491631954552,-172287.78908541193,-118135.76078609221,-11640.534784580499,-1182.0814512471654,-2905.9657142857145,
416.89396825396824,509.7752380952381,154.05714285714285,-12260.449523809524,24935.700317460316,14095.84761904762,
-6581.8819047619045,-2968.7466666666664,-55284.385378684805,7009.767619047619,144897.0959818594,3007.2685714285712,
54520.14236734694,-1228.0685714285714,-21862.915482993198,900.0228571428571,-860.8914285714286,-704.3657142857143,
254.3542857142857,-2034.8342857142857,-1721.7828571428572,-1408.7314285714285,-626.1028571428571,-626.1028571428571,
-10208.458013605443,-626.1028571428571,-10208.458013605443,-469.57714285714286,-7656.343510204081,-156.5257142857143,
-2552.1145034013607,2237.3180952380953,-564.8931216931217,-574.6387301587301,-17.92,21146.656507936506,
-64496.50455026455,-38055.659682539685,13062.013968253968,4631.3650793650795,91565.88650037794,-18651.83492063492,
-375524.23667422525,-8738.742857142857,-155286.9250612245,2291.5657142857144,41655.716281179135,300.0076190476191,
-286.9638095238095,-234.78857142857143,84.78476190476191,2713.112380952381,2295.710476190476,1878.3085714285714,
834.8038095238095,834.8038095238095,13611.277351473924,834.8038095238095,13611.277351473924,626.1028571428571,
10208.458013605443,208.70095238095237,3402.819337868481,1868.6780952380952,-999.8560846560847,-874.2907936507936,
203.00190476190477,-8207.92888888889,40134.73185185185,24429.389206349206,-6271.431111111111,-1453.9174603174604,
-32878.68178382464,11850.768253968254,234029.9600302343,5888.0,103318.89719727891,-1011.3219047619048,
-18942.09596371882,-866.4380952380952,-15839.16001814059,-53.15047619047619,-3859.9738049886623,28.617142857142856,
-1898.06062585034,16.548571428571428,739.0249795918368,-35636.419265306125,14765.721832199546,-131645.16890702947,
2416.0189387755104,116176.39909297052,84978.22548752834,-2787.9161904761904,3245.448707482993,313.0514285714286,
5104.229006802721,-313.0514285714286,-5104.229006802721,-234.78857142857143,-3828.1717551020406,78.26285714285714,
1276.0572517006804,2476.982857142857,14723.900952380953,4607.024761904762,-930.0114285714286,-19226.57523809524,
-18600.472380952382,0,0,681.975873015873,12260.849681027967,-68.9168253968254,871.9062010582011,-97.34095238095239,
-10.683501133786848,15.055238095238096,-67.33090249433107,13400.388893861895,8823.901913248388,75629.90107994889,
2100.0059696197313,-83101.89998488284,-62196.55948601663,7744.445079365079,-8003.504580498866,104.35047619047619,
1701.4096689342405,-104.35047619047619,-1701.4096689342405,-78.26285714285714,-1276.0572517006804,26.087619047619047,
425.3524172335601,-1678.750476190476,8247.182222222222,-1803.5403174603175,524.8,-6408.858412698412,-6200.15746031746,
0,0,601.864126984127,10383.949012849584,-295.33460317460316,-3817.5710718065,-244.32761904761904,-3195.484879818594,
72.74666666666667,1029.7155918367348,6020.83900090181,20531.672806053823,37789.24516824701,1140.652608165005,
-57699.411216931214,-46707.96477702192,2891.2501587301585,-3028.4402721088436,-215926.34165986395,19593.429623582768,
-222236.56983219954,35666.03668027211,349346.14494331065,228310.0676643991,14039.605986394557,-13095.479727891156,
32390.582857142857,-40536.421587301586,90423.42603174603,-15395.108571428571,-1651.3219047619048,-9815.933968253968,
-3071.3498412698414,620.0076190476191,-24292.937142857143,30402.31619047619,-67817.56952380952,11546.331428571428,
-19226.57523809524,-18600.472380952382,0,0,-5008.822857142857,-6678.430476190476,-6678.430476190476,-1669.607619047619,
-2504.4114285714286,3339.215238095238,-3339.215238095238,834.8038095238095,362829.26815594645,-17834.98867189,
207265.34112402837,-66543.64415965807,-880787.9440060469,-596728.434164777,-59188.23328798186,8476.467664399093,
-93943.71047619048,70097.40529100529,-235475.5724867725,29800.025396825396,266.0774603174603,7657.027724867725,
934.4948148148148,-135.0704761904762,42408.22857142857,-27179.560634920635,103780.28698412699,-12055.893333333333,
25635.43365079365,24800.62984126984,0,0,6678.430476190476,8904.573968253968,8904.573968253968,2226.143492063492,
-834.8038095238095,1113.071746031746,-1113.071746031746,278.2679365079365,-113276.1977105741,26932.608706384955,
69412.26959829728,38322.25379413214,536233.8230083145,373219.59425548,53958.34485260771,11978.89596371882,
63222.735238095236,-27334.84021164021,147278.28994708994,-13848.380952380952,-1953.9707936507937,6611.193227513228,
-2315.4319576719577,628.1346031746032,949.03031292517,7919.580009070295,1929.9869024943312,-369.5124897959184,
-27260.07118367347,27642.192689342402,-72448.5479909297,10931.457741496599,-29184.24380952381,5773.165714285714,
-20784.030476190477,-2405.424761904762,6101.820952380953,0,0,0,1914.0858775510203,-2552.1145034013607,
2552.1145034013607,-638.0286258503402,3828.1717551020406,5104.229006802721,5104.229006802721,1276.0572517006804,
626.1028571428571,626.1028571428571,626.1028571428571,3756.617142857143,1878.3085714285714,0,0,0,5.341750566893424,
-6130.424840513983,-435.95310052910054,33.665451247165535,77643.46253061225,-45782.94325018897,187762.11833711262,
-20827.858140589567,70392.27936507936,-11175.009523809524,50791.781587301586,19386.920634920636,-7350.4507936507935,
0,0,0,638.0286258503402,-850.7048344671202,850.7048344671202,-212.67620861678006,-5104.229006802721,-6805.638675736962,
-6805.638675736962,-1701.4096689342405,-834.8038095238095,-834.8038095238095,-834.8038095238095,-5008.822857142857,
-2504.4114285714286,0,0,0,1597.742439909297,-5191.974506424792,1908.78553590325,-514.8577959183674,-51659.44859863946,
16439.34089191232,-117014.98001511715,9471.04798185941,-41416.736507936504,5193.142857142857,-30216.452063492063,
-18233.701587301588,622.5269841269841,0,0,0,-20242.97650793651,-25356.149841269842,-2282.118095238095,
28403.26095238095,-70641.20888888888,-91093.90222222223,23869.44,-7998.902857142857,-8235.215238095238,
-465.0057142857143,-6135.161904761905,0,0,0,0,0,1721.7828571428572,1721.7828571428572,-1917.44,117.39428571428572,
1721.7828571428572,1721.7828571428572,2034.8342857142857,11269.851428571428,626.1028571428571,-626.1028571428571,
626.1028571428571,0,2586.773768707483,3.6,99.65714285714286,1313.3252789115647,14069.24529100529,17478.027513227513,
882.2653968253968,-18896.375873015873,171142.6912169312,218865.64232804233,-48234.30095238095,59986.89523809524,
5698.844444444445,101.30285714285715,4298.808888888889,0,-502735.41893848754,-719.9142857142857,-13322.793590325018,
-173554.5768527517,573.927619047619,573.927619047619,-639.1466666666666,39.13142857142857,-2295.710476190476,
-2295.710476190476,-2713.112380952381,-15026.468571428572,208.70095238095237,-208.70095238095237,208.70095238095237,
0,10496.633034013605,32.4,472.0,5402.839074829932,8469.441693121693,10173.832804232805,-1156.7339682539682,
-9350.359365079365,-101075.40994708995,-128345.66772486773,23686.582857142857,-55744.60952380952,3371.1746031746034,
-471.1009523809524,2671.1568253968253,0,665318.9562244372,-69.1385758186998,11656.812004919047,236089.06030290326,
2.4,39.13142857142857,319.0143129251701,1.2,19.565714285714286,159.50715646258504,0,0,0,0,-32.0,-932.6323809523809,
-9876.151437641724,-19.6,-466.31619047619046,-4818.4453514739225,207.38333333333333,5343.684126984127,
71460.17694028723,-24.908333333333335,479.6668253968254,12824.611572184429,4726.316707815605,-18537.725034485018,
0,0,-1614.7252380952382,-65197.43245351474,-1293880.818967973,711.5519047619048,-2509.502594104308,-227844.5607596156,
9.6,156.5257142857143,1276.0572517006804,4.8,78.26285714285714,638.0286258503402,0,0,0,0,-126.4,-2658.499047619048,
-27023.294984126984,-98.2,-1232.4419047619047,-11158.947990929706,-115.23694885361552,-6742.566393234436,
-81204.29948754577,592.3340828924162,7726.242318447768,35237.371173556756,-3463.855233333032,18745.83130956529,
0,0,712.2816749940935,50560.11247461919,1144357.8644562021,-4295.991146752666,-66086.99608249681,-277715.5318342196,
17.12142857142857,154.04979591836735,-5171.987482993197,6.585714285714285,-42.53333333333333,-4888.7412659540005,
0,0,0,0,-247.32857142857142,-6036.02612244898,-120.12857142857143,-1042.5333333333333,0,0,1239.8208333333334,
55037.029126984125,995176.5851844293,-100.21666666666667,9858.942380952381,180029.93104913077,0,0,0,0,
-10979.488265306123,-860064.2639644255,3157.541603422619,-163204.4914532994,0,0,31.87857142857143,38.06448979591837,
-15518.8521723356,2.664285714285714,-630.2666666666667,-17244.730226109492,19.565714285714286,80.09142857142857,
0,0,-668.7333333333333,-1571.515283446712,-339.2047619047619,10737.923446712019,0,0,3107.263955026455,
48430.572269215205,85607.57362154486,1959.6462081128748,37698.22352185244,131686.394849848,3696.5792063492063,
9395.775260770975,0,0,-17215.838596586167,12380.278593520847,-13765.491517969323,-286898.5869975727,0,
0,62.74484126984127,-132.85812295288486,20.944940476190474,-717.1968540850684,0,0,-1017.5297619047619,
-405.2595238095238,164.73166768127706,48.40587121212121,0,0,-3059.7361618416307,-1049.922113997114,0,
0,5148.401822916667,340435.24090623495,-239.29264322916666,62905.64916993597,0,0,-54461.201549082805,
8650.719585183611,16750.07607421875,-431.65833333333336,0,0,-214964.0722959004,15528.859178871406,0,0,
-333.7710317460317,27784.48932751552,-365.3544642857143,24353.57972771937,0,0,-435.0861111111111,424.4003224206349,
-2826.8433988320708,-2104.6583575712484,0,0,-1120.8248872655122,-3115.0777800324677,0,0,26145.39356949956,
-19924.26303266429,-7561.526492573303,-429189.4840421909,0,0,-151911.33346363305,22144.611142784277,157616.78136355092,
-68952.85150413754,0,0,-971192.4747147567,290068.22261624987,0,0,345.850604126776,83.97843400089494,0,
0,-16196.046274052478,-154.04979591836735,10343.974965986394,140.86340136054423,7375.606680919987,-170.21197278911563,
-7854.1281503077425,42.53333333333333,9777.482531908001,108.5374149659864,-2002.0568422416586,0,45662.70133056641,
-950.2600077311198,0,0,-16196.046274052478,-154.04979591836735,10343.974965986394,140.86340136054423,
7375.606680919987,-170.21197278911563,-7854.1281503077425,42.53333333333333,9777.482531908001,108.5374149659864,
-2002.0568422416586,0,-10280.791593822843,-5255.992817794185,0,0,26870.340789115646,-131.25333333333333,
-15673.410467120182,-517.6761904761905,-12855.140136054422,547.0247619047619,13333.661605442177,-321.2038095238095,
-14972.243591836736,-101.9047619047619,2136.731283446712,-39.13142857142857,956372.8961937239,-165351.63940733793,
0,0,25489.542965986395,-48.84571428571429,-14993.446603174603,-431.8552380952381,-12154.306176870748,
461.2038095238095,12632.827646258504,-238.79619047619047,-14292.279727891157,-101.9047619047619,2136.731283446712,
-121.05142857142857,-6584.800998061375,6579.337219904733,4942.698582163514,-1650.2980831328264,2098.0908121510183,
-2098.0908121510183,-1573.5681091132637,524.5227030377546,26404.769330125222,26317.34887961893,19770.794328654058,
6633.975001471165,-8392.363248604073,-8392.363248604073,-6294.272436453055,-2098.0908121510183,14.385274399066144,
-36.24038702563925,5.602378670630223,-12.795015870163295,8392.363248604073,-8392.363248604073,-6294.272436453055,
2098.0908121510183,204.72025392261273,-144.961548102557,22.409514682520893,182.31073924009183,-33569.45299441629,
-33569.45299441629,-25177.08974581222,-8392.363248604073,-2194.9336660204585,2193.1124066349107,1647.5661940545046,
-550.0993610442755,699.3636040503395,-699.3636040503395,-524.5227030377546,174.84090101258488,-35206.35910683363,
-35089.79850615857,-26361.059104872074,-8845.300001961554,11189.817664805432,11189.817664805432,8392.363248604073,
2797.454416201358,4.795091466355382,-12.080129008546418,1.867459556876741,-4.2650052900544315,2797.454416201358,
-2797.454416201358,-2098.0908121510183,699.3636040503395,-272.9603385634836,193.2820641367427,-29.879352910027855,
-243.08098565345577,44759.27065922173,44759.27065922173,33569.45299441629,11189.817664805432,2270.9537414965985,
0,6036.02612244898,1042.5333333333333,-49421.89097505669,-42409.379954648524,-3578.380408163265,-2770.368707482993,
-4888.7412659540005,8098.023137026239,-5171.987482993197,-3687.8033404599937,3927.0640751538713,761.7676864269517,
1001.0284211208293,0,2270.9537414965985,0,6036.02612244898,1042.5333333333333,-111201.97986394558,-98394.05551020408,
-3578.380408163265,-2770.368707482993,-4888.7412659540005,8098.023137026239,-5171.987482993197,-3687.8033404599937,
3927.0640751538713,761.7676864269517,1001.0284211208293,0,-13273.299047619048,0,2858.3606349206348,7466.765714285714,
49092.02702947846,42102.21442176871,3471.9631746031746,2670.584126984127,7832.465995464852,-14131.337142857143,
8183.049433106576,6777.3926167800455,-7016.653351473923,-829.1049070294785,-1068.365641723356,-478.5214693877551,
-10979.833650793651,0,586.7161904761905,5277.528888888889,110872.11591836734,98086.88997732426,3471.9631746031746,
2670.584126984127,7139.777596371882,-12739.003646258503,7490.361034013606,6077.747519274377,-6317.008253968254,
-829.1049070294785,-1068.365641723356,-1146.3645170068028,0,0,32526.522081342442,-61018.22142113684,-39.2,
-2397.3780375180377,-2.551953125,-1562.3575450937951,-117.27317708333334,-7766.420758500759,-2.519401041666667,
-3324.7411396705147,-264.56809895833334,-10.011079915364583,0,0,159.50715646258504,1273.4484897959185,
0,0,39.2,-2321.310476190476,38.0,-2241.2190476190476,253.55238095238096,-80311.93541950114,229.02380952380952,
-70401.7177324263,1179.3078373015874,1075.6308035714285,0,0,14660.74127739985,-214386.90991570384,49063.63803398286,
826980.688737143,-2937.6035714285713,-28476.548497217067,3273.1061197916665,100016.75668186972,-20048.91212620465,
-1353104.4879819953,19895.810317017433,-78245.77490685337,-129829.11966310909,58989.60105457829,0,0,0,
0,1.2,-1.2,0,0,159.50715646258504,1273.4484897959185,1.2,-1.2,19.565714285714286,80.09142857142857,0,
0,-11.2,-446.7504761904762,0,0,159.69166666666666,426.9452380952381,0,0,45305.84602116402,6541.847714357701,
-33.30833333333333,-1030.0285714285715,472.5163492063492,-21401.881723356008,0,0,-1192.7559523809523,
-44958.57768707483,-4898.198929705215,-10.0,-427.1847619047619,-4738.69177324263,6.935714285714286,34.27142857142857,
137.88598639455782,6428.251972789116,-761.7676864269517,5.135714285714286,24.87142857142857,108.5374149659864,
5861.364353741496,-1001.0284211208293,0,0,-813468.6289899579,631.2321428571429,-2744.9395691609975,-253610.03954281396,
600.4458333333333,3247.997619047619,23572.955158730158,270578.57886999246,356566.7709259259,-44.625,-4857.338095238095,
5253.504603174603,14666.28247165533,63732.216668178386,0,0,-69.01428571428572,-3578.380408163265,-45.27857142857143,
-2770.368707482993,0,0,19.267757936507937,242.3515376984127,404.62403725463247,65540.79033097414,9.914186507936508,
120.88010912698412,214.91505766279576,52390.111963627205,0,0,-4959.017857142857,-373249.0678677936,1596.9446614583333,
-101317.23617486515,0,0,1733.9629557291667,21516.249795386906,103812.62716438943,3488958.819692702,-89.57532552083333,
-13206.196676587302,22165.269622301887,1281986.7946843435,0,0,0,0,-235.6002976190476,-122.61111111111111,
0,0,39.958534564393936,804.4299253697691,16.300647659632034,236.11482120310245,0,0,-598.1462718704906,
-257.47479087752527,0,0,0,0,-17671.726211613906,2836.196847098214,0,0,4333.460709635417,106836.04849724928,
-117.84993489583333,-22044.305329522907,0,0,-53662.931199074366,3488.85618998921,0,0,0,0,68.74372862380675,
21.600036400231712,-1545.1324081632654,-58.69714285714286,-1624.885986394558,-39.13142857142857,-1545.1324081632654,
97.82857142857142,3170.0183945578233,58.69714285714286,1624.885986394558,-19.565714285714286,-319.0143129251701,
-19.565714285714286,0,0,9432.618841552734,-259.39702758789065,-3548.6615510204083,-140.61714285714285,
-3628.415129251701,-121.05142857142857,-3548.6615510204083,261.66857142857145,7177.076680272109,140.61714285714285,
3628.415129251701,-19.565714285714286,-319.0143129251701,-19.565714285714286,-319.0143129251701,-19.565714285714286,
-319.0143129251701,39.13142857142857,638.0286258503402,19.565714285714286,319.0143129251701,0,1597.8666666666666,
-2660.937142857143,-1539.1695238095238,0,485.88190476190476,9955.905015873015,-932.6323809523809,-19752.302875283447,
-319.0143129251701,-19.565714285714286,-319.0143129251701,39.13142857142857,638.0286258503402,19.565714285714286,
319.0143129251701,0,4107.52,-7687.070476190476,-3966.902857142857,0,485.88190476190476,9955.905015873015,
-932.6323809523809,-19752.302875283447,-466.31619047619046,-9636.890702947845,0,0,1063.0704761904763,
1023.9390476190476,446.7504761904762,9796.39785941043,427.1847619047619,9477.38354648526,0,0,438.64468027210887,
438.64468027210887,478.5214693877551,-917.1661496598639,-466.31619047619046,-9636.890702947845,0,0,3579.5504761904763,
3458.499047619048,446.7504761904762,9796.39785941043,427.1847619047619,9477.38354648526,0,0,1106.4877278911565,
1106.4877278911565,1146.3645170068028,-2252.8522448979593,159.50715646258504,159.50715646258504,159.50715646258504,
-319.0143129251701,-159.50715646258504,0,0,0,4818.4453514739225,-4977.952507936508,9876.151437641724,
0,-4898.198929705215,-4738.69177324263,0,0,159.50715646258504,159.50715646258504,159.50715646258504,-319.0143129251701,
-159.50715646258504,0,0,0,4818.4453514739225,-4977.952507936508,9876.151437641724,0,-4898.198929705215,
-4738.69177324263,0,0,626.1507693695194,200.47274934267122,-137.4874572476135,-43.200072800463424,858.998905434843,
596.0407867306304,-274.974914495227,-86.40014560092685,112.96599364177489,222.61932208416584,-138.3893248678405,
-61.43654652639027,-95.49535377816628,71.93573050213675,-56.3320834547397,-31.693036737567986,-22500.791888292915,
-10813.497409965794,433.1955468170068,123.71849314693553,-44959.39963552073,-23225.802974672897,1253.7943868197774,
358.6959977956072,200.55053237351996,-1293.2269776193937,705.6214043321587,295.5849908107843,1326.6912346631543,
103.80677788233592,335.475509750666,179.44616721819847,57421.398977539546,27977.535127926578,-478.6109495519867,
-126.07275420527492,186465.96434040222,94041.6806041839,-2291.8151684272516,-598.6387298099278,-1264.0893714930623,
4061.4001242609024,-1389.9294831248058,-545.6924132509133,-5318.62132439795,-1800.3649254178677,-747.9263659550326,
-371.6466120669454,-42386.35544131281,-20601.80448302235,170.88105413282915,40.472861617788496,-297646.88927319564,
-147980.94224536308,2109.4228458144867,507.4077818564537,457.4806109650056,-7406.182955072239,1342.4760435417245,
497.28606876430456,8910.32677009788,3896.2975577099896,788.0780548895549,352.98817994967993,-175.1140006186017,
-134.4112732688781,40.441412404485526,11.419546452602482,211194.68905886827,103611.08585670475,-977.9495619369056,
-217.42051552035926,1413.3747576464286,6545.3872678308035,-644.4251029722841,-230.53564469496567,-6582.51483840926,
-3032.1697363357225,-395.99307063307066,-153.97902541902542,7058.306502458615,3414.815592746517,-29.146529631644338,
-7.064997288511245,-55962.199622262655,-27091.201138472417,182.43106607127442,37.26426512530679,-894.0110641239266,
-2102.5137840129605,124.04069386027791,44.18777566641123,1752.625102317184,752.4561861519685,76.94026309492976,
25.12663474796808,20.417224377185313,220.0717739291958,33.20329572770979,2.2537082058566433,166.69911631337413,
73.3529556381119,22.736901770104897,0,162.0153040319056,14.550030048076923,0,0,-89.4900704763986,5.1864688046328675,
-17.141232790646853,-13.226104949737762,356.3784213358798,1855.8161891412624,778.3653679694329,350.9461201843404,
2038.2288068580183,1042.0654412590447,341.12808002273334,0,382.74315083110247,348.9812357916606,0,0,748.1726822575212,
82.12671794757976,122.86181370306126,93.21481885220899,-2912.485947419991,-18343.421015706095,-6043.054079027628,
-2369.507616287058,-18051.709300233964,-8897.51105220847,-2877.0387867391805,0,-7040.350599815055,-2700.0081456849493,
0,0,-2418.005783558686,-684.6202595647558,-328.77512800665727,-243.26522089106774,7182.545786250556,47103.30607205035,
14716.045713832236,5550.6100682654405,45336.824941922714,22166.325151637295,7147.519419479996,0,19660.642378628487,
6569.245081052205,0,0,3791.7044453242115,1696.254289537943,414.10082950705663,295.32021174496305,-7283.184170815587,
-48581.322867831426,-14840.330133205105,-5499.999136673488,-46331.110750261105,-22575.087353680206,-7270.631997642725,
0,-20943.547297582038,-6622.144371736835,0,0,-2893.021735957298,-1723.4830466060248,-246.0137329951249,
-165.93880617566072,2640.3841325617777,17773.504548664383,5363.942808431016,1968.617587627983,16867.261984091856,
8203.53362621268,2640.3602042532048,0,7791.271597098103,2393.020298970845,0,0,861.2001149976461,625.4993286214676,
54.91238065224119,33.8400314892243,-12.721153846153847,-32.22692307692308,-18.778846153846153,-2.544230769230769,
-27.986538461538462,-16.96153846153846,-8.48076923076923,0,-18.778846153846153,-6.0576923076923075,0,
0,-32.22692307692308,-4.240384615384615,-2.544230769230769,-2.544230769230769,108.88839597902098,275.85060314685313,
160.74001311188812,21.777679195804197,239.55447115384615,145.18452797202798,72.59226398601399,0,160.74001311188812,
51.85161713286713,0,0,275.85060314685313,36.296131993006995,21.777679195804197,21.777679195804197,-351.20049388111886,
-889.7079178321678,-518.4388243006993,-70.24009877622377,-772.6410865384615,-468.2673251748252,-234.1336625874126,
0,-518.4388243006993,-167.23833041958042,0,0,-889.7079178321678,-117.0668312937063,-70.24009877622377,
-70.24009877622377,540.9001573426574,1370.2803986013987,798.4716608391608,108.18003146853147,1189.980346153846,
721.2002097902098,360.6001048951049,0,798.4716608391608,257.5715034965035,0,0,1370.2803986013987,180.30005244755245,
108.18003146853147,108.18003146853147,-401.4597902097902,-1017.0314685314685,-592.6311188811189,-80.29195804195804,
-883.2115384615385,-535.2797202797203,-267.63986013986016,0,-592.6311188811189,-191.17132867132867,0,
0,-1017.0314685314685,-133.81993006993008,-80.29195804195804,-80.29195804195804,115.62041958041958,292.90506293706295,
170.67776223776224,23.124083916083915,254.36492307692308,154.16055944055944,77.08027972027972,0,170.67776223776224,
55.05734265734266,0,0,292.90506293706295,38.54013986013986,23.124083916083915,23.124083916083915,-273.45641121031747,
-107.05741229256854,79.91706912878787,1608.8598507395382,32.60129531926407,472.2296424062049,0,0,184.2552861176522,
-38.76155635497559,0,0,-210.871277507215,-275.5888437950938,159.83413825757575,3217.7197014790763,6386.0966564360115,
4319.867329545455,-184.63508226799243,-3955.6341492491883,-69.92096396442099,-1075.7546849634741,-38.535515873015875,
-484.7030753968254,-424.9790354059383,128.72673185174276,-126.92427036807989,-19.288259007306625,12270.814876443,
9230.400009018758,-605.3536931818181,-12908.961138167388,-10129.875305966209,-7039.150980599916,118.977979584254,
2721.946421533352,42.19856283491537,686.7195696815,55.88188244047619,745.6681547619048,268.2869123091449,
-114.04314763349933,193.2480845873703,22.49879121787604,-39789.02606510828,-29024.506427512082,853.5193760521886,
19316.00470127866,1964.0678790041768,1387.7852447420994,5.741103252577862,75.97996950845258,2.7540104119693964,
34.839923212156286,-8.11585372574956,-125.52558421516756,15.934957206697348,5.124132690499131,-31.322222247671984,
-.8284318485624702,43666.01649237557,31465.963283200486,-535.8479692760943,-12829.787907848324,2020.1290971274939,
1406.0397510415414,-19.131041288536405,-443.47927056245743,-6.762876192636935,-110.36162836669021,-10.34162395282187,
-142.64584435626102,-42.51272541403633,19.625699546360178,-36.613649050342175,-3.4903896036295174,-15905.227617730594,
-11363.965021530497,126.85382996632997,3196.255703864037,65.20259063852814,944.4592848124098,0,0,737.0211444706088,
-155.04622541990236,0,0,-436.2495535714286,47.58696563852814,0,0,-1744.9982142857143,190.34786255411257,
0,0,-231.181966991342,-3533.173935786436,-77.07103174603175,-969.4061507936508,-2781.377190904334,827.4082130802099,
-507.69708147231955,-77.1530360292265,926.5167596726191,-221.23346438717533,269.7015873015873,48.71626984126984,
6102.92380952381,-1397.1195346320346,1078.8063492063493,194.86507936507937,305.7595876924002,4931.11300154321,
230.72123015873015,3035.7718253968255,3865.690327355625,-1559.1346099398904,1576.7570489475252,196.46202443940538,
-525.9853500124008,225.43155492330297,-387.79761904761904,-48.23028273809524,-7726.995436507937,3031.773072991823,
-3207.746031746032,-443.1468253968254,-182.650713985089,-3075.848258377425,-224.83529541446208,-3119.750242504409,
-2355.6253297848534,1245.9499378270573,-1601.5730106303652,-147.87642213263905,-50.92099144345238,-16.263355044116764,
54.097178130511466,-2.07024360670194,4212.5317460317465,-2589.7278559403558,3092.314638447972,262.23059964726633,
41.87618446368447,724.6809684143018,72.29620811287478,1060.5909171075837,532.0387178606226,-360.7129957763363,
535.737157312607,30.784012205705327,81.1703853546627,-39.2503943123572,71.10996472663139,6.473145392416225,
-830.9619047619047,773.2491822991823,-977.5971781305115,-23.72663139329806,69.40163352272727,-72.12378246753246,
61.65589488636363,757.605891504329,34.05544845779221,387.42732007575756,0,0,-25.539772727272727,2.405618686868687,
-7.511363636363637,-166.8386994949495,-122.15309343434343,-110.24305555555556,-10.698863636363637,0,-615.9985596156076,
142.22021321312616,-270.2716391030844,-3415.450941655071,-141.4822975852273,-1671.5051508387446,-20.27529761904762,
-152.97619047619048,-515.1282209853639,-301.3267985982272,-135.7424654710369,-1165.9182642754072,-1309.7360750360751,
-220.20181405895693,-223.53067408781695,0,1570.540242854891,59.7263336561796,421.7583072810978,5533.727130727113,
204.84005951324067,2559.188227665889,74.81863839285714,569.547193877551,2798.06570073917,1375.7315784996058,
749.0812733751509,7973.745590338107,7975.2065713827615,2690.7382860022317,1208.3971787849339,0,-1485.6154919553303,
-152.9704575219901,-281.160474266944,-3865.575082890045,-124.00450328480113,-1675.5387308492288,-86.43415178571429,
-666.8954081632653,-4302.135629047194,-2011.5000134156596,-1156.4148907278159,-12912.069086066365,-12604.405817815341,
-4731.177943346651,-1855.663323222507,0,449.5105102797892,9.5318378657774,68.5772151798397,994.625530722765,
27.150596876268263,405.360862355418,31.414620535714285,247.2359693877551,2063.6047812102233,942.9081616292501,
555.6860159744514,6331.495186395867,6118.35309100071,2395.0848792427023,889.6202923304965,0,77.88667929292929,
-2.9305555555555554,18.046401515151516,171.60398629148628,13.879734848484848,125.4135101010101,0,0,461.7318607731554,
165.19023387664825,0,0,-1577.845982142857,-580.5891842532468,0,0,-486.59606266749125,-58.413378684807256,
-96.80649350649351,-924.5390898783756,-73.11601731601732,-661.9132395382395,0,0,-2110.7343763379477,-725.0823508794709,
-137.74129045557618,-71.27558106575964,7027.248883928572,2453.2038707386364,455.7142857142857,237.63392857142858,
1108.0127851236696,317.8073498182342,182.04564694564695,1749.8323484275866,133.73876863876865,1214.3160974827642,
0,0,3475.94128316229,1131.7383900564166,519.9081168831169,265.50722257653064,-11190.054722377232,-3630.312914404931,
-1697.25,-869.8560267857143,-1093.4841541426576,-488.8473095058129,-143.26118326118325,-1389.9228108751918,
-100.93314093314093,-920.686227352894,0,0,-2467.856116226129,-752.1282121709079,-621.1945269016697,-311.1345344387755,
7632.941057477678,2249.2683904474434,1988.357142857143,992.4308035714286,395.4308854662596,234.52891336428752,
39.80990860990861,391.5640761355047,26.264935064935067,241.4083694083694,0,0,642.8177529118482,181.5776693104164,
236.9550556586271,115.47794961734694,-1902.8361118861608,-498.7612136642654,-737.6785714285714,-353.92299107142856,
1378.1666666666667,43.964646464646464,1740.3030303030303,-19.244949494949495,806.939393939394,0,0,0,-414.44444444444446,
130.52020202020202,0,0,-542.5,-291.4621212121212,0,0,4826.372789115646,6305.111523397238,5439.221603793032,
2410.6143887858175,3150.653638425067,0,0,0,4454.167800453515,906.185446299732,0,0,2938.6666666666665,
1557.7385281385282,0,0,-43353.63092538603,-30205.530340659592,-51674.68680193578,-11005.852627996846,
-26905.872124549674,0,0,0,-14634.405211820178,-6210.191723519614,0,0,-5606.222222222223,-2913.200962000962,
0,0,73469.4900334737,44835.46487878461,88247.63331926324,16092.000107325277,45260.83384149234,0,0,0,18701.388330993774,
10060.3356846731,0,0,4503.7037037037035,2274.016354016354,0,0,-36682.17669798078,-21166.298763468832,
-44190.58793441379,-7543.265293034001,-22533.659905828612,0,0,0,-8166.642335240975,-4933.943495859142,
0,0,-1289.4814814814815,-624.2508898508898,0,0,-312.13121138121136,-9.069809707688496,-393.2048200957292,
4.6069164561588805,-179.892932992933,0,0,0,91.14693768633163,-29.597224941164335,0,0,120.5405982905983,
64.40834661971026,0,0,-1094.9691671895753,-1431.9483540019842,-1236.8685022959357,-547.1855366356541,
-723.0693781300585,0,0,0,-1001.5809321405363,-205.40236746510092,0,0,-659.0822066822067,-348.29118715820016,
0,0,9827.657475737138,6846.183190701756,11712.551410591373,2494.630290689824,6095.122106980351,0,0,0,
3321.5446171852104,1407.8353115542895,0,0,1274.3781749115083,662.7773597275473,0,0,-16652.55889121089,
-10155.90142697434,-19993.477487643522,-3645.7795665985914,-10233.007960046129,0,0,0,-4264.857076463159,
-2280.713273982261,0,0,-1043.0182163515497,-530.542562242418,0,0,8313.992024180454,4793.122591428706,
10010.214221304555,1708.6133796861993,5090.730712678684,0,0,0,1867.5563247732457,1118.5542328951103,0,
0,306.43087283087283,151.13614964373983,0,0,-1196.2925437409813,-514.9495817550505,0,0,-2392.5850874819625,
-1029.899163510101,0,0,-526.0666937229437,-258.6518702651515,0,0,-118.72285353535354,-71.92645202020202,
0,0,2957.597395269661,1253.9861969302399,471.2005952380952,245.22222222222223,9649.253557900432,4097.619507575758,
942.4011904761904,490.44444444444446,2371.236298532197,1136.8876505005412,151.33928571428572,94.63541666666667,
636.8203102453102,376.549531024531,0,0,-2048.5248961824973,-859.447239018878,-723.4709821428571,-368.8450520833333,
-14520.83038770643,-6099.773114828844,-2946.9523809523807,-1510.326388888889,-3843.5858858182833,-1789.1635160371854,
-561.1495535714286,-343.34877232142856,-1197.4186788520121,-682.055571588905,0,0,-52.82558088010562,-24.55905600054363,
121.57463624338624,60.08497299382716,9700.632265612474,4045.642431257015,3024.906216931217,1527.4899691358025,
2689.8419611150566,1217.4772457766842,653.0223214285714,386.26674107142856,942.1632194965529,506.8385441718775,
0,0,334.3150384127109,140.10912113211103,138.36241732804234,70.0934124228395,-2429.921105900273,-1008.0347362514029,
-1028.021693121693,-514.1635802469136,-695.1096289696632,-309.674154861252,-239.92633928571428,-134.74386160714286,
-261.75045695045696,-128.4802308802309,0,0,0,55.515151515151516,KFRT_ZEROS_8,0,0,0,0,0,0,0,2295.224572253144,
0,0,6892.583923390535,330235.2122569225,0,0,-60357.67824921161,300269.4719736916,-2401684.708875623,0,
224125.93528806925,-500949.1412243299,-16798.492856483077,30933.545455914733,0,-11590.157560051437,0,
0,-45131.91835906764,-1343478.2484968838,66866.40718262833,5279546.6385824075,745810.9536640198,-834438.6333864917,
24670307.616620984,2084.1849262690284,-312195.9293018168,789732.4726172072,20828.671084914007,-39464.386828578194,
0,17471.74597939224,0,0,-39522.334131710144,2088274.287952521,-229634.98146373505,-12644541.421952995,
-1506101.3819434391,544693.1675142379,-44891264.77376586,-2778.2067922328974,39983.17654796537,-110345.00190415126,
-8881.153369679161,-2704.3181213624307,0,-8306.924367746136,0,0,78629.27771231081,-4201156.152920511,
459637.3122116442,8475711.224022243,1393458.1757106325,-1424730.918437627,25052280.02328333,6831.205674729097,
48042.6476704037,-174134.59710768744,620.8590858403979,11190.989698647423,-157901.84033547717,0,0,0,290791.2734115095,
-1364786.486274184,98597.25978338381,266758.69199947227,-879982.9610970472,0,0,0,88.35793650793651,2494.0007425731237,
43.651785714285715,1680.0228107606679,231450.71979509236,13481.888558813305,1312.7907861240824,9928.93277116946,
-638881.423810505,4067072.8514222135,-270106.58944115025,-712057.3067947926,2748749.706229267,47585.48650576635,
-12290.628539164092,33373.663355190976,-907.5977678571429,63622.116689170616,-753.8530877976191,59551.90341669243,
-11300.865728919345,-9340.26280195814,-513.92067556324,-6971.625610195578,447087.3331172102,-3935743.598343036,
241851.63421732883,631342.5210549489,-2795927.7426845697,-114908.50990369679,24645.15009158519,-81747.58921902091,
551.8393628747796,-44139.650372673575,483.697693452381,-40797.91708195904,-57944.28134965722,-5550.97414118558,
646.222616850417,-4366.655545304298,-105364.44169901569,1232381.300099747,-71388.79112456975,-189183.36595465057,
926085.0644570901,67675.36049401305,-11987.886719106158,48726.26295991254,288.06316688712525,-21689.970469592627,
246.61075148809525,-20153.960784331408,-809.2480745092649,-131081.58066194828,-19.828373015873016,-241.76021825396825,
-429.8301153255915,-104780.22392725441,0,0,91362.54066194828,68020.5439272544,-2494.0007425731237,-1680.0228107606679,
-60694.60105820106,-45305.38201058201,1748.4878306878306,1175.2642857142857,1190.3239978440872,216007.2484676699,
26.511346726190474,356.70089285714283,580.3459366195973,172487.6998282141,0,0,-149808.8484676699,-111221.56649488078,
-30265.48467103003,-28588.139969980417,98459.24603174604,73150.90476190476,19811.27261904762,18732.489384920635,
-173.8065053056389,-42117.866468820226,-3.085496582892416,-55.16963183421517,-62.257321632169514,-33561.44483616717,
-2.4,2.4,28878.186468820226,21308.2181695005,21935.375285749917,20188.8877093211,-18528.71240446796,-13625.87748383304,
-14364.696090534979,-13206.777843915344,-220.1658746589732,-42894.96756608666,-4.708588238536155,-66.97739197530865,
-101.15495629162626,-34233.19729397782,-.8,.8,29655.287566086667,21979.970627311155,10582.252994158007,
9843.866166039648,-19364.101881246326,-14347.814579659023,-6924.725734861846,-6440.1186838624335,-588.8828042328042,
-332.2542328042328,0,0,122323.62068483113,-427113.8788326248,-124672.32721386691,13495.907043365323,500650.811596621,
240986.67755631945,0,0,-46.074603174603176,21546.303416019608,97.875,22046.544735106163,803.9112103174604,
400.30406746031747,186.01904761904763,-1879.552290249433,-220569.0470147895,858240.9586478273,247469.57182992328,
-22889.92307344514,-963172.2327413589,-496458.3369028421,5947.9863470205655,791.3223095442177,-1401.6722222222222,
62245.176033349366,-1688.8255952380953,50678.077247990106,-92.14307025279247,-22.671641681363905,-107.94126984126984,
1579.3613907785336,9807.732791355233,-208717.1661556355,-43914.5509938207,-3236.8776360086604,263339.8549419254,
153829.99930629914,-2362.467037302179,-135.1157444850589,3503.7101410934742,-233254.20562368457,3585.2751984126985,
-208282.16673309053,-141.84829879482658,-64.34115593768371,-56.64920634920635,735.292940287226,2977.3682984958273,
-180430.82402660616,-45142.709135700075,1639.552410551092,242145.01355831383,143227.87306963105,-1448.3763843252336,
-132.96328255548826,-2070.5379188712523,149274.79756394887,-2010.0103174603175,135356.7196829978,-1618.4961490185299,
-262163.16132389655,-39.65674603174603,-483.5204365079365,-859.660230651183,-209560.44785450882,0,0,182725.08132389656,
136041.0878545088,-21546.303416019608,-22046.544735106163,-121389.20211640211,-90610.76402116402,13889.610582010582,
14391.290476190476,4894.052572207334,866039.3135527612,111.79265873015873,1467.1527777777778,2436.2321640440687,
691708.2822602441,0,0,-601245.7135527611,-446643.7489269108,4468.088002931812,11249.449645433931,396055.5343915344,
294549.88359788357,-2513.678306878307,-7199.98253968254,-4804.32787018586,-943238.011534646,-101.1495811287478,
-1457.169290123457,-2189.072359981778,-752721.2050040337,-4.8,4.8,651965.0515346461,483150.2183373671,
77697.05756623937,63891.73867564534,-425469.5905937684,-315156.6509112287,-50769.71475602587,-41840.57777777778,
1541.6679036268454,339449.0255349667,30.12477954144621,480.74329805996473,625.3968832186822,270660.5368274837,
6.4,-6.4,-233531.5855349667,-172634.72349415038,-60466.62510741071,-52929.53008360246,150931.4276308054,
111345.70064667842,39238.193062904174,34474.71746031746,-1177.7656084656085,-664.5084656084656,0,0,-483992.70305185835,
234787.22815999555,-17768.321457935268,-53841.767811859194,1032617.3059955534,622807.7104526536,0,0,-85400.31033097414,
-70769.9519636272,1247.0003712865619,840.0114053803339,3366.542328042328,1732.8280423280423,372.03809523809525,
-3759.104580498866,1393464.3338206478,-257200.37036649507,355208.2813117027,65028.39300429932,-3762652.2498623617,
-2267200.9760301257,-20294.616734357984,-2285.595423283674,141102.82423383495,116876.91658077373,48489.37435365561,
45257.83343170222,-3070.2290417401528,-1368.2861845972957,-816.6603174603175,9815.488919123205,-1344818.1932090737,
163967.9502193611,-524686.3188138152,22945.758306768374,4651971.828912324,2843636.7444027667,41075.186323457914,
3829.580833218601,-27678.773234410113,-22907.335751416915,-33171.962729798615,-30703.473227298495,900.4152851263963,
318.92957084068195,427.4793650793651,-6404.4659712774,382766.9733480965,-248521.10269080108,121750.07197470422,
-45239.425156353325,-1932351.7136810843,-1209357.3528579592,-18687.59645908525,-1042.8270251204926,-28067.32378304333,
-23243.211980322245,-16398.843972513623,-15232.027701311585,-170800.62066194828,-141539.9039272544,10773.151708009804,
11023.272367553081,4566.487064522778,-8.96577380952381,-385.8861145468288,-1.0044642857142858,4579.349489795918,
131.57738095238096,1290.4716896859754,92.0014880952381,165.70120421906137,0,0,0,565416.4567763805,468386.4077967887,
64479.22003481528,56302.80207070707,-3971.6798276128634,257.0239955357143,3883.092658085962,57.513950892857146,
-6739.742665816327,643.4397321428571,18177.362577303647,740.91796875,11109.165273268398,0,0,0,-617255.485767323,
-511146.0958353502,-194405.67684056488,-176336.29739526787,-18204.851089981446,-693.2430803571428,-8837.968518089054,
-161.66852678571428,-10192.266964285714,-2741.34375,-61596.372217068645,-2768.012276785714,-33576.44085111317,
0,0,0,222683.23276748334,184343.17508040852,119041.48501024353,108891.95464119654,19005.222043135436,
467.3681919642857,5577.610940398887,110.51618303571429,13476.080548469388,2082.3147321428573,44452.78434601113,
2045.295200892857,23477.528623608534,0,0,0,-69.61309523809524,-3161.3348106919534,.6473214285714286,-1108.0751133786848,
-399.53374733731874,-6410.511509654367,-15.453869047619047,-110.47619047619048,-339.8398697862984,-5567.7223940081085,
0,0,-4579.349489795918,-4566.487064522778,385.8861145468288,-1290.4716896859754,292.2075892857143,12509.590468460112,
33.102120535714285,4643.993005952381,1512.8994298855905,24787.688121742205,55.89453125,402.734693877551,
1278.6009604978356,21479.740842830637,0,0,7632.314094387755,5310.645814007421,-3793.813746521336,-16838.39659090909,
-400.09017857142857,-15945.059972170686,-101.05111607142857,-6347.256505102041,-1816.0257537105751,-30639.341028359395,
-62.568080357142854,-456.5204081632653,-1520.541059833024,-26467.534905910416,0,0,7581.495535714285,14288.375579777365,
8576.827701762522,57679.896706864565,179.39330357142856,6606.939448051948,70.86595982142858,2840.818431122449,
697.1330183209648,12224.80746090644,21.651227678571427,161.1734693877551,576.2529162801484,10518.159501722766,
0,0,-11668.623405612245,-16293.815920686457,-5396.821144480519,-41741.378223562155,0,0,3161.3348106919534,
1108.0751133786848,4931.607142857143,4935.5952380952385,-409.62301587301585,1448.015873015873,-6967.936507936508,
-6060.31746031746,-3477.063492063492,-1232.5595238095239,-439.781746031746,-375.49603174603175,0,0,0,
0,-12420.311556895485,-4554.714094387755,-8219.41517857143,-5748.401785714285,4075.8973214285716,18038.125,
26799.853741496598,23237.448979591838,13494.64880952381,4969.415178571428,1644.873511904762,1392.5520833333333,
0,0,0,0,15683.919155844156,6086.1156887755105,-8164.6875,-15418.44642857143,-9246.905357142858,-62217.96428571428,
-32884.5918367347,-28391.877551020407,-16764.45,-6486.155357142857,-1939.205357142857,-1620.9910714285713,
0,0,0,0,-6426.14965213358,-2660.0286352040816,12566.20982142857,17593.633928571428,5827.44375,45103.982142857145,
12997.744897959185,11159.816326530612,6731.582142857143,2762.4616071428572,725.9866071428571,595.8080357142857,
0,0,2289.674744897959,2283.243532261389,-192.9430572734144,645.2358448429877,0,0,-1580.6674053459767,
-554.0375566893424,-23.32323232323232,413.65965780251497,279.01380514326945,-17.06486420325706,-93.41146155431869,
14.384566326530612,0,0,-2923.585618622449,-1316.3569206091527,1986.1857848252937,9758.164281849104,0,
0,6299.434690012368,2366.6359587585034,1313.5191558441559,418.2415429808287,482.71723823051946,492.90713271103897,
662.3107761286333,165.82969281462584,0,0,-6401.519196428571,-11060.663300092765,-4549.554667207793,-32756.423863636363,
0,0,-8103.100394248609,-3304.198660714286,-3689.728246753247,-3924.812615955473,-3234.0824530380332,-1330.3091343923934,
-1327.2237940630798,-578.9920599489795,0,0,7641.768845663265,10858.314082792207,2879.200368158627,23582.095234230055,
0,0,3393.8646219851576,1510.8041135204082,2521.72987012987,3297.0969851576992,2630.13605200603,897.0596199559369,
787.8915584415585,421.006712372449,0,0,70.0,-1347.142857142857,-902.0982142857143,53.794642857142854,
307.14285714285717,-46.473214285714285,0,0,-2358.6156746031747,-2151.261607142857,0,0,-4717.2313492063495,
-4302.523214285714,0,0,-3946.464285714286,-372.4642857142857,-1077.8359375,-1542.1439732142858,-1860.107142857143,
-295.4497767857143,0,0,4144.473404431217,3698.382630621693,0,0,16386.16097883598,14685.561375661375,0,
0,11086.264285714286,9887.142857142857,9043.935267857143,4159.458482142857,3434.9785714285713,1167.689732142857,
0,0,-894.7938877865961,-764.080186287478,22.4,893.5009523809524,-18706.475308641977,-16464.93983686067,
44.8,1787.0019047619048,-7576.971428571429,-8733.535714285714,-7525.858258928572,-2804.2091517857143,
-1947.4714285714285,-873.5524553571429,0,0,-846.1178102954144,-745.3011546516755,7.466666666666667,297.8336507936508,
6992.599647266314,6044.161992945326,-59.733333333333334,-2382.6692063492064,489.2886904761905,234.09821428571428,
0,0,1618.4961490185299,859.660230651183,0,0,809.2480745092649,429.8301153255915,0,0,6410.511509654367,
5567.7223940081085,0,0,-1727.8322597789115,-757.0939944727891,0,0,-4894.052572207334,-2436.2321640440687,
-551.5439455782313,6094.141491415614,-1190.3239978440872,-580.3459366195973,-275.77197278911564,3047.070745707807,
-24787.688121742205,-21479.740842830637,0,0,1858.548405612245,685.6922831632653,0,0,4804.32787018586,
2189.072359981778,1239.1807709750567,-15189.31945664615,173.8065053056389,62.257321632169514,168.92451247165533,
-2334.3979898499083,30639.341028359395,26467.534905910416,0,0,-600.7422512755102,-146.52235331632653,
0,0,-1541.6679036268454,-625.3968832186822,-671.7184580498866,9418.396624122664,220.1658746589732,101.15495629162626,
86.94950113378685,-1116.6960794730592,-12224.80746090644,-10518.159501722766,0,0,399.53374733731874,339.8398697862984,
KFRT_ZEROS_8,0,0,0,0,0,0,-1512.8994298855905,-1278.6009604978356,0,0,-16813.328529124155,-595785.6366182427,
3.782142857142857,-15168.002030613221,-90.01469387755103,-663722.405440299,-3111.2314091350827,1.0285714285714285,
2848.416609162916,-49.55020408163265,79002.20616914294,-726.7348804664723,1816.0257537105751,1520.541059833024,
0,0,123232.90662246397,2284118.0970884566,218.6261904761905,21408.47871544192,3579.152925170068,1257678.5734515695,
38542.44171529353,-97.175,-9900.366884191153,-2032.0127475434617,-268515.2657476271,-8867.069005914887,
-697.1330183209648,-576.2529162801484,0,0,-346358.733310485,-3914804.1044453774,-5465.994493338376,-126334.07333886132,
-65982.24088218165,-2110600.971243961,-356960.96917991876,2700.983717008862,10541.278318740111,28114.87582045445,
396084.4205260209,131469.51532181818,-15343.424567274022,57328.79902299671,-480704.3421017981,836870.1664161183,
1101561.2981808425,-3516541.9230860723,-322.79537266400376,-38441.25542981048,27737.698182862507,-984883.3737122552,
0,0,903955.0454721674,113526.13540829316,34860.44562486395,238665.89670048127,59134.6479217807,-116789.29586025365,
1284068.2794124405,-1776834.827587982,-1577380.259937252,44139211.119034804,24608.074685616954,322985.2936005922,
375572.86549317226,11025256.523165522,117336.55677342258,-734931.4248319137,-11997734.579023415,-496295.8965666744,
-149209.36457312782,-2927901.0094211875,-93595.85412362378,153049.5493987241,-1105748.790793222,1516099.99803415,
2004131.8265217566,-30383769.02443573,-233911.77394908454,-285281.89246425836,-3102739.233405831,-12534176.135439834,
-120257.42418104761,626255.7872382277,4712737.793120301,-1474469.538611394,1369693.696079205,26092799.242156547,
-14890.42312104679,-3778.3525939013975,-14652.053033126413,-10563.793793254896,-1140.2445442789194,0,
0,0,-8300.730071948969,-17629.046178288125,-52431.58964813583,-36078.55268864976,10742.962312947626,1426.1992889256703,
13924.208847142729,0,9921.5870959024,2513.540077805472,10111.181048993709,7385.674889079364,417.01733594317847,
0,0,0,-4357.70350223807,29035.49158327922,126114.97847498738,87957.89223618656,-21292.309434207345,19319.817435196113,
-21166.0127553217,0,4947.389419295883,1243.3659102474194,5913.454758437108,4550.701678479935,-649.3555659686637,
0,0,0,14815.349362379673,-10306.540905046275,-74026.53452042765,-52222.485241112896,10206.20142768362,
-22804.89088557839,6212.3668274506645,0,-21121.779130759154,-11484.146798402551,-7117.305084644708,2625.581572248165,
23439.352975263366,11221.936510230933,6870.956348715213,-2280.489088557839,-137973.80258389807,198398.21032001503,
57808.17713933548,-49162.51415665637,119203.80974030623,-227355.4686000155,-72586.03749426965,42971.8492517905,
16949.92493614678,4794.507885243857,2587.954268237169,-1027.84135112648,-18371.400865451054,-4736.125458211813,
-2521.763404353535,834.0346718863569,258354.79268966673,-525884.1369812409,-182337.89399868745,98580.60036634076,
-217748.5806579874,590889.73546943,214662.65237200787,-85169.23773682938,15646.809590508421,-4756.72100827268,
-4098.312336363005,1292.445233700834,-16048.61430424755,4494.851142416117,3886.30370146475,-1298.7111319373273,
-114600.61919612365,333209.1066219416,128843.54843573723,-47951.54687642463,93054.43982046354,-369024.5979666321,
-146194.36320065142,40824.80571073448,7089.2521582446525,29165.452665227647,-8028.82686625313,-5667.30389297824,
21909.555273205377,0,0,0,-311.2778231292517,-7629.484003887269,0,0,3.7285714285714286,391.44326530612244,
8464.549286686102,14.17142857142857,-4759.211562245507,-21750.215948099976,7714.204510032085,3745.1591385697543,
-16912.95102008513,20.921382848134737,6.397507935081648,20.921382848134737,928.0909977324263,10334.00083835439,
9.6,209.09714285714287,-41.191071428571426,-427.62278911564624,-6097.752923874312,-47.992261904761904,
-2374.0985383312413,-10490.677834391954,3463.493377372154,1878.0868120763892,-8072.04537038453,6.973794282711579,
2.1325026450272158,6.973794282711579,343.9500907029478,4292.387390994493,3.2,69.69904761904762,-14.144642857142857,
-186.03462585034015,-2973.0897842565596,-17.57202380952381,377.6756462585034,5209.576230644639,0,0,-15.471428571428572,
-364.4446258503401,670.9806543569808,-9.014285714285714,-301.3257142857143,-310.9551849692258,0,0,13.871428571428572,
68.54285714285714,275.77197278911564,12856.503945578232,-410.0872335600907,-3828.735901090595,-7.2,-29.34857142857143,
14.60892857142857,-223.0161678004535,-5187.5441706079255,10.70595238095238,-260.12095238095236,-4482.417362271893,
-39.13142857142857,-160.18285714285713,-8.042261904761904,-41.141666666666666,-168.92451247165533,-8519.931201814059,
-178.6597052154195,-1855.0871037684915,-2.4,-9.782857142857143,6.588690476190476,-33.84487528344671,-1803.7347962423064,
4.570238095238095,-53.226349206349205,-1459.5885446496059,-13.043809523809523,-53.394285714285715,-4.22202380952381,
-21.329761904761906,-86.94950113378685,-4268.477505668934,-1523.5353728539035,10.271428571428572,49.74285714285714,
217.0748299319728,11722.728707482993,-2002.0568422416586,0,0,-16929.098573372205,364.4446258503401,-1341.9613087139617,
311.2778231292517,15258.968007774538,-377.6756462585034,-10419.152461289277,301.3257142857143,1167.1989949249541,
-5.642261904761905,-28.608333333333334,-129.79308390022675,-7764.0810430839,1486.2133078501242,-319.0143129251701,
-2546.896979591837,12211.158419177194,305.42378684807255,11055.05220516143,-1014.765283446712,-21374.053159701976,
412.6472335600907,7673.124373609761,342.5285714285714,558.3480397365296,-3.0220238095238097,-15.063095238095238,
-67.38378684807256,-3890.552426303855,717.8551961991145,-106.33810430839003,-848.9656598639456,5951.397092322643,
61.314081632653064,3834.1242137998056,-372.8415192743764,-8820.125276320052,179.51303854875283,3715.3917313465067,
80.69555555555556,621.9103699384516,0,0,0,10963.3262585034,-244.22857142857143,763.5664399092971,-198.59047619047618,
-9870.026303854875,245.44761904761904,6778.907573696145,-201.06666666666666,-483.2565986394558,147.61904761904762,
-2505.6551473922905,0,9644.798588489364,0,0,78.26285714285714,-8039.843083900227,-202.47142857142856,
-7284.688556311414,666.1793650793651,14034.576991685562,-270.7031746031746,-5036.924504913076,-225.88888888888889,
-6344.69768707483,-82.34126984126983,1996.7632955404383,-51.2,3145.8317106144045,0,0,26.087619047619047,
-3898.0950566893425,-40.353968253968254,-2513.0702343159487,244.12539682539682,5774.861919879063,-117.50634920634921,
-2432.1867876039305,-52.955555555555556,-2061.204051398337,-43.84920634920635,943.9938926681784,-17.066666666666666,
-4.4806802721088435,-321.98479300291547,53.16326530612245,-270.7997667638484,-57.21523809523809,1711.2696702299968,
12.176598639455783,1769.903632005183,24.781904761904762,-785.7791512795594,0,0,22086.332022186343,-210681.74287760118,
-51673.543771862554,1936.8664997921642,51.603497732426305,853.366058309038,-32.95493197278912,231.03609329446064,
-58.595079365079364,-3365.233383003995,-117.08048752834468,-2971.5538965554474,-14.780198412698413,565.1173447791815,
-60.52571428571429,-1774.3307755102041,17210.225090434906,119835.17954154078,18617.000563974154,3940.174106174597,
17.69901927437642,320.23144088111434,-16.892006802721088,107.10089407191448,-13.174444444444445,-1311.8855354713314,
-40.379784580498864,-1187.1739246301695,-7.6802777777777775,275.6812428463449,-20.175238095238097,-591.4435918367346,
34218.15148454126,63228.73080826944,10479.338780141357,1596.1991319644906,188767.18430820998,131991.86594979186,
0,0,-16236.995502841473,-5064.175549754665,0,0,310.9551849692258,-8464.549286686102,-670.9806543569808,
7629.484003887269,-5209.576230644639,0,0,0,-137195.96020016525,-99037.67269991952,-533.8672955860324,
-4370.686966175495,9210.7640256715,2182.255974269591,404.4217102861192,3302.602226336516,4129.710895151711,
6100.361685779074,4834.837703487744,-9985.642307742144,3831.344662995357,0,0,0,-97536.80570852006,-77593.95265241098,
-177.95576519534413,-1456.8956553918317,4874.365286650664,1290.1048302848264,134.80723676203974,1100.8674087788388,
1342.0197222762122,2973.9593715581473,1686.1659738689127,-4176.267880790411,1855.956691070079,0,0,0,-310.9551849692258,
8464.549286686102,670.9806543569808,-7629.484003887269,5209.576230644639,0,0,0,187554.33224335712,-157132.01546716734,
12463.658515039979,73408.20115371242,-26875.544212791618,0,0,0,-5515.087693337652,-6110.796733398121,
-6220.214501673685,11388.410851959832,-3841.7797106144044,0,0,0,-465834.44059786364,362028.20774749405,
-33871.26331365143,-185653.98302767007,58096.44148728401,41.842765696269474,-45.57768481002296,41.842765696269474,
-1803.8119883381924,-2977.437720764496,-2147.958239930893,4643.857395529641,-1859.435040276428,0,0,0,
287682.6634756277,-203358.47172169457,23004.069280353047,117035.17531918245,-29683.17671586026,-55.790354261692634,
60.77024641336394,-55.790354261692634,825.3834013605442,16834.700252672497,0,0,-147.17142857142858,-548.4832653061225,
40963.906861030126,-86.2,-397.2451700680272,11278.873272432782,0,0,81.68571428571428,-1066.959455782313,
-56696.004561062524,6.914285714285715,-3691.6056235827664,-50568.49842047295,-33.6,-476.89142857142855,
-211.42857142857142,-6803.265306122449,-157927.2802850664,-380.26666666666665,-4306.5541950113375,-59533.52714393694,
-86.4,-2391.7714285714287,-171.88571428571427,1797.582947845805,125501.91205614945,-3.8476190476190477,
3454.7925623582764,37496.30855587949,44.8,635.8552380952381,543.5428571428571,10046.101768707484,137744.9837382572,
660.2666666666667,6448.28589569161,59326.70592981319,115.2,3189.0285714285715,83.96190476190476,-499.96045351473924,
-66542.98574408812,-7.161904761904762,-2921.0057142857145,-61152.536671201815,0,0,27.742857142857144,
137.0857142857143,551.5439455782313,25713.007891156463,-3047.070745707807,20.542857142857144,99.48571428571428,
434.1496598639456,23445.457414965986,-4004.1136844833172,0,0,6044.099047619047,135092.44033257748,-78.26285714285714,
-320.36571428571426,-60.87619047619047,-305.2952380952381,-1239.1807709750567,-59833.589841269844,7594.659728323075,
-44.076190476190476,-217.56190476190477,-965.2607709750567,-54542.63873015873,9827.759918799266,-638.0286258503402,
-5093.793959183674,-2865.8996825396825,-71407.63302796675,104.35047619047619,427.1542857142857,31.847619047619048,
163.35238095238094,671.7184580498866,34066.10575963719,-4709.198312061332,22.247619047619047,113.21904761904761,
515.1927437641723,31042.705124716555,-5985.255563762013,850.7048344671202,6791.725278911565,-81927.81372206025,
1066.959455782313,113392.00912212505,-825.3834013605442,-33669.400505344995,397.2451700680272,-22557.746544865564,
2921.0057142857145,122305.07334240363,0,0,0,52473.861224489796,-648.9142857142857,-73060.38276643991,
529.7523809523809,324264.5680803369,-1632.7677097505668,-249643.89638440774,3870.074195011338,102580.40494978944,
4841.959909297052,123397.2786144045,-5879.283809523809,-268824.9529372638,0,0,156.5257142857143,-211536.3526530612,
1041.9809523809524,162720.40731670446,-2526.374603174603,-286703.3108234532,280.2068027210884,131272.7345176547,
-3692.750657596372,-76917.1612568837,-7162.160181405896,-124427.04429500054,2646.146031746032,141002.02908541195,
0,0,-208.70095238095237,188761.60580498865,-235.68253968253967,-87075.41817082389,2426.7174603174603,
21801.462131519274,-275.5809523809524,14385.281451247165,-1880.5333333333333,-79270.88761904761,295.23809523809524,
-5011.310294784581,0,48.06149659863946,1701.5478483965014,212.6530612244898,-1083.1990670553937,-310.6590476190476,
-6670.57209718173,-374.77659863945576,-7546.207616456106,-66988.54361300076,-3159.263492063492,-80528.72610733182,
3830.0444444444443,175471.17714285714,-637.4603174603175,12737.302252456539,-102.4,-459.16879818594106,
-7142.000202137998,-480.2721088435374,2850.6831486880465,354.6311111111111,7063.260423712342,446.98485260770974,
10639.415175035094,50559.90325018897,4702.2730158730155,81797.8011186697,-1763.5555555555557,-93035.5470899471,
325.07936507936506,-8074.073590325019,136.53333333333333,526.7824036281179,6497.692983479106,262.312925170068,
-1875.2236345966958,79.44126984126984,2441.114274484397,70.2897052154195,-770.4066930137134,99.12761904761905,
-3143.1166051182377,0,0,142901.0909773354,-463468.69881947,-309419.804369977,84013.76476502465,546961.5973818587,
326036.94643255614,0,0,-17549.451185749174,-22598.59496265466,0,0,-220.15492063492064,7598.032039736529,
-242.10285714285715,-7097.323102040817,-237193.7488541247,543203.6304918083,498021.26473496907,-147542.9984733291,
-1402074.1551967275,-883033.1511189158,2199.8089998896485,17876.1398919803,34493.120861856805,47954.610677260134,
1617.6868411444768,13210.408905346065,117.31301587301587,-4542.946532771839,322.80380952380955,9463.097469387754,
133213.64853838232,16648.200897982802,-132692.48960255683,70970.35102941538,866225.3464203349,567840.6645204382,
-2933.0786665195315,-23834.853189307065,-14791.803485588323,-23764.20096940523,-2156.915788192636,-17613.87854046142,
61152.536671201815,-40963.906861030126,56696.004561062524,-16834.700252672497,-11278.873272432782,0,0,
0,-61152.536671201815,40963.906861030126,-56696.004561062524,16834.700252672497,11278.873272432782,0,
0,0,-135797.85326681784,153736.5428701004,-126207.32499038981,49876.99888305798,57459.02853169204,0,0,
14234.895673469387,133027.09967044595,-170528.02521023646,123436.57139401793,-52703.406066731455,-65938.25008271245,
0,0,-6220.779102040817,72348.1836069539,-132157.3338516359,67483.53632307526,-36574.30917265954,-56560.70778015333,
0,0,-18979.860897959185,-68653.84547845805,154545.9769718173,-63789.19819457942,40342.85208422416,67866.33651484721,
0,0,8294.372136054422,8.371428571428572,622.5556462585034,-107.14285714285714,474.5469387755102,117.6,
-3245.448707482993,-21.542857142857144,-3417.824217687075,-50.6,1495.6680272108842,0,0,-119.52761904761904,
2115.5657142857144,112.91428571428571,-1900.769523809524,-123.36309523809524,-1856.1819954648527,63.392857142857146,
-479.5278911564626,198.3,7323.763628117914,294.0261904761905,6373.405804988663,28.108333333333334,-1130.4283446712018,
38.4,1516.2514285714285,-1434.4101587301586,-1595.8057142857142,-1624.5142857142857,2951.2139682539682,
-42.05119047619048,-687.9001814058956,33.035714285714285,-212.57006802721088,53.03333333333333,2801.859954648526,
100.40238095238095,2504.2268480725625,14.991666666666667,-542.9947845804988,12.8,505.41714285714284,-464.85587301587304,
-766.9980952380953,-554.0507936507937,1194.9346031746031,1318.3695238095238,-332.0990476190476,-454.9790476190476,
0,-92.45714285714286,-3301.533605442177,-428.57142857142856,1898.187755102041,611.2,13095.479727891156,
735.5428571428571,14810.314013605443,-202.4,5982.672108843537,0,0,-995.4273015873016,326.8279365079365,
408.7479365079365,0,997.7904761904762,14766.422494331066,948.5714285714286,-5473.349659863946,-373.3333333333333,
-11195.431473922903,-624.6095238095238,-18817.892426303853,436.26666666666665,-14812.792743764172,153.6,
6065.005714285714,-478.2946031746032,145.8425396825397,186.80253968253967,0,-1166.0190476190476,-13819.170249433106,
-502.85714285714283,3923.243537414966,-588.8,-8353.610884353742,-474.81904761904764,-1238.9239002267573,
-221.86666666666667,9114.528798185942,-204.8,-8086.674285714285,-15318.186666666666,9935.542857142857,
-13976.685714285713,4206.019047619047,2703.055238095238,-664.1980952380952,-909.9580952380952,0,8464.549286686102,
-182.22231292517006,670.9806543569808,-155.63891156462586,-7629.484003887269,188.8378231292517,5209.576230644639,
-150.66285714285715,33954.70222222222,-43478.79619047619,31386.819047619047,-13471.370158730158,-16829.277460317462,
1887.166984126984,2460.606984126984,-1597.44,-6089.9266381600255,-70.30427437641724,-4847.562238635137,
420.7083560090703,9980.97509685779,-203.76361678004534,-3820.9096153763094,-88.85666666666667,-18040.604444444445,
40308.54095238095,-17001.650793650795,10484.459682539682,17633.60507936508,-1335.4260317460316,-1663.1060317460317,
2129.92,-2970.481022351798,-3.1878344671201813,-1690.40748558471,157.52933106575964,4174.7121438289605,
-88.90318594104308,-1852.4783418637296,-12.878571428571428,-310.9551849692258,0,0,0,-6956.742772109238,
-28620.304017279468,7878.755336042791,5561.3729790907955,-21500.03087557537,0,0,0,40963.906861030126,
-533.4797278911565,-56696.004561062524,412.6917006802721,-4142.435430299104,0,0,-121.05142857142857,4670.955861273345,
15852.403392407346,-2079.9165158059845,-3674.454639526677,11105.554631271281,1057.0112882478115,-1083.8195455584446,
1057.0112882478115,-153722.27652996438,981.1990929705215,126181.87592009502,-1756.5685260770974,-1346.2612339920095,
0,0,-40.35047619047619,2329.9567062143637,8464.168243833501,-1568.7227648289718,-1842.7485441856475,6090.743863265468,
352.33709608260386,-361.27318185281484,352.33709608260386,132138.3120647878,-359.857052154195,-67449.60422934889,
1608.4172335600906,16834.700252672497,-198.6225850340136,11278.873272432782,-1460.5028571428572,-61152.536671201815,
0,0,0,-184048.64379021025,154194.96844908944,-12230.692935319605,-72036.08524429724,26373.197591991775,
0,0,0,-49846.79436605118,-1885.5742403628117,-57368.41498067163,3104.457142857143,135772.40419652304,
0,0,-242.10285714285715,391243.28162568464,-366243.8582861,22259.3641257017,149247.44073322808,-67993.05961953873,
2114.022576495623,2199.8089998896485,2114.022576495623,36534.03648331713,2867.2058049886623,56439.88971212612,
-1542.8266666666666,-72314.25151322751,0,0,322.80380952380955,-194460.11987387243,214200.75602752983,
-7935.698060367413,-70932.4360988868,43771.72821806627,-2818.696768660831,-2933.0786665195315,-2818.696768660831,
60.40707482993197,-1370.415782312925,-95.44580498866213,1233.7532879818593,-847.3634467120181,0,0,0,9908.860952380952,
-6559.2326530612245,9132.54784580499,-2725.1827664399093,-1798.1601814058956,0,0,0,679.7970521541951,
1004.127052154195,797.295910808768,-1639.6097430083144,628.7622297808012,0,0,0,-22160.47746031746,25068.908843537414,
-20566.631232048374,8142.436523053666,9372.696477702191,0,0,2328.137142857143,219.8871201814059,486.9774376417234,
276.3703930461073,-683.6202796674226,303.7389040060469,0,0,0,11931.550476190476,-21764.353741496598,11186.534361300075,
-6011.812668178382,-9300.199425547997,0,0,-3104.1828571428573,-884.9518160025915,160.99239650145773,135.3998833819242,
392.8895756397797,-14810.314013605443,0,0,0,3773.103808228053,-850.7739241982507,541.5995335276968,1571.5583025591188,
-1087.9238095238095,198.59047619047618,124.57142857142857,464.1904761904762,1485.9998598423497,-427.6269203109815,
-115.51804664723032,-282.55867238959075,16758.189569160997,0,0,0,-5318.815941259043,3585.210713313897,
-1425.3415743440232,-3799.0160198682647,2266.968253968254,-666.1793650793651,-170.9047619047619,-381.24603174603175,
593.6612661699601,-160.4303508260447,-53.55044703595724,-137.84062142317245,3985.1943764172333,0,0,0,
384.0144848288522,-3267.79397473275,937.6118172983479,2271.4732663859195,876.536507936508,-244.12539682539682,
-70.80952380952381,-178.65873015873015,14810.314013605443,0,0,0,4844.495238095238,-1059.5047619047618,
498.2857142857143,1856.7619047619048,-854.4560544217687,155.63891156462586,0,0,3702.5785034013606,-825.3834013605442,
0,0,-16758.189569160997,0,0,0,-5481.650793650793,5052.749206349206,-1724.952380952381,-4791.873015873016,
1464.620022675737,-420.7083560090703,0,0,-5219.398820861678,3513.137052154195,0,0,-3985.1943764172333,
0,0,0,-1303.5682539682539,-4853.434920634921,1414.095238095238,3088.253968253968,583.1462358276644,-157.52933106575964,
0,0,376.8366439909297,-3216.834467120181,0,0,-293697.52786342235,-182521.8975790737,0,0,507.1047619047619,
-160623.87083900228,458.04761904761904,-140803.4354648526,-138.02857142857144,-7156.76081632653,-90.55714285714286,
-5540.737414965986,1014.2095238095238,-321247.74167800456,916.0952380952381,-281606.8709297052,205034.6901610383,
130402.8847644417,0,0,-363.6234126984127,106340.38668178383,-326.36507936507934,93177.83452758881,82.91190476190476,
4531.735102040816,52.46964285714286,3469.3096371882084,-2448.2603174603173,747203.0435071806,-2204.7555555555555,
654871.1069992442,125608.1907107443,87005.4916615356,0,0,-177.55277777777778,53293.89232048375,-159.68253968253967,
46704.10433862434,42.97380952380952,2305.774013605442,27.551785714285714,1772.0740362811791,1461.3079365079366,
-425163.6283597884,1311.0603174603175,-372527.0387906274,-276.0571428571429,-14313.52163265306,-181.11428571428573,
-11081.474829931973,98843.78195011338,84818.75990929705,0,0,197687.56390022676,169637.5198185941,0,0,
-64943.03492063492,-55748.596825396824,-4771.961904761904,-3709.1428571428573,614.9904761904762,32632.01306122449,
397.3142857142857,25138.325623582765,-65153.6607558579,-55854.717490551775,0,0,-458895.96202569915,-393609.28773998487,
0,0,42496.0708994709,36421.4455026455,2923.4507936507935,2230.9761904761904,-329.2190476190476,-18063.09006802721,
-207.77142857142857,-13817.367800453514,-32700.529357520787,-28042.54582010582,0,0,260416.72465608467,
223234.5706424792,0,0,21381.249735449735,18334.77037037037,1504.7015873015873,1155.7857142857142,-129886.06984126984,
-111497.19365079365,-9543.923809523809,-7418.285714285715,-111201.97986394558,-98394.05551020408,0,0,
-222403.95972789117,-196788.11102040816,0,0,-1008536.0229160686,-573098.4355052285,0,0,300509.782010582,
257778.40423280423,21444.0126984127,16535.619047619046,73763.55630385487,65250.475782312926,0,0,517755.06249433104,
458066.46312925173,0,0,2454850.4409104837,1433167.4996745181,0,0,-169771.14074074075,-145487.30582010583,
-11625.04126984127,-8859.42857142857,36943.62764172335,32682.83142857143,0,0,-294955.26603174605,-260909.75346938777,
0,0,-1455550.7562465053,-868790.6838810155,0,0,3417.824217687075,-622.5556462585034,0,0,0,3301.533605442177,
0,0,483.2565986394558,-10963.3262585034,-763.5664399092971,9870.026303854875,-6778.907573696145,0,0,0,
-6888.331519274377,2029.530566893424,0,0,0,-15480.296780045352,0,0,7251.018956916099,8046.6697505668935,
8191.009826152684,-14952.27603930461,5043.751171579743,0,0,0,-2675.868752834467,745.6830385487528,0,0,
0,14771.002630385488,0,0,2363.311141345427,3900.370612244898,2815.1773242630384,-6080.7616024187455,2434.462343159486,
0,0,0,79270.88761904761,-52473.861224489796,73060.38276643991,-21801.462131519274,-14385.281451247165,
0,0,0,0,0,-1898.187755102041,-5982.672108843537,0,0,-474.5469387755102,-1495.6680272108842,-173658.5346031746,
222521.43455782312,-160907.76477702192,68837.59504157219,86075.88039304611,0,0,0,0,0,5473.349659863946,
14812.792743764172,0,0,479.5278911564626,1130.4283446712018,90618.69037037037,-203408.38167800455,84658.56145124717,
-53025.30515495087,-89194.0068329554,0,0,0,0,0,-3923.243537414966,-9114.528798185942,0,0,212.57006802721088,
542.9947845804988,0,-434.1496598639456,8008.2273689666345,0,0,-217.0748299319728,4004.1136844833172,0,
0,-1523.5353728539035,-2002.0568422416586,0,0,-3047.070745707807,-4004.1136844833172,0,0,965.2607709750567,
-19655.51983759853,0,0,129.79308390022675,-2972.4266157002485,0,0,1167.1989949249541,1486.2133078501242,
0,0,7594.659728323075,9827.759918799266,0,0,-515.1927437641723,11970.511127524025,0,0,67.38378684807256,
-1435.710392398229,0,0,558.3480397365296,717.8551961991145,0,0,-4709.198312061332,-5985.255563762013,
0,0,3759.104580498866,5011.310294784581,0,0,1879.552290249433,2505.6551473922905,0,0,0,14313.52163265306,
11081.474829931973,0,0,7156.76081632653,5540.737414965986,0,-9815.488919123205,-12737.302252456539,0,
0,-1579.3613907785336,-1996.7632955404383,0,0,0,-32632.01306122449,-25138.325623582765,0,0,-4531.735102040816,
-3469.3096371882084,0,6404.4659712774,8074.073590325019,0,0,-735.292940287226,-943.9938926681784,0,0,
0,18063.09006802721,13817.367800453514,0,0,-2305.774013605442,-1772.0740362811791,1.8,-143.13333333333333,
29.34857142857143,-1983.6012698412699,239.26073469387754,-10588.915398337112,1300.3631041140266,1.65,
59.516666666666666,7.337142857142857,795.1815873015873,59.815183673469384,5759.8053091458805,325.09077602850664,
-2324.3596846359683,1759.4340056779465,68.00952380952381,550.6543209876543,902.8568405139833,6729.559553814792,
3759.099391714358,36291.51804480274,4827.839330726052,-77.67857142857143,-144.30291005291005,-720.8603174603174,
-1990.7053515248224,-3095.1172921570746,-14173.953142079827,-8011.622318854113,9301.654124242024,-29938.77406083257,
-30841.041010897028,35551.72279806753,-176914.65687232095,306956.0528292336,817.8612874845428,-3490.1747984531066,
12355.642552466381,-37128.19026356909,81996.89860326522,-141819.80761597998,0,0,21.933333333333334,259.92507936507934,
1381.4261284958427,4622.854799745648,112616.84853385015,-325360.7702008549,597350.5249338844,-1277772.8400117573,
-2708.2722802146527,23656.376780359235,-37598.926822016816,223541.79067908262,-237024.10128390364,886056.3620090854,
-486.75555555555553,-2684.4056477702193,-53.47548500881834,-633.1726844662294,-3396.1654536637398,-11178.418249570508,
-108.0,338.87312756721906,-1618.690654797124,-1136.4019349962207,3764.0309207250325,-15270.186012297543,
-5456.5569057337225,19370.028586859964,-63642.17849321758,-15658.052924356964,0,0,1671088.644211857,33.981560536329596,
-12102.574532666162,12942.858080634373,848.6829867239126,-988.5345417095655,6221.112045091074,7218.735775598129,
-10678.333663738897,48650.68544374621,29227.38902470107,-52658.41873729547,156211.92609629495,72377.65742458614,
0,0,-1582747.444589742,8919.476053496155,21483.394586483435,97327.3495017413,-336699.858630164,315008.1891853817,
0,0,64404.964873926176,9109657.241263943,34205.50831414227,2532211.8259548275,-5.15,-312.16,-1819.4179773242631,
.75,-334.74285714285713,-2558.0353741496597,-34974.67033400689,-1403602.9210031412,578812.5289208159,
213615.36764091885,35.13333333333333,22.247619047619047,-89251.10850337359,-10078318.289325176,118018.20026793034,
-1831724.6457773468,-342.2404761904762,-8809.79074829932,-84968.5026409915,-202.56309523809523,-19.45383597883598,
33215.49152832068,15849.299199666299,1124444.0514388722,10594.31436588452,8827.197670172045,0,0,1292736.7749327505,
862827.7529083219,-321.39147344693083,-139865.9815406189,139252.37656403592,-2120129.9313084153,0,0,494291.3258454588,
696802.2769868259,-283679.70033096086,-19868555.03580457,-73292.45153036634,-1042789.125096823,-3.0,-.75,
172828.55228434567,20785802.695919108,24606.96162266422,639201.4568736,28615.937554763525,16348608.781726804,
2725.0698276013463,2006.4715311217517,-6475225.240593697,-2587893.949444864,-189074.9444537273,10895217.011454176,
57630.02849967449,-1882758.6755697227,0,0,158170.62435952653,438897.7477416057,2038.1863647711746,-770977.5590952561,
-256758.82269621256,4461914.979971932,-1670895.5108882114,145264.53876894375,617941.2695202907,27094.743358047654,
0,0,-158163.79208376727,-67370.70876893871,-10.875,-1.25,247102.56764469415,6559763.872939824,-299558.8440699696,
1877178.2349193909,-50044696.56942558,-3130638.2242379496,-900030.1232679343,1447087.679383523,633900.9255952915,
-2596981.711472291,46970.49949722766,288474.6814114051,10857.344210806325,0,0,0,-10857.344210806325,0,
0,0,2646.5889523809524,2.4,39.13142857142857,319.0143129251701,-59.815183673469384,-7.2,-29.34857142857143,
-59.815183673469384,-25193.05980766727,-5066.760631709619,2493.16792988886,2573.5927018207585,14597.096105639615,
0,0,-3860.389052731138,882.1963174603175,.8,13.043809523809523,106.33810430839003,-19.93839455782313,
-2.4,-9.782857142857143,-19.93839455782313,-2.4,2.4,-39.13142857142857,-160.18285714285713,-319.0143129251701,
-2546.896979591837,0,0,3090.2648163265308,-127.17714285714285,-3289.648761904762,78.26285714285714,3090.2648163265308,
0,0,0,-.8,.8,-13.043809523809523,-53.394285714285715,-106.33810430839003,-848.9656598639456,0,0,1030.0882721088435,
-42.392380952380954,-1096.5495873015873,26.087619047619047,1030.0882721088435,0,0,0,-2021.6685714285713,
83.2,2152.1066666666666,-51.2,-2021.6685714285713,0,0,0,1147.855238095238,1147.855238095238,-1278.2933333333333,
0,65.41714285714286,1794.2691700680273,20.02285714285714,463.52108843537417,-673.8895238095238,27.733333333333334,
717.3688888888889,-17.066666666666666,-673.8895238095238,0,0,0,382.6184126984127,382.6184126984127,-426.09777777777776,
0,21.805714285714284,598.089723356009,6.674285714285714,154.50702947845804,-52.73142857142857,-1360.6556734693877,
528.5056441239058,4337.904297235636,-137.48806249310303,-1117.2587432487687,514.7185403641517,12588.54487290611,
128.67963509103794,3147.1362182265275,0,0,-514.7185403641517,-12588.54487290611,-386.0389052731138,-9441.408654679582,
-17.577142857142857,-453.5518911564626,176.16854804130193,1445.9680990785453,-45.82935416436768,-372.4195810829229,
171.57284678805058,4196.181624302037,42.893211697012646,1049.0454060755092,0,0,-171.57284678805058,-4196.181624302037,
-128.67963509103794,-3147.1362182265275,2212.975455782313,2212.975455782313,-2312.6674285714284,0,-877.2893605442177,
-877.2893605442177,976.9813333333333,0,-11.204757341260446,-136.73305443006888,0,0,-5412.808272108843,
-4.8,-78.26285714285714,-638.0286258503402,737.6584852607709,737.6584852607709,-770.8891428571428,0,-292.4297868480726,
-292.4297868480726,325.66044444444447,0,14.939676455013927,182.31073924009183,0,0,7217.077696145125,6.4,
104.35047619047619,850.7048344671202,-31519.806693877552,-100.8,-1430.6742857142858,-16238.424816326531,
-28.8,-469.57714285714286,-3828.1717551020406,-14.4,-234.78857142857143,-1914.0858775510203,0,0,-4.8,
4.8,-78.26285714285714,-320.36571428571426,42026.40892517007,134.4,1907.5657142857142,21651.233088435372,
38.4,626.1028571428571,5104.229006802721,19.2,313.0514285714286,2552.1145034013607,0,0,6.4,-6.4,104.35047619047619,
427.1542857142857,-638.0286258503402,-5093.793959183674,0,0,6180.5296326530615,313.0514285714286,6818.558258503402,
156.5257142857143,6180.5296326530615,1408.7314285714285,38997.26367346939,939.1542857142857,20455.674775510204,
0,0,0,850.7048344671202,6791.725278911565,0,0,-8240.706176870748,-417.40190476190475,-9091.411011337868,
-208.70095238095237,-8240.706176870748,-1878.3085714285714,-51996.35156462585,-1252.2057142857143,-27274.233034013607,
0,0,0,-4043.3371428571427,-204.8,-4460.739047619048,-102.4,-4043.3371428571427,-921.6,-25512.22857142857,
-614.4,-13382.217142857144,0,0,0,0,0,0,8139.337142857143,5391.11619047619,273.06666666666666,5947.6520634920635,
136.53333333333333,5391.11619047619,1228.8,34016.304761904765,819.2,17842.95619047619,0,0,0,0,0,0,-10852.449523809524,
2295.710476190476,2295.710476190476,2713.112380952381,15026.468571428572,-320.36571428571426,-7416.337414965987,
-109.44,-1973.7147210884355,-210.9257142857143,-5442.622693877551,2114.022576495623,17351.617188942542,
582.1221587451716,4665.730986634232,-2058.874161456607,-50354.17949162444,-3060.947301587302,-3060.947301587302,
-3617.4831746031746,-20035.29142857143,427.1542857142857,9888.449886621314,145.92,2631.6196281179136,
281.2342857142857,7256.830258503402,-2818.696768660831,-23135.489585256724,-776.1628783268955,-6220.974648845643,
2745.1655486088093,67138.90598883259,-514.7185403641517,-12588.54487290611,0,0,-2058.874161456607,-50354.17949162444,
-1544.1556210924552,-37765.63461871833,4425.950911564626,4425.950911564626,4744.965224489796,27512.748408163265,
-1754.5787210884355,-1754.5787210884355,-2073.5930340136056,-11484.515265306123,686.2913871522023,16784.726497208147,
0,0,2745.1655486088093,67138.90598883259,2058.874161456607,50354.17949162444,-5901.267882086167,-5901.267882086167,
-6326.620299319728,-36683.66454421769,2339.4382947845806,2339.4382947845806,2764.7907120181408,15312.687020408162,
-860.8914285714286,-860.8914285714286,958.72,0,-17554.674236697312,17532.81912407074,13182.397011992914,
-4405.059893644258,-48.0,-1555.3828571428571,-19.2,-418.19428571428574,43.2,1195.8857142857144,0,0,-286.9638095238095,
-286.9638095238095,319.5733333333333,0,-5851.558078899105,5844.273041356913,4394.1323373309715,-1468.3532978814194,
-16.0,-518.4609523809523,-6.4,-139.39809523809524,14.4,398.62857142857143,0,0,-1721.7828571428572,-1721.7828571428572,
1917.44,0,-225.28,-225.28,250.88,0,0,0,0,-6104.5028571428575,-1721.7828571428572,-1721.7828571428572,
-2034.8342857142857,-11269.851428571428,-573.927619047619,-573.927619047619,639.1466666666666,0,-75.09333333333333,
-75.09333333333333,83.62666666666667,0,0,0,0,8139.337142857143,2295.710476190476,2295.710476190476,2713.112380952381,
15026.468571428572,70480.95829830813,70131.27649628295,52729.58804797166,17751.37025033647,307.2,6691.108571428572,
134.4,1907.5657142857142,172.8,4783.542857142857,0,0,0,0,0,-12209.005714285715,-93974.61106441084,-93508.36866171061,
-70306.11739729554,-23668.493667115294,-409.6,-8921.478095238095,-179.2,-2543.4209523809523,-230.4,-6378.057142857143,
0,0,0,0,0,16278.674285714285,-3443.5657142857144,-3443.5657142857144,-4069.6685714285713,-22539.702857142856,
-450.56,-450.56,-532.48,-2949.12,-3548.6615510204083,145.50857142857143,3648.3535238095237,-121.05142857142857,
-3548.6615510204083,0,0,0,4591.420952380952,4591.420952380952,5426.224761904762,30052.937142857143,600.7466666666667,
600.7466666666667,709.9733333333334,3932.16,-1182.8871836734693,48.502857142857145,1216.1178412698412,
-40.35047619047619,-1182.8871836734693,0,0,0,-7097.323102040817,-320.36571428571426,-7416.337414965987,
-242.10285714285715,-7097.323102040817,-1687.4057142857143,-43540.981551020406,-961.0971428571429,-22249.01224489796,
0,0,0,12941.494729155815,6599.426999668945,0,0,9463.097469387754,427.1542857142857,9888.449886621314,
322.80380952380955,9463.097469387754,2249.8742857142856,58054.64206802721,1281.462857142857,29665.349659863947,
0,0,0,-17255.326305541086,-8799.235999558594,0,0,361.9352380952381,361.9352380952381,-378.24,0,723.8704761904762,
723.8704761904762,776.0457142857143,4499.748571428571,900.0228571428571,-860.8914285714286,-704.3657142857143,
254.3542857142857,-563.2130612244898,553.2438639455783,429.886693877551,-148.28016326530613,120.64507936507937,
120.64507936507937,-126.08,0,-965.160634920635,-965.160634920635,-1034.727619047619,-5999.664761904762,
300.0076190476191,-286.9638095238095,-234.78857142857143,84.78476190476191,-187.73768707482992,184.41462131519273,
143.29556462585035,-49.42672108843537,4385.072240574562,-4374.144684261275,-3296.999847665886,1104.4637273786054,
-4069.6685714285713,-3443.5657142857144,-2817.462857142857,-1252.2057142857143,2372.482612244898,2212.975455782313,
1719.546775510204,652.9358367346939,-17671.419638057687,-17496.5787370451,-13187.999390663545,-4483.4202473941405,
1461.6907468581871,-1458.0482280870917,-1098.999949221962,368.15457579286846,5426.224761904762,4591.420952380952,
3756.617142857143,1669.607619047619,-3163.310149659864,-2950.6339410430837,-2292.7290340136055,-870.5811156462585,
23561.89285074358,23328.771649393468,17583.99918755139,5977.893663192188,-900.0228571428571,860.8914285714286,
704.3657142857143,-254.3542857142857,-294.4,281.6,230.4,-83.2,4069.6685714285713,3443.5657142857144,2817.462857142857,
1252.2057142857143,1331.2,1126.4,921.6,409.6,-300.0076190476191,286.9638095238095,234.78857142857143,
-84.78476190476191,-98.13333333333334,93.86666666666666,76.8,-27.733333333333334,-5426.224761904762,-4591.420952380952,
-3756.617142857143,-1669.607619047619,-1774.9333333333334,-1501.8666666666666,-1228.8,-546.1333333333333,
-552.6857142857143,542.9028571428571,421.8514285714286,-145.50857142857143,4303.108273461018,-4292.384970536766,
-3235.3736822889537,1083.8195455584446,2328.137142857143,2171.6114285714284,1687.4057142857143,640.7314285714285,
-17341.112728935113,-17169.539882147063,-12941.494729155815,-4399.617999779297,-184.22857142857143,180.96761904761905,
140.61714285714285,-48.502857142857145,1434.3694244870062,-1430.7949901789218,-1078.457894096318,361.27318185281484,
-3104.1828571428573,-2895.481904761905,-2249.8742857142856,-854.3085714285714,23121.48363858015,22892.71984286275,
17255.326305541086,5866.157333039063,44613.5358661464,-63859.5667645542,-8462.98385786237,6918.828236769915,
-33062.24076609912,0,0,0,0,-15780.680665904058,-3809.4533638409353,0,-9803.65386382128,-9782.732480973145,
0,0,-38202.10708996694,60631.76747877523,5279.354367461876,-3735.1987463694204,29834.441480320154,1057.0112882478115,
1078.457894096318,1057.0112882478115,0,-5260.226888634686,-1269.8177879469786,0,-3267.88462127376,-3260.9108269910485,
0,0,-78.4,4642.620952380952,-76.0,4482.438095238095,9796.39785941043,20.0,854.3695238095238,9477.38354648526,
-19607.30772764256,-19565.46496194629,0,0,-156.8,9285.241904761904,-152.0,8964.87619047619,-26.133333333333333,
1547.5403174603175,-25.333333333333332,1494.1460317460317,3265.46595313681,6.666666666666667,284.78984126984125,
3159.12784882842,26143.07697019008,26087.286615928388,0,0,209.06666666666666,-12380.32253968254,202.66666666666666,
-11953.168253968253,19592.79571882086,40.0,1708.7390476190476,18954.76709297052,-2126.1409523809525,-2047.8780952380953,
0,0,-4252.281904761905,-4095.7561904761906,0,0,1390.9333333333334,1339.7333333333333,0,0,-26123.72762509448,
-53.333333333333336,-2278.31873015873,-25273.02279062736,-708.7136507936508,-682.6260317460318,0,0,5669.709206349206,
5461.008253968254,0,0,463.64444444444445,446.5777777777778,0,0,2781.866666666667,2679.4666666666667,0,
0,3579.5504761904763,3458.499047619048,0,0,-32403.715074018644,-31346.703785770835,0,0,7159.100952380953,
6916.998095238096,0,0,-3709.1555555555556,-3572.6222222222223,0,0,1193.1834920634922,1152.833015873016,
0,0,-10801.238358006216,-10448.901261923611,0,0,-9545.467936507937,-9222.664126984128,0,0,-64807.43014803729,
-62693.40757154167,0,0,-10294.370807283034,-6637.724510112706,0,0,-41177.483229132136,-26550.898040450826,
0,0,-195861.12791148399,-137803.49036349545,0,0,86409.90686404973,83591.21009538889,0,0,-3431.4569357610117,
-2212.5748367042356,0,0,54903.31097217619,35401.19738726777,0,0,-65287.04263716133,-45934.49678783182,
0,0,-783444.5116459359,-551213.9614539818,0,0,-39.13142857142857,-638.0286258503402,-5201.452416456106,
-9.782857142857143,-159.50715646258504,-1300.3631041140266,-39.13142857142857,-638.0286258503402,-5201.452416456106,
-29.34857142857143,-478.5214693877551,-3901.0893123420797,1044592.6821945813,734951.9486053091,0,0,52.17523809523809,
850.7048344671202,6935.269888608142,13.043809523809523,212.67620861678006,1733.8174721520354,52.17523809523809,
850.7048344671202,6935.269888608142,39.13142857142857,638.0286258503402,5201.452416456106,9.782857142857143,
159.50715646258504,1300.3631041140266,2.4457142857142857,39.87678911564626,325.09077602850664,-9.782857142857143,
-159.50715646258504,-1300.3631041140266,-7.337142857142857,-119.63036734693877,-975.2723280855199,-1252.2057142857143,
-20416.916027210886,-1252.2057142857143,-20416.916027210886,3.260952380952381,53.169052154195015,433.45436803800885,
.8152380952380952,13.292263038548754,108.36359200950221,-3.260952380952381,-53.169052154195015,-433.45436803800885,
-2.4457142857142857,-39.87678911564626,-325.09077602850664,1669.607619047619,27222.554702947848,1669.607619047619,
27222.554702947848,-939.1542857142857,-15312.687020408162,-313.0514285714286,-5104.229006802721,313.0514285714286,
5104.229006802721,-313.0514285714286,-5104.229006802721,-234.78857142857143,-3828.1717551020406,78.26285714285714,
1276.0572517006804,-15312.687020408162,-20416.916027210886,-20416.916027210886,-5104.229006802721,1252.2057142857143,
20416.916027210886,417.40190476190475,6805.638675736962,104.35047619047619,1701.4096689342405,-104.35047619047619,
-1701.4096689342405,-78.26285714285714,-1276.0572517006804,26.087619047619047,425.3524172335601,20416.916027210886,
27222.554702947848,27222.554702947848,6805.638675736962,-3828.1717551020406,5104.229006802721,-5104.229006802721,
1276.0572517006804,0,78.26285714285714,1276.0572517006804,78.26285714285714,1276.0572517006804,78.26285714285714,
1276.0572517006804,469.57714285714286,7656.343510204081,234.78857142857143,3828.1717551020406,0,-1276.0572517006804,
1701.4096689342405,-1701.4096689342405,425.3524172335601,0,-104.35047619047619,-1701.4096689342405,-104.35047619047619,
-1701.4096689342405,-104.35047619047619,-1701.4096689342405,-626.1028571428571,-10208.458013605443,-313.0514285714286,
-5104.229006802721,0,0,0,0,-203.8095238095238,-4459.554249433107,-59.51238095238095,-1119.8731609977324,
0,0,29.34857142857143,119.63036734693877,29.34857142857143,119.63036734693877,39.13142857142857,638.0286258503402,
-39.13142857142857,0,0,0,-67.93650793650794,-1486.5180831443688,-19.837460317460316,-373.2910536659108,
0,0,9.782857142857143,39.87678911564626,9.782857142857143,39.87678911564626,13.043809523809523,212.67620861678006,
-13.043809523809523,-638.0286258503402,39.13142857142857,638.0286258503402,0,834.8038095238095,834.8038095238095,
834.8038095238095,5008.822857142857,2504.4114285714286,0,0,0,0,0,0,-8752.39619047619,-212.67620861678006,
13.043809523809523,212.67620861678006,0,-1113.071746031746,-1113.071746031746,-1113.071746031746,-6678.430476190476,
-3339.215238095238,0,0,0,0,0,0,-2917.465396825397,-2197.881904761905,0,0,0,0,0,0,78.26285714285714,0,
0,0,78.26285714285714,417.40190476190475,-417.40190476190475,417.40190476190475,0,-732.6273015873015,
0,0,0,0,0,0,26.087619047619047,0,0,0,26.087619047619047,139.13396825396825,-139.13396825396825,139.13396825396825,
0,0,0,-893.5009523809524,-19592.79571882086,-854.3695238095238,-18954.76709297052,0,0,0,0,-1787.0019047619048,
-39185.59143764172,-1708.7390476190476,-37909.53418594104,0,0,0,0,-297.8336507936508,-6530.93190627362,
-284.78984126984125,-6318.25569765684,0,0,0,0,2382.6692063492064,52247.45525018896,2278.31873015873,50546.04558125472,
0,0,-25635.43365079365,-24800.62984126984,0,0,-12817.716825396825,-12400.31492063492,0,0,0,0,2098.0908121510183,
2098.0908121510183,2098.0908121510183,12588.54487290611,6294.272436453055,0,34180.578201058204,33067.50645502646,
0,0,-4272.5722751322755,-4133.438306878307,0,0,0,0,-2797.454416201358,-2797.454416201358,-2797.454416201358,
-16784.726497208147,-8392.363248604073,0,-16.39133446992983,-16.39133446992983,1049.0454060755092,1049.0454060755092,
-1049.0454060755092,0,0,0,56473.611027064915,53326.474808838386,0,0,28236.805513532458,26663.237404419193,
0,0,-5.4637781566432775,-5.4637781566432775,349.68180202516976,349.68180202516976,-349.68180202516976,
0,0,0,-75298.14803608655,-71101.96641178451,0,0,9412.26850451082,8887.745801473064,0,0,16784.726497208147,
16784.726497208147,12588.54487290611,4196.181624302037,-4196.181624302037,4196.181624302037,3147.1362182265275,
-1049.0454060755092,-70690.36179065073,-68592.2709784997,0,0,-35345.180895325364,-34296.13548924985,0,
0,-22379.635329610865,-22379.635329610865,-16784.726497208147,-5594.908832402716,-1398.727208100679,1398.727208100679,
1049.0454060755092,-349.68180202516976,94253.81572086763,91456.36130466626,0,0,-11781.726965108453,-11432.045163083283,
0,0,0,0,-1.0,-38.93333333333333,0,0,-9204.568638798306,16.266666666666666,166.09015873015872,818.4628148148148,
2611.9050717729065,-566.3244356871201,709.790500201054,-6765.574365810797,6807.268975612249,-36398.84449484279,
8115.9725038982,-122925.89025101035,242.94983187761068,-986.2207337869215,2411.562318051612,-8295.786492144129,
11617.911187876238,-29840.566037983157,36451.101836704394,0,0,0,0,365.09079365079367,1439.0953287981858,
1807.6093121693123,13713.176615916207,5779.297508222055,66816.83289135974,-13.666666666666666,-57.46666666666667,
-150.13968253968255,-1192.522932728647,-771.0897173091458,-9326.039431882806,-2528.5778791731154,-41625.05845140108,
502.23594555388826,725.0870644310328,5080.459970341272,25620.380665167126,24720.38456301935,223726.54125090968,
-201.4808088502254,-1347.6609685824274,-2131.7271964278534,0,0,-23086.827288637644,-10691.142209922393,
-163320.0390953386,0,0,0,-236.86666666666667,-48.91428571428571,-3685.8615873015874,-398.7678911564626,
-26553.207993953136,-2167.2718401900443,182.71666666666667,-36.68571428571428,0,0,2567.8368253968256,
-299.07591836734696,14809.844928193499,-1625.4538801425333,-3476.276990952226,-7872.838669878531,-48541.12907105833,
-165419.2585180072,-316915.5650728913,-1485084.303951765,0,0,3268.3035572845815,-1008.4512418023236,46067.816006740155,
64501.948392577,276043.1749713854,1017758.5631138476,60668.53342124491,-129933.7046328945,836896.265713563,
-613.1865261031678,0,-23411.647977133038,4498.759682609582,-567190.1630256015,264425.1408078475,0,0,0,
-285.7142857142857,474.9877551020408,-137.83809523809524,1799.3895691609978,-20392.261174022806,-22109.49533900734,
-750036.0578947667,3188159.736859099,13092.888453131432,90387.19280292508,33867.26366093874,4205929.650438401,
12667.493900388941,17105.268909659302,491444.94872559956,2052501.7895740191,0,-697.914625472015,-123035.6662400297,
98917.68172643126,-1798993.8358482958,0,0,0,-24.791666666666668,-788.4832130832131,-1.4173177083333333,
-178.7997685185185,-108513.08098671382,-29473.276640689684,-7819316.720873795,33882.582369033604,607115.791846529,
-1670617.0645344234,0,0,0,888.2955493410999,-382509.5638563567,0,-44.4287109375,-2.0546875,-1518.3298118548119,
-45.86870022338773,-489585.1074123634,-951094.4585278162,46408.86249776677,2155783.899587706,148054.5622518427,
10059.139148606977,0,0,-72.87233072916666,-1.1803670247395834,0,0,1.5,0,0,0,14637.308491605565,0,0,-5790.583579096707,
5609.6278422499345,0,0,0,-1246.58396494443,1286.7963509103793,0,0,0,-10518.052204218628,0,0,0,0,10518.052204218628,
0,0,-1.0,0,0,-2135.4691823441294,-1078.457894096318,-1029.4370807283035,-1029.4370807283035,-1029.4370807283035,
2058.874161456607,1029.4370807283035,0,0,0,546.9589317208365,11317.532624448422,0,0,0,937.0541698160746,
18627.98118259222,348.29931972789115,26501.779719230966,123.58175862937767,1297.9508640739177,865.0723104056437,
9085.656048517425,119.9697656840514,15903.87522345799,136.99773242630386,6358.742697463786,54.17989417989418,
3144.2789497392673,9.029982363315696,104.80929832464224,27.08994708994709,1572.1394748696337,79.46384479717813,
1676.9487731942759,63.20987654320987,733.6650882724957,0,0,0,0,0,9.029982363315696,58.56588561350466,
79.46384479717813,1676.9487731942759,16.253968253968253,943.2836849217802,104.80929832464224,708.3985609978051,
9.029982363315696,58.56588561350466,104.80929832464224,708.3985609978051,0,0,0,0,-62.3068783068783,-53.27689594356261,
-365.2756865709247,-306.70980095742,0,0,-27709.014756270168,-26164.859135177714,0,0,0,0,12.8,505.41714285714284,
-16.0,-518.4609523809523,-6.4,-139.39809523809524,14.4,398.62857142857143,0,0,-6.4,-104.35047619047619,
-850.7048344671202,-1.6,-26.087619047619047,-212.67620861678006,6.4,104.35047619047619,850.7048344671202,
4.8,78.26285714285714,638.0286258503402,0,0,-204.8,-8086.674285714285,-409.6,-8921.478095238095,-179.2,
-2543.4209523809523,-230.4,-6378.057142857143,0,0,-102.4,-1669.607619047619,-13611.277351473924,-25.6,
-417.40190476190475,-3402.819337868481,-102.4,-1669.607619047619,-13611.277351473924,-76.8,-1252.2057142857143,
-10208.458013605443,-33144.38892600099,65548.10400001964,32065.93103190467,0,34641.63009679984,-69326.15340529669,
-33612.193016071535,0,-32403.715074018644,-31346.703785770835,0,0,34684.52330849685,33655.086227768545,
0,0,0,0,0,-51.2,-2021.6685714285713,83.2,2152.1066666666666,-51.2,-2021.6685714285713,-19.2,-78.26285714285714,
-19.2,-78.26285714285714,-25.6,-417.40190476190475,25.6,417.40190476190475,-25.6,-417.40190476190475,
0,0,0,0,409.6,16173.34857142857,819.2,17842.95619047619,409.6,16173.34857142857,3686.4,102048.91428571429,
2457.6,53528.868571428575,204.8,3339.215238095238,204.8,3339.215238095238,204.8,3339.215238095238,1228.8,
20035.29142857143,614.4,10017.645714285714,0,49.06666666666667,-46.93333333333333,-38.4,13.866666666666667,
17.066666666666666,278.2679365079365,-17.066666666666666,-278.2679365079365,-12.8,-208.70095238095237,
4.266666666666667,69.56698412698412,887.4666666666667,750.9333333333333,614.4,273.06666666666666,273.06666666666666,
4452.286984126984,273.06666666666666,4452.286984126984,204.8,3339.215238095238,68.26666666666667,1113.071746031746,
-294.4,281.6,230.4,-83.2,-102.4,-1669.607619047619,102.4,1669.607619047619,76.8,1252.2057142857143,-25.6,
-417.40190476190475,-5324.8,-4505.6,-3686.4,-1638.4,-1638.4,-26713.721904761904,-1638.4,-26713.721904761904,
-1228.8,-20035.29142857143,-409.6,-6678.430476190476,0,0,-2862.7624086671703,-7015.522297808012,-5622.325018896448,
-988.6540690350214,-4674.9508692365835,-1393.1972789115646,0,0,-1562.4449483497103,-1093.917863441673,
-231.16754850088182,-693.5026455026455,-476.78306878306876,-72.23985890652557,0,0,-231.16754850088182,
-158.92768959435625,-693.5026455026455,-216.7195767195767,0,0,0,0,0,133.33333333333334,2917.465396825397,
38.93333333333333,732.6273015873015,0,0,0,0,-5324.8,-1501.8666666666666,-1501.8666666666666,-1774.9333333333334,
-9830.4,-546.1333333333333,-546.1333333333333,-546.1333333333333,-3276.8,-1638.4,0,0,0,0,0,0,31948.8,
9011.2,9011.2,10649.6,58982.4,3276.8,3276.8,3276.8,19660.8,9830.4,0,0,0,0,0,0,-477.15555555555557,-119.82222222222222,
0,0,0,0,0,0,2862.9333333333334,718.9333333333333,0,0,0,0,0,0,12.8,187.73333333333332,187.73333333333332,
-209.06666666666666,12.8,68.26666666666667,-68.26666666666667,68.26666666666667,0,70155.22297808013,82171.80750818846,
116904.73167044595,5725.524817334341,40078.67372134039,49923.93449231544,28049.7052154195,3236.3456790123455,
6935.026455026455,13870.05291005291,462.33509700176364,7397.361552028218,3124.8898966994207,3124.8898966994207,
7397.361552028218,4161.015873015873,462.33509700176364,462.33509700176364,0,0,0,0,0,-76.8,-1126.4,-1126.4,
1254.4,-76.8,-409.6,409.6,-409.6,0,1390.9333333333334,1339.7333333333333,584.5333333333333,12817.716825396825,
558.9333333333333,12400.31492063492,0,0,-11127.466666666667,-10717.866666666667,-4676.266666666666,-102541.7346031746,
-4471.466666666666,-99202.51936507937,0,0,-2096.3555555555554,-2028.088888888889,0,0,16770.844444444443,
16224.711111111112,0,0,12578.133333333333,12168.533333333333,0,0,-100625.06666666667,-97348.26666666666,
0,0,0,148.98214285714286,5311.561224489796,70.875,734.234693877551,26.035714285714285,3932.6326530612246,
380.4107142857143,7603.806122448979,354.375,3671.173469387755,6.508928571428571,80.58673469387755,818.1472303206997,
0,0,45.5625,1079.8622448979593,12112.569970845481,32.544642857142854,402.93367346938777,4090.7361516034985,
0,0,45.5625,1079.8622448979593,12112.569970845481,13.017857142857142,676.9285714285714,8021.833819241982,
0,0,6.508928571428571,24.589285714285715,80.58673469387755,275.7857142857143,818.1472303206997,6.508928571428571,
24.589285714285715,80.58673469387755,275.7857142857143,818.1472303206997,0,0,-137.98928571428573,-4007.8469387755104,
-113.4,-3732.061224489796,-49.17857142857143,-1292.969387755102,-42.669642857142854,-1212.3826530612246,
0,0,0,2039.8033989800347,403.09062576722084,780.386020305047,226.64482210889275,2212.5565243088436,92.31695823797875,
14.048232775344593,56.19293110137837,150.51677973583492,0,0,1068.0938275441042,377.29539453782616,1411.08477557147,
296.0564712884049,0,0,126.43409497810133,92.31695823797875,36.124027136600375,0,150.51677973583492,24.082684757733585,
14.048232775344593,123.89203380922945,14.048232775344593,123.89203380922945,0,0,-92.53102654693637,-78.48279377159179,
0,0,367.1173469387755,6070.696793002915,655.4387755102041,15990.454810495627,470.984693877551,9414.236151603498,
131.625,1363.5787172011662,0,0,137.89285714285714,3800.282798833819,92.22704081632654,3288.1093294460643,
40.29336734693877,818.1472303206997,12.088010204081632,149.66107871720118,40.29336734693877,818.1472303206997,
112.82142857142857,2673.9446064139943,56.410714285714285,1336.9723032069971,28.205357142857142,668.4861516034986,
0,0,0,0,-2862.7624086671703,-7015.522297808012,-5622.325018896448,-988.6540690350214,-4674.9508692365835,
-1393.1972789115646,0,0,-1562.4449483497103,-1093.917863441673,-231.16754850088182,-693.5026455026455,
-476.78306878306876,-72.23985890652557,0,0,-231.16754850088182,-158.92768959435625,-693.5026455026455,
-216.7195767195767,0,0,30415.224489795917,19613.020408163266,51661.4693877551,4405.408163265306,12277.836734693878,
10623.122448979591,2643.2448979591836,8638.897959183674,4319.448979591837,483.5204081632653,2643.2448979591836,
2159.7244897959185,-1204.1342378866793,-441.51588722511576,-1573.4020708385942,-140.48232775344593,-1107.803498855745,
-553.9017494278725,0,0,-1573.4020708385942,-369.267832951915,0,0,-441.51588722511576,-301.03355947166983,
0,0,-5311.561224489796,-734.234693877551,-3932.6326530612246,-7603.806122448979,0,0,-80.58673469387755,
-1636.2944606413994,-3671.173469387755,-275.7857142857143,-275.7857142857143,-1079.8622448979593,-24225.139941690963,
-1079.8622448979593,-24225.139941690963,-80.58673469387755,-1636.2944606413994,-402.93367346938777,-8181.472303206997,
-676.9285714285714,-16043.667638483965,-80.58673469387755,-1636.2944606413994,0,-15903.87522345799,-18627.98118259222,
-26501.779719230966,-1297.9508640739177,-9085.656048517425,-11317.532624448422,-6358.742697463786,-733.6650882724957,
-1572.1394748696337,-3144.2789497392673,-104.80929832464224,-1676.9487731942759,-708.3985609978051,-708.3985609978051,
-1676.9487731942759,-943.2836849217802,-104.80929832464224,-104.80929832464224,0,0,-17277.79591836735,
-26088.61224489796,-26088.61224489796,-1762.1632653061224,-8810.816326530612,-1762.1632653061224,-1762.1632653061224,
0,4007.8469387755104,3732.061224489796,1292.969387755102,1212.3826530612246,-3879.700230430347,-11358.20383957864,
-6269.977795207352,-744.7113328266711,3407.4611518735924,11357.2805960233,5678.64029801165,568.1410028677673,
-2934.298829761497,-2544.1130221856447,0,0,3407.4611518735924,2839.320149005825,0,0,0,0,0,12.8,505.41714285714284,
-20.8,-538.0266666666666,12.8,505.41714285714284,4.8,19.565714285714286,4.8,19.565714285714286,6.4,104.35047619047619,
-6.4,-104.35047619047619,6.4,104.35047619047619,0,0,0,0,-102.4,-4043.3371428571427,-204.8,-4460.739047619048,
-102.4,-4043.3371428571427,-921.6,-25512.22857142857,-614.4,-13382.217142857144,-51.2,-834.8038095238095,
-51.2,-834.8038095238095,-51.2,-834.8038095238095,-307.2,-5008.822857142857,-153.6,-2504.4114285714286,
0,-1186.0714285714287,-19613.020408163266,-2117.5714285714284,-51661.4693877551,-1521.642857142857,-30415.224489795917,
-425.25,-4405.408163265306,0,0,-445.5,-12277.836734693878,-297.9642857142857,-10623.122448979591,-130.17857142857142,
-2643.2448979591836,-39.05357142857143,-483.5204081632653,-130.17857142857142,-2643.2448979591836,-364.5,
-8638.897959183674,-182.25,-4319.448979591837,-91.125,-2159.7244897959185,0,0,294.4,-281.6,-230.4,83.2,
102.4,1669.607619047619,-102.4,-1669.607619047619,-76.8,-1252.2057142857143,25.6,417.40190476190475,5324.8,
4505.6,3686.4,1638.4,1638.4,26713.721904761904,1638.4,26713.721904761904,1228.8,20035.29142857143,409.6,
6678.430476190476,300.0076190476191,-286.9638095238095,-234.78857142857143,84.78476190476191,104.35047619047619,
1701.4096689342405,-104.35047619047619,-1701.4096689342405,-78.26285714285714,-1276.0572517006804,26.087619047619047,
425.3524172335601,5426.224761904762,4591.420952380952,3756.617142857143,1669.607619047619,1669.607619047619,
27222.554702947848,1669.607619047619,27222.554702947848,1252.2057142857143,20416.916027210886,417.40190476190475,
6805.638675736962,49132.28571428572,31682.571428571428,83453.14285714286,7116.428571428572,19833.428571428572,
17160.428571428572,4269.857142857143,13955.142857142857,6977.571428571428,781.0714285714286,4269.857142857143,
3488.785714285714,30415.224489795917,19613.020408163266,51661.4693877551,4405.408163265306,12277.836734693878,
10623.122448979591,2643.2448979591836,8638.897959183674,4319.448979591837,483.5204081632653,2643.2448979591836,
2159.7244897959185,8188.714285714285,5280.428571428572,13908.857142857143,1186.0714285714287,3305.5714285714284,
2860.0714285714284,711.6428571428571,2325.8571428571427,1162.9285714285713,130.17857142857142,711.6428571428571,
581.4642857142857,-49132.28571428572,-31682.571428571428,-83453.14285714286,-7116.428571428572,-19833.428571428572,
-17160.428571428572,-4269.857142857143,-13955.142857142857,-6977.571428571428,-781.0714285714286,-4269.857142857143,
-3488.785714285714,102.4,-136.53333333333333,136.53333333333333,-34.13333333333333,-1638.4,-2184.5333333333333,
-2184.5333333333333,-546.1333333333333,-2504.4114285714286,3339.215238095238,-3339.215238095238,834.8038095238095,
40070.58285714286,53427.44380952381,53427.44380952381,13356.860952380952,1252.2057142857143,-1669.607619047619,
1669.607619047619,-417.40190476190475,-20035.29142857143,-26713.721904761904,-26713.721904761904,-6678.430476190476,
208.70095238095237,-278.2679365079365,278.2679365079365,-69.56698412698412,-3339.215238095238,-4452.286984126984,
-4452.286984126984,-1113.071746031746,-1204.1342378866793,-441.51588722511576,-1573.4020708385942,-140.48232775344593,
-1107.803498855745,-553.9017494278725,0,0,-1573.4020708385942,-369.267832951915,0,0,-441.51588722511576,
-301.03355947166983,0,0,-1252.2057142857143,1669.607619047619,-1669.607619047619,417.40190476190475,20035.29142857143,
26713.721904761904,26713.721904761904,6678.430476190476,17160.428571428572,2372.1428571428573,12705.42857142857,
24566.14285714286,0,0,260.35714285714283,5286.489795918367,11860.714285714286,891.0,891.0,3488.785714285714,
78265.83673469388,3488.785714285714,78265.83673469388,260.35714285714283,5286.489795918367,1301.7857142857142,
26432.448979591838,2187.0,51833.38775510204,260.35714285714283,5286.489795918367,0,-4290.107142857143,
-593.0357142857143,-3176.3571428571427,-6141.535714285715,0,0,-65.08928571428571,-1321.6224489795918,
-2965.1785714285716,-222.75,-222.75,-872.1964285714286,-19566.45918367347,-872.1964285714286,-19566.45918367347,
-65.08928571428571,-1321.6224489795918,-325.44642857142856,-6608.1122448979595,-546.75,-12958.34693877551,
-65.08928571428571,-1321.6224489795918,0,0,0,0,-32557.34857142857,-9182.841904761905,-9182.841904761905,
-10852.449523809524,-60105.874285714286,-3339.215238095238,-3339.215238095238,-3339.215238095238,-20035.29142857143,
-10017.645714285714,0,0,0,0,0,0,8139.337142857143,2295.710476190476,2295.710476190476,2713.112380952381,
15026.468571428572,834.8038095238095,834.8038095238095,834.8038095238095,5008.822857142857,2504.4114285714286,
0,0,0,0,0,0,665.6,187.73333333333332,187.73333333333332,221.86666666666667,1228.8,68.26666666666667,68.26666666666667,
68.26666666666667,409.6,204.8,0,0,0,0,0,0,-2862.9333333333334,-718.9333333333333,0,0,0,0,0,0,-2917.465396825397,
-732.6273015873015,0,0,0,0,0,0,78.26285714285714,1147.855238095238,1147.855238095238,-1278.2933333333333,
78.26285714285714,417.40190476190475,-417.40190476190475,417.40190476190475,0,0,0,0,-19.565714285714286,
-286.9638095238095,-286.9638095238095,319.5733333333333,-19.565714285714286,-104.35047619047619,104.35047619047619,
-104.35047619047619,0,0,0,0,-1.6,-23.466666666666665,-23.466666666666665,26.133333333333333,-1.6,-8.533333333333333,
8.533333333333333,-8.533333333333333,0,-17538.805744520032,-20542.951877047115,-29226.182917611488,-1431.3812043335852,
-10019.668430335098,-12480.98362307886,-7012.426303854875,-809.0864197530864,-1733.7566137566137,-3467.5132275132273,
-115.58377425044091,-1849.3403880070546,-781.2224741748552,-781.2224741748552,-1849.3403880070546,-1040.2539682539682,
-115.58377425044091,-115.58377425044091,0,0,-13955.142857142857,-21071.571428571428,-21071.571428571428,
-1423.2857142857142,-7116.428571428572,-1423.2857142857142,-1423.2857142857142,0,-51833.38775510204,-78265.83673469388,
-78265.83673469388,-5286.489795918367,-26432.448979591838,-5286.489795918367,-5286.489795918367,0,12958.34693877551,
19566.45918367347,19566.45918367347,1321.6224489795918,6608.1122448979595,1321.6224489795918,1321.6224489795918,
0,83730.85714285714,126429.42857142857,126429.42857142857,8539.714285714286,42698.57142857143,8539.714285714286,
8539.714285714286,0,-347.73333333333335,-334.93333333333334,-146.13333333333333,-3204.429206349206,-139.73333333333332,
-3100.07873015873,0,0,2781.866666666667,2679.4666666666667,1169.0666666666666,25635.43365079365,1117.8666666666666,
24800.62984126984,0,0,-12817.716825396825,-12400.31492063492,0,0,102541.7346031746,99202.51936507937,
0,0,3204.429206349206,3100.07873015873,0,0,-25635.43365079365,-24800.62984126984,0,0,262.0444444444444,
253.51111111111112,0,0,-2096.3555555555554,-2028.088888888889,0,0,-12948.42857142857,-12057.42857142857,
-4177.285714285715,-3916.9285714285716,3237.1071428571427,3014.3571428571427,1044.3214285714287,979.2321428571429,
0,0,0,0,
};

KFRT_STATIC const uint32_t kerrflux_rhs_coefficients[1115] = {
  976,0,0,0,958,0,0,0,1178,0,0,0,1121,0,0,0,
  937,0,0,0,779,0,0,0,866,0,0,0,864,0,0,0,
  950,0,0,0,794,0,0,0,772,0,0,0,945,0,0,0,
  792,0,0,0,749,0,0,0,796,0,0,0,746,0,0,0,
  745,0,0,0,747,0,0,0,1226,0,0,0,1096,0,0,0,
  1235,0,0,0,1101,0,0,0,1055,0,0,0,1049,0,0,0,
  1244,0,0,0,1108,0,0,0,987,0,0,0,992,0,0,0,
  1177,0,0,0,1079,0,0,0,1042,0,0,0,920,0,0,0,
  968,0,0,0,936,0,0,0,929,0,0,0,869,0,0,0,
  1,0,0,0,2,0,0,0,868,0,0,0,820,0,0,0,
  887,0,0,0,776,0,0,0,1234,1238,1257,0,1100,1035,1129,0,
  1216,1223,1251,0,1120,1095,1137,0,870,0,0,0,826,0,0,0,
  774,0,0,0,1048,891,991,0,1111,1241,1243,0,1105,1036,1037,0,
  986,1012,1015,985,1010,912,915,961,3,1165,1172,0,822,0,0,0,
  757,0,0,0,1041,919,997,0,873,880,881,0,971,902,909,953,
  0,1185,1201,0,4,1070,1089,1210,0,1150,1151,0,975,965,967,941,
  759,0,0,0,904,841,842,0,886,892,893,867,884,804,805,865,
  834,819,829,802,1225,1231,1255,1268,1063,1029,1031,1145,758,0,0,0,
  1215,1222,1250,1264,1119,1094,1136,1141,874,840,843,0,1110,1240,1242,1245,
  1104,1038,1039,1109,781,784,785,773,0,1189,1191,0,1176,1074,1081,1025,
  860,811,813,800,1054,999,1005,1061,974,981,983,940,957,847,853,931,
  906,916,917,921,768,760,761,750,1118,1046,1059,995,836,809,815,798,
  949,849,851,824,0,1196,1197,0,899,932,933,897,925,857,858,872,
  771,754,752,744,5,1154,1158,1209,1224,1230,1254,1267,1062,1083,1125,1144,
  944,831,845,832,778,786,787,777,924,856,859,871,769,753,755,748,
  1233,1237,1256,1270,1027,1032,1033,1107,0,1193,1195,0,963,1001,1003,984,
  1053,1045,1058,1060,1175,1184,1200,1024,1078,1069,1088,1017,793,766,767,775,
  923,988,989,875,955,855,889,838,6,1164,1171,1260,898,894,895,896,
  928,806,807,885,1232,1236,1239,1269,1026,1034,1128,1106,783,763,764,756,
  1214,1221,1249,1263,1117,1093,1135,1140,1040,882,883,905,947,877,879,862,
  803,816,817,782,922,890,990,907,795,762,765,751,7,1163,1170,1259,
  962,935,1014,979,1009,911,914,960,825,789,790,770,927,918,996,926,
  0,1183,1199,0,8,1068,1087,1208,0,1148,1149,0,973,964,966,939,
  1147,1229,1253,1266,1019,1028,1030,1103,1213,1220,1248,1262,1116,1092,1134,1099,
  970,901,908,952,821,788,791,780,0,1188,1190,0,1174,1073,1080,1023,
  833,818,828,801,1052,998,1004,1051,972,980,982,938,956,846,852,930,
  1115,1044,1057,994,839,810,812,799,1146,1228,1252,1265,1018,1082,1124,1102,
  0,1192,1194,0,943,1000,1002,978,1173,1182,1198,1022,1077,1067,1086,1016,
  948,848,850,823,9,1139,1157,1207,835,808,814,797,1212,1203,1247,1261,
  1114,1091,1133,1098,1043,1007,1056,1050,954,854,888,837,863,830,844,827,
  942,934,1013,977,1008,910,913,959,10,1161,1168,1219,11,1162,1169,1258,
  946,876,878,861,0,1181,1187,0,12,1066,1085,1206,1211,1202,1246,1227,
  1113,1090,1132,1097,969,900,903,951,0,1130,1131,0,1143,1072,1075,1021,
  1142,1180,1186,1020,1076,1065,1084,1011,1112,1006,1047,993,0,1126,1127,0,
  13,1064,1071,1204,14,1138,1156,1205,15,1160,1167,1218,16,1159,1166,1217,
  17,1123,1155,1179,18,0,0,0,864,1244,887,0,937,0,936,0,
  772,1108,776,1111,779,1235,929,1234,749,920,774,1105,19,0,0,0,
  958,1226,987,0,794,1101,820,1100,1178,0,1177,0,950,1096,992,1216,
  746,869,757,873,792,1049,826,1048,1121,2,1079,3,745,868,759,904,
  0,1150,0,0,1241,804,1240,932,945,1055,968,1120,1238,965,0,981,
  1036,784,1038,786,0,892,0,1196,0,1012,0,1189,1035,819,1231,847,
  796,1042,822,1041,880,760,916,766,0,1185,0,0,1223,912,1222,1074,
  747,870,758,874,891,811,1029,849,1165,1070,0,1154,1095,902,1094,1046,
  0,1151,0,0,1243,805,884,1242,841,754,857,763,919,809,999,831,
  0,893,886,0,840,753,856,762,1257,967,975,0,1037,785,781,1039,
  0,1015,986,0,1129,829,834,1255,0,1201,0,0,1251,915,1010,1250,
  1172,1089,4,0,1137,909,971,1136,881,761,768,917,991,813,860,1031,
  997,815,836,1005,842,752,771,858,843,755,769,859,867,0,0,0,
  865,1245,0,897,941,0,0,940,773,1109,1237,777,985,0,0,0,
  802,1268,1230,931,961,1264,0,1025,800,1145,1083,824,1210,0,0,1209,
  953,1141,1164,995,1197,0,0,0,933,1110,0,895,750,921,1032,775,
  983,0,0,1195,787,1104,1256,807,744,872,988,756,798,1061,1045,832,
  1191,0,0,0,853,1225,1254,1003,1081,1215,0,1200,851,1063,1125,889,
  748,871,882,751,767,906,1033,817,1158,0,0,0,1059,1119,1171,1088,
  764,925,989,790,845,1054,1058,879,0,1193,0,0,1270,806,885,1269,
  1267,1001,984,0,1107,816,782,1106,765,924,883,791,0,894,896,0,
  0,1184,1024,0,1144,855,838,1263,1260,1069,1017,1259,1060,877,862,1140,
  875,789,770,907,905,788,780,926,20,72,59,21,22,1153,49,23,
  24,25,26,27,28,29,30,31,1122,64,32,33,54,34,35,36,
  37,38,39,40,41,42,43,44,45,46,1152,
};

KFRT_STATIC void kerrflux_rhs_spin_stage(const double *in, double *c) {
  double w[1272] KFRT_ALIGNED;
  (void)in, (void)c, (void)w;
  memcpy(w, kerrflux_rhs_constants, sizeof kerrflux_rhs_constants);
  w[49] = in[0];
  w[50] = kerrflux_rhs_orientation(w[49]); /* sign_a: the sign of a, and 1 at a = 0 */
  w[51] = kerrflux_rhs_sign(w[49]);
  w[52] = w[49] + w[18];
  w[53] = KFRT_FMA(w[19], w[49], w[18]);
  w[54] = w[28] * w[49];
  w[55] = w[34] * w[49];
  w[56] = w[38] * w[49];
  w[57] = w[47] * w[49];
  w[58] = w[48] * w[49];
  w[59] = w[49] * w[49];
  w[60] = w[52];
  w[61] = w[53];
  w[62] = w[49] * w[59];
  w[63] = w[59] * w[59];
  w[64] = w[51] * w[51];
  w[65] = w[52] * w[53];
  w[66] = sqrt(w[65]); /* kappa */
  w[67] = w[59] * w[62];
  w[68] = w[62] * w[62];
  w[69] = w[62] * w[63];
  w[70] = w[63] * w[63];
  w[71] = w[60] * w[61];
  w[72] = w[71];
  kerrflux_rhs_polygamma(5, w[49], w[66], w + 73);
  kerrflux_rhs_polygamma(5, w[54], w[66], w + 85);
  kerrflux_rhs_polygamma(4, w[55], w[66], w + 97);
  kerrflux_rhs_polygamma(2, w[56], w[66], w + 107);
  kerrflux_rhs_polygamma(1, w[57], w[66], w + 113);
  kerrflux_rhs_polygamma(0, w[58], w[66], w + 117);
  w[119] = kerrflux_rhs_log_or_zero(w[66]);
  w[120] = w[63] * w[67];
  w[121] = w[67] * w[67];
  w[122] = w[67] * w[68];
  w[123] = w[68] * w[68];
  w[124] = w[69] * w[50];
  w[125] = w[68] * w[50];
  w[126] = w[70] * w[50];
  kerrflux_rhs_products(w, 208, kerrflux_rhs_pairs_127, w + 127);
  w[335] = w[304] * w[73];
  w[336] = w[305] * w[85];
  w[337] = w[49] * w[307];
  w[338] = w[49] * w[309];
  w[339] = w[304] * w[75];
  w[340] = w[305] * w[87];
  kerrflux_rhs_sums(w, w[66], 14, 25, kerrflux_rhs_shapes_344, kerrflux_rhs_places_344, kerrflux_rhs_weights_344, w + 344);
  kerrflux_rhs_products(w, 151, kerrflux_rhs_pairs_400, w + 400);
  w[551] = w[49] * w[357];
  w[552] = w[49] * w[361];
  w[553] = w[49] * w[344];
  w[554] = w[49] * w[348];
  w[555] = w[49] * w[356];
  w[556] = w[49] * w[360];
  w[557] = w[59] * w[356];
  w[558] = w[59] * w[360];
  w[559] = w[415] * w[364];
  w[560] = w[59] * w[532];
  w[561] = w[49] * w[543];
  w[562] = w[49] * w[546];
  w[563] = w[59] * w[550];
  w[564] = w[59] * w[546];
  w[565] = w[59] * w[543];
  kerrflux_rhs_products(w, 176, kerrflux_rhs_pairs_566, w + 566);
  kerrflux_rhs_sums(w, w[66], 132, 378, kerrflux_rhs_shapes_744, kerrflux_rhs_places_744, kerrflux_rhs_weights_744, w + 744);
  kerrflux_rhs_gather(w, 1115, kerrflux_rhs_coefficients, c);
}

KFRT_INLINE void kerrflux_rhs_single(const double *c, const double *in, double *out) {
  (void)c, (void)in;
  const double t0 = in[0];
  const double t1 = in[1];
  const double t2 = c[724] / t0;
  const double t3 = t1 * t1;
  const double t4 = t1 + c[724];
  const double t5 = KFRT_FMA(c[748], t1, c[724]);
  const double t6 = t0 + c[748];
  const double t7 = kerrflux_rhs_mantissa(t0);
  const double t8 = kerrflux_rhs_exponent(t0);
  const double t9 = sqrt(t2); /* v */
  const double t10 = t2;
  const double t11 = t4;
  const double t12 = t5;
  const double t13 = t6;
  const double t14 = t7 + c[748];
  const double t15 = t7 + c[724];
  const double t16 = t8 * c[1080];
  const double t17 = t1 * t9;
  const double t18 = c[1081] * t10;
  const double t19 = t10 * t10;
  const double t20 = t11 * t12;
  const double t21 = c[724] / t13;
  KFRT_TERM4(t22,0,t3,KFRT_QUAD_LOAD(c + 4));
  const double t23 = t14 / t15;
  KFRT_TERM4(t24,8,t3,KFRT_QUAD_LOAD(c + 12));
  KFRT_TERM4(t25,16,t3,KFRT_QUAD_LOAD(c + 20));
  KFRT_TERM4(t26,24,t3,KFRT_QUAD_LOAD(c + 28));
  const double t27 = t20; /* y2: 1 - x^2 */
  const double t28 = t21;
  const kerrflux_rhs_quad t29 = KFRT_QUAD_FMA(t22, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 32));
  const double t30 = t23 * t23;
  const kerrflux_rhs_quad t31 = KFRT_QUAD_FMA(t25, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 36));
  const kerrflux_rhs_quad t32 = KFRT_QUAD_FMA(t26, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 40));
  const double t33 = t10 * t27;
  const double t34 = t28 + c[724];
  const double t35 = t19 * t27;
  const double t36 = t30 * t30;
  const kerrflux_rhs_quad t37 = KFRT_QUAD_FMA(t29, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 44));
  const kerrflux_rhs_quad t38 = KFRT_QUAD_FMA(t31, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 48));
  const kerrflux_rhs_quad t39 = KFRT_QUAD_FMA(t32, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 52));
  const double t40 = KFRT_FMA(c[1082], t33, c[724]);
  const double t41 = t34;
  const double t42 = c[1082] * t35;
  const double t43 = t36 * t36;
  const kerrflux_rhs_quad t44 = KFRT_QUAD_FMA(t38, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 56));
  const kerrflux_rhs_quad t45 = KFRT_QUAD_FMA(t39, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 60));
  const double t46 = t40;
  const double t47 = c[724] / t41;
  const double t48 = t42;
  const double t49 = KFRT_FMA(c[1083], t30, c[1084]);
  const double t50 = t43 * t43;
  const kerrflux_rhs_quad t51 = KFRT_QUAD_FMA(t45, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 64));
  const double t52 = t47;
  const double t53 = KFRT_FMA(c[748], t48, c[724]);
  const kerrflux_rhs_quad t54 = KFRT_QUAD_FMA(t51, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 68));
  const double t55 = KFRT_FMA(t52, t46, t18);
  const double t56 = t53;
  const double t57 = t52 * t52;
  const double t58 = t55;
  const double t59 = sqrt(t56); /* s: sqrt(1 - a^2 y2 / p^2) */
  const double t60 = KFRT_FMA(c[1085], t19, t57);
  const double t61 = t48 + c[724];
  const double t62 = KFRT_FMA(c[1086], t17, t59);
  const double t63 = t60; /* Delta: 1 - 2 / p + a^2 / p^2 */
  const double t64 = t61; /* Sigma: 1 + a^2 y2 / p^2 */
  const double t65 = KFRT_FMA(c[1087], t30, c[1088]);
  const double t66 = t62;
  const double t67 = KFRT_FMA(t49, t36, t65);
  const double t68 = KFRT_FMA(c[1089], t30, c[1090]);
  const double t69 = c[724] / t66;
  const double t70 = t69 * t58;
  const double t71 = t70; /* T: s - a x v */
  const double t72 = t71 * t71;
  const double t73 = t10 * t72;
  const double t74 = KFRT_FMA(c[748], t63, t73);
  const double t75 = KFRT_FMA(c[1091], t30, c[1092]);
  const double t76 = t74;
  const double t77 = KFRT_FMA(t68, t36, t75);
  const double t78 = KFRT_FMA(c[1093], t30, c[1094]);
  const double t79 = t64 * t76;
  const double t80 = KFRT_FMA(t67, t43, t77);
  const double t81 = KFRT_FMA(c[1095], t36, t78);
  KFRT_TERM4(t82,72,t3,KFRT_QUAD_LOAD(c + 76));
  KFRT_TERM4(t83,80,t3,KFRT_QUAD_LOAD(c + 84));
  const double t84 = c[748] * t79;
  const double t85 = KFRT_FMA(t81, t50, t80);
  const kerrflux_rhs_quad t86 = KFRT_QUAD_FMA(t82, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 88));
  const kerrflux_rhs_quad t87 = KFRT_QUAD_FMA(t83, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 92));
  KFRT_TERM4(t88,96,t3,KFRT_QUAD_LOAD(c + 100));
  KFRT_TERM4(t89,104,t3,KFRT_QUAD_LOAD(c + 108));
  const double t90 = sqrt(t84);
  const double t91 = KFRT_FMA(t85, t23, t16);
  KFRT_TERM4(t92,112,t3,KFRT_QUAD_LOAD(c + 116));
  const kerrflux_rhs_quad t93 = KFRT_QUAD_FMA(t87, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 120));
  const kerrflux_rhs_quad t94 = KFRT_QUAD_FMA(t88, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 124));
  const kerrflux_rhs_quad t95 = KFRT_QUAD_FMA(t89, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 128));
  const double t96 = c[724] / t90;
  const double t97 = t91; /* log_p: log(p) */
  KFRT_TERM4(t98,132,t3,KFRT_QUAD_LOAD(c + 136));
  const kerrflux_rhs_quad t99 = KFRT_QUAD_FMA(t94, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 140));
  KFRT_TERM4(t100,144,t97,t24);
  KFRT_TERM4(t101,148,t97,t86);
  const kerrflux_rhs_quad t102 = KFRT_QUAD_FMA(t92, KFRT_QUAD_SPLAT(t97), t95);
  const kerrflux_rhs_quad t103 = KFRT_QUAD_FMA(t99, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 152));
  const kerrflux_rhs_quad t104 = KFRT_QUAD_FMA(t98, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 156));
  KFRT_TERM4(t105,160,t3,KFRT_QUAD_LOAD(c + 164));
  KFRT_TERM4(t106,168,t3,KFRT_QUAD_LOAD(c + 172));
  const kerrflux_rhs_quad t107 = KFRT_QUAD_FMA(t100, KFRT_QUAD_SPLAT(t97), t37);
  const kerrflux_rhs_quad t108 = KFRT_QUAD_FMA(t101, KFRT_QUAD_SPLAT(t97), t93);
  KFRT_TERM4(t109,176,t3,KFRT_QUAD_LOAD(c + 180));
  const kerrflux_rhs_quad t110 = KFRT_QUAD_FMA(t103, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 184));
  const kerrflux_rhs_quad t111 = KFRT_QUAD_FMA(t104, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 188));
  const kerrflux_rhs_quad t112 = KFRT_QUAD_FMA(t105, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 192));
  const kerrflux_rhs_quad t113 = KFRT_QUAD_FMA(t106, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 196));
  KFRT_TERM4(t114,200,t3,KFRT_QUAD_LOAD(c + 204));
  const kerrflux_rhs_quad t115 = KFRT_QUAD_FMA(t107, KFRT_QUAD_SPLAT(t97), t44);
  KFRT_TERM4(t116,208,t3,KFRT_QUAD_LOAD(c + 212));
  KFRT_TERM4(t117,216,t97,t109);
  const kerrflux_rhs_quad t118 = KFRT_QUAD_FMA(t108, KFRT_QUAD_SPLAT(t97), t110);
  const kerrflux_rhs_quad t119 = KFRT_QUAD_FMA(t111, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 220));
  const kerrflux_rhs_quad t120 = KFRT_QUAD_FMA(t112, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 224));
  const kerrflux_rhs_quad t121 = KFRT_QUAD_FMA(t113, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 228));
  const kerrflux_rhs_quad t122 = KFRT_QUAD_FMA(t114, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 232));
  const kerrflux_rhs_quad t123 = KFRT_QUAD_FMA(t115, KFRT_QUAD_SPLAT(t97), t54);
  const kerrflux_rhs_quad t124 = KFRT_QUAD_FMA(t116, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 236));
  KFRT_TERM4(t125,240,t3,KFRT_QUAD_LOAD(c + 244));
  KFRT_TERM4(t126,248,t3,KFRT_QUAD_LOAD(c + 252));
  const kerrflux_rhs_quad t127 = KFRT_QUAD_FMA(t102, KFRT_QUAD_SPLAT(t97), t119);
  const kerrflux_rhs_quad t128 = KFRT_QUAD_FMA(t120, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 256));
  const kerrflux_rhs_quad t129 = KFRT_QUAD_FMA(t117, KFRT_QUAD_SPLAT(t97), t121);
  const kerrflux_rhs_quad t130 = KFRT_QUAD_FMA(t122, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 260));
  const kerrflux_rhs_quad t131 = KFRT_QUAD_FMA(t123, KFRT_QUAD_SPLAT(t9), t118);
  KFRT_TERM4(t132,264,t3,KFRT_QUAD_LOAD(c + 268));
  const kerrflux_rhs_quad t133 = KFRT_QUAD_FMA(t125, KFRT_QUAD_SPLAT(t97), t124);
  const kerrflux_rhs_quad t134 = KFRT_QUAD_FMA(t126, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 272));
  KFRT_TERM4(t135,276,t3,KFRT_QUAD_LOAD(c + 280));
  const kerrflux_rhs_quad t136 = KFRT_QUAD_FMA(t128, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 284));
  KFRT_TERM4(t137,288,t3,KFRT_QUAD_LOAD(c + 292));
  const kerrflux_rhs_quad t138 = KFRT_QUAD_FMA(t130, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 296));
  KFRT_TERM4(t139,300,t3,KFRT_QUAD_LOAD(c + 304));
  const kerrflux_rhs_quad t140 = KFRT_QUAD_FMA(t132, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 308));
  KFRT_TERM4(t141,312,t3,KFRT_QUAD_LOAD(c + 316));
  const kerrflux_rhs_quad t142 = KFRT_QUAD_FMA(t134, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 320));
  const kerrflux_rhs_quad t143 = KFRT_QUAD_FMA(t135, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 324));
  const kerrflux_rhs_quad t144 = KFRT_QUAD_FMA(t127, KFRT_QUAD_SPLAT(t97), t136);
  KFRT_TERM4(t145,328,t3,KFRT_QUAD_LOAD(c + 332));
  const kerrflux_rhs_quad t146 = KFRT_QUAD_FMA(t129, KFRT_QUAD_SPLAT(t97), t138);
  const kerrflux_rhs_quad t147 = KFRT_QUAD_FMA(t139, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 336));
  const kerrflux_rhs_quad t148 = KFRT_QUAD_FMA(t140, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 340));
  const kerrflux_rhs_quad t149 = KFRT_QUAD_FMA(t141, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 344));
  const kerrflux_rhs_quad t150 = KFRT_QUAD_FMA(t142, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 348));
  const kerrflux_rhs_quad t151 = KFRT_QUAD_FMA(t137, KFRT_QUAD_SPLAT(t97), t143);
  const kerrflux_rhs_quad t152 = KFRT_QUAD_FMA(t131, KFRT_QUAD_SPLAT(t9), t144);
  const kerrflux_rhs_quad t153 = KFRT_QUAD_FMA(t145, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 352));
  KFRT_TERM4(t154,356,t3,KFRT_QUAD_LOAD(c + 360));
  const kerrflux_rhs_quad t155 = KFRT_QUAD_FMA(t147, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 364));
  const kerrflux_rhs_quad t156 = KFRT_QUAD_FMA(t148, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 368));
  KFRT_TERM4(t157,372,t97,t149);
  const kerrflux_rhs_quad t158 = KFRT_QUAD_FMA(t133, KFRT_QUAD_SPLAT(t97), t150);
  KFRT_TERM4(t159,376,t3,KFRT_QUAD_LOAD(c + 380));
  const kerrflux_rhs_quad t160 = KFRT_QUAD_FMA(t152, KFRT_QUAD_SPLAT(t9), t146);
  const kerrflux_rhs_quad t161 = KFRT_QUAD_FMA(t153, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 384));
  const kerrflux_rhs_quad t162 = KFRT_QUAD_FMA(t154, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 388));
  const kerrflux_rhs_quad t163 = KFRT_QUAD_FMA(t155, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 392));
  const kerrflux_rhs_quad t164 = KFRT_QUAD_FMA(t156, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 396));
  KFRT_TERM4(t165,400,t3,KFRT_QUAD_LOAD(c + 404));
  KFRT_TERM4(t166,408,t3,KFRT_QUAD_LOAD(c + 412));
  const kerrflux_rhs_quad t167 = KFRT_QUAD_FMA(t159, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 416));
  KFRT_TERM4(t168,420,t3,KFRT_QUAD_LOAD(c + 424));
  const kerrflux_rhs_quad t169 = KFRT_QUAD_FMA(t157, KFRT_QUAD_SPLAT(t97), t161);
  const kerrflux_rhs_quad t170 = KFRT_QUAD_FMA(t162, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 428));
  const kerrflux_rhs_quad t171 = KFRT_QUAD_FMA(t151, KFRT_QUAD_SPLAT(t97), t163);
  const kerrflux_rhs_quad t172 = KFRT_QUAD_FMA(t158, KFRT_QUAD_SPLAT(t97), t164);
  const kerrflux_rhs_quad t173 = KFRT_QUAD_FMA(t165, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 432));
  const kerrflux_rhs_quad t174 = KFRT_QUAD_FMA(t166, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 436));
  KFRT_TERM4(t175,440,t97,t167);
  KFRT_TERM4(t176,444,t3,KFRT_QUAD_LOAD(c + 448));
  KFRT_TERM4(t177,452,t3,KFRT_QUAD_LOAD(c + 456));
  const kerrflux_rhs_quad t178 = KFRT_QUAD_FMA(t170, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 460));
  KFRT_TERM4(t179,464,t3,KFRT_QUAD_LOAD(c + 468));
  const kerrflux_rhs_quad t180 = KFRT_QUAD_FMA(t160, KFRT_QUAD_SPLAT(t9), t172);
  const kerrflux_rhs_quad t181 = KFRT_QUAD_FMA(t173, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 472));
  const kerrflux_rhs_quad t182 = KFRT_QUAD_FMA(t174, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 476));
  const kerrflux_rhs_quad t183 = KFRT_QUAD_FMA(t176, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 480));
  const kerrflux_rhs_quad t184 = KFRT_QUAD_FMA(t177, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 484));
  const kerrflux_rhs_quad t185 = KFRT_QUAD_FMA(t178, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 488));
  KFRT_TERM4(t186,492,t97,t179);
  const kerrflux_rhs_quad t187 = KFRT_QUAD_FMA(t180, KFRT_QUAD_SPLAT(t9), t171);
  const kerrflux_rhs_quad t188 = KFRT_QUAD_FMA(t175, KFRT_QUAD_SPLAT(t97), t181);
  const kerrflux_rhs_quad t189 = KFRT_QUAD_FMA(t168, KFRT_QUAD_SPLAT(t97), t182);
  KFRT_TERM4(t190,496,t3,KFRT_QUAD_LOAD(c + 500));
  const kerrflux_rhs_quad t191 = KFRT_QUAD_FMA(t183, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 504));
  const kerrflux_rhs_quad t192 = KFRT_QUAD_FMA(t184, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 508));
  const kerrflux_rhs_quad t193 = KFRT_QUAD_FMA(t169, KFRT_QUAD_SPLAT(t97), t185);
  KFRT_TERM4(t194,512,t3,KFRT_QUAD_LOAD(c + 516));
  KFRT_TERM4(t195,520,t3,KFRT_QUAD_LOAD(c + 524));
  KFRT_TERM4(t196,528,t3,KFRT_QUAD_LOAD(c + 532));
  KFRT_TERM4(t197,536,t3,KFRT_QUAD_LOAD(c + 540));
  const kerrflux_rhs_quad t198 = KFRT_QUAD_FMA(t190, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 544));
  const kerrflux_rhs_quad t199 = KFRT_QUAD_FMA(t191, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 548));
  const kerrflux_rhs_quad t200 = KFRT_QUAD_FMA(t186, KFRT_QUAD_SPLAT(t97), t192);
  const kerrflux_rhs_quad t201 = KFRT_QUAD_FMA(t187, KFRT_QUAD_SPLAT(t9), t193);
  KFRT_TERM4(t202,552,t3,KFRT_QUAD_LOAD(c + 556));
  const kerrflux_rhs_quad t203 = KFRT_QUAD_FMA(t195, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 560));
  const kerrflux_rhs_quad t204 = KFRT_QUAD_FMA(t196, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 564));
  const kerrflux_rhs_quad t205 = KFRT_QUAD_FMA(t194, KFRT_QUAD_SPLAT(t97), t198);
  const kerrflux_rhs_quad t206 = KFRT_QUAD_FMA(t189, KFRT_QUAD_SPLAT(t97), t199);
  KFRT_TERM4(t207,568,t3,KFRT_QUAD_LOAD(c + 572));
  const kerrflux_rhs_quad t208 = KFRT_QUAD_FMA(t201, KFRT_QUAD_SPLAT(t9), t188);
  const kerrflux_rhs_quad t209 = KFRT_QUAD_FMA(t202, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 576));
  const kerrflux_rhs_quad t210 = KFRT_QUAD_FMA(t203, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 580));
  const kerrflux_rhs_quad t211 = KFRT_QUAD_FMA(t197, KFRT_QUAD_SPLAT(t97), t204);
  KFRT_TERM4(t212,584,t3,KFRT_QUAD_LOAD(c + 588));
  KFRT_TERM4(t213,592,t3,KFRT_QUAD_LOAD(c + 596));
  KFRT_TERM4(t214,600,t3,KFRT_QUAD_LOAD(c + 604));
  const kerrflux_rhs_quad t215 = KFRT_QUAD_FMA(t207, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 608));
  const kerrflux_rhs_quad t216 = KFRT_QUAD_FMA(t208, KFRT_QUAD_SPLAT(t9), t206);
  KFRT_TERM4(t217,612,t97,t209);
  const kerrflux_rhs_quad t218 = KFRT_QUAD_FMA(t210, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 616));
  KFRT_TERM4(t219,620,t3,KFRT_QUAD_LOAD(c + 624));
  const kerrflux_rhs_quad t220 = KFRT_QUAD_FMA(t212, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 628));
  const kerrflux_rhs_quad t221 = KFRT_QUAD_FMA(t213, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 632));
  const kerrflux_rhs_quad t222 = KFRT_QUAD_FMA(t215, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 636));
  const kerrflux_rhs_quad t223 = KFRT_QUAD_FMA(t216, KFRT_QUAD_SPLAT(t9), t200);
  KFRT_TERM4(t224,640,t3,KFRT_QUAD_LOAD(c + 644));
  const kerrflux_rhs_quad t225 = KFRT_QUAD_FMA(t205, KFRT_QUAD_SPLAT(t97), t218);
  KFRT_TERM4(t226,648,t97,t219);
  KFRT_TERM4(t227,652,t97,t220);
  const kerrflux_rhs_quad t228 = KFRT_QUAD_FMA(t221, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 656));
  KFRT_TERM4(t229,660,t3,KFRT_QUAD_LOAD(c + 664));
  const kerrflux_rhs_quad t230 = KFRT_QUAD_FMA(t217, KFRT_QUAD_SPLAT(t97), t222);
  KFRT_TERM4(t231,668,t3,KFRT_QUAD_LOAD(c + 672));
  const kerrflux_rhs_quad t232 = KFRT_QUAD_FMA(t224, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 676));
  const kerrflux_rhs_quad t233 = KFRT_QUAD_FMA(t223, KFRT_QUAD_SPLAT(t9), t225);
  KFRT_TERM4(t234,680,t3,KFRT_QUAD_LOAD(c + 684));
  const kerrflux_rhs_quad t235 = KFRT_QUAD_FMA(t214, KFRT_QUAD_SPLAT(t97), t228);
  KFRT_TERM4(t236,688,t3,KFRT_QUAD_LOAD(c + 692));
  const kerrflux_rhs_quad t237 = KFRT_QUAD_FMA(t229, KFRT_QUAD_SPLAT(t97), t232);
  const kerrflux_rhs_quad t238 = KFRT_QUAD_FMA(t233, KFRT_QUAD_SPLAT(t9), t211);
  const kerrflux_rhs_quad t239 = KFRT_QUAD_FMA(t234, KFRT_QUAD_SPLAT(t3), KFRT_QUAD_LOAD(c + 696));
  KFRT_TERM4(t240,700,t3,KFRT_QUAD_LOAD(c + 704));
  const double t241 = t9 * t9;
  const kerrflux_rhs_quad t242 = KFRT_QUAD_FMA(t238, KFRT_QUAD_SPLAT(t9), t230);
  KFRT_TERM4(t243,708,t97,t239);
  const double t244 = t17 * t59;
  const double t245 = t9 * t241;
  const kerrflux_rhs_quad t246 = KFRT_QUAD_FMA(t242, KFRT_QUAD_SPLAT(t9), t227);
  const double t247 = t241 * t241;
  const double t248 = KFRT_FMA(c[1096], t244, c[1092]);
  const double t249 = t245 * t245;
  const kerrflux_rhs_quad t250 = KFRT_QUAD_FMA(t246, KFRT_QUAD_SPLAT(t9), t235);
  const double t251 = t241 * t245;
  const double t252 = t247 * t247;
  const double t253 = t248; /* pull: 2 - a x s v */
  const kerrflux_rhs_quad t254 = KFRT_QUAD_FMA(t250, KFRT_QUAD_SPLAT(t9), t226);
  const double t255 = t251 * t249;
  const double t256 = t251 * t251;
  const double t257 = t252 * t252;
  const double t258 = KFRT_FMA(c[748], t253, t64);
  const double t259 = KFRT_FMA(c[1082], t10, t0);
  const kerrflux_rhs_quad t260 = KFRT_QUAD_FMA(t254, KFRT_QUAD_SPLAT(t9), t237);
  const double t261 = t1 * t63;
  const double t262 = t257 * t257;
  const double t263 = t258;
  const double t264 = t259;
  const kerrflux_rhs_quad t265 = KFRT_QUAD_FMA(t260, KFRT_QUAD_SPLAT(t9), t231);
  const double t266 = c[1086] * t261;
  const double t267 = t71 + t59;
  const double t268 = t71 * t263;
  const double t269 = t71 * t264;
  const kerrflux_rhs_quad t270 = KFRT_QUAD_FMA(t265, KFRT_QUAD_SPLAT(t9), t243);
  const double t271 = KFRT_FMA(c[1082], t19, c[724]);
  const double t272 = t267;
  const double t273 = KFRT_FMA(t9, t269, t266);
  const double t274 = t96 * t96;
  const kerrflux_rhs_quad t275 = KFRT_QUAD_FMA(t270, KFRT_QUAD_SPLAT(t9), KFRT_QUAD_LOAD(c + 712));
  const double t276 = t271;
  const double t277 = t17 * t272;
  const double t278 = t273;
  const kerrflux_rhs_quad t279 = KFRT_QUAD_FMA(t275, KFRT_QUAD_SPLAT(t9), t236);
  const double t280 = t72 * t276;
  const double t281 = KFRT_FMA(c[1096], t277, c[1092]);
  const double t282 = t9 * t71;
  const double t283 = t96 * t278;
  const kerrflux_rhs_quad t284 = KFRT_QUAD_FMA(t279, KFRT_QUAD_SPLAT(t9), KFRT_QUAD_LOAD(c + 716));
  const double t285 = c[748] * t280;
  const double t286 = t281;
  const double t287 = t283; /* L: Lz / x */
  const kerrflux_rhs_quad t288 = KFRT_QUAD_FMA(t284, KFRT_QUAD_SPLAT(t9), t240);
  const double t289 = c[724] / t59;
  const double t290 = KFRT_FMA(t63, t286, t285);
  const double t291 = t0 * t63;
  const double t292 = t287 * t287;
  const kerrflux_rhs_quad t293 = KFRT_QUAD_FMA(t288, KFRT_QUAD_SPLAT(t241), KFRT_QUAD_LOAD(c + 720));
  const double t294 = t64 * t289;
  const double t295 = t290;
  const double t296 = KFRT_FMA(t289, t268, t291);
  const double t297 = t96 * t64;
  const double t298 = KFRT_QUAD_LANE(t293, 3);
  const double t299 = t274 * t295;
  const double t300 = KFRT_QUAD_LANE(t293, 2);
  const double t301 = t296;
  const double t302 = t9 * t297;
  const double t303 = t255 * t298;
  const double t304 = KFRT_QUAD_LANE(t293, 1);
  const double t305 = t299; /* binding: p (1 - E^2) */
  const double t306 = t256 * t300; /* Lzdot_inf: the series of Lzdot_inf */
  const double t307 = KFRT_QUAD_LANE(t293, 0);
  const double t308 = t302 * t0;
  const double t309 = t1 * t303; /* Lzdot_inf: the series of Lzdot_inf */
  const double t310 = t304 * t245;
  const double t311 = t10 * t305;
  const double t312 = t306;
  const double t313 = t308 * t59;
  const double t314 = t309;
  const double t315 = KFRT_FMA(t310, t1, t307);
  const double t316 = c[1082] * t311;
  const double t317 = c[724] / t287;
  const double t318 = KFRT_FMA(c[1097], t314, t312);
  const double t319 = t315 * t256; /* Edot_inf: the series of Edot_inf */
  const double t320 = t316; /* beta: a^2 (1 - E^2) */
  const double t321 = t317 * t317;
  const double t322 = KFRT_FMA(c[1098], t27, c[724]);
  const double t323 = t318;
  const double t324 = t319;
  const double t325 = t320 + t292;
  const double t326 = KFRT_FMA(t3, t320, t292);
  const double t327 = t321 * t320;
  const double t328 = t322;
  const double t329 = t27 * t323;
  const double t330 = c[1099] * t324;
  const double t331 = t325;
  const double t332 = t326;
  const double t333 = t327;
  const double t334 = t329; /* torque: Lzdot - x slope Edot, which tilts the orbit */
  const double t335 = t330 * t301;
  const double t336 = t48 * t331;
  const double t337 = c[748] * t324;
  const double t338 = c[724] / t332;
  const double t339 = KFRT_FMA(t328, t333, c[724]);
  const double t340 = KFRT_FMA(t27, t320, t292);
  const double t341 = c[1100] * t334;
  const double t342 = KFRT_FMA(t10, t336, c[1099]);
  const double t343 = t313 * t338;
  const double t344 = c[748] * t334;
  const double t345 = t339;
  const double t346 = t341 * t263;
  const double t347 = KFRT_FMA(c[1101], t305, t342);
  const double t348 = t317 * t320;
  const double t349 = t343 * t334;
  const double t350 = sqrt(t345);
  const double t351 = t347; /* stability: -R''(p) / (2 p), which is zero at the last stable orbit */
  const double t352 = t1 * t348;
  const double t353 = c[748] * t349; /* xdot */
  const double t354 = t350 + c[724];
  const double t355 = c[724] / t351;
  const double t356 = t354;
  const double t357 = t346 * t355;
  const double t358 = t335 * t355;
  const double t359 = t356 * t350;
  const double t360 = t357 * t96;
  const double t361 = t358 * t96;
  const double t362 = t359;
  const double t363 = t360 * t10;
  const double t364 = t355 * t263;
  const double t365 = t355 * t301;
  const double t366 = t361 * t64;
  const double t367 = KFRT_FMA(c[1102], t27, c[724]);
  const double t368 = KFRT_FMA(t366, t0, t363); /* pdot */
  const double t369 = t367;
  const double t370 = t10 * t96;
  const double t371 = c[724] / t362;
  const double t372 = KFRT_FMA(t369, t333, c[724]);
  const double t373 = t370 * t253;
  const double t374 = t372;
  const double t375 = t373; /* drag: U - E */
  const double t376 = sqrt(t374);
  const double t377 = t375 * t356;
  const double t378 = t376 + c[724];
  const double t379 = c[1086] * t377;
  const double t380 = t378;
  const double t381 = KFRT_FMA(c[748], t352, t379);
  const double t382 = KFRT_FMA(c[1103], t27, c[724]);
  const double t383 = t380 * t376;
  const double t384 = t375 * t380;
  const double t385 = t381;
  const double t386 = t382;
  const double t387 = c[1086] * t384;
  const kerrflux_rhs_quad t388 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 724), KFRT_QUAD_SPLAT(t385));
  const double t389 = KFRT_FMA(t386, t333, c[724]);
  const double t390 = KFRT_FMA(c[748], t352, t387);
  const double t391 = t389;
  const double t392 = t390;
  const double t393 = sqrt(t391);
  const kerrflux_rhs_quad t394 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 724), KFRT_QUAD_SPLAT(t392));
  const double t395 = t393 + c[724];
  const kerrflux_rhs_quad t396 = KFRT_QUAD_MUL(t394, KFRT_QUAD_SPLAT(t362));
  const double t397 = t383;
  const double t398 = t395;
  const kerrflux_rhs_quad t399 = KFRT_QUAD_FMA(t388, KFRT_QUAD_SPLAT(t397), t396);
  const double t400 = t398 * t393;
  const double t401 = t375 * t398;
  const double t402 = KFRT_FMA(c[1104], t27, c[724]);
  const double t403 = t287 * t375;
  const double t404 = c[1086] * t401;
  const double t405 = t402;
  const double t406 = KFRT_FMA(c[748], t352, t404);
  const double t407 = KFRT_FMA(t405, t333, c[724]);
  const double t408 = t406;
  const double t409 = t407;
  const kerrflux_rhs_quad t410 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 724), KFRT_QUAD_SPLAT(t408));
  const double t411 = sqrt(t409);
  const kerrflux_rhs_quad t412 = KFRT_QUAD_MUL(t410, KFRT_QUAD_SPLAT(t362));
  const double t413 = t411 + c[724];
  const kerrflux_rhs_quad t414 = KFRT_QUAD_MUL(t412, KFRT_QUAD_SPLAT(t397));
  const double t415 = t400;
  const double t416 = t413;
  const kerrflux_rhs_quad t417 = KFRT_QUAD_FMA(t399, KFRT_QUAD_SPLAT(t415), t414);
  const double t418 = t416 * t411;
  const double t419 = t375 * t416;
  const double t420 = c[724] / t415;
  const double t421 = c[1086] * t419;
  const double t422 = KFRT_FMA(c[748], t352, t421);
  const double t423 = t422;
  const kerrflux_rhs_quad t424 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 724), KFRT_QUAD_SPLAT(t423));
  const kerrflux_rhs_quad t425 = KFRT_QUAD_MUL(t424, KFRT_QUAD_SPLAT(t362));
  const kerrflux_rhs_quad t426 = KFRT_QUAD_MUL(t425, KFRT_QUAD_SPLAT(t397));
  const kerrflux_rhs_quad t427 = KFRT_QUAD_MUL(t426, KFRT_QUAD_SPLAT(t415));
  const double t428 = t418;
  const kerrflux_rhs_quad t429 = KFRT_QUAD_FMA(t417, KFRT_QUAD_SPLAT(t428), t427);
  const double t430 = KFRT_QUAD_LANE(t429, 0);
  const double t431 = c[724] / t428;
  const double t432 = t431 * t420;
  const double t433 = c[724] / t397;
  const double t434 = c[1086] * t297;
  const double t435 = t432 * t433;
  const double t436 = KFRT_FMA(t1, t287, t434);
  const double t437 = t435 * t371;
  const double t438 = t436;
  const double t439 = t10 * t1;
  const double t440 = t340;
  const double t441 = t1 * t403;
  const double t442 = t437 * t430;
  const double t443 = t19 * t438;
  const double t444 = t439 * t282;
  const double t445 = t10 * t287;
  const double t446 = KFRT_FMA(c[1086], t441, t440);
  const double t447 = kerrflux_rhs_sign(t1);
  const double t448 = t442;
  const double t449 = c[1086] * t443;
  const double t450 = KFRT_FMA(c[1086], t444, t63);
  const double t451 = t445;
  const double t452 = t446;
  const double t453 = t9 * t294;
  const double t454 = t10 * t448;
  const double t455 = KFRT_FMA(t64, t96, t449);
  const double t456 = t450;
  const double t457 = t344 * t452;
  const double t458 = sqrt(t440);
  const double t459 = t454;
  const double t460 = t455;
  const double t461 = t96 * t456;
  const double t462 = t0 * t0;
  const double t463 = c[1086] * t1;
  const double t464 = t440 * t458;
  const double t465 = t461; /* E: the orbit's energy */
  const double t466 = KFRT_FMA(t462, t453, t463);
  const double t467 = t464;
  KFRT_TERM4(t468,24,t3,KFRT_QUAD_LOAD(c + 728));
  KFRT_TERM4(t469,732,t97,KFRT_QUAD_LOAD(c + 736));
  const double t470 = t19 * t465;
  const double t471 = t466; /* slope: dL / dE at fixed x */
  const double t472 = c[724] / t467;
  const kerrflux_rhs_quad t473 = KFRT_QUAD_FMA(t468, KFRT_QUAD_SPLAT(t3), t469);
  const double t474 = t287 * t465;
  const double t475 = t470 * t328;
  const double t476 = t470 * t369;
  const double t477 = t470 * t386;
  const double t478 = t470 * t405;
  const double t479 = t457 * t472;
  KFRT_TERM4(t480,0,t97,KFRT_QUAD_LOAD(c + 740));
  const double t481 = c[1082] * t474;
  const double t482 = c[1082] * t475;
  const kerrflux_rhs_quad t483 = KFRT_QUAD_FMA(t480, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 744));
  const double t484 = KFRT_FMA(t471, t320, t481);
  const double t485 = c[1082] * t476;
  const double t486 = KFRT_FMA(c[748], t460, t482);
  const kerrflux_rhs_quad t487 = KFRT_QUAD_FMA(t473, KFRT_QUAD_SPLAT(t3), t483);
  const double t488 = c[1082] * t477;
  const double t489 = KFRT_FMA(c[748], t460, t485);
  const double t490 = t486;
  const double t491 = t484;
  const double t492 = KFRT_FMA(c[748], t460, t488);
  const double t493 = t489;
  const kerrflux_rhs_quad t494 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 748), KFRT_QUAD_SPLAT(t490));
  const double t495 = t337 * t491;
  const double t496 = c[1082] * t478;
  const double t497 = t492;
  const kerrflux_rhs_quad t498 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 748), KFRT_QUAD_SPLAT(t493));
  const kerrflux_rhs_quad t499 = KFRT_QUAD_MUL(t494, KFRT_QUAD_SPLAT(t356));
  const double t500 = t495 * t472;
  const double t501 = KFRT_FMA(c[748], t460, t496);
  const kerrflux_rhs_quad t502 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 748), KFRT_QUAD_SPLAT(t497));
  const kerrflux_rhs_quad t503 = KFRT_QUAD_MUL(t498, KFRT_QUAD_SPLAT(t362));
  const kerrflux_rhs_quad t504 = KFRT_QUAD_MUL(t499, KFRT_QUAD_SPLAT(t397));
  const double t505 = t500 * t27;
  const double t506 = t501;
  const kerrflux_rhs_quad t507 = KFRT_QUAD_MUL(t502, KFRT_QUAD_SPLAT(t362));
  const kerrflux_rhs_quad t508 = KFRT_QUAD_FMA(t503, KFRT_QUAD_SPLAT(t380), t504);
  const double t509 = KFRT_FMA(t505, t1, t479); /* Ydot */
  const kerrflux_rhs_quad t510 = KFRT_QUAD_MUL(KFRT_QUAD_LOAD(c + 748), KFRT_QUAD_SPLAT(t506));
  KFRT_TERM4(t511,752,t97,KFRT_QUAD_LOAD(c + 756));
  KFRT_TERM4(t512,760,t97,KFRT_QUAD_LOAD(c + 764));
  const kerrflux_rhs_quad t513 = KFRT_QUAD_MUL(t507, KFRT_QUAD_SPLAT(t397));
  const kerrflux_rhs_quad t514 = KFRT_QUAD_MUL(t508, KFRT_QUAD_SPLAT(t415));
  const kerrflux_rhs_quad t515 = KFRT_QUAD_MUL(t510, KFRT_QUAD_SPLAT(t362));
  const kerrflux_rhs_quad t516 = KFRT_QUAD_FMA(t511, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 768));
  const kerrflux_rhs_quad t517 = KFRT_QUAD_FMA(t512, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 772));
  const kerrflux_rhs_quad t518 = KFRT_QUAD_FMA(t513, KFRT_QUAD_SPLAT(t398), t514);
  KFRT_TERM4(t519,144,t97,KFRT_QUAD_LOAD(c + 776));
  const kerrflux_rhs_quad t520 = KFRT_QUAD_MUL(t515, KFRT_QUAD_SPLAT(t397));
  const kerrflux_rhs_quad t521 = KFRT_QUAD_FMA(t487, KFRT_QUAD_SPLAT(t3), t516);
  const kerrflux_rhs_quad t522 = KFRT_QUAD_FMA(t517, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 780));
  KFRT_TERM4(t523,784,t97,KFRT_QUAD_LOAD(c + 788));
  const kerrflux_rhs_quad t524 = KFRT_QUAD_MUL(t518, KFRT_QUAD_SPLAT(t428));
  const kerrflux_rhs_quad t525 = KFRT_QUAD_FMA(t519, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 792));
  const kerrflux_rhs_quad t526 = KFRT_QUAD_MUL(t520, KFRT_QUAD_SPLAT(t415));
  KFRT_TERM4(t527,796,t97,KFRT_QUAD_LOAD(c + 800));
  const kerrflux_rhs_quad t528 = KFRT_QUAD_FMA(t521, KFRT_QUAD_SPLAT(t3), t522);
  KFRT_TERM4(t529,804,t3,t523);
  KFRT_TERM4(t530,808,t97,KFRT_QUAD_LOAD(c + 812));
  const kerrflux_rhs_quad t531 = KFRT_QUAD_FMA(t525, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 816));
  const kerrflux_rhs_quad t532 = KFRT_QUAD_FMA(t526, KFRT_QUAD_SPLAT(t416), t524);
  const kerrflux_rhs_quad t533 = KFRT_QUAD_FMA(t529, KFRT_QUAD_SPLAT(t3), t527);
  const kerrflux_rhs_quad t534 = KFRT_QUAD_FMA(t530, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 820));
  KFRT_TERM4(t535,824,t97,KFRT_QUAD_LOAD(c + 828));
  const kerrflux_rhs_quad t536 = KFRT_QUAD_FMA(t531, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 832));
  const double t537 = KFRT_QUAD_LANE(t532, 0);
  const kerrflux_rhs_quad t538 = KFRT_QUAD_FMA(t533, KFRT_QUAD_SPLAT(t3), t534);
  const kerrflux_rhs_quad t539 = KFRT_QUAD_FMA(t535, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 836));
  KFRT_TERM4(t540,840,t97,KFRT_QUAD_LOAD(c + 844));
  const kerrflux_rhs_quad t541 = KFRT_QUAD_FMA(t528, KFRT_QUAD_SPLAT(t3), t536);
  const double t542 = t437 * t537;
  KFRT_TERM4(t543,848,t97,KFRT_QUAD_LOAD(c + 852));
  const kerrflux_rhs_quad t544 = KFRT_QUAD_FMA(t539, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 856));
  const kerrflux_rhs_quad t545 = KFRT_QUAD_FMA(t540, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 860));
  const double t546 = t542;
  KFRT_TERM4(t547,864,t3,t543);
  const kerrflux_rhs_quad t548 = KFRT_QUAD_FMA(t538, KFRT_QUAD_SPLAT(t3), t544);
  const kerrflux_rhs_quad t549 = KFRT_QUAD_FMA(t545, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 868));
  KFRT_TERM4(t550,872,t97,KFRT_QUAD_LOAD(c + 876));
  const double t551 = c[724] / t546;
  const kerrflux_rhs_quad t552 = KFRT_QUAD_FMA(t548, KFRT_QUAD_SPLAT(t3), t549);
  const kerrflux_rhs_quad t553 = KFRT_QUAD_FMA(t547, KFRT_QUAD_SPLAT(t3), t550);
  const double t554 = t10 * t551;
  KFRT_TERM4(t555,880,t97,KFRT_QUAD_LOAD(c + 884));
  KFRT_TERM4(t556,888,t97,KFRT_QUAD_LOAD(c + 892));
  const kerrflux_rhs_quad t557 = KFRT_QUAD_FMA(t552, KFRT_QUAD_SPLAT(t1), t541);
  KFRT_TERM4(t558,896,t97,KFRT_QUAD_LOAD(c + 900));
  const double t559 = t554;
  const kerrflux_rhs_quad t560 = KFRT_QUAD_FMA(t555, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 904));
  const kerrflux_rhs_quad t561 = KFRT_QUAD_FMA(t556, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 908));
  const double t562 = KFRT_QUAD_LANE(t557, 0); /* Edot_inf: the series of Edot_inf */
  const kerrflux_rhs_quad t563 = KFRT_QUAD_FMA(t558, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 912));
  const double t564 = t559 * t459; /* Omega_prec: the frequency of precession */
  const double t565 = t451 * t559;
  const kerrflux_rhs_quad t566 = KFRT_QUAD_FMA(t553, KFRT_QUAD_SPLAT(t3), t560);
  const double t567 = KFRT_QUAD_LANE(t557, 1); /* Edot_inf: the series of Edot_inf */
  const kerrflux_rhs_quad t568 = KFRT_QUAD_FMA(t561, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 916));
  const double t569 = t562;
  const kerrflux_rhs_quad t570 = KFRT_QUAD_FMA(t563, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 920));
  const double t571 = t564; /* Omega_prec: the frequency of precession */
  const double t572 = c[1105] * t565; /* Omega_theta: the polar frequency */
  const double t573 = KFRT_QUAD_LANE(t557, 2); /* Edot_inf: the series of Edot_inf */
  const double t574 = t567;
  const kerrflux_rhs_quad t575 = KFRT_QUAD_FMA(t566, KFRT_QUAD_SPLAT(t3), t568);
  const double t576 = KFRT_QUAD_LANE(t557, 3); /* Edot_inf: the series of Edot_inf */
  const double t577 = c[1092] * t569;
  const double t578 = t572; /* Omega_theta: the polar frequency */
  const double t579 = t573;
  const double t580 = t574 * t574;
  const kerrflux_rhs_quad t581 = KFRT_QUAD_FMA(t575, KFRT_QUAD_SPLAT(t3), t570);
  const double t582 = t569 * t569;
  const double t583 = KFRT_FMA(c[1105], t574, t577);
  const double t584 = t576;
  const double t585 = KFRT_FMA(t447, t578, t571); /* Omega_phi: sign(x) Omega_theta + Omega_prec */
  const double t586 = t579 * t579;
  KFRT_TERM4(t587,924,t3,KFRT_QUAD_LOAD(c + 928));
  const double t588 = c[1105] * t582;
  const double t589 = KFRT_FMA(c[1106], t579, t583);
  const double t590 = t584 * t584;
  KFRT_TERM4(t591,932,t97,KFRT_QUAD_LOAD(c + 936));
  const double t592 = KFRT_FMA(c[1107], t580, t588);
  const double t593 = KFRT_FMA(c[1107], t584, t589);
  KFRT_TERM4(t594,940,t97,KFRT_QUAD_LOAD(c + 944));
  const kerrflux_rhs_quad t595 = KFRT_QUAD_FMA(t587, KFRT_QUAD_SPLAT(t3), t591);
  KFRT_TERM4(t596,948,t97,KFRT_QUAD_LOAD(c + 952));
  KFRT_TERM4(t597,956,t97,KFRT_QUAD_LOAD(c + 960));
  const double t598 = KFRT_FMA(c[1108], t586, t592);
  KFRT_TERM4(t599,964,t3,KFRT_QUAD_LOAD(c + 968));
  const kerrflux_rhs_quad t600 = KFRT_QUAD_FMA(t594, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 972));
  KFRT_TERM4(t601,976,t97,KFRT_QUAD_LOAD(c + 980));
  const kerrflux_rhs_quad t602 = KFRT_QUAD_FMA(t596, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 984));
  const kerrflux_rhs_quad t603 = KFRT_QUAD_FMA(t597, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 988));
  const double t604 = KFRT_FMA(c[1109], t590, t598);
  KFRT_TERM4(t605,992,t97,KFRT_QUAD_LOAD(c + 996));
  const kerrflux_rhs_quad t606 = KFRT_QUAD_FMA(t595, KFRT_QUAD_SPLAT(t3), t600);
  const kerrflux_rhs_quad t607 = KFRT_QUAD_FMA(t599, KFRT_QUAD_SPLAT(t3), t601);
  KFRT_TERM4(t608,1000,t97,KFRT_QUAD_LOAD(c + 1004));
  const kerrflux_rhs_quad t609 = KFRT_QUAD_FMA(t603, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1008));
  const kerrflux_rhs_quad t610 = KFRT_QUAD_FMA(t605, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1012));
  const kerrflux_rhs_quad t611 = KFRT_QUAD_FMA(t606, KFRT_QUAD_SPLAT(t3), t602);
  KFRT_TERM4(t612,1016,t97,KFRT_QUAD_LOAD(c + 1020));
  const kerrflux_rhs_quad t613 = KFRT_QUAD_FMA(t608, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1024));
  const kerrflux_rhs_quad t614 = KFRT_QUAD_FMA(t607, KFRT_QUAD_SPLAT(t3), t610);
  const kerrflux_rhs_quad t615 = KFRT_QUAD_FMA(t611, KFRT_QUAD_SPLAT(t3), t609);
  const kerrflux_rhs_quad t616 = KFRT_QUAD_FMA(t612, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1028));
  KFRT_TERM4(t617,1032,t97,KFRT_QUAD_LOAD(c + 1036));
  KFRT_TERM4(t618,1040,t97,KFRT_QUAD_LOAD(c + 1044));
  const kerrflux_rhs_quad t619 = KFRT_QUAD_FMA(t614, KFRT_QUAD_SPLAT(t3), t613);
  const kerrflux_rhs_quad t620 = KFRT_QUAD_FMA(t615, KFRT_QUAD_SPLAT(t1), t581);
  const kerrflux_rhs_quad t621 = KFRT_QUAD_FMA(t616, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1048));
  KFRT_TERM4(t622,1052,t3,t617);
  KFRT_TERM4(t623,1056,t97,KFRT_QUAD_LOAD(c + 1060));
  KFRT_TERM4(t624,1064,t97,KFRT_QUAD_LOAD(c + 1068));
  const double t625 = KFRT_QUAD_LANE(t620, 2); /* Edot_inf: the series of Edot_inf */
  const kerrflux_rhs_quad t626 = KFRT_QUAD_FMA(t619, KFRT_QUAD_SPLAT(t3), t621);
  const kerrflux_rhs_quad t627 = KFRT_QUAD_FMA(t622, KFRT_QUAD_SPLAT(t3), t618);
  const kerrflux_rhs_quad t628 = KFRT_QUAD_FMA(t623, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1072));
  const kerrflux_rhs_quad t629 = KFRT_QUAD_FMA(t624, KFRT_QUAD_SPLAT(t97), KFRT_QUAD_LOAD(c + 1076));
  const double t630 = t0 * t365;
  const double t631 = KFRT_QUAD_LANE(t620, 0); /* Lzdot_inf: the series of Lzdot_inf */
  const double t632 = t625;
  const kerrflux_rhs_quad t633 = KFRT_QUAD_FMA(t627, KFRT_QUAD_SPLAT(t3), t628);
  const double t634 = KFRT_QUAD_LANE(t620, 1); /* Lzdot_inf: the series of Lzdot_inf */
  const double t635 = t297 * t630;
  const double t636 = t631;
  const double t637 = KFRT_FMA(c[1110], t632, t593);
  const double t638 = t632 * t632;
  const kerrflux_rhs_quad t639 = KFRT_QUAD_FMA(t633, KFRT_QUAD_SPLAT(t3), t629);
  const double t640 = KFRT_QUAD_LANE(t620, 3); /* Lzdot_inf: the series of Lzdot_inf */
  const double t641 = c[1099] * t635;
  const double t642 = c[1092] * t636;
  const double t643 = t636 * t636;
  const double t644 = t634;
  const double t645 = KFRT_FMA(c[1111], t638, t604);
  const kerrflux_rhs_quad t646 = KFRT_QUAD_FMA(t639, KFRT_QUAD_SPLAT(t1), t626);
  const double t647 = t640;
  const double t648 = t641;
  const double t649 = t27 * t364;
  const double t650 = c[1105] * t643;
  const double t651 = KFRT_FMA(c[1105], t644, t642);
  const double t652 = t644 * t644;
  const double t653 = KFRT_QUAD_LANE(t646, 1); /* Edot_inf: the series of Edot_inf */
  const double t654 = t647 * t647;
  const double t655 = kerrflux_rhs_orientation(t648);
  const double t656 = t370 * t649;
  const double t657 = KFRT_FMA(c[1106], t647, t651);
  const double t658 = KFRT_FMA(c[1107], t652, t650);
  const double t659 = KFRT_QUAD_LANE(t646, 0); /* Lzdot_inf: the series of Lzdot_inf */
  const double t660 = t653;
  const double t661 = c[1100] * t656;
  const double t662 = KFRT_FMA(c[1108], t654, t658);
  const double t663 = t659;
  const double t664 = KFRT_FMA(c[1108], t660, t637);
  const double t665 = t660 * t660;
  const double t666 = KFRT_QUAD_LANE(t646, 2); /* Lzdot_inf: the series of Lzdot_inf */
  const double t667 = t661;
  const double t668 = KFRT_FMA(c[1107], t663, t657);
  const double t669 = t664;
  const double t670 = KFRT_FMA(c[1112], t665, t645);
  const double t671 = t663 * t663;
  const double t672 = t666;
  const double t673 = kerrflux_rhs_orientation(t667);
  const double t674 = t669 * t669;
  const double t675 = KFRT_FMA(c[1109], t671, t662);
  const double t676 = KFRT_QUAD_LANE(t646, 3); /* Lzdot_inf: the series of Lzdot_inf */
  const double t677 = KFRT_FMA(c[1110], t672, t668);
  const double t678 = t672 * t672;
  const double t679 = KFRT_FMA(c[1105], t674, t670);
  const double t680 = t676;
  const double t681 = KFRT_FMA(c[1111], t678, t675);
  const double t682 = t679;
  const double t683 = KFRT_FMA(c[1108], t680, t677);
  const double t684 = t680 * t680;
  const double t685 = sqrt(t682);
  const double t686 = t683;
  const double t687 = KFRT_FMA(c[1112], t684, t681);
  const double t688 = c[1113] * t685;
  const double t689 = t686 * t686;
  const double t690 = t688 * t655;
  const double t691 = KFRT_FMA(c[1105], t689, t687);
  const double t692 = t690 * t648;
  const double t693 = t691;
  const double t694 = sqrt(t693);
  const double t695 = c[1114] * t694;
  const double t696 = t695 * t673;
  const double t697 = t696 * t667;
  const double t698 = KFRT_FMA(t692, t245, t697);
  const double t699 = t698 * t262; /* pdot_err */
  out[0] = t368;
  out[1] = t353;
  out[2] = t585;
  out[3] = t572;
  out[4] = t564;
  out[5] = t509;
  out[6] = t699;
}

#if KFRT_VECTOR_BATCH
static void kerrflux_rhs_segment_0(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,in[0] + at);
  KFRT_STORE3(carry + 0,t1);
  KFRT_LOAD3(t2,in[1] + at);
  KFRT_STORE3(carry + 120,t2);
  KFRT_SPLAT3(c1,c[724]);
  const kerrflux_rhs_wide t3a = c1a / t1a;
  const kerrflux_rhs_wide t3b = c1b / t1b;
  const kerrflux_rhs_wide t3c = c1c / t1c;
  const kerrflux_rhs_wide t4a = KFRT_WIDE_SQRT(t3a);
  const kerrflux_rhs_wide t4b = KFRT_WIDE_SQRT(t3b);
  const kerrflux_rhs_wide t4c = KFRT_WIDE_SQRT(t3c);
  KFRT_STORE3(carry + 240,t4);
  KFRT_MUL3(t5,t4,t4);
  KFRT_STORE3(carry + 360,t5);
  const kerrflux_rhs_wide t6a = t3a;
  const kerrflux_rhs_wide t6b = t3b;
  const kerrflux_rhs_wide t6c = t3c;
  KFRT_STORE3(carry + 480,t6);
  KFRT_MUL3(t7,t2,t2);
  KFRT_STORE3(carry + 600,t7);
  KFRT_MUL3(t8,t7,t7);
  KFRT_STORE3(carry + 720,t8);
  KFRT_SPLAT3(c2,c[724]);
  KFRT_ADD3(t9,t2,c2);
  const kerrflux_rhs_wide t10a = t9a;
  const kerrflux_rhs_wide t10b = t9b;
  const kerrflux_rhs_wide t10c = t9c;
  KFRT_SPLAT3(c3,c[748]);
  KFRT_SPLAT3(c4,c[724]);
  KFRT_FMA3(t11,c3,t2,c4);
  const kerrflux_rhs_wide t12a = t11a;
  const kerrflux_rhs_wide t12b = t11b;
  const kerrflux_rhs_wide t12c = t11c;
  KFRT_MUL3(t13,t10,t12);
  const kerrflux_rhs_wide t14a = t13a;
  const kerrflux_rhs_wide t14b = t13b;
  const kerrflux_rhs_wide t14c = t13c;
  KFRT_STORE3(carry + 840,t14);
  KFRT_MUL3(t15,t6,t14);
  KFRT_SPLAT3(c5,c[1082]);
  KFRT_SPLAT3(c6,c[724]);
  KFRT_FMA3(t16,c5,t15,c6);
  const kerrflux_rhs_wide t17a = t16a;
  const kerrflux_rhs_wide t17b = t16b;
  const kerrflux_rhs_wide t17c = t16c;
  KFRT_SPLAT3(c7,c[748]);
  KFRT_ADD3(t18,t1,c7);
  const kerrflux_rhs_wide t19a = t18a;
  const kerrflux_rhs_wide t19b = t18b;
  const kerrflux_rhs_wide t19c = t18c;
  KFRT_SPLAT3(c8,c[724]);
  const kerrflux_rhs_wide t20a = c8a / t19a;
  const kerrflux_rhs_wide t20b = c8b / t19b;
  const kerrflux_rhs_wide t20c = c8c / t19c;
  const kerrflux_rhs_wide t21a = t20a;
  const kerrflux_rhs_wide t21b = t20b;
  const kerrflux_rhs_wide t21c = t20c;
  KFRT_SPLAT3(c9,c[724]);
  KFRT_ADD3(t22,t21,c9);
  const kerrflux_rhs_wide t23a = t22a;
  const kerrflux_rhs_wide t23b = t22b;
  const kerrflux_rhs_wide t23c = t22c;
  KFRT_SPLAT3(c10,c[724]);
  const kerrflux_rhs_wide t24a = c10a / t23a;
  const kerrflux_rhs_wide t24b = c10b / t23b;
  const kerrflux_rhs_wide t24c = c10c / t23c;
  const kerrflux_rhs_wide t25a = t24a;
  const kerrflux_rhs_wide t25b = t24b;
  const kerrflux_rhs_wide t25c = t24c;
  KFRT_SPLAT3(c11,c[1081]);
  KFRT_MUL3(t26,c11,t6);
  KFRT_FMA3(t27,t25,t17,t26);
  const kerrflux_rhs_wide t28a = t27a;
  const kerrflux_rhs_wide t28b = t27b;
  const kerrflux_rhs_wide t28c = t27c;
  KFRT_MUL3(t29,t6,t6);
  KFRT_STORE3(carry + 960,t29);
  KFRT_MUL3(t30,t29,t14);
  KFRT_SPLAT3(c12,c[1082]);
  KFRT_MUL3(t31,c12,t30);
  const kerrflux_rhs_wide t32a = t31a;
  const kerrflux_rhs_wide t32b = t31b;
  const kerrflux_rhs_wide t32c = t31c;
  KFRT_STORE3(carry + 1080,t32);
  KFRT_SPLAT3(c13,c[748]);
  KFRT_SPLAT3(c14,c[724]);
  KFRT_FMA3(t33,c13,t32,c14);
  const kerrflux_rhs_wide t34a = t33a;
  const kerrflux_rhs_wide t34b = t33b;
  const kerrflux_rhs_wide t34c = t33c;
  const kerrflux_rhs_wide t35a = KFRT_WIDE_SQRT(t34a);
  const kerrflux_rhs_wide t35b = KFRT_WIDE_SQRT(t34b);
  const kerrflux_rhs_wide t35c = KFRT_WIDE_SQRT(t34c);
  KFRT_STORE3(carry + 1200,t35);
  KFRT_MUL3(t36,t2,t4);
  KFRT_STORE3(carry + 1320,t36);
  KFRT_TERM3(t37,1086,t36,t35);
  const kerrflux_rhs_wide t38a = t37a;
  const kerrflux_rhs_wide t38b = t37b;
  const kerrflux_rhs_wide t38c = t37c;
  KFRT_SPLAT3(c15,c[724]);
  const kerrflux_rhs_wide t39a = c15a / t38a;
  const kerrflux_rhs_wide t39b = c15b / t38b;
  const kerrflux_rhs_wide t39c = c15c / t38c;
  KFRT_MUL3(t40,t39,t28);
  const kerrflux_rhs_wide t41a = t40a;
  const kerrflux_rhs_wide t41b = t40b;
  const kerrflux_rhs_wide t41c = t40c;
  KFRT_STORE3(carry + 1440,t41);
  KFRT_MUL3(t42,t41,t41);
  KFRT_STORE3(carry + 1560,t42);
  KFRT_MUL3(t43,t6,t42);
  KFRT_MUL3(t44,t25,t25);
  KFRT_TERM3(t45,1085,t29,t44);
  const kerrflux_rhs_wide t46a = t45a;
  const kerrflux_rhs_wide t46b = t45b;
  const kerrflux_rhs_wide t46c = t45c;
  KFRT_STORE3(carry + 1680,t46);
  KFRT_TERM3(t47,748,t46,t43);
  const kerrflux_rhs_wide t48a = t47a;
  const kerrflux_rhs_wide t48b = t47b;
  const kerrflux_rhs_wide t48c = t47c;
  KFRT_SPLAT3(c16,c[724]);
  KFRT_ADD3(t49,t32,c16);
  const kerrflux_rhs_wide t50a = t49a;
  const kerrflux_rhs_wide t50b = t49b;
  const kerrflux_rhs_wide t50c = t49c;
  KFRT_STORE3(carry + 1800,t50);
  KFRT_MUL3(t51,t50,t48);
  KFRT_SPLAT3(c17,c[748]);
  KFRT_MUL3(t52,c17,t51);
  const kerrflux_rhs_wide t53a = KFRT_WIDE_SQRT(t52a);
  const kerrflux_rhs_wide t53b = KFRT_WIDE_SQRT(t52b);
  const kerrflux_rhs_wide t53c = KFRT_WIDE_SQRT(t52c);
  KFRT_SPLAT3(c18,c[724]);
  const kerrflux_rhs_wide t54a = c18a / t53a;
  const kerrflux_rhs_wide t54b = c18b / t53b;
  const kerrflux_rhs_wide t54c = c18c / t53c;
  KFRT_STORE3(carry + 1920,t54);
  const kerrflux_rhs_wide t55a = kerrflux_rhs_wide_mantissa(t1a);
  const kerrflux_rhs_wide t55b = kerrflux_rhs_wide_mantissa(t1b);
  const kerrflux_rhs_wide t55c = kerrflux_rhs_wide_mantissa(t1c);
  KFRT_SPLAT3(c19,c[748]);
  KFRT_ADD3(t56,t55,c19);
  KFRT_SPLAT3(c20,c[724]);
  KFRT_ADD3(t57,t55,c20);
  const kerrflux_rhs_wide t58a = t56a / t57a;
  const kerrflux_rhs_wide t58b = t56b / t57b;
  const kerrflux_rhs_wide t58c = t56c / t57c;
  KFRT_MUL3(t59,t58,t58);
  KFRT_MUL3(t60,t59,t59);
  KFRT_SPLAT3(c21,c[1083]);
  KFRT_SPLAT3(c22,c[1084]);
  KFRT_FMA3(t61,c21,t59,c22);
  KFRT_SPLAT3(c23,c[1087]);
  KFRT_SPLAT3(c24,c[1088]);
  KFRT_FMA3(t62,c23,t59,c24);
  KFRT_FMA3(t63,t61,t60,t62);
  KFRT_SPLAT3(c25,c[1089]);
  KFRT_SPLAT3(c26,c[1090]);
  KFRT_FMA3(t64,c25,t59,c26);
  KFRT_SPLAT3(c27,c[1091]);
  KFRT_SPLAT3(c28,c[1092]);
  KFRT_FMA3(t65,c27,t59,c28);
  KFRT_FMA3(t66,t64,t60,t65);
  KFRT_MUL3(t67,t60,t60);
  KFRT_FMA3(t68,t63,t67,t66);
  KFRT_MUL3(t69,t67,t67);
  KFRT_SPLAT3(c29,c[1093]);
  KFRT_SPLAT3(c30,c[1094]);
  KFRT_FMA3(t70,c29,t59,c30);
  KFRT_TERM3(t71,1095,t60,t70);
  KFRT_FMA3(t72,t71,t69,t68);
  const kerrflux_rhs_wide t73a = kerrflux_rhs_wide_exponent(t1a);
  const kerrflux_rhs_wide t73b = kerrflux_rhs_wide_exponent(t1b);
  const kerrflux_rhs_wide t73c = kerrflux_rhs_wide_exponent(t1c);
  KFRT_SPLAT3(c31,c[1080]);
  KFRT_MUL3(t74,t73,c31);
  KFRT_FMA3(t75,t72,t58,t74);
  const kerrflux_rhs_wide t76a = t75a;
  const kerrflux_rhs_wide t76b = t75b;
  const kerrflux_rhs_wide t76c = t75c;
  KFRT_STORE3(carry + 2040,t76);
  KFRT_MUL3(t77,t76,t76);
  KFRT_STORE3(carry + 2160,t77);
}

static void kerrflux_rhs_segment_1(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_SPLAT3(c1,c[253]);
  KFRT_LOAD3(t1,carry + 120);
  KFRT_SPLAT3(c2,c[80]);
  KFRT_FMA3(t2,c1,t1,c2);
  KFRT_SPLAT3(c3,c[273]);
  KFRT_SPLAT3(c4,c[84]);
  KFRT_FMA3(t3,c3,t1,c4);
  KFRT_LOAD3(t4,carry + 600);
  KFRT_FMA3(t5,t2,t4,t3);
  KFRT_SPLAT3(c5,c[321]);
  KFRT_SPLAT3(c6,c[92]);
  KFRT_FMA3(t6,c5,t1,c6);
  KFRT_SPLAT3(c7,c[349]);
  KFRT_SPLAT3(c8,c[120]);
  KFRT_FMA3(t7,c7,t1,c8);
  KFRT_FMA3(t8,t6,t4,t7);
  KFRT_LOAD3(t9,carry + 720);
  KFRT_FMA3(t10,t5,t9,t8);
  KFRT_MUL3(t11,t1,t4);
  KFRT_MUL3(t12,t4,t11);
  KFRT_MUL3(t13,t9,t12);
  KFRT_TERM3(t14,249,t13,t10);
  KFRT_SPLAT3(c9,c[213]);
  KFRT_SPLAT3(c10,c[76]);
  KFRT_FMA3(t15,c9,t1,c10);
  KFRT_SPLAT3(c11,c[237]);
  KFRT_SPLAT3(c12,c[88]);
  KFRT_FMA3(t16,c11,t1,c12);
  KFRT_FMA3(t17,t15,t4,t16);
  KFRT_SPLAT3(c13,c[209]);
  KFRT_SPLAT3(c14,c[72]);
  KFRT_FMA3(t18,c13,t1,c14);
  KFRT_FMA3(t19,t18,t9,t17);
  KFRT_SPLAT3(c15,c[245]);
  KFRT_SPLAT3(c16,c[148]);
  KFRT_FMA3(t20,c15,t1,c16);
  KFRT_TERM3(t21,241,t11,t20);
  KFRT_LOAD3(t22,carry + 2040);
  KFRT_FMA3(t23,t21,t22,t19);
  KFRT_LOAD3(t24,carry + 2160);
  KFRT_FMA3(t25,t21,t24,t14);
  KFRT_STORE3(carry + 2280,t25);
  KFRT_FMA3(t26,t23,t22,t14);
  KFRT_SPLAT3(c17,c[309]);
  KFRT_SPLAT3(c18,c[124]);
  KFRT_FMA3(t27,c17,t1,c18);
  KFRT_SPLAT3(c19,c[341]);
  KFRT_SPLAT3(c20,c[140]);
  KFRT_FMA3(t28,c19,t1,c20);
  KFRT_FMA3(t29,t27,t4,t28);
  KFRT_SPLAT3(c21,c[369]);
  KFRT_SPLAT3(c22,c[152]);
  KFRT_FMA3(t30,c21,t1,c22);
  KFRT_SPLAT3(c23,c[397]);
  KFRT_SPLAT3(c24,c[184]);
  KFRT_FMA3(t31,c23,t1,c24);
  KFRT_FMA3(t32,t30,t4,t31);
  KFRT_FMA3(t33,t29,t9,t32);
  KFRT_SPLAT3(c25,c[265]);
  KFRT_SPLAT3(c26,c[96]);
  KFRT_FMA3(t34,c25,t1,c26);
  KFRT_SPLAT3(c27,c[269]);
  KFRT_SPLAT3(c28,c[100]);
  KFRT_FMA3(t35,c27,t1,c28);
  KFRT_FMA3(t36,t34,t4,t35);
  KFRT_MUL3(t37,t9,t9);
  KFRT_FMA3(t38,t36,t37,t33);
  KFRT_FMA3(t39,t19,t24,t38);
  KFRT_STORE3(carry + 2400,t39);
  KFRT_FMA3(t40,t26,t22,t38);
  KFRT_SPLAT3(c29,c[177]);
  KFRT_SPLAT3(c30,c[32]);
  KFRT_FMA3(t41,c29,t1,c30);
  KFRT_SPLAT3(c31,c[181]);
  KFRT_SPLAT3(c32,c[44]);
  KFRT_FMA3(t42,c31,t1,c32);
  KFRT_FMA3(t43,t41,t4,t42);
  KFRT_SPLAT3(c33,c[0]);
  KFRT_SPLAT3(c34,c[4]);
  KFRT_FMA3(t44,c33,t4,c34);
  KFRT_FMA3(t45,t44,t9,t43);
  KFRT_SPLAT3(c35,c[217]);
  KFRT_SPLAT3(c36,c[12]);
  KFRT_FMA3(t46,c35,t1,c36);
  KFRT_TERM3(t47,8,t4,t46);
  KFRT_TERM3(t48,144,t22,t47);
  KFRT_FMA3(t49,t48,t22,t45);
  KFRT_TERM3(t50,144,t24,t45);
  KFRT_SPLAT3(c37,c[169]);
  KFRT_SPLAT3(c38,c[20]);
  KFRT_FMA3(t51,c37,t1,c38);
  KFRT_SPLAT3(c39,c[173]);
  KFRT_SPLAT3(c40,c[36]);
  KFRT_FMA3(t52,c39,t1,c40);
  KFRT_FMA3(t53,t51,t4,t52);
  KFRT_SPLAT3(c41,c[197]);
  KFRT_SPLAT3(c42,c[48]);
  KFRT_FMA3(t54,c41,t1,c42);
  KFRT_SPLAT3(c43,c[229]);
  KFRT_SPLAT3(c44,c[56]);
  KFRT_FMA3(t55,c43,t1,c44);
  KFRT_FMA3(t56,t54,t4,t55);
  KFRT_FMA3(t57,t53,t9,t56);
  KFRT_TERM3(t58,16,t37,t57);
  KFRT_FMA3(t59,t47,t24,t58);
  KFRT_STORE3(carry + 2520,t59);
  KFRT_FMA3(t60,t49,t22,t58);
  KFRT_SPLAT3(c45,c[205]);
  KFRT_SPLAT3(c46,c[52]);
  KFRT_FMA3(t61,c45,t1,c46);
  KFRT_SPLAT3(c47,c[233]);
  KFRT_SPLAT3(c48,c[60]);
  KFRT_FMA3(t62,c47,t1,c48);
  KFRT_FMA3(t63,t61,t4,t62);
  KFRT_SPLAT3(c49,c[261]);
  KFRT_SPLAT3(c50,c[64]);
  KFRT_FMA3(t64,c49,t1,c50);
  KFRT_SPLAT3(c51,c[297]);
  KFRT_SPLAT3(c52,c[68]);
  KFRT_FMA3(t65,c51,t1,c52);
  KFRT_FMA3(t66,t64,t4,t65);
  KFRT_FMA3(t67,t63,t9,t66);
  KFRT_SPLAT3(c53,c[24]);
  KFRT_SPLAT3(c54,c[28]);
  KFRT_FMA3(t68,c53,t4,c54);
  KFRT_SPLAT3(c55,c[201]);
  KFRT_SPLAT3(c56,c[40]);
  KFRT_FMA3(t69,c55,t1,c56);
  KFRT_FMA3(t70,t68,t4,t69);
  KFRT_FMA3(t71,t70,t37,t67);
  KFRT_FMA3(t72,t50,t24,t71);
  KFRT_STORE3(carry + 2640,t72);
  KFRT_FMA3(t73,t60,t22,t71);
  KFRT_LOAD3(t74,carry + 240);
  KFRT_FMA3(t75,t73,t74,t40);
  KFRT_SPLAT3(c57,c[132]);
  KFRT_SPLAT3(c58,c[136]);
  KFRT_FMA3(t76,c57,t4,c58);
  KFRT_SPLAT3(c59,c[277]);
  KFRT_SPLAT3(c60,c[156]);
  KFRT_FMA3(t77,c59,t1,c60);
  KFRT_FMA3(t78,t76,t4,t77);
  KFRT_SPLAT3(c61,c[281]);
  KFRT_SPLAT3(c62,c[188]);
  KFRT_FMA3(t79,c61,t1,c62);
  KFRT_SPLAT3(c63,c[325]);
  KFRT_SPLAT3(c64,c[220]);
  KFRT_FMA3(t80,c63,t1,c64);
  KFRT_FMA3(t81,t79,t4,t80);
  KFRT_FMA3(t82,t78,t9,t81);
  KFRT_SPLAT3(c65,c[289]);
  KFRT_SPLAT3(c66,c[108]);
  KFRT_FMA3(t83,c65,t1,c66);
  KFRT_SPLAT3(c67,c[293]);
  KFRT_SPLAT3(c68,c[128]);
  KFRT_FMA3(t84,c67,t1,c68);
  KFRT_FMA3(t85,t83,t4,t84);
  KFRT_TERM3(t86,104,t9,t85);
  KFRT_SPLAT3(c69,c[112]);
  KFRT_SPLAT3(c70,c[116]);
  KFRT_FMA3(t87,c69,t4,c70);
  KFRT_FMA3(t88,t87,t22,t86);
  KFRT_FMA3(t89,t87,t24,t82);
  KFRT_STORE3(carry + 2760,t89);
  KFRT_FMA3(t90,t88,t22,t82);
  KFRT_SPLAT3(c71,c[305]);
  KFRT_SPLAT3(c72,c[192]);
  KFRT_FMA3(t91,c71,t1,c72);
  KFRT_SPLAT3(c73,c[337]);
  KFRT_SPLAT3(c74,c[224]);
  KFRT_FMA3(t92,c73,t1,c74);
  KFRT_FMA3(t93,t91,t4,t92);
  KFRT_SPLAT3(c75,c[365]);
  KFRT_SPLAT3(c76,c[256]);
  KFRT_FMA3(t94,c75,t1,c76);
  KFRT_SPLAT3(c77,c[393]);
  KFRT_SPLAT3(c78,c[284]);
  KFRT_FMA3(t95,c77,t1,c78);
  KFRT_FMA3(t96,t94,t4,t95);
  KFRT_FMA3(t97,t93,t9,t96);
  KFRT_SPLAT3(c79,c[301]);
  KFRT_SPLAT3(c80,c[164]);
  KFRT_FMA3(t98,c79,t1,c80);
  KFRT_TERM3(t99,160,t4,t98);
  KFRT_FMA3(t100,t99,t37,t97);
  KFRT_FMA3(t101,t86,t24,t100);
  KFRT_STORE3(carry + 2880,t101);
  KFRT_FMA3(t102,t90,t22,t100);
  KFRT_FMA3(t103,t75,t74,t102);
  KFRT_SPLAT3(c81,c[317]);
  KFRT_SPLAT3(c82,c[176]);
  KFRT_FMA3(t104,c81,t1,c82);
  KFRT_SPLAT3(c83,c[345]);
  KFRT_SPLAT3(c84,c[180]);
  KFRT_FMA3(t105,c83,t1,c84);
  KFRT_FMA3(t106,t104,t4,t105);
  KFRT_TERM3(t107,313,t12,t106);
  KFRT_SPLAT3(c85,c[373]);
  KFRT_SPLAT3(c86,c[216]);
  KFRT_FMA3(t108,c85,t1,c86);
  KFRT_FMA3(t109,t108,t22,t107);
  KFRT_SPLAT3(c87,c[329]);
  KFRT_SPLAT3(c88,c[168]);
  KFRT_FMA3(t110,c87,t1,c88);
  KFRT_SPLAT3(c89,c[333]);
  KFRT_SPLAT3(c90,c[172]);
  KFRT_FMA3(t111,c89,t1,c90);
  KFRT_FMA3(t112,t110,t4,t111);
  KFRT_SPLAT3(c91,c[353]);
  KFRT_SPLAT3(c92,c[196]);
  KFRT_FMA3(t113,c91,t1,c92);
  KFRT_SPLAT3(c93,c[385]);
  KFRT_SPLAT3(c94,c[228]);
  KFRT_FMA3(t114,c93,t1,c94);
  KFRT_FMA3(t115,t113,t4,t114);
  KFRT_FMA3(t116,t112,t9,t115);
  KFRT_FMA3(t117,t108,t24,t116);
  KFRT_STORE3(carry + 3000,t117);
  KFRT_FMA3(t118,t109,t22,t116);
  KFRT_SPLAT3(c95,c[389]);
  KFRT_SPLAT3(c96,c[204]);
  KFRT_FMA3(t119,c95,t1,c96);
  KFRT_SPLAT3(c97,c[429]);
  KFRT_SPLAT3(c98,c[232]);
  KFRT_FMA3(t120,c97,t1,c98);
  KFRT_FMA3(t121,t119,t4,t120);
  KFRT_SPLAT3(c99,c[461]);
  KFRT_SPLAT3(c100,c[260]);
  KFRT_FMA3(t122,c99,t1,c100);
  KFRT_SPLAT3(c101,c[489]);
  KFRT_SPLAT3(c102,c[296]);
  KFRT_FMA3(t123,c101,t1,c102);
  KFRT_FMA3(t124,t122,t4,t123);
  KFRT_FMA3(t125,t121,t9,t124);
  KFRT_SPLAT3(c103,c[361]);
  KFRT_SPLAT3(c104,c[200]);
  KFRT_FMA3(t126,c103,t1,c104);
  KFRT_TERM3(t127,357,t11,t126);
  KFRT_FMA3(t128,t127,t37,t125);
  KFRT_FMA3(t129,t107,t24,t128);
  KFRT_STORE3(carry + 3120,t129);
  KFRT_FMA3(t130,t118,t22,t128);
  KFRT_FMA3(t131,t103,t74,t130);
  KFRT_SPLAT3(c105,c[381]);
  KFRT_SPLAT3(c106,c[320]);
  KFRT_FMA3(t132,c105,t1,c106);
  KFRT_SPLAT3(c107,c[417]);
  KFRT_SPLAT3(c108,c[348]);
  KFRT_FMA3(t133,c107,t1,c108);
  KFRT_FMA3(t134,t132,t4,t133);
  KFRT_SPLAT3(c109,c[377]);
  KFRT_SPLAT3(c110,c[272]);
  KFRT_FMA3(t135,c109,t1,c110);
  KFRT_TERM3(t136,252,t4,t135);
  KFRT_FMA3(t137,t136,t9,t134);
  KFRT_SPLAT3(c111,c[208]);
  KFRT_SPLAT3(c112,c[212]);
  KFRT_FMA3(t138,c111,t4,c112);
  KFRT_SPLAT3(c113,c[441]);
  KFRT_SPLAT3(c114,c[236]);
  KFRT_FMA3(t139,c113,t1,c114);
  KFRT_FMA3(t140,t138,t4,t139);
  KFRT_TERM3(t141,244,t22,t140);
  KFRT_FMA3(t142,t141,t22,t137);
  KFRT_TERM3(t143,244,t24,t137);
  KFRT_STORE3(carry + 3240,t143);
  KFRT_SPLAT3(c115,c[401]);
  KFRT_SPLAT3(c116,c[308]);
  KFRT_FMA3(t144,c115,t1,c116);
  KFRT_SPLAT3(c117,c[405]);
  KFRT_SPLAT3(c118,c[340]);
  KFRT_FMA3(t145,c117,t1,c118);
  KFRT_FMA3(t146,t144,t4,t145);
  KFRT_SPLAT3(c119,c[433]);
  KFRT_SPLAT3(c120,c[368]);
  KFRT_FMA3(t147,c119,t1,c120);
  KFRT_SPLAT3(c121,c[473]);
  KFRT_SPLAT3(c122,c[396]);
  KFRT_FMA3(t148,c121,t1,c122);
  KFRT_FMA3(t149,t147,t4,t148);
  KFRT_FMA3(t150,t146,t9,t149);
  KFRT_SPLAT3(c123,c[264]);
  KFRT_SPLAT3(c124,c[268]);
  KFRT_FMA3(t151,c123,t4,c124);
  KFRT_FMA3(t152,t151,t37,t150);
  KFRT_FMA3(t153,t140,t24,t152);
  KFRT_STORE3(carry + 3360,t153);
  KFRT_FMA3(t154,t142,t22,t152);
  KFRT_FMA3(t155,t131,t74,t154);
  KFRT_SPLAT3(c125,c[413]);
  KFRT_SPLAT3(c126,c[276]);
  KFRT_FMA3(t156,c125,t1,c126);
  KFRT_TERM3(t157,409,t11,t156);
  KFRT_SPLAT3(c127,c[437]);
  KFRT_SPLAT3(c128,c[280]);
  KFRT_FMA3(t158,c127,t1,c128);
  KFRT_SPLAT3(c129,c[477]);
  KFRT_SPLAT3(c130,c[324]);
  KFRT_FMA3(t159,c129,t1,c130);
  KFRT_FMA3(t160,t158,t4,t159);
  KFRT_FMA3(t161,t157,t9,t160);
  KFRT_SPLAT3(c131,c[421]);
  KFRT_SPLAT3(c132,c[288]);
  KFRT_FMA3(t162,c131,t1,c132);
  KFRT_SPLAT3(c133,c[425]);
  KFRT_SPLAT3(c134,c[292]);
  KFRT_FMA3(t163,c133,t1,c134);
  KFRT_FMA3(t164,t162,t4,t163);
  KFRT_FMA3(t165,t164,t22,t161);
  KFRT_SPLAT3(c135,c[449]);
  KFRT_SPLAT3(c136,c[304]);
  KFRT_FMA3(t166,c135,t1,c136);
  KFRT_SPLAT3(c137,c[481]);
  KFRT_SPLAT3(c138,c[336]);
  KFRT_FMA3(t167,c137,t1,c138);
  KFRT_FMA3(t168,t166,t4,t167);
  KFRT_SPLAT3(c139,c[505]);
  KFRT_SPLAT3(c140,c[364]);
  KFRT_FMA3(t169,c139,t1,c140);
  KFRT_SPLAT3(c141,c[549]);
  KFRT_SPLAT3(c142,c[392]);
  KFRT_FMA3(t170,c141,t1,c142);
  KFRT_FMA3(t171,t169,t4,t170);
  KFRT_FMA3(t172,t168,t9,t171);
  KFRT_SPLAT3(c143,c[445]);
  KFRT_SPLAT3(c144,c[300]);
  KFRT_FMA3(t173,c143,t1,c144);
  KFRT_FMA3(t174,t173,t37,t172);
  KFRT_FMA3(t175,t165,t22,t174);
  KFRT_FMA3(t176,t155,t74,t175);
  const kerrflux_rhs_wide t177a = t175a;
  const kerrflux_rhs_wide t177b = t175b;
  const kerrflux_rhs_wide t177c = t175c;
  KFRT_STORE3(carry + 3480,t177);
  KFRT_SPLAT3(c145,c[328]);
  KFRT_SPLAT3(c146,c[332]);
  KFRT_FMA3(t178,c145,t4,c146);
  KFRT_STEP3(t179,352,t178,t4);
  KFRT_STEP3(t180,384,t179,t4);
  KFRT_SPLAT3(c147,c[316]);
  KFRT_SPLAT3(c148,c[344]);
  KFRT_FMA3(t181,c147,t4,c148);
  KFRT_TERM3(t182,372,t22,t181);
  KFRT_FMA3(t183,t182,t22,t180);
  KFRT_SPLAT3(c149,c[360]);
  KFRT_SPLAT3(c150,c[388]);
  KFRT_FMA3(t184,c149,t4,c150);
  KFRT_STEP3(t185,428,t184,t4);
  KFRT_STEP3(t186,460,t185,t4);
  KFRT_STEP3(t187,488,t186,t4);
  KFRT_FMA3(t188,t183,t22,t187);
  KFRT_FMA3(t189,t176,t74,t188);
  KFRT_SPLAT3(c151,c[376]);
  KFRT_SPLAT3(c152,c[380]);
  KFRT_FMA3(t190,c151,t4,c152);
  KFRT_STEP3(t191,416,t190,t4);
  KFRT_TERM3(t192,440,t22,t191);
  KFRT_SPLAT3(c153,c[400]);
  KFRT_SPLAT3(c154,c[404]);
  KFRT_FMA3(t193,c153,t4,c154);
  KFRT_STEP3(t194,432,t193,t4);
  KFRT_STEP3(t195,472,t194,t4);
  KFRT_FMA3(t196,t192,t22,t195);
  KFRT_FMA3(t197,t189,t74,t196);
  KFRT_SPLAT3(c155,c[412]);
  KFRT_SPLAT3(c156,c[436]);
  KFRT_FMA3(t198,c155,t4,c156);
  KFRT_STEP3(t199,476,t198,t4);
  KFRT_SPLAT3(c157,c[420]);
  KFRT_SPLAT3(c158,c[424]);
  KFRT_FMA3(t200,c157,t4,c158);
  KFRT_FMA3(t201,t200,t22,t199);
  KFRT_SPLAT3(c159,c[444]);
  KFRT_SPLAT3(c160,c[448]);
  KFRT_FMA3(t202,c159,t4,c160);
  KFRT_STEP3(t203,480,t202,t4);
  KFRT_STEP3(t204,504,t203,t4);
  KFRT_STEP3(t205,548,t204,t4);
  KFRT_FMA3(t206,t201,t22,t205);
  KFRT_FMA3(t207,t197,t74,t206);
  KFRT_SPLAT3(c161,c[452]);
  KFRT_SPLAT3(c162,c[456]);
  KFRT_FMA3(t208,c161,t4,c162);
  KFRT_STEP3(t209,484,t208,t4);
  KFRT_STEP3(t210,508,t209,t4);
  KFRT_SPLAT3(c163,c[464]);
  KFRT_SPLAT3(c164,c[468]);
  KFRT_FMA3(t211,c163,t4,c164);
  KFRT_TERM3(t212,492,t22,t211);
  KFRT_FMA3(t213,t212,t22,t210);
  KFRT_FMA3(t214,t207,t74,t213);
  KFRT_SPLAT3(c165,c[496]);
  KFRT_SPLAT3(c166,c[500]);
  KFRT_FMA3(t215,c165,t4,c166);
  KFRT_STEP3(t216,544,t215,t4);
  KFRT_TERM3(t217,516,t22,t216);
  KFRT_SPLAT3(c167,c[524]);
  KFRT_SPLAT3(c168,c[560]);
  KFRT_FMA3(t218,c167,t4,c168);
  KFRT_STEP3(t219,580,t218,t4);
  KFRT_STEP3(t220,616,t219,t4);
  KFRT_FMA3(t221,t217,t22,t220);
  KFRT_FMA3(t222,t214,t74,t221);
  KFRT_SPLAT3(c169,c[528]);
  KFRT_SPLAT3(c170,c[532]);
  KFRT_FMA3(t223,c169,t4,c170);
  KFRT_STEP3(t224,564,t223,t4);
  KFRT_SPLAT3(c171,c[536]);
  KFRT_SPLAT3(c172,c[540]);
  KFRT_FMA3(t225,c171,t4,c172);
  KFRT_FMA3(t226,t225,t22,t224);
  KFRT_FMA3(t227,t222,t74,t226);
  KFRT_SPLAT3(c173,c[568]);
  KFRT_SPLAT3(c174,c[572]);
  KFRT_FMA3(t228,c173,t4,c174);
  KFRT_STEP3(t229,608,t228,t4);
  KFRT_STEP3(t230,636,t229,t4);
  KFRT_SPLAT3(c175,c[556]);
  KFRT_SPLAT3(c176,c[576]);
  KFRT_FMA3(t231,c175,t4,c176);
  KFRT_TERM3(t232,612,t22,t231);
  KFRT_FMA3(t233,t232,t22,t230);
  KFRT_FMA3(t234,t227,t74,t233);
  KFRT_SPLAT3(c177,c[584]);
  KFRT_SPLAT3(c178,c[588]);
  KFRT_FMA3(t235,c177,t4,c178);
  KFRT_STEP3(t236,628,t235,t4);
  KFRT_TERM3(t237,652,t22,t236);
  KFRT_FMA3(t238,t234,t74,t237);
  KFRT_SPLAT3(c179,c[596]);
  KFRT_SPLAT3(c180,c[632]);
  KFRT_FMA3(t239,c179,t4,c180);
  KFRT_STEP3(t240,656,t239,t4);
  KFRT_SPLAT3(c181,c[600]);
  KFRT_SPLAT3(c182,c[604]);
  KFRT_FMA3(t241,c181,t4,c182);
  KFRT_FMA3(t242,t241,t22,t240);
  KFRT_FMA3(t243,t238,t74,t242);
  KFRT_SPLAT3(c183,c[620]);
  KFRT_SPLAT3(c184,c[624]);
  KFRT_FMA3(t244,c183,t4,c184);
  KFRT_TERM3(t245,648,t22,t244);
  KFRT_FMA3(t246,t243,t74,t245);
  KFRT_SPLAT3(c185,c[640]);
  KFRT_SPLAT3(c186,c[644]);
  KFRT_FMA3(t247,c185,t4,c186);
  KFRT_STEP3(t248,676,t247,t4);
  KFRT_TERM3(t249,664,t22,t248);
  KFRT_FMA3(t250,t246,t74,t249);
  KFRT_SPLAT3(c187,c[668]);
  KFRT_SPLAT3(c188,c[672]);
  KFRT_FMA3(t251,c187,t4,c188);
  KFRT_FMA3(t252,t250,t74,t251);
  KFRT_SPLAT3(c189,c[684]);
  KFRT_SPLAT3(c190,c[696]);
  KFRT_FMA3(t253,c189,t4,c190);
  KFRT_TERM3(t254,708,t22,t253);
  KFRT_FMA3(t255,t252,t74,t254);
  KFRT_STEP3(t256,712,t255,t74);
  KFRT_SPLAT3(c191,c[688]);
  KFRT_SPLAT3(c192,c[692]);
  KFRT_FMA3(t257,c191,t4,c192);
  KFRT_FMA3(t258,t256,t74,t257);
  KFRT_STEP3(t259,716,t258,t74);
  KFRT_STEP3(t260,704,t259,t74);
  KFRT_LOAD3(t261,carry + 360);
  KFRT_STEP3(t262,720,t260,t261);
  KFRT_SPLAT3(c193,c[497]);
  KFRT_SPLAT3(c194,c[501]);
  KFRT_FMA3(t263,c193,t4,c194);
  KFRT_STEP3(t264,545,t263,t4);
  KFRT_SPLAT3(c195,c[513]);
  KFRT_SPLAT3(c196,c[517]);
  KFRT_FMA3(t265,c195,t4,c196);
  KFRT_FMA3(t266,t265,t22,t264);
  KFRT_SPLAT3(c197,c[521]);
  KFRT_SPLAT3(c198,c[525]);
  KFRT_FMA3(t267,c197,t4,c198);
  KFRT_STEP3(t268,561,t267,t4);
  KFRT_STEP3(t269,581,t268,t4);
  KFRT_STEP3(t270,617,t269,t4);
  KFRT_FMA3(t271,t266,t22,t270);
  KFRT_SPLAT3(c199,c[453]);
  KFRT_SPLAT3(c200,c[457]);
  KFRT_FMA3(t272,c199,t4,c200);
  KFRT_STEP3(t273,485,t272,t4);
  KFRT_STEP3(t274,509,t273,t4);
  KFRT_SPLAT3(c201,c[465]);
  KFRT_SPLAT3(c202,c[469]);
  KFRT_FMA3(t275,c201,t4,c202);
  KFRT_TERM3(t276,493,t22,t275);
  KFRT_FMA3(t277,t276,t22,t274);
  KFRT_FMA3(t278,t277,t74,t271);
  KFRT_SPLAT3(c203,c[529]);
  KFRT_SPLAT3(c204,c[533]);
  KFRT_FMA3(t279,c203,t4,c204);
  KFRT_STEP3(t280,565,t279,t4);
  KFRT_SPLAT3(c205,c[537]);
  KFRT_SPLAT3(c206,c[541]);
  KFRT_FMA3(t281,c205,t4,c206);
  KFRT_FMA3(t282,t281,t22,t280);
  KFRT_FMA3(t283,t278,t74,t282);
  KFRT_SPLAT3(c207,c[553]);
  KFRT_SPLAT3(c208,c[557]);
  KFRT_FMA3(t284,c207,t4,c208);
  KFRT_STEP3(t285,577,t284,t4);
  KFRT_TERM3(t286,613,t22,t285);
  KFRT_SPLAT3(c209,c[569]);
  KFRT_SPLAT3(c210,c[573]);
  KFRT_FMA3(t287,c209,t4,c210);
  KFRT_STEP3(t288,609,t287,t4);
  KFRT_STEP3(t289,637,t288,t4);
  KFRT_FMA3(t290,t286,t22,t289);
  KFRT_FMA3(t291,t283,t74,t290);
  KFRT_SPLAT3(c211,c[585]);
  KFRT_SPLAT3(c212,c[589]);
  KFRT_FMA3(t292,c211,t4,c212);
  KFRT_STEP3(t293,629,t292,t4);
  KFRT_TERM3(t294,653,t22,t293);
  KFRT_FMA3(t295,t291,t74,t294);
  KFRT_SPLAT3(c213,c[593]);
  KFRT_SPLAT3(c214,c[597]);
  KFRT_FMA3(t296,c213,t4,c214);
  KFRT_STEP3(t297,633,t296,t4);
  KFRT_STEP3(t298,657,t297,t4);
  KFRT_SPLAT3(c215,c[601]);
  KFRT_SPLAT3(c216,c[605]);
  KFRT_FMA3(t299,c215,t4,c216);
  KFRT_FMA3(t300,t299,t22,t298);
  KFRT_FMA3(t301,t295,t74,t300);
  KFRT_SPLAT3(c217,c[621]);
  KFRT_SPLAT3(c218,c[625]);
  KFRT_FMA3(t302,c217,t4,c218);
  KFRT_TERM3(t303,649,t22,t302);
  KFRT_FMA3(t304,t301,t74,t303);
  KFRT_SPLAT3(c219,c[641]);
  KFRT_SPLAT3(c220,c[645]);
  KFRT_FMA3(t305,c219,t4,c220);
  KFRT_STEP3(t306,677,t305,t4);
  KFRT_SPLAT3(c221,c[661]);
  KFRT_SPLAT3(c222,c[665]);
  KFRT_FMA3(t307,c221,t4,c222);
  KFRT_FMA3(t308,t307,t22,t306);
  KFRT_FMA3(t309,t304,t74,t308);
  KFRT_SPLAT3(c223,c[669]);
  KFRT_SPLAT3(c224,c[673]);
  KFRT_FMA3(t310,c223,t4,c224);
  KFRT_FMA3(t311,t309,t74,t310);
  KFRT_SPLAT3(c225,c[681]);
  KFRT_SPLAT3(c226,c[685]);
  KFRT_FMA3(t312,c225,t4,c226);
  KFRT_STEP3(t313,697,t312,t4);
  KFRT_TERM3(t314,709,t22,t313);
  KFRT_FMA3(t315,t311,t74,t314);
  KFRT_STEP3(t316,713,t315,t74);
  KFRT_SPLAT3(c227,c[689]);
  KFRT_SPLAT3(c228,c[693]);
  KFRT_FMA3(t317,c227,t4,c228);
  KFRT_FMA3(t318,t316,t74,t317);
  KFRT_STEP3(t319,717,t318,t74);
  KFRT_SPLAT3(c229,c[701]);
  KFRT_SPLAT3(c230,c[705]);
  KFRT_FMA3(t320,c229,t4,c230);
  KFRT_FMA3(t321,t319,t74,t320);
  KFRT_STEP3(t322,721,t321,t261);
  KFRT_MUL3(t323,t74,t261);
  KFRT_STORE3(carry + 3600,t323);
  KFRT_MUL3(t324,t322,t323);
  KFRT_FMA3(t325,t324,t1,t262);
  KFRT_MUL3(t326,t261,t323);
  KFRT_STORE3(carry + 3720,t326);
  KFRT_MUL3(t327,t326,t326);
  KFRT_STORE3(carry + 3840,t327);
  KFRT_MUL3(t328,t325,t327);
  const kerrflux_rhs_wide t329a = t328a;
  const kerrflux_rhs_wide t329b = t328b;
  const kerrflux_rhs_wide t329c = t328c;
  KFRT_SPLAT3(c231,c[1099]);
  KFRT_MUL3(t330,c231,t329);
  KFRT_SPLAT3(c232,c[748]);
  KFRT_MUL3(t331,c232,t329);
  KFRT_STORE3(carry + 3960,t331);
  KFRT_LOAD3(t332,carry + 1320);
  KFRT_LOAD3(t333,carry + 1200);
  KFRT_MUL3(t334,t332,t333);
  KFRT_SPLAT3(c233,c[1096]);
  KFRT_SPLAT3(c234,c[1092]);
  KFRT_FMA3(t335,c233,t334,c234);
  const kerrflux_rhs_wide t336a = t335a;
  const kerrflux_rhs_wide t336b = t335b;
  const kerrflux_rhs_wide t336c = t335c;
  KFRT_STORE3(carry + 4080,t336);
  KFRT_LOAD3(t337,carry + 1800);
  KFRT_TERM3(t338,748,t336,t337);
  const kerrflux_rhs_wide t339a = t338a;
  const kerrflux_rhs_wide t339b = t338b;
  const kerrflux_rhs_wide t339c = t338c;
  KFRT_STORE3(carry + 4200,t339);
  KFRT_LOAD3(t340,carry + 1440);
  KFRT_MUL3(t341,t340,t339);
  KFRT_SPLAT3(c235,c[724]);
  const kerrflux_rhs_wide t342a = c235a / t333a;
  const kerrflux_rhs_wide t342b = c235b / t333b;
  const kerrflux_rhs_wide t342c = c235c / t333c;
  KFRT_LOAD3(t343,carry + 0);
  KFRT_LOAD3(t344,carry + 1680);
  KFRT_MUL3(t345,t343,t344);
  KFRT_FMA3(t346,t342,t341,t345);
  KFRT_MUL3(t347,t337,t342);
  KFRT_STORE3(carry + 4320,t347);
  const kerrflux_rhs_wide t348a = t346a;
  const kerrflux_rhs_wide t348b = t346b;
  const kerrflux_rhs_wide t348c = t346c;
  KFRT_STORE3(carry + 4440,t348);
  KFRT_MUL3(t349,t330,t348);
  KFRT_STORE3(carry + 4560,t349);
  KFRT_LOAD3(t350,carry + 480);
  KFRT_TERM3(t351,1082,t350,t343);
  const kerrflux_rhs_wide t352a = t351a;
  const kerrflux_rhs_wide t352b = t351b;
  const kerrflux_rhs_wide t352c = t351c;
  KFRT_MUL3(t353,t340,t352);
  KFRT_MUL3(t354,t1,t344);
  KFRT_SPLAT3(c236,c[1086]);
  KFRT_MUL3(t355,c236,t354);
  KFRT_FMA3(t356,t74,t353,t355);
  const kerrflux_rhs_wide t357a = t356a;
  const kerrflux_rhs_wide t357b = t356b;
  const kerrflux_rhs_wide t357c = t356c;
  KFRT_LOAD3(t358,carry + 1920);
  KFRT_MUL3(t359,t358,t357);
  const kerrflux_rhs_wide t360a = t359a;
  const kerrflux_rhs_wide t360b = t359b;
  const kerrflux_rhs_wide t360c = t359c;
  KFRT_STORE3(carry + 4680,t360);
  KFRT_MUL3(t361,t360,t360);
  KFRT_STORE3(carry + 4800,t361);
}

static void kerrflux_rhs_segment_2(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,carry + 1440);
  KFRT_LOAD3(t2,carry + 1200);
  KFRT_ADD3(t3,t1,t2);
  KFRT_LOAD3(t4,carry + 240);
  KFRT_MUL3(t5,t4,t1);
  KFRT_STORE3(carry + 2160,t5);
  const kerrflux_rhs_wide t6a = t3a;
  const kerrflux_rhs_wide t6b = t3b;
  const kerrflux_rhs_wide t6c = t3c;
  KFRT_LOAD3(t7,carry + 1320);
  KFRT_MUL3(t8,t7,t6);
  KFRT_SPLAT3(c1,c[1096]);
  KFRT_SPLAT3(c2,c[1092]);
  KFRT_FMA3(t9,c1,t8,c2);
  const kerrflux_rhs_wide t10a = t9a;
  const kerrflux_rhs_wide t10b = t9b;
  const kerrflux_rhs_wide t10c = t9c;
  KFRT_SPLAT3(c3,c[1082]);
  KFRT_LOAD3(t11,carry + 960);
  KFRT_SPLAT3(c4,c[724]);
  KFRT_FMA3(t12,c3,t11,c4);
  const kerrflux_rhs_wide t13a = t12a;
  const kerrflux_rhs_wide t13b = t12b;
  const kerrflux_rhs_wide t13c = t12c;
  KFRT_LOAD3(t14,carry + 1560);
  KFRT_MUL3(t15,t14,t13);
  KFRT_SPLAT3(c5,c[748]);
  KFRT_MUL3(t16,c5,t15);
  KFRT_LOAD3(t17,carry + 1680);
  KFRT_FMA3(t18,t17,t10,t16);
  const kerrflux_rhs_wide t19a = t18a;
  const kerrflux_rhs_wide t19b = t18b;
  const kerrflux_rhs_wide t19c = t18c;
  KFRT_LOAD3(t20,carry + 1920);
  KFRT_MUL3(t21,t20,t20);
  KFRT_MUL3(t22,t21,t19);
  const kerrflux_rhs_wide t23a = t22a;
  const kerrflux_rhs_wide t23b = t22b;
  const kerrflux_rhs_wide t23c = t22c;
  KFRT_LOAD3(t24,carry + 480);
  KFRT_MUL3(t25,t24,t23);
  KFRT_SPLAT3(c6,c[1082]);
  KFRT_MUL3(t26,c6,t25);
  const kerrflux_rhs_wide t27a = t26a;
  const kerrflux_rhs_wide t27b = t26b;
  const kerrflux_rhs_wide t27c = t26c;
  KFRT_STORE3(carry + 720,t27);
  KFRT_LOAD3(t28,carry + 4800);
  KFRT_ADD3(t29,t27,t28);
  const kerrflux_rhs_wide t30a = t29a;
  const kerrflux_rhs_wide t30b = t29b;
  const kerrflux_rhs_wide t30c = t29c;
  KFRT_LOAD3(t31,carry + 1080);
  KFRT_MUL3(t32,t31,t30);
  KFRT_STEP3(t33,1099,t24,t32);
  KFRT_TERM3(t34,1101,t23,t33);
  const kerrflux_rhs_wide t35a = t34a;
  const kerrflux_rhs_wide t35b = t34b;
  const kerrflux_rhs_wide t35c = t34c;
  KFRT_SPLAT3(c7,c[724]);
  const kerrflux_rhs_wide t36a = c7a / t35a;
  const kerrflux_rhs_wide t36b = c7b / t35b;
  const kerrflux_rhs_wide t36c = c7c / t35c;
  KFRT_LOAD3(t37,carry + 4560);
  KFRT_MUL3(t38,t37,t36);
  KFRT_LOAD3(t39,carry + 4440);
  KFRT_MUL3(t40,t36,t39);
  KFRT_STORE3(carry + 4920,t40);
  KFRT_MUL3(t41,t38,t20);
  KFRT_LOAD3(t42,carry + 1800);
  KFRT_MUL3(t43,t41,t42);
  KFRT_SPLAT3(c8,c[211]);
  KFRT_LOAD3(t44,carry + 600);
  KFRT_SPLAT3(c9,c[215]);
  KFRT_FMA3(t45,c8,t44,c9);
  KFRT_STEP3(t46,239,t45,t44);
  KFRT_LOAD3(t47,carry + 120);
  KFRT_MUL3(t48,t46,t47);
  KFRT_SPLAT3(c10,c[247]);
  KFRT_MUL3(t49,c10,t47);
  KFRT_LOAD3(t50,carry + 2040);
  KFRT_FMA3(t51,t49,t50,t48);
  KFRT_SPLAT3(c11,c[255]);
  KFRT_SPLAT3(c12,c[275]);
  KFRT_FMA3(t52,c11,t44,c12);
  KFRT_STEP3(t53,323,t52,t44);
  KFRT_STEP3(t54,351,t53,t44);
  KFRT_MUL3(t55,t54,t47);
  KFRT_FMA3(t56,t51,t50,t55);
  KFRT_SPLAT3(c13,c[267]);
  KFRT_SPLAT3(c14,c[271]);
  KFRT_FMA3(t57,c13,t44,c14);
  KFRT_STORE3(carry + 5040,t57);
  KFRT_STEP3(t58,311,t57,t44);
  KFRT_STEP3(t59,343,t58,t44);
  KFRT_STEP3(t60,371,t59,t44);
  KFRT_STEP3(t61,399,t60,t44);
  KFRT_MUL3(t62,t61,t47);
  KFRT_FMA3(t63,t56,t50,t62);
  KFRT_SPLAT3(c15,c[279]);
  KFRT_SPLAT3(c16,c[283]);
  KFRT_FMA3(t64,c15,t44,c16);
  KFRT_STEP3(t65,327,t64,t44);
  KFRT_MUL3(t66,t65,t47);
  KFRT_SPLAT3(c17,c[291]);
  KFRT_SPLAT3(c18,c[295]);
  KFRT_FMA3(t67,c17,t44,c18);
  KFRT_MUL3(t68,t67,t47);
  KFRT_FMA3(t69,t68,t50,t66);
  KFRT_SPLAT3(c19,c[303]);
  KFRT_SPLAT3(c20,c[307]);
  KFRT_FMA3(t70,c19,t44,c20);
  KFRT_STORE3(carry + 5160,t70);
  KFRT_STEP3(t71,339,t70,t44);
  KFRT_STEP3(t72,367,t71,t44);
  KFRT_STEP3(t73,395,t72,t44);
  KFRT_MUL3(t74,t73,t47);
  KFRT_FMA3(t75,t69,t50,t74);
  KFRT_FMA3(t76,t63,t4,t75);
  KFRT_SPLAT3(c21,c[319]);
  KFRT_SPLAT3(c22,c[347]);
  KFRT_FMA3(t77,c21,t44,c22);
  KFRT_MUL3(t78,t77,t47);
  KFRT_SPLAT3(c23,c[375]);
  KFRT_MUL3(t79,c23,t47);
  KFRT_FMA3(t80,t79,t50,t78);
  KFRT_SPLAT3(c24,c[331]);
  KFRT_SPLAT3(c25,c[335]);
  KFRT_FMA3(t81,c24,t44,c25);
  KFRT_STEP3(t82,355,t81,t44);
  KFRT_STEP3(t83,387,t82,t44);
  KFRT_MUL3(t84,t83,t47);
  KFRT_FMA3(t85,t80,t50,t84);
  KFRT_SPLAT3(c26,c[363]);
  KFRT_SPLAT3(c27,c[391]);
  KFRT_FMA3(t86,c26,t44,c27);
  KFRT_STEP3(t87,431,t86,t44);
  KFRT_STEP3(t88,463,t87,t44);
  KFRT_STEP3(t89,491,t88,t44);
  KFRT_MUL3(t90,t89,t47);
  KFRT_FMA3(t91,t85,t50,t90);
  KFRT_FMA3(t92,t76,t4,t91);
  KFRT_SPLAT3(c28,c[379]);
  KFRT_SPLAT3(c29,c[383]);
  KFRT_FMA3(t93,c28,t44,c29);
  KFRT_STEP3(t94,419,t93,t44);
  KFRT_MUL3(t95,t94,t47);
  KFRT_SPLAT3(c30,c[443]);
  KFRT_MUL3(t96,c30,t47);
  KFRT_FMA3(t97,t96,t50,t95);
  KFRT_SPLAT3(c31,c[403]);
  KFRT_SPLAT3(c32,c[407]);
  KFRT_FMA3(t98,c31,t44,c32);
  KFRT_STEP3(t99,435,t98,t44);
  KFRT_STEP3(t100,475,t99,t44);
  KFRT_MUL3(t101,t100,t47);
  KFRT_FMA3(t102,t97,t50,t101);
  KFRT_FMA3(t103,t92,t4,t102);
  KFRT_SPLAT3(c33,c[415]);
  KFRT_SPLAT3(c34,c[439]);
  KFRT_FMA3(t104,c33,t44,c34);
  KFRT_STEP3(t105,479,t104,t44);
  KFRT_MUL3(t106,t105,t47);
  KFRT_SPLAT3(c35,c[423]);
  KFRT_SPLAT3(c36,c[427]);
  KFRT_FMA3(t107,c35,t44,c36);
  KFRT_MUL3(t108,t107,t47);
  KFRT_FMA3(t109,t108,t50,t106);
  KFRT_SPLAT3(c37,c[447]);
  KFRT_SPLAT3(c38,c[451]);
  KFRT_FMA3(t110,c37,t44,c38);
  KFRT_STORE3(carry + 5280,t110);
  KFRT_STEP3(t111,483,t110,t44);
  KFRT_STEP3(t112,507,t111,t44);
  KFRT_STEP3(t113,551,t112,t44);
  KFRT_MUL3(t114,t113,t47);
  KFRT_FMA3(t115,t109,t50,t114);
  KFRT_FMA3(t116,t103,t4,t115);
  KFRT_SPLAT3(c39,c[467]);
  KFRT_SPLAT3(c40,c[471]);
  KFRT_FMA3(t117,c39,t44,c40);
  KFRT_MUL3(t118,t117,t47);
  KFRT_SPLAT3(c41,c[495]);
  KFRT_MUL3(t119,c41,t47);
  KFRT_FMA3(t120,t119,t50,t118);
  KFRT_SPLAT3(c42,c[455]);
  KFRT_SPLAT3(c43,c[459]);
  KFRT_FMA3(t121,c42,t44,c43);
  KFRT_STORE3(carry + 5400,t121);
  KFRT_STEP3(t122,487,t121,t44);
  KFRT_STEP3(t123,511,t122,t44);
  KFRT_MUL3(t124,t123,t47);
  KFRT_FMA3(t125,t120,t50,t124);
  KFRT_FMA3(t126,t116,t4,t125);
  KFRT_SPLAT3(c44,c[499]);
  KFRT_SPLAT3(c45,c[503]);
  KFRT_FMA3(t127,c44,t44,c45);
  KFRT_STEP3(t128,547,t127,t44);
  KFRT_MUL3(t129,t128,t47);
  KFRT_SPLAT3(c46,c[519]);
  KFRT_MUL3(t130,c46,t47);
  KFRT_FMA3(t131,t130,t50,t129);
  KFRT_SPLAT3(c47,c[527]);
  KFRT_SPLAT3(c48,c[563]);
  KFRT_FMA3(t132,c47,t44,c48);
  KFRT_STEP3(t133,583,t132,t44);
  KFRT_STEP3(t134,619,t133,t44);
  KFRT_MUL3(t135,t134,t47);
  KFRT_FMA3(t136,t131,t50,t135);
  KFRT_FMA3(t137,t126,t4,t136);
  KFRT_SPLAT3(c49,c[531]);
  KFRT_SPLAT3(c50,c[535]);
  KFRT_FMA3(t138,c49,t44,c50);
  KFRT_STEP3(t139,567,t138,t44);
  KFRT_MUL3(t140,t139,t47);
  KFRT_SPLAT3(c51,c[539]);
  KFRT_SPLAT3(c52,c[543]);
  KFRT_FMA3(t141,c51,t44,c52);
  KFRT_MUL3(t142,t141,t47);
  KFRT_FMA3(t143,t142,t50,t140);
  KFRT_FMA3(t144,t137,t4,t143);
  KFRT_SPLAT3(c53,c[559]);
  KFRT_SPLAT3(c54,c[579]);
  KFRT_FMA3(t145,c53,t44,c54);
  KFRT_MUL3(t146,t145,t47);
  KFRT_SPLAT3(c55,c[615]);
  KFRT_MUL3(t147,c55,t47);
  KFRT_FMA3(t148,t147,t50,t146);
  KFRT_SPLAT3(c56,c[571]);
  KFRT_SPLAT3(c57,c[575]);
  KFRT_FMA3(t149,c56,t44,c57);
  KFRT_STEP3(t150,611,t149,t44);
  KFRT_STEP3(t151,639,t150,t44);
  KFRT_MUL3(t152,t151,t47);
  KFRT_FMA3(t153,t148,t50,t152);
  KFRT_FMA3(t154,t144,t4,t153);
  KFRT_SPLAT3(c58,c[587]);
  KFRT_SPLAT3(c59,c[591]);
  KFRT_FMA3(t155,c58,t44,c59);
  KFRT_STEP3(t156,631,t155,t44);
  KFRT_MUL3(t157,t156,t47);
  KFRT_SPLAT3(c60,c[655]);
  KFRT_MUL3(t158,c60,t47);
  KFRT_FMA3(t159,t158,t50,t157);
  KFRT_FMA3(t160,t154,t4,t159);
  KFRT_SPLAT3(c61,c[599]);
  KFRT_SPLAT3(c62,c[635]);
  KFRT_FMA3(t161,c61,t44,c62);
  KFRT_STEP3(t162,659,t161,t44);
  KFRT_MUL3(t163,t162,t47);
  KFRT_SPLAT3(c63,c[603]);
  KFRT_SPLAT3(c64,c[607]);
  KFRT_FMA3(t164,c63,t44,c64);
  KFRT_MUL3(t165,t164,t47);
  KFRT_FMA3(t166,t165,t50,t163);
  KFRT_FMA3(t167,t160,t4,t166);
  KFRT_SPLAT3(c65,c[623]);
  KFRT_SPLAT3(c66,c[627]);
  KFRT_FMA3(t168,c65,t44,c66);
  KFRT_MUL3(t169,t168,t47);
  KFRT_SPLAT3(c67,c[651]);
  KFRT_MUL3(t170,c67,t47);
  KFRT_FMA3(t171,t170,t50,t169);
  KFRT_FMA3(t172,t167,t4,t171);
  KFRT_SPLAT3(c68,c[643]);
  KFRT_SPLAT3(c69,c[647]);
  KFRT_FMA3(t173,c68,t44,c69);
  KFRT_STEP3(t174,679,t173,t44);
  KFRT_MUL3(t175,t174,t47);
  KFRT_SPLAT3(c70,c[667]);
  KFRT_MUL3(t176,c70,t47);
  KFRT_FMA3(t177,t176,t50,t175);
  KFRT_FMA3(t178,t172,t4,t177);
  KFRT_SPLAT3(c71,c[671]);
  KFRT_SPLAT3(c72,c[675]);
  KFRT_FMA3(t179,c71,t44,c72);
  KFRT_MUL3(t180,t179,t47);
  KFRT_FMA3(t181,t178,t4,t180);
  KFRT_SPLAT3(c73,c[687]);
  KFRT_SPLAT3(c74,c[699]);
  KFRT_FMA3(t182,c73,t44,c74);
  KFRT_MUL3(t183,t182,t47);
  KFRT_SPLAT3(c75,c[711]);
  KFRT_MUL3(t184,c75,t47);
  KFRT_FMA3(t185,t184,t50,t183);
  KFRT_FMA3(t186,t181,t4,t185);
  KFRT_SPLAT3(c76,c[715]);
  KFRT_MUL3(t187,c76,t47);
  KFRT_FMA3(t188,t186,t4,t187);
  KFRT_SPLAT3(c77,c[691]);
  KFRT_SPLAT3(c78,c[695]);
  KFRT_FMA3(t189,c77,t44,c78);
  KFRT_MUL3(t190,t189,t47);
  KFRT_FMA3(t191,t188,t4,t190);
  KFRT_SPLAT3(c79,c[719]);
  KFRT_MUL3(t192,c79,t47);
  KFRT_FMA3(t193,t191,t4,t192);
  KFRT_SPLAT3(c80,c[707]);
  KFRT_MUL3(t194,c80,t47);
  KFRT_FMA3(t195,t193,t4,t194);
  KFRT_SPLAT3(c81,c[723]);
  KFRT_MUL3(t196,c81,t47);
  KFRT_LOAD3(t197,carry + 360);
  KFRT_FMA3(t198,t195,t197,t196);
  KFRT_LOAD3(t199,carry + 3600);
  KFRT_MUL3(t200,t199,t199);
  KFRT_LOAD3(t201,carry + 3720);
  KFRT_MUL3(t202,t201,t200);
  KFRT_MUL3(t203,t198,t202);
  const kerrflux_rhs_wide t204a = t203a;
  const kerrflux_rhs_wide t204b = t203b;
  const kerrflux_rhs_wide t204c = t203c;
  KFRT_SPLAT3(c82,c[210]);
  KFRT_SPLAT3(c83,c[214]);
  KFRT_FMA3(t205,c82,t44,c83);
  KFRT_STEP3(t206,238,t205,t44);
  KFRT_SPLAT3(c84,c[242]);
  KFRT_SPLAT3(c85,c[246]);
  KFRT_FMA3(t207,c84,t44,c85);
  KFRT_FMA3(t208,t207,t50,t206);
  KFRT_STEP3(t209,238,t207,t50);
  KFRT_STORE3(carry + 5520,t209);
  KFRT_SPLAT3(c86,c[250]);
  KFRT_SPLAT3(c87,c[254]);
  KFRT_FMA3(t210,c86,t44,c87);
  KFRT_STEP3(t211,274,t210,t44);
  KFRT_STEP3(t212,322,t211,t44);
  KFRT_STEP3(t213,350,t212,t44);
  KFRT_FMA3(t214,t208,t50,t213);
  KFRT_SPLAT3(c88,c[266]);
  KFRT_SPLAT3(c89,c[270]);
  KFRT_FMA3(t215,c88,t44,c89);
  KFRT_STEP3(t216,310,t215,t44);
  KFRT_STEP3(t217,342,t216,t44);
  KFRT_STEP3(t218,370,t217,t44);
  KFRT_STEP3(t219,398,t218,t44);
  KFRT_FMA3(t220,t214,t50,t219);
  KFRT_SPLAT3(c90,c[170]);
  KFRT_SPLAT3(c91,c[174]);
  KFRT_FMA3(t221,c90,t44,c91);
  KFRT_STEP3(t222,198,t221,t44);
  KFRT_STEP3(t223,230,t222,t44);
  KFRT_SPLAT3(c92,c[178]);
  KFRT_SPLAT3(c93,c[182]);
  KFRT_FMA3(t224,c92,t44,c93);
  KFRT_TERM3(t225,218,t50,t224);
  KFRT_FMA3(t226,t225,t50,t223);
  KFRT_SPLAT3(c94,c[202]);
  KFRT_SPLAT3(c95,c[206]);
  KFRT_FMA3(t227,c94,t44,c95);
  KFRT_STEP3(t228,234,t227,t44);
  KFRT_STEP3(t229,262,t228,t44);
  KFRT_STEP3(t230,298,t229,t44);
  KFRT_FMA3(t231,t226,t50,t230);
  KFRT_FMA3(t232,t231,t4,t220);
  KFRT_SPLAT3(c96,c[278]);
  KFRT_SPLAT3(c97,c[282]);
  KFRT_FMA3(t233,c96,t44,c97);
  KFRT_STEP3(t234,326,t233,t44);
  KFRT_SPLAT3(c98,c[290]);
  KFRT_SPLAT3(c99,c[294]);
  KFRT_FMA3(t235,c98,t44,c99);
  KFRT_FMA3(t236,t235,t50,t234);
  KFRT_SPLAT3(c100,c[302]);
  KFRT_SPLAT3(c101,c[306]);
  KFRT_FMA3(t237,c100,t44,c101);
  KFRT_STORE3(carry + 5640,t237);
  KFRT_STEP3(t238,338,t237,t44);
  KFRT_STEP3(t239,366,t238,t44);
  KFRT_STEP3(t240,394,t239,t44);
  KFRT_FMA3(t241,t236,t50,t240);
  KFRT_FMA3(t242,t232,t4,t241);
  KFRT_SPLAT3(c102,c[314]);
  KFRT_SPLAT3(c103,c[318]);
  KFRT_FMA3(t243,c102,t44,c103);
  KFRT_STEP3(t244,346,t243,t44);
  KFRT_TERM3(t245,374,t50,t244);
  KFRT_SPLAT3(c104,c[330]);
  KFRT_SPLAT3(c105,c[334]);
  KFRT_FMA3(t246,c104,t44,c105);
  KFRT_STEP3(t247,354,t246,t44);
  KFRT_STEP3(t248,386,t247,t44);
  KFRT_FMA3(t249,t245,t50,t248);
  KFRT_SPLAT3(c106,c[358]);
  KFRT_SPLAT3(c107,c[362]);
  KFRT_FMA3(t250,c106,t44,c107);
  KFRT_STORE3(carry + 5760,t250);
  KFRT_STEP3(t251,390,t250,t44);
  KFRT_STEP3(t252,430,t251,t44);
  KFRT_STEP3(t253,462,t252,t44);
  KFRT_STEP3(t254,490,t253,t44);
  KFRT_FMA3(t255,t249,t50,t254);
  KFRT_FMA3(t256,t242,t4,t255);
  KFRT_SPLAT3(c108,c[378]);
  KFRT_SPLAT3(c109,c[382]);
  KFRT_FMA3(t257,c108,t44,c109);
  KFRT_STEP3(t258,418,t257,t44);
  KFRT_TERM3(t259,442,t50,t258);
  KFRT_SPLAT3(c110,c[402]);
  KFRT_SPLAT3(c111,c[406]);
  KFRT_FMA3(t260,c110,t44,c111);
  KFRT_STEP3(t261,434,t260,t44);
  KFRT_STEP3(t262,474,t261,t44);
  KFRT_FMA3(t263,t259,t50,t262);
  KFRT_FMA3(t264,t256,t4,t263);
  KFRT_SPLAT3(c112,c[410]);
  KFRT_SPLAT3(c113,c[414]);
  KFRT_FMA3(t265,c112,t44,c113);
  KFRT_STEP3(t266,438,t265,t44);
  KFRT_STEP3(t267,478,t266,t44);
  KFRT_SPLAT3(c114,c[422]);
  KFRT_SPLAT3(c115,c[426]);
  KFRT_FMA3(t268,c114,t44,c115);
  KFRT_FMA3(t269,t268,t50,t267);
  KFRT_SPLAT3(c116,c[446]);
  KFRT_SPLAT3(c117,c[450]);
  KFRT_FMA3(t270,c116,t44,c117);
  KFRT_STEP3(t271,482,t270,t44);
  KFRT_STEP3(t272,506,t271,t44);
  KFRT_STEP3(t273,550,t272,t44);
  KFRT_FMA3(t274,t269,t50,t273);
  KFRT_FMA3(t275,t264,t4,t274);
  KFRT_SPLAT3(c118,c[454]);
  KFRT_SPLAT3(c119,c[458]);
  KFRT_FMA3(t276,c118,t44,c119);
  KFRT_STEP3(t277,486,t276,t44);
  KFRT_STEP3(t278,510,t277,t44);
  KFRT_SPLAT3(c120,c[466]);
  KFRT_SPLAT3(c121,c[470]);
  KFRT_FMA3(t279,c120,t44,c121);
  KFRT_TERM3(t280,494,t50,t279);
  KFRT_FMA3(t281,t280,t50,t278);
  KFRT_FMA3(t282,t275,t4,t281);
  KFRT_SPLAT3(c122,c[498]);
  KFRT_SPLAT3(c123,c[502]);
  KFRT_FMA3(t283,c122,t44,c123);
  KFRT_STEP3(t284,546,t283,t44);
  KFRT_SPLAT3(c124,c[514]);
  KFRT_SPLAT3(c125,c[518]);
  KFRT_FMA3(t285,c124,t44,c125);
  KFRT_FMA3(t286,t285,t50,t284);
  KFRT_SPLAT3(c126,c[522]);
  KFRT_SPLAT3(c127,c[526]);
  KFRT_FMA3(t287,c126,t44,c127);
  KFRT_STEP3(t288,562,t287,t44);
  KFRT_STEP3(t289,582,t288,t44);
  KFRT_STEP3(t290,618,t289,t44);
  KFRT_FMA3(t291,t286,t50,t290);
  KFRT_FMA3(t292,t282,t4,t291);
  KFRT_SPLAT3(c128,c[530]);
  KFRT_SPLAT3(c129,c[534]);
  KFRT_FMA3(t293,c128,t44,c129);
  KFRT_STEP3(t294,566,t293,t44);
  KFRT_SPLAT3(c130,c[538]);
  KFRT_SPLAT3(c131,c[542]);
  KFRT_FMA3(t295,c130,t44,c131);
  KFRT_FMA3(t296,t295,t50,t294);
  KFRT_FMA3(t297,t292,t4,t296);
  KFRT_SPLAT3(c132,c[554]);
  KFRT_SPLAT3(c133,c[558]);
  KFRT_FMA3(t298,c132,t44,c133);
  KFRT_STEP3(t299,578,t298,t44);
  KFRT_TERM3(t300,614,t50,t299);
  KFRT_SPLAT3(c134,c[570]);
  KFRT_SPLAT3(c135,c[574]);
  KFRT_FMA3(t301,c134,t44,c135);
  KFRT_STEP3(t302,610,t301,t44);
  KFRT_STEP3(t303,638,t302,t44);
  KFRT_FMA3(t304,t300,t50,t303);
  KFRT_FMA3(t305,t297,t4,t304);
  KFRT_SPLAT3(c136,c[586]);
  KFRT_SPLAT3(c137,c[590]);
  KFRT_FMA3(t306,c136,t44,c137);
  KFRT_STEP3(t307,630,t306,t44);
  KFRT_TERM3(t308,654,t50,t307);
  KFRT_FMA3(t309,t305,t4,t308);
  KFRT_SPLAT3(c138,c[594]);
  KFRT_SPLAT3(c139,c[598]);
  KFRT_FMA3(t310,c138,t44,c139);
  KFRT_STEP3(t311,634,t310,t44);
  KFRT_STEP3(t312,658,t311,t44);
  KFRT_SPLAT3(c140,c[602]);
  KFRT_SPLAT3(c141,c[606]);
  KFRT_FMA3(t313,c140,t44,c141);
  KFRT_FMA3(t314,t313,t50,t312);
  KFRT_FMA3(t315,t309,t4,t314);
  KFRT_SPLAT3(c142,c[622]);
  KFRT_SPLAT3(c143,c[626]);
  KFRT_FMA3(t316,c142,t44,c143);
  KFRT_TERM3(t317,650,t50,t316);
  KFRT_FMA3(t318,t315,t4,t317);
  KFRT_SPLAT3(c144,c[642]);
  KFRT_SPLAT3(c145,c[646]);
  KFRT_FMA3(t319,c144,t44,c145);
  KFRT_STEP3(t320,678,t319,t44);
  KFRT_SPLAT3(c146,c[662]);
  KFRT_SPLAT3(c147,c[666]);
  KFRT_FMA3(t321,c146,t44,c147);
  KFRT_FMA3(t322,t321,t50,t320);
  KFRT_FMA3(t323,t318,t4,t322);
  KFRT_SPLAT3(c148,c[670]);
  KFRT_SPLAT3(c149,c[674]);
  KFRT_FMA3(t324,c148,t44,c149);
  KFRT_FMA3(t325,t323,t4,t324);
  KFRT_SPLAT3(c150,c[682]);
  KFRT_SPLAT3(c151,c[686]);
  KFRT_FMA3(t326,c150,t44,c151);
  KFRT_STEP3(t327,698,t326,t44);
  KFRT_TERM3(t328,710,t50,t327);
  KFRT_FMA3(t329,t325,t4,t328);
  KFRT_STEP3(t330,714,t329,t4);
  KFRT_SPLAT3(c152,c[690]);
  KFRT_SPLAT3(c153,c[694]);
  KFRT_FMA3(t331,c152,t44,c153);
  KFRT_FMA3(t332,t330,t4,t331);
  KFRT_STEP3(t333,718,t332,t4);
  KFRT_SPLAT3(c154,c[702]);
  KFRT_SPLAT3(c155,c[706]);
  KFRT_FMA3(t334,c154,t44,c155);
  KFRT_FMA3(t335,t333,t4,t334);
  KFRT_STEP3(t336,722,t335,t197);
  KFRT_LOAD3(t337,carry + 3840);
  KFRT_MUL3(t338,t336,t337);
  const kerrflux_rhs_wide t339a = t338a;
  const kerrflux_rhs_wide t339b = t338b;
  const kerrflux_rhs_wide t339c = t338c;
  KFRT_TERM3(t340,1097,t204,t339);
  const kerrflux_rhs_wide t341a = t340a;
  const kerrflux_rhs_wide t341b = t340b;
  const kerrflux_rhs_wide t341c = t340c;
  KFRT_LOAD3(t342,carry + 840);
  KFRT_MUL3(t343,t342,t341);
  const kerrflux_rhs_wide t344a = t343a;
  const kerrflux_rhs_wide t344b = t343b;
  const kerrflux_rhs_wide t344c = t343c;
  KFRT_SPLAT3(c156,c[1100]);
  KFRT_MUL3(t345,c156,t344);
  KFRT_LOAD3(t346,carry + 4200);
  KFRT_MUL3(t347,t345,t346);
  KFRT_MUL3(t348,t36,t346);
  KFRT_STORE3(carry + 5880,t348);
  KFRT_MUL3(t349,t347,t36);
  KFRT_MUL3(t350,t349,t20);
  KFRT_MUL3(t351,t350,t24);
  KFRT_LOAD3(t352,carry + 0);
  KFRT_FMA3(t353,t43,t352,t351);
  KFRT_FMA3(t354,t44,t27,t28);
  KFRT_FMA3(t355,t342,t27,t28);
  KFRT_STORE3(carry + 6000,t355);
  const kerrflux_rhs_wide t356a = t354a;
  const kerrflux_rhs_wide t356b = t354b;
  const kerrflux_rhs_wide t356c = t354c;
  KFRT_SPLAT3(c157,c[724]);
  const kerrflux_rhs_wide t357a = c157a / t356a;
  const kerrflux_rhs_wide t357b = c157b / t356b;
  const kerrflux_rhs_wide t357c = c157c / t356c;
  KFRT_MUL3(t358,t20,t42);
  KFRT_STORE3(carry + 6120,t358);
  KFRT_MUL3(t359,t4,t358);
  KFRT_MUL3(t360,t359,t352);
  KFRT_MUL3(t361,t360,t2);
  KFRT_MUL3(t362,t361,t357);
  KFRT_MUL3(t363,t362,t344);
  KFRT_SPLAT3(c158,c[748]);
  KFRT_MUL3(t364,c158,t344);
  KFRT_STORE3(carry + 6240,t364);
  KFRT_SPLAT3(c159,c[748]);
  KFRT_MUL3(t365,c159,t363);
  KFRT_SPLAT3(c160,c[724]);
  KFRT_LOAD3(t366,carry + 4680);
  const kerrflux_rhs_wide t367a = c160a / t366a;
  const kerrflux_rhs_wide t367b = c160b / t366b;
  const kerrflux_rhs_wide t367c = c160c / t366c;
  KFRT_MUL3(t368,t367,t367);
  KFRT_MUL3(t369,t367,t27);
  KFRT_STORE3(carry + 6360,t369);
  KFRT_MUL3(t370,t368,t27);
  const kerrflux_rhs_wide t371a = t370a;
  const kerrflux_rhs_wide t371b = t370b;
  const kerrflux_rhs_wide t371c = t370c;
  KFRT_STORE3(carry + 6480,t371);
  KFRT_SPLAT3(c161,c[1104]);
  KFRT_SPLAT3(c162,c[724]);
  KFRT_FMA3(t372,c161,t342,c162);
  KFRT_STORE3(carry + 6600,t372);
  KFRT_STORE3(out[0] + at,t353);
  KFRT_STORE3(out[1] + at,t365);
}

static void kerrflux_rhs_segment_3(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,carry + 6600);
  const kerrflux_rhs_wide t2a = t1a;
  const kerrflux_rhs_wide t2b = t1b;
  const kerrflux_rhs_wide t2c = t1c;
  KFRT_LOAD3(t3,carry + 6480);
  KFRT_STEP3(t4,724,t2,t3);
  const kerrflux_rhs_wide t5a = t4a;
  const kerrflux_rhs_wide t5b = t4b;
  const kerrflux_rhs_wide t5c = t4c;
  const kerrflux_rhs_wide t6a = KFRT_WIDE_SQRT(t5a);
  const kerrflux_rhs_wide t6b = KFRT_WIDE_SQRT(t5b);
  const kerrflux_rhs_wide t6c = KFRT_WIDE_SQRT(t5c);
  KFRT_SPLAT3(c1,c[724]);
  KFRT_ADD3(t7,t6,c1);
  const kerrflux_rhs_wide t8a = t7a;
  const kerrflux_rhs_wide t8b = t7b;
  const kerrflux_rhs_wide t8c = t7c;
  KFRT_MUL3(t9,t8,t6);
  const kerrflux_rhs_wide t10a = t9a;
  const kerrflux_rhs_wide t10b = t9b;
  const kerrflux_rhs_wide t10c = t9c;
  KFRT_SPLAT3(c2,c[724]);
  const kerrflux_rhs_wide t11a = c2a / t10a;
  const kerrflux_rhs_wide t11b = c2b / t10b;
  const kerrflux_rhs_wide t11c = c2c / t10c;
  KFRT_LOAD3(t12,carry + 480);
  KFRT_LOAD3(t13,carry + 1920);
  KFRT_MUL3(t14,t12,t13);
  KFRT_LOAD3(t15,carry + 4080);
  KFRT_MUL3(t16,t14,t15);
  const kerrflux_rhs_wide t17a = t16a;
  const kerrflux_rhs_wide t17b = t16b;
  const kerrflux_rhs_wide t17c = t16c;
  KFRT_MUL3(t18,t17,t8);
  KFRT_SPLAT3(c3,c[1086]);
  KFRT_MUL3(t19,c3,t18);
  KFRT_LOAD3(t20,carry + 120);
  KFRT_LOAD3(t21,carry + 6360);
  KFRT_MUL3(t22,t20,t21);
  KFRT_TERM3(t23,748,t22,t19);
  const kerrflux_rhs_wide t24a = t23a;
  const kerrflux_rhs_wide t24b = t23b;
  const kerrflux_rhs_wide t24c = t23c;
  KFRT_MUL3(t25,t11,t24);
  KFRT_SPLAT3(c4,c[1103]);
  KFRT_LOAD3(t26,carry + 840);
  KFRT_SPLAT3(c5,c[724]);
  KFRT_FMA3(t27,c4,t26,c5);
  const kerrflux_rhs_wide t28a = t27a;
  const kerrflux_rhs_wide t28b = t27b;
  const kerrflux_rhs_wide t28c = t27c;
  KFRT_STEP3(t29,724,t28,t3);
  const kerrflux_rhs_wide t30a = t29a;
  const kerrflux_rhs_wide t30b = t29b;
  const kerrflux_rhs_wide t30c = t29c;
  const kerrflux_rhs_wide t31a = KFRT_WIDE_SQRT(t30a);
  const kerrflux_rhs_wide t31b = KFRT_WIDE_SQRT(t30b);
  const kerrflux_rhs_wide t31c = KFRT_WIDE_SQRT(t30c);
  KFRT_SPLAT3(c6,c[724]);
  KFRT_ADD3(t32,t31,c6);
  const kerrflux_rhs_wide t33a = t32a;
  const kerrflux_rhs_wide t33b = t32b;
  const kerrflux_rhs_wide t33c = t32c;
  KFRT_MUL3(t34,t33,t31);
  const kerrflux_rhs_wide t35a = t34a;
  const kerrflux_rhs_wide t35b = t34b;
  const kerrflux_rhs_wide t35c = t34c;
  KFRT_SPLAT3(c7,c[724]);
  const kerrflux_rhs_wide t36a = c7a / t35a;
  const kerrflux_rhs_wide t36b = c7b / t35b;
  const kerrflux_rhs_wide t36c = c7c / t35c;
  KFRT_MUL3(t37,t17,t33);
  KFRT_SPLAT3(c8,c[1086]);
  KFRT_MUL3(t38,c8,t37);
  KFRT_TERM3(t39,748,t22,t38);
  const kerrflux_rhs_wide t40a = t39a;
  const kerrflux_rhs_wide t40b = t39b;
  const kerrflux_rhs_wide t40c = t39c;
  KFRT_FMA3(t41,t36,t40,t25);
  KFRT_SPLAT3(c9,c[1102]);
  KFRT_SPLAT3(c10,c[724]);
  KFRT_FMA3(t42,c9,t26,c10);
  const kerrflux_rhs_wide t43a = t42a;
  const kerrflux_rhs_wide t43b = t42b;
  const kerrflux_rhs_wide t43c = t42c;
  KFRT_STEP3(t44,724,t43,t3);
  const kerrflux_rhs_wide t45a = t44a;
  const kerrflux_rhs_wide t45b = t44b;
  const kerrflux_rhs_wide t45c = t44c;
  const kerrflux_rhs_wide t46a = KFRT_WIDE_SQRT(t45a);
  const kerrflux_rhs_wide t46b = KFRT_WIDE_SQRT(t45b);
  const kerrflux_rhs_wide t46c = KFRT_WIDE_SQRT(t45c);
  KFRT_SPLAT3(c11,c[724]);
  KFRT_ADD3(t47,t46,c11);
  const kerrflux_rhs_wide t48a = t47a;
  const kerrflux_rhs_wide t48b = t47b;
  const kerrflux_rhs_wide t48c = t47c;
  KFRT_MUL3(t49,t48,t46);
  const kerrflux_rhs_wide t50a = t49a;
  const kerrflux_rhs_wide t50b = t49b;
  const kerrflux_rhs_wide t50c = t49c;
  KFRT_SPLAT3(c12,c[724]);
  const kerrflux_rhs_wide t51a = c12a / t50a;
  const kerrflux_rhs_wide t51b = c12b / t50b;
  const kerrflux_rhs_wide t51c = c12c / t50c;
  KFRT_MUL3(t52,t17,t48);
  KFRT_SPLAT3(c13,c[1086]);
  KFRT_MUL3(t53,c13,t52);
  KFRT_TERM3(t54,748,t22,t53);
  const kerrflux_rhs_wide t55a = t54a;
  const kerrflux_rhs_wide t55b = t54b;
  const kerrflux_rhs_wide t55c = t54c;
  KFRT_FMA3(t56,t51,t55,t41);
  KFRT_SPLAT3(c14,c[1098]);
  KFRT_SPLAT3(c15,c[724]);
  KFRT_FMA3(t57,c14,t26,c15);
  const kerrflux_rhs_wide t58a = t57a;
  const kerrflux_rhs_wide t58b = t57b;
  const kerrflux_rhs_wide t58c = t57c;
  KFRT_STEP3(t59,724,t58,t3);
  const kerrflux_rhs_wide t60a = t59a;
  const kerrflux_rhs_wide t60b = t59b;
  const kerrflux_rhs_wide t60c = t59c;
  const kerrflux_rhs_wide t61a = KFRT_WIDE_SQRT(t60a);
  const kerrflux_rhs_wide t61b = KFRT_WIDE_SQRT(t60b);
  const kerrflux_rhs_wide t61c = KFRT_WIDE_SQRT(t60c);
  KFRT_SPLAT3(c16,c[724]);
  KFRT_ADD3(t62,t61,c16);
  const kerrflux_rhs_wide t63a = t62a;
  const kerrflux_rhs_wide t63b = t62b;
  const kerrflux_rhs_wide t63c = t62c;
  KFRT_MUL3(t64,t63,t61);
  const kerrflux_rhs_wide t65a = t64a;
  const kerrflux_rhs_wide t65b = t64b;
  const kerrflux_rhs_wide t65c = t64c;
  KFRT_SPLAT3(c17,c[724]);
  const kerrflux_rhs_wide t66a = c17a / t65a;
  const kerrflux_rhs_wide t66b = c17b / t65b;
  const kerrflux_rhs_wide t66c = c17c / t65c;
  KFRT_MUL3(t67,t17,t63);
  KFRT_LOAD3(t68,carry + 4680);
  KFRT_MUL3(t69,t68,t17);
  KFRT_SPLAT3(c18,c[1086]);
  KFRT_MUL3(t70,c18,t67);
  KFRT_TERM3(t71,748,t22,t70);
  const kerrflux_rhs_wide t72a = t71a;
  const kerrflux_rhs_wide t72b = t71b;
  const kerrflux_rhs_wide t72c = t71c;
  KFRT_FMA3(t73,t66,t72,t56);
  const kerrflux_rhs_wide t74a = t73a;
  const kerrflux_rhs_wide t74b = t73b;
  const kerrflux_rhs_wide t74c = t73c;
  KFRT_MUL3(t75,t12,t74);
  const kerrflux_rhs_wide t76a = t75a;
  const kerrflux_rhs_wide t76b = t75b;
  const kerrflux_rhs_wide t76c = t75c;
  KFRT_SPLAT3(c19,c[1086]);
  KFRT_LOAD3(t77,carry + 6120);
  KFRT_MUL3(t78,c19,t77);
  KFRT_FMA3(t79,t20,t68,t78);
  const kerrflux_rhs_wide t80a = t79a;
  const kerrflux_rhs_wide t80b = t79b;
  const kerrflux_rhs_wide t80c = t79c;
  KFRT_LOAD3(t81,carry + 960);
  KFRT_MUL3(t82,t81,t80);
  KFRT_SPLAT3(c20,c[1086]);
  KFRT_MUL3(t83,c20,t82);
  KFRT_LOAD3(t84,carry + 1800);
  KFRT_FMA3(t85,t84,t13,t83);
  const kerrflux_rhs_wide t86a = t85a;
  const kerrflux_rhs_wide t86b = t85b;
  const kerrflux_rhs_wide t86c = t85c;
  KFRT_MUL3(t87,t12,t20);
  KFRT_LOAD3(t88,carry + 2160);
  KFRT_MUL3(t89,t87,t88);
  KFRT_LOAD3(t90,carry + 1680);
  KFRT_TERM3(t91,1086,t89,t90);
  const kerrflux_rhs_wide t92a = t91a;
  const kerrflux_rhs_wide t92b = t91b;
  const kerrflux_rhs_wide t92c = t91c;
  KFRT_MUL3(t93,t13,t92);
  const kerrflux_rhs_wide t94a = t93a;
  const kerrflux_rhs_wide t94b = t93b;
  const kerrflux_rhs_wide t94c = t93c;
  KFRT_MUL3(t95,t81,t94);
  KFRT_MUL3(t96,t95,t58);
  KFRT_MUL3(t97,t95,t43);
  KFRT_MUL3(t98,t95,t28);
  KFRT_MUL3(t99,t95,t2);
  KFRT_MUL3(t100,t68,t94);
  KFRT_MUL3(t101,t12,t68);
  KFRT_SPLAT3(c21,c[1082]);
  KFRT_MUL3(t102,c21,t99);
  KFRT_TERM3(t103,748,t86,t102);
  const kerrflux_rhs_wide t104a = t103a;
  const kerrflux_rhs_wide t104b = t103b;
  const kerrflux_rhs_wide t104c = t103c;
  KFRT_MUL3(t105,t8,t104);
  KFRT_MUL3(t106,t11,t105);
  KFRT_SPLAT3(c22,c[748]);
  KFRT_MUL3(t107,c22,t106);
  KFRT_SPLAT3(c23,c[1082]);
  KFRT_MUL3(t108,c23,t98);
  KFRT_TERM3(t109,748,t86,t108);
  const kerrflux_rhs_wide t110a = t109a;
  const kerrflux_rhs_wide t110b = t109b;
  const kerrflux_rhs_wide t110c = t109c;
  KFRT_MUL3(t111,t33,t110);
  KFRT_MUL3(t112,t36,t111);
  KFRT_TERM3(t113,748,t112,t107);
  KFRT_SPLAT3(c24,c[1082]);
  KFRT_MUL3(t114,c24,t97);
  KFRT_TERM3(t115,748,t86,t114);
  const kerrflux_rhs_wide t116a = t115a;
  const kerrflux_rhs_wide t116b = t115b;
  const kerrflux_rhs_wide t116c = t115c;
  KFRT_MUL3(t117,t48,t116);
  KFRT_MUL3(t118,t51,t117);
  KFRT_TERM3(t119,748,t118,t113);
  KFRT_SPLAT3(c25,c[1082]);
  KFRT_MUL3(t120,c25,t96);
  KFRT_TERM3(t121,748,t86,t120);
  const kerrflux_rhs_wide t122a = t121a;
  const kerrflux_rhs_wide t122b = t121b;
  const kerrflux_rhs_wide t122c = t121c;
  KFRT_MUL3(t123,t63,t122);
  KFRT_MUL3(t124,t66,t123);
  KFRT_TERM3(t125,748,t124,t119);
  const kerrflux_rhs_wide t126a = t125a;
  const kerrflux_rhs_wide t126b = t125b;
  const kerrflux_rhs_wide t126c = t125c;
  KFRT_SPLAT3(c26,c[724]);
  const kerrflux_rhs_wide t127a = c26a / t126a;
  const kerrflux_rhs_wide t127b = c26b / t126b;
  const kerrflux_rhs_wide t127c = c26c / t126c;
  KFRT_MUL3(t128,t12,t127);
  const kerrflux_rhs_wide t129a = t128a;
  const kerrflux_rhs_wide t129b = t128b;
  const kerrflux_rhs_wide t129c = t128c;
  KFRT_MUL3(t130,t129,t76);
  const kerrflux_rhs_wide t131a = t130a;
  const kerrflux_rhs_wide t131b = t130b;
  const kerrflux_rhs_wide t131c = t130c;
  const kerrflux_rhs_wide t132a = t101a;
  const kerrflux_rhs_wide t132b = t101b;
  const kerrflux_rhs_wide t132c = t101c;
  KFRT_MUL3(t133,t129,t132);
  KFRT_SPLAT3(c27,c[1105]);
  KFRT_MUL3(t134,c27,t133);
  const kerrflux_rhs_wide t135a = t134a;
  const kerrflux_rhs_wide t135b = t134b;
  const kerrflux_rhs_wide t135c = t134c;
  const kerrflux_rhs_wide t136a = kerrflux_rhs_wide_map(kerrflux_rhs_sign, t20a);
  const kerrflux_rhs_wide t136b = kerrflux_rhs_wide_map(kerrflux_rhs_sign, t20b);
  const kerrflux_rhs_wide t136c = kerrflux_rhs_wide_map(kerrflux_rhs_sign, t20c);
  KFRT_FMA3(t137,t136,t135,t131);
  KFRT_SPLAT3(c28,c[1082]);
  KFRT_MUL3(t138,c28,t100);
  KFRT_LOAD3(t139,carry + 240);
  KFRT_LOAD3(t140,carry + 4320);
  KFRT_MUL3(t141,t139,t140);
  KFRT_LOAD3(t142,carry + 0);
  KFRT_MUL3(t143,t142,t142);
  KFRT_SPLAT3(c29,c[1086]);
  KFRT_MUL3(t144,c29,t20);
  KFRT_FMA3(t145,t143,t141,t144);
  const kerrflux_rhs_wide t146a = t145a;
  const kerrflux_rhs_wide t146b = t145b;
  const kerrflux_rhs_wide t146c = t145c;
  KFRT_LOAD3(t147,carry + 720);
  KFRT_FMA3(t148,t146,t147,t138);
  const kerrflux_rhs_wide t149a = t148a;
  const kerrflux_rhs_wide t149b = t148b;
  const kerrflux_rhs_wide t149c = t148c;
  KFRT_LOAD3(t150,carry + 3960);
  KFRT_MUL3(t151,t150,t149);
  KFRT_LOAD3(t152,carry + 6000);
  const kerrflux_rhs_wide t153a = t152a;
  const kerrflux_rhs_wide t153b = t152b;
  const kerrflux_rhs_wide t153c = t152c;
  const kerrflux_rhs_wide t154a = KFRT_WIDE_SQRT(t153a);
  const kerrflux_rhs_wide t154b = KFRT_WIDE_SQRT(t153b);
  const kerrflux_rhs_wide t154c = KFRT_WIDE_SQRT(t153c);
  KFRT_MUL3(t155,t153,t154);
  const kerrflux_rhs_wide t156a = t155a;
  const kerrflux_rhs_wide t156b = t155b;
  const kerrflux_rhs_wide t156c = t155c;
  KFRT_SPLAT3(c30,c[724]);
  const kerrflux_rhs_wide t157a = c30a / t156a;
  const kerrflux_rhs_wide t157b = c30b / t156b;
  const kerrflux_rhs_wide t157c = c30c / t156c;
  KFRT_MUL3(t158,t151,t157);
  KFRT_MUL3(t159,t158,t26);
  KFRT_MUL3(t160,t20,t69);
  KFRT_TERM3(t161,1086,t160,t153);
  const kerrflux_rhs_wide t162a = t161a;
  const kerrflux_rhs_wide t162b = t161b;
  const kerrflux_rhs_wide t162c = t161c;
  KFRT_LOAD3(t163,carry + 6240);
  KFRT_MUL3(t164,t163,t162);
  KFRT_MUL3(t165,t164,t157);
  KFRT_FMA3(t166,t159,t20,t165);
  KFRT_LOAD3(t167,carry + 2280);
  KFRT_LOAD3(t168,carry + 2040);
  KFRT_LOAD3(t169,carry + 2400);
  KFRT_FMA3(t170,t167,t168,t169);
  const kerrflux_rhs_wide t171a = t170a;
  const kerrflux_rhs_wide t171b = t170b;
  const kerrflux_rhs_wide t171c = t170c;
  KFRT_LOAD3(t172,carry + 2520);
  KFRT_LOAD3(t173,carry + 2640);
  KFRT_FMA3(t174,t172,t168,t173);
  const kerrflux_rhs_wide t175a = t174a;
  const kerrflux_rhs_wide t175b = t174b;
  const kerrflux_rhs_wide t175c = t174c;
  KFRT_SPLAT3(c31,c[1092]);
  KFRT_MUL3(t176,c31,t175);
  KFRT_MUL3(t177,t175,t175);
  KFRT_TERM3(t178,1105,t171,t176);
  KFRT_MUL3(t179,t171,t171);
  KFRT_LOAD3(t180,carry + 2760);
  KFRT_LOAD3(t181,carry + 2880);
  KFRT_FMA3(t182,t180,t168,t181);
  const kerrflux_rhs_wide t183a = t182a;
  const kerrflux_rhs_wide t183b = t182b;
  const kerrflux_rhs_wide t183c = t182c;
  KFRT_TERM3(t184,1106,t183,t178);
  KFRT_MUL3(t185,t183,t183);
  KFRT_LOAD3(t186,carry + 3000);
  KFRT_LOAD3(t187,carry + 3120);
  KFRT_FMA3(t188,t186,t168,t187);
  const kerrflux_rhs_wide t189a = t188a;
  const kerrflux_rhs_wide t189b = t188b;
  const kerrflux_rhs_wide t189c = t188c;
  KFRT_TERM3(t190,1107,t189,t184);
  KFRT_MUL3(t191,t189,t189);
  KFRT_LOAD3(t192,carry + 3240);
  KFRT_LOAD3(t193,carry + 3360);
  KFRT_FMA3(t194,t192,t168,t193);
  const kerrflux_rhs_wide t195a = t194a;
  const kerrflux_rhs_wide t195b = t194b;
  const kerrflux_rhs_wide t195c = t194c;
  KFRT_TERM3(t196,1110,t195,t190);
  KFRT_MUL3(t197,t195,t195);
  KFRT_LOAD3(t198,carry + 3480);
  KFRT_TERM3(t199,1108,t198,t196);
  KFRT_MUL3(t200,t198,t198);
  const kerrflux_rhs_wide t201a = t199a;
  const kerrflux_rhs_wide t201b = t199b;
  const kerrflux_rhs_wide t201c = t199c;
  KFRT_MUL3(t202,t201,t201);
  KFRT_SPLAT3(c32,c[1105]);
  KFRT_MUL3(t203,c32,t177);
  KFRT_TERM3(t204,1107,t179,t203);
  KFRT_TERM3(t205,1108,t185,t204);
  KFRT_TERM3(t206,1109,t191,t205);
  KFRT_TERM3(t207,1111,t197,t206);
  KFRT_TERM3(t208,1112,t200,t207);
  KFRT_TERM3(t209,1105,t202,t208);
  const kerrflux_rhs_wide t210a = t209a;
  const kerrflux_rhs_wide t210b = t209b;
  const kerrflux_rhs_wide t210c = t209c;
  const kerrflux_rhs_wide t211a = KFRT_WIDE_SQRT(t210a);
  const kerrflux_rhs_wide t211b = KFRT_WIDE_SQRT(t210b);
  const kerrflux_rhs_wide t211c = KFRT_WIDE_SQRT(t210c);
  KFRT_SPLAT3(c33,c[1113]);
  KFRT_MUL3(t212,c33,t211);
  KFRT_LOAD3(t213,carry + 4920);
  KFRT_MUL3(t214,t142,t213);
  KFRT_MUL3(t215,t77,t214);
  KFRT_SPLAT3(c34,c[1099]);
  KFRT_MUL3(t216,c34,t215);
  const kerrflux_rhs_wide t217a = t216a;
  const kerrflux_rhs_wide t217b = t216b;
  const kerrflux_rhs_wide t217c = t216c;
  const kerrflux_rhs_wide t218a = kerrflux_rhs_wide_map(kerrflux_rhs_orientation, t217a);
  const kerrflux_rhs_wide t218b = kerrflux_rhs_wide_map(kerrflux_rhs_orientation, t217b);
  const kerrflux_rhs_wide t218c = kerrflux_rhs_wide_map(kerrflux_rhs_orientation, t217c);
  KFRT_MUL3(t219,t212,t218);
  KFRT_MUL3(t220,t219,t217);
  KFRT_SPLAT3(c35,c[255]);
  KFRT_SPLAT3(c36,c[311]);
  KFRT_FMA3(t221,c35,t168,c36);
  KFRT_LOAD3(t222,carry + 5040);
  KFRT_LOAD3(t223,carry + 600);
  KFRT_FMA3(t224,t222,t223,t221);
  KFRT_SPLAT3(c37,c[211]);
  KFRT_SPLAT3(c38,c[275]);
  KFRT_FMA3(t225,c37,t168,c38);
  KFRT_STEP3(t226,343,t225,t168);
  KFRT_FMA3(t227,t224,t223,t226);
  KFRT_SPLAT3(c39,c[215]);
  KFRT_SPLAT3(c40,c[323]);
  KFRT_FMA3(t228,c39,t168,c40);
  KFRT_STEP3(t229,371,t228,t168);
  KFRT_FMA3(t230,t227,t223,t229);
  KFRT_SPLAT3(c41,c[247]);
  KFRT_SPLAT3(c42,c[239]);
  KFRT_FMA3(t231,c41,t168,c42);
  KFRT_STEP3(t232,351,t231,t168);
  KFRT_STEP3(t233,399,t232,t168);
  KFRT_FMA3(t234,t230,t223,t233);
  KFRT_SPLAT3(c43,c[170]);
  KFRT_SPLAT3(c44,c[206]);
  KFRT_FMA3(t235,c43,t168,c44);
  KFRT_TERM3(t236,202,t223,t235);
  KFRT_SPLAT3(c45,c[174]);
  KFRT_SPLAT3(c46,c[234]);
  KFRT_FMA3(t237,c45,t168,c46);
  KFRT_FMA3(t238,t236,t223,t237);
  KFRT_SPLAT3(c47,c[178]);
  KFRT_SPLAT3(c48,c[198]);
  KFRT_FMA3(t239,c47,t168,c48);
  KFRT_STEP3(t240,262,t239,t168);
  KFRT_FMA3(t241,t238,t223,t240);
  KFRT_SPLAT3(c49,c[218]);
  KFRT_SPLAT3(c50,c[182]);
  KFRT_FMA3(t242,c49,t168,c50);
  KFRT_STEP3(t243,230,t242,t168);
  KFRT_STEP3(t244,298,t243,t168);
  KFRT_FMA3(t245,t241,t223,t244);
  KFRT_FMA3(t246,t234,t20,t245);
  const kerrflux_rhs_wide t247a = t246a;
  const kerrflux_rhs_wide t247b = t246b;
  const kerrflux_rhs_wide t247c = t246c;
  KFRT_SPLAT3(c51,c[1092]);
  KFRT_MUL3(t248,c51,t247);
  KFRT_MUL3(t249,t247,t247);
  KFRT_SPLAT3(c52,c[331]);
  KFRT_SPLAT3(c53,c[391]);
  KFRT_FMA3(t250,c52,t168,c53);
  KFRT_TERM3(t251,363,t223,t250);
  KFRT_SPLAT3(c54,c[335]);
  KFRT_SPLAT3(c55,c[431]);
  KFRT_FMA3(t252,c54,t168,c55);
  KFRT_FMA3(t253,t251,t223,t252);
  KFRT_SPLAT3(c56,c[319]);
  KFRT_SPLAT3(c57,c[355]);
  KFRT_FMA3(t254,c56,t168,c57);
  KFRT_STEP3(t255,463,t254,t168);
  KFRT_FMA3(t256,t253,t223,t255);
  KFRT_SPLAT3(c58,c[375]);
  KFRT_SPLAT3(c59,c[347]);
  KFRT_FMA3(t257,c58,t168,c59);
  KFRT_STEP3(t258,387,t257,t168);
  KFRT_STEP3(t259,491,t258,t168);
  KFRT_FMA3(t260,t256,t223,t259);
  KFRT_SPLAT3(c60,c[278]);
  KFRT_SPLAT3(c61,c[338]);
  KFRT_FMA3(t261,c60,t168,c61);
  KFRT_LOAD3(t262,carry + 5640);
  KFRT_FMA3(t263,t262,t223,t261);
  KFRT_SPLAT3(c62,c[290]);
  KFRT_SPLAT3(c63,c[282]);
  KFRT_FMA3(t264,c62,t168,c63);
  KFRT_STEP3(t265,366,t264,t168);
  KFRT_FMA3(t266,t263,t223,t265);
  KFRT_SPLAT3(c64,c[294]);
  KFRT_SPLAT3(c65,c[326]);
  KFRT_FMA3(t267,c64,t168,c65);
  KFRT_STEP3(t268,394,t267,t168);
  KFRT_FMA3(t269,t266,t223,t268);
  KFRT_FMA3(t270,t260,t20,t269);
  const kerrflux_rhs_wide t271a = t270a;
  const kerrflux_rhs_wide t271b = t270b;
  const kerrflux_rhs_wide t271c = t270c;
  KFRT_TERM3(t272,1106,t271,t248);
  KFRT_MUL3(t273,t271,t271);
  KFRT_SPLAT3(c66,c[330]);
  KFRT_SPLAT3(c67,c[390]);
  KFRT_FMA3(t274,c66,t168,c67);
  KFRT_LOAD3(t275,carry + 5760);
  KFRT_FMA3(t276,t275,t223,t274);
  KFRT_SPLAT3(c68,c[314]);
  KFRT_SPLAT3(c69,c[334]);
  KFRT_FMA3(t277,c68,t168,c69);
  KFRT_STEP3(t278,430,t277,t168);
  KFRT_FMA3(t279,t276,t223,t278);
  KFRT_SPLAT3(c70,c[318]);
  KFRT_SPLAT3(c71,c[354]);
  KFRT_FMA3(t280,c70,t168,c71);
  KFRT_STEP3(t281,462,t280,t168);
  KFRT_FMA3(t282,t279,t223,t281);
  KFRT_SPLAT3(c72,c[374]);
  KFRT_SPLAT3(c73,c[346]);
  KFRT_FMA3(t283,c72,t168,c73);
  KFRT_STEP3(t284,386,t283,t168);
  KFRT_STEP3(t285,490,t284,t168);
  KFRT_FMA3(t286,t282,t223,t285);
  KFRT_SPLAT3(c74,c[379]);
  KFRT_SPLAT3(c75,c[407]);
  KFRT_FMA3(t287,c74,t168,c75);
  KFRT_TERM3(t288,403,t223,t287);
  KFRT_SPLAT3(c76,c[383]);
  KFRT_SPLAT3(c77,c[435]);
  KFRT_FMA3(t289,c76,t168,c77);
  KFRT_FMA3(t290,t288,t223,t289);
  KFRT_SPLAT3(c78,c[443]);
  KFRT_SPLAT3(c79,c[419]);
  KFRT_FMA3(t291,c78,t168,c79);
  KFRT_STEP3(t292,475,t291,t168);
  KFRT_FMA3(t293,t290,t223,t292);
  KFRT_FMA3(t294,t293,t20,t286);
  const kerrflux_rhs_wide t295a = t294a;
  const kerrflux_rhs_wide t295b = t294b;
  const kerrflux_rhs_wide t295c = t294c;
  KFRT_TERM3(t296,1107,t295,t272);
  KFRT_MUL3(t297,t295,t295);
  KFRT_SPLAT3(c80,c[415]);
  KFRT_SPLAT3(c81,c[483]);
  KFRT_FMA3(t298,c80,t168,c81);
  KFRT_LOAD3(t299,carry + 5280);
  KFRT_FMA3(t300,t299,t223,t298);
  KFRT_SPLAT3(c82,c[423]);
  KFRT_SPLAT3(c83,c[439]);
  KFRT_FMA3(t301,c82,t168,c83);
  KFRT_STEP3(t302,507,t301,t168);
  KFRT_FMA3(t303,t300,t223,t302);
  KFRT_SPLAT3(c84,c[427]);
  KFRT_SPLAT3(c85,c[479]);
  KFRT_FMA3(t304,c84,t168,c85);
  KFRT_STEP3(t305,551,t304,t168);
  KFRT_FMA3(t306,t303,t223,t305);
  KFRT_SPLAT3(c86,c[378]);
  KFRT_SPLAT3(c87,c[406]);
  KFRT_FMA3(t307,c86,t168,c87);
  KFRT_TERM3(t308,402,t223,t307);
  KFRT_SPLAT3(c88,c[382]);
  KFRT_SPLAT3(c89,c[434]);
  KFRT_FMA3(t309,c88,t168,c89);
  KFRT_FMA3(t310,t308,t223,t309);
  KFRT_SPLAT3(c90,c[442]);
  KFRT_SPLAT3(c91,c[418]);
  KFRT_FMA3(t311,c90,t168,c91);
  KFRT_STEP3(t312,474,t311,t168);
  KFRT_FMA3(t313,t310,t223,t312);
  KFRT_FMA3(t314,t306,t20,t313);
  const kerrflux_rhs_wide t315a = t314a;
  const kerrflux_rhs_wide t315b = t314b;
  const kerrflux_rhs_wide t315c = t314c;
  KFRT_TERM3(t316,1110,t315,t296);
  KFRT_MUL3(t317,t315,t315);
  KFRT_SPLAT3(c92,c[410]);
  KFRT_SPLAT3(c93,c[450]);
  KFRT_FMA3(t318,c92,t168,c93);
  KFRT_TERM3(t319,446,t223,t318);
  KFRT_SPLAT3(c94,c[414]);
  KFRT_SPLAT3(c95,c[482]);
  KFRT_FMA3(t320,c94,t168,c95);
  KFRT_FMA3(t321,t319,t223,t320);
  KFRT_SPLAT3(c96,c[422]);
  KFRT_SPLAT3(c97,c[438]);
  KFRT_FMA3(t322,c96,t168,c97);
  KFRT_STEP3(t323,506,t322,t168);
  KFRT_FMA3(t324,t321,t223,t323);
  KFRT_SPLAT3(c98,c[426]);
  KFRT_SPLAT3(c99,c[478]);
  KFRT_FMA3(t325,c98,t168,c99);
  KFRT_STEP3(t326,550,t325,t168);
  KFRT_FMA3(t327,t324,t223,t326);
  KFRT_SPLAT3(c100,c[467]);
  KFRT_SPLAT3(c101,c[487]);
  KFRT_FMA3(t328,c100,t168,c101);
  KFRT_LOAD3(t329,carry + 5400);
  KFRT_FMA3(t330,t329,t223,t328);
  KFRT_SPLAT3(c102,c[495]);
  KFRT_SPLAT3(c103,c[471]);
  KFRT_FMA3(t331,c102,t168,c103);
  KFRT_STEP3(t332,511,t331,t168);
  KFRT_FMA3(t333,t330,t223,t332);
  KFRT_FMA3(t334,t333,t20,t327);
  const kerrflux_rhs_wide t335a = t334a;
  const kerrflux_rhs_wide t335b = t334b;
  const kerrflux_rhs_wide t335c = t334c;
  KFRT_TERM3(t336,1108,t335,t316);
  KFRT_MUL3(t337,t335,t335);
  KFRT_SPLAT3(c104,c[250]);
  KFRT_SPLAT3(c105,c[270]);
  KFRT_FMA3(t338,c104,t168,c105);
  KFRT_TERM3(t339,266,t223,t338);
  KFRT_SPLAT3(c106,c[254]);
  KFRT_SPLAT3(c107,c[310]);
  KFRT_FMA3(t340,c106,t168,c107);
  KFRT_FMA3(t341,t339,t223,t340);
  KFRT_SPLAT3(c108,c[210]);
  KFRT_SPLAT3(c109,c[274]);
  KFRT_FMA3(t342,c108,t168,c109);
  KFRT_STEP3(t343,342,t342,t168);
  KFRT_FMA3(t344,t341,t223,t343);
  KFRT_SPLAT3(c110,c[214]);
  KFRT_SPLAT3(c111,c[322]);
  KFRT_FMA3(t345,c110,t168,c111);
  KFRT_STEP3(t346,370,t345,t168);
  KFRT_FMA3(t347,t344,t223,t346);
  KFRT_LOAD3(t348,carry + 5520);
  KFRT_STEP3(t349,350,t348,t168);
  KFRT_STEP3(t350,398,t349,t168);
  KFRT_FMA3(t351,t347,t223,t350);
  KFRT_SPLAT3(c112,c[279]);
  KFRT_SPLAT3(c113,c[339]);
  KFRT_FMA3(t352,c112,t168,c113);
  KFRT_LOAD3(t353,carry + 5160);
  KFRT_FMA3(t354,t353,t223,t352);
  KFRT_SPLAT3(c114,c[291]);
  KFRT_SPLAT3(c115,c[283]);
  KFRT_FMA3(t355,c114,t168,c115);
  KFRT_STEP3(t356,367,t355,t168);
  KFRT_FMA3(t357,t354,t223,t356);
  KFRT_SPLAT3(c116,c[295]);
  KFRT_SPLAT3(c117,c[327]);
  KFRT_FMA3(t358,c116,t168,c117);
  KFRT_STEP3(t359,395,t358,t168);
  KFRT_FMA3(t360,t357,t223,t359);
  KFRT_FMA3(t361,t360,t20,t351);
  const kerrflux_rhs_wide t362a = t361a;
  const kerrflux_rhs_wide t362b = t361b;
  const kerrflux_rhs_wide t362c = t361c;
  KFRT_TERM3(t363,1105,t362,t336);
  KFRT_MUL3(t364,t362,t362);
  const kerrflux_rhs_wide t365a = t363a;
  const kerrflux_rhs_wide t365b = t363b;
  const kerrflux_rhs_wide t365c = t363c;
  KFRT_MUL3(t366,t365,t365);
  KFRT_SPLAT3(c118,c[1105]);
  KFRT_MUL3(t367,c118,t249);
  KFRT_TERM3(t368,1108,t273,t367);
  KFRT_TERM3(t369,1109,t297,t368);
  KFRT_TERM3(t370,1111,t317,t369);
  KFRT_TERM3(t371,1112,t337,t370);
  KFRT_TERM3(t372,1107,t364,t371);
  KFRT_TERM3(t373,1105,t366,t372);
  const kerrflux_rhs_wide t374a = t373a;
  const kerrflux_rhs_wide t374b = t373b;
  const kerrflux_rhs_wide t374c = t373c;
  const kerrflux_rhs_wide t375a = KFRT_WIDE_SQRT(t374a);
  const kerrflux_rhs_wide t375b = KFRT_WIDE_SQRT(t374b);
  const kerrflux_rhs_wide t375c = KFRT_WIDE_SQRT(t374c);
  KFRT_SPLAT3(c119,c[1114]);
  KFRT_MUL3(t376,c119,t375);
  KFRT_LOAD3(t377,carry + 5880);
  KFRT_MUL3(t378,t26,t377);
  KFRT_MUL3(t379,t14,t378);
  KFRT_SPLAT3(c120,c[1100]);
  KFRT_MUL3(t380,c120,t379);
  const kerrflux_rhs_wide t381a = t380a;
  const kerrflux_rhs_wide t381b = t380b;
  const kerrflux_rhs_wide t381c = t380c;
  const kerrflux_rhs_wide t382a = kerrflux_rhs_wide_map(kerrflux_rhs_orientation, t381a);
  const kerrflux_rhs_wide t382b = kerrflux_rhs_wide_map(kerrflux_rhs_orientation, t381b);
  const kerrflux_rhs_wide t382c = kerrflux_rhs_wide_map(kerrflux_rhs_orientation, t381c);
  KFRT_MUL3(t383,t376,t382);
  KFRT_MUL3(t384,t383,t381);
  KFRT_LOAD3(t385,carry + 3600);
  KFRT_FMA3(t386,t220,t385,t384);
  KFRT_LOAD3(t387,carry + 360);
  KFRT_MUL3(t388,t387,t387);
  KFRT_MUL3(t389,t388,t388);
  KFRT_MUL3(t390,t389,t389);
  KFRT_MUL3(t391,t390,t390);
  KFRT_MUL3(t392,t386,t391);
  KFRT_STORE3(out[2] + at,t137);
  KFRT_STORE3(out[3] + at,t134);
  KFRT_STORE3(out[4] + at,t130);
  KFRT_STORE3(out[5] + at,t166);
  KFRT_STORE3(out[6] + at,t392);
}

KFRT_NOINLINE void kerrflux_rhs_vectors(const double *c, const double *const *in, double *const *out, size_t count) {
  static const kerrflux_rhs_segment segments[] = {
  kerrflux_rhs_segment_0, kerrflux_rhs_segment_1, kerrflux_rhs_segment_2, kerrflux_rhs_segment_3,
};
  static const kerrflux_rhs_tiling tiling = {3 * KFRT_WIDTH, 120, 4, segments};
  double carry[6720] KFRT_ALIGNED;
  kerrflux_rhs_run_tiles(&tiling, c, in, out, count, carry);
}

#endif

KFRT_STATIC int kerrflux_rhs_start(double *spin, int kerrflux_rhs_fill, double a) {
  const double kerrflux_rhs_in[] = {a, 0};
  spin[0] = 0;
  if (!(a > -1.0000000000000002 && a < 1.0000000000000002)) return 1;
  kerrflux_rhs_spin_stage(kerrflux_rhs_in, kerrflux_rhs_place_coefficients(spin));
  (void)kerrflux_rhs_fill;
  return spin[0] == 0;
}

KFRT_STATIC int kerrflux_rhs_finish(const double *spin, double p, double x, kerrflux_rhs_fluxes *out) {
  const double kerrflux_rhs_in[] = {p, x, 0};
  const int kerrflux_rhs_offset = (int)spin[0];
  int kerrflux_rhs_inside = kerrflux_rhs_offset != 0 && p > 0.0 && p < HUGE_VAL && x > -1.0000000000000002 && x < 1.0000000000000002;
  double kerrflux_rhs_out[7] = {0};
  if (kerrflux_rhs_inside) kerrflux_rhs_single(spin + kerrflux_rhs_offset, kerrflux_rhs_in, kerrflux_rhs_out);
  out->pdot = kerrflux_rhs_inside ? kerrflux_rhs_out[0] : NAN;
  out->xdot = kerrflux_rhs_inside ? kerrflux_rhs_out[1] : NAN;
  out->Omega_phi = kerrflux_rhs_inside ? kerrflux_rhs_out[2] : NAN;
  out->Omega_theta = kerrflux_rhs_inside ? kerrflux_rhs_out[3] : NAN;
  out->Omega_prec = kerrflux_rhs_inside ? kerrflux_rhs_out[4] : NAN;
  out->Ydot = kerrflux_rhs_inside ? kerrflux_rhs_out[5] : NAN;
  out->pdot_err = kerrflux_rhs_inside ? kerrflux_rhs_out[6] : NAN;
  return !kerrflux_rhs_inside;
}

kerrflux_rhs_API int kerrflux_rhs_spin_init(kerrflux_rhs_spin *spin, double a) {
  return kerrflux_rhs_start(spin->data, 1, a);
}

kerrflux_rhs_API int kerrflux_rhs_spin_eval(const kerrflux_rhs_spin *spin, double p, double x, kerrflux_rhs_fluxes *out) {
  return kerrflux_rhs_finish(spin->data, p, x, out);
}

kerrflux_rhs_API int kerrflux_rhs_eval(double a, double p, double x, kerrflux_rhs_fluxes *out) {
  double spin[1119];
  kerrflux_rhs_start(spin, 0, a);
  return kerrflux_rhs_finish(spin, p, x, out);
}

#if KFRT_VECTOR_BATCH
size_t kerrflux_rhs_spin_eval_batch(const kerrflux_rhs_spin *spin, size_t n, const double *p, const double *x,
    double *pdot, double *xdot, double *Omega_phi, double *Omega_theta, double *Omega_prec, double *Ydot, double *pdot_err) {
  static const double kerrflux_rhs_bounds[] = {0.0, HUGE_VAL, -1.0000000000000002, 1.0000000000000002, 0};
  static const kerrflux_rhs_kernel kerrflux_rhs_shape = {3 * KFRT_WIDTH, 2, 7, kerrflux_rhs_bounds, kerrflux_rhs_vectors};
  const double *const kerrflux_rhs_in[] = {p, x, 0};
  double *const kerrflux_rhs_out[] = {pdot, xdot, Omega_phi, Omega_theta, Omega_prec, Ydot, pdot_err, 0};
  double kerrflux_rhs_scratch[9 * 3 * KFRT_WIDTH];
  double *kerrflux_rhs_rows[9];
  return kerrflux_rhs_batch(&kerrflux_rhs_shape, spin->data, n, kerrflux_rhs_in, kerrflux_rhs_out, kerrflux_rhs_scratch, kerrflux_rhs_rows);
}
#endif

#ifdef KFRT_BATCH_BY_POINTS
size_t kerrflux_rhs_spin_eval_batch(const kerrflux_rhs_spin *spin, size_t n, const double *p, const double *x,
    double *pdot, double *xdot, double *Omega_phi, double *Omega_theta, double *Omega_prec, double *Ydot, double *pdot_err) {
  size_t kerrflux_rhs_failures = 0;
  for (size_t kerrflux_rhs_i = 0; kerrflux_rhs_i < n; ++kerrflux_rhs_i) {
    kerrflux_rhs_fluxes kerrflux_rhs_out;
    kerrflux_rhs_failures += kerrflux_rhs_spin_eval(spin, p[kerrflux_rhs_i], x[kerrflux_rhs_i], &kerrflux_rhs_out) != 0;
    pdot[kerrflux_rhs_i] = kerrflux_rhs_out.pdot;
    xdot[kerrflux_rhs_i] = kerrflux_rhs_out.xdot;
    Omega_phi[kerrflux_rhs_i] = kerrflux_rhs_out.Omega_phi;
    Omega_theta[kerrflux_rhs_i] = kerrflux_rhs_out.Omega_theta;
    Omega_prec[kerrflux_rhs_i] = kerrflux_rhs_out.Omega_prec;
    Ydot[kerrflux_rhs_i] = kerrflux_rhs_out.Ydot;
    pdot_err[kerrflux_rhs_i] = kerrflux_rhs_out.pdot_err;
  }
  return kerrflux_rhs_failures;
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
