#include "kerrflux/frontend/formats/mathematica_converter.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/expand.h"
#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/formats/mathematica_builtins.h"
#include "kerrflux/frontend/formats/mathematica_names.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::mathematica {
namespace {

/// Mathematica's Simplify splits kappa into Sqrt[1 - a] Sqrt[1 + a]. This joins them again.
void join_roots_of_spin(Monomial& monomial) {
  const auto is_root = [](Factor factor) { return atom_of(factor.atom).kind == AtomKind::sqrt; };
  if (std::count_if(monomial.begin(), monomial.end(), is_root) < 2) return;
  const auto root = [](long side) {
    return intern({.kind = AtomKind::sqrt, .argument = 1 + Polynomial::atom(spin_atom()) * side});
  };
  const AtomId below = root(-1);
  const AtomId above = root(1);
  const int first = exponent_of(monomial, below);
  const int second = exponent_of(monomial, above);
  if (first * second <= 0) return;
  const int pairs = first > 0 ? std::min(first, second) : std::max(first, second);
  multiply(monomial, below, -pairs);
  multiply(monomial, above, -pairs);
  multiply(monomial, kappa_atom(), pairs);
}

/// Whether `value` has functions that are not expanded for `other`, a series that is in a
/// coefficient of one in `outer`, and so is only summed.
bool stays_exact(const Value& value, const Value& other, std::string_view outer) {
  const Series* series = other.series();
  return !outer.empty() && series != nullptr && series->expansion().variable != outer &&
         value.series() == nullptr && hides_orders(*value.expression(), series->expansion());
}

Value times(const Value& left, const Value& right, std::string_view outer) {
  if (stays_exact(left, right, outer) || stays_exact(right, left, outer))
    return left.sum() * right.sum();
  return left * right;
}

}  // namespace

Value Converter::value(const Expr& expr) {
  return tree_.at(expr, [&] {
    const Value* known = remembered(expr);
    return known != nullptr ? *known : compute(expr);
  });
}

/// Null for an expression whose value is not worth keeping.
const Value* Converter::remembered(const Expr& expr) {
  if (const Tree::Shared* whole = tree_.shared(expr)) return &shared(*whole);
  const auto key = expr.is_call("Plus") || expr.is_call("Times") || expr.is_call("Minus")
                       ? std::nullopt
                       : tree_.key(expr);
  if (!key) return nullptr;
  if (const auto found = remembered_.find(*key); found != remembered_.end()) return &found->second;
  return &remembered_.emplace(*key, compute(expr)).first->second;
}

/// Parts come first, without recursion: s = s + t, over and over, nests them to any depth.
const Value& Converter::shared(const Tree::Shared& whole) {
  std::vector<const Tree::Shared*> open = {&whole};
  while (!open.empty()) {
    const Tree::Shared* next = open.back();
    const std::size_t waiting = open.size();
    if (!shared_.contains(next)) {
      for (const Expr& part : next->parts) {
        if (!shared_.contains(tree_.shared(part))) open.push_back(tree_.shared(part));
      }
      if (open.size() > waiting) continue;
      shared_.emplace(next, compute(next->body));
    }
    open.pop_back();
  }
  return shared_.at(&whole);
}

Value Converter::compute(const Expr& expr, std::string_view outer) {
  const Tree::Step step(tree_, expr);
  return tree_.at(expr, [&]() -> Value {
    if (expr.kind == Expr::Kind::number) return Polynomial(number(expr));
    if (expr.kind == Expr::Kind::string)
      throw InputError("expected a series or an expression, but found a string");
    if (expr.is_call("Plus")) return sum(tree_.arguments(expr), outer);
    if (expr.is_call("Times") || expr.is_call("Minus")) return sum({&expr, 1}, outer);
    if (expr.is_call("Reciprocal")) return pow(value(tree_.arguments(expr, 1)[0]), -1);
    if (expr.is_call("Power")) return power(tree_.arguments(expr, 2)[0], tree_.arguments(expr)[1]);
    if (const auto meaning = resolver_ ? resolver_(expr) : std::nullopt) {
      Value result = value(*meaning);
      if ((expr.text == "RePsi3" || expr.text == "ImPsi3") && expr.argument_count == 2)
        return as_polygamma_of_base_three(expr, std::move(result).sum());
      return result;
    }
    return expr.kind == Expr::Kind::symbol ? symbol(expr) : call(expr);
  });
}

Rational Converter::number(const Expr& expr) const {
  auto number = Rational::parse(expr.text);
  if (!number) tree_.fail(expr, "this number is malformed, or its exponent is past the limit");
  return std::move(*number);
}

Polynomial Converter::exact(const Expr& expr, std::string_view role) {
  Value result = value(expr);
  if (result.series() != nullptr) tree_.fail(expr, fmt::format("{} cannot be a series", role));
  return std::move(result).sum();
}

