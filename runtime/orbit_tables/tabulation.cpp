#include "kerrflux/runtime/orbit_tables/tabulation.h"

#include <algorithm>
#include <cmath>

#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/orbit_table.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

constexpr std::size_t rows_per_task = 2048;

std::vector<std::string> names_of(const std::vector<ir::Input>& inputs) {
  std::vector<std::string> names;
  names.reserve(inputs.size());
  for (const ir::Input& input : inputs) names.push_back(input.name);
  return names;
}

bool is_optional(const ir::Input& input) { return input.usual && !std::isfinite(*input.usual); }

}  // namespace

void Warnings::add(std::size_t kind, std::size_t line,
                   const std::function<std::string()>& describe) {
  Tally& tally = tallies_[kind];
  if (tally.count++ == 0) tally = {1, line, describe()};
}

void Warnings::add(const Warnings& later) {
  for (const auto& [kind, tally] : later.tallies_) {
    const auto [entry, is_new] = tallies_.emplace(kind, tally);
    if (!is_new) entry->second.count += tally.count;
  }
}

void Warnings::print(const std::string& file_name) const {
  for (const auto& [kind, tally] : tallies_) {
    const std::string rows =
        tally.count == 1 ? "this row lies" : message("this row and {} more lie", tally.count - 1);
    warn(file_name.empty()
             ? message("this point lies {}", tally.text)
             : message("{}:{}: {} {}", file_name, tally.first_line, rows, tally.text));
  }
}

std::map<std::string, std::string> named_values(const std::vector<std::string>& assignments) {
  std::map<std::string, std::string> values;
  for (const std::string& assignment : assignments) {
    const std::size_t equals = assignment.find('=');
    if (equals == 0 || equals == std::string::npos)
      throw InputError(message("--set {}: expected NAME=VALUE", assignment));
    if (!values.emplace(assignment.substr(0, equals), assignment.substr(equals + 1)).second) {
      throw InputError(message("{} is given twice", assignment.substr(0, equals)));
    }
  }
  return values;
}

void check_eccentricity(const std::map<std::string, std::string>& flags) {
  if (!flags.contains("e") || read_double(flags.at("e")) == 0.0) return;
  throw InputError(message("e = {}, but {}", excerpt(flags.at("e")), spherical_only));
}

std::string format_name(const OutputOptions& options, const std::string& usual) {
  if (options.format) return *options.format;
  for (std::string name : {"csv", "json", "npy"}) {
    if (options.output.ends_with("." + name)) return name;
  }
  return usual;
}

Tabulation::Tabulation(const Options& options, ReadExact read_exact)
    : options_(options), read_exact_(read_exact), flags_(named_values(options.values)) {}

struct Tabulation::OpenTable {
  explicit OpenTable(const std::string& path) : reader(path), records(reader.next_block()) {}

  RecordReader reader;
  std::vector<Record> records;
};

void Tabulation::set_flag(const std::string& name, const std::string& text) {
  if (!flags_.emplace(name, text).second) throw InputError(message("{} is given twice", name));
}

std::string Tabulation::first_eccentricity() {
  if (has_flag("e"))
    return read_double(flags_.at("e")) == 0.0 ? "" : message("e = {}", excerpt(flags_.at("e")));
  if (!options_.input) return {};
  if (!opened_) opened_ = std::make_shared<OpenTable>(*options_.input);
  return tables::first_eccentricity(opened_->reader.name(), opened_->records);
}

void Tabulation::check_flags(const std::vector<ir::Input>& inputs) const {
  const std::vector<std::string> names = names_of(inputs);
  for (const auto& [name, text] : flags_) {
    if (std::find(names.begin(), names.end(), name) != names.end()) continue;
    if (name == "e") {
      check_eccentricity(flags_);
    } else if (std::ranges::any_of(
                   inputs, [](const auto& input) { return input.usual && !is_optional(input); })) {
      // The one that was meant would keep its usual value.
      throw InputError(message("the model has no parameter '{}'; its inputs are {}", excerpt(name),
                               joined(names)));
    } else {
      warn(message("the series has no variable {}, so its value is not used", name));
    }
  }
  for (const ir::Input& input : inputs) {
    if (has_flag(input.name)) {
      value_of(input, flags_.at(input.name));
    } else if (!options_.input && !input.usual) {
      throw InputError(
          message("{} has no value; the variables are {}. Give {}, or a table with --input",
                  input.name, joined(names), flag_for(input.name)));
    }
  }
}

