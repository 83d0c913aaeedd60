#include "kerrflux/frontend/model/scope.h"

#include <algorithm>
#include <numbers>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/model/eccentric_quantities.h"
#include "kerrflux/frontend/model/elementary.h"
#include "kerrflux/frontend/model/features.h"
#include "kerrflux/frontend/model/truncation.h"
#include "kerrflux/frontend/model/vocabulary.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

using symbolic::Expression;

/// The e at which an eccentric orbit's formulas give their spherical limit, as a power of 1 / 2.
/// At zero, one such as (1 - sqrt(1 - e^2)) / e^2 would have no value.
constexpr int vanishing_e_bits = 60;

constexpr const char* needs_version_2 = "; for that, start the file with `version 2`";

bool is_of_version_2(const std::string& name) {
  return is_among({"e", "edot", "Omega_r", mass_ratio_name}, name);
}

std::string suggestion(const std::string& name, const std::vector<std::string>& choices) {
  static const std::map<std::string, std::string> other_languages = {
      {"ln", "log"},      {"sign", "csgn"},   {"sgn", "csgn"},         {"arcsin", "asin"},
      {"arccos", "acos"}, {"arctan", "atan"}, {"EulerGamma", "Euler"}, {"D", "diff"}};
  const auto found = other_languages.find(name);
  const bool is_translated = found != other_languages.end() && is_among(choices, found->second);
  const std::string near = is_translated ? found->second : nearest_name(name, choices);
  return near.empty() ? "" : "; did you mean " + near + "?";
}

}  // namespace

Scope::Scope(const ModelFile& file, Base& base, FeatureFinder* finder,
             EccentricQuantities* eccentric)
    : file_(file),
      finder_(finder),
      sheet_(base.orbit().sheet),
      quantities_(base),
      eccentric_(eccentric),
      built_in_(std::make_shared<const Vocabulary>(file.version())) {
  for (const std::string& name : inputs_) names_[name] = {{sheet_.input(name), sheet_.input(name)}};
  if (finder != nullptr) names_["x"].part = finder->add_quantity(names_["x"]);
  names_["Pi"] = {{GiNaC::Pi, GiNaC::Pi}, 0, std::numbers::pi};
  names_["Euler"] = {{GiNaC::Euler, GiNaC::Euler}, 0, std::numbers::egamma};
  if (file.version() > 1) add_names_of_version_2();
  for (const Statement& statement : file.statements) read(statement);
}

void Scope::add_names_of_version_2() {
  // GiNaC would refuse a division by a zero that it could see, also in a formula that is not used.
  const ex vanishing = sheet_.estimate(
      [is_zero = eccentric_ == nullptr] { return is_zero ? 0 : pow(ex(2), -vanishing_e_bits); },
      [] { return 0; });
  Value& e = names_["e"] = {{eccentric_ != nullptr ? sheet_.input("e") : vanishing, vanishing}};
  if (eccentric_ != nullptr) inputs_.insert("e");
  if (eccentric_ != nullptr && finder_ != nullptr) e.part = finder_->add_quantity(e);
  inputs_.insert(mass_ratio_name);
  names_[mass_ratio_name] = {{sheet_.input(mass_ratio_name), sheet_.input(mass_ratio_name)}};
  for (const std::string name : {"Qdot_inf", "Qdot_hor"}) {
    if (!is_drift(name)) change_flux(name, look_up(name));
  }
}

bool Scope::is_drift(const std::string& name) const {
  const auto changes_it = [&](const Statement& statement) {
    return statement.kind == Statement::Kind::change && statement.name == name;
  };
  return is_among(built_in_->drifts, name) &&
         !(is_among(built_in_->fluxes, name) && std::ranges::any_of(file_.statements, changes_it));
}

ex Scope::value(const std::string& name) { return look_up(name).shown; }

void Scope::read(const Statement& statement) {
  if (statement.kind == Statement::Kind::version) return;
  const std::string& name = statement.name;
  if (statement.kind != Statement::Kind::change) check_new_name(statement);
  if (statement.kind == Statement::Kind::parameter) {
    inputs_.insert(name);
    names_[name] = {{sheet_.input(name), sheet_.input(name)}};
  } else if (statement.kind == Statement::Kind::series) {
    names_[name] = import(statement);
  } else {
    assign(statement);
  }
  if (statement.kind != Statement::Kind::change) defined_by_.emplace(name, &statement);
}

