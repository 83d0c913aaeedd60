#pragma once

#include "kerrflux/frontend/model/base.h"

namespace kerrflux::model {

/// A plain series of Lzdot obeys its identity with Edot on the equator only to its truncation
/// error. So a model's formulas are worked out twice: on the fluxes that are shown, and on ones
/// that obey it exactly, from which the rates are made. On other bases the two are the same.
/// For an eccentric orbit, the second is that of the spherical orbit with the same p and x.
struct Versions {
  ex shown;
  ex balanced;
};

/// The fluxes, the rates and the orbit of a model, by name, as its changes to a base leave them.
class Quantities {
 public:
  explicit Quantities(Base& base) : base_(base), orbit_(base.orbit()) {}

  /// E, Lz, Q, Y and the frequencies.
  static std::vector<std::string> orbit_names();
  /// Those, the four fluxes and the rates.
  static std::vector<std::string> names();
  /// It takes edot and Omega_r too.
  Versions operator[](const std::string& name);

  /// The rates then follow from the fluxes alone. Those of Q are not free, and add only errors.
  void set_flux(const std::string& name, const Versions& value);
  /// The other rates then follow from pdot and xdot, which is what `name` must be, or edot.
  void set_rate(const std::string& name, const ex& value);

 private:
  ex of_orbit(const std::string& name);
  ex of_rate(const RateInfo& info);
  Loss loss(const std::string& side);
  Loss changed_loss(const std::string& side);

  Base& base_;
  const Geodesic& orbit_;
  std::optional<Frequencies> Omega_;
  std::map<std::string, Versions> fluxes_;
  std::map<std::string, Loss> losses_;
  std::map<Rate, ex> rates_;
};

}  // namespace kerrflux::model
