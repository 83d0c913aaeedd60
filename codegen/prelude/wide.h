/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_WIDE_H
#define KFRT_WIDE_H

#include "scalar.h"

/* The machine's widest vector of doubles, or one double where we know of none. */
#if KFRT_GNU && defined(__AVX512F__)
#include <immintrin.h>
#define KFRT_WIDTH 8
#define KFRT_WIDE_SPLAT(a) _mm512_set1_pd(a)
#define KFRT_WIDE_SQRT(a) _mm512_maskz_sqrt_pd(0xff, a)
#define KFRT_WIDE_FMA(a, b, c) _mm512_fmadd_pd(a, b, c)
#elif KFRT_GNU && defined(__AVX__)
#define KFRT_WIDTH 4
#define KFRT_WIDE_SPLAT(a) (__extension__(kfrt_wide){a, a, a, a})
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
#define KFRT_WIDE_SPLAT(a) ((kfrt_wide)vdupq_n_f64(a))
#define KFRT_WIDE_SQRT(a) ((kfrt_wide)vsqrtq_f64((float64x2_t)(a)))
#define KFRT_WIDE_FMA(a, b, c) \
  ((kfrt_wide)vfmaq_f64((float64x2_t)(c), (float64x2_t)(a), (float64x2_t)(b)))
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
typedef double kfrt_wide __attribute__((vector_size(8 * KFRT_WIDTH)));
typedef uint64_t kfrt_wide_bits __attribute__((vector_size(8 * KFRT_WIDTH)));

/* `yes` in the lanes where u is subnormal, and `no` in the rest. */
KFRT_INLINE kfrt_wide kfrt_wide_if_subnormal(kfrt_wide u, double yes, double no) {
  const kfrt_wide_bits mask = (kfrt_wide_bits)(u < KFRT_WIDE_SPLAT(KFRT_LEAST_NORMAL));
  return (kfrt_wide)((mask & (kfrt_wide_bits)KFRT_WIDE_SPLAT(yes)) |
                     (~mask & (kfrt_wide_bits)KFRT_WIDE_SPLAT(no)));
}

KFRT_INLINE kfrt_wide_bits kfrt_wide_carried_bits(kfrt_wide u) {
  return (kfrt_wide_bits)(u * kfrt_wide_if_subnormal(u, KFRT_TWO_TO_52, 1)) + KFRT_CARRY;
}

KFRT_INLINE kfrt_wide kfrt_wide_exponent(kfrt_wide u) {
  /* Few machines convert 64-bit lanes, so the field goes into the low bits of 2^52. */
  const kfrt_wide_bits field = kfrt_wide_carried_bits(u) >> 52;
  return (kfrt_wide)(field | (kfrt_wide_bits)KFRT_WIDE_SPLAT(KFRT_TWO_TO_52)) -
         kfrt_wide_if_subnormal(u, KFRT_TWO_TO_52 + 1075, KFRT_TWO_TO_52 + 1023);
}

KFRT_INLINE kfrt_wide kfrt_wide_mantissa(kfrt_wide u) {
  return (kfrt_wide)((kfrt_wide_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF);
}
#else
typedef double kfrt_wide;
KFRT_INLINE kfrt_wide kfrt_wide_exponent(kfrt_wide u) { return kfrt_exponent(u); }
KFRT_INLINE kfrt_wide kfrt_wide_mantissa(kfrt_wide u) { return kfrt_mantissa(u); }
#endif

KFRT_INLINE kfrt_wide kfrt_wide_load(const double* from) {
  kfrt_wide u;
  memcpy(&u, from, sizeof u);
  return u;
}

KFRT_INLINE void kfrt_wide_store(double* to, kfrt_wide u) { memcpy(to, &u, sizeof u); }

/* A function that has no vector form, lane by lane. */
KFRT_INLINE kfrt_wide kfrt_wide_map(double (*function)(double), kfrt_wide u) {
  double lanes[KFRT_WIDTH];
  kfrt_wide_store(lanes, u);
  for (int i = 0; i < KFRT_WIDTH; ++i) lanes[i] = function(lanes[i]);
  return kfrt_wide_load(lanes);
}

/* A block of the batch has three vectors, so its value t is ta, tb and tc. */
#define KFRT_DEFINE3(t, first, second, third) \
  const kfrt_wide t##a = (first), t##b = (second), t##c = (third)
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
  KFRT_DEFINE3(t, kfrt_wide_load(from), kfrt_wide_load((from) + KFRT_WIDTH), \
               kfrt_wide_load((from) + 2 * KFRT_WIDTH))
#define KFRT_STORE3(to, t)                                              \
  (kfrt_wide_store(to, t##a), kfrt_wide_store((to) + KFRT_WIDTH, t##b), \
   kfrt_wide_store((to) + 2 * KFRT_WIDTH, t##c))

#endif
