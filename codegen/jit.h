#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string_view>

#include "kerrflux/ir/program.h"

namespace kerrflux::codegen {

/// Object files for the host's processor, which a Jit links.
struct MachineCode {
  std::vector<std::string> objects;
  std::size_t spin_size = 0;
};

/// Splines that the process holds already, by the names that emitted C gives them after its prefix.
using SharedTables = std::map<std::string, const double*>;

MachineCode compile_for_host(const ir::Program& optimised);
/// The same, but with no copy of those tables: the Jit must be given them too.
MachineCode compile_sharing(const ir::Program& optimised, const SharedTables& tables);
/// The processor, its features and the version of LLVM: what that code depends on.
std::string host_description();
/// A cryptographic hash, in hexadecimal.
std::string digest(std::string_view bytes);

/// An optimised program, compiled into this process for the host's processor.
class Jit {
 public:
  /// A spin is spin_size() doubles.
  using Functions = ir::Functions;

  explicit Jit(const ir::Program& program) : Jit(compile_for_host(program)) {}
  explicit Jit(const MachineCode& code) : Jit(code, {}) {}
  Jit(const MachineCode& code, const SharedTables& tables);
  Jit(const Jit&) = delete;
  Jit& operator=(const Jit&) = delete;
  ~Jit();

  const Functions& functions() const { return functions_; }
  std::size_t spin_size() const { return spin_size_; }
  /// Bytes of object code and tables.
  std::size_t code_size() const { return code_size_; }

  /// An entry point just as emitted C has it, by its name there: "kf_spin_eval", say.
  template <class Function>
  Function* lookup(std::string_view name) const {
    return reinterpret_cast<Function*>(address(name));
  }

 private:
  void* address(std::string_view name) const;

  struct Session;
  std::unique_ptr<Session> session_;
  Functions functions_ = {};
  std::size_t spin_size_ = 0;
  std::size_t code_size_ = 0;
};

}  // namespace kerrflux::codegen
