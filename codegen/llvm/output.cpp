#include "kerrflux/codegen/llvm/output.h"

#include <llvm/IR/Constants.h>
#include <llvm/MC/MCAsmInfo.h>

#include "kerrflux/codegen/c/interface.h"
#include "kerrflux/codegen/llvm/module.h"
#include "kerrflux/support/text.h"

namespace kerrflux::codegen {
namespace {

std::vector<std::string> machine_banner(const ir::Program& program, const EmitOptions& options) {
  std::vector<std::string> lines = banner(program, options);
  lines.insert(lines.begin() + 1, made_for(options));
  return lines;
}

std::string commented_banner(const ir::Program& program, const EmitOptions& options,
                             const std::string& mark) {
  std::string text;
  for (const std::string& line : machine_banner(program, options))
    text.append(mark).append(" ").append(line).append("\n");
  return text;
}

}  // namespace

std::string made_for(const EmitOptions& options) {
  return "Made for: " + Machine(options.target, options.cpu).description();
}

std::string llvm_text(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  const Machine machine(options.target, options.cpu);
  llvm::LLVMContext context;
  std::string text = commented_banner(program, options, ";");
  llvm::raw_string_ostream stream(text);
  stream << *build_module(context, machine, program, plan, options.prefix);
  return text;
}

std::string assembly(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  const Machine machine(options.target, options.cpu);
  llvm::LLVMContext context;
  return commented_banner(program, options,
                          machine.target().getMCAsmInfo()->getCommentString().str()) +
         machine.compile(*build_module(context, machine, program, plan, options.prefix),
                         llvm::CodeGenFileType::AssemblyFile);
}

std::string object_code(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  const Machine machine(options.target, options.cpu);
  llvm::LLVMContext context;
  const auto module = build_module(context, machine, program, plan, options.prefix);
  // Not every kind of object has comments, so the banner is a string, which `strings` shows.
  llvm::Constant* text = llvm::ConstantDataArray::getString(
      context, "\n" + kerrflux::joined(machine_banner(program, options), "\n"));
  auto* label = llvm::cast<llvm::GlobalVariable>(
      module->getOrInsertGlobal(options.prefix + "_banner", text->getType()));
  label->setInitializer(text);
  label->setConstant(true);
  label->setLinkage(llvm::GlobalValue::InternalLinkage);
  return machine.compile(*module, llvm::CodeGenFileType::ObjectFile);
}

}  // namespace kerrflux::codegen
