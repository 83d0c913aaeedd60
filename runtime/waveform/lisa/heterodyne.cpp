#include "kerrflux/runtime/waveform/lisa/heterodyne.h"

#include "kerrflux/support/parallel.h"

namespace kerrflux::waves {
namespace {

/// The handover takes one of these, and ends two before the plunge, which may move by one.
constexpr double plunge_margin = 1e4;
/// The most that an error in the envelopes may be, as a signal-to-noise ratio.
constexpr double greatest_error = 0.01;
/// The inner product of envelopes errs by about 1e-4 of itself.
constexpr double greatest_square = 400;

}  // namespace

Heterodyne::Heterodyne(std::shared_ptr<const Channels> reference,
                       std::span<const std::span<double>> filtered)
    : reference_(std::move(reference)) {
  const Detector& detector = reference_->detector();
  const Grid grid = {0, detector.step};
  if (const double plunge = reference_->plunge(); std::isfinite(plunge)) {
    handover_ = {plunge - 3 * plunge_margin, plunge - 2 * plunge_margin};
    tail_ = Range{static_cast<std::int64_t>(handover_.begin / detector.step),
                  static_cast<std::int64_t>((plunge + 1.1 * plunge_margin) / detector.step) + 64}
                .within({0, static_cast<std::int64_t>(detector.count)});
    own_tail_ = tail_of(*reference_);
    const std::size_t size = std::bit_ceil(static_cast<std::size_t>(2 * tail_.size() + 32));
    for (std::size_t c = 0; c < filtered.size(); ++c) {
      for (std::int64_t i = tail_.first; i < tail_.last; ++i) {
        filtered_tail_.push_back(filtered[c][i] * handover_.share(grid.time(i)));
        filtered[c][i] -= filtered_tail_.back();
      }
      for (std::size_t k = 0; k < size / 2; ++k) {
        const double span = static_cast<double>(size) * detector.step;
        tail_weights_.push_back(4 * detector.step * detector.step / span *
                                detector.noise[c](2 * std::numbers::pi * static_cast<double>(k) / span));
      }
    }
  }

  const Signal signal = reference_->signal();
  const std::vector<std::span<const double>> data(filtered.begin(), filtered.end());
  const auto& all = signal.track.pieces();
  std::vector<std::optional<OnPiece>> made(std::ranges::count_if(all, [&](const Piece& piece) { return piece.begin < handover_.end; }));
  const Work work = reference_->work();
  const auto make = [&](std::size_t i) {
    if (work.poll) work.poll();
    const Envelopes own = reference_->envelopes(all[i]);
    made[i] = OnPiece{&all[i], own, correlate(signal, all[i], grid, data), {*reference_, all[i], own, handover_}};
  };
  parallel_for(made.size(), make, work.jobs);
  for (std::optional<OnPiece>& one : made) {
    const OnPiece& added = pieces_.emplace_back(std::move(*one));  // NOLINT(bugprone-unchecked-optional-access)
    snr_ = std::hypot(snr_, std::sqrt(std::abs(added.product(added.own, added.own))));
  }
}

std::vector<double> Heterodyne::tail_of(const Channels& channels) const {
  const auto size = static_cast<std::size_t>(tail_.size());
  std::vector<double> samples(3 * size);
  channels.write(tail_, std::array{Output{samples.data()}, Output{samples.data() + size}, Output{samples.data() + 2 * size}});
  return samples;
}

void Heterodyne::add_tail(const Channels& other, Terms& terms) const {
  const Detector& detector = reference_->detector();
  const std::vector<double> samples = tail_of(other);
  const std::size_t bins = tail_weights_.size() / 3;
  std::vector<Phasor> values;
  for (std::size_t c = 0, place = 0; c < 3; ++c) {
    values.assign(2 * bins, 0);
    for (std::int64_t i = 0; i < tail_.size(); ++i, ++place) {
      const double t = static_cast<double>(tail_.first + i) * detector.step;
      const double difference = samples[place] - own_tail_[place];
      terms.linear += difference * filtered_tail_[place];
      values[i] = difference * handover_.share(t) * detector.taper(t);
    }
    best_kernel().transform(values);
    for (std::size_t k = 0; k < bins; ++k) terms.square += std::norm(values[k]) * tail_weights_[c * bins + k];
  }
}

std::optional<double> Heterodyne::change(const Channels& other) const {
  const Source& source = other.source();
  // What the first order leaves of the amplitudes is about the square of what it adds.
  if (!(source.correction * source.correction * snr_ <= greatest_error)) return {};
  if (other.plunge() != reference_->plunge() && !(std::abs(other.plunge() - reference_->plunge()) <= plunge_margin)) return {};
  if (!pieces_.empty() && other.path().end < pieces_.back().piece->end) return {};

  Terms terms;
  for (const OnPiece& on : pieces_) {
    Piece piece = piece_between(other.path(), source.ruler, on.piece->begin, on.piece->end);
    piece.stretch = on.piece->stretch;
    Envelopes difference = other.envelopes(piece, on.piece);
    difference.add(on.own, -1);
    const auto values = std::as_const(difference).all(), weights = on.of_data.all();
    for (std::size_t i = 0; i < values.size(); ++i) {
      double part = 0;
      for (std::size_t lane = 0; lane < Envelopes::group; ++lane)
        part += values[i].re[lane] * weights[i].re[lane] - values[i].im[lane] * weights[i].im[lane];
      terms.linear += part;
    }
    terms.square += on.product(difference, difference);
    terms.roughness += on.product.roughness(difference);
    if (!(terms.square <= greatest_square && terms.roughness <= greatest_error * greatest_error)) return {};
  }
  if (tail_.size() > 0) add_tail(other, terms);
  return terms.linear - terms.square / 2;
}

}  // namespace kerrflux::waves
