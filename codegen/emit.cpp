#include "kerrflux/codegen/emit.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "kerrflux/codegen/c/interface.h"
#include "kerrflux/codegen/c/source.h"
#include "kerrflux/codegen/embedded.h"
#include "kerrflux/codegen/llvm/output.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::codegen {
namespace {

struct Language {
  std::string_view name;
  std::string_view extension;
  std::string (*write)(const ir::Program&, const Plan&, const EmitOptions&);
};

constexpr std::array<Language, 4> all_languages = {{
    {"c", ".c", c_source},
    {"llvm", ".ll", llvm_text},
    {"asm", ".s", assembly},
    {"object", ".o", object_code},
}};

}  // namespace

std::vector<std::string> languages() {
  std::vector<std::string> names;
  names.reserve(all_languages.size());
  for (const Language& language : all_languages) names.emplace_back(language.name);
  return names;
}

void check_options(std::string_view language, const EmitOptions& options) {
  check_prefix(options.prefix);
  if (std::ranges::count(all_languages, language, &Language::name) == 0) {
    throw InputError(fmt::format("there is no language '{}'; choose from {}", language,
                                 fmt::join(languages(), ", ")));
  }
  if (!options.tables_of.empty()) {
    check_prefix(options.tables_of);
    if (language != "c") throw InputError("only C can share the tables of other emitted code");
  }
  if (language != "c") {
    made_for(options);
  } else if (!options.target.empty() || !options.cpu.empty()) {
    throw InputError(
        "C is for any machine: a target and a processor need --lang asm, object or llvm");
  }
}

std::vector<File> emit(const ir::Program& program, std::string_view language,
                       const EmitOptions& options) {
  return on_deep_stack([&]() -> std::vector<File> {
    check_options(language, options);
    const Language& chosen = *std::ranges::find(all_languages, language, &Language::name);
    const Plan plan = make_plan(program, options.heap);
    std::string header = c_header(program, plan, options);
    if (language != "c") header.insert(header.find('\n'), "\n * " + made_for(options));
    return {{options.prefix + ".h", header},
            {options.prefix + std::string(chosen.extension), chosen.write(program, plan, options)}};
  });
}

std::vector<File> emit_orbit(const EmitOptions& options) {
  check_prefix(options.prefix);
  const std::string stem = options.prefix + "_orbit";
  const auto named = [&](std::string_view text) {
    return fmt::format("/* Made by: {} */\n{}", comment_text(options.origin),
                       replaced(replaced(std::string(text), "kfrt_", options.prefix + "_"),
                                "\"orbit.h\"", '"' + stem + ".h\""));
  };
  const std::string source = replaced(std::string(embedded::runtime_orbit_source()),
                                      "#include \"../../generated/formulas/orbit.inc\"\n\n",
                                      std::string(embedded::runtime_orbit_formulas()));
  return {{stem + ".h", named(embedded::runtime_orbit_header())}, {stem + ".c", named(source)}};
}

std::vector<File> emit_eccentric_orbit(const EmitOptions& options) {
  std::vector<File> files = emit_orbit(options);
  // Each part goes on from the spherical one, which has all that the part includes.
  const auto append = [&](File& file, std::string_view formulas, std::string_view part) {
    part.remove_prefix(part.find('\n', part.rfind("#include")) + 1);
    file.bytes += replaced(fmt::format("{}{}", formulas, part), "kfrt_", options.prefix + "_");
  };
  append(files[0], "", embedded::runtime_eccentric_header());
  append(files[1], embedded::runtime_eccentric_formulas(), embedded::runtime_eccentric_source());
  return files;
}

}  // namespace kerrflux::codegen
