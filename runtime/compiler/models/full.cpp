#include <algorithm>

#include "kerrflux/frontend/dynamics/correction.h"
#include "kerrflux/frontend/formats/compression.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/program.h"

namespace kerrflux {

namespace embedded {
/// generated/full.ir.zst
std::string_view full_model();
}  // namespace embedded

ir::Program lower_full(const Request& request) {
  std::vector<std::string> choices = flux_names();
  for (const std::string& rate : dynamics::rate_names()) choices.push_back(rate);
  for (std::size_t i = 0, count = choices.size(); i < count; ++i)
    choices.push_back(dynamics::error_name(choices[i]));
  check_names(request.quantities, choices);

  const std::vector<Quantity> fluxes = builtin_series({}, dynamics::corrected_half_orders);
  const ir::Program fitted = ir::from_text(decompress(embedded::full_model()), "full.ir");
  if (request.rhs) return dynamics::lower_right_hand_side(fluxes, request.errors, fitted);
  // No estimate of this model is ever large, so there are none to watch.
  std::vector<std::string> names = request.quantities.empty() ? flux_names() : request.quantities;
  for (std::size_t i = 0, count = names.size(); request.errors && i < count; ++i) {
    const std::string error = dynamics::error_name(names[i]);
    if (!dynamics::is_error_name(names[i]) && std::count(names.begin(), names.end(), error) == 0)
      names.push_back(error);
  }
  return dynamics::lower_outputs(fluxes, names, fitted);
}

}  // namespace kerrflux
