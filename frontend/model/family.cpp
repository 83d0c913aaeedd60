#include "kerrflux/frontend/model/family.h"

#include "kerrflux/frontend/lower.h"

namespace kerrflux::model {

const OrbitNames& names_of(const Recipe& recipe) {
  return recipe.eccentric != nullptr ? eccentric_names() : spherical_names();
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
