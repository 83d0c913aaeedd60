#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "kerrflux/codegen/jit.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/passes/passes.h"

namespace kerrflux {

/// Compiled series. Copies share the code, and any number of threads may call one at once.
/// Inputs are in the order of inputs(): a, p and x for the fluxes. Outside the domain the results
/// are NaN. The wrong number of inputs or outputs throws std::invalid_argument.
class Evaluator {
 public:
  /// An evaluator with the work on the spin done. It keeps the code alive.
  class AtSpin {
   public:
    /// One point, given the inputs that follow the spin. Returns whether it is in the domain.
    bool evaluate(std::span<const double> inputs, std::span<double> outputs) const;
    std::vector<double> operator()(std::initializer_list<double> inputs) const;
    /// `count` points, with one array for each input and output. Returns how many are outside.
    std::size_t evaluate_batch(std::size_t count, std::span<const double* const> inputs,
                               std::span<double* const> outputs) const;

   private:
    friend class Evaluator;
    struct Code;
    AtSpin(std::shared_ptr<const Code> code, const double* spin_inputs);

    std::shared_ptr<const Code> code_;
    std::vector<double> spin_;
  };

  /// Lowers, optimises and compiles.
  explicit Evaluator(const std::vector<Quantity>& quantities, const ir::Options& options = {});
  /// Compiles a program that has been through ir::optimise.
  explicit Evaluator(const ir::Program& optimised);
  /// Wraps code that is already compiled.
  Evaluator(std::vector<ir::Input> inputs, std::vector<std::string> outputs,
            codegen::Jit::Functions functions, std::size_t spin_size);

  const std::vector<ir::Input>& inputs() const;
  const std::vector<std::string>& outputs() const;

  /// One point, at a new spin.
  std::vector<double> operator()(std::initializer_list<double> inputs) const;
  /// A series that has no a ignores the value.
  AtSpin at_spin(double a) const;
  /// `count` points of any spins, on `jobs` threads (0 for all cores). Points of one spin share its
  /// work wherever they are, and a result does not depend on the other points.
  std::size_t evaluate_rows(std::size_t count, std::span<const double* const> inputs,
                            std::span<double* const> outputs, int jobs = 0) const;

 private:
  std::shared_ptr<const AtSpin::Code> code_;
};

}  // namespace kerrflux
