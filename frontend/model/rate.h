#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "kerrflux/frontend/quantity.h"

namespace kerrflux::model {

/// E, Lz and Q are positive where the orbit loses them, as the fluxes are; the rest have their true
/// sign.
enum class Rate : std::uint8_t { E, Lz, Q, p, x, Y, e };

struct RateInfo {
  std::string_view name;
  Rate rate;
  /// The suffix of the fluxes that drive it; empty for the sum of both.
  std::string_view side;
  /// The power of v that is order 0, less that of the energy flux.
  int origin;
  Reflection reflection;
};

/// Those that are not among the four fluxes.
std::span<const RateInfo> rate_infos();
/// The four fluxes, as rates: resummed or corrected, they are made as the others are.
std::span<const RateInfo> flux_rates();
/// Null if there is none of that name.
const RateInfo* find_rate(std::span<const RateInfo> infos, std::string_view name);

}  // namespace kerrflux::model
