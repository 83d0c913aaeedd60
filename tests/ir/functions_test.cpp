#include <doctest/doctest.h>

#include <cmath>
#include <set>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "support/environment.h"
#include "support/random_formulas.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using Numbers = std::vector<double>;

const Numbers inside = {-0.625, 7, 0.375, -0.5, 3};

std::vector<Rational> rationals(const Numbers& point) {
  std::vector<Rational> inputs;
  for (const double value : point) inputs.push_back(Rational::from_double(value));
  return inputs;
}

Numbers exact(const ir::Program& program, const Numbers& point,
              ir::NodeId ir::Output::*root = &ir::Output::value) {
  return ir::interpret(program.graph, program.roots(root), rationals(point));
}

void check_close(const Numbers& computed, const Numbers& expected, double floor) {
  REQUIRE(computed.size() == expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i) {
    INFO("output ", i, ": ", computed[i], " for ", expected[i]);
    CHECK((std::isnan(expected[i])
               ? std::isnan(computed[i])
               : std::abs(computed[i] - expected[i]) <= 1e-14 * (std::abs(expected[i]) + floor)));
  }
}

/// The single call and the batch must both give what is expected.
void check_jit(const Evaluator& jit, const Numbers& point, const Numbers& expected, double floor) {
  Numbers batch(expected.size());
  std::vector<const double*> inputs;
  std::vector<double*> outputs;
  for (const double& value : std::span(point).subspan(1)) inputs.push_back(&value);
  for (double& value : batch) outputs.push_back(&value);
  const Evaluator::AtSpin at_spin = jit.at_spin(point[0]);
  at_spin.evaluate_batch(1, inputs, outputs);
  check_close(batch, expected, floor);
  Numbers single(expected.size());
  at_spin.evaluate(std::span(point).subspan(1), single);
  check_close(single, expected, floor);
}

ir::Program read(const std::string& lines) {
  return ir::from_text(
      "kerrflux-ir 4\ninput a spin unit\ninput x point unit\ninput n point real usual 2\n" + lines +
          "\nend\n",
      "text");
}

Evaluator compiled(ir::Program program, const ir::Options& options = {}) {
  ir::optimise(program, options);
  return Evaluator(program);
}

TEST_CASE("the interpreter's functions are those of libm") {
  const double u = 0.375;
  for (const auto& entry :
       std::vector<std::pair<std::string, double>>{{"sin x", std::sin(u)},
                                                   {"cos x", std::cos(u)},
                                                   {"tan x", std::tan(u)},
                                                   {"asin x", std::asin(u)},
                                                   {"acos x", std::acos(u)},
                                                   {"atan x", std::atan(u)},
                                                   {"sinh x", std::sinh(u)},
                                                   {"cosh x", std::cosh(u)},
                                                   {"tanh x", std::tanh(u)},
                                                   {"asinh x", std::asinh(u)},
                                                   {"acosh n", std::acosh(3)},
                                                   {"atanh x", std::atanh(u)},
                                                   {"atan2 x, a", std::atan2(u, -0.5)},
                                                   {"pow x, a", std::pow(u, -0.5)},
                                                   {"pow a, n", -0.125},
                                                   {"pow 0, 0", 1},
                                                   {"pow 0, x", 0},
                                                   {"pow a, x", NAN},
                                                   {"asin n", NAN}}) {
    INFO(entry.first);
    check_close(exact(read("%0 = " + entry.first + "\noutput f = %0"), {-0.5, u, 3}),
                {entry.second}, 0);
  }
}

TEST_CASE("a bounded function of what has no value has none") {
  for (const std::string call : {"sin %0", "cos %0", "atan %0", "tanh %0", "atan2 %0, 1"})
    CHECK(std::isnan(exact(read("%0 = log a\n%1 = " + call + "\noutput f = %1"), {-0.5, 0, 0})[0]));
}

TEST_CASE("every pass keeps the value of random formulas, and their text reads back") {
  std::set<ir::Op> seen;
  for (unsigned seed = 0; seed < 40; ++seed) {
    ir::Program program = random_formulas(seed);
    for (const ir::NodeId id : program.live_nodes()) seen.insert(program.graph[id].op);
    const Numbers expected = exact(program, inside);
    const ir::Options options = {.spin = seed % 4 == 0 ? std::optional(inside[0]) : std::nullopt};
    ir::optimise(program, options, {}, [&](const ir::Pass& pass, const ir::Program& now) {
      INFO("seed ", seed, ", pass ", pass.name);
      const std::string text = ir::to_text(now);
      const ir::Program parsed = ir::from_text(text, "text");
      CHECK(ir::to_text(parsed) == text);
      CHECK(parsed.inputs[3].usual == 1e-6);
      for (const auto root : {&ir::Output::value, &ir::Output::single})
        check_close(exact(parsed, inside, root), expected, 1);
    });
  }
  for (int op = static_cast<int>(ir::Op::sin); op <= static_cast<int>(ir::Op::pow); ++op)
    CHECK(seen.contains(static_cast<ir::Op>(op)));
}

