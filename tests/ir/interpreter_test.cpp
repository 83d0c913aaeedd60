#include "kerrflux/ir/interpreter.h"

#include <doctest/doctest.h>

#include "kerrflux/ir/passes/passes.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

std::string digits_of(const std::string& text, const std::vector<Rational>& inputs, int digits) {
  ir::Program program = program_of(text);
  ir::prepare(program);
  return ir::interpret_digits(program, inputs, digits)[0];
}

TEST_CASE("the interpreter gives correctly rounded digits") {
  CHECK(digits_of("Pi", {}, 31) == "3.141592653589793238462643383280e+00");
  CHECK(digits_of("Zeta[3]", {}, 20) == "1.2020569031595942854e+00");
  CHECK(digits_of("x/8", {1}, 5) == "1.2500e-01");
  // e^(pi sqrt(163)) is within 1e-12 of an integer of 18 digits.
  CHECK(digits_of("Exp[Pi Sqrt[163]] - 640320^3 - 744", {}, 10) == "-7.499274028e-13");
}

TEST_CASE("the interpreter knows a hidden zero and an undefined value") {
  CHECK(digits_of("Log[1 + x^2] - Log[10/9]", {Rational(1, 3)}, 4) == "0.000e+00");
  CHECK(digits_of("1/x", {0}, 4) == "nan");
  CHECK(digits_of("Log[kappa]", {1}, 4) == "nan");
}

TEST_CASE("polygammas meet their closed forms, at |a| = 1 too") {
  // With t = a / kappa, Im psi(1 + i t) = (pi / 2) coth(pi t) - 1 / (2t); here t = 3/4.
  CHECK(digits_of("ImPsi[0, 1]", {Rational(3, 5)}, 30) ==
        digits_of("Pi (Exp[3 Pi/2] + 1)/(Exp[3 Pi/2] - 1) - 4/3", {}, 30));
  CHECK(digits_of("ImPsi[0, 2]", {-1}, 20) == digits_of("-Pi", {}, 20));
  CHECK(digits_of("RePsi[0, 3] + 2 Log[kappa]", {1}, 20) == digits_of("2 Log[3]", {}, 20));
  CHECK(digits_of("RePsi[2, 1]", {0}, 20) == digits_of("-4 Zeta[3]", {}, 20));
  const Rational nearly_one = 1 - Rational(10).pow(-60);
  for (const char* text : {"RePsi[1, 2]/kappa^2", "ImPsi[1, 2]/kappa", "RePsi[2, 1]/kappa^2",
                           "ImPsi[2, 1]/kappa^3", "RePsi[3, 3]/kappa^4", "ImPsi[3, 1]/kappa^3",
                           "RePsi[4, 1]/kappa^4", "1 + kappa Log[kappa]^2"}) {
    CHECK(digits_of(text, {1}, 20) == digits_of(text, {nearly_one}, 20));
    CHECK(digits_of(text, {-1}, 20) == digits_of(text, {-nearly_one}, 20));
  }
}

}  // namespace
}  // namespace kerrflux::test
