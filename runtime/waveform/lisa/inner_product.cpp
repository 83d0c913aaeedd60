#include "kerrflux/runtime/waveform/lisa/inner_product.h"

#include <map>
#include <numeric>

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::waves {
namespace {

constexpr std::size_t knots = Envelopes::knots;
/// Two harmonics are tried if their shares of the power have at least this product, and are kept if
/// their overlap is at least this share of the whole.
constexpr double least_pair = 3e-9;
constexpr double least_overlap = 1e-9;
/// The share of the whole that one pair may have wrong at the ends of the signal.
constexpr double end_error = 1e-5;

using Motions = std::array<Motion, knots>;
using Overlaps = std::array<Phasor, knots>;
using TimeWeight = std::function<double(double)>;

/// The integral of each knot's share, times a weight that is smooth between the marks.
Piece::Numbers durations_of(const Piece& piece, const TimeWeight& weight,
                            std::vector<double> marks) {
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
    return std::sqrt(50 * std::abs(phase_of(harmonic, now.omega_dots)) +
                     least_cutoff * least_cutoff);
  }

  bool is_ever_slow(const Motions& motions) const {
    const double first = phase_of(harmonic, motions[0].omegas);
    return std::ranges::any_of(motions, [&](const Motion& now) {
      const double omega = phase_of(harmonic, now.omegas);
      return omega * first < 0 || std::abs(omega) < 2 * cutoff(now);
    });
  }

  /// By Gauss' rule of two points, where it is slow.
  Overlaps overlaps(const Piece& piece, const TimeWeight& weight) const {
    Overlaps totals{};
    const double length = piece.end - piece.begin;
    for (double t = piece.begin; t < piece.end;) {
      const Motion start = piece.motion(t);
      const double excess = std::abs(phase_of(harmonic, start.omegas)) - 1.8 * cutoff(start);
      const double wait =
          std::min(0.5 * excess / std::abs(phase_of(harmonic, start.omega_dots)), 0.1 * length);
      const double step = std::min({0.7 / cutoff(start), length / 64, piece.end - t});
      for (const double side : {-std::numbers::inv_sqrt3, std::numbers::inv_sqrt3}) {
        if (wait > step) break;
        const double then = t + step * (1 + side) / 2;
        const Motion now = piece.motion(then);
        const double ratio = std::pow(phase_of(harmonic, now.omegas) / cutoff(now), 2);
        const Phasor part = std::polar(step / 2 * weight(then) * std::exp(-ratio * ratio),
                                       -phase_of(harmonic, now.phases));
        const Piece::Numbers shares = Piece::knot_shares((then - piece.middle) * piece.rate);
        for (std::size_t k = 0; k < knots; ++k) totals[k] += part * shares[k];
      }
      t = std::max(t + std::max(step, wait), std::nextafter(t, HUGE_VAL));
    }
    return totals;
  }
};

/// The pairs that may overlap enough to count: those that are loud, and those whose frequencies
/// stay within `close`. Faint ones of that kind add up, as the harmonics of a slow precession do.
std::vector<std::pair<std::size_t, std::size_t>> candidate_pairs(std::span<const Band> bands,
                                                                 std::span<const double> shares,
                                                                 const Motions& motions,
                                                                 double least_product,
                                                                 double close) {
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  std::vector<std::size_t> order(bands.size());
  std::iota(order.begin(), order.end(), 0);
  const auto are_loud = [&](std::size_t i, std::size_t j) {
    return shares[order[i]] * shares[order[j]] > least_product;
  };
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t h) { return shares[h]; });
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (std::size_t j = i + 1; j < order.size() && are_loud(i, j); ++j)
      pairs.emplace_back(order[i], order[j]);
  }
  const auto pitch = [&](std::size_t h, std::size_t knot) {
    return std::abs(phase_of(bands[h].harmonic, motions[knot].omegas));
  };
  std::ranges::stable_sort(order, {}, [&](std::size_t h) { return pitch(h, 0); });
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (std::size_t j = i + 1; j < order.size() && pitch(order[j], 0) - pitch(order[i], 0) < close;
         ++j) {
      if (!are_loud(i, j) &&
          std::abs(pitch(order[j], knots - 1) - pitch(order[i], knots - 1)) < close)
        pairs.emplace_back(order[i], order[j]);
    }
  }
  return pairs;
}

std::size_t place_of(std::size_t harmonic, std::size_t channel, std::size_t knot) {
  return (harmonic / Envelopes::group * 3 + channel) * knots + knot;
}

}  // namespace

