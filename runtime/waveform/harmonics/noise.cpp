#include "kerrflux/runtime/waveform/harmonics/noise.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waves {

NoiseWeight::NoiseWeight(const NoiseCurve& curve) {
  const auto& [frequencies, densities] = curve;
  if (frequencies.size() != densities.size() || frequencies.size() < 2) {
    throw InputError(
        message("the noise curve has {} frequencies and {} densities; it needs two or more of "
                "each, in pairs",
                frequencies.size(), densities.size()));
  }
  for (std::size_t i = 0; i < frequencies.size(); ++i) {
    if (!(frequencies[i] > (i > 0 ? frequencies[i - 1] : 0) && std::isfinite(frequencies[i]))) {
      throw InputError(message(
          "the noise curve's frequencies must rise from above zero, but that at index {} is {}", i,
          frequencies[i]));
    }
    if (!(densities[i] > 0 && std::isfinite(1 / densities[i]))) {
      throw InputError(message("the noise curve is not positive: it is {} at f = {}", densities[i],
                               frequencies[i]));
    }
    log_omegas_.push_back(std::log(2 * std::numbers::pi * frequencies[i]));
    weights_.push_back(1 / densities[i]);
  }
}

double NoiseWeight::operator()(double omega) const {
  const double at = std::log(std::abs(omega));
  const auto above = std::upper_bound(log_omegas_.begin() + 1, log_omegas_.end() - 1, at);
  const double share = std::clamp((at - above[-1]) / (*above - above[-1]), 0.0, 1.0);
  const auto weight = weights_.begin() + (above - log_omegas_.begin());
  return std::pow(weight[-1], 1 - share) * std::pow(*weight, share);
}

}  // namespace kerrflux::waves
