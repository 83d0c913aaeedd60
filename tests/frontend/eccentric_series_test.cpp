// The series of eccentric orbits, against other derivations and their own identities.

#include <doctest/doctest.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/derive/bound_flux.h"
#include "kerrflux/frontend/derive/eccentric.h"
#include "kerrflux/frontend/eccentric/files.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/model/expansion.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/frontend/transform/compare.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/description.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

using eccentric::Expanded;

const Expanded& stored_series(const std::string& name) {
  static const eccentric::SeriesList list = eccentric::read_folder(
      KERRFLUX_ROOT "/generated/series-eccentric", eccentric::names_of(eccentric::infos()));
  return *find(list, name);
}

Series in_powers_of_v(const Polynomial& value, int power = 0) {
  return {Expansion::in_p(), {{power, value}}, std::nullopt};
}

/// Each coefficient of `series` times root^power, with a series put in for one of its atoms.
Series composed(const Series& series, const Series& root, AtomId atom, const Series& value,
                int highest_power) {
  Series sum = in_powers_of_v(0);
  for (const auto& [power, coefficient] : series.coefficients()) {
    if (power > highest_power) break;
    for (const auto& [exponent, part] : coefficient.by_power(atom)) {
      const Series term = in_powers_of_v(part) * root.pow(Rational(power, 2));
      sum = sum + (exponent == 0 ? term : term * value.pow(exponent));
    }
  }
  return sum;
}

TEST_CASE("the stored eccentric series have the orders that the library says") {
  for (const eccentric::Info& info : eccentric::infos()) {
    const Expanded& quantity = stored_series(std::string(info.name));
    CHECK(quantity.half_orders() == builtin_eccentric_half_orders);
    CHECK(quantity.e_order == builtin_e_order);
  }
}

TEST_CASE("at e = 0 every term is that of the spherical series") {
  for (const Quantity& flux : fluxes())
    CHECK(stored_series(flux.name).spherical().series == flux.through(14).series);
  for (const Quantity& exact : orbit_series(14))
    CHECK(stored_series(exact.name).spherical().series == exact.series);
  const std::vector<Quantity> spherical = builtin_series({}, 14);
  for (const std::string name : {"Qdot_inf", "Qdot_hor"})
    CHECK(differences(stored_series(name).spherical().series, model::expand(spherical, {}, name))
              .empty());
}

TEST_CASE("a fresh derivation of low orders gives the stored terms" * doctest::test_suite("slow")) {
  // At e^2, e^6 and so on, a point of the radial average has cos(psi) = 0.
  for (const auto& [half_orders, e_order] :
       {std::pair(6, 4), std::pair(1, 0), std::pair(3, 6), std::pair(0, 17)}) {
    for (const Expanded& flux : derive::eccentric_fluxes(half_orders, e_order))
      CHECK(flux.series == stored_series(flux.name).cut(half_orders, e_order).series);
  }
  for (const Expanded& exact : eccentric::orbit_series(9, 10))
    CHECK(exact.series == stored_series(exact.name).cut(9, 10).series);
}

TEST_CASE("more eccentric modes and longer series change nothing" * doctest::test_suite("slow")) {
  using namespace derive;
  for (const ModeGroup group :
       {ModeGroup{Side::infinity, 3, orbital}, ModeGroup{Side::horizon, 2, apsidal}}) {
    const int half_orders = group.side == Side::infinity ? 3 : 7;
    const auto usual = bound_mode_sum(group.side, group.modes(half_orders, 2), half_orders, 2);
    CHECK(bound_mode_sum(group.side, group.modes(half_orders + 6, 2), half_orders, 2, 0, 3) ==
          usual);
  }
}

TEST_CASE("the Newtonian terms are Peters' and Mathews', and end as polynomials") {
  CHECK(stored_series("Edot_inf").series.coefficient(10) ==
        value("32/5 (1 + 73/24 e^2 + 37/96 e^4)"));
  CHECK(stored_series("Lzdot_inf").series.coefficient(7) == value("32/5 x (1 + 7/8 e^2)"));
  CHECK(stored_series("Qdot_inf").series.coefficient(6) == value("64/5 (1 - x^2) (1 + 7/8 e^2)"));
  eccentric::SeriesList list;
  for (const eccentric::Info& info : eccentric::fluxes())
    list.push_back(stored_series(std::string(info.name)).cut(0));
  const model::ModelFile file = model::parse("version 2", "");
  CHECK(model::expand_eccentric(list, file, "edot").series.coefficient(8) ==
        value("-304/15 e (1 + 121/304 e^2)"));
  CHECK(model::expand_eccentric(list, file, "pdot").series.coefficient(6) ==
        value("-64/5 (1 + 7/8 e^2)"));
}

