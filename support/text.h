#pragma once

#include <array>
#include <charconv>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

/// Messages for the code that must build with a C++ compiler alone, where fmt is not to be had.
namespace kerrflux {

/// The shortest digits that read back as the value, with a point in every locale.
std::string number_text(double value);
/// The same with no allocation. Returns the end of the text.
char* write_number(std::array<char, 32>& buffer, double value);
/// As printf's %g with that many digits, with a point in every locale.
std::string number_text(double value, int digits);

/// std::from_chars for a double, which libc++ lacks. It takes a point in every locale.
std::from_chars_result read_number(const char* first, const char* last, double& value,
                                   std::chars_format format = std::chars_format::general);

std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// The choice that a slip of the keys could have turned into `name`; empty if none is near.
std::string nearest_name(std::string_view name, const std::vector<std::string>& choices);

namespace detail {
std::string fill_in(std::string_view pattern, std::initializer_list<std::string> values);

template <class Value>
std::string as_text(const Value& value) {
  if constexpr (std::is_same_v<Value, char>) {
    return {value};
  } else if constexpr (std::is_integral_v<Value>) {
    return std::to_string(value);
  } else if constexpr (std::is_floating_point_v<Value>) {
    return number_text(value);
  } else {
    return std::string(value);
  }
}
}  // namespace detail

/// The pattern, with each {} replaced by the next value: a number, a string or a path.
template <class... Values>
std::string message(std::string_view pattern, const Values&... values) {
  return detail::fill_in(pattern, {detail::as_text(values)...});
}

}  // namespace kerrflux
