#include "kerrflux/runtime/waveform/harmonics/solving.h"

#include "kerrflux/runtime/teukolsky/eccentric/search.h"

namespace kerrflux::waves {
namespace {

Label label_of(teukolsky::Label label) { return {label.l, label.m, label.n, 0}; }
Label label_of(Label label) { return label; }

template <class Mode>
std::vector<Wave> waves_of(const std::vector<Mode>& modes) {
  std::vector<Wave> found;
  found.reserve(modes.size());
  for (const Mode& mode : modes) {
    // A static mode has no wave, and a slow one goes as omega^l.
    const double square = mode.omega * mode.omega;
    found.push_back(
        {label_of(mode.label), mode.omega, std::isnormal(square) ? 2.0 * mode.Z_inf / square : 0});
  }
  return found;
}

}  // namespace

std::vector<Wave> search_waves(const Orbit& orbit, double accuracy,
                               const std::function<void()>& poll) {
  teukolsky::eccentric::Options options;
  options.accuracy = accuracy;
  options.keep_modes = true;
  options.poll = poll;
  if (orbit.e > 0) return waves_of(teukolsky::eccentric::solve(orbit, options).modes);
  return waves_of(teukolsky::solve({orbit.a, orbit.p, orbit.x}, options).modes);
}

std::vector<Wave> solve_waves(const Orbit& orbit, std::span<const Label> labels, double tolerance,
                              std::vector<teukolsky::Spheroidal>* shapes) {
  if (orbit.e > 0) return waves_of(solve_outgoing_modes(orbit, labels, tolerance, shapes));
  std::vector<teukolsky::Label> spherical;
  spherical.reserve(labels.size());
  for (const auto& [l, m, n, r] : labels) spherical.push_back({l, m, n});
  std::vector<Wave> found =
      waves_of(teukolsky::solve_modes({orbit.a, orbit.p, orbit.x}, spherical, tolerance, shapes));
  for (std::size_t i = 0; i < found.size(); ++i) {
    found[i].label = labels[i];
    if (labels[i].r != 0) found[i].amplitude = 0;
  }
  return found;
}

}  // namespace kerrflux::waves
