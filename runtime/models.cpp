#include "kerrflux/runtime/models.h"

#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

std::span<const Model> models() {
  using enum takes::Option;
  static constexpr Model all[] = {
#define KERRFLUX_COMPILED_MODEL(name, options, summary, ...) {#name, (options), (summary), nullptr},
#define KERRFLUX_SOLVED_MODEL(name, options, summary, ...) \
  {#name, (options), (summary),                            \
   [](const Request& request) { return traits_of(#name).solve(request, Orbits::spherical); }},
#include "kerrflux/runtime/models/list.h"
  };
  return all;
}

const Model& model_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Model& model : models()) {
    if (model.name == name) return model;
    names.emplace_back(model.name);
  }
  throw InputError(message("there is no model '{}'; choose from {}, or give a model file",
                           excerpt(name), joined(names)));
}

}  // namespace kerrflux
