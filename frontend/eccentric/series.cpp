#include "kerrflux/frontend/eccentric/series.h"

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/transform/select.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::eccentric {
namespace {

bool depends_on_e(AtomId atom) {
  return std::ranges::count(variables_of(Polynomial::atom(atom)), "e") != 0;
}

Polynomial taylor_polynomial(const Polynomial& function, int e_order) {
  // The powers of a Series count halves.
  const Series series({"e", false}, {{0, function}}, 2 * e_order + 2);
  for (const auto& [power, coefficient] : series.coefficients()) {
    if (power < 0 || power % 2 != 0 || std::ranges::any_of(coefficient.atoms(), depends_on_e))
      throw InputError("it has no Taylor series in e");
  }
  return series.sum();
}

}  // namespace

Expanded Expanded::of(Quantity whole, int e_order, bool has_factor) {
  const Polynomial scale = has_factor ? reciprocal(kepler_factor()) : 1;
  std::map<Monomial, Polynomial> expansions;
  whole.series = whole.series.map([&](const Polynomial& coefficient) {
    std::vector<AtomId> of_e = coefficient.atoms();
    std::erase_if(of_e, std::not_fn(depends_on_e));
    const auto is_of_e = [&](AtomId atom) { return std::ranges::binary_search(of_e, atom); };
    PolynomialSum sum;
    for (const auto& [monomial, rest] : coefficient.collect(is_of_e)) {
      if (!expansions.contains(monomial))
        expansions[monomial] = taylor_polynomial(Polynomial(Term{monomial, 1}) * scale, e_order);
      sum.add(rest, expansions.at(monomial));
    }
    return std::move(sum).total();
  });
  return {std::move(whole), e_order, has_factor};
}

Quantity Expanded::whole() const {
  return {name, has_factor ? series * kepler_factor() : series, origin, reflection};
}

Quantity Expanded::spherical() const { return part(0); }

Quantity Expanded::part(int power) const {
  const auto take = [power](Term& term) {
    if (exponent_of(term.monomial, eccentricity_atom()) != power) return false;
    multiply(term.monomial, eccentricity_atom(), -power);
    return true;
  };
  return {name, with_terms(series, take), origin, reflection};
}

Expanded Expanded::cut(std::optional<int> half_orders, std::optional<int> lower_e_order) const {
  Expanded result = {half_orders ? through(*half_orders) : Quantity(*this), e_order, has_factor};
  if (!lower_e_order) return result;
  // An even series that is known through e^16 is known through e^17.
  if (*lower_e_order > e_order + 1) {
    throw InputError(
        message("e^{} is more than {} has: it ends at e^{}", *lower_e_order, name, e_order));
  }
  result.e_order = std::min(e_order, *lower_e_order);
  result.series = through_e(result.series, result.e_order);
  return result;
}

const Expanded* find(const SeriesList& list, std::string_view name) {
  const auto found = std::ranges::find(list, name, &Expanded::name);
  return found == list.end() ? nullptr : &*found;
}

std::vector<Quantity> spherical_fluxes(const SeriesList& list) {
  std::vector<Quantity> at_zero;
  for (const FluxInfo& info : flux_infos()) {
    if (const Expanded* flux = find(list, info.name)) at_zero.push_back(flux->spherical());
  }
  return at_zero;
}

AtomId eccentricity_atom() {
  static const AtomId atom = variable_atom("e");
  return atom;
}

Polynomial kepler_factor() { return rational_power(1 - variable("e").pow(2), {3, 2}); }

Series through_e(const Series& series, int e_order) {
  return with_terms(series, [e_order](const Term& term) {
    return exponent_of(term.monomial, eccentricity_atom()) <= e_order;
  });
}

const std::vector<Info>& fluxes() {
  static const std::vector<Info> list = [] {
    std::vector<Info> all;
    for (const FluxInfo& info : flux_infos()) all.push_back({info});
    all.push_back({{"Qdot_inf", "CarterConstant/Infinity.m",
                    "Flux of Carter's constant to infinity", 6, Reflection::even}});
    all.push_back({{"Qdot_hor", "CarterConstant/Horizon.m",
                    "Flux of Carter's constant into the horizon", 6, Reflection::even}});
    return all;
  }();
  return list;
}

const std::vector<Info>& orbit() {
  using enum Reflection;
  static const std::vector<Info> list = {
      {{"E", "Orbit/Energy.m", "Energy", 0, even}, false},
      {{"Lz", "Orbit/AngularMomentum.m", "Angular momentum", -1, odd}, false},
      {{"Q", "Orbit/CarterConstant.m", "Carter's constant", -2, even}, false},
      {{"Omega_r", "Orbit/RadialFrequency.m", "Radial frequency", 3, even}},
      {{"Omega_theta", "Orbit/PolarFrequency.m", "Polar frequency", 3, even}},
      {{"Omega_prec", "Orbit/PrecessionFrequency.m", "Frequency of precession", 3, odd}},
      {{"Omega_phi", "Orbit/AzimuthalFrequency.m", "Azimuthal frequency", 3, odd}}};
  return list;
}

const std::vector<Info>& infos() {
  static const std::vector<Info> list = [] {
    std::vector<Info> all = fluxes();
    all.insert(all.end(), orbit().begin(), orbit().end());
    return all;
  }();
  return list;
}

std::vector<std::string> names_of(const std::vector<Info>& list) {
  std::vector<std::string> names;
  names.reserve(list.size());
  for (const Info& info : list) names.emplace_back(info.name);
  return names;
}

}  // namespace kerrflux::eccentric
