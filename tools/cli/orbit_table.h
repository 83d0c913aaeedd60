#pragma once

#include <map>
#include <optional>

#include "kerrflux/ir/program.h"
#include "kerrflux/tools/cli/records.h"

namespace kerrflux::cli {

/// The layout of a table of orbits: its delimiter, and which column holds each input.
class OrbitTable {
 public:
  /// A row's fields; reused from row to row.
  struct Row {
    /// The text of each input, from its column or its flag.
    std::vector<std::string_view> values;
    std::vector<std::string_view> fields;
    std::vector<std::string> respelled;
  };

  /// Finds the header among `records`, and removes it and all above it. `flags` give the inputs
  /// that have no column. Throws InputError if that leaves an input with no value, or with two.
  OrbitTable(std::string file_name, std::vector<Record>& records, std::vector<ir::Input> inputs,
             std::map<std::string, std::string> flags);

  /// Returns false for a blank row or a comment, and throws InputError for a bad one.
  bool read(const Record& record, Row& row) const;
  /// "file:line: column N", for the place of one input.
  std::string place(const Record& record, std::size_t input) const;

 private:
  std::optional<std::size_t> find_column(const std::vector<std::string_view>& header,
                                         const std::string& name, std::size_t line) const;
  std::string_view with_decimal_point(const Record& record, std::size_t column, Row& row) const;
  [[noreturn]] void fail(std::size_t line, std::string_view cause) const;

  std::string file_name_;
  std::vector<ir::Input> inputs_;
  std::map<std::string, std::string> flags_;
  char delimiter_ = ',';
  std::size_t width_ = 0;
  std::vector<std::optional<std::size_t>> columns_;
  /// A column e that no input reads, and that must then be zero.
  std::optional<std::size_t> eccentricity_;
};

}  // namespace kerrflux::cli
