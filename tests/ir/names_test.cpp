#include <doctest/doctest.h>

#include <cmath>
#include <set>
#include <sstream>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/glossary.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/report.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/program.h"
#include "support/environment.h"
#include "support/random_formulas.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

ir::Program read(const std::string& lines) {
  return ir::from_text(
      "kerrflux-ir 4\ninput a spin unit\ninput p point positive\ninput x point unit\n" + lines +
          "\nend\n",
      "text");
}

double value_named(const ir::Program& program, const std::string& name, const Point& point) {
  const ir::Glossary glossary(program);
  for (const ir::NodeId id : glossary.lines()) {
    if (glossary.name(id) == name) return ir::interpret(program.graph, {id}, exactly(point))[0];
  }
  return NAN;
}

TEST_CASE("the fluxes have their names after every pass, each on the right value") {
  const Point point = {0.6, 16, 0.5};
  const std::vector<Quantity> horizon = builtin_series({"Edot_hor"}, 14);
  const auto exact = [&](const Polynomial& value) {
    const ir::Program program =
        lower({Quantity::as_written("f", Series(Expansion::in_p(), {{0, value}}, std::nullopt))});
    return ir::interpret(program.graph, program.roots(&ir::Output::value), exactly(point))[0];
  };
  Polynomial coefficient = horizon[0].series.coefficients().at(24);
  coefficient =
      coefficient.by_power(value("Logp").atoms()[0]).at(0).by_power(inclination_atom()).at(2);
  const std::map<std::string, double> expected = {
      {"kappa", 0.8},
      {"v", 0.25},
      {"log_p", std::log(16)},
      {"re_psi1_2a", exact(value("RePsi[1, 2]")) / 2 / 0.64},
      {"Edot_hor", Truth(horizon).at(point)[0].value},
      {"Edot_hor_v24_x2", exact(coefficient)}};
  ir::Program program = lower(horizon);
  bool is_staged = false;
  ir::optimise(program, {}, {}, [&](const ir::Pass& pass, const ir::Program& now) {
    is_staged = is_staged || pass.name == "stage";
    for (const auto& entry : expected) {
      INFO(pass.name, " ", entry.first);
      if (is_staged || entry.first != "Edot_hor_v24_x2")
        CHECK(value_named(now, entry.first, point) ==
              doctest::Approx(entry.second).scale(0).epsilon(1e-12));
    }
  });
  const std::string text = ir::to_text(program);
  CHECK(text.starts_with("kerrflux-ir 2\n"));
  CHECK(contains(text, "\"the coefficient of v^24 x^2 in Edot_hor\""));
  CHECK(contains(text, " uses: Re psi'(1 + 2ia/kappa)/kappa^2\n"));
}

