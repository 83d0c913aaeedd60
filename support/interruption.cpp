#include "kerrflux/support/interruption.h"

#include <list>
#include <mutex>
#include <optional>
#include <utility>

#include "kerrflux/support/worker.h"

namespace kerrflux {
namespace {

/// Unwinds interrupted work. It is no std::exception, so that no handler takes it for a failure.
struct Interrupted {};

struct Job {
  Interruption interruption;
  std::exception_ptr error;
  std::atomic<bool> has_ended = false;
  /// Last, so that it is joined before the rest is destroyed.
  std::optional<Worker> worker;
};

struct AbandonedJobs {
  /// It is never destroyed, since that would wait for the jobs too late.
  static AbandonedJobs& instance() {
    static auto* const all = new AbandonedJobs;
    return *all;
  }

  std::mutex mutex;
  std::list<Job> jobs;
};

std::exception_ptr error_of(const std::function<void()>& work) {
  try {
    work();
    return nullptr;
  } catch (...) {
    return std::current_exception();
  }
}

}  // namespace

void run_interruptibly(const std::function<void()>& work, const std::function<void()>& poll) {
  Interruption interruption{poll};
  Interruption* const outer = std::exchange(Interruption::current, &interruption);
  const std::exception_ptr error = error_of(work);
  Interruption::current = outer;
  if (interruption.cause) std::rethrow_exception(interruption.cause);
  if (error) std::rethrow_exception(error);
}

void check_interruption() {
  Interruption* const interruption = Interruption::current;
  if (interruption == nullptr) return;
  interruption->ask_caller();
  if (interruption->is_stopped) throw Interrupted();
}

void run_or_abandon(const std::function<void()>& work, const std::function<void()>& poll) {
  // A list, so that the job can be handed on without being moved.
  std::list<Job> own(1);
  Job& job = own.front();
  job.interruption.poll = poll;
  const Worker& worker = job.worker.emplace(
      [&job, work] {
        job.error = error_of(work);
        job.has_ended = true;
      },
      &job.interruption);
  if (!worker.has_started()) return run_interruptibly(work, poll);
  while (!job.interruption.is_stopped && !worker.ends_soon()) job.interruption.ask_caller();

  if (const std::exception_ptr cause = std::exchange(job.interruption.cause, nullptr)) {
    AbandonedJobs& abandoned = AbandonedJobs::instance();
    const std::lock_guard lock(abandoned.mutex);
    abandoned.jobs.remove_if([](const Job& old) { return old.has_ended.load(); });
    abandoned.jobs.splice(abandoned.jobs.end(), own);
    std::rethrow_exception(cause);
  }
  if (job.error) std::rethrow_exception(job.error);
}

void wait_for_abandoned_work() {
  AbandonedJobs& abandoned = AbandonedJobs::instance();
  const std::lock_guard lock(abandoned.mutex);
  abandoned.jobs.clear();
}

}  // namespace kerrflux
