#pragma once

#include <list>
#include <mutex>
#include <numeric>
#include <vector>

#include "kerrflux/runtime/teukolsky/search/slice.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::teukolsky {

/// The sizes, on one side, of the modes from which those left out are estimated.
struct Fringe {
  /// Those under the threshold, and those in the first and the second decade above it.
  double under = 0, first_decade = 0, second_decade = 0;
};

/// Finds the modes that matter, one multipole after another, until the estimated error is under the
/// accuracy. A family gives what depends on the kind of orbit; ../search.cpp has the simplest.
template <class Family>
class Search {
 public:
  using Mode = typename Family::Mode;

  Search(Family& family, const Options& options, int jobs)
      : family_(family), options_(options), jobs_(jobs) {
    for (int round = 0; round < 6; ++round) {
      for (l_ = 2; l_ <= 3 || l_ < static_cast<int>(multipoles_.size()) || goes_on(); ++l_) {
        if (static_cast<int>(multipoles_.size()) <= l_) multipoles_.resize(l_ + 1);
        plan_multipole();
        // Nothing is large or small until the first modes are known.
        if (round == 0 && l_ == 2) fill_multipole(false);
        fill_multipole(true);
        if (options_.poll) options_.poll();
      }
      const double noise = rounding_error();
      error_inf = truncation_error(false) + noise * scales_.inf();
      error_hor = truncation_error(true) + noise * scales_.hor();
      error = (error_inf + error_hor) / scales_.inf();
      if (error <= accuracy_) return;
      if (!std::isfinite(error) || noise > accuracy_) break;
      caution_ *= Family::more_caution(error / accuracy_);
    }
    family_.orbit.refuse("the sum over modes did not reach the accuracy; ask for less");
  }

  int lmax() const { return static_cast<int>(multipoles_.size()) - 1; }

  /// The small modes come first, so that a sum does not lose them to rounding.
  template <class Visit>
  void for_each_entry(Visit visit) const {
    for (int l = lmax(); l >= 2; --l) {
      for (const Part& slice : multipoles_[l].slices)
        for (const Entry& entry : slice.entries) visit(entry);
    }
  }

  /// The modes that were kept, in order of label. It ends the search, to make room for them.
  std::vector<Mode> take_modes() {
    std::vector<Mode> modes;
    if (!options_.keep_modes) return modes;
    for (Multipole& multipole : multipoles_)
      for (Part& slice : multipole.slices) slice.entries = std::vector<Entry>();
    modes.reserve(mode_count);
    for (Multipole& multipole : multipoles_) {
      const auto start = static_cast<std::ptrdiff_t>(modes.size());
      for (const Part& slice : multipole.slices)
        modes.insert(modes.end(), slice.modes.begin(), slice.modes.end());
      multipole.slices.clear();
      std::ranges::sort(modes.begin() + start, modes.end(), {}, &Mode::label);
    }
    return modes;
  }

  /// Relative to the flux, and on each side in units of energy flux.
  double error = 0, error_inf = 0, error_hor = 0;
  std::size_t mode_count = 0;

 private:
  using Part = Slice<Mode>;

  struct Multipole {
    std::vector<Part> slices;
    std::size_t count = 0;
    double size = 0, threshold = 0;
    /// See Demand.
    double largest = 0, largest_action = 0;
  };

  bool goes_on() const { return multipoles_[l_ - 1].largest > 0; }

  /// The ratio of one multipole to the one before, lately.
  double decay(int l) const {
    if (l < 4) return 0.5;
    const int span = std::min(l - 2, 4);
    return std::min(0.999, std::pow(multipoles_[l].size / multipoles_[l - span].size, 1.0 / span));
  }

  /// Shares the accuracy among the modes that the sum is likely to have.
  void plan_multipole() {
    if (l_ > max_multipole || mode_count > Family::max_modes) family_.refuse_size();
    const Multipole& before = multipoles_[l_ - 1];
    const auto width = static_cast<double>(before.count);
    if (const double share = before.size / scales_.inf(); l_ > 2 && share > 300 * accuracy_) {
      if (l_ > 3) {
        decay_ = decay(l_ - 1);
        last_multipole_ = l_ + std::log(accuracy_ / share) / std::log(decay_);
      }
      const double to_come = caution_ == 1 ? family_.to_come(l_, last_multipole_, width) : 0;
      if ((l_ > 30 && last_multipole_ > 1.3 * max_multipole) ||
          static_cast<double>(mode_count) + to_come > 1.3 * Family::max_modes)
        family_.refuse_size();
    }
    if (l_ < 4) {
      if (caution_ == 1) threshold_ = accuracy_ / family_.first_divisor();
      return;
    }
    widest_ = std::max(widest_, width);
    const double last = std::min<double>(last_multipole_, max_multipole);
    threshold_ = accuracy_ / (caution_ * family_.divisor(l_, last, widest_, decay_));
  }

