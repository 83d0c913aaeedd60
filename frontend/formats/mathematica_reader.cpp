#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <unordered_map>
#include <variant>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/formats/mathematica_builtins.h"
#include "kerrflux/frontend/formats/mathematica_parser.h"
#include "kerrflux/support/budget.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/limits.h"

namespace kerrflux::mathematica {
namespace {

/// A polynomial here is not yet in normal form, which is quicker to find once for a whole sum.
using Value = std::variant<Polynomial, Series>;
using Scope = std::map<std::string_view, Value>;

/// An error that already names its place.
struct PlacedError : InputError {
  using InputError::InputError;
};

Series as_series(Value value) {
  if (auto* series = std::get_if<Series>(&value)) return std::move(*series);
  return std::get<Polynomial>(value);
}

/// A series within a series, or within a function, stands for the sum of its known terms.
Polynomial as_polynomial(Value value) {
  if (auto* series = std::get_if<Series>(&value)) return series->sum();
  return std::get<Polynomial>(std::move(value));
}

bool is_rule(const Expr& expr) { return expr.is_call("Rule") || expr.is_call("RuleDelayed"); }
bool is_assignment(const Expr& expr) { return expr.is_call("Set") || expr.is_call("SetDelayed"); }

class Reader {
 public:
  Reader(std::string_view text, const std::string& file_name)
      : text_(text), lexer_(text, file_name), tree_(parse(lexer_)) {
    // The Toolkit defines a file's functions after the series that uses them.
    for (const Expr& expr : tree_.pool) {
      if (const Expr* version = value_of_key(expr, "FormatVersion")) check_version(*version);
      if (const Expr* rules = value_of_key(expr, "ExtraFunctions")) define_all(*rules);
      if (expr.is_call("SeriesData") && expr.argument_count > 0)
        expanded_.insert(arguments(expr)[0].text);
    }
  }

  /// `key` names the entry that an association stands for.
  Series read(std::string_view key = "Series") {
    const Budget budget = Budget::for_text(text_);
    key_ = key;
    Value value = evaluate(tree_.root, {});
    return at(tree_.root, [&] {
      Series series = as_series(std::move(value));
      for (const auto& term : series.coefficients()) {
        if (conjugate(term.second) != term.second) throw InputError("the series is not real");
      }
      return series;
    });
  }

 private:
  struct Definition {
    std::span<const Expr> parameters;
    const Expr* body;
  };

  std::span<const Expr> arguments(const Expr& call) const { return tree_.arguments(call); }

  std::span<const Expr> arguments(const Expr& call, std::size_t count) const {
    if (call.argument_count != count) {
      fail(call, fmt::format("{} needs {} argument(s), and has {}", call.text, count,
                             call.argument_count));
    }
    return arguments(call);
  }

  [[noreturn]] void fail(const Expr& expr, std::string_view cause) const {
    throw PlacedError(fmt::format("{}: {}", lexer_.place(expr.begin), cause));
  }

  /// Runs `work`, and gives the place of `expr` to any error that has none.
  template <class Work>
  std::invoke_result_t<Work> at(const Expr& expr, const Work& work) const {
    try {
      return work();
    } catch (const PlacedError&) {
      throw;
    } catch (const InputError& error) {
      fail(expr, error.what());
    }
  }

  const Expr* value_of_key(const Expr& expr, std::string_view key) const {
    if (expr.argument_count != 2 || !is_rule(expr)) return nullptr;
    const auto sides = arguments(expr);
    return sides[0].kind == Expr::Kind::string && sides[0].text == key ? &sides[1] : nullptr;
  }

  void check_version(const Expr& version) const {
    const auto number = Rational::parse(version.text);
    if (!number || *number > format_version) {
      fail(version, fmt::format("format version {} needs a newer kerrflux; this one reads up to {}",
                                version.text, format_version));
    }
  }

  void define_all(const Expr& rules) {
    if (rules.is_call("List") || rules.is_call("CompoundExpression")) {
      for (const Expr& rule : arguments(rules)) define_all(rule);
    } else if (is_rule(rules) || is_assignment(rules)) {
      define(arguments(rules, 2)[0], arguments(rules)[1]);
    } else {
      fail(rules, "expected a rule, such as f[n_] :> n^2");
    }
  }

