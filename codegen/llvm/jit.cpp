#include "kerrflux/codegen/jit.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Config/llvm-config.h>
#include <llvm/ExecutionEngine/Orc/LLJIT.h>
#include <llvm/Support/BLAKE3.h>

#include <array>

#include "kerrflux/codegen/llvm/module.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::codegen {

struct Jit::Session {
  std::unique_ptr<llvm::orc::LLJIT> jit;
};

MachineCode compile_for_host(const ir::Program& optimised) {
  return compile_sharing(optimised, {});
}

MachineCode compile_sharing(const ir::Program& optimised, const SharedTables& tables) {
  const Plan plan = make_plan(optimised, true);

  // The batch takes as long to compile as the rest, so the two go side by side.
  constexpr std::array<Parts, 2> halves = {{{false, false, true, true}, {true, true, false, true}}};
  std::vector<std::string> objects(halves.size());
  parallel_for(halves.size(), [&](std::size_t i) {
    const Machine host;
    llvm::LLVMContext context;
    const auto module = build_module(context, host, optimised, plan, "kf", halves[i]);
    for (const auto& table : tables) {
      if (auto* copy = module->getNamedGlobal("kf_" + table.first)) copy->setInitializer(nullptr);
    }
    objects[i] = host.compile(*module, llvm::CodeGenFileType::ObjectFile);
  });
  return {std::move(objects), plan.spin_size()};
}

std::string host_description() {
  auto host = checked(llvm::orc::JITTargetMachineBuilder::detectHost());
  // They come from a hash table, in no fixed order.
  std::vector<std::string> features = host.getFeatures().getFeatures();
  std::sort(features.begin(), features.end());
  return LLVM_VERSION_STRING " " + host.getTargetTriple().str() + " " + host.getCPU() + " " +
         llvm::join(features, ",");
}

std::string digest(std::string_view bytes) {
  return llvm::toHex(llvm::BLAKE3::hash<20>(llvm::arrayRefFromStringRef(bytes)), true);
}

Jit::Jit(const MachineCode& code, const SharedTables& tables)
    : session_(std::make_unique<Session>()), spin_size_(code.spin_size) {
  initialise_llvm();
  session_->jit = checked(llvm::orc::LLJITBuilder().create());
  const auto check = [](llvm::Error error) {
    if (error) throw std::runtime_error("LLVM: " + llvm::toString(std::move(error)));
  };
  for (const auto& [name, data] : tables) {
    check(session_->jit->getMainJITDylib().define(llvm::orc::absoluteSymbols(
        {{session_->jit->mangleAndIntern("kf_" + name),
          {llvm::orc::ExecutorAddr::fromPtr(data), llvm::JITSymbolFlags::Exported}}})));
  }
  for (const std::string& object : code.objects) {
    code_size_ += object.size();
    check(session_->jit->addObjectFile(llvm::MemoryBuffer::getMemBufferCopy(object)));
  }
  functions_.spin_init = lookup<int(double*, const double*)>("kf_spin_init_arrays");
  functions_.spin_eval = lookup<int(const double*, const double*, double*)>("kf_spin_eval_arrays");
  functions_.spin_eval_batch =
      lookup<std::size_t(const double*, std::size_t, const double* const*, double* const*)>(
          "kf_spin_eval_batch_arrays");
}

Jit::~Jit() = default;

void* Jit::address(std::string_view name) const {
  return checked(session_->jit->lookup(name)).toPtr<void*>();
}

}  // namespace kerrflux::codegen
