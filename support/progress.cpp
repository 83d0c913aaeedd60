#include "kerrflux/support/progress.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <thread>
#include <vector>

#include "kerrflux/support/interruption.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

using Clock = std::chrono::steady_clock;

constexpr double seconds_of_silence = 2;
constexpr std::chrono::milliseconds between_drawings{200};

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

void print(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

/// A job in the background would write over whatever the user has gone on to.
bool is_in_foreground() {
  const pid_t group = tcgetpgrp(STDERR_FILENO);
  return group < 0 || group == getpgrp();
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

/// The tasks under way, and the thread that draws them. Callers hold the mutex.
class ProgressLine {
 public:
  /// It is never destroyed, since its thread may outlive main.
  static ProgressLine& instance() {
    static auto* const line = new ProgressLine;
    return *line;
  }

  void add(const Progress* task) {
    tasks_.push_back(task);
    if (drawer_ == getpid() || isatty(STDERR_FILENO) == 0) return;
    // The thread must not take the signals that others hold back.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    try {
      std::thread([this] { draw_until_idle(); }).detach();
      drawer_ = getpid();
    } catch (const std::system_error&) {
      drawer_ = 0;  // The work can do without it.
    }
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
  }

  void remove(const Progress* task) {
    std::erase(tasks_, task);
    if (tasks_.empty()) erase();
  }

  void erase() {
    if (shown_ > 0) print("\r" + std::string(shown_, ' ') + "\r");
    shown_ = 0;
  }

  std::mutex mutex;

 private:
  void draw_until_idle() {
    while (true) {
      std::this_thread::sleep_for(between_drawings);
      const std::lock_guard lock(mutex);
      if (tasks_.empty()) {
        drawer_ = 0;
        return;
      }
      if (seconds_since(tasks_.front()->start_) < seconds_of_silence || !is_in_foreground())
        continue;
      std::string line = text();
      line.resize(std::min(std::max(line.size(), shown_), terminal_width() - 1), ' ');
      shown_ = line.size();
      print("\r" + line);
    }
  }

  std::string text() const {
    const auto counted = std::find_if(tasks_.begin(), tasks_.end(),
                                      [](const Progress* task) { return task->total_ > 0; });
    const Progress& task = counted == tasks_.end() ? *tasks_.back() : **counted;
    std::string line = "kerrflux: " + task.task_;
    if (task.total_ > 0) {
      line += message(", {} of {}", task.done_, task.total_);
    } else if (task.done_ > 0) {
      line += message(", {} done", task.done_);
    }
    line += message("; {} so far", duration_text(seconds_since(tasks_.front()->start_)));
    if (task.done_ == 0 || task.done_ >= task.total_) return line;
    const double each = seconds_since(task.start_) / static_cast<double>(task.done_);
    return line + message(", about {} left",
                          duration_text(each * static_cast<double>(task.total_ - task.done_)));
  }

  std::vector<const Progress*> tasks_;
  /// The process whose thread is drawing; a fork has no copy of that thread.
  pid_t drawer_ = 0;
  std::size_t shown_ = 0;
};

Progress::Progress(std::string task, std::size_t total) : task_(std::move(task)), total_(total) {
  check_interruption();
  const std::lock_guard lock(ProgressLine::instance().mutex);
  ProgressLine::instance().add(this);
}

Progress::~Progress() {
  const std::lock_guard lock(ProgressLine::instance().mutex);
  ProgressLine::instance().remove(this);
}

void Progress::advance(std::size_t done) {
  check_interruption();
  const std::lock_guard lock(ProgressLine::instance().mutex);
  done_ += done;
}

void Progress::rename(std::string task) {
  check_interruption();
  const std::lock_guard lock(ProgressLine::instance().mutex);
  task_ = std::move(task);
}

std::unique_lock<std::mutex> pause_progress() {
  std::unique_lock lock(ProgressLine::instance().mutex);
  ProgressLine::instance().erase();
  return lock;
}

void note(std::string_view line) {
  const auto paused = pause_progress();
  print(std::string(line) + '\n');
}

void warn(std::string_view text) { note(message("kerrflux: warning: {}", text)); }

std::string duration_text(double seconds) {
  if (seconds < 120) return message("{} s", std::round(seconds));
  return seconds < 7200 ? message("{} min", std::round(seconds / 60))
                        : message("{} h", std::round(seconds / 360) / 10);
}

}  // namespace kerrflux
