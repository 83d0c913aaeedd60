#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/eccentric/files.h"
#include "kerrflux/frontend/modes/table.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/frontend/transform/compare.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

constexpr std::size_t terms_shown = 5;

std::string describe(const Expansion& expansion) {
  return fmt::format("in {} about {}", expansion.variable,
                     expansion.at_infinity ? "infinity" : "0");
}

/// A series, with the highest power of e that it knows if its file says so.
struct Entry : Quantity {
  std::optional<int> e_order = {};

  bool has_e() const { return std::ranges::count(series.variables(), "e") != 0; }
};

std::vector<Entry> read_entries(const std::string& path) {
  std::vector<Entry> entries;
  if (std::error_code ignored; !std::filesystem::is_directory(path, ignored)) {
    eccentric::Stored stored = eccentric::read_stored(read_text(path), path);
    entries.push_back({Quantity::as_written("value", std::move(stored.whole)), stored.e_order});
  } else if (has_eccentric_series({.series = path})) {
    std::vector<std::string> names;
    for (const eccentric::Info& info : eccentric::infos()) {
      if (exists(std::filesystem::path(path) / info.file)) names.emplace_back(info.name);
    }
    for (const eccentric::Expanded& quantity : eccentric::read_folder(path, names))
      entries.push_back({quantity.whole(), quantity.e_order});
  } else {
    for (Quantity& quantity : read_quantities(path)) entries.push_back({std::move(quantity)});
  }
  return entries;
}

/// Adds a report to `text`, and returns whether the two are equal. `in_e` says how far they go in
/// e.
bool compare(Quantity left, const Quantity& right, std::optional<int> order, std::string& text,
             std::string_view in_e = "") {
  const Expansion& ours = left.series.expansion();
  const Expansion& theirs = right.series.expansion();
  if (ours != theirs && !ours.variable.empty() && !theirs.variable.empty()) {
    throw InputError(fmt::format(
        "{}: one series is {} and the other {}; `kerrflux show --in` re-expands a series",
        left.name, describe(ours), describe(theirs)));
  }
  const Expansion expansion = ours.variable.empty() ? theirs : ours;
  const int origin = std::min(left.origin, right.origin);
  if (order) left.series = left.series.truncated(origin + *order + 1);
  const auto precision = (left.series - right.series).precision();
  const std::string reach =
      precision ? fmt::format(" through order {}{}", format_order(*precision - 1 - origin), in_e)
                : "";

  const std::vector<Difference> found = differences(left.series, right.series);
  text += found.empty() ? fmt::format("{}: equal{}\n", left.name, reach)
                        : fmt::format("{}: {} term(s) differ{}\n", left.name, found.size(), reach);
  for (std::size_t i = 0; i < std::min(found.size(), terms_shown); ++i) {
    const Difference& term = found[i];
    const Rational exponent(expansion.at_infinity ? -term.power : term.power, 2);
    const std::string place =
        expansion.variable.empty()
            ? ""
            : fmt::format("order {}, {}^({}), ", format_order(term.power - origin),
                          expansion.variable, exponent.to_string());
    text +=
        fmt::format("  {}coefficient of {}: {} against {}\n", place, print_monomial(term.monomial),
                    term.left.to_string(), term.right.to_string());
  }
  return found.empty();
}

/// Eccentric series are compared as Taylor series in e, without their factor (1 - e^2)^(3/2). A
/// series that has no e, and does not say how far it goes, is that of e = 0.
bool compare_entries(const Entry& left, const Entry& right, const DiffArguments& arguments,
                     std::string& text) {
  const auto order = order_of(arguments.order);
  if (!left.e_order && !right.e_order && !arguments.e_order)
    return compare(left, right, order, text);
  int e_order = arguments.e_order.value_or(limits::e_order);
  bool has_factor = false;
  const AtomId root = square_root(1 - variable("e").pow(2)).atoms().at(0);
  for (const Entry* entry : {&left, &right}) {
    e_order = std::min(e_order, entry->e_order.value_or(entry->has_e() ? e_order : 0));
    for (const auto& term : entry->series.coefficients())
      has_factor = has_factor || term.second.contains(root);
  }
  const auto expanded = [&](const Entry& entry, const std::string& path) {
    try {
      return eccentric::Expanded::of(entry, e_order, has_factor);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", path, error.what()));
    }
  };
  return compare(expanded(left, arguments.left), expanded(right, arguments.right), order, text,
                 fmt::format(" and e^{}", e_order));
}

}  // namespace

int run(const DiffArguments& arguments) {
  const auto order = order_of(arguments.order);
  const std::vector<Entry> left = read_entries(arguments.left);
  const std::vector<Entry> right = read_entries(arguments.right);
  if ((left[0].name == "value") != (right[0].name == "value")) {
    throw InputError(
        fmt::format("one of {} and {} is a file and the other a folder; give two of a kind",
                    arguments.left, arguments.right));
  }
  const auto find = [](const auto& list, const std::string& name) {
    return std::find_if(list.begin(), list.end(),
                        [&](const Quantity& quantity) { return quantity.name == name; });
  };
  std::string text;
  bool is_equal = true;
  const bool is_one_spherical = left[0].e_order.has_value() != right[0].e_order.has_value();
  const auto note_missing = [&](const Quantity& quantity, const std::string& path) {
    if (is_one_spherical && std::ranges::count(flux_names(), quantity.name) == 0) return;
    text += fmt::format("{}: only in {}\n", quantity.name, path);
    is_equal = false;
  };
  for (const Entry& quantity : left) {
    const auto partner = find(right, quantity.name);
    if (partner == right.end()) {
      note_missing(quantity, arguments.left);
    } else if (!compare_entries(quantity, *partner, arguments, text)) {
      is_equal = false;
    }
  }
  for (const Quantity& quantity : right) {
    if (find(left, quantity.name) == left.end()) note_missing(quantity, arguments.right);
  }
  // Folders keep modes by choice, so one that only one of them has is no difference.
  const std::vector<std::string> their_modes = modes::stored_modes(arguments.right);
  for (const std::string& mode : modes::stored_modes(arguments.left)) {
    if (!std::binary_search(their_modes.begin(), their_modes.end(), mode)) continue;
    const std::vector<Quantity> theirs = modes::read_stored_mode(arguments.right, mode);
    for (const Quantity& quantity : modes::read_stored_mode(arguments.left, mode))
      is_equal = compare(quantity, *find(theirs, quantity.name), order, text) && is_equal;
  }
  print_result(text);
  return is_equal ? 0 : 1;
}

}  // namespace kerrflux::cli
