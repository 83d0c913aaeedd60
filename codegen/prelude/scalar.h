/* SPDX-License-Identifier: 0BSD */
#ifndef KFRT_SCALAR_H
#define KFRT_SCALAR_H

#include "base.h"

/* Each of these is NaN if an argument is. In C, pow(NaN, 0) and pow(1, NaN) are 1. */
KFRT_INLINE double kfrt_sign(double u) { return u != u ? u : (u > 0) - (u < 0); }
KFRT_INLINE double kfrt_orientation(double u) { return u != u ? u : u < 0 ? -1 : 1; }
KFRT_INLINE double kfrt_pow(double u, double n) { return u != u || n != n ? u + n : pow(u, n); }
KFRT_INLINE double kfrt_log_or_zero(double u) { return u == 0 ? 0 : log(u); }

/* A positive u is mantissa * 2^exponent, with the mantissa from sqrt(1/2) to sqrt(2). Adding
 * KFRT_CARRY to its bits carries into the exponent field just where the mantissa reaches sqrt(2).
 */
#define KFRT_ROOT_HALF UINT64_C(0x3fe6a09e667f3bcd)
#define KFRT_CARRY (UINT64_C(0x3ff0000000000000) - KFRT_ROOT_HALF)
#define KFRT_FRACTION UINT64_C(0x000fffffffffffff)
#define KFRT_LEAST_NORMAL 2.2250738585072014e-308
#define KFRT_TWO_TO_52 4503599627370496.0

KFRT_INLINE uint64_t kfrt_carried_bits(double u) {
  uint64_t bits;
  if (u < KFRT_LEAST_NORMAL) u *= KFRT_TWO_TO_52;
  memcpy(&bits, &u, sizeof bits);
  return bits + KFRT_CARRY;
}

KFRT_INLINE double kfrt_exponent(double u) {
  return (int)(kfrt_carried_bits(u) >> 52) - (u < KFRT_LEAST_NORMAL ? 1075 : 1023);
}

KFRT_INLINE double kfrt_mantissa(double u) {
  const uint64_t bits = (kfrt_carried_bits(u) & KFRT_FRACTION) + KFRT_ROOT_HALF;
  memcpy(&u, &bits, sizeof u);
  return u;
}

#endif
