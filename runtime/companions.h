#pragma once

#include <mutex>

#include "kerrflux/runtime/make_evaluator.h"

namespace kerrflux {

/// As the one quantity of a request for a right-hand side, this asks for model::lower_features.
constexpr std::string_view features_quantity = "(features)";

/// What the compiler can tell of a user's right-hand side beyond its values. Each is compiled when
/// it is first needed, by any thread.
class Companions {
 public:
  Companions(Request rates, Orbits orbits, const Compiler& compiler)
      : rates_(std::move(rates)), orbits_(orbits), compiler_(compiler) {}

  /// The rates, and then the derivatives of each in each input.
  const Evaluator& derivatives() { return made(derivatives_, {}); }
  /// The same for the features of a model file.
  const Evaluator& features() { return made(features_, {std::string(features_quantity)}); }

 private:
  const Evaluator& made(std::optional<Evaluator>& evaluator, std::vector<std::string> quantities);

  Request rates_;
  Orbits orbits_;
  Compiler compiler_;
  std::mutex mutex_;
  std::optional<Evaluator> derivatives_;
  std::optional<Evaluator> features_;
};

}  // namespace kerrflux
