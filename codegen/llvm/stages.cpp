#include "kerrflux/codegen/llvm/stages.h"

#include <llvm/IR/Intrinsics.h>

#include <map>

#include "kerrflux/codegen/llvm/lookups.h"
#include "kerrflux/codegen/prelude/scalar.h"
#include "kerrflux/codegen/scalar_function.h"

namespace kerrflux::codegen {
namespace {

using ir::NodeId;
using ir::Op;
using llvm::Value;
using Values = std::vector<Value*>;

/// kfrt_wide_exponent or kfrt_wide_mantissa, for any vector.
Value* split_double(FunctionBuilder& builder, Op part, Value* u) {
  llvm::Type* type = u->getType();
  llvm::Type* bits_type = type->getWithNewType(builder.getInt64Ty());
  const auto real = [&](double value) { return llvm::ConstantFP::get(type, value); };
  const auto integer = [&](std::uint64_t value) {
    return llvm::ConstantInt::get(bits_type, value);
  };
  Value* is_subnormal = builder.CreateFCmpOLT(u, real(KFRT_LEAST_NORMAL));
  Value* normal =
      builder.CreateSelect(is_subnormal, builder.CreateFMul(u, real(KFRT_TWO_TO_52)), u);
  Value* bits = builder.CreateAdd(builder.CreateBitCast(normal, bits_type), integer(KFRT_CARRY));
  if (part == Op::mantissa) {
    return builder.CreateBitCast(
        builder.CreateAdd(builder.CreateAnd(bits, integer(KFRT_FRACTION)), integer(KFRT_ROOT_HALF)),
        type);
  }
  Value* field = builder.CreateOr(builder.CreateLShr(bits, 52),
                                  builder.CreateBitCast(real(KFRT_TWO_TO_52), bits_type));
  Value* bias =
      builder.CreateSelect(is_subnormal, real(KFRT_TWO_TO_52 + 1075), real(KFRT_TWO_TO_52 + 1023));
  return builder.CreateFSub(builder.CreateBitCast(field, type), bias);
}

/// A function of libm or of the prelude, neither of which has a form for vectors.
Value* call_each_lane(FunctionBuilder& builder, Op op, const Values& arguments) {
  const std::string function = scalar_function(op);
  llvm::Type* real = builder.getDoubleTy();
  builder.function()->getParent()->getOrInsertFunction(
      function, llvm::FunctionType::get(real, std::vector(arguments.size(), real), false));
  Value* result = arguments[0];
  const auto* vector = llvm::dyn_cast<llvm::FixedVectorType>(result->getType());
  if (vector == nullptr) return builder.call(function, arguments);
  for (std::uint64_t lane = 0; lane < vector->getNumElements(); ++lane) {
    Values scalars = arguments;
    for (Value*& scalar : scalars) scalar = builder.CreateExtractElement(scalar, lane);
    result = builder.CreateInsertElement(result, builder.call(function, scalars), lane);
  }
  return result;
}

Value* emit_operation(FunctionBuilder& builder, const ir::Node& node, const Values& operands) {
  const auto intrinsic = [&](llvm::Intrinsic::ID id) {
    return builder.CreateIntrinsic(id, {operands[0]->getType()}, operands);
  };
  switch (node.op) {
    case Op::add: return builder.CreateFAdd(operands[0], operands[1]);
    case Op::mul: return builder.CreateFMul(operands[0], operands[1]);
    case Op::div: return builder.CreateFDiv(operands[0], operands[1]);
    case Op::fma: return intrinsic(llvm::Intrinsic::fmuladd);
    case Op::sqrt: return intrinsic(llvm::Intrinsic::sqrt);
    case Op::log: return intrinsic(llvm::Intrinsic::log);
    case Op::exp: return intrinsic(llvm::Intrinsic::exp);
    case Op::freeze:
    case Op::hold: return operands[0];
    case Op::lane: return builder.CreateExtractElement(operands[0], node.parameter);
    case Op::lanes: {
      Value* packed = builder.CreateVectorSplat(ir::lane_count, operands[0]);
      for (std::uint64_t lane = 1; lane < ir::lane_count; ++lane)
        packed = builder.CreateInsertElement(packed, operands[lane], lane);
      return packed;
    }
    case Op::exponent:
    case Op::mantissa:
      if (operands[0]->getType()->isVectorTy()) return split_double(builder, node.op, operands[0]);
      [[fallthrough]];
    default: return call_each_lane(builder, node.op, operands);
  }
}

struct StepEmitter {
  FunctionBuilder& builder;
  const ir::Program& program;
  const Plan& plan;
  Value* work;

