#include "kerrflux/runtime/builtin.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/generated/kerrflux.h"
#include "kerrflux/ir/error.h"
#include "kerrflux/ir/parallel.h"

namespace kerrflux {

/// The files of generated/series, which the build puts into the library.
namespace embedded {
std::string_view Edot_inf();
std::string_view Edot_hor();
std::string_view Lzdot_inf();
std::string_view Lzdot_hor();
}  // namespace embedded

namespace {

Quantity builtin_flux(std::size_t index, int half_orders) {
  constexpr std::array texts = {embedded::Edot_inf, embedded::Edot_hor, embedded::Lzdot_inf,
                                embedded::Lzdot_hor};
  const FluxInfo& info = flux_infos()[index];
  if (half_orders > builtin_half_orders) {
    throw InputError(
        fmt::format("order {0} is more than the built-in {1} has: it ends at order {2}. Make more "
                    "with `kerrflux derive --order {0} -o DIR`, and use --series DIR",
                    format_order(half_orders), info.name, format_order(builtin_half_orders)));
  }
  Quantity flux{std::string(info.name),
                mathematica::read(texts.at(index)(), std::string(info.file)), info.origin,
                info.reflection};
  if (half_orders < builtin_half_orders) return flux.through(half_orders);
  return flux;
}

int spin_init(double* spin, const double* inputs) {
  return kerrflux_spin_init(reinterpret_cast<kerrflux_spin*>(spin), inputs[0]);
}

int spin_eval(const double* spin, const double* inputs, double* outputs) {
  kerrflux_fluxes fluxes;
  const int status = kerrflux_spin_eval(reinterpret_cast<const kerrflux_spin*>(spin), inputs[0],
                                        inputs[1], &fluxes);
  std::memcpy(outputs, &fluxes, sizeof fluxes);
  return status;
}

std::size_t spin_eval_batch(const double* spin, std::size_t n, const double* const* in,
                            double* const* out) {
  return kerrflux_spin_eval_batch(reinterpret_cast<const kerrflux_spin*>(spin), n, in[0], in[1],
                                  out[0], out[1], out[2], out[3]);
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

Evaluator builtin_evaluator() {
  return {{{"a", ir::Stage::spin, ir::Domain::unit},
           {"p", ir::Stage::point, ir::Domain::positive},
           {"x", ir::Stage::point, ir::Domain::unit}},
          flux_names(),
          {spin_init, spin_eval, spin_eval_batch},
          sizeof(kerrflux_spin) / sizeof(double)};
}

}  // namespace kerrflux
