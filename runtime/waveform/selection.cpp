#include "kerrflux/runtime/waveform/selection.h"

#include <algorithm>
#include <tuple>

#include "kerrflux/support/orbit/mode_pattern.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waveform {
namespace {

using teukolsky::Label;

/// The shares of the mismatch for the flux that the solver leaves out, and for the power in the
/// strain, over the sky, of the modes that it finds and that are not kept. From one direction
/// either may be many times its mean.
constexpr double flux_share = 0.02;
constexpr double strain_share = 1e-3;
/// A name that leaves the harmonic open takes |n| up to l and this many more.
constexpr int harmonic_reach = 8;

std::vector<Label> in_order(std::vector<Label> labels) {
  std::erase_if(labels, [](const Label& label) { return label.m == 0 && label.n == 0; });
  for (auto& [l, m, n] : labels) {
    if (n < 0 || (n == 0 && m < 0)) m = -m, n = -n;
  }
  std::ranges::sort(labels, {},
                    [](const Label& label) { return std::tuple(label.n, label.m, label.l); });
  labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
  return labels;
}

std::vector<Label> loud_modes(const std::vector<teukolsky::Mode>& modes, double share) {
  std::vector<std::pair<double, Label>> powers;
  double total = 0;
  for (const teukolsky::Mode& mode : modes) {
    if (mode.omega == 0) continue;
    powers.emplace_back(std::norm(mode.Z_inf / (mode.omega * mode.omega)), mode.label);
    total += powers.back().first;
  }
  std::ranges::sort(powers);
  std::vector<Label> labels;
  double quieter = 0;
  for (const auto& [power, label] : powers) {
    quieter += power;
    if (quieter > share * total) labels.push_back(label);
  }
  return labels;
}

}  // namespace

std::vector<Label> survey_modes(std::span<const teukolsky::Orbit> orbits, double mismatch, int jobs,
                                const std::function<void()>& poll) {
  const teukolsky::Options options = {
      .accuracy = std::max(flux_share * mismatch, teukolsky::finest_accuracy),
      .keep_modes = true,
      .poll = poll};
  std::vector<std::vector<Label>> found(orbits.size());
  parallel_for(
      orbits.size(),
      [&](std::size_t i) {
        found[i] = loud_modes(teukolsky::solve(orbits[i], options).modes, strain_share * mismatch);
      },
      jobs);
  std::vector<Label> labels;
  for (const auto& some : found) labels.insert(labels.end(), some.begin(), some.end());
  return in_order(std::move(labels));
}

std::vector<Label> named_modes(std::span<const std::string> names, double x) {
  const int direction = (x > 0) - (x < 0);
  std::vector<Label> labels;
  for (const std::string& name : names) {
    const ModePattern pattern(name, teukolsky::max_multipole);
    const std::size_t before = labels.size();
    for (int l = pattern.l.first; l <= pattern.l.last; ++l) {
      for (int m = std::max(pattern.m.first, -l); m <= std::min(pattern.m.last, l); ++m) {
        const int shift = pattern.harmonic && !pattern.is_by_n ? m * direction : 0;
        const auto [first, last] =
            pattern.harmonic.value_or(ModePattern::Range{-l - harmonic_reach, l + harmonic_reach});
        for (int n = first + shift; n <= last + shift; ++n) {
          if (m != 0 || n != 0) labels.push_back({l, m, n});
        }
        if (labels.size() > teukolsky::max_modes)
          pattern.fail(message("that is more than the limit of {} modes", teukolsky::max_modes));
      }
    }
    if (labels.size() == before) pattern.fail("it names no mode that has a wave");
  }
  return in_order(std::move(labels));
}

}  // namespace kerrflux::waveform
