#include "kerrflux/support/worker.h"

#include <algorithm>
#include <chrono>

namespace kerrflux {
namespace {

/// Some systems give a thread a sixteenth of this.
constexpr std::size_t least_thread_stack = std::size_t{8} << 20U;
constexpr std::chrono::milliseconds between_polls{20};

}  // namespace

void Interruption::ask_caller() {
  if (!poll || is_stopped || pthread_equal(caller, pthread_self()) == 0) return;
  try {
    poll();
  } catch (const std::exception&) {
    cause = std::current_exception();
    is_stopped = true;
  }
}

Worker::Worker(std::function<void()> work, Interruption* interruption)
    : work_(std::move(work)), interruption_(interruption) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  std::size_t usual = 0;
  pthread_attr_getstacksize(&attributes, &usual);
  pthread_attr_setstacksize(&attributes, std::max(usual, least_thread_stack));
  has_started_ = pthread_create(&thread_, &attributes, run, this) == 0;
  pthread_attr_destroy(&attributes);
}

Worker::~Worker() {
  if (!has_started_) return;
  // Only the caller's thread can poll, so it goes on doing so while it waits.
  while (Interruption::current != nullptr && !ends_soon()) Interruption::current->ask_caller();
  pthread_join(thread_, nullptr);
}

bool Worker::ends_soon() const { return end_.wait_for(between_polls) == std::future_status::ready; }

void* Worker::run(void* self) {
  auto& worker = *static_cast<Worker*>(self);
  Interruption::current = worker.interruption_;
  worker.work_();
  if (const auto function = cleanup.load()) function();
  worker.ending_.set_value();
  return nullptr;
}

}  // namespace kerrflux
