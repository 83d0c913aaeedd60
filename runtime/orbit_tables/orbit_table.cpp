#include "kerrflux/runtime/orbit_tables/orbit_table.h"

#include <algorithm>
#include <cctype>
#include <numbers>

#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/units.h"
#include "kerrflux/runtime/orbits.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

constexpr std::size_t sampled_rows = 1000;
/// That of the innermost orbit about an extreme black hole.
constexpr double least_energy = std::numbers::inv_sqrt3;

/// Whether the mark in a number could as well set off thousands, as in 1,000.
bool may_be_thousands(std::string_view number, char mark) {
  if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const std::size_t size = number.size();
  return size >= 5 && size <= 7 && number[size - 4] == mark && number[0] != '0' &&
         std::count_if(number.begin(), number.end(), is_digit) == static_cast<long>(size) - 1;
}

/// e, ecc or eccentricity, also as in "e0", "e_init" and "e [-]".
bool names_eccentricity(std::string_view name) {
  const auto is_letter = [](unsigned char c) { return std::isalpha(c) != 0; };
  const std::string_view word(name.begin(), std::find_if_not(name.begin(), name.end(), is_letter));
  if (same_but_for_case(word, "ecc") || same_but_for_case(word, "eccentricity")) return true;
  std::string_view rest = name.substr(word.size());
  if (rest.starts_with('_')) rest.remove_prefix(1);
  return same_but_for_case(word, "e") && (rest == "0" || rest.starts_with("init") ||
                                          rest.find_first_of("[(") == rest.find_first_not_of(' '));
}

/// What a spreadsheet writes in place of a value: #N/A, #DIV/0!, ####.
bool is_error_value(std::string_view field) {
  const auto is_ordinary = [](unsigned char c) { return std::islower(c) != 0 || c == ' '; };
  return field.size() > 1 && field[0] == '#' &&
         (field[1] == '#' || std::isupper(static_cast<unsigned char>(field[1])) != 0) &&
         std::none_of(field.begin(), field.end(), is_ordinary);
}

}  // namespace

std::map<std::string, std::string> with_usual_values(std::map<std::string, std::string> flags,
                                                     const std::vector<ir::Input>& inputs) {
  for (const ir::Input& input : inputs) {
    if (input.usual) flags.emplace(input.name, number_text(*input.usual));
  }
  return flags;
}

std::string first_eccentricity(const std::string& file_name, std::vector<Record> records) try {
  std::vector<ir::Input> inputs = eccentric_orbits().inputs();
  // A search for names that most tables have ends at their first row.
  auto header = find_header(file_name, records, {"a", "p"});
  if (!header) header = find_header(file_name, records, {"e"});
  if (!header) return {};
  std::erase_if(inputs, [&](const ir::Input& input) {
    return std::ranges::none_of(header->names, [&](const std::string& heading) {
      return same_but_for_case(heading, input.name) || unit_after(input.name, heading);
    });
  });
  const std::size_t e = std::ranges::find_if(inputs, is_eccentricity) - inputs.begin();
  if (e == inputs.size()) return {};
  const OrbitTable table(file_name, records, inputs, {});
  OrbitTable::Row row;
  for (const Record& record : records) {
    if (table.read(record, row) && read_double(row.values[e]).value_or(0) != 0)
      return message("{}: the eccentricity is '{}'", table.place(record, e),
                     excerpt(row.values[e]));
  }
  return {};
} catch (const InputError&) {
  // The fault is reported when the table is read in earnest.
  return {};
}

OrbitTable::OrbitTable(std::string file_name, std::vector<Record>& records,
                       std::vector<ir::Input> inputs, std::map<std::string, std::string> flags,
                       InputUnits units)
    : file_name_(std::move(file_name)),
      inputs_(std::move(inputs)),
      flags_(std::move(flags)),
      units_(std::move(units)),
      scales_(inputs_.size()) {
  std::vector<std::string> names;
  std::vector<std::string> wanted;
  for (const ir::Input& input : inputs_) {
    names.push_back(input.name);
    if (!flags_.contains(input.name) && !input.usual) wanted.push_back(input.name);
  }
  auto header = find_header(file_name_, records, wanted);
  if (!header) header = find_header(file_name_, records, names);
  if (!header)
    fail(1, message("no header names any of the columns {}; add one as the first line",
                    joined(names)));
  header_ = std::move(*header);

  const std::size_t line = records[header_.index].line;
  for (const ir::Input& input : inputs_) {
    columns_.push_back(find_column(columns_.size(), line));
    if (input.usual && !columns_.back()) continue;
    if (columns_.back().has_value() != flags_.contains(input.name)) continue;
    fail(line, columns_.back() ? message("{} is both a column and a flag; give it once", input.name)
                               : message("there is no column {}; add one, or give {}", input.name,
                                         flag_for(input.name)));
  }
  for (std::size_t i = 0; i < inputs_.size(); ++i) {
    if (!columns_[i] && inputs_[i].usual) warn_of_similar_column(inputs_[i].name, line);
  }
  flags_ = with_usual_values(std::move(flags_), inputs_);
  for (std::size_t i = 0; i < header_.index; ++i) {
    if (is_comment(records[i].text) || !is_row(records[i].text)) continue;
    fail(records[i].line,
         message("this row is above the header, which is on line {}; move it, or start it with #",
                 line));
  }
  records.erase(records.begin(), records.begin() + static_cast<long>(header_.index) + 1);
  if (!is_input("e") || (flags_.contains("e") && std::ranges::any_of(inputs_, is_eccentricity)))
    find_eccentricity(line);
  take_row_of_units(records);
  find_decimal_marks(records);
}

