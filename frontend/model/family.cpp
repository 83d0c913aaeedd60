#include "kerrflux/frontend/model/family.h"

#include <algorithm>

#include "kerrflux/frontend/lower.h"

namespace kerrflux::model {
namespace {

auto first_eccentric_output(const ir::Program& fitted) {
  return std::ranges::find(fitted.outputs, "energy_inf", &ir::Output::name);
}

}  // namespace

EccentricFit::EccentricFit(const ir::Program& both) : circular(both), eccentric(both) {
  const auto first = first_eccentric_output(both);
  circular.outputs.assign(both.outputs.begin(), first);
  circular.inputs.resize(both.inputs.size() - 2);
  eccentric.outputs.assign(first, both.outputs.end());
}

bool has_eccentric_fit(const Recipe& recipe) {
  return recipe.fitted != nullptr &&
         first_eccentric_output(*recipe.fitted) != recipe.fitted->outputs.end();
}

bool is_eccentric(const FamilyRecipe& recipe) {
  return recipe.eccentric != nullptr || has_eccentric_fit(recipe);
}

const OrbitNames& names_of(const FamilyRecipe& recipe) {
  return is_eccentric(recipe) ? eccentric_names() : spherical_names();
}

ir::Program lower_for(const std::vector<Quantity>& series, const OrbitNames& orbits) {
  ir::Program lowered = lower(series);
  if (&orbits == &spherical_names()) return lowered;
  ir::Program program;
  for (const ir::Input& input : lowered.inputs) {
    if (input.name == "x") program.add_input({.name = "e", .domain = ir::Domain::unit, .least = 0});
    program.add_input(input);
  }
  const std::vector<ir::NodeId> values = program.absorb(lowered);
  for (std::size_t i = 0; i < values.size(); ++i)
    program.add_output(lowered.outputs[i].name, values[i]);
  return program;
}

}  // namespace kerrflux::model
