#include "kerrflux/frontend/model/summation.h"

#include <algorithm>

namespace kerrflux::model {

const Quantity* find_series(const std::vector<Quantity>& series, std::string_view name) {
  const auto found = std::ranges::find(series, name, &Quantity::name);
  return found == series.end() ? nullptr : &*found;
}

bool has_estimate(const Quantity& quantity) {
  const Expansion& expansion = quantity.series.expansion();
  return quantity.series.precision() &&
         (expansion == Expansion::in_p() || expansion == Expansion{"y", false});
}

bool is_too_short(const std::vector<Quantity>& series) {
  static constexpr int horizon_half_orders = 12;
  return std::ranges::any_of(series, [](const Quantity& quantity) {
    return quantity.half_orders().value_or(horizon_half_orders) < horizon_half_orders;
  });
}

}  // namespace kerrflux::model
