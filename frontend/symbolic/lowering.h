#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"
#include "kerrflux/ir/program.h"

namespace kerrflux::symbolic {

/// From a sheet's formulas to the IR. Every model passes through here. A sum is never multiplied
/// out, and nodes are made in the same order in every run.
class Lowering {
 public:
  /// The sheet's inputs must be the program's, by name.
  Lowering(Sheet& sheet, ir::Program& program) : sheet_(sheet), program_(program) {}

  /// As a polynomial in the program's nodes.
  Polynomial value(const ex& formula);
  ir::NodeId node(const ex& formula) { return program_.graph.polynomial(value(formula)); }
  void add_output(const std::string& name, const ex& formula);

 private:
  Polynomial defined(const Definition& definition);
  Polynomial series(const Definition& definition);
  Polynomial derivative(const Definition& definition);

  Polynomial lower(const Expression& expression);
  Polynomial factor(const Expression& expression);
  Polynomial power(const Expression& base, const Expression& exponent);
  Polynomial call(const Expression& call);

  Polynomial apply(ir::Op op, const std::vector<Polynomial>& arguments);
  Polynomial held(const Polynomial& value);
  /// The node, if the polynomial is just one.
  static std::optional<ir::NodeId> as_node(const Polynomial& value);

  Sheet& sheet_;
  ir::Program& program_;
  std::map<std::size_t, Polynomial> values_;
};

}  // namespace kerrflux::symbolic
