#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kerrflux/runtime/teukolsky/search/entry.h"
#include "kerrflux/support/interruption.h"

namespace kerrflux::teukolsky {

/// A part of a multipole that one thread searches alone. The family says how it is divided. Threads
/// write to neighbouring ones, which therefore share no line of the cache.
template <class Mode>
struct alignas(128) Slice {
  std::vector<Entry> entries;
  std::vector<Mode> modes;
  /// What its last search added to the scales, and to the size of its multipole.
  Scales gain;
  double size_gain = 0;
  /// Of its entries; see Demand.
  double largest = 0, largest_action = 0;
};

/// Fills slices: each mode that is large enough has its neighbours solved for too.
template <class Family>
class SliceSearch {
 public:
  using Part = Slice<typename Family::Mode>;

  explicit SliceSearch(Family& family) : family_(family), solver_(family) {}

  /// `before` is the multipole before. Unless it `spreads`, only the family's seeds are solved for.
  void fill(Part& slice, int number, std::span<const Part> before, const Demand& demand,
            Scales scales, bool spreads) {
    slice_ = &slice;
    demand_ = demand;
    scales_ = scales;
    spreads_ = spreads;
    slice.gain = {};
    slice.size_gain = 0;
    std::vector<Entry>& entries = slice.entries;
    const auto known = static_cast<int>(entries.size());
    for (int index = 0; index < known; ++index) index_.at(Family::key(entries[index])) = index;

    family_.seed(demand.l, number, [&](Harmonic seed, float expected, float gross) {
      ask(seed, {expected, gross, true});
    });
    const int end = std::min(number + 2, static_cast<int>(before.size()));
    for (int source = std::max(number - 1, 0); source < end; ++source) {
      for (const Entry& parent : before[source].entries) {
        if (!parent.spread_inf && !parent.spread_hor) continue;
        const Asker asker = asker_of(parent);
        family_.follow(parent, demand.l, number, [&](Harmonic next) { ask(next, asker); });
      }
    }
    for (int index = 0; index < known; ++index) spread(index);
    while (!queue_.empty()) solve_queue();
    for (const Entry& entry : entries) index_.at(Family::key(entry)) = -1;
    entries.shrink_to_fit();
    slice.modes.shrink_to_fit();
  }

 private:
  struct Asker {
    float importance, gross;
    bool horizon;
  };

  Asker asker_of(const Entry& entry) const {
    return {static_cast<float>(scales_.importance(entry)), entry.gross, entry.spread_hor};
  }

  [[gnu::always_inline]] void ask(Harmonic harmonic, const Asker& asker) {
    int index = index_.at(Family::key(harmonic));
    if (index < 0) index = admit(harmonic);
    if (index < 0) return;
    Entry& entry = slice_->entries[index];
    entry.expected = std::max(entry.expected, asker.importance);
    if (asker.horizon && !entry.wants_horizon) {
      entry.wants_horizon = true;
      if (!entry.has_horizon) enqueue(index);
    }
    if (entry.queued) entry.gross = std::max(entry.gross, asker.gross);
  }

  /// Returns the index of the entry that stands for it, which may be new; -1 if it is silent.
  [[gnu::noinline]] int admit(Harmonic harmonic) {
    if (!family_.admits(demand_.l, harmonic)) return -1;
    int& index = index_.at(Family::key(harmonic));
    if (index >= 0) return index;
    index = static_cast<int>(slice_->entries.size());
    slice_->entries.push_back({harmonic});
    enqueue(index);
    return index;
  }

  void enqueue(int index) {
    Entry& entry = slice_->entries[index];
    if (!entry.queued) queue_.push_back(index);
    entry.queued = true;
  }

