#include "kerrflux/tools/fit/refinement.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "kerrflux/support/error.h"

namespace kerrflux::fit {
namespace {

constexpr int degree = ir::most_spline_degree;
/// The three axes' errors seldom peak together.
constexpr double share_of_an_axis = 0.4;
constexpr int rounds = 40;

/// Where the lines cross each axis: mostly at high spin, close in and prograde, where the fluxes
/// feel the black hole's quasinormal modes.
std::vector<double> crossings(Axis axis) {
  if (axis == radial_axis)
    return {0.2, 0.34, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.74, 0.78, 0.82, 0.86, 0.9, 0.95};
  if (axis == inclination_axis) return {-0.95, 0, 0.5, 0.7, 0.8, 0.87, 0.92, 0.96};
  std::vector<double> spins = {0.2, 0.9, 0.98, strict_spin, 0.997, highest_spin};
  std::transform(spins.begin(), spins.end(), spins.begin(), spin_coordinate);
  return spins;
}

/// Cells that share the sum of `demands` evenly, where each old cell spreads its own evenly.
ir::SplineAxis spread(const ir::SplineAxis& old, const std::vector<double>& demands) {
  const double total = std::accumulate(demands.begin(), demands.end(), 0.0);
  const double cells = std::ceil(total);
  ir::SplineAxis axis{degree, {old.breaks.front()}};
  double before = 0;
  for (std::size_t i = 0; i < demands.size(); before += demands[i++]) {
    for (double next = 0;
         static_cast<double>(axis.breaks.size()) < cells &&
         (next = total * static_cast<double>(axis.breaks.size()) / cells) < before + demands[i];) {
      const double place =
          std::lerp(old.breaks[i], old.breaks[i + 1], (next - before) / demands[i]);
      // Short fractions keep the exact B-splines cheap.
      axis.breaks.push_back(std::round(place * 0x1p14) / 0x1p14);
    }
  }
  axis.breaks.push_back(old.breaks.back());
  return axis;
}

/// Cells that narrow steadily, and are finer than the model's own at a tolerance of 1e-8.
ir::SplineAxis finest(Axis axis, double tolerance) {
  constexpr std::array<std::array<double, 2>, 3> widths = {
      {{0.16, 0.06}, {0.006, 0.0012}, {0.1, 0.01}}};
  const double scale = std::pow(tolerance / 1e-8, 1.0 / (degree + 1));
  constexpr int parts = 100;
  const auto [low, high] = range_of(axis);
  ir::SplineAxis even{degree, {low}};
  std::vector<double> demands;
  for (int i = 1; i <= parts; ++i) {
    const double fraction = static_cast<double>(i) / parts;
    even.breaks.push_back(std::lerp(low, high, fraction));
    demands.push_back((high - low) / parts / scale /
                      std::lerp(widths[axis][0], widths[axis][1], fraction));
  }
  return spread(even, demands);
}

/// The fluxes along a line, solved for on a finer basis than any trial's.
struct Line {
  Range part;
  Basis fine;
  std::vector<double> coefficients = {};
  /// For each node and channel, the share of the allowed error that an error of 1 is.
  std::vector<double> weights = {};

  /// Raises each cell's entry to the worst such share that a trial has there.
  void judge(const Basis& trial, std::vector<double>& worst) const {
    const Basis basis = trial.between(part[0], part[1]);
    const std::vector<double> fitted = refined({&fine, 1}, coefficients, {&basis, 1});
    for (std::size_t node = 0; node + 1 < fine.size(); ++node) {
      for (const double fraction : {0.0, 0.33, 0.67}) {
        const double u = std::lerp(fine.nodes()[node], fine.nodes()[node + 1], fraction);
        const std::vector<double> exact = fine.sum(coefficients, channels, u);
        const std::vector<double> found = basis.sum(fitted, channels, u);
        const auto error = [&](std::size_t i) {
          return weights[node * channels + i] * std::abs(found[i] - exact[i]);
        };
        double& entry = worst[trial.axis().cell_of(u)];
        entry = std::max({entry, error(0) + error(2), error(1) + error(3)});
      }
    }
  }
};

std::vector<Line> solve_lines(Samples& samples, Axis axis, const Basis& fine, double tolerance) {
  const auto second = static_cast<Axis>((axis + 1) % 3);
  const auto third = static_cast<Axis>((axis + 2) % 3);
  std::vector<Line> lines;
  std::vector<Place> places;
  Place place;
  for (const double u : crossings(second)) {
    for (const double v : crossings(third)) {
      place[second] = u;
      place[third] = v;
      const std::optional<Range> part = sampled_part(place, axis);
      if (!part) continue;
      lines.push_back({*part, fine.between((*part)[0], (*part)[1])});
      for (const double node : lines.back().fine.nodes()) {
        place[axis] = node;
        places.push_back(place);
      }
    }
  }
  const std::vector<Sample> solved = samples.at(places, "lines");
  std::size_t next = 0;
  for (Line& line : lines) {
    for (const std::size_t end = next + line.fine.size(); next < end; ++next) {
      for (std::size_t i = 0; i < channels; ++i) {
        line.coefficients.push_back(solved[next].values[i]);
        line.weights.push_back(solved[next].weights[i] /
                               (share_of_an_axis * tolerance * allowance(places[next])));
      }
    }
    line.fine.interpolate(line.coefficients, channels);
  }
  return lines;
}

/// How many cells each should become. A cell's error goes as the power degree + 1 of its width, but
/// depends on its neighbours too, and the lines miss some resonances that lie between them. So the
/// widths move a part of the way, together, and are smoothed.
std::vector<double> demands_of(const ir::SplineAxis& axis, const std::vector<double>& errors) {
  constexpr std::size_t reach = 3;
  const auto log_width = [&](std::size_t i) {
    return std::log(axis.breaks[i + 1] - axis.breaks[i]);
  };
  std::vector<double> demands;
  for (std::size_t cell = 0; cell < errors.size(); ++cell) {
    double near = 0;
    for (std::size_t i = cell - std::min(cell, reach); i <= cell + reach && i < errors.size(); ++i)
      near = std::max(near, errors[i]);
    const double bulge = log_width(cell) - (log_width(cell == 0 ? 0 : cell - 1) +
                                            log_width(std::min(cell + 1, errors.size() - 1))) /
                                               2;
    demands.push_back(std::clamp(std::pow(near / 0.7, 0.5 / (degree + 1)), 0.9, 1.3) *
                      std::exp(bulge / 2));
  }
  return demands;
}

}  // namespace

Basis refine(Samples& samples, Axis axis, double tolerance) {
  const ir::SplineAxis fine = finest(axis, tolerance);
  const std::vector<Line> lines = solve_lines(samples, axis, Basis(fine), tolerance);
  ir::SplineAxis trial = spread(fine, std::vector(fine.cells(), 0.5));
  std::optional<ir::SplineAxis> best;
  for (int round = 0; round < rounds; ++round) {
    std::vector<double> errors(trial.cells());
    for (const Line& line : lines) line.judge(Basis(trial), errors);
    if (*std::max_element(errors.begin(), errors.end()) <= 1 &&
        (!best || trial.cells() < best->cells())) {
      best = trial;
    }
    trial = spread(trial, demands_of(trial, errors));
    if (trial.cells() >= fine.cells()) break;
  }
  if (!best) throw InputError("the tolerance is too fine for the lines that measure it");
  return Basis(*best);
}

}  // namespace kerrflux::fit
