#include "kerrflux/runtime/compiler/models/full.h"

#include <algorithm>

#include "kerrflux/frontend/formats/compression.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

namespace embedded {
std::string_view full_model();
std::string_view eccentric_model();
}  // namespace embedded

ir::Program spherical_fit() { return ir::from_text(decompress(embedded::full_model()), "full.ir"); }

EccentricFit::EccentricFit(const ir::Program& both) : circular(both), eccentric(both) {
  const auto first = std::ranges::find(both.outputs, "energy_inf", &ir::Output::name);
  circular.outputs.assign(both.outputs.begin(), first);
  circular.inputs.resize(both.inputs.size() - 2);
  eccentric.outputs.assign(first, both.outputs.end());
}

ir::Program lower_full(const Request& request, Orbits orbits, const model::ModelFile* file) {
  const std::vector<Quantity> fluxes = builtin_series({}, model::corrected_half_orders);
  if (orbits == Orbits::spherical) {
    const ir::Program fitted = spherical_fit();
    return lower_fluxes(request, {.series = fluxes, .fitted = &fitted, .file = file});
  }
  const EccentricFit fit(ir::from_text(decompress(embedded::eccentric_model()), "eccentric.ir"));
  return lower_fluxes(
      request,
      {.series = fluxes, .fitted = &fit.circular, .file = file, .eccentric = &fit.eccentric});
}

}  // namespace kerrflux
