#include "kerrflux/tools/fit/tables.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

#include "kerrflux/tools/fit/least_squares.h"

namespace kerrflux::fit {
namespace {

/// Digits past this are the solver's noise, and would only lengthen the file and its C.
constexpr double steps_in_a_unit = 1e11;

/// Where a line of the grid is cut, this many nodes crowd towards the cut, as they do to an end.
constexpr std::array<std::size_t, 3> nodes_at_a_cut = {3, 2, 4};

/// And each cell has this many more, between these depths.
constexpr std::size_t places_near_the_cut = 2;
constexpr Range near_the_cut = {0.97, 1.15};

/// The error between the samples is about twice the miss at them.
constexpr double share_of_a_miss = 0.45;

/// The table's cells in each cell of the envelope, along one axis.
constexpr std::array<std::size_t, 3> coarsening = {4, 3, 3};
constexpr std::size_t places_per_cell = 8;
constexpr int tries_per_cell = 200;
/// The worst error near a corner of the envelope is found from about sixty places.
constexpr double margin = 1.5;

std::vector<Place> nodes_at_cuts(const Bases& bases, Axis axis) {
  const auto second = static_cast<Axis>((axis + 1) % 3);
  const auto third = static_cast<Axis>((axis + 2) % 3);
  std::vector<Place> places;
  Place place;
  for (const double u : bases[second].nodes()) {
    for (const double v : bases[third].nodes()) {
      place[second] = u;
      place[third] = v;
      const std::optional<Range> part = sampled_part(place, axis);
      if (!part || *part == range_of(axis)) continue;
      std::vector<double> nodes = bases[axis].between((*part)[0], (*part)[1]).nodes();
      if ((*part)[0] == range_of(axis)[0]) std::reverse(nodes.begin(), nodes.end());
      for (std::size_t i = 0; i < nodes_at_a_cut[axis]; ++i) {
        place[axis] = nodes[i + i / 2];
        if (is_within(place, sample_depth)) places.push_back(place);
      }
    }
  }
  return places;
}

/// Up to `count` in each cell, between two depths. The generator's own bits are the same on every
/// platform.
std::vector<Place> scattered(const std::vector<ir::SplineAxis>& axes, std::size_t count,
                             Range depths, unsigned seed) {
  std::mt19937 random(seed);
  std::vector<Place> places;
  for (std::size_t cell = 0; cell < axes[0].cells() * axes[1].cells() * axes[2].cells(); ++cell) {
    const std::size_t end = places.size() + count;
    for (int tries = 0; tries < tries_per_cell && places.size() < end; ++tries) {
      Place place;
      std::size_t rest = cell;
      for (std::size_t axis = axes.size(); axis-- > 0; rest /= axes[axis].cells()) {
        const double* ends = &axes[axis].breaks[rest % axes[axis].cells()];
        place[axis] = std::lerp(ends[0], ends[1], (static_cast<double>(random()) + 0.5) / 0x1p32);
      }
      if (is_within(place, depths[0]) && !is_within(place, depths[1])) places.push_back(place);
    }
  }
  return places;
}

void add_nodes(const Bases& bases, std::vector<Place>& places) {
  const std::set<Place> known(places.begin(), places.end());
  const auto add = [&](const std::vector<Place>& more) {
    std::copy_if(more.begin(), more.end(), std::back_inserter(places),
                 [&](const Place& place) { return !known.contains(place); });
  };
  add(nodes_of(bases));
  for (const Axis axis : {spin_axis, radial_axis, inclination_axis})
    add(nodes_at_cuts(bases, axis));
}

/// The domain ends in a thin wedge at the prograde equator, which few other places fall into.
std::vector<Place> along_the_tip(const Basis& spins) {
  constexpr int steps = 16;
  constexpr double length = 0.03;
  std::vector<Place> places;
  for (const double s : spins.nodes()) {
    for (const double x : {0.9999, 0.985}) {
      const double cut = sampled_part({s, 0, x}, radial_axis).value()[1];
      for (int i = 0; i < steps; ++i) places.push_back({s, cut - length * i / steps, x});
    }
  }
  return places;
}

std::vector<ir::SplineAxis> axes_of(const Bases& bases) {
  return {bases[0].axis(), bases[1].axis(), bases[2].axis()};
}

/// The radial axis, with each cell halved where the fit misses a sample. The narrowest
/// resonances can slip between the lines that chose the cells.
Basis halved_at_misses(const Bases& bases, const std::vector<double>& coefficients,
                       const std::vector<Place>& places, const std::vector<Sample>& samples,
                       double tolerance) {
  const ir::SplineAxis& old = bases[radial_axis].axis();
  std::set<double> breaks(old.breaks.begin(), old.breaks.end());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const std::vector<double> fitted = evaluate(bases, coefficients, places[i]);
    double miss = 0;
    for (std::size_t j = 0; j < channels; ++j)
      miss = std::max(miss, std::abs(fitted[j] - samples[i].values[j]) * samples[i].weights[j]);
    if (miss < share_of_a_miss * tolerance * allowance(places[i])) continue;
    const std::size_t cell = old.cell_of(places[i][radial_axis]);
    for (std::size_t k = cell - std::min<std::size_t>(cell, 1); k <= cell + 1 && k < old.cells();
         ++k)
      breaks.insert((old.breaks[k] + old.breaks[k + 1]) / 2);
  }
  return Basis({old.degree, {breaks.begin(), breaks.end()}});
}

}  // namespace

