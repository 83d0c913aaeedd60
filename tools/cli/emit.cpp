#include "kerrflux/codegen/emit.h"

#include <fmt/core.h>

#include "kerrflux/frontend/formats/files.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {

int run(const EmitArguments& arguments) {
  ir::Program program = load_program(arguments);
  ir::optimise(program, pass_options(arguments));
  const std::string origin = fmt::format("kerrflux emit --lang {} --prefix {}{}",
                                         arguments.language, arguments.prefix, as_flags(arguments));
  std::vector<std::pair<std::filesystem::path, std::string>> files;
  for (codegen::File& file :
       codegen::emit(program, arguments.language, {arguments.prefix, origin})) {
    files.emplace_back(std::filesystem::path(arguments.folder) / file.name, std::move(file.bytes));
  }
  write_files(files);
  return 0;
}

}  // namespace kerrflux::cli
