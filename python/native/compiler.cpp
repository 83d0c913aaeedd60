// The module that holds the compiler. It is built only where the compiler's libraries are, and
// imported only when they are needed.

#include "bindings.h"
#include "kerrflux/runtime/make_evaluator.h"

NB_MODULE(_compiler, module) {
  module.attr("door") =
      nanobind::capsule(&kerrflux::linked_compiler(), kerrflux::python::compiler_capsule);
}
