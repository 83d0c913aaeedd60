#include "kerrflux/runtime/orbit_tables/result_format.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "kerrflux/runtime/orbit_tables/npy.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/plain_file.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

/// An exact input in the form that JSON has for numbers, if it is in that form; else as a string.
std::string json_number(std::string_view text) {
  const std::string_view size = text.substr(text.starts_with('-') ? 1 : 0);
  const auto is_digit = [&](std::size_t at) {
    return at < size.size() && size[at] >= '0' && size[at] <= '9';
  };
  const std::size_t point = size.find('.');
  const bool is_valid = is_digit(0) && !(size[0] == '0' && is_digit(1)) &&
                        size.find('/') == std::string_view::npos &&
                        (point == std::string_view::npos || is_digit(point + 1));
  return text == "nan" ? "null" : is_valid ? std::string(text) : string_literal(text);
}

std::string_view bytes_of(std::span<const double> values) {
  return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

/// Beside the output, where there must be room for the rows anyway; else in TMPDIR.
std::filesystem::path folder_for_held_rows(const std::string& output) {
  if (is_plain_file(output)) return std::filesystem::absolute(output).parent_path();
  const char* folder = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe)
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

}  // namespace

ResultFormat::ResultFormat(std::string_view format, std::vector<std::string> names,
                           std::size_t inputs, bool is_one_orbit, int digits)
    : kind_(format == "csv"    ? Kind::csv
            : format == "json" ? Kind::json
            : format == "npy"  ? Kind::npy
                               : Kind::table),
      names_(std::move(names)),
      inputs_(inputs),
      is_one_orbit_(is_one_orbit),
      value_width_(digits + 7) {
  for (const std::string& name : names_) name_width_ = std::max(name_width_, name.size());
  value_width_ = std::max(value_width_, name_width_);
}

void ResultFormat::leave_out(const std::string& name) {
  const auto column = std::ranges::find(names_, name);
  left_out_.push_back(column - names_.begin());
  names_.erase(column);
  --inputs_;
}

template <class Value>
std::vector<Value> ResultFormat::shown(std::span<const Value> values) const {
  std::vector<Value> kept(values.begin(), values.end());
  for (const std::size_t column : left_out_) kept.erase(kept.begin() + static_cast<long>(column));
  return kept;
}

std::string ResultFormat::opening() const {
  if (is_binary()) return "";
  if (kind_ == Kind::json) return is_one_orbit_ ? "" : "[\n";
  std::string text;
  if (kind_ == Kind::csv || !is_one_orbit_) add_row(names_, text);
  return text;
}

std::string_view ResultFormat::closing() const {
  return kind_ != Kind::json ? "" : is_one_orbit_ ? "\n" : "\n]\n";
}

void ResultFormat::add_cell(std::size_t column, std::string_view value, std::string& text) const {
  const bool is_last = column + 1 == names_.size();
  if (kind_ == Kind::csv) {
    text.append(value).push_back(is_last ? '\n' : ',');
  } else if (kind_ == Kind::json) {
    text.append(column == 0 ? ",\n{\"" : ", \"").append(names_[column]).append("\": ");
    text.append(value).append(is_last ? "}" : "");
  } else if (!is_one_orbit_) {
    text.append(std::max(value_width_, value.size()) - value.size(), ' ');
    text.append(value).push_back(is_last ? '\n' : ' ');
  } else if (column >= inputs_) {
    text.append(names_[column]).append(name_width_ - names_[column].size() + 1, ' ');
    text.append(value.starts_with('-') ? "" : " ").append(value).push_back('\n');
  }
}

void ResultFormat::add_row(std::span<const double> values, std::string& text) const {
  if (!left_out_.empty() && values.size() > width()) return add_row(shown(values), text);
  if (is_binary()) {
    text += bytes_of(values);
    return;
  }
  std::array<char, 32> buffer{};
  for (std::size_t column = 0; column < values.size(); ++column) {
    if (column + 1 == values.size() && names_[column] == flag_column &&
        (values[column] == 0 || values[column] == 1)) {
      const bool is_set = values[column] != 0;
      add_cell(column, kind_ == Kind::json ? (is_set ? "true" : "false") : (is_set ? "1" : "0"),
               text);
      continue;
    }
    // Adding zero turns -0 into 0, and a NaN has no sign worth printing.
    const double value =
        std::isnan(values[column]) ? std::abs(values[column]) : values[column] + 0.0;
    const char* end = kind_ == Kind::table && column >= inputs_
                          ? std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                          std::chars_format::scientific, table_digits - 1)
                                .ptr
                          : write_number(buffer, value);
    add_cell(column,
             kind_ == Kind::json && !std::isfinite(value) ? "null"
                                                          : std::string_view(buffer.data(), end),
             text);
  }
}

