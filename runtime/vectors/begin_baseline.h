#pragma once

#include "kerrflux/runtime/vectors/instruction_set.h"

namespace kerrflux {
namespace {

using Real = double __attribute__((vector_size(16)));
inline Real sqrt(Real x) { return Real{std::sqrt(x[0]), std::sqrt(x[1])}; }
inline bool all_less(Real x, Real y) { return x[0] < y[0] && x[1] < y[1]; }
inline Real min(Real x, Real y) { return x < y ? x : y; }
inline Real max(Real x, Real y) { return x > y ? x : y; }

}  // namespace
}  // namespace kerrflux
