#include "kerrflux/runtime/waveform/harmonics/amplitudes.h"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"
#include "kerrflux/runtime/waveform/harmonics/solving.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waves {
namespace {

constexpr std::size_t max_degree = 256;
/// The share of the mismatch for the last terms of the interpolants. Their true error is smaller.
constexpr double interpolation_share = 0.05;
/// The step of the differences, and the solver's tolerance there.
constexpr double slope_step = 1e-5;
constexpr double slope_tolerance = 1e-10;

/// The orbits whose amplitudes, times these factors, add up to the value at a place.
using Stencil = std::function<std::vector<std::pair<Orbit, double>>(double place)>;

/// Some bands of a stretch, to be solved at one place.
struct NodeTask {
  std::size_t stretch, node, degree;
  std::vector<std::size_t> bands;
};

void solve_node(const NodeTask& task, const Stretch& stretch, const Stencil& stencil,
                double tolerance, std::vector<std::vector<Phasor>>& values) {
  struct Target {
    const Band* band;
    Phasor* row;
    int reach;
  };
  std::vector<Label> labels;
  std::vector<Target> targets;
  for (const std::size_t index : task.bands) {
    const Band& band = stretch.bands[index];
    Phasor* row = &values[index][task.node * band.degree / task.degree * band.width];
    for (const auto& [l, first_reach, last_reach] : band.multipoles) {
      const int reach =
          std::max(task.node < task.degree ? first_reach : 0, task.node > 0 ? last_reach : 0);
      if (reach == 0) continue;
      labels.push_back({l, band.harmonic.m, band.harmonic.n, band.harmonic.r});
      targets.push_back({&band, row, reach});
    }
  }
  std::vector<teukolsky::Spheroidal> shapes;
  for (const auto& [orbit, factor] : stencil(stretch.node(task.node, task.degree))) {
    const std::vector<Wave> found = solve_waves(orbit, labels, tolerance, &shapes);
    for (std::size_t i = 0; i < found.size(); ++i) {
      const auto& [band, row, reach] = targets[i];
      const teukolsky::Spheroidal& shape = shapes[i];
      const int end = std::min(labels[i].l + reach + 1,
                               shape.first + static_cast<int>(shape.coefficients.size()));
      for (int j = std::max({labels[i].l - reach, band->first_l, shape.first}); j < end; ++j)
        row[j - band->first_l] +=
            found[i].amplitude * (factor * shape.coefficients[j - shape.first]);
    }
  }
}

/// Solves at the nodes that `values` lacks. A band has none, all, or those of half its degree.
void fill_nodes(const Layout& layout, const Stencil& stencil, double tolerance,
                const WaveformOptions& options, Amplitudes& values) {
  std::vector<NodeTask> tasks;
  values.resize(layout.stretches.size());
  for (std::size_t s = layout.stretches.size(); s-- > 0;) {
    const Stretch& stretch = layout.stretches[s];
    const std::size_t first_task = tasks.size(), degree = stretch.degree();
    for (std::size_t node = 0; node <= degree; ++node) tasks.push_back({s, node, degree, {}});
    values[s].resize(stretch.bands.size());
    for (std::size_t b = 0; b < stretch.bands.size(); ++b) {
      const Band& band = stretch.bands[b];
      if (values[s][b].size() == (band.degree + 1) * band.width) continue;
      const std::vector<Phasor> known =
          std::exchange(values[s][b], std::vector<Phasor>((band.degree + 1) * band.width));
      for (std::size_t j = 0; j <= band.degree; ++j) {
        if (j % 2 == 0 && !known.empty()) {
          std::copy_n(&known[j / 2 * band.width], band.width, &values[s][b][j * band.width]);
        } else {
          tasks[first_task + j * degree / band.degree].bands.push_back(b);
        }
      }
    }
  }
  std::erase_if(tasks, [](const NodeTask& task) { return task.bands.empty(); });
  const auto run = [&](std::size_t i) {
    if (options.poll) options.poll();
    const std::size_t s = tasks[i].stretch;
    solve_node(tasks[i], layout.stretches[s], stencil, tolerance, values[s]);
  };
  parallel_for(tasks.size(), run, options.jobs);
}

/// The mean square error of e and the tilt, if they are interpolated at the nodes of this degree.
/// A user's model may turn an orbit between nodes at which the amplitudes look smooth.
double roughness_of(const AmplitudeSolver& solver, const Stretch& stretch, std::size_t degree) {
  const auto shape_at = [&](double place) {
    const Orbit orbit = solver.path.at_radius(solver.ruler.radius_at(place)).orbit;
    return Phasor(orbit.e, std::acos(orbit.x));
  };
  std::vector<Phasor> at_nodes(degree + 1);
  for (std::size_t j = 0; j <= degree; ++j) at_nodes[j] = shape_at(stretch.node(j, degree));
  constexpr int samples = 64;
  std::vector<double> shares(degree + 1);
  double squares = 0;
  for (int i = 0; i < samples; ++i) {
    const double along = (i + 0.5) / samples;
    node_shares(2 * along - 1, shares);
    squares +=
        std::norm(shape_at(std::lerp(stretch.from, stretch.to, along)) -
                  std::inner_product(shares.begin(), shares.end(), at_nodes.begin(), Phasor()));
  }
  return squares / samples;
}

/// For each band, the share of the power that its interpolation may have wrong.
std::vector<double> errors_of(const AmplitudeSolver& solver, const Stretch& stretch,
                              const std::vector<std::vector<Phasor>>& values) {
  struct Rule {
    double roughness;
    std::vector<double> last, last_but_one;
  };
  std::vector<Rule> rules;
  for (std::size_t degree = 2; degree <= stretch.degree(); degree *= 2) {
    Rule& rule = rules.emplace_back(Rule{roughness_of(solver, stretch, degree), {}, {}});
    for (std::size_t j = 0; j <= degree; ++j) {
      rule.last.push_back(waveform::chebyshev_weight(degree, j, degree));
      rule.last_but_one.push_back(waveform::chebyshev_weight(degree - 1, j, degree));
    }
  }
  std::vector<double> errors;
  for (std::size_t b = 0; b < values.size(); ++b) {
    const Band& band = stretch.bands[b];
    const Rule& rule = rules[std::countr_zero(band.degree) - 1];
    double error = 0;
    for (std::size_t l = 0; l < band.width; ++l) {
      Phasor last = 0, last_but_one = 0;
      for (std::size_t j = 0; j <= band.degree; ++j) {
        last += rule.last[j] * values[b][j * band.width + l];
        last_but_one += rule.last_but_one[j] * values[b][j * band.width + l];
      }
      // The last term alone may be small by chance.
      error += std::norm(last) + 0.03 * std::norm(last_but_one) +
               rule.roughness * std::norm(values[b][band.degree / 2 * band.width + l]);
    }
    errors.push_back(error * band.weight);
  }
  return errors;
}

/// Doubles the degrees of the worst bands, and says whether there were any.
bool raise_degrees(Stretch& stretch, const std::vector<double>& errors, double mismatch) {
  std::vector<std::size_t> order(errors.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t b) { return errors[b]; });
  double left = interpolation_share * mismatch;
  if (std::accumulate(errors.begin(), errors.end(), 0.0) <= left) return false;
  for (const std::size_t b : order) {
    // Those that are refined will still need their part.
    left -= 1.5 * errors[b];
    if (left < 0 && (stretch.bands[b].degree *= 2) > max_degree) {
      throw InputError(
          message("the amplitudes are not smooth enough along this inspiral for a mismatch of {} "
                  "with {} nodes; ask for a larger one",
                  mismatch, max_degree + 1));
    }
  }
  return true;
}

