#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kerrflux::cli {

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

}  // namespace kerrflux::cli
