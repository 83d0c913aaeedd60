#include "kerrflux/frontend/modes/mode_series.h"

#include <fmt/format.h>

#include "kerrflux/frontend/modes/symmetry.h"
#include "kerrflux/support/orbit/mode_pattern.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::modes {
namespace {

Series assemble(const Request& request, const Table& table) {
  const Label& label = request.label;
  const Part& part = request.part;
  const auto branch = [&](Direction direction) {
    const derive::Mode mode = label.on(direction);
    return from_basic(table.at(basic_mode(mode)).at(part.name), mode, part);
  };
  if (label.is_by_n || label.m == 0) return branch(Direction::prograde);
  // To be analytic in x, the derivation starts a retrograde orbit at phi = pi.
  const long turn = part.observable == derive::Observable::amplitude && label.m % 2 != 0 ? -1 : 1;
  return branch(Direction::prograde) * indicator(Direction::prograde) +
         branch(Direction::retrograde) * (indicator(Direction::retrograde) * turn) +
         restrict_to(branch(Direction::polar), Direction::polar) * indicator(Direction::polar);
}

}  // namespace

std::string Request::name() const { return fmt::format("{}_{}", part.name, label.name()); }

std::vector<Request> Request::parse(std::string_view name) {
  const std::size_t bar = name.rfind("_l");
  const std::vector<Part> named = parts_named(name.substr(0, bar));
  if (bar == std::string_view::npos || named.empty()) return {};
  const std::string mode(name.substr(bar + 1));
  check_whole_mode(name, mode);
  return requests_for({mode}, named, 0);
}

std::vector<Request> requests_for(const std::vector<std::string>& modes,
                                  const std::vector<Part>& wanted, int half_orders) {
  std::vector<Request> requests;
  for (const Label& label : choose(modes, wanted, half_orders)) {
    for (const Part& part : wanted) requests.push_back({label, part});
  }
  return requests;
}

Table table_for(const std::vector<Request>& requests) {
  Table table;
  for (const auto& [label, part] : requests) {
    for (const Direction direction : directions)
      table[basic_mode(label.on(direction))].try_emplace(part.name);
  }
  return table;
}

std::vector<Quantity> mode_series(const std::vector<Request>& requests, int half_orders,
                                  const std::optional<std::filesystem::path>& folder) {
  Table table = table_for(requests);
  if (folder) {
    read_table(table, half_orders, *folder);
  } else {
    derive_table(table, half_orders);
  }
  std::vector<Quantity> quantities(requests.size());
  parallel_for(requests.size(), [&](std::size_t i) {
    quantities[i] = {requests[i].name(), assemble(requests[i], table), requests[i].part.origin(),
                     Reflection::included};
  });
  return quantities;
}

}  // namespace kerrflux::modes
