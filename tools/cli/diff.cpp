#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/formats/printer.h"
#include "kerrflux/frontend/modes/table.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/frontend/transform/compare.h"
#include "kerrflux/support/error.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

constexpr std::size_t terms_shown = 5;

std::string describe(const Expansion& expansion) {
  return fmt::format("in {} about {}", expansion.variable,
                     expansion.at_infinity ? "infinity" : "0");
}

/// Adds a report to `text`, and returns whether the two are equal.
bool compare(Quantity left, const Quantity& right, std::optional<int> order, std::string& text) {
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
      precision ? " through order " + format_order(*precision - 1 - origin) : "";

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

}  // namespace

int run(const DiffArguments& arguments) {
  const auto order = order_of(arguments.order);
  const std::vector<Quantity> left = read_quantities(arguments.left);
  const std::vector<Quantity> right = read_quantities(arguments.right);
  if ((left[0].name == "value") != (right[0].name == "value")) {
    throw InputError(
        fmt::format("one of {} and {} is a file and the other a folder; give two of a kind",
                    arguments.left, arguments.right));
  }
  const auto find = [](const std::vector<Quantity>& list, const std::string& name) {
    return std::find_if(list.begin(), list.end(),
                        [&](const Quantity& quantity) { return quantity.name == name; });
  };
  std::string text;
  bool is_equal = true;
  const auto note_missing = [&](const Quantity& quantity, const std::string& path) {
    text += fmt::format("{}: only in {}\n", quantity.name, path);
    is_equal = false;
  };
  for (const Quantity& quantity : left) {
    const auto partner = find(right, quantity.name);
    if (partner == right.end()) {
      note_missing(quantity, arguments.left);
    } else if (!compare(quantity, *partner, order, text)) {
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
