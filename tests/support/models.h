#pragma once

#include <map>
#include <string>

#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "support/environment.h"

namespace kerrflux::test {

using Named = std::map<std::string, double>;

/// The outputs at one point, by name. An input that is not given has its usual value.
inline Named results_of(const Evaluator& evaluator, const Named& given) {
  std::vector<double> inputs;
  for (const ir::Input& input : evaluator.inputs())
    inputs.push_back(given.contains(input.name) ? given.at(input.name) : input.usual.value());
  std::vector<double> outputs(evaluator.outputs().size());
  evaluator.at_spin(inputs[0]).evaluate(std::span(inputs).subspan(1), outputs);
  Named results;
  for (std::size_t i = 0; i < outputs.size(); ++i) results[evaluator.outputs()[i]] = outputs[i];
  return results;
}

/// A folder of the 3PN fluxes, which is far quicker to read than the built-in ones.
inline std::string short_fluxes() {
  static const Scratch scratch;
  if (fs::is_empty(scratch.path())) write_fluxes(scratch.path(), builtin_series({}, 6), "a test");
  return scratch.path();
}

/// A model on those, which compiles at once.
inline Request short_model(const std::string& text, std::vector<std::string> quantities = {}) {
  return {.model = text + "\n", .quantities = std::move(quantities), .series = short_fluxes()};
}

}  // namespace kerrflux::test