bool OrbitTable::is_input(std::string_view name) const {
  return std::any_of(inputs_.begin(), inputs_.end(),
                     [&](const ir::Input& input) { return input.name == name; });
}

bool OrbitTable::needs_exact_name(const ir::Input& input) const {
  return input.usual && !units_.contains(input.name);
}

std::optional<std::size_t> OrbitTable::find_column(std::size_t input, std::size_t line) {
  const std::string& name = inputs_[input].name;
  const auto& headings = header_.names;
  // Beside a flag, "a (old)" is more likely another quantity than a slip.
  const bool allows_unit = !flags_.contains(name) || units_.contains(name);
  // The name as it is comes before the name in another case, and each before one with a unit.
  for (const bool with_unit : {false, true}) {
    for (const bool is_exact : {true, false}) {
      if ((with_unit && !allows_unit) || (!is_exact && needs_exact_name(inputs_[input]))) continue;
      std::optional<std::size_t> found;
      for (std::size_t column = 0; column < headings.size(); ++column) {
        const std::string& heading = headings[column];
        if (with_unit ? !unit_after(name, heading) || is_input(heading)
                      : !same_but_for_case(heading, name))
          continue;
        const std::string_view written = std::string_view(heading).substr(0, name.size());
        if (written != name && (is_exact || is_input(written))) continue;
        if (is_eccentricity(inputs_[input]) && is_energy(heading)) continue;
        if (found)
          fail(line, message("columns {} and {} are both named {}", *found + 1, column + 1, name));
        found = column;
      }
      if (!found) continue;
      if (const auto unit = unit_after(name, headings[*found]))
        take_unit(input, *found, *unit, line);
      return found;
    }
  }
  return std::nullopt;
}

void OrbitTable::warn_of_similar_column(const std::string& name, std::size_t line) {
  if (flags_.contains(name)) return;
  const bool is_parameter = !units_.contains(name);
  for (std::size_t column = 0; column < header_.names.size(); ++column) {
    const std::string& heading = header_.names[column];
    std::string words = heading;
    std::ranges::replace_if(
        words, [](char c) { return c == ' ' || c == '-' || c == '/'; }, '_');
    const bool is_similar =
        same_but_for_case(words, name) || unit_after(name, heading) ||
        (!is_parameter && same_but_for_case(words.substr(0, name.size() + 1), name + "_"));
    if (!is_similar || std::ranges::count(columns_, column) != 0) continue;
    add_warning(line, column,
                is_parameter
                    ? message("is not used, and the parameter {} has its usual value", name)
                    : message("is not used; if it is meant for {}, give it that name", name));
  }
}

void OrbitTable::add_warning(std::size_t line, std::size_t column, std::string_view text) {
  warning_ += warning_.empty() ? message("{}:{}: ", file_name_, line) : ". And ";
  warning_ += message("column {}: {} {}", column + 1, excerpt(header_.names[column]), text);
}

void OrbitTable::take_unit(std::size_t input, std::size_t column, std::string_view unit,
                           std::size_t line) {
  if (unit_in(unit) == Unit::blank) return;
  const std::string& name = inputs_[input].name;
  const std::string ours = units_.contains(name) ? units_.at(name) : "";
  const std::string subject =
      message("column {}: the unit of {} is '{}'", column + 1, name, excerpt(unit));
  const auto scale = conversion(unit, ours);
  if (!scale && ours.empty()) {
    fail(line, subject +
                   ", but lengths must be in units of M, an inclination must be a cosine, and a "
                   "model's parameter has no unit; convert the column, and remove the unit");
  }
  if (!scale) {
    const bool needs_mass =
        ours.ends_with('M') && (conversion(unit, "Hz") || conversion(unit, "s"));
    fail(line, message("{}, but this command takes it in {}; convert the column{}", subject, ours,
                       needs_mass ? ", or give --mass" : ""));
  }
  if (scales_[input] && scales_[input] != scale)
    fail(line, subject + ", but the header gives another");
  scales_[input] = scale;
}

