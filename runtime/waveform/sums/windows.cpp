#include "kerrflux/runtime/waveform/sums/windows.h"

#include <mutex>
#include <numbers>

namespace kerrflux::waves {
namespace {

using std::numbers::pi;

/// The taper is exp(steepness (sqrt(1 - 4 x^2) - 1)). It has 16 bins, which leaves 8 on each side
/// for a harmonic's chirp. In the middle three quarters, which are kept, it errs by 3e-8 at most.
constexpr double steepness = 26;
constexpr double chirp_bins = 8;
constexpr double kept_share = 0.75;
constexpr std::size_t largest_size = 1U << 17U;

double taper_at(double x) { return std::exp(steepness * (std::sqrt(1 - 4 * x * x) - 1)); }

/// The same polynomial, in powers of s - centre.
Piece::Numbers about(Piece::Numbers powers, double centre) {
  for (std::size_t done = 0; done < Piece::degree; ++done) {
    for (std::size_t k = Piece::degree; k > done; --k) powers[k - 1] += centre * powers[k];
  }
  return powers;
}

}  // namespace

Range Windows::samples_of(const Signal& signal, const Piece& piece, const Grid& grid) {
  const auto first_from = [&](double t) {
    return static_cast<std::int64_t>(
        std::clamp(std::ceil((t - grid.origin) / grid.step), -0x1p61, 0x1p61));
  };
  const Track& track = signal.track;
  const double slack = 4 * time_rounding * std::max(std::abs(track.begin()), std::abs(track.end()));
  const bool is_first = &piece == &track.pieces().front(),
             is_last = &piece == &track.pieces().back();
  const std::int64_t last = first_from(piece.end + (is_last ? slack : 0));
  return {first_from(piece.begin - (is_first ? slack : 0)),
          last + (is_last && grid.time(last) <= piece.end ? 1 : 0)};
}

Windows::Windows(const Signal& signal, const Piece& piece, const Grid& grid)
    : piece_(piece), grid_(grid), samples_(samples_of(signal, piece, grid)) {
  const std::vector<Band>& bands = signal.layout.stretches[piece.stretch].bands;
  harmonics_ = bands.size();
  const auto count = static_cast<double>(std::max<std::int64_t>(samples_.size(), 1));
  // With few harmonics the transform is most of the work, and a short one stays in the cache.
  const double wanted =
      std::min(count / kept_share, std::max(4096.0, 48.0 * static_cast<double>(harmonics_)));
  size_ = std::clamp(std::bit_ceil(static_cast<std::size_t>(std::ceil(wanted))), Window::bins,
                     largest_size);
  for (;; size_ /= 2) {
    const double windows = std::ceil(count / (kept_share * static_cast<double>(size_)));
    hop_ = static_cast<std::int64_t>(std::ceil(count / windows));
    const std::int64_t last = (samples_.size() - 1) / hop_;
    // In the smallest window each sample is a point, so it holds any chirp.
    if (size_ == Window::bins ||
        (holds_chirps(last, bands) && holds_chirps(last / 2, bands) && holds_chirps(0, bands)))
      break;
  }
}

bool Windows::holds_chirps(std::int64_t window, std::span<const Band> bands) const {
  const double length = static_cast<double>(size_) * grid_.step, t = grid_.time(centre(window));
  const Phases omegas = piece_.motion(t).omegas;
  for (const double side : {-0.5, 0.5}) {
    Phases drift = piece_.motion(t + side * length).omegas;
    for (std::size_t k = 0; k < drift.size(); ++k)
      drift[k] = (drift[k] - omegas[k]) * length / (2 * pi);
    for (const Band& band : bands) {
      if (!(std::abs(phase_of(band.harmonic, drift)) <= chirp_bins)) return false;
    }
  }
  return true;
}

bool Windows::lose_to_direct_sum() const {
  // Measured, in units of the time that the direct sum takes for one harmonic and one sample.
  const auto harmonics = static_cast<double>(harmonics_);
  const double window = 70 * (harmonics + 4) + 2.5 * static_cast<double>(size_) + 1500;
  return static_cast<double>(hop_) * (harmonics + 6) < window;
}

Range Windows::covering(const Range& samples) const {
  return {(samples.first - samples_.first) / hop_, (samples.last - 1 - samples_.first) / hop_ + 1};
}

Range Windows::samples(std::int64_t window) const {
  const std::int64_t first = samples_.first + window * hop_;
  return {first, std::min(first + hop_, samples_.last)};
}

std::int64_t Windows::centre(std::int64_t window) const {
  const Range own = samples(window);
  return own.first + own.size() / 2;
}

Window Windows::at(std::int64_t window) const {
  const double centre_s = (grid_.time(centre(window)) - piece_.middle) * piece_.rate;
  const double span = static_cast<double>(size_) * grid_.step * piece_.rate;
  const bool is_smallest = size_ == Window::bins;
  Window result = {size_, {}, {}, {}};
  std::array<Piece::Numbers, 3> local{};
  for (std::size_t k = 0; k < local.size(); ++k) {
    local[k] = about(piece_.phases[k], centre_s);
    result.phases[k] = std::remainder(local[k][0], 2 * pi);
    result.cycles[k] = std::remainder(local[k][1] * span / (2 * pi), static_cast<double>(size_));
  }
  for (std::size_t j = 0; j < Window::bins; ++j) {
    Window::Point& point = result.points[j];
    point.time = static_cast<double>(j) / Window::bins - (2 * j < Window::bins ? 0 : 1);
    const double offset = point.time * span;
    // Far beyond a short piece its polynomials are huge, and the smallest window can do without.
    if (is_smallest && std::abs(centre_s + offset) > Piece::reach) continue;
    for (std::size_t k = 0; k < local.size(); ++k) {
      for (std::size_t power = Piece::degree; power >= 2; --power)
        point.bends[k] = (point.bends[k] + local[k][power]) * offset;
      point.bends[k] *= offset;
    }
    point.shares = Piece::knot_shares(centre_s + offset);
    const double taper = taper_at(point.time) / Window::bins;
    for (double& share : point.shares) share *= taper;
  }
  return result;
}

std::span<const double> Windows::untaper() const {
  static std::mutex mutex;
  static std::array<std::vector<double>, std::bit_width(largest_size)> tables;
  const std::scoped_lock lock(mutex);
  std::vector<double>& table = tables[std::countr_zero(size_)];
  const auto size = static_cast<double>(size_);
  while (static_cast<double>(table.size()) <= kept_share / 2 * size)
    table.push_back(1 / taper_at(static_cast<double>(table.size()) / size));
  return table;
}

}  // namespace kerrflux::waves
