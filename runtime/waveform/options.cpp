#include <numbers>

#include "kerrflux/runtime/waveform/harmonics/path.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

void check_options(const WaveformOptions& options) {
  if (!(options.theta >= 0 && options.theta <= std::numbers::pi * (1 + 1e-5))) {
    throw InputError(
        message("theta = {} is outside [0, pi]; it is the angle from the spin's axis, in radians",
                options.theta));
  }
  for (const auto& [name, angle] : {std::pair("phi", options.phi), std::pair("psi", options.psi),
                                    std::pair("the phase in phi", options.phase_phi),
                                    std::pair("the phase in theta", options.phase_theta)}) {
    if (!(std::abs(angle) <= waves::max_waveform_phase))
      throw InputError(message("{}, {}, is not an angle within {} of 0", name, angle,
                               waves::max_waveform_phase));
  }
  if (!(options.mismatch >= finest_mismatch && options.mismatch <= coarsest_mismatch)) {
    throw InputError(message("the mismatch {} is outside [{}, {}]", options.mismatch,
                             finest_mismatch, coarsest_mismatch));
  }
  for (const auto& [name, size] :
       {std::pair("mass", options.mass), std::pair("distance", options.distance)}) {
    if (size && !(*size >= 1e-30 && *size <= 1e30))
      throw InputError(message("the {} {} is outside [1e-30, 1e30]", name, *size));
  }
  if (options.distance && !options.mass)
    throw InputError("a distance needs the mass, in solar masses");
  if (options.jobs < 0) throw InputError(message("jobs = {} is not 0 or more", options.jobs));
}

double duration_of(const Inspiral& inspiral, const WaveformOptions& options) {
  check_options(options);
  const waves::Path path = waves::path_of(inspiral, options);
  return path.end - path.begin;
}

Sampling Sampling::part(std::size_t index, std::size_t most) const {
  index = std::min(index, count);
  return {step, first + static_cast<std::int64_t>(index), std::min(most, count - index)};
}

Sampling sampling_of(const Inspiral& inspiral, const WaveformOptions& options, double step) {
  check_options(options);
  const waves::Path path = waves::path_of(inspiral, options);
  if (!(step > 0 && std::isfinite(step)))
    throw InputError(message("the step {} is not a finite number above zero", step));
  const double first = std::ceil(path.begin / step * (1 + waves::time_rounding));
  const double count = std::floor(path.end / step * (1 + waves::time_rounding)) - first + 1;
  if (!(count <= max_samples)) {
    throw InputError(message(
        "a step of {} {} over {} of them is {} samples, and the limit is {}; give a longer step or "
        "a shorter time",
        step, options.mass ? "seconds" : "M", number_text(path.end - path.begin, 4),
        number_text(count, 4), number_text(max_samples, 4)));
  }
  return {step, static_cast<std::int64_t>(first), static_cast<std::size_t>(count)};
}

}  // namespace kerrflux
