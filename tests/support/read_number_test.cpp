#include <doctest/doctest.h>

#include "kerrflux/support/text.h"

namespace kerrflux::test {
namespace {

TEST_CASE("a number is read as std::from_chars reads it, with any C++ library") {
  // What is left of the text, and the value or the error.
  const auto read = [](std::string_view text,
                       std::chars_format format = std::chars_format::general) {
    double value = 7;
    const auto [end, error] = read_number(text.data(), text.data() + text.size(), value, format);
    return message("{}|{}",
                   error == std::errc()                   ? number_text(value)
                   : error == std::errc::invalid_argument ? "none"
                                                          : "range",
                   text.substr(end - text.data()));
  };
  CHECK(read("-1.5e3 2") == "-1500| 2");
  CHECK(read("1,5") == "1|,5");
  CHECK(read(".5e") == "0.5|e");
  CHECK(read("5e-324") == "5e-324|");
  CHECK(read("-inf") == "-inf|");
  CHECK(read("0x10") == "0|x10");
  CHECK(read("1.8p+1;", std::chars_format::hex) == "3|;");
  CHECK(read("p1", std::chars_format::hex) == "none|p1");
  CHECK(read("1e999") == "range|");
  CHECK(read("1e-999") == "range|");
  for (const char* text : {"", "+1", " 1", "-", "e5"})
    CHECK(read(text) == message("none|{}", text));
  CHECK(read(std::string_view("12345").substr(0, 2)) == "12|");
}

}  // namespace
}  // namespace kerrflux::test
