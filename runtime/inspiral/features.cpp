#include "kerrflux/runtime/inspiral/features.h"

#include <algorithm>

#include "kerrflux/runtime/companions.h"
#include "kerrflux/runtime/description.h"

namespace kerrflux::evolution {
namespace {

constexpr double rounding_error = 2e-15;
/// A hop is a straight line, so its error goes as the square of these.
constexpr double least_margin = 2e-9;
constexpr double greatest_margin = 1e-7;
/// A step may be this share of the way to a zero ahead, or this many times the way from one behind.
constexpr double share_ahead = 0.85;
constexpr double share_behind = 4;

}  // namespace

double Feature::margin() const {
  const double of_noise = noise / std::abs(slope);
  return of_noise > least_margin ? std::min(of_noise, greatest_margin) : least_margin;
}

bool Feature::is_crossed_at(const Feature& later) const {
  return side() != later.side() && std::abs(later.value - value) > noise;
}

Features::Features(const Drive* drive, const Course& course) : drive_(drive), course_(course) {
  if (drive == nullptr) return;
  const ModelDescription& model = drive->rates().description();
  if (!model.is_own || !model.companions) return;
  const Evaluator& features = model.companions->features();
  const auto count = std::ssize(features.outputs()) / (std::ssize(features.inputs()) + 1);
  names_.assign(features.outputs().begin() + 1, features.outputs().begin() + count);
  at_spin_ = features.at_spin(course.a);
}

std::vector<Feature> Features::at(const Coordinates& orbit, const State& slope) const {
  if (!at_spin_) return {};
  const std::size_t inputs = drive_->rates().inputs().size();
  const std::size_t count = names_.size() + 1;
  std::vector<double> outputs(count * (inputs + 1));
  evaluate(*at_spin_, *course_.family, orbit, drive_->values(), outputs);
  std::vector<Feature> features;
  features.reserve(names_.size());
  for (std::size_t i = 1; i < count; ++i) {
    const double* gradient = outputs.data() + count + i * inputs;
    Feature feature{names_[i - 1].starts_with("switch"),
                    outputs[i],
                    0,
                    {gradient, gradient + inputs},
                    names_[i - 1].starts_with("sum") ? rounding_error : 0};
    for (std::size_t k = 0; k < course_.family->coordinates.size(); ++k) {
      const double speed = k == 0 ? -course_.sense() * orbit[0] : slope[k];
      if (speed == 0) continue;
      feature.slope += gradient[k + 1] * speed;
      feature.noise += rounding_error * std::abs(gradient[k + 1] * orbit[k]);
    }
    features.push_back(std::move(feature));
  }
  return features;
}

StepLimit step_limit(const std::vector<Feature>& features) {
  StepLimit limit;
  for (const Feature& feature : features) {
    const double distance = -feature.value / feature.slope;
    const double margin = feature.margin();
    const bool is_noise = std::abs(feature.value) <= feature.noise && margin == greatest_margin;
    if (feature.is_switch || is_noise || !std::isfinite(distance) || !std::isfinite(feature.slope))
      continue;
    // Where the value only touches zero, it is twice as far as it seems.
    if (distance >= 0 && distance < margin) return {3 * margin, true};
    limit.size = std::min(limit.size, distance > 0 ? share_ahead * distance
                                                   : std::max(margin, -share_behind * distance));
  }
  return limit;
}

}  // namespace kerrflux::evolution
