#pragma once

#include "kerrflux/frontend/formats/mathematica_patterns.h"

namespace kerrflux::mathematica {

/// Runs a file's assignments, scopes, definitions and replacements by the rules of the Wolfram
/// Language. It does no arithmetic: what is left is a formula, for the Converter.
class Evaluator {
 public:
  explicit Evaluator(Tree& tree) : tree_(tree), matcher_(tree) {}

  /// The value of the file's last statement.
  Expr run();
  /// What a reader of the file is meant to make of a symbol or a call that is left in that value:
  /// HoldForm is released, and the rules under "ExtraFunctions" apply.
  std::optional<Expr> resolve(const Expr& expr);

 private:
  struct Meaning {
    std::optional<Expr> value;
    Rules definitions;
  };

  Expr evaluate(const Expr& expr);
  Expr evaluate_arguments(const Expr& call);
  /// A held expression stays as it is, unless it is wrapped in Evaluate.
  Expr held(const Expr& expr);
  Expr symbol(const Expr& expr);
  Expr shared(const Expr& expr, const Tree::Shared& inside);
  Expr call(const Expr& expr);
  Expr defined_call(const Expr& expr, const Meaning& meaning);
  Expr statements(const Expr& expr);
  Expr assignment(const Expr& expr);
  Expr module(const Expr& expr);
  Expr block(const Expr& expr);
  Expr rule(const Expr& expr);
  Expr replacement(const Expr& expr);
  Expr released(const Expr& expr);
  Expr summed(const Expr& expr);
  void collect_rules(const Expr& expr, bool is_extra, Rules& rules);
  /// The meaning of a name, to be changed.
  Meaning& change(std::string_view name);

  Tree& tree_;
  Matcher matcher_;
  std::map<std::string_view, Meaning> meanings_;
  Rules extra_rules_;
  /// Counts the changes of meanings. Each forgets the results below.
  std::size_t changes_ = 0;
  std::map<Tree::Key, Expr> calls_;
  std::map<const Tree::Shared*, Expr> refreshed_;
};

}  // namespace kerrflux::mathematica