void Scope::check_new_name(const Statement& statement) const {
  const std::string& name = statement.name;
  const auto refuse = [&](const std::string& cause) {
    file_.fail(statement.line, statement.column, cause);
  };
  if (const auto earlier = defined_by_.find(name); earlier != defined_by_.end()) {
    const auto is_formula = [](const Statement& one) {
      return one.kind == Statement::Kind::let || one.kind == Statement::Kind::output;
    };
    if (is_formula(statement) && is_formula(*earlier->second)) return;
    refuse(message("{} is already defined, on line {}", name, earlier->second->line));
  }
  if (names_.contains(name) || is_among(built_in_->all, name)) {
    const bool may_change =
        is_among(built_in_->fluxes + built_in_->rates + built_in_->frequencies, name);
    refuse(message("{} is built in; choose another name{}", name,
                   may_change ? message(", or change it with `{} = ...`", name) : ""));
  }
  if (name.ends_with("_err")) refuse("a name that ends in _err is kept for an estimate of error");
}

Scope::Value Scope::import(const Statement& statement) {
  const auto refuse = [&](std::string_view cause) {
    file_.fail(statement.line, statement.value.column, cause);
  };
  const auto is_earlier_series = [](const auto& entry) {
    return entry.second->kind == Statement::Kind::series;
  };
  if (std::ranges::count_if(defined_by_, is_earlier_series) == limits::model_series)
    refuse(message("a model imports at most {} series", limits::model_series));
  std::error_code ignored;
  if (std::filesystem::exists(statement.path, ignored) &&
      !std::filesystem::is_regular_file(statement.path, ignored))
    refuse("this is not a file; name one series, such as Energy/Infinity.m");
  auto quantity = std::make_shared<Quantity>();
  try {
    *quantity = Quantity::as_written(statement.name, mathematica::read(statement.path));
  } catch (const InputError& error) {
    refuse(error.what());
  }

  Value result;
  symbolic::Bindings shown, spherical;
  for (const std::string& variable : quantity->series.variables()) {
    if (inputs_.contains(variable) && (variable != "e" || eccentric_ == nullptr)) continue;
    if (!names_.contains(variable) && !is_among(built_in_->all, variable)) {
      refuse(message("this series has a variable {}, which needs a `parameter` or a `let` above it",
                     variable));
    }
    const Value value = look_up(variable);
    shown[variable] = value.shown;
    spherical[variable] = value.balanced;
    result.depth = std::max(result.depth, value.depth + 1);
  }
  const auto sum = [&sheet = sheet_, quantity](const symbolic::Bindings& bindings) {
    return sheet.estimate(
        [&sheet, quantity, bindings] {
          return sheet.named(quantity->name, sheet.series(*quantity, bindings));
        },
        [&sheet, quantity, bindings] {
          return has_estimate(*quantity) ? truncation_error(sheet, *quantity, bindings) : 0;
        });
  };
  result.shown = sum(shown);
  result.balanced = eccentric_ != nullptr && !shown.empty() ? sum(spherical) : result.shown;
  if (finder_ != nullptr) result.part = finder_->add_quantity(result);
  return result;
}

void Scope::assign(const Statement& statement) {
  const std::string& name = statement.name;
  const auto earlier = defined_by_.find(name);
  const bool is_own = earlier != defined_by_.end() && !inputs_.contains(name);
  if (statement.kind != Statement::Kind::change || is_own) {
    const Value value = evaluate(statement);
    names_[name] = value;
  } else if (is_among(built_in_->fluxes, name)) {
    const Value value = evaluate(statement);
    change_flux(name, value);
    depth_ = std::max(depth_, value.depth);
  } else if (is_among(built_in_->rates, name)) {
    RateChange change{&statement, {}};
    for_each_part(statement.value, [&](const Expression& part) {
      if (part.kind != Expression::Kind::name || is_drift(part.name)) return;
      if (names_.contains(part.name) ||
          is_among(built_in_->fluxes + built_in_->frequencies, part.name) ||
          part.name == "Omega_prec")
        change.names[part.name] = look_up(part.name);
    });
    look_up(name);
    change_rate(change);
    rate_changes_.push_back(std::move(change));
  } else if (is_among(built_in_->frequencies, name)) {
    change_frequency(statement);
  } else if (names_.contains(name) || is_among(built_in_->all, name)) {
    const Vocabulary newest(format_version);
    file_.fail(statement.line, statement.column,
               message("{} cannot be changed; a model changes {}{}", name,
                       joined(built_in_->fluxes + built_in_->rates + built_in_->frequencies),
                       is_among(newest.fluxes + newest.frequencies, name) ? needs_version_2 : ""));
  } else if (is_of_version_2(name)) {
    file_.fail(statement.line, statement.column,
               message("there is no {} to change{}", name, needs_version_2));
  } else {
    const std::string near = suggestion(name, known_names());
    file_.fail(statement.line, statement.column,
               message("there is no {} to change{} A new name needs `let` or `output`", name,
                       near.empty() ? "." : near));
  }
}

