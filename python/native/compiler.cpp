// The module that holds the compiler and the command. It is built only where the compiler's
// libraries are, and imported only when they are needed.

#include <nanobind/stl/vector.h>
#include <pthread.h>

#include <cstdlib>
#include <memory>

#include "bindings.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/support/interruption.h"

/// The program's main, under the name that tools/CMakeLists.txt gives it.
int kerrflux_command(int argc, char** argv);

namespace {

using namespace kerrflux;

/// Calls one of the compiler's functions, and leaves it behind after Ctrl-C.
template <auto function>
auto abandonable(const Request& request) {
  const auto call = linked_compiler().*function;
  const auto result = std::make_shared<decltype(call(request))>();
  run_or_abandon([=] { *result = call(request); }, python::check_signals_seldom);
  return std::move(*result);
}

const Compiler& interruptible_compiler() {
  static const Compiler compiler{abandonable<&Compiler::fingerprint>,
                                 abandonable<&Compiler::compile>, linked_compiler().load,
                                 abandonable<&Compiler::summarise>};
  return compiler;
}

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
  module.attr("door") = nanobind::capsule(&interruptible_compiler(), python::compiler_capsule);
  pthread_atfork(wait_for_abandoned_work, nullptr, nullptr);
  // The handler that is registered last runs first, before any static object is destroyed. An
  // uncaught KeyboardInterrupt ends Python by the signal, which runs none, and so does not wait.
  Py_AtExit([] { std::atexit(wait_for_abandoned_work); });
  module.def("run_command", run_command);
}
