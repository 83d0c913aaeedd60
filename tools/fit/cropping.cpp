#include "kerrflux/tools/fit/cropping.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/tools/fit/chart.h"

namespace kerrflux::fit {
namespace {

/// The last stable orbit is found on a grid in each cell, and may reach this much further between.
constexpr int steps = 4;
constexpr double xi_margin = 1e-3;

/// The greatest xi of a stable orbit, in one cell of the spin and of x.
double greatest_xi(const ir::Spline& table, std::size_t spin_cell, std::size_t x_cell,
                   double highest_s) {
  const double* spins = &table.axes[spin_axis].breaks[spin_cell];
  const double* xs = &table.axes[inclination_axis].breaks[x_cell];
  double greatest = 0;
  for (int i = 0; i <= steps; ++i) {
    const double s = std::lerp(spins[0], std::min(spins[1], highest_s), 1.0 * i / steps);
    const double a = orbit_at({s, 1, 0}).a;
    for (int j = 0; j <= steps; ++j) {
      const double x = std::lerp(xs[0], xs[1], 1.0 * j / steps);
      greatest =
          std::max(greatest, 1 / std::sqrt(kerrflux_last_stable_orbit(a, x) + xi_shift(a * x)));
    }
  }
  return greatest + xi_margin;
}

ir::Spline cropped(const ir::Spline& table, double highest_s) {
  const auto& [spins, radii, xs] = std::tie(table.axes[0], table.axes[1], table.axes[2]);
  // For each B-spline of the spin and of x, how many of those of xi are read.
  std::vector<std::size_t> lengths(spins.size() * xs.size());
  const std::size_t spin_cells = spins.cell_of(highest_s) + 1;
  for (std::size_t i = 0; i < spin_cells; ++i) {
    for (std::size_t k = 0; k < xs.cells(); ++k) {
      const std::size_t end = radii.cell_of(greatest_xi(table, i, k, highest_s)) + radii.degree + 1;
      for (std::size_t row = i; row <= i + spins.degree; ++row) {
        for (std::size_t& length : std::span(lengths).subspan(row * xs.size() + k, xs.degree + 1))
          length = std::max(length, end);
      }
    }
  }
  // B-spline n ends at break n + 1, so those that are kept do not change.
  ir::Spline part{table.name, table.channels, table.axes};
  const auto keep = [](ir::SplineAxis& axis, std::size_t splines) {
    axis.breaks.resize(std::min(axis.breaks.size(), splines + 1));
  };
  keep(part.axes[spin_axis], spin_cells + spins.degree);
  keep(part.axes[radial_axis], std::ranges::max(lengths));
  part.coefficients.resize(part.size());
  for (std::size_t place = 0; place < lengths.size(); ++place) {
    const std::size_t i = place / xs.size();
    const std::size_t k = place % xs.size();
    for (std::size_t j = 0; j < lengths[place]; ++j) {
      const auto start = [&](const ir::Spline& in) {
        return i * in.stride(0) + j * in.stride(1) + k * in.stride(2);
      };
      std::copy_n(&table.coefficients[start(table)], table.channels,
                  &part.coefficients[start(part)]);
    }
  }
  return part;
}

}  // namespace

ir::Program cropped(ir::Program program, double spin) {
  std::map<std::string, std::shared_ptr<const ir::Spline>> parts;
  for (const auto& table : program.live_splines()) {
    if (table->axes.size() < 3) continue;
    ir::Spline part = cropped(*table, spin_coordinate(spin) + 1e-9);
    part.name = "circular_" + table->name;
    parts[table->name] = std::make_shared<const ir::Spline>(std::move(part));
  }
  ir::rewrite(program, [&](ir::NodeId id) {
    const ir::Node& node = program.graph[id];
    if (node.op != ir::Op::spline) return id;
    const auto part = parts.find(program.graph.spline_of(node)->name);
    return part == parts.end()
               ? id
               : program.graph.spline(part->second, ir::channel_of(node), node.operands);
  });
  return program;
}

}  // namespace kerrflux::fit
