#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>

#include "kerrflux/runtime/teukolsky/eccentric/kernel.h"
#include "kerrflux/runtime/teukolsky/search/multipoles.h"

namespace kerrflux::teukolsky::eccentric {

/// What the search needs to know of eccentric orbits; ../search.cpp explains the members. A slice
/// is one m >= 0, with frequencies of both signs, so that a ridge goes on through omega = 0.
class EccentricModes {
 public:
  using Mode = eccentric::Mode;
  using Task = eccentric::Task;
  static constexpr std::size_t max_modes = eccentric::max_modes;
  static constexpr double roughest_accuracy = 1e-4;

  EccentricModes(const Motion& motion, KernelMaker new_kernel, double accuracy)
      : orbit(motion), balance_(motion), grids_(motion), new_kernel_(new_kernel) {
    const double passing = orbit.at(0.0).time_rate - orbit.mean_time_rate + orbit.polar.Upsilon_t;
    peak_ = (orbit.polar.Upsilon_t / passing - 1) * orbit.Omega_theta / orbit.Omega_r;
    check_size(accuracy);
    // A rate's modes may cancel to this share of their sizes, and rounding still not matter.
    const double most = 1e13 * std::min(accuracy, roughest_accuracy);
    radial_weight = std::min(rate_share, most * orbit.e) * orbit.Omega_r;
    // The spin alone turns the orbit's plane, so the torque is a small part of its terms.
    const double weakness = std::pow(orbit.p, 1.5) / std::max(std::abs(orbit.a), 1e-3);
    const double wanted = orbit.a == 0 ? 0 : std::max(rate_share, 0.01 * weakness);
    torque_weight = std::min({wanted, 0.1 * most, most * orbit.y}) * orbit.Omega_theta;
    const double Lz2_and_Q = orbit.L * orbit.L + orbit.y2 * orbit.beta;
    Q_scale = 2 * std::sqrt(Lz2_and_Q) / orbit.Omega_theta;
    for (int axis = 0; axis < 3; ++axis) {
      const ActionFluxes actions = actions_of(orbit, axis == 0, axis == 1, axis == 2);
      Q_lever_[axis] = balance_.Qdot(actions) / Q_scale;
    }
  }

  struct Solver {
    explicit Solver(EccentricModes& family)
        : kernel(family.new_kernel_(family.orbit, family.grids_)) {}
    void solve(const Demand& demand, std::span<Task> tasks) const {
      kernel->solve(demand.l, tasks);
    }
    std::unique_ptr<Kernel> kernel;
  };

  static int slices(int l) { return l + 1; }
  static EntryIndex::Key key(Harmonic harmonic) { return {harmonic.n, harmonic.r}; }
  double frequency(Harmonic harmonic) const {
    return orbit.frequency(harmonic.m, harmonic.n, harmonic.r);
  }
  double least_radius() const { return orbit.periapsis; }

  void seed(int l, int m, auto ask) const {
    if (l > 2) return;
    for (int n = -3; n <= 3; ++n) {
      const auto gross = static_cast<float>(1 / orbit.Omega_theta);
      for (int r = -1; r <= 1; ++r) ask({m, n, r}, 1, gross);
      for (int k = -4; k <= 4; ++k) ask({m, n, static_cast<int>(std::lround(k * peak_))}, 1, gross);
    }
  }

  void follow(Harmonic parent, int l, int m, auto ask) const {
    // The ridges spread out from the origin as l grows.
    const int r = parent.r + parent.r / (l - 1);
    const int onward = frequency(parent) < 0 ? -1 : 1;
    // Near the equator the ridge is n = m x.
    const int turn = orbit.y2 < 0.5 ? (m - parent.m) * (orbit.x < 0 ? -1 : 1) : 0;
    const int n = parent.n + (turn != 0 ? turn : onward);
    ask({m, n, r});
    if (parent.m == 0 && m == 1) ask({m, turn != 0 ? turn - parent.n : -n, -r});
  }

  void surround(Harmonic parent, double over_threshold, auto ask) const {
    // The spectra have zeros, so a mode well above the threshold looks beyond its next neighbours.
    const int reach = over_threshold > 30 ? 2 : 1;
    for (int step = 1; step <= reach + further_in_r_; ++step) {
      for (const int signed_step : {-step, step}) {
        if (step <= reach) ask({parent.m, parent.n + signed_step, parent.r});
        ask({parent.m, parent.n, parent.r + signed_step});
      }
    }
  }

  bool admits(int l, Harmonic& harmonic) const {
    const auto [m, n, r] = harmonic;
    if ((orbit.y2 == 0 && n != m * orbit.x) || (orbit.a == 0 && std::abs(n) > l)) return false;
    // No mode this far out is large, unless an average has failed.
    if (std::abs(n) > 3 * l + 40 + grids_.separation_terms)
      orbit.refuse("the sum over modes did not converge");
    if (std::abs(r) > max_radial_harmonic) refuse_size();
    if (m != 0) return true;
    const double omega = frequency(harmonic);
    if (omega < 0 || (omega == 0 && n < 0)) harmonic = {0, -n, -r};
    return n != 0 || r != 0;
  }

  double weight(Harmonic harmonic) const {
    const auto [m, n, r] = harmonic;
    const ActionFluxes actions = actions_of(orbit, m, n, r);
    return 2 *
           std::max({std::abs(frequency(harmonic)), std::max(m, std::abs(n)) * orbit.Omega_theta,
                     std::abs(m * Q_lever_[0] + n * Q_lever_[1] + r * Q_lever_[2]),
                     std::abs(actions.radial) * radial_weight,
                     std::abs(actions.torque) * torque_weight});
  }

