#pragma once

#include <map>
#include <optional>

#include "kerrflux/ir/signature.h"
#include "kerrflux/runtime/orbit_tables/table_header.h"

namespace kerrflux::tables {

/// The flags, and the usual value of each input that has one and no flag.
std::map<std::string, std::string> with_usual_values(std::map<std::string, std::string> flags,
                                                     const std::vector<ir::Input>& inputs);

/// The layout of a table of orbits: its delimiter, and which column holds each input.
class OrbitTable {
 public:
  /// A row's fields; reused from row to row.
  struct Row {
    /// The text of each input, from its column or its flag.
    std::vector<std::string_view> values;
    Fields fields;
    std::vector<std::string> respelled;
  };

  /// Finds the header among `records`, and removes it, all above it, and any row of units. `flags`
  /// give the inputs that have no column. Throws InputError if that leaves an input with no value,
  /// or with two.
  OrbitTable(std::string file_name, std::vector<Record>& records, std::vector<ir::Input> inputs,
             std::map<std::string, std::string> flags);

  /// Returns false for a blank row or a comment, and throws InputError for a bad one.
  bool read(const Record& record, Row& row) const;
  /// "file:line: column N", for the place of one input.
  std::string place(const Record& record, std::size_t input) const;
  /// A guess about the header that the user should hear of; empty if there is none.
  const std::string& warning() const { return warning_; }

 private:
  bool is_input(std::string_view name) const;
  std::optional<std::size_t> find_column(const std::string& name, std::size_t line) const;
  /// A parameter with a usual value needs no column, so only its exact name is taken for one.
  std::optional<std::size_t> find_optional_column(const std::string& name, std::size_t line);
  void find_eccentricity(std::size_t line);
  /// Removes the first row if it gives units. Throws InputError unless they are ours.
  void remove_units(std::vector<Record>& records) const;
  bool is_units(const Record& record, const Fields& fields) const;
  void find_decimal_marks(const std::vector<Record>& records);
  /// Whether the line is a whole row, with a number for each input.
  bool is_row(std::string_view line) const;
  bool is_skipped(const Record& record, const Fields& fields) const;
  void check_shape(const Record& record, const Fields& fields) const;
  void check_spherical(const Record& record, const Fields& fields) const;
  std::string_view with_decimal_point(const Record& record, std::size_t input, Row& row) const;
  [[noreturn]] void fail(std::size_t line, std::string_view cause) const;

  std::string file_name_;
  std::vector<ir::Input> inputs_;
  std::map<std::string, std::string> flags_;
  TableHeader header_;
  std::vector<std::optional<std::size_t>> columns_;
  /// Columns such as e, which no input reads, and which must then be zero.
  std::vector<std::size_t> eccentricities_;
  /// A column E among lower-case names.
  std::optional<std::size_t> energy_;
  /// Whether the first rows have each mark in a number where it cannot stand for thousands.
  bool has_decimal_points_ = false;
  bool has_decimal_commas_ = false;
  std::string warning_;
};

}  // namespace kerrflux::tables
