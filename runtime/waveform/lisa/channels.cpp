#include "kerrflux/runtime/waveform/lisa/channels.h"

#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/runtime/waveform/harmonics/interpolation.h"

namespace kerrflux::waves {
namespace {

/// Over this, the turning of the arms is a polynomial of a piece's degree to 1e-7.
constexpr double longest_piece = 45 * 86400;
/// The longest chain of delays, in seconds.
constexpr double response_time = 80;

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
  return source_->inspiral.end() == Inspiral::End::final_time ? HUGE_VAL : arrival(source_->path.end);
}

const Track& Channels::track() const {
  return track_.get([&] {
    return Track::on(path_, source_->ruler, source_->layout(), [&](double t) { return arrival(t); }, longest_piece);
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

std::vector<Envelopes> Channels::derivatives(const Piece& piece, const Variations& variations,
                                             std::span<const Variations::Direction> directions,
                                             std::span<const Sky> sky_rates) const {
  const KnotArms arms = arms_on(piece, sky_);
  const Envelopes strain = source_->envelopes(piece);
  std::vector<Envelopes> results = variations.envelopes(piece, directions);
  for (std::size_t d = 0; d < results.size(); ++d) {
    results[d] = respond(arms, results[d]);
    const auto [colatitude, longitude] = sky_rates[d];
    if (colatitude == 0 && longitude == 0) continue;
    // The response is a plain function of the sky, so one step serves every source.
    const double step = 1e-5 / std::hypot(colatitude, longitude);
    for (const double side : {-step, step}) {
      const Sky near = {sky_.colatitude + side * colatitude, sky_.longitude + side * longitude};
      results[d].add(respond(arms_on(piece, near), strain), 0.5 / side);
    }
  }
  return results;
}

void Channels::write(const Range& samples, std::span<const Output> outputs) const {
  sum_samples(signal(), {0, detector_->step}, samples, outputs, work());
  if (std::isfinite(plunge())) write_plunge(samples, outputs);
}

/// Where the strain stops, it is no sum of slow harmonics. So the samples there are the response to
/// each frequency of its last stretch.
void Channels::write_plunge(const Range& samples, std::span<const Output> outputs) const {
  const double step = detector_->step, t = plunge(), lag = detector_->lag(t, sky_);
  const auto reach = static_cast<std::int64_t>(32 + response_time / step);
  const auto last = static_cast<std::int64_t>(source_->path.end / step), shift = std::int64_t{std::llround(lag / step)};
  const Range near = Range{last + shift - reach, last + shift + reach}.within(samples);
  if (near.size() == 0) return;
  const std::size_t size = std::bit_ceil(static_cast<std::size_t>(16 * reach));
  const std::int64_t first = last - static_cast<std::int64_t>(size / 2);
  std::vector<double> plus(size), cross(size);
  sum_samples(source_->strain(), {0, step}, {first, last + 1}, std::array{Output{plus.data()}, Output{cross.data()}}, work());

  std::vector<Band> bins(size / 2);
  for (std::size_t k = 0; k < bins.size(); ++k) bins[k].harmonic = {static_cast<int>(k), 0, 0};
  Envelopes strain(bins, 2);
  std::vector<Phasor> values(size);
  const auto length = static_cast<double>(size);
  for (std::size_t c = 0; c < 2; ++c) {
    for (std::size_t i = 0; i < size; ++i)
      values[i] = (c == 0 ? plus : cross)[i] * smooth_step(static_cast<double>(i), 0, length / 4);
    best_kernel().transform(values);
    // A sharp edge at the Nyquist frequency would ring.
    for (std::size_t k = 0; k < bins.size(); ++k)
      strain.set(k, c, 0, std::conj(values[k]) * (2 / length * smooth_step(static_cast<double>(k) / length, 0.5, 0.35)));
  }
  KnotArms arms{};
  arms[0] = detector_->arms(t, sky_, static_cast<double>(shift) * step);
  arms[0].omegas = {2 * std::numbers::pi / (length * step), 0, 0};
  const Envelopes channels = respond(arms, strain);
  for (std::size_t c = 0; c < outputs.size(); ++c) {
    for (std::size_t k = 0; k < size; ++k) values[k] = k < bins.size() ? channels.get(k, c, 0) : 0;
    best_kernel().transform(values);
    for (std::int64_t i = near.first; i < near.last; ++i)
      outputs[c].values[(i - samples.first) * outputs[c].stride] = values[i - shift - first].real();
  }
}

}  // namespace kerrflux::waves
