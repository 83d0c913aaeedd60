#include "kerrflux/runtime/waveform/harmonics/track.h"

#include <algorithm>
#include <utility>

#include "kerrflux/runtime/waveform/chebyshev.h"

namespace kerrflux::waves {
namespace {

using Numbers = Piece::Numbers;
constexpr std::size_t degree = Piece::degree;
/// p goes as a square root of the time left to the plunge, which no polynomial follows. After this
/// many halvings a piece is as short as the rounding of its times allows.
constexpr int max_depth = 42;

/// The powers of the polynomial through these values. `error` becomes at least its last two terms,
/// beyond what the rounding of the values explains.
Numbers fit(const Numbers& values, double& error) {
  static const auto weights = [] {
    std::array<Numbers, degree + 1> all{};
    for (std::size_t k = 0; k <= degree; ++k)
      for (std::size_t j = 0; j <= degree; ++j)
        all[k][j] = waveform::chebyshev_weight(k, j, degree);
    return all;
  }();
  const double centre = values[degree / 2];
  Numbers powers = {centre};
  double tail = -4e-15 * (std::abs(values.front()) + std::abs(values.back()));
  // The powers of T_k, and of T_(k-1), which at k = 0 is T_1.
  Numbers current = {1};
  Numbers previous = {0, 1};
  for (std::size_t k = 0; k <= degree; ++k) {
    double coefficient = 0;
    for (std::size_t j = 0; j <= degree; ++j) coefficient += weights[k][j] * (values[j] - centre);
    if (k >= degree - 1) tail += std::abs(coefficient);
    for (std::size_t power = 0; power <= degree; ++power) {
      powers[power] += coefficient * current[power];
      previous[power] = (power > 0 ? 2 * current[power - 1] : 0) - previous[power];
    }
    std::swap(current, previous);
  }
  error = std::max(error, tail);
  return powers;
}

struct Fitted {
  Piece piece;
  double phase_error = 0, place_error = 0;
};

Fitted fit_piece(const Path& path, const Ruler& ruler, double begin, double end) {
  const double half = (end - begin) / 2;
  Fitted fitted = {
      {begin, end, begin + half, std::isnormal(half) ? 1 / half : 0, 0, {}, {}, {}, {}}};
  Piece& piece = fitted.piece;
  for (std::size_t j = 0; j <= degree; ++j) {
    const Path::Point point = path.at(piece.knot_time(j));
    for (std::size_t k = 0; k < piece.phases.size(); ++k) piece.phases[k][j] = point.phases[k];
    piece.places[j] = ruler.place_of(point.orbit.p);
    piece.source_times[j] = point.t;
  }
  for (Numbers& phase : piece.phases) phase = fit(phase, fitted.phase_error);
  piece.place = fit(piece.places, fitted.place_error);
  return fitted;
}

}  // namespace

const Numbers& Piece::knots() {
  static const Numbers nodes = [] {
    Numbers all{};
    for (std::size_t j = 0; j <= degree; ++j) all[j] = waveform::chebyshev_node(j, degree);
    return all;
  }();
  return nodes;
}

Numbers Piece::knot_shares(double s) {
  const Numbers& nodes = knots();
  Numbers shares{};
  for (std::size_t j = 0; j <= degree; ++j) {
    double above = 1, below = 1;
    for (std::size_t k = 0; k <= degree; ++k) {
      if (k == j) continue;
      above *= s - nodes[k];
      below *= nodes[j] - nodes[k];
    }
    shares[j] = above / below;
  }
  return shares;
}

double Piece::knot_time(std::size_t knot) const {
  return std::lerp(begin, end, (knots()[knot] + 1) / 2);
}

Motion Piece::motion(double t) const {
  const double s = (t - middle) * rate;
  Motion now = {};
  for (std::size_t power = degree + 1; power-- > 0;) {
    now.place = now.place * s + place[power];
    for (std::size_t k = 0; k < phases.size(); ++k) {
      now.omega_dots[k] = now.omega_dots[k] * s + 2 * rate * now.omegas[k];
      now.omegas[k] = now.omegas[k] * s + rate * now.phases[k];
      now.phases[k] = now.phases[k] * s + phases[k][power];
    }
  }
  return now;
}

Piece piece_between(const Path& path, const Ruler& ruler, double begin, double end) {
  return fit_piece(path, ruler, begin, end).piece;
}

Track::Track(const Path& path, const Ruler& ruler, std::span<const Section> sections,
             double phase_tolerance, double longest) {
  const auto cover = [&](const auto& self, const Section& section, double begin, double end,
                         int depth) -> void {
    auto [piece, phase_error, place_error] = fit_piece(path, ruler, begin, end);
    const bool fits = phase_error <= phase_tolerance && place_error <= section.place_tolerance &&
                      piece.places.back() - piece.places.front() <= section.stride &&
                      end - begin <= longest;
    if (fits || depth == max_depth || !(begin < piece.middle && piece.middle < end)) {
      piece.stretch = section.stretch;
      pieces_.push_back(piece);
      return;
    }
    self(self, section, begin, piece.middle, depth + 1);
    self(self, section, piece.middle, end, depth + 1);
  };
  double begin = path.begin;
  for (const Section& section : sections) {
    const double end = &section == &sections.back() ? path.end : std::min(section.end, path.end);
    if (end > begin) cover(cover, section, std::exchange(begin, end), end, 0);
  }
  if (pieces_.empty()) cover(cover, sections.front(), begin, begin, 0);
}

Track Track::on(const Path& path, const Ruler& ruler, const Layout& layout,
                const std::function<double(double)>& arrival, double longest) {
  const double tolerance = 0.03 * std::sqrt(layout.mismatch);
  // The rounding of p, which on a short path is a large part of the ruler.
  const double rounding = 1e-14 / (1 - ruler.radius_at(1) / ruler.radius_at(0));
  std::vector<Section> sections;
  // A detector's path may start before the source's.
  if (path.begin == 0) sections.push_back({arrival(0), 0, 1, HUGE_VAL});
  for (std::size_t index = 0; index < layout.stretches.size(); ++index) {
    const Stretch& stretch = layout.stretches[index];
    const double width = stretch.to - stretch.from;
    const double end = arrival(path.at_radius(ruler.radius_at(stretch.to)).t);
    sections.push_back({end, index, 8 * width / static_cast<double>(stretch.degree()),
                        0.1 * tolerance * width + std::abs(rounding)});
  }
  // The amplitudes have a corner where they begin to be held.
  if (path.ends_on_separatrix)
    sections.push_back({path.end, layout.stretches.size() - 1, 1, HUGE_VAL});
  int highest = 1;
  for (const auto& [m, n, r] : layout.harmonics)
    highest = std::max(highest, std::abs(m) + n + std::abs(r));
  return {path, ruler, sections, tolerance / highest, longest};
}

const Piece& Track::piece_at(double t) const {
  return *std::partition_point(pieces_.begin(), pieces_.end() - 1,
                               [&](const Piece& one) { return one.end < t; });
}

}  // namespace kerrflux::waves
