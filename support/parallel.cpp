#include "kerrflux/support/parallel.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <exception>
#include <list>
#include <thread>
#include <vector>

#include "kerrflux/support/interruption.h"
#include "kerrflux/support/worker.h"

namespace kerrflux {
namespace {

/// Reading brackets as deep as limits::nesting takes two thirds of this.
constexpr std::size_t deep_stack = std::size_t{6} << 20U;

/// The address down to which this thread's stack may grow; the highest of all if it is not known.
std::uintptr_t end_of_stack() {
#if defined(__APPLE__)
  return reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self())) -
         pthread_get_stacksize_np(pthread_self());
#elif defined(__linux__)
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return UINTPTR_MAX;
  void* end = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &end, &size);
  pthread_attr_destroy(&attributes);
  return reinterpret_cast<std::uintptr_t>(end);
#else
  return UINTPTR_MAX;
#endif
}

}  // namespace

void set_thread_cleanup(void (*cleanup)()) noexcept { Worker::cleanup = cleanup; }

int usable_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task, int jobs) {
  const std::size_t threads = jobs > 0 ? jobs : usable_cores();
  std::vector<std::exception_ptr> errors(count);
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t index = next++; index < count; index = next++) {
      try {
        check_interruption();
        task(index);
      } catch (...) {
        errors[index] = std::current_exception();
        next = count;
      }
    }
  };
  {
    std::list<Worker> others;
    for (std::size_t thread = 1; thread < std::min(threads, count); ++thread) {
      if (!others.emplace_back(work).has_started()) break;
    }
    work();
  }
  for (const auto& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

void run_on_deep_stack(const std::function<void()>& work) {
  thread_local const std::uintptr_t end = end_of_stack();
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (here > end && here - end >= deep_stack) return work();
  std::exception_ptr error;
  const bool has_run = Worker([&] {
                         try {
                           work();
                         } catch (...) {
                           error = std::current_exception();
                         }
                       }).has_started();
  if (!has_run) work();
  if (error) std::rethrow_exception(error);
}

}  // namespace kerrflux
