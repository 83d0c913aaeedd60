#pragma once

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>

#include <string>
#include <vector>

namespace kerrflux::codegen {

/// An IRBuilder for one new function of a module that holds the runtime.
class FunctionBuilder : public llvm::IRBuilder<> {
 public:
  FunctionBuilder(llvm::Module& module, const std::string& name, llvm::Type* result,
                  llvm::ArrayRef<llvm::Type*> parameters);

  llvm::Function* function() const { return function_; }
  llvm::Value* argument(std::size_t index) const {
    return function_->getArg(static_cast<unsigned>(index));
  }
  /// Makes the function private to the module, and never inlined.
  void keep_apart() {
    function_->setLinkage(llvm::GlobalValue::InternalLinkage);
    function_->addFnAttr(llvm::Attribute::NoInline);
  }

  llvm::Constant* number(double value) { return llvm::ConstantFP::get(getDoubleTy(), value); }
  /// The address of element `index` of an array of doubles or of pointers.
  llvm::Value* at(llvm::Value* array, std::size_t index) {
    return CreateConstInBoundsGEP1_64(getDoubleTy(), array, index);
  }
  llvm::Value* load(llvm::Type* type, llvm::Value* address) {
    return CreateAlignedLoad(type, address, llvm::Align(8));
  }
  void store(llvm::Value* value, llvm::Value* address) {
    CreateAlignedStore(value, address, llvm::Align(8));
  }
  /// Room on the stack for that many doubles or pointers.
  llvm::Value* stack_array(std::size_t size);
  llvm::Value* stack_array_of(llvm::ArrayRef<llvm::Value*> values);
  llvm::GlobalVariable* constant(llvm::Constant* value);
  template <class Value>
  llvm::GlobalVariable* constant_array(const std::vector<Value>& values) {
    return constant(llvm::ConstantDataArray::get(getContext(), llvm::ArrayRef(values)));
  }
  /// Calls a function that the module already has.
  llvm::Value* call(const std::string& name, llvm::ArrayRef<llvm::Value*> arguments);

 private:
  llvm::Module& module_;
  llvm::Function* function_;
};

}  // namespace kerrflux::codegen
