#pragma once

#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/Module.h>

#include <memory>
#include <string>

#include "kerrflux/codegen/llvm/machine.h"
#include "kerrflux/codegen/plan.h"

namespace kerrflux::codegen {

/// The groups of entry points that a module can have.
struct Parts {
  bool spin_init = true;
  bool spin_eval = true;
  bool batch = true;
  /// Adds to each a twin named "..._arrays", which takes its inputs and outputs as arrays.
  bool array_forms = false;
};

/// An optimised module with the functions of the C interface. <prefix>_eval goes with spin_init.
std::unique_ptr<llvm::Module> build_module(llvm::LLVMContext& context, const Machine& machine,
                                           const ir::Program& program, const Plan& plan,
                                           const std::string& prefix, Parts parts = {});

}  // namespace kerrflux::codegen
