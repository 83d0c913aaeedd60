#pragma once

#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/frontend/model/eccentric_balance.h"

namespace kerrflux::model {

/// The plain sums of eccentric series, and the losses that they imply. Each is an estimate of the
/// sheet, as in Base.
class EccentricSums {
 public:
  /// The series must outlive this.
  EccentricSums(const EccentricGeodesic& orbit, const eccentric::SeriesList& series)
      : orbit_(orbit), series_(series) {}

  bool has(const std::string& name) const { return find(series_, name) != nullptr; }
  symbolic::ex sum(const std::string& name);
  /// Of the side "_inf" or "_hor", or of both for "". Its parts are series of their own: made of
  /// the summed fluxes, they would move a circular orbit off e = 0 by their truncation error. Where
  /// one is needed, it throws InputError for fluxes that would do so at an order that they have.
  EccentricLoss loss(const std::string& side);

 private:
  using Make = std::function<eccentric::Expanded()>;

  /// If `needs_spin`, the sum is exactly zero at a = 0.
  symbolic::ex estimate(const std::string& key, const Make& make, bool needs_spin = false);
  eccentric::Expanded flux(const std::string& stem, const std::string& side) const;
  /// The sum of each weight times the flux of E, of Lz and of Q, in turn.
  eccentric::Expanded combined(const std::array<symbolic::ex, 3>& weights,
                               const std::array<eccentric::Expanded, 3>& fluxes) const;
  eccentric::Expanded turn(const std::string& side) const;
  eccentric::Expanded damping(const std::string& side) const;

  const EccentricGeodesic& orbit_;
  const eccentric::SeriesList& series_;
  std::map<std::string, symbolic::ex> estimates_;
};

}  // namespace kerrflux::model