void ResultFormat::add_row(std::span<const std::string> values, std::string& text) const {
  if (is_binary())
    throw InputError(
        "a NumPy file holds doubles only; leave out --digits, or choose another format");
  if (!left_out_.empty() && values.size() > width()) return add_row(shown(values), text);
  for (std::size_t column = 0; column < values.size(); ++column) {
    add_cell(column, kind_ == Kind::json ? json_number(values[column]) : values[column], text);
  }
}

void ResultFile::write_opening() {
  if (std::exchange(has_opening_, true)) return;
  file_.write(format_.is_binary() ? npy_header(expected_rows_.value_or(0), format_.width())
                                  : format_.opening());
}

void ResultFile::write(std::string_view rows) {
  const bool is_first = std::exchange(bytes_, bytes_ + rows.size()) == 0;
  if (format_.is_binary() && !expected_rows_) return hold_back(rows);
  const auto paused = pause_progress();
  write_opening();
  file_.write(rows.substr(is_first && !rows.empty() ? format_.separator().size() : 0));
}

void ResultFile::write_numbers(std::span<const double> values, int jobs) {
  if (format_.is_binary()) return write(bytes_of(values));
  constexpr std::size_t share = 4096;
  const std::size_t width = format_.width();
  const std::size_t rows = values.size() / width;
  std::vector<std::string> texts((rows + share - 1) / share);
  const auto lay_out = [&](std::size_t task) {
    for (std::size_t row = task * share; row < std::min(rows, (task + 1) * share); ++row)
      format_.add_row(values.subspan(row * width, width), texts[task]);
  };
  parallel_for(texts.size(), lay_out, jobs);
  for (const std::string& text : texts) write(text);
}

void ResultFile::hold_back(std::string_view rows) {
  if (rows.empty()) return;
  if (!held_rows_) {
    std::string name = folder_for_held_rows(path_) / "kerrflux-rows-XXXXXX";
    const int descriptor = ::mkstemp(name.data());
    if (descriptor < 0) fail_to_hold();
    // A file without a name leaves nothing behind if the process is killed.
    ::unlink(name.c_str());
    held_rows_ = {::fdopen(descriptor, "w+"), [](std::FILE* file) { return std::fclose(file); }};
  }
  if (!held_rows_ || std::fwrite(rows.data(), rows.size(), 1, held_rows_.get()) != 1)
    fail_to_hold();
}

void ResultFile::write_held_rows() {
  if (std::fseek(held_rows_.get(), 0, SEEK_SET) != 0) fail_to_hold();
  std::string block;
  for (std::size_t left = bytes_; left > 0; left -= block.size()) {
    block.resize(std::min<std::size_t>(left, 1U << 20U));
    if (std::fread(block.data(), block.size(), 1, held_rows_.get()) != 1) fail_to_hold();
    file_.write(block);
  }
}

void ResultFile::fail_to_hold() const {
  const std::string cause = std::generic_category().message(errno);
  throw std::runtime_error(
      message("{}: cannot keep the rows of a NumPy file here until they are counted: {}",
              folder_for_held_rows(path_).string(), cause));
}

void ResultFile::commit() {
  const auto paused = pause_progress();
  if (format_.is_binary()) {
    const std::size_t rows = bytes_ / (sizeof(double) * format_.width());
    if (expected_rows_.value_or(rows) != rows)
      throw std::logic_error("a NumPy file was given another number of rows than it states");
    expected_rows_ = rows;
  }
  write_opening();
  if (held_rows_) write_held_rows();
  file_.write(format_.closing());
  file_.commit();
}

}  // namespace kerrflux::tables
