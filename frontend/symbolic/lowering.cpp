#include "kerrflux/frontend/symbolic/lowering.h"

#include <algorithm>
#include <stdexcept>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/ir/passes/passes.h"

namespace kerrflux::symbolic {

using ir::NodeId;
using ir::Op;

Polynomial Lowering::value(const ex& formula) {
  const auto is_known = [this](std::size_t index) { return values_.contains(index); };
  for (const std::size_t index : sheet_.needs(formula, is_known))
    values_[index] = defined(sheet_[index]);
  return lower(canonical(formula));
}

void Lowering::add_output(const std::string& name, const ex& formula) {
  NodeId root = node(formula);
  // Nothing lies above an output, from which it would have to be kept.
  while (program_.graph[root].op == Op::hold)
    root = program_.graph.carry_name(root, program_.graph[root].operands[0]);
  program_.add_output(name, root);
}

Polynomial Lowering::defined(const Definition& definition) {
  switch (definition.kind) {
    case Definition::Kind::input: {
      const auto found = std::ranges::find(program_.inputs, definition.name, &ir::Input::name);
      if (found == program_.inputs.end())
        throw std::invalid_argument("the program has no input " + definition.name);
      return Polynomial::atom(program_.input_node(found - program_.inputs.begin()));
    }
    case Definition::Kind::series: return held(series(definition));
    case Definition::Kind::derivative: return held(derivative(definition));
    case Definition::Kind::nodes:
    case Definition::Kind::formula: break;
  }
  Polynomial result =
      definition.lowered ? *definition.lowered : lower(canonical(definition.formula));
  if (definition.is_whole || result.size() > 1) result = held(result);
  if (const auto id = as_node(result); id && !definition.name.empty())
    program_.graph.name(*id, definition.name, definition.meaning);
  return result;
}

Polynomial Lowering::series(const Definition& definition) {
  if (definition.lowered) return *definition.lowered;
  std::map<std::string, NodeId> bound;
  for (const auto& [name, formula] : definition.bindings)
    bound[name] = program_.graph.polynomial(held(lower(canonical(formula))));
  return Polynomial::atom(program_.absorb(kerrflux::lower({*definition.series}), bound)[0]);
}

/// The IR does this, since it alone can differentiate a series or a table.
Polynomial Lowering::derivative(const Definition& definition) {
  const NodeId subject = program_.graph.polynomial(lower(canonical(definition.formula)));
  ir::Program part;
  for (const ir::Input& input : program_.inputs) part.add_input(input);
  std::vector<ir::Output> outputs = std::exchange(program_.outputs, {{"f", subject, subject}});
  part.add_output("f", part.absorb(program_)[0]);
  program_.outputs = std::move(outputs);

  ir::prepare(part, {.derivatives = true});
  std::erase_if(part.outputs, [&](const ir::Output& output) {
    return output.name != "df_d" + definition.variable;
  });
  return Polynomial::atom(program_.absorb(part).at(0));
}

Polynomial Lowering::lower(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.kind) {
    case Expression::Kind::number: return expression.value;
    case Expression::Kind::name:
      if (const auto index = Sheet::index_of(expression.name)) return values_.at(*index);
      return apply(expression.name == "Pi" ? Op::pi : Op::euler_gamma, {});
    case Expression::Kind::call: return call(expression);
    case Expression::Kind::power: return power(operands[0], operands[1]);
    case Expression::Kind::product: {
      Polynomial product = 1;
      for (const Expression& operand : operands) product = product * factor(operand);
      return product;
    }
    case Expression::Kind::sum: break;
  }
  PolynomialSum sum;
  for (const Expression& operand : operands) sum.add(lower(operand));
  return std::move(sum).total();
}

Polynomial Lowering::factor(const Expression& expression) {
  const Polynomial result = lower(expression);
  return result.size() > 1 ? held(result) : result;
}

Polynomial Lowering::power(const Expression& base, const Expression& exponent) {
  const Polynomial below = factor(base);
  const int halves = (exponent.value * 2).to_int().value_or(0);
  // A horizon flux is zero at a low order, and a model may divide by it.
  if (halves == 0 || (below.is_zero() && halves < 0))
    return apply(Op::pow, {below, lower(exponent)});
  if (halves % 2 == 0) return below.pow(halves / 2);
  // The series have v as the root of 1 / p, which is then shared.
  if (const auto id = as_node(below); id && halves < 0 && program_.is_positive_input(*id))
    return apply(Op::sqrt, {below.pow(-1)}).pow(-halves);
  return apply(Op::sqrt, {below}).pow(halves);
}

Polynomial Lowering::call(const Expression& call) {
  if (call.name == "zeta") {
    return Polynomial::atom(
        program_.graph.apply(Op::zeta, {}, call.operands[0].value.to_int().value()));
  }
  std::vector<Polynomial> arguments;
  arguments.reserve(call.operands.size());
  for (const Expression& operand : call.operands) arguments.push_back(lower(operand));
  if (call.name == "nonzero") return apply(Op::sign, arguments).pow(2);
  for (int op = 0; op < ir::op_count; ++op) {
    if (ir::info(static_cast<Op>(op)).name == call.name)
      return apply(static_cast<Op>(op), arguments);
  }
  throw std::invalid_argument("the IR has no function " + call.name);
}

Polynomial Lowering::apply(Op op, const std::vector<Polynomial>& arguments) {
  std::vector<NodeId> operands;
  operands.reserve(arguments.size());
  for (const Polynomial& argument : arguments)
    operands.push_back(program_.graph.polynomial(argument));
  return Polynomial::atom(program_.graph.apply(op, std::move(operands)));
}

Polynomial Lowering::held(const Polynomial& value) {
  const NodeId id = program_.graph.polynomial(value);
  const ir::Node& node = program_.graph[id];
  if (node.op == Op::number) return node.value;
  const bool is_open = node.op == Op::sum || node.op == Op::product;
  return Polynomial::atom(is_open ? program_.graph.apply(Op::hold, {id}) : id);
}

std::optional<NodeId> Lowering::as_node(const Polynomial& value) {
  const std::vector<AtomId> atoms = value.atoms();
  if (atoms.size() != 1 || value != Polynomial::atom(atoms[0])) return std::nullopt;
  return atoms[0];
}

}  // namespace kerrflux::symbolic
