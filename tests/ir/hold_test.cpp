#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/statistics.h"
#include "kerrflux/runtime/builtin.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using ir::Op;

const std::vector<Point> points = {{0.7, 12, 0.4}, {-0.5, 20, -0.9}};

ir::Program short_fluxes() { return lower(builtin_series({}, 14)); }

/// Small formulas on top of the fluxes, each of which is held.
ir::Program formulas() {
  ir::Program program = short_fluxes();
  ir::Graph& graph = program.graph;
  std::vector<Polynomial> held;
  for (const ir::Output& output : std::exchange(program.outputs, {}))
    held.push_back(Polynomial::atom(graph.apply(Op::hold, {output.value})));
  const auto function = [&](Op op, const Polynomial& argument) {
    return Polynomial::atom(graph.apply(op, {graph.polynomial(argument)}));
  };
  const Polynomial x = Polynomial::atom(program.input_node(2));
  const Polynomial root = function(Op::sqrt, Polynomial::atom(program.input_node(1)) + x * x);
  program.add_output("f", graph.polynomial(root * (held[0] + held[1]) + x * held[2] * held[3]));
  program.add_output("g", graph.polynomial(function(Op::exp, held[2] * 1000) * held[0].pow(-1)));
  return program;
}

std::vector<double> exact_values(const ir::Options& options, const Point& point) {
  ir::Program program = formulas();
  ir::prepare(program, options);
  return ir::interpret(program.graph, program.roots(&ir::Output::value), exactly(point));
}

bool is_close(double computed, double exact) {
  return std::abs(computed - exact) <= 1e-13 * std::abs(exact);
}

TEST_CASE("every pass keeps the value of formulas on held series") {
  ir::Program program = formulas();
  const auto exact =
      ir::interpret(program.graph, program.roots(&ir::Output::value), exactly(points[1]));
  ir::optimise(program, {}, {}, [&](const ir::Pass& pass, const ir::Program& now) {
    INFO(pass.name);
    for (const auto root : {&ir::Output::value, &ir::Output::single}) {
      const auto values = ir::interpret(now.graph, now.roots(root), exactly(points[1]));
      for (std::size_t i = 0; i < exact.size(); ++i) CHECK(is_close(values[i], exact[i]));
    }
  });
}

TEST_CASE("a held series costs what it does as an output") {
  ir::Program plain = short_fluxes();
  ir::Program held = formulas();
  ir::optimise(plain);
  ir::optimise(held);
  // One of the formulas' operations is a call of exp.
  const std::size_t formula = 19 + ir::call_operations;
  CHECK(ir::statistics(held).batch_operations < ir::statistics(plain).batch_operations + formula);
  CHECK(ir::statistics(held).single_operations < ir::statistics(plain).single_operations + formula);
}

TEST_CASE("the derivatives of formulas on held series equal their differences") {
  ir::Program program = formulas();
  ir::prepare(program);
  const Rational step = Rational(10).pow(-20);
  const auto slopes = exact_values({.derivatives = true}, points[0]);
  for (std::size_t input = 0; input < 3; ++input) {
    const auto moved = [&](int steps) {
      std::vector<Rational> inputs = exactly(points[0]);
      inputs[input] += step * steps;
      return Rational::parse(ir::interpret_digits(program, inputs, 50)[1]).value();
    };
    CHECK(is_close(slopes[5 + input], ((moved(1) - moved(-1)) / (2 * step)).to_double()));
  }
}

TEST_CASE("both back ends run formulas on held series, and their derivatives") {
  ir::Program program = formulas();
  ir::optimise(program, {.derivatives = true});
  const Evaluator jit(program);
  const Scratch scratch;
  for (const codegen::File& file : codegen::emit(program, "c", {}))
    scratch.write(file.name, file.bytes);
  scratch.write("main.c", R"(#include <stdio.h>
#include <stdlib.h>
#include "kf.c"
int main(int count, char** words) {
  const double p = atof(words[count - 2]), x = atof(words[count - 1]);
  double single[8], b[8];
  kf_fluxes out;
  kf_spin spin;
  kf_spin_init(&spin, atof(words[1]));
  kf_spin_eval(&spin, p, x, &out);
  memcpy(single, &out, sizeof single);
  kf_spin_eval_batch(&spin, 1, &p, &x, b, b + 1, b + 2, b + 3, b + 4, b + 5, b + 6, b + 7);
  puts("single,batch");
  for (int i = 0; i < 8; ++i) printf("%.17g,%.17g\n", single[i], b[i]);
  return 0;
}
)");
  scratch.output("gcc -std=c99 -O1 -Wall -Wextra -pedantic -Werror main.c -lm");
  for (const auto& [a, p, x] : points) {
    const auto exact = exact_values({.derivatives = true}, {a, p, x});
    const auto emitted = parse_csv(scratch.output(fmt::format("./a.out {} {} {}", a, p, x)));
    std::array<double, 8> batch = {};
    std::array<double*, 8> columns = {};
    for (std::size_t i = 0; i < batch.size(); ++i) columns[i] = &batch[i];
    jit.evaluate_rows(1, std::array{&a, &p, &x}, columns);
    for (std::size_t i = 0; i < batch.size(); ++i) {
      INFO(program.outputs[i].name);
      CHECK(is_close(jit({a, p, x})[i], exact[i]));
      CHECK(is_close(batch[i], exact[i]));
      CHECK(is_close(std::stod(emitted.at(i).at("single")), exact[i]));
      CHECK(is_close(std::stod(emitted.at(i).at("batch")), exact[i]));
    }
  }
}

}  // namespace
}  // namespace kerrflux::test