  void define(const Expr& left, const Expr& body) {
    if (left.kind != Expr::Kind::symbol && left.kind != Expr::Kind::call)
      fail(left, "this cannot be defined");
    for (const Expr& parameter : arguments(left)) {
      if (!parameter.is_call("Pattern") || parameter.argument_count == 0) {
        fail(parameter, "a function's parameters must be patterns, such as n_");
      }
    }
    definitions_[{left.text, left.argument_count}] = {arguments(left), &body};
    if (left.kind == Expr::Kind::symbol) assigned_.erase(left.text);
    remembered_.clear();
  }

  void execute(const Expr& statement, const Scope& scope) {
    if (!is_assignment(statement)) {
      fail(statement,
           "this expression is never used; if it goes on below, end the line with the operator");
    }
    const Expr& left = arguments(statement, 2)[0];
    const Expr& right = arguments(statement)[1];
    const bool is_data = right.is_call("List") || right.kind == Expr::Kind::string;
    if (left.kind != Expr::Kind::symbol || statement.is_call("SetDelayed") || is_data)
      return define(left, right);
    Value value = evaluate(right, scope);
    assigned_.insert_or_assign(left.text, std::move(value));
    remembered_.clear();
  }

  Value evaluate(const Expr& expr, const Scope& scope) {
    if (++depth_ > 4 * limits::nesting)
      fail(expr, "a definition refers to itself, or is nested too deeply");
    if (++steps_ > 20 * tree_.pool.size() + 1000000)
      fail(expr, "the definitions expand past the limit");
    Value value = at(expr, [&] { return evaluate_remembering(expr, scope); });
    --depth_;
    return value;
  }

  Polynomial polynomial(const Expr& expr, const Scope& scope) {
    return as_polynomial(evaluate(expr, scope));
  }

  /// The same few names, powers and calls make up most of a file, so their values are kept by text.
  Value evaluate_remembering(const Expr& expr, const Scope& scope) {
    if (expr.kind == Expr::Kind::number) {
      const auto number = Rational::parse(expr.text);
      if (!number) fail(expr, "this number is malformed, or its exponent is past the limit");
      return Polynomial(*number);
    }
    if (expr.kind == Expr::Kind::string)
      fail(expr, "expected a series or an expression, but found a string");
    const auto compute = [&] {
      return expr.kind == Expr::Kind::symbol ? symbol(expr, scope) : call(expr, scope);
    };
    const std::string_view source = text_.substr(expr.begin, expr.end - expr.begin);
    if (!scope.empty() || source.size() > 40 || expr.is_call("Times") || expr.is_call("Minus") ||
        expr.is_call("Reciprocal") || expr.is_call("CompoundExpression") ||
        expr.is_call("Association")) {
      return compute();
    }
    if (const auto found = remembered_.find(source); found != remembered_.end())
      return found->second;
    Value value = compute();
    if (const auto* result = std::get_if<Polynomial>(&value)) remembered_.emplace(source, *result);
    return value;
  }

  Value symbol(const Expr& expr, const Scope& scope) {
    const std::string_view name = expr.text;
    if (const auto found = scope.find(name); found != scope.end()) return found->second;
    if (const auto found = assigned_.find(name); found != assigned_.end()) return found->second;
    if (const auto found = definitions_.find({name, 0}); found != definitions_.end()) {
      return evaluate(*found->second.body, {});
    }
    if (auto constant = builtin_constant(name)) return std::move(*constant);
    // The Toolkit writes Logp for Log[p], which SeriesData would otherwise expand.
    if (name.starts_with("Log") && expanded_.contains(name.substr(3))) {
      return logarithm(variable(std::string(name.substr(3))));
    }
    return variable(std::string(name));
  }

