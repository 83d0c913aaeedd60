#include "kerrflux/frontend/formats/mathematica_scoping.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/formats/mathematica_names.h"
#include "kerrflux/support/budget.h"

namespace kerrflux::mathematica {
namespace {

class Substitution {
 public:
  Substitution(Tree& tree, const Bindings& bindings) : tree_(tree), bindings_(bindings) {}

  Expr apply(const Expr& expr) {
    if (expr.kind == Expr::Kind::number || expr.kind == Expr::Kind::string) return expr;
    const Tree::Step step(tree_, expr);
    if (const Tree::Shared* shared = tree_.shared(expr)) return in_shared(expr, *shared);
    const auto bound = bindings_.find(expr.text);
    if (expr.kind == Expr::Kind::symbol) return bound == bindings_.end() ? expr : bound->second;
    if (expr.is_call("Module") || expr.is_call("With")) return in_module(expr);
    if (is_rule(expr) || is_assignment(expr)) return in_rule(expr);
    const Expr changed = in_arguments(expr);
    return bound == bindings_.end() ? changed : with_head(tree_, changed, bound->second);
  }

 private:
  Expr in_arguments(const Expr& call) {
    return tree_.map(call, [&](const Expr& argument) { return apply(argument); });
  }

  Expr in_shared(const Expr& expr, const Tree::Shared& shared) {
    const auto occurs = [&](const auto& binding) { return shared.names.contains(binding.first); };
    if (std::none_of(bindings_.begin(), bindings_.end(), occurs)) return expr;
    if (const auto found = done_.find(&shared); found != done_.end()) return found->second;
    const Expr changed = tree_.share(apply(shared.body));
    return done_[&shared] = changed;
  }

  Bindings copy_of_bindings(const Expr& place) const {
    tree_.at(place, [&] { Budget::spend(bindings_.size()); });
    return bindings_;
  }

  Expr in_module(const Expr& expr) {
    Bindings inner = copy_of_bindings(expr);
    std::vector<Expr> list;
    for (const Local& local : locals_of(tree_, expr)) {
      const Expr name = inner[local.name.text] = tree_.fresh(local.name, local_mark);
      list.push_back(local.value ? tree_.call("Set", {name, apply(*local.value)}, name) : name);
    }
    const auto parts = tree_.arguments(expr);
    return tree_.call(
        expr.text,
        {tree_.call("List", std::move(list), parts[0]), substitute(tree_, parts[1], inner)}, expr);
  }

  Expr in_rule(const Expr& expr) {
    const auto sides = tree_.arguments(expr, 2);
    std::vector<Expr> names;
    for (const Expr& parameter : tree_.arguments(sides[0])) {
      if (parameter.is_call("Pattern") && parameter.argument_count > 0)
        names.push_back(tree_.arguments(parameter)[0]);
    }
    std::erase_if(names, [](const Expr& name) { return name.text.empty(); });
    if (names.empty()) return in_arguments(expr);
    Bindings inner = copy_of_bindings(expr);
    for (const Expr& name : names) inner.erase(name.text);
    // As in Mathematica, the patterns keep their names unless the right side changes.
    if (!is_same(substitute(tree_, sides[1], inner), sides[1])) {
      for (const Expr& name : names) inner[name.text] = tree_.fresh(name, local_mark);
    }
    return Substitution(tree_, inner).in_arguments(expr);
  }

  Tree& tree_;
  const Bindings& bindings_;
  std::map<const Tree::Shared*, Expr> done_;
};

}  // namespace

Expr substitute(Tree& tree, const Expr& expr, const Bindings& bindings) {
  return bindings.empty() ? expr : Substitution(tree, bindings).apply(expr);
}

Expr with_head(const Tree& tree, Expr call, const Expr& head) {
  if (head.kind != Expr::Kind::symbol)
    tree.fail(call, fmt::format("{} has a value, so it is not a function", unmarked(call.text)));
  call.text = head.text;
  return call;
}

std::vector<Local> locals_of(const Tree& tree, const Expr& construct) {
  const Expr& list = tree.arguments(construct, 2)[0];
  if (!list.is_call("List")) tree.fail(list, "expected a list of local names");
  std::vector<Local> locals;
  std::set<std::string_view> names;
  for (const Expr& entry : tree.arguments(list)) {
    Local local{entry, std::nullopt};
    if (entry.is_call("Set")) local = {tree.arguments(entry, 2)[0], tree.arguments(entry)[1]};
    if (local.name.kind != Expr::Kind::symbol || (construct.is_call("With") && !local.value))
      tree.fail(entry, fmt::format("expected a local of {}, such as n = 2", construct.text));
    if (!names.insert(local.name.text).second)
      tree.fail(entry, fmt::format("the local {} is named twice", unmarked(local.name.text)));
    locals.push_back(local);
  }
  return locals;
}

}  // namespace kerrflux::mathematica
