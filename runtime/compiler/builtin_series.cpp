#include "kerrflux/runtime/builtin.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/formats/compression.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {

/// The files of generated/series and generated/series-max, which the build puts into the library.
namespace embedded {
std::string_view Edot_inf();
std::string_view Edot_hor();
std::string_view Lzdot_inf();
std::string_view Lzdot_hor();
std::string_view Edot_inf_max();
std::string_view Edot_hor_max();
std::string_view Lzdot_inf_max();
std::string_view Lzdot_hor_max();
}  // namespace embedded

namespace {

Quantity builtin_flux(std::size_t index, int half_orders) {
  constexpr std::array texts = {embedded::Edot_inf, embedded::Edot_hor, embedded::Lzdot_inf,
                                embedded::Lzdot_hor};
  constexpr std::array frames = {embedded::Edot_inf_max, embedded::Edot_hor_max,
                                 embedded::Lzdot_inf_max, embedded::Lzdot_hor_max};
  const FluxInfo& info = flux_infos()[index];
  if (half_orders > highest_half_orders) {
    throw InputError(
        fmt::format("order {0} is more than the built-in {1} has: it ends at order {2}. Make more "
                    "with `kerrflux derive --order {0} -o DIR`, and use --series DIR",
                    format_order(half_orders), info.name, format_order(highest_half_orders)));
  }
  const std::string file(info.file);
  Quantity flux{std::string(info.name),
                half_orders <= builtin_half_orders
                    ? mathematica::read(texts.at(index)(), file)
                    : mathematica::read(decompress(frames.at(index)()), file),
                info.origin, info.reflection};
  if (flux.half_orders() != half_orders) return flux.through(half_orders);
  return flux;
}

}  // namespace

std::vector<std::string> builtin_names() {
  std::vector<std::string> names = flux_names();
  for (const std::string& name : orbit_names()) names.push_back(name);
  return names;
}

std::vector<Quantity> builtin_series(const std::vector<std::string>& names, int half_orders) {
  if (names.empty()) return builtin_series(flux_names(), half_orders);
  const std::vector<std::string> known = builtin_names();
  for (const std::string& name : names) {
    if (std::count(known.begin(), known.end(), name) != 0) continue;
    throw InputError(fmt::format("there is no quantity '{}'; choose from {}, or the rates {}", name,
                                 fmt::join(known, ", "), fmt::join(dynamics::rate_names(), ", ")));
  }
  check_names(names, known);
  const auto index_of = [&](const std::string& name) -> std::size_t {
    return std::find(known.begin(), known.end(), name) - known.begin();
  };
  const std::size_t fluxes = flux_infos().size();
  const bool has_orbit = std::any_of(names.begin(), names.end(), [&](const std::string& name) {
    return index_of(name) >= fluxes;
  });
  const std::vector<Quantity> orbit =
      has_orbit ? orbit_series(half_orders) : std::vector<Quantity>();

  std::vector<Quantity> quantities(names.size());
  parallel_for(names.size(), [&](std::size_t i) {
    const std::size_t index = index_of(names[i]);
    quantities[i] = index < fluxes ? builtin_flux(index, half_orders) : orbit[index - fluxes];
  });
  return quantities;
}

}  // namespace kerrflux
