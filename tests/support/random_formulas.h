#pragma once

#include "kerrflux/ir/program.h"

namespace kerrflux::test {

/// A program in a, p, x and the parameters B and n, as a model file might make: every function,
/// round sums of each stage. It is smooth for |a| < 1, and no output is much larger than 1.
ir::Program random_formulas(unsigned seed);

}  // namespace kerrflux::test
