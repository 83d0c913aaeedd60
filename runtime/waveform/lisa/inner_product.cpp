#include "kerrflux/runtime/waveform/lisa/inner_product.h"

#include <numeric>

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::waves {
namespace {

constexpr std::size_t knots = Envelopes::knots;
/// Two harmonics' overlap counts if their shares of the power have at least this product.
constexpr double least_pair = 3e-9;

using TimeWeight = std::function<double(double)>;

/// The integral of each knot's share, times a weight that is smooth between the marks.
Piece::Numbers durations_of(const Piece& piece, const TimeWeight& weight, std::vector<double> marks) {
  Piece::Numbers rule{}, durations{};
  for (std::size_t j = 0; j < knots; ++j) {
    for (std::size_t k = 0; k < knots; k += 2)
      rule[j] += waveform::chebyshev_weight(k, j, Piece::degree) / (1 - static_cast<double>(k * k));
  }
  marks.insert(marks.end(), {piece.begin, piece.end});
  for (double& mark : marks) mark = std::clamp(mark, piece.begin, piece.end);
  std::ranges::sort(marks);
  for (std::size_t i = 1; i < marks.size(); ++i) {
    for (std::size_t j = 0; j < knots; ++j) {
      const double t = std::lerp(marks[i - 1], marks[i], (Piece::knots()[j] + 1) / 2);
      const Piece::Numbers shares = Piece::knot_shares((t - piece.middle) * piece.rate);
      for (std::size_t k = 0; k < knots; ++k)
        durations[k] += (marks[i] - marks[i - 1]) * rule[j] * weight(t) * shares[k];
    }
  }
  return durations;
}

/// The difference of two harmonics. Its integral is cut off smoothly where it turns much faster
/// than its chirp, the signal's length and the envelopes could resolve.
struct Beat {
  Harmonic harmonic;
  double least_cutoff;

  double cutoff(const Motion& now) const {
    return std::sqrt(50 * std::abs(phase_of(harmonic, now.omega_dots)) + least_cutoff * least_cutoff);
  }

  bool is_ever_slow(const std::array<Motion, knots>& motions) const {
    const double first = phase_of(harmonic, motions[0].omegas);
    return std::ranges::any_of(motions, [&](const Motion& now) {
      const double omega = phase_of(harmonic, now.omegas);
      return omega * first < 0 || std::abs(omega) < 2 * cutoff(now);
    });
  }

  std::array<Phasor, knots> overlaps(const Piece& piece, const TimeWeight& weight, double longest_step) const {
    std::array<Phasor, knots> totals{};
    for (double t = piece.begin; t < piece.end;) {
      const Motion start = piece.motion(t);
      const double excess = std::abs(phase_of(harmonic, start.omegas)) - 1.8 * cutoff(start);
      const double wait = std::min(0.5 * excess / std::abs(phase_of(harmonic, start.omega_dots)), 0.2 / piece.rate);
      const double step = std::min({0.7 / cutoff(start), longest_step, piece.end - t});
      if (wait > step) {
        t += wait;
        continue;
      }
      const double middle = t + step / 2;
      const Motion now = piece.motion(middle);
      const double omega = phase_of(harmonic, now.omegas), ratio = std::pow(omega / cutoff(now), 2);
      const Phasor part = std::polar(step * weight(middle) * std::exp(-ratio * ratio) * (1 - std::pow(omega * step, 2) / 24),
                                     -phase_of(harmonic, now.phases));
      const Piece::Numbers shares = Piece::knot_shares((middle - piece.middle) * piece.rate);
      for (std::size_t k = 0; k < knots; ++k) totals[k] += part * shares[k];
      t = std::max(t + step, std::nextafter(t, HUGE_VAL));
    }
    return totals;
  }
};

std::size_t place_of(std::size_t harmonic, std::size_t channel, std::size_t knot) {
  return (harmonic / Envelopes::group * 3 + channel) * knots + knot;
}

}  // namespace

double PieceProduct::Handover::share(double t) const { return t <= begin ? 0 : smooth_step(t, begin, end); }

PieceProduct::PieceProduct(const Channels& channels, const Piece& piece, const Envelopes& own,
                           const Handover& handover)
    : weights_(own.all().size()) {
  const Detector& detector = channels.detector();
  const TimeWeight weight = [&](double t) {
    return std::pow(detector.taper(t), 2) * (1 - std::pow(handover.share(t), 2));
  };
  durations_ = durations_of(piece, weight, {detector.fade, detector.duration() - detector.fade, handover.begin, handover.end});

  const std::vector<Band>& bands = channels.source().layout().stretches[piece.stretch].bands;
  std::array<Motion, knots> motions{};
  for (std::size_t k = 0; k < knots; ++k) motions[k] = piece.motion(piece.knot_time(k));
  std::vector<std::pair<double, std::size_t>> loudest;
  double total = 0;
  for (std::size_t h = 0; h < bands.size(); ++h) {
    double power = 0;
    for (std::size_t c = 0; c < 3; ++c) {
      for (std::size_t k = 0; k < knots; ++k) {
        const double inverse = detector.noise[c](phase_of(bands[h].harmonic, motions[k].omegas));
        weights_[place_of(h, c, k)][h % Envelopes::group] = inverse;
        power += inverse * std::norm(own.get(h, c, k));
      }
    }
    loudest.emplace_back(power, h);
    total += power;
  }
  std::ranges::sort(loudest, std::greater());

  const double least_cutoff = std::hypot(300 / channels.track().end(), 1e-5);
  const Phases& omegas = motions[knots / 2].omegas;
  for (std::size_t i = 0; i < loudest.size(); ++i) {
    for (std::size_t j = i + 1; j < loudest.size() && loudest[i].first / total * loudest[j].first / total > least_pair; ++j) {
      const Harmonic one = bands[loudest[i].second].harmonic, other = bands[loudest[j].second].harmonic;
      const int sign = phase_of(one, omegas) * phase_of(other, omegas) < 0 ? -1 : 1;
      const Beat beat = {{one.m - sign * other.m, one.n - sign * other.n, one.r - sign * other.r}, least_cutoff};
      if (beat.is_ever_slow(motions))
        pairs_.push_back({loudest[i].second, loudest[j].second, sign < 0, beat.overlaps(piece, weight, (piece.end - piece.begin) / 64)});
    }
  }
}

double PieceProduct::operator()(const Envelopes& x, const Envelopes& y) const {
  const auto left = x.all(), right = y.all();
  Envelopes::Lane totals{};
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    const double duration = durations_[i % knots];
    for (std::size_t lane = 0; lane < totals.size(); ++lane) {
      totals[lane] += duration * weights_[i][lane] *
                      (left[i].re[lane] * right[i].re[lane] + left[i].im[lane] * right[i].im[lane]);
    }
  }
  double total = std::accumulate(totals.begin(), totals.end(), 0.0);
  for (const Pair& pair : pairs_) {
    const double sign = pair.is_opposite ? 1 : -1;
    // The real part of overlap * a * b, where b is conjugated unless the pair is opposite.
    const auto beat = [&](Phasor overlap, Phasor a, Phasor b) {
      return overlap.real() * (a.real() * b.real() - sign * a.imag() * b.imag()) -
             overlap.imag() * (a.imag() * b.real() + sign * a.real() * b.imag());
    };
    for (std::size_t c = 0; c < 3; ++c) {
      for (std::size_t k = 0; k < knots; ++k) {
        total += weights_[place_of(pair.first, c, k)][pair.first % Envelopes::group] *
                 (beat(pair.overlaps[k], x.get(pair.first, c, k), y.get(pair.second, c, k)) +
                  beat(pair.overlaps[k], y.get(pair.first, c, k), x.get(pair.second, c, k)));
      }
    }
  }
  return total;
}

