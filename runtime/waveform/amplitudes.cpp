#include "kerrflux/runtime/waveform/amplitudes.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "kerrflux/runtime/waveform/chebyshev.h"
#include "kerrflux/runtime/waveform/selection.h"
#include "kerrflux/runtime/waveform/tilt.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waveform {
namespace {

using teukolsky::Label;
using Node = std::vector<Polarisations>;

constexpr std::size_t max_degree = 256;
/// A change of u that no amplitude notices.
constexpr double least_span = 1e-10;
/// The rounding of an amplitude times p - 1, of which the largest is near 1.
constexpr double noise = 1e-13;
/// The greatest spacing of the places at which harmonics are chosen, in u and in radians of tilt.
constexpr double choice_spacing = 0.05;
constexpr double choice_tilt = 0.05;
constexpr double most_choices = 4000;
/// The power that may be dropped, over the mismatch. Half of it would be the mismatch, were it not
/// that a short signal may have a fifth of the mean power.
constexpr double dropped_share = 0.3;

/// Turns modes into the amplitudes of harmonics, for one direction.
class Observer {
 public:
  explicit Observer(const WaveformOptions& options) : options_(options) {}

  /// For each harmonic, the sum over l of 2 Z S / omega^2, times p - 1.
  Node see(const teukolsky::Orbit& orbit, std::span<const Label> labels, double tolerance) {
    std::vector<teukolsky::Spheroidal> shapes;
    const auto modes = teukolsky::solve_modes(orbit, labels, tolerance, &shapes);
    Node node;
    Phasor turn;
    for (std::size_t i = 0; i < modes.size(); ++i) {
      const auto [l, m, n] = labels[i];
      if (i == 0 || m != labels[i - 1].m || n != labels[i - 1].n) {
        node.emplace_back();
        turn = std::polar(2 * (orbit.p - 1), m * options_.phi);
      }
      // A static mode has no wave, and a slow one goes as omega^l.
      const double omega = modes[i].omega;
      if (!std::isnormal(omega * omega)) continue;
      const auto [here, opposite] = shape_at(shapes[i]);
      const double mirror = (n - m) % 2 == 0 ? opposite : -opposite;
      node.back() += Polarisations{here + mirror, Phasor(0, here - mirror)} *
                     (modes[i].Z_inf / (omega * omega) * turn);
    }
    const double cosine = std::cos(2 * options_.psi), sine = std::sin(2 * options_.psi);
    for (Polarisations& h : node)
      h = {cosine * h.plus + sine * h.cross, cosine * h.cross - sine * h.plus};
    return node;
  }

 private:
  /// S(theta) and S(pi - theta).
  std::pair<double, double> shape_at(const teukolsky::Spheroidal& shape) {
    const auto& b = shape.coefficients;
    auto& [here, opposite] = spherical_[shape.m];
    if (const int last = shape.first + static_cast<int>(b.size()); std::ssize(here) < last) {
      here = teukolsky::spherical_harmonics(shape.m, last + 16, options_.theta);
      opposite =
          teukolsky::spherical_harmonics(shape.m, last + 16, std::numbers::pi - options_.theta);
    }
    return {std::inner_product(b.begin(), b.end(), here.begin() + shape.first, 0.0),
            std::inner_product(b.begin(), b.end(), opposite.begin() + shape.first, 0.0)};
  }

  const WaveformOptions& options_;
  /// By m.
  std::map<int, std::pair<std::vector<double>, std::vector<double>>> spherical_;
};

double power_of(const Node& node) {
  double total = 0;
  for (const Polarisations& amplitude : node) total += amplitude.power();
  return total;
}

/// The coefficient of T_k, for each harmonic.
Node coefficient(const std::vector<Node>& nodes, std::size_t k) {
  if (nodes.size() == 1) return nodes[0];
  Node total(nodes[0].size());
  for (std::size_t j = 0; j < nodes.size(); ++j) {
    const double weight = chebyshev_weight(k, j, nodes.size() - 1);
    for (std::size_t i = 0; i < total.size(); ++i) total[i] += nodes[j][i] * weight;
  }
  return total;
}

bool has_converged(const std::vector<Node>& nodes, double tolerance) {
  double power = 0;
  for (const Node& node : nodes) power += power_of(node) / static_cast<double>(nodes.size());
  const double tail = power_of(coefficient(nodes, nodes.size() - 1)) +
                      power_of(coefficient(nodes, nodes.size() - 2));
  return std::sqrt(tail) <= tolerance * std::sqrt(power) + noise;
}

}  // namespace

Amplitudes::Amplitudes(const Path& path, const WaveformOptions& options, double scale,
                       double tolerance)
    : first_u_(u_of(path.at(path.begin).p)), last_u_(u_of(path.at(path.end).p)) {
  const Progress progress("solving for the amplitudes");
  const Tilt tilt(path);
  if (options.modes.empty()) {
    // Most modes are loudest at the end, but one may pass through zero there.
    std::vector orbits = {orbit_at(path, last_u_)};
    if (first_u_ - last_u_ > 1e-3) orbits.push_back(orbit_at(path, first_u_));
    if (first_u_ - last_u_ > 0.5) orbits.push_back(orbit_at(path, (first_u_ + 2 * last_u_) / 3));
    tilt.add_orbits(orbits);
    modes_ = survey_modes(orbits, options.mismatch, options.jobs, options.poll);
  } else {
    modes_ = named_modes(options.modes, path.at(0).x);
  }
  for (const auto& [l, m, n] : modes_) {
    if (harmonics_.empty() || harmonics_.back().m != m || harmonics_.back().n != n)
      harmonics_.push_back({m, n});
  }
  interpolate(path, options, tolerance);
  measure_derivatives();
  if (options.modes.empty()) drop_quiet_harmonics(options.mismatch, tilt.greatest_slope());
  for (Polarisations& term : series_) term = term * scale;
}

