#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/eccentric/files.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/model/expansion.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/transform/components.h"
#include "kerrflux/frontend/transform/reexpand.h"
#include "kerrflux/runtime/compiler/eccentric_series.h"
#include "kerrflux/runtime/compiler/own_model.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/models.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

std::vector<Quantity> chosen_series(const SeriesArguments& arguments) {
  return load_series(request_of(arguments));
}

constexpr const char* made_by_show = "Made by: kerrflux show";

Notation notation_of(const std::string& format) {
  static const std::map<std::string, Notation> notations = {{"text", Notation::text},
                                                            {"latex", Notation::latex},
                                                            {"mathematica", Notation::mathematica},
                                                            {"ginac", Notation::ginac}};
  return notations.at(format);
}

std::string latex_name(const std::string& name) {
  static const std::map<std::string, std::string> names = {
      {"Edot_inf", "\\dot{E}_\\infty"},
      {"Edot_hor", "\\dot{E}_{\\mathcal{H}}"},
      {"Lzdot_inf", "\\dot{L}_{z,\\infty}"},
      {"Lzdot_hor", "\\dot{L}_{z,\\mathcal{H}}"},
      {"Qdot_inf", "\\dot{Q}_\\infty"},
      {"Qdot_hor", "\\dot{Q}_{\\mathcal{H}}"},
      {"pdot", "\\dot{p}"},
      {"edot", "\\dot{e}"},
      {"Omega_r", "\\Omega_r"},
      {"xdot", "\\dot{x}"},
      {"Lz", "L_z"},
      {"Omega_theta", "\\Omega_\\theta"},
      {"Omega_prec", "\\Omega_{\\mathrm{prec}}"},
      {"Omega_phi", "\\Omega_\\varphi"}};
  const auto found = names.find(name);
  if (found != names.end()) return found->second;
  std::string escaped;
  for (const char letter : name) escaped += letter == '_' ? "\\_" : std::string(1, letter);
  return fmt::format("\\mathit{{{}}}", escaped);
}

class Show {
 public:
  explicit Show(const ShowArguments& arguments)
      : arguments_(arguments), notation_(notation_of(arguments.format)) {
    for (const auto& [name, text] : tables::named_values(arguments.values)) {
      values_[name] = mathematica::read(text, "the value of " + name).sum();
    }
    if (arguments.direction) {
      direction_ = *arguments.direction == "prograde" ? Direction::prograde
                   : *arguments.direction == "polar"  ? Direction::polar
                                                      : Direction::retrograde;
    }
    if (const auto x = values_.find("x"); x != values_.end() && x->second.as_number()) {
      const auto own = static_cast<Direction>(x->second.as_number().value_or(0).sign());
      if (direction_ && direction_ != own)
        throw InputError("--direction does not agree with the sign of -x");
      direction_ = own;
    }
    is_eccentric_ = asks_for_eccentric_orbits();
    if (auto e = is_eccentric_ ? values_.extract("e") : decltype(values_)::node_type())
      e_ = std::move(e.mapped());
  }

  std::string text() const {
    const std::string& name = arguments_.name;
    const bool is_letter = name.size() == 1 && name[0] >= 'A' && name[0] <= 'D';
    const auto component = Component::parse(name);
    if (has_own_model() && !is_eccentric_) return of_model();
    if (arguments_.model && !has_own_model() && *arguments_.model != usual_model) {
      throw InputError(fmt::format("the model {} is no series; show takes pn, or a model file",
                                   model_named(*arguments_.model).name));
    }
    const bool is_whole = !is_letter && !component && !arguments_.leading_spin;
    if (is_eccentric_ && (!is_whole || arguments_.variable))
      throw InputError("components and --in belong to the series of spherical orbits");
    if (is_whole) return is_eccentric_ ? of_eccentric_orbits() : whole_series();

    if (!arguments_.modes.empty())
      throw InputError("components belong to the total fluxes, so --modes does not go with them");
    if (arguments_.variable)
      throw InputError("components belong to the series in p, so --in does not go with them");
    if (component) {
      if (arguments_.leading_spin)
        throw InputError("--leading-spin takes a flux, or one of A, B, C and D");
      const Quantity flux =
          load(component->flux(),
               arguments_.order.value_or(format_order(component->flux_half_orders())));
      const Quantity piece =
          with_values(piece_of(flux, *component, component_of(flux.series, *component)));
      return print_whole(component->name(notation_), piece.series);
    }
    const Quantity flux = load(is_letter ? Component{name[0], 0}.flux() : name, arguments_.order);
    return list(flux,
                arguments_.leading_spin ? leading_spin_components(flux) : all_components(flux));
  }

