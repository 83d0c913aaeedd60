#include "kerrflux/frontend/formats/mathematica_patterns.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/formats/mathematica_names.h"
#include "kerrflux/support/budget.h"

namespace kerrflux::mathematica {
namespace {

bool accepts(const Parameter& parameter, const Shape& shape) {
  return parameter.is_literal ? parameter.shape == shape : parameter.shape.head == shape.head;
}

/// Whether `general` matches all that `special` does.
bool covers(const Rule& general, const Rule& special) {
  return std::equal(
      general.parameters.begin(), general.parameters.end(), special.parameters.begin(),
      special.parameters.end(), [](const Parameter& wide, const Parameter& narrow) {
        return wide.shape.head.empty() ||
               (accepts(wide, narrow.shape) && (!wide.is_literal || narrow.is_literal));
      });
}

/// Whether Mathematica is sure to work this out to a number, if it equals one.
bool is_numerical(const Tree::Shared& shared) {
  return std::all_of(shared.names.begin(), shared.names.end(), [](std::string_view name) {
    return name == "Rational" || name == "Abs" || name == "Sign" || name == "Sqrt";
  });
}

}  // namespace

Shape Matcher::shape(const Expr& expr) {
  if (expr.kind == Expr::Kind::string) return {"String", {}, expr.text};
  if (expr.is_symbol("I")) return {"Complex", {}, expr.text};
  if (expr.kind == Expr::Kind::symbol) return {"Symbol", {}, expr.text};
  const Expr whole = tree_.share(expr);
  const Tree::Shared* shared = tree_.shared(whole);
  if (shared == nullptr && expr.kind == Expr::Kind::call) return {};
  const Value value = converter_.value(whole);
  if (value.series() != nullptr) return {};
  const Polynomial normal = normal_form(value.sum());
  const bool has_decimal =
      shared != nullptr ? shared->has_decimal : expr.text.find('.') != std::string_view::npos;
  const auto number = normal.as_number();
  if (number && (shared == nullptr || is_numerical(*shared)))
    return {has_decimal ? "Real" : number->is_integer() ? "Integer" : "Rational", *number};
  // We multiply everything out, and Mathematica does not.
  const auto variables = variables_of(normal);
  if (number || (has_decimal && variables.empty()) ||
      (variables.size() == 1 && normal == Polynomial::atom(variable_atom(variables[0])))) {
    tree_.fail(expr,
               "which pattern this matches depends on how it is simplified; write it as a "
               "plain number or name");
  }
  return {};
}

Parameter Matcher::parameter(const Expr& expr) {
  if (!expr.is_call("Pattern")) {
    const Expr whole = tree_.share(expr);
    const Tree::Shared* shared = tree_.shared(whole);
    const Shape literal = shared == nullptr || is_numerical(*shared) ? shape(whole) : Shape{};
    if (literal.head.empty())
      tree_.fail(expr,
                 "a parameter must be a number, a name, or a pattern such as n_ or n_Integer");
    return {{}, literal, true};
  }
  const auto parts = tree_.arguments(expr);
  if (parts.empty() || parts.size() > 2 || parts[0].kind != Expr::Kind::symbol)
    tree_.fail(expr, "expected a pattern, such as n_");
  if (parts.size() == 1) return {parts[0].text, {}};
  const Expr& head = parts[1];
  if (!head.is_symbol("Integer") && !head.is_symbol("Rational") && !head.is_symbol("Real") &&
      !head.is_symbol("Symbol")) {
    tree_.fail(expr, fmt::format("the pattern _{} is not supported; _Integer, _Rational, _Real and "
                                 "_Symbol are",
                                 head.text));
  }
  return {parts[0].text, {head.text}};
}

Rule Matcher::rule(const Expr& left, const Expr& right) {
  Rule made{left, {}, right};
  std::set<std::string_view> names;
  for (const Expr& argument : tree_.arguments(left)) {
    const std::string_view name = made.parameters.emplace_back(parameter(argument)).name;
    if (!name.empty() && !names.insert(name).second) {
      tree_.fail(argument,
                 fmt::format("a pattern that repeats {}_ is not supported", unmarked(name)));
    }
  }
  return made;
}

std::optional<Expr> Matcher::apply(const Rules& rules, const Expr& expr) {
  const auto arguments = tree_.arguments(expr);
  std::vector<std::optional<Shape>> shapes;
  const auto matches = [&](const Rule& rule) {
    const Tree::Step step(tree_, expr);
    if (rule.left.kind != expr.kind || rule.left.text != expr.text ||
        rule.parameters.size() != arguments.size()) {
      return false;
    }
    shapes.resize(arguments.size());
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (rule.parameters[i].shape.head.empty()) continue;
      std::optional<Shape>& known = shapes[i];
      if (!known) known = shape(arguments[i]);
      if (!accepts(rule.parameters[i], *known)) return false;
    }
    return true;
  };
  const auto rule = std::find_if(rules.begin(), rules.end(), matches);
  if (rule == rules.end()) return std::nullopt;
  Bindings bindings;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string_view name = rule->parameters[i].name;
    if (!name.empty()) bindings[name] = tree_.share(arguments[i]);
  }
  return substitute(tree_, rule->right, bindings);
}

Expr Matcher::replace_all(const Rules& rules, const Expr& expr) {
  std::map<const Tree::Shared*, Expr> done;
  return replace_all(rules, expr, done);
}

Expr Matcher::replace_all(const Rules& rules, const Expr& expr,
                          std::map<const Tree::Shared*, Expr>& done) {
  if (expr.kind == Expr::Kind::number || expr.kind == Expr::Kind::string) return expr;
  const Tree::Step step(tree_, expr);
  if (const Tree::Shared* shared = tree_.shared(expr)) {
    const auto occurs = [&](const Rule& rule) { return shared->names.contains(rule.left.text); };
    if (std::none_of(rules.begin(), rules.end(), occurs)) return expr;
    if (const auto found = done.find(shared); found != done.end()) return found->second;
    const Expr changed = tree_.share(replace_all(rules, shared->body, done));
    return done[shared] = changed;
  }
  const bool may_match = !is_arithmetic(expr);
  if (const auto replaced = may_match ? apply(rules, expr) : std::nullopt) return *replaced;
  if (expr.kind == Expr::Kind::symbol) return expr;
  const Expr changed =
      tree_.map(expr, [&](const Expr& argument) { return replace_all(rules, argument, done); });
  const auto head = may_match ? apply(rules, {expr.text, expr.begin, expr.end}) : std::nullopt;
  return head ? with_head(tree_, changed, *head) : changed;
}

void add_definition(Rules& definitions, Rule rule) {
  Budget::spend(definitions.size() / 8);
  const auto wider = [&](const Rule& old) { return covers(old, rule); };
  const auto equal = std::find_if(definitions.begin(), definitions.end(),
                                  [&](const Rule& old) { return wider(old) && covers(rule, old); });
  if (equal != definitions.end()) {
    *equal = std::move(rule);
  } else {
    const auto place = std::find_if(definitions.begin(), definitions.end(), wider);
    definitions.insert(place, std::move(rule));
  }
}

}  // namespace kerrflux::mathematica
