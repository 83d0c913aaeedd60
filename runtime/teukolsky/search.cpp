#include "kerrflux/runtime/teukolsky/search.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kerrflux/support/interruption.h"

namespace kerrflux::teukolsky {
namespace {

/// No mode is solved for more roughly than this.
constexpr double roughest = 3e-3;

/// One mode of a multipole.
struct Entry {
  int m, n;
  /// The largest neighbour that asked for it.
  double expected = 0;
  double tolerance = 1;
  double action_inf = 0, action_hor = 0;
  /// The most that it adds to any flux of that side, in units of energy.
  double size_inf = 0, size_hor = 0;
  bool wants_horizon = false, has_horizon = false, queued = false;
  /// Whether that side was large enough for its neighbours to be asked for, at this l and the next.
  bool spread_inf = false, spread_hor = false;
};

struct Multipole {
  std::vector<Entry> entries;
  std::vector<Mode> modes;
  double size = 0;
};

/// Where each (m, n) is among the entries of the multipole at hand.
class Index {
 public:
  int& at(int m, int n) {
    if (std::abs(m) > reach_ || std::abs(n) > reach_) grow(std::max(std::abs(m), std::abs(n)));
    return slots_[(m + reach_) * (2 * reach_ + 1) + n + reach_];
  }

 private:
  void grow(int needed) {
    Index wider;
    wider.reach_ = 2 * needed + 16;
    wider.slots_.assign((2 * wider.reach_ + 1) * (2 * wider.reach_ + 1), -1);
    for (int m = -reach_; m <= reach_; ++m)
      std::copy_n(&at(m, -reach_), 2 * reach_ + 1, &wider.at(m, -reach_));
    *this = std::move(wider);
  }

  int reach_ = -1;
  std::vector<int> slots_;
};

class Search {
 public:
  Search(const Geodesic& orbit, const Options& options, const Instructions& instructions)
      : orbit_(orbit), options_(options), kernel_(instructions.kernel(orbit)) {}

  Solution run() {
    for (int round = 0; round < 6; ++round, caution_ *= 4) {
      for (l_ = 2; l_ <= 3 || l_ < static_cast<int>(multipoles_.size()) || goes_on(); ++l_) {
        fill_multipole();
        check_interruption();
        if (options_.poll) options_.poll();
      }
      const double noise = rounding_error();
      const Side infinity = {.error = truncation_error(false) + noise * scale_inf()};
      const Side horizon = {.error = truncation_error(true) + noise * scale_hor()};
      const double error = (infinity.error + horizon.error) / scale_inf();
      if (error <= accuracy_) return total(error, infinity, horizon);
      if (!std::isfinite(error) || noise > accuracy_) break;
    }
    orbit_.refuse("the sum over modes did not reach the accuracy; ask for less");
  }

 private:
  Multipole& current() { return multipoles_[l_]; }

  bool goes_on() const {
    return std::ranges::any_of(multipoles_[l_ - 1].entries, [](const Entry& entry) {
      return entry.spread_inf || entry.spread_hor;
    });
  }

  /// What each side's sizes are measured against. The horizon's is its own where that is smaller.
  double scale_inf() const { return std::abs(Edot_); }
  double scale_hor() const { return std::min(scale_inf(), horizon_size_); }

  /// The ratio of one multipole to the one before, lately.
  double decay(int l) const {
    if (l < 4) return 0.5;
    const int span = std::min(l - 2, 4);
    return std::min(0.999, std::pow(multipoles_[l].size / multipoles_[l - span].size, 1.0 / span));
  }

  /// Shares the accuracy among the modes that the sum is likely to have at its edge.
  void plan_multipole() {
    if (l_ > max_multipole || count_ > max_modes) refuse_size();
    if (l_ < 4) return;
    const Multipole& before = multipoles_[l_ - 1];
    const double share = before.size / scale_inf();
    if (share > 300 * accuracy_) {
      decay_ = decay(l_ - 1);
      last_multipole_ = l_ + std::log(accuracy_ / share) / std::log(decay_);
      const double to_come = 0.5 * (last_multipole_ - l_) * before.entries.size();
      if (l_ > 30 && (last_multipole_ > 1.3 * max_multipole || count_ + to_come > 1.3 * max_modes))
        refuse_size();
    }
    widest_ = std::max(widest_, static_cast<double>(before.entries.size()));
    const double edge = std::min<double>(last_multipole_, max_multipole) * widest_;
    threshold_ = accuracy_ / (caution_ * (30 + 0.05 * edge) * tail_factor());
  }

  [[noreturn]] void refuse_size() const {
    orbit_.refuse("this near the light ring the accuracy needs more than " +
                  std::to_string(max_modes) + " modes, or l above " +
                  std::to_string(max_multipole) + "; ask for less accuracy");
  }

  /// What is left out beyond the edge of the sum, over what is at the edge.
  double tail_factor() const { return 0.2 + 0.4 * std::min(decay_ / (1 - decay_), 30.0); }