  Value call(const Expr& expr, const Scope& scope) {
    const std::string_view head = expr.text;
    if (head == "Times") return times(expr, scope);
    if (head == "Plus") return plus(expr, scope);
    if (head == "Minus") return multiply(Polynomial(-1), evaluate(arguments(expr, 1)[0], scope));
    if (head == "Reciprocal") return raise(evaluate(arguments(expr, 1)[0], scope), -1);
    if (head == "Power")
      return raise(evaluate(arguments(expr, 2)[0], scope), polynomial(arguments(expr)[1], scope));
    if (head == "Sqrt") return raise(evaluate(arguments(expr, 1)[0], scope), Rational(1, 2));
    if (head == "SeriesData") return series_data(expr, scope);
    if (head == "Normal") return polynomial(arguments(expr, 1)[0], scope);
    if (head == "HoldForm" || head == "ReleaseHold" || head == "Evaluate")
      return evaluate(arguments(expr, 1)[0], scope);
    if (head == "Module" || head == "Block" || head == "With") return module(expr, scope);
    if (head == "CompoundExpression" && expr.argument_count > 0) {
      for (const Expr& statement : arguments(expr).first(expr.argument_count - 1))
        execute(statement, scope);
      return evaluate(arguments(expr).back(), scope);
    }
    if (is_assignment(expr)) return evaluate(arguments(expr, 2)[1], scope);
    if (head == "Association") {
      for (const Expr& entry : arguments(expr)) {
        if (const Expr* series = value_of_key(entry, key_)) return evaluate(*series, scope);
      }
      fail(expr, fmt::format("this association has no \"{}\" key", key_));
    }
    if (head == "List" || is_rule(expr))
      fail(expr, fmt::format("expected a series or an expression, but found a {}", head));
    return function(expr, scope);
  }

  Value function(const Expr& expr, const Scope& scope) {
    const auto defined = definitions_.find({expr.text, expr.argument_count});
    if (defined == definitions_.end() && !is_builtin_function(expr.text)) {
      fail(expr,
           fmt::format("unknown function {} of {} argument(s); define it under \"ExtraFunctions\"",
                       expr.text, expr.argument_count));
    }
    if (defined == definitions_.end()) {
      std::vector<Polynomial> values;
      for (const Expr& argument : arguments(expr)) values.push_back(polynomial(argument, scope));
      return call_builtin(expr.text, values);
    }
    const Definition definition = defined->second;
    Scope inner;
    for (std::size_t i = 0; i < expr.argument_count; ++i) {
      inner[arguments(definition.parameters[i])[0].text] = evaluate(arguments(expr)[i], scope);
    }
    Value value = evaluate(*definition.body, inner);
    if ((expr.text == "RePsi3" || expr.text == "ImPsi3") && expr.argument_count == 2)
      return as_polygamma_of_base_three(expr, scope, as_polynomial(std::move(value)));
    return value;
  }

