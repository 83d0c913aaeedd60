#include "kerrflux/runtime/waveform/harmonics/selection.h"

#include <algorithm>

#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"
#include "kerrflux/runtime/waveform/harmonics/ruler.h"
#include "kerrflux/runtime/waveform/harmonics/solving.h"
#include "kerrflux/support/orbit/mode_pattern.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waves {
namespace {

/// The shares of the mismatch for the power, over the sky, that the search may miss, and for that
/// of the modes that it finds and that are not kept. Seen edge on, either may be 8 times its mean.
constexpr double missed_share = 0.03;
constexpr double dropped_share = 0.08;
/// The derivatives in e and in the tilt need modes that vanish with them. So modes are chosen as if
/// both were at least this.
constexpr double least_departure = 0.03;
/// The rounding of an amplitude, times p.
constexpr double amplitude_rounding = 1e-13;
/// A name that leaves the polar harmonic open takes |n| up to l and this many more.
constexpr int harmonic_reach = 8;
/// A spheroidal harmonic has a part in the spherical ones this far from its l.
constexpr int coupling_reach = 6;

Label upright(Label label) {
  const auto [l, m, n, r] = label;
  return std::tuple(n, m, r) < std::tuple(0, 0, 0) ? Label{l, -m, -n, -r} : label;
}

/// For each wave, what makes its power a share of the whole: in white noise or in the demand's,
/// whichever is larger.
std::vector<double> weights_of(const std::vector<Wave>& found, const Orbit& orbit,
                               const Demand& demand) {
  std::vector<double> weights(found.size());
  double white = std::pow(amplitude_rounding / orbit.p, 2) / demand.mismatch, coloured = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (demand.noise) weights[i] = (*demand.noise)(found[i].omega / demand.unit);
    white += std::norm(found[i].amplitude);
    coloured += std::norm(found[i].amplitude) * weights[i];
  }
  const auto raised = [](double departure) {
    return std::pow(least_departure / std::clamp(departure, 1e-8, least_departure), 2);
  };
  const double radial = raised(orbit.e);
  const double polar = std::abs(orbit.x) < 1 ? raised(std::sqrt(1 - orbit.x * orbit.x)) : 1;
  for (std::size_t i = 0; i < found.size(); ++i) {
    weights[i] = std::max(1 / white, coloured > 0 ? weights[i] / coloured : 0);
    const auto [l, m, n, r] = found[i].label;
    if (demand.named.empty())
      weights[i] *= std::max(r != 0 ? radial : 1, n != (orbit.x < 0 ? -m : m) ? polar : 1);
  }
  return weights;
}

/// The search goes by flux. What it misses is about as loud as the quietest that it finds, which
/// have together `accuracy` of the flux.
double missed_power(const std::vector<Wave>& found, const std::vector<double>& weights,
                    double accuracy) {
  std::vector<std::pair<double, double>> sizes;
  sizes.reserve(found.size());
  double total = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    const double power = std::norm(found[i].amplitude);
    sizes.emplace_back(power * found[i].omega * found[i].omega, power * weights[i]);
    total += sizes.back().first;
  }
  std::ranges::sort(sizes);
  double flux = 0, missed = 0;
  for (const auto& [its_flux, share] : sizes) {
    flux += its_flux;
    if (flux > 0.03 * accuracy * total) break;
    missed += share;
  }
  return missed;
}

/// A spheroidal harmonic's coefficients fall at least as (c / 2)^d / d!.
int reach_for(double c, double over_threshold) {
  int reach = 1;
  for (double term = c * c / 8; term * term * over_threshold > 0.03; term *= c / 2 / (reach + 1))
    ++reach;
  return reach;
}

/// Fitted to the counts on 143 random orbits, and within a factor of 2 of those above 50,000.
double expected_modes(const Orbit& orbit, double mismatch) {
  const auto [a, p, e, x] = orbit;
  if (e == 0) return 0;
  const double width = 0.15 + std::sqrt(1 - x * x) * std::pow(std::abs(a) + 0.05, 0.3);
  return 0.7 * std::pow(2 - std::log10(mismatch), 4.12) * std::pow(1 - e, -1.41) *
         std::pow(width, 1.52) * std::pow(std::log(p / (1 + e)) + 0.2, -1.65) *
         std::pow(whirl_of(orbit), 0.88);
}

}  // namespace

std::vector<Label> in_order(std::vector<Label> labels) {
  std::erase_if(labels, [](const Label& label) { return harmonic_of(label) == Harmonic{}; });
  std::ranges::transform(labels, labels.begin(), upright);
  std::ranges::sort(labels, {}, order_of);
  labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
  return labels;
}

