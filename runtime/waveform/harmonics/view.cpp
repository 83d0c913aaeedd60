#include "kerrflux/runtime/waveform/harmonics/view.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"

namespace kerrflux::waves {
namespace {

/// The spherical harmonics of one m, by l, at theta and at pi - theta.
struct Shapes {
  std::vector<double> here, opposite;
  /// exp(i m phi), with the scale.
  Phasor turn;
};

std::vector<double> shapes_at(int m, int last, double theta, double slope_sign) {
  if (slope_sign == 0) return teukolsky::spherical_harmonics(m, last, theta);
  constexpr double step = 1e-5;
  std::vector<double> slopes = teukolsky::spherical_harmonics(m, last, theta + step);
  const std::vector<double> below = teukolsky::spherical_harmonics(m, last, theta - step);
  for (std::size_t l = 0; l < slopes.size(); ++l)
    slopes[l] = slope_sign * (slopes[l] - below[l]) / (2 * step);
  return slopes;
}

/// A nearby source's pieces may pass a joint by a little.
double along(const Stretch& stretch, double place) {
  return std::clamp(2 * (place - stretch.from) / (stretch.to - stretch.from) - 1, -1.02, 1.02);
}

}  // namespace

NodeShares::NodeShares(const Stretch& stretch, std::span<const double> places, const Ruler* ruler) {
  for (std::size_t degree = 2, highest = stretch.degree(); degree <= highest; degree *= 2) {
    std::vector<double>& all = by_degree_.emplace_back(places.size() * (degree + 1));
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto shares = std::span(all).subspan(i * (degree + 1), degree + 1);
      node_shares(along(stretch, places[i]), shares);
      const double scale = ruler != nullptr ? slope_scale(*ruler, places[i]) : 1;
      for (double& share : shares) share /= scale;
    }
  }
}

View::View(const Layout& layout, const Amplitudes& amplitudes, const Observer& observer,
           bool is_slope)
    : layout_(&layout), values_(amplitudes.size()), starts_(amplitudes.size()) {
  const auto is_chosen = [&](const Label& label) {
    return observer.spherical_modes.empty() ||
           std::ranges::binary_search(observer.spherical_modes, label);
  };
  const double cosine = std::cos(2 * observer.psi), sine = std::sin(2 * observer.psi);
  std::map<int, Shapes> by_m;
  for (std::size_t s = 0; s < amplitudes.size(); ++s) {
    for (std::size_t b = 0; b < amplitudes[s].size(); ++b) {
      const Band& band = layout.stretches[s].bands[b];
      const auto [m, n, r] = band.harmonic;
      Shapes& shapes = by_m[m];
      const int end = band.first_l + static_cast<int>(band.width);
      if (std::ssize(shapes.here) < end) {
        shapes = {shapes_at(m, end + 16, observer.theta, is_slope ? 1 : 0),
                  shapes_at(m, end + 16, std::numbers::pi - observer.theta, is_slope ? -1 : 0),
                  observer.scale * std::polar(1.0, m * observer.phi)};
      }
      const std::size_t start = starts_[s].emplace_back(values_[s].size());
      values_[s].resize(start + band.degree + 1);
      const auto nodes = std::span(values_[s]).subspan(start);
      for (int l = band.first_l; l < end; ++l) {
        const double own = is_chosen({l, m, n, r}) ? shapes.here[l] : 0;
        const double mirror =
            is_chosen({l, -m, -n, -r}) ? ((n - m) % 2 == 0 ? 1 : -1) * shapes.opposite[l] : 0;
        for (std::size_t j = 0; j <= band.degree; ++j) {
          const Phasor value = amplitudes[s][b][j * band.width + (l - band.first_l)];
          nodes[j] += {value * (own + mirror), value * (own - mirror)};
        }
      }
      for (Polarisations& h : nodes) {
        const Phasor cross = {-h.cross.imag(), h.cross.real()};
        h = Polarisations{cosine * h.plus + sine * cross, cosine * cross - sine * h.plus} *
            shapes.turn;
      }
    }
  }
}

Polarisations View::at(const Harmonic& harmonic, double place) const {
  const auto& stretches = layout_->stretches;
  const auto stretch = std::partition_point(stretches.begin(), stretches.end() - 1,
                                            [&](const Stretch& one) { return one.to < place; });
  const auto order = [](const Harmonic& one) { return std::tuple(one.n, one.m, one.r); };
  const auto band = std::ranges::lower_bound(stretch->bands, order(harmonic), {},
                                             [&](const Band& one) { return order(one.harmonic); });
  if (band == stretch->bands.end() || band->harmonic != harmonic) return {};
  std::vector<double> shares(band->degree + 1);
  node_shares(along(*stretch, place), shares);
  return at(stretch - stretches.begin(), band - stretch->bands.begin(), shares);
}

void View::add(const View& other, const std::vector<std::vector<double>>& factors) {
  for (std::size_t s = 0; s < values_.size(); ++s) {
    std::size_t index = 0;
    for (const Band& band : layout_->stretches[s].bands) {
      const std::size_t stride = (factors[s].size() - 1) / band.degree;
      for (std::size_t j = 0; j <= band.degree; ++j, ++index)
        values_[s][index] += other.values_[s][index] * factors[s][j * stride];
    }
  }
}

double View::distance_to(const View& other) const {
  double largest = 0;
  for (std::size_t s = 0; s < values_.size(); ++s) {
    double power = 0, difference = 0;
    for (std::size_t i = 0; i < values_[s].size(); ++i) {
      power += values_[s][i].power();
      difference += (values_[s][i] - other.values_[s][i]).power();
    }
    largest = std::max(largest, difference / power);
  }
  return std::sqrt(largest);
}

}  // namespace kerrflux::waves
