#include "kerrflux/frontend/model/eccentric_geodesic.h"

namespace kerrflux::model {

// At each apsis (E Sigma - a x T)^2 = Delta (Sigma + T^2), with T = L - a x E. The two give a
// quadratic for E / T, whose discriminant is a product. So nothing cancels, far out, at any e, or
// near the horizon of a = 1.
EccentricGeodesic::EccentricGeodesic(symbolic::Sheet& sheet, const ex& height)
    : sheet(sheet),
      a(sheet.input("a")),
      p(sheet.input("p")),
      e(sheet.input("e")),
      x(sheet.input("x")),
      v(sheet.small_parameter()),
      u(sheet.whole(1 / p)),
      y2(sheet.whole((1 - x) * (1 + x))) {
  const ex ax = sheet.whole(a * x);
  const ex axv = sheet.whole(ax * v);
  const ex z2 = sheet.whole(a * a * y2);
  const ex kappa2 = sheet.whole((1 - a) * (1 + a));
  const auto apsis = [&](const ex& nearness, const ex& above_1) {
    Apsis at = {sheet.keep(nearness), {}, sheet.whole(sheet.keep(above_1) * u), {}, {}, {}};
    at.u = sheet.whole(at.nearness * u);
    at.Sigma = sheet.keep(1 + z2 * at.u * at.u);
    at.Delta = sheet.keep(at.w * at.w - kappa2 * at.u * at.u);
    return at;
  };
  inner = apsis(1 + e, height);
  outer = apsis(1 - e, height + 2 * e);
  const ex both_u = sheet.whole(inner.u * outer.u);

  // r1 + r2 - 2, times p / (r1 r2).
  const ex span = sheet.keep(inner.nearness * outer.w + outer.nearness * inner.w);
  const ex root = sheet.keep(sqrt(sheet.whole(sheet.keep(1 - z2 * both_u) * inner.Delta *
                                              outer.Delta / (inner.Sigma * outer.Sigma))));
  // These are T / sqrt(p), and P / r^2 at the apoapsis, but for the factor `norm`.
  const ex rough_T =
      sheet.keep(inner.w * outer.w + sheet.keep(1 + kappa2 + z2) * u * span / 2 + kappa2 * both_u);
  const ex rough_P = sheet.keep(root * outer.Sigma + axv * outer.Delta);
  const ex norm = sheet.keep(sqrt(sheet.whole(
      outer.Sigma * outer.Delta /
      sheet.keep(rough_P * rough_P - rough_T * rough_T * outer.Delta * outer.u * outer.nearness))));

  E = sheet.whole(norm * sheet.keep(root + axv * span / 2));
  const ex T = sheet.whole(norm * rough_T);
  const ex l = sheet.keep(T + axv * E);  // L / sqrt(p)
  L = sheet.whole(l * sheet.whole(p * v));
  const auto pull = [&](const Apsis& here, const Apsis& there) {
    return sheet.whole(norm * sheet.keep(root * sheet.keep(2 - ax * ax * here.u) +
                                         axv * here.Delta * there.nearness));
  };
  inner.pull = pull(inner, outer);
  outer.pull = pull(outer, inner);

  const ex binding_over_A = sheet.whole(inner.nearness * outer.u);
  A = sheet.whole(
      sheet.keep(1 - binding_over_A * sheet.keep(T * T + u * z2 * sheet.keep(1 - l * l))) /
      sheet.keep(1 - a * a * z2 * both_u * both_u));
  binding = sheet.whole(binding_over_A * A);
  beta = sheet.whole(a * a * binding);
  D = sheet.whole(z2 * sheet.keep(l * l + u * beta));
  B = sheet.whole(2 * sheet.keep(T * T + u * sheet.keep(z2 - D)));
  stability = sheet.keep(A - inner.u * sheet.keep(B - D * inner.u));
  Delta_mixed = 2 * (inner.w * outer.w - kappa2 * inner.u * outer.u);
  rise_mixed = 2 * e * u * (B - 2 * D * inner.u);
  rise_outer = 2 * e * u * (B - 2 * D * u);

  Lz = x * L;
  Q = y2 * (L * L + beta);
  Y = x / sqrt(1 + y2 * sheet.whole(u * beta / (l * l)));
}

}  // namespace kerrflux::model
