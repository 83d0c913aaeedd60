#include "kerrflux/frontend/model/radial_motion.h"

#include "kerrflux/frontend/model/polar_motion.h"

namespace kerrflux::model {
namespace {

using symbolic::ex;
using symbolic::Sheet;

/// Enough for an orbit that is one rounding error outside the separatrix.
constexpr int gauss_steps = 6;
/// As powers of 1 / 2: what keeps the stability above zero, and how far rounding may put it below.
constexpr int least_stability_bits = 56;
constexpr int rounded_stability_bits = 44;

/// c0 + c1 X + c2 X^2, where X is tan(psi / 2)^2.
struct Quadratic {
  ex c0, c1, c2;
};

/// (f0 + f1 X) (g0 + g1 X)
Quadratic product_of(Sheet& sheet, const ex& f0, const ex& f1, const ex& g0, const ex& g1) {
  return {sheet.whole(f0 * g0), sheet.whole(f0 * g1 + f1 * g0), sheet.whole(f1 * g1)};
}

/// Means over Mino time of ratios of quadratics. It is the method of
/// codegen/prelude/eccentric_orbit.c, with a fixed number of steps in place of its loop.
class Averages {
 public:
  /// `rate` is (dpsi / dlambda)^2 (1 + X)^2 / p.
  Averages(Sheet& sheet, const Quadratic& rate) : sheet_(sheet) {
    ex product = root(rate.c0 / rate.c2);
    mean_ = sheet.whole(root(rate.c1 / rate.c2 + 2 * product) / 2);
    for (ex& pivot : pivots_) {
      pivot = product;
      const ex geometric = root(product);
      product = sheet.whole(mean_ * geometric);
      mean_ = sheet.whole((mean_ + geometric) / 2);
    }
    frequency = sheet.whole(mean_ * root(rate.c2));
  }

  ex of(Quadratic top, Quadratic bottom) const {
    for (const ex& pivot : pivots_) {
      const ex scale = sheet_.whole(1 / sheet_.whole(bottom.c0 * bottom.c2));
      top = folded(top, bottom, pivot, scale);
      bottom = folded(bottom, bottom, pivot, scale);
    }
    const ex times = root(bottom.c0 / bottom.c2);
    const ex sum = root(bottom.c1 / bottom.c2 + 2 * times);
    const ex mixed = sheet_.keep(times + mean_ * sum);
    return sheet_.whole(sheet_.keep(top.c0 * sheet_.keep(sum + mean_) +
                                    times * mean_ * sheet_.keep(top.c1 + top.c2 * mixed)) /
                        sheet_.whole(times * bottom.c2 * sum * sheet_.keep(mixed + mean_ * mean_)));
  }

  /// The radial frequency in Mino time, over sqrt(p).
  ex frequency;

 private:
  ex root(const ex& value) const { return sheet_.keep(sqrt(sheet_.whole(value))); }

  Quadratic folded(const Quadratic& f, const Quadratic& h, const ex& g, const ex& scale) const {
    const ex g2 = sheet_.whole(g * g);
    const ex level = sheet_.keep(f.c0 * h.c0 + g2 * sheet_.keep(f.c1 * h.c1 + g2 * f.c2 * h.c2));
    const ex once =
        sheet_.keep(f.c0 * h.c1 + f.c1 * h.c0 + g2 * sheet_.keep(f.c1 * h.c2 + f.c2 * h.c1));
    const ex twice = sheet_.whole(f.c0 * h.c2 + f.c2 * h.c0);
    return {sheet_.whole(sheet_.keep(level + g * once + g2 * twice) * scale),
            sheet_.whole(sheet_.keep(2 * once + 8 * g * twice) * scale),
            sheet_.whole(8 * twice * scale)};
  }

  Sheet& sheet_;
  std::array<ex, gauss_steps> pivots_;
  ex mean_;
};

}  // namespace

RadialMotion::RadialMotion(const EccentricGeodesic& o) {
  Sheet& sheet = o.sheet;
  const auto if_positive = [&](const ex& value) {
    return sheet.keep(sqrt(symbolic::orientation(sheet.keep(value))));
  };
  const ex is_stable = sheet.whole(if_positive(o.stability + pow(ex(2), -rounded_stability_bits)) *
                                   if_positive(o.A) * if_positive(o.inner.w));
  const ex is_zero = sheet.keep(1 - symbolic::nonzero(o.stability));
  stability = sheet.whole(is_stable * sheet.keep(sheet.absolute(o.stability) +
                                                 is_zero * pow(ex(2), -least_stability_bits)));
  const Quadratic rate = {stability, sheet.keep(2 * stability + o.rise_mixed),
                          sheet.keep(stability + o.rise_outer)};
  const Averages averages(sheet, rate);

  // Half a period on, X is ratio / X. The mean of the two cosines has a factor e, which cancels.
  const ex ratio = sheet.whole(rate.c0 / rate.c2);
  lag = sheet.named("lag",
                    2 * o.u * sheet.keep(o.B - 2 * o.D * o.u) / rate.c2 *
                        averages.of({0, 1, 0}, product_of(sheet, 1, 1, ratio, 1)),
                    "the mean of cos(psi) / e");
  spread = sheet.named("spread", averages.of({0, 4, 0}, {1, 2, 1}), "the mean of sin(psi)^2");

  // dt / dlambda has E (r^2 + 2 r + a^2) + 2 r drag, and dphi / dlambda has a drag.
  const ex& near = o.inner.nearness;
  const ex& far = o.outer.nearness;
  const Quadratic Delta = {o.inner.Delta, sheet.whole(o.Delta_mixed), o.outer.Delta};
  const ex area = averages.of(
      product_of(sheet, 1, 1, sheet.keep(1 + 2 * o.inner.u), sheet.keep(1 + 2 * o.outer.u)),
      product_of(sheet, near, far, near, far));
  const ex r_drag = averages.of(product_of(sheet, o.inner.pull, o.outer.pull, 1, 1), Delta);
  const ex p_drag = averages.of(product_of(sheet, o.inner.pull, o.outer.pull, near, far), Delta);
  const ex t_radial = sheet.keep(o.E * area + o.u * o.u * sheet.keep(o.E * o.a * o.a + 2 * r_drag));

  const std::array<ex, 3> polar = polar_averages(
      sheet, {o.a, o.x, o.y2, o.u, o.v, o.E, o.L, o.beta, t_radial, sheet.whole(o.u * p_drag)}, 4);
  pace = sheet.whole(polar[2]);
  Omega_r = sheet.named("Omega_r", averages.frequency * pace, "the radial frequency");
  Omega_theta = sheet.named("Omega_theta", polar[0], "the polar frequency");
  Omega_prec = sheet.named("Omega_prec", polar[1], "the frequency of precession");
  Omega_phi = sheet.named("Omega_phi", symbolic::sign(o.x) * Omega_theta + Omega_prec,
                          "sign(x) Omega_theta + Omega_prec");
}

}  // namespace kerrflux::model