double PieceProduct::roughness(const Envelopes& x) const {
  const auto values = x.all();
  double total = 0;
  for (std::size_t row = 0; row < values.size(); row += knots) {
    Envelopes::Values last{};
    for (std::size_t k = 0; k < knots; ++k) {
      const double share = (k % 2 == 0 ? 1.0 : -1.0) / (k % Piece::degree == 0 ? 2 * Piece::degree : Piece::degree);
      for (std::size_t lane = 0; lane < Envelopes::group; ++lane) {
        last.re[lane] += share * values[row + k].re[lane];
        last.im[lane] += share * values[row + k].im[lane];
      }
    }
    for (std::size_t lane = 0; lane < Envelopes::group; ++lane)
      total += weights_[row + knots / 2][lane] * (last.re[lane] * last.re[lane] + last.im[lane] * last.im[lane]);
  }
  return total * std::accumulate(durations_.begin(), durations_.end(), 0.0);
}

std::vector<double> fisher_matrix(const Channels& channels,
                                  std::span<const std::pair<ParameterRates, Sky>> directions) {
  const Variations variations(channels.source());
  std::vector<Variations::Direction> of_source;
  std::vector<Sky> of_sky;
  for (const auto& [rates, sky] : directions) {
    of_source.push_back(variations.direction(rates));
    of_sky.push_back(sky);
  }
  const std::size_t size = directions.size();
  const std::vector<Piece>& pieces = channels.track().pieces();
  std::vector<std::vector<double>> parts(pieces.size(), std::vector<double>(size * size));
  const Work work = channels.work();
  const auto add_piece = [&](std::size_t index) {
    if (work.poll) work.poll();
    const Piece& piece = pieces[index];
    // No data resolve the last instants before a plunge.
    if (piece.begin > channels.plunge() - channels.detector().step) return;
    const PieceProduct product(channels, piece, channels.envelopes(piece), {});
    const std::vector<Envelopes> slopes = channels.derivatives(piece, variations, of_source, of_sky);
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j <= i; ++j)
        parts[index][i * size + j] = parts[index][j * size + i] = product(slopes[i], slopes[j]);
    }
  };
  parallel_for(pieces.size(), add_piece, work.jobs);
  std::vector<double> matrix(size * size);
  for (const std::vector<double>& part : parts) std::ranges::transform(matrix, part, matrix.begin(), std::plus());
  return matrix;
}

}  // namespace kerrflux::waves