 private:
  bool has_own_model() const { return arguments_.model && is_own_model(*arguments_.model); }

  Request request() const {
    return request_of(
        ModelArguments{arguments_, arguments_.model.value_or(std::string(usual_model)), false});
  }

  bool asks_for_eccentric_orbits() const {
    const std::string& name = arguments_.name;
    if (arguments_.eccentric || arguments_.e_order || has_eccentric_series(request())) return true;
    if (!has_own_model() && (name == "edot" || name == "Omega_r")) return true;
    return values_.contains("e") && !values_.at("e").is_zero() &&
           !may_have_own_e(request(), linked_compiler);
  }

  std::string of_eccentric_orbits() const {
    const std::string& name = arguments_.name;
    orbits_of(true, request());
    const Request series =
        settled(request_of(ModelArguments{arguments_, std::string(usual_model), false}),
                Orbits::eccentric, linked_compiler);
    const Names stored = eccentric::names_of(eccentric::infos());
    if (!has_own_model() && std::ranges::count(stored, name) != 0) {
      eccentric::Expanded quantity = load_eccentric_series(series, {name})[0];
      quantity.series = with_values(quantity).series;
      return print_eccentric(quantity);
    }
    const model::ModelFile file =
        has_own_model() ? read_model(request()) : model::parse("version 2", "");
    check_names({name}, model::output_choices(file));
    return or_formulas(file, [&] {
      eccentric::Expanded result = model::expand_eccentric(
          load_eccentric_series(series, eccentric::names_of(eccentric::fluxes())), file, name,
          given_values());
      if (direction_) result.series = restrict_to(result.series, *direction_);
      return print_eccentric(result);
    });
  }

  std::string print_eccentric(const eccentric::Expanded& known) const {
    const eccentric::Expanded quantity = known.cut({}, arguments_.e_order);
    const std::string name = spelled(quantity.name);
    if (!e_) return eccentric::print(quantity, name, notation_, made_by_show);
    if (const auto e = e_->as_number(); e && (*e < 0 || *e > 1))
      throw InputError(fmt::format("e = {} is outside [0, 1]", e->to_string()));
    return print_whole(name, substitute(quantity.whole().series, "e", *e_));
  }

  model::Values given_values() const {
    return {values_, [this](const Quantity& quantity) { return with_values(quantity).series; }};
  }

  /// What `print_series` gives, or else the formulas of a quantity that is no series.
  std::string or_formulas(const model::ModelFile& file,
                          const std::function<std::string()>& print_series) const {
    try {
      return print_series();
    } catch (const model::NoSeries& error) {
      warn(
          fmt::format("{} is no series in p^(-1/2): {}. These are its formulas; --set may give an "
                      "exponent its value",
                      arguments_.name, error.what()));
      return formulas(model::statements_for(file, {arguments_.name}));
    }
  }

  Quantity load(const std::string& name, const Text& order) const {
    return chosen_series({arguments_.series, order, {name}})[0];
  }

  std::vector<Quantity> load_named() const {
    const std::string& name = arguments_.name;
    const std::vector<std::string> rates = dynamics::rate_names();
    if (!arguments_.modes.empty() || std::count(rates.begin(), rates.end(), name) == 0)
      return chosen_series({arguments_.series, arguments_.order, {name}, arguments_.modes});
    const std::vector<std::string> fluxes = dynamics::series_needed({name}, false);
    return {
        dynamics::expand_rate(chosen_series({arguments_.series, arguments_.order, fluxes}), name)};
  }

  /// Every base has the plain series as its expansion.
  std::string of_model() const {
    if (!arguments_.modes.empty() || arguments_.leading_spin)
      throw InputError("a model file has no modes and no components");
    const model::ModelFile file =
        read_model(request_of(ModelArguments{{}, arguments_.model, false}));
    const std::string& name = arguments_.name;
    check_names({name}, model::output_choices(file));
    const std::vector<Quantity> fluxes =
        chosen_series({arguments_.series, arguments_.order, flux_names()});
    return or_formulas(file, [&] {
      Series result = model::expand(fluxes, file, name, given_values());
      if (direction_) result = restrict_to(result, *direction_);
      return print_whole(spelled(name), in_chosen_variable(std::move(result)));
    });
  }

  std::string spelled(const std::string& name) const {
    return notation_ == Notation::latex ? latex_name(name) : name;
  }