ir::Spline fit_values(Samples& samples, Bases& bases, double tolerance) {
  std::vector<Place> places;
  add_nodes(bases, places);
  const std::vector<Place> near = scattered(axes_of(bases), places_near_the_cut, near_the_cut, 2);
  places.insert(places.end(), near.begin(), near.end());
  const std::vector<double> first = least_squares(bases, places, samples.at(places, "nodes"));

  const std::vector<Place> tip = along_the_tip(bases[spin_axis]);
  places.insert(places.end(), tip.begin(), tip.end());
  bases[radial_axis] = halved_at_misses(bases, first, places, samples.at(places, "tip"), tolerance);
  add_nodes(bases, places);
  ir::Spline spline{"losses", channels, axes_of(bases),
                    least_squares(bases, places, samples.at(places, "finer nodes"))};
  for (double& value : std::span(spline.coefficients).subspan(mirrored_planes * spline.stride(0)))
    value = std::round(value * steps_in_a_unit) / steps_in_a_unit;
  return spline;
}

ir::Spline measure_errors(Samples& samples, const Bases& bases, const ir::Spline& values) {
  ir::Spline envelope{"errors", channels};
  for (std::size_t axis = 0; axis < bases.size(); ++axis)
    envelope.axes.push_back(bases[axis].coarsened(coarsening[axis], 1).axis());
  envelope.coefficients.resize(envelope.size());
  std::vector<Place> places = scattered(envelope.axes, places_per_cell, {model_depth, 1e30}, 1);
  // Far past where the table is used, a sample's tilt is lost in rounding.
  std::erase_if(places, [](const Place& place) { return std::isinf(allowance(place)); });
  const std::vector<Sample> solved = samples.at(places, "checks");
  for (std::size_t i = 0; i < places.size(); ++i) {
    const std::vector<double> fitted = evaluate(bases, values.coefficients, places[i]);
    for (unsigned corner = 0; corner < 8; ++corner) {
      double* worst = envelope.coefficients.data();
      for (unsigned axis = 0; axis < 3; ++axis) {
        worst += (envelope.axes[axis].cell_of(places[i][axis]) + (corner >> axis & 1U)) *
                 envelope.stride(axis);
      }
      for (std::size_t j = 0; j < channels; ++j)
        worst[j] = std::max(worst[j], std::abs(fitted[j] - solved[i].values[j]));
    }
  }
  for (double& error : envelope.coefficients)
    error = std::stod(fmt::format("{:.2}", margin * error));
  return envelope;
}

}  // namespace kerrflux::fit