  Value* read(Slot slot) const {
    return builder.load(builder.getDoubleTy(), builder.at(work, slot));
  }

  void operator()(const ScalarStep& step) const {
    const ir::Node& node = program.graph[step.node];
    Values operands;
    for (const NodeId operand : node.operands) operands.push_back(read(plan.work_slot.at(operand)));
    builder.store(emit_operation(builder, node, operands), builder.at(work, step.first));
  }

  void operator()(const PolygammaStep& step) const {
    builder.call("kfrt_polygamma", {builder.getInt32(step.order), read(step.y), read(step.k),
                                    builder.at(work, step.first)});
  }

  void operator()(const LookupStep& step) const {
    Values arguments;
    for (const NodeId operand : program.graph[step.node].operands)
      arguments.push_back(read(plan.work_slot.at(operand)));
    emit_look_up(builder, plan, step.node, work, 1, builder.stack_array_of(arguments),
                 builder.at(work, step.first));
  }

  void operator()(const ProductsStep& step) const {
    builder.call("kfrt_products",
                 {work, builder.getInt64(step.pairs.size() / 2), builder.constant_array(step.pairs),
                  builder.at(work, step.first)});
  }

  void operator()(const SumsStep& step) const {
    builder.call(
        "kfrt_sums",
        {work, read(step.base), builder.getInt64(step.blocks), builder.getInt64(step.shapes.size()),
         builder.constant_array(step.shapes), builder.constant_array(step.places),
         builder.constant_array(step.weights), builder.at(work, step.first)});
  }
};

/// Emits the body of one kfrt_segment. Each value has a copy for each vector of the block.
class SegmentEmitter {
 public:
  SegmentEmitter(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                 unsigned width)
      : builder_(builder), program_(program), plan_(plan), width_(width) {}

  void emit(std::size_t segment) {
    for (const NodeId id : plan_.batch.nodes[segment]) compute(id);
    for (std::size_t i = 0; i < program_.outputs.size(); ++i) {
      if (plan_.batch.output_segment[i] == segment)
        store(values_of(program_.outputs[i].value), column(builder_.argument(2), i));
    }
  }

 private:
  Value* column(Value* arrays, std::size_t index) {
    Value* array = builder_.load(builder_.getPtrTy(), builder_.at(arrays, index));
    return builder_.CreateInBoundsGEP(builder_.getDoubleTy(), array, builder_.argument(3));
  }

  Value* carried(NodeId id) {
    return builder_.at(builder_.argument(4), plan_.batch.carry_slot.at(id) * plan_.batch.tile);
  }

  Values load(Value* address) {
    llvm::Type* wide = llvm::FixedVectorType::get(builder_.getDoubleTy(), width_);
    Values copies(vectors_per_block);
    for (std::size_t copy = 0; copy < copies.size(); ++copy)
      copies[copy] = builder_.load(wide, builder_.at(address, copy * width_));
    return copies;
  }

  void store(const Values& copies, Value* address) {
    for (std::size_t copy = 0; copy < copies.size(); ++copy)
      builder_.store(copies[copy], builder_.at(address, copy * width_));
  }

  Values values_of(NodeId id) {
    if (program_.graph[id].stage != ir::Stage::point) {
      Value* coefficient = builder_.load(
          builder_.getDoubleTy(), builder_.at(builder_.argument(0), plan_.coefficient_slot.at(id)));
      return Values(vectors_per_block, builder_.CreateVectorSplat(width_, coefficient));
    }
    if (!values_.contains(id)) values_[id] = load(carried(id));
    return values_[id];
  }