  void fill_multipole() {
    if (static_cast<int>(multipoles_.size()) <= l_) multipoles_.resize(l_ + 1);
    plan_multipole();
    std::vector<Entry>& entries = current().entries;
    for (std::size_t index = 0; index < entries.size(); ++index)
      index_.at(entries[index].m, entries[index].n) = static_cast<int>(index);

    if (l_ <= 3) {
      for (int m = -l_; m <= l_; ++m)
        for (int n = 0; n <= l_ + 2; ++n) ask(m, n, HUGE_VAL, true);
    }
    largest_ = 0;
    for (const Entry& parent : multipoles_[l_ - 1].entries) {
      if (parent.spread_inf || parent.spread_hor) ask_around(parent, 1);
    }
    for (std::size_t index = 0; index < entries.size(); ++index) spread(static_cast<int>(index));
    while (!queue_.empty()) solve_queue();
    for (const Entry& entry : entries) index_.at(entry.m, entry.n) = -1;
    entries.shrink_to_fit();
  }

  /// The share of the fluxes that a mode has.
  double importance(const Entry& entry) const {
    return std::max(entry.size_inf / scale_inf(), entry.size_hor / scale_hor());
  }

  void ask_around(const Entry parent, int reach) {
    const double expected = importance(parent);
    largest_ = std::max(largest_, expected);
    for (int m = parent.m - 1; m <= parent.m + 1; ++m)
      for (int n = parent.n - reach; n <= parent.n + reach; ++n)
        ask(m, n, expected, parent.spread_hor);
  }

  void ask(int m, int n, double expected, bool horizon) {
    if (std::abs(m) > l_) return;
    // An equatorial orbit has one n for each m, and without spin none is above l.
    if ((orbit_.y2 == 0 && n != m * orbit_.x) || (orbit_.a == 0 && std::abs(n) > l_)) return;
    const double omega = orbit_.frequency(m, n);
    if (omega <= 0) {
      if (omega == 0 && m == 0) return;
      if (omega < 0 || m < 0) m = -m, n = -n;
    }
    std::vector<Entry>& entries = current().entries;
    int& index = index_.at(m, n);
    if (index < 0) {
      index = static_cast<int>(entries.size());
      entries.push_back({m, n});
      ++count_;
      enqueue(index);
    }
    Entry& entry = entries[index];
    entry.expected = std::max(entry.expected, expected);
    if (!horizon || entry.wants_horizon) return;
    entry.wants_horizon = true;
    if (!entry.has_horizon) enqueue(index);
  }

  void enqueue(int index) {
    if (!std::exchange(current().entries[index].queued, true)) queue_.push_back(index);
  }

  /// The error that a mode of this importance may have, relative to itself.
  double tolerance_for(double importance) const {
    return std::clamp(0.1 * threshold_ / importance, rounding, roughest);
  }

  void solve_queue() {
    std::vector<Entry>& entries = current().entries;
    // Modes that cost alike are put next to each other.
    keys_.clear();
    for (const int index : queue_) {
      Entry& entry = entries[index];
      entry.tolerance = tolerance_for(entry.expected);
      const std::uint64_t digits = -std::ilogb(entry.tolerance) / 8;
      const auto pitch =
          static_cast<std::uint64_t>(16 * orbit_.frequency(entry.m, entry.n) / orbit_.Omega_theta);
      keys_.push_back(std::uint64_t{entry.wants_horizon} << 60 | digits << 52 | pitch << 24 |
                      index);
    }
    queue_.clear();
    std::ranges::sort(keys_);
    tasks_.clear();
    for (const std::uint64_t key : keys_) {
      const Entry& entry = entries[key & 0xffffff];
      tasks_.push_back(
          {entry.m, entry.n, entry.tolerance, entry.wants_horizon || options_.keep_modes});
    }
    kernel_->solve(l_, tasks_, l_ <= 3 ? rounding : tolerance_for(largest_));
    if (options_.keep_modes) current().modes.resize(entries.size());
    for (std::size_t k = 0; k < keys_.size(); ++k) record(keys_[k] & 0xffffff, tasks_[k]);
    for (const std::uint64_t key : keys_) spread(static_cast<int>(key & 0xffffff));
  }

  void record(std::size_t index, const Task& task) {
    Entry& entry = current().entries[index];
    const double omega = orbit_.frequency(entry.m, entry.n);
    const double torque = std::abs(entry.m - orbit_.x * orbit_.slope * omega);
    const double lever =
        std::max<double>(std::abs(entry.m), torque / std::max(orbit_.y2, least_tilt));
    const double weight = 2 * std::max(omega, lever * orbit_.Omega_theta);
    const double size_inf = weight * task.action_inf;
    const double size_hor = weight * std::abs(task.action_hor);
    Edot_ += 2 * omega * (task.action_inf - entry.action_inf + task.action_hor - entry.action_hor);
    horizon_size_ += size_hor - entry.size_hor;
    current().size += size_inf - entry.size_inf + size_hor - entry.size_hor;
    entry.action_inf = task.action_inf;
    entry.action_hor = task.action_hor;
    entry.size_inf = size_inf;
    entry.size_hor = size_hor;
    entry.has_horizon = task.wants_horizon || task.action_hor != 0;
    entry.queued = false;
    if (options_.keep_modes) current().modes[index] = finished_mode(orbit_, l_, task);
  }

