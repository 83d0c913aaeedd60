#include "kerrflux/frontend/modes/label.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "kerrflux/frontend/modes/symmetry.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::modes {
namespace {

/// No mode with a larger index reaches the highest order.
constexpr int largest_index = 4 * (limits::pn_order + 1);

struct Range {
  int first = -largest_index;
  int last = largest_index;
};

/// The ranges that one text gives.
class Pattern {
 public:
  explicit Pattern(std::string_view text) : text_(text), rest_(text) {
    if (!skip('l')) fail_to_read();
    l_ = range();
    if (skip('m')) m_ = range();
    is_by_n_ = skip('n');
    if ((is_by_n_ || skip('k')) && !rest_.empty()) harmonic_ = range();
    if (!rest_.empty()) fail_to_read();
    if (l_.first < 2) fail("gravitational waves have l >= 2");
    if (m_.first > l_.last || m_.last < -l_.last) fail("|m| cannot be more than l");
  }

  std::vector<Label> labels(const std::vector<Part>& wanted, int half_orders) const {
    if (l_.first == l_.last && m_.first == m_.last && harmonic_.first == harmonic_.last) {
      if (m_.first == 0 && harmonic_.first == 0)
        fail("this mode is static, so it has no wave, no amplitude and no flux");
      return {{l_.first, m_.first, harmonic_.first, is_by_n_}};
    }
    std::vector<Label> found;
    for (int l = l_.first; l <= l_.last; ++l) {
      for (int m = std::max(m_.first, -l); m <= std::min(m_.last, l); ++m) {
        for (int harmonic = harmonic_.first; harmonic <= harmonic_.last; ++harmonic) {
          const Label label{l, m, harmonic, is_by_n_};
          if (std::any_of(wanted.begin(), wanted.end(),
                          [&](const Part& part) { return has_terms(label, part, half_orders); }))
            found.push_back(label);
        }
      }
    }
    if (found.empty())
      fail(fmt::format("none of these modes has a term through order {}",
                       format_order(half_orders)));
    return found;
  }

 private:
  static bool has_terms(const Label& label, const Part& part, int half_orders) {
    return std::any_of(directions.begin(), directions.end(), [&](Direction direction) {
      return reaches(label.on(direction), part, half_orders);
    });
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(fmt::format("modes '{}': {}", text_, cause));
  }

  [[noreturn]] void fail_to_read() const {
    fail(
        "expected l, then perhaps m, then perhaps k or n, each with a number or a range: l2m-2k1, "
        "l3 or l2-4");
  }

  bool skip(char letter) {
    if (!rest_.starts_with(letter)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  int number() {
    // The names of outputs spell a minus sign as m.
    const bool is_negative = skip('-') || skip('m');
    unsigned size = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), size);
    if (error == std::errc::invalid_argument) fail_to_read();
    if (error != std::errc() || size > largest_index)
      fail(fmt::format("an index is above the limit of {}", largest_index));
    rest_.remove_prefix(end - rest_.data());
    return is_negative ? -static_cast<int>(size) : static_cast<int>(size);
  }

  Range range() {
    const int first = number();
    const int last = skip('-') ? number() : first;
    if (last < first) fail("a range must go upward");
    return {first, last};
  }

  std::string_view text_;
  std::string_view rest_;
  Range l_;
  Range m_;
  Range harmonic_;
  bool is_by_n_ = false;
};

}  // namespace

std::string Label::name() const {
  std::string text = fmt::format("l{}m{}{}{}", l, m, is_by_n ? 'n' : 'k', harmonic);
  std::replace(text.begin(), text.end(), '-', 'm');
  return text;
}

derive::Mode Label::on(Direction direction) const {
  return {l, m, harmonic + (is_by_n ? 0 : m * static_cast<int>(direction))};
}

std::vector<Label> choose(const std::vector<std::string>& texts, const std::vector<Part>& wanted,
                          int half_orders) {
  std::vector<Label> chosen;
  std::set<Label> seen;
  for (const std::string& text : texts) {
    for (const Label& label : Pattern(text).labels(wanted, half_orders)) {
      if (seen.insert(label).second) chosen.push_back(label);
    }
  }
  return chosen;
}

}  // namespace kerrflux::modes
