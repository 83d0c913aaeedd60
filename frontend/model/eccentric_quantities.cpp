#include "kerrflux/frontend/model/eccentric_quantities.h"

namespace kerrflux::model {

ex EccentricQuantities::operator[](const std::string& name) {
  const RadialMotion& motion = base_.motion();
  const std::map<std::string, ex> frequencies = {{"Omega_r", motion.Omega_r},
                                                 {"Omega_theta", motion.Omega_theta},
                                                 {"Omega_prec", motion.Omega_prec},
                                                 {"Omega_phi", motion.Omega_phi}};
  if (frequencies.contains(name)) return frequencies.at(name);
  const RateInfo& info = *find_any_rate(name);
  const EccentricBalance balance(base_.orbit(), motion, base_.loss(std::string(info.side)));
  return base_.orbit().sheet.whole(balance.rate(info.rate));
}

}  // namespace kerrflux::model
