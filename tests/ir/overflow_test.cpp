#include <doctest/doctest.h>

#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/compiler/program.h"
#include "support/close_to.h"
#include "support/formula.h"

namespace kerrflux::test {
namespace {

TEST_CASE("an exponential that overflows leaves finite values and derivatives right") {
  const std::vector<std::string> shapes = {"1/(1 + exp(U))",
                                           "1/(1 + exp(-U))",
                                           "exp(U)/(1 + exp(U))",
                                           "exp(U)/(1 + exp(U))^2",
                                           "1/(1 + 0.2/cosh(U)^2)",
                                           "tanh(U)",
                                           "sinh(U)/cosh(U)",
                                           "(exp(U) - 1)/(exp(U) + 1)",
                                           "log(1 + exp(U))",
                                           "log(cosh(U))",
                                           "exp(-U^2)*cosh(U)",
                                           "1/sqrt(1 + exp(U))",
                                           "(1 + exp(U))^(-0.3)",
                                           "exp(-exp(U))",
                                           "atan(sinh(U))",
                                           "1/(1 + 10^U)",
                                           "1/(1 + (p/8)^(4000 + n))",
                                           "1/(1 + B*exp(U))^2",
                                           "diff(tanh(U), p)",
                                           "1/(1 + exp(U) + exp(-2*U))",
                                           "1/(1 + exp((a - 0.3)*4000))",
                                           "1/(1 + exp(U))/(1 + exp(-3 - U))",
                                           "exp(-U^2)/(exp(-U^2) + exp(-(U - 1)^2))"};
  std::vector<std::string> list;
  for (std::string shape : shapes) {
    for (auto at = shape.find('U'); at != std::string::npos; at = shape.find('U'))
      shape.replace(at, 1, "((p - 8)*512)");
    list.push_back(shape);
  }
  const Evaluator compiled = make_evaluator(formulas(list));
  ir::Program exact = load_program(formulas(list));
  ir::prepare(exact, {.derivatives = true});
  // The exponents run from 0, through those whose squares overflow, to 4096, with both signs.
  for (const double p : {4.0, 6.59375, 7.25, 7.99609375, 8.0, 8.001953125, 8.75, 9.40625, 16.0}) {
    const double a = p < 8 ? -0.5 : 0.5;
    const double B = p < 9 ? 0.25 : 0;
    const Named results = results_of(compiled, {{"a", a}, {"p", p}, {"x", 1}, {"B", B}});
    const std::vector<double> expected = ir::interpret(
        exact.graph, exact.roots(&ir::Output::value),
        {Rational::from_double(a), Rational::from_double(p), 1, Rational::from_double(B), 0});
    for (std::size_t i = 0; i < expected.size(); ++i) {
      const std::string& name = exact.outputs[i].name;
      const double found = results.at(name);
      INFO(name, " at p = ", p, ": ", found, " for ", expected[i]);
      // Rounding errors in an exponent of 4096, or in terms of that size, are below 1e-11.
      CHECK((found == expected[i] ||
             std::abs(found - expected[i]) <= 1e-11 * std::max(1.0, std::abs(expected[i]))));
    }
  }
}

TEST_CASE("a tiny quotient of huge values keeps its digits, and an infinite exponent has a limit") {
  const Evaluator compiled =
      make_evaluator(formulas({"exp(p)/(1 + exp(p))^2", "1/(1 + exp(1/x))", "1/(1 + exp(-1/x))"}));
  const Named results = single_and_batch(compiled, {{"a", 0}, {"p", 600}, {"x", 0}});
  CHECK(results.at("f0") == close_to(std::exp(-600), 1e-14));
  CHECK(results.at("df0_dp") == close_to(-std::exp(-600), 1e-14));
  CHECK(results.at("f1") == 0);
  CHECK(results.at("f2") == 1);
}

TEST_CASE("far from a narrow feature a model has the rates of its base") {
  const auto rates = [](const std::string& change) {
    return single_and_batch(
        make_evaluator(
            {.model = "base full\n" + change + "\n", .quantities = {"pdot"}, .derivatives = true}),
        {{"a", 0.5}, {"p", 16}, {"x", 0.5}});
  };
  const Named plain = rates("");
  for (const char* change : {"pdot = pdot*(1 + 0.01/(1 + exp((p-8)/0.01)))",
                             "pdot = pdot/(1 + 0.2/cosh((p - 8)/0.0005)^2)"}) {
    const Named results = rates(change);
    for (const auto& entry : plain) CHECK(results.at(entry.first) == close_to(entry.second, 1e-13));
    CHECK(results.at("dpdot_dp") == close_to(6.3004869887797e-4, 1e-12));
  }
}

}  // namespace
}  // namespace kerrflux::test
