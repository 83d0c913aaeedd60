#pragma once

#include "kerrflux/runtime/vectors/instruction_set.h"

#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,fma")
#endif

namespace kerrflux {
namespace {

using Real = double __attribute__((vector_size(32)));
inline Real sqrt(Real x) { return _mm256_sqrt_pd(x); }
inline bool all_less(Real x, Real y) {
  return _mm256_movemask_pd(_mm256_cmp_pd(x, y, _CMP_LT_OQ)) == 0xf;
}
inline Real min(Real x, Real y) { return _mm256_min_pd(x, y); }
inline Real max(Real x, Real y) { return _mm256_max_pd(x, y); }

}  // namespace
}  // namespace kerrflux
