#include "kerrflux/support/orbit/mode_pattern.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

ModePattern::ModePattern(std::string_view text, int largest)
    : l{}, m{-largest, largest}, text_(text), rest_(text), largest_(largest) {
  read(largest);
}

ModePattern::ModePattern(std::string_view text, int largest, int largest_radial)
    : l{}, m{-largest, largest}, text_(text), rest_(text), largest_(largest), is_eccentric_(true) {
  read(largest_radial);
}

void ModePattern::read(int largest_radial) {
  if (!skip('l')) fail_to_read();
  l = range(largest_);
  if (skip('m')) m = range(largest_);
  is_by_n = skip('n');
  const char other_letter = is_by_n ? 'k' : 'n';
  const auto is_open = [&] { return rest_.empty() || rest_[0] == 'r' || rest_[0] == other_letter; };
  if ((is_by_n || skip('k')) && !is_open()) harmonic = range(largest_);
  if (skip(other_letter)) {
    fail(
        "k and n are two ways to count the polar harmonic, so give one; the literature's radial n "
        "is our r, as in l2m2k0r1");
  }
  if (skip('r')) {
    if (!is_eccentric_)
      fail("r is the radial harmonic, which only eccentric orbits have; give --eccentric, and e");
    radial = range(largest_radial);
  }
  if (!rest_.empty()) fail_to_read();
  if (is_eccentric_ && !radial) {
    // How far the spectrum reaches in r depends on the orbit, but the outputs cannot.
    fail(message("an eccentric orbit's modes need the radial harmonic too, as {}r1 or {}r-2-10{}",
                 text_, text_, is_by_n ? "; the literature's radial n is our r" : ""));
  }
  if (l.first < 2) fail("gravitational waves have l >= 2");
  if (m.first > l.last || m.last < -l.last) fail("|m| cannot be more than l");
  if (harmonic && is_one_mode() && m.first == 0 && harmonic->first == 0 &&
      (!radial || radial->first == 0))
    fail("this mode is static, so it has no wave, no amplitude and no flux");
}

bool ModePattern::is_one_mode() const {
  return l.first == l.last && m.first == m.last && harmonic && harmonic->first == harmonic->last &&
         (!radial || radial->first == radial->last);
}

void ModePattern::fail(std::string_view cause) const {
  throw InputError(message("modes '{}': {}", text_, cause));
}

void ModePattern::fail_to_read() const {
  if (is_eccentric_) {
    fail(
        "expected l, then perhaps m, then perhaps k or n, then r, each with a number or a range: "
        "l2m-2k1r3 or l2-4r0-5");
  }
  fail(
      "expected l, then perhaps m, then perhaps k or n, each with a number or a range: l2m-2k1, "
      "l3 or l2-4");
}

bool ModePattern::skip(char letter) {
  if (!rest_.starts_with(letter)) return false;
  rest_.remove_prefix(1);
  return true;
}

int ModePattern::number(int largest) {
  // The names of outputs spell a minus sign as m.
  const bool is_negative = skip('-') || skip('m');
  unsigned size = 0;
  const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), size);
  if (error == std::errc::invalid_argument) fail_to_read();
  if (error != std::errc() || size > static_cast<unsigned>(largest))
    fail(message("an index is above the limit of {}", largest));
  rest_.remove_prefix(end - rest_.data());
  return is_negative ? -static_cast<int>(size) : static_cast<int>(size);
}

ModePattern::Range ModePattern::range(int largest) {
  const int first = number(largest);
  const int last = skip('-') ? number(largest) : first;
  if (last < first) fail("a range must go upward");
  return {first, last};
}

std::string mode_name(int l, int m, int harmonic, bool is_by_n) {
  std::string text = message("l{}m{}{}{}", l, m, is_by_n ? 'n' : 'k', harmonic);
  std::replace(text.begin(), text.end(), '-', 'm');
  return text;
}

std::string mode_name(int l, int m, int harmonic, bool is_by_n, int r) {
  return message("{}r{}{}", mode_name(l, m, harmonic, is_by_n), r < 0 ? "m" : "", std::abs(r));
}

void check_whole_mode(std::string_view name, std::string_view mode) {
  const auto harmonic = mode.find_first_of("kn");
  if (mode.find('m') > harmonic || harmonic >= mode.size() - 1 || mode[harmonic + 1] == 'r' ||
      mode.find('-') != std::string_view::npos) {
    throw InputError(message(
        "{}: a name ends in one whole mode, as l2m2k0 or l2mm2k1 for m = -2; --modes takes sets",
        name));
  }
}

}  // namespace kerrflux
