#include "kerrflux/support/text.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#ifndef __cpp_lib_to_chars
#include <cerrno>
#include <clocale>
#include <cstdlib>
#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif
#endif

namespace kerrflux {
namespace {

/// The fewest letters to add, drop, change or swap, whatever their case.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return std::tolower(static_cast<unsigned char>(from[i - 1])) ==
           std::tolower(static_cast<unsigned char>(to[j - 1]));
  };
  std::vector cost(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
  for (std::size_t i = 0; i <= from.size(); ++i) {
    for (std::size_t j = 0; j <= to.size(); ++j) {
      cost[i][j] = i == 0 || j == 0 ? i + j
                                    : std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                                cost[i - 1][j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost.back().back();
}

}  // namespace

char* write_number(std::array<char, 32>& buffer, double value) {
  const bool is_plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e16);
  return std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                       is_plain ? std::chars_format::fixed : std::chars_format::scientific)
      .ptr;
}

std::string number_text(double value) {
  std::array<char, 32> buffer{};
  return {buffer.data(), write_number(buffer, value)};
}

std::string number_text(double value, int digits) {
  std::array<char, 64> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                       std::chars_format::general, digits)
                             .ptr};
}

std::from_chars_result read_number(const char* first, const char* last, double& value,
                                   std::chars_format format) {
#ifdef __cpp_lib_to_chars
  return std::from_chars(first, last, value, format);
#else
  // strtod needs a zero at the end, and would also take spaces, a plus sign and 0x.
  const bool is_hex = format == std::chars_format::hex;
  const std::string_view text(first, last);
  std::string word(text.substr(0, text.find_first_not_of("0123456789+-.abcdefinptyABCDEFINPTY")));
  if (is_hex) word.insert(word.starts_with('-') ? 1 : 0, "0x");
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  char* end = nullptr;
  errno = 0;
  const double found = strtod_l(word.c_str(), &end, plain);
  const auto length = end - word.c_str() - (is_hex ? 2 : 0);
  if (length <= 0 || word.starts_with('+')) return {first, std::errc::invalid_argument};
  if (errno == ERANGE && (found == 0 || std::isinf(found)))
    return {first + length, std::errc::result_out_of_range};
  value = found;
  return {first + length, std::errc()};
#endif
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string nearest_name(std::string_view name, const std::vector<std::string>& choices) {
  std::string nearest;
  std::size_t too_far = name.size() < 6 ? 2 : 3;
  for (const std::string& choice : choices) {
    if (name.size() >= choice.size() + too_far) continue;
    if (const std::size_t distance = edit_distance(name, choice); distance < too_far) {
      too_far = distance;
      nearest = choice;
    }
  }
  return nearest;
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