  std::string formulas(const std::vector<const model::Statement*>& statements) const {
    // In Mathematica an underscore makes a pattern, and a short name may be taken.
    const auto spell = [this](const std::string& name) {
      return notation_ == Notation::mathematica && name != "a" && name != "p" && name != "x"
                 ? "value[" + string_literal(name) + "]"
                 : spelled(name);
    };
    const bool is_latex = notation_ == Notation::latex;
    std::vector<std::string> lines;
    for (const model::Statement* statement : statements) {
      using Kind = model::Statement::Kind;
      if (statement->kind == Kind::parameter || statement->kind == Kind::series) continue;
      lines.push_back(fmt::format("{} {} {}{}", spell(statement->name),
                                  is_latex                             ? "&="
                                  : notation_ == Notation::mathematica ? "->"
                                                                       : "=",
                                  print(statement->value, notation_, spell),
                                  notation_ == Notation::ginac ? ";" : ""));
    }
    if (is_latex) return "\\begin{align*}\n" + joined(lines, " \\\\\n") + "\n\\end{align*}\n";
    if (notation_ == Notation::mathematica) return "{" + joined(lines, ",\n ") + "}\n";
    return joined(lines, "\n") + "\n";
  }

  /// With the prefactor x taken out of the angular momentum, every component is even.
  static Quantity piece_of(const Quantity& flux, const Component& component,
                           const Polynomial& value) {
    return {component.name(), value, 0,
            is_mirrored(flux.reflection) ? Reflection::even : Reflection::none};
  }

  /// The rule for a < 0 needs x, so a goes in first.
  Quantity with_values(Quantity quantity) const {
    if (values_.contains("a")) quantity = at_spin(quantity, values_.at("a"));
    try {
      if (direction_) quantity.series = restrict_to(quantity.series, *direction_);
      for (const auto& [name, value] : values_) {
        if (name != "a") quantity.series = substitute(quantity.series, name, value);
      }
    } catch (const InputError& error) {
      throw InputError(fmt::format("{} at these values: {}", quantity.name, error.what()));
    }
    return quantity;
  }

  /// One series, or one for each mode and each part of an amplitude.
  std::string whole_series() const {
    std::vector<std::pair<std::string, Series>> entries;
    for (const Quantity& quantity : load_named()) {
      entries.emplace_back(spelled(quantity.name),
                           in_chosen_variable(with_values(quantity).series));
    }
    return entries.size() == 1 ? print_whole(entries[0].first, entries[0].second)
                               : print_list(arguments_.name, entries);
  }

  Series in_chosen_variable(Series result) const {
    if (arguments_.variable &&
        (*arguments_.variable == "p") != (result.expansion().variable == "p")) {
      if (!direction_) result = restrict_to(result, Direction::prograde);
      const int length = result.precision().value_or(0) - result.leading_power();
      const Series frequency =
          with_values(Quantity::as_written(
                          "Omega_phi",
                          azimuthal_frequency(direction_.value_or(Direction::prograde), length)))
              .series;
      result = *arguments_.variable == "p" ? in_radius(result, frequency)
                                           : in_frequency(result, frequency);
    }
    return result;
  }

  std::string print_whole(const std::string& name, const Series& series) const {
    if (notation_ == Notation::mathematica) return mathematica::write(series, name, made_by_show);
    return print_equation(name, series, notation_);
  }

  std::string list(const Quantity& flux, const ComponentList& components) const {
    std::vector<std::pair<std::string, Series>> entries;
    for (const auto& [component, value] : components) {
      entries.emplace_back(component.name(notation_),
                           with_values(piece_of(flux, component, value)).series);
    }
    return print_list(flux.name, entries);
  }

  std::string print_list(const std::string& title,
                         const std::vector<std::pair<std::string, Series>>& entries) const {
    if (notation_ == Notation::mathematica) return mathematica::write(entries, title, made_by_show);
    std::string text;
    for (const auto& [name, value] : entries) {
      text += notation_ == Notation::ginac
                  ? fmt::format("// {}\n{};\n", name, print(value, notation_))
                  : print_equation(name, value, notation_);
    }
    return text;
  }

  const ShowArguments& arguments_;
  Notation notation_;
  std::map<std::string, Polynomial> values_;
  std::optional<Direction> direction_;
  bool is_eccentric_ = false;
  /// That of eccentric orbits, which goes in last.
  std::optional<Polynomial> e_;
};

}  // namespace

int run(const ShowArguments& arguments) {
  print_result(Show(arguments).text());
  return 0;
}

}  // namespace kerrflux::cli
