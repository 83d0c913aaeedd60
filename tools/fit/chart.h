#pragma once

#include <array>
#include <optional>

#include "kerrflux/frontend/symbolic/sheet.h"
#include "kerrflux/ir/program.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/teukolsky/solver.h"
#include "kerrflux/tools/fit/basis.h"

/// What the full model's table holds, and in which coordinates; docs/methods/full.md has the
/// reasons.
namespace kerrflux::fit {

constexpr double highest_spin = full_spin_limit;
/// Above this spin, ten times the error is allowed.
constexpr double strict_spin = 0.99;
/// As fractions of p_lso - 1: where the model ends, and where the orbits that it is fitted to do.
constexpr double model_depth = 0.95;
constexpr double sample_depth = 0.92;

/// s = log((1 + a) / (1 - a)), xi = (p - 1 + 6 a x / 5 - 3 (a x)^2 / 8)^(-1/2), and x.
using Place = std::array<double, 3>;
enum Axis : std::uint8_t { spin_axis, radial_axis, inclination_axis };
using Range = std::array<double, 2>;

double spin_coordinate(double a);
/// xi is (p + this)^(-1/2).
double xi_shift(double ax);
/// With that radius for p.
symbolic::ex xi_formula(symbolic::Sheet& sheet, const symbolic::ex& radius);
Range range_of(Axis axis);
teukolsky::Orbit orbit_at(const Place& place);
/// Whether p - 1 is at least that fraction of p_lso - 1.
bool is_within(const Place& place, double depth);
/// The error allowed at a place, over that on a stable orbit at up to the strict spin.
double allowance(const Place& place);
/// The part of the line along an axis that is within sample_depth.
std::optional<Range> sampled_part(Place place, Axis axis);
/// The nodes of the bases' grid that are within sample_depth.
std::vector<Place> nodes_of(const Bases& bases);

/// Edot_inf, Edot_hor, and the tilt (Lzdot - rho Edot) / (a (1 - x^2)) of each side, all divided by
/// 32/5 and by their leading powers of p^(-1/2). Each is even under the mirror in (a, x).
constexpr std::size_t channels = 4;
using Channels = std::array<double, channels>;

/// The channels at an orbit, and what an error of 1 in each adds to the error of that orbit.
struct Sample {
  Channels values;
  Channels weights;
};
/// The solver's errors are some twenty times smaller than its `accuracy`.
Sample sample_at(const teukolsky::Orbit& orbit, double accuracy);

/// The model as a program in a, p and x. Its outputs are Edot_inf, Edot_hor, tilt_inf and tilt_hor
/// from the first table, then their errors from the second.
ir::Program model_program(ir::Spline values, ir::Spline errors);

}  // namespace kerrflux::fit
