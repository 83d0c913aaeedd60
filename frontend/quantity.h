#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kerrflux/frontend/algebra/series.h"
#include "kerrflux/support/order.h"

namespace kerrflux {

/// How a series is carried to a < 0.
enum class Reflection : std::uint8_t {
  none,      ///< It is evaluated as written.
  even,      ///< It is evaluated at (-a, -x).
  odd,       ///< The same, and the sign is flipped.
  included,  ///< It is evaluated as written, and takes a, p and x whether or not it holds them.
};

inline bool is_mirrored(Reflection reflection) {
  return reflection == Reflection::even || reflection == Reflection::odd;
}

/// A named series, and the conventions that go with it.
struct Quantity {
  std::string name;
  Series series;
  /// The power that counts as order 0.
  int origin = 0;
  Reflection reflection = Reflection::none;

  /// A series of the user's own: evaluated as written, with orders counted from its first term.
  static Quantity as_written(std::string name, Series series);
  /// The highest order that is known, in half orders; nothing if the series is exact.
  std::optional<int> half_orders() const;
  /// Through an order. Throws InputError if the series does not reach it.
  Quantity through(int half_orders) const;
};

/// The leading power of a series whose variables other than a, x and its own are zero; or of the
/// whole, if that leaves nothing. A dipole with a free weight comes before it.
int power_without_parameters(const Series& series);

/// One of the four fluxes, and its place in the Toolkit's layout.
struct FluxInfo {
  std::string_view name;
  std::string_view file;
  std::string_view title;
  /// The leading power of v in the matching flux at infinity.
  int origin;
  Reflection reflection;
};

/// In the order Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor.
const std::vector<FluxInfo>& flux_infos();
std::vector<std::string> flux_names();

/// Reads one file, as the quantity "value", or the fluxes of a folder in the Toolkit's layout.
/// `names`, if not empty, chooses among them and orders them.
std::vector<Quantity> read_quantities(const std::filesystem::path& path,
                                      const std::vector<std::string>& names = {});

/// Writes fluxes in the Toolkit's layout. `origin` says what made them.
void write_fluxes(const std::filesystem::path& folder, const std::vector<Quantity>& fluxes,
                  std::string_view origin);

/// Throws InputError, listing the choices, unless each name is among them and occurs once.
void check_names(const std::vector<std::string>& names, const std::vector<std::string>& choices);

}  // namespace kerrflux
