#include "kerrflux/frontend/formats/mathematica_evaluator.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/formats/mathematica_builtins.h"
#include "kerrflux/frontend/formats/mathematica_names.h"

namespace kerrflux::mathematica {
namespace {

Expr null_at(const Expr& place) { return {"Null", place.begin, place.end}; }

}  // namespace

Expr Evaluator::run() {
  const Expr& root = tree_.source().root;
  const Expr& last = tree_.arguments(root).back();
  Expr value = evaluate(root);
  // A file that is just `s := ...` is meant to give s.
  if (last.is_call("SetDelayed") && tree_.arguments(last)[0].kind == Expr::Kind::symbol)
    value = tree_.arguments(last)[0];
  // The Toolkit defines a file's functions after the series that uses them.
  return changes_ == 0 ? value : evaluate(value);
}

std::optional<Expr> Evaluator::resolve(const Expr& expr) {
  if (expr.is_call("HoldForm")) return evaluate(tree_.arguments(expr, 1)[0]);
  if (const auto replaced = matcher_.apply(extra_rules_, expr)) return evaluate(*replaced);
  const auto is_for_it = [&](const Rule& rule) {
    return rule.left.text == expr.text && rule.left.kind == Expr::Kind::call;
  };
  if (expr.kind == Expr::Kind::call && !is_protected(expr.text) &&
      (meanings_.contains(expr.text) ||
       std::any_of(extra_rules_.begin(), extra_rules_.end(), is_for_it))) {
    tree_.fail(expr, fmt::format("no definition of {} matches these {} argument(s)",
                                 unmarked(expr.text), tree_.arguments(expr).size()));
  }
  return std::nullopt;
}

Expr Evaluator::evaluate(const Expr& expr) {
  if (expr.kind == Expr::Kind::number || expr.kind == Expr::Kind::string) return expr;
  const Tree::Step step(tree_, expr);
  if (expr.kind == Expr::Kind::symbol) return symbol(expr);
  if (is_arithmetic(expr)) return evaluate_arguments(expr);
  if (const Tree::Shared* inside = tree_.shared(expr)) return shared(expr, *inside);
  return call(expr);
}

Expr Evaluator::evaluate_arguments(const Expr& call) {
  return tree_.map(call, [&](const Expr& argument) { return evaluate(argument); });
}

Expr Evaluator::held(const Expr& expr) { return expr.is_call("Evaluate") ? evaluate(expr) : expr; }

Expr Evaluator::symbol(const Expr& expr) {
  const auto found = meanings_.find(expr.text);
  if (found == meanings_.end()) return expr;
  const std::optional<Expr> value = found->second.value;
  return !value || value->is_symbol(expr.text) ? expr : evaluate(*value);
}

/// A stored value is evaluated again if a name in it has since been given a meaning.
Expr Evaluator::shared(const Expr& expr, const Tree::Shared& inside) {
  if (const auto found = refreshed_.find(&inside); found != refreshed_.end()) return found->second;
  const auto has_meaning = [&](std::string_view name) { return meanings_.contains(name); };
  if (std::none_of(inside.names.begin(), inside.names.end(), has_meaning))
    return refreshed_[&inside] = expr;
  const std::size_t before = changes_;
  const Expr body = evaluate(inside.body);
  const Expr value = is_same(body, inside.body) ? expr : tree_.share(body);
  if (changes_ == before) refreshed_[&inside] = value;
  return value;
}

Expr Evaluator::call(const Expr& expr) {
  const std::string_view head = expr.text;
  if (const auto found = meanings_.find(head); found != meanings_.end())
    return defined_call(expr, found->second);
  if (head == "CompoundExpression") return statements(expr);
  if (is_assignment(expr)) return assignment(expr);
  if (is_rule(expr)) return rule(expr);
  if (head == "Module" || head == "With") return module(expr);
  if (head == "Block") return block(expr);
  if (head == "ReplaceAll" || head == "ReplaceRepeated") return replacement(expr);
  if (head == "Pattern") return expr;
  if (head == "HoldForm") return tree_.map(expr, [&](const Expr& inside) { return held(inside); });
  if (head == "Evaluate") return evaluate(tree_.arguments(expr, 1)[0]);
  if (head == "ReleaseHold") return evaluate(released(evaluate(tree_.arguments(expr, 1)[0])));
  if (head == "Normal") return summed(tree_.arguments(expr, 1)[0]);
  if (head == "ResummedSeriesData") {
    const auto parts = tree_.arguments(expr, 2);
    return tree_.call("Times", {evaluate(parts[0]), summed(parts[1])}, expr);
  }
  return evaluate_arguments(expr);
}

Expr Evaluator::defined_call(const Expr& expr, const Meaning& meaning) {
  if (meaning.value) {
    const Expr head = symbol({expr.text, expr.begin, expr.end});
    if (!head.is_symbol(expr.text)) return evaluate(with_head(tree_, expr, head));
  }
  const auto key = tree_.key(expr);
  if (const auto found = key ? calls_.find(*key) : calls_.end(); found != calls_.end())
    return found->second;
  const std::size_t before = changes_;
  const Expr whole = evaluate_arguments(expr);
  // The arguments may have changed the definitions.
  const auto now = meanings_.find(expr.text);
  const auto body =
      now == meanings_.end() ? std::nullopt : matcher_.apply(now->second.definitions, whole);
  if (!body) return whole;
  const Expr value = tree_.share(evaluate(*body));
  if (key && changes_ == before) calls_[*key] = value;
  return value;
}

Expr Evaluator::statements(const Expr& expr) {
  Expr value = null_at(expr);
  const auto all = tree_.arguments(expr);
  for (const Expr& statement : all) {
    const std::size_t before = changes_;
    value = evaluate(statement);
    if (&statement == &all.back() || is_assignment(statement)) continue;
    if (changes_ == before || is_arithmetic(statement)) {
      tree_.fail(statement,
                 "this expression is never used; if it goes on below, end the line with the "
                 "operator");
    }
  }
  return value;
}

Evaluator::Meaning& Evaluator::change(std::string_view name) {
  ++changes_;
  calls_.clear();
  refreshed_.clear();
  return meanings_[name];
}

Expr Evaluator::assignment(const Expr& expr) {
  const auto sides = tree_.arguments(expr, 2);
  const Expr& left = sides[0];
  // Mathematica keeps its own, so a file may spell these out for a reader that lacks them.
  if (left.kind == Expr::Kind::call && is_hyperbolic(left.text)) return null_at(expr);
  if ((left.kind != Expr::Kind::symbol && left.kind != Expr::Kind::call) || is_arithmetic(left) ||
      left.text.starts_with(local_mark)) {
    tree_.fail(left, "this cannot be defined");
  }
  if (is_protected(left.text)) {
    tree_.fail(left, fmt::format("{} is Mathematica's own, so it cannot be defined; choose another "
                                 "name",
                                 left.text));
  }
  const bool is_delayed = expr.is_call("SetDelayed");
  const Expr right = is_delayed ? held(sides[1]) : tree_.share(evaluate(sides[1]));
  if (left.kind == Expr::Kind::symbol) {
    change(left.text).value = right;
  } else {
    const Expr target =
        with_head(tree_, evaluate_arguments(left), symbol({left.text, left.begin, left.end}));
    if (is_protected(target.text)) tree_.fail(left, "this cannot be defined");
    Rule made = matcher_.rule(target, right);
    tree_.at(expr, [&] { add_definition(change(target.text).definitions, std::move(made)); });
  }
  return is_delayed ? null_at(expr) : right;
}

/// Module and With are lexical: they change only the names that their body spells.
Expr Evaluator::module(const Expr& expr) {
  Bindings bindings;
  const std::vector<Local> locals = locals_of(tree_, expr);
  const Expr body = held(tree_.arguments(expr)[1]);
  for (const Local& local : locals) {
    const auto value =
        local.value ? std::optional(tree_.share(evaluate(*local.value))) : std::nullopt;
    if (value && expr.is_call("With")) {
      bindings[local.name.text] = *value;
      continue;
    }
    const Expr name = bindings[local.name.text] = tree_.fresh(local.name, local_mark);
    if (value) change(name.text).value = value;
  }
  return evaluate(substitute(tree_, body, bindings));
}

/// Block is dynamic: its names have other meanings everywhere, until its body is done.
Expr Evaluator::block(const Expr& expr) {
  std::vector<Local> locals = locals_of(tree_, expr);
  const Expr body = held(tree_.arguments(expr)[1]);
  for (Local& local : locals) {
    if (is_protected(local.name.text))
      tree_.fail(local.name, fmt::format("a Block of {} is not supported", local.name.text));
    if (local.value) local.value = tree_.share(evaluate(*local.value));
  }
  std::vector<Meaning> hidden;
  hidden.reserve(locals.size());
  for (const Local& local : locals)
    hidden.push_back(std::exchange(change(local.name.text), {local.value, {}}));
  const Expr value = evaluate(body);
  for (std::size_t i = 0; i < locals.size(); ++i) {
    const Meaning& restored = change(locals[i].name.text) = std::move(hidden[i]);
    if (!restored.value && restored.definitions.empty()) meanings_.erase(locals[i].name.text);
  }
  return evaluate(value);
}

Expr Evaluator::rule(const Expr& expr) {
  const auto sides = tree_.arguments(expr, 2);
  const Expr value = tree_.map(expr, [&](const Expr& side) {
    return &side == &sides[1] && expr.is_call("RuleDelayed") ? held(side) : evaluate(side);
  });
  const Expr* extra = tree_.value_of_key(value, "ExtraFunctions");
  if (extra == nullptr) return value;
  collect_rules(expr.is_call("Rule") ? *extra : evaluate(*extra), true, extra_rules_);
  // They are in force now, and must not be added again.
  return tree_.call("Rule", {sides[0], tree_.call("List", {}, expr)}, expr);
}

void Evaluator::collect_rules(const Expr& expr, bool is_extra, Rules& rules) {
  const Tree::Step step(tree_, expr);
  if (expr.is_call("List") || expr.is_call("Association")) {
    for (const Expr& item : tree_.arguments(expr)) {
      if (!is_extra && item.is_call("List"))
        tree_.fail(item, "a list of lists of rules gives a list, which is not supported");
      collect_rules(item, is_extra, rules);
    }
    return;
  }
  if (!is_rule(expr)) {
    // Among the extra functions, this is what an assignment has left behind.
    if (is_extra && changes_ != 0) return;
    tree_.fail(expr, "expected a rule, such as f[n_] :> n^2");
  }
  const auto sides = tree_.arguments(expr, 2);
  const Expr& left = tree_.unshared(sides[0]);
  // Whether a rule for a power or a logarithm applies depends on the form that Mathematica keeps.
  if ((left.kind != Expr::Kind::symbol && left.kind != Expr::Kind::call) ||
      left.text == summed_head || is_arithmetic(left) || (!is_extra && is_protected(left.text))) {
    tree_.fail(expr, fmt::format("a rule for {:.40} is not supported; replace a variable, or a "
                                 "function of your own",
                                 left.text));
  }
  rules.push_back(matcher_.rule(left, expr.is_call("Rule") ? tree_.share(sides[1]) : sides[1]));
}

Expr Evaluator::replacement(const Expr& expr) {
  const auto parts = tree_.arguments(expr, 2);
  Expr value = evaluate(parts[0]);
  Rules rules;
  collect_rules(evaluate(parts[1]), false, rules);
  while (true) {
    const Expr replaced = matcher_.replace_all(rules, value);
    if (is_same(replaced, value)) return value;
    value = evaluate(replaced);
    if (expr.is_call("ReplaceAll")) return value;
  }
}

Expr Evaluator::released(const Expr& expr) {
  const Tree::Step step(tree_, expr);
  if (expr.is_call("HoldForm")) return tree_.arguments(expr, 1)[0];
  if (const Tree::Shared* inside = tree_.shared(expr))
    return inside->names.contains("HoldForm") ? released(inside->body) : expr;
  return tree_.map(expr, [&](const Expr& argument) { return released(argument); });
}

/// The sum of a series' terms may later have any value put for its variable, and the series may
/// not. So the series gets a dummy, and the variable stands beside it.
Expr Evaluator::summed(const Expr& expr) {
  const Expr whole = tree_.share(evaluate(expr));
  const Tree::Shared* inside = tree_.shared(whole);
  if (inside == nullptr || inside->series_variables.empty()) return whole;
  std::vector<Expr> parts = {whole};
  Bindings dummies;
  for (const std::string_view name : inside->series_variables) {
    const Expr variable{name, expr.begin, expr.end};
    parts.push_back(dummies[name] = tree_.fresh(variable, dummy_mark));
    parts.push_back(variable);
  }
  parts[0] = substitute(tree_, whole, dummies);
  return tree_.call(summed_head, std::move(parts), expr);
}

}  // namespace kerrflux::mathematica
