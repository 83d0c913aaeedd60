#pragma once

#include "kerrflux/codegen/llvm/function_builder.h"
#include "kerrflux/codegen/plan.h"

namespace kerrflux::codegen {

/// Each emits its stage at the builder's place. `coefficients` is the address of the first one.
void emit_spin_stage(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                     llvm::ArrayRef<llvm::Value*> inputs, llvm::Value* work,
                     llvm::Value* coefficients);
/// `results` has room for the plan's results_size().
void emit_single(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                 llvm::Value* coefficients, llvm::ArrayRef<llvm::Value*> inputs,
                 llvm::Value* results);
/// The body of a kfrt_blocks, on vectors of `width` doubles.
void emit_block(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                unsigned width);

}  // namespace kerrflux::codegen
