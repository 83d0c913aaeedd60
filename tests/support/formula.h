#pragma once

#include <doctest/doctest.h>

#include <cmath>

#include "support/models.h"

namespace kerrflux::test {

/// The outputs at a point inside the domain. A batch must have NaN just where the single call has.
inline Named single_and_batch(const Evaluator& evaluator, const Named& given) {
  Named single = results_of(evaluator, given);
  std::vector<const double*> inputs;
  for (const ir::Input& input : std::span(evaluator.inputs()).subspan(1))
    inputs.push_back(given.contains(input.name) ? &given.at(input.name) : &input.usual.value());
  std::vector<double> batch(single.size());
  std::vector<double*> outputs;
  outputs.reserve(batch.size());
  for (double& value : batch) outputs.push_back(&value);
  CHECK(evaluator.at_spin(given.at("a")).evaluate_batch(1, inputs, outputs) == 0);
  for (std::size_t i = 0; i < batch.size(); ++i) {
    const double alone = single.at(evaluator.outputs()[i]);
    INFO(evaluator.outputs()[i], ": ", alone, " alone, and ", batch[i], " in a batch");
    CHECK((std::isnan(alone)
               ? std::isnan(batch[i])
               : batch[i] == alone || std::abs(batch[i] - alone) <= 1e-12 * std::abs(alone)));
  }
  return single;
}

/// A model whose outputs f0, f1, ... are these formulas, in which B and n are parameters.
inline Request formulas(const std::vector<std::string>& list) {
  std::string text = "parameter B = 0\nparameter n = 0";
  std::vector<std::string> names;
  for (const std::string& formula : list) {
    names.push_back("f" + std::to_string(names.size()));
    text += "\noutput " + names.back() + " = " + formula;
  }
  Request request = short_model(text, names);
  request.derivatives = true;
  return request;
}

}  // namespace kerrflux::test
