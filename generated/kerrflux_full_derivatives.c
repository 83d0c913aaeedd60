/* Made by: kerrflux emit --lang c --prefix kerrflux_full_derivatives --model full --derivatives --tables-of kerrflux_full
 * Operations: 3456 for a spin; then 1386 for each point of a batch, or 1059 for a point alone.
 * Free for any use. SPDX-License-Identifier: 0BSD */
#include "kerrflux_full_derivatives.h"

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
KFRT_INLINE double kerrflux_full_derivatives_sign(double u) { return u != u ? u : (u > 0) - (u < 0); }
KFRT_INLINE double kerrflux_full_derivatives_orientation(double u) { return u != u ? u : u < 0 ? -1 : 1; }
KFRT_INLINE double kerrflux_full_derivatives_pow(double u, double n) { return u != u || n != n ? u + n : pow(u, n); }
KFRT_INLINE double kerrflux_full_derivatives_log_or_zero(double u) { return u == 0 ? 0 : log(u); }

/* A positive u is mantissa * 2^exponent, with the mantissa from sqrt(1/2) to sqrt(2). Adding
 * KFRT_CARRY to its bits carries into the exponent field just where the mantissa reaches sqrt(2).
 */
#define KFRT_ROOT_HALF UINT64_C(0x3fe6a09e667f3bcd)
#define KFRT_CARRY (UINT64_C(0x3ff0000000000000) - KFRT_ROOT_HALF)
#define KFRT_FRACTION UINT64_C(0x000fffffffffffff)
#define KFRT_LEAST_NORMAL 2.2250738585072014e-308
#define KFRT_TWO_TO_52 4503599627370496.0

KFRT_INLINE uint64_t kerrflux_full_derivatives_carried_bits(double u) {
  uint64_t bits;
  if (u < KFRT_LEAST_NORMAL) u *= KFRT_TWO_TO_52;
  memcpy(&bits, &u, sizeof bits);
  return bits + KFRT_CARRY;
}

KFRT_INLINE double kerrflux_full_derivatives_exponent(double u) {
  return (int)(kerrflux_full_derivatives_carried_bits(u) >> 52) - (u < KFRT_LEAST_NORMAL ? 1075 : 1023);
}

KFRT_INLINE double kerrflux_full_derivatives_mantissa(double u) {
  const uint64_t bits = (kerrflux_full_derivatives_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF;
  memcpy(&u, &bits, sizeof u);
  return u;
}

#endif

#ifndef KFRT_QUAD_H
#define KFRT_QUAD_H


/* Four doubles side by side. The vector forms are macros because a function that takes a vector
 * wider than the machine's draws a warning. */
#if KFRT_GNU

typedef double kerrflux_full_derivatives_quad __attribute__((vector_size(32)));
typedef double kerrflux_full_derivatives_stored_quad __attribute__((vector_size(32), aligned(8), may_alias));
#define KFRT_QUAD(a, b, c, d) (__extension__(kerrflux_full_derivatives_quad){a, b, c, d})
#define KFRT_QUAD_LOAD(from) (*(const kerrflux_full_derivatives_stored_quad*)(from))
#define KFRT_QUAD_STORE(to, a) (*(kerrflux_full_derivatives_stored_quad*)(to) = (a))
#define KFRT_QUAD_LANE(a, i) ((a)[i])
#define KFRT_QUAD_ADD(a, b) ((a) + (b))
#define KFRT_QUAD_MUL(a, b) ((a) * (b))
#define KFRT_QUAD_DIV(a, b) ((a) / (b))
#else
typedef struct {
  double lane[4];
} kerrflux_full_derivatives_quad;

/* Functions take the prefix of their file, and macros do not. */
#define KFRT_QUAD kerrflux_full_derivatives_quad_of
#define KFRT_QUAD_LOAD kerrflux_full_derivatives_quad_load
#define KFRT_QUAD_STORE kerrflux_full_derivatives_quad_store
#define KFRT_QUAD_ADD kerrflux_full_derivatives_quad_add
#define KFRT_QUAD_MUL kerrflux_full_derivatives_quad_mul
#define KFRT_QUAD_DIV kerrflux_full_derivatives_quad_div

KFRT_INLINE kerrflux_full_derivatives_quad KFRT_QUAD(double a, double b, double c, double d) {
  const kerrflux_full_derivatives_quad quad = {{a, b, c, d}};
  return quad;
}
KFRT_INLINE kerrflux_full_derivatives_quad KFRT_QUAD_LOAD(const double* from) {
  return KFRT_QUAD(from[0], from[1], from[2], from[3]);
}
KFRT_INLINE void KFRT_QUAD_STORE(double* to, kerrflux_full_derivatives_quad a) { memcpy(to, a.lane, sizeof a.lane); }
#define KFRT_QUAD_LANE(a, i) ((a).lane[i])
KFRT_INLINE kerrflux_full_derivatives_quad KFRT_QUAD_ADD(kerrflux_full_derivatives_quad a, kerrflux_full_derivatives_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] += b.lane[i];
  return a;
}
KFRT_INLINE kerrflux_full_derivatives_quad KFRT_QUAD_MUL(kerrflux_full_derivatives_quad a, kerrflux_full_derivatives_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] *= b.lane[i];
  return a;
}
KFRT_INLINE kerrflux_full_derivatives_quad KFRT_QUAD_DIV(kerrflux_full_derivatives_quad a, kerrflux_full_derivatives_quad b) {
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
  const kerrflux_full_derivatives_quad t = KFRT_QUAD_FMA(KFRT_QUAD_LOAD(c + (i)), KFRT_QUAD_SPLAT(u), v)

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
#define KFRT_WIDE_SPLAT(a) (__extension__(kerrflux_full_derivatives_wide){a, a, a, a})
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
#define KFRT_WIDE_SPLAT(a) ((kerrflux_full_derivatives_wide)vdupq_n_f64(a))
#define KFRT_WIDE_SQRT(a) ((kerrflux_full_derivatives_wide)vsqrtq_f64((float64x2_t)(a)))
#define KFRT_WIDE_FMA(a, b, c) \
  ((kerrflux_full_derivatives_wide)vfmaq_f64((float64x2_t)(c), (float64x2_t)(a), (float64x2_t)(b)))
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
typedef double kerrflux_full_derivatives_wide __attribute__((vector_size(8 * KFRT_WIDTH)));
typedef uint64_t kerrflux_full_derivatives_wide_bits __attribute__((vector_size(8 * KFRT_WIDTH)));

/* `yes` in the lanes where u is subnormal, and `no` in the rest. */
KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_if_subnormal(kerrflux_full_derivatives_wide u, double yes, double no) {
  const kerrflux_full_derivatives_wide_bits mask = (kerrflux_full_derivatives_wide_bits)(u < KFRT_WIDE_SPLAT(KFRT_LEAST_NORMAL));
  return (kerrflux_full_derivatives_wide)((mask & (kerrflux_full_derivatives_wide_bits)KFRT_WIDE_SPLAT(yes)) |
                     (~mask & (kerrflux_full_derivatives_wide_bits)KFRT_WIDE_SPLAT(no)));
}

KFRT_INLINE kerrflux_full_derivatives_wide_bits kerrflux_full_derivatives_wide_carried_bits(kerrflux_full_derivatives_wide u) {
  return (kerrflux_full_derivatives_wide_bits)(u * kerrflux_full_derivatives_wide_if_subnormal(u, KFRT_TWO_TO_52, 1)) + KFRT_CARRY;
}

KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_exponent(kerrflux_full_derivatives_wide u) {
  /* Few machines convert 64-bit lanes, so the field goes into the low bits of 2^52. */
  const kerrflux_full_derivatives_wide_bits field = kerrflux_full_derivatives_wide_carried_bits(u) >> 52;
  return (kerrflux_full_derivatives_wide)(field | (kerrflux_full_derivatives_wide_bits)KFRT_WIDE_SPLAT(KFRT_TWO_TO_52)) -
         kerrflux_full_derivatives_wide_if_subnormal(u, KFRT_TWO_TO_52 + 1075, KFRT_TWO_TO_52 + 1023);
}

KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_mantissa(kerrflux_full_derivatives_wide u) {
  return (kerrflux_full_derivatives_wide)((kerrflux_full_derivatives_wide_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF);
}
#else
typedef double kerrflux_full_derivatives_wide;
KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_exponent(kerrflux_full_derivatives_wide u) { return kerrflux_full_derivatives_exponent(u); }
KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_mantissa(kerrflux_full_derivatives_wide u) { return kerrflux_full_derivatives_mantissa(u); }
#endif

KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_load(const double* from) {
  kerrflux_full_derivatives_wide u;
  memcpy(&u, from, sizeof u);
  return u;
}

KFRT_INLINE void kerrflux_full_derivatives_wide_store(double* to, kerrflux_full_derivatives_wide u) { memcpy(to, &u, sizeof u); }

/* A function that has no vector form, lane by lane. */
KFRT_INLINE kerrflux_full_derivatives_wide kerrflux_full_derivatives_wide_map(double (*function)(double), kerrflux_full_derivatives_wide u) {
  double lanes[KFRT_WIDTH];
  kerrflux_full_derivatives_wide_store(lanes, u);
  for (int i = 0; i < KFRT_WIDTH; ++i) lanes[i] = function(lanes[i]);
  return kerrflux_full_derivatives_wide_load(lanes);
}

/* A block of the batch has three vectors, so its value t is ta, tb and tc. */
#define KFRT_DEFINE3(t, first, second, third) \
  const kerrflux_full_derivatives_wide t##a = (first), t##b = (second), t##c = (third)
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
  KFRT_DEFINE3(t, kerrflux_full_derivatives_wide_load(from), kerrflux_full_derivatives_wide_load((from) + KFRT_WIDTH), \
               kerrflux_full_derivatives_wide_load((from) + 2 * KFRT_WIDTH))
#define KFRT_STORE3(to, t)                                              \
  (kerrflux_full_derivatives_wide_store(to, t##a), kerrflux_full_derivatives_wide_store((to) + KFRT_WIDTH, t##b), \
   kerrflux_full_derivatives_wide_store((to) + 2 * KFRT_WIDTH, t##c))

#endif

#endif

#ifndef KFRT_TABLES_H
#define KFRT_TABLES_H


/* out[i] = work[pairs[2i]] * work[pairs[2i + 1]], in order, so `out` may lie within `work`. */
KFRT_INLINE void kerrflux_full_derivatives_products(const double* work, size_t count, const uint32_t* pairs,
                               double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[pairs[2 * i]] * work[pairs[2 * i + 1]];
}

KFRT_INLINE void kerrflux_full_derivatives_gather(const double* work, size_t count, const uint32_t* sources,
                             double* out) {
  for (size_t i = 0; i < count; ++i) out[i] = work[sources[i]];
}

/* The strips that run at once, to hide the latency of each. */
#define KFRT_GROUP 4
/* A strip's place is its index into `work`, above this many bits for its block. */
#define KFRT_BLOCK_BITS 12

KFRT_INLINE void kerrflux_full_derivatives_add_strip(const double* work, uint32_t place, const kerrflux_full_derivatives_quad* polynomial,
                                double* out) {
  const double column = work[place >> KFRT_BLOCK_BITS];
  double* sums = out + (size_t)4 * (place & ((1U << KFRT_BLOCK_BITS) - 1));
  KFRT_QUAD_STORE(sums, KFRT_QUAD_FMA(*polynomial, KFRT_QUAD_SPLAT(column), KFRT_QUAD_LOAD(sums)));
}

/* Sums the rows of a table, in blocks of four. A strip adds to its block a value of `work` times
 * four polynomials, whose weights start at the highest power. A group's shape is twice the length
 * of those, plus 1 if they are in the square of `base` and not in `base`. */
KFRT_INLINE void kerrflux_full_derivatives_sums(const double* work, double base, size_t blocks, size_t groups,
                           const uint32_t* shapes, const uint32_t* places, const double* weights,
                           double* out) {
  const double variables[2] = {base, base * base};
  memset(out, 0, 4 * blocks * sizeof *out);
  for (size_t group = 0; group < groups; ++group, places += KFRT_GROUP) {
    const kerrflux_full_derivatives_quad u = KFRT_QUAD_SPLAT(variables[shapes[group] % 2]);
    const double* end = weights + (size_t)16 * (shapes[group] / 2);
    kerrflux_full_derivatives_quad first = KFRT_QUAD_LOAD(weights);
    kerrflux_full_derivatives_quad second = KFRT_QUAD_LOAD(weights + 4);
    kerrflux_full_derivatives_quad third = KFRT_QUAD_LOAD(weights + 8);
    kerrflux_full_derivatives_quad fourth = KFRT_QUAD_LOAD(weights + 12);
    for (weights += 16; weights != end; weights += 16) {
      first = KFRT_QUAD_FMA(first, u, KFRT_QUAD_LOAD(weights));
      second = KFRT_QUAD_FMA(second, u, KFRT_QUAD_LOAD(weights + 4));
      third = KFRT_QUAD_FMA(third, u, KFRT_QUAD_LOAD(weights + 8));
      fourth = KFRT_QUAD_FMA(fourth, u, KFRT_QUAD_LOAD(weights + 12));
    }
    kerrflux_full_derivatives_add_strip(work, places[0], &first, out);
    kerrflux_full_derivatives_add_strip(work, places[1], &second, out);
    kerrflux_full_derivatives_add_strip(work, places[2], &third, out);
    kerrflux_full_derivatives_add_strip(work, places[3], &fourth, out);
  }
}

#endif

#ifndef KFRT_BATCH_H
#define KFRT_BATCH_H


/* A spin is an array of doubles, so that it needs no special alignment and may be copied. Its first
 * entry is the offset of the coefficients, chosen to align them where it was made; or 0, if the
 * spin was outside the domain. */
KFRT_INLINE double* kerrflux_full_derivatives_place_coefficients(double* spin) {
  const size_t offset = 4 - (size_t)((uintptr_t)spin / sizeof(double) % 4);
  spin[0] = (double)offset;
  return spin + offset;
}

/* Evaluates the first `count` points, a whole number of blocks. It reads the inputs of a point
 * before it writes its outputs. */
typedef void (*kerrflux_full_derivatives_blocks)(const double* coefficients, const double* const* in, double* const* out,
                            size_t count);

/* A part of that work, for the block from index `at` on. `carry` takes values to later parts. */
typedef void (*kerrflux_full_derivatives_segment)(const double* coefficients, const double* const* in,
                             double* const* out, size_t at, double* carry);

typedef struct {
  size_t width; /* The points in a block. */
  size_t tile;  /* The points that a segment runs on before the next starts. */
  size_t count;
  const kerrflux_full_derivatives_segment* segments;
} kerrflux_full_derivatives_tiling;

/* The body of a kerrflux_full_derivatives_blocks. `carry` has a tile of doubles for each value that is carried. */
KFRT_INLINE void kerrflux_full_derivatives_run_tiles(const kerrflux_full_derivatives_tiling* tiling, const double* coefficients,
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
  kerrflux_full_derivatives_blocks blocks;
} kerrflux_full_derivatives_kernel;

/* One bit for each of `count` points, set if it is outside the domain. */
KFRT_INLINE uint64_t kerrflux_full_derivatives_outside(const kerrflux_full_derivatives_kernel* kernel, const double* const* in, size_t at,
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

/* A quick test of many points. It may say no, in which case kerrflux_full_derivatives_outside decides. */
KFRT_INLINE int kerrflux_full_derivatives_all_inside(const kerrflux_full_derivatives_kernel* kernel, const double* const* in, size_t at,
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
KFRT_INLINE void kerrflux_full_derivatives_short_block(const kerrflux_full_derivatives_kernel* kernel, const double* coefficients,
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

KFRT_INLINE void kerrflux_full_derivatives_whole_blocks(const kerrflux_full_derivatives_kernel* kernel, const double* coefficients,
                                   const double* const* in, double* const* out, size_t at,
                                   size_t count, double** rows) {
  const double** inputs = (const double**)rows;
  for (size_t j = 0; j < kernel->inputs; ++j) inputs[j] = in[j] + at;
  for (size_t j = 0; j < kernel->outputs; ++j) rows[kernel->inputs + j] = out[j] + at;
  kernel->blocks(coefficients, inputs, rows + kernel->inputs, count);
}

/* Gives NaN to each point from `at` on whose bit is set, and returns their number. */
KFRT_INLINE size_t kerrflux_full_derivatives_reject(const kerrflux_full_derivatives_kernel* kernel, double* const* out, size_t at,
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
KFRT_INLINE size_t kerrflux_full_derivatives_batch(const kerrflux_full_derivatives_kernel* kernel, const double* spin, size_t n,
                              const double* const* in, double* const* out, double* scratch,
                              double** rows) {
  const size_t offset = (size_t)(int)spin[0];
  const size_t width = kernel->width;
  size_t failures = 0;
  size_t at = 0;
  if (offset == 0) {
    for (; at < n; ++at) kerrflux_full_derivatives_reject(kernel, out, at, 1);
    return n;
  }
  while (n - at >= width) {
    uint64_t outside[KFRT_RUN];
    const size_t blocks = (n - at) / width < KFRT_RUN ? (n - at) / width : KFRT_RUN;
    const size_t doubtful = kerrflux_full_derivatives_all_inside(kernel, in, at, blocks * width) ? 0 : blocks;
    for (size_t i = 0; i < doubtful; ++i)
      outside[i] = kerrflux_full_derivatives_outside(kernel, in, at + i * width, width);
    kerrflux_full_derivatives_whole_blocks(kernel, spin + offset, in, out, at, blocks * width, rows);
    for (size_t i = 0; i < doubtful; ++i)
      failures += kerrflux_full_derivatives_reject(kernel, out, at + i * width, outside[i]);
    at += blocks * width;
  }
  if (at < n) {
    const uint64_t outside = kerrflux_full_derivatives_outside(kernel, in, at, n - at);
    kerrflux_full_derivatives_short_block(kernel, spin + offset, in, out, at, n - at, scratch, rows);
    failures += kerrflux_full_derivatives_reject(kernel, out, at, outside);
  }
  return failures;
}

#endif

#ifndef KFRT_POLYGAMMA_H
#define KFRT_POLYGAMMA_H


/* Four complex numbers. */
typedef struct {
  kerrflux_full_derivatives_quad re;
  kerrflux_full_derivatives_quad im;
} kerrflux_full_derivatives_complex_quad;

KFRT_INLINE void kerrflux_full_derivatives_multiply(kerrflux_full_derivatives_complex_quad* u, const kerrflux_full_derivatives_complex_quad* by) {
  const kerrflux_full_derivatives_quad minus_im = KFRT_QUAD_MUL(by->im, KFRT_QUAD_SPLAT(-1.0));
  const kerrflux_full_derivatives_quad re = KFRT_QUAD_FMA(u->re, by->re, KFRT_QUAD_MUL(u->im, minus_im));
  u->im = KFRT_QUAD_FMA(u->re, by->im, KFRT_QUAD_MUL(u->im, by->re));
  u->re = re;
}

KFRT_INLINE void kerrflux_full_derivatives_splat_complex(kerrflux_full_derivatives_complex_quad* u, double re, double im) {
  u->re = KFRT_QUAD_SPLAT(re);
  u->im = KFRT_QUAD_SPLAT(im);
}

/* The tail of DLMF 5.15.8 is the sum over j of B_2j (2j + q - 1)! / (2j)! u^j, for u = 1 / z^2.
 * These are twelve of its terms, and what turns each into that for q + 1. */
#define KFRT_TAIL_QUADS 3
typedef struct {
  kerrflux_full_derivatives_complex_quad terms[KFRT_TAIL_QUADS];
  kerrflux_full_derivatives_quad growth[KFRT_TAIL_QUADS];
} kerrflux_full_derivatives_tail;

KFRT_INLINE void kerrflux_full_derivatives_tail_start(kerrflux_full_derivatives_tail* tail, double u_re, double u_im) {
  static const double bernoulli_over_index[4 * KFRT_TAIL_QUADS] = {
      1.0 / 12,        -1.0 / 120,       1.0 / 252,     -1.0 / 240,
      1.0 / 132,       -691.0 / 32760,   1.0 / 12,      -3617.0 / 8160,
      43867.0 / 14364, -174611.0 / 6600, 77683.0 / 276, -236364091.0 / 65520};
  const double square_re = u_re * u_re - u_im * u_im;
  const double square_im = 2 * u_re * u_im;
  kerrflux_full_derivatives_complex_quad powers, step;
  powers.re = KFRT_QUAD(u_re, square_re, u_re, square_re);
  powers.im = KFRT_QUAD(u_im, square_im, u_im, square_im);
  step.re = KFRT_QUAD(1.0, 1.0, square_re, square_re);
  step.im = KFRT_QUAD(0.0, 0.0, square_im, square_im);
  kerrflux_full_derivatives_multiply(&powers, &step);
  kerrflux_full_derivatives_splat_complex(&step, KFRT_QUAD_LANE(powers.re, 3), KFRT_QUAD_LANE(powers.im, 3));
  for (size_t j = 0; j < KFRT_TAIL_QUADS; ++j) {
    const kerrflux_full_derivatives_quad weights = KFRT_QUAD_LOAD(bernoulli_over_index + 4 * j);
    tail->terms[j].re = KFRT_QUAD_MUL(powers.re, weights);
    tail->terms[j].im = KFRT_QUAD_MUL(powers.im, weights);
    tail->growth[j] =
        KFRT_QUAD_ADD(KFRT_QUAD(2.0, 4.0, 6.0, 8.0), KFRT_QUAD_SPLAT(8.0 * (double)j));
    kerrflux_full_derivatives_multiply(&powers, &step);
  }
}

/* Adds the terms for q to the lanes of `sum`, and turns them into those for q + 1. */
KFRT_INLINE void kerrflux_full_derivatives_tail_next(kerrflux_full_derivatives_tail* tail, kerrflux_full_derivatives_complex_quad* sum) {
  for (int j = KFRT_TAIL_QUADS - 1; j >= 0; --j) {
    kerrflux_full_derivatives_complex_quad* terms = &tail->terms[j];
    sum->re = KFRT_QUAD_ADD(sum->re, terms->re);
    sum->im = KFRT_QUAD_ADD(sum->im, terms->im);
    terms->re = KFRT_QUAD_MUL(terms->re, tail->growth[j]);
    terms->im = KFRT_QUAD_MUL(terms->im, tail->growth[j]);
    tail->growth[j] = KFRT_QUAD_ADD(tail->growth[j], KFRT_QUAD_SPLAT(1.0));
  }
}

KFRT_INLINE double kerrflux_full_derivatives_real_tail_next(kerrflux_full_derivatives_tail* tail) {
  kerrflux_full_derivatives_complex_quad sum;
  kerrflux_full_derivatives_splat_complex(&sum, 0, 0);
  kerrflux_full_derivatives_tail_next(tail, &sum);
  return KFRT_QUAD_SUM(sum.re);
}

/* For large |y| / k, from the expansion about z = i y / k itself. Each part is then a real series
 * of its own, the powers of k divide out on paper, and k = 0 is an ordinary point. */
KFRT_INLINE void kerrflux_full_derivatives_polygamma_far(int order, double y, double k, double* out) {
  const double s = k / y;
  kerrflux_full_derivatives_tail tail;
  kerrflux_full_derivatives_tail_start(&tail, -s * s, 0);
  out[0] = log(fabs(y)) - kerrflux_full_derivatives_real_tail_next(&tail);
  out[1] = copysign(1.5707963267948966, y) - s / 2;
  double factorial = 1; /* (q - 1)! */
  double power = 1 / y; /* y^-q */
  for (int q = 1; q <= order; ++q) {
    /* The signs are those of (-1)^(q-1) / i^q, and of its product with -1/i. */
    const double leading = (factorial + kerrflux_full_derivatives_real_tail_next(&tail)) * power * (q % 4 < 2 ? -1 : 1);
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
KFRT_INLINE void kerrflux_full_derivatives_polygamma_near(int order, double t, double k, int radius, double* out) {
  kerrflux_full_derivatives_complex_quad inverses[KFRT_MOST_STEPS]; /* 1 / (j + i t), for j below n */
  kerrflux_full_derivatives_complex_quad powers[KFRT_MOST_STEPS];   /* Those to the power q + 1 */
  int steps = 0;
  double n = 1;
  for (; n * n + t * t < radius * radius && steps < KFRT_MOST_STEPS; ++steps) {
    const kerrflux_full_derivatives_quad j = KFRT_QUAD_ADD(KFRT_QUAD(0.0, 1.0, 2.0, 3.0), KFRT_QUAD_SPLAT(n));
    const kerrflux_full_derivatives_quad inverse_norm =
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
  kerrflux_full_derivatives_tail tail;
  kerrflux_full_derivatives_tail_start(&tail, w_re * w_re - w_im * w_im, 2 * w_re * w_im);
  kerrflux_full_derivatives_complex_quad w, w_power;
  kerrflux_full_derivatives_splat_complex(&w, w_re, w_im);
  kerrflux_full_derivatives_splat_complex(&w_power, 1, 0);

  double previous = 0;  /* (q - 1)!, or 0 where the logarithm takes its place */
  double factorial = 1; /* q! */
  double scale = -1;    /* (-1)^(q+1) / k^q */
  for (int q = 0; q <= order; ++q) {
    /* q! times the sum over j >= 1 of (j + i t)^-(q+1), from the small end. */
    kerrflux_full_derivatives_complex_quad sum;
    kerrflux_full_derivatives_splat_complex(&sum, previous / 4 + factorial / 8 * w_re, factorial / 8 * w_im);
    kerrflux_full_derivatives_tail_next(&tail, &sum);
    kerrflux_full_derivatives_multiply(&sum, &w_power);
    kerrflux_full_derivatives_multiply(&w_power, &w);
    for (int step = steps - 1; step >= 0; --step) {
      sum.re = KFRT_QUAD_FMA(powers[step].re, KFRT_QUAD_SPLAT(factorial), sum.re);
      sum.im = KFRT_QUAD_FMA(powers[step].im, KFRT_QUAD_SPLAT(factorial), sum.im);
      kerrflux_full_derivatives_multiply(&powers[step], &inverses[step]);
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
KFRT_INLINE void kerrflux_full_derivatives_polygamma(int order, double y, double k, double* out) {
  /* From here on, the expansion and the e^(-2 pi t) that it omits are both good to 1e-17. */
  const int radius = 10 + order;
  if (fabs(y) < radius * k) {
    kerrflux_full_derivatives_polygamma_near(order, y / k, k, radius, out);
  } else {
    kerrflux_full_derivatives_polygamma_far(order, y, k, out);
  }
}

#endif

#ifndef KFRT_SPLINE_H
#define KFRT_SPLINE_H


/* A table's coefficients have a linker's name, so that several evaluators can share one copy. */
#ifdef KFRT_DEVICE
#define KFRT_EXPORTED __device__
#define KFRT_IMPORTED extern __device__
#elif defined(__cplusplus)
#define KFRT_EXPORTED extern "C"
#define KFRT_IMPORTED extern "C"
#else
#define KFRT_EXPORTED
#define KFRT_IMPORTED extern
#endif

/* A cell is its two ends, the index of the first of its eight B-splines, a gap, and their eight
 * coefficients for each power of the distance from its start. Lower degrees are padded. */
#define KFRT_CELL 68
/* The most points that one call looks up. */
#define KFRT_MOST_POINTS 24
/* A slice's head is where its planes start, whether it is filled, a gap, and their weights. */
#define KFRT_HEAD 12

typedef struct {
  double low, high;
  double scale;            /* Buckets in a unit of the argument. */
  size_t stride;           /* Doubles between neighbours along this axis. */
  const uint32_t* buckets; /* The start of a cell that is not past the bucket. */
  const double* cells;
} kerrflux_full_derivatives_axis;

/* A table with four channels, and the weights along each axis: those of a value or a derivative.
 * If the first argument depends on the spin alone, the spin holds the table's slice there. */
typedef struct {
  size_t axes;
  size_t head, slice; /* Their places among the spin's coefficients, or 0. */
  const double* data;
  kerrflux_full_derivatives_axis axis[3];
} kerrflux_full_derivatives_lookup;

/* Gives the eight weights at u, which are NaN past the ends, and returns where their data start. */
KFRT_INLINE size_t kerrflux_full_derivatives_weights(const kerrflux_full_derivatives_axis* axis, double u, double* weights) {
  const double* cell = axis->cells;
  if (u >= axis->low && u <= axis->high) {
    cell += axis->buckets[(int)((u - axis->low) * axis->scale)];
    while (u >= cell[1]) cell += KFRT_CELL;
    u -= cell[0];
  } else {
    u = NAN;
  }
  const double u2 = u * u;
  const double u4 = u2 * u2;
  const kerrflux_full_derivatives_quad t = KFRT_QUAD_SPLAT(u);
  const kerrflux_full_derivatives_quad t2 = KFRT_QUAD_SPLAT(u2);
  const kerrflux_full_derivatives_quad t4 = KFRT_QUAD_SPLAT(u4);
#define KFRT_LINEAR(c) KFRT_QUAD_FMA(KFRT_QUAD_LOAD((c) + 8), t, KFRT_QUAD_LOAD(c))
#define KFRT_CUBIC(c) KFRT_QUAD_FMA(KFRT_LINEAR((c) + 16), t2, KFRT_LINEAR(c))
  KFRT_QUAD_STORE(weights, KFRT_QUAD_FMA(KFRT_CUBIC(cell + 36), t4, KFRT_CUBIC(cell + 4)));
  KFRT_QUAD_STORE(weights + 4, KFRT_QUAD_FMA(KFRT_CUBIC(cell + 40), t4, KFRT_CUBIC(cell + 8)));
  return (size_t)(int)cell[2] * axis->stride;
}

/* KFRT_LINE sums eight quads, `step` doubles apart, with the weights that KFRT_TAKE has named. */
#define KFRT_TAKE(weights)                                                                \
  const kerrflux_full_derivatives_quad w0 = KFRT_QUAD_SPLAT((weights)[0]), w1 = KFRT_QUAD_SPLAT((weights)[1]), \
                  w2 = KFRT_QUAD_SPLAT((weights)[2]), w3 = KFRT_QUAD_SPLAT((weights)[3]), \
                  w4 = KFRT_QUAD_SPLAT((weights)[4]), w5 = KFRT_QUAD_SPLAT((weights)[5]), \
                  w6 = KFRT_QUAD_SPLAT((weights)[6]), w7 = KFRT_QUAD_SPLAT((weights)[7])
#define KFRT_TERM(i, from, step, rest) \
  KFRT_QUAD_FMA(w##i, KFRT_QUAD_LOAD((from) + (i) * (size_t)(step)), rest)
#define KFRT_TERMS(i, j, from, step, rest) KFRT_TERM(i, from, step, KFRT_TERM(j, from, step, rest))
#define KFRT_LINE(from, step)                 \
  KFRT_TERMS(                                 \
      7, 6, from, step,                       \
      KFRT_TERMS(5, 4, from, step,            \
                 KFRT_TERMS(3, 2, from, step, \
                            KFRT_TERM(1, from, step, KFRT_QUAD_MUL(w0, KFRT_QUAD_LOAD(from))))))

/* Sums eight planes into one, for `length` doubles. */
KFRT_INLINE void kerrflux_full_derivatives_sum_planes(const double* from, size_t step, const double* weights,
                                 size_t length, double* to) {
  KFRT_TAKE(weights);
  for (size_t i = 0; i < length; i += 4) KFRT_QUAD_STORE(to + i, KFRT_LINE(from + i, step));
}

/* Readies the slice at u, and returns whether u is on the axis. A slice that is not filled takes no
 * room, and gives the same values more slowly: that suits a spin that is used once. */
KFRT_INLINE int kerrflux_full_derivatives_slice(const kerrflux_full_derivatives_lookup* lookup, double u, int fill, double* c) {
  const kerrflux_full_derivatives_axis* axis = lookup->axis;
  double* head = c + lookup->head;
  const size_t first = kerrflux_full_derivatives_weights(axis, u, head + 4);
  head[0] = (double)first;
  head[1] = fill;
  if (fill)
    kerrflux_full_derivatives_sum_planes(lookup->data + first, axis->stride, head + 4, axis->stride, c + lookup->slice);
  return u >= axis->low && u <= axis->high;
}

/* Sums eight rows of eight quads, or one row if `across` is null. */
KFRT_INLINE void kerrflux_full_derivatives_sum_cell(const double* from, size_t step, const double* across,
                               const double* along, size_t spacing, double* out) {
  KFRT_TAKE(along);
  kerrflux_full_derivatives_quad sum = KFRT_LINE(from, 4);
  if (across) {
#define KFRT_ROW(i, rest) \
  KFRT_QUAD_FMA(KFRT_QUAD_SPLAT(across[i]), KFRT_LINE(from + (i)*step, 4), rest)
    sum = KFRT_QUAD_MUL(KFRT_QUAD_SPLAT(across[0]), sum);
    sum = KFRT_ROW(3, KFRT_ROW(2, KFRT_ROW(1, sum)));
    sum = KFRT_ROW(7, KFRT_ROW(6, KFRT_ROW(5, KFRT_ROW(4, sum))));
  }
  out[0] = KFRT_QUAD_LANE(sum, 0);
  out[spacing] = KFRT_QUAD_LANE(sum, 1);
  out[2 * spacing] = KFRT_QUAD_LANE(sum, 2);
  out[3 * spacing] = KFRT_QUAD_LANE(sum, 3);
}

/* `u` has `count` arguments for each axis that is not sliced, and `out` gets as many values for
 * each channel. The weights of all the points come first, so that their latencies overlap. */
KFRT_INLINE void kerrflux_full_derivatives_look_up(const kerrflux_full_derivatives_lookup* lookup, const double* c, size_t count,
                              const double* u, double* out) {
  const size_t axes = lookup->axes;
  const size_t sliced = lookup->head != 0;
  const double* head = sliced ? c + lookup->head : NULL;
  const int is_filled = sliced && head[1] != 0;
  const int has_planes = sliced ? !is_filled : axes == 3;
  const size_t rows = axes - (sliced || has_planes) == 2 ? 8 : 1;
  const size_t step = lookup->axis[rows == 8 ? axes - 2 : 0].stride;
  const double* data = is_filled ? c + lookup->slice : lookup->data + (sliced ? (int)head[0] : 0);
  double weights[KFRT_MOST_POINTS][3][8] KFRT_ALIGNED;
  double window[8][32] KFRT_ALIGNED;
  size_t first[KFRT_MOST_POINTS];
  for (size_t i = 0; i < count; ++i) {
    first[i] = 0;
    for (size_t j = sliced; j < axes; ++j)
      first[i] += kerrflux_full_derivatives_weights(lookup->axis + j, u[(j - sliced) * count + i], weights[i][j]);
  }
  for (size_t i = 0; i < count; ++i) {
    for (size_t row = 0; has_planes && row < rows; ++row) {
      kerrflux_full_derivatives_sum_planes(data + first[i] + row * step, lookup->axis[0].stride,
                      sliced ? head + 4 : weights[i][0], 32, window[row]);
    }
    kerrflux_full_derivatives_sum_cell(has_planes ? &window[0][0] : data + first[i], has_planes ? 32 : step,
                  rows == 8 ? weights[i][axes - 2] : NULL, weights[i][axes - 1], count, out + i);
  }
}

/* A point that is off a table is outside the domain, and shows by having NaN in every output. */
KFRT_INLINE int kerrflux_full_derivatives_is_undefined(size_t outputs, const double* out) {
  for (size_t j = 0; j < outputs; ++j) {
    if (out[j] == out[j]) return 0;
  }
  return 1;
}

/* The number of such points in a batch. */
KFRT_INLINE size_t kerrflux_full_derivatives_count_undefined(size_t outputs, double* const* out, size_t n) {
  size_t count = 0;
  for (size_t i = 0; i < n; ++i) {
    size_t j = 0;
    while (j < outputs && out[j][i] != out[j][i]) ++j;
    count += j == outputs;
  }
  return count;
}

#endif

KFRT_EXPORTED const double kerrflux_full_derivatives_spline_edge_99fb61c856d6d507[616] KFRT_ALIGNED = {
5.750148293202261,0,0,0,5.750135193731904,0,0,0,5.750101900863898,0,0,0,5.750207808957237,0,0,0,5.750159687254037,
0,0,0,5.750639845812309,0,0,0,5.749873235063157,0,0,0,5.750210958298399,0,0,0,5.750034417775199,0,0,0,
5.750051775008731,0,0,0,5.75002020894207,0,0,0,5.750016621082994,0,0,0,5.75000815519904,0,0,0,5.750005389281435,
0,0,0,6.192628028692002,0,0,0,6.129360929674451,0,0,0,6.0345119522646415,0,0,0,5.927218252693128,0,0,
0,5.814606993152693,0,0,0,5.695902282551652,0,0,0,5.578352139212877,0,0,0,5.450324596190945,0,0,0,5.387734297321209,
0,0,0,5.3560035694160195,0,0,0,5.33634653475693,0,0,0,5.322510208552399,0,0,0,5.312651374217629,0,0,0,
5.306726503894348,0,0,0,7.047262850697932,0,0,0,6.851342095948141,0,0,0,6.558743390756634,0,0,0,6.234555549932902,
0,0,0,5.892645862267455,0,0,0,5.550657754452863,0,0,0,5.178028207194409,0,0,0,4.811276279180504,0,0,0,
4.622577559159304,0,0,0,4.530394057755617,0,0,0,4.472104322748893,0,0,0,4.431686524318468,0,0,0,4.402734209716159,
0,0,0,4.38541403484338,0,0,0,8.061090876443458,0,0,0,7.681303872119123,0,0,0,7.111243843992619,0,0,0,
6.463812932363344,0,0,0,5.794884112755061,0,0,0,5.093769249313763,0,0,0,4.465590604862283,0,0,0,3.7667103982899017,
0,0,0,3.448803109684528,0,0,0,3.28534705047666,0,0,0,3.1868772757021935,0,0,0,3.1172037359398743,0,0,
0,3.0680537923284232,0,0,0,3.0384966804856215,0,0,0,8.440449955267335,0,0,0,7.987951063306974,0,0,0,7.299403952617433,
0,0,0,6.51505624005675,0,0,0,5.647560387669661,0,0,0,4.74850781882946,0,0,0,3.689167289500746,0,0,0,2.9118028732617818,
0,0,0,2.5093199104363157,0,0,0,2.343879943117971,0,0,0,2.2390843565908605,0,0,0,2.172865767094642,0,0,
0,2.126359096095416,0,0,0,2.099621096399201,0,0,0,8.554828787892546,0,0,0,8.082061718070758,0,0,0,7.361455019182315,
0,0,0,6.549668786361315,0,0,0,5.646773866767801,0,0,0,4.737678189454022,0,0,0,3.691212157353038,0,0,0,
2.465981885454755,0,0,0,2.084650792681436,0,0,0,1.8871965329310847,0,0,0,1.7963700914562457,0,0,0,1.734193869120839,
0,0,0,1.6969574998862307,0,0,0,1.6755197034316665,0,0,0,8.574110620223989,0,0,0,8.094108183700627,0,0,
0,7.37779778020125,0,0,0,6.520025912333897,0,0,0,5.6691279595154045,0,0,0,4.608723779115715,0,0,0,3.651162512607396,
0,0,0,2.361359668320495,0,0,0,1.7900669178256847,0,0,0,1.6245924955785556,0,0,0,1.5288286310490458,0,
0,0,1.4841838343247395,0,0,0,1.4542566306987799,0,0,0,1.4388544560661376,0,0,0,8.591975262629909,0,0,
0,8.11185903918576,0,0,0,7.378821775247003,0,0,0,6.55158119385892,0,0,0,5.6251203140255885,0,0,0,4.684226747775504,
0,0,0,3.587001936078428,0,0,0,2.3570886804301723,0,0,0,1.6493355528359606,0,0,0,1.4440466900942572,0,
0,0,1.3704806675716878,0,0,0,1.3313985096069634,0,0,0,1.309407861500724,0,0,0,1.2975311533463378,0,0,
0,8.594505134195122,0,0,0,8.113218313295564,0,0,0,7.381630353175863,0,0,0,6.545790473951834,0,0,0,5.631471618367833,
0,0,0,4.661667594844262,0,0,0,3.5875912801670156,0,0,0,2.3374041569315622,0,0,0,1.6119928178724772,0,
0,0,1.3280657703685512,0,0,0,1.2917164498441773,0,0,0,1.249433510818288,0,0,0,1.2348831441217958,0,0,
0,1.2246028436080882,0,0,0,8.59678798283094,0,0,0,8.114964462547578,0,0,0,7.383274155675732,0,0,0,6.5454134150535825,
0,0,0,5.633558658976927,0,0,0,4.658761950819501,0,0,0,3.590778987439008,0,0,0,2.3260020723978854,0,0,
0,1.6057451829367886,0,0,0,1.262375608242686,0,0,0,1.2522932967262819,0,0,0,1.2069284248106629,0,0,0,
1.1968320590796064,0,0,0,1.1872970878633473,0,0,0,8.597325064220879,0,0,0,8.115193209486005,0,0,0,7.384149369452992,
0,0,0,6.543754983828037,0,0,0,5.636481706652634,0,0,0,4.653357062508167,0,0,0,3.5946341353478544,0,0,
0,2.319778435079624,0,0,0,1.605869024640929,0,0,0,1.2346039310693988,0,0,0,1.236596224726455,0,0,0,1.1897594590034846,
0,0,0,1.1815937047275527,0,0,0,1.1723589035797999,0,0,0,
};

KFRT_IMPORTED const double kerrflux_full_spline_losses_c00c2f81e2b86624[827904];

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_0[129] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_0[272] KFRT_ALIGNED = {
0,2.0,0,0,1.0,0,0,0,0,0,0,0,-3.5,3.5,0,0,0,0,0,0,5.25,-7.875,2.625,0,0,0,0,0,-4.375,7.65625,-4.010416666666667,
.7291666666666666,0,0,0,0,2.1875,-4.1015625,2.5824652777777777,-.764340681401205,.09593790362342725,0,
0,0,-.65625,1.271484375,-.8734809027777778,.3185860188543128,-.06791313516018503,.007573644083650024,
0,0,.109375,-.21533203125,.15448374807098766,-.06249904814561231,.01695081992611614,-.0033106483894573603,
.000332159787965877,0,-.0078125,.0155029296875,-.011368614165380658,.004852916427114884,-.001493339517249207,
.00038083450668315727,-6.84702131939781e-05,6.243274525802123e-06,2.0,4.0,1.0,0,.015625,.2164994855967078,
.4198692556035794,.25549114991244937,.07922193060697381,.01249403914098693,.0007991391393026718,0,-.0546875,
-.2968428497942387,-.04773098110363342,.22250342522152342,.14086089491024315,.03310002377854619,.002796986987559351,
0,.08203125,.09958526234567901,-.2209065612096501,-.06586849917614221,.06725670171331707,.0337063658454572,
.0041954804813390265,0,-.068359375,.061045203189300415,.07566746551590331,-.07316111890095685,-.01349065522460865,
.014802246685912583,.003496233734449189,0,.0341796875,-.0665308320473251,.03039321799735174,.01572068275876737,
-.016268800659657353,.0007579275836387521,.0017481168672245945,0,-.01025390625,.025360484182098766,-.02375757901538468,
.010056184504275265,-.00016403802845309037,-.0017655804527036364,.0005244350601673783,0,.001708984375,
-.004676850244341564,.005441781833996066,-.0039559333153727574,.0020210347041068415,-.0006264231967498164,
8.740584336122972e-05,0,-.0001220703125,.0003501358346193416,-.0004483226349871235,.0003998241325991657,
-.000295246794899587,.00017297004813072385,-7.997919554114433e-05,2.2688922578623676e-05,4.0,6.0,2.0,
0,.00205761316872428,.06305847224765303,.22306163750919578,.3480498893345334,.2696148719876569,.09125333366217284,
.0029041820900638305,0,-.00720164609053498,-.10739741341389968,-.19176537481909361,-.029956725243576267,
.18577702163807466,.14037950061380647,.010164637315223407,0,.010802469135802469,.06668397203914582,-.0037862446122675494,
-.130619004929239,-.03464202312413768,.07631387551786084,.01524695597283511,0,-.009002057613168725,-.011865533274088624,
.04580390713608437,.00782476587333484,-.05312203527988813,.007655156513697014,.012705796644029259,0,.0045010288065843625,
-.006205999913125688,-.009122713993079007,.020683798730337877,-.006051655271783923,-.010157356680948249,
.006352898322014629,0,-.0013503086419753086,.0038847016536497385,-.0038297881418679,-.0007123523507362992,
.005246825229279369,-.005144947244953988,.0019058694966043888,0,.0002250514403292181,-.0008347350558236628,
.001641604541015563,-.002112420424487376,.0017951574770803172,-.0010323028942147909,.00031764491610073147,
0,-1.6075102880658438e-05,6.705503778443872e-05,-.00017275373497177527,.00034087974249777793,-.0005337582319857357,
.0007051866992191486,-.0006200772739603575,.00022954286429716173,6.0,HUGE_VAL,3.0,0,.0002497229542023219,
.005250734630185137,.044841750451471464,.19526548835551355,.43554958260741006,.2894612343711807,.0293814866300367,
0,-.0010922632651375484,-.01777896815547887,-.10651278003117788,-.2586158969020584,-.08141282697611027,
.3625775321248345,.10283520320512846,0,.0020474787650403676,.023603590963612617,.07784285686151157,-.006715680379069399,
-.30699475807531607,.055963707056528214,.15425280480769268,0,-.0021322542056049654,-.014454695504967766,
-.0022935504326386928,.09665831813785399,-.04966549824369183,-.1566563237573613,.12854400400641056,0,
.0013323238535947672,.002704631257078695,-.017738622346889877,.004673740689822798,.07390727299798602,
-.1291513484547977,.06427200200320528,0,-.0004994958423413632,.0013581526126897328,.0025725009252285298,
-.018046976532558625,.041703100758877,-.04636888252285686,.019281600600961585,0,.0001040354731584792,
-.0007769477485892909,.0026598959704815144,-.005677457770719983,.00884031089485329,-.008363436919344273,
.0032136001001602642,0,-9.286546345760984e-06,.00011345523567678496,-.0007321340783839364,.0034890320292494514,
-.014376484357534752,.04104327240322815,-.06671525051589906,.03718739583000913,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_1[225] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,204,204,
  204,204,204,204,204,204,204,204,272,272,272,272,272,272,272,340,
  340,340,340,340,340,340,408,408,408,408,408,408,408,408,408,408,
  408,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_1[476] KFRT_ALIGNED = {
-1.0,0,0,0,1.0,0,0,0,0,0,0,0,-7.0,7.0,0,0,0,0,0,0,21.0,-35.0,14.0,0,0,0,0,0,-35.0,73.88888888888889,-52.71604938271605,
13.82716049382716,0,0,0,0,35.0,-84.25925925925925,80.4983996342021,-39.001756792530024,7.762616417587178,
0,0,0,-21.0,54.7037037037037,-62.325356906975564,41.75908707022934,-15.663573446918054,2.526139579960573,
0,0,7.0,-19.156378600823047,24.467560212077476,-20.12574761270086,10.64639848902483,-3.273561813035992,
.44172932545758653,0,-1.0,2.824417009602195,-3.8957448582436744,3.68542289527413,-2.4389975929977705,
1.070228021815124,-.276877570125546,.031552094675541896,0,.5,1.0,0,.0013717421124828531,.02880869834429433,
.14416605409975014,.30644386669618473,.3228057887397055,.16485175533204058,.031552094675541896,0,-.019204389574759947,
-.24618688145840423,-.686635746778147,-.4619937810769636,.4809231742927839,.7122329618666976,.22086466272879327,
0,.11522633744855967,.7914417453538447,.5694780388386024,-1.5830080812381813,-1.3672429378165383,.811510909227333,
.6625939881863798,0,-.3840877914951989,-.9758857126423172,1.8858531065778517,1.9777852267428349,-2.751859697584759,
-.8561284452423777,1.1043233136439663,0,.7681755829903978,-.46605175804215143,-3.1027342973016516,3.775810763447415,
.9852514677923346,-3.0647750725303107,1.1043233136439663,0,-.9218106995884774,2.6693623423721404,-1.6015178052190828,
-3.004131965722244,5.35955715986223,-3.164053019890946,.6625939881863798,0,.6145404663923183,-2.802653795628243,
5.67221265421805,-6.426584661959561,4.218034339669877,-1.4964136654212352,.22086466272879327,0,-.1755829903978052,
1.0133460508472347,-2.947304377453143,5.697837423837246,-8.212707076292387,9.462595319692172,-9.707920795142176,
4.869736444908859,.5,.6875,2.0,0,4.618660311390078e-06,.0005835110214134892,.013126127508265596,.10828356974039113,
.37694987142507724,.4630074856686907,.03804481597585046,0,-.0001724299849585629,-.013430884405998168,
-.19433245570773147,-.8901105881405873,-.885112766993979,1.4505317015713481,.5326274236619064,0,.0027588797593370066,
.12578986185484609,1.0065036357004926,1.2471093419462436,-4.217970275079803,-1.3599559861525552,3.1957645419714384,
0,-.02452337563855117,-.5901066912067824,-1.583365450922872,5.197325257440581,2.062581958243173,-15.714460171153677,
10.652548473238129,0,.13079133673893958,1.269811991610831,-2.9061729039185966,-5.728820317569246,24.81239565606594,
-38.88310270940413,21.305096946476258,0,-.41853227756460665,-.05822782419393089,7.629760523544616,-25.103051971663174,
42.02533141222925,-49.64139619812366,25.566116335771508,0,.7440573823370785,-4.6433526668679495,13.515846321470802,
-24.526440427353478,31.622669953501365,-33.756858120268824,17.044077557181005,0,-.5669008627330122,5.948900469368988,
-34.48406389386654,145.1805224650853,-473.3488812695622,1438.7265089726209,-2167.781908206736,1086.3258223258224,
.6875,.78125,3.0,0,3.0693441578870635e-07,.0001190243220825687,.006710276447071186,.11422316671730114,
.5342774355591238,.33581926554448105,.008850524475524476,0,-2.2917769712223406e-05,-.005061859946694842,
-.17041864049187352,-1.4353770579345497,-1.6581795092102585,2.9386404049335084,.3304195804195804,0,.000733368630791149,
.0885339611332054,1.559268910230867,3.228987820204552,-15.297630696857777,5.133393349945074,5.286713286713287,
0,-.013037664547398206,-.7905178104282254,-4.877732081733313,19.138971988512917,-4.5418166469706795,-55.908874777840296,
46.99300699300699,0,.13906842183891419,3.4183066090414553,-8.701778609748077,-28.320527458488016,228.7093719093828,
-445.8738115013977,250.62937062937064,0,-.8900378997690508,-2.62385016144439,54.48876014874042,-271.8637686398757,
974.5669438690167,-1555.692033330654,802.013986013986,0,3.1645791991788474,-31.744487539229034,166.022995308071,
-589.647736712799,1854.5716849062962,-2828.16967696416,1425.8026418026418,0,-4.822215922558243,85.92567935062524,
-815.1819333396506,4967.655458502843,-27942.69692579837,77162.06136567493,-86176.50177894402,32723.56035047619,
.78125,.84375,4.0,0,2.0984444903151296e-07,.00020215968374883456,.01956570888133016,.2648345435445302,
.567649298586339,.14566522231674575,.002082857142857143,0,-2.350257829152945e-05,-.010962527970988912,
-.5256589763234296,-3.5682367591601873,.6003962328161143,3.3489655332167834,.15552,0,.0011281237579934137,
.24589678399433432,4.950523947271466,1.415371736836453,-38.46449961283927,26.87493902097902,4.97664,0,
-.030083300213157697,-2.8198534583404693,-11.661713043863726,121.89415638906188,-197.82860448874243,1.972497902097902,
88.4736,0,.48133280341052315,15.218502414713276,-90.23066236518342,124.19427613740517,677.3264251355286,
-1670.7082741258741,943.7184,0,-4.620794912741022,-2.581689171323142,313.34109982737544,-3139.628787058586,
11095.288302783807,-14301.59589146853,6039.79776,0,24.644239534618784,-368.9401484460748,2670.376157929692,
-16482.823172648885,47809.43309426002,-55127.52665062937,21474.83648,0,-56.32969036484294,1280.673662002226,
-12937.921149944852,117859.85545727571,-516462.6161939838,973867.5652918753,-819097.5649742893,255546.33759742964,
.84375,.90625,5.0,0,1.6293745269085603e-06,.0022358931443932127,.07546533774980399,.4284662760198916,
.4216473984885605,.07123148093056464,.0009519842922591777,0,-.00018248994701375873,-.09783214154703981,
-2.1262598480673334,-4.959932496498268,4.099658871103387,2.9779258642232405,.10662224073302791,0,.00875951745666042,
1.766255294257911,18.103999492946286,-31.99498761706274,-39.94233572549899,46.940441482715535,5.11786755518534,
0,-.23358713217761118,-15.850141180210962,12.762394473813355,362.5364044822173,-723.4366449876654,227.74510620574762,
136.47646813827572,0,3.737394114841779,53.60225888337538,-815.6268830095851,2532.805283386564,-1048.4632428795694,
-2909.6783007080385,2183.6234902124115,0,-35.87898350248108,253.41831471959637,347.5037911777313,-13342.248271531424,
44913.155329894595,-53098.73568679717,20962.785506039152,0,191.35457867989908,-2989.9643451711804,35080.86358990924,
-178142.9614906079,370939.53316456603,-336880.34819625155,111801.52269887547,0,-437.38189412548365,8332.16993181984,
-133127.21930754767,964361.1249184741,-3024356.535711761,4678460.573905711,-3592744.35961857,1099511.627776,
.90625,HUGE_VAL,6.0,0,6.356375558035714e-05,.005889635981345663,.10089769824503463,.3829084106394471,
.3986267019694175,.10751798940917474,.004096,0,-.00474609375,-.33850948660714286,-3.8723019451530614,
-6.107521191690962,4.64613531028738,5.218191406913786,.458752,0,.151875,7.592303571428571,41.30909081632653,
-66.17675860058309,-91.59803255310287,86.70142576593086,22.020096,0,-2.7,-77.37428571428572,119.74187755102041,
964.9152186588922,-1720.1999007080383,128.4145302124115,587.20256,0,28.8,210.9257142857143,-3834.320979591837,
8878.745749271136,734.9639943356934,-15414.355438300709,9395.24096,0,-184.32,2582.2354285714287,-1038.1103020408164,
-64076.26680349854,204351.10269281134,-231828.9542318434,90194.313216,0,655.36,-23162.294857142857,243765.0306612245,
-952216.4512093294,1709946.1528874969,-1460024.1346342491,481036.337152,0,-998.6438095238095,56599.32676643991,
-964525.4268337329,6298595.131090572,-20571200.19035061,37648368.222000085,-38177738.44995605,15710900.03109282,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_2[1569] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,
  1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,
  1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1564,1564,
  1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,
  1564,1564,1564,1564,1564,1564,1564,1632,1632,1632,1632,1632,1632,1632,1632,1632,
  1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1700,
  1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,
  1700,1700,1700,1700,1700,1700,1700,1768,1768,1768,1768,1768,1768,1768,1768,1768,
  1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1836,
  1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,
  1836,1836,1836,1836,1836,1836,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,
  1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1972,1972,
  1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,
  1972,1972,1972,1972,1972,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,
  2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2108,2108,2108,2108,
  2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,
  2108,2108,2108,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,
  2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2244,2244,2244,2244,2244,2244,
  2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,
  2244,2244,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,
  2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,
  2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2584,
  2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,
  2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2652,2652,2652,2652,2652,
  2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,
  2652,2652,2652,2652,2652,2652,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,
  2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,
  2720,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,
  2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2856,2856,2856,2856,
  2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,
  2856,2856,2856,2856,2856,2856,2856,2924,2924,2924,2924,2924,2924,2924,2924,2924,
  2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,
  2924,2924,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,
  2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,3060,3060,
  3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,
  3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3128,3128,3128,3128,3128,3128,
  3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,
  3128,3128,3128,3128,3128,3128,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,
  3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,
  3196,3196,3196,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,
  3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,
  3264,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_2[3332] KFRT_ALIGNED = {
0,.29925537109375,0,0,1.0,0,0,0,0,0,0,0,-23.391393024678766,23.391393024678766,0,0,0,0,0,0,234.49597184356736,
-352.4657799647464,117.96980812117903,0,0,0,0,0,-1305.9970095468786,2293.547344546264,-1209.881912547571,
222.33157754818566,0,0,0,0,4364.155619909456,-8219.837919626876,5223.80330566534,-1558.7673955721132,
190.64638962419394,0,0,0,-8750.02965652823,17041.051068912802,-11835.232608189153,4346.184661311049,-881.4800949210996,
79.50662941463075,0,0,9746.446793973657,-19295.683428253273,14010.28642038335,-5703.315090109601,1446.493058335682,
-219.8317434570347,15.603989127218293,0,-4652.71362350935,9286.709655412571,-6897.235461929556,2961.8847614782003,
-842.2742269196845,162.11927883032834,-19.63859296773265,1.1482096052221566,.29925537109375,.5948486328125,
1.0,0,.015056650585890254,.21020481748175976,.4284580974994824,.2712737596168243,.06777383400369522,.006986058031774495,
.0002467827805735676,0,-.35655939343270315,-1.9759838364178621,-.3218177128460914,1.684972478349737,.8376516891976067,
.12596418213719357,.005772593012119381,0,3.6187502180475377,4.662162071596076,-10.025725633371547,-2.2331687352022844,
3.0327626715647527,.8873498394006079,.05786956796485658,0,-20.403883120824165,17.55933203657116,23.10053404173152,
-22.30937040072276,-1.1200064111137071,2.8510962809212077,.32229757343674287,0,69.02688850951542,-134.3441147195442,
61.21776200051329,24.75490358305967,-24.27275896038766,2.54032112810647,1.0769984587370172,0,-140.11189857607687,
349.5449284172528,-324.0940572194589,131.73920044876408,-10.322081327346131,-8.915448391874184,2.1593566487392155,
0,158.00078093953084,-437.9568833815584,501.2043739219721,-317.89254604117895,119.77371117771256,-25.53469185700731,
2.405255240529153,0,-76.36013081954141,222.35043851798457,-278.97363043304364,207.76330248646494,-103.00302839084156,
35.587604583031826,-8.727432335503007,1.3628763914483077,.5948486328125,.88433837890625,2.0,0,.0018598985726863103,
.06927065044172696,.3132168524807733,.4024232525033099,.1846480610202953,.028312553728425404,.0002687312527828301,
0,-.044973233713735516,-.7568858862613436,-1.2310712571432347,.5761426702600362,1.1404490326104828,.30997479856760557,
.006363875680189391,0,.4660603802440498,3.0229077444925223,-1.5718459572679158,-4.516692831302008,1.2071341140576914,
1.327849059081324,.06458749069433593,0,-2.6832290638549834,-3.3412110265853334,13.375522596435824,-4.49216013020575,
-5.615964636191459,2.392873546954114,.36416871344758756,0,9.268822471473761,-13.070931471303819,-9.367947987560424,
24.339512602256843,-11.933010588265267,-.46843763472111677,1.2319926081200236,0,-19.210675189453017,52.93781172742056,
-50.84083513496723,13.105234565205722,11.096341728319524,-9.588596287246823,2.500718590721264,0,22.120156181319715,
-76.0347035505995,112.00147969085522,-93.35529672499251,48.101500951181286,-15.653136092838,2.8199995450737965,
0,-10.915835031316593,41.291904139920725,-70.74874615580467,74.21908215324234,-53.901344049075966,29.057061278200084,
-10.72346136654212,1.721339031376199,.88433837890625,1.16619873046875,3.0,0,.0005472939511142457,.03431107218350776,
.2369949532001835,.4375933901907027,.26033194013770844,.029928059351862775,.00029329098492061797,0,-.013592041720526332,
-.3979606560768349,-1.179202299521328,.023790300855797777,1.2269676403545846,.3329051403422146,.007091915766092311,
0,.14466782907044398,1.7780966751778138,.33403685457760174,-4.212349355574635,.4357999795514029,1.4462540589989819,
.07349395819839116,0,-.8554344274181298,-3.1255744673663632,7.621690018956044,-.04489667194549193,-6.637733485129413,
2.618825478499517,.42312355440383753,0,3.0349583496792203,-2.2383162110875356,-11.024286254398458,18.826519493546787,
-9.351595560624881,-.7088982685915128,1.4616184514763808,0,-6.46055750556228,19.18879282203996,-18.4297091435287,
-.21477785891353077,14.360117633828386,-11.473234285496854,3.02936833763302,0,7.640376365752302,-31.365776236810248,
57.04434600998058,-61.12570386897076,43.22891294875874,-18.910325212651113,3.4881699939405015,0,-3.8724223961048603,
18.132178841332873,-39.76027957968684,55.094965984635216,-54.78452987866025,36.89135002667262,-14.022203626195566,
2.3209406280068032,1.16619873046875,1.438720703125,4.0,0,.00025804328359167565,.022448312271565726,.20422164439444063,
.47260891282155987,.2681477965792304,.03198726941724789,.000328021232363781,0,-.006628100360260267,-.27409540012343664,
-1.1410533697286966,-.22469291448591086,1.2744240459869232,.36389933353655723,.008146405174824017,0,.07296402887066353,
1.3121521875554132,.9469552489429373,-4.373042377980564,.34153452729693,1.6127295626310014,.08670682268361847,
0,-.44622719261551,-2.6850158615368525,5.80587258761855,1.4852306479347106,-7.61487879201012,2.942313044401482,
.5127055662077397,0,1.6373989527015713,-.18034412630812302,-11.138447082392341,19.464495775858133,-10.50008893816068,
-1.1020202111371924,1.819005629438633,0,-3.6049914142525257,11.707448507300963,-11.67054287197347,-3.932575831030221,
18.09403930832903,-14.465519954682469,3.8721422563086914,0,4.409419882875206,-21.40357865389618,47.577901503302066,
-64.8621950137395,53.8771370042812,-24.17795271238261,4.57926798955981,0,-2.3114361017765916,13.121208379659166,
-35.83943890283469,63.398611308378634,-72.26095911748739,50.280466671356926,-19.778148822174575,3.38969658487852,
1.438720703125,1.69842529296875,5.0,0,.0001589807591645907,.017606660333826095,.19861516843408883,.4699843253012471,
.2783701793094225,.03488626811733927,.00037841774491159354,0,-.004285119931155952,-.22862695065512853,
-1.2131044156556763,-.30840973431739427,1.3364275178185578,.4082786636974778,.009720039043319337,0,.049499932986175645,
1.1732610502885625,1.3536513904753176,-4.724305393075253,.1861926611943002,1.854699381858281,.10700097627261636,
0,-.3176681950824527,-2.6631202603242303,5.765953909427007,2.2362729092514644,-9.082631350986844,3.4068055314811816,
.6543874562338733,0,1.2231905307240671,.5737394298058603,-13.241110445781143,22.986454228990063,-12.129489349906878,
-1.8140126318914946,2.401228238059525,0,-2.82595821227494,10.229236367809344,-11.112266157880507,-6.510296207152104,
24.419401699324705,-19.486799252742593,5.286681762916093,0,3.6271444849128565,-20.791340617553534,56.080407308243785,
-83.97175686883088,71.73977103110255,-33.15059293799551,6.466367600120737,0,-1.9952034662015188,13.614260522593534,
-45.505357824340855,87.95289205452742,-103.96230990520235,75.14277640419425,-30.672342419992358,5.425284634421876,
1.69842529296875,1.94140625,6.0,0,.00011637555360635697,.016080950539579968,.18854113836704697,.46631057627997374,
.29022779428737855,.038290870279429345,.0004322946929850929,0,-.003352644936449603,-.22402016441775952,
-1.2536407991110912,-.4138217816664434,1.4170292694534878,.4661541785515638,.011651942126691971,0,.041393922109111,
1.238851559118195,1.6320011703613224,-5.205474262637803,-.03623465718411044,2.194863852390473,.13459841584281168,
0,-.28393118137640233,-3.082898268066488,6.310308047075081,3.366705479005284,-11.270276360535334,4.096300491822408,
.8637917920754511,0,1.1685326490004961,1.1679752331270887,-16.500409491474294,28.422871409983614,-14.588979420166044,
-2.9960455441287204,3.3260551636578595,0,-2.8854919248265456,11.821074324568885,-12.783038898858347,-11.04342727523727,
35.28745548848795,-28.08081441233026,7.684242698195586,0,3.9584609977692473,-26.645244718000868,75.92063142731776,
-117.25665234087327,103.45387454240768,-49.29386915399745,9.862799245376928,0,-2.327319947875672,18.8352319961529,
-66.69517281468723,134.056366088326,-165.01808914400962,123.7625063548043,-51.998945394005915,9.38542286129524,
1.94140625,2.16845703125,7.0,0,.00010551330176800996,.014754954663542878,.17901974700923476,.46279440969996416,
.30172298983591306,.04113307580901095,.0004693096805662496,0,-.0032529864390240665,-.22276034318216792,
-1.3114320928783014,-.530895833944107,1.524771992145986,.5300489958613468,.013520268436267783,0,.04298139501368573,
1.3362724014999343,1.9864284278430988,-5.8833283311453695,-.2849217092586258,2.635637840116748,.16692997593052852,
0,-.31550500712554974,-3.6282249684958527,7.184144552404823,4.933916481539289,-14.438479025380794,5.119133847638432,
1.1450141194196513,0,1.3895790421357546,1.7172116276070033,-21.52703002316629,37.04573495307965,-18.625650782241134,
-4.712206367922789,4.712361550507804,0,-3.67207468166971,15.209580614950788,-15.782500489735757,-18.483761477289118,
53.499400948583556,-42.40701743081864,11.636372515978879,0,5.390974156315101,-37.51896701182341,110.75535655703813,
-177.21989805134942,161.20965651673814,-78.58047536978194,15.96335320286343,0,-3.391924753343572,28.61383428941352,
-105.89410727154812,222.36422326989143,-283.6795765626857,218.0260208430227,-92.87791109939182,16.839441284641595,
2.16845703125,2.374755859375,8.0,0,8.764325407128841e-05,.012898582324031047,.16664455243913845,.4602784932843334,
.31517682441937733,.04439007631142638,.0005238279676221053,0,-.0029738548884402144,-.21649738323465587,
-1.3789710921887801,-.6871586283293839,1.6590663246382311,.6103849614356515,.016149672567377423,0,.043245832981246575,
1.447337067163849,2.5256073829504326,-6.786999768030578,-.6685021919178341,3.2259276160916643,.2133840607612191,
0,-.34937856388794075,-4.4251907856966755,8.246806403930771,7.577774628648745,-19.13776371888428,6.52140595546294,
1.5663460804264397,0,1.6935557369053318,2.818894869253496,-29.882226127219408,50.554310856537214,-24.30040290904949,
-7.782792152692411,6.898659726265266,0,-4.925541513631412,20.45980018703706,-19.18126269951546,-33.993509609039535,
86.57592077955664,-67.16567181458956,18.230264670182276,0,7.958586997962234,-57.54802194339603,176.1958962569985,
-289.6580298658507,267.9403731868777,-131.65266272903128,26.763858096439645,0,-5.511136490896587,48.819441441578824,
-189.26799931196032,410.7521030649336,-534.2192889780465,414.0702105245887,-176.5844112365114,31.941080986313715,
2.374755859375,2.55853271484375,9.0,0,7.128115680555816e-05,.011338361785021884,.1592707806957948,.461455962572577,
.3221039176461654,.04525173915857083,.0005079569850645569,0,-.002715075825877069,-.21424600008982225,
-1.4801235975819382,-.8171208679833812,1.8206933229356006,.676276546739772,.017235671805646124,0,.04432129093108924,
1.6167788836766244,3.1809297708417623,-8.02900380414213,-.9501671020371938,3.8864996173596937,.25064134337015337,
0,-.4019484283266722,-5.634208987101249,10.00376723569467,10.838715319151541,-25.354090892524955,8.522860541185269,
2.024905211921397,0,2.187154782366057,4.652287449362163,-43.20114267148429,71.8881096896271,-33.86674645603307,
-11.475061312216702,9.815398518378746,0,-7.1406862745172,29.755765668895837,-25.423227374253788,-59.22429883948781,
139.94807931777825,-106.46276078098052,28.547128282565215,0,12.951732970407372,-97.12446896034656,303.5057127193744,
-503.52131975871436,466.30273161983155,-228.24024162620802,46.12585303565567,0,-10.067903069087365,93.25617348185179,
-369.5813391739797,807.1120552283888,-1044.6977523882838,799.7590100671156,-334.64594559754414,58.86570145153876,
2.55853271484375,2.721923828125,10.0,0,6.209279230337865e-05,.011250754719499453,.16329363230271152,.46851905133615623,
.3151605026256255,.04129719470069233,.00041677152301156073,0,-.0026601786192341765,-.23285841218865383,
-1.638653454981244,-.835336134534216,2.0048294984710306,.6888039915729581,.015874690279358974,0,.04884314512237514,
1.9299438400078857,3.7761616037930135,-9.725624296031663,-.7324394212965056,4.443974385591527,.25914074281336846,
0,-.49822319118727076,-7.418816779530594,13.398963497258707,13.193514240313357,-32.27296290617386,11.247385689383743,
2.3501394499359174,0,3.0492673755742414,6.90859639462872,-62.283289102712445,104.011993804587,-51.190649461641236,
-13.28392457262494,12.788005562188665,0,-11.19742921510834,47.11420555245621,-41.99137634593602,-86.83260353916948,
209.09674088176982,-157.94018824020264,41.75065090619045,0,22.843815248454117,-171.9377617538904,534.7782888868393,
-877.6361433244957,800.6001303943361,-384.3754040053256,75.7270745540822,0,-19.97294781101832,184.31991163377776,
-719.434843209389,1534.5076015269824,-1927.9357177486527,1423.4528093887002,-570.3979632347788,95.46114945437839,
2.721923828125,2.877197265625,11.0,0,7.783327042371819e-05,.013468020044330951,.18203153687791784,.47950827669356155,
.2907938812477746,.03382367798052394,.0002967738854673498,0,-.0035088608955799495,-.2900739717143113,
-1.8602908519343744,-.6647019966836966,2.1682356115201236,.6376256866759076,.012714383031931047,0,.06779384069950695,
2.493567067650871,3.984549025786367,-11.7864545174352,.3117524544205039,4.695345227575943,.2334469013020078,
0,-.7276823152651479,-9.809685295749887,19.703881098928004,11.844618066250643,-37.62425744420047,14.231857037507844,
2.38126885252901,0,4.686457175040953,7.727476604900192,-84.10255852419246,145.89459156138196,-78.91875148718825,
-9.86125674938031,14.574041419437915,0,-18.10917791412051,78.940150059761,-86.92963295217804,-86.895745035028,
263.26868735320664,-203.79264414505255,53.518362633411456,0,38.875887178321605,-288.066530870286,877.4381941397451,
-1404.4528124091307,1243.6813706000733,-576.6586330299339,109.18252439121072,0,-35.76721336082778,320.4399050535871,
-1206.4201109632706,2469.5991620708915,-2962.328387987504,2077.9832750129203,-788.2461156517438,124.73948582594723,
2.877197265625,3.0277099609375,12.0,0,.00010002559302117392,.015946531333729478,.19912427317209747,.4830000599434614,
.2716267809791023,.029930882555439093,.00027144642314907514,0,-.004651960751181019,-.3529529061242472,
-2.054398861078352,-.4899909298608227,2.2767267313509776,.6130306436892068,.012237282774418684,0,.09272229312329662,
3.1064542634732013,4.018062894965094,-13.54579199230696,1.1797037301438382,4.912415271714648,.23643353888688173,
0,-1.026738341803252,-12.338985181261114,26.597602458034395,9.682378612667643,-41.926305124825554,16.474228459576068,
2.537819117611812,0,6.821606241729312,7.658396197765627,-105.90217284599555,187.10492462609778,-104.35526193056326,
-7.671685851515016,16.344193562481106,0,-27.19347850717592,119.7089118665371,-144.96656669090402,-77.91378039088124,
311.0654936677757,-243.8570109188635,63.156430973511895,0,60.224108118622645,-433.83678974904427,1279.7892455839378,
-1976.1150120465009,1681.930610221414,-747.573263421671,135.58110129324146,0,-57.160919210723755,492.97725222871077,
-1780.8301148996445,3490.1381192745716,-4004.2274948087556,2692.639697433069,-987.5387010876658,154.0021610704382,
3.0277099609375,3.17401123046875,13.0,0,.00011985439649687096,.017842469285466213,.20853489298244166,
.48109064245070543,.26290526478712545,.029237388523031285,.0002694875747331055,0,-.005734610356876569,
-.4053993550226666,-2.1894263332515083,-.3890057698532677,2.353701142126199,.6233316777891866,.01253324856893366,
0,.11759180987117111,3.6534570516189975,4.050763971664262,-14.877260056024188,1.6064406848677106,5.199195413241209,
.2498111247608383,0,-1.3396079911898675,-14.71482018862521,32.608922283366624,8.489047245450928,-46.00259815439673,
18.192832509583507,2.766224295810743,0,9.156502848416682,7.362883126274647,-126.52146579715344,223.41385030019234,
-123.88257305803492,-7.9078749795344025,18.378677559839094,0,-37.55197563666056,163.5765000808886,-202.11355582473368,
-74.9762206722114,362.0116821572518,-284.2107252725162,73.26429516798144,0,85.55855497580957,-596.4735378265641,
1701.0556553679066,-2536.878899995184,2089.3619451409295,-904.8786800895275,162.2549624266299,0,-83.54439267677834,
693.1895653130812,-2411.9729600036594,4558.507999425326,-5068.38611406461,3337.5040727634682,-1213.9433847089576,
188.6452139521301,3.17401123046875,3.31634521484375,14.0,0,.0001347330342501329,.018744390506219254,.2113191719764403,
.47831080567332623,.2619279168052842,.02929234794340377,.0002706340610761328,0,-.0066261844906000174,
-.43950198973210186,-2.277657514239863,-.3603101114029828,2.42793720289643,.6432097111966111,.0129488857725071,
0,.1396613293661973,4.080164074657452,4.175377983245428,-15.933461281823964,1.7479694682033555,5.524763339371863,
.26552508697967,0,-1.6353710837162496,-16.83269663114039,37.39649832795095,8.570209378636731,-50.423199673548446,
19.899693164591067,3.0248665172263336,0,11.489674028991008,7.4203657560936644,-146.30989164216038,256.24635514129676,
-140.53906700947022,-8.983036198921152,20.675599924170317,0,-48.43400153284443,206.93968839880614,-252.88554925462972,
-82.09549368088216,421.6388653917946,-329.9567581727091,84.7932488504647,0,113.42805619126975,-769.0672874971688,
2131.5296523948027,-3101.21731559455,2513.088900287562,-1080.955245827252,193.19324004533635,0,-113.8449689192455,
917.4419918115436,-3100.6650546297046,5722.61185278364,-6275.463321361954,4108.788191765373,-1489.6275921711253,
230.75890072147325,3.31634521484375,3.45318603515625,15.0,0,.00013602185562151982,.018785590242124586,
.2103044006532072,.4779398950459227,.2630630837800011,.029497910304079236,.00027309811904365465,0,-.006958106412810377,
-.4560907662536358,-2.3419864455635784,-.3791837574833021,2.504914995727982,.6658730863846247,.013430993600719839,
0,.15254453452384284,4.385901248963917,4.434523360588739,-16.93476491087925,1.8013708273551996,5.877337376213168,
.28308756323438317,0,-1.8579316485568251,-18.74872564528813,41.183876064227576,9.7679401057015,-55.37770784577358,
21.717721471095878,3.3148274985935777,0,13.577320307740866,8.526683443646231,-167.04215247844874,289.87326161195335,
-157.61404727823333,-10.610145253724085,23.289079647065684,0,-59.531886509016864,248.307662181983,-295.9293647753337,
-101.9953751920377,494.93879572157755,-383.96348861521454,98.17365718804224,0,145.01493139514307,-957.7804276696078,
2600.4377066735246,-3739.3929880127635,3012.7861141811672,-1290.9791729552405,229.91383638777646,0,-151.3906356555387,
1186.734865491866,-3927.5940627371824,7167.865062844624,-7813.997627126758,5093.376046693234,-1838.5352132836758,
283.54156377343014,3.45318603515625,3.586181640625,16.0,0,.00014148827578271806,.01916712829854779,.21260627448837255,
.4789123574766025,.26027776906275574,.028640225229615273,.0002547571683234322,0,-.007446997417608247,
-.47759630932874586,-2.4200223197817863,-.35253012678512463,2.574931178478381,.6696326434697292,.013031931365155127,
0,.16798293578259776,4.710707550269225,4.584370103425337,-17.985895638755252,2.1043362769542764,6.132796055793887,
.2857027165299308,0,-2.1051188770552867,-20.596735856976576,45.665573688758585,9.531987514567232,-59.640609840237644,
23.665158122931214,3.4797452480124784,0,15.82848447988702,8.653288163372856,-187.39447049333296,326.46924565024716,
-179.13683293614807,-9.848861225951268,25.429146361925266,0,-71.40905637039072,294.6848084753284,-353.55952861543324,
-104.15497701355929,558.9712782145248,-436.0305980161925,111.49807332572263,0,178.97597974185123,-1161.7486471227,
3126.602757610011,-4472.130802330511,3587.8931217715426,-1531.192830926311,271.6004212561165,0,-192.24693188818532,
1477.8543658918823,-4839.635237813008,8765.00494594282,-9485.823422710751,6133.987548480804,-2192.768249542552,
333.62698163899,3.586181640625,3.716064453125,17.0,0,.0001468266912653059,.019666199687643243,.21582708606382683,
.4797416025466283,.2566613414103516,.027711403627692914,.000245539972591855,0,-.007913185887140697,-.5007309521324408,
-2.4987555650210687,-.31300324637933763,2.6372454580662743,.6702339078857856,.012923583467927794,0,.18277674470147534,
5.043566172773806,4.685823409132234,-19.004474225004422,2.4465321807854488,6.354256683827341,.29151903378411514,
0,-2.3454058467958743,-22.455741163308655,50.35746775337563,8.864602598093569,-63.57065391551398,25.496489141138042,
3.6532414330112766,0,18.057861557285527,8.571360931676496,-207.66685416835702,363.49044840030524,-201.01528287759496,
-8.906422158348185,27.46888831503293,0,-83.41917399094908,343.73137076576785,-417.08497598319383,-101.44110153504266,
620.5535430715113,-486.2635538802275,123.92389155213388,0,214.08830618228535,-1378.948773295861,3687.819175725265,
-5243.116684539925,4179.360884709536,-1769.7993657478232,310.5964569665231,0,-235.47414127890463,1792.6269511387056,
-5821.355049848923,10456.323404349954,-11218.176775053298,7183.382426129829,-2540.6993485514595,383.3725331140962,
3.716064453125,3.8433837890625,18.0,0,.00015265780783870327,.02022578439127891,.21895606852423508,.4799797039171264,
.25329584242789055,.027150896214001706,.0002390467176286267,0,-.008393105783990988,-.5243038285736271,
-2.5711012071894586,-.27333149568170323,2.6901328494603853,.6741134278288304,.01288335993956388,0,.19776506974819033,
5.3731625917868,4.753336248941799,-19.94026269558336,2.7541048321721773,6.56431739854086,.29757655439353564,
0,-2.5888326164544186,-24.270095454878437,54.98520301593961,8.088109288744246,-67.16696300479346,27.134052559675784,
3.818526211766673,0,20.333381394050427,8.226128043576256,-227.25515747186037,399.24866690929434,-221.65470325300717,
-8.298096380317194,29.39978075826371,0,-95.82227826273889,394.545154851311,-483.1237705210725,-96.63987237010355,
679.3255833234239,-534.0985410650096,135.81372404418963,0,250.87123794450528,-1604.8385893229265,4263.560160625903,
-6019.977569953179,4761.186023633886,-1999.3557827809464,348.5545198527574,0,-281.4870813917802,2124.1641708762522,
-6840.382907707425,12183.109218629848,-12952.456793420752,8220.78024126297,-2886.3565496852225,432.62970143610954,
3.8433837890625,3.9686279296875,19.0,0,.00015895656521172985,.020712129746631888,.22127873091698144,.4795614155515148,
.25128153998679476,.02677260082834051,.00023462640452485704,0,-.008884215668130056,-.5457247983876153,
-2.633695353799081,-.24273877608043554,2.738734370923658,.6794090447843043,.012899728227299522,0,.21280554021439008,
5.680419343276138,4.817349593160463,-20.772367417442364,2.9932863509723497,6.764552878491974,.3039537113270499,
0,-2.8318761946658277,-25.98801175525134,59.309304934303576,7.475608906876343,-70.59244776844776,28.64853277013612,
3.978889107048886,0,22.610847745324037,7.769151106857713,-245.99485335573544,432.8711488213059,-240.6204159323079,
-7.887133960654731,31.251255575210426,0,-108.32050568987982,445.31273350966353,-548.0903699333571,-92.73199581076575,
737.0341814210467,-580.4774580731929,147.2734145764854,0,288.2916122844365,-1832.8309049468396,4838.040057636728,
-6782.50136024855,5327.29418565911,-2223.8684744406764,385.5748840557905,0,-328.8338746636179,2463.1193380516443,
-7872.96474398371,13911.10302353702,-14680.39010971249,9257.119057119982,-3230.842077769059,481.68938742023204,
3.9686279296875,4.09173583984375,20.0,0,.00016242185379372278,.02095673497454717,.22220746932294735,.4795320309499397,
.2503191428349409,.026589353947835407,.0002328461159957671,0,-.009235417733214913,-.5615771115898204,
-2.684857061008659,-.22918087535957846,2.7847864099275785,.687050091167533,.01301396459616108,0,.22505664473127387,
5.943099788045325,4.924723390134738,-21.53569174876185,3.165317569796622,6.965768046194968,.31172630985892275,
0,-3.046874952303083,-27.60787001641121,63.091674669873804,7.367693295955479,-74.01568946064786,30.062817713753322,
4.148248749779556,0,24.749627773194703,7.778356819220155,-264.52673654578234,464.95835323127596,-258.12531437601587,
-7.9555868611461795,33.121299959253534,0,-120.62406587090392,494.10915454531295,-607.1148353529027,-95.529323887251,
797.7325478609409,-627.2458101994097,158.67233290421342,0,326.6079483108395,-2064.2588670814116,5413.487643052583,
-7543.135717655723,5891.9309723654405,-2446.9333926211357,422.30141362940753,0,-379.0030898168988,2820.449727764945,
-8951.758147186227,15713.913718829926,-16482.837896495636,10336.172640838802,-3589.912677104372,532.9757231694621,
4.09173583984375,4.2127685546875,21.0,0,.00016448656577271694,.02111369259576299,.22325034034196262,.4797392499357171,
.2491787794716315,.0263250442309767,.00022840685817642175,0,-.009513179654735934,-.5748484515591581,-2.7331777130208716,
-.21337818247433124,2.8259722658287694,.6919578906519996,.012987370228327941,0,.23580020493675272,6.180086329866201,
5.025500022353366,-22.24664815048292,3.349463065716872,7.139311060350047,.3164874672596802,0,-3.2470587978515355,
-29.13976426868995,66.70193608414621,7.127159337655997,-77.13123814253898,31.40427675771074,4.2846890295675095,
0,26.827943189107188,7.869467911679813,-282.5014682478653,495.98221442414166,-275.34791549673025,-7.634577457295895,
34.80433567696286,0,-132.99516526787662,542.4974670723285,-666.0317738068962,-96.14616185381661,854.99269615125,
-671.9454913672823,169.62842907229333,0,366.2788347199345,-2300.7380210173837,5998.413830449729,-8312.243115807283,
6460.318897173971,-2671.3251176228277,459.2946921038595,0,-432.32565579219124,3195.1671106576364,-10072.554361946402,
17566.347619074502,-18315.38079670062,11422.53216770926,-3946.7684715979526,582.9823885957724,4.2127685546875,
4.33203125,22.0,0,.00016702317918727448,.021430105397920337,.22515041348634482,.47998522776866315,.2471956286658714,
.025849794700308473,.00022180680170456394,0,-.00980325198292228,-.5903443474387683,-2.779762210834256,
-.18458349458028314,2.8602062329781046,.6914587418158189,.012828330042306116,0,.2465964388252794,6.420338988751734,
5.055277583841197,-22.893783033588694,3.5890144331052247,7.264583789650517,.3179717994147404,0,-3.44612423551124,
-30.580350723869532,70.34640138942709,6.333281897827162,-79.65874008046598,32.6269387440103,4.378593008582205,
0,28.895240263365483,7.4426839869672445,-298.6037950975545,525.0528730913903,-292.42729111608816,-6.536649026522633,
36.176937898442176,0,-145.36938069856092,591.4015960449401,-728.5785408438743,-87.85845860228339,902.0306149351331,
-710.9671169255441,179.3412860901896,0,406.3002274590963,-2535.3463684136746,6570.476079772133,-9057.002931378358,
7006.175432912587,-2884.522028736667,493.91958838488256,0,-486.68101525733533,3567.591731166615,-11161.931515969676,
19335.31218877055,-20035.40376675547,12422.809861107076,-4269.134585031271,627.4371019695094,4.33203125,
4.4503173828125,23.0,0,.0001733509420875825,.02195089081837717,.22776017826861777,.4801196950088387,.24447619126918613,
.025304364686365443,.00021532900652717227,0,-.010258654719370826,-.608986234099508,-2.822975777612978,
-.14390044513532085,2.8855741942272677,.6879084050059345,.012638512333975605,0,.2601823512727115,6.665384059782553,
5.002735892922452,-23.45698464639679,3.860796734467742,7.349969457368135,.31791615058319805,0,-3.666002445177249,
-31.853249650533236,73.94853508557846,4.969311681239219,-81.51496158233171,33.67356734524437,4.44279956598014,
0,30.992664634563493,6.0648762507512,-311.7080694591434,550.7176640597022,-308.3523732143143,-4.96697726082149,
37.25221498926234,0,-157.20861218968676,639.0799767929971,-793.4651296414957,-69.00013872671484,935.5738170872901,
-742.3924896941629,187.41257637177304,0,443.01787102095426,-2747.938182644446,7084.867193011511,-9720.15835136972,
7486.52248299567,-3070.1198924536016,523.8088794396332,0,-535.0438448184664,3892.533200619591,-12099.2908984879,
20832.75174727038,-21468.871434667217,13247.609840840312,-4533.588855745142,663.9002449884416,4.4503173828125,
4.56781005859375,24.0,0,.00017854318046314944,.022313986682301886,.22946060714776736,.47976011909366995,
.2429619432823038,.02510970098374299,.00021509962975084968,0,-.010637278068029965,-.6233079760288248,
-2.857406194930364,-.11966247274115366,2.908042192299908,.6902424485928887,.012729280875575566,0,.27160700862327736,
6.865133884213951,4.984591601029459,-23.92360752757547,4.022388774418509,7.457043321418091,.32284293787218277,
0,-3.852821843535737,-32.94365164291382,76.88571825799119,4.1975511378384525,-83.4012732280266,34.56557923290706,
4.5488980857394585,0,32.7920171867478,5.085641681811261,-323.3541152062909,572.6077190661445,-321.0054390456891,
-4.582555487034764,38.456731804311296,0,-167.45903675460028,679.7245700450733,-846.4016409172249,-59.18067430009184,
971.1548328586565,-772.9077394401212,195.06968850830845,0,475.0907113744366,-2933.381118077774,7529.421128822538,
-10289.765961993066,7898.939867119132,-3230.015975115945,549.7113478706787,0,-577.6538935182759,4179.991409322346,
-12926.271958399977,22163.21705575414,-22767.27609320976,14017.198094102352,-4791.034497236965,701.8298831861407,
4.56781005859375,4.68438720703125,25.0,0,.0001808833156878396,.022490722774358974,.2298300096949984,.479205856208335,
.24286882172318094,.025206782376417384,.00021692390702144506,0,-.010861332832254947,-.6328221066633185,
-2.8831915739454566,-.11606276120814006,2.9320479431486945,.6979658995272413,.01292393197323402,0,.27950588029895035,
7.019421593682449,5.031424731314565,-24.33725736288137,4.082883691675841,7.594028164949356,.32999330096020707,
0,-3.9960072799459008,-33.89429879985732,79.17465961535382,4.177015649822454,-85.57005675164604,35.4276397368946,
4.681047829378383,0,34.277792290384106,4.7243287609143865,-334.6869935431243,592.6863032853959,-331.74777807909527,
-5.094841097090551,39.841188382615805,0,-176.42115671800624,714.2463911899588,-888.0053304742103,-60.56160101156363,
1013.5900709771349,-806.3054224186208,203.45704845530724,0,504.44750988967087,-3101.7748330573263,7938.343768615273,
-10825.977451972758,8298.410802107517,-3390.668892013849,577.2190964314725,0,-618.165146000925,4452.398839197896,
-13728.801236511581,23499.955777992767,-24121.292063450608,14851.532330820804,-5080.1852735145985,744.5567714662468,
4.68438720703125,4.8001708984375,26.0,0,.00018295291314548694,.02250496881465851,.22940896072039035,.47891934111076806,
.24344001121918868,.025325898041190297,.0002178671806586233,0,-.011060887560795785,-.6388168523623493,
-2.905703065845102,-.12287671897254353,2.9589836047862454,.7063918512553955,.013082068699149836,0,.2865918531303292,
7.146669882197036,5.125697489986368,-24.752908232825558,4.115984042809159,7.7413105978437065,.33665436685895955,
0,-4.125391777971633,-34.785865610572124,81.19794120179391,4.500159054145339,-87.95952835025696,36.359644342706844,
4.813041140154619,0,35.63016283093687,4.6923988459499215,-346.43440923826677,613.1727667847038,-342.7480854435217,
-5.599151078384977,41.286317298582865,0,-184.63824601646905,746.4422103377592,-926.1644402295337,-66.07234859361269,
1060.5985376335261,-842.6583903944912,212.49267726282147,0,531.5608896035545,-3264.9077287089362,8350.927379067483,
-11385.52931558869,8728.776131367142,-3568.4154926121178,607.588136871565,0,-655.8546287570327,4720.795503139826,
-14556.766281632066,24925.562448257504,-25602.33639054695,15773.93584879736,-5394.333190408711,788.9966911500686,
4.8001708984375,4.91461181640625,27.0,0,.00018010715793267696,.022250972148289496,.22818832510195608,
.4790509446765397,.24459260276626488,.025516954797870698,.0002200933511464635,0,-.01101660252212419,-.6392113449748528,
-2.9273266451336792,-.1423900871455984,2.989868351081463,.7167700207051841,.013306307989607594,0,.28879362515597234,
7.239770865460604,5.304539103331805,-25.200362758320573,4.114152984251257,7.908334619601593,.3447715605193424,
0,-4.20586200404929,-35.72884011107341,82.9606259456941,5.415719607824077,-90.75598697159542,37.351474751308444,
4.9628687818915,0,36.75138297298323,5.847333285710548,-360.45659278904253,635.6231630085289,-354.0552432483123,
-6.5733232101051655,42.863279980237394,0,-192.68309076139434,777.17638725701,-958.5017398517782,-83.15173263427087,
1119.0834473374416,-884.0440871180812,222.1208157710731,0,561.230179383944,-3447.125566110264,8816.28609886513,
-12021.554980087505,9216.136151441848,-3764.4425293538543,639.4706458607031,0,-700.5863054496409,5046.066149357843,
-15566.472543672435,26668.35129851779,-27394.335320674403,16858.600297916633,-5747.914400121973,836.2908241261845,
4.91461181640625,5.0277099609375,28.0,0,.0001779527550430475,.022157226820820494,.22807374853087106,.4795111396697762,
.24449731183095108,.02536762623355027,.0002149941589878396,0,-.01101405589334972,-.6431494230848763,-2.954631675907851,
-.14250814710641901,3.018543487486912,.7196092811157189,.013150533389865252,0,.2921548166594309,7.362299858686287,
5.4235239868593945,-25.67395022810263,4.229358747559248,8.021879475842987,.3447333424952837,0,-4.305328760701669,
-36.74936989058119,85.23170788626916,5.539075162296235,-93.07336526433892,38.33673768177396,5.020543185282425,
0,38.06719180536219,6.46465260466827,-374.63201782474135,659.7541929879395,-367.58626957041304,-5.93792576157142,
43.87017575875586,0,-201.9512802608918,813.895916065569,-1003.0698552195571,-86.99492150852649,1167.7593941222062,
-919.6453202808657,230.00606708206595,0,595.2095297345658,-3653.8037531673845,9342.099243120869,-12729.094017250263,
9740.753326978898,-3965.105556629586,669.941227212901,0,-751.824295364361,5411.053838216005,-16681.37462401265,
28536.14826840797,-29220.343206838006,17880.808844755153,-6039.542078343365,865.0732531792528,5.0277099609375,
5.139892578125,29.0,0,.00017940535730717334,.022331437789454737,.2294566829407945,.48027774480781504,
.24276861826476573,.024781352667419498,.00020475817244332853,0,-.011194581947140967,-.6528032603894135,
-2.9859399358762406,-.1147104387794631,3.0402647473662667,.7117103421132119,.012673127512779526,0,.2993667529194085,
7.524481433952361,5.430171831416085,-26.116536173203336,4.486612700482453,8.039740711039537,.3361627433934912,
0,-4.447610518527012,-37.78285105481221,87.99841098864022,4.504238535192147,-94.3116853639487,39.085647451448935,
4.95384996200662,0,39.64616470922011,5.960178081053423,-386.87104828013855,682.191829664796,-381.40440554851045,
-3.3240557972335525,43.80133717081299,0,-212.0444273979964,855.5073056720415,-1059.5790516133407,-71.29622035784071,
1192.7315920944488,-937.6908470340962,232.3716486367836,0,630.0572902591173,-3864.3283843246913,9862.603931328826,
-13392.61286783896,10190.898564788815,-4111.485792940406,684.8672587273003,0,-802.3362850618201,5765.437399414504,
-17722.26772298101,30161.11684455467,-30630.081941815723,18502.198925172535,-6126.7639658143635,852.6967465312077,
5.139892578125,5.25140380859375,30.0,0,.00018214692926318073,.02265812223338205,.2319224213886975,.48139535779433135,
.23973925012671585,.023912035385078197,.00019066614253187932,0,-.011434081567233537,-.6649374520278133,
-3.015153298737418,-.06413314065043897,3.049732853468076,.6940278841749494,.011897235339878224,0,.3076124669910579,
7.692277971246714,5.341553049724862,-26.432403518025737,4.840324313416253,7.932478528711217,.3181571879356335,
0,-4.597630595859782,-38.707337904866904,90.68788780578457,2.605146586579473,-93.94294404713413,39.22810324877078,
4.726774906725988,0,41.23020234404306,4.883793314773955,-395.61414783084075,697.8554697531907,-391.1725503527778,
.6825863778139545,42.13464639379684,0,-221.84421517399062,895.1902303025012,-1114.7138870241433,-42.85072714098075,
1184.7159066542356,-925.851185696828,225.3538780792059,0,663.1446125543993,-4054.3086983021385,10292.258306601982,
-13862.240733514473,10417.889901106824,-4126.347657298554,669.6042688519603,0,-849.5551905615198,6077.622472078544,
-18546.660641132297,31219.77826656053,-31184.017791232578,18384.5409262703,-5897.649569349453,795.9415273664777,
5.25140380859375,5.36273193359375,31.0,0,.00018759669918071,.023290280052275743,.2363820936958149,.48303163370212415,
.2344864130363752,.022451330799276574,.0001706520149527017,0,-.011795553857257274,-.6817322897467085,
-3.038381852081259,.02912359371074454,3.0350717543493646,.6570018471922227,.010712500432892968,0,.3178591355218802,
7.862551459338857,5.063816629271043,-26.472729853436277,5.354901000400222,7.585401945665328,.28819968323894646,
0,-4.758592906058557,-39.32876882620691,93.07537865825287,-.9569116356178821,-90.53421976362166,38.19563079309624,
4.307483680155901,0,42.743852068455816,2.4982690137263406,-396.4964202498035,699.1239494984054,-392.95357694489,
6.4556766876285065,38.62824992647744,0,-230.3668658847303,928.4138241465287,-1165.207997017385,11.908506980743134,
1114.0965079150492,-866.688063757745,207.84408761753903,0,689.7534229998942,-4184.868337651007,10507.250492745452,
-13923.687462911332,10224.231804741903,-3933.9748536095963,621.2949336846852,0,-885.0971242504908,6268.345158952663,
-18854.41895173833,31071.93678197581,-30111.263062542712,17128.355234363295,-5315.095581075724,697.2375443154875,
5.36273193359375,5.474853515625,32.0,0,.00019868087246843443,.024486099601043722,.24452524218838698,.4855987876903436,
.2246204171085057,.020422992755231576,.0001477797840199874,0,-.012404089222460429,-.7066058039994235,
-3.0476093101329558,.1958301595954291,2.960708309414932,.6007887563457488,.009291977998730435,0,.33189210313684,
8.02633074121341,4.437829363753654,-25.986839181656297,5.95041613222814,6.989976486832149,.25039435449210434,
0,-4.933514986203943,-39.31561063309157,94.66450790446618,-7.18254752765177,-82.82002753251948,35.83859892997259,
3.7485938450279948,0,44.00147497766217,-2.236646837965062,-382.23787043135417,673.8189331727565,-380.1636217409426,
13.146151058889908,33.67157980095322,0,-235.4665757323953,946.0111787926465,-1201.494030587151,106.41568532631798,
963.5877255752877,-760.526076617738,181.47209324303208,0,700.033456142182,-4185.939276285007,10290.575771479977,
-13241.38140220056,9414.098854419612,-3520.742442973936,543.3550394177335,0,-891.9315767504089,6198.990654782637,
-18145.784219871563,28790.625164278474,-26803.900223208522,14723.639248042686,-4442.318421583922,570.6793743106181,
5.474853515625,5.58941650390625,33.0,0,.00021941103696636807,.02674725846343234,.2592245257278731,.4843752451933041,
.2110585475714627,.018247891184082984,.0001271208228784371,0,-.013406400110601397,-.7450750838674554,
-3.02669571722622,.41773348966867624,2.82346731106353,.5360399644708279,.007936436001242348,0,.3510662643773467,
8.155362427705265,3.24546472911055,-24.657583046932192,6.449381729554819,6.243955309176556,.2123525870076559,
0,-5.107325231360726,-38.082955426405874,94.36580229058359,-15.057810474960407,-71.68304283760581,32.40874958436414,
3.156582095385079,0,44.58093585008744,-10.506247146692463,-343.112240214182,612.9247784763859,-350.7545075105748,
18.7140736583189,28.153206886657127,0,-233.48344793857197,930.8611162845891,-1200.8355322772884,220.60099741302267,
757.9519348397786,-625.7522729914234,150.65720466989342,0,679.3451981931386,-3951.1624660278635,9354.971685412775,
-11622.971029017788,8035.121637261715,-2943.2033457841494,447.8983199621727,0,-847.1262445541047,5682.6969083446265,
-15854.96926144722,24083.125060022405,-21662.349450938993,11604.132656502554,-3444.4979252359603,438.9882573066935,
5.58941650390625,5.70977783203125,34.0,0,.0002632171119446542,.03120372206480434,.2758625724985997,.4784796133514792,
.19756435097822667,.016512823269261487,.00011370072568394932,0,-.015308237390825808,-.8086271428835361,
-2.9435586541899212,.6305518128841492,2.651509742759299,.47848516458149554,.006947314239339787,0,.3815570406865467,
8.204026981831845,1.6992499965115608,-22.627651463183202,6.65152495904127,5.509366864711326,.18192562040065488,
0,-5.283494383543257,-34.73833167077461,90.43999550456246,-21.908003174388362,-59.69028159565101,28.53345454493745,
2.646660774857334,0,43.896943194712335,-23.638793815004327,-281.5274735908598,525.2828876737225,-308.4750880095972,
21.359292189401188,23.10223235762523,0,-218.82581662337734,859.6467512070116,-1131.0241271577295,310.5784948775699,
549.4653700275843,-490.8338449300995,120.99317259904053,0,606.0247091882039,-3359.7769184785234,7690.272389172787,
-9336.802766784149,6362.625449002658,-2314.385508143008,352.0426460420316,0,-719.2921497638027,4541.49898145863,
-12150.382447061633,17947.794856499804,-15879.664304410766,8450.356184921482,-2514.206569191782,323.89544754806815,
5.70977783203125,5.84197998046875,35.0,0,.0003558352277878787,.035166123885378604,.284636756474583,.47165766840104023,
.19180978710563454,.016255302901498563,.00011852600407722957,0,-.018841196031641843,-.8473681967879148,
-2.8121344097269936,.7099561479032946,2.507787739271768,.45370665454207154,.006893260829416483,0,.42755423238562323,
7.927742178584295,.6633716414080129,-20.52769145207525,6.307289330787013,5.029919892293938,.17181417661636866,
0,-5.390157389509119,-30.01550865674303,82.2103747918795,-23.361906767569696,-50.928122180761854,25.106175958550562,
2.3791442441536375,0,40.772086181771655,-32.58127930418734,-221.4041598443546,435.70900859762224,-261.24196222561824,
18.979623381676426,19.766683213089856,0,-185.04428254907114,726.2083128136877,-972.0144043878613,313.3772858141163,
408.59084339984645,-389.6544704345104,98.53671534379235,0,466.5690251283443,-2546.7807907123915,5784.740214119372,
-7016.456952003581,4805.287146682195,-1766.2500468976264,272.8914036836873,0,-504.1727283803452,3131.648956167867,
-8330.343694193762,12347.597010464982,-11055.403346606772,6002.133875031172,-1837.1558433477464,245.69577086460342,
5.84197998046875,5.9791259765625,36.0,0,.00033394258181203545,.03253271847010616,.2697685209979986,.4704597825545089,
.207024476021741,.019707152115426094,.0001734072584072219,0,-.01704459582681741,-.766779889783749,-2.675652097629046,
.4659255877073134,2.4766563322423942,.507712885057122,.009181778232782763,0,.37284200003548257,7.032914899353137,
1.460418207140575,-19.203424427585855,4.971535529163484,5.157356098588587,.20835769330458834,0,-4.530962267157207,
-26.494714870882774,69.58667533258244,-13.801159995764413,-50.40958054331428,23.022986075605495,2.626756268930729,
0,33.03751036275197,-21.051052105145008,-198.0461618199882,374.5579156006407,-216.2400065952888,7.872554155292983,
19.86924040173641,0,-144.53579967512104,559.0669673641088,-720.2829954779721,162.59084659105892,412.2698254847845,
-359.2854744093104,90.17663012245134,0,351.294250389732,-1924.2851210469987,4410.19501776388,-5425.549373169603,
3788.2149075227,-1427.2402428518676,227.370561392158,0,-365.9231355067308,2297.883357786474,-6229.993634186868,
9487.647288715967,-8800.940577127896,4995.761289555569,-1615.0441091881214,230.60951995160508,5.9791259765625,
6.11724853515625,37.0,0,.0002794653531030614,.028435789119229043,.2505159139920027,.4708398257719109,
.22614722888691424,.023571321917832292,.0002104549590077957,0,-.014163200360885506,-.6724211567890485,
-2.565295953316666,.18673765196525935,2.4843545643360705,.5700463681578443,.010741726007425935,0,.307622458744253,
6.21614799482759,2.4581583673738105,-18.40208528141215,3.766571009173799,5.41861557291397,.234969878378727,
0,-3.711950481710002,-24.148772353990942,59.8227292158277,-5.026905607590927,-52.011115139003024,22.220543006611788,
2.855471359855409,0,26.874324654147888,-10.171191129196215,-188.09214455592408,340.65887440791136,-190.1309917733194,
.040459611391116895,20.82066878498933,0,-116.74121125945003,447.9784091108872,-554.4422468234062,53.22166845082978,
439.54611648426993,-360.651077050785,91.08834108765426,0,281.7333930291397,-1570.7357605640768,3682.800492810221,
-4660.881426562058,3368.800365267002,-1323.1072702374784,221.39020625725075,0,-291.39068943813044,1879.0173397894891,
-5265.576695480219,8343.149906383383,-8102.4461201610075,4835.393443092591,-1638.5449977828903,240.39781359678386,
6.11724853515625,6.2540283203125,38.0,0,.0002301340919621938,.02491521353818924,.23461544564198944,.4726139985782698,
.24157050098039654,.02582414777832281,.0002305593908699466,0,-.011777607647907222,-.5990064519296646,
-2.4972860576988802,-.03376774574963224,2.518717036910208,.6114361617676253,.011684664348251186,0,.25831904110215786,
5.653623557803698,3.2735800076400885,-18.128450887829537,3.0085712224592913,5.6805680079868095,.2537890508374911,
0,-3.147626929508965,-22.859276189673427,53.982634983517286,1.1255026319546637,-54.69459557506475,22.53099562810392,
3.0623654506712725,0,23.0123693052543,-2.7314072016381354,-186.90846517092643,330.1959072761356,-181.70250406960278,
-4.037263614166501,22.171363474943938,0,-100.9463610969977,388.05215867268896,-466.86047104175213,-14.73071583517276,
480.0693866145249,-381.89569484050685,96.31169752721559,0,246.00701773214493,-1408.2639867492367,3405.7590560440935,
-4465.113757625486,3352.031128934258,-1362.8499859960918,232.43052766031818,0,-256.93752652026916,1714.6862098794863,
-4996.104614688852,8258.445592196382,-8363.917719751293,5157.871133047087,-1775.6773231905072,261.6342490279642,
6.2540283203125,6.38824462890625,39.0,0,.0001949744059182078,.02247703476568366,.224741848405004,.47624801730774546,
.24938756861952763,.026716215638474827,.0002343408576462307,0,-.010168815218711878,-.5528558094649707,
-2.4797910462724015,-.16829943080505028,2.5652640366634696,.633858167158472,.01199289793919273,0,.22729313580269495,
5.355122819847037,3.881611641207633,-18.35637344478345,2.730439960730764,5.898864870012278,.26304101718304373,
0,-2.822472894490946,-22.522252227301067,51.67447057335389,4.799814206612918,-57.68878270979414,23.354058671486232,
3.205164380133117,0,21.029284176143545,2.0950807501334023,-193.2662074845266,338.19261990997467,-185.71288388010453,
-5.770920336458053,23.433026864837565,0,-94.00922017515303,365.2894002464254,-434.5524469145491,-55.03029475970421,
526.0817152481958,-410.5707767117473,102.79162306653245,0,233.47689303466836,-1377.8037546629391,3442.005139150921,
-4656.07295247068,3575.5975520965385,-1467.7068117494405,250.50393460093227,0,-248.50811508347994,1719.828883137348,
-5200.792690146687,8887.599544896411,-9187.181825420585,5697.689795448857,-1953.7110321100956,285.07543927823093,
6.38824462890625,6.5194091796875,40.0,0,.00017313205002876726,.02117213464256466,.22169600751431817,.479737255114858,
.25065341833363314,.02634438796085479,.0002236643837424533,0,-.009239724780688347,-.5327523494398442,
-2.508013870248369,-.20343298425028225,2.607035751947593,.6347380467840263,.011665129987564568,0,.21133129475123016,
5.290181388820092,4.264103219567968,-18.84942347164378,2.819041928258336,6.004026909391779,.2607387308543764,
0,-2.685320252213553,-22.992797748665705,52.24619133035122,5.931711590167213,-59.963659774846356,24.226082399304417,
3.2377924559027607,0,20.472911592492718,5.076661203277593,-204.76835128252668,356.05517148794985,-195.73622910141867,
-5.223852666264508,24.123688766489693,0,-93.65142397340178,369.8563163086572,-442.4269930664218,-69.95639431063665,
562.8920375498413,-434.55597545487797,107.8424329468396,0,237.99983409030784,-1444.2132372790077,3693.9526697577417,
-5055.889864816247,3885.353431252528,-1585.0352449199845,267.8324119146612,0,-259.2161990118729,1850.220627625283,
-5730.536782928264,9876.240010072477,-10165.873808308623,6230.737322097425,-2102.972633866277,301.4014643198515,
6.5194091796875,6.6480712890625,41.0,0,.00016497329100580299,.021189768968502075,.2256726736179624,.4827040804902013,
.24523524152193008,.024831954269305498,.00020130784109282512,0,-.008975548766069038,-.5397309016322359,
-2.55735988653297,-.13938746795395227,2.622763590652976,.6119468016313887,.010743412600862694,0,.2092818657257236,
5.43001759490484,4.264775936313869,-19.317038661430743,3.2341288789261053,5.933110692606458,.24572369295374738,
0,-2.711001018382555,-23.954300963895914,54.83563653977449,4.221947554296124,-60.26462887776979,24.75001313378112,
3.1223336321965234,0,21.070702412324373,5.7489555869604825,-214.5312796568065,373.1822582965612,-207.1490354272579,
-2.1263076938234797,23.804706482041805,0,-98.26064183781476,394.29883770119477,-480.72112812160094,-52.18144645232451,
569.1253494465421,-441.1533795778132,108.89240884181655,0,254.570265001701,-1567.5503103197657,4011.9982254865054,
-5448.4624683072025,4135.727788302157,-1663.0158138696654,276.7323137062699,0,-282.65649375087213,2043.910496312135,
-6302.767905963718,10708.995461273656,-10815.320305558462,6491.143541121295,-2143.2900673153877,299.98527388135267,
6.6480712890625,6.7764892578125,42.0,0,.00017508268405735074,.02281204949542133,.23594806535211124,.48361658644333483,
.2346047358085015,.02266839293225651,.00017508728431727812,0,-.009543670565194602,-.5744678386694105,
-2.605189722301619,.008593757879119403,2.599560141617791,.5715215206238581,.009525811415455405,0,.22295175647359555,
5.708502126859447,3.800184071165112,-19.488285772523493,3.8494114026313335,5.685124137076899,.2221122783171082,
0,-2.8935690574012907,-24.701364855124453,58.26336799372367,-.22145630064467478,-57.954982028366814,24.630800288335784,
2.8772039594777836,0,22.53243129109446,2.589834591849827,-214.98442322876676,379.68316244634786,-214.98285276864155,
2.7993667990061093,22.36248086911006,0,-105.27700216918964,425.38353539544835,-535.4484180752439,2.0350498431406425,
531.5776805109588,-422.55553807423155,104.28469256911742,0,273.26654048479134,-1664.4936702898995,4196.431149036185,
-5604.925680253791,4183.133727926344,-1653.5892337367147,270.17716683308345,0,-303.99232749204384,2159.2205162598566,
-6510.267984738251,10803.653011389479,-10660.911036539057,6253.33550515633,-2016.7845688052173,275.74688476890293,
6.7764892578125,6.9083251953125,43.0,0,.00020738479285099592,.02535638445260312,.24728038451378367,.48190083510361853,
.224167772350723,.02092842390742656,.00015881487899412885,0,-.01101136440856251,-.6209549262788372,-2.623888688659776,
.16456260056437322,2.54917951526753,.5334559429629533,.00865692055231875,0,.25056971454151133,5.978907602716628,
3.0969200702985793,-19.24657594791163,4.343150609134319,5.374791753983154,.20223619723743877,0,-3.167696144327254,
-24.69724544430805,60.58382124480353,-5.021009405970008,-54.13107672690842,23.80849334653101,2.62471313017918,
0,24.02756186511932,-3.2814253416569836,-204.70204034335617,370.9046519645067,-214.05576265808264,6.668183750705667,
20.43883076276411,0,-109.35210377725414,443.33326688303214,-575.1404623670692,62.685025426784335,468.9628521249761,
-385.9837693219694,95.49519103150014,0,276.4853191800204,-1655.8165852915092,4106.756543363411,-5400.234054431274,
3967.6952706543034,-1542.762477293091,247.8759838181398,0,-299.5989067093554,2080.467015474566,-6142.421400611022,
10000.110181567175,-9687.474981838384,5579.772322669209,-1812.437387968948,281.5831574167618,6.9083251953125,
7.04345703125,44.0,0,.00022976902830163269,.02657302848704561,.25068259866444437,.47983202071128406,.22163381773163207,
.02085385123220205,.00019491414509017306,0,-.01190232625016154,-.6377028467615007,-2.6006586522819046,
.2102864302747431,2.506596349528342,.523031826290435,.010349219200047114,0,.26423809387892505,6.0041903725010775,
2.776778294378845,-18.766092595866755,4.318047553768917,5.167336048875697,.23550223246329433,0,-3.259016056995113,
-24.067952508425282,59.71851619028512,-6.098058096432509,-51.46800277365051,22.197299837287257,2.9772134079310297,
0,24.11730762321948,-5.764162182381554,-193.6737315049009,352.5689510222292,-202.4864838221935,2.655403829054121,
22.582715034973145,0,-107.08346018938427,431.41501551769437,-558.9942470982201,71.59184884758801,430.256019713438,
-369.9616221058383,102.77644531472222,0,264.1456506689057,-1561.78664372391,3828.383251800152,-4972.406153014909,
3606.539129076442,-1424.7346916024226,259.8594567957421,0,-279.2465053916216,1912.5619863537806,-5582.255718572059,
8985.327196870734,-8611.0627935518,5213.014702343065,-2004.0708158682519,365.7319478161521,7.04345703125,
7.18017578125,45.0,0,.00023077107495128935,.026266546192402273,.24842686998046992,.4789460219428261,.22049389713838688,
.025334962870949627,.0003009308000138792,0,-.011815479037506014,-.6252164309297761,-2.557574656987773,
.18085380559658767,2.3819808340341493,.6161833313026415,.015588596021676502,0,.2592653685944177,5.839487078645536,
2.788795799904058,-18.22430349223923,3.134489816638593,5.856190147671871,.34607528078475314,0,-3.1605683028652822,
-23.25469940299821,57.01650428200165,-4.858444982150441,-53.39807904294591,23.386921444458494,4.268366004499695,
0,23.11729958667178,-4.849123564236966,-185.0234542397781,332.38409262717994,-187.33506204231938,-9.880431959984758,
31.586679592467483,0,-101.45192047179387,404.38084978078405,-514.3611352064961,52.2965388810389,473.9260243705757,
-455.03863877497247,140.24828142086375,0,247.3494441978974,-1451.9999956626023,3527.02017127114,-4538.861943583824,
3506.3750408751666,-1635.8369240835405,345.9542069857621,0,-258.45492944759894,1760.2071597013237,-5098.17489662228,
8144.636657790092,-8676.464416244604,6526.692076927733,-3069.114070431286,670.6724183266205,7.18017578125,
7.31744384765625,46.0,0,.00022226897268730155,.025861624668206535,.24686714052672218,.44062169767450665,
.24876484077428618,.037063592626412324,.0005988347571787931,0,-.011334630475571917,-.6098533773531468,
-2.51428661800826,-.23402151670373747,2.4625241795537347,.8763116234194274,.03066033956755421,0,.24771887822823957,
5.6494518486669705,2.779592713607907,-17.99288167229582,.685580419094344,7.957762361616026,.6727754510823324,
0,-3.0077264716848062,-22.387259758112986,54.30202252039347,5.851767362874686,-70.86859852514776,27.908341753721345,
8.201453117956051,0,21.91133415388344,-3.732994966954068,-175.98288869458347,343.6965206678862,-195.82348313913744,
-50.05625939814466,59.987771377049974,0,-95.77464618334184,377.6990331273713,-473.95529317182115,-55.54365504903274,
765.0016541973602,-780.6877124495322,263.2606195289965,0,232.57326264530496,-1352.0925227619016,3255.80985781685,
-4797.272544983926,4610.411352663704,-2591.2838682316797,641.8544628516486,0,-242.0428339694262,1631.4599556783014,
-4680.9657231383235,9090.259862066328,-12936.508144851436,12636.253983477547,-7505.554627268016,2007.097528005025,
7.31744384765625,7.4571533203125,47.0,0,.00022897224754879565,.026464048833279415,.18017601446854994,
.4031298571916279,.31793097579345636,.07022700519603914,.001843126269498442,0,-.011472419889417333,-.6108554522979782,
-2.362784575250226,-1.2808798334756484,2.5688535132009553,1.603148342814032,.09399042489828249,0,.24634879091508988,
5.5353172745625825,5.591963877378388,-19.53729326358021,-7.268471803852559,13.377970000254617,2.05416512432209,
0,-2.938822331697126,-21.37657023331839,48.89891651717751,43.49566864468946,-123.6998881634057,30.679654068930766,
24.941041497623484,0,21.03524031565125,-4.814771852068683,-227.40499118453266,461.2055382202528,-174.3504551869243,
-257.36643576683065,181.69587545445228,0,-90.33849995586634,355.33185203493105,-409.66575203850124,-556.7100761880047,
2085.18591281694,-2177.997804863117,794.1943681936183,0,215.5389519844057,-1242.01993828707,3937.3442157894024,
-7819.974860983523,9550.59518827998,-6570.056334089292,1928.5727773060978,0,-220.3950689204583,1469.0387457455229,
-6190.306934327197,18337.107687260777,-37585.20099138853,50929.558398364774,-40685.42098026812,13945.619143533233,
7.4571533203125,HUGE_VAL,48.0,0,.00024027425995118337,.006971510282111987,.06842420817025574,.2741652025299889,
.42906062927120736,.20664983065011855,.01448834483636629,0,-.011741231373783682,-.26261285663188727,-1.7656354417024767,
-3.5415692239613006,.7343752302599205,4.121259848183151,.7259236752263771,0,.24589135444173066,3.8650779022162953,
13.332203418603648,-10.103478755397463,-43.91607008516851,20.98852099504354,15.587855170260763,0,-2.860884777392835,
-25.94982683690361,10.591228325835662,205.57502121404318,-217.47679675312665,-155.8343397668582,185.95559859440246,
0,19.97140988084049,48.38032027958702,-467.06857284961245,491.2270497577452,1158.4978253647084,-2582.0244270906255,
1331.0163946573568,0,-83.65045997945099,353.47355179109536,404.40327147475483,-5314.890904028536,13190.301067071812,
-14265.854772742816,5716.218246413142,0,194.65046107087156,-2116.5674058368595,10113.098654212976,-27206.465083022413,
43237.33589106933,-37860.39819234943,13638.345674855529,0,-194.11797618196206,3401.2893576758574,-28531.84604941762,
149482.8176327433,-525839.9667274089,1216106.0765623173,-1622325.9240873687,807901.6712876406,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_3[5409] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,
  1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,
  1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1428,1428,1428,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,
  1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,
  1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,
  1496,1496,1496,1496,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,
  1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,
  1564,1564,1564,1564,1564,1564,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,
  1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,
  1632,1632,1632,1632,1632,1632,1632,1632,1632,1700,1700,1700,1700,1700,1700,1700,
  1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,
  1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1768,1768,1768,1768,1768,
  1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,
  1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1836,1836,
  1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,
  1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,
  1836,1836,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,
  1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,
  1904,1904,1904,1904,1904,1904,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,
  1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,
  1972,1972,1972,1972,1972,1972,1972,1972,1972,2040,2040,2040,2040,2040,2040,2040,
  2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,
  2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2108,2108,2108,2108,2108,
  2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,
  2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2176,2176,2176,2176,
  2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,
  2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2244,2244,2244,
  2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,
  2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2312,2312,2312,2312,
  2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,
  2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2380,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,
  2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2584,2584,2584,2584,
  2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,
  2584,2584,2584,2584,2584,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,
  2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2720,2720,2720,
  2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,
  2720,2720,2720,2720,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,
  2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2856,2856,2856,2856,2856,2856,
  2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2924,2924,
  2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,
  2924,2924,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,
  2992,2992,2992,2992,2992,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,
  3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3128,3128,3128,3128,3128,3128,
  3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3196,
  3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,
  3196,3196,3196,3196,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,
  3264,3264,3264,3264,3264,3264,3264,3264,3264,3332,3332,3332,3332,3332,3332,3332,
  3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3400,3400,3400,
  3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,
  3400,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,
  3468,3468,3468,3468,3536,3536,3536,3536,3536,3536,3536,3536,3536,3536,3536,3536,
  3536,3536,3536,3536,3536,3536,3604,3604,3604,3604,3604,3604,3604,3604,3604,3604,
  3604,3604,3604,3604,3604,3604,3604,3672,3672,3672,3672,3672,3672,3672,3672,3672,
  3672,3672,3672,3672,3672,3672,3672,3740,3740,3740,3740,3740,3740,3740,3740,3740,
  3740,3740,3740,3740,3740,3740,3740,3808,3808,3808,3808,3808,3808,3808,3808,3808,
  3808,3808,3808,3808,3808,3808,3876,3876,3876,3876,3876,3876,3876,3876,3876,3876,
  3876,3876,3876,3876,3876,3944,3944,3944,3944,3944,3944,3944,3944,3944,3944,3944,
  3944,3944,3944,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,
  4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4148,4148,4148,
  4148,4148,4148,4148,4148,4148,4148,4148,4148,4148,4216,4216,4216,4216,4216,4216,
  4216,4216,4216,4216,4216,4216,4216,4216,4284,4284,4284,4284,4284,4284,4284,4284,
  4284,4284,4284,4284,4284,4352,4352,4352,4352,4352,4352,4352,4352,4352,4352,4352,
  4352,4352,4352,4352,4352,4420,4420,4420,4420,4420,4420,4420,4420,4420,4420,4420,
  4420,4420,4420,4420,4420,4420,4488,4488,4488,4488,4488,4488,4488,4488,4488,4488,
  4488,4488,4488,4488,4488,4488,4488,4488,4556,4556,4556,4556,4556,4556,4556,4556,
  4556,4556,4556,4556,4556,4556,4556,4556,4556,4556,4556,4556,4624,4624,4624,4624,
  4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,
  4624,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,
  4692,4692,4692,4692,4692,4692,4692,4760,4760,4760,4760,4760,4760,4760,4760,4760,
  4760,4760,4760,4760,4760,4760,4760,4760,4760,4760,4760,4760,4828,4828,4828,4828,
  4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,
  4828,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,
  4896,4896,4896,4896,4896,4896,4964,4964,4964,4964,4964,4964,4964,4964,4964,4964,
  4964,4964,4964,4964,4964,4964,4964,4964,4964,4964,5032,5032,5032,5032,5032,5032,
  5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5100,5100,5100,
  5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,
  5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,
  5168,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,
  5236,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,
  5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5440,
  5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5508,5508,5508,
  5508,5508,5508,5508,5508,5508,5508,5508,5508,5508,5508,5576,5576,5576,5576,5576,
  5576,5576,5576,5576,5576,5576,5576,5576,5576,5576,5644,5644,5644,5644,5644,5644,
  5644,5644,5644,5644,5644,5644,5644,5644,5644,5644,5712,5712,5712,5712,5712,5712,
  5712,5712,5712,5712,5712,5712,5712,5712,5712,5712,5712,5780,5780,5780,5780,5780,
  5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5848,5848,5848,
  5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,
  5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,
  5916,5916,5916,5916,5984,5984,5984,5984,5984,5984,5984,5984,5984,5984,5984,5984,
  5984,5984,5984,5984,5984,5984,5984,5984,6052,6052,6052,6052,6052,6052,6052,6052,
  6052,6052,6052,6052,6052,6052,6052,6052,6052,6052,6052,6120,6120,6120,6120,6120,
  6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6188,6188,6188,
  6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6256,6256,
  6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6324,6324,
  6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6392,6392,6392,
  6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6460,6460,6460,
  6460,6460,6460,6460,6460,6460,6460,6460,6460,6460,6460,6460,6528,6528,6528,6528,
  6528,6528,6528,6528,6528,6528,6528,6528,6528,6528,6528,6596,6596,6596,6596,6596,
  6596,6596,6596,6596,6596,6596,6596,6596,6596,6596,6596,6596,6664,6664,6664,6664,
  6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6732,6732,6732,
  6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6800,
  6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,
  6800,6868,6868,6868,6868,6868,6868,6868,6868,6868,6936,6936,6936,6936,6936,6936,
  6936,6936,6936,7004,7004,7004,7004,7004,7004,7004,7004,7072,7072,7072,7072,7072,
  7072,7072,7072,7072,7140,7140,7140,7140,7140,7140,7140,7140,7208,7208,7208,7208,
  7208,7208,7208,7208,7208,7276,7276,7276,7276,7276,7276,7276,7276,7344,7344,7344,
  7344,7344,7344,7344,7344,7344,7412,7412,7412,7412,7412,7412,7412,7412,7480,7480,
  7480,7480,7480,7480,7480,7480,7548,7548,7548,7548,7548,7548,7548,7548,7616,7616,
  7616,7616,7616,7616,7616,7684,7684,7684,7684,7684,7684,7684,7684,7752,7752,7752,
  7752,7752,7752,7752,7820,7820,7820,7820,7820,7820,7820,7820,7888,7888,7888,7888,
  7888,7888,7888,7956,7956,7956,7956,7956,7956,7956,8024,8024,8024,8024,8024,8024,
  8024,8024,8092,8092,8092,8092,8092,8092,8092,8092,8160,8160,8160,8160,8160,8160,
  8160,8228,8228,8228,8228,8228,8228,8228,8228,8228,8296,8296,8296,8296,8296,8296,
  8296,8296,8364,8364,8364,8364,8364,8364,8364,8364,8364,8432,8432,8432,8432,8432,
  8432,8432,8432,8432,8500,8500,8500,8500,8500,8500,8500,8500,8500,8568,8568,8568,
  8568,8568,8568,8568,8568,8568,8636,8636,8636,8636,8636,8636,8636,8636,8636,8704,
  8704,8704,8704,8704,8704,8704,8704,8704,8704,8772,8772,8772,8772,8772,8772,8772,
  8772,8772,8772,8772,8772,8772,8772,8772,8772,8772,8772,8772,8840,8840,8840,8840,
  8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8908,8908,
  8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,
  8908,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,
  8976,8976,8976,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,
  9044,9044,9044,9044,9112,9112,9112,9112,9112,9112,9112,9112,9112,9112,9112,9112,
  9112,9112,9112,9112,9112,9180,9180,9180,9180,9180,9180,9180,9180,9180,9180,9180,
  9180,9180,9180,9180,9248,9248,9248,9248,9248,9248,9248,9248,9248,9248,9248,9248,
  9248,9248,9248,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,
  9316,9316,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,
  9384,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,
  9452,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,
  9520,9520,9588,9588,9588,9588,9588,9588,9588,9588,9656,9656,9656,9656,9656,9656,
  9656,9656,9656,9724,9724,9724,9724,9724,9724,9724,9724,9724,9792,9792,9792,9792,
  9792,9792,9792,9792,9792,9860,9860,9860,9860,9860,9860,9860,9860,9860,9860,9928,
  9928,9928,9928,9928,9928,9928,9928,9928,9996,9996,9996,9996,9996,9996,9996,9996,
  9996,9996,10064,10064,10064,10064,10064,10064,10064,10064,10064,10064,10064,10132,10132,10132,
  10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,
  10132,10132,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,
  10200,10200,10200,10200,10200,10200,10268,10268,10268,10268,10268,10268,10268,10268,10268,10268,
  10268,10268,10268,10268,10268,10268,10268,10268,10268,10268,10268,10336,10336,10336,10336,10336,
  10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10404,10404,
  10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,
  10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,
  10472,10472,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,
  10540,10540,10540,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,
  10608,10608,10608,10608,10608,10676,10676,10676,10676,10676,10676,10676,10676,10676,10676,10744,
  10744,10744,10744,10744,10744,10744,10744,10744,10744,10812,10812,10812,10812,10812,10812,10812,
  10812,10812,10812,10812,10812,10880,10880,10880,10880,10880,10880,10880,10880,10880,10880,10880,
  10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,11016,11016,11016,
  11016,11016,11016,11016,11016,11016,11016,11016,11016,11016,11084,11084,11084,11084,11084,11084,
  11084,11084,11084,11084,11084,11084,11084,11084,11084,11084,11152,11152,11152,11152,11152,11152,
  11152,11152,11152,11152,11152,11152,11152,11152,11152,11152,11220,11220,11220,11220,11220,11220,
  11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11288,11288,
  11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,
  11288,11288,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,
  11356,11356,11356,11356,11356,11356,11356,11356,11356,11424,11424,11424,11424,11424,11424,11424,
  11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,
  11424,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_3[11492] KFRT_ALIGNED = {
0,.05047607421875,0,0,1.0,0,0,0,0,0,0,0,-138.6795646916566,138.6795646916566,0,0,0,0,0,0,8242.294998457442,
-12398.623025118604,4156.328026661162,0,0,0,0,0,-272151.8767729277,478593.9902318131,-253167.2941840236,
46725.18072513824,0,0,0,0,5391700.542983854,-10172971.235641187,6488925.261579129,-1947787.994580725,
240133.42565892875,0,0,0,-64090172.935608804,125068451.24953999,-87239591.97857814,32267441.362867273,
-6609709.2956627915,603581.5974424785,0,0,423237965.8915819,-839726076.7193183,612636522.379407,-251425467.1026135,
64506875.469134204,-9947981.203049567,718161.2848582112,0,-1197846058.5883017,2396284389.6831894,-1788771612.437251,
774925271.52919,-223196681.99696985,43677450.10552973,-5394647.951542111,321889.6561557403,.05047607421875,
.10009765625,1.0,0,.01484158163680416,.20768208959463727,.42651528336468186,.27361451833624295,.06970364342955723,
.007374159911978453,.00026872372609807404,0,-2.0936670538275464,-11.693586902423625,-2.1018293968656896,
9.974676755866737,5.089809945184432,.7873301627080932,.037266489357600865,0,126.57801110668089,166.857175062296,
-352.46177678608893,-84.1187795074049,108.12195334728342,32.8085165536485,2.2149002235850035,0,-4251.443489077204,
3602.0243287145845,4953.36913793936,-4713.276553141083,-285.3152159348459,621.5081251081824,73.13366639100502,
0,85677.30642686457,-166745.15849719962,75090.34834571354,32620.084342950144,-31255.604714390618,3164.1462361463578,
1448.8778599156303,0,-1035968.2571939109,2593969.1028806996,-2416380.7100496334,984583.3892341598,-72287.82422933575,
-71138.25071950602,17222.55007752674,0,6959124.200846673,-19394658.30902353,22380831.535233185,-14355770.531870339,
5484682.289437715,-1187943.2678442597,113734.08322055546,0,-20034842.893458422,58713618.28540352,-74414176.5305202,
56213313.94130694,-28389824.72123008,10033326.532395417,-2530859.9292636947,409445.3153665173,.10009765625,
.14825439453125,2.0,0,.001780991855702762,.06685802418845715,.30687990156761175,.40323635109173434,.19064504997665377,
.030296368930213063,.0003033123896271396,0,-.2588826285764745,-4.420216575080086,-7.439667620204954,3.1792437584798376,
6.928389155695323,1.9683463434605757,.04278756622577785,0,16.127501850178547,107.136956847524,-51.260570276706645,
-165.00475832853294,40.50987126644945,49.904166592957914,2.5868320481296836,0,-558.1600978312745,-740.3997263761538,
2852.6740546739416,-890.7302995763242,-1275.9297706563598,525.6605255460871,86.8853142200835,0,11590.488013773891,
-16033.441001914898,-12929.027994345392,31976.65014843087,-15455.262150231218,-900.3651807585754,1750.9581650453238,
0,-144409.54799822922,399220.1404674283,-382856.3233603807,92673.43836318271,93982.55740447891,-79781.99814297634,
21171.733266496372,0,999580.0736810256,-3467012.6197467,5169984.451038461,-4376553.824363577,2297143.4811707744,
-765362.8319063785,142221.27012639464,0,-2965257.9987669606,11348858.643633576,-19766173.498164903,21182930.926626965,
-15788413.80744829,8805085.763427414,-3391143.5016694153,574113.4723616153,.14825439453125,.194580078125,
3.0,0,.0005064195477375626,.03223543050015856,.2283174561880973,.4361329083882721,.26975969992934806,
.03270326168435611,.0003448237620303025,0,-.0765220620433802,-2.292671571221677,-7.084994742533036,-.23252391651146026,
7.4637371025474275,2.1728520622339498,.050123127528176596,0,4.955484049481191,62.96119767285217,16.89222234126499,
-154.4729973060291,10.365106270169484,56.17648765126643,3.1224993209948493,0,-178.28425706346033,-689.6023673491835,
1629.9534110698255,85.4385558585152,-1550.0636920070624,594.4911148585402,108.06723463282553,0,3848.497058929821,
-2532.4067549429865,-15153.175003363067,25369.64948118753,-12317.550177903688,-1459.0875725061073,2244.072968598496,
0,-49844.8820660128,148338.66742507933,-140270.57068257988,-11183.469137300126,127885.81802342382,-102885.17688391665,
27959.613321306286,0,358655.4886998479,-1493136.6567718883,2764152.2002800223,-3025086.100038754,2202806.6426669615,
-1000923.6004619953,193532.02562580572,0,-1106006.3103441196,5276912.063123344,-11852916.737369234,16897920.320890907,
-17479116.677545577,12385003.992593404,-5013296.431812499,891499.7804637768,.194580078125,.23870849609375,
4.0,0,.00023003113837656474,.020575029620267096,.19463959983110038,.4679869675361501,.28013031112065745,
.03602985972294059,.0004082010305078026,0,-.03648936541926896,-1.5636396646324882,-6.866741706243346,
-1.898360586734111,7.831211472604192,2.4723390074910574,.061680842933964246,0,2.4806712158892226,46.69738653001749,
39.67859921147888,-162.65883365551701,4.06607371330753,65.74171985980385,3.9943831250200406,0,-93.69137206346016,
-602.7864268248185,1255.4163143198004,474.38493593766725,-1877.6490350216354,700.6190111440396,143.70657250840654,
0,2123.1527522651886,93.28222838845187,-15802.83400333772,27394.136899107587,-14415.704555152875,-2494.1261855364182,
3102.0928642657877,0,-28867.82962084054,93856.16001548377,-90472.40999725458,-47574.22560324033,177064.52852594128,
-144183.84346880947,40177.62014871989,0,218059.253346174,-1079509.0927889924,2454567.87120718,-3465317.558248545,
3015282.833415492,-1432178.6642069463,289095.35727563757,0,-705924.2850866854,4113309.991449975,-11572497.33897051,
21428980.767228536,-25966113.3834777,19477396.01785316,-8338975.613673091,1563823.844676313,.23870849609375,
.2801513671875,5.0,0,.0001383038467999314,.01605832826413929,.18554449988416447,.4610459924509981,.2955419609604522,
.04116132994419834,.0005095846492476667,0,-.023360517793505942,-1.3117535682989467,-7.3402486432470795,
-2.6917495965686298,8.345270767757485,2.941007195421884,.0808343627287917,0,1.6910400155911693,42.444470196500944,
57.525170972882584,-180.5191079055668,-7.566128886869063,80.92916059107728,5.495395016383913,0,-68.00687190831056,
-613.1846791715648,1271.855779915034,761.7146331377377,-2423.67528533478,863.7432837850414,207.55313957684194,
0,1640.978776650604,1126.793754292497,-19873.57667283742,34631.638530176904,-17560.117866541645,-4669.106063686969,
4703.389541946029,0,-23757.699213528864,86182.96870392887,-88778.60328418364,-86426.98734939408,273119.5477667407,
-224289.71148268646,63950.484859123426,0,191087.94497518748,-1120164.1254071847,3154071.581335417,-5005621.697454909,
4584368.042723891,-2286805.25190402,483063.50573161745,0,-658696.5896220222,4623598.579896994,-16330683.465644067,
34059465.19918914,-44130630.842612416,35313527.06054151,-16061574.43155561,3184994.489806468,.2801513671875,
.3187255859375,6.0,0,.00010407743137109953,.01374629678479196,.1670494602949193,.45143472241632177,.3181581276474105,
.04883857507201363,.0006687403531716909,0,-.018886760204254213,-1.252312093308283,-7.607767926312063,
-3.943686575564144,9.036898528898384,3.6727997548783504,.11295507161201016,0,1.4688639834802264,45.29867725040585,
75.49975428864461,-205.90059839437868,-29.971729032571954,105.42834901800826,8.176682886411669,0,-63.46484046766885,
-743.4056905657349,1408.8514973727752,1326.1469314658186,-3371.9641949336583,1115.002786055889,328.83351107257926,
0,1645.2657376934912,2303.7010696579378,-27384.78214337303,47199.25589548414,-22084.498635877146,-9613.563787227715,
7934.621863642325,0,-25591.17137313623,106493.19663553375,-102662.963298338,-178636.45441967,480758.85019028094,
-395237.0199855534,114875.56225088293,0,221142.27414423204,-1583461.2868412344,4875032.48294951,-8217932.274349887,
7957652.396945698,-4176400.805375793,923967.2125274746,0,-818986.2159988919,7188739.609910542,-28222590.80233586,
63807989.2069855,-89083455.75521718,76312238.75717795,-36914678.025331445,7730743.224809381,.3187255859375,
.3516845703125,7.0,0,6.549219222222927e-05,.009865999672636232,.13933381651742244,.43566917406564426,
.35228486618802207,.061798222256321894,.000982429107730892,0,-.013909571373301908,-1.0705678392342384,
-7.789564162359397,-6.052353282957157,9.820873962979375,4.927241099420288,.17827979352443124,0,1.266080096556547,
46.40983521213166,107.93489105416427,-236.9005002618073,-80.0587349967687,147.48322571326648,13.865203182457032,
0,-64.02301327772366,-934.8794759188448,1461.6512966676344,2605.7192272349594,-5130.047491889702,1462.509074954309,
599.0703822293672,0,1942.5056473004156,4926.545025008629,-42490.93941245103,69291.0241474917,-25754.709027801408,
-23444.75730114001,15530.330921591694,0,-35362.23613930001,143758.50728254087,-86806.0381534611,-461104.16572241596,
1022711.9148399474,-824763.4332016386,241565.45109432752,0,357638.81290511816,-2745618.25615778,9011471.061325397,
-16096620.56820816,16429394.132475479,-9043716.844117196,2087451.6617771427,0,-1550146.643025782,14963733.41123786,
-64139529.17413441,157040611.84175178,-235800286.17588452,215837090.64310482,-110871045.54214545,24519571.639095664,
.3516845703125,.37896728515625,8.0,0,4.163584948234613e-05,.007503238524270497,.12197238390784801,.4258141648153987,
.374550838817079,.06908180996504389,.0010359281208775718,0,-.010682622607228888,-.9814165869730108,-8.320980215086136,
-8.110822814476716,11.017652354284147,6.186234099067821,.220015785791124,0,1.174658314072739,51.555167338770026,
150.62179651889986,-290.7825349208008,-139.8013009069967,207.20588790937833,20.02632574667653,0,-71.75839603940251,
-1279.4100863294875,1691.591639700553,4609.858935589827,-8149.243571415778,2186.272216045065,1012.6892624492231,
0,2630.177988164588,9666.615677944634,-72192.39149871244,115006.55790297252,-36255.89149836299,-49580.81093491014,
30725.742362903835,0,-57842.73309810552,232084.58859011525,-61833.85110310437,-1107431.5994179337,2310522.452111158,
-1874843.926941926,559345.0698597961,0,706707.9336907985,-5786345.117765672,20134672.935321,-37972771.50136506,
40752682.242243655,-23491927.74186725,5656981.24974253,0,-3700448.3175423592,38690244.21475465,-177751461.04233113,
462555995.9953658,-731119208.2276573,696235907.1710465,-365360006.5744137,80448976.78077763,.37896728515625,
.40191650390625,9.0,0,3.344690909488816e-05,.006791442893241819,.11822586646960768,.42900726585689936,
.3788253992267139,.06621140143324494,.0009051772111974304,0,-.01020201891030461,-1.04741708260279,-9.5179123964413,
-9.767126936928674,13.032530910239348,7.07788375731081,.23224376733291027,0,1.3336426422321601,65.01132200984608,
206.50839442542627,-392.90498976066397,-190.24834791492762,284.7625162894804,25.537462308606724,0,-96.85461458480367,
-1916.1911804889667,2464.4289139250154,7466.62928306409,-13219.969187940349,3741.9053972695606,1560.0513887554534,
0,4220.388312120807,17839.338089757162,-131263.43740781758,214282.85620032452,-72761.45457859528,-89498.63458305887,
57180.94396726923,0,-110340.70548795846,455655.0448978644,-93092.42539308568,-2446741.6427768883,5162671.080604277,
-4225671.601454597,1257520.2496103882,0,1602679.183257723,-13812124.037424004,50365711.864693254,-98875735.88180052,
109474512.29342355,-64119108.87301995,15364065.450869946,0,-9976556.131646859,110033191.94236742,-528786883.72332144,
1422723574.7811253,-2291286867.7801514,2174903405.410662,-1114344138.7124548,236734274.21341974,.40191650390625,
.42169189453125,10.0,0,3.3014252881918035e-05,.006927606592736823,.1223631957947812,.43892212303039113,
.37004580897076483,.06091458772895344,.0007936636294907033,0,-.01168623035346116,-1.2380078431516601,
-11.358688292956165,-11.106662478189588,15.647893635735457,7.8250669154605506,.24208429345486643,0,1.7728444269547003,
89.0023360171269,281.35856303222414,-557.154594801405,-227.21347692654263,380.58824529447804,31.646082957163813,
0,-149.41503647749903,-3034.0191411057476,4161.663536456281,11509.969540460294,-21114.17371845922,6327.706099399953,
2298.2687197259393,0,7555.604807553531,32250.65359744187,-245733.8885420914,415199.0813354059,-160868.23411701838,
-148549.05405998774,100145.83697869626,0,-229242.646605476,993647.3575235382,-326145.01642598986,-5104833.272336948,
10999858.167371592,-8951565.535897397,2618280.94637068,0,3864106.504098888,-34581009.20218797,129677025.88723768,
-258608192.54039964,285267229.20320463,-163649226.36377734,38030066.51182377,0,-27914250.865589146,318914304.34276325,
-1566533643.9627278,4241616885.846418,-6722430869.330255,6180985924.919623,-3047724345.3845625,623085994.4343296,
.42169189453125,.43878173828125,11.0,0,3.404408075091354e-05,.007290366503242343,.12802043213279066,.44512258101876506,
.36116138975771056,.057634261174712535,.0007369253320279702,0,-.013944455475574184,-1.5019182849978732,
-13.615738377802392,-12.312708005755109,18.479246091326885,8.704209660853374,.26085337185069085,0,2.4478495554836512,
124.42931566756116,381.2700252830559,-779.1687888769789,-267.6890693924237,499.1382451299526,39.57242263334925,
0,-238.7236137919294,-4879.704730382369,7094.609698841262,17317.02773093612,-32656.25203689039,10027.885685727664,
3335.1572655596406,0,13968.741744167755,58685.446335163935,-458457.91092727944,780565.7638165826,-320597.9540602598,
-242815.9901149465,168651.90320657144,0,-490422.5672923811,2195356.622806432,-955499.6749687361,-10359724.14893508,
22391722.132625144,-17898456.034858465,5117023.670623086,0,9565575.407759966,-87174677.26873562,328549223.05406296,
-645303645.5307442,691970651.42661,-383859509.6192912,86252382.53033811,0,-79960401.77588739,926830331.9939182,
-4549965177.555828,12044494126.629313,-18429037518.323483,16296529160.188541,-7736537443.897398,1527646922.7408233,
.43878173828125,.45367431640625,12.0,0,3.6939273421849276e-05,.00784407040153301,.1341009064093427,.45047709294230787,
.3527908013706163,.05409977597251118,.0006504136302671297,0,-.017362669631987907,-1.8483473038122944,
-16.149541159647704,-13.29542856346427,21.553788154671913,9.490482118926925,.2664094229574163,0,3.497581712096187,
175.01716022511758,502.47564219894707,-1064.9184582144549,-297.87061133259016,635.0324141351593,46.76627127572474,
0,-391.4233522608192,-7822.170452734832,11960.061720042622,24882.197526292817,-48511.13913301417,15321.6487596418,
4560.824932032584,0,26283.11558787402,104390.73437876986,-827580.1793598236,1404765.6873826683,-606956.8303192235,
-367775.9408360573,266873.41316579236,0,-1058907.9486681835,4827246.558606065,-2655842.995428656,-19685402.556790583,
42692744.49538098,-33489381.841617502,9369544.288517876,0,23701021.6270212,-215758134.61252782,795566013.1724695,
-1512674950.1306424,1565676449.485295,-839261130.0452783,182750730.50366294,0,-227352188.7219645,2620115646.897372,
-12498370846.183083,31771741901.49193,-46513828512.75272,39366391858.680534,-17917318539.444447,3398620680.032382,
.45367431640625,.46673583984375,13.0,0,4.070561306336305e-05,.008534611982365624,.1418118933478278,.4584281792651821,
.34150370835056176,.0491287071592439,.0005521942817555061,0,-.021815165191640104,-2.2702642653375036,
-18.96272004957594,-13.785222234824445,24.821168861903594,9.959303435870295,.25954941715563723,0,5.010556072427543,
242.55025598109876,638.56140834872,-1423.1174110173627,-289.64066912398283,774.3515443619112,52.28431537718804,
0,-639.3531985253339,-12192.245491255513,19677.09935071774,33367.82382612646,-68528.76011965885,22464.163616612925,
5851.272015982574,0,48949.358900182575,176495.7583422476,-1420502.188480482,2403568.192119476,-1102610.8232673237,
-498798.82511352055,392898.52749942004,0,-2248559.709029695,10220337.083061777,-6872179.559278369,-34046754.12223371,
74869636.29211798,-57751781.97123757,15829301.986599585,0,57383804.163150355,-507364736.6615579,1799467088.9164896,
-3283299325.6478624,3264608333.7380686,-1685094732.4706483,354299567.96236014,0,-627620992.9299434,6970461933.478747,
-31660222934.78742,76337529954.6704,-106053806838.1287,85443419394.5524,-37193679112.28363,6783918595.428155,
.46673583984375,.47845458984375,14.0,0,4.8079882319320035e-05,.009842767607384433,.15559998052130714,
.4692895560878639,.32207859463964617,.042701036671241366,.00043998459023768764,0,-.028719716372073836,
-2.868074531591125,-22.250008026773184,-12.990998840361916,27.960888338374694,9.941113932400336,.23579884432327067,
0,7.352247391250902,335.26935111079496,762.0521807001851,-1856.614677249067,-196.4401214545852,894.2222120426483,
54.1588074587729,0,-1045.6529623112394,-18318.31625702952,32298.31270541728,39051.14925354082,-90181.28987540174,
31285.065816434435,6910.731319349962,0,89229.05278389243,266378.8422498932,-2268364.7119899257,3869906.9016782334,
-1918777.988896078,-567462.8525373694,529090.7567113541,0,-4568527.502535292,20722338.20718671,-17863824.176237762,
-49241742.505112685,116304477.10268039,-89657271.47539862,24304550.34941727,0,129949226.73878165,-1095248118.3779166,
3696291730.998637,-6431961651.828142,6127053842.543969,-3046343212.2012677,620258182.1259385,0,-1584142954.5299096,
16542676437.982332,-70403029745.29953,159433976855.4022,-209411985041.72736,160725589200.03226,-67092453621.70883,
11789368869.848856,.47845458984375,.4893798828125,15.0,0,6.359420993604599e-05,.012196719178293187,.17521157241545493,
.4766674461400948,.2988205314473723,.03668232075248265,.00035781585636606507,0,-.04074576954829744,-3.74448640305501,
-25.78699070358002,-10.853177106055805,30.555499831398638,9.656164812637831,.21373533820266286,0,11.188469635966012,
459.8677524558955,832.9469851512422,-2314.81812036696,-32.190314261821676,988.2889808057964,54.71624657988169,
0,-1706.8145858069565,-26064.059426116284,51045.768687109805,38576.76419221962,-110400.50835181508,40766.983304159054,
7781.866180249841,0,156225.97862492278,333504.7159173077,-3284443.922144473,5721858.461448612,-3043000.138987111,
-548197.6755739108,664052.580714653,0,-8579686.370248273,38995606.89340504,-41695625.347414106,-56812604.59964907,
159665037.4385213,-125572220.14720513,33999492.132590234,0,261768308.17532158,-2078956802.7954643,6646606762.091568,
-11051273055.410229,10138177776.863878,-4883419654.029864,967096665.104789,0,-3422834765.478427,33096606247.259975,
-131345770176.30032,280870291475.37726,-352294613212.78864,260483591673.97305,-105522428291.07454,18135157049.031635,
.4893798828125,.49993896484375,16.0,0,8.952917082857933e-05,.015048585658264925,.19120108151852233,.47703026830929773,
.2824842962025174,.033809298837101605,.0003369403034674625,0,-.059352147653110435,-4.766649512312126,
-28.79759630412166,-8.905220894278706,32.58410995528302,9.728826168311212,.21588273477137623,0,16.86287145344326,
601.1543698300316,862.8718722191913,-2732.7871447199773,102.14429542373438,1090.4740252936733,59.27971049990326,
0,-2661.6694209365546,-34401.12384952416,72641.86658934284,35939.55718898934,-130549.87266943528,49988.05057096405,
9043.191590599768,0,252073.94099782954,343237.9875336827,-4348588.34017703,7751109.122057139,-4262122.42175391,
-563440.1826263508,827729.8939686402,0,-14323628.147890542,64769488.21634945,-77212789.06773815,-58822166.045202576,
207239873.95431185,-167108409.91356924,45457631.00373922,0,452174033.8632729,-3398330373.583743,10428858488.696688,
-16804275247.771387,15037597214.102962,-7102947441.87253,1386923326.5647364,0,-6117604765.331018,55295730077.024925,
-209316115538.7256,432857483762.67834,-530308745006.6096,386395873901.2943,-155645988274.01093,26839365843.67957,
.49993896484375,.5101318359375,17.0,0,.00011034643882875087,.016048562494804117,.19229724923698593,.47153862880841463,
.28383963862540196,.03577278894084428,.0003927854547202848,0,-.07578091243348371,-5.372426605267668,-30.78559813241869,
-9.41730511829974,34.59266346662897,10.798055520108763,.26039178168184984,0,22.304092263057434,713.5448646771825,
958.1533674058805,-3102.5347097315243,70.3418738351352,1264.209142456475,73.98136909379355,0,-3647.008459460409,
-42631.325685612566,90398.23849893006,43833.77255897052,-159253.96680122727,59622.922342805134,11677.367545594541,
0,357799.9197592775,391488.0268084804,-5622369.304706106,9977066.160647258,-5343742.310379311,-866149.9480083332,
1105907.455878734,0,-21061774.438332945,93413996.09834778,-109965293.47301039,-81714274.24425347,287586945.8611118,
-231100713.4123617,62841113.60849888,0,688774675.4444051,-5042443752.355355,15189768504.46271,-24159417568.795242,
21456952661.549553,-10117427979.577063,1983793459.2709935,0,-9653451054.303793,85209463643.55038,-318481477180.0428,
655763105503.7847,-806541375870.7224,594774710874.4,-244256615702.5805,43185639785.91435,.5101318359375,
.51947021484375,18.0,0,9.826943425144198e-05,.014387913883276728,.1787371564684976,.4639025974296266,
.3009971741258845,.04138324327381154,.0004936453846515668,0,-.07366225408777372,-5.300942187206501,-31.951111647315944,
-12.891754636450335,37.00200728780584,12.876450252374958,.33901318487975385,0,23.664360215178128,776.6389844378483,
1195.322727185492,-3474.4106541104206,-163.76770524546617,1542.772790132879,99.77949738448899,0,-4223.495400495408,
-51687.692727352405,101770.73079110275,71406.82035244053,-205374.6321832628,71793.02680082612,16315.242366741193,
0,452272.86693932523,641006.0890499206,-7532448.8780360725,12857852.539600326,-6366242.468834262,-1653092.429777247,
1600652.2810580102,0,-29058975.105623156,124140059.78148958,-128501800.72041124,-159866863.04701012,447817209.58240706,
-348751499.854401,94221869.36354889,0,1037259799.8486488,-7533915994.0401,22629344048.265564,-36089853270.63273,
32319805724.77924,-15443939924.293251,3081299616.0726247,0,-15867847395.630497,140208679445.11374,-528140990156.34686,
1103560594718.0842,-1385420562326.2537,1046614666297.4532,-440262895601.8233,79308355019.40294,.51947021484375,
.52789306640625,19.0,0,8.321476227210329e-05,.012809944281287207,.16800626372670613,.4612487040372406,
.3135327451688397,.04382797210408599,.0004911559195682297,0,-.06915749750335494,-5.2334854965029205,-33.55137506807586,
-16.155820194393947,40.10495930625488,14.536711041048392,.36816790917281783,0,24.632096502064506,852.4891167864755,
1480.7741810626937,-3980.923794370079,-351.8214458694327,1856.5741003218577,118.27574556642054,0,-4874.0612208916045,
-63659.77206020425,118211.67715406284,104987.96309958294,-267048.89616129495,91273.8319408122,21109.257247932834,
0,578671.1524861453,1015223.1557051919,-10360838.225570917,17332166.761436068,-8307762.04711415,-2517944.9194922186,
2260484.1225498794,0,-41221513.74927393,172235742.31152862,-161027745.45414808,-278432168.4885352,702598041.0642436,
-539390676.7185491,145238321.0347342,0,1631336428.1838264,-11894520725.748566,36048415585.755714,-58243269363.80826,
52971850334.774895,-25698092546.375664,5184280287.218051,0,-27668546624.60022,246933446352.95316,-943653166740.4845,
2003877892498.1104,-2552293647031.8867,1942496726528.031,-812581934633.2869,142889229651.1639,.52789306640625,
.5355224609375,20.0,0,7.507323347684218e-05,.012158624828316858,.16614318321957391,.466004857125345,.3136497496149124,
.04153876431443032,.0004297476639446501,0,-.06887999200793661,-5.453747559317277,-36.25760477106181,-17.740291762372006,
43.96434113294575,15.199031501940206,.3571514498730727,0,27.084714937392803,976.7641003471706,1772.7020423851607,
-4710.688814780685,-342.8265268349852,2149.7564544955017,127.20802945044397,0,-5916.746260456583,-80514.8868527486,
148331.4584741376,134967.0305354695,-341158.94573171996,119120.87782425432,25171.212011063697,0,775519.7658505652,
1483168.1542042962,-14464418.094509613,24272798.112449948,-11954869.63216181,-3100641.3318425757,2988443.0260091857,
0,-60989356.04973917,254869349.96119222,-236435235.8369822,-422849058.9747326,1055897729.907982,-803374518.3039571,
212881089.29623693,0,2664665625.383804,-19589338263.811428,59905292901.400154,-97511283395.25456,88831438570.93867,
-42725518837.278725,8424743398.622091,0,-49894721835.757996,449247874853.78955,-1727973986627.847,3672778789403.349,
-4632623439421.169,3441997990249.723,-1385576864087.3398,232044357465.25137,.5355224609375,.54254150390625,
21.0,0,7.521883501156222e-05,.012672058492629033,.17400091732037679,.47494907454238916,.30101145746543834,
.036942131800039135,.0003491415441159558,0,-.07501476304179172,-6.099959526951794,-40.150894323352546,
-16.807414282140616,47.81054384303089,15.00240028916329,.32033876329256594,0,32.0619620263491,1172.6133780365892,
2015.8161771911311,-5637.568592572108,-77.31956223363143,2368.4343104048207,125.96232714684962,0,-7613.089649850778,
-103556.21311938427,199044.3708956266,148244.56785096345,-414439.54145760235,150803.01524059422,27516.89023965312,
0,1084633.5723752622,1962386.9882368885,-19909719.095693156,33879053.12423512,-17551838.933953296,-3071209.4926926354,
3606693.837491814,0,-92716364.08589372,393603646.9927987,-397100262.5412024,-540459380.6086578,1448170132.6314597,
-1095139717.1891408,283641944.80063623,0,4403086693.284878,-32378474084.645138,98636265477.29979,-158577344967.48434,
141097005666.41437,-65573044447.83923,12392505662.969664,0,-89615120972.3968,802000252456.5569,-3043986295724.097,
6309727788611.185,-7661147581436.607,5420037839460.479,-2062589177345.5767,325572294950.458,.54254150390625,
.5491943359375,22.0,0,8.703160581486324e-05,.014473431904589636,.18985290480546194,.48198250990654545,
.28167458554753405,.03165626573203447,.00027327049801960666,0,-.0915732184192205,-7.258048572420012,-44.66229676017024,
-13.222235565914696,50.8345597457787,14.127065267868323,.27252910327715346,0,41.29364065817914,1450.710277566539,
2113.691317509765,-6588.536857524982,400.72081654058115,2465.6394966909725,116.48130855894476,0,-10344.877806477172,
-131997.78921666395,272459.2837065344,131249.08220953197,-468029.6987897123,179005.5975862109,27658.4023105761,
0,1554958.51359011,2204496.8965905253,-25909682.849411707,44818590.19232241,-24364111.40788961,-2244731.8969972003,
3940480.551795468,0,-140237285.98161668,607565610.6222893,-690742775.6292121,-535905349.8409222,1750905197.2468903,
-1328424526.9945605,336839130.5771319,0,7026445545.941307,-50924828764.5153,151440408318.1604,-235320462781.8564,
200731304964.12888,-88949308775.70155,15996441493.842693,0,-150879795314.15778,1316505381033.9177,-4815824809698.102,
9520576911897.963,-10934085264666.354,7284428371022.552,-2610632518990.896,389911724715.07587,.5491943359375,
.5556640625,23.0,0,.00010879453912551172,.017095903058371692,.20695661089204417,.4859781057014504,.26225942698388416,
.027376247043812706,.0002249117813113291,0,-.11771158587949705,-8.72447647172135,-48.54333395231097,-8.46544426464006,
52.51257918412123,13.101738628274372,.23664846215627258,0,54.582640274990936,1769.0063494697013,2045.9506832311351,
-7349.094896301987,910.507255060941,2462.3347094404016,106.71325882481753,0,-14061.037394110872,-161097.30165393892,
353676.5729125588,91009.97642696903,-493077.5777788025,196815.5749401408,26733.792547183646,0,2173358.8364633257,
2023407.0842581496,-31119201.348851975,54458261.493817925,-30414435.58184722,-1139798.347079258,4018407.8632390536,
0,-201556478.35819885,878168691.7893606,-1080160212.3396988,-399339722.22978115,1891598026.06513,-1451119081.6129146,
362408776.6861027,0,10384595413.272736,-72831706537.77539,208051130466.3214,-308467123804.2077,250285239996.8941,
-105580256015.31584,18158120480.810722,0,-229300823788.49124,1914199289256.3984,-6654084337058.127,12414642876552.71,
-13430936284025.992,8458790009843.765,-2889987963956.488,416677233176.2243,.5556640625,.56207275390625,
24.0,0,.00013716430084146917,.019644816569564464,.222396293141863,.48672144859939276,.24633138313729597,
.024571196716430266,.0001976975346120669,0,-.1498199936657754,-10.09543841521241,-51.244449918302884,
-3.8701325369028954,52.892478580310666,12.253461011607373,.2139012721659314,0,70.13287932057325,2053.751623126186,
1861.253764747845,-7795.02830738168,1305.2120664600322,2405.492357411006,99.18561631603642,0,-18239.00150457575,
-184989.78254527538,423766.8625483128,43573.22180694281,-493211.5240533873,203549.01089071957,25551.21285726322,
0,2845979.053818753,1497428.7120807774,-34465677.01010832,60619285.30061736,-34197086.370819256,-249279.4162817676,
3949349.7306924583,0,-266448690.38723686,1147072612.9596763,-1460999222.5891726,-198594326.06677702,1885743906.8060102,
-1473035484.4262655,366261203.7037655,0,13858715375.569805,-93299612825.73976,253768289672.4836,-357976156655.1619,
277502152877.75507,-112723902789.19135,18870514344.284573,0,-308926792807.25946,2456456914869.0703,-8057176231769.11,
14188420157345.102,-14587559581431.102,8828579057822.854,-2935924406735.187,416130882705.63184,.56207275390625,
.56842041015625,25.0,0,.00015792326942838753,.022042993281928696,.23484347256531715,.4845390374460444,
.23523891018849752,.022992900052732846,.00018476319605102286,0,-.1741529223481049,-11.231098611864507,
-52.603431713176896,-.3231866226742946,52.44918999408242,11.680869195708059,.20181068027333057,0,82.3073503774428,
2261.675722641084,1621.541396376164,-7930.995177768249,1532.3258014783903,2338.6744444495034,94.47046244566424,
0,-21610.955586282416,-199594.62766977167,469168.93598610134,4252.385591734076,-480007.0880405049,203223.03135825114,
24568.318360472425,0,3404556.695438953,831357.0786138887,-35572286.23718641,62801919.87828004,-35563203.6277696,
264062.6124518831,3833593.6001712405,0,-321809174.41195273,1347639653.6249244,-1726064951.902152,-25440695.644116063,
1807118608.4988747,-1440355426.1381817,358911985.97260344,0,16899107415.273827,-107683402853.7796,278528287659.3309,
-376908021215.9864,283333568371.685,-112837520259.61937,18667980883.095665,0,-380322769082.20654,2832957787424.783,
-8762264184748.175,14724638059779.07,-14652862612268.39,8695538649963.881,-2863263775754.893,405578844685.9306,
.56842041015625,.574951171875,26.0,0,.0002016690535441591,.025310057069060945,.24716926064580902,.48047734287982835,
.2251624399143233,.021510819965144198,.00016841047229004035,0,-.2161590692791824,-12.499187488947014,
-53.014856408326175,2.9758724541478783,51.519050739702266,11.049561885721452,.18571788698077063,0,99.29579974962967,
2428.020570863133,1275.6276612580903,-7855.290465925043,1722.5222128468122,2242.0510906220034,87.77313058537345,
0,-25340.53556227309,-202655.00717975435,497281.34763865906,-38123.09280748874,-453523.74028991646,199314.95493938323,
23046.07326139036,0,3880180.6976848813,-452256.02316721325,-33994007.241113424,61867068.190546215,-35807993.99247439,
876365.4424218244,3630642.9261021125,0,-356483442.34132206,1467777743.3771782,-1921119804.0183794,199659572.39322445,
1619830443.166756,-1352844053.161632,343179540.58417505,0,18195092583.55209,-110810599455.94449,277360564448.025,
-367745776216.4125,273536511550.29916,-108557118527.88835,18021325618.368988,0,-398008540572.65344,2811085932322.4146,
-8375863100351.024,13771441001773.828,-13559969135389.795,8026486159432.571,-2652436350825.263,377264033609.9219,
.574951171875,.5816650390625,27.0,0,.00023157426178569391,.026476369856503017,.24761841007895774,.4772198524159009,
.2259827284406596,.02227990703665447,.00019115790953856806,0,-.24144353577888786,-12.85196274599137,-52.491491209102826,
2.958592646599009,51.12987927464601,11.291532874963028,.20489269466504012,0,107.8857515509445,2446.6846002174993,
1187.279553799686,-7733.7050118537445,1643.4318182534446,2254.302860666038,94.12042736613132,0,-26781.820506222346,
-198262.4739009877,491337.48497134395,-37575.64788136752,-448513.7684579913,195776.45814334496,24019.767631879997,
0,3989030.4288540627,-937127.1772447067,-32625707.472939838,59888120.879408695,-34499822.25195624,507562.8566750146,
3677942.737203008,0,-356488770.2527907,1445143682.0095596,-1875664096.4688683,193013102.43331867,1582457273.0212297,
-1326364445.7312381,337903254.98878926,0,17699127308.550674,-105544798232.8171,261820221728.4482,-346361979807.54724,
258376361294.80426,-103235682851.36504,17246750559.92624,0,-376600651718.56396,2605324107119.7466,-7721876621205.067,
12735735549716.428,-12671108392132.488,7623224548449.97,-2573240487136.3154,378541946906.2919,.5816650390625,
.58837890625,28.0,0,.00022108977236660107,.024764775775189436,.23753251656784105,.47496694593731853,.2371235172946652,
.025158386675427146,.00023276797719206594,0,-.2305122164834613,-12.17715724590837,-51.69558863121097,
-.1166500571877333,51.61333452035605,12.363885505268994,.24268812516548782,0,103.00124058722808,2350.9519286960667,
1382.812316252632,-7687.1875026220105,1358.251229998138,2383.7289077412725,108.44187934667325,0,-25569.27766335068,
-194738.34300048716,467027.059206353,1055.9418810158404,-471195.32429920643,196500.06885725283,26919.875018422645,
0,3808427.683966705,-355013.5535642916,-32922319.892548285,59105911.20634346,-33072665.509847444,-573932.9552759277,
4009593.0209257873,0,-340348795.4951482,1361793510.4691038,-1703957183.5902221,-3739157.6066869902,1731087455.8121724,
-1403162222.6156633,358326393.02644414,0,16897802016.340933,-101085356782.77628,252180279303.88153,-337128610747.5551,
255033537260.11423,-103688013544.99094,17790362494.98564,0,-359550114591.85693,2511942379043.91,-7541580591397.146,
12682020055900.924,-12921037084575.277,8000992655713.699,-2799650793987.1426,426863493892.89105,.58837890625,
.59490966796875,29.0,0,.00018807470262256843,.022446777462484944,.22496020489469923,.47410203335294887,
.2502004192786171,.027840009088718594,.0002624812199087217,0,-.20158795789137504,-11.331225931972824,
-51.14657184175259,-3.7259510423059328,52.63720943436986,13.494459647290219,.27366769226264975,0,92.60234865679314,
2254.103826676542,1666.4624802166827,-7766.901046109815,1071.772575165136,2559.6751389392634,122.28467645539783,
0,-23632.350161883158,-195141.67353238628,448030.70497332653,45691.25140985489,-510006.1386884851,204701.9614685846,
30356.244530988457,0,3618620.7948812493,504240.6619152356,-34635285.77349265,60614971.446300484,-33036654.299443528,
-1587317.4701218419,4521424.639961044,0,-332453176.2803798,1315840212.9271357,-1579606648.0682228,-226350201.1587762,
1993662229.0279534,-1575159805.3629198,404067388.91520953,0,16968575826.098885,-102251914017.3955,258889177524.15573,
-352217351114.0901,272335200865.38187,-113785022720.47455,20061333636.323616,0,-371179100580.5129,2624126699818.9443,
-8046968446750.235,13856187968731.07,-14519265028080.162,9273264038226.99,-3335428516778.741,519262385412.64685,
.59490966796875,.601318359375,30.0,0,.00017529074184521033,.02104385848358583,.21849984882534237,.4749756894561229,
.2564297316566319,.028612473030652882,.00026310780581889344,0,-.19146423429279505,-10.92681993616946,
-51.43146592256126,-5.768800736905534,53.9501627347075,14.086375870606998,.2820122246145537,0,89.6271432758044,
2237.7748002982685,1855.6051625993027,-8012.699581820537,985.2840219891908,2714.8620530574603,129.54640060050977,
0,-23308.747863980625,-200568.17286549436,452648.69683574577,70011.13827070741,-552048.8399089363,220205.36124163482,
33060.56429032324,0,3637052.6190805575,962384.8088779915,-37027940.985986605,64745773.69492033,-35412756.1972495,
-1966796.9801348753,5062283.040492112,0,-340511257.7772335,1357443836.0566845,-1617294073.5112605,-339438416.76803917,
2271987167.5799136,-1797273864.9375758,465086609.3575108,0,17710909356.89585,-108980656864.02339,281222882563.8623,
-391417820743.0191,310145321800.52246,-132418888474.71625,23738252360.478058,0,-394796651569.2267,2865336742258.026,
-8986516526033.22,15876164287355.127,-17056729938431.225,11110482603179.76,-4047754839850.193,633814323090.9518,
.601318359375,.60748291015625,31.0,0,.00015335438506345188,.01979577962648268,.21281916637766873,.4760791945948811,
.26136345942085976,.029507630384339876,.00028141521070436767,0,-.17413770014017,-10.617701462919413,-52.228510818747054,
-7.7180982806152345,55.58587543387509,14.845192374401421,.3073804541453573,0,84.74471522068946,2252.207336871869,
2095.314414636818,-8399.654443314106,904.9500379204245,2918.548756929519,143.8891817347867,0,-22911.83851775208,
-210927.9757085808,467140.1789234314,98949.78116754584,-609504.2848202145,239833.81588346316,37420.323072107065,
0,3716708.5373747535,1613293.285012355,-41013038.00458423,71326132.86452292,-38781957.5859353,-2700135.0317562325,
5838995.935365735,0,-361749817.8792948,1445478890.8163004,-1697137213.6582975,-513651548.4771782,2693702585.56623,
-2113306378.6822293,546663482.3144697,0,19560755828.82629,-121919796063.7266,320800242685.0826,-455033908225.53644,
366006692173.3015,-157847429236.80536,28433442838.858006,0,-453300457566.46387,3337471384862.714,-10699167578551.041,
19290753545223.664,-21058616949178.863,13878064911470.516,-5107680545164.617,812475688904.09,.60748291015625,
.613525390625,32.0,0,.00015365691051999643,.01956217110850638,.21246544007165494,.4765667737521188,.2614352505496666,
.029541841991204996,.00027486561632826615,0,-.1780060985223975,-10.799428834663404,-53.76474538691885,
-8.173723082779674,57.28095089210403,15.322835799835177,.3121167109451108,0,88.37733085427152,2356.2207842727485,
2239.5766047860343,-8907.840681299245,962.823489039423,3108.949793372767,151.89267897400083,0,-24376.66984371018,
-226857.69535852352,505613.8925848674,108296.6654546853,-667936.3422524225,264193.98353539995,41066.16587970346,
0,4034215.7446398744,1815982.215074194,-45717797.710196815,80214289.93135077,-44025827.72485928,-2982526.4339598366,
6661663.977951104,0,-400585398.54654366,1630084488.7667632,-1949424882.0980456,-574218448.1671746,3123529925.635703,
-2477770057.55952,648384371.9688171,0,22098286766.958153,-140888690300.48788,377397900641.2319,-542711702789.43384,
441016822008.9011,-191972449826.63177,35059833499.46238,0,-522450693203.2358,3945793408544.686,-12891763731847.393,
23573762180897.15,-25998797840303.547,17302742695268.72,-6434404995758.185,1025118976401.8064,.613525390625,
.61932373046875,33.0,0,.00014119859012040145,.01884073920894223,.20865584258985467,.4756374407990168,
.2657390167508671,.03068426640452052,.0003014956566782619,0,-.17046088319714317,-10.808552059126772,-55.20017439968398,
-9.821040026934702,59.30227083439808,16.348684475220107,.3492720593244091,0,88.19466664111559,2454.708656850938,
2496.3819028003645,-9477.897353948634,866.4187246420561,3398.7851175604906,173.40828545367026,0,-25350.551197333996,
-247421.4418491608,542659.6726021372,141299.11645614795,-752310.3202478433,293293.1984974514,47830.32573860157,
0,4372036.113864423,2529707.6256774743,-52333184.85937566,91121438.38265823,-49373285.313672975,-4232389.29158834,
7915677.34243685,0,-452409092.776135,1848422508.7710948,-2175151098.5686417,-821852464.10188,3829047672.2672715,
-3014060298.794651,786002773.2029415,0,26007966933.488407,-167889713260.7605,454396280081.765,-658663775118.1959,
539887943717.14404,-237098532104.81143,43359829751.370346,0,-640773729681.6151,4907762302772.345,-16233952156952.113,
29994926284773.742,-33502047184831.8,22574790606068.54,-8473499099549.334,1372792977400.2378,.61932373046875,
.62493896484375,34.0,0,.0001402071621336446,.018585161488931173,.2067743256764232,.47448673295026145,
.2683502461735977,.0313608228348498,.0003025037138030211,0,-.1747834675085156,-11.06773654021251,-56.99451112585119,
-11.070343062833341,61.69191442261574,17.250264553488336,.365195220301483,0,93.37996733672345,2608.764180317537,
2719.8525493045568,-10172.491365260403,858.1675786800093,3703.378926797803,188.9481628237736,0,-27716.256971827483,
-273037.76154069096,597012.2777530629,169453.80855037062,-849527.7146011189,329504.65207854233,54310.99473166152,
0,4935903.85028719,2997418.424465499,-60219850.88083525,105322435.74977773,-57157459.724519394,-5245093.079002547,
9366645.659826761,0,-527412056.62894773,2171564372.518921,-2559303838.8341146,-1041869129.7370229,4675879327.184408,
-3688099448.128096,969240773.6248525,0,31308402665.97348,-204513521210.5418,558781658193.2383,-819905841555.8751,
679175622743.5515,-300565762362.9062,55719441526.559944,0,-796516877762.903,6186124755994.248,-20694151735201.617,
38815847160048.055,-43858543236213.13,29819460264747.7,-11308719911569.922,1836499579957.5688,.62493896484375,
.63031005859375,35.0,0,.00013253814609707988,.017914928921463107,.20160409067060903,.47426054511281335,
.27335858242864797,.0324060442391605,.0003232704812089714,0,-.17273335113161248,-11.171220665245858,-58.817424282714896,
-13.139967254881926,64.43727469397396,18.461079067077566,.40299179292276643,0,96.4794281229661,2759.8965061358,
3086.2523804959924,-11000.553352363733,745.5080827166424,4097.11420917777,215.30274571456323,0,-29937.85890845978,
-303962.1204018939,653914.0785794874,219872.71150983954,-977894.2508662803,374103.08889550617,63904.35119180079,
0,5573885.004047785,3968895.5961848106,-71177885.87527563,123562907.22019424,-66162217.86023919,-7146115.497156184,
11380531.412244176,0,-622653626.6339926,2564244853.872518,-2963814405.2107053,-1482585486.4381075,5930313287.15374,
-4641539144.427422,1216034521.683969,0,38642261434.7399,-254635927101.5518,705814713319.0607,-1044756374578.3026,
871537045894.9989,-388788347966.3007,72186628997.3556,0,-1027783784653.8612,8072179497847.769,-27515805484199.227,
52177105494353.64,-59544602203150.336,40879124839576.82,-15593684871818.428,2553466512043.617,.63031005859375,
.63543701171875,36.0,0,.0001267662165905649,.01695944325878671,.19825458990821732,.47413257964227135,
.2769670797043976,.03323025827979204,.000329282989944442,0,-.17307814105165129,-11.213707702490154,-61.11823144395305,
-15.149133286427132,67.54940246549836,19.67560256807422,.42914554034941094,0,101.27543796393766,2938.4554692811994,
3488.3491387454087,-11984.32357623491,680.0722463415442,4536.473993002205,239.69729090061642,0,-32922.55507145148,
-344511.6552561005,729007.6946660983,277890.97218590695,-1132543.8047772732,428700.5525309318,74378.79572188825,
0,6421465.9796507275,5430562.980340192,-85382471.74411243,147316358.90298823,-78341110.96195726,-9292784.578584645,
13847979.421675194,0,-751494990.0756966,3112498001.939695,-3541474059.571431,-2056450375.8210418,7594606065.708934,
-5904629834.303594,1546945192.1231344,0,48859102846.82624,-328715082717.7267,916980501918.3921,-1367200439282.04,
1148170935552.9448,-514099374484.09894,96004356165.70241,0,-1361407382725.1719,10984848202047.422,-37729686645788.13,
72195526290813.44,-82965732471084.89,57182361981238.78,-21898131365530.73,3592221391029.286,.63543701171875,
.64019775390625,37.0,0,.00010896846366647273,.016444418078916303,.1952911041994473,.4744401250346806,
.27977460565163104,.033606292127207754,.00033448644445055513,0,-.16022275847410802,-11.429537877962836,
-63.69409745580135,-16.92383215982871,70.93307556407642,20.817929195834093,.45668549215649124,0,100.96498749383791,
3159.326740045349,3953.270681864338,-13132.177583329332,632.933514010777,5018.455406218889,267.22625369614116,
0,-35346.37510895386,-393763.6797013674,819338.0739748657,345476.14580304734,-1316773.406837643,494199.50098597206,
86869.7408840789,0,7424551.407501281,7421254.343685732,-103935735.4342172,177719571.37788108,-93641207.38114947,
-11932170.440424599,16943736.1267232,0,-935721925.0807768,3839687456.8226223,-4262055223.042446,-2882651976.3633933,
9845374429.485275,-7587533995.394373,1982901233.5730922,0,65516530002.23695,-437087842058.86755,1223801114611.8992,
-1829359013970.8538,1538099651698.0547,-689890495087.4756,128920054805.00612,0,-1965975874645.8796,15656400576748.934,
-53930990502445.24,103298170389643.97,-118681889508630.9,81811907841505.6,-31313661697400.41,5126038775223.941,
.64019775390625,.6448974609375,38.0,0,.00013032549489327386,.017512066187400366,.20218055677695193,.4770373275644407,
.27159870311795176,.03125689907577316,.0002841217825887786,0,-.1941139007573999,-12.586951844843988,-67.5949980206418,
-14.80520621856595,74.11022538025507,20.65328359171378,.41776101284028,0,123.91021363672364,3582.519199574604,
4068.546336273765,-14527.899561614282,1152.8239701291895,5336.846132985571,263.25370901442875,0,-43942.53117368139,
-454537.07218621095,985863.8410117524,316892.3407358248,-1470605.8748764594,574167.9980167146,92161.29847205985,
0,9350057.542202543,6995610.565705625,-122717586.52933475,215418184.11902148,-118121222.05983791,-10283642.537324015,
19358598.89956703,0,-1193698774.8424401,5026268527.93261,-5971702262.14237,-2707243711.464499,11645152485.462847,
-9238555375.488503,2439779110.5423555,0,84664765052.0283,-573459677278.6713,1613072689687.9358,-2416997496233.6147,
2036507312618.9487,-914613837210.4128,170826243363.78613,0,-2573557533603.7695,20839666084529.074,-71954698899997.48,
137669895181225.19,-157797686029949.44,108204119660220.3,-40959326148002.836,6571587685578.955,.6448974609375,
.6492919921875,39.0,0,.00011536404097658546,.0168815396271015,.19928250326000987,.47573066239705014,.2752241583038547,
.03243298578816425,.0003327865828429083,0,-.18376209904892546,-12.785648449133252,-70.38527229485936,
-17.026261713275776,77.63661266865168,22.24866139918397,.4956704884816554,0,125.44825961739978,3846.0995370618543,
4619.353528815098,-15842.187787647743,996.2194308173335,5938.66189042891,316.4051409071471,0,-47577.41401785829,
-519812.49598347885,1101347.9256172031,414545.91850783327,-1710954.0007295534,650242.667717917,112207.39888793719,
0,10826504.87873042,9960709.392578607,-148798349.16600156,256936578.94517824,-137276527.47424874,-15524319.47727546,
23875402.90103848,0,-1478178799.44266,6139207991.701269,-7006598282.760502,-4120564192.838407,15159493734.995514,
-11741474226.698963,3048113775.043749,0,112122599305.87288,-754089340774.6277,2112059724388.9668,-3154712949230.584,
2645079796631.063,-1176651588287.4302,216191757966.73932,0,-3644874339340.1216,29267869945172.37,-100644343955999.6,
192358892117881.06,-220144364064319.66,150483081099929.06,-56856665932214.26,9180405128891.123,.6492919921875,
.653564453125,40.0,0,.00012706871904273907,.01769723397769858,.2025845837998929,.476167727147653,.2713312089196276,
.03180160812288831,.0002905693131968965,0,-.20818938927962372,-13.86071119683716,-74.03374647879082,-16.153295670432477,
80.9673968364274,22.82570126846926,.462844630443412,0,146.18464088388663,4302.757096874886,4869.9530300401075,
-17381.00007045158,1344.5690976467085,6401.5676039566215,315.9686010493692,0,-57025.93229146663,-596216.5570288746,
1291550.3351462795,419559.7220103235,-1923028.9367692957,745327.3513498658,119834.01758316818,0,13347326.780905562,
10118911.328119636,-176085186.5917137,308137823.93364245,-167380996.16138646,-15406775.73515953,27268896.44559205,
0,-1874422302.671629,7866162482.903911,-9290322748.439772,-4376738832.883502,18261946722.067707,-14309738649.014883,
3723113328.038168,0,146240642890.3427,-983933278163.7551,2762577189161.2656,-4126939215113.145,3452466629142.028,
-1532817008502.7422,282405040586.0062,0,-4889809577786.4795,39224573236062.91,-135162663347408.03,257980669105471.66,
-293885342565637.94,199293463735656.22,-74116535533781.05,11555644947422.729,.653564453125,.65765380859375,
41.0,0,.00012637807691916883,.017293069986215198,.20064827389006473,.47541697863494065,.2746554755417605,
.031559533853111735,.0003002900169880243,0,-.21632908784635277,-14.25943451506987,-77.12990814154797,
-17.665280005848626,85.0877289208722,23.691227665607453,.49199516383317904,0,158.70160187796913,4660.134351998544,
5417.356436418851,-18923.65357857637,1404.1447292229566,6937.851512019072,345.4649470389774,0,-64680.77226787677,
-680838.098334221,1458151.0343486345,507728.4272652128,-2196723.151728112,841598.3299476334,134764.2307687287,
0,15816862.281147655,12927314.590003321,-211162385.95322716,365856551.2623297,-196798996.5558514,-18181876.43747142,
31542530.813069303,0,-2320687805.501402,9715471708.844393,-11277516616.950714,-5890645788.743125,22792492712.438633,
-17448766994.44202,4429652784.354235,0,189164920424.55206,-1279763206360.581,3588547104569.5396,-5336828894366.432,
4427497763864.906,-1934214979650.3655,345597291518.37994,0,-6608268776622.305,53490232256471.52,-184375570332523.25,
350800928710964.9,-395662523944973.8,263049119896745.34,-95336705549345.67,14642787739283.342,.65765380859375,
.6614990234375,42.0,0,.00011609856253709561,.016853653571415366,.1987686450394034,.4800354324890705,.27296113225417595,
.030985005987582675,.00028003209581497617,0,-.2113509831786416,-14.613056922744375,-80.25916523354758,
-18.17009256548034,88.62350375775033,24.150813872501686,.47934807469892515,0,164.8940242094697,5031.787032410604,
6023.573505946176,-20634.46763214128,1709.5294400274104,7353.028158389388,351.6554711582324,0,-71471.52626052783,
-778384.0178279864,1641460.4849583628,578555.6948465251,-2444499.743588644,931017.6342539502,143321.47361832036,
0,18587134.702420443,17106473.373461574,-253650777.0659305,432821778.0420338,-230529188.0613679,-19382869.106476568,
35047448.11585912,0,-2900301094.899586,12022651213.161987,-13641731780.440496,-7522358384.494563,27470507143.682518,
-20571012379.967194,5142245282.957335,0,251420810258.38528,-1689293623332.8901,4705018979500.91,-6898535178651.739,
5595694519347.044,-2383462455957.3965,419156948835.6865,0,-9340767699032.617,74974447686189.72,-256360961460552.25,
478103366186964.94,-523371969939806.94,337359790043031.44,-119109220801399.75,17745315984605.48,.6614990234375,
.66522216796875,43.0,0,.00012509372877221662,.017643593465680188,.2099082984920573,.48431160882351326,
.26046064651492834,.027330198337640624,.00022056063740805889,0,-.2351926158266882,-15.79048405445609,
-84.96340409216738,-12.677720149957326,90.71390559079137,22.551376934583477,.40151838703262627,0,189.51126972317016,
5603.926730883764,5978.208861285911,-22211.940973731515,2817.428950324703,7309.60433993575,313.2608215782166,
0,-84834.77167061256,-888499.4930070076,1937534.8205991623,429611.25370883243,-2537531.9225873137,1007940.6076464233,
135779.5053105159,0,22785785.230349444,17444593.103547223,-290421485.10562676,497208233.3350705,-272189159.6597955,
-10139259.205251135,35311292.30170623,0,-3672022674.236511,15309242289.685509,-18229734799.10663,-5936196099.833061,
29189388363.29067,-22170583870.95383,5509906791.153856,0,328756390681.3716,-2195321841062.0505,5970335944910.978,
-8491649153959.527,6697083650547.538,-2786846858135.5835,477641867017.274,0,-12614390409657.125,100319826098259.25,
-331329450917857.75,592373179332769.5,-623427091653119.0,387293780118684.75,-131409339111144.1,18793486542064.445,
.66522216796875,.6688232421875,44.0,0,.0001305962893201442,.020211813525579825,.22593323441920288,.48653216650936904,
.24324456407542208,.023761254914146702,.000186370266959354,0,-.2538614784669271,-17.893427566207325,-88.67412782195485,
-4.85462837511617,90.76168879745018,20.56395590040929,.3504005438858097,0,211.48812524756613,6286.771058217355,
5300.61405637866,-23162.43812666544,4068.4131849451205,7012.809283301733,282.34241857500524,0,-97881.96169650066,
-980307.853064346,2230314.046745696,175013.97827154488,-2488215.2830670294,1034686.4119927967,126390.6608178384,
0,27181323.05822825,13122131.128105052,-308919129.3795079,537580724.0148449,-302740224.3859022,-172112.74461176433,
33947288.30884368,0,-4528869121.891644,18691496516.4314,-23191424775.880745,-2683672349.961144,28314823936.65844,
-22073098844.55724,5470744639.2009325,0,419214642333.744,-2664776087677.234,6946787587684.308,-9550680517902.28,
7306808177916.564,-2947149868850.556,489796066495.454,0,-16630539225172.064,123643816738928.06,-386017976224343.5,
659701803938904.2,-666732944571922.0,398712591623809.3,-131028433214204.86,18351680934000.86,.6688232421875,
.67266845703125,45.0,0,.00020870976113801601,.02562379512427725,.2499877875602673,.48358323009757176,
.2203799843377417,.02007238104901531,.000144112069988696,0,-.37994452516502825,-21.58701265080677,-91.33761394131072,
6.892607532538675,88.11054305566246,18.021286205643015,.28013432343836553,0,296.42910001446774,7143.292463818469,
3600.6737242129507,-23192.882611382407,5506.101733111481,6413.0099586039805,233.37563162106002,0,-128483.97816500104,
-1010837.1775147043,2533354.520365556,-277123.6653262958,-2235987.8054845682,1011066.0623826564,108012.04374235727,
0,33413992.035799637,-6144138.190386583,-290268983.12395465,538646880.0720373,-319209625.21037453,13567479.08340788,
29994395.333470874,0,-5213855671.5670595,21782601807.95339,-29388319706.762775,4622628875.2154875,22827856931.383423,
-19628486878.360638,4997574642.138171,0,451977837687.591,-2783768087404.429,7078765589688.507,-9499875544507.984,
7103405571861.922,-2813105722900.701,462600355575.09485,0,-16791847829191.59,119925803720458.06,-362669151566579.4,
601178082707815.1,-591316945247022.8,346354380612178.25,-112282364228848.2,15602041831190.475,.67266845703125,
.67657470703125,46.0,0,.00022545281293796088,.026256554900995554,.24981644382394397,.4784869549533076,
.22334976189312655,.02167091022853807,.00019392138715027086,0,-.4040114407848259,-21.912983767533845,
-90.52534233895602,6.080538913198429,87.46615310403519,18.942622418144413,.35302311189667085,0,310.2807865227463,
7175.88668928672,3484.3075591697198,-22772.079394295757,5009.72258276227,6516.456506777394,275.4252697769074,
0,-132386.46891637176,-1002344.2206707556,2489032.151870338,-217799.80242008832,-2231036.9881644333,975155.232533458,
119380.0957678532,0,33890936.04259117,-6998910.986675212,-283129038.69521445,518452514.89173216,-298507967.0146854,
5246061.1739896955,31046404.58826201,0,-5205647776.142004,21319438345.093563,-27886419454.849483,3109129293.5325923,
23012303225.203487,-19193225468.781822,4844421835.943665,0,444215276897.451,-2683020045129.701,6681736667048.808,
-8812779294711.383,6509543315793.794,-2559648339793.683,419952419894.7143,0,-16245587269392.492,113916368395113.81,
-338348054190738.5,554982582503999.6,-545270143487645.56,322816311267072.44,-107742490598983.98,15891013380574.623,
.67657470703125,.68048095703125,47.0,0,.00021919261487732099,.025485124325209534,.24171484256978443,.47546372144206195,
.23237413108226584,.024522455854054152,.0002205321117467549,0,-.39279316586015917,-21.28497960820508,
-88.85739725058323,2.057893974214099,87.45860397192102,20.623478534263167,.39519354425018477,0,301.66515138060225,
6983.268876994469,3816.0619761743765,-22428.07017882947,4210.419933982037,6813.14559831384,303.5086419841419,
0,-128710.46458905697,-981961.0222681396,2374377.952978228,-67290.77202537975,-2292213.917361,966301.2026854481,
129497.02057990055,0,32949878.934798583,-4306558.38462566,-280123519.2456934,503345143.2638766,-282031330.50235486,
-2984851.3344558156,33151237.26845454,0,-5061101404.385062,20298370318.427193,-25604780070.674736,856320556.421619,
24256522558.034344,-19837362002.257973,5092030044.434617,0,431880653174.19196,-2569967939729.1978,6362525695632.357,
-8400187170196.514,6267360171415.329,-2526131307421.254,434519897125.08734,0,-15794492458941.879,109307907998753.03,
-324466598035022.25,536557462023224.56,-537784799469545.1,329969240371212.6,-115362399086338.8,17573678656657.863,
.68048095703125,.68438720703125,48.0,0,.00021261477384356168,.0239606761227894,.2328420987137742,.47282713160744794,
.24350699170242782,.026406603296317253,.00024388378339981564,0,-.3810056747276625,-20.29761258576698,
-87.73391830780216,-2.753299201050702,88.70054975450634,22.028246274988692,.43703973985246963,0,292.6123581908448,
6756.8418628587,4287.0018747722925,-22397.04569264731,3519.52648092,7205.416595698775,335.64652020669666,
0,-124847.93949476045,-968911.5771514392,2286783.465754146,91126.35322908551,-2429718.235844958,1002358.7515530688,
143209.18195485725,0,31961072.510658674,-840388.6926996697,-283234015.20994395,504307260.39481646,-280249421.8332243,
-8606057.750050731,36661550.58044346,0,-4909220737.637173,19546600998.59763,-24091506453.68168,-1177064563.036557,
26689987234.747925,-21690010648.146263,5631214169.156115,0,418920169611.7054,-2509607844387.782,6271305932001.032,
-8437692939080.046,6496465108979.091,-2719920702891.989,480530275767.98846,0,-15320509060085.227,107414055139169.73,
-323748799099765.9,549945565608550.1,-573320145893474.8,366486940014995.8,-132102032367957.55,20644925658567.64,
.68438720703125,.68817138671875,49.0,0,.00017933445206260975,.021779435484395544,.2197547854664548,.47302214783858315,
.25583783434331314,.029139956517593033,.00028650589759770585,0,-.33173402642188043,-18.964523184359837,
-87.06047651917001,-9.5791508434403,91.17420727592827,24.24825872896866,.5134185684950889,0,262.9901752691656,
6513.618994094391,5175.28673447026,-22964.284934692132,2736.109513020449,7881.974057233638,394.3054606042283,
0,-115828.79117231208,-977093.3712324616,2214353.991474205,336315.85271385085,-2697613.364783056,1071628.686475303,
168236.99652447074,0,30608692.17043808,6224138.970686881,-302641079.8890506,531923225.24304235,-290228186.6995112,
-18955460.90587005,43068671.11026451,0,-4853156250.197976,19151918998.87115,-22713921811.68459,-4760706374.430014,
31996933026.670895,-25436415471.766098,6615347882.536629,0,427495225823.89056,-2581200293383.191,6599881120528.747,
-9180257630295.607,7301206563143.053,-3131634671793.3506,564509685976.459,0,-16138437280872.402,114458743284449.94,
-355654024158027.06,629586482452652.0,-681908450385774.9,449434681494514.2,-166446867999649.88,26667872592708.062,
.68817138671875,.69189453125,50.0,0,.00017150420788962213,.020149379642172904,.21157046831199489,.47303309945965566,
.2640133488407041,.030765859301173575,.0002963402364092009,0,-.32245040318762264,-18.23391146802407,-88.31705182990439,
-14.132715900426374,94.4075955593906,26.05036196096962,.5481720811822327,0,259.8210199586562,6507.471462853753,
5998.5680665592545,-24140.31290474062,2326.364072832219,8613.511602951749,434.5766795849855,0,-116308.95057384217,
-1018989.2584365689,2275348.4042746876,510033.4124216945,-3026146.139592807,1184661.8781885453,191400.6537182904,
0,31239440.101669345,10702005.084746512,-335980668.3243828,590153398.3519248,-320498536.3072551,-26194805.205420025,
50579166.29871726,0,-5034363802.876235,20184497693.523457,-23869715759.47953,-7292338544.004098,38613722200.25888,
-30621373341.98554,8019571554.5630665,0,450726866373.35645,-2821130017446.335,7497021018657.698,-10762042183648.102,
8773556476193.658,-3844544312549.4224,706412152419.1467,0,-17294400418410.006,128360085778090.25,-417781589166007.7,
766962189587284.5,-854340920501827.6,575687063664089.4,-216584674729743.03,34992245786524.29,.69189453125,
.69537353515625,51.0,0,.00013277670347150759,.017524510912211022,.19923066249607688,.4725132307700021,
.2768227160901199,.03342909375050821,.000347009277610363,0,-.2671560450480748,-16.929836049289634,-89.74971778685055,
-21.447530636988983,98.8579020218241,28.883915545032202,.6524229513209395,0,230.37287589829774,6481.828515138886,
7380.03597388653,-25749.338551433433,1431.201651015897,9700.196373144201,525.7031623496199,0,-110363.42686309094,
-1108373.1073634329,2337618.9020450935,863695.7091235959,-3546789.705969872,1328880.464767155,235331.1642605512,
0,31722708.521489155,23848473.1894981,-397929895.3923848,679359871.5957158,-355736325.8050325,-44472468.09690657,
63207635.98762083,0,-5470998488.590298,21989893964.672195,-24443079717.189247,-14091820628.45406,51077162456.59109,
-39247327174.123245,10186169587.09357,0,524192042322.0084,-3391207654064.7915,9226535389213.865,-13492286605732.635,
11159018686996.852,-4938220178489.073,911968319753.7762,0,-21524717848129.79,166332889830560.9,-557139087879136.25,
1046484532918056.1,-1186463566230023.2,810402094697091.5,-308738456728565.25,50646311240146.04,.69537353515625,
.69866943359375,52.0,0,.00012077049382695539,.01691843230167904,.19748190935204968,.47510949579546313,
.27700455596153534,.03305242083886013,.00031241525658571337,0,-.25649863696344183,-17.1484416542117,-93.41610849142697,
-23.07661927025232,103.34978652057248,29.91928011215384,.6286014201281104,0,233.47075933383505,6898.87906817208,
8219.091311588934,-28090.415029669002,1636.0519513078941,10560.869009404209,542.0529298620505,0,-118061.26299152944,
-1244831.2016817722,2615039.2106407485,999227.8575810303,-4043894.738697641,1532841.9128433208,259678.22230584317,
0,35820661.71950404,30877717.985200234,-473031093.6546206,810107508.9995357,-429369582.73929805,-49046756.06925003,
74641543.75892867,0,-6520952462.359491,26542216586.095512,-29742190322.763668,-17556024356.612793,63654344365.10528,
-49250310156.26787,12872916346.803026,0,659501760143.8142,-4341488052178.6743,11992779839232.234,-17734960983766.047,
14797524193101.473,-6606747759024.149,1233391002491.3496,0,-28585388460836.645,224767722421637.22,-763452312811960.8,
1444947138876111.2,-1645073778130365.0,1125560016676323.2,-426901314379847.6,68737915808938.484,.69866943359375,
.70184326171875,53.0,0,.00012326624179991727,.017262834152994313,.20182063264550393,.47673102637308723,
.27260997858172814,.03116185097729959,.00029041102758686153,0,-.27186843729901755,-18.17346047482223,
-98.44007970400739,-21.81582151840196,108.08766963683648,29.996770498955563,.6167899987385551,0,256.9784121177175,
7588.470059174915,8714.704860933634,-30787.486431050904,2385.912251750467,11280.00488377792,561.4159632962492,
0,-134946.61231207318,-1417652.8853241934,3040712.8059787373,1011811.134932108,-4545950.537479924,1762129.8243706,
283896.26983474527,0,42518563.386942446,34296190.80010091,-558336842.6697887,969332520.3113482,-526746550.2932665,
-47200112.73853014,86136231.20319383,0,-8037970875.365365,33259541295.374683,-38647752453.00061,-18996152037.814358,
76863535509.57217,-60121823794.69017,15680622355.923641,0,844193043730.6804,-5621049155086.687,15601832137277.045,
-23156448471283.17,19361372742907.625,-8615772622727.303,1585872325181.8083,0,-37997963814515.02,301838453538494.5,
-1026368095496324.1,1943394516583515.0,-2207419739404114.8,1497125443363612.0,-559906260940295.6,89333646169628.0,
.70184326171875,.70489501953125,54.0,0,.00012518889927916148,.017903946838366047,.2045869378274559,.47829255524892617,
.26822737406276925,.030574196783286076,.00028980033991735,0,-.2871532896105694,-19.438747757205853,-103.18485085777507,
-20.891396252041943,112.37420426401698,30.788778096761813,.6391657958546353,0,282.2831698187742,8370.789762763156,
9257.016244265851,-33620.647424392715,2995.5544122009896,12110.844658462269,604.1591768816737,0,-154164.24847702653,
-1609683.0123468114,3499585.603482676,1049853.3603929374,-5085377.340018619,1982524.6127992359,317261.02416760713,
0,50516540.940952055,37284036.28083522,-656408684.8968998,1148436626.9516776,-627868117.1444405,-51922029.4390873,
99961627.30696298,0,-9931956081.3187,41342740305.62601,-48864055618.385956,-21389142423.35373,92505539100.77223,
-72560486457.92387,18897361174.58402,0,1084834456242.1707,-7200779359345.389,20019552751641.6,-29680423225299.023,
24645559248876.38,-10853451343169.486,1984707471053.747,0,-50782650660204.93,400559076549118.25,-1362833329250982.8,
2573024782004944.5,-2898849664213145.5,1949556046101881.2,-726599136800605.8,115924876268994.97,.70489501953125,
.7078857421875,55.0,0,.00013862639645956232,.01831208703821122,.2075757023579394,.4773188294687747,.26600041916529243,
.030368558689475234,.0002857768838474786,0,-.32446498279906705,-20.635076112126004,-108.06565813377411,
-19.93859573524566,116.51422327263384,31.794068106217004,.6555035850939925,0,325.4714864191784,9199.758425437385,
9772.84317916177,-36404.454024395985,3453.2038052991456,13008.790883787706,644.3862442907985,0,-181378.39569700067,
-1821480.5072828375,4016570.1053905403,1074615.6014837974,-5660087.815728921,2219840.204285741,351920.8075486814,
0,60647012.96121752,38992358.368813224,-764701316.6953667,1342940045.6282103,-735976782.7097752,-57218727.77065121,
115317410.21755192,0,-12167028494.162302,51165040013.422844,-61627549609.512375,-23171260878.70948,109996650772.12263,
-86868177191.21378,22672325388.05245,0,1356085679240.5112,-9093708066097.898,25285316136378.867,-37280550521301.91,
30793558919016.7,-13537124674955.287,2476422527719.009,0,-64775824398473.87,517924774684426.5,-1762755385211349.0,
3310720981541147.0,-3716509160285118.5,2498178166068933.0,-931085273301967.8,148301720902402.66,.7078857421875,
.710693359375,56.0,0,.00012238786316264,.01763574175869936,.2031203350406672,.4754599209125372,.2714905060165092,
.031853728686153604,.0003173797222708322,0,-.3051395489216708,-20.838243709540006,-111.36332249845684,
-23.868566982788728,121.37975194749508,34.25267088225711,.742849909955045,0,326.04824149126006,9772.059152021195,
11006.56342994939,-39123.35490615697,2924.561890898313,14348.967931100682,745.15426069613,0,-193549.79668814508,
-2051788.4184868133,4392547.570762181,1442222.035319897,-6481822.910571173,2477132.764315571,415258.7553484828,
0,68937388.45518629,55784864.0444047,-905653070.0686985,1560710541.997598,-833493918.9489741,-85134773.79848666,
138848968.31897023,0,-14732219640.649202,60997268172.820366,-70283785662.2123,-35515936015.071754,139457065078.8247,
-107778328630.91193,27855936697.200104,0,1749077439075.3372,-11618071139469.076,32029587214819.52,-47011778115760.87,
38762381609324.75,-17015902224635.418,3104705216645.759,0,-88996536527361.25,703708697653617.4,-2376071287387617.0,
4453433672248038.0,-5004769333624613.0,3370898403994245.0,-1258606197799281.0,200402581442972.38,.710693359375,
.71343994140625,57.0,0,.00013566576599371858,.018315223615659685,.2058463082576106,.4765204677130379,
.2681622856000164,.03074445580920162,.00027559323848003615,0,-.345760786006391,-22.3138078951619,-116.25942095042554,
-22.525616543843476,126.12956619728213,34.62792612305086,.6871138551043128,0,377.66298119524737,10763.792558064542,
11477.751578578262,-42434.61953115818,3823.6545392942003,15257.56178258925,734.1960914366779,0,-229171.49199640492,
-2308765.734336812,5046488.4462602995,1423776.7110701008,-7175591.440360574,2807427.6846496756,435835.8247137148,
0,83438793.88597995,54375629.68779845,-1046908121.407477,1830775951.3192968,-998985314.0459064,-77930290.57250713,
155233351.1328153,0,-18227482653.705276,75949419781.6404,-90254345053.73088,-36037861603.59744,163585242187.84943,
-128189014723.15247,33174042064.69625,0,2212141302209.683,-14668102881543.56,40512980335402.96,-59597953194576.95,
49233443849958.51,-21631085536001.242,3938576124550.6045,0,-115059438398106.19,907900910472013.0,-3070568090289960.5,
5758232004234555.0,-6460830736874613.0,4320726993851613.0,-1583965197374091.5,243563554378590.34,.71343994140625,
.716064453125,58.0,0,.0001301282813651334,.017763085128245353,.20379397928882895,.47699437588282834,.2704573321437389,
.0305739152192308,.00028718405576250454,0,-.3470733100745214,-22.682438682855775,-120.51550409084456,
-24.74932701642513,131.7404093998415,35.822010033974266,.7319236663842249,0,396.7290078321599,11477.740513851266,
12721.953323685952,-45804.03891352185,4020.1731599188356,16387.987084897697,799.4558233359428,0,-251938.29706674838,
-2591455.7311055656,5591032.867357117,1722939.3396707643,-8076747.166404406,3121047.350158613,485121.6373902254,
0,95994350.21259546,71197114.49580127,-1232222246.6294532,2133295876.5458107,-1152714544.0026748,-92177948.555445,
176627397.9333656,0,-21945647914.648804,90945834443.1788,-105974441098.19197,-48584293998.191795,199822479219.14505,
-152848774487.82812,38584843836.536835,0,2787267406462.062,-18521989662237.27,51110242687618.164,-74982967411974.06,
61439532326746.445,-26514856320080.67,4682770973465.329,0,-151716243147755.56,1202431097617559.8,-4066038794176929.5,
7606824183255117.0,-8447449498672955.0,5534613065498251.0,-1973886443185010.5,295222632811722.0,.716064453125,
.71856689453125,59.0,0,.0001251929618026186,.017759180368897363,.20487017129139765,.48091747833074566,
.2665678809773153,.029506881166606134,.0002532149032352806,0,-.3501983025175298,-23.562867894156604,-125.45698198034869,
-23.429609825470216,136.2627961246986,35.86149650983519,.6753653679592526,0,419.8279747644299,12401.296839133383,
13671.704324934757,-49452.925724328525,5122.9733703987695,17065.133481005712,771.9897340914694,0,-279612.2576642447,
-2917283.860685046,6293130.475092342,1771987.2032674176,-8770847.250695651,3412382.2874543825,490243.40323079977,
0,111735786.08709718,85203469.94550887,-1438551725.6951907,2472561808.854632,-1335607714.050849,-82135762.78151037,
186794137.64031217,0,-26790426135.380493,110712491044.40654,-129024583571.76828,-54602516681.871086,230197807799.7052,
-173196518749.49478,42703746294.4029,0,3568571884569.7075,-23589322561848.13,64766427067993.61,-93753479092965.42,
75164741623948.47,-31580645737880.383,5423706816182.148,0,-203719448629930.6,1602145834644095.2,-5376958024908343.0,
9863674523439510.0,-1.0636559599865734e+16,6719582427552860.0,-2291506904381625.5,323341192149168.44,
.71856689453125,.72100830078125,60.0,0,.00013539246787865983,.018680772576356957,.21501201840308312,.4843282837004057,
.2557450784432699,.02589974956373844,.00019870484526727044,0,-.38819728390169345,-25.385149417973786,
-131.61055917639692,-15.48312296329832,139.22566599018742,33.085532088114704,.5558307632686027,0,477.0168224584009,
13662.5813400561,13374.170306110613,-52537.73774095447,7726.706599510194,16630.9164855953,666.3461872238624,
0,-325643.4841316017,-3267435.500768057,7256793.002610741,1234313.9996565564,-8930737.183800096,3588911.7708440125,
443797.39558844565,0,133383571.10030404,81636236.02755092,-1607184251.7229707,2771212452.210994,-1530129323.228641,
-26264453.395068474,177345769.00783154,0,-32780346433.61072,136315765017.96643,-165140999374.0073,-40006457803.10107,
236299771978.07285,-177209193084.2126,42521459698.89237,0,4475609966402.317,-29422229740398.38,79029393723632.42,
-111156828515301.14,86126883358046.78,-34716825505444.23,5663996713062.216,0,-261887120319769.88,2041911186938225.0,
-6644185165696707.0,1.1724646835203076e+16,-1.2059475125502102e+16,7191190614671253.0,-2292635526291346.5,
300434300997370.06,.72100830078125,.723388671875,61.0,0,.0001422499165633807,.020891488965566796,.22884636679074927,
.4898850181114107,.23809113763664444,.02198841768585854,.0001553208932068408,0,-.4183168828415642,-28.151275984817833,
-136.212945230297,-2.8842312429125,138.05078299994284,29.170650275923418,.4453360650026539,0,527.2079852673991,
15029.14962842226,11906.935804476581,-54087.73633898553,10787.892176130204,15289.321788013822,547.2289566752611,
0,-369135.710710302,-3542666.1837804997,8140479.601714423,282027.94036477787,-8392109.629363354,3507829.0140179778,
373574.96775697824,0,155074858.5712202,58716142.581999436,-1683780206.4190502,2912636719.5557055,-1630792821.5828533,
35129000.499720186,153016306.79325828,0,-39088407428.16726,160865112340.64313,-200709152576.4142,-11557495251.533972,
214363118710.048,-161478463352.08685,37605287557.511154,0,5473713395752.926,-34518692604192.152,89215553922251.44,
-119967662243795.77,88179498475753.94,-33516786206955.91,5134375261185.523,0,-328503004674051.06,2422481240861070.0,
-7495787230242793.0,1.2465114334859098e+16,-1.1982579327065684e+16,6647207410395656.0,-1967976941900236.8,
240043517766942.53,.723388671875,.72589111328125,62.0,0,.0002050947298227573,.025457541154130774,.2565552761299106,
.4895173027037339,.21093774571219148,.017223094796835304,.00010394477337523488,0,-.5737049847295704,-32.847420482302226,
-139.44208539177257,18.36013327592746,130.65641568289976,23.540989639237186,.3056722607399728,0,687.7743270592158,
16659.47546177305,7619.130404239223,-52435.75722207171,14280.774074713878,12803.36185275067,385.24110153567034,
0,-458068.8851438289,-3621030.4696708326,9005250.212991768,-1451658.2946715658,-6879131.572032343,3134904.3842720827,
269734.6242547189,0,183048795.46820715,-28439528.406010684,-1536922705.820612,2758562389.131458,-1597523981.4641273,
107958823.81443599,113316207.27664909,0,-43888850706.601555,181567646122.49603,-241745137563.64145,47961602147.552925,
150775071423.85754,-123232988962.44223,28562657538.77875,0,5846137642089.1045,-35683732812140.8,87733522657115.7,
-111481399735240.44,77242956410110.38,-27657232718475.406,3999748556541.462,0,-333739091038285.3,2361330110418984.5,
-6851325700075734.0,1.0609364139207436e+16,-9477900310214432.0,4884321440259470.0,-1345911938823696.5,
153861350266256.03,.72589111328125,.72845458984375,63.0,0,.00023026009037962003,.029782325912158535,.27637728495531355,
.48481854082154113,.19378691426689404,.014910120594785784,9.455335892732567e-05,0,-.6287635534632824,
-35.99048666452864,-136.429542728327,31.507909551504802,121.23031123952786,20.046081042392167,.2644911128940763,
0,735.8330042816013,17081.942079637418,4117.644680818468,-47855.21237901453,14879.726163377702,10722.986763558614,
317.07968734072284,0,-478408.25167260936,-3424145.048568807,8785994.175229745,-2227663.569768077,-5465889.704681739,
2598932.171925293,211180.22753619525,0,186624780.84295315,-78404308.41760483,-1294125507.7234569,2346255803.7168617,
-1352943618.3751285,108203170.73800874,84389679.21836641,0,-43680862990.44206,174549184317.27908,-230692365323.62335,
64145666602.01265,103823269772.47795,-88378655855.46596,20233763477.76169,0,5679898882820.656,-32281765179904.293,
74363785076315.62,-88782274854021.81,57901864776304.125,-19576711797608.984,2695203096094.695,0,-316528786721543.0,
2051061878155253.0,-5505236672308907.0,7928277725812982.0,-6616614252491885.0,3212282035824873.5,-849095625229582.6,
95853696958809.75,.72845458984375,.7313232421875,64.0,0,.00036009174790427117,.03738343441193384,.3025790414748782,
.47494858933926404,.17221414391122283,.012444969972137954,6.972914265890392e-05,0,-.8786851570988309,
-40.6649350183048,-129.0331993899463,46.32932398870724,107.84499101757157,16.212097513517215,.19040704555391363,
0,918.9177200366327,17169.950921705266,-749.9109655014139,-40885.67099218445,14874.934837549274,8448.947833083597,
222.83064531109434,0,-533884.678194333,-2910181.6041140947,8116943.0620047655,-3008777.932864039,-3839830.799014035,
2030856.6627858244,144875.2893959115,0,186109926.96885002,-166748974.23958248,-908440618.521004,1784110793.1542628,
-1060324019.2453202,108777731.3717792,56515160.51101462,0,-38926277150.52305,153365800572.9053,-207302436399.2311,
81313233167.70926,53808501864.511826,-55486599052.693146,13227776997.320908,0,4523178190313.26,-24424031187040.016,
53485404063764.84,-60828884139260.71,38065556179228.95,-12541254046086.535,1720030939080.2043,0,-225251524225205.0,
1374007284697897.0,-3475923474584397.5,4731684000844722.0,-3770395358830202.5,1778369430139938.0,-464437925707145.75,
51947567664393.23,.7313232421875,.73443603515625,65.0,0,.00041155307026874215,.040329332781144915,.3106498213594728,
.46718099602045876,.168862695114606,.012482557197395364,8.304445665346408e-05,0,-.9254940886859118,-40.139150732178294,
-118.9666921289263,46.148254859319366,98.62647973079662,15.053959750213412,.20264260946111678,0,891.958538178234,
15462.526529517738,-1979.5532785094174,-34536.48756265348,12714.443796284932,7235.190923134484,211.92105404750666,
0,-477576.7545592218,-2352665.0129755964,6650215.323392456,-2543145.990317223,-2993137.4722878216,1593185.277332004,
123124.62941540244,0,153423873.46467236,-151647282.75042853,-648690409.1624033,1294962484.641706,-765797034.9534041,
74827646.88024144,42920721.87961604,0,-29572902857.002254,112600745498.12727,-147974191243.285,57418167077.452736,
35978866376.27209,-37427873455.0835,8977188603.51867,0,3166813336007.3525,-16313108090670.379,34186010653092.414,
-37646118201577.72,23169411390683.46,-7606145669663.14,1043136582128.0133,0,-145336329683878.06,841748265470700.6,
-2031115452774470.5,2680962414112747.0,-2112958960483340.2,1003071032794640.0,-267958314992896.2,31587345556497.062,
.73443603515625,.73785400390625,66.0,0,.00046197990101087035,.042929326315869466,.3111896864401416,.462496951815477,
.16950838821769132,.013324220513721678,8.94467960880268e-05,0,-.9461348372702625,-38.6935560002227,-108.54157715260874,
42.447232088468546,90.91674196654708,14.61614738313032,.2011465519557572,0,830.4360628840703,13457.295192820064,
-2245.2327724617408,-29244.34758436852,10618.843264122726,6389.14788951851,193.85794748488976,0,-404936.44209204195,
-1817016.0928345877,5244696.38432524,-2008836.5323448153,-2393818.619886093,1276114.942976336,103796.35985596188,
0,118472833.34350027,-127226604.566451,-452802689.72065127,931131046.33364,-554303395.8896916,51383721.090240255,
33345089.409413327,0,-20797059658.92759,77220143767.83618,-100169495883.24924,38765403279.49163,24617958310.289555,
-26064313872.89733,6427364057.4567995,0,2028208484832.5574,-10071082647718.496,20770848463354.58,-22871015177465.492,
14250321536616.553,-4795554729667.881,688274070048.1843,0,-84770836264021.98,471317494981624.75,-1120919842115334.0,
1486198953001717.5,-1194667632802449.0,587346733510263.4,-164823202911988.66,20318332600188.18,.73785400390625,
.74163818359375,67.0,0,.0005057315866446591,.041873442382442914,.30251737147840063,.46077018278670234,
.17928777112502833,.014934770799045169,.00011072984173596874,0,-.9355055517597205,-35.12942958849369,
-100.12112044242758,34.42596286191896,86.57033614998595,14.962981854900814,.226774715875264,0,741.6446593563513,
11337.623572003085,-1358.6081211822793,-25480.793605055616,8604.715469310671,5956.374617805269,199.0434077625174,
0,-326642.6370670554,-1414939.4251736084,4084571.686442685,-1422485.456763153,-2090453.6670275717,1072892.142660695,
97057.35692800849,0,86317951.05978444,-91408323.68245195,-337176315.9143364,693979811.7932695,-413557309.9049773,
33447977.078917224,28396209.569794483,0,-13686128808.03395,50796858459.98114,-65655859191.25548,23769823110.716335,
19684719376.707016,-19894164708.024128,4984751759.909066,0,1205556636509.8293,-6048034477881.442,12687455866032.63,
-14333034912270.17,9257174734200.725,-3255249827748.4194,486131981156.84607,0,-45511151918380.28,257550315628040.44,
-628441135066360.1,864504221887009.6,-729701086784443.8,379397334230513.3,-112596132232056.53,14797634255677.344,
.74163818359375,.74554443359375,68.0,0,.00039297186836936447,.035709144371905484,.27734737374692847,.4663695682575733,
.20107034499233378,.018946161657750232,.00016443510513933397,0,-.7042055881179011,-29.17927809555782,
-93.69844867478272,20.530795224237114,85.62918173052574,17.117782285337206,.30417311835838606,0,540.8298916745481,
9247.721949419052,878.2162320385597,-23409.658652586964,6399.38121991487,6102.368760934268,241.1405986056676,
0,-230754.08711447383,-1181007.3640514896,3156650.1511212746,-735874.1368157179,-2074660.3378795108,959440.1949669268,
106205.57977299081,0,59073046.3013053,-46097786.23569513,-295365891.7214993,563363471.253046,-322618441.19006306,
13579920.64128229,28065680.951623894,0,-9073619911.880495,33428789384.677765,-41688855944.60583,10433640356.826656,
20287626725.18788,-17837530126.76797,4449949516.561992,0,774282232480.4689,-3959483380720.318,8567040301289.532,
-10072065479693.842,6794703972058.88,-2496455994228.4404,391978348813.7187,0,-28316607359285.72,164732909461161.22,
-419735151839835.06,609362158322079.8,-545193954057324.3,301495865573502.94,-95940834028223.27,13595613927924.432,
.74554443359375,.74957275390625,69.0,0,.0003326506211296166,.030814557389767884,.2588344813484851,.46945633326114233,
.21836793322758066,.022005367106685752,.0001886770452087021,0,-.5780459763047495,-24.978665119478226,
-89.38884956786917,10.87366714664085,85.05913057025518,18.67465368174213,.33810926501399413,0,430.4866034444098,
7883.518447269284,2225.379233776468,-22039.918999405156,4996.705843654393,6244.160955729854,259.6679155307475,
0,-178108.39673821238,-1027400.8143335091,2617625.9975840985,-362834.0548981223,-2069260.4202679943,909186.0446939537,
110791.6439597856,0,44214060.18422533,-24397208.56041114,-266938804.68037462,491445369.278212,-277233382.03682226,
4547304.961465523,28362660.853705112,0,-6585483291.439525,24603498092.018097,-30369692956.864513,4839510664.986289,
20261480644.543625,-17105817860.373075,4356504707.129106,0,544932112358.30896,-2910092756830.9575,6590181036925.528,
-8112943209196.082,5747571580047.03,-2231403831645.511,371755068341.68365,0,-19325038374195.96,118820781256808.95,
-320330423756453.56,491770849030270.6,-466459484132746.2,274306159952490.62,-92374157322984.44,13591313346809.955,
.74957275390625,.7535400390625,70.0,0,.00024533164248810856,.026110367502949195,.2402332274597301,.47185139031256784,
.2362306001876873,.025095129474188915,.00023395342038857333,0,-.43287069867194145,-21.449995197003023,
-86.41038919759674,1.395353175481929,85.91254119539413,20.578820572736195,.4065401496594651,0,327.3301627865118,
6911.546203359331,3497.3061924246113,-21446.604808793043,3789.105468135451,6618.555245177108,302.76153691003077,
0,-137512.2406947233,-948272.7827362347,2266970.320225022,-33336.92408616487,-2182528.0134207914,909415.8775630452,
125263.76314984706,0,34661546.946805336,-7403039.033298996,-260724155.29858443,462664363.91734123,-255548922.92941415,
-4745573.83689585,31095780.234046884,0,-5242105709.3211565,19753978096.53702,-23666651292.01143,222266768.85936055,
22437912973.204777,-18136975958.674248,4631575121.405674,0,440444409956.50165,-2442573832183.4536,5754130292511.988,
-7405765924184.46,5503547700217.933,-2233033791718.058,383251145399.5483,0,-15859870797202.908,102048592486564.61,
-288448416246320.8,466942550945037.06,-468199006322330.56,289379766691387.1,-101455125989581.89,15591509232447.355,
.7535400390625,.75750732421875,71.0,0,.00021802304681683141,.024144845226927655,.2309302787449871,.4733876402569059,
.24446402150458482,.02661401078282613,.0002411804369515685,0,-.38468657220505786,-19.995918831696013,
-85.43940679233074,-3.438610994705467,87.11501076960488,21.718066237438542,.42554618389386906,0,290.8940676465078,
6507.19865942476,4105.668847051544,-21521.713658549423,3343.6877657278283,6952.472841302606,321.79147739617616,
0,-122205.34370052264,-910408.2967622826,2143644.8973822994,107320.46864964398,-2300205.5207734904,946668.3704438666,
135185.4247604859,0,30803266.941374816,-2092101.3018957074,-260858917.44931358,465630145.5871397,-259280089.61356065,
-8277350.3064492075,34075046.142704636,0,-4658591312.930631,17963191549.71284,-21725612721.093258,-1309351929.849752,
24356180380.274296,-19779221098.44032,5153405132.326825,0,391417231133.6177,-2256369548312.9604,5561693834115.825,
-7498805075457.141,5803330578678.74,-2434258762148.0444,432991741989.9626,0,-14094461351413.61,94804368552921.28,
-282182236868167.06,481028287861711.25,-503557673955069.8,322433685627983.5,-116732034414945.34,18300064546979.844,
.75750732421875,.76141357421875,72.0,0,.00019105590782618037,.021789431426119134,.219974193971318,.4736158286961114,
.2553221894847901,.02882422223719874,.0002830782766364506,0,-.3423721868245152,-18.614184811408162,-85.54830095122959,
-9.080033659907738,89.46203074272024,23.6233888452516,.499472021398173,0,262.9418394812277,6261.317332730212,
4973.328996656067,-22138.053061979503,2696.4559033654846,7566.3159313501565,377.6930583963538,0,-112188.51817865715,
-916359.0452417742,2096237.6086992503,300163.61095532606,-2542185.405912699,1015661.9274025063,158669.82227604772,
0,28720260.65373623,4538683.907295232,-279456415.2144776,493450448.76224923,-270656476.45537263,-16591061.163749913,
39994559.51031948,0,-4411432036.413885,17394665888.27127,-20816200825.484043,-3942112015.3670025,28849226439.12992,
-23122801570.293873,6048654120.157609,0,376442200440.6515,-2274787963675.679,5859829627733.692,-8180967617705.34,
6520045861920.101,-2808773129762.975,508211021049.55005,0,-13767029044686.684,97992954586519.02,-307374001101612.9,
546021040871965.2,-592782705032369.4,392446211192203.5,-146252468470036.7,23715996998017.902,.76141357421875,
.76513671875,73.0,0,.00015399333717057946,.019188003829854146,.20805619487782115,.4725602813446312,.2676686176435473,
.032043783392986386,.0003291255739892571,0,-.28952766972818716,-17.264053025425024,-86.29892635009199,
-15.950760422108559,92.78680177301852,26.426672665746487,.5897930285887487,0,233.29285282753864,6140.754988468771,
6063.514029444932,-23229.43107834143,1853.3393000894284,8485.568861554602,452.961045956159,0,-104433.60930946429,
-965920.8138698133,2105900.0042042853,572720.8517770835,-2922078.7750172396,1120548.9626071875,193263.37960796116,
0,28049840.244692836,13953590.679606218,-316930158.2863328,548483955.021122,-292378834.60104716,-30653818.237679128,
49475425.17963806,0,-4520346713.793909,18030300106.29515,-20719522941.943737,-8285270047.84644,36799911255.02875,
-28904496965.33222,7599425307.592406,0,404706888299.4503,-2544928214888.5347,6749295218637.459,-9688856228808.75,
7922177957523.839,-3490879913678.015,648484292914.552,0,-15528612781962.982,115954081701047.89,-376625808813485.5,
692453857239027.1,-776020204823960.6,529271521241330.2,-203200019507611.66,33695185745615.527,.76513671875,
.7686767578125,74.0,0,.0001341315538437721,.018009863382676045,.20125321757306824,.47156253183103236,
.2752725116803338,.033433597318786666,.0003341466602591111,0,-.2652289594350782,-16.957596148019704,-88.5169469258408,
-20.394747883667524,96.99699104580934,28.509289327353812,.6282395437999497,0,224.76782438194763,6327.549311411164,
6986.786326311335,-24934.5859498189,1424.3927129333251,9464.872888603175,506.216886177953,0,-105821.72513430547,
-1052449.4651016002,2248748.3395245653,783051.9387785331,-3386425.424263614,1286288.2087882361,226608.12740818528,
0,29892812.83793898,20410687.983272523,-369525889.72711134,638162789.8643043,-338539948.9697524,-41265166.078089945,
60864714.08943783,0,-5066522540.035782,20417101055.500813,-23151472473.843826,-12125466646.716387,47183033514.368515,
-37065271030.335785,9808598121.062452,0,477068421241.0704,-3066331024243.2974,8357884313248.415,-12302469714584.998,
10303000675314.172,-4647316996743.052,878164325767.6898,0,-19251943383284.97,147225320474958.12,-493284698015297.56,
932516883483378.8,-1072508113883684.6,747263977133023.2,-290004435251485.0,48043009442392.055,.7686767578125,
.7720947265625,75.0,0,.00013255562273850857,.017327208382833907,.1973913373025034,.4721325726202748,.27900688961150044,
.033674712667358546,.0003347237927903933,0,-.27147391536846555,-17.176065539129745,-91.96225572570289,
-23.665629864056076,102.24502434802855,30.168524793684746,.661875902543873,0,238.27653371769318,6742.567606099894,
7892.560813474409,-27313.75662490939,1355.8231198096662,10523.622959362272,560.9055924454559,0,-116188.17644138944,
-1180864.8534284981,2510161.762795579,978993.1478885327,-3958947.260574731,1502768.447960899,264076.93179960776,
0,33993340.76456651,25856785.2428576,-441121334.68237007,768046755.5536695,-410632535.4333607,-50740191.62820376,
74597180.18284091,0,-5967288161.642761,24554507343.228123,-28022890744.48121,-16230142615.412643,60881645109.57689,
-47859281277.29253,12643450346.024126,0,581952674049.7322,-3865845386105.2725,10805553643218.453,-16274043650660.922,
13870088686607.012,-6308224877851.873,1190518910742.8694,0,-24323246458241.867,193460261881078.44,-667423996025135.1,
1294669900727575.8,-1514939402683946.0,1061957415225056.6,-410971613149450.8,67570680483063.164,.7720947265625,
.7752685546875,76.0,0,.00011138771072818786,.01581852989702468,.18960286792070727,.47245003383473405,
.2862168063116414,.03543213098044169,.00036824334472268657,0,-.24566988015373864,-16.81911597185851,-95.57112446824866,
-29.36600068961211,108.20827263893338,33.03947600094758,.7541623699920621,0,232.21472979454927,7104.477873716349,
9446.690786938389,-30157.502996811603,754.7039892629626,11957.476531209179,661.9390858901756,0,-121942.5042613428,
-1353332.991440099,2771371.5111520584,1379601.5581964566,-4747119.292524383,1748647.6122337196,322774.1066435904,
0,38421269.03495847,40742685.99330791,-551762548.0031528,943159383.5556526,-489930857.796506,-75064414.27084209,
94434481.48658188,0,-7263393136.947226,29834434395.807743,-32350292896.97891,-26337377854.564903,83305724686.33731,
-63766393886.612854,16577298692.95883,0,762842520229.124,-5163086886679.798,14701945185106.27,-22376020069014.746,
19099935935638.25,-8642298005430.514,1616681320151.4136,0,-34336296295148.26,279432008999150.78,-986048430436654.1,
1936058826049216.8,-2270734639222915.0,1585805560592186.5,-609422035113623.5,99245005427786.53,.7752685546875,
.77825927734375,77.0,0,.00010682526325417327,.015460354651787654,.1902012995278971,.47475693304751876,
.28480742880515164,.03434520569406063,.00032195301033005564,0,-.2500321590223393,-17.47739632194892,-101.2377497496918,
-30.186059155170184,114.48067164567135,33.96048599307086,.7100797470910274,0,250.8077689850208,7851.944002149357,
10598.2275881281,-33708.68117968453,1254.7392303432036,13081.773364520806,671.1892255580418,0,-139769.8805119245,
-1593412.6467489176,3268567.1517352737,1572981.7396064908,-5521750.409493224,2060923.6520936172,352460.39331868454,
0,46734484.12872186,52939162.76084951,-689368185.8816856,1177134362.5219903,-618346191.9369919,-80145767.82621728,
111052136.23333323,0,-9375891281.203825,39032777075.986,-42895376878.998535,-33318922835.452435,107114962673.5391,
-81551527985.18105,20993979231.31075,0,1044997297627.5066,-7204892502817.442,20637005607371.664,-31348514301003.656,
26589222017491.598,-11922724245117.078,2204906126447.406,0,-49916139137985.62,414481518834258.0,-1467357602464113.5,
2862070872058014.5,-3313112987642155.5,2268141259012095.5,-845687977046978.9,131381056386865.77,.77825927734375,
.78106689453125,78.0,0,.00010302113456637367,.01586978643997344,.19494647490699868,.47879776134090646,
.27844882713641933,.031552961142786405,.00028116789834929326,0,-.25685408437278834,-18.78428524025277,
-107.64528186453896,-27.92127209013999,120.55733220476739,33.39226752502929,.6580935495078315,0,274.45417293676724,
8846.10373179294,11425.419224903035,-37557.14314693151,2545.028560352894,13806.002474386503,660.134982559366,
0,-162922.36120999977,-1882835.9145199556,3917159.5335085886,1610213.9290545336,-6219881.101888767,2370386.610489184,
367879.3045664167,0,58028694.91444862,64154023.24579779,-847376584.8953036,1448852728.938453,-775694015.0593402,
-70971674.20560989,123006827.06155454,0,-12400984401.89121,51804006231.86397,-58256231051.585266,-38070600185.70524,
130534567285.48764,-98288437730.12715,24677679851.957256,0,1472302380004.2434,-10082211778199.07,28569107104996.035,
-42770992506511.05,35560945911203.03,-15499621225061.002,2750470113567.8076,0,-74913671409905.36,614131090137673.5,
-2136936258717506.8,4076032323957204.0,-4577549710436922.0,3008763074331992.5,-1066463731887829.9,156936884025294.34,
.78106689453125,.7838134765625,79.0,0,.00012188920778980383,.017714114315256053,.20803160727600534,.485029543810643,
.2615836437373056,.027303382356691355,.00021581929630883716,0,-.3106495436221561,-21.39235258606045,-115.09583561034252,
-18.826325719918614,124.24363965231214,30.84343938469534,.538084422936259,0,339.3121415136937,10247.411507279947,
11173.093190186926,-41267.58922181641,5238.2532818949685,13694.564197546022,574.954903394848,0,-205899.63431705025,
-2193234.837316293,4813225.943184207,1143560.6753331653,-6491634.974532624,2592676.2647057977,341306.5629427967,
0,74965769.08112337,57562117.77807236,-985532941.9222043,1715708563.8514562,-952828920.1063302,-31439082.75287366,
121564494.07075611,0,-16376522141.668337,69268448962.02386,-83843880713.89503,-28170140104.76682,138671156702.99487,
-105527923628.8877,25978860924.19915,0,1987503250141.4373,-13428785674974.498,37336576360323.65,-54403104794405.42,
43632563219207.9,-18209083210887.836,3084330850594.7744,0,-103375407143864.47,830542970869470.8,-2811225142688254.0,
5158906971346895.0,-5515941865982039.0,3425047473223864.0,-1141083821925361.8,157128822299289.94,.7838134765625,
.7864990234375,80.0,0,.00013608540871994136,.0194498013543654,.2216662743819129,.487520621393296,.24698214561384804,
.024059802370327624,.00018526947753010173,0,-.35471280352892354,-23.760249694762084,-120.97422389526612,
-9.062688544856973,125.32868765301653,28.351005377864855,.47218190753271794,0,396.2464481603102,11497.076050247542,
10469.22282468896,-43506.27848066702,7468.378399188846,13159.606200180293,515.7485582010701,0,-245912.94722191372,
-2466558.206136275,5599137.333208867,595595.017113152,-6437188.919451522,2641963.856651901,312963.86583579006,
0,91569039.25645079,49248729.34426273,-1086034728.9012437,1888752276.879211,-1057330363.8638157,-151618.88938914618,
113946666.1745241,0,-20458188261.51395,86095357569.212,-107442111019.02888,-16110671332.94321,136984699519.16814,
-103961115522.93947,24892029048.045372,0,2539295124823.065,-16712246878616.787,44782423524336.76,-62417344482473.15,
47641133712056.33,-18854231399557.137,3020970399430.9287,0,-135077309497081.47,1049280312422415.9,-3388373194930786.0,
5886988488752836.0,-5931203074250905.0,3464068826203514.5,-1088289161329211.2,142605112629217.7,.7864990234375,
.7891845703125,81.0,0,.000161471752597254,.022624704927958143,.23945286442763786,.4887767709728137,.2281648426459339,
.02067567588025027,.00014366939280886155,0,-.4208834627698606,-27.044496399995296,-124.56752207828089,
4.228815876953493,122.43993155501349,24.989673706295825,.37448080278324347,0,470.1650900469134,12774.311362829421,
8473.251100115313,-43843.60454106786,9753.7377129671,11953.81017469089,418.3291004182269,0,-291787.3043685087,
-2637345.689024723,6261735.479385893,-258792.81627980084,-5854651.995808062,2521224.7510477686,259617.57504743294,
0,108650981.69940105,18951075.10899849,-1089242343.0478253,1915229097.6603868,-1087514816.4924324,37253860.76289987,
96672144.30857138,0,-24274604784.04073,100962248652.80066,-130242687520.42662,6326937916.224587,116887289108.22531,
-91257498086.66914,21598314713.885914,0,3012993369558.51,-18915021790524.215,48251140291444.91,-63858533455258.05,
46266203077413.23,-17437590494697.31,2680809002062.93,0,-160275595346904.62,1172191522180272.5,-3560810123172661.0,
5803957306877607.0,-5490666673616474.0,3024362257844520.5,-901032687986649.1,112273993220288.84,.7891845703125,
.7919921875,82.0,0,.0002183715065440716,.026975344888560494,.26131002134410003,.4855174634899794,.2085274311857947,
.017338255676641663,.00011311190837964576,0,-.5444476378810105,-30.74600997884817,-125.11296287161254,
18.65807429269203,116.2243347194381,21.226180145569664,.29483133064192757,0,581.7541368940746,13762.253566829377,
5375.982670362527,-41844.16920292075,11469.783767700936,10325.041661958561,329.3533991752733,0,-345342.7456113231,
-2623862.594392759,6600565.961480552,-1180558.4865338448,-4909103.081214636,2253902.2306626285,204398.7156093817,
0,123002077.04556343,-32057575.196912322,-973677509.6184444,1765078672.6163778,-1024350390.0080276,65894076.149076805,
76110649.01236613,0,-26286078656.276234,107937576645.35147,-143602882584.66425,30796501308.63576,85821704637.33672,
-71671324169.72809,17004502819.344639,0,3120805164524.8535,-18687917199838.027,45249062401571.97,-56951896011568.34,
39416875778258.766,-14257549634404.838,2110619501455.6255,0,-158792769613587.6,1097115966946076.9,-3129051633076137.0,
4804859632787234.0,-4306198360339504.5,2259894962940054.5,-646369738977560.8,78541939333424.44,.7919921875,
.794921875,83.0,0,.000259611974551216,.030805622669801625,.27569060492339575,.4813142531346514,.1959203541294305,
.0159015424466431,.00010801072152636202,0,-.6202995445277054,-33.01043223100847,-121.54016788871395,27.01492759132428,
108.89483273974744,18.99184512382155,.26929420935685666,0,635.1867335963703,13849.689266534857,3030.254529136786,
-38370.48606995841,11554.33308115748,9013.275742613176,287.7467169197439,0,-361350.67511260184,-2430436.9574606544,
6310536.451842207,-1565879.5001045177,-4051759.54014931,1928077.0974336776,170813.1235511987,0,123341030.43843475,
-63092662.729392394,-814749735.202702,1505487883.900564,-875525297.8349729,63699602.81365908,60839178.61440955,
0,-25260243033.79144,100675570063.33017,-133216183705.08435,36991535418.66041,62246459206.9199,-54438734938.10189,
13001596988.06721,0,2874054318511.3813,-16247191617624.572,37479549408200.3,-45214219926655.81,30156889944861.367,
-10592692018977.393,1543609891684.7332,0,-140144362959793.08,904417042416998.9,-2439659230285826.0,3571280494397772.5,
-3076381737815632.0,1571642581629937.2,-445992476289489.4,54837688906031.9,.794921875,.798095703125,84.0,
0,.00033590013888422306,.03471333814739312,.28866595649147586,.4745403322575258,.1865430453580139,.015099842923627134,
.00010158468308000845,0,-.7408406755452649,-34.57648475458899,-115.82417062681698,32.56735797947991,101.04445957109903,
17.28695883693314,.24271966943916684,0,700.2654016230935,13396.285290100772,921.959113264033,-34111.54753148655,
10968.654205307554,7875.838579685391,248.54494150570684,0,-367729.1134677167,-2112811.5315011158,5720944.83907563,
-1735033.7333181535,-3272821.707322086,1626056.7909213065,141394.45561213547,0,115862957.59721291,-87959063.12922081,
-630711992.5863615,1211344955.1413996,-714307503.0732502,57508005.20127768,48262640.848942235,0,-21903446506.99311,
85868994830.30724,-114086200717.71979,37847318864.7132,42641446788.60825,-40252302104.779175,9884188845.863369,
0,2300423510067.7896,-12552524650395.744,28024930837361.0,-32932969912685.773,21638259362105.3,-7602720188470.811,
1124601042018.2322,0,-103544337332282.03,642307745228243.1,-1670652841618856.8,2378963642415414.5,-2023179199725723.0,
1038384120540947.1,-300238249916374.56,37959120408631.43,.798095703125,.80145263671875,85.0,0,.0003511189020161319,
.03573523960154883,.28798026313998976,.4699020968283408,.18975629199307756,.01615184930210179,.00012314023292519567,
0,-.7321659024441116,-33.426859296156984,-108.89622350155025,29.388719219215236,96.09014746772046,17.304791493336335,
.27159051987932387,0,654.3166988533268,12156.583556801323,644.6227027739822,-30481.325891042703,9416.089666723796,
7352.997549868959,256.7157160213178,0,-324858.32709130016,-1791986.424948893,4846782.893222995,-1395235.3376083036,
-2872079.1000185385,1402567.6332615637,134808.66318247662,0,96772342.38297932,-76066885.70305446,-502161272.5980275,
967992585.2619919,-568095355.5666921,39083487.42315498,42475098.799648024,0,-17296560628.39345,66186984562.92924,
-86055641229.0142,26721119319.12274,34625876505.16772,-32211532592.120884,8029754062.308845,0,1717496056579.3838,
-9091623993526.684,19919982103867.633,-23310301959926.14,15466848895812.926,-5545731170479.348,843330067672.2314,
0,-73089494522069.16,438629532506457.94,-1120742951460467.2,1597960276536634.2,-1384403076061958.5,734037550331781.6,
-222337461836450.22,29945624506071.34,.80145263671875,.8050537109375,86.0,0,.0003786685019989586,.03570504421867051,
.28091831412053464,.46788734009246713,.1969835219327363,.017983253594755808,.00014385753883664262,0,-.7360802230043485,
-31.615694167850872,-102.60253052079115,23.928162764014786,92.71799884647933,18.008166329986864,.2999769711653976,
0,613.217205442538,10859.739689268401,928.4049994765447,-27751.951002591413,7942.651123711605,7139.856746751931,
268.0812379403932,0,-283812.166496343,-1503867.6307051515,4080068.155323679,-1049529.7163026438,-2635819.241026504,
1259862.326406496,133098.27280046672,0,78813195.52332345,-63293580.89638408,-408020404.85151327,794543274.3544563,
-467115009.96373785,25423760.35089466,39648765.48296085,0,-13131614191.058964,49941928514.89108,-64629887776.535194,
18535289183.997097,29797860648.287457,-27600180456.01236,7086604076.430879,0,1215527496645.8196,-6415835542145.545,
14239423776560.93,-17064595457449.65,11703076011999.652,-4381274595842.9863,703678310231.7789,0,-48220829310036.58,
289492004568032.56,-754825766307708.1,1112572906400459.4,-1007996969158406.6,565545036698023.1,-182602323009155.4,
26035940118791.695,.8050537109375,.80877685546875,87.0,0,.00033543105446299913,.031381424968989824,.2615245398586394,
.4678777625365816,.21670111231427094,.02197527425074833,.00020445501630693462,0,-.6306543733484007,-27.529295522069706,
-97.7963804073537,12.316712664464111,92.69961539655934,20.542569412761747,.39743282898660537,0,508.1626845708294,
9397.940434365022,2490.012874724853,-26260.62613632935,5980.374435365531,7553.04048000905,331.0952272940615,
0,-227479.16459039532,-1321882.4945741836,3409584.324814415,-502765.15963436774,-2716345.7481376687,1205649.1403146887,
153239.10180751138,0,61098666.10900061,-35613308.307618454,-372645483.3909307,698349790.4900289,-399416502.7885648,
5673118.4980121795,42553719.390072316,0,-9846300447.834747,37477444267.08248,-47191384003.01553,8159532179.057725,
31746657367.628197,-27436120262.78535,7090170899.867236,0,881539817143.8497,-4787861470331.371,10980607810579.508,
-13706027275501.686,9874712962523.93,-3899273313473.1274,656301469058.8971,0,-33824703428770.1,211420088583825.53,
-576904813211194.8,899446251223261.8,-871238863975408.2,524630877709333.1,-181335455914618.12,27806619013570.863,
.80877685546875,.81243896484375,88.0,0,.0002488456682186093,.026059334685094252,.23620553627545393,.46817040098286494,
.2416589802224195,.02738115093707507,.0002757512288737339,0,-.47566019994426434,-23.356323431837087,-94.19183846947949,
-1.5411527029018213,94.77842541357735,24.268100916207114,.5184484743782097,0,389.6608357943413,8206.38018127854,
4425.832343598462,-25822.826761646298,3974.740551494893,8408.462367305672,417.75048217438956,0,-177338.9759348469,
-1227392.7625107567,2930286.3335223026,69265.09242971984,-3009529.0329070655,1227703.227915805,187006.1174848415,
0,48425363.02860886,-10063501.778249258,-374909695.343913,671043474.3818561,-368176711.0010895,-16546933.039207274,
50228003.75199415,0,-7934011478.607276,30167170575.36221,-36190667616.863,-1279252975.4424498,38177482669.07771,
-31035169830.635445,8094448657.108251,0,722171355919.4534,-4054692191933.9297,9735351464264.719,-12831524520233.598,
9773662769405.611,-4069665308012.7544,724696430590.5004,0,-28171560703296.008,183914146265062.7,-532843140239035.94,
891033557294214.1,-925663773742961.0,595896505122594.0,-219398195941044.06,35232461944466.15,.81243896484375,
.8160400390625,89.0,0,.00020557724960186267,.022042697545255875,.21638624090023978,.4685721488047501,
.2613456415851278,.03113647773400085,.00031121618102370976,0,-.39961429834471907,-20.601807685206378,
-92.87431793819154,-12.193436342321204,98.06626390028057,27.40803300762914,.5948793561541205,0,332.9125761396548,
7571.423725057534,6013.324043374916,-26400.45659633226,2585.682105953372,9409.788977245327,487.3251685614555,
0,-154080.21603028543,-1206739.7092512243,2732647.097067584,490458.26164438727,-3423122.8849332174,1339050.352566342,
221787.0989364135,0,42787292.53288468,4909903.939533658,-402004986.9326569,705834251.2049788,-379181528.3882303,
-32907596.17274658,60562663.81623665,0,-7129088144.326603,27655212781.7145,-32278415227.61539,-7765675458.099435,
47366965992.04426,-37771586783.369545,9922586839.652212,0,659903842692.9213,-3923957550651.9746,10009911885013.59,
-13955511118048.225,11206001937561.557,-4899524900905.99,903175904338.1215,0,-26178848810365.188,183671982858220.22,
-573429153637641.5,1025323099952470.8,-1132149089704437.2,766155791514349.0,-290752350577762.25,47358568405166.35,
.8160400390625,.81939697265625,90.0,0,.00014432349755732772,.017703398725935716,.19682296849607875,.46863370083460765,
.2813143872563433,.035009323849439895,.0003718973400373887,0,-.30094860523372363,-17.871119089759173,
-92.99338203759014,-24.04907462180571,103.25980636299549,31.23179998911854,.7229180022747125,0,268.9495608081452,
7139.962679382653,8027.155600425559,-27909.50116447862,1061.3042752382864,10809.877088491661,602.2519601323164,
0,-133529.3819478985,-1269936.7948857753,2651364.200877628,1059902.0624478764,-4099673.8673159014,1513136.6024396678,
278737.1783844032,0,39777188.97880671,26673160.650829345,-472749406.7799074,803015670.4227531,-413813120.31660676,
-60307390.085537076,77403897.12966205,0,-7109557791.586573,27842568710.709606,-30076168608.238968,-18820775439.367268,
65008515632.86767,-49741383696.64599,12896801192.261524,0,705957544590.0267,-4444814705095.416,11890340949845.477,
-17332668353449.955,14413362177672.266,-6425969651607.668,1193792038045.27,0,-30042619248215.58,226251605700319.94,
-747922756259200.2,1409564214149807.8,-1616514088231421.0,1116899747936928.4,-428207114793101.4,69971010744882.28,
.81939697265625,.822509765625,91.0,0,.00011329313888438357,.0159743147135254,.18940516167245136,.4728461462138712,
.28621631691042876,.03510862951562254,.0003361378352163013,0,-.25477183357592514,-17.176696525892105,
-96.251048655645,-28.879075308332094,109.00569320401496,32.85497228224311,.7009268371870393,0,245.5401012534093,
7340.214821778679,9542.461488959887,-30629.079351178378,912.1697134738073,11962.294027505004,626.3991982075883,
0,-131468.2685926751,-1414075.4680192536,2873057.7332240907,1389648.0290129816,-4799565.819633651,1771406.0829953817,
310997.711013125,0,42234825.73769389,42047757.11802891,-576414481.9017913,973390981.7842935,-502610522.1004568,
-71291951.4966598,92643390.85889165,0,-8140886881.016197,32419119380.032013,-34356420388.216362,-27229835703.391113,
85142578327.18279,-64393129089.12292,16558574354.53179,0,871766605611.5646,-5684748232270.74,15790025887741.205,
-23572350955207.2,19819538341295.004,-8868447903076.8,1644216255906.9626,0,-40008470774061.27,312693626686283.4,
-1074925698976904.1,2064931210267877.2,-2376068162025233.0,1627949864813076.2,-609972625007286.8,95400255016248.2,
.822509765625,.82550048828125,92.0,0,.00011538235981731677,.016074895872462962,.195918712937301,.4786017711600079,
.2777459167348718,.031273173286002515,.00027014764953647527,0,-.2700606547495597,-18.155483891907643,
-102.69994565763308,-25.877938704399472,114.80614955040512,31.589775561617184,.6075037966674368,0,270.8983939234767,
8138.768957144365,10201.197906386933,-34118.8027028201,2439.5383597033197,12482.908367744403,585.490717917605,
0,-150965.96211028035,-1640185.554328759,3436986.888771148,1340110.4452048594,-5355847.176446142,2056415.086936558,
313486.2719726157,0,50478088.22887415,49078329.488608025,-696631971.6106257,1194871458.6363397,-643923549.4200343,
-54581356.89177629,100709001.56861442,0,-10126934663.77805,41825175177.44768,-47314619761.475395,-28172871051.249435,
101226760297.20271,-76849466253.44374,19411956255.29622,0,1128705425383.2625,-7632122216186.698,21421572510712.734,
-31953919534865.16,26603848345596.797,-11646813231861.676,2078728701220.7402,0,-53914605508686.21,437746880235723.9,
-1509992494062095.0,2871779796167843.0,-3229922278125839.5,2129744255913567.5,-756895632176486.4,111454077555972.98,
.82550048828125,.82830810546875,93.0,0,.00010720774708343577,.016999932155574,.20401588607673965,.48447836496797986,
.26588106804764633,.02827901872778784,.00023852227718885096,0,-.26729221951098003,-19.73427042051367,
-108.90308325207869,-20.711720420931744,118.80273275300122,30.255355132967843,.5582784270660192,0,285.6075472479063,
9115.471284806279,10576.681945092036,-37396.040585593575,4171.197319138588,12687.07225977511,560.0102295336526,
0,-169543.2628300615,-1896221.7138979624,4060050.410609309,1184239.3365644193,-5737903.8177608745,2247297.1561355996,
312081.8911795702,0,60386887.352341905,56151707.24410623,-824822341.6960863,1415075964.1533875,-772374400.5690953,
-38767810.46600261,104349993.98134853,0,-12904940378.879604,53455061712.559235,-62150119158.27684,-28070393745.187057,
114192163724.5142,-85456510539.10236,20934738384.37242,0,1532134370779.4453,-10190208828599.922,28166958766256.062,
-41014763800226.14,32939507555391.355,-13766925707747.45,2333297644146.6514,0,-77958042021274.62,615236060435514.5,
-2070666190813881.5,3801532841885943.0,-4076835361578024.5,2543489113402038.5,-854990805207266.6,120192383896951.12,
.82830810546875,.8311767578125,94.0,0,.00015135697002334247,.020340455046469134,.22592482335143768,.4877809078981348,
.24240660259841182,.02323056580400431,.0001652883315189356,0,-.36933676974547025,-23.44376368241476,-116.04122595186831,
-5.862412642105185,118.96885159502256,26.335787708388494,.41209974272268884,0,386.2476788623267,10675.135281160317,
8993.218234164195,-39650.54639757323,7355.990310336654,11799.617359260483,440.33753378925223,0,-224407.16207377164,
-2137873.14847043,4976592.850690176,303213.28739534755,-5486486.262904542,2307565.864580499,261394.5707827213,
0,78227381.77482286,29236612.812233187,-883897582.2348746,1567508480.92806,-896018923.9666648,11842103.562420927,
93101927.12400231,0,-16361839442.536568,69570237539.55081,-89698587549.6525,-5785764950.16235,103671502652.68088,
-81291834867.26707,19896286617.386787,0,1901222534939.852,-12528507142073.395,33697978819846.71,-47183843667028.31,
36221080549299.45,-14470110514834.053,2362179419849.7476,0,-94679726481624.73,735769816089259.0,-2382621647936168.0,
4152447786607396.0,-4200964570796848.0,2472064796626682.0,-786258280516210.0,104241826407513.52,.8311767578125,
.833984375,95.0,0,.0001571706521772025,.022218228921135015,.23720094792082966,.48763427246246616,.23125168296150778,
.021371053941044466,.00016664314083968766,0,-.39186060341084783,-25.436469537653007,-118.60692291560474,
2.050503816880354,117.37221501979033,24.605896591559144,.40663762843876805,0,418.7115734532607,11514.361805957053,
8000.018822353895,-39973.05747358043,8439.15557318594,11175.553257927677,425.25644070260273,0,-248556.89925573274,
-2284548.118224664,5378634.163494713,-92514.77597468748,-5218781.230082318,2218695.883997604,247070.97604508663,
0,88529483.42186794,20528867.200253777,-908850108.1845075,1591038312.3802018,-897804090.9704396,20429645.269161973,
86127890.88346168,0,-18919135518.050667,78561344325.6696,-100315178813.12248,1126473482.8632078,96853543515.06392,
-75321336748.61041,18014289756.186848,0,2246167509621.32,-14146413402504.32,36199659860427.33,-48136667484890.18,
35170350794380.938,-13426332194519.947,2093234917484.86,0,-114289467321850.0,839795398114078.6,-2563376489332457.0,
4210339220367849.5,-4035997503818433.0,2269826795834941.0,-706433994839113.2,100136040994984.12,.833984375,
.8369140625,96.0,0,.0002130290573867098,.026529670517908666,.25751901507764824,.48459745829918177,.2123262609936295,
.01867685916630148,.00013770688794360883,0,-.5089974277826452,-29.011304700684818,-119.34717199419214,
14.93335682966663,111.96311377915636,21.627670305913213,.34333320792340455,0,521.2133660494287,12465.796011802899,
5306.083049643208,-38550.88723944182,9961.329334503529,9929.60648101121,366.8589964315474,0,-296512.4926858972,
-2287412.6458784975,5714167.9662109725,-876793.4298109715,-4495748.884400072,2024523.47940742,217776.00715704612,
0,101209597.50345293,-22420341.13551266,-823501575.7741541,1494087560.1945205,-866251902.6563673,39310529.23195106,
77566132.63610964,0,-20727725568.70716,85159891269.71173,-112802614125.17577,21215914210.617638,74242974671.62671,
-63664660246.46474,16576219788.39157,0,2358354553595.1255,-14179199365955.188,34610477837280.688,-44150400928613.17,
31183300877919.695,-11790538662727.205,1968005688500.0542,0,-114997860137209.94,798638674385297.1,-2302173596767535.5,
3597277103330815.5,-3312201039877211.5,1860789146177390.2,-619254559381929.8,91922132270383.44,.8369140625,
.8399658203125,97.0,0,.00025377790682201413,.02970564550527528,.26880925303549946,.4785825548831932,.20332094751363858,
.0191575389853888,.00017028217018274806,0,-.5821056115520631,-30.872426050521423,-116.68424137517978,
20.506258969284747,105.41001575957345,21.815637443105086,.40686086528997933,0,572.2331003801401,12565.733748417228,
3537.372744599204,-36047.2275972625,9143.592028628105,9811.670449180885,416.62552605693884,0,-312515.57055427384,
-2148031.3628538474,5524440.71740682,-1132525.2833031204,-4110925.8211958474,1942543.6878989888,237013.63260128078,
0,102405102.15922445,-46064504.78737965,-713358430.8765835,1320950364.5236328,-773582126.9236594,28748942.64352821,
80900653.26123717,0,-20133662325.3208,80630687521.71815,-106476134230.95816,25381094602.86952,64476685727.636246,
-60447125083.84632,16568453787.901373,0,2199132823587.04,-12602066627678.535,29621883417038.324,-36742697010187.18,
26370176249113.805,-10731550705074.676,1885121853201.223,0,-102944549090428.77,676159332378301.9,-1868219991150732.2,
2835685398947627.5,-2705428366608864.0,1670779338921947.0,-604324855836464.9,98293692438613.89,.8399658203125,
.84320068359375,98.0,0,.0003015694174125351,.031940477687647094,.2718609083797061,.4579251298237105,.21426555902586392,
.023464043005676623,.0002423126599832521,0,-.6525734593246948,-31.537736685805,-112.28871044294391,12.959103137415836,
105.4327863364746,25.531324027219977,.5558070869631844,0,605.194163636366,12145.336417666289,2570.5672587148274,
-34124.76815586763,7347.634257850242,10909.655459231613,546.3805987682887,0,-311808.21311378054,-1933298.3068973266,
5078828.127156258,-772545.6591512983,-4364179.355303166,2004606.7496353264,298396.6576739881,0,96389920.06898454,
-58356194.87938989,-603834417.859914,1202873623.4332,-730757132.0247681,-4094415.524724821,97778616.78661242,
0,-17878329627.285767,70534505660.11987,-92800837741.12604,18207466555.183907,69819560952.66281,-67106424088.73709,
19224058289.182293,0,1842255047883.3333,-10287601257202.172,23834078480027.027,-31424008828590.2,24960146598555.78,
-11024649847406.854,2099779806733.0847,0,-81357160928626.77,519755434972424.6,-1418065476896929.8,2355216400638476.0,
-2563049616593786.5,1775017036519484.5,-715466302440455.6,127949684729413.44,.84320068359375,.8465576171875,
99.0,0,.0003029264880825122,.030504151149262766,.22749108003599888,.44829651924676617,.2578016470087173,
.03512940052564517,.00047427554552717646,0,-.6316733284583119,-29.507188687484756,-107.12571421320368,
-12.263704029940422,112.55481479340668,35.94716897954047,1.0262964861400155,0,564.5092261887809,11132.124071743076,
5969.773883841141,-35319.760766617466,2485.9574715428294,14215.61262487232,951.7834884293214,0,-280270.27763263596,
-1744300.8206000898,4449338.295649305,561648.7296347601,-5731558.87418193,2254764.9385008425,490378.0086297485,
0,83489967.7951474,-43794204.30315535,-644704737.3232322,1279761826.9503713,-716984706.1688247,-109359718.52369894,
151591571.57339245,0,-14922541443.88031,58177555668.489655,-74145256136.8612,-8957567946.271534,108976200039.2591,
-97245480467.43527,28117090286.699566,0,1481763145554.7576,-8276657111328.011,21907612548172.168,-33077659050632.137,
29168912197803.64,-14101269888421.273,2897298158850.8535,0,-63057681498101.68,405410725073614.06,-1329975568343935.2,
2656225353463613.0,-3362946477508214.0,2659564231302116.5,-1205627321752913.5,240406739263820.84,.8465576171875,
.84991455078125,100.0,0,.0002555254131310308,.014948426962896059,.15447969737809292,.42782718194055264,
.3385471118693891,.06278715242573059,.0011549040102076986,0,-.5328308832940302,-18.548012765978463,-100.44318351074651,
-62.899064238743584,119.89532436706257,60.11951919310547,2.4082478385945554,0,476.1764286485122,8963.028127271344,
14248.793664713561,-37032.12380263162,-10310.394051340192,21502.33421947295,2152.185413865447,0,-236414.38202961287,
-1899322.0740256251,3516463.566439266,4043109.2769151093,-9020234.234994976,2527870.398581551,1068527.4491142875,
0,70425695.18496686,53024734.269398205,-944961978.4825218,1590086748.332807,-603871222.954507,-483008589.5553885,
318304613.2052452,0,-12587504617.205421,52371670663.61682,-46601347624.38445,-99353336076.86557,248115751777.31668,
-198837264479.80246,56892030357.3244,0,1249901064535.1128,-9344865101511.367,29339745800655.152,-49855403832510.23,
48394593701136.52,-25433177846695.516,5649206214390.321,0,-53190594912579.98,516703627296790.56,-2180893170378498.2,
5228353587226282.0,-7686003501062357.0,6919284971203645.0,-3518577519491398.5,774322600118116.4,.84991455078125,
.851531982421875,101.0,0,7.15379620863697e-06,.0025363140808308086,.06565462522719993,.3450283901442191,
.4532839943343988,.12976970874299482,.00371981367414788,0,-.030960550172685165,-5.278094174342588,-72.4647981230622,
-141.31934098410065,94.86384919305219,116.47265389934098,7.756690739284947,0,57.425394795766834,4504.825334543601,
25450.943156574278,-24743.49912066689,-47420.138752056846,35218.5010192222,6931.9429675878855,0,-59173.43825999018,
-1919043.8873271844,-283373.80290146277,13284271.062041879,-14853297.544085143,389012.95656342065,3441604.6539684823,
0,36584815.564214304,344737385.7896498,-1582363950.2984333,1564588372.227418,1041784119.9781183,-2430553482.3631415,
1025222739.1021748,0,-13571447959.337824,28241789964.05741,133763978422.89949,-596025175526.9264,926340128138.6523,
-661991993302.4363,183242720263.09125,0,2796913249884.162,-21908049035509.508,73003246746232.36,-132215229779637.84,
137159883305245.61,-77032211327369.23,18195446841154.47,0,-247033027957423.78,2645457428168452.0,-1.2485235564543432e+16,
3.3495858471446964e+16,-5.498696497940557e+16,5.485097714276571e+16,-3.050041473759276e+16,7227355267118060.0,
.851531982421875,.8531494140625,102.0,0,2.05742009956149e-05,.0054272226876960926,.11064612175180343,
.4380627427479342,.3881837093128572,.05745033329025708,.00020929600845637791,0,-.08904203636924837,-11.279295680779905,
-115.60064990340638,-123.55653090748088,171.41992485297132,78.19979214231623,.9058015327488705,0,165.15449704231304,
9490.42690109157,33267.87591650516,-62645.414768797884,-24213.55943381483,42255.44304126905,1680.0738467046222,
0,-170181.8414805822,-3834097.1011252548,4648737.6482627,14556618.18012941,-26034451.587986447,9102158.984941775,
1731215.7172583982,0,105217331.7289758,515122935.5616077,-3483224492.070594,5772175404.996008,-2683772339.4643784,
-1295867456.2822452,1070348615.5306262,0,-39031262559.56693,156319328847.77008,-38931401691.69212,-763441650647.3397,
1603833309436.3362,-1315803230182.197,397054906796.68933,0,8043876802213.14,-68354858553011.23,247025599471669.03,
-485403715552160.0,543991730321986.2,-327130904100218.6,81828271609521.48,0,-710462951630512.6,7648511095001785.0,
-3.5471087513900412e+16,9.114675256343891e+16,-1.378629342825876e+17,1.193289959545242e+17,-5.1529851294967224e+16,
7450076430120861.0,.8531494140625,.854736328125,103.0,0,4.161873475573095e-05,.009497754765924618,.16092872374277534,
.4970720271927138,.30715578275751915,.025088347045671432,.00021574576063990888,0,-.1835834404486643,-19.824980087147832,
-161.2060998910006,-82.9219377106974,212.59560504521338,50.607280997429456,.9337150866516931,0,347.0574332666441,
16616.79148970572,37643.982544725484,-101004.92230306851,4561.603381814549,40103.63975774087,1731.8476958152462,
0,-364499.2940154293,-6496892.515038288,12683557.801373793,11572975.241086515,-32804659.97356552,13624953.164798113,
1784565.5753608171,0,229690632.04418436,642374345.6987824,-5951211724.027442,11216543797.192244,-7101761146.993473,
-138968824.1675647,1103332920.253269,0,-86844261124.89038,409647659033.80444,-466684708376.1714,-690834637011.1627,
2065196525225.1433,-1639771292435.6943,409290714688.9711,0,18241748388079.54,-154578815434857.25,546561775202107.44,
-1016895373524449.4,1023914551805801.8,-501593811838746.3,84349925402064.19,0,-1642158272474149.2,1.7000174798385048e+16,
-7.428876581545048e+16,1.741790992060083e+17,-2.2942809557980566e+17,1.6049732684856042e+17,-5.416795543760156e+16,
7850374252378097.0,.854736328125,.8563232421875,104.0,0,7.817799926873873e-05,.015002718103016741,.2097257669845434,
.5112000933117394,.23951332278669504,.02428096152486825,.00019895928986838078,0,-.344849168466658,-31.13934765903051,
-200.59933603822523,-32.62149499706576,214.26189891970958,49.5655042109084,.8776247321701867,0,651.9240895566605,
25747.991034750183,36039.50290719129,-127472.78624423826,23542.870005854777,39831.382405515,1659.1158013703468,
0,-684687.4540574568,-9649878.789026013,22759108.899798073,5036689.718697984,-33017499.000675168,13813769.619515672,
1742497.0057469078,0,431458432.58759123,601054517.2817382,-8314951254.22311,15872107616.202423,-9648324481.148495,
-39386020.78312225,1098041190.0829744,0,-163131114450.34833,808691179263.7694,-1161862057636.7766,-318743196330.3623,
2072087180866.2246,-1652202919212.1865,415160927499.67975,0,34265899732750.09,-278667434906046.03,917955459940730.8,
-1524664146651512.0,1281274442948728.8,-517369306143558.6,87205085078907.08,0,-3084684072644931.0,2.998342603023057e+16,
-1.1962185160145877e+17,2.465065907217459e+17,-2.703050915276921e+17,1.6364909832502806e+17,-5.502486033552504e+16,
7897372460316336.0,.8563232421875,.85791015625,105.0,0,.00012411508487483307,.02030649229236054,.23789443533072016,
.4801454901170908,.23745603284136146,.02387328392470503,.00020015040888715188,0,-.5474811866971098,-41.97564444573303,
-220.04016793193924,-1.8384386114972382,214.3799443866424,49.138908939437684,.882878849786526,0,1034.992126482167,
34362.38419280637,30651.779105128266,-131864.52451029615,24342.808829117046,39803.511748119716,1669.0485086425895,
0,-1087007.115402809,-12463293.677160563,30615047.100846753,329313.82240314566,-33070930.298145846,13923941.272228537,
1752928.895230781,0,684981714.567678,409778573.4043973,-9771152310.73881,17384331298.961483,-9802449787.209932,
-10104374.348705491,1104614885.3638892,0,-258986317187.92697,1252328065407.3445,-1799500005137.6228,-23152449090.44289,
2076128411104.1494,-1664464096214.0078,417646391118.5068,0,54400407959064.04,-410851729479770.7,1213629280555382.0,
-1721382213425780.8,1300510081988467.0,-524032987495895.0,87727159898533.52,0,-4897232329677502.0,4.363824714275773e+16,
-1.5462753262126563e+17,2.71627887002944e+17,-2.736536025712825e+17,1.653830254651759e+17,-5.555827679805189e+16,
8087484709399871.0,.85791015625,.8594970703125,106.0,0,.0001686020214131474,.02363399133576276,.23587803743970384,
.4793620585819686,.23674130484813305,.02401103717370418,.00020496859931437678,0,-.7437164858396558,-48.72174374396387,
-214.2833226904592,-1.133612823518578,214.56797789565928,49.41028558973098,.9041322583910478,0,1405.9674119996446,
39618.2866239884,25107.49722256345,-132364.10554857127,24524.434794625173,39998.69223522395,1709.2272601706454,
0,-1476626.287064242,-14046274.815854236,32803644.525886703,193506.05670462374,-33231396.964476828,13962020.59822476,
1795126.8865792216,0,930501734.1254054,166822189.6367177,-9830712974.0822,17520526755.87949,-9879645714.610933,
-38698102.860556886,1131206111.9120755,0,-351815547967.1687,1578695606984.2568,-2048437070694.2793,-13042780600.405632,
2092116482437.0063,-1685217019487.8892,427700329328.47955,0,73899306896078.1,-504034961209165.56,1295968582139149.2,
-1739343169230613.5,1313107554170487.5,-529436315275138.56,89839002509202.67,0,-6652561781238151.0,5.313537563734541e+16,
-1.6343865553342992e+17,2.7437557483347987e+17,-2.764287347849403e+17,1.6787513055955834e+17,-5.732780867160131e+16,
8461679740826024.0,.8594970703125,.861083984375,107.0,0,.00019669803360161084,.023746095475474887,.2351605394090152,
.4785640318362842,.23754008259948586,.02457810047631731,.0002144521698208747,0,-.8676501568346747,-48.88564067524648,
-214.46977355700977,-1.8580325698829419,214.58370465445108,50.55142728712216,.9459650174006338,0,1640.2592503360743,
39615.63129133606,25295.39454459794,-132862.03879595164,23652.186552376672,40870.2566751789,1788.310482125998,
0,-1722692.792147836,-13879385.478907418,32961282.236752752,336545.4869456696,-33776152.87668867,14202218.876663936,
1878184.547381561,0,1085561488.7134671,9951933.563548118,-9908444387.10421,17657890761.75836,-9928438967.002312,
-100066046.24806812,1183545216.3192115,0,-410442448409.57184,1647781542882.6423,-2064033031579.4768,-23868780226.828293,
2151708894898.4077,-1748635519661.4954,447489342096.32214,0,86213962496697.75,-519573123615504.5,1308530037537778.8,
-1757572971394644.8,1335387522727768.0,-546981137763712.25,93995710011617.2,0,-7761151437065362.0,5.4580358817975416e+16,
-1.651755245744221e+17,2.7780080329643392e+17,-2.8295432576796387e+17,1.75206216078461e+17,-6.0816548191905064e+16,
9120171778486118.0,.861083984375,.8626708984375,108.0,0,.00019786910197869102,.02334254752629326,.23308846231016261,
.4754949033428469,.2419509811958772,.025694095580742208,.0002311409420991069,0,-.8728158295281583,-48.45756112919737,
-214.55924071391877,-7.000774693649897,217.07394092871843,52.79687096190414,1.0195804756716298,0,1650.024755883386,
39584.095056282815,26111.07790197574,-133943.18255942676,22085.98869409659,42584.51847656469,1927.4776746235364,
0,-1732949.0769482946,-13989442.349481892,33006863.95707053,1315094.4217211616,-35297623.48535063,14673710.749589631,
2024345.7833994883,0,1092024526.0277255,40037321.16785294,-10066509888.858809,18010808934.938194,-10130343710.278725,
-221666464.35074764,1275649281.3545084,0,-412886073102.4212,1659936316957.1875,-2067293268396.0903,-97238791475.86293,
2308936388853.4844,-1873767753429.6575,482313180593.36,0,86727248996282.94,-526305501557974.8,1328349037879706.5,
-1807781867516948.0,1399279319162551.2,-581578738897484.5,101310501933866.8,0,-7807358503049998.0,5.545215899574662e+16,
-1.6846194165220506e+17,2.8877939384739386e+17,-3.01101837278762e+17,1.9007762567990493e+17,-6.716133593757233e+16,
1.0223294848543916e+16,.8626708984375,.864227294921875,109.0,0,.00018210212348390305,.022562782177492843,
.22402232636534544,.47469550077477607,.2506254223088616,.027652767840487865,.0002590984095522849,0,-.8190167975734068,
-47.41458598577655,-214.22996754574794,-17.38865934751381,221.9839910240343,56.7253356373954,1.1429030151820174,
0,1578.678966052082,39288.92518431584,29632.974569372254,-137277.61792184308,19058.645318845072,45557.77969086449,
2160.614192393328,0,-1690527.8548887132,-14174712.112504987,32801772.897846706,3550010.663554023,-38213560.12264701,
15457817.622987911,2269198.9056520695,0,1086180720.5684972,145079884.18829,-10656775817.955473,18931599826.198627,
-10471638008.51916,-464391022.5655308,1429944418.0847502,0,-418729057077.5119,1671582774931.7727,-2038132289749.185,
-291383566810.1358,2640846549566.495,-2104835395766.832,540650984905.3973,0,89679174786378.5,-542993331547864.1,
1400094699879639.0,-1945479859593227.5,1529879261208881.5,-644744377255474.2,113564432521667.03,0,-8231392715406305.0,
5.832966607480095e+16,-1.8239282996147408e+17,3.210797984664229e+17,-3.419738657419023e+17,2.1991312183368054e+17,
-7.888645912889571e+16,1.2161961172773912e+16,.864227294921875,.86578369140625,110.0,0,.00018782049175466772,
.020765532527172913,.2163557952796765,.4750684744959942,.25832895084244695,.029024368740282264,.0002690576226724945,
0,-.8447355513082091,-45.55116169091819,-216.6131203265459,-27.025236523021878,228.66450282909454,60.15964613999128,
1.2101051227083548,0,1628.2526203098466,39314.78690492376,33810.03001004795,-142929.64688977165,17055.264924595933,
48788.79921454668,2332.5132153474924,0,-1743613.7863500998,-14801207.601409575,33598180.13238208,5690360.344047236,
-41871278.43269994,16629788.329634659,2497771.0143956416,0,1120288951.9827466,287918332.72194207,-11657653811.392872,
20542923671.745174,-11252493908.151936,-645825601.6053774,1604842364.7003212,0,-431877980924.3605,1758201149084.1187,
-2125756038777.551,-468693243784.14545,3061227315954.273,-2411777373393.5127,618676171841.178,0,92495278947251.27,
-587034215411078.9,1552612427165591.8,-2195849195512893.0,1751159690573625.8,-745885821049370.9,132501835286873.98,
0,-8489874791438458.0,6.4039793188421896e+16,-2.0698648789457894e+17,3.728538762153632e+17,-4.038941789001679e+17,
2.626449150537548e+17,-9.474646456253291e+16,1.4578421691178202e+16,.86578369140625,.8671875,111.0,0,
.00012099277079470889,.017461390361236503,.20153093258833676,.47555911107334975,.27293080321857305,.03207425329596657,
.0003225166917426444,0,-.603322560734938,-40.898784848734124,-217.75931946454054,-46.63963205738984,237.6410904572677,
66.80942751952074,1.4505409546109962,0,1289.3265437062466,38067.4442956527,42778.74203719278,-149910.53080402428,
10842.343938571796,54136.71363591881,2795.9603529819483,0,-1530748.2675422567,-15909013.270810781,33229314.66563184,
11322896.569191964,-48114448.80170585,18007945.874956902,2994053.2302781856,0,1090425200.6701016,901691480.3102922,
-13691564028.837078,22903059869.17094,-11858863930.777243,-1268457144.4537892,1923708553.9167764,0,-466057212724.6681,
1843771996295.9998,-2007373996003.7664,-1131784093692.37,3983544720721.4795,-2963702378064.262,741600963467.5874,
0,110664947438854.52,-702458867340166.2,1866310039377386.2,-2649176670124614.0,2115571535951070.8,-899739615177733.2,
158828629875201.97,0,-1.1261704961727904e+16,8.495125765109454e+16,-2.7623238848427213e+17,4.9993293810487174e+17,
-5.427705795788073e+17,3.5288275063023616e+17,-1.2714301609855998e+17,1.9640742737164804e+16,.8671875,
.86859130859375,112.0,0,.00014467782786622827,.019268724751292668,.2138565544908735,.48081606268749805,
.25818782337760415,.027515141934860404,.00021101493000496888,0,-.7214265531444343,-45.43757714352149,
-228.99902653376637,-30.124064514988113,243.15669583949511,61.07318671929878,1.0522121866265162,0,1541.719910441532,
42392.48592189375,40184.17971639175,-160706.01577891497,20975.654328692744,53363.35271031838,2248.6231911768054,
0,-1830401.3777300043,-17496554.06898541,39001961.115791954,7074663.251312968,-49335958.30957235,19916619.652643647,
2669669.736539187,0,1303882442.2925386,640588121.175397,-14944638532.85169,26084206800.64192,-14499070092.931356,
-486702171.5206345,1901733433.1938276,0,-557290693944.0249,2280608232693.2373,-2756056292411.7935,-659463579671.919,
4061712344912.424,-3182327417737.428,812817406159.5045,0,132328271443172.52,-848131766406781.9,2263494413547526.5,
-3218050492380714.5,2567919250268313.0,-1090562580565969.8,193002904094453.94,0,-1.346625092748409e+16,
1.0208126457788216e+17,-3.3072327943025894e+17,5.928585819804421e+17,-6.33634580155445e+17,4.029759718438136e+17,
-1.4043250766363758e+17,2.0340799774687596e+16,.86859130859375,.869964599609375,113.0,0,.00014851498097519076,
.02017892681560863,.22084505645391736,.4830646239828266,.25025421510970847,.025290126499846848,.00021853615711685568,
0,-.7570171616925635,-48.164876205781454,-237.1652910827122,-21.149023368417783,247.38050503218565,58.7659864913132,
1.089716295105128,0,1653.7292236227947,45479.478352972175,39678.10879935005,-168824.4373966361,26054.823861912588,
53629.52605716947,2328.771101609011,0,-2007014.7851730273,-18945157.49410947,43080176.71489971,5245508.974633971,
-51095083.17993046,20956744.71687044,2764825.052808843,0,1461463566.2344391,597189522.9779639,-16266652278.398216,
28566149214.85938,-16042291216.924047,-285375924.6286527,1969517115.8791342,0,-638523175178.268,2622286313286.698,
-3229617470401.335,-531576812255.33813,4308884179339.7944,-3373241776354.0835,841788741562.5322,0,154986128920307.3,
-986410859174134.1,2607769313457370.5,-3658592432167394.5,2869345345877755.5,-1186979623606086.2,199882126692181.56,
0,-1.6122493563367078e+16,1.2081175166908414e+17,-3.858810965410778e+17,6.794007855881235e+17,-7.109898134344375e+17,
4.399373880762371e+17,-1.4849261233602614e+17,2.1336090541463824e+16,.869964599609375,.871337890625,114.0,
0,.00016765199988207682,.021859510386959984,.2299386490077812,.483470330778246,.24001011843949055,.024357198507137023,
.00019654088050314466,0,-.8545632249989167,-52.09398295327495,-243.99741691951402,-9.00208984780568,247.5583743961257,
57.38786163821697,1.0018169112508735,0,1866.8218504509666,48997.641946854696,36760.09342713768,-174227.19787886922,
31174.12213451301,53240.0160833883,2188.502436524575,0,-2265630.3109473065,-20141326.70799964,47204523.62507712,
2164575.1246411465,-50945857.91131299,21327684.779058807,2656031.401482862,0,1649781645.0915854,349157630.975979,
-16995563847.376268,30265716914.207565,-17146744693.73993,-56410692.79872022,1934063043.639787,0,-720800599284.8142,
2975114555293.5747,-3770126206346.526,-206829438791.96854,4269844486842.87,-3392207835232.9834,845005037519.8472,
0,174956992869368.84,-1101719987398327.5,2872512531829764.5,-3965426115055100.5,3042154813772292.0,-1227582866162073.8,
205104630144076.7,0,-1.8199970610614216e+16,1.343499716913913e+17,-4.213832735158435e+17,7.271587243895688e+17,
-7.421234439304123e+17,4.479800726912703e+17,-1.4868649724669075e+17,2.090441653133048e+16,.871337890625,
.872711181640625,115.0,0,.00018186690614032473,.022965383383322078,.23486988487799568,.48026505501070416,
.23793420349106162,.023591041885875248,.0001925644449008935,0,-.9270200769520696,-54.6778030016979,-247.48844311727368,
-2.4528605289494982,248.43155380652667,56.1330248713779,.9815480469686078,0,2025.1062587710276,51307.30006109496,
34835.39545547993,-175975.65689576315,33071.24472997843,52592.38596356766,2144.2244268711556,0,-2457728.958792927,
-20920800.556459755,49635717.02077316,586196.2866788873,-50776853.56380317,21331175.474577364,2602294.2970264456,
0,1789663611.5939252,179984465.53272423,-17416990131.25409,30959607464.84577,-17467581894.398117,60383605.34728307,
1894932878.3325016,0,-781915962996.1299,3209977017562.298,-4082181544502.1436,-54994628266.75821,4234844461119.2007,
-3353638150345.792,827908807429.3256,0,189791276114497.66,-1178260513747954.8,3024777686907611.5,-4091905392467938.5,
3078866196879617.0,-1224224185551345.2,200954931865512.12,0,-1.9743112811809076e+16,1.4332811088223674e+17,
-4.417681166920744e+17,7.46317125783843e+17,-7.467253996169344e+17,4.4324354326148326e+17,-1.4468287108262707e+17,
2.003072027588196e+16,.872711181640625,.87408447265625,116.0,0,.0001912257769350651,.02357966719114828,
.2358109456495355,.48229558944091644,.23481514107195353,.023122914620272193,.00018451624923897299,0,-.9747245291168332,
-56.110123499131475,-247.59004802282936,1.5007051311072201,247.18959341207264,55.04407308155476,.9405244263430815,
0,2129.3182246733595,52580.67193087583,33585.745515017865,-176432.63989778564,34451.866477842486,51630.430789215425,
2054.6069601606728,0,-2584203.6883739494,-21340208.95255502,50565984.155230455,-338565.34201096935,-49820049.900295384,
21023511.84391061,2493531.884094257,0,1881759699.1252794,75426640.8802229,-17521834250.967285,31019813927.41587,
-17420291631.555485,149391108.92360604,1815734506.177791,0,-822153357612.4955,3345216527782.005,-4213745101925.517,
30239702158.737152,4113500977239.3384,-3246365258287.8525,793306510645.7848,0,199557934979601.88,-1221955612592004.5,
3082468833054233.5,-4099432780150850.0,3036692444312157.0,-1189886876942701.0,192556057339563.53,0,-2.075909337590982e+16,
1.4843883499961667e+17,-4.492558772444384e+17,7.445013324758836e+17,-7.316268969437975e+17,4.269754003112923e+17,
-1.3696348677650216e+17,1.8689786553855252e+16,.87408447265625,.875457763671875,117.0,0,.00019643335234614175,
.023736258506218015,.24057721271800492,.4819844586543723,.23116157060996415,.02217190213970342,.000172164019391086,
0,-1.0012688139499692,-56.46743022747083,-248.29008908208644,7.269082069345968,244.79010224437488,52.82204171841193,
.8775620913744387,0,2187.3050997008395,52879.66461099542,31619.79668428974,-174419.01260381646,36171.09442470002,
49644.08814345327,1917.063640677174,0,-2654578.2780369297,-21410860.147842165,50963457.179482944,-1715436.4990102858,
-47862213.65213681,20353026.161331777,2326605.236211468,0,1933004911.4380913,20480970.932255447,-17253908884.348576,
30409495924.320435,-17098000464.802032,294745311.78921753,1694182230.6706085,0,-844542732506.7117,3392464409934.719,
-4262448107176.7705,159363740963.26877,3859413028550.9854,-3044449850893.685,740199511128.1934,0,204992416731703.2,
-1236244586501372.2,3057486156918954.5,-3996464066225447.5,2914643491039997.5,-1124079023672343.9,179665611708508.44,
0,-2.132441749671254e+16,1.5007196277324848e+17,-4.433089562676334e+17,7.195564281730163e+17,-6.932574217336439e+17,
3.9661515073986106e+17,-1.2506886891734538e+17,1.6716122729209374e+16,.875457763671875,.8768310546875,
118.0,0,.00019778481012658228,.025465208795517315,.24734016570389003,.4827886890880452,.22334143014661928,
.020712738162873015,.00015398329292860393,0,-1.0081575246132208,-58.86170315829427,-246.96119743653435,
17.713621209233892,238.91863074381752,49.413915681972824,.7848904844175879,0,2202.353717768401,53598.75391403507,
27333.816734475182,-170143.29001879264,38693.43679016482,46600.3094361228,1714.619426226368,0,-2672841.7268087026,
-21013894.894625098,50897551.48122435,-4324640.185498726,-44296920.11570306,19329832.502204362,2080912.9392068752,
0,1946303948.9792793,-213670209.90733823,-16325921386.078651,29012566741.067284,-16456650284.788227,522096630.9069664,
1515274559.8206863,0,-850353170668.707,3373435283724.2534,-4272818285041.9487,419226998938.36456,3401166161857.295,
-2732690545825.314,662033557016.0566,0,206402760714608.8,-1204059290600104.5,2920658580091085.0,-3749665830435156.0,
2688597138530300.0,-1022626066421490.1,160692708120756.62,0,-2.147112908919461e+16,1.4464370469070982e+17,
-4.1668923915248896e+17,6.601089596863355e+17,-6.220477169956073e+17,3.4898419723660634e+17,-1.0766273780015184e+17,
1.4133961423791048e+16,.8768310546875,.8782958984375,119.0,0,.0002630932377049337,.028376729089888305,
.26120247656838286,.48007865974506553,.21138471874639986,.0185641253199556,.0001301972926029206,0,-1.2572348852459765,
-63.0082567054395,-244.94432920826114,34.155503052109445,229.9977766700467,44.39289365038851,.6636474264019449,
0,2574.81704498376,54703.964882369466,18852.384091928598,-162299.006703652,42608.14645666264,42109.934303151604,
1449.7599245559286,0,-2929569.615625967,-19951493.640173964,50899074.79331324,-8722821.254568608,-38865918.82798731,
17811256.94475192,1759471.6002906912,0,1999919524.2673268,-814583357.089804,-14345618619.165487,26567758453.137146,
-15536249144.00494,847565022.8929728,1281208119.962786,0,-819167037139.8971,3289901000627.8496,-4333787046733.5337,
918639798340.358,2662472335034.8164,-2277827419128.801,559768368999.2076,0,186406010229167.7,-1084990538959026.0,
2595986095260513.0,-3291170648750470.5,2332171972199451.0,-874273185649013.6,135870295669378.05,0,-1.817902423568264e+16,
1.222137352268278e+17,-3.459394167059655e+17,5.396283774456494e+17,-5.005408378139725e+17,2.758437759709713e+17,
-8.389150104855597e+16,1.0864891160728118e+16,.8782958984375,.8797607421875,120.0,0,.00023736574240147205,
.028196593675441275,.2582534084738006,.4797796803882549,.2138293639095194,.019546347281292648,.00015724052928962594,
0,-1.1342917610225012,-61.06732662421866,-238.16614714976893,30.35481026133598,224.3325818304846,44.92897336722415,
.7514000759653592,0,2323.0295265740824,51909.04537961245,19419.7374324825,-154349.26785782003,38385.28008263504,
40773.30808093891,1538.8673555770556,0,-2643091.3724576226,-18704000.07856228,46724159.83226364,-6820575.726795329,
-36607438.710883245,16300056.976311611,1750889.0801232276,0,1804350376.9310703,-589148137.8184785,-13269358105.121164,
23963014439.02425,-13629284663.705372,525152478.65890455,1195273612.03079,0,-739061914390.9664,2894082382439.0005,
-3691410273926.6045,605151081334.504,2467958041998.5615,-2026303388942.3066,489584071487.8116,0,168177644519188.8,
-951244251822141.0,2242128143416832.8,-2800326853041477.5,1954203032803329.0,-724345291254291.5,111407575378559.8,
0,-1.6401324570252318e+16,1.0660811085807352e+17,-2.972925824010073e+17,4.571124173607033e+17,-4.1921878132725203e+17,
2.3029642421288317e+17,-7.049154525843656e+16,9387281125288232.0,.8797607421875,.881317138671875,121.0,
0,.00028815230074745544,.029767274603479287,.26497227142538565,.4768743113125534,.20901276555711817,.01894936876397389,
.00013585603674210373,0,-1.2959847477695752,-62.13741318422319,-232.2407354537696,36.68302280539827,215.8787878611256,
42.46311200499357,.6492107142449329,0,2498.04871852432,50628.37107901651,14553.005105122209,-144795.90540626872,
38066.19895307103,37720.69800776105,1329.5835427736226,0,-2675034.6538759777,-17194323.59506767,44196496.945727244,
-8217904.174628324,-32525551.804347523,14903546.67352537,1512770.6086668775,0,1718735990.9452555,-845672637.3934245,
-11449399549.62916,21226254369.7183,-12294601875.371225,611965632.8803328,1032718068.8499217,0,-662582834721.1075,
2618459922684.738,-3409103066516.5127,753106407594.2089,1984793412681.2078,-1707675162723.4622,423001321000.9279,
0,141905322406151.97,-806282125343496.1,1886861020286046.2,-2344427049165564.0,1637092652334842.2,-611406121119080.8,
96256300601100.05,0,-1.3025080124943382e+16,8.527256959923792e+16,-2.358490026543929e+17,3.6076570073625165e+17,
-3.30989149900968e+17,1.8291644916291546e+17,-5.651736211249929e+16,7425875294398594.0,.881317138671875,
.88287353515625,122.0,0,.00024924212231310994,.02867897454818771,.25832356098762055,.47652024860241915,
.21595236324527536,.02011132873694205,.00016428175724208407,0,-1.1209835499547434,-58.518550782215414,
-224.12559452551616,27.599690527066116,212.00941663118854,43.41715322199713,.7388684774345152,0,2160.7287626421785,
46822.91033287982,16571.832467985085,-137049.91323531113,33086.66930467705,36983.58164544617,1424.190721680835,
0,-2313815.689354866,-15825795.598723905,39485805.40604383,-5522440.26667922,-31188308.184985142,13839460.16480919,
1525094.1688901177,0,1486649264.8780441,-540510431.7030295,-10493973896.116665,18959721300.06007,-10756008148.831484,
364233956.29754794,979887955.4155171,0,-573112036606.1617,2213535482497.2524,-2787973349661.015,435242861655.9265,
1887700574468.2869,-1553146103213.7673,377752570859.4784,0,122743367421638.61,-682660889736483.9,1586034228997333.8,
-1968959792570113.0,1381427507761559.5,-519487665285198.94,80903243411263.98,0,-1.1266259562107154e+16,
7.1958815222630456e+16,-1.9785348958378726e+17,3.032912207562441e+17,-2.809548655507004e+17,1.5702466821857027e+17,
-4.8773918603597176e+16,6573829102747212.0,.88287353515625,.884521484375,123.0,0,.0002898914442479237,
.029634393510438835,.2606209948907596,.4760313298167769,.21349319473638267,.019784763560860945,.00014543204053306532,
0,-1.231372961403921,-58.42402734383764,-218.1601766879436,29.27118220693576,206.1945548662671,41.695749337054565,
.654090582927694,0,2241.6460666268717,44959.47908911458,14002.215925770402,-129991.12011733736,32731.320100319354,
34795.6800989547,1260.7788365514516,0,-2267106.738000905,-14422340.27535635,36878575.47032907,-5960683.783297049,
-28437985.23936313,12859435.960586471,1350104.6051018941,0,1375713955.3854382,-668439631.3866353,-9175402064.756178,
17055324891.587824,-9877862630.18232,423210034.25424564,867455445.0976249,0,-500882165445.22266,1958253661306.2456,
-2523294984078.6323,495884584724.7506,1583490052490.7478,-1347860325762.1123,334409176764.2232,0,101314239489562.08,
-569535100269391.4,1335329935517629.2,-1679512647316567.2,1191260825743536.0,-450477644695553.4,71620391530784.75,
0,-8782711639137487.0,5.6889157181635624e+16,-1.5817231337320016e+17,2.4609834701852787e+17,-2.3016774724433795e+17,
1.2919678766888741e+17,-3.978019246675588e+16,4718672854380555.0,.884521484375,.88616943359375,124.0,
0,.000248127063293674,.027362633521695913,.25086826799933626,.47756682390166255,.22252530424883807,.02127309377174893,
.00015574949342458288,0,-1.0539702457416624,-53.65522483395786,-212.09838224061437,18.548018644981845,
204.2828692680832,43.315111707179284,.6615777000695763,0,1918.6942784701555,41243.42518365606,17650.473606932013,
-124907.6985238518,28084.438563429816,34806.30144270376,1204.3654486599933,0,-1940486.8554601867,-13436727.193087772,
33127864.91225226,-3334015.732231556,-27926563.293093678,12291883.500457643,1218044.661163292,0,1177516171.8466556,
-346576964.28111994,-8726857242.63381,15643739236.274092,-8796258634.777296,309309888.07150155,739127545.4999768,
0,-428720554656.3468,1659399317154.2664,-2075520550750.974,235739519906.5924,1566107395591.739,-1226113254033.5352,
269108126788.2582,0,86717994660365.25,-489289646241088.3,1159390403617378.8,-1463872489025743.2,1039890572432115.1,
-387269768150420.2,54432932707392.875,0,-7517394838705949.0,4.9013734285229736e+16,-1.3835212997736197e+17,
2.1672595951309846e+17,-2.040402500057724e+17,1.1106584773167749e+17,-3.024317795596434e+16,3347411247798979.5,
.88616943359375,.887847900390625,125.0,0,.00024313688474358986,.026601879240659945,.25007017970958406,
.4787140577462306,.22547831079912378,.018781947433208605,.00011048818644938318,0,-1.013995746817194,-51.636458382087845,
-207.92264334614293,16.833428272219134,205.83117325367672,37.43917487035558,.46932107879655033,0,1812.3606890021351,
39292.07598334432,17435.342315950267,-120257.24323791859,31246.847758862925,29616.24354020309,854.3729505558534,
0,-1799619.2441582414,-12702087.613338327,31104315.23578437,-2969417.443510124,-24961178.861386895,10463910.98698532,
864076.9396238952,0,1072180425.3195864,-270955000.17343307,-8098501385.466927,14508469864.994677,-8172164436.583918,
436635843.8063883,524334688.1036259,0,-383271361929.515,1497891623909.8916,-1878602473596.7397,211717344880.73895,
1278818680670.5754,-917458247932.5026,190904433997.55127,0,76115369622462.72,-436590587942766.06,1036201140611439.8,
-1313845221701856.2,893946370844150.4,-294441617687947.75,38614546254517.04,0,-6478307615035995.0,4.307926254635503e+16,
-1.2168221648022877e+17,1.9135277526675027e+17,-1.6791438316135667e+17,7.926513517901014e+16,-1.960886671285861e+16,
1986600977364598.8,.887847900390625,.8895263671875,126.0,0,.00022219436112068614,.02657988440277602,.24990873690073603,
.506817740144584,.20217346609831374,.014223419117878004,7.455897459143975e-05,0,-.9266555232076091,-50.46046293703284,
-204.20048413262222,41.10649106487832,186.01896743644974,28.151197921427567,.3109461701070197,0,1656.2535373345602,
37653.994173960644,17160.56368449464,-112657.87110429446,33424.1723210071,22207.119163748415,555.7682237490994,
0,-1644609.5730720868,-11998287.23031146,29304721.763660975,-5902273.302635732,-18278784.536827553,7967371.874464331,
551861.0047215299,0,979828481.6441116,-214575727.58889925,-7566709494.267342,12546813653.055904,-6587087499.105046,
512941833.4846336,328788752.7766381,0,-350258396580.15546,1357777056709.0803,-1698892244393.6833,347378995981.33276,
806783934399.6425,-580321162672.4153,117531816556.19865,0,69559194782657.79,-393475780314099.7,934409736724012.1,
-1078924647134435.9,636865665146491.5,-191775275658647.12,23341106454021.316,0,-5920300505553585.0,3.861915357382201e+16,
-1.0895207837704901e+17,1.507089417596788e+17,-1.1215531979467986e+17,4.7421902812322e+16,-1.0752682707779982e+16,
1030383239239635.1,.8895263671875,.89129638671875,127.0,0,.00026477600622401104,.028198714752754706,.3162600709863028,
.49062815609992966,.155544179285138,.009065431632382081,3.8671237268707865e-05,0,-1.0471251931661856,
-51.82380871471902,-198.50919032199877,84.50886165340201,148.80340473916723,17.90658049695569,.16127734035903882,
0,1774.7688791208398,37247.31431547459,-154.3803236144101,-87366.88888788823,33990.26559798044,14220.66209771486,
288.25832121190825,0,-1671138.6962940136,-11255030.352571227,27950180.679117013,-10699842.584773017,-9901311.281673437,
5290910.458331901,286231.7778627821,0,944135737.9338317,-369296096.08704036,-5189078366.631676,8534806597.09976,
-4613017791.84045,521918230.4890722,170531689.0365026,0,-320042481316.71515,1265510159827.8955,-1601973599066.5059,
585168247540.3021,293935496006.9374,-283557630842.98456,60959807851.07037,0,60270988665437.484,-345697385320783.6,
691795036016087.0,-680877197431381.6,365397349547162.44,-102995039862363.36,12106248385841.66,0,-4864432898002600.0,
3.223406542721105e+16,-7.306283314046131e+16,8.369436004073403e+16,-5.526782755836495e+16,2.144468214528741e+16,
-4601774148149742.0,423760131746122.75,.89129638671875,.89306640625,128.0,0,.0002358523429921123,.0579381496199875,
.38471496260164745,.43856862261303137,.1128500796283764,.00566926750108106,2.3065692884112055e-05,0,-.9327390866579095,
-73.69148692424505,-160.2649853873827,114.36256600010836,109.51761524594158,10.917810904460083,.09121924777562218,
0,1580.8962616348126,37081.25806621807,-21009.603879818613,-55366.888476736414,29061.973067149247,8497.757773047122,
154.60718850577177,0,-1488586.456932458,-7352582.139462997,21297998.570336334,-11814158.128680622,-3953492.3383155316,
3165240.942682944,145579.55037233132,0,841000017.5993583,-1036848260.1802014,-2039702806.7263386,4433109921.214646,
-2665609367.099908,385803069.21657133,82247425.9758716,0,-285081605965.81836,937995119900.1489,-1139378586515.546,
538297805352.39166,33519051484.917904,-113231959991.03244,27880175734.93821,0,53687092323493.88,-213463455653447.1,
356107366061599.8,-319378590049278.3,162707503807884.66,-44910362458542.95,5250445968289.973,0,-4333050840532629.5,
1.8219031044827656e+16,-3.298153572304726e+16,3.3359909077698824e+16,-2.043245603386232e+16,7636107979931878.0,
-1620822227762965.5,152816722746813.28,.89306640625,.8966064453125,129.0,0,.0034506030328468086,.1226664873178899,
.4468751654778206,.3541343347378168,.07002397146283859,.0028411200018932242,8.317968894124847e-06,0,-6.823151045364392,
-105.60213480627303,-94.03796391051982,130.31958738644374,70.71285485426161,5.397911962261219,.03289555919066864,
0,5782.2675893405285,30956.144954816547,-39768.7832072508,-23679.041117914614,22452.18487200672,4201.472339162317,
55.754569839301546,0,-2722318.1661998625,-674916.5973724292,12476105.540778393,-10749869.521836502,-8372.453842328508,
1626872.1828263432,52499.01564638601,0,769007945.4313543,-1789586148.5242784,662859803.4004601,1311674529.2564185,
-1244763539.5424023,261147276.44912413,29660133.529323738,0,-130338891496.00664,472590565881.1038,-658713368718.0128,
417192470399.9516,-87787768404.94293,-22997179270.598713,10054171608.505657,0,12272829875118.234,-52538370741292.84,
93955244348479.38,-90453419951517.86,49702059411950.89,-14831763030482.121,1893420087744.3298,0,-495266119886544.7,
2283781350163206.5,-4522823908911723.0,5028095335202716.0,-3409679439915177.0,1417215759767658.2,-336256799432977.9,
34933823012842.223,.8966064453125,.90008544921875,130.0,0,.001026959446364353,.06036900512393508,.336773994105323,
.4311162327141267,.15568647892524068,.01478393981682247,.00024338986818775508,0,-2.066314473414648,-55.07816091182892,
-113.57878227791994,58.358072875533786,94.64088530375857,17.243025394169134,.4812740897020216,0,1781.8155964434523,
18870.835956560157,-8516.433263295303,-32901.818841741544,12519.353749038804,7838.391905459367,407.85489753506494,
0,-853604.2904131439,-2183992.005072238,7487207.9572470235,-3278802.0834927517,-2926970.3532184395,1564140.8139951099,
192019.96095443977,0,245358819.19524473,-357626548.92818254,-499996373.1499194,1250010914.1424754,-733420148.9029447,
41431009.36267922,54242328.28064726,0,-42315356775.73568,146649152110.64157,-180818497439.37888,70572303282.877,
34940530053.51015,-38221644747.94991,9193513516.035772,0,4054355587214.347,-18121568824015.73,34144157324623.66,
-34790729443369.043,20287231016494.76,-6439115347423.456,865669686475.4604,0,-166482611380751.53,827696499834881.1,
-1803133497994473.8,2246854975681550.2,-1750730277003028.2,869165966198604.9,-264416762033435.34,41045706696652.72,
.90008544921875,.903564453125,131.0,0,.0005155488814871132,.037842641850002426,.2691136171624418,.4487585995487607,
.21604111024287087,.027475289047733536,.000253193266703538,0,-1.0373205284209481,-35.601856507410325,
-105.89383829412,17.839924106850354,98.65676406505573,25.526884537489135,.509442620556059,0,894.4978704025691,
12908.689063529988,968.6613059408254,-30736.488682654795,6230.789131464256,9294.550895780816,439.3004155363406,
0,-428522.02072151145,-1846390.913537009,4878968.279256152,-795639.1762700187,-3451752.085445018,1432882.7585844402,
210453.15813296504,0,123173768.2017762,-103819754.1179782,-527338838.9997634,977366810.8437328,-511509847.78145957,
-18364498.547193825,60492360.400885954,0,-21242937033.872646,73599895557.12566,-84560706771.79211,13428593595.883453,
48286485483.24067,-39944034333.82834,10432703503.24332,0,2035346668789.295,-9767602056467.344,19926991216844.49,
-22348351290890.996,14727707193668.055,-5573678949470.628,999587217527.1261,0,-83576741407127.34,457838056941484.75,
-1111715497741500.9,1574140163737249.0,-1428113584607206.8,854608668190827.4,-312166731761159.9,48985666647433.87,
.903564453125,.90692138671875,132.0,0,.0002825600153484518,.0260023496025376,.22540977821747404,.4563164282059473,
.2614567896007704,.030229922901799443,.000302171456122737,0,-.5892044189142407,-25.618548667617382,-99.26068637108476,
-6.799180967275297,103.4392316892272,28.220398560931077,.6079901747334117,0,526.555919972232,9877.284401489618,
5330.197542938989,-29530.858683137685,2995.2593240509577,10277.281967168403,524.279527517485,0,-261427.03614621362,
-1612630.8427027971,3680914.743170225,355148.42695837404,-3969397.5543958195,1556228.6438517142,251163.6192645168,
0,77876737.45853752,-18912998.280118845,-526493911.09700894,897553648.642252,-465598888.93580794,-36618705.99890365,
72194118.21104988,0,-13919263271.134678,48827898739.746346,-52967752013.755,-7274683269.680986,60929165894.283875,
-48046191687.56315,12450825608.103592,0,1382140663238.0034,-7146646698124.922,15986727159497.332,-20051181982252.082,
15238629315186.361,-6602617736861.473,1192949279316.7793,0,-58818162666211.555,353937736353943.1,-961547287447634.0,
1548784758259833.2,-1629100120355326.5,1085405059276917.5,-403081563753680.75,64419580332158.836,.90692138671875,
.91015625,133.0,0,.00019158492460327715,.020329571221306183,.2037691856883847,.473118096885037,.2702829683423424,
.031999123944697866,.00030946899362859734,0,-.4145753176018991,-21.074782922326474,-97.6346728187903,
-19.752567131189373,107.76887926779193,30.462402923183824,.6453159989323013,0,384.47558510884045,8608.652458019036,
7651.529685861757,-30968.428774134667,2438.0741561326436,11308.995580293837,576.7013087185541,0,-198089.55932148558,
-1536066.544694855,3300864.050724684,933301.5319799732,-4520989.975334821,1734657.03476636,286323.4618801451,
0,61235836.6023249,13664171.520179052,-563271732.6987321,975969526.5091054,-522028086.1096149,-50862872.17679496,
85293156.35353269,0,-11357976757.273485,41481269030.19557,-44619134811.231674,-17665456324.949768,75826606324.34526,
-58910140992.31805,15244833531.232141,0,1170371642711.7534,-6608225578987.719,16342991109180.77,-23042837136034.387,
18902811207328.79,-8278877017385.313,1513765773186.1055,0,-51685630712100.72,344864550485714.75,-1048550529837551.2,
1905385700463633.8,-2135946987544747.2,1436633548144336.8,-535020926961278.56,84320275961992.47,.91015625,
.9132080078125,134.0,0,.00013858300108007295,.017094580147066173,.19802210390997346,.4748138277478613,
.27700300995283716,.03261534234223998,.00031255289894186654,0,-.3178761445574281,-18.881293744499068,
-102.02454678430865,-24.510585841236175,112.87148851221082,32.186473117978345,.6763408844121659,0,312.4849651457341,
8259.633549282991,9711.21952404887,-33384.69639442249,2096.527400109674,12377.594971861134,627.2359839740901,
0,-170658.45563159027,-1610883.784872803,3415463.8689743388,1270280.3540170155,-5186936.033477075,1959569.4484293752,
323164.60256073874,0,55921362.741359495,38027285.13777368,-669225441.1339084,1140880892.6322637,-601101616.0787531,
-64403027.60732295,99900544.30858763,0,-10994587285.853209,42164732105.54672,-46197325050.40268,-26662139958.25787,
96105520860.79741,-72945678233.54999,18529477561.71962,0,1200902120609.4597,-7400432143366.321,20102798537305.953,
-29463664157606.586,24252314777142.82,-10601271086105.541,1909351952020.2153,0,-56215943840186.82,413865084875883.3,
-1386976381460457.5,2603255589010025.5,-2920577082885987.0,1948242711386083.2,-710763512855660.1,109169535770299.44,
.9132080078125,.91607666015625,135.0,0,.00011469301479428992,.01672936382481697,.19971297688620565,.47925605180631037,
.2731548308286021,.03076295995548836,.00026912368378223766,0,-.27987047831335155,-19.357764150688826,
-106.71664791802344,-23.909216490550673,117.70578062498547,31.940413271678484,.6173051409123455,0,292.68497340548623,
8899.646019184263,10556.033384980583,-36346.81049775452,3023.6819901833996,12967.928484278316,606.835645722472,
0,-170047.8937686343,-1839671.0562694552,3868664.7733797478,1345577.8882271356,-5731911.791567982,2195974.9060152886,
331413.1739838994,0,59277972.15968732,54479444.7566776,-792363323.7387034,1348088727.6120107,-720412618.6082063,
-57667671.03251022,108597468.85104416,0,-12398429308.906176,50634202837.970634,-57019097142.19095,-31021199906.305485,
113972158377.95714,-85518766014.39125,21351131155.86609,0,1440679899270.346,-9526213517818.566,26147874914262.855,
-38137942730797.58,31017683319725.094,-13274194770360.219,2332112885718.067,0,-71744983190411.39,566074312600226.6,
-1901944772155520.0,3526004087559352.0,-3866476667299404.5,2494103101400352.0,-884170913274028.6,138155834359433.67,
.91607666015625,.91888427734375,136.0,0,.00012881149783191016,.018569575866352796,.21297813362300666,
.4848421955355889,.25701514238774764,.02624528231371561,.00022085877575648693,0,-.3211550665944807,-21.714269397716716,
-113.12946669007904,-14.817791829134594,120.41001263336689,29.03373734432901,.5389330058289356,0,343.1611702880851,
10068.049222262707,10116.343403843828,-39236.28726024018,5521.941424106506,12623.18278223897,563.6092575000818,
0,-203708.42804347776,-2078268.4801092497,4612660.478599967,860833.018323051,-5858945.835111302,2339976.2649622406,
327452.9813787709,0,72555627.9361813,45978127.13412427,-891212545.7210442,1548459779.4206126,-862112258.9097786,
-27817445.7517928,114148715.8916975,0,-15505453149.21384,64356063732.039055,-78110640751.26039,-20329608708.377625,
117019105747.61198,-91304520843.1767,23875053972.37751,0,1840879307222.6055,-12044253384026.088,32666216498146.934,
-46623358156196.79,36808808181343.63,-15422539852755.775,2774247406265.4834,0,-93667598042034.69,724867588526113.8,
-2383605863831325.5,4270516110124840.5,-4483661848072755.5,2829384230079905.0,-1026785758223415.5,162953139438672.34,
.91888427734375,.92169189453125,137.0,0,.00015406623903891706,.020901782006986645,.22870923015814315,
.48764915690315147,.23773297222846662,.024628699625213656,.00022409283899954205,0,-.3841206265846809,
-24.38625352373274,-118.17848496859293,-3.9434046684697153,117.97990629387876,28.353645330040873,.5587121634604234,
0,410.44123995413554,11244.093882791929,8941.326144161203,-40821.980119797794,6800.652995184373,12828.469765132098,
596.9960925740594,0,-243647.4375148028,-2278040.745871563,5298730.479482194,225125.67111380096,-5842875.513473578,
2486316.8223243332,354390.72393961553,0,86780861.22266367,28381250.992328495,-941734186.0849872,1659833481.675208,
-941467915.4421388,-18018223.254958365,126224730.89188394,0,-18545447351.3755,77599781421.6871,-98804434847.157,
-5122569254.724446,117259727816.68248,-99361831579.88603,26974773794.773388,0,2201801517427.0737,-14179553042483.37,
37306462855778.23,-51310034291765.945,40184254708140.8,-17405501992412.482,3202570245315.704,0,-112032037458152.72,
847837735917508.0,-2678703351135026.5,4579227864184930.0,-4812077734345911.0,3176090486981477.0,-1197802819365639.8,
197459855220815.0,.92169189453125,.92449951171875,138.0,0,.00017376162838603134,.023496261293969256,.2431808850876388,
.46829228972170167,.2377726814053152,.02681257445586062,.00027154640712843877,0,-.43322551383341656,-26.865404674190213,
-120.50457011356941,-3.356337918943215,119.39051551821012,31.091998477527305,.6770242247988345,0,462.9108794769585,
12122.236347556454,7397.040281856021,-41164.96004723668,6340.756112353358,14118.601323878405,723.4151021154851,
0,-274794.63222284376,-2378437.9361504572,5709439.292330179,148806.59879205498,-6345326.852884791,2710877.5506771584,
429435.9794586995,0,97874679.44215375,7439654.085180592,-931908236.8547827,1728577483.4698455,-1010683491.219193,
-44253982.128667906,152953893.20546377,0,-20916244538.872787,86224647225.32234,-111444532676.33524,-2385157549.1968822,
133190739112.75581,-117356363568.60783,32686911994.934586,0,2483273554528.201,-15338952126245.607,38686997706985.73,
-54389050373608.68,45015221689718.6,-20338232234892.793,3880741783514.5527,0,-126353894153385.23,907513677711585.8,
-2722759430164198.0,4840507509011477.0,-5479159307137083.0,3846856858918039.0,-1532799099533208.2,266193685346772.8,
.92449951171875,.92742919921875,139.0,0,.00022552617636498247,.027374668012519244,.2246798972067475,.45747444698247725,
.2575009012076406,.03237849137821596,.000366069036034493,0,-.5388572107280648,-29.913745323252794,-119.0391762239465,
-14.81848816465403,126.00050981428167,37.3970674212405,.9126896870592159,0,551.7897837855384,12829.893403952077,
8355.811114600365,-43545.958644480044,4022.9393188126323,16810.296251626503,975.2287717029258,0,-313907.07699799514,
-2338505.008462843,5826287.5171658695,812402.863128331,-7673202.695314075,3108005.987597353,578918.4128833599,
0,107146948.948649,-31067920.770645883,-986412090.853315,1937493381.121922,-1116715463.6175957,-116640491.27860084,
206195636.4495863,0,-21943695144.683315,89547718512.15834,-117323863314.72163,-15499792791.431004,176828956825.17996,
-155674228098.5461,44064904012.04376,0,2496704869795.0796,-14824265507911.24,40742994176055.36,-62668451216662.055,
55265277809761.05,-26243849894323.16,5231589763284.964,0,-121744085079531.5,833576215694623.8,-2821409952120907.0,
5665550559049638.0,-7020087642653527.0,5300463583894548.0,-2246166258234227.5,409817579449383.06,.92742919921875,
.93048095703125,140.0,0,.0002620204482514327,.01670270114980764,.17098898036450005,.44606136139421687,
.3154103445493403,.04981542098803495,.0007591711058487462,0,-.6010120233812062,-22.216151203445683,-115.95939160999947,
-54.70013383439684,136.32546111333957,55.337314728975684,1.8139128289079376,0,590.8188594646609,11497.632470251197,
15902.100676021024,-47209.03822588029,-6002.148961131993,23363.188444473675,1857.446736801728,0,-322665.8731156335,
-2587759.9468748034,5278346.728707826,4110614.8276688973,-11152097.51078106,3616880.964125347,1056680.8102694275,
0,105731153.30253078,57353063.49460084,-1371618734.43675,2410359761.4903193,-1110879133.929073,-451626493.1602589,
360680383.23863125,0,-20787590588.50397,90318107989.40985,-95909641162.1102,-117042888298.11197,338387219144.10016,
-268832549572.05557,73867342487.27168,0,2270559228013.6606,-17117952107674.18,53519597357598.11,-88701363299344.48,
82457063447264.25,-40832366704409.16,8404462078551.801,0,-106288121119359.47,1023220511912235.0,-4207337123788808.0,
9547100587583898.0,-1.2979551618304214e+16,1.059264040551741e+16,-4816424764474095.0,946640122672931.9,
.93048095703125,.932098388671875,141.0,0,1.212473378683582e-05,.003733359611212188,.08625948857869141,
.3864097580745716,.42187310564006036,.09937851528639541,.0023336480752821835,0,-.0524740176809293,-7.746042965092664,
-91.6147943527621,-133.87139674065406,126.10510824520487,101.82677122182564,5.352828609159261,0,97.32841196426554,
6566.6256113253085,29513.295637582323,-38871.10785324833,-39410.50920447939,36842.322760907904,5262.04463594792,
0,-100291.11330959287,-2747449.8607779853,1195360.0317964738,14270663.182181112,-17986854.736512065,2494794.519443033,
2873777.977179024,0,62006400.017523386,456227700.24714446,-2269938130.183372,2660082196.044378,279231776.48966414,
-2129289510.1773605,941679567.5620226,0,-23001800555.93441,61201966080.83835,125987003994.56877,-690290235837.7706,
1055189164102.5798,-714227834203.516,185141736419.23413,0,4740396230294.709,-36358820203808.31,115246708334833.03,
-194816072930084.06,185450845083377.3,-94485471244564.23,20222414729951.547,0,-418688150065490.6,4259993097501966.0,
-1.8363417544478736e+16,4.401919817103008e+16,-6.342202232805176e+16,5.515723493555138e+16,-2.6833040177487524e+16,
5600741996000092.0,.932098388671875,.9337158203125,142.0,0,3.0367906913178012e-05,.007737093685220975,
.13692666748271892,.4617049949246283,.34844210875666376,.044996576110192144,.00016219113366268092,0,-.13142771728522867,
-15.517233287912031,-133.63510302671622,-97.34530045664728,180.7442955187498,65.18283022499944,.7019387448115302,
0,243.77113811334186,12576.653207073814,33153.03884555389,-73361.43867034842,-11573.879795314133,37659.90458869599,
1301.9506862255218,0,-251191.59288358447,-4840343.889242801,7479637.9201599695,11926560.21912864,-24749761.754713725,
9093516.70490251,1341582.3926489907,0,155302756.8982886,551802208.157735,-4048130572.5533576,6697439091.336722,
-3444480260.6989913,-741385522.0521353,829452298.9117382,0,-57610876279.733444,235563511075.26062,-162582969981.01935,
-629352024405.0917,1399045865098.0789,-1092755878308.3235,307692372800.82837,0,11872913169398.148,-92664299630304.03,
303570234487279.2,-532614654297335.7,530005927714467.8,-283581842650659.75,63411721207154.36,0,-1048656654271802.0,
1.0079111404907024e+16,-4.134101561024953e+16,9.289866192554285e+16,-1.2310579013418533e+17,9.427481310494144e+16,
-3.664593119651747e+16,4888807159832818.0,.9337158203125,.9354248046875,143.0,0,7.634674594707785e-05,
.013894353938631433,.1948253344715497,.5036182263681498,.2679071147813734,.019537049385787753,.00014157430856086574,
0,-.31271627139923086,-26.785955345810567,-172.96826545670507,-41.589726501078246,201.4146302520837,39.629321085164925,
.6127122377444744,0,548.9510775648213,20579.409017239275,29923.983964626026,-100742.56963831565,16712.027844228916,
31841.743700331466,1136.4540343251474,0,-535358.0032632161,-7176482.486697241,15971938.384801501,4929980.930912833,
-25706822.91347153,11345696.106687266,1171047.9810303908,0,313260911.62373334,427044222.97413087,-5534709252.390417,
10436353365.289042,-6744985012.171114,379018778.9688928,724016985.705733,0,-109981430915.21243,512257719895.0647,
-694511854795.5244,-220623712113.89713,1334448286828.8284,-1090169257060.8302,268580248161.5712,0,21451616239462.387,
-164493632437848.22,519185991893350.2,-863800473035738.5,783799616758925.1,-351494299114744.5,55351179696593.49,
0,-1793180002384447.8,1.6449462803194782e+16,-6.2920748806689496e+16,1.2992868595378869e+17,-1.523259692123637e+17,
9.661498917825978e+16,-2.9358715944853156e+16,3405476031047573.5,.9354248046875,.9371337890625,144.0,
0,.00011491896967629922,.019262710341608157,.2327360142198396,.5075800810432833,.21958817659011268,.020573106691341835,
.00014499214413808201,0,-.4707080997941216,-36.42915858800727,-196.66934100671622,-2.4630839867667538,
195.0490945827519,40.3893092761429,.5938878223895839,0,826.2944471814523,27325.45559320287,25656.71730767757,
-113020.80682223752,26841.70704496485,31328.104777564604,1042.5276516461724,0,-805833.8227750544,-9103894.199575925,
22389284.867922798,-74432.47358329021,-24146831.271800987,10724994.218588004,1016712.6812244577,0,471527905.4409461,
283988302.3071076,-6593463236.386992,12384874912.390131,-7456924336.634026,315074289.69777864,594922163.1850541,
0,-165546711487.38132,770043053200.7323,-1109013366919.2944,28820067626.615456,1231345623544.0083,-964517338570.9073,
208868672606.227,0,32289491916776.85,-233528044124175.53,690522186079409.5,-1038459292275699.6,804300249160335.9,
-295863928042128.4,40739337285481.23,0,-2699137936553428.0,2.2942911683425964e+16,-8.117228537736478e+16,
1.4992187208202637e+17,-1.5041893058499242e+17,8.048304291173091e+16,-2.1336322657479016e+16,2278849879206396.5,
.9371337890625,.93890380859375,145.0,0,.00017983341850515985,.02465417451336385,.2594832461924321,.4787699953433301,
.2193101425267138,.017505583293942847,9.702471171212563e-05,0,-.7111977621213715,-45.50121654528465,-205.6060201245052,
22.977068824765244,194.74990384891657,33.69404853905653,.3974132191728666,0,1205.4066346134364,33052.466163125355,
18089.8274979827,-109308.26878829235,30476.32733308797,25786.610639883434,697.6305195994549,0,-1135021.9713509507,
-10375376.786547258,26523662.94847013,-3776608.6660722247,-20797693.52710883,8880682.143494999,680355.8591141351,
0,641248275.1246198,1023799.3580352871,-6672440092.353181,12023203603.977314,-6828231374.724501,437090417.34178364,
398105371.2759282,0,-217369898061.55386,992982045329.3542,-1424259072343.2112,252893709447.75385,938002596037.295,
-682018489045.0269,139769108635.38873,0,40935498963683.89,-280532985671292.16,755039665736822.9,-995144965357395.8,
666945911478090.1,-214504757005649.6,27261631855740.582,0,-3303877906507374.0,2.6416123038939972e+16,
-8.425911305511253e+16,1.360986718957994e+17,-1.1704179512850264e+17,5.361863313216356e+16,-1.2771760214618434e+16,
1243118237838039.0,.93890380859375,.940673828125,146.0,0,.00020544906163561934,.02771076798768442,.2552505800024296,
.5075837997295889,.19594371665546725,.013238022379273797,6.766418392041933e-05,0,-.8125014476160659,-49.60986999937944,
-194.80720283468878,46.06394014633403,173.8536977231244,25.04434089755462,.2675955146712087,0,1377.1059018353403,
34948.367775905564,13809.122654153356,-100806.48199046729,31319.617761274843,18898.721182225112,453.54671507307756,
0,-1296695.5802109318,-10545715.42514028,25657483.636806007,-5993728.095030167,-14762205.942500602,6513797.648618659,
427063.7574573163,0,732588289.1784797,-148348236.5127431,-6089705318.30641,10099404738.078798,-5272573595.704384,
437357826.6393394,241276296.62691963,0,-248332273032.41815,1050745436937.5762,-1361410718386.8335,320591354401.011,
567611836985.0885,-410993309537.5713,81787672633.14726,0,46766390360495.85,-288942264816634.2,691136186671856.9,
-783217931971985.2,449837438174355.5,-130982223342473.66,15402404924384.883,0,-3774485417075684.5,2.6872706549521724e+16,
-7.590270605611099e+16,1.0261659836177509e+17,-7.395323808437509e+16,3.0107852853510548e+16,-6579882303748309.0,
613154096502713.8,.940673828125,.94256591796875,147.0,0,.00028849994012295534,.02967902261094005,.3262573378487378,
.4878454119453837,.1476611513525279,.008235201704204767,3.337459808286036e-05,0,-1.0673381010587581,-50.95818258162963,
-186.9285738195205,87.85279012357542,135.52719390528864,15.442121993864582,.13198847948024445,0,1692.3162046206478,
34147.68031280857,-2884.490567601702,-75455.86394158707,30617.34673665511,11659.304436366068,223.70681873837844,
0,-1490694.0159411125,-9533716.03372975,23942627.78309467,-9824684.55927667,-7449665.721705439,4145488.149960046,
210644.39759825243,0,787855830.876748,-390622286.6797913,-3953482167.672318,6537195859.766835,-3511801541.179399,
411847483.844829,119006821.04309544,0,-249836708382.28333,984719024943.8694,-1245887510020.4502,479380677008.64636,
178826580818.3154,-187542914491.61642,40340850123.51881,0,44014243334788.49,-249308718686451.9,488215751343465.44,
-466453292485321.3,242058189820529.38,-66123236412340.38,7597063085330.255,0,-3323176787083754.5,2.1686005614410336e+16,
-4.790791842107605e+16,5.301828676660028e+16,-3.369157440609516e+16,1.2613992737858356e+16,-2633365691078270.5,
237750186464264.0,.94256591796875,.9444580078125,148.0,0,.00024851718428107317,.061784660853566355,.39599807941235843,
.4307484491912647,.10606537153919758,.005134281655129408,2.06401642024448e-05,0,-.9194173816396038,-72.00983633438804,
-146.19958869164878,112.0855830421376,97.65687058420598,9.310028163524803,.07636061780806416,0,1457.7807465274132,
33167.67270061353,-21007.142544395756,-45611.88276449444,25044.808134848154,6827.690272497809,121.07345440328936,
0,-1284101.061887373,-5931427.890018617,17403495.851939544,-9946902.254154265,-2751189.1332535846,2403475.698291312,
106648.78908298348,0,678668122.5149264,-880889895.7911882,-1406688408.5672574,3190948640.4370112,-1922700166.976389,
284296103.2107808,56365605.172116175,0,-215212229405.5075,694879570191.0889,-830129319919.7307,393866258610.47125,
10111488666.211996,-71389847016.21043,17874078873.67648,0,37914378135267.05,-146306849814585.28,235754240983444.62,
-204174210455511.28,100944416426725.98,-27280888267452.016,3148912992110.9185,0,-2862622909530946.0,1.1635059346003224e+16,
-2.0242895077345704e+16,1.966833244459185e+16,-1.1635163431807928e+16,4241129643893725.5,-886845918812762.6,
83005903008542.44,.9444580078125,.9483642578125,149.0,0,.003956298666666903,.13295602334247367,.4549436520303718,
.34109032809322276,.06450218198476905,.002544309766305749,7.206116190054137e-06,0,-7.08968721066709,-102.29058978952207,
-79.04012387955578,122.3863231086004,61.4815362291936,4.52588170151208,.026659840438868675,0,5444.879777792325,
26347.997006919708,-36087.98461303379,-17705.37062781951,18656.554098015135,3301.6538911180223,42.270467008105584,
0,-2323148.705191392,-103427.85331331538,9466240.941534057,-8484804.671108807,205990.98418469276,1201914.9312355805,
37234.372659182896,0,594726068.5289963,-1399235647.5322618,615884061.2356702,835225925.2218277,-850585959.4647806,
184306585.50577217,19678966.50477589,0,-91349924126.05383,324417367529.8556,-445362565389.8425,281354360798.13776,
-62248715913.66496,-13050913618.707758,6240390720.275771,0,7795193525423.261,-32355392304154.082,56325553977864.62,
-53159005491140.266,28891300009216.586,-8597032099586.438,1099382382376.3251,0,-285081363215479.25,1268709696912723.5,
-2436041819174940.0,2647261756202327.5,-1773055955878072.5,734550825327509.6,-174352412840722.0,18009272666652.816,
.9483642578125,.9522705078125,150.0,0,.0011855347031964178,.06440963533252836,.34150151983982174,.4249979446072909,
.15293611906543184,.014719317587089869,.0002499288646408806,0,-2.1244781881279806,-52.4945996160758,-101.91971784857029,
54.967629906130924,85.44201357215604,15.681279649050651,.447872525436458,0,1631.599248482289,15961.436339321748,
-8063.791375239607,-26868.670760670793,10486.099656823331,6509.360791747833,343.96609953519976,0,-696149.0126857767,
-1573693.750697645,5699124.11615632,-2590462.985311275,-2172258.9874020554,1186681.7508054134,146758.86913501855,
0,178214147.24755883,-272686594.53143483,-314084107.6562958,847429631.9819418,-505906126.2175106,29462778.677175865,
37570270.49856475,0,-27373693017.225037,94175592375.75673,-116285647047.05524,46742704690.53961,20831624633.74786,
-23861375184.343468,5770793548.579546,0,2335888470803.203,-10284964515200.146,19227058155017.133,-19590698784324.46,
11488342030462.65,-3668066406237.1665,492441049478.7879,0,-85426778360802.86,417577731909138.75,-902678256913971.4,
1127727145116724.0,-887459927393246.1,445087900482808.0,-135923530970842.53,21095716130192.082,.9522705078125,
.95611572265625,151.0,0,.0005232668419958256,.03691966920305765,.26119828676301343,.44687705458535676,
.22433431284597805,.029854647888489586,.00029276187210869445,0,-.9525782154732896,-31.817943293730806,
-95.92758528040487,12.18160528413205,91.15618484241811,24.835687388240025,.5246292748187804,0,743.1924515387799,
10565.03558773859,1338.8382381278082,-25697.904780155797,4581.030490647849,8066.892729041947,402.9152830608234,
0,-322128.7070373378,-1387772.8156724053,3618993.1836379375,-435192.94663646654,-2739541.5599619457,1093732.3248976003,
171910.52077261798,0,83773916.44602767,-67697371.09060284,-370959865.99701804,679048677.8572218,-347607761.71868646,
-20566688.814732365,44009093.3177902,0,-13071922352.873497,45099209076.493904,-51051534891.84517,5716800468.898982,
32789868561.974277,-26242217596.261074,6759796733.612576,0,1133176591690.3672,-5455550432474.272,11245590339960.96,
-12778140359196.422,8502305872589.614,-3224218000505.1875,576835987934.9397,0,-42099694508514.68,232344200307624.7,
-574338597421350.6,831424646592833.1,-767843979064545.2,463794340953817.2,-171752106335814.8,28471189475950.266,
.95611572265625,.959716796875,152.0,0,.0002487047004380544,.023084775164158387,.21130132804457913,.45633925883982124,
.27559741122167825,.033074647029069724,.00035387500025521915,0,-.4834482149803319,-21.54474737627005,
-89.71188360749419,-12.831592003518427,96.25816867124996,27.66929275277065,.6442097782423901,0,402.7533332663267,
7890.150026885615,5547.898753363706,-24890.393330907216,1553.9043188137082,8993.080564924367,502.6063336534914,
0,-186404.25458292363,-1242435.1922747262,2686335.004321525,554765.3481122613,-3220136.9209050555,1190026.7515569932,
217849.263771926,0,51763513.67943425,-1248186.2002355305,-390594911.6890259,640570046.7940369,-317283777.95187503,
-39861324.91232255,56654640.279987864,0,-8624678726.683228,30067043380.608364,-30934664280.1243,-9465932369.221142,
43378698524.05577,-33260748684.32424,8840282155.688774,0,798343142700.4407,-4213596761040.968,9600904388572.098,
-12165369589291.762,9259504189474.877,-4046130253159.685,766344882744.9993,0,-31670833050857.195,196525211215377.66,
-549164319337943.0,899200092391557.5,-949732723070621.0,645920103637444.4,-255859636946493.28,44782105161534.86,
.959716796875,.96307373046875,153.0,0,.00015134768963070484,.01783956484188429,.19578585831260187,.4776550497687606,
.2743095818136717,.033906932682562056,.00035166489088873313,0,-.3155957059702959,-17.71697977850464,-89.29541715144002,
-21.470644179296453,98.4815827892839,29.633465161414854,.6835888645126614,0,282.03927527003606,6966.374948700416,
7271.61013955969,-26384.913709989847,1223.6879775006075,10071.713913560347,569.4874553987514,0,-140028.22684922034,
-1216820.5863195078,2484695.000140967,892994.8128636898,-3674543.083371683,1390129.132426909,263572.9511088458,
0,41713135.79450229,22378439.37562826,-426554386.9301076,712623530.3131363,-370064475.21144605,-53289111.66319341,
73192868.32148017,0,-7455578365.714097,26956980584.830967,-27443956406.117558,-15189868880.465137,55215301886.32337,
-44278051238.306335,12195172419.448792,0,740316339053.6956,-4242165917004.713,10501234302170.23,-14680901976795.049,
12235913374908.219,-5683241912842.265,1128845790509.8813,0,-31504786750794.15,214454655332724.88,-652010375025859.1,
1167801641575386.5,-1339568934655645.5,969903429685371.2,-399773086520287.7,70697456359103.84,.96307373046875,
.96630859375,154.0,0,.0001304990038571417,.017993108290451282,.21065104817809335,.4673086722457328,.27035375762834707,
.03322328700368358,.0003396276498347742,0,-.2823899953654314,-18.116774165125147,-96.09097376851895,-20.58816732619726,
103.25107779014729,31.119023539527667,.7082039255318288,0,261.8874160792771,7237.93979851506,7534.840947251162,
-28600.41063762481,1575.336389104954,11357.503553079076,632.9025335952808,0,-134929.66745417847,-1288506.2313014034,
2833291.2011476443,882127.824542593,-4304082.674614445,1697873.0291820606,314226.51849772973,0,41711088.14281623,
24606299.49882806,-477721376.96451163,851381023.8657515,-472971853.25681865,-60610404.5418255,93605223.25576007,
0,-7736541148.663032,29770074413.68639,-34527579078.11095,-15341543672.91644,70779095518.64323,-59673993063.42873,
16730487030.789524,0,797204340752.7994,-4820054417614.668,12760725953290.63,-19241994330317.824,17108067927786.88,
-8265236137609.671,1661286663711.852,0,-35205918918851.39,251195362010089.28,-807002842578457.1,1564891277070051.2,
-1926429623421390.0,1450358261712802.8,-605255720248245.2,107449204374000.58,.96630859375,.9696044921875,
155.0,0,.0001589559148773168,.021654550956159407,.20283070617136947,.46088853313350925,.27834224053213796,
.03572672758980743,.0003982857021391726,0,-.3375988141749946,-21.338151319635667,-99.39648993817275,-26.055812113073777,
111.08819842405089,35.177993560875414,.8618602001308949,0,307.2899428579507,8305.581746312562,8257.035098105018,
-32160.396693696526,1041.9834624668674,13449.22054665538,799.2858972987499,0,-155390.07480816863,-1414959.5163659966,
3263616.076667237,1181686.1069724176,-5367943.66120813,2081182.8881972723,411808.1805453685,0,47146499.734389536,
10690654.497069497,-563035786.0892724,1074815926.8617015,-604802095.5941594,-92118316.95794237,127303117.54821354,
0,-8582758351.64709,35807841653.680725,-44926212328.74263,-20502463980.809837,98622448658.4231,-84030941815.92235,
23612086165.01808,0,868024153292.5057,-5513081089959.344,16193470989078.477,-26514087241239.957,24576738660696.59,
-12044149872671.143,2433084400802.8696,0,-37623565416784.164,279577661763252.06,-1023577607832481.9,2204161880270012.2,
-2869045819291944.5,2221351978777964.8,-942749619222022.4,167905090952003.7,.9696044921875,.97296142578125,
156.0,0,.00019158480629635,.014293543685444084,.16214567631728052,.4499781399301387,.32267465476224927,
.05000701777398283,.0007093827246082435,0,-.39949960480937796,-17.147542216506967,-99.8047120426701,-53.79728152512516,
120.71008390902048,48.93232766676018,1.5066238133309302,0,357.02190137437356,8047.567260584322,13308.323633946917,
-36074.97777172021,-5238.410666653945,18229.11316704554,1371.3624754229977,0,-177255.9646096284,-1671482.7602816608,
3242151.1430362514,3120875.9059199477,-7711414.272766459,2503656.726561722,693469.222139827,0,52802940.439348206,
52578934.08183954,-821311673.5860435,1429850164.0697937,-655829537.2103417,-268494526.60087264,210403698.8062764,
0,-9437709558.090338,41805557191.04148,-42011351527.243225,-69855060720.59557,184530271952.95474,-143334531796.3119,
38302824458.244804,0,937135959998.4977,-7421783879126.978,24338768639013.016,-41615846769745.0,39205303739271.65,
-19317364577830.215,3873786888419.0303,0,-39880611866533.47,405373807493086.4,-1751412971842287.5,4077207326007395.0,
-5559501663089773.0,4436644321445397.0,-1922249476642988.0,353819268495703.94,.97296142578125,.974822998046875,
157.0,0,1.2508575523126363e-05,.003936036597201863,.09274606763180923,.401919602157139,.4128748043584243,
.08681124758038229,.0016997330995202173,0,-.04703552490479726,-7.09183533275358,-84.08778859332294,-112.64287722603432,
119.35673065588036,80.96846075353938,3.544345267595903,0,75.79967606952769,5217.344587667097,22835.01540097601,
-32524.96544632972,-26012.27674685409,27241.59782678256,3167.484701688615,0,-67863.49140563616,-1890539.2291525966,
1084413.2152047646,9229060.14449672,-12149836.85255787,2222158.0512186703,1572608.1621959477,0,36454932.56360468,
268731503.3605617,-1378854672.0608485,1707599134.0764165,-65399207.520435564,-1036997365.4996336,468465675.08033466,
0,-11749723576.172443,33740184587.431328,56802441400.52545,-341462998155.8309,517510543414.5152,-338571447167.00903,
83730999496.54039,0,2103906787672.233,-16816870652935.27,54192552919759.83,-91434841542073.73,84937277985431.38,
-41296260017559.38,8314234519704.957,0,-161453905429610.6,1703977854755506.2,-7359136065318339.0,1.7260136200176118e+16,
-2.3553569321417216e+16,1.885600608086407e+16,-8253636157016414.0,1507675313385880.5,.974822998046875,
.9766845703125,158.0,0,3.2031902260222175e-05,.008735929163689626,.14945668572043894,.4790351326929675,
.3259992148146448,.036624199175542764,.00011680653045622631,0,-.12044835430886429,-14.840618674056545,
-121.46557543239867,-69.88596634926449,158.35946663920407,47.5139189785306,.4392231922938913,0,194.10745937669827,
10192.747622301895,24126.1330496697,-57597.27012620799,-2338.7105732028604,24715.16639273045,707.8261753321096,
0,-173784.5144496079,-3315595.455486086,5568743.111215935,6355975.35907856,-14635156.498953748,5566100.837029851,
633717.1615650975,0,93353622.4505697,305248403.3104291,-2326442518.2484007,3848509517.816047,-2077498690.8132575,
-183590727.14104575,340420392.6256576,0,-30088637709.44526,126545281958.16045,-106640998768.18657,-247886866480.10153,
572408705454.2306,-424057767328.99426,109720282874.33655,0,5387674756628.974,-41704392267341.336,133482094416031.81,
-221989421851151.6,204416465706590.97,-99238946603525.28,19646525842766.45,0,-413450413173813.2,3891507167044326.0,
-1.538915749497701e+16,3.2144690603645316e+16,-3.86237688318233e+16,2.628793015044666e+16,-8931500759842244.0,
1033749578680057.8,.9766845703125,.978759765625,159.0,0,.00010274981260856953,.016912488729693646,.2242683734730754,
.5116404938412152,.23285333982952325,.014142464986577083,8.00893273068393e-05,0,-.3465932502485771,-26.7608565124279,
-154.23752645670803,-5.570319085084822,161.54504488502525,25.069093541733665,.3011568777103864,0,501.0515128299431,
16793.908762642586,17030.447641299255,-71651.0926293967,19090.924007956895,17749.434053742756,485.3266509252758,
0,-402413.13657871506,-4696334.166994972,11292073.495019346,-128312.43179712874,-12251130.397846371,5751603.42241862,
434513.21577921964,0,193915789.10899022,144851117.06375015,-2740189507.2687593,5155409937.12882,-3353684358.9696198,
366285071.22118765,233411951.71563062,0,-56066758036.9711,264340497935.41928,-388069915613.6476,44800256424.143936,
380589784746.49677,-320824450706.10803,75230585250.66673,0,9005860428213.084,-67054107071858.29,196888229752747.03,
-298890092252043.9,243319225217785.88,-96739912891750.1,13470796816906.271,0,-619966459058164.5,5462548853160085.0,
-1.9042829758765656e+16,3.5096996775409016e+16,-3.6015582533034876e+16,1.97693412055956e+16,-5213397234898785.0,
562889151592776.06,.978759765625,.9808349609375,160.0,0,.0001402978060597769,.02526518968940088,.26965278529393133,
.5067353646217259,.18399909791844646,.014113974535138029,9.32901352976714e-05,0,-.4732492582759909,-36.78834826818144,
-165.5607741639172,33.96194642098256,145.10104432348342,23.444696856584542,.3146840893240982,0,684.1513983171031,
21227.177255510527,9981.994183772553,-71242.68878957679,23415.953909018477,15478.48991476818,454.92212818994335,
0,-549467.4759817362,-5335503.158423203,13954179.517654723,-3587385.5739413947,-9482691.208181135,4635502.989644117,
365364.909228629,0,264778680.1907284,-4795285.04188856,-2709217219.736825,5047775281.488312,-3028104957.607798,
253500598.56623992,176062902.14123112,0,-76555304051.38048,341278159236.3545,-502729581279.1811,153124767478.28244,
262493550370.76285,-228516555084.51932,50904963329.68113,0,12296883348802.135,-79734907612134.92,210941770086050.97,
-279856351128790.03,190436796515705.53,-62260925711530.664,8176734501897.016,0,-846521583137706.6,6271773844656312.0,
-1.9342432622435908e+16,3.0640356176123976e+16,-2.6274502704023412e+16,1.2331570422267456e+16,-3119546552231251.0,
339303018780533.7,.9808349609375,.983306884765625,161.0,0,.0003706108083067663,.03782277557472187,.32058518812413295,
.46600679910785114,.1638275613911134,.011330830787832815,5.6234206041057694e-05,0,-1.0494966020515164,
-49.420111963694666,-160.92166896874045,65.1571268410092,127.9633527038254,18.081110088992123,.18968790065990662,
0,1273.7001724453366,24972.678867030347,-2551.8549634141086,-58662.10342969972,23111.96207961702,11581.395518337717,
274.22175568340384,0,-858777.9269689051,-5036672.332007752,14775800.262971524,-6331180.429665283,-6225018.93929711,
3455611.6568735605,220237.7080939651,0,347412779.14712447,-349430087.16441613,-1857332898.3930452,3778826389.5755296,
-2282299907.0832243,256695058.9353398,106128664.9826919,0,-84326088496.985,374506910609.8678,-560449637069.8632,
257516313221.60144,111469345183.40285,-129401761925.8432,30684918477.81925,0,11371182172301.254,-70033508486931.58,
165236713441370.25,-191236277431900.22,116871994240840.83,-37138944174313.79,4928840238633.24,0,-657162076581953.2,
4611767054774936.0,-1.2526879181419324e+16,1.7250629171269152e+16,-1.3379876696678198e+16,6052451393648394.0,
-1505621216154271.2,154691551141266.03,.983306884765625,.98577880859375,162.0,0,.0003182961532843546,
.03994623583756096,.30394853444618675,.47153281834015864,.1715696038400074,.01259727208088584,8.723930191602061e-05,
0,-.9013518327870632,-48.02602704182183,-142.88532003743484,54.383171488374366,119.13443721355556,18.04804573954233,
.24704447057147091,0,1093.9072909913514,22537.30046690885,-1843.4132776409049,-50366.96780232756,18003.912084155498,
10275.440748591065,299.8204893217022,0,-737554.6113416585,-4288563.167096204,11540662.437980574,-4159495.5712597296,
-5223185.948385512,2665986.288207603,202150.57189492875,0,298372709.9314008,-261734212.1648675,-1446692207.19109,
2734097022.9560494,-1547006925.5845397,141184970.82029352,81778641.2327534,0,-72422792289.12697,282834734950.2948,
-365236933329.0137,127974897075.68259,96412212732.33975,-89411915554.36066,19849796414.184174,0,9766049620288.53,
-51521724542783.7,107259411658358.84,-114646257926411.94,67589447555381.02,-21123626483762.75,2676700118929.988,
0,-564398437315016.8,3327501516564046.5,-7957285651852975.0,1.0158238378554516e+16,-7638904115995441.0,
3426260865072220.0,-842812844690684.4,91400289663334.81,.98577880859375,.98876953125,163.0,0,.0006190348306580551,
.046056915013353114,.3288416659847064,.45942844214636075,.1543983146574985,.010604081582237674,5.154578518557705e-05,
0,-1.4488952379287965,-49.34607893642217,-129.05719641783776,62.15691716198098,103.33146765752167,14.217818290923994,
.14596748176206076,0,1453.3897700954328,20181.779823404377,-6164.060308617139,-39836.255083942706,16527.08544997018,
7660.909888260991,177.1504608288595,0,-809943.4691579445,-3077903.529358319,9335573.265147133,-4192798.4252784615,
-3305242.1790783247,1930872.6443012254,119441.69342469277,0,270818648.9527299,-336569106.65749085,-821996870.7113775,
1801243516.2968974,-1088707801.4582734,126892287.52639939,48319326.051115215,0,-54331747891.120735,204518237719.908,
-268915526850.3356,118654865447.02873,36944956092.67854,-48599137674.03258,11728353155.873655,0,6055587465633.483,
-30429216411728.95,61126482571647.48,-64590076180257.87,38162564632446.62,-11906883955155.035,1581541877414.2712,
0,-289255816434224.44,1635842306008680.8,-3766606448787553.0,4746204781029074.0,-3554527207112199.0,1581153037921555.2,
-402645952244976.4,49835299619642.85,.98876953125,.99176025390625,164.0,0,.00039021868040449355,.04303827979491577,
.31328418933120317,.46428450795473564,.16668656416602995,.012209587813679037,.00010665225903194296,0,
-.9133346942496031,-42.061913082870994,-117.38053027052356,48.763587370629345,96.81666541079136,14.525898035940685,
.2496272302827648,0,916.1678957501325,15975.493810344138,-2710.73301574276,-33735.794742768994,12450.378387491375,
6854.086080786136,250.40158413996846,0,-510561.0477540875,-2394659.72408823,6702032.442649304,-2560641.9492188576,
-2840914.5815482386,1465201.3376965309,139543.5222635797,0,170714942.9878157,-168662757.1083095,-646569334.0930057,
1255922407.0251586,-716973012.4700866,58908956.336662285,46658797.3217651,0,-34248901541.784153,120466141267.01329,
-148877931442.93372,54089817231.92171,34732237258.01914,-35522069735.335846,9360706963.099585,0,3817238114697.902,
-17727644133316.56,34771999008522.184,-36251670721525.805,21194647539418.543,-6847874725370.573,1043304917574.3102,
0,-182337111577872.94,938308451122114.9,-2107250126815709.5,2620261585786181.5,-1956724305810603.5,936397933038264.2,
-295534933892178.75,46878508149804.04,.99176025390625,.9954833984375,165.0,0,.0007290104932645458,.05029058802740071,
.33296351365639176,.45353383652428036,.1494703626926895,.01291236416060243,.00010032444537071252,0,-1.370635335270889,
-43.13084033583258,-104.63153802385351,52.85894832651832,81.7930809464979,14.246167891518796,.23481653042196485,
0,1104.417508184176,14036.368882515426,-5177.867659637616,-26622.55934324877,10146.586277987564,6277.509393315538,
235.54494088368196,0,-494392.7992920639,-1646356.5848069643,5243969.773911656,-2451140.906834734,-2048970.9570844285,
1265627.2458263226,131264.2282802124,0,132789043.00985534,-180534840.8619616,-345746907.77527004,814004823.2124738,
-514316635.169374,49914045.826256104,43890471.758020416,0,-21399498498.427574,79271677422.3705,-104251107280.33685,
47518986005.39244,17483669598.08407,-27429051605.654907,8805324358.572325,0,1915898269935.7231,-9343405868051.814,
18603659107860.195,-19769490454541.234,12755670869851.879,-5143736239958.484,981404314903.7344,0,-73513061486245.64,
401600233678142.2,-917311902849632.5,1166194811657924.2,-994330974569626.5,618656139383731.8,-247532941419771.8,
46237695605478.26,.9954833984375,.99920654296875,166.0,0,.0004273476872036451,.041707638611438315,.30411031691503904,
.4266982485585595,.20069161628893398,.025906304371080678,.00045852756774484736,0,-.8034696975411746,-33.89778475068967,
-96.73192851600973,18.976506086428326,87.0294072472523,24.56517766843666,.862091962123296,0,647.4121733367838,
10673.903268272492,-1234.9191820415313,-24665.45210582463,4878.067997434601,9006.339584522539,694.6482642997416,
0,-289814.2362827832,-1322806.431682831,3695543.8698271397,-805754.3896585049,-2941889.6930127293,1353761.3955013214,
310959.4853083871,0,77841253.23372328,-75222567.37325695,-305471534.2256137,667311378.90481,-412720835.61632496,
-35258354.05928212,83520659.1359445,0,-12544436980.144154,44305985716.764404,-54632164215.51821,12983239285.107359,
37755216378.223404,-41327536701.9736,13459696517.5408,0,1123104128320.6655,-5303334453955.786,10623892393233.037,
-13158594641697.838,10979687314536.967,-5469802105155.016,1205047364717.9697,0,-43093531705868.35,227279545291383.94,
-526119787131764.7,832104162065990.5,-1003219072666732.8,855810158322410.9,-460231520495393.56,117470046319974.06,
.99920654296875,1.003509521484375,167.0,0,.0005622482748897997,.042869973516664384,.2245734228461096,
.4075061678454004,.2696542655199485,.0536690011695837,.001164920827403659,0,-.9146543283767568,-32.00279652153673,
-88.93276739811598,-19.490344612160563,93.41948374771235,45.730875180456856,2.1902039320208337,0,637.6892134521185,
9157.041292771184,3110.9154957697965,-26247.863747110587,-3042.429281495751,14619.845327159337,1764.801699453902,
0,-246995.27359809712,-999123.1440017461,2945871.008476476,731425.395375664,-4790417.939461036,1569225.9902619424,
790013.9629467959,0,57401000.888386145,-63841197.17263879,-323967459.5372422,760946738.111523,-396042454.9954554,
-246686607.1129385,212189979.81836563,0,-8003897860.045265,29541186942.027767,-38741076965.82319,-9005981477.056938,
85607828299.2013,-93593343817.09813,34195284878.794453,0,620027718860.4332,-3087847664461.2705,8527713781286.656,
-15166219913776.93,16834332270068.947,-10789511915771.107,3061505723793.2695,0,-20584668988468.77,115785473135618.88,
-412644298529043.5,1064501577882842.8,-1932511199877287.8,2390268034930935.0,-1776867279245013.8,572052360690417.1,
1.003509521484375,HUGE_VAL,168.0,0,.00036246086773339213,.008847455191306067,.07631246112912748,.27822716465640795,
.42032821100919,.20029724714623512,.015625,0,-.5896441418242168,-11.034820114015423,-64.6197439094931,
-115.19324982312483,30.375171443154063,135.64384682899146,25.418439716312058,0,411.09487743182837,5352.182765322084,
15541.084022769397,-13971.379068610506,-48532.97659236845,23478.474152389404,17721.519843066246,0,-159228.80548092377,
-1166239.7916473402,767644.8583670971,7880181.526151418,-8517819.63027936,-5668589.719966621,6864051.562855729,
0,37004322.68084334,60289889.2197365,-676600054.6893027,732404664.1931447,1408382507.7040298,-3156667439.82942,
1595186110.7209682,0,-5159819768.535636,20978637022.43064,13342640410.80319,-231180221308.7961,557247821768.2845,
-577659094192.7172,222430036068.5306,0,399709158807.0348,-3901483076872.7046,16897472022574.566,-41374546949867.67,
61207392090479.9,-50459246370165.125,17230703125043.996,0,-13270182082866.176,205101814539772.6,-1543276021958387.5,
7354478467878149.0,-2.4426357954005812e+16,5.446262259912542e+16,-7.265064980768298e+16,3.6611351084186696e+16,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_4[449] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,612,
  612,612,612,612,612,612,612,612,612,612,612,612,680,680,680,680,
  680,680,680,680,680,680,748,748,748,748,748,748,748,748,748,748,
  816,816,816,816,816,816,816,816,884,884,884,884,884,884,884,884,
  884,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_4[952] KFRT_ALIGNED = {
-1.0,-.6571044921875,0,0,1.0,0,0,0,0,0,0,0,-20.41438234247063,20.41438234247063,0,0,0,0,0,0,178.60585989624713,
-271.6863534859611,93.08049358971395,0,0,0,0,0,-868.1257886970787,1556.3306766862543,-854.7657013327614,
166.560813343586,0,0,0,0,2531.7502531172904,-4897.141886403709,3283.1164858837947,-1061.1264482790007,
143.40159568162443,0,0,0,-4430.067228238557,8895.824519528262,-6580.721138133221,2663.114001187283,-611.81914157057,
63.668987226802805,0,0,4306.527914291,-8813.305555847928,6861.922576619721,-3119.419935858948,915.1872573261547,
-165.02073507586232,14.1084785458619,0,-1794.185865527736,3707.745343754776,-2966.0378483387935,1436.1475858546632,
-480.41557527004244,112.41798241281064,-16.913421238004098,1.2417983523261633,-.6571044921875,-.342041015625,
1.0,0,.012055783386385306,.17568148161506159,.3997902844486189,.30203673367670564,.09623791125708038,
.013505682031749669,.0006921235843984898,0,-.26785232177794616,-1.665746871306443,-.675123434122225,1.3992458256410838,
.9865162752329214,.20883125085245705,.01412927548015201,0,2.5504605424311526,4.454963943264354,-7.465669618909177,
-3.5456904513361174,2.6403742094053775,1.2419440471984453,.12361732794596504,0,-13.49178145653881,8.736192658789006,
21.94761456517984,-17.177731359852945,-3.8076581028295773,3.192513362670697,.6008503325817881,0,42.82242297247808,
-82.61812436025872,29.654226094061972,30.622910795742648,-23.249988912451286,1.0162693504379892,1.7522840599893228,
0,-81.55008655339957,213.29843709976817,-208.6701472630824,84.85686853587677,1.733703539513911,-12.734929367811628,
3.0661540091347526,0,86.27900155565662,-257.3648027608574,327.71995435836703,-237.9391411766339,104.81261309101949,
-26.48827460390306,2.980649536351239,0,-39.12091552244086,124.38974019232852,-178.17757942230006,158.20409698904655,
-97.46638702537507,43.74416524040472,-14.782419869522098,3.209299417858313,-.342041015625,-.068603515625,
2.0,0,.0010132772423546647,.042433386592964355,.23489905309279058,.3988363110306649,.2604779018294554,
.061351069364344674,.00098900084742542,0,-.025939897404279415,-.5300562416933889,-1.2877204546557954,
-.021743810027191002,1.2479530389779023,.5955339961104767,.021973368692275588,0,.284597731521237,2.5015066134380985,
.1414399687964973,-5.126460796651505,-.18124213626866628,2.1709306032862425,.20922801587809564,0,-1.7346909349865876,
-4.27838045634201,11.37867789755627,.5586195154629927,-9.650132795835766,2.6191032702878365,1.1068035038572643,
0,6.344012562236664,-6.136918019715904,-16.813092064036095,28.85612236938708,-10.602551494284866,-5.160527365054804,
3.5129540114679227,0,-13.920576136565021,39.42265730664819,-35.15202525838492,-3.3055461805667012,28.37969386789576,
-22.114196453412095,6.689992854384786,0,16.96984519505069,-65.24077896959871,110.97118844996571,-110.14407811838619,
69.98704685586159,-29.62115463633623,7.077931223443132,0,-8.865878305985667,38.95980210871439,-81.51091981311698,
109.9829342234432,-108.85372572745233,85.69006749982434,-46.24216538705627,10.839885401629328,-.068603515625,
.1614990234375,3.0,0,.0001978542824521311,.015337912297842086,.1438089572819752,.39179448829174557,.37481508826190635,
.07280681395897508,.001238885625103606,0,-.006018968685907165,-.23627503269005126,-1.1209869736675155,
-.7661276548577175,1.3091430407924953,.7885501171060437,.03171547200265231,0,.07847330208215092,1.4352438635925733,
1.89555491844092,-4.677255274376692,-2.249925906576505,3.169945061151311,.3479640356862425,0,-.568393714108736,
-3.866722939168678,6.131110028814025,7.290892591779327,-14.905258503134776,3.7974488897312653,2.1209236460875736,
0,2.4701757591399285,1.2585710147104308,-20.49337307696622,28.799060927351256,-7.299677142449139,-12.491278244620812,
7.756520762834554,0,-6.441065194336645,18.927389618485428,-11.323236422518882,-27.712241853121792,63.8330905221899,
-54.303959373146405,17.020022702448394,0,9.33071725411243,-45.045806504828526,100.37013191867305,-138.36578754434012,
134.39499018754628,-81.43246346271926,20.748218151556134,0,-5.792893955717243,33.96212654493448,-98.99663002819511,
194.78443008430696,-296.4334138777449,305.76291069110425,-176.85216865808283,43.565639199394354,.1614990234375,
.35137939453125,4.0,0,6.466233010042274e-05,.007689818333890005,.10565997720027683,.40586692549536174,
.3966672780456959,.08256336930864015,.0014879692860349225,0,-.0023837972724388566,-.14657742476863406,
-1.078650442823213,-1.3426816472790113,1.4831666590862917,1.0418608118164823,.045265841240523394,0,.0376626176582818,
1.1175820347973449,2.9486327383690227,-5.4453360340277435,-4.075229164310915,4.8265268980566605,.590160909457349,
0,-.33058198206004985,-3.983247251961213,4.522086178528164,15.835512739033497,-26.293164436971104,5.974772144876681,
4.274622608554026,0,1.7410013481426732,3.980200097900319,-29.916430680002733,46.47503985428222,-9.261127963168544,
-31.595716296026392,18.577033638872457,0,-5.501362794208208,17.175859754924538,-2.1631503600462474,-80.22070893237252,
173.244092520311,-150.9749613513597,48.44023116275114,0,9.657594344830953,-59.085499578157325,175.37695598134718,
-343.0755781860919,411.0652912454253,-264.11071317698423,70.17194936962994,0,-7.265923944790849,56.51171540221145,
-227.45654308853463,643.1640272860403,-1175.0332804936663,1296.1201848370458,-786.6159733374413,200.57579333913552,
.35137939453125,.5042724609375,5.0,0,2.9248359041747798e-05,.00488770125416826,.0932573276246531,.39088870868350445,
.4161327948201456,.0930192159667379,.0017850032917489734,0,-.0013390961284550783,-.11794011170302672,
-1.2435863505474312,-1.8127132347322426,1.7086156566127901,1.4011584249830626,.06580471151530257,0,.026275150860608387,
1.1454242998746058,4.781288495691005,-7.271339629494998,-7.372338906665161,7.651014221877895,1.0396763678560434,
0,-.2864218707253545,-5.3159265698151605,4.49922587421313,31.957512211384426,-49.64818305557212,9.668079486292742,
9.125713924222339,0,1.8733476766324184,8.375663784058034,-61.118500373424,95.97690212562479,-7.201807460896772,
-85.96593906426024,48.06033331226576,0,-7.351599600945041,25.422963676820135,15.888235597044838,-248.10787807476993,
529.4801724808194,-467.19698587996504,151.86509180099563,0,16.02775886385676,-126.94977368412026,511.7939910404767,
-1150.7449961880811,1458.6437585757224,-975.368581109463,266.5978425016085,0,-14.975694395519199,156.22751707802908,
-873.1210272099773,2836.349097219854,-5545.670820483894,6417.432428124471,-4026.1807971154863,1049.9392967825238,
.5042724609375,.623046875,6.0,0,1.6144965116286876e-05,.003732520982855215,.08053649819602643,.37568771632793346,
.4347178136425339,.10325871639610684,.0020505894894278652,0,-.0009515075844073532,-.11788094779192018,
-1.4240620246513473,-2.4484758879859947,1.9981387281200338,1.8993482038203808,.0938834360732547,0,.02403314531798059,
1.503650686212566,7.524899377781504,-10.00486139404679,-13.405140876480388,12.51527987962925,1.842139181585874,
0,-.33723796924442784,-9.280418736045725,4.646378841758648,67.92089221296398,-99.10197310626995,16.07144834359532,
20.080910413242155,0,2.83931494763654,21.26424580770061,-142.38907833904184,215.31055692104556,17.643617490070778,
-246.00823216096833,131.33957533355667,0,-14.343063546375252,56.76981895781265,88.61622042030031,-854.8020929687242,
1788.3714130638702,-1580.0296856909538,515.4173897640701,0,40.25295531754233,-422.6650673168813,1884.8617799197152,
-4476.618560588407,5892.897875626535,-4042.428053337018,1123.699070378513,0,-48.414654230114046,689.385388025269,
-4314.504189123751,14973.452570528612,-30575.21490395011,36315.19919832114,-23055.4425014887,6015.539091917654,
.623046875,.71209716796875,7.0,0,1.0721687180548914e-05,.002946267315877914,.07260627804541196,.36901403487582474,
.4467909850655947,.10662569499058533,.0020060180195247837,0,-.0008428025081307703,-.12351625229492609,
-1.6987144453191192,-3.2477159962388003,2.4717862066146603,2.480778112653172,.11822517709314409,0,.028393028704347924,
2.098036271783114,12.167669959190842,-14.843957912193522,-23.09689759440209,20.660628855097055,2.986127391820256,
0,-.5314043663377158,-17.38886823505658,3.903890453961987,146.07926913643058,-206.21852337882737,32.25369121375588,
41.901945176073205,0,5.967463425686865,56.066571243365836,-361.5019330309829,533.5988624785299,89.96938582071998,
-676.886305623231,352.7859556859113,0,-40.20736974631402,153.66467114763702,390.905482407807,-3070.1233933208346,
6297.692628607937,-5514.063087325822,1782.13106822959,0,150.50435136477242,-1702.3071693139111,7972.622828311786,
-19527.974769735305,26150.787491067924,-18045.077648083345,5001.444916388079,0,-241.44358100072765,3755.388897916342,
-24787.375111639773,88402.90691029541,-181768.91524217068,213528.9910657351,-131944.1690486612,33054.616109525545,
.71209716796875,.78021240234375,8.0,0,9.111953704176583e-06,.0029123557721395517,.07579846103395928,.38401531617423024,
.44119417040935205,.09460274172481863,.0014678429317961348,0,-.0009364083749324409,-.1556347983992955,
-2.2218403087656124,-4.069289968817913,3.4211120358709715,2.911206329801495,.11538311868528794,0,.04124224412605675,
3.3762290921404685,19.86550733215234,-26.143957834981386,-33.77809833168009,32.75195546286271,3.8871220353798996,
0,-1.0091292230605045,-35.82086663797615,11.459107192431361,294.5045251592457,-431.0068244466984,89.12175155251184,
72.75143640354612,0,14.815029740701886,148.24836944399712,-971.2717003621894,1512.0863898766224,-.9477816441812049,
-1519.900515441311,816.9702083863602,0,-130.49970283422564,522.8738883847882,1217.6973096016673,-9999.70010057941,
20403.19985803125,-17518.125013071014,5504.553760466947,0,638.6222016833791,-7478.6382810129835,35578.15854782127,
-87155.23859342239,115058.65683399384,-77246.22344872281,20604.66273965969,0,-1339.3735474117361,21357.406858991846,
-140645.08111344147,489502.2003918362,-962226.6924645392,1059996.0802269105,-621204.8687979409,154560.32844559482,
.78021240234375,.83599853515625,9.0,0,1.1646113813530391e-05,.0037223066731571584,.09112120289814943,
.4161340413013192,.41411548292821626,.07384382361520722,.001051496470137205,0,-.0014613451871402336,-.23812673979429108,
-3.121033658012365,-4.645305402587638,4.868109905676518,3.029758075776694,.10805916412822203,0,.07858647553426341,
6.174509222234737,31.45843143685162,-49.874587725542554,-39.0138739140084,46.417683577304565,4.759250927625779,
0,-2.3478497723438583,-77.76630366185601,60.462822164903386,517.652325843298,-827.388288693377,212.93632757484036,
116.45096654453519,0,42.086619989148545,363.8205662257955,-2544.702337036337,4312.088319166185,-1137.3389034557376,
-2745.5713221163523,1709.617057227298,0,-452.6567933712537,2054.658167082488,2074.5608083965267,-26326.32277447841,
54191.01690857142,-46600.59280308897,15059.336486888198,0,2704.7151358842525,-31482.350098309395,146242.66115395457,
-343737.41991972807,428166.9466399384,-275589.9438917804,73695.3909800407,0,-6926.23519636255,107108.81741215504,
-669031.4428176724,2162897.359467678,-3873650.9940994494,4088826.14808046,-2417827.6303870254,608603.9775402171,
.83599853515625,.8837890625,10.0,0,1.7605144689917367e-05,.005167488311211119,.11246185463263844,.44528542745884364,
.37108598366674983,.06495830401071351,.0010233367751535493,0,-.0025786702863310894,-.38041658708090315,
-4.315309242447922,-4.804341628917439,6.002691922694568,3.371546713621386,.12840749241664143,0,.16187331023466886,
11.317674644142265,46.17463180112707,-86.38788545949146,-43.760679924248926,65.58904091569507,6.905344712541313,
0,-5.6452369410064165,-161.81060522757215,200.21280488024235,778.9032903373205,-1420.8617130749424,402.89736124718905,
206.30409877876892,0,118.12460030836415,795.4599197464966,-5934.627267620868,10427.747557441182,-3763.4576102602236,
-5341.372313828681,3698.1251142137307,0,-1483.0294647143587,7300.591867621636,-27.13608615970501,-55652.6878054684,
128375.74270422103,-118288.1520281552,39774.670812654986,0,10343.956896500662,-115016.07731940162,500880.3355657579,
-1084505.1151427934,1321108.6459164948,-870473.3821654787,237661.63624892026,0,-30920.523589174758,445656.47103257186,
-2543119.9442303637,7378152.775789554,-13217238.976475926,14745054.726129588,-9290043.142226612,2512458.613570364,
.8837890625,.9259033203125,11.0,0,2.7155768251908118e-05,.007099628129012262,.13519811058301662,.4235091402481388,
.36053764446774833,.07219780824178669,.001430512562045395,0,-.004513682245325852,-.5847405387692604,-5.630083048038099,
-5.336549003733803,6.911646102949968,4.434709359216006,.20953081062051374,0,.32153117351051635,19.402005355048,
61.205503304735466,-124.74563727883391,-69.8730772592358,100.53659883808417,13.153075866691559,0,-12.724557359411353,
-305.7604457197006,480.78619648139215,1262.613111786524,-2528.004174308504,644.3840474937426,458.7058216259568,
0,302.1436924298487,1503.1640745709149,-11838.188406896708,21678.790760759948,-7098.181537943789,-14145.98679686616,
9598.258213945946,0,-4304.628049365775,21622.16900446519,-12751.544286848777,-126738.85510382906,339321.0803735431,
-337652.3311925933,120504.10925462865,0,34071.027034207174,-349878.9670664823,1383735.5687013562,-3100503.0990825626,
4062244.2053538244,-2870170.789443466,840502.0545031229,0,-115573.43828746385,1504975.5796984443,-7627865.614149378,
24047111.016566258,-49113110.91762974,62733830.01783206,-45387585.74944049,13958219.10541031,.9259033203125,
.96405029296875,12.0,0,4.128645290991046e-05,.009557334579691136,.11158061320034736,.37260976642973287,
.39490315210718513,.1080281475962689,.0032796996338646904,0,-.007576097138130898,-.8522063651727495,-6.167167116548139,
-7.897650517969695,6.962794266730932,7.416672219070719,.5451336110270633,0,.5958085224534558,30.51770217595059,
91.40984846724113,-156.30755100914487,-181.69554280882738,176.64726037812096,38.832474274206106,0,-26.03127155167312,
-512.2823173052732,682.4764931095847,2955.701625642521,-5108.000452926487,471.34544354197345,1536.7904794893545,
0,682.3941649641798,2348.2933104534823,-24628.682628737162,44029.26499479492,2400.722175942835,-61322.97059126403,
36490.97857384578,0,-10733.132158822198,52792.287343387135,-14536.689214444175,-463466.85221243126,1273670.2434762535,
-1357611.242411238,519885.38517729496,0,93787.53988807621,-864957.7245323777,3988580.5318998,-10416291.300758947,
15623750.04711225,-12539749.359669093,4114880.2660602904,0,-351226.297948855,4017426.135834629,-26341027.868454237,
108185533.46822484,-283766518.3265346,462984800.9103,-423126165.0539705,158397177.03254873,.96405029296875,
HUGE_VAL,13.0,0,6.408290435658815e-05,.003092611510478826,.04437179851003102,.23531766817702143,.45043137562119856,
.2481029645981177,.01861949867879588,0,-.012477996833358882,-.4713434982529222,-4.765240806785144,-13.728759556616696,
-1.130163452438777,16.69129240776891,3.416692903157987,0,1.0412877764910964,28.4150803370435,161.75794183966164,
-23.37307370905908,-671.3745463051371,234.83364673936575,268.6996633216342,0,-48.27520919646328,-811.1603311932835,
-616.4902453026457,10107.044969485589,-8249.263671330009,-12121.522936094267,11739.66742363108,0,1342.8540364598546,
8483.165258225286,-61542.8808726507,35040.05732122596,305545.8557367235,-596617.3891900185,307748.33771003457,
0,-22412.211069634897,93420.89611478316,458477.3663370817,-3821964.432118828,9920630.60917649,-11468615.04287945,
4840462.814439558,0,207810.79013293615,-3045232.756948301,18472362.808340397,-60150085.26041882,111090530.42442288,
-108871995.47314386,42296609.467614785,0,-825799.6569337923,20760141.707107127,-233049534.9033525,1541958201.105212,
-6503593352.579731,17160521795.544882,-24872198263.87607,12886426812.658884,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_5[1569] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,
  1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,
  1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1564,1564,
  1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,
  1564,1564,1564,1564,1564,1564,1564,1632,1632,1632,1632,1632,1632,1632,1632,1632,
  1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1700,
  1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,
  1700,1700,1700,1700,1700,1700,1700,1768,1768,1768,1768,1768,1768,1768,1768,1768,
  1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1836,
  1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,
  1836,1836,1836,1836,1836,1836,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,
  1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1972,1972,
  1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,
  1972,1972,1972,1972,1972,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,
  2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2108,2108,2108,2108,
  2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,
  2108,2108,2108,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,
  2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2244,2244,2244,2244,2244,2244,
  2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,
  2244,2244,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,
  2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,
  2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2584,
  2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,
  2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2652,2652,2652,2652,2652,
  2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,
  2652,2652,2652,2652,2652,2652,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,
  2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,
  2720,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,
  2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2856,2856,2856,2856,
  2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,
  2856,2856,2856,2856,2856,2856,2856,2924,2924,2924,2924,2924,2924,2924,2924,2924,
  2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,
  2924,2924,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,
  2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,3060,3060,
  3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,
  3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3128,3128,3128,3128,3128,3128,
  3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,
  3128,3128,3128,3128,3128,3128,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,
  3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,
  3196,3196,3196,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,
  3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,
  3264,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_5[3332] KFRT_ALIGNED = {
0,.29925537109375,0,0,-23.391393024678766,23.391393024678766,0,0,0,0,0,0,468.9919436871347,-704.9315599294928,
235.93961624235806,0,0,0,0,0,-3917.991028640636,6880.642033638792,-3629.6457376427124,666.994732644557,
0,0,0,0,17456.622479637823,-32879.351678507504,20895.21322266136,-6235.069582288453,762.5855584967758,
0,0,0,-43750.14828264115,85205.25534456402,-59176.163040945765,21730.923306555247,-4407.400474605498,
397.53314707315377,0,0,58478.68076384194,-115774.10056951964,84061.7185223001,-34219.89054065761,8678.958350014093,
-1318.9904607422081,93.62393476330976,0,-32568.99536456545,65006.967587888,-48280.64823350689,20733.1933303474,
-5895.919588437791,1134.8349518122984,-137.47015077412854,8.037467236555097,KFRT_ZEROS_8,.29925537109375,
.5948486328125,1.0,0,-.35655939343270315,-1.9759838364178621,-.3218177128460914,1.684972478349737,.8376516891976067,
.12596418213719357,.005772593012119381,0,7.237500436095075,9.324324143192152,-20.051451266743094,-4.466337470404569,
6.065525343129505,1.7746996788012157,.11573913592971316,0,-61.2116493624725,52.67799610971348,69.30160212519456,
-66.92811120216828,-3.3600192333411214,8.553288842763623,.9668927203102287,0,276.10755403806166,-537.3764588781768,
244.87104800205316,99.01961433223867,-97.09103584155064,10.16128451242588,4.307993834948069,0,-700.5594928803844,
1747.7246420862639,-1620.4702860972943,658.6960022438203,-51.61040663673065,-44.57724195937092,10.796783243696078,
0,948.0046856371849,-2627.7413002893504,3007.2262435318326,-1907.3552762470738,718.6422670662753,-153.20815114204385,
14.431531443174917,0,-534.5209157367898,1556.4530696258919,-1952.8154130313058,1454.3431174052546,-721.021198735891,
249.11323208122278,-61.092026348521046,9.540134740138154,KFRT_ZEROS_8,.5948486328125,.88433837890625,
2.0,0,-.044973233713735516,-.7568858862613436,-1.2310712571432347,.5761426702600362,1.1404490326104828,
.30997479856760557,.006363875680189391,0,.9321207604880996,6.045815488985045,-3.1436919145358315,-9.033385662604015,
2.414268228115383,2.655698118162648,.12917498138867187,0,-8.049687191564951,-10.023633079756001,40.12656778930747,
-13.476480390617251,-16.847893908574374,7.1786206408623405,1.0925061403427627,0,37.075289885895046,-52.283725885215276,
-37.471791950241695,97.35805040902737,-47.73204235306107,-1.873750538884467,4.927970432480095,0,-96.05337594726508,
264.6890586371028,-254.20417567483614,65.5261728260286,55.48170864159762,-47.94298143623411,12.503592953606319,
0,132.7209370879183,-456.20822130359704,672.0088781451312,-560.1317803499551,288.6090057070877,-93.918816557028,
16.919997270442778,0,-76.41084521921616,289.04332897944505,-495.24122309063273,519.5335750726964,-377.30940834353174,
203.3994289474006,-75.06422956579485,12.049373219633392,KFRT_ZEROS_8,.88433837890625,1.16619873046875,
3.0,0,-.013592041720526332,-.3979606560768349,-1.179202299521328,.023790300855797777,1.2269676403545846,
.3329051403422146,.007091915766092311,0,.28933565814088796,3.5561933503556276,.6680737091552035,-8.42469871114927,
.8715999591028059,2.8925081179979637,.14698791639678233,0,-2.5663032822543896,-9.37672340209909,22.86507005686813,
-.13469001583647577,-19.91320045538824,7.856476435498551,1.2693706632115125,0,12.139833398716881,-8.953264844350143,
-44.09714501759383,75.30607797418715,-37.406382242499525,-2.8355930743660513,5.846473805905523,0,-32.3027875278114,
95.9439641101998,-92.14854571764351,-1.0738892945676537,71.80058816914193,-57.366171427484275,15.1468416881651,
0,45.84225819451381,-188.1946574208615,342.26607605988346,-366.75422321382456,259.37347769255246,-113.46195127590669,
20.92901996364301,0,-27.106956772734023,126.92525188933013,-278.3219570578079,385.6647618924465,-383.4917091506217,
258.2394501867083,-98.15542538336896,16.246584396047623,KFRT_ZEROS_8,1.16619873046875,1.438720703125,
4.0,0,-.006628100360260267,-.27409540012343664,-1.1410533697286966,-.22469291448591086,1.2744240459869232,
.36389933353655723,.008146405174824017,0,.14592805774132706,2.6243043751108264,1.8939104978858745,-8.746084755961128,
.68306905459386,3.225459125262003,.17341364536723694,0,-1.33868157784653,-8.055047584610557,17.417617762855652,
4.455691943804132,-22.84463637603036,8.826939133204446,1.538116698623219,0,6.549595810806285,-.7213765052324921,
-44.553788329569365,77.85798310343253,-42.00035575264272,-4.40808084454877,7.276022517754532,0,-18.024957071262627,
58.53724253650482,-58.35271435986735,-19.662879155151106,90.47019654164515,-72.32759977341235,19.36071128154346,
0,26.456519297251234,-128.42147192337708,285.4674090198124,-389.173170082437,323.2628220256872,-145.06771627429566,
27.475607937358856,0,-16.18005271243614,91.84845865761416,-250.87607231984282,443.79027915865043,-505.82671382241176,
351.9632666994985,-138.44704175522205,23.727876094149643,KFRT_ZEROS_8,1.438720703125,1.69842529296875,
5.0,0,-.004285119931155952,-.22862695065512853,-1.2131044156556763,-.30840973431739427,1.3364275178185578,
.4082786636974778,.009720039043319337,0,.09899986597235129,2.346522100577125,2.707302780950635,-9.448610786150507,
.3723853223886004,3.709398763716562,.21400195254523272,0,-.9530045852473581,-7.989360780972691,17.29786172828102,
6.708818727754394,-27.24789405296053,10.220416594443543,1.9631623687016198,0,4.8927621228962686,2.2949577192234414,
-52.96444178312457,91.94581691596025,-48.51795739962751,-7.256050527565979,9.6049129522381,0,-14.129791061374698,
51.14618183904672,-55.56133078940254,-32.55148103576052,122.09700849662353,-97.43399626371296,26.433408814580467,
0,21.76286690947714,-124.7480437053212,336.4824438494627,-503.8305412129853,430.4386261866153,-198.90355762797307,
38.79820560072442,0,-13.966424263410632,95.29982365815475,-318.537504770386,615.670244381692,-727.7361693364164,
525.9994348293598,-214.7063969399465,37.97699244095313,KFRT_ZEROS_8,1.69842529296875,1.94140625,6.0,0,
-.003352644936449603,-.22402016441775952,-1.2536407991110912,-.4138217816664434,1.4170292694534878,.4661541785515638,
.011651942126691971,0,.082787844218222,2.47770311823639,3.264002340722645,-10.410948525275606,-.07246931436822088,
4.389727704780946,.26919683168562336,0,-.8517935441292069,-9.248694804199465,18.930924141225244,10.100116437015853,
-33.810829081606,12.288901475467224,2.5913753762263534,0,4.6741305960019846,4.671900932508355,-66.00163796589717,
113.69148563993446,-58.35591768066418,-11.984182176514881,13.304220654631438,0,-14.427459624132728,59.10537162284442,
-63.91519449429173,-55.21713637618635,176.43727744243975,-140.40407206165128,38.421213490977934,0,23.750765986615484,
-159.8714683080052,455.5237885639065,-703.5399140452397,620.723247254446,-295.76321492398466,59.17679547226157,
0,-16.291239635129703,131.8466239730703,-466.8662097028106,938.394562618282,-1155.1266240080674,866.3375444836302,
-363.99261775804143,65.69796002906668,KFRT_ZEROS_8,1.94140625,2.16845703125,7.0,0,-.0032529864390240665,
-.22276034318216792,-1.3114320928783014,-.530895833944107,1.524771992145986,.5300489958613468,.013520268436267783,
0,.08596279002737146,2.6725448029998686,3.9728568556861976,-11.766656662290739,-.5698434185172516,5.271275680233496,
.33385995186105705,0,-.9465150213766491,-10.88467490548756,21.552433657214472,14.801749444617869,-43.31543707614238,
15.357401542915296,3.4350423582589538,0,5.558316168543018,6.868846510428013,-86.10812009266516,148.1829398123186,
-74.50260312896454,-18.848825471691157,18.849446202031217,0,-18.36037340834855,76.04790307475395,-78.91250244867878,
-92.4188073864456,267.4970047429178,-212.0350871540932,58.18186257989439,0,32.345844937890604,-225.1138020709405,
664.5321393422288,-1063.3193883080967,967.2579391004288,-471.4828522186916,95.78011921718058,0,-23.743473273405005,
200.29684002589465,-741.258750900837,1556.54956288924,-1985.7570359388,1526.182145901159,-650.1453776957428,
117.87608899249116,KFRT_ZEROS_8,2.16845703125,2.374755859375,8.0,0,-.0029738548884402144,-.21649738323465587,
-1.3789710921887801,-.6871586283293839,1.6590663246382311,.6103849614356515,.016149672567377423,0,.08649166596249315,
2.894674134327698,5.051214765900865,-13.573999536061155,-1.3370043838356682,6.451855232183329,.4267681215224382,
0,-1.0481356916638223,-13.275572357090027,24.74041921179231,22.733323885946234,-57.41329115665284,19.56421786638882,
4.699038241279319,0,6.774222947621327,11.275579477013984,-119.52890450887763,202.21724342614885,-97.20161163619797,
-31.131168610769645,27.594638905061064,0,-24.62770756815706,102.2990009351853,-95.9063134975773,-169.96754804519767,
432.87960389778317,-335.8283590729478,91.15132335091138,0,47.75152198777341,-345.28813166037617,1057.175377541991,
-1737.9481791951043,1607.6422391212661,-789.9159763741877,160.58314857863786,0,-38.577955436276106,341.7360900910518,
-1324.8759951837224,2875.264721454535,-3739.5350228463253,2898.4914736721207,-1236.0908786555797,223.587566904196,
KFRT_ZEROS_8,2.374755859375,2.55853271484375,9.0,0,-.002715075825877069,-.21424600008982225,-1.4801235975819382,
-.8171208679833812,1.8206933229356006,.676276546739772,.017235671805646124,0,.08864258186217848,3.2335577673532487,
6.361859541683525,-16.05800760828426,-1.9003342040743876,7.7729992347193875,.5012826867403067,0,-1.2058452849800168,
-16.902626961303746,30.011301707084012,32.516145957454626,-76.06227267757487,25.568581623555804,6.07471563576419,
0,8.748619129464227,18.60914979744865,-172.80457068593716,287.5524387585084,-135.46698582413228,-45.90024524886681,
39.261594073514985,0,-35.703431372585996,148.7788283444792,-127.11613687126894,-296.12149419743906,699.7403965888913,
-532.3138039049026,142.73564141282608,0,77.71039782244424,-582.7468137620793,1821.0342763162462,-3021.1279185522862,
2797.8163897189893,-1369.4414497572482,276.755118213934,0,-70.47532148361155,652.7932143729626,-2587.069374217858,
5649.7843865987215,-7312.884266717987,5598.31307046981,-2342.521619182809,412.0599101607714,KFRT_ZEROS_8,
2.55853271484375,2.721923828125,10.0,0,-.0026601786192341765,-.23285841218865383,-1.638653454981244,-.835336134534216,
2.0048294984710306,.6888039915729581,.015874690279358974,0,.09768629024475028,3.8598876800157713,7.552323207586027,
-19.451248592063326,-1.4648788425930113,8.887948771183053,.5182814856267369,0,-1.4946695735618123,-22.256450338591783,
40.196890491776124,39.580542720940066,-96.81888871852158,33.74215706815122,7.050418349807752,0,12.197069502296966,
27.63438557851488,-249.13315641084978,416.047975218348,-204.76259784656494,-53.13569829049976,51.15202224875466,
0,-55.987146075541695,235.57102776228106,-209.9568817296801,-434.1630176958474,1045.483704408849,-789.7009412010132,
208.75325453095226,0,137.06289149072472,-1031.6265705233425,3208.669733321036,-5265.816859946975,4803.600782366017,
-2306.2524240319535,454.36244732449313,0,-139.81063467712823,1290.2393814364443,-5036.043902465723,10741.553210688877,
-13495.550024240569,9964.169665720901,-3992.7857426434516,668.2280461806487,KFRT_ZEROS_8,2.721923828125,
2.877197265625,11.0,0,-.0035088608955799495,-.2900739717143113,-1.8602908519343744,-.6647019966836966,
2.1682356115201236,.6376256866759076,.012714383031931047,0,.1355876813990139,4.987134135301742,7.969098051572734,
-23.5729090348704,.6235049088410078,9.390690455151885,.4668938026040156,0,-2.183046945795444,-29.429055887249657,
59.11164329678402,35.53385419875193,-112.8727723326014,42.69557111252353,7.1438065575870295,0,18.745828700163813,
30.90990641960077,-336.41023409676984,583.5783662455278,-315.675005948753,-39.44502699752124,58.29616567775166,
0,-90.54588957060257,394.70075029880496,-434.6481647608902,-434.47872517513997,1316.3434367660332,-1018.9632207252627,
267.5918131670573,0,233.25532306992963,-1728.3991852217157,5264.62916483847,-8426.716874454783,7462.088223600439,
-3459.9517981796034,655.0951463472643,0,-250.37049352579447,2243.0793353751096,-8444.940776742895,17287.19413449624,
-20736.298715912526,14545.882925090444,-5517.722809562207,873.1764007816306,KFRT_ZEROS_8,2.877197265625,
3.0277099609375,12.0,0,-.004651960751181019,-.3529529061242472,-2.054398861078352,-.4899909298608227,
2.2767267313509776,.6130306436892068,.012237282774418684,0,.18544458624659324,6.212908526946403,8.036125789930187,
-27.09158398461392,2.3594074602876765,9.824830543429297,.47286707777376347,0,-3.0802150254097564,-37.01695554378334,
79.79280737410319,29.047135838002927,-125.77891537447665,49.4226853787282,7.613457352835437,0,27.28642496691725,
30.633584791062507,-423.6086913839822,748.4196985043911,-417.42104772225304,-30.686743406060064,65.37677424992442,
0,-135.9673925358796,598.5445593326855,-724.8328334545201,-389.56890195440616,1555.3274683388784,-1219.2850545943174,
315.7821548675595,0,361.3446487117359,-2603.0207384942655,7678.735473503626,-11856.690072279005,10091.583661328485,
-4485.439580530026,813.4866077594488,0,-400.1264344750663,3450.8407656009754,-12465.810804297511,24430.966834922,
-28029.59246366129,18848.477882031486,-6912.77090761366,1078.0151274930674,KFRT_ZEROS_8,3.0277099609375,
3.17401123046875,13.0,0,-.005734610356876569,-.4053993550226666,-2.1894263332515083,-.3890057698532677,
2.353701142126199,.6233316777891866,.01253324856893366,0,.23518361974234223,7.306914103237995,8.101527943328524,
-29.754520112048375,3.2128813697354213,10.398390826482418,.4996222495216766,0,-4.018823973569602,-44.144460565875626,
97.82676685009989,25.467141736352783,-138.00779446319018,54.57849752875052,8.298672887432227,0,36.62601139366673,
29.451532505098587,-506.08586318861376,893.6554012007693,-495.5302922321397,-31.63149991813761,73.51471023935638,
0,-187.7598781833028,817.8825004044429,-1010.5677791236685,-374.881103361057,1810.058410786259,-1421.0536263625809,
366.3214758399072,0,513.3513298548575,-3578.8412269593846,10206.33393220744,-15221.273399971104,12536.171670845575,
-5429.272080537165,973.5297745597793,0,-584.8107487374484,4852.326957191569,-16883.810720025613,31909.55599597728,
-35478.70279845227,23362.52850934428,-8497.603692962704,1320.5164976649107,KFRT_ZEROS_8,3.17401123046875,
3.31634521484375,14.0,0,-.0066261844906000174,-.43950198973210186,-2.277657514239863,-.3603101114029828,
2.42793720289643,.6432097111966111,.0129488857725071,0,.2793226587323946,8.160328149314903,8.350755966490857,
-31.86692256364793,3.495938936406711,11.049526678743726,.53105017395934,0,-4.906113251148748,-50.498089893421174,
112.18949498385285,25.71062813591019,-151.26959902064533,59.699079493773205,9.074599551679002,0,45.95869611596403,
29.681463024374658,-585.2395665686415,1024.985420565187,-562.1562680378809,-35.93214479568461,82.70239969668127,
0,-242.17000766422214,1034.6984419940306,-1264.4277462731486,-410.4774684044108,2108.194326958973,-1649.7837908635454,
423.9662442523235,0,680.5683371476184,-4614.403724983013,12789.177914368816,-18607.3038935673,15078.533401725372,
-6485.7314749635125,1159.1594402720182,0,-796.9147824347185,6422.093942680805,-21704.655382407935,40058.28296948548,
-43928.243249533676,28761.51734235761,-10427.393145197877,1615.3123050503127,KFRT_ZEROS_8,3.31634521484375,
3.45318603515625,15.0,0,-.006958106412810377,-.4560907662536358,-2.3419864455635784,-.3791837574833021,
2.504914995727982,.6658730863846247,.013430993600719839,0,.3050890690476857,8.771802497927833,8.869046721177478,
-33.8695298217585,3.602741654710399,11.754674752426336,.5661751264687663,0,-5.573794945670476,-56.24617693586438,
123.55162819268271,29.3038203171045,-166.13312353732073,65.15316441328764,9.944482495780733,0,54.309281230963464,
34.106733774584924,-668.168609913795,1159.4930464478134,-630.4561891129333,-42.44058101489634,93.15631858826274,
0,-297.6594325450843,1241.538310909915,-1479.6468238766683,-509.97687596018847,2474.693978607888,-1919.8174430760728,
490.8682859402112,0,870.0895883708585,-5746.682566017647,15602.626240041149,-22436.35792807658,18076.716685087005,
-7745.875037731443,1379.4830183266588,0,-1059.7344495887708,8307.144058443062,-27493.158439160277,50175.05543991237,
-54697.983389887304,35653.63232685264,-12869.74649298573,1984.790946414011,KFRT_ZEROS_8,3.45318603515625,
3.586181640625,16.0,0,-.007446997417608247,-.47759630932874586,-2.4200223197817863,-.35253012678512463,
2.574931178478381,.6696326434697292,.013031931365155127,0,.33596587156519553,9.42141510053845,9.168740206850673,
-35.971791277510505,4.208672553908553,12.265592111587774,.5714054330598616,0,-6.31535663116586,-61.79020757092973,
136.99672106627574,28.5959625437017,-178.92182952071292,70.99547436879364,10.439235744037434,0,63.31393791954808,
34.613152653491426,-749.5778819733318,1305.8769826009886,-716.5473317445923,-39.39544490380507,101.71658544770106,
0,-357.0452818519536,1473.4240423766419,-1767.7976430771662,-520.7748850677965,2794.856391072624,-2180.152990080963,
557.4903666286132,0,1073.8558784511074,-6970.4918827362,18759.616545660065,-26832.784813983064,21527.358730629257,
-9187.156985557865,1629.602527536699,0,-1345.7285232172972,10344.980561243176,-33877.44666469105,61355.034621599734,
-66400.76395897525,42937.91283936563,-15349.377746797865,2335.38887147293,KFRT_ZEROS_8,3.586181640625,
3.716064453125,17.0,0,-.007913185887140697,-.5007309521324408,-2.4987555650210687,-.31300324637933763,
2.6372454580662743,.6702339078857856,.012923583467927794,0,.3655534894029507,10.087132345547612,9.371646818264468,
-38.008948450008845,4.8930643615708975,12.708513367654682,.5830380675682303,0,-7.036217540387622,-67.36722348992598,
151.0724032601269,26.593807794280703,-190.71196174654196,76.48946742341413,10.95972429903383,0,72.23144622914211,
34.285443726705985,-830.6674166734281,1453.961793601221,-804.0611315103798,-35.62568863339274,109.87555326013172,
0,-417.0958699547454,1718.6568538288393,-2085.424879915969,-507.2055076752133,3102.767715357557,-2431.3177694011374,
619.6194577606694,0,1284.529837093712,-8273.692639775165,22126.915054351586,-31458.700107239547,25076.165308257216,
-10618.79619448694,1863.5787417991385,0,-1648.3189889523323,12548.38865797094,-40749.485348942464,73194.26383044968,
-78527.23742537308,50283.6769829088,-17784.895439860215,2683.6077317986733,KFRT_ZEROS_8,3.716064453125,
3.8433837890625,18.0,0,-.008393105783990988,-.5243038285736271,-2.5711012071894586,-.27333149568170323,
2.6901328494603853,.6741134278288304,.01288335993956388,0,.39553013949638066,10.7463251835736,9.506672497883597,
-39.88052539116672,5.5082096643443546,13.12863479708172,.5951531087870713,0,-7.7664978493632555,-72.81028636463532,
164.95560904781883,24.264327866232737,-201.50088901438036,81.40215767902735,11.45557863530002,0,81.33352557620171,
32.904512174305026,-909.0206298874415,1596.9946676371774,-886.6188130120287,-33.192385521268776,117.59912303305484,
0,-479.11139131369447,1972.725774256555,-2415.6188526053625,-483.19936185051773,3396.6279166171194,-2670.492705325048,
679.0686202209482,0,1505.2274276670316,-9629.031535937558,25581.36096375542,-36119.86541971908,28567.116141803315,
-11996.134696685678,2091.327119116544,0,-1970.4095697424614,14869.149196133765,-47882.680353951975,85281.76453040894,
-90667.19755394527,57545.46168884078,-20204.495847796556,3028.407910052767,KFRT_ZEROS_8,3.8433837890625,
3.9686279296875,19.0,0,-.008884215668130056,-.5457247983876153,-2.633695353799081,-.24273877608043554,
2.738734370923658,.6794090447843043,.012899728227299522,0,.42561108042878015,11.360838686552276,9.634699186320926,
-41.54473483488473,5.9865727019446995,13.529105756983949,.6079074226540998,0,-8.495628583997483,-77.96403526575402,
177.92791480291072,22.42682672062903,-211.77734330534327,85.94559831040837,11.936667321146658,0,90.44339098129615,
31.07660442743085,-983.9794134229418,1731.4845952852236,-962.4816637292316,-31.548535842618925,125.0050223008417,
0,-541.6025284493992,2226.563667548318,-2740.4518496667856,-463.65997905382875,3685.1709071052337,-2902.387290365965,
736.367072882427,0,1729.749673706619,-10996.985429681039,29028.24034582037,-40695.00816149129,31963.765113954658,
-13343.210846644057,2313.449304334743,0,-2301.8371226453255,17241.83536636151,-55110.753207885966,97377.72116475913,
-102762.73076798744,64799.833399839874,-22615.894544383413,3371.8257119416244,KFRT_ZEROS_8,3.9686279296875,
4.09173583984375,20.0,0,-.009235417733214913,-.5615771115898204,-2.684857061008659,-.22918087535957846,
2.7847864099275785,.687050091167533,.01301396459616108,0,.45011328946254775,11.88619957609065,9.849446780269476,
-43.0713834975237,6.330635139593244,13.931536092389935,.6234526197178455,0,-9.140624856909248,-82.82361004923362,
189.2750240096214,22.103079887866436,-222.0470683819436,90.18845314125997,12.44474624933867,0,98.99851109277881,
31.11342727688062,-1058.1069461831294,1859.8334129251039,-1032.5012575040635,-31.822347444584718,132.48519983701414,
0,-603.1203293545195,2470.545772726565,-3035.5741767645136,-477.64661943625504,3988.6627393047047,-3136.2290509970485,
793.3616645210672,0,1959.647689865037,-12385.553202488469,32480.925858315495,-45258.814305934335,35351.58583419264,
-14681.600355726814,2533.808481776445,0,-2653.0216287182916,19743.148094354612,-62662.307030303586,109997.39603180948,
-115379.86527546946,72353.20848587161,-25129.388739730603,3730.8300621862345,KFRT_ZEROS_8,4.09173583984375,
4.2127685546875,21.0,0,-.009513179654735934,-.5748484515591581,-2.7331777130208716,-.21337818247433124,
2.8259722658287694,.6919578906519996,.012987370228327941,0,.47160040987350543,12.360172659732402,10.051000044706733,
-44.49329630096584,6.698926131433744,14.278622120700094,.6329749345193604,0,-9.741176393554605,-87.41929280606985,
200.10580825243864,21.381478012967992,-231.3937144276169,94.21283027313221,12.85406708870253,0,107.31177275642875,
31.47787164671925,-1130.0058729914613,1983.9288576965666,-1101.391661986921,-30.53830982918358,139.21734270785143,
0,-664.975826339383,2712.4873353616426,-3330.158869034481,-480.730809269083,4274.96348075625,-3359.727456836412,
848.1421453614668,0,2197.673008319607,-13804.428126104303,35990.48298269838,-49873.4586948437,38761.91338304383,
-16027.950705736968,2755.768152623157,0,-3026.2795905453386,22366.169774603455,-70507.88053362482,122964.4333335215,
-128207.66557690436,79957.72517396482,-27627.37930118567,4080.8767201704063,KFRT_ZEROS_8,4.2127685546875,
4.33203125,22.0,0,-.00980325198292228,-.5903443474387683,-2.779762210834256,-.18458349458028314,2.8602062329781046,
.6914587418158189,.012828330042306116,0,.4931928776505588,12.840677977503468,10.110555167682394,-45.78756606717739,
7.178028866210449,14.529167579301035,.6359435988294808,0,-10.33837270653372,-91.7410521716086,211.03920416828126,
18.999845693481486,-238.97622024139793,97.88081623203091,13.135779025746613,0,115.58096105346193,29.770735947868978,
-1194.415180390218,2100.2114923655613,-1169.7091644643526,-26.14659610609053,144.7077515937687,0,-726.8469034928046,
2957.0079802247005,-3642.892704219372,-439.292293011417,4510.153074675665,-3554.835584627721,896.706430450948,
0,2437.8013647545777,-15212.078210482048,39422.8564786328,-54342.017588270144,42037.05259747552,-17307.13217242,
2963.5175303092956,0,-3406.7671068013474,24973.142118166306,-78133.52061178774,135347.18532139386,-140247.8263672883,
86959.66902774954,-29883.942095218896,4392.059713786566,KFRT_ZEROS_8,4.33203125,4.4503173828125,23.0,
0,-.010258654719370826,-.608986234099508,-2.822975777612978,-.14390044513532085,2.8855741942272677,.6879084050059345,
.012638512333975605,0,.520364702545423,13.330768119565105,10.005471785844904,-46.91396929279358,7.721593468935484,
14.69993891473627,.6358323011663961,0,-10.998007335531748,-95.5597489515997,221.84560525673535,14.907935043717657,
-244.5448847469951,101.02070203573312,13.328398697940422,0,123.97065853825397,24.2595050030048,-1246.8322778365737,
2202.870656238809,-1233.4094928572572,-19.86790904328596,149.00885995704937,0,-786.0430609484338,3195.3998839649853,
-3967.325648207478,-345.00069363357414,4677.86908543645,-3711.9624484708143,937.0628818588652,0,2658.1072261257254,
-16487.629095866676,42509.20315806907,-58320.95010821832,44919.13489797402,-18420.71935472161,3142.853276637799,
0,-3745.306913729264,27247.732404337137,-84695.0362894153,145829.26223089267,-150282.1000426705,92733.26888588218,
-31735.12199021599,4647.301714919091,KFRT_ZEROS_8,4.4503173828125,4.56781005859375,24.0,0,-.010637278068029965,
-.6233079760288248,-2.857406194930364,-.11966247274115366,2.908042192299908,.6902424485928887,.012729280875575566,
0,.5432140172465547,13.730267768427902,9.969183202058918,-47.84721505515094,8.044777548837018,14.914086642836182,
.6456858757443655,0,-11.55846553060721,-98.83095492874146,230.65715477397356,12.592653413515356,-250.2038196840798,
103.69673769872118,13.646694257218376,0,131.1680687469912,20.342566727245043,-1293.4164608251635,2290.430876264578,
-1284.0217561827565,-18.330221948139055,153.82692721724518,0,-837.2951837730014,3398.6228502253666,-4232.0082045861245,
-295.9033715004592,4855.774164293282,-3864.5386972006063,975.3484425415422,0,2850.5442682466196,-17600.286708466643,
45176.52677293523,-61738.5957719584,47393.63920271479,-19380.09585069567,3298.2680872240717,0,-4043.577254627932,
29259.939865256423,-90483.90370879984,155142.519390279,-159370.93265246833,98120.38665871647,-33537.241480658755,
4912.8091823029845,KFRT_ZEROS_8,4.56781005859375,4.68438720703125,25.0,0,-.010861332832254947,-.6328221066633185,
-2.8831915739454566,-.11606276120814006,2.9320479431486945,.6979658995272413,.01292393197323402,0,.5590117605979007,
14.038843187364899,10.06284946262913,-48.67451472576274,8.165767383351682,15.188056329898712,.6599866019204141,
0,-11.988021839837703,-101.68289639957196,237.52397884606145,12.531046949467363,-256.7101702549381,106.2829192106838,
14.043143488135149,0,137.11116916153642,18.897315043657546,-1338.7479741724972,2370.7452131415835,-1326.991112316381,
-20.379364388362205,159.36475353046322,0,-882.1057835900311,3571.2319559497937,-4440.026652371052,-302.80800505781815,
5067.950354885675,-4031.527112093104,1017.2852422765362,0,3026.6850593380254,-18610.64899834396,47630.06261169164,
-64955.86471183655,49790.4648126451,-20344.013352083093,3463.314578588835,0,-4327.156022006475,31166.791874385275,
-96101.60865558108,164499.69044594938,-168849.04444415428,103960.72631574563,-35561.29691460219,5211.897400263728,
KFRT_ZEROS_8,4.68438720703125,4.8001708984375,26.0,0,-.011060887560795785,-.6388168523623493,-2.905703065845102,
-.12287671897254353,2.9589836047862454,.7063918512553955,.013082068699149836,0,.5731837062606584,14.293339764394071,
10.251394979972735,-49.505816465651115,8.231968085618318,15.482621195687413,.6733087337179191,0,-12.376175333914901,
-104.35759683171636,243.59382360538174,13.500477162436017,-263.8785850507709,109.07893302812053,14.439123420463856,
0,142.52065132374747,18.769595383799686,-1385.737636953067,2452.691067138815,-1370.9923417740868,-22.396604313539907,
165.14526919433146,0,-923.1912300823453,3732.211051688796,-4630.822201147669,-330.3617429680634,5302.99268816763,
-4213.291951972456,1062.4633863141073,0,3189.3653376213274,-19589.44637225362,50105.5642744049,-68313.17589353214,
52372.656788202854,-21410.492955672707,3645.5288212293895,0,-4590.982401299229,33045.568521978785,-101897.36397142446,
174478.93713780254,-179216.35473382866,110417.55094158153,-37760.33233286098,5522.97683805048,KFRT_ZEROS_8,
4.8001708984375,4.91461181640625,27.0,0,-.01101660252212419,-.6392113449748528,-2.9273266451336792,-.1423900871455984,
2.989868351081463,.7167700207051841,.013306307989607594,0,.5775872503119447,14.479541730921207,10.60907820666361,
-50.400725516641145,8.228305968502514,15.816669239203186,.6895431210386848,0,-12.61758601214787,-107.18652033322024,
248.8818778370823,16.24715882347223,-272.2679609147863,112.05442425392533,14.8886063456745,0,147.00553189193292,
23.38933314284219,-1441.8263711561701,2542.4926520341155,-1416.2209729932492,-26.293292840420662,171.45311992094958,
0,-963.4154538069716,3885.88193628505,-4792.508699258891,-415.7586631713543,5595.417236687208,-4420.220435590406,
1110.6040788553655,0,3367.3810763036636,-20682.753396661585,52897.71659319078,-72129.32988052504,55296.81690865108,
-22586.655176123128,3836.823875164219,0,-4904.104138147487,35322.463045504905,-108965.30780570705,186678.45908962455,
-191760.34724472082,118010.20208541643,-40235.400800853815,5854.035768883291,KFRT_ZEROS_8,4.91461181640625,
5.0277099609375,28.0,0,-.01101405589334972,-.6431494230848763,-2.954631675907851,-.14250814710641901,
3.018543487486912,.7196092811157189,.013150533389865252,0,.5843096333188618,14.724599717372573,10.847047973718789,
-51.34790045620526,8.458717495118496,16.043758951685973,.6894666849905674,0,-12.915986282105006,-110.24810967174359,
255.6951236588075,16.617225486888703,-279.22009579301675,115.01021304532188,15.061629555847274,0,152.26876722144877,
25.85861041867308,-1498.5280712989654,2639.016771951758,-1470.3450782816521,-23.75170304628568,175.48070303502345,
0,-1009.756401304459,4069.4795803278453,-5015.349276097786,-434.97460754263244,5838.796970611031,-4598.226601404329,
1150.0303354103298,0,3571.257178407395,-21922.822519004305,56052.59545872521,-76374.56410350157,58444.51996187339,
-23790.633339777516,4019.6473632774064,0,-5262.770067550527,37877.37686751204,-116769.62236808853,199753.0378788558,
-204542.40244786604,125165.66191328607,-42276.79454840355,6055.5127722547695,KFRT_ZEROS_8,5.0277099609375,
5.139892578125,29.0,0,-.011194581947140967,-.6528032603894135,-2.9859399358762406,-.1147104387794631,
3.0402647473662667,.7117103421132119,.012673127512779526,0,.598733505838817,15.048962867904722,10.86034366283217,
-52.23307234640667,8.973225400964907,16.079481422079073,.6723254867869825,0,-13.342831555581036,-113.34855316443664,
263.99523296592065,13.51271560557644,-282.9350560918461,117.25694235434679,14.861549886019862,0,158.58465883688044,
23.84071232421369,-1547.4841931205542,2728.767318659184,-1525.6176221940418,-13.29622318893421,175.20534868325197,
0,-1060.222136989982,4277.536528360208,-5297.895258066703,-356.48110178920354,5963.657960472244,-4688.454235170481,
1161.858243183918,0,3780.3437415547037,-23185.970305948147,59175.62358797295,-80355.67720703376,61145.39138873289,
-24668.914757642437,4109.203552363802,0,-5616.353995432741,40358.061795901536,-124055.87406086709,211127.81791188268,
-214410.57359271005,129515.39247620774,-42887.34776070054,5968.877225718455,KFRT_ZEROS_8,5.139892578125,
5.25140380859375,30.0,0,-.011434081567233537,-.6649374520278133,-3.015153298737418,-.06413314065043897,
3.049732853468076,.6940278841749494,.011897235339878224,0,.6152249339821158,15.384555942493428,10.683106099449724,
-52.864807036051474,9.680648626832506,15.864957057422433,.636314375871267,0,-13.792891787579345,-116.12201371460071,
272.0636634173537,7.815439759738419,-281.82883214140236,117.68430974631235,14.180324720177964,0,164.92080937617223,
19.53517325909582,-1582.456591323363,2791.421879012763,-1564.6902014111113,2.730345511255818,168.53858557518737,
0,-1109.221075869953,4475.951151512506,-5573.569435120717,-214.25363570490373,5923.579533271179,-4629.25592848414,
1126.7693903960296,0,3978.8676753263953,-24325.85218981283,61753.549839611886,-83173.44440108683,62507.339406640946,
-24758.085943791324,4017.6256131117625,0,-5946.886333930639,42543.35730454981,-129826.62448792608,218538.4478659237,
-218288.12453862806,128691.7864838921,-41283.54698544617,5571.590691565343,KFRT_ZEROS_8,5.25140380859375,
5.36273193359375,31.0,0,-.011795553857257274,-.6817322897467085,-3.038381852081259,.02912359371074454,
3.0350717543493646,.6570018471922227,.010712500432892968,0,.6357182710437604,15.725102918677713,10.127633258542087,
-52.945459706872555,10.709802000800444,15.170803891330657,.5763993664778929,0,-14.275778718175673,-117.98630647862073,
279.2261359747586,-2.870734906853646,-271.602659290865,114.58689237928873,12.922451040467703,0,170.97540827382326,
9.993076054905362,-1585.985680999214,2796.4957979936216,-1571.81430777956,25.822706750514026,154.51299970590975,
0,-1151.8343294236515,4642.069120732644,-5826.039985086924,59.54253490371567,5570.482539575247,-4333.440318788725,
1039.2204380876951,0,4138.520537999365,-25109.210025906043,63043.50295647271,-83542.12477746798,61345.39082845142,
-23603.84912165758,3727.769602108111,0,-6195.679869753436,43878.416112668645,-131980.9326621683,217503.55747383068,
-210778.84143779898,119898.48664054307,-37205.66906753007,4880.662810208413,KFRT_ZEROS_8,5.36273193359375,
5.474853515625,32.0,0,-.012404089222460429,-.7066058039994235,-3.0476093101329558,.1958301595954291,2.960708309414932,
.6007887563457488,.009291977998730435,0,.66378420627368,16.05266148242682,8.875658727507307,-51.973678363312594,
11.90083226445628,13.979952973664298,.5007887089842087,0,-14.800544958611829,-117.94683189927473,283.99352371339853,
-21.54764258295531,-248.46008259755843,107.51579678991777,11.245781535083985,0,176.00589991064868,-8.946587351860249,
-1528.9514817254167,2695.275732691026,-1520.6544869637703,52.58460423555963,134.68631920381287,0,-1177.3328786619766,
4730.055893963233,-6007.470152935754,532.0784266315899,4817.938627876438,-3802.63038308869,907.3604662151604,
0,4200.200736853091,-25115.635657710038,61743.45462887985,-79448.28841320337,56484.59312651767,-21124.454657843613,
3260.1302365064007,0,-6243.521037252863,43392.93458347846,-127020.48953910095,201534.37614994933,-187627.30156245964,
103065.4747362988,-31096.228951087454,3994.7556201743264,KFRT_ZEROS_8,5.474853515625,5.58941650390625,
33.0,0,-.013406400110601397,-.7450750838674554,-3.02669571722622,.41773348966867624,2.82346731106353,
.5360399644708279,.007936436001242348,0,.7021325287546935,16.31072485541053,6.4909294582211,-49.315166093864384,
12.898763459109638,12.487910618353112,.4247051740153118,0,-15.321975694082177,-114.24886627921762,283.09740687175076,
-45.17343142488122,-215.04912851281742,97.22624875309242,9.469746286155237,0,178.32374340034977,-42.02498858676985,
-1372.448960856728,2451.6991139055435,-1403.0180300422992,74.8562946332756,112.61282754662851,0,-1167.4172396928598,
4654.305581422946,-6004.177661386442,1103.0049870651133,3789.7596741988928,-3128.761364957117,753.2860233494671,
0,4076.071189158831,-23706.974796167182,56129.83011247665,-69737.82617410673,48210.72982357029,-17659.220074704896,
2687.389919773036,0,-5929.883711878733,39778.87835841239,-110984.78483013055,168581.87542015684,-151636.44615657296,
81228.92859551788,-24111.48547665172,3072.9178011468543,KFRT_ZEROS_8,5.58941650390625,5.70977783203125,
34.0,0,-.015308237390825808,-.8086271428835361,-2.9435586541899212,.6305518128841492,2.651509742759299,
.47848516458149554,.006947314239339787,0,.7631140813730934,16.40805396366369,3.3984999930231217,-45.255302926366404,
13.30304991808254,11.018733729422651,.36385124080130976,0,-15.85048315062977,-104.21499501232384,271.31998651368735,
-65.72400952316508,-179.07084478695302,85.60036363481234,7.939982324572002,0,175.58777277884934,-94.55517526001731,
-1126.1098943634393,2101.13155069489,-1233.9003520383887,85.43716875760475,92.40892943050092,0,-1094.1290831168867,
4298.233756035058,-5655.120635788647,1552.8924743878495,2747.326850137921,-2454.1692246504977,604.9658629952027,
0,3636.1482551292233,-20158.66151087114,46141.634335036724,-56020.81660070489,38175.75269401595,-13886.313048858048,
2112.25587625219,0,-5035.045048346619,31790.492870210404,-85052.67712943142,125634.56399549863,-111157.65013087536,
59152.493294450374,-17599.445984342474,2267.268132836477,KFRT_ZEROS_8,5.70977783203125,5.84197998046875,
35.0,0,-.018841196031641843,-.8473681967879148,-2.8121344097269936,.7099561479032946,2.507787739271768,
.45370665454207154,.006893260829416483,0,.8551084647712465,15.85548435716859,1.3267432828160257,-41.0553829041505,
12.614578661574026,10.059839784587876,.3436283532327373,0,-16.170472168527358,-90.0465259702291,246.6311243756385,
-70.08572030270909,-152.78436654228557,75.31852787565168,7.137432732460913,0,163.08834472708662,-130.32511721674936,
-885.6166393774184,1742.836034390489,-1044.967848902473,75.9184935267057,79.06673285235942,0,-925.2214127453557,
3631.0415640684387,-4860.072021939307,1566.8864290705815,2042.9542169992321,-1948.272352172552,492.6835767189618,
0,2799.414150770066,-15280.684744274351,34708.44128471623,-42098.74171202148,28831.722880093173,-10597.500281385757,
1637.3484221021238,0,-3529.209098662416,21921.542693175066,-58312.40585935633,86433.17907325488,-77387.8234262474,
42014.9371252182,-12860.090903434224,1719.870396052224,KFRT_ZEROS_8,5.84197998046875,5.9791259765625,
36.0,0,-.01704459582681741,-.766779889783749,-2.675652097629046,.4659255877073134,2.4766563322423942,
.507712885057122,.009181778232782763,0,.7456840000709651,14.065829798706273,2.92083641428115,-38.40684885517171,
9.943071058326968,10.314712197177174,.4167153866091767,0,-13.592886801471622,-79.48414461264832,208.76002599774733,
-41.403479987293245,-151.22874162994285,69.06895822681648,7.880268806792187,0,132.1500414510079,-84.20420842058003,
-792.1846472799529,1498.2316624025627,-864.9600263811552,31.490216621171932,79.47696160694564,0,-722.6789983756053,
2795.334836820544,-3601.4149773898607,812.9542329552946,2061.3491274239223,-1796.427372046552,450.8831506122567,
0,2107.765502338392,-11545.710726281992,26461.17010658328,-32553.296239017618,22729.289445136197,-8563.441457111205,
1364.2233683529482,0,-2561.4619485471153,16085.18350450532,-43609.955439308076,66413.53102101176,-61606.58403989527,
34970.32902688899,-11305.30876431685,1614.2666396612356,KFRT_ZEROS_8,5.9791259765625,6.11724853515625,
37.0,0,-.014163200360885506,-.6724211567890485,-2.565295953316666,.18673765196525935,2.4843545643360705,
.5700463681578443,.010741726007425935,0,.615244917488506,12.43229598965518,4.916316734747621,-36.8041705628243,
7.533142018347598,10.83723114582794,.469939756757454,0,-11.135851445130006,-72.44631706197282,179.4681876474831,
-15.08071682277278,-156.0333454170091,66.66162901983536,8.566414079566227,0,107.49729861659155,-40.68476451678486,
-752.3685782236963,1362.6354976316454,-760.5239670932776,.16183844556446758,83.28267513995732,0,-583.7060562972501,
2239.892045554436,-2772.211234117031,266.1083422541489,2197.7305824213495,-1803.255385253925,455.4417054382713,
0,1690.400358174838,-9424.414563384462,22096.802956861327,-27965.288559372348,20212.80219160201,-7938.64362142487,
1328.3412375435046,0,-2039.734826066913,13153.121378526424,-36859.03686836154,58402.049344683684,-56717.12284112706,
33847.754101648134,-11469.814984480232,1682.784695177487,KFRT_ZEROS_8,6.11724853515625,6.2540283203125,
38.0,0,-.011777607647907222,-.5990064519296646,-2.4972860576988802,-.03376774574963224,2.518717036910208,
.6114361617676253,.011684664348251186,0,.5166380822043157,11.307247115607396,6.547160015280177,-36.256901775659074,
6.017142444918583,11.361136015973619,.5075781016749822,0,-9.442880788526894,-68.57782856902027,161.94790495055187,
3.376507895863991,-164.08378672519424,67.59298688431176,9.187096352013818,0,92.0494772210172,-10.925628806552542,
-747.6338606837057,1320.7836291045423,-726.8100162784111,-16.149054456666004,88.68545389977575,0,-504.7318054849885,
1940.2607933634447,-2334.3023552087607,-73.6535791758638,2400.3469330726243,-1909.4784742025342,481.5584876360779,
0,1476.0421063928695,-8449.58392049542,20434.55433626456,-26790.682545752916,20112.186773605546,-8177.099915976551,
1394.5831659619091,0,-1798.5626856418842,12002.803469156404,-34972.73230282196,57809.11914537468,-58547.42403825904,
36105.09793132961,-12429.74126233355,1831.4397431957493,KFRT_ZEROS_8,6.2540283203125,6.38824462890625,
39.0,0,-.010168815218711878,-.5528558094649707,-2.4797910462724015,-.16829943080505028,2.5652640366634696,
.633858167158472,.01199289793919273,0,.4545862716053899,10.710245639694074,7.763223282415266,-36.7127468895669,
5.460879921461528,11.797729740024556,.5260820343660875,0,-8.467418683472838,-67.5667566819032,155.02341172006166,
14.399442619838753,-173.06634812938242,70.06217601445869,9.61549314039935,0,84.11713670457418,8.38032300053361,
-773.0648299381064,1352.7704796398987,-742.8515355204181,-23.08368134583221,93.73210745935026,0,-470.04610087576515,
1826.447001232127,-2172.7622345727455,-275.15147379852107,2630.408576240979,-2052.853883558737,513.9581153326623,
0,1400.8613582080102,-8266.822527977634,20652.030834905527,-27936.437714824086,21453.58531257923,-8806.240870496642,
1503.0236076055935,0,-1739.5568055843596,12038.802181961435,-36405.54883102681,62213.19681427488,-64310.2727779441,
39883.828568141995,-13675.97722477067,1995.5280749476167,KFRT_ZEROS_8,6.38824462890625,6.5194091796875,
40.0,0,-.009239724780688347,-.5327523494398442,-2.508013870248369,-.20343298425028225,2.607035751947593,
.6347380467840263,.011665129987564568,0,.42266258950246033,10.580362777640184,8.528206439135936,-37.69884694328756,
5.638083856516672,12.008053818783559,.5214774617087528,0,-8.055960756640658,-68.97839324599711,156.73857399105367,
17.795134770501637,-179.89097932453907,72.67824719791325,9.713377367708283,0,81.89164636997087,20.30664481311037,
-819.0734051301067,1424.2206859517994,-782.9449164056747,-20.895410665058034,96.49475506595877,0,-468.25711986700884,
1849.281581543286,-2212.134965332109,-349.78197155318327,2814.460187749207,-2172.77987727439,539.2121647341979,
0,1427.999004541847,-8665.279423674046,22163.71601854645,-30335.339188897477,23312.120587515168,-9510.211469519907,
1606.994471487967,0,-1814.51339308311,12951.54439337698,-40113.75748049785,69133.68007050734,-71161.11665816036,
43615.16125468198,-14720.808437063939,2109.8102502389606,KFRT_ZEROS_8,6.5194091796875,6.6480712890625,
41.0,0,-.008975548766069038,-.5397309016322359,-2.55735988653297,-.13938746795395227,2.622763590652976,
.6119468016313887,.010743412600862694,0,.4185637314514472,10.86003518980968,8.529551872627739,-38.634077322861486,
6.468257757852211,11.866221385212915,.49144738590749476,0,-8.133003055147665,-71.86290289168774,164.50690961932347,
12.66584266288837,-180.79388663330937,74.25003940134336,9.36700089658957,0,84.28280964929749,22.99582234784193,
-858.125118627226,1492.7290331862448,-828.5961417090316,-8.505230775293919,95.21882592816722,0,-491.3032091890738,
1971.4941885059739,-2403.6056406080047,-260.90723226162254,2845.626747232711,-2205.766897889066,544.4620442090827,
0,1527.421590010206,-9405.301861918595,24071.989352919034,-32690.774809843213,24814.366729812944,-9978.094883217993,
1660.3938822376197,0,-1978.5954562561049,14307.373474184944,-44119.375341746025,74962.96822891559,-75707.24213890923,
45438.004787849066,-15003.030471207712,2099.8969171694685,KFRT_ZEROS_8,6.6480712890625,6.7764892578125,
42.0,0,-.009543670565194602,-.5744678386694105,-2.605189722301619,.008593757879119403,2.599560141617791,
.5715215206238581,.009525811415455405,0,.4459035129471911,11.417004253718893,7.600368142330224,-38.97657154504699,
7.698822805262667,11.370248274153798,.4442245566342164,0,-8.680707172203872,-74.10409456537336,174.790103981171,
-.6643689019340243,-173.86494608510046,73.89240086500735,8.63161187843335,0,90.12972516437785,10.359338367399308,
-859.937692915067,1518.7326497853915,-859.9314110745662,11.197467196024437,89.44992347644023,0,-526.3850108459482,
2126.9176769772416,-2677.2420903762195,10.175249215703213,2657.8884025547936,-2112.777690371158,521.4234628455871,
0,1639.5992429087482,-9986.962021739397,25178.58689421711,-33629.55408152274,25098.80236755807,-9921.535402420288,
1621.063000998501,0,-2127.946292444307,15114.543613818996,-45571.87589316775,75625.57107972635,-74626.37725577339,
43773.348536094316,-14117.491981636522,1930.2281933823203,KFRT_ZEROS_8,6.7764892578125,6.9083251953125,
43.0,0,-.01101136440856251,-.6209549262788372,-2.623888688659776,.16456260056437322,2.54917951526753,
.5334559429629533,.00865692055231875,0,.5011394290830227,11.957815205433256,6.193840140597159,-38.49315189582326,
8.686301218268637,10.749583507966308,.40447239447487754,0,-9.503088432981762,-74.09173633292414,181.7514637344106,
-15.063028217910023,-162.39323018072525,71.42548003959303,7.87413939053754,0,96.11024746047728,-13.125701366627935,
-818.8081613734247,1483.6186078580267,-856.2230506323306,26.67273500282267,81.75532305105644,0,-546.7605188862708,
2216.6663344151607,-2875.702311835346,313.42512713392165,2344.8142606248807,-1929.9188466098472,477.4759551575007,
0,1658.9119150801223,-9934.899511749056,24640.539260180467,-32401.404326587643,23806.17162392582,-9256.574863758546,
1487.2559029088386,0,-2097.192346965488,14563.269108321963,-42996.94980427716,70000.77127097022,-67812.32487286869,
39058.40625868446,-12687.061715782636,1971.0821019173327,KFRT_ZEROS_8,6.9083251953125,7.04345703125,44.0,
0,-.01190232625016154,-.6377028467615007,-2.6006586522819046,.2102864302747431,2.506596349528342,.523031826290435,
.010349219200047114,0,.5284761877578501,12.008380745002155,5.55355658875769,-37.53218519173351,8.636095107537834,
10.334672097751394,.47100446492658865,0,-9.777048170985339,-72.20385752527584,179.15554857085536,-18.294174289297526,
-154.40400832095153,66.59189951186177,8.931640223793089,0,96.46923049287793,-23.056648729526216,-774.6949260196036,
1410.2758040889169,-809.945935288774,10.621615316216484,90.33086013989258,0,-535.4173009469214,2157.0750775884717,
-2794.9712354911003,357.9592442379401,2151.28009856719,-1849.8081105291913,513.8822265736111,0,1584.8739040134344,
-9370.71986234346,22970.29951080091,-29834.436918089454,21639.23477445865,-8548.408149614535,1559.1567407744526,
0,-1954.7255377413512,13387.933904476464,-39075.79003000441,62897.29037809514,-60277.4395548626,36491.102916401454,
-14028.495711077763,2560.123634713065,KFRT_ZEROS_8,7.04345703125,7.18017578125,45.0,0,-.011815479037506014,
-.6252164309297761,-2.557574656987773,.18085380559658767,2.3819808340341493,.6161833313026415,.015588596021676502,
0,.5185307371888354,11.678974157291073,5.577591599808116,-36.44860698447846,6.268979633277186,11.712380295343742,
.6921505615695063,0,-9.481704908595846,-69.76409820899462,171.04951284600494,-14.575334946451322,-160.19423712883773,
70.16076433337548,12.805098013499085,0,92.46919834668712,-19.396494256947864,-740.0938169591124,1329.5363705087198,
-749.3402481692775,-39.52172783993903,126.34671836986993,0,-507.25960235896935,2021.9042489039202,-2571.8056760324803,
261.4826944051945,2369.6301218528783,-2275.193193874862,701.2414071043188,0,1484.0966651873846,-8711.999973975615,
21162.121027626843,-27233.17166150294,21038.250245251,-9815.021544501244,2075.7252419145725,0,-1809.1845061331926,
12321.450117909266,-35687.22427635596,57012.45660453064,-60735.250913712225,45686.84453849413,-21483.798493019003,
4694.706928286344,KFRT_ZEROS_8,7.18017578125,7.31744384765625,46.0,0,-.011334630475571917,-.6098533773531468,
-2.51428661800826,-.23402151670373747,2.4625241795537347,.8763116234194274,.03066033956755421,0,.49543775645647914,
11.298903697333941,5.559185427215814,-35.98576334459164,1.371160838188688,15.915524723232052,1.3455509021646648,
0,-9.023179415054418,-67.16177927433895,162.90606756118044,17.555302088624057,-212.6057955754433,83.72502526116403,
24.604359353868155,0,87.64533661553376,-14.931979867816272,-703.9315547783339,1374.7860826715448,-783.2939325565497,
-200.22503759257864,239.9510855081999,0,-478.8732309167092,1888.4951656368564,-2369.776465859106,-277.71827524516374,
3825.008270986801,-3903.438562247661,1316.3030976449822,0,1395.43957587183,-8112.55513657141,19534.8591469011,
-28783.635269903556,27662.468115982225,-15547.70320939008,3851.1267771098915,0,-1694.2998377859835,11420.21968974811,
-32766.760061968267,63631.8190344643,-90555.55701396006,88453.77788434282,-52538.88239087611,14049.682696035175,
KFRT_ZEROS_8,7.31744384765625,7.4571533203125,47.0,0,-.011472419889417333,-.6108554522979782,-2.362784575250226,
-1.2808798334756484,2.5688535132009553,1.603148342814032,.09399042489828249,0,.49269758183017975,11.070634549125165,
11.183927754756777,-39.07458652716042,-14.536943607705117,26.755940000509234,4.10833024864418,0,-8.816466995091378,
-64.12971069995517,146.69674955153255,130.48700593406838,-371.0996644902171,92.03896220679229,74.82312449287045,
0,84.140961262605,-19.25908740827473,-909.6199647381306,1844.822152881011,-697.4018207476972,-1029.4657430673226,
726.7835018178091,0,-451.6924997793317,1776.6592601746552,-2048.3287601925063,-2783.5503809400234,10425.9295640847,
-10889.989024315584,3970.971840968092,0,1293.2337119064343,-7452.1196297224205,23624.065294736414,-46919.849165901134,
57303.571129679876,-39420.338004535755,11571.436663836588,0,-1542.7654824432082,10283.271220218661,-43332.14854029038,
128359.75381082544,-263096.4069397197,356506.90878855344,-284797.9468618769,97619.33400473262,KFRT_ZEROS_8,
7.4571533203125,HUGE_VAL,48.0,0,-.011741231373783682,-.26261285663188727,-1.7656354417024767,-3.5415692239613006,
.7343752302599205,4.121259848183151,.7259236752263771,0,.4917827088834613,7.730155804432591,26.664406837207295,
-20.206957510794926,-87.83214017033703,41.97704199008708,31.175710340521526,0,-8.582654332178505,-77.84948051071083,
31.773684977506985,616.7250636421295,-652.43039025938,-467.5030193005746,557.8667957832074,0,79.88563952336196,
193.52128111834807,-1868.2742913984498,1964.9081990309808,4633.991301458834,-10328.097708362502,5324.065578629427,
0,-418.2522998972549,1767.367758955477,2022.016357373774,-26574.454520142684,65951.50533535906,-71329.27386371409,
28581.091232065708,0,1167.9027664252294,-12699.404435021159,60678.591925277855,-163238.79049813448,259424.01534641595,
-227162.38915409657,81830.07404913317,0,-1358.8258332737344,23809.025503731,-199722.92234592335,1046379.723429203,
-3680879.767091863,8512742.535936221,-11356281.46861158,5655311.699013485,KFRT_ZEROS_8,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_6[5409] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,
  544,544,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,612,
  612,612,612,612,612,612,612,612,612,612,612,612,612,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,680,
  680,680,680,680,680,680,680,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,748,
  748,748,748,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,816,
  816,816,816,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,884,
  884,884,884,884,884,884,884,884,884,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,952,
  952,952,952,952,952,952,952,952,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,1020,
  1020,1020,1020,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,
  1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1088,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,1156,
  1156,1156,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,1224,
  1224,1224,1224,1224,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,1292,
  1292,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,
  1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,
  1360,1360,1360,1360,1360,1360,1360,1360,1360,1360,1428,1428,1428,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,
  1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,1428,
  1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,
  1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,1496,
  1496,1496,1496,1496,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,
  1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,1564,
  1564,1564,1564,1564,1564,1564,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,
  1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,1632,
  1632,1632,1632,1632,1632,1632,1632,1632,1632,1700,1700,1700,1700,1700,1700,1700,
  1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,
  1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1700,1768,1768,1768,1768,1768,
  1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,
  1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1768,1836,1836,
  1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,
  1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,1836,
  1836,1836,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,
  1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,1904,
  1904,1904,1904,1904,1904,1904,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,
  1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,1972,
  1972,1972,1972,1972,1972,1972,1972,1972,1972,2040,2040,2040,2040,2040,2040,2040,
  2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,
  2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2040,2108,2108,2108,2108,2108,
  2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,
  2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2108,2176,2176,2176,2176,
  2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,
  2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2176,2244,2244,2244,
  2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,
  2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2244,2312,2312,2312,2312,
  2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,
  2312,2312,2312,2312,2312,2312,2312,2312,2312,2312,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,2380,
  2380,2380,2380,2380,2380,2380,2380,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,
  2448,2448,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,
  2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2516,2584,2584,2584,2584,
  2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,2584,
  2584,2584,2584,2584,2584,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,
  2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2652,2720,2720,2720,
  2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,2720,
  2720,2720,2720,2720,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,
  2788,2788,2788,2788,2788,2788,2788,2788,2788,2788,2856,2856,2856,2856,2856,2856,
  2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2856,2924,2924,
  2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,2924,
  2924,2924,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,2992,
  2992,2992,2992,2992,2992,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,
  3060,3060,3060,3060,3060,3060,3060,3060,3060,3060,3128,3128,3128,3128,3128,3128,
  3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3128,3196,
  3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,3196,
  3196,3196,3196,3196,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,3264,
  3264,3264,3264,3264,3264,3264,3264,3264,3264,3332,3332,3332,3332,3332,3332,3332,
  3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3332,3400,3400,3400,
  3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,3400,
  3400,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,3468,
  3468,3468,3468,3468,3536,3536,3536,3536,3536,3536,3536,3536,3536,3536,3536,3536,
  3536,3536,3536,3536,3536,3536,3604,3604,3604,3604,3604,3604,3604,3604,3604,3604,
  3604,3604,3604,3604,3604,3604,3604,3672,3672,3672,3672,3672,3672,3672,3672,3672,
  3672,3672,3672,3672,3672,3672,3672,3740,3740,3740,3740,3740,3740,3740,3740,3740,
  3740,3740,3740,3740,3740,3740,3740,3808,3808,3808,3808,3808,3808,3808,3808,3808,
  3808,3808,3808,3808,3808,3808,3876,3876,3876,3876,3876,3876,3876,3876,3876,3876,
  3876,3876,3876,3876,3876,3944,3944,3944,3944,3944,3944,3944,3944,3944,3944,3944,
  3944,3944,3944,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,4012,
  4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4080,4148,4148,4148,
  4148,4148,4148,4148,4148,4148,4148,4148,4148,4148,4216,4216,4216,4216,4216,4216,
  4216,4216,4216,4216,4216,4216,4216,4216,4284,4284,4284,4284,4284,4284,4284,4284,
  4284,4284,4284,4284,4284,4352,4352,4352,4352,4352,4352,4352,4352,4352,4352,4352,
  4352,4352,4352,4352,4352,4420,4420,4420,4420,4420,4420,4420,4420,4420,4420,4420,
  4420,4420,4420,4420,4420,4420,4488,4488,4488,4488,4488,4488,4488,4488,4488,4488,
  4488,4488,4488,4488,4488,4488,4488,4488,4556,4556,4556,4556,4556,4556,4556,4556,
  4556,4556,4556,4556,4556,4556,4556,4556,4556,4556,4556,4556,4624,4624,4624,4624,
  4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,4624,
  4624,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,4692,
  4692,4692,4692,4692,4692,4692,4692,4760,4760,4760,4760,4760,4760,4760,4760,4760,
  4760,4760,4760,4760,4760,4760,4760,4760,4760,4760,4760,4760,4828,4828,4828,4828,
  4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,4828,
  4828,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,4896,
  4896,4896,4896,4896,4896,4896,4964,4964,4964,4964,4964,4964,4964,4964,4964,4964,
  4964,4964,4964,4964,4964,4964,4964,4964,4964,4964,5032,5032,5032,5032,5032,5032,
  5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5032,5100,5100,5100,
  5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,5100,
  5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,5168,
  5168,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,5236,
  5236,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,5304,
  5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5372,5440,
  5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5440,5508,5508,5508,
  5508,5508,5508,5508,5508,5508,5508,5508,5508,5508,5508,5576,5576,5576,5576,5576,
  5576,5576,5576,5576,5576,5576,5576,5576,5576,5576,5644,5644,5644,5644,5644,5644,
  5644,5644,5644,5644,5644,5644,5644,5644,5644,5644,5712,5712,5712,5712,5712,5712,
  5712,5712,5712,5712,5712,5712,5712,5712,5712,5712,5712,5780,5780,5780,5780,5780,
  5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5780,5848,5848,5848,
  5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,5848,
  5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,5916,
  5916,5916,5916,5916,5984,5984,5984,5984,5984,5984,5984,5984,5984,5984,5984,5984,
  5984,5984,5984,5984,5984,5984,5984,5984,6052,6052,6052,6052,6052,6052,6052,6052,
  6052,6052,6052,6052,6052,6052,6052,6052,6052,6052,6052,6120,6120,6120,6120,6120,
  6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6120,6188,6188,6188,
  6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6188,6256,6256,
  6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6256,6324,6324,
  6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6324,6392,6392,6392,
  6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6392,6460,6460,6460,
  6460,6460,6460,6460,6460,6460,6460,6460,6460,6460,6460,6460,6528,6528,6528,6528,
  6528,6528,6528,6528,6528,6528,6528,6528,6528,6528,6528,6596,6596,6596,6596,6596,
  6596,6596,6596,6596,6596,6596,6596,6596,6596,6596,6596,6596,6664,6664,6664,6664,
  6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6664,6732,6732,6732,
  6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6732,6800,
  6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,6800,
  6800,6868,6868,6868,6868,6868,6868,6868,6868,6868,6936,6936,6936,6936,6936,6936,
  6936,6936,6936,7004,7004,7004,7004,7004,7004,7004,7004,7072,7072,7072,7072,7072,
  7072,7072,7072,7072,7140,7140,7140,7140,7140,7140,7140,7140,7208,7208,7208,7208,
  7208,7208,7208,7208,7208,7276,7276,7276,7276,7276,7276,7276,7276,7344,7344,7344,
  7344,7344,7344,7344,7344,7344,7412,7412,7412,7412,7412,7412,7412,7412,7480,7480,
  7480,7480,7480,7480,7480,7480,7548,7548,7548,7548,7548,7548,7548,7548,7616,7616,
  7616,7616,7616,7616,7616,7684,7684,7684,7684,7684,7684,7684,7684,7752,7752,7752,
  7752,7752,7752,7752,7820,7820,7820,7820,7820,7820,7820,7820,7888,7888,7888,7888,
  7888,7888,7888,7956,7956,7956,7956,7956,7956,7956,8024,8024,8024,8024,8024,8024,
  8024,8024,8092,8092,8092,8092,8092,8092,8092,8092,8160,8160,8160,8160,8160,8160,
  8160,8228,8228,8228,8228,8228,8228,8228,8228,8228,8296,8296,8296,8296,8296,8296,
  8296,8296,8364,8364,8364,8364,8364,8364,8364,8364,8364,8432,8432,8432,8432,8432,
  8432,8432,8432,8432,8500,8500,8500,8500,8500,8500,8500,8500,8500,8568,8568,8568,
  8568,8568,8568,8568,8568,8568,8636,8636,8636,8636,8636,8636,8636,8636,8636,8704,
  8704,8704,8704,8704,8704,8704,8704,8704,8704,8772,8772,8772,8772,8772,8772,8772,
  8772,8772,8772,8772,8772,8772,8772,8772,8772,8772,8772,8772,8840,8840,8840,8840,
  8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8840,8908,8908,
  8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,8908,
  8908,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,8976,
  8976,8976,8976,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,9044,
  9044,9044,9044,9044,9112,9112,9112,9112,9112,9112,9112,9112,9112,9112,9112,9112,
  9112,9112,9112,9112,9112,9180,9180,9180,9180,9180,9180,9180,9180,9180,9180,9180,
  9180,9180,9180,9180,9248,9248,9248,9248,9248,9248,9248,9248,9248,9248,9248,9248,
  9248,9248,9248,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,9316,
  9316,9316,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,9384,
  9384,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,9452,
  9452,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,9520,
  9520,9520,9588,9588,9588,9588,9588,9588,9588,9588,9656,9656,9656,9656,9656,9656,
  9656,9656,9656,9724,9724,9724,9724,9724,9724,9724,9724,9724,9792,9792,9792,9792,
  9792,9792,9792,9792,9792,9860,9860,9860,9860,9860,9860,9860,9860,9860,9860,9928,
  9928,9928,9928,9928,9928,9928,9928,9928,9996,9996,9996,9996,9996,9996,9996,9996,
  9996,9996,10064,10064,10064,10064,10064,10064,10064,10064,10064,10064,10064,10132,10132,10132,
  10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,10132,
  10132,10132,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,10200,
  10200,10200,10200,10200,10200,10200,10268,10268,10268,10268,10268,10268,10268,10268,10268,10268,
  10268,10268,10268,10268,10268,10268,10268,10268,10268,10268,10268,10336,10336,10336,10336,10336,
  10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10336,10404,10404,
  10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,10404,
  10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,10472,
  10472,10472,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,10540,
  10540,10540,10540,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,10608,
  10608,10608,10608,10608,10608,10676,10676,10676,10676,10676,10676,10676,10676,10676,10676,10744,
  10744,10744,10744,10744,10744,10744,10744,10744,10744,10812,10812,10812,10812,10812,10812,10812,
  10812,10812,10812,10812,10812,10880,10880,10880,10880,10880,10880,10880,10880,10880,10880,10880,
  10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,10948,11016,11016,11016,
  11016,11016,11016,11016,11016,11016,11016,11016,11016,11016,11084,11084,11084,11084,11084,11084,
  11084,11084,11084,11084,11084,11084,11084,11084,11084,11084,11152,11152,11152,11152,11152,11152,
  11152,11152,11152,11152,11152,11152,11152,11152,11152,11152,11220,11220,11220,11220,11220,11220,
  11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11220,11288,11288,
  11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,11288,
  11288,11288,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,11356,
  11356,11356,11356,11356,11356,11356,11356,11356,11356,11424,11424,11424,11424,11424,11424,11424,
  11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,11424,
  11424,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_6[11492] KFRT_ALIGNED = {
0,.05047607421875,0,0,-138.6795646916566,138.6795646916566,0,0,0,0,0,0,16484.589996914885,-24797.24605023721,
8312.656053322324,0,0,0,0,0,-816455.6303187831,1435781.9706954393,-759501.8825520708,140175.5421754147,
0,0,0,0,21566802.171935417,-40691884.94256475,25955701.046316516,-7791151.9783229,960533.702635715,0,
0,0,-320450864.678044,625342256.2476999,-436197959.8928907,161337206.81433636,-33048546.478313956,3017907.9872123925,
0,0,2539427795.3494916,-5038356460.315909,3675819134.2764425,-1508552802.6156812,387041252.8148052,-59687887.2182974,
4308967.709149267,0,-8384922410.118112,16773990727.782326,-12521401287.060759,5424476900.7043295,-1562376773.9787889,
305742150.73870814,-37762535.66079478,2253227.593090182,KFRT_ZEROS_8,.05047607421875,.10009765625,1.0,
0,-2.0936670538275464,-11.693586902423625,-2.1018293968656896,9.974676755866737,5.089809945184432,.7873301627080932,
.037266489357600865,0,253.15602221336178,333.714350124592,-704.9235535721779,-168.2375590148098,216.24390669456685,
65.617033107297,4.429800447170007,0,-12754.33046723161,10806.072986143754,14860.107413818081,-14139.829659423249,
-855.9456478045378,1864.5243753245472,219.4009991730151,0,342709.2257074583,-666980.6339887985,300361.3933828542,
130480.33737180058,-125022.41885756247,12656.584944585431,5795.511439662521,0,-5179841.285969554,12969845.514403498,
-12081903.550248167,4922916.946170799,-361439.12114667875,-355691.25359753007,86112.7503876337,0,41754745.20508004,
-116367949.85414118,134284989.2113991,-86134623.19122204,32908093.73662629,-7127659.607065558,682404.4993233328,
0,-140243900.25420895,410995327.99782467,-520899235.7136414,393493197.5891486,-198728773.04861054,70233285.72676791,
-17716019.50484586,2866117.207565621,KFRT_ZEROS_8,.10009765625,.14825439453125,2.0,0,-.2588826285764745,
-4.420216575080086,-7.439667620204954,3.1792437584798376,6.928389155695323,1.9683463434605757,.04278756622577785,
0,32.25500370035709,214.273913695048,-102.52114055341329,-330.0095166570659,81.0197425328989,99.80833318591583,
5.173664096259367,0,-1674.4802934938232,-2221.1991791284613,8558.022164021824,-2672.1908987289726,-3827.7893119690793,
1576.9815766382615,260.6559426602505,0,46361.952055095564,-64133.76400765959,-51716.111977381566,127906.60059372347,
-61821.04860092487,-3601.4607230343017,7003.832660181295,0,-722047.7399911461,1996100.7023371414,-1914281.6168019036,
463367.19181591354,469912.78702239454,-398909.9907148817,105858.66633248187,0,5997480.442086154,-20802075.7184802,
31019906.706230763,-26259322.94618146,13782860.887024647,-4592176.9914382715,853327.6207583679,0,-20756805.991368726,
79442010.50543503,-138363214.48715433,148280516.48638877,-110518896.65213804,61635600.3439919,-23738004.511685908,
4018794.306531307,KFRT_ZEROS_8,.14825439453125,.194580078125,3.0,0,-.0765220620433802,-2.292671571221677,
-7.084994742533036,-.23252391651146026,7.4637371025474275,2.1728520622339498,.050123127528176596,0,9.910968098962382,
125.92239534570435,33.78444468252998,-308.9459946120582,20.730212540338968,112.35297530253285,6.244998641989699,
0,-534.852771190381,-2068.8071020475504,4889.860233209476,256.3156675755456,-4650.191076021188,1783.4733445756208,
324.20170389847664,0,15393.988235719284,-10129.627019771946,-60612.70001345227,101478.59792475012,-49270.20071161475,
-5836.350290024429,8976.291874393984,0,-249224.41033006398,741693.3371253967,-701352.8534128994,-55917.34568650063,
639429.0901171191,-514425.8844195832,139798.0666065314,0,2151932.9321990875,-8958819.94063133,16584913.201680133,
-18150516.600232523,13216839.85600177,-6005541.602771972,1161192.1537548343,0,-7742044.172408838,36938384.44186342,
-82970417.16158463,118285442.24623634,-122353816.74281906,86695027.94815382,-35093075.022687495,6240498.463246438,
KFRT_ZEROS_8,.194580078125,.23870849609375,4.0,0,-.03648936541926896,-1.5636396646324882,-6.866741706243346,
-1.898360586734111,7.831211472604192,2.4723390074910574,.061680842933964246,0,4.961342431778445,93.39477306003498,
79.35719842295777,-325.31766731103403,8.13214742661506,131.4834397196077,7.988766250040081,0,-281.0741161903805,
-1808.3592804744553,3766.2489429594016,1423.1548078130018,-5632.947105064906,2101.857033432119,431.11971752521964,
0,8492.611009060754,373.1289135538075,-63211.33601335088,109576.54759643035,-57662.8182206115,-9976.504742145673,
12408.371457063151,0,-144339.1481042027,469280.80007741885,-452362.0499862729,-237871.12801620163,885322.6426297063,
-720919.2173440474,200888.10074359947,0,1308355.5200770441,-6477054.556733955,14727407.22724308,-20791905.349491272,
18091697.000492953,-8593071.985241678,1734572.1436538254,0,-4941469.995606798,28793169.940149825,-81007481.37279357,
150002865.37059978,-181762793.6843439,136341772.12497213,-58372829.29571164,10946766.912734192,KFRT_ZEROS_8,
.23870849609375,.2801513671875,5.0,0,-.023360517793505942,-1.3117535682989467,-7.3402486432470795,-2.6917495965686298,
8.345270767757485,2.941007195421884,.0808343627287917,0,3.3820800311823387,84.88894039300189,115.05034194576517,
-361.0382158111336,-15.132257773738125,161.85832118215455,10.990790032767826,0,-204.02061572493164,-1839.5540375146943,
3815.567339745102,2285.143899413213,-7271.025856004339,2591.2298513551245,622.6594187305259,0,6563.915106602416,
4507.175017169988,-79494.30669134967,138526.55412070762,-70240.47146616658,-18676.424254747875,18813.558167784115,
0,-118788.49606764432,430914.8435196444,-443893.01642091817,-432134.9367469704,1365597.7388337036,-1121448.5574134323,
319752.42429561715,0,1146527.6698511248,-6720984.752443109,18924429.4880125,-30033730.18472945,27506208.25634335,
-13720831.51142412,2898381.0343897045,0,-4610876.127354155,32365190.059278958,-114314784.25950848,238416256.394324,
-308914415.8982869,247194689.42379054,-112431021.02088927,22294961.42864528,KFRT_ZEROS_8,.2801513671875,
.3187255859375,6.0,0,-.018886760204254213,-1.252312093308283,-7.607767926312063,-3.943686575564144,9.036898528898384,
3.6727997548783504,.11295507161201016,0,2.937727966960453,90.5973545008117,150.99950857728922,-411.80119678875735,
-59.94345806514391,210.85669803601652,16.353365772823338,0,-190.39452140300654,-2230.2170716972046,4226.5544921183255,
3978.4407943974556,-10115.892584800975,3345.0083581676668,986.5005332177377,0,6581.062950773965,9214.804278631751,
-109539.12857349213,188797.02358193655,-88337.99454350858,-38454.25514891086,31738.4874545693,0,-127955.85686568114,
532465.9831776688,-513314.81649169,-893182.2720983499,2403794.2509514047,-1976185.0999277672,574377.8112544146,
0,1326853.6448653922,-9500767.721047407,29250194.897697058,-49307593.64609932,47745914.381674185,-25058404.832254756,
5543803.275164847,0,-5732903.511992243,50321177.2693738,-197558135.616351,446655924.4488985,-623584190.2865202,
534185671.30024564,-258402746.1773201,54115202.57366567,KFRT_ZEROS_8,.3187255859375,.3516845703125,7.0,
0,-.013909571373301908,-1.0705678392342384,-7.789564162359397,-6.052353282957157,9.820873962979375,4.927241099420288,
.17827979352443124,0,2.532160193113094,92.81967042426332,215.86978210832854,-473.8010005236146,-160.1174699935374,
294.96645142653296,27.730406364914064,0,-192.069039833171,-2804.6384277565344,4384.953890002903,7817.157681704878,
-15390.142475669103,4387.527224862927,1797.2111466881015,0,7770.022589201662,19706.180100034515,-169963.75764980412,
277164.0965899668,-103018.83611120563,-93779.02920456004,62121.32368636678,0,-176811.18069650006,718792.5364127044,
-434030.1907673055,-2305520.82861208,5113559.574199737,-4123817.1660081935,1207827.2554716377,0,2145832.877430709,
-16473709.536946682,54068826.367952384,-96579723.40924896,98576364.79485287,-54262301.06470318,12524709.970662855,
0,-10851026.501180474,104746133.87866503,-448976704.21894085,1099284282.8922625,-1650602003.2311914,1510859634.5017338,
-776097318.7950181,171637001.47366965,KFRT_ZEROS_8,.3516845703125,.37896728515625,8.0,0,-.010682622607228888,
-.9814165869730108,-8.320980215086136,-8.110822814476716,11.017652354284147,6.186234099067821,.220015785791124,
0,2.349316628145478,103.11033467754005,301.2435930377997,-581.5650698416016,-279.6026018139934,414.41177581875667,
40.05265149335306,0,-215.27518811820755,-3838.230258988462,5074.774919101659,13829.57680676948,-24447.730714247333,
6558.816648135195,3038.0677873476693,0,10520.711952658352,38666.462711778535,-288769.5659948498,460026.2316118901,
-145023.56599345195,-198323.24373964057,122902.96945161534,0,-289213.6654905276,1160422.9429505763,-309169.25551552186,
-5537157.997089668,11552612.26055579,-9374219.63470963,2796725.34929898,0,4240247.602144791,-34718070.70659403,
120808037.611926,-227836629.00819036,244516093.45346195,-140951566.45120353,33941887.49845518,0,-25903138.222796515,
270831709.50328255,-1244260227.296318,3237891971.9675603,-5117834457.593601,4873651350.197326,-2557520046.020896,
563142837.4654434,KFRT_ZEROS_8,.37896728515625,.40191650390625,9.0,0,-.01020201891030461,-1.04741708260279,
-9.5179123964413,-9.767126936928674,13.032530910239348,7.07788375731081,.23224376733291027,0,2.6672852844643202,
130.02264401969217,413.01678885085255,-785.8099795213279,-380.49669582985524,569.5250325789608,51.07492461721345,
0,-290.56384375441104,-5748.5735414669,7393.286741775047,22399.88784919227,-39659.90756382105,11225.716191808682,
4680.15416626636,0,16881.55324848323,71357.35235902865,-525053.7496312703,857131.4248012981,-291045.8183143811,
-357994.5383322355,228723.77586907693,0,-551703.5274397923,2278275.224489322,-465462.1269654284,-12233708.213884441,
25813355.403021384,-21128358.007272985,6287601.24805194,0,9616075.099546338,-82872744.22454402,302194271.1881595,
-593254415.2908031,656847073.7605413,-384714653.2381197,92184392.70521969,0,-69835892.92152801,770232343.5965719,
-3701508186.06325,9959065023.467876,-16039008074.461061,15224323837.874636,-7800408970.987185,1657139919.4939382,
KFRT_ZEROS_8,.40191650390625,.42169189453125,10.0,0,-.01168623035346116,-1.2380078431516601,-11.358688292956165,
-11.106662478189588,15.647893635735457,7.8250669154605506,.24208429345486643,0,3.5456888539094007,178.0046720342538,
562.7171260644483,-1114.30918960281,-454.42695385308525,761.1764905889561,63.292165914327626,0,-448.2451094324971,
-9102.057423317243,12484.990609368844,34529.90862138088,-63342.52115537766,18983.11829819986,6894.806159177818,
0,30222.419230214124,129002.61438976748,-982935.5541683655,1660796.3253416235,-643472.9364680735,-594196.216239951,
400583.34791478503,0,-1146213.2330273802,4968236.787617691,-1630725.0821299495,-25524166.36168474,54999290.83685796,
-44757827.67948698,13091404.7318534,0,23184639.024593327,-207486055.21312782,778062155.3234261,-1551649155.2423978,
1711603375.2192276,-981895358.182664,228180399.07094267,0,-195399756.05912402,2232400130.3993425,-10965735507.739094,
29691318200.924923,-47057016085.31178,43266901474.43736,-21334070417.691936,4361601961.040307,KFRT_ZEROS_8,
.42169189453125,.43878173828125,11.0,0,-.013944455475574184,-1.5019182849978732,-13.615738377802392,-12.312708005755109,
18.479246091326885,8.704209660853374,.26085337185069085,0,4.8956991109673025,248.8586313351223,762.5400505661117,
-1558.3375777539577,-535.3781387848474,998.2764902599052,79.1448452666985,0,-716.1708413757882,-14639.114191147108,
21283.829096523787,51951.08319280836,-97968.75611067117,30083.657057182994,10005.471796678921,0,55874.96697667102,
234741.78534065574,-1833831.6437091178,3122263.0552663305,-1282391.8162410392,-971263.960459786,674607.6128262858,
0,-2452112.8364619054,10976783.114032162,-4777498.374843681,-51798620.7446754,111958610.66312572,-89492280.17429234,
25585118.353115432,0,57393452.446559794,-523048063.6124137,1971295338.324378,-3871821873.1844654,4151823908.55966,
-2303157057.7157474,517514295.18202865,0,-559722812.4312117,6487812323.957427,-31849756242.8908,84311458886.4052,
-129003262628.26437,114075704121.3198,-54155762107.281784,10693528459.185764,KFRT_ZEROS_8,.43878173828125,
.45367431640625,12.0,0,-.017362669631987907,-1.8483473038122944,-16.149541159647704,-13.29542856346427,
21.553788154671913,9.490482118926925,.2664094229574163,0,6.995163424192374,350.03432045023516,1004.9512843978941,
-2129.8369164289097,-595.7412226651803,1270.0648282703187,93.53254255144948,0,-1174.2700567824575,-23466.511358204494,
35880.18516012786,74646.59257887845,-145533.41739904252,45964.946278925396,13682.474796097753,0,105132.46235149608,
417562.93751507945,-3310320.7174392943,5619062.749530673,-2427827.321276894,-1471103.7633442292,1067493.6526631694,
0,-5294539.743340918,24136232.793030325,-13279214.977143282,-98427012.78395292,213463722.47690493,-167446909.2080875,
46847721.44258938,0,142206129.76212722,-1294548807.6751668,4773396079.034817,-9076049700.783855,9394058696.91177,
-5035566780.27167,1096504383.0219777,0,-1591465321.0537515,18340809528.2816,-87488595923.28159,222402193310.44348,
-325596799589.26904,275564743010.76373,-125421229776.11113,23790344760.226673,KFRT_ZEROS_8,.45367431640625,
.46673583984375,13.0,0,-.021815165191640104,-2.2702642653375036,-18.96272004957594,-13.785222234824445,
24.821168861903594,9.959303435870295,.25954941715563723,0,10.021112144855087,485.1005119621975,1277.12281669744,
-2846.2348220347253,-579.2813382479657,1548.7030887238225,104.56863075437607,0,-1918.0595955760018,-36576.73647376654,
59031.29805215322,100103.47147837939,-205586.28035897657,67392.49084983877,17553.816047947723,0,195797.4356007303,
705983.0333689904,-5682008.753921928,9614272.768477904,-4410443.293069295,-1995195.3004540822,1571594.1099976802,
0,-11242798.545148475,51101685.415308885,-34360897.796391845,-170233770.61116856,374348181.46058995,-288758909.8561879,
79146509.93299793,0,344302824.9789021,-3044188419.9693475,10796802533.498938,-19699795953.887173,19587650002.42841,
-10110568394.82389,2125797407.7741606,0,-4393346950.509604,48793233534.351234,-221621560543.51193,534362709682.69275,
-742376647866.9009,598103935761.8667,-260355753785.9854,47487430167.997086,KFRT_ZEROS_8,.46673583984375,
.47845458984375,14.0,0,-.028719716372073836,-2.868074531591125,-22.250008026773184,-12.990998840361916,
27.960888338374694,9.941113932400336,.23579884432327067,0,14.704494782501804,670.5387022215899,1524.1043614003702,
-3713.229354498134,-392.8802429091704,1788.4444240852965,108.3176149175458,0,-3136.958886933718,-54954.948771088566,
96894.93811625184,117153.44776062245,-270543.8696262052,93855.1974493033,20732.193958049887,0,356916.2111355697,
1065515.3689995727,-9073458.847959703,15479627.606712934,-7675111.955584312,-2269851.4101494774,2116363.0268454165,
0,-22842637.512676463,103611691.03593355,-89319120.88118881,-246208712.52556342,581522385.5134019,-448286357.3769931,
121522751.74708635,0,779695360.4326899,-6571488710.2675,22177750385.991825,-38591769910.96885,36762323055.26381,
-18278059273.207607,3721549092.755631,0,-11089000681.709368,115798735065.87633,-492821208217.0967,1116037837987.8152,
-1465883895292.0916,1125079124400.2258,-469647175351.96185,82525582088.94199,KFRT_ZEROS_8,.47845458984375,
.4893798828125,15.0,0,-.04074576954829744,-3.74448640305501,-25.78699070358002,-10.853177106055805,30.555499831398638,
9.656164812637831,.21373533820266286,0,22.376939271932024,919.735504911791,1665.8939703024844,-4629.63624073392,
-64.38062852364335,1976.5779616115929,109.43249315976338,0,-5120.44375742087,-78192.17827834886,153137.3060613294,
115730.29257665886,-331201.5250554452,122300.94991247717,23345.59854074952,0,624903.9144996911,1334018.8636692308,
-13137775.688577892,22887433.845794447,-12172000.555948444,-2192790.7022956433,2656210.322858612,0,-42898431.85124136,
194978034.4670252,-208478126.73707053,-284063022.99824536,798325187.1926064,-627861100.7360256,169997460.66295117,
0,1570609849.0519295,-12473740816.772785,39879640572.54941,-66307638332.46137,60829066661.18327,-29300517924.179188,
5802579990.628734,0,-23959843358.348988,231676243730.81982,-919420391234.1023,1966092040327.6409,-2466062292489.5205,
1823385141717.8113,-738656998037.5217,126946099343.22145,KFRT_ZEROS_8,.4893798828125,.49993896484375,
16.0,0,-.059352147653110435,-4.766649512312126,-28.79759630412166,-8.905220894278706,32.58410995528302,
9.728826168311212,.21588273477137623,0,33.72574290688652,1202.308739660063,1725.7437444383827,-5465.574289439955,
204.28859084746875,2180.9480505873466,118.55942099980652,0,-7985.008262809664,-103203.3715485725,217925.59976802854,
107818.67156696801,-391649.61800830584,149964.15171289214,27129.574771799304,0,1008295.7639913182,1372951.950134731,
-17394353.36070812,31004436.488228556,-17048489.68701564,-2253760.730505403,3310919.575874561,0,-71618140.7394527,
323847441.0817473,-386063945.3386907,-294110830.2260129,1036199369.7715591,-835542049.5678462,227288155.0186961,
0,2713044203.1796374,-20389982241.50246,62573150932.18013,-100825651486.62833,90225583284.61778,-42617684651.23518,
8321539959.388418,0,-42823233357.31712,387070110539.17444,-1465212808771.079,3030002386338.748,-3712161215046.267,
2704771117309.06,-1089521917918.0765,187875560905.757,KFRT_ZEROS_8,.49993896484375,.5101318359375,17.0,
0,-.07578091243348371,-5.372426605267668,-30.78559813241869,-9.41730511829974,34.59266346662897,10.798055520108763,
.26039178168184984,0,44.60818452611487,1427.089729354365,1916.306734811761,-6205.069419463049,140.6837476702704,
2528.41828491295,147.9627381875871,0,-10941.025378381228,-127893.9770568377,271194.7154967902,131501.31767691157,
-477761.9004036818,178868.7670284154,35032.102636783624,0,1431199.67903711,1565952.1072339215,-22489477.218824424,
39908264.64258903,-21374969.241517246,-3464599.792033333,4423629.823514936,0,-105308872.19166473,467069980.4917389,
-549826467.365052,-408571371.22126734,1437934729.3055592,-1155503567.0618086,314205568.04249436,0,4132648052.6664305,
-30254662514.13213,91138611026.77626,-144956505412.77145,128741715969.29732,-60704567877.46238,11902760755.625961,
0,-67574157380.12654,596466245504.8527,-2229370340260.3,4590341738526.493,-5645789631095.057,4163422976120.8003,
-1709796309918.0635,302299478501.4005,KFRT_ZEROS_8,.5101318359375,.51947021484375,18.0,0,-.07366225408777372,
-5.300942187206501,-31.951111647315944,-12.891754636450335,37.00200728780584,12.876450252374958,.33901318487975385,
0,47.328720430356256,1553.2779688756966,2390.645454370984,-6948.821308220841,-327.53541049093235,3085.545580265758,
199.55899476897798,0,-12670.486201486225,-155063.07818205722,305312.19237330824,214220.46105732158,-616123.8965497883,
215379.08040247837,48945.72710022358,0,1809091.467757301,2564024.356199682,-30129795.51214429,51431410.1584013,
-25464969.87533705,-6612369.719108988,6402609.124232041,0,-145294875.52811578,620700298.9074479,-642509003.6020563,
-799334315.2350507,2239086047.9120355,-1743757499.2720048,471109346.81774443,0,6223558799.091893,-45203495964.2406,
135776064289.59338,-216539119623.79636,193918834348.67545,-92663639545.7595,18487797696.43575,0,-111074931769.41348,
981460756115.7961,-3696986931094.428,7724924163026.59,-9697943936283.775,7326302664082.173,-3081840269212.7627,
555158485135.8206,KFRT_ZEROS_8,.51947021484375,.52789306640625,19.0,0,-.06915749750335494,-5.2334854965029205,
-33.55137506807586,-16.155820194393947,40.10495930625488,14.536711041048392,.36816790917281783,0,49.26419300412901,
1704.978233572951,2961.5483621253875,-7961.847588740158,-703.6428917388654,3713.1482006437154,236.55149113284108,
0,-14622.183662674814,-190979.31618061272,354635.0314621885,314963.8892987488,-801146.6884838849,273821.4958224366,
63327.7717437985,0,2314684.609944581,4060892.6228207676,-41443352.90228367,69328667.04574427,-33231048.1884566,
-10071779.677968875,9041936.490199517,0,-206107568.74636966,861178711.557643,-805138727.2707405,-1392160842.442676,
3512990205.321218,-2696953383.592746,726191605.173671,0,9788018569.102959,-71367124354.4914,216290493514.5343,
-349459616182.84955,317831102008.64935,-154188555278.25397,31105681723.308304,0,-193679826372.20154,1728534124470.672,
-6605572167183.392,14027145247486.771,-17866055529223.207,13597477085696.217,-5688073542433.009,1000224607558.1475,
KFRT_ZEROS_8,.52789306640625,.5355224609375,20.0,0,-.06887999200793661,-5.453747559317277,-36.25760477106181,
-17.740291762372006,43.96434113294575,15.199031501940206,.3571514498730727,0,54.16942987478561,1953.5282006943412,
3545.4040847703213,-9421.37762956137,-685.6530536699704,4299.512908991003,254.41605890088795,0,-17750.238781369746,
-241544.66055824579,444994.37542241276,404901.09160640853,-1023476.8371951598,357362.63347276294,75513.63603319108,
0,3102079.0634022607,5932672.616817185,-57857672.37803845,97091192.44979979,-47819478.52864724,-12402565.327370303,
11953772.104036743,0,-304946780.24869585,1274346749.8059611,-1182176179.184911,-2114245294.873663,5279488649.539909,
-4016872591.519786,1064405446.4811847,0,15987993752.302824,-117536029582.86856,359431757408.40094,-585067700371.5273,
532988631425.632,-256353113023.67233,50548460391.73255,0,-349263052850.30597,3144735123976.527,-12095817906394.928,
25709451525823.445,-32428364075948.18,24093985931748.062,-9699038048611.379,1624310502256.7598,KFRT_ZEROS_8,
.5355224609375,.54254150390625,21.0,0,-.07501476304179172,-6.099959526951794,-40.150894323352546,-16.807414282140616,
47.81054384303089,15.00240028916329,.32033876329256594,0,64.1239240526982,2345.2267560731784,4031.6323543822623,
-11275.137185144216,-154.63912446726286,4736.8686208096415,251.92465429369923,0,-22839.268949552334,-310668.6393581528,
597133.1126868798,444733.70355289034,-1243318.624372807,452409.04572178266,82550.67071895936,0,4338534.289501049,
7849547.952947554,-79638876.38277262,135516212.4969405,-70207355.73581319,-12284837.970770542,14426775.349967256,
0,-463581820.4294686,1968018234.9639935,-1985501312.7060122,-2702296903.043289,7240850663.157299,-5475698585.9457035,
1418209724.003181,0,26418520159.709263,-194270844507.87082,591817592863.7987,-951464069804.906,846582033998.4863,
-393438266687.0354,74355033977.81798,0,-627305846806.7777,5614001767195.898,-21307904070068.68,44168094520278.29,
-53628033070056.25,37940264876223.35,-14438124241419.037,2279006064653.206,KFRT_ZEROS_8,.54254150390625,
.5491943359375,22.0,0,-.0915732184192205,-7.258048572420012,-44.66229676017024,-13.222235565914696,50.8345597457787,
14.127065267868323,.27252910327715346,0,82.58728131635829,2901.420555133078,4227.38263501953,-13177.073715049964,
801.4416330811623,4931.278993381945,232.96261711788952,0,-31034.633419431517,-395993.3676499919,817377.8511196033,
393747.2466285959,-1404089.0963691368,537016.7927586327,82975.2069317283,0,6219834.05436044,8817987.586362101,
-103638731.39764683,179274360.76928964,-97456445.63155843,-8978927.587988801,15761922.207181873,0,-701186429.9080833,
3037828053.1114464,-3453713878.146061,-2679526749.204611,8754525986.234451,-6642122634.972802,1684195652.8856595,
0,42158673275.64784,-305548972587.0918,908642449908.9624,-1411922776691.1387,1204387829784.7732,-533695852654.2093,
95978648963.05617,0,-1056158567199.1044,9215537667237.424,-33710773667886.715,66644038383285.74,-76538596852664.47,
50990998597157.87,-18274427632936.27,2729382073005.531,KFRT_ZEROS_8,.5491943359375,.5556640625,23.0,0,
-.11771158587949705,-8.72447647172135,-48.54333395231097,-8.46544426464006,52.51257918412123,13.101738628274372,
.23664846215627258,0,109.16528054998187,3538.0126989394025,4091.9013664622703,-14698.189792603975,1821.014510121882,
4924.669418880803,213.42651764963506,0,-42183.11218233262,-483291.90496181673,1061029.7187376763,273029.9292809071,
-1479232.7333364075,590446.7248204224,80201.37764155093,0,8693435.345853303,8093628.337032598,-124476805.3954079,
217833045.9752717,-121657742.32738888,-4559193.388317032,16073631.452956215,0,-1007782391.7909942,4390843458.946803,
-5400801061.698494,-1996698611.1489055,9457990130.32565,-7255595408.064572,1812043883.4305134,0,62307572479.63641,
-436990239226.65234,1248306782797.9285,-1850802742825.2463,1501711439981.3647,-633481536091.895,108948722884.86433,
0,-1605105766519.4387,13399395024794.79,-46578590359406.88,86902500135868.97,-94016553988181.94,59211530068906.35,
-20229915747695.414,2916740632233.57,KFRT_ZEROS_8,.5556640625,.56207275390625,24.0,0,-.1498199936657754,
-10.09543841521241,-51.244449918302884,-3.8701325369028954,52.892478580310666,12.253461011607373,.2139012721659314,
0,140.2657586411465,4107.503246252372,3722.50752949569,-15590.05661476336,2610.4241329200645,4810.984714822012,
198.37123263207283,0,-54717.00451372725,-554969.3476358261,1271300.5876449384,130719.66542082845,-1479634.5721601618,
610647.0326721587,76653.63857178966,0,11383916.215275012,5989714.84832311,-137862708.0404333,242477141.20246944,
-136788345.48327702,-997117.6651270704,15797398.922769833,0,-1332243451.9361844,5735363064.798381,-7304996112.945863,
-992971630.3338852,9428719534.03005,-7365177422.131328,1831306018.5188274,0,83152292253.41884,-559797676954.4386,
1522609738034.9016,-2147856939930.9714,1665012917266.5303,-676343416735.1481,113223086065.70743,0,-2162487549650.8162,
17195198404083.492,-56400233622383.77,99318941101415.7,-102112917070017.7,61800053404759.984,-20551470847146.31,
2912916178939.423,KFRT_ZEROS_8,.56207275390625,.56842041015625,25.0,0,-.1741529223481049,-11.231098611864507,
-52.603431713176896,-.3231866226742946,52.44918999408242,11.680869195708059,.20181068027333057,0,164.6147007548856,
4523.351445282168,3243.082792752328,-15861.990355536498,3064.6516029567806,4677.348888899007,188.94092489132848,
0,-64832.86675884725,-598783.883009315,1407506.807958304,12757.156775202227,-1440021.2641215147,609669.0940747533,
73704.95508141728,0,13618226.781755812,3325428.314455555,-142289144.94874564,251207679.51312017,-142252814.5110784,
1056250.4498075324,15334374.400684962,0,-1609045872.0597637,6738198268.124622,-8630324759.51076,-127203478.22058031,
9035593042.494373,-7201777130.690908,1794559929.863017,0,101394644491.64296,-646100417122.6776,1671169725955.985,
-2261448127295.918,1700001410230.1099,-677025121557.7163,112007885298.57399,0,-2662259383575.446,19830704511973.484,
-61335849293237.22,103072466418453.48,-102570038285878.73,60868770549747.17,-20042846430284.25,2839051912801.514,
KFRT_ZEROS_8,.56842041015625,.574951171875,26.0,0,-.2161590692791824,-12.499187488947014,-53.014856408326175,
2.9758724541478783,51.519050739702266,11.049561885721452,.18571788698077063,0,198.59159949925933,4856.041141726266,
2551.2553225161805,-15710.580931850085,3445.0444256936244,4484.102181244007,175.5462611707469,0,-76021.60668681927,
-607965.0215392631,1491844.042915977,-114369.27842246622,-1360571.2208697493,597944.8648181497,69138.21978417109,
0,15520722.790739525,-1809024.092668853,-135976028.9644537,247468272.76218486,-143231975.96989757,3505461.7696872978,
14522571.70440845,0,-1782417211.7066102,7338888716.885892,-9605599020.091898,998297861.9661223,8099152215.833779,
-6764220265.808161,1715897702.9208753,0,109170555501.31253,-664863596735.6669,1664163386688.1504,-2206474657298.4746,
1641219069301.795,-651342711167.3301,108127953710.21393,0,-2786059784008.5737,19677601526256.902,-58631041702457.17,
96400087012416.8,-94919783947728.56,56185403116028.0,-18567054455776.844,2640848235269.453,KFRT_ZEROS_8,
.574951171875,.5816650390625,27.0,0,-.24144353577888786,-12.85196274599137,-52.491491209102826,2.958592646599009,
51.12987927464601,11.291532874963028,.20489269466504012,0,215.771503101889,4893.369200434999,2374.559107599372,
-15467.410023707489,3286.863636506889,4508.605721332076,188.24085473226265,0,-80345.46151866703,-594787.4217029632,
1474012.4549140318,-112726.94364410256,-1345541.305373974,587329.3744300349,72059.30289563998,0,15956121.71541625,
-3748508.7089788266,-130502829.89175935,239552483.51763478,-137999289.00782496,2030251.4267000584,14711770.948812032,
0,-1782443851.2639534,7225718410.047798,-9378320482.344341,965065512.1665934,7912286365.106149,-6631822228.656191,
1689516274.9439461,0,106194763851.30405,-633268789396.9026,1570921330370.6892,-2078171878845.2834,1550258167768.8254,
-619414097108.1902,103480503359.55743,0,-2636204562029.9478,18237268749838.227,-54053136348435.47,89150148848015.0,
-88697758744927.42,53362571839149.79,-18012683409954.207,2649793628344.043,KFRT_ZEROS_8,.5816650390625,
.58837890625,28.0,0,-.2305122164834613,-12.17715724590837,-51.69558863121097,-.1166500571877333,51.61333452035605,
12.363885505268994,.24268812516548782,0,206.00248117445616,4701.903857392133,2765.624632505264,-15374.375005244021,
2716.502459996276,4767.457815482545,216.8837586933465,0,-76707.83299005205,-584215.0290014615,1401081.1776190589,
3167.825643047521,-1413585.9728976192,589500.2065717585,80759.62505526793,0,15233710.73586682,-1420054.2142571665,
-131689279.57019314,236423644.82537383,-132290662.03938977,-2295731.8211037107,16038372.08370315,0,-1701743977.475741,
6808967552.345519,-8519785917.95111,-18695788.03343495,8655437279.060862,-7015811113.078316,1791631965.1322207,
0,101386812098.0456,-606512140696.6577,1513081675823.289,-2022771664485.3308,1530201223560.6855,-622128081269.9456,
106742174969.91383,0,-2516850802142.9985,17583596653307.37,-52791064139780.02,88774140391306.45,-90447259592026.94,
56006948589995.89,-19597555557909.996,2988044457250.2373,KFRT_ZEROS_8,.58837890625,.59490966796875,29.0,
0,-.20158795789137504,-11.331225931972824,-51.14657184175259,-3.7259510423059328,52.63720943436986,13.494459647290219,
.27366769226264975,0,185.20469731358628,4508.207653353084,3332.9249604333654,-15533.80209221963,2143.545150330272,
5119.350277878527,244.56935291079566,0,-70897.05048564948,-585425.0205971588,1344092.1149199796,137073.75422956469,
-1530018.4160654552,614105.8844057538,91068.73359296536,0,14474483.179524997,2016962.6476609425,-138541143.0939706,
242459885.78520194,-132146617.19777411,-6349269.8804873675,18085698.559844177,0,-1662265881.4018989,6579201064.635679,
-7898033240.341114,-1131751005.793881,9968311145.139767,-7875799026.814599,2020336944.5760477,0,101811454956.5933,
-613511484104.3729,1553335065144.9343,-2113304106684.5403,1634011205192.2913,-682710136322.8473,120368001817.9417,
0,-2598253704063.59,18368886898732.61,-56328779127251.65,96993315781117.5,-101634855196561.14,64912848267588.93,
-23347999617451.188,3634836697888.5283,KFRT_ZEROS_8,.59490966796875,.601318359375,30.0,0,-.19146423429279505,
-10.92681993616946,-51.43146592256126,-5.768800736905534,53.9501627347075,14.086375870606998,.2820122246145537,
0,179.2542865516088,4475.549600596537,3711.2103251986055,-16025.399163641074,1970.5680439783816,5429.724106114921,
259.09280120101954,0,-69926.24359194188,-601704.5185964832,1357946.0905072372,210033.41481212224,-1656146.5197268086,
660616.0837249045,99181.69287096972,0,14548210.47632223,3849539.235511966,-148111763.94394642,258983094.77968132,
-141651024.788998,-7867187.920539501,20249132.161968447,0,-1702556288.8861673,6787219180.283422,-8086470367.556303,
-1697192083.8401957,11359935837.899569,-8986369324.68788,2325433046.787554,0,106265456141.3751,-653883941184.1403,
1687337295383.174,-2348506924458.1143,1860871930803.135,-794513330848.2975,142429514162.86835,0,-2763576560984.587,
20057357195806.184,-62905615682232.54,111133150011485.89,-119397109569018.56,77773378222258.31,-28334283878951.348,
4436700261636.663,KFRT_ZEROS_8,.601318359375,.60748291015625,31.0,0,-.17413770014017,-10.617701462919413,
-52.228510818747054,-7.7180982806152345,55.58587543387509,14.845192374401421,.3073804541453573,0,169.48943044137891,
4504.414673743738,4190.628829273636,-16799.308886628212,1809.900075840849,5837.097513859038,287.7783634695734,
0,-68735.51555325623,-632783.9271257424,1401420.5367702942,296849.3435026375,-1828512.8544606436,719501.4476503895,
112260.9692163212,0,14866834.149499014,6453173.14004942,-164052152.01833692,285304531.4580917,-155127830.3437412,
-10800540.12702493,23355983.74146294,0,-1808749089.3964741,7227394454.081502,-8485686068.291488,-2568257742.385891,
13468512927.83115,-10566531893.411146,2733317411.5723486,0,117364534972.95775,-731518776382.3595,1924801456110.4956,
-2730203449353.2188,2196040153039.809,-947084575420.8323,170600657033.14804,0,-3173103202965.247,23362299694039.0,
-74894173049857.3,135035274816565.66,-147410318644252.03,97146454380293.61,-35753763816152.32,5687329822328.63,
KFRT_ZEROS_8,.60748291015625,.613525390625,32.0,0,-.1780060985223975,-10.799428834663404,-53.76474538691885,
-8.173723082779674,57.28095089210403,15.322835799835177,.3121167109451108,0,176.75466170854304,4712.441568545497,
4479.153209572069,-17815.68136259849,1925.646978078846,6217.899586745534,303.78535794800166,0,-73130.00953113053,
-680573.0860755706,1516841.6777546022,324889.9963640559,-2003809.0267572673,792581.9506061999,123198.49763911038,
0,16136862.978559498,7263928.860296776,-182871190.84078726,320857159.7254031,-176103310.89943713,-11930105.735839346,
26646655.911804415,0,-2002926992.7327185,8150422443.833817,-9747124410.490229,-2871092240.8358727,15617649628.178516,
-12388850287.7976,3241921859.8440857,0,132589720601.74892,-845332141802.9272,2264387403847.391,-3256270216736.603,
2646100932053.4067,-1151834698959.7905,210359000996.77426,0,-3657154852422.6504,27620553859812.805,-90242346122931.73,
165016335266280.03,-181991584882124.84,121119198866881.03,-45040834970307.29,7175832834812.645,KFRT_ZEROS_8,
.613525390625,.61932373046875,33.0,0,-.17046088319714317,-10.808552059126772,-55.20017439968398,-9.821040026934702,
59.30227083439808,16.348684475220107,.3492720593244091,0,176.38933328223118,4909.417313701876,4992.763805600729,
-18955.79470789727,1732.8374492841122,6797.570235120981,346.8165709073405,0,-76051.653592002,-742264.3255474824,
1627979.0178064115,423897.3493684438,-2256930.9607435297,879879.595492354,143490.9772158047,0,17488144.45545769,
10118830.502709897,-209332739.43750265,364485753.5306329,-197493141.2546919,-16929557.16635336,31662709.3697474,
0,-2262045463.880675,9242112543.855474,-10875755492.843208,-4109262320.5094,19145238361.336357,-15070301493.973257,
3930013866.0147076,0,156047801600.93045,-1007338279564.5629,2726377680490.5903,-3951982650709.176,3239327662302.8643,
-1422591192628.8687,260158978508.2221,0,-4485416107771.306,34354336119406.414,-113637665098664.8,209964483993416.2,
-234514330293822.6,158023534242479.75,-59314493696845.336,9609550841801.664,KFRT_ZEROS_8,.61932373046875,
.62493896484375,34.0,0,-.1747834675085156,-11.06773654021251,-56.99451112585119,-11.070343062833341,61.69191442261574,
17.250264553488336,.365195220301483,0,186.7599346734469,5217.528360635074,5439.7050986091135,-20344.982730520805,
1716.3351573600187,7406.757853595606,377.8963256475472,0,-83148.77091548246,-819113.2846220728,1791036.8332591886,
508361.4256511119,-2548583.1438033567,988513.956235627,162932.98419498454,0,19743615.40114876,11989673.697861996,
-240879403.523341,421289742.99911094,-228629838.89807758,-20980372.31601019,37466582.639307044,0,-2637060283.1447387,
10857821862.594603,-12796519194.170574,-5209345648.685115,23379396635.922043,-18440497240.64048,4846203868.124263,
0,187850415995.84088,-1227081127263.251,3352689949159.4297,-4919435049335.251,4075053736461.3086,-1803394574177.4373,
334316649159.3597,0,-5575618144340.32,43302873291959.734,-144859062146411.3,271710930120336.38,-307009802653491.94,
208736221853233.9,-79161039380989.45,12855497059702.982,KFRT_ZEROS_8,.62493896484375,.63031005859375,
35.0,0,-.17273335113161248,-11.171220665245858,-58.817424282714896,-13.139967254881926,64.43727469397396,
18.461079067077566,.40299179292276643,0,192.9588562459322,5519.7930122716,6172.504760991985,-22001.106704727466,
1491.0161654332849,8194.22841835554,430.60549142912646,0,-89813.57672537935,-911886.3612056817,1961742.2357384623,
659618.1345295187,-2933682.7525988407,1122309.2666865184,191713.0535754024,0,22295540.01619114,15875582.384739242,
-284711543.5011025,494251628.88077694,-264648871.44095677,-28584461.988624737,45522125.648976706,0,-3113268133.169963,
12821224269.362589,-14819072026.053526,-7412927432.190537,29651566435.7687,-23207695722.137108,6080172608.419845,
0,231853568608.4394,-1527815562609.3108,4234888279914.364,-6268538247469.815,5229222275369.994,-2332730087797.804,
433119773984.13367,0,-7194486492577.028,56505256484934.38,-192610638389394.6,365239738460475.5,-416812215422052.3,
286153873877037.75,-109155794102728.98,17874265584305.32,KFRT_ZEROS_8,.63031005859375,.63543701171875,
36.0,0,-.17307814105165129,-11.213707702490154,-61.11823144395305,-15.149133286427132,67.54940246549836,
19.67560256807422,.42914554034941094,0,202.55087592787532,5876.910938562399,6976.698277490817,-23968.64715246982,
1360.1444926830884,9072.94798600441,479.39458180123285,0,-98767.66521435445,-1033534.9657683015,2187023.083998295,
833672.9165577209,-3397631.41433182,1286101.6575927953,223136.38716566475,0,25685863.91860291,21722251.92136077,
-341529886.9764497,589265435.6119529,-313364443.84782904,-37171138.31433858,55391917.686700776,0,-3757474950.378483,
15562490009.698475,-17707370297.857155,-10282251879.10521,37973030328.54467,-29523149171.51797,7734725960.615672,
0,293154617080.9574,-1972290496306.36,5501883011510.353,-8203202635692.239,6889025613317.669,-3084596246904.5938,
576026136994.2145,0,-9529851679076.203,76893937414331.95,-264107806520516.9,505368684035694.0,-580760127297594.2,
400276533868671.5,-153286919558715.1,25145549737205.004,KFRT_ZEROS_8,.63543701171875,.64019775390625,
37.0,0,-.16022275847410802,-11.429537877962836,-63.69409745580135,-16.92383215982871,70.93307556407642,
20.817929195834093,.45668549215649124,0,201.92997498767582,6318.653480090698,7906.541363728676,-26264.355166658665,
1265.867028021554,10036.910812437778,534.4525073922823,0,-106039.12532686155,-1181291.0391041022,2458014.2219245974,
1036428.437409142,-3950320.2205129284,1482598.5029579161,260609.22265223673,0,29698205.630005125,29685017.37474293,
-415742941.7368688,710878285.5115243,-374564829.5245979,-47728681.761698395,67774944.5068928,0,-4678609625.403884,
19198437284.11311,-21310276115.21223,-14413259881.816967,49226872147.42638,-37937669976.97186,9914506167.865461,
0,393099180013.42175,-2622527052353.205,7342806687671.395,-10976154083825.121,9228597910188.328,-4139342970524.8535,
773520328830.0367,0,-13761831122521.158,109594804037242.53,-377516933517116.75,723087192727507.8,-830773226560416.4,
572683354890539.1,-219195631881802.88,35882271426567.59,KFRT_ZEROS_8,.64019775390625,.6448974609375,38.0,
0,-.1941139007573999,-12.586951844843988,-67.5949980206418,-14.80520621856595,74.11022538025507,20.65328359171378,
.41776101284028,0,247.82042727344728,7165.038399149208,8137.09267254753,-29055.799123228564,2305.647940258379,
10673.692265971142,526.5074180288575,0,-131827.59352104415,-1363611.216558633,2957591.523035257,950677.0222074743,
-4411817.624629377,1722503.9940501438,276483.89541617956,0,37400230.168810174,27982442.2628225,-490870346.117339,
861672736.4760859,-472484888.23935163,-41134570.14929606,77434395.59826812,0,-5968493874.2122,25131342639.663048,
-29858511310.71185,-13536218557.322496,58225762427.31423,-46192776877.44251,12198895552.711779,0,507988590312.1698,
-3440758063672.0273,9678436138127.615,-14501984977401.69,12219043875713.691,-5487683023262.478,1024957460182.7168,
0,-18014902735226.387,145877662591703.53,-503682892299982.4,963689266268576.4,-1104583802209646.0,757428837621542.0,
-286715283036019.9,46001113799052.69,KFRT_ZEROS_8,.6448974609375,.6492919921875,39.0,0,-.18376209904892546,
-12.785648449133252,-70.38527229485936,-17.026261713275776,77.63661266865168,22.24866139918397,.4956704884816554,
0,250.89651923479957,7692.199074123709,9238.707057630196,-31684.375575295486,1992.438861634667,11877.32378085782,
632.8102818142942,0,-142732.24205357488,-1559437.4879504365,3304043.7768516093,1243637.7555234998,-5132862.00218866,
1950728.003153751,336622.19666381157,0,43306019.51492168,39842837.57031443,-595193396.6640062,1027746315.780713,
-549106109.896995,-62097277.90910184,95501611.60415392,0,-7390893997.2133,30696039958.506344,-35032991413.802505,
-20602820964.192036,75797468674.97757,-58707371133.49482,15240568875.218744,0,672735595835.2373,-4524536044647.767,
12672358346333.8,-18928277695383.504,15870478779786.377,-7059909529724.581,1297150547800.4358,0,-25514120375380.85,
204875089616206.6,-704510407691997.1,1346512244825167.5,-1541010548450237.5,1053381567699503.4,-397996661525499.8,
64262835902237.86,KFRT_ZEROS_8,.6492919921875,.653564453125,40.0,0,-.20818938927962372,-13.86071119683716,
-74.03374647879082,-16.153295670432477,80.9673968364274,22.82570126846926,.462844630443412,0,292.36928176777326,
8605.514193749772,9739.906060080215,-34762.00014090316,2689.138195293417,12803.135207913243,631.9372020987385,
0,-171077.7968743999,-1788649.671086624,3874651.0054388386,1258679.1660309704,-5769086.810307887,2235982.054049597,
359502.05274950457,0,53389307.123622246,40475645.31247854,-704340746.3668548,1232551295.7345698,-669523984.6455458,
-61627102.94063812,109075585.7823682,0,-9372111513.358145,39330812414.519554,-46451613742.19886,-21883694164.417507,
91309733610.33853,-71548693245.07442,18615566640.190838,0,877443857342.0563,-5903599668982.53,16575463134967.594,
-24761635290678.87,20714799774852.168,-9196902051016.453,1694430243516.0374,0,-34228667044505.36,274572012652440.34,
-946138643431856.1,1805864683738301.5,-2057197397959465.8,1395054246149593.5,-518815748736467.3,80889514631959.1,
KFRT_ZEROS_8,.653564453125,.65765380859375,41.0,0,-.21632908784635277,-14.25943451506987,-77.12990814154797,
-17.665280005848626,85.0877289208722,23.691227665607453,.49199516383317904,0,317.40320375593825,9320.268703997088,
10834.712872837703,-37847.30715715274,2808.289458445913,13875.703024038145,690.9298940779548,0,-194042.3168036303,
-2042514.295002663,4374453.103045903,1523185.2817956386,-6590169.455184335,2524794.9898429,404292.69230618613,
0,63267449.12459062,51709258.360013284,-844649543.8129086,1463426205.0493188,-787195986.2234056,-72727505.74988568,
126170123.25227721,0,-11603439027.507008,48577358544.22196,-56387583084.75357,-29453228943.715622,113962463562.19318,
-87243834972.21011,22148263921.771175,0,1134989522547.3125,-7678579238163.486,21531282627417.24,-32020973366198.586,
26564986583189.438,-11605289877902.191,2073583749110.2795,0,-46257881436356.13,374431625795300.6,-1290628992327662.8,
2455606500976754.0,-2769637667614817.0,1841343839277217.2,-667356938845419.8,102499514174983.39,KFRT_ZEROS_8,
.65765380859375,.6614990234375,42.0,0,-.2113509831786416,-14.613056922744375,-80.25916523354758,-18.17009256548034,
88.62350375775033,24.150813872501686,.47934807469892515,0,329.7880484189394,10063.574064821209,12047.147011892352,
-41268.93526428256,3419.0588800548207,14706.056316778777,703.3109423164648,0,-214414.57878158346,-2335152.0534839593,
4924381.454875088,1735667.0845395753,-7333499.230765932,2793052.9027618505,429964.42085496115,0,74348538.80968177,
68425893.4938463,-1014603108.263722,1731287112.1681352,-922116752.2454716,-77531476.42590627,140189792.46343648,
0,-14501505474.49793,60113256065.809944,-68208658902.202484,-37611791922.47282,137352535718.4126,-102855061899.83598,
25711226414.78668,0,1508524861550.3118,-10135761739997.342,28230113877005.46,-41391211071910.44,33574167116082.266,
-14300774735744.379,2514941693014.119,0,-65385373893228.32,524821133803328.0,-1794526730223865.8,3346723563308755.0,
-3663603789578648.5,2361518530301220.0,-833764545609798.2,124217211892238.36,KFRT_ZEROS_8,.6614990234375,
.66522216796875,43.0,0,-.2351926158266882,-15.79048405445609,-84.96340409216738,-12.677720149957326,90.71390559079137,
22.551376934583477,.40151838703262627,0,379.0225394463403,11207.853461767529,11956.417722571821,-44423.88194746303,
5634.857900649406,14619.2086798715,626.5216431564332,0,-254504.31501183767,-2665498.479021023,5812604.461797487,
1288833.7611264973,-7612595.767761941,3023821.8229392697,407338.51593154774,0,91143140.92139778,69778372.41418889,
-1161685940.422507,1988832933.340282,-1088756638.639182,-40557036.82100454,141245169.20682493,0,-18360113371.182556,
76546211448.42755,-91148673995.53314,-29680980499.165306,145946941816.45334,-110852919354.76917,27549533955.76928,
0,1972538344088.2295,-13171931046372.303,35822015669465.86,-50949894923757.164,40182501903285.234,-16721081148813.502,
2865851202103.6436,0,-88300732867599.88,702238782687814.8,-2319306156425004.0,4146612255329386.5,-4363989641571833.0,
2711056460830793.5,-919865373778008.6,131554405794451.12,KFRT_ZEROS_8,.66522216796875,.6688232421875,
44.0,0,-.2538614784669271,-17.893427566207325,-88.67412782195485,-4.85462837511617,90.76168879745018,
20.56395590040929,.3504005438858097,0,422.97625049513226,12573.54211643471,10601.22811275732,-46324.87625333088,
8136.826369890241,14025.618566603465,564.6848371500105,0,-293645.885089502,-2940923.559193038,6690942.140237088,
525041.9348146346,-7464645.849201088,3104059.23597839,379171.98245351523,0,108725292.232913,52488524.51242021,
-1235676517.5180316,2150322896.0593796,-1210960897.543609,-688450.9784470573,135789153.23537472,0,-22644345609.45822,
93457482582.157,-115957123879.40372,-13418361749.805721,141574119683.2922,-110365494222.78621,27353723196.004665,
0,2515287854002.4644,-15988656526063.402,41680725526105.84,-57304083107413.68,43840849067499.38,-17682899213103.336,
2938776398972.724,0,-116413774576204.44,865506717172496.4,-2702125833570404.5,4617912627572330.0,-4667130612003454.0,
2790988141366665.0,-917199032499434.0,128461766538006.0,KFRT_ZEROS_8,.6688232421875,.67266845703125,45.0,
0,-.37994452516502825,-21.58701265080677,-91.33761394131072,6.892607532538675,88.11054305566246,18.021286205643015,
.28013432343836553,0,592.8582000289355,14286.584927636937,7201.347448425901,-46385.765222764814,11012.203466222962,
12826.019917207961,466.75126324212005,0,-385451.93449500314,-3032511.5325441128,7600063.561096667,-831370.9959788874,
-6707963.416453704,3033198.187147969,324036.1312270718,0,133655968.14319855,-24576552.761546332,-1161075932.4958186,
2154587520.2881494,-1276838500.8414981,54269916.33363152,119977581.3338835,0,-26069278357.835297,108913009039.76694,
-146941598533.81387,23113144376.07744,114139284656.91711,-98142434391.80318,24987873210.690853,0,2711867026125.5464,
-16702608524426.576,42472593538131.04,-56999253267047.91,42620433431171.53,-16878634337404.207,2775602133450.5693,
0,-117542934804341.14,839480626043206.4,-2538684060966056.0,4208246578954706.0,-4139218616729159.0,2424480664285248.0,
-785976549601937.4,109214292818333.31,KFRT_ZEROS_8,.67266845703125,.67657470703125,46.0,0,-.4040114407848259,
-21.912983767533845,-90.52534233895602,6.080538913198429,87.46615310403519,18.942622418144413,.35302311189667085,
0,620.5615730454927,14351.77337857344,6968.6151183394395,-45544.158788591514,10019.44516552454,13032.913013554788,
550.8505395538148,0,-397159.40674911527,-3007032.662012267,7467096.455611014,-653399.407260265,-6693110.9644933,
2925465.697600374,358140.2873035596,0,135563744.17036468,-27995643.94670085,-1132516154.7808578,2073810059.5669286,
-1194031868.0587416,20984244.695958782,124185618.35304804,0,-26028238880.71002,106597191725.4678,-139432097274.2474,
15545646467.662962,115061516126.01744,-95966127343.9091,24222109179.718323,0,2665291661384.706,-16098120270778.207,
40090420002292.84,-52876675768268.3,39057259894762.766,-15357890038762.098,2519714519368.2856,0,-113719110885747.45,
797414578765796.6,-2368436379335169.5,3884878077527997.5,-3816891004413519.0,2259714178869507.0,-754197434192887.9,
111237093664022.36,KFRT_ZEROS_8,.67657470703125,.68048095703125,47.0,0,-.39279316586015917,-21.28497960820508,
-88.85739725058323,2.057893974214099,87.45860397192102,20.623478534263167,.39519354425018477,0,603.3303027612045,
13966.537753988938,7632.123952348753,-44856.14035765894,8420.839867964074,13626.29119662768,607.0172839682838,
0,-386131.3937671709,-2945883.066804419,7123133.858934684,-201872.31607613925,-6876641.752083001,2898903.608056344,
388491.06173970166,0,131799515.73919433,-17226233.53850264,-1120494076.9827735,2013380573.0555065,-1128125322.0094194,
-11939405.337823262,132604949.07381816,0,-25305507021.925312,101491851592.13596,-128023900353.37369,4281602782.108095,
121282612790.1717,-99186810011.28986,25460150222.173088,0,2591283919045.152,-15419807638375.188,38175154173794.14,
-50401123021179.086,37604161028491.98,-15156787844527.523,2607119382750.524,0,-110561447212593.14,765155355991271.2,
-2271266186245155.5,3755902234162572.0,-3764493596286816.0,2309784682598488.0,-807536793604371.5,123015750596605.05,
KFRT_ZEROS_8,.68048095703125,.68438720703125,48.0,0,-.3810056747276625,-20.29761258576698,-87.73391830780216,
-2.753299201050702,88.70054975450634,22.028246274988692,.43703973985246963,0,585.2247163816896,13513.6837257174,
8574.003749544585,-44794.09138529462,7039.05296184,14410.83319139755,671.2930404133933,0,-374543.81848428136,
-2906734.7314543175,6860350.397262439,273379.0596872565,-7289154.707534874,3007076.254659206,429627.54586457176,
0,127844290.0426347,-3361554.770798679,-1132936060.8397758,2017229041.5792658,-1120997687.3328972,-34424231.000202924,
146646202.32177383,0,-24546103688.185863,97733004992.98814,-120457532268.40839,-5885322815.182784,133449936173.73964,
-108450053240.73131,28156070845.780575,0,2513521017670.2324,-15057647066326.693,37627835592006.195,-50626157634480.27,
38978790653874.54,-16319524217351.934,2883181654607.9307,0,-107243563420596.58,751898385974188.1,-2266241593698361.0,
3849618959259851.0,-4013241021254323.0,2565408580104971.0,-924714226575702.8,144514479609973.5,KFRT_ZEROS_8,
.68438720703125,.68817138671875,49.0,0,-.33173402642188043,-18.964523184359837,-87.06047651917001,-9.5791508434403,
91.17420727592827,24.24825872896866,.5134185684950889,0,525.9803505383312,13027.237988188783,10350.57346894052,
-45928.569869384264,5472.219026040898,15763.948114467275,788.6109212084566,0,-347486.3735169362,-2931280.113697385,
6643061.974422616,1008947.5581415525,-8092840.094349169,3214886.059425909,504710.9895734122,0,122434768.68175232,
24896555.882747523,-1210564319.5562024,2127692900.9721694,-1160912746.7980447,-75821843.6234802,172274684.44105804,
0,-24265781250.98988,95759594994.35576,-113569609058.42294,-23803531872.15007,159984665133.3545,-127182077358.83049,
33076739412.683144,0,2564971354943.3433,-15487201760299.145,39599286723172.484,-55081545781773.65,43807239378858.32,
-18789808030760.105,3387058115858.754,0,-112969060966106.81,801211202991149.5,-2489578169106189.5,4407105377168564.0,
-4773359152700424.0,3146042770461599.0,-1165128075997549.0,186675108148956.44,KFRT_ZEROS_8,.68817138671875,
.69189453125,50.0,0,-.32245040318762264,-18.23391146802407,-88.31705182990439,-14.132715900426374,94.4075955593906,
26.05036196096962,.5481720811822327,0,519.6420399173124,13014.942925707506,11997.136133118509,-48280.62580948124,
4652.728145664438,17227.023205903497,869.153359169971,0,-348926.8517215265,-3056967.7753097066,6826045.212824063,
1530100.2372650835,-9078438.418778421,3553985.6345656356,574201.9611548712,0,124957760.40667738,42808020.33898605,
-1343922673.2975311,2360613593.407699,-1281994145.2290204,-104779220.8216801,202316665.19486904,0,-25171819014.381176,
100922488467.61728,-119348578797.39764,-36461692720.02049,193068611001.2944,-153106866709.9277,40097857772.81533,
0,2704361198240.1387,-16926780104678.01,44982126111946.19,-64572253101888.61,52641338857161.95,-23067265875296.535,
4238472914514.88,0,-121060802928870.03,898520600446631.8,-2924471124162053.5,5368735327110991.0,-5980386443512793.0,
4029809445648625.0,-1516092723108201.2,244945720505670.0,KFRT_ZEROS_8,.69189453125,.69537353515625,51.0,
0,-.2671560450480748,-16.929836049289634,-89.74971778685055,-21.447530636988983,98.8579020218241,28.883915545032202,
.6524229513209395,0,460.74575179659547,12963.657030277773,14760.07194777306,-51498.677102866866,2862.403302031794,
19400.392746288402,1051.4063246992398,0,-331090.2805892728,-3325119.322090299,7012856.70613528,2591087.1273707873,
-10640369.117909616,3986641.3943014652,705993.4927816535,0,126890834.08595662,95393892.7579924,-1591719581.5695393,
2717439486.382863,-1422945303.22013,-177889872.3876263,252830543.95048332,0,-27354992442.95149,109949469823.36098,
-122215398585.94623,-70459103142.2703,255385812282.9554,-196236635870.61624,50930847935.46785,0,3145152253932.051,
-20347245924388.75,55359212335283.19,-80953719634395.81,66954112121981.1,-29629321070934.438,5471809918522.658,
0,-150673024936908.53,1164330228813926.2,-3899973615153953.5,7325391730426393.0,-8305244963610163.0,5672814662879640.0,
-2161169197099956.8,354524178681022.3,KFRT_ZEROS_8,.69537353515625,.69866943359375,52.0,0,-.25649863696344183,
-17.1484416542117,-93.41610849142697,-23.07661927025232,103.34978652057248,29.91928011215384,.6286014201281104,
0,466.9415186676701,13797.75813634416,16438.18262317787,-56180.830059338005,3272.1039026157882,21121.738018808417,
1084.105859724101,0,-354183.7889745883,-3734493.6050453167,7845117.631922246,2997683.572743091,-12131684.216092924,
4598525.7385299625,779034.6669175295,0,143282646.87801617,123510871.94080094,-1892124374.6184824,3240430035.9981427,
-1717478330.9571922,-196187024.27700013,298566175.0357147,0,-32604762311.797455,132711082930.47757,-148710951613.81833,
-87780121783.06396,318271721825.52637,-246251550781.33932,64364581734.01513,0,3957010560862.8853,-26048928313072.047,
71956679035393.4,-106409765902596.28,88785145158608.83,-39640486554144.9,7400346014948.097,0,-200097719225856.53,
1573374056951460.5,-5344166189683726.0,1.0114629972132778e+16,-1.1515516446912556e+16,7878920116734263.0,
-2988309200658933.5,481165410662569.4,KFRT_ZEROS_8,.69866943359375,.70184326171875,53.0,0,-.27186843729901755,
-18.17346047482223,-98.44007970400739,-21.81582151840196,108.08766963683648,29.996770498955563,.6167899987385551,
0,513.956824235435,15176.94011834983,17429.40972186727,-61574.97286210181,4771.824503500934,22560.00976755584,
1122.8319265924983,0,-404839.83693621954,-4252958.65597258,9122138.417936211,3035433.4047963237,-13637851.61243977,
5286389.4731118,851688.8095042359,0,170074253.54776978,137184763.20040363,-2233347370.679155,3877330081.245393,
-2106986201.173066,-188800450.95412055,344544924.8127753,0,-40189854376.82683,166297706476.8734,-193238762265.00305,
-94980760189.0718,384317677547.8609,-300609118973.45087,78403111779.61821,0,5065158262384.083,-33726294930520.117,
93610992823662.28,-138938690827699.03,116168236457445.75,-51694635736363.82,9515233951090.85,0,-265985746701605.16,
2112869174769461.2,-7184576668474268.0,1.3603761616084606e+16,-1.5451938175828802e+16,1.0479878103545284e+16,
-3919343826582069.5,625335523187396.0,KFRT_ZEROS_8,.70184326171875,.70489501953125,54.0,0,-.2871532896105694,
-19.438747757205853,-103.18485085777507,-20.891396252041943,112.37420426401698,30.788778096761813,.6391657958546353,
0,564.5663396375484,16741.57952552631,18514.032488531702,-67241.29484878543,5991.108824401979,24221.689316924538,
1208.3183537633474,0,-462492.7454310796,-4829049.037040435,10498756.810448028,3149560.0811788123,-15256132.020055855,
5947573.838397708,951783.0725028215,0,202066163.76380822,149136145.12334087,-2625634739.5875993,4593746507.80671,
-2511472468.577762,-207688117.7563492,399846509.2278519,0,-49659780406.593506,206713701528.13004,-244320278091.92978,
-106945712116.76865,462527695503.8612,-362802432289.6194,94486805872.92009,0,6509006737453.024,-43204676156072.33,
120117316509849.61,-178082539351794.16,147873355493258.28,-65120708059016.914,11908244826322.482,0,-355478554621434.5,
2803913535843827.5,-9539833304756878.0,1.8011173474034612e+16,-2.029194764949202e+16,1.364689232271317e+16,
-5086193957604241.0,811474133882964.8,KFRT_ZEROS_8,.70489501953125,.7078857421875,55.0,0,-.32446498279906705,
-20.635076112126004,-108.06565813377411,-19.93859573524566,116.51422327263384,31.794068106217004,.6555035850939925,
0,650.9429728383568,18399.51685087477,19545.68635832354,-72808.90804879197,6906.407610598291,26017.58176757541,
1288.772488581597,0,-544135.187091002,-5464441.521848513,12049710.31617162,3223846.8044513925,-16980263.447186764,
6659520.612857223,1055762.4226460443,0,242588051.8448701,155969433.4752529,-3058805266.781467,5371760182.512841,
-2943907130.839101,-228874911.08260483,461269640.87020767,0,-60835142470.81151,255825200067.11423,-308137748047.5619,
-115856304393.54741,549983253860.6132,-434340885956.0689,113361626940.26224,0,8136514075443.067,-54562248396587.39,
151711896818273.22,-223683303127811.4,184761353514100.2,-81222748049731.73,14858535166314.053,0,-453430770789317.06,
3625473422790985.5,-1.2339287696479444e+16,2.3175046870788028e+16,-2.601556412199583e+16,1.7487247162482532e+16,
-6517596913113774.0,1038112046316818.5,KFRT_ZEROS_8,.7078857421875,.710693359375,56.0,0,-.3051395489216708,
-20.838243709540006,-111.36332249845684,-23.868566982788728,121.37975194749508,34.25267088225711,.742849909955045,
0,652.0964829825201,19544.11830404239,22013.12685989878,-78246.70981231394,5849.123781796626,28697.935862201364,
1490.30852139226,0,-580649.3900644353,-6155365.25546044,13177642.712286541,4326666.105959691,-19445468.73171352,
7431398.292946713,1245776.2660454484,0,275749553.82074517,223139456.1776188,-3622612280.274794,6242842167.990392,
-3333975675.7958965,-340539095.19394666,555395873.2758809,0,-73661098203.246,304986340864.10187,-351418928311.0615,
-177579680075.35876,697285325394.1235,-538891643154.55963,139279683486.00052,0,10494464634452.023,-69708426836814.45,
192177523288917.12,-282070668694565.2,232574289655948.47,-102095413347812.52,18628231299874.55,0,-622975755691528.8,
4925960883575321.0,-1.663249901171332e+16,3.1174035705736264e+16,-3.5033385335372292e+16,2.359628882795971e+16,
-8810243384594966.0,1402818070100806.5,KFRT_ZEROS_8,.710693359375,.71343994140625,57.0,0,-.345760786006391,
-22.3138078951619,-116.25942095042554,-22.525616543843476,126.12956619728213,34.62792612305086,.6871138551043128,
0,755.3259623904947,21527.585116129085,22955.503157156523,-84869.23906231637,7647.309078588401,30515.1235651785,
1468.3921828733558,0,-687514.4759892147,-6926297.203010435,15139465.338780899,4271330.133210302,-21526774.321081724,
8422283.053949028,1307507.4741411447,0,333755175.5439198,217502518.7511938,-4187632485.629908,7323103805.277187,
-3995941256.1836257,-311721162.2900285,620933404.5312612,0,-91137413268.52637,379747098908.20197,-451271725268.6544,
-180189308017.9872,817926210939.2471,-640945073615.7623,165870210323.48126,0,13272847813258.1,-88008617289261.36,
243077882012417.78,-357587719167461.7,295400663099751.0,-129786513216007.45,23631456747303.625,0,-805416068786743.2,
6355306373304091.0,-2.1493976632029724e+16,4.030762402964188e+16,-4.522581515812229e+16,3.0245088956961292e+16,
-1.1087756381618642e+16,1704944880650132.2,KFRT_ZEROS_8,.71343994140625,.716064453125,58.0,0,-.3470733100745214,
-22.682438682855775,-120.51550409084456,-24.74932701642513,131.7404093998415,35.822010033974266,.7319236663842249,
0,793.4580156643198,22955.48102770253,25443.906647371903,-91608.0778270437,8040.346319837671,32775.974169795394,
1598.9116466718856,0,-755814.8912002451,-7774367.193316696,16773098.60207135,5168818.019012293,-24230241.49921322,
9363142.05047584,1455364.9121706763,0,383977400.85038185,284788457.9832051,-4928888986.517813,8533183506.183243,
-4610858176.010699,-368711794.22178,706509591.7334625,0,-109728239573.244,454729172215.89404,-529872205490.9599,
-242921469990.95898,999112396095.7252,-764243872439.1406,192924219182.68414,0,16723604438772.371,-111131937973423.62,
306661456125709.0,-449897804471844.3,368637193960478.7,-159089137920484.03,28096625840791.977,0,-1062013702034288.9,
8417017683322919.0,-2.8462271559238504e+16,5.324776928278582e+16,-5.913214649071068e+16,3.874229145848775e+16,
-1.3817205102295074e+16,2066558429682054.0,KFRT_ZEROS_8,.716064453125,.71856689453125,59.0,0,-.3501983025175298,
-23.562867894156604,-125.45698198034869,-23.429609825470216,136.2627961246986,35.86149650983519,.6753653679592526,
0,839.6559495288598,24802.593678266767,27343.408649869514,-98905.85144865705,10245.946740797539,34130.266962011425,
1543.9794681829387,0,-838836.772992734,-8751851.582055137,18879391.42527703,5315961.609802253,-26312541.752086956,
10237146.862363148,1470730.2096923993,0,446943144.34838873,340813879.78203547,-5754206902.780763,9890247235.418528,
-5342430856.203396,-328543051.1260415,747176550.5612487,0,-133952130676.90247,553562455222.0327,-645122917858.8414,
-273012583409.3554,1150989038998.526,-865982593747.4739,213518731472.01453,0,21411431307418.242,-141535935371088.78,
388598562407961.7,-562520874557792.56,450988449743690.8,-189483874427282.3,32542240897092.89,0,-1426036140409514.2,
1.1215020842508666e+16,-3.76387061743584e+16,6.904572166407657e+16,-7.445591719906013e+16,4.703707699287002e+16,
-1.604054833067138e+16,2263388345044179.5,KFRT_ZEROS_8,.71856689453125,.72100830078125,60.0,0,-.38819728390169345,
-25.385149417973786,-131.61055917639692,-15.48312296329832,139.22566599018742,33.085532088114704,.5558307632686027,
0,954.0336449168018,27325.1626801122,26748.340612221225,-105075.47548190894,15453.413199020388,33261.8329711906,
1332.692374447725,0,-976930.452394805,-9802306.502304172,21770379.00783222,3702941.9989696695,-26792211.55140029,
10766735.312532037,1331392.186765337,0,533534284.40121615,326544944.1102037,-6428737006.891883,11084849808.843975,
-6120517292.914564,-105057813.5802739,709383076.0313262,0,-163901732168.05362,681578825089.8322,-825704996870.0364,
-200032289015.50534,1181498859890.3643,-886045965421.0629,212607298494.46185,0,26853659798413.902,-176533378442390.28,
474176362341794.5,-666940971091806.8,516761300148280.75,-208300953032665.38,33983980278373.297,0,-1833209842238389.2,
1.4293378308567574e+16,-4.650929615987694e+16,8.207252784642154e+16,-8.441632587851472e+16,5.033833430269877e+16,
-1.6048448684039424e+16,2103040106981590.5,KFRT_ZEROS_8,.72100830078125,.723388671875,61.0,0,-.4183168828415642,
-28.151275984817833,-136.212945230297,-2.8842312429125,138.05078299994284,29.170650275923418,.4453360650026539,
0,1054.4159705347981,30058.29925684452,23813.871608953163,-108175.47267797106,21575.78435226041,30578.643576027644,
1094.4579133505222,0,-1107407.132130906,-10627998.551341498,24421438.80514327,846083.8210943337,-25176328.888090067,
10523487.042053932,1120724.9032709347,0,620299434.2848808,234864570.32799774,-6735120825.676201,11650546878.222822,
-6523171286.331413,140516001.99888074,612065227.1730331,0,-195442037140.8363,804325561703.2156,-1003545762882.071,
-57787476257.66986,1071815593550.24,-807392316760.4342,188026437787.5558,0,32842280374517.56,-207112155625152.9,
535293323533508.7,-719805973462774.6,529076990854523.6,-201100717241735.47,30806251567113.14,0,-2299521032718357.5,
1.695736868602749e+16,-5.247051061169955e+16,8.725580034401368e+16,-8.387805528945979e+16,4.653045187276959e+16,
-1.3775838593301658e+16,1680304624368597.8,KFRT_ZEROS_8,.723388671875,.72589111328125,62.0,0,-.5737049847295704,
-32.847420482302226,-139.44208539177257,18.36013327592746,130.65641568289976,23.540989639237186,.3056722607399728,
0,1375.5486541184316,33318.9509235461,15238.260808478446,-104871.51444414342,28561.548149427756,25606.72370550134,
770.4822030713407,0,-1374206.655431487,-10863091.409012498,27015750.638975307,-4354974.884014697,-20637394.716097027,
9404713.152816247,809203.8727641568,0,732195181.8728286,-113758113.62404273,-6147690823.282448,11034249556.525831,
-6390095925.856509,431835295.25774395,453264829.10659635,0,-219444253533.00775,907838230612.4801,-1208725687818.2073,
239808010737.76465,753875357119.2876,-616164944812.2112,142813287693.89374,0,35076825852534.625,-214102396872844.8,
526401135942694.2,-668888398411442.6,463457738460662.25,-165943396310852.44,23998491339248.77,0,-2336173637267997.0,
1.652931077293289e+16,-4.7959279900530136e+16,7.426554897445206e+16,-6.6345302171501016e+16,3.419025008181629e+16,
-9421383571765876.0,1077029451863792.2,KFRT_ZEROS_8,.72589111328125,.72845458984375,63.0,0,-.6287635534632824,
-35.99048666452864,-136.429542728327,31.507909551504802,121.23031123952786,20.046081042392167,.2644911128940763,
0,1471.6660085632027,34163.884159274836,8235.289361636937,-95710.42475802905,29759.452326755403,21445.97352711723,
634.1593746814457,0,-1435224.7550178282,-10272435.14570642,26357982.525689233,-6682990.709304232,-16397669.114045218,
7796796.515775878,633540.6826085857,0,746499123.3718126,-313617233.67041934,-5176502030.893827,9385023214.867447,
-5411774473.500514,432812682.95203495,337558716.87346566,0,-218404314952.2103,872745921586.3955,-1153461826618.1167,
320728333010.06323,519116348862.3898,-441893279277.32983,101168817388.80844,0,34079393296923.94,-193690591079425.78,
446182710457893.7,-532693649124130.9,347411188657824.75,-117460270785653.9,16171218576568.17,0,-2215701507050801.0,
1.4357433147086772e+16,-3.853665670616235e+16,5.549794408069087e+16,-4.63162997674432e+16,2.2485974250774116e+16,
-5943669376607078.0,670975878711668.2,KFRT_ZEROS_8,.72845458984375,.7313232421875,64.0,0,-.8786851570988309,
-40.6649350183048,-129.0331993899463,46.32932398870724,107.84499101757157,16.212097513517215,.19040704555391363,
0,1837.8354400732653,34339.90184341053,-1499.8219310028278,-81771.3419843689,29749.869675098547,16897.895666167195,
445.6612906221887,0,-1601654.0345829988,-8730544.812342284,24350829.1860143,-9026333.798592117,-11519492.397042105,
6092569.988357473,434625.8681877345,0,744439707.8754001,-666995896.9583299,-3633762474.084016,7136443172.617051,
-4241296076.981281,435110925.4871168,226060642.04405847,0,-194631385752.61523,766829002864.5266,-1036512181996.1555,
406566165838.54626,269042509322.5591,-277432995263.4657,66138884986.60454,0,27139069141879.56,-146544187122240.1,
320912424382589.06,-364973304835564.25,228393337075373.72,-75247524276519.22,10320185634481.227,0,-1576760669576435.0,
9618050992885278.0,-2.433146432209078e+16,3.3121788005913056e+16,-2.6392767511811416e+16,1.2448586010979566e+16,
-3251065479950020.0,363632973650752.56,KFRT_ZEROS_8,.7313232421875,.73443603515625,65.0,0,-.9254940886859118,
-40.139150732178294,-118.9666921289263,46.148254859319366,98.62647973079662,15.053959750213412,.20264260946111678,
0,1783.917076356468,30925.053059035476,-3959.106557018835,-69072.97512530696,25428.887592569863,14470.381846268969,
423.8421080950133,0,-1432730.2636776653,-7057995.03892679,19950645.97017737,-7629437.970951669,-8979412.416863464,
4779555.831996012,369373.8882462073,0,613695493.8586894,-606589131.0017141,-2594761636.6496134,5179849938.566824,
-3063188139.8136163,299310587.52096575,171682887.51846415,0,-147864514285.0113,563003727490.6364,-739870956216.425,
287090835387.2637,179894331881.36044,-187139367275.4175,44885943017.593346,0,19000880016044.117,-97878648544022.28,
205116063918554.5,-225876709209466.3,139016468344100.77,-45636874017978.836,6258819492768.08,0,-1017354307787146.4,
5892237858294904.0,-1.4217808169421294e+16,1.876673689878923e+16,-1.479071272338338e+16,7021497229562480.0,
-1875708204950273.2,221111418895479.44,KFRT_ZEROS_8,.73443603515625,.73785400390625,66.0,0,-.9461348372702625,
-38.6935560002227,-108.54157715260874,42.447232088468546,90.91674196654708,14.61614738313032,.2011465519557572,
0,1660.8721257681407,26914.590385640127,-4490.4655449234815,-58488.69516873704,21237.686528245453,12778.29577903702,
387.7158949697795,0,-1214809.3262761259,-5451048.278503763,15734089.15297572,-6026509.597034446,-7181455.8596582785,
3828344.828929008,311389.07956788567,0,473891333.3740011,-508906418.265804,-1811210758.882605,3724524185.33456,
-2217213583.5587664,205534884.36096102,133380357.6376533,0,-103985298294.63795,386100718839.1809,-500847479416.2462,
193827016397.45816,123089791551.44777,-130321569364.48666,32136820287.283997,0,12169250908995.344,-60426495886310.984,
124625090780127.45,-137226091064792.95,85501929219699.31,-28773328378007.285,4129644420289.106,0,-593395853848153.9,
3299222464871373.0,-7846438894807338.0,1.0403392671012022e+16,-8362673429617144.0,4111427134571843.5,
-1153762420383920.8,142228328201317.25,KFRT_ZEROS_8,.73785400390625,.74163818359375,67.0,0,-.9355055517597205,
-35.12942958849369,-100.12112044242758,34.42596286191896,86.57033614998595,14.962981854900814,.226774715875264,
0,1483.2893187127027,22675.24714400617,-2717.2162423645586,-50961.58721011123,17209.430938621343,11912.749235610538,
398.0868155250348,0,-979927.9112011661,-4244818.275520825,12253715.059328055,-4267456.370289459,-6271361.001082715,
3218676.4279820845,291172.0707840255,0,345271804.23913777,-365633294.7298078,-1348705263.6573455,2775919247.173078,
-1654229239.6199093,133791908.3156689,113584838.27917793,0,-68430644040.169754,253984292299.9057,-328279295956.2774,
118849115553.58168,98423596883.53508,-99470823540.12064,24923758799.54533,0,7233339819058.976,-36288206867288.66,
76124735196195.78,-85998209473621.02,55543048405204.34,-19531498966490.516,2916791886941.076,0,-318578063428662.0,
1802852209396283.0,-4399087945464521.0,6051529553209067.0,-5107907607491106.0,2655781339613593.5,-788172925624395.8,
103583439789741.4,KFRT_ZEROS_8,.74163818359375,.74554443359375,68.0,0,-.7042055881179011,-29.17927809555782,
-93.69844867478272,20.530795224237114,85.62918173052574,17.117782285337206,.30417311835838606,0,1081.6597833490962,
18495.443898838104,1756.4324640771194,-46819.31730517393,12798.76243982974,12204.737521868536,482.2811972113352,
0,-692262.2613434215,-3543022.0921544693,9469950.453363825,-2207622.4104471537,-6223981.013638533,2878320.58490078,
318616.7393189724,0,236292185.2052212,-184391144.94278052,-1181463566.8859973,2253453885.012184,-1290473764.7602522,
54319682.56512916,112262723.80649558,0,-45368099559.40247,167143946923.38882,-208444279723.02914,52168201784.13328,
101438133625.9394,-89187650633.83986,22249747582.80996,0,4645693394882.813,-23756900284321.906,51402241807737.195,
-60432392878163.05,40768223832353.28,-14978735965370.645,2351870092882.312,0,-198216251515000.03,1153130366228128.5,
-2938146062878845.5,4265535108254558.5,-3816357678401270.0,2110471059014520.5,-671585838197562.9,95169297495471.02,
KFRT_ZEROS_8,.74554443359375,.74957275390625,69.0,0,-.5780459763047495,-24.978665119478226,-89.38884956786917,
10.87366714664085,85.05913057025518,18.67465368174213,.33810926501399413,0,860.9732068888196,15767.036894538567,
4450.758467552936,-44079.83799881031,9993.411687308786,12488.321911459709,519.335831061495,0,-534325.1902146371,
-3082202.443000527,7852877.992752296,-1088502.164694367,-6207781.260803983,2727558.1340818615,332374.9318793568,
0,176856240.7369013,-97588834.24164456,-1067755218.7214985,1965781477.112848,-1108933528.147289,18189219.84586209,
113450643.41482045,0,-32927416457.197624,123017490460.09047,-151848464784.32257,24197553324.931446,101307403222.71812,
-85529089301.86539,21782523535.645527,0,3269592674149.854,-17460556540985.746,39541086221553.17,-48677659255176.49,
34485429480282.18,-13388422989873.066,2230530410050.102,0,-135275268619371.73,831745468797662.6,-2242312966295175.0,
3442395943211894.5,-3265216388929223.0,1920143119667434.5,-646619101260891.0,95139193427669.69,KFRT_ZEROS_8,
.74957275390625,.7535400390625,70.0,0,-.43287069867194145,-21.449995197003023,-86.41038919759674,1.395353175481929,
85.91254119539413,20.578820572736195,.4065401496594651,0,654.6603255730236,13823.092406718662,6994.6123848492225,
-42893.209617586086,7578.210936270902,13237.110490354216,605.5230738200615,0,-412536.7220841699,-2844818.348208704,
6800910.960675065,-100010.77225849462,-6547584.040262374,2728247.632689136,375791.2894495412,0,138646187.78722134,
-29612156.133195985,-1042896621.1943377,1850657455.669365,-1022195691.7176566,-18982295.3475834,124383120.93618754,
0,-26210528546.60578,98769890482.6851,-118333256460.05714,1111333844.2968028,112189564866.02388,-90684879793.37125,
23157875607.02837,0,2642666459739.01,-14655442993100.72,34524781755071.93,-44434595545106.76,33021286201307.598,
-13398202750308.35,2299506872397.2896,0,-111019095580420.36,714340147405952.2,-2019138913724245.5,3268597856615259.5,
-3277393044256314.0,2025658366839709.8,-710185881927073.2,109140564627131.48,KFRT_ZEROS_8,.7535400390625,
.75750732421875,71.0,0,-.38468657220505786,-19.995918831696013,-85.43940679233074,-3.438610994705467,
87.11501076960488,21.718066237438542,.42554618389386906,0,581.7881352930156,13014.39731884952,8211.337694103087,
-43043.427317098845,6687.3755314556565,13904.945682605212,643.5829547923523,0,-366616.0311015679,-2731224.8902868475,
6430934.692146898,321961.40594893193,-6900616.562320472,2840005.1113315998,405556.2742814577,0,123213067.76549926,
-8368405.2075828295,-1043435669.7972543,1862520582.348559,-1037120358.4542426,-33109401.22579683,136300184.57081854,
0,-23292956564.653152,89815957748.5642,-108628063605.4663,-6546759649.248759,121780901901.37149,-98896105492.2016,
25767025661.634125,0,2348503386801.706,-13538217289877.764,33370163004694.95,-44992830452742.84,34819983472072.44,
-14605552572888.268,2597950451939.7754,0,-98661229459895.27,663630579870448.9,-1975275658077169.2,3367198015031978.5,
-3524903717685489.0,2257035799395884.5,-817124240904617.5,128100451828858.89,KFRT_ZEROS_8,.75750732421875,
.76141357421875,72.0,0,-.3423721868245152,-18.614184811408162,-85.54830095122959,-9.080033659907738,89.46203074272024,
23.6233888452516,.499472021398173,0,525.8836789624554,12522.634665460424,9946.657993312134,-44276.106123959005,
5392.911806730969,15132.631862700313,755.3861167927076,0,-336565.55453597143,-2749077.1357253226,6288712.826097751,
900490.8328659782,-7626556.2177380975,3046985.7822075193,476009.46682814317,0,114881042.61494492,18154735.629180927,
-1117825660.8579104,1973801795.048997,-1082625905.8214905,-66364244.65499965,159978238.04127792,0,-22057160182.069424,
86973329441.35637,-104081004127.42021,-19710560076.83501,144246132195.6496,-115614007851.46936,30243270600.788044,
0,2258653202643.909,-13648727782054.074,35158977766402.156,-49085805706232.04,39120275171520.6,-16852638778577.852,
3049266126297.3003,0,-96369203312806.78,685950682105633.1,-2151618007711290.2,3822147286103756.5,-4149478935226585.5,
2747123478345424.5,-1023767279290256.8,166011978986125.3,KFRT_ZEROS_8,.76141357421875,.76513671875,73.0,
0,-.28952766972818716,-17.264053025425024,-86.29892635009199,-15.950760422108559,92.78680177301852,26.426672665746487,
.5897930285887487,0,466.5857056550773,12281.509976937543,12127.028058889864,-46458.86215668286,3706.678600178857,
16971.137723109205,905.922091912318,0,-313300.82792839286,-2897762.44160944,6317700.012612856,1718162.5553312504,
-8766236.32505172,3361646.887821562,579790.1388238835,0,112199360.97877134,55814362.71842487,-1267720633.1453311,
2193935820.084488,-1169515338.4041886,-122615272.95071651,197901700.71855223,0,-22601733568.969543,90151500531.47575,
-103597614709.71869,-41426350239.2322,183999556275.14374,-144522484826.6611,37997126537.96203,0,2428241329796.7017,
-15269569289331.209,40495771311824.75,-58133137372852.5,47533067745143.03,-20945279482068.09,3890905757487.312,
0,-108700289473740.88,811678571907335.2,-2636380661694398.5,4847177000673190.0,-5432141433767725.0,3704900648689311.5,
-1422400136553281.5,235866300219308.7,KFRT_ZEROS_8,.76513671875,.7686767578125,74.0,0,-.2652289594350782,
-16.957596148019704,-88.5169469258408,-20.394747883667524,96.99699104580934,28.509289327353812,.6282395437999497,
0,449.53564876389527,12655.098622822328,13973.57265262267,-49869.1718996378,2848.7854258666503,18929.74577720635,
1012.433772355906,0,-317465.1754029164,-3157348.3953048005,6746245.018573697,2349155.8163355994,-10159276.272790844,
3858864.6263647084,679824.3822245558,0,119571251.35175592,81642751.93309009,-1478103558.9084454,2552651159.457217,
-1354159795.8790095,-165060664.31235978,243458856.3577513,0,-25332612700.178905,102085505277.50407,-115757362369.21915,
-60627333233.58194,235915167571.84256,-185326355151.6789,49042990605.31226,0,2862410527446.4224,-18397986145459.785,
50147305879490.49,-73814818287510.0,61818004051885.03,-27883901980458.31,5268985954606.139,0,-134763603682994.77,
1030577243324706.8,-3452992886107083.0,6527618184383651.0,-7507556797185792.0,5230847839931163.0,-2030031046760395.2,
336301066096744.4,KFRT_ZEROS_8,.7686767578125,.7720947265625,75.0,0,-.27147391536846555,-17.176065539129745,
-91.96225572570289,-23.665629864056076,102.24502434802855,30.168524793684746,.661875902543873,0,476.55306743538637,
13485.135212199788,15785.121626948818,-54627.51324981878,2711.6462396193324,21047.245918724544,1121.8111848909118,
0,-348564.52932416834,-3542594.560285494,7530485.288386737,2936979.443665598,-11876841.781724194,4508305.343882697,
792230.7953988232,0,135973363.05826604,103427140.9714304,-1764485338.7294803,3072187022.214678,-1642530141.7334428,
-202960766.51281503,298388720.73136365,0,-29836440808.213806,122772536716.14062,-140114453722.40604,-81150713077.06322,
304408225547.8844,-239296406386.46262,63217251730.120636,0,3491716044298.393,-23195072316631.633,64833321859310.73,
-97644261903965.53,83220532119642.08,-37849349267111.24,7143113464457.217,0,-170262725207693.06,1354221833167549.0,
-4671967972175946.0,9062689305093030.0,-1.0604575818787622e+16,7433701906575396.0,-2876801292046155.5,
472994763381442.1,KFRT_ZEROS_8,.7720947265625,.7752685546875,76.0,0,-.24566988015373864,-16.81911597185851,
-95.57112446824866,-29.36600068961211,108.20827263893338,33.03947600094758,.7541623699920621,0,464.42945958909854,
14208.955747432698,18893.381573876777,-60315.00599362321,1509.4079785259253,23914.953062418357,1323.8781717803513,
0,-365827.51278402837,-4059998.9743202967,8314114.533456176,4138804.67458937,-14241357.87757315,5245942.836701158,
968322.3199307711,0,153685076.13983387,162970743.97323164,-2207050192.0126114,3772637534.2226105,-1959723431.186024,
-300257657.08336836,377737925.9463275,0,-36316965684.73613,149172171979.0387,-161751464484.89453,-131686889272.82451,
416528623431.6866,-318831969433.0643,82886493464.79414,0,4577055121374.744,-30978521320078.79,88211671110637.61,
-134256120414088.47,114599615613829.5,-51853788032583.086,9700087920908.48,0,-240354074066037.84,1956024062994055.5,
-6902339013056579.0,1.3552411782344518e+16,-1.5895142474560404e+16,1.1100638924145306e+16,-4265954245795364.5,
694715037994505.8,KFRT_ZEROS_8,.7752685546875,.77825927734375,77.0,0,-.2500321590223393,-17.47739632194892,
-101.2377497496918,-30.186059155170184,114.48067164567135,33.96048599307086,.7100797470910274,0,501.6155379700416,
15703.888004298715,21196.4551762562,-67417.36235936906,2509.4784606864073,26163.546729041613,1342.3784511160836,
0,-419309.6415357736,-4780237.940246752,9805701.45520582,4718945.218819472,-16565251.228479672,6182770.956280852,
1057381.1799560536,0,186937936.51488745,211756651.04339805,-2757472743.5267425,4708537450.087961,-2473384767.7479677,
-320583071.3048691,444208544.9333329,0,-46879456406.01913,195163885379.93,-214476884394.99268,-166594614177.26218,
535574813367.69543,-407757639925.9052,104969896156.55374,0,6269983785765.039,-43229355016904.66,123822033644229.98,
-188091085806021.94,159535332104949.6,-71536345470702.47,13229436758684.436,0,-349412973965899.3,2901370631839806.0,
-1.0271503217248794e+16,2.00344961044061e+16,-2.319179091349509e+16,1.5876988813084668e+16,-5919815839328852.0,
919667394708060.4,KFRT_ZEROS_8,.77825927734375,.78106689453125,78.0,0,-.25685408437278834,-18.78428524025277,
-107.64528186453896,-27.92127209013999,120.55733220476739,33.39226752502929,.6580935495078315,0,548.9083458735345,
17692.20746358588,22850.83844980607,-75114.28629386301,5090.057120705788,27612.004948773007,1320.269965118732,
0,-488767.08362999937,-5648507.743559867,11751478.600525765,4830641.787163601,-18659643.305666305,7111159.831467553,
1103637.9136992502,0,232114779.65779448,256616092.98319116,-3389506339.5812144,5795410915.753812,-3102776060.237361,
-283886696.82243955,492027308.24621814,0,-62004922009.456055,259020031159.31985,-291281155257.92633,-190353000928.52618,
652672836427.4382,-491442188650.63574,123388399259.78629,0,8833814280025.46,-60493270669194.42,171414642629976.22,
-256625955039066.28,213365675467218.22,-92997727350366.0,16502820681406.846,0,-524395699869337.5,4298917630963714.5,
-1.4958553811022548e+16,2.8532226267700428e+16,-3.2042847973058456e+16,2.1061341520323948e+16,-7465246123214810.0,
1098558188177060.5,KFRT_ZEROS_8,.78106689453125,.7838134765625,79.0,0,-.3106495436221561,-21.39235258606045,
-115.09583561034252,-18.826325719918614,124.24363965231214,30.84343938469534,.538084422936259,0,678.6242830273874,
20494.823014559894,22346.186380373852,-82535.17844363282,10476.506563789937,27389.128395092044,1149.909806789696,
0,-617698.9029511508,-6579704.511948879,14439677.82955262,3430682.0259994958,-19474904.923597872,7778028.794117393,
1023919.6888283901,0,299863076.32449347,230248471.11228943,-3942131767.688817,6862834255.405825,-3811315680.4253206,
-125756331.01149464,486257976.28302443,0,-81882610708.34167,346342244810.1193,-419219403569.4752,-140850700523.8341,
693355783514.9744,-527639618144.4385,129894304620.99574,0,11925019500848.623,-80572714049846.98,224019458161941.88,
-326418628766432.5,261795379315247.38,-109254499265327.0,18505985103568.645,0,-723627850007051.2,5813800796086295.0,
-1.967857599881778e+16,3.6112348799428264e+16,-3.861159306187427e+16,2.397533231256705e+16,-7987586753477532.0,
1099901756095029.6,KFRT_ZEROS_8,.7838134765625,.7864990234375,80.0,0,-.35471280352892354,-23.760249694762084,
-120.97422389526612,-9.062688544856973,125.32868765301653,28.351005377864855,.47218190753271794,0,792.4928963206204,
22994.152100495085,20938.44564937792,-87012.55696133403,14936.756798377692,26319.212400360586,1031.4971164021401,
0,-737738.8416657412,-7399674.618408825,16797411.999626603,1786785.0513394559,-19311566.758354563,7925891.569955703,
938891.5975073702,0,366276157.02580315,196994917.3770509,-4344138915.604975,7555009107.516844,-4229321455.4552627,
-606475.5575565847,455786664.6980964,0,-102290941307.56975,430476787846.06,-537210555095.1444,-80553356664.71605,
684923497595.8407,-519805577614.6973,124460145240.22685,0,15235770748938.389,-100273481271700.73,268694541146020.53,
-374504066894838.94,285846802272338.0,-113125388397342.83,18125822396585.57,0,-945541166479570.4,7344962186956911.0,
-2.3718612364515504e+16,4.120891942126986e+16,-4.151842151975634e+16,2.4248481783424604e+16,-7618024129304479.0,
998235788404523.9,KFRT_ZEROS_8,.7864990234375,.7891845703125,81.0,0,-.4208834627698606,-27.044496399995296,
-124.56752207828089,4.228815876953493,122.43993155501349,24.989673706295825,.37448080278324347,0,940.3301800938268,
25548.622725658843,16946.502200230625,-87687.20908213573,19507.4754259342,23907.62034938178,836.6582008364538,
0,-875361.913105526,-7912037.067074169,18785206.438157678,-776378.4488394025,-17563955.987424187,7563674.253143307,
778852.7251422988,0,434603926.7976042,75804300.43599395,-4356969372.191301,7660916390.641547,-4350059265.969729,
149015443.05159947,386688577.23428553,0,-121373023920.20364,504811243264.0033,-651213437602.133,31634689581.122936,
584436445541.1266,-456287490433.3457,107991573569.42957,0,18077960217351.06,-113490130743145.3,289506841748669.44,
-383151200731548.3,277597218464479.38,-104625542968183.86,16084854012377.582,0,-1121929167428332.4,8205340655261908.0,
-2.4925670862208628e+16,4.062770114814325e+16,-3.843466671531532e+16,2.1170535804911644e+16,-6307228815906544.0,
785917952542022.0,KFRT_ZEROS_8,.7891845703125,.7919921875,82.0,0,-.5444476378810105,-30.74600997884817,
-125.11296287161254,18.65807429269203,116.2243347194381,21.226180145569664,.29483133064192757,0,1163.5082737881492,
27524.507133658753,10751.965340725053,-83688.3384058415,22939.56753540187,20650.083323917122,658.7067983505466,
0,-1036028.2368339692,-7871587.783178277,19801697.884441655,-3541675.4596015345,-14727309.243643908,6761706.691987886,
613196.1468281451,0,492008308.1822537,-128230300.78764929,-3894710038.473778,7060314690.465511,-4097401560.03211,
263576304.59630722,304442596.0494645,0,-131430393281.38116,539687883226.7573,-718014412923.3213,153982506543.1788,
429108523186.6836,-358356620848.6405,85022514096.72319,0,18724830987149.12,-112127503199028.17,271494374409431.8,
-341711376069410.06,236501254669552.6,-85545297806429.03,12663717008733.752,0,-1111549387295113.1,7679811768622538.0,
-2.190336143153296e+16,3.363401742951064e+16,-3.0143388522376532e+16,1.581926474058038e+16,-4524588172842925.0,
549793575333971.0,KFRT_ZEROS_8,.7919921875,.794921875,83.0,0,-.6202995445277054,-33.01043223100847,-121.54016788871395,
27.01492759132428,108.89483273974744,18.99184512382155,.26929420935685666,0,1270.3734671927407,27699.378533069714,
6060.509058273572,-76740.97213991682,23108.66616231496,18026.55148522635,575.4934338394878,0,-1084052.0253378055,
-7291310.872381963,18931609.355526622,-4697638.500313553,-12155278.62044793,5784231.292301034,512439.37065359607,
0,493364121.753739,-252370650.91756958,-3258998940.810808,6021951535.602256,-3502101191.3398914,254798411.25463632,
243356714.4576382,0,-126301215168.95718,503377850316.6508,-666080918525.4218,184957677093.30203,311232296034.5995,
-272193674690.50943,65007984940.33605,0,17244325911068.29,-97483149705747.42,224877296449201.78,-271285319559934.88,
180941339669168.2,-63556152113864.36,9261659350108.398,0,-981010540718551.5,6330919296918992.0,-1.7077614612000782e+16,
2.499896346078441e+16,-2.1534672164709424e+16,1.100149807140956e+16,-3121947334026425.5,383863822342223.3,
KFRT_ZEROS_8,.794921875,.798095703125,84.0,0,-.7408406755452649,-34.57648475458899,-115.82417062681698,
32.56735797947991,101.04445957109903,17.28695883693314,.24271966943916684,0,1400.530803246187,26792.570580201544,
1843.918226528066,-68223.0950629731,21937.308410615107,15751.677159370782,497.0898830114137,0,-1103187.3404031503,
-6338434.594503347,17162834.51722689,-5205101.19995446,-9818465.121966258,4878170.37276392,424183.36683640635,
0,463451830.38885164,-351836252.51688325,-2522847970.345446,4845379820.5655985,-2857230012.2930007,230032020.80511072,
193050563.39576894,0,-109517232534.96556,429344974151.5362,-570431003588.5989,189236594323.56604,213207233943.0413,
-201261510523.89587,49420944229.31685,0,13802541060406.736,-75315147902374.45,168149585024166.0,-197597819476114.62,
129829556172631.81,-45616321130824.87,6747606252109.394,0,-724810361325974.2,4496154216597701.5,-1.1694569891331998e+16,
1.6652745496907902e+16,-1.416225439808006e+16,7268688843786630.0,-2101667749414622.2,265713842860420.0,
KFRT_ZEROS_8,.798095703125,.80145263671875,85.0,0,-.7321659024441116,-33.426859296156984,-108.89622350155025,
29.388719219215236,96.09014746772046,17.304791493336335,.27159051987932387,0,1308.6333977066536,24313.167113602645,
1289.2454055479643,-60962.651782085406,18832.17933344759,14705.995099737918,513.4314320426356,0,-974574.9812739006,
-5375959.274846679,14540348.679668985,-4185706.0128249107,-8616237.300055616,4207702.899784691,404425.9895474299,
0,387089369.5319173,-304267542.81221783,-2008645090.39211,3871970341.0479674,-2272381422.2667685,156333949.69261992,
169900395.1985921,0,-86482803141.96725,330934922814.6462,-430278206145.07104,133605596595.61372,173129382525.8386,
-161057662960.60443,40148770311.54422,0,10304976339476.303,-54549743961160.1,119519892623205.78,-139861811759556.84,
92801093374877.55,-33274387022876.086,5059980406033.389,0,-511626461654484.06,3070406727545205.5,-7845200660223270.0,
1.118572193575644e+16,-9690821532433710.0,5138262852322472.0,-1556362232855151.5,209619371542499.38,KFRT_ZEROS_8,
.80145263671875,.8050537109375,86.0,0,-.7360802230043485,-31.615694167850872,-102.60253052079115,23.928162764014786,
92.71799884647933,18.008166329986864,.2999769711653976,0,1226.434410885076,21719.479378536802,1856.8099989530895,
-55503.90200518283,15885.30224742321,14279.713493503861,536.1624758807864,0,-851436.4994890289,-4511602.892115454,
12240204.465971038,-3148589.1489079315,-7907457.723079512,3779586.9792194883,399294.8184014002,0,315252782.0932938,
-253174323.58553633,-1632081619.406053,3178173097.417825,-1868460039.8549514,101695041.40357864,158595061.9318434,
0,-65658070955.294815,249709642574.4554,-323149438882.67596,92676445919.98547,148989303241.4373,-138000902280.0618,
35433020382.154396,0,7293164979874.917,-38495013252873.266,85436542659365.58,-102387572744697.9,70218456071997.914,
-26287647575057.918,4222069861390.6733,0,-337545805170256.06,2026444031976227.8,-5283780364153957.0,7788010344803216.0,
-7055978784108846.0,3958815256886162.0,-1278216261064088.0,182251580831541.88,KFRT_ZEROS_8,.8050537109375,
.80877685546875,87.0,0,-.6306543733484007,-27.529295522069706,-97.7963804073537,12.316712664464111,92.69961539655934,
20.542569412761747,.39743282898660537,0,1016.3253691416588,18795.880868730044,4980.025749449706,-52521.2522726587,
11960.748870731062,15106.0809600181,662.190454588123,0,-682437.493771186,-3965647.483722551,10228752.974443246,
-1508295.4789031032,-8149037.244413006,3616947.420944066,459717.3054225342,0,244394664.43600243,-142453233.23047382,
-1490581933.5637228,2793399161.9601154,-1597666011.1542592,22692473.992048718,170214877.56028926,0,-49231502239.17374,
187387221335.41238,-235956920015.0777,40797660895.28863,158733286838.14096,-137180601313.92674,35450854499.33618,
0,5289238902863.098,-28727168821988.227,65883646863477.055,-82236163653010.11,59248277775143.58,-23395639880838.766,
3937808814353.383,0,-236772924001390.72,1479940620086778.8,-4038333692478363.5,6296123758562832.0,-6098672047827858.0,
3672416143965332.0,-1269348191402327.0,194646333094996.03,KFRT_ZEROS_8,.80877685546875,.81243896484375,
88.0,0,-.47566019994426434,-23.356323431837087,-94.19183846947949,-1.5411527029018213,94.77842541357735,
24.268100916207114,.5184484743782097,0,779.3216715886826,16412.76036255708,8851.664687196924,-51645.653523292596,
7949.481102989786,16816.924734611344,835.5009643487791,0,-532016.9278045407,-3682178.28753227,8790859.000566907,
207795.2772891595,-9028587.098721197,3683109.6837474154,561018.3524545245,0,193701452.11443543,-40254007.11299703,
-1499638781.375652,2684173897.5274243,-1472706844.004358,-66187732.1568291,200912015.0079766,0,-39670057393.03638,
150835852876.81104,-180953338084.315,-6396264877.21225,190887413345.38855,-155175849153.17722,40472243285.54125,
0,4333028135516.72,-24328153151603.58,58412108785588.305,-76989147121401.6,58641976616433.664,-24417991848076.527,
4348178583543.0024,0,-197200924923072.06,1287399023855438.8,-3729901981673251.5,6237234901059499.0,-6479646416200727.0,
4171275535858158.5,-1535787371587308.5,246627233611263.03,KFRT_ZEROS_8,.81243896484375,.8160400390625,
89.0,0,-.39961429834471907,-20.601807685206378,-92.87431793819154,-12.193436342321204,98.06626390028057,
27.40803300762914,.5948793561541205,0,665.8251522793096,15142.847450115069,12026.648086749832,-52800.91319266452,
5171.364211906744,18819.577954490655,974.650337122911,0,-462240.64809085627,-3620219.127753673,8197941.291202752,
1471374.784933162,-10269368.654799651,4017151.0576990265,665361.2968092406,0,171149170.13153872,19639615.758134633,
-1608019947.7306275,2823337004.8199153,-1516726113.5529213,-131630384.69098632,242250655.2649466,0,-35645440721.63302,
138276063908.5725,-161392076138.07697,-38828377290.49717,236834829960.2213,-188857933916.84772,49612934198.26106,
0,3959423056157.528,-23543745303911.848,60059471310081.54,-83733066708289.34,67236011625369.336,-29397149405435.94,
5419055426028.729,0,-183251941672556.3,1285703880007541.5,-4014004075463491.0,7177261699667295.0,-7925043627931061.0,
5363090540600443.0,-2035266454044335.8,331509978836164.5,KFRT_ZEROS_8,.8160400390625,.81939697265625,
90.0,0,-.30094860523372363,-17.871119089759173,-92.99338203759014,-24.04907462180571,103.25980636299549,
31.23179998911854,.7229180022747125,0,537.8991216162904,14279.925358765306,16054.311200851118,-55819.00232895724,
2122.608550476573,21619.754176983322,1204.5039202646328,0,-400588.1458436955,-3809810.384657326,7954092.602632884,
3179706.187343629,-12299021.601947704,4539409.807319003,836211.5351532095,0,159108755.91522685,106692642.60331738,
-1890997627.1196296,3212062681.6910124,-1655252481.266427,-241229560.3421483,309615588.5186482,0,-35547788957.93286,
139212843553.54803,-150380843041.19482,-94103877196.83635,325042578164.3384,-248706918483.22995,64484005961.30762,
0,4235745267540.16,-26668888230572.496,71342045699072.86,-103996010120699.73,86480173066033.6,-38555817909646.01,
7162752228271.62,0,-210298334737509.06,1583761239902239.5,-5235459293814402.0,9866949499048654.0,-1.1315598617619948e+16,
7818298235558498.0,-2997449803551709.5,489797075214175.94,KFRT_ZEROS_8,.81939697265625,.822509765625,
91.0,0,-.25477183357592514,-17.176696525892105,-96.251048655645,-28.879075308332094,109.00569320401496,
32.85497228224311,.7009268371870393,0,491.0802025068186,14680.429643557358,19084.922977919774,-61258.158702356755,
1824.3394269476146,23924.58805501001,1252.7983964151765,0,-394404.80577802524,-4242226.404057761,8619173.199672272,
4168944.087038945,-14398697.45890095,5314218.2489861455,932993.1330393752,0,168939302.95077556,168191028.47211564,
-2305657927.6071653,3893563927.137174,-2010442088.401827,-285167805.9866392,370573563.4355666,0,-40704434405.080986,
162095596900.16006,-171782101941.08182,-136149178516.95557,425712891635.91394,-321965645445.61456,82792871772.65895,
0,5230599633669.388,-34108489393624.438,94740155326447.23,-141434105731243.2,118917230047770.03,-53210687418460.805,
9865297535441.777,0,-280059295418428.9,2188855386803983.8,-7524479892838329.0,1.445451847187514e+16,-1.663247713417663e+16,
1.1395649053691534e+16,-4269808375051007.0,667801785113737.4,KFRT_ZEROS_8,.822509765625,.82550048828125,
92.0,0,-.2700606547495597,-18.155483891907643,-102.69994565763308,-25.877938704399472,114.80614955040512,
31.589775561617184,.6075037966674368,0,541.7967878469534,16277.53791428873,20402.395812773866,-68237.6054056402,
4879.076719406639,24965.816735488806,1170.98143583521,0,-452897.88633084105,-4920556.662986277,10310960.666313443,
4020331.335614578,-16067541.529338423,6169245.260809674,940458.8159178471,0,201912352.9154966,196313317.9544321,
-2786527886.442503,4779485834.545359,-2575694197.680137,-218325427.56710517,402836006.2744577,0,-50634673318.89025,
209125875887.2384,-236573098807.37698,-140864355256.24716,506133801486.01355,-384247331267.2187,97059781276.4811,
0,6772232552299.574,-45792733297120.19,128529435064276.4,-191723517209190.97,159623090073580.78,-69880879391170.05,
12472372207324.441,0,-377402238560803.5,3064228161650067.5,-1.0569947458434664e+16,2.01024585731749e+16,
-2.260945594688088e+16,1.4908209791394972e+16,-5298269425235405.0,780178542891810.9,KFRT_ZEROS_8,.82550048828125,
.82830810546875,93.0,0,-.26729221951098003,-19.73427042051367,-108.90308325207869,-20.711720420931744,
118.80273275300122,30.255355132967843,.5582784270660192,0,571.2150944958127,18230.942569612558,21153.36389018407,
-74792.08117118715,8342.394638277176,25374.14451955022,1120.0204590673052,0,-508629.78849018447,-5688665.141693886,
12180151.231827928,3552718.009693258,-17213711.453282624,6741891.468406799,936245.6735387106,0,241547549.40936762,
224606828.97642493,-3299289366.784345,5660303856.61355,-3089497602.276381,-155071241.86401045,417399975.9253941,
0,-64524701894.398026,267275308562.79617,-310750595791.3842,-140351968725.9353,570960818622.571,-427282552695.5118,
104673691921.8621,0,9192806224676.672,-61141252971599.53,169001752597536.38,-246088582801356.84,197637045332348.12,
-82601554246484.7,13999785864879.906,0,-545706294148922.44,4306652423048601.5,-1.449466333569717e+16,
2.66107298932016e+16,-2.8537847531046172e+16,1.7804423793814272e+16,-5984935636450866.0,841346687278657.9,
KFRT_ZEROS_8,.82830810546875,.8311767578125,94.0,0,-.36933676974547025,-23.44376368241476,-116.04122595186831,
-5.862412642105185,118.96885159502256,26.335787708388494,.41209974272268884,0,772.4953577246534,21350.270562320635,
17986.43646832839,-79301.09279514645,14711.980620673308,23599.234718520966,880.6750675785045,0,-673221.486221315,
-6413619.445411291,14929778.552070526,909639.8621860427,-16459458.788713623,6922697.593741497,784183.712348164,
0,312909527.09929144,116946451.24893275,-3535590328.9394984,6270033923.71224,-3584075695.866659,47368414.24968371,
372407708.49600923,0,-81809197212.68285,347851187697.7541,-448492937748.26245,-28928824750.811752,518357513263.4044,
-406459174336.3353,99481433086.93394,0,11407335209639.111,-75171042852440.38,202187872919080.25,-283103062002169.9,
217326483295796.72,-86820663089004.31,14173076519098.484,0,-662758085371373.1,5150388712624813.0,-1.6678351535553176e+16,
2.9067134506251772e+16,-2.9406751995577936e+16,1.7304453576386774e+16,-5503807963613470.0,729692784852594.6,
KFRT_ZEROS_8,.8311767578125,.833984375,95.0,0,-.39186060341084783,-25.436469537653007,-118.60692291560474,
2.050503816880354,117.37221501979033,24.605896591559144,.40663762843876805,0,837.4231469065214,23028.723611914105,
16000.03764470779,-79946.11494716087,16878.31114637188,22351.106515855354,850.5128814052055,0,-745670.6977671982,
-6853644.354673993,16135902.490484137,-277544.32792406244,-15656343.690246955,6656087.651992811,741212.9281352599,
0,354117933.68747175,82115468.80101511,-3635400432.73803,6364153249.520807,-3591216363.881758,81718581.0766479,
344511563.53384674,0,-94595677590.25333,392806721628.34796,-501575894065.6124,5632367414.316039,484267717575.3196,
-376606683743.05206,90071448780.93423,0,13477005057727.918,-84878480415025.92,217197959162564.0,-288820004909341.1,
211022104766285.62,-80557993167119.69,12559409504909.16,0,-800026271252950.0,5878567786798550.0,-1.79436354253272e+16,
2.9472374542574948e+16,-2.825198252672903e+16,1.5888787570844588e+16,-4945037963873793.0,700952286964888.9,
KFRT_ZEROS_8,.833984375,.8369140625,96.0,0,-.5089974277826452,-29.011304700684818,-119.34717199419214,
14.93335682966663,111.96311377915636,21.627670305913213,.34333320792340455,0,1042.4267320988574,24931.592023605797,
10612.166099286416,-77101.77447888364,19922.658669007058,19859.21296202242,733.7179928630948,0,-889537.4780576917,
-6862237.937635493,17142503.898632918,-2630380.2894329145,-13487246.653200215,6073570.438222259,653328.0214711383,
0,404838390.0138117,-89681364.54205064,-3294006303.0966163,5976350240.778082,-3465007610.625469,157242116.92780423,
310264530.54443854,0,-103638627843.5358,425799456348.55865,-564013070625.8788,106079571053.08818,371214873358.1336,
-318323301232.32367,82881098941.95784,0,14150127321570.754,-85075196195731.12,207662867023684.12,-264902405571679.03,
187099805267518.16,-70743231976363.23,11808034131000.324,0,-804985020960469.5,5590470720697080.0,-1.6115215177372748e+16,
2.5180939723315708e+16,-2.318540727914048e+16,1.3025524023241732e+16,-4334781915673508.0,643454925892684.0,
KFRT_ZEROS_8,.8369140625,.8399658203125,97.0,0,-.5821056115520631,-30.872426050521423,-116.68424137517978,
20.506258969284747,105.41001575957345,21.815637443105086,.40686086528997933,0,1144.4662007602801,25131.467496834455,
7074.745489198408,-72094.455194525,18287.18405725621,19623.34089836177,833.2510521138777,0,-937546.7116628216,
-6444094.088561541,16573322.152220458,-3397575.8499093615,-12332777.463587541,5827631.0636969665,711040.8978038423,
0,409620408.6368978,-184258019.1495186,-2853433723.506334,5283801458.094531,-3094328507.694638,114995770.57411285,
323602613.0449487,0,-100668311626.604,403153437608.59076,-532380671154.79083,126905473014.34758,322383428638.1813,
-302235625419.2316,82842268939.50687,0,13194796941522.24,-75612399766071.2,177731300502229.94,-220456182061123.1,
158221057494682.84,-64389304230448.06,11310731119207.336,0,-720611843633001.2,4733115326648113.0,-1.3077539938055126e+16,
1.984979779263339e+16,-1.893799856626205e+16,1.1695455372453628e+16,-4230273990855254.5,688055847070297.1,
KFRT_ZEROS_8,.8399658203125,.84320068359375,98.0,0,-.6525734593246948,-31.537736685805,-112.28871044294391,
12.959103137415836,105.4327863364746,25.531324027219977,.5558070869631844,0,1210.388327272732,24290.672835332578,
5141.134517429655,-68249.53631173525,14695.268515700483,21819.310918463227,1092.7611975365774,0,-935424.6393413416,
-5799894.92069198,15236484.381468773,-2317636.977453895,-13092538.0659095,6013820.248905979,895189.9730219642,
0,385559680.27593815,-233424779.51755956,-2415337671.439656,4811494493.7328,-2923028528.0990725,-16377662.098899284,
391114467.1464497,0,-89391648136.42883,352672528300.59937,-464004188705.6302,91037332775.91954,349097804763.3141,
-335532120443.6854,96120291445.91147,0,11053530287300.0,-61725607543213.03,143004470880162.16,-188544052971541.2,
149760879591334.7,-66147899084441.12,12598678840398.508,0,-569500126500387.4,3638288044806972.5,-9926458338278508.0,
1.6486514804469332e+16,-1.7941347316156506e+16,1.2425119255636392e+16,-5008264117083189.0,895647793105894.0,
KFRT_ZEROS_8,.84320068359375,.8465576171875,99.0,0,-.6316733284583119,-29.507188687484756,-107.12571421320368,
-12.263704029940422,112.55481479340668,35.94716897954047,1.0262964861400155,0,1129.0184523775617,22264.24814348615,
11939.547767682281,-70639.52153323493,4971.914943085659,28431.22524974464,1903.5669768586429,0,-840810.8328979078,
-5232902.46180027,13348014.886947915,1684946.18890428,-17194676.62254579,6764294.815502528,1471134.0258892456,
0,333959871.1805896,-175176817.2126214,-2578818949.2929287,5119047307.801485,-2867938824.6752987,-437438874.09479576,
606366286.2935698,0,-74612707219.40155,290887778342.4483,-370726280684.306,-44787839731.35767,544881000196.2955,
-486227402337.17633,140585451433.49783,0,8890578873328.545,-49659942667968.06,131445675289033.0,-198465954303792.8,
175013473186821.84,-84607619330527.64,17383788953105.121,0,-441403770486711.75,2837875075515298.5,-9309828978407546.0,
1.8593577474245292e+16,-2.35406253425575e+16,1.8616949619114816e+16,-8439391252270395.0,1682847174846746.0,
KFRT_ZEROS_8,.8465576171875,.84991455078125,100.0,0,-.5328308832940302,-18.548012765978463,-100.44318351074651,
-62.899064238743584,119.89532436706257,60.11951919310547,2.4082478385945554,0,952.3528572970245,17926.056254542687,
28497.587329427122,-74064.24760526324,-20620.788102680384,43004.6684389459,4304.370827730894,0,-709243.1460888386,
-5697966.222076875,10549390.699317798,12129327.830745328,-27060702.704984926,7583611.195744652,3205582.3473428623,
0,281702780.73986745,212098937.07759282,-3779847913.930087,6360346993.331228,-2415484891.818028,-1932034358.221554,
1273218452.8209808,0,-62937523086.02711,261858353318.0841,-233006738121.92227,-496766680384.3279,1240578758886.5835,
-994186322399.0123,284460151786.622,0,7499406387210.678,-56069190609068.2,176038474803930.94,-299132422995061.4,
290367562206819.1,-152599067080173.1,33895237286341.93,0,-372334164388059.8,3616925391077534.0,-1.5266252192649488e+16,
3.659847511058397e+16,-5.38020245074365e+16,4.843499479842551e+16,-2.463004263643979e+16,5420258200826815.0,
KFRT_ZEROS_8,.84991455078125,.851531982421875,101.0,0,-.030960550172685165,-5.278094174342588,-72.4647981230622,
-141.31934098410065,94.86384919305219,116.47265389934098,7.756690739284947,0,114.85078959153367,9009.650669087201,
50901.886313148556,-49486.99824133378,-94840.27750411369,70437.0020384444,13863.885935175771,0,-177520.31477997053,
-5757131.661981554,-850121.4087043884,39852813.186125636,-44559892.632255435,1167038.869690262,10324813.961905448,
0,146339262.25685722,1378949543.1585991,-6329455801.193733,6258353488.909672,4167136479.912473,-9722213929.452566,
4100890956.408699,0,-67857239796.68912,141208949820.28705,668819892114.4974,-2980125877634.632,4631700640693.262,
-3309959966512.1816,916213601315.4563,0,16781479499304.973,-131448294213057.05,438019480477394.1,-793291378677827.1,
822959299831473.6,-462193267964215.4,109172681046926.81,0,-1729231195701966.5,1.8518201997179164e+16,
-8.739664895180403e+16,2.3447100930012874e+17,-3.84908754855839e+17,3.8395683999936e+17,-2.135029031631493e+17,
5.059148686982642e+16,KFRT_ZEROS_8,.851531982421875,.8531494140625,102.0,0,-.08904203636924837,-11.279295680779905,
-115.60064990340638,-123.55653090748088,171.41992485297132,78.19979214231623,.9058015327488705,0,330.3089940846261,
18980.85380218314,66535.75183301032,-125290.82953759577,-48427.11886762966,84510.8860825381,3360.1476934092443,
0,-510545.5244417466,-11502291.303375766,13946212.9447881,43669854.54038823,-78103354.76395933,27306476.954825327,
5193647.151775194,0,420869326.9159032,2060491742.2464309,-13932897968.282375,23088701619.98403,-10735089357.857513,
-5183469825.128981,4281394462.1225047,0,-195156312797.83466,781596644238.8503,-194657008458.46063,-3817208253236.698,
8019166547181.681,-6579016150910.984,1985274533983.4468,0,48263260813278.84,-410129151318067.3,1482153596830014.2,
-2912422293312960.0,3263950381931917.0,-1962785424601311.8,490969629657128.94,0,-4973240661413588.0,5.35395776650125e+16,
-2.4829761259730288e+17,6.380272679440723e+17,-9.650405399781133e+17,8.353029716816694e+17,-3.6070895906477056e+17,
5.2150535010846024e+16,KFRT_ZEROS_8,.8531494140625,.854736328125,103.0,0,-.1835834404486643,-19.824980087147832,
-161.2060998910006,-82.9219377106974,212.59560504521338,50.607280997429456,.9337150866516931,0,694.1148665332883,
33233.58297941144,75287.96508945097,-202009.84460613702,9123.206763629098,80207.27951548174,3463.6953916304924,
0,-1093497.8820462879,-19490677.545114864,38050673.40412138,34718925.723259546,-98413979.92069656,40874859.49439434,
5353696.726082452,0,918762528.1767374,2569497382.79513,-23804846896.109768,44866175188.768974,-28407044587.973892,
-555875296.6702588,4413331681.013076,0,-434221305624.4519,2048238295169.0222,-2333423541880.857,-3454173185055.814,
10325982626125.717,-8198856462178.472,2046453573444.8557,0,109450490328477.23,-927472892609143.5,3279370651212644.5,
-6101372241146696.0,6143487310834811.0,-3009562871032478.0,506099552412385.2,0,-1.1495107907319044e+16,
1.1900122358869534e+17,-5.200213607081533e+17,1.219253694442058e+18,-1.6059966690586396e+18,1.1234812879399228e+18,
-3.7917568806321094e+17,5.495261976664668e+16,KFRT_ZEROS_8,.854736328125,.8563232421875,104.0,0,-.344849168466658,
-31.13934765903051,-200.59933603822523,-32.62149499706576,214.26189891970958,49.5655042109084,.8776247321701867,
0,1303.848179113321,51495.982069500365,72079.00581438257,-254945.57248847652,47085.74001170955,79662.76481103,
3318.2316027406937,0,-2054062.3621723703,-28949636.36707804,68277326.69939423,15110069.156093951,-99052497.0020255,
41441308.85854702,5227491.017240724,0,1725833730.350365,2404218069.1269526,-33259805016.89244,63488430464.80969,
-38593297924.59398,-157544083.132489,4392164760.331898,0,-815655572251.7417,4043455896318.847,-5809310288183.883,
-1593715981651.8115,10360435904331.123,-8261014596060.933,2075804637498.3987,0,205595398396500.53,-1672004609436276.0,
5507732759644384.0,-9147984879909072.0,7687646657692373.0,-3104215836861352.0,523230510473442.5,0,-2.159278850851452e+16,
2.0988398221161398e+17,-8.373529612102113e+17,1.7255461350522212e+18,-1.8921356406938447e+18,1.1455436882751964e+18,
-3.8517402234867526e+17,5.528160722221435e+16,KFRT_ZEROS_8,.8563232421875,.85791015625,105.0,0,-.5474811866971098,
-41.97564444573303,-220.04016793193924,-1.8384386114972382,214.3799443866424,49.138908939437684,.882878849786526,
0,2069.984252964334,68724.76838561274,61303.55821025653,-263729.0490205923,48685.61765823409,79607.02349623943,
3338.097017285179,0,-3261021.3462084276,-37389881.03148169,91845141.30254026,987941.4672094369,-99212790.89443754,
41771823.81668561,5258786.685692343,0,2739926858.270712,1639114293.6175892,-39084609242.95524,69537325195.84593,
-39209799148.83973,-40417497.394821964,4418459541.455557,0,-1294931585939.6348,6261640327036.723,-8997500025688.113,
-115762245452.21445,10380642055520.746,-8322320481070.04,2088231955592.5337,0,326402447754384.25,-2465110376878624.0,
7281775683332291.0,-1.0328293280554684e+16,7803060491930801.0,-3144197924975370.0,526362959391201.1,0,
-3.428062630774251e+16,3.054677299993041e+17,-1.0823927283488594e+18,1.901395209020608e+18,-1.9155752179989773e+18,
1.1576811782562312e+18,-3.889079375863632e+17,5.66123929657991e+16,KFRT_ZEROS_8,.85791015625,.8594970703125,
106.0,0,-.7437164858396558,-48.72174374396387,-214.2833226904592,-1.133612823518578,214.56797789565928,
49.41028558973098,.9041322583910478,0,2811.934823999289,79236.5732479768,50214.9944451269,-264728.21109714254,
49048.869589250346,79997.3844704479,3418.454520341291,0,-4429878.8611927265,-42138824.44756271,98410933.57766011,
580518.1701138712,-99694190.89343049,41886061.79467428,5385380.659737664,0,3722006936.5016217,667288758.5468708,
-39322851896.3288,70082107023.51796,-39518582858.44373,-154792411.44222754,4524824447.648302,0,-1759077739835.8435,
7893478034921.284,-10242185353471.396,-65213903002.02816,10460582412185.033,-8426085097439.446,2138501646642.3977,
0,443395841376468.56,-3024209767254993.5,7775811492834895.0,-1.043605901538368e+16,7878645325022925.0,
-3176617891650831.5,539034015055216.06,0,-4.6567932468667064e+16,3.7194762946141786e+17,-1.1440705887340095e+18,
1.920629023834359e+18,-1.935001143494582e+18,1.1751259139169085e+18,-4.0129466070120915e+17,5.923175818578217e+16,
KFRT_ZEROS_8,.8594970703125,.861083984375,107.0,0,-.8676501568346747,-48.88564067524648,-214.46977355700977,
-1.8580325698829419,214.58370465445108,50.55142728712216,.9459650174006338,0,3280.5185006721485,79231.26258267212,
50590.78908919588,-265724.0775919033,47304.373104753344,81740.5133503578,3576.620964251996,0,-5168078.376443508,
-41638156.43672225,98883846.71025826,1009636.4608370088,-101328458.630066,42606656.629991814,5634553.642144683,
0,4342245954.8538685,39807734.25419247,-39633777548.41684,70631563047.03345,-39713755868.00925,-400264184.9922725,
4734180865.276846,0,-2052212242047.8591,8238907714413.212,-10320165157897.385,-119343901134.14146,10758544474492.04,
-8743177598307.477,2237446710481.611,0,517283774980186.5,-3117438741693027.0,7851180225226673.0,-1.054543782836787e+16,
8012325136366608.0,-3281886826582273.5,563974260069703.2,0,-5.432806005945754e+16,3.820625117258279e+17,
-1.156228672020955e+18,1.9446056230750374e+18,-1.980680280375747e+18,1.226443512549227e+18,-4.257158373433355e+17,
6.3841202449402824e+16,KFRT_ZEROS_8,.861083984375,.8626708984375,108.0,0,-.8728158295281583,-48.45756112919737,
-214.55924071391877,-7.000774693649897,217.07394092871843,52.79687096190414,1.0195804756716298,0,3300.049511766772,
79168.19011256563,52222.15580395148,-267886.3651188535,44171.97738819318,85169.03695312938,3854.9553492470727,
0,-5198847.230844884,-41968327.04844567,99020591.87121159,3945283.265163485,-105892870.45605189,44021132.248768896,
6073037.350198465,0,4368098104.110902,160149284.67141175,-40266039555.435234,72043235739.75278,-40521374841.1149,
-886665857.4029906,5102597125.418034,0,-2064430365512.106,8299681584785.937,-10336466341980.451,-486193957379.31464,
11544681944267.424,-9368838767148.287,2411565902966.8,0,520363493977697.6,-3157833009347849.0,7970094227278239.0,
-1.0846691205101688e+16,8395675914975307.0,-3489472433384907.0,607863011603200.8,0,-5.465150952134998e+16,
3.8816511297022637e+17,-1.1792335915654354e+18,2.021455756931757e+18,-2.1077128609513336e+18,1.3305433797593347e+18,
-4.7012935156300634e+17,7.156306393980741e+16,KFRT_ZEROS_8,.8626708984375,.864227294921875,109.0,0,-.8190167975734068,
-47.41458598577655,-214.22996754574794,-17.38865934751381,221.9839910240343,56.7253356373954,1.1429030151820174,
0,3157.357932104164,78577.85036863168,59265.94913874451,-274555.23584368615,38117.290637690145,91115.55938172898,
4321.228384786656,0,-5071583.56466614,-42524136.33751496,98405318.69354013,10650031.990662068,-114640680.36794104,
46373452.86896373,6807596.716956208,0,4344722882.273989,580319536.75316,-42627103271.82189,75726399304.79451,
-41886552034.07664,-1857564090.262123,5719777672.339001,0,-2093645285387.5596,8357913874658.863,-10190661448745.926,
-1456917834050.679,13204232747832.475,-10524176978834.16,2703254924526.9863,0,538075048718271.0,-3257959989287185.0,
8400568199277834.0,-1.1672879157559366e+16,9179275567253288.0,-3868466263532845.5,681386595130002.2,0,
-5.7619749007844136e+16,4.083076625236067e+17,-1.2767498097303186e+18,2.2475585892649605e+18,-2.393817060193316e+18,
1.5393918528357637e+18,-5.5220521390227e+17,8.513372820941739e+16,KFRT_ZEROS_8,.864227294921875,.86578369140625,
110.0,0,-.8447355513082091,-45.55116169091819,-216.6131203265459,-27.025236523021878,228.66450282909454,
60.15964613999128,1.2101051227083548,0,3256.5052406196933,78629.57380984753,67620.0600200959,-285859.2937795433,
34110.529849191866,97577.59842909336,4665.026430694985,0,-5230841.3590503,-44403622.80422873,100794540.39714624,
17071081.032141708,-125613835.29809983,49889364.98890398,7493313.043186925,0,4481155807.930986,1151673330.8877683,
-46630615245.57149,82171694686.9807,-45009975632.60774,-2583302406.4215097,6419369458.801285,0,-2159389904621.8022,
8791005745420.594,-10628780193887.756,-2343466218920.7275,15306136579771.365,-12058886866967.564,3093380859205.8896,
0,554971673683507.56,-3522205292466473.0,9315674562993550.0,-1.3175095173077358e+16,1.0506958143441754e+16,
-4475314926296225.0,795011011721243.9,0,-5.942912354006921e+16,4.482785523189533e+17,-1.4489054152620526e+18,
2.6099771335075425e+18,-2.827259252301175e+18,1.8385144053762836e+18,-6.632252519377303e+17,1.0204895183824742e+17,
KFRT_ZEROS_8,.86578369140625,.8671875,111.0,0,-.603322560734938,-40.898784848734124,-217.75931946454054,
-46.63963205738984,237.6410904572677,66.80942751952074,1.4505409546109962,0,2578.6530874124933,76134.8885913054,
85557.48407438556,-299821.06160804856,21684.68787714359,108273.42727183762,5591.920705963897,0,-4592244.80262677,
-47727039.81243235,99687943.99689552,33968689.707575895,-144343346.40511757,54023837.62487071,8982159.690834558,
0,4361700802.680407,3606765921.241169,-54766256115.34831,91612239476.68376,-47435455723.10897,-5073828577.815157,
7694834215.667106,0,-2330286063623.3403,9218859981479.998,-10036869980018.832,-5658920468461.851,19917723603607.4,
-14818511890321.31,3708004817337.937,0,663989684633127.1,-4214753204040997.0,1.1197860236264318e+16,-1.5895060020747684e+16,
1.2693429215706424e+16,-5398437691066399.0,952971779251211.9,0,-7.883193473209533e+16,5.946588035576618e+17,
-1.933626719389905e+18,3.4995305667341025e+18,-3.799394057051651e+18,2.470179254411653e+18,-8.900011126899199e+17,
1.3748519916015363e+17,KFRT_ZEROS_8,.8671875,.86859130859375,112.0,0,-.7214265531444343,-45.43757714352149,
-228.99902653376637,-30.124064514988113,243.15669583949511,61.07318671929878,1.0522121866265162,0,3083.439820883064,
84784.9718437875,80368.3594327835,-321412.03155782993,41951.30865738549,106726.70542063676,4497.246382353611,
0,-5491204.1331900135,-52489662.20695623,117005883.34737587,21223989.753938902,-148007874.92871702,59749858.957930945,
8009009.209617561,0,5215529769.170155,2562352484.701588,-59778554131.40676,104336827202.56767,-57996280371.725426,
-1946808686.082538,7606933732.7753105,0,-2786453469720.1245,11403041163466.186,-13780281462058.967,-3297317898359.5947,
20308561724562.117,-15911637088687.143,4064087030797.5225,0,793969628659035.1,-5088790598440691.0,1.358096648128516e+16,
-1.930830295428429e+16,1.540751550160988e+16,-6543375483395819.0,1158017424566723.8,0,-9.426375649238864e+16,
7.145688520451752e+17,-2.315062956011813e+18,4.1500100738630953e+18,-4.4354420610881147e+18,2.8208318029066957e+18,
-9.83027553645463e+17,1.4238559842281317e+17,KFRT_ZEROS_8,.86859130859375,.869964599609375,113.0,0,-.7570171616925635,
-48.164876205781454,-237.1652910827122,-21.149023368417783,247.38050503218565,58.7659864913132,1.089716295105128,
0,3307.4584472455895,90958.95670594435,79356.2175987001,-337648.8747932722,52109.647723825175,107259.05211433893,
4657.542203218022,0,-6021044.3555190815,-56835472.48232841,129240530.14469913,15736526.923901916,-153285249.5397914,
62870234.15061132,8294475.15842653,0,5845854264.937757,2388758091.9118557,-65066609113.592865,114264596859.43752,
-64169164867.69619,-1141503698.5146108,7878068463.516537,0,-3192615875891.34,13111431566433.49,-16148087352006.674,
-2657884061276.6904,21544420896698.973,-16866208881770.418,4208943707812.661,0,929916773521843.8,-5918465155044805.0,
1.5646615880744222e+16,-2.195155459300437e+16,1.7216072075266534e+16,-7121877741636517.0,1199292760153089.5,
0,-1.1285745494356955e+17,8.45682261683589e+17,-2.7011676757875446e+18,4.755805499116865e+18,-4.976928694041063e+18,
3.07956171653366e+18,-1.039448286352183e+18,1.493526337902468e+17,KFRT_ZEROS_8,.869964599609375,.871337890625,
114.0,0,-.8545632249989167,-52.09398295327495,-243.99741691951402,-9.00208984780568,247.5583743961257,
57.38786163821697,1.0018169112508735,0,3733.6437009019332,97995.28389370939,73520.18685427537,-348454.39575773844,
62348.24426902602,106480.0321667766,4377.00487304915,0,-6796890.932841919,-60423980.12399892,141613570.87523136,
6493725.3739234395,-152837573.73393896,63983054.33717642,7968094.204448585,0,6599126580.366342,1396630523.903916,
-67982255389.50507,121062867656.83026,-68586978774.95972,-225642771.19488087,7736252174.559148,0,-3604002996424.0713,
14875572776467.873,-18850631031732.63,-1034147193959.8427,21349222434214.35,-16961039176164.916,4225025187599.2363,
0,1049741957216213.0,-6610319924389965.0,1.7235075190978588e+16,-2.3792556690330604e+16,1.825292888263375e+16,
-7365497196972443.0,1230627780864460.2,0,-1.2739979427429952e+17,9.40449801839739e+17,-2.9496829146109046e+18,
5.090111070726982e+18,-5.194864107512886e+18,3.1358605088388915e+18,-1.0408054807268353e+18,1.4633091571931338e+17,
KFRT_ZEROS_8,.871337890625,.872711181640625,115.0,0,-.9270200769520696,-54.6778030016979,-247.48844311727368,
-2.4528605289494982,248.43155380652667,56.1330248713779,.9815480469686078,0,4050.212517542055,102614.60012218992,
69670.79091095985,-351951.3137915263,66142.48945995687,105184.77192713533,4288.448853742311,0,-7373186.876378781,
-62762401.669379264,148907151.06231946,1758588.8600366618,-152330560.69140953,63993526.423732094,7806882.891079337,
0,7158654446.375701,719937862.1308969,-69667960525.01636,123838429859.38309,-69870327577.59247,241534421.3891323,
7579731513.330007,0,-3909579814980.6494,16049885087811.488,-20410907722510.72,-274973141333.791,21174222305596.004,
-16768190751728.959,4139544037146.6274,0,1138747656686986.0,-7069563082487728.0,1.814866612144567e+16,
-2.455143235480763e+16,1.8473197181277704e+16,-7345345113308072.0,1205729591193072.8,0,-1.3820178968266354e+17,
1.0032967761756571e+18,-3.0923768168445204e+18,5.224219880486901e+18,-5.227077797318541e+18,3.102704802830383e+18,
-1.0127800975783895e+18,1.4021504193117373e+17,KFRT_ZEROS_8,.872711181640625,.87408447265625,116.0,0,
-.9747245291168332,-56.110123499131475,-247.59004802282936,1.5007051311072201,247.18959341207264,55.04407308155476,
.9405244263430815,0,4258.636449346719,105161.34386175167,67171.49103003573,-352865.2797955713,68903.73295568497,
103260.86157843085,4109.2139203213455,0,-7752611.065121849,-64020626.85766506,151697952.46569136,-1015696.026032908,
-149460149.70088616,63070535.53173183,7480595.65228277,0,7527038796.501118,301706563.5208916,-70087337003.86914,
124079255709.66348,-69681166526.22194,597564435.6944242,7262938024.711164,0,-4110766788062.4775,16726082638910.025,
-21068725509627.586,151198510793.68576,20567504886196.69,-16231826291439.262,3966532553228.9243,0,1197347609877611.2,
-7331733675552026.0,1.84948129983254e+16,-2.45965966809051e+16,1.822015466587294e+16,-7139321261656206.0,
1155336344037381.2,0,-1.4531365363136874e+17,1.0390718449973167e+18,-3.1447911407110687e+18,5.211509327331186e+18,
-5.121388278606583e+18,2.988827802179046e+18,-9.587444074355151e+17,1.3082850587698677e+17,KFRT_ZEROS_8,
.87408447265625,.875457763671875,117.0,0,-1.0012688139499692,-56.46743022747083,-248.29008908208644,7.269082069345968,
244.79010224437488,52.82204171841193,.8775620913744387,0,4374.610199401679,105759.32922199085,63239.59336857948,
-348838.0252076329,72342.18884940005,99288.17628690654,3834.127281354348,0,-7963734.834110789,-64232580.4435265,
152890371.53844884,-5146309.497030858,-143586640.95641044,61059078.483995326,6979815.708634404,0,7732019645.752365,
81923883.72902179,-69015635537.3943,121637983697.28174,-68392001859.20813,1178981247.1568701,6776728922.682434,
0,-4222713662533.5586,16962322049673.598,-21312240535883.85,796818704816.3439,19297065142754.93,-15222249254468.424,
3700997555640.967,0,1229954500390219.0,-7417467519008234.0,1.834491694151373e+16,-2.3978784397352684e+16,
1.7487860946239986e+16,-6744474142034063.0,1077993670251050.6,0,-1.4927092247698778e+17,1.0505037394127393e+18,
-3.103162693873434e+18,5.036894997211114e+18,-4.852801952135507e+18,2.7763060551790275e+18,-8.754820824214176e+17,
1.1701285910446562e+17,KFRT_ZEROS_8,.875457763671875,.8768310546875,118.0,0,-1.0081575246132208,-58.86170315829427,
-246.96119743653435,17.713621209233892,238.91863074381752,49.413915681972824,.7848904844175879,0,4404.707435536802,
107197.50782807014,54667.633468950364,-340286.5800375853,77386.87358032964,93200.6188722456,3429.238852452736,
0,-8018525.180426109,-63041684.68387529,152692654.44367304,-12973920.556496177,-132890760.34710918,57989497.50661309,
6242738.817620626,0,7785215795.917117,-854680839.6293529,-65303685544.314606,116050266964.26913,-65826601139.15291,
2088386523.6278656,6061098239.282745,0,-4251765853343.535,16867176418621.266,-21364091425209.742,2096134994691.8228,
17005830809286.475,-13663452729126.568,3310167785080.283,0,1238416564287653.0,-7224355743600627.0,1.7523951480546508e+16,
-2.2497994982610936e+16,1.6131582831181802e+16,-6135756398528940.0,964156248724539.8,0,-1.5029790362436227e+17,
1.0125059328349687e+18,-2.9168246740674227e+18,4.620762717804348e+18,-4.354334018969251e+18,2.442889380656244e+18,
-7.536391646010629e+17,9.893772996653733e+16,KFRT_ZEROS_8,.8768310546875,.8782958984375,119.0,0,-1.2572348852459765,
-63.0082567054395,-244.94432920826114,34.155503052109445,229.9977766700467,44.39289365038851,.6636474264019449,
0,5149.63408996752,109407.92976473893,37704.768183857195,-324598.013407304,85216.29291332528,84219.86860630321,
2899.519849111857,0,-8788708.8468779,-59854480.920521885,152697224.37993973,-26168463.763705827,-116597756.48396194,
53433770.834255755,5278414.800872074,0,7999678097.069307,-3258333428.359216,-57382474476.66195,106271033812.54858,
-62144996576.01976,3390260091.5718913,5124832479.851144,0,-4095835185699.4854,16449505003139.246,-21668935233667.668,
4593198991701.79,13312361675174.082,-11389137095644.004,2798841844996.038,0,1118436061375006.1,-6509943233754156.0,
1.5575916571563078e+16,-1.9747023892502824e+16,1.3993031833196706e+16,-5245639113894081.0,815221774016268.2,
0,-1.2725316964977848e+17,8.554961465877947e+17,-2.4215759169417585e+18,3.777398642119546e+18,-3.5037858646978074e+18,
1.9309064317967992e+18,-5.872405073398917e+17,7.605423812509682e+16,KFRT_ZEROS_8,.8782958984375,.8797607421875,
120.0,0,-1.1342917610225012,-61.06732662421866,-238.16614714976893,30.35481026133598,224.3325818304846,
44.92897336722415,.7514000759653592,0,4646.059053148165,103818.0907592249,38839.474864965,-308698.53571564006,
76770.56016527009,81546.61616187781,3077.734711154111,0,-7929274.117372868,-56112000.23568684,140172479.49679092,
-20461727.18038599,-109822316.13264973,48900170.928934835,5252667.240369683,0,7217401507.724281,-2356592551.273914,
-53077432420.48466,95852057756.097,-54517138654.82149,2100609914.6356182,4781094448.12316,0,-3695309571954.832,
14470411912195.002,-18457051369633.023,3025755406672.5205,12339790209992.807,-10131516944711.533,2447920357439.058,
0,1009065867115132.8,-5707465510932846.0,1.3452768860500996e+16,-1.6801961118248866e+16,1.1725218196819974e+16,
-4346071747525749.0,668445452271358.8,0,-1.1480927199176622e+17,7.462567760065147e+17,-2.0810480768070513e+18,
3.199786921524923e+18,-2.9345314692907643e+18,1.6120749694901821e+18,-4.9344081680905594e+17,6.5710967877017624e+16,
KFRT_ZEROS_8,.8797607421875,.881317138671875,121.0,0,-1.2959847477695752,-62.13741318422319,-232.2407354537696,
36.68302280539827,215.8787878611256,42.46311200499357,.6492107142449329,0,4996.09743704864,101256.74215803303,
29106.010210244418,-289591.81081253744,76132.39790614205,75441.3960155221,2659.1670855472453,0,-8025103.961627933,
-51582970.785203,132589490.83718173,-24653712.523884974,-97576655.41304256,44710640.02057611,4538311.826000633,
0,6874943963.781022,-3382690549.573698,-45797598198.51664,84905017478.8732,-49178407501.4849,2447862531.5213313,
4130872275.399687,0,-3312914173605.5376,13092299613423.69,-17045515332582.564,3765532037971.0444,9923967063406.04,
-8538375813617.311,2115006605004.6396,0,851431934436911.8,-4837692752060977.0,1.1321166121716278e+16,
-1.4066562294993382e+16,9822555914009054.0,-3668436726714484.5,577537803606600.2,0,-9.117556087460368e+16,
5.969079871946653e+17,-1.6509430185807503e+18,2.5253599051537613e+18,-2.316924049306776e+18,1.280415144140408e+18,
-3.9562153478749504e+17,5.198112706079016e+16,KFRT_ZEROS_8,.881317138671875,.88287353515625,122.0,0,-1.1209835499547434,
-58.518550782215414,-224.12559452551616,27.599690527066116,212.00941663118854,43.41715322199713,.7388684774345152,
0,4321.457525284357,93645.82066575965,33143.66493597017,-274099.82647062227,66173.3386093541,73967.16329089233,
2848.38144336167,0,-6941447.068064597,-47477386.79617172,118457416.21813148,-16567320.80003766,-93564924.55495542,
41518380.49442757,4575282.506670353,0,5946597059.5121765,-2162041726.812118,-41975895584.46666,75838885200.24028,
-43024032595.325935,1456935825.1901917,3919551821.6620684,0,-2865560183030.8086,11067677412486.262,-13939866748305.076,
2176214308279.6326,9438502872341.434,-7765730516068.837,1888762854297.392,0,736460204529831.6,-4095965338418903.0,
9516205373984004.0,-1.1813758755420678e+16,8288565046569356.0,-3116925991711194.0,485419460467583.9,0,
-7.886381693475008e+16,5.037117065584132e+17,-1.3849744270865108e+18,2.1230385452937085e+18,-1.966684058854903e+18,
1.0991726775299918e+18,-3.414174302251802e+17,4.601680371923048e+16,KFRT_ZEROS_8,.88287353515625,.884521484375,
123.0,0,-1.231372961403921,-58.42402734383764,-218.1601766879436,29.27118220693576,206.1945548662671,
41.695749337054565,.654090582927694,0,4483.2921332537435,89918.95817822916,28004.431851540805,-259982.2402346747,
65462.64020063871,69591.3601979094,2521.557673102903,0,-6801320.214002715,-43267020.82606905,110635726.41098721,
-17882051.34989115,-85313955.71808939,38578307.88175941,4050313.815305683,0,5502855821.541753,-2673758525.546541,
-36701608259.02471,68221299566.351295,-39511450520.72928,1692840137.0169826,3469821780.3904996,0,-2504410827226.1133,
9791268306531.229,-12616474920393.162,2479422923623.753,7917450262453.739,-6739301628810.562,1672045883821.116,
0,607885436937372.4,-3417210601616348.0,8011979613105775.0,-1.0077075883899404e+16,7147564954461215.0,
-2702865868173320.5,429722349184708.5,0,-6.147898147396241e+16,3.9822410027144934e+17,-1.107206193612401e+18,
1.7226884291296952e+18,-1.6111742307103657e+18,9.043775136822118e+17,-2.784613472672912e+17,3.3030709980663884e+16,
KFRT_ZEROS_8,.884521484375,.88616943359375,124.0,0,-1.0539702457416624,-53.65522483395786,-212.09838224061437,
18.548018644981845,204.2828692680832,43.315111707179284,.6615777000695763,0,3837.388556940311,82486.85036731212,
35300.94721386403,-249815.3970477036,56168.87712685963,69612.60288540753,2408.7308973199865,0,-5821460.56638056,
-40310181.579263315,99383594.73675677,-10002047.196694668,-83779689.87928103,36875650.501372926,3654133.9834898757,
0,4710064687.386622,-1386307857.1244798,-34907428970.53524,62574956945.09637,-35185034539.109184,1237239552.2860062,
2956510181.999907,0,-2143602773281.734,8296996585771.332,-10377602753754.87,1178697599532.962,7830536977958.694,
-6130566270167.676,1345540633941.291,0,520307967962191.5,-2935737877446530.0,6956342421704272.0,-8783234934154460.0,
6239343434592691.0,-2323618608902521.5,326597596244357.25,0,-5.262176387094164e+16,3.430961399966081e+17,
-9.684649098415337e+17,1.5170817165916892e+18,-1.4282817500404068e+18,7.774609341217425e+17,-2.117022456917504e+17,
2.3431878734592856e+16,KFRT_ZEROS_8,.88616943359375,.887847900390625,125.0,0,-1.013995746817194,-51.636458382087845,
-207.92264334614293,16.833428272219134,205.83117325367672,37.43917487035558,.46932107879655033,0,3624.7213780042703,
78584.15196668865,34870.684631900534,-240514.48647583718,62493.69551772585,59232.48708040618,1708.7459011117069,
0,-5398857.732474724,-38106262.84001499,93312945.70735312,-8908252.330530372,-74883536.58416069,31391732.96095596,
2592230.818871686,0,4288721701.2783456,-1083820000.6937323,-32394005541.867706,58033879459.97871,-32688657746.33567,
1746543375.2255533,2097338752.4145036,0,-1916356809647.575,7489458119549.458,-9393012367983.7,1058586724403.6947,
6394093403352.877,-4587291239662.513,954522169987.7563,0,456692217734776.25,-2619543527656596.0,6217206843668638.0,
-7883071330211137.0,5363678225064903.0,-1766649706127686.5,231687277527102.22,0,-4.534815330525197e+16,
3.0155483782448525e+17,-8.517755153616014e+17,1.3394694268672517e+18,-1.1754006821294966e+18,5.5485594625307104e+17,
-1.3726206699001024e+17,1.3906206841552192e+16,KFRT_ZEROS_8,.887847900390625,.8895263671875,126.0,0,-.9266555232076091,
-50.46046293703284,-204.20048413262222,41.10649106487832,186.01896743644974,28.151197921427567,.3109461701070197,
0,3312.5070746691204,75307.98834792129,34321.12736898928,-225315.74220858893,66848.3446420142,44414.23832749683,
1111.5364474981989,0,-4933828.719216261,-35994861.69093438,87914165.29098292,-17706819.907907195,-54836353.61048266,
23902115.623392995,1655583.0141645898,0,3919313926.5764465,-858302910.355597,-30266837977.069366,50187254612.22362,
-26348349996.420185,2051767333.9385345,1315155011.1065524,0,-1751291982900.7773,6788885283545.401,-8494461221968.416,
1736894979906.6638,4033919671998.2124,-2901605813362.0767,587659082780.9933,0,417355168695946.7,-2360854681884598.0,
5606458420344073.0,-6473547882806616.0,3821193990878949.0,-1150651653951882.8,140046638724127.9,0,-4.1442103538875096e+16,
2.7033407501675408e+17,-7.62664548639343e+17,1.0549625923177516e+18,-7.85087238562759e+17,3.3195331968625395e+17,
-7.526877895445987e+16,7212682674677446.0,KFRT_ZEROS_8,.8895263671875,.89129638671875,127.0,0,-1.0471251931661856,
-51.82380871471902,-198.50919032199877,84.50886165340201,148.80340473916723,17.90658049695569,.16127734035903882,
0,3549.5377582416795,74494.62863094918,-308.7606472288202,-174733.77777577646,67980.53119596088,28441.32419542972,
576.5166424238165,0,-5013416.088882041,-33765091.05771368,83850542.03735104,-32099527.754319053,-29703933.845020313,
15872731.374995701,858695.3335883463,0,3776542951.735327,-1477184384.3481615,-20756313466.526703,34139226388.39904,
-18452071167.3618,2087672921.9562888,682126756.1460104,0,-1600212406583.5757,6327550799139.478,-8009867995332.529,
2925841237701.5107,1469677480034.687,-1417788154214.9229,304799039255.35187,0,361625931992624.9,-2074184311924701.8,
4150770216096522.0,-4085263184588289.5,2192384097282974.8,-617970239174180.1,72637490315049.97,0,-3.4051030286018196e+16,
2.2563845799047734e+17,-5.114398319832292e+17,5.858605202851382e+17,-3.868747929085547e+17,1.5011277501701184e+17,
-3.221241903704819e+16,2966320922222859.0,KFRT_ZEROS_8,.89129638671875,.89306640625,128.0,0,-.9327390866579095,
-73.69148692424505,-160.2649853873827,114.36256600010836,109.51761524594158,10.917810904460083,.09121924777562218,
0,3161.7925232696252,74162.51613243614,-42019.207759637226,-110733.77695347283,58123.946134298494,16995.515546094244,
309.21437701154355,0,-4465759.370797374,-22057746.418388993,63893995.711009,-35442474.386041865,-11860477.014946595,
9495722.82804883,436738.6511169939,0,3364000070.3974333,-4147393040.7208056,-8158811226.9053545,17732439684.858585,
-10662437468.399632,1543212276.8662853,328989703.9034864,0,-1425408029829.0918,4689975599500.744,-5696892932577.7295,
2691489026761.9585,167595257424.58954,-566159799955.1622,139400878674.69104,0,322122553940963.3,-1280780733920682.5,
2136644196369599.0,-1916271540295669.8,976245022847308.0,-269462174751257.72,31502675809739.836,0,-3.033135588372841e+16,
1.275332173137936e+17,-2.308707500613308e+17,2.3351936354389178e+17,-1.4302719223703624e+17,5.3452755859523144e+16,
-1.1345755594340758e+16,1069717059227693.1,KFRT_ZEROS_8,.89306640625,.8966064453125,129.0,0,-6.823151045364392,
-105.60213480627303,-94.03796391051982,130.31958738644374,70.71285485426161,5.397911962261219,.03289555919066864,
0,11564.535178681057,61912.289909633095,-79537.5664145016,-47358.08223582923,44904.36974401344,8402.944678324635,
111.50913967860309,0,-8166954.498599587,-2024749.7921172876,37428316.62233518,-32249608.565509506,-25117.36152698553,
4880616.54847903,157497.04693915803,0,3076031781.725417,-7158344594.097114,2651439213.6018405,5246698117.025674,
-4979054158.169609,1044589105.7964965,118640534.11729495,0,-651694457480.0332,2362952829405.519,-3293566843590.064,
2085962351999.758,-438938842024.71466,-114985896352.99356,50270858042.52829,0,73636979250709.4,-315230224447757.06,
563731466090876.2,-542720519709107.2,298212356471705.4,-88990578182892.73,11360520526465.979,0,-3466862839205813.0,
1.5986469451142444e+16,-3.1659767362382064e+16,3.5196667346419012e+16,-2.386775607940624e+16,9920510318373608.0,
-2353797596030845.0,244536761089895.56,KFRT_ZEROS_8,.8966064453125,.90008544921875,130.0,0,-2.066314473414648,
-55.07816091182892,-113.57878227791994,58.358072875533786,94.64088530375857,17.243025394169134,.4812740897020216,
0,3563.6311928869045,37741.67191312031,-17032.866526590606,-65803.63768348309,25038.70749807761,15676.783810918734,
815.7097950701299,0,-2560812.8712394317,-6551976.015216714,22461623.87174107,-9836406.250478255,-8780911.059655318,
4692422.44198533,576059.8828633194,0,981435276.7809789,-1430506195.7127302,-1999985492.5996776,5000043656.569901,
-2933680595.6117787,165724037.45071688,216969313.12258905,0,-211576783878.6784,733245760553.2078,-904092487196.8944,
352861516414.38495,174702650267.55072,-191108223739.74954,45967567580.17886,0,24326133523286.082,-108729412944094.39,
204864943947741.97,-208744376660214.25,121723386098968.58,-38634692084540.734,5194018118852.763,0,-1165378279665260.8,
5793875498844168.0,-1.2621934485961316e+16,1.5727984829770852e+16,-1.2255111939021198e+16,6084161763390234.0,
-1850917334234047.5,287319946876569.0,KFRT_ZEROS_8,.90008544921875,.903564453125,131.0,0,-1.0373205284209481,
-35.601856507410325,-105.89383829412,17.839924106850354,98.65676406505573,25.526884537489135,.509442620556059,
0,1788.9957408051382,25817.378127059976,1937.3226118816508,-61472.97736530959,12461.578262928511,18589.101791561632,
878.6008310726812,0,-1285566.0621645343,-5539172.740611027,14636904.837768456,-2386917.528810056,-10355256.256335054,
4298648.27575332,631359.4743988952,0,492695072.8071048,-415279016.4719128,-2109355355.9990537,3909467243.3749313,
-2046039391.1258383,-73457994.1887753,241969441.60354382,0,-106214685169.36324,367999477785.62823,-422803533858.9606,
67142967979.41727,241432427416.20337,-199720171669.1417,52163517516.216606,0,12212080012735.77,-58605612338804.06,
119561947301066.94,-134090107745345.97,88366243162008.33,-33442073696823.766,5997523305162.757,0,-585037189849891.4,
3204866398590393.0,-7782008484190506.0,1.1018981146160744e+16,-9996795092250448.0,5982260677335791.0,
-2185167122328119.2,342899666532037.06,KFRT_ZEROS_8,.903564453125,.90692138671875,132.0,0,-.5892044189142407,
-25.618548667617382,-99.26068637108476,-6.799180967275297,103.4392316892272,28.220398560931077,.6079901747334117,
0,1053.111839944464,19754.568802979236,10660.395085877977,-59061.71736627537,5990.5186481019155,20554.563934336806,
1048.55905503497,0,-784281.1084386408,-4837892.528108392,11042744.229510676,1065445.2808751222,-11908192.66318746,
4668685.931555143,753490.8577935505,0,311506949.8341501,-75651993.12047538,-2105975644.3880358,3590214594.569008,
-1862395555.7432318,-146474823.9956146,288776472.84419954,0,-69596316355.67339,244139493698.73172,-264838760068.77496,
-36373416348.40493,304645829471.4194,-240230958437.81573,62254128040.51797,0,8292843979428.0205,-42879880188749.53,
95920362956984.0,-120307091893512.48,91431775891118.17,-39615706421168.836,7157695675900.676,0,-411727138663480.9,
2477564154477601.5,-6730831012133438.0,1.0841493307818834e+16,-1.1403700842487286e+16,7597835414938423.0,
-2821570946275765.5,450937062325111.8,KFRT_ZEROS_8,.90692138671875,.91015625,133.0,0,-.4145753176018991,
-21.074782922326474,-97.6346728187903,-19.752567131189373,107.76887926779193,30.462402923183824,.6453159989323013,
0,768.9511702176809,17217.304916038072,15303.059371723513,-61936.857548269334,4876.148312265287,22617.991160587673,
1153.4026174371081,0,-594268.6779644567,-4608199.634084566,9902592.152174052,2799904.5959399194,-13562969.926004464,
5203971.10429908,858970.3856404354,0,244943346.4092996,54656686.08071621,-2253086930.7949286,3903878106.036422,
-2088112344.4384596,-203451488.70717984,341172625.41413075,0,-56789883786.36743,207406345150.97787,-223095674056.1584,
-88327281624.74884,379133031621.7263,-294550704961.5903,76224167656.1607,0,7022229856270.5205,-39649353473926.31,
98057946655084.61,-138257022816206.31,113416867243972.73,-49673262104311.88,9082594639116.633,0,-361799414984705.06,
2414051853400003.5,-7339853708862859.0,1.3337699903245436e+16,-1.495162891281323e+16,1.0056434837010358e+16,
-3745146488728950.0,590241931733947.2,KFRT_ZEROS_8,.91015625,.9132080078125,134.0,0,-.3178761445574281,
-18.881293744499068,-102.02454678430865,-24.510585841236175,112.87148851221082,32.186473117978345,.6763408844121659,
0,624.9699302914682,16519.267098565982,19422.43904809774,-66769.39278884498,4193.054800219348,24755.189943722267,
1254.4719679481802,0,-511975.36689477076,-4832651.354618409,10246391.606923016,3810841.0620510466,-15560808.100431224,
5878708.345288125,969493.8076822163,0,223685450.96543798,152109140.5510947,-2676901764.5356336,4563523570.529055,
-2404406464.3150125,-257612110.4292918,399602177.2343505,0,-54972936429.26604,210823660527.7336,-230986625252.0134,
-133310699791.28935,480527604303.987,-364728391167.74994,92647387808.59808,0,7205412723656.759,-44402592860197.93,
120616791223835.73,-176781984945639.53,145513888662856.9,-63607626516633.25,11456111712121.291,0,-393511606881307.75,
2897055594131183.0,-9708834670223202.0,1.822278912307018e+16,-2.0444039580201908e+16,1.3637698979702582e+16,
-4975344589989621.0,764186750392096.1,KFRT_ZEROS_8,.9132080078125,.91607666015625,135.0,0,-.27987047831335155,
-19.357764150688826,-106.71664791802344,-23.909216490550673,117.70578062498547,31.940413271678484,.6173051409123455,
0,585.3699468109725,17799.292038368527,21112.066769961166,-72693.62099550905,6047.363980366799,25935.856968556633,
1213.671291444944,0,-510143.68130590284,-5519013.168808365,11605994.320139244,4036733.6646814067,-17195735.374703947,
6587924.718045866,994239.5219516982,0,237111888.63874927,217917779.0267104,-3169453294.9548135,5392354910.448043,
-2881650474.432825,-230670684.13004088,434389875.40417665,0,-61992146544.530876,253171014189.85315,-285095485710.9547,
-155105999531.5274,569860791889.7856,-427593830071.95624,106755655779.33044,0,8644079395622.075,-57157281106911.39,
156887249485577.16,-228827656384785.47,186106099918350.56,-79645168622161.31,13992677314308.4,0,-502214882332879.75,
3962520188201586.0,-1.331361340508864e+16,2.4682028612915464e+16,-2.706533667109583e+16,1.7458721709802464e+16,
-6189196392918201.0,967090840516035.8,KFRT_ZEROS_8,.91607666015625,.91888427734375,136.0,0,-.3211550665944807,
-21.714269397716716,-113.12946669007904,-14.817791829134594,120.41001263336689,29.03373734432901,.5389330058289356,
0,686.3223405761702,20136.098444525414,20232.686807687656,-78472.57452048035,11043.882848213012,25246.36556447794,
1127.2185150001635,0,-611125.2841304333,-6234805.44032775,13837981.435799904,2582499.054969153,-17576837.505333908,
7019928.794886721,982358.9441363127,0,290222511.7447252,183912508.5364971,-3564850182.8841767,6193839117.68245,
-3448449035.6391144,-111269783.0071712,456594863.56679,0,-77527265746.0692,321780318660.19525,-390553203756.30194,
-101648043541.88814,585095528738.0599,-456522604215.8835,119375269861.88756,0,11045275843335.633,-72265520304156.53,
195997298988881.6,-279740148937180.72,220852849088061.78,-92535239116534.66,16645484437592.9,0,-655673186294242.8,
5074073119682796.0,-1.668524104681928e+16,2.9893612770873884e+16,-3.138563293650929e+16,1.9805689610559336e+16,
-7187500307563909.0,1140671976070706.5,KFRT_ZEROS_8,.91888427734375,.92169189453125,137.0,0,-.3841206265846809,
-24.38625352373274,-118.17848496859293,-3.9434046684697153,117.97990629387876,28.353645330040873,.5587121634604234,
0,820.8824799082711,22488.187765583858,17882.652288322406,-81643.96023959559,13601.305990368746,25656.939530264197,
1193.9921851481188,0,-730942.3125444084,-6834122.237614689,15896191.438446581,675377.0133414029,-17528626.540420733,
7458950.466972999,1063172.1718188466,0,347123444.8906547,113525003.96931398,-3766936744.3399487,6639333926.700832,
-3765871661.768555,-72072893.01983346,504898923.56753576,0,-92727236756.87749,387998907108.43555,-494022174235.785,
-25612846273.62223,586298639083.4125,-496809157899.4302,134873868973.86694,0,13210809104562.441,-85077318254900.22,
223838777134669.38,-307860205750595.7,241105528248844.78,-104433011954474.89,19215421471894.227,0,-784224262207069.0,
5934864151422556.0,-1.8750923457945184e+16,3.2054595049294508e+16,-3.3684544140421376e+16,2.223263340887034e+16,
-8384619735559478.0,1382218986545705.0,KFRT_ZEROS_8,.92169189453125,.92449951171875,138.0,0,-.43322551383341656,
-26.865404674190213,-120.50457011356941,-3.356337918943215,119.39051551821012,31.091998477527305,.6770242247988345,
0,925.821758953917,24244.47269511291,14794.080563712041,-82329.92009447336,12681.512224706716,28237.20264775681,
1446.8302042309701,0,-824383.8966685313,-7135313.808451371,17128317.876990538,446419.79637616494,-19035980.55865437,
8132632.652031476,1288307.9383760986,0,391498717.768615,29758616.340722367,-3727632947.419131,6914309933.879382,
-4042733964.876772,-177015928.51467162,611815572.8218551,0,-104581222694.36394,431123236126.6117,-557222663381.6761,
-11925787745.984411,665953695563.779,-586781817843.0392,163434559974.67294,0,14899641327169.207,-92033712757473.64,
232121986241914.34,-326334302241652.06,270091330138311.6,-122029393409356.75,23284450701087.316,0,-884477259073696.6,
6352595743981100.0,-1.9059316011149388e+16,3.388355256308034e+16,-3.8354115149959576e+16,2.692799801242627e+16,
-1.0729593696732458e+16,1863355797427409.8,KFRT_ZEROS_8,.92449951171875,.92742919921875,139.0,0,-.5388572107280648,
-29.913745323252794,-119.0391762239465,-14.81848816465403,126.00050981428167,37.3970674212405,.9126896870592159,
0,1103.5795675710767,25659.786807904155,16711.62222920073,-87091.91728896009,8045.878637625265,33620.59250325301,
1950.4575434058515,0,-941721.2309939854,-7015515.025388529,17478862.55149761,2437208.589384993,-23019608.085942224,
9324017.962792058,1736755.2386500798,0,428587795.794596,-124271683.08258353,-3945648363.41326,7749973524.487688,
-4466861854.470383,-466561965.11440337,824782545.7983452,0,-109718475723.41658,447738592560.7917,-586619316573.6082,
-77498963957.15501,884144784125.8999,-778371140492.7306,220324520060.2188,0,14980229218770.477,-88945593047467.44,
244457965056332.16,-376010707299972.3,331591666858566.3,-157463099365938.97,31389538579709.785,0,-852208595556720.5,
5835033509862366.0,-1.9749869664846348e+16,3.965885391334747e+16,-4.914061349857469e+16,3.710324508726184e+16,
-1.5723163807639592e+16,2868723056145681.5,KFRT_ZEROS_8,.92742919921875,.93048095703125,140.0,0,-.6010120233812062,
-22.216151203445683,-115.95939160999947,-54.70013383439684,136.32546111333957,55.337314728975684,1.8139128289079376,
0,1181.6377189293219,22995.264940502395,31804.201352042048,-94418.07645176059,-12004.297922263986,46726.37688894735,
3714.893473603456,0,-967997.6193469005,-7763279.840624411,15835040.18612348,12331844.483006692,-33456292.532343183,
10850642.892376041,3170042.430808283,0,422924613.2101231,229412253.97840336,-5486474937.747,9641439045.961277,
-4443516535.716292,-1806505972.6410356,1442721532.954525,0,-103937952942.51987,451590539947.04926,-479548205810.55096,
-585214441490.5598,1691936095720.5007,-1344162747860.2778,369336712436.3584,0,13623355368081.963,-102707712646045.08,
321117584145588.6,-532208179796066.94,494742380683585.5,-244994200226454.94,50426772471310.805,0,-744016847835516.2,
7162543583385645.0,-2.9451359866521656e+16,6.682970411308729e+16,-9.085686132812949e+16,7.414848283862187e+16,
-3.3714973351318664e+16,6626480858710523.0,KFRT_ZEROS_8,.93048095703125,.932098388671875,141.0,0,-.0524740176809293,
-7.746042965092664,-91.6147943527621,-133.87139674065406,126.10510824520487,101.82677122182564,5.352828609159261,
0,194.65682392853108,13133.251222650617,59026.59127516465,-77742.21570649666,-78821.01840895879,73684.64552181581,
10524.08927189584,0,-300873.33992877865,-8242349.582333956,3586080.0953894216,42811989.54654334,-53960564.209536195,
7484383.558329099,8621333.931537071,0,248025600.07009354,1824910800.9885778,-9079752520.733488,10640328784.177511,
1116927105.9586565,-8517158040.709442,3766718270.2480903,0,-115009002779.67204,306009830404.1918,629935019972.8439,
-3451451179188.853,5275945820512.899,-3571139171017.58,925708682096.1707,0,28442377381768.254,-218152921222849.9,
691480250008998.1,-1168896437580504.2,1112705070500264.0,-566912827467385.5,121334488379709.28,0,-2930817050458434.5,
2.9819951682513764e+16,-1.2854392281135115e+17,3.0813438719721056e+17,-4.439541562963624e+17,3.8610064454885965e+17,
-1.8783128124241267e+17,3.920519397200064e+16,KFRT_ZEROS_8,.932098388671875,.9337158203125,142.0,0,-.13142771728522867,
-15.517233287912031,-133.63510302671622,-97.34530045664728,180.7442955187498,65.18283022499944,.7019387448115302,
0,487.5422762266837,25153.306414147628,66306.07769110778,-146722.87734069684,-23147.759590628266,75319.80917739197,
2603.9013724510437,0,-753574.7786507534,-14521031.667728402,22438913.76047991,35779680.65738592,-74249285.26414117,
27280550.11470753,4024747.1779469717,0,621211027.5931544,2207208832.63094,-16192522290.21343,26789756365.34689,
-13777921042.795965,-2965542088.2085414,3317809195.6469526,0,-288054381398.66724,1177817555376.3032,-812914849905.0968,
-3146760122025.4585,6995229325490.395,-5463779391541.617,1538461864004.1418,0,71237479016388.89,-555985797781824.2,
1821421406923675.0,-3195687925784014.0,3180035566286807.0,-1701491055903958.5,380470327242926.2,0,-7340596579902614.0,
7.055377983434917e+16,-2.893871092717467e+17,6.502906334787999e+17,-8.617405309392973e+17,6.599236917345901e+17,
-2.5652151837562227e+17,3.422165011882973e+16,KFRT_ZEROS_8,.9337158203125,.9354248046875,143.0,0,-.31271627139923086,
-26.785955345810567,-172.96826545670507,-41.589726501078246,201.4146302520837,39.629321085164925,.6127122377444744,
0,1097.9021551296426,41158.81803447855,59847.96792925205,-201485.1392766313,33424.05568845783,63683.48740066293,
2272.908068650295,0,-1606074.0097896485,-21529447.46009172,47915815.1544045,14789942.792738497,-77120468.7404146,
34037088.320061795,3513143.9430911723,0,1253043646.4949334,1708176891.8965235,-22138837009.56167,41745413461.156166,
-26979940048.684456,1516075115.8755713,2896067942.822932,0,-549907154576.0621,2561288599475.323,-3472559273977.622,
-1103118560569.4856,6672241434144.142,-5450846285304.151,1342901240807.856,0,128709697436774.33,-986961794627089.4,
3115115951360101.0,-5182802838214431.0,4702797700553551.0,-2108965794688466.8,332107078179560.94,0,-1.2552260016691134e+16,
1.1514623962236347e+17,-4.4044524164682643e+17,9.095008016765208e+17,-1.066281784486546e+18,6.763049242478184e+17,
-2.055110116139721e+17,2.3838332217333016e+16,KFRT_ZEROS_8,.9354248046875,.9371337890625,144.0,0,-.4707080997941216,
-36.42915858800727,-196.66934100671622,-2.4630839867667538,195.0490945827519,40.3893092761429,.5938878223895839,
0,1652.5888943629045,54650.91118640574,51313.43461535514,-226041.61364447503,53683.4140899297,62656.20955512921,
2085.055303292345,0,-2417501.4683251632,-27311682.598727774,67167854.6037684,-223297.42074987065,-72440493.81540297,
32174982.65576401,3050138.043673373,0,1886111621.7637844,1135953209.2284305,-26373852945.54797,49539499649.560524,
-29827697346.536102,1260297158.7911146,2379688652.7402163,0,-827733557436.9066,3850215266003.6616,-5545066834596.472,
144100338133.0773,6156728117720.041,-4822586692854.537,1044343363031.1349,0,193736951500661.1,-1401168264745053.0,
4143133116476457.0,-6230755753654197.0,4825801494962015.0,-1775183568252770.0,244436023712887.34,0,-1.8893965555873996e+16,
1.6060038178398173e+17,-5.682059976415535e+17,1.0494531045741846e+18,-1.052932514094947e+18,5.633813003821164e+17,
-1.4935425860235312e+17,1.5951949154444776e+16,KFRT_ZEROS_8,.9371337890625,.93890380859375,145.0,0,-.7111977621213715,
-45.50121654528465,-205.6060201245052,22.977068824765244,194.74990384891657,33.69404853905653,.3974132191728666,
0,2410.8132692268728,66104.93232625071,36179.6549959654,-218616.5375765847,60952.65466617594,51573.22127976687,
1395.2610391989099,0,-3405065.9140528515,-31126130.35964178,79570988.84541039,-11329825.998216674,-62393080.58132649,
26642046.430484995,2041067.5773424054,0,2564993100.4984794,4095197.4321411485,-26689760369.412724,48092814415.909256,
-27312925498.898003,1748361669.3671346,1592421485.1037128,0,-1086849490307.7694,4964910226646.771,-7121295361716.056,
1264468547238.7693,4690012980186.476,-3410092445225.1343,698845543176.9437,0,245612993782103.38,-1683197914027753.0,
4530237994420938.0,-5970869792144374.0,4001675468868540.5,-1287028542033897.5,163569791134443.5,0,-2.3127145345551616e+16,
1.849128612725798e+17,-5.898137913857876e+17,9.526907032705957e+17,-8.192925658995185e+17,3.7533043192514496e+17,
-8.940232150232904e+16,8701827664866273.0,KFRT_ZEROS_8,.93890380859375,.940673828125,146.0,0,-.8125014476160659,
-49.60986999937944,-194.80720283468878,46.06394014633403,173.8536977231244,25.04434089755462,.2675955146712087,
0,2754.2118036706806,69896.73555181113,27618.245308306712,-201612.96398093458,62639.23552254969,37797.442364450224,
907.0934301461551,0,-3890086.7406327957,-31637146.27542084,76972450.91041802,-17981184.285090502,-44286617.82750181,
19541392.945855975,1281191.2723719487,0,2930353156.7139187,-593392946.0509723,-24358821273.22564,40397618952.31519,
-21090294382.817535,1749431306.5573575,965105186.5076785,0,-1241661365162.0906,5253727184687.881,-6807053591934.168,
1602956772005.055,2838059184925.4424,-2054966547687.8564,408938363165.7363,0,280598342162975.1,-1733653588899805.2,
4146817120031141.5,-4699307591831911.0,2699024629046133.0,-785893340054841.9,92414429546309.3,0,-2.642139791952979e+16,
1.8810894584665206e+17,-5.3131894239277696e+17,7.183161885324257e+17,-5.1767266659062566e+17,2.1075496997457386e+17,
-4.605917612623816e+16,4292078675518996.5,KFRT_ZEROS_8,.940673828125,.94256591796875,147.0,0,-1.0673381010587581,
-50.95818258162963,-186.9285738195205,87.85279012357542,135.52719390528864,15.442121993864582,.13198847948024445,
0,3384.6324092412956,68295.36062561713,-5768.981135203404,-150911.72788317414,61234.69347331022,23318.608872732137,
447.4136374767569,0,-4472082.047823338,-28601148.10118925,71827883.34928402,-29474053.677830007,-22348997.165116318,
12436464.449880138,631933.1927947573,0,3151423323.506992,-1562489146.719165,-15813928670.689272,26148783439.06734,
-14047206164.717596,1647389935.379316,476027284.17238176,0,-1249183541911.4167,4923595124719.347,-6229437550102.251,
2396903385043.232,894132904091.577,-937714572458.082,201704250617.59406,0,264085460008730.97,-1495852312118711.2,
2929294508060793.0,-2798719754911928.0,1452349138923176.2,-396739418474042.25,45582378511981.53,0,-2.326223750958628e+16,
1.5180203930087235e+17,-3.3535542894753235e+17,3.71128007366202e+17,-2.3584102084266614e+17,8.82979491650085e+16,
-1.8433559837547896e+16,1664251305249848.0,KFRT_ZEROS_8,.94256591796875,.9444580078125,148.0,0,-.9194173816396038,
-72.00983633438804,-146.19958869164878,112.0855830421376,97.65687058420598,9.310028163524803,.07636061780806416,
0,2915.5614930548263,66335.34540122707,-42014.28508879151,-91223.76552898888,50089.61626969631,13655.380544995618,
242.14690880657872,0,-3852303.185662119,-17794283.670055848,52210487.55581863,-29840706.7624628,-8253567.399760754,
7210427.094873936,319946.36724895047,0,2714672490.0597057,-3523559583.164753,-5626753634.26903,12763794561.748045,
-7690800667.905556,1137184412.8431232,225462420.6884647,0,-1076061147027.5376,3474397850955.445,-4150646599598.6533,
1969331293052.3562,50557443331.05998,-356949235081.0521,89370394368.3824,0,227486268811602.25,-877841098887511.6,
1414525445900667.8,-1225045262733067.8,605666498560355.9,-163685329604712.1,18893477952665.51,0,-2.003836036671662e+16,
8.144541542202258e+16,-1.4170026554141992e+17,1.3767832711214293e+17,-8.14461440226555e+16,2.9687907507256076e+16,
-6207921431689339.0,581041321059797.1,KFRT_ZEROS_8,.9444580078125,.9483642578125,149.0,0,-7.08968721066709,
-102.29058978952207,-79.04012387955578,122.3863231086004,61.4815362291936,4.52588170151208,.026659840438868675,
0,10889.75955558465,52695.994013839416,-72175.96922606758,-35410.74125563902,37313.10819603027,6603.307782236045,
84.54093401621117,0,-6969446.1155741755,-310283.55993994616,28398722.82460217,-25454414.013326418,617972.9525540783,
3605744.793706741,111703.1179775487,0,2378904274.1159854,-5596942590.129047,2463536244.942681,3340903700.887311,
-3402343837.8591223,737226342.0230887,78715866.01910356,0,-456749620630.26917,1622086837649.2778,-2226812826949.2124,
1406771803990.6887,-311243579568.3248,-65254568093.538795,31201953601.378857,0,46771161152539.56,-194132353824924.47,
337953323867187.7,-318954032946841.6,173347800055299.5,-51582192597518.63,6596294294257.95,0,-1995569542508354.8,
8880967878389065.0,-1.7052292734224578e+16,1.8530832293416296e+16,-1.2411391691146508e+16,5141855777292567.0,
-1220466889885054.0,126064908666569.7,KFRT_ZEROS_8,.9483642578125,.9522705078125,150.0,0,-2.1244781881279806,
-52.4945996160758,-101.91971784857029,54.967629906130924,85.44201357215604,15.681279649050651,.447872525436458,
0,3263.198496964578,31922.872678643496,-16127.582750479214,-53737.34152134159,20972.199313646663,13018.721583495666,
687.9321990703995,0,-2088447.03805733,-4721081.252092935,17097372.34846896,-7771388.955933825,-6516776.962206166,
3560045.25241624,440276.6074050557,0,712856588.9902353,-1090746378.1257393,-1256336430.625183,3389718527.9277673,
-2023624504.8700423,117851114.70870346,150281081.994259,0,-136868465086.12518,470877961878.7836,-581428235235.2762,
233713523452.69806,104158123168.7393,-119306875921.71733,28853967742.89773,0,14015330824819.219,-61709787091200.875,
115362348930102.8,-117544192705946.77,68930052182775.91,-22008398437423.0,2954646296872.7275,0,-597987448525620.0,
2923044123363971.5,-6318747798397800.0,7894090015817068.0,-6212219491752723.0,3115615303379656.0,-951464716795897.8,
147670012911344.56,KFRT_ZEROS_8,.9522705078125,.95611572265625,151.0,0,-.9525782154732896,-31.817943293730806,
-95.92758528040487,12.18160528413205,91.15618484241811,24.835687388240025,.5246292748187804,0,1486.3849030775598,
21130.07117547718,2677.6764762556163,-51395.809560311594,9162.060981295697,16133.785458083894,805.8305661216468,
0,-966386.1211120135,-4163318.4470172157,10856979.550913813,-1305578.8399093996,-8218624.679885838,3281196.9746928005,
515731.56231785397,0,335095665.78411067,-270789484.3624114,-1483839463.9880722,2716194711.4288874,-1390431046.8747458,
-82266755.25892946,176036373.2711608,0,-65359611764.367485,225496045382.4695,-255257674459.22583,28584002344.494907,
163949342809.8714,-131211087981.30537,33798983668.062878,0,6799059550142.202,-32733302594845.633,67473542039765.766,
-76668842155178.53,51013835235537.69,-19345308003031.125,3461015927609.6387,0,-294697861559602.75,1626409402153373.0,
-4020370181949454.0,5819972526149832.0,-5374907853451817.0,3246560386676720.0,-1202264744350703.8,199298326331651.88,
KFRT_ZEROS_8,.95611572265625,.959716796875,152.0,0,-.4834482149803319,-21.54474737627005,-89.71188360749419,
-12.831592003518427,96.25816867124996,27.66929275277065,.6442097782423901,0,805.5066665326534,15780.30005377123,
11095.797506727413,-49780.78666181443,3107.8086376274164,17986.161129848733,1005.2126673069828,0,-559212.7637487709,
-3727305.5768241785,8059005.012964574,1664296.0443367837,-9660410.762715166,3570080.2546709795,653547.791315778,
0,207054054.717737,-4992744.800942122,-1562379646.7561035,2562280187.1761475,-1269135111.8075001,-159445299.6492902,
226618561.11995146,0,-43123393633.41614,150335216903.04184,-154673321400.6215,-47329661846.105705,216893492620.27884,
-166303743421.62122,44201410778.44386,0,4790058856202.645,-25281580566245.81,57605426331432.586,-72992217535750.56,
55557025136849.26,-24276781518958.11,4598069296469.995,0,-221695831356000.34,1375676478507643.5,-3844150235365601.0,
6294400646740903.0,-6648129061494347.0,4521440725462111.0,-1791017458625453.0,313474736130744.0,KFRT_ZEROS_8,
.959716796875,.96307373046875,153.0,0,-.3155957059702959,-17.71697977850464,-89.29541715144002,-21.470644179296453,
98.4815827892839,29.633465161414854,.6835888645126614,0,564.0785505400721,13932.749897400832,14543.22027911938,
-52769.827419979694,2447.375955001215,20143.427827120693,1138.9749107975028,0,-420084.68054766103,-3650461.758958523,
7454085.0004229,2678984.4385910695,-11023629.25011505,4170387.3972807266,790718.8533265375,0,166852543.17800915,
89513757.50251304,-1706217547.7204304,2850494121.2525454,-1480257900.8457842,-213156446.65277365,292771473.2859207,
0,-37277891828.57048,134784902924.15485,-137219782030.5878,-75949344402.32568,276076509431.6169,-221390256191.5317,
60975862097.24396,0,4441898034322.173,-25452995502028.277,63007405813021.38,-88085411860770.3,73415480249449.31,
-34099451477053.586,6773074743059.288,0,-220533507255559.03,1501182587329074.2,-4564072625181014.0,8174611491027705.0,
-9376982542589518.0,6789324007797598.0,-2798411605642013.5,494882194513726.94,KFRT_ZEROS_8,.96307373046875,
.96630859375,154.0,0,-.2823899953654314,-18.116774165125147,-96.09097376851895,-20.58816732619726,103.25107779014729,
31.119023539527667,.7082039255318288,0,523.7748321585542,14475.87959703012,15069.681894502324,-57200.82127524962,
3150.672778209908,22715.00710615815,1265.8050671905617,0,-404789.00236253545,-3865518.6939042103,8499873.603442932,
2646383.4736277787,-12912248.023843337,5093619.087546182,942679.5554931893,0,166844352.57126492,98425197.99531224,
-1910885507.8580465,3405524095.463006,-1891887413.0272746,-242441618.167302,374420893.0230403,0,-38682705743.31516,
148850372068.43195,-172637895390.55472,-76707718364.5822,353895477593.2161,-298369965317.1437,83652435153.94762,
0,4783226044516.797,-28920326505688.004,76564355719743.8,-115451965981906.95,102648407566721.28,-49591416825658.02,
9967719982271.111,0,-246441432431959.75,1758367534070625.0,-5649019898049200.0,1.0954238939490358e+16,
-1.348500736394973e+16,1.0152507831989618e+16,-4236790041737717.0,752144430618004.0,KFRT_ZEROS_8,.96630859375,
.9696044921875,155.0,0,-.3375988141749946,-21.338151319635667,-99.39648993817275,-26.055812113073777,
111.08819842405089,35.177993560875414,.8618602001308949,0,614.5798857159014,16611.163492625124,16514.070196210036,
-64320.79338739305,2083.966924933735,26898.44109331076,1598.5717945974998,0,-466170.2244245059,-4244878.54909799,
9790848.230001712,3545058.320917253,-16103830.983624391,6243548.664591816,1235424.5416361054,0,188585998.93755814,
42762617.98827799,-2252143144.3570895,4299263707.446806,-2419208382.3766375,-368473267.83176947,509212470.19285417,
0,-42913791758.23545,179039208268.40363,-224631061643.71317,-102512319904.04918,493112243292.1155,-420154709079.6117,
118060430825.09041,0,5208144919755.034,-33078486539756.062,97160825934470.86,-159084523447439.75,147460431964179.56,
-72264899236026.86,14598506404817.217,0,-263364957917489.12,1957043632342764.5,-7165043254827373.0,1.5429133161890086e+16,
-2.0083320735043612e+16,1.5549463851445754e+16,-6599247334554157.0,1175335636664025.8,KFRT_ZEROS_8,.9696044921875,
.97296142578125,156.0,0,-.39949960480937796,-17.147542216506967,-99.8047120426701,-53.79728152512516,
120.71008390902048,48.93232766676018,1.5066238133309302,0,714.0438027487471,16095.134521168644,26616.647267893833,
-72149.95554344042,-10476.82133330789,36458.22633409108,2742.7249508459954,0,-531767.8938288852,-5014448.280844982,
9726453.429108754,9362627.717759842,-23134242.818299375,7510970.179685165,2080407.666419481,0,211211761.75739282,
210315736.32735816,-3285246694.344174,5719400656.279175,-2623318148.841367,-1073978106.4034905,841614795.2251056,
0,-47188547790.45169,209027785955.2074,-210056757636.21613,-349275303602.97784,922651359764.7737,-716672658981.5594,
191514122291.22403,0,5622815759990.985,-44530703274761.87,146032611834078.1,-249695080618470.0,235231822435629.9,
-115904187466981.3,23242721330514.18,0,-279164283065734.28,2837616652451605.0,-1.2259890802896012e+16,
2.8540451282051764e+16,-3.891651164162842e+16,3.105651025011778e+16,-1.3455746336500916e+16,2476734879469927.5,
KFRT_ZEROS_8,.97296142578125,.974822998046875,157.0,0,-.04703552490479726,-7.09183533275358,-84.08778859332294,
-112.64287722603432,119.35673065588036,80.96846075353938,3.544345267595903,0,151.59935213905538,10434.689175334193,
45670.03080195202,-65049.93089265944,-52024.55349370818,54483.19565356512,6334.96940337723,0,-203590.4742169085,
-5671617.68745779,3253239.6456142934,27687180.43349016,-36449510.55767361,6666474.153656011,4717824.486587843,
0,145819730.25441873,1074926013.442247,-5515418688.243394,6830396536.305666,-261596830.08174226,-4147989461.998534,
1873862700.3213387,0,-58748617880.86221,168700922937.15665,284012207002.62726,-1707314990779.1545,2587552717072.576,
-1692857235835.0452,418654997482.70197,0,12623440726033.396,-100901223917611.61,325155317518558.94,-548609049252442.4,
509623667912588.25,-247777560105356.3,49885407118229.74,0,-1130177338007274.2,1.1927844983288544e+16,
-5.1513952457228376e+16,1.2082095340123283e+17,-1.648749852499205e+17,1.3199204256604851e+17,-5.77754530991149e+16,
1.0553727193701164e+16,KFRT_ZEROS_8,.974822998046875,.9766845703125,158.0,0,-.12044835430886429,-14.840618674056545,
-121.46557543239867,-69.88596634926449,158.35946663920407,47.5139189785306,.4392231922938913,0,388.21491875339655,
20385.49524460379,48252.2660993394,-115194.54025241599,-4677.421146405721,49430.3327854609,1415.6523506642193,
0,-521353.54334882373,-9946786.36645826,16706229.333647804,19067926.07723568,-43905469.49686125,16698302.511089552,
1901151.4846952925,0,373414489.8022788,1220993613.2417164,-9305770072.993603,15394038071.264189,-8309994763.25303,
-734362908.564183,1361681570.5026305,0,-150443188547.2263,632726409790.8022,-533204993840.9328,-1239434332400.5076,
2862043527271.1533,-2120288836644.9714,548601414371.68274,0,32326048539773.844,-250226353604048.03,800892566496190.9,
-1331936531106909.5,1226498794239545.8,-595433679621151.8,117879155056598.69,0,-2894152892216692.0,2.7240550169310284e+16,
-1.0772410246483907e+17,2.2501283422551722e+17,-2.7036638182276307e+17,1.8401551105312662e+17,-6.252050531889571e+16,
7236247050760405.0,KFRT_ZEROS_8,.9766845703125,.978759765625,159.0,0,-.3465932502485771,-26.7608565124279,
-154.23752645670803,-5.570319085084822,161.54504488502525,25.069093541733665,.3011568777103864,0,1002.1030256598862,
33587.81752528517,34060.89528259851,-143302.1852587934,38181.84801591379,35498.86810748551,970.6533018505517,
0,-1207239.409736145,-14089002.500984916,33876220.48505804,-384937.2953913862,-36753391.19353911,17254810.26725586,
1303539.6473376588,0,775663156.4359609,579404468.2550006,-10960758029.075037,20621639748.51528,-13414737435.878479,
1465140284.8847506,933647806.8625225,0,-280333790184.8555,1321702489677.0964,-1940349578068.2378,224001282120.71967,
1902948923732.484,-1604122253530.5403,376152926253.3337,0,54035162569278.5,-402324642431149.7,1181329378516482.0,
-1793340553512263.2,1459915351306715.2,-580439477350500.6,80824780901437.62,0,-4339765213407152.0,3.82378419721206e+16,
-1.3329980831135958e+17,2.456789774278631e+17,-2.5210907773124413e+17,1.383853884391692e+17,-3.6493780644291496e+16,
3940224061149432.5,KFRT_ZEROS_8,.978759765625,.9808349609375,160.0,0,-.4732492582759909,-36.78834826818144,
-165.5607741639172,33.96194642098256,145.10104432348342,23.444696856584542,.3146840893240982,0,1368.3027966342063,
42454.354511021054,19963.988367545106,-142485.37757915357,46831.907818036954,30956.97982953636,909.8442563798867,
0,-1648402.4279452085,-16006509.47526961,41862538.552964166,-10762156.721824184,-28448073.624543406,13906508.96893235,
1096094.7276858871,0,1059114720.7629136,-19181140.16755424,-10836868878.9473,20191101125.953247,-12112419830.431192,
1014002394.2649597,704251608.5649245,0,-382776520256.9024,1706390796181.7725,-2513647906395.906,765623837391.4122,
1312467751853.8142,-1142582775422.5967,254524816648.40564,0,73781300092812.81,-478409445672809.56,1265650620516305.8,
-1679138106772740.2,1142620779094233.0,-373565554269184.0,49060407011382.09,0,-5925651081963947.0,4.3902416912594184e+16,
-1.3539702835705134e+17,2.1448249323286784e+17,-1.839215189281639e+17,8.63209929558722e+16,-2.183682586561876e+16,
2375121131463735.5,KFRT_ZEROS_8,.9808349609375,.983306884765625,161.0,0,-1.0494966020515164,-49.420111963694666,
-160.92166896874045,65.1571268410092,127.9633527038254,18.081110088992123,.18968790065990662,0,2547.4003448906733,
49945.35773406069,-5103.709926828217,-117324.20685939943,46223.92415923404,23162.791036675433,548.4435113668077,
0,-2576333.7809067154,-15110016.996023254,44327400.788914576,-18993541.28899585,-18675056.81789133,10366834.970620682,
660713.1242818953,0,1389651116.5884979,-1397720348.6576645,-7429331593.572181,15115305558.302118,-9129199628.332897,
1026780235.7413592,424514659.9307676,0,-421630442484.925,1872534553049.339,-2802248185349.3154,1287581566108.007,
557346725917.0143,-647008809629.216,153424592389.09622,0,68227093033807.516,-420201050921589.44,991420280648221.6,
-1147417664591401.2,701231965445045.0,-222833665045882.72,29573041431799.445,0,-4600134536073672.0,3.2282369383424548e+16,
-8.768815426993528e+16,1.2075440419888406e+17,-9.36591368767474e+16,4.236715975553876e+16,-1.05393485130799e+16,
1082840857988862.1,KFRT_ZEROS_8,.983306884765625,.98577880859375,162.0,0,-.9013518327870632,-48.02602704182183,
-142.88532003743484,54.383171488374366,119.13443721355556,18.04804573954233,.24704447057147091,0,2187.8145819827027,
45074.6009338177,-3686.8265552818098,-100733.93560465513,36007.824168310995,20550.88149718213,599.6409786434044,
0,-2212663.8340249755,-12865689.501288613,34621987.31394172,-12478486.713779189,-15669557.845156537,7997958.864622809,
606451.7156847862,0,1193490839.725603,-1046936848.65947,-5786768828.76436,10936388091.824198,-6188027702.338159,
564739883.2811741,327114564.9310136,0,-362113961445.6349,1414173674751.4739,-1826184666645.0684,639874485378.413,
482061063661.6988,-447059577771.8033,99248982070.92087,0,58596297721731.18,-309130347256702.25,643556469950153.1,
-687877547558471.6,405536685332286.1,-126741758902576.5,16060200713579.926,0,-3950789061205117.5,2.3292510615948324e+16,
-5.5700999562970824e+16,7.110766864988162e+16,-5.347232881196809e+16,2.398382605550554e+16,-5899689912834790.0,
639802027643343.8,KFRT_ZEROS_8,.98577880859375,.98876953125,163.0,0,-1.4488952379287965,-49.34607893642217,
-129.05719641783776,62.15691716198098,103.33146765752167,14.217818290923994,.14596748176206076,0,2906.7795401908656,
40363.55964680875,-12328.120617234277,-79672.51016788541,33054.17089994036,15321.819776521981,354.300921657719,
0,-2429830.4074738338,-9233710.588074958,28006719.795441397,-12578395.275835384,-9915726.537234975,5792617.932903676,
358325.0802740783,0,1083274595.8109195,-1346276426.6299634,-3287987482.84551,7204974065.18759,-4354831205.833094,
507569150.10559756,193277304.20446086,0,-271658739455.60367,1022591188599.5399,-1344577634251.678,593274327235.1437,
184724780463.3927,-242995688370.1629,58641765779.36827,0,36333524793800.9,-182575298470373.7,366758895429884.8,
-387540457081547.2,228975387794679.72,-71441303730930.2,9489251264485.627,0,-2024790715039571.2,1.1450896142060766e+16,
-2.636624514151287e+16,3.3223433467203516e+16,-2.488169044978539e+16,1.1068071265450888e+16,-2818521665714834.5,
348847097337499.94,KFRT_ZEROS_8,.98876953125,.99176025390625,164.0,0,-.9133346942496031,-42.061913082870994,
-117.38053027052356,48.763587370629345,96.81666541079136,14.525898035940685,.2496272302827648,0,1832.335791500265,
31950.987620688276,-5421.46603148552,-67471.58948553799,24900.75677498275,13708.172161572273,500.8031682799369,
0,-1531683.1432622625,-7183979.172264691,20106097.32794791,-7681925.847656573,-8522743.744644716,4395604.013089593,
418630.56679073913,0,682859771.9512628,-674651028.433238,-2586277336.3720226,5023689628.100635,-2867892049.8803463,
235635825.34664914,186635189.2870604,0,-171244507708.92075,602330706335.0664,-744389657214.6686,270449086159.60852,
173661186290.09573,-177610348676.67923,46803534815.497925,0,22903428688187.41,-106365864799899.36,208631994051133.1,
-217510024329154.8,127167885236511.25,-41087248352223.445,6259829505445.86,0,-1276359781045110.5,6568159157854804.0,
-1.4750750887709968e+16,1.834183110050327e+16,-1.3697070140674224e+16,6554785531267850.0,-2068744537245251.0,
328149557048628.25,KFRT_ZEROS_8,.99176025390625,.9954833984375,165.0,0,-1.370635335270889,-43.13084033583258,
-104.63153802385351,52.85894832651832,81.7930809464979,14.246167891518796,.23481653042196485,0,2208.835016368352,
28072.73776503085,-10355.735319275233,-53245.11868649754,20293.17255597513,12555.018786631075,471.0898817673639,
0,-1483178.397876192,-4939069.754420893,15731909.321734969,-7353422.720504202,-6146912.871253286,3796881.7374789673,
393792.68484063726,0,531156172.0394214,-722139363.4478464,-1382987631.1010802,3256019292.849895,-2057266540.677496,
199656183.30502442,175561887.03208166,0,-106997492492.13786,396358387111.85254,-521255536401.68427,237594930026.96222,
87418347990.42033,-137145258028.27454,44026621792.86162,0,11495389619614.34,-56060435208310.88,111621954647161.19,
-118616942727247.4,76534025219111.27,-30862417439750.906,5888425889422.406,0,-514591430403719.5,2811201635746995.0,
-6421183319947427.0,8163363681605470.0,-6960316821987386.0,4330592975686122.5,-1732730589938402.8,323663869238347.8,
KFRT_ZEROS_8,.9954833984375,.99920654296875,166.0,0,-.8034696975411746,-33.89778475068967,-96.73192851600973,
18.976506086428326,87.0294072472523,24.56517766843666,.862091962123296,0,1294.8243466735676,21347.806536544984,
-2469.8383640830625,-49330.90421164926,9756.135994869202,18012.679169045077,1389.2965285994833,0,-869442.7088483496,
-3968419.2950484925,11086631.609481419,-2417263.1689755144,-8825669.079038188,4061284.186503964,932878.4559251613,
0,311365012.93489313,-300890269.4930278,-1221886136.9024549,2669245515.61924,-1650883342.4652998,-141033416.23712847,
334082636.543778,0,-62722184900.720764,221529928583.82202,-273160821077.59106,64916196425.53679,188776081891.11703,
-206637683509.868,67298482587.703995,0,6738624769923.993,-31820006723734.72,63743354359398.23,-78951567850187.02,
65878123887221.8,-32818812630930.094,7230284188307.818,0,-301654721941078.44,1590956817039687.5,-3682838509922353.0,
5824729134461933.0,-7022533508667129.0,5990671108256876.0,-3221620643467754.5,822290324239818.5,KFRT_ZEROS_8,
.99920654296875,1.003509521484375,167.0,0,-.9146543283767568,-32.00279652153673,-88.93276739811598,-19.490344612160563,
93.41948374771235,45.730875180456856,2.1902039320208337,0,1275.378426904237,18314.082585542368,6221.830991539593,
-52495.72749422117,-6084.858562991502,29239.690654318674,3529.603398907804,0,-740985.8207942913,-2997369.4320052383,
8837613.025429428,2194276.186126992,-14371253.818383105,4707677.970785827,2370041.8888403876,0,229604003.55354458,
-255364788.69055516,-1295869838.1489687,3043786952.446092,-1584169819.9818215,-986746428.451754,848759919.2734625,
0,-40019489300.226326,147705934710.13885,-193705384829.11597,-45029907385.28469,428039141496.0065,-467966719085.49066,
170976424393.97226,0,3720166313162.599,-18527085986767.62,51166282687719.94,-90997319482661.58,101005993620413.69,
-64737071494626.64,18369034342759.617,0,-144092682919281.38,810498311949332.1,-2888510089703304.5,7451511045179899.0,
-1.3527578399141014e+16,1.6731876244516546e+16,-1.2438070954715096e+16,4004366524832919.5,KFRT_ZEROS_8,
1.003509521484375,HUGE_VAL,168.0,0,-.5896441418242168,-11.034820114015423,-64.6197439094931,-115.19324982312483,
30.375171443154063,135.64384682899146,25.418439716312058,0,822.1897548636567,10704.365530644169,31082.168045538794,
-27942.75813722101,-97065.9531847369,46956.94830477881,35443.03968613249,0,-477686.4164427713,-3498719.374942021,
2302934.5751012913,23640544.578454256,-25553458.89083808,-17005769.15989986,20592154.688567188,0,148017290.72337335,
241159556.878946,-2706400218.7572107,2929618656.7725787,5633530030.816119,-12626669759.31768,6380744442.883873,
0,-25799098842.67818,104893185112.1532,66713202054.01595,-1155901106543.9805,2786239108841.4224,-2888295470963.586,
1112150180342.653,0,2398254952842.209,-23408898461236.227,101384832135447.4,-248247281699206.03,367244352542879.4,
-302755478220990.75,103384218750263.98,0,-92891274580063.23,1435712701778408.2,-1.0802932153708712e+16,
5.148134927514705e+16,-1.709845056780407e+17,3.8123835819387795e+17,-5.085545486537808e+17,2.5627945758930685e+17,
KFRT_ZEROS_8,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_buckets_7[449] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,68,
  68,68,68,68,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,136,
  136,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,204,
  204,204,204,204,204,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,
  272,272,272,272,272,272,272,272,272,272,272,272,272,272,272,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,340,
  340,408,408,408,408,408,408,408,408,408,408,408,408,408,408,408,
  408,408,408,408,408,408,408,408,408,408,408,408,476,476,476,476,
  476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,476,
  544,544,544,544,544,544,544,544,544,544,544,544,544,544,544,612,
  612,612,612,612,612,612,612,612,612,612,612,612,680,680,680,680,
  680,680,680,680,680,680,748,748,748,748,748,748,748,748,748,748,
  816,816,816,816,816,816,816,816,884,884,884,884,884,884,884,884,
  884,
};

KFRT_STATIC const double kerrflux_full_derivatives_cells_7[952] KFRT_ALIGNED = {
-1.0,-.6571044921875,0,0,-20.41438234247063,20.41438234247063,0,0,0,0,0,0,357.21171979249425,-543.3727069719222,
186.1609871794279,0,0,0,0,0,-2604.377366091236,4668.992030058763,-2564.297103998284,499.682440030758,
0,0,0,0,10127.001012469162,-19588.567545614835,13132.465943535179,-4244.505793116003,573.6063827264977,
0,0,0,-22150.336141192784,44479.12259764131,-32903.6056906661,13315.570005936415,-3059.09570785285,318.344936134014,
0,0,25839.167485746002,-52879.83333508757,41171.535459718325,-18716.519615153687,5491.123543956928,-990.1244104551739,
84.6508712751714,0,-12559.301058694153,25954.217406283435,-20762.264938371554,10053.033100982642,-3362.909026890297,
786.9258768896746,-118.39394866602868,8.692588466283144,KFRT_ZEROS_8,-.6571044921875,-.342041015625,1.0,
0,-.26785232177794616,-1.665746871306443,-.675123434122225,1.3992458256410838,.9865162752329214,.20883125085245705,
.01412927548015201,0,5.100921084862305,8.909927886528708,-14.931339237818355,-7.091380902672235,5.280748418810755,
2.4838880943968906,.24723465589193008,0,-40.47534436961643,26.20857797636702,65.84284369553951,-51.53319407955883,
-11.422974308488731,9.577540088012091,1.8025509977453642,0,171.28969188991232,-330.4724974410349,118.61690437624789,
122.49164318297059,-92.99995564980514,4.065077401751957,7.009136239957291,0,-407.7504327669978,1066.4921854988409,
-1043.3507363154122,424.2843426793839,8.668517697569555,-63.67464683905814,15.330770045673763,0,517.6740093339397,
-1544.1888165651444,1966.319726150202,-1427.6348470598034,628.8756785461169,-158.92964762341836,17.883897218107435,
0,-273.84640865708604,870.7281813462996,-1247.2430559561005,1107.4286789233258,-682.2647091776255,306.209156682833,
-103.47693908665468,22.46509592500819,KFRT_ZEROS_8,-.342041015625,-.068603515625,2.0,0,-.025939897404279415,
-.5300562416933889,-1.2877204546557954,-.021743810027191002,1.2479530389779023,.5955339961104767,.021973368692275588,
0,.569195463042474,5.003013226876197,.2828799375929946,-10.25292159330301,-.36248427253733256,4.341861206572485,
.4184560317561913,0,-5.204072804959763,-12.83514136902603,34.13603369266881,1.6758585463889781,-28.9503983875073,
7.8573098108635095,3.320410511571793,0,25.376050248946655,-24.547672078863616,-67.25236825614438,115.42448947754832,
-42.41020597713946,-20.642109460219217,14.051816045871691,0,-69.6028806828251,197.11328653324097,-175.7601262919246,
-16.527730902833504,141.8984693394788,-110.57098226706049,33.44996427192393,0,101.81907117030416,-391.4446738175922,
665.8271306997942,-660.8644687103172,419.92228113516956,-177.72692781801737,42.467587340658795,0,-62.06114814189967,
272.7186147610007,-570.5764386918189,769.8805395641024,-761.9760800921663,599.8304724987703,-323.69515770939387,
75.87919781140529,KFRT_ZEROS_8,-.068603515625,.1614990234375,3.0,0,-.006018968685907165,-.23627503269005126,
-1.1209869736675155,-.7661276548577175,1.3091430407924953,.7885501171060437,.03171547200265231,0,.15694660416430184,
2.8704877271851466,3.79110983688184,-9.354510548753384,-4.49985181315301,6.339890122302622,.695928071372485,
0,-1.7051811423262078,-11.600168817506034,18.393330086442074,21.87267777533798,-44.71577550940433,11.392346669193795,
6.36277093826272,0,9.880703036559714,5.034284058841723,-81.97349230786487,115.19624370940502,-29.198708569796555,
-49.96511297848325,31.026083051338215,0,-32.20532597168322,94.63694809242715,-56.6161821125944,-138.56120926560897,
319.1654526109495,-271.519796865732,85.10011351224196,0,55.98430352467458,-270.27483902897114,602.2207915120383,
-830.1947252660408,806.3699411252777,-488.5947807763155,124.48930890933681,0,-40.55025769002071,237.73488581454134,
-692.9764101973658,1363.4910105901488,-2075.0338971442143,2140.34037483773,-1237.9651806065797,304.9594743957605,
KFRT_ZEROS_8,.1614990234375,.35137939453125,4.0,0,-.0023837972724388566,-.14657742476863406,-1.078650442823213,
-1.3426816472790113,1.4831666590862917,1.0418608118164823,.045265841240523394,0,.0753252353165636,2.2351640695946897,
5.8972654767380455,-10.890672068055487,-8.15045832862183,9.653053796113321,1.180321818914698,0,-.9917459461801494,
-11.94974175588364,13.566258535584492,47.50653821710049,-78.87949331091332,17.924316434630043,12.823867825662077,
0,6.964005392570693,15.920800391601276,-119.66572272001093,185.9001594171289,-37.04451185267418,-126.38286518410557,
74.30813455548983,0,-27.50681397104104,85.87929877462268,-10.815751800231237,-401.10354466186254,866.220462601555,
-754.8748067567985,242.2011558137557,0,57.94556606898571,-354.5129974689439,1052.2617358880832,-2058.4534691165513,
2466.391747472552,-1584.6642790619055,421.03169621777965,0,-50.86146761353594,395.58200781548015,-1592.1958016197425,
4502.148191002282,-8225.232963455663,9072.841293859321,-5506.311813362089,1404.0305533739486,KFRT_ZEROS_8,
.35137939453125,.5042724609375,5.0,0,-.0013390961284550783,-.11794011170302672,-1.2435863505474312,-1.8127132347322426,
1.7086156566127901,1.4011584249830626,.06580471151530257,0,.052550301721216774,2.2908485997492116,9.56257699138201,
-14.542679258989995,-14.744677813330322,15.30202844375579,2.079352735712087,0,-.8592656121760636,-15.94777970944548,
13.49767762263939,95.87253663415328,-148.94454916671637,29.004238458878223,27.377141772667017,0,7.493390706529674,
33.502655136232136,-244.474001493696,383.90760850249916,-28.807229843587088,-343.86375625704096,192.24133324906305,
0,-36.7579980047252,127.11481838410067,79.44117798522419,-1240.5393903738495,2647.400862404097,-2335.9849293998254,
759.3254590049781,0,96.16655318314055,-761.6986421047216,3070.76394624286,-6904.469977128487,8751.862551454335,
-5852.211486656778,1599.587055009651,0,-104.82986076863439,1093.5926195462037,-6111.847190469842,19854.443680538974,
-38819.69574338726,44922.0269968713,-28183.265579808405,7349.575077477667,KFRT_ZEROS_8,.5042724609375,
.623046875,6.0,0,-.0009515075844073532,-.11788094779192018,-1.4240620246513473,-2.4484758879859947,1.9981387281200338,
1.8993482038203808,.0938834360732547,0,.04806629063596118,3.007301372425132,15.049798755563009,-20.00972278809358,
-26.810281752960776,25.0305597592585,3.684278363171748,0,-1.0117139077332835,-27.841256208137175,13.939136525275943,
203.76267663889195,-297.30591931880986,48.21434503078597,60.24273123972647,0,11.35725979054616,85.05698323080244,
-569.5563133561674,861.2422276841822,70.57446996028311,-984.0329286438733,525.3583013342267,0,-71.71531773187625,
283.84909478906326,443.08110210150153,-4274.010464843621,8941.857065319351,-7900.14842845477,2577.0869488203507,
0,241.51773190525398,-2535.9904039012877,11309.17067951829,-26859.71136353044,35357.38725375921,-24254.568320022106,
6742.194422271077,0,-338.9025796107983,4825.697716176883,-30201.529323866256,104814.16799370028,-214026.50432765076,
254206.39438824798,-161388.0975104209,42108.77364342358,KFRT_ZEROS_8,.623046875,.71209716796875,7.0,0,
-.0008428025081307703,-.12351625229492609,-1.6987144453191192,-3.2477159962388003,2.4717862066146603,
2.480778112653172,.11822517709314409,0,.05678605740869585,4.196072543566228,24.335339918381685,-29.687915824387044,
-46.19379518880418,41.32125771019411,5.972254783640512,0,-1.5942130990131473,-52.16660470516974,11.711671361885962,
438.2378074092918,-618.6555701364821,96.76107364126764,125.70583552821961,0,23.86985370274746,224.26628497346334,
-1446.0077321239316,2134.3954499141196,359.8775432828799,-2707.545222492924,1411.1438227436452,0,-201.0368487315701,
768.3233557381852,1954.527412039035,-15350.616966604173,31488.463143039684,-27570.315436629113,8910.65534114795,
0,903.0261081886346,-10213.843015883465,47835.73696987071,-117167.84861841184,156904.72494640754,-108270.46588850005,
30008.669498328472,0,-1690.1050670050934,26287.722285414395,-173511.62578147842,618820.3483720678,-1272382.4066951948,
1494702.9374601457,-923609.1833406284,231382.31276667878,KFRT_ZEROS_8,.71209716796875,.78021240234375,
8.0,0,-.0009364083749324409,-.1556347983992955,-2.2218403087656124,-4.069289968817913,3.4211120358709715,
2.911206329801495,.11538311868528794,0,.0824844882521135,6.752458184280937,39.73101466430468,-52.28791566996277,
-67.55619666336018,65.50391092572542,7.774244070759799,0,-3.0273876691815134,-107.46259991392846,34.37732157729408,
883.5135754777372,-1293.0204733400951,267.36525465753556,218.25430921063835,0,59.260118962807546,592.9934777759885,
-3885.086801448758,6048.34555950649,-3.7911265767248197,-6079.602061765244,3267.880833545441,0,-652.4985141711282,
2614.369441923941,6088.486548008336,-49998.50050289705,102015.99929015625,-87590.62506535508,27522.768802334736,
0,3831.7332101002744,-44871.8296860779,213468.95128692762,-522931.43156053434,690351.941003963,-463477.34069233685,
123627.97643795813,0,-9375.614831882152,149501.84801294294,-984515.5677940904,3426515.402742853,-6735586.847251774,
7419972.561588374,-4348434.081585587,1081922.2991191638,KFRT_ZEROS_8,.78021240234375,.83599853515625,
9.0,0,-.0014613451871402336,-.23812673979429108,-3.121033658012365,-4.645305402587638,4.868109905676518,
3.029758075776694,.10805916412822203,0,.15717295106852683,12.349018444469474,62.91686287370324,-99.74917545108511,
-78.0277478280168,92.83536715460913,9.518501855251557,0,-7.043549317031575,-233.29891098556806,181.38846649471017,
1552.956977529894,-2482.164866080131,638.8089827245211,349.35289963360555,0,168.34647995659418,1455.282264903182,
-10178.809348145349,17248.35327666474,-4549.3556138229505,-10982.28528846541,6838.468228909192,0,-2263.2839668562683,
10273.290835412441,10372.804041982632,-131631.61387239204,270955.08454285713,-233002.96401544486,75296.682434441,
0,16228.290815305516,-188894.10058985636,877455.9669237274,-2062424.5195183684,2569001.67983963,-1653539.6633506825,
442172.34588024416,0,-48483.64637453785,749761.7218850852,-4683220.099723707,15140281.516273744,-27115556.958696146,
28621783.036563218,-16924793.41270918,4260227.84278152,KFRT_ZEROS_8,.83599853515625,.8837890625,10.0,
0,-.0025786702863310894,-.38041658708090315,-4.315309242447922,-4.804341628917439,6.002691922694568,3.371546713621386,
.12840749241664143,0,.3237466204693377,22.63534928828453,92.34926360225414,-172.77577091898291,-87.52135984849785,
131.17808183139013,13.810689425082627,0,-16.93571082301925,-485.43181568271643,600.638414640727,2336.7098710119617,
-4262.585139224827,1208.692083741567,618.9122963363068,0,472.4984012334566,3181.839678985986,-23738.509070483473,
41710.99022976473,-15053.830441040895,-21365.489255314726,14792.500456854923,0,-7415.147323571794,36502.95933810818,
-135.68043079852504,-278263.43902734196,641878.7135211051,-591440.7601407759,198873.35406327495,0,62063.74137900397,
-690096.4639164098,3005282.013394547,-6507030.69085676,7926651.875498969,-5222840.292992872,1425969.8174935214,
0,-216443.6651242233,3119595.2972280034,-17801839.609612547,51647069.430526875,-92520672.83533148,103215383.08290711,
-65030301.99558628,17587210.294992547,KFRT_ZEROS_8,.8837890625,.9259033203125,11.0,0,-.004513682245325852,
-.5847405387692604,-5.630083048038099,-5.336549003733803,6.911646102949968,4.434709359216006,.20953081062051374,
0,.6430623470210327,38.804010710096,122.41100660947093,-249.49127455766782,-139.7461545184716,201.07319767616835,
26.306151733383118,0,-38.17367207823406,-917.2813371591018,1442.3585894441765,3787.8393353595725,-7584.012522925512,
1933.152142481228,1376.1174648778704,0,1208.574769719395,6012.656298283659,-47352.75362758683,86715.16304303979,
-28392.726151775158,-56583.94718746464,38393.032855783786,0,-21523.140246828876,108110.84502232596,-63757.72143424389,
-633694.2755191453,1696605.4018677154,-1688261.6559629666,602520.5462731433,0,204426.16220524308,-2099273.802398894,
8302413.412208136,-18603018.594495375,24373465.232122947,-17221024.736660797,5043012.327018738,0,-809014.068012247,
10534829.057889111,-53395059.299045645,168329777.11596382,-343791776.4234082,439136810.12482446,-317713100.24608344,
97707533.73787217,KFRT_ZEROS_8,.9259033203125,.96405029296875,12.0,0,-.007576097138130898,-.8522063651727495,
-6.167167116548139,-7.897650517969695,6.962794266730932,7.416672219070719,.5451336110270633,0,1.1916170449069117,
61.03540435190118,182.81969693448227,-312.61510201828975,-363.39108561765477,353.2945207562419,77.66494854841221,
0,-78.09381465501936,-1536.8469519158195,2047.4294793287543,8867.104876927562,-15324.001358779462,1414.0363306259203,
4610.371438468064,0,2729.5766598567193,9393.173241813929,-98514.73051494865,176117.05997917967,9602.88870377134,
-245291.8823650561,145963.91429538312,0,-53665.66079411099,263961.43671693566,-72683.44607222088,-2317334.2610621564,
6368351.217381268,-6788056.21205619,2599426.925886475,0,562725.2393284573,-5189746.3471942665,23931483.1913988,
-62497747.80455369,93742500.28267351,-75238496.15801455,24689281.59636174,0,-2458584.085641985,28121982.950842403,
-184387195.07917967,757298734.2775738,-1986365628.2857425,3240893606.3721004,-2961883155.3777933,1108780239.227841,
KFRT_ZEROS_8,.96405029296875,HUGE_VAL,13.0,0,-.012477996833358882,-.4713434982529222,-4.765240806785144,
-13.728759556616696,-1.130163452438777,16.69129240776891,3.416692903157987,0,2.0825755529821928,56.830160674087,
323.5158836793233,-46.74614741811816,-1342.7490926102741,469.6672934787315,537.3993266432684,0,-144.82562758938982,
-2433.4809935798503,-1849.470735907937,30321.134908456766,-24747.791013990023,-36364.568808282806,35219.00227089324,
0,5371.416145839418,33932.661032901146,-246171.5234906028,140160.22928490385,1222183.422946894,-2386469.556760074,
1230993.3508401383,0,-112061.05534817449,467104.48057391576,2292386.8316854085,-19109822.16059414,49603153.04588245,
-57343075.21439725,24202314.07219779,0,1246864.7407976168,-18271396.541689806,110834176.85004239,-360900511.56251293,
666543182.5465372,-653231972.8388633,253779656.8056887,0,-5780597.598536546,145320991.9497499,-1631346744.3234675,
10793707407.736485,-45525153468.05811,120123652568.81418,-174105387847.13248,90204987688.6122,KFRT_ZEROS_8,
};

KFRT_STATIC const kerrflux_full_derivatives_lookup kerrflux_full_derivatives_lookup_0 = {2, 792, 828, kerrflux_full_derivatives_spline_edge_99fb61c856d6d507, {
  {0.0, 7.600402334501399, 16.841213710352484, 56, kerrflux_full_derivatives_buckets_0, kerrflux_full_derivatives_cells_0},
  {-1.0, 1.0, 112.0, 4, kerrflux_full_derivatives_buckets_1, kerrflux_full_derivatives_cells_1},
  {0, 0, 0, 0, NULL, NULL}}};

KFRT_STATIC const kerrflux_full_derivatives_lookup kerrflux_full_derivatives_lookup_1 = {3, 804, 884, kerrflux_full_spline_losses_c00c2f81e2b86624, {
  {0.0, 7.600402334501399, 206.30486795181795, 14784, kerrflux_full_derivatives_buckets_2, kerrflux_full_derivatives_cells_2},
  {0.0, 1.0078125, 5366.077519379845, 84, kerrflux_full_derivatives_buckets_3, kerrflux_full_derivatives_cells_3},
  {-1.0, 1.0, 224.0, 4, kerrflux_full_derivatives_buckets_4, kerrflux_full_derivatives_cells_4}}};

KFRT_STATIC const kerrflux_full_derivatives_lookup kerrflux_full_derivatives_lookup_2 = {3, 816, 15668, kerrflux_full_spline_losses_c00c2f81e2b86624, {
  {0.0, 7.600402334501399, 206.30486795181795, 14784, kerrflux_full_derivatives_buckets_5, kerrflux_full_derivatives_cells_5},
  {0.0, 1.0078125, 5366.077519379845, 84, kerrflux_full_derivatives_buckets_3, kerrflux_full_derivatives_cells_3},
  {-1.0, 1.0, 224.0, 4, kerrflux_full_derivatives_buckets_4, kerrflux_full_derivatives_cells_4}}};

KFRT_STATIC const kerrflux_full_derivatives_lookup kerrflux_full_derivatives_lookup_3 = {3, 804, 884, kerrflux_full_spline_losses_c00c2f81e2b86624, {
  {0.0, 7.600402334501399, 206.30486795181795, 14784, kerrflux_full_derivatives_buckets_2, kerrflux_full_derivatives_cells_2},
  {0.0, 1.0078125, 5366.077519379845, 84, kerrflux_full_derivatives_buckets_6, kerrflux_full_derivatives_cells_6},
  {-1.0, 1.0, 224.0, 4, kerrflux_full_derivatives_buckets_4, kerrflux_full_derivatives_cells_4}}};

KFRT_STATIC const kerrflux_full_derivatives_lookup kerrflux_full_derivatives_lookup_4 = {3, 804, 884, kerrflux_full_spline_losses_c00c2f81e2b86624, {
  {0.0, 7.600402334501399, 206.30486795181795, 14784, kerrflux_full_derivatives_buckets_2, kerrflux_full_derivatives_cells_2},
  {0.0, 1.0078125, 5366.077519379845, 84, kerrflux_full_derivatives_buckets_3, kerrflux_full_derivatives_cells_3},
  {-1.0, 1.0, 224.0, 4, kerrflux_full_derivatives_buckets_7, kerrflux_full_derivatives_cells_7}}};

KFRT_STATIC int kerrflux_full_derivatives_slices(int fill, double *c) {
  return kerrflux_full_derivatives_slice(&kerrflux_full_derivatives_lookup_0, c[733], fill, c) &&
         kerrflux_full_derivatives_slice(&kerrflux_full_derivatives_lookup_1, c[733], fill, c) &&
         kerrflux_full_derivatives_slice(&kerrflux_full_derivatives_lookup_2, c[733], fill, c);
}

KFRT_STATIC const double kerrflux_full_derivatives_constants[60] KFRT_ALIGNED = {
0,-544.4861988986071,212.67620861678006,-168.77786848072563,52.17523809523809,-1515.598330157538,655.6533787971932,
-23.752380952380953,6.4,-245.07414691003805,80.4247719318987,6533.834386783285,-2339.4382947845806,15913.78246665415,
6807.268975612249,-6228.707098573336,-6765.574365810797,-417.40190476190475,-486.75555555555553,1519.0008163265306,
958.2930309901739,1838.0561018252854,709.790500201054,-8295.786492144129,2411.562318051612,-522.7610175573416,
-566.3244356871201,-707.0012698412698,142.5142857142857,71.4095238095238,-32.0,-38.93333333333333,166.09015873015872,
-986.2207337869215,242.94983187761068,-75.22857142857143,16.266666666666666,1.0,-1.0,160.0,.6931471805599453,
1.2,.13333333333333333,.15384615384615385,.18181818181818182,.2222222222222222,.2857142857142857,.4,.6666666666666666,
2.0,.10526315789473684,.11764705882352941,.09523809523809523,-3.2,-.5,2560.0,-16384.0,-48.0,1.5,3.0,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_pairs_107[72] = {
  60,82,60,90,83,83,91,91,67,83,67,91,60,91,60,83,
  60,99,60,93,60,85,103,104,60,92,60,84,60,100,67,84,
  67,92,91,90,91,93,83,87,83,85,91,95,91,92,83,84,
  92,90,84,84,84,82,92,92,105,105,60,95,60,87,60,96,
  60,88,60,102,83,82,67,87,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_pairs_155[32] = {
  83,76,91,76,99,76,76,76,82,158,90,158,113,76,114,76,
  129,76,130,76,131,76,149,76,132,76,133,76,150,76,134,76,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_shapes_172[36] = {
  16,10,8,4,9,7,7,7,7,7,7,7,7,7,5,5,
  5,5,5,5,5,5,5,5,3,3,3,3,3,3,3,3,
  3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_places_172[144] = {
  151555,245760,274436,245766,245772,286721,274447,290821,290823,286730,319490,319501,290832,323593,323593,323593,
  151560,245774,245781,151574,151575,274443,274456,634880,634881,634882,638976,638977,638978,643072,643073,643074,
  462851,462852,462853,462857,466947,466948,466949,466953,471043,471044,471045,471049,487424,487425,487426,491520,
  491521,491522,495616,495617,495618,245785,245789,245792,245799,151588,151590,274462,274469,286737,286751,290844,
  651272,651275,655368,655371,634886,634890,638982,638986,638988,438286,438289,442382,442385,454669,458765,462863,
  462864,659463,466960,663559,475144,475147,479240,479243,487430,487434,487436,491526,491530,499719,503815,245778,
  245793,245794,245795,245798,245800,274473,274477,274478,274481,274483,286746,286747,286762,286768,286770,290859,
  290863,290867,290868,319507,319532,319539,323604,323629,327729,335906,368673,348195,380948,446498,450593,385042,
  352275,507924,606228,512018,516122,520211,524315,667668,671779,675858,679954,684058,688147,692243,696347,696347,
};

KFRT_STATIC const double kerrflux_full_derivatives_weights_172[1312] KFRT_ALIGNED = {
-1.3785714285714286,KFRT_ZEROS_8,0,0,0,0,0,0,0,-18.539285714285715,0,0,0,61.65,9.65,-22.25,KFRT_ZEROS_8,
0,28.62142857142857,3.6,1.2,19.565714285714286,-572.5285714285715,111.23571428571428,-58.392857142857146,
0,8.807142857142857,-3.1785714285714284,0,0,0,0,0,0,-359.4392857142857,-82.1,-12.3,-129.8057142857143,
215.89285714285714,-143.10714285714286,189.92857142857142,12.0,-95.42142857142858,-9.732142857142858,
0,0,-18.0,18.0,-6.0,-97.82857142857142,-33.088095238095235,-3.6,0,0,-2023.6285714285714,1437.7571428571428,
-3518.442857142857,-905.6,51.98571428571429,34.80714285714286,2.4,3.6,328.4,-890.8,49.2,519.2228571428572,
801.0678571428572,168.6,27.0,290.20952380952383,253.2642857142857,99.26428571428572,380.6928571428571,
75.6,-601.3285714285714,-889.3428571428572,-226.4,-222.7,10.8,86.4,0,0,84.47380952380952,12.8,2.0,32.60952380952381,
4647.242857142857,-1602.1357142857144,5641.064285714286,1217.8666666666666,136.40714285714284,161.7047619047619,
27.6,32.4,-337.2,1279.6,-54.0,-580.4190476190477,-344.4607142857143,-73.7,-11.5,-108.22857142857143,-136.40714285714284,
-84.47380952380952,-161.7047619047619,-27.6,1722.2928571428572,1931.1892857142857,382.53333333333336,
417.1,-12.8,-32.4,-2.0,-32.60952380952381,12.0,195.65714285714284,6.0,97.82857142857142,119.85,46.1,KFRT_ZEROS_8,
0,0,-76.8,377.6,-73.2,697.5085714285714,33.45,-61.2,0,0,2.4,39.13142857142857,1.2,19.565714285714286,
17.12142857142857,6.585714285714285,0,0,21.6,352.18285714285713,10.8,176.09142857142857,108.02857142857142,
-6.435714285714286,6.0,-6.0,-19.2,94.4,-18.3,174.37714285714284,5.575,-10.2,0,0,172.26666666666668,1282.336507936508,
128.4,-93.63301587301588,582.2833333333333,318.46666666666664,62.0,-379.3333333333333,9.6,156.5257142857143,
4.8,78.26285714285714,31.87857142857143,2.664285714285714,1.2,-1.2,-9.6,-156.5257142857143,-4.8,-78.26285714285714,
-31.87857142857143,-2.664285714285714,-1.2,1.2,66.93333333333334,735.568253968254,45.9,127.56063492063493,
148.35833333333332,74.51666666666667,15.5,-94.83333333333333,-274.4,-17.863671875,KFRT_ZEROS_8,0,0,0,
0,0,0,235.2,228.0,-67.2,-60.0,97.82857142857142,6.0,-6.0,97.82857142857142,48.55,239.9,35.95,174.1,-2.551953125,
-39.2,0,0,3586.667857142857,2018.6017671130953,-221.69642857142858,-269.4642857142857,3471.695238095238,
50.0,-203.33333333333334,2819.504761904762,552.0,-2425.3214285714284,329.25,-95.35714285714286,38.0,39.2,
-10.0,-11.2,-39.2,-38.0,11.2,10.0,-19.565714285714286,-1.2,1.2,-19.565714285714286,-6.935714285714286,
-34.27142857142857,-5.135714285714286,-24.87142857142857,402.69957217261907,701.6535714285715,-53.892857142857146,
-44.339285714285715,19.565714285714286,1.2,-1.2,19.565714285714286,6.935714285714286,34.27142857142857,
5.135714285714286,24.87142857142857,KFRT_ZEROS_8,867.9238095238095,12.5,-50.833333333333336,704.8761904761905,
92.0,-404.2202380952381,54.875,-15.892857142857142,KFRT_ZEROS_8,8446.438095238096,-2609.5125,233.55416666666667,
-1827.0928571428572,KFRT_ZEROS_8,0,0,0,0,-71243.69835075084,35978.5944623796,-228.0570767195767,44886.45638885888,
1689.287619047619,-521.9025,1.0285714285714285,3.782142857142857,-700.55,-15168.002030613221,96.58333333333333,
2848.416609162916,89.19166666666666,-610.0023809523809,2084.1849262690284,-15343.424567274022,130039.92686551018,
-61850.266098758584,-12994.771094885502,-90334.35471577704,-21454.55595818679,11307.234820793201,93.8547619047619,
81.49285714285715,1147.1620811287478,21408.47871544192,-388.2032186948854,-9900.366884191153,-46.42813051146384,
4725.8617370982965,-2778.2067922328974,59134.6479217807,-232.10666666666665,-58.026666666666664,26011.929890572817,
145733.57892813755,86775.82828246993,-39324.54312383885,-136.9404761904762,-124.58928571428571,-4707.1555628477945,
-126334.07333886132,-4887.926347796743,10541.278318740111,-794.7916367803377,-11904.064100574984,6831.205674729097,
-93595.85412362378,2473.6192063492063,0,0,0,-4324.647619047619,4647.425,959.3541666666666,-2465.3678571428572,
-26.516666666666666,-1334.5857142857142,0,0,18.642857142857142,-20.928571428571427,70.85714285714286,
0,-4387.48587762228,21.933333333333334,259.92507936507934,-.5294117647058824,-59827.891602438394,91303.20867892956,
900.6041005291005,89774.36390075031,1434.3017636684303,13903.038153976739,226.58333333333334,5249.284126984127,
-138.4875,201.7875,-200.6625,-21.6,1058.1195764336737,-53.47548500881834,-633.1726844662294,1.0,-204.8,
-153.6,9109.77748623177,-37721.382721032904,-23103.796577718276,45624.611832582385,-182.17028218694887,
-7478.13464720269,68.2375,-102.3375,78.4125,12.0,-77.35714285714286,-45.07142857142857,0,0,69.35714285714286,
342.7142857142857,51.357142857142854,248.71428571428572,-735.8571428571429,115.57142857142857,-431.0,
0,408.42857142857144,34.57142857142857,0,0,105.7125,68.175,-7.2,7.2,-79.6125,-397.5964285714286,-58.0125,
-284.7964285714286,-45.6,-840.8,-796.0,-259.2,-842.4,-39.2,-14.4,14.4,-22.629166666666666,-16.841666666666665,
4.0,-4.0,11.8625,60.95357142857143,8.2625,42.15357142857143,966.4,790.4,1420.8,288.0,427.73333333333335,
.5333333333333333,16.0,-16.0,138.71428571428572,685.4285714285714,102.71428571428571,497.42857142857144,
112.5,16.071428571428573,80.35714285714286,0,112.5,32.142857142857146,0,0,16.071428571428573,60.714285714285715,
16.071428571428573,60.714285714285715,-293.6,-1464.2285714285715,-214.4,-1050.6285714285714,-287.4375,
-41.0625,-205.3125,0,-287.4375,-82.125,0,0,-41.0625,-155.125,-41.0625,-155.125,153.6,773.9428571428572,
110.4,548.3428571428572,177.1875,25.3125,126.5625,0,177.1875,50.625,0,0,25.3125,95.625,25.3125,95.625,
23.114285714285714,0,0,0,-147.17142857142858,-86.2,0,0,81.68571428571428,6.914285714285715,0,0,27.742857142857144,
137.0857142857143,20.542857142857144,99.48571428571428,-249.44761904761904,-33.6,-4.8,-78.26285714285714,
-211.42857142857142,-380.26666666666665,-86.4,-100.8,-171.88571428571427,-3.8476190476190477,-4.8,4.8,
-60.87619047619047,-305.2952380952381,-44.076190476190476,-217.56190476190477,291.5047619047619,44.8,
6.4,104.35047619047619,543.5428571428571,660.2666666666667,115.2,134.4,83.96190476190476,-7.161904761904762,
6.4,-6.4,31.847619047619048,163.35238095238094,22.247619047619047,113.21904761904761,-4.185714285714286,
0,0,0,3.7285714285714286,14.17142857142857,0,0,-15.471428571428572,-9.014285714285714,0,0,13.871428571428572,
68.54285714285714,10.271428571428572,49.74285714285714,61.68154761904762,9.6,2.4,39.13142857142857,-41.191071428571426,
-47.992261904761904,-7.2,-7.2,14.60892857142857,10.70595238095238,-2.4,2.4,-8.042261904761904,-41.141666666666666,
-5.642261904761905,-28.608333333333334,21.02559523809524,3.2,.8,13.043809523809523,-14.144642857142857,
-17.57202380952381,-2.4,-2.4,6.588690476190476,4.570238095238095,-.8,.8,-4.22202380952381,-21.329761904761906,
-3.0220238095238097,-15.063095238095238,3.2142857142857144,0,0,0,22.5,16.071428571428573,0,0,22.5,6.428571428571429,
0,0,3.2142857142857144,12.142857142857142,3.2142857142857144,12.142857142857142,-9.401785714285714,0,
0,0,-65.8125,-47.00892857142857,0,0,-65.8125,-18.803571428571427,0,0,-9.401785714285714,-35.517857142857146,
-9.401785714285714,-35.517857142857146,6.508928571428571,0,0,0,45.5625,32.544642857142854,0,0,45.5625,
13.017857142857142,0,0,6.508928571428571,24.589285714285715,6.508928571428571,24.589285714285715,-294.34285714285716,
46.22857142857143,-172.4,0,163.37142857142857,13.82857142857143,0,0,55.48571428571429,274.1714285714286,
41.08571428571429,198.97142857142856,3.7285714285714286,-4.185714285714286,14.17142857142857,0,-422.85714285714283,
-498.8952380952381,-760.5333333333333,-172.8,-343.77142857142854,-7.695238095238095,-9.6,9.6,-121.75238095238095,
-610.5904761904762,-88.15238095238095,-435.12380952380954,-41.191071428571426,61.68154761904762,-47.992261904761904,
-7.2,1087.0857142857142,583.0095238095238,1320.5333333333333,230.4,167.92380952380952,-14.323809523809524,
12.8,-12.8,63.695238095238096,326.7047619047619,44.49523809523809,226.43809523809523,-14.144642857142857,
21.02559523809524,-17.57202380952381,-2.4,-15.471428571428572,-9.014285714285714,0,0,13.871428571428572,
68.54285714285714,10.271428571428572,49.74285714285714,67.5,9.642857142857142,48.214285714285715,0,67.5,
19.285714285714285,0,0,14.60892857142857,10.70595238095238,-2.4,2.4,-8.042261904761904,-41.141666666666666,
-5.642261904761905,-28.608333333333334,-197.4375,-28.205357142857142,-141.02678571428572,0,-197.4375,
-56.410714285714285,0,0,6.588690476190476,4.570238095238095,-.8,.8,-4.22202380952381,-21.329761904761906,
-3.0220238095238097,-15.063095238095238,136.6875,19.526785714285715,97.63392857142857,0,136.6875,39.05357142857143,
0,0,9.642857142857142,36.42857142857143,9.642857142857142,36.42857142857143,KFRT_ZEROS_8,0,0,0,0,-28.205357142857142,
-106.55357142857143,-28.205357142857142,-106.55357142857143,18.75,-159.33333333333334,-2177.109841269841,
40.766666666666666,721.1244444444444,1.65,74.05714285714286,16.2,193.50857142857143,137.13333333333333,
-2324.3596846359683,1759.4340056779465,19.526785714285715,73.76785714285714,19.526785714285715,73.76785714285714,
-26.75,573.2543209876543,7062.466220481459,-117.55291005291005,-1867.12439914387,-2.45,-123.58095238095238,
-22.6,-332.9066666666667,-5341.40520762409,9301.654124242024,-29938.77406083257,-191.0297619047619,817.8612874845428,
-3490.1747984531066,0,-.7714285714285715,-108.0,338.87312756721906,-1618.690654797124,-1136.4019349962207,
3764.0309207250325,0,0,-6.608333333333333,305.28968253968253,-407.17619047619047,4726.316707815605,2837.9241931993383,
-2708.2722802146527,23656.376780359235,6807.268975612249,1.0,848.6829867239126,-988.5345417095655,6221.112045091074,
7218.735775598129,-10678.333663738897,0,0,546.4340828924162,7598.681683527133,3201.5127102075617,-3463.855233333032,
-18537.725034485018,-497.2142857142857,33.981560536329596,-12102.574532666162,-864.9295238095239,929.485,
-1807.3666666666666,523.3083333333333,.75,-5.15,-34974.67033400689,10594.31436588452,1234.2458333333334,
-90.01666666666667,2849.790476190476,-5336.707142857143,18745.83130956529,-486.2385758186998,8919.476053496155,
21483.394586483435,-20587.51688335248,31002.859559643184,1300.99417989418,-3795.508553791887,3.6666666666666665,
5.616666666666666,15849.299199666299,-73292.45153036634,2958.9056216931217,1885.1295414462081,46201.697896865844,
24328.261909761506,122.88,30.72,0,0,-122.88,-92.16,0,0,-491.52,-122.88,0,0,-491.52,-368.64,0,0,-68.26666666666667,
-17.066666666666666,0,0,68.26666666666667,51.2,0,0,546.1333333333333,136.53333333333333,0,0,546.1333333333333,
409.6,0,0,28.8,-21.6,7.2,117.39428571428572,-117.39428571428572,-7.2,7.2,-117.39428571428572,-100.8,-302.4,
-14.4,-234.78857142857143,-234.78857142857143,-14.4,14.4,-234.78857142857143,-16.0,12.0,-4.0,-65.21904761904761,
65.21904761904761,4.0,-4.0,65.21904761904761,112.0,336.0,16.0,260.87619047619046,260.87619047619046,16.0,
-16.0,260.87619047619046,-86.4,-1408.7314285714285,-43.2,-704.3657142857143,40.96,10.24,0,0,-40.96,-30.72,
0,0,-163.84,-40.96,0,0,96.0,1565.2571428571428,48.0,782.6285714285714,13.653333333333334,3.4133333333333336,
0,0,-13.653333333333334,-10.24,0,0,218.45333333333335,54.61333333333334,0,0,-163.84,-122.88,0,0,-76.0,
-78.4,20.0,22.4,-152.0,-156.8,40.0,44.8,-28.8,-469.57714285714286,-14.4,-234.78857142857143,218.45333333333335,
163.84,0,0,-25.333333333333332,-26.133333333333333,6.666666666666667,7.466666666666667,202.66666666666666,
209.06666666666666,-53.333333333333336,-59.733333333333334,38.4,626.1028571428571,19.2,313.0514285714286,
-78.26285714285714,-4.8,4.8,-78.26285714285714,-627.2,-608.0,179.2,160.0,-39.13142857142857,-2.4,2.4,
-39.13142857142857,-313.6,-304.0,89.6,80.0,104.35047619047619,6.4,-6.4,104.35047619047619,731.7333333333333,
709.3333333333334,-209.06666666666666,-186.66666666666666,-13.043809523809523,-.8,.8,-13.043809523809523,
104.53333333333333,101.33333333333333,-29.866666666666667,-26.666666666666668,327.68,81.92,0,0,327.68,
245.76,0,0,-40.96,-10.24,0,0,40.96,30.72,0,0,-436.9066666666667,-109.22666666666667,0,0,-436.9066666666667,
-327.68,0,0,-13.653333333333334,-3.4133333333333336,0,0,13.653333333333334,10.24,0,0,-67.2,-201.6,-9.6,
-156.5257142857143,-156.5257142857143,-9.6,9.6,-156.5257142857143,-57.6,-939.1542857142857,-28.8,-469.57714285714286,
9.6,-7.2,2.4,39.13142857142857,89.6,268.8,12.8,208.70095238095237,208.70095238095237,12.8,-12.8,208.70095238095237,
76.8,1252.2057142857143,38.4,626.1028571428571,3.2,-2.4,.8,13.043809523809523,-39.13142857142857,-2.4,
2.4,-39.13142857142857,-78.4,-76.0,22.4,20.0,-313.6,-304.0,89.6,80.0,0,0,0,0,-13.043809523809523,-.8,
.8,-13.043809523809523,-26.133333333333333,-25.333333333333332,7.466666666666667,6.666666666666667,418.1333333333333,
405.3333333333333,-119.46666666666667,-106.66666666666667,0,-.375,-38.93333333333333,71.4095238095238,
0,0,-486.75555555555553,958.2930309901739,0,16.266666666666666,-75.22857142857143,166.09015873015872,
0,-707.0012698412698,6.4,-566.3244356871201,0,0,709.790500201054,-6765.574365810797,242.94983187761068,
-986.2207337869215,2411.562318051612,-8295.786492144129,35.13333333333333,22.247619047619047,365.09079365079367,
1439.0953287981858,0,0,-13.666666666666666,-57.46666666666667,-150.13968253968255,-1192.522932728647,
502.23594555388826,725.0870644310328,0,0,5080.459970341272,-201.4808088502254,0,-1347.6609685824274,-2131.7271964278534,
0,0,-.75,3.75,-3.0,0,3.0,-239.86666666666667,-347.85714285714283,-3485.6330158730157,178.96666666666667,
-206.22976190476192,2754.6939682539683,-36.68571428571428,-186.85714285714286,-48.91428571428571,-200.22857142857143,
-3476.276990952226,-7872.838669878531,3268.3035572845815,-1008.4512418023236,144.19166666666666,521.7785714285715,
2828.655396825397,-45.80833333333333,-979.1952380952381,-232.35984126984127,2725.0698276013463,2006.4715311217517,
0,0,0,-613.1865261031678,-23411.647977133038,0,0,0,0,685.125,-1.25,-10.875,-1148.4166666666667,-3639.2571428571428,
2870.4065476190476,-20392.261174022806,13092.888453131432,0,0,0,0,0,-99.5,508.4458333333333,3652.217857142857,
-4841.445238095238,0,0,-1.4173177083333333,-24.791666666666668,0,0,1.0,0,0,0,1.0,1.0,0,0,.25476190476190474,
0,0,0,-.5,.25476190476190474,0,0,-1.9626168224299065,0,0,0,-1.9626168224299065,-.6542056074766355,0,0,
-.5,0,0,0,-.5,0,0,0,1.0,0,0,0,-.6542056074766355,0,0,0,-1.0,0,0,0,-1.0,0,0,0,-1.0,0,0,0,-1.0,0,0,0,0,
1.0,0,0,1.0,0,0,0,1.0,0,0,0,-1.9626168224299065,0,0,0,1.0,0,0,0,1.0,0,0,0,-1.9626168224299065,0,0,0,1.0,
0,0,0,0,0,0,0,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_pairs_390[76] = {
  60,276,60,280,105,220,105,175,105,172,105,221,105,178,105,179,
  105,176,105,212,105,202,105,200,105,180,105,181,105,198,105,196,
  105,173,105,199,105,222,105,197,105,174,105,223,105,213,105,214,
  105,177,105,215,105,182,105,183,105,203,105,201,60,252,60,253,
  60,312,67,312,135,204,135,216,135,217,135,205,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_pairs_430[62] = {
  87,76,95,76,84,76,92,76,119,76,120,76,136,76,137,76,
  138,76,139,76,107,76,108,76,143,76,144,76,122,76,151,76,
  152,76,390,76,391,76,142,76,158,158,102,450,140,450,99,158,
  121,76,146,158,141,158,304,158,308,158,387,158,389,158,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_shapes_464[85] = {
  18,16,14,14,12,12,12,10,10,10,10,10,10,8,8,8,
  8,8,8,8,4,7,7,7,5,5,5,5,5,5,5,5,
  5,5,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_places_464[340] = {
  151556,245760,245761,151554,151555,274437,339968,339969,372736,372737,1761280,1765376,1765377,1769474,1769476,1769477,
  1773570,1773571,1773572,1773573,1777664,1777665,1781760,1781761,667648,667649,671744,245767,286726,335874,368642,368643,
  339974,339975,372742,372743,348160,380928,380929,446466,450562,450563,462850,462851,466946,466947,1785858,1785859,
  1789954,1794048,1794049,1798144,1802240,1806336,1806337,1810432,1814528,1814529,659460,659461,663556,663557,1777670,1777671,
  1781766,1781767,1818626,1818627,1822722,1822723,1785860,1785861,1826818,1789956,1789957,1830912,1835008,1835009,1839104,1839105,
  1847298,1847299,1851392,1851393,245769,151560,1855488,1855489,471042,471043,1859584,1859585,1585153,245772,245774,245777,
  245779,151563,151565,151568,151570,274442,274452,286735,593922,1863680,630786,479234,1867776,1871876,1871877,1875972,
  1875973,1581057,1581062,1581063,1585158,1585159,1880064,1720322,1720323,1589250,1589251,1724420,1724421,1728516,1728517,1753088,
  1753089,1757184,1732608,1732609,1884160,1884161,245794,245795,245796,245797,245798,245803,245804,245805,245806,151584,
  151587,274459,274460,274461,274484,274487,274488,274489,274494,274495,286773,286778,286783,290840,290841,290870,
  290879,319514,319543,323640,1019926,1040407,1134615,1138712,1024024,1142805,1150997,1028118,1114142,1007646,1011743,1253397,
  1257494,1265695,1269793,1273889,1273893,1282082,1286183,1286184,1290281,1335337,1339415,1355801,1359914,1364010,1368102,1372200,
  1376302,1380399,1384474,1388571,1155119,1159215,1392670,1409071,1413168,1417247,1425456,1429552,1044528,1441841,1396786,1400882,
  1404964,1433650,1450034,1454131,1458217,1462314,1421363,1474611,1478701,1445939,1490996,1495092,1507380,1499185,1503281,1511473,
  1466427,1470523,1515548,1523771,1527867,1482812,1486908,1437756,1531964,1536061,1540157,1519677,1544253,1548331,1552446,1556542,
  1118272,1122328,1122368,1105984,1110045,1110080,991297,1163329,1085505,1089569,995398,1126471,1179687,1196103,1200172,1167431,
  1212490,925770,917578,1183819,942155,1187915,1192001,946242,1228866,950338,778306,770115,954435,1216579,794691,798788,
  786500,966724,929860,921669,852037,856133,761925,757830,753734,766022,958535,782408,774216,962632,970824,974921,
  790601,979017,860233,864330,1577035,1577036,1294412,1294413,1232917,1237069,1048598,1241111,933912,1052697,1204250,1208397,
  892955,1310748,897053,983070,1220685,1171487,1298450,1302606,1064978,1306656,1069089,1073184,843808,1327136,1077282,1331234,
  1331278,847907,1081379,987172,1224782,1343525,1347662,1056802,1351718,938023,1060904,1314857,1318991,1097770,1323051,1101868,
  1175597,1175597,1175597,1175597,
};

KFRT_STATIC const double kerrflux_full_derivatives_weights_464[3024] KFRT_ALIGNED = {
28.038888888888888,0,.6565538194444445,KFRT_ZEROS_8,0,0,0,0,0,-379.2,-124.8,0,0,-1563.1,-90.5,-1152.4,
1413.7,52.7,0,0,0,223.3,12.928571428571429,164.62857142857143,-201.95714285714286,5684.979761904762,787.2464285714286,
1069.3577194940476,156.5392857142857,14442.814285714287,1519.92,9663.985714285714,-12199.15,-3852.24,
4.0055555555555555,.09379340277777778,0,-2407.135714285714,-253.32,-1610.6642857142858,2033.1916666666666,
-733.6,-145.6,-685.6,-108.0,-4172.853054597303,-1067.6244831687316,-3704.5316260258746,4687.234680623177,
2904.1173403115886,-63.2,0,-20.8,838.4837537766034,217.43803949088917,744.8194680623177,-945.2732218389212,
-11449.573834661625,-1310.0517768941302,-349.572322888908,465.46027006218173,-39234.62181665763,1197.313799668733,
-29478.47254497394,20634.420485071492,-1505.694468408117,1141.8026190476191,213.98409598214286,157.4492857142857,
10025.63640654536,-331.77987848861187,7545.837183862533,-5182.205121267873,911.4666666666667,204.26666666666668,
860.2,135.0,6554.716464402149,522.2407383562272,5464.687892973578,-3399.5428700032608,-1582.1500064302018,
-262.4,-171.4,-62.4,-2197.949297657859,-174.0802461187424,-1834.606440515002,1094.049528096325,5360.984719372281,
394.0837584077349,-1165.450619605835,-764.9799532552091,23499.7163652949,-3430.493768894466,18685.443284087396,
-1399.471840145095,12986.32837139663,-2250.098262347526,188.35373463226875,-216.96868753613865,-12617.781992171258,
1860.351646351995,-10047.597832519888,379.1517930884205,-62.13333333333333,-8.533333333333333,-173.0,
-27.0,-1222.6416686267012,-236.12817786989888,-1011.6345257695584,315.4285557482949,99.85713501700461,
62.13333333333333,173.0,8.533333333333333,1242.2073829124156,268.7377016794227,1031.2002400552726,-158.90284146258065,
-216.85333333333332,-55.436190476190475,-94.56761904761905,-13.859047619047619,867.9238095238095,-108.22857142857143,
704.8761904761905,735.568253968254,127.56063492063493,511.866289915324,-942.0079122460595,-124.63837856930428,
5105.323138942772,-950.2277013832421,4218.466773402802,2557.7779834504663,-7.5285714285714285,KFRT_ZEROS_8,
0,0,0,0,0,0,0,642.04,0,0,0,-68.375,-5.063671875,0,0,2725.7285714285713,529.5571428571428,2413.3714285714286,
-3921.4285714285716,-436.7142857142857,0,0,0,-584.7366109194606,0,0,0,-144.0,-357.6,-192.0,-117.6,-1491.2,
-57.6,-1235.2,1600.0,467.2,0,0,0,332.82933138774354,18.910714285714285,5.142857142857143,-3502.75,10293.961904761905,
8119.649962797619,963.2071428571429,941.2178571428572,-3273.1478689030646,-247.2807025255069,-2829.765726045922,
4632.025,168.13214285714287,203.2,5.2,51.2,507.81762119101967,0,0,0,-1888.5333333333333,-2268.4,-409.6,
-334.0,818.6666666666666,84.8,669.3333333333334,-933.3333333333334,-272.53333333333336,-48.0,-19.2,-19.2,
-6469.755931730061,229.35,277.45,6243.686243386243,-14542.534231317717,-14106.71027900753,-2102.5060861288307,
-1841.2492074537658,163.58722875567076,-71.10468907313108,119.91937161281362,-387.7916666666667,214.21547619047618,
-151.46666666666667,-9.866666666666667,-40.53333333333333,-21.594277874147465,0,0,0,490.1333333333333,
611.8,126.4,98.2,149.86666666666667,-20.8,128.53333333333333,-133.33333333333334,-38.93333333333333,-16.0,
-6.4,-6.4,5388.844761311158,-287.575,-324.65,-7001.4797251052905,-97.82857142857142,-110.05714285714286,
-48.91428571428571,-36.68571428571428,-13.043809523809523,13.043809523809523,-13.043809523809523,0,0,
-115.73333333333333,-20.933333333333334,-36.266666666666666,16074.228571428572,1945.6571428571428,13895.085714285715,
-14817.771428571428,-10069.314285714287,0,0,0,19.2,-19.2,19.2,0,38.4,38.4,38.4,230.4,-2521.6,652.8,-2009.6,
-281.6,524.8,0,0,0,-148.0,-45.6,-116.0,0,-1184.0,403.2,-928.0,320.0,-41636.71145209184,-4436.2543092347005,
-35507.4543092347,27842.359858877513,17910.66564372447,643.2,675.2,147.2,-345.06666666666666,-42.13333333333333,
-281.06666666666666,0,-2487.4666666666667,686.9333333333333,-1975.4666666666667,-76.8,3674.6666666666665,
-822.4,2949.3333333333335,1013.3333333333334,-436.26666666666665,153.6,67.2,38.4,149.86666666666667,-20.8,
128.53333333333333,0,3121.0666666666666,-582.4,2523.733333333333,1403.7333333333333,25645.534629308397,
2599.337803911572,21660.84891502268,-12880.468414625806,-7414.3294454081415,-937.6,-1329.0666666666666,
-202.66666666666666,261.3333333333333,-3.2,218.66666666666666,0,6165.333333333333,-1241.6,4970.666666666667,
2346.6666666666665,-891.7333333333333,166.4,-721.0666666666667,-401.06666666666666,21.333333333333332,
-204.8,-89.6,-51.2,100.53333333333333,-36.0,89.86666666666666,0,-1988.2666666666667,128.0,-1646.9333333333334,
-2030.9333333333334,104.35047619047619,104.35047619047619,104.35047619047619,626.1028571428571,313.0514285714286,
243.2,631.4666666666667,42.666666666666664,175.46666666666667,-46.4,154.13333333333333,0,-3771.733333333333,
460.8,-3089.0666666666666,-2833.0666666666666,115.2,KFRT_ZEROS_8,0,0,0,0,0,0,0,492.8,0,0,0,186.4,7.2,
154.4,0,-72.0,-28.8,-28.8,-7.2,57.6,64.8,28.8,21.6,627.2,0,0,0,353.6,33.6,289.6,0,107.2,12.8,-33.2,-8.4,
-126.93333333333334,-114.8,16.0,3.6,-74.66666666666667,0,0,0,-169.06666666666666,40.0,-147.73333333333332,
0,-8.0,-3.2,-3.2,-.8,6.4,7.2,3.2,2.4,-379.73333333333335,0,0,0,-267.73333333333335,9.6,-225.06666666666666,
0,-103.46666666666667,-21.333333333333332,9.333333333333334,2.4,110.22222222222223,105.33333333333333,
2.1333333333333333,7.2,-571.7333333333333,0,0,0,-94.13333333333334,29.6,-83.46666666666667,0,-16.0,-6.4,
-6.4,-1.6,12.8,14.4,6.4,4.8,-529.0666666666667,0,0,0,-162.66666666666666,33.6,-141.33333333333334,0,-131.73333333333332,
-42.666666666666664,-27.333333333333332,-6.8,119.11111111111111,124.66666666666667,33.06666666666667,
27.6,630.4,-163.2,502.4,70.4,-131.2,0,0,0,460.8,115.2,201.6,28.8,230.4,259.2,115.2,86.4,1241.6,-345.6,
985.6,25.6,-320.0,0,0,0,1900.8,448.0,1619.2,249.6,-2606.9333333333334,-3267.2,-512.0,-412.8,-1579.7333333333333,
272.0,-1281.0666666666666,-817.0666666666667,-20.266666666666666,0,0,0,-204.8,-51.2,-89.6,-12.8,-102.4,
-115.2,-51.2,-38.4,-3057.0666666666666,646.4,-2459.733333333333,-1019.7333333333333,266.6666666666667,
0,0,0,-2182.4,-482.1333333333333,-2792.5333333333333,-441.6,7209.2444444444445,8890.666666666666,1757.8666666666666,
1385.6,968.5333333333333,-89.6,797.8666666666667,861.8666666666667,209.06666666666666,0,0,0,-409.6,-102.4,
-179.2,-25.6,-204.8,-230.4,-102.4,-76.8,1834.6666666666667,-281.6,1493.3333333333333,1109.3333333333333,
110.93333333333334,0,0,0,76.8,-17.066666666666666,1083.7333333333333,179.2,-4704.711111111111,-5738.666666666667,
-1297.0666666666666,-1011.2,-2521.6,652.8,-2009.6,-281.6,524.8,0,0,0,-745.6,-28.8,-617.6,800.0,233.6,
0,0,0,2704.8914285714286,1815.0628571428572,2601.2342857142858,-6003.908571428571,-3067.7257142857143,
0,0,0,-515.6542857142857,5.111428571428571,-386.1257142857143,415.7142857142857,263.0571428571429,0,0,
0,1898.6666666666667,-217.6,1557.3333333333333,1493.3333333333333,302.93333333333334,153.6,67.2,38.4,
-34.666666666666664,-94.4,-13.333333333333334,133.33333333333334,38.93333333333333,-24.0,-9.6,-9.6,-16179.994301394563,
-2618.3943013945623,-13853.36572996599,11365.44371544215,6146.950429149647,307.2,134.4,76.8,-109.49881344387865,
62.23214677721198,-87.66667058673579,231.62738095238095,-138.2797619047619,-48.0,-19.2,-19.2,1783.4666666666667,
-332.8,1442.1333333333334,802.1333333333333,-42.666666666666664,-204.8,-89.6,-51.2,-149.86666666666667,
20.8,-128.53333333333333,133.33333333333334,38.93333333333333,-8.0,-3.2,-3.2,15016.840655827671,1338.3136717006862,
12554.059703446717,-1768.8227317006451,-794.8113658503225,-409.6,-179.2,-102.4,-727.4561124178008,80.07198543367383,
-620.7930171797055,742.129761904762,132.32261904761904,-16.0,-6.4,-6.4,-230.4,-230.4,-230.4,-1382.4,-691.2,
0,0,0,-115.2,115.2,-115.2,0,0,0,0,0,4736.0,-1612.8,3712.0,-1280.0,-1971.2,0,0,0,592.0,182.4,464.0,0,31.30785714285714,
5756.125,-14792.207142857143,-1401.325,102.4,102.4,102.4,614.4,307.2,0,0,0,-12.8,12.8,-12.8,0,-27.0,0,
0,0,-12177.066666666668,2636.8,-9787.733333333334,-3771.733333333333,1220.2666666666667,0,0,0,-445.8666666666667,
-70.4,-360.53333333333336,0,199.3429471635844,-235.00026455026455,368958.9270315727,912.2283068783069,
204.8,204.8,204.8,1228.8,614.4,0,0,0,-25.6,25.6,-25.6,0,27.0,0,0,0,7543.466666666666,-921.6,6178.133333333333,
5666.133333333333,1058.1333333333334,0,0,0,-350.93333333333334,92.8,-308.26666666666665,0,-387.49024940423084,
16418.346771405337,-254991.49324356642,25989.542189771004,-.7233816964285714,-9.767857142857142,0,0,-193.15047619047618,
-4.137142857142857,-160.54095238095238,0,-655.207619047619,153.50857142857143,-524.7695238095238,-148.54095238095238,
95.29904761904761,0,0,0,-59.6,-24.0,-19.6,-32.0,19.565714285714286,-19.565714285714286,19.565714285714286,
0,19.565714285714286,19.565714285714286,19.565714285714286,117.39428571428572,58.69714285714286,0,0,0,
1623.351287202381,2050.978095238095,188.24357142857144,192.64142857142858,135.2888888888889,-3.763809523809524,
113.54920634920634,0,1600.5587301587302,-286.4457142857143,1296.2031746031746,777.0412698412698,-7.141587301587301,
0,0,0,-611.8,-490.1333333333333,-98.2,-126.4,6.521904761904762,-6.521904761904762,6.521904761904762,0,
-26.087619047619047,-26.087619047619047,-26.087619047619047,-156.5257142857143,-78.26285714285714,0,0,
0,-3656.688282486637,-3512.802204090033,-500.4825929607791,-588.7125049000864,83.94920634920635,-18.186666666666667,
73.07936507936508,0,-951.8730158730159,126.4152380952381,-777.9555555555555,-667.631746031746,-107.7231746031746,
0,0,0,-201.2,-203.73333333333332,-25.2,-22.4,1.2,0,0,0,-1806.4,-1457.0666666666666,-264.0,-332.8,105.6,
0,0,0,43.2,38.4,14.4,19.2,-4.8,0,0,0,86.4,76.8,28.8,38.4,9.6,0,0,0,148.53333333333333,148.62222222222223,
21.6,21.333333333333332,-2.4,0,0,0,4531.733333333334,3681.4222222222224,721.6,917.3333333333334,-211.2,
0,0,0,14.4,12.8,4.8,6.4,-1.6,0,0,0,-115.2,-102.4,-38.4,-51.2,-12.8,0,0,0,110.26666666666667,106.31111111111112,
22.8,26.666666666666668,-5.2,0,0,0,-2754.133333333333,-2249.9555555555557,-467.2,-597.3333333333334,102.4,
0,0,0,154.01904761904763,43.26857142857143,121.4095238095238,0,1232.152380952381,-385.28,971.2761904761904,
-172.4952380952381,-425.38666666666666,0,0,0,372.8,14.4,308.8,0,-19.565714285714286,19.565714285714286,
-19.565714285714286,0,-39.13142857142857,-39.13142857142857,-39.13142857142857,-234.78857142857143,-117.39428571428572,
0,0,0,-38.4,38.4,-38.4,0,-115.7231746031746,-15.801904761904762,-93.98349206349206,0,-3161.9860317460316,
612.0228571428571,-2553.274920634921,-1319.2939682539682,131.67746031746032,0,0,0,-261.3333333333333,
3.2,-218.66666666666666,0,-6.521904761904762,6.521904761904762,-6.521904761904762,0,52.17523809523809,
52.17523809523809,52.17523809523809,313.0514285714286,156.5257142857143,0,0,0,-12.8,12.8,-12.8,0,-90.47111111111111,
24.708571428571428,-79.60126984126984,0,1955.9212698412698,-200.6552380952381,1608.0863492063493,1648.3149206349206,
371.9720634920635,0,0,0,-162.66666666666666,33.6,-141.33333333333334,0,1260.8,-326.4,1004.8,140.8,-262.4,
0,0,0,3214.845714285714,389.13142857142856,2779.017142857143,-2963.554285714286,-2013.8628571428571,0,
0,0,-38.4,-38.4,-38.4,-230.4,-115.2,0,0,0,-630.4,163.2,-502.4,-70.4,131.2,0,0,0,-3082.6666666666665,620.8,
-2485.3333333333335,-1173.3333333333333,189.86666666666667,0,0,0,-9618.530484030614,-985.9971506972811,
-8156.549531649662,5172.855191054408,3206.8085479081565,0,0,0,51.2,51.2,51.2,307.2,153.6,0,0,0,891.7333333333333,
-166.4,721.0666666666667,401.06666666666666,-21.333333333333332,0,0,0,1834.6666666666667,-281.6,1493.3333333333333,
1109.3333333333333,110.93333333333334,0,0,0,6591.086994580502,809.956835850343,5530.363185056693,-1439.0780325169892,
-452.87234959182797,0,0,0,545.1457142857142,105.91142857142857,482.6742857142857,-784.2857142857143,-87.34285714285714,
0,0,0,12.8,12.8,12.8,76.8,38.4,0,0,0,-372.8,-14.4,-308.8,400.0,116.8,0,0,0,38.4,38.4,38.4,230.4,115.2,
0,0,0,-377.232146777212,71.83214677721197,-312.73333725340245,498.2940476190476,-60.41309523809524,0,
0,0,21.333333333333332,21.333333333333332,21.333333333333332,128.0,64.0,0,0,0,-149.86666666666667,20.8,
-128.53333333333333,133.33333333333334,38.93333333333333,0,0,0,-51.2,-51.2,-51.2,-307.2,-153.6,0,0,0,
-564.7894457511342,46.47198543367384,-479.45968384637223,608.7964285714286,93.38928571428572,0,0,0,-51.2,
-51.2,-51.2,-307.2,-153.6,0,0,0,6.4,-6.4,6.4,0,25.6,25.6,25.6,153.6,76.8,0,0,0,6.4,-6.4,6.4,0,19.2,-19.2,
19.2,0,76.8,76.8,76.8,460.8,230.4,0,0,0,19.2,-19.2,19.2,0,21.333333333333332,-21.333333333333332,21.333333333333332,
0,42.666666666666664,42.666666666666664,42.666666666666664,256.0,128.0,0,0,0,21.333333333333332,-21.333333333333332,
21.333333333333332,0,6.4,-6.4,6.4,0,-102.4,-102.4,-102.4,-614.4,-307.2,0,0,0,6.4,-6.4,6.4,0,6.4,-6.4,
6.4,0,-102.4,-102.4,-102.4,-614.4,-307.2,0,0,0,6.4,-6.4,6.4,0,772.6019047619047,16.548571428571428,642.1638095238095,
0,2620.830476190476,-614.0342857142857,2099.078095238095,594.1638095238095,-381.19619047619045,0,0,0,
-1491.2,-57.6,-1235.2,0,-58.69714285714286,58.69714285714286,-58.69714285714286,0,-58.69714285714286,
-58.69714285714286,-58.69714285714286,-352.18285714285713,-176.09142857142857,0,0,0,115.2,-115.2,115.2,
0,-270.5777777777778,7.527619047619048,-227.0984126984127,0,-3201.1174603174604,572.8914285714286,-2592.406349206349,
-1554.0825396825396,14.283174603174603,0,0,0,522.6666666666666,-6.4,437.3333333333333,0,-6.521904761904762,
6.521904761904762,-6.521904761904762,0,26.087619047619047,26.087619047619047,26.087619047619047,156.5257142857143,
78.26285714285714,0,0,0,12.8,-12.8,12.8,0,-5043.2,1305.6,-4019.2,-563.2,1049.6,0,0,0,-2572.8,-588.8,-2700.8,
-422.4,5828.266666666666,7225.6,1331.2,1056.0,115.2,115.2,115.2,691.2,345.6,0,0,0,-460.8,-115.2,-201.6,
-28.8,-230.4,-259.2,-115.2,-86.4,6165.333333333333,-1241.6,4970.666666666667,2346.6666666666665,-379.73333333333335,
0,0,0,1875.2,405.3333333333333,2658.133333333333,422.4,-7362.844444444445,-9063.466666666667,-1834.6666666666667,
-1443.2,-51.2,-51.2,-51.2,-307.2,-153.6,0,0,0,204.8,51.2,89.6,12.8,102.4,115.2,51.2,38.4,-812.8,-204.8,
-20.8,-4.8,814.9333333333333,804.8,89.6,100.8,86.4,76.8,28.8,38.4,9.6,0,0,0,144.0,57.6,57.6,14.4,-115.2,
-129.6,-57.6,-43.2,172.8,153.6,57.6,76.8,19.2,0,0,0,302.93333333333334,81.06666666666666,19.733333333333334,
4.8,-297.24444444444447,-297.06666666666666,-42.666666666666664,-43.2,-115.2,-102.4,-38.4,-51.2,-12.8,
0,0,0,16.0,6.4,6.4,1.6,-12.8,-14.4,-6.4,-4.8,-230.4,-204.8,-76.8,-102.4,-25.6,0,0,0,21.6,19.2,7.2,9.6,
-2.4,0,0,0,0,0,0,200.0,58.4,0,0,0,43.2,38.4,14.4,19.2,-4.8,0,0,0,0,0,0,400.0,116.8,0,0,0,7.2,6.4,2.4,
3.2,-.8,0,0,0,0,0,0,66.66666666666667,19.466666666666665,0,0,0,14.4,12.8,4.8,6.4,-1.6,0,0,0,0,0,0,133.33333333333334,
38.93333333333333,0,0,0,-76.8,-76.8,-76.8,-460.8,-230.4,0,0,0,-307.2,-76.8,-134.4,-19.2,-153.6,-172.8,
-76.8,-57.6,-153.6,-153.6,-153.6,-921.6,-460.8,0,0,0,-614.4,-153.6,-268.8,-38.4,-307.2,-345.6,-153.6,
-115.2,102.4,102.4,102.4,614.4,307.2,0,0,0,409.6,102.4,179.2,25.6,204.8,230.4,102.4,76.8,204.8,204.8,
204.8,1228.8,614.4,0,0,0,819.2,204.8,358.4,51.2,409.6,460.8,204.8,153.6,-38.4,38.4,-38.4,0,24.0,9.6,9.6,
2.4,-19.2,-21.6,-9.6,-7.2,-38.4,38.4,-38.4,0,-76.8,76.8,-76.8,0,48.0,19.2,19.2,4.8,-38.4,-43.2,-19.2,
-14.4,-76.8,76.8,-76.8,0,-12.8,12.8,-12.8,0,8.0,3.2,3.2,.8,-6.4,-7.2,-3.2,-2.4,-12.8,12.8,-12.8,0,-25.6,
25.6,-25.6,0,16.0,6.4,6.4,1.6,-12.8,-14.4,-6.4,-4.8,-25.6,25.6,-25.6,0,-153.6,-153.6,-153.6,-921.6,-460.8,
0,0,0,0,0,0,-200.0,-58.4,0,0,0,-307.2,-307.2,-307.2,-1843.2,-921.6,0,0,0,0,0,0,-400.0,-116.8,0,0,0,204.8,
204.8,204.8,1228.8,614.4,0,0,0,0,0,0,-66.66666666666667,-19.466666666666665,0,0,0,409.6,409.6,409.6,2457.6,
1228.8,0,0,0,0,0,0,-133.33333333333334,-38.93333333333333,0,0,0,-19.565714285714286,-19.565714285714286,
-19.565714285714286,39.13142857142857,19.565714285714286,0,0,0,97.82857142857142,97.82857142857142,97.82857142857142,
-195.65714285714284,-97.82857142857142,0,0,0,-19.565714285714286,-19.565714285714286,-19.565714285714286,
39.13142857142857,19.565714285714286,0,0,0,78.26285714285714,78.26285714285714,78.26285714285714,-156.5257142857143,
-78.26285714285714,0,0,0,10962.557142857142,-159.1,-8007.5142857142855,0,-75840.0101530661,482.9166666666667,
14242.08304581458,0,367.85714285714283,175.0,64.28571428571429,939.2857142857143,875.0,0,0,0,-179545.82555543553,
5843.273721340388,60950.49547304981,906.3333333333334,124897.44426877865,-1550.9429894179893,-41094.76708922512,
56.25,-939.875,-447.125,-164.25,-2399.875,-2235.625,0,0,0,180668.70943155407,-49076.196682773414,63443.147357211295,
-817.5072310405644,-169151.03076974515,-4111.5199104069725,30342.012087122417,-64.25,579.375,275.625,
101.25,1479.375,1378.125,0,0,0,73.57142857142857,35.0,12.857142857142858,187.85714285714286,175.0,0,0,
0,220.71428571428572,105.0,38.57142857142857,563.5714285714286,525.0,0,0,0,-215.19642857142858,-102.375,
-37.607142857142854,-549.4821428571429,-511.875,0,0,0,-645.5892857142857,-307.125,-112.82142857142857,
-1648.4464285714287,-1535.625,0,0,0,148.98214285714286,70.875,26.035714285714285,380.4107142857143,354.375,
0,0,0,446.94642857142856,212.625,78.10714285714286,1141.232142857143,1063.125,0,0,0,-238.0495238095238,
KFRT_ZEROS_8,0,0,0,0,0,0,0,79.34984126984126,24.457142857142856,9.782857142857143,9.782857142857143,20997.13650793651,
-356.76666666666665,-9894.476825396825,-26.433333333333334,1221.1587301587301,-1628.7047619047619,18905.26683126242,
-74150.90013794007,2440.0095238095237,-8336.739705076114,61373.69826909609,-1988.857142857143,0,8.152380952380952,
3.260952380952381,3.260952380952381,-25454.837548373634,92.85626102292768,8774.97175524456,1106.084832451499,
14586.784001974902,7217.377801367505,-16380.343882297273,74567.1126881006,-9451.723474196593,5556.413584465795,
-118269.2958435614,21.95141979117182,135.92624214531838,-48410.29813066465,0,0,-478.0,-6531.329523809523,
48.6,580.5257142857142,122.3,2163.3733333333334,4.95,222.17142857142858,411.4,-6973.079053907905,5278.30201703384,
-573.0892857142857,17770.988985919652,67171.93823829919,216.0,70.26666666666667,891.920987654321,11416.685903021142,
-55.0,-719.9238095238095,-199.08624338624338,-3309.373288032759,-5.75,-271.6952380952381,-5615.671874290757,
13950.37349351396,-33457.642072188464,3219.983717008862,2453.5838624536286,-10470.52439535932,0,0,3.75,
-9036.833333333334,-25.75,2616.5416666666665,-174873.35167003446,52971.5718294226,0,0,7405.475,-540.1,
17098.742857142857,-32020.242857142857,-4343.994855183738,30636.726377265448,52.17523809523809,-168.77786848072563,
9.5,7517.715873015873,27.15,-12433.142328042328,117497.23826701268,-241065.98332286807,-9.0,9.0,9367.13082010582,
7720.551499118165,179107.21063508242,107986.46192476031,39.13142857142857,-39.13142857142857,39.13142857142857,
0,-76.8,76.8,-76.8,0,-25.6,25.6,-25.6,0,-19.565714285714286,19.565714285714286,-19.565714285714286,0,
13.043809523809523,-13.043809523809523,13.043809523809523,0,42.666666666666664,-42.666666666666664,42.666666666666664,
0,-8.533333333333333,8.533333333333333,-8.533333333333333,0,-6.521904761904762,6.521904761904762,-6.521904761904762,
0,117.39428571428572,-117.39428571428572,117.39428571428572,0,-469.57714285714286,-117.39428571428572,
-205.44,-29.34857142857143,-234.78857142857143,-264.13714285714286,-117.39428571428572,-88.04571428571428,
73.37142857142857,29.34857142857143,29.34857142857143,7.337142857142857,-65.21904761904761,65.21904761904761,
-65.21904761904761,0,521.7523809523809,130.43809523809523,228.26666666666668,32.60952380952381,260.87619047619046,
293.48571428571427,130.43809523809523,97.82857142857142,-40.76190476190476,-16.304761904761904,-16.304761904761904,
-4.076190476190476,-58.69714285714286,-66.03428571428572,-29.34857142857143,-22.01142857142857,0,-156.5257142857143,
-68.48,-39.13142857142857,-88.04571428571428,-78.26285714285714,-29.34857142857143,-39.13142857142857,
-9.782857142857143,0,0,0,32.60952380952381,36.68571428571428,16.304761904761904,12.228571428571428,0,
208.70095238095237,91.30666666666667,52.17523809523809,117.39428571428572,104.35047619047619,39.13142857142857,
52.17523809523809,13.043809523809523,0,0,0,-22.01142857142857,-19.565714285714286,-7.337142857142857,
-9.782857142857143,2.4457142857142857,0,0,0,0,0,0,-815.2380952380952,78.26285714285714,78.26285714285714,
78.26285714285714,469.57714285714286,-7.337142857142857,-6.521904761904762,-2.4457142857142857,-3.260952380952381,
.8152380952380952,0,0,0,0,0,0,271.74603174603175,-104.35047619047619,-104.35047619047619,-104.35047619047619,
-626.1028571428571,234.78857142857143,0,0,0,0,0,0,-203.8095238095238,-59.51238095238095,0,0,0,1228.8,
307.2,537.6,76.8,-313.0514285714286,0,0,0,0,0,0,-67.93650793650794,-19.837460317460316,0,0,0,-1638.4,
-409.6,-716.8,-102.4,614.4,691.2,307.2,230.4,-96.0,-38.4,-38.4,-9.6,76.8,86.4,38.4,28.8,156.5257142857143,
156.5257142857143,156.5257142857143,939.1542857142857,-819.2,-921.6,-409.6,-307.2,-32.0,-12.8,-12.8,-3.2,
25.6,28.8,12.8,9.6,-208.70095238095237,-208.70095238095237,-208.70095238095237,-1252.2057142857143,469.57714285714286,
0,0,0,39.13142857142857,-39.13142857142857,39.13142857142857,0,0,0,0,800.0,233.6,0,0,0,-626.1028571428571,
0,0,0,13.043809523809523,-13.043809523809523,13.043809523809523,0,0,0,0,266.6666666666667,77.86666666666666,
0,0,0,234.78857142857143,234.78857142857143,234.78857142857143,1408.7314285714285,704.3657142857143,KFRT_ZEROS_8,
0,0,0,-260.87619047619046,-260.87619047619046,-260.87619047619046,-1565.2571428571428,-782.6285714285714,
0,0,0,0,0,0,44.49523809523809,0,0,730.1815873015873,2878.1906575963717,0,0,-43.86666666666667,-519.8501587301587,
0,2272.8038699924414,-27.333333333333332,-114.93333333333334,0,0,-300.2793650793651,-2385.045865457294,
0,0,1004.4718911077765,1450.1741288620656,0,0,10160.919940682545,-677.7462551344381,0,0,3237.381309594248,
-7528.061841450065,-402.9616177004508,-2695.3219371648547,-4263.454392855707,0,655.6533787971932,-1515.598330157538,
425.3524172335601,0,0,-1088.9723977972142,0,0,0,0,-1.0,-2.0,0,0,.5,-2.25,0,11.25,-719.6,-1043.5714285714287,
0,0,0,-10456.899047619048,0,0,-146.74285714285713,-600.6857142857143,0,0,536.9,-618.6892857142857,8264.081904761904,
-110.05714285714286,-560.5714285714286,-10428.830972856678,0,0,-23618.51600963559,9804.910671853744,-3025.353725406971,
0,0,0,576.7666666666667,2087.114285714286,11314.621587301588,-183.23333333333332,-3916.7809523809524,
-929.4393650793651,10900.279310405385,8025.886124487007,0,0,-2452.7461044126712,-93646.59190853215,0,
0,0,-54.375,0,0,3425.625,-6.25,-5742.083333333333,-18196.285714285714,14352.032738095239,-101961.30587011404,
0,65464.44226565716,0,0,0,0,-597.0,3050.675,21913.307142857142,-29048.67142857143,0,0,-173.54166666666666,
-9.921223958333334,0,0,0,0,0,-9.0,0,0,-9.5,0,0,0,0,-6.0,0,-7.0,0,0,0,0,-8.0,0,0,0,-7.5,0,0,0,0,-8.5,0,
0,-9.5,0,0,0,-7.0,0,0,0,0,-6.5,0,0,-7.5,0,1.0,-9.5,0,0,1.0,-10.5,0,0,0,0,0,-5.0,0,0,-6.0,0,0,0,0,-8.0,
1.0,0,0,0,0,-9.0,1.0,0,0,0,-.5,-5.0,0,0,-2560.0,-6.0,0,0,-8.0,0,0,0,0,-9.0,1.0,-11.0,0,0,1.0,-12.0,0,
0,0,0,-6.5,0,0,0,0,-7.5,1.0,-9.5,0,0,1.0,-10.5,0,0,0,0,0,-7.0,-8.0,0,0,0,1.0,-10.0,0,0,1.0,-11.0,0,0,
0,-8.5,0,0,0,0,-9.5,0,1.0,-11.5,0,0,0,0,0,-9.0,-10.0,0,0,0,1.0,-12.0,0,0,0,-10.5,0,0,0,0,-11.5,0,0,0,
0,-11.0,-12.0,0,0,0,-7.0,0,0,0,0,-8.0,0,0,1.0,-10.0,0,0,0,0,-10.0,0,0,0,0,-5.5,-6.5,0,0,0,1.0,-8.5,0,
0,1.0,-9.5,0,0,0,-7.5,0,0,0,0,-8.5,0,1.0,-10.5,0,0,0,0,0,-10.5,-9.0,0,0,0,0,-10.0,0,0,0,0,-10.0,0,0,-10.5,
0,0,0,0,-11.5,0,0,0,0,-11.5,-8.5,0,0,0,0,-9.5,0,0,1.0,-11.5,0,0,0,0,-10.0,0,0,0,0,-11.0,-10.5,0,0,0,0,
-11.5,0,0,0,0,-12.0,0,0,0,0,-8.5,-9.5,0,0,0,0,-10.5,0,0,0,0,-7.0,0,0,0,0,-8.0,1.0,-10.0,0,0,-9.0,0,0,
0,0,-10.0,0,0,-8.5,0,0,0,1.0,0,0,0,0,-11.5,0,0,0,0,-9.0,0,1.0,0,0,0,0,0,0,-12.0,-10.5,0,0,0,0,-11.0,0,
0,0,0,-7.0,0,1.0,-10.0,0,0,0,0,0,-9.0,-7.0,0,0,0,1.0,-10.0,0,0,0,-7.5,0,0,1.0,-10.5,0,0,0,0,-9.5,0,0,
-8.0,0,0,0,0,-9.0,0,0,0,0,-10.0,-6.0,0,0,0,0,-8.0,0,0,0,0,-10.0,0,0,0,0,-8.5,-9.5,0,0,0,0,-11.5,0,0,0,
0,-9.0,0,0,0,0,-10.0,-11.0,0,0,0,0,-12.0,0,0,0,0,-9.5,0,0,0,0,-9.0,-10.0,0,0,0,0,-11.0,0,0,0,0,-12.0,
0,0,0,0,-10.5,-11.5,0,0,0,0,-11.0,0,0,0,0,-12.0,0,0,0,0,-9.0,-10.0,0,0,0,0,-11.0,0,0,0,0,-12.0,0,0,0,
0,-7.5,-8.5,0,0,0,0,-9.5,0,0,0,0,-10.5,0,0,0,0,-7.5,-8.5,0,0,0,0,-9.5,0,0,0,0,-10.5,0,0,0,0,-9.5,-10.5,
0,0,0,0,0,0,-13.859047619047619,-3.4,-55.436190476190475,0,0,0,0,-7.0,-114.13333333333334,-28.533333333333335,
0,0,0,-9.5,0,0,0,0,-10.0,0,0,-10.5,0,0,0,-11.0,0,0,0,-11.5,0,0,0,-12.0,0,0,0,-10.0,0,0,0,0,0,-10.5,0,
-11.0,0,0,0,-11.5,0,0,0,-12.0,0,0,0,-11.5,0,0,0,0,0,0,-12.0,-12.0,0,0,0,0,0,-8.0,0,-8.5,0,0,0,0,0,0,-9.0,
-9.5,0,0,0,-10.0,0,0,0,0,-10.5,0,0,0,0,0,-11.0,0,0,-11.0,1.0,-11.5,0,0,0,1.0,0,0,0,0,-11.5,0,0,-12.0,
0,0,0,1.0,-12.0,0,0,-10.0,0,0,0,0,0,-10.5,0,-8.0,0,0,0,0,0,0,-8.5,0,0,-9.0,0,-9.5,0,0,0,-10.0,0,0,0,-10.5,
0,0,0,-8.5,0,0,0,-9.0,0,0,0,-9.5,0,0,0,-10.0,0,0,0,-10.5,0,0,0,-10.5,KFRT_ZEROS_8,0,0,0,0,0,0,0,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_shapes_800[7] = {
  3,3,3,3,3,3,3,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_places_800[28] = {
  1490947,1495043,1499137,1503234,1187843,1228800,954369,966658,765954,962562,978947,3141633,3145728,3149824,2007043,1998851,
  2015233,1925123,1929216,1921024,1945601,2011137,2002946,1933314,1937410,1949698,1941507,1941507,
};

KFRT_STATIC const double kerrflux_full_derivatives_weights_800[112] KFRT_ALIGNED = {
0,1.0,0,0,0,0,1.0,0,0,0,0,1.0,1.0,0,0,0,0,0,0,1.0,1.0,0,0,0,1.0,0,0,0,0,1.0,0,0,0,0,1.0,0,0,0,0,1.0,1.0,
0,0,0,0,-9.0,1.0,0,0,-7.5,0,0,0,0,-10.5,1.0,0,-9.0,0,0,0,0,-10.0,0,0,0,-9.0,0,0,0,0,-10.0,0,0,0,-10.5,
-11.5,0,0,0,-12.0,0,0,0,0,0,0,-10.5,-11.5,0,0,0,0,-12.0,0,0,0,0,-12.0,0,0,0,0,-10.5,-10.5,0,0,0,0,0,0,
0,
};

KFRT_STATIC const uint32_t kerrflux_full_derivatives_coefficients[789] = {
  293,0,0,0,269,0,0,0,357,0,0,0,268,0,0,0,
  356,340,343,346,321,240,241,286,378,0,0,0,323,0,0,0,
  1,0,0,0,264,0,0,0,2,0,0,0,324,0,0,0,
  322,298,299,0,207,0,0,0,206,0,0,0,266,274,288,271,
  261,228,229,219,377,373,375,363,3,307,313,339,260,256,258,218,
  292,242,243,284,371,372,374,362,4,306,311,338,317,301,328,294,
  355,283,342,345,325,0,0,0,263,0,0,0,354,282,341,344,
  5,331,335,0,262,257,259,0,6,327,334,370,319,303,330,320,
  265,273,275,270,300,0,0,0,469,0,0,0,7,247,310,337,
  8,246,309,336,318,302,329,295,769,236,233,187,471,472,475,473,
  9,326,333,359,0,365,367,290,0,488,489,470,10,315,332,358,
  231,192,188,184,361,364,366,767,287,490,491,492,291,195,190,185,
  768,194,232,186,285,296,297,230,360,278,281,272,380,0,0,0,
  379,0,0,0,347,277,279,289,239,235,0,0,474,476,0,0,
  193,189,0,0,238,191,0,0,237,234,0,0,589,0,0,0,
  723,0,0,0,660,0,0,0,588,0,0,0,605,0,0,0,
  580,0,0,0,11,0,0,0,604,0,0,0,705,0,0,0,
  576,0,0,0,600,0,0,0,577,0,0,0,777,0,0,0,
  659,0,0,0,725,0,0,0,572,0,0,0,573,0,0,0,
  594,0,0,0,595,0,0,0,12,0,0,0,704,706,709,683,
  774,775,778,544,593,564,624,496,656,658,666,681,568,584,608,425,
  569,585,609,675,597,721,621,509,13,565,625,14,596,560,620,424,
  701,703,708,714,592,556,616,530,15,557,617,16,655,657,555,680,
  722,724,747,505,700,702,707,695,776,773,779,529,652,654,665,583,
  538,548,612,528,539,552,602,479,17,549,599,18,651,653,664,582,
  726,720,748,508,19,553,601,20,684,0,0,0,526,682,671,685,
  494,426,644,527,500,427,640,502,678,0,0,0,512,692,645,697,
  0,717,0,0,0,545,0,0,514,517,641,520,21,631,635,22,
  0,498,0,0,699,0,0,0,523,716,713,719,0,23,0,0,
  642,0,0,0,647,24,637,650,534,537,636,541,25,630,634,26,
  571,0,0,0,524,566,558,570,607,0,0,0,613,27,633,619,
  28,590,598,29,493,507,750,525,698,0,0,0,522,715,712,718,
  30,587,591,31,495,497,632,501,533,536,780,540,677,0,0,0,
  521,691,670,696,606,0,0,0,611,32,629,618,532,531,628,535,
  639,0,0,0,646,33,711,649,676,0,0,0,503,690,669,679,
  638,0,0,0,643,34,710,648,603,0,0,0,542,35,668,615,
  513,516,749,515,543,0,0,0,610,36,667,614,738,399,0,0,
  809,793,760,417,737,398,759,416,742,403,0,0,741,402,0,0,
  736,397,0,0,733,395,758,415,804,792,812,796,735,396,0,0,
  732,394,757,414,746,407,754,411,810,794,811,795,731,393,756,413,
  663,674,688,689,740,763,401,419,745,406,753,410,730,392,755,412,
  808,814,787,789,744,405,752,409,800,815,785,791,662,673,687,694,
  729,766,511,519,743,404,751,408,739,762,400,418,807,813,786,788,
  661,672,686,693,802,805,771,772,803,806,784,790,554,562,563,567,
  734,761,506,504,551,561,547,581,727,586,510,499,728,765,477,478,
  550,559,546,579,801,764,770,518,37,61,38,60,39,106,40,67,
  245,41,42,43,44,45,46,47,48,49,50,51,52,349,348,351,
  352,255,209,208,369,227,251,225,350,249,376,353,254,72,314,226,
  250,224,368,211,210,384,53,153,54,55,56,57,65,575,58,574,
  622,623,626,578,627,
};

KFRT_STATIC void kerrflux_full_derivatives_spin_stage(const double *in, double *c) {
  double w[816] KFRT_ALIGNED;
  (void)in, (void)c, (void)w;
  memcpy(w, kerrflux_full_derivatives_constants, sizeof kerrflux_full_derivatives_constants);
  w[60] = in[0];
  w[61] = kerrflux_full_derivatives_orientation(w[60]); /* sign_a: the sign of a, and 1 at a = 0 */
  w[62] = kerrflux_full_derivatives_sign(w[60]);
  w[63] = KFRT_FMA(w[38], w[60], w[37]);
  w[64] = w[60] + w[37];
  w[65] = w[49] * w[60];
  w[66] = w[59] * w[60];
  w[67] = w[60] * w[60];
  w[68] = KFRT_FMA(w[60], w[61], w[37]);
  w[69] = w[60] * w[61];
  w[70] = w[60] * w[67];
  w[71] = w[67] * w[67];
  w[72] = w[62] * w[62];
  w[73] = w[63] * w[64];
  w[74] = log(w[68]);
  w[75] = KFRT_FMA(w[38], w[69], w[37]);
  w[76] = sqrt(w[73]); /* kappa */
  w[77] = w[37] / w[68];
  w[78] = w[67] * w[70];
  w[79] = w[70] * w[70];
  w[80] = w[70] * w[71];
  w[81] = log(w[75]);
  kerrflux_full_derivatives_polygamma(3, w[60], w[76], w + 82);
  kerrflux_full_derivatives_polygamma(3, w[65], w[76], w + 90);
  kerrflux_full_derivatives_polygamma(1, w[66], w[76], w + 98);
  w[102] = kerrflux_full_derivatives_log_or_zero(w[76]);
  w[103] = KFRT_FMA(w[77], w[75], w[37]);
  w[104] = w[37] / w[75];
  w[105] = w[37] / w[76];
  w[106] = KFRT_FMA(w[38], w[81], w[74]);
  kerrflux_full_derivatives_products(w, 36, kerrflux_full_derivatives_pairs_107, w + 107);
  w[143] = w[60] * w[109];
  w[144] = w[60] * w[110];
  w[145] = w[114] * w[82];
  w[146] = w[83] * w[109];
  w[147] = w[118] * w[61];
  w[148] = w[91] * w[110];
  w[149] = w[110] * w[92];
  w[150] = w[109] * w[84];
  w[151] = w[60] * w[129];
  w[152] = w[114] * w[84];
  w[153] = w[147];
  w[154] = w[60] * w[146];
  kerrflux_full_derivatives_products(w, 16, kerrflux_full_derivatives_pairs_155, w + 155);
  kerrflux_full_derivatives_sums(w, w[76], 53, 36, kerrflux_full_derivatives_shapes_172, kerrflux_full_derivatives_places_172, kerrflux_full_derivatives_weights_172, w + 172);
  w[384] = w[60] * w[245];
  w[385] = w[60] * w[267];
  w[386] = w[60] * w[304];
  w[387] = w[60] * w[308];
  w[388] = w[67] * w[308];
  w[389] = w[91] * w[305];
  kerrflux_full_derivatives_products(w, 38, kerrflux_full_derivatives_pairs_390, w + 390);
  w[428] = w[60] * w[244];
  w[429] = w[60] * w[248];
  kerrflux_full_derivatives_products(w, 31, kerrflux_full_derivatives_pairs_430, w + 430);
  kerrflux_full_derivatives_sums(w, w[76], 80, 85, kerrflux_full_derivatives_shapes_464, kerrflux_full_derivatives_places_464, kerrflux_full_derivatives_weights_464, w + 464);
  w[784] = w[135] * w[481];
  w[785] = w[135] * w[480];
  w[786] = w[135] * w[486];
  w[787] = w[135] * w[484];
  w[788] = w[135] * w[487];
  w[789] = w[135] * w[485];
  w[790] = w[135] * w[483];
  w[791] = w[135] * w[482];
  w[792] = w[135] * w[467];
  w[793] = w[135] * w[464];
  w[794] = w[135] * w[465];
  w[795] = w[135] * w[468];
  w[796] = w[135] * w[466];
  kerrflux_full_derivatives_sums(w, w[76], 4, 7, kerrflux_full_derivatives_shapes_800, kerrflux_full_derivatives_places_800, kerrflux_full_derivatives_weights_800, w + 800);
  kerrflux_full_derivatives_gather(w, 789, kerrflux_full_derivatives_coefficients, c);
}

KFRT_INLINE void kerrflux_full_derivatives_single(const double *c, const double *in, double *out) {
  (void)c, (void)in;
  const double t0 = in[0];
  const double t1 = in[1];
  const double t2 = c[728] / t0;
  const double t3 = c[729] * t1;
  const double t4 = t1 * t1;
  const double t5 = t1 + c[728];
  const double t6 = KFRT_FMA(c[730], t1, c[728]);
  const double t7 = t0 * t0;
  const double t8 = c[731] * t1;
  const double t9 = kerrflux_full_derivatives_mantissa(t0);
  const double t10 = sqrt(t2); /* v */
  const double t11 = c[732] * t2;
  const double u0[] = {t3};
  double s0[4];
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_0, c, 1, u0, s0);
  const double t12 = s0[0];
  const double t13 = t5;
  const double t14 = t6;
  const double t15 = t2;
  const double t16 = kerrflux_full_derivatives_exponent(t0);
  const double t17 = t9 + c[730];
  const double t18 = t10 * t10;
  const double t19 = t11;
  const double t20 = KFRT_FMA(c[730], t12, t0);
  const double t21 = t13 * t14;
  const double t22 = t10 * t1;
  const double t23 = t15 * t15;
  const double t24 = t16 * c[734];
  const double t25 = t10 * t18;
  const double t26 = t19 * t19;
  const double t27 = kerrflux_full_derivatives_orientation(t20);
  const double t28 = t21; /* y2: 1 - x^2 */
  const double t29 = t18 * t25;
  const double t30 = t26 * t26;
  const double t31 = sqrt(t27);
  const double t32 = t28 * t23;
  const double t33 = t25 * t25;
  const double t34 = t29 * t29;
  const double t35 = t30 * t30;
  const double t36 = c[735] * t32;
  const double t37 = t33 * t33;
  const double t38 = t18 * t18;
  const double t39 = t25 * t1;
  const double t40 = t19 * t26;
  const double t41 = t35 * t35;
  const double t42 = t9 + c[728];
  const double t43 = t36;
  const double t44 = t40 * t30;
  const double t45 = t41; /* odds: the weight of the table, over that of the series */
  const double t46 = t17 / t42;
  const double t47 = KFRT_FMA(c[736], t1, c[737]);
  const double t48 = KFRT_FMA(c[730], t43, c[728]);
  const double t49 = t43 + c[728];
  const double t50 = t44 * t35;
  const double t51 = t46 * t46;
  const double t52 = t47;
  const double t53 = t48;
  const double t54 = t49; /* Sigma: 1 + a^2 y2 / p^2 */
  const double t55 = t51 * t51;
  const double t56 = t1 * t52;
  const double t57 = sqrt(t53); /* s: sqrt(1 - a^2 y2 / p^2) */
  const double t58 = t55 * t55;
  const double t59 = c[728] / t57;
  const double t60 = t58 * t58;
  const double t61 = t59 * t54;
  const double t62 = t45 + c[728];
  const double t63 = t10 * t61;
  const double t64 = t62;
  const double t65 = KFRT_FMA(t7, t63, t8);
  const double t66 = c[728] / t64;
  const double t67 = KFRT_FMA(c[738], t51, c[739]);
  const double t68 = KFRT_FMA(c[740], t51, c[741]);
  const double t69 = t65; /* slope: dL / dE at fixed x */
  const double t70 = KFRT_FMA(t67, t55, t68);
  const double t71 = KFRT_FMA(c[742], t51, c[743]);
  const double t72 = KFRT_FMA(c[744], t51, c[745]);
  const double t73 = KFRT_FMA(c[746], t51, c[747]);
  const double t74 = t0 + c[730];
  const double t75 = KFRT_FMA(t71, t55, t72);
  const double t76 = KFRT_FMA(c[748], t55, t73);
  const double t77 = KFRT_FMA(c[731], t56, t74);
  const double t78 = KFRT_FMA(c[749], t18, c[750]);
  const double t79 = KFRT_FMA(t70, t58, t75);
  const double t80 = sqrt(t77);
  const double t81 = KFRT_FMA(c[751], t25, t78);
  const double t82 = KFRT_FMA(t76, t60, t79);
  const double t83 = KFRT_FMA(c[752], t18, c[753]);
  const double t84 = c[728] / t80;
  const double t85 = t34 * t45;
  const double t86 = KFRT_FMA(t82, t46, t24);
  const double t87 = KFRT_FMA(t22, t83, t81);
  const double u1[] = {t84, t3};
  double s1[4];
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_1, c, 1, u1, s1);
  const double t88 = s1[0];
  const double t89 = t85 * t31;
  const double t90 = t86; /* log_p: log(p) */
  const double t91 = KFRT_FMA(t22, t83, t87);
  const double t92 = t89 * t88;
  const double t93 = KFRT_FMA(c[754], t18, c[755]);
  KFRT_TERM4(t94,0,t90,KFRT_QUAD_LOAD(c + 4));
  KFRT_TERM4(t95,8,t90,KFRT_QUAD_LOAD(c + 12));
  KFRT_TERM4(t96,16,t90,KFRT_QUAD_LOAD(c + 20));
  KFRT_TERM4(t97,24,t90,KFRT_QUAD_LOAD(c + 28));
  KFRT_TERM4(t98,32,t90,KFRT_QUAD_LOAD(c + 36));
  KFRT_TERM4(t99,40,t90,KFRT_QUAD_LOAD(c + 44));
  const double t100 = KFRT_FMA(c[756], t22, t93);
  const kerrflux_full_derivatives_quad t101 = KFRT_QUAD_FMA(t94, KFRT_QUAD_SPLAT(t18), t95);
  const kerrflux_full_derivatives_quad t102 = KFRT_QUAD_FMA(t97, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 48));
  const kerrflux_full_derivatives_quad t103 = KFRT_QUAD_FMA(t98, KFRT_QUAD_SPLAT(t90), KFRT_QUAD_LOAD(c + 52));
  const kerrflux_full_derivatives_quad t104 = KFRT_QUAD_FMA(t99, KFRT_QUAD_SPLAT(t90), KFRT_QUAD_LOAD(c + 56));
  const double t105 = KFRT_FMA(c[756], t22, t100);
  const kerrflux_full_derivatives_quad t106 = KFRT_QUAD_FMA(t101, KFRT_QUAD_SPLAT(t18), t96);
  KFRT_TERM4(t107,60,t90,KFRT_QUAD_LOAD(c + 64));
  const kerrflux_full_derivatives_quad t108 = KFRT_QUAD_FMA(t102, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 68));
  const kerrflux_full_derivatives_quad t109 = KFRT_QUAD_FMA(t103, KFRT_QUAD_SPLAT(t18), t104);
  KFRT_TERM4(t110,72,t90,KFRT_QUAD_LOAD(c + 76));
  const kerrflux_full_derivatives_quad t111 = KFRT_QUAD_FMA(t106, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 80));
  const kerrflux_full_derivatives_quad t112 = KFRT_QUAD_FMA(t108, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 84));
  const kerrflux_full_derivatives_quad t113 = KFRT_QUAD_FMA(t109, KFRT_QUAD_SPLAT(t18), t107);
  KFRT_TERM4(t114,88,t90,KFRT_QUAD_LOAD(c + 92));
  const kerrflux_full_derivatives_quad t115 = KFRT_QUAD_FMA(t111, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 96));
  const kerrflux_full_derivatives_quad t116 = KFRT_QUAD_FMA(t113, KFRT_QUAD_SPLAT(t18), t110);
  KFRT_TERM4(t117,100,t90,KFRT_QUAD_LOAD(c + 104));
  const kerrflux_full_derivatives_quad t118 = KFRT_QUAD_FMA(t115, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 108));
  const kerrflux_full_derivatives_quad t119 = KFRT_QUAD_FMA(t116, KFRT_QUAD_SPLAT(t18), t114);
  KFRT_TERM4(t120,112,t90,KFRT_QUAD_LOAD(c + 116));
  const kerrflux_full_derivatives_quad t121 = KFRT_QUAD_FMA(t112, KFRT_QUAD_SPLAT(t25), t118);
  KFRT_TERM4(t122,120,t90,KFRT_QUAD_LOAD(c + 124));
  const kerrflux_full_derivatives_quad t123 = KFRT_QUAD_FMA(t119, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 128));
  const kerrflux_full_derivatives_quad t124 = KFRT_QUAD_FMA(t117, KFRT_QUAD_SPLAT(t18), t120);
  KFRT_TERM4(t125,132,t90,KFRT_QUAD_LOAD(c + 136));
  const double t126 = KFRT_QUAD_LANE(t121, 3);
  const kerrflux_full_derivatives_quad t127 = KFRT_QUAD_FMA(t123, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 140));
  const kerrflux_full_derivatives_quad t128 = KFRT_QUAD_FMA(t124, KFRT_QUAD_SPLAT(t18), t122);
  const double t129 = KFRT_QUAD_LANE(t121, 1);
  const double t130 = KFRT_FMA(t39, t87, t126);
  const kerrflux_full_derivatives_quad t131 = KFRT_QUAD_FMA(t127, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 144));
  const kerrflux_full_derivatives_quad t132 = KFRT_QUAD_FMA(t128, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 148));
  const double t133 = KFRT_FMA(t22, t130, t129);
  const double t134 = KFRT_FMA(t39, t91, t130);
  KFRT_TERM4(t135,152,t90,KFRT_QUAD_LOAD(c + 156));
  const double t136 = KFRT_FMA(c[757], t18, c[758]);
  const double t137 = t38 * t4;
  const kerrflux_full_derivatives_quad t138 = KFRT_QUAD_FMA(t132, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 160));
  KFRT_TERM4(t139,164,t90,KFRT_QUAD_LOAD(c + 168));
  const kerrflux_full_derivatives_quad t140 = KFRT_QUAD_FMA(t125, KFRT_QUAD_SPLAT(t18), t135);
  const double t141 = KFRT_FMA(t22, t134, t133);
  const double t142 = KFRT_FMA(c[759], t38, t136);
  const kerrflux_full_derivatives_quad t143 = KFRT_QUAD_FMA(t138, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 172));
  const kerrflux_full_derivatives_quad t144 = KFRT_QUAD_FMA(t140, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 176));
  const double t145 = KFRT_FMA(t39, t100, t142);
  const kerrflux_full_derivatives_quad t146 = KFRT_QUAD_FMA(t143, KFRT_QUAD_SPLAT(t25), t131);
  KFRT_TERM4(t147,180,t90,KFRT_QUAD_LOAD(c + 184));
  const kerrflux_full_derivatives_quad t148 = KFRT_QUAD_FMA(t144, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 188));
  const double t149 = KFRT_QUAD_LANE(t146, 3);
  const kerrflux_full_derivatives_quad t150 = KFRT_QUAD_FMA(t139, KFRT_QUAD_SPLAT(t18), t147);
  const double t151 = KFRT_QUAD_LANE(t146, 1);
  const kerrflux_full_derivatives_quad t152 = KFRT_QUAD_FMA(t148, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 192));
  const double t153 = KFRT_FMA(t39, t133, t149);
  const kerrflux_full_derivatives_quad t154 = KFRT_QUAD_FMA(t150, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 196));
  const double t155 = KFRT_QUAD_LANE(t152, 1);
  const double t156 = KFRT_FMA(t22, t153, t151);
  const double t157 = KFRT_FMA(t39, t141, t153);
  const double t158 = KFRT_QUAD_LANE(t146, 0);
  const double t159 = KFRT_QUAD_LANE(t146, 2);
  const kerrflux_full_derivatives_quad t160 = KFRT_QUAD_FMA(t154, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 200));
  const double t161 = KFRT_FMA(t22, t145, t155);
  KFRT_TERM4(t162,204,t18,KFRT_QUAD_LOAD(c + 208));
  const double t163 = KFRT_QUAD_LANE(t152, 2);
  const double t164 = KFRT_QUAD_LANE(t152, 0);
  const double t165 = KFRT_FMA(t39, t156, t158);
  const double t166 = KFRT_FMA(t22, t157, t156);
  const kerrflux_full_derivatives_quad t167 = KFRT_QUAD_FMA(t160, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 212));
  const double t168 = t34 * t165; /* Edot_inf: the series of Edot_inf */
  const kerrflux_full_derivatives_quad t169 = KFRT_QUAD_FMA(t162, KFRT_QUAD_SPLAT(t25), t167);
  const double t170 = KFRT_QUAD_LANE(t152, 3);
  const double t171 = t168;
  const double t172 = KFRT_QUAD_LANE(t169, 2);
  const double t173 = KFRT_FMA(c[144], t92, t171);
  const double t174 = t25 * t38;
  const double t175 = KFRT_FMA(t39, t161, t172);
  const double t176 = t38 * t38;
  const double t177 = t173;
  const double t178 = t33 * t174;
  const double t179 = t1 * t175;
  const double t180 = t174 * t176;
  const double t181 = t66 * t177; /* Edot_inf */
  const double t182 = s1[1];
  const double t183 = KFRT_FMA(t25, t163, t179);
  const double t184 = t180 * t45;
  const double t185 = KFRT_QUAD_LANE(t121, 2);
  const double t186 = KFRT_QUAD_LANE(t121, 0);
  const double t187 = KFRT_FMA(t1, t183, t164);
  const double t188 = t184 * t31;
  const double t189 = t181;
  const double t190 = t1 * t187;
  const double t191 = t188 * t182;
  const double t192 = t69 * t189;
  const double t193 = KFRT_FMA(c[760], t18, c[761]);
  const double t194 = KFRT_FMA(t25, t170, t190);
  const double t195 = KFRT_QUAD_LANE(t169, 0);
  const double t196 = KFRT_FMA(c[762], t25, t193);
  const double t197 = t180 * t194; /* Edot_hor: the series of Edot_hor */
  const double t198 = KFRT_FMA(t137, t196, t185);
  const double t199 = KFRT_FMA(c[763], t18, c[764]);
  const double t200 = t38 * t1;
  const double t201 = t197;
  const double t202 = KFRT_FMA(t137, t198, t159);
  const double t203 = t1 * t199;
  const double t204 = KFRT_FMA(c[144], t191, t201);
  const double t205 = KFRT_FMA(t137, t196, t198);
  const double t206 = t34 * t202; /* Lzdot_inf: the series of Lzdot_inf */
  const double t207 = KFRT_FMA(t200, t203, t195);
  const double t208 = c[745] * t203;
  const double t209 = t29 * t33;
  const double t210 = t204;
  const double t211 = t206;
  const double t212 = t1 * t207;
  const double t213 = KFRT_FMA(t200, t208, t207);
  const double t214 = t66 * t210; /* Edot_hor */
  const double t215 = KFRT_FMA(t200, t212, t186);
  const double t216 = t207 + t213;
  const double t217 = t174 * t174;
  const double t218 = t38 * t29;
  const double t219 = t1 * t215;
  const double t220 = s1[2];
  const double t221 = t209 * t219; /* Lzdot_inf: the series of Lzdot_inf */
  const double t222 = t89 * t220;
  const double t223 = t214;
  const double t224 = t221;
  const double t225 = t69 * t223;
  const double t226 = KFRT_FMA(c[765], t224, t211);
  const double t227 = KFRT_QUAD_LANE(t169, 1);
  const double t228 = t226;
  const double t229 = KFRT_FMA(c[766], t222, t228);
  const double t230 = KFRT_QUAD_LANE(t169, 3);
  const double t231 = t229;
  const double t232 = t66 * t231;
  const double t233 = t232;
  const double t234 = t28 * t233;
  const double t235 = t234; /* torque_inf: Lzdot - x slope Edot, which tilts the orbit */
  const double t236 = KFRT_FMA(t1, t192, t235); /* Lzdot_inf */
  const double t237 = KFRT_FMA(c[767], t18, c[768]);
  KFRT_TERM4(t238,216,t90,KFRT_QUAD_LOAD(c + 220));
  const double t239 = KFRT_FMA(c[769], t38, t237);
  const kerrflux_full_derivatives_quad t240 = KFRT_QUAD_FMA(t238, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 224));
  const double t241 = KFRT_FMA(c[770], t137, t239);
  const kerrflux_full_derivatives_quad t242 = KFRT_QUAD_FMA(t240, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 228));
  const double t243 = KFRT_FMA(t137, t241, t227);
  const double t244 = KFRT_FMA(c[770], t137, t241);
  const kerrflux_full_derivatives_quad t245 = KFRT_QUAD_FMA(t242, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 232));
  const double t246 = KFRT_FMA(t4, t243, t230);
  const double t247 = KFRT_FMA(t137, t244, t243);
  const double t248 = KFRT_QUAD_LANE(t245, 0);
  const double t249 = KFRT_QUAD_LANE(t245, 1);
  const double t250 = KFRT_FMA(c[771], t18, c[772]);
  const double t251 = t37 * t246; /* Lzdot_hor: the series of Lzdot_hor */
  const double t252 = t1 * t250;
  const double t253 = t251;
  const double t254 = KFRT_FMA(t200, t252, t248);
  const double t255 = c[745] * t252;
  const double t256 = t37 * t45;
  const double t257 = s1[3];
  const double t258 = t1 * t254;
  const double t259 = KFRT_FMA(t200, t255, t254);
  const double t260 = t256 * t31;
  const double t261 = KFRT_FMA(t1, t258, t249);
  const double t262 = t254 + t259;
  const double t263 = t260 * t257;
  KFRT_TERM4(t264,236,t4,KFRT_QUAD_LOAD(c + 240));
  const double t265 = t1 * t261;
  KFRT_TERM4(t266,244,t4,KFRT_QUAD_LOAD(c + 248));
  const kerrflux_full_derivatives_quad t267 = KFRT_QUAD_FMA(t264, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 252));
  const double t268 = t180 * t265; /* Lzdot_hor: the series of Lzdot_hor */
  const kerrflux_full_derivatives_quad t269 = KFRT_QUAD_FMA(t266, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 256));
  KFRT_TERM4(t270,260,t90,t267);
  const double t271 = t268;
  const kerrflux_full_derivatives_quad t272 = KFRT_QUAD_FMA(t269, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 264));
  const double t273 = KFRT_FMA(c[765], t271, t253);
  const kerrflux_full_derivatives_quad t274 = KFRT_QUAD_FMA(t270, KFRT_QUAD_SPLAT(t90), t272);
  KFRT_TERM4(t275,268,t4,KFRT_QUAD_LOAD(c + 272));
  const double t276 = t273;
  const kerrflux_full_derivatives_quad t277 = KFRT_QUAD_FMA(t275, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 276));
  const double t278 = KFRT_FMA(c[766], t263, t276);
  KFRT_TERM4(t279,280,t4,KFRT_QUAD_LOAD(c + 284));
  const double t280 = t278;
  const kerrflux_full_derivatives_quad t281 = KFRT_QUAD_FMA(t279, KFRT_QUAD_SPLAT(t90), t277);
  KFRT_TERM4(t282,288,t4,KFRT_QUAD_LOAD(c + 292));
  const double t283 = t66 * t280;
  const kerrflux_full_derivatives_quad t284 = KFRT_QUAD_FMA(t274, KFRT_QUAD_SPLAT(t10), t281);
  const kerrflux_full_derivatives_quad t285 = KFRT_QUAD_FMA(t282, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 296));
  KFRT_TERM4(t286,300,t4,KFRT_QUAD_LOAD(c + 304));
  const double t287 = t283;
  const kerrflux_full_derivatives_quad t288 = KFRT_QUAD_FMA(t285, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 308));
  KFRT_TERM4(t289,312,t90,t286);
  const double t290 = t28 * t287;
  const kerrflux_full_derivatives_quad t291 = KFRT_QUAD_FMA(t289, KFRT_QUAD_SPLAT(t90), t288);
  KFRT_TERM4(t292,316,t4,KFRT_QUAD_LOAD(c + 320));
  const double t293 = t290; /* torque_hor: Lzdot - x slope Edot, which tilts the orbit */
  const kerrflux_full_derivatives_quad t294 = KFRT_QUAD_FMA(t284, KFRT_QUAD_SPLAT(t10), t291);
  const kerrflux_full_derivatives_quad t295 = KFRT_QUAD_FMA(t292, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 324));
  KFRT_TERM4(t296,328,t4,KFRT_QUAD_LOAD(c + 332));
  const double t297 = KFRT_FMA(t1, t225, t293); /* Lzdot_hor */
  KFRT_TERM4(t298,336,t4,KFRT_QUAD_LOAD(c + 340));
  KFRT_TERM4(t299,344,t90,t295);
  const kerrflux_full_derivatives_quad t300 = KFRT_QUAD_FMA(t296, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 348));
  KFRT_TERM4(t301,352,t4,KFRT_QUAD_LOAD(c + 356));
  const kerrflux_full_derivatives_quad t302 = KFRT_QUAD_FMA(t294, KFRT_QUAD_SPLAT(t10), t299);
  const kerrflux_full_derivatives_quad t303 = KFRT_QUAD_FMA(t298, KFRT_QUAD_SPLAT(t90), t300);
  KFRT_TERM4(t304,360,t90,t301);
  KFRT_TERM4(t305,364,t4,KFRT_QUAD_LOAD(c + 368));
  KFRT_TERM4(t306,372,t4,KFRT_QUAD_LOAD(c + 376));
  KFRT_TERM4(t307,380,t4,KFRT_QUAD_LOAD(c + 384));
  const kerrflux_full_derivatives_quad t308 = KFRT_QUAD_FMA(t302, KFRT_QUAD_SPLAT(t10), t303);
  const kerrflux_full_derivatives_quad t309 = KFRT_QUAD_FMA(t305, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 388));
  KFRT_TERM4(t310,392,t90,t307);
  const kerrflux_full_derivatives_quad t311 = KFRT_QUAD_FMA(t308, KFRT_QUAD_SPLAT(t10), t304);
  KFRT_TERM4(t312,396,t4,KFRT_QUAD_LOAD(c + 400));
  KFRT_TERM4(t313,404,t90,t309);
  KFRT_TERM4(t314,408,t4,KFRT_QUAD_LOAD(c + 412));
  const kerrflux_full_derivatives_quad t315 = KFRT_QUAD_FMA(t311, KFRT_QUAD_SPLAT(t10), t313);
  const kerrflux_full_derivatives_quad t316 = KFRT_QUAD_FMA(t314, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 416));
  const kerrflux_full_derivatives_quad t317 = KFRT_QUAD_FMA(t315, KFRT_QUAD_SPLAT(t10), t306);
  const kerrflux_full_derivatives_quad t318 = KFRT_QUAD_FMA(t316, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 420));
  KFRT_TERM4(t319,424,t4,KFRT_QUAD_LOAD(c + 428));
  const kerrflux_full_derivatives_quad t320 = KFRT_QUAD_FMA(t317, KFRT_QUAD_SPLAT(t10), t310);
  KFRT_TERM4(t321,432,t4,KFRT_QUAD_LOAD(c + 436));
  const kerrflux_full_derivatives_quad t322 = KFRT_QUAD_FMA(t319, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 440));
  const kerrflux_full_derivatives_quad t323 = KFRT_QUAD_FMA(t320, KFRT_QUAD_SPLAT(t10), KFRT_QUAD_LOAD(c + 444));
  const kerrflux_full_derivatives_quad t324 = KFRT_QUAD_FMA(t321, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 448));
  const kerrflux_full_derivatives_quad t325 = KFRT_QUAD_FMA(t322, KFRT_QUAD_SPLAT(t90), t318);
  KFRT_TERM4(t326,452,t4,KFRT_QUAD_LOAD(c + 456));
  const kerrflux_full_derivatives_quad t327 = KFRT_QUAD_FMA(t323, KFRT_QUAD_SPLAT(t10), t312);
  KFRT_TERM4(t328,460,t90,t324);
  KFRT_TERM4(t329,464,t4,KFRT_QUAD_LOAD(c + 468));
  const kerrflux_full_derivatives_quad t330 = KFRT_QUAD_FMA(t326, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 472));
  const kerrflux_full_derivatives_quad t331 = KFRT_QUAD_FMA(t327, KFRT_QUAD_SPLAT(t10), KFRT_QUAD_LOAD(c + 476));
  const kerrflux_full_derivatives_quad t332 = KFRT_QUAD_FMA(t328, KFRT_QUAD_SPLAT(t10), t325);
  KFRT_TERM4(t333,480,t4,KFRT_QUAD_LOAD(c + 484));
  const kerrflux_full_derivatives_quad t334 = KFRT_QUAD_FMA(t329, KFRT_QUAD_SPLAT(t90), t330);
  KFRT_TERM4(t335,488,t4,KFRT_QUAD_LOAD(c + 492));
  const kerrflux_full_derivatives_quad t336 = KFRT_QUAD_FMA(t331, KFRT_QUAD_SPLAT(t10), KFRT_QUAD_LOAD(c + 496));
  const kerrflux_full_derivatives_quad t337 = KFRT_QUAD_FMA(t333, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 500));
  const kerrflux_full_derivatives_quad t338 = KFRT_QUAD_FMA(t332, KFRT_QUAD_SPLAT(t10), t334);
  KFRT_TERM4(t339,504,t4,KFRT_QUAD_LOAD(c + 508));
  const kerrflux_full_derivatives_quad t340 = KFRT_QUAD_FMA(t336, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 512));
  const kerrflux_full_derivatives_quad t341 = KFRT_QUAD_FMA(t337, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 516));
  const kerrflux_full_derivatives_quad t342 = KFRT_QUAD_FMA(t339, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 520));
  const double t343 = KFRT_QUAD_LANE(t340, 3);
  const kerrflux_full_derivatives_quad t344 = KFRT_QUAD_FMA(t335, KFRT_QUAD_SPLAT(t90), t341);
  KFRT_TERM4(t345,524,t4,KFRT_QUAD_LOAD(c + 528));
  KFRT_TERM4(t346,532,t4,KFRT_QUAD_LOAD(c + 536));
  const kerrflux_full_derivatives_quad t347 = KFRT_QUAD_FMA(t338, KFRT_QUAD_SPLAT(t10), t344);
  const kerrflux_full_derivatives_quad t348 = KFRT_QUAD_FMA(t345, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 540));
  KFRT_TERM4(t349,544,t4,KFRT_QUAD_LOAD(c + 548));
  const kerrflux_full_derivatives_quad t350 = KFRT_QUAD_FMA(t347, KFRT_QUAD_SPLAT(t10), t342);
  const kerrflux_full_derivatives_quad t351 = KFRT_QUAD_FMA(t346, KFRT_QUAD_SPLAT(t90), t348);
  KFRT_TERM4(t352,552,t4,KFRT_QUAD_LOAD(c + 556));
  KFRT_TERM4(t353,560,t4,KFRT_QUAD_LOAD(c + 564));
  KFRT_TERM4(t354,568,t4,KFRT_QUAD_LOAD(c + 572));
  const kerrflux_full_derivatives_quad t355 = KFRT_QUAD_FMA(t350, KFRT_QUAD_SPLAT(t10), t351);
  const kerrflux_full_derivatives_quad t356 = KFRT_QUAD_FMA(t352, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 576));
  const kerrflux_full_derivatives_quad t357 = KFRT_QUAD_FMA(t355, KFRT_QUAD_SPLAT(t10), t349);
  KFRT_TERM4(t358,580,t4,KFRT_QUAD_LOAD(c + 584));
  const kerrflux_full_derivatives_quad t359 = KFRT_QUAD_FMA(t357, KFRT_QUAD_SPLAT(t10), t356);
  const double t360 = KFRT_FMA(c[736], t1, t52);
  const kerrflux_full_derivatives_quad t361 = KFRT_QUAD_FMA(t359, KFRT_QUAD_SPLAT(t10), t353);
  const double t362 = c[731] * t52;
  const double t363 = t360 * t1;
  const kerrflux_full_derivatives_quad t364 = KFRT_QUAD_FMA(t361, KFRT_QUAD_SPLAT(t10), t354);
  const double t365 = t84 * t84;
  const double t366 = t363;
  const double t367 = KFRT_FMA(c[773], t1, t362);
  const kerrflux_full_derivatives_quad t368 = KFRT_QUAD_FMA(t364, KFRT_QUAD_SPLAT(t18), t358);
  const double t369 = t84 * t365;
  const double u3[] = {t84, t3};
  double s3[4];
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_3, c, 1, u3, s3);
  const double t370 = s3[0];
  const double t371 = t367;
  const double t372 = KFRT_QUAD_LANE(t368, 0);
  const double t373 = t369 * t366;
  const double u2[] = {t84, t3};
  double s2[4];
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_2, c, 1, u2, s2);
  const double t374 = s2[0];
  const double t375 = c[774] * t370;
  const double t376 = t369 * t371;
  const double t377 = t372 * t10;
  const double t378 = t373 * t370;
  const double t379 = c[775] * t374;
  const double t380 = t375 * t31;
  const double t381 = t376 * t370;
  const double t382 = KFRT_FMA(t343, t1, t377);
  const double t383 = KFRT_FMA(c[776], t378, t379);
  const double t384 = t2 * t2;
  const double t385 = t380 * t45;
  const double t386 = t382 * t178;
  const double t387 = t66 * t66;
  const double t388 = t383;
  const double t389 = c[777] * t384;
  const double t390 = t385 * t369;
  const double t391 = t386;
  const double t392 = t89 * t388;
  const double t393 = t389 * t280;
  const double t394 = t389 * t210;
  const double t395 = KFRT_FMA(c[144], t392, t391);
  const double t396 = t393 * t387;
  const double t397 = t389 * t231;
  const double t398 = t394 * t387;
  const double t399 = t395;
  const double t400 = t397 * t387;
  const double t401 = t66 * t399; /* dEdot_inf_da */
  const double t402 = t399 * t69;
  const double t403 = t389 * t177;
  const double t404 = t403 * t387;
  const double t405 = KFRT_QUAD_LANE(t340, 1);
  const double t406 = t405 * t25;
  const double t407 = KFRT_QUAD_LANE(t340, 0);
  const double t408 = KFRT_QUAD_LANE(t340, 2);
  const double t409 = KFRT_FMA(t406, t1, t407);
  const double t410 = t409 * t37;
  const double t411 = t410;
  const double t412 = c[512] * t88;
  const double t413 = c[778] * t88;
  const double t414 = t412 * t31;
  const double t415 = t414 * t45;
  const double t416 = KFRT_FMA(t415, t18, t390);
  const double t417 = t413 * t31;
  const double t418 = KFRT_FMA(t416, t34, t411);
  const double t419 = t417 * t217;
  const double u4[] = {t84, t3};
  double s4[4];
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_4, c, 1, u4, s4);
  const double t420 = s4[0];
  KFRT_TERM4(t421,588,t90,KFRT_QUAD_LOAD(c + 592));
  const double t422 = KFRT_FMA(t419, t50, t418);
  const double t423 = c[729] * t420;
  const kerrflux_full_derivatives_quad t424 = KFRT_QUAD_FMA(t421, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 596));
  KFRT_TERM4(t425,600,t18,KFRT_QUAD_LOAD(c + 604));
  const double t426 = t422;
  const double t427 = KFRT_FMA(c[776], t381, t423);
  const kerrflux_full_derivatives_quad t428 = KFRT_QUAD_FMA(t424, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 608));
  const kerrflux_full_derivatives_quad t429 = KFRT_QUAD_MUL(t425, KFRT_QUAD_SPLAT(t38));
  KFRT_TERM4(t430,612,t90,KFRT_QUAD_LOAD(c + 616));
  const double t431 = t176 * t218;
  const double t432 = t426 * t66;
  const double t433 = t427;
  const kerrflux_full_derivatives_quad t434 = KFRT_QUAD_FMA(t428, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 620));
  const kerrflux_full_derivatives_quad t435 = KFRT_QUAD_FMA(t430, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 624));
  const double t436 = KFRT_FMA(t404, t50, t432); /* dEdot_inf_dp */
  const double t437 = c[144] * t433;
  const kerrflux_full_derivatives_quad t438 = KFRT_QUAD_FMA(t429, KFRT_QUAD_SPLAT(t4), t434);
  KFRT_TERM4(t439,628,t90,KFRT_QUAD_LOAD(c + 632));
  const kerrflux_full_derivatives_quad t440 = KFRT_QUAD_FMA(t435, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 636));
  KFRT_TERM4(t441,640,t4,KFRT_QUAD_LOAD(c + 644));
  const double t442 = t437 * t31;
  const kerrflux_full_derivatives_quad t443 = KFRT_QUAD_FMA(t439, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 648));
  const kerrflux_full_derivatives_quad t444 = KFRT_QUAD_FMA(t440, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 652));
  const kerrflux_full_derivatives_quad t445 = KFRT_QUAD_FMA(t441, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 656));
  const double t446 = t442 * t45;
  const kerrflux_full_derivatives_quad t447 = KFRT_QUAD_FMA(t443, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 660));
  const kerrflux_full_derivatives_quad t448 = KFRT_QUAD_FMA(t438, KFRT_QUAD_SPLAT(t4), t444);
  const kerrflux_full_derivatives_quad t449 = KFRT_QUAD_FMA(t445, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 664));
  KFRT_TERM4(t450,668,t4,KFRT_QUAD_LOAD(c + 672));
  const double t451 = KFRT_FMA(t39, t105, t145);
  const double t452 = KFRT_FMA(t166, t25, t446);
  const kerrflux_full_derivatives_quad t453 = KFRT_QUAD_FMA(t447, KFRT_QUAD_SPLAT(t18), KFRT_QUAD_LOAD(c + 676));
  const kerrflux_full_derivatives_quad t454 = KFRT_QUAD_FMA(t450, KFRT_QUAD_SPLAT(t90), t449);
  KFRT_TERM4(t455,680,t4,KFRT_QUAD_LOAD(c + 684));
  const double t456 = KFRT_FMA(t22, t451, t161);
  const double t457 = t452 * t34;
  const kerrflux_full_derivatives_quad t458 = KFRT_QUAD_FMA(t448, KFRT_QUAD_SPLAT(t4), t453);
  KFRT_TERM4(t459,688,t4,KFRT_QUAD_LOAD(c + 692));
  const kerrflux_full_derivatives_quad t460 = KFRT_QUAD_FMA(t455, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 696));
  const double t461 = KFRT_FMA(t39, t456, t175);
  const double t462 = t457;
  const double t463 = KFRT_QUAD_LANE(t458, 1);
  const kerrflux_full_derivatives_quad t464 = KFRT_QUAD_FMA(t459, KFRT_QUAD_SPLAT(t90), t460);
  KFRT_TERM4(t465,700,t4,KFRT_QUAD_LOAD(c + 704));
  const double t466 = t66 * t462; /* dEdot_inf_dx */
  const double t467 = t462 * t69;
  const double t468 = t463 * t25;
  KFRT_TERM4(t469,708,t4,KFRT_QUAD_LOAD(c + 712));
  const double t470 = KFRT_FMA(t1, t461, t183);
  const kerrflux_full_derivatives_quad t471 = KFRT_QUAD_FMA(t454, KFRT_QUAD_SPLAT(t18), t464);
  const kerrflux_full_derivatives_quad t472 = KFRT_QUAD_FMA(t465, KFRT_QUAD_SPLAT(t4), KFRT_QUAD_LOAD(c + 716));
  KFRT_TERM4(t473,720,t4,KFRT_QUAD_LOAD(c + 724));
  const double t474 = s3[1];
  const double t475 = s2[1];
  const double t476 = KFRT_FMA(t1, t470, t187);
  const kerrflux_full_derivatives_quad t477 = KFRT_QUAD_FMA(t471, KFRT_QUAD_SPLAT(t18), t472);
  const double t478 = t373 * t474;
  const double t479 = c[775] * t475;
  const kerrflux_full_derivatives_quad t480 = KFRT_QUAD_FMA(t477, KFRT_QUAD_SPLAT(t18), t469);
  const double t481 = KFRT_QUAD_LANE(t458, 0);
  const double t482 = KFRT_FMA(c[776], t478, t479);
  const double t483 = c[778] * t182;
  const kerrflux_full_derivatives_quad t484 = KFRT_QUAD_FMA(t480, KFRT_QUAD_SPLAT(t18), t473);
  const double t485 = t481 * t25;
  const double t486 = c[779] * t182;
  const double t487 = t482;
  const double t488 = t483 * t31;
  const double t489 = KFRT_QUAD_LANE(t484, 2);
  const double t490 = t486 * t31;
  const double t491 = t188 * t487;
  const double t492 = t488 * t50;
  const double t493 = KFRT_FMA(t489, t1, t468);
  const double t494 = t490 * t45;
  const double t495 = t493 * t180;
  const double t496 = KFRT_FMA(t492, t18, t494);
  const double t497 = KFRT_QUAD_LANE(t484, 0);
  const double t498 = t495;
  const double t499 = KFRT_FMA(t497, t1, t485);
  const double t500 = c[774] * t474;
  const double t501 = KFRT_FMA(c[144], t491, t498);
  const double t502 = t376 * t474;
  const double t503 = t499 * t431;
  const double t504 = t500 * t31;
  const double t505 = s4[1];
  const double t506 = t501;
  const double t507 = t503;
  const double t508 = t504 * t45;
  const double t509 = c[729] * t505;
  const double t510 = t66 * t506; /* dEdot_hor_da */
  const double t511 = t506 * t69;
  const double t512 = t508 * t369;
  const double t513 = KFRT_FMA(c[776], t502, t509);
  const double t514 = c[731] * t7;
  const double t515 = c[780] * t7;
  const double t516 = KFRT_FMA(t496, t18, t512);
  const double t517 = t513;
  const double t518 = t514 * t54;
  const double t519 = t515 * t28;
  const double t520 = t57 * t57;
  const double t521 = KFRT_FMA(t516, t180, t507);
  const double t522 = c[144] * t517;
  const double t523 = t518 * t28;
  const double t524 = t519 * t10;
  const double t525 = t57 * t520;
  const double t526 = t59 * t59;
  const double t527 = t521;
  const double t528 = t522 * t31;
  const double t529 = t523 * t10;
  const double t530 = t524 * t23;
  const double t531 = t59 * t526;
  const double t532 = t527 * t66;
  const double t533 = KFRT_FMA(t528, t45, t476);
  const double t534 = t529 * t23;
  const double t535 = KFRT_QUAD_LANE(t368, 3);
  const double t536 = KFRT_FMA(t398, t50, t532); /* dEdot_hor_dp */
  const double t537 = t533 * t180;
  const double t538 = KFRT_FMA(t530, t520, t534);
  const double t539 = t1 * t535;
  const double t540 = KFRT_QUAD_LANE(t368, 1);
  const double t541 = KFRT_QUAD_LANE(t368, 2);
  const double t542 = s3[2];
  const double t543 = t537;
  const double t544 = KFRT_FMA(t525, t1, t538);
  const double t545 = t209 * t539;
  const double t546 = t34 * t540;
  const double t547 = s2[2];
  const double t548 = t373 * t542;
  const double t549 = t1 * t541;
  const double t550 = t66 * t543; /* dEdot_hor_dx */
  const double t551 = t543 * t69;
  const double t552 = t544 * t531;
  const double t553 = t545;
  const double t554 = t546;
  const double t555 = c[775] * t547;
  const double t556 = t436;
  const double t557 = c[781] * t28;
  const double t558 = t178 * t549;
  const double t559 = t552;
  const double t560 = KFRT_FMA(c[765], t553, t554);
  const double t561 = KFRT_FMA(c[776], t548, t555);
  const double t562 = c[782] * t54;
  const double t563 = t557 * t15;
  const double t564 = c[728] / t10;
  const double t565 = t558;
  const double t566 = t189 * t559;
  const double t567 = t223 * t559;
  const double t568 = t560;
  const double t569 = t561;
  const double t570 = KFRT_FMA(t563, t18, t562);
  const double t571 = c[783] * t54;
  const double t572 = KFRT_FMA(t566, t64, t402);
  const double t573 = KFRT_FMA(t567, t64, t511);
  const double t574 = c[766] * t569;
  const double t575 = t570 * t564;
  const double t576 = t571 * t28;
  const double t577 = t37 * t408;
  const double t578 = t572 * t66;
  const double t579 = c[745] * t205;
  const double t580 = KFRT_FMA(c[144], t220, t574);
  const double t581 = c[784] * t542;
  const double t582 = t576 * t15;
  const double t583 = t577;
  const double t584 = t579 * t25;
  const double t585 = t580 * t31;
  const double t586 = t581 * t31;
  const double t587 = t582 * t10;
  const double t588 = KFRT_FMA(c[765], t565, t583);
  const double t589 = t376 * t542;
  const double t590 = t585 * t45;
  const double t591 = t586 * t45;
  const double t592 = KFRT_FMA(t575, t520, t587);
  const double t593 = t588;
  const double t594 = c[785] * t220;
  const double t595 = KFRT_FMA(t590, t34, t568);
  const double t596 = t591 * t369;
  const double t597 = c[786] * t220;
  const double t598 = t592 * t531;
  const double t599 = t594 * t31;
  const double t600 = t595;
  const double t601 = t597 * t31;
  const double t602 = t598;
  const double t603 = t599 * t45;
  const double t604 = t600 * t28;
  const double t605 = t601 * t217;
  const double t606 = t189 * t602;
  const double t607 = KFRT_FMA(t603, t18, t596);
  const double t608 = t223 * t602;
  const double t609 = t604 * t66;
  const double t610 = KFRT_FMA(t556, t69, t606);
  const double t611 = KFRT_FMA(c[730], t13, t14);
  const double t612 = KFRT_FMA(t607, t34, t593);
  const double t613 = c[735] * t7;
  const double t614 = KFRT_FMA(t578, t1, t609); /* dLzdot_inf_da */
  const double t615 = t611;
  const double t616 = KFRT_FMA(t605, t50, t612);
  const double t617 = c[787] * t7;
  const double t618 = t216 * t1;
  const double t619 = t613 * t615;
  const double t620 = t616;
  const double t621 = t617 * t615;
  const double t622 = KFRT_FMA(t200, t618, t215);
  const double t623 = s4[2];
  const double t624 = t619 * t10;
  const double t625 = t620 * t66;
  const double t626 = t621 * t54;
  const double t627 = c[765] * t622;
  const double t628 = c[729] * t623;
  const double t629 = t624 * t23;
  const double t630 = KFRT_FMA(t400, t50, t625);
  const double t631 = t626 * t10;
  const double t632 = KFRT_FMA(t584, t1, t627);
  const double t633 = KFRT_FMA(c[776], t589, t628);
  const double t634 = t573 * t66;
  const double t635 = KFRT_QUAD_LANE(t458, 3);
  const double t636 = KFRT_QUAD_LANE(t458, 2);
  const double t637 = KFRT_FMA(c[731], t57, t629);
  const double t638 = t630;
  const double t639 = t631 * t23;
  const double t640 = t632 * t209;
  const double t641 = t633;
  const double t642 = t1 * t635;
  const double t643 = t1 * t636;
  const double t644 = t638 * t28;
  const double t645 = KFRT_FMA(t637, t520, t639);
  const double t646 = t640;
  const double t647 = t89 * t641;
  const double t648 = KFRT_QUAD_LANE(t484, 3);
  const double t649 = t180 * t642;
  const double t650 = t431 * t643;
  const double t651 = KFRT_FMA(t610, t1, t644); /* dLzdot_inf_dp */
  const double t652 = t645 * t531;
  const double t653 = KFRT_QUAD_LANE(t484, 1);
  const double t654 = KFRT_FMA(c[766], t647, t646);
  const double t655 = t37 * t648;
  const double t656 = t649;
  const double t657 = s3[3];
  const double t658 = s2[3];
  const double t659 = t650;
  const double t660 = t652;
  const double t661 = t217 * t653;
  const double t662 = t654;
  const double t663 = t655;
  const double t664 = t376 * t657;
  const double t665 = c[775] * t658;
  const double t666 = t189 * t660;
  const double t667 = t223 * t660;
  const double t668 = t28 * t662;
  const double t669 = KFRT_FMA(c[765], t656, t663);
  const double t670 = t373 * t657;
  const double t671 = t661;
  const double t672 = KFRT_FMA(t666, t64, t467);
  const double t673 = KFRT_FMA(t667, t64, t551);
  const double t674 = t66 * t668;
  const double t675 = t669;
  const double t676 = KFRT_FMA(c[776], t670, t665);
  const double t677 = c[784] * t657;
  const double t678 = KFRT_FMA(c[765], t659, t671);
  const double t679 = t536;
  const double t680 = t672 * t66;
  const double t681 = KFRT_FMA(t615, t233, t674);
  const double t682 = c[786] * t257;
  const double t683 = t676;
  const double t684 = t677 * t31;
  const double t685 = t678;
  const double t686 = KFRT_FMA(t679, t69, t608);
  const double t687 = c[788] * t257;
  const double t688 = t681;
  const double t689 = t682 * t31;
  const double t690 = c[766] * t683;
  const double t691 = t684 * t45;
  const double t692 = t687 * t31;
  const double t693 = KFRT_FMA(t189, t69, t688);
  const double t694 = t689 * t50;
  const double t695 = KFRT_FMA(c[144], t257, t690);
  const double t696 = t691 * t369;
  const double t697 = t692 * t45;
  const double t698 = KFRT_FMA(t680, t1, t693); /* dLzdot_inf_dx */
  const double t699 = t695 * t31;
  const double t700 = t673 * t66;
  const double t701 = KFRT_FMA(t694, t18, t697);
  const double t702 = t262 * t1;
  const double t703 = t699 * t45;
  const double t704 = KFRT_FMA(t701, t18, t696);
  const double t705 = KFRT_FMA(t1, t702, t261);
  const double t706 = c[745] * t247;
  const double t707 = KFRT_FMA(t703, t37, t675);
  const double t708 = s4[3];
  const double t709 = KFRT_FMA(t704, t37, t685);
  const double t710 = c[765] * t705;
  const double t711 = t707;
  const double t712 = c[729] * t708;
  const double t713 = t709;
  const double t714 = t710 * t25;
  const double t715 = t711 * t28;
  const double t716 = KFRT_FMA(c[776], t664, t712);
  const double t717 = t713 * t66;
  const double t718 = KFRT_FMA(t706, t1, t714);
  const double t719 = t715 * t66;
  const double t720 = t716;
  const double t721 = KFRT_FMA(t396, t50, t717);
  const double t722 = t718 * t37;
  const double t723 = KFRT_FMA(t634, t1, t719); /* dLzdot_hor_da */
  const double t724 = t260 * t720;
  const double t725 = t721;
  const double t726 = t722;
  const double t727 = t725 * t28;
  const double t728 = KFRT_FMA(c[766], t724, t726);
  const double t729 = KFRT_FMA(t686, t1, t727); /* dLzdot_hor_dp */
  const double t730 = t728;
  const double t731 = t28 * t730;
  const double t732 = t66 * t731;
  const double t733 = KFRT_FMA(t615, t287, t732);
  const double t734 = t733;
  const double t735 = KFRT_FMA(t223, t69, t734);
  const double t736 = KFRT_FMA(t700, t1, t735); /* dLzdot_hor_dx */
  out[0] = t181;
  out[1] = t214;
  out[2] = t236;
  out[3] = t297;
  out[4] = t401;
  out[5] = t436;
  out[6] = t466;
  out[7] = t510;
  out[8] = t536;
  out[9] = t550;
  out[10] = t614;
  out[11] = t651;
  out[12] = t698;
  out[13] = t723;
  out[14] = t729;
  out[15] = t736;
}

#if KFRT_VECTOR_BATCH
static void kerrflux_full_derivatives_segment_0(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_LOAD3(t1,in[0] + at);
  KFRT_LOAD3(t2,in[1] + at);
  KFRT_STORE3(carry + 0,t2);
  KFRT_SPLAT3(c1,c[729]);
  KFRT_MUL3(t3,c1,t2);
  KFRT_STORE3(carry + 96,t3);
  KFRT_SPLAT3(c2,c[728]);
  const kerrflux_full_derivatives_wide t4a = c2a / t1a;
  const kerrflux_full_derivatives_wide t4b = c2b / t1b;
  const kerrflux_full_derivatives_wide t4c = c2c / t1c;
  KFRT_STORE3(carry + 192,t4);
  const kerrflux_full_derivatives_wide t5a = KFRT_WIDE_SQRT(t4a);
  const kerrflux_full_derivatives_wide t5b = KFRT_WIDE_SQRT(t4b);
  const kerrflux_full_derivatives_wide t5c = KFRT_WIDE_SQRT(t4c);
  KFRT_STORE3(carry + 288,t5);
  KFRT_MUL3(t6,t5,t5);
  KFRT_STORE3(carry + 384,t6);
  KFRT_MUL3(t7,t5,t6);
  KFRT_STORE3(carry + 480,t7);
  KFRT_MUL3(t8,t6,t7);
  KFRT_STORE3(carry + 576,t8);
  KFRT_MUL3(t9,t8,t8);
  KFRT_STORE3(carry + 672,t9);
  KFRT_MUL3(t10,t7,t7);
  KFRT_STORE3(carry + 768,t10);
  KFRT_MUL3(t11,t10,t10);
  KFRT_STORE3(carry + 864,t11);
  KFRT_MUL3(t12,t6,t6);
  KFRT_STORE3(carry + 960,t12);
  KFRT_MUL3(t13,t5,t2);
  KFRT_STORE3(carry + 1056,t13);
  KFRT_MUL3(t14,t7,t2);
  KFRT_STORE3(carry + 1152,t14);
  KFRT_MUL3(t15,t2,t2);
  KFRT_STORE3(carry + 1248,t15);
  KFRT_SPLAT3(c3,c[732]);
  KFRT_MUL3(t16,c3,t4);
  const kerrflux_full_derivatives_wide t17a = t16a;
  const kerrflux_full_derivatives_wide t17b = t16b;
  const kerrflux_full_derivatives_wide t17c = t16c;
  KFRT_MUL3(t18,t17,t17);
  KFRT_MUL3(t19,t18,t18);
  KFRT_MUL3(t20,t19,t19);
  KFRT_MUL3(t21,t20,t20);
  const kerrflux_full_derivatives_wide t22a = t21a;
  const kerrflux_full_derivatives_wide t22b = t21b;
  const kerrflux_full_derivatives_wide t22c = t21c;
  KFRT_STORE3(carry + 1344,t22);
  KFRT_SPLAT3(c4,c[728]);
  KFRT_ADD3(t23,t2,c4);
  const kerrflux_full_derivatives_wide t24a = t23a;
  const kerrflux_full_derivatives_wide t24b = t23b;
  const kerrflux_full_derivatives_wide t24c = t23c;
  KFRT_STORE3(carry + 1440,t24);
  KFRT_SPLAT3(c5,c[730]);
  KFRT_SPLAT3(c6,c[728]);
  KFRT_FMA3(t25,c5,t2,c6);
  const kerrflux_full_derivatives_wide t26a = t25a;
  const kerrflux_full_derivatives_wide t26b = t25b;
  const kerrflux_full_derivatives_wide t26c = t25c;
  KFRT_STORE3(carry + 1536,t26);
  KFRT_MUL3(t27,t24,t26);
  const kerrflux_full_derivatives_wide t28a = t27a;
  const kerrflux_full_derivatives_wide t28b = t27b;
  const kerrflux_full_derivatives_wide t28c = t27c;
  KFRT_STORE3(carry + 1632,t28);
  double u0[3 * KFRT_WIDTH], s0[12 * KFRT_WIDTH];
  KFRT_STORE3(u0 + 0 * KFRT_WIDTH,t3);
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_0, c, 3 * KFRT_WIDTH, u0, s0);
  KFRT_LOAD3(t29,s0 + 0 * KFRT_WIDTH);
  KFRT_TERM3(t30,730,t29,t1);
  const kerrflux_full_derivatives_wide t31a = kerrflux_full_derivatives_wide_map(kerrflux_full_derivatives_orientation, t30a);
  const kerrflux_full_derivatives_wide t31b = kerrflux_full_derivatives_wide_map(kerrflux_full_derivatives_orientation, t30b);
  const kerrflux_full_derivatives_wide t31c = kerrflux_full_derivatives_wide_map(kerrflux_full_derivatives_orientation, t30c);
  const kerrflux_full_derivatives_wide t32a = KFRT_WIDE_SQRT(t31a);
  const kerrflux_full_derivatives_wide t32b = KFRT_WIDE_SQRT(t31b);
  const kerrflux_full_derivatives_wide t32c = KFRT_WIDE_SQRT(t31c);
  KFRT_STORE3(carry + 1728,t32);
  const kerrflux_full_derivatives_wide t33a = t4a;
  const kerrflux_full_derivatives_wide t33b = t4b;
  const kerrflux_full_derivatives_wide t33c = t4c;
  KFRT_STORE3(carry + 1824,t33);
  KFRT_MUL3(t34,t33,t33);
  KFRT_STORE3(carry + 1920,t34);
  KFRT_MUL3(t35,t28,t34);
  KFRT_SPLAT3(c7,c[735]);
  KFRT_MUL3(t36,c7,t35);
  const kerrflux_full_derivatives_wide t37a = t36a;
  const kerrflux_full_derivatives_wide t37b = t36b;
  const kerrflux_full_derivatives_wide t37c = t36c;
  KFRT_SPLAT3(c8,c[730]);
  KFRT_SPLAT3(c9,c[728]);
  KFRT_FMA3(t38,c8,t37,c9);
  const kerrflux_full_derivatives_wide t39a = t38a;
  const kerrflux_full_derivatives_wide t39b = t38b;
  const kerrflux_full_derivatives_wide t39c = t38c;
  const kerrflux_full_derivatives_wide t40a = KFRT_WIDE_SQRT(t39a);
  const kerrflux_full_derivatives_wide t40b = KFRT_WIDE_SQRT(t39b);
  const kerrflux_full_derivatives_wide t40c = KFRT_WIDE_SQRT(t39c);
  KFRT_STORE3(carry + 2016,t40);
  KFRT_SPLAT3(c10,c[728]);
  const kerrflux_full_derivatives_wide t41a = c10a / t40a;
  const kerrflux_full_derivatives_wide t41b = c10b / t40b;
  const kerrflux_full_derivatives_wide t41c = c10c / t40c;
  KFRT_STORE3(carry + 2112,t41);
  KFRT_SPLAT3(c11,c[728]);
  KFRT_ADD3(t42,t37,c11);
  const kerrflux_full_derivatives_wide t43a = t42a;
  const kerrflux_full_derivatives_wide t43b = t42b;
  const kerrflux_full_derivatives_wide t43c = t42c;
  KFRT_STORE3(carry + 2208,t43);
  KFRT_MUL3(t44,t41,t43);
  KFRT_MUL3(t45,t5,t44);
  KFRT_MUL3(t46,t1,t1);
  KFRT_STORE3(carry + 2304,t46);
  KFRT_SPLAT3(c12,c[731]);
  KFRT_MUL3(t47,c12,t2);
  KFRT_FMA3(t48,t46,t45,t47);
  const kerrflux_full_derivatives_wide t49a = t48a;
  const kerrflux_full_derivatives_wide t49b = t48b;
  const kerrflux_full_derivatives_wide t49c = t48c;
  KFRT_STORE3(carry + 2400,t49);
  KFRT_SPLAT3(c13,c[728]);
  KFRT_ADD3(t50,t22,c13);
  const kerrflux_full_derivatives_wide t51a = t50a;
  const kerrflux_full_derivatives_wide t51b = t50b;
  const kerrflux_full_derivatives_wide t51c = t50c;
  KFRT_STORE3(carry + 2496,t51);
  KFRT_SPLAT3(c14,c[728]);
  const kerrflux_full_derivatives_wide t52a = c14a / t51a;
  const kerrflux_full_derivatives_wide t52b = c14b / t51b;
  const kerrflux_full_derivatives_wide t52c = c14c / t51c;
  KFRT_STORE3(carry + 2592,t52);
  KFRT_MUL3(t53,t17,t18);
  KFRT_MUL3(t54,t53,t19);
  KFRT_MUL3(t55,t54,t20);
  KFRT_STORE3(carry + 2688,t55);
  const kerrflux_full_derivatives_wide t56a = kerrflux_full_derivatives_wide_mantissa(t1a);
  const kerrflux_full_derivatives_wide t56b = kerrflux_full_derivatives_wide_mantissa(t1b);
  const kerrflux_full_derivatives_wide t56c = kerrflux_full_derivatives_wide_mantissa(t1c);
  KFRT_SPLAT3(c15,c[730]);
  KFRT_ADD3(t57,t56,c15);
  KFRT_SPLAT3(c16,c[728]);
  KFRT_ADD3(t58,t56,c16);
  const kerrflux_full_derivatives_wide t59a = t57a / t58a;
  const kerrflux_full_derivatives_wide t59b = t57b / t58b;
  const kerrflux_full_derivatives_wide t59c = t57c / t58c;
  KFRT_MUL3(t60,t59,t59);
  KFRT_MUL3(t61,t60,t60);
  KFRT_SPLAT3(c17,c[738]);
  KFRT_SPLAT3(c18,c[739]);
  KFRT_FMA3(t62,c17,t60,c18);
  KFRT_SPLAT3(c19,c[740]);
  KFRT_SPLAT3(c20,c[741]);
  KFRT_FMA3(t63,c19,t60,c20);
  KFRT_FMA3(t64,t62,t61,t63);
  KFRT_SPLAT3(c21,c[742]);
  KFRT_SPLAT3(c22,c[743]);
  KFRT_FMA3(t65,c21,t60,c22);
  KFRT_SPLAT3(c23,c[744]);
  KFRT_SPLAT3(c24,c[745]);
  KFRT_FMA3(t66,c23,t60,c24);
  KFRT_FMA3(t67,t65,t61,t66);
  KFRT_MUL3(t68,t61,t61);
  KFRT_FMA3(t69,t64,t68,t67);
  KFRT_MUL3(t70,t68,t68);
  KFRT_SPLAT3(c25,c[746]);
  KFRT_SPLAT3(c26,c[747]);
  KFRT_FMA3(t71,c25,t60,c26);
  KFRT_TERM3(t72,748,t61,t71);
  KFRT_FMA3(t73,t72,t70,t69);
  const kerrflux_full_derivatives_wide t74a = kerrflux_full_derivatives_wide_exponent(t1a);
  const kerrflux_full_derivatives_wide t74b = kerrflux_full_derivatives_wide_exponent(t1b);
  const kerrflux_full_derivatives_wide t74c = kerrflux_full_derivatives_wide_exponent(t1c);
  KFRT_SPLAT3(c27,c[734]);
  KFRT_MUL3(t75,t74,c27);
  KFRT_FMA3(t76,t73,t59,t75);
  const kerrflux_full_derivatives_wide t77a = t76a;
  const kerrflux_full_derivatives_wide t77b = t76b;
  const kerrflux_full_derivatives_wide t77c = t76c;
  KFRT_STORE3(carry + 2784,t77);
  KFRT_SPLAT3(c28,c[736]);
  KFRT_SPLAT3(c29,c[737]);
  KFRT_FMA3(t78,c28,t2,c29);
  const kerrflux_full_derivatives_wide t79a = t78a;
  const kerrflux_full_derivatives_wide t79b = t78b;
  const kerrflux_full_derivatives_wide t79c = t78c;
  KFRT_STORE3(carry + 2880,t79);
  KFRT_MUL3(t80,t2,t79);
  KFRT_SPLAT3(c30,c[730]);
  KFRT_ADD3(t81,t1,c30);
  KFRT_TERM3(t82,731,t80,t81);
  const kerrflux_full_derivatives_wide t83a = KFRT_WIDE_SQRT(t82a);
  const kerrflux_full_derivatives_wide t83b = KFRT_WIDE_SQRT(t82b);
  const kerrflux_full_derivatives_wide t83c = KFRT_WIDE_SQRT(t82c);
  KFRT_SPLAT3(c31,c[728]);
  const kerrflux_full_derivatives_wide t84a = c31a / t83a;
  const kerrflux_full_derivatives_wide t84b = c31b / t83b;
  const kerrflux_full_derivatives_wide t84c = c31c / t83c;
  KFRT_STORE3(carry + 2976,t84);
}

static void kerrflux_full_derivatives_segment_1(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_SPLAT3(c1,c[19]);
  KFRT_LOAD3(t1,carry + 2784);
  KFRT_SPLAT3(c2,c[23]);
  KFRT_FMA3(t2,c1,t1,c2);
  KFRT_LOAD3(t3,carry + 384);
  KFRT_STEP3(t4,83,t2,t3);
  KFRT_STEP3(t5,99,t4,t3);
  KFRT_STEP3(t6,111,t5,t3);
  KFRT_SPLAT3(c3,c[71]);
  KFRT_SPLAT3(c4,c[87]);
  KFRT_FMA3(t7,c3,t3,c4);
  KFRT_LOAD3(t8,carry + 480);
  KFRT_FMA3(t9,t7,t8,t6);
  KFRT_SPLAT3(c5,c[749]);
  KFRT_SPLAT3(c6,c[750]);
  KFRT_FMA3(t10,c5,t3,c6);
  KFRT_TERM3(t11,751,t8,t10);
  KFRT_SPLAT3(c7,c[752]);
  KFRT_SPLAT3(c8,c[753]);
  KFRT_FMA3(t12,c7,t3,c8);
  KFRT_LOAD3(t13,carry + 1056);
  KFRT_FMA3(t14,t13,t12,t11);
  KFRT_LOAD3(t15,carry + 1152);
  KFRT_FMA3(t16,t15,t14,t9);
  KFRT_FMA3(t17,t13,t12,t14);
  KFRT_SPLAT3(c9,c[17]);
  KFRT_SPLAT3(c10,c[21]);
  KFRT_FMA3(t18,c9,t1,c10);
  KFRT_STEP3(t19,81,t18,t3);
  KFRT_STEP3(t20,97,t19,t3);
  KFRT_STEP3(t21,109,t20,t3);
  KFRT_SPLAT3(c11,c[49]);
  KFRT_SPLAT3(c12,c[69]);
  KFRT_FMA3(t22,c11,t3,c12);
  KFRT_STEP3(t23,85,t22,t3);
  KFRT_FMA3(t24,t23,t8,t21);
  KFRT_FMA3(t25,t13,t16,t24);
  KFRT_FMA3(t26,t15,t17,t16);
  KFRT_SPLAT3(c13,c[63]);
  KFRT_SPLAT3(c14,c[67]);
  KFRT_FMA3(t27,c13,t1,c14);
  KFRT_SPLAT3(c15,c[75]);
  KFRT_SPLAT3(c16,c[79]);
  KFRT_FMA3(t28,c15,t1,c16);
  KFRT_FMA3(t29,t27,t3,t28);
  KFRT_SPLAT3(c17,c[91]);
  KFRT_SPLAT3(c18,c[95]);
  KFRT_FMA3(t30,c17,t1,c18);
  KFRT_FMA3(t31,t29,t3,t30);
  KFRT_STEP3(t32,131,t31,t3);
  KFRT_STEP3(t33,143,t32,t3);
  KFRT_STEP3(t34,147,t33,t3);
  KFRT_SPLAT3(c19,c[123]);
  KFRT_SPLAT3(c20,c[127]);
  KFRT_FMA3(t35,c19,t1,c20);
  KFRT_STEP3(t36,151,t35,t3);
  KFRT_STEP3(t37,163,t36,t3);
  KFRT_STEP3(t38,175,t37,t3);
  KFRT_FMA3(t39,t38,t8,t34);
  KFRT_FMA3(t40,t15,t25,t39);
  KFRT_FMA3(t41,t13,t26,t25);
  KFRT_SPLAT3(c21,c[61]);
  KFRT_SPLAT3(c22,c[65]);
  KFRT_FMA3(t42,c21,t1,c22);
  KFRT_SPLAT3(c23,c[73]);
  KFRT_SPLAT3(c24,c[77]);
  KFRT_FMA3(t43,c23,t1,c24);
  KFRT_FMA3(t44,t42,t3,t43);
  KFRT_SPLAT3(c25,c[89]);
  KFRT_SPLAT3(c26,c[93]);
  KFRT_FMA3(t45,c25,t1,c26);
  KFRT_FMA3(t46,t44,t3,t45);
  KFRT_STEP3(t47,129,t46,t3);
  KFRT_STEP3(t48,141,t47,t3);
  KFRT_STEP3(t49,145,t48,t3);
  KFRT_SPLAT3(c27,c[113]);
  KFRT_SPLAT3(c28,c[117]);
  KFRT_FMA3(t50,c27,t1,c28);
  KFRT_SPLAT3(c29,c[121]);
  KFRT_SPLAT3(c30,c[125]);
  KFRT_FMA3(t51,c29,t1,c30);
  KFRT_FMA3(t52,t50,t3,t51);
  KFRT_STEP3(t53,149,t52,t3);
  KFRT_STEP3(t54,161,t53,t3);
  KFRT_STEP3(t55,173,t54,t3);
  KFRT_FMA3(t56,t55,t8,t49);
  KFRT_FMA3(t57,t13,t40,t56);
  KFRT_FMA3(t58,t15,t41,t40);
  KFRT_SPLAT3(c31,c[32]);
  KFRT_SPLAT3(c32,c[36]);
  KFRT_FMA3(t59,c31,t1,c32);
  KFRT_STEP3(t60,52,t59,t1);
  KFRT_SPLAT3(c33,c[40]);
  KFRT_SPLAT3(c34,c[44]);
  KFRT_FMA3(t61,c33,t1,c34);
  KFRT_STEP3(t62,56,t61,t1);
  KFRT_FMA3(t63,t60,t3,t62);
  KFRT_SPLAT3(c35,c[60]);
  KFRT_SPLAT3(c36,c[64]);
  KFRT_FMA3(t64,c35,t1,c36);
  KFRT_FMA3(t65,t63,t3,t64);
  KFRT_SPLAT3(c37,c[72]);
  KFRT_SPLAT3(c38,c[76]);
  KFRT_FMA3(t66,c37,t1,c38);
  KFRT_FMA3(t67,t65,t3,t66);
  KFRT_SPLAT3(c39,c[88]);
  KFRT_SPLAT3(c40,c[92]);
  KFRT_FMA3(t68,c39,t1,c40);
  KFRT_FMA3(t69,t67,t3,t68);
  KFRT_STEP3(t70,128,t69,t3);
  KFRT_STEP3(t71,140,t70,t3);
  KFRT_STEP3(t72,144,t71,t3);
  KFRT_SPLAT3(c41,c[100]);
  KFRT_SPLAT3(c42,c[104]);
  KFRT_FMA3(t73,c41,t1,c42);
  KFRT_SPLAT3(c43,c[112]);
  KFRT_SPLAT3(c44,c[116]);
  KFRT_FMA3(t74,c43,t1,c44);
  KFRT_FMA3(t75,t73,t3,t74);
  KFRT_SPLAT3(c45,c[120]);
  KFRT_SPLAT3(c46,c[124]);
  KFRT_FMA3(t76,c45,t1,c46);
  KFRT_FMA3(t77,t75,t3,t76);
  KFRT_STEP3(t78,148,t77,t3);
  KFRT_STEP3(t79,160,t78,t3);
  KFRT_STEP3(t80,172,t79,t3);
  KFRT_FMA3(t81,t80,t8,t72);
  KFRT_FMA3(t82,t15,t57,t81);
  KFRT_FMA3(t83,t13,t58,t57);
  KFRT_STORE3(carry + 3072,t83);
  KFRT_LOAD3(t84,carry + 672);
  KFRT_MUL3(t85,t84,t82);
  const kerrflux_full_derivatives_wide t86a = t85a;
  const kerrflux_full_derivatives_wide t86b = t85b;
  const kerrflux_full_derivatives_wide t86c = t85c;
  KFRT_LOAD3(t87,carry + 1344);
  KFRT_MUL3(t88,t84,t87);
  KFRT_LOAD3(t89,carry + 1728);
  KFRT_MUL3(t90,t88,t89);
  KFRT_STORE3(carry + 3168,t90);
  double u1[6 * KFRT_WIDTH], s1[12 * KFRT_WIDTH];
  KFRT_LOAD3(t91,carry + 2976);
  KFRT_STORE3(u1 + 0 * KFRT_WIDTH,t91);
  KFRT_LOAD3(t92,carry + 96);
  KFRT_STORE3(u1 + 3 * KFRT_WIDTH,t92);
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_1, c, 3 * KFRT_WIDTH, u1, s1);
  KFRT_LOAD3(t93,s1 + 0 * KFRT_WIDTH);
  KFRT_STORE3(carry + 3264,t93);
  KFRT_MUL3(t94,t90,t93);
  KFRT_TERM3(t95,144,t94,t86);
  const kerrflux_full_derivatives_wide t96a = t95a;
  const kerrflux_full_derivatives_wide t96b = t95b;
  const kerrflux_full_derivatives_wide t96c = t95c;
  KFRT_STORE3(carry + 3360,t96);
  KFRT_LOAD3(t97,carry + 2592);
  KFRT_MUL3(t98,t97,t96);
  KFRT_SPLAT3(c47,c[754]);
  KFRT_SPLAT3(c48,c[755]);
  KFRT_FMA3(t99,c47,t3,c48);
  KFRT_TERM3(t100,756,t13,t99);
  KFRT_SPLAT3(c49,c[757]);
  KFRT_SPLAT3(c50,c[758]);
  KFRT_FMA3(t101,c49,t3,c50);
  KFRT_LOAD3(t102,carry + 960);
  KFRT_TERM3(t103,759,t102,t101);
  KFRT_FMA3(t104,t15,t100,t103);
  KFRT_TERM3(t105,756,t13,t100);
  KFRT_SPLAT3(c51,c[153]);
  KFRT_SPLAT3(c52,c[157]);
  KFRT_FMA3(t106,c51,t1,c52);
  KFRT_STEP3(t107,177,t106,t3);
  KFRT_STEP3(t108,189,t107,t3);
  KFRT_STEP3(t109,193,t108,t3);
  KFRT_FMA3(t110,t13,t104,t109);
  KFRT_FMA3(t111,t15,t105,t104);
  KFRT_SPLAT3(c53,c[166]);
  KFRT_SPLAT3(c54,c[170]);
  KFRT_FMA3(t112,c53,t1,c54);
  KFRT_SPLAT3(c55,c[182]);
  KFRT_SPLAT3(c56,c[186]);
  KFRT_FMA3(t113,c55,t1,c56);
  KFRT_FMA3(t114,t112,t3,t113);
  KFRT_STEP3(t115,198,t114,t3);
  KFRT_STEP3(t116,202,t115,t3);
  KFRT_STEP3(t117,214,t116,t3);
  KFRT_FMA3(t118,t15,t110,t117);
  KFRT_FMA3(t119,t13,t111,t110);
  KFRT_SPLAT3(c57,c[154]);
  KFRT_SPLAT3(c58,c[158]);
  KFRT_FMA3(t120,c57,t1,c58);
  KFRT_STEP3(t121,178,t120,t3);
  KFRT_STEP3(t122,190,t121,t3);
  KFRT_STEP3(t123,194,t122,t3);
  KFRT_MUL3(t124,t123,t8);
  KFRT_LOAD3(t125,carry + 0);
  KFRT_FMA3(t126,t125,t118,t124);
  KFRT_FMA3(t127,t15,t119,t118);
  KFRT_SPLAT3(c59,c[132]);
  KFRT_SPLAT3(c60,c[136]);
  KFRT_FMA3(t128,c59,t1,c60);
  KFRT_SPLAT3(c61,c[152]);
  KFRT_SPLAT3(c62,c[156]);
  KFRT_FMA3(t129,c61,t1,c62);
  KFRT_FMA3(t130,t128,t3,t129);
  KFRT_STEP3(t131,176,t130,t3);
  KFRT_STEP3(t132,188,t131,t3);
  KFRT_STEP3(t133,192,t132,t3);
  KFRT_FMA3(t134,t125,t126,t133);
  KFRT_FMA3(t135,t125,t127,t126);
  KFRT_SPLAT3(c63,c[155]);
  KFRT_SPLAT3(c64,c[159]);
  KFRT_FMA3(t136,c63,t1,c64);
  KFRT_STEP3(t137,179,t136,t3);
  KFRT_STEP3(t138,191,t137,t3);
  KFRT_STEP3(t139,195,t138,t3);
  KFRT_MUL3(t140,t139,t8);
  KFRT_FMA3(t141,t125,t134,t140);
  KFRT_FMA3(t142,t125,t135,t134);
  KFRT_STORE3(carry + 3456,t142);
  KFRT_MUL3(t143,t8,t102);
  KFRT_MUL3(t144,t102,t102);
  KFRT_STORE3(carry + 3552,t144);
  KFRT_MUL3(t145,t143,t144);
  KFRT_STORE3(carry + 3648,t145);
  KFRT_MUL3(t146,t145,t141);
  const kerrflux_full_derivatives_wide t147a = t146a;
  const kerrflux_full_derivatives_wide t147b = t146b;
  const kerrflux_full_derivatives_wide t147c = t146c;
  KFRT_MUL3(t148,t145,t87);
  KFRT_MUL3(t149,t148,t89);
  KFRT_STORE3(carry + 3744,t149);
  KFRT_LOAD3(t150,s1 + 3 * KFRT_WIDTH);
  KFRT_STORE3(carry + 3840,t150);
  KFRT_MUL3(t151,t149,t150);
  KFRT_TERM3(t152,144,t151,t147);
  const kerrflux_full_derivatives_wide t153a = t152a;
  const kerrflux_full_derivatives_wide t153b = t152b;
  const kerrflux_full_derivatives_wide t153c = t152c;
  KFRT_STORE3(carry + 3936,t153);
  KFRT_MUL3(t154,t97,t153);
  const kerrflux_full_derivatives_wide t155a = t98a;
  const kerrflux_full_derivatives_wide t155b = t98b;
  const kerrflux_full_derivatives_wide t155c = t98c;
  KFRT_STORE3(carry + 4032,t155);
  KFRT_LOAD3(t156,carry + 2400);
  KFRT_MUL3(t157,t156,t155);
  KFRT_SPLAT3(c65,c[0]);
  KFRT_SPLAT3(c66,c[4]);
  KFRT_FMA3(t158,c65,t1,c66);
  KFRT_SPLAT3(c67,c[8]);
  KFRT_SPLAT3(c68,c[12]);
  KFRT_FMA3(t159,c67,t1,c68);
  KFRT_FMA3(t160,t158,t3,t159);
  KFRT_SPLAT3(c69,c[16]);
  KFRT_SPLAT3(c70,c[20]);
  KFRT_FMA3(t161,c69,t1,c70);
  KFRT_FMA3(t162,t160,t3,t161);
  KFRT_STEP3(t163,80,t162,t3);
  KFRT_STEP3(t164,96,t163,t3);
  KFRT_STEP3(t165,108,t164,t3);
  KFRT_SPLAT3(c71,c[24]);
  KFRT_SPLAT3(c72,c[28]);
  KFRT_FMA3(t166,c71,t1,c72);
  KFRT_STEP3(t167,48,t166,t3);
  KFRT_STEP3(t168,68,t167,t3);
  KFRT_STEP3(t169,84,t168,t3);
  KFRT_FMA3(t170,t169,t8,t165);
  KFRT_SPLAT3(c73,c[180]);
  KFRT_SPLAT3(c74,c[184]);
  KFRT_FMA3(t171,c73,t1,c74);
  KFRT_STEP3(t172,196,t171,t3);
  KFRT_STEP3(t173,200,t172,t3);
  KFRT_STEP3(t174,212,t173,t3);
  KFRT_SPLAT3(c75,c[204]);
  KFRT_SPLAT3(c76,c[208]);
  KFRT_FMA3(t175,c75,t3,c76);
  KFRT_FMA3(t176,t175,t8,t174);
  KFRT_SPLAT3(c77,c[763]);
  KFRT_SPLAT3(c78,c[764]);
  KFRT_FMA3(t177,c77,t3,c78);
  KFRT_MUL3(t178,t125,t177);
  KFRT_MUL3(t179,t102,t125);
  KFRT_STORE3(carry + 4128,t179);
  KFRT_FMA3(t180,t179,t178,t176);
  KFRT_SPLAT3(c79,c[745]);
  KFRT_MUL3(t181,c79,t178);
  KFRT_MUL3(t182,t125,t180);
  KFRT_FMA3(t183,t179,t181,t180);
  KFRT_ADD3(t184,t180,t183);
  KFRT_STORE3(carry + 4224,t184);
  KFRT_FMA3(t185,t179,t182,t170);
  KFRT_STORE3(carry + 4320,t185);
  KFRT_MUL3(t186,t125,t185);
  KFRT_LOAD3(t187,carry + 576);
  KFRT_LOAD3(t188,carry + 768);
  KFRT_MUL3(t189,t187,t188);
  KFRT_STORE3(carry + 4416,t189);
  KFRT_MUL3(t190,t189,t186);
  KFRT_MUL3(t191,t188,t143);
  KFRT_STORE3(carry + 4512,t191);
  KFRT_MUL3(t192,t143,t143);
  KFRT_STORE3(carry + 4608,t192);
  KFRT_MUL3(t193,t102,t187);
  KFRT_STORE3(carry + 4704,t193);
  const kerrflux_full_derivatives_wide t194a = t190a;
  const kerrflux_full_derivatives_wide t194b = t190b;
  const kerrflux_full_derivatives_wide t194c = t190c;
  KFRT_SPLAT3(c80,c[62]);
  KFRT_SPLAT3(c81,c[66]);
  KFRT_FMA3(t195,c80,t1,c81);
  KFRT_SPLAT3(c82,c[74]);
  KFRT_SPLAT3(c83,c[78]);
  KFRT_FMA3(t196,c82,t1,c83);
  KFRT_FMA3(t197,t195,t3,t196);
  KFRT_SPLAT3(c84,c[90]);
  KFRT_SPLAT3(c85,c[94]);
  KFRT_FMA3(t198,c84,t1,c85);
  KFRT_FMA3(t199,t197,t3,t198);
  KFRT_STEP3(t200,130,t199,t3);
  KFRT_STEP3(t201,142,t200,t3);
  KFRT_STEP3(t202,146,t201,t3);
  KFRT_SPLAT3(c86,c[114]);
  KFRT_SPLAT3(c87,c[118]);
  KFRT_FMA3(t203,c86,t1,c87);
  KFRT_SPLAT3(c88,c[122]);
  KFRT_SPLAT3(c89,c[126]);
  KFRT_FMA3(t204,c88,t1,c89);
  KFRT_FMA3(t205,t203,t3,t204);
  KFRT_STEP3(t206,150,t205,t3);
  KFRT_STEP3(t207,162,t206,t3);
  KFRT_STEP3(t208,174,t207,t3);
  KFRT_FMA3(t209,t208,t8,t202);
  KFRT_SPLAT3(c90,c[18]);
  KFRT_SPLAT3(c91,c[22]);
  KFRT_FMA3(t210,c90,t1,c91);
  KFRT_STEP3(t211,82,t210,t3);
  KFRT_STEP3(t212,98,t211,t3);
  KFRT_STEP3(t213,110,t212,t3);
  KFRT_SPLAT3(c92,c[50]);
  KFRT_SPLAT3(c93,c[70]);
  KFRT_FMA3(t214,c92,t3,c93);
  KFRT_STEP3(t215,86,t214,t3);
  KFRT_FMA3(t216,t215,t8,t213);
  KFRT_SPLAT3(c94,c[760]);
  KFRT_SPLAT3(c95,c[761]);
  KFRT_FMA3(t217,c94,t3,c95);
  KFRT_TERM3(t218,762,t8,t217);
  KFRT_LOAD3(t219,carry + 1248);
  KFRT_MUL3(t220,t102,t219);
  KFRT_FMA3(t221,t220,t218,t216);
  KFRT_FMA3(t222,t220,t221,t209);
  KFRT_FMA3(t223,t220,t218,t221);
  KFRT_STORE3(carry + 4800,t223);
  KFRT_MUL3(t224,t84,t222);
  const kerrflux_full_derivatives_wide t225a = t224a;
  const kerrflux_full_derivatives_wide t225b = t224b;
  const kerrflux_full_derivatives_wide t225c = t224c;
  KFRT_TERM3(t226,765,t194,t225);
  const kerrflux_full_derivatives_wide t227a = t226a;
  const kerrflux_full_derivatives_wide t227b = t226b;
  const kerrflux_full_derivatives_wide t227c = t226c;
  KFRT_LOAD3(t228,s1 + 6 * KFRT_WIDTH);
  KFRT_STORE3(carry + 4896,t228);
  KFRT_MUL3(t229,t90,t228);
  KFRT_TERM3(t230,766,t229,t227);
  const kerrflux_full_derivatives_wide t231a = t230a;
  const kerrflux_full_derivatives_wide t231b = t230b;
  const kerrflux_full_derivatives_wide t231c = t230c;
  KFRT_STORE3(carry + 4992,t231);
  KFRT_MUL3(t232,t97,t231);
  const kerrflux_full_derivatives_wide t233a = t232a;
  const kerrflux_full_derivatives_wide t233b = t232b;
  const kerrflux_full_derivatives_wide t233c = t232c;
  KFRT_STORE3(carry + 5088,t233);
  KFRT_LOAD3(t234,carry + 1632);
  KFRT_MUL3(t235,t234,t233);
  const kerrflux_full_derivatives_wide t236a = t235a;
  const kerrflux_full_derivatives_wide t236b = t235b;
  const kerrflux_full_derivatives_wide t236c = t235c;
  KFRT_FMA3(t237,t125,t157,t236);
  const kerrflux_full_derivatives_wide t238a = t154a;
  const kerrflux_full_derivatives_wide t238b = t154b;
  const kerrflux_full_derivatives_wide t238c = t154c;
  KFRT_STORE3(carry + 5184,t238);
  KFRT_MUL3(t239,t156,t238);
  KFRT_SPLAT3(c96,c[165]);
  KFRT_SPLAT3(c97,c[169]);
  KFRT_FMA3(t240,c96,t1,c97);
  KFRT_SPLAT3(c98,c[181]);
  KFRT_SPLAT3(c99,c[185]);
  KFRT_FMA3(t241,c98,t1,c99);
  KFRT_FMA3(t242,t240,t3,t241);
  KFRT_STEP3(t243,197,t242,t3);
  KFRT_STEP3(t244,201,t243,t3);
  KFRT_STEP3(t245,213,t244,t3);
  KFRT_SPLAT3(c100,c[767]);
  KFRT_SPLAT3(c101,c[768]);
  KFRT_FMA3(t246,c100,t3,c101);
  KFRT_TERM3(t247,769,t102,t246);
  KFRT_TERM3(t248,770,t220,t247);
  KFRT_FMA3(t249,t220,t248,t245);
  KFRT_TERM3(t250,770,t220,t248);
  KFRT_FMA3(t251,t220,t250,t249);
  KFRT_STORE3(carry + 5280,t251);
  KFRT_SPLAT3(c102,c[167]);
  KFRT_SPLAT3(c103,c[171]);
  KFRT_FMA3(t252,c102,t1,c103);
  KFRT_SPLAT3(c104,c[183]);
  KFRT_SPLAT3(c105,c[187]);
  KFRT_FMA3(t253,c104,t1,c105);
  KFRT_FMA3(t254,t252,t3,t253);
  KFRT_STEP3(t255,199,t254,t3);
  KFRT_STEP3(t256,203,t255,t3);
  KFRT_STEP3(t257,215,t256,t3);
  KFRT_FMA3(t258,t219,t249,t257);
  KFRT_LOAD3(t259,carry + 864);
  KFRT_MUL3(t260,t259,t258);
  const kerrflux_full_derivatives_wide t261a = t260a;
  const kerrflux_full_derivatives_wide t261b = t260b;
  const kerrflux_full_derivatives_wide t261c = t260c;
  KFRT_SPLAT3(c106,c[216]);
  KFRT_SPLAT3(c107,c[220]);
  KFRT_FMA3(t262,c106,t1,c107);
  KFRT_STEP3(t263,224,t262,t3);
  KFRT_STEP3(t264,228,t263,t3);
  KFRT_STEP3(t265,232,t264,t3);
  KFRT_SPLAT3(c108,c[771]);
  KFRT_SPLAT3(c109,c[772]);
  KFRT_FMA3(t266,c108,t3,c109);
  KFRT_MUL3(t267,t125,t266);
  KFRT_FMA3(t268,t179,t267,t265);
  KFRT_SPLAT3(c110,c[745]);
  KFRT_MUL3(t269,c110,t267);
  KFRT_MUL3(t270,t125,t268);
  KFRT_FMA3(t271,t179,t269,t268);
  KFRT_ADD3(t272,t268,t271);
  KFRT_STORE3(carry + 5376,t272);
  KFRT_SPLAT3(c111,c[217]);
  KFRT_SPLAT3(c112,c[221]);
  KFRT_FMA3(t273,c111,t1,c112);
  KFRT_STEP3(t274,225,t273,t3);
  KFRT_STEP3(t275,229,t274,t3);
  KFRT_STEP3(t276,233,t275,t3);
  KFRT_FMA3(t277,t125,t270,t276);
  KFRT_STORE3(carry + 5472,t277);
  KFRT_MUL3(t278,t125,t277);
  KFRT_MUL3(t279,t145,t278);
  const kerrflux_full_derivatives_wide t280a = t279a;
  const kerrflux_full_derivatives_wide t280b = t279b;
  const kerrflux_full_derivatives_wide t280c = t279c;
  KFRT_TERM3(t281,765,t280,t261);
  const kerrflux_full_derivatives_wide t282a = t281a;
  const kerrflux_full_derivatives_wide t282b = t281b;
  const kerrflux_full_derivatives_wide t282c = t281c;
  KFRT_MUL3(t283,t259,t87);
  KFRT_MUL3(t284,t283,t89);
  KFRT_STORE3(carry + 5568,t284);
  KFRT_LOAD3(t285,s1 + 9 * KFRT_WIDTH);
  KFRT_STORE3(carry + 5664,t285);
  KFRT_MUL3(t286,t284,t285);
  KFRT_TERM3(t287,766,t286,t282);
  const kerrflux_full_derivatives_wide t288a = t287a;
  const kerrflux_full_derivatives_wide t288b = t287b;
  const kerrflux_full_derivatives_wide t288c = t287c;
  KFRT_STORE3(carry + 5760,t288);
  KFRT_MUL3(t289,t97,t288);
  const kerrflux_full_derivatives_wide t290a = t289a;
  const kerrflux_full_derivatives_wide t290b = t289b;
  const kerrflux_full_derivatives_wide t290c = t289c;
  KFRT_STORE3(carry + 5856,t290);
  KFRT_MUL3(t291,t234,t290);
  const kerrflux_full_derivatives_wide t292a = t291a;
  const kerrflux_full_derivatives_wide t292b = t291b;
  const kerrflux_full_derivatives_wide t292c = t291c;
  KFRT_FMA3(t293,t125,t239,t292);
  KFRT_SPLAT3(c113,c[408]);
  KFRT_SPLAT3(c114,c[412]);
  KFRT_FMA3(t294,c113,t219,c114);
  KFRT_STEP3(t295,416,t294,t219);
  KFRT_STEP3(t296,420,t295,t219);
  KFRT_SPLAT3(c115,c[424]);
  KFRT_SPLAT3(c116,c[428]);
  KFRT_FMA3(t297,c115,t219,c116);
  KFRT_STEP3(t298,440,t297,t219);
  KFRT_FMA3(t299,t298,t1,t296);
  KFRT_SPLAT3(c117,c[452]);
  KFRT_SPLAT3(c118,c[456]);
  KFRT_FMA3(t300,c117,t219,c118);
  KFRT_STEP3(t301,472,t300,t219);
  KFRT_SPLAT3(c119,c[464]);
  KFRT_SPLAT3(c120,c[468]);
  KFRT_FMA3(t302,c119,t219,c120);
  KFRT_FMA3(t303,t302,t1,t301);
  KFRT_LOAD3(t304,carry + 288);
  KFRT_FMA3(t305,t299,t304,t303);
  KFRT_SPLAT3(c121,c[480]);
  KFRT_SPLAT3(c122,c[484]);
  KFRT_FMA3(t306,c121,t219,c122);
  KFRT_STEP3(t307,500,t306,t219);
  KFRT_STEP3(t308,516,t307,t219);
  KFRT_SPLAT3(c123,c[488]);
  KFRT_SPLAT3(c124,c[492]);
  KFRT_FMA3(t309,c123,t219,c124);
  KFRT_FMA3(t310,t309,t1,t308);
  KFRT_FMA3(t311,t305,t304,t310);
  KFRT_SPLAT3(c125,c[504]);
  KFRT_SPLAT3(c126,c[508]);
  KFRT_FMA3(t312,c125,t219,c126);
  KFRT_STEP3(t313,520,t312,t219);
  KFRT_FMA3(t314,t311,t304,t313);
  KFRT_SPLAT3(c127,c[524]);
  KFRT_SPLAT3(c128,c[528]);
  KFRT_FMA3(t315,c127,t219,c128);
  KFRT_STEP3(t316,540,t315,t219);
  KFRT_SPLAT3(c129,c[532]);
  KFRT_SPLAT3(c130,c[536]);
  KFRT_FMA3(t317,c129,t219,c130);
  KFRT_FMA3(t318,t317,t1,t316);
  KFRT_FMA3(t319,t314,t304,t318);
  KFRT_SPLAT3(c131,c[544]);
  KFRT_SPLAT3(c132,c[548]);
  KFRT_FMA3(t320,c131,t219,c132);
  KFRT_FMA3(t321,t319,t304,t320);
  KFRT_SPLAT3(c133,c[552]);
  KFRT_SPLAT3(c134,c[556]);
  KFRT_FMA3(t322,c133,t219,c134);
  KFRT_STEP3(t323,576,t322,t219);
  KFRT_FMA3(t324,t321,t304,t323);
  KFRT_SPLAT3(c135,c[560]);
  KFRT_SPLAT3(c136,c[564]);
  KFRT_FMA3(t325,c135,t219,c136);
  KFRT_FMA3(t326,t324,t304,t325);
  KFRT_SPLAT3(c137,c[568]);
  KFRT_SPLAT3(c138,c[572]);
  KFRT_FMA3(t327,c137,t219,c138);
  KFRT_FMA3(t328,t326,t304,t327);
  KFRT_SPLAT3(c139,c[580]);
  KFRT_SPLAT3(c140,c[584]);
  KFRT_FMA3(t329,c139,t219,c140);
  KFRT_FMA3(t330,t328,t3,t329);
  KFRT_MUL3(t331,t330,t304);
  KFRT_STORE3(carry + 5952,t331);
  KFRT_SPLAT3(c141,c[331]);
  KFRT_SPLAT3(c142,c[335]);
  KFRT_FMA3(t332,c141,t219,c142);
  KFRT_STEP3(t333,351,t332,t219);
  KFRT_SPLAT3(c143,c[339]);
  KFRT_SPLAT3(c144,c[343]);
  KFRT_FMA3(t334,c143,t219,c144);
  KFRT_FMA3(t335,t334,t1,t333);
  KFRT_SPLAT3(c145,c[319]);
  KFRT_SPLAT3(c146,c[323]);
  KFRT_FMA3(t336,c145,t219,c146);
  KFRT_STEP3(t337,327,t336,t219);
  KFRT_TERM3(t338,347,t1,t337);
  KFRT_FMA3(t339,t338,t304,t335);
  KFRT_SPLAT3(c147,c[355]);
  KFRT_SPLAT3(c148,c[359]);
  KFRT_FMA3(t340,c147,t219,c148);
  KFRT_TERM3(t341,363,t1,t340);
  KFRT_FMA3(t342,t339,t304,t341);
  KFRT_SPLAT3(c149,c[367]);
  KFRT_SPLAT3(c150,c[371]);
  KFRT_FMA3(t343,c149,t219,c150);
  KFRT_STEP3(t344,391,t343,t219);
  KFRT_TERM3(t345,407,t1,t344);
  KFRT_FMA3(t346,t342,t304,t345);
  KFRT_STORE3(carry + 6048,t346);
  KFRT_STORE3(out[0] + at,t98);
  KFRT_STORE3(out[1] + at,t154);
  KFRT_STORE3(out[2] + at,t237);
  KFRT_STORE3(out[3] + at,t293);
}

static void kerrflux_full_derivatives_segment_2(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_SPLAT3(c1,c[375]);
  KFRT_LOAD3(t1,carry + 1248);
  KFRT_SPLAT3(c2,c[379]);
  KFRT_FMA3(t2,c1,t1,c2);
  KFRT_LOAD3(t3,carry + 6048);
  KFRT_LOAD3(t4,carry + 288);
  KFRT_FMA3(t5,t3,t4,t2);
  KFRT_SPLAT3(c3,c[383]);
  KFRT_SPLAT3(c4,c[387]);
  KFRT_FMA3(t6,c3,t1,c4);
  KFRT_LOAD3(t7,carry + 2784);
  KFRT_TERM3(t8,395,t7,t6);
  KFRT_FMA3(t9,t5,t4,t8);
  KFRT_STEP3(t10,447,t9,t4);
  KFRT_SPLAT3(c5,c[399]);
  KFRT_SPLAT3(c6,c[403]);
  KFRT_FMA3(t11,c5,t1,c6);
  KFRT_FMA3(t12,t10,t4,t11);
  KFRT_STEP3(t13,479,t12,t4);
  KFRT_STEP3(t14,499,t13,t4);
  KFRT_LOAD3(t15,carry + 384);
  KFRT_STEP3(t16,515,t14,t15);
  KFRT_LOAD3(t17,carry + 0);
  KFRT_LOAD3(t18,carry + 5952);
  KFRT_FMA3(t19,t16,t17,t18);
  KFRT_LOAD3(t20,carry + 4512);
  KFRT_MUL3(t21,t19,t20);
  const kerrflux_full_derivatives_wide t22a = t21a;
  const kerrflux_full_derivatives_wide t22b = t21b;
  const kerrflux_full_derivatives_wide t22c = t21c;
  KFRT_LOAD3(t23,carry + 2880);
  KFRT_TERM3(t24,736,t17,t23);
  KFRT_SPLAT3(c7,c[731]);
  KFRT_MUL3(t25,c7,t23);
  KFRT_MUL3(t26,t24,t17);
  const kerrflux_full_derivatives_wide t27a = t26a;
  const kerrflux_full_derivatives_wide t27b = t26b;
  const kerrflux_full_derivatives_wide t27c = t26c;
  KFRT_LOAD3(t28,carry + 2976);
  KFRT_MUL3(t29,t28,t28);
  KFRT_MUL3(t30,t28,t29);
  KFRT_STORE3(carry + 1152,t30);
  KFRT_MUL3(t31,t30,t27);
  KFRT_STORE3(carry + 1056,t31);
  double u3[6 * KFRT_WIDTH], s3[12 * KFRT_WIDTH];
  KFRT_STORE3(u3 + 0 * KFRT_WIDTH,t28);
  KFRT_LOAD3(t32,carry + 96);
  KFRT_STORE3(u3 + 3 * KFRT_WIDTH,t32);
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_3, c, 3 * KFRT_WIDTH, u3, s3);
  KFRT_LOAD3(t33,s3 + 0 * KFRT_WIDTH);
  KFRT_MUL3(t34,t31,t33);
  double u2[6 * KFRT_WIDTH], s2[12 * KFRT_WIDTH];
  KFRT_STORE3(u2 + 0 * KFRT_WIDTH,t28);
  KFRT_STORE3(u2 + 3 * KFRT_WIDTH,t32);
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_2, c, 3 * KFRT_WIDTH, u2, s2);
  KFRT_LOAD3(t35,s2 + 0 * KFRT_WIDTH);
  KFRT_SPLAT3(c8,c[775]);
  KFRT_MUL3(t36,c8,t35);
  KFRT_TERM3(t37,776,t34,t36);
  const kerrflux_full_derivatives_wide t38a = t37a;
  const kerrflux_full_derivatives_wide t38b = t37b;
  const kerrflux_full_derivatives_wide t38c = t37c;
  KFRT_LOAD3(t39,carry + 3168);
  KFRT_MUL3(t40,t39,t38);
  KFRT_TERM3(t41,144,t40,t22);
  const kerrflux_full_derivatives_wide t42a = t41a;
  const kerrflux_full_derivatives_wide t42b = t41b;
  const kerrflux_full_derivatives_wide t42c = t41c;
  KFRT_LOAD3(t43,carry + 2592);
  KFRT_MUL3(t44,t43,t42);
  KFRT_LOAD3(t45,carry + 2400);
  KFRT_MUL3(t46,t42,t45);
  KFRT_SPLAT3(c9,c[236]);
  KFRT_SPLAT3(c10,c[240]);
  KFRT_FMA3(t47,c9,t1,c10);
  KFRT_STEP3(t48,252,t47,t1);
  KFRT_TERM3(t49,260,t7,t48);
  KFRT_SPLAT3(c11,c[244]);
  KFRT_SPLAT3(c12,c[248]);
  KFRT_FMA3(t50,c11,t1,c12);
  KFRT_STEP3(t51,256,t50,t1);
  KFRT_STEP3(t52,264,t51,t1);
  KFRT_FMA3(t53,t49,t7,t52);
  KFRT_SPLAT3(c13,c[268]);
  KFRT_SPLAT3(c14,c[272]);
  KFRT_FMA3(t54,c13,t1,c14);
  KFRT_STEP3(t55,276,t54,t1);
  KFRT_SPLAT3(c15,c[280]);
  KFRT_SPLAT3(c16,c[284]);
  KFRT_FMA3(t56,c15,t1,c16);
  KFRT_FMA3(t57,t56,t7,t55);
  KFRT_FMA3(t58,t53,t4,t57);
  KFRT_SPLAT3(c17,c[288]);
  KFRT_SPLAT3(c18,c[292]);
  KFRT_FMA3(t59,c17,t1,c18);
  KFRT_STEP3(t60,296,t59,t1);
  KFRT_STEP3(t61,308,t60,t1);
  KFRT_SPLAT3(c19,c[300]);
  KFRT_SPLAT3(c20,c[304]);
  KFRT_FMA3(t62,c19,t1,c20);
  KFRT_TERM3(t63,312,t7,t62);
  KFRT_FMA3(t64,t63,t7,t61);
  KFRT_FMA3(t65,t58,t4,t64);
  KFRT_SPLAT3(c21,c[316]);
  KFRT_SPLAT3(c22,c[320]);
  KFRT_FMA3(t66,c21,t1,c22);
  KFRT_STEP3(t67,324,t66,t1);
  KFRT_TERM3(t68,344,t7,t67);
  KFRT_FMA3(t69,t65,t4,t68);
  KFRT_SPLAT3(c23,c[328]);
  KFRT_SPLAT3(c24,c[332]);
  KFRT_FMA3(t70,c23,t1,c24);
  KFRT_STEP3(t71,348,t70,t1);
  KFRT_SPLAT3(c25,c[336]);
  KFRT_SPLAT3(c26,c[340]);
  KFRT_FMA3(t72,c25,t1,c26);
  KFRT_FMA3(t73,t72,t7,t71);
  KFRT_FMA3(t74,t69,t4,t73);
  KFRT_SPLAT3(c27,c[352]);
  KFRT_SPLAT3(c28,c[356]);
  KFRT_FMA3(t75,c27,t1,c28);
  KFRT_TERM3(t76,360,t7,t75);
  KFRT_FMA3(t77,t74,t4,t76);
  KFRT_SPLAT3(c29,c[364]);
  KFRT_SPLAT3(c30,c[368]);
  KFRT_FMA3(t78,c29,t1,c30);
  KFRT_STEP3(t79,388,t78,t1);
  KFRT_TERM3(t80,404,t7,t79);
  KFRT_FMA3(t81,t77,t4,t80);
  KFRT_SPLAT3(c31,c[372]);
  KFRT_SPLAT3(c32,c[376]);
  KFRT_FMA3(t82,c31,t1,c32);
  KFRT_FMA3(t83,t81,t4,t82);
  KFRT_SPLAT3(c33,c[380]);
  KFRT_SPLAT3(c34,c[384]);
  KFRT_FMA3(t84,c33,t1,c34);
  KFRT_TERM3(t85,392,t7,t84);
  KFRT_FMA3(t86,t83,t4,t85);
  KFRT_STEP3(t87,444,t86,t4);
  KFRT_SPLAT3(c35,c[396]);
  KFRT_SPLAT3(c36,c[400]);
  KFRT_FMA3(t88,c35,t1,c36);
  KFRT_FMA3(t89,t87,t4,t88);
  KFRT_STEP3(t90,476,t89,t4);
  KFRT_STEP3(t91,496,t90,t4);
  KFRT_STEP3(t92,512,t91,t15);
  KFRT_SPLAT3(c37,c[329]);
  KFRT_SPLAT3(c38,c[333]);
  KFRT_FMA3(t93,c37,t1,c38);
  KFRT_STEP3(t94,349,t93,t1);
  KFRT_SPLAT3(c39,c[337]);
  KFRT_SPLAT3(c40,c[341]);
  KFRT_FMA3(t95,c39,t1,c40);
  KFRT_FMA3(t96,t95,t7,t94);
  KFRT_SPLAT3(c41,c[317]);
  KFRT_SPLAT3(c42,c[321]);
  KFRT_FMA3(t97,c41,t1,c42);
  KFRT_STEP3(t98,325,t97,t1);
  KFRT_TERM3(t99,345,t7,t98);
  KFRT_FMA3(t100,t99,t4,t96);
  KFRT_SPLAT3(c43,c[353]);
  KFRT_SPLAT3(c44,c[357]);
  KFRT_FMA3(t101,c43,t1,c44);
  KFRT_TERM3(t102,361,t7,t101);
  KFRT_FMA3(t103,t100,t4,t102);
  KFRT_SPLAT3(c45,c[365]);
  KFRT_SPLAT3(c46,c[369]);
  KFRT_FMA3(t104,c45,t1,c46);
  KFRT_STEP3(t105,389,t104,t1);
  KFRT_TERM3(t106,405,t7,t105);
  KFRT_FMA3(t107,t103,t4,t106);
  KFRT_SPLAT3(c47,c[373]);
  KFRT_SPLAT3(c48,c[377]);
  KFRT_FMA3(t108,c47,t1,c48);
  KFRT_FMA3(t109,t107,t4,t108);
  KFRT_SPLAT3(c49,c[381]);
  KFRT_SPLAT3(c50,c[385]);
  KFRT_FMA3(t110,c49,t1,c50);
  KFRT_TERM3(t111,393,t7,t110);
  KFRT_FMA3(t112,t109,t4,t111);
  KFRT_STEP3(t113,445,t112,t4);
  KFRT_SPLAT3(c51,c[397]);
  KFRT_SPLAT3(c52,c[401]);
  KFRT_FMA3(t114,c51,t1,c52);
  KFRT_FMA3(t115,t113,t4,t114);
  KFRT_STEP3(t116,477,t115,t4);
  KFRT_STEP3(t117,497,t116,t4);
  KFRT_STEP3(t118,513,t117,t15);
  KFRT_LOAD3(t119,carry + 480);
  KFRT_MUL3(t120,t118,t119);
  KFRT_FMA3(t121,t120,t17,t92);
  KFRT_LOAD3(t122,carry + 864);
  KFRT_MUL3(t123,t121,t122);
  const kerrflux_full_derivatives_wide t124a = t123a;
  const kerrflux_full_derivatives_wide t124b = t123b;
  const kerrflux_full_derivatives_wide t124c = t123c;
  KFRT_SPLAT3(c53,c[774]);
  KFRT_MUL3(t125,c53,t33);
  KFRT_LOAD3(t126,carry + 1728);
  KFRT_MUL3(t127,t125,t126);
  KFRT_LOAD3(t128,carry + 1344);
  KFRT_MUL3(t129,t127,t128);
  KFRT_MUL3(t130,t129,t30);
  KFRT_SPLAT3(c54,c[512]);
  KFRT_LOAD3(t131,carry + 3264);
  KFRT_MUL3(t132,c54,t131);
  KFRT_SPLAT3(c55,c[778]);
  KFRT_MUL3(t133,c55,t131);
  KFRT_MUL3(t134,t132,t126);
  KFRT_MUL3(t135,t134,t128);
  KFRT_FMA3(t136,t135,t15,t130);
  KFRT_LOAD3(t137,carry + 672);
  KFRT_FMA3(t138,t136,t137,t124);
  KFRT_MUL3(t139,t133,t126);
  KFRT_LOAD3(t140,carry + 4608);
  KFRT_MUL3(t141,t139,t140);
  KFRT_LOAD3(t142,carry + 2688);
  KFRT_FMA3(t143,t141,t142,t138);
  const kerrflux_full_derivatives_wide t144a = t143a;
  const kerrflux_full_derivatives_wide t144b = t143b;
  const kerrflux_full_derivatives_wide t144c = t143c;
  KFRT_MUL3(t145,t144,t43);
  KFRT_LOAD3(t146,carry + 192);
  KFRT_MUL3(t147,t146,t146);
  KFRT_SPLAT3(c56,c[777]);
  KFRT_MUL3(t148,c56,t147);
  KFRT_LOAD3(t149,carry + 5760);
  KFRT_MUL3(t150,t148,t149);
  KFRT_LOAD3(t151,carry + 3936);
  KFRT_MUL3(t152,t148,t151);
  KFRT_LOAD3(t153,carry + 4992);
  KFRT_MUL3(t154,t148,t153);
  KFRT_LOAD3(t155,carry + 3360);
  KFRT_MUL3(t156,t148,t155);
  KFRT_MUL3(t157,t43,t43);
  KFRT_MUL3(t158,t150,t157);
  KFRT_STORE3(carry + 960,t158);
  KFRT_MUL3(t159,t152,t157);
  KFRT_MUL3(t160,t154,t157);
  KFRT_STORE3(carry + 768,t160);
  KFRT_MUL3(t161,t156,t157);
  KFRT_FMA3(t162,t161,t142,t145);
  KFRT_STORE3(carry + 576,t162);
  KFRT_TERM3(t163,773,t17,t25);
  const kerrflux_full_derivatives_wide t164a = t163a;
  const kerrflux_full_derivatives_wide t164b = t163b;
  const kerrflux_full_derivatives_wide t164c = t163c;
  KFRT_MUL3(t165,t30,t164);
  KFRT_STORE3(carry + 6144,t165);
  KFRT_MUL3(t166,t165,t33);
  double u4[6 * KFRT_WIDTH], s4[12 * KFRT_WIDTH];
  KFRT_STORE3(u4 + 0 * KFRT_WIDTH,t28);
  KFRT_STORE3(u4 + 3 * KFRT_WIDTH,t32);
  kerrflux_full_derivatives_look_up(&kerrflux_full_derivatives_lookup_4, c, 3 * KFRT_WIDTH, u4, s4);
  KFRT_LOAD3(t167,s4 + 0 * KFRT_WIDTH);
  KFRT_SPLAT3(c57,c[729]);
  KFRT_MUL3(t168,c57,t167);
  KFRT_TERM3(t169,776,t166,t168);
  const kerrflux_full_derivatives_wide t170a = t169a;
  const kerrflux_full_derivatives_wide t170b = t169b;
  const kerrflux_full_derivatives_wide t170c = t169c;
  KFRT_SPLAT3(c58,c[144]);
  KFRT_MUL3(t171,c58,t170);
  KFRT_MUL3(t172,t171,t126);
  KFRT_MUL3(t173,t172,t128);
  KFRT_LOAD3(t174,carry + 3072);
  KFRT_FMA3(t175,t174,t119,t173);
  KFRT_MUL3(t176,t175,t137);
  const kerrflux_full_derivatives_wide t177a = t176a;
  const kerrflux_full_derivatives_wide t177b = t176b;
  const kerrflux_full_derivatives_wide t177c = t176c;
  KFRT_MUL3(t178,t43,t177);
  KFRT_MUL3(t179,t177,t45);
  KFRT_STORE3(carry + 6240,t179);
  KFRT_SPLAT3(c59,c[642]);
  KFRT_SPLAT3(c60,c[646]);
  KFRT_FMA3(t180,c59,t1,c60);
  KFRT_STEP3(t181,658,t180,t1);
  KFRT_STEP3(t182,666,t181,t1);
  KFRT_SPLAT3(c61,c[670]);
  KFRT_SPLAT3(c62,c[674]);
  KFRT_FMA3(t183,c61,t1,c62);
  KFRT_FMA3(t184,t183,t7,t182);
  KFRT_SPLAT3(c63,c[682]);
  KFRT_SPLAT3(c64,c[686]);
  KFRT_FMA3(t185,c63,t1,c64);
  KFRT_STEP3(t186,698,t185,t1);
  KFRT_SPLAT3(c65,c[690]);
  KFRT_SPLAT3(c66,c[694]);
  KFRT_FMA3(t187,c65,t1,c66);
  KFRT_FMA3(t188,t187,t7,t186);
  KFRT_FMA3(t189,t184,t15,t188);
  KFRT_SPLAT3(c67,c[702]);
  KFRT_SPLAT3(c68,c[706]);
  KFRT_FMA3(t190,c67,t1,c68);
  KFRT_STEP3(t191,718,t190,t1);
  KFRT_FMA3(t192,t189,t15,t191);
  KFRT_SPLAT3(c69,c[710]);
  KFRT_SPLAT3(c70,c[714]);
  KFRT_FMA3(t193,c69,t1,c70);
  KFRT_FMA3(t194,t192,t15,t193);
  KFRT_SPLAT3(c71,c[722]);
  KFRT_SPLAT3(c72,c[726]);
  KFRT_FMA3(t195,c71,t1,c72);
  KFRT_FMA3(t196,t194,t15,t195);
  KFRT_SPLAT3(c73,c[601]);
  KFRT_SPLAT3(c74,c[593]);
  KFRT_FMA3(t197,c73,t1,c74);
  KFRT_STEP3(t198,617,t197,t1);
  KFRT_STEP3(t199,633,t198,t1);
  KFRT_SPLAT3(c75,c[589]);
  KFRT_SPLAT3(c76,c[613]);
  KFRT_FMA3(t200,c75,t1,c76);
  KFRT_STEP3(t201,629,t200,t1);
  KFRT_FMA3(t202,t201,t7,t199);
  KFRT_SPLAT3(c77,c[605]);
  KFRT_SPLAT3(c78,c[597]);
  KFRT_FMA3(t203,c77,t1,c78);
  KFRT_STEP3(t204,625,t203,t1);
  KFRT_STEP3(t205,649,t204,t1);
  KFRT_FMA3(t206,t202,t15,t205);
  KFRT_SPLAT3(c79,c[609]);
  KFRT_SPLAT3(c80,c[637]);
  KFRT_FMA3(t207,c79,t1,c80);
  KFRT_STEP3(t208,661,t207,t1);
  KFRT_FMA3(t209,t206,t15,t208);
  KFRT_SPLAT3(c81,c[621]);
  KFRT_SPLAT3(c82,c[653]);
  KFRT_FMA3(t210,c81,t1,c82);
  KFRT_STEP3(t211,677,t210,t1);
  KFRT_FMA3(t212,t209,t15,t211);
  KFRT_MUL3(t213,t212,t119);
  KFRT_FMA3(t214,t196,t17,t213);
  KFRT_LOAD3(t215,carry + 3648);
  KFRT_MUL3(t216,t214,t215);
  const kerrflux_full_derivatives_wide t217a = t216a;
  const kerrflux_full_derivatives_wide t217b = t216b;
  const kerrflux_full_derivatives_wide t217c = t216c;
  KFRT_LOAD3(t218,s3 + 3 * KFRT_WIDTH);
  KFRT_MUL3(t219,t31,t218);
  KFRT_LOAD3(t220,s2 + 3 * KFRT_WIDTH);
  KFRT_SPLAT3(c83,c[775]);
  KFRT_MUL3(t221,c83,t220);
  KFRT_TERM3(t222,776,t219,t221);
  const kerrflux_full_derivatives_wide t223a = t222a;
  const kerrflux_full_derivatives_wide t223b = t222b;
  const kerrflux_full_derivatives_wide t223c = t222c;
  KFRT_LOAD3(t224,carry + 3744);
  KFRT_MUL3(t225,t224,t223);
  KFRT_TERM3(t226,144,t225,t217);
  const kerrflux_full_derivatives_wide t227a = t226a;
  const kerrflux_full_derivatives_wide t227b = t226b;
  const kerrflux_full_derivatives_wide t227c = t226c;
  KFRT_MUL3(t228,t43,t227);
  KFRT_MUL3(t229,t227,t45);
  KFRT_SPLAT3(c84,c[640]);
  KFRT_SPLAT3(c85,c[644]);
  KFRT_FMA3(t230,c84,t1,c85);
  KFRT_STEP3(t231,656,t230,t1);
  KFRT_STEP3(t232,664,t231,t1);
  KFRT_SPLAT3(c86,c[668]);
  KFRT_SPLAT3(c87,c[672]);
  KFRT_FMA3(t233,c86,t1,c87);
  KFRT_FMA3(t234,t233,t7,t232);
  KFRT_SPLAT3(c88,c[680]);
  KFRT_SPLAT3(c89,c[684]);
  KFRT_FMA3(t235,c88,t1,c89);
  KFRT_STEP3(t236,696,t235,t1);
  KFRT_SPLAT3(c90,c[688]);
  KFRT_SPLAT3(c91,c[692]);
  KFRT_FMA3(t237,c90,t1,c91);
  KFRT_FMA3(t238,t237,t7,t236);
  KFRT_FMA3(t239,t234,t15,t238);
  KFRT_SPLAT3(c92,c[700]);
  KFRT_SPLAT3(c93,c[704]);
  KFRT_FMA3(t240,c92,t1,c93);
  KFRT_STEP3(t241,716,t240,t1);
  KFRT_FMA3(t242,t239,t15,t241);
  KFRT_SPLAT3(c94,c[708]);
  KFRT_SPLAT3(c95,c[712]);
  KFRT_FMA3(t243,c94,t1,c95);
  KFRT_FMA3(t244,t242,t15,t243);
  KFRT_SPLAT3(c96,c[720]);
  KFRT_SPLAT3(c97,c[724]);
  KFRT_FMA3(t245,c96,t1,c97);
  KFRT_FMA3(t246,t244,t15,t245);
  KFRT_SPLAT3(c98,c[600]);
  KFRT_SPLAT3(c99,c[592]);
  KFRT_FMA3(t247,c98,t1,c99);
  KFRT_STEP3(t248,616,t247,t1);
  KFRT_STEP3(t249,632,t248,t1);
  KFRT_SPLAT3(c100,c[588]);
  KFRT_SPLAT3(c101,c[612]);
  KFRT_FMA3(t250,c100,t1,c101);
  KFRT_STEP3(t251,628,t250,t1);
  KFRT_FMA3(t252,t251,t7,t249);
  KFRT_SPLAT3(c102,c[604]);
  KFRT_SPLAT3(c103,c[596]);
  KFRT_FMA3(t253,c102,t1,c103);
  KFRT_STEP3(t254,624,t253,t1);
  KFRT_STEP3(t255,648,t254,t1);
  KFRT_FMA3(t256,t252,t15,t255);
  KFRT_SPLAT3(c104,c[608]);
  KFRT_SPLAT3(c105,c[636]);
  KFRT_FMA3(t257,c104,t1,c105);
  KFRT_STEP3(t258,660,t257,t1);
  KFRT_FMA3(t259,t256,t15,t258);
  KFRT_SPLAT3(c106,c[620]);
  KFRT_SPLAT3(c107,c[652]);
  KFRT_FMA3(t260,c106,t1,c107);
  KFRT_STEP3(t261,676,t260,t1);
  KFRT_FMA3(t262,t259,t15,t261);
  KFRT_MUL3(t263,t262,t119);
  KFRT_FMA3(t264,t246,t17,t263);
  KFRT_LOAD3(t265,carry + 3552);
  KFRT_LOAD3(t266,carry + 4704);
  KFRT_MUL3(t267,t265,t266);
  KFRT_STORE3(carry + 6336,t267);
  KFRT_MUL3(t268,t264,t267);
  const kerrflux_full_derivatives_wide t269a = t268a;
  const kerrflux_full_derivatives_wide t269b = t268b;
  const kerrflux_full_derivatives_wide t269c = t268c;
  KFRT_SPLAT3(c108,c[778]);
  KFRT_LOAD3(t270,carry + 3840);
  KFRT_MUL3(t271,c108,t270);
  KFRT_SPLAT3(c109,c[779]);
  KFRT_MUL3(t272,c109,t270);
  KFRT_MUL3(t273,t271,t126);
  KFRT_MUL3(t274,t273,t142);
  KFRT_MUL3(t275,t272,t126);
  KFRT_MUL3(t276,t275,t128);
  KFRT_FMA3(t277,t274,t15,t276);
  KFRT_SPLAT3(c110,c[774]);
  KFRT_MUL3(t278,c110,t218);
  KFRT_MUL3(t279,t165,t218);
  KFRT_MUL3(t280,t278,t126);
  KFRT_MUL3(t281,t280,t128);
  KFRT_MUL3(t282,t281,t30);
  KFRT_FMA3(t283,t277,t15,t282);
  KFRT_FMA3(t284,t283,t215,t269);
  const kerrflux_full_derivatives_wide t285a = t284a;
  const kerrflux_full_derivatives_wide t285b = t284b;
  const kerrflux_full_derivatives_wide t285c = t284c;
  KFRT_MUL3(t286,t285,t43);
  KFRT_FMA3(t287,t159,t142,t286);
  KFRT_STORE3(carry + 6432,t287);
  KFRT_LOAD3(t288,s4 + 3 * KFRT_WIDTH);
  KFRT_SPLAT3(c111,c[729]);
  KFRT_MUL3(t289,c111,t288);
  KFRT_TERM3(t290,776,t279,t289);
  const kerrflux_full_derivatives_wide t291a = t290a;
  const kerrflux_full_derivatives_wide t291b = t290b;
  const kerrflux_full_derivatives_wide t291c = t290c;
  KFRT_SPLAT3(c112,c[144]);
  KFRT_MUL3(t292,c112,t291);
  KFRT_MUL3(t293,t292,t126);
  KFRT_LOAD3(t294,carry + 3456);
  KFRT_FMA3(t295,t293,t128,t294);
  KFRT_MUL3(t296,t295,t215);
  const kerrflux_full_derivatives_wide t297a = t296a;
  const kerrflux_full_derivatives_wide t297b = t296b;
  const kerrflux_full_derivatives_wide t297c = t296c;
  KFRT_MUL3(t298,t43,t297);
  KFRT_MUL3(t299,t297,t45);
  KFRT_STORE3(carry + 6528,t299);
  KFRT_SPLAT3(c113,c[731]);
  KFRT_LOAD3(t300,carry + 2304);
  KFRT_MUL3(t301,c113,t300);
  KFRT_LOAD3(t302,carry + 2208);
  KFRT_MUL3(t303,t301,t302);
  KFRT_LOAD3(t304,carry + 1632);
  KFRT_MUL3(t305,t303,t304);
  KFRT_MUL3(t306,t305,t4);
  KFRT_LOAD3(t307,carry + 1920);
  KFRT_MUL3(t308,t306,t307);
  KFRT_SPLAT3(c114,c[780]);
  KFRT_MUL3(t309,c114,t300);
  KFRT_MUL3(t310,t309,t304);
  KFRT_MUL3(t311,t310,t4);
  KFRT_MUL3(t312,t311,t307);
  KFRT_LOAD3(t313,carry + 2016);
  KFRT_MUL3(t314,t313,t313);
  KFRT_STORE3(carry + 6624,t314);
  KFRT_FMA3(t315,t312,t314,t308);
  KFRT_MUL3(t316,t313,t314);
  KFRT_FMA3(t317,t316,t17,t315);
  KFRT_LOAD3(t318,carry + 2112);
  KFRT_MUL3(t319,t318,t318);
  KFRT_MUL3(t320,t318,t319);
  KFRT_STORE3(carry + 6720,t320);
  KFRT_MUL3(t321,t317,t320);
  const kerrflux_full_derivatives_wide t322a = t321a;
  const kerrflux_full_derivatives_wide t322b = t321b;
  const kerrflux_full_derivatives_wide t322c = t321c;
  KFRT_LOAD3(t323,carry + 4032);
  KFRT_MUL3(t324,t323,t322);
  KFRT_LOAD3(t325,carry + 5184);
  KFRT_MUL3(t326,t325,t322);
  KFRT_LOAD3(t327,carry + 2496);
  KFRT_FMA3(t328,t324,t327,t46);
  KFRT_FMA3(t329,t326,t327,t229);
  KFRT_STORE3(carry + 6816,t329);
  KFRT_MUL3(t330,t328,t43);
  KFRT_STORE3(carry + 6912,t330);
  KFRT_SPLAT3(c115,c[415]);
  KFRT_SPLAT3(c116,c[419]);
  KFRT_FMA3(t331,c115,t1,c116);
  KFRT_STEP3(t332,423,t331,t1);
  KFRT_MUL3(t333,t332,t17);
  KFRT_SPLAT3(c117,c[431]);
  KFRT_SPLAT3(c118,c[443]);
  KFRT_FMA3(t334,c117,t1,c118);
  KFRT_MUL3(t335,t334,t17);
  KFRT_FMA3(t336,t335,t7,t333);
  KFRT_SPLAT3(c119,c[459]);
  KFRT_SPLAT3(c120,c[475]);
  KFRT_FMA3(t337,c119,t1,c120);
  KFRT_MUL3(t338,t337,t17);
  KFRT_SPLAT3(c121,c[471]);
  KFRT_MUL3(t339,c121,t17);
  KFRT_FMA3(t340,t339,t7,t338);
  KFRT_FMA3(t341,t336,t4,t340);
  KFRT_SPLAT3(c122,c[487]);
  KFRT_SPLAT3(c123,c[503]);
  KFRT_FMA3(t342,c122,t1,c123);
  KFRT_STEP3(t343,519,t342,t1);
  KFRT_MUL3(t344,t343,t17);
  KFRT_SPLAT3(c124,c[495]);
  KFRT_MUL3(t345,c124,t17);
  KFRT_FMA3(t346,t345,t7,t344);
  KFRT_FMA3(t347,t341,t4,t346);
  KFRT_SPLAT3(c125,c[511]);
  KFRT_SPLAT3(c126,c[523]);
  KFRT_FMA3(t348,c125,t1,c126);
  KFRT_MUL3(t349,t348,t17);
  KFRT_FMA3(t350,t347,t4,t349);
  KFRT_SPLAT3(c127,c[531]);
  KFRT_SPLAT3(c128,c[543]);
  KFRT_FMA3(t351,c127,t1,c128);
  KFRT_MUL3(t352,t351,t17);
  KFRT_SPLAT3(c129,c[539]);
  KFRT_MUL3(t353,c129,t17);
  KFRT_FMA3(t354,t353,t7,t352);
  KFRT_FMA3(t355,t350,t4,t354);
  KFRT_SPLAT3(c130,c[551]);
  KFRT_MUL3(t356,c130,t17);
  KFRT_FMA3(t357,t355,t4,t356);
  KFRT_SPLAT3(c131,c[559]);
  KFRT_SPLAT3(c132,c[579]);
  KFRT_FMA3(t358,c131,t1,c132);
  KFRT_MUL3(t359,t358,t17);
  KFRT_FMA3(t360,t357,t4,t359);
  KFRT_SPLAT3(c133,c[567]);
  KFRT_MUL3(t361,c133,t17);
  KFRT_FMA3(t362,t360,t4,t361);
  KFRT_SPLAT3(c134,c[575]);
  KFRT_MUL3(t363,c134,t17);
  KFRT_FMA3(t364,t362,t4,t363);
  KFRT_SPLAT3(c135,c[587]);
  KFRT_MUL3(t365,c135,t17);
  KFRT_FMA3(t366,t364,t15,t365);
  KFRT_LOAD3(t367,carry + 4416);
  KFRT_MUL3(t368,t366,t367);
  const kerrflux_full_derivatives_wide t369a = t368a;
  const kerrflux_full_derivatives_wide t369b = t368b;
  const kerrflux_full_derivatives_wide t369c = t368c;
  KFRT_STORE3(carry + 7008,t369);
  KFRT_SPLAT3(c136,c[413]);
  KFRT_SPLAT3(c137,c[417]);
  KFRT_FMA3(t370,c136,t1,c137);
  KFRT_STEP3(t371,421,t370,t1);
  KFRT_STORE3(carry + 7104,t371);
  KFRT_LOAD3(t372,s3 + 6 * KFRT_WIDTH);
  KFRT_STORE3(carry + 7200,t372);
  KFRT_LOAD3(t373,s2 + 6 * KFRT_WIDTH);
  KFRT_STORE3(carry + 7296,t373);
  KFRT_LOAD3(t374,s4 + 6 * KFRT_WIDTH);
  KFRT_STORE3(carry + 7392,t374);
  KFRT_LOAD3(t375,s3 + 9 * KFRT_WIDTH);
  KFRT_STORE3(carry + 7488,t375);
  KFRT_LOAD3(t376,s2 + 9 * KFRT_WIDTH);
  KFRT_STORE3(carry + 7584,t376);
  KFRT_LOAD3(t377,s4 + 9 * KFRT_WIDTH);
  KFRT_STORE3(carry + 7680,t377);
  KFRT_STORE3(out[4] + at,t44);
  KFRT_STORE3(out[5] + at,t162);
  KFRT_STORE3(out[6] + at,t178);
  KFRT_STORE3(out[7] + at,t228);
  KFRT_STORE3(out[8] + at,t287);
  KFRT_STORE3(out[9] + at,t298);
}

static void kerrflux_full_derivatives_segment_3(const double *c, const double *const *in, double *const *out, size_t at, double *carry) {
  (void)c, (void)in, (void)out, (void)at, (void)carry;
  KFRT_SPLAT3(c1,c[429]);
  KFRT_LOAD3(t1,carry + 1248);
  KFRT_SPLAT3(c2,c[441]);
  KFRT_FMA3(t2,c1,t1,c2);
  KFRT_LOAD3(t3,carry + 2784);
  KFRT_LOAD3(t4,carry + 7104);
  KFRT_FMA3(t5,t2,t3,t4);
  KFRT_SPLAT3(c3,c[433]);
  KFRT_SPLAT3(c4,c[437]);
  KFRT_FMA3(t6,c3,t1,c4);
  KFRT_STEP3(t7,449,t6,t1);
  KFRT_TERM3(t8,461,t3,t7);
  KFRT_LOAD3(t9,carry + 288);
  KFRT_FMA3(t10,t8,t9,t5);
  KFRT_SPLAT3(c5,c[457]);
  KFRT_SPLAT3(c6,c[473]);
  KFRT_FMA3(t11,c5,t1,c6);
  KFRT_TERM3(t12,469,t3,t11);
  KFRT_FMA3(t13,t10,t9,t12);
  KFRT_SPLAT3(c7,c[485]);
  KFRT_SPLAT3(c8,c[501]);
  KFRT_FMA3(t14,c7,t1,c8);
  KFRT_STEP3(t15,517,t14,t1);
  KFRT_TERM3(t16,493,t3,t15);
  KFRT_FMA3(t17,t13,t9,t16);
  KFRT_SPLAT3(c9,c[509]);
  KFRT_SPLAT3(c10,c[521]);
  KFRT_FMA3(t18,c9,t1,c10);
  KFRT_FMA3(t19,t17,t9,t18);
  KFRT_SPLAT3(c11,c[529]);
  KFRT_SPLAT3(c12,c[541]);
  KFRT_FMA3(t20,c11,t1,c12);
  KFRT_TERM3(t21,537,t3,t20);
  KFRT_FMA3(t22,t19,t9,t21);
  KFRT_STEP3(t23,549,t22,t9);
  KFRT_SPLAT3(c13,c[557]);
  KFRT_SPLAT3(c14,c[577]);
  KFRT_FMA3(t24,c13,t1,c14);
  KFRT_FMA3(t25,t23,t9,t24);
  KFRT_STEP3(t26,565,t25,t9);
  KFRT_STEP3(t27,573,t26,t9);
  KFRT_LOAD3(t28,carry + 384);
  KFRT_STEP3(t29,585,t27,t28);
  KFRT_LOAD3(t30,carry + 672);
  KFRT_MUL3(t31,t29,t30);
  const kerrflux_full_derivatives_wide t32a = t31a;
  const kerrflux_full_derivatives_wide t32b = t31b;
  const kerrflux_full_derivatives_wide t32c = t31c;
  KFRT_LOAD3(t33,carry + 7008);
  KFRT_TERM3(t34,765,t33,t32);
  const kerrflux_full_derivatives_wide t35a = t34a;
  const kerrflux_full_derivatives_wide t35b = t34b;
  const kerrflux_full_derivatives_wide t35c = t34c;
  KFRT_LOAD3(t36,carry + 1056);
  KFRT_LOAD3(t37,carry + 7200);
  KFRT_MUL3(t38,t36,t37);
  KFRT_SPLAT3(c15,c[775]);
  KFRT_LOAD3(t39,carry + 7296);
  KFRT_MUL3(t40,c15,t39);
  KFRT_TERM3(t41,776,t38,t40);
  const kerrflux_full_derivatives_wide t42a = t41a;
  const kerrflux_full_derivatives_wide t42b = t41b;
  const kerrflux_full_derivatives_wide t42c = t41c;
  KFRT_SPLAT3(c16,c[766]);
  KFRT_MUL3(t43,c16,t42);
  KFRT_LOAD3(t44,carry + 4896);
  KFRT_TERM3(t45,144,t44,t43);
  KFRT_LOAD3(t46,carry + 1728);
  KFRT_MUL3(t47,t45,t46);
  KFRT_LOAD3(t48,carry + 1344);
  KFRT_MUL3(t49,t47,t48);
  KFRT_FMA3(t50,t49,t30,t35);
  const kerrflux_full_derivatives_wide t51a = t50a;
  const kerrflux_full_derivatives_wide t51b = t50b;
  const kerrflux_full_derivatives_wide t51c = t50c;
  KFRT_LOAD3(t52,carry + 1632);
  KFRT_MUL3(t53,t51,t52);
  KFRT_LOAD3(t54,carry + 2592);
  KFRT_MUL3(t55,t53,t54);
  KFRT_LOAD3(t56,carry + 6912);
  KFRT_LOAD3(t57,carry + 0);
  KFRT_FMA3(t58,t56,t57,t55);
  KFRT_LOAD3(t59,carry + 576);
  const kerrflux_full_derivatives_wide t60a = t59a;
  const kerrflux_full_derivatives_wide t60b = t59b;
  const kerrflux_full_derivatives_wide t60c = t59c;
  KFRT_SPLAT3(c17,c[781]);
  KFRT_MUL3(t61,c17,t52);
  KFRT_LOAD3(t62,carry + 1824);
  KFRT_MUL3(t63,t61,t62);
  KFRT_SPLAT3(c18,c[782]);
  KFRT_LOAD3(t64,carry + 2208);
  KFRT_MUL3(t65,c18,t64);
  KFRT_FMA3(t66,t63,t28,t65);
  KFRT_SPLAT3(c19,c[728]);
  const kerrflux_full_derivatives_wide t67a = c19a / t9a;
  const kerrflux_full_derivatives_wide t67b = c19b / t9b;
  const kerrflux_full_derivatives_wide t67c = c19c / t9c;
  KFRT_MUL3(t68,t66,t67);
  KFRT_SPLAT3(c20,c[783]);
  KFRT_MUL3(t69,c20,t64);
  KFRT_MUL3(t70,t69,t52);
  KFRT_MUL3(t71,t70,t62);
  KFRT_MUL3(t72,t71,t9);
  KFRT_LOAD3(t73,carry + 6624);
  KFRT_FMA3(t74,t68,t73,t72);
  KFRT_LOAD3(t75,carry + 6720);
  KFRT_MUL3(t76,t74,t75);
  const kerrflux_full_derivatives_wide t77a = t76a;
  const kerrflux_full_derivatives_wide t77b = t76b;
  const kerrflux_full_derivatives_wide t77c = t76c;
  KFRT_LOAD3(t78,carry + 4032);
  KFRT_MUL3(t79,t78,t77);
  KFRT_LOAD3(t80,carry + 5184);
  KFRT_MUL3(t81,t80,t77);
  KFRT_LOAD3(t82,carry + 2400);
  KFRT_FMA3(t83,t60,t82,t79);
  KFRT_SPLAT3(c21,c[414]);
  KFRT_SPLAT3(c22,c[418]);
  KFRT_FMA3(t84,c21,t1,c22);
  KFRT_STEP3(t85,422,t84,t1);
  KFRT_MUL3(t86,t85,t57);
  KFRT_SPLAT3(c23,c[430]);
  KFRT_SPLAT3(c24,c[442]);
  KFRT_FMA3(t87,c23,t1,c24);
  KFRT_MUL3(t88,t87,t57);
  KFRT_FMA3(t89,t88,t3,t86);
  KFRT_SPLAT3(c25,c[458]);
  KFRT_SPLAT3(c26,c[474]);
  KFRT_FMA3(t90,c25,t1,c26);
  KFRT_MUL3(t91,t90,t57);
  KFRT_SPLAT3(c27,c[470]);
  KFRT_MUL3(t92,c27,t57);
  KFRT_FMA3(t93,t92,t3,t91);
  KFRT_FMA3(t94,t89,t9,t93);
  KFRT_SPLAT3(c28,c[486]);
  KFRT_SPLAT3(c29,c[502]);
  KFRT_FMA3(t95,c28,t1,c29);
  KFRT_STEP3(t96,518,t95,t1);
  KFRT_MUL3(t97,t96,t57);
  KFRT_SPLAT3(c30,c[494]);
  KFRT_MUL3(t98,c30,t57);
  KFRT_FMA3(t99,t98,t3,t97);
  KFRT_FMA3(t100,t94,t9,t99);
  KFRT_SPLAT3(c31,c[510]);
  KFRT_SPLAT3(c32,c[522]);
  KFRT_FMA3(t101,c31,t1,c32);
  KFRT_MUL3(t102,t101,t57);
  KFRT_FMA3(t103,t100,t9,t102);
  KFRT_SPLAT3(c33,c[530]);
  KFRT_SPLAT3(c34,c[542]);
  KFRT_FMA3(t104,c33,t1,c34);
  KFRT_MUL3(t105,t104,t57);
  KFRT_SPLAT3(c35,c[538]);
  KFRT_MUL3(t106,c35,t57);
  KFRT_FMA3(t107,t106,t3,t105);
  KFRT_FMA3(t108,t103,t9,t107);
  KFRT_SPLAT3(c36,c[550]);
  KFRT_MUL3(t109,c36,t57);
  KFRT_FMA3(t110,t108,t9,t109);
  KFRT_SPLAT3(c37,c[558]);
  KFRT_SPLAT3(c38,c[578]);
  KFRT_FMA3(t111,c37,t1,c38);
  KFRT_MUL3(t112,t111,t57);
  KFRT_FMA3(t113,t110,t9,t112);
  KFRT_SPLAT3(c39,c[566]);
  KFRT_MUL3(t114,c39,t57);
  KFRT_FMA3(t115,t113,t9,t114);
  KFRT_SPLAT3(c40,c[574]);
  KFRT_MUL3(t116,c40,t57);
  KFRT_FMA3(t117,t115,t9,t116);
  KFRT_SPLAT3(c41,c[586]);
  KFRT_MUL3(t118,c41,t57);
  KFRT_FMA3(t119,t117,t28,t118);
  KFRT_LOAD3(t120,carry + 4512);
  KFRT_MUL3(t121,t119,t120);
  const kerrflux_full_derivatives_wide t122a = t121a;
  const kerrflux_full_derivatives_wide t122b = t121b;
  const kerrflux_full_derivatives_wide t122c = t121c;
  KFRT_SPLAT3(c42,c[330]);
  KFRT_SPLAT3(c43,c[334]);
  KFRT_FMA3(t123,c42,t1,c43);
  KFRT_STEP3(t124,350,t123,t1);
  KFRT_SPLAT3(c44,c[338]);
  KFRT_SPLAT3(c45,c[342]);
  KFRT_FMA3(t125,c44,t1,c45);
  KFRT_FMA3(t126,t125,t3,t124);
  KFRT_SPLAT3(c46,c[318]);
  KFRT_SPLAT3(c47,c[322]);
  KFRT_FMA3(t127,c46,t1,c47);
  KFRT_STEP3(t128,326,t127,t1);
  KFRT_TERM3(t129,346,t3,t128);
  KFRT_FMA3(t130,t129,t9,t126);
  KFRT_SPLAT3(c48,c[354]);
  KFRT_SPLAT3(c49,c[358]);
  KFRT_FMA3(t131,c48,t1,c49);
  KFRT_TERM3(t132,362,t3,t131);
  KFRT_FMA3(t133,t130,t9,t132);
  KFRT_SPLAT3(c50,c[366]);
  KFRT_SPLAT3(c51,c[370]);
  KFRT_FMA3(t134,c50,t1,c51);
  KFRT_STEP3(t135,390,t134,t1);
  KFRT_TERM3(t136,406,t3,t135);
  KFRT_FMA3(t137,t133,t9,t136);
  KFRT_SPLAT3(c52,c[374]);
  KFRT_SPLAT3(c53,c[378]);
  KFRT_FMA3(t138,c52,t1,c53);
  KFRT_FMA3(t139,t137,t9,t138);
  KFRT_SPLAT3(c54,c[382]);
  KFRT_SPLAT3(c55,c[386]);
  KFRT_FMA3(t140,c54,t1,c55);
  KFRT_TERM3(t141,394,t3,t140);
  KFRT_FMA3(t142,t139,t9,t141);
  KFRT_STEP3(t143,446,t142,t9);
  KFRT_SPLAT3(c56,c[398]);
  KFRT_SPLAT3(c57,c[402]);
  KFRT_FMA3(t144,c56,t1,c57);
  KFRT_FMA3(t145,t143,t9,t144);
  KFRT_STEP3(t146,478,t145,t9);
  KFRT_STEP3(t147,498,t146,t9);
  KFRT_STEP3(t148,514,t147,t28);
  KFRT_LOAD3(t149,carry + 864);
  KFRT_MUL3(t150,t148,t149);
  const kerrflux_full_derivatives_wide t151a = t150a;
  const kerrflux_full_derivatives_wide t151b = t150b;
  const kerrflux_full_derivatives_wide t151c = t150c;
  KFRT_TERM3(t152,765,t122,t151);
  const kerrflux_full_derivatives_wide t153a = t152a;
  const kerrflux_full_derivatives_wide t153b = t152b;
  const kerrflux_full_derivatives_wide t153c = t152c;
  KFRT_SPLAT3(c58,c[784]);
  KFRT_MUL3(t154,c58,t37);
  KFRT_LOAD3(t155,carry + 6144);
  KFRT_MUL3(t156,t155,t37);
  KFRT_MUL3(t157,t154,t46);
  KFRT_MUL3(t158,t157,t48);
  KFRT_LOAD3(t159,carry + 1152);
  KFRT_MUL3(t160,t158,t159);
  KFRT_SPLAT3(c59,c[785]);
  KFRT_MUL3(t161,c59,t44);
  KFRT_SPLAT3(c60,c[786]);
  KFRT_MUL3(t162,c60,t44);
  KFRT_MUL3(t163,t161,t46);
  KFRT_MUL3(t164,t163,t48);
  KFRT_FMA3(t165,t164,t28,t160);
  KFRT_FMA3(t166,t165,t30,t153);
  KFRT_MUL3(t167,t162,t46);
  KFRT_LOAD3(t168,carry + 4608);
  KFRT_MUL3(t169,t167,t168);
  KFRT_LOAD3(t170,carry + 2688);
  KFRT_FMA3(t171,t169,t170,t166);
  const kerrflux_full_derivatives_wide t172a = t171a;
  const kerrflux_full_derivatives_wide t172b = t171b;
  const kerrflux_full_derivatives_wide t172c = t171c;
  KFRT_MUL3(t173,t172,t54);
  KFRT_LOAD3(t174,carry + 768);
  KFRT_FMA3(t175,t174,t170,t173);
  const kerrflux_full_derivatives_wide t176a = t175a;
  const kerrflux_full_derivatives_wide t176b = t175b;
  const kerrflux_full_derivatives_wide t176c = t175c;
  KFRT_MUL3(t177,t176,t52);
  KFRT_FMA3(t178,t83,t57,t177);
  KFRT_LOAD3(t179,carry + 4224);
  KFRT_MUL3(t180,t179,t57);
  KFRT_LOAD3(t181,carry + 4128);
  KFRT_LOAD3(t182,carry + 4320);
  KFRT_FMA3(t183,t181,t180,t182);
  KFRT_SPLAT3(c61,c[765]);
  KFRT_MUL3(t184,c61,t183);
  KFRT_SPLAT3(c62,c[745]);
  KFRT_LOAD3(t185,carry + 4800);
  KFRT_MUL3(t186,c62,t185);
  KFRT_LOAD3(t187,carry + 480);
  KFRT_MUL3(t188,t186,t187);
  KFRT_FMA3(t189,t188,t57,t184);
  KFRT_LOAD3(t190,carry + 4416);
  KFRT_MUL3(t191,t189,t190);
  const kerrflux_full_derivatives_wide t192a = t191a;
  const kerrflux_full_derivatives_wide t192b = t191b;
  const kerrflux_full_derivatives_wide t192c = t191c;
  KFRT_SPLAT3(c63,c[729]);
  KFRT_LOAD3(t193,carry + 7392);
  KFRT_MUL3(t194,c63,t193);
  KFRT_TERM3(t195,776,t156,t194);
  const kerrflux_full_derivatives_wide t196a = t195a;
  const kerrflux_full_derivatives_wide t196b = t195b;
  const kerrflux_full_derivatives_wide t196c = t195c;
  KFRT_LOAD3(t197,carry + 3168);
  KFRT_MUL3(t198,t197,t196);
  KFRT_TERM3(t199,766,t198,t192);
  const kerrflux_full_derivatives_wide t200a = t199a;
  const kerrflux_full_derivatives_wide t200b = t199b;
  const kerrflux_full_derivatives_wide t200c = t199c;
  KFRT_MUL3(t201,t52,t200);
  KFRT_MUL3(t202,t54,t201);
  KFRT_LOAD3(t203,carry + 1440);
  KFRT_LOAD3(t204,carry + 1536);
  KFRT_TERM3(t205,730,t203,t204);
  const kerrflux_full_derivatives_wide t206a = t205a;
  const kerrflux_full_derivatives_wide t206b = t205b;
  const kerrflux_full_derivatives_wide t206c = t205c;
  KFRT_LOAD3(t207,carry + 5088);
  KFRT_FMA3(t208,t206,t207,t202);
  const kerrflux_full_derivatives_wide t209a = t208a;
  const kerrflux_full_derivatives_wide t209b = t208b;
  const kerrflux_full_derivatives_wide t209c = t208c;
  KFRT_FMA3(t210,t78,t82,t209);
  KFRT_SPLAT3(c64,c[735]);
  KFRT_LOAD3(t211,carry + 2304);
  KFRT_MUL3(t212,c64,t211);
  KFRT_SPLAT3(c65,c[787]);
  KFRT_MUL3(t213,c65,t211);
  KFRT_MUL3(t214,t212,t206);
  KFRT_MUL3(t215,t213,t206);
  KFRT_MUL3(t216,t214,t9);
  KFRT_LOAD3(t217,carry + 1920);
  KFRT_MUL3(t218,t216,t217);
  KFRT_LOAD3(t219,carry + 2016);
  KFRT_TERM3(t220,731,t219,t218);
  KFRT_MUL3(t221,t215,t64);
  KFRT_MUL3(t222,t221,t9);
  KFRT_MUL3(t223,t222,t217);
  KFRT_FMA3(t224,t220,t73,t223);
  KFRT_MUL3(t225,t224,t75);
  const kerrflux_full_derivatives_wide t226a = t225a;
  const kerrflux_full_derivatives_wide t226b = t225b;
  const kerrflux_full_derivatives_wide t226c = t225c;
  KFRT_MUL3(t227,t78,t226);
  KFRT_MUL3(t228,t80,t226);
  KFRT_LOAD3(t229,carry + 2496);
  KFRT_LOAD3(t230,carry + 6240);
  KFRT_FMA3(t231,t227,t229,t230);
  KFRT_LOAD3(t232,carry + 6528);
  KFRT_FMA3(t233,t228,t229,t232);
  KFRT_MUL3(t234,t231,t54);
  KFRT_FMA3(t235,t234,t57,t210);
  KFRT_LOAD3(t236,carry + 6816);
  KFRT_MUL3(t237,t236,t54);
  KFRT_SPLAT3(c66,c[595]);
  KFRT_SPLAT3(c67,c[619]);
  KFRT_FMA3(t238,c66,t1,c67);
  KFRT_STEP3(t239,635,t238,t1);
  KFRT_MUL3(t240,t239,t57);
  KFRT_SPLAT3(c68,c[615]);
  KFRT_SPLAT3(c69,c[631]);
  KFRT_FMA3(t241,c68,t1,c69);
  KFRT_MUL3(t242,t241,t57);
  KFRT_FMA3(t243,t242,t3,t240);
  KFRT_SPLAT3(c70,c[599]);
  KFRT_SPLAT3(c71,c[627]);
  KFRT_FMA3(t244,c70,t1,c71);
  KFRT_STEP3(t245,651,t244,t1);
  KFRT_MUL3(t246,t245,t57);
  KFRT_FMA3(t247,t243,t28,t246);
  KFRT_SPLAT3(c72,c[639]);
  KFRT_SPLAT3(c73,c[663]);
  KFRT_FMA3(t248,c72,t1,c73);
  KFRT_MUL3(t249,t248,t57);
  KFRT_FMA3(t250,t247,t28,t249);
  KFRT_SPLAT3(c74,c[655]);
  KFRT_SPLAT3(c75,c[679]);
  KFRT_FMA3(t251,c74,t1,c75);
  KFRT_MUL3(t252,t251,t57);
  KFRT_FMA3(t253,t250,t28,t252);
  KFRT_LOAD3(t254,carry + 3648);
  KFRT_MUL3(t255,t253,t254);
  const kerrflux_full_derivatives_wide t256a = t255a;
  const kerrflux_full_derivatives_wide t256b = t255b;
  const kerrflux_full_derivatives_wide t256c = t255c;
  KFRT_SPLAT3(c76,c[643]);
  KFRT_SPLAT3(c77,c[647]);
  KFRT_FMA3(t257,c76,t1,c77);
  KFRT_STEP3(t258,659,t257,t1);
  KFRT_STEP3(t259,667,t258,t1);
  KFRT_SPLAT3(c78,c[671]);
  KFRT_SPLAT3(c79,c[675]);
  KFRT_FMA3(t260,c78,t1,c79);
  KFRT_FMA3(t261,t260,t3,t259);
  KFRT_SPLAT3(c80,c[683]);
  KFRT_SPLAT3(c81,c[687]);
  KFRT_FMA3(t262,c80,t1,c81);
  KFRT_STEP3(t263,699,t262,t1);
  KFRT_SPLAT3(c82,c[691]);
  KFRT_SPLAT3(c83,c[695]);
  KFRT_FMA3(t264,c82,t1,c83);
  KFRT_FMA3(t265,t264,t3,t263);
  KFRT_FMA3(t266,t261,t28,t265);
  KFRT_SPLAT3(c84,c[703]);
  KFRT_SPLAT3(c85,c[707]);
  KFRT_FMA3(t267,c84,t1,c85);
  KFRT_STEP3(t268,719,t267,t1);
  KFRT_FMA3(t269,t266,t28,t268);
  KFRT_SPLAT3(c86,c[711]);
  KFRT_SPLAT3(c87,c[715]);
  KFRT_FMA3(t270,c86,t1,c87);
  KFRT_FMA3(t271,t269,t28,t270);
  KFRT_SPLAT3(c88,c[723]);
  KFRT_SPLAT3(c89,c[727]);
  KFRT_FMA3(t272,c88,t1,c89);
  KFRT_FMA3(t273,t271,t28,t272);
  KFRT_MUL3(t274,t273,t149);
  const kerrflux_full_derivatives_wide t275a = t274a;
  const kerrflux_full_derivatives_wide t275b = t274b;
  const kerrflux_full_derivatives_wide t275c = t274c;
  KFRT_TERM3(t276,765,t256,t275);
  const kerrflux_full_derivatives_wide t277a = t276a;
  const kerrflux_full_derivatives_wide t277b = t276b;
  const kerrflux_full_derivatives_wide t277c = t276c;
  KFRT_LOAD3(t278,carry + 7488);
  KFRT_MUL3(t279,t155,t278);
  KFRT_MUL3(t280,t36,t278);
  KFRT_SPLAT3(c90,c[784]);
  KFRT_MUL3(t281,c90,t278);
  KFRT_SPLAT3(c91,c[775]);
  KFRT_LOAD3(t282,carry + 7584);
  KFRT_MUL3(t283,c91,t282);
  KFRT_TERM3(t284,776,t280,t283);
  const kerrflux_full_derivatives_wide t285a = t284a;
  const kerrflux_full_derivatives_wide t285b = t284b;
  const kerrflux_full_derivatives_wide t285c = t284c;
  KFRT_SPLAT3(c92,c[766]);
  KFRT_MUL3(t286,c92,t285);
  KFRT_LOAD3(t287,carry + 5664);
  KFRT_TERM3(t288,144,t287,t286);
  KFRT_MUL3(t289,t288,t46);
  KFRT_MUL3(t290,t289,t48);
  KFRT_FMA3(t291,t290,t149,t277);
  const kerrflux_full_derivatives_wide t292a = t291a;
  const kerrflux_full_derivatives_wide t292b = t291b;
  const kerrflux_full_derivatives_wide t292c = t291c;
  KFRT_MUL3(t293,t292,t52);
  KFRT_MUL3(t294,t293,t54);
  KFRT_FMA3(t295,t237,t57,t294);
  KFRT_LOAD3(t296,carry + 6432);
  const kerrflux_full_derivatives_wide t297a = t296a;
  const kerrflux_full_derivatives_wide t297b = t296b;
  const kerrflux_full_derivatives_wide t297c = t296c;
  KFRT_FMA3(t298,t297,t82,t81);
  KFRT_SPLAT3(c93,c[641]);
  KFRT_SPLAT3(c94,c[645]);
  KFRT_FMA3(t299,c93,t1,c94);
  KFRT_STEP3(t300,657,t299,t1);
  KFRT_STEP3(t301,665,t300,t1);
  KFRT_SPLAT3(c95,c[669]);
  KFRT_SPLAT3(c96,c[673]);
  KFRT_FMA3(t302,c95,t1,c96);
  KFRT_FMA3(t303,t302,t3,t301);
  KFRT_SPLAT3(c97,c[681]);
  KFRT_SPLAT3(c98,c[685]);
  KFRT_FMA3(t304,c97,t1,c98);
  KFRT_STEP3(t305,697,t304,t1);
  KFRT_SPLAT3(c99,c[689]);
  KFRT_SPLAT3(c100,c[693]);
  KFRT_FMA3(t306,c99,t1,c100);
  KFRT_FMA3(t307,t306,t3,t305);
  KFRT_FMA3(t308,t303,t28,t307);
  KFRT_SPLAT3(c101,c[701]);
  KFRT_SPLAT3(c102,c[705]);
  KFRT_FMA3(t309,c101,t1,c102);
  KFRT_STEP3(t310,717,t309,t1);
  KFRT_FMA3(t311,t308,t28,t310);
  KFRT_SPLAT3(c103,c[709]);
  KFRT_SPLAT3(c104,c[713]);
  KFRT_FMA3(t312,c103,t1,c104);
  KFRT_FMA3(t313,t311,t28,t312);
  KFRT_SPLAT3(c105,c[721]);
  KFRT_SPLAT3(c106,c[725]);
  KFRT_FMA3(t314,c105,t1,c106);
  KFRT_FMA3(t315,t313,t28,t314);
  KFRT_MUL3(t316,t315,t168);
  const kerrflux_full_derivatives_wide t317a = t316a;
  const kerrflux_full_derivatives_wide t317b = t316b;
  const kerrflux_full_derivatives_wide t317c = t316c;
  KFRT_SPLAT3(c107,c[594]);
  KFRT_SPLAT3(c108,c[618]);
  KFRT_FMA3(t318,c107,t1,c108);
  KFRT_STEP3(t319,634,t318,t1);
  KFRT_MUL3(t320,t319,t57);
  KFRT_SPLAT3(c109,c[614]);
  KFRT_SPLAT3(c110,c[630]);
  KFRT_FMA3(t321,c109,t1,c110);
  KFRT_MUL3(t322,t321,t57);
  KFRT_FMA3(t323,t322,t3,t320);
  KFRT_SPLAT3(c111,c[598]);
  KFRT_SPLAT3(c112,c[626]);
  KFRT_FMA3(t324,c111,t1,c112);
  KFRT_STEP3(t325,650,t324,t1);
  KFRT_MUL3(t326,t325,t57);
  KFRT_FMA3(t327,t323,t28,t326);
  KFRT_SPLAT3(c113,c[638]);
  KFRT_SPLAT3(c114,c[662]);
  KFRT_FMA3(t328,c113,t1,c114);
  KFRT_MUL3(t329,t328,t57);
  KFRT_FMA3(t330,t327,t28,t329);
  KFRT_SPLAT3(c115,c[654]);
  KFRT_SPLAT3(c116,c[678]);
  KFRT_FMA3(t331,c115,t1,c116);
  KFRT_MUL3(t332,t331,t57);
  KFRT_FMA3(t333,t330,t28,t332);
  KFRT_LOAD3(t334,carry + 6336);
  KFRT_MUL3(t335,t333,t334);
  const kerrflux_full_derivatives_wide t336a = t335a;
  const kerrflux_full_derivatives_wide t336b = t335b;
  const kerrflux_full_derivatives_wide t336c = t335c;
  KFRT_TERM3(t337,765,t336,t317);
  const kerrflux_full_derivatives_wide t338a = t337a;
  const kerrflux_full_derivatives_wide t338b = t337b;
  const kerrflux_full_derivatives_wide t338c = t337c;
  KFRT_SPLAT3(c117,c[786]);
  KFRT_MUL3(t339,c117,t287);
  KFRT_SPLAT3(c118,c[788]);
  KFRT_MUL3(t340,c118,t287);
  KFRT_MUL3(t341,t339,t46);
  KFRT_MUL3(t342,t341,t170);
  KFRT_MUL3(t343,t340,t46);
  KFRT_MUL3(t344,t343,t48);
  KFRT_FMA3(t345,t342,t28,t344);
  KFRT_MUL3(t346,t281,t46);
  KFRT_MUL3(t347,t346,t48);
  KFRT_MUL3(t348,t347,t159);
  KFRT_FMA3(t349,t345,t28,t348);
  KFRT_FMA3(t350,t349,t149,t338);
  const kerrflux_full_derivatives_wide t351a = t350a;
  const kerrflux_full_derivatives_wide t351b = t350b;
  const kerrflux_full_derivatives_wide t351c = t350c;
  KFRT_MUL3(t352,t351,t54);
  KFRT_LOAD3(t353,carry + 960);
  KFRT_FMA3(t354,t353,t170,t352);
  const kerrflux_full_derivatives_wide t355a = t354a;
  const kerrflux_full_derivatives_wide t355b = t354b;
  const kerrflux_full_derivatives_wide t355c = t354c;
  KFRT_MUL3(t356,t355,t52);
  KFRT_FMA3(t357,t298,t57,t356);
  KFRT_LOAD3(t358,carry + 5376);
  KFRT_MUL3(t359,t358,t57);
  KFRT_LOAD3(t360,carry + 5472);
  KFRT_FMA3(t361,t57,t359,t360);
  KFRT_SPLAT3(c119,c[765]);
  KFRT_MUL3(t362,c119,t361);
  KFRT_MUL3(t363,t362,t187);
  KFRT_SPLAT3(c120,c[745]);
  KFRT_LOAD3(t364,carry + 5280);
  KFRT_MUL3(t365,c120,t364);
  KFRT_FMA3(t366,t365,t57,t363);
  KFRT_MUL3(t367,t366,t149);
  const kerrflux_full_derivatives_wide t368a = t367a;
  const kerrflux_full_derivatives_wide t368b = t367b;
  const kerrflux_full_derivatives_wide t368c = t367c;
  KFRT_SPLAT3(c121,c[729]);
  KFRT_LOAD3(t369,carry + 7680);
  KFRT_MUL3(t370,c121,t369);
  KFRT_TERM3(t371,776,t279,t370);
  const kerrflux_full_derivatives_wide t372a = t371a;
  const kerrflux_full_derivatives_wide t372b = t371b;
  const kerrflux_full_derivatives_wide t372c = t371c;
  KFRT_LOAD3(t373,carry + 5568);
  KFRT_MUL3(t374,t373,t372);
  KFRT_TERM3(t375,766,t374,t368);
  const kerrflux_full_derivatives_wide t376a = t375a;
  const kerrflux_full_derivatives_wide t376b = t375b;
  const kerrflux_full_derivatives_wide t376c = t375c;
  KFRT_MUL3(t377,t52,t376);
  KFRT_MUL3(t378,t54,t377);
  KFRT_LOAD3(t379,carry + 5856);
  KFRT_FMA3(t380,t206,t379,t378);
  const kerrflux_full_derivatives_wide t381a = t380a;
  const kerrflux_full_derivatives_wide t381b = t380b;
  const kerrflux_full_derivatives_wide t381c = t380c;
  KFRT_FMA3(t382,t80,t82,t381);
  KFRT_MUL3(t383,t233,t54);
  KFRT_FMA3(t384,t383,t57,t382);
  KFRT_STORE3(out[10] + at,t58);
  KFRT_STORE3(out[11] + at,t178);
  KFRT_STORE3(out[12] + at,t235);
  KFRT_STORE3(out[13] + at,t295);
  KFRT_STORE3(out[14] + at,t357);
  KFRT_STORE3(out[15] + at,t384);
}

KFRT_NOINLINE void kerrflux_full_derivatives_vectors(const double *c, const double *const *in, double *const *out, size_t count) {
  static const kerrflux_full_derivatives_segment segments[] = {
  kerrflux_full_derivatives_segment_0, kerrflux_full_derivatives_segment_1, kerrflux_full_derivatives_segment_2, kerrflux_full_derivatives_segment_3,
};
  static const kerrflux_full_derivatives_tiling tiling = {3 * KFRT_WIDTH, 96, 4, segments};
  double carry[7776] KFRT_ALIGNED;
  kerrflux_full_derivatives_run_tiles(&tiling, c, in, out, count, carry);
}

#endif

KFRT_STATIC int kerrflux_full_derivatives_start(double *spin, int kerrflux_full_derivatives_fill, double a) {
  const double kerrflux_full_derivatives_in[] = {a, 0};
  spin[0] = 0;
  if (!(a > -1.0000000000000002 && a < 1.0000000000000002)) return 1;
  kerrflux_full_derivatives_spin_stage(kerrflux_full_derivatives_in, kerrflux_full_derivatives_place_coefficients(spin));
  if (!kerrflux_full_derivatives_slices(kerrflux_full_derivatives_fill, spin + (int)spin[0])) spin[0] = 0;
  return spin[0] == 0;
}

KFRT_STATIC int kerrflux_full_derivatives_finish(const double *spin, double p, double x, kerrflux_full_derivatives_fluxes *out) {
  const double kerrflux_full_derivatives_in[] = {p, x, 0};
  const int kerrflux_full_derivatives_offset = (int)spin[0];
  int kerrflux_full_derivatives_inside = kerrflux_full_derivatives_offset != 0 && p > 0.0 && p < HUGE_VAL && x > -1.0000000000000002 && x < 1.0000000000000002;
  double kerrflux_full_derivatives_out[16] = {0};
  if (kerrflux_full_derivatives_inside) kerrflux_full_derivatives_single(spin + kerrflux_full_derivatives_offset, kerrflux_full_derivatives_in, kerrflux_full_derivatives_out);
  if (kerrflux_full_derivatives_is_undefined(16, kerrflux_full_derivatives_out)) kerrflux_full_derivatives_inside = 0;
  out->Edot_inf = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[0] : NAN;
  out->Edot_hor = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[1] : NAN;
  out->Lzdot_inf = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[2] : NAN;
  out->Lzdot_hor = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[3] : NAN;
  out->dEdot_inf_da = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[4] : NAN;
  out->dEdot_inf_dp = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[5] : NAN;
  out->dEdot_inf_dx = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[6] : NAN;
  out->dEdot_hor_da = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[7] : NAN;
  out->dEdot_hor_dp = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[8] : NAN;
  out->dEdot_hor_dx = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[9] : NAN;
  out->dLzdot_inf_da = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[10] : NAN;
  out->dLzdot_inf_dp = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[11] : NAN;
  out->dLzdot_inf_dx = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[12] : NAN;
  out->dLzdot_hor_da = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[13] : NAN;
  out->dLzdot_hor_dp = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[14] : NAN;
  out->dLzdot_hor_dx = kerrflux_full_derivatives_inside ? kerrflux_full_derivatives_out[15] : NAN;
  return !kerrflux_full_derivatives_inside;
}

kerrflux_full_derivatives_API int kerrflux_full_derivatives_spin_init(kerrflux_full_derivatives_spin *spin, double a) {
  return kerrflux_full_derivatives_start(spin->data, 1, a);
}

kerrflux_full_derivatives_API int kerrflux_full_derivatives_spin_eval(const kerrflux_full_derivatives_spin *spin, double p, double x, kerrflux_full_derivatives_fluxes *out) {
  return kerrflux_full_derivatives_finish(spin->data, p, x, out);
}

kerrflux_full_derivatives_API int kerrflux_full_derivatives_eval(double a, double p, double x, kerrflux_full_derivatives_fluxes *out) {
  double spin[832];
  kerrflux_full_derivatives_start(spin, 0, a);
  return kerrflux_full_derivatives_finish(spin, p, x, out);
}

#if KFRT_VECTOR_BATCH
size_t kerrflux_full_derivatives_spin_eval_batch(const kerrflux_full_derivatives_spin *spin, size_t n, const double *p, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor, double *dEdot_inf_da, double *dEdot_inf_dp, double *dEdot_inf_dx, double *dEdot_hor_da, double *dEdot_hor_dp, double *dEdot_hor_dx, double *dLzdot_inf_da, double *dLzdot_inf_dp, double *dLzdot_inf_dx, double *dLzdot_hor_da, double *dLzdot_hor_dp, double *dLzdot_hor_dx) {
  static const double kerrflux_full_derivatives_bounds[] = {0.0, HUGE_VAL, -1.0000000000000002, 1.0000000000000002, 0};
  static const kerrflux_full_derivatives_kernel kerrflux_full_derivatives_shape = {3 * KFRT_WIDTH, 2, 16, kerrflux_full_derivatives_bounds, kerrflux_full_derivatives_vectors};
  const double *const kerrflux_full_derivatives_in[] = {p, x, 0};
  double *const kerrflux_full_derivatives_out[] = {Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor, dEdot_inf_da, dEdot_inf_dp, dEdot_inf_dx, dEdot_hor_da, dEdot_hor_dp, dEdot_hor_dx, dLzdot_inf_da, dLzdot_inf_dp, dLzdot_inf_dx, dLzdot_hor_da, dLzdot_hor_dp, dLzdot_hor_dx, 0};
  double kerrflux_full_derivatives_scratch[18 * 3 * KFRT_WIDTH];
  double *kerrflux_full_derivatives_rows[18];
  kerrflux_full_derivatives_batch(&kerrflux_full_derivatives_shape, spin->data, n, kerrflux_full_derivatives_in, kerrflux_full_derivatives_out, kerrflux_full_derivatives_scratch, kerrflux_full_derivatives_rows);
  return kerrflux_full_derivatives_count_undefined(16, kerrflux_full_derivatives_out, n);
}
#endif

#ifdef KFRT_BATCH_BY_POINTS
size_t kerrflux_full_derivatives_spin_eval_batch(const kerrflux_full_derivatives_spin *spin, size_t n, const double *p, const double *x,
    double *Edot_inf, double *Edot_hor, double *Lzdot_inf, double *Lzdot_hor, double *dEdot_inf_da, double *dEdot_inf_dp, double *dEdot_inf_dx, double *dEdot_hor_da, double *dEdot_hor_dp, double *dEdot_hor_dx, double *dLzdot_inf_da, double *dLzdot_inf_dp, double *dLzdot_inf_dx, double *dLzdot_hor_da, double *dLzdot_hor_dp, double *dLzdot_hor_dx) {
  size_t kerrflux_full_derivatives_failures = 0;
  for (size_t kerrflux_full_derivatives_i = 0; kerrflux_full_derivatives_i < n; ++kerrflux_full_derivatives_i) {
    kerrflux_full_derivatives_fluxes kerrflux_full_derivatives_out;
    kerrflux_full_derivatives_failures += kerrflux_full_derivatives_spin_eval(spin, p[kerrflux_full_derivatives_i], x[kerrflux_full_derivatives_i], &kerrflux_full_derivatives_out) != 0;
    Edot_inf[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.Edot_inf;
    Edot_hor[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.Edot_hor;
    Lzdot_inf[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.Lzdot_inf;
    Lzdot_hor[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.Lzdot_hor;
    dEdot_inf_da[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dEdot_inf_da;
    dEdot_inf_dp[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dEdot_inf_dp;
    dEdot_inf_dx[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dEdot_inf_dx;
    dEdot_hor_da[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dEdot_hor_da;
    dEdot_hor_dp[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dEdot_hor_dp;
    dEdot_hor_dx[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dEdot_hor_dx;
    dLzdot_inf_da[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dLzdot_inf_da;
    dLzdot_inf_dp[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dLzdot_inf_dp;
    dLzdot_inf_dx[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dLzdot_inf_dx;
    dLzdot_hor_da[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dLzdot_hor_da;
    dLzdot_hor_dp[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dLzdot_hor_dp;
    dLzdot_hor_dx[kerrflux_full_derivatives_i] = kerrflux_full_derivatives_out.dLzdot_hor_dx;
  }
  return kerrflux_full_derivatives_failures;
}
#endif

#undef KFRT_ADD3
#undef KFRT_ALIGNED
#undef KFRT_BASE_H
#undef KFRT_BATCH_H
#undef KFRT_BLOCK_BITS
#undef KFRT_CARRY
#undef KFRT_CELL
#undef KFRT_CUBIC
#undef KFRT_DEFINE3
#undef KFRT_EXPORTED
#undef KFRT_FMA
#undef KFRT_FMA3
#undef KFRT_FMA_256
#undef KFRT_FRACTION
#undef KFRT_GNU
#undef KFRT_GROUP
#undef KFRT_HEAD
#undef KFRT_IMPORTED
#undef KFRT_INLINE
#undef KFRT_LEAST_NORMAL
#undef KFRT_LINE
#undef KFRT_LINEAR
#undef KFRT_LOAD3
#undef KFRT_MOST_POINTS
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
#undef KFRT_ROW
#undef KFRT_RUN
#undef KFRT_SCALAR_H
#undef KFRT_SPLAT3
#undef KFRT_SPLINE_H
#undef KFRT_SQRT_256
#undef KFRT_STATIC
#undef KFRT_STEP3
#undef KFRT_STORE3
#undef KFRT_TABLES_H
#undef KFRT_TAIL_QUADS
#undef KFRT_TAKE
#undef KFRT_TERM
#undef KFRT_TERM3
#undef KFRT_TERM4
#undef KFRT_TERMS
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
