/* SPDX-License-Identifier: 0BSD */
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
