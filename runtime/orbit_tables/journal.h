#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <span>
#include <string>
#include <vector>

namespace kerrflux::tables {

/// The rows of a slow table that are done so far, in a file that outlives a kill. They are found by
/// their inputs, so the table may be edited between runs. docs/internals/formats.md has the format.
class Journal {
 public:
  /// Opens the file, or makes it. `subject` is one line that says what the results are. Throws
  /// InputError if the file is in use, or is anything but a journal of that subject.
  Journal(std::string path, const std::string& subject, std::size_t inputs, std::size_t outputs);
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;
  ~Journal();

  const std::string& path() const { return path_; }
  /// The results that the file had when it was opened; null if it had none.
  const std::vector<double>* find(std::span<const double> inputs) const;
  /// A row's inputs and then its results. Any thread may call this.
  void add(std::span<const double> row);
  /// For when the results are safe elsewhere.
  void remove();

 private:
  void read(const std::string& heading, std::size_t inputs, std::size_t outputs);
  void append(const std::string& text);
  [[noreturn]] void fail() const;

  std::string path_;
  int file_;
  /// By the bits of the inputs.
  std::map<std::vector<std::uint64_t>, std::vector<double>> rows_;
  std::mutex writing_;
};

}  // namespace kerrflux::tables
