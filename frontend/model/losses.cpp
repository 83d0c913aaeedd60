#include "kerrflux/frontend/model/losses.h"

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/model/balance.h"
#include "kerrflux/frontend/symbolic/expander.h"
#include "kerrflux/frontend/transform/select.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/error.h"

namespace kerrflux::model {
namespace {

[[noreturn]] void refuse(const std::string& cause) {
  throw InputError("these fluxes cannot drive an inspiral: " + cause);
}

}  // namespace

Losses::Losses(Quantity energy_flux, const Quantity& momentum_flux)
    : energy(std::move(energy_flux)),
      tilt{momentum_flux.name, {}, momentum_flux.origin, Reflection::odd} {
  if (energy.reflection == Reflection::none || momentum_flux.reflection == Reflection::none ||
      !energy.half_orders()) {
    refuse("they are not truncated series in p");
  }
  Sheet sheet;
  const ex lever = weights(Rate::Lz, Geodesic(sheet)).energy;
  const Series torque =
      momentum_flux.series -
      symbolic::Expander(sheet, known_length(energy)).series(lever) * energy.series;
  tilt.series = torque.map([](const Polynomial& coefficient) {
    auto quotient = coefficient.divide(1 - variable("x").pow(2), inclination_atom());
    if (!quotient)
      refuse(
          "at x = 1 or -1, Edot is not Omega_phi times Lzdot. A model file may change one alone");
    return std::move(*quotient);
  });
  even_tilt = with_parity(tilt, 0);
  odd_tilt = with_parity(tilt, 1);
  if (!substitute(odd_tilt.series, "a", 0).coefficients().empty())
    refuse("at a = 0 they change the inclination");
}

int known_length(const Quantity& quantity) {
  const int start = std::min(quantity.origin, quantity.series.leading_power());
  return quantity.series.precision().value_or(start + 1) - start;
}

}  // namespace kerrflux::model
