#include "kerrflux/runtime/waveform/lisa/channels.h"

#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/runtime/waveform/harmonics/interpolation.h"
#include "kerrflux/runtime/waveform/lisa/delays.h"

namespace kerrflux::waves {
namespace {

/// Over this, the turning of the arms is a polynomial of a piece's degree to 1e-7.
constexpr double longest_piece = 45 * 86400;
/// With this many, so is the change of phase from one source to another that fits the same data.
constexpr double least_pieces = 12;
/// Before a plunge, the sum hands over to the response by delays in this many seconds. A step
/// between them would leak to where the channels have almost no noise.
constexpr double blend_time = 1500;

}  // namespace

Channels::Channels(std::shared_ptr<const Source> source, std::shared_ptr<const Detector> detector,
                   const Sky& sky)
    : source_(std::move(source)), detector_(std::move(detector)), sky_(sky), path_(source_->path) {
  const evolution::Course& course = source_->inspiral.trajectory().course;
  const Angles Omega = course.family->exact(course.a, course.start()).frequencies;
  const Phases first_rates = {Omega[precession_angle], Omega[polar_angle], Omega[radial_angle]};
  path_.end = std::clamp(arrival(path_.end), 0.0, detector_->duration());
  path_.at = [this, first_rates](double t) {
    const double then = t - detector_->lag(t, sky_);
    Path::Point point = source_->path.at(then);
    // The first samples may see the source before t = 0, where it keeps to its first orbit.
    for (std::size_t k = 0; then < 0 && k < first_rates.size(); ++k)
      point.phases[k] += first_rates[k] * then / path_.unit;
    return point;
  };
}

double Channels::arrival(double source_time) const {
  double t = source_time;
  for (int round = 0; round < 4; ++round) t = source_time + detector_->lag(t, sky_);
  return t;
}

double Channels::plunge() const {
  return source_->inspiral.end() == Inspiral::End::final_time ? HUGE_VAL
                                                              : arrival(source_->path.end);
}

const Track& Channels::track() const {
  return track_.get([&] {
    return Track::on(
        path_, source_->ruler, source_->layout(), [&](double t) { return arrival(t); },
        std::min(longest_piece, path_.end / least_pieces));
  });
}

Signal Channels::signal() const {
  return {source_->layout(), track(), [this](const Piece& piece) { return envelopes(piece); }};
}

Channels::KnotArms Channels::arms_on(const Piece& piece, const Sky& sky) const {
  KnotArms arms{};
  for (std::size_t knot = 0; knot < arms.size(); ++knot) {
    const double t = piece.knot_time(knot);
    arms[knot] = detector_->arms(t, sky, detector_->lag(t, sky_));
    arms[knot].omegas = piece.motion(t).omegas;
  }
  return arms;
}

Envelopes Channels::respond(const KnotArms& arms, const Envelopes& strain) const {
  Envelopes channels = strain.zeros(3);
  best_kernel().respond(arms.data(), detector_->generation, strain, channels);
  return channels;
}

Envelopes Channels::envelopes(const Piece& piece, const Piece* carrier) const {
  KnotArms arms = arms_on(piece, sky_);
  for (std::size_t knot = 0; carrier != nullptr && knot < arms.size(); ++knot) {
    const double t = piece.knot_time(knot);
    const Phases own = piece.motion(t).phases, other = carrier->motion(t).phases;
    for (std::size_t k = 0; k < own.size(); ++k) arms[knot].advance[k] = own[k] - other[k];
  }
  return respond(arms, source_->envelopes(piece));
}

std::vector<std::pair<Sky, double>> Channels::skies_along(const Direction& direction) const {
  const auto [colatitude, longitude] = direction.sky;
  if (colatitude == 0 && longitude == 0) return {};
  // The response is a plain function of the sky, so one step serves every source.
  const double step = 1e-6 / std::hypot(colatitude, longitude);
  std::vector<std::pair<Sky, double>> skies;
  for (const double side : {-step, step})
    skies.emplace_back(Sky{sky_.colatitude + side * colatitude, sky_.longitude + side * longitude},
                       0.5 / side);
  return skies;
}

std::vector<Envelopes> Channels::derivatives(const Piece& piece, const Variations& variations,
                                             std::span<const Direction> directions) const {
  const KnotArms arms = arms_on(piece, sky_);
  const Envelopes strain = source_->envelopes(piece);
  std::vector<Variations::Direction> of_source;
  for (const Direction& direction : directions) of_source.push_back(direction.source);
  std::vector<Envelopes> results = variations.envelopes(piece, of_source);
  for (std::size_t d = 0; d < results.size(); ++d) {
    results[d] = respond(arms, results[d]);
    for (const auto& [sky, factor] : skies_along(directions[d]))
      results[d].add(respond(arms_on(piece, sky), strain), factor);
  }
  return results;
}

void Channels::write(const Range& samples, std::span<double> values,
                     const Derivative* derivative) const {
  const auto size = static_cast<std::size_t>(samples.size());
  Signal summed = signal();
  if (derivative != nullptr) {
    summed.envelopes = [&](const Piece& piece) {
      return std::move(derivatives(piece, derivative->variations, {&derivative->direction, 1})[0]);
    };
  }
  const Grid grid = {0, detector_->step};
  sum_samples(summed, grid, samples,
              std::array{Output{values.data()}, Output{values.data() + size},
                         Output{values.data() + 2 * size}},
              work());

  if (!std::isfinite(plunge())) return;
  const std::int64_t reach = delay_reach(*detector_);
  const double blended = plunge() - grid.time(reach);
  const Range near = Range{static_cast<std::int64_t>((blended - blend_time) / grid.step),
                           static_cast<std::int64_t>(plunge() / grid.step) + reach}
                         .within(samples);
  if (near.size() == 0) return;
  const std::vector<double> by_delays = around_plunge(near, derivative);
  for (std::size_t c = 0, place = 0; c < 3; ++c) {
    for (std::int64_t i = near.first; i < near.last; ++i) {
      double& value = values[c * size + (i - samples.first)];
      value = std::lerp(value, by_delays[place++],
                        smooth_step(grid.time(i), blended - blend_time, blended));
    }
  }
}

std::vector<double> Channels::around_plunge(const Range& samples,
                                            const Derivative* derivative) const {
  const Grid grid = {0, detector_->step};
  const auto lag = static_cast<std::int64_t>(detector_->lag(plunge(), sky_) / grid.step);
  const std::int64_t reach = 2 * delay_reach(*detector_);
  const Range of_strain = {samples.first - lag - reach, samples.last - lag + reach};
  std::vector<double> plus(of_strain.size()), cross(of_strain.size());
  const auto sum = [&](const Signal& strain) {
    sum_samples(strain, grid, of_strain, std::array{Output{plus.data()}, Output{cross.data()}},
                work());
  };
  const auto response_at = [&](const Sky& sky) {
    return respond_by_delays(*detector_, sky, samples, of_strain.first, plus, cross);
  };
  sum(derivative != nullptr ? derivative->variations.signal(derivative->direction.source)
                            : source_->strain());
  std::vector<double> values = response_at(sky_);
  if (derivative == nullptr) return values;
  const auto skies = skies_along(derivative->direction);
  if (!skies.empty()) sum(source_->strain());
  for (const auto& [sky, factor] : skies) {
    const std::vector<double> there = response_at(sky);
    for (std::size_t i = 0; i < values.size(); ++i) values[i] += factor * there[i];
  }
  return values;
}

}  // namespace kerrflux::waves
