#include "kerrflux/runtime/waveform/harmonics/layout.h"

#include <algorithm>

#include "kerrflux/runtime/waveform/chebyshev.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::waves {
namespace {

/// Orbits within this distance share a search for modes.
constexpr double same_modes = 0.003;

/// Whether the modes that one orbit leaves out are at most a few times as loud on the other. They
/// go as high powers of e, of the tilt and of 1 / p.
bool share_modes(const Orbit& one, const Orbit& other) {
  const auto sizes = [](const Orbit& orbit) {
    return std::array{orbit.p - 1, orbit.e + 0.03, std::sqrt(1 - orbit.x * orbit.x) + 0.03};
  };
  const auto are_close = [](double u, double v) { return std::abs(std::log(u / v)) <= 0.1; };
  return distance(one, other) <= 0.4 && std::ranges::equal(sizes(one), sizes(other), are_close);
}

std::vector<Band> bands_of(std::span<const Choice> first, std::span<const Choice> last) {
  std::vector<Band> bands;
  while (!first.empty() || !last.empty()) {
    const bool takes_first =
        last.empty() || (!first.empty() && order_of(first[0].label) <= order_of(last[0].label));
    const Label label = (takes_first ? first : last)[0].label;
    if (bands.empty() || bands.back().harmonic != harmonic_of(label))
      bands.push_back({harmonic_of(label), {}});
    Band& band = bands.back();
    const auto take = [&](std::span<const Choice>& choices) {
      if (choices.empty() || choices[0].label != label) return 0;
      const Choice choice = choices[0];
      choices = choices.subspan(1);
      band.weight = std::max(band.weight, choice.weight);
      return choice.reach;
    };
    band.multipoles.push_back({label.l, take(first), take(last)});
  }
  for (Band& band : bands) {
    int lowest = band.multipoles[0].l, highest = 0;
    for (const auto& [l, first_reach, last_reach] : band.multipoles) {
      lowest = std::min(lowest, l - std::max(first_reach, last_reach));
      highest = std::max(highest, l + std::max(first_reach, last_reach));
    }
    band.first_l = std::max({lowest, 2, std::abs(band.harmonic.m)});
    band.width = highest - band.first_l + 1;
  }
  return bands;
}

}  // namespace

std::size_t Stretch::degree() const { return std::ranges::max(bands, {}, &Band::degree).degree; }

double Stretch::node(std::size_t index, std::size_t of_degree) const {
  return std::lerp(from, to, (waveform::chebyshev_node(index, of_degree) + 1) / 2);
}

Layout::Layout(const Path& path, const Ruler& ruler, const Demand& demand)
    : mismatch(demand.mismatch) {
  const std::vector<double> places = ruler.joints(path);
  joints.reserve(places.size());
  for (const double place : places) joints.push_back(path.at_radius(ruler.radius_at(place)).orbit);
  if (demand.named.empty()) check_mode_count(joints, demand.mismatch);
  const bool is_short = joints.size() == 2 && distance(joints[0], joints[1]) < same_modes;
  std::vector<std::vector<Choice>> choices(joints.size());
  // From the end, where the most are needed.
  const auto choose = [&](std::size_t i) {
    choices.rbegin()[static_cast<std::ptrdiff_t>(i)] =
        choose_modes(joints[joints.size() - 1 - i], demand);
  };
  parallel_for(is_short ? 1 : joints.size(), choose, demand.jobs);
  if (is_short) choices[0] = choices[1];

  for (std::size_t i = 1; i < places.size(); ++i)
    stretches.push_back({places[i - 1], places[i], bands_of(choices[i - 1], choices[i])});
  for (const auto& some : choices) {
    for (const Choice& choice : some) modes.push_back(choice.label);
  }
  modes = in_order(std::move(modes));
  for (const Label& label : modes) {
    if (harmonics.empty() || harmonics.back() != harmonic_of(label))
      harmonics.push_back(harmonic_of(label));
  }
}

bool Layout::serves(const Path& path, const Ruler& ruler) const {
  for (std::size_t i = 0; i < joints.size(); ++i) {
    const double p = ruler.radius_at(i < stretches.size() ? stretches[i].from : 1);
    if (!share_modes(path.at_radius(p).orbit, joints[i])) return false;
  }
  return true;
}

std::size_t Layout::node_count() const {
  std::size_t count = 1;
  for (const Stretch& stretch : stretches) count += stretch.degree();
  return count;
}

}  // namespace kerrflux::waves
