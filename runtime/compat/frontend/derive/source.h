#pragma once

#include <memory>

#include "kerrflux/frontend/derive/coulomb.h"
#include "kerrflux/frontend/derive/modes.h"
#include "kerrflux/frontend/derive/spheroidal.h"

namespace kerrflux::derive {

class PolarAverage;

/// The point particle's source, on the points of a spherical orbit, as earlier releases installed
/// it.
class Source {
 public:
  explicit Source(const Orbit& orbit);

  /// For the harmonic as given, which is not normalised. It is quickest to take the modes of one m
  /// together. `eps` is 2 omega as a series in v.
  SourceIntegral integral(const Mode& mode, const Spheroidal& harmonic, modular::Substitution& eps,
                          int length);

 private:
  const Orbit& orbit_;
  std::shared_ptr<PolarAverage> polar_;
};

}  // namespace kerrflux::derive