Value Converter::symbol(const Expr& expr) {
  if (expr.text.find(dummy_mark) != std::string_view::npos) return variable(std::string(expr.text));
  if (auto constant = builtin_constant(expr.text)) return std::move(*constant);
  const std::string name = variable_name(expr.text);
  // The Toolkit writes Logp for Log[p], which SeriesData would otherwise expand.
  if (name.starts_with("Log") && is_series_variable(name.substr(3)))
    return logarithm(variable(name.substr(3)));
  if (builtin_constant(name)) throw InputError(fmt::format("a variable cannot be called {}", name));
  const std::string_view other = symbols_.try_emplace(name, expr.text).first->second;
  if (other != expr.text) {
    throw InputError(
        unmarked(other) == unmarked(expr.text)
            ? fmt::format("a local {0} is left without a value beside another {0}; rename one",
                          unmarked(other))
            : fmt::format("{} and {} would both be the variable {}; rename one", unmarked(other),
                          unmarked(expr.text), name));
  }
  remember_spelling(expr.text);
  return variable(name);
}

bool Converter::is_series_variable(const std::string& name) {
  if (name == "p" || name == "y") return true;
  if (series_variables_.empty()) {
    series_variables_.insert("p");
    for (const Expr& expr : tree_.source().pool) {
      if (expr.is_call("SeriesData") && expr.argument_count > 0)
        series_variables_.insert(variable_name(tree_.arguments(expr)[0].text));
    }
  }
  return series_variables_.contains(name);
}

Value Converter::call(const Expr& expr) {
  if (expr.text == "SeriesData") return series_data(expr);
  if (expr.text == summed_head) return summed(expr);
  if (expr.text == "List" || expr.text == "Association" || expr.text == "Pattern" || is_rule(expr))
    throw InputError(fmt::format("expected a series or an expression, but found a {}", expr.text));
  if (!is_builtin_function(expr.text)) {
    throw InputError(
        fmt::format("unknown function {} of {} argument(s); define it under \"ExtraFunctions\"",
                    unmarked(expr.text), tree_.arguments(expr).size()));
  }
  std::vector<Value> arguments;
  for (const Expr& argument : tree_.arguments(expr)) arguments.push_back(value(argument));
  return apply_builtin(expr.text, arguments);
}

/// The atom that we wrote, if the file defines the call as we do; otherwise just its value.
Polynomial Converter::as_polygamma_of_base_three(const Expr& call, Polynomial value) {
  const auto number = [&](std::size_t i, int limit) {
    const int whole =
        this->value(tree_.arguments(call)[i]).sum().as_number().value_or(-1).to_int().value_or(-1);
    return whole <= limit ? whole : -1;
  };
  const Atom atom{.kind = call.text == "RePsi3" ? AtomKind::psi_re : AtomKind::psi_im,
                  .order = number(0, limits::polygamma_order),
                  .sigma = number(1, limits::polygamma_shift),
                  .base = 3};
  const bool is_ours = atom.order >= 0 && atom.sigma > 0 &&
                       normal_form(value - polygamma_part(atom, variable("a"))).is_zero();
  return is_ours ? Polynomial::atom(intern(atom)) : std::move(value);
}

void Converter::gather(const Expr& factor, Product& product) {
  Term& simple = product.simple;
  if (factor.kind == Expr::Kind::number) {
    simple.coefficient *= number(factor);
    return;
  }
  if (factor.is_call("Times") || factor.is_call("Minus")) {
    const Tree::Step step(tree_, factor);
    const bool negates = factor.is_call("Minus");
    for (const Expr& inner : negates ? tree_.arguments(factor, 1) : tree_.arguments(factor))
      gather(inner, product);
    if (negates) simple.coefficient *= -1;
    return;
  }
  if (factor.is_call("Reciprocal") && tree_.arguments(factor, 1)[0].kind == Expr::Kind::number) {
    tree_.at(factor, [&] { simple.coefficient /= number(tree_.arguments(factor)[0]); });
    return;
  }
  std::optional<Value> own;
  const Value* known = remembered(factor);
  if (known == nullptr) known = &own.emplace(compute(factor, product.outer));
  if (const Polynomial* single = known->expression(); single != nullptr && single->size() == 1) {
    const Term& term = single->terms()[0];
    simple.coefficient *= term.coefficient;
    for (const Factor& part : term.monomial) multiply(simple.monomial, part.atom, part.exponent);
  } else if (product.rest) {
    product.rest = times(*product.rest, *known, product.outer);
  } else {
    product.rest = own ? std::move(*own) : Value(*known);
  }
}

