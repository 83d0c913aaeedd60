#include "kerrflux/frontend/model/eccentric_sums.h"

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/model/losses.h"
#include "kerrflux/frontend/model/truncation.h"
#include "kerrflux/frontend/symbolic/expander.h"
#include "kerrflux/frontend/transform/select.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {
namespace {

using eccentric::Expanded;

[[noreturn]] void refuse_fluxes(std::string_view cause) {
  throw InputError(message("these fluxes cannot be those of an eccentric orbit: {}", cause));
}

/// The flux of Q, over 1 - x^2.
Expanded off_equator(Expanded flux) {
  flux.series = flux.series.map([](const Polynomial& coefficient) {
    auto quotient = coefficient.divide(1 - variable("x").pow(2), inclination_atom());
    if (!quotient) refuse_fluxes("at x = 1 or -1, that of Q is not zero");
    return std::move(*quotient);
  });
  return flux;
}

/// The last two terms in e, each taken as the first of a geometric series in e^2.
ex error_in_e(const EccentricGeodesic& o, const Expanded& quantity) {
  Sheet& sheet = o.sheet;
  ex squares = 0;
  for (int power = std::max(0, quantity.e_order - 2); power <= quantity.e_order; power += 2)
    squares += pow(sheet.series(quantity.part(power)), 2);
  return sheet.keep(sqrt(squares)) * pow(o.e, quantity.e_order + 2) * 2;
}

}  // namespace

ex EccentricSums::estimate(const std::string& key, const Make& make, bool needs_spin) {
  if (const auto found = estimates_.find(key); found != estimates_.end()) return found->second;
  const EccentricGeodesic& o = orbit_;
  const auto series = [make, made = std::make_shared<std::optional<Expanded>>()] {
    return &(*made ? **made : made->emplace(make()));
  };
  const auto factor = [&o, series] {
    if (!series()->has_factor) return ex(1);
    const ex w = o.sheet.whole(o.inner.nearness * o.outer.nearness);
    return o.sheet.named("kepler_factor", w * o.sheet.keep(sqrt(w)), "(1 - e^2)^(3/2)");
  };
  const ex spinning = needs_spin ? symbolic::nonzero(o.a) : 1;
  const auto value = [=, &sheet = o.sheet] {
    if (!needs_spin) return factor() * sheet.series(*series());
    // The terms that are odd in x cancel each other at a = 0, which rounding would spoil.
    const ex even = sheet.series(with_parity(*series(), 0));
    return factor() * sheet.keep(even + spinning * sheet.series(with_parity(*series(), 1)));
  };
  const auto error = [=, &o] {
    const ex in_v = truncation_error(o.sheet, *series(), {}, {}, o.inner.nearness);
    return factor() * spinning * o.sheet.keep(in_v + error_in_e(o, *series()));
  };
  return estimates_[key] = o.sheet.estimate(value, error);
}

ex EccentricSums::sum(const std::string& name) {
  const Expanded& quantity = *find(series_, name);
  if (!name.starts_with("Q")) return estimate(name, [&quantity] { return quantity; });
  return orbit_.y2 * estimate(name, [&quantity] { return off_equator(quantity); });
}

EccentricLoss EccentricSums::loss(const std::string& side) {
  return {.energy = estimate("Edot" + side, [this, side] { return flux("Edot", side); }),
          .turn = estimate(
              "turn" + side, [this, side] { return turn(side); }, true),
          .damping = estimate("damping" + side, [this, side] { return damping(side); })};
}

Expanded EccentricSums::flux(const std::string& stem, const std::string& side) const {
  if (!side.empty()) return *find(series_, stem + side);
  Expanded total = flux(stem, "_inf");
  const Expanded inner = flux(stem, "_hor");
  total.name = stem;
  total.series = total.series + inner.series;
  return total.cut({}, std::min(total.e_order, inner.e_order));
}

Expanded EccentricSums::combined(const std::array<ex, 3>& weights,
                                 const std::array<Expanded, 3>& fluxes) const {
  symbolic::Expander expander(orbit_.sheet, known_length(fluxes[0]));
  Expanded sum = fluxes[0];
  sum.e_order = std::ranges::min(fluxes, {}, &Expanded::e_order).e_order;
  for (std::size_t i = 0; i < fluxes.size(); ++i) {
    const Series part = expander.series(weights[i]) * fluxes[i].series;
    sum.series = i == 0 ? part : sum.series + part;
  }
  return sum.cut({}, sum.e_order);
}

/// From Lz = x L and Q = (1 - x^2) (beta + L^2).
Expanded EccentricSums::turn(const std::string& side) const {
  const EccentricGeodesic& o = orbit_;
  const ex scale = o.sheet.whole(1 / o.sheet.keep(o.L * o.L + o.x * o.x * o.beta));
  Expanded turn =
      combined({-o.a * o.a * o.x * o.E * scale, o.L * scale, -o.x * scale / 2},
               {flux("Edot", side), flux("Lzdot", side), off_equator(flux("Qdot", side))});
  if (!substitute(turn.series, "a", 0).coefficients().empty())
    refuse_fluxes("at a = 0 they change the inclination");
  turn.name = "turn" + side;
  turn.origin -= 2;
  turn.reflection = Reflection::odd;
  return turn;
}

/// From R = P^2 - Delta (r^2 + (Lz - a E)^2 + Q), at r = p.
Expanded EccentricSums::damping(const std::string& side) const {
  const EccentricGeodesic& o = orbit_;
  Sheet& sheet = o.sheet;
  const ex u2 = o.u * o.u;
  // These three are over p^2.
  const ex radius2 = sheet.keep(1 + o.a * o.a * u2);
  const ex Delta = sheet.keep(radius2 - 2 * o.u);
  const ex P = sheet.keep(o.E * radius2 - o.a * o.Lz * u2);
  const ex offset = sheet.whole(Delta * u2 * sheet.keep(o.Lz - o.a * o.E));
  Expanded damping =
      combined({2 * (P * radius2 + o.a * offset), -2 * (o.a * P * u2 + offset), -Delta * u2},
               {flux("Edot", side), flux("Lzdot", side), flux("Qdot", side)});
  if (damping.e_order < 2) throw InputError("the rates of an eccentric orbit need the term in e^2");
  if (!damping.spherical().series.coefficients().empty())
    refuse_fluxes("at e = 0 they change the eccentricity");
  damping.name = "damping" + side;
  damping.series = damping.series * variable("e").pow(-2);
  damping.e_order -= 2;
  return damping;
}

}  // namespace kerrflux::model
