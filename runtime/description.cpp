#include "kerrflux/runtime/description.h"

#include <algorithm>

#include "kerrflux/runtime/models.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

#define KERRFLUX_COMPILED_MODEL(name, options, summary, ...)
#define KERRFLUX_SOLVED_MODEL(name, options, summary, ...) \
  Evaluator solve_##name(const Request&, Orbits);
#include "kerrflux/runtime/models/list.h"

namespace {

/// The request, with the model that is meant for eccentric orbits if it names none.
Request for_eccentric_orbits(Request request) {
  const bool is_series = request.order || request.series || request.ir;
  if (request.model.empty()) request.model = is_series ? usual_model : usual_eccentric_model;
  return request;
}

}  // namespace

const ModelTraits& traits_of(std::string_view model) {
  using enum ModelTraits::Kind;
  static constexpr ModelTraits all[] = {
#define KERRFLUX_COMPILED_MODEL(name, options, summary, ...) {__VA_ARGS__},
#define KERRFLUX_SOLVED_MODEL(name, options, summary, ...) {__VA_ARGS__, .solve = solve_##name},
#include "kerrflux/runtime/models/list.h"
  };
  return all[&model_named(model) - models().data()];
}

const OrbitFamily& family_of(Orbits orbits) {
  return orbits == Orbits::eccentric ? eccentric_orbits() : spherical_orbits();
}

std::string refusal_of_eccentricity(const Request& request, Spelling spelling) {
  const auto takes_it = [](const Model& model) {
    return (model.options & takes::eccentricity) != 0;
  };
  const std::string name = for_eccentric_orbits(request).model;
  if (!is_own_model(name) && takes_it(model_named(name))) return {};
  Names others;
  for (const Model& model : models()) {
    if (takes_it(model)) others.push_back(spelled(spelling, "model", model.name));
  }
  return message("the model {} takes no eccentricity; give {}", model_title(name),
                 joined(others, " or "));
}

Request settled(Request request, Orbits orbits) {
  if (orbits == Orbits::spherical) return settled(std::move(request));
  const std::string refusal = refusal_of_eccentricity(request, Spelling::keywords);
  if (!refusal.empty()) throw InputError(refusal);
  return settled(for_eccentric_orbits(std::move(request)));
}

ModelDescription describe(const Request& request, const FindCompiler& find, Orbits orbits) {
  Request exact = settled(request, orbits);
  exact.before_compiling = {};
  const bool is_own = is_own_model(exact.model);
  std::string base = is_own ? find().summarise(exact).base : exact.model;
  ModelTraits traits = traits_of(base);
  if (orbits == Orbits::eccentric) {
    traits.highest_spin = traits.highest_eccentric_spin;
    traits.radii = traits.eccentric_radii;
    traits.fallback = {};
  }
  return {traits, &family_of(orbits), std::move(exact), base, is_own, {}, orbits};
}

std::string ModelDescription::domain(Spelling spelling) const {
  if (radii.empty()) return {};
  return message(
      "the model {} takes |a| <= {}, and {}; {}", base, highest_spin, radii,
      is_own
          ? message("the base {} takes more, unless it is a formula of the file that has no value",
                    fallback)
          : message("{} takes {}", spelled(spelling, "model", better),
                    orbits == Orbits::eccentric ? "stable orbits to a higher spin and e"
                                                : "any orbit outside the light ring"));
}

std::string ModelDescription::remedy(double a, Spelling spelling) const {
  if (kind == Kind::solved) return "lower " + spelled(spelling, "accuracy");
  if (is_own && is_series()) {
    return message("the line 'base {}' does better, as far as |a| = {}", better,
                   traits_of(better).highest_spin);
  }
  if (is_own) {
    return "an imported series may have failed, or the changes to Edot and Lzdot may disagree on "
           "the equator";
  }
  const bool has_own_series = request.series || request.ir;
  std::string_view other = has_own_series ? (request.ir ? "" : fallback) : better;
  if (other.empty()) return "a series of higher order does better";
  const auto serves = [&](std::string_view model) {
    return std::abs(a) <= traits_of(model).highest_spin &&
           (request.modes.empty() || (model_named(model).options & takes::modes) != 0);
  };
  while (!serves(other) && !traits_of(other).better.empty()) other = traits_of(other).better;
  return message("{} does better", spelled(spelling, "model", other));
}

std::string spelled(Spelling spelling, std::string option, std::string_view value) {
  if (spelling == Spelling::keywords)
    return value.empty() ? option : message("{}=\"{}\"", option, value);
  std::ranges::replace(option, '_', '-');
  return message("{}{}{}{}", option.size() == 1 ? "-" : "--", option, value.empty() ? "" : " ",
                 value);
}

}  // namespace kerrflux
