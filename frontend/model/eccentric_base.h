#pragma once

#include "kerrflux/frontend/model/base.h"
#include "kerrflux/frontend/model/eccentric_sums.h"

namespace kerrflux::model {

/// A built-in model of eccentric orbits: their series, or else the full model of spherical ones and
/// a fitted term in e^2, whose form is in docs/methods/full.md. Each loss is an estimate of the
/// sheet, as in Base.
class EccentricBase {
 public:
  /// `fitted` is a program that tools/fit made, and becomes part of `program`. Without it there are
  /// no losses, but only their forms.
  EccentricBase(Base& spherical, ir::Program& program, const ir::Program* fitted);
  /// `spherical` has the same series at e = 0.
  EccentricBase(Base& spherical, const eccentric::SeriesList& series);
  EccentricBase(const EccentricBase&) = delete;
  EccentricBase& operator=(const EccentricBase&) = delete;

  Base& spherical() const { return spherical_; }
  const EccentricGeodesic& orbit() const { return orbit_; }
  const RadialMotion& motion() const { return motion_; }

  /// Null for the fitted model.
  EccentricSums* sums() { return sums_ ? &*sums_ : nullptr; }

  /// Of the side "_inf" or "_hor".
  EccentricLoss loss(const std::string& side);

  /// One side's loss is `circular`, plus `unit` times the fitted function of that name.
  struct Form {
    EccentricLoss circular, unit;
  };
  Form form(const std::string& side);

 private:
  Base& spherical_;
  EccentricGeodesic orbit_;
  RadialMotion motion_;
  std::optional<EccentricSums> sums_;
  std::map<std::string, ex> fitted_;
  std::map<std::string, EccentricLoss> losses_;
};

}  // namespace kerrflux::model