PieceProduct::PieceProduct(const Channels& channels, const Piece& piece, const Envelopes& own,
                           const Tail& tail)
    : weights_(own.all().size()) {
  const Detector& detector = channels.detector();
  const TimeWeight weight = [&](double t) {
    return std::pow(detector.taper(t), 2) * (1 - std::pow(tail.share(t), 2));
  };
  durations_ = durations_of(
      piece, weight, {detector.fade, detector.duration() - detector.fade, tail.begin, tail.end});

  const std::vector<Band>& bands = channels.source().layout().stretches[piece.stretch].bands;
  Motions motions{};
  for (std::size_t k = 0; k < knots; ++k) motions[k] = piece.motion(piece.knot_time(k));
  std::vector<double> shares(bands.size());
  for (std::size_t h = 0; h < bands.size(); ++h) {
    for (std::size_t c = 0; c < 3; ++c) {
      for (std::size_t k = 0; k < knots; ++k) {
        const double inverse = detector.noise[c](phase_of(bands[h].harmonic, motions[k].omegas));
        weights_[place_of(h, c, k)][h % Envelopes::group] = inverse;
        shares[h] += inverse * std::norm(own.get(h, c, k));
      }
    }
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 1e-300);
  for (double& share : shares) share /= total;

  const double whole = channels.track().end(), length = piece.end - piece.begin;
  const double least_cutoff = std::hypot(300 / whole, 1e-5);
  const double least_product = least_pair / std::pow(std::min(1.0, 100 * length / whole), 2);
  const Phases& omegas = motions[knots / 2].omegas;
  // Many pairs have the same difference.
  std::map<std::array<int, 4>, std::optional<Overlaps>> known;
  for (const auto& [first, second] :
       candidate_pairs(bands, shares, motions, least_product, least_cutoff)) {
    const Harmonic one = bands[first].harmonic, other = bands[second].harmonic;
    const int sign = phase_of(one, omegas) * phase_of(other, omegas) < 0 ? -1 : 1;
    const double loudness = std::sqrt(shares[first] * shares[second]);
    // A beat that is cut off has left loudness / (omega T) at the signal's ends.
    const int octaves = std::max(0, std::ilogb(loudness / (end_error * whole * least_cutoff)) + 1);
    const Beat beat = {{one.m - sign * other.m, one.n - sign * other.n, one.r - sign * other.r},
                       std::ldexp(least_cutoff, octaves)};
    const auto [entry, is_new] =
        known.try_emplace({beat.harmonic.m, beat.harmonic.n, beat.harmonic.r, octaves});
    std::optional<Overlaps>& overlaps = entry->second;
    if (is_new && beat.is_ever_slow(motions)) overlaps = beat.overlaps(piece, weight);
    if (!overlaps) continue;
    double size = 0;
    for (const Phasor& overlap : *overlaps) size += std::abs(overlap);
    // A brief crossing has a phase of its own, so those that are dropped do not add up.
    const double least =
        least_overlap *
        (std::abs(std::accumulate(overlaps->begin(), overlaps->end(), Phasor())) > length / 5
             ? 1
             : 100);
    if (loudness * size > least * whole) pairs_.push_back({first, second, sign < 0, *overlaps});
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
      const double share =
          (k % 2 == 0 ? 1.0 : -1.0) / (k % Piece::degree == 0 ? 2 * Piece::degree : Piece::degree);
      for (std::size_t lane = 0; lane < Envelopes::group; ++lane) {
        last.re[lane] += share * values[row + k].re[lane];
        last.im[lane] += share * values[row + k].im[lane];
      }
    }
    for (std::size_t lane = 0; lane < Envelopes::group; ++lane)
      total += weights_[row + knots / 2][lane] *
               (last.re[lane] * last.re[lane] + last.im[lane] * last.im[lane]);
  }
  return total * std::accumulate(durations_.begin(), durations_.end(), 0.0);
}

std::vector<double> fisher_matrix(const Channels& channels,
                                  std::span<const std::pair<ParameterRates, Sky>> directions) {
  const Variations variations(channels.source());
  std::vector<Channels::Direction> along;
  for (const auto& [rates, sky] : directions) along.push_back({variations.direction(rates), sky});
  const std::size_t size = along.size();
  const Tail tail(channels);
  const std::vector<Piece>& pieces = channels.track().pieces();
  std::vector<std::vector<double>> parts(pieces.size() + 1, std::vector<double>(size * size));
  const auto fill = [&](std::vector<double>& part, const auto& slopes, const auto& product) {
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j <= i; ++j)
        part[i * size + j] = part[j * size + i] = product(slopes[i], slopes[j]);
    }
  };
  const Work work = channels.work();
  const auto add_piece = [&](std::size_t index) {
    if (work.poll) work.poll();
    const Piece& piece = pieces[index];
    if (piece.begin >= tail.end) return;
    fill(parts[index], channels.derivatives(piece, variations, along),
         PieceProduct(channels, piece, channels.envelopes(piece), tail));
  };
  parallel_for(pieces.size(), add_piece, work.jobs);

  std::vector<std::vector<double>> in_tail;
  for (const Channels::Direction& direction : along) {
    const Channels::Derivative derivative = {variations, direction};
    in_tail.push_back(tail.whitened(tail.samples(channels, &derivative)));
  }
  fill(parts.back(), in_tail, [](const std::vector<double>& x, const std::vector<double>& y) {
    return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
  });
  std::vector<double> matrix(size * size);
  for (const std::vector<double>& part : parts)
    std::ranges::transform(matrix, part, matrix.begin(), std::plus());
  return matrix;
}

}  // namespace kerrflux::waves