  void solve_queue() {
    check_interruption();
    std::vector<Entry>& entries = slice_->entries;
    if (entries.size() > Family::max_modes) family_.refuse_size();
    // Modes that cost alike are put next to each other.
    constexpr int index_bits = 24;
    keys_.clear();
    for (const int index : queue_)
      keys_.push_back(family_.cost_class(entries[index], demand_) << index_bits | index);
    queue_.clear();
    std::ranges::sort(keys_);
    tasks_.clear();
    for (std::uint64_t& key : keys_) {
      key &= (1 << index_bits) - 1;
      tasks_.push_back(family_.task(entries[key], demand_));
    }
    solver_.solve(demand_, tasks_);
    if (demand_.keeps_modes) slice_->modes.resize(entries.size());
    for (std::size_t k = 0; k < keys_.size(); ++k) record(keys_[k], tasks_[k]);
    for (std::size_t k = 0; k < keys_.size(); ++k)
      family_.judge(entries[keys_[k]], tasks_[k], scales_);
    for (const std::uint64_t key : keys_) spread(static_cast<int>(key));
  }

  void record(std::size_t index, const typename Family::Task& task) {
    Entry& entry = slice_->entries[index];
    const double weight = family_.weight(entry);
    const double size_inf = weight * task.action_inf;
    const double size_hor = weight * std::abs(task.action_hor);
    const double Edot = 2 * std::abs(family_.frequency(entry)) *
                        (task.action_inf - entry.action_inf + task.action_hor - entry.action_hor);
    for (Scales* scales : {&scales_, &slice_->gain}) {
      scales->Edot += Edot;
      scales->horizon_size += size_hor - entry.size_hor;
    }
    slice_->size_gain += size_inf - entry.size_inf + size_hor - entry.size_hor;
    entry.action_inf = task.action_inf;
    entry.action_hor = task.action_hor;
    entry.size_inf = size_inf;
    entry.size_hor = size_hor;
    entry.has_horizon = task.wants_horizon || task.action_hor != 0;
    entry.queued = false;
    if (demand_.keeps_modes) slice_->modes[index] = family_.mode(demand_.l, task);
  }

  /// Asks for a solved mode's neighbours if it is large, and for itself again if it is far larger,
  /// or less certain, than was expected.
  void spread(int index) {
    Entry& entry = slice_->entries[index];
    if (entry.queued || !spreads_) return;
    const double threshold = demand_.threshold;
    const double importance = scales_.importance(entry);
    if (!(importance * std::max(entry.doubt, 1.0F) > threshold)) return;
    if (entry.doubt * importance > 3 * threshold && entry.finest > 30 * rounding) {
      entry.expected = static_cast<float>(importance);
      entry.wants_horizon = entry.has_horizon;
      enqueue(index);
    }
    // What is mostly error has no end of neighbours like it.
    if (!(importance > threshold) || entry.doubt > 0.3) return;
    const bool inf = entry.size_inf > threshold * scales_.inf();
    const bool hor = entry.size_hor > threshold * scales_.hor();
    const bool fresh =
        (inf && !entry.spread_inf && !entry.spread_hor) || (hor && !entry.spread_hor);
    entry.spread_inf = entry.spread_inf || inf;
    entry.spread_hor = entry.spread_hor || hor;
    slice_->largest = std::max(slice_->largest, importance);
    slice_->largest_action = std::max(slice_->largest_action,
                                      importance * (entry.action_inf + std::abs(entry.action_hor)) /
                                          (entry.size_inf + entry.size_hor));
    if (!fresh) return;
    const Asker asker = asker_of(entry);
    family_.surround(entry, importance / threshold, [&](Harmonic near) { ask(near, asker); });
  }

  Family& family_;
  typename Family::Solver solver_;
  EntryIndex index_;
  std::vector<int> queue_;
  std::vector<std::uint64_t> keys_;
  std::vector<typename Family::Task> tasks_;

  Part* slice_ = nullptr;
  Demand demand_ = {};
  /// With this slice's gains, but not those of the others, which threads may be finding.
  Scales scales_;
  bool spreads_ = true;
};

}  // namespace kerrflux::teukolsky
