#include "kerrflux/tools/fit/chart.h"

#include <algorithm>
#include <cmath>

#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/precompiled.h"

namespace kerrflux::fit {
namespace {

constexpr std::array<const char*, channels> channel_names = {"Edot_inf", "Edot_hor", "tilt_inf",
                                                             "tilt_hor"};
constexpr std::array<int, channels> leading_powers = {10, 15, 10, 12};
const Rational newtonian(32, 5);
/// With these in xi, the resonances of the quasinormal modes lie along x, and not across it.
const Rational shear(6, 5);
const Rational bend(-3, 8);

double spin_at(double s) { return std::tanh(s / 2); }

/// The least p of the model. Few cells follow it to a hundredth of p_lso - 1.
ir::Spline fitted_edge() {
  const std::array bases = {Basis({7, {0, 2, 4, 6, range_of(spin_axis)[1]}}),
                            Basis({7, {-1, 0, 0.5, 0.6875, 0.78125, 0.84375, 0.90625, 1}})};
  ir::Spline edge{"edge", 1, {bases[0].axis(), bases[1].axis()}};
  for (const double s : bases[0].nodes()) {
    for (const double x : bases[1].nodes())
      edge.coefficients.push_back(
          std::lerp(1, kerrflux_last_stable_orbit(spin_at(s), x), model_depth));
  }
  interpolate(bases, edge.coefficients);
  return edge;
}

}  // namespace

double spin_coordinate(double a) { return 2 * std::atanh(a); }

double xi_shift(double ax) { return ax * (shear.estimate() + bend.estimate() * ax) - 1; }

symbolic::ex xi_formula(symbolic::Sheet& sheet, const symbolic::ex& radius) {
  using symbolic::exact;
  const symbolic::ex ax = sheet.input("a") * sheet.input("x");
  return 1 / sqrt(radius - 1 + ax * sheet.keep(exact(bend) * ax + exact(shear)));
}

Range range_of(Axis axis) {
  // However the logarithms round, the highest spin stays on its axis.
  if (axis == spin_axis) return {0, spin_coordinate(highest_spin) + 1e-12};
  return axis == radial_axis ? Range{0, 1.0078125} : Range{-1, 1};
}

teukolsky::Orbit orbit_at(const Place& place) {
  const auto [s, xi, x] = place;
  const double a = spin_at(s);
  return {a, 1 + 1 / (xi * xi) - a * x * (shear.estimate() + bend.estimate() * a * x), x};
}

bool is_within(const Place& place, double depth) {
  const auto [a, p, x] = orbit_at(place);
  return std::isinf(p) || kerrflux_is_stable(a, 1 + (p - 1) / depth, x) != 0;
}

double allowance(const Place& place) {
  // Past this the model is the series.
  constexpr double farthest = 500;
  if (orbit_at(place).p > farthest) return HUGE_VAL;
  return (place[spin_axis] <= spin_coordinate(strict_spin) ? 1 : 10) *
         (is_within(place, 1) ? 1 : 10);
}

std::optional<Range> sampled_part(Place place, Axis axis) {
  const auto holds = [&](double u) {
    place[axis] = u;
    return is_within(place, sample_depth);
  };
  Range part = range_of(axis);
  if (holds(part[0]) && holds(part[1])) return part;
  if (!holds(part[0]) && !holds(part[1])) return std::nullopt;
  const std::size_t cut = holds(part[0]) ? 1 : 0;
  double inside = part[1 - cut];
  double outside = part[cut];
  for (int i = 0; i < 40; ++i) {
    const double middle = (inside + outside) / 2;
    (holds(middle) ? inside : outside) = middle;
  }
  part[cut] = inside;
  return part;
}

std::vector<Place> nodes_of(const Bases& bases) {
  std::vector<Place> places;
  for (const double s : bases[0].nodes()) {
    for (const double xi : bases[1].nodes()) {
      for (const double x : bases[2].nodes()) {
        if (is_within({s, xi, x}, sample_depth)) places.push_back({s, xi, x});
      }
    }
  }
  return places;
}

Sample sample_at(const teukolsky::Orbit& orbit, double accuracy) {
  const auto [a, p, x] = orbit;
  // Far out, the tilt is a small part of the torque.
  accuracy = std::clamp(accuracy * std::pow(5 / p, 1.5), teukolsky::finest_accuracy, accuracy);
  const teukolsky::Solution solution = teukolsky::solve(orbit, {.accuracy = accuracy});
  const double y2 = (1 - x) * (1 + x);
  const double rho = x * ((p * p + a * a * y2) / std::sqrt(p - a * a * y2 / p) + a * x);
  const double horizon_torque = solution.Lzdot_hor - rho * solution.Edot_hor;
  Sample sample{{solution.Edot_inf, solution.Edot_hor, (solution.torque - horizon_torque) / y2,
                 horizon_torque / y2}};
  for (std::size_t i = 0; i < channels; ++i) {
    const double unit =
        newtonian.to_double() * std::pow(p, -leading_powers[i] / 2.0) * (i < 2 ? 1 : a);
    const double lever =
        i < 2 ? std::max(1.0, std::abs(rho) * solution.Omega_theta) : y2 * solution.Omega_theta;
    sample.values[i] /= unit;
    sample.weights[i] = unit * lever / (solution.Edot_inf + solution.Edot_hor);
  }
  return sample;
}

ir::Program model_program(ir::Spline values, ir::Spline errors) {
  ir::Program program;
  for (const ir::Input& input : orbit_inputs()) program.add_input(input);
  symbolic::Sheet sheet;
  symbolic::Lowering lowering(sheet, program);
  using symbolic::ex;
  using symbolic::exact;
  const ex a = sheet.input("a");
  const ex p = sheet.input("p");
  const ex x = sheet.input("x");
  const ex mirror = symbolic::orientation(a);
  const ir::NodeId s = lowering.node(log(1 + a * mirror) - log(1 - a * mirror));
  const ir::NodeId upright = lowering.node(x * mirror);
  const ir::NodeId xi = lowering.node(xi_formula(sheet, p));
  const auto look_up = [&](const std::shared_ptr<const ir::Spline>& table, std::size_t channel,
                           std::vector<ir::NodeId> place) {
    return sheet.nodes(
        Polynomial::atom(program.graph.spline(table, static_cast<int>(channel), std::move(place))));
  };
  const ex edge = look_up(std::make_shared<const ir::Spline>(fitted_edge()), 0, {s, upright});
  // 1 from the edge outwards, and undefined inside it.
  const ex inside = sheet.keep(sqrt(symbolic::orientation(p - edge)));
  for (ir::Spline* table : {&values, &errors}) {
    const bool is_error = table == &errors;
    const auto spline = std::make_shared<const ir::Spline>(std::move(*table));
    for (std::size_t i = 0; i < channels; ++i) {
      const ex spin = i < 2 ? 1 : is_error ? a * mirror : a;
      const ex unit = exact(newtonian) * pow(sheet.small_parameter(), leading_powers[i]) * spin;
      lowering.add_output(std::string(channel_names[i]) + (is_error ? "_err" : ""),
                          inside * unit * look_up(spline, i, {s, xi, upright}));
    }
  }
  ir::verify(program);
  return program;
}

}  // namespace kerrflux::fit
