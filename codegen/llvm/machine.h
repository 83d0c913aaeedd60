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

/// A processor and its system, to make code for. One thread at a time may use a Machine.
class Machine {
 public:
  /// The one that we run on.
  Machine() : Machine("", "") {}
  /// As EmitOptions has them. Throws InputError for what no code can be made for.
  Machine(const std::string& triple, const std::string& cpu);

  const llvm::TargetMachine& target() const { return *machine_; }
  /// Doubles in its widest vector.
  unsigned vector_width() const;
  /// Its triple and its processor, in words.
  std::string description() const;
  /// Makes the module, whose runtime was compiled for the host, one for this machine.
  void adopt(llvm::Module& module) const;
  void optimise(llvm::Module& module) const;
  std::string compile(llvm::Module& module, llvm::CodeGenFileType type) const;

 private:
  std::unique_ptr<llvm::TargetMachine> machine_;
};

}  // namespace kerrflux::codegen
