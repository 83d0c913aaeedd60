#include "kerrflux/ir/text.h"

#include <doctest/doctest.h>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

TEST_CASE("equal nodes are one node") {
  ir::Program program;
  const ir::NodeId x = program.add_input({"x"});
  ir::Graph& graph = program.graph;
  const ir::NodeId big = graph.number(Rational(10).pow(40) / 3);
  CHECK(graph.number(Rational(10).pow(41) / 30) == big);
  const ir::NodeId product = graph.apply(ir::Op::mul, {big, x});
  CHECK(graph.apply(ir::Op::mul, {big, x}) == product);
  CHECK(graph.apply(ir::Op::add, {big, x}) != product);
  CHECK(graph[product].stage == ir::Stage::point);
  CHECK(graph[big].stage == ir::Stage::constant);
}

TEST_CASE("the text after every pass parses back to the same text and values") {
  for (unsigned seed = 0; seed < 8; ++seed) {
    ir::Program program = lower(random_quantities(seed));
    ir::optimise(program, {}, {}, [&](const ir::Pass& pass, const ir::Program& now) {
      INFO(seed, " ", pass.name);
      const std::string text = ir::to_text(now);
      const ir::Program parsed = ir::from_text(text, "text");
      CHECK(ir::to_text(parsed) == text);
      CHECK(ir::interpret_digits(parsed, exactly({0.3, 7, -0.4}), 30) ==
            ir::interpret_digits(now, exactly({0.3, 7, -0.4}), 30));
    });
  }
}

TEST_CASE("bad IR text is refused with its line and cause") {
  const std::string start = "kerrflux-ir 1\ninput a spin unit\ninput p point positive\n";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"kerrflux-ir 99\n", "f:1: this kerrflux reads IR versions 1 to 5, not 99"},
      {"hello\n", "f:1: IR text starts with"},
      {start + "%0 = sqrt %1\n", "f:4: '%1' is neither a number nor defined above"},
      {"kerrflux-ir 1\r\n\r\x1B[m\r", "f:3: expected input, output, end or %name, but found '?[m'"},
      {"", "f:1: the text stops"},
      {start + "%0 = erf a\n", "f:4: 'erf' is not an operation"},
      {start + "%0 = add a\n", "f:4: add: the number of operands is wrong"},
      {start + "%0 = psi_re.1 p, a\n", "f:4: psi_re: a polygamma may depend on spin inputs only"},
      {start + "%0 = zeta.1\n", "f:4: zeta: the argument is out of range"},
      {start + "%0 = lane.0 a\n", "f:4: lane: the operand has no lanes"},
      {start + "%0 = table a * p\n", "f:4: table: a weight is not constant"},
      {start + "%0 = product a ^ 0\n", "f:4: product: an exponent is out of range"},
      {start + "%0 = pi\n%0 = pi\n", "f:5: %0 is defined twice"},
      {start + "%0 = lanes a, a, a, a\noutput f = %0\nend\n", "output f is not a scalar node"},
      {start + "output a*/ = a\nend\n", "'a*/' is not a valid name"},
      {start + "output f = a\n", "the text stops before 'end'"},
  };
  for (const auto& entry : cases)
    CHECK(contains(refusal([&] { ir::from_text(entry.first, "f"); }), entry.second));
}

TEST_CASE("Graphviz accepts the graph") {
  if (!has_program("dot")) return;
  ir::Program program =
      program_of("SeriesData[p, Infinity, {1, a x, ImPsi[0, 1] Logp}, 10, 13, 2]");
  ir::optimise(program);
  const Scratch scratch;
  scratch.write("g.dot", ir::to_dot(program));
  CHECK(contains(scratch.output("dot -Tplain g.dot"), "im_psi0_a = Im psi(1 + ia/kappa)"));
}

}  // namespace
}  // namespace kerrflux::test
