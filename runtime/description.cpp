#include "kerrflux/runtime/description.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <sstream>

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

/// For a model that takes an eccentricity; empty if its series do too.
std::string refusal_of_series(const Request& request, std::string_view base, Spelling spelling) {
  if (!traits_of(base).is_series()) return {};
  if (request.series && !has_eccentric_series(request)) {
    return message("{} is no folder of eccentric series; `kerrflux derive --eccentric` makes one",
                   *request.series);
  }
  if (request.modes.empty()) return {};
  return message("the series of single modes are for spherical orbits; give {}",
                 spelled(spelling, "model", "teukolsky"));
}

/// A summary's text has no comments, so only the path of a series could mislead this.
bool takes_mass_ratio(const ModelSummary& summary) {
  if (version_of(summary) < 2) return false;
  const auto ends_name = [](unsigned char letter) {
    return std::isalnum(letter) == 0 && letter != '_';
  };
  std::istringstream lines(summary.text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("series ")) continue;
    std::ranges::replace_if(line, ends_name, ' ');
    if ((line + ' ').find(" mass_ratio ") != std::string::npos) return true;
  }
  return false;
}

}  // namespace

int version_of(const ModelSummary& summary) {
  constexpr std::string_view keyword = "version ";
  return summary.text.starts_with(keyword) ? std::stoi(summary.text.substr(keyword.size(), 8)) : 0;
}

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

bool has_eccentric_series(const Request& request) {
  if (!request.series) return false;
  const auto path = std::filesystem::path(*request.series) / "CarterConstant" / "Infinity.m";
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (line.find("\"EOrder\"") != std::string::npos) return true;
  }
  return false;
}

bool may_have_own_e(const Request& request, const FindCompiler& find) {
  return (request.series && !has_eccentric_series(request)) || request.ir ||
         (is_own_model(request.model) && version_of(find().summarise(settled(request))) == 1);
}

std::string refusal_of_eccentricity(const Request& request, const FindCompiler& find,
                                    Spelling spelling) {
  const auto takes_it = [](const Model& model) {
    return (model.options & takes::eccentricity) != 0;
  };
  const std::string name = for_eccentric_orbits(request).model;
  const bool is_own = is_own_model(name);
  const ModelSummary summary = is_own ? find().summarise(settled(request)) : ModelSummary{name};
  Names remedies;
  for (const Model& model : models()) {
    if (!takes_it(model) || takes_it(model_named(summary.base)) ||
        traits_of(model.name).is_series())
      continue;
    if (!is_own) remedies.push_back(spelled(spelling, "model", model.name));
    if (is_own && model.solve == nullptr) remedies.push_back(message("`base {}`", model.name));
  }
  if (version_of(summary) == 1) remedies.insert(remedies.begin(), "`version 2`");
  if (remedies.empty()) return refusal_of_series(request, summary.base, spelling);
  return message("the model {} takes no eccentricity; {} {}", model_title(name),
                 is_own ? "it needs" : "give", joined(remedies, is_own ? " and " : " or "));
}

Request settled(Request request, Orbits orbits, const FindCompiler& find) {
  if (orbits == Orbits::spherical) return settled(std::move(request));
  const std::string refusal = refusal_of_eccentricity(request, find, Spelling::keywords);
  if (!refusal.empty()) throw InputError(refusal);
  const bool has_order = request.order && request.order->half_orders;
  Request exact = settled(for_eccentric_orbits(std::move(request)));
  // Only built-in series are given an order that they were not asked for.
  if (!has_order && exact.order && exact.order->half_orders)
    exact.order = Order{builtin_eccentric_half_orders};
  return exact;
}

ModelDescription describe(const Request& request, const FindCompiler& find, Orbits orbits) {
  Request exact = settled(request, orbits, find);
  exact.before_compiling = {};
  const bool is_own = is_own_model(exact.model);
  const ModelSummary summary = is_own ? find().summarise(exact) : ModelSummary{exact.model};
  ModelTraits traits = traits_of(summary.base);
  if (orbits == Orbits::eccentric) {
    traits.highest_spin = traits.highest_eccentric_spin;
    traits.radii = traits.eccentric_radii;
    traits.fallback = {};
  }
  return {traits, &family_of(orbits),  std::move(exact),         summary.base, is_own, {},
          orbits, version_of(summary), takes_mass_ratio(summary)};
}

std::string ModelDescription::domain(Spelling spelling) const {
  if (radii.empty()) return {};
  std::string rest = message("{} takes {}", spelled(spelling, "model", better),
                             orbits == Orbits::eccentric ? "stable orbits to a higher spin and e"
                                                         : "any orbit outside the light ring");
  if (is_own) {
    rest = (fallback.empty() ? "without the file, " + rest
                             : message("the base {} takes more", fallback)) +
           ", unless it is a formula of the file that has no value";
  }
  return message("the model {} takes |a| <= {}, and {}; {}", base, highest_spin, radii, rest);
}

void ModelDescription::check_reaches(double a, double e) const {
  if (orbits == Orbits::spherical && !(std::abs(a) <= highest_spin)) {
    throw InputError(
        message("the model {} ends at |a| = {}, and a = {}; use {}", base, highest_spin, a,
                is_own ? message("the base {}", fallback) : message("{} or {}", fallback, better)));
  }
  if (std::abs(a) <= highest_spin && e <= highest_eccentricity) return;
  throw InputError(message(
      "for eccentric orbits the model {} ends at |a| = {} and e = {}, and here a = {} and e = {}; "
      "use {}, or in Python {}",
      base, highest_spin, highest_eccentricity, a, e, spelled(Spelling::flags, "model", better),
      spelled(Spelling::keywords, "model", better)));
}

std::string ModelDescription::remedy(double a, Spelling spelling) const {
  if (kind == Kind::solved) return "lower " + spelled(spelling, "accuracy");
  if (is_series() && orbits == Orbits::eccentric) {
    const ModelTraits& next = traits_of(better);
    return message(
        "{} does better, as far as |a| = {} and e = {}, and {} beyond",
        is_own ? message("the line 'base {}'", better) : spelled(spelling, "model", better),
        next.highest_eccentric_spin, next.highest_eccentricity,
        spelled(spelling, "model", next.better));
  }
  if (is_own && is_series()) {
    return message("the line 'base {}' does better, as far as |a| = {}", better,
                   traits_of(better).highest_spin);
  }
  if (is_own) {
    return "an imported series may have failed, or the changes to Edot and Lzdot may disagree on "
           "the equator" +
           std::string(file_version > 1 ? ", or that to Qdot with them at e = 0" : "");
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
