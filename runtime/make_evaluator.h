#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/runtime/request.h"

/// The library's front door.
namespace kerrflux {

/// What can be told of a model without compiling it.
struct ModelSummary {
  /// The built-in model that it is, or that it changes.
  std::string base;
  /// A model file, and those that it imports.
  std::vector<std::string> files = {};
  /// A model file as text that means the same in any folder.
  std::string text = {};
};

/// All that the rest of runtime/ knows of the compiler. The requests are settled.
struct Compiler {
  /// A digest of all that the code depends on: the request, the contents of its files, this build
  /// and this processor. Empty if that cannot be had, as for a pipe.
  std::string (*fingerprint)(const Request& request);
  /// Machine code, with the names of its inputs and outputs.
  std::string (*compile)(const Request& request);
  Evaluator (*load)(std::string_view compiled);
  ModelSummary (*summarise)(const Request& request);
};

/// Called only if the compiler is needed.
using FindCompiler = std::function<const Compiler&()>;
/// The one in kerrflux::compiler.
const Compiler& linked_compiler();
/// Throws InputError: for a program that links kerrflux::runtime_core alone.
const Compiler& no_compiler();

/// Takes the first there is of: the model's own solver, the C that is built in, the cache, and the
/// JIT. Throws InputError for a bad request.
Evaluator make_evaluator(const Request& request, const FindCompiler& find = linked_compiler);
/// The same for eccentric orbits, or for spherical ones. "full" and "teukolsky" take both, and so
/// does a model file of version 2 on the base "full".
Evaluator make_evaluator(const Request& request, Orbits orbits,
                         const FindCompiler& find = linked_compiler);

}  // namespace kerrflux
