#include "kerrflux/frontend/model/program.h"

#include <algorithm>

#include "kerrflux/frontend/model/eccentric_quantities.h"
#include "kerrflux/frontend/model/family.h"
#include "kerrflux/frontend/model/features.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/model/scope.h"
#include "kerrflux/frontend/model/vocabulary.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/frontend/symbolic/expander.h"
#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/support/orbit/names.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

class ProgramBuilder {
 public:
  explicit ProgramBuilder(const Recipe& recipe, bool finds_features = false)
      : fit_(is_eccentric(recipe) ? std::optional<EccentricFit>(*recipe.fitted) : std::nullopt),
        no_changes_(fit_ ? parse(message("version {}", format_version), "") : ModelFile{}),
        file_(recipe.file != nullptr ? *recipe.file : no_changes_),
        orbits_(names_of(recipe)),
        program_(lower_for(recipe.series, orbits_)),
        base_(sheet_, recipe.series, recipe.summation, &program_,
              fit_ ? &fit_->circular : recipe.fitted) {
    if (fit_) eccentric_.emplace(eccentric_base_.emplace(base_, program_, &fit_->eccentric));
    scope_.emplace(file_, base_, finds_features ? &finder_ : nullptr,
                   eccentric_ ? &*eccentric_ : nullptr);
    for (const Statement& statement : file_.statements) {
      if (statement.kind == Statement::Kind::parameter) add_parameter(statement);
    }
    if (takes_mass_ratio(file_)) program_.add_input({.name = mass_ratio_name});
  }

  void add(const std::string& name) {
    const bool is_series = find_series(base_.series(), name) != nullptr;
    const auto subject = is_series ? std::nullopt : subject_of(name);
    lowering_.add_output(name, subject ? error(*subject) : value(name));
  }

  /// The exact one, even beside a series of that name.
  void add_quantity(const std::string& name) { lowering_.add_output(name, scope_->value(name)); }

  void add_features() {
    // This applies the changes to the rates to the fluxes as the file leaves them.
    scope_->value("pdot");
    std::set<int> lines;
    for (const Statement* statement : statements_for(file_, orbits_.rates()))
      lines.insert(statement->line);
    lowering_.add_output("radius", sheet_.input("p"));
    for (const auto& [name, value] : finder_.features(sheet_, lines))
      lowering_.add_output(name, value);
  }

  ir::Program program() && {
    ir::verify(program_);
    return std::move(program_);
  }

 private:
  /// The base's series may have it already.
  void add_parameter(const Statement& statement) {
    const auto found = std::ranges::find(program_.inputs, statement.name, &ir::Input::name);
    if (found == program_.inputs.end()) {
      program_.add_input({.name = statement.name, .usual = statement.usual});
    } else {
      found->usual = statement.usual;
    }
  }

  ex value(const std::string& name) {
    const bool is_of_model =
        eccentric_ || &file_ != &no_changes_ ||
        (find_series(base_.series(), name) == nullptr && find_rate(rate_infos(), name) != nullptr);
    return is_of_model ? scope_->value(name) : base_.sum(name);
  }

  ex error(const std::string& name) {
    const ex estimate = sheet_.error_of(value(name));
    const auto partner = partner_of(name);
    return partner && is_too_short(base_.series()) ? estimate + error(*partner) : estimate;
  }

  const std::optional<EccentricFit> fit_;
  const ModelFile no_changes_;
  const ModelFile& file_;
  const OrbitNames& orbits_;
  ir::Program program_;
  Sheet sheet_;
  Base base_;
  std::optional<EccentricBase> eccentric_base_;
  std::optional<EccentricQuantities> eccentric_;
  FeatureFinder finder_;
  std::optional<Scope> scope_;
  symbolic::Lowering lowering_{sheet_, program_};
};

}  // namespace

std::vector<std::string> output_choices(const ModelFile& file) {
  std::vector<std::string> names = Vocabulary(file.version()).all;
  for (const std::string& name : file.names_of(Statement::Kind::output)) names.push_back(name);
  return names;
}

ir::Program lower_outputs(const Recipe& recipe, const std::vector<std::string>& names) {
  check_names(names, names);
  ProgramBuilder builder(recipe);
  for (const std::string& name : names) builder.add(name);
  return std::move(builder).program();
}

ir::Program lower_right_hand_side(const Recipe& recipe, bool with_error) {
  ProgramBuilder builder(recipe);
  for (const std::string& name : names_of(recipe).rates()) builder.add_quantity(name);
  if (with_error) builder.add(error_name("pdot"));
  return std::move(builder).program();
}

ir::Program lower_features(const Recipe& recipe) {
  ProgramBuilder builder(recipe, true);
  builder.add_features();
  return std::move(builder).program();
}

Series expand(const std::vector<Quantity>& fluxes, const ModelFile& file, const std::string& name,
              const Values& values) {
  int length = 1;
  for (const Quantity& flux : fluxes) length = std::max(length, known_length(flux));
  Sheet sheet;
  Base base(sheet, fluxes);
  Scope scope(file, base);
  const ex formula = scope.value(name);
  symbolic::Expander expander(sheet, length, values.inputs, values.in_series);
  // The rule that gives the frequencies is exact only to rounding.
  if (uses_frequencies(file, {name})) {
    for (const Quantity& exact : orbit_series(length - 1)) {
      if (!exact.name.starts_with("Omega")) continue;
      expander.assign(Quantities(base)[exact.name].shown,
                      values.in_series ? values.in_series(exact) : exact.series);
    }
  }
  // What the base cannot give is a fault, and no want of a series.
  sheet.needs(formula, [](std::size_t) { return false; });
  try {
    return expander.series(formula);
  } catch (const InputError& error) {
    throw NoSeries(error.what());
  }
}

}  // namespace kerrflux::model
