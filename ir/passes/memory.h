#pragma once

#include "kerrflux/ir/program.h"

/// Keeps down the memory that compiling a very long series takes.
namespace kerrflux::ir {

/// Whether the graph is big enough for the two below to pay.
bool is_large(const Program& program);

/// Numbers the live nodes afresh, in the same order, and frees the rest.
void drop_dead_nodes(Program& program);

/// Gives freed memory back to the system, where the C library can.
void release_free_memory();

}  // namespace kerrflux::ir
