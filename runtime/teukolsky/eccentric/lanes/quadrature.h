#pragma once

#include "kerrflux/runtime/teukolsky/eccentric/lanes/polar_average.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

inline double smallest(Real x) { return -largest(-x); }

/// Chooses the points of a pack's radial average. A quick mode is emitted near the periapsis, and
/// farther out its source only oscillates. So a smooth window may end the average there.
class RadialQuadrature {
 public:
  RadialQuadrature(const Motion& orbit, RadialGrids& grids)
      : orbit_(orbit), grids_(grids), guide_(grids.at_least(guide_points)) {}

  /// The average will be good to exp(-digits) of the size of what is averaged.
  void choose(const Pack& pack, Real digits, bool wants_horizon) {
    const Window window = window_for(pack, largest(digits));
    const double harmonics =
        std::max(window.harmonics, harmonics_within(window, pack, digits, wants_horizon));
    if (!(harmonics < 2 * RadialGrids::max_points))
      orbit_.refuse("a mode's source turns too quickly to be averaged");
    const int needed = std::max(static_cast<int>(harmonics / 2) + 1, 2);
    // The orbit's own list takes a lock.
    const auto rung = static_cast<std::size_t>(RadialGrids::rung_of(needed));
    if (known_.size() <= rung) known_.resize(rung + 1);
    if (known_[rung] == nullptr) known_[rung] = &grids_.at_least(needed);
    grid = known_[rung];
    set_shares(window);
    points = std::span(grid->points).first(shares.size());
    heights = std::span(grid->heights).first(shares.size());
  }

  const RadialGrid* grid = nullptr;
  /// Those of the grid that count, and the window's value at each.
  std::span<const RadialPoint> points;
  std::span<const double> heights;
  std::vector<double> shares;

 private:
  static constexpr int guide_points = 64;

  /// The phase of a source with a radial wave, which runs against the body or with it.
  struct Phase {
    double r, omega, m, direction;

    double at(const RadialPoint& point) const {
      return r * point.angle + omega * (point.delay + direction * point.tortoise) -
             m * (point.lead + direction * point.twist);
    }
  };

  /// Its slope is (1 - u^2)^order, while u = (slow phase - start) / half_width - 1 goes from -1 to
  /// 1. The default is none.
  struct Window {
    /// Nowhere does any lane's phase turn more slowly.
    Phase slow = {};
    double start = 0, half_width = 0;
    int order = 0;
    /// The radius beyond which that phase rises, the xi of the middle, and the radius of the end.
    double turn = 0, middle = std::numbers::pi, end = 0;
    /// The highest harmonic of xi in the windowed source, there.
    double harmonics = 0;
  };

  Window window_for(const Pack& pack, double digits) const {
    Window none;
    none.end = orbit_.apoapsis;
    Window window;
    window.order = static_cast<int>(digits) + 2;
    // The window's spectrum is then under exp(-order) at the phase's own frequency.
    window.half_width = 2.0 * window.order;
    const Real lag = pack.omega * (orbit_.mean_time_rate * orbit_.mean_mino) - pack.r;
    const auto phase = [&](double omega, double its_lag, double direction) {
      return Phase{omega * orbit_.mean_time_rate * orbit_.mean_mino - its_lag, omega,
                   static_cast<double>(pack.m), direction};
    };
    window.slow = phase(smallest(pack.omega), largest(lag), -1);
    if (std::numbers::pi * window.slow.r < 1.5 * window.half_width) return none;

    const std::vector<RadialPoint>& guide = guide_.points;
    const double step = std::numbers::pi / guide_points;
    const Phase quick = phase(largest(pack.omega), smallest(lag), 1);
    window.start = HUGE_VAL;
    double before = 0;
    // A window that ends near the apoapsis saves nothing.
    for (int index = 0; index < 0.85 * guide_points; ++index) {
      const double slow = window.slow.at(guide[index]);
      if (slow < window.start) window.start = slow, window.turn = guide[index].r;
      const double gone = (slow - window.start) / window.half_width;
      if (gone < 1) window.middle = (index + 1.5) * step;
      if (gone == 0) {
        window.harmonics = 0;
      } else {
        const double turning = quick.at(guide[index]) - quick.at(guide[index - 1]);
        window.harmonics = std::max(window.harmonics, (turning + slow - before) / step);
      }
      window.end = guide[index].r;
      if (gone >= 2)
        return cancels_beyond(window, (index + 0.5) * step, pack, digits) ? window : none;
      before = slow;
    }
    return none;
  }

