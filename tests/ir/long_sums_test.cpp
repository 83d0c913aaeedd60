// The short cuts that only long polynomials take.

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/dynamics/truncation.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/memory.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/term_order.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

TEST_CASE("terms are sorted by their monomials, whether or not those fit in a key") {
  std::mt19937 random(1);
  for (int round = 0; round < 40; ++round) {
    const unsigned atoms = round % 4 == 0 ? 400 : 12;
    const int largest = round % 5 == 0 ? 200 : 1;
    std::vector<Term> terms(300);
    for (Term& term : terms) {
      // A common start makes the keys tie.
      for (AtomId atom = 0; round % 2 == 0 && atom < 8; ++atom) multiply(term.monomial, atom, 1);
      for (unsigned count = random() % 12; count > 0; --count) {
        multiply(term.monomial, 8 + random() % atoms,
                 static_cast<int>(random() % (2 * largest + 1)) - largest);
      }
    }
    std::vector<Term> expected = terms;
    std::sort(expected.begin(), expected.end(), precedes);
    sort_terms(terms);
    CHECK(terms == expected);
  }
}

TEST_CASE("a coefficient too long to be flat keeps its value and its estimate" *
          doctest::test_suite("slow")) {
  const Polynomial base = value("1 + a + x + Logp + Pi + EulerGamma + Log[2] + Zeta[3]");
  const Series whole(Expansion::in_p(), {{0, 1}, {5, base}, {6, base.pow(10)}}, 7);
  REQUIRE(whole.coefficient(6).size() > ir::longest_flat_sum);
  const Quantity quantity{"f", whole, 0, Reflection::odd};

  ir::Program program = dynamics::lower_outputs({quantity}, {"f", "f_err"});
  const dynamics::Compiled algebra(program);
  program.add_output("again",
                     program.graph.polynomial(dynamics::truncation_error(algebra, quantity)));
  ir::optimise(program);
  const std::size_t before = program.graph.size();
  ir::drop_dead_nodes(program);
  CHECK(program.graph.size() < before);

  const auto values =
      ir::interpret(program.graph, program.roots(&ir::Output::value), exactly({-0.5, 4, 0.25}));
  const double sum =
      1.25 + std::log(4.0) + M_PI + 0.5772156649015329 + std::log(2.0) + 1.2020569031595942;
  CHECK(values[0] == doctest::Approx(-(1 + sum / 32 + std::pow(sum, 10) / 64)).epsilon(1e-13));
  CHECK(values[1] == doctest::Approx(values[2]).epsilon(1e-13));
}

TEST_CASE("many short sums go into the table, even with a logarithm of the spin") {
  std::string text = "0";
  for (int i = 1; i <= 600; ++i) {
    const std::string n = std::to_string(i);
    text += " + (" + n + " + a Log[1 - a^2] + a^2/" + n + ") x^" + std::to_string(i % 25) + "/p^" +
            std::to_string(i / 25);
  }
  ir::Program program = lower({{"f", series(text)}});
  ir::optimise(program);
  const std::vector<ir::NodeId> live = program.live_nodes();
  CHECK(std::count_if(live.begin(), live.end(),
                      [&](ir::NodeId id) { return program.graph[id].op == ir::Op::table; }) >= 600);
}

}  // namespace
}  // namespace kerrflux::test