void Scope::change_flux(const std::string& name, const Versions& value) {
  if (eccentric_ != nullptr) eccentric_->set_flux(name, value);
  quantities_.set_flux(name,
                       {eccentric_ != nullptr ? value.balanced : value.shown, value.balanced});
  rates_are_stale_ = true;
}

void Scope::change_rate(const RateChange& change) {
  const Value value = evaluate(*change.statement, change.names);
  const std::string& name = change.statement->name;
  if (eccentric_ != nullptr) eccentric_->set_rate(name, value.shown);
  quantities_.set_rate(name, eccentric_ != nullptr ? value.balanced : value.shown);
  depth_ = std::max(depth_, value.depth);
}

/// Omega_phi stays sgn(x) Omega_theta + Omega_prec.
void Scope::change_frequency(const Statement& statement) {
  const std::string& name = statement.name;
  const Value before = look_up(name);
  const Value after = names_[name] = evaluate(statement);
  if (name == "Omega_r") return;
  const Value& x = names_.at("x");
  const ex weight = name == "Omega_phi" ? 1 : -symbolic::sign(x.shown);
  Value precession = look_up("Omega_prec");
  for (const auto version : {&Versions::shown, &Versions::balanced}) {
    precession.*version =
        sheet_.keep(precession.*version + weight * sheet_.keep(after.*version - before.*version));
  }
  precession.depth = std::max(precession.depth, after.depth) + 1;
  names_["Omega_prec"] = precession;
  if (finder_ != nullptr) finder_->add_switch(x, x.part, statement.line);
}

Scope::Value Scope::look_up(const std::string& name) {
  if (names_.contains(name)) return names_.at(name);
  // A change to a rate applies to the fluxes as the file leaves them, wherever it stands.
  if (is_drift(name) && std::exchange(rates_are_stale_, false)) {
    for (const RateChange& change : rate_changes_) change_rate(change);
  }
  Value value{quantities_[name], is_among(built_in_->of_orbit, name) ? 0 : depth_ + 1};
  if (eccentric_ != nullptr) value.balanced = std::exchange(value.shown, (*eccentric_)[name]);
  if (finder_ != nullptr) value.part = finder_->add_quantity(value);
  return value;
}

Scope::Value Scope::evaluate(const Statement& statement, const Names& fixed) {
  const Value value = evaluate(statement.value, statement.line, fixed);
  const std::string meaning = message("line {} of the model", statement.line);
  const ex shown = sheet_.named(statement.name, value.shown, meaning);
  return {{shown, sheet_.named(statement.name, value.balanced, meaning)},
          value.depth + 1,
          value.constant,
          value.part};
}