TEST_CASE("the derivatives of random formulas equal their differences") {
  const Rational step = Rational(10).pow(-12);
  for (unsigned seed = 0; seed < 40; ++seed) {
    INFO("seed ", seed);
    ir::Program program = random_formulas(seed);
    Numbers expected = exact(program, inside);
    const std::size_t outputs = expected.size();
    expected.resize(outputs * (1 + inside.size()));
    for (std::size_t input = 0; input < inside.size(); ++input) {
      const auto moved = [&](int steps) {
        std::vector<Rational> inputs = rationals(inside);
        inputs[input] += step * steps;
        return ir::interpret_digits(program, inputs, 35);
      };
      const auto above = moved(1);
      const auto below = moved(-1);
      for (std::size_t i = 0; i < outputs; ++i) {
        const Rational rise = Rational::parse(above[i]).value() - Rational::parse(below[i]).value();
        expected[outputs + i * inside.size() + input] = (rise / (2 * step)).to_double();
      }
    }
    ir::optimise(program, {.derivatives = true});
    check_close(exact(program, inside), expected, 1);
  }
}

TEST_CASE("both back ends run random formulas, and their derivatives" *
          doctest::test_suite("slow")) {
  const Scratch scratch;
  for (unsigned seed = 0; seed < 12; ++seed) {
    INFO("seed ", seed);
    ir::Program program = random_formulas(seed);
    ir::optimise(program, {.derivatives = true});
    const Numbers expected = exact(program, inside);
    check_jit(Evaluator(program), inside, expected, 1);
    if (seed > 2) continue;
    scratch.write("main.c", R"(#include <stdio.h>
#include "kf.h"
int main(void) {
  const double p = 7, x = 0.375, B = -0.5, n = 3;
  double b[18];
  union { kf_fluxes out; double single[18]; } u;
  kf_spin spin;
  kf_spin_init(&spin, -0.625);
  kf_spin_eval(&spin, p, x, B, n, &u.out);
  kf_spin_eval_batch(&spin, 1, &p, &x, &B, &n, b, b + 1, b + 2, b + 3, b + 4, b + 5, b + 6, b + 7,
                     b + 8, b + 9, b + 10, b + 11, b + 12, b + 13, b + 14, b + 15, b + 16, b + 17);
  puts("single,batch");
  for (int i = 0; i < 18; ++i) printf("%.17g,%.17g\n", u.single[i], b[i]);
  return kf_USUAL_B != 1e-6 || kf_USUAL_n != 8;
}
)");
    for (const codegen::File& file : codegen::emit(program, seed == 2 ? "object" : "c", {}))
      scratch.write(file.name, file.bytes);
    const std::string build =
        std::array{"gcc -std=c99 kf.c", "g++ -x c++ kf.c", "gcc kf.o"}.at(seed);
    const auto rows =
        parse_csv(scratch.output(build + " -Wall -Wextra -pedantic -Werror main.c -lm && ./a.out"));
    for (const char* column : {"single", "batch"}) {
      Numbers values;
      for (const CsvRow& row : rows) values.push_back(std::stod(row.at(column)));
      check_close(values, expected, 1);
    }
  }
}

TEST_CASE("a power has its derivatives where its base is zero or negative") {
  const Evaluator jit = compiled(read(R"(%0 = sign x
%1 = mul %0, x
%2 = pow %1, n
%3 = product x ^ 2
%4 = sum 1 * 1, -1 * %3
%5 = pow %4, n
%6 = pow x, n
%7 = sqrt %4
%8 = product %7 ^ 3
output f = %2
output g = %5
output h = %6
output k = %8)"),
                                 {.derivatives = true});
  const auto slopes = [&](std::size_t output, double x, double n) {
    const Numbers all = jit({0.5, x, n});
    return Numbers{all[output], all[5 + 3 * output], all[6 + 3 * output]};
  };
  check_close(slopes(0, 0, 2.5), {0, 0, 0}, 0);
  check_close(slopes(1, 1, 1.5), {0, 0, 0}, 0);
  check_close(slopes(1, -1, 1), {0, 2, 0}, 0);
  check_close(slopes(2, -0.5, 3), {-0.125, 0.75, -0.125 * std::log(0.5)}, 0);
  CHECK(slopes(2, 0, 0)[1] == 0);
  check_close(slopes(3, 1, 1), {0, 0, 0}, 0);
}

TEST_CASE("a frozen value has no derivative in its input, but has the others") {
  const ir::Program program =
      read("%0 = product a, x ^ 2, n\n%1 = freeze %0, x\n%2 = mul %1, x\noutput f = %2");
  check_jit(compiled(program, {.derivatives = true}), {0.5, 0.25, 3},
            {3. / 128, 3. / 64, 3. / 32, 1. / 128}, 0);
}

