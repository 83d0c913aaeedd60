#include "kerrflux/runtime/waveform/sums/spectrum.h"

#include "kerrflux/support/memory.h"

namespace kerrflux::waves {
namespace {

/// The spectrum comes from samples if their transform is no longer than this in all, and than this
/// for each harmonic.
constexpr double longest_transform = 1U << 25U;
constexpr double transform_per_harmonic = 1U << 15U;
constexpr double shortest_transform = 1U << 14U;

/// The frequency above which lies a hundredth of the mismatch. Just before a plunge, a few faint
/// harmonics go far higher.
double audible_frequency(const Source& source) {
  constexpr std::size_t middle = Envelopes::knots / 2;
  std::vector<std::pair<double, double>> powers;
  double total = 0;
  for (const Piece& piece : source.track().pieces()) {
    const std::vector<Band>& bands = source.layout().stretches[piece.stretch].bands;
    const Envelopes envelopes = source.envelopes(piece);
    const Phases omegas = piece.motion(piece.end).omegas;
    for (std::size_t b = 0; b < bands.size(); ++b) {
      const double power =
          std::norm(envelopes.get(b, 0, middle)) + std::norm(envelopes.get(b, 1, middle));
      powers.emplace_back(std::abs(phase_of(bands[b].harmonic, omegas)),
                          power * bands[b].weight * (piece.end - piece.begin));
      total += powers.back().second;
    }
  }
  std::ranges::sort(powers);
  for (double left = 0.01 * source.layout().mismatch * total;
       powers.size() > 1 && powers.back().second < left; powers.pop_back())
    left -= powers.back().second;
  return powers.back().first / (2 * std::numbers::pi);
}

}  // namespace

Chirp chirp_of(const Source& source, std::size_t harmonic, int sign) {
  const Harmonic indices = source.layout().harmonics[harmonic];
  return {source.track(),
          [&source, indices](double place) { return source.view().at(indices, place); }, indices,
          sign};
}

void write_spectra(const Source& source, const Spectra& spectra, const Work& work) {
  const double length = source.track().end() - source.track().begin();
  const std::size_t harmonics = length > 0 ? source.layout().harmonics.size() : 0;
  // The transform takes up to twice its size in each of two complex arrays.
  const double longest =
      std::min({longest_transform, transform_per_harmonic * static_cast<double>(harmonics),
                usable_memory() / 64});
  double size = 3.3 * length * source.highest_frequency();
  if (size > longest / 2 && size < 10 * longest) size = 3.3 * length * audible_frequency(source);
  size = std::max(size, shortest_transform);
  if (size <= longest)
    return transform_samples(source.strain(), std::bit_ceil(static_cast<std::size_t>(size)),
                             spectra, work);
  sum_stationary_phases(
      harmonics, [&](std::size_t harmonic, int sign) { return chirp_of(source, harmonic, sign); },
      spectra, work);
}

}  // namespace kerrflux::waves
