#include <doctest/doctest.h>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/compiler/program.h"
#include "support/close_to.h"
#include "support/formula.h"

namespace kerrflux::test {
namespace {

/// None has a value at a = -0.5, p = 10, x = -0.5 and B = n = 0.
const std::vector<std::string> undefined = {"step(sqrt(6 - p) - 1)",
                                            "csgn(log(x))",
                                            "abs(log(x))",
                                            "step(sqrt(a))*p",
                                            "log(x)^n",
                                            "(1 + B)^log(x)",
                                            "p + atanh(4*x)",
                                            "acosh(4*x)",
                                            "diff(log(x), x)",
                                            "diff(step(sqrt(6 - p)), p)",
                                            "Edot_inf*(1 + csgn(asin(p)))"};

Request undefined_and_p() {
  std::vector<std::string> all = undefined;
  all.emplace_back("p^2");
  return formulas(all);
}

/// The outputs of the last formula are right, and all others are NaN.
void check_only_last_has_values(const Named& results) {
  const std::string last = "f" + std::to_string(undefined.size());
  CHECK(results.size() == 6 * (undefined.size() + 1));
  for (const auto& entry : results) {
    INFO(entry.first, " = ", entry.second);
    if (entry.first.find(last) == std::string::npos) {
      CHECK(std::isnan(entry.second));
    } else {
      CHECK(entry.second == (entry.first == last ? 100 : entry.first.ends_with("_dp") ? 20 : 0));
    }
  }
}

TEST_CASE("a formula with a part that has no value has none, and no derivatives") {
  check_only_last_has_values(
      single_and_batch(make_evaluator(undefined_and_p()), {{"a", -0.5}, {"p", 10}, {"x", -0.5}}));
}

TEST_CASE("the interpreter and emitted C pass a NaN on as well") {
  ir::Program program = load_program(undefined_and_p());
  ir::Program exact = program;
  ir::prepare(exact, {.derivatives = true});
  const std::vector<double> values = ir::interpret(exact.graph, exact.roots(&ir::Output::value),
                                                   {Rational(-1, 2), 10, Rational(-1, 2), 0, 0});
  Named results;
  for (std::size_t i = 0; i < values.size(); ++i) results[exact.outputs[i].name] = values[i];
  check_only_last_has_values(results);

  ir::optimise(program, {.derivatives = true});
  const Scratch scratch;
  for (const codegen::File& file : codegen::emit(program, "c", {}))
    scratch.write(file.name, file.bytes);
  std::string columns;
  for (std::size_t i = 0; i < values.size(); ++i) columns += ", b + " + std::to_string(i);
  scratch.write("main.c", R"(#include <stdio.h>
#include "kf.h"
int main(void) {
  const char *names[] = kf_OUTPUT_NAMES;
  const double p = 10, x = -0.5, zero = 0;
  enum { count = sizeof names / sizeof names[0] };
  double b[count];
  union { kf_fluxes out; double single[count]; } u;
  kf_spin spin;
  kf_spin_init(&spin, -0.5);
  kf_spin_eval(&spin, p, x, 0, 0, &u.out);
  kf_spin_eval_batch(&spin, 1, &p, &x, &zero, &zero)" +
                              columns + R"();
  puts("name,single,batch");
  for (int i = 0; i < count; ++i) printf("%s,%g,%g\n", names[i], u.single[i], b[i]);
}
)");
  const auto rows = parse_csv(scratch.output("gcc -std=c99 kf.c main.c -lm && ./a.out"));
  for (const char* column : {"single", "batch"}) {
    for (const CsvRow& row : rows) results.at(row.at("name")) = std::stod(row.at(column));
    CHECK(rows.size() == results.size());
    check_only_last_has_values(results);
  }
}

TEST_CASE("a step of a constant that has no value is refused") {
  Request request = formulas({"p*step(sqrt(a))"});
  request.spin = -0.5;
  CHECK(contains(refusal([&] { make_evaluator(request); }), "no finite value"));
}

TEST_CASE("a root has a derivative of zero where a factor switches its argument off") {
  const Evaluator roots = make_evaluator(
      formulas({"sqrt(Q)", "sqrt(1 - Y^2)", "acos(Y^2)", "sqrt((1 - x^2)*(p + a + n))", "Q^0.3",
                "atan2(sqrt(Q), Lz^2)", "asin(1 - B*p*a)", "sqrt(B*p*a)"}));
  for (const double x : {1, -1}) {
    const Named results = single_and_batch(roots, {{"a", 0.5}, {"p", 10}, {"x", x}});
    for (int i = 0; i < 8; ++i) {
      for (const char* input : {"_da", "_dp", "_dn"}) {
        const std::string name = "df" + std::to_string(i) + input;
        INFO(name);
        CHECK(results.at(name) == 0);
      }
    }
    CHECK(std::isinf(results.at("df0_dx")));
    CHECK(std::isinf(results.at("df7_dB")));
  }
  const Named off = single_and_batch(roots, {{"a", 0.5}, {"p", 10}, {"x", 0.6}, {"B", 0.2}});
  CHECK(off.at("df3_dp") == close_to(0.4 / std::sqrt(10.5), 1e-14));
  CHECK(off.at("df6_dp") == close_to(-0.1, 1e-14));
  CHECK(off.at("df7_dp") == close_to(0.05, 1e-14));
  // A slope that merely passes through zero is no switch: this is a kink.
  CHECK(std::isnan(
      results_of(make_evaluator(formulas({"sqrt(p*x^2)"})), {{"a", 0.5}, {"p", 10}, {"x", 0}})
          .at("df0_dx")));
}

TEST_CASE("on every base, a derivative that does not exist spoils no other" *
          doctest::test_suite("slow")) {
  for (const std::string base : {"pn", "resum", "full"}) {
    INFO(base);
    const auto rates = [&](const std::string& change) {
      Request request{.model = "base " + base + "\nparameter B = 0\n" + change + "\n",
                      .rhs = true,
                      .derivatives = true};
      if (base != "full") request.order = Order{12};
      return make_evaluator(request);
    };
    const Evaluator changed = rates("pdot = pdot*(1 + B*sqrt(1 - x^2) + B*sqrt(Q))");
    const Evaluator plain = rates("");
    for (const Named& point :
         {Named{{"a", 0.5}, {"p", 10}, {"x", 1}}, Named{{"a", 0}, {"p", 10}, {"x", -1}}}) {
      const Named results = single_and_batch(changed, point);
      for (const auto& entry : results_of(plain, point)) {
        INFO(entry.first);
        const double found = results.at(entry.first);
        const bool may_be_nan = entry.first == "dpdot_dx" || entry.first == "dYdot_dx";
        if (!(may_be_nan && std::isnan(found))) CHECK(found == close_to(entry.second, 1e-12));
      }
    }
  }
}

TEST_CASE("outside the full model every output is NaN, even one that needs no table") {
  const Evaluator rates = make_evaluator({.model = "base full\n", .quantities = {"E", "pdot"}});
  // Inside the curved edge, past the end of an axis, and at too great a spin.
  for (const auto& [a, p] : {std::pair(0.0, 5.5), {0.99, 1.3}, {0.9999, 10}}) {
    std::array<double, 2> out = {};
    const std::array<double, 2> in = {p, 1};
    CHECK(!rates.at_spin(a).evaluate(in, out));
    CHECK((std::isnan(out[0]) && std::isnan(out[1])));
    out = {};
    CHECK(rates.at_spin(a).evaluate_batch(1, std::array{in.data(), in.data() + 1},
                                          std::array{out.data(), out.data() + 1}) == 1);
    CHECK((std::isnan(out[0]) && std::isnan(out[1])));
  }
}

}  // namespace
}  // namespace kerrflux::test
