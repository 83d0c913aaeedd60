#include "kerrflux/runtime/inspiral/model.h"

#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

/// Where the plain series stalls. An orbit takes for ever to get there, so a time or a final p may
/// end it on the way: where pdot cannot be told from zero, this looks ahead.
std::optional<double> place_of_stall(const Inspiral& inspiral, const Drive& drive) {
  const InspiralPoint& last = inspiral.points().back();
  if (inspiral.end() == Inspiral::End::stalled) return last.p;
  const InspiralOptions& options = inspiral.options();
  if (inspiral.end() == Inspiral::End::last_stable_orbit || options.backward) return std::nullopt;
  const RightHandSide rates = drive.right_hand_side(options.a);
  if (const OrbitRates end = rates(last.p, last.x); end.pdot_err < -end.pdot) return std::nullopt;
  const Inspiral rest({.a = options.a, .p = last.p, .x = last.x, .mass_ratio = 1}, rates);
  return rest.end() == Inspiral::End::stalled ? std::optional(rest.points().back().p)
                                              : std::nullopt;
}

std::string spelled(std::string_view model, Spelling spelling) {
  return message(spelling == Spelling::flags ? "--model {}" : "model=\"{}\"", model);
}

}  // namespace

InspiralModel::InspiralModel(Request request, FindCompiler find, std::function<void()> poll)
    : request_(std::move(request)), find_(std::move(find)), poll_(std::move(poll)) {
  request_.rhs = request_.errors = true;
  if (is_default() && (request_.order || request_.series)) request_.model = "pn";
  Request first = request_;
  first.model = name_at(0);
  settled(first);
  if (is_own_model(first.model)) base_ = find_().summarise(first).base;
}

std::string InspiralModel::base_of(std::string_view name) const {
  return name == request_.model && !base_.empty() ? base_ : std::string(name);
}

std::string InspiralModel::name_at(double a) const {
  if (!is_default()) return request_.model;
  return std::abs(a) > full_spin_limit ? "resum" : "full";
}

Evaluator InspiralModel::rates(const std::string& name) const {
  const std::lock_guard lock(mutex_);
  if (const auto found = rates_.find(name); found != rates_.end()) return found->second;
  Request request = request_;
  if (base_.empty()) request.model = name;
  request.resum_base = request.resum_base || name == "resum";
  return rates_.emplace(name, make_evaluator(request, find_)).first->second;
}

std::vector<ir::Input> InspiralModel::parameters() const {
  return is_default() ? std::vector<ir::Input>() : parameters_of(rates(request_.model).inputs());
}

Inspiral InspiralModel::evolve(const InspiralOptions& options, const Parameters& parameters) const {
  const std::string name = name_at(options.a);
  const Drive drive(name, rates(name), parameters, poll_);
  Inspiral inspiral(options, drive);
  const auto stall = base_of(name) == "pn" ? place_of_stall(inspiral, drive) : std::nullopt;
  if (!stall) return inspiral;
  std::optional<Drive> resummed;
  try {
    resummed.emplace("resum", rates("resum"), parameters);
  } catch (const InputError&) {
    // The series is too short to be resummed.
    return inspiral;
  }
  resummed->stalled_at = stall;
  Inspiral second(options, *resummed);
  // If so the cause is in the file's own terms.
  return !base_.empty() && place_of_stall(second, *resummed) ? inspiral : second;
}

std::vector<InspiralModel::Outcome> InspiralModel::evolve_all(std::span<const Source> sources,
                                                              int jobs) const {
  // A model that cannot be had is no fault of one source.
  if (!is_default()) rates(request_.model);
  std::vector<Outcome> outcomes(sources.size());
  Progress progress("evolving the inspirals", sources.size());
  const auto task = [&](std::size_t i) {
    if (poll_ && i % 256 == 0) poll_();
    try {
      outcomes[i].inspiral = evolve(sources[i].options, sources[i].parameters);
    } catch (const InputError& error) {
      outcomes[i].refusal = error.what();
    }
    progress.advance();
  };
  parallel_for(sources.size(), task, jobs);
  return outcomes;
}

std::string InspiralModel::change_of_model(const Inspiral& inspiral, Spelling spelling) const {
  if (const Drive* drive = inspiral.drive(); drive != nullptr && drive->stalled_at) {
    return message(
        "the plain series stalls at p = {}, so it has been resummed: this inspiral uses {} "
        "throughout",
        number_text(*drive->stalled_at, 6), spelling == Spelling::flags ? "--resum" : "resum=True");
  }
  if (!is_default() || inspiral.model() == name_at(0)) return {};
  return message("the model full ends at |a| = {}, so at a = {} the series is resummed instead",
                 full_spin_limit, inspiral.options().a);
}

std::string InspiralModel::remedy(std::string_view model, double a, Spelling spelling) const {
  const bool has_flags = spelling == Spelling::flags;
  if (model == "teukolsky") return message("lower {}", has_flags ? "--accuracy" : "accuracy");
  if (!base_.empty()) {
    return base_ == "full" ? "an imported series may have failed, or the changes to Edot and Lzdot "
                             "may disagree on the equator"
                           : "the line 'base full' does better, as far as |a| = 0.999";
  }
  if (request_.series) {
    return message("{} does better",
                   model == "pn" ? spelled("resum", spelling) : "a series of higher order");
  }
  const bool is_full_better = model != "full" && std::abs(a) <= full_spin_limit;
  return message("{} does better", spelled(is_full_better ? "full" : "teukolsky", spelling));
}

std::vector<std::string> InspiralModel::warnings(const Inspiral& inspiral, Spelling spelling,
                                                 double phase_limit) const {
  if (!(phase_limit > 0))
    throw InputError(message("the limit on the phase's error, {}, is not above zero", phase_limit));
  std::vector<std::string> texts;
  if (std::string change = change_of_model(inspiral, spelling); !change.empty())
    texts.push_back(std::move(change));
  const PhaseError error = inspiral.phase_error();
  if (error.total() <= phase_limit || inspiral.end() == Inspiral::End::stalled) return texts;
  const std::string advice =
      error.integrator > error.fluxes
          ? message("lower {}", spelling == Spelling::flags ? "--step-tolerance" : "step_tolerance")
          : remedy(inspiral.model(), inspiral.options().a, spelling);
  texts.push_back(message("with the model {}, the phases may be off by {} rad; {}",
                          model_title(inspiral.model()), number_text(error.total(), 2), advice));
  return texts;
}

}  // namespace kerrflux
