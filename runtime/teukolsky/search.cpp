#include "kerrflux/runtime/teukolsky/search.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>

#include "kerrflux/runtime/teukolsky/search/multipoles.h"

namespace kerrflux::teukolsky {
namespace {

/// What the search needs to know of spherical orbits. Their modes are few, so each multipole is
/// one slice, whose modes share vectors whatever their m.
struct SphericalModes {
  using Mode = teukolsky::Mode;
  using Task = teukolsky::Task;
  static constexpr std::size_t max_modes = teukolsky::max_modes;
  static constexpr double roughest_accuracy = 1e-5;

  const Geodesic& orbit;
  const Instructions& instructions;

  /// A thread's kernel.
  struct Solver {
    explicit Solver(const SphericalModes& family)
        : kernel(family.instructions.kernel(family.orbit)) {}
    void solve(const Demand& demand, std::span<Task> tasks) const {
      kernel->solve(demand.l, tasks,
                    demand.l <= 3 ? rounding : demand.tolerance_for(demand.largest));
    }
    std::unique_ptr<Kernel> kernel;
  };

  static int slices(int /*l*/) { return 1; }
  static EntryIndex::Key key(Harmonic harmonic) { return {harmonic.m, harmonic.n}; }
  double frequency(Harmonic harmonic) const { return orbit.frequency(harmonic.m, harmonic.n); }
  double least_radius() const { return orbit.p; }

  /// The modes that are solved for in any case.
  static void seed(int l, int /*slice*/, auto ask) {
    if (l > 3) return;
    for (int m = -l; m <= l; ++m)
      for (int n = 0; n <= l + 2; ++n) ask({m, n}, HUGE_VALF, 0);
  }
  /// Those that a large mode of the multipole before asks for, and those that one of this does.
  static void follow(Harmonic parent, int /*l*/, int /*slice*/, auto ask) {
    ask_around(parent, 1, ask);
  }
  static void surround(Harmonic parent, double /*over_threshold*/, auto ask) {
    ask_around(parent, 2, ask);
  }
  static void ask_around(Harmonic parent, int reach, auto ask) {
    for (int m = parent.m - 1; m <= parent.m + 1; ++m)
      for (int n = parent.n - reach; n <= parent.n + reach; ++n) ask({m, n});
  }

  /// Whether it radiates. It becomes the one of itself and its mirror that stands for both.
  bool admits(int l, Harmonic& harmonic) const {
    const auto [m, n, r] = harmonic;
    if (std::abs(m) > l) return false;
    // An equatorial orbit has one n for each m, and without spin none is above l.
    if ((orbit.y2 == 0 && n != m * orbit.x) || (orbit.a == 0 && std::abs(n) > l)) return false;
    const double omega = frequency(harmonic);
    if (omega < 0 || (omega == 0 && m < 0)) harmonic = {-m, -n};
    return omega != 0 || m != 0;
  }

  double torque_lever(Harmonic harmonic) const {
    return harmonic.m - orbit.x * orbit.slope * frequency(harmonic);
  }
  double weight(Harmonic harmonic) const {
    const double lever = std::max<double>(
        std::abs(harmonic.m), std::abs(torque_lever(harmonic)) / std::max(orbit.y2, least_tilt));
    return 2 * std::max(frequency(harmonic), lever * orbit.Omega_theta);
  }

  std::uint64_t cost_class(const Entry& entry, const Demand& demand) const {
    const std::uint64_t digits = -std::ilogb(demand.tolerance_for(entry.expected)) / 8;
    const auto pitch = static_cast<std::uint64_t>(16 * frequency(entry) / orbit.Omega_theta);
    return std::uint64_t{entry.wants_horizon} << 36 | digits << 28 | pitch;
  }
  static Task task(const Entry& entry, const Demand& demand) {
    return {entry.m, entry.n, demand.tolerance_for(entry.expected),
            entry.wants_horizon || demand.keeps_modes};
  }
  /// Sets how well a solved mode is known.
  static void judge(Entry& entry, const Task& task, const Scales& /*scales*/) {
    entry.doubt = entry.finest = static_cast<float>(task.tolerance);
  }
  Mode mode(int l, const Task& task) const { return finished_mode(orbit, l, task); }

  /// How many modes the multipoles from l on will have, as far as the one before shows.
  static double to_come(int l, double last_multipole, double width) {
    return l > 30 ? (last_multipole - l) * width / 2 : 0;
  }
  /// The accuracy over the threshold: at first, and once the sum's extent is foreseen.
  static double first_divisor() { return 1000; }
  static double divisor(int /*l*/, double last_multipole, double widest, double decay) {
    return (30 + 0.05 * last_multipole * widest) * tail_factor(decay);
  }
  /// What the divisor is multiplied by when the error came out so many times too large.
  static double more_caution(double /*excess*/) { return 4; }
  static double left_out(Fringe fringe, double decay) { return tail_factor(decay) * fringe.under; }
  /// What is left out beyond the edge of the sum, over what is at the edge.
  static double tail_factor(double decay) {
    return 0.2 + 0.4 * std::min(decay / (1 - decay), 30.0);
  }

  [[noreturn]] void refuse_size() const {
    orbit.refuse("this near the light ring the accuracy needs more than " +
                 std::to_string(max_modes) + " modes, or l above " + std::to_string(max_multipole) +
                 "; ask for less accuracy");
  }
};

}  // namespace

Solution sum_modes(const Geodesic& orbit, const Options& options,
                   const Instructions& instructions) {
  SphericalModes family = {orbit, instructions};
  Search search(family, options, 1);
  Solution solution = {};
  Side infinity = {.error = search.error_inf};
  Side horizon = {.error = search.error_hor};
  search.for_each_entry([&](const Entry& entry) {
    const double omega = family.frequency(entry);
    const double lever = family.torque_lever(entry);
    solution.Edot_inf += 2 * omega * entry.action_inf;
    solution.Edot_hor += 2 * omega * entry.action_hor;
    solution.Lzdot_inf += 2 * entry.m * entry.action_inf;
    solution.Lzdot_hor += 2 * entry.m * entry.action_hor;
    infinity.torque += 2 * lever * entry.action_inf;
    horizon.torque += 2 * lever * entry.action_hor;
  });
  solution.error = search.error;
  solution.lmax = search.lmax();
  solution.mode_count = search.mode_count;
  solution.modes = search.take_modes();
  orbit.add_rates(solution, infinity, horizon);
  return solution;
}

}  // namespace kerrflux::teukolsky
