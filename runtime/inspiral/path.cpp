#include "kerrflux/runtime/inspiral/path.h"

#include <algorithm>

namespace kerrflux::trajectory {

InspiralState Step::at(const InspiralOptions& options, double s) const {
  const double u = s - origin;
  const double Phi_theta = curves[theta_phase](u) / options.mass_ratio;
  const double Phi_prec = curves[precession_phase](u) / options.mass_ratio;
  return {{curves[time](u) / options.mass_ratio, radius(options, s),
           std::clamp(curves[inclination](u), -1.0, 1.0), Phi_prec + direction * Phi_theta + offset,
           Phi_theta},
          Phi_prec};
}

/// Newton's method, kept inside a bracket, since time stands still at the last stable orbit.
double Step::clock_at(double t) const {
  Quintic excess = curves[time];
  excess.c[0] -= t;
  double early = from - origin;
  double late = to - origin;
  const double first = excess(early);
  const double last = excess(late);
  if (first * last >= 0) return std::abs(first) <= std::abs(last) ? from : to;
  const double width = late - early;
  double u = early + width * first / (first - last);
  for (int round = 0; round < 100; ++round) {
    const double value = excess(u);
    (value * first > 0 ? early : late) = u;
    const double next = u - value / excess.slope(u);
    const bool is_inside = next >= early && next <= late;
    if (is_inside && std::abs(next - u) <= 1e-10 * width) return origin + next;
    u = is_inside ? next : (early + late) / 2;
  }
  return origin + u;
}

std::size_t Path::state_after(double t) const {
  const auto is_before = [&](const InspiralState& state) {
    return std::abs(state.t) < std::abs(t);
  };
  return std::partition_point(states.begin(), states.end(), is_before) - states.begin();
}

}  // namespace kerrflux::trajectory
