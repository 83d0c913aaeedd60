#pragma once

#include <span>
#include <string_view>

namespace kerrflux {

class Evaluator;
struct Request;

/// The options of a request that only some models take. `series` includes the order.
namespace takes {
enum Option : unsigned {
  series = 1U << 0U,
  ir_text = 1U << 1U,
  modes = 1U << 2U,
  derivatives = 1U << 3U,
  tolerance = 1U << 4U,
  spin = 1U << 5U,
  accuracy = 1U << 6U,
  eccentricity = 1U << 7U,
};
}  // namespace takes

/// A line of models/list.h.
struct Model {
  std::string_view name;
  unsigned options;
  std::string_view summary;
  /// Null for a model that is compiled.
  Evaluator (*solve)(const Request&);
};

std::span<const Model> models();
/// Throws InputError, with the choices.
const Model& model_named(std::string_view name);

}  // namespace kerrflux
