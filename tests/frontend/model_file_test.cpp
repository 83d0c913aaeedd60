// The syntax of model files, their limits, and their messages.

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>

#include "kerrflux/frontend/model/file.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/runtime/compiler/program.h"
#include "support/close_to.h"
#include "support/environment.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

std::string fault_in(const std::string& text) {
  return refusal([&] { load_program(short_model(text)); });
}

double output_of(const std::string& text) {
  ir::Program program = load_program(short_model(text, {"f"}));
  ir::prepare(program);
  return std::stod(ir::interpret_digits(program, {Rational(1, 2), 9, Rational(-1, 4)}, 17)[0]);
}

std::string repeated(const std::string& part, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += part;
  return all;
}

TEST_CASE("a model's operators bind as in mathematics, also when it is written back") {
  const std::vector<std::pair<std::string, double>> cases = {
      {"-p^2", -81},
      {"2^-1*3", 1.5},
      {"2^3^2", 512},
      {"(2^3)^2", 64},
      {"p/3/a", 6},
      {"p/(3/a)", 1.5},
      {"1/(1/p)", 9},
      {"p - 3 - a", 5.5},
      {"p - (3 - a)", 6.5},
      {"p - -x", 8.75},
      {"-(p + 1)*-a", 5},
      {"(-x)^a", 0.5},
      {"x^3", -1.0 / 64},
      {"p^1.5 + .5e1 + 1E-1 + 2.", 34.1},
      {"power(p, 1/2) + pow(p, -a)", 3 + 1.0 / 3},
      {"abs(x) + csgn(x) + step(x) + step(p - 9)", -0.25},
      {"zeta(2)/Pi^2 + zeta(3) + Euler", 1.0 / 6 + 1.2020569031595943 + std::numbers::egamma},
      {"diff(p^3*x, p, 2)", -13.5},
      {"p \u2212\u00A01 ;  # \u03A9", 8},
  };
  for (const auto& one : cases) {
    INFO(one.first);
    const std::string text = "output f = " + one.first;
    CHECK(output_of(text) == close_to(one.second, 1e-15));
    CHECK(output_of(to_text(model::parse(text, "f"))) == close_to(one.second, 1e-15));
  }
}

TEST_CASE("a name in a model has its latest value") {
  CHECK(output_of("let u = p\r\nlet w = u\ru = u + 1\n\noutput f = u\nf = f*w") == 90);
  CHECK(output_of("let old = Edot_inf\nEdot_inf = 3*old\noutput f = Edot_inf/old") == 3);
  CHECK(output_of("output f = pdot\npdot = 0\nf = 1 + pdot/f") == 1);
}

