#include "kerrflux/frontend/model/vocabulary.h"

#include <algorithm>

#include "kerrflux/frontend/model/quantities.h"

namespace kerrflux::model {

bool takes_mass_ratio(const ModelFile& file) {
  bool is_named = false;
  for (const Statement& statement : file.statements) {
    for_each_part(statement.value, [&](const symbolic::Expression& part) {
      is_named = is_named || part.name == mass_ratio_name;
    });
  }
  return is_named && file.version() > 1;
}

Vocabulary::Vocabulary(int version)
    : fluxes(flux_names()),
      rates{"pdot", "xdot"},
      of_orbit(Quantities::orbit_names()),
      all(Quantities::names()) {
  for (const RateInfo& info : rate_infos()) drifts.emplace_back(info.name);
  if (version == 1) return;
  fluxes = eccentric_names().fluxes();
  rates = {"pdot", "edot", "xdot"};
  frequencies = {"Omega_r", "Omega_theta", "Omega_phi"};
  drifts.emplace_back("edot");
  of_orbit.emplace_back("Omega_r");
  all = all + Names{"edot", "Omega_r"};
}

bool is_among(const Names& names, const std::string& name) {
  return std::ranges::count(names, name) != 0;
}

}  // namespace kerrflux::model
