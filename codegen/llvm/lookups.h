#pragma once

#include "kerrflux/codegen/llvm/function_builder.h"
#include "kerrflux/codegen/plan.h"

namespace kerrflux::codegen {

/// Emits kfrt_look_up for the node's call, from the arguments at `from` to the channels at `to`.
void emit_look_up(FunctionBuilder& builder, const Plan& plan, ir::NodeId node,
                  llvm::Value* coefficients, std::size_t count, llvm::Value* from, llvm::Value* to);

/// Emits kfrt_slice for each slice. The result is whether the spin is on every table.
llvm::Value* emit_slices(FunctionBuilder& builder, const Plan& plan, llvm::Value* fill,
                         llvm::Value* coefficients);

/// Declares the splines' data, and defines it if asked.
void add_spline_data(llvm::Module& module, const Plan& plan, bool define);

}  // namespace kerrflux::codegen