TEST_CASE("a derivative may be absorbed at another argument, and differentiated again") {
  ir::Program inner = read("%0 = pow x, n\noutput f = %0");
  ir::prepare(inner, {.derivatives = true});
  ir::Program program = read("%0 = add x, 1\noutput f = %0");
  program.outputs[0].value = program.absorb(inner, {{"x", program.outputs[0].value}})[2];
  // n (1 + x)^(n - 1), at n = 0.
  check_jit(compiled(program, {.derivatives = true}), {0.5, 0.25, 0}, {0, 0, 0, 0.8}, 0);
}

TEST_CASE("a formula in the spin keeps its digits at both ends") {
  ir::Program program = read(R"(%2 = product a ^ 2
%3 = product a ^ 3
%40 = product a ^ 40
%square = sum 1 * 1, -1 * %2
%kappa = sqrt %square
%small = sum 1e-20 * 1, 1 * %2, 1e-20 * a, 1 * %3
%log = log %small
%steep = sum 1 * %kappa, 1 * %40
%held = hold %steep
%both = product %small, %square
%pole = product %square, %kappa ^ -1
%limit = add %pole, a
output f = %log
output g = %held
output h = %both
output k = %limit)");
  const Evaluator jit = compiled(program, {.derivatives = true});
  CHECK(jit({1, 0, 0})[3] == 1);
  const Numbers near_one = {1 - 0x1p-40, 0, 0};
  CHECK(jit({near_one[0], 0, 0})[2] ==
        doctest::Approx(exact(program, near_one)[2]).scale(0).epsilon(1e-14));
  ir::prepare(program, {.derivatives = true});
  for (const double a : {1e-9, -1e-5, 0.01})
    check_jit(jit, {a, 0, 0}, exact(program, {a, 0, 0}), 0);
}

TEST_CASE("an output that has no value spoils no other") {
  ir::Program program = lower(builtin_series({}, 16));
  ir::Graph& graph = program.graph;
  const Polynomial a = Polynomial::atom(program.input_node(0));
  const Polynomial x = Polynomial::atom(program.input_node(2));
  const auto root = [&](std::size_t input) {
    return Polynomial::atom(graph.apply(ir::Op::sqrt, {program.input_node(input)}));
  };
  program.outputs.resize(3);
  program.add_output("f", graph.polynomial((1 + x + x * x).pow(9) * (1 + root(2))));
  program.add_output("g", graph.polynomial(x * (1 + a + root(0))));
  const Evaluator jit = compiled(program);
  for (const Numbers& point : {Numbers{-0.5, 20, 0.5}, Numbers{0.5, 20, -0.5}})
    check_jit(jit, point, exact(program, point), 0);
}

TEST_CASE("a tolerance is relative to the leading term at the parameters' usual values") {
  const auto shortened = [](const std::string& leading) {
    ir::Program program = ir::from_text(
        "kerrflux-ir 4\ninput p point positive\ninput B point real usual 1e-9\n"
        "%0 = product p ^ -1\n%v = sqrt %0\n%1 = product %v ^ 12\n" +
            leading + "\n%3 = add %1, %2\noutput f = %3\nend\n",
        "text");
    ir::prepare(program, {.tolerance = ir::Tolerance{1e-3, 10}});
    return exact(program, {10, 0})[0];
  };
  CHECK(shortened("%2 = mul B, 1") == 1e-6);
  CHECK(shortened("%2 = pow p, -20") == doctest::Approx(1e-6).scale(0));
}

TEST_CASE("any identifier may name an input or an output of emitted C") {
  const std::vector<std::string> names = {
      "n",   "out", "spin", "i",     "double", "gamma",   "y1",     "I",     "NAN",   "sin",
      "pow", "new", "data", "kf_in", "M_PIl",  "signgam", "size_t", "errno", "isnan", "v_n_"};
  for (const bool as_outputs : {false, true}) {
    ir::Program program;
    ir::NodeId value = program.add_input({"u"});
    for (const std::string& name : names) {
      const ir::NodeId next = as_outputs ? value : program.add_input({.name = name, .usual = -1});
      value = program.graph.apply(ir::Op::pow, {program.graph.apply(ir::Op::sin, {value}), next});
      if (as_outputs) program.add_output(name, value);
    }
    program.add_output("f", value);
    ir::optimise(program);
    const Scratch scratch;
    for (const codegen::File& file : codegen::emit(program, "c", {}))
      scratch.write(file.name, file.bytes);
    for (const std::string compiler : {"gcc -include tgmath.h", "g++ -x c++ -include cmath"}) {
      CHECK(scratch.run(compiler + " -include errno.h -Wall -Wshadow -fsyntax-only kf.c").err ==
            "");
    }
    CHECK(contains(scratch.read("kf.h"), as_outputs ? "{\"n\", \"out\"," : "n = -1, out = -1"));
  }
}

}  // namespace
}  // namespace kerrflux::test
