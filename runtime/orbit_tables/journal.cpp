#include "kerrflux/runtime/orbit_tables/journal.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <bit>
#include <boost/crc.hpp>
#include <system_error>

#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

constexpr std::string_view format_line = "kerrflux rows, version 1\n";

std::vector<std::uint64_t> bits_of(std::span<const double> values) {
  std::vector<std::uint64_t> bits;
  for (const double value : values) bits.push_back(std::bit_cast<std::uint64_t>(value));
  return bits;
}

std::string checksum(std::string_view text) {
  boost::crc_32_type crc;
  crc.process_bytes(text.data(), text.size());
  return std::to_string(crc.checksum());
}

/// None if the line is damaged.
std::vector<double> numbers_in(std::string_view line) {
  const std::size_t end = line.rfind(' ') + 1;
  if (line.substr(end) != checksum(line.substr(0, end))) return {};
  std::vector<double> numbers;
  for (const char* next = line.data(); next < line.data() + end; ++next) {
    const auto read = read_number(next, line.data() + end, numbers.emplace_back());
    if (read.ec != std::errc()) return {};
    next = read.ptr;
  }
  return numbers;
}

}  // namespace

Journal::Journal(std::string path, const std::string& subject, std::size_t inputs,
                 std::size_t outputs)
    : path_(std::move(path)),
      file_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (file_ < 0) throw InputError(message("{}: {}", path_, std::generic_category().message(errno)));
  try {
    // Some shared file systems have no locks, which is no reason to stop.
    if (flock(file_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
      throw InputError(message("{}: another run is writing this table", path_));
    read(std::string(format_line) + subject + "\n", inputs, outputs);
  } catch (...) {
    close(file_);
    throw;
  }
}

Journal::~Journal() { close(file_); }

void Journal::read(const std::string& heading, std::size_t inputs, std::size_t outputs) {
  const std::string text = read_file(path_);
  if (heading.starts_with(text)) return append(heading.substr(text.size()));
  if (!text.starts_with(heading)) {
    throw InputError(
        message("{}: {}; remove it, or choose another output", path_,
                text.starts_with(format_line)
                    ? "this holds the rows of an unfinished run with other options. Give those "
                      "again to finish it"
                    : "the finished rows would be kept here, but this is some other file"));
  }
  std::size_t start = heading.size();
  for (std::size_t end; (end = text.find('\n', start)) != std::string::npos; start = end + 1) {
    const std::vector<double> row = numbers_in(std::string_view(text).substr(start, end - start));
    if (row.size() != inputs + outputs) continue;
    const auto results = std::span(row).subspan(inputs);
    rows_[bits_of(std::span(row).first(inputs))].assign(results.begin(), results.end());
  }
  // A kill may have cut the last line short.
  if (start < text.size()) append("\n");
}

const std::vector<double>* Journal::find(std::span<const double> inputs) const {
  const auto found = rows_.find(bits_of(inputs));
  return found == rows_.end() ? nullptr : &found->second;
}

void Journal::add(std::span<const double> row) {
  std::string line;
  for (const double value : row) line += number_text(value) + ' ';
  line += checksum(line) + '\n';
  const std::lock_guard lock(writing_);
  append(line);
}

void Journal::append(const std::string& text) {
  for (std::size_t done = 0; done < text.size();) {
    const ssize_t written = write(file_, text.data() + done, text.size() - done);
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) done += written;
  }
}

void Journal::remove() {
  if (unlink(path_.c_str()) != 0 && errno != ENOENT) fail();
}

void Journal::fail() const { throw std::system_error(errno, std::generic_category(), path_); }

}  // namespace kerrflux::tables
