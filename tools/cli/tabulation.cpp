#include "kerrflux/tools/cli/tabulation.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/cli/loading.h"
#include "kerrflux/tools/cli/numbers.h"
#include "kerrflux/tools/cli/orbit_table.h"

namespace kerrflux::cli {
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
    warn(file_name.empty() ? fmt::format("this point lies {}", tally.text)
                           : fmt::format("{}:{}: this row and {} more lie {}", file_name,
                                         tally.first_line, tally.count - 1, tally.text));
  }
}

std::string format_name(const OutputArguments& arguments, const std::string& usual) {
  return arguments.format.value_or(arguments.output.ends_with(".json")  ? "json"
                                   : arguments.output.ends_with(".csv") ? "csv"
                                                                        : usual);
}

Tabulation::Tabulation(const TableArguments& arguments, bool is_exact)
    : arguments_(arguments), is_exact_(is_exact), flags_(named_values(arguments.values)) {}

void Tabulation::check_flags(const std::vector<ir::Input>& inputs) const {
  const std::vector<std::string> names = names_of(inputs);
  for (const auto& [name, text] : flags_) {
    if (std::find(names.begin(), names.end(), name) != names.end()) continue;
    if (name == "e" && read_double(text) != 0.0)
      throw InputError(
          fmt::format("e = {}, but these series are for spherical orbits, which have e = 0", text));
    if (name != "e")
      warn(fmt::format("the series has no variable {}, so its value is not used", name));
  }
  for (const ir::Input& input : inputs) {
    if (has_flag(input.name)) {
      value_of(input, flags_.at(input.name));
    } else if (!arguments_.input) {
      throw InputError(
          fmt::format("{} has no value; the variables are {}. Give {}, or a table with --input",
                      input.name, fmt::join(names, ", "), flag_for(input.name)));
    }
  }
}

void Tabulation::run(const std::vector<ir::Input>& inputs, const std::vector<std::string>& outputs,
                     int digits, const Work& work) const {
  std::vector<std::string> names = names_of(inputs);
  names.insert(names.end(), outputs.begin(), outputs.end());
  const ResultFormat format(format_name(arguments_, arguments_.input ? "csv" : "table"), names,
                            inputs.size(), !arguments_.input, digits);
  // The passes may have narrowed a domain since the flags were checked.
  for (const ir::Input& input : inputs) {
    if (has_flag(input.name)) value_of(input, flags_.at(input.name));
  }
  ResultFile output(arguments_.output, format);
  Warnings warnings;
  const auto write = [&](const Rows& rows) {
    output.write(rows.text);
    warnings.add(rows.warnings);
  };
  std::string file_name;
  if (arguments_.input) {
    file_name = run_table(
        inputs, [&](Rows& rows) { work(rows, format); }, write);
  } else {
    Rows rows;
    std::vector<std::string_view> values;
    values.reserve(inputs.size());
    for (const ir::Input& input : inputs) values.emplace_back(flags_.at(input.name));
    add_row(rows, inputs, values, 0, [](std::size_t) { return "the command line"; });
    work(rows, format);
    write(rows);
  }
  output.commit();
  warnings.print(file_name);
}

double Tabulation::value_of(const ir::Input& input, std::string_view text) const {
  return is_exact_ ? exact_input_value(input, text).to_double() : input_value(input, text);
}

void Tabulation::add_row(Rows& rows, const std::vector<ir::Input>& inputs,
                         const std::vector<std::string_view>& values, std::size_t line,
                         const std::function<std::string(std::size_t)>& place) const {
  rows.columns.resize(inputs.size());
  rows.lines.push_back(line);
  if (is_exact_) rows.exact.emplace_back();
  for (std::size_t i = 0; i < values.size(); ++i) {
    try {
      rows.columns[i].push_back(value_of(inputs[i], values[i]));
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", place(i), error.what()));
    }
    if (is_exact_) rows.exact.back().push_back(plain_number(values[i]));
  }
}

std::string Tabulation::run_table(const std::vector<ir::Input>& inputs,
                                  const std::function<void(Rows&)>& work,
                                  const std::function<void(const Rows&)>& write) const {
  RecordReader reader(arguments_.input.value_or("-"));
  std::vector<Record> records = reader.next_block();
  const OrbitTable table(reader.name(), records, inputs, flags_);
  if (!table.warning().empty()) warn(table.warning());
  const std::size_t share = is_exact_ ? 1 : rows_per_task;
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
        },
        arguments_.jobs);
    for (const Rows& rows : tasks) write(rows);
    records = reader.next_block();
  } while (!records.empty());
  return reader.name();
}

}  // namespace kerrflux::cli
