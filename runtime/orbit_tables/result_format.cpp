#include "kerrflux/runtime/orbit_tables/result_format.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "kerrflux/support/escape.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

/// An exact input in the form that JSON has for numbers, if it is in that form; else as a string.
std::string json_number(std::string_view text) {
  const std::string_view size = text.substr(text.starts_with('-') ? 1 : 0);
  const auto is_digit = [&](std::size_t at) {
    return at < size.size() && size[at] >= '0' && size[at] <= '9';
  };
  const std::size_t point = size.find('.');
  const bool is_valid = is_digit(0) && !(size[0] == '0' && is_digit(1)) &&
                        size.find('/') == std::string_view::npos &&
                        (point == std::string_view::npos || is_digit(point + 1));
  return text == "nan" ? "null" : is_valid ? std::string(text) : string_literal(text);
}

}  // namespace

ResultFormat::ResultFormat(std::string_view format, std::vector<std::string> names,
                           std::size_t inputs, bool is_one_orbit, int digits)
    : kind_(format == "csv"    ? Kind::csv
            : format == "json" ? Kind::json
                               : Kind::table),
      names_(std::move(names)),
      inputs_(inputs),
      is_one_orbit_(is_one_orbit),
      value_width_(digits + 7) {
  for (const std::string& name : names_) name_width_ = std::max(name_width_, name.size());
  value_width_ = std::max(value_width_, name_width_);
}

std::string ResultFormat::opening() const {
  if (kind_ == Kind::json) return is_one_orbit_ ? "" : "[\n";
  std::string text;
  if (kind_ == Kind::csv || !is_one_orbit_) add_row(names_, text);
  return text;
}

std::string_view ResultFormat::closing() const {
  return kind_ != Kind::json ? "" : is_one_orbit_ ? "\n" : "\n]\n";
}

void ResultFormat::add_cell(std::size_t column, std::string_view value, std::string& text) const {
  const bool is_last = column + 1 == names_.size();
  if (kind_ == Kind::csv) {
    text.append(value).push_back(is_last ? '\n' : ',');
  } else if (kind_ == Kind::json) {
    text.append(column == 0 ? ",\n{\"" : ", \"").append(names_[column]).append("\": ");
    text.append(value).append(is_last ? "}" : "");
  } else if (!is_one_orbit_) {
    text.append(std::max(value_width_, value.size()) - value.size(), ' ');
    text.append(value).push_back(is_last ? '\n' : ' ');
  } else if (column >= inputs_) {
    text.append(names_[column]).append(name_width_ - names_[column].size() + 1, ' ');
    text.append(value.starts_with('-') ? "" : " ").append(value).push_back('\n');
  }
}

void ResultFormat::add_row(std::span<const double> values, std::string& text) const {
  std::array<char, 32> buffer{};
  for (std::size_t column = 0; column < values.size(); ++column) {
    if (column + 1 == values.size() && names_[column] == flag_column &&
        (values[column] == 0 || values[column] == 1)) {
      const bool is_set = values[column] != 0;
      add_cell(column, kind_ == Kind::json ? (is_set ? "true" : "false") : (is_set ? "1" : "0"),
               text);
      continue;
    }
    // Adding zero turns -0 into 0, and a NaN has no sign worth printing.
    const double value =
        std::isnan(values[column]) ? std::abs(values[column]) : values[column] + 0.0;
    const char* end = kind_ == Kind::table && column >= inputs_
                          ? std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                          std::chars_format::scientific, table_digits - 1)
                                .ptr
                          : write_number(buffer, value);
    add_cell(column,
             kind_ == Kind::json && !std::isfinite(value) ? "null"
                                                          : std::string_view(buffer.data(), end),
             text);
  }
}

void ResultFormat::add_row(std::span<const std::string> values, std::string& text) const {
  for (std::size_t column = 0; column < values.size(); ++column) {
    add_cell(column, kind_ == Kind::json ? json_number(values[column]) : values[column], text);
  }
}

void ResultFile::write(std::string_view rows) {
  const auto paused = pause_progress();
  file_.write(std::exchange(opening_, {}));
  file_.write(rows.substr(has_rows_ || rows.empty() ? 0 : format_.separator().size()));
  has_rows_ = has_rows_ || !rows.empty();
}

void ResultFile::commit() {
  const auto paused = pause_progress();
  file_.write(opening_ + std::string(format_.closing()));
  file_.commit();
}

}  // namespace kerrflux::tables
