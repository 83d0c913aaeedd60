#pragma once

#include <string>
#include <vector>

#include "kerrflux/ir/program.h"

/// The reference interpreter. It raises its precision until the rounding of each result is certain.
namespace kerrflux::ir {

/// Each output to `digits` significant digits, as "1.234e-05"; "nan" where it has no finite value.
std::vector<std::string> interpret_digits(const Program& program,
                                          const std::vector<Rational>& inputs, int digits);

/// The double nearest to each of the scalar `roots`; NaN where it has no finite value.
std::vector<double> interpret(const Graph& graph, const std::vector<NodeId>& roots,
                              const std::vector<Rational>& inputs = {});

}  // namespace kerrflux::ir
