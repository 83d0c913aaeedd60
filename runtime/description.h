#pragma once

#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/orbits.h"

namespace kerrflux {

class Companions;

/// The models that are meant where none is named, and by the option `resum`.
constexpr std::string_view usual_model = "pn";
constexpr std::string_view usual_inspiral_model = "full";
constexpr std::string_view usual_eccentric_model = "full";
constexpr std::string_view resummed_model = "resum";

/// A Compiler is given only a request, so this among its quantities asks for eccentric orbits.
constexpr std::string_view eccentric_mark = "(eccentric)";

/// Where the built-in series of eccentric orbits end: in half orders, and in powers of e.
constexpr int builtin_eccentric_half_orders = 14;
constexpr int builtin_e_order = 16;

/// How far the model "full" goes for eccentric orbits.
constexpr double full_eccentric_spin_limit = 0.99;
constexpr double full_eccentricity_limit = 0.8;

/// The last part of a line of models/list.h.
struct ModelTraits {
  enum class Kind : std::uint8_t { other, plain_series, resummed_series, fitted, solved };

  Kind kind = Kind::other;
  double highest_spin = 1;
  /// The model that an inspiral takes instead, past that spin or where the plain series stalls.
  std::string_view fallback = {};
  /// The next more accurate model.
  std::string_view better = {};
  /// The radii that it takes, if it does not take all.
  std::string_view radii = {};
  /// These take the place of the highest spin and the radii, for eccentric orbits.
  double highest_eccentric_spin = 1;
  std::string_view eccentric_radii = {};
  double highest_eccentricity = 1;
  /// Null for a model that is compiled.
  Evaluator (*solve)(const Request& settled, Orbits orbits) = nullptr;

  bool may_stall() const { return kind == Kind::plain_series; }
  bool is_series() const { return kind == Kind::plain_series || kind == Kind::resummed_series; }
};

/// Throws InputError for an unknown model.
const ModelTraits& traits_of(std::string_view model);

const OrbitFamily& family_of(Orbits orbits);

/// The version of a model file's format; 0 for a built-in model.
int version_of(const ModelSummary& summary);

/// Whether its series are a folder such as `derive --eccentric` writes.
bool has_eccentric_series(const Request& request);

/// Whether `e` may be a variable of the request's series, IR text or model file, and not the
/// orbit's.
bool may_have_own_e(const Request& request, const FindCompiler& find);

/// Why the request's model takes no eccentricity, and which does; empty if it takes one.
std::string refusal_of_eccentricity(const Request& request, const FindCompiler& find,
                                    Spelling spelling);

/// As settled(request), which it is for spherical orbits. Throws that refusal too.
Request settled(Request request, Orbits orbits, const FindCompiler& find);

/// What an evaluator knows of its model. The traits of a model file are those of its base.
struct ModelDescription : ModelTraits {
  const OrbitFamily* family = &spherical_orbits();
  /// Settled. It and the base are empty for an evaluator that was made of no request.
  Request request = {};
  std::string base = {};
  bool is_own = false;
  /// Only for the right-hand side of a model file or of the user's series.
  std::shared_ptr<Companions> companions = {};
  Orbits orbits = Orbits::spherical;
  int file_version = 0;
  /// Whether its last input is the mass ratio, which an inspiral supplies.
  bool takes_mass_ratio = false;

  /// Whether its estimated error may be large, and so must be looked at.
  bool may_fail() const { return is_series() || is_own; }
  /// The orbits that it takes, and what takes the rest; empty if it takes all.
  std::string domain(Spelling spelling) const;
  /// Throws InputError for a spin or an eccentricity that it does not reach.
  void check_reaches(double a, double e) const;
  /// What to do about fluxes that are not good enough at this spin.
  std::string remedy(double a, Spelling spelling) const;
};

/// Compiles nothing. Throws InputError for a bad request.
ModelDescription describe(const Request& request, const FindCompiler& find,
                          Orbits orbits = Orbits::spherical);

/// An option as the caller writes it: `--small-mass` or `small_mass`; with a value, `--model full`
/// or `model="full"`.
std::string spelled(Spelling spelling, std::string option, std::string_view value = {});

}  // namespace kerrflux
