#pragma once

#include "kerrflux/frontend/model/eccentric_base.h"

namespace kerrflux::model {

/// The fluxes, the rates and the frequencies of an eccentric orbit, by name.
class EccentricQuantities {
 public:
  explicit EccentricQuantities(EccentricBase& base) : base_(base) {}

  ex operator[](const std::string& name);

 private:
  EccentricBase& base_;
};

}  // namespace kerrflux::model
