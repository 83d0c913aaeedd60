#pragma once

#include <functional>
#include <map>

#include "kerrflux/frontend/formats/mathematica_tree.h"
#include "kerrflux/frontend/formats/mathematica_value.h"

namespace kerrflux::mathematica {

/// Does the arithmetic of a formula that the Evaluator has left.
class Converter {
 public:
  /// Gives the formula that a symbol or a call stands for, if there is one.
  using Resolver = std::function<std::optional<Expr>(const Expr&)>;

  explicit Converter(Tree& tree, Resolver resolver = {})
      : tree_(tree), resolver_(std::move(resolver)) {}

  Value value(const Expr& expr);

 private:
  /// Single terms are gathered apart, so that a long factor is multiplied only once.
  struct Product {
    Term simple{{}, 1};
    std::optional<Value> rest;
    /// The variable of the series that this is in a coefficient of, if any.
    std::string_view outer;
  };

  const Value* remembered(const Expr& expr);
  const Value& shared(const Tree::Shared& whole);
  Value compute(const Expr& expr, std::string_view outer = {});
  Rational number(const Expr& expr) const;
  Polynomial exact(const Expr& expr, std::string_view role);
  Value symbol(const Expr& expr);
  bool is_series_variable(const std::string& name);
  Value call(const Expr& expr);
  Polynomial as_polygamma_of_base_three(const Expr& call, Polynomial value);
  void gather(const Expr& factor, Product& product);
  Value sum(std::span<const Expr> summands, std::string_view outer = {});
  Value power(const Expr& base, const Expr& exponent);
  Value summed(const Expr& expr);
  std::string variable_of(const Expr& expr);
  Expr resolved(const Expr& expr);
  Value series_data(const Expr& expr);

  Tree& tree_;
  Resolver resolver_;
  /// The same few names, powers and calls make up most of a file.
  Tree::ByKey<Value> remembered_;
  std::map<const Tree::Shared*, Value> shared_;
  /// The symbol that each variable stands for.
  std::map<std::string, std::string_view> symbols_;
  std::set<std::string> series_variables_;
};

}  // namespace kerrflux::mathematica
