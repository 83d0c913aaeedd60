#include "kerrflux/tools/cli/series.h"

#include <fmt/core.h>

#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/support/error.h"

namespace kerrflux::cli {
namespace {

/// The order where there is no --series.
int builtin_order(const Text& order) {
  return order ? order_of(order).value_or(highest_half_orders) : builtin_half_orders;
}

std::vector<Quantity> load_totals(const SeriesArguments& arguments,
                                  const std::vector<std::string>& names) {
  if (!arguments.series) return builtin_series(names, builtin_order(arguments.order));
  const auto order = order_of(arguments.order);
  std::vector<Quantity> quantities = read_quantities(*arguments.series, names);
  if (!order) return quantities;
  try {
    for (Quantity& quantity : quantities) quantity = quantity.through(*order);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", *arguments.series, error.what()));
  }
  return quantities;
}

int order_of_modes(const SeriesArguments& arguments) {
  if (!arguments.series) return builtin_order(arguments.order);
  if (modes::stored_modes(*arguments.series).empty()) {
    throw InputError(fmt::format(
        "{}: there are no modes here; `kerrflux derive --modes` makes a folder that has them",
        *arguments.series));
  }
  if (const auto order = order_of(arguments.order)) return *order;
  return load_totals(arguments, {"Edot_inf"})[0].half_orders().value_or(builtin_half_orders);
}

}  // namespace

std::optional<int> order_of(const Text& order) {
  if (!order || *order == "max") return std::nullopt;
  return parse_order(*order);
}

std::vector<Quantity> load_series(const SeriesArguments& arguments) {
  // A name is a part of every chosen mode, a part of one mode, or no mode's at all.
  const bool has_modes = !arguments.modes.empty();
  std::vector<modes::Part> of_each;
  std::vector<modes::Request> of_one;
  std::vector<std::string> others;
  for (const std::string& name : arguments.quantities) {
    const auto parts = modes::parts_named(name);
    const auto requests = modes::Request::parse(name);
    if (!has_modes && !parts.empty() && parts[0].observable == derive::Observable::amplitude)
      throw InputError(fmt::format("{0} belongs to a mode: give --modes, or {0}_l2m2k0", name));
    if (has_modes) of_each.insert(of_each.end(), parts.begin(), parts.end());
    of_one.insert(of_one.end(), requests.begin(), requests.end());
    if (requests.empty() && (parts.empty() || !has_modes)) others.push_back(name);
  }
  if (!has_modes && of_one.empty()) return load_totals(arguments, others);
  if (arguments.quantities.empty()) of_each = modes::parts();
  if (has_modes && of_each.empty()) {
    throw InputError(
        "--modes needs a quantity that modes have: one of the four fluxes, Z_inf or Z_hor");
  }

  const int order = order_of_modes(arguments);
  std::vector<modes::Request> requests = modes::requests_for(arguments.modes, of_each, order);
  requests.insert(requests.end(), of_one.begin(), of_one.end());
  std::vector<std::string> names;
  names.reserve(requests.size());
  for (const modes::Request& request : requests) names.push_back(request.name());
  check_names(names, names);
  // These come last, but a bad name among them should not wait for the derivation.
  std::vector<Quantity> totals =
      others.empty() ? std::vector<Quantity>() : load_totals(arguments, others);
  std::vector<Quantity> quantities = modes::mode_series(requests, order, arguments.series);
  std::move(totals.begin(), totals.end(), std::back_inserter(quantities));
  return quantities;
}

}  // namespace kerrflux::cli
