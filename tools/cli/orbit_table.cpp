#include "kerrflux/tools/cli/orbit_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "kerrflux/ir/error.h"
#include "kerrflux/tools/cli/numbers.h"

namespace kerrflux::cli {
namespace {

using Fields = std::vector<std::string_view>;

constexpr std::string_view delimiters = ",;\t| ";
constexpr std::size_t deepest_header = 1000;

bool same_but_for_case(std::string_view left, std::string_view right) {
  return std::equal(
      left.begin(), left.end(), right.begin(), right.end(),
      [](unsigned char u, unsigned char v) { return std::tolower(u) == std::tolower(v); });
}

bool is_comment(std::string_view record) {
  return record.substr(std::min(record.size(), record.find_first_not_of(" \t"))).starts_with('#');
}

/// numpy.savetxt writes the header as a comment.
Fields header_fields(std::string_view record, char delimiter) {
  if (is_comment(record)) record.remove_prefix(record.find('#') + 1);
  Fields fields;
  split_fields(record, delimiter, fields);
  return fields;
}

bool is_number(std::string_view field) {
  std::string text(field);
  std::replace(text.begin(), text.end(), ',', '.');
  return read_double(text).has_value();
}

/// Whether a number and a comma could as well be thousands, as in 1,000.
bool may_be_thousands(std::string_view field) {
  const std::size_t comma = field.find(',');
  const std::string_view whole = field.substr(0, comma).substr(field.starts_with('-') ? 1 : 0);
  return field.size() == comma + 4 && !whole.empty() && whole.size() <= 3 && whole[0] != '0';
}

}  // namespace

OrbitTable::OrbitTable(std::string file_name, std::vector<Record>& records,
                       std::vector<ir::Input> inputs, std::map<std::string, std::string> flags)
    : file_name_(std::move(file_name)), inputs_(std::move(inputs)), flags_(std::move(flags)) {
  // The header is the line that names most inputs; of several, the last one above the numbers.
  std::optional<std::size_t> header;
  long most = 0;
  Fields fields;
  for (std::size_t i = 0; i < std::min(records.size(), deepest_header); ++i) {
    if (header && !is_comment(records[i].text)) {
      split_fields(records[i].text, delimiter_, fields);
      if (fields.size() >= width_ && std::count_if(fields.begin(), fields.end(), is_number) >= most)
        break;
    }
    for (const char delimiter : delimiters) {
      fields = header_fields(records[i].text, delimiter);
      const long count = std::count_if(inputs_.begin(), inputs_.end(), [&](const ir::Input& input) {
        return std::any_of(fields.begin(), fields.end(), [&](std::string_view field) {
          return same_but_for_case(field, input.name);
        });
      });
      if (count == 0 || count < most || (count == most && header == i && fields.size() <= width_))
        continue;
      if (count == most && header == i && delimiter == ' ' && width_ > 1) continue;
      std::tie(header, most, delimiter_, width_) = std::tuple(i, count, delimiter, fields.size());
    }
  }
  std::vector<std::string_view> names;
  for (const ir::Input& input : inputs_) names.emplace_back(input.name);
  if (!header)
    fail(1, fmt::format("no header names any of the columns {}; add one as the first line",
                        fmt::join(names, ", ")));

  const Record record = records[*header];
  records.erase(records.begin(), records.begin() + static_cast<long>(*header) + 1);
  fields = header_fields(record.text, delimiter_);
  while (fields.back().empty()) fields.pop_back();
  width_ = fields.size();
  if (width_ == 1) delimiter_ = '\t';  // A comma in a lone column may be a decimal one.
  for (const ir::Input& input : inputs_) {
    columns_.push_back(find_column(fields, input.name, record.line));
    if (columns_.back().has_value() != flags_.contains(input.name)) continue;
    fail(record.line, columns_.back()
                          ? fmt::format("{} is both a column and a flag; give it once", input.name)
                          : fmt::format("there is no column {}; add one, or give {}", input.name,
                                        flag_for(input.name)));
  }
  if (std::find(names.begin(), names.end(), "e") != names.end()) return;
  for (std::size_t column = 0; column < fields.size(); ++column) {
    // Beside lower-case names, E is the energy.
    const bool is_capitals = std::find(fields.begin(), fields.end(), "p") == fields.end() &&
                             std::find(fields.begin(), fields.end(), "e") == fields.end();
    if (fields[column] == "e" || (fields[column] == "E" && is_capitals) || fields[column] == "e0" ||
        same_but_for_case(fields[column], "ecc") ||
        same_but_for_case(fields[column], "eccentricity")) {
      eccentricity_ = column;
    }
  }
}

std::optional<std::size_t> OrbitTable::find_column(const Fields& header, const std::string& name,
                                                   std::size_t line) const {
  const bool has_exact = std::find(header.begin(), header.end(), name) != header.end();
  std::optional<std::size_t> found;
  for (std::size_t column = 0; column < header.size(); ++column) {
    if (has_exact ? header[column] != name : !same_but_for_case(header[column], name)) continue;
    if (found)
      fail(line, fmt::format("columns {} and {} are both named {}", *found + 1, column + 1, name));
    found = column;
  }
  return found;
}

void OrbitTable::fail(std::size_t line, std::string_view cause) const {
  throw InputError(fmt::format("{}:{}: {}", file_name_, line, cause));
}

std::string OrbitTable::place(const Record& record, std::size_t input) const {
  return fmt::format("{}:{}: column {}", file_name_, record.line, columns_[input].value_or(0) + 1);
}

std::string_view OrbitTable::with_decimal_point(const Record& record, std::size_t column,
                                                Row& row) const {
  const std::string_view field = row.fields[column];
  const std::size_t comma = field.find(',');
  if (comma == std::string_view::npos || !is_number(field)) return field;
  if (delimiter_ != ';' && may_be_thousands(field)) {
    fail(record.line, fmt::format("column {}: the comma in '{}' may mark decimals or thousands; "
                                  "write it with a point, or with no mark",
                                  column + 1, field));
  }
  row.respelled.resize(width_);
  (row.respelled[column] = field)[comma] = '.';
  return row.respelled[column];
}

bool OrbitTable::read(const Record& record, Row& row) const {
  Fields& fields = row.fields;
  split_fields(record.text, delimiter_, fields);
  if (std::all_of(fields.begin(), fields.end(),
                  [](std::string_view field) { return field.empty() || field == "\x1A"; }))
    return false;
  // A spreadsheet's error, such as #N/A, starts a row that must not pass for a comment.
  const bool is_error_value = fields[0].size() > 1 &&
                              std::isupper(static_cast<unsigned char>(fields[0][1])) != 0 &&
                              fields.size() == width_ && is_number(fields.back());
  if (is_comment(record.text) && !is_error_value) return false;
  while (fields.size() > width_ && fields.back().empty()) fields.pop_back();
  if (fields.size() != width_) {
    fail(record.line,
         fmt::format("this row has {} field(s), but the header has {}{}", fields.size(), width_,
                     delimiter_ == ',' && fields.size() > width_
                         ? "; decimal commas need semicolons between the fields"
                         : ""));
  }
  if (eccentricity_ && read_double(with_decimal_point(record, *eccentricity_, row)) != 0.0) {
    fail(record.line, fmt::format("column {}: the eccentricity is '{:.40}', but these series are "
                                  "for spherical orbits, which have e = 0",
                                  *eccentricity_ + 1, fields[*eccentricity_]));
  }
  row.values.clear();
  for (std::size_t i = 0; i < inputs_.size(); ++i) {
    const auto column = columns_[i];
    row.values.push_back(column ? with_decimal_point(record, *column, row)
                                : flags_.at(inputs_[i].name));
  }
  return true;
}

}  // namespace kerrflux::cli
