#include "kerrflux/support/text.h"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <random>

#include "kerrflux/ir/rational.h"
#include "kerrflux/support/fraction.h"

namespace kerrflux::test {
namespace {

TEST_CASE("numbers are written as fmt writes them") {
  std::mt19937_64 random(1);
  for (int i = 0; i < 2000; ++i) {
    const double value =
        static_cast<double>(random() >> random() % 64) * std::pow(10.0, i % 60 - 45) * (i % 3 - 1);
    CHECK(number_text(value) == fmt::format("{}", value));
  }
  CHECK(message("{} of {}: {}", 1, 2.5, "{}") == "1 of 2.5: {}");
}

TEST_CASE("a fraction is read as the double nearest to its exact value") {
  std::vector<std::string> texts = {"",
                                    "/",
                                    "1/",
                                    "1/0",
                                    "1/-2",
                                    "+.5",
                                    "1e",
                                    "1.2.3",
                                    "-0/3",
                                    "1e-400",
                                    "9007199254740993/1",
                                    "27021597764222979/3",
                                    "1e+2/.4e-1",
                                    "9007199254740993" + std::string(900, '0') + "1/1e901"};
  std::mt19937 random(2);
  const auto decimal = [&] {
    std::string digits(1 + random() % 30, '0');
    for (char& digit : digits) digit = "0123456789099"[random() % 13];
    if (random() % 2 == 0) digits.insert(random() % digits.size(), ".");
    return random() % 3 == 0 ? message("{}e{}", digits, static_cast<int>(random() % 200) - 100)
                             : digits;
  };
  for (int i = 0; i < 1000; ++i) texts.push_back(message("-{}/{}", decimal(), decimal()));
  for (const std::string& text : texts) {
    const auto exact = Rational::parse(text);
    CHECK_MESSAGE(read_fraction(text) == (exact ? std::optional(exact->to_double()) : std::nullopt),
                  text);
  }
  CHECK(!read_fraction("1e400/3"));
}

TEST_CASE("a name that is nearly right has a nearest choice, and any other has none") {
  const std::vector<std::string> choices = {"eval", "emit", "inspiral", "ir"};
  for (const char* typed : {"evl", "evla", "EVAL", "evals"})
    CHECK(nearest_name(typed, choices) == "eval");
  CHECK(nearest_name("insprl", choices) == "inspiral");
  CHECK(nearest_name("plot", choices) == "");
}

}  // namespace
}  // namespace kerrflux::test
