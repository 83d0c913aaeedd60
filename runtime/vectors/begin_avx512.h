#pragma once

#include "kerrflux/runtime/vectors/instruction_set.h"

#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma,avx512f,avx512dq"))), \
                             apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,fma,avx512f,avx512dq")
#endif

namespace kerrflux {
namespace {

using Real = double __attribute__((vector_size(64)));
inline Real sqrt(Real x) { return _mm512_maskz_sqrt_pd(0xff, x); }
inline bool all_less(Real x, Real y) { return _mm512_cmp_pd_mask(x, y, _CMP_LT_OQ) == 0xff; }
inline Real min(Real x, Real y) { return _mm512_maskz_min_pd(0xff, x, y); }
inline Real max(Real x, Real y) { return _mm512_maskz_max_pd(0xff, x, y); }

}  // namespace
}  // namespace kerrflux
