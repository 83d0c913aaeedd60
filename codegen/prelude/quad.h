/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_QUAD_H
#define KFRT_QUAD_H

#include "base.h"

/* Four doubles side by side. The vector forms are macros because a function that takes a vector
 * wider than the machine's draws a warning. */
#if KFRT_GNU

typedef double kfrt_quad __attribute__((vector_size(32)));
typedef double kfrt_stored_quad __attribute__((vector_size(32), aligned(8), may_alias));
#define KFRT_QUAD(a, b, c, d) (__extension__(kfrt_quad){a, b, c, d})
#define KFRT_QUAD_LOAD(from) (*(const kfrt_stored_quad*)(from))
#define KFRT_QUAD_STORE(to, a) (*(kfrt_stored_quad*)(to) = (a))
#define KFRT_QUAD_LANE(a, i) ((a)[i])
#define KFRT_QUAD_ADD(a, b) ((a) + (b))
#define KFRT_QUAD_MUL(a, b) ((a) * (b))
#define KFRT_QUAD_DIV(a, b) ((a) / (b))
#else
typedef struct {
  double lane[4];
} kfrt_quad;

/* Functions take the prefix of their file, and macros do not. */
#define KFRT_QUAD kfrt_quad_of
#define KFRT_QUAD_LOAD kfrt_quad_load
#define KFRT_QUAD_STORE kfrt_quad_store
#define KFRT_QUAD_ADD kfrt_quad_add
#define KFRT_QUAD_MUL kfrt_quad_mul
#define KFRT_QUAD_DIV kfrt_quad_div

KFRT_INLINE kfrt_quad KFRT_QUAD(double a, double b, double c, double d) {
  const kfrt_quad quad = {{a, b, c, d}};
  return quad;
}
KFRT_INLINE kfrt_quad KFRT_QUAD_LOAD(const double* from) {
  return KFRT_QUAD(from[0], from[1], from[2], from[3]);
}
KFRT_INLINE void KFRT_QUAD_STORE(double* to, kfrt_quad a) { memcpy(to, a.lane, sizeof a.lane); }
#define KFRT_QUAD_LANE(a, i) ((a).lane[i])
KFRT_INLINE kfrt_quad KFRT_QUAD_ADD(kfrt_quad a, kfrt_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] += b.lane[i];
  return a;
}
KFRT_INLINE kfrt_quad KFRT_QUAD_MUL(kfrt_quad a, kfrt_quad b) {
  for (int i = 0; i < 4; ++i) a.lane[i] *= b.lane[i];
  return a;
}
KFRT_INLINE kfrt_quad KFRT_QUAD_DIV(kfrt_quad a, kfrt_quad b) {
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
  const kfrt_quad t = KFRT_QUAD_FMA(KFRT_QUAD_LOAD(c + (i)), KFRT_QUAD_SPLAT(u), v)

#endif
