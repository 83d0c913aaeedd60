#pragma once

#include "kerrflux/frontend/formats/mathematica_converter.h"
#include "kerrflux/frontend/formats/mathematica_scoping.h"

namespace kerrflux::mathematica {

/// As much of an argument as a pattern can ask about.
struct Shape {
  /// Mathematica's head for an atom, such as Integer; empty for any other expression.
  std::string_view head;
  Rational number = {};
  std::string_view text = {};
  bool operator==(const Shape&) const = default;
};

/// n_, n_Integer, or a literal.
struct Parameter {
  std::string_view name;
  /// An empty head accepts anything.
  Shape shape;
  bool is_literal = false;
};

/// A definition or a rule, for a symbol or for the calls of one.
struct Rule {
  Expr left;
  std::vector<Parameter> parameters;
  Expr right;
};

using Rules = std::vector<Rule>;

class Matcher {
 public:
  explicit Matcher(Tree& tree) : tree_(tree), converter_(tree) {}

  /// Fails, and names it, for a pattern that we cannot match as Mathematica does.
  Rule rule(const Expr& left, const Expr& right);
  /// The right side of the first rule that matches, with the arguments put in.
  std::optional<Expr> apply(const Rules& rules, const Expr& expr);
  /// expr /. rules, not yet evaluated.
  Expr replace_all(const Rules& rules, const Expr& expr);

 private:
  Parameter parameter(const Expr& expr);
  Shape shape(const Expr& expr);
  Expr replace_all(const Rules& rules, const Expr& expr, std::map<const Tree::Shared*, Expr>& done);

  Tree& tree_;
  Converter converter_;
};

/// Adds a definition where Mathematica does: over an equal one, or before any more general one.
void add_definition(Rules& definitions, Rule rule);

}  // namespace kerrflux::mathematica
