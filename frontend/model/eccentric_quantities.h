#pragma once

#include "kerrflux/frontend/model/eccentric_base.h"
#include "kerrflux/frontend/model/quantities.h"

namespace kerrflux::model {

/// As Quantities, for an eccentric orbit. docs/guide/models.md has how the rates follow.
class EccentricQuantities {
 public:
  explicit EccentricQuantities(EccentricBase& base) : base_(base), orbit_(base.orbit()) {}

  ex operator[](const std::string& name);
  void set_flux(const std::string& name, const Versions& value);
  void set_rate(const std::string& name, const ex& value);

 private:
  ex unchanged(Rate rate, const EccentricLoss& loss) const;
  /// The base's own flux, which for series differs from that of its loss by their truncation error.
  ex given(const std::string& stem, Rate rate, const std::string& side);
  ex total(Rate rate);
  /// Of the side "_inf" or "_hor", or of both for "".
  EccentricLoss loss(const std::string& side);
  EccentricLoss changed_loss(const std::string& side);
  /// The part of the file's change to the torque that is there at e = 0.
  ex spherical_torque(const std::string& side);

  EccentricBase& base_;
  const EccentricGeodesic& orbit_;
  std::map<std::string, Versions> fluxes_;
  std::map<std::string, EccentricLoss> losses_;
  /// By the name of the coordinate.
  std::map<std::string, ex> rates_;
};

}  // namespace kerrflux::model
