#pragma once

#include <map>
#include <optional>

#include "kerrflux/ir/signature.h"
#include "kerrflux/runtime/orbit_tables/table_header.h"

namespace kerrflux::tables {

/// The flags, and the usual value of each input that has one and no flag.
std::map<std::string, std::string> with_usual_values(std::map<std::string, std::string> flags,
                                                     const std::vector<ir::Input>& inputs);

/// The unit in which a command takes an input, by the input's name: "M", "1/M", "Hz", "yr" or
/// "Msun". An input that has none here is in M, or has no unit.
using InputUnits = std::map<std::string, std::string>;

/// Why an e that is not zero is refused, where it is no input.
constexpr std::string_view spherical_only =
    "this run is for spherical orbits, which have e = 0; give --eccentric, and start any model "
    "file "
    "with `version 2`";

/// Says where these first records of a table have an e that is not zero, as "file:2: column 3: the
/// eccentricity is '0.1'". Empty if they have none, or cannot be read so far.
std::string first_eccentricity(const std::string& file_name, std::vector<Record> records);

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
  /// or with two, or if a column's unit cannot be converted to its input's.
  OrbitTable(std::string file_name, std::vector<Record>& records, std::vector<ir::Input> inputs,
             std::map<std::string, std::string> flags, InputUnits units = {});

  /// Returns false for a blank row or a comment, and throws InputError for a bad one.
  bool read(const Record& record, Row& row) const;
  /// "file:line: column N", for the place of one input.
  std::string place(const Record& record, std::size_t input) const;
  bool has_column(std::size_t input) const { return columns_[input].has_value(); }
  /// What to multiply an input's values by, for the unit that the table gives its column.
  double scale(std::size_t input) const { return scales_[input].value_or(1); }
  /// A guess about the header that the user should hear of; empty if there is none.
  const std::string& warning() const { return warning_; }

 private:
  bool is_input(std::string_view name) const;
  std::optional<std::size_t> find_column(std::size_t input, std::size_t line);
  /// A model's parameter needs no column, so only its exact name is taken for one.
  bool needs_exact_name(const ir::Input& input) const;
  void warn_of_similar_column(const std::string& name, std::size_t line);
  void add_warning(std::size_t line, std::size_t column, std::string_view text);
  void take_unit(std::size_t input, std::size_t column, std::string_view unit, std::size_t line);
  bool is_energy(std::string_view heading) const;
  void find_eccentricity(std::size_t line);
  /// Takes the units from the first row or a comment above it, if it gives any, and removes it.
  void take_row_of_units(std::vector<Record>& records);
  bool is_units(const Fields& fields) const;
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
  InputUnits units_;
  TableHeader header_;
  std::vector<std::optional<std::size_t>> columns_;
  std::vector<std::optional<double>> scales_;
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