std::vector<Choice> choose_modes(const Orbit& orbit, const Demand& demand) {
  const bool is_named = !demand.named.empty();
  std::vector<Wave> found;
  std::vector<double> weights;
  for (double accuracy = (orbit.e > 0 ? 0.5 * (1 - orbit.e) : 0.05) * demand.mismatch;;) {
    accuracy = std::clamp(accuracy, teukolsky::finest_accuracy, 1e-4);
    found = is_named ? solve_waves(orbit, demand.named, 1e-3)
                     : search_waves(orbit, accuracy, demand.poll);
    weights = weights_of(found, orbit, demand);
    if (is_named || accuracy == teukolsky::finest_accuracy) break;
    const double excess = missed_power(found, weights, accuracy) / (missed_share * demand.mismatch);
    if (!(excess > 1)) break;
    accuracy /= 3 * excess;
  }

  std::vector<std::pair<double, std::size_t>> shares;
  shares.reserve(found.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    shares.emplace_back(std::norm(found[i].amplitude) * weights[i], i);
  std::ranges::sort(shares);
  auto quietest = shares.begin();
  // An equatorial orbit shows its edge to an observer all the time.
  double left = dropped_share * demand.mismatch * (0.3 + 0.7 * std::sqrt(1 - orbit.x * orbit.x));
  while (!is_named && quietest + 1 != shares.end() && quietest->first < left)
    left -= quietest++->first;
  const double threshold = std::max(quietest->first, 1e-6 * demand.mismatch);
  std::vector<Choice> chosen;
  for (const auto& [share, i] : std::span(quietest, shares.end())) {
    // A named mode is taken whole, however quiet.
    const double loudness = is_named ? 1e3 / demand.mismatch : share / threshold;
    chosen.push_back({upright(found[i].label),
                      reach_for(std::abs(orbit.a * found[i].omega), loudness), weights[i]});
  }
  std::ranges::sort(chosen, {}, [](const Choice& choice) { return order_of(choice.label); });
  return chosen;
}

void check_mode_count(std::span<const Orbit> orbits, double mismatch) {
  const auto most_at = [&](double wanted) {
    double most = 0;
    for (const Orbit& orbit : orbits) most = std::max(most, expected_modes(orbit, wanted));
    return most;
  };
  const double count = most_at(mismatch);
  if (count <= max_waveform_modes) return;
  double decade = std::floor(std::log10(mismatch)) + 1;
  while (decade < 0 && most_at(std::pow(10, decade)) > max_waveform_modes) ++decade;
  throw InputError(message(
      "a mismatch of {} needs about {} modes on one orbit of this source, and the limit is {}; {}",
      mismatch, number_text(count, 2), max_waveform_modes,
      decade < 0 ? message("a mismatch of {} would do", number_text(std::pow(10, decade), 1))
                 : "no mismatch would do, so name the modes or start at a lower e"));
}

std::vector<Label> named_modes(std::span<const std::string> names, double x, bool is_eccentric) {
  const int direction = (x > 0) - (x < 0);
  std::vector<Label> labels;
  for (const std::string& name : names) {
    const ModePattern pattern =
        is_eccentric
            ? ModePattern(name, teukolsky::max_multipole, teukolsky::eccentric::max_radial_harmonic)
            : ModePattern(name, teukolsky::max_multipole);
    const ModePattern::Range radial = pattern.radial.value_or(ModePattern::Range{0, 0});
    const std::size_t before = labels.size();
    for (int l = pattern.l.first; l <= pattern.l.last; ++l) {
      for (int m = std::max(pattern.m.first, -l); m <= std::min(pattern.m.last, l); ++m) {
        const int shift = pattern.harmonic && !pattern.is_by_n ? m * direction : 0;
        const auto [first, last] =
            pattern.harmonic.value_or(ModePattern::Range{-l - harmonic_reach, l + harmonic_reach});
        for (int n = first + shift; n <= last + shift; ++n) {
          for (int r = radial.first; r <= radial.last; ++r) {
            if (m != 0 || n != 0 || r != 0) labels.push_back({l, m, n, r});
          }
          if (labels.size() > max_waveform_modes)
            pattern.fail(message("that is more than the limit of {} modes", max_waveform_modes));
        }
      }
    }
    if (labels.size() == before) pattern.fail("it names no mode that has a wave");
  }
  return in_order(std::move(labels));
}

std::vector<Label> modes_behind(std::span<const Label> spherical, double a) {
  const int reach = a == 0 ? 0 : coupling_reach;
  std::vector<Label> labels;
  for (const auto& [j, m, n, r] : spherical) {
    teukolsky::eccentric::check_label({j, m, n, r});
    for (int l = std::max({2, std::abs(m), j - reach}); l <= j + reach; ++l)
      labels.push_back({l, m, n, r});
  }
  labels = in_order(std::move(labels));
  if (labels.empty()) throw InputError("the chosen modes are all static, so they have no wave");
  if (labels.size() > max_waveform_modes)
    throw InputError(message("the chosen modes are more than the limit of {}", max_waveform_modes));
  return labels;
}

}  // namespace kerrflux::waves
