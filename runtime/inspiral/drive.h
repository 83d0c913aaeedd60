#pragma once

#include <map>
#include <span>
#include <string>

#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/runtime/inspiral.h"

namespace kerrflux {

/// Values for the inputs that a model has beyond a, p and x, by name.
using Parameters = std::map<std::string, double>;

/// Those inputs, in the evaluator's order.
std::vector<ir::Input> parameters_of(const std::vector<ir::Input>& inputs);

/// A value for each of them: the one given, or else its usual one. Throws InputError for one that
/// has neither, for a value outside its domain, and for a name that is not among them.
std::vector<double> parameter_values(const std::vector<ir::Input>& inputs, const Parameters& given);

/// What drives an inspiral: the rates of one model, with a value for each of its parameters.
class Drive {
 public:
  /// The rates at one spin, for any values of the parameters.
  using Family = std::function<OrbitRates(double p, double x, std::span<const double> values)>;

  /// The evaluator has the outputs of `--rhs --errors`, or else this throws std::invalid_argument.
  /// If it is solved for, `poll` is called before each orbit, and may throw.
  Drive(std::string model, Evaluator rates, const Parameters& parameters = {},
        std::function<void()> poll = {});

  const std::string& model() const { return model_; }
  std::vector<ir::Input> parameters() const;
  /// One for each of them, and then the mass ratio, if the model is a file that uses it.
  const std::vector<double>& values() const { return values_; }
  /// An inspiral does this itself. Until then, such a file's rates are NaN.
  Drive at_mass_ratio(double mass_ratio) const;
  /// The accuracy of a model that is solved for; zero for any other.
  double noise() const;

  /// For a model that is solved for, each throws InputError at a stable orbit that it refuses.
  RightHandSide right_hand_side(double a) const;
  Family family(double a) const;
  /// Throws InputError if the model does not reach so high a spin. The second argument is not read.
  void check_spin(double a, const RightHandSide& = {}) const;
  const Evaluator& rates() const { return rates_; }
  void poll() const {
    if (poll_) poll_();
  }

  /// Where the plain series stalled, if this is the resummation that took its place.
  std::optional<double> stalled_at;

 private:
  std::string model_;
  Evaluator rates_;
  std::vector<double> values_;
  std::function<void()> poll_;
};

}  // namespace kerrflux
