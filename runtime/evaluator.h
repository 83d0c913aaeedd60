#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kerrflux/ir/signature.h"

// Programs rely on these coming with this header. The core is built where they cannot be seen.
#if __has_include("kerrflux/codegen/jit.h") && __has_include("kerrflux/frontend/quantity.h")
#include "kerrflux/codegen/jit.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/passes/passes.h"
#endif

namespace kerrflux {

struct ModelDescription;
struct Quantity;
namespace ir {
struct Options;
struct Program;
}  // namespace ir

/// A model, ready to call. Copies share the code, and any number of threads may call one at once.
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

  /// Lowers, optimises and compiles. These three need kerrflux::compiler, and use no cache.
  explicit Evaluator(const std::vector<Quantity>& quantities);
  explicit Evaluator(const std::vector<Quantity>& quantities, const ir::Options& options);
  /// Compiles a program that has been through ir::optimise.
  explicit Evaluator(const ir::Program& optimised);
  /// Wraps code that is already compiled, which `owner` keeps alive.
  Evaluator(std::vector<ir::Input> inputs, std::vector<std::string> outputs,
            ir::Functions functions, std::size_t spin_size, std::shared_ptr<const void> owner = {});

  /// Does the work of evaluate_rows: fills in each column of outputs, and returns how many rows it
  /// left as NaN. It is called on any number of threads at once.
  using RowFunction =
      std::function<std::size_t(std::size_t count, std::span<const double* const> inputs,
                                std::span<double* const> outputs, int jobs)>;
  /// What a model has whose every row takes long.
  struct Solver {
    /// Why these inputs give NaN; empty if they do not.
    std::function<std::string(std::span<const double> inputs)> refusal;
    /// The results are smooth in the inputs only to this.
    double accuracy;
  };
  /// For a model that is not compiled. Every way of calling it comes to that function.
  static Evaluator of_rows(std::vector<ir::Input> inputs, std::vector<std::string> outputs,
                           RowFunction rows, std::optional<Solver> solver = {});

  const std::vector<ir::Input>& inputs() const;
  const std::vector<std::string>& outputs() const;
  /// The machine code, for callers that cannot spare a check; null if made by of_rows.
  const ir::Functions* functions() const;
  /// Null unless of_rows was given one.
  const Solver* solver() const;
  /// In doubles.
  std::size_t spin_size() const;
  /// For kerrflux's own use: what it knows of its model, and a copy that knows this.
  const ModelDescription& description() const;
  Evaluator described(ModelDescription description) const;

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
  std::shared_ptr<const ModelDescription> description_;
};

}  // namespace kerrflux
