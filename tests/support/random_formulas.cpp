#include "support/random_formulas.h"

#include <random>

namespace kerrflux::test {
namespace {

using ir::NodeId;
using ir::Op;

/// Every value that it makes is of order 1.
class Formulas {
 public:
  Formulas(ir::Program& program, unsigned seed) : graph_(program.graph), random_(seed) {
    const auto input = [&](std::size_t i) { return Polynomial::atom(program.input_node(i)); };
    const Polynomial a = input(0);
    leaves_ = {Rational(1, 3),
               call(Op::pi, {}) * Rational(1, 4),
               a,
               a * a,
               call(Op::sqrt, {1 - a * a}),
               call(Op::sqrt, {input(1).pow(-1)}),
               input(2),
               input(3),
               input(4) * Rational(1, 8)};
  }

  /// Made of the first `leaves` leaves, so that some are constant and some of the spin alone.
  Polynomial formula(int depth, std::size_t leaves) {
    if (depth == 0) return leaves_[pick(leaves)];
    Polynomial sum;
    const long terms = 1 + pick(4);
    for (long i = 0; i < terms; ++i) {
      const Rational weight(2 * pick(4) - 3, 3 * terms);
      const Polynomial leaf = leaves_[pick(leaves)];
      sum = sum + leaf * function(depth - 1, pick(3) == 0 ? 1 + pick(leaves) : leaves) * weight;
    }
    return sum;
  }

 private:
  long pick(std::size_t count) { return static_cast<long>(random_() % count); }

  Polynomial call(Op op, const std::vector<Polynomial>& arguments) {
    std::vector<NodeId> operands;
    operands.reserve(arguments.size());
    for (const Polynomial& argument : arguments) operands.push_back(graph_.polynomial(argument));
    return Polynomial::atom(graph_.apply(op, operands));
  }

  Polynomial function(int depth, std::size_t leaves) {
    static const std::vector<Op> ops = {Op::sin,   Op::cos,   Op::tan,   Op::asin, Op::acos,
                                        Op::atan,  Op::sinh,  Op::cosh,  Op::tanh, Op::asinh,
                                        Op::acosh, Op::atanh, Op::atan2, Op::pow,  Op::sqrt,
                                        Op::log,   Op::exp,   Op::hold,  Op::div,  Op::sum};
    const Op op = ops[pick(ops.size())];
    Polynomial u = formula(depth, leaves);
    const Rational half(1, 2);
    switch (op) {
      case Op::sum: return u;
      case Op::div: return call(Op::hold, {2 + u}).pow(-1);
      case Op::sqrt:
      case Op::log: return call(op, {2 + u}) * half;
      case Op::acosh: return call(op, {3 + u}) * Rational(1, 3);
      case Op::atan2: return call(op, {u, 2 + formula(depth, leaves)});
      case Op::pow: return call(op, {2 + u, formula(depth, leaves)}) * Rational(1, 3);
      default: return call(op, {u * half}) * Rational(2, 5);
    }
  }

  ir::Graph& graph_;
  std::mt19937 random_;
  std::vector<Polynomial> leaves_;
};

}  // namespace

ir::Program random_formulas(unsigned seed) {
  using ir::Domain;
  using ir::Stage;
  ir::Program program;
  program.add_input({"a", Stage::spin, Domain::unit});
  program.add_input({"p", Stage::point, Domain::positive});
  program.add_input({"x", Stage::point, Domain::unit});
  program.add_input({.name = "B", .usual = 1e-6});
  program.add_input({.name = "n", .usual = 8});
  Formulas formulas(program, seed);
  for (const auto& [name, depth, leaves] :
       {std::tuple{"f", 2, 9}, {"g", 2, 5}, {"h", int(seed % 2), 9}})
    program.add_output(name, program.graph.polynomial(formulas.formula(depth, leaves)));
  return program;
}

}  // namespace kerrflux::test
