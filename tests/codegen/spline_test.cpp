#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/codegen/emit.h"
#include "kerrflux/codegen/jit.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/text.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using ir::NodeId;

/// On [-1, 1] along each axis, with uneven cells.
std::shared_ptr<const ir::Spline> random_spline(std::mt19937& random, const std::string& name,
                                                std::size_t axes) {
  std::uniform_real_distribution<double> unit(-1, 1);
  ir::Spline spline{name, 1 + static_cast<int>(random() % 4)};
  while (spline.axes.size() < axes) {
    ir::SplineAxis axis{1 + static_cast<int>(random() % 7), {-1}};
    const auto cells = static_cast<double>(1 + random() % 5);
    for (double i = 1; i < cells; ++i)
      axis.breaks.push_back(2 * (i + unit(random) / 3) / cells - 1);
    axis.breaks.push_back(1);
    spline.axes.push_back(axis);
  }
  while (spline.coefficients.size() < spline.size()) spline.coefficients.push_back(unit(random));
  return std::make_shared<const ir::Spline>(spline);
}

/// Splines of every mixture of stages, in a, 1 / p and x. The domain is |a| <= 1/2 and p >= 1.
ir::Program random_program(unsigned seed) {
  std::mt19937 random(seed);
  ir::Program program;
  ir::Graph& graph = program.graph;
  const NodeId a = graph.polynomial(
      Polynomial::atom(program.add_input({"a", ir::Stage::spin, ir::Domain::unit})) * 2);
  const NodeId u =
      graph.product({{program.add_input({"p", ir::Stage::point, ir::Domain::positive}), -1}});
  const NodeId x = program.add_input({"x", ir::Stage::point, ir::Domain::unit});
  int count = 0;
  const auto sum = [&](const std::vector<std::vector<NodeId>>& operand_lists) {
    Polynomial total;
    for (const std::vector<NodeId>& operands : operand_lists) {
      const auto spline = random_spline(random, fmt::format("s{}", count++), operands.size());
      for (int channel = 0; channel < spline->channels; ++channel)
        total = total + Polynomial::atom(graph.spline(spline, channel, operands)) * Rational(1, 4);
    }
    return graph.polynomial(total);
  };
  program.add_output("Edot_inf", sum({{a, u, x}}));
  program.add_output("Edot_hor", sum({{a, x}, {u}}));
  program.add_output("Lzdot_inf", sum({{x, a, u}, {u, x}}));
  program.add_output("Lzdot_hor", sum({{a}, {a, sum({{a, x}}), a}}));
  return program;
}

std::vector<Point> points_inside(unsigned seed) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> unit(-1, 1);
  std::vector<Point> points = {{0.5, 1, 1}, {-0.5, 1, -1}};
  while (points.size() < 6)
    points.push_back({unit(random) / 2, 3 + 2 * unit(random), unit(random)});
  return points;
}

std::vector<double> exact_values(const ir::Program& program, const Point& point) {
  return ir::interpret(program.graph, program.roots(&ir::Output::value), exactly(point));
}

/// From one call, and from the middle of a batch.
std::array<std::vector<double>, 2> compiled_values(const codegen::Jit& jit, std::size_t outputs,
                                                   const Point& point, bool is_inside) {
  constexpr std::size_t count = 37;
  std::vector<double> spin(jit.spin_size());
  jit.functions().spin_init(spin.data(), point.data());
  std::array<std::vector<double>, 2> values = {std::vector<double>(outputs)};
  CHECK((jit.functions().spin_eval(spin.data(), &point[1], values[0].data()) == 0) == is_inside);
  const std::vector<double> p(count, point[1]);
  const std::vector<double> x(count, point[2]);
  std::vector<double> results(count * outputs);
  std::vector<double*> columns(outputs);
  for (std::size_t i = 0; i < outputs; ++i) columns[i] = &results[i * count];
  CHECK(jit.functions().spin_eval_batch(spin.data(), count, std::array{p.data(), x.data()}.data(),
                                        columns.data()) == (is_inside ? 0 : count));
  for (const double* column : columns) values[1].push_back(column[count / 2]);
  return values;
}

TEST_CASE("B-splines sum to one, and with their knots' means as weights give a straight line") {
  std::mt19937 random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const ir::SplineAxis axis = random_spline(random, "s", 1)->axes[0];
    const double u = std::uniform_real_distribution<double>(-1, 1)(random);
    double one = 0;
    double line = 0;
    double slope = 0;
    for (int i = 0; i <= axis.degree; ++i) {
      double mean = 0;
      for (int k = 1; k <= axis.degree; ++k) mean += axis.knot(axis.cell_of(u) + i + k);
      one += axis.weights(u)[i];
      line += axis.weights(u)[i] * mean / axis.degree;
      slope += axis.weights(u, 1)[i] * mean / axis.degree;
    }
    CHECK(std::abs(one - 1) < 1e-15);
    CHECK(std::abs(line - u) < 1e-15);
    CHECK(std::abs(slope - 1) < 1e-13);
  }
}

