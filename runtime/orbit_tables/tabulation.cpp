#include "kerrflux/runtime/orbit_tables/tabulation.h"

#include <algorithm>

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
    warn(file_name.empty() ? message("this point lies {}", tally.text)
                           : message("{}:{}: this row and {} more lie {}", file_name,
                                     tally.first_line, tally.count - 1, tally.text));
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
  throw InputError(message("e = {}, but these series are for spherical orbits, which have e = 0",
                           flags.at("e")));
}

std::string format_name(const OutputOptions& options, const std::string& usual) {
  return options.format.value_or(options.output.ends_with(".json")  ? "json"
                                 : options.output.ends_with(".csv") ? "csv"
                                                                    : usual);
}

Tabulation::Tabulation(const Options& options, ReadExact read_exact)
    : options_(options), read_exact_(read_exact), flags_(named_values(options.values)) {}

void Tabulation::check_flags(const std::vector<ir::Input>& inputs) const {
  const std::vector<std::string> names = names_of(inputs);
  for (const auto& [name, text] : flags_) {
    if (std::find(names.begin(), names.end(), name) != names.end()) continue;
    if (name == "e") {
      check_eccentricity(flags_);
    } else if (std::ranges::any_of(inputs,
                                   [](const auto& input) { return input.usual.has_value(); })) {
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
  const ResultFormat format(format_name(options_, options_.input ? "csv" : "table"), names,
                            inputs.size(), !options_.input, digits);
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
        inputs, [&](Rows& rows) { work(rows, format); }, write);
  } else {
    Rows rows = read_all(inputs);
    file_name = rows.file_name;
    work(rows, format);
    write(rows);
  }
  output.commit();
  warnings.print(file_name);
}

Rows Tabulation::read_all(const std::vector<ir::Input>& inputs) const {
  Rows all;
  if (!options_.input) {
    const std::map<std::string, std::string> flags = with_usual_values(flags_, inputs);
    std::vector<std::string_view> values;
    values.reserve(inputs.size());
    for (const ir::Input& input : inputs) values.emplace_back(flags.at(input.name));
    add_row(all, inputs, values, 0, [](std::size_t) { return "the command line"; });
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
      inputs, [](Rows&) {}, gather);
  return all;
}

double Tabulation::value_of(const ir::Input& input, std::string_view text) const {
  return read_exact_ != nullptr ? read_exact_(input, text) : input_value(input, text);
}

void Tabulation::add_row(Rows& rows, const std::vector<ir::Input>& inputs,
                         const std::vector<std::string_view>& values, std::size_t line,
                         const std::function<std::string(std::size_t)>& place) const {
  rows.columns.resize(inputs.size());
  rows.lines.push_back(line);
  if (read_exact_ != nullptr) rows.exact.emplace_back();
  for (std::size_t i = 0; i < values.size(); ++i) {
    try {
      rows.columns[i].push_back(value_of(inputs[i], values[i]));
    } catch (const InputError& error) {
      throw InputError(message("{}: {}", place(i), error.what()));
    }
    if (read_exact_ != nullptr) rows.exact.back().push_back(plain_number(values[i]));
  }
}

std::string Tabulation::run_table(const std::vector<ir::Input>& inputs,
                                  const std::function<void(Rows&)>& work,
                                  const std::function<void(const Rows&)>& write) const {
  RecordReader reader(options_.input.value_or("-"));
  std::vector<Record> records = reader.next_block();
  const OrbitTable table(reader.name(), records, inputs, flags_);
  if (!table.warning().empty()) warn(table.warning());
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
              add_row(tasks[task], inputs, row.values, records[i].line,
                      [&table, record = &records[i]](std::size_t input) {
                        return table.place(*record, input);
                      });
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