void fill_values(const AmplitudeSolver& solver, const Layout& layout, Amplitudes& values) {
  const auto orbit_alone = [&](double place) {
    return std::vector{std::pair(solver.path.at_radius(solver.ruler.radius_at(place)).orbit, 1.0)};
  };
  // Far finer than the mismatch needs, so that differences of the strain show no steps.
  const double tolerance = 3e-6 * std::sqrt(layout.mismatch);
  fill_nodes(layout, orbit_alone, tolerance, solver.options, values);
}

/// An orbit a little to one side, and its value of the coordinate.
std::pair<Orbit, double> displaced(Orbit orbit, Coordinate coordinate, double side, double gap) {
  const double step = side * slope_step * (coordinate == radius ? gap : std::min(1.0, gap));
  if (coordinate == tilt) {
    orbit.x = std::cos(std::clamp(std::acos(orbit.x) + step, 0.0, std::numbers::pi));
    return {orbit, std::acos(orbit.x)};
  }
  double& value = coordinate == spin ? orbit.a : coordinate == radius ? orbit.p : orbit.e;
  value += step;
  orbit.a = std::clamp(orbit.a, -teukolsky::max_spin, teukolsky::max_spin);
  orbit.e = std::clamp(orbit.e, 0.0, teukolsky::eccentric::max_eccentricity);
  return {orbit, value};
}

}  // namespace

Amplitudes AmplitudeSolver::refine(Layout& layout) const {
  Amplitudes values;
  for (bool has_raised = true; std::exchange(has_raised, false);) {
    fill_values(*this, layout, values);
    for (std::size_t s = 0; s < values.size(); ++s) {
      Stretch& stretch = layout.stretches[s];
      has_raised |= raise_degrees(stretch, errors_of(*this, stretch, values[s]), layout.mismatch);
    }
  }
  return values;
}

std::optional<Amplitudes> AmplitudeSolver::on(const Layout& layout) const {
  Amplitudes values;
  fill_values(*this, layout, values);
  for (std::size_t s = 0; s < values.size(); ++s) {
    const std::vector<double> errors = errors_of(*this, layout.stretches[s], values[s]);
    if (!(std::accumulate(errors.begin(), errors.end(), 0.0) <= layout.mismatch)) return {};
  }
  return values;
}

Amplitudes AmplitudeSolver::slopes(const Layout& layout, Coordinate coordinate) const {
  const Progress progress("differentiating the amplitudes");
  const auto difference = [&](double place) {
    const Orbit orbit = path.at_radius(ruler.radius_at(place)).orbit;
    const auto [below, low] = displaced(orbit, coordinate, -1, ruler.gap_at(place));
    const auto [above, high] = displaced(orbit, coordinate, 1, ruler.gap_at(place));
    // A step that is lost in rounding tells nothing.
    const double factor = high > low ? slope_scale(ruler, place) / (high - low) : 0;
    return std::vector{std::pair(below, -factor), std::pair(above, factor)};
  };
  Amplitudes values;
  fill_nodes(layout, difference, slope_tolerance, options, values);
  return values;
}

}  // namespace kerrflux::waves
