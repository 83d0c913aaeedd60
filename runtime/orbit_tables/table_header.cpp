#include "kerrflux/runtime/orbit_tables/table_header.h"

#include <algorithm>
#include <cctype>
#include <tuple>

#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/units.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

constexpr std::string_view delimiters = ",;\t| ";

/// One line, split at one delimiter.
struct Candidate : TableHeader {
  std::size_t matches = 0;
  /// Those of the matches that have no unit after the name.
  std::size_t bare_matches = 0;
  /// 2 if the first row fits as it is split, and 1 if it does at another delimiter.
  int fit = 0;

  /// Spaces come last, since they may be inside names.
  auto rank() const {
    return std::tuple(matches, fit, index, delimiter != ' ' && width > 1, width);
  }
};

/// Between spaces, a known unit in brackets belongs to the name before it, and any other text in
/// brackets may. `fields` point into one line.
void join_units(Fields& fields, bool joins_unknown) {
  for (std::size_t i = fields.size() - 1; i > 0; --i) {
    const bool is_known = unit_in(fields[i]) != Unit::unknown || is_physical_unit(fields[i]);
    if (fields[i].find_first_of("[(") != 0 || !(is_known || joins_unknown)) continue;
    fields[i - 1] = {fields[i - 1].data(), fields[i].data() + fields[i].size()};
    fields.erase(fields.begin() + static_cast<long>(i));
  }
}

Candidate split_header(std::string_view line, char delimiter, bool joins_unknown,
                       const std::vector<std::string>& wanted) {
  // numpy.savetxt writes the header as a comment.
  if (is_comment(line)) line.remove_prefix(line.find_first_of(comment_marks) + 1);
  Fields fields;
  split_fields(line, delimiter, fields);
  if (delimiter == ' ') join_units(fields, joins_unknown);
  Candidate header;
  header.width = fields.size();
  // A comma in a lone column may be a decimal one.
  header.delimiter = header.width == 1 ? '\t' : delimiter;
  for (const std::string& name : wanted) {
    const auto is_bare = [&](std::string_view field) { return same_but_for_case(field, name); };
    const auto has_unit = [&](std::string_view field) {
      return unit_after(name, field).has_value();
    };
    const bool has_bare = std::ranges::any_of(fields, is_bare);
    header.bare_matches += has_bare ? 1 : 0;
    header.matches += has_bare || std::ranges::any_of(fields, has_unit) ? 1 : 0;
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  if (header.matches > 0) header.names.assign(fields.begin(), fields.end());
  return header;
}

/// A row has a number for each wanted column; or, if it is bad, some in the shape of the header.
bool looks_like_row(std::string_view line, const TableHeader& header, std::size_t wanted) {
  Fields fields;
  return !is_comment(line) && std::any_of(delimiters.begin(), delimiters.end(), [&](char mark) {
    split_fields(line, mark, fields);
    const std::size_t numbers = std::count_if(fields.begin(), fields.end(), is_number);
    return numbers >= wanted || (numbers > 0 && mark == header.delimiter && header.fits(fields));
  });
}

void fit_to_row(Candidate& header, bool is_in_comment, std::string_view row) {
  Fields fields;
  split_fields(row, header.delimiter, fields);
  if (header.fits(fields)) header.fit = 2;
  for (const char delimiter : delimiters) {
    // The comma could be a decimal one, in a row that is too short.
    if (header.fit > 0 || (delimiter == ',' && !is_in_comment)) continue;
    split_fields(row, delimiter, fields);
    const auto is_plain = [](std::string_view field) { return read_double(field).has_value(); };
    if (!header.fits(fields) || !std::all_of(fields.begin(), fields.end(), is_plain)) continue;
    header.fit = 1;
    header.delimiter = delimiter;
  }
}

}  // namespace

bool TableHeader::fits(const Fields& row) const {
  if (row.size() == width) return true;
  if (row.size() < names.size()) return false;
  const auto rest = std::find_if(row.begin() + static_cast<long>(names.size()), row.end(),
                                 [](std::string_view field) { return !field.empty(); });
  return rest == row.end() || (delimiter == ' ' && is_comment(*rest));
}

bool same_but_for_case(std::string_view left, std::string_view right) {
  return std::equal(
      left.begin(), left.end(), right.begin(), right.end(),
      [](unsigned char u, unsigned char v) { return std::tolower(u) == std::tolower(v); });
}

std::optional<TableHeader> find_header(const std::string& file_name,
                                       const std::vector<Record>& records,
                                       const std::vector<std::string>& wanted) {
  std::vector<Candidate> candidates;
  const auto by_rank = [](const Candidate& u, const Candidate& v) { return u.rank() < v.rank(); };
  for (std::size_t i = 0; i < std::min(records.size(), limits::title_lines + 1); ++i) {
    const std::string_view line = records[i].text;
    const std::size_t earlier = candidates.size();
    const auto consider = [&](char delimiter, bool joins_unknown) {
      Candidate header = split_header(line, delimiter, joins_unknown, wanted);
      header.index = i;
      if (header.matches < (candidates.empty() ? 1 : candidates.back().matches)) return;
      candidates.push_back(std::move(header));
    };
    for (const char delimiter : delimiters) consider(delimiter, false);
    consider(' ', true);
    const auto is_above_row = [&](const Candidate& header) {
      return header.matches == wanted.size() && looks_like_row(line, header, wanted.size());
    };
    if (earlier == 0 ||
        !is_above_row(*std::max_element(candidates.begin(),
                                        candidates.begin() + static_cast<long>(earlier), by_rank)))
      continue;
    // A line that has both the names and numbers may be a header, such as "a,p,x,1,2,3".
    if (candidates.size() > earlier && wanted.size() > 1) continue;
    candidates.resize(earlier);
    for (Candidate& header : candidates)
      fit_to_row(header, is_comment(records[header.index].text), line);
    break;
  }
  if (candidates.empty()) return std::nullopt;

  const Candidate& best = *std::max_element(candidates.begin(), candidates.end(), by_rank);
  for (const Candidate& other : candidates) {
    if (best.fit == 0 || other.fit != best.fit || other.matches != best.matches ||
        other.bare_matches < best.bare_matches || other.index == best.index ||
        other.names == best.names)
      continue;
    throw InputError(message("{}:{}: this line and line {} could each be the header; remove one",
                             file_name, records[other.index].line, records[best.index].line));
  }
  return best;
}

}  // namespace kerrflux::tables
