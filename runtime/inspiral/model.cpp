#include "kerrflux/runtime/inspiral/model.h"

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/notices.h"
#include "kerrflux/runtime/inspiral/rate_function.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

/// Where the plain series stalls. An orbit takes for ever to get there, so a time or a final p may
/// end it on the way: where pdot cannot be told from zero, this looks ahead.
std::optional<double> place_of_stall(const Inspiral& inspiral) {
  const Drive& drive = *inspiral.drive();
  const evolution::Trajectory& trajectory = inspiral.trajectory();
  const Coordinates& last = trajectory.moments.back().orbit;
  if (trajectory.end == Inspiral::End::stalled) return last[0];
  const evolution::Course& course = trajectory.course;
  if (trajectory.end == Inspiral::End::last_stable_orbit || course.backward) return std::nullopt;
  const evolution::RateFunction rates(drive, course.a);
  if (const auto end = rates(last); end.pdot_err < -end.drift[0]) return std::nullopt;
  const evolution::Trajectory rest = evolution::integrate(
      {{course.a, last[0], last[course.family->inclination()], 1}, course.family, last},
      std::cref(rates), &drive);
  return rest.end == Inspiral::End::stalled ? std::optional(rest.moments.back().orbit[0])
                                            : std::nullopt;
}

}  // namespace

InspiralModel::InspiralModel(Request request, FindCompiler find, std::function<void()> poll)
    : InspiralModel(std::move(request), Orbits::spherical, std::move(find), std::move(poll)) {}

InspiralModel::InspiralModel(Request request, Orbits orbits, FindCompiler find,
                             std::function<void()> poll)
    : is_default_(request.model.empty() && !request.order && !request.series),
      find_(std::move(find)),
      poll_(std::move(poll)) {
  request.rhs = request.errors = true;
  if (is_default_) request.model = usual_inspiral_model;
  description_ = std::make_shared<const ModelDescription>(describe(request, find_, orbits));
}

InspiralModel::InspiralModel(const Evaluator& rates)
    : description_(std::make_shared<const ModelDescription>(rates.description())),
      find_(no_compiler),
      rates_{{description_->request.model, rates}} {}

std::string InspiralModel::base_of(std::string_view name) const {
  return name == description_->request.model ? description_->base : std::string(name);
}

std::string InspiralModel::name_at(double a) const {
  const bool is_beyond =
      is_default_ && std::abs(a) > description_->highest_spin && !description_->fallback.empty();
  return is_beyond ? std::string(description_->fallback) : description_->request.model;
}

Request InspiralModel::request_for(const std::string& name) const {
  Request request = description_->request;
  if (!description_->is_own) request.model = name;
  request.resum_base = request.resum_base || name == resummed_model;
  return request;
}

Evaluator InspiralModel::rates(const std::string& name) const {
  const std::lock_guard lock(mutex_);
  if (const auto found = rates_.find(name); found != rates_.end()) return found->second;
  return rates_.emplace(name, make_evaluator(request_for(name), description_->orbits, find_))
      .first->second;
}

std::vector<ir::Input> InspiralModel::parameters() const {
  return evolution::parameters_in(rates(name_at(0)));
}

Inspiral InspiralModel::evolve(const InspiralOptions& options, const Parameters& parameters) const {
  return follow({options, description_->family}, parameters);
}

Inspiral InspiralModel::follow(const evolution::Course& course,
                               const Parameters& parameters) const {
  const std::string name = name_at(course.a);
  const Drive drive(name, rates(name), parameters, poll_);
  Inspiral inspiral = Inspiral::along(course, drive);
  const auto stall = description_->may_stall() ? place_of_stall(inspiral) : std::nullopt;
  if (!stall) return inspiral;
  std::optional<Drive> resummed;
  try {
    const std::string fallback(description_->fallback);
    resummed.emplace(fallback, rates(fallback), parameters, poll_);
  } catch (const InputError&) {
    // The series is too short to be resummed.
    return inspiral;
  }
  resummed->stalled_at = stall;
  Inspiral second = Inspiral::along(course, *resummed);
  // If so the cause is in the file's own terms.
  return description_->is_own && place_of_stall(second) ? inspiral : second;
}

std::vector<InspiralModel::Outcome> InspiralModel::evolve_all(std::span<const Source> sources,
                                                              int jobs) const {
  return try_each(
      sources.size(),
      [&](std::size_t i) { return evolve(sources[i].options, sources[i].parameters); }, jobs);
}

std::vector<InspiralModel::Outcome> InspiralModel::try_each(
    std::size_t count, const std::function<Inspiral(std::size_t)>& make, int jobs) const {
  // A model that does not compile is an error of the whole call, and not of one source.
  rates(name_at(0));
  std::vector<Outcome> outcomes(count);
  Progress progress("evolving the inspirals", count);
  const auto task = [&](std::size_t i) {
    if (poll_ && i % 256 == 0) poll_();
    try {
      outcomes[i].inspiral = make(i);
    } catch (const InputError& error) {
      outcomes[i].refusal = error.what();
    }
    progress.advance();
  };
  parallel_for(count, task, jobs);
  return outcomes;
}

std::string InspiralModel::change_of_model(const Inspiral& inspiral, Spelling spelling) const {
  if (const Drive* drive = inspiral.drive(); drive != nullptr && drive->stalled_at) {
    return message(
        "the plain series stalls at p = {}, so it has been resummed: this inspiral uses {} "
        "throughout",
        number_text(*drive->stalled_at, 6), spelled(spelling, std::string(resummed_model)));
  }
  if (!is_default_ || inspiral.model() == name_at(0)) return {};
  return message("the model {} ends at |a| = {}, so at a = {} the series is resummed instead",
                 description_->base, description_->highest_spin, inspiral.options().a);
}

std::string InspiralModel::remedy(std::string_view model, double a, Spelling spelling) const {
  return describe(request_for(std::string(model)), find_, description_->orbits).remedy(a, spelling);
}

std::vector<std::string> InspiralModel::warnings(const Inspiral& inspiral, Spelling spelling,
                                                 double phase_limit) const {
  std::vector<std::string> texts;
  for (evolution::Notice& notice : evolution::notices(*this, inspiral, {}, spelling, phase_limit)) {
    if (notice.kind != evolution::Notice::Kind::stall) texts.push_back(std::move(notice.text));
  }
  return texts;
}

}  // namespace kerrflux
