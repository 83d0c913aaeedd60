#include "kerrflux/frontend/derive/spheroidal.h"

#include "kerrflux/frontend/derive/harmonics.h"

namespace kerrflux::derive {

Spheroidal::Spheroidal(int l, int m, Residue a, int length) {
  const Harmonics basis(m);
  first = std::max(basis.lowest_degree(), l - length + 1);
  // Each order reaches one degree further, and z^2 passes through one more.
  const int size = l + length + 1 - first;
  using Vector = std::vector<Residue>;
  const auto times_z = [&](const Vector& in) {
    Vector out(size);
    for (int i = 0; i < size; ++i) {
      if (in[i].is_zero()) continue;
      out[i] = out[i] + basis.level(first + i) * in[i];
      if (i + 1 < size) out[i + 1] = out[i + 1] + basis.above(first + i) * in[i];
      if (i > 0) out[i - 1] = out[i - 1] + Harmonics::below(first + i) * in[i];
    }
    return out;
  };

  // Rayleigh-Schroedinger perturbation theory: order[k] and eigenvalue[k] multiply eps^k.
  const Residue c = a * ratio(1, 2);
  std::vector<Vector> order(length, Vector(size));
  Vector eigenvalue(length);
  order[0][l - first] = 1;
  eigenvalue[0] = l * (l + 1L);
  for (int k = 1; k < length; ++k) {
    Vector inner = k >= 2 ? times_z(order[k - 2]) : Vector(size);
    for (int i = 0; i < size; ++i) inner[i] = c * (2L * s * order[k - 1][i] - c * inner[i]);
    const Vector perturbation = times_z(inner);
    eigenvalue[k] = perturbation[l - first];
    for (int i = 0, j = first; i < size; ++i, ++j) {
      if (j == l) continue;
      Residue sum = perturbation[i];
      for (int n = 1; n < k; ++n) sum = sum - eigenvalue[n] * order[k - n][i];
      order[k][i] = sum * ratio(1, l * (l + 1L) - j * (j + 1L));
    }
  }

  for (int i = 0; i + 1 < size; ++i) {
    Vector terms(length);
    for (int k = 0; k < length; ++k) terms[k] = order[k][i];
    b.emplace_back(terms);
    norm.add(square(b.back()), basis.norm(first + i));
  }
  const Laurent c_series = c * Laurent::monomial(1, length);
  lambda = Laurent(eigenvalue) - s * (s + 1L) + c_series * (c_series - 2L * m);
}

}  // namespace kerrflux::derive
