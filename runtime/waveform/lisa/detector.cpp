#include "kerrflux/runtime/waveform/lisa/detector.h"

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"

namespace kerrflux::waves {
namespace {

using Vector = std::array<double, 3>;

double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector position_of(const Detector::Formation& formation, std::size_t spacecraft) {
  return {formation[3 * spacecraft], formation[3 * spacecraft + 1], formation[3 * spacecraft + 2]};
}

Vector heading_of(const Sky& sky) {
  const double sine = std::sin(sky.colatitude);
  return {-sine * std::cos(sky.longitude), -sine * std::sin(sky.longitude),
          -std::cos(sky.colatitude)};
}

}  // namespace

double Detector::taper(double t) const {
  return smooth_step(t, 0, fade) * smooth_step(t, duration(), duration() - fade);
}

Detector::Formation Detector::formation(double t) const {
  constexpr int points = 6;
  const double place = t / orbit_step;
  const double first =
      std::clamp(std::floor(place) - 2, 0.0, static_cast<double>(orbits.size() - points));
  Formation total{};
  for (int j = 0; j < points; ++j) {
    double above = 1, below = 1;
    for (int k = 0; k < points; ++k) {
      if (k == j) continue;
      above *= place - first - k;
      below *= j - k;
    }
    const Formation& row = orbits[static_cast<std::size_t>(first) + j];
    for (std::size_t i = 0; i < total.size(); ++i) total[i] += above / below * row[i];
  }
  return total;
}

double Detector::lag(double t, const Sky& sky) const {
  const Formation now = formation(t);
  const Vector k = heading_of(sky);
  return (dot(k, position_of(now, 0)) + dot(k, position_of(now, 1)) + dot(k, position_of(now, 2))) /
             3 +
         2 * generation * now[9];
}

Arms Detector::arms(double t, const Sky& sky, double centre_lag) const {
  const Vector k = heading_of(sky);
  // The axes of the polarisations.
  const Vector u = {std::sin(sky.longitude), -std::cos(sky.longitude), 0};
  const double cosine = std::cos(sky.colatitude);
  const Vector v = {cosine * u[1], -cosine * u[0], std::sin(sky.colatitude)};
  const Formation now = formation(t);
  Arms result{};
  result.nyquist = std::numbers::pi / step;
  for (std::size_t i = 0; i < 3; ++i)
    result.receiver_lags[i] = dot(k, position_of(now, i)) - centre_lag;
  for (std::size_t link = 0; link < result.links.size(); ++link) {
    const double light_time = now[9 + link];
    const Vector receiver = position_of(now, Arms::receivers[link]);
    const Vector emitter = position_of(formation(t - light_time), Arms::emitters[link]);
    const Vector arm = {receiver[0] - emitter[0], receiver[1] - emitter[1],
                        receiver[2] - emitter[2]};
    const double along_u = dot(u, arm), along_v = dot(v, arm), length = std::sqrt(dot(arm, arm));
    // 1 / (1 - k.n), with no 0 / 0 where the wave runs along the arm.
    const double scale =
        (1 + dot(k, arm) / length) / (along_u * along_u + along_v * along_v + 1e-300);
    result.links[link] = {(along_u * along_u - along_v * along_v) / 2 * scale,
                          along_u * along_v * scale, light_time,
                          light_time + dot(k, emitter) - centre_lag};
  }
  return result;
}

}  // namespace kerrflux::waves
