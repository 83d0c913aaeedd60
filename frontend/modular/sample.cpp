#include "kerrflux/frontend/modular/sample.h"

namespace kerrflux::modular {
namespace {

/// The rational parametrisation of the unit circle.
std::pair<Residue, Residue> point_on_circle(Residue t) {
  const Residue scale = (1 + t * t).inverse();
  return {2 * t * scale, (1 - t * t) * scale};
}

}  // namespace

Residue sample_number(Word index) {
  const Word mixed = hash_combine(hash_combine(hash_combine(field.prime, index), 1), 2);
  return static_cast<long>(mixed % field.prime);
}

Spin sample_spin(Word index) {
  const auto [a, kappa] = point_on_circle(sample_number(~(2 * index)));
  return {a, kappa};
}

Inclination sample_inclination(Word index) {
  const auto [x, y] = point_on_circle(sample_number(~(2 * index + 1)));
  return {x, y};
}

}  // namespace kerrflux::modular
