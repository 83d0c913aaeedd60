#pragma once

#include <chrono>
#include <cstddef>
#include <mutex>
#include <string>
#include <string_view>

/// What goes to standard error: progress, warnings and notes. Any thread may call any of this.
namespace kerrflux {

/// While it lives, a task that may be long. Once any task has taken two seconds, one line on
/// standard error says what is going on, and is erased at the end. Nothing is shown unless that is
/// a terminal. Tasks may nest: the line has the oldest one that counts its work, or else the
/// newest.
class Progress {
 public:
  /// `task` is as "reading the series". With a `total`, the line also has the time left.
  explicit Progress(std::string task, std::size_t total = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance(std::size_t done = 1);
  void rename(std::string task);

 private:
  friend class ProgressLine;
  std::string task_;
  std::size_t total_;
  std::size_t done_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Erases the line of progress, and keeps it away while the lock is held, so that other output does
/// not run into it. Its holder must call nothing else in this header.
[[nodiscard]] std::unique_lock<std::mutex> pause_progress();

/// Prints one line.
void note(std::string_view line);
void warn(std::string_view text);

/// "40 s", "12 min" or "2.5 h".
std::string duration_text(double seconds);

}  // namespace kerrflux
