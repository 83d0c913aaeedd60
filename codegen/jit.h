#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

#include "kerrflux/ir/program.h"

namespace kerrflux::codegen {

/// An optimised program, compiled into this process for the host's processor.
class Jit {
 public:
  /// The entry points of emitted C, with inputs and outputs as arrays. A spin is spin_size()
  /// doubles.
  struct Functions {
    int (*spin_init)(double* spin, const double* inputs);
    int (*spin_eval)(const double* spin, const double* inputs, double* outputs);
    std::size_t (*spin_eval_batch)(const double* spin, std::size_t n, const double* const* inputs,
                                   double* const* outputs);
  };

  explicit Jit(const ir::Program& program);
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
