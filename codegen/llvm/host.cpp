#include "kerrflux/codegen/llvm/host.h"

#include <llvm/ExecutionEngine/Orc/JITTargetMachineBuilder.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Pass.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Support/TargetSelect.h>

namespace kerrflux::codegen {

namespace {

/// Leaves out LLVM's instruction schedulers. They undo the order of schedule.h in favour of one
/// that spills, which makes the batch 60% slower, and they are superlinear in the length of a
/// block.
class UnscheduledPasses : public llvm::legacy::PassManager {
 public:
  void add(llvm::Pass* pass) override {
    if (pass->getPassName().contains_insensitive("scheduler")) {
      delete pass;
    } else {
      PassManager::add(pass);
    }
  }
};

}  // namespace

void initialise_llvm() {
  static const bool failed =
      llvm::InitializeNativeTarget() || llvm::InitializeNativeTargetAsmPrinter();
  if (failed) throw std::runtime_error("this LLVM has no back end for the host");
}

Host::Host() {
  initialise_llvm();
  auto builder = checked(llvm::orc::JITTargetMachineBuilder::detectHost());
  builder.setRelocationModel(llvm::Reloc::PIC_).setCodeModel(llvm::CodeModel::Small);
  machine_ = checked(builder.createTargetMachine());
}

unsigned Host::vector_width() const {
  const llvm::StringRef features = machine_->getTargetFeatureString();
  if (features.contains("+avx512f")) return 8;
  return features.contains("+avx") ? 4 : 2;
}

void Host::optimise(llvm::Module& module) const {
  std::string faults;
  llvm::raw_string_ostream stream(faults);
  if (llvm::verifyModule(module, &stream))
    throw std::logic_error("the LLVM module is malformed: " + faults);

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager call_graph;
  llvm::ModuleAnalysisManager modules;
  llvm::PassBuilder builder(machine_.get());
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(call_graph);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, call_graph, modules);
  // Our own passes have done the algebra. What is left is to inline the runtime and tidy it.
  llvm::ModulePassManager passes;
  llvm::cantFail(
      builder.parsePassPipeline(passes,
                                "globaldce,function(sroa,simplifycfg),cgscc(inline,function(sroa,"
                                "early-cse,simplifycfg,loop-mssa(loop-rotate,licm))),globaldce"));
  passes.run(module, modules);
}

std::string Host::compile(llvm::Module& module, llvm::CodeGenFileType type) const {
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  UnscheduledPasses passes;
  if (machine_->addPassesToEmitFile(passes, stream, nullptr, type)) {
    throw std::runtime_error("LLVM cannot write this kind of file for the host");
  }
  passes.run(module);
  return std::string(bytes.str());
}

}  // namespace kerrflux::codegen