  /// The logarithm of the size of a pack's source at a probe, over its size at the last point.
  struct Growth {
    Growth(const Pack& modes, double last_radius, bool wants_horizon)
        : pack(modes),
          order(pack.l + 0.5),
          log_last(std::log(last_radius)),
          inward_power(wants_horizon ? order + 2 : 0),
          power(sqrt(max(order * order - square(pack.omega * last_radius), Real{})) + 3) {}

    /// From the body's phase, in the direction in which that makes it fall.
    Real fall(const Probe& at) const {
      return pack.r * at.angle + pack.omega * at.delay - pack.m * at.lead;
    }
    Real of_the_rest(const Probe& at) const {
      // Under the potential barrier the radial functions are not waves.
      const Real waviness =
          min((pack.omega * at.by_omega + std::abs(pack.m) * at.by_m) * (0.5 / order), all(1));
      const Real wave = abs(pack.omega * at.tortoise - pack.m * at.twist) * waviness;
      Real amplitude = power * (at.log_radius - log_last);
      if (inward_power > 0)
        amplitude = max(amplitude, all(std::max(inward_power * at.inside, 0.0)));
      return wave + amplitude + at.rest;
    }

    const Pack& pack;
    /// R_up grows inwards as a power of the height, and R_in outwards as one of r.
    double order, log_last, inward_power;
    Real power;
  };

  /// Whether the path of the average beyond this xi can be moved to where the source is negligible.
  /// It cannot where R_in goes on growing, as at a low frequency.
  bool cancels_beyond(const Window& window, double xi, const Pack& pack, double digits) const {
    const Growth growth(pack, window.end, false);
    for (std::size_t place = 0; place < probe_angles.size(); ++place) {
      if (probe_angles[place] * std::numbers::pi < xi) continue;
      Real least = all(HUGE_VAL);
      for (const ProbeLine& line : grids_.lines)
        least =
            min(least, growth.of_the_rest(line.probes[place]) - growth.fall(line.probes[place]));
      if (!all_less(least, all(-digits))) return false;
    }
    return true;
  }

  /// The midpoint rule errs by the source's harmonic of twice the count. That is at most the
  /// source's size on a line off the real axis, times a factor that falls with the line's depth.
  double harmonics_within(const Window& window, const Pack& pack, Real digits,
                          bool wants_horizon) const {
    const Growth growth(pack, window.end, wants_horizon);
    std::size_t count = 1;
    while (count < probe_angles.size() &&
           probe_angles[count - 1] * std::numbers::pi < window.middle)
      ++count;
    Real harmonics = all(HUGE_VAL);
    for (const ProbeLine& line : grids_.lines) {
      Real most = all(-HUGE_VAL);
      for (const Probe& at : std::span(line.probes).first(count))
        most = max(most, abs(growth.fall(at)) + growth.of_the_rest(at));
      harmonics = min(harmonics, (most + digits) * (1 / line.depth));
    }
    return largest(harmonics);
  }

  void set_shares(const Window& window) {
    shares.clear();
    if (window.order == 0) return shares.assign(grid->points.size(), 1);
    for (const RadialPoint& point : grid->points) {
      const double gone = (window.slow.at(point) - window.start) / window.half_width;
      if (gone >= 2 && point.r > window.turn) break;
      shares.push_back(point.r > window.turn ? std::max(gone * (2 - gone), 0.0) : 0);
    }
    const std::size_t count = shares.size();
    shares.resize(count + lanes);
    for (std::size_t index = 0; index < count; index += lanes)
      store(&shares[index], power(load(&shares[index]), window.order));
    shares.resize(count);
    std::partial_sum(shares.rbegin(), shares.rend(), shares.rbegin());
    const double scale = 1 / shares[0];
    for (double& share : shares) share *= scale;
  }

  const Motion& orbit_;
  RadialGrids& grids_;
  /// The points at which a window is planned.
  const RadialGrid& guide_;
  std::vector<const RadialGrid*> known_;
};

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
