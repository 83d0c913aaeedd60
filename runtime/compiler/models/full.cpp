#include "kerrflux/runtime/compiler/models/full.h"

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

ir::Program lower_full(const Request& request, Orbits orbits, const model::ModelFile* file) {
  const std::vector<Quantity> fluxes = builtin_series({}, model::corrected_half_orders);
  const ir::Program fitted =
      orbits == Orbits::spherical
          ? spherical_fit()
          : ir::from_text(decompress(embedded::eccentric_model()), "eccentric.ir");
  return lower_fluxes(request, {.series = fluxes, .fitted = &fitted, .file = file});
}

}  // namespace kerrflux
