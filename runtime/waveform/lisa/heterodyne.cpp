#include "kerrflux/runtime/waveform/lisa/heterodyne.h"

#include "kerrflux/support/parallel.h"

namespace kerrflux::waves {
namespace {

/// The most that the estimated error of the envelopes may do to the log-likelihood.
constexpr double greatest_error = 0.05;
/// The inner product of envelopes errs by up to 5e-4 of itself.
constexpr double greatest_square = 150;

}  // namespace

Heterodyne::Heterodyne(std::shared_ptr<const Channels> reference,
                       std::span<const std::span<double>> filtered)
    : reference_(std::move(reference)), tail_(*reference_), own_tail_(tail_.samples(*reference_)) {
  const Grid grid = {0, reference_->detector().step};
  for (const std::span<double> channel : filtered) {
    for (std::int64_t i = tail_.range.first; i < tail_.range.last; ++i) {
      filtered_tail_.push_back(channel[i] * tail_.share(grid.time(i)));
      channel[i] -= filtered_tail_.back();
    }
  }

  // Solved now, so that no later call waits for them.
  const Source& source = reference_->source();
  for (const Coordinate k : {spin, radius, eccentricity, tilt}) {
    if (k != eccentricity || source.path.is_eccentric) source.slopes(k);
  }

  const Signal signal = reference_->signal();
  const std::vector<std::span<const double>> data(filtered.begin(), filtered.end());
  const auto& all = signal.track.pieces();
  std::vector<std::optional<OnPiece>> made(
      std::ranges::count_if(all, [&](const Piece& piece) { return piece.begin < tail_.end; }));
  const Work work = reference_->work();
  const auto make = [&](std::size_t i) {
    if (work.poll) work.poll();
    const Envelopes own = reference_->envelopes(all[i]);
    made[i] = OnPiece{
        &all[i], own, correlate(signal, all[i], grid, data), {*reference_, all[i], own, tail_}};
  };
  parallel_for(made.size(), make, work.jobs);
  for (std::optional<OnPiece>& one : made) {
    const OnPiece& added =
        pieces_.emplace_back(std::move(*one));  // NOLINT(bugprone-unchecked-optional-access)
    snr_ = std::hypot(snr_, std::sqrt(std::abs(added.product(added.own, added.own))));
  }
}

void Heterodyne::add_tail(const Channels& other, Terms& terms) const {
  std::vector<double> difference = tail_.samples(other);
  for (std::size_t i = 0; i < difference.size(); ++i) {
    difference[i] -= own_tail_[i];
    terms.linear += difference[i] * filtered_tail_[i];
  }
  for (const double number : tail_.whitened(difference)) terms.square += number * number;
}

std::optional<double> Heterodyne::change(const Channels& other) const {
  const Source& source = other.source();
  // What the first order leaves of the amplitudes is about the square of what it adds.
  const double of_amplitudes = source.correction * source.correction * snr_;
  const auto is_accurate = [&](const Terms& terms) {
    const double error = of_amplitudes + std::sqrt(std::abs(terms.roughness)) / 10;
    return terms.square <= greatest_square &&
           error * (1 + std::sqrt(std::abs(terms.square))) <= greatest_error;
  };
  if (!is_accurate({})) return {};
  if (!tail_.holds(other)) return {};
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
    if (!is_accurate(terms)) return {};
  }
  add_tail(other, terms);
  return terms.linear - terms.square / 2;
}

}  // namespace kerrflux::waves