  /// A channel of a spline. The first that a segment needs looks up all four, for the whole block.
  Values look_up(NodeId id) {
    const std::size_t call = plan_.lookups.call_of.at(id);
    const std::size_t block = std::size_t{width_} * vectors_per_block;
    if (!channels_.contains(call)) {
      const std::vector<NodeId>& arguments = plan_.lookups.calls[call].arguments;
      Value* from = builder_.stack_array(arguments.size() * block);
      for (std::size_t i = 0; i < arguments.size(); ++i)
        store(values_of(arguments[i]), builder_.at(from, i * block));
      channels_[call] = builder_.stack_array(ir::most_spline_channels * block);
      emit_look_up(builder_, plan_, id, builder_.argument(0), block, from, channels_[call]);
    }
    return load(builder_.at(channels_[call], ir::channel_of(program_.graph[id]) * block));
  }

  Values operation(const ir::Node& node) {
    std::vector<Values> operands(vectors_per_block);
    for (const NodeId operand : node.operands) {
      const Values each = values_of(operand);
      for (std::size_t copy = 0; copy < each.size(); ++copy) operands[copy].push_back(each[copy]);
    }
    Values copies;
    for (const Values& each : operands) copies.push_back(emit_operation(builder_, node, each));
    return copies;
  }

  void compute(NodeId id) {
    const ir::Node& node = program_.graph[id];
    Values& copies = values_[id];
    if (node.op == Op::input) {
      copies = load(column(builder_.argument(1), node.parameter - program_.spin_input_count()));
    } else {
      copies = node.op == Op::spline ? look_up(id) : operation(node);
    }
    if (plan_.batch.carry_slot.contains(id)) store(copies, carried(id));
  }