bool OrbitTable::is_energy(std::string_view heading) const {
  // Beside lower-case names, E is the energy.
  return heading.starts_with('E') && !heading.starts_with("Ec") && !heading.starts_with("EC") &&
         std::ranges::any_of(header_.names,
                             [](const std::string& name) { return name == "p" || name == "e"; });
}

void OrbitTable::find_eccentricity(std::size_t line) {
  const auto& names = header_.names;
  for (std::size_t column = 0; column < names.size(); ++column) {
    const std::string& name = names[column];
    if (!names_eccentricity(name) || std::count(columns_.begin(), columns_.end(), column) != 0)
      continue;
    if (is_energy(name)) {
      energy_ = column;
    } else {
      eccentricities_.push_back(column);
    }
  }
  if (!eccentricities_.empty()) energy_.reset();
  if (energy_ && std::ranges::count(names, "Lz") == 0) {
    add_warning(line, *energy_,
                "is taken for the energy, and not used; if it is the eccentricity, name it e");
  }
}

void OrbitTable::take_row_of_units(std::vector<Record>& records) {
  const auto is_known = [](std::string_view field) {
    return unit_in(field) != Unit::unknown || is_physical_unit(field);
  };
  Fields fields;
  for (auto record = records.begin(); record != records.end(); ++record) {
    std::string_view text = record->text;
    split_fields(text, header_.delimiter, fields);
    const bool is_first_row = !is_skipped(*record, fields);
    if (is_comment(text)) {
      if (is_first_row) return;
      // numpy.savetxt writes the second line of a header as a comment too.
      split_fields(text.substr(text.find_first_of(comment_marks) + 1), header_.delimiter, fields);
      if (!std::ranges::all_of(fields, is_known) && !std::ranges::any_of(fields, is_physical_unit))
        continue;
      if (!header_.fits(fields) || !is_units(fields)) continue;
    } else if (!is_first_row) {
      continue;
    } else if (!is_units(fields)) {
      return;
    }
    for (std::size_t input = 0; input < inputs_.size() && header_.fits(fields); ++input) {
      if (const auto column = columns_[input])
        take_unit(input, *column, fields[*column], record->line);
    }
    if (!is_first_row) continue;
    records.erase(record);
    return;
  }
}

bool OrbitTable::is_units(const Fields& fields) const {
  const auto has_unit = [](std::string_view field) {
    return unit_in(field) == Unit::mass || unit_in(field) == Unit::none;
  };
  const auto is_unknown = [](std::string_view field) { return unit_in(field) == Unit::unknown; };
  // Between aligned spaces, a column with no unit has no field. Which column a unit is for is then
  // unknown, so it must suit them all.
  if (!header_.fits(fields)) {
    for (std::size_t input = 0; input < inputs_.size(); ++input) {
      const auto unit = units_.find(inputs_[input].name);
      if (columns_[input] && unit != units_.end() && unit->second != "M") return false;
    }
    return header_.delimiter == ' ' && std::any_of(fields.begin(), fields.end(), has_unit) &&
           std::none_of(fields.begin(), fields.end(), is_unknown);
  }
  const auto is_value = [](std::string_view field) { return field != "1" && is_number(field); };
  if (std::any_of(fields.begin(), fields.end(), is_value)) return false;

  const auto is_bracketed = [](std::string_view field) { return field.find_first_of("[(") == 0; };
  if (std::ranges::any_of(fields, has_unit) || std::ranges::any_of(fields, is_bracketed) ||
      std::ranges::any_of(columns_,
                          [&](auto column) { return column && is_physical_unit(fields[*column]); }))
    return true;
  // Without a unit beside it, a word or a 1 is a bad row's.
  return std::ranges::none_of(columns_, [&](auto column) {
    return column && (is_unknown(fields[*column]) || fields[*column] == "1");
  });
}

void OrbitTable::find_decimal_marks(const std::vector<Record>& records) {
  Fields fields;
  for (std::size_t i = 0; i < std::min(records.size(), sampled_rows); ++i) {
    split_fields(records[i].text, header_.delimiter, fields);
    if (is_comment(records[i].text) || !header_.fits(fields)) continue;
    for (const auto& column : columns_) {
      const auto has_decimal = [&](char mark) {
        return column && fields[*column].find(mark) != npos &&
               !may_be_thousands(fields[*column], mark);
      };
      has_decimal_points_ = has_decimal_points_ || has_decimal('.');
      has_decimal_commas_ = has_decimal_commas_ || has_decimal(',');
    }
  }
}

void OrbitTable::fail(std::size_t line, std::string_view cause) const {
  throw InputError(message("{}:{}: {}", file_name_, line, cause));
}