TEST_CASE("without spin, the eccentric fluxes turn with the orbit's plane") {
  const Polynomial x = variable("x");
  const Series L = substitute(substitute(stored_series("Lz").series, "a", 0), "x", 1);
  for (const std::string side : {"_inf", "_hor"}) {
    const auto without_spin = [&](const std::string& stem) {
      return substitute(stored_series(stem + side).series, "a", 0);
    };
    const Series torque = substitute(without_spin("Lzdot"), "x", 1);
    CHECK(without_spin("Edot") == substitute(without_spin("Edot"), "x", 1));
    CHECK(without_spin("Lzdot") == torque * x);
    CHECK(differences(without_spin("Qdot"), eccentric::through_e(L * torque * (2 - 2 * x * x), 16))
              .empty());
  }
}

TEST_CASE("every term of Sago and Fujita's flux is met") {
  if (!has_reference()) return;
  const Series theirs = substitute(
      mathematica::read(reference("eccentric-series/KerrGenericEInfinity.m")), "q", variable("a"));
  // Its variable is v itself, and it has Y = Lz / sqrt(Lz^2 + Q) in place of x.
  const Series Lz = stored_series("Lz").cut(8).series;
  const Series Y = Lz * (Lz * Lz + stored_series("Q").series).pow({-1, 2});
  const AtomId log_v = logarithm(variable("v")).atoms()[0];
  const Series in_log_p = theirs.map([&](const Polynomial& coefficient) {
    return coefficient.substitute([&](Factor factor) -> std::optional<Polynomial> {
      if (factor.atom != log_v) return std::nullopt;
      return (logarithm(variable("p")) * Rational(-1, 2)).pow(factor.exponent);
    });
  });
  const Series in_x = composed(in_log_p, in_powers_of_v(1, 1), variable_atom("Y"), Y, 36);
  CHECK(Expanded::of({"theirs", in_x.truncated(19)}, 6).series ==
        stored_series("Edot_inf").cut(8, 6).series);
}

TEST_CASE("without spin, the horizon's fluxes are those of Munna, Evans and Forseth" *
          doctest::test_suite("slow")) {
  if (!has_reference()) return;
  const auto equatorial = [](const std::string& name) {
    return substitute(substitute(stored_series(name).series, "a", 0), "x", 1);
  };
  // Theirs are in y = Omega_phi^(2/3), which is (1 - e^2) / p times this.
  const Series rest = (equatorial("Omega_phi") * in_powers_of_v(1, -3)).truncated(7).pow({2, 3});
  const Polynomial w = 1 - variable("e").pow(2);
  const Series y = eccentric::through_e(rest, 16) * in_powers_of_v(w, 2);
  const Series log_y = eccentric::through_e(rest.log(), 16) +
                       in_powers_of_v(logarithm(w) - logarithm(variable("p")));
  for (const auto& [name, file] :
       {std::pair("Edot_hor", "refused/EHorizon.m"),
        std::pair("Lzdot_hor", "eccentric-series/SchwarzschildLHorizon.m")}) {
    const Series ours = equatorial(name);
    const int end = ours.precision().value_or(0);
    const Series theirs = composed(mathematica::read(reference(file)), y,
                                   logarithm(variable("y")).atoms()[0], log_y, end - 1);
    CHECK(ours.coefficients().size() == 4);
    CHECK(Expanded::of({name, theirs.truncated(end)}, 16).series == ours);
  }
}

TEST_CASE("an eccentric series is written and read back whole") {
  for (const char* name : {"Qdot_hor", "E"}) {
    const Expanded quantity = stored_series(name).cut(7, 5);
    const Expanded again =
        eccentric::read(print(quantity, name, Notation::mathematica, ""), "text",
                        *std::ranges::find(eccentric::infos(), name, &eccentric::Info::name));
    CHECK(again.series == quantity.series);
    CHECK(again.e_order == 5);
  }
}

}  // namespace
}  // namespace kerrflux::test
