#pragma once

#include <string>
#include <string_view>

#include "kerrflux/ir/passes/passes.h"

/// What the passes do to a program, for a person to read.
namespace kerrflux::ir {

/// What a point takes when it is summed term for term.
struct Baseline {
  std::string_view name;
  std::size_t operations;
};

/// Runs the passes through `last`, as optimise does. Returns a row of counts for each, with what it
/// saved, and then the whole gain over the baseline.
std::string gains_report(Program& program, const Options& options, std::string_view last,
                         const Baseline& baseline);

/// The values that have several uses, by kind and then by the operations that sharing each saves.
std::string sharing_report(const Program& program);

}  // namespace kerrflux::ir