std::string OrbitTable::place(const Record& record, std::size_t input) const {
  return message("{}:{}: column {}", file_name_, record.line, columns_[input].value_or(0) + 1);
}

bool OrbitTable::is_row(std::string_view line) const {
  Fields fields;
  split_fields(line, header_.delimiter, fields);
  return header_.fits(fields) && std::all_of(columns_.begin(), columns_.end(), [&](auto column) {
           return !column || is_number(fields[*column]);
         });
}

bool OrbitTable::is_skipped(const Record& record, const Fields& fields) const {
  // Old Windows programs end a file with Ctrl-Z.
  const auto is_blank = [](std::string_view field) { return field.empty() || field == "\x1A"; };
  if (std::all_of(fields.begin(), fields.end(), is_blank)) return true;
  if (!is_comment(record.text)) return false;
  if (!header_.fits(fields)) return true;
  if (is_error_value(fields[0])) {
    const auto is_word = [](std::string_view field) {
      return !field.empty() && !is_error_value(field) && !is_number(field);
    };
    return fields.size() == 1 ? fields[0][1] == '#'
                              : std::all_of(fields.begin() + 1, fields.end(), is_word);
  }
  // Only a label can start with the mark, and leave the row whole.
  if (fields[0].size() > 1 && fields[0][1] != ' ' && is_row(record.text)) {
    fail(record.line,
         message("column 1: '{}' may be a label or start a comment; put it in quotes, or put a "
                 "space after the {}",
                 excerpt(fields[0]), fields[0][0]));
  }
  return true;
}

void OrbitTable::check_shape(const Record& record, const Fields& fields) const {
  if (!header_.fits(fields)) {
    const std::size_t width = header_.names.size();
    fail(record.line, message("column {}: this row has {} field(s), but the header has {}{}",
                              std::min(fields.size(), width) + 1, fields.size(), width,
                              header_.delimiter == ',' && fields.size() > width
                                  ? "; decimal commas need semicolons between the fields"
                                  : ""));
  }
  // Two stray quotes would hide all the rows between them.
  if (record.text.find('"') == npos) return;
  for (std::size_t end = record.text.find_first_of("\r\n"); end != npos;) {
    const std::size_t start = end + 1;
    end = record.text.find_first_of("\r\n", start);
    if (!is_row(record.text.substr(start, end - start))) continue;
    fail(record.line,
         "a quote on this line is closed only in a later row; remove it, or double it");
  }
}

void OrbitTable::check_spherical(const Record& record, const Fields& fields) const {
  const auto refuse = [&](std::size_t column, std::string_view why) {
    const std::string& heading = header_.names[column];
    const bool is_named_e = same_but_for_case(heading, "e") || unit_after("e", heading);
    fail(record.line,
         message("column {}: the eccentricity is '{}'{}, but {}", column + 1,
                 excerpt(fields[column]), why,
                 is_named_e && column != energy_ ? spherical_only
                                                 : "only a column named e is read; rename it"));
  };
  for (const std::size_t column : eccentricities_) {
    if (read_with_any_mark(fields[column]) != 0.0) refuse(column, "");
  }
  const double energy = energy_ ? read_with_any_mark(fields[*energy_]).value_or(0) : 0;
  if (energy > 0 && energy < 0.99 * least_energy) refuse(*energy_, " (no energy is so low)");
}

std::string_view OrbitTable::with_decimal_point(const Record& record, std::size_t input,
                                                Row& row) const {
  const std::size_t column = *columns_[input];
  const std::string_view field = row.fields[column];
  const std::size_t comma = field.find(',');
  const bool is_in_doubt =
      comma == npos ? has_decimal_commas_
                    : has_decimal_points_ || !(has_decimal_commas_ || header_.delimiter == ';');
  if (is_in_doubt && inputs_[input].domain != ir::Domain::unit &&
      may_be_thousands(field, comma == npos ? '.' : ',')) {
    fail(record.line, message("column {}: the {} in '{}' may mark decimals or thousands; write "
                              "it with {}, or with no mark",
                              column + 1, comma == npos ? "point" : "comma", field,
                              comma == npos ? "a decimal comma" : "a point"));
  }
  if (comma == npos || !is_number(field)) return field;
  row.respelled.resize(inputs_.size());
  (row.respelled[input] = field)[comma] = '.';
  return row.respelled[input];
}

bool OrbitTable::read(const Record& record, Row& row) const {
  split_fields(record.text, header_.delimiter, row.fields);
  if (is_skipped(record, row.fields)) return false;
  check_shape(record, row.fields);
  check_spherical(record, row.fields);
  row.values.clear();
  for (std::size_t i = 0; i < inputs_.size(); ++i)
    row.values.push_back(columns_[i] ? with_decimal_point(record, i, row)
                                     : flags_.at(inputs_[i].name));
  return true;
}

}  // namespace kerrflux::tables
