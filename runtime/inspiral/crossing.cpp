#include "kerrflux/runtime/inspiral/crossing.h"

#include <algorithm>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {

Crossing::Crossing(const Course& course, const Step& hop, const Piece& piece,
                   const RateFunction& rates, const Features& features)
    : p_(course.radius(hop.from)), coordinates_(course.family->coordinates.size()) {
  const auto slopes_at = [&](double s) {
    const Coordinates orbit = hop.at(course, s).orbit;
    return slopes(course, orbit[0], rates_off_pole(std::cref(rates), orbit));
  };
  const State near = slopes_at(hop.from);
  const State far = slopes_at(hop.to);
  for (std::size_t k = 0; k < jump_.size(); ++k) {
    jump_[k] = far[k] - near[k];
    for (std::size_t j = 0; j < coordinates_; ++j) {
      const double speed = j == 0 ? -course.sense() * p_ : hop.curves[j].c[1];
      for (std::size_t i = 0; i < nodes.size() && speed != 0; ++i)
        jump_[k] -= node_weights[i] * piece.at_nodes[i][j + 1][k] * speed * (hop.to - hop.from);
    }
  }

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
  const auto delay_of = [&](const Feature& feature) {
    double change = input == 0 || input > coordinates_ ? feature.gradient[input] : 0;
    for (std::size_t k = 1; k < coordinates_; ++k) {
      if (const double before = derivative[k].c[0]; before != 0)
        change += feature.gradient[k + 1] * before;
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
