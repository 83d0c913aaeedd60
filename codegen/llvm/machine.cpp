#include "kerrflux/codegen/llvm/machine.h"

#include <llvm-c/Transforms/PassBuilder.h>
#include <llvm/ADT/SmallString.h>
#include <llvm/Config/llvm-config.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/Pass.h>
#include <llvm/Support/TargetSelect.h>

#include "kerrflux/codegen/llvm/targets.h"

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

Machine::Machine(const std::string& triple, const std::string& cpu) {
  initialise_llvm();
  auto builder = choose_target(triple, cpu);
  builder.setRelocationModel(llvm::Reloc::PIC_).setCodeModel(llvm::CodeModel::Small);
  machine_ = checked(builder.createTargetMachine());
}

unsigned Machine::vector_width() const {
  if (!machine_->getTargetTriple().isX86()) return 2;
  const llvm::MCSubtargetInfo& processor = *machine_->getMCSubtargetInfo();
  if (processor.checkFeatures("+avx512f")) return 8;
  return processor.checkFeatures("+avx") ? 4 : 2;
}

std::string Machine::description() const {
  return machine_->getTargetTriple().str() + ", processor " + machine_->getTargetCPU().str();
}

void Machine::adopt(llvm::Module& module) const {
  const llvm::Triple& triple = machine_->getTargetTriple();
#if LLVM_VERSION_MAJOR >= 21
  module.setTargetTriple(triple);
#else
  module.setTargetTriple(triple.str());
#endif
  module.setDataLayout(machine_->createDataLayout());
  // clang's flags describe the host's C.
  if (auto* flags = module.getModuleFlagsMetadata()) module.eraseNamedMetadata(flags);
  module.setPICLevel(llvm::PICLevel::BigPIC);
  if (const std::string& abi = machine_->Options.MCOptions.ABIName; !abi.empty())
    module.addModuleFlag(llvm::Module::Error, "target-abi",
                         llvm::MDString::get(module.getContext(), abi));

  for (llvm::Function& function : module) {
    for (const char* name :
         {"tune-cpu", "target-cpu", "target-features", "frame-pointer", "probe-stack"})
      function.removeFnAttr(name);
    if (function.isDeclaration()) continue;
    function.addFnAttr("target-cpu", machine_->getTargetCPU());
    function.addFnAttr("target-features", machine_->getTargetFeatureString());
    // Without this, LLVM splits 512-bit vectors on the processors that slow down for them.
    function.addFnAttr("min-legal-vector-width", std::to_string(64 * std::max(4U, vector_width())));
    if (triple.isOSDarwin()) function.addFnAttr("frame-pointer", "non-leaf");
    // There, a caller expects an int to fill its register.
    if ((triple.isPPC64() || triple.isRISCV()) && !function.hasLocalLinkage() &&
        function.getReturnType()->isIntegerTy(32))
      function.addRetAttr(llvm::Attribute::SExt);
  }
}

void Machine::optimise(llvm::Module& module) const {
  std::string faults;
  llvm::raw_string_ostream stream(faults);
  if (llvm::verifyModule(module, &stream))
    throw std::logic_error("the LLVM module is malformed: " + faults);

  // Our own passes have done the algebra. What is left is to inline the runtime and tidy it.
  constexpr const char* pipeline =
      "globaldce,function(sroa,simplifycfg),cgscc(inline,function(sroa,"
      "early-cse,simplifycfg,loop-mssa(loop-rotate,licm))),globaldce";
  // The C interface, since the header of the C++ one takes seconds to compile.
  const std::unique_ptr<LLVMOpaquePassBuilderOptions, void (*)(LLVMPassBuilderOptionsRef)> options(
      LLVMCreatePassBuilderOptions(), LLVMDisposePassBuilderOptions);
  llvm::cantFail(llvm::unwrap(LLVMRunPasses(llvm::wrap(&module), pipeline,
                                            reinterpret_cast<LLVMTargetMachineRef>(machine_.get()),
                                            options.get())));
}

std::string Machine::compile(llvm::Module& module, llvm::CodeGenFileType type) const {
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  UnscheduledPasses passes;
  if (machine_->addPassesToEmitFile(passes, stream, nullptr, type)) {
    throw std::runtime_error("LLVM cannot write this kind of file for " + description());
  }
  passes.run(module);
  return std::string(bytes.str());
}

}  // namespace kerrflux::codegen
