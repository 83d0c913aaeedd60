#pragma once

#include <mutex>

#include "kerrflux/runtime/inspiral/drive.h"
#include "kerrflux/runtime/make_evaluator.h"

namespace kerrflux {

/// The highest |a| of the model "full".
constexpr double full_spin_limit = 0.999;
/// The estimated error in phase, in radians, above which an inspiral is warned of by default.
constexpr double default_phase_limit = 1;

/// How a caller writes the options that a warning may name.
enum class Spelling : std::uint8_t { flags, keywords };

/// The fluxes that a caller asked for, ready for any number of inspirals on any threads. This is
/// the one place that decides which model an inspiral takes:
///
/// - the one that the request names;
/// - "pn", if it has only an order or a series;
/// - otherwise "full", or for a spherical orbit "resum" past its highest spin.
///
/// If "pn" stalls, alone or as the base of a model file, the whole inspiral is resummed.
class InspiralModel {
 public:
  /// Compiles nothing until it is needed. `poll` is as for Drive. Throws InputError for a bad
  /// request.
  explicit InspiralModel(Request request = {}, FindCompiler find = linked_compiler,
                         std::function<void()> poll = {});
  /// The same for either family of orbits. make_evaluator.h says which models take eccentric ones.
  InspiralModel(Request request, Orbits orbits, FindCompiler find = linked_compiler,
                std::function<void()> poll = {});
  /// Always takes these rates, which are as for Drive.
  explicit InspiralModel(const Evaluator& rates);

  /// The model that an inspiral at this spin starts with.
  std::string name_at(double a) const;
  /// The built-in model that one of that name is, or changes.
  std::string base_of(std::string_view name) const;
  /// The right-hand side of that model, with its error. For a model file, "resum" is that file with
  /// its base resummed.
  Evaluator rates(const std::string& name) const;
  /// The inputs that it has beyond those of the orbit.
  std::vector<ir::Input> parameters() const;

  /// Throws InputError as Inspiral and Drive do.
  Inspiral evolve(const InspiralOptions& options, const Parameters& parameters = {}) const;
  /// The same with an eccentricity. Throws std::invalid_argument for a model of spherical orbits.
  Inspiral evolve_eccentric(const InspiralOptions& options, const EccentricOptions& eccentric,
                            const Parameters& parameters = {}) const;

  struct Source {
    InspiralOptions options;
    Parameters parameters = {};
  };
  /// An inspiral, or the reason that it cannot start.
  struct Outcome {
    std::optional<Inspiral> inspiral;
    std::string refusal;
  };
  /// On `jobs` threads; 0 for all cores. Each result is what evolve gives.
  std::vector<Outcome> evolve_all(std::span<const Source> sources, int jobs = 0) const;

  /// The warnings about an inspiral of this model, but for that of a stall: a change of model, an
  /// estimated error in phase above the limit, with the remedy, and a large mass ratio.
  std::vector<std::string> warnings(const Inspiral& inspiral, Spelling spelling,
                                    double phase_limit = default_phase_limit) const;
  /// The first of those alone; empty if the model is the usual one.
  std::string change_of_model(const Inspiral& inspiral, Spelling spelling) const;
  /// What to do about fluxes that are not good enough, as "--model full does better".
  std::string remedy(std::string_view model, double a, Spelling spelling) const;

  /// For kerrflux's own use: the model of name_at(0); evolve, on any family of orbits; and
  /// evolve_all, for inspirals that are made in any way.
  const ModelDescription& description() const { return *description_; }
  Inspiral follow(const evolution::Course& course, const Parameters& parameters) const;
  std::vector<Outcome> try_each(std::size_t count, const std::function<Inspiral(std::size_t)>& make,
                                int jobs) const;

 private:
  Request request_for(const std::string& name) const;

  std::shared_ptr<const ModelDescription> description_;
  /// Whether the caller left the choice of model open.
  bool is_default_ = false;
  FindCompiler find_;
  std::function<void()> poll_;
  mutable std::mutex mutex_;
  mutable std::map<std::string, Evaluator> rates_;
};

}  // namespace kerrflux
