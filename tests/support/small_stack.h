#pragma once

#include <pthread.h>

#include <future>

#include "support/environment.h"

namespace kerrflux::test {

/// Runs the work on a thread with 128 kB of stack, which is all that musl gives one. The
/// sanitizers' frames need more.
inline void on_small_stack(const std::function<void()>& work) {
  std::packaged_task<void()> task(work);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, (is_sanitized ? 4096 : 128) * std::size_t{1024});
  // So that a large frame cannot step over the guard.
  pthread_attr_setguardsize(&attributes, std::size_t{4} << 20U);
  const auto run = [](void* given) -> void* {
    (*static_cast<std::packaged_task<void()>*>(given))();
    return nullptr;
  };
  pthread_t thread = {};
  if (pthread_create(&thread, &attributes, run, &task) != 0) throw std::runtime_error("no thread");
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  task.get_future().get();
}

}  // namespace kerrflux::test
