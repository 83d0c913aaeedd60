#include <fmt/format.h>

#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/compiler/eccentric_series.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/progress.h"

namespace kerrflux {
namespace {

/// Of a settled request; nothing for all that its series have.
std::optional<int> order_of(const Request& request) {
  return request.order ? request.order->half_orders : std::nullopt;
}

std::vector<Quantity> load_totals(const Request& request, const std::vector<std::string>& names) {
  if (!request.series) return builtin_series(names, order_of(request).value());
  if (has_eccentric_series(request)) {
    std::vector<Quantity> at_zero;
    for (const auto& flux : load_eccentric_series(request, names.empty() ? flux_names() : names))
      at_zero.push_back(flux.spherical());
    return at_zero;
  }
  const auto order = order_of(request);
  std::vector<Quantity> quantities = read_quantities(*request.series, names);
  if (!order) return quantities;
  try {
    for (Quantity& quantity : quantities) quantity = quantity.through(*order);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", *request.series, error.what()));
  }
  return quantities;
}

int order_of_modes(const Request& request) {
  if (!request.series) return order_of(request).value();
  if (modes::stored_modes(*request.series).empty()) {
    throw InputError(fmt::format(
        "{}: there are no modes here; `kerrflux derive --modes` makes a folder that has them",
        *request.series));
  }
  if (const auto order = order_of(request)) return *order;
  return load_totals(request, {"Edot_inf"})[0].half_orders().value_or(builtin_half_orders);
}

}  // namespace

std::vector<Quantity> load_series(const Request& request) {
  const Request exact = settled(request);
  Progress progress("reading the series");
  // A name is a part of every chosen mode, a part of one mode, or no mode's at all.
  const bool has_modes = !exact.modes.empty();
  std::vector<modes::Part> of_each;
  std::vector<modes::Request> of_one;
  std::vector<std::string> others;
  for (const std::string& name : exact.quantities) {
    const auto parts = modes::parts_named(name);
    const auto requests = modes::Request::parse(name);
    if (!has_modes && !parts.empty() && parts[0].observable == derive::Observable::amplitude)
      throw InputError(fmt::format("{0} belongs to a mode: give --modes, or {0}_l2m2k0", name));
    if (has_modes) of_each.insert(of_each.end(), parts.begin(), parts.end());
    of_one.insert(of_one.end(), requests.begin(), requests.end());
    if (requests.empty() && (parts.empty() || !has_modes)) others.push_back(name);
  }
  if (!has_modes && of_one.empty()) return load_totals(exact, others);
  if (exact.quantities.empty()) of_each = modes::parts();
  if (has_modes && of_each.empty()) {
    throw InputError(
        "--modes needs a quantity that modes have: one of the four fluxes, Z_inf or Z_hor");
  }

  const int order = order_of_modes(exact);
  std::vector<modes::Request> requests = modes::requests_for(exact.modes, of_each, order);
  requests.insert(requests.end(), of_one.begin(), of_one.end());
  std::vector<std::string> names;
  names.reserve(requests.size());
  for (const modes::Request& part : requests) names.push_back(part.name());
  check_names(names, names);
  // These come last, but a bad name among them should not wait for the derivation.
  std::vector<Quantity> totals =
      others.empty() ? std::vector<Quantity>() : load_totals(exact, others);
  progress.rename(exact.series ? "reading the modes" : "deriving the modes");
  std::vector<Quantity> quantities = modes::mode_series(requests, order, exact.series);
  std::move(totals.begin(), totals.end(), std::back_inserter(quantities));
  return quantities;
}

}  // namespace kerrflux
