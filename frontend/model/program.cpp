#include "kerrflux/frontend/model/program.h"

#include <algorithm>

#include "kerrflux/frontend/model/eccentric_quantities.h"
#include "kerrflux/frontend/model/family.h"
#include "kerrflux/frontend/model/features.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/model/scope.h"
#include "kerrflux/frontend/model/vocabulary.h"
#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/support/orbit/names.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

class ProgramBuilder {
 public:
  explicit ProgramBuilder(const FamilyRecipe& recipe, bool finds_features = false)
      : fit_(has_eccentric_fit(recipe) ? std::optional<EccentricFit>(*recipe.fitted)
                                       : std::nullopt),
        no_changes_(is_eccentric(recipe) ? parse(message("version {}", format_version), "")
                                         : ModelFile{}),
        file_(recipe.file != nullptr ? *recipe.file : no_changes_),
        orbits_(names_of(recipe)),
        program_(lower_for(recipe.series, orbits_)),
        base_(sheet_, recipe.series, recipe.summation, &program_,
              fit_ ? &fit_->circular : recipe.fitted) {
    if (fit_) eccentric_.emplace(eccentric_base_.emplace(base_, program_, &fit_->eccentric));
    if (recipe.eccentric != nullptr)
      eccentric_.emplace(eccentric_base_.emplace(base_, *recipe.eccentric));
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
  return lower_family_outputs({recipe}, names);
}

ir::Program lower_right_hand_side(const Recipe& recipe, bool with_error) {
  return lower_family_rates({recipe}, with_error);
}

ir::Program lower_family_outputs(const FamilyRecipe& recipe,
                                 const std::vector<std::string>& names) {
  check_names(names, names);
  ProgramBuilder builder(recipe);
  for (const std::string& name : names) builder.add(name);
  return std::move(builder).program();
}

ir::Program lower_family_rates(const FamilyRecipe& recipe, bool with_error) {
  ProgramBuilder builder(recipe);
  for (const std::string& name : names_of(recipe).rates()) builder.add_quantity(name);
  if (with_error) builder.add(error_name("pdot"));
  return std::move(builder).program();
}

ir::Program lower_features(const FamilyRecipe& recipe) {
  ProgramBuilder builder(recipe, true);
  builder.add_features();
  return std::move(builder).program();
}

}  // namespace kerrflux::model
