#include "kerrflux/ir/passes/passes.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/statistics.h"
#include "kerrflux/ir/text.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using ir::Op;

ir::Program after(const std::string& pass, const std::string& text) {
  ir::Program program = program_of(text);
  ir::optimise(program, {}, pass);
  return program;
}

long count(const ir::Program& program, Op op, ir::Stage stage) {
  const auto nodes = program.graph.reachable(program.roots(&ir::Output::value));
  return std::count_if(nodes.begin(), nodes.end(), [&](ir::NodeId id) {
    return program.graph[id].op == op && program.graph[id].stage == stage;
  });
}

TEST_CASE("every pass keeps the value of random series") {
  std::set<std::string_view> changed_something;
  for (unsigned seed = 0; seed < 30; ++seed) {
    const std::vector<Quantity> quantities = random_quantities(seed);
    ir::Program program = lower(quantities);
    const Point point = {seed % 2 == 0 ? 0.6 : -0.85, 3.0 + seed, 0.9 - 0.06 * seed};
    const auto exact = ir::interpret_digits(program, exactly(point), 40);
    const auto truth = Truth(quantities).at(point);
    std::string previous = ir::to_text(program);
    bool is_exact = true;
    ir::optimise(program, {}, {}, [&](const ir::Pass& pass, const ir::Program& now) {
      INFO("seed ", seed, ", pass ", pass.name);
      ir::verify(now);
      if (std::exchange(previous, ir::to_text(now)) != ir::to_text(now))
        changed_something.insert(pass.name);
      // The logarithm's series is cut at 2^-60, and rounding moves each constant by 2^-53.
      is_exact = is_exact && pass.name != "inline-log";
      const double tolerance = pass.name == "round" ? 1e-13 : 3e-16;
      ir::Program single = now;
      for (ir::Output& output : single.outputs) output.value = output.single;
      for (const ir::Program* form : {&now, &std::as_const(single)}) {
        if (is_exact) CHECK(ir::interpret_digits(*form, exactly(point), 40) == exact);
        const auto values =
            ir::interpret(form->graph, form->roots(&ir::Output::value), exactly(point));
        for (std::size_t i = 0; i < values.size(); ++i)
          CHECK(truth[i].error(values[i]) <= tolerance);
      }
    });
  }
  // A series has no exponentials and no tables; undefined_test.cpp and overflow_test.cpp have.
  const std::set<std::string_view> idle = {"rescale", "guard-tables"};
  for (const ir::Pass& pass : ir::pipeline())
    CHECK_MESSAGE(changed_something.contains(pass.name) != idle.contains(pass.name), pass.name);
}

TEST_CASE("normalise cancels what is equal on paper") {
  ir::Program program = ir::from_text(
      "kerrflux-ir 1\ninput a spin unit\n%0 = mul a, a\n%1 = fma %0, -1, 1\n%2 = sqrt %1\n%3 = fma "
      "%2, %2, %0\noutput f = %3\nend\n",
      "text");
  ir::normalise(program);
  CHECK(program.graph.is_number(program.outputs[0].value, 1));
}

TEST_CASE("a heavily shared graph is not expanded") {
  ir::Program program;
  ir::NodeId node = program.add_input({"x"});
  for (int step = 0; step < 200; ++step)
    node = program.graph.apply(Op::fma, {node, node, program.graph.number(Rational(1, 8))});
  program.add_output("f", node);
  const auto before = ir::interpret_digits(program, {Rational(1, 4)}, 10);
  ir::optimise(program);
  CHECK(ir::interpret_digits(program, {Rational(1, 4)}, 10) == before);
  CHECK(ir::statistics(program).batch_operations < 2000);
}

TEST_CASE("constants are rounded once, after they have cancelled") {
  const ir::Program program = after("round", "(Pi - 355/113) a");
  const ir::Node& product = program.graph[program.outputs[0].value];
  REQUIRE(product.op == Op::mul);
  const auto constant =
      std::find_if(product.operands.begin(), product.operands.end(),
                   [&](ir::NodeId id) { return program.graph[id].op == Op::number; });
  CHECK(program.graph[*constant].value.to_double() == -2.6676418906242231e-7);
}

TEST_CASE("what vanishes with the spin does so exactly") {
  const ir::Program program = after("round", "Pi a^6/7 + a^4/3");
  CHECK(
      ir::interpret(program.graph, program.roots(&ir::Output::value), {Rational(10).pow(-20)})[0] ==
      doctest::Approx(1e-80 / 3).scale(0).epsilon(1e-15));
}

TEST_CASE("polynomials in x that are equal up to a factor are shared") {
  const std::string text = "(1 + 6 x^2 + 5 x^4 + x^6) (a/p + 3 Pi/p^2 + 7 kappa/p^3)";
  CHECK(count(after("share-point", text), Op::sum, ir::Stage::point) == 2);
  CHECK(count(after("round", text), Op::fma, ir::Stage::point) <= 3 + 2);
}

TEST_CASE("polynomials in the spin that are equal up to a factor are shared") {
  const std::string text =
      "(3 + kappa + 2 kappa^2 + 5 kappa^3 + 7 kappa^4 + kappa^5 + 9 kappa^6) (1 + 2 ImPsi[0, 1] x "
      "+ ImPsi[0, 2] (Pi + 3/p) + x^2 + 5 x^3/p)";
  CHECK(ir::statistics(after("share-spin", text)).batch_operations * 3 <
        ir::statistics(after("limit-logs", text)).batch_operations);
}

TEST_CASE("a product of polygammas is made once") {
  const std::string text = "ImPsi[0, 1] ImPsi[0, 2] ImPsi[0, 3] (a x + kappa/p + 1/p^2)/8";
  // Two for the product, one each for a and kappa, and three in the arguments.
  CHECK(count(after("round", text), Op::mul, ir::Stage::spin) == 2 + 2 + 3);
}

TEST_CASE("at fixed spin the fluxes are 1,014 coefficients, at one operation each") {
  ir::Program program = lower(fluxes());
  ir::optimise(program, {}, {}, [](const ir::Pass& pass, const ir::Program& now) {
    if (pass.name != "stage") return;
    std::vector<std::size_t> counts;
    for (const ir::Output& output : now.outputs)
      counts.push_back(now.graph[output.value].operands.size() / 2);
    CHECK(counts == std::vector<std::size_t>{289, 180, 337, 208});
  });
  const ir::Statistics counts = ir::statistics(program);
  CHECK(counts.batch_operations < 1100);
  CHECK(counts.single_operations < 450);
  CHECK(counts.spin_operations < 45000);
  CHECK(count(program, Op::table, ir::Stage::spin) > 900);
}

TEST_CASE("an unknown pass is refused with the choices") {
  CHECK(contains(refusal([] { after("bogus", "x"); }), "choose from lower, normalise"));
}

}  // namespace
}  // namespace kerrflux::test
