#pragma once

#include <string>
#include <string_view>

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// The newest version. A program is written in the oldest that can hold it, which more readers
/// know.
constexpr int text_version = 5;

/// The live nodes, one a line; docs/internals/ir.md has the grammar.
std::string to_text(const Program& program);

/// Reads and verifies what to_text wrote. Throws InputError, as "file:line: cause".
Program from_text(std::string_view text, std::string_view file_name);

/// A Graphviz digraph of the batch's named and shared values, coloured by stage.
std::string to_dot(const Program& program);

}  // namespace kerrflux::ir