  FunctionBuilder& builder_;
  const ir::Program& program_;
  const Plan& plan_;
  unsigned width_;
  std::map<NodeId, Values> values_;
  /// The array that each call has filled.
  std::map<std::size_t, Value*> channels_;
};

}  // namespace

void emit_spin_stage(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                     llvm::ArrayRef<Value*> inputs, Value* work, Value* coefficients) {
  builder.CreateMemCpy(work, llvm::Align(8), builder.constant_array(plan.constants), llvm::Align(8),
                       plan.constants.size() * sizeof(double));
  for (std::size_t i = 0; i < inputs.size(); ++i)
    builder.store(inputs[i], builder.at(work, plan.constants.size() + i));
  for (const Step& step : plan.steps) std::visit(StepEmitter{builder, program, plan, work}, step);
  builder.call("kfrt_gather", {work, builder.getInt64(plan.coefficients.size()),
                               builder.constant_array(plan.coefficients), coefficients});
}

namespace {

void emit_single_part(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                      std::size_t part, Value* coefficients, llvm::ArrayRef<Value*> inputs,
                      Value* results) {
  const Segments& parts = plan.single_parts;
  const ir::Graph& graph = program.graph;
  llvm::Type* quad = llvm::FixedVectorType::get(builder.getDoubleTy(), ir::lane_count);
  std::map<NodeId, Value*> values;
  const auto value_of = [&](NodeId id) {
    if (const auto found = values.find(id); found != values.end()) return found->second;
    return builder.load(graph[id].is_packed ? quad : builder.getDoubleTy(),
                        graph[id].stage == ir::Stage::point
                            ? builder.at(results, plan.carry_place(id))
                            : builder.at(coefficients, plan.coefficient_slot.at(id)));
  };
  std::map<std::size_t, Value*> channels;
  const auto look_up = [&](NodeId id) {
    const std::size_t call = plan.lookups.call_of.at(id);
    if (!channels.contains(call)) {
      Values arguments;
      for (const NodeId argument : plan.lookups.calls[call].arguments)
        arguments.push_back(value_of(argument));
      channels[call] = builder.stack_array(ir::most_spline_channels);
      emit_look_up(builder, plan, id, coefficients, 1, builder.stack_array_of(arguments),
                   channels[call]);
    }
    return builder.load(builder.getDoubleTy(),
                        builder.at(channels[call], ir::channel_of(graph[id])));
  };
  for (const NodeId id : parts.nodes[part]) {
    const ir::Node& node = graph[id];
    if (node.op == Op::spline) {
      values[id] = look_up(id);
      continue;
    }
    Values operands;
    for (const NodeId operand : node.operands) {
      const bool needs_splat = node.is_packed && node.op != Op::lanes && !graph[operand].is_packed;
      operands.push_back(needs_splat ? builder.CreateVectorSplat(ir::lane_count, value_of(operand))
                                     : value_of(operand));
    }
    values[id] = node.op == Op::input ? inputs[node.parameter - program.spin_input_count()]
                                      : emit_operation(builder, node, operands);
  }
  // Every load comes before the first store, which LLVM could not move it past.
  std::map<std::size_t, Value*> stores;
  for (const auto& [id, value] : values) {
    if (parts.carry_slot.contains(id)) stores[plan.carry_place(id)] = value;
  }
  for (std::size_t i = 0; i < program.outputs.size(); ++i) {
    if (parts.output_segment[i] == part) stores[i] = value_of(program.outputs[i].single);
  }
  for (const auto& [place, value] : stores) builder.store(value, builder.at(results, place));
}

}  // namespace

void emit_single(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                 Value* coefficients, llvm::ArrayRef<Value*> inputs, Value* results) {
  if (!plan.uses_heap)
    return emit_single_part(builder, program, plan, 0, coefficients, inputs, results);
  Value* array = builder.stack_array_of(inputs);
  for (std::size_t i = 0; i < plan.single_parts.nodes.size(); ++i) {
    FunctionBuilder part(*builder.function()->getParent(),
                         builder.function()->getName().str() + "_" + std::to_string(i),
                         builder.getVoidTy(), std::vector<llvm::Type*>(3, builder.getPtrTy()));
    Values loaded(inputs.size());
    for (std::size_t j = 0; j < loaded.size(); ++j)
      loaded[j] = part.load(part.getDoubleTy(), part.at(part.argument(1), j));
    emit_single_part(part, program, plan, i, part.argument(0), loaded, part.argument(2));
    part.CreateRetVoid();
    part.keep_apart();
    builder.CreateCall(part.function(), {coefficients, array, results});
  }
}

void emit_block(FunctionBuilder& builder, const ir::Program& program, const Plan& plan,
                unsigned width) {
  const Segments& segments = plan.batch;
  llvm::Type* pointer = builder.getPtrTy();
  std::vector<llvm::Constant*> functions;
  for (std::size_t i = 0; i < segments.nodes.size(); ++i) {
    FunctionBuilder segment(*builder.function()->getParent(),
                            builder.function()->getName().str() + "_" + std::to_string(i),
                            builder.getVoidTy(),
                            {pointer, pointer, pointer, builder.getInt64Ty(), pointer});
    SegmentEmitter(segment, program, plan, width).emit(i);
    segment.CreateRetVoid();
    segment.keep_apart();
    functions.push_back(segment.function());
  }
  const std::size_t block = std::size_t{width} * vectors_per_block;
  const std::size_t tile = segments.tile;
  Value* tiling = builder.constant(llvm::ConstantStruct::getAnon(
      {builder.getInt64(block), builder.getInt64(tile), builder.getInt64(functions.size()),
       builder.constant(
           llvm::ConstantArray::get(llvm::ArrayType::get(pointer, functions.size()), functions))}));
  // A large plan's is the row after the last output.
  Value* carry =
      plan.uses_heap
          ? builder.load(pointer, builder.at(builder.argument(2), program.outputs.size()))
          : builder.stack_array(tile * segments.carry_size);
  builder.call("kfrt_run_tiles", {tiling, builder.argument(0), builder.argument(1),
                                  builder.argument(2), builder.argument(3), carry});
}

}  // namespace kerrflux::codegen
