#include "kerrflux/codegen/llvm/lookups.h"

namespace kerrflux::codegen {
namespace {

/// A module's source name is its prefix.
std::string data_name(const llvm::Module& module, const PaddedSpline& spline) {
  return module.getSourceFileName() + "_" + spline.symbol;
}

template <class Make>
llvm::Constant* made_once(FunctionBuilder& builder, const std::string& name, const Make& make) {
  if (llvm::Constant* found = builder.function()->getParent()->getNamedGlobal(name)) return found;
  llvm::GlobalVariable* global = make();
  global->setName(name);
  return global;
}

llvm::Constant* make_axis(FunctionBuilder& builder, const Plan& plan, std::size_t index,
                          std::size_t stride) {
  const AxisWeights& axis = plan.lookups.axes[index];
  const std::string number = std::to_string(index);
  return llvm::ConstantStruct::getAnon(
      {builder.number(axis.low), builder.number(axis.high), builder.number(axis.scale),
       builder.getInt64(stride),
       made_once(builder, "buckets" + number, [&] { return builder.constant_array(axis.buckets); }),
       made_once(builder, "cells" + number, [&] { return builder.constant_array(axis.cells); })});
}

/// The kfrt_lookup of a call.
llvm::Constant* descriptor(FunctionBuilder& builder, const Plan& plan, std::size_t index) {
  return made_once(builder, "lookup" + std::to_string(index), [&] {
    const Lookup& call = plan.lookups.calls[index];
    llvm::Module& module = *builder.function()->getParent();
    const PaddedSpline& spline = plan.lookups.splines[call.spline];
    std::vector<llvm::Constant*> fields = {
        builder.getInt64(call.axes.size()), builder.getInt64(call.head),
        builder.getInt64(call.slice), module.getNamedGlobal(data_name(module, spline))};
    for (std::size_t i = 0; i < ir::most_spline_axes; ++i) {
      fields.push_back(i < call.axes.size()
                           ? make_axis(builder, plan, call.axes[i], spline.strides[i])
                           : llvm::Constant::getNullValue(fields.back()->getType()));
    }
    return builder.constant(llvm::ConstantStruct::getAnon(fields));
  });
}

}  // namespace

void emit_look_up(FunctionBuilder& builder, const Plan& plan, ir::NodeId node,
                  llvm::Value* coefficients, std::size_t count, llvm::Value* from,
                  llvm::Value* to) {
  builder.call("kfrt_look_up", {descriptor(builder, plan, plan.lookups.call_of.at(node)),
                                coefficients, builder.getInt64(count), from, to});
}

llvm::Value* emit_slices(FunctionBuilder& builder, const Plan& plan, llvm::Value* fill,
                         llvm::Value* coefficients) {
  llvm::Value* is_inside = builder.getTrue();
  for (const Slice& slice : plan.lookups.slices) {
    llvm::Value* u = builder.load(
        builder.getDoubleTy(), builder.at(coefficients, plan.coefficient_slot.at(slice.argument)));
    llvm::Value* holds = builder.call(
        "kfrt_slice", {descriptor(builder, plan, slice.lookup), u, fill, coefficients});
    is_inside = builder.CreateAnd(builder.CreateIsNotNull(holds), is_inside);
  }
  return is_inside;
}

void add_spline_data(llvm::Module& module, const Plan& plan, bool define) {
  llvm::LLVMContext& context = module.getContext();
  for (const PaddedSpline& spline : plan.lookups.splines) {
    auto* data = llvm::cast<llvm::GlobalVariable>(module.getOrInsertGlobal(
        data_name(module, spline),
        llvm::ArrayType::get(llvm::Type::getDoubleTy(context), spline.data.size())));
    data->setConstant(true);
    data->setAlignment(llvm::Align(64));
    if (define)
      data->setInitializer(llvm::ConstantDataArray::get(context, llvm::ArrayRef(spline.data)));
  }
}

}  // namespace kerrflux::codegen
