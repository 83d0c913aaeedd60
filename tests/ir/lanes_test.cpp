#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <random>

#include "kerrflux/ir/interpreter.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/evaluator.h"
#include "support/close_to.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using ir::NodeId;
using ir::Op;

ir::Program program_of_a_p_x() {
  ir::Program program;
  program.add_input({"a", ir::Stage::spin});
  program.add_input({"p"});
  program.add_input({"x"});
  return program;
}

/// Single calls and a batch must both give what the interpreter does before any pass.
void check_compiles(const ir::Program& source) {
  INFO(ir::to_text(source));
  ir::Program program = source;
  ir::optimise(program);
  const Evaluator jit(program);
  using Column = std::array<double, 5>;
  const Column a = {0.5, 0.5, 0.5, 0.5, 0.5};
  const Column p = {2, 3, 4, 5, 6};
  const Column x = {0.1, 0.3, 0.5, 0.7, 0.9};
  std::vector<Column> batch(source.outputs.size());
  std::vector<double*> columns(batch.size());
  for (std::size_t i = 0; i < batch.size(); ++i) columns[i] = batch[i].data();
  jit.evaluate_rows(p.size(), std::array{a.data(), p.data(), x.data()}, columns);
  for (std::size_t row = 0; row < p.size(); ++row) {
    const auto exact = ir::interpret(source.graph, source.roots(&ir::Output::value),
                                     exactly({a[row], p[row], x[row]}));
    for (std::size_t i = 0; i < exact.size(); ++i) {
      CHECK(jit({a[row], p[row], x[row]})[i] == close_to(exact[i], 1e-13));
      CHECK(batch[i][row] == close_to(exact[i], 1e-13));
    }
  }
}

TEST_CASE("a program may come with lanes in the batch's root, at any stage") {
  for (unsigned seed = 0; seed < 12; ++seed) {
    std::mt19937 random(seed);
    const auto pick = [&](const std::vector<NodeId>& nodes) {
      return nodes[random() % nodes.size()];
    };
    ir::Program program = program_of_a_p_x();
    ir::Graph& graph = program.graph;
    std::vector<NodeId> scalars = {graph.number(2), graph.number(Rational(1) / 3)};
    for (unsigned input = 0; input < seed % 4; ++input)
      scalars.push_back(program.input_node(input));
    for (int step = 0; step < 2; ++step) {
      const NodeId first =
          graph.apply(Op::lanes, {pick(scalars), pick(scalars), pick(scalars), pick(scalars)});
      const NodeId second = graph.apply(Op::fma, {first, pick(scalars), first});
      const NodeId third = graph.sum({first, graph.product({{second, -1}}), pick(scalars), second});
      for (const NodeId packed : {first, second, third}) {
        scalars.push_back(graph.apply(Op::lane, {packed}, static_cast<int>(random() % 4)));
        program.add_output("f" + std::to_string(program.outputs.size()), scalars.back());
      }
    }
    check_compiles(program);
  }
}

TEST_CASE("a part of one term may be left over when the others are packed") {
  ir::Program program = program_of_a_p_x();
  const Polynomial a = Polynomial::atom(program.input_node(0));
  const Polynomial p = Polynomial::atom(program.input_node(1));
  const Polynomial x = Polynomial::atom(program.input_node(2));
  Polynomial even;
  for (int i = 0; i < 6; ++i) {
    for (int j = 0; j < 3; ++j) even = even + p.pow(2 * i) * x.pow(2 * j) * (1 + 3 * i + j);
  }
  // Four parts of the same shape fill a vector, and the term that is odd in both is a fifth.
  for (const Polynomial& weight : {a, a + 2, Polynomial(1), Polynomial(3)}) {
    program.outputs.clear();
    program.add_output("f", program.graph.polynomial(even * (1 + p + x) + weight * p * x));
    program.add_output("g", program.graph.polynomial(even + p * p));
    check_compiles(program);
  }
}

TEST_CASE("each layer of a network shares vectors, though it waits for the one before") {
  std::mt19937 random(5);
  ir::Program program = program_of_a_p_x();
  ir::Graph& graph = program.graph;
  const auto input = [&](std::size_t i) { return Polynomial::atom(program.input_node(i)); };
  const auto weight = [&] { return Rational(static_cast<long>(random() % 999) + 1, 1000); };
  std::vector<Polynomial> values = {input(1), input(2)};
  for (const int width : {17, 22, 22, 19, 7}) {
    std::vector<Polynomial> next;
    for (int row = 0; row < width; ++row) {
      Polynomial sum = weight();
      for (const Polynomial& value : values)
        sum = sum + (input(0) * weight() + weight()) * Rational(1, 20) * value;
      next.push_back(Polynomial::atom(graph.apply(Op::sin, {graph.polynomial(sum)})));
    }
    values = next;
  }
  for (const Polynomial& value : values)
    program.add_output("f" + std::to_string(program.outputs.size()), graph.polynomial(value));
  check_compiles(program);
  ir::optimise(program);
  const auto is_lane = [&](NodeId id) { return program.graph[id].op == Op::lane; };
  CHECK(std::ranges::count_if(program.live_nodes(), is_lane) >= 22 + 22 + 19 + 7);
}

}  // namespace
}  // namespace kerrflux::test
