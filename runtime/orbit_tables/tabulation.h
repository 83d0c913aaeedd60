#pragma once

#include <functional>
#include <map>
#include <memory>

#include "kerrflux/ir/signature.h"
#include "kerrflux/runtime/orbit_tables/options.h"
#include "kerrflux/runtime/orbit_tables/result_format.h"

namespace kerrflux::tables {

class OrbitTable;
struct Record;

/// Counts the rows that call for each kind of warning, so that it is given once.
class Warnings {
 public:
  /// `describe` gives what follows "this point lies", and is asked for the first such row only.
  void add(std::size_t kind, std::size_t line, const std::function<std::string()>& describe);
  void add(const Warnings& later);
  /// An empty file name stands for the command line.
  void print(const std::string& file_name) const;

 private:
  struct Tally {
    std::size_t count = 0;
    std::size_t first_line = 0;
    std::string text;
  };
  std::map<std::size_t, Tally> tallies_;
};

/// Some rows on their way from text to text.
struct Rows {
  std::vector<std::size_t> lines;
  /// The name of their table; set only by read_all.
  std::string file_name;
  /// One for each input.
  std::vector<std::vector<double>> columns;
  /// For exact inputs, those of each row as they were written.
  std::vector<std::vector<std::string>> exact;
  std::string text;
  Warnings warnings;
};

/// Splits each NAME=VALUE.
std::map<std::string, std::string> named_values(const std::vector<std::string>& assignments);

/// Throws InputError if they give an e that is not zero.
void check_eccentricity(const std::map<std::string, std::string>& flags);

/// The format asked for; or else the one that the output's name suggests, or `usual`.
std::string format_name(const OutputOptions& options, const std::string& usual);

/// Runs a command on the orbit that its flags give, or on each row of its table, in constant
/// memory.
class Tabulation {
 public:
  /// Fills in the text of some rows. It is called on several threads at once.
  using Work = std::function<void(Rows&, const ResultFormat&)>;

  /// What one call of the work is given. Slow work takes all the rows, so that a bad one is found
  /// before it starts; memory then grows with the table.
  enum class Portion : std::uint8_t { some_rows, all_rows };

  /// Checks the exact value of a text, and rounds it. It throws as input_value does.
  using ReadExact = double (*)(const ir::Input& input, std::string_view text);

  /// With `read_exact`, the rows keep their text. The options must outlive this.
  explicit Tabulation(const Options& options, ReadExact read_exact = nullptr);

  bool has_flag(const std::string& name) const { return flags_.contains(name); }
  void set_flag(const std::string& name, const std::string& text);
  /// Says where a flag, or the table's first block, has an e that is not zero; empty if neither
  /// has. The block is kept for the next run, since standard input cannot be read twice.
  std::string first_eccentricity();
  /// The unit in which the command takes an input: "M", "1/M", "Hz", "yr" or "Msun". A column that
  /// states another is converted, or refused. Exact inputs cannot have one.
  void set_unit(const std::string& name, const std::string& unit) { units_[name] = unit; }
  /// Throws InputError unless each input has a value in its domain, or may get one from the table.
  void check_flags(const std::vector<ir::Input>& inputs) const;
  /// `digits` is the width of a number in the table format. An input whose usual value is NaN or
  /// infinite is optional: unless it has a column, the output has none for it either.
  void run(const std::vector<ir::Input>& inputs, const std::vector<std::string>& outputs,
           int digits, const Work& work, Portion portion = Portion::some_rows) const;
  /// All the rows, checked, with no work done on them.
  Rows read_all(const std::vector<ir::Input>& inputs) const;

 private:
  struct OpenTable;

  double value_of(const ir::Input& input, std::string_view text) const;
  /// `table` and `record` are null for the command line.
  void add_row(Rows& rows, const std::vector<ir::Input>& inputs,
               const std::vector<std::string_view>& values, const OrbitTable* table,
               const Record* record) const;
  Rows read_all(const std::vector<ir::Input>& inputs, ResultFormat* format) const;
  /// Returns the name of the table's file. `format`, if any, loses the optional inputs that it
  /// lacks.
  std::string run_table(const std::vector<ir::Input>& inputs, ResultFormat* format,
                        const std::function<void(Rows&)>& work,
                        const std::function<void(const Rows&)>& write) const;

  const Options& options_;
  ReadExact read_exact_;
  std::map<std::string, std::string> flags_;
  std::map<std::string, std::string> units_;
  mutable std::shared_ptr<OpenTable> opened_;
};

}  // namespace kerrflux::tables