TEST_CASE("a shared node's comment has its uses and its formula") {
  const std::string text = ir::to_text(read(R"(%0 = product x ^ 2
%1 = sum 1 * 1, -3/2 * %0
%2 = sum -1 * a, -2 * %1
%3 = product %2 ^ 2, p ^ -1, %1 ^ -3
%boost = hold %3  # "a user's words"
%4 = atan2 %boost, -1
%5 = fma %4, %4, %boost
output f = %5)"));
  CHECK(contains(text, "%poly_x_1 = sum 1 * 1, -3/2 * %x2  # point, 2 uses: 1 - 3/2 x^2\n"));
  CHECK(
      contains(text, "# point, 2 uses: \"a user's words\" = (-a - 2 poly_x_1)^2/(poly_x_1^3 p)\n"));
  CHECK(contains(text, "%5 = atan2 %boost, -1  # point, 2 uses: atan2(boost, -1)\n"));
}

TEST_CASE("a formula has the value of its node") {
  // Each is read as Mathematica text, which has the same arithmetic.
  for (unsigned seed = 0; seed < 200; ++seed) {
    std::mt19937 random(seed);
    ir::Program program = read("output f = a");
    ir::Graph& graph = program.graph;
    const std::function<ir::NodeId(int)> tree = [&](int depth) {
      if (depth == 0) {
        const long leaf = static_cast<long>(random() % 8);
        return leaf < 3 ? program.input_node(leaf)
                        : graph.number(Rational(2 * leaf - 11, 1 + leaf % 2));
      }
      const ir::Op op =
          std::array{ir::Op::add, ir::Op::mul, ir::Op::div, ir::Op::fma, ir::Op::sum}.at(random() %
                                                                                         5);
      std::vector<ir::NodeId> operands(op == ir::Op::sum ? 4 : ir::info(op).operands);
      for (ir::NodeId& operand : operands) operand = tree(static_cast<int>(random() % depth));
      return graph.apply(op, operands);
    };
    const ir::NodeId root = program.outputs[0].single = program.outputs[0].value = tree(3);
    const std::string formula = ir::Glossary(program).formula(root, 10000);
    const double exact = ir::interpret(graph, {root}, exactly({0.375, 7, -0.625}))[0];
    if (std::isnan(exact) || formula.find_first_of("%_") != std::string::npos) continue;
    INFO(formula);
    const Polynomial number = value("(" + formula + ") /. {a -> 3/8, p -> 7, x -> -5/8}");
    CHECK(number.as_number().value().to_double() == exact);
  }
}

TEST_CASE("names do not change the code, and are never the same twice") {
  for (unsigned seed = 0; seed < 10; ++seed) {
    ir::Program plain = random_formulas(seed);
    ir::Program named = plain;
    for (const ir::NodeId id : named.live_nodes())
      named.graph.name(id, id % 3 == 0 ? "u" : id % 3 == 1 ? "u_2" : "x");
    ir::optimise(plain);
    ir::optimise(named);
    REQUIRE(named.live_nodes() == plain.live_nodes());
    const std::string text = ir::to_text(named);
    CHECK(contains(text, "%u = "));
    CHECK(ir::to_text(ir::from_text(text, "text")) == text);
  }
}

TEST_CASE("the text reads back the same, whatever the nodes and their names") {
  const std::vector<std::string> names = {"",    "",         "",  "",   "u",        "u",
                                          "u_2", "u_single", "x", "x2", "poly_x_1", "_"};
  for (unsigned seed = 0; seed < 500; ++seed) {
    std::mt19937 random(seed);
    ir::Program program = read("output f = a");
    ir::Graph& graph = program.graph;
    graph.number(1);
    graph.number(-2);
    for (int step = 0; step < 14; ++step) {
      using enum ir::Op;
      ir::Node node{
          std::array{hold, hold, mul, div, add, sum, product, fma, sqrt, freeze}.at(random() % 10)};
      node.operands.resize(ir::info(node.op).operands < 0 ? 2 + 2 * (random() % 2)
                                                          : ir::info(node.op).operands);
      for (ir::NodeId& operand : node.operands) {
        const std::size_t reach = random() % 2 == 0 ? 2 : graph.size();
        operand = graph.size() - 1 - random() % reach;
      }
      if (node.op == product) node.exponents.assign(node.operands.size(), step % 2 == 0 ? 1 : -2);
      const ir::NodeId id = graph.intern(node);
      graph.name(id, names[random() % names.size()], step % 3 == 0 ? "some words" : "");
      (step % 2 == 0 ? program.outputs[0].value : program.outputs[0].single) = id;
    }
    const std::string text = ir::to_text(program);
    CHECK(ir::to_text(ir::from_text(text, "text")) == text);
  }
}

TEST_CASE("the text of a model reads back the same after every pass") {
  const Scratch scratch;
  scratch.write("f.model", "parameter B = 0\nlet boost = 1 + B*p\nEdot_inf = boost*Edot_inf\n");
  const Request request = {.model = (scratch.path() / "f.model").string(),
                           .order = Order{8},
                           .quantities = {"Edot_inf", "pdot", "xdot"}};
  ir::Program program = load_program(request);
  ir::optimise(program, {.derivatives = true}, {},
               [](const ir::Pass& pass, const ir::Program& now) {
                 INFO(pass.name);
                 const std::string text = ir::to_text(now);
                 CHECK(contains(text, "\n%boost = "));
                 CHECK(ir::to_text(ir::from_text(text, "text")) == text);
               });
}

TEST_CASE("a name and a meaning stay text, in IR, in C and in a picture") {
  ir::Program other = read("%0 = sin x\n%1 = cos a\n%2 = mul %0, %1\noutput f = %2");
  for (const ir::NodeId id : other.live_nodes())
    other.graph.name(id, "1 */\"\n", "2*x */ \"q\" \\N &lt; ?\?/\n#error \xC3\xA9\r\\");
  ir::Program program = read("output f = a");
  program.outputs.clear();
  program.add_output("f", program.absorb(other)[0]);
  ir::optimise(program);
  const std::string text = ir::to_text(program);
  CHECK(contains(text, "\"2*x */ 'q' \\N &lt; ?\?/ #error    \\\""));
  CHECK(ir::to_text(ir::from_text(text, "text")) == text);

  const Scratch scratch;
  for (const codegen::File& file : codegen::emit(program, "c", {}))
    scratch.write(file.name, file.bytes);
  CHECK(contains(scratch.read("kf.c"), "/* _1_____: 2 x  / 'q'"));
  CHECK(scratch.run("gcc -std=c99 -Wall -Wextra -pedantic -fsyntax-only kf.c").err == "");
  if (!has_program("dot")) return;
  scratch.write("g.dot", ir::to_dot(program));
  CHECK(contains(scratch.output("dot -Tsvg g.dot"), "\\N &amp;lt;"));
}

TEST_CASE("a picture at low order has a box for each named value, and no more") {
  ir::Program program = lower(builtin_series({"Edot_hor"}, 8));
  ir::optimise(program);
  const std::string dot = ir::to_dot(program);
  // Three inputs, v, kappa, two polygammas, seven coefficients and the output.
  std::size_t boxes = 0;
  for (auto at = dot.find("[label="); at != std::string::npos; at = dot.find("[label=", at + 1))
    ++boxes;
  CHECK(boxes == 15);
  CHECK(contains(dot, "\"%kappa\" -> \"%im_psi0_2a\""));
  CHECK(contains(dot, "\"%Edot_hor_v18_x2\" -> \"Edot_hor\""));
}

TEST_CASE("--shared lists each kind by what it saves, and the same in every run") {
  const Scratch scratch;
  const std::string report = scratch.output("kerrflux ir --order 10 --shared");
  CHECK(scratch.output("kerrflux ir --order 10 --shared") == report);
  std::istringstream lines(report);
  std::map<std::string, std::string> sections;
  std::string title;
  long previous = 0;
  for (std::string line; std::getline(lines, line);) {
    long saving = 0;
    if (!line.empty() && line[0] != ' ') {
      title = line.substr(0, line.find(':'));
      previous = std::numeric_limits<long>::max();
    } else if (std::istringstream(line) >> saving) {
      CHECK(saving <= std::exchange(previous, saving));
      sections[title] += line;
    }
  }
  CHECK(contains(sections["Polynomials in a"], "%poly_a_1 = "));
  CHECK(contains(sections["Polynomials in x"], "%poly_x_1 = "));
  CHECK(contains(sections["Polygamma terms"], "%re_psi1_2a = Re psi'(1 + 2ia/kappa)/kappa^2"));

  // Each of the two further uses would repeat three terms and a square.
  CHECK(contains(ir::sharing_report(read("%0 = product x ^ 2\n%1 = sum 1 * 1, 2 * x, 3 * %0\n"
                                         "%2 = fma %1, %1, %1\noutput f = %2")),
                 "       8     3  %poly_x_1 = 1 + 2 x + 3 x^2\n"));
}

}  // namespace
}  // namespace kerrflux::test
