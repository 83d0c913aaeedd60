// Model files: the parser, the writer, GiNaC, the lowering, and the passes that then run.

#include "fuzzer.h"
#include "kerrflux/codegen/emit.h"
#include "kerrflux/frontend/model/program.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/builtin.h"

namespace kerrflux::fuzz {

void check(std::string_view input) {
  static const std::vector<Quantity> fluxes = builtin_series({}, 0);
  const auto file = accepted([&] { return model::parse(input, "f.model"); });
  // An import would read this machine's files. The series have their own fuzzer.
  if (!file || !file->names_of(model::Statement::Kind::series).empty()) return;
  if (const auto again = accepted([&] { return model::parse(to_text(*file), "f.model"); }))
    require(again->statements.size() == file->statements.size(), "what is written reads back");

  std::vector<std::string> names = file->names_of(model::Statement::Kind::output);
  names.insert(names.end(), {"Edot_inf", "pdot_err"});
  if (input.size() % 3 == 0) {
    accepted([&] { return model::expand(fluxes, *file, names[0]); });
    return;
  }
  accepted([&] {
    ir::Program program = model::lower_outputs({.series = fluxes, .file = &*file}, names);
    ir::optimise(program, {.derivatives = input.size() % 8 == 0});
    return codegen::emit(program, "c", {});
  });
}

}  // namespace kerrflux::fuzz
