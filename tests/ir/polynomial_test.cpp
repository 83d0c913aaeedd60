#include "kerrflux/ir/polynomial.h"

#include <doctest/doctest.h>

#include <random>

#include "kerrflux/support/error.h"

namespace kerrflux::test {
namespace {

Polynomial random_polynomial(std::mt19937& random) {
  std::vector<Term> terms(random() % 6);
  for (Term& term : terms) {
    const long numerator = static_cast<long>(random() % 19) - 9;
    term.coefficient = Rational(numerator, 1 + static_cast<long>(random() % 4));
    for (AtomId atom = 0; atom < 3; ++atom)
      multiply(term.monomial, atom, static_cast<int>(random() % 5) - 1);
  }
  return Polynomial(std::move(terms));
}

TEST_CASE("decimals and fractions are read exactly") {
  CHECK(Rational::parse("0.1") == Rational(1, 10));
  CHECK(Rational::parse("-7/2") == Rational(-7, 2));
  CHECK(Rational::parse("+.5e1") == Rational(5));
  CHECK(Rational::parse("1e24") == Rational(10).pow(24));
  CHECK(Rational::parse("123456789012345678901234567890").value_or(0).to_string() ==
        "123456789012345678901234567890");
  for (const char* bad : {"", ".", "-", "1/0", "1e", "1e99999999999", "1.2.3", "0x10", "nan", "1 "})
    CHECK(!Rational::parse(bad));
}

TEST_CASE("a fraction rounds to the nearest double, and a double converts exactly") {
  CHECK(Rational(1, 10).to_double() == 0.1);
  CHECK(Rational(2, 3).to_double() == 2.0 / 3);
  CHECK(Rational::from_double(0.1) == Rational(3602879701896397) / Rational(2).pow(55));
  for (const double number : {0.0, -1.5, 1e300, 5e-324})
    CHECK(Rational::from_double(number).to_double() == number);
}

TEST_CASE("polynomials obey the laws of a ring") {
  std::mt19937 random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Polynomial u = random_polynomial(random);
    const Polynomial v = random_polynomial(random);
    const Polynomial w = random_polynomial(random);
    CHECK((u + v) * w == w * v + u * w);
    CHECK((u * v) * w == u * (v * w));
    CHECK((u + v - v) == u);
    CHECK(u.pow(3) == u * u * u);

    Polynomial regathered;
    for (const auto& [outer, inner] : u.collect([](AtomId atom) { return atom == 1; }))
      regathered = regathered + inner * Polynomial(Term{outer, 1});
    CHECK(regathered == u);

    const Polynomial divisor = 3 * Polynomial::atom(0, 2) + Polynomial::atom(1) - 1;
    CHECK((u * divisor).divide(divisor, 0) == u);
    CHECK(!(u * divisor + 1).divide(divisor, 0));
  }
}

TEST_CASE("an expansion past the limits is refused") {
  CHECK_THROWS_AS((1 + Polynomial::atom(0) + Polynomial::atom(1)).pow(5000), InputError);
  CHECK_THROWS_AS(Polynomial::atom(0, 10000) * Polynomial::atom(0), InputError);
  CHECK_THROWS_AS(Rational(10).pow(10000).pow(10000), InputError);
}

}  // namespace
}  // namespace kerrflux::test
