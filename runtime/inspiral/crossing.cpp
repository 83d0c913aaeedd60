#include "kerrflux/runtime/inspiral/crossing.h"

#include <algorithm>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

/// Away from any feature, the slopes change by less than this many times their size in a unit of s.
constexpr double gentle_rate = 100;

}  // namespace

Crossing::Crossing(const Course& course, const Step& hop, const RateFunction& rates,
                   const Features& features)
    : p_(course.radius(hop.from)), coordinates_(course.family->coordinates.size()) {
  const double size = hop.to - hop.from;
  const auto slopes_at = [&](double s) {
    const Coordinates orbit = hop.at(course, s).orbit;
    return slopes(course, orbit[0], rates_off_pole(std::cref(rates), orbit));
  };
  const State earlier = slopes_at(hop.from - size), near = slopes_at(hop.from),
              far = slopes_at(hop.to);
  const auto are_far_apart = [&](const State& one, const State& other) {
    for (std::size_t k = 0; k < coordinates_; ++k) {
      if (!(std::abs(one[k] - other[k]) <= gentle_rate * size * hop.usual_slope(course, k)))
        return true;
    }
    return false;
  };
  is_abrupt_ = are_far_apart(near, far);
  // A weak jump must be told from the gentle change over the hop.
  const bool has_trend = !are_far_apart(earlier, near);
  for (std::size_t k = 0; k < jump_.size(); ++k)
    jump_[k] = far[k] - near[k] - (has_trend ? near[k] - earlier[k] : 0);

  const std::vector<Feature> first = features.at(hop.at(course, hop.from).orbit, near);
  const std::vector<Feature> last = features.at(hop.at(course, hop.to).orbit, far);
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i].side() != last[i].side() && std::isnormal(first[i].slope))
      crossed_.push_back(first[i]);
  }
  if (std::ranges::any_of(crossed_, &Feature::is_switch)) {
    std::erase_if(crossed_, [](const Feature& feature) { return !feature.is_switch; });
  } else if (!crossed_.empty()) {
    crossed_.resize(1);
  }
}

void Crossing::add_to(Curves& derivative, std::size_t input) const {
  State before{};
  for (std::size_t k = 0; k < before.size(); ++k) before[k] = derivative[k].c[0];
  for (std::size_t k = 0; k < before.size() && is_abrupt_; ++k) derivative[k] = {{before[k]}};
  const auto delay_of = [&](const Feature& feature) {
    double change = input == 0 || input > coordinates_ ? feature.gradient[input] : 0;
    for (std::size_t k = 1; k < coordinates_; ++k) {
      if (before[k] != 0) change += feature.gradient[k + 1] * before[k];
    }
    return -change / feature.slope;
  };
  if (crossed_.empty()) return;
  const double delay = delay_of(crossed_[0]);
  for (const Feature& other : crossed_) {
    if (!(std::abs(delay_of(other) - delay) > 1e-4 * std::abs(delay) + 1e-12)) continue;
    throw InputError(
        message("at p = {}, two steps of the model switch at once, so the inspiral has no "
                "derivatives; move one of them",
                number_text(p_, 6)));
  }
  for (std::size_t k = 0; k < jump_.size(); ++k) derivative[k].c[1] -= jump_[k] * delay;
}

}  // namespace kerrflux::evolution
