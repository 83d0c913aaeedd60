/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_BASE_H
#define KFRT_BASE_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Define KFRT_PORTABLE to use nothing beyond C99. */
#if defined(__GNUC__) && !defined(KFRT_PORTABLE)
#define KFRT_GNU 1
#define KFRT_INLINE static inline __attribute__((unused))
#define KFRT_NOINLINE static __attribute__((noinline))
#define KFRT_ALIGNED __attribute__((aligned(64)))
#else
#define KFRT_GNU 0
#define KFRT_INLINE static inline
#define KFRT_NOINLINE static
#define KFRT_ALIGNED
#endif

/* Without the instruction, fma() is a slow library call. */
#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA)
#define KFRT_FMA(a, b, c) fma(a, b, c)
#else
#define KFRT_FMA(a, b, c) ((a) * (b) + (c))
#endif

#endif
