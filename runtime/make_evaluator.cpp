#include "kerrflux/runtime/make_evaluator.h"

#include "kerrflux/runtime/builtin_code.h"
#include "kerrflux/runtime/cache.h"
#include "kerrflux/runtime/companions.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"

namespace kerrflux {
namespace {

std::string compile_once(const Request& request, const Compiler& compiler) {
  const std::string key = request.cache ? compiler.fingerprint(request) : "";
  if (key.empty()) return compiler.compile(request);
  const Cache cache;
  if (auto code = cache.find(key)) return std::move(*code);
  const Cache::Claim claim(cache, key);
  if (auto code = cache.find(key)) return std::move(*code);
  std::string code = compiler.compile(request);
  // A file may have been saved again while it was being read.
  if (compiler.fingerprint(request) == key) cache.store(key, code);
  return code;
}

}  // namespace

const Compiler& no_compiler() {
  throw InputError("this is not built in, and needs the compiler: link kerrflux::compiler");
}

Evaluator make_evaluator(const Request& request, const FindCompiler& find) {
  return make_evaluator(request, Orbits::spherical, find);
}

Evaluator make_evaluator(const Request& request, Orbits orbits, const FindCompiler& find) {
  ModelDescription description = describe(request, find, orbits);
  Request exact = description.request;
  exact.before_compiling = request.before_compiling;
  if (!description.is_own) {
    if (description.solve != nullptr)
      return description.solve(exact, orbits).described(description);
    if (auto builtin = exact.jit ? std::nullopt : builtin_code(exact, orbits))
      return builtin->described(description);
  }
  const Compiler& compiler = find();
  if (exact.rhs && !exact.derivatives && (description.is_own || exact.series))
    description.companions = std::make_shared<Companions>(description.request, orbits, compiler);
  if (orbits == Orbits::eccentric) exact.quantities.emplace_back(eccentric_mark);
  const Progress progress("compiling");
  return on_deep_stack([&] { return compiler.load(compile_once(exact, compiler)); })
      .described(description);
}

}  // namespace kerrflux