  void fill_multipole(bool spreads) {
    Multipole& multipole = multipoles_[l_];
    const Multipole& before = multipoles_[l_ - 1];
    std::vector<Part>& slices = multipole.slices;
    slices.resize(Family::slices(l_));
    multipole.threshold =
        multipole.count > 0 ? std::min(multipole.threshold, threshold_) : threshold_;
    const Demand demand = {l_, multipole.threshold, before.largest, before.largest_action,
                           options_.keep_modes};

    // The largest go first, so that threads end together.
    std::vector<int> order(slices.size());
    std::iota(order.begin(), order.end(), 0);
    const auto foreseen = [&](int number) {
      return before.slices.empty() ? 0 : before.slices[std::max(number - 1, 0)].entries.size();
    };
    std::ranges::stable_sort(order, std::greater(), foreseen);
    parallel_for(
        order.size(),
        [&](std::size_t turn) {
          Searchers one = take_searcher();
          one.front().fill(slices[order[turn]], order[turn], before.slices, demand, scales_,
                           spreads);
          const std::scoped_lock lock(mutex_);
          idle_.splice(idle_.begin(), one);
        },
        jobs_);

    mode_count -= std::exchange(multipole.count, 0);
    for (const Part& slice : slices) {
      scales_.Edot += slice.gain.Edot;
      scales_.horizon_size += slice.gain.horizon_size;
      multipole.size += slice.size_gain;
      multipole.count += slice.entries.size();
      multipole.largest = std::max(multipole.largest, slice.largest);
      multipole.largest_action = std::max(multipole.largest_action, slice.largest_action);
    }
    mode_count += multipole.count;
  }

  using Searchers = std::list<SliceSearch<Family>>;

  Searchers take_searcher() {
    Searchers one;
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) idle_.emplace_back(family_);
    one.splice(one.begin(), idle_, idle_.begin());
    return one;
  }

  /// From the modes left out, and the digits left out of small ones.
  double truncation_error(bool at_horizon) const {
    Fringe fringe;
    double rough = 0;
    for (const Multipole& multipole : multipoles_) {
      const double near = 10 * multipole.threshold * (at_horizon ? scales_.hor() : scales_.inf());
      for (const Part& slice : multipole.slices) {
        for (const Entry& entry : slice.entries) {
          const double size = at_horizon ? entry.size_hor : entry.size_inf;
          const bool has_spread = at_horizon ? entry.spread_hor : entry.spread_inf;
          fringe.under += has_spread ? 0 : size;
          fringe.first_decade += has_spread && size < near ? size : 0;
          fringe.second_decade += size >= near && size < 10 * near ? size : 0;
          rough += size * entry.doubt;
        }
      }
    }
    return family_.left_out(fringe, decay_) + 0.1 * rough;
  }

  /// A mode goes as the l-th power of its frequency, and at high spin as a power of r - 1. Far
  /// out, the walks take more steps.
  double rounding_error() const {
    double total = 0;
    for (std::size_t l = 2; l < multipoles_.size(); ++l)
      total += multipoles_[l].size * static_cast<double>(l + 2);
    const double radius = family_.least_radius();
    return rounding * (15 * total / scales_.inf() + 2 / (radius - 1) + 5 * std::log(radius));
  }

  Family& family_;
  const Options& options_;
  int jobs_;
  /// A rougher sum would end too soon to show how its tail decays, and would save little.
  const double accuracy_ = std::min(options_.accuracy, Family::roughest_accuracy);
  /// Indexed by l.
  std::vector<Multipole> multipoles_;
  Scales scales_;
  std::mutex mutex_;
  Searchers idle_;

  int l_ = 2;
  double threshold_ = 0;
  double caution_ = 1;
  double decay_ = 0.1;
  double last_multipole_ = 4;
  double widest_ = 0;
};

}  // namespace kerrflux::teukolsky
