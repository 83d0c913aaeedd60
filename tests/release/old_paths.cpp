// Headers of 0.1.0 and 0.2.0 that have moved since, in a program that links only the front end.
#include <cstdio>

#include "kerrflux/frontend/dynamics/truncation.h"
#include "kerrflux/frontend/formats/files.h"
#include "kerrflux/ir/error.h"
#include "kerrflux/support/mode_pattern.h"

int main() {
  kerrflux::ir::Program program;
  program.inputs.push_back({"p"});
  const kerrflux::dynamics::Compiled algebra(program);
  std::printf("%zu term\n", (algebra.input("p") + algebra.input("p")).size());
}
