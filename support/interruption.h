#pragma once

#include <functional>

/// Stopping long work early, as after Ctrl-C. The caller gives a function `poll`, which is called
/// now and then on the caller's own thread, and throws a std::exception to stop the work. That
/// exception is passed on.
namespace kerrflux {

/// Runs work that calls check_interruption, here or on the threads that it starts through
/// support/parallel.h. The work has ended when this returns.
void run_interruptibly(const std::function<void()>& work, const std::function<void()>& poll);

/// Throws if the work that this thread does is to stop. It is called before each task of
/// parallel_for, and at each report of progress. Outside interruptible work it does nothing.
void check_interruption();

/// For work that can go long without a check, as LLVM does. It runs on a thread of its own. If poll
/// throws, this returns at once, and the work goes on until its next check, so it must own all that
/// it uses.
void run_or_abandon(const std::function<void()>& work, const std::function<void()>& poll);

/// To be called before static objects are destroyed, and before a fork: the work may hold locks.
void wait_for_abandoned_work();

}  // namespace kerrflux
