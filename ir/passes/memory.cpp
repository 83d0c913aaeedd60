#include "kerrflux/ir/passes/memory.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace kerrflux::ir {

bool is_large(const Program& program) { return program.graph.size() > 500000; }

void drop_dead_nodes(Program& program) {
  Program kept;
  for (const Input& input : program.inputs) kept.add_input(input);
  const Graph& old = program.graph;
  std::vector<NodeId> copy(old.size());
  for (const NodeId id : program.live_nodes()) copy[id] = kept.graph.copy(old, id, copy);
  for (Output& output : program.outputs) {
    output.value = copy[output.value];
    output.single = copy[output.single];
  }
  program.graph = std::move(kept.graph);
  release_free_memory();
}

void release_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace kerrflux::ir
