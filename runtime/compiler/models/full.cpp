#include "kerrflux/frontend/formats/compression.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

namespace embedded {
/// generated/full.ir.zst
std::string_view full_model();
}  // namespace embedded

ir::Program lower_full(const Request& request, const model::ModelFile* file) {
  const std::vector<Quantity> fluxes = builtin_series({}, model::corrected_half_orders);
  const ir::Program fitted = ir::from_text(decompress(embedded::full_model()), "full.ir");
  return lower_fluxes(request, {.series = fluxes, .fitted = &fitted, .file = file});
}

}  // namespace kerrflux
