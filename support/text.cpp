#include "kerrflux/support/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace kerrflux {
namespace {

template <class... Style>
std::string printed(double value, Style... style) {
  std::array<char, 64> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, style...).ptr};
}

}  // namespace

std::string number_text(double value) {
  const bool is_plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e16);
  return printed(value, is_plain ? std::chars_format::fixed : std::chars_format::scientific);
}

std::string number_text(double value, int digits) {
  return printed(value, std::chars_format::general, digits);
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string detail::fill_in(std::string_view pattern, std::initializer_list<std::string> values) {
  std::string text;
  for (const std::string& value : values) {
    const std::size_t hole = pattern.find("{}");
    if (hole == std::string_view::npos) break;
    text.append(pattern.substr(0, hole)).append(value);
    pattern.remove_prefix(hole + 2);
  }
  return text.append(pattern);
}

}  // namespace kerrflux
