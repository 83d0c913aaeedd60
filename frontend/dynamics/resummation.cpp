#include "kerrflux/frontend/dynamics/resummation.h"

#include <fmt/format.h>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/dynamics/extrapolation.h"
#include "kerrflux/frontend/dynamics/truncation.h"
#include "kerrflux/support/error.h"

namespace kerrflux::dynamics {
namespace {

using Sequence = Extrapolation::Sequence;

constexpr int least_half_orders = 12;

int last_order(const Quantity& quantity) {
  if (!has_estimate(quantity)) {
    throw InputError(fmt::format(
        "{} is not a truncated series in 1/p or in y, so it cannot be resummed", quantity.name));
  }
  const int last = quantity.half_orders().value_or(0);
  if (last < least_half_orders) {
    throw InputError(fmt::format("{} ends at order {}, and resummation needs order {} or more",
                                 quantity.name, format_order(last),
                                 format_order(least_half_orders)));
  }
  return last;
}

/// A series at one point, as a function of a scale z that multiplies v, and is 1 in the end. Its
/// terms are h_n (r z)^n, with r = 2 v.
class Scaling {
 public:
  Scaling(const Compiled& algebra, const Expansion& expansion)
      : algebra_(algebra),
        expansion_(expansion),
        r_(algebra.whole(algebra.parameter(expansion) * 2)) {
    // Were the logarithm held fixed, the function would have a branch point on the way to z = 1,
    // where nu turns complex. So it follows -2 log z to second order: 3 - 4 z + z^2. Far out, where
    // the terms are small, that fades.
    const Polynomial reach = algebra.inverse(algebra.sqrt(r_ * r_ + Rational(1, 100)));
    const Polynomial fade = algebra.whole(r_ * reach);
    const int sign = expansion.at_infinity ? 1 : -1;
    log_ = {algebra.keep(algebra.apply(ir::Op::log, algebra.input(expansion.variable)) +
                         fade * algebra.keep(4 - fade) * sign),
            algebra.whole(reach * (-4L * sign)), algebra.whole(reach * reach * sign)};
  }

  const Polynomial& r() const { return r_; }

  /// The h_n through `last`, of the sum of these series, each times its weight.
  Sequence terms(const std::vector<std::pair<const Quantity*, Polynomial>>& parts, int last) const {
    const AtomId log = logarithm(variable(expansion_.variable)).atoms()[0];
    std::map<int, Sequence, std::greater<>> by_log = {{0, Sequence(last + 1)}};
    for (const auto& [quantity, weight] : parts) {
      for (int n = 0; n <= last; ++n) {
        const Polynomial scaled =
            quantity->series.coefficient(quantity->origin + n) * Rational(2).pow(-n);
        for (const auto& [power, part] : scaled.by_power(log)) {
          if (power < 0) throw InputError("a series that divides by a logarithm is not resummed");
          Polynomial& h = by_log.try_emplace(power, last + 1).first->second[n];
          const Series coefficient(expansion_, {{0, part}}, std::nullopt);
          h = algebra_.keep(
              h + weight * algebra_.series({quantity->name, coefficient, 0, quantity->reflection}));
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
        rest[n] = algebra_.keep(rest[n] + left[n - k] * right[k]);
    }
    return rest;
  }

 private:
  const Compiled& algebra_;
  Expansion expansion_;
  Polynomial r_;
  Sequence log_;
};

}  // namespace

Weights<Estimated> resum(const Compiled& algebra, const Losses& losses) {
  // Either may refuse, and the message must not depend on the order of evaluation.
  const int last = std::min({last_order(losses.energy), last_order(losses.tilt)});
  const Geodesic orbit(algebra);
  const Scaling scaling(algebra, Expansion::in_p());

  // The frequency has a factor 1 / (1 + a x v^3), whose square is taken out.
  const Polynomial spin = algebra.whole(orbit.a * orbit.x * Rational(1, 8));
  const Sequence factor = {0, 0, 0, algebra.whole(spin * 2), 0, 0, algebra.whole(spin * spin)};
  const Polynomial over_factor = algebra.inverse(1 + orbit.a * orbit.x * orbit.v.pow(3)).pow(2);

  Sequence energy = scaling.terms({{&losses.energy, 1}}, last);
  Sequence tilt =
      scaling.terms({{&losses.even_tilt, 1}, {&losses.odd_tilt, spinning(algebra)}}, last);
  energy = scaling.times(energy, factor, energy);
  tilt = scaling.times(tilt, factor, tilt);
  Sequence torque = tilt;
  const Polynomial y2 = algebra.whole(orbit.y2);
  for (Polynomial& term : torque) term = algebra.whole(term * y2);

  const Extrapolation extrapolation(algebra, {energy, torque}, scaling.r());
  const auto result = [&](const Sequence& terms, int origin) {
    const Polynomial front = orbit.v.pow(origin) * over_factor;
    return Estimated{algebra.whole(extrapolation.limit(terms) * front),
                     algebra.whole(extrapolation.error(terms) * front)};
  };
  return {result(energy, losses.energy.origin), result(tilt, losses.tilt.origin)};
}

Estimated resum(const Compiled& algebra, const Quantity& quantity) {
  const int last = last_order(quantity);
  const Scaling scaling(algebra, quantity.series.expansion());
  const Sequence terms = scaling.terms({{&quantity, 1}}, last);
  const Extrapolation extrapolation(algebra, {terms}, scaling.r());
  const Polynomial front = algebra.parameter(quantity.series.expansion()).pow(quantity.origin);
  return {extrapolation.limit(terms) * front, extrapolation.error(terms) * front};
}

}  // namespace kerrflux::dynamics
