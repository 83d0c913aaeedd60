#include "kerrflux/frontend/formats/mathematica_tree.h"

#include <fmt/format.h>

#include "kerrflux/frontend/formats/mathematica_names.h"
#include "kerrflux/support/budget.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::mathematica {
namespace {

constexpr std::string_view shared_head = "#Shared";
constexpr std::size_t longest_key = 40;

}  // namespace

bool is_arithmetic(const Expr& expr) {
  return expr.is_call("Times") || expr.is_call("Power") || expr.is_call("Reciprocal") ||
         expr.is_call("Minus") || expr.is_call("Plus");
}

bool is_rule(const Expr& expr) { return expr.is_call("Rule") || expr.is_call("RuleDelayed"); }

bool is_assignment(const Expr& expr) { return expr.is_call("Set") || expr.is_call("SetDelayed"); }

bool is_same(const Expr& left, const Expr& right) {
  return left.text.data() == right.text.data() && left.kind == right.kind &&
         left.first_argument == right.first_argument && left.argument_count == right.argument_count;
}

std::size_t Tree::KeyHash::operator()(const Key& key) const {
  return std::hash<std::string_view>()(key.second.empty() ? key.first : key.second);
}

Tree::Step::Step(Tree& tree, const Expr& expr) : tree_(tree) {
  if (tree.depth_ >= 4 * limits::nesting)
    tree.fail(expr, "a definition refers to itself, or is nested deeper than the limit");
  if (++tree.steps_ > 40 * tree.source_.pool.size() + 4000000)
    tree.fail(expr, "the definitions expand past the limit");
  ++tree.depth_;
}

Tree::Tree(std::string_view text, const std::string& file_name)
    : text_(text), lexer_(text, file_name), source_(parse(lexer_)) {}

std::span<const Expr> Tree::arguments(const Expr& call) const {
  if (call.argument_count == 0) return {};
  if (call.first_argument < source_.pool.size()) return source_.arguments(call);
  return made_[call.first_argument - source_.pool.size()];
}

std::span<const Expr> Tree::arguments(const Expr& call, std::size_t count) const {
  if (call.argument_count != count) {
    fail(call, fmt::format("{} needs {} argument(s), and has {}", call.text, count,
                           arguments(call).size()));
  }
  return arguments(call);
}

const Expr* Tree::value_of_key(const Expr& expr, std::string_view key) const {
  if (expr.argument_count != 2 || !is_rule(expr)) return nullptr;
  const auto sides = arguments(expr);
  return sides[0].kind == Expr::Kind::string && sides[0].text == key ? &sides[1] : nullptr;
}

std::optional<Tree::Key> Tree::key(const Expr& expr) const {
  if (expr.kind == Expr::Kind::symbol) return Key(expr.text, {});
  if (expr.argument_count == 0 || expr.first_argument >= source_.pool.size() ||
      expr.end - expr.begin > longest_key) {
    return std::nullopt;
  }
  return Key(expr.text, text_.substr(expr.begin, expr.end - expr.begin));
}

Expr Tree::call(std::string_view head, std::vector<Expr> arguments, const Expr& place) {
  at(place, [&] { Budget::spend(4 + arguments.size()); });
  const Expr expr{head,
                  place.begin,
                  place.end,
                  static_cast<std::uint32_t>(source_.pool.size() + made_.size()),
                  static_cast<std::uint32_t>(arguments.size()),
                  Expr::Kind::call};
  made_.push_back(std::move(arguments));
  return expr;
}

Expr Tree::fresh(Expr symbol, char mark) {
  at(symbol, [&] { Budget::spend(4 + symbol.text.size() / 16); });
  symbol.text = fresh_names_.emplace_back(
      fmt::format("{}{}{}", unmarked(symbol.text), mark, fresh_names_.size()));
  return symbol;
}

Expr Tree::share(const Expr& expr) {
  if (expr.argument_count == 0 || expr.is_call("List") || expr.is_call("Association") ||
      is_rule(expr)) {
    return expr;
  }
  Shared found{expr};
  survey(expr, false, found);
  at(expr, [&] { Budget::spend(8 + 2 * found.names.size() + found.parts.size()); });
  shared_.push_back(std::move(found));
  return {shared_head, expr.begin,      expr.end, static_cast<std::uint32_t>(shared_.size() - 1),
          0,           Expr::Kind::call};
}

void Tree::survey(const Expr& expr, bool is_summed, Shared& found) {
  if (expr.kind == Expr::Kind::string) return;
  if (expr.kind == Expr::Kind::number) {
    found.has_decimal = found.has_decimal || expr.text.find('.') != std::string_view::npos;
    return;
  }
  const Step step(*this, expr);
  if (const Shared* part = shared(expr)) {
    found.names.insert(part->names.begin(), part->names.end());
    if (!is_summed)
      found.series_variables.insert(part->series_variables.begin(), part->series_variables.end());
    found.has_decimal = found.has_decimal || part->has_decimal;
    found.parts.push_back(expr);
    return;
  }
  if (!is_arithmetic(expr)) found.names.insert(expr.text);
  const auto inside = arguments(expr);
  if (!is_summed && expr.is_call("SeriesData") && !inside.empty() &&
      inside[0].kind == Expr::Kind::symbol) {
    found.series_variables.insert(inside[0].text);
  }
  for (std::size_t i = 0; i < inside.size(); ++i)
    survey(inside[i], is_summed || (i == 0 && expr.is_call(summed_head)), found);
}

const Tree::Shared* Tree::shared(const Expr& expr) const {
  return expr.is_call(shared_head) ? &shared_[expr.first_argument] : nullptr;
}

const Expr& Tree::unshared(const Expr& expr) const {
  const Shared* inside = shared(expr);
  return inside == nullptr ? expr : inside->body;
}

void Tree::fail(const Expr& expr, std::string_view cause) const {
  throw PlacedError(fmt::format("{}: {}", lexer_.place(expr.begin), cause));
}

}  // namespace kerrflux::mathematica
