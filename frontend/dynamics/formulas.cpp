#include "kerrflux/frontend/dynamics/formulas.h"

#include <algorithm>
#include <stdexcept>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/lower.h"

namespace kerrflux::dynamics {

Polynomial Compiled::input(const std::string& name) const {
  const auto& inputs = program_.inputs;
  const auto found = std::find_if(inputs.begin(), inputs.end(),
                                  [&](const ir::Input& input) { return input.name == name; });
  if (found == inputs.end()) throw std::invalid_argument("the program has no input " + name);
  return Polynomial::atom(program_.input_node(found - inputs.begin()));
}

Polynomial Compiled::parameter(const Expansion& expansion) const {
  return sqrt(input(expansion.variable).pow(expansion.at_infinity ? -1 : 1));
}

Polynomial Compiled::series(const Quantity& quantity) const {
  const ir::NodeId root = program_.absorb(lower({quantity}))[0];
  if (program_.graph.is_number(root, 0)) return 0;
  return Polynomial::atom(program_.graph.apply(ir::Op::hold, {root}));
}

Polynomial Compiled::keep(const Polynomial& value) const {
  return value.size() <= 1 ? value : apply(ir::Op::hold, value);
}

Polynomial Compiled::whole(const Polynomial& value) const {
  return value.as_number() ? value : apply(ir::Op::hold, value);
}

Polynomial Compiled::apply(ir::Op op, const Polynomial& value) const {
  return Polynomial::atom(program_.graph.apply(op, {program_.graph.polynomial(value)}));
}

Series Expanded::input(const std::string& name) {
  return {Expansion::in_p(), {{0, variable(name)}}, std::nullopt};
}

}  // namespace kerrflux::dynamics