TEST_CASE("the JIT gives the interpreter's splines, with derivatives and at a fixed spin") {
  for (unsigned seed = 0; seed < 4; ++seed) {
    const ir::Options options = {.derivatives = seed % 2 == 1,
                                 .spin = seed / 2 == 1 ? std::optional(0.3) : std::nullopt};
    ir::Program exact = random_program(seed);
    ir::Program fast = ir::from_text(ir::to_text(exact), "text");
    ir::prepare(exact, {.derivatives = options.derivatives});
    ir::optimise(fast, options);
    const codegen::Jit jit(ir::from_text(ir::to_text(fast), "text"));
    for (Point point : points_inside(seed)) {
      point[0] = options.spin.value_or(point[0]);
      const std::vector<double> expected = exact_values(exact, point);
      for (const auto& values : compiled_values(jit, expected.size(), point, true)) {
        for (std::size_t i = 0; i < expected.size(); ++i)
          CHECK(std::abs(values[i] - expected[i]) < (i < 4 ? 1e-13 : 1e-11));
      }
    }
    for (const Point& point : {Point{0.3, 0.99, 0}, Point{0.51, 2, 0}}) {
      CHECK(std::isnan(exact_values(exact, point)[0]));
      for (const auto& values : compiled_values(jit, exact.outputs.size(), point, false))
        CHECK(std::all_of(values.begin(), values.end(), [](double u) { return std::isnan(u); }));
    }
  }
}

TEST_CASE("the derivatives of splines are those of differences") {
  ir::Program program = random_program(7);
  ir::prepare(program, {.derivatives = true});
  const Point point = {0.21, 2.3, -0.37};
  const std::vector<double> values = exact_values(program, point);
  for (std::size_t input = 0; input < point.size(); ++input) {
    Point above = point;
    Point below = point;
    above[input] += 1e-6;
    below[input] -= 1e-6;
    for (std::size_t i = 0; i < 4; ++i) {
      const double slope =
          (exact_values(program, above)[i] - exact_values(program, below)[i]) / 2e-6;
      CHECK(std::abs(values[4 + 3 * i + input] - slope) < 1e-7);
    }
  }
}

TEST_CASE("emitted splines build clean, are right, and can share one copy of their tables") {
  const Scratch scratch;
  const ir::Program exact = random_program(5);
  ir::Program program = exact;
  ir::optimise(program);
  const auto emit = [&](const std::string& language, const codegen::EmitOptions& options) {
    for (const codegen::File& file : codegen::emit(program, language, options))
      scratch.write(file.name, file.bytes);
  };
  const std::vector<Point> points = points_inside(5);
  std::string input;
  for (const Point& point : points)
    input += fmt::format("{} {} {}\n", point[0], point[1], point[2]);
  scratch.write("points", input + "0.51 2 0\n0.3 0.99 0\n");
  const auto check = [&](const std::string& objects) {
    const auto rows = parse_csv(scratch.output("gcc -I. '" KERRFLUX_ROOT "/tests/data/driver.c' " +
                                               objects + " -lm -o driver && ./driver <points"));
    REQUIRE(rows.size() == 4 * (points.size() + 2));
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const bool is_inside = row / 4 < points.size();
      CHECK(rows[row].at("status") == (is_inside ? "0" : row % 4 < 2 ? "1" : "37"));
      const auto expected = is_inside ? exact_values(exact, points[row / 4]) : std::vector(4, 0.0);
      for (std::size_t i = 0; i < 4; ++i) {
        const std::string& text = rows[row].at(flux_names()[i]);
        const double value = std::strtod(text.c_str(), nullptr);
        CHECK((is_inside ? std::abs(value - expected[i]) < 1e-13 : std::isnan(value)));
        // A call at a new spin fills no slice, and must not differ for that.
        if (row % 4 == 1) CHECK(text == rows[row - 1].at(flux_names()[i]));
      }
    }
  };
  emit("c", {});
  for (const std::string compiler :
       {"gcc -std=c99 -O2 -march=native", "gcc -std=c99 -O1 -DKFRT_PORTABLE",
        "g++ -x c++ -std=c++11 -O1", KERRFLUX_CLANG " -std=c99 -O2"}) {
    INFO(compiler);
    scratch.output(compiler + " -Wall -Wextra -pedantic -Werror -c kf.c");
    check("kf.o");
  }
  emit("object", {});
  check("kf.o");
  emit("c", {.prefix = "owner"});
  emit("c", {.tables_of = "owner"});
  CHECK(scratch.read("kf.c").size() < scratch.read("owner.c").size());
  check("kf.c owner.c");
}

TEST_CASE("a spin off a table cannot be fixed") {
  CHECK(contains(refusal([] {
                   ir::Program program = random_program(0);
                   ir::optimise(program, {.spin = 0.6});
                 }),
                 "the spin 0.6 is outside the table"));
}

TEST_CASE("faults in a spline's text are named") {
  const std::string start = "kerrflux-ir 3\ninput x point unit\nspline s 1\n";
  const std::string axis = "axis 1 0 1\n";
  const std::string use = "%0 = spline.0 s x\noutput f = %0\n";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"axis 8 0 1\n", "f:4: an axis has a degree of 0 to 7"},
      {"axis 1 0 1 1\n", "f:4: the break 1 is not above the one before"},
      {"axis 1 0 1/2\n", "f:4: '1/2' is not a decimal number"},
      {"spline s 2\n", "f:4: the spline s is defined twice"},
      {axis + "%0 = spline.0 t x\n", "f:5: no spline 't' is defined above"},
      {axis + "%0 = spline.1 s x\n", "f:5: spline: there is no such channel"},
      {axis + "%0 = spline.0 s x, x\n", "f:5: spline: it needs one operand for each axis"},
      {axis + use + axis, "f:7: an axis must follow its spline's line"},
      {axis + use + "coefficients s 1\nend\n",
       "f:8: spline s: it needs 2 coefficients, and has 1"}};
  for (const auto& entry : cases)
    CHECK(refusal([&] { ir::from_text(start + entry.first, "f"); }) == entry.second);
}

}  // namespace
}  // namespace kerrflux::test
