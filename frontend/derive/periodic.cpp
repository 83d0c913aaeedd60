#include "kerrflux/frontend/derive/periodic.h"

namespace kerrflux::derive {

Circle::Circle(int count) : turns_{1} {
  const Residue step = Residue::root_of_unity(count);
  while (size() < count) turns_.push_back(turns_.back() * step);
}

Integral Circle::integrate(const std::vector<Laurent>& rate, int step,
                           const Laurent& aliased) const {
  const auto harmonic = [&](int h) {
    Laurent sum = aliased;
    for (int k = 0; k < size(); ++k) sum.add(rate[k], cos(k, h));
    return sum * ratio(h == 0 ? 1 : 2, size());
  };
  Integral integral{harmonic(0), std::vector<Laurent>(size(), aliased)};
  for (int h = step; 2 * h < size(); h += step) {
    const Laurent amplitude = harmonic(h) * ratio(1, h);
    for (int k = 0; k < size(); ++k) integral.periodic[k].add(amplitude, sin(k, h));
  }
  return integral;
}

Integral integrate_polar(const std::vector<Laurent>& rate) {
  const int count = static_cast<int>(rate.size());
  return Circle(count).integrate(rate, 2, Laurent::remainder(rate[0].valuation() + count));
}

}  // namespace kerrflux::derive
