#include "kerrflux/codegen/emit.h"

#include <fmt/format.h>

#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {

namespace {

std::string caution_for(const Request& request, Orbits orbits) {
  const ModelDescription model = describe(request, linked_compiler, orbits);
  if (!model.radii.empty())
    return fmt::format("The tables hold |a| <= {}, and {}.", model.highest_spin, model.radii);
  if (request.ir || !request.modes.empty() || !model.is_series()) return "";
  return "A PN series fails in the strong field: --errors says where, and --model full does not.";
}

}  // namespace

int run(const EmitArguments& arguments) {
  const Request request = request_of(arguments);
  const Orbits orbits = orbits_of(arguments.eccentric, request);
  const auto flag = [](std::string_view name, const std::string& value) {
    return value.empty() ? "" : fmt::format(" --{} {}", name, value);
  };
  const codegen::EmitOptions options{
      arguments.prefix,
      fmt::format("kerrflux emit --lang {}{}{} --prefix {}{}{}{}{}{}", arguments.language,
                  flag("target", arguments.target), flag("cpu", arguments.cpu), arguments.prefix,
                  as_flags(arguments), arguments.orbit ? " --orbit" : "",
                  arguments.eccentric_orbit ? " --eccentric-orbit" : "",
                  flag("tables-of", arguments.tables_of), arguments.heap ? " --heap" : ""),
      arguments.tables_of,
      caution_for(request, orbits),
      arguments.target,
      arguments.cpu,
      arguments.heap};
  codegen::check_options(arguments.language, options);
  ir::Program program = load_program(request, orbits);
  ir::optimise(program, pass_options(request));
  std::vector<std::pair<std::filesystem::path, std::string>> files;
  const auto add = [&](std::vector<codegen::File> emitted) {
    for (codegen::File& file : emitted)
      files.emplace_back(std::filesystem::path(arguments.folder) / file.name,
                         std::move(file.bytes));
  };
  add(codegen::emit(program, arguments.language, options));
  if (arguments.eccentric_orbit || (arguments.orbit && arguments.eccentric)) {
    add(codegen::emit_eccentric_orbit(options));
  } else if (arguments.orbit) {
    add(codegen::emit_orbit(options));
  }
  write_files(files);
  // Whoever names a model or a series has made the choice knowingly.
  if (request.model.empty() && !request.order && !request.series && !arguments.eccentric &&
      !options.caution.empty())
    warn("this is the 12PN series, which fails inside about p = 8; --model full does not");
  return 0;
}

}  // namespace kerrflux::cli
