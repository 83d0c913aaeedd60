#include "kerrflux/frontend/model/resummation.h"

#include <fmt/format.h>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/model/extrapolation.h"
#include "kerrflux/frontend/model/truncation.h"
#include "kerrflux/support/error.h"

namespace kerrflux::model {
namespace {

using Sequence = Extrapolation::Sequence;

constexpr int least_half_orders = 12;

int last_order(const Quantity& quantity, int origin) {
  if (!has_estimate(quantity)) {
    throw InputError(fmt::format(
        "{} is not a truncated series in 1/p or in y, so it cannot be resummed", quantity.name));
  }
  const int last = quantity.series.precision().value_or(0) - 1 - origin;
  if (last < least_half_orders) {
    throw InputError(fmt::format("{} ends at order {}, and resummation needs order {} or more",
                                 quantity.name, format_order(last),
                                 format_order(least_half_orders)));
  }
  return last;
}

/// The terms before order 0, such as a dipole's. They are added as they are.
ex early_terms(Sheet& sheet, const Quantity& quantity, int origin) {
  const Series& series = quantity.series;
  return sheet.series({quantity.name,
                       {series.expansion(), series.truncated(origin).coefficients(), std::nullopt},
                       0,
                       quantity.reflection});
}

/// A series at one point, as a function of a scale z that multiplies v, and is 1 in the end. Its
/// terms are h_n (r z)^n, with r = 2 v.
class Scaling {
 public:
  Scaling(Sheet& sheet, const Expansion& expansion)
      : sheet_(sheet),
        expansion_(expansion),
        r_(sheet.whole(2 * sheet.small_parameter(expansion))) {
    // Were the logarithm held fixed, the function would have a branch point on the way to z = 1,
    // where nu turns complex. So it follows -2 log z to second order: 3 - 4 z + z^2. Far out, where
    // the terms are small, that fades.
    const ex reach = 1 / sheet.keep(sqrt(r_ * r_ + ex(1) / 100));
    const ex fade = sheet.whole(r_ * reach);
    const int sign = expansion.at_infinity ? 1 : -1;
    log_ = {sheet.keep(log(sheet.input(expansion.variable)) + sign * fade * sheet.keep(4 - fade)),
            sheet.whole(-4 * sign * reach), sheet.whole(sign * reach * reach)};
  }

  const ex& r() const { return r_; }

  /// The h_n through `last`, of the sum of these series, each times its weight.
  Sequence terms(const std::vector<std::pair<const Quantity*, ex>>& parts, int origin,
                 int last) const {
    const AtomId log = logarithm(variable(expansion_.variable)).atoms()[0];
    std::map<int, Sequence, std::greater<>> by_log = {{0, Sequence(last + 1)}};
    for (const auto& [quantity, weight] : parts) {
      for (int n = 0; n <= last; ++n) {
        const Polynomial scaled = quantity->series.coefficient(origin + n) * Rational(2).pow(-n);
        for (auto& [power, part] : scaled.by_power(log)) {
          if (power < 0) throw InputError("a series that divides by a logarithm is not resummed");
          ex& h = by_log.try_emplace(power, last + 1).first->second[n];
          Series coefficient(expansion_, {{0, std::move(part)}}, std::nullopt);
          h = sheet_.keep(h + weight * sheet_.series({quantity->name, std::move(coefficient), 0,
                                                      quantity->reflection}));
        }
      }
    }
    Sequence sum(last + 1);
    for (int power = by_log.begin()->first; power >= 0; --power)
      sum = times(sum, log_, by_log.try_emplace(power, last + 1).first->second);
    return sum;
  }

  /// left * right + rest, as far as `rest` goes.
  Sequence times(const Sequence& left, const Sequence& right, Sequence rest) const {
    for (std::size_t n = 0; n < rest.size(); ++n) {
      for (std::size_t k = 0; k <= n && k < right.size(); ++k)
        rest[n] = sheet_.keep(rest[n] + left[n - k] * right[k]);
    }
    return rest;
  }

 private:
  Sheet& sheet_;
  Expansion expansion_;
  ex r_;
  Sequence log_;
};

}  // namespace

Sums resum(const Geodesic& orbit, const Losses& losses) {
  // Either may refuse, and the message must not depend on the order of evaluation.
  const int last = std::min({last_order(losses.energy, losses.energy.origin),
                             last_order(losses.tilt, losses.tilt.origin)});
  Sheet& sheet = orbit.sheet;
  const Scaling scaling(sheet, Expansion::in_p());

  // The frequency has a factor 1 / (1 + a x v^3), whose square is taken out.
  const ex spin = sheet.whole(orbit.a * orbit.x / 8);
  const Sequence factor = {0, 0, 0, sheet.whole(2 * spin), 0, 0, sheet.whole(spin * spin)};
  const ex over_factor = pow(1 + orbit.a * orbit.x * pow(orbit.v, 3), -2);

  Sequence energy = scaling.terms({{&losses.energy, 1}}, losses.energy.origin, last);
  Sequence tilt = scaling.terms({{&losses.even_tilt, 1}, {&losses.odd_tilt, orbit.spinning}},
                                losses.tilt.origin, last);
  energy = scaling.times(energy, factor, energy);
  tilt = scaling.times(tilt, factor, tilt);
  Sequence torque = tilt;
  for (ex& term : torque) term = sheet.whole(term * orbit.y2);

  const Extrapolation extrapolation(sheet, {energy, torque}, scaling.r());
  const auto result = [&](const Sequence& terms, const Quantity& quantity) {
    const ex front = pow(orbit.v, quantity.origin) * over_factor;
    const ex early = early_terms(sheet, quantity, quantity.origin);
    return Estimated{sheet.whole(extrapolation.limit(terms) * front + early),
                     sheet.whole(extrapolation.error(terms) * front)};
  };
  return {result(energy, losses.energy), result(tilt, losses.tilt)};
}

Estimated resum(Sheet& sheet, const Quantity& quantity) {
  const int origin = quantity.origin == quantity.series.leading_power()
                         ? power_without_parameters(quantity.series)
                         : quantity.origin;
  const int last = last_order(quantity, origin);
  const Scaling scaling(sheet, quantity.series.expansion());
  const Sequence terms = scaling.terms({{&quantity, 1}}, origin, last);
  const Extrapolation extrapolation(sheet, {terms}, scaling.r());
  const ex front = pow(sheet.small_parameter(quantity.series.expansion()), origin);
  const ex early = early_terms(sheet, quantity, origin);
  return {extrapolation.limit(terms) * front + early, extrapolation.error(terms) * front};
}

}  // namespace kerrflux::model
