#include "kerrflux/codegen/llvm/module.h"

#include <llvm/Bitcode/BitcodeReader.h>

#include <limits>

#include "kerrflux/codegen/embedded.h"
#include "kerrflux/codegen/llvm/lookups.h"
#include "kerrflux/codegen/llvm/stages.h"

namespace kerrflux::codegen {
namespace {

using llvm::Type;
using llvm::Value;
using Types = std::vector<Type*>;
using Values = std::vector<Value*>;

template <class Item>
std::vector<Item> joined(std::initializer_list<std::vector<Item>> lists) {
  std::vector<Item> all;
  for (const auto& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

Values arguments(const FunctionBuilder& builder, std::size_t first, std::size_t count) {
  Values values(count);
  for (std::size_t i = 0; i < count; ++i) values[i] = builder.argument(first + i);
  return values;
}

Values elements(FunctionBuilder& builder, Type* type, Value* array, std::size_t count) {
  Values values(count);
  for (std::size_t i = 0; i < count; ++i) values[i] = builder.load(type, builder.at(array, i));
  return values;
}

/// Builds the entry points, which do what those of codegen/c/source.cpp do.
class EntryPoints {
 public:
  EntryPoints(llvm::Module& module, const ir::Program& program, const Plan& plan,
              std::string prefix)
      : module_(module), program_(program), plan_(plan), prefix_(std::move(prefix)) {}

  void spin_init() {
    FunctionBuilder start(module_, prefix_ + "_start", status_,
                          joined({Types{pointer_, status_}, Types(spins_, real_)}));
    const Values inputs = arguments(start, 2, spins_);
    const auto fail = [&] {
      start.store(start.number(0), start.argument(0));
      return start.getInt32(1);
    };
    leave_unless(start, is_inside(start, 0, inputs), fail);
    Value* work = take(start, plan_.work_size + 1, fail);
    Value* coefficients = start.call("kfrt_place_coefficients", {start.argument(0)});
    emit_spin_stage(start, program_, plan_, inputs, work, coefficients);
    give_back(start, work);
    leave_unless(start, emit_slices(start, plan_, start.argument(1), coefficients), fail);
    start.CreateRet(start.getInt32(0));
    start.keep_apart();

    FunctionBuilder builder(module_, prefix_ + "_spin_init", status_,
                            joined({Types{pointer_}, Types(spins_, real_)}));
    builder.CreateRet(builder.call(
        prefix_ + "_start",
        joined({Values{builder.argument(0), builder.getInt32(1)}, arguments(builder, 1, spins_)})));
  }

  void spin_eval() {
    FunctionBuilder builder(module_, prefix_ + "_spin_eval", status_, spin_eval_parameters());
    const Values inputs = arguments(builder, 1, points_);
    Value* out = builder.argument(1 + points_);
    const auto fail = [&] {
      for (std::size_t i = 0; i < outputs_; ++i)
        builder.store(builder.number(std::numeric_limits<double>::quiet_NaN()), builder.at(out, i));
      return builder.getInt32(1);
    };
    Value* offset = builder.CreateFPToSI(builder.load(real_, builder.argument(0)), size_);
    leave_unless(
        builder,
        builder.CreateAnd(builder.CreateIsNotNull(offset), is_inside(builder, spins_, inputs)),
        fail);
    Value* results = plan_.uses_heap ? take(builder, plan_.results_size(), fail) : out;
    emit_single(builder, program_, plan_,
                builder.CreateInBoundsGEP(real_, builder.argument(0), offset), inputs, results);
    if (plan_.uses_heap) {
      builder.CreateMemCpy(out, llvm::Align(8), results, llvm::Align(8), outputs_ * sizeof(double));
      give_back(builder, results);
    }
    builder.CreateRet(plan_.lookups.empty()
                          ? builder.getInt32(0)
                          : builder.call("kfrt_is_undefined", {builder.getInt64(outputs_), out}));
    builder.function()->addFnAttr(llvm::Attribute::NoInline);
  }

  void eval() {
    module_.getOrInsertFunction(prefix_ + "_spin_eval",
                                llvm::FunctionType::get(status_, spin_eval_parameters(), false));
    FunctionBuilder builder(module_, prefix_ + "_eval", status_,
                            joined({Types(spins_ + points_, real_), Types{pointer_}}));
    const auto finish = [&](Value* spin) {
      return builder.call(prefix_ + "_spin_eval",
                          joined({Values{spin}, arguments(builder, spins_, points_ + 1)}));
    };
    if (!plan_.constant_spin.empty()) {
      leave_unless(builder, builder.CreateNot(is_inside(builder, 0, arguments(builder, 0, spins_))),
                   [&] { return finish(builder.constant_array(plan_.constant_spin)); });
    }
    Value* spin =
        take(builder, plan_.light_spin_size(), [&] { return finish(outside_spin(builder)); });
    builder.call(prefix_ + "_start",
                 joined({Values{spin, builder.getInt32(0)}, arguments(builder, 0, spins_)}));
    Value* status = finish(spin);
    give_back(builder, spin);
    builder.CreateRet(status);
  }

  /// The form that takes arrays. It does the work, so that it needs no stack for each output.
  void batch(unsigned vector_width) {
    FunctionBuilder block(module_, prefix_ + "_vectors", Type::getVoidTy(context_),
                          {pointer_, pointer_, pointer_, size_});
    emit_block(block, program_, plan_, vector_width);
    block.CreateRetVoid();
    block.keep_apart();

    FunctionBuilder builder(module_, prefix_ + "_spin_eval_batch_arrays", size_,
                            {pointer_, size_, pointer_, pointer_});
    const std::size_t width = std::size_t{vector_width} * vectors_per_block;
    std::vector<double> bounds;
    for (std::size_t i = 0; i < points_; ++i) {
      const auto [low, high] = open_bounds(program_.inputs[spins_ + i]);
      bounds.insert(bounds.end(), {low, high});
    }
    Value* kernel = builder.constant(llvm::ConstantStruct::getAnon(
        {builder.getInt64(width), builder.getInt64(points_), builder.getInt64(outputs_),
         builder.constant_array(bounds), block.function()}));
    Value* outputs = builder.argument(3);
    const auto run = [&](Value* spin, Value* scratch, Value* rows) {
      return builder.call("kfrt_batch", {kernel, spin, builder.argument(1), builder.argument(2),
                                         outputs, scratch, rows});
    };
    const std::size_t arrays = points_ + outputs_;
    const std::size_t carry_size = plan_.uses_heap ? plan_.batch.tile * plan_.batch.carry_size : 0;
    Value* scratch = take(builder, arrays * width + carry_size + arrays + 1, [&] {
      Value* none = llvm::Constant::getNullValue(pointer_);
      return run(outside_spin(builder), none, none);
    });
    Value* rows = builder.at(scratch, arrays * width + carry_size);
    if (plan_.uses_heap)
      builder.store(builder.at(scratch, arrays * width), builder.at(rows, arrays));
    Value* failures = run(builder.argument(0), scratch, rows);
    give_back(builder, scratch);
    builder.CreateRet(plan_.lookups.empty()
                          ? failures
                          : builder.call("kfrt_count_undefined", {builder.getInt64(outputs_),
                                                                  outputs, builder.argument(1)}));
    builder.function()->addFnAttr(llvm::Attribute::NoInline);
  }

  /// The batch as C declares it, which hides the other form unless array_forms follows.
  void batch_of_arguments() {
    const std::string arrays = prefix_ + "_spin_eval_batch_arrays";
    FunctionBuilder builder(module_, prefix_ + "_spin_eval_batch", size_,
                            joined({Types{pointer_, size_}, Types(points_ + outputs_, pointer_)}));
    builder.CreateRet(
        builder.call(arrays, {builder.argument(0), builder.argument(1),
                              builder.stack_array_of(arguments(builder, 2, points_)),
                              builder.stack_array_of(arguments(builder, 2 + points_, outputs_))}));
    module_.getFunction(arrays)->setLinkage(llvm::GlobalValue::InternalLinkage);
  }

  void array_forms(Parts parts) {
    if (parts.spin_init) {
      FunctionBuilder builder(module_, prefix_ + "_spin_init_arrays", status_, Types(2, pointer_));
      builder.CreateRet(builder.call(
          prefix_ + "_spin_init", joined({arguments(builder, 0, 1),
                                          elements(builder, real_, builder.argument(1), spins_)})));
    }
    if (parts.spin_eval) {
      FunctionBuilder builder(module_, prefix_ + "_spin_eval_arrays", status_, Types(3, pointer_));
      builder.CreateRet(builder.call(
          prefix_ + "_spin_eval",
          joined({arguments(builder, 0, 1), elements(builder, real_, builder.argument(1), points_),
                  arguments(builder, 2, 1)})));
    }
    if (parts.batch) {
      module_.getFunction(prefix_ + "_spin_eval_batch_arrays")
          ->setLinkage(llvm::GlobalValue::ExternalLinkage);
    }
  }

 private:
  /// A working array. If there is no memory for it, the function returns what `otherwise` emits.
  Value* take(FunctionBuilder& builder, std::size_t doubles,
              const std::function<Value*()>& otherwise) const {
    if (!plan_.uses_heap) return builder.stack_array(doubles);
    Value* array = builder.call("kfrt_take", {builder.getInt64(doubles)});
    leave_unless(builder, builder.CreateIsNotNull(array), otherwise);
    return array;
  }

  void give_back(FunctionBuilder& builder, Value* array) const {
    if (plan_.uses_heap) builder.call("kfrt_give_back", {array});
  }

  static Value* outside_spin(FunctionBuilder& builder) {
    return builder.constant_array(std::vector<double>{0});
  }

  Types spin_eval_parameters() const {
    return joined({Types{pointer_}, Types(points_, real_), Types{pointer_}});
  }

  Value* is_inside(FunctionBuilder& builder, std::size_t first, const Values& inputs) const {
    Value* inside = builder.getTrue();
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const ir::Input& input = program_.inputs[first + i];
      const auto [low, high] = open_bounds(input);
      Value* test = input.fixed
                        ? builder.CreateFCmpOEQ(inputs[i], builder.number(*input.fixed))
                        : builder.CreateAnd(builder.CreateFCmpOGT(inputs[i], builder.number(low)),
                                            builder.CreateFCmpOLT(inputs[i], builder.number(high)));
      inside = builder.CreateAnd(test, inside);
    }
    return inside;
  }

  /// Unless `condition` holds, the function returns what `otherwise` emits.
  void leave_unless(FunctionBuilder& builder, Value* condition,
                    const std::function<Value*()>& otherwise) const {
    auto* stay = llvm::BasicBlock::Create(context_, "stay", builder.function());
    auto* leave = llvm::BasicBlock::Create(context_, "leave", builder.function());
    builder.CreateCondBr(condition, stay, leave);
    builder.SetInsertPoint(leave);
    builder.CreateRet(otherwise());
    builder.SetInsertPoint(stay);
  }

  llvm::Module& module_;
  const ir::Program& program_;
  const Plan& plan_;
  std::string prefix_;
  llvm::LLVMContext& context_ = module_.getContext();
  Type* real_ = Type::getDoubleTy(context_);
  Type* status_ = Type::getInt32Ty(context_);
  Type* size_ = Type::getInt64Ty(context_);
  Type* pointer_ = llvm::PointerType::getUnqual(context_);
  std::size_t spins_ = program_.spin_input_count();
  std::size_t points_ = program_.inputs.size() - spins_;
  std::size_t outputs_ = program_.outputs.size();
};

}  // namespace

std::unique_ptr<llvm::Module> build_module(llvm::LLVMContext& context, const Machine& machine,
                                           const ir::Program& program, const Plan& plan,
                                           const std::string& prefix, Parts parts) {
  static_assert(sizeof(void*) == sizeof(double),
                "FunctionBuilder::at takes pointers to be 64 bits");
  auto module = checked(
      llvm::parseBitcodeFile(llvm::MemoryBufferRef(embedded::runtime_bitcode(), prefix), context));
  module->setSourceFileName(prefix);
  module->getNamedGlobal("kfrt_functions")->setLinkage(llvm::GlobalValue::PrivateLinkage);

  add_spline_data(*module, plan, parts.spin_init);

  EntryPoints entry_points(*module, program, plan, prefix);
  if (parts.spin_eval) entry_points.spin_eval();
  if (parts.spin_init) {
    entry_points.spin_init();
    entry_points.eval();
  }
  if (parts.batch) {
    entry_points.batch(machine.vector_width());
    entry_points.batch_of_arguments();
  }
  if (parts.array_forms) entry_points.array_forms(parts);
  machine.adopt(*module);
  machine.optimise(*module);
  return module;
}

}  // namespace kerrflux::codegen
