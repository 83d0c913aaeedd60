#pragma once

#include "kerrflux/frontend/formats/printer.h"
#include "kerrflux/frontend/quantity.h"

namespace kerrflux {

/// A piece of a flux in the notation of arXiv:2411.09700, such as A_{9/2L}^{S1}. The fluxes are
///   Edot_inf  = 32/5 p^-5      (sum of A),   Edot_hor  = 32/5 p^(-15/2) (sum of B),
///   Lzdot_inf = 32/5 x p^(-7/2) (sum of C),  Lzdot_hor = 32/5 x p^-6    (sum of D),
/// where the piece of order m and log power n multiplies p^-m log(p)^n.
struct Component {
  /// `spin_power` for the limit a = 0, which the paper writes (0); and for all powers together.
  static constexpr int schwarzschild = -1;
  static constexpr int all_spins = -2;

  char letter;
  int half_orders;
  int log_power = 0;
  /// The power of a that stands beside kappa and the polygammas. Power 0 leaves out the limit.
  int spin_power = all_spins;

  /// Reads "A_4", "A_9/2L^S1", "C_{6L2}^{(0)}" and the like; nothing if the text is not such a
  /// name.
  static std::optional<Component> parse(std::string_view text);
  std::string name(Notation notation = Notation::text) const;
  /// The name of the flux that it is a piece of.
  std::string flux() const;
  /// Its order as --order counts it.
  int flux_half_orders() const;
  bool operator==(const Component&) const = default;
};

using ComponentList = std::vector<std::pair<Component, Polynomial>>;

/// Throws InputError if the series does not reach the component.
Polynomial component_of(const Series& flux, const Component& component);

/// Every piece that is not zero, by order, log power and power of the spin.
ComponentList all_components(const Quantity& flux);

/// For each power of the spin from 1 up, the piece in which it first appears.
ComponentList leading_spin_components(const Quantity& flux);

}  // namespace kerrflux
