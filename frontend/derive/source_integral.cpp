#include "kerrflux/frontend/derive/source_integral.h"

#include <algorithm>

namespace kerrflux::derive {
namespace {

/// A polynomial in r - p, from its power 0 up.
using Taylor = std::vector<Laurent>;

void add_to(std::vector<Laurent>& sum, const std::vector<Laurent>& part, Residue factor = 1) {
  sum.resize(std::max(sum.size(), part.size()));
  for (std::size_t i = 0; i < part.size(); ++i) sum[i].add(part[i], factor);
}

/// No more than `count` terms of a product.
Taylor times(const Taylor& left, const Taylor& right, std::size_t count) {
  Taylor result(std::min(count, left.size() + right.size() - 1));
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t j = 0; j < right.size() && i + j < count; ++j)
      result[i + j] += left[i] * right[j];
  }
  return result;
}

// Each of these gives the form that first does something to a function, and then applies `form`.

Moments after_factor_r(const Moments& form) {
  Moments result;
  for (std::size_t i = 0; i < form.size(); ++i) {
    result.push_back(form[i].shifted(-2));
    if (i + 1 < form.size()) result.back() += form[i + 1];
  }
  return result;
}

/// The factor is a series in p / r.
Moments after_factor(Moments form, const std::vector<Laurent>& series) {
  int precision = Laurent::exact;
  for (const Laurent& term : series) precision = std::min(precision, term.precision());
  Moments result(form.size());
  for (const Laurent& term : series) {
    for (std::size_t i = 0; i < form.size(); ++i)
      result[i] += product(term, form[i], precision + form[i].valuation());
    for (std::size_t i = form.size() - 1; i > 0; --i) form[i - 1] -= form[i].shifted(2);
  }
  return result;
}

class RadialEquation {
 public:
  RadialEquation(const Orbit& orbit, int m, const Laurent& omega)
      : a_(orbit.spin.a),
        m_(m),
        omega_(omega),
        r_(orbit.r.first_terms(omega.length())),
        one_(Laurent::monomial(0, omega.length())),
        Delta_{orbit.Delta.first_terms(omega.length()), 2 * (r_ - 1), one_},
        over_Delta_(Delta_[0].inverse()) {}

  /// D = d/dr - i K / Delta, where K = (r^2 + a^2) omega - m a.
  Moments after_D(const Moments& form) const {
    Moments divided = form;
    for (std::size_t i = form.size(); i-- > 0;) {
      if (i + 1 < form.size()) divided[i] -= Delta_[1] * divided[i + 1];
      if (i + 2 < form.size()) divided[i] -= divided[i + 2];
      divided[i] = divided[i] * over_Delta_;
    }
    Moments of_omega = after_factor_r(after_factor_r(divided));
    add_to(of_omega, divided, a_ * a_);
    Moments result(form.size() + 1);
    for (std::size_t i = 0; i < form.size(); ++i) {
      result[i].add((omega_ * of_omega[i]).add(divided[i], -m_ * a_), -Residue::i());
      result[i + 1].add(form[i], static_cast<long>(i) + 1);
    }
    return result;
  }

  /// The same form on solutions of the equation, in R and dR/dr alone.
  SourceIntegral reduce(Moments form, const Laurent& lambda) const {
    const std::array<Taylor, 3> equation = coefficients(lambda, form.size() - 2);
    const Laurent over_leading = square(over_Delta_);
    for (int top = static_cast<int>(form.size()) - 1; top >= 2; --top) {
      // The equation's term in (r - p)^(top - 2) gives R's term of power `top` from lower ones.
      const Laurent factor = form[top] * over_leading * ratio(-1, top * (top - 1L));
      for (int power = top - 1; power >= std::max(0, top - 6); --power) {
        Laurent weight;
        long falling = 1;
        for (int order = 0; order < 3; falling *= power - order++) {
          const int place = top - 2 - power + order;
          if (place >= 0 && place < static_cast<int>(equation[order].size()))
            weight.add(equation[order][place], falling);
        }
        form[power] += factor * weight;
      }
    }
    return {form[0], form[1]};
  }

 private:
  /// Of R, dR/dr and d^2R/dr^2 in Teukolsky's equation times Delta.
  std::array<Taylor, 3> coefficients(const Laurent& lambda, std::size_t count) const {
    const Residue i_s = Residue::i() * s;
    const Taylor K = {(square(r_) + a_ * a_) * omega_ - m_ * a_, 2 * r_ * omega_, omega_};
    const Taylor Delta_slope = {Delta_[1], 2 * one_};
    Taylor shifted_K = K;
    add_to(shifted_K, Delta_slope, -i_s);
    Taylor potential = times(K, shifted_K, count);
    add_to(potential, times(Delta_, {4 * i_s * omega_ * r_ - lambda, 4 * i_s * omega_}, count));
    Taylor friction;
    add_to(friction, times(Delta_, Delta_slope, count), s + 1);
    return {potential, friction, times(Delta_, Delta_, count)};
  }

  Residue a_;
  long m_;
  Laurent omega_;
  Laurent r_;
  Laurent one_;
  Taylor Delta_;
  Laurent over_Delta_;
};

}  // namespace

SourceIntegral source_integral(const Orbit& orbit, int m, const Laurent& omega,
                               const Laurent& lambda, const RadialIntegrand& J,
                               const RadialMoments& averages) {
  const RadialEquation equation(orbit, m, omega);
  Moments of_DR = equation.after_D(after_factor(averages[0], J.DDR));
  add_to(of_DR, after_factor(averages[0], J.DR));
  add_to(of_DR, after_factor(averages[1], J.V_DR));
  Moments of_R = equation.after_D(of_DR);
  add_to(of_R, after_factor(averages[1], J.V_R));
  add_to(of_R, after_factor(averages[2], J.VV_R));
  return equation.reduce(std::move(of_R), lambda);
}

}  // namespace kerrflux::derive
