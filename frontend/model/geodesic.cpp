#include "kerrflux/frontend/model/geodesic.h"

namespace kerrflux::model {

Geodesic::Geodesic(Sheet& sheet)
    : sheet(sheet),
      a(sheet.input("a")),
      p(sheet.input("p")),
      x(sheet.input("x")),
      v(sheet.small_parameter()),
      u(v * v) {
  // In factors, it is exactly zero on the equator and loses no digits beside it.
  y2 = sheet.named("y2", (1 - x) * (1 + x), "1 - x^2");
  const ex z2 = sheet.whole(a * a * y2 * u * u);

  Sigma = sheet.named("Sigma", 1 + z2, "1 + a^2 y2 / p^2");
  Delta = sheet.named("Delta", 1 - 2 * u + a * a * u * u, "1 - 2 / p + a^2 / p^2");
  s = sheet.named("s", sqrt(1 - z2), "sqrt(1 - a^2 y2 / p^2)");
  T = sheet.named("T", s - a * x * v, "s - a x v");
  pull = sheet.named("pull", 2 - a * x * s * v, "2 - a x s v");
  norm = 1 / sheet.keep(sqrt(Sigma * (Delta - u * T * T)));
  U = Sigma * norm;

  E = sheet.named("E", norm * (Delta + a * x * u * v * T), "the orbit's energy");
  L = sheet.named("L", norm * (a * x * Delta + (p + a * a * u) * v * T), "Lz / x");
  drag = sheet.named("drag", norm * u * pull, "U - E");
  binding = sheet.named("binding", (Sigma * Sigma - u * pull * pull) * norm * norm, "p (1 - E^2)");
  beta = sheet.named("beta", a * a * u * binding, "a^2 (1 - E^2)");
  Lz = x * L;
  Q = y2 * (L * L + beta);
  Y = Lz / sqrt(L * L + y2 * beta);

  slope = sheet.named("slope", p * p * v * Sigma / s + a * x, "dL / dE at fixed x");
  stability = sheet.named("stability", 3 * binding - 2 + z2 * u * (beta + L * L),
                          "-R''(p) / (2 p), which is zero at the last stable orbit");
  spinning = symbolic::nonzero(a);
}

/// The midpoint rule in 2 chi, as in codegen/prelude/orbit.c. Stable orbits need only four points,
/// at cos(2 chi) = +-sqrt(2 +- sqrt 2) / 2.
Frequencies::Frequencies(const Geodesic& orbit) {
  Sheet& sheet = orbit.sheet;
  const ex& a = orbit.a;
  const ex& x = orbit.x;
  const ex& L = orbit.L;
  const ex u2 = orbit.u * orbit.u;
  const ex t_radial = sheet.keep(orbit.U + a * u2 * (a * orbit.U + x * L));
  ex t = 0;
  ex turn = 0;
  for (const int inner : {1, -1}) {
    for (const int outer : {1, -1}) {
      const ex cos_2chi = outer * sqrt(2 + inner * sqrt(ex(2))) / 2;
      const ex sin2_theta = sheet.keep(1 - orbit.y2 * sheet.keep((1 + cos_2chi) / 2));
      const ex chi_rate = sheet.keep(sqrt(1 + orbit.beta / (L * L) * sin2_theta));
      const ex sum = sheet.keep(1 + chi_rate);
      // One division gives both 1 / chi_rate and 1 / (chi_rate sum).
      const ex weight = 1 / sheet.whole(chi_rate * sum);
      t += (t_radial - a * a * u2 * orbit.E * sin2_theta) * sum * weight;
      turn += (a * orbit.drag * sum - x * orbit.beta / L) * weight;
    }
  }
  const ex scale = u2 / sheet.keep(t);
  theta = sheet.named("Omega_theta", 4 * L * scale, "the polar frequency");
  prec = sheet.named("Omega_prec", sheet.keep(turn) * scale, "the frequency of precession");
  phi = sheet.named("Omega_phi", symbolic::sign(x) * theta + prec,
                    "sign(x) Omega_theta + Omega_prec");
}

}  // namespace kerrflux::model
