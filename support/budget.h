#pragma once

#include <cstddef>
#include <string_view>

#include "kerrflux/support/limits.h"

namespace kerrflux {

/// While it lives, bounds the exact arithmetic on this thread, and so its time and memory: a short
/// text can ask for any amount of both. A step is about one operation on a small fraction.
class Budget {
 public:
  /// Inside another budget, it gets no more than that has left.
  explicit Budget(std::size_t steps);
  /// What reading this text may take.
  static Budget for_text(std::string_view text) {
    return Budget(limits::steps + limits::steps_per_byte * text.size());
  }
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget();

  static bool is_active() { return current_ != nullptr; }
  /// Throws InputError if the steps are not left. Does nothing outside a budget.
  static void spend(std::size_t steps) {
    if (is_active()) current_->take(steps);
  }

 private:
  void take(std::size_t steps);

  static inline thread_local Budget* current_ = nullptr;
  Budget* outer_;
  std::size_t allowed_;
  std::size_t spent_ = 0;
};

}  // namespace kerrflux