void Tabulation::run(const std::vector<ir::Input>& inputs, const std::vector<std::string>& outputs,
                     int digits, const Work& work, Portion portion) const {
  std::vector<std::string> names = names_of(inputs);
  names.insert(names.end(), outputs.begin(), outputs.end());
  ResultFormat format(format_name(options_, options_.input ? "csv" : "table"), names, inputs.size(),
                      !options_.input, digits);
  // The passes may have narrowed a domain since the flags were checked.
  for (const ir::Input& input : inputs) {
    if (has_flag(input.name)) value_of(input, flags_.at(input.name));
  }
  ResultFile output(options_.output, format);
  Warnings warnings;
  const auto write = [&](const Rows& rows) {
    output.write(rows.text);
    warnings.add(rows.warnings);
  };
  std::string file_name;
  if (options_.input && portion == Portion::some_rows) {
    file_name = run_table(
        inputs, &format, [&](Rows& rows) { work(rows, format); }, write);
  } else {
    Rows rows = read_all(inputs, &format);
    file_name = rows.file_name;
    work(rows, format);
    write(rows);
  }
  output.commit();
  warnings.print(file_name);
}

Rows Tabulation::read_all(const std::vector<ir::Input>& inputs) const {
  return read_all(inputs, nullptr);
}

Rows Tabulation::read_all(const std::vector<ir::Input>& inputs, ResultFormat* format) const {
  Rows all;
  if (!options_.input) {
    const std::map<std::string, std::string> flags = with_usual_values(flags_, inputs);
    std::vector<std::string_view> values;
    values.reserve(inputs.size());
    for (const ir::Input& input : inputs) values.emplace_back(flags.at(input.name));
    add_row(all, inputs, values, nullptr, nullptr);
    for (const ir::Input& input : inputs) {
      if (format != nullptr && is_optional(input)) format->leave_out(input.name);
    }
    return all;
  }
  all.columns.resize(inputs.size());
  const auto append = [](auto& whole, const auto& part) {
    whole.insert(whole.end(), part.begin(), part.end());
  };
  const auto gather = [&](const Rows& rows) {
    append(all.lines, rows.lines);
    append(all.exact, rows.exact);
    for (std::size_t i = 0; i < rows.columns.size(); ++i) append(all.columns[i], rows.columns[i]);
  };
  all.file_name = run_table(
      inputs, format, [](Rows&) {}, gather);
  return all;
}

double Tabulation::value_of(const ir::Input& input, std::string_view text) const {
  return read_exact_ != nullptr ? read_exact_(input, text) : input_value(input, text);
}

void Tabulation::add_row(Rows& rows, const std::vector<ir::Input>& inputs,
                         const std::vector<std::string_view>& values, const OrbitTable* table,
                         const Record* record) const {
  rows.columns.resize(inputs.size());
  rows.lines.push_back(record != nullptr ? record->line : 0);
  if (read_exact_ != nullptr) rows.exact.emplace_back();
  for (std::size_t i = 0; i < values.size(); ++i) {
    try {
      const ir::Input& input = inputs[i];
      const bool has_column = table != nullptr && table->has_column(i);
      if (!has_column && is_optional(input) && !has_flag(input.name)) {
        rows.columns[i].push_back(input.usual.value_or(0));
      } else {
        rows.columns[i].push_back(value_of(input, values[i]) * (has_column ? table->scale(i) : 1));
      }
    } catch (const InputError& error) {
      throw InputError(message("{}: {}",
                               table != nullptr ? table->place(*record, i) : "the command line",
                               error.what()));
    }
    if (read_exact_ != nullptr) rows.exact.back().push_back(plain_number(values[i]));
  }
}

std::string Tabulation::run_table(const std::vector<ir::Input>& inputs, ResultFormat* format,
                                  const std::function<void(Rows&)>& work,
                                  const std::function<void(const Rows&)>& write) const {
  const std::shared_ptr<OpenTable> opened =
      opened_ ? std::move(opened_) : std::make_shared<OpenTable>(options_.input.value_or("-"));
  RecordReader& reader = opened->reader;
  std::vector<Record>& records = opened->records;
  const OrbitTable table(reader.name(), records, inputs, flags_, units_);
  if (!table.warning().empty()) warn(table.warning());
  for (std::size_t i = 0; i < inputs.size() && format != nullptr; ++i) {
    if (is_optional(inputs[i]) && !table.has_column(i)) format->leave_out(inputs[i].name);
  }
  Progress progress("working through the rows");
  const std::size_t share = read_exact_ != nullptr ? 1 : rows_per_task;
  do {
    std::vector<Rows> tasks((records.size() + share - 1) / share);
    parallel_for(
        tasks.size(),
        [&](std::size_t task) {
          OrbitTable::Row row;
          for (std::size_t i = task * share; i < std::min(records.size(), (task + 1) * share);
               ++i) {
            if (table.read(records[i], row))
              add_row(tasks[task], inputs, row.values, &table, &records[i]);
          }
          if (!tasks[task].lines.empty()) work(tasks[task]);
          progress.advance(tasks[task].lines.size());
        },
        options_.jobs);
    for (const Rows& rows : tasks) write(rows);
    records = reader.next_block();
  } while (!records.empty());
  return reader.name();
}

}  // namespace kerrflux::tables
