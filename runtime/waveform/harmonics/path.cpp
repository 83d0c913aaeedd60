#include "kerrflux/runtime/waveform/harmonics/path.h"

#include <algorithm>
#include <numbers>

#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::waves {
namespace {

evolution::Moment moment_at_radius(const evolution::Trajectory& trajectory, double p) {
  const auto& steps = trajectory.steps;
  if (steps.empty()) return trajectory.moments.front();
  const double s = trajectory.course.sense() * std::log(trajectory.course.p / p);
  const auto step = std::partition_point(steps.begin(), steps.end() - 1,
                                         [&](const evolution::Step& one) { return one.to < s; });
  return step->at(trajectory.course, std::clamp(s, step->from, step->to));
}

}  // namespace

Path path_of(const Inspiral& inspiral, const WaveformOptions& options, bool has_continuous_phases) {
  const evolution::Trajectory& trajectory = inspiral.trajectory();
  const std::size_t inclination = trajectory.course.family->inclination();
  const double x = trajectory.moments.front().orbit[inclination];
  const double direction = has_continuous_phases ? 1 : (x > 0) - (x < 0);
  // Amplitudes named by n are for a retrograde body that starts at phi = pi.
  const double precession =
      options.phase_phi - direction * options.phase_theta + (direction < 0 ? std::numbers::pi : 0);
  const double unit = options.mass ? *options.mass * solar_mass_in_seconds : 1;
  const bool is_eccentric = trajectory.course.family == &eccentric_orbits();
  const auto point_of = [=, a = trajectory.course.a,
                         polar = options.phase_theta](const evolution::Moment& moment) {
    const auto& [t, orbit, Phi] = moment;
    return Path::Point{
        t * unit,
        {a, orbit[0], is_eccentric ? orbit[1] : 0, orbit[inclination]},
        {Phi[precession_angle] + precession, Phi[polar_angle] + polar, Phi[radial_angle]}};
  };
  const evolution::Moment& last = trajectory.moments.back();
  const double first_time = std::min(0.0, last.t), last_time = std::max(0.0, last.t);
  // A backward inspiral may start on the separatrix.
  const Coordinates& latest = (last.t > 0 ? last : trajectory.moments.front()).orbit;
  const double gap = latest[0] - trajectory.course.family->least_p(trajectory.course.a, latest);
  return {first_time * unit,
          last_time * unit,
          [=](double t) {
            return point_of(inspiral.trajectory().at(std::clamp(t / unit, first_time, last_time)));
          },
          [=](double p) { return point_of(moment_at_radius(inspiral.trajectory(), p)); },
          unit,
          is_eccentric,
          is_eccentric && latest[1] > 0 && gap < 1e-6};
}

}  // namespace kerrflux::waves
