// The door to the compiler, and the constructors of Evaluator that go through it.

#include <algorithm>
#include <cstring>
#include <stdexcept>

#include "kerrflux/codegen/jit.h"
#include "kerrflux/runtime/compiler/fingerprint.h"
#include "kerrflux/runtime/compiler/own_model.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

// generated/CMakeLists.txt lists the tables of the built-in C. A null name ends the list.
extern "C" const char* const kerrflux_table_names[];
extern "C" const double* const kerrflux_tables[];

namespace kerrflux {
namespace {

/// A name has a digest of the table's numbers, so a program with other numbers keeps its own copy.
codegen::SharedTables builtin_tables() {
  codegen::SharedTables tables;
  for (std::size_t i = 0; kerrflux_table_names[i] != nullptr; ++i)
    tables[kerrflux_table_names[i]] = kerrflux_tables[i];
  return tables;
}

struct CompiledProgram {
  std::vector<ir::Input> inputs;
  std::vector<std::string> outputs;
  codegen::MachineCode code;
};

/// Writes values as bytes, or reads them back. Only the build that wrote them reads them.
class Archive {
 public:
  Archive() = default;
  explicit Archive(std::string_view bytes) : is_reading_(true), unread_(bytes) {}

  void pass(CompiledProgram& program) {
    pass_all(program.inputs, program.outputs, program.code.objects, program.code.spin_size);
  }

  std::string written;

 private:
  void pass_bytes(void* bytes, std::size_t size) {
    if (!is_reading_) {
      written.append(static_cast<const char*>(bytes), size);
      return;
    }
    if (size > unread_.size()) throw std::runtime_error("compiled code is cut short");
    std::memcpy(bytes, unread_.data(), size);
    unread_.remove_prefix(size);
  }

  template <class... Values>
  void pass_all(Values&... values) {
    (pass(values), ...);
  }

  void pass(ir::Input& input) {
    auto& [name, stage, domain, fixed, least, usual] = input;
    pass_all(name, stage, domain, fixed, least, usual);
  }

  template <class Value>
  void pass(std::optional<Value>& value) {
    bool is_set = value.has_value();
    pass(is_set);
    if (is_set) pass(value ? *value : value.emplace());
  }

  template <class Value>
  void pass(Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      pass_bytes(&value, sizeof value);
    } else {
      std::size_t size = value.size();
      pass(size);
      value.resize(size);
      if constexpr (std::is_same_v<Value, std::string>) {
        pass_bytes(value.data(), size);
      } else {
        for (auto& item : value) pass(item);
      }
    }
  }

  bool is_reading_ = false;
  std::string_view unread_;
};

CompiledProgram compile_program(const ir::Program& optimised) {
  if (optimised.spin_input_count() > 1)
    throw std::invalid_argument("an evaluator takes at most one spin input");
  CompiledProgram compiled{
      optimised.inputs, {}, codegen::compile_sharing(optimised, builtin_tables())};
  for (const ir::Output& output : optimised.outputs) compiled.outputs.push_back(output.name);
  return compiled;
}

Evaluator link(CompiledProgram program) {
  const auto jit = std::make_shared<const codegen::Jit>(program.code, builtin_tables());
  return {std::move(program.inputs), std::move(program.outputs), jit->functions(), jit->spin_size(),
          jit};
}

/// The names of the derivatives of the estimates that are there only to be watched.
std::vector<std::string> unwanted_outputs(const Request& request, const ir::Program& program) {
  std::vector<std::string> names;
  const auto& asked = request.quantities;
  for (const ir::Output& output : program.outputs) {
    if (!request.watch_errors || !dynamics::is_error_name(output.name) ||
        std::count(asked.begin(), asked.end(), output.name) != 0)
      continue;
    for (const ir::Input& input : program.inputs)
      names.push_back(message("d{}_d{}", output.name, input.name));
  }
  return names;
}

std::string compile_request(const Request& marked) {
  Request request = marked;
  const bool is_eccentric = std::erase(request.quantities, eccentric_mark) != 0;
  ir::Program program = load_program(request, is_eccentric ? Orbits::eccentric : Orbits::spherical);
  if (request.before_compiling) request.before_compiling(program.inputs);
  Progress progress("optimising");
  const std::vector<std::string> unwanted = unwanted_outputs(request, program);
  ir::optimise(program, pass_options(request), {}, [&](const ir::Pass& pass, const ir::Program&) {
    progress.rename(message("optimising, after the pass {}", pass.name));
    std::erase_if(program.outputs, [&](const ir::Output& output) {
      return std::count(unwanted.begin(), unwanted.end(), output.name) != 0;
    });
  });
  progress.rename("making machine code");
  CompiledProgram compiled = compile_program(program);
  Archive archive;
  archive.pass(compiled);
  return std::move(archive.written);
}

Evaluator load(std::string_view bytes) {
  CompiledProgram compiled;
  Archive(bytes).pass(compiled);
  return link(std::move(compiled));
}

ir::Program optimised(const std::vector<Quantity>& quantities, const ir::Options& options) {
  std::vector<std::string> names;
  names.reserve(quantities.size());
  for (const Quantity& quantity : quantities) names.push_back(quantity.name);
  ir::Program program = dynamics::lower_outputs(quantities, names);
  ir::optimise(program, options);
  return program;
}

}  // namespace

const Compiler& linked_compiler() {
  static constexpr Compiler compiler{fingerprint, compile_request, load, summarise};
  return compiler;
}

Evaluator::Evaluator(const std::vector<Quantity>& quantities) : Evaluator(quantities, {}) {}

Evaluator::Evaluator(const std::vector<Quantity>& quantities, const ir::Options& options)
    : Evaluator(optimised(quantities, options)) {}

Evaluator::Evaluator(const ir::Program& optimised)
    : Evaluator(on_deep_stack([&] { return link(compile_program(optimised)); })) {}

}  // namespace kerrflux
