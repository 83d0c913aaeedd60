#pragma once

#include <llvm/Support/Error.h>
#include <llvm/Target/TargetMachine.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace kerrflux::codegen {

/// The value, or LLVM's error as an exception.
template <class Value>
Value checked(llvm::Expected<Value> result) {
  if (!result) throw std::runtime_error("LLVM: " + llvm::toString(result.takeError()));
  return std::move(*result);
}

/// Registers the back end for the host, once.
void initialise_llvm();

/// The processor that we run on. One thread at a time may use a Host.
class Host {
 public:
  Host();

  const llvm::TargetMachine& machine() const { return *machine_; }
  /// Doubles in its widest vector.
  unsigned vector_width() const;
  void optimise(llvm::Module& module) const;
  std::string compile(llvm::Module& module, llvm::CodeGenFileType type) const;

 private:
  std::unique_ptr<llvm::TargetMachine> machine_;
};

}  // namespace kerrflux::codegen
