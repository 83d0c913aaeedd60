#include "kerrflux/runtime/teukolsky/eccentric/radial_grids.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <numbers>

#include "kerrflux/runtime/teukolsky/radial_phase.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

/// Sizes go up by one at first, and then by a sixteenth to an eighth.
constexpr int sizes_in_an_octave = 8;

int size_of_rung(int rung) {
  const int octave = std::max(rung / sizes_in_an_octave - 1, 0);
  return (rung - octave * sizes_in_an_octave) << octave;
}

}  // namespace

int RadialGrids::rung_of(int points) {
  const auto below = static_cast<unsigned>(points - 1);
  const auto octave = static_cast<int>(std::bit_width(below / (2 * sizes_in_an_octave)));
  return octave * sizes_in_an_octave + static_cast<int>(below >> octave) + 1;
}

RadialGrids::RadialGrids(const Motion& orbit) : orbit_(orbit) {
  separation_decay = std::asinh(orbit.periapsis / (std::abs(orbit.a) * orbit.y + 1e-100));
  separation_terms = 2 * static_cast<int>(20 / separation_decay) + 2;
  expand_motion();
  for (std::size_t position = 0; position < probe_angles.size(); ++position) probe(position);
}

void RadialGrids::expand_motion() {
  const int count = 2 * orbit_.points;
  series_.resize(count);
  // Angles are multiples of pi / (2 count), so that no rounding builds up.
  std::vector<double> cosines(4 * series_.size());
  for (std::size_t k = 0; k < cosines.size(); ++k)
    cosines[k] = std::cos(std::numbers::pi * static_cast<double>(k) / (2 * count));
  for (int index = 0; index < count; ++index) {
    const Passage<double> here = orbit_.midpoint(index, count);
    const double mino = here.stretch / std::sqrt(here.psi_rate2);
    const double rates[3] = {mino / orbit_.mean_mino - 1,
                             mino * (here.time_rate - orbit_.mean_time_rate),
                             mino * (here.drag - orbit_.mean_drag)};
    for (int k = 1, turn = 0; k < count; ++k) {
      turn += 2 * index + 1;
      if (turn >= 4 * count) turn -= 4 * count;
      for (int part = 0; part < 3; ++part) series_[k][part] += rates[part] * cosines[turn];
    }
  }
  for (int k = 1; k < count; ++k)
    for (double& coefficient : series_[k]) coefficient *= 2.0 / (static_cast<double>(count) * k);
}

void RadialGrids::probe(std::size_t position) {
  using Complex = std::complex<double>;
  // The lines are at these steps of the way to the singularity.
  constexpr int steps = 21;
  constexpr std::array<int, 6> depths = {3, 5, 8, 11, 15, 19};
  const Motion& o = orbit_;
  const double real = std::numbers::pi * probe_angles[position];
  const double step = o.strip / steps;
  Probe point = {};
  Complex rate = 1;
  for (int done = 0, line = 0; done < depths.back();) {
    const Passage<Complex> middle = o.at(Complex(real, (done + 0.5) * step));
    const Complex root = std::sqrt(middle.psi_rate2);
    rate = (root * std::conj(rate)).real() < 0 ? -root : root;
    const Complex mino = middle.stretch / rate;
    const Complex shift = middle.r * middle.r * (o.e / o.p) * middle.sin_psi * middle.stretch;
    point.angle += step * mino.real() / o.mean_mino;
    point.delay += step * (mino * (middle.time_rate - o.mean_time_rate)).real();
    point.lead += step * (mino * (middle.drag - o.mean_drag)).real();
    point.tortoise += step * (shift * (middle.r * middle.r + o.a * o.a) / middle.Delta).real();
    point.twist += step * (shift * o.a / middle.Delta).real();
    if (++done < depths[line]) continue;

    const Passage<Complex> end = o.at(Complex(real, done * step));
    const double root_Delta = std::sqrt(std::abs(end.Delta));
    point.log_radius = std::log(std::abs(end.r));
    point.inside = std::log((o.periapsis - o.r_plus) / std::abs(end.r - o.r_plus));
    point.rest = std::log(std::abs(end.stretch) / std::sqrt(std::abs(end.psi_rate2)) / o.mean_mino);
    point.by_omega = std::abs(end.r * end.r + o.a * o.a) / root_Delta;
    point.by_m = std::abs(o.a) / root_Delta;
    lines[line].depth = done * step;
    lines[line++].probes[position] = point;
  }
}

RadialGrid RadialGrids::make_grid(int count) const {
  const Motion& o = orbit_;
  RadialGrid grid;
  grid.separation.reserve(static_cast<std::size_t>(count) * separation_terms);
  for (int index = 0; index < count; ++index) {
    const double xi = std::numbers::pi * (index + 0.5) / count;
    std::array<double, 3> phases = {xi, 0, 0};
    const double sine = std::sin(xi);
    const double cosine = std::cos(xi);
    std::array<double, 2> wave = {cosine, sine};
    for (std::size_t k = 1; k < series_.size(); ++k) {
      for (int part = 0; part < 3; ++part) phases[part] += series_[k][part] * wave[1];
      wave = {wave[0] * cosine - wave[1] * sine, wave[0] * sine + wave[1] * cosine};
    }

    const Passage<double> here = o.midpoint(index, count);
    const double r = here.r;
    const double rate = std::sqrt(here.psi_rate2);
    // Rounding must not undo the order of the points.
    const double height = std::max(r - o.r_plus, index > 0 ? grid.heights.back() : 0);
    const RadialPhase phase(o.a, o.kappa, r, height);
    grid.heights.push_back(height);
    grid.points.push_back({.r = r,
                           .height = height,
                           .over_Delta = 1 / here.Delta,
                           .weight = here.stretch / (rate * o.mean_mino * count),
                           .angle = phases[0],
                           .delay = phases[1],
                           .lead = phases[2],
                           .tortoise = phase.tortoise,
                           .twist = phase.twist,
                           .V = here.time_rate / (r * r + o.a * o.a),
                           .V_outward = r * r * o.e / o.p * here.sin_psi * rate / here.Delta});

    const double over_s = 1 / std::sqrt(r * r + o.a * o.a * o.y2);
    const double ratio = o.a * o.y * over_s / (r * over_s + 1);
    double term = over_s;
    for (int nu = 0; nu < separation_terms; ++nu) {
      grid.separation.push_back({term, term * (nu + r * over_s) * over_s});
      term *= nu == 0 ? -2 * ratio : nu % 2 == 0 ? -ratio : ratio;
    }
  }
  return grid;
}

const RadialGrid& RadialGrids::at_least(int points) {
  const auto rung = static_cast<std::size_t>(rung_of(points));
  const std::scoped_lock lock(mutex_);
  if (grids_.size() <= rung) grids_.resize(rung + 1);
  if (grids_[rung].points.empty()) grids_[rung] = make_grid(size_of_rung(static_cast<int>(rung)));
  return grids_[rung];
}

}  // namespace kerrflux::teukolsky::eccentric
