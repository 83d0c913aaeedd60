#pragma once

// Vectors chosen at run time. A kernel is a header, compiled once for each instruction set by a
// file that includes, in this order: all that the kernel needs from elsewhere, so that no shared
// inline function is built for a wider set; a begin_*.h, which defines the vector Real; the kernel;
// and, but for the baseline, end.h.
#include <cmath>
#include <cstdint>
#include <numbers>

namespace kerrflux {

#ifdef __x86_64__
inline bool has_avx2() { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
inline bool has_avx512() {
  return has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
}
#endif

}  // namespace kerrflux
