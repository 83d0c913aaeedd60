#include "kerrflux/codegen/llvm/output.h"

#include <llvm/MC/MCAsmInfo.h>

#include "kerrflux/codegen/c/interface.h"
#include "kerrflux/codegen/llvm/module.h"

namespace kerrflux::codegen {
namespace {

std::string commented_banner(const ir::Program& program, const EmitOptions& options,
                             const std::string& mark) {
  std::string text;
  for (const std::string& line : banner(program, options))
    text.append(mark).append(" ").append(line).append("\n");
  return text;
}

std::string machine_code(const Host& host, const ir::Program& program, const Plan& plan,
                         const EmitOptions& options, llvm::CodeGenFileType type) {
  llvm::LLVMContext context;
  return host.compile(*build_module(context, host, program, plan, options.prefix), type);
}

}  // namespace

std::string llvm_text(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  llvm::LLVMContext context;
  std::string text = commented_banner(program, options, ";");
  llvm::raw_string_ostream stream(text);
  stream << *build_module(context, Host(), program, plan, options.prefix);
  return text;
}

std::string assembly(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  const Host host;
  return commented_banner(program, options,
                          host.machine().getMCAsmInfo()->getCommentString().str()) +
         machine_code(host, program, plan, options, llvm::CodeGenFileType::AssemblyFile);
}

std::string object_code(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  return machine_code(Host(), program, plan, options, llvm::CodeGenFileType::ObjectFile);
}

}  // namespace kerrflux::codegen
