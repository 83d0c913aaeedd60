#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kerrflux/support/files.h"

namespace kerrflux::tables {

/// Digits in the table format, when --digits does not set them.
constexpr int table_digits = 14;
/// The one column that is true or false: 1 or 0, except in JSON.
constexpr std::string_view flag_column = "stable";

/// Lays out rows of inputs and results as a table, as CSV, as JSON or as a NumPy array.
class ResultFormat {
 public:
  /// One orbit alone is a list of names and values, or one JSON object; `digits` sets the width.
  ResultFormat(std::string_view format, std::vector<std::string> names, std::size_t inputs,
               bool is_one_orbit, int digits);

  /// Drops an input's column from the layout. add_row still takes a value for it.
  void leave_out(const std::string& name);
  std::size_t width() const { return names_.size(); }
  /// Whether rows are doubles as memory holds them. Their opening, which states how many there
  /// are, is left to ResultFile.
  bool is_binary() const { return kind_ == Kind::npy; }

  std::string opening() const;
  /// Each row starts with what parts it from the one before; drop `separator()` from the first.
  void add_row(std::span<const double> values, std::string& text) const;
  /// The same for numbers that are already text. Throws InputError if the format is binary.
  void add_row(std::span<const std::string> values, std::string& text) const;
  std::string_view separator() const { return kind_ == Kind::json ? ",\n" : ""; }
  std::string_view closing() const;

 private:
  enum class Kind { table, csv, json, npy };
  template <class Value>
  std::vector<Value> shown(std::span<const Value> values) const;
  void add_cell(std::size_t column, std::string_view value, std::string& text) const;

  Kind kind_;
  std::vector<std::string> names_;
  std::size_t inputs_;
  bool is_one_orbit_;
  std::size_t name_width_ = 0;
  std::size_t value_width_;
  /// The place of each dropped column, among those that were left at the time.
  std::vector<std::size_t> left_out_;
};

/// Rows on their way to a file. Nothing is written until the first have been made without fault.
class ResultFile {
 public:
  ResultFile(const std::string& path, const ResultFormat& format)
      : format_(format), path_(path), file_(path) {}

  /// A NumPy file opens with its number of rows. Unless that is given here before the first, they
  /// wait in a temporary file until commit().
  void expect_rows(std::size_t count) { expected_rows_ = count; }
  /// Text from ResultFormat::add_row.
  void write(std::string_view rows);
  /// Whole rows, one after another, which `jobs` threads lay out.
  void write_numbers(std::span<const double> values, int jobs);
  void commit();

 private:
  void write_opening();
  void hold_back(std::string_view rows);
  void write_held_rows();
  [[noreturn]] void fail_to_hold() const;

  const ResultFormat& format_;
  std::string path_;
  OutputFile file_;
  bool has_opening_ = false;
  /// Of all the rows so far.
  std::size_t bytes_ = 0;
  std::optional<std::size_t> expected_rows_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> held_rows_{nullptr, nullptr};
};

}  // namespace kerrflux::tables
