// Random expressions of series are read, and checked against their direct evaluation in Arb.

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <random>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/ball.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using ir::Ball;

constexpr long bits = 12000;
/// The small parameter is 2^-scale, so each order stands far above the next.
constexpr long scale = 100;

/// Some text, and its value when each series goes on in some way past its end.
struct Sample {
  std::string text;
  Ball value;
};

class Sampler {
 public:
  explicit Sampler(unsigned seed) : random_(seed), at_infinity_(seed % 2 == 0) {}

  /// Holds at least one series.
  Sample whole() { return combined(series(), any(3)); }

  Rational input(const std::string& name) const {
    return name == "x" ? Rational(3, 7) : Rational(2).pow(at_infinity_ ? 2 * scale : -2 * scale);
  }

 private:
  int below(int count) { return static_cast<int>(random_() % count); }
  std::string name() const { return at_infinity_ ? "p" : "y"; }
  static Ball ball(const Rational& number) { return {number, bits}; }

  Sample coefficient() {
    const Rational number(below(4) == 0 ? -1 - below(3) : 1 + below(4), 1 + below(3));
    const bool has_x = below(6) == 0;
    return {fmt::format("({}){}", number.to_string(), has_x ? " x" : ""),
            ball(has_x ? number * input("x") : number)};
  }

  static void add_term(Ball& sum, Ball coefficient, long power) {
    arb_mul_2exp_si(coefficient, coefficient, -scale * power);
    arb_add(sum, sum, coefficient, bits);
  }

  Sample series() {
    const int step = 1 + below(2);
    const int first = below(3) == 0 ? below(4) - 1 : 0;
    const int end = first + 1 + below(3);
    Sample sum;
    for (int power = first; power < end; ++power) {
      const Sample term = below(8) == 0 ? function(polynomial()) : coefficient();
      sum.text += (power == first ? "" : ", ") + term.text;
      add_term(sum.value, term.value, long{power} * step);
    }
    // The unknown term, which a result must not depend on before its own end.
    add_term(sum.value, ball(Rational(17 + below(20), 13)), long{end} * step);
    sum.text = fmt::format("SeriesData[{}, {}, {{{}}}, {}, {}, {}]", name(),
                           at_infinity_ ? "Infinity" : "0", sum.text, first, end, 2 / step);
    return sum;
  }

  Sample polynomial() {
    Sample sum{"0", {}};
    int power = below(3) == 0 ? 2 * below(3) - 2 : 0;
    for (int count = 1 + below(2); count >= 0; --count, power += 1 + below(3)) {
      const Sample term = coefficient();
      sum.text += fmt::format(" + {} {}^({}/2)", term.text, name(), at_infinity_ ? -power : power);
      add_term(sum.value, term.value, power);
    }
    return {"(" + sum.text + ")", sum.value};
  }

  Sample function(const Sample& u) {
    using Function = void (*)(arb_ptr, arb_srcptr, slong);
    static const std::vector<std::pair<std::string, Function>> functions = {
        {"Sqrt[{}]", arb_sqrt},
        {"Log[{}]", arb_log},
        {"Exp[{}]", arb_exp},
        {"(1/{})", arb_inv},
        {"({}^(-1/2))", arb_rsqrt},
        {"({}^2)", arb_sqr},
        {"Tanh[{}]", arb_tanh},
        {"Sinh[{}]", arb_sinh},
        {"Abs[{}]", [](arb_ptr to, arb_srcptr from, slong) { arb_abs(to, from); }}};
    const auto& [format, apply] = functions[random_() % functions.size()];
    Sample result{fmt::format(fmt::runtime(format), u.text), {}};
    apply(result.value, u.value, bits);
    return result;
  }

  Sample combined(Sample left, Sample right) {
    using Operation = void (*)(arb_ptr, arb_srcptr, arb_srcptr, slong);
    static const std::vector<std::pair<char, Operation>> operations = {
        {'+', arb_add}, {'-', arb_sub}, {'*', arb_mul}, {'*', arb_mul},
        {'/', arb_div}, {'/', arb_div}, {'^', arb_pow}};
    if (below(2) == 0) std::swap(left, right);
    const auto& [sign, apply] = operations[random_() % operations.size()];
    Sample result{fmt::format("({} {} {})", left.text, sign, right.text), {}};
    apply(result.value, left.value, right.value, bits);
    return result;
  }

  Sample any(int depth) {
    const int choice = below(depth == 0 ? 2 : 6);
    if (choice < 2) return choice == 0 ? series() : polynomial();
    const Sample first = any(depth - 1);
    return choice < 5 ? function(first) : combined(first, any(depth - 1));
  }

  std::mt19937 random_;
  bool at_infinity_;
};

TEST_CASE("a random expression of series is right to the order that it claims") {
  constexpr unsigned seeds = 500;
  unsigned checked = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    Sampler sampler(seed);
    const Sample sample = sampler.whole();
    if (arb_is_finite(sample.value) == 0) continue;
    Series series;
    // A refusal is never a wrong value; the count below keeps them from hiding the rest.
    if (!refusal([&] { series = mathematica::read(sample.text, "f.m"); }).empty()) continue;
    const auto end = series.precision();
    if (!end) continue;

    const ir::Program program = lower({Quantity::as_written("value", series)});
    std::vector<Ball> inputs;
    for (const ir::Input& input : program.inputs)
      inputs.emplace_back(sampler.input(input.name), bits);
    Ball error = ir::enclose(program.graph, {program.outputs[0].value}, inputs, bits)[0];
    arb_sub(error, error, sample.value, bits);
    arb_abs(error, error);
    // Halfway, in the exponent, between the last known order and the first unknown. Exp can make
    // every coefficient large, so the first sets the unit.
    Ball bound;
    arb_abs(bound, sample.value);
    arb_mul_2exp_si(bound, bound, scale * series.leading_power());
    arb_add_ui(bound, bound, 1, bits);
    arb_mul_2exp_si(bound, bound, scale / 2 - scale * *end);
    CHECK_MESSAGE(arb_lt(error, bound) != 0, "seed ", seed, ": ", sample.text);
    if (!series.coefficients().empty()) ++checked;
  }
  CHECK(3 * checked > 2 * seeds);
}

}  // namespace
}  // namespace kerrflux::test
