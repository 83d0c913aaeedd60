#pragma once

#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/frontend/model/program.h"
#include "kerrflux/support/orbit/names.h"

namespace kerrflux::model {

/// The two parts of generated/eccentric.ir.zst.
struct EccentricFit {
  /// As the spherical fit, but with only as much of its tables as eccentric orbits need.
  ir::Program circular;
  ir::Program eccentric;

  /// The outputs of the first part come first, and it has no use for the last two inputs.
  explicit EccentricFit(const ir::Program& both);
};

/// A recipe for any family of orbits. With eccentric series, its own are those at e = 0.
struct FamilyRecipe : Recipe {
  const eccentric::SeriesList* eccentric = nullptr;
};

bool has_eccentric_fit(const Recipe& recipe);
bool is_eccentric(const FamilyRecipe& recipe);
/// The family of orbits that a recipe is for.
const OrbitNames& names_of(const FamilyRecipe& recipe);
/// What lower() makes of the series, with the inputs of that family.
ir::Program lower_for(const std::vector<Quantity>& series, const OrbitNames& orbits);

/// As lower_outputs and lower_right_hand_side.
ir::Program lower_family_outputs(const FamilyRecipe& recipe, const std::vector<std::string>& names);
ir::Program lower_family_rates(const FamilyRecipe& recipe, bool with_error);

}  // namespace kerrflux::model