  /// The atom that we wrote, if the file defines the call as we do; otherwise just its value.
  Polynomial as_polygamma_of_base_three(const Expr& call, const Scope& scope, Polynomial value) {
    const auto number = [&](std::size_t i, int limit) {
      const int whole =
          polynomial(arguments(call)[i], scope).as_number().value_or(-1).to_int().value_or(-1);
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

  Value module(const Expr& expr, const Scope& scope) {
    const Expr& locals = arguments(expr, 2)[0];
    if (!locals.is_call("List")) fail(locals, "expected a list of local names");
    // Each local hides any outer value of its name until the body is done.
    Scope inner = scope;
    Scope fresh;
    std::vector<std::string_view> names;
    for (const Expr& local : arguments(locals)) {
      const bool has_value = local.is_call("Set");
      names.push_back(has_value ? arguments(local, 2)[0].text : local.text);
      if (has_value) fresh[names.back()] = evaluate(arguments(local)[1], scope);
      inner.erase(names.back());
    }
    const auto exchange = [&] {
      Scope hidden;
      for (const std::string_view name : names) hidden.insert(assigned_.extract(name));
      assigned_.merge(fresh);
      fresh = std::move(hidden);
      remembered_.clear();
    };
    exchange();
    Value value = evaluate(arguments(expr)[1], inner);
    exchange();
    return value;
  }

  static Value multiply(Value left, Value right) {
    auto* first = std::get_if<Polynomial>(&left);
    auto* second = std::get_if<Polynomial>(&right);
    if (first == nullptr || second == nullptr)
      return as_series(std::move(left)) * as_series(std::move(right));
    return *first * *second;
  }

  static Value raise(const Value& base, const Polynomial& exponent) {
    const auto* series = std::get_if<Series>(&base);
    if (series == nullptr) return general_power(std::get<Polynomial>(base), exponent);
    const auto number = exponent.as_number();
    if (!number) throw InputError("the exponent of a series must be a number");
    return series->pow(*number);
  }

  Value times(const Expr& expr, const Scope& scope) {
    // Single terms are gathered first, so that a long factor is multiplied only once.
    Term simple{{}, 1};
    std::optional<Value> rest;
    for (const Expr& factor : arguments(expr)) {
      Value value = evaluate(factor, scope);
      if (const auto* single = std::get_if<Polynomial>(&value);
          single != nullptr && single->size() == 1) {
        const Term& term = single->terms()[0];
        simple.coefficient *= term.coefficient;
        for (const Factor& part : term.monomial)
          kerrflux::multiply(simple.monomial, part.atom, part.exponent);
      } else {
        rest = rest ? multiply(std::move(*rest), std::move(value)) : std::move(value);
      }
    }
    Polynomial product(std::move(simple));
    return rest ? multiply(std::move(*rest), std::move(product)) : std::move(product);
  }

  Value plus(const Expr& expr, const Scope& scope) {
    PolynomialSum plain;
    std::optional<Series> series;
    for (const Expr& summand : arguments(expr)) {
      Value value = evaluate(summand, scope);
      if (auto* part = std::get_if<Polynomial>(&value)) {
        plain.add(std::move(*part));
      } else {
        series = series.value_or(Series()) + std::get<Series>(value);
      }
    }
    if (series) return *series + std::move(plain).total();
    return std::move(plain).total();
  }

  Value series_data(const Expr& expr, const Scope& scope) {
    const auto parts = arguments(expr, 6);
    if (parts[0].kind != Expr::Kind::symbol ||
        polynomial(parts[0], scope) != variable(std::string(parts[0].text))) {
      fail(parts[0], "a series must be in a plain variable");
    }
    const bool at_infinity =
        parts[1].is_symbol("Infinity") ||
        (parts[1].is_call("DirectedInfinity") && arguments(parts[1], 1)[0].text == "1");
    if (!at_infinity && !polynomial(parts[1], scope).is_zero())
      fail(parts[1], "a series must be about 0 or Infinity");
    const auto named = definitions_.find({parts[2].text, 0});
    const Expr& list = parts[2].kind == Expr::Kind::symbol && named != definitions_.end()
                           ? *named->second.body
                           : parts[2];
    if (!list.is_call("List")) fail(list, "expected the list of coefficients");
    const int first = as_integer(polynomial(parts[3], scope), "the first power of SeriesData");
    const int end = as_integer(polynomial(parts[4], scope), "the last power of SeriesData");
    const int denominator =
        as_integer(polynomial(parts[5], scope), "the denominator of SeriesData");
    if (denominator != 1 && denominator != 2)
      fail(parts[5], "a series must go in whole or half powers");
    if (static_cast<long>(list.argument_count) > end - first) {
      fail(list, fmt::format("{} coefficients do not fit between the powers {} and {}",
                             list.argument_count, first, end));
    }
    const int step = 2 / denominator;
    Series::Coefficients coefficients;
    int power = first * step;
    for (const Expr& coefficient : arguments(list)) {
      coefficients[power] = polynomial(coefficient, scope);
      power += step;
    }
    return Series({std::string(parts[0].text), at_infinity}, std::move(coefficients), end * step);
  }

  std::string_view text_;
  std::string_view key_;
  Lexer lexer_;
  SyntaxTree tree_;
  /// Keyed by name and number of parameters.
  std::map<std::pair<std::string_view, std::size_t>, Definition> definitions_;
  Scope assigned_;
  std::set<std::string_view> expanded_ = {"p", "y"};
  std::unordered_map<std::string_view, Polynomial> remembered_;
  int depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace

Series read(std::string_view text, const std::string& file_name) {
  return Reader(text, file_name).read();
}

Series read(const std::filesystem::path& path) { return read(read_text(path), path.string()); }

std::vector<Series> read_entries(const std::filesystem::path& path,
                                 const std::vector<std::string>& keys) {
  const std::string text = read_text(path);
  const std::string file_name = path.string();
  Reader reader(text, file_name);
  std::vector<Series> entries;
  entries.reserve(keys.size());
  for (const std::string& key : keys) entries.push_back(reader.read(key));
  return entries;
}

}  // namespace kerrflux::mathematica
