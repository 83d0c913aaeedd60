#include "kerrflux/runtime/waveform/time_domain.h"

namespace kerrflux::waveform {
namespace {

/// Appends the Fourier series of amplitudes whose m rises by one, about the middle one.
void append_series(std::span<const Polarisations> row, std::vector<Polarisations>& terms) {
  const std::size_t centre = row.size() / 2;
  terms.push_back(row[centre]);
  for (std::size_t j = 1; j <= centre; ++j) {
    terms.push_back(row[centre + j] + row[centre - j]);
    terms.push_back((row[centre + j] - row[centre - j]) * Phasor(0, -1));
  }
}

Chord chord_of(const Piece& piece, const Amplitudes& amplitudes, double steady) {
  const double fall = piece.last_u - piece.first_u;
  const double rate = std::abs(fall) > 1e-13 ? 1 / fall : 0;
  const std::vector<Harmonic>& harmonics = amplitudes.harmonics();
  const auto sounds = [&](std::size_t i) { return harmonics[i].onset > piece.last_u; };
  Chord chord = {.steady = steady};
  std::vector<Polarisations> values, slopes;
  for (std::size_t i = 0; i < harmonics.size();) {
    if (!sounds(i)) {
      ++i;
      continue;
    }
    const int lowest = harmonics[i].m, n = harmonics[i].n;
    values.clear();
    slopes.clear();
    for (; i < harmonics.size() && harmonics[i].n == n; ++i) {
      const int place = harmonics[i].m - lowest;
      if (place > 2 * Row::max_reach) break;
      if (!sounds(i)) continue;
      values.resize((place + 1) | 1);
      slopes.resize(values.size());
      values[place] = amplitudes.at(i, piece.first_u);
      slopes[place] = (amplitudes.at(i, piece.last_u) - values[place]) * rate;
    }
    const int reach = static_cast<int>(values.size() / 2);
    chord.rows.push_back({n, lowest + reach, reach});
    append_series(values, chord.values);
    append_series(slopes, chord.slopes);
  }
  return chord;
}

}  // namespace

void sum_samples(const Track& track, const Amplitudes& amplitudes, double step, std::int64_t first,
                 std::size_t count, Output output, const Kernel& kernel) {
  for (const Piece& piece : track.pieces()) {
    const auto all = static_cast<double>(count);
    const double before_end = std::ceil(piece.end / step) - static_cast<double>(first);
    const auto taken = static_cast<std::size_t>(
        &piece == &track.pieces().back() ? all : std::clamp(before_end, 0.0, all));
    if (taken == 0) continue;
    kernel.sum(piece, chord_of(piece, amplitudes, track.tolerances().u), step, first, taken,
               output);
    count -= taken;
    if (count == 0) return;
    first += static_cast<std::int64_t>(taken);
    output.plus += taken * output.stride;
    output.cross += taken * output.stride;
  }
}

}  // namespace kerrflux::waveform
