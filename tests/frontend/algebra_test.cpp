#include <doctest/doctest.h>

#include "kerrflux/frontend/algebra/normal_form.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

TEST_CASE("equal values have one normal form") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"a^2 + kappa^2", "1"},
      {"1/(1 - a^2)^(3/2)", "kappa/(a^2 - 1)^2"},
      {"Log[12/5]", "2 Log[2] + Log[3] - Log[5]"},
      {"Log[1 - a^2]", "2 Log[kappa]"},
      {"Log[4/Sqrt[p]]", "Log[4] - Logp/2"},
      {"Sqrt[8/3]", "2 Sqrt[6]/3"},
      {"Zeta[4]", "Pi^4/90"},
      {"PolyGamma[3]", "3/2 - EulerGamma"},
      {"PolyGamma[2, 1]", "-2 Zeta[3]"},
      {"(a^3 + a^5)/a^2", "a + a^3"},
      {"(1 - x^2)/(2 + 2 x)", "(1 - x)/2"},
      {"(1 + I)^4", "-4"},
      {"1/(1 + x) - 1/(2 + x) - 1/(1 + x)/(2 + x) + 1/(3 + x)", "1/(3 + x)"},
      {"1/(1 + x)/(2 + x) - 1/(1 + x)", "-1/(2 + x)"},
      {"1/(1 + x)/(2 + x) + 1/(2 + x)", "1/(1 + x)"},
      {"Sign[-3 x]^3", "-Sign[x]"},
      {"ImPsi[1, -2] + RePsi[1, -2]", "RePsi[1, 2] - ImPsi[1, 2]"},
      {"(1 + 3 a^2) Re[PolyGamma[0, 2 + 2 I a/kappa]]", "(1 + 3 a^2) RePsi[0, 2]/2 + kappa^2"},
      {"Im[PolyGamma[0, I a/kappa]]", "ImPsi[0, 1]/2 + kappa/a"},
  };
  for (const auto& entry : cases)
    CHECK_MESSAGE(value(entry.first) == value(entry.second), entry.first);
  CHECK(value("Sqrt[x^2]") != value("x"));
}

TEST_CASE("the normal form has no power of a above 1, and survives the paper's form") {
  for (unsigned seed = 0; seed < 10; ++seed) {
    for (const Quantity& quantity : random_quantities(seed)) {
      for (const auto& entry : quantity.series.coefficients()) {
        CHECK(entry.second.by_power(spin_atom()).rbegin()->first <= 1);
        CHECK(in_powers_of_spin(entry.second).by_power(kappa_atom()).rbegin()->first <= 1);
        CHECK(normal_form(in_powers_of_spin(entry.second)) == entry.second);
      }
    }
  }
}

TEST_CASE("a series is known only as far as its operands") {
  const Series short_one = series("SeriesData[p, Infinity, {1, a}, 2, 4, 2]");
  const Series long_one = series("SeriesData[p, Infinity, {2, 0, x}, 1, 9, 2]");
  CHECK((short_one + long_one).precision() == 4);
  CHECK(short_one * long_one == series("SeriesData[p, Infinity, {2, 2 a}, 3, 5, 2]"));
  CHECK(short_one * series("p") == series("SeriesData[p, Infinity, {1, a}, 0, 2, 2]"));
  CHECK(contains(refusal([&] { short_one.coefficient(4); }), "beyond the end"));
  CHECK(contains(refusal([&] { short_one + series("SeriesData[y, 0, {1}, 0, 1, 1]"); }),
                 "cannot be combined"));
}

TEST_CASE("powers and logarithms of series") {
  const Series unit = series("SeriesData[y, 0, {1, a, x, Pi}, 0, 7, 2]");
  CHECK(unit.pow(Rational(2, 3)).pow(Rational(3, 2)) == unit);
  CHECK(unit.pow(-2) * unit * unit == series("SeriesData[y, 0, {1}, 0, 7, 2]"));
  CHECK(unit.pow(5).log() == unit.log() * Polynomial(5));
  CHECK(series("SeriesData[y, 0, {1, 1}, 0, 4, 1]").log() ==
        series("SeriesData[y, 0, {1, -1/2, 1/3}, 1, 4, 1]"));
}

}  // namespace
}  // namespace kerrflux::test
