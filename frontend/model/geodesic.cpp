#include "kerrflux/frontend/model/geodesic.h"

#include "kerrflux/frontend/model/polar_motion.h"

namespace kerrflux::model {

// At its highest point the body moves in phi alone, so it obeys the radial equation of a circular
// orbit. Delta, T and 1 - E^2 are written so that nothing cancels, far out or near a = p = 1.
Geodesic::Geodesic(Sheet& sheet, const ex& p_less_1)
    : sheet(sheet),
      a(sheet.input("a")),
      p(sheet.input("p")),
      x(sheet.input("x")),
      v(sheet.small_parameter()),
      u(sheet.whole(1 / p)) {
  // In factors, it is exactly zero on the equator and loses no digits beside it.
  y2 = sheet.named("y2", (1 - x) * (1 + x), "1 - x^2");
  const ex z2 = sheet.whole(a * a * y2 * u * u);
  const ex kappa2 = sheet.whole((1 - a) * (1 + a));
  const ex w = sheet.whole(1 / sheet.keep(1 + sheet.whole(1 / p_less_1)));  // 1 - 1 / p

  Sigma = sheet.named("Sigma", 1 + z2, "1 + a^2 y2 / p^2");
  Delta = sheet.named("Delta", w * w - kappa2 * u * u, "1 - 2 / p + a^2 / p^2");
  s = sheet.named("s", sqrt(1 - z2), "sqrt(1 - a^2 y2 / p^2)");
  T = sheet.named(
      "T", sheet.keep(w * sheet.keep(1 + a * a * y2 * u) + kappa2 * u) / sheet.keep(s + a * x * v),
      "s - a x v");
  pull = sheet.named("pull", 2 - a * x * s * v, "2 - a x s v");
  norm = 1 / sheet.keep(sqrt(Sigma * (Delta - u * T * T)));
  U = Sigma * norm;

  E = sheet.named("E", norm * (Delta + a * x * u * v * T), "the orbit's energy");
  L = sheet.named("L", norm * (a * x * Delta + (p + a * a * u) * v * T), "Lz / x");
  drag = sheet.named("drag", norm * u * pull, "U - E");
  const ex bound =
      Delta * sheet.keep(2 - a * x * v * sheet.keep(s + T)) - T * T * sheet.keep(1 + a * a * u * u);
  binding = sheet.named("binding", sheet.keep(bound) * norm * norm, "p (1 - E^2)");
  beta = sheet.named("beta", a * a * u * binding, "a^2 (1 - E^2)");
  Lz = x * L;
  Q = y2 * (L * L + beta);
  Y = x / sqrt(1 + y2 * sheet.whole(beta / (L * L)));

  slope = sheet.named("slope", p * p * v * Sigma / s + a * x, "dL / dE at fixed x");
  stability = sheet.named("stability", 3 * binding - 2 + z2 * u * (beta + L * L),
                          "-R''(p) / (2 p), which is zero at the last stable orbit");
  spinning = symbolic::nonzero(a);
}

std::array<ex, 3> polar_averages(const Geodesic& o, int points) {
  const ex t_radial = o.sheet.keep(o.U + o.a * o.u * o.u * (o.a * o.U + o.x * o.L));
  return polar_averages(o.sheet, {o.a, o.x, o.y2, o.u, o.v, o.E, o.L, o.beta, t_radial, o.drag},
                        points);
}

Frequencies::Frequencies(const Geodesic& orbit) {
  const std::array<ex, 3> averages = polar_averages(orbit, 4);
  theta = orbit.sheet.named("Omega_theta", averages[0], "the polar frequency");
  prec = orbit.sheet.named("Omega_prec", averages[1], "the frequency of precession");
  phi = orbit.sheet.named("Omega_phi", symbolic::sign(orbit.x) * theta + prec,
                          "sign(x) Omega_theta + Omega_prec");
}

}  // namespace kerrflux::model