Scope::Value Scope::evaluate(const Expression& expression, int line, const Names& fixed) {
  if (expression.kind == Expression::Kind::name) {
    const std::string& name = expression.name;
    if (!names_.contains(name) && !is_among(built_in_->all, name))
      file_.fail(line, expression.column, why_unknown(name));
    if (finder_ != nullptr && name == "Omega_phi")
      finder_->add_switch(names_["x"], names_["x"].part, line);
    return fixed.contains(name) ? fixed.at(name) : look_up(name);
  }
  Value result;
  std::vector<ex> shown;
  std::vector<ex> balanced;
  std::vector<double> constants;
  std::vector<Versions> operands;
  std::vector<std::size_t> parts;
  for (const Expression& operand : expression.operands) {
    const Value value = evaluate(operand, line, fixed);
    // A sum that is part of something else is computed as it was written.
    const auto closed = [&](const ex& part) {
      return GiNaC::is_a<GiNaC::add>(part) ? sheet_.keep(part) : part;
    };
    shown.push_back(closed(value.shown));
    balanced.push_back(closed(value.balanced));
    operands.push_back({shown.back(), balanced.back()});
    parts.push_back(value.part);
    if (value.constant) constants.push_back(*value.constant);
    result.depth = std::max(result.depth, value.depth + 1);
  }
  try {
    if (++steps_ > limits::model_steps || result.depth > limits::model_depth)
      throw InputError("the model is too long a chain of formulas to compile");
    result.shown = combine(expression, shown);
    const bool is_same = std::ranges::equal(shown, balanced, std::mem_fn(&ex::is_equal));
    result.balanced = is_same ? result.shown : combine(expression, balanced);
    if (GiNaC::is_a<GiNaC::numeric>(result.shown)) {
      result.constant = GiNaC::ex_to<GiNaC::numeric>(result.shown).to_double();
    } else if (constants.size() == shown.size()) {
      result.constant = constant_value(expression, constants);
    }
  } catch (const InputError& error) {
    file_.fail(line, std::max(expression.column, 1), error.what());
  }
  if (finder_ != nullptr && !result.constant)
    result.part = finder_->add_operation(expression, line, result, operands, std::move(parts));
  return result;
}

ex Scope::combine(const Expression& expression, const std::vector<ex>& operands) {
  switch (expression.kind) {
    case Expression::Kind::number: return checked(symbolic::exact(expression.value));
    case Expression::Kind::sum: return checked(GiNaC::add(operands));
    case Expression::Kind::product: return checked(GiNaC::mul(operands));
    case Expression::Kind::power: return checked_power(operands[0], operands[1]);
    case Expression::Kind::name:
    case Expression::Kind::call: break;
  }
  const std::string& name = expression.name;
  if (name == "diff") return differentiate(expression, operands);
  std::vector<std::string> functions = function_names();
  if (is_among(functions, name)) return apply_function(sheet_, name, operands);
  functions.emplace_back("diff");
  if (is_among(known_names(), name))
    throw InputError(message("{} is not a function; a product needs a *", name));
  const std::string near = suggestion(name, functions);
  throw InputError(message("there is no function {}{}", name,
                           near.empty() ? "; there are " + joined(functions) : near));
}

ex Scope::differentiate(const Expression& call, const std::vector<ex>& operands) {
  if (operands.size() != 2 && operands.size() != 3)
    throw InputError("diff takes a formula, a variable, and perhaps an order, as diff(E, p)");
  const Expression& variable = call.operands[1];
  if (variable.kind != Expression::Kind::name || !inputs_.contains(variable.name)) {
    throw InputError(file_.version() > 1 && variable.name == "e"
                         ? "diff in e needs an eccentric orbit, which may have e = 0"
                         : "the second argument of diff must be a, p, x or a parameter");
  }
  const ex order = operands.size() == 3 ? operands[2] : 1;
  if (!order.info(GiNaC::info_flags::nonnegint) || order > limits::model_derivatives)
    throw InputError(
        message("the order of diff must be an integer from 0 to {}", limits::model_derivatives));
  const int count = GiNaC::ex_to<GiNaC::numeric>(order).to_int();
  if (derivatives_.insert(&call).second &&
      (derivative_orders_ += count) > limits::model_derivatives)
    throw InputError(message("a model takes at most {} derivatives", limits::model_derivatives));
  ex result = operands[0];
  for (int i = 0; i < count; ++i) result = sheet_.derivative(result, variable.name);
  return result;
}

std::string Scope::why_unknown(const std::string& name) const {
  const auto later = std::ranges::find_if(file_.statements, [&](const Statement& statement) {
    return statement.name == name && statement.kind != Statement::Kind::change;
  });
  if (later != file_.statements.end())
    return message("{} is used before it is defined, on line {}", name, later->line);
  if (is_of_version_2(name)) {
    return message(
        "there is no name {}; define it above, or take the inspiral's by starting the file with "
        "`version 2`",
        name);
  }
  if (name == "I") return "a model must be real, and so has no I";
  if (is_among(function_names(), name)) return message("{} needs its argument in brackets", name);
  const std::string near = suggestion(name, known_names());
  return message("there is no name {}{}", name,
                 near.empty() ? "; define it above with `parameter` or `let`" : near);
}

std::vector<std::string> Scope::known_names() const {
  std::vector<std::string> names = built_in_->all;
  for (const auto& entry : names_) names.push_back(entry.first);
  return names;
}

}  // namespace kerrflux::model
