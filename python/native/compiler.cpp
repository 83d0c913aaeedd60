// The module that holds the compiler and the command. It is built only where the compiler's
// libraries are, and imported only when they are needed.

#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "kerrflux/runtime/make_evaluator.h"

/// The program's main, under the name that tools/CMakeLists.txt gives it.
int kerrflux_command(int argc, char** argv);

namespace {

int run_command(const std::vector<nanobind::bytes>& words) {
  std::vector<std::string> copies;
  copies.reserve(words.size());
  std::vector<char*> argv(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i)
    argv[i] = copies.emplace_back(words[i].c_str()).data();
  return kerrflux_command(static_cast<int>(words.size()), argv.data());
}

}  // namespace

NB_MODULE(_compiler, module) {
  module.attr("door") =
      nanobind::capsule(&kerrflux::linked_compiler(), kerrflux::python::compiler_capsule);
  module.def("run_command", run_command);
}