  std::uint64_t cost_class(const Entry& entry, const Demand& /*demand*/) const {
    const double omega = frequency(entry);
    const auto pitch = static_cast<std::uint64_t>(64 * std::abs(omega) / orbit.Omega_theta);
    // Those that want the horizon rise in frequency, and the rest fall, so that they meet alike.
    const std::uint64_t order = entry.wants_horizon ? pitch : (std::uint64_t{1} << 37) - pitch;
    return std::uint64_t{omega < 0} << 38 | order;
  }

  Task task(const Entry& entry, const Demand& demand) const {
    const int sign = frequency(entry) < 0 ? -1 : 1;
    const double tolerance = demand.tolerance_for(entry.expected);
    // The error that the amplitude may have, in units whose square is an importance over a weight.
    const double allowed = tolerance * std::sqrt(entry.expected / weight(entry));
    const auto relative_to = [&](double action) {
      return std::clamp(allowed / std::sqrt(action), rounding, tolerance);
    };
    // A hump in the horizon's spectrum may lie where only that at infinity leads.
    const bool wants_horizon = entry.wants_horizon || demand.keeps_modes || demand.l <= 3;
    Task task = {{sign * entry.m, sign * entry.n, tolerance, wants_horizon}, sign * entry.r};
    task.polar_tolerance =
        relative_to(demand.l > 2 ? demand.largest_action : 1 / orbit.Omega_theta);
    task.radial_tolerance = relative_to(entry.gross * radial_error * radial_error);
    return task;
  }

  static void judge(Entry& entry, const Task& task, const Scales& scales) {
    const double gross = std::max(task.gross_inf / scales.inf(), task.gross_hor / scales.hor());
    const double net =
        std::max(task.action_inf / scales.inf(), std::abs(task.action_hor) / scales.hor());
    entry.gross = static_cast<float>(gross);
    entry.finest = static_cast<float>(task.radial_tolerance);
    entry.doubt =
        static_cast<float>(task.tolerance + (radial_error * task.radial_tolerance + 5 * rounding) *
                                                (net > 0 ? std::sqrt(gross / net) : 1));
  }

  Mode mode(int l, const Task& task) const { return finished_mode(orbit, balance_, l, task); }

  double to_come(int l, double last_multipole, double width) const {
    // The multipoles are about as wide as each other until the last few.
    return (std::max(last_multipole, least_last_) - l) * width * (l < 8 ? 1 : 0.5);
  }
  double first_divisor() const { return 30 * (1 + 10 * orbit.y) / std::pow(1 - orbit.e, 2); }
  static double divisor(int l, double last_multipole, double widest, double /*decay*/) {
    // The multipoles grow until about half way.
    return 30 + 0.1 * last_multipole * widest * std::max(1.0, last_multipole / (2.5 * l));
  }
  static double more_caution(double excess) { return std::min(1.5 * std::pow(excess, 1.3), 100.0); }
  double left_out(Fringe fringe, double /*decay*/) const {
    // The decades fall geometrically. The sum has about half of those under the threshold, and less
    // near the equator or without spin, where a mode has fewer neighbours.
    const double ratio =
        std::clamp(fringe.second_decade / (fringe.first_decade + 1e-300), 2.0, 6.0);
    const double missing = orbit.a == 0 ? 1.2 : 0.6 + 0.4 * std::pow(orbit.x, 4);
    return missing * fringe.first_decade / (ratio - 1) + 0.03 * fringe.under;
  }

  [[noreturn]] void refuse_size() const {
    orbit.refuse("the accuracy needs more than " + std::to_string(max_modes) + " modes, l above " +
                 std::to_string(max_multipole) + " or r above " +
                 std::to_string(max_radial_harmonic) + "; ask for less accuracy");
  }

  const Motion& orbit;
  /// The fluxes of these actions, times these, are held to the accuracy as the energy flux is; and
  /// so is the flux of Q over this.
  double radial_weight, torque_weight, Q_scale;

 private:
  /// The rates of e and x, which change an orbit less than that of p does, have this weight.
  static constexpr double rate_share = 0.3;
  /// The radial average is nearly always this much better than its tolerance.
  static constexpr double radial_error = 0.1;

  /// Refuses at once what surely needs too many modes. Both estimates here are from below.
  void check_size(double accuracy) {
    const double digits = -std::log(std::min(accuracy, roughest_accuracy));
    least_last_ = 2 + digits / std::log(orbit.periapsis / 1.5 + 0.8);
    const double count = 4 * peak_ * digits * least_last_ * least_last_ * orbit.y;
    if (count > max_modes || peak_ * least_last_ > max_radial_harmonic) refuse_size();
  }

  /// The sum goes at least to this multipole.
  double least_last_;
  /// Most of the flux leaves at the periapsis, where the body turns more quickly, so at this r / n.
  double peak_;
  /// On the equator no other n leads round a gap between two lobes of the spectrum in r.
  const int further_in_r_ = orbit.e < 0.01 ? 0 : orbit.y2 == 0 ? 4 : orbit.y2 < 0.05 ? 1 : 0;
  Balance balance_;
  RadialGrids grids_;
  KernelMaker new_kernel_;
  /// The flux of Q over Q_scale, for each unit of m, n and r.
  double Q_lever_[3];
};

}  // namespace kerrflux::teukolsky::eccentric