void Amplitudes::interpolate(const Path& path, const WaveformOptions& options, double tolerance) {
  const auto solve = [&](double s) {
    if (options.poll) options.poll();
    const double u = std::lerp(first_u_, last_u_, (s + 1) / 2);
    return Observer(options).see(orbit_at(path, u), modes_, 1e-3 * tolerance);
  };
  const Tilt tilt(path);
  std::vector<Node> nodes;
  if (first_u_ - last_u_ < least_span) nodes = {solve(0)};
  for (std::size_t degree = 4; nodes.size() != 1; degree *= 2) {
    if (degree > max_degree) {
      throw InputError(
          message("the amplitudes are not smooth enough along this inspiral for a "
                  "mismatch of {} with {} nodes; ask for a larger one",
                  options.mismatch, nodes.size()));
    }
    std::vector<Node> finer(degree + 1);
    parallel_for(
        finer.size(),
        [&](std::size_t j) {
          finer[j] = j % 2 == 0 && !nodes.empty() ? std::move(nodes[j / 2])
                                                  : solve(chebyshev_node(j, degree));
        },
        options.jobs);
    nodes = std::move(finer);
    // The nodes alone may look smooth where the orbit tilts between them.
    if (has_converged(nodes, tolerance) && tilt.interpolation_error(degree) <= 10 * tolerance)
      break;
  }
  terms_ = nodes.size();
  series_.resize(terms_ * harmonics_.size());
  for (std::size_t k = 0; k < terms_; ++k) {
    const Node terms = coefficient(nodes, k);
    for (std::size_t i = 0; i < terms.size(); ++i) series_[i * terms_ + k] = terms[i];
  }
}

void Amplitudes::measure_derivatives() {
  const double step = (first_u_ - last_u_) / static_cast<double>(2 * terms_);
  if (step < 1e-5) return;
  double power = 0, slope = 0, curvature = 0;
  for (std::size_t j = 1; j < 2 * terms_; ++j) {
    const double u = last_u_ + step * static_cast<double>(j);
    const double weight = std::exp(2 * u);
    double first = 0, second = 0;
    for (std::size_t i = 0; i < harmonics_.size(); ++i) {
      const Polarisations below = at(i, u - step), here = at(i, u), above = at(i, u + step);
      power += weight * here.power() / static_cast<double>(2 * terms_ - 1);
      first += weight * (above - below).power();
      second += weight * (above + below - here * 2).power();
    }
    slope = std::max(slope, first);
    curvature = std::max(curvature, second);
  }
  // A chosen mode may be zero but for rounding.
  const double size = std::sqrt(power) + 1e3 * noise;
  slope_ = std::max(1.0, std::sqrt(slope) / (2 * step * size));
  curvature_ = std::max(1.0, std::sqrt(curvature) / (step * step * size));
}

void Amplitudes::drop_quiet_harmonics(double mismatch, double tilt_slope) {
  const double wanted =
      (first_u_ - last_u_) * std::max(1 / choice_spacing, tilt_slope / choice_tilt);
  const int places = static_cast<int>(std::ceil(std::min(wanted, most_choices)));
  const double spacing = (first_u_ - last_u_) / std::max(places, 1);
  std::vector<double> onsets(harmonics_.size(), -HUGE_VAL);
  std::vector<std::pair<double, std::size_t>> sizes(harmonics_.size());
  for (int place = 0; place <= places; ++place) {
    const double u = first_u_ - place * spacing;
    double power = 0;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      sizes[i] = {at(i, u).power(), i};
      power += sizes[i].first;
    }
    std::ranges::sort(sizes);
    // Harmonics of one n part only as the orbit precesses, so their amplitudes may add.
    std::vector<double> dropped(harmonics_.back().n + 1);
    double left = dropped_share * mismatch * power;
    for (const auto& [square, i] : sizes) {
      if (onsets[i] > -HUGE_VAL) continue;
      double& row = dropped[harmonics_[i].n];
      const double size = std::sqrt(square);
      left -= size * (size + 2 * row);
      row += size;
      if (left < 0) onsets[i] = place == 0 ? HUGE_VAL : u + spacing;
    }
  }

  std::vector<Harmonic> kept;
  std::vector<Polarisations> series;
  for (std::size_t i = 0; i < harmonics_.size(); ++i) {
    if (onsets[i] == -HUGE_VAL) continue;
    kept.push_back({harmonics_[i].m, harmonics_[i].n, onsets[i]});
    const auto terms = std::span(series_).subspan(i * terms_, terms_);
    series.insert(series.end(), terms.begin(), terms.end());
  }
  std::erase_if(modes_, [&](const Label& label) {
    return !std::ranges::binary_search(kept, std::pair(label.n, label.m), {},
                                       [](const Harmonic& h) { return std::pair(h.n, h.m); });
  });
  harmonics_ = std::move(kept);
  series_ = std::move(series);
  fade_ = std::max(spacing, least_span);
}

Polarisations Amplitudes::at(std::size_t harmonic, double u) const {
  const double rise = std::min((harmonics_[harmonic].onset - u) / fade_, 1.0);
  if (rise <= 0) return {};
  const double s = terms_ > 1 ? 2 * (first_u_ - u) / (first_u_ - last_u_) - 1 : 0;
  Polarisations total = {};
  double wave = 1, previous = s;
  for (const Polarisations& term : std::span(series_).subspan(harmonic * terms_, terms_)) {
    total += term * wave;
    previous = std::exchange(wave, 2 * s * wave - previous);
  }
  return total * (rise * rise * (3 - 2 * rise) * std::exp(-u));
}

}  // namespace kerrflux::waveform