Value Converter::sum(std::span<const Expr> summands, std::string_view outer) {
  PolynomialSum plain;
  std::optional<Value> series;
  for (const Expr& summand : summands) {
    Product product{.outer = outer};
    gather(summand, product);
    join_roots_of_spin(product.simple.monomial);
    if (!product.rest) {
      plain.add(std::move(product.simple));
      continue;
    }
    Value& part = *product.rest;
    if (part.series() == nullptr) {
      plain.add(std::move(part).sum(), product.simple);
      continue;
    }
    if (product.simple != Term{{}, 1}) part = times(part, Polynomial(product.simple), outer);
    if (part.series() == nullptr) {
      plain.add(std::move(part).sum());
    } else {
      series = series ? *series + part : std::move(part);
    }
  }
  Polynomial total = std::move(plain).total();
  if (!series) return total;
  if (outer.empty() || !stays_exact(total, *series, outer))
    return total.is_zero() ? std::move(*series) : *series + total;
  std::vector<Term> powers = total.terms();
  std::erase_if(powers,
                [&](const Term& term) { return stays_exact(Polynomial(term), *series, outer); });
  const Polynomial joining(std::move(powers));
  return (*series + joining).sum() + (total - joining);
}

Value Converter::power(const Expr& base, const Expr& exponent) {
  const Value count = value(exponent);
  // An even power of Csch is a polynomial in Coth, which may need no denominator.
  if (base.is_call("Csch") && base.argument_count == 1 && count.expression() != nullptr &&
      !(resolver_ && resolver_(base))) {
    const Rational pairs = count.expression()->as_number().value_or(1) / 2;
    if (pairs.is_integer() && pairs.sign() > 0)
      return pow(csch_squared(value(tree_.arguments(base)[0])), Polynomial(pairs));
  }
  return pow(value(base), count);
}

Value Converter::summed(const Expr& expr) {
  const auto parts = tree_.arguments(expr);
  Value result = value(tree_.unshared(parts[0])).sum();
  for (std::size_t i = 1; i + 1 < parts.size(); i += 2) {
    result = substitute(*result.expression(), std::string(parts[i].text),
                        exact(parts[i + 1], "the variable of a sum"));
  }
  return result;
}

std::string Converter::variable_of(const Expr& expr) {
  const Polynomial given = exact(expr, "the variable of a series");
  const auto names = variables_of(given);
  if (names.size() != 1 || given != variable(names[0]))
    tree_.fail(expr, "a series must be in a plain variable");
  return names[0];
}

/// Looks through sharing, and through a name that "ExtraFunctions" defines.
Expr Converter::resolved(const Expr& expr) {
  const bool is_name = expr.kind == Expr::Kind::symbol && resolver_;
  return tree_.unshared(is_name ? resolver_(expr).value_or(expr) : expr);
}

Value Converter::series_data(const Expr& expr) {
  const auto parts = tree_.arguments(expr, 6);
  const Expr centre = resolved(parts[1]);
  const Expansion expansion{variable_of(parts[0]), centre.is_symbol("Infinity") ||
                                                       (centre.is_call("DirectedInfinity") &&
                                                        tree_.arguments(centre, 1)[0].text == "1")};
  if (!expansion.at_infinity && !exact(centre, "the centre of a series").is_zero())
    tree_.fail(parts[1], "a series must be about 0 or Infinity");
  const Expr list = resolved(parts[2]);
  if (!list.is_call("List")) tree_.fail(list, "expected the list of coefficients");
  const auto integer = [&](std::size_t i, std::string_view role) {
    return as_integer(exact(parts[i], role), role);
  };
  const int first = integer(3, "the first power of SeriesData");
  const int end = integer(4, "the last power of SeriesData");
  const int denominator = integer(5, "the denominator of SeriesData");
  if (denominator < 1) tree_.fail(parts[5], "a series must go in whole or half powers");
  if (static_cast<long>(list.argument_count) > end - first) {
    tree_.fail(list, fmt::format("{} coefficients do not fit between the powers {} and {}",
                                 tree_.arguments(list).size(), first, end));
  }

  int precision = (2 * end - (end < 0 ? denominator - 1 : 0)) / denominator;
  Series::Coefficients coefficients;
  int place = first;
  for (const Expr& entry : tree_.arguments(list)) {
    const int halves = 2 * place++;
    Value coefficient = compute(tree_.unshared(entry), expansion.variable);
    const Series* inner = coefficient.series();
    if (inner != nullptr && inner->expansion().variable == expansion.variable) {
      if (inner->expansion() != expansion)
        tree_.fail(entry, "this series is about another point than the one that holds it");
      precision = std::min(precision, halves / denominator + inner->precision().value_or(0));
    }
    // The sooner a coefficient is in normal form, the less memory a long file takes.
    Polynomial normal = tree_.at(entry, [&] { return normal_form(std::move(coefficient).sum()); });
    if (normal.is_zero()) continue;
    if (halves % denominator != 0) tree_.fail(parts[5], "a series must go in whole or half powers");
    coefficients[halves / denominator] = std::move(normal);
  }
  return Series(expansion, std::move(coefficients), precision);
}

}  // namespace kerrflux::mathematica
