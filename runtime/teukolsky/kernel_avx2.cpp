#include "kerrflux/runtime/teukolsky/kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,fma")
#endif

namespace kerrflux::teukolsky {
namespace {

using Real = double __attribute__((vector_size(32)));
inline Real sqrt(Real x) { return _mm256_sqrt_pd(x); }
inline bool all_less(Real x, Real y) {
  return _mm256_movemask_pd(_mm256_cmp_pd(x, y, _CMP_LT_OQ)) == 0xf;
}
inline Real min(Real x, Real y) { return _mm256_min_pd(x, y); }
inline Real max(Real x, Real y) { return _mm256_max_pd(x, y); }

}  // namespace
}  // namespace kerrflux::teukolsky

#include "kerrflux/runtime/teukolsky/lanes/modes.h"

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

namespace kerrflux::teukolsky {

Instructions avx2_instructions() { return {"AVX2", new_kernel, one_harmonic, wronskian}; }

}  // namespace kerrflux::teukolsky
#endif