TEST_CASE("a mistake in a model gets its line, its column and its cause") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"\nEdot_inf = Edot_ifn", "2:12: there is no name Edot_ifn; did you mean Edot_inf?"},
      {"Edot_in = 1", "1:1: there is no Edot_in to change; did you mean Edot_inf?"},
      {"boost = 1", "1:1: there is no boost to change. A new name needs `let`"},
      {"paramter B = 1", "1:1: 'paramter' starts no statement; did you mean parameter?"},
      {"let u = sqr(p)", "1:9: there is no function sqr; did you mean sqrt?"},
      {"let u = ln(p)", "did you mean log?"},
      {"let u = pi", "did you mean Pi?"},
      {"let u = w\nlet w = 1", "1:9: w is used before it is defined, on line 2"},
      {"let u = 2 p", "1:11: expected the end of the line, but found 'p'; a product needs a *"},
      {"let u = 2p", "1:9: '2p' is not a number that can be read; a product needs a *"},
      {"let u = p(1 + x)", "1:9: p is not a function"},
      {"let u = p**2", "1:10: a power is written with ^"},
      {"let u = 1,5", "1:10: expected the end of the line, but found ','; a decimal is written"},
      {"let u = (1 + p", "1:9: this bracket is not closed"},
      {"let u = 1 + p)", "1:14: expected the end of the line, but found ')', which closes nothing"},
      {"let u = 1 +", "1:12: expected a number, a name or '(', but found the end of the line"},
      {"let u = Sin[p]", "1:12: '[' has no meaning here; all brackets are round"},
      {"let u = \u2212\u03C0", "1:10: '\u03C0' has no meaning here"},
      {"pdot += 1", "1:6: expected '=' after pdot"},
      {"let u = p/(x - x)", "1:10: this divides by zero"},
      {"let u = log(0)", "1:9: log has no finite value there"},
      {"let u = 1 + sqrt(-4)", "1:13: this is not a real number"},
      {"let u = Pi/2\nlet w = p*acos(u)", "2:11: this is not a real number"},
      {"let u = p*(-8)^(1/3)", "1:15: this is not a real number"},
      {"let u = exp(1000)", "1:9: this has no finite value"},
      {"let u = \x1B[0m", "1:9: the control character of code 27"},
      {"let u = I", "1:9: a model must be real"},
      {"let u = sin(1, 2)", "1:9: sin takes one argument, but has 2"},
      {"let w = p\nlet u = diff(p, w)", "2:9: the second argument of diff must be a, p, x or a"},
      {"let E = 1", "1:5: E is built in; choose another name"},
      {"let pdot = 1", "or change it with `pdot = ...`"},
      {"parameter p", "1:11: p is built in"},
      {"parameter B\nparameter B", "2:11: B is already defined, on line 1"},
      {"parameter B\nB = 2", "2:1: B cannot be changed"},
      {"Omega_theta = 2", "1:1: Omega_theta cannot be changed"},
      {"output f_err = 2", "1:8: a name that ends in _err"},
      {"parameter B = p", "1:15: a parameter's value must be a number or a fraction"},
      {"base ful", "1:6: there is no base ful; did you mean full?"},
      {"base teukolsky", "1:6: teukolsky is solved for at each orbit"},
      {"base pn\nbase resum", "2:1: the base is named twice"},
      {"version 3", "1:9: this model has version 3 of the format"},
      {"series s = \"no such.m\"", "1:12: no such.m"},
      {"series s = \"open", "1:12: this quote is not closed"},
      {"series s = \"/dev/zero\"", "1:12: this is not a file"},
  };
  for (const auto& one : cases) {
    const std::string fault = fault_in(one.first);
    INFO(one.first, " gives ", fault);
    CHECK(fault.starts_with("<text>:"));
    CHECK(contains(fault, one.second));
  }
}

TEST_CASE("a short model cannot ask for much work") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"let u = 9^9^9", "an exponent is above the limit"},
      {"let u = (p^1000)^1000", "an exponent is above the limit"},
      {"let u = 10^999", "beyond the range of doubles"},
      {"let u = 1e400", "beyond the range of doubles"},
      {"let u = 1.0001^1000", "a fraction has more than"},
      {"let u = " + repeated("(", 5000), "nested more than"},
      {"let u = " + repeated("-", 5000) + "p", "nested more than"},
      {"let u = p" + repeated("*p", 500), "a product has at most"},
      {"let u = p\n" + repeated("u = sin(u + 1)\n", 1500), "too long a chain"},
      {repeated("let u = p\n", 2001), "a model has at most 2000 statements"},
      {"let u = diff(diff(p, p, 9), x, 9)", "at most 16 derivatives"},
      {"let " + repeated("u", 100) + " = 1", "a name has more than"},
      {"#" + repeated("#", 1 << 20), "a model has at most 1048576 bytes"},
  };
  for (const auto& one : cases) {
    const std::string fault = fault_in(one.first);
    INFO(one.first.substr(0, 40), " gives ", fault);
    CHECK(contains(fault, one.second));
  }
  // Multiplied out, this would have 2^60 terms.
  CHECK(output_of("let u = a\n" + repeated("u = (u + 1)*(u - 1) + 3/4 + a\n", 60) +
                  "output f = u") == close_to(0.5, 1e-15));
}

TEST_CASE("a model file of version 1 opens") {
  const Evaluator evaluator =
      make_evaluator({.model = KERRFLUX_ROOT "/tests/data/formats/model-1.model",
                      .order = Order{0},
                      .quantities = {"Edot_inf", "xdot", "f"}});
  const Named results = results_of(evaluator, {{"a", 0.5}, {"p", 10}, {"x", 0.2}, {"n", 2}});
  CHECK(results.at("Edot_inf") == close_to(2 * 6.4e-5, 1e-14));
  CHECK(results.at("xdot") == 0);
  CHECK(results.at("f") == close_to(2 + 1.01 + std::cos(0.2) + 0.25, 1e-14));
}

}  // namespace
}  // namespace kerrflux::test
