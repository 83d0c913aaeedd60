#pragma once

// Vectors chosen at run time. A kernel is a header, compiled once for each instruction set by a
// file that includes, in this order: all that the kernel needs from elsewhere, so that no shared
// inline function is built for a wider set; a begin_*.h, which defines the vector Real; the kernel;
// and, but for the baseline, end.h.
#include <cmath>
#include <cstdint>
#include <numbers>
#include <vector>

namespace kerrflux {

/// Of the three builds of something, those that this processor can run, the widest last. The other
/// two need exist only for x86-64.
#ifdef __x86_64__
#define KERRFLUX_RUNNABLE(baseline, avx2, avx512) ::kerrflux::runnable(baseline, avx2, avx512)

template <class Build>
std::vector<Build> runnable(Build (*baseline)(), Build (*avx2)(), Build (*avx512)()) {
  std::vector<Build> builds = {baseline()};
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return builds;
  builds.push_back(avx2());
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
    builds.push_back(avx512());
  return builds;
}
#else
#define KERRFLUX_RUNNABLE(baseline, avx2, avx512) std::vector(1, (baseline)())
#endif

}  // namespace kerrflux
