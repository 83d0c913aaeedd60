#include "kerrflux/frontend/modes/label.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "kerrflux/frontend/modes/symmetry.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/orbit/mode_pattern.h"

namespace kerrflux::modes {
namespace {

/// No mode with a larger index reaches the highest order.
constexpr int largest_index = 4 * (limits::pn_order + 1);

bool has_terms(const Label& label, const Part& part, int half_orders) {
  return std::any_of(directions.begin(), directions.end(), [&](Direction direction) {
    return reaches(label.on(direction), part, half_orders);
  });
}

std::vector<Label> labels(const ModePattern& pattern, const std::vector<Part>& wanted,
                          int half_orders) {
  const auto harmonics =
      pattern.harmonic.value_or(ModePattern::Range{-largest_index, largest_index});
  if (pattern.is_one_mode())
    return {{pattern.l.first, pattern.m.first, harmonics.first, pattern.is_by_n}};
  std::vector<Label> found;
  for (int l = pattern.l.first; l <= pattern.l.last; ++l) {
    for (int m = std::max(pattern.m.first, -l); m <= std::min(pattern.m.last, l); ++m) {
      for (int harmonic = harmonics.first; harmonic <= harmonics.last; ++harmonic) {
        const Label label{l, m, harmonic, pattern.is_by_n};
        if (std::any_of(wanted.begin(), wanted.end(),
                        [&](const Part& part) { return has_terms(label, part, half_orders); }))
          found.push_back(label);
      }
    }
  }
  if (found.empty()) {
    pattern.fail(
        fmt::format("none of these modes has a term through order {}", format_order(half_orders)));
  }
  return found;
}

}  // namespace

std::string Label::name() const { return mode_name(l, m, harmonic, is_by_n); }

derive::Mode Label::on(Direction direction) const {
  return {l, m, harmonic + (is_by_n ? 0 : m * static_cast<int>(direction))};
}

std::vector<Label> choose(const std::vector<std::string>& texts, const std::vector<Part>& wanted,
                          int half_orders) {
  std::vector<Label> chosen;
  std::set<Label> seen;
  for (const std::string& text : texts) {
    for (const Label& label : labels(ModePattern(text, largest_index), wanted, half_orders)) {
      if (seen.insert(label).second) chosen.push_back(label);
    }
  }
  return chosen;
}

}  // namespace kerrflux::modes
