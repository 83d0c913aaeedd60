#include "kerrflux/frontend/model/rate.h"

#include <algorithm>

namespace kerrflux::model {

std::span<const RateInfo> rate_infos() {
  static constexpr RateInfo infos[] = {
      {"Qdot_inf", Rate::Q, "_inf", -4, Reflection::even},
      {"Qdot_hor", Rate::Q, "_hor", -4, Reflection::even},
      {"pdot", Rate::p, "", -4, Reflection::even},
      {"xdot", Rate::x, "", -2, Reflection::odd},
      {"Ydot", Rate::Y, "", -2, Reflection::odd},
      {"Edot", Rate::E, "", 0, Reflection::even},
      {"Lzdot", Rate::Lz, "", -3, Reflection::odd},
      {"Qdot", Rate::Q, "", -4, Reflection::even},
  };
  return infos;
}

std::span<const RateInfo> flux_rates() {
  static constexpr RateInfo infos[] = {
      {"Edot_inf", Rate::E, "_inf", 0, Reflection::even},
      {"Edot_hor", Rate::E, "_hor", 0, Reflection::even},
      {"Lzdot_inf", Rate::Lz, "_inf", -3, Reflection::odd},
      {"Lzdot_hor", Rate::Lz, "_hor", -3, Reflection::odd},
  };
  return infos;
}

const RateInfo* find_rate(std::span<const RateInfo> infos, std::string_view name) {
  const auto found = std::ranges::find(infos, name, &RateInfo::name);
  return found == infos.end() ? nullptr : &*found;
}

}  // namespace kerrflux::model
