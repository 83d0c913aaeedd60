#pragma once

#include <pthread.h>

#include <atomic>
#include <exception>
#include <functional>
#include <future>

namespace kerrflux {

/// What the threads of one piece of interruptible work share.
struct Interruption {
  /// That of the work which this thread does, if any.
  static inline thread_local Interruption* current = nullptr;

  /// Calls `poll`, if this is the caller's thread, and keeps what it throws.
  void ask_caller();

  std::function<void()> poll = {};
  pthread_t caller = pthread_self();
  std::exception_ptr cause = {};
  std::atomic<bool> is_stopped = false;
};

/// A thread with a deep stack, which is joined when this ends. It is interrupted with the thread
/// that starts it. The work must not throw.
class Worker {
 public:
  explicit Worker(std::function<void()> work, Interruption* interruption = Interruption::current);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  bool has_started() const { return has_started_; }
  /// Waits for the work to end, for a few hundredths of a second at most.
  bool ends_soon() const;

  static inline std::atomic<void (*)()> cleanup = nullptr;

 private:
  static void* run(void* self);

  std::function<void()> work_;
  Interruption* interruption_;
  std::promise<void> ending_;
  std::future<void> end_ = ending_.get_future();
  pthread_t thread_ = {};
  bool has_started_ = false;
};

}  // namespace kerrflux
