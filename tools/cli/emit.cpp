#include "kerrflux/codegen/emit.h"

#include <fmt/core.h>

#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/support/files.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {

int run(const EmitArguments& arguments) {
  const Request request = request_of(arguments);
  ir::Program program = load_program(request);
  ir::optimise(program, pass_options(request));
  const codegen::EmitOptions options{
      arguments.prefix,
      fmt::format("kerrflux emit --lang {} --prefix {}{}{}", arguments.language, arguments.prefix,
                  as_flags(arguments), arguments.orbit ? " --orbit" : "")};
  std::vector<std::pair<std::filesystem::path, std::string>> files;
  const auto add = [&](std::vector<codegen::File> emitted) {
    for (codegen::File& file : emitted)
      files.emplace_back(std::filesystem::path(arguments.folder) / file.name,
                         std::move(file.bytes));
  };
  add(codegen::emit(program, arguments.language, options));
  if (arguments.orbit) add(codegen::emit_orbit(options));
  write_files(files);
  return 0;
}

}  // namespace kerrflux::cli