  /// Asks for a solved mode's neighbours if it is large, and for itself again if it is far larger
  /// than was expected.
  void spread(int index) {
    Entry& entry = current().entries[index];
    if (entry.queued) return;
    const bool inf = entry.size_inf > threshold_ * scale_inf();
    const bool hor = entry.size_hor > threshold_ * scale_hor();
    if (entry.tolerance > 30 * tolerance_for(importance(entry))) {
      entry.expected = importance(entry);
      entry.wants_horizon = entry.has_horizon;
      enqueue(index);
    }
    const bool fresh =
        (inf && !entry.spread_inf && !entry.spread_hor) || (hor && !entry.spread_hor);
    entry.spread_inf = entry.spread_inf || inf;
    entry.spread_hor = entry.spread_hor || hor;
    if (fresh) ask_around(entry, 2);
  }

  /// From the modes left out, and the digits left out of small ones.
  double truncation_error(bool at_horizon) const {
    double edge = 0;
    double rough = 0;
    for (const Multipole& multipole : multipoles_) {
      for (const Entry& entry : multipole.entries) {
        const double size = at_horizon ? entry.size_hor : entry.size_inf;
        if (!(at_horizon ? entry.spread_hor : entry.spread_inf)) edge += size;
        rough += size * entry.tolerance;
      }
    }
    return tail_factor() * edge + 0.1 * rough;
  }

  /// A mode goes as the l-th power of its frequency, and at high spin as a power of p - 1. Far
  /// out, the walks take more steps.
  double rounding_error() const {
    double total = 0;
    for (std::size_t l = 2; l < multipoles_.size(); ++l)
      total += multipoles_[l].size * static_cast<double>(l + 2);
    return rounding * (15 * total / scale_inf() + 2 / (orbit_.p - 1) + 5 * std::log(orbit_.p));
  }

  Solution total(double error, Side infinity, Side horizon) {
    Solution solution = {};
    // The small modes come first, so that they are not lost to rounding.
    for (std::size_t l = multipoles_.size() - 1; l >= 2; --l) {
      for (const Entry& entry : multipoles_[l].entries) {
        const double omega = orbit_.frequency(entry.m, entry.n);
        const double lever = entry.m - orbit_.x * orbit_.slope * omega;
        solution.Edot_inf += 2 * omega * entry.action_inf;
        solution.Edot_hor += 2 * omega * entry.action_hor;
        solution.Lzdot_inf += 2 * entry.m * entry.action_inf;
        solution.Lzdot_hor += 2 * entry.m * entry.action_hor;
        infinity.torque += 2 * lever * entry.action_inf;
        horizon.torque += 2 * lever * entry.action_hor;
      }
    }
    if (options_.keep_modes) solution.modes.reserve(count_);
    for (Multipole& multipole : multipoles_) {
      std::vector<Mode> modes = std::move(multipole.modes);
      std::ranges::sort(modes, {}, &Mode::label);
      solution.modes.insert(solution.modes.end(), modes.begin(), modes.end());
    }
    solution.error = error;
    solution.lmax = static_cast<int>(multipoles_.size()) - 1;
    solution.mode_count = count_;
    orbit_.add_rates(solution, infinity, horizon);
    return solution;
  }

  const Geodesic& orbit_;
  const Options& options_;
  /// A rougher sum would end too soon to show how its tail decays, and would save little.
  const double accuracy_ = std::min(options_.accuracy, 1e-5);
  std::unique_ptr<Kernel> kernel_;
  /// Indexed by l.
  std::vector<Multipole> multipoles_;
  std::size_t count_ = 0;
  double Edot_ = 0;
  double horizon_size_ = 0;

  /// A mode with more than this share of the fluxes has its neighbours solved for.
  double threshold_ = accuracy_ / 1000;
  double caution_ = 1;
  double decay_ = 0.1;
  double last_multipole_ = 4;
  double widest_ = 0;

  int l_ = 2;
  /// The largest importance of a mode that has asked for any of this multipole.
  double largest_ = 0;
  Index index_;
  std::vector<int> queue_;
  std::vector<std::uint64_t> keys_;
  std::vector<Task> tasks_;
};

}  // namespace

Solution sum_modes(const Geodesic& orbit, const Options& options,
                   const Instructions& instructions) {
  return Search(orbit, options, instructions).run();
}

}  // namespace kerrflux::teukolsky
