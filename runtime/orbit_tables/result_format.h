#pragma once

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

/// Lays out rows of inputs and results as a table, as CSV or as JSON.
class ResultFormat {
 public:
  /// One orbit alone is a list of names and values, or one JSON object; `digits` sets the width.
  ResultFormat(std::string_view format, std::vector<std::string> names, std::size_t inputs,
               bool is_one_orbit, int digits);

  std::string opening() const;
  /// Each row starts with what parts it from the one before; drop `separator()` from the first.
  void add_row(std::span<const double> values, std::string& text) const;
  /// The same for numbers that are already text.
  void add_row(std::span<const std::string> values, std::string& text) const;
  std::string_view separator() const { return kind_ == Kind::json ? ",\n" : ""; }
  std::string_view closing() const;

 private:
  enum class Kind { table, csv, json };
  void add_cell(std::size_t column, std::string_view value, std::string& text) const;

  Kind kind_;
  std::vector<std::string> names_;
  std::size_t inputs_;
  bool is_one_orbit_;
  std::size_t name_width_ = 0;
  std::size_t value_width_;
};

/// Rows on their way to a file. Nothing is written until the first have been made without fault.
class ResultFile {
 public:
  ResultFile(const std::string& path, const ResultFormat& format)
      : format_(format), file_(path), opening_(format.opening()) {}

  /// Text from ResultFormat::add_row.
  void write(std::string_view rows);
  void commit();

 private:
  const ResultFormat& format_;
  OutputFile file_;
  std::string opening_;
  bool has_rows_ = false;
};

}  // namespace kerrflux::tables
