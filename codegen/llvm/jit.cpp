#include "kerrflux/codegen/jit.h"

#include <llvm/ExecutionEngine/Orc/LLJIT.h>

#include <array>

#include "kerrflux/codegen/llvm/module.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::codegen {

struct Jit::Session {
  std::unique_ptr<llvm::orc::LLJIT> jit;
};

Jit::Jit(const ir::Program& program) : session_(std::make_unique<Session>()) {
  const Plan plan = make_plan(program);
  spin_size_ = plan.spin_size();

  // The batch takes as long to compile as the rest, so the two go side by side.
  constexpr std::array<Parts, 2> halves = {{{false, false, true, true}, {true, true, false, true}}};
  std::array<std::string, halves.size()> objects;
  parallel_for(halves.size(), [&](std::size_t i) {
    const Host host;
    llvm::LLVMContext context;
    objects[i] = host.compile(*build_module(context, host, program, plan, "kf", halves[i]),
                              llvm::CodeGenFileType::ObjectFile);
  });

  session_->jit = checked(llvm::orc::LLJITBuilder().create());
  for (const std::string& object : objects) {
    code_size_ += object.size();
    if (auto error = session_->jit->addObjectFile(llvm::MemoryBuffer::getMemBufferCopy(object))) {
      throw std::runtime_error("LLVM: " + llvm::toString(std::move(error)));
    }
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
