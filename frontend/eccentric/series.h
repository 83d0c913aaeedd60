#pragma once

#include "kerrflux/frontend/quantity.h"

/// Series in v whose coefficients are truncated series in the eccentricity;
/// docs/guide/series.md has their form.
namespace kerrflux::eccentric {

/// The quantity is `series`, times (1 - e^2)^(3/2) if it has that factor. Without the factor, its
/// coefficients are polynomials in e.
struct Expanded : Quantity {
  /// The highest power of e that is known.
  int e_order = 0;
  bool has_factor = true;

  /// Expands any function of e that is analytic at 0. Throws InputError for another.
  static Expanded of(Quantity whole, int e_order, bool has_factor = true);

  /// With the factor multiplied in.
  Quantity whole() const;
  /// At e = 0.
  Quantity spherical() const;
  /// The coefficient of one power of e.
  Quantity part(int power) const;
  /// Through the orders that are given. Throws InputError if the series does not reach them.
  Expanded cut(std::optional<int> half_orders, std::optional<int> lower_e_order = {}) const;
};

using SeriesList = std::vector<Expanded>;

/// Null if there is none of that name.
const Expanded* find(const SeriesList& list, std::string_view name);

/// The fluxes of energy and angular momentum that are among them, at e = 0.
std::vector<Quantity> spherical_fluxes(const SeriesList& list);

AtomId eccentricity_atom();
/// (1 - e^2)^(3/2)
Polynomial kepler_factor();
/// Without the powers of e above that one.
Series through_e(const Series& series, int e_order);

/// A series, and its place in a folder.
struct Info : FluxInfo {
  bool has_factor = true;
};

/// The six fluxes.
const std::vector<Info>& fluxes();
/// E, Lz, Q, Omega_r, Omega_theta, Omega_prec and Omega_phi.
const std::vector<Info>& orbit();
/// Both lists.
const std::vector<Info>& infos();
std::vector<std::string> names_of(const std::vector<Info>& list);

/// Those of orbit(), derived from the geodesic equations. Orders count as in orbit_series().
SeriesList orbit_series(int half_orders, int e_order);

}  // namespace kerrflux::eccentric
